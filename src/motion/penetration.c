/* How deep a mover is in a shape. With faces, that takes the search for a way out. */
#include "../query/sweep.h"
#include "../solids/depth.h"
#include "escape.h"

isect_status isect_penetration(const isect_shape *shape, const isect_shape *other, double *depth,
                               isect_vec *normal) {
  isect_status status = isect_check_mover(shape);
  if (status == ISECT_OK) status = check_measurable(shape, other);
  if (status != ISECT_OK) return status;
  sweep_entry found;
  isect_vec push;
  if (!isect_first_entry(shape, (isect_vec){0, 0, 0}, other, 1, &found)) return ISECT_MISS;
  if (!has_faces(other)) {
    *depth = isect_depth_in(shape, other, normal);
    return ISECT_OK;
  }
  escape_room room;
  surroundings around = surroundings_of_one(other);
  *depth = isect_depth_in_bounds(shape, body_of(other)->box, normal);
  /* The search plans in plain doubles, which must neither overflow nor be flushed to zero. */
  const padded_box own = padded_box_of(shape), bounds = {body_of(other)->box, 0};
  if (magnitude_of(&own) > 0x1p-900 &&
      larger(magnitude_of(&own), magnitude_of(&bounds)) < DBL_MAX / 16 &&
      isect_find_escape(&around, shape, *depth, NULL, NULL, &room, &push)) {
    *depth = isect_vec_length(push);
    *normal = isect_vec_normalized(push);
  }
  return ISECT_OK;
}
