/* The exact corners and edges of a convex. */
#ifndef ISECT_SHAPES_CONVEX_CORNERS_H
#define ISECT_SHAPES_CONVEX_CORNERS_H

#include "../geometry/kernel.h"

/* The first two planes meet in an edge, and the third ends it. */
typedef struct {
  const isect_shape *planes[3];
  isect_vec point; /* rounded, so perhaps infinite */
} convex_corner;

static inline int side_of_corner(const convex_corner *c, const isect_shape *plane) {
  int side;
  DECIDE(corner_side, c->planes, plane, &side);
  return side;
}

static inline bool cross_each_other(const isect_shape *p, const isect_shape *q) {
  isect_relation relation;
  DECIDE(relate, p, q, &relation);
  return relation == ISECT_RELATION_CROSSING;
}

/* Lists each edge of a bounded convex once, as the convex_corner at either end. A convex that is
 * one point has one edge, of no length. */
ISECT_INTERNAL isect_status isect_convex_edges(const isect_shape *convex, isect_list *ends);

#endif
