/* A mover's entry into a shape of any kind but convex, as scenes use it. */
#ifndef ISECT_QUERY_SWEEP_H
#define ISECT_QUERY_SWEEP_H

#include "../solids/entry.h"
#include "queries.h"

/* Also drops the z of a motion in 2D. */
static inline isect_status check_sweep(const isect_shape *mover, isect_vec *motion) {
  if (mover->dim == 2) motion->z = 0;
  return vec_is_finite(*motion) ? isect_check_mover(mover) : ISECT_NOT_FINITE;
}

/* If the entry is after `limit`, the answer may be wrong, but is not one at or before the limit. */
ISECT_INTERNAL bool isect_first_entry(const isect_shape *mover, isect_vec motion,
                                      const isect_shape *target, double limit, sweep_entry *found);

/* Gives an entry that starts inside its point and normal. */
ISECT_INTERNAL isect_status isect_finish_entry(const isect_shape *mover, isect_vec motion,
                                               const isect_shape *target, sweep_entry *found);

#endif
