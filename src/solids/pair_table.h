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

enum { PAIR_PLACES = 2 * NO_CORE * NO_CORE };

#define PAIR_PLACE(dim, a_kind, b_kind) ((((dim)-2) * NO_CORE + (a_kind)) * NO_CORE + (b_kind))

typedef struct {
  pair_touch *touch[PAIR_PLACES];
  pair_distance *distance[PAIR_PLACES];
  pair_estimate_function *estimate[PAIR_PLACES];
  isect_status (*simplex_points)(const simplex *proposal, bool with_heading, witness *result);
  bool (*are_parallel)(const isect_shape *a, const isect_shape *b); /* two paths, provably */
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

/* The place of two shapes in the table, if they have one. */
ISECT_INLINE bool find_pair(const isect_shape *a, const isect_shape *b, size_t *place) {
  size_t first = core_kind_of(a), second = core_kind_of(b);
  *place = PAIR_PLACE((size_t)(uint16_t)a->dim, first, second);
  return a->dim == b->dim && a->moderate && b->moderate && (first | second) < NO_CORE;
}

#endif
