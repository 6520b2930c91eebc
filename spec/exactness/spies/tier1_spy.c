#include "number/tier1.h"

#include "arithmetic.h"

static struct claim claim_of(struct inexact packed_x) {
  num x = unpacked(packed_x);
  return (struct claim){true, x.value, 0, ROUGH_ERROR * x.size};
}

const struct arithmetic tier1_arithmetic = {packed_difference, packed_combination, packed_negation,
                                            claim_of};
