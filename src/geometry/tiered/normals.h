/* The unit normal where a path enters its target. */
#ifndef ISECT_GEOMETRY_TIERED_NORMALS_H
#define ISECT_GEOMETRY_TIERED_NORMALS_H

#include "../hull_faces.h"
#include "end_values.h"
#include "round_cuts.h"

static isect_vec reversed_heading(const isect_shape *path) {
  return isect_unit_between(path->p[1], direction_base(path));
}

/* Of a 2D path that acts as a wall. */
static isect_vec wall_normal(solver *k, const interval *range, const isect_shape *wall) {
  int facing = sign(k, dot(beside(k, wall, 2, 1).normal, range->direction));
  if (facing == 0) return reversed_heading(range->path);
  isect_vec back = reversed_heading(wall), right = vec_as_result((isect_vec){-back.y, back.x, 0});
  return facing < 0 ? right : vec_negated(right);
}

static isect_vec plane_normal(solver *k, const interval *range, const isect_shape *plane) {
  vec normal = behind(k, plane).normal;
  int facing = sign(k, dot(normal, range->direction));
  if (facing == 0) return reversed_heading(range->path);
  return facing < 0 ? unit(k, normal) : vec_negated(unit(k, normal));
}

/* e x ((P - p0) x e), whose factors are at right angles, so that it keeps their accuracy. */
static isect_vec cylinder_normal(solver *k, const interval *range, const isect_shape *capsule) {
  cylinder_view c = view_along(k, range, capsule);
  wide axis[3], around[3], outward[3];
  for (int i = 0; i < 3; i++) {
    axis[i] =
        wide_sub(wide_of(coordinate(capsule->p[1], i)), wide_of(coordinate(capsule->p[0], i)));
    around[i] = value_at(k, &range->end[0], neg(c.v.at[i]), c.u.at[i]);
  }
  for (int i = 0; i < 3; i++) {
    int next = (i + 1) % 3, last = (i + 2) % 3;
    outward[i] = wide_sub(wide_mul(axis[next], around[last]), wide_mul(axis[last], around[next]));
  }
  return isect_unit_of(outward);
}

static isect_vec round_normal(solver *k, const interval *range, const isect_shape *solid) {
  const endpoint *entry = &range->end[0];
  if (radius_of(solid) == 0) return reversed_heading(range->path);
  if (entry->face == CYLINDER_FACE) return cylinder_normal(k, range, solid);
  wide outward[3];
  for (int i = 0; i < 3; i++)
    outward[i] = wide_offset_at(k, range, entry, i, coordinate(solid->p[entry->face], i));
  return isect_unit_of(outward);
}

static isect_vec solid_normal(solver *k, const interval *range, const isect_shape *solid) {
  int face = range->end[0].face;
  if (is_polyhedron(solid)) {
    isect_shape plane = face_plane(solid, (size_t)face);
    return plane_normal(k, range, &plane);
  }
  if (kind_of(solid) == KIND_BOX) {
    isect_vec normal = {0, 0, 0};
    set_coordinate(&normal, face, -heading_on(range->path, face));
    return normal;
  }
  if (kind_of(solid) == KIND_BALL || kind_of(solid) == KIND_CAPSULE)
    return round_normal(k, range, solid);
  polygon_view polygon =
      solid->form == ISECT_HULL ? polygon_of(hull_of(solid)) : (polygon_view){solid->p, 3, 2};
  isect_shape edge = polygon_edge(polygon, (uint32_t)face);
  return wall_normal(k, range, &edge);
}

static isect_vec entry_normal(solver *k, const interval *range, const isect_shape *target) {
  shape_kind kind = target ? kind_of(target) : KIND_POINT;
  if (kind == KIND_PLANE || (kind == KIND_TRIANGLE && target->dim == 3))
    return plane_normal(k, range, target);
  if (kind == KIND_HULL && target->dim == 3 && !is_polyhedron(target)) {
    isect_shape carrier = carrier_of(hull_of(target));
    return plane_normal(k, range, &carrier);
  }
  if (kind == KIND_PATH && target->dim == 2) return wall_normal(k, range, target);
  if (kind == KIND_TRIANGLE && is_zero(k, behind(k, target).normal)) {
    isect_shape flat = covered_segment(target);
    return wall_normal(k, range, &flat);
  }
  if (kind <= KIND_PATH || range->end[0].face == OWN_END) return reversed_heading(range->path);
  return solid_normal(k, range, target);
}

#endif
