/* Whether two simple shapes touch, and the gap between two that do not. A ball is its center, its
 * core, with a radius; any other shape is its own core. */
#ifndef ISECT_QUERY_PROXIMITY_H
#define ISECT_QUERY_PROXIMITY_H

#include "../geometry/kernel.h"

static inline isect_shape core_of(const isect_shape *shape) {
  return kind_of(shape) == KIND_BALL ? point_shape(shape->dim, shape->p[0]) : *shape;
}

/* A point of two shapes, and its parameter on each that is a path. */
typedef struct {
  isect_vec point;
  double s[2];
} contact;

static inline bool swap_contact(contact *found) {
  if (found) *found = (contact){found->point, {found->s[1], found->s[0]}};
  return true;
}

/* `found` may be NULL, and must be unless both shapes are cores and the tolerance is 0. */
ISECT_INTERNAL bool isect_simple_touch(const isect_shape *a, const isect_shape *b, double tolerance,
                                       contact *found);

/* The nearest features of two shapes. */
typedef struct {
  feature_pair features;
  bool swapped;  /* the first feature is of the second shape */
  int corner[2]; /* for each feature, its parameter if it is the end of a path; otherwise 0 */
} gap;

/* For cores that do not touch. */
ISECT_INTERNAL void isect_simple_gap(const isect_shape *a, const isect_shape *b, gap *nearest);

static inline void set_radii(gap *nearest, const isect_shape *a, const isect_shape *b) {
  nearest->features.radius[nearest->swapped] = radius_of(a);
  nearest->features.radius[!nearest->swapped] = radius_of(b);
}

/* As compare_gaps in the kernel, which could not prove that a gap equals itself. */
ISECT_INTERNAL int isect_gap_order(const gap *candidate, const gap *best);

static inline bool is_within(const gap *nearest, double tolerance) {
  bool within;
  DECIDE(gap_within, &nearest->features, tolerance, &within);
  return within;
}

static inline double width_of(const gap *nearest) {
  double width;
  ROUND(gap_width, &nearest->features, &width);
  return width;
}

#endif
