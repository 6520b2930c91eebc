/* A path against a box: the slab test of Kay and Kajiya. The lanes are the slabs of x, y and z, and
 * the path's own range. */
#ifndef ISECT_GEOMETRY_FAST_SLABS_H
#define ISECT_GEOMETRY_FAST_SLABS_H

#include "lane_vectors.h"

/* Each parameter has 3 roundings, so two that differ by this share are in the right order. */
#define SLAB_MARGIN 0x1p-49

/* In 2D, the z lane is a slab that holds the whole path. */
ISECT_INLINE real box_side(int dim, const isect_shape *box, int upper) {
  real side = load(&box->p[upper]);
  return dim == 2 ? BLEND(side, splat(2 * upper - 1), 4) : side;
}

typedef struct {
  bool misses, hits; /* neither, if it is in doubt */
  int entered;       /* the lanes that may be entered last */
  bool tied;         /* whether all of those are: at 0, or with no margin */
} slab_order;

/* For the parameters from `start` to `end`. A path along a face gives 0 / +0, and that NaN becomes
 * the infinity of a path inside the slab. */
ISECT_INLINE slab_order order_slabs(int dim, const isect_shape *path, const isect_shape *box,
                                    double start, double end, double margin) {
  real origin = load(&path->p[0]), direction = plus(rough_direction(path), lanes(0, 0, 0, 1));
  real to_low = BLEND(minus(box_side(dim, box, 0), origin), splat(start), LAST_LANE);
  real to_high = BLEND(minus(box_side(dim, box, 1), origin), splat(end), LAST_LANE);
  real at_low = maximum(over(to_low, direction), splat(-HUGE_VAL));
  real at_high = minimum(over(to_high, direction), splat(HUGE_VAL));
  real enter = minimum(at_low, at_high), leave = maximum(at_high, at_low);
  real last_in = largest_lane(enter);
  real shrunk = times(last_in, splat(1 - margin)), grown = times(last_in, splat(1 + margin));
  real before = start < 0 ? minimum(shrunk, grown) : shrunk;
  real after = start < 0 ? maximum(shrunk, grown) : grown;
  bool misses = below(leave, before) != 0, hits = below(leave, after) == 0;
  note_tier(1);
  return (slab_order){misses, hits, at_most(before, enter),
                      first_lane(before) == first_lane(after)};
}

#endif
