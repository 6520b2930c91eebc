/* A difference of two coordinates, less two radii and a tolerance. It works on the `real` of the
 * header included before this one. */
#ifndef ISECT_SOLIDS_FAST_PAST_REACH_H
#define ISECT_SOLIDS_FAST_PAST_REACH_H

#include "../../number/pair.h"

/* Where shapes rest, all but the rounding errors cancel, and a pair's bound proves nothing. Those
 * four errors have few bits, so their own sum is nearly always exact. One addition then rounds the
 * whole correctly. */
ISECT_INLINE rounding past_reach(real upper, real lower, real a_radius, real b_radius,
                                 real tolerance) {
  pair gap = pair_difference(upper, lower), radii = pair_difference(a_radius, negated(b_radius));
  pair reach = pair_difference(radii.hi, negated(tolerance));
  pair top = pair_difference(gap.hi, reach.hi);
  pair rest = pair_sub(pair_difference(gap.lo, radii.lo), pair_difference(reach.lo, top.lo));
  return (rounding){plus(plus(top.hi, rest.hi), splat(0)), rest.size};
}

#endif
