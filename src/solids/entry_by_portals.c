/* The entry of a flat-sided mover into a flat-sided target. */
#include "entry.h"

/* The target's own face goes on across a seam, so its normal is the one to give. */
static int worth_of(const portal_entry *way) {
  return 2 * way->is_face_of[1] + !way->is_face_of[0];
}

/* Each nudge may lead through another of the facets that meet where the mover goes in. */
static void choose_facet(const isect_shape *mover, isect_vec motion, const isect_shape *target,
                         portal_entry *best, bool *is_along_face) {
  const isect_vec first = best->normal;
  for (int nudge = 1; nudge < 2 * (mover->dim - 1); nudge++) {
    portal found;
    portal_entry other;
    DECIDE(find_portal, mover, target, motion, nudge, &found);
    ROUND(enter_portal, &found.facet, motion, true, &other);
    if (vec_largest(vec_sub(other.normal, first)) > 0x1p-50) *is_along_face = false;
    if (worth_of(&other) > worth_of(best)) *best = other;
  }
}

bool isect_enter_by_portals(const isect_shape *mover, isect_vec motion, const isect_shape *target,
                            entry *found) {
  portal front;
  DECIDE(find_portal, mover, target, motion, 0, &front);
  if (!front.exists)
    return is_line(target) && isect_penetrates(mover, target) && enter_from_inside(found);
  if (front.end >= 0) return false;
  if (front.start < 0) {
    portal back;
    DECIDE(find_portal, mover, target, vec_negated(motion), 0, &back);
    return back.start < 0 && enter_from_inside(found);
  }
  portal_entry way;
  bool is_along_face = true;
  ROUND(enter_portal, &front.facet, motion, front.was_nudged, &way);
  if (front.was_nudged) choose_facet(mover, motion, target, &way, &is_along_face);
  *found = (entry){{way.t, way.point, way.normal, -1}, false, is_along_face};
  return true;
}
