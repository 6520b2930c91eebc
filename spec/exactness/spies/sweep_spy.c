/* What the rough sweep proves of a round mover, as its radius varies. */
#include "geometry/gap_estimate.h"
#include "solids/rough_sweep.h"
#include "spies.h"

struct sweep_claims watch_sweep(const isect_shape *mover, double radius, isect_vec motion,
                                const isect_shape *target) {
  isect_shape sized = *mover;
  sized.p[mover->form == ISECT_CAPSULE ? 2 : 1].x = radius;
  extent one = corner_extent(mover), other = corner_extent(target);
  double size = vec_largest(vec_sub(vec_max(one.max, other.max), vec_min(one.min, other.min)));
  rough_entry rough;
  bool has_contact = isect_enter_roughly(&sized, motion, target, &rough);
  return (struct sweep_claims){{isect_stays_clear(&sized, motion, target, radius),
                                has_contact && rough.is_sure, has_contact && rough.starts_apart},
                               GAP_ERROR * (size + radius)};
}
