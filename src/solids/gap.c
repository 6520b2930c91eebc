/* What an estimate of a gap leaves open. */
#include "gap.h"

#include "flush.h"
#include "rough_paths.h"

static gap_estimate propose(const isect_shape *a, const isect_shape *b, gap_window window,
                            simplex *proposal) {
  *proposal = first_corners(a, b);
  if (!are_moderate(a, b) || is_plane(a) || is_plane(b)) return NO_ESTIMATE;
  return isect_search_roughly(a, b, window, proposal);
}

bool isect_propose_simplex(const isect_shape *a, const isect_shape *b, simplex *proposal) {
  if (are_moderate(a, b) && core_kind_of(a) <= CORE_LINE && core_kind_of(b) <= CORE_LINE) {
    *proposal = propose_for_paths(a, b);
    return false;
  }
  gap_estimate gap = propose(a, b, (gap_window){0, HUGE_VAL}, proposal);
  return gap.squared == 0 && gap.scale == 0;
}

isect_status isect_settle_touch(const isect_shape *a, const isect_shape *b, double tolerance,
                                gap_estimate tried) {
  double excess, reach = both_radii(a, b) + tolerance;
  isect_status status =
      tier_allowed(0) ? isect_judge_flush(a, b, tolerance, false, &excess) : DECLINED;
  if (status != DECLINED) return status;
  simplex proposal = first_corners(a, b);
  nearest_simplex found;
  if (tier_allowed(0)) {
    gap_estimate gap = propose(a, b, (gap_window){reach, reach}, &proposal);
    if (!has_estimate(tried) && (status = judge_gap(gap, reach)) != DECLINED) return status;
  }
  DECIDE(nearest, &proposal, tolerance, &found);
  return answer(found.touching);
}

double isect_settle_distance(const isect_shape *a, const isect_shape *b) {
  double width = 0;
  isect_status status = isect_judge_flush(a, b, 0, true, &width);
  if (status != DECLINED) return status == ISECT_OK ? 0 : width;
  nearest_simplex found;
  find_nearest_simplex(a, b, 0, &found);
  if (found.touching) return 0;
  ROUND(gap_width, &found.simplex, &width);
  return width;
}
