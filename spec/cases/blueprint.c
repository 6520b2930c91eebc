#include "blueprint.h"

#include <stdio.h>
#include <string.h>

size_t number_count(isect_form form, int dim) {
  if (form == ISECT_POINT) return (size_t)dim;
  if (form == ISECT_PLANE_EQUATION) return 4;
  if (among(form, BALLS)) return (size_t)dim + 1;
  if (form == ISECT_CAPSULE) return 2 * (size_t)dim + 1;
  return (size_t)dim * (form == ISECT_PLANE_THROUGH || form == ISECT_TRIANGLE ? 3 : 2);
}

void blueprint_set(struct blueprint *blueprint, isect_form form, int dim, const double *numbers) {
  blueprint->form = form;
  blueprint->dim = dim;
  blueprint->count = number_count(form, dim);
  blueprint->part_count = 0;
  blueprint->indexed = false;
  memcpy(blueprint->numbers, numbers, blueprint->count * sizeof *numbers);
}

static isect_status build_convex(const struct blueprint *convex, isect_shape *shape) {
  isect_shape planes[MAX_PARTS];
  for (size_t i = 0; i < convex->part_count; i++) {
    isect_status status =
        isect_make(&planes[i], (isect_form)convex->parts[i], 3, &convex->numbers[9 * i]);
    if (status != ISECT_OK) return status;
  }
  return isect_make_convex(shape, planes, convex->part_count, NULL);
}

static isect_status build_mesh(const struct blueprint *mesh, isect_shape *shape) {
  uint32_t indices[3 * MAX_FACES];
  size_t corners = mesh->count / 3;
  for (size_t i = 0; mesh->indexed && i < corners; i++) {
    const double *corner = &mesh->numbers[3 * i];
    uint32_t first = 0;
    for (const double *p = mesh->numbers; p < corner; p += 3, first++)
      if (p[0] == corner[0] && p[1] == corner[1] && p[2] == corner[2]) break;
    indices[i] = first;
  }
  return isect_make_mesh(shape, mesh->numbers, corners, mesh->indexed ? indices : NULL, corners / 3,
                         NULL);
}

isect_status blueprint_build(const struct blueprint *blueprint, isect_shape *shape) {
  const double *numbers = blueprint->numbers;
  int dim = blueprint->dim;
  switch (blueprint->form) {
  case ISECT_POLYLINE:
    return isect_make_polyline(shape, dim, numbers, blueprint->count / (size_t)dim, NULL);
  case ISECT_POLYGON:
    return isect_make_polygon(shape, numbers, blueprint->parts, blueprint->part_count, NULL);
  case ISECT_CONVEX: return build_convex(blueprint, shape);
  case ISECT_MESH: return build_mesh(blueprint, shape);
  case ISECT_HULL:
    return isect_make_hull(shape, dim, numbers, blueprint->count / (size_t)dim, NULL);
  default: return isect_make(shape, blueprint->form, dim, numbers);
  }
}

void blueprint_print(const struct blueprint *blueprint) {
  static const char *const names[FORM_COUNT] = {
      "point",         "segment",    "ray",      "ray_through",
      "line",          "line_along", "plane",    "plane_equation",
      "plane_through", "triangle",   "box",      "rect",
      "circle",        "sphere",     "polyline", "polygon",
      "convex",        "mesh",       "capsule",  "hull"};
  printf("  %s %dD {", names[blueprint->form], blueprint->dim);
  for (size_t i = 0; i < blueprint->count; i++)
    printf("%s%a", i ? ", " : "", blueprint->numbers[i]);
  printf("}%s", blueprint->part_count ? " parts" : "");
  for (size_t i = 0; i < blueprint->part_count; i++) printf(" %d", (int)blueprint->parts[i]);
  printf("\n");
}
