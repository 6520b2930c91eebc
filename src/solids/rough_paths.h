/* Where two points or paths are nearest, by the closed formula in plain doubles (Lumelsky, "On fast
 * computation of distance between line segments"). It only proposes. */
#ifndef ISECT_SOLIDS_ROUGH_PATHS_H
#define ISECT_SOLIDS_ROUGH_PATHS_H

#include "../geometry/simplex.h"
#include "rough_simplex.h"

typedef struct {
  isect_vec direction;
  double squared, least, most;
} rough_path;

ISECT_INLINE rough_path rough_path_of(const isect_shape *shape) {
  static const double ranges[][2] = {[CORE_POINT] = {0, 0},
                                     [CORE_SEGMENT] = {0, 1},
                                     [CORE_RAY] = {0, HUGE_VAL},
                                     [CORE_LINE] = {-HUGE_VAL, HUGE_VAL}};
  core_kind kind = core_kind_of(shape);
  isect_vec d = vec_sub(shape->p[kind != CORE_POINT], direction_base(shape));
  return (rough_path){d, plain_dot(3, d, d), ranges[kind][0], ranges[kind][1]};
}

/* A quotient by 0 gives the start. */
ISECT_INLINE double parameter_on(const rough_path *path, double n, double d) {
  return d > 0 ? smaller(larger(n / d, path->least), path->most) : 0;
}

ISECT_INLINE bool is_between_ends(const rough_path *path, double s) {
  return (s > path->least) & (s < path->most);
}

static inline simplex propose_for_paths(const isect_shape *a, const isect_shape *b) {
  const rough_path paths[2] = {rough_path_of(a), rough_path_of(b)}, *p = paths, *q = paths + 1;
  isect_vec apart = vec_sub(b->p[0], a->p[0]);
  double pq = plain_dot(3, p->direction, q->direction), along_p = plain_dot(3, apart, p->direction),
         along_q = plain_dot(3, apart, q->direction), s[2];
  s[0] = parameter_on(p, product(along_p, q->squared) - product(along_q, pq),
                      product(p->squared, q->squared) - product(pq, pq));
  s[1] = parameter_on(q, product(s[0], pq) - along_q, q->squared);
  if (!is_between_ends(q, s[1])) s[0] = parameter_on(p, product(s[1], pq) + along_p, p->squared);

  /* The first vertex has the nearer end of each segment, so the weights are positive. */
  simplex proposal = first_corners(a, b);
  simplex_vertex *first = proposal.vertices;
  for (int side = 0; side < 2; side++) first->corner[side] = paths[side].most == 1 && s[side] > 0.5;
  for (int side = 0; side < 2; side++) {
    if (!is_between_ends(&paths[side], s[side])) continue;
    simplex_vertex other = *first;
    other.corner[side] ^= 1;
    proposal.vertices[proposal.count++] =
        paths[side].most == 1 ? other : direction_vertex(side, s[side] < 0 ? BACK : AHEAD);
  }
  return proposal;
}

#endif
