/* The first hit, with its normal and face. */
#include "rules.h"

struct surd first_hit(const struct figure *path, const struct figure *target, num from) {
  struct figure rest = *path;
  rest.low = from;
  struct spans spans = spans_within(&rest, target);
  return spans.count > 0 ? spans.items[0].low : rational_surd(NULL);
}

static vec left_of(vec v) { return (vec){{negated(v.at[1]), v.at[0], v.at[2]}}; }

/* The normal of something with no inside, turned against the path if the path crosses it. */
static vec surface_normal(const struct figure *surface, vec heading) {
  vec normal = axis_vec(0, exact(0));
  if (surface->kind == PATH && surface->dim == 2) normal = left_of(surface->direction);
  if (surface->kind == PLANE || surface->kind == TRIANGLE || surface->kind == FACET)
    normal = surface->normal;
  for (int i = 0; surface->kind == TRIANGLE && surface->dim == 2 && i < 3; i++)
    if (is_zero(normal)) normal = left_of(surface->parts[i].direction);
  int facing = sign(dot(normal, heading));
  return facing < 0 ? normal : opposite(facing > 0 ? normal : heading);
}

/* The outward normal of the first face whose plane the path goes in by at `p`. */
static vec entry_normal(const struct figure *solid, vec p, vec heading) {
  for (size_t i = 0; i < solid->part_count; i++) {
    const struct figure *face = &solid->parts[i];
    vec outward = face->kind == PATH ? cross(face->direction, solid->normal) : face->normal;
    if (contains(face, p) && sign(dot(outward, heading)) < 0) return outward;
  }
  return opposite(heading);
}

static bool is_solid(const struct figure *figure) {
  if (figure->kind == TRIANGLE || figure->kind == FACET)
    return figure->dim == 2 && !is_zero(figure->normal);
  return figure->kind == BOX || sign(figure->radius) > 0 || figure->kind == POLYHEDRON ||
         figure->kind == CONVEX || figure->kind == POLYGON;
}

static int face_at(const struct figure *target, vec p) {
  if (!among(target->form, POLYLINES | POLYGONS | MESHES)) return -1;
  for (size_t i = 0; i < target->part_count; i++)
    if (contains(&target->parts[i], p)) return (int)i;
  return -1;
}

void expect_cast(struct expected *expected, const struct figure *path, const struct figure *target,
                 num from, const struct answer *answer) {
  enum { HIT_VALUES = 8 };
  struct surd t = first_hit(path, target, from);
  if (!t.base) {
    expected->status = ISECT_MISS;
    return;
  }
  vec p = end_point(path, t), heading = path->direction, normal;
  int face = face_at(target, p);
  struct figure solid =
      target->kind == POLYHEDRON ? with_faces_as_listed(target, answer, HIT_VALUES) : *target;
  if (is_solid(target) && compare_surds(t, rational_surd(from)) == 0)
    normal = opposite(heading);
  else if (face >= 0)
    normal = surface_normal(&target->parts[face], heading);
  else if (sign(target->radius) > 0)
    normal = outward_at(path, t, target);
  else if (is_solid(target))
    normal = entry_normal(&solid, p, heading);
  else
    normal = surface_normal(target, heading);
  expect_parameter(expected, t);
  expect_end(expected, path, t, target);
  expect_unit(expected, normal, path->dim);
  expect_number(expected, face);
  if (target->form == ISECT_HULL && target->dim == 3) expect_hull_faces(expected, target, answer);
}
