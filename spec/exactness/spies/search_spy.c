/* A copy of the rough search that shows its simplex. */
#include "solids/rough_simplex.h"
#include "spies.h"

static void note_face(int dim, const isect_vec *w, const rough_face *face);

static void watched_nearest(int dim, const isect_vec *w, rough_face old, int newest,
                            rough_face *face) {
  face->count = 0; /* clang-tidy takes the array of both faces for constant */
  nearest_with(dim, w, &old, newest, face);
  if (face->count > dim) note_face(dim, w, face);
}

#define nearest_with(dim, w, old, newest, face) watched_nearest(dim, w, *(old), newest, face)
#define isect_search_roughly watched_search
#include "solids/rough_search.c" /* NOLINT(bugprone-suspicious-include) */

static struct enclosure seen;

/* The last double from 0 up for which a test gives what it gives for 0. */
static double last_like_zero(bool (*test)(const void *context, double x), const void *context) {
  uint64_t low = 0, high = bits_of(DBL_MAX);
  bool at_zero = test(context, 0);
  while (high - low > 1) {
    uint64_t middle = low + (high - low) / 2;
    *(test(context, double_from_bits(middle)) == at_zero ? &low : &high) = middle;
  }
  return double_from_bits(low);
}

static bool trusts_weight(const void *context, double x) {
  const rough_search *search = context;
  return surely_holds_origin(search->cores[0].shape->dim, &(rough_face){.weight = {x, x, x, x}},
                             search->size);
}

static void note_face(int dim, const isect_vec *w, const rough_face *face) {
  const rough_search *search = (const void *)((const char *)w - offsetof(rough_search, w));
  double error = last_like_zero(trusts_weight, search);
  seen.count = dim + 1;
  for (int i = 0; i <= dim; i++) {
    seen.weights[i] = (struct claim){true, face->weight[i], 0, error};
    for (int side = 0; side < 2; side++) {
      const rough_core *core = &search->cores[side];
      seen.corners[i][side] =
          corner_at(core->shape, search->corners[face->vertex[i]].corner[side] ^ core->is_reversed);
    }
  }
}

struct enclosure watch_enclosure(const isect_shape *a, const isect_shape *b) {
  seen.count = 0;
  watched_search(a, b, (gap_window){0, HUGE_VAL}, NULL);
  return seen;
}

static bool is_farther(const void *context, double far) {
  const isect_shape *const *pair = context;
  return watched_search(pair[0], pair[1], (gap_window){0, far}, NULL).squared == HUGE_VAL;
}

static bool is_nearer(const void *context, double near) {
  const isect_shape *const *pair = context;
  return watched_search(pair[0], pair[1], (gap_window){near, HUGE_VAL}, NULL).scale == 0;
}

double watch_window(const isect_shape *a, const isect_shape *b, double *far, double *near) {
  const isect_shape *pair[2] = {a, b};
  *far = is_farther(pair, 0) ? last_like_zero(is_farther, pair) : 0;
  *near = is_nearer(pair, 0) ? 0 : next_up(last_like_zero(is_nearer, pair));
  extent one = corner_extent(a), other = corner_extent(b);
  return GAP_ERROR * vec_largest(vec_sub(vec_max(one.max, other.max), vec_min(one.min, other.min)));
}
