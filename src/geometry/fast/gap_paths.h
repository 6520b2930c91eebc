/* The gap from a point to a path, and between two paths. In the bounds, u is 2^-53, and L is the
 * farthest that a point is from an end. */
#ifndef ISECT_GEOMETRY_FAST_GAP_PATHS_H
#define ISECT_GEOMETRY_FAST_GAP_PATHS_H

#include "columns.h"

/* A point and a path in each lane. `offset` is twice the way from the path's middle to the point,
 * as the sum of the ways from its ends; for a ray or line both are p0. */
typedef struct {
  columns offset, direction;
} point_and_path;

/* How far a path reaches from its middle, in half directions. */
ISECT_INLINE double reach_back(core_kind kind) {
  return kind == CORE_LINE ? HUGE_VAL : kind == CORE_SEGMENT;
}
ISECT_INLINE double reach_ahead(core_kind kind) { return kind == CORE_SEGMENT ? 1 : HUGE_VAL; }

typedef struct {
  columns across; /* offset x direction */
  real along, length_squared;
} path_frame;

ISECT_INLINE path_frame frame_of(int dim, point_and_path p) {
  return (path_frame){columns_cross(p.offset, p.direction), columns_dot(dim, p.offset, p.direction),
                      columns_dot(dim, p.direction, p.direction)};
}

/* The gap has a part across the path, which is off by 4.2u L, and a part past its ends, which is
 * off by 11u L. With 6u of itself for the rest, that is at most 18u L, and 22u sqrt(gap^2 +
 * length^2). A path of no length gives NaN. */
ISECT_INLINE real squared_gap_past(int dim, path_frame f, real past) {
  return over(plus(squared_area(dim, f.across), times(past, past)),
              times(f.length_squared, splat(4)));
}

ISECT_INLINE real squared_gap_to_segments(int dim, path_frame f) {
  return squared_gap_past(dim, f, maximum(minus(absolute(f.along), f.length_squared), splat(0)));
}

ISECT_INLINE gap_estimate point_to_path(int dim, const isect_shape *point, const isect_shape *path,
                                        core_kind kind) {
  columns q = in_every_lane(point->p), start = in_every_lane(path->p),
          from_start = columns_minus(q, start);
  if (kind == CORE_SEGMENT) {
    columns end = in_every_lane(&path->p[1]);
    path_frame f = frame_of(dim, (point_and_path){columns_plus(from_start, columns_minus(q, end)),
                                                  columns_minus(end, start)});
    real squared = squared_gap_to_segments(dim, f);
    return (gap_estimate){first_lane(squared), first_lane(plus(squared, f.length_squared))};
  }
  path_frame f = frame_of(dim, (point_and_path){from_start, direction_in_every_lane(path)});
  real area = squared_area(dim, f.across), behind = minimum(f.along, splat(0));
  real squared =
      over(kind == CORE_RAY ? plus(area, times(behind, behind)) : area, f.length_squared);
  return (gap_estimate){first_lane(squared),
                        first_lane(maximum(columns_dot(dim, from_start, from_start), squared))};
}

/* The lanes are the ends a0, a1, b0 and b1, each with the other path. */
ISECT_INLINE point_and_path ends_and_paths(const isect_shape *a, core_kind a_kind,
                                           const isect_shape *b, core_kind b_kind) {
  columns ends =
      columns_of(a->p, a->p + (a_kind == CORE_SEGMENT), b->p, b->p + (b_kind == CORE_SEGMENT));
  columns start = COLUMNS_SHUFFLE(ends, 2, 2, 0, 0), end = COLUMNS_SHUFFLE(ends, 3, 3, 1, 1);
  columns offset = columns_plus(columns_minus(ends, start), columns_minus(ends, end));
  if (b_kind == CORE_SEGMENT) return (point_and_path){offset, columns_minus(end, start)};
  columns of_a = a_kind == CORE_SEGMENT ? columns_minus(end, start) : direction_in_every_lane(a),
          of_b = direction_in_every_lane(b);
  return (point_and_path){
      offset, {BLEND(of_b.x, of_a.x, 12), BLEND(of_b.y, of_a.y, 12), BLEND(of_b.z, of_a.z, 12)}};
}

#define OTHER_PATH(v) SHUFFLE(v, 2, 3, 0, 1)

/* The products of equal directions round alike, which the pairs could not prove. */
ISECT_OUTLINE bool are_surely_parallel(const isect_shape *a, const isect_shape *b) {
  pair u = exact_direction(a), v = exact_direction(b), across = pair_cross(u, v, false);
  return equal(plus(absolute(across.hi), across.size), splat(0)) == ALL_LANES ||
         (equal(u.hi, v.hi) & equal(u.lo, v.lo)) == ALL_LANES ||
         (equal(u.hi, negated(v.hi)) & equal(u.lo, negated(v.lo))) == ALL_LANES;
}

/* For lines whose nearest points are close to an end, on either side; A is their angle. By the
 * doubt in path_to_path, that end is at most 2^-46 (scale + vv) / (|v| sin A) further from the
 * other line. And however far away they are, a segment's nearer end is at most L (sin A + 4u)
 * further. */
ISECT_OUTLINE double scale_near_end(const isect_shape *a, const isect_shape *b, double scale,
                                    double aa, double bb, double nn) {
  if (aa == 0 || bb == 0) return HUGE_VAL;
  double squared_sine = nn / product(aa, bb), more = HUGE_VAL;
  if (squared_sine > 0x1p-200)
    more = 16 *
           larger(product(scale + aa, (scale + aa) / aa), product(scale + bb, (scale + bb) / bb)) /
           squared_sine;
  if (has_two_ends(a) || has_two_ends(b))
    more = smaller(more, product(scale, product(0x1p98, squared_sine) + 0x1p-4));
  else if (nn == 0 && are_surely_parallel(a, b))
    more = 0;
  return 3 * (scale + more);
}

/* The gap is at an end, unless the nearest points of the two lines are inside both paths.
 *
 * With `apart` eight times the offset of one middle from the other, such a point is along / (4 nn)
 * half directions from its middle. The two terms of `depth` are off by 292u L |v| uu, and L^2 is at
 * most twice the scale. Between the insides, the normal is off by 3.2u / sin A + u, and the offset
 * and the product by 7u L: (4.6 / sin A + 17) u sqrt(scale) in all. */
ISECT_INLINE gap_estimate path_to_path(int dim, const isect_shape *a, core_kind a_kind,
                                       const isect_shape *b, core_kind b_kind) {
  point_and_path p = ends_and_paths(a, a_kind, b, b_kind);
  path_frame f = frame_of(dim, p);
  columns v = p.direction, u = COLUMNS_SHUFFLE(v, 2, 3, 0, 1);
  columns both = columns_plus(p.offset, COLUMNS_SHUFFLE(p.offset, 1, 0, 3, 2));
  columns apart = columns_minus(both, COLUMNS_SHUFFLE(both, 2, 3, 0, 1)), n = columns_cross(u, v);
  real vv = f.length_squared, uu = OTHER_PATH(vv), nn = squared_area(dim, n),
       cv = columns_dot(dim, apart, v);
  real along = plus(times(cv, uu), times(OTHER_PATH(cv), columns_dot(dim, u, v))),
       half = times(nn, splat(4));
  real to_ends, depth, scale;
  if (b_kind == CORE_SEGMENT) {
    to_ends = squared_gap_to_segments(dim, f);
    depth = minus(half, absolute(along));
    scale = largest_lane(plus(to_ends, vv));
  } else {
    real back =
        lanes(reach_back(b_kind), reach_back(b_kind), reach_back(a_kind), reach_back(a_kind));
    real ahead = lanes(HUGE_VAL, HUGE_VAL, reach_ahead(a_kind), reach_ahead(a_kind));
    real past = maximum(minus(negated(f.along), times(back, vv)), minus(f.along, times(ahead, vv)));
    to_ends = squared_gap_past(dim, f, maximum(past, splat(0)));
    depth = minimum(plus(times(half, back), along), minus(times(half, ahead), along));
    scale = times(columns_dot(dim, p.offset, p.offset), splat(0.25));
    scale = largest_lane(
        maximum(a_kind == CORE_SEGMENT ? BLEND(scale, plus(to_ends, vv), 12) : scale, to_ends));
  }
  real doubt = times(times(plus(scale, vv), uu), splat(0x1p-44));
  bool outside = below(depth, negated(doubt)) != 0, inside = below(doubt, depth) == ALL_LANES;
  real nearest_end = smallest_lane(to_ends), choice = splat(inside);
  if (outside == inside)
    return (gap_estimate){
        first_lane(nearest_end),
        scale_near_end(a, b, first_lane(scale), first_lane(uu), first_lane(vv), first_lane(nn))};
  if (dim == 2)
    return (gap_estimate){first_lane(if_equal(choice, splat(0), nearest_end, splat(0))),
                          first_lane(if_equal(choice, splat(0), scale, splat(0)))};
  real lift = columns_dot(3, apart, n);
  real inner =
      over(BLEND(times(lift, lift), times(times(uu, vv), splat(4)), 2), times(nn, splat(64)));
  return (gap_estimate){
      first_lane(if_equal(choice, splat(0), nearest_end, inner)),
      first_lane(times(scale, if_equal(choice, splat(0), splat(1),
                                       plus(SHUFFLE(inner, 1, 1, 1, 1), splat(1)))))};
}

#endif
