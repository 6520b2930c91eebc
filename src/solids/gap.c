/* What an estimate of a gap leaves open. */
#include "gap.h"

bool isect_propose_simplex(const isect_shape *a, const isect_shape *b, simplex *proposal) {
  *proposal = first_corners(a, b);
  if (!are_moderate(a, b) || is_plane(a) || is_plane(b)) return false;
  gap_estimate gap = isect_search_roughly(a, b, (gap_window){0, HUGE_VAL}, proposal);
  return gap.squared == 0 && gap.error == 0;
}

/* No coordinate of an edge, direction or given normal is larger. */
static double longest_step(const isect_shape *shape) {
  const isect_vec *p = shape->p;
  if (has_direction(shape) || shape->form == ISECT_PLANE) return vec_largest(p[1]);
  if (shape->form == ISECT_PLANE_EQUATION) return vec_largest(p[0]);
  if (core_kind(shape) == KIND_PATH) return vec_largest(vec_sub(p[1], p[0]));
  extent box = is_plane(shape) ? extent_of_three(p[0], p[1], p[2]) : corner_extent(shape);
  return vec_largest(vec_sub(box.max, box.min));
}

/* The exponent of a power of two whose `degree`th power is above x, which is positive and normal.
 */
ISECT_INLINE int root_exponent(double x, int degree) {
  enum { LIFT = 1200 }; /* a multiple of every degree, so that the division rounds one way */
  return ((int)(bits_of(x) >> 52) - 1023 + LIFT) / degree + 1 - LIFT / degree;
}

/* On a grid of grain g, a squared gap is a ratio of whole numbers of grains. Its denominator is at
 * most 9 (step / g)^4, or with only one edge in it 3 (step / g)^2, or 1 between boxes. So a gap
 * that exceeds the reach at all does so, in its square, by g^2 over that. Where the estimate rules
 * out so much, the shapes touch. An equation's d is of degree 2, so it needs g <= 1. */
static bool touch_on_grid(const isect_shape *a, const isect_shape *b, double tolerance,
                          gap_estimate gap) {
  double reach = both_radii(a, b) + tolerance,
         excess = 2 * gap.error + product(reach, 8 * GAP_ROUNDING);
  double room = larger(product(excess, 2 * reach + excess), 0x1p-400);
  if (!(room < 0x1p200) || (is_plane(a) && is_plane(b))) return false;
  int exponent = root_exponent(room, 2);
  if (!has_box_core(a) || !has_box_core(b)) {
    double step = larger(longest_step(a), longest_step(b)), square = product(step, step) + 0x1p-270;
    bool one_edge = a->dim == 2 || core_kind(a) + core_kind(b) == KIND_PATH;
    int finest = one_edge ? root_exponent(product(4 * room, square), 4)
                          : root_exponent(product(product(10 * room, square), square), 6);
    if (finest > exponent) exponent = finest;
  }
  if (exponent > 0 && (a->form == ISECT_PLANE_EQUATION || b->form == ISECT_PLANE_EQUATION))
    return false;
  return fast_gaps()->are_on_grid(a, b, tolerance, power_of_two(exponent));
}

/* Proofs that take no search. */
static isect_status settle_tie(const isect_shape *a, const isect_shape *b, double tolerance,
                               gap_estimate gap) {
  if (!tier_allowed(0) || !are_moderate(a, b) || !is_moderate(tolerance)) return DECLINED;
  return touch_on_grid(a, b, tolerance, gap) ? ISECT_OK : DECLINED;
}

isect_status isect_settle_touch(const isect_shape *a, const isect_shape *b, double tolerance,
                                gap_estimate gap) {
  isect_status status = settle_tie(a, b, tolerance, gap);
  if (status != DECLINED) return status;
  nearest_simplex found;
  find_nearest_simplex(a, b, tolerance, &found);
  return answer(found.touching);
}

double isect_settle_distance(const isect_shape *a, const isect_shape *b, gap_estimate gap) {
  isect_status touching = judge_gap(gap, both_radii(a, b));
  if (touching == DECLINED) touching = settle_tie(a, b, 0, gap);
  if (touching == ISECT_OK) return 0;
  nearest_simplex found;
  double width = 0;
  find_nearest_simplex(a, b, 0, &found);
  if (!found.touching) ROUND(gap_width, &found.simplex, &width);
  return width;
}
