/* The arguments of a constructor. isect and the oracle each build their own shape from them. */
#ifndef SPEC_CASES_BLUEPRINT_H
#define SPEC_CASES_BLUEPRINT_H

#include "isect.h"

enum { MAX_FACES = 100, MAX_NUMBERS = 9 * MAX_FACES, MAX_PARTS = 16, FORM_COUNT = ISECT_HULL + 1 };

struct blueprint {
  isect_form form;
  int dim;
  size_t count; /* of numbers */
  double
      numbers[MAX_NUMBERS]; /* a convex has nine a plane, whatever its form; a mesh nine a face */
  size_t part_count;
  size_t parts[MAX_PARTS]; /* the sizes of a polygon's rings, or the forms of a convex's planes */
  bool indexed;            /* whether a mesh goes to isect with indices */
};

/* Sets of forms. */
enum {
  POINTS = 1 << ISECT_POINT,
  CAST_PATHS = 1 << ISECT_SEGMENT | 1 << ISECT_RAY | 1 << ISECT_RAY_THROUGH,
  PATHS = CAST_PATHS | 1 << ISECT_LINE | 1 << ISECT_LINE_ALONG,
  PLANES = 1 << ISECT_PLANE | 1 << ISECT_PLANE_EQUATION | 1 << ISECT_PLANE_THROUGH,
  TRIANGLES = 1 << ISECT_TRIANGLE,
  BOXES = 1 << ISECT_BOX | 1 << ISECT_RECT,
  BALLS = 1 << ISECT_CIRCLE | 1 << ISECT_SPHERE,
  POLYLINES = 1 << ISECT_POLYLINE,
  POLYGONS = 1 << ISECT_POLYGON,
  CONVEXES = 1 << ISECT_CONVEX,
  MESHES = 1 << ISECT_MESH,
  CAPSULES = 1 << ISECT_CAPSULE,
  HULLS = 1 << ISECT_HULL,
  ROUND_FORMS = BALLS | CAPSULES,                   /* their last number is a radius */
  MOVERS = TRIANGLES | BOXES | ROUND_FORMS | HULLS, /* a triangle only in 2D */
  FLATS = POINTS | PATHS | PLANES,
  FIXED_SIZE = FLATS | TRIANGLES | BOXES | ROUND_FORMS,
  ALL_FORMS = (1 << FORM_COUNT) - 1,
  ALL_BUT_CONVEX = ALL_FORMS & ~CONVEXES,
  FORMS_2D = ALL_FORMS & ~(PLANES | 1 << ISECT_SPHERE | CONVEXES | MESHES),
  FORMS_3D = ALL_FORMS & ~(1 << ISECT_RECT | 1 << ISECT_CIRCLE | POLYGONS)
};

static inline bool among(isect_form form, int forms) { return (forms >> form & 1) != 0; }
static inline int forms_of_dimension(int dim) { return dim == 2 ? FORMS_2D : FORMS_3D; }

/* How many numbers a shape of fixed size takes. */
size_t number_count(isect_form form, int dim);
void blueprint_set(struct blueprint *blueprint, isect_form form, int dim, const double *numbers);
/* Free the shape with isect_free. */
isect_status blueprint_build(const struct blueprint *blueprint, isect_shape *shape);
void blueprint_print(const struct blueprint *blueprint);

#endif
