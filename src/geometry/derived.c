/* What paths, planes and boxes were not given, computed from what they were. */
#include "kernel.h"

isect_status isect_path_at(const isect_shape *path, double s, isect_vec *point) {
  if (!is_path(path)) return ISECT_WRONG_KIND;
  if (!is_finite(s)) return ISECT_NOT_FINITE;
  ROUND(path_at, path, s, point);
  return check_result(*point);
}

isect_status isect_path_direction(const isect_shape *path, isect_vec *direction) {
  if (!is_path(path)) return ISECT_WRONG_KIND;
  *direction = has_direction(path) ? path->p[1] : vec_as_result(vec_sub(path->p[1], path->p[0]));
  return check_result(*direction);
}

isect_status isect_plane_point(const isect_shape *plane, isect_vec *point) {
  if (!is_plane(plane)) return ISECT_WRONG_KIND;
  *point = plane->p[0];
  if (plane->form == ISECT_PLANE_EQUATION) ROUND(plane_point, plane, point);
  return check_result(*point);
}

isect_status isect_plane_equation(const isect_shape *plane, isect_vec *normal, double *d) {
  if (!is_plane(plane)) return ISECT_WRONG_KIND;
  if (plane->form == ISECT_PLANE_EQUATION) {
    *normal = plane->p[0];
    if (d) *d = plane->p[1].x;
    return ISECT_OK;
  }
  ROUND(plane_equation, plane, normal, d);
  return !d || is_finite(*d) ? ISECT_OK : ISECT_OVERFLOW;
}

isect_status isect_box_middle(const isect_shape *box, isect_vec *middle) {
  if (kind_of(box) != KIND_BOX) return ISECT_WRONG_KIND;
  isect_shape diagonal = segment_shape(box->dim, box->p[0], box->p[1]);
  return isect_path_at(&diagonal, 0.5, middle);
}

isect_status isect_box_size(const isect_shape *box, isect_vec *size) {
  if (kind_of(box) != KIND_BOX) return ISECT_WRONG_KIND;
  isect_vec signed_size = box->form == ISECT_RECT ? box->p[2] : vec_sub(box->p[1], box->p[0]);
  *size = (isect_vec){fabs(signed_size.x), fabs(signed_size.y), fabs(signed_size.z)};
  return check_result(*size);
}
