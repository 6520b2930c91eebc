#include "obstacle.h"

struct obstacle obstacle_of(const struct figure *figure) {
  bool has_faces = among(figure->form, POLYLINES | POLYGONS | MESHES);
  size_t count = has_faces ? figure->part_count : 1;
  struct frame *parts = scratch(count, sizeof *parts);
  for (size_t i = 0; i < count; i++) parts[i] = frame_of(has_faces ? &figure->parts[i] : figure);
  return (struct obstacle){figure, has_faces, count, parts};
}

bool has_inside(const struct figure *mover) {
  for (int axis = 0; mover->kind == BOX && axis < mover->dim; axis++)
    if (compare(mover->p[0].at[axis], mover->p[1].at[axis]) == 0) return false;
  if (mover->kind == TRIANGLE || mover->kind == FACET)
    return mover->dim == 2 && !is_zero(mover->normal);
  return mover->kind == BOX || mover->kind == POLYHEDRON || sign(mover->radius) > 0;
}

num reach_of(const struct frame *frame) {
  num most = exact(0);
  for (const vec *p = frame->corners.items; p < frame->corners.items + frame->corners.count; p++) {
    num size = absolute(p->at[largest_axis(*p)]);
    if (compare(size, most) > 0) most = size;
  }
  return add(most, frame->radius);
}

vec middle_of(const struct frame *frame) {
  vec sum = frame->corners.items[0];
  for (size_t i = 1; i < frame->corners.count; i++) sum = plus(sum, frame->corners.items[i]);
  return scaled(sum, over(exact(1), exact((double)frame->corners.count)));
}

int first_penetrated(const struct frame *mover, const struct obstacle *obstacle, num depth) {
  for (size_t i = 0; i < obstacle->count; i++)
    if (frame_is_deeper(mover, &obstacle->parts[i], depth)) return (int)i;
  if (obstacle->figure->kind != POLYGON) return NOT_PENETRATED;
  struct figure middle = point_figure(middle_of(mover), 2);
  if (!contains(obstacle->figure, middle.p[0])) return NOT_PENETRATED;
  struct frame point = frame_of(&middle);
  for (size_t i = 0; i < obstacle->count; i++)
    if (frames_within(&point, &obstacle->parts[i], depth)) return NOT_PENETRATED;
  return HELD_BY_POLYGON;
}
