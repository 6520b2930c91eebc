/* The `real` of pair.h as four doubles in an AVX register. lanes_portable.h says what each
 * function does. */
#ifndef ISECT_NUMBER_LANES_AVX2_H
#define ISECT_NUMBER_LANES_AVX2_H

#include "scalar.h"

typedef __m256d real;

ISECT_INLINE real splat(double x) { return _mm256_set1_pd(x); }
ISECT_INLINE real lanes(double a, double b, double c, double d) {
  return _mm256_setr_pd(a, b, c, d);
}
ISECT_INLINE real load_lanes(const double in[4]) { return _mm256_loadu_pd(in); }
ISECT_INLINE void store_lanes(double out[4], real a) { _mm256_storeu_pd(out, a); }
ISECT_INLINE double first_lane(real a) { return _mm256_cvtsd_f64(a); }

ISECT_INLINE real load_twos(const void *low, const void *high) {
  return _mm256_insertf128_pd(_mm256_castpd128_pd256(_mm_loadu_pd(low)), _mm_loadu_pd(high), 1);
}

ISECT_INLINE real load_three(const void *three) {
  __m128d third = _mm_load_sd((const double *)three + 2);
  return _mm256_insertf128_pd(_mm256_castpd128_pd256(_mm_loadu_pd(three)), third, 1);
}

ISECT_INLINE void store_three(void *three, real a) {
  _mm_storeu_pd(three, _mm256_castpd256_pd128(a));
  _mm_store_sd((double *)three + 2, _mm256_extractf128_pd(a, 1));
}

/* A shuffle that keeps the halves whole, or stays within them, has a quicker instruction. */
ISECT_INLINE real halves_swapped(real a) { return _mm256_permute2f128_pd(a, a, 1); }
ISECT_INLINE real neighbors_swapped(real a) { return _mm256_permute_pd(a, 5); }

#define SHUFFLE(a, i, j, k, l) _mm256_permute4x64_pd(a, (i) | (j) << 2 | (k) << 4 | (l) << 6)
#define BLEND(a, b, mask) _mm256_blend_pd(a, b, mask)

ISECT_INLINE real plus(real a, real b) { return _mm256_add_pd(a, b); }
ISECT_INLINE real minus(real a, real b) { return _mm256_sub_pd(a, b); }
ISECT_INLINE real over(real a, real b) { return _mm256_div_pd(a, b); }
ISECT_INLINE real negated(real a) { return _mm256_xor_pd(a, splat(-0.0)); }
ISECT_INLINE real absolute(real a) { return _mm256_andnot_pd(splat(-0.0), a); }
ISECT_INLINE real minimum(real a, real b) { return _mm256_min_pd(a, b); }
ISECT_INLINE real maximum(real a, real b) { return _mm256_max_pd(a, b); }
ISECT_INLINE real times_plus(real a, real b, real c) { return _mm256_fmadd_pd(a, b, c); }
ISECT_INLINE real product_error(real a, real b, real ab) { return _mm256_fmsub_pd(a, b, ab); }

ISECT_INLINE real times(real a, real b) {
  real rounded = _mm256_mul_pd(a, b);
  ISECT_UNFUSED(rounded);
  return rounded;
}

ISECT_INLINE int below(real a, real b) {
  return _mm256_movemask_pd(_mm256_cmp_pd(a, b, _CMP_LT_OQ));
}
ISECT_INLINE int at_most(real a, real b) {
  return _mm256_movemask_pd(_mm256_cmp_pd(a, b, _CMP_LE_OQ));
}
ISECT_INLINE int equal(real a, real b) {
  return _mm256_movemask_pd(_mm256_cmp_pd(a, b, _CMP_EQ_OQ));
}

ISECT_INLINE real if_equal(real a, real b, real yes, real no) {
  return _mm256_blendv_pd(no, yes, _mm256_cmp_pd(a, b, _CMP_EQ_OQ));
}

ISECT_INLINE real if_below(real a, real b, real yes, real no) {
  return _mm256_blendv_pd(no, yes, _mm256_cmp_pd(a, b, _CMP_LT_OQ));
}

/* Compares the upper halves of the doubles as integers. Taking 1 from the bits first makes 0 the
 * largest; a NaN is above ISECT_MODERATE_MAX. */
ISECT_INLINE bool all_moderate(real a, real b) {
  __m256i x = _mm256_castpd_si256(absolute(a)), y = _mm256_castpd_si256(absolute(b));
  __m256i ones = _mm256_set1_epi64x(-1);
  __m256i least = _mm256_min_epu32(_mm256_add_epi64(x, ones), _mm256_add_epi64(y, ones));
  __m256i most = _mm256_max_epu32(x, y);
  real tiny = _mm256_cmp_pd(_mm256_castsi256_pd(least), splat(ISECT_MODERATE_MIN), _CMP_LT_OQ);
  real huge = _mm256_cmp_pd(_mm256_castsi256_pd(most), splat(ISECT_MODERATE_MAX), _CMP_NLT_UQ);
  return _mm256_movemask_pd(_mm256_or_pd(tiny, huge)) == 0;
}

#endif
