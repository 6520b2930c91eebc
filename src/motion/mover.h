/* A box, ball or capsule at a position. Its other point is the position plus a span that never
 * changes, so no rounding builds up in its size. */
#ifndef ISECT_MOTION_MOVER_H
#define ISECT_MOTION_MOVER_H

#include "../solids/overlap.h"

typedef struct {
  isect_shape shape;
  padded_box box;
  isect_vec position, other, span;
} mover_pose;

static inline bool has_position(const isect_shape *shape) {
  return kind_of(shape) >= KIND_BOX && kind_of(shape) <= KIND_CAPSULE;
}

static inline void open_mover(mover_pose *m, const isect_shape *shape, isect_vec span) {
  const isect_vec *p = shape->p;
  bool is_rect = shape->form == ISECT_RECT, is_ball = kind_of(shape) == KIND_BALL;
  int x = is_rect && span.x < 0, y = is_rect && span.y < 0;
  m->shape = *shape;
  m->box = (padded_box){corner_extent(shape), radius_of(shape)};
  m->position = (isect_vec){p[x].x, p[y].y, p[0].z};
  m->other = is_ball ? p[0] : (isect_vec){p[!x].x, p[!y].y, p[1].z};
  m->span = is_ball ? (isect_vec){0, 0, 0} : span;
}

/* On an axis along which it does not move, it keeps both its coordinates. False if one overflows.
 */
static inline bool place_mover(const mover_pose *from, isect_vec position, mover_pose *to) {
  isect_vec old = from->position, other = vec_add(position, from->span);
  other = (isect_vec){position.x == old.x ? from->other.x : other.x,
                      position.y == old.y ? from->other.y : other.y,
                      position.z == old.z ? from->other.z : other.z};
  extent core = {vec_min(position, other), vec_max(other, position)};
  shape_kind kind = kind_of(&from->shape);
  to->shape.form = from->shape.form;
  to->shape.dim = from->shape.dim;
  to->shape.p[0] = kind == KIND_BOX ? core.min : position;
  to->shape.p[1] = kind == KIND_BOX ? core.max : kind == KIND_BALL ? from->shape.p[1] : other;
  to->shape.p[2] = from->shape.p[2];
  to->shape.moderate = from->shape.moderate ? vec_is_moderate(position) &&
                                                  (kind == KIND_BALL || vec_is_moderate(other))
                                            : all_are_moderate(to->shape.p);
  to->box = (padded_box){core, from->box.radius};
  to->position = position, to->other = other, to->span = from->span;
  return to->shape.moderate || vec_is_finite(other);
}

/* The size of a shape's coordinates, which rounding errors are in proportion to. */
static inline double magnitude_of(const padded_box *box) {
  return larger(vec_largest(box->core.min), vec_largest(box->core.max)) + box->radius;
}

static inline double longest_side_of(const padded_box *box) {
  return vec_largest(vec_sub(box->core.max, box->core.min)) + 2 * box->radius;
}

static inline padded_box box_of_way(const mover_pose *from, const mover_pose *to) {
  const extent *a = &from->box.core, *b = &to->box.core;
  return (padded_box){{vec_min(a->min, b->min), vec_max(a->max, b->max)}, from->box.radius};
}

#endif
