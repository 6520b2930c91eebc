#include "oracle.h"

#include "nearest.h"
#include "obstacle.h"
#include "rules.h"

#include <math.h>

static struct expected latest;

/* Errors are kept as sets: where several apply, the contract does not say which is reported. */
static unsigned error_bit(isect_status error) { return 1U << -error; }

static unsigned errors_in_numbers(const struct blueprint *shape) {
  const double *numbers = shape->numbers;
  unsigned errors = 0;
  for (size_t i = 0; i < shape->count; i++)
    if (!isfinite(numbers[i])) errors |= error_bit(ISECT_NOT_FINITE);
  if (among(shape->form, ROUND_FORMS) && numbers[shape->count - 1] < 0)
    errors |= error_bit(ISECT_NEGATIVE);
  if (!errors && shape->form == ISECT_RECT &&
      (isinf(numbers[0] + numbers[2]) || isinf(numbers[1] + numbers[3])))
    errors |= error_bit(ISECT_OVERFLOW);
  return errors;
}

/* The errors that the query must be refused with. If there are none, it has filled `figures`. */
static unsigned errors_in(const struct query *query, struct figure figures[3]) {
  unsigned errors = 0;
  for (int i = 0; i < shape_count(query->kind); i++) {
    const struct blueprint *shape = &query->shapes[i];
    unsigned own = errors_in_numbers(shape);
    if (!own) figures[i] = figure_of(shape);
    if (!own && is_degenerate(&figures[i])) own = error_bit(ISECT_DEGENERATE);
    if (!own && i == 0 && has_mover(query->kind) && !has_inside(&figures[0]))
      own = error_bit(ISECT_DEGENERATE);
    if (query->kind != QUERY_EQUAL && shape->dim != query->shapes[0].dim)
      own |= error_bit(ISECT_WRONG_DIMENSION);
    errors |= own;
  }
  if (!isfinite(query->number)) errors |= error_bit(ISECT_NOT_FINITE);
  if (query->number < 0 && query->kind != QUERY_PATH_AT) errors |= error_bit(ISECT_NEGATIVE);
  if (!query_covered(query)) errors |= error_bit(ISECT_WRONG_KIND);
  if (query->kind == QUERY_SIDE && among(query->shapes[0].form, PATHS) && !query_covered(query))
    errors |= error_bit(ISECT_WRONG_DIMENSION);
  if (query->kind == QUERY_FACES && query->shapes[0].form == ISECT_HULL && !query_covered(query))
    errors = (errors & ~error_bit(ISECT_WRONG_KIND)) | error_bit(ISECT_WRONG_DIMENSION);
  return errors;
}

static isect_status yes_or_no(bool yes) { return yes ? ISECT_OK : ISECT_MISS; }

static int side_of(const struct figure *figure, vec p) {
  if (figure->kind == PLANE) return sign(height_above(figure, p));
  return sign(cross(figure->direction, minus(p, figure->p[0])).at[2]);
}

static void expect_answer(struct expected *expected, const struct query *query,
                          const struct figure figures[3], const struct answer *answer) {
  const struct figure *a = &figures[0], *b = &figures[1];
  num number = exact(query->number);
  switch (query->kind) {
  case QUERY_DESCRIBE: expect_description(expected, a); break;
  case QUERY_EQUAL: expected->status = yes_or_no(defined_alike(a, b)); break;
  case QUERY_BOUNDS: expect_bounds(expected, a, answer); break;
  case QUERY_VECTOR:
    expect_length(expected, (struct surd){exact(0), 1, dot(a->p[0], a->p[0])});
    expect_unit(expected, a->p[0], a->dim);
    break;
  case QUERY_PATH_AT: expect_vec(expected, point_at(a, number)); break;
  case QUERY_PATH_DIRECTION: expect_direction(expected, a); break;
  case QUERY_PLANE_POINT:
    if (a->form == ISECT_PLANE_EQUATION)
      expect_vec(expected, a->p[0]);
    else
      expect_given_vec(expected, a->p[0]);
    break;
  case QUERY_PLANE_EQUATION: expect_plane_equation(expected, a, query->option); break;
  case QUERY_VERTICES: expect_vertices(expected, a, answer); break;
  case QUERY_INTERSECT: expect_intersection(expected, a, b, query->option); break;
  case QUERY_SEGMENTS: expect_segments(expected, a, b); break;
  case QUERY_PLANES:
    expect_two_planes(expected, a, b, query->option ? ISECT_ANCHOR_NEAREST : ISECT_ANCHOR_DIRECT);
    break;
  case QUERY_THREE: expect_three_planes(expected, figures); break;
  case QUERY_RELATE: expect_number(expected, relation_of(a, b)); break;
  case QUERY_RELATE_THREE: expect_relation_of_three(expected, figures); break;
  case QUERY_INTERSECTS: expected->status = yes_or_no(touch(a, b, number)); break;
  case QUERY_SIDE: expect_number(expected, side_of(a, b->p[0])); break;
  case QUERY_CAST: expect_cast(expected, a, b, number, answer); break;
  case QUERY_CLIP: expect_clip(expected, a, b, answer); break;
  case QUERY_DISTANCE: {
    struct surd apart = clearance(a, b);
    if (apart.base)
      expect_length(expected, apart);
    else
      expected->status = ISECT_MISS;
    break;
  }
  case QUERY_CLOSEST: expect_closest(expected, figures, answer); break;
  case QUERY_PENETRATION: expect_penetration(expected, figures, answer); break;
  case QUERY_SWEEP: expect_sweep(expected, figures, answer); break;
  case QUERY_ENCLOSES:
    expected->status = (query->option ? is_oriented_mesh : is_closed_mesh)(a)
                           ? yes_or_no(encloses(a, b->p[0], query->option))
                           : ISECT_NOT_CLOSED;
    break;
  case QUERY_FACES:
    if (a->kind == CONVEX)
      expect_convex_faces(expected, a, query->option, answer);
    else
      expect_hull_faces(expected, a, answer);
    break;
  case QUERY_TRIANGLES: expect_common_of_triangles(expected, a, b, answer); break;
  case QUERY_BOX_MIDDLE: expect_vec(expected, scaled(plus(a->p[0], a->p[1]), exact(0.5))); break;
  case QUERY_BOX_SIZE: expect_box_size(expected, a); break;
  case QUERY_MESH_ARRAYS: expect_mesh_arrays(expected, a); break;
  default: expect_slice(expected, a, b, answer); break;
  }
}

bool oracle_accepts(const struct query *query, const struct answer *answer) {
  struct figure figures[3] = {{0}};
  pool_reset();
  expect_nothing(&latest);
  unsigned errors = errors_in(query, figures);
  if (errors) {
    for (int error = ISECT_NO_MEMORY; error < 0; error++)
      if (errors & error_bit((isect_status)error)) latest.status = (isect_status)error;
    return answer->status < 0 && (errors & error_bit(answer->status)) != 0;
  }
  expect_answer(&latest, query, figures, answer);
  return satisfies(answer, &latest);
}

void oracle_explain(void) { expected_print(&latest); }

double oracle_threshold(const struct query *query) {
  struct figure figures[3] = {{0}};
  struct surd threshold = rational_surd(NULL);
  pool_reset();
  if (errors_in(query, figures)) return 0;
  if (query->kind == QUERY_CAST) threshold = first_hit(&figures[0], &figures[1], exact(0));
  if (query->kind == QUERY_INTERSECTS && figures[0].kind != CONVEX && figures[1].kind != CONVEX)
    threshold = clearance(&figures[0], &figures[1]);
  if (query->kind == QUERY_SWEEP && among(figures[1].form, FIXED_SIZE | HULLS)) {
    struct frame mover = frame_of(&figures[0]), target = frame_of(&figures[1]);
    struct frame way = swept_frame(&mover, figures[2].p[0]);
    threshold = widest_parting(&way, &target).gap;
  }
  double nearest = threshold.base ? rounded(surd_value(threshold)) : 0;
  return nearest > 0 && isfinite(nearest) ? nearest : 0;
}

int oracle_compare_hits(const struct blueprint *path, double from, const struct blueprint *a,
                        const struct blueprint *b) {
  pool_reset();
  struct figure along = figure_of(path), first = figure_of(a), second = figure_of(b);
  struct surd s = first_hit(&along, &first, exact(from));
  struct surd t = first_hit(&along, &second, exact(from));
  return s.base && t.base ? compare_surds(s, t) : !s.base - !t.base;
}

static struct surd distance_between(const struct blueprint *a, const struct blueprint *b) {
  struct figure first = figure_of(a), second = figure_of(b);
  struct surd apart = clearance(&first, &second);
  return surd_sign(apart) > 0 ? apart : rational_surd(exact(0));
}

int oracle_compare_distances(const struct blueprint *shape, const struct blueprint *a,
                             const struct blueprint *b) {
  pool_reset();
  return compare_surds(distance_between(shape, a), distance_between(shape, b));
}
