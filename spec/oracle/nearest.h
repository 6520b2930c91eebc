/* How near two figures come. A ball stands for its centre here, and a capsule for its axis.
 * A convex is taken only with what is bounded. */
#ifndef SPEC_ORACLE_NEAREST_H
#define SPEC_ORACLE_NEAREST_H

#include "figure.h"
#include "surd.h"

struct point_pair {
  vec on[2];
  struct point_pair *next;
};

struct approach {
  num squared;              /* the least squared distance; NULL if a figure is empty */
  struct point_pair *pairs; /* distinct, and among them every corner of the set of nearest pairs */
};

struct approach nearest_pairs(const struct figure *a, const struct figure *b);

/* The distance less the radii, so negative where balls overlap. No base if a figure is empty. */
struct surd clearance(const struct figure *a, const struct figure *b);
bool within(const struct figure *a, const struct figure *b, num tolerance);

#endif
