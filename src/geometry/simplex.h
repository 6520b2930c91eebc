/* What the searches for the nearest points of two cores hand over.
 *
 * The differences a - b of the points of two cores are a convex set, whose point nearest to the
 * origin is their gap. That point lies in a simplex of at most four differences of corners, or
 * directions (Gilbert, Johnson and Keerthi, "A fast procedure for computing the distance between
 * complex objects in three-dimensional space"). */
#ifndef ISECT_GEOMETRY_SIMPLEX_H
#define ISECT_GEOMETRY_SIMPLEX_H

#include "outline.h"

/* In place of a corner: the direction of a ray or line, or its opposite. The other shape then has
 * NO_CORNER. */
enum { AHEAD = -1, BACK = -2, NO_CORNER = -3 };

/* After a corner of each shape: 1 if the first is at the end of its sweep. */
enum { LATE = 2 };

typedef struct {
  int corner[3];
} simplex_vertex;

/* The first shape has moved by a share of the motion; or is all that it covers on the whole way. */
typedef struct {
  isect_vec motion;
  double share;
  bool is_swept;
} travel;

/* The first vertex is no direction. If a shape is a plane, there is no other vertex and no travel,
 * and only the other shape's corner counts. */
typedef struct {
  const isect_shape *shapes[2];
  const travel *travel; /* or NULL */
  int count;
  simplex_vertex vertices[4];
} simplex;

static inline simplex simplex_at(const isect_shape *a, const isect_shape *b, simplex_vertex v) {
  return (simplex){{a, b}, NULL, 1, {v, v, v, v}};
}

static inline simplex first_corners(const isect_shape *a, const isect_shape *b) {
  return simplex_at(a, b, (simplex_vertex){{0, 0, 0}});
}

static inline bool is_direction(simplex_vertex v) { return v.corner[0] < 0; }

static inline simplex_vertex direction_vertex(int side, int direction) {
  return side == 0 ? (simplex_vertex){{direction, NO_CORNER}}
                   : (simplex_vertex){{NO_CORNER, direction}};
}

static inline bool has_vertex(const simplex *s, simplex_vertex v) {
  for (int i = 0; i < s->count; i++)
    if (memcmp(&s->vertices[i], &v, sizeof v) == 0) return true;
  return false;
}

/* The step on one shape from a simplex's first vertex to another: exactly `to` minus `from`. */
typedef struct {
  isect_vec from, to;
} simplex_step;

static inline simplex_step step_of(const simplex *s, int vertex, int side) {
  const isect_shape *shape = s->shapes[side];
  int corner = s->vertices[vertex].corner[side];
  if (corner == AHEAD) return (simplex_step){direction_base(shape), shape->p[1]};
  if (corner == BACK) return (simplex_step){shape->p[1], direction_base(shape)};
  isect_vec first = corner_at(shape, s->vertices[0].corner[side]);
  return (simplex_step){first, corner == NO_CORNER ? first : corner_at(shape, corner)};
}

/* What that step adds to the parameter, if the shape is a path. */
static inline int parameter_step(const simplex *s, int vertex, int side) {
  int corner = s->vertices[vertex].corner[side];
  return corner >= 0 ? corner - s->vertices[0].corner[side] : (corner == AHEAD) - (corner == BACK);
}

/* A bit for each axis on which the step moves. */
static inline int moving_axes(simplex_step step) {
  return (step.from.x != step.to.x) | (step.from.y != step.to.y) << 1 |
         (step.from.z != step.to.z) << 2;
}

enum { ENDLESS_TIE = 1 << 8 };

/* The end of an exact search. */
typedef struct {
  simplex simplex; /* it holds the origin, is within the tolerance, or is nearest */
  bool touching;   /* the cores are, or with a tolerance the shapes are within it */
  bool moved;      /* from the simplex that was proposed */
  /* Of each core that is apart, and no hull: a bit for each corner that is as far toward the other
   * as any, and ENDLESS_TIE for such a direction. */
  int ties[2];
} nearest_simplex;

/* The points of two cores that a simplex stands for. */
typedef struct {
  isect_vec point[2];
  double s[2];
  isect_vec toward; /* the unit vector from the first to the second, if that was asked for */
} witness;

/* How two round shapes stand, when the first has gone a share of its motion. */
typedef struct {
  int order;   /* of the gap between the cores, against the radii */
  bool closes; /* the gap narrows as the motion goes on; and only then: */
  wide step;   /* the further share at which that rate would bring it to the radii */
} closing_gap;

/* Where a motion takes a flat-sided mover into a flat-sided target: a simplex in the facet of their
 * differences through which the origin goes in. */
typedef struct {
  simplex facet;
  bool exists;     /* the line of the motion leads through the inside; and only then: */
  int start, end;  /* the order of the share at which it goes in, against 0 and against 1 */
  bool was_nudged; /* it may pass through the rim of the facet */
} portal;

typedef struct {
  double t;
  isect_vec point, normal;
  int level_corners[2]; /* of each shape, in the facet; only if that was asked for */
} portal_entry;

/* How far the first core must move along a unit normal to clear the second. */
typedef struct {
  bool exists;
  wide depth;
  isect_vec normal;
} core_overlap;

#endif
