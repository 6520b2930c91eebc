/* A path P(s) = p0 + s direction as a range of s, which half-spaces cut down. This is the
 * parametric treatment of Dan Sunday's "Intersections of Lines, Segments and Planes", with each
 * parameter kept as an exact ratio. */
#ifndef ISECT_GEOMETRY_TIERED_INTERVAL_H
#define ISECT_GEOMETRY_TIERED_INTERVAL_H

#include "halfspace.h"

enum { OWN_END = -1 };

/* One end of the range. If `root` is 0 it is the ratio s. Otherwise it is the lesser (-1) or
 * greater (1) of two roots of A x^2 - 2 B x + C, and s = B / A lies midway between them. */
typedef struct {
  bool finite;
  ratio s;
  int root;
  num c;
  int face;        /* of the target, that made this end; or OWN_END */
  int known_axes;  /* a bit for each coordinate of P(s) that is an input, */
  isect_vec known; /* and those coordinates */
} endpoint;

enum { ALL_AXES = 7 };

typedef struct {
  const isect_shape *path;
  vec direction;
  endpoint end[2];
  bool empty, single; /* single: both ends are the same */
} interval;

static inline endpoint endpoint_at(ratio s, int face) {
  return (endpoint){true, s, 0, s.d, face, 0, {0, 0, 0}};
}

static inline endpoint own_end(solver *k, int s, isect_vec point) {
  endpoint end = endpoint_at((ratio){constant(k, s), constant(k, 1)}, OWN_END);
  end.known_axes = ALL_AXES;
  end.known = point;
  return end;
}

static void open_interval(solver *k, interval *range, const isect_shape *path, double from) {
  bool point = acts_as_point(path), bounded = point || path->form == ISECT_SEGMENT;
  double last = point ? 0 : 1;
  range->path = path;
  range->direction = direction_of(k, path);
  range->end[0] = own_end(k, 0, path->p[0]);
  range->end[1] = point ? range->end[0] : own_end(k, 1, path->p[1]);
  range->end[0].finite = !is_line(path);
  range->end[1].finite = bounded;
  range->empty = bounded && from > last;
  range->single = bounded && from == last;
  if (range->single)
    range->end[0] = range->end[1];
  else if (from > 0)
    range->end[0] = endpoint_at((ratio){input(k, from), constant(k, 1)}, OWN_END);
}

/* Frees all that was computed since `start`, but for the ends, which are ratios. */
static inline void tidy(solver *k, interval *range, checkpoint start) {
  endpoint *end = range->end;
  keep_only(k, start, (num *[]){&end[0].s.n, &end[0].s.d, &end[1].s.n, &end[1].s.d}, 4);
}

static inline void shrink_to_end(interval *range, int kept) {
  range->end[!kept] = range->end[kept];
  range->single = true;
}

/* Along the path, the height above a half-space is start + s rate. */
typedef struct {
  num start, rate;
  int side[2]; /* of the two ends of the range */
} heights;

static heights heights_of(solver *k, const interval *range, const halfspace *h) {
  heights c = {height(k, h, range->path->p[0]), dot(h->normal, range->direction), {0, 0}};
  for (int i = 0; i < 2; i++) {
    const endpoint *end = &range->end[i];
    if (i == 1 && range->single) {
      c.side[1] = c.side[0];
    } else if (!end->finite) {
      int slope = sign(k, c.rate);
      c.side[i] = slope == 0 ? sign(k, c.start) : i == 0 ? -slope : slope;
    } else if (end->known_axes == ALL_AXES) {
      c.side[i] = side_of(k, h, end->known);
    } else {
      c.side[i] = sign(k, two_products(c.start, end->s.d, c.rate, end->s.n));
    }
  }
  return c;
}

/* Where the height is 0, between ends that lie on opposite sides. */
static endpoint crossing(const heights *c, const halfspace *h, int face) {
  endpoint end =
      endpoint_at((ratio){with_sign(c->side[0], c->start), with_sign(c->side[1], c->rate)}, face);
  if (h->flat_axis >= 0) end.known_axes = 1 << h->flat_axis;
  end.known = h->anchor;
  return end;
}

/* Keeps the part in a half-space. An end that is already on its boundary keeps its face. */
static void keep_inside(solver *k, interval *range, halfspace h, int face) {
  if (range->empty) return;
  heights c = heights_of(k, range, &h);
  if (c.side[0] <= 0 && c.side[1] <= 0) return;
  int outer = c.side[1] > 0;
  if (c.side[!outer] > 0) {
    range->empty = true;
  } else if (c.side[!outer] == 0) {
    shrink_to_end(range, !outer);
    range->end[outer].face = face;
  } else {
    range->end[outer] = crossing(&c, &h, face);
  }
}

/* Keeps the part on the boundary of a half-space. */
static void keep_on(solver *k, interval *range, halfspace h) {
  if (range->empty) return;
  heights c = heights_of(k, range, &h);
  if (c.side[0] == c.side[1]) {
    range->empty = c.side[0] != 0;
    return;
  }
  if (c.side[0] != 0 && c.side[1] != 0) range->end[0] = crossing(&c, &h, 0);
  shrink_to_end(range, c.side[1] == 0);
}

#endif
