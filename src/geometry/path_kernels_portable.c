/* The fast kernels in plain C. */
#include "../number/lanes_portable.h"

#include "fast/path_table.h"

const path_kernels isect_path_kernels_portable = PATH_KERNELS;
