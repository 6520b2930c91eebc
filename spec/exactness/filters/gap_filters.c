/* The bounds of the gaps and overlaps of convex shapes. */
#include "../../oracle/nearest.h"
#include "filters.h"

#include <math.h>

static num least_of(num a, num b) { return !a || compare(b, a) < 0 ? b : a; }
static num most_of(num a, num b) { return !a || compare(b, a) > 0 ? b : a; }
static vec vec_of(isect_vec v) { return exact_vec((double[]){v.x, v.y, v.z}, 3); }
static vec edge_of(const struct figure *triangle, int i) { return triangle->parts[i].direction; }

static num true_gap(const struct specimen *s) {
  return square_root(clearance(&s->figures[0], &s->figures[1]).radicand);
}

static double lanes_ratio(struct lane_claims claims, const num *truths, int count) {
  double worst = 0;
  for (int i = 0; i < count; i++) worst = fmax(worst, claim_ratio(claims.at[i], truths[i]));
  return worst;
}

/* The least and the greatest of (x - anchor) . up in a core. */
static void range_along(const struct figure *core, vec anchor, vec up, num range[2]) {
  range[0] = range[1] = NULL;
  int count = core->kind == BOX ? 8 : core->kind == TRIANGLE ? 3 : 1;
  for (int i = 0; i < count; i++) {
    vec corner = core->p[core->kind == BOX ? 0 : i];
    for (int axis = 0; core->kind == BOX && axis < 3; axis++)
      corner.at[axis] = core->p[i >> axis & 1].at[axis];
    num height = dot(minus(corner, anchor), up);
    range[0] = least_of(range[0], height);
    range[1] = most_of(range[1], height);
  }
}

double gap_ratio(const struct specimen *s) {
  struct claim squared = watch_gap_estimate(&s->shapes[0], &s->shapes[1]);
  if (!squared.made) return 0;
  if (squared.error < 0) return INFINITY;
  return ratio_of(sub(square_root(exact(squared.value)), true_gap(s)), exact(squared.error));
}

/* The parameter of the nearest point on the line of `path`, times the squared length of the
 * directions' cross product. */
static num nearest_parameter(const struct figure *path, const struct figure *other) {
  vec u = other->direction;
  return dot(cross(u, minus(other->p[0], path->p[0])), cross(u, path->direction));
}

double depths_ratio(const struct specimen *s) {
  struct lane_claims claims = watch_depths(&s->shapes[0], &s->shapes[1]);
  vec normal = cross(s->figures[0].direction, s->figures[1].direction);
  double worst = 0;
  for (int i = 0; i < 2; i++) {
    const struct figure *path = &s->figures[i];
    num depth = nearest_parameter(path, &s->figures[!i]);
    if (path->high) depth = least_of(depth, sub(dot(normal, normal), depth));
    worst = fmax(worst, claim_ratio(claims.at[i == 0 ? 2 : 0], times_two_to(depth, 3)));
  }
  return worst;
}

double edge_sides_ratio(const struct specimen *s) {
  const struct figure *triangle = &s->figures[1];
  num areas[3];
  for (int i = 0; i < 3; i++)
    areas[i] = times_two_to(
        cross(minus(s->figures[0].p[0], triangle->p[i]), edge_of(triangle, i)).at[2], 1);
  return lanes_ratio(watch_edge_sides(&s->shapes[0], &s->shapes[1]), areas, 3);
}

double heights_ratio(const struct specimen *s) {
  num range[2];
  range_along(&s->figures[1], s->figures[0].p[0], s->figures[0].normal, range);
  return lanes_ratio(watch_heights(&s->shapes[0], &s->shapes[1]), range, 2);
}

double culling_ratio(const struct specimen *s) {
  const struct figure *plane = &s->figures[0], *shape = &s->figures[1];
  num range[2], reach = mul(shape->radius, square_root(dot(plane->normal, plane->normal)));
  range_along(shape, plane->p[0], plane->normal, range);
  return lanes_ratio(watch_culling(&s->shapes[0], &s->shapes[1]),
                     (num[]){sub(range[0], reach), add(range[1], reach)}, 2);
}

double crease_ratio(const struct specimen *s) {
  vec crease = cross(s->figures[0].normal, s->figures[1].normal);
  num sum = add(add(absolute(crease.at[0]), absolute(crease.at[1])), absolute(crease.at[2]));
  return claim_ratio(watch_crease(&s->shapes[0], &s->shapes[1]), sum);
}

double separation_ratio(const struct specimen *s) {
  const struct figure *triangle = &s->figures[0];
  vec up = axis_vec(2, exact(sign(triangle->normal.at[2])));
  num most = NULL, range[2];
  for (int i = 0; i < 3; i++) {
    range_along(&s->figures[1], triangle->p[i], cross(edge_of(triangle, i), up), range);
    most = most_of(most, range[0]);
  }
  return claim_ratio(watch_separation(&s->shapes[0], &s->shapes[1]), most);
}

double strips_ratio(const struct specimen *s) {
  struct claim claim = watch_strips(&s->shapes[0], &s->shapes[1]);
  const struct figure *triangle = &s->figures[0];
  num most = NULL, strip[2], box[2];
  for (int i = 0; claim.made && i < 9; i++) {
    vec across = cross(edge_of(triangle, i % 3), axis_vec(i / 3, exact(1)));
    if (is_zero(across)) continue;
    range_along(triangle, triangle->p[0], across, strip);
    range_along(&s->figures[1], triangle->p[0], across, box);
    most = most_of(most_of(most, sub(box[0], strip[1])), sub(strip[0], box[1]));
  }
  return claim_ratio(claim, most);
}

double edge_volumes_ratio(const struct specimen *s) {
  const struct figure *a = &s->figures[0], *b = &s->figures[1];
  num volumes[3];
  for (int i = 0; i < 3; i++)
    volumes[i] = dot(cross(edge_of(a, i), edge_of(b, 2)), minus(b->p[2], a->p[i]));
  return lanes_ratio(watch_edge_volumes(&s->shapes[0], &s->shapes[1]), volumes, 3);
}

/* The gap must be between the two, and rounding has used up what it lacks of a pad from each. */
double window_ratio(const struct specimen *s) {
  double far, near, pad = watch_window(&s->shapes[0], &s->shapes[1], &far, &near);
  num gap = true_gap(s);
  if (near == 0) return sign(gap) == 0 ? 0 : INFINITY;
  return fmax(pad_ratio(sub(exact(near), gap), pad),
              far > 0 ? pad_ratio(sub(gap, exact(far)), pad) : 0);
}

/* A weight is the volume that the other vertices make with the origin. Where the whole volume is in
 * doubt, so is its sign. */
double enclosure_ratio(const struct specimen *s) {
  struct enclosure seen = watch_enclosure(&s->shapes[0], &s->shapes[1]);
  vec w[4];
  for (int i = 0; i < seen.count; i++)
    w[i] = minus(vec_of(seen.corners[i][0]), vec_of(seen.corners[i][1]));
  double worst[2] = {0, 0};
  for (int i = 0; i < seen.count; i++) {
    vec across = cross(w[(i + 1) % seen.count], w[(i + 2) % seen.count]);
    num weight = seen.count == 3 ? across.at[2] : dot(across, w[(i + 3) % 4]);
    int side = seen.count == 4 && i % 2;
    worst[side] = fmax(worst[side], claim_ratio(seen.weights[i], weight));
    worst[!side] = fmax(worst[!side], claim_ratio(seen.weights[i], negated(weight)));
  }
  return fmin(worst[0], worst[1]);
}
