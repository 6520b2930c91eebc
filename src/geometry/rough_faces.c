/* Prepares the planes of a polyhedron for the fast kernels. */
#include "rough_faces.h"

#include "kernel.h"

/* The greatest power of two of which a normal double is a multiple; infinite for 0. */
static double grain_of(double x) {
  if (x == 0) return HUGE_VAL;
  uint64_t digits = bits_of(x) | (uint64_t)1 << 52;
  return (double)(digits & (0 - digits)) * power_of_two(wide_of(x).exponent - 52);
}

static double common_grain(isect_vec v) {
  return smaller(smaller(grain_of(v.x), grain_of(v.y)), grain_of(v.z));
}

static void widen_to(extent *box, isect_vec point) {
  *box = (extent){vec_min(box->min, point), vec_max(box->max, point)};
}

static void note_point(rough_faces *faces, isect_vec point) {
  widen_to(&faces->box, point);
  faces->grain = smaller(common_grain(point), faces->grain);
}

/* An equation across an axis gets an anchor, if a double is on it: then so is any point that has
 * that coordinate, at a height of 0 with no error. */
static isect_shape anchored_if_level(isect_shape plane) {
  int axis = plane.form == ISECT_PLANE_EQUATION ? level_axis(&plane) : -1;
  if (axis < 0) return plane;
  double slope = coordinate(plane.p[0], axis), level = -plane.p[1].x / slope;
  double back = product(level, slope);
  if (!is_moderate(level) || back != -plane.p[1].x || scalar_product_error(level, slope, back) != 0)
    return plane;
  isect_vec anchor = {0, 0, 0};
  set_coordinate(&anchor, axis, level);
  return shape_of_two(ISECT_PLANE, 3, anchor, plane.p[0]);
}

static void add_face(rough_faces *faces, size_t index, isect_shape plane) {
  bool equation = plane.form == ISECT_PLANE_EQUATION;
  isect_vec normal = plane.p[!equation], anchor = equation ? (isect_vec){0, 0, 0} : plane.p[0];
  double offset = equation ? plane.p[1].x : 0;
  note_point(faces, anchor);
  if (plane.form == ISECT_PLANE_THROUGH) {
    ROUND(plane_equation, &plane, &normal, NULL);
    note_point(faces, plane.p[1]);
    note_point(faces, plane.p[2]);
  }
  double step = common_grain(normal), size = fabs(normal.x) + fabs(normal.y) + fabs(normal.z);
  faces->normal_steps = larger(size / step, faces->normal_steps);
  /* An offset counts as a point that would give it. */
  if (equation) widen_to(&faces->box, (isect_vec){offset / size, 0, 0});
  faces->grain = smaller(grain_of(offset) / step, faces->grain);

  face_block *block = &faces->blocks[index / 4];
  for (int axis = 0; axis < 3; axis++) {
    block->normal[axis][index % 4] = coordinate(normal, axis);
    block->anchor[axis][index % 4] = coordinate(anchor, axis);
  }
  block->offset[index % 4] = offset;
}

void isect_fill_rough_faces(const isect_shape *polyhedron) {
  rough_faces *faces = polyhedron->body->rough_faces;
  size_t count = plane_count_of(polyhedron);
  faces->block_count = (count + 3) / 4;
  faces->box = (extent){{HUGE_VAL, HUGE_VAL, HUGE_VAL}, {-HUGE_VAL, -HUGE_VAL, -HUGE_VAL}};
  faces->grain = HUGE_VAL;
  faces->normal_steps = 1;
  faces->blocks[faces->block_count - 1] = (face_block){.offset = {-1, -1, -1, -1}};
  for (size_t i = 0; i < count; i++)
    add_face(faces, i, anchored_if_level(face_plane(polyhedron, i)));
}
