/* Shapes that rest on each other are a tie for an estimate. On a grid, or for a ball beside a box,
 * that has a proof of a few operations. */
#ifndef ISECT_SOLIDS_FAST_TIES_H
#define ISECT_SOLIDS_FAST_TIES_H

#include "../../geometry/fast/gap_boxes.h"
#include "../../geometry/fast/shapes_on_grid.h"
#include "../gap.h"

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

/* These three take an estimate in its parts: for the struct, gcc gives each caller a stack frame.
 */
ISECT_OUTLINE isect_status settle_touch(const isect_shape *a, const isect_shape *b,
                                        double tolerance, double squared, double scale) {
  gap_estimate gap = {squared, scale};
  isect_status status = judge_tie(a, b, tolerance, gap);
  return status != DECLINED ? status : isect_settle_touch(a, b, tolerance, gap);
}

/* Where boxes are apart on one axis alone, the gap needs no square. */
ISECT_OUTLINE isect_status settle_touch_of_boxes(const isect_shape *a, const isect_shape *b,
                                                 double tolerance, double squared, double scale) {
  core_kind a_kind = core_kind_of(a), b_kind = core_kind_of(b);
  facing_sides sides = facing_sides_of(a, a_kind, b, b_kind);
  pair apart = pair_difference(maximum(sides.one, sides.other), minimum(sides.one, sides.other));
  int axes = below(splat(0), apart.hi) & XYZ_LANES;
  if ((axes & (axes - 1)) == 0) {
    pair reach =
        pair_add(pair_difference(splat(radius_around(a, a_kind)), splat(-radius_around(b, b_kind))),
                 pair_of(splat(tolerance)));
    signs excess = pair_signs(pair_sub(apart, reach));
    if (settled_lanes(excess) & axes && is_moderate(tolerance))
      return answer(!(excess.positive & axes));
  }
  return settle_touch(a, b, tolerance, squared, scale);
}

/* The tiers that a test forces may skip this proof, which only ever gives 0. */
ISECT_OUTLINE isect_status settle_distance(const isect_shape *a, const isect_shape *b,
                                           double squared, double scale, double *distance) {
  *distance = tier_allowed(0) && judge_tie(a, b, 0, (gap_estimate){squared, scale}) == ISECT_OK
                  ? 0
                  : isect_settle_distance(a, b);
  return ISECT_OK;
}

#endif
