/* Whether two simple shapes touch. */
#include "../geometry/cut.h"
#include "../geometry/outline.h"
#include "../geometry/path_kernels.h"
#include "proximity.h"

static bool path_touches(const isect_shape *path, const isect_shape *target, contact *found) {
  if (!found) {
    if (path->dim == 3 && is_path(path) && is_path(target) && suit_fast(path, target) &&
        fast()->are_apart(path, target))
      return false;
    isect_status status = is_path(path) ? fast_cast(path, target, 0, NULL) : DECLINED;
    cut_piece unused;
    return status != DECLINED ? status == ISECT_OK : find_cut(path, target, 0, 0, &unused);
  }
  cut_piece part;
  int wanted = WANT_POINTS | WANT_PARAMETERS | (is_path(target) ? WANT_TARGET_PARAMETER : 0);
  if (!find_cut(path, target, 0, wanted, &part)) return false;
  int first = !part.finite[0] && part.finite[1];
  *found = (contact){part.point[first], {part.s[first], part.t}};
  return true;
}

static bool planes_touch(const isect_shape *p, const isect_shape *q, contact *found) {
  isect_relation relation;
  DECIDE(relate, p, q, &relation);
  if (relation == ISECT_RELATION_PARALLEL) return false;
  if (!found) return true;
  isect_vec line[2];
  if (relation == ISECT_RELATION_CROSSING)
    ROUND(planes_line, p, q, ISECT_ANCHOR_NEAREST, line);
  else
    ROUND(plane_point, p, &line[0]);
  *found = (contact){line[0], {0, 0}};
  return true;
}

static bool an_edge_touches(const isect_shape *shape, const isect_shape *target, contact *found) {
  for (int i = 0; i < edge_count(shape); i++) {
    isect_shape edge = edge_at(shape, i);
    if (path_touches(&edge, target, found)) return true;
  }
  return false;
}

/* `a` is of the lower kind. Where two flat-sided shapes meet, an edge of one meets the other. */
static bool cores_touch(const isect_shape *a, const isect_shape *b, contact *found) {
  if (kind_of(b) == KIND_BOX && (a->form == ISECT_POINT || kind_of(a) == KIND_BOX)) {
    isect_vec a_max = a->p[a->form != ISECT_POINT];
    if (!vec_at_most(a->p[0], b->p[1]) || !vec_at_most(b->p[0], a_max)) return false;
    if (found) *found = (contact){vec_as_result(clamped(a->p[0], b)), {0, 0}};
    return true;
  }
  if (is_point_or_path(a)) return path_touches(a, b, found);
  if (is_plane(b)) return planes_touch(a, b, found);
  return an_edge_touches(a, b, found) || an_edge_touches(b, a, found);
}

static bool comes_within(const isect_shape *a, const isect_shape *b, double tolerance) {
  isect_shape first = core_of(a), second = core_of(b);
  bool two_points = first.form == ISECT_POINT && second.form == ISECT_POINT;
  if (!two_points && isect_simple_touch(&first, &second, 0, NULL)) return true;
  gap nearest;
  isect_simple_gap(&first, &second, &nearest);
  set_radii(&nearest, a, b);
  return is_within(&nearest, tolerance);
}

bool isect_simple_touch(const isect_shape *a, const isect_shape *b, double tolerance,
                        contact *found) {
  if (kind_of(a) > kind_of(b))
    return isect_simple_touch(b, a, tolerance, found) && swap_contact(found);
  if (tolerance > 0 || (kind_of(b) == KIND_BALL && !is_path(a)))
    return comes_within(a, b, tolerance);
  return cores_touch(a, b, found);
}
