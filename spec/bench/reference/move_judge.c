#include "move_judge.h"
#include "../contenders/isect_crowd.h"
#include "../contenders/isect_shapes.h"

static bool passes_a_wall(const crowd *c, const double *from, const double *to) {
  static const double middles[][3] = {
      [MOVER_BOX] = {MOVER_RADIUS, MOVER_RADIUS, 0}, [MOVER_CAPSULE] = {0, CAPSULE_AXIS / 2, 0}};
  int dim = c->work->faces ? 3 : 2;
  double ends[6];
  for (int k = 0; k < dim; k++) {
    ends[k] = from[k] + middles[c->work->mover][k];
    ends[dim + k] = to[k] + middles[c->work->mover][k];
  }
  isect_shape way;
  must(isect_make(&way, ISECT_SEGMENT, dim, ends));
  isect_status status = isect_scene_blocked(c->scene, &way, 0, NULL);
  must(status);
  return status == ISECT_OK;
}

move_counts judge_crowd(const workload *work, const answer *moves) {
  crowd *c = crowd_new(work);
  move_counts counts = {0};
  for (size_t i = 0; i < work->queries.count; i++) {
    const double *from = moves[i].values, *to = from + 3;
    bool inside = crowd_penetrates(c, to, 0);
    counts.hits += moves[i].kind != ANSWER_MISS;
    counts.inside += inside;
    counts.deep += inside && crowd_penetrates(c, to, -SKIN);
    counts.beyond += passes_a_wall(c, from, to);
  }
  crowd_free(c);
  return counts;
}
