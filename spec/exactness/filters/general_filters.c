/* The bounds of tiers 1 and 2, in every formula that a query runs; and the order of parameters. */
#include "../../oracle/rules.h"
#include "filters.h"
#include "number/hooks.h"
#include "shadow.h"

#include <float.h>
#include <math.h>

enum watched { TIER1_SIGNS, TIER2_SIGNS, QUOTIENTS, NOTHING };

static const struct arithmetic *const tiers[2] = {&tier1_arithmetic, &tier2_arithmetic};
static enum watched watched;
static double worst;

struct shadow shadow_difference(double a, double b) {
  return (struct shadow){sub(exact(a), exact(b)),
                         {tiers[0]->difference(a, b), tiers[1]->difference(a, b)}};
}

struct shadow shadow_combination(const struct shadow *a, char operation, const struct shadow *b) {
  struct shadow result = {.exact = (operation == '+'   ? add
                                    : operation == '-' ? sub
                                                       : mul)(a->exact, b->exact)};
  for (int i = 0; i < 2; i++)
    result.tiers[i] = tiers[i]->combine(a->tiers[i], operation, b->tiers[i]);
  return result;
}

struct shadow shadow_negated(const struct shadow *a) {
  return (struct shadow){negated(a->exact),
                         {tiers[0]->negated(a->tiers[0]), tiers[1]->negated(a->tiers[1])}};
}

void shadow_stop_watching(void) { watched = NOTHING; }

int shadow_sign(const struct shadow *x) {
  if (watched < QUOTIENTS)
    worst = fmax(worst, claim_ratio(tiers[watched]->claim(x->tiers[watched]), x->exact));
  return sign(x->exact);
}

double shadow_quotient(const struct shadow *n, const struct shadow *d) {
  struct claim claim = watch_quotient(n->tiers[1], d->tiers[1]);
  if (watched == QUOTIENTS && claim.made && isfinite(claim.value + claim.rest + claim.error)) {
    num estimate = add(exact(claim.value), exact(claim.rest));
    worst = fmax(
        worst, ratio_of(sub(n->exact, mul(estimate, d->exact)), mul(exact(claim.error), d->exact)));
  }
  return sign(n->exact) * sign(d->exact) * fmin(ratio_of(n->exact, d->exact), DBL_MAX);
}

static double worst_in(const struct query *query, enum watched what) {
  static struct answer answer;
  watched = what;
  worst = 0;
  shadowing = true;
  isect_hooks.first_tier = 3;
  ask(query, &answer);
  isect_hooks.first_tier = 0;
  shadowing = false;
  return worst;
}

double tier1_ratio(const struct specimen *s) { return worst_in(s->query, TIER1_SIGNS); }
double tier2_ratio(const struct specimen *s) { return worst_in(s->query, TIER2_SIGNS); }
double quotient_ratio(const struct specimen *s) { return worst_in(s->query, QUOTIENTS); }

/* Two parameters may err in opposite directions, so each has half of the step. A host may take
 * a subnormal one for 0. */
double plain_order_ratio(const struct specimen *s) {
  isect_hit hit;
  if (isect_cast(&s->shapes[0], &s->shapes[1], 0, &hit) != ISECT_OK || hit.t > DBL_MAX / 2)
    return 0;
  struct surd truth = first_hit(&s->figures[0], &s->figures[1], exact(0));
  if (!truth.base) return INFINITY;
  double t = hit.t < DBL_MIN ? 0 : hit.t;
  return 2 * ratio_of(sub(surd_value(truth), exact(t)), exact(trusted_step(t)));
}
