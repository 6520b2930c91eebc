/* A plan keeps a margin, so whole moves seldom show a fault in the proof of a leg. Here the proof
 * gets legs that no plan would make: past a wall, or within a few roundings of one. */
#include "../cases/harness.h"
#include "judge.h"

enum { LEGS = 24, FEW = 5, MANY = 80 /* more than a move fetches at once */ };

static unsigned long proved, refused;

static void scatter(struct arena *arena, struct random *random, int count) {
  static const isect_form forms[] = {ISECT_SEGMENT, ISECT_TRIANGLE, ISECT_CAPSULE, ISECT_BOX};
  for (int i = 0; i < count; i++) {
    isect_form form = forms[random_between(random, 0, 3)];
    isect_vec middle = stretched(count == FEW ? 2 : 9, random_arrow(random, arena->dim)), points[3];
    for (int j = 0; j < 3; j++) points[j] = along(middle, 2, random_arrow(random, arena->dim));
    add_laid_out(arena, form, points, form == ISECT_TRIANGLE ? 3 : 2, 0.25);
  }
}

/* The sweep only aims the leg, and gives it a normal. */
static void aim_leg(const struct arena *arena, struct random *random, struct lone_leg *leg) {
  double length = one_in(random, 4) ? 12 : 3;
  isect_vec motion = stretched(length * arena->scale, random_arrow(random, arena->dim));
  isect_vec home = along(in_arena(arena, (isect_vec){0, 0, 0}), -1, position_of(&leg->from));
  motion = along(motion, 1, home);
  if (one_in(random, 3)) motion = along(motion, -inner(motion, leg->normal), leg->normal);
  isect_scene_hit first;
  if (isect_scene_sweep(arena->scene, &leg->from, motion, NULL, &first) == ISECT_OK) {
    leg->normal = stretched(one_in(random, 8) ? -1 : 1, first.hit.normal);
    if (!one_in(random, 6)) motion = stretched(first.hit.t, motion);
  }
  leg->goal = along(position_of(&leg->from), 1, motion);
  for (int axis = 0; axis < arena->dim; axis++)
    *part_of(&leg->goal, axis) = nudge(*part_of(&leg->goal, axis), random_between(random, -2, 2));
  leg->gathered = arena->scale * (one_in(random, 4) ? 30 : 1);
}

static void check_leg(const struct arena *arena, struct lone_leg *leg, uint64_t number) {
  try_lone_leg(arena->scene, leg);
  bool is_open = is_way_free(arena, ISECT_NO_ID, &leg->from, &leg->to);
  fails(leg->is_proved == is_open, "proved just if it is free", number);
  fails(is_open || !leg->is_proved_by_plan, "a plan proves only what is free", number);
  ++*(is_open ? &proved : &refused);
  if (is_open) leg->from = leg->to;
}

static void check_case(struct random *random, uint64_t number) {
  struct arena arena;
  open_arena(&arena, "scattered", 2 + (int)(number % 2), number % 3 ? 0.1 : 1,
             number % 5 ? 0 : 1e9);
  scatter(&arena, random, number % 7 ? FEW : MANY);
  int kind = random_between(random, BOX_MOVER, CAPSULE_MOVER);
  isect_shape mover = mover_at(&arena, random, kind, stretched(3, random_arrow(random, arena.dim)));
  struct lone_leg leg = {
      .from = mover, .span = along(mover.p[1], -1, mover.p[0]), .normal = {0, 1, 0}};
  for (int i = is_free(&arena, ISECT_NO_ID, &mover) ? LEGS : 0; i > 0; i--) {
    aim_leg(&arena, random, &leg);
    check_leg(&arena, &leg, number);
  }
  close_arena(&arena);
}

int main(int argc, char **argv) {
  struct options options = read_options(argc, argv, 600);
  for (uint64_t number = options.first; number < options.first + options.count; number++) {
    struct random random = random_for(options.seed, number);
    check_case(&random, number);
  }
  if (options.count >= 50)
    fails(proved > options.count && refused > options.count, "both kinds of leg", 0);
  return finish("proof");
}
