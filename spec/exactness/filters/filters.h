/* Each filter's real error over its bound, for the shapes of a query. The bound holds below 1. */
#ifndef SPEC_FILTERS_H
#define SPEC_FILTERS_H

#include "../../cases/query.h"
#include "../../oracle/figure.h"
#include "../spies/spies.h"

struct specimen {
  const struct query *query;
  isect_shape shapes[3];
  struct figure figures[3];
};

typedef double measure(const struct specimen *specimen);

/* general_filters.c */
measure tier1_ratio, tier2_ratio, quotient_ratio, plain_order_ratio;
/* fast_filters.c; these need moderate shapes. */
measure rough_weights_ratio, exact_weights_ratio, are_apart_ratio, wall_ratio, plane_ratio,
    volumes_ratio, exact_volumes_ratio, slabs_ratio;
/* gap_filters.c; so do these. */
measure gap_ratio, depths_ratio, edge_sides_ratio, heights_ratio, crease_ratio, separation_ratio,
    strips_ratio, edge_volumes_ratio, culling_ratio, window_ratio, enclosure_ratio;
/* sweep_filters.c; and this. */
measure sweep_ratio;
/* tree_filters.c; the second shape is the tree's box, and the third sets its frame. */
measure framing_ratio, slab_times_ratio, limit_ratio, squared_gap_ratio, widening_ratio;

/* ratio.c */
/* |error / bound| as a double, where 0 / 0 is 0. */
double ratio_of(num error, num bound);
/* 0 for a claim that was not made or that overflowed, since that proves nothing. */
double claim_ratio(struct claim claim, num truth);
/* The share of a pad that rounding has used up, where `left` of it remains. */
double pad_ratio(num left, double pad);

#endif
