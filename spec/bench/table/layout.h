/* The report on the rows that were measured. */
#ifndef BENCH_TABLE_LAYOUT_H
#define BENCH_TABLE_LAYOUT_H

#include "measure.h"

#include <stdio.h>

extern const char *const ask_names[ASK_COUNT],
    *const dim_names[2], *const input_names[INPUT_COUNT], *const kind_names[KIND_COUNT];

/* Each resting row comes after the random row of its pair. */
typedef struct sheet {
  measured *rows;
  size_t count;
} sheet;

void print_legend(void);
/* The rows from `first` on, which share a query, a dimension and an input. */
void print_matrix(const sheet *all, size_t first);
void print_rows(const sheet *all, bool only_misses);
/* The targets, and each contender's wrong answers. */
void print_summary(const sheet *all);
void write_tsv(const sheet *all, FILE *file);

#endif
