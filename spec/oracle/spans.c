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
    vec normal = cross(figure->direction, cross(figure->direction, path->direction));
    if (!is_zero(normal)) add_cut(cuts, path, crossing(path, figure->p[0], normal));
    for (int end = 0; is_zero(normal) && end < 2; end++)
      add_cut(cuts, path, parameter_of(path, figure->p[end]));
  }
  if (figure->kind == PLANE || figure->kind == TRIANGLE || figure->kind == FACET) {
    num s = crossing(path, figure->p[0], figure->normal);
    add_cut(cuts, path, s);
    if (s) return;
  }
  for (size_t i = 0; i < figure->part_count; i++) {
    const struct figure *part = &figure->parts[i];
    if (part->kind == PLANE || figure->kind == POLYHEDRON) {
      add_cut(cuts, path, crossing(path, part->p[0], part->normal));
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

/* start + s * rate. */
static struct surd linear(num start, num rate, struct surd s) {
  num radicand = s.sign == 0 ? NULL : mul(s.radicand, mul(rate, rate));
  return (struct surd){add(start, mul(rate, s.base)), s.sign * sign(rate), radicand};
}

vec end_point(const struct figure *path, struct surd end) {
  vec p;
  for (int axis = 0; axis < 3; axis++)
    p.at[axis] = surd_value(linear(path->p[0].at[axis], path->direction.at[axis], end));
  return p;
}

/* A round surface has up to three pieces: the ball at each end, and the tube between them. */
enum piece { FIRST_BALL, LAST_BALL, TUBE };

static enum piece piece_at(const struct figure *path, struct surd s, const struct figure *round) {
  if (round->kind == BALL) return FIRST_BALL;
  vec axis = round->parts[0].direction;
  struct surd along =
      linear(dot(minus(path->p[0], round->p[0]), axis), dot(path->direction, axis), s);
  if (surd_sign(along) <= 0) return FIRST_BALL;
  return compare_surds(along, rational_surd(dot(axis, axis))) >= 0 ? LAST_BALL : TUBE;
}

static vec across(vec v, vec axis) {
  return minus(v, scaled(axis, over(dot(v, axis), dot(axis, axis))));
}

/* The path of the offset from a ball's centre, or from the tube's endless axis. */
static struct figure seen_from(enum piece piece, const struct figure *path,
                               const struct figure *round) {
  struct figure seen = *path;
  seen.p[0] = minus(path->p[0], round->p[piece == LAST_BALL]);
  if (piece != TUBE) return seen;
  seen.p[0] = across(seen.p[0], round->parts[0].direction);
  seen.direction = across(seen.direction, round->parts[0].direction);
  return seen;
}

vec outward_at(const struct figure *path, struct surd end, const struct figure *round) {
  struct figure seen = seen_from(piece_at(path, end, round), path, round);
  return end_point(&seen, end);
}

/* Widens the span to where the path's line crosses that piece of the surface. */
static void add_crossings(struct span *span, enum piece piece, const struct figure *path,
                          const struct figure *round) {
  struct figure seen = seen_from(piece, path, round);
  if (is_zero(seen.direction)) return;
  num middle = parameter_of(&seen, axis_vec(0, exact(0)));
  vec offset = point_at(&seen, middle);
  num spare = sub(mul(round->radius, round->radius), dot(offset, offset));
  for (int way = -1; sign(spare) >= 0 && way <= 1; way += 2) {
    struct surd s = {middle, way, over(spare, dot(seen.direction, seen.direction))};
    if (piece_at(path, s, round) != piece) continue;
    if (!span->low.base || compare_surds(s, span->low) < 0) span->low = s;
    if (!span->high.base || compare_surds(s, span->high) > 0) span->high = s;
  }
}

static struct spans spans_within_round(const struct figure *path, const struct figure *round) {
  struct spans spans = {0, scratch(1, sizeof *spans.items)};
  struct span span = {0};
  for (int piece = FIRST_BALL; piece <= (round->kind == BALL ? FIRST_BALL : TUBE); piece++)
    add_crossings(&span, (enum piece)piece, path, round);
  if (!span.low.base) return spans;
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
  if (sign(figure->radius) > 0 && !is_zero(path->direction))
    return spans_within_round(path, figure);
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
