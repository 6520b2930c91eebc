/* The nearest points of two convex cores. */
#ifndef ISECT_SOLIDS_WITNESS_H
#define ISECT_SOLIDS_WITNESS_H

#include "gap.h"

typedef enum { CORES_APART, CORES_MEET, CORES_MEET_AT_WITNESS } core_meeting;

/* With CORES_MEET there is no `result`; a hull gets that only beside a plane. Cores that are apart
 * have a heading if there is a radius. */
ISECT_INTERNAL core_meeting isect_find_witness(const isect_shape *a, const isect_shape *b,
                                               witness *result);

#endif
