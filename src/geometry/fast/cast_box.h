/* A ray or segment against a box: the slab test of Kay and Kajiya. The lanes are the slabs of x, y
 * and z, and the path's own range. */
#ifndef ISECT_GEOMETRY_FAST_CAST_BOX_H
#define ISECT_GEOMETRY_FAST_CAST_BOX_H

#include "head_on.h"

enum { START_LANE = 3 };

/* In 2D, the z lane is a slab that holds the whole path. */
ISECT_INLINE real box_side(const isect_shape *box, int upper) {
  real side = load(&box->p[upper]);
  return box->dim == 2 ? BLEND(side, splat(2 * upper - 1), 4) : side;
}

/* `entry` is the lane that the path enters last. */
ISECT_OUTLINE isect_status enter_box(const isect_shape *path, const isect_shape *box, double from,
                                     isect_hit *hit, int entry) {
  if (entry == START_LANE) return hit_at_start(path, from, hit);
  static const isect_vec normals[2][3] = {{{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}},
                                          {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  double tip = coordinate_at(&path->p[1], entry), base = coordinate_at(base_of(path), entry);
  int backward = tip < base;
  real level = splat(coordinate_at(&box->p[backward], entry));
  pair n = pair_difference(level, splat(coordinate_at(&path->p[0], entry)));
  rounding place =
      has_direction(path)
          ? point_and_parameter(path, pair_of(load(&path->p[1])), n, pair_of(splat(tip)), true)
          : point_and_parameter(path, exact_direction(path), n,
                                pair_difference(splat(tip), splat(base)), false);
  place = on_level(place, load(&normals[1][entry]), level);
  if (proved_lanes(place) != ALL_LANES) return DECLINED;
  return write_hit(hit, place.value, load(&normals[backward][entry]));
}

/* A parameter n / d in each lane, with d >= 0. */
typedef struct {
  pair n, d;
} slab_times;

/* Lane i compares a's lane i with b's next lane; and b turns on, ready for the one after. */
ISECT_INLINE signs compare_with_next(slab_times a, slab_times *b) {
  *b = (slab_times){PAIR_SHUFFLE(b->n, 1, 2, 3, 0), PAIR_SHUFFLE(b->d, 1, 2, 3, 0)};
  return pair_signs(pair_sub(pair_mul(a.n, b->d), pair_mul(b->n, a.d)));
}

/* (to - from) heading, with `last` in the last lane. */
ISECT_INLINE pair run_between(real from, real to, real heading, double last) {
  return pair_difference(BLEND(times(to, heading), splat(last), LAST_LANE), times(from, heading));
}

/* Where a side has the coordinate of the path's second point, the parameter is 1. Said so, it ties
 * with any other that is, which pairs could not prove. */
ISECT_INLINE slab_times with_plain_ones(slab_times s, const isect_shape *path, real side) {
  if (has_direction(path)) return s;
  real zero = splat(0), one = splat(1);
  real gap = BLEND(if_equal(s.d.hi, zero, one, minus(side, load(&path->p[1]))), one, LAST_LANE);
  pair *terms[2] = {&s.n, &s.d};
  for (int i = 0; i < 2; i++)
    *terms[i] =
        (pair){if_equal(gap, zero, one, terms[i]->hi), if_equal(gap, zero, zero, terms[i]->lo),
               if_equal(gap, zero, zero, terms[i]->size)};
  return s;
}

/* For a path through an edge or along a face, or close to that. It hits if it enters no slab after
 * leaving another. Cross-multiplied, that also holds for a slab that it runs along. */
ISECT_OUTLINE isect_status cast_near_box_edge(const isect_shape *path, const isect_shape *box,
                                              double from, isect_hit *hit) {
  real origin = load(&path->p[0]), tip = load(&path->p[1]), base = load(base_of(path));
  real low = box_side(box, 0), high = box_side(box, 1), first = minimum(tip, base);
  real heading = if_equal(first, base, splat(1), splat(-1));
  real near = if_equal(first, base, low, high), far = if_equal(first, base, high, low);
  slab_times enter = {run_between(origin, near, heading, from), run_between(base, tip, heading, 1)};
  slab_times leave = {run_between(origin, far, heading, 1),
                      run_between(base, tip, heading, path->form == ISECT_SEGMENT)};
  enter = with_plain_ones(enter, path, near);
  leave = with_plain_ones(leave, path, far);
  int unsure = 0;
  for (int turn = 1; turn < 4; turn++) {
    signs order = compare_with_next(enter, &leave);
    if (order.positive) return ISECT_MISS;
    unsure |= ALL_LANES & ~(order.negative | order.zero);
  }
  if (unsure) return DECLINED;
  if (!hit) return ISECT_OK;

  /* The last entered is surely not before any other; of several, the start, then x, y and z. */
  int moving = ~equal(enter.d.hi, splat(0)) & ALL_LANES, last = moving, earlier = 0;
  slab_times other = enter;
  for (int turn = 1; turn < 4; turn++) {
    signs order = compare_with_next(enter, &other);
    last &= order.positive | order.zero;
    earlier |= order.negative;
  }
  if (moving & ~(last | earlier)) return DECLINED;
  return enter_box(path, box, from, hit, last & LAST_LANE ? START_LANE : (last & -last) >> 1);
}

/* Each parameter has 3 roundings, so two that differ by 2^-49, relatively, are in the right order.
 * A path along a face gives NaN. */
static isect_status cast_box(const isect_shape *path, const isect_shape *box, double from,
                             isect_hit *hit) {
  if (is_line(path) || !starts_in_range(path, from)) return DECLINED;
  real origin = load(&path->p[0]), direction = BLEND(rough_direction(path), splat(1), LAST_LANE);
  real at_low = over(BLEND(minus(box_side(box, 0), origin), splat(from), LAST_LANE), direction);
  real at_high = over(BLEND(minus(box_side(box, 1), origin),
                            splat(path->form == ISECT_SEGMENT ? 1 : HUGE_VAL), LAST_LANE),
                      direction);
  real enter = minimum(at_low, at_high), leave = maximum(at_high, at_low),
       last_in = largest_lane(enter);
  real surely_before = times(last_in, splat(1 - 0x1p-49));
  int left = below(leave, surely_before), stayed = below(times(last_in, splat(1 + 0x1p-49)), leave);
  bool misses = left != 0, hits = stayed == ALL_LANES;
  note_tier(1);
  if (at_most(enter, leave) != ALL_LANES || misses == hits)
    return cast_near_box_edge(path, box, from, hit);
  if (!hit) return answer(hits);
  if (misses) return ISECT_MISS;
  int entered = at_most(surely_before, enter);
  if (entered & (entered - 1)) return cast_near_box_edge(path, box, from, hit);
  return enter_box(path, box, from, hit, (entered >> 1) - (entered >> 3));
}

#endif
