/* The gap kernels in plain C. */
#include "../number/lanes_portable.h"

#include "fast/gap_table.h"

const gap_kernels isect_gap_kernels_portable = GAP_KERNELS;
