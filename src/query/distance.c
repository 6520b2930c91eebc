/* The distance between any two shapes. */
#include "shortlist.h"

ISECT_OUTLINE isect_status distance_by_faces(const isect_shape *a, const isect_shape *b,
                                             double *distance) {
  isect_status status = check_measurable(a, b);
  if (status != ISECT_OK) return status;
  shortlist list;
  nearest_parts nearest;
  open_shortlist(&list, HUGE_VAL);
  *distance = 0;
  if (!isect_offer_parts(&list, a, b, 0, 0)) return ISECT_OK;
  if (!isect_pick_nearest(&list, &nearest)) return ISECT_MISS;
  *distance = isect_distance_of_parts(&nearest);
  return ISECT_OK;
}

isect_status isect_distance(const isect_shape *a, const isect_shape *b, double *distance) {
  if (a->dim != b->dim || kind_of(a) >= KIND_CONVEX || kind_of(b) >= KIND_CONVEX)
    return distance_by_faces(a, b, distance);
  *distance = convex_distance(a, b);
  return ISECT_OK;
}
