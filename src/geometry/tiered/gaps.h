/* The gap that a simplex stands for, and the points on either side. Its square is a ratio of
 * polynomials. */
#ifndef ISECT_GEOMETRY_TIERED_GAPS_H
#define ISECT_GEOMETRY_TIERED_GAPS_H

#include "barycentric.h"
#include "flats.h"

/* What rests on a floor has a gap along an axis. Its length needs no product, so the inexact tiers
 * can prove it equal to a radius, or to another such gap. */
typedef struct {
  ratio squared;
  bool is_along_axis;
  num length; /* if it is */
} core_gap;

static inline core_gap gap_of_ratio(num n, num d) { return (core_gap){{n, d}, false, d}; }

static core_gap gap_along_axis(solver *k, isect_vec a, isect_vec b, int axis) {
  double x = coordinate(a, axis), y = coordinate(b, axis);
  num length = difference(k, larger(x, y), smaller(x, y));
  return (core_gap){{square(length), constant(k, 1)}, true, length};
}

static core_gap gap_of_flat(solver *k, const simplex_flat *f) {
  const vec *v = f->vertex, *e = f->edge;
  if (is_along_axes(f)) {
    int axes = moving_axes((simplex_step){f->base[0], f->base[1]}) & ~(f->moving[0] | f->moving[1]);
    if (axes == 1 || axes == 2 || axes == 4)
      return gap_along_axis(k, f->base[0], f->base[1], axes / 2);
    num sum = constant(k, 0);
    for (int axis = 0; axis < 3; axis++)
      if (axes >> axis & 1) sum = add(sum, square(v[0].at[axis]));
    return gap_of_ratio(sum, constant(k, 1));
  }
  if (f->count == 1) return gap_of_ratio(dot(v[0], v[0]), constant(k, 1));
  if (f->dim == 2) return gap_of_ratio(square(cross_in_plane(v[0], e[0])), dot_in(2, e[0], e[0]));
  vec across = cross(e[0], f->count == 2 ? v[0] : e[1]);
  if (f->count == 2) return gap_of_ratio(dot(across, across), dot(e[0], e[0]));
  return gap_of_ratio(square(dot(across, v[0])), dot(across, across));
}

/* Which of a simplex's shapes is a plane, the second if both are; or -1. */
static inline int plane_side(const simplex *s) {
  return is_plane(s->shapes[1]) ? 1 : is_plane(s->shapes[0]) ? 0 : -1;
}

/* The corner of the simplex, or a point of a plane. */
static homogeneous point_on_side(solver *k, const simplex *s, int side) {
  if (is_plane(s->shapes[side])) return point_of_plane(k, s->shapes[side]);
  return (homogeneous){vec_input(k, corner_at(s->shapes[side], s->vertices[0].corner[side])),
                       constant(k, 1)};
}

static core_gap gap_to_plane(solver *k, const simplex *s, int side) {
  if (s->shapes[!side]->form == ISECT_PLANE_EQUATION) side = !side;
  halfspace h = behind(k, s->shapes[side]);
  if (s->shapes[!side]->form == ISECT_PLANE_EQUATION) {
    homogeneous point = point_on_side(k, s, !side);
    return gap_of_ratio(square(weighted_height(k, &h, point)),
                        mul(square(point.w), dot(h.normal, h.normal)));
  }
  isect_vec point = corner_at(s->shapes[!side], s->vertices[0].corner[!side]);
  if (h.flat_axis >= 0) return gap_along_axis(k, point, h.anchor, h.flat_axis);
  return gap_of_ratio(square(height(k, &h, point)), dot(h.normal, h.normal));
}

static core_gap gap_of(solver *k, const simplex *s) {
  checkpoint start = checkpoint_of(k);
  simplex_flat f;
  int side = plane_side(s);
  if (side < 0) open_flat(k, s, &f);
  core_gap gap = side < 0 ? gap_of_flat(k, &f) : gap_to_plane(k, s, side);
  keep_only(k, start, (num *[]){&gap.squared.n, &gap.squared.d, &gap.length}, 3);
  return gap;
}

static num radii_of(solver *k, const simplex *s) {
  return difference(k, radius_of(s->shapes[0]), -radius_of(s->shapes[1]));
}

/* The order of the gap against the radii and the tolerance together. */
static int compare_to_reach(solver *k, const simplex *s, core_gap gap, double tolerance) {
  num reach = add(radii_of(k, s), input(k, tolerance));
  return sign(k, gap.is_along_axis ? sub(gap.length, reach)
                                   : sub(gap.squared.n, mul(square(reach), gap.squared.d)));
}

static bool have_same_radii(const simplex *a, const simplex *b) {
  double a0 = radius_of(a->shapes[0]), a1 = radius_of(a->shapes[1]);
  double b0 = radius_of(b->shapes[0]), b1 = radius_of(b->shapes[1]);
  return (a0 == b0 && a1 == b1) || (a0 == b1 && a1 == b0);
}

/* The sign of lead + sqrt(p) - sqrt(q), for lead >= 0: that of lead^2 + p - q + 2 lead sqrt(p). */
static int compare_roots(solver *k, num lead, ratio p, ratio q) {
  if (!allows_high_degree(k)) return 0;
  checkpoint start = checkpoint_of(k);
  num plain = settled(start, determinant(add(mul(square(lead), p.d), p.n), q.d, q.n, p.d));
  start = checkpoint_of(k);
  num radicand = settled(start, mul(square(mul(add(lead, lead), q.d)), mul(p.n, p.d)));
  return sign_with_root(k, plain, 1, radicand);
}

static int compare_widths(solver *k, const simplex *a, const simplex *b) {
  core_gap first = gap_of(k, a), second = gap_of(k, b);
  num lead = have_same_radii(a, b) ? constant(k, 0) : sub(radii_of(k, b), radii_of(k, a));
  if (first.is_along_axis && second.is_along_axis)
    return sign(k, add(sub(first.length, second.length), lead));
  int side = sign(k, lead);
  if (side == 0) return compare_ratios(k, first.squared, second.squared);
  return side > 0 ? compare_roots(k, lead, first.squared, second.squared)
                  : -compare_roots(k, neg(lead), second.squared, first.squared);
}

ISECT_OUTLINE bool ask_compare_gaps(const simplex *a, const simplex *b, int *order) {
  solver k;
  begin(&k);
  *order = compare_widths(&k, a, b);
  return finish(&k);
}

/* gap - r is (gap^2 - r^2) / (gap + r), in which nothing inexact cancels. */
static wide gap_less_radii(solver *k, const simplex *s, ratio squared) {
  wide gap = wide_sqrt(wide_quotient(k, squared.n, squared.d));
  wide radii = wide_add(wide_of(radius_of(s->shapes[0])), wide_of(radius_of(s->shapes[1])));
  if (radii.fraction == 0) return gap;
  num excess = sub(squared.n, mul(square(radii_of(k, s)), squared.d));
  return wide_div(wide_quotient(k, excess, squared.d), wide_add(gap, radii));
}

/* Of shapes that overlap while their cores are apart, it is the depth. */
ISECT_OUTLINE bool ask_gap_width(const simplex *s, double *width) {
  solver k;
  begin(&k);
  *width = fabs(wide_value(gap_less_radii(&k, s, gap_of(&k, s).squared)));
  if (*width == 0) *width = next_up(0);
  return finish(&k);
}

/* Drops a corner, or the point of a parallel plane, onto the plane. */
static void drop_onto_plane(solver *k, const simplex *s, int side, bool with_heading,
                            witness *result) {
  halfspace h = behind(k, s->shapes[side]);
  homogeneous from = point_on_side(k, s, !side);
  num lift = weighted_height(k, &h, from), scale = dot(h.normal, h.normal);
  const isect_shape *other = s->shapes[!side];
  int corner = s->vertices[0].corner[!side];
  result->point[!side] = other->form == ISECT_PLANE_EQUATION
                             ? vec_quotient(k, from.v, from.w)
                             : vec_as_result(corner_at(other, corner));
  result->s[!side] = corner;
  if (h.flat_axis < 0) {
    result->point[side] =
        vec_quotient(k, weighted_difference(scale, from.v, lift, h.normal), mul(scale, from.w));
  } else {
    result->point[side] = result->point[!side];
    set_coordinate(&result->point[side], h.flat_axis, coordinate(h.anchor, h.flat_axis) + 0.0);
  }
  if (with_heading)
    result->toward = unit(k, vec_with_sign(side == 1 ? -sign(k, lift) : sign(k, lift), h.normal));
}

typedef struct {
  simplex_flat flat;
  num weight[4], total;
} weighted_simplex;

static double mean_coordinate(solver *k, const simplex *s, const weighted_simplex *w, int side,
                              int axis) {
  const simplex_flat *f = &w->flat;
  if (!(f->moving[side] >> axis & 1)) return coordinate(f->base[side], axis) + 0.0;
  if (!(f->moving[!side] >> axis & 1) && is_along_axes(f))
    return coordinate(f->base[!side], axis) + 0.0;
  checkpoint start = checkpoint_of(k);
  num sum = mul(w->total, input(k, coordinate(f->base[side], axis)));
  for (int i = 1; i < s->count; i++) {
    simplex_step step = step_of(s, i, side);
    sum = add(sum, mul(w->weight[i],
                       difference(k, coordinate(step.to, axis), coordinate(step.from, axis))));
  }
  double mean = quotient(k, sum, w->total);
  keep_only(k, start, NULL, 0);
  return mean;
}

static double mean_parameter(solver *k, const simplex *s, const weighted_simplex *w, int side) {
  int first = s->vertices[0].corner[side];
  if (!is_path(s->shapes[side]) || w->flat.moving[side] == 0) return first;
  num sum = first == 0 ? constant(k, 0) : w->total;
  for (int i = 1; i < s->count; i++) {
    int step = parameter_step(s, i, side);
    if (step != 0) sum = add(sum, with_sign(step, w->weight[i]));
  }
  return quotient(k, sum, w->total);
}

static void weigh_corners(solver *k, const simplex *s, bool with_heading, witness *result) {
  weighted_simplex w;
  open_flat(k, s, &w.flat);
  w.total = weigh(k, &w.flat, w.weight);
  for (int side = 0; side < 2; side++) {
    for (int axis = 0; axis < 3; axis++)
      set_coordinate(&result->point[side], axis, mean_coordinate(k, s, &w, side, axis));
    result->s[side] = mean_parameter(k, s, &w, side);
  }
  vec outward;
  if (with_heading && find_outward(k, &w.flat, &outward))
    result->toward = unit(k, vec_with_sign(-1, outward));
}

ISECT_OUTLINE bool ask_witness(const simplex *s, bool with_heading, witness *result) {
  solver k;
  begin(&k);
  *result = (witness){.s = {0, 0}};
  int side = plane_side(s);
  if (side < 0)
    weigh_corners(&k, s, with_heading, result);
  else
    drop_onto_plane(&k, s, side, with_heading, result);
  return finish(&k);
}

#endif
