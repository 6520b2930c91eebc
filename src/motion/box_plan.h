/* When a moving box meets a segment or a triangle, by separating axes in plain doubles. It only
 * plans: level and upright faces are ties with the box's own, which the exact sweep is slow to
 * settle. */
#ifndef ISECT_MOTION_BOX_PLAN_H
#define ISECT_MOTION_BOX_PLAN_H

#include "../solids/entry.h"

typedef struct {
  isect_vec half, motion, corners[3]; /* the corners from the box's middle */
  double slack;                       /* an overlap below this is no sure one */
  double t, runner_up, sure_from, sure_until;
  isect_vec normal;
} axis_search;

/* The first keeps a tie, so the target's own normals are tried before the box's. */
ISECT_INLINE void try_axis(int dim, axis_search *s, isect_vec axis) {
  double length = fabs(axis.x) + fabs(axis.y) + fabs(axis.z),
         rate = plain_dot(dim, axis, s->motion);
  if (length == 0) return;
  axis = plain_scaled(axis, copysign(1, rate));
  double a = plain_dot(dim, axis, s->corners[0]), b = plain_dot(dim, axis, s->corners[1]),
         c = plain_dot(dim, axis, s->corners[2]);
  double reach = plain_dot(dim, (isect_vec){fabs(axis.x), fabs(axis.y), fabs(axis.z)}, s->half);
  double near = smaller(smaller(a, b), c) - reach, far = larger(larger(a, b), c) + reach;
  double slack = product(s->slack, length), pace = 1 / larger(fabs(rate), 0x1p-600);
  s->sure_from = larger(product(near + slack, pace), s->sure_from);
  s->sure_until = smaller(product(far - slack, pace), s->sure_until);
  double t = product(near, pace), latest = product(near + slack, pace);
  if (fabs(rate) <= product(length, product(vec_largest(s->motion), 0x1p-48))) return;
  if (product(near - slack, pace) > s->t) {
    s->runner_up = s->t;
    s->t = t;
    s->normal = axis;
  } else if (latest > s->runner_up &&
             vec_largest(plain_cross(axis, s->normal)) >
                 product(product(length, vec_largest(s->normal)), 0x1p-40)) {
    s->runner_up = latest;
  }
}

/* For moderate shapes. True only if the box clearly goes in, from outside; the entry has no point.
 */
ISECT_INLINE bool plan_box_entry_in(int dim, const extent *box, isect_vec motion,
                                    const isect_shape *target, double slack, sweep_entry *found) {
  const isect_vec *p = target->p, axes[3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  int count = target->form == ISECT_TRIANGLE ? 3 : 2;
  axis_search s = {plain_scaled(vec_sub(box->max, box->min), 0.5),
                   motion,
                   {p[0], p[1], p[count - 1]},
                   slack,
                   -HUGE_VAL,
                   -HUGE_VAL,
                   0,
                   1,
                   {0, 0, 0}};
  for (int i = 0; i < 3; i++) s.corners[i] = vec_sub(vec_sub(s.corners[i], box->min), s.half);
  if (dim == 3 && count == 3)
    try_axis(3, &s, plain_cross(vec_sub(p[1], p[0]), vec_sub(p[2], p[0])));
  for (int i = 0; i < (count == 3 ? 3 : 1); i++)
    for (int j = dim == 2 ? 2 : 0; j < 3; j++) {
      isect_vec axis = plain_cross(vec_sub(p[(i + 1) % count], p[i]), axes[j]);
      if ((axis.x != 0) + (axis.y != 0) + (axis.z != 0) > 1) try_axis(dim, &s, axis);
    }
  for (int j = 0; j < dim; j++) try_axis(dim, &s, axes[j]);
  if (!(s.sure_from < s.sure_until && s.sure_from > 0) || vec_is_zero(s.normal)) return false;
  *found = (sweep_entry){
      {larger(s.t, 0), {0, 0, 0}, vec_negated(plain_unit(s.normal)), -1}, false, s.runner_up < s.t};
  return true;
}

static inline bool plan_box_entry(const extent *box, isect_vec motion, const isect_shape *target,
                                  double slack, sweep_entry *found) {
  return target->dim == 2 ? plan_box_entry_in(2, box, motion, target, slack, found)
                          : plan_box_entry_in(3, box, motion, target, slack, found);
}

#endif
