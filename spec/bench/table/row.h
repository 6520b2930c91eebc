/* A row of the table of pairs: its question, its inputs, and those who answer. For C and C++. */
#ifndef BENCH_TABLE_ROW_H
#define BENCH_TABLE_ROW_H

#include "../basics.h"

#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum shape_kind {
  KIND_POINT,
  KIND_SEGMENT,
  KIND_RAY,
  KIND_LINE,
  KIND_PLANE,
  KIND_TRIANGLE,
  KIND_BOX,
  KIND_BALL,
  KIND_CAPSULE,
  KIND_HULL,
  KIND_CONVEX,
  KIND_COUNT
} shape_kind;

/* ASK_WITHIN is `intersects` with a tolerance. */
typedef enum asking {
  ASK_INTERSECTS,
  ASK_WITHIN,
  ASK_DISTANCE,
  ASK_CLOSEST,
  ASK_CAST,
  ASK_COUNT
} asking;

typedef enum input_family { INPUT_RANDOM, INPUT_GRID, INPUT_FLUSH, INPUT_COUNT } input_family;

typedef struct row {
  asking ask;
  int dim;
  input_family input;
  shape_kind kinds[2];
} row;

#ifdef __cplusplus
#define CONSTANT_FUNCTION constexpr
#else
#define CONSTANT_FUNCTION static inline
#endif

/* Each unordered pair once, but a cast has its path first. Planes and convexes are 3D. */
CONSTANT_FUNCTION bool is_in_table(asking ask, int dim, shape_kind a, shape_kind b) {
  if (dim == 2 && (a == KIND_PLANE || b == KIND_PLANE || b == KIND_CONVEX)) return false;
  if (ask == ASK_CAST) return a == KIND_SEGMENT || a == KIND_RAY;
  return a <= b && (ask == ASK_INTERSECTS || b != KIND_CONVEX);
}

enum { MAX_CORNERS = 16, MAX_SIDES = 2 * MAX_CORNERS - 4, CONVEX_SIDES = 6 };

/* A shape as plain numbers. A ray or plane has its point and then its vector, a box its minimum and
 * maximum, and a hull or convex its corners, counter-clockwise in 2D. */
typedef struct specimen {
  int point_count;
  double points[MAX_CORNERS][3], radius;
  double sides[CONVEX_SIDES][2][3]; /* of a convex: a point and the outward normal */
} specimen;

typedef struct pairing {
  uint16_t a, b;
} pairing;

typedef struct inputs {
  row of;
  double tolerance;
  specimen *shapes[2];
  size_t shape_count; /* on each side */
  pairing *pairs;
  size_t pair_count;
} inputs;

/* What contenders are compared by: a decision, and a distance or t. What is not asked for is 0. */
typedef struct outcome {
  bool yes;
  double value;
} outcome;

typedef struct player {
  const char *name;
  /* Builds the library's own objects. Not timed. */
  void *(*prepare)(const inputs *given);
  /* Asks about the pairs from `first` up to `end`. `outcomes` is NULL when it is timed. */
  void (*run)(void *state, size_t first, size_t end, outcome *outcomes);
  void (*release)(void *state);
} player;

player isect_player(void);
/* It has no name if the row has no usual formula. */
player formula_player(const row *which);
player box2d_player(void);
player fcl_player(bool with_libccd);

/* A library gets a ray or line as a segment, and a plane as a square, that reach this far. */
#define STAND_IN_REACH 64.0
static inline bool is_endless_kind(shape_kind kind) {
  return kind == KIND_RAY || kind == KIND_LINE || kind == KIND_PLANE;
}
/* The ends of a segment, of a capsule's axis, or of the stand-in for a ray or line. */
void ends_of(const specimen *path, shape_kind kind, double ends[2][3]);

#ifdef __cplusplus
}
#endif

#endif
