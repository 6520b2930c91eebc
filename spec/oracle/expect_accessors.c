/* What a single shape tells about itself. */
#include "rules.h"

#include "../cases/random.h"

#include <math.h>

static void expect_definition(struct expected *expected, const struct figure *figure) {
  expect_copy(expected, figure);
  for (size_t i = 0; !among(figure->form, FIXED_SIZE) && i < figure->part_count; i++)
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
  return alike;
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

struct points {
  size_t count;
  vec *items;
};

static void add_distinct(struct points *points, vec p) {
  for (size_t i = 0; i < points->count; i++)
    if (same_vec(points->items[i], p)) return;
  points->items[points->count++] = p;
}

static struct points corners_of(const struct figure *convex) {
  size_t n = convex->part_count;
  const struct figure *planes = convex->parts;
  struct points corners = {0, scratch(n * n, sizeof(vec))};
  for (size_t i = 0; i < n; i++)
    for (size_t j = 0; j < i; j++)
      for (size_t k = 0; k < j; k++) {
        vec p;
        if (common_point(&planes[i], &planes[j], &planes[k], &p) && contains(convex, p))
          add_distinct(&corners, p);
      }
  return corners;
}

/* A convex with a corner is unbounded just if it has an endless edge. */
static bool has_endless_edge(const struct figure *convex) {
  const struct figure *planes = convex->parts;
  for (size_t i = 0; i < convex->part_count; i++)
    for (size_t j = 0; j < convex->part_count; j++) {
      vec way = cross(planes[i].normal, planes[j].normal);
      bool open = !is_zero(way);
      for (size_t k = 0; open && k < convex->part_count; k++)
        open = sign(dot(planes[k].normal, way)) <= 0;
      if (open) return true;
    }
  return false;
}

static void add_extremes(struct points *points, const struct figure *figure) {
  vec reach = {{figure->radius, figure->radius, figure->dim == 3 ? figure->radius : exact(0)}};
  if (figure->kind == POINT || figure->kind == BALL) {
    points->items[points->count++] = minus(figure->p[0], reach);
    points->items[points->count++] = plus(figure->p[0], reach);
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
  int slack = among(figure->form, BALLS | CONVEXES) ? 2 : 0;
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

static bool rounds_to(vec p, const double *xyz) {
  return rounded(p.at[0]) == xyz[0] && rounded(p.at[1]) == xyz[1] && rounded(p.at[2]) == xyz[2];
}

static struct points distinct_when_rounded(struct points points) {
  size_t kept = 0;
  for (size_t i = 0; i < points.count; i++) {
    vec p = points.items[i];
    double xyz[3] = {rounded(p.at[0]), rounded(p.at[1]), rounded(p.at[2])};
    size_t twin = 0;
    while (twin < kept && !rounds_to(points.items[twin], xyz)) twin++;
    if (twin == kept) points.items[kept++] = p;
  }
  return (struct points){kept, points.items};
}

void expect_vertices(struct expected *expected, const struct figure *convex,
                     const struct answer *answer) {
  struct points corners = distinct_when_rounded(corners_of(convex));
  for (size_t i = 0; i < corners.count; i++) {
    /* No order is promised, so follow the answer's as far as it can be followed. */
    for (size_t j = i; 3 * i < answer->count && j < corners.count; j++) {
      vec corner = corners.items[j];
      if (!rounds_to(corner, &answer->values[3 * i])) continue;
      corners.items[j] = corners.items[i];
      corners.items[i] = corner;
      break;
    }
    expect_vec(expected, corners.items[i]);
  }
}
