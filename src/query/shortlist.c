#include "shortlist.h"

static void open_pair(const part_pair *pair, nearest_parts *opened) {
  opened->pair = *pair;
  for (int side = 0; side < 2; side++)
    opened->parts[side] = has_faces(pair->owners[side])
                              ? face_of(pair->owners[side], pair->face[side])
                              : *pair->owners[side];
}

static int index_of_corner(const isect_shape *shape, isect_vec corner) {
  for (int i = 0; i < corner_count(shape); i++)
    if (vec_equal(corner_at(shape, i), corner)) return i;
  return NO_CORNER;
}

/* Neighbouring faces tie at the corner or edge that they share. This finds the same simplex among
 * the corners of other parts, with the same radii. */
static bool carry_over(const simplex *known, const isect_shape parts[2], simplex *carried) {
  *carried = *known;
  for (int side = 0; side < 2; side++) {
    const isect_shape *from = known->shapes[side], *to = carried->shapes[side] = &parts[side];
    if (isect_equal(from, to)) continue;
    if (is_endless(from) || is_endless(to) || radius_of(from) != radius_of(to)) return false;
    for (int i = 0; i < known->count; i++) {
      int *corner = &carried->vertices[i].corner[side];
      if (*corner != NO_CORNER &&
          (*corner = index_of_corner(to, corner_at(from, *corner))) == NO_CORNER)
        return false;
    }
  }
  return true;
}

static bool pair_precedes(const part_pair *a, const part_pair *b) {
  if (a->rank != b->rank) return a->rank < b->rank;
  return a->face[0] != b->face[0] ? a->face[0] < b->face[0] : a->face[1] < b->face[1];
}

typedef struct {
  nearest_parts opened;
  nearest_simplex found;
} exact_pair;

/* Finds the other's simplex, and how its distance compares with the best's. */
static int compare_with(const exact_pair *best, exact_pair *other) {
  const isect_shape *parts = other->opened.parts;
  simplex start;
  bool is_carried = carry_over(&best->found.simplex, parts, &start);
  if (!is_carried) isect_propose_simplex(&parts[0], &parts[1], &start);
  DECIDE(nearest, &start, NO_TOLERANCE, &other->found);
  if (is_carried && !is_plane(&parts[0]) && !is_plane(&parts[1]))
    return other->found.moved ? -1 : 0;
  int order;
  DECIDE(compare_gaps, &other->found.simplex, &best->found.simplex, &order);
  return order;
}

static void keep_nearest(shortlist *list) {
  exact_pair rooms[2], *best = &rooms[0];
  open_pair(&list->pairs[0], &best->opened);
  find_nearest_simplex(&best->opened.parts[0], &best->opened.parts[1], NO_TOLERANCE, &best->found);
  for (int i = 1; i < list->count; i++) {
    exact_pair *other = &rooms[best == rooms];
    open_pair(&list->pairs[i], &other->opened);
    int order = compare_with(best, other);
    if (order < 0 || (order == 0 && pair_precedes(&other->opened.pair, &best->opened.pair)))
      best = other;
  }
  list->pairs[0] = best->opened.pair;
  list->count = 1;
}

bool isect_pick_nearest(shortlist *list, nearest_parts *nearest) {
  if (list->count > 1) keep_nearest(list);
  if (list->count > 0) open_pair(&list->pairs[0], nearest);
  return list->count > 0;
}

/* Between two shapes with faces, which pair wins a tie depends on the order of the shapes. The
 * exact width is the same for all. */
double isect_distance_of_parts(const nearest_parts *nearest) {
  const isect_shape *parts = nearest->parts;
  if (has_faces(nearest->pair.owners[0]) && has_faces(nearest->pair.owners[1]))
    return isect_settle_distance(&parts[0], &parts[1]);
  double distance = 0;
  isect_distance(&parts[0], &parts[1], &distance);
  return distance;
}

static void enlist(shortlist *list, const part_pair *pair, double most) {
  int kept = 0;
  list->limit = smaller(most, list->limit);
  for (int i = 0; i < list->count; i++) {
    list->pairs[kept] = list->pairs[i];
    kept += list->pairs[i].least <= list->limit;
  }
  list->count = kept;
  if (kept == SHORTLIST_ROOM) keep_nearest(list);
  list->pairs[list->count++] = *pair;
}

/* False if they touch. Doubling the error covers the rounding of the bounds themselves. */
static bool offer_pair(shortlist *list, part_pair *pair, const isect_shape *a,
                       const isect_shape *b) {
  double radii = both_radii(a, b), far = list->limit + radii;
  gap_estimate gap = estimate_gap(a, b, (gap_window){radii, far});
  if (judge_gap(gap, far) == ISECT_MISS) return true;
  double distance = sqrt(gap.squared) - radii, error = error_of(gap);
  if (!(distance > 2 * error)) {
    isect_distance(a, b, &distance);
    if (bits_of(distance) == 0) return false;
    distance = smaller(distance, DBL_MAX);
    error = product(distance, 0x1p-40) + DBL_MIN;
  }
  pair->least = distance - 2 * error;
  if (pair->least <= list->limit) enlist(list, pair, distance + 2 * error);
  return true;
}

/* One of the two shapes being taken apart into its faces. */
typedef struct {
  shortlist *list;
  part_pair *pair;
  const isect_shape *shapes[2];
  int opened;
  probe probe;
} face_offer;

static bool offer_shapes(shortlist *list, part_pair *pair, const isect_shape *a,
                         const isect_shape *b);

static bool offer_face(void *context, uint32_t index) {
  face_offer *offer = context;
  const isect_shape face = face_of(offer->shapes[offer->opened], index),
                    *other = offer->shapes[!offer->opened];
  double limit = offer->list->limit;
  offer->pair->face[offer->opened] = index;
  if (!offer_shapes(offer->list, offer->pair, offer->opened ? other : &face,
                    offer->opened ? &face : other))
    return false;
  if (offer->list->limit < limit)
    isect_probe_within(&offer->probe, offer->list->limit + radius_of(other));
  return true;
}

static bool offer_shapes(shortlist *list, part_pair *pair, const isect_shape *a,
                         const isect_shape *b) {
  if (!has_faces(a) && !has_faces(b)) return offer_pair(list, pair, a, b);
  face_offer offer;
  offer.list = list;
  offer.pair = pair;
  offer.shapes[0] = a, offer.shapes[1] = b;
  offer.opened = !has_faces(a);
  probe_near(&offer.probe, &body_of(offer.shapes[offer.opened])->tree, offer.shapes[!offer.opened],
             list->limit);
  return walk(&offer.probe, offer_face, &offer);
}

/* The search goes outward from a box, which finds soon enough what a point or ball touches. Other
 * shapes, and what is inside a polygon, are better asked first. */
bool isect_offer_parts(shortlist *list, const isect_shape *a, const isect_shape *b, uint64_t rank,
                       uint32_t id) {
  bool is_open = a->form != ISECT_POLYGON && b->form != ISECT_POLYGON;
  bool is_small = core_kind_of(a) == CORE_POINT || core_kind_of(b) == CORE_POINT;
  if ((has_faces(a) || has_faces(b)) && !(is_open && is_small) && shapes_touch(a, b, 0))
    return false;
  return offer_shapes(list, &(part_pair){{a, b}, rank, id, {0, 0}, 0}, a, b);
}
