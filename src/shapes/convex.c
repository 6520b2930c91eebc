/* The corners of a convex. The line of each two planes is cut by all the others; what is left is
 * an edge, and its ends are corners. */
#include "body.h"
#include "convex_corners.h"

/* `take` gets each corner, once for every edge that it ends. */
typedef struct {
  const struct isect_body *convex;
  isect_status (*take)(void *context, const convex_corner *c);
  void *context;
  bool any, endless; /* whether there is a corner, and an edge without one */
  bool points_count; /* as edges; only a convex that is one point needs that */
  /* The planes in the order in which they are tried. Those that did away with one line tend to do
   * away with the next, so they move to the front. */
  const isect_shape *order[ISECT_MAX_PLANES];
} corner_search;

static isect_status add_corner(corner_search *search, convex_corner c) {
  planes_meeting meeting;
  ROUND(planes_meet, c.planes, &meeting, &c.point);
  search->any = true;
  return search->take(search->context, &c);
}

static void bring_forward(corner_search *search, const isect_shape *plane) {
  const isect_shape *carried = plane;
  for (const isect_shape **place = search->order;; place++) {
    const isect_shape *next = *place;
    *place = carried;
    if ((carried = next) == plane) return;
  }
}

/* Cuts the line of p and q by r. Each end is the tightest plane that the line crosses one way, or
 * NULL. False if nothing is left, or if an earlier pair of planes has the same line. */
static bool cut_line(corner_search *search, convex_corner ends[2], const isect_shape *r) {
  const isect_shape *p = ends[0].planes[0], *q = ends[0].planes[1];
  int turn, side;
  DECIDE(planes_turn, (const isect_shape *[]){p, q, r}, &turn, &side);
  if (turn == 0) return side < 0 || (side == 0 && (r > q || (r > p && !cross_each_other(p, r))));
  convex_corner *end = &ends[turn > 0], *other = &ends[turn < 0];
  if (end->planes[2] && side_of_corner(end, r) <= 0) return true;
  end->planes[2] = r;
  if (!other->planes[2] || side_of_corner(other, r) < search->points_count) return true;
  bring_forward(search, other->planes[2]);
  return false;
}

static isect_status follow_edge(corner_search *search, const isect_shape *p, const isect_shape *q) {
  if (!cross_each_other(p, q)) return ISECT_OK;
  convex_corner ends[2] = {{{p, q, NULL}, {0, 0, 0}}, {{p, q, NULL}, {0, 0, 0}}};
  for (size_t i = 0; i < search->convex->face_count; i++) {
    const isect_shape *r = search->order[i];
    if (r == p || r == q || cut_line(search, ends, r)) continue;
    bring_forward(search, r);
    return ISECT_OK;
  }
  isect_status status = ISECT_OK;
  for (int i = 0; i < 2 && status == ISECT_OK; i++) {
    if (ends[i].planes[2])
      status = add_corner(search, ends[i]);
    else
      search->endless = true;
  }
  return status;
}

static isect_status follow_edges(corner_search *search) {
  const struct isect_body *convex = search->convex;
  for (size_t i = 0; i < convex->face_count; i++)
    for (size_t j = i + 1; j < convex->face_count; j++) {
      isect_status status = follow_edge(search, &convex->planes[i], &convex->planes[j]);
      if (status != ISECT_OK || (search->points_count && search->any)) return status;
    }
  return ISECT_OK;
}

static isect_status find_corners(corner_search *search) {
  for (size_t i = 0; i < search->convex->face_count; i++)
    search->order[i] = &search->convex->planes[i];
  isect_status status = follow_edges(search);
  if (status != ISECT_OK || search->any || search->endless) return status;
  search->points_count = true;
  return follow_edges(search);
}

static isect_status find_bounded_corners(corner_search *search) {
  isect_status status = find_corners(search);
  return status == ISECT_OK && (search->endless || !search->any) ? ISECT_UNBOUNDED : status;
}

static isect_status keep_corner(void *context, const convex_corner *c) {
  return memory_status(list_append(context, c, sizeof *c));
}

isect_status isect_convex_edges(const isect_shape *convex, isect_list *ends) {
  return find_bounded_corners(
      &(corner_search){.convex = convex->body, .take = keep_corner, .context = ends});
}

/* Corners that differ may still round to one point. */
static isect_status keep_if_new(void *context, const convex_corner *c) {
  isect_list *vertices = context;
  const isect_vec *known = vertices->items;
  if (!vec_is_finite(c->point)) return ISECT_OVERFLOW;
  for (size_t i = 0; i < vertices->count; i++)
    if (vec_equal(known[i], c->point)) return ISECT_OK;
  return memory_status(list_append(vertices, &c->point, sizeof c->point));
}

static isect_status list_hull_corners(const hull *h, isect_list *vertices) {
  if (!isect_list_reserve(vertices, h->corner_count, sizeof *h->corners)) return ISECT_NO_MEMORY;
  memcpy(vertices->items, h->corners, h->corner_count * sizeof *h->corners);
  vertices->count = h->corner_count;
  return ISECT_OK;
}

isect_status isect_convex_vertices(const isect_shape *convex, isect_list *vertices) {
  vertices->count = 0;
  if (convex->form == ISECT_HULL) return list_hull_corners(hull_of(convex), vertices);
  if (convex->form != ISECT_CONVEX) return ISECT_WRONG_KIND;
  return find_corners(
      &(corner_search){.convex = convex->body, .take = keep_if_new, .context = vertices});
}

/* The doubles on either side of each coordinate. */
static extent extent_of_corner(const convex_corner *c) {
  extent box = {c->point, c->point};
  for (int axis = 0; axis < 3 && vec_is_finite(c->point); axis++) {
    isect_vec normal = {0, 0, 0};
    set_coordinate(&normal, axis, 1);
    isect_shape level = shape_of_two(ISECT_PLANE, 3, c->point, normal);
    int side = side_of_corner(c, &level);
    if (side > 0) set_coordinate(&box.max, axis, next_up(coordinate(c->point, axis)));
    if (side < 0) set_coordinate(&box.min, axis, -next_up(-coordinate(c->point, axis)));
  }
  return box;
}

static isect_status grow_around(void *context, const convex_corner *c) {
  extent *box = context, around = extent_of_corner(c);
  *box = (extent){vec_min(box->min, around.min), vec_max(box->max, around.max)};
  return ISECT_OK;
}

isect_status isect_convex_extent(const isect_shape *convex, extent *box) {
  *box = (extent){{HUGE_VAL, HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL, -HUGE_VAL}};
  return find_bounded_corners(
      &(corner_search){.convex = convex->body, .take = grow_around, .context = box});
}
