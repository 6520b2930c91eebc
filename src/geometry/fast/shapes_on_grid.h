/* Whether two shapes lie on a grid. */
#ifndef ISECT_GEOMETRY_FAST_SHAPES_ON_GRID_H
#define ISECT_GEOMETRY_FAST_SHAPES_ON_GRID_H

#include "../hull.h"
#include "grid.h"

ISECT_INLINE bool shape_on_grid(const isect_shape *shape, double tolerance, double grain) {
  const double *numbers = (const double *)shape->p;
  if (shape->form != ISECT_HULL)
    return (int)on_grid(load_lanes(numbers), grain) & on_grid(load_lanes(numbers + 4), grain) &
           on_grid(lanes(numbers[8], tolerance, 0, 0), grain);
  bool all = on_grid(splat(tolerance), grain);
  for (uint32_t i = 0; i < hull_of(shape)->corner_count && all; i++)
    all = on_grid(load(&hull_of(shape)->corners[i]), grain);
  return all;
}

/* Whether the tolerance and all their numbers are multiples of `grain`, a power of two. */
ISECT_OUTLINE bool are_on_grid(const isect_shape *a, const isect_shape *b, double tolerance,
                               double grain) {
  return shape_on_grid(a, tolerance, grain) && shape_on_grid(b, tolerance, grain);
}

#endif
