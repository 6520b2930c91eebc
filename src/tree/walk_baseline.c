/* The walk with SSE2 or NEON. */
#include "floats.h"

#include "tree_walk.h"

bool isect_walk_baseline(const probe *p, visitor *visit, void *context) {
  return walk_tree(p, visit, context);
}
