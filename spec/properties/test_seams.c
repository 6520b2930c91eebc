/* A flat or slanted surface in pieces gives the normal of the whole, to movers that land right on
 * its seams and corners. All numbers are small and whole, or halves, so the ties are exact. */
#include "../cases/blueprint.h"
#include "../cases/harness.h"
#include "../cases/shapes.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CELLS = 8, MOST_PIECES = 2 * CELLS * CELLS, DROPS = 40 };
enum build { ONE_SHAPE, FLAT_PIECES, TILES, BUILD_COUNT };

/* The first row is up. The rows are at right angles, and each has the length at the end. */
static const struct slope {
  int dim;
  double axes[3][3], length;
} slopes[] = {{2, {{0, -8, 0}, {8, 0, 0}}, 8},
              {2, {{-6, 8, 0}, {8, 6, 0}}, 10},
              {3, {{0, 8, 0}, {8, 0, 0}, {0, 0, 8}}, 8},
              {3, {{0, 6, 8}, {10, 0, 0}, {0, 8, -6}}, 10},
              {3, {{2, 3, 6}, {3, -6, 2}, {6, 2, -3}}, 7}};

struct surface {
  const struct slope *slope;
  enum build build;
  isect_scene *scene;
  int count;
  isect_shape shapes[MOST_PIECES];
};

static double *put_point(const struct slope *slope, double up, double u, double v, double *point) {
  for (int axis = 0; axis < slope->dim; axis++)
    *point++ = up * slope->axes[0][axis] + u * slope->axes[1][axis] + v * slope->axes[2][axis];
  return point;
}

static void add_piece(struct surface *surface, isect_status status) {
  isect_id id;
  if (status != ISECT_OK ||
      isect_scene_add(surface->scene, &surface->shapes[surface->count++], 1, &id) != ISECT_OK)
    abort();
}

static void add_tile(struct surface *surface, int u, int v) {
  const struct slope *slope = surface->slope;
  isect_shape *shape = &surface->shapes[surface->count];
  double numbers[24], *end = numbers;
  int corners = 1 << slope->dim;
  bool is_box = slope->length == 8;
  for (int i = 0; i < corners; i += is_box ? corners - 1 : 1)
    end = put_point(slope, -(i & 1), u + (i >> 1 & 1), v + (i >> 2), end);
  add_piece(surface, is_box ? isect_make(shape, ISECT_BOX, slope->dim, numbers)
                            : isect_make_hull(shape, slope->dim, numbers, (size_t)corners, NULL));
}

/* A segment, or two triangles on either diagonal. */
static double *put_cell(struct random *random, const struct slope *slope, int u, int v,
                        double *end) {
  static const int corners[] = {0, 1, 3, 0, 3, 2};
  int flip = one_in(random, 2);
  for (int i = 0; i < (slope->dim == 2 ? 2 : 6); i++)
    end = put_point(slope, 0, u + ((corners[i] & 1) ^ flip), v + (corners[i] >> 1), end);
  return end;
}

/* The cells come in a scattered order, so that any of those at a seam may be the first. */
static void build_surface(struct random *random, struct surface *surface) {
  static double numbers[9 * MOST_PIECES];
  int dim = surface->slope->dim, cells = dim == 2 ? CELLS : CELLS * CELLS;
  int stride = 2 * random_between(random, 0, cells / 2 - 1) + 1;
  double *end = numbers;
  for (int i = 0; i < cells; i++) {
    int u = i * stride % CELLS - CELLS / 2, v = i * stride % cells / CELLS - CELLS / 2;
    if (surface->build == TILES)
      add_tile(surface, u, v);
    else
      end = put_cell(random, surface->slope, u, v, end);
  }
  for (const double *piece = numbers; surface->build == FLAT_PIECES && piece < end;
       piece += (ptrdiff_t)dim * dim)
    add_piece(surface, isect_make(&surface->shapes[surface->count],
                                  dim == 2 ? ISECT_SEGMENT : ISECT_TRIANGLE, dim, piece));
  size_t points = (size_t)(end - numbers) / (size_t)dim;
  if (surface->build == ONE_SHAPE)
    add_piece(surface,
              dim == 2 ? isect_make_polyline(surface->shapes, 2, numbers, points, NULL)
                       : isect_make_mesh(surface->shapes, numbers, points, NULL, points / 3, NULL));
}

static double height_of(const struct slope *slope, int axis, const double *point) {
  double height = 0;
  for (int i = 0; i < slope->dim; i++) height += slope->axes[axis][i] * point[i];
  return height;
}

/* `lowest` gets its lowest corner, or the lowest point of its core. */
static void draw_mover(struct random *random, const struct slope *slope, struct blueprint *mover,
                       double *lowest) {
  int dim = slope->dim;
  int forms = dim == 2 ? MOVERS & ~(1 << ISECT_RECT) : MOVERS & ~TRIANGLES;
  *mover =
      (struct blueprint){.form = random_form(random, forms & forms_of_dimension(dim)), .dim = dim};
  mover->count = mover->form == ISECT_HULL ? 5 * (size_t)dim : number_count(mover->form, dim);
  double *numbers = mover->numbers;
  for (size_t i = 0; i < mover->count; i++) numbers[i] = 2 * random_between(random, -2, 2);
  if (among(mover->form, ROUND_FORMS)) numbers[mover->count - 1] = slope->length / 2;
  memcpy(lowest, numbers, 3 * sizeof *lowest);
  for (size_t i = (size_t)dim; i + (size_t)dim <= mover->count; i += (size_t)dim)
    if (height_of(slope, 0, &numbers[i]) < height_of(slope, 0, lowest))
      memcpy(lowest, &numbers[i], 3 * sizeof *lowest);
  for (int axis = 0; mover->form == ISECT_BOX && axis < dim; axis++)
    lowest[axis] = (slope->axes[0][axis] > 0 ? fmin : fmax)(numbers[axis], numbers[dim + axis]);
}

/* A tip that leans away from a tile meets its top and its buried side alike, and only the tiles
 * that it does not penetrate could tell which is which. */
static bool leans_over_its_tip(const struct slope *slope, const struct blueprint *mover,
                               const double *tip) {
  if (!among(mover->form, TRIANGLES | HULLS)) return false;
  for (int way = 2; way < 2 * slope->dim; way++) {
    int level = 0, behind = 0, axis = way / 2;
    for (size_t i = 0; i < mover->count; i += (size_t)slope->dim) {
      double side = height_of(slope, axis, &mover->numbers[i]) - height_of(slope, axis, tip);
      level += side == 0 && height_of(slope, 0, &mover->numbers[i]) > height_of(slope, 0, tip);
      behind += way % 2 ? side < 0 : side > 0;
    }
    if (behind == 0 && level == 0) return true;
  }
  return false;
}

static void try_drop(struct random *random, const struct surface *surface, uint64_t number) {
  static struct blueprint blueprint;
  const struct slope *slope = surface->slope;
  double lowest[3], landing[3], step[3] = {0}, u = random_between(random, -2, 2) / 2.0;
  draw_mover(random, slope, &blueprint, lowest);
  if (surface->build == TILES && leans_over_its_tip(slope, &blueprint, lowest)) return;
  bool is_round = among(blueprint.form, ROUND_FORMS);
  put_point(slope, is_round ? 0.5 : 0, u, random_between(random, -2, 2) / 2.0, landing);
  while (height_of(slope, 0, step) >= 0)
    for (int axis = 0; axis < slope->dim; axis++) step[axis] = random_between(random, -4, 4);
  int back = random_between(random, 0, 2);
  for (size_t i = 0; i < blueprint.count - is_round; i++) {
    size_t axis = i % (size_t)slope->dim;
    blueprint.numbers[i] += landing[axis] - lowest[axis] - back * step[axis];
  }
  isect_shape mover;
  isect_scene_hit first = {0};
  if (blueprint_build(&blueprint, &mover) != ISECT_OK) abort();
  isect_vec motion = {3 * step[0], 3 * step[1], 3 * step[2]};
  isect_status status = isect_scene_sweep(surface->scene, &mover, motion, NULL, &first);
  isect_free(&mover);
  if (status == ISECT_DEGENERATE) return;
  bool right = status == ISECT_OK && fabs(first.hit.t - back / 3.0) <= (is_round ? 0x1p-40 : 0);
  const double normal[] = {first.hit.normal.x, first.hit.normal.y, first.hit.normal.z};
  for (int axis = 0; right && axis < 3; axis++)
    right = fabs(normal[axis] - slope->axes[0][axis] / slope->length) <= 0x1p-40;
  if (!fails(right, "a seam", number)) return;
  printf("  slope %d, build %d, motion %g %g %g, normal %g %g %g\n", (int)(slope - slopes),
         surface->build, motion.x, motion.y, motion.z, normal[0], normal[1], normal[2]);
  blueprint_print(&blueprint);
}

int main(int argc, char **argv) {
  enum { SLOPE_COUNT = sizeof slopes / sizeof *slopes };
  static struct surface surface;
  struct options options = read_options(argc, argv, 300);
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    surface = (struct surface){.slope = &slopes[i % SLOPE_COUNT],
                               .build = (enum build)(i % BUILD_COUNT),
                               .scene = isect_scene_new(NULL)};
    build_surface(&random, &surface);
    for (int drop = 0; drop < DROPS; drop++) try_drop(&random, &surface, i);
    isect_scene_free(surface.scene);
    while (surface.count > 0) isect_free(&surface.shapes[--surface.count]);
  }
  return finish("seams");
}
