/* Planes among themselves, and how lines and planes lie. A plane is n . x + d = 0. */
#ifndef ISECT_GEOMETRY_TIERED_FLATS_H
#define ISECT_GEOMETRY_TIERED_FLATS_H

#include "halfspace.h"

/* The point v / w. */
typedef struct {
  vec v;
  num w;
} homogeneous;

/* The line where two planes meet: its points x have direction x x = moment. The planes are
 * parallel if the direction is zero, and the same if the moment is zero too. */
typedef struct {
  vec direction, moment;
} meeting_line;

static meeting_line line_of(solver *k, const isect_shape *p, const isect_shape *q) {
  checkpoint start = checkpoint_of(k);
  halfspace first = behind(k, p), second = behind(k, q);
  meeting_line line = {cross(first.normal, second.normal),
                       weighted_difference(height_of_origin(k, &second), first.normal,
                                           height_of_origin(k, &first), second.normal)};
  num *d = line.direction.at, *m = line.moment.at;
  keep_only(k, start, (num *[]){d, d + 1, d + 2, m, m + 1, m + 2}, 6);
  return line;
}

/* Cramer's rule. If w is 0, the line is parallel to the plane, and v is its direction times its
 * depth below the plane. */
static homogeneous meeting_of(solver *k, meeting_line line, const isect_shape *plane) {
  halfspace h = behind(k, plane);
  return (homogeneous){weighted_difference(constant(k, 1), cross(line.moment, h.normal),
                                           height_of_origin(k, &h), line.direction),
                       dot(line.direction, h.normal)};
}

static homogeneous corner_of(solver *k, const isect_shape *const planes[3]) {
  return meeting_of(k, line_of(k, planes[0], planes[1]), planes[2]);
}

/* w times the height of a point. */
static num weighted_height(solver *k, const halfspace *h, homogeneous point) {
  return add(dot(h->normal, point.v), mul(height_of_origin(k, h), point.w));
}

/* The point that was given, or the one nearest the origin. Its w is positive. */
static homogeneous point_of_plane(solver *k, const isect_shape *plane) {
  if (plane->form != ISECT_PLANE_EQUATION)
    return (homogeneous){vec_input(k, plane->p[0]), constant(k, 1)};
  vec n = vec_input(k, plane->p[0]);
  num scale = input(k, -plane->p[1].x);
  return (homogeneous){{{mul(scale, n.at[0]), mul(scale, n.at[1]), mul(scale, n.at[2])}},
                       dot(n, n)};
}

/* Rounds a cross product. If its largest coordinate is below 2^-64 or at least 2^64, it is first
 * multiplied by the 2^shift that brings that coordinate into [1, 2). */
static isect_vec rescaled(solver *k, vec v, int *shift) {
  isect_vec plain = vec_quotient(k, v, constant(k, 1));
  *shift = 0;
  if (vec_largest(plain) > 0x1p-64 && vec_largest(plain) < 0x1p64) return plain;
  int top = WIDE_ZERO_EXPONENT;
  for (int i = 0; i < 3; i++) {
    int exponent = exponent_of(k, v.at[i]);
    if (exponent > top) top = exponent;
  }
  if (top >= -64 && top < 64) return plain;
  *shift = -top;
  return (isect_vec){shifted_value(k, v.at[0], -top), shifted_value(k, v.at[1], -top),
                     shifted_value(k, v.at[2], -top)};
}

/* Ties go to the later axis. Rounding keeps order, so only equal roundings need a closer look. */
static int largest_axis(solver *k, vec v, isect_vec rounded) {
  int best = 2;
  for (int axis = 1; axis >= 0; axis--) {
    double mine = coordinate(rounded, axis), its = coordinate(rounded, best);
    int order = order_of(fabs(mine), fabs(its));
    if (order == 0 && mine != 0)
      order = sign(k, sub(with_sign(order_of(mine, 0), v.at[axis]),
                          with_sign(order_of(its, 0), v.at[best])));
    if (order > 0) best = axis;
  }
  return best;
}

/* Either anchor is where the line meets a plane through the origin: the one across an axis, or the
 * one across the line. */
ISECT_OUTLINE bool ask_planes_line(const isect_shape *p, const isect_shape *q, isect_anchor anchor,
                                   isect_vec result[2]) {
  solver k;
  int shift;
  begin(&k);
  meeting_line line = line_of(&k, p, q);
  result[1] = rescaled(&k, line.direction, &shift);
  vec across = anchor == ISECT_ANCHOR_NEAREST
                   ? line.direction
                   : along_axis(&k, largest_axis(&k, line.direction, result[1]), 1);
  result[0] = vec_quotient(&k, cross(line.moment, across), dot(line.direction, across));
  return finish(&k);
}

ISECT_OUTLINE bool ask_planes_turn(const isect_shape *const planes[3], int *turn, int *side) {
  solver k;
  begin(&k);
  meeting_line line = line_of(&k, planes[0], planes[1]);
  *turn = sign(&k, dot(line.direction, behind(&k, planes[2]).normal));
  int axis = *turn == 0 ? nonzero_axis(&k, line.direction) : -1;
  *side = axis < 0 ? 0
                   : -sign(&k, meeting_of(&k, line, planes[2]).v.at[axis]) *
                         sign(&k, line.direction.at[axis]);
  return finish(&k);
}

ISECT_OUTLINE bool ask_planes_meet(const isect_shape *const planes[3], planes_meeting *meeting,
                                   isect_vec *point) {
  solver k;
  begin(&k);
  homogeneous corner = corner_of(&k, planes);
  if (sign(&k, corner.w) == 0) {
    *meeting = is_zero(&k, corner.v) ? PLANES_SHARE_LINE : PLANES_APART;
  } else {
    *meeting = PLANES_MEET_IN_POINT;
    *point = vec_quotient(&k, corner.v, corner.w);
  }
  return finish(&k);
}

ISECT_OUTLINE bool ask_corner_side(const isect_shape *const planes[3], const isect_shape *plane,
                                   int *side) {
  solver k;
  begin(&k);
  homogeneous corner = corner_of(&k, planes);
  halfspace h = behind(&k, plane);
  *side = sign(&k, weighted_height(&k, &h, corner)) * sign(&k, corner.w);
  return finish(&k);
}

ISECT_OUTLINE bool ask_plane_point(const isect_shape *plane, isect_vec *point) {
  solver k;
  begin(&k);
  homogeneous exact = point_of_plane(&k, plane);
  *point = vec_quotient(&k, exact.v, exact.w);
  return finish(&k);
}

ISECT_OUTLINE bool ask_plane_equation(const isect_shape *plane, isect_vec *normal, double *d) {
  solver k;
  int shift = 0;
  begin(&k);
  halfspace h = behind(&k, plane);
  *normal = plane->form == ISECT_PLANE ? plane->p[1] : rescaled(&k, h.normal, &shift);
  if (d) {
    num exact = height_of_origin(&k, &h);
    *d = shift == 0 ? quotient(&k, exact, constant(&k, 1)) : shifted_value(&k, exact, shift);
  }
  return finish(&k);
}

static isect_relation parallel_or_same(bool same) {
  return same ? ISECT_RELATION_COINCIDENT : ISECT_RELATION_PARALLEL;
}

static isect_relation relate_paths(solver *k, const isect_shape *a, const isect_shape *b) {
  vec u = direction_of(k, a), w = between(k, a->p[0], b->p[0]);
  vec across = cross(u, direction_of(k, b));
  if (is_zero(k, across)) return parallel_or_same(is_zero(k, cross(u, w)));
  return sign(k, dot(across, w)) == 0 ? ISECT_RELATION_CROSSING : ISECT_RELATION_SKEW;
}

static isect_relation relate_path_to_plane(solver *k, const isect_shape *path,
                                           const isect_shape *plane) {
  halfspace h = behind(k, plane);
  if (sign(k, dot(h.normal, direction_of(k, path))) != 0) return ISECT_RELATION_CROSSING;
  return parallel_or_same(side_of(k, &h, path->p[0]) == 0);
}

static isect_relation relate_planes(solver *k, const isect_shape *p, const isect_shape *q) {
  meeting_line line = line_of(k, p, q);
  return is_zero(k, line.direction) ? parallel_or_same(is_zero(k, line.moment))
                                    : ISECT_RELATION_CROSSING;
}

ISECT_OUTLINE bool ask_relate(const isect_shape *a, const isect_shape *b,
                              isect_relation *relation) {
  solver k;
  begin(&k);
  if (is_path(a))
    *relation = is_path(b) ? relate_paths(&k, a, b) : relate_path_to_plane(&k, a, b);
  else
    *relation = is_path(b) ? relate_path_to_plane(&k, b, a) : relate_planes(&k, a, b);
  return finish(&k);
}

#endif
