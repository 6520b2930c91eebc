/* Shapes that rest on each other are a tie for an estimate. On a grid, or along the axes, that has
 * a proof of a few operations. */
#ifndef ISECT_SOLIDS_FAST_TIES_H
#define ISECT_SOLIDS_FAST_TIES_H

#include "../../geometry/fast/shapes_on_grid.h"
#include "../gap.h"
#include "aligned.h"

/* No coordinate of an edge, direction or given normal is larger. */
ISECT_INLINE real longest_step(const isect_shape *shape, core_kind kind) {
  const isect_vec *p = shape->p;
  if (kind == CORE_POINT) return splat(0);
  if (kind == CORE_HULL)
    return minus(load(&hull_of(shape)->box.max), load(&hull_of(shape)->box.min));
  if (shape->form == ISECT_PLANE || shape->form == ISECT_PLANE_EQUATION)
    return absolute(load(&p[shape->form == ISECT_PLANE]));
  real first = absolute(rough_direction(shape));
  return kind == CORE_TRIANGLE || kind == CORE_PLANE
             ? plus(first, absolute(minus(load(&p[2]), load(&p[0]))))
             : first;
}

/* On a grid of grain g, a squared gap is a ratio of whole numbers of grains. Its denominator is at
 * most 9 (step / g)^4, or with only one edge in it 3 (step / g)^2, or 1 between boxes. So a square
 * that exceeds that of the reach at all does so by g^2 over that. Where the estimate rules out so
 * much, the shapes touch. An equation's d is of degree 2, so it needs g <= 1. */
ISECT_INLINE bool touch_on_grid(const isect_shape *a, const isect_shape *b, double tolerance,
                                double reach, double widest) {
  core_kind a_kind = core_kind_of(a), b_kind = core_kind_of(b);
  double room = larger((widest - reach + reach * 0x1p-50) * (widest + reach), 0x1p-400),
         grain = grain_for(room, -1, 2);
  if (!(room < 0x1p200) || (a_kind == CORE_PLANE && b_kind == CORE_PLANE)) return false;
  if (!is_box_core(a_kind) || !is_box_core(b_kind)) {
    double step =
               first_lane(largest_lane(maximum(longest_step(a, a_kind), longest_step(b, b_kind)))),
           square = step * step + 0x1p-240;
    bool one_edge = a->dim == 2 || (a_kind * b_kind == 0 && is_path_core(a_kind + b_kind));
    grain = larger(grain, one_edge ? grain_for(4 * room * square, 0, 4)
                                   : grain_for(10 * room * square * square, 0, 6));
  }
  if (grain > 1 && (a->form == ISECT_PLANE_EQUATION || b->form == ISECT_PLANE_EQUATION))
    return false;
  return are_on_grid(a, b, tolerance, grain);
}

/* judge_gap is coarse for a reach near 0, so this first looks closer. */
ISECT_INLINE isect_status judge_tie(const isect_shape *a, const isect_shape *b, double tolerance,
                                    gap_estimate gap) {
  if (!has_estimate(gap)) return DECLINED;
  double reach = both_radii(a, b) + tolerance, length = sqrt(gap.squared), error = error_of(gap);
  isect_status status = judge_closely(length, error, reach);
  if (status != DECLINED) return status;
  return is_moderate(tolerance) && touch_on_grid(a, b, tolerance, reach, length + error) ? ISECT_OK
                                                                                         : DECLINED;
}

/* An estimate is passed in its parts: for the struct, gcc gives each caller a stack frame. */
ISECT_OUTLINE isect_status settle_slanted_touch(const isect_shape *a, const isect_shape *b,
                                                double tolerance, double squared, double scale) {
  gap_estimate gap = {squared, scale};
  isect_status status = judge_tie(a, b, tolerance, gap);
  return status != DECLINED ? status : isect_settle_touch(a, b, tolerance, gap);
}

ISECT_OUTLINE isect_status settle_touch(const isect_shape *a, const isect_shape *b,
                                        double tolerance, double squared, double scale) {
  isect_status status = judge_aligned(a, b, tolerance, NULL);
  return status != DECLINED ? status : settle_slanted_touch(a, b, tolerance, squared, scale);
}

ISECT_OUTLINE isect_status touch_by_estimate(const isect_shape *a, const isect_shape *b,
                                             double tolerance) {
  double reach = both_radii(a, b) + tolerance;
  gap_estimate gap = estimate_gap(a, b, (gap_window){reach, reach});
  isect_status status = judge_gap(gap, reach);
  return status != DECLINED ? status
                            : settle_slanted_touch(a, b, tolerance, gap.squared, gap.scale);
}

/* For a tie that was found without an estimate. */
ISECT_OUTLINE isect_status settle_overlap(const isect_shape *a, const isect_shape *b,
                                          double tolerance) {
  isect_status status = judge_aligned(a, b, tolerance, NULL);
  return status != DECLINED ? status : touch_by_estimate(a, b, tolerance);
}

/* The tiers that a test forces may skip these proofs, which change no bit. */
ISECT_OUTLINE isect_status settle_slanted_distance(const isect_shape *a, const isect_shape *b,
                                                   double squared, double scale, double *distance) {
  *distance = tier_allowed(0) && judge_tie(a, b, 0, (gap_estimate){squared, scale}) == ISECT_OK
                  ? 0
                  : isect_settle_distance(a, b);
  return ISECT_OK;
}

ISECT_OUTLINE isect_status settle_distance(const isect_shape *a, const isect_shape *b,
                                           double squared, double scale, double *distance) {
  *distance = 0;
  if (tier_allowed(0) && judge_aligned(a, b, 0, distance) != DECLINED) return ISECT_OK;
  return settle_slanted_distance(a, b, squared, scale, distance);
}

ISECT_INLINE isect_status distance_from(const isect_shape *a, const isect_shape *b,
                                        gap_estimate gap, double radii, double *distance) {
  return judge_distance(gap, radii, distance)
             ? ISECT_OK
             : settle_distance(a, b, gap.squared, gap.scale, distance);
}

ISECT_OUTLINE isect_status distance_by_estimate(const isect_shape *a, const isect_shape *b,
                                                double *distance) {
  double radii = both_radii(a, b);
  return distance_from(a, b, estimate_gap(a, b, (gap_window){radii, HUGE_VAL}), radii, distance);
}

#endif
