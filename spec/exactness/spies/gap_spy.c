/* The formulas for gaps and overlaps, in plain C. */
#include "number/lanes_portable.h"

#include "geometry/fast/cull.h"
#include "geometry/fast/shapes_on_grid.h"
#include "geometry/fast/turns.h"
#include "solids/gap.h"
#include "spies.h"

#pragma GCC diagnostic ignored "-Wunused-function"

/* The latest two comparisons, the last one first. */
static struct comparison { real lesser, greater; } compared[2];

static real largest;

static int watched_below(real a, real b) {
  compared[1] = compared[0];
  compared[0] = (struct comparison){a, b};
  return below(a, b);
}

static real watched_largest(real v) { return largest = largest_lane(v); }

#define below watched_below
#define largest_lane watched_largest
#include "geometry/fast/overlaps.h"
#undef largest_lane
#undef below

/* A NaN passes no test. */
static struct claim claim_of(double value, double error) {
  return (struct claim){!isnan(value), value, 0, error};
}

static struct lane_claims claims_of(real value, real error) {
  struct lane_claims claims;
  for (int i = 0; i < 4; i++) claims.at[i] = claim_of(value.at[i], error.at[i]);
  return claims;
}

/* An eighth of the error is for the radii. */
struct claim watch_gap_estimate(const isect_shape *a, const isect_shape *b) {
  gap_estimate gap = estimate_gap(a, b, (gap_window){0, HUGE_VAL});
  if (!has_estimate(gap)) return (struct claim){0};
  return claim_of(gap.squared,
                  gap.squared > gap.scale * (1 + 0x1p-20) ? -1 : error_of(gap) * 7 / 8);
}

struct lane_claims watch_depths(const isect_shape *segment, const isect_shape *path) {
  path_to_path(segment->dim, segment, CORE_SEGMENT, path, core_kind_of(path));
  return claims_of(compared[0].greater, compared[0].lesser);
}

struct lane_claims watch_edge_sides(const isect_shape *point, const isect_shape *triangle) {
  columns corners = corners_in_lanes(triangle);
  path_frame f = frame_of(2, point_and_edges(point, corners, NEXT_CORNERS(corners)));
  clear_sides(f, squared_gap_to_segments(2, f));
  real error = compared[0].lesser;
  for (int i = 0; i < 4; i++) error.at[i] = sqrt(error.at[i]);
  return claims_of(f.across.z, error);
}

struct lane_claims watch_heights(const isect_shape *plane, const isect_shape *core) {
  rough_plane rounded = rough_plane_of(plane);
  rough_range range = heights_of_corners(3, &rounded, core, core_kind_of(core));
  return claims_of(BLEND(range.least, splat(first_lane(range.most)), 14),
                   splat(HEIGHT_ERROR * first_lane(range.size)));
}

struct claim watch_crease(const isect_shape *a, const isect_shape *b) {
  plane_to_plane(a, b);
  return claim_of(first_lane(compared[0].greater), first_lane(compared[0].lesser));
}

static double squared_size(const isect_shape *triangle, const isect_shape *other) {
  double size =
      joint_size(lane_box_of(triangle, CORE_TRIANGLE), lane_box_of(other, core_kind_of(other)));
  return size * size;
}

struct claim watch_separation(const isect_shape *triangle, const isect_shape *other) {
  double error = squared_size(triangle, other) * AREA_ERROR;
  return claim_of(separation(triangle, CORE_TRIANGLE, other, core_kind_of(other), error), error);
}

struct claim watch_strips(const isect_shape *triangle, const isect_shape *box) {
  double error = squared_size(triangle, box) * STRIP_ERROR;
  largest = splat(-HUGE_VAL);
  triangle_overlaps_box(triangle, box);
  return (struct claim){is_finite(first_lane(largest)), first_lane(largest), 0, error};
}

/* Only for the volumes does it take the triangles' joint size. */
struct lane_claims watch_edge_volumes(const isect_shape *a, const isect_shape *b) {
  largest = splat(0);
  triangles_overlap(a, b);
  if (first_lane(largest) == 0) return (struct lane_claims){0};
  return claims_of(compared[1].greater, compared[0].lesser);
}

struct lane_claims watch_culling(const isect_shape *plane, const isect_shape *shape) {
  cull_plane rounded = cull_plane_of(plane);
  height_range range =
      heights_in_box(&rounded, &(cull_shape){NULL, 0, radius_of(shape), corner_extent(shape)});
  return claims_of(lanes(range.low - range.reach, range.high + range.reach, 0, 0),
                   splat(range.error));
}
