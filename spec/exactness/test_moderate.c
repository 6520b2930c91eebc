/* The fast kernels at the ends of the range that they take, 2^-80 and 2^120, where their highest
 * degree comes closest to underflow and overflow; and past those ends, where they must decline. */
#include "../cases/generate.h"
#include "../cases/harness.h"
#include "../oracle/check.h"
#include "number/hooks.h"

#include <math.h>

static const double ends[2] = {0x1p-80, 0x1p120};

/* Neighbouring doubles, whose differences are the least that there can be. */
static void move_to_the_ends(struct random *random, struct query *query) {
  int which = random_between(random, 0, 2);
  for (int i = 0; i < shape_count(query->kind); i++) {
    for (size_t j = 0; j < query->shapes[i].count; j++) {
      int upper = which < 2 ? which : one_in(random, 2), steps = random_between(random, 1, 9);
      double *x = &query->shapes[i].numbers[j];
      if (*x != 0) *x = copysign(nudge(ends[upper], upper ? -steps : steps), *x);
    }
  }
}

/* Steps from one point that are 0, the least or the greatest. Their quotients have the widest
 * range. */
static void move_around_a_point(struct random *random, struct query *query) {
  for (int i = 0; i < shape_count(query->kind); i++) {
    for (size_t j = 0; j < query->shapes[i].count; j++) {
      int step = random_between(random, 0, 2);
      query->shapes[i].numbers[j] = step < 2 ? nudge(ends[0], 1 + step) : nudge(ends[1], -1);
    }
  }
}

/* With t = 2^-132 and B near 2^119, the plane's normal is (B^2, t^2, -B t), and the point is t from
 * its first along y. So the gap is t^3 / B^2, whose square no double holds. */
static bool tiny_gap_is_kept(void) {
  double m = 0x1p-80 + 0x1p-132, n = m + 0x1p-132, far = 0x1p119, distance = 0;
  isect_shape plane, point;
  isect_make(&plane, ISECT_PLANE_THROUGH, 3, (double[]){m, m, m, m, far, n, n, m, far});
  isect_make(&point, ISECT_POINT, 3, (double[]){m, n, m});
  return isect_intersects(&plane, &point, 0) == ISECT_MISS &&
         isect_intersects(&plane, &point, 0x1p-635) == ISECT_MISS &&
         isect_intersects(&plane, &point, 0x1p-633) == ISECT_OK &&
         isect_distance(&plane, &point, &distance) == ISECT_OK &&
         fabs(distance - 0x1p-634) <= 0x1p-674;
}

/* Two segments of any one size. Bare numbers are not checked before the kernel, so may be NaN. */
static void make_past_the_ends(struct random *random, struct query *query) {
  bool bare = one_in(random, 2);
  double numbers[6], size = power_of_two(random_between(random, -500, 500));
  for (int i = 0; i < 2; i++) {
    for (int j = 0; j < 6; j++) numbers[j] = size * random_signed(random);
    if (bare && one_in(random, 4)) numbers[random_between(random, 0, 3)] = NAN;
    blueprint_set(&query->shapes[i], ISECT_SEGMENT, bare ? 2 : 3, numbers);
  }
  query->kind = bare ? QUERY_SEGMENTS : QUERY_DISTANCE;
  query->number = 0;
}

/* Whether a segment counts as moderate chooses the formula for its distance. So one that a query
 * returns must count as the same segment does when it is built. */
static bool result_acts_as_built(struct random *random, double end) {
  double x = random_signed(random), y = random_signed(random), built, returned;
  isect_shape segment, other, overlap;
  isect_make(&segment, ISECT_SEGMENT, 2, (double[]){end, 0, 1, 1});
  isect_make(&other, ISECT_SEGMENT, 2,
             (double[]){x * fmax(end, 1), 5 * fmax(end, 1), y, 2 * fmax(end, 1)});
  bool same = isect_distance(&segment, &other, &built) == ISECT_OK;
  for (int i = 0; i < PROCESSOR_COUNT; i++) {
    isect_hooks.processor = i;
    same = same && isect_intersect(&segment, &segment, &overlap, NULL) == ISECT_OK &&
           isect_distance(&overlap, &other, &returned) == ISECT_OK && returned == built;
  }
  return same;
}

/* Moderate shapes can meet far past either end, and the kernel must mark such a result. */
static bool far_result_is_marked(struct random *random) {
  int exponent = 10 * random_between(random, -7, 7);
  double far = power_of_two(exponent);
  isect_shape ray, plane, point;
  isect_make(&ray, ISECT_RAY, 3, (double[]){0, 0, 0, 1 / far, far, 0});
  isect_make(&plane, ISECT_PLANE, 3, (double[]){far, 0, 0, 1, 0, 0});
  bool right = true;
  for (int i = 0; i < PROCESSOR_COUNT; i++) {
    isect_hooks.processor = i;
    right = right && isect_intersect(&ray, &plane, &point, NULL) == ISECT_OK &&
            point.moderate == (3 * exponent > -80 && 3 * exponent < 120);
  }
  return right;
}

/* A motion need not be moderate, only below the upper end. */
static bool sweeps_at_the_ends(struct random *random, struct query *query) {
  while (!random_query(random, QUERY_SWEEP, FIXED_SIZE & ~(1 << ISECT_RECT), 4, query)) continue;
  (one_in(random, 2) ? move_around_a_point : move_to_the_ends)(random, query);
  for (int axis = 0; axis < 3; axis++)
    if (one_in(random, 2))
      query->shapes[2].numbers[axis] *=
          power_of_two(-random_between(random, 0, one_in(random, 2) ? 60 : 900));
  return check_query(query, explaining());
}

int main(int argc, char **argv) {
  static const enum query_kind kinds[] = {QUERY_SEGMENTS, QUERY_INTERSECT, QUERY_PLANES,
                                          QUERY_THREE,    QUERY_CAST,      QUERY_INTERSECTS,
                                          QUERY_DISTANCE, QUERY_INTERSECTS};
  static struct query query;
  struct options options = read_options(argc, argv, 4000);
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    int forms = FIXED_SIZE & ~(1 << ISECT_RECT);
    if (one_in(&random, 4)) forms |= HULLS | CONVEXES;
    while (!random_query(&random, kinds[i % 8], forms, 4, &query)) continue;
    (one_in(&random, 4) ? move_around_a_point : move_to_the_ends)(&random, &query);
    if (one_in(&random, 5)) make_past_the_ends(&random, &query);
    fails(check_query(&query, explaining()), signatures[query.kind].name, i);
    if (i % 4 == 0) fails(sweeps_at_the_ends(&random, &query), "a sweep", i);
    if (i % 10 == 0) fails(result_acts_as_built(&random, ends[i / 10 % 2]), "a result's bits", i);
    if (i % 10 == 1) fails(far_result_is_marked(&random), "a far result", i);
  }
  fails(tiny_gap_is_kept(), "a tiny gap", options.first);
  return finish("moderate");
}
