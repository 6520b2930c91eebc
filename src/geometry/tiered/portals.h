/* Where a moving flat-sided shape goes into another. It penetrates at t when -t motion is strictly
 * inside their differences. So a simplex that the line of the motion passes through is pushed out
 * until it lies in a facet (Snethen, "XenoCollide: complex collision made simple"). A line through
 * the rim of a simplex is nudged off it (Edelsbrunner and Muecke, "Simulation of simplicity"): then
 * each step comes strictly further out, and the search ends. */
#ifndef ISECT_GEOMETRY_TIERED_PORTALS_H
#define ISECT_GEOMETRY_TIERED_PORTALS_H

#include "nearest_simplex.h"

typedef struct {
  const isect_shape *mover, *target;
  int dim, nudge;
  int axes[2]; /* of the nudge, the greater first; the motion is not in their plane */
  vec motion;
  portal *found;
} portal_search;

/* At most one of them is a direction. Returns -1 if it had to change places with the next. */
static int open_vertices(solver *k, const portal_search *p, const simplex_vertex *v, int count,
                         simplex *s, simplex_flat *f) {
  int first = is_direction(v[0]);
  *s = simplex_at(p->mover, p->target, v[first]);
  s->count = count;
  for (int i = 1; i < count; i++) s->vertices[i] = v[i == first ? 0 : i];
  open_flat(k, s, f);
  return first ? -1 : 1;
}

static inline int nudge_sign(const portal_search *p, int index) {
  p->found->was_nudged = true;
  return p->nudge >> index & 1 ? -1 : 1;
}

/* Which way two vertices go round the line, in 3D. Nudged, that is 0 only if they are seen as one.
 */
static int turn_about_line(solver *k, const portal_search *p, simplex_vertex u, simplex_vertex v,
                           bool nudged) {
  if (memcmp(&u, &v, sizeof u) == 0) return 0;
  checkpoint start = checkpoint_of(k);
  simplex s;
  simplex_flat f;
  int order = open_vertices(k, p, (simplex_vertex[]){u, v}, 2, &s, &f);
  vec across = cross(f.edge[0], p->motion);
  int turn = sign(k, dot(across, f.vertex[0]));
  for (int i = 0; i < 2 && turn == 0 && nudged; i++)
    turn = nudge_sign(p, i) * sign(k, across.at[p->axes[i]]);
  keep_only(k, start, NULL, 0);
  return order * turn;
}

/* Which side of the line a vertex is on, where `across` is the one direction that counts. */
static int side_of_line(solver *k, const portal_search *p, vec across, simplex_vertex v) {
  checkpoint start = checkpoint_of(k);
  vec w = is_direction(v)
              ? between(k, p->target->p[1], direction_base(p->target))
              : between(k, corner_at(p->target, v.corner[1]), corner_at(p->mover, v.corner[0]));
  int side = sign(k, dot_in(p->dim, across, w));
  keep_only(k, start, NULL, 0);
  return side;
}

/* The vertices that are highest and lowest along `across`, which is level along a target that is a
 * line. False if `from` is one of them. */
static bool find_sides(solver *k, const portal_search *p, simplex_vertex from, vec across,
                       simplex_vertex sides[2]) {
  bool both = true;
  for (int i = 0; i < 2; i++) {
    simplex s = simplex_at(p->mover, p->target, from);
    if (is_line(p->target)) s.vertices[s.count++] = direction_vertex(1, AHEAD);
    int ties[2];
    bool is_found = add_lower_vertex(k, &s, vec_with_sign(2 * i - 1, across), ties);
    sides[i] = is_found ? s.vertices[s.count - 1] : from;
    both &= is_found;
  }
  return both;
}

/* Adds a vertex in front of the portal, as the motion sees it. If there is none, the search is
 * over, and this notes its result. */
static bool find_vertex_in_front(solver *k, const portal_search *p, const simplex_vertex *v,
                                 simplex_vertex *front) {
  checkpoint start = checkpoint_of(k);
  simplex *s = &p->found->facet;
  simplex_flat f;
  open_vertices(k, p, v, p->dim, s, &f);
  vec normal = normal_of_flat(k, &f);
  num rate = dot_in(p->dim, normal, p->motion);
  int back = -sign(k, rate), ties[2];
  bool is_found = k->sure && add_lower_vertex(k, s, vec_with_sign(back, normal), ties);
  if (is_found) {
    *front = s->vertices[p->dim];
  } else {
    num gap = dot_in(p->dim, normal, f.vertex[0]);
    p->found->start = back * sign(k, gap);
    p->found->end = p->found->start > 0 ? back * sign(k, add(gap, rate)) : -1;
  }
  keep_only(k, start, NULL, 0);
  return is_found && k->sure;
}

/* In 2D; or in 3D, seen along a target that is a line. A ray that runs along the motion, in front
 * of all, leaves `start` and `end` at -1. */
static void search_portals_2d(solver *k, const portal_search *p, vec across) {
  simplex_vertex ends[3] = {[2] = direction_vertex(1, AHEAD)}, front;
  find_sides(k, p, (simplex_vertex){{0, 0, 0}}, across, ends);
  p->found->exists =
      side_of_line(k, p, across, ends[0]) > 0 && side_of_line(k, p, across, ends[1]) < 0;
  while (p->found->exists && find_vertex_in_front(k, p, ends, &front)) {
    int side = side_of_line(k, p, across, front);
    if (side == 0 && is_direction(front)) return;
    ends[(side != 0 ? side : nudge_sign(p, 0)) < 0] = front;
  }
}

/* Every facet runs along the target. So there is no portal if the motion does too. */
static void search_portals_of_line(solver *k, const portal_search *p) {
  vec across = cross(direction_of(k, p->target), p->motion);
  simplex_vertex v[2] = {{{0, 0, 0}}, direction_vertex(1, AHEAD)}, front;
  p->found->exists = !is_zero(k, across);
  if (p->found->exists && p->dim == 3) search_portals_2d(k, p, across);
  if (p->found->exists && p->dim == 2)
    while (find_vertex_in_front(k, p, v, &front)) v[0] = front;
}

/* A vertex that is not on the line. The mover has an inside, so there is one. */
static vec find_vertex_beside(solver *k, const portal_search *p, simplex_vertex *beside) {
  checkpoint start = checkpoint_of(k);
  for (int i = 0;; i++) {
    vec across = cross(p->motion, between(k, corner_at(p->target, 0), corner_at(p->mover, i)));
    *beside = (simplex_vertex){{i, 0, 0}};
    if (!is_zero(k, across) || !k->sure || i + 1 == corner_count(p->mover)) return across;
    keep_only(k, start, NULL, 0);
  }
}

/* Three vertices round the line, if it leads through the inside. Seen along the motion, that is the
 * search of 2D, from the first vertex toward the line. */
static bool surround_line(solver *k, const portal_search *p, simplex_vertex v[3]) {
  vec across = find_vertex_beside(k, p, &v[0]);
  if (!find_sides(k, p, v[0], across, v + 1)) return false;
  const simplex_vertex leftmost = v[1];
  for (checkpoint start = checkpoint_of(k); k->sure; keep_only(k, start, NULL, 0)) {
    simplex s;
    simplex_flat f;
    int order = open_vertices(k, p, v + 1, 2, &s, &f), ties[2];
    vec inward = vec_with_sign(-order, cross(f.edge[0], p->motion));
    if (sign(k, dot(inward, f.vertex[0])) < 0) {
      if (turn_about_line(k, p, v[0], v[1], true) < 0) v[2] = v[1], v[1] = leftmost;
      return true;
    }
    if (!add_lower_vertex(k, &s, inward, ties)) return false;
    v[turn_about_line(k, p, v[0], s.vertices[2], false) < 0 ? 2 : 1] = s.vertices[2];
  }
  return false;
}

static void search_portals_3d(solver *k, const portal_search *p) {
  checkpoint start = checkpoint_of(k);
  simplex_vertex v[3], front;
  p->found->exists = surround_line(k, p, v);
  keep_only(k, start, NULL, 0);
  while (p->found->exists && find_vertex_in_front(k, p, v, &front)) {
    int turns[3], gone = 0;
    for (int i = 0; i < 3; i++) turns[i] = turn_about_line(k, p, front, v[i], true);
    while (gone < 3 && !(turns[(gone + 1) % 3] > 0 && turns[(gone + 2) % 3] < 0)) gone++;
    if (gone == 3) return;
    v[gone] = front;
  }
}

ISECT_OUTLINE bool ask_find_portal(const isect_shape *mover, const isect_shape *target,
                                   isect_vec motion, int nudge, portal *found) {
  solver k;
  begin(&k);
  int axis = motion.x != 0 ? 0 : motion.y != 0 ? 1 : 2;
  portal_search p = {
      mover, target, mover->dim, nudge, {(axis + 1) % 3, (axis + 2) % 3}, vec_input(&k, motion),
      found};
  found->start = found->end = -1;
  found->was_nudged = false;
  if (is_line(target))
    search_portals_of_line(&k, &p);
  else if (p.dim == 2)
    search_portals_2d(&k, &p, cross_axis(&k, p.motion, 2, -1));
  else
    search_portals_3d(&k, &p);
  return finish(&k);
}

#endif
