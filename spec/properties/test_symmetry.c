/* Answers that must not depend on the order of the arguments, on the order of a shape's points, or
 * on the unit of length. These need no oracle, so they would catch a mistake that it shared. */
#include "../cases/answer.h"
#include "../cases/generate.h"
#include "../cases/harness.h"

#include <float.h>
#include <math.h>

static struct query original, changed;
static struct answer before, after;

static void report(bool passed, const char *what, uint64_t number) {
  if (!fails(passed, what, number)) return;
  query_print(&original);
  answer_print("got", &before);
  query_print(&changed);
  answer_print("got", &after);
}

static bool has_form(int forms) {
  return among(original.shapes[0].form, forms) || among(original.shapes[1].form, forms);
}

/* How many points the common part has, if it is a point or segment. They start at values[2]. */
static size_t point_count(const struct answer *answer) {
  if (original.kind != QUERY_INTERSECT || answer->status != ISECT_OK) return 0;
  return answer->values[0] == ISECT_POINT ? 1 : answer->values[0] == ISECT_SEGMENT ? 2 : 0;
}

static bool same_point_at(size_t in_before, size_t in_after) {
  for (size_t axis = 0; axis < 3; axis++)
    if (bits_of(before.values[2 + 3 * in_before + axis]) !=
        bits_of(after.values[2 + 3 * in_after + axis]))
      return false;
  return true;
}

/* An overflow may come of which point stands for an endless result, and that may change. */
static bool same_decision(void) {
  if (before.status == ISECT_OVERFLOW || after.status == ISECT_OVERFLOW)
    return before.status != ISECT_MISS && after.status != ISECT_MISS;
  if (before.status != after.status || point_count(&before) != point_count(&after)) return false;
  if (before.status != ISECT_OK) return true;
  if (original.kind == QUERY_DISTANCE) return (before.values[0] == 0) == (after.values[0] == 0);
  if (original.kind == QUERY_TRIANGLES) return before.values[0] == after.values[0];
  return original.kind != QUERY_RELATE || same_answer(&before, &after);
}

static bool same_common_part(void) {
  if (original.kind == QUERY_DISTANCE || original.kind == QUERY_TRIANGLES)
    return same_answer(&before, &after);
  if (!same_decision()) return false;
  size_t count = before.status == after.status ? point_count(&before) : 0;
  if (count == 0 || has_form(ROUND_FORMS)) return true;
  return (same_point_at(0, 0) && same_point_at(count - 1, count - 1)) ||
         (same_point_at(0, count - 1) && same_point_at(count - 1, 0));
}

static void try_swapped(uint64_t number) {
  changed = original;
  changed.shapes[0] = original.shapes[1];
  changed.shapes[1] = original.shapes[0];
  ask(&changed, &after);
  bool same = same_common_part();
  if (same && original.option && point_count(&before) == 1 && point_count(&after) == 1)
    same = before.values[5] == after.values[6] && before.values[6] == after.values[5];
  report(same, "swapped arguments", number);
}

static void try_reversed(uint64_t number) {
  const struct blueprint *shape = &original.shapes[0];
  int lines = original.kind == QUERY_DISTANCE ? 0 : 1 << ISECT_LINE;
  if (!among(shape->form, 1 << ISECT_SEGMENT | CAPSULES | HULLS | lines)) return;
  changed = original;
  size_t dim = (size_t)shape->dim, points = shape->count / dim;
  for (size_t i = 0; i < points * dim; i++)
    changed.shapes[0].numbers[i] = shape->numbers[(points - 1 - i / dim) * dim + i % dim];
  ask(&changed, &after);
  report(same_common_part(), "reversed points", number);
}

static bool scale_exactly(double *x, double factor) {
  double old = *x;
  *x *= factor;
  return isfinite(*x) && *x / factor == old;
}

/* An equation's normal is none, but its d is. */
static bool is_length(const struct blueprint *shape, size_t index) {
  size_t form = shape->form == ISECT_CONVEX ? shape->parts[index / 9] : shape->form;
  return form != ISECT_PLANE_EQUATION || index % 9 >= 3;
}

static bool scale_query(double factor) {
  changed = original;
  bool exact = scale_exactly(&changed.number, factor);
  for (int i = 0; i < shape_count(changed.kind); i++) {
    struct blueprint *shape = &changed.shapes[i];
    for (size_t j = 0; j < shape->count; j++)
      if (is_length(shape, j)) exact = scale_exactly(&shape->numbers[j], factor) && exact;
  }
  return exact;
}

static void try_scaled(uint64_t number, double factor) {
  if (has_form(1 << ISECT_RECT) || !scale_query(factor)) return;
  ask(&changed, &after);
  bool same = same_decision();
  size_t end = 2 + 3 * point_count(&before);
  bool comparable = end > 2 && before.status == after.status && !has_form(ROUND_FORMS);
  for (size_t i = 2; comparable && i < before.count; i++) {
    double old = before.values[i], new = after.values[i];
    /* A subnormal coordinate has been rounded to fewer bits. */
    if (i >= end)
      same = same && old == new;
    else if (fabs(old) > DBL_MIN && fabs(new) > DBL_MIN)
      same = same && old * factor == new;
  }
  report(same, "scaled by a power of two", number);
}

/* Seen from a mover, its target comes the other way. */
static void try_other_moving(uint64_t number) {
  changed = original;
  changed.shapes[0] = original.shapes[1];
  changed.shapes[1] = original.shapes[0];
  for (int axis = 0; axis < 3; axis++) changed.shapes[2].numbers[axis] *= -1;
  ask(&changed, &after);
  if (after.status == ISECT_WRONG_KIND || after.status == ISECT_DEGENERATE) return;
  bool same = same_decision();
  if (same && before.status == ISECT_OK && after.status == ISECT_OK) {
    double first = before.values[0], second = after.values[0];
    double slack = original.kind == QUERY_PENETRATION ? 0x1p-39 * fmin(first, DBL_MAX) + 0x1p-1073
                   : has_form(ROUND_FORMS)            ? 0x1p-39
                                                      : 0;
    same = first == second || fabs(first - second) <= slack;
  }
  report(same, "the other moving", number);
}

static void try_movers(struct random *random, uint64_t number) {
  enum query_kind kind = one_in(random, 3) ? QUERY_PENETRATION : QUERY_SWEEP;
  if (!random_query(random, kind, MOVERS, 4, &original)) return;
  ask(&original, &before);
  if (before.status < 0) return;
  try_other_moving(number);
  try_scaled(number, power_of_two(random_between(random, -900, 900)));
}

int main(int argc, char **argv) {
  static const enum query_kind kinds[] = {QUERY_INTERSECT, QUERY_INTERSECTS, QUERY_INTERSECT,
                                          QUERY_RELATE,    QUERY_DISTANCE,   QUERY_INTERSECTS,
                                          QUERY_DISTANCE,  QUERY_TRIANGLES};
  struct options options = read_options(argc, argv, 36000);
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    if (i % 9 == 0) try_movers(&(struct random){~random.state}, i);
    if (!random_query(&random, kinds[i % 8], ALL_FORMS, 4, &original)) continue;
    ask(&original, &before);
    if (before.status < 0) continue;
    try_swapped(i);
    try_reversed(i);
    try_scaled(i, power_of_two(random_between(&random, -900, 900)));
  }
  return finish("symmetry");
}
