/* No ray gets out of a closed mesh at a vertex or an edge, and every slice of it closes.
 * A case is one mesh: a cube with a grid on each side, flat or with its vertices pushed outward. */
#include "../cases/harness.h"
#include "../cases/world.h"
#include "../oracle/check.h"
#include "in_turn.h"
#include "number/hooks.h"

#include <string.h>

enum { HALF = 3, SIDE = 2 * HALF, FACES = 12 * SIDE * SIDE, CORNERS = 3 * FACES, SLICES = 30 };

struct lump {
  const struct world *world;
  uint64_t number, bumps; /* the seed of the bumps, or 0 for none */
  double corners[CORNERS][3];
  isect_shape mesh;
};

/* Vertices move only along their line from the middle, so the middle stays inside. */
static void place(const struct lump *lump, const int lattice[3], double *point) {
  int name = ((lattice[0] + HALF) * 32 + lattice[1] + HALF) * 32 + lattice[2] + HALF;
  struct random random = random_for(lump->bumps, (uint64_t)name);
  double push = lump->bumps ? 96 + 32 * random_signed(&random) : 64;
  for (int axis = 0; axis < 3; axis++)
    point[axis] = lump->world->offset + lattice[axis] * push * lump->world->scale;
}

static isect_status build(struct lump *lump) {
  static const int square[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
  for (int i = 0; i < CORNERS; i++) {
    int cell = i / 6 % (SIDE * SIDE), side = i / 6 / (SIDE * SIDE), axis = side / 2, lattice[3];
    lattice[axis] = side % 2 ? HALF : -HALF;
    lattice[(axis + 1) % 3] = cell / SIDE + square[i % 6][0] - HALF;
    lattice[(axis + 2) % 3] = cell % SIDE + square[i % 6][1] - HALF;
    place(lump, lattice, lump->corners[i]);
  }
  return isect_make_mesh(&lump->mesh, (const double *)lump->corners, CORNERS, NULL, FACES, NULL);
}

static isect_vec vec_of(const double *xyz) { return (isect_vec){xyz[0], xyz[1], xyz[2]}; }

/* In a cube so small that no bump or dent reaches it. */
static void pick_inside(const struct lump *lump, struct random *random, double *point) {
  for (int axis = 0; axis < 3; axis++) {
    double along = one_in(random, 2) ? random_between(random, -1, 1) : random_signed(random);
    point[axis] = lump->world->offset + along * 64 * lump->world->scale;
  }
}

static bool is_stopped(const struct lump *lump, isect_form form, const double *from,
                       const double *toward) {
  double ends[6] = {from[0], from[1], from[2], toward[0], toward[1], toward[2]};
  isect_shape path;
  isect_hit hit;
  return isect_make(&path, form, 3, ends) == ISECT_OK &&
         isect_cast(&path, &lump->mesh, 0, &hit) == ISECT_OK &&
         isect_intersects(&path, &lump->mesh, 0) == ISECT_OK;
}

static void try_corner(const struct lump *lump, struct random *random, int index) {
  const double *corner = lump->corners[index];
  const double *next = lump->corners[index - index % 3 + (index + 1) % 3];
  double inside[3], on_edge[3], outside[3];
  pick_inside(lump, random, inside);
  for (int axis = 0; axis < 3; axis++) {
    on_edge[axis] = (corner[axis] + next[axis]) / 2;
    outside[axis] = corner[axis] + 2 * (corner[axis] - lump->world->offset);
  }
  uint64_t number = lump->number;
  fails(is_stopped(lump, ISECT_RAY_THROUGH, inside, corner), "ray at a vertex", number);
  fails(is_stopped(lump, ISECT_SEGMENT, inside, corner), "segment to a vertex", number);
  fails(is_stopped(lump, ISECT_RAY_THROUGH, inside, on_edge), "ray at an edge", number);
  fails(isect_mesh_encloses(&lump->mesh, vec_of(inside)) == ISECT_OK, "inside", number);
  fails(isect_mesh_encloses(&lump->mesh, vec_of(corner)) == ISECT_OK, "on a vertex", number);
  fails(isect_mesh_encloses(&lump->mesh, vec_of(outside)) == ISECT_MISS, "outside", number);
}

static bool slice_closes(const struct lump *lump, const isect_shape *plane, bool must_cut) {
  isect_list points = {0}, sizes = {0};
  bool closes = isect_mesh_slice(&lump->mesh, plane, &points, &sizes) == ISECT_OK &&
                (sizes.count > 0 || !must_cut);
  size_t used = 0;
  for (size_t i = 0; closes && i < sizes.count; i++) {
    const isect_vec *loop = (isect_vec *)points.items + used;
    size_t size = ((size_t *)sizes.items)[i];
    used += size;
    closes = size >= 2 && used <= points.count && same_point(loop[0], loop[size - 1]);
  }
  closes = closes && used == points.count;
  isect_list_free(&points);
  isect_list_free(&sizes);
  return closes;
}

/* Along a face, through three vertices, or through two and a point inside. */
static void try_slice(const struct lump *lump, struct random *random, int style) {
  double through[3][3];
  int face = random_between(random, 0, FACES - 1);
  for (int i = 0; i < 3; i++) {
    int corner = style == 0 ? 3 * face + i : random_between(random, 0, CORNERS - 1);
    memcpy(through[i], lump->corners[corner], sizeof through[i]);
  }
  if (style == 2) pick_inside(lump, random, through[0]);
  isect_shape plane;
  if (isect_make(&plane, ISECT_PLANE_THROUGH, 3, (const double *)through) == ISECT_OK)
    fails(slice_closes(lump, &plane, style == 2), "slice", lump->number);
}

int main(int argc, char **argv) {
  static struct lump lump;
  struct options options = read_options(argc, argv, (uint64_t)WORLD_COUNT * 2);
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    lump.number = i;
    lump.world = &worlds[i % WORLD_COUNT];
    lump.bumps = i / WORLD_COUNT % 2 ? random_bits(&random) : 0;
    if (options.only && strcmp(options.only, lump.world->name) != 0) continue;
    fails(build(&lump) == ISECT_OK && isect_closed(&lump.mesh), "closed", i);
    /* Near the smallest doubles every face goes to the exact tier, so take only a sample. */
    int stride = lump.world->scale < 1e-200 ? 17 : 1;
    for (int corner = 0; corner < CORNERS; corner += stride) {
      isect_hooks.processor = random_between(&random, 0, PROCESSOR_COUNT - 1);
      try_corner(&lump, &random, corner);
    }
    for (int slice = 0; slice < SLICES; slice++) try_slice(&lump, &random, slice % 3);
    isect_free(&lump.mesh);
  }
  return finish("watertight");
}
