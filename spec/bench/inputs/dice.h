/* Seeded numbers, so that every run and every program of the benchmark sees the same inputs. */
#ifndef BENCH_INPUTS_RANDOM_H
#define BENCH_INPUTS_RANDOM_H

#include <stddef.h>

/* Each workload starts from its own name, and so does not depend on which others were run. */
void random_seed(const char *name);
size_t random_below(size_t limit);
double random_between(double low, double high);

#endif
