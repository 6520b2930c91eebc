/* The shortest way out of a convex shape. */
#ifndef ISECT_SOLIDS_DEPTH_H
#define ISECT_SOLIDS_DEPTH_H

#include "overlap.h"

/* For a mover that penetrates. A depth that is too large for a double is infinite. */
ISECT_INTERNAL double isect_depth_in(const isect_shape *mover, const isect_shape *target,
                                     isect_vec *normal);

/* The same along an axis, until the mover is past these bounds. */
ISECT_INTERNAL double isect_depth_in_bounds(const isect_shape *mover, extent bounds,
                                            isect_vec *normal);

#endif
