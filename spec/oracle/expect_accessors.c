/* What a single shape tells about itself. */
#include "rules.h"

#include "../cases/random.h"
#include "polytope.h"

#include <math.h>

static void expect_definition(struct expected *expected, const struct figure *figure) {
  expect_copy(expected, figure);
  for (size_t i = 0; !among(figure->form, FIXED_SIZE | HULLS) && i < figure->part_count; i++)
    expect_copy(expected, &figure->parts[i]);
}

void expect_description(struct expected *expected, const struct figure *figure) {
  expect_definition(expected, figure);
  if (figure->kind == MESH) expect_number(expected, is_closed_mesh(figure));
  if (figure->kind == POLYLINE)
    expect_number(expected,
                  same_vec(figure->parts[0].p[0], figure->parts[figure->part_count - 1].p[1]));
  expect_number(expected, true); /* there is no face past the last */
  expect_number(expected, true); /* copies are equal */
}

static bool same_corners(const struct figure *a, const struct figure *b) {
  size_t shared = 0;
  for (size_t i = 0; i < a->corners.count; i++)
    for (size_t j = 0; j < b->corners.count; j++)
      shared += same_vec(a->corners.items[i], b->corners.items[j]);
  return shared == a->corners.count && shared == b->corners.count;
}

bool defined_alike(const struct figure *a, const struct figure *b) {
  static struct expected of_a, of_b;
  expect_nothing(&of_a);
  expect_nothing(&of_b);
  expect_definition(&of_a, a);
  expect_definition(&of_b, b);
  bool alike = of_a.count == of_b.count;
  for (size_t i = 0; alike && i < of_a.count; i++)
    alike = of_a.values[i].value == of_b.values[i].value;
  /* Sizes that differ may round to the same corner. */
  if (alike && a->form == ISECT_RECT)
    return a->given[2] == b->given[2] && a->given[3] == b->given[3];
  return alike && same_corners(a, b);
}

void expect_direction(struct expected *expected, const struct figure *path) {
  bool given = path->form == ISECT_RAY || path->form == ISECT_LINE_ALONG;
  (given ? expect_given_vec : expect_vec)(expected, path->direction);
}

void expect_plane_equation(struct expected *expected, const struct figure *plane, bool with_d) {
  bool computed = plane->form == ISECT_PLANE_THROUGH;
  vec normal = computed ? rescaled(plane->normal) : plane->normal;
  if (computed)
    expect_vec(expected, normal);
  else
    expect_given_vec(expected, normal);
  if (!with_d) return;
  expect_coordinate(expected, negated(dot(normal, plane->p[0])));
  expected->values[expected->count - 1].as_given = plane->form == ISECT_PLANE_EQUATION;
}

static void add_extremes(struct points *points, const struct figure *figure) {
  vec reach = {{figure->radius, figure->radius, figure->dim == 3 ? figure->radius : exact(0)}};
  if (figure->kind == POINT || figure->kind == BALL || figure->kind == CAPSULE) {
    for (int end = 0; end <= (figure->kind == CAPSULE); end++) {
      points->items[points->count++] = minus(figure->p[end], reach);
      points->items[points->count++] = plus(figure->p[end], reach);
    }
  } else if (figure->kind == PATH || figure->kind == BOX) {
    points->items[points->count++] = figure->p[0];
    points->items[points->count++] = figure->p[1];
  } else {
    for (size_t i = 0; i < figure->part_count; i++) add_extremes(points, &figure->parts[i]);
  }
}

/* Points with the figure's bounds; none if it has no bounds. */
static struct points extremes_of(const struct figure *figure) {
  struct points points = {0, scratch(2 + 6 * figure->part_count, sizeof(vec))};
  if (figure->form == ISECT_HULL) return figure->corners;
  if (figure->kind == CONVEX) return has_endless_edge(figure) ? points : corners_of(figure);
  if (!is_endless(figure)) add_extremes(&points, figure);
  return points;
}

/* A bound must hold the shape. One that has to be computed may be two doubles wider than it. */
static void expect_bound(struct expected *expected, num extreme, int outward, double got,
                         int slack) {
  double nearest = rounded(extreme);
  if (isinf(nearest) || compare(absolute(extreme), exact(0x1.ffffffffffffdp1023)) > 0)
    expected->may_overflow = expected->may_overflow || slack > 0;
  bool holds = isfinite(got) && outward * compare(exact(got), extreme) >= 0;
  double widest = nearest;
  for (int i = 0; i < slack; i++) widest = nextafter(widest, outward * HUGE_VAL);
  bool tight = outward * got <= outward * widest;
  expect_number(expected, holds && tight ? got : nearest);
  expected->values[expected->count - 1].as_given = true;
  if (!holds) expected->fault = "(a box that holds the shape)";
}

void expect_bounds(struct expected *expected, const struct figure *figure,
                   const struct answer *answer) {
  struct points extremes = extremes_of(figure);
  /* Any box contains a mesh with no faces. */
  if (figure->kind == MESH && extremes.count == 0) {
    expect_as_judged(expected, answer, NULL);
    return;
  }
  if (extremes.count == 0) {
    expected->status = ISECT_UNBOUNDED;
    return;
  }
  int slack = among(figure->form, ROUND_FORMS | CONVEXES) ? 2 : 0;
  expect_form(expected, ISECT_BOX, figure->dim);
  for (int i = 0; i < 6; i++) {
    int axis = i % 3, outward = i < 3 ? -1 : 1;
    num extreme = extremes.items[0].at[axis];
    for (size_t j = 1; j < extremes.count; j++)
      if (compare(extremes.items[j].at[axis], extreme) == outward)
        extreme = extremes.items[j].at[axis];
    double got = answer->count == 8 ? answer->values[2 + i] : NAN;
    expect_bound(expected, extreme, outward, got, axis < figure->dim ? slack : 0);
  }
}

void expect_box_size(struct expected *expected, const struct figure *box) {
  vec size = box->form == ISECT_RECT ? exact_vec(box->given + 2, 2) : minus(box->p[1], box->p[0]);
  for (int axis = 0; axis < 3; axis++) expect_coordinate(expected, absolute(size.at[axis]));
}
