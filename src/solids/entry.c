/* Which method each mover and target get. */
#include "entry.h"

#include "box_entry.h"
#include "rough_sweep.h"

static inline bool stays_apart_on(double mover_min, double mover_max, double motion, double min,
                                  double max, double a, double b) {
  /* A third term takes one radius, or both rounded up. */
  double reach = a == 0 || b == 0 ? a + b : next_up(a + b);
  return (motion > 0 ? is_apart_by(mover_max, min, motion, reach)
                     : is_apart_by(mover_max, min, a, b)) ||
         (motion < 0 ? is_apart_by(max, mover_min, -motion, reach)
                     : is_apart_by(max, mover_min, a, b));
}

ISECT_INLINE bool stays_apart(int dim, const padded_box *mover, isect_vec motion,
                              const padded_box *target) {
  const extent *a = &mover->core, *b = &target->core;
  double r = mover->radius, s = target->radius;
  return stays_apart_on(a->min.x, a->max.x, motion.x, b->min.x, b->max.x, r, s) ||
         stays_apart_on(a->min.y, a->max.y, motion.y, b->min.y, b->max.y, r, s) ||
         (dim == 3 && stays_apart_on(a->min.z, a->max.z, motion.z, b->min.z, b->max.z, r, s));
}

static bool enter_plane(const isect_shape *mover, isect_vec motion, const isect_shape *plane,
                        sweep_entry *found) {
  if (isect_penetrates(mover, plane)) return enter_from_inside(found);
  int corner;
  portal_entry reached;
  ROUND(reach_plane, mover, plane, motion, &corner, &reached);
  if (corner == NO_CORNER) return false;
  isect_vec point = isect_moved(corner_at(mover, corner), motion, reached.t);
  if (vec_is_finite(point)) point = isect_moved(point, reached.normal, -radius_of(mover));
  *found = (sweep_entry){{reached.t, point, reached.normal, -1}, false, true};
  return true;
}

static bool comes_within_radii(const isect_shape *mover, isect_vec motion,
                               const isect_shape *target) {
  const travel whole_way = {motion, 1, true};
  simplex start = first_corners(mover, target);
  nearest_simplex found;
  start.travel = &whole_way;
  DECIDE(overlaps, &start, 0, &found);
  return found.touching;
}

static inline bool is_ruled_out(const isect_shape *mover, isect_vec motion,
                                const isect_shape *target) {
  return tier_allowed(0) && suit_rough_sweep(mover, motion, target) &&
         isect_stays_clear(mover, motion, target, both_radii(mover, target));
}

/* The last bits are those of the rough entry, so that runs whichever tier a test forces. */
static bool enter_round(const isect_shape *mover, isect_vec motion, const isect_shape *target,
                        sweep_entry *found) {
  rough_entry rough;
  bool has_rough =
      suit_rough_sweep(mover, motion, target) && isect_enter_roughly(mover, motion, target, &rough);
  bool is_trusted = has_rough && tier_allowed(0);
  if (!(is_trusted && rough.is_sure) && is_ball_at_box(mover, target) &&
      is_ruled_out(mover, motion, target))
    return false;
  if (!(is_trusted && rough.starts_apart) && isect_penetrates(mover, target))
    return enter_from_inside(found);
  if (!(is_trusted && rough.is_sure) && !comes_within_radii(mover, motion, target)) return false;
  if (has_rough && rough.is_precise)
    *found = (sweep_entry){rough.hit, false, rough.is_along_face};
  else
    isect_enter_by_steps(mover, motion, target, has_rough ? rough.hit.t : 0, found);
  return true;
}

bool isect_find_entry(const isect_shape *mover, isect_vec motion, const isect_shape *target,
                      sweep_entry *found) {
  if (vec_is_zero(motion)) return isect_penetrates(mover, target) && enter_from_inside(found);
  padded_box a = padded_box_of(mover), b = padded_box_of(target);
  double radii = a.radius + b.radius;
  bool suits = suit_rough_sweep(mover, motion, target);
  bool are_boxes = suits && radii == 0 && fills_its_box(mover) && fills_its_box(target);
  if ((are_boxes || tier_allowed(0)) && stays_apart(mover->dim, &a, motion, &b)) return false;
  if (is_plane(target)) return enter_plane(mover, motion, target, found);
  if (are_boxes) {
    isect_status status = enter_box(mover->dim, &a.core, motion, &b.core, found);
    if (status != DECLINED) return status == ISECT_OK;
  } else if (!is_ball_at_box(mover, target) && is_ruled_out(mover, motion, target)) {
    return false;
  }
  return radii > 0 ? enter_round(mover, motion, target, found)
                   : isect_enter_by_portals(mover, motion, target, found);
}
