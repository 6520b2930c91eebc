/* The nearest point lies on one, two or three of the planes, and each choice is tried. Nothing is
 * squared, so the size of the numbers does not matter. */
#include "projection.h"

typedef struct {
  const constraint *all;
  int count;
  isect_vec wanted, best;
  double least_distance;
} projection;

static bool meets_all(const projection *p, isect_vec x) {
  double slack = product(vec_largest(p->wanted) + vec_largest(x), 0x1p-48);
  for (int i = 0; i < p->count; i++)
    if (!(plain_dot(3, p->all[i].normal, x) >= p->all[i].least - slack)) return false;
  return true;
}

static isect_vec onto_plane(isect_vec x, const constraint *plane, isect_vec heading) {
  double shortfall = plane->least - plain_dot(3, plane->normal, x);
  return vec_add(x, plain_scaled(heading, shortfall / plain_dot(3, plane->normal, heading)));
}

static void consider(projection *p, isect_vec x) {
  if (!meets_all(p, x)) return;
  double distance = isect_vec_length(vec_sub(x, p->wanted));
  if (distance < p->least_distance) p->least_distance = distance, p->best = x;
}

/* Planes closer to parallel than this meet too far away to matter. */
#define LEAST_SINE 0x1p-44

/* The difference of two close normals is exact, so their crease is square to both. A point of it is
 * found from the origin, so that a sharp angle does not magnify the rounding of `wanted`. */
static void consider_crease(projection *p, int i, int j) {
  isect_vec first = p->all[i].normal, second = p->all[j].normal;
  isect_vec crease = plain_cross(first, plain_dot(3, first, second) > 0 ? vec_sub(second, first)
                                                                        : vec_add(second, first));
  if (!(vec_largest(crease) > LEAST_SINE)) return;
  crease = plain_unit(crease);
  isect_vec on_both =
      onto_plane(plain_scaled(first, p->all[i].least), &p->all[j], plain_cross(crease, first));
  consider(p, vec_add(on_both, plain_scaled(crease, plain_dot(3, crease, p->wanted))));
  for (int k = j + 1; k < p->count; k++)
    if (fabs(plain_dot(3, p->all[k].normal, crease)) > LEAST_SINE)
      consider(p, onto_plane(on_both, &p->all[k], crease));
}

bool isect_project(const constraint *all, int count, isect_vec wanted, isect_vec *nearest) {
  projection p = {all, count, wanted, wanted, HUGE_VAL};
  *nearest = wanted;
  bool is_met = true;
  for (int i = 0; i < count; i++) {
    if (plain_dot(3, all[i].normal, wanted) >= all[i].least) continue;
    is_met = false;
    *nearest = onto_plane(wanted, &all[i], all[i].normal);
    if (meets_all(&p, *nearest)) return true;
  }
  if (is_met) return true;
  for (int i = 0; i + 1 < count; i++)
    for (int j = i + 1; j < count; j++) consider_crease(&p, i, j);
  *nearest = p.best;
  return p.least_distance < HUGE_VAL;
}
