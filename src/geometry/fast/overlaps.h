/* Whether flat-sided cores touch, by separating axes and the signs of areas and volumes. They
 * answer where no sign that matters is in doubt. In the bounds, u is 2^-53. */
#ifndef ISECT_GEOMETRY_FAST_OVERLAPS_H
#define ISECT_GEOMETRY_FAST_OVERLAPS_H

#include "gap_plane.h"
#include "gap_polygons.h"
#include "shapes_on_grid.h"
#include "turns.h"

ISECT_INLINE flat_points without_z(columns v) { return (flat_points){v.x, v.y}; }

/* Three zeros mean a flat triangle, and say nothing of its ends. */
ISECT_INLINE isect_status triangle_holds_2d(const isect_shape *point, const isect_shape *triangle) {
  columns corners = corners_in_lanes(triangle);
  flat_points q = without_z(in_every_lane(point->p));
  signs side = turn_signs(q, without_z(corners), q, without_z(NEXT_CORNERS(corners)));
  if (settled_lanes(side) != ALL_LANES || side.zero == ALL_LANES) return DECLINED;
  return answer((side.positive == 0) | (side.negative == 0));
}

/* A segment or ray crosses another if the ends of each are on both sides of the other. The far end
 * of a ray is its direction. */
ISECT_INLINE isect_status paths_cross_2d(const isect_shape *a, core_kind a_kind,
                                         const isect_shape *b, core_kind b_kind) {
  columns given = columns_of(a->p, a->p + 1, b->p, b->p + 1),
          start = COLUMNS_SHUFFLE(given, 2, 2, 0, 0);
  columns base = start, from = start;
  if (b_kind == CORE_RAY) {
    base = columns_of(base_of(b), base_of(b), a_kind == CORE_RAY ? base_of(a) : a->p,
                      a_kind == CORE_RAY ? base_of(a) : a->p);
    columns own = COLUMNS_SHUFFLE(base, 2, 2, 0, 0);
    from = a_kind == CORE_RAY
               ? (columns){BLEND(start.x, own.x, 10), BLEND(start.y, own.y, 10), start.z}
               : (columns){BLEND(start.x, own.x, 8), BLEND(start.y, own.y, 8), start.z};
  }
  signs side = turn_signs(without_z(base), without_z(COLUMNS_SHUFFLE(given, 3, 3, 1, 1)),
                          without_z(from), without_z(given));
  int zero_pairs = side.zero & side.zero >> 1,
      far_ends = (a_kind == CORE_RAY ? 2 : 0) | (b_kind == CORE_RAY ? 8 : 0);
  if (settled_lanes(side) != ALL_LANES || (zero_pairs & 5) != 0 || (side.zero & far_ends) != 0)
    return DECLINED;
  return answer(
      (((side.positive & side.positive >> 1) | (side.negative & side.negative >> 1)) & 5) == 0);
}

/* ---- Polygons ---- */

/* Edges that run counter-clockwise. */
typedef struct {
  columns start, step;
} edge_lanes;

/* How far a point is outside each edge, times the edge's length. */
ISECT_INLINE real outside_of(edge_lanes edges, real x, real y) {
  return times_plus(edges.step.y, minus(x, edges.start.x),
                    times(edges.step.x, minus(edges.start.y, y)));
}

/* The same for the corner of a polygon that is least so. */
ISECT_INLINE real least_outside(edge_lanes edges, const isect_shape *polygon, core_kind kind) {
  const isect_vec *p = kind == CORE_HULL ? hull_of(polygon)->corners : polygon->p;
  if (kind == CORE_BOX)
    return outside_of(edges, if_below(splat(0), edges.step.y, splat(p[0].x), splat(p[1].x)),
                      if_below(splat(0), edges.step.x, splat(p[1].y), splat(p[0].y)));
  real least = outside_of(edges, splat(p[0].x), splat(p[0].y));
  if (kind == CORE_TRIANGLE)
    return minimum(minimum(least, outside_of(edges, splat(p[1].x), splat(p[1].y))),
                   outside_of(edges, splat(p[2].x), splat(p[2].y)));
  for (uint32_t i = 1; i < hull_of(polygon)->corner_count; i++)
    least = minimum(least, outside_of(edges, splat(p[i].x), splat(p[i].y)));
  return least;
}

/* The most that one polygon is outside an edge of the other. It is NaN for a triangle whose winding
 * is in doubt, and for a hull with no area. */
ISECT_INLINE double separation(const isect_shape *shape, core_kind kind, const isect_shape *other,
                               core_kind other_kind, double error) {
  if (kind == CORE_BOX) return -HUGE_VAL;
  if (kind == CORE_TRIANGLE) {
    columns corners = corners_in_lanes(shape), step = columns_minus(NEXT_CORNERS(corners), corners);
    real area = columns_cross(step, NEXT_CORNERS(step)).z,
         turn = splat(copysign(1, first_lane(area)));
    if (!(fabs(first_lane(area)) > error)) return NAN;
    return first_lane(largest_lane(
        least_outside((edge_lanes){corners, {times(step.x, turn), times(step.y, turn), step.z}},
                      other, other_kind)));
  }
  const hull *polygon = hull_of(shape);
  if (polygon->rank < 2) return NAN;
  real most = splat(-HUGE_VAL);
  for (uint32_t i = 0; i < polygon->corner_count; i += 4) {
    columns start = corners_from(polygon, i);
    most = maximum(
        most, least_outside((edge_lanes){start, columns_minus(corners_from(polygon, i + 1), start)},
                            other, other_kind));
  }
  return first_lane(largest_lane(most));
}

/* The lanes are x, y and z. */
typedef struct {
  real low, high;
} lane_box;

ISECT_INLINE lane_box lane_box_of(const isect_shape *shape, core_kind kind) {
  if (kind == CORE_HULL)
    return (lane_box){load(&hull_of(shape)->box.min), load(&hull_of(shape)->box.max)};
  real p = load(shape->p), q = load(shape->p + 1);
  if (kind == CORE_BOX) return (lane_box){p, q};
  return (lane_box){minimum(minimum(p, q), load(shape->p + 2)),
                    maximum(maximum(p, q), load(shape->p + 2))};
}

ISECT_INLINE bool boxes_are_apart(lane_box a, lane_box b) {
  return below(minimum(a.high, b.high), maximum(a.low, b.low)) != 0;
}

/* The most that two points of the boxes differ in a coordinate. */
ISECT_INLINE double joint_size(lane_box a, lane_box b) {
  return first_lane(largest_lane(minus(maximum(a.high, b.high), minimum(a.low, b.low))));
}

/* Each area is off by 8u size^2. */
#define AREA_ERROR (9 * 0x1p-53)

/* Triangles, boxes and hulls in 2D. On a grid whose cells are twice the error, an area that is in
 * doubt is 0. */
ISECT_INLINE isect_status polygons_overlap(const isect_shape *a, core_kind a_kind,
                                           const isect_shape *b, core_kind b_kind) {
  lane_box one = lane_box_of(a, a_kind), other = lane_box_of(b, b_kind);
  bool boxes_apart = boxes_are_apart(one, other);
  if (b_kind == CORE_HULL && boxes_apart) return ISECT_MISS;
  if (b_kind == CORE_HULL &&
      hull_of(b)->corner_count + (a_kind == CORE_HULL ? hull_of(a)->corner_count : 0) >
          2 * FEW_CORNERS)
    return DECLINED;
  double size = joint_size(one, other), error = size * size * AREA_ERROR;
  double first = separation(a, a_kind, b, b_kind, error),
         second = separation(b, b_kind, a, a_kind, error), most = larger(first, second);
  note_tier(1);
  if (isnan(first) || isnan(second)) return DECLINED;
  if (fabs(most) > error) return answer((most < 0) & !boxes_apart);
  if (boxes_apart) return ISECT_MISS;
  return are_on_grid(a, b, 0, grain_for(error, -1, 2)) ? ISECT_OK : DECLINED;
}

/* ---- Triangles in 3D ---- */

/* Seen along an axis: how far the box is to one side of the strip between each edge and the corner
 * across from it, times the edge's length. `low` and `high` are relative to the edge's start. */
ISECT_INLINE real beside_strip(real step_x, real step_y, real area, real low_x, real high_x,
                               real low_y, real high_y) {
  real a = times(step_x, low_y), b = times(step_x, high_y), c = times(step_y, low_x),
       d = times(step_y, high_x);
  return maximum(minus(minus(minimum(a, b), maximum(c, d)), maximum(area, splat(0))),
                 minus(minimum(area, splat(0)), minus(maximum(a, b), minimum(c, d))));
}

/* That is off by 20u size^2. */
#define STRIP_ERROR (22 * 0x1p-53)

/* The thirteen axes of Akenine-Moller, "Fast 3D triangle-box overlap testing". A strip whose edge
 * is along the axis gives exactly 0, and says nothing. */
ISECT_INLINE isect_status triangle_overlaps_box(const isect_shape *triangle,
                                                const isect_shape *box) {
  lane_box one = lane_box_of(triangle, CORE_TRIANGLE), other = lane_box_of(box, CORE_BOX);
  if (boxes_are_apart(one, other)) return ISECT_MISS;
  columns p = corners_in_lanes(triangle), e = columns_minus(NEXT_CORNERS(p), p),
          n = columns_cross(e, NEXT_CORNERS(e));
  columns low = columns_minus(in_every_lane(box->p), p),
          high = columns_minus(in_every_lane(box->p + 1), p), a = columns_absolute(e);
  real none = splat(-HUGE_VAL), zero = splat(0);
  real beside =
      maximum(maximum(if_equal(plus(a.x, a.y), zero, none,
                               beside_strip(e.x, e.y, n.z, low.x, high.x, low.y, high.y)),
                      if_equal(plus(a.y, a.z), zero, none,
                               beside_strip(e.y, e.z, n.x, low.y, high.y, low.z, high.z))),
              if_equal(plus(a.z, a.x), zero, none,
                       beside_strip(e.z, e.x, n.y, low.z, high.z, low.x, high.x)));
  rough_range heights =
      heights_of_box(3, &(rough_plane){n, cross_sizes(e, NEXT_CORNERS(e)), p, zero, false, true},
                     box->p, box->p + 1);
  double size = joint_size(one, other), error = size * size * STRIP_ERROR,
         height_error = HEIGHT_ERROR * first_lane(heights.size);
  double across = first_lane(largest_lane(beside)),
         above = first_lane(maximum(heights.least, negated(heights.most)));
  bool misses = (across > error) | (above > height_error),
       hits = (across < -error) & (above < -height_error);
  note_tier(1);
  if (misses | hits) return answer(hits);
  return are_on_grid(
             triangle, box, 0,
             larger(grain_for(error + 0x1p-800, -1, 2), grain_for(height_error + 0x1p-800, -1, 3)))
             ? ISECT_OK
             : DECLINED;
}

/* A bit for each corner that is above a triangle's plane, or -1 if any is in doubt. */
ISECT_INLINE int corners_above(const isect_shape *triangle, columns corners) {
  rough_plane plane = plane_through(triangle->p);
  rough_heights h = heights_above(3, &plane, corners);
  return clear_heights(h) == ALL_LANES ? below(splat(0), h.value) & XYZ_LANES : -1;
}

ISECT_INLINE int crossing_edges(int above) { return above ^ (above >> 1 | (above & 1) << 2); }

/* In general position, two triangles meet if an edge of one crosses the other's plane, and passes
 * all the other's edges on the same side. Each volume of two edges is off by 48u size^3. */
ISECT_INLINE isect_status triangles_overlap(const isect_shape *a, const isect_shape *b) {
  columns p = corners_in_lanes(a), q = corners_in_lanes(b);
  int p_above = corners_above(b, p), q_above = corners_above(a, q);
  note_tier(1);
  if ((p_above == 0) | (p_above == XYZ_LANES) | (q_above == 0) | (q_above == XYZ_LANES))
    return ISECT_MISS;
  if ((p_above | q_above) < 0) return DECLINED;
  double size = joint_size(lane_box_of(a, CORE_TRIANGLE), lane_box_of(b, CORE_TRIANGLE));
  columns edges = columns_minus(NEXT_CORNERS(p), p);
  real error = splat(size * size * size * 0x1p-47);
  int clear = ALL_LANES, all = XYZ_LANES, any = 0, pierced = 0;
  for (int j = 0; j < 3; j++) {
    columns start = in_every_lane(&b->p[j]),
            step = columns_minus(in_every_lane(&b->p[j < 2 ? j + 1 : 0]), start);
    real volume = columns_dot(3, columns_cross(edges, step), columns_minus(start, p));
    int positive = below(splat(0), volume) & XYZ_LANES;
    clear &= below(error, absolute(volume));
    all &= positive, any |= positive;
    pierced |= ((positive + 1) % 8 < 2) << j;
  }
  if (clear != ALL_LANES) return DECLINED;
  return answer((((all | ~any) & crossing_edges(p_above)) | (pierced & crossing_edges(q_above))) !=
                0);
}

#endif
