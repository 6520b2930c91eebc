/* The entry into a target with a radius between them, by Newton's method on the exact gap. That is
 * convex in t, so no step from either side lands past the entry. */
#include "entry.h"

/* Times count in units of 2^-200 of the motion, so that flush-to-zero cannot touch their sums. One
 * of LEAST_TIME or more is a normal double once it is scaled back. */
enum { TIME_BITS = 200 };
#define WHOLE_TIME 0x1p200
#define LEAST_TIME (DBL_MIN * WHOLE_TIME)

typedef struct {
  travel travel;
  nearest_simplex found;
  closing_gap approach;
} exact_moment;

/* False if the cores touch at t, or are no longer closing. */
static bool stand_at(exact_moment *now, double t) {
  simplex start = now->found.simplex;
  now->travel.share = t / WHOLE_TIME;
  start.travel = t == 0 ? NULL : &now->travel;
  DECIDE(nearest, &start, NO_TOLERANCE, &now->found);
  if (now->found.touching) return false;
  ROUND(approach, &now->found.simplex, now->travel.motion, &now->approach);
  return now->approach.closes;
}

/* A step is within 2^-49 of itself. `before` is never past the entry, and `after` never short of
 * it. The next look is just past `before`, so that once the steps are that small it is an `after`.
 * The last look gives the point and the normal, so it too must be near. */
void isect_enter_by_steps(const isect_shape *mover, isect_vec motion, const isect_shape *target,
                          double guess, sweep_entry *found) {
  exact_moment now = {.travel = {motion, 0, false}, .found.simplex = first_corners(mover, target)};
  double before = 0, after = WHOLE_TIME, t = product(guess, WHOLE_TIME), reached = 0;
  bool has_contact;
  for (;;) {
    has_contact = stand_at(&now, t);
    if (!has_contact || now.approach.order <= 0) after = t;
    if (has_contact) {
      double step = larger(wide_narrowed(now.approach.step, TIME_BITS), -WHOLE_TIME);
      reached = t + step;
      before =
          larger(product(reached, 1 - 0x1p-50) - product(fabs(step), 0x1p-48) - LEAST_TIME, before);
    }
    if (after - smaller(before, t) <= product(after, 0x1p-43) + 4 * LEAST_TIME) break;
    double lead = product(before, 0x1p-44) + (before > 0 || t == 0 ? 2 * LEAST_TIME : 0);
    t = smaller(before + lead, after);
  }
  if (!has_contact) stand_at(&now, before < LEAST_TIME ? 0 : before);
  t = wide_narrowed(wide_of(smaller(larger(reached, before), after)), -TIME_BITS);

  witness ends;
  ROUND(witness, &now.found.simplex, true, &ends);
  isect_vec normal = vec_negated(ends.toward), point = ends.point[1];
  if (vec_is_finite(point)) point = isect_moved(point, normal, radius_of(target));
  *found = (sweep_entry){{t, point, normal, -1}, false, now.found.simplex.count == mover->dim};
}
