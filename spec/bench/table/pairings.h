/* The inputs of a row. They are seeded, and depend neither on isect nor on which rows are run. */
#ifndef BENCH_TABLE_PAIRINGS_H
#define BENCH_TABLE_PAIRINGS_H

#include "row.h"

/* The pairs come in runs of this many. Any few whole runs are a fair sample of the row. */
enum { RUN_LENGTH = 128, PAIR_COUNT = 512 * RUN_LENGTH };

inputs inputs_of(const row *which);
void inputs_free(inputs *given);

#endif
