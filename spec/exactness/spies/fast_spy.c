/* The fast kernels in plain C, which fuses nothing and so rounds most. */
#include "number/lanes_portable.h"

#include "geometry/cut.h"
#include "geometry/fast/crossing.h"
#include "spies.h"

#pragma GCC diagnostic ignored "-Wunused-function"

static struct sighting seen;
static struct slabs slabs;
static double sums[2];
static int calls;

static void note_lanes(struct claim claims[4], real value, real rest, real error) {
  for (int i = 0; i < 4; i++)
    if (!claims[i].made) claims[i] = (struct claim){true, value.at[i], rest.at[i], error.at[i]};
}

static signs watched_signs(real estimate, real error) {
  note_lanes(seen.rough, estimate, splat(0), error);
  return signs_of(estimate, error);
}

static signs watched_pair_signs(pair a) {
  note_lanes(seen.fine, a.hi, a.lo, pair_error(a));
  return pair_signs(a);
}

/* Less the two roundings that a `rough` must allow for. */
static struct claim claim_of(rough x) {
  return (struct claim){true, x.value, 0, x.error - 0x1p-52 * fabs(x.value)};
}

static verdict watched_verdict(const isect_shape *path, double from, rough n, rough d) {
  struct claim *ratio = seen.ratios[seen.ratios[0][0].made];
  ratio[0] = claim_of(n);
  ratio[1] = claim_of(d);
  return rough_verdict(path, from, n, d);
}

static double watched_sum(real v) { return sums[calls++ % 2] = sum_of_three(v); }

/* cast_corners first asks whether the volumes are above their error. */
static int watched_volumes(real error, real volume) {
  note_lanes(seen.rough, volume, splat(0), error);
  return below(error, volume);
}

static real watched_entry(real enter) {
  slabs.entry = first_lane(largest_lane(enter));
  return largest_lane(enter);
}

/* order_slabs asks whether an exit is surely before the entry, then whether one may be. */
static int watched_exits(real a, real b) {
  if (calls++ == 0) {
    store_lanes(slabs.exits, a);
    slabs.before = first_lane(b);
  } else {
    slabs.after = first_lane(b);
  }
  return below(a, b);
}

#define signs_of watched_signs
#define pair_signs watched_pair_signs
#define rough_verdict watched_verdict

#define sum_of_three watched_sum
#include "geometry/fast/segments.h"
#undef sum_of_three

#define below watched_volumes
#include "geometry/fast/cast_triangle.h"
#undef below

#define below watched_exits
#define largest_lane watched_entry
#include "geometry/fast/slabs.h"
#undef largest_lane
#undef below

#include "geometry/fast/cast_plane.h"
#include "geometry/fast/cast_wall.h"

struct sighting watch_segments(const isect_shape *a, const isect_shape *b) {
  seen = (struct sighting){0};
  rough_weights(segment_lanes(a), segment_lanes(b));
  pair_signs(exact_weights(segment_lanes(a), segment_lanes(b)));
  return seen;
}

struct sighting watch_cast(const isect_shape *path, const isect_shape *target) {
  isect_hit hit;
  seen = (struct sighting){0};
  if (is_path(target)) {
    cast_wall(path, target, 0, &hit);
  } else if (is_plane(target)) {
    cast_plane(path, target, 0, NULL);
  } else {
    cast_triangle(path, target, 0, NULL);
    if (!seen.fine[0].made && !seen.ratios[0][0].made) cast_near_edge(path, target->p, 0, NULL);
  }
  return seen;
}

/* The share of its size at which are_apart trusts a volume, found on lines whose volume is exactly
 * `tilt` and whose size is 2. */
static double trusted_share(void) {
  isect_shape a = shape_of_two(ISECT_LINE_ALONG, 3, (isect_vec){0, 0, 0}, (isect_vec){1, 1, 0});
  double low = 0x1p-80, high = 1;
  for (int i = 0; i < 40; i++) {
    double tilt = sqrt(low * high);
    isect_shape b =
        shape_of_two(ISECT_LINE_ALONG, 3, (isect_vec){0, 1, 1}, (isect_vec){1, 1, tilt});
    isect_hooks.deepest_tier = 0;
    are_apart(&a, &b);
    *(isect_hooks.deepest_tier == 1 ? &high : &low) = tilt;
  }
  return high / 2;
}

struct claim watch_volume(const isect_shape *a, const isect_shape *b) {
  static double share;
  if (share == 0) share = trusted_share();
  calls = 0;
  are_apart(a, b);
  return (struct claim){true, sums[0], 0, share * sums[1]};
}

struct slabs watch_slabs(const isect_shape *path, const isect_shape *box) {
  calls = 0;
  order_slabs(3, path, box, 0, HUGE_VAL, SLAB_MARGIN);
  return slabs;
}

double trusted_step(double t) {
  uint64_t low = bits_of(fabs(t)), high = bits_of(DBL_MAX);
  while (high - low > 1) {
    uint64_t middle = low + (high - low) / 2;
    *(plain_order(t, double_from_bits(middle)) != 0 ? &high : &low) = middle;
  }
  return double_from_bits(high) - t;
}
