/* How the faces of a mesh pair up along its edges, with vertices matched by position. */
#include "body.h"

/* Chains the edges by their lower vertex: `last` and `before` hold 1 more than an edge's index.
 * `upper` holds twice the other vertex, plus 1 if the edge runs down from it. */
static void chain_edges(const mesh_source *mesh, const uint32_t *welded, uint32_t *last,
                        uint32_t *before, uint32_t *upper) {
  for (uint32_t face = 0; face < mesh->face_count; face++)
    for (uint32_t corner = 0; corner < 3; corner++) {
      uint32_t edge = 3 * face + corner, next = corner == 2 ? edge - 2 : edge + 1;
      uint32_t a = welded[vertex_at(mesh, edge)], b = welded[vertex_at(mesh, next)],
               lower = a < b ? a : b;
      if (a == b) continue;
      upper[edge] = 2 * (a ^ b ^ lower) + (a > b);
      before[edge] = last[lower];
      last[lower] = edge + 1;
    }
}

/* For one chain. `balance` is all zero before and after. */
static mesh_closure closure_at(uint32_t first, const uint32_t *before, const uint32_t *upper,
                               uint32_t *balance) {
  uint32_t all = 0;
  for (uint32_t link = first; link != 0; link = before[link - 1])
    balance[upper[link - 1] / 2] += 1 - 2 * (upper[link - 1] % 2);
  for (uint32_t link = first; link != 0; link = before[link - 1]) {
    all |= balance[upper[link - 1] / 2];
    balance[upper[link - 1] / 2] = 0;
  }
  return all == 0 ? MESH_ORIENTED : all % 2 == 0 ? MESH_CLOSED : MESH_OPEN;
}

bool isect_find_closure(const mesh_source *mesh, const isect_allocator *allocator,
                        mesh_closure *closure) {
  size_t vertices = mesh->vertex_count, edges = 3 * mesh->face_count;
  size_t table_size = weld_table_size(mesh), words = table_size + vertices + 2 * edges;
  uint32_t *table = isect_allocate(allocator, words, sizeof *table);
  if (!table) return false;
  uint32_t *welded = table + table_size, *before = welded + vertices, *upper = before + edges;
  isect_weld(mesh, welded, table);

  uint32_t *last = table, *balance = table + vertices;
  memset(table, 0, 2 * vertices * sizeof *table);
  chain_edges(mesh, welded, last, before, upper);
  *closure = MESH_ORIENTED;
  for (size_t lower = 0; lower < vertices && *closure != MESH_OPEN; lower++) {
    mesh_closure here = closure_at(last[lower], before, upper, balance);
    if (here < *closure) *closure = here;
  }
  isect_release(allocator, table, words, sizeof *table);
  return true;
}
