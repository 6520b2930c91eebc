/* What the contract asks of an answer, value by value, in the layout of `struct answer`. */
#ifndef SPEC_ORACLE_EXPECTED_H
#define SPEC_ORACLE_EXPECTED_H

#include "../cases/answer.h"
#include "figure.h"
#include "surd.h"

struct expected_value {
  double value; /* the bits to match, where there is no tolerance */
  num target;   /* or the value to be near */
  num tolerance;
  bool as_given; /* a zero may keep its sign */
  bool positive;
};

struct expected {
  isect_status status;
  bool overflows;    /* a coordinate is too large, so the status must be ISECT_OVERFLOW */
  bool may_overflow; /* one is so near the limit that either status is right */
  const char *fault; /* set by a judge that reads the answer itself and finds it wrong */
  size_t count;
  struct expected_value values[MAX_VALUES];
};

/* Starts afresh, with the status ISECT_OK. */
void expect_nothing(struct expected *expected);

void expect_number(struct expected *expected, double value);
void expect_coordinate(struct expected *expected, num value);
void expect_vec(struct expected *expected, vec v);
/* Correctly rounded if it has no root, and otherwise within 2^-40 of its value. */
void expect_parameter(struct expected *expected, struct surd value);
/* Zero if the value is not positive. */
void expect_length(struct expected *expected, struct surd value);
void expect_unit(struct expected *expected, vec direction, int dim);
void expect_on_round(struct expected *expected, vec p, const struct figure *round);
/* A vector of a shape's definition. */
void expect_given_vec(struct expected *expected, vec v);
/* The start of a shape, to be followed by its vectors. */
void expect_form(struct expected *expected, isect_form form, int dim);
void expect_copy(struct expected *expected, const struct figure *figure);
/* For results that are not unique: takes the answer's values as they are, unless `fault` is set. */
void expect_as_judged(struct expected *expected, const struct answer *answer, const char *fault);

/* How far a coordinate of a point on a ball or capsule may be off: a share of its reach,
 * which is its radius plus its largest coordinate. */
num round_reach(const struct figure *round);
num round_tolerance(const struct figure *round);

bool satisfies(const struct answer *answer, const struct expected *expected);
void expected_print(const struct expected *expected);

#endif
