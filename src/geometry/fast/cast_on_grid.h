/* A path against a point or a path, on a grid where doubles are exact.
 *
 * With coordinates below 2^15, a cross product of differences is below 2^33 in each lane. So n and
 * d are below 2^35, a volume and the point's numerator below 2^52, and each result is one division.
 */
#ifndef ISECT_GEOMETRY_FAST_CAST_ON_GRID_H
#define ISECT_GEOMETRY_FAST_CAST_ON_GRID_H

#include "crossing.h"
#include "grid.h"

ISECT_INLINE bool suit_grid_cast(const isect_shape *path, const isect_shape *other, double from) {
  return from == 0 && share_small_grid(path, other, 15);
}

ISECT_INLINE bool is_null(real v) { return equal(v, splat(0)) == ALL_LANES; }

/* The dot product with these measures a multiple of v, in proportion. */
ISECT_INLINE real unit_steps_of(real v) { return if_below(v, splat(0), splat(-1), splat(1)); }

/* Whether a path has a parameter from low / d to high / d. */
ISECT_INLINE bool has_parameter(const isect_shape *path, double low, double high, double d) {
  return ((int)is_line(path) | (high >= 0)) & ((path->form != ISECT_SEGMENT) | (low <= d));
}

ISECT_INLINE isect_status hit_on_grid(const isect_shape *path, double n, double d, real normal,
                                      isect_hit *hit) {
  real direction = BLEND(rough_direction(path), splat(1), LAST_LANE);
  real place = times_plus(load(&path->p[0]), splat(d), times(direction, splat(n)));
  return write_hit(hit, plus(over(place, splat(d)), splat(0)), unit_lanes(normal));
}

ISECT_OUTLINE isect_status cast_on_grid(const isect_shape *path, const isect_shape *other,
                                        isect_hit *hit) {
  bool point = other->form == ISECT_POINT;
  real u = rough_direction(path), v = point ? splat(0) : rough_direction(other);
  real w = minus(load(&other->p[0]), load(&path->p[0]));
  real across = cross_lanes(u, v), arm = cross_lanes(w, u);
  note_tier(1);
  if (!is_null(across)) {
    real steps = unit_steps_of(across);
    double d = dot_lanes(across, steps), n = dot_lanes(cross_lanes(w, v), steps);
    double on_other = dot_lanes(arm, steps);
    bool meet = (int)has_parameter(path, n, n, d) & (dot_lanes(w, across) == 0) &
                has_parameter(other, on_other, on_other, d);
    if (!meet || !hit) return answer(meet);
    real normal = path->dim == 2 ? cross_lanes(times(steps, axis_lanes(2)), v) : negated(u);
    return hit_on_grid(path, n, d, normal, hit);
  }
  if (is_null(u)) return DECLINED;
  real steps = unit_steps_of(u);
  double d = dot_lanes(u, steps), first = dot_lanes(w, steps), length = dot_lanes(v, steps);
  double last = is_endless(other) ? copysign(HUGE_VAL, length) : first + length;
  if (is_line(other)) first = -last;
  double low = smaller(first, last);
  bool meet = (int)is_null(arm) & has_parameter(path, low, larger(first, last), d);
  if (!meet || !hit) return answer(meet);
  return hit_on_grid(path, larger(low, 0), d, negated(u), hit);
}

#endif
