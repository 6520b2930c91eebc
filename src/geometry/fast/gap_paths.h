/* The gap from a point to a path, and between two paths.
 *
 * In the bounds, u is 2^-53, L is the farthest that a point is from an end, and `reach` is the same
 * in the largest coordinate, so L <= sqrt(3) reach. */
#ifndef ISECT_GEOMETRY_FAST_GAP_PATHS_H
#define ISECT_GEOMETRY_FAST_GAP_PATHS_H

#include "columns.h"

/* A point and a path in each lane. A ray or line has its p0 for both ends, and HUGE_VAL where it is
 * open; a segment has 0 there. */
typedef struct {
  columns from_start, from_end, direction;
  real open_start, open_end;
} point_and_path;

typedef struct {
  real squared, squared_to_line;
  columns middle; /* twice the point's offset from the middle */
  columns across; /* that x the direction */
} path_gap;

/* `across` is off by 8.4u L |direction|, so the distance to the line by 4.2u L. A foot that is
 * taken to be on the wrong side of an end is within 5u L of it. That makes 16u reach. */
#define EDGE_ERROR (20 * UNIT_ROUNDING)

ISECT_INLINE path_gap gap_to_path(int dim, point_and_path p) {
  columns middle = columns_plus(p.from_start, p.from_end),
          across = columns_cross(middle, p.direction);
  real to_line =
      over(squared_area(dim, across), times(columns_dot(dim, p.direction, p.direction), splat(4)));
  real to_end = minimum(columns_dot(dim, p.from_start, p.from_start),
                        columns_dot(dim, p.from_end, p.from_end));
  real between_ends = minimum(plus(columns_dot(dim, p.from_start, p.direction), p.open_start),
                              minus(p.open_end, columns_dot(dim, p.from_end, p.direction)));
  return (path_gap){if_equal(maximum(between_ends, splat(0)), splat(0), to_end, to_line), to_line,
                    middle, across};
}

ISECT_INLINE double open_start_of(const isect_shape *path) { return is_line(path) ? HUGE_VAL : 0; }
ISECT_INLINE double open_end_of(const isect_shape *path) {
  return has_two_ends(path) ? 0 : HUGE_VAL;
}

ISECT_INLINE gap_estimate point_to_path(int dim, const isect_shape *point,
                                        const isect_shape *path) {
  columns q = in_every_lane(point->p), start = in_every_lane(path->p),
          tip = in_every_lane(&path->p[1]);
  point_and_path p = {columns_minus(q, start), columns_minus(q, tip), columns_minus(tip, start),
                      splat(0), splat(0)};
  if (!has_two_ends(path))
    p = (point_and_path){p.from_start, p.from_start,
                         columns_minus(tip, in_every_lane(base_of(path))),
                         splat(open_start_of(path)), splat(HUGE_VAL)};
  real reach = maximum(largest_coordinate(dim, p.from_start), largest_coordinate(dim, p.from_end));
  return (gap_estimate){first_lane(gap_to_path(dim, p).squared),
                        product(EDGE_ERROR, first_lane(reach))};
}

/* The lanes are the ends a0, a1, b0 and b1, each with the other path. */
ISECT_INLINE point_and_path ends_and_paths(const isect_shape *a, const isect_shape *b,
                                           bool segments) {
  columns ends = columns_of(a->p, a->p + (segments || has_two_ends(a)), b->p,
                            b->p + (segments || has_two_ends(b)));
  columns start = COLUMNS_SHUFFLE(ends, 2, 2, 0, 0), end = COLUMNS_SHUFFLE(ends, 3, 3, 1, 1);
  point_and_path p = {columns_minus(ends, start), columns_minus(ends, end),
                      columns_minus(end, start), splat(0), splat(0)};
  if (segments) return p;
  columns given = columns_of(b->p + 1, base_of(b), a->p + 1, base_of(a));
  p.direction =
      columns_minus(COLUMNS_SHUFFLE(given, 0, 0, 2, 2), COLUMNS_SHUFFLE(given, 1, 1, 3, 3));
  p.open_start = BLEND(splat(open_start_of(b)), splat(open_start_of(a)), 12);
  p.open_end = BLEND(splat(open_end_of(b)), splat(open_end_of(a)), 12);
  return p;
}

#define OTHER_PATH(v) SHUFFLE(v, 2, 3, 0, 1)

ISECT_OUTLINE bool are_surely_parallel(const isect_shape *a, const isect_shape *b) {
  pair across = pair_cross(exact_direction(a), exact_direction(b), false);
  return equal(plus(absolute(across.hi), across.size), splat(0)) == ALL_LANES;
}

/* For lines whose nearest points are close to an end, on either side; A is their angle. A nearest
 * point is then within 240u reach / sin^2 A of that end, which is 240u reach / sin A further from
 * the other line. And however far away it is, a segment's nearer end is at most L sin A further. */
ISECT_INLINE double error_near_end(const isect_shape *a, const isect_shape *b, double sine) {
  double error = sine > 0 ? 256 * UNIT_ROUNDING / sine : HUGE_VAL;
  if (has_two_ends(a) || has_two_ends(b)) return smaller(error, 2 * (sine + 4 * UNIT_ROUNDING));
  return sine == 0 && are_surely_parallel(a, b) ? 0 : error;
}

/* The gap is at an end, unless the nearest points of the two lines are inside both paths.
 *
 * With `apart` eight times the offset of one middle from the other, such a point has the parameter
 * along / (8 nn) from its middle. `along` is off by 240u L |v| uu, and 4 nn by 52u L |v| uu.
 *
 * Between the insides, the normal is off by 3.2u / sin A + u, and the offset and the product by
 * 7u L. That makes (6 / sin A + 14) u reach. */
ISECT_INLINE gap_estimate gap_of_paths(int dim, const isect_shape *a, const isect_shape *b,
                                       bool segments) {
  point_and_path p = ends_and_paths(a, b, segments);
  path_gap ends = gap_to_path(dim, p);
  real reach = largest_lane(largest_coordinate(dim, p.from_start));
  reach = maximum(reach, largest_lane(largest_coordinate(dim, p.from_end)));

  columns v = p.direction, u = COLUMNS_SHUFFLE(v, 2, 3, 0, 1), n = columns_cross(u, v);
  columns both = columns_plus(ends.middle, COLUMNS_SHUFFLE(ends.middle, 1, 0, 3, 2));
  columns apart = columns_minus(both, COLUMNS_SHUFFLE(both, 2, 3, 0, 1));
  real vv = columns_dot(dim, v, v), uu = OTHER_PATH(vv), nn = squared_area(dim, n),
       cv = columns_dot(dim, apart, v);
  real along = plus(times(cv, uu), times(OTHER_PATH(cv), columns_dot(dim, u, v)));
  real depth = minus(times(nn, splat(4)), absolute(along));
  if (!segments)
    depth = if_equal(p.open_end, splat(0), depth,
                     if_equal(p.open_start, splat(0), along, times(nn, splat(HUGE_VAL))));
  real doubt =
      times(times(reach, largest_coordinate(dim, v)), times(uu, splat(1024 * UNIT_ROUNDING)));
  bool outside = below(depth, negated(doubt)) != 0, inside = below(doubt, depth) == ALL_LANES;

  double to_ends = first_lane(smallest_lane(ends.squared)), size = first_lane(reach);
  if (outside == inside) {
    double sine = first_lane(nn) > 0 ? sqrt(first_lane(over(nn, times(uu, vv)))) : 0;
    double error = error_near_end(a, b, sine);
    return error < 1 ? (gap_estimate){to_ends, product(error + EDGE_ERROR, size)} : NO_ESTIMATE;
  }
  real squared = splat(0), error = splat(0), choice = splat(inside);
  if (dim == 3) {
    real lift = columns_dot(3, apart, n);
    squared = over(times(lift, lift), times(nn, splat(64)));
    error = splat(product(6 * UNIT_ROUNDING, sqrt(first_lane(over(times(uu, vv), nn)))) +
                  14 * UNIT_ROUNDING);
  }
  return (gap_estimate){
      first_lane(if_equal(choice, splat(0), splat(to_ends), squared)),
      product(size, first_lane(if_equal(choice, splat(0), splat(EDGE_ERROR), error)))};
}

ISECT_INLINE gap_estimate path_to_path(int dim, const isect_shape *a, const isect_shape *b) {
  return has_two_ends(a) && has_two_ends(b) ? gap_of_paths(dim, a, b, true)
                                            : gap_of_paths(dim, a, b, false);
}

static gap_estimate point_to_path_2d(const isect_shape *a, const isect_shape *b) {
  return point_to_path(2, a, b);
}
static gap_estimate point_to_path_3d(const isect_shape *a, const isect_shape *b) {
  return point_to_path(3, a, b);
}
static gap_estimate path_to_path_2d(const isect_shape *a, const isect_shape *b) {
  return path_to_path(2, a, b);
}
static gap_estimate path_to_path_3d(const isect_shape *a, const isect_shape *b) {
  return path_to_path(3, a, b);
}

#endif
