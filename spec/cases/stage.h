/* Two shapes on either side of a floor, as games have them: flush, parallel, corner on edge, or
 * just their radii and a gap apart. Their points lie on a grid, which may be turned and far away.
 */
#ifndef SPEC_CASES_STAGE_H
#define SPEC_CASES_STAGE_H

#include "random.h"

struct stage {
  int dim;
  double axes[3][3]; /* the first is up; all have the length `stretch`, exactly or to rounding */
  double stretch;
  double origin[3];
  double cell; /* this and all lengths below are in units of `stretch` */
  double gap;
  bool loose; /* whether points leave the grid along the floor */
  /* Of the shape that is being made: */
  int side;        /* -1 below the floor, 1 above it, 0 before the first shape */
  double steps[3]; /* of its grid, along each axis */
  double radius;
  double tilt; /* its rise along the second axis */
};

/* Its cell is about `scale`. */
struct stage random_stage(struct random *random, int dim, double scale);
/* Readies the stage for the next shape, on the other side. */
void stage_turn(struct stage *stage, struct random *random, bool is_round);

/* Each writes three numbers, which may have overflowed. */
void stage_point(const struct stage *stage, struct random *random, double *point);
/* A few steps along an axis; the first leads away from the floor. */
void stage_edge(const struct stage *stage, struct random *random, int axis, double *edge);

#endif
