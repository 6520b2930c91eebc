/* Up and across, for a walker. */
#ifndef ISECT_MOTION_GAIT_H
#define ISECT_MOTION_GAIT_H

#include "move.h"

static inline isect_vec across_up(const move *m, isect_vec v) {
  isect_vec across = vec_sub(v, plain_scaled(m->walker.up, rise_of(m, v)));
  return vec_largest(across) > product(vec_largest(v), 0x1p-48) ? across : (isect_vec){0, 0, 0};
}

/* By more than rounding, where `up` is along no axis. */
static inline bool goes_up(const move *m, isect_vec motion) {
  return rise_of(m, motion) > product(vec_largest(motion), 0x1p-48);
}

static inline double height_above_foot(const move *m, const mover_pose *who, isect_vec point) {
  return -isect_height_above(&who->shape, m->walker.up, point);
}

static inline int add_limit(constraint *limits, int count, isect_vec normal) {
  if (!(vec_largest(normal) > 0x1p-40)) return count;
  limits[count] = (constraint){plain_unit(normal), 0};
  return count + 1;
}

#endif
