/* Vectors, ratios and square roots over the numbers of any tier. In 2D, z is exactly 0. */
#ifndef ISECT_GEOMETRY_TIERED_VECTORS_H
#define ISECT_GEOMETRY_TIERED_VECTORS_H

#include "../kernel.h"

typedef struct {
  num at[3];
} vec;

/* n / d, with d > 0. */
typedef struct {
  num n, d;
} ratio;

static inline bool finish(const solver *k) {
  note_tier(TIER);
  return k->sure;
}

static inline num square(num x) { return mul(x, x); }
static inline num with_sign(int sign, num x) { return sign < 0 ? neg(x) : x; }

/* a b + c d */
static inline num two_products(num a, num b, num c, num d) {
  checkpoint start = checkpoint_beside(a);
  return settled(start, add(mul(a, b), mul(c, d)));
}

/* a b - c d */
static inline num determinant(num a, num b, num c, num d) { return two_products(a, b, neg(c), d); }

static inline vec vec_input(solver *k, isect_vec v) {
  return (vec){{input(k, v.x), input(k, v.y), input(k, v.z)}};
}

static inline vec between(solver *k, isect_vec from, isect_vec to) {
  return (vec){
      {difference(k, to.x, from.x), difference(k, to.y, from.y), difference(k, to.z, from.z)}};
}

static inline vec along_axis(solver *k, int axis, int sign) {
  num zero = constant(k, 0);
  vec result = {{zero, zero, zero}};
  result.at[axis] = constant(k, sign);
  return result;
}

static inline num dot(vec a, vec b) {
  checkpoint start = checkpoint_beside(a.at[0]);
  return settled(start,
                 add(two_products(a.at[0], b.at[0], a.at[1], b.at[1]), mul(a.at[2], b.at[2])));
}

static inline vec cross(vec a, vec b) {
  return (vec){{determinant(a.at[1], b.at[2], a.at[2], b.at[1]),
                determinant(a.at[2], b.at[0], a.at[0], b.at[2]),
                determinant(a.at[0], b.at[1], a.at[1], b.at[0])}};
}

/* v x (sign along the axis), which needs no arithmetic. */
static inline vec cross_axis(solver *k, vec v, int axis, int sign) {
  int next = (axis + 1) % 3, last = (axis + 2) % 3;
  vec result = v;
  result.at[axis] = constant(k, 0);
  result.at[next] = with_sign(sign, v.at[last]);
  result.at[last] = with_sign(-sign, v.at[next]);
  return result;
}

/* s a - t b */
static inline vec weighted_difference(num s, vec a, num t, vec b) {
  return (vec){{determinant(s, a.at[0], t, b.at[0]), determinant(s, a.at[1], t, b.at[1]),
                determinant(s, a.at[2], t, b.at[2])}};
}

/* An axis on which v is not 0, or -1. */
static inline int nonzero_axis(solver *k, vec v) {
  for (int axis = 2; axis >= 0; axis--)
    if (surely_nonzero(v.at[axis])) return axis;
  for (int axis = 2; axis >= 0; axis--)
    if (sign(k, v.at[axis]) != 0) return axis;
  return -1;
}

static inline bool is_zero(solver *k, vec v) { return nonzero_axis(k, v) < 0; }

static inline int compare_ratios(solver *k, ratio a, ratio b) {
  return sign(k, determinant(a.n, b.d, b.n, a.d));
}

static inline isect_vec vec_quotient(solver *k, vec n, num d) {
  return (isect_vec){quotient(k, n.at[0], d), quotient(k, n.at[1], d), quotient(k, n.at[2], d)};
}

static inline isect_vec unit(solver *k, vec v) {
  wide rounded[3];
  for (int i = 0; i < 3; i++) rounded[i] = wide_quotient(k, v.at[i], constant(k, 1));
  return isect_unit_of(rounded);
}

/* The sign of x + root sqrt(p), for root = -1, 0 or 1. Terms that disagree are squared. */
static int sign_with_root(solver *k, num x, int root, num p) {
  int first = sign(k, x), second = root == 0 ? 0 : root * sign(k, p);
  if (first * second >= 0) return first != 0 ? first : second;
  checkpoint start = checkpoint_of(k);
  return first * sign(k, settled(start, sub(square(x), p)));
}

#endif
