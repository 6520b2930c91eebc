/* A mover, and the convex parts of what it meets: the shape itself, or its faces. */
#ifndef SPEC_ORACLE_OBSTACLE_H
#define SPEC_ORACLE_OBSTACLE_H

#include "axes.h"

struct obstacle {
  const struct figure *figure;
  bool has_faces;
  size_t count;
  struct frame *parts;
};

struct obstacle obstacle_of(const struct figure *figure);

bool has_inside(const struct figure *mover);
/* The radius plus the largest coordinate of a corner. */
num reach_of(const struct frame *frame);
/* The mean of the corners, which is strictly inside a mover. */
vec middle_of(const struct frame *frame);

enum { HELD_BY_POLYGON = -1, NOT_PENETRATED = -2 };

/* The first part in which the mover is deeper than `depth`. If there is none, it may still be
 * inside a polygon, with its middle further than `depth` from every edge. */
int first_penetrated(const struct frame *mover, const struct obstacle *obstacle, num depth);

#endif
