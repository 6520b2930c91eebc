/* Inputs that a climb would hardly reach by chance. Each of these changes a random query. */
#ifndef SPEC_FILTERS_STARTS_H
#define SPEC_FILTERS_STARTS_H

#include "../../cases/query.h"
#include "../../cases/random.h"

typedef void start_mover(struct random *random, struct query *query);

/* A ray so fast that the parameter of its hit on the second shape is subnormal. */
start_mover move_to_underflow;
/* Two paths that are parallel but for rounding, or that meet very far away. */
start_mover move_to_parallels;
/* A point over a thin triangle; or if the first shape is a plane, over one through its corners. */
start_mover move_over_sliver;
/* A margin that dwarfs the shapes. */
start_mover move_to_wide_margin;

#endif
