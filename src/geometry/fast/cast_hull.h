/* A path or a point against a hull, by its rank. */
#ifndef ISECT_GEOMETRY_FAST_CAST_HULL_H
#define ISECT_GEOMETRY_FAST_CAST_HULL_H

#include "../stand_in.h"
#include "cast_polyhedron.h"
#include "cast_triangle.h"

/* It is met where a triangle of its fan is. Its normal is that of the first. */
ISECT_OUTLINE isect_status cast_flat_hull(const isect_shape *path, const hull *flat, double from,
                                          isect_hit *hit) {
  const isect_vec *p = flat->corners;
  isect_status status = ISECT_MISS;
  for (uint32_t i = 2; i < flat->corner_count && status == ISECT_MISS; i++)
    status = cast_corners(path, (isect_vec[]){p[0], p[i - 1], p[i]}, from, NULL);
  if (status != ISECT_OK || !hit) return status;
  if (pair_signs(pair_dot(normal_through(p), exact_direction(path), false)).zero)
    return cast_polygon(path, polygon_of(flat), from, hit);
  return cross_triangle(path, p, from, hit, IN_RANGE);
}

ISECT_OUTLINE isect_status cast_thin_hull(const isect_shape *path, const isect_shape *thin,
                                          double from, isect_hit *hit) {
  isect_shape room;
  return cast_path(path, stand_in_for(thin, &room), from, hit);
}

ISECT_INLINE polygon_view polygon_in_2d(const hull *flat) {
  return (polygon_view){flat->corners, flat->corner_count, 2};
}

static isect_status cast_hull_2d(const isect_shape *path, const isect_shape *target, double from,
                                 isect_hit *hit) {
  if (hull_of(target)->rank < 2) return cast_thin_hull(path, target, from, hit);
  return cast_polygon(path, polygon_in_2d(hull_of(target)), from, hit);
}

static isect_status cast_hull_3d(const isect_shape *path, const isect_shape *target, double from,
                                 isect_hit *hit) {
  if (target->body->rough_faces) return cast_polyhedron(path, target, from, hit);
  if (hull_of(target)->rank < 2) return cast_thin_hull(path, target, from, hit);
  return cast_flat_hull(path, hull_of(target), from, hit);
}

/* A hull with no inside holds few points, and its box turns most away. */
static isect_status holds_point(const isect_shape *solid, const isect_vec *point) {
  if (solid->body->rough_faces) return polyhedron_holds(solid->body->rough_faces, point);
  const hull *h = hull_of(solid);
  if (solid->dim == 2 && h->rank == 2) return polygon_holds(polygon_in_2d(h), point);
  return vec_at_most(h->box.min, *point) && vec_at_most(*point, h->box.max) ? DECLINED : ISECT_MISS;
}

#endif
