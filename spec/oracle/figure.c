#include "figure.h"

#include "polytope.h"

static struct figure blank(enum figure_kind kind, int dim) {
  return (struct figure){.kind = kind, .dim = dim, .radius = exact(0)};
}

static void reserve_parts(struct figure *figure, size_t count) {
  figure->parts = scratch(count, sizeof *figure->parts);
  figure->part_count = count;
}

struct figure point_figure(vec p, int dim) {
  struct figure point = blank(POINT, dim);
  point.p[0] = p;
  return point;
}

struct figure segment_figure(vec from, vec to, int dim) {
  struct figure segment = blank(PATH, dim);
  segment.form = ISECT_SEGMENT;
  segment.p[0] = from;
  segment.p[1] = to;
  segment.direction = minus(to, from);
  segment.low = exact(0);
  segment.high = exact(same_vec(from, to) ? 0 : 1);
  return segment;
}

struct figure plane_figure(vec point, vec normal) {
  struct figure plane = blank(PLANE, 3);
  plane.p[0] = point;
  plane.normal = normal;
  return plane;
}

struct figure box_figure(vec low, vec high, int dim) {
  struct figure box = blank(BOX, dim);
  box.p[0] = low;
  box.p[1] = high;
  reserve_parts(&box, 2 * (size_t)dim);
  for (int i = 0; i < 2 * dim; i++)
    box.parts[i] = plane_figure(box.p[i % 2], axis_vec(i / 2, exact(i % 2 ? 1 : -1)));
  return box;
}

static struct figure path_of(isect_form form, int dim, const double *numbers) {
  vec first = exact_vec(numbers, dim), second = exact_vec(numbers + dim, dim);
  bool along = form == ISECT_RAY || form == ISECT_LINE_ALONG;
  struct figure path = segment_figure(first, along ? plus(first, second) : second, dim);
  if (form != ISECT_SEGMENT) path.high = NULL;
  if (!among(form, CAST_PATHS)) path.low = NULL;
  return path;
}

static struct figure plane_of(isect_form form, const double *numbers) {
  vec first = exact_vec(numbers, 3);
  if (form == ISECT_PLANE) return plane_figure(first, exact_vec(numbers + 3, 3));
  if (form == ISECT_PLANE_THROUGH) {
    vec u = minus(exact_vec(numbers + 3, 3), first), v = minus(exact_vec(numbers + 6, 3), first);
    return plane_figure(first, cross(u, v));
  }
  if (is_zero(first)) return plane_figure(first, first);
  return plane_figure(scaled(first, over(exact(-numbers[3]), dot(first, first))), first);
}

static struct figure triangle_of(int dim, const double *numbers) {
  struct figure triangle = blank(TRIANGLE, dim);
  vec *p = triangle.p;
  for (int i = 0; i < 3; i++, numbers += dim) p[i] = exact_vec(numbers, dim);
  triangle.normal = cross(minus(p[1], p[0]), minus(p[2], p[0]));
  reserve_parts(&triangle, 3);
  for (int i = 0; i < 3; i++) triangle.parts[i] = segment_figure(p[i], p[(i + 1) % 3], dim);
  return triangle;
}

static struct figure box_of(isect_form form, int dim, const double *numbers) {
  double low[3] = {0}, high[3] = {0};
  for (int axis = 0; axis < dim; axis++) {
    double a = numbers[axis], b = numbers[dim + axis] + (form == ISECT_RECT ? a : 0);
    low[axis] = a < b ? a : b;
    high[axis] = a < b ? b : a;
  }
  return box_figure(exact_vec(low, dim), exact_vec(high, dim), dim);
}

/* Makes a ball of a point, and a capsule of a segment. */
static void inflate(struct figure *core, num radius) {
  if (sign(radius) == 0) return;
  struct figure axis = *core;
  core->kind = core->kind == POINT || is_zero(core->direction) ? BALL : CAPSULE;
  core->radius = radius;
  if (core->kind == BALL) return;
  reserve_parts(core, 1);
  core->parts[0] = axis;
}

static struct figure fixed_size_of(isect_form form, int dim, const double *numbers) {
  struct figure figure = among(form, PATHS)       ? path_of(form, dim, numbers)
                         : among(form, PLANES)    ? plane_of(form, numbers)
                         : among(form, TRIANGLES) ? triangle_of(dim, numbers)
                         : among(form, BOXES)     ? box_of(form, dim, numbers)
                                                  : point_figure(exact_vec(numbers, dim), dim);
  if (form == ISECT_CAPSULE) figure = path_of(ISECT_SEGMENT, dim, numbers);
  if (among(form, ROUND_FORMS)) inflate(&figure, exact(numbers[number_count(form, dim) - 1]));
  figure.form = form;
  figure.given = numbers;
  return figure;
}

static void fill_edges(struct figure *polygon, const struct blueprint *blueprint) {
  const double *ring = blueprint->numbers;
  struct figure *edge = polygon->parts;
  for (size_t r = 0; r < blueprint->part_count; r++) {
    size_t size = blueprint->parts[r];
    for (size_t i = 0; i < size; i++)
      *edge++ =
          segment_figure(exact_vec(&ring[2 * i], 2), exact_vec(&ring[2 * ((i + 1) % size)], 2), 2);
    ring += 2 * size;
  }
}

static struct points points_of(const struct blueprint *blueprint) {
  struct points points = {0, scratch(blueprint->count, sizeof(vec))};
  for (size_t i = 0; i < blueprint->count; i += (size_t)blueprint->dim)
    add_distinct(&points, exact_vec(&blueprint->numbers[i], blueprint->dim));
  return points;
}

struct figure figure_of(const struct blueprint *blueprint) {
  isect_form form = blueprint->form;
  const double *numbers = blueprint->numbers;
  int dim = blueprint->dim;
  if (among(form, FIXED_SIZE)) return fixed_size_of(form, dim, numbers);
  if (form == ISECT_HULL) return hull_figure(points_of(blueprint), dim);
  struct figure figure = blank(POLYGON, dim);
  figure.form = form;
  if (form == ISECT_POLYGON) {
    reserve_parts(&figure, blueprint->count / 2);
    fill_edges(&figure, blueprint);
  } else if (form == ISECT_POLYLINE) {
    figure.kind = POLYLINE;
    reserve_parts(&figure, blueprint->count / (size_t)dim - 1);
    for (size_t i = 0; i < figure.part_count; i++)
      figure.parts[i] = fixed_size_of(ISECT_SEGMENT, dim, &numbers[i * (size_t)dim]);
  } else {
    figure.kind = form == ISECT_MESH ? MESH : CONVEX;
    reserve_parts(&figure, blueprint->count / 9);
    for (size_t i = 0; i < figure.part_count; i++) {
      isect_form part = form == ISECT_MESH ? ISECT_TRIANGLE : (isect_form)blueprint->parts[i];
      figure.parts[i] = fixed_size_of(part, 3, &numbers[9 * i]);
    }
  }
  return figure;
}

bool is_degenerate(const struct figure *figure) {
  for (size_t i = 0; figure->kind == CONVEX && i < figure->part_count; i++)
    if (is_zero(figure->parts[i].normal)) return true;
  return is_endless(figure) && is_zero(figure->kind == PLANE ? figure->normal : figure->direction);
}

bool is_endless(const struct figure *figure) {
  return figure->kind == PLANE || (figure->kind == PATH && !figure->high);
}

bool is_path(const struct figure *figure) { return among(figure->form, PATHS); }

vec point_at(const struct figure *path, num s) {
  return plus(path->p[0], scaled(path->direction, s));
}

num parameter_of(const struct figure *figure, vec p) {
  if (figure->kind != PATH || is_zero(figure->direction)) return exact(0);
  vec d = figure->direction;
  return over(dot(minus(p, figure->p[0]), d), dot(d, d));
}

bool in_range(const struct figure *path, num s) {
  return (!path->low || compare(s, path->low) >= 0) && (!path->high || compare(s, path->high) <= 0);
}

num height_above(const struct figure *plane, vec p) {
  return dot(plane->normal, minus(p, plane->p[0]));
}

/* Walks from a point of the first plane: within it to the second, then along both to the third. */
bool common_point(const struct figure *p, const struct figure *q, const struct figure *r,
                  vec *point) {
  vec along_both = cross(p->normal, q->normal), within_first = cross(p->normal, along_both);
  num rate = dot(r->normal, along_both);
  if (sign(rate) == 0) return false;
  num first_leg = over(height_above(q, p->p[0]), dot(q->normal, within_first));
  vec on_both = minus(p->p[0], scaled(within_first, first_leg));
  *point = minus(on_both, scaled(along_both, over(height_above(r, on_both), rate)));
  return true;
}

static bool path_contains(const struct figure *path, vec p) {
  if (is_zero(path->direction)) return same_vec(p, path->p[0]);
  return is_zero(cross(path->direction, minus(p, path->p[0]))) &&
         in_range(path, parameter_of(path, p));
}

static bool some_part_contains(const struct figure *figure, vec p) {
  for (size_t i = 0; i < figure->part_count; i++)
    if (contains(&figure->parts[i], p)) return true;
  return false;
}

static bool facet_contains(const struct figure *facet, vec p) {
  if (is_zero(facet->normal)) return some_part_contains(facet, p);
  if (sign(height_above(facet, p)) != 0) return false;
  for (size_t i = 0; i < facet->part_count; i++) {
    const struct figure *edge = &facet->parts[i];
    if (sign(dot(facet->normal, cross(edge->direction, minus(p, edge->p[0])))) < 0) return false;
  }
  return true;
}

/* Counts the edges above the point, on a vertical moved a hair to the right. */
static bool polygon_contains(const struct figure *polygon, vec p) {
  bool inside = false;
  for (size_t i = 0; i < polygon->part_count; i++) {
    const struct figure *edge = &polygon->parts[i];
    if ((compare(edge->p[0].at[0], p.at[0]) > 0) == (compare(edge->p[1].at[0], p.at[0]) > 0))
      continue;
    num s = over(sub(p.at[0], edge->p[0].at[0]), edge->direction.at[0]);
    if (compare(point_at(edge, s).at[1], p.at[1]) > 0) inside = !inside;
  }
  return inside || some_part_contains(polygon, p);
}

static bool behind_every_part(const struct figure *solid, vec p) {
  for (size_t i = 0; i < solid->part_count; i++)
    if (sign(height_above(&solid->parts[i], p)) > 0) return false;
  return true;
}

static bool round_contains(const struct figure *round, vec p) {
  vec nearest = round->p[0];
  num s = round->kind == CAPSULE ? parameter_of(&round->parts[0], p) : exact(0);
  if (sign(s) > 0)
    nearest = in_range(&round->parts[0], s) ? point_at(&round->parts[0], s) : round->p[1];
  vec offset = minus(p, nearest);
  return compare(dot(offset, offset), mul(round->radius, round->radius)) <= 0;
}

bool contains(const struct figure *figure, vec p) {
  size_t mark = pool_mark();
  bool inside;
  switch (figure->kind) {
  case POINT: inside = same_vec(p, figure->p[0]); break;
  case PATH: inside = path_contains(figure, p); break;
  case PLANE: inside = sign(height_above(figure, p)) == 0; break;
  case TRIANGLE:
  case FACET: inside = facet_contains(figure, p); break;
  case BALL:
  case CAPSULE: inside = round_contains(figure, p); break;
  case POLYGON: inside = polygon_contains(figure, p); break;
  case BOX:
  case POLYHEDRON:
  case CONVEX: inside = behind_every_part(figure, p); break;
  default: inside = some_part_contains(figure, p); break;
  }
  pool_release(mark);
  return inside;
}
