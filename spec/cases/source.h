/* A source of hard points. It remembers what it gave, and builds later points on earlier ones, so
 * that the shapes of a case touch, overlap and just miss far more often than by chance. */
#ifndef SPEC_CASES_SOURCE_H
#define SPEC_CASES_SOURCE_H

#include "stage.h"

enum number_family {
  SMALL_GRID,
  GRID,
  TENTHS,
  UNIFORM,
  WIDE_INTEGERS, /* sums are exact and products are not */
  FAR_AWAY,
  TIES,      /* neighbouring doubles, so that a midpoint is a rounding tie */
  NEAR_TIES, /* the same, with a few tiny numbers to tip the tie */
  SUBNORMAL,
  NEAR_OVERFLOW,
  SPREAD_EXPONENTS,
  ANY_EXPONENTS,
  FAMILY_COUNT
};

enum layout { SCATTERED, RELATED, COLLINEAR, COPLANAR, AXIS_ALIGNED, LAYOUT_COUNT };

enum { REMEMBERED = 12 };

struct source {
  struct random *random;
  int dim;
  enum number_family family;
  enum layout layout;
  double scale;
  double shift[3];           /* added to every fresh point */
  bool shaky;                /* whether some coordinates move by a unit in the last place */
  const struct stage *stage; /* where fresh points come from, if not from the family */
  int given;
  double points[REMEMBERED][3];
};

struct source random_source(struct random *random, int dim);

/* Each writes `dim` finite numbers. */
void next_point(struct source *source, double *point);
/* Never zero, and often aimed from `origin` at another point. */
void next_direction(struct source *source, const double *origin, double *direction);
/* Never zero, and often that of a plane through `origin` and two other points. 3D only. */
void next_normal(struct source *source, const double *origin, double *normal);

/* Not negative, and often the distance from `origin` to another point. */
double next_length(struct source *source, const double *origin);
double next_radius(struct source *source, const double *center);
/* An edge of a slanted box with a corner at `origin`; it may be zero. */
void next_edge(struct source *source, const double *origin, int axis, double *edge);

#endif
