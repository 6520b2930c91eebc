/* Rays and segments through a scene. */
#include "scene_search.h"

typedef struct {
  scene_search search;
  cast_ray ray;
  isect_scene_hit *first; /* its id is NO_ID until there is one */
  isect_list *all;
} scene_cast;

static isect_status start_cast(scene_cast *cast, const isect_scene *scene, cast_ray f,
                               const isect_filter *filter) {
  start_search(&cast->search, scene, filter);
  cast->ray = f;
  cast->first = NULL;
  isect_status status = check_cast_ray(f);
  return status == ISECT_OK ? check_fits_scene(scene, f.path) : status;
}

static double limit_of(const scene_cast *cast) {
  return cast->first && cast->first->id != NO_ID ? cast->first->hit.t : HUGE_VAL;
}

static void aim_cast(void *context, const tree *t) {
  scene_cast *cast = context;
  isect_probe_path(&cast->search.probe, t, cast->ray.path, 0);
  if (limit_of(cast) < HUGE_VAL) isect_probe_up_to(&cast->search.probe, limit_of(cast));
}

static bool hit_precedes(const void *context, const void *first, const void *second) {
  const scene_cast *cast = context;
  const isect_scene *scene = cast->search.scene;
  const isect_scene_hit *a = first, *b = second;
  int order = isect_hit_order(cast->ray, &member_of(scene, a->id)->shape, &a->hit,
                              &member_of(scene, b->id)->shape, &b->hit);
  return order != 0 ? order < 0 : added_before(scene, a->id, b->id);
}

static bool hits_member(scene_cast *cast, isect_id id, isect_hit *hit) {
  const isect_shape *shape = considered(&cast->search, id);
  return shape && isect_first_hit(cast->ray, shape, limit_of(cast), hit);
}

static bool keep_if_first(void *context, uint32_t id) {
  scene_cast *cast = context;
  isect_scene_hit found;
  found.id = id;
  if (hits_member(cast, id, &found.hit) &&
      (cast->first->id == NO_ID || hit_precedes(cast, &found, cast->first))) {
    *cast->first = found;
    isect_probe_up_to(&cast->search.probe, found.hit.t);
  }
  return going(&cast->search);
}

isect_status isect_scene_cast(const isect_scene *scene, const isect_shape *path, double from,
                              const isect_filter *filter, isect_scene_hit *first) {
  scene_cast cast;
  isect_status status = start_cast(&cast, scene, (cast_ray){path, from}, filter);
  if (status != ISECT_OK) return status;
  cast.first = first;
  first->id = NO_ID;
  if (!search_trees(&cast.search, aim_cast, keep_if_first)) return cast.search.failure;
  return first->id == NO_ID ? ISECT_MISS : check_result(first->hit.point);
}

static bool stop_if_hit(void *context, uint32_t id) {
  scene_cast *cast = context;
  return !hits_member(cast, id, NULL) && going(&cast->search);
}

isect_status isect_scene_blocked(const isect_scene *scene, const isect_shape *path, double from,
                                 const isect_filter *filter) {
  scene_cast cast;
  isect_status status = start_cast(&cast, scene, (cast_ray){path, from}, filter);
  if (status != ISECT_OK) return status;
  return search_trees(&cast.search, aim_cast, stop_if_hit) ? ISECT_MISS : cast.search.failure;
}

static bool keep_if_hit(void *context, uint32_t id) {
  scene_cast *cast = context;
  isect_scene_hit found = {.id = id};
  if (!hits_member(cast, id, &found.hit)) return going(&cast->search);
  cast->search.failure = check_result(found.hit.point);
  return going(&cast->search) && keep_result(&cast->search, cast->all, &found, sizeof found);
}

isect_status isect_scene_cast_all(const isect_scene *scene, const isect_shape *path, double from,
                                  const isect_filter *filter, isect_list *hits) {
  scene_cast cast;
  hits->count = 0;
  isect_status status = start_cast(&cast, scene, (cast_ray){path, from}, filter);
  if (status != ISECT_OK) return status;
  cast.all = hits;
  if (search_trees(&cast.search, aim_cast, keep_if_hit))
    isect_sort(hits->items, hits->count, sizeof(isect_scene_hit), hit_precedes, &cast);
  return cast.search.failure;
}
