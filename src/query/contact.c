/* Where two flat-sided shapes touch, an edge of one meets the other. The contact is the first point
 * of the first such edge. */
#include "contact.h"

#include "../geometry/cut.h"
#include "../geometry/path_kernels.h"
#include "../solids/witness.h"

/* The kernels give the same first point as the tiers, where they give one. */
static isect_status fast_contact(const isect_shape *path, const isect_shape *target,
                                 contact *found) {
  isect_hit hit;
  isect_shape common;
  if (path->form == ISECT_POINT && !is_path(target)) {
    *found = (contact){vec_as_result(path->p[0]), {0, 0}};
    return ISECT_OK;
  }
  if (path->dim == 2 && path->form == ISECT_SEGMENT && target->form == ISECT_SEGMENT &&
      suit_fast(path, target)) {
    isect_status status = fast()->segments_2d(path, target, &common, found->s);
    if (status == ISECT_OK) found->point = common.p[0];
    return status;
  }
  if (!is_path(path) || is_path(target)) return DECLINED;
  if (is_line(path) && kind_of(target) != KIND_BOX &&
      !(path->dim == 2 && target->form == ISECT_TRIANGLE))
    return DECLINED;
  isect_status status = fast_cast(path, target, 0, &hit);
  if (status == ISECT_OK) *found = (contact){hit.point, {hit.t, 0}};
  return status;
}

static bool first_point_in(const isect_shape *path, const isect_shape *target, contact *found) {
  isect_status status = fast_contact(path, target, found);
  if (status != DECLINED) return status == ISECT_OK;
  cut_piece part;
  int wanted = WANT_POINTS | WANT_PARAMETERS | (is_path(target) ? WANT_TARGET_PARAMETER : 0);
  if (!find_cut(path, target, 0, wanted, &part)) return false;
  int first = !part.finite[0] && part.finite[1];
  *found = (contact){part.point[first], {part.s[first], part.t}};
  return true;
}

static bool an_edge_touches(const isect_shape *shape, const isect_shape *target, contact *found) {
  for (int i = 0; i < edge_count(shape); i++) {
    isect_shape edge = edge_at(shape, i);
    if (first_point_in(&edge, target, found)) return true;
  }
  return false;
}

static isect_vec point_of_planes(const isect_shape *p, const isect_shape *q) {
  isect_relation relation;
  isect_vec line[2];
  DECIDE(relate, p, q, &relation);
  if (relation == ISECT_RELATION_CROSSING)
    ROUND(planes_line, p, q, ISECT_ANCHOR_NEAREST, line);
  else
    ROUND(plane_point, p, &line[0]);
  return line[0];
}

static void contact_with_hull(const isect_shape *other, const isect_shape *solid, contact *found) {
  if (is_plane(other)) {
    nearest_simplex across;
    find_nearest_simplex(other, solid, NO_TOLERANCE, &across);
    isect_shape chord = segment_shape(3, corner_at(solid, 0),
                                      corner_at(solid, across.simplex.vertices[0].corner[1]));
    first_point_in(&chord, other, found);
    return;
  }
  witness common;
  isect_find_witness(other, solid, &common);
  *found = (contact){common.point[0], {common.s[0], 0}};
}

void isect_find_contact(const isect_shape *a, const isect_shape *b, contact *found) {
  *found = (contact){{0, 0, 0}, {0, 0}};
  if (kind_of(a) > kind_of(b)) {
    isect_find_contact(b, a, found);
    swap_contact(found);
  } else if (b->form == ISECT_HULL) {
    contact_with_hull(a, b, found);
  } else if (kind_of(a) == KIND_BOX) {
    found->point = vec_as_result(clamped(a->p[0], corner_extent(b)));
  } else if (is_point_or_path(a)) {
    first_point_in(a, b, found);
  } else if (is_plane(b)) {
    found->point = point_of_planes(a, b);
  } else if (!an_edge_touches(a, b, found)) {
    an_edge_touches(b, a, found);
  }
}
