#include "stage.h"

#include <string.h>

/* The matrix of a quaternion of whole numbers has whole numbers, and rows of a whole length. */
static void turn_axes(struct stage *stage, struct random *random) {
  double q[4] = {1, 0, 0, 0};
  bool turned = one_in(random, 2);
  int most = one_in(random, 3) ? 1000 : 2;
  for (int i = 0; turned && i < 4; i++)
    if (stage->dim == 3 || i % 3 == 0) q[i] = random_between(random, i == 0 ? 1 : -most, most);
  double w = q[0], x = q[1], y = q[2], z = q[3], length = w * w + x * x + y * y + z * z;
  double rows[3][3] = {{length - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)},
                       {2 * (x * y + w * z), length - 2 * (x * x + z * z), 2 * (y * z - w * x)},
                       {2 * (x * z - w * y), 2 * (y * z + w * x), length - 2 * (x * x + y * y)}};
  bool normalized = one_in(random, most > 2 ? 1 : 3);
  int up = random_between(random, 0, stage->dim - 1);
  for (int i = 0; i < stage->dim; i++)
    for (int j = 0; j < stage->dim; j++)
      stage->axes[i][j] = rows[(up + i) % stage->dim][j] / (normalized ? length : 1);
  stage->stretch = normalized ? 1 : length;
}

struct stage random_stage(struct random *random, int dim, double scale) {
  static const double cells[] = {1, 1, 0.25, 16, 0.1};
  struct stage stage = {.dim = dim, .cell = scale * cells[random_between(random, 0, 4)]};
  turn_axes(&stage, random);
  double reach = one_in(random, 3) ? power_of_two(random_between(random, 8, 40)) : 1;
  for (int axis = 0; axis < dim; axis++)
    stage.origin[axis] = stage.cell * reach * random_between(random, -9, 9);
  if (one_in(random, 2)) stage.gap = stage.cell * random_between(random, -1, 6) / 4;
  if (one_in(random, 4)) stage.gap *= power_of_two(-random_between(random, 10, 50));
  stage.loose = one_in(random, 4);
  return stage;
}

void stage_turn(struct stage *stage, struct random *random, bool is_round) {
  if (stage->side == 0) stage->side = one_in(random, 2) ? 1 : -1;
  stage->side = -stage->side;
  double size = one_in(random, 6) ? power_of_two(random_between(random, -20, 30)) : 1;
  for (int axis = 0; axis < 3; axis++) stage->steps[axis] = stage->cell * size;
  if (one_in(random, 6)) {
    double thinness = power_of_two(-random_between(random, 10, 50));
    stage->steps[random_between(random, 0, stage->dim - 1)] *= thinness;
  }
  stage->radius = is_round ? stage->cell * size * random_between(random, 0, 8) / 4 : 0;
  stage->tilt = one_in(random, 8) ? power_of_two(-random_between(random, 15, 55)) : 0;
}

static void add_along(const struct stage *stage, int axis, double length, double *point) {
  for (int i = 0; i < stage->dim; i++) point[i] += length * stage->axes[axis][i];
}

void stage_point(const struct stage *stage, struct random *random, double *point) {
  double height = stage->radius + (stage->side > 0 ? stage->gap : 0);
  /* Both shapes come to the middle of the floor now and then, whatever their sizes. */
  bool in_middle = one_in(random, 5);
  if (!in_middle && one_in(random, 2)) height += stage->steps[0] * random_between(random, 1, 3);
  memset(point, 0, 3 * sizeof *point);
  for (int axis = 1; !in_middle && axis < stage->dim; axis++) {
    double steps = stage->loose ? 3 * random_signed(random) : random_between(random, -2, 2);
    add_along(stage, axis, steps * stage->steps[axis], point);
    if (axis == 1) height += stage->tilt * steps * stage->steps[axis];
  }
  add_along(stage, 0, stage->side * height, point);
  for (int i = 0; i < stage->dim; i++) point[i] += stage->origin[i];
}

void stage_edge(const struct stage *stage, struct random *random, int axis, double *edge) {
  int way = axis == 0 ? stage->side : one_in(random, 2) ? 1 : -1;
  memset(edge, 0, 3 * sizeof *edge);
  add_along(stage, axis, way * stage->steps[axis] * random_between(random, 1, 4), edge);
}
