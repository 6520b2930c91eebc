/* Results on a rounding tie, and within 2^-100 of one on either side. Shapes are laid through a
 * point whose x is an odd number of 54 bits; then a coordinate that is 0 moves by a hair. */
#include "../cases/harness.h"
#include "../cases/shapes.h"
#include "../oracle/check.h"
#include "../oracle/rules.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SEGMENTS = 1 << ISECT_SEGMENT, TRIES = 1000 };

static const struct meeting {
  const char *name;
  enum query_kind kind;
  int dim;
  int forms[3];
} meetings[] = {
    {"bare_segments", QUERY_SEGMENTS, 2, {SEGMENTS, SEGMENTS}},
    {"segments", QUERY_INTERSECT, 2, {SEGMENTS, SEGMENTS}},
    {"cast_wall", QUERY_CAST, 2, {CAST_PATHS, PATHS}},
    {"path_and_plane", QUERY_INTERSECT, 3, {PATHS, PLANES}},
    {"cast_plane", QUERY_CAST, 3, {CAST_PATHS, PLANES}},
    {"path_and_triangle", QUERY_INTERSECT, 3, {PATHS, TRIANGLES}},
    {"cast_triangle", QUERY_CAST, 3, {CAST_PATHS, TRIANGLES}},
    {"path_and_box", QUERY_INTERSECT, 3, {PATHS, 1 << ISECT_BOX}},
    {"cast_box", QUERY_CAST, 3, {CAST_PATHS, 1 << ISECT_BOX}},
    {"cast_hull", QUERY_CAST, 3, {CAST_PATHS, HULLS}},
    {"two_planes", QUERY_PLANES, 3, {PLANES & ~(1 << ISECT_PLANE_EQUATION), PLANES}},
    {"three_planes", QUERY_THREE, 3, {PLANES & ~(1 << ISECT_PLANE_EQUATION), PLANES, PLANES}},
};

enum { MEETING_COUNT = sizeof meetings / sizeof *meetings };

/* The axes are x, y and z here, and are turned on their way into a query. */
struct site {
  struct random *random;
  int dim, turn, bits, exponent;
  vec tie;
  vec crease; /* the direction that two planes share */
};

static num odd_number(const struct site *site, int bits) {
  num size = exact((double)(random_bits(site->random) >> (64 - bits) | 1));
  return one_in(site->random, 2) ? size : negated(size);
}

/* Its x is odd, so that an odd number of them leads from the tie to a double. */
static vec any_step(const struct site *site) {
  vec step = axis_vec(0, exact(0));
  for (int axis = 0; axis < site->dim; axis++) step.at[axis] = odd_number(site, site->bits);
  return step;
}

static int turned(const struct site *site, int axis) { return (axis + site->turn) % site->dim; }

static void put(const struct site *site, vec v, int exponent, double *numbers) {
  for (int axis = 0; axis < site->dim; axis++)
    numbers[turned(site, axis)] = rounded(times_two_to(v.at[axis], exponent));
}

/* A shape through the tie. Unless it is a box, its first point is `step` short of it. */
static void lay_shape(const struct site *site, isect_form form, vec step, vec crease,
                      struct blueprint *shape) {
  vec tie = site->tie, onward = scaled(step, exact(2 * random_between(site->random, 0, 3) + 1));
  vec p[3] = {minus(tie, step), plus(tie, onward), plus(plus(tie, step), crease)};
  vec normal = cross(step, crease);
  double numbers[9] = {0};
  if (form == ISECT_RAY || form == ISECT_LINE_ALONG) p[1] = onward;
  if (among(form, TRIANGLES | HULLS)) p[1] = minus(plus(tie, onward), crease);
  if (form == ISECT_BOX) {
    vec corner = {{exact(0x1p30 + 1), exact(0), exact(0x1p30)}};
    p[0] = minus(tie, corner);
    p[1] = plus(plus(tie, corner), axis_vec(1, tie.at[1]));
  }
  for (size_t i = 0; i < 3; i++) put(site, p[i], site->exponent, &numbers[i * (size_t)site->dim]);
  if (form == ISECT_PLANE) put(site, normal, 0, &numbers[3]);
  if (form == ISECT_PLANE_EQUATION) {
    put(site, normal, 0, numbers);
    numbers[3] = rounded(times_two_to(negated(dot(normal, tie)), site->exponent));
  }
  blueprint_set(shape, form == ISECT_HULL ? ISECT_TRIANGLE : form, site->dim, numbers);
  if (form != ISECT_HULL) return;
  /* A tetrahedron on that triangle. The path hits it at the tie if it is on the far side. */
  shape->form = form;
  put(site, plus(tie, any_step(site)), site->exponent, &shape->numbers[shape->count]);
  shape->count += 3;
}

static void choose_site(struct site *site, const struct query *query) {
  struct random *random = site->random;
  site->turn = random_between(random, 0, site->dim - 1);
  site->bits = one_in(random, 4) ? random_between(random, 2, 4) : random_between(random, 5, 50);
  site->exponent =
      one_in(random, 4) ? random_between(random, -900, 800) : random_between(random, 0, 20);
  site->tie = any_step(site);
  site->crease = scaled(any_step(site), exact(2));
  /* Now and then just below a power of two, where rounding up changes the exponent. */
  num x =
      one_in(random, 8) ? sub(exact(0x1p54), exact(1)) : add(exact(0x1.8p53), odd_number(site, 51));
  site->tie.at[0] = one_in(random, 2) ? x : negated(x);
  if (query->kind != QUERY_PLANES) return;
  /* The tie must be the line's anchor: nearest the origin, or zero on the line's main axis. */
  if (query->option) {
    site->crease = cross(site->tie, axis_vec(0, exact(1)));
  } else {
    site->tie.at[2] = exact(0);
    site->crease.at[2] = times_two_to(exact(1), site->bits + 1);
  }
}

static void lay_shapes(const struct site *site, const struct meeting *meeting,
                       struct query *query) {
  for (int i = 0; i < shape_count(query->kind); i++) {
    vec step = any_step(site);
    if (i == 0) step.at[1] = site->tie.at[1];
    vec crease = query->kind == QUERY_PLANES ? site->crease : scaled(any_step(site), exact(2));
    lay_shape(site, random_form(site->random, meeting->forms[i]), step, crease, &query->shapes[i]);
  }
}

/* The exact first point of the result, if it has one. */
static bool exact_result(const struct query *query, vec *point) {
  struct figure f[3] = {{0}};
  for (int i = 0; i < shape_count(query->kind); i++) {
    for (size_t j = 0; j < query->shapes[i].count; j++)
      if (!isfinite(query->shapes[i].numbers[j])) return false;
    f[i] = figure_of(&query->shapes[i]);
    if (is_degenerate(&f[i])) return false;
  }
  if (query->kind == QUERY_PLANES) {
    vec line = cross(f[0].normal, f[1].normal);
    f[2] = plane_figure(axis_vec(0, exact(0)),
                        query->option ? line : axis_vec(largest_axis(line), exact(1)));
  }
  if (f[0].kind == PLANE) return common_point(&f[0], &f[1], &f[2], point);
  struct surd s = first_hit(&f[0], &f[1], exact(0));
  if (s.base) *point = point_at(&f[0], s.base);
  return s.base != NULL;
}

/* The side of the tie on which the result lies, or 2 if it is not within 2^-100 of it. */
static int side_of_tie(const struct site *site, const struct query *query) {
  vec point;
  if (!exact_result(query, &point)) return 2;
  num tie = times_two_to(site->tie.at[0], site->exponent);
  num miss = sub(point.at[turned(site, 0)], tie);
  return compare(absolute(miss), times_two_to(absolute(tie), -100)) < 0 ? sign(miss) : 2;
}

/* Shapes whose numbers did not fit doubles miss the tie, and are drawn again. */
static double *find_tie(struct random *random, const struct meeting *meeting, struct query *query,
                        double *hair) {
  struct site site = {.random = random, .dim = meeting->dim};
  query->kind = meeting->kind;
  query->option = one_in(random, 2);
  for (int tries = 0; tries < TRIES; tries++) {
    pool_reset();
    choose_site(&site, query);
    lay_shapes(&site, meeting, query);
    double *zero = &query->shapes[0].numbers[turned(&site, 1)];
    if (*zero != 0 || side_of_tie(&site, query) != 0) continue;
    int depth = random_between(random, 44, one_in(random, 6) ? site.exponent + 1074 : 80);
    *zero = *hair = ldexp(1, site.exponent - depth);
    int one_way = side_of_tie(&site, query);
    *zero = -*hair;
    if (one_way * side_of_tie(&site, query) == -1) return zero;
  }
  return NULL;
}

/* The direction in which two planes meet has the z of a d - b c, where a d is odd and has 54 bits,
 * and b c is 2^-50 or less. */
static void make_direction_tie(struct random *random, int side, struct query *query) {
  double numbers[2][6];
  for (int i = 0; i < 2; i++) {
    for (int j = 0; j < 6; j++) numbers[i][j] = random_signed(random);
    numbers[i][3 + i] = 2 * random_between(random, 3 << 24, (1 << 26) - 1) + 1;
    numbers[i][4 - i] *= power_of_two(-random_between(random, 25, 60)) * (i == 0 ? side : 1);
    blueprint_set(&query->shapes[i], ISECT_PLANE, 3, numbers[i]);
  }
  query->kind = QUERY_PLANES;
}

/* A mover's tip is an odd number of 2^-54 of its motion behind x = 0, give or take a hair, and the
 * target leans away from it through a whole number of 2^-48. */
static void make_entry_tie(struct random *random, int side, struct query *query) {
  int dim = random_between(random, 2, 3);
  double speed = 2 * random_between(random, 0, 7) + 1;
  double t = (double)(random_bits(random) >> 17) * 0x1p-48 + 0.5, x = speed * t;
  double tip = -speed * (2 * random_between(random, 0, 3) + 1) * 0x1p-54;
  tip = nudge(tip, side);
  struct blueprint *mover = &query->shapes[0], *target = &query->shapes[1];
  blueprint_set(mover, ISECT_BOX, dim,
                dim == 2 ? (double[]){tip, 0, -9, 7} : (double[]){tip, 0, 0, -9, 7, 7});
  isect_form form =
      random_form(random, 1 << ISECT_BOX | (dim == 2 ? SEGMENTS | 1 << ISECT_LINE
                                                     : TRIANGLES | 1 << ISECT_PLANE_THROUGH));
  double lean = form == ISECT_BOX ? 0 : random_between(random, 0, 1) * 0.25;
  double flat[] = {x - lean, -1, x + lean, 1}, solid[] = {x, -1, 1, x, 1, -1, x + lean, 1, 1};
  blueprint_set(target, form, dim,
                dim == 2            ? flat
                : form == ISECT_BOX ? (double[]){x, -1, -1, 99, 1, 1}
                                    : solid);
  blueprint_set(&query->shapes[2], ISECT_POINT, dim, (double[]){speed, 0, 0});
  query->kind = QUERY_SWEEP;
}

static void try_entry_tie(struct random random, uint64_t number) {
  static struct query query;
  static struct answer answer;
  double times[3];
  for (int side = -1; side <= 1; side++) {
    make_entry_tie(&(struct random){random.state}, side, &query);
    fails(check_query(&query, explaining()), "entry", number);
    ask(&query, &answer);
    times[1 + side] = answer.values[0];
  }
  fails(times[0] == nudge(times[2], 1), "no tie of an entry", number);
}

int main(int argc, char **argv) {
  static struct query query;
  struct options options = read_options(argc, argv, (uint64_t)MEETING_COUNT * 300);
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    const struct meeting *meeting = &meetings[i % MEETING_COUNT];
    if (options.only && strcmp(options.only, meeting->name) != 0) continue;
    struct random random = random_for(options.seed, i);
    double hair, *zero = find_tie(&random, meeting, &query, &hair);
    if (!zero) fails(false, "no tie was found", i);
    for (int side = -1; zero && side <= 1; side++) {
      *zero = side * hair;
      fails(check_query(&query, explaining()), meeting->name, i);
    }
    if (meeting->kind == QUERY_SEGMENTS) try_entry_tie(random, i);
    if (meeting->kind != QUERY_PLANES) continue;
    make_direction_tie(&random, random_between(&random, -1, 1), &query);
    fails(check_query(&query, explaining()), "direction", i);
  }
  return finish("ties");
}
