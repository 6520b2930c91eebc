#include "level.h"

#include "../cases/harness.h"

#include <stdio.h>
#include <stdlib.h>

static double place(const struct world *world, double cells) {
  return world->offset + cells * world->scale;
}

/* Two rough pyramids that share their rim, which closes the mesh. */
static void plan_mesh(struct random *random, struct level_plan *plan) {
  static const int square[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
  int reach = plan->reach, side = 2 * reach + 1, sheet = side * side;
  plan->vertex_count = (size_t)sheet * 2;
  plan->face_count = (size_t)reach * (size_t)reach * 16;
  double *vertex = plan->vertices = allocate(plan->vertex_count, 3 * sizeof *vertex);
  uint32_t *index = plan->indices = allocate(plan->face_count, 3 * sizeof *index);
  for (int i = 0; i < 2 * sheet; i++) {
    int x = i % side - reach, y = i % sheet / side - reach;
    int height = reach - (abs(x) > abs(y) ? abs(x) : abs(y));
    double bump = plan->world->family == UNIFORM ? random_signed(random) : one_in(random, 3);
    *vertex++ = place(plan->world, x);
    *vertex++ = place(plan->world, y);
    *vertex++ = place(plan->world, height == 0 ? 0 : (i < sheet ? height : -height) + bump);
    for (int corner = 0; x < reach && y < reach && corner < 6; corner++)
      *index++ = (uint32_t)(i + square[corner][0] + square[corner][1] * side);
  }
}

/* A scribble that now and then jumps to another place. */
static double *plan_chain(struct random *random, const struct level_plan *plan, size_t count) {
  size_t dim = (size_t)plan->dim;
  double *numbers = allocate(count, dim * sizeof *numbers);
  struct source source;
  for (size_t i = 0; i < count; i++) {
    struct blueprint point;
    do {
      if (i == 0 || one_in(random, 20))
        source = source_in(plan->world, random, plan->dim, plan->reach);
      next_point(&source, &numbers[i * dim]);
      blueprint_set(&point, ISECT_POINT, plan->dim, &numbers[i * dim]);
    } while (!plan_allows(plan, &point));
  }
  return numbers;
}

static void plan_small_shapes(struct random *random, struct level_plan *plan) {
  enum { BOUNDED = (ALL_BUT_CONVEX & ~(PATHS | PLANES)) | 1 << ISECT_SEGMENT };
  plan->small = allocate(plan->small_count, sizeof *plan->small);
  for (size_t i = 0; i < plan->small_count; i++) {
    if (plan->world->repetitive && i % 50 != 0) {
      plan->small[i] = plan->small[i - 1];
      continue;
    }
    do {
      isect_shape shape;
      int forms = one_in(random, 30) ? ALL_BUT_CONVEX : BOUNDED;
      shape_in(plan->world, random, plan->dim, plan->reach, forms, &plan->small[i], &shape);
      isect_free(&shape);
    } while (!plan_allows(plan, &plan->small[i]));
  }
}

struct level_plan plan_level(struct random *random, const struct world *world, int dim, int reach,
                             bool no_subnormals) {
  struct level_plan plan = {
      .world = world, .dim = dim, .reach = reach, .no_subnormals = no_subnormals};
  plan.chain_count = plan.small_count = (size_t)reach * (size_t)reach;
  if (dim == 3) {
    plan_mesh(random, &plan);
  } else {
    plan.vertex_count = plan.chain_count;
    plan.vertices = plan_chain(random, &plan, plan.vertex_count);
  }
  plan.chain = plan_chain(random, &plan, plan.chain_count);
  plan_small_shapes(random, &plan);
  return plan;
}

void digest_plan(struct digest *digest, const struct level_plan *plan) {
  size_t dim = (size_t)plan->dim;
  for (size_t i = 0; i < dim * plan->vertex_count; i++) digest_number(digest, plan->vertices[i]);
  for (size_t i = 0; i < dim * plan->chain_count; i++) digest_number(digest, plan->chain[i]);
  for (size_t i = 0; i < plan->small_count; i++) digest_blueprint(digest, &plan->small[i]);
}

void plan_free(struct level_plan *plan) {
  free(plan->vertices);
  free(plan->chain);
  free(plan->indices);
  free(plan->small);
}

bool plan_allows(const struct level_plan *plan, const struct blueprint *shape) {
  struct digest digest = {0};
  if (plan->no_subnormals) digest_blueprint(&digest, shape);
  return !digest.subnormal;
}

static void require(isect_status status) {
  if (status == ISECT_OK) return;
  printf("FAILED to build a level: %s\n", isect_status_text(status));
  exit(EXIT_FAILURE);
}

/* Adds, moves and removes, since each shapes the tree in its own way. */
static void fill_scene(struct level *level) {
  isect_id id, count = (isect_id)level->plan->small_count;
  for (isect_id i = 0; i < count; i++)
    require(isect_scene_add(level->scene, &level->small[i], 1U << i % 3, &id));
  for (isect_id i = 0; i < count; i += 4)
    require(isect_scene_update(level->scene, i, &level->small[count - 1 - i], UINT32_MAX));
  for (int i = 0; i < 2; i++) require(isect_scene_add(level->scene, &level->large[i], 4, &id));
  for (isect_id i = 0; i < count; i += 7) require(isect_scene_remove(level->scene, i));
}

struct level build_level(const struct level_plan *plan) {
  struct level level = {.plan = plan, .scene = isect_scene_new(NULL)};
  require(level.scene ? ISECT_OK : ISECT_NO_MEMORY);
  if (plan->dim == 3)
    require(isect_make_mesh(&level.large[0], plan->vertices, plan->vertex_count, plan->indices,
                            plan->face_count, NULL));
  else
    require(isect_make_polygon(&level.large[0], plan->vertices, &plan->vertex_count, 1, NULL));
  require(isect_make_polyline(&level.large[1], plan->dim, plan->chain, plan->chain_count, NULL));
  require(isect_make_hull(&level.hull, plan->dim, plan->chain, plan->chain_count, NULL));
  level.small = allocate(plan->small_count, sizeof *level.small);
  for (size_t i = 0; i < plan->small_count; i++)
    require(blueprint_build(&plan->small[i], &level.small[i]));
  fill_scene(&level);
  return level;
}

void level_free(struct level *level) {
  isect_scene_free(level->scene);
  for (int i = 0; i < 2; i++) isect_free(&level->large[i]);
  isect_free(&level->hull);
  for (size_t i = 0; i < level->plan->small_count; i++) isect_free(&level->small[i]);
  free(level->small);
}
