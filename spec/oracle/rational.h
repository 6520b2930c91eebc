/* Exact numbers and vectors as values. They come from a pool, so formulas read as formulas and
 * nothing is freed one by one. */
#ifndef SPEC_ORACLE_RATIONAL_H
#define SPEC_ORACLE_RATIONAL_H

#include <gmp.h>
#include <stdbool.h>
#include <stddef.h>

typedef mpq_srcptr num;

/* In 2D the third coordinate is 0. */
typedef struct {
  num at[3];
} vec;

/* Ends the life of every number and scratch block. */
void pool_reset(void);
/* Ends the life of the numbers made since the mark. */
size_t pool_mark(void);
void pool_release(size_t mark);
/* Zeroed memory that lasts until pool_reset. */
void *scratch(size_t count, size_t size);

num exact(double x);
num add(num a, num b);
num sub(num a, num b);
num mul(num a, num b);
num over(num a, num b);
num negated(num a);
num absolute(num a);
num times_two_to(num a, long exponent);
/* To within 2^-128 of its value. */
num square_root(num a);
int sign(num a);
/* -1, 0 or 1. */
int compare(num a, num b);
/* The e with 2^e <= |a| < 2^(e + 1). */
long binary_exponent(num a);
/* The nearest double, ties to even; +0 for what rounds to zero, an infinity for what overflows. */
double rounded(num a);

vec exact_vec(const double *numbers, int dim);
vec axis_vec(int axis, num length);
vec plus(vec a, vec b);
vec minus(vec a, vec b);
vec scaled(vec v, num factor);
vec opposite(vec v);
vec cross(vec a, vec b);
num dot(vec a, vec b);
bool is_zero(vec v);
bool same_vec(vec a, vec b);
/* -1, 0 or 1, in dictionary order. */
int compare_vecs(vec a, vec b);
/* Of several, the last. */
int largest_axis(vec v);
/* No coordinate may overflow. */
vec rounded_vec(vec v);
/* As the contract defines it for cross products. */
vec rescaled(vec v);
/* As close as square_root; zero for zero. */
vec unit(vec v);

#endif
