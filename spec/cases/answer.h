/* What isect says to a query. */
#ifndef SPEC_CASES_ANSWER_H
#define SPEC_CASES_ANSWER_H

#include "query.h"

enum { MAX_VALUES = 4096 };

/* The results in the order of the call's arguments, and none unless the status is ISECT_OK. A
 * vector is three values; a shape its form, its dimension and its fields; a slice, for each chain,
 * its size and its points. */
struct answer {
  isect_status status;
  size_t count;
  double values[MAX_VALUES];
};

/* Builds the shapes, makes the call and frees them. A constructor's error becomes the status. */
void ask(const struct query *query, struct answer *answer);

bool same_answer(const struct answer *a, const struct answer *b);
void answer_print(const char *label, const struct answer *answer);

#endif
