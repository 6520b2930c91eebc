#include "number/real_scalar.h"

#include <stdlib.h>

/* pair_quotient keeps its terms to itself. Its first guess is a factor of its only exact product;
 * and its last three subtractions are correction - error, up - down, and the test of the divisor.
 */
static double guess, subtractions[3][2];

static real watched_product_error(real a, real b, real ab) {
  guess = a;
  return product_error(a, b, ab);
}

static real watched_minus(real a, real b) {
  memmove(subtractions[0], subtractions[1], 2 * sizeof *subtractions);
  subtractions[2][0] = a;
  subtractions[2][1] = b;
  return minus(a, b);
}

#define product_error watched_product_error
#define minus watched_minus
#include "number/tier2.h"

#include "arithmetic.h"

static struct claim claim_of(struct inexact packed_x) {
  num x = unpacked(packed_x);
  return (struct claim){true, x.hi, x.lo, pair_error(x)};
}

const struct arithmetic tier2_arithmetic = {packed_difference, packed_combination, packed_negation,
                                            claim_of};

struct claim watch_quotient(struct inexact n, struct inexact d) {
  rounding result = pair_quotient(unpacked(n), unpacked(d));
  double correction = subtractions[0][0], error = subtractions[0][1];
  if (is_finite(result.value) && result.value != guess + (correction + error)) abort();
  bool divisor_passed = result.doubt == subtractions[1][0] - subtractions[1][1];
  return (struct claim){divisor_passed && subtractions[2][0] <= subtractions[2][1], guess,
                        correction, error};
}
