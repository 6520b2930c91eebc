/* The library's tier 3 under another name, so that shadow_tier.c can stand in for it. */
#define isect_tier3 exact_tier
#include "geometry/kernel_tier3.c" /* NOLINT(bugprone-suspicious-include) */
