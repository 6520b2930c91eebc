#include "expected.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

void expect_nothing(struct expected *expected) {
  expected->status = ISECT_OK;
  expected->overflows = expected->may_overflow = false;
  expected->fault = NULL;
  expected->count = 0;
}

static void append(struct expected *expected, struct expected_value value) {
  if (expected->count == MAX_VALUES) abort();
  expected->values[expected->count++] = value;
}

void expect_number(struct expected *expected, double value) {
  append(expected, (struct expected_value){.value = value});
}

void expect_coordinate(struct expected *expected, num value) {
  double nearest = rounded(value);
  if (isinf(nearest)) expected->overflows = true;
  expect_number(expected, nearest);
}

void expect_vec(struct expected *expected, vec v) {
  for (int axis = 0; axis < 3; axis++) expect_coordinate(expected, v.at[axis]);
}

static num tolerance_for(num size) {
  return add(times_two_to(absolute(size), -40), exact(0x1p-1074));
}

static void expect_near(struct expected *expected, num target, num tolerance, bool positive) {
  append(expected, (struct expected_value){rounded(target), target, tolerance, false, positive});
}

void expect_parameter(struct expected *expected, struct surd value) {
  num target = surd_value(value);
  if (value.sign == 0)
    expect_number(expected, rounded(target));
  else
    expect_near(expected, target, tolerance_for(target), false);
}

void expect_length(struct expected *expected, struct surd value) {
  num target = surd_value(value);
  if (surd_sign(value) <= 0)
    expect_number(expected, 0);
  else
    expect_near(expected, target, tolerance_for(target), true);
}

void expect_unit(struct expected *expected, vec direction, int dim) {
  vec target = unit(direction);
  for (int axis = 0; axis < 3; axis++) {
    if (axis == dim || is_zero(direction))
      expect_number(expected, 0);
    else
      expect_near(expected, target.at[axis], exact(0x1p-40), false);
  }
}

num round_reach(const struct figure *round) {
  vec first = round->p[0], last = round->p[round->kind == CAPSULE];
  num a = absolute(first.at[largest_axis(first)]), b = absolute(last.at[largest_axis(last)]);
  return add(round->radius, compare(a, b) > 0 ? a : b);
}

num round_tolerance(const struct figure *round) { return tolerance_for(round_reach(round)); }

void expect_on_round(struct expected *expected, vec p, const struct figure *round) {
  num tolerance = round_tolerance(round);
  for (int axis = 0; axis < round->dim; axis++) {
    num size = absolute(p.at[axis]);
    if (isinf(rounded(sub(size, tolerance)))) expected->overflows = true;
    if (isinf(rounded(add(size, tolerance)))) expected->may_overflow = true;
    expect_near(expected, p.at[axis], tolerance, false);
  }
  if (round->dim == 2) expect_number(expected, 0);
}

static void expect_given(struct expected *expected, double value) {
  append(expected, (struct expected_value){.value = value, .as_given = true});
}

void expect_given_vec(struct expected *expected, vec v) {
  for (int axis = 0; axis < 3; axis++) expect_given(expected, rounded(v.at[axis]));
}

void expect_form(struct expected *expected, isect_form form, int dim) {
  expect_number(expected, form);
  expect_number(expected, dim);
}

void expect_copy(struct expected *expected, const struct figure *figure) {
  size_t dim = (size_t)figure->dim;
  expect_form(expected, figure->form, figure->dim);
  if (!among(figure->form, FIXED_SIZE)) return;
  if (among(figure->form, BOXES | 1 << ISECT_SEGMENT)) {
    expect_given_vec(expected, figure->p[0]);
    expect_given_vec(expected, figure->p[1]);
    return;
  }
  for (size_t i = 0; i < number_count(figure->form, figure->dim); i++) {
    expect_given(expected, figure->given[i]);
    if (dim == 2 && i % 2 == 1) expect_number(expected, 0);
  }
}

void expect_as_judged(struct expected *expected, const struct answer *answer, const char *fault) {
  expect_nothing(expected);
  expected->fault = fault;
  for (size_t i = 0; !fault && i < answer->count; i++) expect_number(expected, answer->values[i]);
}

static bool matches(double got, const struct expected_value *want) {
  if (isnan(got) || (got == 0 && signbit(got) && !want->as_given)) return false;
  if (!want->tolerance) return got == want->value;
  if (want->positive && got <= 0) return false;
  if (isinf(got))
    return got == rounded(got > 0 ? add(want->target, want->tolerance)
                                  : sub(want->target, want->tolerance));
  return compare(absolute(sub(exact(got), want->target)), want->tolerance) <= 0;
}

bool satisfies(const struct answer *answer, const struct expected *expected) {
  if (answer->status == ISECT_OVERFLOW && (expected->overflows || expected->may_overflow))
    return true;
  if (expected->fault || expected->overflows || answer->status != expected->status) return false;
  if (answer->count != expected->count) return false;
  for (size_t i = 0; i < answer->count; i++)
    if (!matches(answer->values[i], &expected->values[i])) return false;
  return true;
}

void expected_print(const struct expected *expected) {
  printf("  want status %d:", expected->overflows ? ISECT_OVERFLOW : expected->status);
  for (size_t i = 0; i < expected->count; i++)
    printf(" %s%a", expected->values[i].tolerance ? "~" : "", expected->values[i].value);
  printf(" %s\n", expected->fault ? expected->fault : "");
}
