/* Shapes in exact numbers, and which points they contain. */
#ifndef SPEC_ORACLE_FIGURE_H
#define SPEC_ORACLE_FIGURE_H

#include "../cases/blueprint.h"
#include "rational.h"

/* A FACET is a convex polygon, in 2D or 3D: a flat hull, or a face of a POLYHEDRON. */
enum figure_kind {
  POINT,
  PATH,
  PLANE,
  TRIANGLE,
  BOX,
  BALL,
  CAPSULE,
  FACET,
  POLYHEDRON,
  POLYLINE,
  POLYGON,
  CONVEX,
  MESH
};

struct points {
  size_t count;
  vec *items;
};

struct figure {
  enum figure_kind kind; /* what it acts as: a ball of radius 0 is a POINT, a thin hull a PATH */
  int dim;
  isect_form form;
  const double *given;   /* the numbers of a shape of fixed size */
  vec p[3];              /* p[0] is a point of anything of fixed size; a box runs from it to p[1] */
  vec direction;         /* of a path */
  num low, high;         /* a path's range of parameters; NULL where it is endless */
  vec normal;            /* of a plane, triangle or facet, not rescaled; zero for a flat triangle */
  num radius;            /* 0 for anything but a ball or capsule */
  struct points corners; /* of a hull, from the least; a facet's run counter-clockwise */
  size_t part_count;
  struct figure
      *parts; /* edges, faces, a capsule's axis, or the outward planes of a box or convex */
};

/* The numbers must be finite. They may be degenerate: see is_degenerate. */
struct figure figure_of(const struct blueprint *blueprint);
struct figure point_figure(vec p, int dim);
struct figure segment_figure(vec from, vec to, int dim);
struct figure plane_figure(vec point, vec normal);
struct figure box_figure(vec low, vec high, int dim);

/* Whether a direction or normal that the shape needs is zero. */
bool is_degenerate(const struct figure *figure);
bool is_endless(const struct figure *figure);
/* A capsule or hull that acts as a segment is none. */
bool is_path(const struct figure *figure);

vec point_at(const struct figure *path, num s);
/* The parameter of the foot of `p`; 0 if the figure is no path or has no length. */
num parameter_of(const struct figure *figure, vec p);
bool in_range(const struct figure *path, num s);
/* Positive in front of the plane of a plane or triangle. */
num height_above(const struct figure *plane, vec p);
/* False unless the planes meet in just one point. */
bool common_point(const struct figure *p, const struct figure *q, const struct figure *r,
                  vec *point);

bool contains(const struct figure *figure, vec p);

#endif
