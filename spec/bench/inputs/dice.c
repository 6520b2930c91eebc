#include "dice.h"

#include <stdint.h>

static uint64_t state;

/* SplitMix64, by Steele, Lea and Flood. */
static uint64_t next(void) {
  uint64_t bits = state += 0x9e3779b97f4a7c15U;
  bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ bits >> 27) * 0x94d049bb133111ebU;
  return bits ^ bits >> 31;
}

void dice_seed(const char *name) {
  for (state = 0; *name; name++) state = next() + (unsigned char)*name;
}

size_t dice_below(size_t limit) { return limit ? (size_t)(next() % limit) : 0; }

/* Scaled about the middle, so that the numbers near zero use all their bits too. Multiples of one
 * small power of two would subtract exactly, which flatters a library that notices it. */
double dice_between(double low, double high) {
  return (low + high) / 2 + (high - low) * ((double)(int64_t)next() * 0x1p-64);
}
