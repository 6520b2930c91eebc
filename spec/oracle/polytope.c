#include "polytope.h"

#include <stdlib.h>
#include <string.h>

void add_distinct(struct points *points, vec p) {
  for (size_t i = 0; i < points->count; i++)
    if (same_vec(points->items[i], p)) return;
  points->items[points->count++] = p;
}

struct points points_in_plane(struct points points, const struct figure *plane) {
  struct points kept = {0, scratch(points.count, sizeof(vec))};
  for (size_t i = 0; i < points.count; i++)
    if (sign(height_above(plane, points.items[i])) == 0) kept.items[kept.count++] = points.items[i];
  return kept;
}

static int dictionary_order(const void *a, const void *b) {
  return compare_vecs(*(const vec *)a, *(const vec *)b);
}

/* Whether every point is to the left of the way from one to another, or between the two. */
static bool is_edge(struct points points, vec from, vec to, vec normal) {
  size_t mark = pool_mark();
  vec left = cross(normal, minus(to, from));
  bool holds = !same_vec(from, to);
  for (const vec *p = points.items; holds && p < points.items + points.count; p++) {
    int side = sign(dot(left, minus(*p, from)));
    holds = side > 0 || (side == 0 && compare_vecs(*p, from) * compare_vecs(*p, to) <= 0);
  }
  pool_release(mark);
  return holds;
}

struct figure facet_figure(struct points points, vec normal, int dim) {
  struct figure facet = {.kind = FACET, .dim = dim, .normal = normal, .radius = exact(0)};
  if (points.count < 3) return facet;
  qsort(points.items, points.count, sizeof(vec), dictionary_order);
  facet.corners.items = scratch(points.count, sizeof(vec));
  facet.parts = scratch(points.count, sizeof *facet.parts);
  vec from = facet.p[0] = points.items[0];
  do {
    const vec *to = points.items;
    while (!is_edge(points, from, *to, normal)) to++;
    facet.corners.items[facet.corners.count++] = from;
    facet.parts[facet.part_count++] = segment_figure(from, *to, dim);
    from = *to;
  } while (!same_vec(from, facet.p[0]));
  return facet;
}

static vec normal_through(vec p, vec q, vec r) { return cross(minus(q, p), minus(r, p)); }

/* The side of the plane that has all the points off it; 0 if both have some, or neither has. */
static int only_side(struct points points, vec on_plane, vec normal) {
  int found = 0;
  for (size_t i = 0; i < points.count; i++) {
    int side = sign(dot(normal, minus(points.items[i], on_plane)));
    if (side * found < 0) return 0;
    if (side != 0) found = side;
  }
  return found;
}

static bool is_known_face(const struct figure *solid, vec outward) {
  for (const struct figure *face = solid->parts; face < solid->parts + solid->part_count; face++)
    if (sign(dot(face->normal, outward)) > 0 && is_zero(cross(face->normal, outward))) return true;
  return false;
}

/* Adds the face through three of the points, if there is a new one. */
static bool try_face(struct figure *solid, struct points points, vec p, vec q, vec r) {
  vec normal = normal_through(p, q, r);
  int side = is_zero(normal) ? 0 : only_side(points, p, normal);
  struct figure plane = plane_figure(p, side > 0 ? opposite(normal) : normal);
  if (side == 0 || is_known_face(solid, plane.normal)) return false;
  struct figure face = facet_figure(points_in_plane(points, &plane), plane.normal, 3);
  for (size_t i = 0; i < face.corners.count; i++)
    add_distinct(&solid->corners, face.corners.items[i]);
  solid->parts[solid->part_count++] = face;
  return true;
}

static struct figure polyhedron_figure(struct points points) {
  struct figure solid = {.kind = POLYHEDRON, .dim = 3, .radius = exact(0)};
  solid.corners.items = scratch(points.count, sizeof(vec));
  solid.parts = scratch(2 * points.count, sizeof *solid.parts);
  for (const vec *p = points.items; p < points.items + points.count; p++)
    for (const vec *q = points.items; q < p; q++)
      for (const vec *r = points.items; r < q; r++) {
        size_t mark = pool_mark();
        if (!try_face(&solid, points, *p, *q, *r)) pool_release(mark);
      }
  qsort(solid.corners.items, solid.corners.count, sizeof(vec), dictionary_order);
  return solid;
}

struct figure hull_figure(struct points points, int dim) {
  qsort(points.items, points.count, sizeof(vec), dictionary_order);
  vec first = points.items[0], last = points.items[points.count - 1];
  struct figure plane = plane_figure(first, axis_vec(0, exact(0))), hull;
  for (size_t i = 0; i < points.count && is_zero(plane.normal); i++)
    plane.normal = normal_through(first, last, points.items[i]);
  if (is_zero(plane.normal)) {
    hull = points.count == 1 ? point_figure(first, dim) : segment_figure(first, last, dim);
    hull.corners = (struct points){points.count == 1 ? 1 : 2, scratch(2, sizeof(vec))};
    hull.corners.items[0] = first;
    hull.corners.items[1] = last;
  } else if (points_in_plane(points, &plane).count == points.count) {
    hull = facet_figure(points, dim == 2 ? axis_vec(2, exact(1)) : plane.normal, dim);
  } else {
    hull = polyhedron_figure(points);
  }
  hull.form = ISECT_HULL;
  return hull;
}

/* Up to `most` of the points in which three of the planes meet, and that both figures contain. */
static struct points meetings_within(const struct figure *planes, size_t count,
                                     const struct figure *a, const struct figure *b, size_t most) {
  struct points found = {0, scratch(most, sizeof(vec))};
  for (size_t i = 0; i < count; i++)
    for (size_t j = 0; j < i; j++)
      for (size_t k = 0; k < j && found.count < most; k++) {
        size_t mark = pool_mark();
        vec p;
        if (common_point(&planes[i], &planes[j], &planes[k], &p) && contains(a, p) &&
            (a == b || contains(b, p)))
          add_distinct(&found, p);
        else
          pool_release(mark);
      }
  return found;
}

struct points corners_of(const struct figure *convex) {
  return meetings_within(convex->parts, convex->part_count, convex, convex, 2 * convex->part_count);
}

bool has_endless_edge(const struct figure *convex) {
  const struct figure *planes = convex->parts;
  for (size_t i = 0; i < convex->part_count; i++)
    for (size_t j = 0; j < convex->part_count; j++) {
      vec way = cross(planes[i].normal, planes[j].normal);
      bool open = !is_zero(way);
      for (size_t k = 0; open && k < convex->part_count; k++)
        open = sign(dot(planes[k].normal, way)) <= 0;
      if (open) return true;
    }
  return false;
}

/* What they share may have no corner, but then the planes of the axes cut one out of it. */
bool share_a_point(const struct figure *convex, const struct figure *other) {
  size_t own = convex->part_count, more = other->kind == PLANE ? 1 : other->part_count;
  struct figure *planes = scratch(own + more + 3, sizeof *planes);
  memcpy(planes, convex->parts, own * sizeof *planes);
  memcpy(planes + own, other->kind == PLANE ? other : other->parts, more * sizeof *planes);
  for (int axis = 0; axis < 3; axis++)
    planes[own + more + (size_t)axis] =
        plane_figure(axis_vec(0, exact(0)), axis_vec(axis, exact(1)));
  return meetings_within(planes, own + more + 3, other, convex, 1).count > 0;
}
