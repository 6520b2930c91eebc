/* The contract in rational arithmetic. It shares no code and few methods with the library, and it
 * never calls it. It keeps its numbers in one pool, so it is for one thread only. */
#ifndef SPEC_ORACLE_ORACLE_H
#define SPEC_ORACLE_ORACLE_H

#include "../cases/answer.h"

/* Whether the answer is right. The query may hold any numbers, but each of its shapes must have a
 * dimension and a count of numbers that its form allows. */
bool oracle_accepts(const struct query *query, const struct answer *answer);
/* Prints what the latest oracle_accepts wanted. */
void oracle_explain(void);

/* The tolerance or `from` at which the answer to an intersects or cast query changes, or the least
 * gap of a sweep at a convex shape. It is rounded, and 0 if there is none. */
double oracle_threshold(const struct query *query);

/* The exact order, as -1, 0 or 1, in which a path hits two shapes that it does hit. */
int oracle_compare_hits(const struct blueprint *path, double from, const struct blueprint *a,
                        const struct blueprint *b);
/* The exact order of the distances from a shape to two others, none of them empty. */
int oracle_compare_distances(const struct blueprint *shape, const struct blueprint *a,
                             const struct blueprint *b);

#endif
