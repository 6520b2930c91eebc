/* Tier 3: exact numbers, which never decline.
 *
 * All three tiers have this interface, and the geometry is compiled once against each. A formula
 * starts with begin(). A tier that cannot prove a sign or a quotient clears the solver's `sure` and
 * returns 0; the formula runs on, and its results are then dropped. */
#ifndef ISECT_NUMBER_TIER3_H
#define ISECT_NUMBER_TIER3_H

#include "big.h"

#define TIER 3

typedef big num;

typedef struct {
  bool sure;
  big_space space;
} solver;

static inline void begin(solver *k) {
  k->sure = true;
  open_space(&k->space);
}

static inline num neg(num a) {
  a.sign = -a.sign;
  return a;
}

static inline num add(num a, num b) { return isect_big_add(&a, &b, 1); }
static inline num sub(num a, num b) { return isect_big_add(&a, &b, -1); }
static inline num mul(num a, num b) { return isect_big_mul(&a, &b); }

static inline num input(solver *k, double x) { return isect_big_of(&k->space, x); }
static inline num constant(solver *k, int x) { return isect_big_integer(&k->space, x, 0); }

/* Numbers live in the solver's workspace. These give back what was used since a checkpoint, but
 * for the numbers named. */
typedef int checkpoint;

static inline checkpoint checkpoint_of(const solver *k) { return k->space.used; }
static inline checkpoint checkpoint_beside(num x) { return x.space->used; }

static inline num settled(checkpoint start, num x) {
  if (x.space->used > UNTIDY_LIMBS) isect_big_settle(&x, start);
  return x;
}

static inline void keep_only(solver *k, checkpoint start, num *const *kept, int count) {
  if (k->space.used > UNTIDY_LIMBS) isect_big_keep_only(&k->space, start, kept, count);
}

static inline num difference(solver *k, double a, double b) {
  if (b == 0) return input(k, a);
  checkpoint start = checkpoint_of(k);
  return settled(start, sub(input(k, a), input(k, b)));
}

static inline int sign(solver *k, num x) { return (void)k, x.sign; }

/* A formula asks this before it goes past ISECT_MAX_DEGREE, where the other tiers could underflow.
 * They decline. Only the workspace limits this one. */
static inline bool allows_high_degree(solver *k) {
  note_high_degree(&k->space);
  return true;
}

/* Like a nonzero sign, but a tier that cannot tell says no instead of declining. */
static inline bool surely_nonzero(num x) { return x.sign != 0; }

/* n / d, correctly rounded: to a double, infinite if too large and never -0; or to 53 bits. */
static inline double quotient(solver *k, num n, num d) {
  return (void)k, isect_big_quotient(&n, &d);
}
static inline wide wide_quotient(solver *k, num n, num d) {
  return (void)k, isect_big_wide_quotient(&n, &d);
}

/* floor(log2 |x|), or WIDE_ZERO_EXPONENT. */
static inline int exponent_of(solver *k, num x) { return (void)k, isect_big_exponent(&x); }

/* x 2^shift, correctly rounded. */
static inline double shifted_value(solver *k, num x, int shift) {
  return quotient(k, x, isect_big_integer(&k->space, 1, -shift));
}

#endif
