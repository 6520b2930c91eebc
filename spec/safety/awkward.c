#include "awkward.h"

#include "../cases/harness.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

const char *const pattern_names[PATTERN_COUNT] = {"tiles", "a row", "all the same", "exponential",
                                                  "diagonals"};

isect_shape made(isect_form form, int dim, const double *numbers) {
  isect_shape shape;
  if (isect_make(&shape, form, dim, numbers) != ISECT_OK) abort();
  return shape;
}

static void lay_flat(double *triangle, double x, double y, double size) {
  memcpy(triangle, (double[]){x, y, 0, x + size, y, 0, x, y + size, 0}, 9 * sizeof *triangle);
}

static void lay(double *triangle, enum pattern pattern, double i, double n) {
  double side = ceil(sqrt(n)), size = exp2(1000 * i / n - 500);
  switch (pattern) {
  case TILES: lay_flat(triangle, fmod(i, side), floor(i / side), 0.5); break;
  case ROW: lay_flat(triangle, i, 0, 0.5); break;
  case ALL_THE_SAME: lay_flat(triangle, 0.1, 0.2, 0.7); break;
  case EXPONENTIAL: lay_flat(triangle, size, size, size * (exp2(500 / n) - 1)); break;
  default: memcpy(triangle, (double[]){i, 0, 0, i + 0.25, 0, 0, i + n, n, n}, 9 * sizeof *triangle);
  }
}

double *awkward_triangles(enum pattern pattern, size_t count) {
  double *numbers = allocate(9 * count, sizeof *numbers);
  for (size_t i = 0; i < count; i++) lay(numbers + 9 * i, pattern, (double)i, (double)count);
  return numbers;
}

isect_shape ray_onto(const double *triangle) {
  return made(ISECT_RAY, 3, (double[]){triangle[0], triangle[1], 1, 0, 0, -1});
}

void planes_through_apex(isect_shape *planes, size_t count) {
  for (size_t i = 0; i < count; i++) {
    double angle = 2 * acos(-1) * (double)i / (double)count;
    planes[i] = made(ISECT_PLANE, 3, (double[]){APEX.x, APEX.y, APEX.z, cos(angle), sin(angle), 1});
  }
}
