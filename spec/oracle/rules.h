/* The contract, query by query. Each function adds what it asks for to `expected`. Those that take
 * the answer do so because several would be right. */
#ifndef SPEC_ORACLE_RULES_H
#define SPEC_ORACLE_RULES_H

#include "axes.h"
#include "expected.h"
#include "spans.h"

/* expect_accessors.c */
void expect_description(struct expected *expected, const struct figure *figure);
bool defined_alike(const struct figure *a, const struct figure *b);
void expect_direction(struct expected *expected, const struct figure *path);
void expect_plane_equation(struct expected *expected, const struct figure *plane, bool with_d);
void expect_bounds(struct expected *expected, const struct figure *figure,
                   const struct answer *answer);
void expect_box_size(struct expected *expected, const struct figure *box);

/* expect_polytope.c */
void expect_vertices(struct expected *expected, const struct figure *figure,
                     const struct answer *answer);
/* A 3D hull whose parts are its faces, in the order that the answer has from values[at] on. */
struct figure with_faces_as_listed(const struct figure *hull, const struct answer *answer,
                                   size_t at);
void expect_hull_faces(struct expected *expected, const struct figure *hull,
                       const struct answer *answer);
void expect_convex_faces(struct expected *expected, const struct figure *convex, bool with_planes,
                         const struct answer *answer);
void expect_common_of_triangles(struct expected *expected, const struct figure *a,
                                const struct figure *b, const struct answer *answer);

/* expect_planes.c */
isect_relation relation_of(const struct figure *a, const struct figure *b);
void expect_two_planes(struct expected *expected, const struct figure *p, const struct figure *q,
                       isect_anchor anchor);
void expect_three_planes(struct expected *expected, const struct figure planes[3]);
void expect_relation_of_three(struct expected *expected, const struct figure planes[3]);

/* expect_intersect.c */
/* The parameter that a result gives for `p`: 0 on what is no path. */
struct surd reported_parameter(const struct figure *figure, vec p);
void expect_end(struct expected *expected, const struct figure *path, struct surd end,
                const struct figure *figure);
void expect_intersection(struct expected *expected, const struct figure *a, const struct figure *b,
                         bool with_parameters);
void expect_segments(struct expected *expected, const struct figure *a, const struct figure *b);
void expect_clip(struct expected *expected, const struct figure *path, const struct figure *figure,
                 const struct answer *answer);
bool touch(const struct figure *a, const struct figure *b, num tolerance);

/* expect_cast.c */
/* No base for a miss. */
struct surd first_hit(const struct figure *path, const struct figure *target, num from);
void expect_cast(struct expected *expected, const struct figure *path, const struct figure *target,
                 num from, const struct answer *answer);

/* expect_closest.c */
void expect_closest(struct expected *expected, const struct figure pair[2],
                    const struct answer *answer);

/* expect_penetration.c */
/* NULL for a vector of length 1. */
const char *fault_in_unit(const double *numbers, int dim);
void expect_penetration(struct expected *expected, const struct figure pair[2],
                        const struct answer *answer);

/* expect_sweep.c */
/* Without a radius. NULL for a miss. */
num time_of_entry(const struct frame *mover, vec motion, const struct frame *part);
/* The mover, the target and the motion. */
void expect_sweep(struct expected *expected, const struct figure figures[3],
                  const struct answer *answer);

/* expect_mesh.c */
bool is_closed_mesh(const struct figure *mesh);
bool is_oriented_mesh(const struct figure *mesh);
bool encloses(const struct figure *mesh, vec p, bool nonzero);
void expect_mesh_arrays(struct expected *expected, const struct figure *mesh);
void expect_slice(struct expected *expected, const struct figure *mesh, const struct figure *plane,
                  const struct answer *answer);

#endif
