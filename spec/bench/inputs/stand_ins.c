#include "stand_ins.h"
#include "data.h"
#include "dice.h"

#include <math.h>
#include <string.h>

enum { CELLS = 80, CELL_SIZE = 64, CHAIN_LINKS = 50, RIVER_CHAINS = 500, BORDER_CHAINS = 400 };

static const double full_turn = 6.283185307179586;

/* Walls between neighbouring nodes of an integer grid; about one in nine is diagonal. */
rows generate_walls(void) {
  static const double steps[3][2] = {{1, 0}, {0, 1}, {1, 1}}, chances[3] = {0.5, 0.5, 0.12};
  dice_seed("walls");
  rows walls = new_rows((size_t)3 * CELLS * CELLS, 4);
  walls.count = 0;
  for (int x = 0; x < CELLS; x++)
    for (int y = 0; y < CELLS; y++)
      for (int way = 0; way < 3; way++) {
        if (dice_between(0, 1) > chances[way]) continue;
        double ends[4] = {x, y, x + steps[way][0], y + steps[way][1]};
        for (int k = 0; k < 4; k++) row_at(walls, walls.count)[k] = CELL_SIZE * ends[k];
        walls.count++;
      }
  return walls;
}

rows generate_things(void) {
  dice_seed("things");
  rows things = new_rows(700, 2);
  for (size_t i = 0; i < 2 * things.count; i++)
    things.numbers[i] = floor(dice_between(0, CELLS * CELL_SIZE));
  return things;
}

static rows generate_chains(const char *seed, size_t chain_count) {
  dice_seed(seed);
  rows links = new_rows(chain_count * CHAIN_LINKS, 4);
  double at[2] = {0}, heading = 0;
  for (size_t i = 0; i < links.count; i++) {
    if (i % CHAIN_LINKS == 0) {
      at[0] = dice_between(-180, 180);
      at[1] = dice_between(-60, 70);
      heading = dice_between(0, full_turn);
    }
    memcpy(row_at(links, i), at, sizeof at);
    heading += dice_between(-1, 1);
    at[0] += 0.15 * cos(heading);
    at[1] += 0.15 * sin(heading);
    memcpy(row_at(links, i) + 2, at, sizeof at);
  }
  return links;
}

rows generate_rivers(void) { return generate_chains("rivers", RIVER_CHAINS); }

/* Some borders follow a river, a few roundings away from it, as they do on a real map. */
rows generate_borders(void) {
  rows borders = generate_chains("borders", BORDER_CHAINS);
  workload map = {.shapes = generate_rivers()};
  for (size_t i = 0; i < (size_t)20 * CHAIN_LINKS * 4; i++)
    borders.numbers[i] = map.shapes.numbers[i] + dice_between(-1e-13, 1e-13);
  workload_free(&map);
  return borders;
}

/* Ragged rings: a few large ones, and many islands. */
workload generate_countries(void) {
  enum { RINGS = 1600, LARGE_RINGS = 100, LARGE_SIZE = 700, SMALL_SIZE = 20 };
  dice_seed("countries");
  workload map = {.shapes =
                      new_rows(LARGE_RINGS * LARGE_SIZE + (RINGS - LARGE_RINGS) * SMALL_SIZE, 2),
                  .ring_sizes = allocate(RINGS, sizeof(size_t)),
                  .ring_count = RINGS};
  double *xy = map.shapes.numbers;
  for (size_t ring = 0; ring < RINGS; ring++) {
    size_t size = map.ring_sizes[ring] = ring < LARGE_RINGS ? LARGE_SIZE : SMALL_SIZE;
    double x = dice_between(-170, 170), y = dice_between(-80, 80);
    for (size_t i = 0; i < size; i++, xy += 2) {
      double angle = full_turn * (double)i / (double)size;
      double radius = (double)size / 80 * (1 + 0.3 * sin(5 * angle)) + dice_between(-0.1, 0.1);
      xy[0] = x + radius * cos(angle);
      xy[1] = y + radius * sin(angle);
    }
  }
  return map;
}

/* A closed, bumpy surface. */
workload generate_torus(size_t face_count) {
  size_t side = (size_t)sqrt((double)face_count / 2);
  workload mesh = {.shapes = new_rows(side * side, 3),
                   .faces = allocate(6 * side * side, sizeof(uint32_t)),
                   .face_count = 2 * side * side};
  for (size_t i = 0; i < side; i++)
    for (size_t j = 0; j < side; j++) {
      double around = full_turn * (double)i / (double)side;
      double across = full_turn * (double)j / (double)side;
      double tube = 0.4 + 0.08 * sin(7 * around) * sin(4 * across);
      size_t here = i * side + j, next_i = (i + 1) % side * side, next_j = (j + 1) % side;
      double *vertex = row_at(mesh.shapes, here);
      vertex[0] = (1 + tube * cos(across)) * cos(around);
      vertex[1] = (1 + tube * cos(across)) * sin(around);
      vertex[2] = tube * sin(across);
      size_t corners[6] = {here, next_i + j,      next_i + next_j,
                           here, next_i + next_j, i * side + next_j};
      for (size_t k = 0; k < 6; k++) mesh.faces[6 * here + k] = (uint32_t)corners[k];
    }
  return mesh;
}
