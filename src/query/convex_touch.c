/* A convex against any shape without faces: a cut for a point or path; for the rest culling first,
 * and then Seidel's search. */
#include "convex_touch.h"

#include "../geometry/cut.h"
#include "../geometry/fast/cull.h"
#include "../geometry/outline.h"
#include "../geometry/path_kernels.h"

/* For a bounded shape. A box has no corners yet, since most are settled without them. */
ISECT_INLINE cull_shape cull_shape_of(const isect_shape *shape) {
  const isect_vec *p = shape->p;
  if (kind_of(shape) == KIND_BOX) return (cull_shape){NULL, 0, 0, {p[0], p[1]}};
  if (kind_of(shape) == KIND_HULL) {
    const hull *h = hull_of(shape);
    return (cull_shape){h->corners, h->corner_count, 0, h->box};
  }
  uint32_t count = shape->form == ISECT_CAPSULE ? 2 : (uint32_t)corner_count(shape);
  return (cull_shape){p, count, radius_of(shape),
                      extent_of_three(p[0], p[count / 2], p[count - 1])};
}

static isect_status cull(const struct isect_body *convex, const isect_shape *other,
                         plane_choice *cutting) {
  cull_shape shape = cull_shape_of(other);
  if (!cull_by_box(convex, &shape, cutting)) return ISECT_MISS;
  if (cutting->count == 0) return ISECT_OK;
  isect_vec box_corners[8];
  if (!shape.corners) {
    for (int i = 0; i < 8; i++) box_corners[i] = corner_at(other, i);
    shape.corners = box_corners;
    shape.count = 8;
  }
  return cull_by_corners(convex, &shape, cutting);
}

ISECT_OUTLINE bool is_cut_by(const isect_shape *convex, const isect_shape *path) {
  cut_piece piece;
  return find_cut(path, convex, 0, 0, &piece);
}

/* For a point too. */
static bool path_touches(const isect_shape *convex, const isect_shape *path) {
  isect_status status = is_path(path)             ? fast_cast(path, convex, 0, NULL)
                        : suit_fast(path, convex) ? fast()->holds_point(convex, path->p)
                                                  : DECLINED;
  return status != DECLINED ? status == ISECT_OK : is_cut_by(convex, path);
}

static bool segment_touches(const isect_shape *convex, isect_vec p, isect_vec q) {
  isect_shape segment = segment_shape(3, p, q);
  return path_touches(convex, &segment);
}

/* ---- Each shape as sides, carriers and a core ------------------------------------------------ */

static void add_carrier(seidel *s, isect_shape plane) {
  s->basis[s->carriers] = plane;
  s->rank = s->pinned = ++s->carriers;
}

static void set_core(seidel *s, isect_vec start, isect_vec end) {
  s->core[0] = start;
  s->core[1] = end;
}

static void set_ring(seidel *s, const isect_vec *corners, uint32_t count) {
  s->ring = corners;
  s->side_count = count;
  set_core(s, corners[0], corners[0]);
  add_carrier(s, plane_of_three(corners[0], corners[1], corners[2]));
}

static void set_box(seidel *s, const isect_shape *box) {
  s->side_count = 6;
  set_core(s, box->p[0], box->p[0]);
  for (int axis = 0; axis < 3; axis++)
    if (box_is_flat_on(box, axis)) add_carrier(s, side_of_box(box, axis, false));
}

/* False for a flat one. Any view with an area is right; the widest spares the deeper tiers. */
static bool set_triangle(seidel *s, const isect_shape *triangle) {
  const isect_vec *p = triangle->p;
  set_ring(s, p, 3);
  isect_vec normal = cull_plane_of(&s->basis[0]).normal;
  double largest = vec_largest(normal);
  int widest = fabs(normal.x) == largest ? 0 : fabs(normal.y) == largest ? 1 : 2;
  for (int i = 0; i < 3 && s->winding == 0; i++) {
    s->view = (widest + i) % 3;
    DECIDE(winding, p, s->view, &s->winding);
  }
  return s->winding != 0;
}

/* For a polygon or solid. */
static void set_hull(seidel *s, const hull *h) {
  if (h->rank == 2) {
    set_ring(s, h->corners, h->corner_count);
    s->view = h->view;
    s->winding = 1;
  } else {
    s->side_count = h->face_count;
    set_core(s, h->corners[0], h->corners[0]);
  }
}

/* Without a radius any core will do, and one nearby keeps the errors small. */
static void set_core_near(seidel *s, const isect_shape *plane) {
  if (plane->form != ISECT_PLANE_EQUATION) set_core(s, plane->p[0], plane->p[0]);
}

static bool finish_search(seidel *s) {
  while (s->chosen->count + s->side_count > (uint32_t)1 << s->order_bits) s->order_bits++;
  while (!s->finished) DECIDE(advance_seidel, s);
  return s->touches;
}

static bool touches_exactly(const isect_shape *convex, const isect_shape *other,
                            const plane_choice *cutting) {
  seidel s = {.convex_planes = convex->body->planes, .other = other, .chosen = cutting};
  switch (kind_of(other)) {
  case KIND_PLANE:
    add_carrier(&s, *other);
    set_core_near(&s, other);
    break;
  case KIND_TRIANGLE:
    if (!set_triangle(&s, other)) {
      isect_shape flat = covered_segment(other);
      return path_touches(convex, &flat);
    }
    break;
  case KIND_BOX: set_box(&s, other); break;
  case KIND_BALL:
  case KIND_CAPSULE:
    set_core(&s, other->p[0], other->p[other->form == ISECT_CAPSULE]);
    s.radius = radius_of(other);
    if (s.radius == 0) return segment_touches(convex, s.core[0], s.core[1]);
    break;
  case KIND_HULL: {
    const hull *h = hull_of(other);
    if (h->rank < 2) return segment_touches(convex, h->corners[0], h->corners[h->rank]);
    set_hull(&s, h);
    break;
  }
  default:
    s.side_count = (uint32_t)other->body->face_count;
    set_core_near(&s, &other->body->planes[0]);
    break;
  }
  return finish_search(&s);
}

ISECT_OUTLINE bool solid_touches(const isect_shape *convex, const isect_shape *other) {
  plane_choice cutting;
  if (tier_allowed(0) && other->moderate && !is_endless(other) && other->form != ISECT_CONVEX) {
    isect_status status = cull(convex->body, other, &cutting);
    if (status != DECLINED) return status == ISECT_OK;
  } else {
    cutting.count = (uint32_t)convex->body->face_count;
    for (uint32_t i = 0; i < cutting.count; i++) cutting.numbers[i] = (uint8_t)i;
  }
  return touches_exactly(convex, other, &cutting);
}

bool isect_convex_touches(const isect_shape *convex, const isect_shape *other) {
  return is_point_or_path(other) ? path_touches(convex, other) : solid_touches(convex, other);
}
