/* The walk in plain C. */
#define FLOATS_PORTABLE
#include "floats.h"

#include "tree_walk.h"

bool isect_walk_portable(const probe *p, visitor *visit, void *context) {
  return walk_tree(p, visit, context);
}
