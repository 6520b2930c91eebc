/* Each target as the cuts that it makes in a path, and the rounded results. */
#ifndef ISECT_GEOMETRY_TIERED_CUTS_H
#define ISECT_GEOMETRY_TIERED_CUTS_H

#include "../outline.h"
#include "interval.h"

static void cut_to_point(solver *k, interval *range, isect_vec point, int dim) {
  for (int axis = 0; axis < dim; axis++) keep_on(k, range, up_to(k, point, axis, 1));
}

/* A line is where two planes meet (in 2D, one), and its range is a range of one coordinate. */
static void cut_to_path(solver *k, interval *range, const isect_shape *path) {
  if (acts_as_point(path)) {
    cut_to_point(k, range, path->p[0], path->dim);
    return;
  }
  int axis = main_axis(path), heading = heading_on(path, axis);
  for (int view = path->dim == 2 ? 2 : 0; view < 3; view++)
    if (view != axis) keep_on(k, range, beside(k, path, view, 1));
  if (!is_line(path)) keep_inside(k, range, up_to(k, path->p[0], axis, -heading), 0);
  if (path->form == ISECT_SEGMENT) keep_inside(k, range, up_to(k, path->p[1], axis, heading), 0);
}

static void cut_to_triangle(solver *k, interval *range, const isect_shape *triangle) {
  halfspace carrier = behind(k, triangle);
  int view = nonzero_axis(k, carrier.normal);
  if (view < 0) {
    isect_shape flat = covered_segment(triangle);
    cut_to_path(k, range, &flat);
    return;
  }
  int winding = sign(k, carrier.normal.at[view]);
  if (triangle->dim == 3) keep_on(k, range, carrier);
  checkpoint start = checkpoint_of(k);
  for (int i = 0; i < 3 && !range->empty; i++) {
    isect_shape edge = edge_at(triangle, i);
    keep_inside(k, range, beside(k, &edge, view, winding), i);
    tidy(k, range, start);
  }
}

static void cut_to_box(solver *k, interval *range, const isect_shape *box) {
  for (int axis = 0; axis < box->dim && !range->empty; axis++) {
    keep_inside(k, range, up_to(k, box->p[0], axis, -1), axis);
    keep_inside(k, range, up_to(k, box->p[1], axis, 1), axis);
  }
}

static void cut_to_convex(solver *k, interval *range, const struct isect_body *convex) {
  checkpoint start = checkpoint_of(k);
  for (size_t i = 0; i < convex->face_count && !range->empty && k->sure; i++) {
    keep_inside(k, range, behind(k, &convex->planes[i]), (int)i);
    tidy(k, range, start);
  }
}

static void follow(solver *k, interval *range, const cut *way) {
  const isect_shape *target = way->target;
  open_interval(k, range, way->path, way->from);
  if (!target) return;
  checkpoint start = checkpoint_of(k);
  switch (kind_of(target)) {
  case KIND_POINT:
  case KIND_PATH: cut_to_path(k, range, target); break;
  case KIND_PLANE: keep_on(k, range, behind(k, target)); break;
  case KIND_TRIANGLE: cut_to_triangle(k, range, target); break;
  case KIND_BOX: cut_to_box(k, range, target); break;
  case KIND_BALL: keep_in_ball(k, range, target); return;
  default: cut_to_convex(k, range, target->body); break;
  }
  if (!range->empty) tidy(k, range, start);
}

/* s.d (P(s) - base) on one axis, for the rational part of an end. */
static num offset_at(solver *k, const interval *range, const endpoint *end, int axis, double base) {
  num start = difference(k, coordinate(range->path->p[0], axis), base);
  return two_products(start, end->s.d, range->direction.at[axis], end->s.n);
}

/* P(s) - base on one axis. On a ball, both terms are at most its radius plus |center - base|. */
static wide wide_offset_at(solver *k, const interval *range, const endpoint *end, int axis,
                           double base) {
  wide foot = wide_quotient(k, offset_at(k, range, end, axis, base), end->s.d);
  if (end->root == 0) return foot;
  num step = range->direction.at[axis];
  checkpoint start = checkpoint_of(k);
  wide reach = wide_sqrt(wide_quotient(k, mul(end->radicand, square(step)), square(end->s.d)));
  keep_only(k, start, NULL, 0);
  return end->root * heading_on(range->path, axis) < 0 ? wide_sub(foot, reach)
                                                       : wide_add(foot, reach);
}

static isect_vec point_at(solver *k, const interval *range, const endpoint *end) {
  isect_vec point = range->path->p[0];
  for (int axis = 0; axis < 3; axis++) {
    if (end->known_axes >> axis & 1)
      set_coordinate(&point, axis, coordinate(end->known, axis));
    else if (heading_on(range->path, axis) == 0)
      continue;
    else if (end->root == 0)
      set_coordinate(&point, axis, quotient(k, offset_at(k, range, end, axis, 0), end->s.d));
    else
      set_coordinate(&point, axis, wide_value(wide_offset_at(k, range, end, axis, 0)));
  }
  return vec_as_result(point);
}

/* Where the two terms of a root would cancel, it comes from the product of the roots instead. */
static double parameter_at(solver *k, const endpoint *end) {
  if (end->root == 0) return quotient(k, end->s.n, end->s.d);
  num scale = square(end->s.d);
  wide middle = wide_quotient(k, end->s.n, end->s.d);
  wide reach = wide_sqrt(wide_quotient(k, end->radicand, scale));
  if (end->root < 0) reach = wide_neg(reach);
  if (middle.fraction * reach.fraction >= 0) return wide_value(wide_add(middle, reach));
  wide both = wide_quotient(k, sub(square(end->s.n), end->radicand), scale);
  return wide_value(wide_div(both, wide_sub(middle, reach)));
}

static double parameter_on(solver *k, const interval *range, const endpoint *end,
                           const isect_shape *path) {
  if (acts_as_point(path)) return 0;
  int axis = main_axis(path);
  double base = coordinate(path->p[0], axis);
  num step = direction_of(k, path).at[axis];
  if (end->known_axes >> axis & 1)
    return quotient(k, difference(k, coordinate(end->known, axis), base), step);
  return quotient(k, offset_at(k, range, end, axis, base), mul(end->s.d, step));
}

static isect_vec reversed_heading(const isect_shape *path) {
  return isect_unit_between(path->p[1], direction_base(path));
}

/* Of a 2D path that acts as a wall. */
static isect_vec wall_normal(solver *k, const interval *range, const isect_shape *wall) {
  int facing = sign(k, dot(beside(k, wall, 2, 1).normal, range->direction));
  if (facing == 0) return reversed_heading(range->path);
  isect_vec back = reversed_heading(wall), right = vec_as_result((isect_vec){-back.y, back.x, 0});
  return facing < 0 ? right : vec_negated(right);
}

static isect_vec plane_normal(solver *k, const interval *range, const isect_shape *plane) {
  vec normal = behind(k, plane).normal;
  int facing = sign(k, dot(normal, range->direction));
  if (facing == 0) return reversed_heading(range->path);
  return facing < 0 ? unit(k, normal) : vec_negated(unit(k, normal));
}

static isect_vec solid_normal(solver *k, const interval *range, const isect_shape *solid) {
  const endpoint *entry = &range->end[0];
  if (kind_of(solid) == KIND_CONVEX)
    return plane_normal(k, range, &solid->body->planes[entry->face]);
  if (kind_of(solid) == KIND_TRIANGLE) {
    isect_shape edge = edge_at(solid, entry->face);
    return wall_normal(k, range, &edge);
  }
  if (kind_of(solid) == KIND_BOX) {
    isect_vec normal = {0, 0, 0};
    set_coordinate(&normal, entry->face, -heading_on(range->path, entry->face));
    return normal;
  }
  if (radius_of(solid) == 0) return reversed_heading(range->path);
  wide outward[3];
  for (int i = 0; i < 3; i++)
    outward[i] = wide_offset_at(k, range, entry, i, coordinate(solid->p[0], i));
  return isect_unit_of(outward);
}

static isect_vec entry_normal(solver *k, const interval *range, const isect_shape *target) {
  shape_kind kind = target ? kind_of(target) : KIND_POINT;
  if (kind == KIND_PLANE || (kind == KIND_TRIANGLE && target->dim == 3))
    return plane_normal(k, range, target);
  if (kind == KIND_PATH && target->dim == 2) return wall_normal(k, range, target);
  if (kind == KIND_TRIANGLE && is_zero(k, behind(k, target).normal)) {
    isect_shape flat = covered_segment(target);
    return wall_normal(k, range, &flat);
  }
  if (kind <= KIND_PATH || range->end[0].face == OWN_END) return reversed_heading(range->path);
  return solid_normal(k, range, target);
}

static void round_end(solver *k, const interval *range, int index, int wanted, cut_piece *result) {
  const endpoint *end = &range->end[index];
  checkpoint start = checkpoint_of(k);
  if (wanted & WANT_POINTS) result->point[index] = point_at(k, range, end);
  if (wanted & WANT_PARAMETERS) result->s[index] = parameter_at(k, end);
  keep_only(k, start, NULL, 0);
}

ISECT_OUTLINE bool ask_cut(const cut *way, int wanted, cut_piece *result) {
  solver k;
  interval range;
  begin(&k);
  follow(&k, &range, way);
  result->empty = range.empty;
  if (range.empty || wanted == 0 || !k.sure) return finish(&k);

  *result = (cut_piece){.single = range.single};
  for (int i = 0; i < 2; i++) {
    result->finite[i] = range.end[i].finite;
    result->own[i] = range.end[i].face == OWN_END;
  }
  /* An end that is not finite still holds s = 0 or 1, so a whole line reports its p0. */
  int first = !range.end[0].finite && range.end[1].finite;
  round_end(&k, &range, first, wanted, result);
  if (wanted & WANT_EXIT && first == 0 && range.end[1].finite && !range.single)
    round_end(&k, &range, 1, wanted, result);
  if (wanted & WANT_TARGET_PARAMETER)
    result->t = parameter_on(&k, &range, &range.end[first], way->target);
  if (wanted & WANT_NORMAL) result->normal = entry_normal(&k, &range, way->target);

  /* Only a root, which is not correctly rounded, can stray from the range. */
  for (int i = 0; i < 2 && !is_line(way->path); i++) {
    result->s[i] = larger(way->from, result->s[i]) + 0.0;
    if (way->path->form == ISECT_SEGMENT) result->s[i] = smaller(result->s[i], 1);
  }
  return finish(&k);
}

ISECT_OUTLINE bool ask_compare_ends(const cut *a, int a_end, const cut *b, int b_end, int *order) {
  solver k;
  interval first, second;
  begin(&k);
  follow(&k, &first, a);
  follow(&k, &second, b);
  *order = compare_endpoints(&k, &first.end[a_end], &second.end[b_end]);
  return finish(&k);
}

ISECT_OUTLINE bool ask_path_at(const isect_shape *path, double s, isect_vec *point) {
  solver k;
  interval range;
  begin(&k);
  open_interval(&k, &range, path, 0);
  endpoint end = endpoint_at((ratio){input(&k, s), constant(&k, 1)}, OWN_END);
  *point = point_at(&k, &range, &end);
  return finish(&k);
}

#endif
