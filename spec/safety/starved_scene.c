#include "starved_scene.h"

#include <stdlib.h>

void starved_open(struct starved_scene *s, const struct world *world, int dim, int reach) {
  *s = (struct starved_scene){.model = model_new(), .world = world, .dim = dim, .reach = reach};
  ledger_open(&s->ledger);
  s->scene = isect_scene_new(&s->ledger.allocator);
  if (!s->scene) abort();
}

bool starved_close(struct starved_scene *s) {
  isect_scene_free(s->scene);
  model_free(s->model);
  return s->ledger.held == 0;
}

/* The model's checks ask whichever scene it has. */
static void swap_scenes(struct starved_scene *s) {
  isect_scene *other = s->model->scene;
  s->model->scene = s->scene;
  s->scene = other;
}

/* The tree must still lead to every shape, from the shape's own place. */
static bool is_as_it_was(struct starved_scene *s) {
  swap_scenes(s);
  bool right = contents_agree(s->model);
  for (size_t i = 0; right && i < s->model->count; i += 1 + s->model->count / 4)
    right = queries_agree(s->model, &s->model->parts[i].shape, 0, NULL);
  swap_scenes(s);
  return right;
}

static isect_status put(struct starved_scene *s, size_t place, const isect_shape *shape,
                        uint32_t mask, isect_id *id) {
  if (place == s->model->count) return isect_scene_add(s->scene, shape, mask, id);
  *id = s->model->parts[place].id;
  return isect_scene_update(s->scene, *id, shape, mask);
}

/* An edit keeps the room that it got, so granting one request a try refuses each in turn. */
static bool put_by_tries(struct starved_scene *s, size_t place, const isect_shape *shape,
                         uint32_t mask, isect_id *id) {
  enum { MOST_TRIES = 30 };
  for (int tries = 0; tries < MOST_TRIES; tries++) {
    size_t refused = s->ledger.refused;
    s->ledger.allowance = tries > 0;
    isect_status status = put(s, place, shape, mask, id);
    s->ledger.allowance = UNLIMITED;
    if (s->ledger.refused == refused) return status == ISECT_OK;
    if (status != ISECT_NO_MEMORY || !is_as_it_was(s)) return false;
  }
  return false;
}

bool starved_put(struct starved_scene *s, size_t place, const struct blueprint *blueprint,
                 uint32_t mask) {
  isect_shape shape;
  isect_id id = 0;
  if (blueprint_build(blueprint, &shape) != ISECT_OK) abort();
  bool right = put_by_tries(s, place, &shape, mask, &id);
  right &= place == s->model->count ? model_add(s->model, blueprint, mask)
                                    : model_update(s->model, place, blueprint, mask);
  /* Trade a shape that owns memory for the model's equal one, which lasts. */
  const struct part *part = &s->model->parts[place];
  if (right && !among(shape.form, FIXED_SIZE))
    right = isect_scene_update(s->scene, id, &part->shape, mask) == ISECT_OK;
  isect_free(&shape);
  return right && id == part->id;
}

bool starved_remove(struct starved_scene *s, size_t place) {
  size_t granted = s->ledger.granted;
  isect_status status = isect_scene_remove(s->scene, s->model->parts[place].id);
  return model_remove(s->model, place) && status == ISECT_OK && s->ledger.granted == granted;
}

bool starved_answers_agree(struct starved_scene *s, struct random *random,
                           const isect_filter *filter) {
  static struct blueprint blueprint;
  struct part probe = {.blueprint = &blueprint};
  double from = one_in(random, 3) ? random_between(random, 1, 4) / 4.0 : 0;
  swap_scenes(s);
  path_in(s->world, random, s->dim, s->reach, &blueprint, &probe.shape);
  bool right = contents_agree(s->model) && casts_agree(s->model, &probe, from, filter);
  shape_in(s->world, random, s->dim, s->reach, one_in(random, 2) ? POINTS : ALL_BUT_CONVEX,
           &blueprint, &probe.shape);
  right = right && nearest_agrees(s->model, &probe, filter);
  isect_free(&probe.shape);
  isect_vec motion = mover_in(s->world, random, s->dim, s->reach, &blueprint, &probe.shape);
  right = right && sweeps_agree(s->model, &probe.shape, motion, filter);
  isect_free(&probe.shape);
  probe_in(s->world, random, s->dim, s->reach, ALL_FORMS, &blueprint, &probe.shape);
  double tolerance =
      blueprint.form == ISECT_CONVEX ? 0 : s->world->scale * random_between(random, 0, 2);
  right = right && queries_agree(s->model, &probe.shape, tolerance, filter);
  isect_free(&probe.shape);
  swap_scenes(s);
  return right;
}

bool starved_overlaps_agree(struct starved_scene *s) {
  swap_scenes(s);
  bool right = overlaps_agree(s->model, NULL);
  swap_scenes(s);
  return right;
}
