/* Queries on the very threshold between two answers, where a filter's whole bound is needed. */
#include "../cases/harness.h"
#include "../cases/motions.h"
#include "../cases/shapes.h"
#include "../oracle/check.h"
#include "../oracle/oracle.h"

#include <math.h>

/* A point of the wall or triangle, give or take `height` times the size of its coordinates. */
static void point_near(struct random *random, const struct blueprint *target, double height,
                       double *point) {
  const double *p = target->numbers, *q = p + target->dim, *r = target->dim == 3 ? q + 3 : q;
  double s = fabs(random_signed(random)) / 2, t = fabs(random_signed(random)) / 2;
  for (int axis = 0; axis < target->dim; axis++) {
    double on = p[axis] + s * (q[axis] - p[axis]) + t * (r[axis] - p[axis]);
    point[axis] = on + on * height * random_signed(random);
  }
}

static double any_height(struct random *random) {
  return one_in(random, 2) ? 1 : power_of_two(-random_between(random, 0, 60));
}

/* Its `from`, or its end, is as close to the hit as doubles allow. The numerator and the
 * denominator of the hit's parameter each cancel in turn, so that either one's error can decide. */
static void make_cast(struct random *random, struct query *query) {
  static const int targets[2] = {1 << ISECT_SEGMENT | 1 << ISECT_LINE,
                                 TRIANGLES | 1 << ISECT_PLANE_THROUGH};
  int dim = random_between(random, 2, 3);
  struct blueprint *path = &query->shapes[0], *target = &query->shapes[1];
  double numbers[9] = {0};
  for (int i = 0; i < 9; i++) {
    numbers[i] = random_signed(random);
    if (i >= dim && one_in(random, 4)) numbers[i] *= power_of_two(random_between(random, 0, 20));
  }
  blueprint_set(target, random_form(random, targets[dim - 2]), dim, numbers);

  point_near(random, target, any_height(random), numbers);
  /* From beside the target's first point, the numerator has almost no error. */
  if (one_in(random, 3))
    for (int axis = 0; axis < dim; axis++)
      numbers[axis] = nudge(target->numbers[axis], random_between(random, -99, 99));
  point_near(random, target, one_in(random, 2) ? 0 : any_height(random), numbers + dim);
  /* And for a short path, the denominator has. */
  if (one_in(random, 3))
    for (int axis = 0; axis < dim; axis++)
      numbers[axis] = nudge(numbers[dim + axis], random_between(random, -9, 9));
  blueprint_set(path, one_in(random, 2) ? ISECT_SEGMENT : ISECT_RAY_THROUGH, dim, numbers);

  query->kind = QUERY_CAST;
  query->number = 0;
  if (one_in(random, 3)) return;
  double hit = oracle_threshold(query);
  query->number = hit > 0 ? nudge(hit, random_between(random, -1, 1)) : 0;
}

/* A path that starts on its target misses it from any `from` above 0, however small. */
static void make_start_on_target(struct random *random, struct query *query) {
  struct blueprint *path = &query->shapes[0], *target = &query->shapes[1];
  for (int axis = 0; axis < path->dim; axis++) path->numbers[axis] = target->numbers[axis];
  query->number = power_of_two(random_between(random, -1074, -1000));
}

/* A ray that runs along its target but for rounding, which decides the end where they meet. */
static void make_parallel(struct random *random, struct query *query) {
  struct blueprint *path = &query->shapes[0], *target = &query->shapes[1];
  double stretch = random_signed(random);
  for (int i = 0, dim = path->dim; i < dim; i++)
    path->numbers[dim + i] = stretch * (target->numbers[dim + i] - target->numbers[i]);
  path->form = ISECT_RAY;
  if (one_in(random, 3)) query->kind = QUERY_INTERSECTS;
  query->number = 0;
}

/* Three planes on one line through the origin. Their corner is 0 / 0, and only the first 0 is free
 * of rounding errors. */
static void make_pencil(struct random *random, struct query *query) {
  double numbers[9] = {0};
  for (int i = 0; i < 3; i++) {
    for (int j = i == 0 ? 3 : 6; j < 9; j++) numbers[j] = random_signed(random);
    blueprint_set(&query->shapes[i], ISECT_PLANE_THROUGH, 3, numbers);
  }
  query->kind = QUERY_THREE;
  query->number = 0;
}

/* Two solids, with a tolerance or a radius that is their gap but for rounding. */
static void make_gap(struct random *random, struct query *query) {
  struct source source = random_source(random, random_between(random, 2, 3));
  source.family = one_in(random, 2) ? UNIFORM : TENTHS;
  source.scale = 1;
  int forms = forms_of_dimension(source.dim) & (FIXED_SIZE | (one_in(random, 4) ? HULLS : 0));
  for (int i = 0; i < 2; i++) {
    struct blueprint *shape = &query->shapes[i];
    random_shape(&source, random_form(random, forms), 4, shape);
    if (among(shape->form, ROUND_FORMS)) shape->numbers[shape->count - 1] /= 8;
  }
  query->kind = QUERY_INTERSECTS;
  query->number = 0;
  double gap = oracle_threshold(query), *slack = &query->number;
  if (among(query->shapes[0].form, ROUND_FORMS) && one_in(random, 2)) {
    slack = &query->shapes[0].numbers[query->shapes[0].count - 1];
    if (one_in(random, 2)) query->kind = QUERY_DISTANCE;
  }
  *slack = fabs(nudge(*slack + gap, random_between(random, -1, 1)));
}

/* A shape whose first corner is on a triangle, or close to it; in 2D, to its edge. */
static void make_graze(struct random *random, struct query *query) {
  int dim = random_between(random, 2, 3);
  double numbers[9];
  for (int i = 0; i < 2; i++) {
    for (int j = 0; j < 9; j++) numbers[j] = random_signed(random);
    if (i == 1)
      point_near(random, &query->shapes[0], one_in(random, 2) ? 0 : any_height(random), numbers);
    isect_form form =
        random_form(random, i == 0 ? TRIANGLES : POINTS | CAST_PATHS | TRIANGLES | 1 << ISECT_BOX);
    blueprint_set(&query->shapes[i], form, dim, numbers);
  }
  query->kind = one_in(random, 2) ? QUERY_INTERSECTS : QUERY_DISTANCE;
  query->number = 0;
}

/* A round mover whose radius is the least gap on its way, or a little more: it grazes, starts in
 * touch or ends in touch. A slow one needs all of its t's precision, and a target that is tiny has
 * corners that only its normal tells apart. */
static void make_close_pass(struct random *random, struct query *query) {
  int dim = random_between(random, 2, 3), targets = POINTS | PATHS | TRIANGLES | BOXES | CAPSULES;
  double numbers[9];
  for (int i = 0; i < 3; i++) {
    double size = i > 0 && one_in(random, 3) ? power_of_two(-random_between(random, 0, 40)) : 2;
    for (int j = 0; j < 9; j++) numbers[j] = size * random_signed(random);
    int forms = i == 0 ? ROUND_FORMS : i == 1 ? targets : POINTS;
    struct blueprint *shape = &query->shapes[i];
    blueprint_set(shape, random_form(random, forms & forms_of_dimension(dim)), dim, numbers);
    if (among(shape->form, ROUND_FORMS)) shape->numbers[shape->count - 1] = 0x1p-6;
  }
  query->kind = QUERY_SWEEP;
  query->number = 0;
  double *radius = &query->shapes[0].numbers[query->shapes[0].count - 1];
  *radius = nudge(*radius + oracle_threshold(query), random_between(random, -2, 2));
  if (one_in(random, 2)) *radius += *radius * power_of_two(-random_between(random, 1, 50));
  if (one_in(random, 4)) follow_up(random, query);
}

/* A box whose corner passes that of another but for rounding, so it may enter one slab as it leaves
 * the next. */
static void make_corner_pass(struct random *random, struct query *query) {
  int dim = random_between(random, 2, 3);
  double boxes[2][6], motion[3] = {0}, stretch = 2 + random_signed(random);
  for (int i = 0; i < 2; i++) {
    for (int j = 0; j < 6; j++) boxes[i][j] = random_signed(random) / 3 + i;
    blueprint_set(&query->shapes[i], ISECT_BOX, dim, boxes[i]);
  }
  for (int axis = 0; axis < dim; axis++) {
    int end = one_in(random, 2) * dim;
    motion[axis] = stretch * (boxes[1][axis + end] - boxes[0][axis + dim - end]);
  }
  blueprint_set(&query->shapes[2], ISECT_POINT, dim, motion);
  query->kind = QUERY_SWEEP;
  query->number = 0;
}

/* A ball drops on an edge so short and so nearly level that no height tells its ends apart. */
static void make_tiny_edge(struct random *random, struct query *query) {
  double length = power_of_two(-random_between(random, 28, 34)), x = length * random_signed(random);
  double rise = length * length * random_signed(random), height = 3 + random_signed(random);
  blueprint_set(&query->shapes[0], ISECT_CIRCLE, 2, (double[]){x, height, 1});
  blueprint_set(&query->shapes[1], ISECT_SEGMENT, 2, (double[]){-length, 0, length, rise});
  blueprint_set(&query->shapes[2], ISECT_POINT, 2, (double[]){0, -4});
  query->kind = QUERY_SWEEP;
  query->number = 0;
}

/* A huge ball drops on a small triangle, whose corners lose most of their bits as seen from it. */
static void make_huge_ball(struct random *random, struct query *query) {
  double corners[9] = {-1, 0, -1, 1, 0, -1, 0, 0, 1},
         radius = power_of_two(random_between(random, 16, 24));
  for (int i = 1; i < 9; i += 3) corners[i] = random_signed(random) / 8 / radius;
  blueprint_set(&query->shapes[0], ISECT_SPHERE, 3, (double[]){0, 2 * radius, 0, radius});
  blueprint_set(&query->shapes[1], ISECT_TRIANGLE, 3, corners);
  blueprint_set(&query->shapes[2], ISECT_POINT, 3, (double[]){0, -2 * radius, 0});
  query->kind = QUERY_SWEEP;
  query->number = 0;
}

/* A triangle with its first corner on the outline of a square polygon, inside it or outside. */
static void make_corner_on_polygon(struct random *random, struct query *query) {
  double numbers[6] = {4 * random_between(random, 0, 2), 0};
  numbers[1] = 8 * random_between(random, 0, 1);
  for (int i = 2; i < 6; i++) numbers[i] = numbers[i % 2] + random_between(random, -3, 3);
  blueprint_set(&query->shapes[0], ISECT_TRIANGLE, 2, numbers);
  query->shapes[1] =
      (struct blueprint){ISECT_POLYGON, 2, 8, {0, 0, 8, 0, 8, 8, 0, 8}, 1, {4}, false};
  query->kind = QUERY_PENETRATION;
  query->number = 0;
}

static void make_mover_case(struct random *random, uint64_t turn, struct query *query) {
  switch (turn % 16) {
  case 0: make_tiny_edge(random, query); break;
  case 1: make_corner_on_polygon(random, query); break;
  case 3: make_huge_ball(random, query); break;
  default: (turn % 4 == 2 ? make_corner_pass : make_close_pass)(random, query);
  }
}

int main(int argc, char **argv) {
  static struct query query;
  struct options options = read_options(argc, argv, 6000);
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    make_cast(&random, &query);
    if (one_in(&random, 20)) make_start_on_target(&random, &query);
    if (one_in(&random, 10)) make_parallel(&random, &query);
    if (one_in(&random, 50)) make_pencil(&random, &query);
    fails(check_query(&query, explaining()), signatures[query.kind].name, i);
    if (i % 3 < 2)
      (i % 3 == 0 ? make_gap : make_graze)(&random, &query);
    else
      make_mover_case(&random, i / 3, &query);
    fails(check_query(&query, explaining()), signatures[query.kind].name, i);
  }
  return finish("thresholds");
}
