/* The nearest features of two simple shapes: the least gap between corners, edges and faces that
 * face each other. Edges and faces leave out their boundaries, so no two candidates are the same.
 */
#include "../geometry/outline.h"
#include "proximity.h"

int isect_gap_order(const gap *candidate, const gap *best) {
  const feature_pair *mine = &candidate->features, *its = best ? &best->features : NULL;
  if (its && isect_simple_equal(&mine->a, &its->a) && isect_simple_equal(&mine->b, &its->b) &&
      mine->radius[0] == its->radius[0] && mine->radius[1] == its->radius[1])
    return 0;
  int order;
  DECIDE(compare_gaps, mine, its, &order);
  return order;
}

typedef struct {
  gap *best;
  bool any;
} contest;

static void offer(contest *c, const isect_shape *a, int a_corner, const isect_shape *b,
                  int b_corner, bool swapped) {
  gap candidate = {{*a, *b, {0, 0}}, swapped, {a_corner, b_corner}};
  if (isect_gap_order(&candidate, c->any ? c->best : NULL) >= 0) return;
  *c->best = candidate;
  c->any = true;
}

static isect_shape as_point(const isect_shape *owner, isect_vec point) {
  return (isect_shape){.form = ISECT_POINT, .dim = owner->dim, .p = {point}};
}

/* The corners of `a` against `b`. Corner against corner is tried only in the first direction. */
static void offer_corners(contest *c, const isect_shape *a, const isect_shape *b, bool swapped) {
  /* A line has no corner, but any of its points serves against a parallel line or plane. */
  int count = is_line(a) ? is_line(b) || is_plane(b) : corner_count(a);
  for (int i = 0; i < count; i++) {
    isect_shape corner = as_point(a, corner_at(a, i)), other;
    if (kind_of(b) == KIND_BOX) {
      other = as_point(b, clamped(corner.p[0], b));
      offer(c, &corner, i, &other, 0, swapped);
      continue;
    }
    for (int j = 0; !swapped && kind_of(a) != KIND_BOX && j < corner_count(b); j++) {
      other = as_point(b, corner_at(b, j));
      offer(c, &corner, i, &other, j, swapped);
    }
    for (int j = 0; j < edge_count(b); j++) {
      other = edge_at(b, j);
      offer(c, &corner, i, &other, 0, swapped);
    }
    if (is_plane(b) || (b->form == ISECT_TRIANGLE && b->dim == 3))
      offer(c, &corner, i, b, 0, swapped);
  }
}

static void offer_edges(contest *c, const isect_shape *a, const isect_shape *b) {
  for (int i = 0; i < edge_count(a); i++) {
    isect_shape edge = edge_at(a, i);
    for (int j = 0; j < edge_count(b); j++) {
      isect_shape other = edge_at(b, j);
      offer(c, &edge, 0, &other, 0, false);
    }
  }
}

void isect_simple_gap(const isect_shape *a, const isect_shape *b, gap *nearest) {
  contest c = {nearest, false};
  if (is_plane(a) && is_plane(b)) {
    offer(&c, a, 0, b, 0, false);
  } else if (kind_of(a) == KIND_BOX && kind_of(b) == KIND_BOX) {
    isect_shape corner = as_point(a, clamped(b->p[0], a));
    offer_corners(&c, &corner, b, false);
  } else {
    offer_corners(&c, a, b, false);
    offer_corners(&c, b, a, true);
    if (a->dim == 3) offer_edges(&c, a, b);
  }
}
