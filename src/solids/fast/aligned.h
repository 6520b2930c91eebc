/* Cores whose gap is that of their boxes. Points, boxes, and paths and planes that run along the
 * axes are their own boxes. One of those is also as far from any core as from the core's box, if it
 * spans that box on all axes but one, as a floor does. */
#ifndef ISECT_SOLIDS_FAST_ALIGNED_H
#define ISECT_SOLIDS_FAST_ALIGNED_H

#include "../../geometry/fast/gap_boxes.h"
#include "past_reach.h"

typedef struct {
  real low, high;
  double radius;
  bool is_core;
} core_box;

ISECT_INLINE bool at_most_one_axis(int bits) { return 0x17 >> (bits & XYZ_LANES) & 1; }

ISECT_INLINE core_box box_of_path(real low, real high, double radius) {
  return (core_box){low, high, radius, at_most_one_axis(below(low, high))};
}

/* False for a plane that is slanted, or was not given by a point and a normal. */
ISECT_INLINE bool has_plain_box(const isect_shape *shape) {
  return core_kind_of(shape) != CORE_PLANE ||
         (shape->form == ISECT_PLANE && at_most_one_axis(~equal(load(shape->p + 1), splat(0))));
}

ISECT_INLINE core_box box_of_core(const isect_shape *shape) {
  real p = load(shape->p), q = load(shape->p + 1), zero = splat(0);
  real least = splat(-HUGE_VAL), most = splat(HUGE_VAL), d;
  switch (core_kind_of(shape)) {
  case CORE_POINT: return (core_box){p, p, radius_around(shape, CORE_POINT), true};
  case CORE_SEGMENT:
    return box_of_path(minimum(p, q), maximum(p, q), radius_around(shape, CORE_SEGMENT));
  case CORE_RAY:
    d = rough_direction(shape);
    return box_of_path(if_below(d, zero, least, p), if_below(zero, d, most, p), 0);
  case CORE_LINE:
    d = rough_direction(shape);
    return box_of_path(if_equal(d, zero, p, least), if_equal(d, zero, p, most), 0);
  case CORE_PLANE:
    return (core_box){if_equal(q, zero, least, p), if_equal(q, zero, most, p), 0, true};
  case CORE_TRIANGLE:
    d = load(shape->p + 2);
    return (core_box){minimum(minimum(p, q), d), maximum(maximum(p, q), d), 0, false};
  case CORE_BOX: return (core_box){p, q, 0, true};
  default:
    return (core_box){load(&hull_of(shape)->box.min), load(&hull_of(shape)->box.max), 0, false};
  }
}

ISECT_INLINE int spans(core_box ground, core_box other) {
  return (int)ground.is_core &
         at_most_one_axis(below(other.low, ground.low) | below(ground.high, other.high));
}

/* For boxes that are apart on several axes. The distance is that of ask_gap_width, bit for bit. */
ISECT_INLINE isect_status judge_diagonal(real upper, real lower, double a_radius, double b_radius,
                                         double tolerance, double *distance) {
  pair apart = pair_difference(upper, lower), squared = pair_dot(apart, apart, false);
  pair reach =
      pair_add(pair_difference(splat(a_radius), splat(-b_radius)), pair_of(splat(tolerance)));
  pair excess = pair_sub(squared, pair_mul(reach, reach));
  signs sign = pair_signs(excess);
  if (!(settled_lanes(sign) & 1)) return DECLINED;
  if (!distance || !(sign.positive & 1)) return answer(!(sign.positive & 1));
  rounding both = pair_rounded(pair_interleaved(squared, excess));
  double radii = a_radius + b_radius, gap = sqrt(first_lane(both.value));
  if (proved_lanes(both) != ALL_LANES || radii == 0) return DECLINED;
  *distance = last_lane(both.value) / (gap + radii);
  return ISECT_MISS;
}

/* Whether moderate shapes are within the tolerance, or DECLINED. If not, any `distance` gets the
 * bits that isect_settle_distance would give. */
ISECT_INLINE isect_status judge_aligned(const isect_shape *a, const isect_shape *b,
                                        double tolerance, double *distance) {
  if (!has_plain_box(a) || !has_plain_box(b)) return DECLINED;
  core_box one = box_of_core(a), other = box_of_core(b);
  int is_gap = (one.is_core & other.is_core) | spans(one, other) | spans(other, one);
  if (!is_gap || !is_moderate(tolerance)) return DECLINED;
  real low = maximum(one.low, other.low), high = minimum(one.high, other.high);
  real upper = if_below(high, low, low, splat(0)), lower = if_below(high, low, high, splat(0));
  if (!at_most_one_axis(below(high, low)))
    return judge_diagonal(upper, lower, one.radius, other.radius, tolerance, distance);
  rounding past =
      past_reach(upper, lower, splat(one.radius), splat(other.radius), splat(tolerance));
  if (proved_lanes(past) != ALL_LANES) return DECLINED;
  if (distance) *distance = first_lane(largest_lane(maximum(past.value, splat(0))));
  return answer(!below(splat(0), past.value));
}

#endif
