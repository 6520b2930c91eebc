#include "rational.h"

#include <math.h>
#include <stdlib.h>

enum { BLOCK_SIZE = 4096, MAX_BLOCKS = 4096 };

struct scratch_block {
  struct scratch_block *next;
  max_align_t bytes[];
};

static struct {
  mpq_ptr blocks[MAX_BLOCKS];
  size_t used;
  struct scratch_block *scratch;
} pool;

static mpq_ptr fresh(void) {
  size_t block = pool.used / BLOCK_SIZE;
  if (block == MAX_BLOCKS) abort();
  if (!pool.blocks[block]) {
    pool.blocks[block] = malloc(BLOCK_SIZE * sizeof(mpq_t));
    if (!pool.blocks[block]) abort();
    for (size_t i = 0; i < BLOCK_SIZE; i++) mpq_init(&pool.blocks[block][i]);
  }
  return &pool.blocks[block][pool.used++ % BLOCK_SIZE];
}

size_t pool_mark(void) { return pool.used; }
void pool_release(size_t mark) { pool.used = mark; }

void pool_reset(void) {
  pool.used = 0;
  while (pool.scratch) {
    struct scratch_block *next = pool.scratch->next;
    free(pool.scratch);
    pool.scratch = next;
  }
}

void *scratch(size_t count, size_t size) {
  struct scratch_block *block = calloc(1, sizeof *block + count * size);
  if (!block) abort();
  block->next = pool.scratch;
  pool.scratch = block;
  return block->bytes;
}

num exact(double x) {
  mpq_ptr result = fresh();
  mpq_set_d(result, x);
  return result;
}

static num apply(void (*operation)(mpq_ptr, num, num), num a, num b) {
  mpq_ptr result = fresh();
  operation(result, a, b);
  return result;
}

/* The e of a denominator that is 2^e, or -1. Most are, and those need no greatest common divisor.
 */
static long halvings(num a) {
  mpz_srcptr denominator = mpq_denref(a);
  mp_size_t last = (mp_size_t)mpz_size(denominator) - 1;
  mp_limb_t top = mpz_getlimbn(denominator, last);
  if (top & (top - 1)) return -1;
  for (mp_size_t i = 0; i < last; i++)
    if (mpz_getlimbn(denominator, i) != 0) return -1;
  return last * GMP_NUMB_BITS + __builtin_ctzll(top);
}

/* Gives the numerator in `result` the denominator 2^count, in lowest terms. */
static num halved(mpq_ptr result, long count) {
  mpz_ptr numerator = mpq_numref(result);
  if (count > 0 && mpz_even_p(numerator)) {
    long common = mpz_sgn(numerator) == 0 ? count : (long)mpz_scan1(numerator, 0);
    if (common > count) common = count;
    mpz_tdiv_q_2exp(numerator, numerator, (mp_bitcnt_t)common);
    count -= common;
  }
  mpz_set_ui(mpq_denref(result), count < 32 ? 1UL << count : 0);
  if (count >= 32) mpz_setbit(mpq_denref(result), (mp_bitcnt_t)count);
  return result;
}

static num sum(num a, num b, bool subtract) {
  long i = halvings(a), j = halvings(b);
  if (i < 0 || j < 0) return apply(subtract ? mpq_sub : mpq_add, a, b);
  mpq_ptr result = fresh();
  mpz_ptr n = mpq_numref(result);
  if (i != j) mpz_mul_2exp(n, mpq_numref(i < j ? a : b), (mp_bitcnt_t)labs(i - j));
  (subtract ? mpz_sub : mpz_add)(n, i < j ? n : mpq_numref(a), j < i ? n : mpq_numref(b));
  return halved(result, i > j ? i : j);
}

static num product(num a, num b) {
  long i = halvings(a), j = halvings(b);
  if (i < 0 || j < 0) return apply(mpq_mul, a, b);
  mpq_ptr result = fresh();
  mpz_mul(mpq_numref(result), mpq_numref(a), mpq_numref(b));
  return halved(result, i + j);
}

/* Zeros are common, with 2D kept as 3D, and cost nothing this way. */
num add(num a, num b) { return sign(b) == 0 ? a : sign(a) == 0 ? b : sum(a, b, false); }
num sub(num a, num b) { return sign(b) == 0 ? a : sum(a, b, true); }
num mul(num a, num b) { return sign(a) == 0 ? a : sign(b) == 0 ? b : product(a, b); }
num over(num a, num b) { return apply(mpq_div, a, b); }

num negated(num a) {
  mpq_ptr result = fresh();
  mpq_neg(result, a);
  return result;
}

num absolute(num a) { return sign(a) < 0 ? negated(a) : a; }

num times_two_to(num a, long exponent) {
  mpq_ptr result = fresh();
  if (exponent >= 0)
    mpq_mul_2exp(result, a, (mp_bitcnt_t)exponent);
  else
    mpq_div_2exp(result, a, (mp_bitcnt_t)-exponent);
  return result;
}

int sign(num a) { return mpq_sgn(a); }

int compare(num a, num b) {
  int order = mpq_cmp(a, b);
  return (order > 0) - (order < 0);
}

long binary_exponent(num a) {
  long guess = (long)mpz_sizeinbase(mpq_numref(a), 2) - (long)mpz_sizeinbase(mpq_denref(a), 2);
  return mpq_cmp_ui(times_two_to(absolute(a), -guess), 1, 1) < 0 ? guess - 1 : guess;
}

static mpq_ptr floor_of(num a) {
  mpq_ptr result = fresh();
  mpz_fdiv_q(mpq_numref(result), mpq_numref(a), mpq_denref(a));
  mpz_set_ui(mpq_denref(result), 1);
  return result;
}

num square_root(num a) {
  if (sign(a) == 0) return a;
  long shift = 132 - binary_exponent(a) / 2;
  mpq_ptr root = floor_of(times_two_to(a, 2 * shift));
  mpz_sqrt(mpq_numref(root), mpq_numref(root));
  return times_two_to(root, -shift);
}

double rounded(num a) {
  if (sign(a) == 0) return 0;
  size_t mark = pool_mark();
  long last_place = binary_exponent(a) - 52;
  if (last_place < -1074) last_place = -1074;
  num units = times_two_to(absolute(a), -last_place), whole = floor_of(units);
  int past_half = mpq_cmp_ui(sub(units, whole), 1, 2);
  bool up = past_half > 0 || (past_half == 0 && mpz_odd_p(mpq_numref(whole)));
  double size = ldexp(mpq_get_d(whole) + up, (int)last_place);
  pool_release(mark);
  return sign(a) < 0 && size != 0 ? -size : size;
}

vec exact_vec(const double *numbers, int dim) {
  return (vec){{exact(numbers[0]), exact(numbers[1]), exact(dim == 3 ? numbers[2] : 0)}};
}

vec axis_vec(int axis, num length) {
  num zero = exact(0);
  vec v = {{zero, zero, zero}};
  v.at[axis] = length;
  return v;
}

vec plus(vec a, vec b) {
  return (vec){{add(a.at[0], b.at[0]), add(a.at[1], b.at[1]), add(a.at[2], b.at[2])}};
}

vec minus(vec a, vec b) {
  return (vec){{sub(a.at[0], b.at[0]), sub(a.at[1], b.at[1]), sub(a.at[2], b.at[2])}};
}

vec scaled(vec v, num factor) {
  return (vec){{mul(v.at[0], factor), mul(v.at[1], factor), mul(v.at[2], factor)}};
}

vec opposite(vec v) { return (vec){{negated(v.at[0]), negated(v.at[1]), negated(v.at[2])}}; }

vec cross(vec a, vec b) {
  return (vec){{sub(mul(a.at[1], b.at[2]), mul(a.at[2], b.at[1])),
                sub(mul(a.at[2], b.at[0]), mul(a.at[0], b.at[2])),
                sub(mul(a.at[0], b.at[1]), mul(a.at[1], b.at[0]))}};
}

num dot(vec a, vec b) {
  return add(add(mul(a.at[0], b.at[0]), mul(a.at[1], b.at[1])), mul(a.at[2], b.at[2]));
}

bool is_zero(vec v) { return sign(v.at[0]) == 0 && sign(v.at[1]) == 0 && sign(v.at[2]) == 0; }

bool same_vec(vec a, vec b) {
  return mpq_equal(a.at[0], b.at[0]) && mpq_equal(a.at[1], b.at[1]) && mpq_equal(a.at[2], b.at[2]);
}

int compare_vecs(vec a, vec b) {
  int order = 0;
  for (int axis = 0; order == 0 && axis < 3; axis++) order = compare(a.at[axis], b.at[axis]);
  return order;
}

int largest_axis(vec v) {
  int largest = 0;
  for (int axis = 1; axis < 3; axis++)
    if (compare(absolute(v.at[axis]), absolute(v.at[largest])) >= 0) largest = axis;
  return largest;
}

vec rounded_vec(vec v) {
  return exact_vec((double[]){rounded(v.at[0]), rounded(v.at[1]), rounded(v.at[2])}, 3);
}

vec rescaled(vec v) {
  if (is_zero(v)) return v;
  long exponent = binary_exponent(v.at[largest_axis(v)]);
  return exponent < -64 || exponent >= 64 ? scaled(v, times_two_to(exact(1), -exponent)) : v;
}

vec unit(vec v) { return is_zero(v) ? v : scaled(v, over(exact(1), square_root(dot(v, v)))); }
