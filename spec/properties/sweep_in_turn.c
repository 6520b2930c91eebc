/* Whether a contact is along a face is no part of a hit, so this reads the library's own entries.
 * It is apart from in_turn.c because the names of their headers clash. */
#include "in_turn.h"
#include "query/sweep.h"

struct part_hit sweep_in_turn(const struct part *parts, size_t count, const isect_shape *mover,
                              isect_vec motion) {
  struct part_hit first = {.status = isect_check_mover(mover)};
  if (first.status != ISECT_OK) return first;
  sweep_entry best = {0}, found;
  for (size_t i = 0; i < count; i++) {
    if (!isect_first_entry(mover, motion, &parts[i].shape, 1, &found)) continue;
    int lead =
        2 * (found.starts_inside - best.starts_inside) + found.is_along_face - best.is_along_face;
    if (!first.part || found.hit.t < best.hit.t || (found.hit.t == best.hit.t && lead > 0))
      best = found, first.part = &parts[i];
  }
  first.status =
      first.part ? isect_sweep(mover, motion, &first.part->shape, &first.hit) : ISECT_MISS;
  return first;
}
