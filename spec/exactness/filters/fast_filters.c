/* The bounds of the fast kernels, against the quantities that their comments name. */
#include "filters.h"

#include <math.h>

static num cross_2d(vec a, vec b) { return cross(a, b).at[2]; }

static double weights_ratio(const struct specimen *s, const struct claim claims[4]) {
  const vec *a = s->figures[0].p, *b = s->figures[1].p;
  vec corners[4] = {minus(a[0], b[0]), minus(a[1], b[0]), minus(a[1], b[1]), minus(a[0], b[1])};
  double worst = 0;
  for (int i = 0; i < 4; i++)
    worst = fmax(worst, claim_ratio(claims[i], cross_2d(corners[i], corners[(i + 1) % 4])));
  return worst;
}

double rough_weights_ratio(const struct specimen *s) {
  struct sighting seen = watch_segments(&s->shapes[0], &s->shapes[1]);
  return weights_ratio(s, seen.rough);
}

double exact_weights_ratio(const struct specimen *s) {
  struct sighting seen = watch_segments(&s->shapes[0], &s->shapes[1]);
  return weights_ratio(s, seen.fine);
}

double are_apart_ratio(const struct specimen *s) {
  const struct figure *a = &s->figures[0], *b = &s->figures[1];
  return claim_ratio(watch_volume(&s->shapes[0], &s->shapes[1]),
                     dot(minus(b->p[0], a->p[0]), cross(a->direction, b->direction)));
}

static double verdict_ratio(const struct claim claims[2], num n, num d) {
  return fmax(claim_ratio(claims[0], n), claim_ratio(claims[1], d));
}

double wall_ratio(const struct specimen *s) {
  struct sighting seen = watch_cast(&s->shapes[0], &s->shapes[1]);
  vec u = s->figures[0].direction, v = s->figures[1].direction;
  vec w = minus(s->figures[1].p[0], s->figures[0].p[0]);
  num d = cross_2d(u, v);
  return fmax(verdict_ratio(seen.ratios[0], cross_2d(w, u), d),
              verdict_ratio(seen.ratios[1], cross_2d(w, v), d));
}

double plane_ratio(const struct specimen *s) {
  struct sighting seen = watch_cast(&s->shapes[0], &s->shapes[1]);
  const struct figure *path = &s->figures[0], *plane = &s->figures[1];
  return verdict_ratio(seen.ratios[0], negated(height_above(plane, path->p[0])),
                       dot(plane->normal, path->direction));
}

static double edges_ratio(const struct specimen *s, const struct claim claims[4]) {
  const struct figure *path = &s->figures[0];
  const vec *p = s->figures[1].p;
  double worst = 0;
  for (int i = 0; i < 3; i++) {
    vec across = cross(minus(p[i], path->p[0]), minus(p[(i + 1) % 3], path->p[0]));
    worst = fmax(worst, claim_ratio(claims[i], dot(path->direction, across)));
  }
  return worst;
}

double volumes_ratio(const struct specimen *s) {
  struct sighting seen = watch_cast(&s->shapes[0], &s->shapes[1]);
  return edges_ratio(s, seen.rough);
}

double exact_volumes_ratio(const struct specimen *s) {
  struct sighting seen = watch_cast(&s->shapes[0], &s->shapes[1]);
  return edges_ratio(s, seen.fine);
}

static num slab_time(const struct specimen *s, int axis, bool exit) {
  num rate = s->figures[0].direction.at[axis];
  vec side = s->figures[1].p[exit == (sign(rate) > 0)];
  return over(sub(side.at[axis], s->figures[0].p[0].at[axis]), rate);
}

/* What counts is the error of exit / entry, against the narrower margin around 1. */
double slabs_ratio(const struct specimen *s) {
  struct slabs seen = watch_slabs(&s->shapes[0], &s->shapes[1]);
  num entry = exact(0);
  for (int axis = 0; axis < 3; axis++) {
    if (sign(s->figures[0].direction.at[axis]) == 0) return 0;
    num time = slab_time(s, axis, false);
    if (compare(time, entry) > 0) entry = time;
  }
  num margin = exact(fmin(seen.entry - seen.before, seen.after - seen.entry));
  double worst = 0;
  for (int axis = 0; axis < 3; axis++) {
    if (seen.exits[axis] <= 0) continue;
    num as_if_exact = over(mul(exact(seen.exits[axis]), entry), slab_time(s, axis, true));
    worst = fmax(worst, ratio_of(sub(as_if_exact, exact(seen.entry)), margin));
  }
  return worst;
}
