/* The bounds of the rough sweep. */
#include "../../oracle/axes.h"
#include "filters.h"

#include <math.h>

/* The claim is true of the radii on one side of the gap. This closes in on the one nearest to that
 * for which it is made, and returns the share of the pad that is gone there. */
static double claim_ratio_at(const struct specimen *s, int claim, const struct frame *mover) {
  struct frame target = frame_of(&s->figures[1]);
  struct surd parting = widest_parting(mover, &target).gap;
  if (parting.sign <= 0) return 0;
  num gap = surd_root(parting);
  const isect_shape *shapes = s->shapes;
  double middle = rounded(gap), side = claim == GOES_IN ? 1 : -1, worst = 0;
  double pad = watch_sweep(&shapes[0], middle, shapes[2].p[0], &shapes[1]).pad, room = pad;
  if (middle < 4 * pad || middle < 0x1p-78) return 0;
  for (int halvings = 0; halvings < 8; halvings++) {
    double radius = middle + side * room, step = ldexp(pad, -halvings);
    bool is_made = watch_sweep(&shapes[0], radius, shapes[2].p[0], &shapes[1]).made[claim];
    if (is_made) worst = fmax(worst, pad_ratio(mul(exact(side), sub(exact(radius), gap)), pad));
    room += is_made ? -step : step / 2;
  }
  return worst;
}

double sweep_ratio(const struct specimen *s) {
  if (sign(s->figures[0].radius) == 0) return 0;
  struct frame start = frame_of(&s->figures[0]), way = swept_frame(&start, s->figures[2].p[0]);
  return fmax(fmax(claim_ratio_at(s, STAYS_CLEAR, &way), claim_ratio_at(s, GOES_IN, &way)),
              claim_ratio_at(s, STARTS_APART, &start));
}
