/* A cosine with the same bits on every platform, which the C library's has not. */
#ifndef ISECT_NUMBER_COSINE_H
#define ISECT_NUMBER_COSINE_H

#include "scalar.h"

#define QUARTER_TURN 0x1.921fb54442d18p0

/* For an angle up to a quarter turn, by its Taylor series; within 2^-51. */
static inline double plain_cosine(double angle) {
  double squared = product(angle, angle), sum = 1;
  for (int n = 22; n > 0; n -= 2) sum = 1 - product(sum, squared / (n * (n - 1)));
  return sum;
}

#endif
