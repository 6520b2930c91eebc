/* The order of the ends of ranges, which may be roots of quadratics. It needs no square root: see
 * Devillers, Fronville, Mourrain and Teillaud, "Algebraic methods and arithmetic filtering for
 * exact predicates on circle arcs". */
#ifndef ISECT_GEOMETRY_TIERED_ROOTS_H
#define ISECT_GEOMETRY_TIERED_ROOTS_H

#include "interval.h"

/* The face of a root: that of a ball is 0, and those of a capsule's balls are their indices. A
 * ball's coefficients have degree 2, and those of the cylinder between two balls degree 4. */
enum { CYLINDER_FACE = 2 };

static inline num discriminant_of(const endpoint *end) {
  return determinant(end->s.n, end->s.n, end->s.d, end->c);
}

/* The quadratic of `end` at x, times x.d^2. */
static num quadratic_at(const endpoint *end, ratio x) {
  checkpoint start = checkpoint_beside(x.n);
  num slope = determinant(end->s.d, x.n, add(end->s.n, end->s.n), x.d);
  return settled(start, two_products(slope, x.n, end->c, square(x.d)));
}

/* Whether x is on the same side of the middle as the root. Only then can it be past the root. */
static bool on_side_of_root(solver *k, const endpoint *end, ratio x) {
  return compare_ratios(k, x, end->s) == end->root;
}

static int compare_to_ratio(solver *k, const endpoint *end, ratio x) {
  checkpoint start = checkpoint_of(k);
  int order = end->root == 0               ? compare_ratios(k, end->s, x)
              : on_side_of_root(k, end, x) ? -end->root * sign(k, quadratic_at(end, x))
                                           : end->root;
  keep_only(k, start, NULL, 0);
  return order;
}

/* The sign of b's quadratic at the root a. There it is that of Aa fb - Ab fa = G - J x, which is
 * linear; and a's quadratic at G / J has the sign of the resultant. */
static int sign_at_root(solver *k, const endpoint *b, const endpoint *a) {
  num half = determinant(a->s.d, b->s.n, b->s.d, a->s.n), j = add(half, half);
  num g = determinant(a->s.d, b->c, b->s.d, a->c);
  int slope = sign(k, j);
  if (slope == 0) return sign(k, g);
  if (!on_side_of_root(k, a, (ratio){with_sign(slope, g), with_sign(slope, j)}))
    return -slope * a->root;
  if (a->face == CYLINDER_FACE && b->face == CYLINDER_FACE && !allows_high_degree(k)) return 0;
  num resultant = determinant(g, g, add(j, j), determinant(a->s.n, b->c, b->s.n, a->c));
  return slope * a->root * sign(k, resultant);
}

/* For finite ends on one path. */
static int compare_endpoints(solver *k, const endpoint *a, const endpoint *b) {
  if (b->root == 0) return compare_to_ratio(k, a, b->s);
  if (a->root == 0) return -compare_to_ratio(k, b, a->s);
  return b->root * (compare_to_ratio(k, a, b->s) == b->root ? sign_at_root(k, b, a) : -1);
}

#endif
