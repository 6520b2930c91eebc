/* Sums and products of exact numbers, and their workspace. */
#include "big.h"

#ifdef ISECT_TESTING

struct isect_hooks isect_hooks;

static int most(int a, int b) { return a > b ? a : b; }

/* Doubles span 33 limbs, so a polynomial spans 33 for each degree, and a few more for carries and
 * division. Charging that much, whatever the values, makes every test a test of the worst case. */
static int room_for(const big *x) { return most(x->count, 33 * x->degree + 6); }

static void record(big *x, int degree, int roundings) {
  x->degree = degree;
  x->roundings = roundings;
  isect_hooks.exact_degree = most(isect_hooks.exact_degree, degree);
  if (x->space->high_degree) return;
  isect_hooks.degree = most(isect_hooks.degree, degree);
  isect_hooks.roundings = most(isect_hooks.roundings, roundings);
}

static void record_input(big *x) { record(x, 1, 0); }
static void record_room(int limbs) { isect_hooks.limbs = most(isect_hooks.limbs, limbs); }

/* For a result that shares an operand's limbs, as it would not for other values. */
static void record_unused_room(const big *x) { record_room(x->space->used += room_for(x)); }

static void record_sum(big *x, const big *a, const big *b) {
  record(x, most(a->degree, b->degree), most(a->roundings, b->roundings) + 2);
}

static void record_product(big *x, const big *a, const big *b) {
  record(x, a->degree + b->degree, a->roundings + b->roundings + 4);
}

#else

static int room_for(const big *x) { return x->count; }
static void record_input(big *x) { (void)x; }
static void record_room(int limbs) { (void)limbs; }
static void record_unused_room(const big *x) { (void)x; }
static void record_sum(big *x, const big *a, const big *b) { (void)x, (void)a, (void)b; }
static void record_product(big *x, const big *a, const big *b) { (void)x, (void)a, (void)b; }

#endif

/* Finds room for x->count limbs. Tests show that there always is; still, never write past it. */
ISECT_INLINE bool place(big *x) {
  int end = x->space->used + room_for(x);
  record_room(end);
  if (end > ISECT_WORKSPACE_LIMBS) {
    x->start = x->count = x->sign = 0;
    return false;
  }
  x->start = x->space->used;
  x->space->used = end;
  return true;
}

ISECT_INLINE void trim(big *x) {
  const uint64_t *limbs = limbs_of(x);
  int low = 0;
  while (x->count > 0 && limbs[x->count - 1] == 0) x->count--;
  while (low < x->count && limbs[low] == 0) low++;
  x->start += low;
  x->exponent += low;
  x->count -= low;
  if (x->count == 0) x->sign = 0;
}

ISECT_INLINE void fill(big *x, uint64_t magnitude, int shift) {
  unsigned offset = (unsigned)shift % 64;
  x->count = 2;
  if (!place(x)) return;
  uint64_t *limbs = limbs_of(x), low = magnitude << offset, high = magnitude >> 1 >> (63 - offset);
  limbs[0] = low;
  limbs[1] = high;
  x->start += low == 0;
  x->exponent = (shift - (int)offset) / 64 + (low == 0);
  x->count = (low != 0) + (high != 0);
  x->sign *= magnitude != 0;
}

big isect_big_integer(big_space *space, int64_t x, int shift) {
  big result = {.space = space, .sign = x < 0 ? -1 : 1};
  fill(&result, (uint64_t)(x < 0 ? -x : x), shift);
  return result;
}

big isect_big_of(big_space *space, double x) {
  uint64_t bits = bits_of(x), hidden_bit = (uint64_t)1 << 52, fraction = bits & (hidden_bit - 1);
  int biased = (int)(bits >> 52 & 0x7ff), normal = biased != 0;
  big result = {.space = space, .sign = 1 - 2 * (int)(bits >> 63)};
  record_input(&result);
  fill(&result, fraction + (uint64_t)normal * hidden_bit, biased - normal - 1074);
  return result;
}

/* The limb of x that is worth 2^(64 exponent). */
ISECT_INLINE uint64_t limb_at(const big *x, const uint64_t *limbs, int exponent) {
  unsigned index = (unsigned)(exponent - x->exponent), inside = index < (unsigned)x->count;
  return limbs[index & (0 - inside)] & (0 - (uint64_t)inside);
}

/* Subtracts in two's complement, and negates a result that is below zero. That has fewer branches
 * than comparing first, and with so few limbs the branches are the cost. */
ISECT_INLINE void add_limbs(big *sum, const big *a, const big *b, bool subtract) {
  uint64_t *limbs = limbs_of(sum), flip = 0 - (uint64_t)subtract, carry = subtract;
  const uint64_t *x = limbs_of(a), *y = limbs_of(b);
  for (int i = 0; i < sum->count; i++) {
    uint64_t first = limb_at(a, x, sum->exponent + i);
    uint64_t both = first + (limb_at(b, y, sum->exponent + i) ^ flip);
    limbs[i] = both + carry;
    carry = (uint64_t)(both < first) + (limbs[i] < carry);
  }
  carry = limbs[sum->count - 1] >> 63;
  flip = 0 - carry;
  sum->sign *= 1 - 2 * (int)carry;
  for (int i = 0; i < sum->count; i++) {
    limbs[i] = (limbs[i] ^ flip) + carry;
    carry = limbs[i] < carry;
  }
}

big isect_big_add(const big *a, const big *b, int b_sign) {
  big sum = a->sign == 0 ? *b : *a;
  record_sum(&sum, a, b);
  if (a->sign == 0) sum.sign *= b_sign;
  if (a->sign == 0 || b->sign == 0) {
    record_unused_room(&sum);
    return sum;
  }
  int a_top = a->exponent + a->count, b_top = b->exponent + b->count;
  sum.exponent = a->exponent < b->exponent ? a->exponent : b->exponent;
  sum.count = (a_top > b_top ? a_top : b_top) + 1 - sum.exponent;
  if (!place(&sum)) return sum;
  add_limbs(&sum, a, b, a->sign != b->sign * b_sign);
  trim(&sum);
  return sum;
}

/* a b + c + *carry: returns the low limb, and leaves the high one in *carry. */
ISECT_INLINE uint64_t multiply_add(uint64_t a, uint64_t b, uint64_t c, uint64_t *carry) {
#ifdef __SIZEOF_INT128__
  if (processor_allowed(ISECT_PROCESSOR_BASELINE)) {
    __extension__ unsigned __int128 whole = (unsigned __int128)a * b + c + *carry;
    *carry = (uint64_t)(whole >> 64);
    return (uint64_t)whole;
  }
#endif
  const uint64_t half = UINT32_MAX;
  uint64_t low = (a & half) * (b & half) + (c & half) + (*carry & half);
  uint64_t middle = (a >> 32) * (b & half) + (low >> 32) + (c >> 32);
  uint64_t other = (a & half) * (b >> 32) + (middle & half) + (*carry >> 32);
  *carry = (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32);
  return other << 32 | (low & half);
}

big isect_big_mul(const big *a, const big *b) {
  big result = {.space = a->space, .sign = a->sign * b->sign};
  result.exponent = a->exponent + b->exponent;
  result.count = result.sign == 0 ? 0 : a->count + b->count;
  record_product(&result, a, b);
  if (!place(&result) || result.count == 0) return result;

  uint64_t *limbs = limbs_of(&result);
  const uint64_t *x = limbs_of(a), *y = limbs_of(b);
  for (int i = 0; i < a->count; i++) {
    uint64_t carry = 0;
    for (int j = 0; j < b->count; j++)
      limbs[i + j] = multiply_add(x[i], y[j], i > 0 ? limbs[i + j] : 0, &carry);
    limbs[i + b->count] = carry;
  }
  result.count -= limbs[result.count - 1] == 0;
  if (limbs[0] == 0) trim(&result);
  return result;
}

/* Copies x to the first free limb, which is below it or clear of it. */
static void move(big *x) {
  const uint64_t *source = limbs_of(x);
  if (!place(x)) return;
  uint64_t *limbs = limbs_of(x);
  for (int i = 0, count = x->count; i < count; i++) limbs[i] = source[i];
}

void isect_big_settle(big *x, int start) {
  x->space->used = start;
  if (x->start >= start)
    move(x);
  else
    record_unused_room(x);
}

void isect_big_keep_only(big_space *space, int start, big *const *kept, int count) {
  /* First upward, into order, so that none overwrites another on the way down. */
  for (int i = 0; i < count; i++) move(kept[i]);
  space->used = start;
  for (int i = 0; i < count; i++) move(kept[i]);
}
