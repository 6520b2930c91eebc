/* The kernel, compiled against tier 1. */
#include "../number/tier1.h"

#include "tiered/questions.h"

const kernel *isect_tier1(void) { return &table; }
