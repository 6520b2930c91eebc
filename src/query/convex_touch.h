/* Whether a convex touches another shape. */
#ifndef ISECT_QUERY_CONVEX_TOUCH_H
#define ISECT_QUERY_CONVEX_TOUCH_H

#include "../geometry/shape.h"

/* `other` is any 3D shape without faces, another convex too. */
ISECT_INTERNAL bool isect_convex_touches(const isect_shape *convex, const isect_shape *other);

#endif
