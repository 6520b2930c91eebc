/* Exact binary numbers: a sign, an exponent and integer limbs, kept in a workspace on the stack.
 * They cannot overflow or underflow, and their cost follows the limbs in use. */
#ifndef ISECT_NUMBER_BIG_H
#define ISECT_NUMBER_BIG_H

#include "wide.h"

typedef struct {
  int used;
#ifdef ISECT_TESTING
  bool high_degree; /* the rest of the formula is for this tier alone */
#endif
  uint64_t limbs[ISECT_WORKSPACE_LIMBS];
} big_space;

/* sign * sum(limb[i] 2^(64 (exponent + i))). Neither end limb is 0, and zero has no limbs. */
typedef struct {
  big_space *space;
  int start, count, exponent, sign;
#ifdef ISECT_TESTING
  int degree, roundings;
#endif
} big;

ISECT_INTERNAL big isect_big_of(big_space *space, double x);
/* x 2^shift. */
ISECT_INTERNAL big isect_big_integer(big_space *space, int64_t x, int shift);
/* a + b_sign b. */
ISECT_INTERNAL big isect_big_add(const big *a, const big *b, int b_sign);
ISECT_INTERNAL big isect_big_mul(const big *a, const big *b);

ISECT_INTERNAL int isect_big_exponent(const big *x);
ISECT_INTERNAL double isect_big_quotient(const big *n, const big *d);
ISECT_INTERNAL wide isect_big_wide_quotient(const big *n, const big *d);

/* Frees the workspace from `start` on, but for `x`, or for the numbers in `kept`. */
ISECT_INTERNAL void isect_big_settle(big *x, int start);
ISECT_INTERNAL void isect_big_keep_only(big_space *space, int start, big *const *kept, int count);

/* Until this many limbs are in use, freeing is not worth its time. Tests start here, so that what
 * they measure is on top of whatever was left lying. */
enum { UNTIDY_LIMBS = 1024 };

static inline void open_space(big_space *space) {
#ifdef ISECT_TESTING
  space->used = UNTIDY_LIMBS;
  space->high_degree = false;
#else
  space->used = 0;
#endif
}

static inline void note_high_degree(big_space *space) {
#ifdef ISECT_TESTING
  space->high_degree = true;
#else
  (void)space;
#endif
}

static inline uint64_t *limbs_of(const big *x) { return x->space->limbs + x->start; }

#endif
