/* Vectors in plain doubles, for setting up moves and for rough checks of them. */
#ifndef SPEC_MOTION_ARROWS_H
#define SPEC_MOTION_ARROWS_H

#include "../cases/random.h"
#include "isect.h"

#include <math.h>

#define HALF_TURN 3.14159265358979323846

static inline double *part_of(isect_vec *v, int axis) {
  return axis == 0 ? &v->x : axis == 1 ? &v->y : &v->z;
}

/* a + factor b */
static inline isect_vec along(isect_vec a, double factor, isect_vec b) {
  return (isect_vec){a.x + factor * b.x, a.y + factor * b.y, a.z + factor * b.z};
}

static inline isect_vec stretched(double factor, isect_vec v) {
  return along((isect_vec){0, 0, 0}, factor, v);
}
static inline double inner(isect_vec a, isect_vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static inline isect_vec outer(isect_vec a, isect_vec b) {
  return (isect_vec){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}
static inline double norm(isect_vec v) { return hypot(hypot(v.x, v.y), v.z); }
static inline double apart(isect_vec a, isect_vec b) { return norm(along(a, -1, b)); }
static inline isect_vec heading(isect_vec v) {
  return (isect_vec){v.x / norm(v), v.y / norm(v), v.z / norm(v)};
}
static inline bool same_place(isect_vec a, isect_vec b) {
  return a.x == b.x && a.y == b.y && a.z == b.z;
}

static inline double random_in(struct random *random, double low, double high) {
  return low + (high - low) * (random_signed(random) + 1) / 2;
}

static inline isect_vec random_arrow(struct random *random, int dim) {
  isect_vec v = {0, 0, 0};
  for (int axis = 0; axis < dim; axis++) *part_of(&v, axis) = random_signed(random);
  return v;
}

#endif
