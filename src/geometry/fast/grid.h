/* Shapes that rest on each other are often on a small grid, where plain doubles are exact. A kernel
 * that is in doubt can test for that, and run its formulas again with no margin. */
#ifndef ISECT_GEOMETRY_FAST_GRID_H
#define ISECT_GEOMETRY_FAST_GRID_H

#include "lane_vectors.h"

/* The least power of two g with size < 2^bits g^degree, for a size from 2^-900 to 2^1000. */
ISECT_INLINE double grain_for(double size, int bits, int degree) {
  int lift = 1024 * degree, exponent = (int)(bits_of(size) >> 52) - 1023;
  return power_of_two((exponent - bits + degree + lift) / degree - 1024);
}

/* Adding 2^52 g rounds to a multiple of g. */
ISECT_INLINE bool on_grid(real x, double grain) {
  real size = absolute(x), lift = splat(0x1p52 * grain);
  return equal(minus(plus(size, lift), lift), size) == ALL_LANES;
}

ISECT_INLINE bool path_on_grid(const isect_shape *path, double grain) {
  return (int)on_grid(load(&path->p[0]), grain) & on_grid(load(&path->p[1]), grain);
}

/* Whether the first two vectors of each shape are whole numbers below 2^bits, in some unit. */
ISECT_INLINE bool share_small_grid(const isect_shape *a, const isect_shape *b, int bits) {
  real size = maximum(maximum(absolute(load(&a->p[0])), absolute(load(&a->p[1]))),
                      maximum(absolute(load(&b->p[0])), absolute(load(&b->p[1]))));
  double grain = grain_for(larger(first_lane(largest_lane(size)), ISECT_MODERATE_MIN), bits, 1);
  return (int)path_on_grid(a, grain) & path_on_grid(b, grain);
}

#endif
