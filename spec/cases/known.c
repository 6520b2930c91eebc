#include "known.h"

#include <float.h>
#include <string.h>

#define ULP 0x1p-52 /* of 1 */
#define LEAST 0x1p-1074
#define THIRD 0x1.5555555555555p-2

// clang-format off
#define CORNER_TRIANGLE IN_3D(TRIANGLE, 0, 0, 0,  1, 0, 0,  0, 1, 0)
#define TETRAHEDRON IN_3D(MESH, 0, 0, 0,  0, 4, 0,  4, 0, 0,    0, 0, 0,  4, 0, 0,  0, 0, 4, \
                                0, 0, 0,  0, 0, 4,  0, 4, 0,    4, 0, 0,  0, 4, 0,  0, 0, 4)

const struct known known_answers[] = {
  {"y = x meets y = 3 three quarters along", QUERY_INTERSECT, ISECT_OK,
   {IN_2D(SEGMENT, 0, 0, 4, 4), IN_2D(RAY, 0, 3, 1, 0)}, LIST(ISECT_POINT, 2, 3, 3, 0, 0.75, 3), 0},
  {"y = x meets y = 1 - 2x at a third", QUERY_SEGMENTS, ISECT_OK,
   {IN_2D(SEGMENT, 0, 0, 1, 1), IN_2D(SEGMENT, 0, 1, 0.5, 0)}, LIST(THIRD, THIRD), 0},
  {"an overlap runs the way of the first segment", QUERY_SEGMENTS, ISECT_OK,
   {IN_2D(SEGMENT, 6, 3, 0, 0), IN_2D(SEGMENT, 2, 1, 8, 4)}, LIST(6, 3, 2, 1), 0},
  {"2^53 + 1 ties down to even", QUERY_SEGMENTS, ISECT_OK,
   {IN_2D(SEGMENT, 0x1p53, -1, 0x1p53 + 2, 1), IN_2D(SEGMENT, 0, 0, 0x1p54, 0)},
   LIST(0x1p53, 0), 0},
  {"2^53 + 3 ties up to even", QUERY_SEGMENTS, ISECT_OK,
   {IN_2D(SEGMENT, 0x1p53 + 2, -1, 0x1p53 + 4, 1), IN_2D(SEGMENT, 0, 0, 0x1p54, 0)},
   LIST(0x1p53 + 4, 0), 0},
  {"2^53 + 1 + 2^-200 is past the tie", QUERY_SEGMENTS, ISECT_OK,
   {IN_2D(SEGMENT, 0x1p53, -1, 0x1p53 + 2, 1), IN_2D(SEGMENT, 0, 0x1p-200, 0x1p54, 0x1p-200)},
   LIST(0x1p53 + 2, 0x1p-200), 0},
  {"the diagonals of the largest square meet at +0", QUERY_SEGMENTS, ISECT_OK,
   {IN_2D(SEGMENT, -DBL_MAX, -DBL_MAX, DBL_MAX, DBL_MAX),
    IN_2D(SEGMENT, -DBL_MAX, DBL_MAX, DBL_MAX, -DBL_MAX)}, LIST(0, 0), 0},
  {"1.5 of the least double ties up to 2", QUERY_SEGMENTS, ISECT_OK,
   {IN_2D(SEGMENT, 0, 0, 3 * LEAST, 3 * LEAST), IN_2D(SEGMENT, 0, 3 * LEAST, 3 * LEAST, 0)},
   LIST(2 * LEAST, 2 * LEAST), 0},
  {"these lines meet at x = 2^1100", QUERY_INTERSECT, ISECT_OVERFLOW,
   {IN_2D(LINE, 0, 0, 1, 0), IN_2D(LINE_ALONG, 0, 0x1p1000, 1, -0x1p-100)}, {0}, 0},
  {"(1 + e)^2 - (1 + 2e) is above 0", QUERY_SIDE, ISECT_OK,
   {IN_2D(LINE, 0, 0, 1 + ULP, 1 + 2 * ULP), IN_2D(POINT, 1, 1 + ULP)}, LIST(1), 0},
  {"(1 + e)^2 - (1 + 2e) is e^2", QUERY_PATH_AT, ISECT_OK,
   {IN_2D(RAY, -1 - 2 * ULP, 0, 1 + ULP, 0)}, LIST(0x1p-104, 0, 0), 1 + ULP},
  {"0.1 is above a tenth and 0.3 below three", QUERY_SIDE, ISECT_OK,
   {IN_2D(LINE, 0, 0, 1, 3), IN_2D(POINT, 0.1, 0.3)}, LIST(-1), 0},
  {"x = y = z and x + y + z = 1", QUERY_THREE, ISECT_OK,
   {IN_3D(PLANE_EQUATION, 1, -1, 0, 0), IN_3D(PLANE, 5, 2, 2, 0, 1, -1),
    IN_3D(PLANE_THROUGH, 1, 0, 0,  0, 1, 0,  0, 0, 1)},
   LIST(ISECT_POINT, 3, THIRD, THIRD, THIRD), 0},
  {"lines that pass by the least double are skew", QUERY_RELATE, ISECT_OK,
   {IN_3D(LINE, 0, 0, 0, 1, 0, 0), IN_3D(LINE, 0, 0, LEAST, 0, 1, LEAST)},
   LIST(ISECT_RELATION_SKEW), 0},
  {"a ray hits a triangle's edge", QUERY_CAST, ISECT_OK,
   {IN_3D(RAY, 0.5, 0.5, 3, 0, 0, -2), CORNER_TRIANGLE}, LIST(1.5,  0.5, 0.5, 0,  0, 0, 1,  -1), 0},
  {"and misses it from the next double", QUERY_CAST, ISECT_MISS,
   {IN_3D(RAY, 0.5, 0.5 + ULP / 2, 3, 0, 0, -2), CORNER_TRIANGLE}, {0}, 0},
  {"a ray along a box's side enters it", QUERY_CAST, ISECT_OK,
   {IN_3D(RAY, 0, 1, 0.5, 3, 0, 0), IN_3D(BOX, 1, 0, 0, 2, 1, 1)},
   LIST(THIRD,  1, 1, 0.5,  -1, 0, 0,  -1), 0},
  {"3x + 4y = 25 touches the circle of radius 5", QUERY_INTERSECTS, ISECT_OK,
   {IN_2D(LINE, 7, 1, -1, 7), IN_2D(CIRCLE, 0, 0, 5)}, {0}, 0},
  {"and not the next smaller", QUERY_INTERSECTS, ISECT_MISS,
   {IN_2D(LINE, 7, 1, -1, 7), IN_2D(CIRCLE, 0, 0, 5 - 4 * ULP)}, {0}, 0},
  {"which it passes at exactly the difference", QUERY_INTERSECTS, ISECT_OK,
   {IN_2D(LINE, 7, 1, -1, 7), IN_2D(CIRCLE, 0, 0, 5 - 4 * ULP)}, {0}, 4 * ULP},
  {"a ray that meets two faces at their edge takes the first", QUERY_CAST, ISECT_OK,
   {IN_3D(RAY, 2, -1, -1, 0, 1, 1), TETRAHEDRON}, LIST(1,  2, 0, 0,  0, 0, -1,  0), 0},
  {"1 + 1 + 2 = 4 is on the slanted face", QUERY_ENCLOSES, ISECT_OK,
   {TETRAHEDRON, IN_3D(POINT, 1, 1, 2)}, {0}, 0},
  {"and (1 + e) + 1 + 2, which rounds to 4, is outside", QUERY_ENCLOSES, ISECT_MISS,
   {TETRAHEDRON, IN_3D(POINT, 1 + ULP, 1, 2)}, {0}, 0},
  {"y = 2 crosses both horns of a notched square", QUERY_CLIP, ISECT_OK,
   {IN_2D(LINE, 0, 2, 1, 2), IN_2D(POLYGON, 0, 0,  4, 0,  4, 4,  2, 0,  0, 4)},
   LIST(ISECT_SEGMENT, 2,  0, 2, 0,  1, 2, 0,    ISECT_SEGMENT, 2,  3, 2, 0,  4, 2, 0), 0},
  {"(4, 7) is 5 from the axis along 4x - 3y = 20", QUERY_INTERSECTS, ISECT_OK,
   {IN_2D(CAPSULE, 5, 0, 11, 8, 3), IN_2D(CIRCLE, 4, 7, 1)}, {0}, 1},
  {"and radii that round to the same sum fall short", QUERY_INTERSECTS, ISECT_MISS,
   {IN_2D(CAPSULE, 5, 0, 11, 8, 3), IN_2D(CIRCLE, 4, 7, 1 - ULP / 2)}, {0}, 1},
  {"a hull drops a point on its edge, and keeps one a hair outside", QUERY_VERTICES, ISECT_OK,
   {IN_2D(HULL, 2, 0,  1, 0,  0, 2,  1, 1 + ULP,  0, 0)},
   LIST(0, 0, 0,  2, 0, 0,  1, 1 + ULP, 0,  0, 2, 0), 0},
  {"a box's corner (1, 1, 2) lies on x + y + z = 4", QUERY_INTERSECTS, ISECT_OK,
   {IN_3D(HULL, 0, 0, 0,  4, 0, 0,  0, 4, 0,  0, 0, 4), IN_3D(BOX, 1, 1, 2, 9, 9, 9)}, {0}, 0},
  {"and one at the next double is clear of it", QUERY_INTERSECTS, ISECT_MISS,
   {IN_3D(HULL, 0, 0, 0,  4, 0, 0,  0, 4, 0,  0, 0, 4), IN_3D(BOX, 1 + ULP, 1, 2, 9, 9, 9)}, {0}, 0},
  {"an upright triangle cuts the floor up to a third", QUERY_TRIANGLES, ISECT_OK,
   {CORNER_TRIANGLE, IN_3D(TRIANGLE, 0, 0, 1,  0, 0, -2,  1, 1, -2)},
   LIST(ISECT_SEGMENT, 3,  0, 0, 0,  THIRD, THIRD, 0), 0},
  {"two triangles that make a star share a hexagon", QUERY_TRIANGLES, ISECT_OK,
   {IN_2D(TRIANGLE, -3, -1, 3, -1, 0, 2), IN_2D(TRIANGLE, -3, 1, 3, 1, 0, -2)},
   LIST(ISECT_HULL, 2,  -2, 0, 0,  -1, -1, 0,  1, -1, 0,  2, 0, 0,  1, 1, 0,  -1, 1, 0), 0},
  {"a box slides along a floor", QUERY_SWEEP, ISECT_MISS,
   {IN_2D(RECT, 0, 0.1, 1, 1), IN_2D(SEGMENT, -9, 0.1, 9, 0.1), IN_2D(POINT, 3, 0)}, {0}, 0},
  {"a ball of radius 5 grazes a line 5 away", QUERY_SWEEP, ISECT_MISS,
   {IN_3D(SPHERE, 3, 4, -9, 5), IN_3D(LINE, 0, 0, 0, 4, -3, 1), IN_3D(POINT, 0, 0, 18)}, {0}, 0},
  {"a box ends 2^-60 past a point, so t rounds to 1", QUERY_SWEEP, ISECT_OK,
   {IN_2D(BOX, -1, 0, 0x1p-60, 1), IN_2D(POINT, 1, 0.5), IN_2D(POINT, 1, 0)},
   LIST(1,  1, 0.5, 0,  -1, 0, 0,  -1), 0},
  {"a box that only touches does not penetrate", QUERY_PENETRATION, ISECT_MISS,
   {IN_2D(BOX, 0, 0, 1, 1), IN_2D(TRIANGLE, 2, 0, 0, 2, 2, 2)}, {0}, 0},
};
// clang-format on

const size_t known_count = sizeof known_answers / sizeof *known_answers;

void pose(const struct known *known_case, struct query *query, struct answer *answer) {
  answer->status = known_case->status;
  answer->count = known_case->results.count;
  memcpy(answer->values, known_case->results.at, sizeof known_case->results.at);
  *query = (struct query){.kind = known_case->kind, .number = known_case->number, .option = true};
  for (int i = 0; i < shape_count(query->kind); i++) {
    struct blueprint *shape = &query->shapes[i];
    shape->form = known_case->shapes[i].form;
    shape->dim = known_case->shapes[i].dim;
    shape->count = known_case->shapes[i].numbers.count;
    memcpy(shape->numbers, known_case->shapes[i].numbers.at, shape->count * sizeof(double));
    if (shape->form == ISECT_POLYGON) shape->parts[shape->part_count++] = shape->count / 2;
  }
}
