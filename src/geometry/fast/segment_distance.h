/* The distance between two segments in plain doubles, where that is proved within 2^-40.
 *
 * Unlike the other kernels, this one gives its own last bits, not those of the general code. So it
 * fuses nothing, runs whichever tier a test forces, and measures from the segments' middles, which
 * makes it the same for swapped segments and reversed ends. L is the longer segment's length. */
#ifndef ISECT_GEOMETRY_FAST_SEGMENT_DISTANCE_H
#define ISECT_GEOMETRY_FAST_SEGMENT_DISTANCE_H

#include "lane_vectors.h"

ISECT_INLINE real dot_lanes(const real a[3], const real b[3]) {
  return plus(plus(times(a[0], b[0]), times(a[1], b[1])), times(a[2], b[2]));
}

ISECT_INLINE real cross_term(const real a[3], const real b[3], int i, int j) {
  return minus(times(a[i], b[j]), times(a[j], b[i]));
}

/* The lanes are the ends a0, a1, b0 and b1. Each gets twice its offset from the other segment's
 * middle, and that segment's direction. */
ISECT_INLINE void from_middles(real ends, real *offset, real *direction) {
  real start = SHUFFLE(ends, 2, 2, 0, 0), finish = SHUFFLE(ends, 3, 3, 1, 1);
  *offset = plus(minus(ends, start), minus(ends, finish));
  *direction = minus(finish, start);
}

/* Eight times the offset of a's middle from b's; in the last two lanes, of b's from a's. */
ISECT_INLINE real between_middles(real offset) {
  real both = plus(offset, SHUFFLE(offset, 1, 0, 3, 2));
  return minus(both, SHUFFLE(both, 2, 3, 0, 1));
}

ISECT_INLINE real other_segment(real v) { return SHUFFLE(v, 2, 3, 0, 1); }

/* From an end to a segment: the offset, the direction, t and the product put at most 13u L into
 * twice the distance, and 12u relatively. From L / 1024 up that is below 6700u, and 2^-40 is 8192u.
 *
 * Between the insides, with the angle a: the normal is off by 6u / sin a, so the distance D by at
 * most (L + D) (12 / sin a + 16) u. With sin a >= 2^-8 and D sin a >= L / 128, that is below
 * 6700u D. The test for the insides may misplace their nearest points by 2^-21 of the distance,
 * but along the segments, where that changes the distance by 2^-43 of itself. */
static bool segment_distance(const isect_shape *a, const isect_shape *b, double *distance) {
  real w[3], v[3];
  from_middles(lanes(a->p[0].x, a->p[1].x, b->p[0].x, b->p[1].x), &w[0], &v[0]);
  from_middles(lanes(a->p[0].y, a->p[1].y, b->p[0].y, b->p[1].y), &w[1], &v[1]);
  from_middles(lanes(a->p[0].z, a->p[1].z, b->p[0].z, b->p[1].z), &w[2], &v[2]);
  real vv = dot_lanes(v, v);
  real t = maximum(minimum(over(dot_lanes(w, v), vv), splat(1)), splat(-1));
  real gap[3] = {minus(w[0], times(t, v[0])), minus(w[1], times(t, v[1])),
                 minus(w[2], times(t, v[2]))};
  real from_ends = times(smallest_lane(dot_lanes(gap, gap)), splat(0.25));

  real u[3] = {other_segment(v[0]), other_segment(v[1]), other_segment(v[2])};
  real c[3] = {between_middles(w[0]), between_middles(w[1]), between_middles(w[2])};
  real n[3] = {cross_term(u, v, 1, 2), cross_term(u, v, 2, 0), cross_term(u, v, 0, 1)};
  real uu = other_segment(vv), nn = dot_lanes(n, n), lift = dot_lanes(c, n), cv = dot_lanes(c, v);
  real along = plus(times(cv, uu), times(other_segment(cv), dot_lanes(u, v)));
  bool inside = below(absolute(along), times(nn, splat(4))) == ALL_LANES;
  real from_insides = times(over(times(lift, lift), nn), splat(1.0 / 64));

  real longest = maximum(uu, vv), both = times(uu, vv);
  bool sound = (below(times(longest, splat(0x1p-20)), from_ends) &
                at_most(times(both, splat(0x1p-16)), nn)) == ALL_LANES;
  bool lifted =
      below(times(times(longest, both), splat(0x1p-14)), times(from_insides, nn)) == ALL_LANES;
  *distance = sqrt(first_lane(if_equal(splat(inside), splat(0), from_ends, from_insides)));
  note_tier(1);
  return sound & (!inside | lifted | (a->dim == 2));
}

#endif
