/* The common part of two shapes. */
#include "nearest.h"
#include "polytope.h"
#include "rules.h"

struct surd reported_parameter(const struct figure *figure, vec p) {
  return rational_surd(is_path(figure) ? parameter_of(figure, p) : exact(0));
}

void expect_end(struct expected *expected, const struct figure *path, struct surd end,
                const struct figure *figure) {
  if (end.sign == 0)
    expect_vec(expected, end_point(path, end));
  else
    expect_on_round(expected, end_point(path, end), figure);
}

static bool is_whole_endless_path(const struct figure *path, struct span span) {
  if (span.high.base) return false;
  return !span.low.base || (path->low && compare(span.low.base, path->low) == 0);
}

/* Returns the parameter of the piece's first point. */
static struct surd expect_piece(struct expected *expected, const struct figure *path,
                                struct span span, const struct figure *figure) {
  if (is_whole_endless_path(path, span)) {
    expect_copy(expected, path);
    return rational_surd(exact(0));
  }
  struct surd first = span.low.base ? span.low : span.high;
  bool bounded = span.low.base && span.high.base, single = is_single_point(span);
  expect_form(expected, single ? ISECT_POINT : bounded ? ISECT_SEGMENT : ISECT_RAY, path->dim);
  expect_end(expected, path, first, figure);
  if (!span.low.base) expect_vec(expected, opposite(path->direction));
  if (!span.high.base) expect_direction(expected, path);
  if (bounded && !single) expect_end(expected, path, span.high, figure);
  return first;
}

/* An endless piece of one path that is not all of it must be all of the other. */
static bool is_whole_other_path(const struct figure *path, struct span span,
                                const struct figure *other) {
  return other->kind == PATH && !(span.low.base && span.high.base) &&
         !is_whole_endless_path(path, span);
}

/* `parameters` gets those of the first point on the path and on the other figure. */
static void expect_path_within(struct expected *expected, const struct figure *path,
                               const struct figure *other, struct surd parameters[2]) {
  struct spans spans = spans_within(path, other);
  if (spans.count == 0) {
    expected->status = ISECT_MISS;
  } else if (is_whole_other_path(path, spans.items[0], other)) {
    expect_copy(expected, other);
    parameters[0] = rational_surd(parameter_of(path, other->p[0]));
  } else {
    parameters[0] = expect_piece(expected, path, spans.items[0], other);
    parameters[1] = reported_parameter(other, end_point(path, parameters[0]));
  }
}

static void expect_point_within(struct expected *expected, const struct figure *point,
                                const struct figure *other) {
  if (!contains(other, point->p[0])) {
    expected->status = ISECT_MISS;
    return;
  }
  expect_form(expected, ISECT_POINT, point->dim);
  expect_vec(expected, point->p[0]);
}

static void expect_triangle_cut(struct expected *expected, const struct figure *plane,
                                const struct figure *triangle) {
  const vec *corners = triangle->p;
  if (contains(plane, corners[0]) && contains(plane, corners[1]) && contains(plane, corners[2])) {
    expect_copy(expected, triangle);
    return;
  }
  vec way = cross(plane->normal, triangle->normal), first = corners[0], last = corners[0];
  bool met = false;
  /* An edge in the plane gives its start, and the next edge gives its end. */
  for (int i = 0; i < 3; i++) {
    struct spans spans = spans_within(&triangle->parts[i], plane);
    if (spans.count == 0) continue;
    vec p = end_point(&triangle->parts[i], spans.items[0].low);
    if (!met || sign(dot(way, minus(p, first))) < 0) first = p;
    if (!met || sign(dot(way, minus(p, last))) > 0) last = p;
    met = true;
  }
  if (!met) {
    expected->status = ISECT_MISS;
    return;
  }
  expect_form(expected, same_vec(first, last) ? ISECT_POINT : ISECT_SEGMENT, 3);
  expect_vec(expected, first);
  if (!same_vec(first, last)) expect_vec(expected, last);
}

static void expect_two_boxes(struct expected *expected, const struct figure *a,
                             const struct figure *b) {
  vec low = a->p[0], high = a->p[1];
  for (int axis = 0; axis < 3; axis++) {
    if (compare(b->p[0].at[axis], low.at[axis]) > 0) low.at[axis] = b->p[0].at[axis];
    if (compare(b->p[1].at[axis], high.at[axis]) < 0) high.at[axis] = b->p[1].at[axis];
  }
  if (!contains(a, low) || !contains(b, low)) {
    expected->status = ISECT_MISS;
    return;
  }
  expect_form(expected, ISECT_BOX, a->dim);
  expect_vec(expected, low);
  expect_vec(expected, high);
}

void expect_intersection(struct expected *expected, const struct figure *a, const struct figure *b,
                         bool with_parameters) {
  struct surd parameters[2] = {rational_surd(exact(0)), rational_surd(exact(0))};
  if (is_path(a))
    expect_path_within(expected, a, b, parameters);
  else if (is_path(b))
    expect_path_within(expected, b, a, parameters);
  else if (a->kind == POINT)
    expect_point_within(expected, a, b);
  else if (b->kind == POINT)
    expect_point_within(expected, b, a);
  else if (a->kind == BOX)
    expect_two_boxes(expected, a, b);
  else if (a->kind == TRIANGLE)
    expect_triangle_cut(expected, b, a);
  else if (b->kind == TRIANGLE)
    expect_triangle_cut(expected, a, b);
  else
    expect_two_planes(expected, a, b, ISECT_ANCHOR_DIRECT);
  if (expected->status != ISECT_OK || !with_parameters) return;
  expect_parameter(expected, parameters[is_path(a) ? 0 : 1]);
  expect_parameter(expected, parameters[is_path(a) ? 1 : 0]);
}

void expect_segments(struct expected *expected, const struct figure *a, const struct figure *b) {
  struct spans spans = spans_within(a, b);
  if (spans.count == 0) {
    expected->status = ISECT_MISS;
    return;
  }
  struct span span = spans.items[0];
  for (int i = 0; i < (is_single_point(span) ? 1 : 2); i++) {
    vec p = end_point(a, i == 0 ? span.low : span.high);
    expect_coordinate(expected, p.at[0]);
    expect_coordinate(expected, p.at[1]);
  }
}

void expect_clip(struct expected *expected, const struct figure *path, const struct figure *figure,
                 const struct answer *answer) {
  struct spans spans = spans_within(path, figure);
  for (size_t i = 0; i < spans.count; i++) expect_piece(expected, path, spans.items[i], figure);
  /* A ray that lies in the path may come back cut from the path or, as from intersect, copied. */
  if (spans.count == 1 && is_whole_other_path(path, spans.items[0], figure) &&
      !satisfies(answer, expected)) {
    expect_nothing(expected);
    expect_copy(expected, figure);
  }
}

bool touch(const struct figure *a, const struct figure *b, num tolerance) {
  if (sign(tolerance) == 0) {
    if (a->kind == POINT) return contains(b, a->p[0]);
    if (b->kind == POINT) return contains(a, b->p[0]);
    if (a->kind == PATH) return spans_within(a, b).count > 0;
    if (b->kind == PATH) return spans_within(b, a).count > 0;
  }
  if (a->kind == CONVEX && (b->kind == CONVEX || b->kind == PLANE)) return share_a_point(a, b);
  if (b->kind == CONVEX && a->kind == PLANE) return share_a_point(b, a);
  return within(a, b, tolerance);
}
