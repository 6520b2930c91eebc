/* One seeded shape at a time, near the origin. */
#ifndef BENCH_TABLE_SPECIMENS_H
#define BENCH_TABLE_SPECIMENS_H

#include "row.h"

/* Turned at random, about 1 in radius. A path that is `aimed` comes from afar, as for a cast. */
specimen random_specimen(shape_kind kind, int dim, bool aimed);

/* It stands on the floor x = 0, with a corner, edge or face that holds the origin. A path that is
 * `aimed` comes down to the origin or slides along the floor. */
specimen resting_specimen(shape_kind kind, int dim, bool on_grid, bool aimed);

/* Takes x to `sign` times the given axis, the other axes following in turn, and adds `offset`. */
void place_specimen(specimen *shape, shape_kind kind, int dim, int axis, double sign,
                    const double offset[3]);

#endif
