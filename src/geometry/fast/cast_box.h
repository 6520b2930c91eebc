/* A path against a box: the hit, and the ties that the slab test leaves. */
#ifndef ISECT_GEOMETRY_FAST_CAST_BOX_H
#define ISECT_GEOMETRY_FAST_CAST_BOX_H

#include "grid.h"
#include "head_on.h"
#include "slabs.h"

enum { START_LANE = 3 };

/* Of lanes that are entered together: the start, then x, y and z. */
ISECT_INLINE int first_entry(int entered) {
  return entered & LAST_LANE ? START_LANE : first_set(entered);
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

/* For a path through an edge, or close to one. It hits if it enters no slab after leaving another.
 * Cross-multiplied, that also holds for a slab that it runs along, and for an end that it lacks. */
ISECT_OUTLINE isect_status cast_near_box_edge(const isect_shape *path, const isect_shape *box,
                                              double from, isect_hit *hit) {
  real origin = load(&path->p[0]), tip = load(&path->p[1]), base = load(base_of(path));
  real low = box_side(box->dim, box, 0), high = box_side(box->dim, box, 1),
       first = minimum(tip, base);
  real heading = if_equal(first, base, splat(1), splat(-1));
  real near = if_equal(first, base, low, high), far = if_equal(first, base, high, low);
  slab_times enter = {run_between(origin, near, heading, from),
                      run_between(base, tip, heading, !is_line(path))};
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

  /* The last entered is surely not before any other. */
  int moving = ~equal(enter.d.hi, splat(0)) & ALL_LANES, last = moving, earlier = 0;
  slab_times other = enter;
  for (int turn = 1; turn < 4; turn++) {
    signs order = compare_with_next(enter, &other);
    last &= order.positive | order.zero;
    earlier |= order.negative;
  }
  if (moving & ~(last | earlier)) return DECLINED;
  return enter_box(path, box, from, hit, first_entry(last));
}

ISECT_INLINE isect_status cast_by_slabs(const isect_shape *path, const isect_shape *box,
                                        double from, isect_hit *hit, slab_order order) {
  if (hit && order.misses) return ISECT_MISS;
  if (order.misses == order.hits) return DECLINED;
  if (!hit) return answer(order.hits);
  if ((order.entered & (order.entered - 1)) && !order.tied) return DECLINED;
  return enter_box(path, box, from, hit, first_entry(order.entered));
}

/* A segment whose bounds meet the box enters each slab by s = 1, so it hits where its ray does.
 * Quotients of whole numbers below 2^25 that differ do so by 2^-50, and round differently. */
ISECT_OUTLINE isect_status cast_box_again(const isect_shape *path, const isect_shape *box,
                                          double from, isect_hit *hit) {
  real p0 = load(&path->p[0]), p1 = load(&path->p[1]);
  if (path->form == ISECT_SEGMENT &&
      (below(maximum(p0, p1), load(&box->p[0])) | below(load(&box->p[1]), minimum(p0, p1))))
    return ISECT_MISS;
  double margin = from == 0 && share_small_grid(path, box, 24) ? 0 : SLAB_MARGIN;
  slab_order order =
      order_slabs(box->dim, path, box, is_line(path) ? -HUGE_VAL : from, HUGE_VAL, margin);
  isect_status status = cast_by_slabs(path, box, from, hit, order);
  return status != DECLINED ? status : cast_near_box_edge(path, box, from, hit);
}

ISECT_INLINE isect_status cast_box_in(int dim, const isect_shape *path, const isect_shape *box,
                                      double from, isect_hit *hit) {
  if (!starts_in_range(path, from)) return DECLINED;
  if (is_line(path)) return cast_box_again(path, box, 0, hit);
  double end = path->form == ISECT_SEGMENT ? 1 : HUGE_VAL;
  slab_order order = order_slabs(dim, path, box, fabs(from), end, SLAB_MARGIN);
  isect_status status = cast_by_slabs(path, box, from, hit, order);
  return status != DECLINED ? status : cast_box_again(path, box, from, hit);
}

static isect_status cast_box_2d(const isect_shape *path, const isect_shape *box, double from,
                                isect_hit *hit) {
  return cast_box_in(2, path, box, from, hit);
}

static isect_status cast_box_3d(const isect_shape *path, const isect_shape *box, double from,
                                isect_hit *hit) {
  return cast_box_in(3, path, box, from, hit);
}

#endif
