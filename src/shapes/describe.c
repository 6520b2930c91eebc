/* What can be read from a shape of any kind. */
#include "../geometry/kernel.h"
#include "body.h"

size_t isect_face_count(const isect_shape *shape) {
  return owns_memory(shape) ? shape->body->face_count : 0;
}

isect_status isect_face(const isect_shape *shape, size_t index, isect_shape *face) {
  if (index >= isect_face_count(shape)) return ISECT_BAD_INDEX;
  *face = has_faces(shape) ? face_of(shape, index) : shape->body->planes[index];
  return ISECT_OK;
}

size_t isect_ring_size(const isect_shape *polygon, size_t ring) {
  if (polygon->form != ISECT_POLYGON) return 0;
  const body *b = body_of(polygon);
  if (ring >= b->ring_count) return 0;
  return (ring + 1 < b->ring_count ? b->ring_starts[ring + 1] : b->point_count) -
         b->ring_starts[ring];
}

bool isect_closed(const isect_shape *shape) { return has_faces(shape) && body_of(shape)->closed; }

bool isect_equal(const isect_shape *a, const isect_shape *b) {
  if (a->form != b->form || a->dim != b->dim) return false;
  if (!owns_memory(a)) return isect_simple_equal(a, b);
  const body *x = body_of(a), *y = body_of(b);
  if (x->head.face_count != y->head.face_count || x->point_count != y->point_count ||
      x->ring_count != y->ring_count)
    return false;
  for (size_t i = 0; i < x->point_count; i++)
    if (!vec_equal(x->points[i], y->points[i])) return false;
  for (size_t i = 0; x->head.planes && i < x->head.face_count; i++)
    if (!isect_simple_equal(&x->head.planes[i], &y->head.planes[i])) return false;
  return memcmp(x->ring_starts, y->ring_starts, x->ring_count * sizeof *x->ring_starts) == 0;
}

static double sum_rounded_up(double a, double b) {
  double sum = a + b;
  int order = 0;
  if (is_finite(sum)) DECIDE(compare_sum, a, b, sum, &order);
  return order > 0 ? next_up(sum) : sum;
}

/* Of a ball or capsule. */
static extent tight_extent(const isect_shape *shape) {
  isect_vec first = shape->p[0], last = shape->p[shape->form == ISECT_CAPSULE];
  extent box = {vec_min(first, last), vec_max(first, last)};
  for (int axis = 0; axis < shape->dim; axis++) {
    set_coordinate(&box.min, axis, -sum_rounded_up(-coordinate(box.min, axis), radius_of(shape)));
    set_coordinate(&box.max, axis, sum_rounded_up(coordinate(box.max, axis), radius_of(shape)));
  }
  return box;
}

isect_status isect_bounds(const isect_shape *shape, isect_shape *box) {
  if (is_endless(shape)) return ISECT_UNBOUNDED;
  extent bounds;
  if (shape->form == ISECT_CONVEX) {
    isect_status status = isect_convex_extent(shape, &bounds);
    if (status != ISECT_OK) return status;
  } else {
    bounds = radius_of(shape) > 0 ? tight_extent(shape) : extent_of_shape(shape);
  }
  if (!vec_is_finite(bounds.min) || !vec_is_finite(bounds.max)) return ISECT_OVERFLOW;
  *box = shape_of_two(ISECT_BOX, shape->dim, vec_as_result(bounds.min), vec_as_result(bounds.max));
  return ISECT_OK;
}
