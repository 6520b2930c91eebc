#include "source.h"

#include <float.h>
#include <math.h>
#include <string.h>

struct source random_source(struct random *random, int dim) {
  static const enum number_family common[] = {SMALL_GRID, SMALL_GRID, GRID, TENTHS, UNIFORM};
  struct source source = {.random = random, .dim = dim, .scale = 1};
  source.family = one_in(random, 2)
                      ? common[random_between(random, 0, 4)]
                      : (enum number_family)random_between(random, 0, FAMILY_COUNT - 1);
  source.layout = (enum layout)random_between(random, 0, LAYOUT_COUNT - 1);
  source.shaky = one_in(random, 6);
  /* Filters overflow and underflow at 2^(1024 / degree), so middling exponents matter as well. */
  if (source.family <= TIES && one_in(random, 3)) {
    int reach = one_in(random, 2) ? 300 : 1040;
    source.scale = power_of_two(random_between(random, -reach, reach < 960 ? reach : 960));
  }
  return source;
}

static double any_exponent(struct random *random) {
  static const double landmarks[] = {0,         1,        DBL_MAX, DBL_MIN,
                                     0x1p-1074, 0x1p1023, 0x1p512, 0x1p-537};
  double size = one_in(random, 2) ? landmarks[random_between(random, 0, 7)]
                                  : power_of_two(random_between(random, -1074, 1023));
  if (one_in(random, 2)) return size * random_signed(random);
  return one_in(random, 2) ? size : -size;
}

static double unscaled_number(struct random *random, enum number_family family) {
  double small = random_between(random, -3, 3);
  double real = random_signed(random);
  switch (family) {
  case SMALL_GRID: return small == 0 && real > 0.9 ? -0.0 : small;
  case GRID: return random_between(random, 0, 15);
  case TENTHS: return random_between(random, -10, 10) / 10.0;
  case UNIFORM: return real * 100;
  case WIDE_INTEGERS: return (double)(int64_t)(real * power_of_two(random_between(random, 24, 44)));
  case FAR_AWAY: return 1e9 + (one_in(random, 2) ? small : real);
  case TIES: return 0x1p53 + 2 * small;
  case NEAR_TIES:
    if (one_in(random, 2)) return nudge(real < 0 ? -1 : 1, (int)small);
    return small * power_of_two(-random_between(random, 50, 160));
  case SUBNORMAL: return random_between(random, -8, 8) * 0x1p-1074;
  case NEAR_OVERFLOW: return one_in(random, 2) ? small * 0x1p1022 : real * DBL_MAX;
  case SPREAD_EXPONENTS: return real * power_of_two(random_between(random, -70, 70));
  default: return any_exponent(random);
  }
}

static double next_number(struct source *source) {
  return unscaled_number(source->random, source->family) * source->scale;
}

static const double *earlier_point(struct source *source) {
  int count = source->given < REMEMBERED ? source->given : REMEMBERED;
  return source->points[random_between(source->random, 0, count - 1)];
}

/* Quarters keep a point on a grid exactly on its line; other weights leave it just beside. */
static double next_weight(struct random *random) {
  if (one_in(random, 5)) return random_signed(random) + 0.5;
  return one_in(random, 2) ? random_between(random, -2, 3) : random_between(random, 1, 3) / 4.0;
}

static void combine_earlier(struct source *source, int directions, double *point) {
  const double *base = earlier_point(source);
  memcpy(point, base, sizeof source->points[0]);
  for (int i = 0; i < directions; i++) {
    const double *toward = earlier_point(source);
    for (int tries = 0; tries < 3 && toward == base; tries++) toward = earlier_point(source);
    double weight = next_weight(source->random);
    for (int axis = 0; axis < 3; axis++) point[axis] += weight * (toward[axis] - base[axis]);
  }
}

/* Moves a fresh point, if the layout calls for it, onto something that earlier points span. */
static void relate_to_earlier(struct source *source, double *point) {
  struct random *random = source->random;
  switch (source->layout) {
  case RELATED:
    if (source->given >= 2 && one_in(random, 2))
      combine_earlier(source, random_between(random, 0, source->dim - 1), point);
    break;
  case COLLINEAR:
    if (source->given >= 2 && !one_in(random, 6)) combine_earlier(source, 1, point);
    break;
  case COPLANAR:
    if (source->given >= 3 && !one_in(random, 8)) combine_earlier(source, 2, point);
    break;
  case AXIS_ALIGNED:
    for (int axis = 0; source->given >= 1 && axis < 3; axis++)
      if (one_in(random, 2)) point[axis] = earlier_point(source)[axis];
    break;
  default: break;
  }
}

static double shake(struct source *source, double x) {
  if (!source->shaky || !one_in(source->random, 4)) return x;
  return nudge(x, random_between(source->random, -2, 2));
}

void next_point(struct source *source, double *point) {
  double made[3] = {0};
  if (source->stage) stage_point(source->stage, source->random, made);
  for (int axis = 0; !source->stage && axis < source->dim; axis++) {
    made[axis] = next_number(source);
    if (source->shift[axis] != 0) made[axis] += source->shift[axis];
  }
  relate_to_earlier(source, made);
  for (int axis = 0; axis < source->dim; axis++) {
    made[axis] = isfinite(made[axis]) ? shake(source, made[axis]) : next_number(source);
    point[axis] = made[axis];
  }
  memcpy(source->points[source->given++ % REMEMBERED], made, sizeof made);
}

static void repair_vector(struct source *source, double *vector) {
  bool zero = true;
  for (int axis = 0; axis < source->dim; axis++) {
    if (!isfinite(vector[axis])) vector[axis] = next_number(source);
    zero = zero && vector[axis] == 0;
  }
  if (zero) vector[random_between(source->random, 0, source->dim - 1)] = 1;
}

static void offset_to_next(struct source *source, const double *origin, double *offset) {
  next_point(source, offset);
  for (int axis = 0; axis < source->dim; axis++) offset[axis] -= origin[axis];
}

void next_direction(struct source *source, const double *origin, double *direction) {
  struct random *random = source->random;
  offset_to_next(source, origin, direction);
  double stretch = one_in(random, 10) ? power_of_two(random_between(random, -1000, 1000)) : 1;
  bool along_grid = one_in(random, 6);
  for (int axis = 0; axis < source->dim; axis++)
    direction[axis] = stretch * (along_grid ? random_between(random, -1, 1) : direction[axis]);
  repair_vector(source, direction);
}

void next_normal(struct source *source, const double *origin, double *normal) {
  double u[3] = {0}, v[3] = {0};
  if (one_in(source->random, 3)) {
    next_direction(source, origin, normal);
    return;
  }
  offset_to_next(source, origin, u);
  offset_to_next(source, origin, v);
  for (int axis = 0; axis < 3; axis++) {
    int i = (axis + 1) % 3, j = (axis + 2) % 3;
    normal[axis] = u[i] / source->scale * v[j] - u[j] / source->scale * v[i];
  }
  repair_vector(source, normal);
}

double next_length(struct source *source, const double *origin) {
  double offset[3] = {0}, squares = 0;
  offset_to_next(source, origin, offset);
  for (int axis = 0; axis < 3; axis++)
    squares += (offset[axis] / source->scale) * (offset[axis] / source->scale);
  /* IEEE 754 fixes the bits of sqrt, unlike those of hypot. */
  double length = sqrt(squares) * source->scale;
  if (one_in(source->random, 2) || !isfinite(length) || length == 0)
    length = offset[random_between(source->random, 0, source->dim - 1)];
  return fabs(isfinite(length) ? shake(source, length) : next_number(source));
}

double next_radius(struct source *source, const double *center) {
  if (!source->stage) return next_length(source, center);
  return fabs(shake(source, source->stage->radius * source->stage->stretch));
}

void next_edge(struct source *source, const double *origin, int axis, double *edge) {
  double made[3] = {0};
  if (source->stage)
    stage_edge(source->stage, source->random, axis, made);
  else
    offset_to_next(source, origin, made);
  for (int i = 0; i < source->dim; i++) edge[i] = isfinite(made[i]) ? made[i] : 0;
}
