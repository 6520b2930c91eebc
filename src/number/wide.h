/* Doubles with an int for an exponent. Each operation rounds once, to 53 bits, and none overflows
 * or underflows. They carry what needs a square root. */
#ifndef ISECT_NUMBER_WIDE_H
#define ISECT_NUMBER_WIDE_H

#include "scalar.h"

/* fraction 2^exponent, with 1 <= |fraction| < 2; or 0, with an exponent below all others. */
typedef struct {
  double fraction;
  int exponent;
} wide;

enum { WIDE_ZERO_EXPONENT = -1000000 };

/* x 2^shift, for a finite x. */
static inline wide wide_shifted(double x, int shift) {
  if (fabs(x) < DBL_MIN) {
    /* By its bits, since a processor may read it as zero. */
    int64_t steps = (int64_t)(bits_of(x) << 1 >> 1);
    if (steps == 0) return (wide){0, WIDE_ZERO_EXPONENT};
    x = (double)(bits_of(x) >> 63 ? -steps : steps);
    shift -= 1074;
  }
  uint64_t bits = bits_of(x), exponent_bits = (uint64_t)0x7ff << 52;
  int exponent = (int)((bits & exponent_bits) >> 52) - 1023;
  return (wide){double_from_bits((bits & ~exponent_bits) | bits_of(1)), exponent + shift};
}

static inline wide wide_of(double x) { return wide_shifted(x, 0); }

/* x 2^shift as the nearest double: infinite if too large, and never -0. */
static inline double wide_narrowed(wide x, int shift) {
  int exponent = x.exponent + shift;
  if (x.fraction == 0 || exponent < -1100) return 0;
  if (exponent > 1023) return x.fraction * HUGE_VAL;
  if (exponent >= -1022) return product(x.fraction, power_of_two(exponent));
  /* In steps of the least double, so that flush-to-zero cannot touch what rounds up to DBL_MIN. */
  double steps = product(fabs(x.fraction), power_of_two(exponent + 1074)) + 0x1p52;
  uint64_t size = bits_of(steps) - bits_of(0x1p52);
  return double_from_bits(size != 0 && x.fraction < 0 ? size | (uint64_t)1 << 63 : size);
}

static inline double wide_value(wide x) { return wide_narrowed(x, 0); }
static inline wide wide_neg(wide x) { return (wide){-x.fraction, x.exponent}; }

static inline wide wide_add(wide a, wide b) {
  int top = a.exponent > b.exponent ? a.exponent : b.exponent;
  return wide_shifted(wide_narrowed(a, -top) + wide_narrowed(b, -top), top);
}

static inline wide wide_sub(wide a, wide b) { return wide_add(a, wide_neg(b)); }

static inline bool wide_is_below(wide a, wide b) { return wide_sub(a, b).fraction < 0; }

static inline wide wide_mul(wide a, wide b) {
  return wide_shifted(a.fraction * b.fraction, a.exponent + b.exponent);
}

static inline wide wide_div(wide a, wide b) {
  return wide_shifted(a.fraction / b.fraction, a.exponent - b.exponent);
}

static inline wide wide_sqrt(wide x) {
  int odd = x.exponent % 2 != 0;
  return wide_shifted(sqrt(x.fraction * (1 + odd)), (x.exponent - odd) / 2);
}

#endif
