/* The tree's pads, each by itself: a pad on the boxes must not hide a missing one on the probe. */
#include "filters.h"

#include <math.h>

static num in_frame(const struct framed_box *box, vec point, int axis) {
  return sub(mul(point.at[axis], exact(box->scale)), exact(box->shift[axis]));
}

static num beyond(bool upward, num outer, num inner) {
  return upward ? sub(outer, inner) : sub(inner, outer);
}

double framing_ratio(const struct specimen *s) {
  struct framed_box box = watch_framing(&s->shapes[2], &s->shapes[1]);
  double worst = 0;
  for (int i = 0; i < 6; i++) {
    double side = box.sides[i % 2][i / 2];
    /* Sides past the frame's limit are moved outward to it, and have no pad. */
    if (!(fabs(side) < 0x1p60)) continue;
    num left = beyond(i % 2, exact(side), in_frame(&box, s->figures[1].p[i % 2], i / 2));
    worst = fmax(worst, pad_ratio(left, fabs(side) * box.slack + box.grain));
  }
  return worst;
}

/* The frame's units that the path covers, on its main axis, while its parameter rises by 1. */
static num speed_of(const struct figure *path, const struct framed_box *box) {
  double step = rounded(absolute(path->direction.at[largest_axis(path->direction)]));
  return mul(exact(step), exact(box->scale));
}

static double slab_time_ratio(const struct specimen *s, const struct framed_box *box,
                              const struct flight_plan *plan, int axis, bool far) {
  const struct figure *path = &s->figures[0];
  num rate = mul(path->direction.at[axis], exact(box->scale));
  bool upper = far != (sign(rate) == 0 ? plan->rates[0][axis] < 0 : sign(rate) < 0);
  double side = box->sides[upper][axis], got = plan->times[far][axis];
  if (!isfinite(side) || isnan(got)) return 0;
  num margin = mul(exact(s->query->number), exact(upper ? box->scale : -box->scale));
  num run = sub(add(exact(side), margin), in_frame(box, path->p[0], axis));
  bool loses_the_start = far ? got < INFINITY : got > 0;
  if (sign(rate) == 0) return sign(run) != (upper ? -1 : 1) && loses_the_start ? INFINITY : 0;

  num time = sub(over(mul(run, speed_of(path, box)), rate), exact(plan->head_start));
  if (sign(time) < 0) return !far && got > 0 ? INFINITY : 0;
  if (isinf(got)) return far == (got > 0) ? 0 : INFINITY;
  double slow = fabs(plan->rates[0][axis]), fast = fabs(plan->rates[1][axis]);
  double lead = fabs(plan->origins[0][axis] - plan->origins[1][axis]) / 2;
  double pad = (lead - fabs(rounded(margin))) * slow + fabs(got) * (fast - slow) / (fast + slow);
  return pad_ratio(beyond(far, exact(got), time), pad);
}

double slab_times_ratio(const struct specimen *s) {
  struct framed_box box = watch_framing(&s->shapes[2], &s->shapes[1]);
  struct flight_plan plan =
      watch_flight(&s->shapes[2], &s->shapes[1], &s->shapes[0], s->query->number);
  double worst = 0;
  for (int i = 0; i < 6 && plan.along_ray; i++)
    worst = fmax(worst, slab_time_ratio(s, &box, &plan, i / 2, i % 2));
  return worst;
}

double limit_ratio(const struct specimen *s) {
  struct framed_box box = watch_framing(&s->shapes[2], &s->shapes[1]);
  struct flight_plan plan = watch_flight(&s->shapes[2], &s->shapes[1], &s->shapes[0], 0);
  if (!plan.along_ray || isinf(plan.limit)) return 0;
  num speed = speed_of(&s->figures[0], &box);
  return pad_ratio(sub(exact(plan.limit), sub(speed, exact(plan.head_start))),
                   plan.limit * box.slack + box.grain + rounded(speed) * 0x1p-38);
}

double squared_gap_ratio(const struct specimen *s) {
  struct framed_box a = watch_framing(&s->shapes[2], &s->shapes[1]);
  struct framed_box b = watch_framing(&s->shapes[2], &s->shapes[0]);
  num truth = exact(0);
  for (int i = 0; i < 6; i++) {
    double low = (i % 2 ? a : b).sides[1][i / 2], high = (i % 2 ? b : a).sides[0][i / 2];
    if (low >= high) continue;
    num gap = sub(exact(high), exact(low));
    truth = add(truth, mul(gap, gap));
  }
  double distance = sqrt(rounded(truth)) * (1 - 0x1p-40) / a.scale, got, limit;
  watch_gap(&s->shapes[2], &s->shapes[1], &s->shapes[0], distance, &got, &limit);
  return isinf(limit) ? 0 : pad_ratio(sub(exact(limit), exact(got)), limit - rounded(truth));
}

double widening_ratio(const struct specimen *s) {
  double sides[2][3], margin = s->query->number, worst = 0;
  watch_widening(&s->shapes[1], margin, sides);
  for (int i = 0; i < 6 && margin > 0; i++) {
    if (isinf(sides[i % 2][i / 2])) continue;
    num given = s->figures[1].p[i % 2].at[i / 2];
    num left = sub(beyond(i % 2, exact(sides[i % 2][i / 2]), given), exact(margin));
    worst = fmax(worst, pad_ratio(left, margin * 0x1p-50 + fabs(rounded(given)) * 0x1p-51));
  }
  return worst;
}
