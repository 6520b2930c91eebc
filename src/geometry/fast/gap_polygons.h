/* The gap from a point to a triangle or a 2D hull: the least gap to an edge, unless the point is
 * inside or over it. The edges are the lanes. */
#ifndef ISECT_GEOMETRY_FAST_GAP_POLYGONS_H
#define ISECT_GEOMETRY_FAST_GAP_POLYGONS_H

#include "gap_paths.h"

ISECT_INLINE point_and_path point_and_edges(const isect_shape *point, columns starts,
                                            columns ends) {
  columns q = in_every_lane(point->p);
  return (point_and_path){columns_plus(columns_minus(q, starts), columns_minus(q, ends)),
                          columns_minus(ends, starts)};
}

/* A bit for each edge whose side the point is surely on: `across` is off by 8.4u L |edge|. */
ISECT_INLINE int clear_sides(path_frame f, real squared) {
  real margin = times(times(plus(squared, f.length_squared), f.length_squared), splat(0x1p-98));
  return below(margin, squared_area(2, f.across));
}

/* A point that is inside, but is not proved so, is within 14u sqrt(scale) of an edge's line, and so
 * of the boundary. Twice the scale covers that. */
ISECT_INLINE gap_estimate gap_unless_inside(real squared, real length_squared, bool inside) {
  real least = smallest_lane(squared), keep = splat(!inside);
  return (gap_estimate){
      first_lane(times(least, keep)),
      first_lane(times(plus(least, largest_lane(length_squared)), plus(keep, keep)))};
}

ISECT_INLINE gap_estimate point_to_triangle_2d(const isect_shape *point,
                                               const isect_shape *triangle) {
  columns corners = corners_in_lanes(triangle);
  path_frame f = frame_of(2, point_and_edges(point, corners, NEXT_CORNERS(corners)));
  if (below(splat(0), f.length_squared) != ALL_LANES) return NO_ESTIMATE;
  real squared = squared_gap_to_segments(2, f);
  int left = below(f.across.z, splat(0));
  return gap_unless_inside(squared, f.length_squared,
                           (clear_sides(f, squared) == ALL_LANES) & ((left + 1) % 16 < 2));
}

/* Past this many corners the search is quicker. */
enum { FEW_CORNERS = 16 };

ISECT_INLINE bool is_small_polygon(const hull *shape) {
  return shape->rank == 2 && shape->corner_count <= FEW_CORNERS;
}

ISECT_INLINE gap_estimate point_to_polygon(const isect_shape *point, const hull *polygon) {
  real least = splat(HUGE_VAL), longest = splat(0);
  int inside = ALL_LANES;
  for (uint32_t i = 0; i < polygon->corner_count; i += 4) {
    path_frame f =
        frame_of(2, point_and_edges(point, corners_from(polygon, i), corners_from(polygon, i + 1)));
    real squared = squared_gap_to_segments(2, f);
    inside &= clear_sides(f, squared) & below(f.across.z, splat(0));
    least = minimum(least, squared);
    longest = maximum(longest, f.length_squared);
  }
  return gap_unless_inside(least, longest, inside == ALL_LANES);
}

/* Let K be the longest edge squared over the normal's length. The normal is off by 4.2u K, and so
 * the height by (4.2 K + 4) u L. A point that is taken to be inside may be 7.2u L beside an edge's
 * line, which is 14.4u K L past a sharp corner, and 4.2u K L more for being seen aslant. That is
 * below 37u K sqrt(scale). For one taken to be outside, the slant counts only in the second order.
 */
ISECT_INLINE gap_estimate point_to_triangle_3d(const isect_shape *point,
                                               const isect_shape *triangle) {
  columns corners = corners_in_lanes(triangle);
  point_and_path p = point_and_edges(point, corners, NEXT_CORNERS(corners));
  path_frame f = frame_of(3, p);
  columns normal = columns_cross(COLUMNS_SHUFFLE(p.direction, 0, 0, 0, 0),
                                 COLUMNS_SHUFFLE(p.direction, 1, 1, 1, 1));
  real nn = columns_dot(3, normal, normal), longest = largest_lane(f.length_squared),
       lift = columns_dot(3, p.offset, normal);
  real inner = over(BLEND(times(lift, lift), times(times(longest, longest), splat(8)), 2),
                    times(nn, splat(4)));
  real twice_kk = SHUFFLE(inner, 1, 1, 1, 1),
       to_edges = smallest_lane(squared_gap_to_segments(3, f));
  if (!(first_lane(twice_kk) < 0x1p44)) return NO_ESTIMATE;
  real outside = largest_lane(columns_dot(3, f.across, normal));
  real scale = times(plus(to_edges, longest), if_below(splat(0), outside, splat(2), twice_kk));
  return (gap_estimate){first_lane(if_below(splat(0), outside, to_edges, inner)),
                        first_lane(scale)};
}

#endif
