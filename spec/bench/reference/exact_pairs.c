/* The exact answers for shapes of fixed size. */
#include "exact.h"
#include "reference.h"

#include <math.h>
#include <stdbool.h>

typedef struct path {
  exact_vec origin, direction;
} path;

typedef struct plane {
  exact_vec normal;
  exact offset;
} plane;

static path segment_of(const double *ends, int dim) {
  exact_vec origin = vec_of(ends, dim);
  return (path){origin, vec_subtract(vec_of(ends + dim, dim), origin)};
}

static path ray_of(const double *row) { return (path){vec_of(row, 3), vec_of(row + 3, 3)}; }
static plane plane_of(const double *row) { return (plane){vec_of(row, 3), exact_of(row[3])}; }
static fraction whole(double value) { return (fraction){exact_of(value), exact_of(1)}; }

static bool in_unit_range(fraction s) {
  return sign_of(s.numerator) >= 0 && mpf_cmp(s.numerator, s.denominator) <= 0;
}

static void round_point(path along, fraction s, int dim, double *point) {
  exact_vec scaled =
      vec_add(vec_scale(along.origin, s.denominator), vec_scale(along.direction, s.numerator));
  round_vec(scaled, s.denominator, dim, point);
}

static answer bare(answer_kind kind) { return (answer){.kind = kind, .t = NAN}; }

static answer piece(path along, fraction from, fraction to, int dim) {
  int order = compare_fractions(from, to);
  if (order > 0) return bare(ANSWER_MISS);
  double ends[6];
  round_point(along, from, dim, ends);
  if (order < 0) round_point(along, to, dim, ends + dim);
  answer result;
  note_answer(&result, order ? ANSWER_SEGMENT : ANSWER_POINT, ends, order ? 2 * dim : dim);
  return result;
}

/* ---- Segments -------------------------------------------------------------------------------- */

/* Whether two segments that are not parallel hold the nearest points of their lines. */
static bool nearest_within(path a, path b, exact_vec normal, fraction *on_a) {
  exact_vec between = vec_subtract(b.origin, a.origin);
  exact area = dot(normal, normal);
  *on_a = (fraction){dot(cross(between, b.direction), normal), area};
  return in_unit_range(*on_a) &&
         in_unit_range((fraction){dot(cross(between, a.direction), normal), area});
}

static answer common_of_segments(path a, path b, int dim) {
  exact_vec between = vec_subtract(b.origin, a.origin), normal = cross(a.direction, b.direction);
  if (!vec_is_zero(normal)) {
    fraction s;
    if (sign_of(dot(between, normal)) || !nearest_within(a, b, normal, &s))
      return bare(ANSWER_MISS);
    return piece(a, s, s, dim);
  }
  if (!vec_is_zero(cross(between, a.direction))) return bare(ANSWER_MISS);
  exact length = dot(a.direction, a.direction);
  fraction ends[2] = {{dot(between, a.direction), length},
                      {dot(vec_add(between, b.direction), a.direction), length}};
  int low = compare_fractions(ends[0], ends[1]) > 0;
  return piece(a, sign_of(ends[low].numerator) > 0 ? ends[low] : whole(0),
               compare_fractions(ends[!low], whole(1)) < 0 ? ends[!low] : whole(1), dim);
}

answer exact_segments(const double *a, const double *b, int dim) {
  exact_forget();
  return common_of_segments(segment_of(a, dim), segment_of(b, dim), dim);
}

int exact_side(const double from[2], const double to[2], const double point[2]) {
  exact_forget();
  exact_vec origin = vec_of(from, 2);
  return sign_of(
      cross(vec_subtract(vec_of(to, 2), origin), vec_subtract(vec_of(point, 2), origin)).at[2]);
}

static fraction squared_distance_to(path segment, exact_vec point) {
  exact_vec away = vec_subtract(point, segment.origin);
  fraction s = {dot(away, segment.direction), dot(segment.direction, segment.direction)};
  if (in_unit_range(s)) {
    exact_vec area = cross(away, segment.direction);
    return (fraction){dot(area, area), s.denominator};
  }
  if (sign_of(s.numerator) > 0) away = vec_subtract(away, segment.direction);
  return (fraction){dot(away, away), exact_of(1)};
}

static fraction squared_distance(path a, path b) {
  exact_vec normal = cross(a.direction, b.direction);
  fraction least;
  if (!vec_is_zero(normal) && nearest_within(a, b, normal, &least)) {
    exact height = dot(vec_subtract(b.origin, a.origin), normal);
    return (fraction){multiply(height, height), dot(normal, normal)};
  }
  fraction from_ends[4] = {
      squared_distance_to(a, b.origin), squared_distance_to(a, vec_add(b.origin, b.direction)),
      squared_distance_to(b, a.origin), squared_distance_to(b, vec_add(a.origin, a.direction))};
  least = from_ends[0];
  for (int k = 1; k < 4; k++)
    if (compare_fractions(from_ends[k], least) < 0) least = from_ends[k];
  return least;
}

static answer distance_of_segments(const double *row, int dim) {
  path a = segment_of(row, dim), b = segment_of(row + dim + dim, dim);
  answer result;
  note_distance(&result, sqrt(rounded(squared_distance(a, b))));
  return result;
}

double exact_triangle_distance(const double point[3], const double corners[9]) {
  exact_forget();
  exact_vec p = vec_of(point, 3);
  path edges[3];
  for (size_t k = 0; k < 3; k++) {
    exact_vec from = vec_of(corners + 3 * k, 3);
    edges[k] = (path){from, vec_subtract(vec_of(corners + 3 * ((k + 1) % 3), 3), from)};
  }
  exact_vec normal = cross(edges[0].direction, edges[1].direction);
  bool over_face = !vec_is_zero(normal);
  double least = HUGE_VAL;
  for (size_t k = 0; k < 3; k++) {
    if (vec_is_zero(edges[k].direction)) continue;
    over_face &=
        sign_of(dot(cross(edges[k].direction, vec_subtract(p, edges[k].origin)), normal)) > 0;
    least = fmin(least, rounded(squared_distance_to(edges[k], p)));
  }
  exact_vec away = vec_subtract(p, edges[0].origin);
  exact height = dot(away, normal);
  fraction to_face = {multiply(height, height), dot(normal, normal)};
  return sqrt(fmin(least, rounded(over_face ? to_face : (fraction){dot(away, away), exact_of(1)})));
}

/* ---- Planes ---------------------------------------------------------------------------------- */

static answer segment_with_plane(path segment, plane p) {
  exact height = add(dot(p.normal, segment.origin), p.offset);
  exact rate = dot(p.normal, segment.direction);
  if (!sign_of(rate))
    return sign_of(height) ? bare(ANSWER_MISS) : piece(segment, whole(0), whole(1), 3);
  fraction s = fraction_of(negate(height), rate);
  return in_unit_range(s) ? piece(segment, s, s, 3) : bare(ANSWER_MISS);
}

/* Cramer's rule: the point that three planes share, times their determinant. */
static exact_vec scaled_corner(const plane p[3]) {
  exact_vec sum = vec_of(NULL, 0);
  for (int k = 0; k < 3; k++)
    sum = vec_subtract(sum,
                       vec_scale(cross(p[(k + 1) % 3].normal, p[(k + 2) % 3].normal), p[k].offset));
  return sum;
}

static answer common_of_two(plane p, plane q) {
  exact_vec direction = cross(p.normal, q.normal);
  if (vec_is_zero(direction)) {
    exact_vec gap = vec_subtract(vec_scale(p.normal, q.offset), vec_scale(q.normal, p.offset));
    return bare(vec_is_zero(gap) ? ANSWER_PLANE : ANSWER_MISS);
  }
  exact_vec squares;
  int axis = 0;
  for (int k = 0; k < 3; k++) {
    squares.at[k] = multiply(direction.at[k], direction.at[k]);
    if (mpf_cmp(squares.at[k], squares.at[axis]) >= 0) axis = k;
  }
  double across[4] = {0}, line[6];
  across[axis] = 1;
  round_vec(direction, exact_of(1), 3, line);
  round_vec(scaled_corner((plane[]){p, q, plane_of(across)}), direction.at[axis], 3, line + 3);
  answer result;
  note_answer(&result, ANSWER_LINE, line, 6);
  return result;
}

/* A line is judged as a decision alone: libraries differ in which pair they take it from. */
static answer common_of_three(const plane p[3]) {
  exact determinant = dot(cross(p[0].normal, p[1].normal), p[2].normal);
  exact_vec corner = scaled_corner(p);
  if (sign_of(determinant)) {
    answer result = {.kind = ANSWER_POINT, .count = 3, .t = NAN};
    round_vec(corner, determinant, 3, result.values);
    return result;
  }
  answer_kind kind = ANSWER_PLANE;
  for (int k = 0; k < 3; k++) {
    answer_kind of_pair = common_of_two(p[k], p[(k + 1) % 3]).kind;
    if (of_pair == ANSWER_MISS) return bare(ANSWER_MISS);
    if (of_pair == ANSWER_LINE) kind = ANSWER_LINE;
  }
  return bare(vec_is_zero(corner) ? kind : ANSWER_MISS);
}

/* ---- Rays ------------------------------------------------------------------------------------ */

typedef struct range {
  fraction low, high; /* no upper end while `high` has no numerator */
} range;

/* Keeps the parameters t with height + rate t >= 0, and says whether any are left. */
static bool keep(range *left, exact height, exact rate) {
  if (!sign_of(rate)) return sign_of(height) >= 0;
  fraction t = fraction_of(negate(height), rate);
  if (sign_of(rate) > 0 && compare_fractions(t, left->low) > 0) left->low = t;
  if (sign_of(rate) < 0 && (!left->high.numerator || compare_fractions(t, left->high) < 0))
    left->high = t;
  return !left->high.numerator || compare_fractions(left->low, left->high) <= 0;
}

static answer first_of(path ray, range left) {
  answer result = piece(ray, left.low, left.low, 3);
  result.t = rounded(left.low);
  return result;
}

answer exact_triangle_cast(const double ray_row[6], const double corners[9]) {
  exact_forget();
  path ray = ray_of(ray_row);
  exact_vec p[3] = {vec_of(corners, 3), vec_of(corners + 3, 3), vec_of(corners + 6, 3)};
  exact_vec normal = cross(vec_subtract(p[1], p[0]), vec_subtract(p[2], p[0]));
  exact height = dot(normal, vec_subtract(ray.origin, p[0])), rate = dot(normal, ray.direction);
  range left = {.low = whole(0)};
  if (vec_is_zero(normal) || !keep(&left, height, rate) ||
      !keep(&left, negate(height), negate(rate)))
    return bare(ANSWER_MISS);
  for (int k = 0; k < 3; k++) {
    exact_vec inward = cross(normal, vec_subtract(p[(k + 1) % 3], p[k]));
    if (!keep(&left, dot(inward, vec_subtract(ray.origin, p[k])), dot(inward, ray.direction)))
      return bare(ANSWER_MISS);
  }
  return first_of(ray, left);
}

static answer box_cast(path ray, const double box[6]) {
  range left = {.low = whole(0)};
  for (int k = 0; k < 3; k++) {
    exact from = ray.origin.at[k], rate = ray.direction.at[k];
    if (!keep(&left, subtract(from, exact_of(box[k])), rate) ||
        !keep(&left, subtract(exact_of(box[3 + k]), from), negate(rate)))
      return bare(ANSWER_MISS);
  }
  return first_of(ray, left);
}

static answer exact_pair(pair_query query, const double *row) {
  exact_forget();
  switch (query) {
  case SEGMENTS_2: return exact_segments(row, row + 4, 2);
  case SEGMENTS_3: return exact_segments(row, row + 6, 3);
  case SEGMENT_PLANE: return segment_with_plane(segment_of(row, 3), plane_of(row + 6));
  case TWO_PLANES: return common_of_two(plane_of(row), plane_of(row + 4));
  case THREE_PLANES:
    return common_of_three((plane[]){plane_of(row), plane_of(row + 4), plane_of(row + 8)});
  case TRIANGLE_TEST:
  case TRIANGLE_CAST: return exact_triangle_cast(row, row + 6);
  case BOX_TEST:
  case BOX_CAST: return box_cast(ray_of(row), row + 6);
  case DISTANCE_2: return distance_of_segments(row, 2);
  case DISTANCE_3: return distance_of_segments(row, 3);
  }
  return bare(ANSWER_NONE);
}

void exact_pairs(const workload *work, answer *answers) {
  for (size_t i = 0; i < work->queries.count; i++)
    answers[i] = exact_pair(work->query, row_at(work->queries, i));
}
