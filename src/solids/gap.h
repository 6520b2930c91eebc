/* One engine for the gap between two convex shapes: any without faces, but a convex.
 *
 * Doubles propose: a closed formula where there is one, and otherwise the rough search. Their error
 * bound settles nearly every question. What rests on a grid or flush along an axis is a tie for
 * them, and has its own short proof. The exact search takes the rest. */
#ifndef ISECT_SOLIDS_GAP_H
#define ISECT_SOLIDS_GAP_H

#include "../geometry/kernel.h"
#include "rough_search.h"

static inline bool are_moderate(const isect_shape *a, const isect_shape *b) {
  return a->moderate & b->moderate;
}

ISECT_INLINE double both_radii(const isect_shape *a, const isect_shape *b) {
  return radius_of(a) + radius_of(b);
}

ISECT_INLINE gap_estimate estimate_boxes(const isect_shape *a, const isect_shape *b) {
  return box_to_box(a->p, a->p + (kind_of(a) == KIND_BOX), b->p, b->p + (kind_of(b) == KIND_BOX));
}

/* For moderate shapes. */
ISECT_INLINE gap_estimate estimate_gap(const isect_shape *a, const isect_shape *b,
                                       gap_window window) {
  if (core_kind(a) > core_kind(b)) {
    const isect_shape *first = b;
    b = a, a = first;
  }
  switch (core_kind(a) * KIND_COUNT + core_kind(b)) {
  case KIND_POINT *KIND_COUNT + KIND_POINT:
  case KIND_POINT *KIND_COUNT + KIND_BOX:
  case KIND_BOX *KIND_COUNT + KIND_BOX: return estimate_boxes(a, b);
  case KIND_POINT *KIND_COUNT + KIND_PATH: return fast_gaps()->point_to_path[a->dim - 2](a, b);
  case KIND_POINT *KIND_COUNT + KIND_TRIANGLE:
    return fast_gaps()->point_to_triangle[a->dim - 2](a, b);
  case KIND_PATH *KIND_COUNT + KIND_PATH: return fast_gaps()->path_to_path[a->dim - 2](a, b);
  default:
    if (is_plane(a)) return fast_gaps()->plane_to_core(a, b);
    if (is_plane(b)) return fast_gaps()->plane_to_core(b, a);
    return isect_search_roughly(a, b, window, NULL);
  }
}

/* Whether the gap is at most `reach`, a rounded sum of three; or DECLINED. A square that underflows
 * is far below any gap between moderate shapes. */
ISECT_INLINE isect_status judge_gap(gap_estimate gap, double reach) {
  double slack = gap.error + product(reach, 2 * GAP_ROUNDING), far = reach + slack,
         near = reach - slack;
  bool is_beyond = gap.squared > product(far, far),
       is_within = (near >= 0) & (gap.squared <= product(near, near));
  note_tier(1);
  return is_beyond == is_within ? DECLINED : answer(is_within);
}

/* Whether the shapes are within the tolerance, where `gap` could not tell. */
ISECT_INTERNAL isect_status isect_settle_touch(const isect_shape *a, const isect_shape *b,
                                               double tolerance, gap_estimate gap);

ISECT_INLINE isect_status touch_by_estimate(const isect_shape *a, const isect_shape *b,
                                            double tolerance, double reach, gap_estimate gap) {
  isect_status status = judge_gap(gap, reach);
  return status != DECLINED ? status : isect_settle_touch(a, b, tolerance, gap);
}

/* The distance, with the radii taken off. */
typedef struct {
  double value, error;
} rough_distance;

ISECT_INLINE rough_distance distance_of(gap_estimate gap, double radii) {
  double length = sqrt(gap.squared);
  return (rough_distance){length - radii, gap.error + product(length + radii, GAP_ROUNDING)};
}

/* As a sum, so that infinite radii beside an infinite error prove nothing. */
ISECT_INLINE bool is_surely_zero(rough_distance d) { return d.value + d.error <= 0; }

/* Whether the estimate gives the distance within 2^-40, or proves it 0. */
ISECT_INLINE bool settles_distance(rough_distance d) {
  note_tier(1);
  return (d.value > product(d.error, 0x1.01p40)) | is_surely_zero(d);
}

/* The distance, where `gap` did not settle it. */
ISECT_INTERNAL double isect_settle_distance(const isect_shape *a, const isect_shape *b,
                                            gap_estimate gap);

ISECT_INLINE double distance_by_estimate(const isect_shape *a, const isect_shape *b, double radii,
                                         gap_estimate gap) {
  rough_distance d = distance_of(gap, radii);
  return settles_distance(d) ? larger(d.value, 0) : isect_settle_distance(a, b, gap);
}

ISECT_INLINE double convex_distance(const isect_shape *a, const isect_shape *b) {
  double radii = both_radii(a, b);
  return distance_by_estimate(a, b, radii,
                              are_moderate(a, b) ? estimate_gap(a, b, (gap_window){radii, HUGE_VAL})
                                                 : NO_ESTIMATE);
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
