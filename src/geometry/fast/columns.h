/* Four vectors side by side, a vector a lane. Nothing here is fused. `dim` is a constant, and in 2D
 * no z is read. */
#ifndef ISECT_GEOMETRY_FAST_COLUMNS_H
#define ISECT_GEOMETRY_FAST_COLUMNS_H

#include "../gap_estimate.h"
#include "lane_vectors.h"

typedef struct {
  real x, y, z;
} columns;

#define COLUMNS_SHUFFLE(v, i, j, k, l)                                                             \
  ((columns){SHUFFLE((v).x, i, j, k, l), SHUFFLE((v).y, i, j, k, l), SHUFFLE((v).z, i, j, k, l)})

ISECT_INLINE columns in_every_lane(const isect_vec *v) {
  return (columns){splat(v->x), splat(v->y), splat(v->z)};
}

ISECT_INLINE columns columns_of(const isect_vec *a, const isect_vec *b, const isect_vec *c,
                                const isect_vec *d) {
  real even = load_twos(a, c), odd = load_twos(b, d);
  return (columns){BLEND(even, SHUFFLE(odd, 0, 0, 2, 2), 10),
                   BLEND(SHUFFLE(even, 1, 1, 3, 3), odd, 10), lanes(a->z, b->z, c->z, d->z)};
}

ISECT_INLINE columns columns_plus(columns a, columns b) {
  return (columns){plus(a.x, b.x), plus(a.y, b.y), plus(a.z, b.z)};
}

ISECT_INLINE columns columns_minus(columns a, columns b) {
  return (columns){minus(a.x, b.x), minus(a.y, b.y), minus(a.z, b.z)};
}

ISECT_INLINE columns columns_absolute(columns a) {
  return (columns){absolute(a.x), absolute(a.y), absolute(a.z)};
}

ISECT_INLINE real columns_sum(int dim, columns a) {
  return dim == 2 ? plus(a.x, a.y) : plus(plus(a.x, a.y), a.z);
}

ISECT_INLINE real columns_dot(int dim, columns a, columns b) {
  real flat = plus(times(a.x, b.x), times(a.y, b.y));
  return dim == 2 ? flat : plus(flat, times(a.z, b.z));
}

ISECT_INLINE columns columns_cross(columns a, columns b) {
  return (columns){minus(times(a.y, b.z), times(a.z, b.y)), minus(times(a.z, b.x), times(a.x, b.z)),
                   minus(times(a.x, b.y), times(a.y, b.x))};
}

/* The cross product with every term made positive. */
ISECT_INLINE columns cross_sizes(columns a, columns b) {
  a = columns_absolute(a), b = columns_absolute(b);
  return (columns){plus(times(a.y, b.z), times(a.z, b.y)), plus(times(a.z, b.x), times(a.x, b.z)),
                   plus(times(a.x, b.y), times(a.y, b.x))};
}

/* The squared length of a cross product. */
ISECT_INLINE real squared_area(int dim, columns across) {
  return dim == 2 ? times(across.z, across.z) : columns_dot(3, across, across);
}

ISECT_INLINE columns direction_in_every_lane(const isect_shape *path) {
  return columns_minus(in_every_lane(&path->p[1]), in_every_lane(base_of(path)));
}

ISECT_INLINE columns corners_in_lanes(const isect_shape *triangle) {
  return columns_of(triangle->p, triangle->p + 1, triangle->p + 2, triangle->p);
}

/* From the lanes of corners_in_lanes to those of the next corners. */
#define NEXT_CORNERS(v) COLUMNS_SHUFFLE(v, 1, 2, 0, 1)

/* Four corners of a polygon from `first` on, going round. It has three or more. */
ISECT_INLINE columns corners_from(const hull *polygon, uint32_t first) {
  const isect_vec *p = polygon->corners;
  uint32_t count = polygon->corner_count;
  if (first + 4 <= count) return columns_of(p + first, p + first + 1, p + first + 2, p + first + 3);
  uint32_t at[4];
  for (uint32_t i = 0; i < 4; i++)
    at[i] = first + i < count ? first + i : first + i < 2 * count ? first + i - count : 0;
  return columns_of(p + at[0], p + at[1], p + at[2], p + at[3]);
}

#endif
