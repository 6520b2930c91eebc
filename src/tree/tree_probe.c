/* Sets up a search so that no rounding in the walk can lose a box. */
#include "tree_frame.h"

void isect_probe_box(probe *p, const tree *t, extent box) {
  tree_entry entry = framed(&t->frame, box, 0);
  p->tree = t;
  p->kind = PROBE_IN_BOX;
  p->limit = 0;
  memcpy(p->near, entry.min, sizeof p->near);
  memcpy(p->far, entry.max, sizeof p->far);
}

/* The walk's squared gap has five roundings. */
void isect_probe_within(probe *p, double distance) {
  double reach = product(distance + 2 * DBL_MIN, p->tree->frame.scale) + FRAME_GRAIN;
  p->kind = PROBE_OUT_FROM_BOX;
  p->limit = reach > FRAME_LIMIT ? HUGE_VALF : (float)(reach * reach * (1 + 8 * FLOAT_SLACK));
}

void isect_probe_up_to(probe *p, double parameter) {
  if (p->kind != PROBE_ALONG_RAY) return;
  double reached = product((parameter + 2 * DBL_MIN) * p->speed, 1 + 0x1p-38);
  p->limit = float_above(larger(reached - p->head_start, 0));
}

/* The walk takes (side - origin) rate for the time at which the ray meets a side. For the near
 * sides the origin moves ahead by `pad` and the rate is too low; for the far sides, the opposite.
 * An axis along which the ray hardly moves has an infinite far rate. That makes a NaN only where
 * the padded origin is on the far side, so the true one is past it and either outcome is right. */
ISECT_INLINE void aim(probe *p, int axis, double origin, double least_pad, double rate) {
  int backward = (int)(bits_of(rate) >> 63);
  double pad = copysign(least_pad + product(fabs(origin), FLOAT_SLACK), rate);
  p->near[axis] = (float)(origin + pad);
  p->far[axis] = (float)(origin - pad);
  p->near_side[axis] = axis + 3 * backward;
  p->far_side[axis] = axis + 3 - 3 * backward;
  if (fabs(rate) <= FRAME_LIMIT) {
    p->near_rate[axis] = (float)(rate * (1 - 4 * FLOAT_SLACK));
    p->far_rate[axis] = (float)(rate * (1 + 4 * FLOAT_SLACK));
  } else {
    p->near_rate[axis] = (float)copysign(FRAME_LIMIT, rate);
    p->far_rate[axis] = (float)copysign(HUGE_VAL, rate);
  }
}

enum { FAR_ORIGIN = 256 };

/* A far origin would need a pad wider than the tree, and a line has none. Both start instead where
 * they reach the tree's bounds on their main axis. Returns the error that this adds. */
static double advance(probe *p, isect_vec *origin, isect_vec heading, double margin, bool line) {
  int axis = fabs(heading.x) == 1 ? 0 : fabs(heading.y) == 1 ? 1 : 2;
  const tree_entry *bounds = &p->tree->bounds;
  double start = coordinate(*origin, axis), size = vec_largest(*origin);
  double ahead =
      (coordinate(heading, axis) > 0 ? bounds->min[axis] - start : start - bounds->max[axis]) -
      margin;
  if (!line && !(ahead > 0)) return 0;
  p->head_start = ahead;
  *origin =
      (isect_vec){origin->x + product(ahead, heading.x), origin->y + product(ahead, heading.y),
                  origin->z + product(ahead, heading.z)};
  return product(size + fabs(ahead), 0x1p-48);
}

static bool was_flushed(double a, double b) { return a != b && fabs(a - b) < DBL_MIN; }

ISECT_INLINE double pad_for(const tree_frame *f, double margin) {
  return product(margin * f->scale, 1 + 4 * FLOAT_SLACK) + FRAME_GRAIN;
}

/* With a margin on each axis. */
ISECT_INLINE bool aim_along(probe *p, const tree *t, const isect_shape *path, isect_vec margins) {
  const tree_frame *f = &t->frame;
  isect_vec base = direction_base(path), tip = path->p[1], d = vec_sub(tip, base);
  double step = vec_largest(d);
  if (!(step >= DBL_MIN && step <= DBL_MAX)) return false;
  /* A difference that is flushed to zero keeps its sign, and must be too small to matter. */
  if (step < 0x1p-940 &&
      (was_flushed(tip.x, base.x) || was_flushed(tip.y, base.y) || was_flushed(tip.z, base.z)))
    return false;
  isect_vec o = {in_frame(f, path->p[0].x, f->shift.x), in_frame(f, path->p[0].y, f->shift.y),
                 in_frame(f, path->p[0].z, f->shift.z)};
  isect_vec pads = {pad_for(f, margins.x), pad_for(f, margins.y), pad_for(f, margins.z)};
  double pad = larger(larger(pads.x, pads.y), pads.z), error = 0;
  p->head_start = 0;
  if (is_line(path) || vec_largest(o) > FAR_ORIGIN)
    error = advance(p, &o, (isect_vec){d.x / step, d.y / step, d.z / step}, pad, is_line(path));
  if (!(fabs(o.x) + fabs(o.y) + fabs(o.z) + (pad + error) < FRAME_LIMIT)) return false;

  aim(p, 0, o.x, pads.x + error, step / d.x);
  aim(p, 1, o.y, pads.y + error, step / d.y);
  aim(p, 2, o.z, pads.z + error, step / d.z);
  p->speed = product(step, f->scale) + 2 * DBL_MIN;
  return true;
}

void isect_probe_path(probe *p, const tree *t, const isect_shape *path, double margin) {
  p->tree = t;
  p->kind = PROBE_ALONG_RAY;
  p->limit = HUGE_VALF;
  if (!aim_along(p, t, path, (isect_vec){margin, margin, margin}))
    isect_probe_box(p, t, widened(isect_simple_extent(path), margin));
  else if (path->form == ISECT_SEGMENT)
    isect_probe_up_to(p, 1);
}

/* A ray from the box's middle. The slack of a pad covers the rounding of its half sides. */
void isect_probe_sweep(probe *p, const tree *t, extent box, isect_vec motion) {
  isect_vec middle = vec_add(plain_scaled(box.min, 0.5), plain_scaled(box.max, 0.5));
  const isect_shape ray = {.form = ISECT_RAY, .p = {middle, motion}};
  isect_vec half = vec_max(vec_sub(box.max, middle), vec_sub(middle, box.min));
  p->tree = t;
  p->kind = PROBE_ALONG_RAY;
  if (vec_is_finite(half) &&
      aim_along(p, t, &ray, vec_add(half, (isect_vec){2 * DBL_MIN, 2 * DBL_MIN, 2 * DBL_MIN}))) {
    isect_probe_up_to(p, 1);
    return;
  }
  isect_probe_box(p, t, widened(box, vec_largest(motion)));
}
