/* A path against a 3D triangle.
 *
 * With the corners A, B, C seen from the path's origin, its line goes through the triangle if the
 * volumes d . (A x B), d . (B x C) and d . (C x A) have one sign. Each is a lane. Their sum is the
 * denominator of s, and A . (B x C) its numerator. */
#ifndef ISECT_GEOMETRY_FAST_CAST_TRIANGLE_H
#define ISECT_GEOMETRY_FAST_CAST_TRIANGLE_H

#include "cast_polygon.h"

/* Corners that are floats often make a normal that is a rounding tie. */
ISECT_OUTLINE void exact_normal(const isect_vec p[3], isect_vec *normal) {
  isect_shape plane = shape_from(ISECT_PLANE_THROUGH, 3, p[0], p[1], p[2]);
  ROUND(plane_equation, &plane, normal, NULL);
}

/* For a path in the triangle's plane. */
ISECT_OUTLINE isect_status cast_along_triangle(const isect_shape *path, const isect_vec p[3],
                                               double from, isect_hit *hit) {
  signs normal = pair_signs(normal_through(p));
  int views = (normal.positive | normal.negative) & XYZ_LANES;
  return views ? cast_in_triangle(path, p, first_set(views), from, hit) : DECLINED;
}

ISECT_OUTLINE isect_status cross_triangle(const isect_shape *path, const isect_vec p[3],
                                          double from, isect_hit *hit, verdict range) {
  surface s = {normal_through(p), load(&p[0]), 0};
  crossing found = cross_surface(path, from, s, false, range);
  rounding normal = pair_rounded(s.normal);
  if (proved_lanes(normal) != ALL_LANES && found.range == IN_RANGE) {
    isect_vec exact;
    exact_normal(p, &exact);
    normal = (rounding){load(&exact), splat(0)};
  }
  return finish_cast(found, normal, hit);
}

/* The x, y and z of the corners, a corner a lane. */
typedef struct {
  real x, y, z;
} corner_lanes;

ISECT_INLINE corner_lanes transposed(const isect_vec p[3]) {
  real first = load_twos(&p[0].x, &p[1].y);  /* Ax Ay By Bz */
  real second = load_twos(&p[0].z, &p[2].x); /* Az Bx Cx Cy */
  real third = load_twos(&p[1].y, &p[2].y);  /* By Bz Cy Cz */
  return (corner_lanes){BLEND(first, second, 6), BLEND(SHUFFLE(first, 1, 2, 2, 2), third, 4),
                        BLEND(second, SHUFFLE(third, 1, 1, 3, 3), 6)};
}

ISECT_INLINE pair volume_term(double tip, double base, pair a, pair b) {
  return pair_mul(pair_difference(splat(tip), splat(base)),
                  pair_sub(pair_mul(a, pair_yzx(b)), pair_mul(b, pair_yzx(a))));
}

/* For a line that passes close to an edge, or through one. */
ISECT_OUTLINE isect_status cast_near_edge(const isect_shape *path, const isect_vec p[3],
                                          double from, isect_hit *hit) {
  corner_lanes c = transposed(p);
  const isect_vec *origin = &path->p[0], *tip = &path->p[1], *base = base_of(path);
  pair x = pair_difference(c.x, splat(origin->x)), y = pair_difference(c.y, splat(origin->y));
  pair z = pair_difference(c.z, splat(origin->z));
  signs volume = pair_signs(
      pair_add(pair_add(volume_term(tip->x, base->x, y, z), volume_term(tip->y, base->y, z, x)),
               volume_term(tip->z, base->z, x, y)));
  if ((volume.positive & XYZ_LANES) && (volume.negative & XYZ_LANES)) return ISECT_MISS;
  if (XYZ_LANES & ~settled_lanes(volume)) return DECLINED;
  if ((volume.zero & XYZ_LANES) == XYZ_LANES && !acts_as_point(path))
    return cast_along_triangle(path, p, from, hit);
  return cross_triangle(path, p, from, hit, UNSETTLED);
}

/* Let M be a corner's largest coordinate. A volume has six terms of 8 roundings, together at most
 * 2 |d|_1 M_A M_B; with 4 more roundings for the sum and the range, that is 24u |d|_1 M_A M_B. The
 * numerator's terms are at most 6 M_A M_B M_C, with 10 roundings in all. */
static isect_status cast_corners(const isect_shape *path, const isect_vec p[3], double from,
                                 isect_hit *hit) {
  corner_lanes c = transposed(p);
  const isect_vec *origin = &path->p[0], *tip = &path->p[1], *base = base_of(path);
  real x = minus(c.x, splat(origin->x)), y = minus(c.y, splat(origin->y)),
       z = minus(c.z, splat(origin->z));
  real cross_x = minus(times(y, yzx(z)), times(z, yzx(y)));
  real cross_y = minus(times(z, yzx(x)), times(x, yzx(z)));
  real cross_z = minus(times(x, yzx(y)), times(y, yzx(x)));
  real dx = minus(splat(tip->x), splat(base->x)), dy = minus(splat(tip->y), splat(base->y));
  real dz = minus(splat(tip->z), splat(base->z));
  real volume = times_plus(dx, cross_x, times_plus(dy, cross_y, times(dz, cross_z)));

  real reach = maximum(maximum(absolute(x), absolute(y)), absolute(z)),
       area = times(reach, yzx(reach));
  real error =
      times(area, times(plus(plus(absolute(dx), absolute(dy)), absolute(dz)), splat(0x1p-48)));
  int positive = below(error, volume) & XYZ_LANES,
      negative = below(volume, negated(error)) & XYZ_LANES;
  note_tier(1);
  if (positive * negative != 0) return ISECT_MISS;
  if ((positive | negative) != XYZ_LANES) return cast_near_edge(path, p, from, hit);

  real triple = times_plus(zxy(x), cross_x, times_plus(zxy(y), cross_y, times(zxy(z), cross_z)));
  verdict range = rough_verdict(
      path, from, (rough){first_lane(triple), 0x1p-47 * first_lane(times(area, zxy(reach)))},
      (rough){sum_of_three(volume), sum_of_three(error)});
  if (range == OUT_OF_RANGE || (range == IN_RANGE && !hit)) return answer(range == IN_RANGE);
  return cross_triangle(path, p, from, hit, range);
}

static isect_status cast_triangle(const isect_shape *path, const isect_shape *triangle, double from,
                                  isect_hit *hit) {
  return cast_corners(path, triangle->p, from, hit);
}

#endif
