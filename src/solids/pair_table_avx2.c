/* The table of pairs with AVX2 and FMA. */
#include "../geometry/path_kernels.h"
#include "gap.h"

#if ISECT_AVX2

#include <immintrin.h>

ISECT_AVX2_BEGIN

#include "../number/lanes_avx2.h"

#define PAIR_CODE ISECT_INLINE
#include "fast/pair_dispatch.h"

ISECT_AVX2_END

const pair_table isect_pair_table_avx2 = PAIR_TABLE;

#endif
