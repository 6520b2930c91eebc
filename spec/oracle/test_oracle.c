/* The oracle's own arithmetic against the processor's, its methods against each other, and
 * that it takes answers worked out on paper and no others. */
#include "../cases/harness.h"
#include "../cases/known.h"
#include "../cases/shapes.h"
#include "axes.h"
#include "nearest.h"
#include "oracle.h"
#include "polytope.h"
#include "rules.h"
#include "ways.h"

#include <math.h>

static void try_rounding(uint64_t number, double a, double b) {
  fails(rounded(add(exact(a), exact(b))) == a + b, "a rounded sum", number);
  fails(rounded(mul(exact(a), exact(b))) == a * b, "a rounded product", number);
  if (b != 0) fails(rounded(over(exact(a), exact(b))) == a / b, "a rounded quotient", number);
  fails(rounded(square_root(exact(fabs(a)))) == sqrt(fabs(a)), "a square root", number);
}

/* With squares under the roots, the true values are plain integers. */
static void try_surds(uint64_t number, struct random *random) {
  struct surd surds[2];
  int values[2];
  for (int i = 0; i < 2; i++) {
    int base = random_between(random, -4, 4);
    int way = random_between(random, -1, 1);
    int root = random_between(random, 0, 4);
    surds[i] = (struct surd){exact(base), way, exact(root * root)};
    values[i] = base + way * root;
  }
  int order = (values[0] > values[1]) - (values[0] < values[1]);
  fails(compare_surds(surds[0], surds[1]) == order, "the order of surds", number);
  fails(rounded(surd_value(surds[0])) == values[0], "the value of a surd", number);
}

// clang-format off
#define TETRAHEDRON IN_3D(HULL, 4, 0, 0,  1, 1, 1,  0, 4, 0,  0, 0, 4,  2, 0, 0,  0, 0, 0)

/* Each is one of several right answers, so only the oracle is held to them. */
static const struct known allowed[] = {
  {"y = 3 enters a cap of radius 5 at x = -4", QUERY_CAST, ISECT_OK,
   {IN_2D(RAY, -10, 3, 2, 0), IN_2D(CAPSULE, 0, 0, 9, 0, 5)},
   LIST(3,  -4, 3, 0,  -0.8, 0.6, 0,  -1), 0},
  {"and in 3D crosses the tube from z = 4 to z = -4", QUERY_CLIP, ISECT_OK,
   {IN_3D(LINE, 2, 3, 9, 2, 3, 8), IN_3D(CAPSULE, 0, 0, 0, 9, 0, 0, 5)},
   LIST(ISECT_SEGMENT, 3,  2, 3, 4,  2, 3, -4), 0},
  {"any point along parallel capsules is nearest", QUERY_CLOSEST, ISECT_OK,
   {IN_2D(CAPSULE, 0, 0, 9, 0, 1), IN_2D(CAPSULE, 2, 5, 20, 5, 2)},
   LIST(3, 1, 0,  3, 3, 0,  0, 0), 0},
  {"a ball of radius 5 along y = 3 meets the origin from x = -4", QUERY_SWEEP, ISECT_OK,
   {IN_2D(CIRCLE, -8, 3, 5), IN_2D(POINT, 0, 0), IN_2D(POINT, 8, 0)},
   LIST(0.5,  0, 0, 0,  -0.8, 0.6, 0,  -1), 0},
  {"a tip lands on the second edge, a quarter of the way", QUERY_SWEEP, ISECT_OK,
   {IN_2D(TRIANGLE, 1, 1, 0, 2, 2, 2), IN_2D(POLYLINE, -4, 0, 0, 0, 4, 0), IN_2D(POINT, 4, -4)},
   LIST(0.25,  2, 0, 0,  0, 1, 0,  1), 0},
  {"a corner is 5 behind the line 3x + 4y = 0", QUERY_PENETRATION, ISECT_OK,
   {IN_2D(BOX, -3, -4, 9, 9), IN_2D(LINE, 0, 0, 4, -3)}, LIST(5,  0.6, 0.8, 0), 0},
  {"of two faces at an edge, the one listed first is hit", QUERY_CAST, ISECT_OK,
   {IN_3D(RAY, 2, -1, -1, 0, 1, 1), TETRAHEDRON},
   LIST(1,  2, 0, 0,  0, 0, -1,  -1,
        3,  0, 0, 0,  0, 0, 4,  0, 4, 0,    3,  4, 0, 0,  0, 0, 0,  0, 4, 0,
        3,  0, 0, 0,  4, 0, 0,  0, 0, 4,    3,  4, 0, 0,  0, 4, 0,  0, 0, 4), 0},
};
// clang-format on

/* A hit's normal is at values[4] to values[6]. */
static bool is_approximate(const struct query *query, size_t index) {
  return (query->kind == QUERY_CAST && index >= 4 && index <= 6) || has_mover(query->kind) ||
         among(query->shapes[1].form, ROUND_FORMS);
}

static void try_known_answer(const struct known *known_case) {
  static struct query query;
  static struct answer answer;
  pose(known_case, &query, &answer);
  fails(oracle_accepts(&query, &answer), known_case->reason, 0);
  for (size_t i = 0; i < answer.count; i++) {
    double right = answer.values[i];
    answer.values[i] = is_approximate(&query, i) ? right + 0x1p-32 : nudge(right, 1);
    fails(!oracle_accepts(&query, &answer), known_case->reason, 0);
    answer.values[i] = right;
  }
  answer.status = answer.status == ISECT_OK ? ISECT_MISS : ISECT_OK;
  answer.count = 0;
  fails(!oracle_accepts(&query, &answer), known_case->reason, 0);
}

/* No rect, since its corner may overflow. */
static struct figure random_figure(struct source *source, int forms, struct blueprint *blueprint) {
  forms &= forms_of_dimension(source->dim) & ~(1 << ISECT_RECT);
  random_shape(source, random_form(source->random, forms), 4, blueprint);
  return figure_of(blueprint);
}

/* Spans and cells have no code in common. */
static void try_two_methods(uint64_t number, struct source *source) {
  static struct blueprint blueprints[2];
  struct figure solid = random_figure(source, CAPSULES | HULLS | CONVEXES, &blueprints[0]);
  struct figure segment = random_figure(source, 1 << ISECT_SEGMENT, &blueprints[1]);
  if (is_degenerate(&solid)) return;
  fails((spans_within(&segment, &solid).count > 0) == within(&segment, &solid, exact(0)),
        "spans against cells", number);
}

/* A box is also the hull of its corners and, in 3D, the convex of its planes. */
static void try_box_three_ways(uint64_t number, struct source *source) {
  static struct blueprint blueprints[2];
  struct figure box = random_figure(source, 1 << ISECT_BOX, &blueprints[0]), convex = box;
  struct figure other = random_figure(source, FIXED_SIZE | HULLS | CONVEXES, &blueprints[1]);
  if (is_degenerate(&other)) return;
  struct points corners = {0, scratch(8, sizeof(vec))};
  for (int i = 0; i < 8; i++)
    add_distinct(&corners,
                 (vec){{box.p[i & 1].at[0], box.p[i >> 1 & 1].at[1], box.p[i >> 2].at[2]}});
  struct figure hull = hull_figure(corners, box.dim);
  fails(touch(&hull, &other, exact(0)) == touch(&box, &other, exact(0)), "a box as a hull", number);
  if (other.kind != CONVEX)
    fails(compare_surds(clearance(&hull, &other), clearance(&box, &other)) == 0, "its distance",
          number);
  convex.kind = CONVEX;
  if (box.dim == 3)
    fails(touch(&convex, &other, exact(0)) == touch(&box, &other, exact(0)), "a box as a convex",
          number);
}

/* Nor have axes and cells. The hull of two boxes is also built from its corners. */
static void try_axes(uint64_t number, struct source *source) {
  static struct blueprint blueprints[3];
  struct figure a = random_figure(source, BOXES | ROUND_FORMS | HULLS, &blueprints[0]);
  struct figure b = random_figure(source, FIXED_SIZE, &blueprints[1]);
  if (is_degenerate(&b)) return;
  struct frame first = frame_of(&a), second = frame_of(&b);
  if (a.kind == BOX) {
    struct figure moved = random_figure(source, BOXES, &blueprints[2]);
    first = frame_around(&a, &moved);
    a = hull_figure(first.corners, a.dim);
  }
  struct surd gap = widest_parting(&first, &second).gap;
  if (gap.sign < 0) gap.sign = 0;
  fails(compare_surds(gap, clearance(&a, &b)) == 0, "axes against cells", number);
  fails(frames_within(&first, &second, exact(0)) == (surd_sign(gap) <= 0), "within", number);
}

static isect_shape made(isect_form form, int dim, const double *numbers) {
  isect_shape shape = {0};
  fails(isect_make(&shape, form, dim, numbers) == ISECT_OK, "a shape", 0);
  return shape;
}

/* The way of a unit square to (4, 4) has the side y = x + 1. That of a ball of radius 5 along z
 * grazes (3, 4, 5). */
static void try_ways(void) {
  const isect_shape squares[] = {made(ISECT_RECT, 2, (double[]){0, 0, 1, 1}),
                                 made(ISECT_RECT, 2, (double[]){4, 4, 1, 1})};
  const isect_shape balls[] = {made(ISECT_SPHERE, 3, (double[]){0, 0, 0, 5}),
                               made(ISECT_SPHERE, 3, (double[]){0, 0, 9, 5})};
  for (int step = -1; step <= 1; step++) {
    isect_shape ray = made(ISECT_RAY, 2, (double[]){2, nudge(3, step), 0, 1});
    isect_shape line = made(ISECT_LINE_ALONG, 3, (double[]){3, nudge(4, step), 5, 4, -3, 1});
    fails(oracle_way_penetrates(&squares[0], &squares[1], &ray) == (step < 0), "a box's way", 0);
    fails(oracle_way_penetrates(&balls[0], &balls[1], &line) == (step < 0), "a ball's way", 0);
    fails(oracle_is_within(&ray, &squares[0], nudge(sqrt(5), 2 * step)) == (step >= 0), "near", 0);
  }
}

int main(int argc, char **argv) {
  struct options options = read_options(argc, argv, 10000);
  for (size_t i = 0; i < known_count; i++) try_known_answer(&known_answers[i]);
  for (size_t i = 0; i < sizeof allowed / sizeof *allowed; i++) try_known_answer(&allowed[i]);
  try_ways();
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    struct source source = random_source(&random, 2);
    double numbers[2];
    next_point(&source, numbers);
    pool_reset();
    try_rounding(i, numbers[0], numbers[1]);
    try_surds(i, &random);
    source = random_source(&random, random_between(&random, 2, 3));
    if (i % 10 == 0) try_two_methods(i, &source);
    if (i % 20 == 2) try_axes(i, &source);
    if (i % 50 == 1) try_box_three_ways(i, &source);
  }
  return finish("oracle");
}
