/* Puts answers in one form, so that equal results compare equal whoever gave them. */
#include "contender.h"

#include <math.h>
#include <string.h>

static void sort_ends(double *ends, int dim) {
  int axis = 0;
  while (axis < dim - 1 && ends[axis] == ends[dim + axis]) axis++;
  if (ends[axis] <= ends[dim + axis]) return;
  for (int k = 0; k < dim; k++) {
    double first = ends[k];
    ends[k] = ends[dim + k];
    ends[dim + k] = first;
  }
}

/* A direction and its multiples by -1 and by powers of two are equally good. */
static void rescale(double direction[3]) {
  double largest = 0;
  for (int k = 0; k < 3; k++)
    if (fabs(direction[k]) > fabs(largest)) largest = direction[k];
  int exponent;
  frexp(largest, &exponent);
  for (int k = 0; k < 3; k++) direction[k] = copysign(1, largest) * ldexp(direction[k], -exponent);
}

void note_answer(answer *noted, answer_kind kind, const double *values, int count) {
  *noted = (answer){.kind = kind, .t = NAN};
  if (kind == ANSWER_MISS || count == 0) return;
  noted->count = count;
  memcpy(noted->values, values, (size_t)count * sizeof *values);
  if (kind == ANSWER_SEGMENT) sort_ends(noted->values, count / 2);
  if (kind == ANSWER_LINE) rescale(noted->values);
}

void note_yes_or_no(answer *noted, int yes) {
  *noted = (answer){.kind = yes ? ANSWER_POINT : ANSWER_MISS, .t = NAN};
}

void note_cast(answer *noted, int hit, const double point[3], double t) {
  note_answer(noted, hit ? ANSWER_POINT : ANSWER_MISS, point, point ? 3 : 0);
  if (hit) noted->t = t;
}

void note_distance(answer *noted, double distance) {
  note_yes_or_no(noted, distance == 0);
  noted->count = 1;
  noted->values[0] = distance;
}

/* A sum of scrambled numbers, since the libraries list what they find in different orders. */
void note_member(answer *noted, uint64_t member) {
  uint64_t hash = (member + 1) * 0x9e3779b97f4a7c15U;
  hash = (hash ^ hash >> 32) * 0xd6e8feb86659fd93U;
  noted->kind = ANSWER_POINT;
  noted->members += hash ^ hash >> 29;
}

void note_move(answer *noted, int hit, const double from[3], const double to[3]) {
  note_yes_or_no(noted, hit);
  noted->count = 6;
  memcpy(noted->values, from, 3 * sizeof *from);
  memcpy(noted->values + 3, to, 3 * sizeof *to);
}

void note_sweep(answer *noted, const double query[6], int hit, double t) {
  double to[3];
  for (int k = 0; k < 3; k++) to[k] = query[k] + t * query[3 + k];
  note_move(noted, hit, query, to);
}
