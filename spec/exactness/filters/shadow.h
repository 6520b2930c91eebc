/* An exact number that carries along what tiers 1 and 2 make of it. Whenever a formula asks for a
 * sign or a quotient, their errors are measured. */
#ifndef SPEC_FILTERS_SHADOW_H
#define SPEC_FILTERS_SHADOW_H

#include "../spies/spies.h"

struct shadow {
  const void *exact;
  struct inexact tiers[2];
};

struct shadow shadow_difference(double a, double b);
struct shadow shadow_combination(const struct shadow *a, char operation, const struct shadow *b);
struct shadow shadow_negated(const struct shadow *a);
/* For the rest of the query, whose formulas the inexact tiers would decline. */
void shadow_stop_watching(void);
int shadow_sign(const struct shadow *x);
/* Only near the truth, and always finite. */
double shadow_quotient(const struct shadow *n, const struct shadow *d);

#endif
