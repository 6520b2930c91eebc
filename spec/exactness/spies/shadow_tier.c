/* The general code, compiled once more, against numbers that measure the inexact tiers. */
#include "number/wide.h"

#include "../filters/shadow.h"

#define TIER 3

typedef struct shadow num;

#include "number/inexact.h"

static num difference(solver *k, double a, double b) { return (void)k, shadow_difference(a, b); }
static num input(solver *k, double x) { return difference(k, x, 0); }
static num constant(solver *k, int x) { return input(k, x); }
static num neg(num a) { return shadow_negated(&a); }
static num add(num a, num b) { return shadow_combination(&a, '+', &b); }
static num sub(num a, num b) { return shadow_combination(&a, '-', &b); }
static num mul(num a, num b) { return shadow_combination(&a, '*', &b); }
static bool allows_high_degree(solver *k) { return (void)k, shadow_stop_watching(), true; }
static bool surely_nonzero(num x) { return shadow_sign(&x) != 0; }
static int sign(solver *k, num x) { return (void)k, shadow_sign(&x); }
static double quotient(solver *k, num n, num d) { return (void)k, shadow_quotient(&n, &d); }
static wide wide_quotient(solver *k, num n, num d) { return wide_of(quotient(k, n, d)); }

#include "geometry/tiered/questions.h"

const kernel *exact_tier(void);

bool shadowing;

const kernel *isect_tier3(void) { return shadowing ? &table : exact_tier(); }
