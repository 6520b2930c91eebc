/* Judges and times one row. */
#ifndef BENCH_TABLE_MEASURE_H
#define BENCH_TABLE_MEASURE_H

#include "row.h"

typedef struct score {
  const char *name;
  double ns;
  /* The oracle judges isect. A peer is wrong where it differs from isect. */
  size_t judged, wrong;
} score;

typedef struct measured {
  row of;
  bool has_formula;
  double touching;   /* the share of the pairs */
  score isect, peer; /* of FCL's solvers, the faster */
} measured;

/* With `explain`, it prints the first of isect's answers that the oracle rejects. */
measured measure(const row *which, bool explain);

#endif
