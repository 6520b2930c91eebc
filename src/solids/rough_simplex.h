/* The point of a simplex that is nearest to the origin, in plain doubles. `dim` is a constant. */
#ifndef ISECT_SOLIDS_ROUGH_SIMPLEX_H
#define ISECT_SOLIDS_ROUGH_SIMPLEX_H

#include "../geometry/vec.h"

/* Some of the vertices that a search has met, the newest last, with weights that are not negative.
 */
typedef struct {
  int count, vertex[4];
  double weight[4];
  isect_vec outward; /* along the way from the origin */
  double squared;    /* the distance; HUGE_VAL if the newest vertex has no weight */
} rough_face;

ISECT_INLINE void take_vertex(int dim, const isect_vec *w, int newest, rough_face *face) {
  face->count = 1;
  face->vertex[0] = newest;
  face->weight[0] = 1;
  face->outward = w[newest];
  face->squared = plain_dot(dim, w[newest], w[newest]);
}

/* `edge` leads from the newest vertex to the old one, whose weight is known to be positive. */
ISECT_INLINE void take_edge(int dim, const isect_vec *w, int old, int newest, isect_vec edge,
                            double old_weight, rough_face *face) {
  double weight = plain_dot(dim, w[old], edge), area;
  face->count = 2;
  face->vertex[0] = old, face->vertex[1] = newest;
  face->weight[0] = old_weight, face->weight[1] = weight;
  if (dim == 2) {
    double turn = plain_turn(w[newest], edge);
    face->outward = plain_scaled((isect_vec){edge.y, -edge.x, 0}, turn);
    area = product(turn, turn);
  } else {
    isect_vec arm = plain_cross(w[newest], edge);
    face->outward = plain_cross(edge, arm);
    area = plain_dot(3, arm, arm);
  }
  face->squared = weight > 0 ? area / plain_dot(dim, edge, edge) : HUGE_VAL;
}

ISECT_INLINE void nearest_on_edge(int dim, const isect_vec *w, int old, int newest,
                                  rough_face *face) {
  isect_vec edge = vec_sub(w[old], w[newest]);
  double old_weight = -plain_dot(dim, w[newest], edge);
  if (old_weight > 0)
    take_edge(dim, w, old, newest, edge, old_weight, face);
  else
    take_vertex(dim, w, newest, face);
}

/* The newest vertex came nearer than the old face, so only what touches it can be nearest. */
ISECT_INLINE void nearest_on_triangle(int dim, const isect_vec *w, int first, int second,
                                      int newest, rough_face *face) {
  isect_vec c = w[newest], to_first = vec_sub(w[first], c), to_second = vec_sub(w[second], c);
  isect_vec normal = plain_cross(to_first, to_second);
  double flip = copysign(1, normal.z);
  double a = dim == 2 ? product(plain_turn(to_second, c), flip)
                      : plain_dot(3, plain_cross(to_second, c), normal);
  double b = dim == 2 ? product(plain_turn(c, to_first), flip)
                      : plain_dot(3, plain_cross(c, to_first), normal);
  if (a > 0 && b > 0) {
    double total = dim == 2 ? fabs(normal.z) : plain_dot(3, normal, normal),
           height = dim == 2 ? 0 : plain_dot(3, normal, c);
    double rest = total - a - b;
    face->count = 3;
    face->vertex[0] = first, face->vertex[1] = second, face->vertex[2] = newest;
    face->weight[0] = a, face->weight[1] = b, face->weight[2] = rest;
    face->outward = plain_scaled(normal, copysign(1, height));
    face->squared = !(rest >= 0) ? HUGE_VAL : dim == 2 ? 0 : product(height, height) / total;
    return;
  }
  double first_weight = -plain_dot(dim, c, to_first), second_weight = -plain_dot(dim, c, to_second);
  bool on_first = (b <= 0) & (first_weight > 0), on_second = (a <= 0) & (second_weight > 0);
  int old = on_first ? first : second;
  if (on_first | on_second)
    take_edge(dim, w, old, newest, vec_sub(w[old], c), on_first ? first_weight : second_weight,
              face);
  else
    take_vertex(dim, w, newest, face);
}

ISECT_OUTLINE void nearest_on_triangle_3d(const isect_vec *w, int first, int second, int newest,
                                          rough_face *face) {
  nearest_on_triangle(3, w, first, second, newest, face);
}

ISECT_INLINE void nearest_on_tetrahedron(const isect_vec *w, const int old[3], int newest,
                                         rough_face *face) {
  isect_vec d = w[newest],
            edge[3] = {vec_sub(w[old[0]], d), vec_sub(w[old[1]], d), vec_sub(w[old[2]], d)};
  isect_vec normal[3] = {plain_cross(edge[1], edge[2]), plain_cross(edge[2], edge[0]),
                         plain_cross(edge[0], edge[1])};
  double volume = plain_dot(3, normal[0], edge[0]), flip = -copysign(1, volume),
         rest = fabs(volume);
  int outside = 0;
  face->count = 4;
  for (int i = 0; i < 3; i++) {
    face->vertex[i] = old[i];
    face->weight[i] = product(plain_dot(3, normal[i], d), flip);
    rest -= face->weight[i];
    outside |= !(face->weight[i] > 0) << i;
  }
  face->vertex[3] = newest;
  face->weight[3] = rest;
  face->outward = d;
  face->squared = outside == 0 && rest >= 0 ? 0 : HUGE_VAL;
  for (; outside != 0; outside &= outside - 1) {
    int i = (outside & -outside) >> 1;
    rough_face side;
    nearest_on_triangle_3d(w, old[i == 0], old[i == 2 ? 1 : 2], newest, &side);
    if (side.squared < face->squared) *face = side;
  }
}

/* The nearest part of an old face together with the newest vertex. */
ISECT_INLINE void nearest_with(int dim, const isect_vec *w, const rough_face *old, int newest,
                               rough_face *face) {
  if (old->count == 1)
    nearest_on_edge(dim, w, old->vertex[0], newest, face);
  else if (dim == 2 || old->count == 2)
    nearest_on_triangle(dim, w, old->vertex[0], old->vertex[1], newest, face);
  else
    nearest_on_tetrahedron(w, old->vertex, newest, face);
}

#endif
