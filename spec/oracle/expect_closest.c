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

/* From the core of one figure to its surface, toward the other. */
static vec to_surface(const struct figure figures[2], const struct point_pair *pair, size_t side) {
  return scaled(unit(minus(pair->on[1 - side], pair->on[side])), figures[side].radius);
}

static void expect_pair(struct expected *expected, const struct figure figures[2],
                        const struct point_pair *pair) {
  expect_nothing(expected);
  for (size_t i = 0; i < 2; i++) {
    if (sign(figures[i].radius) == 0) {
      expect_vec(expected, pair->on[i]);
      continue;
    }
    expect_on_round(expected, plus(pair->on[i], to_surface(figures, pair, i)), &figures[i]);
  }
  for (int i = 0; i < 2; i++)
    expect_parameter(expected, reported_parameter(&figures[i], pair->on[i]));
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
  if (!is_path(figure)) return s == 0 && within(figure, box, exact(0));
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

static num slack_of(const struct figure *figure) {
  return sign(figure->radius) > 0 ? round_tolerance(figure) : exact(0);
}

static const char *fault_in_contact(const struct figure figures[2], const struct answer *answer) {
  int dim = figures[0].dim;
  if (!is_well_formed(answer, dim)) return "(a pair of points)";
  if (!same_vec(exact_vec(point_on(answer, 0), dim), exact_vec(point_on(answer, 1), dim)))
    return "(the same point twice)";
  num slack = add(slack_of(&figures[0]), slack_of(&figures[1]));
  struct figure box = rounding_box(point_on(answer, 0), dim, slack);
  for (size_t i = 0; i < 2; i++)
    if (!passes_through(&figures[i], &box, parameter_on(answer, i)))
      return "(a point on each shape, at its parameter)";
  return NULL;
}

/* Whether the answer's points, taken back to the cores, lie on them and as this pair does. */
static bool lies_like(const struct figure figures[2], const struct point_pair *pair,
                      const struct answer *answer) {
  int dim = figures[0].dim;
  struct figure boxes[2];
  for (size_t i = 0; i < 2; i++) {
    struct figure box = rounding_box(point_on(answer, i), dim, slack_of(&figures[i]));
    vec outward = to_surface(figures, pair, i);
    boxes[i] = box_figure(minus(box.p[0], outward), minus(box.p[1], outward), dim);
  }
  struct figure gaps =
      box_figure(minus(boxes[1].p[0], boxes[0].p[1]), minus(boxes[1].p[1], boxes[0].p[0]), dim);
  bool lies = contains(&gaps, minus(pair->on[1], pair->on[0]));
  for (size_t i = 0; lies && i < 2; i++) {
    struct figure core = figures[i];
    core.radius = exact(0);
    lies = passes_through(&core, &boxes[i], parameter_on(answer, i));
  }
  return lies;
}

/* For nearest pairs that fill a segment or more. */
static const char *fault_in_pair(const struct figure figures[2], const struct point_pair *pairs,
                                 const struct answer *answer) {
  if (!is_well_formed(answer, figures[0].dim)) return "(a pair of points)";
  for (; pairs; pairs = pairs->next)
    if (lies_like(figures, pairs, answer)) return NULL;
  return "(each point on its shape, at its parameter, and no further apart than the shapes)";
}

/* Endless shapes side by side have many nearest pairs, though these may have only one corner. */
static bool run_side_by_side(const struct figure *a, const struct figure *b) {
  if (!is_endless(a) || !is_endless(b)) return false;
  isect_relation relation = relation_of(a, b);
  return (a->kind == PLANE && b->kind == PLANE) || relation == ISECT_RELATION_PARALLEL ||
         relation == ISECT_RELATION_COINCIDENT;
}

static bool reaches_past_doubles(const struct figure *figure) {
  return sign(figure->radius) > 0 &&
         isinf(rounded(add(round_reach(figure), round_tolerance(figure))));
}

void expect_closest(struct expected *expected, const struct figure pair[2],
                    const struct answer *answer) {
  struct approach approach = nearest_pairs(&pair[0], &pair[1]);
  if (!approach.squared) {
    expected->status = ISECT_MISS;
    return;
  }
  num radii = add(pair[0].radius, pair[1].radius);
  bool touching = compare(approach.squared, mul(radii, radii)) <= 0;
  bool may_overflow = reaches_past_doubles(&pair[0]) || reaches_past_doubles(&pair[1]);
  if (touching && sign(radii) > 0) {
    expect_as_judged(expected, answer, fault_in_contact(pair, answer));
    expected->may_overflow = may_overflow;
    return;
  }
  for (const struct point_pair *corner = approach.pairs; corner; corner = corner->next) {
    expect_pair(expected, pair, corner);
    if (satisfies(answer, expected)) return;
  }
  /* A ball's centre has only separate nearest points, and they have all been tried. */
  bool endless = run_side_by_side(&pair[0], &pair[1]);
  if (pair[0].kind == BALL || pair[1].kind == BALL) return;
  if (!(endless || (approach.pairs && approach.pairs->next))) return;
  expect_as_judged(expected, answer,
                   touching ? fault_in_contact(pair, answer)
                            : fault_in_pair(pair, approach.pairs, answer));
  expected->may_overflow = may_overflow;
  /* Two planes may have all their nearest pairs out of reach of doubles. */
  if (pair[0].kind == PLANE && pair[1].kind == PLANE && answer->status == ISECT_OVERFLOW) {
    expect_nothing(expected);
    expect_two_planes(expected, &pair[0], &pair[1], ISECT_ANCHOR_DIRECT);
  }
}
