/* A nearest pair. Where there is one, it must be that; where there are many, any of them. */
#include "nearest.h"
#include "rules.h"

#include <float.h>
#include <math.h>

/* The answer's values: the point on each figure, then the parameter on each. */
static const double *point_on(const struct answer *answer, size_t side) {
  return &answer->values[3 * side];
}

static double parameter_on(const struct answer *answer, size_t side) {
  return answer->values[6 + side];
}

static void expect_pair(struct expected *expected, const struct figure figures[2],
                        const struct point_pair *pair) {
  expect_nothing(expected);
  for (int i = 0; i < 2; i++) {
    if (figures[i].kind != BALL) {
      expect_vec(expected, pair->on[i]);
      continue;
    }
    vec outward = unit(minus(pair->on[1 - i], pair->on[i]));
    expect_on_ball(expected, plus(pair->on[i], scaled(outward, figures[i].radius)), &figures[i]);
  }
  for (int i = 0; i < 2; i++)
    expect_parameter(expected, rational_surd(parameter_of(&figures[i], pair->on[i])));
}

/* The last number on one side that may round to x; NULL if there is no last. */
static num rounding_limit(double x, int side) {
  if (isinf(x)) return side * x > 0 ? NULL : exact(x > 0 ? DBL_MAX : -DBL_MAX);
  double neighbour = nextafter(x, side > 0 ? INFINITY : -INFINITY);
  num step = isinf(neighbour) ? exact(side * 0x1p971) : sub(exact(neighbour), exact(x));
  return add(exact(x), times_two_to(step, -1));
}

/* The box of what may round to a point, made wider by `slack` on all sides. */
static struct figure rounding_box(const double *xyz, int dim, num slack) {
  vec low = exact_vec(xyz, dim), high = low;
  for (int axis = 0; axis < dim; axis++) {
    low.at[axis] = sub(rounding_limit(xyz[axis], -1), slack);
    high.at[axis] = add(rounding_limit(xyz[axis], 1), slack);
  }
  return box_figure(low, high, dim);
}

/* Whether the figure has a point in the box; for a path, at a parameter that rounds to `s`. */
static bool passes_through(const struct figure *figure, const struct figure *box, double s) {
  if (figure->kind != PATH) return s == 0 && within(figure, box, exact(0));
  struct figure piece = *figure;
  num low = rounding_limit(s, -1), high = rounding_limit(s, 1);
  if (low && (!piece.low || compare(low, piece.low) > 0)) piece.low = low;
  if (high && (!piece.high || compare(high, piece.high) < 0)) piece.high = high;
  return spans_within(&piece, box).count > 0;
}

static bool is_well_formed(const struct answer *answer, int dim) {
  if (answer->status != ISECT_OK || answer->count != 8) return false;
  for (int i = 0; i < 8; i++)
    if (i < 6 ? !isfinite(answer->values[i]) : isnan(answer->values[i])) return false;
  return dim == 3 || (point_on(answer, 0)[2] == 0 && point_on(answer, 1)[2] == 0);
}

/* For nearest pairs that fill a segment or more, and for whatever touches a ball. */
static const char *fault_in_pair(const struct figure figures[2], const struct point_pair *pairs,
                                 bool touching, num slack, const struct answer *answer) {
  int dim = figures[0].dim;
  if (!is_well_formed(answer, dim)) return "(a pair of points)";
  struct figure boxes[2];
  for (size_t i = 0; i < 2; i++) {
    boxes[i] = rounding_box(point_on(answer, i), dim, slack);
    if (!passes_through(&figures[i], &boxes[i], parameter_on(answer, i)))
      return "(each point on its shape, at its parameter)";
  }
  if (touching) return same_vec(boxes[0].p[0], boxes[1].p[0]) ? NULL : "(the same point twice)";
  struct figure gaps =
      box_figure(minus(boxes[1].p[0], boxes[0].p[1]), minus(boxes[1].p[1], boxes[0].p[0]), dim);
  for (; pairs; pairs = pairs->next)
    if (contains(&gaps, minus(pairs->on[1], pairs->on[0]))) return NULL;
  return "(points no further apart than the shapes)";
}

/* Endless shapes side by side have many nearest pairs, though these may have only one corner. */
static bool run_side_by_side(const struct figure *a, const struct figure *b) {
  if (!is_endless(a) || !is_endless(b)) return false;
  isect_relation relation = relation_of(a, b);
  return (a->kind == PLANE && b->kind == PLANE) || relation == ISECT_RELATION_PARALLEL ||
         relation == ISECT_RELATION_COINCIDENT;
}

static bool reaches_past_doubles(const struct figure *ball) {
  if (ball->kind != BALL) return false;
  num reach = add(ball->radius, absolute(ball->p[0].at[largest_axis(ball->p[0])]));
  return isinf(rounded(add(reach, ball_tolerance(ball))));
}

void expect_closest(struct expected *expected, const struct figure pair[2],
                    const struct answer *answer) {
  struct approach approach = nearest_pairs(&pair[0], &pair[1]);
  if (!approach.squared) {
    expected->status = ISECT_MISS;
    return;
  }
  num radii = add(pair[0].radius, pair[1].radius), slack = exact(0);
  bool touching = compare(approach.squared, mul(radii, radii)) <= 0;
  if (touching && sign(radii) > 0) {
    for (int i = 0; i < 2; i++)
      if (pair[i].kind == BALL) slack = add(slack, ball_tolerance(&pair[i]));
    expect_as_judged(expected, answer, fault_in_pair(pair, NULL, true, slack, answer));
    expected->may_overflow = reaches_past_doubles(&pair[0]) || reaches_past_doubles(&pair[1]);
    return;
  }
  for (const struct point_pair *corner = approach.pairs; corner; corner = corner->next) {
    expect_pair(expected, pair, corner);
    if (satisfies(answer, expected)) return;
  }
  /* A ball's centre has only separate nearest points, and they have all been tried. */
  bool endless = run_side_by_side(&pair[0], &pair[1]);
  if (sign(radii) > 0 || !(endless || (approach.pairs && approach.pairs->next))) return;
  expect_as_judged(expected, answer, fault_in_pair(pair, approach.pairs, touching, slack, answer));
  /* Two planes may have all their nearest pairs out of reach of doubles. */
  if (pair[0].kind == PLANE && pair[1].kind == PLANE && answer->status == ISECT_OVERFLOW) {
    expect_nothing(expected);
    expect_two_planes(expected, &pair[0], &pair[1], ISECT_ANCHOR_DIRECT);
  }
}
