#include "random.h"

#include <math.h>
#include <string.h>

/* SplitMix64, by Steele, Lea and Flood. */
uint64_t random_bits(struct random *random) {
  uint64_t z = random->state += 0x9e3779b97f4a7c15U;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9U;
  z = (z ^ (z >> 27)) * 0x94d049bb133111ebU;
  return z ^ (z >> 31);
}

struct random random_for(uint64_t seed, uint64_t index) {
  struct random random = {seed};
  random.state = random_bits(&random) ^ index;
  random.state = random_bits(&random);
  return random;
}

int random_between(struct random *random, int least, int most) {
  return least + (int)(random_bits(random) % (uint64_t)(most - least + 1));
}

bool one_in(struct random *random, int count) { return random_between(random, 1, count) == 1; }

double random_signed(struct random *random) {
  return (double)((int64_t)(random_bits(random) >> 1) - ((int64_t)1 << 62)) * 0x1p-62;
}

uint64_t bits_of(double x) {
  uint64_t bits;
  memcpy(&bits, &x, sizeof bits);
  return bits;
}

static double from_bits(uint64_t bits) {
  double x;
  memcpy(&x, &bits, sizeof x);
  return x;
}

double power_of_two(int exponent) {
  if (exponent < -1022) return from_bits((uint64_t)1 << (exponent + 1074));
  return from_bits((uint64_t)(exponent + 1023) << 52);
}

double nudge(double x, int steps) {
  if (!isfinite(x)) return x;
  int64_t size = (int64_t)bits_of(fabs(x));
  int64_t place = (x < 0 ? -size : size) + steps;
  double moved = place < 0 ? -from_bits((uint64_t)-place) : from_bits((uint64_t)place);
  return isfinite(moved) ? moved : x;
}
