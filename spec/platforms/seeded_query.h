/* Numbered queries of every kind, on shapes of every form. */
#ifndef SPEC_PLATFORMS_SEEDED_QUERY_H
#define SPEC_PLATFORMS_SEEDED_QUERY_H

#include "../cases/query.h"

void seeded_query(uint64_t seed, uint64_t number, struct query *query);

#endif
