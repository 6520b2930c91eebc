/* The corners and faces of hulls and convexes, by trying every pair or triple. */
#ifndef SPEC_ORACLE_POLYTOPE_H
#define SPEC_ORACLE_POLYTOPE_H

#include "figure.h"

/* There must be room for it. */
void add_distinct(struct points *points, vec p);
struct points points_in_plane(struct points points, const struct figure *plane);

/* Of one or more distinct points: a POINT, PATH, FACET or POLYHEDRON. */
struct figure hull_figure(struct points points, int dim);
/* Of points in a plane with this normal. Fewer than three parts mean that it has no area. */
struct figure facet_figure(struct points points, vec normal, int dim);

struct points corners_of(const struct figure *convex);
/* A convex with a corner is unbounded just if it has an endless edge. */
bool has_endless_edge(const struct figure *convex);
/* Whether a convex has a point in common with a plane or another convex. */
bool share_a_point(const struct figure *convex, const struct figure *other);

#endif
