/* The kernel, compiled against tier 3. */
#include "../number/tier3.h"

#include "tiered/questions.h"

const kernel *isect_tier3(void) { return &table; }
