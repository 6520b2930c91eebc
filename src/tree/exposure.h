/* The measure that building and editing a tree keep small. */
#ifndef ISECT_TREE_EXPOSURE_H
#define ISECT_TREE_EXPOSURE_H

#include "floats.h"

/* How likely a search is to meet a box of these sides: half its area, or in 2D its perimeter. */
static inline floats exposure(floats x, floats y, floats z, int dim) {
  floats rim = floats_add(x, y);
  return dim == 2 ? rim : floats_add(floats_times(x, y), floats_times(rim, z));
}

#endif
