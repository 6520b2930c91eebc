/* Two 2D segments, a and b.
 *
 * They meet where a(s) - b(t) is 0, and those differences fill a parallelogram with the corners
 * a0 - b0, a1 - b0, a1 - b1 and a0 - b1. The cross product of each corner with the next is a lane:
 * a multiple of t, 1 - s, 1 - t and s, in that order. So opposite signs mean a miss, and a zero
 * names the end that lies on the other segment. A shared end is an exact zero. */
#ifndef ISECT_GEOMETRY_FAST_SEGMENTS_H
#define ISECT_GEOMETRY_FAST_SEGMENTS_H

#include "lane_vectors.h"

/* The segments are the lanes x0, y0, x1, y1. */
ISECT_INLINE pair corner_xs(real a, real b) {
  return pair_difference(SHUFFLE(a, 0, 2, 2, 0), SHUFFLE(b, 0, 0, 2, 2));
}
ISECT_INLINE pair corner_ys(real a, real b) {
  return pair_difference(SHUFFLE(a, 1, 3, 3, 1), SHUFFLE(b, 1, 1, 3, 3));
}

ISECT_INLINE signs rough_weights(real a, real b) {
  real x = corner_xs(a, b).hi, y = corner_ys(a, b).hi;
  real left = times(x, SHUFFLE(y, 1, 2, 3, 0)), right = times(y, SHUFFLE(x, 1, 2, 3, 0));
  note_tier(1);
  return signs_of(minus(left, right),
                  times(plus(absolute(left), absolute(right)), splat(TURN_ERROR)));
}

ISECT_INLINE pair exact_weights(real a, real b) {
  pair x = corner_xs(a, b), y = corner_ys(a, b);
  return pair_sub(pair_mul(x, PAIR_SHUFFLE(y, 1, 2, 3, 0)),
                  pair_mul(y, PAIR_SHUFFLE(x, 1, 2, 3, 0)));
}

/* A product, so that it takes one branch and not two. */
ISECT_INLINE bool opposed(signs w) { return w.positive * w.negative != 0; }
ISECT_INLINE bool settled_signs(signs w) { return settled_lanes(w) == ALL_LANES; }

ISECT_INLINE signs weight_signs(real a, real b) {
  signs w = rough_weights(a, b);
  return opposed(w) || settled_signs(w) ? w : pair_signs(exact_weights(a, b));
}

/* The lanes x, y, s and t, each as a weighted mean of its values at the two ends. */
ISECT_INLINE rounding weighted_means(real a, real b) {
  pair w = exact_weights(a, b);
  pair first = PAIR_SHUFFLE(w, 1, 1, 1, 2), second = PAIR_SHUFFLE(w, 3, 3, 3, 0);
  pair sum = pair_add(pair_scale(first, BLEND(a, splat(0), 12)),
                      pair_scale(second, BLEND(SHUFFLE(a, 2, 3, 2, 3), splat(1), 12)));
  return pair_quotient(sum, pair_add(first, second));
}

/* On a wall along an axis, one coordinate is the wall's. Its bound could not prove a 0. */
ISECT_INLINE rounding crossing_of(real a, real b) {
  rounding r = weighted_means(a, b);
  if ((proved_lanes(r) & 3) == 3) return r;
  real other_end = BLEND(SHUFFLE(b, 2, 3, 2, 3), splat(HUGE_VAL), 12);
  return (rounding){if_equal(b, other_end, plus(b, splat(0)), r.value),
                    if_equal(b, other_end, splat(0), r.doubt)};
}

ISECT_INLINE real touching_end(real a, real b, int zero) {
  double ends[8];
  store_lanes(ends, a);
  store_lanes(ends + 4, b);
  /* For each set of zero lanes, where in `ends` one of their points starts. */
  static const unsigned char start[16] = {0, 4, 2, 2, 6, 4, 2, 2, 0, 0, 0, 0, 0, 0, 0, 0};
  return plus(load_twos(ends + start[zero], ends + start[zero]), splat(0));
}

/* Segments on one line, or points. Returns the count of points, which `common` gets in a's order.
 */
ISECT_OUTLINE int overlap_of(const double a[4], const double b[4], double common[4]) {
  bool same_x = a[0] == a[2] && a[0] == b[0] && a[0] == b[2];
  int axis = same_x, a_low = a[axis] > a[axis + 2] ? 2 : 0, b_low = b[axis] > b[axis + 2] ? 2 : 0;
  const double *low = a[a_low + axis] > b[b_low + axis] ? a + a_low : b + b_low;
  const double *high = a[2 - a_low + axis] < b[2 - b_low + axis] ? a + 2 - a_low : b + 2 - b_low;
  store_lanes(common, plus(a_low ? load_twos(high, low) : load_twos(low, high), splat(0)));
  return 1 + order_of(high[axis], low[axis]);
}

ISECT_INLINE int collinear_part(real a, real b, double common[4]) {
  double first[4], second[4];
  store_lanes(first, a);
  store_lanes(second, b);
  return overlap_of(first, second, common);
}

static int bare_segments(const double first[4], const double second[4], double common[4]) {
  real a = load_twos(first, first + 2), b = load_twos(second, second + 2);
  if (!all_moderate(a, b)) return DECLINED;
  signs w = weight_signs(a, b);
  if (opposed(w)) return 0;
  if (!settled_signs(w)) return DECLINED;
  if (w.zero == ALL_LANES) return overlap_of(first, second, common);
  rounding point = w.zero ? (rounding){touching_end(a, b, w.zero), splat(0)} : crossing_of(a, b);
  if (!w.zero && (proved_lanes(point) & 3) != 3) return DECLINED;
  isect_vec result = vec_of_lanes(point.value);
  common[0] = result.x;
  common[1] = result.y;
  return 1;
}

ISECT_INLINE real segment_lanes(const isect_shape *segment) {
  return load_twos(&segment->p[0], &segment->p[1]);
}

static isect_status segments_touch(const isect_shape *first, const isect_shape *second) {
  real a = segment_lanes(first), b = segment_lanes(second);
  signs w = weight_signs(a, b);
  double common[4];
  if (w.zero == ALL_LANES) return answer(collinear_part(a, b, common) > 0);
  if (!settled_signs(w) && !opposed(w)) return DECLINED;
  return answer(!opposed(w));
}

static isect_status segments_2d(const isect_shape *first, const isect_shape *second,
                                isect_shape *common, double parameters[2]) {
  real a = segment_lanes(first), b = segment_lanes(second), zero = splat(0);
  signs w = weight_signs(a, b);
  if (opposed(w)) return ISECT_MISS;
  if (w.zero == ALL_LANES) {
    double ends[4];
    int count = collinear_part(a, b, ends);
    if (count == 0) return ISECT_MISS;
    if (parameters) return DECLINED;
    real start = lanes(ends[0], ends[1], 0, 0);
    if (count == 1) return write_shape(common, ISECT_POINT, 2, start, zero);
    return write_shape(common, ISECT_SEGMENT, 2, start, lanes(ends[2], ends[3], 0, 0));
  }
  if (!settled_signs(w)) return DECLINED;
  if (w.zero && !parameters)
    return write_shape(common, ISECT_POINT, 2, BLEND(touching_end(a, b, w.zero), zero, 12), zero);

  rounding r = crossing_of(a, b);
  real point = w.zero ? touching_end(a, b, w.zero) : r.value;
  int needed = (w.zero ? 0 : 3) | (parameters ? 12 : 0);
  if (needed & ~proved_lanes(r)) return DECLINED;
  if (parameters) {
    parameters[0] = vec_of_lanes(r.value).z;
    parameters[1] = last_lane(r.value);
  }
  return write_shape(common, ISECT_POINT, 2, BLEND(point, zero, 12), zero);
}

/* Whether doubles show that the lines of two 3D paths share no plane. Each of the six terms of the
 * volume w . (u x v) has 8 roundings or fewer. `size` becomes their sum. */
ISECT_INLINE bool are_plainly_skew(const isect_shape *a, const isect_shape *b, double *size) {
  real u = rough_direction(a), v = rough_direction(b),
       w = zxy(minus(load(&b->p[0]), load(&a->p[0])));
  real left = times(u, yzx(v)), right = times(yzx(u), v);
  double volume = sum_of_three(times(minus(left, right), w));
  *size = sum_of_three(times(plus(absolute(left), absolute(right)), absolute(w)));
  note_tier(1);
  return fabs(volume) > 9 * 0x1p-53 * *size;
}

/* Two 3D paths whose lines do not share a plane, or segments that miss as seen from above. */
static bool are_apart(const isect_shape *a, const isect_shape *b) {
  double size;
  if (are_plainly_skew(a, b, &size)) return true;
  if (a->form == ISECT_SEGMENT && b->form == ISECT_SEGMENT &&
      opposed(rough_weights(segment_lanes(a), segment_lanes(b))))
    return true;
  if (size == 0) return false;
  pair across = pair_cross(exact_direction(a), exact_direction(b), false);
  signs exact = pair_signs(pair_dot(across, pair_between(&a->p[0], &b->p[0]), false));
  return (exact.positive | exact.negative) != 0;
}

#endif
