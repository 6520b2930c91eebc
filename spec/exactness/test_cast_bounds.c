/* Paths on the thresholds of the kernels that cast: grazing, through an edge or a seam, and
 * starting or ending on the surface. They come at every closeness, and on grids of every fineness,
 * so that some fall just inside each error bound. --only takes a target. */
#include "../cases/harness.h"
#include "../cases/shapes.h"
#include "../oracle/check.h"
#include "../oracle/oracle.h"

#include <math.h>
#include <string.h>

struct arrow {
  double at[3];
};

/* With `bits` above 0, all numbers are whole until they are scaled, and ties are exact. */
struct setting {
  struct random *random;
  int dim, bits;
  double scale;
  struct arrow shift;
};

/* A point on a target, and a direction in which to pass it. */
struct aim {
  struct arrow point, direction;
};

static const struct arrow nowhere = {{0, 0, 0}};

/* a + s b */
static struct arrow moved(struct arrow a, double s, struct arrow b) {
  for (int i = 0; i < 3; i++) a.at[i] += s * b.at[i];
  return a;
}

static struct arrow stretched(struct arrow a, double s) { return moved(nowhere, s, a); }

static double length_of(struct arrow a) {
  return sqrt(a.at[0] * a.at[0] + a.at[1] * a.at[1] + a.at[2] * a.at[2]);
}

static struct arrow crossed(struct arrow a, struct arrow b) {
  struct arrow c;
  for (int i = 0; i < 3; i++)
    c.at[i] = a.at[(i + 1) % 3] * b.at[(i + 2) % 3] - a.at[(i + 2) % 3] * b.at[(i + 1) % 3];
  return c;
}

static double any_number(const struct setting *s, int bits) {
  double x = random_signed(s->random);
  return s->bits ? round(ldexp(x, bits)) : x;
}

/* Some lie along an axis, or square to one. */
static struct arrow any_arrow(const struct setting *s, int bits) {
  struct arrow a = nowhere;
  bool flush = one_in(s->random, 4);
  while (length_of(a) == 0)
    for (int i = 0; i < s->dim; i++)
      a.at[i] = flush && one_in(s->random, 2) ? 0 : any_number(s, bits);
  return a;
}

/* A positive factor from 2^least to 2^most; on a grid, a small one. */
static double any_factor(const struct setting *s, int least, int most) {
  if (s->bits) return random_between(s->random, 1, 3);
  double fraction = 1 + fabs(random_signed(s->random));
  return one_in(s->random, 3) ? fraction : ldexp(fraction, random_between(s->random, least, most));
}

/* Zero, or a little to either side. */
static double any_closeness(const struct setting *s) {
  if (s->bits || one_in(s->random, 3)) return 0;
  double x = random_signed(s->random);
  return ldexp(x, -random_between(s->random, 0, 56));
}

static struct arrow placed(const struct setting *s, struct arrow point) {
  return stretched(moved(point, 1, s->shift), s->scale);
}

static void append(struct blueprint *shape, struct arrow a) {
  for (int i = 0; i < shape->dim; i++) shape->numbers[shape->count++] = a.at[i];
}

static void begin_shape(const struct setting *s, isect_form form, struct blueprint *shape) {
  shape->form = form;
  shape->dim = s->dim;
  shape->count = shape->part_count = 0;
}

/* ---- Balls and capsules ---- */

/* On a grid its length is whole too, by Lebesgue's identity. */
static struct arrow any_radial(const struct setting *s) {
  if (!s->bits) return any_arrow(s, 0);
  struct arrow a = any_arrow(s, (s->bits + 3) / 4);
  double m = a.at[0], n = a.at[1], p = a.at[2];
  return (struct arrow){{m * m - n * n - p * p, 2 * m * n, 2 * m * p}};
}

static struct arrow square_to(const struct setting *s, struct arrow radial) {
  return crossed(radial, s->dim == 2 ? (struct arrow){{0, 0, 1}} : any_arrow(s, 1));
}

static struct aim stage_round(const struct setting *s, bool has_axis, struct blueprint *target) {
  struct random *random = s->random;
  struct arrow radial = any_radial(s), axis = nowhere, tangent = square_to(s, radial);
  struct aim aim = {radial, tangent};
  begin_shape(s, has_axis ? ISECT_CAPSULE : s->dim == 2 ? ISECT_CIRCLE : ISECT_SPHERE, target);
  append(target, placed(s, nowhere));
  if (has_axis) {
    axis = square_to(s, radial);
    if (one_in(random, 4)) aim.direction = moved(axis, any_closeness(s), tangent);
    if (one_in(random, 6)) axis = moved(axis, -1, radial);
    axis = stretched(axis, one_in(random, 30) ? 0 : 2 * any_factor(s, -20, 30));
    double level = random_between(random, 0, 2) / 2.0;
    aim.point = moved(radial, level + any_closeness(s), axis);
    append(target, placed(s, axis));
  }
  bool thin = one_in(random, 30);
  target->numbers[target->count++] = thin ? 0 : length_of(radial) * s->scale;
  aim.point = moved(aim.point, thin ? -1 : any_closeness(s), radial);
  double steepness = one_in(random, 3) ? any_factor(s, -12, 12) : any_closeness(s);
  aim.direction = moved(aim.direction, -steepness, radial);
  return aim;
}

static struct aim stage_ball(const struct setting *s, struct blueprint *target) {
  return stage_round(s, false, target);
}

static struct aim stage_capsule(const struct setting *s, struct blueprint *target) {
  return stage_round(s, true, target);
}

/* ---- Shapes with corners ---- */

/* At a corner, or between two or three of them; from anywhere, or along an edge or face. */
static struct aim aim_among(const struct setting *s, const struct arrow *corners, int count) {
  struct random *random = s->random;
  struct arrow p = corners[random_between(random, 0, count - 1)], sides[2];
  struct aim aim = {p, nowhere};
  for (int i = 0; i < 2; i++) {
    sides[i] = moved(corners[random_between(random, 0, count - 1)], -1, p);
    aim.point = moved(aim.point, random_between(random, 0, 2) / 4.0, sides[i]);
    aim.direction = moved(aim.direction, random_between(random, -1, 1), sides[i]);
  }
  struct arrow aside = any_arrow(s, s->bits);
  bool along = length_of(aim.direction) > 0 && one_in(random, 2);
  aim.direction = along ? moved(aim.direction, any_closeness(s), aside) : aside;
  aside = any_arrow(s, 0);
  aim.point = moved(aim.point, any_closeness(s), aside);
  if (one_in(random, 4)) {
    struct arrow start = moved(p, any_closeness(s), aside);
    aim.direction = moved(aim.point, -1, start);
  }
  /* The narrowest miss on a grid: (k, k + 1) x (1, 1) is -1. */
  if (s->bits && one_in(random, 4)) {
    double k = any_number(s, s->bits), step = one_in(random, 2) ? 1 : -1;
    for (int i = 0; i < s->dim; i++) {
      aim.direction.at[i] = k + random_between(random, 0, 1);
      aim.point.at[i] += step;
    }
  }
  return aim;
}

/* In some, the first three are level with each other. */
static void choose_corners(const struct setting *s, struct arrow *corners, int count) {
  for (int i = 0; i < count; i++) corners[i] = stretched(any_arrow(s, s->bits - 1), 4);
  if (!one_in(s->random, 5)) return;
  int axis = random_between(s->random, 0, s->dim - 1);
  for (int i = 1; i < count && i < 3; i++) corners[i].at[axis] = corners[0].at[axis];
}

static void lay_corners(const struct setting *s, isect_form form, const struct arrow *corners,
                        int count, struct blueprint *shape) {
  begin_shape(s, form, shape);
  for (int i = 0; i < count; i++) append(shape, placed(s, corners[i]));
}

/* Or a point. */
static void lay_path(const struct setting *s, isect_form form, const struct arrow ends[2],
                     struct blueprint *path) {
  bool has_direction = form == ISECT_RAY || form == ISECT_LINE_ALONG;
  lay_corners(s, form, ends, form == ISECT_POINT || has_direction ? 1 : 2, path);
  if (has_direction)
    append(path, stretched(moved(ends[1], -1, ends[0]), s->scale * any_factor(s, -30, 30)));
}

static struct aim stage_path(const struct setting *s, struct blueprint *target) {
  struct arrow ends[2];
  choose_corners(s, ends, 2);
  lay_path(s, random_form(s->random, POINTS | PATHS), ends, target);
  return aim_among(s, ends, 2);
}

static struct aim stage_triangle(const struct setting *s, struct blueprint *target) {
  struct arrow corners[3];
  choose_corners(s, corners, 3);
  lay_corners(s, ISECT_TRIANGLE, corners, 3, target);
  return aim_among(s, corners, 3);
}

static struct aim stage_box(const struct setting *s, struct blueprint *target) {
  struct arrow ends[2], corners[8];
  choose_corners(s, ends, 2);
  for (int i = 0; i < 8; i++)
    for (int axis = 0; axis < 3; axis++) corners[i].at[axis] = ends[i >> axis & 1].at[axis];
  lay_corners(s, ISECT_BOX, ends, 2, target);
  return aim_among(s, corners, 8);
}

/* Some are flat, or would be but for rounding. */
static struct aim stage_hull(const struct setting *s, struct blueprint *target) {
  struct arrow corners[5];
  int count = random_between(s->random, s->dim, 5);
  choose_corners(s, corners, count);
  if (count > 3 && one_in(s->random, 4))
    corners[3] = moved(moved(corners[1], 1, corners[2]), -1, corners[0]);
  lay_corners(s, ISECT_HULL, corners, count, target);
  return aim_among(s, corners, count);
}

/* Some of the faces of a tetrahedron, in any form. */
static struct aim stage_convex(const struct setting *s, struct blueprint *target) {
  struct arrow corners[4];
  choose_corners(s, corners, 4);
  begin_shape(s, ISECT_CONVEX, target);
  for (int i = random_between(s->random, 0, 2); i < 4; i++) {
    struct arrow p[3] = {corners[i], corners[(i + 1 + i % 2) % 4], corners[(i + 2 - i % 2) % 4]};
    struct arrow normal = crossed(moved(p[1], -1, p[0]), moved(p[2], -1, p[0]));
    isect_form form = random_form(s->random, PLANES);
    for (int j = 0; j < 3; j++) p[j] = placed(s, p[j]);
    if (form != ISECT_PLANE_THROUGH) p[1] = normal;
    if (form == ISECT_PLANE_EQUATION) {
      p[1] = nowhere;
      for (int axis = 0; axis < 3; axis++) p[1].at[0] -= normal.at[axis] * p[0].at[axis];
      p[0] = normal;
    }
    for (int j = 0; j < 3; j++) append(target, p[j]);
    target->parts[target->part_count++] = form;
  }
  return aim_among(s, corners, 4);
}

/* ---- The cases ---- */

static const struct target {
  const char *name;
  struct aim (*stage)(const struct setting *s, struct blueprint *target);
  int least_dim, share; /* of the count, in hundredths; the oracle is slow at hulls */
} targets[] = {{"ball", stage_ball, 2, 100},   {"capsule", stage_capsule, 2, 100},
               {"path", stage_path, 2, 100},   {"triangle", stage_triangle, 2, 100},
               {"box", stage_box, 2, 100},     {"hull", stage_hull, 2, 20},
               {"convex", stage_convex, 3, 80}};

/* The scales reach both ends of the moderate numbers. */
static struct setting any_setting(struct random *random, const struct target *target) {
  struct setting s = {random, random_between(random, target->least_dim, 3), 0, 1, nowhere};
  if (one_in(random, 2)) s.bits = random_between(random, 1, one_in(random, 3) ? 4 : 32);
  if (one_in(random, 4)) s.scale = power_of_two(random_between(random, -80, 118 - s.bits));
  if (one_in(random, 2)) {
    s.shift = any_arrow(&s, s.bits);
    s.shift = stretched(s.shift, any_factor(&s, -30, 20));
  }
  return s;
}

/* On one line through the origin, exactly, though their differences round. */
static void put_in_line(const struct setting *s, struct query *query) {
  struct arrow along = any_arrow(s, s->bits);
  for (struct blueprint *shape = query->shapes; shape < query->shapes + 2; shape++) {
    size_t count = shape->count;
    for (shape->count = 0; shape->count < count;) {
      double size = power_of_two(random_between(s->random, -6, 6));
      append(shape, stretched(along, one_in(s->random, 2) ? size : -size));
    }
  }
}

/* One number leaves the grid by the least step, and the zeros change their sign. */
static void disturb(struct random *random, struct blueprint *shape) {
  double *x = &shape->numbers[random_between(random, 0, (int)shape->count - 1)];
  if (*x != 0) *x = nudge(*x, one_in(random, 2) ? 1 : -1);
  for (size_t i = 0; i < shape->count; i++)
    if (shape->numbers[i] == 0) shape->numbers[i] = -shape->numbers[i];
}

static void make_query(const struct setting *s, const struct target *target, struct query *query) {
  struct random *random = s->random;
  struct aim aim = target->stage(s, &query->shapes[1]);
  double back = one_in(random, 4) ? any_closeness(s) : any_factor(s, -16, 24);
  if (one_in(random, 5)) back = 1;
  double ahead = one_in(random, 3) ? any_closeness(s) : any_factor(s, -12, 12);
  if (one_in(random, 10)) back = -back;
  struct arrow ends[2] = {moved(aim.point, -back, aim.direction),
                          moved(aim.point, ahead, aim.direction)};
  bool casts = among(query->shapes[1].form, ROUND_FORMS) || !one_in(random, 4);
  isect_form form = random_form(random, casts ? CAST_PATHS : POINTS | PATHS);
  if (form == ISECT_POINT) ends[0] = aim.point;
  lay_path(s, form, ends, &query->shapes[0]);
  if (among(query->shapes[1].form, POINTS | PATHS) && one_in(random, 8)) put_in_line(s, query);
  if (one_in(random, s->bits ? 2 : 8)) disturb(random, &query->shapes[!one_in(random, 3)]);
  query->kind = casts ? QUERY_CAST : QUERY_INTERSECTS;
  query->number = 0;
  if (!casts || !one_in(random, 4)) return;
  double hit = oracle_threshold(query);
  query->number = hit > 0 ? nudge(hit, random_between(random, -1, 1)) : fabs(random_signed(random));
  if (one_in(random, 3)) query->number *= 1 + any_closeness(s);
}

int main(int argc, char **argv) {
  static struct query query;
  struct options options = read_options(argc, argv, 12000);
  for (size_t kind = 0; kind < sizeof targets / sizeof *targets; kind++) {
    const struct target *target = &targets[kind];
    if (options.only && strcmp(options.only, target->name) != 0) continue;
    for (uint64_t i = options.first; i < options.first + options.count; i++) {
      if (i % 100 >= (uint64_t)target->share) continue;
      struct random random = random_for(options.seed, i);
      struct setting setting = any_setting(&random, target);
      make_query(&setting, target, &query);
      fails(check_query(&query, explaining()), target->name, i);
    }
  }
  return finish("cast bounds");
}
