/* The depth of a convex shape is unique, and the way out is not. */
#include "obstacle.h"
#include "rules.h"

#include <math.h>

const char *fault_in_unit(const double *numbers, int dim) {
  for (int axis = 0; axis < 3; axis++)
    if (!isfinite(numbers[axis]) || (axis == dim && numbers[axis] != 0)) return "not a vector";
  vec v = exact_vec(numbers, 3);
  bool is_unit = compare(absolute(sub(dot(v, v), exact(1))), exact(0x1p-48)) <= 0;
  return is_unit ? NULL : "the normal's length is not 1";
}

/* The depth and the normal are each within 2^-40. Among faces, the move is rounded as a position
 * is. */
static const char *fault_in_way_out(const struct frame *mover, const struct obstacle *obstacle,
                                    const double *values) {
  const char *fault = fault_in_unit(&values[1], mover->dim);
  if (fault || values[0] == HUGE_VAL) return fault;
  if (!(values[0] > 0)) return "the depth is not positive";
  num depth = exact(values[0]), slack = add(times_two_to(depth, -39), exact(0x1p-1072));
  if (obstacle->has_faces) slack = add(slack, times_two_to(reach_of(mover), -48));
  struct frame moved = moved_frame(mover, scaled(exact_vec(&values[1], 3), depth));
  return first_penetrated(&moved, obstacle, slack) == NOT_PENETRATED ? NULL : "it is no way out";
}

void expect_penetration(struct expected *expected, const struct figure pair[2],
                        const struct answer *answer) {
  struct frame mover = frame_of(&pair[0]);
  struct obstacle obstacle = obstacle_of(&pair[1]);
  if (first_penetrated(&mover, &obstacle, exact(0)) == NOT_PENETRATED)
    expected->status = ISECT_MISS;
  if (expected->status != ISECT_OK || answer->status != ISECT_OK) return;
  if (obstacle.has_faces) {
    expect_number(expected, answer->values[0]);
  } else {
    struct surd gap = widest_parting(&mover, &obstacle.parts[0]).gap;
    expect_length(expected, (struct surd){negated(gap.base), -gap.sign, gap.radicand});
  }
  for (size_t i = 1; i < 4; i++) expect_number(expected, answer->values[i]);
  expected->fault = fault_in_way_out(&mover, &obstacle, answer->values);
}
