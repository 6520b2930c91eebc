/* Whether shapes lie on a grid. */
#ifndef ISECT_GEOMETRY_FAST_GRID_H
#define ISECT_GEOMETRY_FAST_GRID_H

#include "../gap_kernels.h"
#include "lane_vectors.h"

/* From `lift` up, which is 2^52 grains, every double is a multiple of the grain. */
ISECT_INLINE int multiples(real x, real lift) {
  return equal(minus(plus(absolute(x), lift), lift), absolute(x));
}

ISECT_INLINE int multiples_in(const isect_shape *shape, double extra, real lift) {
  const isect_vec *p = shape->p;
  if (shape->form != ISECT_HULL)
    return multiples(load_twos(&p[0].x, &p[0].z), lift) &
           multiples(load_twos(&p[1].y, &p[2].x), lift) &
           multiples(lanes(p[2].z, extra, 0, 0), lift);
  int all = multiples(splat(extra), lift);
  for (uint32_t i = 0; i < hull_of(shape)->corner_count && all == ALL_LANES; i++)
    all &= multiples(load(&hull_of(shape)->corners[i]), lift);
  return all;
}

static bool are_on_grid(const isect_shape *a, const isect_shape *b, double tolerance,
                        double grain) {
  real lift = splat(grain * 0x1p52);
  return (multiples_in(a, tolerance, lift) & multiples_in(b, tolerance, lift)) == ALL_LANES;
}

#endif
