#include "motions.h"

#include "answer.h"

#include <math.h>
#include <string.h>

/* How many of the first numbers are those of points. */
static size_t coordinate_count(const struct blueprint *shape) {
  if (shape->form == ISECT_PLANE_EQUATION) return 0;
  if (among(shape->form,
            1 << ISECT_RECT | 1 << ISECT_RAY | 1 << ISECT_LINE_ALONG | 1 << ISECT_PLANE))
    return (size_t)shape->dim;
  return shape->count - among(shape->form, ROUND_FORMS);
}

/* Elimination leaves as many rows as the points have dimensions. */
static int rank_of(const struct blueprint *shape) {
  double rows[3][3] = {{0}};
  int pivots[3] = {0}, rank = 0, dim = shape->dim;
  for (size_t at = (size_t)dim; at < shape->count && rank < dim; at += (size_t)dim) {
    double *row = rows[rank];
    for (int axis = 0; axis < dim; axis++)
      row[axis] = shape->numbers[at + (size_t)axis] / 2 - shape->numbers[axis] / 2;
    for (int i = 0; i < rank; i++) {
      double share = row[pivots[i]] / rows[i][pivots[i]];
      for (int axis = 0; axis < dim; axis++)
        row[axis] = axis == pivots[i] ? 0 : row[axis] - share * rows[i][axis];
    }
    for (int axis = 0; axis < dim; axis++)
      if (fabs(row[axis]) > fabs(row[pivots[rank]])) pivots[rank] = axis;
    rank += row[pivots[rank]] != 0;
  }
  return rank;
}

bool looks_flat(const struct blueprint *mover) {
  const double *numbers = mover->numbers;
  if (among(mover->form, ROUND_FORMS)) return numbers[mover->count - 1] == 0;
  for (int axis = 0; among(mover->form, BOXES) && axis < mover->dim; axis++)
    if (numbers[mover->dim + axis] == (mover->form == ISECT_RECT ? 0 : numbers[axis])) return true;
  return among(mover->form, TRIANGLES | HULLS) && rank_of(mover) < mover->dim;
}

static void pick_corner(struct random *random, const struct blueprint *shape, double *corner) {
  int last = (int)coordinate_count(shape) / shape->dim - 1;
  memset(corner, 0, 3 * sizeof *corner);
  if (last < 0) return;
  int index = random_between(random, 0, last);
  for (int axis = 0; axis < shape->dim; axis++) {
    if (shape->form == ISECT_BOX) index = random_between(random, 0, 1);
    corner[axis] = shape->numbers[index * shape->dim + axis];
    if (shape->form == ISECT_RECT && one_in(random, 2)) corner[axis] += shape->numbers[2 + axis];
  }
}

static void pick_step(struct random *random, const struct blueprint *from,
                      const struct blueprint *to, double *step) {
  double start[3];
  pick_corner(random, from, start);
  pick_corner(random, to, step);
  for (int axis = 0; axis < 3; axis++) step[axis] -= start[axis];
}

static void shift(struct blueprint *shape, const double *step, double share) {
  for (size_t i = 0; i < coordinate_count(shape); i++) {
    double moved = shape->numbers[i] + share * step[i % (size_t)shape->dim];
    if (isfinite(moved)) shape->numbers[i] = moved;
  }
}

/* Along the floor, into it, or both; or just across the gap. */
static void move_on_stage(struct random *random, const struct stage *stage, double *motion) {
  int lot = random_between(random, 0, 5);
  for (int i = 0; i < stage->dim; i++) {
    double length = stage->cell * random_between(random, i == 0 ? 1 : -4, 4);
    if (i == 0 && lot <= 1) length = lot == 0 ? 0 : stage->gap;
    if (i == 0 && lot == 2) length *= power_of_two(-random_between(random, 10, 55));
    if (i == 0) length *= stage->side;
    for (int axis = 0; axis < stage->dim; axis++) motion[axis] += length * stage->axes[i][axis];
  }
}

static void choose_motion(struct source *source, const struct blueprint shapes[2], double *motion) {
  struct random *random = source->random;
  int lot = random_between(random, 0, source->stage ? 19 : 7);
  if (source->stage && lot > 7) {
    move_on_stage(random, source->stage, motion);
  } else if (lot > 4) {
    pick_step(random, &shapes[0], &shapes[1], motion);
  } else if (lot > 2) {
    const struct blueprint *shape = &shapes[lot - 3];
    pick_step(random, shape, shape, motion);
    if (among(shape->form, 1 << ISECT_RAY | 1 << ISECT_LINE_ALONG))
      memcpy(motion, &shape->numbers[shape->dim], (size_t)shape->dim * sizeof *motion);
  }
  if (motion[0] == 0 && motion[1] == 0 && motion[2] == 0 && !one_in(random, 20))
    next_direction(source, source->points[0], motion);
}

static void set_motion(struct query *query, const double *motion, double factor) {
  double numbers[3];
  for (int axis = 0; axis < 3; axis++) {
    numbers[axis] = motion[axis] * factor;
    if (!isfinite(numbers[axis])) numbers[axis] = isfinite(motion[axis]) ? motion[axis] : 0;
  }
  blueprint_set(&query->shapes[2], ISECT_POINT, query->shapes[0].dim, numbers);
}

void add_motion(struct source *source, struct query *query) {
  struct random *random = source->random;
  struct blueprint *mover = &query->shapes[0];
  double motion[3] = {0}, step[3];
  choose_motion(source, query->shapes, motion);
  if (one_in(random, 4)) {
    pick_step(random, mover, &query->shapes[1], step);
    shift(mover, step, 1);
  }
  if (query->kind == QUERY_PENETRATION) {
    if (source->stage) shift(mover, motion, random_between(random, 0, 2) / 4.0);
    return;
  }
  double back =
      one_in(random, 4) ? 0 : power_of_two(random_between(random, source->stage ? -2 : 0, 3));
  shift(mover, motion, -back);
  double factor = back + (one_in(random, 4) && back > 0 ? 0 : random_between(random, 1, 4));
  if (one_in(random, 6)) factor *= power_of_two(random_between(random, -30, 30));
  if (one_in(random, 12)) factor = -factor;
  set_motion(query, motion, factor);
}

void follow_up(struct random *random, struct query *query) {
  static struct answer hit;
  ask(query, &hit);
  if (hit.status != ISECT_OK || !(hit.values[0] > 0)) return;
  const double *normal = &hit.values[4];
  double motion[3] = {0}, t = nudge(hit.values[0], random_between(random, -2, 1)), into = 0;
  memcpy(motion, query->shapes[2].numbers, query->shapes[2].count * sizeof *motion);
  if (one_in(random, 4)) t -= t * power_of_two(-random_between(random, 30, 50));
  if (one_in(random, 4)) {
    set_motion(query, motion, t);
    return;
  }
  shift(&query->shapes[0], motion, t);
  if (one_in(random, 3)) return;
  for (int axis = 0; axis < 3; axis++) into += motion[axis] * normal[axis];
  for (int axis = 0; axis < 3; axis++) motion[axis] -= into * normal[axis];
  if (one_in(random, 2)) shift(&query->shapes[0], motion, -0.5);
  set_motion(query, motion, 1);
}
