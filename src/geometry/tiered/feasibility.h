/* Whether a convex touches another shape: the arithmetic of the search in seidel.h. Where several
 * points are nearest to the core, the optimum is the one that is nearest to its start. */
#ifndef ISECT_GEOMETRY_TIERED_FEASIBILITY_H
#define ISECT_GEOMETRY_TIERED_FEASIBILITY_H

#include "../seidel.h"
#include "flats.h"

/* The point anchor + offset. The offset's w is positive, and of this degree or less. Degree 0 is
 * for a point that was given: the anchor itself. */
typedef struct {
  isect_vec anchor;
  homogeneous offset;
  int degree;
} optimum;

/* The part of the core that is nearest to something. An end is its index in the core. */
typedef enum { CORE_START, CORE_END, CORE_INSIDE } core_part;

static inline int normal_degree(const isect_shape *plane) {
  return plane->form == ISECT_PLANE_THROUGH ? 2 : 1;
}

static inline int basis_degree(const seidel *s) {
  int degree = 0;
  for (int i = 0; i < s->rank; i++) degree += normal_degree(&s->basis[i]);
  return degree;
}

static inline bool allows_degree(solver *k, int degree) {
  return degree <= ISECT_MAX_DEGREE || allows_high_degree(k);
}

static inline bool core_is_point(const seidel *s) { return vec_equal(s->core[0], s->core[1]); }
static inline vec core_direction(solver *k, const seidel *s) {
  return between(k, s->core[0], s->core[1]);
}

static inline vec multiple_of(num factor, vec v) {
  return (vec){{mul(factor, v.at[0]), mul(factor, v.at[1]), mul(factor, v.at[2])}};
}

static inline homogeneous with_positive_w(int w_sign, homogeneous point) {
  for (int i = 0; i < 3; i++) point.v.at[i] = with_sign(w_sign, point.v.at[i]);
  point.w = with_sign(w_sign, point.w);
  return point;
}

/* ---- One plane ------------------------------------------------------------------------------- */

static core_part part_nearest_plane(solver *k, const seidel *s, const halfspace *h) {
  if (core_is_point(s)) return CORE_START;
  checkpoint start = checkpoint_of(k);
  int side = side_of(k, h, s->core[0]);
  bool nears = side != 0 && side * sign(k, dot(h->normal, core_direction(k, s))) < 0;
  bool crosses = nears && side * side_of(k, h, s->core[1]) < 0;
  keep_only(k, start, NULL, 0);
  return crosses ? CORE_INSIDE : nears ? CORE_END : CORE_START;
}

/* From an end along the normal, or from the start along a core that crosses the plane. */
static void optimum_on_plane(solver *k, const seidel *s, optimum *best) {
  halfspace h = behind(k, &s->basis[0]);
  core_part part = part_nearest_plane(k, s, &h);
  vec way = part == CORE_INSIDE ? core_direction(k, s) : h.normal;
  best->anchor = s->core[part == CORE_END];
  homogeneous offset = {multiple_of(neg(height(k, &h, best->anchor)), way), dot(h.normal, way)};
  best->offset = with_positive_w(part == CORE_INSIDE ? sign(k, offset.w) : 1, offset);
  best->degree = 2 * basis_degree(s);
}

static ratio squared_distance_to_plane(solver *k, const seidel *s) {
  halfspace h = behind(k, &s->basis[0]);
  core_part part = part_nearest_plane(k, s, &h);
  if (part == CORE_INSIDE) return (ratio){constant(k, 0), constant(k, 1)};
  return (ratio){square(height(k, &h, s->core[part])), dot(h.normal, h.normal)};
}

/* ---- The line of two planes ------------------------------------------------------------------ */

/* direction x (x - point), for any x on the line. */
static vec moment_about(solver *k, const meeting_line *line, isect_vec point) {
  checkpoint start = checkpoint_of(k);
  vec moment = cross(vec_input(k, point), line->direction);
  for (int i = 0; i < 3; i++) moment.at[i] = add(moment.at[i], line->moment.at[i]);
  keep_only(k, start, (num *[]){moment.at, moment.at + 1, moment.at + 2}, 3);
  return moment;
}

/* From a point, the line lies toward moment x direction. The core nears it while that has a
 * positive product with the core's direction. */
static core_part part_nearest_line(solver *k, const seidel *s, const meeting_line *line) {
  if (core_is_point(s)) return CORE_START;
  checkpoint start = checkpoint_of(k);
  vec across = cross(line->direction, core_direction(k, s));
  bool nears = sign(k, dot(moment_about(k, line, s->core[0]), across)) > 0;
  bool passes = nears && sign(k, dot(moment_about(k, line, s->core[1]), across)) < 0;
  keep_only(k, start, NULL, 0);
  return passes ? CORE_INSIDE : nears ? CORE_END : CORE_START;
}

/* Where the line meets a plane through the anchor: the one across the line, or the one through the
 * core and the common normal. False if there is no line. */
static bool optimum_on_line(solver *k, const seidel *s, optimum *best) {
  meeting_line line = line_of(k, &s->basis[0], &s->basis[1]);
  if (is_zero(k, line.direction)) return false;
  core_part part = part_nearest_line(k, s, &line);
  vec normal = line.direction;
  if (part == CORE_INSIDE) {
    vec along = core_direction(k, s);
    normal = cross(along, cross(line.direction, along));
  }
  best->anchor = s->core[part == CORE_END];
  best->offset.v = cross(moment_about(k, &line, best->anchor), normal);
  best->offset.w = dot(line.direction, normal);
  best->degree = 2 * basis_degree(s) + (part == CORE_INSIDE ? 2 : 0);
  return true;
}

static ratio squared_distance_to_line(solver *k, const seidel *s) {
  meeting_line line = line_of(k, &s->basis[0], &s->basis[1]);
  core_part part = part_nearest_line(k, s, &line);
  vec moment = moment_about(k, &line, s->core[part == CORE_END]);
  if (part != CORE_INSIDE) return (ratio){dot(moment, moment), dot(line.direction, line.direction)};
  vec along = core_direction(k, s), across = cross(line.direction, along);
  return (ratio){square(dot(moment, along)), dot(across, across)};
}

/* ---- The corner of three planes -------------------------------------------------------------- */

/* False if there is no corner. */
static bool optimum_at_corner(solver *k, const seidel *s, optimum *best) {
  homogeneous corner = corner_of(k, (const isect_shape *[]){s->basis, s->basis + 1, s->basis + 2});
  int turn = sign(k, corner.w);
  *best = (optimum){{0, 0, 0}, with_positive_w(turn, corner), basis_degree(s)};
  return turn != 0;
}

/* w (corner - point) */
static vec arm_to(solver *k, const optimum *corner, isect_vec point) {
  return weighted_difference(constant(k, 1), corner->offset.v, corner->offset.w,
                             between(k, corner->anchor, point));
}

static core_part part_nearest_corner(solver *k, const seidel *s, const optimum *corner) {
  if (core_is_point(s)) return CORE_START;
  checkpoint start = checkpoint_of(k);
  vec along = core_direction(k, s);
  bool nears = sign(k, dot(arm_to(k, corner, s->core[0]), along)) > 0;
  bool passes = nears && sign(k, dot(arm_to(k, corner, s->core[1]), along)) < 0;
  keep_only(k, start, NULL, 0);
  return passes ? CORE_INSIDE : nears ? CORE_END : CORE_START;
}

static ratio squared_distance_to_corner(solver *k, const seidel *s, const optimum *corner) {
  core_part part = part_nearest_corner(k, s, corner);
  num w = corner->offset.w;
  if (!allows_degree(k, 2 * corner->degree + (part == CORE_INSIDE ? 4 : 2))) return (ratio){w, w};
  vec arm = arm_to(k, corner, s->core[part == CORE_END]);
  if (part != CORE_INSIDE) return (ratio){dot(arm, arm), square(w)};
  vec along = core_direction(k, s), area = cross(arm, along);
  return (ratio){dot(area, area), mul(square(w), dot(along, along))};
}

/* ---- The search ------------------------------------------------------------------------------ */

static inline bool defines_basis(isect_vec point, const seidel *s) {
  for (int i = 0; i < s->rank; i++)
    if (!defines_plane(point, &s->basis[i])) return false;
  return true;
}

/* The optimum, if it is plainly one of the given points; or NULL. That spares the exact tier the
 * ties at a corner where many planes meet. */
static inline const isect_vec *given_optimum(const seidel *s) {
  if (defines_basis(s->core[0], s)) return &s->core[0];
  for (int i = 0; i < 3 && s->rank == 3; i++)
    if (defines_basis(s->basis[0].p[i], s)) return &s->basis[0].p[i];
  return NULL;
}

/* False if the last plane of the basis is parallel to what the others share. All of that is in
 * front of it then, as the previous optimum was. */
static bool find_optimum(solver *k, const seidel *s, optimum *best) {
  const isect_vec *given = given_optimum(s);
  if (given) {
    num zero = constant(k, 0);
    *best = (optimum){*given, {{{zero, zero, zero}}, constant(k, 1)}, 0};
    return true;
  }
  checkpoint start = checkpoint_of(k);
  if (s->rank == 1)
    optimum_on_plane(k, s, best);
  else if (!(s->rank == 2 ? optimum_on_line(k, s, best) : optimum_at_corner(k, s, best)))
    return false;
  num *v = best->offset.v.at;
  keep_only(k, start, (num *[]){v, v + 1, v + 2, &best->offset.w}, 4);
  return true;
}

static inline int degree_of_side(const optimum *best, const isect_shape *plane) {
  return best->degree + 1 + normal_degree(plane);
}

static int side_of_optimum(solver *k, const optimum *best, const isect_shape *plane) {
  if (!allows_degree(k, degree_of_side(best, plane))) return 0;
  checkpoint start = checkpoint_of(k);
  halfspace h = behind(k, plane);
  int side = best->degree == 0 ? side_of(k, &h, best->anchor)
                               : sign(k, add(dot(h.normal, best->offset.v),
                                             mul(height(k, &h, best->anchor), best->offset.w)));
  keep_only(k, start, NULL, 0);
  return side;
}

static bool is_within_radius(solver *k, const seidel *s, const optimum *best) {
  if (s->radius == 0 || defines_basis(s->core[0], s)) return true;
  checkpoint start = checkpoint_of(k);
  ratio squared = s->rank == 1   ? squared_distance_to_plane(k, s)
                  : s->rank == 2 ? squared_distance_to_line(k, s)
                                 : squared_distance_to_corner(k, s, best);
  keep_only(k, start, (num *[]){&squared.n, &squared.d}, 2);
  return sign(k, sub(squared.n, mul(square(input(k, s->radius)), squared.d))) <= 0;
}

/* Visits planes until the optimum is in front of one, and returns whether this tier should go on.
 * The exact tier hands back after the first step that a cheaper one might have taken. */
static bool visit_planes(solver *k, seidel *s, const optimum *best) {
  isect_shape room;
  for (const isect_shape *plane; (plane = plane_to_visit(s, &room));) {
    int side = side_of_optimum(k, best, plane);
    if (!k->sure) return false;
    if (side > 0) {
      pin_plane(s, plane);
      return TIER < 3;
    }
    pass_plane(s);
    if (TIER == 3 && side < 0 && degree_of_side(best, plane) <= ISECT_MAX_DEGREE) return false;
  }
  bool within = is_within_radius(k, s, best);
  if (k->sure) conclude(s, within);
  return false;
}

ISECT_OUTLINE bool ask_advance_seidel(seidel *s) {
  solver k;
  begin(&k);
  for (bool going = true; going && !s->finished;) {
    optimum best;
    bool found = find_optimum(&k, s, &best);
    if (!k.sure) break;
    if (found)
      going = visit_planes(&k, s, &best);
    else
      conclude(s, false);
  }
  return finish(&k);
}

#endif
