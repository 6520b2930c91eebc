/* Seeded random numbers and steps between doubles, the same on every platform.
 * C leaves the order of operands open, so no expression may draw twice. */
#ifndef SPEC_CASES_RANDOM_H
#define SPEC_CASES_RANDOM_H

#include <stdbool.h>
#include <stdint.h>

struct random {
  uint64_t state;
};

/* A stream of its own for each case, so that one can be replayed without those before it. */
struct random random_for(uint64_t seed, uint64_t index);

uint64_t random_bits(struct random *random);
int random_between(struct random *random, int least, int most);
bool one_in(struct random *random, int count);
/* In [-1, 1), with all 53 bits in use. */
double random_signed(struct random *random);

/* For an exponent from -1074 to 1023. */
double power_of_two(int exponent);
/* The double that lies `steps` places above `x`, or `x` if that would not be finite. */
double nudge(double x, int steps);
uint64_t bits_of(double x);

#endif
