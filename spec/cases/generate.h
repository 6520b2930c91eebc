/* Random queries. Nothing in this folder needs GMP, and a seed gives the same cases on every
 * platform, provided that floating-point contraction is off. */
#ifndef SPEC_CASES_GENERATE_H
#define SPEC_CASES_GENERATE_H

#include "query.h"
#include "random.h"

/* Any kind without a mover, the richer ones more often. */
enum query_kind random_query_kind(struct random *random);

/* A query on shapes from the set `forms`; false if there is none. About one in fifty is meant to
 * be refused. `faces` is as for random_shape. */
bool random_query(struct random *random, enum query_kind kind, int forms, int faces,
                  struct query *query);

#endif
