#include "query.h"

#include <stdio.h>

enum {
  SEGMENTS = 1 << ISECT_SEGMENT,
  CONVEX_SOLIDS = TRIANGLES | BOXES | ROUND_FORMS | HULLS | CONVEXES
};

const struct signature signatures[QUERY_KIND_COUNT] = {
    [QUERY_DESCRIBE] = {"describe", {ALL_FORMS}},
    [QUERY_EQUAL] = {"equal", {ALL_FORMS, ALL_FORMS}},
    [QUERY_BOUNDS] = {"bounds", {ALL_FORMS}},
    [QUERY_VECTOR] = {"vector", {POINTS}},
    [QUERY_PATH_AT] = {"path_at", {PATHS}},
    [QUERY_PATH_DIRECTION] = {"path_direction", {PATHS}},
    [QUERY_PLANE_POINT] = {"plane_point", {PLANES}},
    [QUERY_PLANE_EQUATION] = {"plane_equation", {PLANES}},
    [QUERY_VERTICES] = {"convex_vertices", {CONVEXES | HULLS}},
    [QUERY_INTERSECT] = {"intersect", {FLATS | CONVEX_SOLIDS, FLATS | CONVEX_SOLIDS}},
    [QUERY_SEGMENTS] = {"intersect_segments", {SEGMENTS, SEGMENTS}},
    [QUERY_PLANES] = {"intersect_planes", {PLANES, PLANES}},
    [QUERY_THREE] = {"intersect_three", {PLANES, PLANES, PLANES}},
    [QUERY_RELATE] = {"relate", {PATHS | PLANES, PATHS | PLANES}},
    [QUERY_RELATE_THREE] = {"relate_three", {PLANES, PLANES, PLANES}},
    [QUERY_INTERSECTS] = {"intersects", {ALL_FORMS, ALL_FORMS}},
    [QUERY_SIDE] = {"side", {PATHS | PLANES, POINTS}},
    [QUERY_CAST] = {"cast", {CAST_PATHS, ALL_FORMS}},
    [QUERY_CLIP] = {"clip", {PATHS, ALL_FORMS}},
    [QUERY_DISTANCE] = {"distance", {ALL_BUT_CONVEX, ALL_BUT_CONVEX}},
    [QUERY_CLOSEST] = {"closest", {ALL_BUT_CONVEX, ALL_BUT_CONVEX}},
    [QUERY_ENCLOSES] = {"mesh_encloses", {MESHES, POINTS}},
    [QUERY_SLICE] = {"mesh_slice", {MESHES, PLANES}},
    [QUERY_FACES] = {"convex_faces", {CONVEXES | HULLS}},
    [QUERY_TRIANGLES] = {"intersect_triangles", {TRIANGLES, TRIANGLES}},
    [QUERY_BOX_MIDDLE] = {"box_middle", {BOXES}},
    [QUERY_BOX_SIZE] = {"box_size", {BOXES}},
    [QUERY_MESH_ARRAYS] = {"mesh_arrays", {MESHES}},
    [QUERY_PENETRATION] = {"penetration", {MOVERS, ALL_BUT_CONVEX}},
    [QUERY_SWEEP] = {"sweep", {MOVERS, ALL_BUT_CONVEX, POINTS}},
};

int shape_count(enum query_kind kind) {
  return 1 + (signatures[kind].forms[1] != 0) + (signatures[kind].forms[2] != 0);
}

bool is_bare(enum query_kind kind, int argument) {
  return kind == QUERY_SEGMENTS || signatures[kind].forms[argument] == POINTS;
}

static bool is_pair(const struct query *query, int these, int those) {
  isect_form a = query->shapes[0].form, b = query->shapes[1].form;
  return (among(a, these) && among(b, those)) || (among(a, those) && among(b, these));
}

bool query_covered(const struct query *query) {
  for (int i = 0; i < shape_count(query->kind); i++)
    if (!among(query->shapes[i].form, signatures[query->kind].forms[i])) return false;
  switch (query->kind) {
  case QUERY_INTERSECT:
    return is_pair(query, POINTS | PATHS, ALL_FORMS) ||
           is_pair(query, PLANES, PLANES | TRIANGLES) || is_pair(query, BOXES, BOXES);
  case QUERY_INTERSECTS:
    return is_pair(query, ALL_BUT_CONVEX, ALL_BUT_CONVEX) || query->number == 0;
  case QUERY_SIDE: return among(query->shapes[0].form, PLANES) || query->shapes[0].dim == 2;
  case QUERY_FACES: return query->shapes[0].dim == 3;
  case QUERY_PENETRATION:
  case QUERY_SWEEP: return query->shapes[0].form != ISECT_TRIANGLE || query->shapes[0].dim == 2;
  default: return true;
  }
}

void query_print(const struct query *query) {
  printf("  %s, number %a, option %d\n", signatures[query->kind].name, query->number,
         query->option);
  for (int i = 0; i < shape_count(query->kind); i++) blueprint_print(&query->shapes[i]);
}
