/* The point nearest to a given one among a few half-spaces, in plain doubles. */
#ifndef ISECT_MOTION_PROJECTION_H
#define ISECT_MOTION_PROJECTION_H

#include "../geometry/vec.h"

/* normal . x >= least, for a unit normal. */
typedef struct {
  isect_vec normal;
  double least;
} constraint;

/* False if no point meets them all. A coordinate that no normal has keeps its bits. */
ISECT_INTERNAL bool isect_project(const constraint *all, int count, isect_vec wanted,
                                  isect_vec *nearest);

/* Of a motion, for constraints that zero meets. What is left of it only by rounding is nothing. */
static inline isect_vec project_motion(const constraint *all, int count, isect_vec motion) {
  isect_vec left;
  bool is_left = isect_project(all, count, motion, &left) &&
                 vec_largest(left) > product(vec_largest(motion), 0x1p-46);
  return is_left ? left : (isect_vec){0, 0, 0};
}

#endif
