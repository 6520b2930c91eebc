#include "isect_player.h"
#include "../../oracle/oracle.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct built {
  const inputs *given;
  isect_shape *shapes[2];
} built;

static isect_form form_of(shape_kind kind, int dim) {
  static const isect_form forms[KIND_COUNT] = {
      ISECT_POINT, ISECT_SEGMENT, ISECT_RAY,     ISECT_LINE, ISECT_PLANE, ISECT_TRIANGLE,
      ISECT_BOX,   ISECT_SPHERE,  ISECT_CAPSULE, ISECT_HULL, ISECT_CONVEX};
  return kind == KIND_BALL && dim == 2 ? ISECT_CIRCLE : forms[kind];
}

static void draw_up(struct blueprint *plan, const inputs *given, int side, size_t index) {
  const specimen *shape = &given->shapes[side][index];
  shape_kind kind = given->of.kinds[side];
  plan->dim = given->of.dim;
  plan->form = form_of(kind, plan->dim);
  plan->count = plan->part_count = 0;
  if (kind == KIND_CONVEX) {
    for (int i = 0; i < CONVEX_SIDES; i++) {
      plan->parts[plan->part_count++] = ISECT_PLANE;
      for (int k = 0; k < 9; k++)
        plan->numbers[plan->count++] = k < 6 ? shape->sides[i][k / 3][k % 3] : 0;
    }
    return;
  }
  for (int i = 0; i < shape->point_count; i++)
    for (int k = 0; k < plan->dim; k++) plan->numbers[plan->count++] = shape->points[i][k];
  if (kind == KIND_BALL || kind == KIND_CAPSULE) plan->numbers[plan->count++] = shape->radius;
}

static void *prepare(const inputs *given) {
  static struct blueprint plan;
  built *all = allocate(1, sizeof *all);
  all->given = given;
  for (int side = 0; side < 2; side++) {
    all->shapes[side] = allocate(given->shape_count, sizeof(isect_shape));
    for (size_t i = 0; i < given->shape_count; i++) {
      draw_up(&plan, given, side, i);
      isect_status status = blueprint_build(&plan, &all->shapes[side][i]);
      if (status == ISECT_OK) continue;
      fprintf(stderr, "bench: isect: %s\n", isect_status_text(status));
      exit(EXIT_FAILURE);
    }
  }
  return all;
}

static void release(void *state) {
  built *all = state;
  for (int side = 0; side < 2; side++) {
    for (size_t i = 0; i < all->given->shape_count; i++) isect_free(&all->shapes[side][i]);
    free(all->shapes[side]);
  }
  free(all);
}

static double length_between(const isect_vec p[2]) {
  return hypot(hypot(p[0].x - p[1].x, p[0].y - p[1].y), p[0].z - p[1].z);
}

/* An error gets a value that agrees with nothing. */
static outcome outcome_of(isect_status status, bool yes, double value) {
  return (outcome){yes, status < 0 ? NAN : status == ISECT_OK ? value : 0};
}

/* A loop for each query, so that nothing but the call is timed. */
#define EACH_PAIR(call, yes, value)                                                                \
  for (size_t i = first; i < end; i++) {                                                           \
    const isect_shape *a = &firsts[pairs[i].a], *b = &seconds[pairs[i].b];                         \
    isect_status status = call;                                                                    \
    if (outcomes) outcomes[i] = outcome_of(status, yes, value);                                    \
  }

static void run(void *state, size_t first, size_t end, outcome *outcomes) {
  const built *all = state;
  const isect_shape *firsts = all->shapes[0], *seconds = all->shapes[1];
  const pairing *pairs = all->given->pairs;
  double tolerance = all->given->tolerance, distance = 0, parameters[2];
  isect_vec points[2] = {{0}};
  isect_hit hit = {0};
  switch (all->given->of.ask) {
  case ASK_DISTANCE: EACH_PAIR(isect_distance(a, b, &distance), false, distance) break;
  case ASK_CLOSEST:
    EACH_PAIR(isect_closest(a, b, points, parameters), false, length_between(points)) break;
  case ASK_CAST: EACH_PAIR(isect_cast(a, b, 0, &hit), status == ISECT_OK, hit.t) break;
  default: EACH_PAIR(isect_intersects(a, b, tolerance), status == ISECT_OK, 0)
  }
}

player isect_player(void) { return (player){"isect", prepare, run, release}; }

bool isect_is_right(const inputs *given, size_t pair, bool explain) {
  static const enum query_kind kinds[ASK_COUNT] = {QUERY_INTERSECTS, QUERY_INTERSECTS,
                                                   QUERY_DISTANCE, QUERY_CLOSEST, QUERY_CAST};
  static struct query query;
  static struct answer answer;
  query.kind = kinds[given->of.ask];
  query.number = given->tolerance;
  draw_up(&query.shapes[0], given, 0, given->pairs[pair].a);
  draw_up(&query.shapes[1], given, 1, given->pairs[pair].b);
  ask(&query, &answer);
  if (oracle_accepts(&query, &answer)) return true;
  if (explain) {
    query_print(&query);
    answer_print("got ", &answer);
    oracle_explain();
  }
  return false;
}
