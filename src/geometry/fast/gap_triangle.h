/* The gap from a point to a triangle: its height if it is over the inside, and otherwise the least
 * gap to an edge. The edges are the lanes, and the last repeats the first. */
#ifndef ISECT_GEOMETRY_FAST_GAP_TRIANGLE_H
#define ISECT_GEOMETRY_FAST_GAP_TRIANGLE_H

#include "gap_paths.h"
#include "gap_plane.h"

/* A point that is inside, but is not proved so, is near an edge's line, and so near the boundary:
 * within 18u reach in 2D, and 80u reach in 3D. There it is seen along the computed normal, which is
 * within 2^-27 of the true one. That changes the distance only in the second order, by u / 2. */
ISECT_INLINE gap_estimate point_to_triangle(int dim, const isect_shape *point,
                                            const isect_shape *triangle) {
  const isect_vec *p = triangle->p;
  columns corners = columns_of(p, p + 1, p + 2, p),
          offset = columns_minus(in_every_lane(point->p), corners);
  columns edge = columns_minus(COLUMNS_SHUFFLE(corners, 1, 2, 0, 1), corners);
  path_gap edges = gap_to_path(
      dim, (point_and_path){offset, COLUMNS_SHUFFLE(offset, 1, 2, 0, 1), edge, splat(0), splat(0)});
  real reach = largest_lane(largest_coordinate(dim, offset)),
       doubt = times(reach, splat(EDGE_ERROR / 2));
  gap_estimate outside = {first_lane(smallest_lane(edges.squared)),
                          product(2 * EDGE_ERROR, first_lane(reach))};
  if (dim == 2) {
    int left = below(edges.across.z, splat(0)),
        clear = below(times(doubt, doubt), edges.squared_to_line);
    double is_outside = (clear != ALL_LANES) | ((left != 0) & (left != ALL_LANES));
    return (gap_estimate){product(outside.squared, is_outside), product(outside.error, is_outside)};
  }
  rough_plane plane = rough_plane_through(in_every_lane(p), COLUMNS_SHUFFLE(edge, 0, 0, 0, 0),
                                          COLUMNS_SHUFFLE(edge, 1, 1, 1, 1));
  real normal_size = largest_coordinate(3, plane.normal);
  if (!below(largest_coordinate(3, plane.size), times(normal_size, splat(0x1p23))))
    return NO_ESTIMATE;
  /* `across` and the product are off by 15u L |edge| |normal|, which is 78u in largest coordinates.
   */
  real inward = negated(columns_dot(3, edges.across, plane.normal));
  real margin = times(times(reach, largest_coordinate(3, edge)),
                      times(normal_size, splat(80 * UNIT_ROUNDING)));
  if (below(margin, inward) != ALL_LANES) {
    bool is_clear = below(inward, negated(margin)) != 0;
    return (gap_estimate){outside.squared,
                          is_clear ? outside.error / 2 : product(outside.error, 3)};
  }
  rough_heights h = rise_along(&plane, offset);
  return gap_of_height(&plane, fabs(first_lane(h.value)), first_lane(h.size));
}

static gap_estimate point_to_triangle_2d(const isect_shape *a, const isect_shape *b) {
  return point_to_triangle(2, a, b);
}
static gap_estimate point_to_triangle_3d(const isect_shape *a, const isect_shape *b) {
  return point_to_triangle(3, a, b);
}

#endif
