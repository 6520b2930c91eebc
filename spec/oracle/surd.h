/* Numbers of the form base + sign * sqrt(radicand): parameters on balls, and distances. */
#ifndef SPEC_ORACLE_SURD_H
#define SPEC_ORACLE_SURD_H

#include "rational.h"

struct surd {
  num base;
  int sign; /* 0 for a rational, which then has no radicand */
  num radicand;
};

static inline struct surd rational_surd(num value) { return (struct surd){value, 0, NULL}; }

/* Both are exact. */
int surd_sign(struct surd a);
int compare_surds(struct surd a, struct surd b);

/* sign * sqrt(radicand), and the whole number, each to within 2^-126 of its value. */
num surd_root(struct surd a);
num surd_value(struct surd a);

#endif
