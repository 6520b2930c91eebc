/* What the library's filters compute on the way to an answer. The files of this folder compile its
 * own headers and watch their calls; they are apart from the oracle because the names clash. */
#ifndef SPEC_SPIES_H
#define SPEC_SPIES_H

#include "isect.h"

/* That the true value is within `error` of value + rest. */
struct claim {
  bool made;
  double value, rest, error;
};

/* ---- fast_spy.c ---- */

struct sighting {
  struct claim rough[4], fine[4]; /* the lanes of the first signs in doubles, and in pairs */
  struct claim ratios[2][2];      /* the n and d of each rough verdict */
};

struct sighting watch_segments(const isect_shape *a, const isect_shape *b);
/* At a 2D path, a plane or a 3D triangle. */
struct sighting watch_cast(const isect_shape *path, const isect_shape *target);
struct claim watch_volume(const isect_shape *a, const isect_shape *b);

/* The last entry to a slab, the margins that it gets, and the exit from each. */
struct slabs {
  double entry, before, after, exits[4];
};

struct slabs watch_slabs(const isect_shape *path, const isect_shape *box);
/* The least step up from `t` that plain_order trusts. */
double trusted_step(double t);

/* ---- gap_spy.c ---- */

/* The square of the gap between two cores. Its root is within `error` of the gap. */
struct claim watch_gap_estimate(const isect_shape *a, const isect_shape *b);

/* Each has a claim for each lane. */
struct lane_claims {
  struct claim at[4];
};

/* How far the nearest points of two paths' lines are inside the second path, then the first. */
struct lane_claims watch_depths(const isect_shape *segment, const isect_shape *path);
/* Four times the area that each edge makes with a 2D point on its right. */
struct lane_claims watch_edge_sides(const isect_shape *point, const isect_shape *triangle);
/* The least and the greatest height of a core. */
struct lane_claims watch_heights(const isect_shape *plane, const isect_shape *core);
/* The sum of the sizes of the coordinates of the normals' cross product. */
struct claim watch_crease(const isect_shape *a, const isect_shape *b);
/* The most that a 2D triangle or box is outside an edge of the triangle. */
struct claim watch_separation(const isect_shape *triangle, const isect_shape *other);
/* The most that the box is beside a strip of the triangle. */
struct claim watch_strips(const isect_shape *triangle, const isect_shape *box);
/* The volume of each edge of `a` with the last of `b`. */
struct lane_claims watch_edge_volumes(const isect_shape *a, const isect_shape *b);
/* The least and the greatest height in a core's box, with the radius. */
struct lane_claims watch_culling(const isect_shape *plane, const isect_shape *shape);

/* ---- search_spy.c ---- */

/* The widest gap that the search proves two cores to exceed, or 0; and the narrowest that it proves
 * them to be within. Returns the least pad that it claims for them. */
double watch_window(const isect_shape *a, const isect_shape *b, double *far, double *near);

/* The search's last simplex, if that has an inside. Its vertices are differences of corners. */
struct enclosure {
  int count;
  isect_vec corners[4][2];
  struct claim weights[4];
};

struct enclosure watch_enclosure(const isect_shape *a, const isect_shape *b);

/* ---- sweep_spy.c ---- */

enum { STAYS_CLEAR, GOES_IN, STARTS_APART, SWEEP_CLAIM_COUNT };

struct sweep_claims {
  bool made[SWEEP_CLAIM_COUNT];
  double pad; /* the least that any of them keeps */
};

/* For a ball or capsule with this radius, and a target with none. */
struct sweep_claims watch_sweep(const isect_shape *mover, double radius, isect_vec motion,
                                const isect_shape *target);

/* ---- tier1_spy.c and tier2_spy.c ---- */

struct inexact {
  double parts[3];
};

struct arithmetic {
  struct inexact (*difference)(double a, double b);
  struct inexact (*combine)(struct inexact a, char operation, struct inexact b); /* +, - or * */
  struct inexact (*negated)(struct inexact a);
  struct claim (*claim)(struct inexact a);
};

extern const struct arithmetic tier1_arithmetic, tier2_arithmetic;

struct claim watch_quotient(struct inexact n, struct inexact d);

/* ---- shadow_tier.c ---- */

/* While this is set, tier 3 runs on the numbers of filters/shadow.h. */
extern bool shadowing;

/* ---- tree_spy.c ---- */

/* A box in the frame of a tree. */
struct framed_box {
  double scale, shift[3];
  double sides[2][3]; /* min and max */
  double slack, grain;
};

/* A path's search of a tree that holds one box. Index 0 is for the near sides and 1 for the far. */
struct flight_plan {
  bool along_ray;
  double origins[2][3], rates[2][3], times[2][3];
  double head_start, limit;
};

struct framed_box watch_framing(const isect_shape *frame, const isect_shape *box);
/* The limit is for a parameter of 1, given as low as the contract allows. */
struct flight_plan watch_flight(const isect_shape *frame, const isect_shape *box,
                                const isect_shape *path, double margin);
/* The walk's squared gap between two boxes, and its limit for a distance. */
void watch_gap(const isect_shape *frame, const isect_shape *a, const isect_shape *b,
               double distance, double *squared_gap, double *limit);
void watch_widening(const isect_shape *box, double margin, double sides[2][3]);

#endif
