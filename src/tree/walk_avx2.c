/* The walk with AVX2. */
#include "tree.h"

#if ISECT_AVX2

#include <immintrin.h>

ISECT_AVX2_BEGIN

#define FLOATS_AVX2
#include "floats.h"

#include "tree_walk.h"

bool isect_walk_avx2(const probe *p, visitor *visit, void *context) {
  return walk_tree(p, visit, context);
}

ISECT_AVX2_END

#endif
