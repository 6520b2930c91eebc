/* The distance between two features. Its square is a ratio of polynomials. */
#ifndef ISECT_GEOMETRY_TIERED_GAPS_H
#define ISECT_GEOMETRY_TIERED_GAPS_H

#include "cuts.h"
#include "flats.h"

static bool strictly_in_range(solver *k, const isect_shape *path, ratio s) {
  if (is_line(path)) return true;
  return sign(k, s.n) > 0 && (path->form != ISECT_SEGMENT || sign(k, sub(s.n, s.d)) < 0);
}

/* The parameter of the point on a path's line that is nearest to `point`. */
static ratio foot_on(solver *k, const isect_shape *path, isect_vec point) {
  vec d = direction_of(k, path);
  return (ratio){dot(between(k, path->p[0], point), d), dot(d, d)};
}

/* The same for another line. If the two are parallel, both terms are 0. */
static ratio foot_toward(solver *k, const isect_shape *path, const isect_shape *other) {
  vec v = direction_of(k, other), across = cross(direction_of(k, path), v);
  return (ratio){dot(cross(between(k, path->p[0], other->p[0]), v), across), dot(across, across)};
}

static bool over_triangle(solver *k, const isect_shape *triangle, isect_vec point) {
  vec normal = behind(k, triangle).normal;
  for (int i = 0; i < 3; i++) {
    isect_vec corner = triangle->p[i];
    vec inward = cross(normal, between(k, corner, triangle->p[(i + 1) % 3]));
    if (sign(k, dot(inward, between(k, corner, point))) <= 0) return false;
  }
  return true;
}

static bool face_each_other(solver *k, const isect_shape *a, const isect_shape *b) {
  if (is_path(a)) {
    ratio s = foot_toward(k, a, b);
    return sign(k, s.d) > 0 && strictly_in_range(k, a, s) &&
           strictly_in_range(k, b, foot_toward(k, b, a));
  }
  if (is_path(b)) return strictly_in_range(k, b, foot_on(k, b, a->p[0]));
  return b->form != ISECT_TRIANGLE || over_triangle(k, b, a->p[0]);
}

static ratio squared_gap_of(solver *k, const isect_shape *a, const isect_shape *b) {
  if (is_plane(a)) {
    halfspace h = behind(k, b);
    homogeneous point = point_of_plane(k, a);
    return (ratio){square(weighted_height(k, &h, point)),
                   mul(square(point.w), dot(h.normal, h.normal))};
  }
  if (!is_point_or_path(b)) {
    halfspace h = behind(k, b);
    return (ratio){square(height(k, &h, a->p[0])), dot(h.normal, h.normal)};
  }
  vec w = between(k, a->p[0], b->p[0]);
  if (!is_path(b)) return (ratio){dot(w, w), constant(k, 1)};
  vec v = direction_of(k, b), across = cross(is_path(a) ? direction_of(k, a) : w, v);
  if (is_path(a)) return (ratio){square(dot(across, w)), dot(across, across)};
  return (ratio){dot(across, across), dot(v, v)};
}

static ratio squared_gap(solver *k, const feature_pair *features) {
  checkpoint start = checkpoint_of(k);
  ratio squared = squared_gap_of(k, &features->a, &features->b);
  keep_only(k, start, (num *[]){&squared.n, &squared.d}, 2);
  return squared;
}

static num radii_of(solver *k, const feature_pair *features) {
  return difference(k, features->radius[0], -features->radius[1]);
}

static bool is_two_points(const feature_pair *features) { return features->b.form == ISECT_POINT; }

/* Radii differ only where one pair is a point and a ball, whose squared gap has no denominator. */
static int compare_widths(solver *k, const feature_pair *a, const feature_pair *b) {
  ratio first = squared_gap(k, a), second = squared_gap(k, b);
  num lead = sub(radii_of(k, b), radii_of(k, a));
  bool same_radii = (a->radius[0] == b->radius[0] && a->radius[1] == b->radius[1]) ||
                    (a->radius[0] == b->radius[1] && a->radius[1] == b->radius[0]);
  if (same_radii) return compare_ratios(k, first, second);
  if (is_two_points(a)) return sign_with_roots(k, lead, 1, first.n, -1, second);
  return sign_with_roots(k, lead, -1, second.n, 1, first);
}

ISECT_OUTLINE bool ask_compare_gaps(const feature_pair *features, const feature_pair *best,
                                    int *order) {
  solver k;
  begin(&k);
  checkpoint start = checkpoint_of(&k);
  bool facing = face_each_other(&k, &features->a, &features->b);
  keep_only(&k, start, NULL, 0);
  *order = !facing ? 1 : best ? compare_widths(&k, features, best) : -1;
  return finish(&k);
}

ISECT_OUTLINE bool ask_gap_within(const feature_pair *features, double tolerance, bool *within) {
  solver k;
  begin(&k);
  num reach = add(radii_of(&k, features), input(&k, tolerance));
  *within =
      compare_ratios(&k, squared_gap(&k, features), (ratio){square(reach), constant(&k, 1)}) <= 0;
  return finish(&k);
}

/* gap - r is (gap^2 - r^2) / (gap + r), in which nothing inexact cancels. */
ISECT_OUTLINE bool ask_gap_width(const feature_pair *features, double *width) {
  solver k;
  begin(&k);
  ratio squared = squared_gap(&k, features);
  wide gap = wide_sqrt(wide_quotient(&k, squared.n, squared.d));
  wide radii = wide_add(wide_of(features->radius[0]), wide_of(features->radius[1]));
  if (radii.fraction != 0) {
    num excess = sub(squared.n, mul(square(radii_of(&k, features)), squared.d));
    gap = wide_div(wide_quotient(&k, excess, squared.d), wide_add(gap, radii));
  }
  *width = wide_value(gap);
  if (*width == 0) *width = next_up(0);
  return finish(&k);
}

static void land_on_path(solver *k, const isect_shape *path, ratio s, bridge *result, int index) {
  interval range;
  endpoint end = endpoint_at(s, OWN_END);
  open_interval(k, &range, path, 0);
  result->point[index] = point_at(k, &range, &end);
  result->s[index] = parameter_at(k, &end);
}

/* Drops a point, or the point of a parallel plane, onto a plane or triangle. */
static void land_on_plane(solver *k, const feature_pair *features, bool with_heading,
                          bridge *result) {
  halfspace h = behind(k, &features->b);
  homogeneous from = point_of_plane(k, &features->a);
  num lift = weighted_height(k, &h, from), scale = dot(h.normal, h.normal);
  if (features->a.form == ISECT_PLANE_EQUATION) result->point[0] = vec_quotient(k, from.v, from.w);
  result->point[1] =
      vec_quotient(k, weighted_difference(scale, from.v, lift, h.normal), mul(scale, from.w));
  if (with_heading)
    result->toward = sign(k, lift) < 0 ? unit(k, h.normal) : vec_negated(unit(k, h.normal));
}

ISECT_OUTLINE bool ask_gap_bridge(const feature_pair *features, bridge *result) {
  solver k;
  begin(&k);
  const isect_shape *a = &features->a, *b = &features->b;
  bool with_heading = features->radius[0] > 0 || features->radius[1] > 0;
  *result = (bridge){.point = {vec_as_result(a->p[0]), vec_as_result(b->p[0])}};
  if (is_path(a)) {
    checkpoint start = checkpoint_of(&k);
    land_on_path(&k, a, foot_toward(&k, a, b), result, 0);
    keep_only(&k, start, NULL, 0);
    land_on_path(&k, b, foot_toward(&k, b, a), result, 1);
  } else if (is_path(b)) {
    ratio s = foot_on(&k, b, a->p[0]);
    land_on_path(&k, b, s, result, 1);
    if (with_heading)
      result->toward = unit(
          &k, weighted_difference(s.n, direction_of(&k, b), s.d, between(&k, b->p[0], a->p[0])));
  } else if (!is_two_points(features)) {
    land_on_plane(&k, features, with_heading, result);
  } else if (with_heading) {
    result->toward = isect_unit_between(a->p[0], b->p[0]);
  }
  return finish(&k);
}

#endif
