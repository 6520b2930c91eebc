/* The flat that a simplex spans, and its point nearest to the origin. */
#ifndef ISECT_GEOMETRY_TIERED_BARYCENTRIC_H
#define ISECT_GEOMETRY_TIERED_BARYCENTRIC_H

#include "halfspace.h"

static inline num dot_in(int dim, vec a, vec b) {
  return dim == 2 ? two_products(a.at[0], b.at[0], a.at[1], b.at[1]) : dot(a, b);
}

static inline num cross_in_plane(vec a, vec b) {
  return determinant(a.at[0], b.at[1], a.at[1], b.at[0]);
}

static inline vec vec_with_sign(int sign, vec v) {
  return (vec){{with_sign(sign, v.at[0]), with_sign(sign, v.at[1]), with_sign(sign, v.at[2])}};
}

static inline vec vec_sum(vec a, vec b) {
  return (vec){{add(a.at[0], b.at[0]), add(a.at[1], b.at[1]), add(a.at[2], b.at[2])}};
}

/* In place of an axis: the first shape is not where its corners are. */
enum { HAS_MOVED = 8 };

/* Edge i leads from the first vertex to vertex i + 1, or is that direction. */
typedef struct {
  int dim, count;
  isect_vec base[2]; /* the corners of the first vertex */
  int moving[2];     /* a bit for each axis on which the simplex has a width in that shape */
  vec vertex[4], edge[3];
} simplex_flat;

static inline vec edge_of_steps(solver *k, simplex_step a, int a_axes, simplex_step b, int b_axes) {
  if (b_axes == 0) return between(k, a.from, a.to);
  vec back = between(k, b.to, b.from);
  if (a_axes == 0) return back;
  return vec_sum(between(k, a.from, a.to), back);
}

ISECT_OUTLINE void add_travel(solver *k, const simplex *s, simplex_flat *f) {
  bool is_swept = s->travel->is_swept;
  vec offset = vec_input(k, s->travel->motion);
  for (int axis = 0; axis < 3 && !is_swept; axis++)
    offset.at[axis] = mul(offset.at[axis], input(k, s->travel->share));
  for (int i = 0; i < s->count; i++) {
    if (is_direction(s->vertices[i])) continue;
    int late = s->vertices[i].corner[LATE], later = late - s->vertices[0].corner[LATE];
    if (late || !is_swept) f->vertex[i] = vec_sum(f->vertex[i], offset);
    if (later != 0) f->edge[i - 1] = vec_sum(f->edge[i - 1], vec_with_sign(later, offset));
  }
  f->moving[0] |= HAS_MOVED;
}

static void open_flat(solver *k, const simplex *s, simplex_flat *f) {
  f->dim = s->shapes[0]->dim;
  f->count = s->count;
  for (int side = 0; side < 2; side++) {
    f->base[side] = corner_at(s->shapes[side], s->vertices[0].corner[side]);
    f->moving[side] = 0;
  }
  f->vertex[0] = between(k, f->base[1], f->base[0]);
  for (int i = 1; i < s->count; i++) {
    simplex_step a = step_of(s, i, 0), b = step_of(s, i, 1);
    int a_axes = moving_axes(a), b_axes = moving_axes(b);
    f->moving[0] |= a_axes;
    f->moving[1] |= b_axes;
    f->edge[i - 1] = edge_of_steps(k, a, a_axes, b, b_axes);
    f->vertex[i] = is_direction(s->vertices[i]) ? f->edge[i - 1] : between(k, b.to, a.to);
  }
  if (s->travel) add_travel(k, s, f);
}

/* Whether the flat is all that some axes span. The rest of the first vertex is then the gap. */
static inline bool is_along_axes(const simplex_flat *f) {
  int axes = f->moving[0] | f->moving[1];
  return axes < HAS_MOVED && (axes & 1) + (axes >> 1 & 1) + (axes >> 2) == f->count - 1;
}

static inline num volume_of(vec a, vec b, vec c) {
  checkpoint start = checkpoint_beside(a.at[0]);
  return settled(start, dot(cross(a, b), c));
}

/* The nearest point is the sum of the vertices times their weights, over the total that this
 * returns. That is 0 if the simplex is too thin to span its flat. */
static num weigh(solver *k, const simplex_flat *f, num weight[4]) {
  const vec *v = f->vertex, *e = f->edge;
  if (f->count == 1) return weight[0] = constant(k, 1);
  if (f->count == 2) {
    weight[0] = dot_in(f->dim, v[1], e[0]);
    weight[1] = neg(dot_in(f->dim, v[0], e[0]));
    return dot_in(f->dim, e[0], e[0]);
  }
  if (f->dim == 2) {
    for (int i = 0; i < 3; i++) weight[i] = cross_in_plane(v[(i + 1) % 3], v[(i + 2) % 3]);
    return cross_in_plane(e[0], e[1]);
  }
  if (f->count == 3) {
    vec normal = cross(e[0], e[1]);
    for (int i = 0; i < 3; i++) weight[i] = volume_of(v[(i + 1) % 3], v[(i + 2) % 3], normal);
    return dot(normal, normal);
  }
  for (int i = 0; i < 4; i++)
    weight[i] =
        with_sign(i % 2 ? -1 : 1, volume_of(v[(i + 1) % 4], v[(i + 2) % 4], v[(i + 3) % 4]));
  return volume_of(e[0], e[1], e[2]);
}

/* For `dim` vertices. */
static inline vec normal_of_flat(solver *k, const simplex_flat *f) {
  return f->dim == 2 ? cross_axis(k, f->edge[0], 2, 1) : cross(f->edge[0], f->edge[1]);
}

/* A positive multiple of the nearest point. False if that is the origin. */
static bool find_outward(solver *k, const simplex_flat *f, vec *outward) {
  const vec *v = f->vertex, *e = f->edge;
  if (f->count > f->dim) return false;
  if (f->count == f->dim) {
    vec normal = normal_of_flat(k, f);
    int side = sign(k, dot_in(f->dim, normal, v[0]));
    *outward = vec_with_sign(side, normal);
    return side != 0;
  }
  vec arm = f->count == 1 ? v[0] : cross(v[0], e[0]);
  *outward = f->count == 1 ? arm : cross(e[0], arm);
  return !is_zero(k, arm);
}

#endif
