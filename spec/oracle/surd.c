#include "surd.h"

static int root_sign(struct surd a) { return a.sign == 0 ? 0 : a.sign * sign(a.radicand); }

int surd_sign(struct surd a) {
  if (root_sign(a) == 0) return sign(a.base);
  if (sign(a.base) != -a.sign) return a.sign;
  return a.sign * compare(a.radicand, mul(a.base, a.base));
}

int compare_surds(struct surd a, struct surd b) {
  /* Leave b's root alone on the right; if the two sides agree in sign, square them. */
  struct surd left = {sub(a.base, b.base), a.sign, a.radicand};
  int left_sign = surd_sign(left), right_sign = root_sign(b);
  if (left_sign != right_sign) return left_sign > right_sign ? 1 : -1;
  if (left_sign == 0) return 0;
  num radicand = a.sign == 0 ? exact(0) : a.radicand, square = mul(left.base, left.base);
  struct surd squares = {sub(add(square, radicand), b.radicand), a.sign * sign(left.base),
                         times_two_to(mul(square, radicand), 2)};
  return left_sign * surd_sign(squares);
}

num surd_root(struct surd a) {
  return a.sign == 0 ? exact(0) : mul(exact(a.sign), square_root(a.radicand));
}

num surd_value(struct surd a) {
  if (root_sign(a) * sign(a.base) >= 0) return add(a.base, surd_root(a));
  /* The terms would cancel, and those of the conjugate do not. */
  return over(sub(mul(a.base, a.base), a.radicand), sub(a.base, surd_root(a)));
}
