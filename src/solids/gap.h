/* One engine for the gap between two convex shapes: any without faces, but a convex.
 *
 * Doubles propose: a closed formula where there is one, and otherwise the rough search. Their error
 * bound settles nearly every question. What rests on a grid or flush along an axis is a tie for
 * them, and has its own short proof. The exact search takes the rest. */
#ifndef ISECT_SOLIDS_GAP_H
#define ISECT_SOLIDS_GAP_H

#include "../geometry/kernel.h"
#include "pair_table.h"

ISECT_INLINE double both_radii(const isect_shape *a, const isect_shape *b) {
  return radius_of(a) + radius_of(b);
}

/* Whether the shapes are within the tolerance, where `tried` could not tell. */
ISECT_INTERNAL isect_status isect_settle_touch(const isect_shape *a, const isect_shape *b,
                                               double tolerance, gap_estimate tried);

/* The distance, without the last bits of any estimate. */
ISECT_INTERNAL double isect_settle_distance(const isect_shape *a, const isect_shape *b);

static inline gap_estimate estimate_gap(const isect_shape *a, const isect_shape *b,
                                        gap_window window) {
  size_t place;
  return find_pair(a, b, &place) ? pairs_here()->estimate[place](a, b, window) : NO_ESTIMATE;
}

/* Where the exact search starts. Returns whether the cores are already proved to touch. */
ISECT_INTERNAL bool isect_propose_simplex(const isect_shape *a, const isect_shape *b,
                                          simplex *proposal);

#define NO_TOLERANCE (-1.0)

/* The exact search. With NO_TOLERANCE it ignores the radii, and goes to the end. */
static inline void find_nearest_simplex(const isect_shape *a, const isect_shape *b,
                                        double tolerance, nearest_simplex *found) {
  simplex proposal;
  isect_propose_simplex(a, b, &proposal);
  DECIDE(nearest, &proposal, tolerance, found);
}

#endif
