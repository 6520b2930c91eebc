#include "plain_shortlist.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

/* Nodes are in depth-first order, so a search needs no stack: it steps in, or skips to `after`. */
typedef struct shortlist_node {
  bounds box;
  uint32_t after, shape;
} node;

typedef struct probe {
  const bounds *box;
  const double *ray;
  double reach;
} probe;

static const bounds nothing = {{HUGE_VAL, HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL, -HUGE_VAL}};

static double least(double a, double b) { return a < b ? a : b; }
static double most(double a, double b) { return a > b ? a : b; }

static void include(bounds *box, int axis, double low, double high) {
  box->low[axis] = least(box->low[axis], low);
  box->high[axis] = most(box->high[axis], high);
}

bounds bounds_of(const double *points, size_t point_count, int dim) {
  bounds box = nothing;
  for (size_t i = 0; i < point_count; i++, points += dim)
    for (int k = 0; k < dim; k++) include(&box, k, points[k], points[k]);
  if (dim == 2) include(&box, 2, 0, 0);
  return box;
}

bounds bounds_widened(bounds box, double margin) {
  for (int k = 0; k < 3; k++) include(&box, k, box.low[k] - margin, box.high[k] + margin);
  return box;
}

/* Moves the leaves in the lower half of the longest side to the front, and counts them. */
static size_t split(node *leaves, size_t count, const bounds *box) {
  int axis = 0;
  for (int k = 1; k < 3; k++)
    if (box->high[k] - box->low[k] > box->high[axis] - box->low[axis]) axis = k;
  size_t lower = 0;
  for (size_t i = 0; i < count; i++) {
    node leaf = leaves[i];
    if (leaf.box.low[axis] + leaf.box.high[axis] >= box->low[axis] + box->high[axis]) continue;
    leaves[i] = leaves[lower];
    leaves[lower++] = leaf;
  }
  return lower == 0 || lower == count ? count / 2 : lower;
}

static void build(node *nodes, size_t at, node *leaves, size_t count) {
  nodes[at] = (node){nothing, (uint32_t)(at + 2 * count - 1), leaves[0].shape};
  for (size_t i = 0; i < count; i++)
    for (int k = 0; k < 3; k++)
      include(&nodes[at].box, k, leaves[i].box.low[k], leaves[i].box.high[k]);
  if (count == 1) return;
  size_t lower = split(leaves, count, &nodes[at].box);
  build(nodes, at + 1, leaves, lower);
  build(nodes, at + 2 * lower, leaves + lower, count - lower);
}

shortlist shortlist_of_bounds(const bounds *boxes, size_t count) {
  shortlist list = {allocate(2 * count, sizeof(node)), allocate(count, sizeof(uint32_t)), 0};
  node *leaves = allocate(count, sizeof *leaves);
  for (size_t i = 0; i < count; i++) leaves[i] = (node){boxes[i], 0, (uint32_t)i};
  if (count) build(list.nodes, 0, leaves, count);
  free(leaves);
  return list;
}

shortlist shortlist_of_rows(rows shapes, int dim) {
  bounds *boxes = allocate(shapes.count, sizeof *boxes);
  for (size_t i = 0; i < shapes.count; i++)
    boxes[i] = bounds_of(row_at(shapes, i), shapes.width / (size_t)dim, dim);
  shortlist list = shortlist_of_bounds(boxes, shapes.count);
  free(boxes);
  return list;
}

void shortlist_free(shortlist *list) {
  free(list->nodes);
  free(list->found);
}

static bool touches(const bounds *a, const bounds *b) {
  for (int k = 0; k < 3; k++)
    if (a->low[k] > b->high[k] || b->low[k] > a->high[k]) return false;
  return true;
}

/* Each parameter is rounded twice, so a slack of 1e-9 is ample. */
static bool may_cross(const bounds *box, const double ray[6], double reach) {
  double enter = 0, leave = reach;
  for (int k = 0; k < 3; k++) {
    double low = box->low[k] - ray[k], high = box->high[k] - ray[k], rate = ray[3 + k];
    if (rate == 0 && (low > 0 || high < 0)) return false;
    if (rate == 0) continue;
    enter = most(enter, least(low / rate, high / rate));
    leave = least(leave, most(low / rate, high / rate));
  }
  return enter <= leave * (1 + 1e-9);
}

static void search(shortlist *list, probe with) {
  list->found_count = 0;
  for (uint32_t at = 0; at < list->nodes[0].after;) {
    const node *here = &list->nodes[at];
    bool kept =
        with.box ? touches(&here->box, with.box) : may_cross(&here->box, with.ray, with.reach);
    if (kept && here->after == at + 1) list->found[list->found_count++] = here->shape;
    at = kept ? at + 1 : here->after;
  }
}

void shortlist_touching(shortlist *list, bounds box) { search(list, (probe){.box = &box}); }

void shortlist_along(shortlist *list, const double ray[6], double reach) {
  search(list, (probe){.ray = ray, .reach = reach});
}

/* A little less than the distance, whatever the rounding. */
static double gap_to(const bounds *box, const double point[3]) {
  double sum = 0;
  for (int k = 0; k < 3; k++) {
    double gap = point[k] - least(most(point[k], box->low[k]), box->high[k]);
    sum += gap * gap;
  }
  return sqrt(sum) * (1 - 1e-9);
}

static double least_below(const node *nodes, uint32_t at, const double point[3], rows shapes,
                          distance_rule *distance, double best) {
  if (gap_to(&nodes[at].box, point) > best) return best;
  if (nodes[at].after == at + 1)
    return least(best, distance(point, row_at(shapes, nodes[at].shape)));
  uint32_t children[2] = {at + 1, nodes[at + 1].after};
  int first = gap_to(&nodes[children[1]].box, point) < gap_to(&nodes[children[0]].box, point);
  best = least_below(nodes, children[first], point, shapes, distance, best);
  return least_below(nodes, children[!first], point, shapes, distance, best);
}

double shortlist_least_distance(const shortlist *list, const double point[3], rows shapes,
                                distance_rule *distance) {
  return least_below(list->nodes, 0, point, shapes, distance, HUGE_VAL);
}
