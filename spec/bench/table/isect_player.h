/* Whether the GMP oracle of spec/oracle accepts isect's whole answer for one pair of a row. */
#ifndef BENCH_TABLE_ISECT_PLAYER_H
#define BENCH_TABLE_ISECT_PLAYER_H

#include "row.h"

/* With `explain`, it prints a pair that it rejects, with both answers. */
bool isect_is_right(const inputs *given, size_t pair, bool explain);

#endif
