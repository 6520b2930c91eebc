/* The nearest points of two convex cores. */
#ifndef ISECT_SOLIDS_WITNESS_H
#define ISECT_SOLIDS_WITNESS_H

#include "gap.h"

/* False if the cores touch. `result` is then a common point if one is a hull and the other no
 * plane, and otherwise is not set. It has a heading if there is a radius. */
ISECT_INTERNAL bool isect_find_witness(const isect_shape *a, const isect_shape *b, witness *result);

#endif
