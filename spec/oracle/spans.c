/* Nothing is clipped here. We list every parameter at which the path could go in or out, and ask
 * `contains` about each of them and about one point in each gap between them. */
#include "spans.h"

#include <stdlib.h>

struct cuts {
  size_t count;
  num *items;
};

static void add_cut(struct cuts *cuts, const struct figure *path, num s) {
  if (s && in_range(path, s)) cuts->items[cuts->count++] = s;
}

/* NULL if the path runs parallel to the plane. */
static num crossing(const struct figure *path, vec point, vec normal) {
  num rate = dot(normal, path->direction);
  return sign(rate) == 0 ? NULL : over(dot(normal, minus(point, path->p[0])), rate);
}

static void find_cuts(struct cuts *cuts, const struct figure *path, const struct figure *figure) {
  if (figure->kind == POINT) add_cut(cuts, path, parameter_of(path, figure->p[0]));
  if (figure->kind == PATH) {
    vec across = cross(figure->direction, cross(figure->direction, path->direction));
    if (!is_zero(across)) add_cut(cuts, path, crossing(path, figure->p[0], across));
    for (int end = 0; is_zero(across) && end < 2; end++)
      add_cut(cuts, path, parameter_of(path, figure->p[end]));
  }
  if (figure->kind == PLANE || figure->kind == TRIANGLE) {
    num s = crossing(path, figure->p[0], figure->normal);
    add_cut(cuts, path, s);
    if (s) return;
  }
  for (size_t i = 0; i < figure->part_count; i++) {
    const struct figure *part = &figure->parts[i];
    if (part->kind == PLANE) {
      find_cuts(cuts, path, part);
      continue;
    }
    /* Most edges and faces are missed, and each cut costs a walk over them all. */
    struct spans met = spans_within(path, part);
    if (met.count == 0) continue;
    add_cut(cuts, path, met.items[0].low.base);
    add_cut(cuts, path, met.items[0].high.base);
  }
}

static int compare_cuts(const void *a, const void *b) {
  return compare(*(const num *)a, *(const num *)b);
}

static struct cuts sorted_cuts(const struct figure *path, const struct figure *figure) {
  struct cuts cuts = {0, scratch(2 * figure->part_count + 4, sizeof(num))};
  add_cut(&cuts, path, path->low ? path->low : exact(0));
  add_cut(&cuts, path, path->high);
  if (cuts.count > 0 && !is_zero(path->direction)) find_cuts(&cuts, path, figure);
  qsort(cuts.items, cuts.count, sizeof(num), compare_cuts);
  size_t distinct = 0;
  for (size_t i = 0; i < cuts.count; i++)
    if (distinct == 0 || compare(cuts.items[i], cuts.items[distinct - 1]) != 0)
      cuts.items[distinct++] = cuts.items[i];
  cuts.count = distinct;
  return cuts;
}

static struct spans spans_within_ball(const struct figure *path, const struct figure *ball) {
  struct spans spans = {0, scratch(1, sizeof *spans.items)};
  num middle = parameter_of(path, ball->p[0]);
  vec offset = minus(point_at(path, middle), ball->p[0]);
  num spare = sub(mul(ball->radius, ball->radius), dot(offset, offset));
  if (sign(spare) < 0) return spans;
  num radicand = over(spare, dot(path->direction, path->direction));
  struct span span = {{middle, -1, radicand}, {middle, 1, radicand}};
  if (path->low && compare_surds(rational_surd(path->low), span.low) >= 0)
    span.low = rational_surd(path->low);
  if (path->high && compare_surds(rational_surd(path->high), span.high) <= 0)
    span.high = rational_surd(path->high);
  if (compare_surds(span.low, span.high) <= 0) spans.items[spans.count++] = span;
  return spans;
}

static bool inside_at(const struct figure *path, num s, const struct figure *figure) {
  return contains(figure, point_at(path, s));
}

struct spans spans_within(const struct figure *path, const struct figure *figure) {
  if (figure->kind == BALL && !is_zero(path->direction)) return spans_within_ball(path, figure);
  struct cuts cuts = sorted_cuts(path, figure);
  struct spans spans = {0, scratch(cuts.count + 1, sizeof *spans.items)};
  for (size_t i = 0; i < cuts.count; i++) {
    num s = cuts.items[i];
    /* Figures are closed, so a gap is inside only if its ends are. */
    if (!inside_at(path, s, figure)) continue;
    bool joined = i > 0 && inside_at(path, times_two_to(add(cuts.items[i - 1], s), -1), figure);
    if (!joined) spans.items[spans.count++].low = rational_surd(s);
    struct span *span = &spans.items[spans.count - 1];
    span->high = rational_surd(s);
    if (i == 0 && !path->low && inside_at(path, sub(s, exact(1)), figure)) span->low.base = NULL;
    if (i == cuts.count - 1 && !path->high && inside_at(path, add(s, exact(1)), figure))
      span->high.base = NULL;
  }
  return spans;
}

bool is_single_point(struct span span) {
  return span.low.base && span.high.base && compare_surds(span.low, span.high) == 0;
}
