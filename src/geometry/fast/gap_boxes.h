/* The gap between points and boxes. The lanes are x, y, z and one that is not used. */
#ifndef ISECT_GEOMETRY_FAST_GAP_BOXES_H
#define ISECT_GEOMETRY_FAST_GAP_BOXES_H

#include "../gap_estimate.h"
#include "lane_vectors.h"

ISECT_INLINE real box_corner(const isect_shape *shape, core_kind kind, int upper) {
  return load_lanes((const double *)shape->p + (kind == CORE_BOX && upper ? 3 : 0));
}

/* On each axis, the nearest coordinates of the two. Which shape has which is not told. */
typedef struct {
  real one, other;
} facing_sides;

ISECT_INLINE facing_sides facing_sides_of(const isect_shape *a, core_kind a_kind,
                                          const isect_shape *b, core_kind b_kind) {
  real low = maximum(box_corner(a, a_kind, 0), box_corner(b, b_kind, 0));
  if (b_kind == CORE_POINT)
    return (facing_sides){box_corner(a, a_kind, 0), box_corner(b, b_kind, 0)};
  if (a_kind == CORE_POINT)
    return (facing_sides){box_corner(a, a_kind, 0), minimum(low, box_corner(b, b_kind, 1))};
  return (facing_sides){low,
                        minimum(low, minimum(box_corner(a, a_kind, 1), box_corner(b, b_kind, 1)))};
}

/* Its only errors are relative, and 3.5u. */
ISECT_INLINE gap_estimate box_to_box(int dim, facing_sides sides) {
  real apart = minus(sides.one, sides.other), squares = times(apart, apart);
  real sum = plus(squares, SHUFFLE(squares, 1, 0, 3, 2));
  double squared = first_lane(dim == 2 ? sum : plus(sum, SHUFFLE(squares, 2, 3, 0, 1)));
  return (gap_estimate){squared, squared};
}

#endif
