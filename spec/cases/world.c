#include "world.h"

#include "shapes.h"

const struct world worlds[WORLD_COUNT] = {
    {"grid", SMALL_GRID, 1, 0, 0, false},
    {"tenths", SMALL_GRID, 0.1, 0, 0, false},
    {"uniform", UNIFORM, 1, 0, 0, false},
    {"far", SMALL_GRID, 0.3, 1e9, 0, false},
    {"tiny", SMALL_GRID, 1e-300, 0, 0, false},
    {"huge", SMALL_GRID, 1e300, 0, 0, false},
    {"subnormal", SMALL_GRID, 0x1p-1074, 0, 0, false},
    {"every_size", UNIFORM, 1, 0, 200, false},
    {"identical", SMALL_GRID, 1, 0, 0, true},
};

struct source source_in(const struct world *world, struct random *random, int dim, int reach) {
  struct source source = random_source(random, dim);
  int exponent = random_between(random, -world->exponent_span, world->exponent_span);
  double cell = world->scale * power_of_two(exponent);
  source.family = world->family;
  source.scale = world->family == UNIFORM ? cell / 32 : cell;
  for (int axis = 0; axis < dim; axis++)
    source.shift[axis] = world->offset + cell * random_between(random, -reach, reach);
  return source;
}

void shape_in(const struct world *world, struct random *random, int dim, int reach, int forms,
              struct blueprint *blueprint, isect_shape *shape) {
  do {
    struct source source = source_in(world, random, dim, reach);
    int faces = one_in(random, 10) ? 24 : 4;
    random_shape(&source, random_form(random, forms & forms_of_dimension(dim)), faces, blueprint);
  } while (blueprint_build(blueprint, shape) != ISECT_OK);
}

void probe_in(const struct world *world, struct random *random, int dim, int reach, int forms,
              struct blueprint *blueprint, isect_shape *shape) {
  int growth = one_in(random, 3) ? 4 : 1;
  struct world grown = *world;
  grown.scale *= growth;
  shape_in(&grown, random, dim, reach / growth, forms, blueprint, shape);
}

void path_in(const struct world *world, struct random *random, int dim, int reach,
             struct blueprint *blueprint, isect_shape *path) {
  double numbers[6];
  for (int end = 0; end < 2; end++) {
    struct source source = source_in(world, random, dim, reach);
    next_point(&source, end == 0 ? numbers : numbers + dim);
  }
  blueprint_set(blueprint, one_in(random, 2) ? ISECT_SEGMENT : ISECT_RAY_THROUGH, dim, numbers);
  if (one_in(random, 2) || blueprint_build(blueprint, path) != ISECT_OK)
    shape_in(world, random, dim, reach, CAST_PATHS, blueprint, path);
}

isect_vec mover_in(const struct world *world, struct random *random, int dim, int reach,
                   struct blueprint *blueprint, isect_shape *mover) {
  double from[3] = {0}, motion[3] = {0};
  struct source source = source_in(world, random, dim, reach);
  shape_in(world, random, dim, reach, dim == 2 ? MOVERS : MOVERS & ~TRIANGLES, blueprint, mover);
  for (int axis = 0; axis < dim; axis++) from[axis] = blueprint->numbers[axis];
  if (one_in(random, 2)) next_point(&source, from);
  if (!one_in(random, 20)) next_direction(&source, from, motion);
  return (isect_vec){motion[0], motion[1], motion[2]};
}
