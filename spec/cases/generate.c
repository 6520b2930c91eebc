#include "generate.h"

#include "motions.h"
#include "shapes.h"

#include <math.h>
#include <string.h>

enum query_kind random_query_kind(struct random *random) {
  static const enum query_kind rich[] = {QUERY_INTERSECT, QUERY_INTERSECT,  QUERY_INTERSECT,
                                         QUERY_SEGMENTS,  QUERY_INTERSECTS, QUERY_INTERSECTS,
                                         QUERY_CAST,      QUERY_CAST,       QUERY_CAST,
                                         QUERY_CLIP,      QUERY_DISTANCE,   QUERY_CLOSEST};
  if (one_in(random, 3)) return (enum query_kind)random_between(random, 0, QUERY_PENETRATION - 1);
  return rich[random_between(random, 0, (int)(sizeof rich / sizeof *rich) - 1)];
}

static bool choose_forms(struct random *random, int forms, bool misuse, struct query *query) {
  int dim = query->kind == QUERY_SEGMENTS ? 2 : random_between(random, 2, 3);
  for (int i = 0; i < shape_count(query->kind); i++) {
    bool any = misuse && !is_bare(query->kind, i);
    int own_dim = any && one_in(random, 4) ? 5 - dim : dim;
    int choice = forms_of_dimension(own_dim) & (any ? ALL_FORMS : signatures[query->kind].forms[i]);
    if (!is_bare(query->kind, i)) choice &= forms;
    if (choice == 0) return false;
    query->shapes[i].form = random_form(random, choice);
    query->shapes[i].dim = own_dim;
  }
  /* A bare point has no dimension of its own. */
  for (int i = 1; i < 3; i++)
    if (signatures[query->kind].forms[i] == POINTS) query->shapes[i].dim = query->shapes[0].dim;
  return misuse || query_covered(query);
}

/* The same plane or path once more, or one parallel to it. */
static void echo(struct source *source, const struct blueprint *model, struct blueprint *shape) {
  *shape = *model;
  if (one_in(source->random, 2)) return;
  if (shape->form == ISECT_PLANE_EQUATION)
    shape->numbers[3] /= 2;
  else if (shape->form == ISECT_PLANE || shape->form == ISECT_RAY ||
           shape->form == ISECT_LINE_ALONG)
    next_point(source, shape->numbers);
}

/* Planes that all contain one direction form a prism or, if they share a point, a pencil. */
static void stand_upright(struct random *random, struct query *query) {
  int axis = random_between(random, 0, 2);
  bool share_point = one_in(random, 2);
  for (int i = 0; i < 3; i++) {
    double *numbers = query->shapes[i].numbers;
    if (share_point && i > 0) memcpy(numbers, query->shapes[0].numbers, 3 * sizeof *numbers);
    if (query->shapes[i].form == ISECT_PLANE) numbers[3 + axis] = 0;
    if (query->shapes[i].form == ISECT_PLANE_EQUATION) numbers[axis] = 0;
    if (query->shapes[i].form != ISECT_PLANE_THROUGH) continue;
    memcpy(&numbers[3], numbers, 3 * sizeof *numbers);
    numbers[3 + axis] = numbers[axis] == 0 ? 1 : 0;
  }
}

static void swap_ends(struct blueprint *hull) {
  double *last = &hull->numbers[hull->count - (size_t)hull->dim];
  for (int axis = 0; axis < hull->dim; axis++) {
    double first = hull->numbers[axis];
    hull->numbers[axis] = last[axis];
    last[axis] = first;
  }
}

/* A motion is chosen once the shapes are there. */
static int laid_count(enum query_kind kind) { return has_mover(kind) ? 2 : shape_count(kind); }

/* Few movers should be refused as flat. */
static void lay_shape(struct source *source, int faces, const struct query *query,
                      struct blueprint *shape) {
  random_shape(source, shape->form, faces, shape);
  enum layout layout = source->layout;
  source->layout = SCATTERED;
  for (int tries = 0;
       has_mover(query->kind) && shape == query->shapes && tries < 3 && looks_flat(shape); tries++)
    random_shape(source, shape->form, faces, shape);
  source->layout = layout;
}

static void fill_shapes(struct source *source, int faces, struct query *query) {
  struct random *random = source->random;
  struct blueprint *shapes = query->shapes;
  int count = laid_count(query->kind);
  /* Either shape may be the one that is built on the points of the other. */
  int first = query->kind == QUERY_ENCLOSES ? 0 : random_between(random, 0, count - 1);
  for (int i = 0; i < count; i++) {
    struct blueprint *shape = &shapes[(first + i) % count];
    source->dim = shape->dim;
    lay_shape(source, faces, query, shape);
    /* A shape in general position, too, needs probes at its edges and faces. */
    if (source->layout == SCATTERED && one_in(random, 2))
      source->layout = COLLINEAR;
    else if (query->kind == QUERY_ENCLOSES)
      source->layout = RELATED;
  }
  if (count == 3 && one_in(random, 4)) stand_upright(random, query);
  for (int i = 1; i < count; i++) {
    const struct blueprint *model = &shapes[(first + i - 1) % count];
    struct blueprint *shape = &shapes[(first + i) % count];
    bool alike =
        shape->form == model->form || (among(shape->form, PLANES) && among(model->form, PLANES));
    if (alike && one_in(random, 6)) echo(source, model, shape);
  }
  if (query->kind == QUERY_EQUAL && !one_in(random, 4)) {
    shapes[1] = shapes[0];
    if (shapes[1].form == ISECT_HULL) swap_ends(&shapes[1]);
    if (shapes[1].count == 0 || shapes[1].form == ISECT_RECT || one_in(random, 2)) return;
    double *changed = &shapes[1].numbers[random_between(random, 0, (int)shapes[1].count - 1)];
    *changed = nudge(*changed, 1);
  }
}

static bool suits_stage(enum query_kind kind) {
  return (signatures[kind].forms[0] | signatures[kind].forms[1]) & (TRIANGLES | HULLS);
}

/* With the tolerance, if there is one, at the gap or a hair from it. */
static void stage_shapes(struct source source, int faces, struct query *query) {
  struct random *random = source.random;
  struct stage stage = random_stage(random, source.dim, fmin(source.scale, 0x1p900));
  source.stage = &stage;
  for (int i = 0; i < laid_count(query->kind); i++) {
    struct blueprint *shape = &query->shapes[i];
    stage_turn(&stage, random, among(shape->form, ROUND_FORMS));
    source.dim = shape->dim;
    source.layout = one_in(random, 8) ? RELATED : SCATTERED;
    lay_shape(&source, faces, query, shape);
  }
  if (has_mover(query->kind)) add_motion(&source, query);
  if (query->kind != QUERY_INTERSECTS || stage.gap <= 0) return;
  query->number = nudge(stage.gap * stage.stretch, random_between(random, -1, 1));
  if (!query_covered(query)) query->number = 0;
}

static double next_parameter(struct random *random) {
  switch (random_between(random, 0, 5)) {
  case 0: return power_of_two(random_between(random, -1074, 1023));
  case 1:
  case 2: return fabs(random_signed(random));
  default: return random_between(random, 1, 6) / 4.0;
  }
}

static double choose_number(struct source *source, const struct query *query) {
  struct random *random = source->random;
  if (query->kind == QUERY_PATH_AT) {
    double s = next_parameter(random);
    return one_in(random, 2) ? s : -s;
  }
  if (query->kind == QUERY_CAST && one_in(random, 3)) return next_parameter(random);
  bool convex = query->shapes[0].form == ISECT_CONVEX ||
                (query->kind == QUERY_INTERSECTS && query->shapes[1].form == ISECT_CONVEX);
  if (query->kind == QUERY_INTERSECTS && one_in(random, convex ? 50 : 2)) {
    double length = next_length(source, source->points[0]);
    return one_in(random, 4) ? length * 0x1p-52 : length;
  }
  return 0;
}

static void spoil_number(struct random *random, struct query *query) {
  static const double bad[] = {NAN, INFINITY, -INFINITY, -1};
  double value = bad[random_between(random, 0, 3)];
  struct blueprint *shape = &query->shapes[random_between(random, 0, shape_count(query->kind) - 1)];
  if (query->number != 0)
    query->number = value;
  else if (shape->count > 0 && query->kind != QUERY_VECTOR && shape->form != ISECT_CONVEX)
    shape->numbers[random_between(random, 0, (int)shape->count - 1)] = value;
}

bool random_query(struct random *random, enum query_kind kind, int forms, int faces,
                  struct query *query) {
  bool misuse = one_in(random, 100);
  query->kind = kind;
  query->number = 0;
  query->option = one_in(random, 2);
  for (int tries = 0; !choose_forms(random, forms, misuse, query); tries++)
    if (tries == 50) return false;
  struct source source = random_source(random, query->shapes[0].dim);
  if (suits_stage(kind) && one_in(random, 3)) {
    stage_shapes(source, faces, query);
  } else {
    fill_shapes(&source, faces, query);
    if (has_mover(kind)) add_motion(&source, query);
    query->number = choose_number(&source, query);
  }
  if (one_in(random, 100)) spoil_number(random, query);
  return true;
}
