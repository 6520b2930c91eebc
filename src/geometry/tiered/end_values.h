/* The rounded point and parameters of one end of a range. */
#ifndef ISECT_GEOMETRY_TIERED_END_VALUES_H
#define ISECT_GEOMETRY_TIERED_END_VALUES_H

#include "roots.h"

/* s.d (P(s) - base) on one axis, for an end that is a ratio. */
static num offset_at(solver *k, const interval *range, const endpoint *end, int axis, double base) {
  num start = difference(k, coordinate(range->path->p[0], axis), base);
  return two_products(start, end->s.d, range->direction.at[axis], end->s.n);
}

/* start + s rate. At a root that is a middle and a reach; where they would cancel, it comes from
 * the product of the values at both roots instead. Either way it is within 2^-48, relatively. */
static wide value_at(solver *k, const endpoint *end, num start, num rate) {
  checkpoint first = checkpoint_of(k);
  num a = end->s.d, lead = two_products(start, a, rate, end->s.n);
  wide value = wide_quotient(k, lead, a);
  if (end->root != 0) {
    wide middle = value;
    wide reach = wide_sqrt(wide_quotient(k, mul(discriminant_of(end), square(rate)), square(a)));
    if (end->root * sign(k, rate) < 0) reach = wide_neg(reach);
    value = wide_add(middle, reach);
    if (value.exponent < middle.exponent - 1) {
      num both = two_products(start, lead, rate, two_products(start, end->s.n, rate, end->c));
      value = wide_div(wide_quotient(k, both, a), wide_sub(middle, reach));
    }
  }
  keep_only(k, first, NULL, 0);
  return value;
}

/* P(s) - base on one axis. */
static wide wide_offset_at(solver *k, const interval *range, const endpoint *end, int axis,
                           double base) {
  return value_at(k, end, difference(k, coordinate(range->path->p[0], axis), base),
                  range->direction.at[axis]);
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

static double parameter_at(solver *k, const endpoint *end) {
  if (end->root == 0) return quotient(k, end->s.n, end->s.d);
  return wide_value(value_at(k, end, constant(k, 0), constant(k, 1)));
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

#endif
