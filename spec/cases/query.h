/* One call of isect as plain data, and its results as a flat list of numbers. */
#ifndef SPEC_CASES_QUERY_H
#define SPEC_CASES_QUERY_H

#include "blueprint.h"

/* A point or vector that a call takes bare is a shape of the form ISECT_POINT here. */
enum query_kind {
  QUERY_DESCRIBE, /* the fields and faces, whether it is closed, and that copies are equal */
  QUERY_EQUAL,
  QUERY_BOUNDS,
  QUERY_VECTOR, /* length and direction */
  QUERY_PATH_AT,
  QUERY_PATH_DIRECTION,
  QUERY_PLANE_POINT,
  QUERY_PLANE_EQUATION,
  QUERY_VERTICES,
  QUERY_INTERSECT,
  QUERY_SEGMENTS,
  QUERY_PLANES,
  QUERY_THREE,
  QUERY_RELATE,
  QUERY_RELATE_THREE,
  QUERY_INTERSECTS,
  QUERY_SIDE,
  QUERY_CAST,
  QUERY_CLIP,
  QUERY_DISTANCE,
  QUERY_CLOSEST,
  QUERY_ENCLOSES,
  QUERY_SLICE,
  QUERY_FACES,
  QUERY_TRIANGLES,
  QUERY_BOX_MIDDLE,
  QUERY_BOX_SIZE,
  QUERY_MESH_ARRAYS,
  QUERY_PENETRATION, /* the kinds with a mover come last */
  QUERY_SWEEP,       /* the mover, the target and the motion */
  QUERY_KIND_COUNT
};

struct query {
  enum query_kind kind;
  struct blueprint shapes[3];
  double number; /* the tolerance, `from` or s */
  bool option; /* whether to ask for `parameters`, `planes` or `d`, ISECT_ANCHOR_NEAREST or nonzero
                */
};

struct signature {
  const char *name;
  int forms[3]; /* for each shape, those that the call takes in some pair; 0 if there is none */
};

extern const struct signature signatures[QUERY_KIND_COUNT];

static inline bool has_mover(enum query_kind kind) {
  return kind == QUERY_PENETRATION || kind == QUERY_SWEEP;
}

int shape_count(enum query_kind kind);
/* Whether the call takes this argument as numbers or a vector, not as a shape. */
bool is_bare(enum query_kind kind, int argument);
/* Whether the contract has an answer for these forms, whatever their dimensions. */
bool query_covered(const struct query *query);
void query_print(const struct query *query);

#endif
