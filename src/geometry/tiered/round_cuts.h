/* Balls and capsules, as the roots at which the line of a path goes in and out. */
#ifndef ISECT_GEOMETRY_TIERED_ROUND_CUTS_H
#define ISECT_GEOMETRY_TIERED_ROUND_CUTS_H

#include "roots.h"

/* |s u - v|^2 - radius_squared, as an end that has yet to choose its root. */
static endpoint quadratic_of(vec u, vec v, num radius_squared, int face) {
  endpoint end = endpoint_at((ratio){dot(u, v), dot(u, u)}, face);
  end.c = sub(dot(v, v), radius_squared);
  return end;
}

static endpoint kept_alone(solver *k, checkpoint start, endpoint end) {
  keep_only(k, start, (num *[]){&end.s.n, &end.s.d, &end.c}, 3);
  return end;
}

/* Of a ball, or of the ball at one end of a capsule. */
static endpoint ball_quadratic(solver *k, const interval *range, const isect_shape *solid,
                               int index) {
  checkpoint start = checkpoint_of(k);
  vec w = between(k, range->path->p[0], solid->p[index]);
  return kept_alone(k, start,
                    quadratic_of(range->direction, w, square(input(k, radius_of(solid))), index));
}

/* With e for a capsule's axis, (P(s) - p0) x e is s u - v. */
typedef struct {
  vec axis, u, v;
} cylinder_view;

static cylinder_view view_along(solver *k, const interval *range, const isect_shape *capsule) {
  vec axis = between(k, capsule->p[0], capsule->p[1]);
  return (cylinder_view){axis, cross(range->direction, axis),
                         cross(between(k, range->path->p[0], capsule->p[0]), axis)};
}

static endpoint cylinder_quadratic(solver *k, const interval *range, const isect_shape *capsule) {
  checkpoint start = checkpoint_of(k);
  cylinder_view c = view_along(k, range, capsule);
  num radius_squared = mul(square(input(k, radius_of(capsule))), dot(c.axis, c.axis));
  return kept_alone(k, start, quadratic_of(c.u, c.v, radius_squared, CYLINDER_FACE));
}

/* Makes `end` the root where the line goes in (-1) or out (1). False if the line passes by. */
static bool choose_root(solver *k, endpoint *end, int root) {
  checkpoint start = checkpoint_of(k);
  int reach = sign(k, discriminant_of(end));
  keep_only(k, start, NULL, 0);
  end->root = root * reach;
  return reach >= 0;
}

/* Keeps the part from `in` to `out`, which are equal if `tangent`. */
static void keep_between(solver *k, interval *range, endpoint in, endpoint out, bool tangent) {
  endpoint *end = range->end;
  int lead = end[1].finite ? compare_endpoints(k, &in, &end[1]) : -1;
  int trail = end[0].finite ? compare_endpoints(k, &out, &end[0]) : 1;
  range->empty = lead > 0 || trail < 0;
  if (range->empty) return;
  if (!end[0].finite || compare_endpoints(k, &in, &end[0]) > 0) end[0] = in;
  if (!end[1].finite || compare_endpoints(k, &out, &end[1]) < 0) end[1] = out;
  if (tangent || lead == 0 || trail == 0) range->single = true;
  if (lead == 0) {
    int face = end[0].face;
    shrink_to_end(range, 1);
    end[0].face = face;
  }
}

static void cut_to_ball(solver *k, interval *range, const isect_shape *ball) {
  endpoint in = ball_quadratic(k, range, ball, 0);
  bool point = acts_as_point(range->path);
  range->empty = point ? sign(k, in.c) > 0 : !choose_root(k, &in, -1);
  if (point || range->empty) return;
  endpoint out = in;
  out.root = -in.root;
  keep_between(k, range, in, out, in.root == 0);
}

/* The part of a capsule that a point of the path is abreast of. */
static int face_abreast(solver *k, const interval *range, const isect_shape *capsule,
                        const endpoint *point) {
  checkpoint start = checkpoint_of(k);
  vec axis = between(k, capsule->p[0], capsule->p[1]);
  num rate = dot(range->direction, axis);
  int heading = sign(k, rate), face = CYLINDER_FACE;
  for (int i = 0; i < 2 && face == CYLINDER_FACE; i++) {
    num ahead = dot(between(k, range->path->p[0], capsule->p[i]), axis);
    ratio level = {with_sign(heading, ahead), with_sign(heading, rate)};
    int past = heading == 0 ? -sign(k, ahead) : heading * compare_to_ratio(k, point, level);
    if (past == 2 * i - 1) face = i;
  }
  keep_only(k, start, NULL, 0);
  return face;
}

static bool capsule_holds_start(solver *k, const interval *range, const isect_shape *capsule) {
  int face = face_abreast(k, range, capsule, &range->end[0]);
  endpoint part = face == CYLINDER_FACE ? cylinder_quadratic(k, range, capsule)
                                        : ball_quadratic(k, range, capsule, face);
  return sign(k, part.c) <= 0;
}

/* A line that goes into the endless cylinder beyond an end goes into the capsule by that end's ball
 * or not at all, since the ball plugs the cylinder. So it is on the way out. */
static void cut_to_capsule(solver *k, interval *range, const isect_shape *capsule) {
  if (acts_as_point(range->path)) {
    range->empty = !capsule_holds_start(k, range, capsule);
    return;
  }
  endpoint side = cylinder_quadratic(k, range, capsule), ends[2];
  bool parallel = sign(k, side.s.d) == 0;
  range->empty = !parallel && !choose_root(k, &side, 1);
  int axis = main_axis(range->path);
  bool backward = heading_on(range->path, axis) != heading_on(capsule, axis);
  for (int i = 0; i < 2; i++) {
    if (range->empty) return;
    ends[i] = side;
    ends[i].root *= 2 * i - 1;
    int face = parallel ? i != backward : face_abreast(k, range, capsule, &ends[i]);
    if (face == CYLINDER_FACE) continue;
    ends[i] = ball_quadratic(k, range, capsule, face);
    range->empty = !choose_root(k, &ends[i], 2 * i - 1);
  }
  if (!range->empty) keep_between(k, range, ends[0], ends[1], !parallel && ends[0].root == 0);
}

#endif
