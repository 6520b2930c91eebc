/* The simpler shape that a thin or short target of a path acts as. */
#ifndef ISECT_GEOMETRY_STAND_IN_H
#define ISECT_GEOMETRY_STAND_IN_H

#include "hull.h"

static inline isect_shape ball_at(int dim, isect_vec center, double radius) {
  return shape_of_two(dim == 2 ? ISECT_CIRCLE : ISECT_SPHERE, dim, center,
                      (isect_vec){radius, 0, 0});
}

/* The target itself, or what it acts as, written to `room`. */
static inline const isect_shape *stand_in_for(const isect_shape *target, isect_shape *room) {
  bool capsule = target->form == ISECT_CAPSULE;
  if (capsule && radius_of(target) == 0)
    *room = segment_shape(target->dim, target->p[0], target->p[1]);
  else if (capsule && vec_equal(target->p[0], target->p[1]))
    *room = ball_at(target->dim, target->p[0], radius_of(target));
  else if (target->form == ISECT_HULL && hull_of(target)->rank < 2)
    *room = segment_shape(target->dim, hull_of(target)->corners[0],
                          hull_of(target)->corners[hull_of(target)->rank]);
  else
    return target;
  return room;
}

#endif
