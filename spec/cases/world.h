/* Settings for many small shapes spread over a large space, each hard on a tree in its own way. */
#ifndef SPEC_CASES_WORLD_H
#define SPEC_CASES_WORLD_H

#include "blueprint.h"
#include "source.h"

struct world {
  const char *name;
  enum number_family family;
  double scale;      /* the size of a cell; a shape spans a few */
  double offset;     /* of the middle from the origin, on each axis */
  int exponent_span; /* each shape is scaled again, by a power of two up to this either way */
  bool repetitive;   /* nearly every shape is the same */
};

enum { WORLD_COUNT = 9 };

extern const struct world worlds[WORLD_COUNT];

/* A source of points around some place up to `reach` cells from the middle. */
struct source source_in(const struct world *world, struct random *random, int dim, int reach);

/* A shape from the set `forms` that can be built, both as a blueprint and built. */
void shape_in(const struct world *world, struct random *random, int dim, int reach, int forms,
              struct blueprint *blueprint, isect_shape *shape);
/* The same, but now and then so large that it takes in many others. */
void probe_in(const struct world *world, struct random *random, int dim, int reach, int forms,
              struct blueprint *blueprint, isect_shape *shape);
/* A ray or segment: short, or from one place to another. */
void path_in(const struct world *world, struct random *random, int dim, int reach,
             struct blueprint *blueprint, isect_shape *path);

/* A mover, which may be flat, and a motion: none, short, or from one place to another. */
isect_vec mover_in(const struct world *world, struct random *random, int dim, int reach,
                   struct blueprint *blueprint, isect_shape *mover);

#endif
