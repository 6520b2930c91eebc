/* Half-spaces: what planes are, and what cuts paths to triangles, boxes and each other. */
#ifndef ISECT_GEOMETRY_TIERED_HALFSPACE_H
#define ISECT_GEOMETRY_TIERED_HALFSPACE_H

#include "vectors.h"

/* The points whose height, normal . (x - anchor) + offset, is 0 or less. The other fields name
 * zeros that inexact tiers could not prove, and that levels are full of. */
typedef struct {
  vec normal;
  isect_vec anchor;
  double offset;
  const isect_vec *corners; /* points on the boundary */
  int corner_count;
  int flat_axis; /* if not -1, the whole boundary has the anchor's coordinate on this axis */
} halfspace;

static inline halfspace halfspace_at(vec normal, isect_vec anchor) {
  return (halfspace){normal, anchor, 0, NULL, 0, -1};
}

static inline num height(solver *k, const halfspace *h, isect_vec point) {
  checkpoint start = checkpoint_of(k);
  num along = dot(h->normal, between(k, h->anchor, point));
  return settled(start, h->offset == 0 ? along : add(along, input(k, h->offset)));
}

static inline int side_of(solver *k, const halfspace *h, isect_vec point) {
  for (int i = 0; i < h->corner_count; i++)
    if (vec_equal(h->corners[i], point)) return 0;
  return sign(k, height(k, h, point));
}

/* The d of normal . x + d. */
static inline num height_of_origin(solver *k, const halfspace *h) {
  return height(k, h, (isect_vec){0, 0, 0});
}

static inline vec direction_of(solver *k, const isect_shape *path) {
  return between(k, direction_base(path), path->form == ISECT_POINT ? path->p[0] : path->p[1]);
}

/* An axis along which a path moves, the fastest if doubles can tell. */
static inline int main_axis(const isect_shape *path) {
  isect_vec rough = vec_sub(path->p[1], direction_base(path));
  int best = 0;
  for (int axis = 1; axis < 3; axis++)
    if (heading_on(path, best) == 0 ||
        fabs(coordinate(rough, axis)) > fabs(coordinate(rough, best)))
      best = axis;
  return best;
}

static inline vec normal_through(solver *k, const isect_vec corners[3]) {
  return cross(between(k, corners[0], corners[1]), between(k, corners[0], corners[2]));
}

/* Behind a plane, or behind the plane of a triangle. */
static halfspace behind(solver *k, const isect_shape *plane) {
  const isect_vec *p = plane->p;
  if (plane->form == ISECT_PLANE)
    return (halfspace){vec_input(k, p[1]), p[0], 0, NULL, 0, level_axis(plane)};
  if (plane->form != ISECT_PLANE_EQUATION)
    return (halfspace){normal_through(k, p), p[0], 0, p, 3, level_axis(plane)};
  return (halfspace){
      vec_input(k, p[0]), {0, 0, 0}, p[1].x, NULL, 0, p[1].x == 0 ? level_axis(plane) : -1};
}

/* Up to `limit` on an axis, or for sign -1 down to it. */
static inline halfspace up_to(solver *k, isect_vec limit, int axis, int sign) {
  halfspace h = halfspace_at(along_axis(k, axis, sign), limit);
  h.flat_axis = axis;
  return h;
}

/* Left of a path (for sign -1, right of it), looking down an axis along which it does not run. */
static inline halfspace beside(solver *k, const isect_shape *path, int axis, int sign) {
  halfspace h = halfspace_at(cross_axis(k, direction_of(k, path), axis, sign), path->p[0]);
  h.corners = path->p;
  h.corner_count = has_direction(path) ? 1 : 2;
  for (int other = 0; other < 3; other++)
    if (other != axis && heading_on(path, other) == 0) h.flat_axis = other;
  return h;
}

ISECT_OUTLINE bool ask_side(const isect_shape *shape, isect_vec point, int *side) {
  solver k;
  begin(&k);
  halfspace h = is_path(shape) ? beside(&k, shape, 2, -1) : behind(&k, shape);
  *side = side_of(&k, &h, point);
  return finish(&k);
}

ISECT_OUTLINE bool ask_winding(const isect_vec corners[3], int axis, int *winding) {
  solver k;
  begin(&k);
  vec normal = normal_through(&k, corners);
  *winding = axis < 0 ? !is_zero(&k, normal) : sign(&k, normal.at[axis]);
  return finish(&k);
}

ISECT_OUTLINE bool ask_compare_sum(double a, double b, double c, int *order) {
  solver k;
  begin(&k);
  *order = sign(&k, add(difference(&k, a, c), input(&k, b)));
  return finish(&k);
}

#endif
