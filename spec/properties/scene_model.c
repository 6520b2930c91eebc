#include "scene_model.h"

#include "../cases/harness.h"

#include <stdlib.h>
#include <string.h>

struct model *model_new(void) {
  struct model *model = allocate(1, sizeof *model);
  model->scene = isect_scene_new(NULL);
  if (!model->scene) abort();
  return model;
}

static struct part new_part(const struct blueprint *blueprint, uint32_t mask) {
  struct part part = {.mask = mask};
  if (blueprint_build(blueprint, &part.shape) != ISECT_OK) abort();
  part.blueprint = memcpy(allocate(1, sizeof *blueprint), blueprint, sizeof *blueprint);
  return part;
}

static void free_part(struct part *part) {
  isect_free(&part->shape);
  free(part->blueprint);
}

void model_free(struct model *model) {
  isect_scene_free(model->scene);
  for (size_t i = 0; i < model->count; i++) free_part(&model->parts[i]);
  free(model);
}

bool model_add(struct model *model, const struct blueprint *blueprint, uint32_t mask) {
  struct part part = new_part(blueprint, mask);
  bool right = isect_scene_add(model->scene, &part.shape, mask, &part.id) == ISECT_OK;
  for (size_t i = 0; i < model->count; i++) right = right && model->parts[i].id != part.id;
  model->parts[model->count++] = part;
  if (model->count > model->most) model->most = model->count;
  return right && part.id < model->most;
}

bool model_update(struct model *model, size_t place, const struct blueprint *blueprint,
                  uint32_t mask) {
  struct part part = new_part(blueprint, mask);
  part.id = model->parts[place].id;
  isect_status status = isect_scene_update(model->scene, part.id, &part.shape, mask);
  free_part(&model->parts[place]);
  model->parts[place] = part;
  return status == ISECT_OK;
}

bool model_remove(struct model *model, size_t place) {
  struct part *part = &model->parts[place];
  isect_status first = isect_scene_remove(model->scene, part->id);
  isect_status again = isect_scene_remove(model->scene, part->id);
  free_part(part);
  memmove(part, part + 1, (--model->count - place) * sizeof *part);
  return first == ISECT_OK && again == ISECT_BAD_INDEX;
}

static bool lists_ids(isect_list *ids, const struct part *parts, size_t count) {
  bool right = ids->count == count;
  for (size_t i = 0; right && i < count; i++) right = ((isect_id *)ids->items)[i] == parts[i].id;
  return right;
}

bool contents_agree(const struct model *model) {
  isect_list ids = {0};
  bool right = isect_scene_count(model->scene) == model->count &&
               isect_scene_ids(model->scene, &ids) == ISECT_OK &&
               lists_ids(&ids, model->parts, model->count);
  isect_list_free(&ids);
  for (size_t i = 0; right && i < model->count; i++) {
    const struct part *part = &model->parts[i];
    isect_shape shape;
    uint32_t mask;
    right = isect_scene_get(model->scene, part->id, &shape, &mask) == ISECT_OK &&
            mask == part->mask && isect_equal(&shape, &part->shape);
  }
  return right;
}

/* The parts that the latest filter let through. */
static struct part chosen[MAX_SHAPES];

static size_t choose(const struct model *model, const isect_filter *filter) {
  size_t count = 0;
  for (const struct part *part = model->parts; part < model->parts + model->count; part++)
    if (!filter || (filter->accept ? filter->accept(filter->context, part->id) == ISECT_OK
                                   : (filter->mask & part->mask) != 0))
      chosen[count++] = *part;
  return count;
}

static bool same_scene_hit(const isect_scene_hit *got, const struct part_hit *want) {
  return got->id == want->part->id && same_hit(&got->hit, &want->hit);
}

bool casts_agree(const struct model *model, const struct part *path, double from,
                 const isect_filter *filter) {
  static struct part_hit hits[MAX_SHAPES];
  size_t count = cast_in_turn(chosen, choose(model, filter), path, from, hits);
  isect_scene_hit first;
  isect_status status = isect_scene_cast(model->scene, &path->shape, from, filter, &first);
  if (status != (count > 0 ? hits[0].status : ISECT_MISS)) return false;
  if (status == ISECT_OK && !same_scene_hit(&first, &hits[0])) return false;
  status = isect_scene_blocked(model->scene, &path->shape, from, filter);
  if (status != (count > 0 ? ISECT_OK : ISECT_MISS)) return false;

  isect_list all = {0};
  isect_status wanted = ISECT_OK;
  for (size_t i = 0; i < count; i++)
    if (hits[i].status != ISECT_OK) wanted = hits[i].status;
  bool right = isect_scene_cast_all(model->scene, &path->shape, from, filter, &all) == wanted &&
               (wanted != ISECT_OK || all.count == count);
  for (size_t i = 0; right && wanted == ISECT_OK && i < count; i++)
    right = same_scene_hit((isect_scene_hit *)all.items + i, &hits[i]);
  isect_list_free(&all);
  return right;
}

bool queries_agree(const struct model *model, const isect_shape *shape,
                   const isect_filter *filter) {
  size_t count = choose(model, filter), touching = 0;
  for (size_t i = 0; i < count; i++)
    if (isect_intersects(shape, &chosen[i].shape, 0) == ISECT_OK) chosen[touching++] = chosen[i];
  isect_list ids = {0};
  bool right = isect_scene_query(model->scene, shape, filter, &ids) == ISECT_OK &&
               lists_ids(&ids, chosen, touching);
  isect_list_free(&ids);
  return right;
}

bool nearest_agrees(const struct model *model, const struct part *point,
                    const isect_filter *filter) {
  double want = 0, got, parameters[2];
  isect_vec pair[2], nearest;
  isect_id id;
  const struct part *best = nearest_in_turn(chosen, choose(model, filter), point, &want);
  isect_status status =
      isect_scene_nearest(model->scene, point->shape.p[0], filter, &id, &got, &nearest);
  if (!best) return status == ISECT_MISS;
  if (status != isect_closest(&point->shape, &best->shape, pair, parameters)) return false;
  return status != ISECT_OK || (id == best->id && got == want && same_point(nearest, pair[1]));
}

bool overlaps_agree(const struct model *model, const struct model *other) {
  isect_list list = {0};
  bool right = isect_scene_overlaps(model->scene, other ? other->scene : NULL, &list) == ISECT_OK;
  const isect_id_pair *pairs = list.items;
  const struct model *second = other ? other : model;
  size_t found = 0;
  for (size_t i = 0; right && i < model->count; i++) {
    for (size_t j = other ? 0 : i + 1; right && j < second->count; j++) {
      const struct part *a = &model->parts[i], *b = &second->parts[j];
      if (isect_intersects(&a->shape, &b->shape, 0) != ISECT_OK) continue;
      right = found < list.count && pairs[found].a == a->id && pairs[found].b == b->id;
      found++;
    }
  }
  right = right && found == list.count;
  isect_list_free(&list);
  return right;
}
