/* The gap between two moderate cores in plain doubles, and what it proves.
 *
 * A distance may take its last bits from an estimate. So the code that makes one fuses nothing,
 * runs whichever tier a test forces, and gives the same for swapped shapes and reversed ends. Each
 * square is a quotient of products, so that on a small grid it is correctly rounded. */
#ifndef ISECT_GEOMETRY_GAP_ESTIMATE_H
#define ISECT_GEOMETRY_GAP_ESTIMATE_H

#include "outline.h"

/* The gap is within GAP_ERROR sqrt(scale) of sqrt(squared), and `scale` is at least `squared`. Of
 * GAP_ERROR, 32u, the formulas use 28u at most; the rest is for the radii. A scale that is infinite
 * or NaN proves nothing. */
typedef struct {
  double squared, scale;
} gap_estimate;

#define GAP_ERROR 0x1p-48
#define CORES_TOUCH ((gap_estimate){0, 0})
#define NO_ESTIMATE ((gap_estimate){0, HUGE_VAL})

static inline bool has_estimate(gap_estimate gap) { return gap.scale < HUGE_VAL; }
static inline double error_of(gap_estimate gap) { return product(GAP_ERROR, sqrt(gap.scale)); }

/* Whether the gap is at most `reach`, a rounded sum of three; or DECLINED. Its square is off by
 * 2 GAP_ERROR scale at most. A reach whose square underflows is far below any gap but 0. */
ISECT_INLINE isect_status judge_gap(gap_estimate gap, double reach) {
  double excess = gap.squared - product(reach, reach);
  note_tier(1);
  if (!(fabs(excess) - product(4 * GAP_ERROR, gap.scale) >= 0)) return DECLINED;
  return answer(excess <= 0);
}

/* The same from the gap's length and its error. */
ISECT_INLINE isect_status judge_closely(double length, double error, double reach) {
  return fabs(length - reach) > error ? answer(length < reach) : DECLINED;
}

/* Whether the estimate gives the distance within 2^-40, or proves it 0. */
ISECT_INLINE bool judge_distance(gap_estimate gap, double radii, double *distance) {
  double apart = sqrt(gap.squared) - radii;
  note_tier(1);
  *distance = product(0.5, apart + fabs(apart));
  return product(apart, apart) >= product(0x1.02p80 * GAP_ERROR * GAP_ERROR, gap.scale);
}

#endif
