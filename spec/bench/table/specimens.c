#include "specimens.h"
#include "../inputs/dice.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct arrow {
  double x, y, z;
} arrow;

static const arrow origin = {0, 0, 0};

static arrow scaled(arrow a, double s) { return (arrow){a.x * s, a.y * s, a.z * s}; }
static arrow sum(arrow a, arrow b) { return (arrow){a.x + b.x, a.y + b.y, a.z + b.z}; }
static double dot(arrow a, arrow b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
static arrow unit(arrow a) { return scaled(a, 1 / sqrt(dot(a, a))); }
static arrow load(const double at[3]) { return (arrow){at[0], at[1], at[2]}; }
static void store(arrow a, double at[3]) { at[0] = a.x, at[1] = a.y, at[2] = a.z; }
static void add_point(specimen *shape, arrow p) { store(p, shape->points[shape->point_count++]); }
static bool one_in(size_t count) { return dice_below(count) == 0; }
static double whole(int low, int high) { return low + (int)dice_below((size_t)(high - low) + 1); }
static int hull_corners(int dim) { return dim == 2 ? 8 : MAX_CORNERS; }

static arrow cross(arrow a, arrow b) {
  return (arrow){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static arrow any_direction(int dim) {
  for (;;) {
    double at[3] = {0};
    for (int k = 0; k < dim; k++) at[k] = dice_between(-1, 1);
    arrow a = load(at);
    if (dot(a, a) <= 1 && dot(a, a) > 0.01) return unit(a);
  }
}

/* Its near face is on x = 0, and its sides spread by `slope`. `axes` turns it. */
static void add_frustum(specimen *shape, const arrow axes[3], double width, double depth,
                        double slope) {
  for (int i = 0; i < 8; i++) {
    double x = i & 4 ? depth : 0, half = width + slope * x;
    arrow across =
        sum(scaled(axes[1], i & 2 ? half : -half), scaled(axes[2], i & 1 ? half : -half));
    add_point(shape, sum(scaled(axes[0], x), across));
  }
  for (int i = 0; i < CONVEX_SIDES; i++) {
    arrow normal = scaled(axes[i / 2], i % 2 ? 1 : -1);
    store(load(shape->points[i % 2 ? 7 : 0]), shape->sides[i][0]);
    store(i < 2 ? normal : sum(normal, scaled(axes[0], -slope)), shape->sides[i][1]);
  }
}

/* ---- Random ---------------------------------------------------------------------------------- */

static void add_random_frustum(specimen *shape) {
  arrow x = any_direction(3), y = unit(cross(x, any_direction(3)));
  double width = dice_between(0.3, 0.6), depth = dice_between(1, 2);
  add_frustum(shape, (arrow[]){x, y, cross(x, y)}, width, depth, dice_between(0.1, 0.5));
}

/* Its corners surround the origin. */
static void add_random_triangle(specimen *shape, int dim, double size) {
  arrow p = scaled(any_direction(dim), size), q;
  do q = scaled(any_direction(dim), size);
  while (fabs(dot(p, q) / (size * size) + 0.4) > 0.45);
  add_point(shape, p);
  add_point(shape, q);
  add_point(shape, scaled(sum(p, q), -dice_between(0.6, 1.2)));
}

specimen random_specimen(shape_kind kind, int dim, bool aimed) {
  specimen shape = {0};
  double size = dice_between(0.6, 1.4), back = aimed ? dice_between(2, 4) : 1;
  arrow along = scaled(any_direction(dim), size);
  if (kind == KIND_BALL || kind == KIND_CAPSULE) shape.radius = size * dice_between(0.4, 0.8);
  switch (kind) {
  case KIND_POINT:
  case KIND_BALL: add_point(&shape, origin); break;
  case KIND_TRIANGLE: add_random_triangle(&shape, dim, size); break;
  case KIND_BOX:
    for (int k = 0; k < dim; k++) {
      shape.points[1][k] = dice_between(0.3, 1);
      shape.points[0][k] = -shape.points[1][k];
    }
    shape.point_count = 2;
    break;
  case KIND_HULL:
    while (shape.point_count < hull_corners(dim))
      add_point(&shape, scaled(any_direction(dim), size));
    break;
  case KIND_CONVEX: add_random_frustum(&shape); break;
  default:
    add_point(&shape, kind == KIND_PLANE ? origin : scaled(along, -back));
    add_point(&shape, along);
  }
  return shape;
}

/* ---- Resting --------------------------------------------------------------------------------- */

static double any_length(bool on_grid) { return on_grid ? whole(1, 4) : dice_between(0.4, 1.5); }

/* Half of them run along an axis, so that many edges are parallel. */
static arrow along_floor(int dim, bool on_grid) {
  double at[3] = {0};
  for (int k = 1; k < dim; k++) {
    at[k] = on_grid ? whole(1, 2) : dice_between(0.3, 1);
    if (one_in(2)) at[k] = -at[k];
  }
  if (dim == 3 && one_in(2)) at[1 + dice_below(2)] = 0;
  return load(at);
}

static arrow off_floor(int dim, bool on_grid) {
  arrow a = one_in(4) ? origin : along_floor(dim, on_grid);
  a.x = any_length(on_grid);
  return a;
}

static bool are_parallel(arrow a, arrow b) { return dot(cross(a, b), cross(a, b)) < 0.01; }

static void add_resting_path(specimen *shape, shape_kind kind, int dim, bool on_grid, bool aimed) {
  bool lying = kind == KIND_LINE || one_in(2);
  arrow along = lying ? along_floor(dim, on_grid) : off_floor(dim, on_grid);
  double from = lying ? -whole(0, 2) : 0, to = whole(1, 2);
  if (aimed) {
    along = scaled(along, -1);
    from = -whole(2, 4);
    to = whole(0, 1);
  }
  add_point(shape, scaled(along, from));
  add_point(shape, kind == KIND_RAY ? along : scaled(along, to));
}

static void add_resting_triangle(specimen *shape, int dim, bool on_grid) {
  size_t on_floor = 1 + dice_below((size_t)dim), first = dice_below(3);
  arrow u, v;
  do {
    u = on_floor > 1 ? along_floor(dim, on_grid) : off_floor(dim, on_grid);
    v = on_floor > 2 ? along_floor(dim, on_grid) : off_floor(dim, on_grid);
  } while (are_parallel(u, v));
  arrow corners[3] = {u, v, on_floor > 2 ? scaled(sum(u, v), -1) : origin};
  if (on_floor == 2) corners[2] = scaled(u, -whole(0, 2));
  for (size_t i = 0; i < 3; i++) add_point(shape, corners[(first + i) % 3]);
}

static bool has_point(const specimen *shape, arrow p) {
  for (int i = 0; i < shape->point_count; i++) {
    const double *q = shape->points[i];
    if (q[0] == p.x && q[1] == p.y && q[2] == p.z) return true;
  }
  return false;
}

/* Some of the 12 whole points of x^2 + y^2 = 50, or of the 48 of x^2 + y^2 + z^2 = 14. */
static void add_grid_corners(specimen *shape, int dim) {
  static const double sizes[][3] = {{1, 7, 0}, {7, 1, 0}, {5, 5, 0}, {1, 2, 3}, {1, 3, 2},
                                    {2, 1, 3}, {2, 3, 1}, {3, 1, 2}, {3, 2, 1}};
  while (shape->point_count < hull_corners(dim)) {
    double at[3];
    memcpy(at, sizes[dim == 2 ? dice_below(3) : 3 + dice_below(6)], sizeof at);
    for (int k = 0; k < dim; k++) at[k] *= one_in(2) ? -1 : 1;
    if (!has_point(shape, load(at))) add_point(shape, load(at));
  }
}

/* On a sphere, with up to two (in 3D, four) of them level at the bottom. */
static void add_flush_corners(specimen *shape, int dim) {
  double size = dice_between(0.6, 1.4);
  int level = (int)whole(1, 2 * dim - 2);
  for (int i = 0; i < level; i++) {
    arrow around = dim == 3 ? any_direction(2) : (arrow){i ? -1 : 1, 0, 0};
    add_point(shape, scaled((arrow){-0.8, 0.6 * around.x, 0.6 * around.y}, size));
  }
  while (shape->point_count < hull_corners(dim)) {
    arrow p = any_direction(dim);
    if (p.x > -0.7) add_point(shape, scaled(p, size));
  }
}

/* The origin goes midway between two lowest corners or, if that is off the grid, to one of them. */
static void stand_on_floor(specimen *shape, bool on_grid) {
  arrow first = load(shape->points[0]), last = first;
  for (int i = 1; i < shape->point_count; i++) {
    if (shape->points[i][0] < first.x) first = load(shape->points[i]);
    if (shape->points[i][0] == first.x) last = load(shape->points[i]);
  }
  arrow foot = scaled(sum(first, last), 0.5);
  if (on_grid && (foot.y != floor(foot.y) || foot.z != floor(foot.z))) foot = first;
  for (int i = 0; i < shape->point_count; i++)
    store(sum(load(shape->points[i]), scaled(foot, -1)), shape->points[i]);
}

static void add_resting_frustum(specimen *shape, bool on_grid) {
  static const arrow axes[3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  double width = any_length(on_grid), depth = any_length(on_grid);
  add_frustum(shape, axes, width, depth, on_grid ? whole(0, 1) : dice_between(0, 0.5));
}

specimen resting_specimen(shape_kind kind, int dim, bool on_grid, bool aimed) {
  specimen shape = {0};
  switch (kind) {
  case KIND_POINT:
  case KIND_BALL: add_point(&shape, origin); break;
  case KIND_PLANE:
    add_point(&shape, along_floor(dim, on_grid));
    add_point(&shape, (arrow){1, 0, 0});
    break;
  case KIND_TRIANGLE: add_resting_triangle(&shape, dim, on_grid); break;
  case KIND_BOX:
    for (int k = 0; k < dim; k++) {
      shape.points[0][k] = k == 0 ? 0 : on_grid ? -whole(0, 3) : -any_length(false);
      shape.points[1][k] = any_length(on_grid);
    }
    shape.point_count = 2;
    break;
  case KIND_HULL:
    (on_grid ? add_grid_corners : add_flush_corners)(&shape, dim);
    stand_on_floor(&shape, on_grid);
    break;
  case KIND_CONVEX: add_resting_frustum(&shape, on_grid); break;
  default: add_resting_path(&shape, kind, dim, on_grid, aimed);
  }
  if (kind == KIND_BALL || kind == KIND_CAPSULE) {
    shape.radius = on_grid ? whole(1, 3) : dice_between(0.3, 1);
    for (int i = 0; i < shape.point_count; i++) shape.points[i][0] += shape.radius;
  }
  return shape;
}

/* ---- Placing --------------------------------------------------------------------------------- */

static void place(double at[3], int dim, int axis, double sign, const double offset[3]) {
  const double local[3] = {sign * at[0], at[1], at[2]};
  for (int k = 0; k < 3; k++)
    if (k < dim) at[(axis + k) % dim] = local[k] + offset[(axis + k) % dim];
}

static int by_first_number(const void *a, const void *b) {
  double x = *(const double *)a, y = *(const double *)b;
  return (x > y) - (x < y);
}

static void sort_counter_clockwise(specimen *shape) {
  arrow middle = origin;
  double sorted[MAX_CORNERS][3];
  int count = shape->point_count;
  for (int i = 0; i < count; i++) middle = sum(middle, scaled(load(shape->points[i]), 1.0 / count));
  for (int i = 0; i < count; i++) {
    arrow p = load(shape->points[i]);
    store((arrow){atan2(p.y - middle.y, p.x - middle.x), p.x, p.y}, sorted[i]);
  }
  qsort(sorted, (size_t)count, sizeof *sorted, by_first_number);
  for (int i = 0; i < count; i++) store((arrow){sorted[i][1], sorted[i][2], 0}, shape->points[i]);
}

void place_specimen(specimen *shape, shape_kind kind, int dim, int axis, double sign,
                    const double offset[3]) {
  static const double no_offset[3] = {0};
  for (int i = 0; i < shape->point_count; i++) {
    bool is_vector = i == 1 && (kind == KIND_RAY || kind == KIND_PLANE);
    place(shape->points[i], dim, axis, sign, is_vector ? no_offset : offset);
  }
  for (int i = 0; kind == KIND_CONVEX && i < CONVEX_SIDES; i++) {
    place(shape->sides[i][0], dim, axis, sign, offset);
    place(shape->sides[i][1], dim, axis, sign, no_offset);
  }
  if (kind == KIND_BOX && sign < 0) {
    double high = shape->points[0][axis];
    shape->points[0][axis] = shape->points[1][axis];
    shape->points[1][axis] = high;
  }
  if (kind == KIND_HULL && dim == 2) sort_counter_clockwise(shape);
}

void ends_of(const specimen *path, shape_kind kind, double ends[2][3]) {
  arrow p = load(path->points[0]), q = load(path->points[1]);
  if (is_endless_kind(kind)) {
    arrow reach = scaled(unit(kind == KIND_RAY ? q : sum(q, scaled(p, -1))), STAND_IN_REACH);
    q = sum(p, reach);
    if (kind == KIND_LINE) p = sum(p, scaled(reach, -1));
  }
  store(p, ends[0]);
  store(q, ends[1]);
}
