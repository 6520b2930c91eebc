/* The gap from a plane to a core: the least height of a corner, if all are on one side. */
#ifndef ISECT_GEOMETRY_FAST_GAP_PLANE_H
#define ISECT_GEOMETRY_FAST_GAP_PLANE_H

#include "columns.h"

/* The same in every lane. `size` is the normal's formula with every term made positive, and the
 * normal is within 4u size of the true one. */
typedef struct {
  columns normal, size, anchor;
  real offset;
} rough_plane;

ISECT_INLINE rough_plane rough_plane_through(columns anchor, columns first_edge,
                                             columns second_edge) {
  return (rough_plane){columns_cross(first_edge, second_edge), cross_sizes(first_edge, second_edge),
                       anchor, splat(0)};
}

ISECT_INLINE rough_plane rough_plane_of(const isect_shape *plane) {
  columns p = in_every_lane(plane->p), q = in_every_lane(&plane->p[1]);
  if (plane->form == ISECT_PLANE) return (rough_plane){q, columns_absolute(q), p, splat(0)};
  if (plane->form == ISECT_PLANE_EQUATION)
    return (rough_plane){p, columns_absolute(p), {splat(0), splat(0), splat(0)}, q.x};
  return rough_plane_through(p, columns_minus(q, p), columns_minus(in_every_lane(&plane->p[2]), p));
}

/* Heights times the normal's length. A term has 8 roundings or fewer, so each is within
 * HEIGHT_ERROR of its size, with some to spare for the rounding of that. */
typedef struct {
  real value, size;
} rough_heights;

#define HEIGHT_ERROR (9 * UNIT_ROUNDING)

ISECT_INLINE rough_heights rise_along(const rough_plane *plane, columns step) {
  return (rough_heights){columns_dot(3, plane->normal, step),
                         columns_dot(3, plane->size, columns_absolute(step))};
}

ISECT_INLINE rough_heights heights_above(const rough_plane *plane, columns points) {
  rough_heights rise = rise_along(plane, columns_minus(points, plane->anchor));
  return (rough_heights){plus(rise.value, plane->offset), plus(rise.size, absolute(plane->offset))};
}

/* The normal's length is off by 4u of its sizes. Where that passes a millionth, there is no
 * estimate; below, what is of second order is within the spare part of each factor. */
ISECT_INLINE gap_estimate gap_of_height(const rough_plane *plane, double height, double size) {
  double inverse = 1 / first_lane(largest_coordinate(3, plane->normal));
  double tilt =
      product(first_lane(plus(plus(plane->size.x, plane->size.y), plane->size.z)), inverse);
  if (!(tilt < 0x1p30)) return NO_ESTIMATE;
  double error = product(HEIGHT_ERROR, size) + product(product(5 * UNIT_ROUNDING, tilt), height);
  return (gap_estimate){product(height, height) /
                            first_lane(columns_dot(3, plane->normal, plane->normal)),
                        product(error, inverse)};
}

typedef struct {
  real least, most, size;
} height_range;

ISECT_INLINE height_range range_of(rough_heights h) {
  return (height_range){h.value, h.value, h.size};
}

ISECT_INLINE real on_side_of(real normal, real yes, real no) {
  return if_equal(maximum(normal, splat(0)), splat(0), no, yes);
}

/* The normal picks two opposite corners. Between them they have the larger term of each axis, so
 * twice the size covers the corners that the true normal would pick. */
ISECT_INLINE height_range heights_of_box(const rough_plane *plane, const isect_shape *box) {
  columns p = columns_of(box->p, box->p + 1, box->p, box->p + 1),
          q = COLUMNS_SHUFFLE(p, 1, 0, 3, 2), n = plane->normal;
  rough_heights h =
      heights_above(plane, (columns){on_side_of(n.x, p.x, q.x), on_side_of(n.y, p.y, q.y),
                                     on_side_of(n.z, p.z, q.z)});
  return (height_range){h.value, h.value, plus(h.size, h.size)};
}

ISECT_INLINE height_range heights_of_hull(const rough_plane *plane, const hull *solid) {
  const isect_vec *p = solid->corners, *last = p + solid->corner_count - 1;
  height_range range = range_of(
      heights_above(plane, columns_of(last, last - (last > p), last - 2 * (last > p + 1), p)));
  for (size_t i = 1; i + 4 <= solid->corner_count; i += 4) {
    rough_heights h = heights_above(plane, columns_of(p + i, p + i + 1, p + i + 2, p + i + 3));
    range = (height_range){minimum(range.least, h.value), maximum(range.most, h.value),
                           maximum(range.size, h.size)};
  }
  return range;
}

ISECT_INLINE height_range heights_of_corners(const rough_plane *plane, const isect_shape *core) {
  const isect_vec *p = core->p;
  switch (kind_of(core)) {
  case KIND_BOX: return heights_of_box(plane, core);
  case KIND_HULL: return heights_of_hull(plane, hull_of(core));
  case KIND_TRIANGLE: return range_of(heights_above(plane, columns_of(p, p + 1, p + 2, p)));
  default: return range_of(heights_above(plane, columns_of(p, p, p, p + has_two_ends(core))));
  }
}

/* For a plane whose normal was given. */
ISECT_OUTLINE bool is_surely_level(const isect_shape *plane, const isect_shape *path) {
  if (plane->form == ISECT_PLANE_THROUGH) return false;
  pair rise =
      pair_dot(exact_direction(path), pair_of(load(&plane->p[plane->form == ISECT_PLANE])), true);
  return first_lane(plus(absolute(rise.hi), rise.size)) == 0;
}

/* A coordinate of the cross product has 10 roundings or fewer. */
ISECT_INLINE bool surely_cross(const rough_plane *a, const rough_plane *b) {
  columns across = columns_absolute(columns_cross(a->normal, b->normal)),
          size = cross_sizes(a->size, b->size);
  real share = splat(12 * UNIT_ROUNDING);
  return (below(times(size.x, share), across.x) | below(times(size.y, share), across.y) |
          below(times(size.z, share), across.z)) != 0;
}

static gap_estimate plane_to_core(const isect_shape *shape, const isect_shape *core) {
  rough_plane plane = rough_plane_of(shape);
  if (is_plane(core)) {
    rough_plane other = rough_plane_of(core);
    return surely_cross(&plane, &other) ? CORES_TOUCH : NO_ESTIMATE;
  }
  height_range range = heights_of_corners(&plane, core);
  double least = first_lane(smallest_lane(range.least)),
         most = first_lane(largest_lane(range.most));
  double size = first_lane(largest_lane(range.size));
  if (is_endless(core)) {
    rough_heights rise =
        rise_along(&plane, columns_minus(in_every_lane(&core->p[1]), in_every_lane(base_of(core))));
    double slope = first_lane(rise.value), slope_size = first_lane(rise.size);
    if (fabs(slope) > product(HEIGHT_ERROR, slope_size)) {
      if (is_line(core)) return CORES_TOUCH;
      least = smaller(least, copysign(HUGE_VAL, slope));
      most = larger(most, copysign(HUGE_VAL, slope));
    } else if (slope_size != 0 && !is_surely_level(shape, core)) {
      return NO_ESTIMATE;
    }
  }
  double clearance = larger(least, -most);
  bool straddles = clearance < -product(HEIGHT_ERROR, size);
  return gap_of_height(&plane, larger(clearance, 0), product(size, !straddles));
}

#endif
