/* Lengths and unit vectors, for coordinates of any size. */
#include "vec.h"

/* v 2^shift, with the shift that brings its largest coordinate to 2^100. */
static isect_vec brought_in_range(const wide v[3], int *shift) {
  int top = WIDE_ZERO_EXPONENT;
  for (int i = 0; i < 3; i++) top = v[i].exponent > top ? v[i].exponent : top;
  *shift = 100 - top;
  return (isect_vec){wide_narrowed(v[0], *shift), wide_narrowed(v[1], *shift),
                     wide_narrowed(v[2], *shift)};
}

isect_vec isect_unit_of(const wide v[3]) {
  int shift;
  isect_vec scaled = brought_in_range(v, &shift);
  return vec_is_zero(scaled) ? scaled : plain_unit(scaled);
}

isect_vec isect_unit_between(isect_vec from, isect_vec to) {
  if (vec_is_moderate(from) && vec_is_moderate(to) && !vec_equal(from, to))
    return plain_unit(vec_sub(to, from));
  wide v[3];
  for (int i = 0; i < 3; i++)
    v[i] = wide_sub(wide_of(coordinate(to, i)), wide_of(coordinate(from, i)));
  return isect_unit_of(v);
}

isect_vec isect_vec_normalized(isect_vec v) { return isect_unit_between((isect_vec){0, 0, 0}, v); }

double isect_vec_length(isect_vec v) {
  if (vec_is_moderate(v)) return plain_length(v);
  int shift;
  isect_vec scaled = brought_in_range((wide[]){wide_of(v.x), wide_of(v.y), wide_of(v.z)}, &shift);
  return wide_narrowed(wide_of(plain_length(scaled)), -shift);
}

isect_vec isect_moved(isect_vec point, isect_vec step, double factor) {
  isect_vec way = {product(step.x, factor), product(step.y, factor), product(step.z, factor)};
  if (vec_is_moderate(point) && vec_is_moderate(way)) return vec_as_result(vec_add(point, way));
  for (int axis = 0; axis < 3; axis++) {
    wide along = wide_mul(wide_of(coordinate(step, axis)), wide_of(factor));
    set_coordinate(&point, axis, wide_value(wide_add(wide_of(coordinate(point, axis)), along)));
  }
  return point;
}
