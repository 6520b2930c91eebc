/* The distance between any two shapes, and their nearest points. */
#include "../geometry/path_kernels.h"
#include "queries.h"

typedef struct {
  gap *best;
  double width;     /* of the best, rounded */
  uint32_t face[2]; /* of each shape, in the best; ties go to the lowest */
  bool any;
} gap_race;

/* One of the two shapes being taken apart into its faces. */
typedef struct {
  gap_race *race;
  const isect_shape *shapes[2];
  uint32_t face[2];
  int opened;
  probe probe;
} gap_search;

static void search_gaps(gap_search search);

static void enter_race(const gap_search *search) {
  gap_race *race = search->race;
  gap candidate;
  isect_simple_gap(search->shapes[0], search->shapes[1], &candidate);
  int order = race->any ? isect_gap_order(&candidate, race->best) : -1;
  int first = search->face[0] == race->face[0];
  if (order > 0 || (order == 0 && search->face[first] > race->face[first])) return;
  *race->best = candidate;
  *race = (gap_race){race->best,
                     order == 0 ? race->width : width_of(&candidate),
                     {search->face[0], search->face[1]},
                     true};
}

static bool try_gap(void *context, uint32_t index) {
  gap_search *outer = context, inner = *outer;
  isect_shape face = face_of(outer->shapes[outer->opened], index);
  inner.shapes[outer->opened] = &face;
  inner.face[outer->opened] = index;
  search_gaps(inner);
  isect_probe_within(&outer->probe, outer->race->width);
  return true;
}

static void search_gaps(gap_search search) {
  search.opened = !has_faces(search.shapes[0]);
  if (!has_faces(search.shapes[search.opened])) {
    enter_race(&search);
    return;
  }
  isect_probe_box(&search.probe, &body_of(search.shapes[search.opened])->tree,
                  extent_of_shape(search.shapes[!search.opened]));
  isect_probe_within(&search.probe, search.race->width);
  walk(&search.probe, try_gap, &search);
}

/* The gap between the cores, with the radii; or false, and perhaps a contact, if the cores touch.
 */
static bool cores_are_apart(const isect_shape *a, const isect_shape *b, gap *nearest,
                            contact *found) {
  isect_shape first = core_of(a), second = core_of(b);
  if (isect_touch(&first, &second, 0, found)) return false;
  gap_race race = {nearest, HUGE_VAL, {0, 0}, false};
  if (has_faces(a) || has_faces(b))
    search_gaps((gap_search){.race = &race, .shapes = {&first, &second}});
  else
    isect_simple_gap(&first, &second, nearest);
  set_radii(nearest, a, b);
  return true;
}

static bool radii_bridge(const gap *nearest) {
  return (nearest->features.radius[0] > 0 || nearest->features.radius[1] > 0) &&
         is_within(nearest, 0);
}

bool isect_find_gap(const isect_shape *a, const isect_shape *b, gap *nearest) {
  return cores_are_apart(a, b, nearest, NULL) && !radii_bridge(nearest);
}

static isect_status check_measurable(const isect_shape *a, const isect_shape *b) {
  if (a->dim != b->dim) return ISECT_WRONG_DIMENSION;
  if (a->form == ISECT_CONVEX || b->form == ISECT_CONVEX) return ISECT_WRONG_KIND;
  return answer(!is_empty(a) && !is_empty(b));
}

ISECT_OUTLINE isect_status any_distance(const isect_shape *a, const isect_shape *b,
                                        double *distance) {
  isect_status status = check_measurable(a, b);
  gap nearest;
  if (status == ISECT_OK) *distance = isect_find_gap(a, b, &nearest) ? width_of(&nearest) : 0;
  return status;
}

isect_status isect_distance(const isect_shape *a, const isect_shape *b, double *distance) {
  bool segments = a->form == ISECT_SEGMENT && b->form == ISECT_SEGMENT && a->dim == b->dim;
  if (segments && a->moderate && b->moderate && fast()->segment_distance(a, b, distance))
    return ISECT_OK;
  return any_distance(a, b, distance);
}

static isect_vec moved(isect_vec point, isect_vec unit, double distance) {
  for (int axis = 0; axis < 3; axis++) {
    wide step = wide_mul(wide_of(coordinate(unit, axis)), wide_of(distance));
    set_coordinate(&point, axis, wide_value(wide_add(wide_of(coordinate(point, axis)), step)));
  }
  return point;
}

/* Moves the ends of a bridge from the cores out to their balls, or to one point that both hold. */
static void allow_for_radii(const gap *nearest, bridge *ends) {
  const double *radius = nearest->features.radius;
  if (!radii_bridge(nearest)) {
    if (radius[0] > 0) ends->point[0] = moved(ends->point[0], ends->toward, radius[0]);
    if (radius[1] > 0) ends->point[1] = moved(ends->point[1], ends->toward, -radius[1]);
    return;
  }
  int large = radius[1] > radius[0];
  gap alone = *nearest;
  alone.features.radius[!large] = 0;
  if (!is_within(&alone, 0))
    ends->point[!large] = moved(ends->point[!large], ends->toward, large ? radius[0] : -radius[1]);
  ends->point[large] = ends->point[!large];
}

isect_status isect_closest(const isect_shape *a, const isect_shape *b, isect_vec points[2],
                           double parameters[2]) {
  isect_status status = check_measurable(a, b);
  if (status != ISECT_OK) return status;
  gap nearest;
  contact found;
  if (cores_are_apart(a, b, &nearest, &found)) {
    bridge ends;
    ROUND(gap_bridge, &nearest.features, &ends);
    allow_for_radii(&nearest, &ends);
    for (int i = 0; i < 2; i++) {
      points[i != nearest.swapped] = ends.point[i];
      found.s[i != nearest.swapped] = nearest.corner[i] != 0 ? nearest.corner[i] : ends.s[i];
    }
  } else {
    points[0] = points[1] = found.point;
  }
  parameters[0] = is_path(a) ? found.s[0] : 0;
  parameters[1] = is_path(b) ? found.s[1] : 0;
  return vec_is_finite(points[0]) ? check_result(points[1]) : ISECT_OVERFLOW;
}
