/* The faces of a hull or convex, as lists of points. */
#include "../geometry/hull.h"
#include "../memory/memory.h"
#include "convex_corners.h"

/* Euler's formula allows a solid no more edges than this, and a flat one has fewer. */
enum { MOST_CONVEX_EDGES = 3 * ISECT_MAX_PLANES };

/* The ends of an edge are 2i and 2i + 1. Each also stands for the half-edge that leaves it. */
typedef struct {
  const convex_corner *ends;
  size_t end_count;
  bool taken[2 * MOST_CONVEX_EDGES]; /* by a face: a half-edge has only one */
  uint16_t ring[MOST_CONVEX_EDGES];  /* the half-edges of the face in hand */
  size_t ring_size;
} face_search;

static bool list_hull_faces(const hull *h, isect_list *points, isect_list *sizes) {
  bool flat = h->rank == 2;
  for (size_t face = 0; face < (flat ? 2 : h->face_count); face++) {
    size_t size = flat ? h->corner_count : h->face_starts[face + 1] - h->face_starts[face];
    for (size_t i = 0; i < size; i++) {
      size_t index = !flat  ? h->face_corners[h->face_starts[face] + i]
                     : face ? (size - i) % size
                            : i;
      if (!list_append(points, &h->corners[index], sizeof *h->corners)) return false;
    }
    if (!list_append(sizes, &size, sizeof size)) return false;
  }
  return true;
}

static bool edge_lies_in(const convex_corner *end, const isect_shape *plane) {
  if (plane == end->planes[0] || plane == end->planes[1]) return true;
  int turn, side;
  DECIDE(planes_turn, (const isect_shape *[]){end->planes[0], end->planes[1], plane}, &turn, &side);
  return turn == 0 && side == 0;
}

/* Whether an edge, going counter-clockwise round a plane's face, runs toward this end. The face is
 * behind any other plane of the edge, so the edge runs along the cross product of their normals. */
static bool runs_toward(const convex_corner *end, const isect_shape *plane) {
  const isect_shape *first = end->planes[0];
  const isect_shape *other =
      plane != first && cross_each_other(plane, first) ? first : end->planes[1];
  int turn, side;
  DECIDE(planes_turn, (const isect_shape *[]){plane, other, end->planes[2]}, &turn, &side);
  return turn > 0;
}

/* False if the plane has no face, or if an earlier one has the same. */
static bool gather_ring(face_search *search, const isect_shape *plane) {
  search->ring_size = 0;
  for (size_t i = 0; i < search->end_count; i += 2)
    if (edge_lies_in(&search->ends[i], plane))
      search->ring[search->ring_size++] = (uint16_t)(i + runs_toward(&search->ends[i], plane));
  if (search->ring_size < 3 || search->taken[search->ring[0]]) return false;
  for (size_t i = 0; i < search->ring_size; i++) search->taken[search->ring[i]] = true;
  return true;
}

static bool corner_lies_on(const convex_corner *c, const isect_shape *plane) {
  return plane == c->planes[0] || plane == c->planes[1] || plane == c->planes[2] ||
         side_of_corner(c, plane) == 0;
}

/* Of two edges of a face. Where the one ends, only the next passes. */
static bool leads_into(const convex_corner *head, const convex_corner *tail) {
  return vec_equal(head->point, tail->point) && corner_lies_on(head, tail->planes[0]) &&
         corner_lies_on(head, tail->planes[1]);
}

static void swap_in_ring(face_search *search, size_t i, size_t j) {
  uint16_t moved = search->ring[i];
  search->ring[i] = search->ring[j];
  search->ring[j] = moved;
}

/* Puts the half-edges end to end, from the least rounded corner on. */
static void order_ring(face_search *search) {
  const convex_corner *ends = search->ends;
  const uint16_t *ring = search->ring;
  for (size_t i = 1; i < search->ring_size; i++)
    if (vec_order(ends[ring[i]].point, ends[ring[0]].point) < 0) swap_in_ring(search, 0, i);
  for (size_t i = 1; i < search->ring_size; i++) {
    size_t next = i;
    while (next + 1 < search->ring_size && !leads_into(&ends[ring[i - 1] ^ 1], &ends[ring[next]]))
      next++;
    swap_in_ring(search, i, next);
  }
}

/* Neighbours that round to one point become one corner. Returns whether three corners differ. */
static bool round_ring(face_search *search) {
  const convex_corner *ends = search->ends;
  uint16_t *ring = search->ring;
  size_t kept = 1;
  bool three_differ = false;
  for (size_t i = 1; i < search->ring_size; i++) {
    isect_vec point = ends[ring[i]].point;
    if (vec_equal(point, ends[ring[kept - 1]].point)) continue;
    ring[kept++] = ring[i];
    if (!vec_equal(point, ends[ring[0]].point) && !vec_equal(point, ends[ring[1]].point))
      three_differ = true;
  }
  search->ring_size = kept - vec_equal(ends[ring[kept - 1]].point, ends[ring[0]].point);
  return three_differ;
}

static isect_status list_convex_faces(const struct isect_body *convex, const isect_list *ends,
                                      isect_list *points, isect_list *sizes, isect_list *planes) {
  face_search search = {.ends = ends->items, .end_count = ends->count};
  for (size_t i = 0; i < search.end_count; i++)
    if (!vec_is_finite(search.ends[i].point)) return ISECT_OVERFLOW;
  for (size_t plane = 0; plane < convex->face_count; plane++) {
    if (!gather_ring(&search, &convex->planes[plane])) continue;
    order_ring(&search);
    if (!round_ring(&search)) continue;
    for (size_t i = 0; i < search.ring_size; i++)
      if (!list_append(points, &search.ends[search.ring[i]].point, sizeof(isect_vec)))
        return ISECT_NO_MEMORY;
    if (!list_append(sizes, &search.ring_size, sizeof search.ring_size) ||
        (planes && !list_append(planes, &plane, sizeof plane)))
      return ISECT_NO_MEMORY;
  }
  return ISECT_OK;
}

isect_status isect_convex_faces(const isect_shape *convex, isect_list *points, isect_list *sizes,
                                isect_list *planes) {
  points->count = sizes->count = 0;
  if (planes) planes->count = 0;
  if (convex->form != ISECT_HULL && convex->form != ISECT_CONVEX) return ISECT_WRONG_KIND;
  if (convex->dim != 3) return ISECT_WRONG_DIMENSION;
  if (convex->form == ISECT_HULL)
    return memory_status(list_hull_faces(hull_of(convex), points, sizes));
  isect_list ends = empty_list(points->allocator);
  isect_status status = isect_convex_edges(convex, &ends);
  if (status == ISECT_OK) status = list_convex_faces(convex->body, &ends, points, sizes, planes);
  isect_list_free(&ends);
  return status;
}
