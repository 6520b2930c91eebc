/* What tiers 1 and 2 have in common. Their numbers are plain values, so they need no workspace,
 * and they may decline. tier3.h describes the interface. */
#ifndef ISECT_NUMBER_INEXACT_H
#define ISECT_NUMBER_INEXACT_H

#include "wide.h"

typedef struct {
  bool sure;
} solver;

typedef int checkpoint;

/* No size below this enters a formula, so none of degree 12 or less falls below 2^-960. */
#define LEAST_SIZE 0x1p-80

static inline void begin(solver *k) { k->sure = true; }

static inline int decline(solver *k) {
  k->sure = false;
  return 0;
}

static inline checkpoint checkpoint_of(const solver *k) { return (void)k, 0; }
static inline checkpoint checkpoint_beside(num x) { return (void)x, 0; }
static inline num settled(checkpoint start, num x) { return (void)start, x; }

static inline void keep_only(solver *k, checkpoint start, num *const *kept, int count) {
  (void)k, (void)start, (void)kept, (void)count;
}

#if TIER < 3
static inline bool allows_high_degree(solver *k) { return decline(k); }
#endif

/* Only numbers far outside the usual range are asked for these. */
static inline int exponent_of(solver *k, num x) { return (void)x, decline(k); }
static inline double shifted_value(solver *k, num x, int shift) {
  return (void)x, (void)shift, decline(k);
}

#endif
