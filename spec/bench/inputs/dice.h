/* Seeded numbers, so that every run and every program of the benchmark sees the same inputs. */
#ifndef BENCH_INPUTS_DICE_H
#define BENCH_INPUTS_DICE_H

#include <stddef.h>

/* Each workload starts from its own name, and so does not depend on which others were run. */
void dice_seed(const char *name);
size_t dice_below(size_t limit);
double dice_between(double low, double high);

#endif
