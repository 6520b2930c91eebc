/* Whether any two shapes come within a tolerance: the method for each pair. */
#include "../geometry/path_kernels.h"
#include "../solids/gap.h"
#include "convex_touch.h"
#include "queries.h"

/* `a` is of the lower kind. */
typedef isect_status touch_method(const isect_shape *a, const isect_shape *b, double tolerance);

static isect_status by_gap(const isect_shape *a, const isect_shape *b, double tolerance) {
  double reach = both_radii(a, b) + tolerance;
  gap_estimate gap = suit_fast(a, b) ? estimate_gap(a, b, (gap_window){reach, reach}) : NO_ESTIMATE;
  return touch_by_estimate(a, b, tolerance, reach, gap);
}

static isect_status by_ranges(const isect_shape *a, const isect_shape *b, double tolerance) {
  double reach = both_radii(a, b) + tolerance;
  return touch_by_estimate(a, b, tolerance, reach,
                           suit_fast(a, b) ? estimate_boxes(a, b) : NO_ESTIMATE);
}

static isect_status by_cast(const isect_shape *path, const isect_shape *target, double tolerance) {
  isect_status status = tolerance == 0 ? fast_cast(path, target, 0, NULL) : DECLINED;
  return status != DECLINED ? status : by_gap(path, target, tolerance);
}

static isect_status by_skew(const isect_shape *a, const isect_shape *b, double tolerance) {
  if (a->dim == 3 && tolerance == 0 && suit_fast(a, b) && fast()->are_apart(a, b))
    return ISECT_MISS;
  return by_cast(a, b, tolerance);
}

static isect_status by_planes(const isect_shape *a, const isect_shape *b, double tolerance) {
  return tolerance != 0 ? ISECT_WRONG_KIND : answer(isect_convex_touches(b, a));
}

static isect_status by_faces(const isect_shape *a, const isect_shape *b, double tolerance) {
  if (a->form == ISECT_CONVEX && tolerance != 0) return ISECT_WRONG_KIND;
  return answer(isect_touch_faces(a, b, tolerance, NULL));
}

/* The columns are the same kinds as the rows, and then polyline, polygon and mesh. */
#define THEN_THE_REST by_planes, by_faces, by_faces, by_faces
static touch_method *const methods[KIND_COUNT][KIND_COUNT] = {
    [KIND_POINT] = {by_ranges, by_gap, by_gap, by_gap, by_ranges, by_ranges, by_gap, by_gap,
                    THEN_THE_REST},
    [KIND_PATH] =
        {[KIND_PATH] = by_skew, by_cast, by_cast, by_cast, by_gap, by_gap, by_cast, THEN_THE_REST},
    [KIND_PLANE] = {[KIND_PLANE] = by_gap, by_gap, by_gap, by_gap, by_gap, by_gap, THEN_THE_REST},
    [KIND_TRIANGLE] = {[KIND_TRIANGLE] = by_gap, by_gap, by_gap, by_gap, by_gap, THEN_THE_REST},
    [KIND_BOX] = {[KIND_BOX] = by_ranges, by_ranges, by_gap, by_gap, THEN_THE_REST},
    [KIND_BALL] = {[KIND_BALL] = by_ranges, by_gap, by_gap, THEN_THE_REST},
    [KIND_CAPSULE] = {[KIND_CAPSULE] = by_gap, by_gap, THEN_THE_REST},
    [KIND_HULL] = {[KIND_HULL] = by_gap, THEN_THE_REST},
    [KIND_CONVEX] = {[KIND_CONVEX] = THEN_THE_REST},
    [KIND_POLYLINE] = {[KIND_POLYLINE] = by_faces, by_faces, by_faces},
    [KIND_POLYGON] = {[KIND_POLYGON] = by_faces, by_faces},
    [KIND_MESH] = {[KIND_MESH] = by_faces}};

ISECT_INLINE isect_status touch_any(const isect_shape *a, const isect_shape *b, double tolerance) {
  shape_kind first = kind_of(a), second = kind_of(b);
  return first <= second ? methods[first][second](a, b, tolerance)
                         : methods[second][first](b, a, tolerance);
}

bool isect_touch(const isect_shape *a, const isect_shape *b, double tolerance) {
  return touch_any(a, b, tolerance) == ISECT_OK;
}

isect_status isect_intersects(const isect_shape *a, const isect_shape *b, double tolerance) {
  if (a->dim != b->dim) return ISECT_WRONG_DIMENSION;
  if (!(tolerance >= 0 && tolerance <= DBL_MAX)) return check_extent(tolerance);
  return touch_any(a, b, tolerance);
}
