/* A path against a plane. */
#ifndef ISECT_GEOMETRY_FAST_CAST_PLANE_H
#define ISECT_GEOMETRY_FAST_CAST_PLANE_H

#include "head_on.h"
#include "meet_planes.h"

/* A term of a dot product has 5 roundings with the offset, and 2 more are allowed for. A normal's
 * hi is off by its size at most, but for rounding. */
ISECT_INLINE verdict rough_plane_verdict(const isect_shape *path, double from, surface s) {
  real weight =
      times_plus(absolute(s.normal.hi), splat(0x1p-50), plus(s.normal.size, s.normal.size));
  real w = minus(s.anchor, load(&path->p[0])), d = rough_direction(path);
  rough n = {sum_of_three(times(s.normal.hi, w)) - s.offset,
             sum_of_three(times(weight, absolute(w))) + 0x1p-50 * fabs(s.offset)};
  return rough_verdict(
      path, from, n,
      (rough){sum_of_three(times(s.normal.hi, d)), sum_of_three(times(weight, absolute(d)))});
}

ISECT_INLINE isect_status cast_surface(const isect_shape *path, const isect_shape *plane,
                                       bool plain, double from, isect_hit *hit) {
  surface s = surface_of(plane, plain);
  verdict range = rough_plane_verdict(path, from, s);
  if (range == OUT_OF_RANGE || (range == IN_RANGE && !hit)) return answer(range == IN_RANGE);
  crossing found = cross_surface(path, from, s, plain, range);
  if (found.range == IN_PLANE && starts_in_range(path, from)) return hit_at_start(path, from, hit);
  return finish_cast(found, plain ? (rounding){s.normal.hi, splat(0)} : pair_rounded(s.normal),
                     hit);
}

static isect_status cast_plane(const isect_shape *path, const isect_shape *plane, double from,
                               isect_hit *hit) {
  return has_plain_normal(plane) ? cast_surface(path, plane, true, from, hit)
                                 : cast_surface(path, plane, false, from, hit);
}

ISECT_INLINE isect_status meet_plane(const isect_shape *a, const isect_shape *b, bool plain,
                                     isect_shape *common, double parameters[2]) {
  bool path_first = is_path(a);
  const isect_shape *path = path_first ? a : b;
  surface s = surface_of(path_first ? b : a, plain);
  verdict range = rough_plane_verdict(path, 0, s);
  if (range == OUT_OF_RANGE) return ISECT_MISS;
  crossing found = cross_surface(path, 0, s, plain, range);
  if (found.range == OUT_OF_RANGE) return ISECT_MISS;
  if (found.range != IN_RANGE ||
      ((parameters ? ALL_LANES : XYZ_LANES) & ~proved_lanes(found.place)))
    return DECLINED;
  if (parameters) {
    parameters[!path_first] = last_lane(found.place.value);
    parameters[path_first] = 0;
  }
  return write_shape(common, ISECT_POINT, 3, BLEND(found.place.value, splat(0), LAST_LANE),
                     splat(0));
}

static isect_status path_and_plane(const isect_shape *a, const isect_shape *b, isect_shape *common,
                                   double parameters[2]) {
  return has_plain_normal(a) && has_plain_normal(b) ? meet_plane(a, b, true, common, parameters)
                                                    : meet_plane(a, b, false, common, parameters);
}

#endif
