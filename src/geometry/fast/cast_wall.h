/* A 2D path against another. */
#ifndef ISECT_GEOMETRY_FAST_CAST_WALL_H
#define ISECT_GEOMETRY_FAST_CAST_WALL_H

#include "crossing.h"
#include "segments.h"

/* A 2D cross product has 4 roundings, and 2 more are allowed for. */
ISECT_INLINE rough rough_cross(isect_vec a, isect_vec b) {
  double left = a.x * b.y, right = a.y * b.x;
  return (rough){left - right, 0x1p-50 * (fabs(left) + fabs(right))};
}

static isect_status cast_wall(const isect_shape *path, const isect_shape *wall, double from,
                              isect_hit *hit) {
  bool segments = path->form == ISECT_SEGMENT && wall->form == ISECT_SEGMENT;
  if (segments && from == 0 && !hit) return segments_touch(path, wall);
  isect_vec u = vec_sub(path->p[1], *base_of(path)), v = vec_sub(wall->p[1], *base_of(wall));
  isect_vec w = vec_sub(wall->p[0], path->p[0]);
  rough d = rough_cross(u, v);
  verdict on_wall = rough_verdict(wall, 0, rough_cross(w, u), d);
  verdict range =
      on_wall == OUT_OF_RANGE ? OUT_OF_RANGE : rough_verdict(path, from, rough_cross(w, v), d);
  if (range == OUT_OF_RANGE) return ISECT_MISS;
  if (on_wall == UNSETTLED) return DECLINED;
  if (range == IN_RANGE && !hit) return ISECT_OK;

  isect_vec tip = wall->p[1], base = *base_of(wall);
  surface s = {pair_difference(lanes(tip.y, base.x, 0, 0), lanes(base.y, tip.x, 0, 0)),
               load(&wall->p[0]), 0};
  return finish_cast(cross_surface(path, from, s, false, range), (rounding){s.normal.hi, splat(0)},
                     hit);
}

#endif
