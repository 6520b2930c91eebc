/* The gap from a plane, or in 2D a line, to a core: the least height of a corner, if all are on one
 * side. */
#ifndef ISECT_GEOMETRY_FAST_GAP_PLANE_H
#define ISECT_GEOMETRY_FAST_GAP_PLANE_H

#include "gap_paths.h"

/* The same in every lane. `size` is the normal's formula with every term made positive, and the
 * normal is within 4u size of the true one. */
typedef struct {
  columns normal, size, anchor;
  real offset;
  bool has_offset, is_product;
} rough_plane;

ISECT_INLINE rough_plane plane_with_normal(columns normal, const isect_vec *anchor) {
  return (rough_plane){normal, columns_absolute(normal), in_every_lane(anchor), splat(0), false,
                       false};
}

ISECT_INLINE rough_plane plane_through(const isect_vec p[3]) {
  columns anchor = in_every_lane(p), u = columns_minus(in_every_lane(p + 1), anchor),
          v = columns_minus(in_every_lane(p + 2), anchor);
  return (rough_plane){columns_cross(u, v), cross_sizes(u, v), anchor, splat(0), false, true};
}

ISECT_INLINE rough_plane plane_of_line(const isect_shape *line) {
  columns d = direction_in_every_lane(line);
  return plane_with_normal((columns){d.y, negated(d.x), d.z}, line->p);
}

ISECT_INLINE rough_plane rough_plane_of(const isect_shape *plane) {
  static const isect_vec origin = {0, 0, 0};
  if (plane->form == ISECT_PLANE_THROUGH) return plane_through(plane->p);
  bool is_equation = plane->form == ISECT_PLANE_EQUATION;
  rough_plane given =
      plane_with_normal(in_every_lane(&plane->p[!is_equation]), is_equation ? &origin : plane->p);
  given.has_offset = is_equation;
  given.offset = splat(is_equation ? plane->p[1].x : 0);
  return given;
}

/* Heights times the normal's length. A term has 8 roundings or fewer, so each is within 8u size. */
typedef struct {
  real value, size;
} rough_heights;

#define HEIGHT_ERROR (9 * 0x1p-53)

ISECT_INLINE rough_heights rise_along(int dim, const rough_plane *plane, columns step) {
  columns n = plane->normal, terms = {times(n.x, step.x), times(n.y, step.y), times(n.z, step.z)};
  return (rough_heights){columns_sum(dim, terms),
                         plane->is_product ? columns_dot(dim, plane->size, columns_absolute(step))
                                           : columns_sum(dim, columns_absolute(terms))};
}

ISECT_INLINE rough_heights heights_above(int dim, const rough_plane *plane, columns points) {
  rough_heights rise = rise_along(dim, plane, columns_minus(points, plane->anchor));
  return plane->has_offset ? (rough_heights){plus(rise.value, plane->offset),
                                             plus(rise.size, absolute(plane->offset))}
                           : rise;
}

/* A bit for each lane whose sign is sure. */
ISECT_INLINE int clear_heights(rough_heights h) {
  return below(times(h.size, splat(HEIGHT_ERROR)), absolute(h.value));
}

/* In the first lane. */
typedef struct {
  real least, most, size;
} rough_range;

ISECT_INLINE rough_range range_of_two(rough_heights a, rough_heights b) {
  return (rough_range){minimum(a.value, b.value), maximum(a.value, b.value),
                       maximum(a.size, b.size)};
}

ISECT_INLINE rough_range range_of_lanes(rough_range lanes) {
  return (rough_range){smallest_lane(lanes.least), largest_lane(lanes.most),
                       largest_lane(lanes.size)};
}

/* Each axis adds its own least and greatest term. */
ISECT_INLINE rough_range heights_of_box(int dim, const rough_plane *plane, const isect_vec *min,
                                        const isect_vec *max) {
  columns low = columns_minus(in_every_lane(min), plane->anchor),
          high = columns_minus(in_every_lane(max), plane->anchor), n = plane->normal;
  columns a = {times(n.x, low.x), times(n.y, low.y), times(n.z, low.z)},
          b = {times(n.x, high.x), times(n.y, high.y), times(n.z, high.z)};
  columns far = {maximum(negated(low.x), high.x), maximum(negated(low.y), high.y),
                 maximum(negated(low.z), high.z)};
  rough_range range = {plus(minimum(a.x, b.x), minimum(a.y, b.y)),
                       plus(maximum(a.x, b.x), maximum(a.y, b.y)),
                       columns_dot(dim, plane->size, far)};
  if (dim == 3)
    range = (rough_range){plus(range.least, minimum(a.z, b.z)), plus(range.most, maximum(a.z, b.z)),
                          range.size};
  if (!plane->has_offset) return range;
  return (rough_range){plus(range.least, plane->offset), plus(range.most, plane->offset),
                       plus(range.size, absolute(plane->offset))};
}

ISECT_INLINE rough_range heights_of_hull(int dim, const rough_plane *plane, const hull *solid) {
  const isect_vec *p = solid->corners, *last = p + solid->corner_count - 1;
  real least = heights_above(dim, plane,
                             columns_of(last, last - (last > p), last > p + 1 ? last - 2 : p,
                                        last > p + 2 ? last - 3 : p))
                   .value,
       most = least;
  for (size_t i = 0; i + 4 < solid->corner_count; i += 4) {
    real heights =
        heights_above(dim, plane, columns_of(p + i, p + i + 1, p + i + 2, p + i + 3)).value;
    least = minimum(least, heights), most = maximum(most, heights);
  }
  return (rough_range){smallest_lane(least), largest_lane(most),
                       heights_of_box(dim, plane, &solid->box.min, &solid->box.max).size};
}

ISECT_INLINE rough_range heights_of_corners(int dim, const rough_plane *plane,
                                            const isect_shape *core, core_kind kind) {
  if (kind == CORE_BOX) return heights_of_box(dim, plane, core->p, core->p + 1);
  if (kind == CORE_HULL) return heights_of_hull(dim, plane, hull_of(core));
  rough_heights first = heights_above(
      dim, plane, kind == CORE_TRIANGLE ? corners_in_lanes(core) : in_every_lane(core->p));
  if (kind == CORE_SEGMENT)
    return range_of_two(first, heights_above(dim, plane, in_every_lane(core->p + 1)));
  rough_range range = {first.value, first.value, first.size};
  return kind == CORE_TRIANGLE ? range_of_lanes(range) : range;
}

/* Whether a path is known to be exactly parallel to a plane. */
ISECT_OUTLINE bool is_surely_level(const isect_shape *plane, const isect_shape *other) {
  if (plane->dim == 2) return are_surely_parallel(plane, other);
  if (plane->form == ISECT_PLANE_THROUGH) return false;
  pair rise =
      pair_dot(exact_direction(other), pair_of(load(&plane->p[plane->form == ISECT_PLANE])), true);
  return first_lane(plus(absolute(rise.hi), rise.size)) == 0;
}

/* The height is off by 8u size, and its square's other roundings add 4u of it. A normal that is a
 * product has its length off by 4u |size| too; past a millionth there is no estimate. Only over
 * such a normal can a square underflow, which moves its root by 2^-537 at most. A size is 0 or at
 * least 2^-396, so 2^-500 of it covers that. */
ISECT_INLINE gap_estimate gap_of_range(int dim, const rough_plane *plane, rough_range range) {
  real clearance = maximum(range.least, negated(range.most)), height = maximum(clearance, splat(0));
  real nn = columns_dot(dim, plane->normal, plane->normal),
       squared = over(times(height, height), nn);
  real scale = over(times(range.size, range.size), nn);
  if (plane->is_product) {
    real slant = over(columns_dot(3, plane->size, plane->size), nn);
    if (!(first_lane(slant) < 0x1p60)) return NO_ESTIMATE;
    scale = plus(plus(scale, times(range.size, splat(0x1p-500))), times(squared, slant));
  }
  return (gap_estimate){
      first_lane(squared),
      first_lane(if_below(clearance, times(range.size, splat(-HEIGHT_ERROR)), splat(0), scale))};
}

/* Whether the gap is at most `reach`, or DECLINED; for a normal that is no product. This is
 * judge_gap times the squared normal, so it takes no quotient. The signed square is off by
 * 20u size^2. The other term is off by 11u of itself, which matters only below 2 size^2. */
ISECT_INLINE isect_status judge_range(int dim, const rough_plane *plane, rough_range range,
                                      double reach) {
  double clearance = larger(first_lane(range.least), -first_lane(range.most));
  double size = first_lane(range.size),
         nn = first_lane(columns_dot(dim, plane->normal, plane->normal));
  double excess = product(clearance, fabs(clearance)) - product(product(reach, reach), nn);
  note_tier(1);
  return fabs(excess) >= product(0x1p-47, product(size, size)) ? answer(excess <= 0) : DECLINED;
}

/* Adds the far end of a ray to the heights of its corner. False if the slope of a ray or line is in
 * doubt; a line whose slope is not crosses the plane. */
ISECT_INLINE bool extend_by_slope(int dim, const rough_plane *plane, const isect_shape *core,
                                  core_kind kind, rough_range *range) {
  if (kind != CORE_RAY && kind != CORE_LINE) return true;
  rough_heights slope = rise_along(dim, plane, direction_in_every_lane(core));
  if (!(clear_heights(slope) & 1)) return false;
  real far = times(slope.value, splat(HUGE_VAL));
  *range = (rough_range){minimum(range->least, far), maximum(range->most, far), range->size};
  return true;
}

ISECT_INLINE gap_estimate gap_from_plane(int dim, const rough_plane *plane,
                                         const isect_shape *shape, const isect_shape *core,
                                         core_kind kind) {
  rough_range range = heights_of_corners(dim, plane, core, kind);
  if (extend_by_slope(dim, plane, core, kind, &range))
    return kind == CORE_LINE ? CORES_TOUCH : gap_of_range(dim, plane, range);
  rough_heights slope = rise_along(dim, plane, direction_in_every_lane(core));
  if (first_lane(slope.size) != 0 && !is_surely_level(shape, core)) return NO_ESTIMATE;
  return gap_of_range(dim, plane, range);
}

/* A coordinate of the cross product has 10 roundings or fewer. */
ISECT_INLINE bool surely_cross(const rough_plane *p, const rough_plane *q) {
  real across = columns_sum(3, columns_absolute(columns_cross(p->normal, q->normal)));
  real size = columns_sum(3, cross_sizes(p->size, q->size));
  return below(times(size, splat(14 * 0x1p-53)), across) & 1;
}

/* Of parallel planes that were given by a point and a normal, the lesser point is measured from the
 * other plane. */
ISECT_INLINE gap_estimate plane_to_plane(const isect_shape *a, const isect_shape *b) {
  rough_plane p = rough_plane_of(a), q = rough_plane_of(b);
  if (surely_cross(&p, &q)) return CORES_TOUCH;
  if (a->form != ISECT_PLANE || b->form != ISECT_PLANE) return NO_ESTIMATE;
  if (first_lane(columns_sum(3, cross_sizes(p.size, q.size))) != 0 &&
      !vec_equal(a->p[1], b->p[1]) && !vec_equal(a->p[1], vec_negated(b->p[1])))
    return NO_ESTIMATE;
  bool a_first = vec_order(a->p[0], b->p[0]) < 0;
  p = plane_with_normal(in_every_lane((a_first ? b : a)->p + 1), (a_first ? b : a)->p);
  return gap_of_range(3, &p, heights_of_corners(3, &p, a_first ? a : b, CORE_POINT));
}

ISECT_OUTLINE gap_estimate any_plane_to_core(const isect_shape *shape, const isect_shape *core,
                                             core_kind kind) {
  rough_plane plane = rough_plane_of(shape);
  return gap_from_plane(3, &plane, shape, core, kind);
}

/* For a 2D line, or a plane that was given by a point and a normal. */
ISECT_INLINE rough_plane usual_plane(int dim, const isect_shape *shape) {
  return dim == 2 ? plane_of_line(shape) : plane_with_normal(in_every_lane(shape->p + 1), shape->p);
}

/* The usual form has code of its own, in which the constants are known. */
ISECT_INLINE gap_estimate plane_to_core(const isect_shape *shape, const isect_shape *core,
                                        core_kind kind) {
  if (kind == CORE_PLANE) return plane_to_plane(shape, core);
  if (shape->form != ISECT_PLANE) return any_plane_to_core(shape, core, kind);
  rough_plane usual = usual_plane(3, shape);
  return gap_from_plane(3, &usual, shape, core, kind);
}

/* Of two lines, the one with the greater p0 is the plane. */
ISECT_INLINE gap_estimate line_to_core(const isect_shape *line, const isect_shape *core,
                                       core_kind kind) {
  rough_plane plane = plane_of_line(line);
  if (kind == CORE_LINE &&
      !(clear_heights(rise_along(2, &plane, direction_in_every_lane(core))) & 1)) {
    if (!are_surely_parallel(line, core)) return NO_ESTIMATE;
    bool swaps = vec_order(line->p[0], core->p[0]) < 0;
    plane = plane_of_line(swaps ? core : line);
    return gap_of_range(2, &plane, heights_of_corners(2, &plane, swaps ? line : core, CORE_POINT));
  }
  return kind == CORE_LINE ? CORES_TOUCH : gap_from_plane(2, &plane, line, core, kind);
}

#endif
