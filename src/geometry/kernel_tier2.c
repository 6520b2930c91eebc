/* The kernel, compiled against tier 2. */
#include "../number/tier2.h"

#include "tiered/questions.h"

const kernel *isect_tier2(void) { return &table; }
