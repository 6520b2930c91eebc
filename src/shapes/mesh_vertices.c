/* The vertices of a mesh, matched by position. */
#include "body.h"

/* Adding 0 makes -0 hash as 0. */
static size_t hash_of(isect_vec v, uint64_t seed) {
  uint64_t hash = seed * 0x9e3779b97f4a7c15u;
  for (int axis = 0; axis < 3; axis++) {
    hash ^= bits_of(coordinate(v, axis) + 0.0);
    hash = (hash ^ hash >> 32) * 0x9e3779b97f4a7c15u;
    hash ^= hash >> 29;
  }
  return (size_t)(hash * 0x9e3779b97f4a7c15u >> 32);
}

static isect_vec position_of(const mesh_source *mesh, size_t vertex) {
  return vec_from(mesh->xyz + 3 * vertex, 3);
}

/* A slot of the table holds 1 more than a vertex's index, or 0. */
void isect_weld(const mesh_source *mesh, uint32_t *welded, uint32_t *table) {
  size_t table_size = weld_table_size(mesh);
  memset(table, 0, table_size * sizeof *table);
  for (uint32_t i = 0; i < mesh->vertex_count; i++) {
    isect_vec point = position_of(mesh, i);
    /* An address for a seed, so that no file can be made to put all its vertices in one slot. */
    size_t slot = hash_of(point, (uintptr_t)table) & (table_size - 1);
    while (table[slot] && !vec_equal(position_of(mesh, table[slot] - 1), point))
      slot = (slot + 1) & (table_size - 1);
    if (!table[slot]) table[slot] = i + 1;
    welded[i] = table[slot] - 1;
  }
}

/* Turns each corner's first twin into the place of its position among the vertices. */
static bool number_vertices(const isect_vec *corners, isect_list *indices, isect_list *vertices) {
  uint32_t *index = indices->items;
  for (size_t i = 0; i < indices->count; i++) {
    bool is_first = index[i] == i;
    index[i] = is_first ? (uint32_t)vertices->count : index[index[i]];
    if (is_first && !list_append(vertices, &corners[i], sizeof *corners)) return false;
  }
  return true;
}

isect_status isect_mesh_arrays(const isect_shape *mesh, isect_list *vertices, isect_list *indices) {
  vertices->count = indices->count = 0;
  if (mesh->form != ISECT_MESH) return ISECT_WRONG_KIND;
  const body *b = body_of(mesh);
  mesh_source corners = {(const double *)b->points, NULL, b->point_count, b->head.face_count};
  if (!isect_list_reserve(indices, b->point_count, sizeof(uint32_t))) return ISECT_NO_MEMORY;
  uint32_t *table = isect_allocate(indices->allocator, weld_table_size(&corners), sizeof *table);
  if (!table) return ISECT_NO_MEMORY;
  isect_weld(&corners, indices->items, table);
  isect_release(indices->allocator, table, weld_table_size(&corners), sizeof *table);
  indices->count = b->point_count;
  return memory_status(number_vertices(b->points, indices, vertices));
}
