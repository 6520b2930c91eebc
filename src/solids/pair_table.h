/* The code for each pair of cores. fast/ writes it once, and pair_table_avx2.c and
 * pair_table_portable.c compile it. */
#ifndef ISECT_SOLIDS_PAIR_TABLE_H
#define ISECT_SOLIDS_PAIR_TABLE_H

#include "rough_search.h"

/* All are for moderate shapes. */
typedef isect_status pair_touch(const isect_shape *a, const isect_shape *b, double tolerance);
typedef isect_status pair_distance(const isect_shape *a, const isect_shape *b, double *distance);
typedef gap_estimate pair_estimate_function(const isect_shape *a, const isect_shape *b,
                                            gap_window window);

/* By dimension, and the kind of each core. */
typedef struct {
  pair_touch *touch[2][NO_CORE][NO_CORE];
  pair_distance *distance[2][NO_CORE][NO_CORE];
  pair_estimate_function *estimate[2][NO_CORE][NO_CORE];
} pair_table;

ISECT_INTERNAL extern const pair_table isect_pair_table_portable, isect_pair_table_avx2;

static inline const pair_table *pairs_here(void) {
#if ISECT_AVX2
  if (has_avx2()) return &isect_pair_table_avx2;
#endif
  return &isect_pair_table_portable;
}

static inline bool are_moderate(const isect_shape *a, const isect_shape *b) {
  return a->moderate & b->moderate;
}

/* For shapes of one dimension. */
ISECT_INLINE bool are_in_table(const isect_shape *a, const isect_shape *b) {
  return ((core_kind_of(a) | core_kind_of(b)) & NO_CORE) == 0 && are_moderate(a, b);
}

#define FOR_PAIR(query, a, b) pairs_here()->query[(a)->dim - 2][core_kind_of(a)][core_kind_of(b)]

#endif
