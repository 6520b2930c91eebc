/* Which method each pair of cores gets. What a kernel declines goes on to gap.h.
 *
 * The source that includes this defines PAIR_CODE. With ISECT_INLINE, the dimension and both kinds
 * are constants, and each entry of the table is only its own formula. With ISECT_OUTLINE, all share
 * one copy. */
#ifndef ISECT_SOLIDS_FAST_PAIR_DISPATCH_H
#define ISECT_SOLIDS_FAST_PAIR_DISPATCH_H

#include "../../geometry/fast/overlaps.h"
#include "../../geometry/fast/simplex_points.h"
#include "../../geometry/fast/slabs.h"
#include "ties.h"

/* `a` is of the lower kind. */
typedef struct {
  int dim;
  const isect_shape *a, *b;
  core_kind a_kind, b_kind;
} core_pair;

ISECT_INLINE double radii_in(core_pair p) {
  return radius_around(p.a, p.a_kind) + radius_around(p.b, p.b_kind);
}
ISECT_INLINE bool are_boxes(core_pair p) { return is_box_core(p.a_kind) && is_box_core(p.b_kind); }

PAIR_CODE gap_estimate estimate_of(core_pair p, gap_window window) {
  const isect_shape *a = p.a, *b = p.b;
  if (are_boxes(p)) return box_to_box(p.dim, facing_sides_of(a, p.a_kind, b, p.b_kind));
  if (p.a_kind == CORE_PLANE) return plane_to_core(a, b, p.b_kind);
  if (p.b_kind == CORE_PLANE) return plane_to_core(b, a, p.a_kind);
  if (p.a_kind == CORE_POINT && is_path_core(p.b_kind)) return point_to_path(p.dim, a, b, p.b_kind);
  if (p.dim == 2 && p.a_kind == CORE_LINE) return line_to_core(a, b, p.b_kind);
  if (p.dim == 2 && p.b_kind == CORE_LINE) return line_to_core(b, a, p.a_kind);
  if (is_path_core(p.b_kind)) return path_to_path(p.dim, a, p.a_kind, b, p.b_kind);
  if (p.a_kind == CORE_POINT && p.b_kind == CORE_TRIANGLE)
    return p.dim == 2 ? point_to_triangle_2d(a, b) : point_to_triangle_3d(a, b);
  if (p.a_kind == CORE_POINT && p.dim == 2 && is_small_polygon(hull_of(b)))
    return point_to_polygon(a, hull_of(b));
  return isect_search_roughly(a, b, window, NULL);
}

/* Whether the cores themselves touch, where there is a quicker way to that than their gap. */
#define BY_GAP ((isect_status)4)

ISECT_INLINE isect_status point_overlap(core_pair p) {
  if (p.b_kind == CORE_HULL) return fast()->holds_point(p.b, p.a->p);
  if (p.b_kind != CORE_TRIANGLE) return BY_GAP;
  if (p.dim == 2) return triangle_holds_2d(p.a, p.b);
  rough_plane plane = plane_through(p.b->p);
  return clear_heights(heights_above(3, &plane, in_every_lane(p.a->p))) & 1 ? ISECT_MISS : BY_GAP;
}

ISECT_OUTLINE isect_status touch_near_box(const isect_shape *path, const isect_shape *box) {
  isect_status status = fast()->casts[path->dim - 2][KIND_BOX](path, box, 0, NULL);
  return status != DECLINED ? status : isect_settle_touch(path, box, 0, NO_ESTIMATE);
}

/* Every call is its last step, so that the slab test needs no stack frame. */
ISECT_INLINE isect_status path_touches_box(core_pair p, double tolerance) {
  if (tolerance != 0 || (p.a_kind == CORE_SEGMENT && p.a->form == ISECT_CAPSULE))
    return touch_by_estimate(p.a, p.b, tolerance);
  double start = p.a_kind == CORE_LINE ? -HUGE_VAL : 0,
         end = p.a_kind == CORE_SEGMENT ? 1 : HUGE_VAL;
  slab_order order = order_slabs(p.dim, p.a, p.b, start, end, SLAB_MARGIN);
  return order.misses != order.hits ? answer(order.hits) : touch_near_box(p.a, p.b);
}

/* A capsule with no radius is no path to the kernels that cast. */
ISECT_INLINE isect_status path_overlap(core_pair p) {
  if (is_path_core(p.b_kind) && p.dim == 2) return paths_cross_2d(p.a, p.a_kind, p.b, p.b_kind);
  if (is_path_core(p.b_kind)) return fast()->are_apart(p.a, p.b) ? ISECT_MISS : BY_GAP;
  if (p.a->form == ISECT_CAPSULE) return BY_GAP;
  shape_kind target = p.b_kind == CORE_HULL ? KIND_HULL : KIND_TRIANGLE;
  return fast()->casts[p.dim - 2][target](p.a, p.b, 0, NULL);
}

ISECT_INLINE isect_status overlap_of_cores(core_pair p) {
  if (are_boxes(p)) return BY_GAP;
  if (p.a_kind == CORE_POINT) return point_overlap(p);
  if (is_path_core(p.a_kind)) return path_overlap(p);
  if (p.dim == 2) return polygons_overlap(p.a, p.a_kind, p.b, p.b_kind);
  if (p.b_kind == CORE_HULL) return BY_GAP;
  return p.b_kind == CORE_BOX ? triangle_overlaps_box(p.a, p.b) : triangles_overlap(p.a, p.b);
}

/* A plane, or in 2D a line, and another core. The common case calls nothing, and so needs no stack
 * frame, which would cost as much as its formula. */
typedef struct {
  const isect_shape *plane, *core;
  core_kind kind;
} plane_pair;

ISECT_INLINE bool find_plane(core_pair p, plane_pair *found) {
  core_kind flat = p.dim == 2 ? CORE_LINE : CORE_PLANE;
  *found = p.a_kind == flat ? (plane_pair){p.a, p.b, p.b_kind} : (plane_pair){p.b, p.a, p.a_kind};
  return p.a_kind == flat || p.b_kind == flat;
}

ISECT_INLINE bool has_usual_planes(int dim, plane_pair p) {
  return dim == 2 ||
         (p.plane->form == ISECT_PLANE && (p.kind != CORE_PLANE || p.core->form == ISECT_PLANE));
}

/* ISECT_OK if they surely cross, BY_GAP if `range` has the core's heights, or DECLINED. */
ISECT_INLINE isect_status measure_heights(int dim, const rough_plane *plane, plane_pair p,
                                          rough_range *range) {
  if (p.kind == CORE_PLANE) {
    rough_plane other = usual_plane(3, p.core);
    return surely_cross(plane, &other) ? ISECT_OK : DECLINED;
  }
  *range = heights_of_corners(dim, plane, p.core, p.kind);
  if (!extend_by_slope(dim, plane, p.core, p.kind, range)) return DECLINED;
  return p.kind == CORE_LINE ? ISECT_OK : BY_GAP;
}

ISECT_INLINE isect_status touch_of_plane(int dim, plane_pair p, double tolerance, double reach) {
  if (!has_usual_planes(dim, p)) return touch_by_estimate(p.plane, p.core, tolerance);
  rough_plane plane = usual_plane(dim, p.plane);
  rough_range range;
  isect_status status = measure_heights(dim, &plane, p, &range);
  if (status == BY_GAP) status = judge_range(dim, &plane, range, reach);
  note_tier(1);
  return status != DECLINED ? status : settle_overlap(p.plane, p.core, tolerance);
}

ISECT_INLINE isect_status distance_of_plane(int dim, plane_pair p, double radii, double *distance) {
  if (!has_usual_planes(dim, p)) return distance_by_estimate(p.plane, p.core, distance);
  rough_plane plane = usual_plane(dim, p.plane);
  rough_range range;
  isect_status status = measure_heights(dim, &plane, p, &range);
  if (status == DECLINED) return distance_by_estimate(p.plane, p.core, distance);
  return distance_from(p.plane, p.core,
                       status == BY_GAP ? gap_of_range(dim, &plane, range) : CORES_TOUCH, radii,
                       distance);
}

PAIR_CODE isect_status touch_of(core_pair p, double tolerance) {
  double reach = radii_in(p) + tolerance;
  plane_pair flat;
  if (find_plane(p, &flat)) return touch_of_plane(p.dim, flat, tolerance, reach);
  if (is_path_core(p.a_kind) && p.b_kind == CORE_BOX) return path_touches_box(p, tolerance);
  isect_status status = reach == 0 ? overlap_of_cores(p) : BY_GAP;
  if (status == DECLINED) return isect_settle_touch(p.a, p.b, tolerance, NO_ESTIMATE);
  if (status != BY_GAP) return status;
  gap_estimate gap = estimate_of(p, (gap_window){reach, reach});
  status = judge_gap(gap, reach);
  return status != DECLINED ? status : settle_touch(p.a, p.b, tolerance, gap.squared, gap.scale);
}

PAIR_CODE isect_status distance_of(core_pair p, double *distance) {
  double radii = radii_in(p);
  plane_pair flat;
  if (find_plane(p, &flat)) return distance_of_plane(p.dim, flat, radii, distance);
  return distance_from(p.a, p.b, estimate_of(p, (gap_window){radii, HUGE_VAL}), radii, distance);
}

/* ---- The table ---- */

#define ORDERED(dim, A, B) ((core_pair){dim, a, b, CORE_##A, CORE_##B})

#define DEFINE_PAIR(dim, A, B)                                                                     \
  ISECT_OUTLINE isect_status touch_##dim##_##A##_##B(const isect_shape *a, const isect_shape *b,   \
                                                     double tolerance) {                           \
    return touch_of(ORDERED(dim, A, B), tolerance);                                                \
  }                                                                                                \
  ISECT_OUTLINE isect_status distance_##dim##_##A##_##B(const isect_shape *a,                      \
                                                        const isect_shape *b, double *distance) {  \
    return distance_of(ORDERED(dim, A, B), distance);                                              \
  }                                                                                                \
  ISECT_OUTLINE gap_estimate estimate_##dim##_##A##_##B(const isect_shape *a,                      \
                                                        const isect_shape *b, gap_window window) { \
    return estimate_of(ORDERED(dim, A, B), window);                                                \
  }

#define DEFINE_BOTH_WAYS(dim, A, B)                                                                \
  DEFINE_PAIR(dim, A, B)                                                                           \
  static isect_status touch_##dim##_##B##_##A(const isect_shape *b, const isect_shape *a,          \
                                              double tolerance) {                                  \
    return touch_##dim##_##A##_##B(a, b, tolerance);                                               \
  }                                                                                                \
  static isect_status distance_##dim##_##B##_##A(const isect_shape *b, const isect_shape *a,       \
                                                 double *distance) {                               \
    return distance_##dim##_##A##_##B(a, b, distance);                                             \
  }                                                                                                \
  static gap_estimate estimate_##dim##_##B##_##A(const isect_shape *b, const isect_shape *a,       \
                                                 gap_window window) {                              \
    return estimate_##dim##_##A##_##B(a, b, window);                                               \
  }

/* clang-format off */
#define PAIRS_IN(dim, SAME, MIXED)                                                                 \
  SAME(dim, POINT, POINT) MIXED(dim, POINT, SEGMENT) MIXED(dim, POINT, RAY)                        \
  MIXED(dim, POINT, LINE) MIXED(dim, POINT, TRIANGLE) MIXED(dim, POINT, BOX)                       \
  MIXED(dim, POINT, HULL) SAME(dim, SEGMENT, SEGMENT) MIXED(dim, SEGMENT, RAY)                     \
  MIXED(dim, SEGMENT, LINE) MIXED(dim, SEGMENT, TRIANGLE) MIXED(dim, SEGMENT, BOX)                 \
  MIXED(dim, SEGMENT, HULL) SAME(dim, RAY, RAY) MIXED(dim, RAY, LINE) MIXED(dim, RAY, TRIANGLE)    \
  MIXED(dim, RAY, BOX) MIXED(dim, RAY, HULL) SAME(dim, LINE, LINE) MIXED(dim, LINE, TRIANGLE)      \
  MIXED(dim, LINE, BOX) MIXED(dim, LINE, HULL) SAME(dim, TRIANGLE, TRIANGLE)                       \
  MIXED(dim, TRIANGLE, BOX) MIXED(dim, TRIANGLE, HULL) SAME(dim, BOX, BOX) MIXED(dim, BOX, HULL)   \
  SAME(dim, HULL, HULL)

#define ALL_PAIRS(SAME, MIXED)                                                                     \
  PAIRS_IN(2, SAME, MIXED) PAIRS_IN(3, SAME, MIXED)                                                \
  MIXED(3, POINT, PLANE) MIXED(3, SEGMENT, PLANE) MIXED(3, RAY, PLANE) MIXED(3, LINE, PLANE)       \
  SAME(3, PLANE, PLANE) MIXED(3, PLANE, TRIANGLE) MIXED(3, PLANE, BOX) MIXED(3, PLANE, HULL)
/* clang-format on */

ALL_PAIRS(DEFINE_PAIR, DEFINE_BOTH_WAYS)

#define LIST_PAIR(dim, A, B)                                                                       \
  .touch[PAIR_PLACE(dim, CORE_##A, CORE_##B)] = touch_##dim##_##A##_##B,                           \
                                   .distance[PAIR_PLACE(dim, CORE_##A, CORE_##B)] =                \
                                       distance_##dim##_##A##_##B,                                 \
                                   .estimate[PAIR_PLACE(dim, CORE_##A, CORE_##B)] =                \
                                       estimate_##dim##_##A##_##B,
#define LIST_BOTH_WAYS(dim, A, B) LIST_PAIR(dim, A, B) LIST_PAIR(dim, B, A)

#define PAIR_TABLE                                                                                 \
  {                                                                                                \
    .simplex_points = simplex_points, .are_parallel = are_surely_parallel,                         \
    ALL_PAIRS(LIST_PAIR, LIST_BOTH_WAYS)                                                           \
  }

#endif
