/* The gap kernels with AVX2 and FMA. */
#include "gap_kernels.h"
#include "path_kernels.h"

#if ISECT_AVX2

#include <immintrin.h>

ISECT_AVX2_BEGIN

#include "../number/lanes_avx2.h"

#include "fast/gap_table.h"

ISECT_AVX2_END

const gap_kernels isect_gap_kernels_avx2 = GAP_KERNELS;

#endif
