/* The shape of a scene that is nearest to a point. */
#include "scene_search.h"

typedef struct {
  scene_search search;
  isect_shape point;
  isect_id id;
  double distance; /* 0 if the shape holds the point, and then there is no gap */
  gap gap;
} scene_nearest;

static void aim_nearest(void *context, const tree *t) {
  scene_nearest *best = context;
  isect_probe_box(&best->search.probe, t, extent_of_shape(&best->point));
  isect_probe_within(&best->search.probe, best->distance);
}

static bool keep_if_nearest(void *context, uint32_t id) {
  scene_nearest *best = context;
  const isect_shape *shape = considered(&best->search, id);
  if (!shape || is_empty(shape)) return going(&best->search);
  gap candidate;
  bool apart = isect_find_gap(&best->point, shape, &candidate),
       best_apart = bits_of(best->distance) != 0;
  int order = best->id == NO_ID     ? -1
              : apart && best_apart ? isect_gap_order(&candidate, &best->gap)
                                    : apart - best_apart;
  if (order > 0 || (order == 0 && added_before(best->search.scene, best->id, id))) return true;
  best->id = id;
  best->distance = apart ? width_of(&candidate) : 0;
  if (apart) best->gap = candidate;
  isect_probe_within(&best->search.probe, best->distance);
  return true;
}

isect_status isect_scene_nearest_to(const isect_scene *scene, const isect_shape *shape,
                                    double reach, const isect_filter *filter, isect_id *id,
                                    double *distance, isect_vec *nearest) {
  isect_status status = check_fits_scene(scene, shape);
  if (status == ISECT_OK && reach != HUGE_VAL) status = check_extent(reach);
  if (status != ISECT_OK) return status;
  if (is_empty(shape)) return ISECT_MISS;
  scene_nearest best = {.point = *shape, .id = NO_ID, .distance = reach};
  start_search(&best.search, scene, filter);
  if (!search_trees(&best.search, aim_nearest, keep_if_nearest)) return best.search.failure;
  if (best.id == NO_ID) return ISECT_MISS;
  const isect_shape *found = &member_of(scene, best.id)->shape;
  if (reach != HUGE_VAL && !isect_touch(shape, found, reach, NULL)) return ISECT_MISS;

  isect_vec points[2];
  double parameters[2];
  status = isect_closest(shape, found, points, parameters);
  if (status != ISECT_OK) return status;
  *id = best.id;
  *distance = best.distance;
  *nearest = points[1];
  return ISECT_OK;
}

isect_status isect_scene_nearest(const isect_scene *scene, isect_vec point,
                                 const isect_filter *filter, isect_id *id, double *distance,
                                 isect_vec *nearest) {
  isect_shape shape;
  isect_status status = given_point(scene->count > 0 ? scene->dim : 2, point, &shape);
  return status == ISECT_OK
             ? isect_scene_nearest_to(scene, &shape, HUGE_VAL, filter, id, distance, nearest)
             : status;
}
