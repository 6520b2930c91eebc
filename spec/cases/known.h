/* Answers worked out on paper. Most are ones that plain doubles, a fused product or excess
 * precision would get wrong. */
#ifndef SPEC_CASES_KNOWN_H
#define SPEC_CASES_KNOWN_H

#include "answer.h"

struct numbers {
  size_t count;
  double at[48];
};

struct known {
  const char *reason;
  enum query_kind kind;
  isect_status status;
  struct {
    isect_form form;
    int dim;
    struct numbers numbers;
  } shapes[3];
  struct numbers results; /* laid out as in struct answer */
  double number;
};

// clang-format off
#define LIST(...) {sizeof (double[]){__VA_ARGS__} / sizeof(double), {__VA_ARGS__}}
#define IN_2D(form, ...) {ISECT_##form, 2, LIST(__VA_ARGS__)}
#define IN_3D(form, ...) {ISECT_##form, 3, LIST(__VA_ARGS__)}
// clang-format on

/* These hold to the bit. */
extern const struct known known_answers[];
extern const size_t known_count;

void pose(const struct known *known_case, struct query *query, struct answer *answer);

#endif
