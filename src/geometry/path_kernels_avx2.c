/* The fast kernels with AVX2 and FMA. */
#include "path_kernels.h"

#if ISECT_AVX2

#include <immintrin.h>

ISECT_AVX2_BEGIN

#include "../number/lanes_avx2.h"

#include "fast/path_table.h"

ISECT_AVX2_END

const path_kernels isect_path_kernels_avx2 = PATH_KERNELS;

#endif
