#include "layouts.h"

static void set_room(struct arena *arena, double low, double high) {
  arena->low = (isect_vec){low, low, arena->dim == 3 ? low : 0};
  arena->high = (isect_vec){high, high, arena->dim == 3 ? high : 0};
  arena->is_closed = true;
}

/* In 2D each is a rect, whose far side is rounded again. */
static void add_tile(struct arena *arena, isect_vec cell) {
  const isect_vec rect[2] = {in_arena(arena, cell), {arena->scale, arena->scale, 0}};
  if (arena->dim == 2)
    add_shape(arena, shape_through(ISECT_RECT, 2, rect, 2, 0));
  else
    add_laid_out(arena, ISECT_BOX, (isect_vec[]){cell, along(cell, 1, (isect_vec){1, 1, 1})}, 2, 0);
}

static void add_tiles(struct arena *arena, struct random *random) {
  int side = arena->dim == 2 ? 14 : 6, layers = arena->dim == 2 ? 1 : side;
  for (int i = 0; i < side * side * layers; i++) {
    int x = i % side, y = i / side % side, z = i / side / side;
    bool is_rim = x % (side - 1) == 0 || y % (side - 1) == 0 || (layers > 1 && z % (side - 1) == 0);
    if (is_rim || one_in(random, 4)) add_tile(arena, (isect_vec){x, y, z});
  }
  set_room(arena, 1, side - 1);
  arena->is_on_grid = arena->scale == 16 || arena->scale == 1;
}

static void add_corridors(struct arena *arena, struct random *random) {
  add_tiles(arena, random);
  arena->is_tight = true;
}

static void add_walls_of_room(struct arena *arena, double half) {
  for (int axis = 0; axis < arena->dim; axis++)
    for (int side = -1; side <= 1; side += 2) {
      isect_vec corners[2] = {{-half, -half, -half}, {half, half, half}};
      *part_of(&corners[0], axis) = *part_of(&corners[1], axis) = side * half;
      add_laid_out(arena, arena->dim == 2 ? ISECT_SEGMENT : ISECT_BOX, corners, 2, 0);
    }
  set_room(arena, -half, half);
}

enum { PIECES = 6 };

/* A wall from `start` by `step`, and in 3D by `rise`, in pieces that rounding leaves uneven. */
static void add_pieces(struct arena *arena, isect_vec start, isect_vec step, isect_vec rise,
                       bool as_one) {
  static const int square[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
  isect_vec points[6 * PIECES * PIECES];
  int count = arena->dim == 2 ? PIECES + 1 : 6 * PIECES * PIECES;
  for (int i = 0; i < count; i++) {
    int across = arena->dim == 2 ? i : i / 6 % PIECES + square[i % 6][0];
    int up = arena->dim == 2 ? 0 : i / 6 / PIECES + square[i % 6][1];
    points[i] = along(along(start, (double)across / PIECES, step), (double)up / PIECES, rise);
  }
  if (as_one)
    add_laid_out(arena, arena->dim == 2 ? ISECT_POLYLINE : ISECT_MESH, points, (size_t)count, 0);
  for (int i = 0; !as_one && i + 1 < count; i += arena->dim == 2 ? 1 : 3)
    add_laid_out(arena, arena->dim == 2 ? ISECT_SEGMENT : ISECT_TRIANGLE, points + i,
                 (size_t)arena->dim, 0);
}

static void add_slants(struct arena *arena, struct random *random) {
  add_walls_of_room(arena, 5);
  for (int i = 0; i < 4; i++) {
    isect_vec start = stretched(6, random_arrow(random, arena->dim));
    isect_vec step = along(stretched(6, random_arrow(random, arena->dim)), -1, start);
    isect_vec rise = stretched(6, random_arrow(random, arena->dim));
    add_pieces(arena, start, step, rise, one_in(random, 2));
  }
}

void add_wedge(struct arena *arena, struct random *random, double angle) {
  double length = 2 / tan(angle / 2), turn = random_in(random, 0, 2 * HALF_TURN);
  isect_vec tip = {0, 0, 0}, middle = {length, random_signed(random), 0}, points[6 * 6];
  int sides = arena->dim == 2 ? 2 : random_between(random, 3, 6), count = 0;
  for (int i = 0; i < sides; i++) {
    isect_vec rim[2];
    for (int j = 0; j < 2; j++) {
      double around = 2 * HALF_TURN * ((i + j) % sides) / sides + (arena->dim == 2 ? 0 : turn);
      rim[j] = along(middle, 2, (isect_vec){0, cos(around), arena->dim == 2 ? 0 : sin(around)});
    }
    const isect_vec faces[6] = {tip, rim[0], rim[1], middle, rim[1], rim[0]};
    for (int j = 0; j < 6; j++) points[count++] = faces[j];
  }
  points[3] = arena->dim == 2 ? tip : points[3];
  add_laid_out(arena, arena->dim == 2 ? ISECT_POLYLINE : ISECT_MESH, points,
               arena->dim == 2 ? 4 : (size_t)count, 0);
  double wide = arena->dim == 3 ? 0.2 : 0;
  arena->low = along(stretched(0.7, middle), -1, (isect_vec){0, 0.2, wide});
  arena->high = along(stretched(0.7, middle), 1, (isect_vec){0.1, 0.2, wide});
  arena->size = 0.5;
}

static void add_wedges(struct arena *arena, struct random *random) {
  add_wedge(arena, random,
            HALF_TURN / 180 * pow(10, one_in(random, 3) ? -1 : random_in(random, -1, 1.8)));
}

static void add_crowd(struct arena *arena, struct random *random) {
  add_walls_of_room(arena, arena->dim == 2 ? 3 : 1.7);
  arena->crowd = random_between(random, 6, 12);
}

static void add_clutter(struct arena *arena, struct random *random) {
  static const struct {
    isect_form form;
    size_t points;
  } kinds[] = {{ISECT_POINT, 1},  {ISECT_SEGMENT, 2},      {ISECT_TRIANGLE, 3},
               {ISECT_BOX, 2},    {ISECT_CAPSULE, 2},      {ISECT_HULL, 7},
               {ISECT_CIRCLE, 1}, {ISECT_POLYGON, 6},      {ISECT_RAY_THROUGH, 2},
               {ISECT_LINE, 2},   {ISECT_PLANE_THROUGH, 3}};
  add_walls_of_room(arena, 4);
  for (int i = 0; i < 10 * arena->dim; i++) {
    int kind = random_between(random, 0, i < 2 ? 8 + arena->dim - 1 : 7);
    isect_form form = kinds[kind].form;
    if (arena->dim == 3)
      form = form == ISECT_CIRCLE ? ISECT_SPHERE : form == ISECT_POLYGON ? ISECT_MESH : form;
    isect_vec middle = stretched(4, random_arrow(random, arena->dim)), points[7];
    for (size_t j = 0; j < kinds[kind].points; j++)
      points[j] = along(middle, 1, random_arrow(random, arena->dim));
    add_laid_out(arena, form, points, kinds[kind].points, random_in(random, 0.1, 0.7));
  }
}

enum { HILL_SIDE = 12 };

/* Ramps, level stretches and steps, as one polygon or mesh. */
static void add_hills(struct arena *arena, struct random *random) {
  static const int square[6][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 0}, {1, 1}, {0, 1}};
  double heights[HILL_SIDE + 1][HILL_SIDE + 1];
  isect_vec points[6 * HILL_SIDE * HILL_SIDE];
  for (int x = 0; x <= HILL_SIDE; x++)
    for (int z = 0; z <= HILL_SIDE; z++)
      heights[x][z] = one_in(random, 2) ? -2 : random_in(random, -2.6, -1.4);
  size_t count = 0;
  for (int i = 0; arena->dim == 3 && i < 6 * HILL_SIDE * HILL_SIDE; i++) {
    int x = i / 6 % HILL_SIDE + square[i % 6][0], z = i / 6 / HILL_SIDE + square[i % 6][1];
    points[count++] = (isect_vec){x / 2.0 - 3, heights[x][z], z / 2.0 - 3};
  }
  for (int x = 0; arena->dim == 2 && x <= HILL_SIDE; x++) {
    points[count++] = (isect_vec){x / 2.0 - 3, heights[x][0], 0};
    points[count++] = (isect_vec){x / 2.0 - 3, heights[x][x % 2], 0};
  }
  for (int side = 1; arena->dim == 2 && side >= -1; side -= 2)
    points[count++] = (isect_vec){3 * side, -4, 0};
  add_laid_out(arena, arena->dim == 2 ? ISECT_POLYGON : ISECT_MESH, points, count, 0);
  add_walls_of_room(arena, 3);
  arena->low.y = -1;
  arena->is_closed = false;
}

/* A ring of short walls, which a fast mover follows round. */
static void add_bowl(struct arena *arena, struct random *random) {
  enum { MOST = 40 };
  int count = random_between(random, 5, arena->dim == 2 ? MOST : 12);
  isect_vec rim[MOST + 1], faces[6 * MOST];
  for (int i = 0; i <= count; i++) {
    double around = 2 * HALF_TURN * (i % count) / count;
    rim[i] = arena->dim == 2 ? (isect_vec){4 * cos(around), 4 * sin(around), 0}
                             : (isect_vec){4 * cos(around), 0, 4 * sin(around)};
  }
  for (int i = 0; i < 6 * count; i++)
    faces[i] = i % 3 == 2 ? (isect_vec){0, i % 6 == 2 ? 3 : -3, 0} : rim[i / 6 + i % 3];
  add_laid_out(arena, arena->dim == 2 ? ISECT_POLYLINE : ISECT_MESH, arena->dim == 2 ? rim : faces,
               (size_t)(arena->dim == 2 ? count + 1 : 6 * count), 0);
  set_room(arena, -0.7, 0.7);
  arena->is_closed = false;
}

void lay_out(struct arena *arena, struct random *random, int layout) {
  static const struct {
    const char *name;
    void (*build)(struct arena *arena, struct random *random);
  } layouts[LAYOUT_COUNT] = {{"tiles", add_tiles},   {"corridors", add_corridors},
                             {"slants", add_slants}, {"wedges", add_wedges},
                             {"crowds", add_crowd},  {"clutter", add_clutter},
                             {"hills", add_hills},   {"bowls", add_bowl}};
  static const double scales[] = {1, 1, 16, 16, 0.1, 0.1, 37.3};
  int dim = random_between(random, 2, 3);
  double scale = scales[random_between(random, 0, 6)], offset = one_in(random, 4) ? 1e9 : 0;
  if (one_in(random, 24)) scale = one_in(random, 2) ? 1e-200 : 1e200, offset = 0;
  open_arena(arena, layouts[layout].name, dim, scale, offset);
  layouts[layout].build(arena, random);
}
