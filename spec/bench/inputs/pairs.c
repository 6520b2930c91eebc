#include "pairs.h"
#include "../reference/plain_shortlist.h"
#include "dice.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

/* Enough that a branch predictor cannot learn the outcomes. */
enum { QUERY_COUNT = 65536, WALL_HEIGHT = 128 };

/* The shapes of a row in order, a letter each: a segment in 2D or 3D, plane, ray, triangle, box. */
static const char *const layouts[] = {
    [SEGMENTS_2] = "22",    [SEGMENTS_3] = "33",    [SEGMENT_PLANE] = "3p", [TWO_PLANES] = "pp",
    [THREE_PLANES] = "ppp", [TRIANGLE_TEST] = "rt", [TRIANGLE_CAST] = "rt", [BOX_TEST] = "rb",
    [BOX_CAST] = "rb",      [DISTANCE_2] = "22",    [DISTANCE_3] = "33"};

const char *family_name(family kind) {
  static const char *const names[] = {"random", "grid",   "tenths", "t-junctions",
                                      "level",  "rivers", "aimed",  "edges"};
  return names[kind];
}

static size_t width_of(char shape) {
  if (shape == '2' || shape == 'p') return 4;
  return shape == 't' ? 9 : 6;
}

static bool same_point(const double *a, const double *b, size_t dim) {
  for (size_t k = 0; k < dim; k++)
    if (a[k] != b[k]) return false;
  return true;
}

/* CGAL takes no degenerate shapes. A triangle's test is exact on the grid, where it matters. */
static bool degenerate(char shape, const double *n) {
  static const double zero[3] = {0};
  if (shape == 'p') return same_point(n, zero, 3);
  if (shape == 'b') return n[0] == n[3] || n[1] == n[4] || n[2] == n[5];
  if (shape != 't') return same_point(n, n + width_of(shape) / 2, width_of(shape) / 2);
  for (int i = 0, j = 2; i < 3; j = i++)
    if ((n[3 + i] - n[i]) * (n[6 + j] - n[j]) != (n[3 + j] - n[j]) * (n[6 + i] - n[i]))
      return false;
  return true;
}

static void swap(double *a, double *b, size_t count) {
  for (size_t k = 0; k < count; k++) {
    double first = a[k];
    a[k] = b[k];
    b[k] = first;
  }
}

/* A ray is still two points here. */
static void fill_shape(char shape, family kind, double *n) {
  do {
    for (size_t k = 0; k < width_of(shape); k++) {
      if (kind != FAMILY_GRID && kind != FAMILY_TENTHS) {
        n[k] = dice_between(-100, 100);
        continue;
      }
      n[k] = (double)dice_below(16) - (shape == 'p' ? 8 : 0);
      if (kind == FAMILY_TENTHS) n[k] /= 10;
    }
  } while (degenerate(shape, n));
  for (int k = 0; k < 3 && shape == 'b'; k++)
    if (n[k] > n[3 + k]) swap(n + k, n + 3 + k, 1);
}

static void blend(const double *a, const double *b, size_t count, double *between) {
  double s = dice_between(0, 1);
  for (size_t k = 0; k < count; k++) between[k] = a[k] + s * (b[k] - a[k]);
}

/* A segment ends on the other shape, two planes are parallel, or three share a line: each as nearly
 * as a program that computed it in doubles would get. */
static void make_junction(const char *layout, double *row) {
  if (strcmp(layout, "ppp") == 0) {
    blend(row, row + 4, 4, row + 8);
  } else if (strcmp(layout, "pp") == 0) {
    blend(row, (double[3]){0}, 3, row + 4);
  } else if (strcmp(layout, "3p") == 0) {
    row[9] = -(row[6] * row[3] + row[7] * row[4] + row[8] * row[5]);
  } else {
    size_t dim = width_of(layout[0]) / 2;
    blend(row, row + dim, dim, row + 3 * dim);
  }
}

static void aim(char shape, family kind, const double *target, double point[3]) {
  if (shape == 't') {
    double u = dice_between(-0.25, 1), v = dice_between(-0.25, 1);
    for (int k = 0; k < 3; k++)
      point[k] = target[k] + u * (target[3 + k] - target[k]) + v * (target[6 + k] - target[k]);
    size_t edge = dice_below(3);
    if (kind == FAMILY_EDGES) blend(target + 3 * edge, target + 3 * ((edge + 1) % 3), 3, point);
    return;
  }
  size_t along = dice_below(3);
  for (size_t k = 0; k < 3; k++) {
    double low = target[k], high = target[3 + k],
           margin = kind == FAMILY_AIMED ? (high - low) / 4 : 0;
    point[k] = dice_between(low - margin, high + margin);
    if (kind == FAMILY_EDGES && k != along) point[k] = dice_below(2) ? low : high;
  }
}

/* CGAL keeps a ray as two points. On multiples of 2^-43 their difference is exact, so that it gets
 * the same ray as those that keep a direction. */
static void finish_ray(double ray[6]) {
  for (int k = 0; k < 6; k++) ray[k] = round(ray[k] * 0x1p43) * 0x1p-43;
  for (int k = 0; k < 3; k++) ray[3 + k] -= ray[k];
}

static void generate_row(const char *layout, family kind, double *row) {
  double *next = row;
  for (const char *shape = layout; *shape; next += width_of(*shape++))
    fill_shape(*shape, kind, next);
  if (kind == FAMILY_T_JUNCTIONS) make_junction(layout, row);
  if (kind == FAMILY_AIMED || kind == FAMILY_EDGES) aim(layout[1], kind, row + 6, row + 3);
  if (layout[0] == 'r') finish_ray(row);
}

/* In 3D a wall is its foot or the upright plane that it stands in. */
static void raise_wall(char shape, const double w[4], double *n) {
  double foot[6] = {w[0], w[1], 0, w[2], w[3], 0};
  double plane[4] = {w[3] - w[1], w[0] - w[2], 0, w[2] * w[1] - w[0] * w[3]};
  memcpy(n, shape == '2' ? w : shape == '3' ? foot : plane, width_of(shape) * sizeof *n);
}

/* There are fewer such pairs than queries, so they repeat, in random order and either way round. */
static void pick_neighbours(const char *layout, rows these, rows those, double reach,
                            rows queries) {
  size_t(*pairs)[2] = allocate(queries.count, sizeof *pairs), seen = 0;
  shortlist list = shortlist_of_rows(those, 2);
  for (size_t i = 0; i < these.count; i++) {
    shortlist_touching(&list, bounds_widened(bounds_of(row_at(these, i), 2, 2), reach));
    for (size_t f = 0; f < list.found_count; f++) {
      size_t j = list.found[f];
      if (these.numbers == those.numbers && j <= i) continue;
      if (degenerate('2', row_at(these, i)) || degenerate('2', row_at(those, j))) continue;
      size_t slot = seen < queries.count ? seen : dice_below(seen + 1);
      seen++;
      if (slot < queries.count) memcpy(pairs[slot], (size_t[]){i, j}, sizeof *pairs);
    }
  }
  for (size_t i = 0; i < queries.count; i++) {
    const size_t *pair = pairs[dice_below(seen < queries.count ? seen : queries.count)];
    double walls[2][4], *next = row_at(queries, i);
    memcpy(walls[0], row_at(these, pair[0]), sizeof walls[0]);
    memcpy(walls[1], row_at(those, pair[1]), sizeof walls[1]);
    if (dice_below(2)) swap(walls[0], walls[1], 4);
    for (int k = 0; k < 2; next += width_of(layout[k++])) {
      if (dice_below(2)) swap(walls[k], walls[k] + 2, 2);
      raise_wall(layout[k], walls[k], next);
    }
    if (layout[2]) memcpy(next, (double[]){0, 0, -1, WALL_HEIGHT}, 4 * sizeof *next); /* ceiling */
  }
  shortlist_free(&list);
  free(pairs);
}

workload pair_workload(pair_query query, family kind) {
  const char *layout = layouts[query];
  size_t width = 0;
  for (const char *shape = layout; *shape; shape++) width += width_of(*shape);
  workload work = {
      .name = family_name(kind), .query = query, .queries = new_rows(QUERY_COUNT, width)};

  rows these = {0}, borders = {0};
  if (kind == FAMILY_LEVEL) these = level_walls();
  if (kind == FAMILY_RIVERS) {
    these = map_rivers();
    borders = map_borders();
  }
  dice_seed(work.name);
  if (kind == FAMILY_LEVEL)
    pick_neighbours(layout, these, these, 32, work.queries);
  else if (kind == FAMILY_RIVERS)
    pick_neighbours(layout, these, borders, 0, work.queries);
  else
    for (size_t i = 0; i < QUERY_COUNT; i++) generate_row(layout, kind, row_at(work.queries, i));
  free(these.numbers);
  free(borders.numbers);
  return work;
}
