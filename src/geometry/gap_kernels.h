/* Closed formulas for the gap between two cores, in plain doubles with an error bound. They take
 * only moderate shapes. fast/ writes them once; gap_kernels_avx2.c and gap_kernels_portable.c
 * compile them.
 *
 * A distance may take its last bits from them. So they fuse nothing, run whichever tier a test
 * forces, and give the same for swapped shapes and reversed ends. Each square is a quotient of
 * products, so that on a small grid it is correctly rounded. */
#ifndef ISECT_GEOMETRY_GAP_KERNELS_H
#define ISECT_GEOMETRY_GAP_KERNELS_H

#include "outline.h"

/* The gap is within error + GAP_ROUNDING sqrt(squared) of sqrt(squared). Never NaN. */
typedef struct {
  double squared, error;
} gap_estimate;

#define GAP_ROUNDING 0x1p-50
#define CORES_TOUCH ((gap_estimate){0, 0})
#define NO_ESTIMATE ((gap_estimate){0, HUGE_VAL})

typedef gap_estimate gap_function(const isect_shape *a, const isect_shape *b);

typedef struct {
  gap_function *point_to_path[2], *point_to_triangle[2], *path_to_path[2]; /* in 2D and 3D */
  gap_function *plane_to_core;
  /* Whether the tolerance and all the numbers of both shapes are multiples of a power of two. */
  bool (*are_on_grid)(const isect_shape *a, const isect_shape *b, double tolerance, double grain);
} gap_kernels;

ISECT_INTERNAL extern const gap_kernels isect_gap_kernels_portable, isect_gap_kernels_avx2;

static inline const gap_kernels *fast_gaps(void) {
#if ISECT_AVX2
  if (has_avx2()) return &isect_gap_kernels_avx2;
#endif
  return &isect_gap_kernels_portable;
}

/* Doubles keep the order of what they round, so the greater of the two is never the wrong one. */
static inline double gap_on_axis(double a_min, double a_max, double b_min, double b_max) {
  return larger(larger(a_min - b_max, b_min - a_max), 0);
}

/* Its only errors are relative. */
ISECT_INLINE gap_estimate box_to_box(const isect_vec *a_min, const isect_vec *a_max,
                                     const isect_vec *b_min, const isect_vec *b_max) {
  double x = gap_on_axis(a_min->x, a_max->x, b_min->x, b_max->x);
  double y = gap_on_axis(a_min->y, a_max->y, b_min->y, b_max->y);
  double z = gap_on_axis(a_min->z, a_max->z, b_min->z, b_max->z);
  return (gap_estimate){product(x, x) + product(y, y) + product(z, z), 0};
}

#endif
