/* A tree of one box, and the walk's own arithmetic on it. */
#define FLOATS_PORTABLE
#include "tree/floats.h"

#include "spies.h"
#include "tree/tree_frame.h"
#include "tree/tree_walk.h"

static extent extent_of_box(const void *box, uint32_t item) {
  return (void)item, isect_simple_extent(box);
}

static tree tree_of(const isect_shape *frame, const isect_shape *box, tree_node *node) {
  tree_entry entry = {.child = ITEM_BIT};
  tree t = {.frame = isect_frame_entries(&entry, 1, extent_of_box, frame)};
  t.bounds = framed(&t.frame, isect_simple_extent(box), ITEM_BIT);
  *node = (tree_node){0};
  for (int axis = 0; axis < 3; axis++) {
    node->side[axis][0] = t.bounds.min[axis];
    node->side[axis + 3][0] = t.bounds.max[axis];
  }
  return t;
}

struct framed_box watch_framing(const isect_shape *frame, const isect_shape *box) {
  tree_node node;
  tree t = tree_of(frame, box, &node);
  struct framed_box result = {.scale = t.frame.scale, .slack = FLOAT_SLACK, .grain = FRAME_GRAIN};
  for (int axis = 0; axis < 3; axis++) {
    result.shift[axis] = coordinate(t.frame.shift, axis);
    result.sides[0][axis] = t.bounds.min[axis];
    result.sides[1][axis] = t.bounds.max[axis];
  }
  return result;
}

struct flight_plan watch_flight(const isect_shape *frame, const isect_shape *box,
                                const isect_shape *path, double margin) {
  tree_node node;
  tree t = tree_of(frame, box, &node);
  probe p;
  isect_probe_path(&p, &t, path, margin);
  if (p.kind != PROBE_ALONG_RAY) return (struct flight_plan){0};
  isect_probe_up_to(&p, 1 - 0x1p-40);
  struct flight_plan plan = {.along_ray = true, .head_start = p.head_start, .limit = p.limit};
  for (int axis = 0; axis < 3; axis++) {
    plan.origins[0][axis] = p.near[axis];
    plan.origins[1][axis] = p.far[axis];
    plan.rates[0][axis] = p.near_rate[axis];
    plan.rates[1][axis] = p.far_rate[axis];
    plan.times[0][axis] = near_time(&node, 0, &p, axis).at[0];
    plan.times[1][axis] = far_time(&node, 0, &p, axis).at[0];
  }
  return plan;
}

void watch_gap(const isect_shape *frame, const isect_shape *a, const isect_shape *b,
               double distance, double *squared_gap, double *limit) {
  tree_node node;
  tree t = tree_of(frame, a, &node);
  probe p;
  float keys[FANOUT];
  isect_probe_box(&p, &t, isect_simple_extent(b));
  isect_probe_within(&p, distance);
  kept_children(&node, &p, PROBE_OUT_FROM_BOX, keys);
  *squared_gap = keys[0];
  *limit = p.limit;
}

void watch_widening(const isect_shape *box, double margin, double sides[2][3]) {
  extent wider = widened(isect_simple_extent(box), margin);
  for (int axis = 0; axis < 3; axis++) {
    sides[0][axis] = coordinate(wider.min, axis);
    sides[1][axis] = coordinate(wider.max, axis);
  }
}
