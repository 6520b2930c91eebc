/* What only a mesh answers: closed, encloses, arrays and slice. */
#include "polytope.h"
#include "rules.h"

#include <math.h>

static const struct figure *edge_of(const struct figure *mesh, size_t index) {
  return &mesh->parts[index / 3].parts[index % 3];
}

static bool same_ends(const vec a[2], const vec b[2]) {
  return (same_vec(a[0], b[0]) && same_vec(a[1], b[1])) ||
         (same_vec(a[0], b[1]) && same_vec(a[1], b[0]));
}

/* Whether an odd number of faces share the edge; true for only the first of them. */
static bool is_rim(const struct figure *mesh, size_t index) {
  const struct figure *edge = edge_of(mesh, index);
  bool odd = false;
  for (size_t i = 0; i < 3 * mesh->part_count; i++) {
    if (!same_ends(edge->p, edge_of(mesh, i)->p)) continue;
    if (i < index) return false;
    odd = !odd;
  }
  return odd && !is_zero(edge->direction);
}

bool is_closed_mesh(const struct figure *mesh) {
  for (size_t i = 0; i < 3 * mesh->part_count; i++)
    if (is_rim(mesh, i)) return false;
  return true;
}

bool is_oriented_mesh(const struct figure *mesh) {
  for (size_t i = 0; i < 3 * mesh->part_count; i++) {
    const vec *ends = edge_of(mesh, i)->p;
    int balance = 0;
    for (size_t j = 0; j < 3 * mesh->part_count; j++) {
      const vec *other = edge_of(mesh, j)->p;
      if (same_ends(ends, other))
        balance += same_vec(ends[0], other[0]) - same_vec(ends[0], other[1]);
    }
    if (balance != 0) return false;
  }
  return true;
}

/* The faces that the ray leaves by, less those that it enters by. False if it touches an edge. */
static bool wind(const struct figure *mesh, const struct figure *ray, int *winding) {
  *winding = 0;
  for (size_t i = 0; i < mesh->part_count; i++) {
    if (spans_within(ray, &mesh->parts[i]).count == 0) continue;
    for (size_t j = 0; j < 3; j++)
      if (spans_within(ray, edge_of(mesh, 3 * i + j)).count > 0) return false;
    *winding += sign(dot(mesh->parts[i].normal, ray->direction));
  }
  return true;
}

/* No plane holds three of the directions (1, k, k^2), so each edge spoils two at most. */
bool encloses(const struct figure *mesh, vec p, bool nonzero) {
  if (contains(mesh, p)) return true;
  for (int k = 7;; k++) {
    struct figure ray = segment_figure(p, plus(p, exact_vec((double[]){1, k, k * k}, 3)), 3);
    ray.high = NULL;
    int winding;
    if (wind(mesh, &ray, &winding)) return (nonzero ? winding : winding % 2) != 0;
  }
}

void expect_mesh_arrays(struct expected *expected, const struct figure *mesh) {
  struct points vertices = {0, scratch(3 * mesh->part_count, sizeof(vec))};
  for (size_t i = 0; i < 3 * mesh->part_count; i++) add_distinct(&vertices, edge_of(mesh, i)->p[0]);
  for (size_t i = 0; i < vertices.count; i++) expect_given_vec(expected, vertices.items[i]);
  for (size_t i = 0; i < 3 * mesh->part_count; i++)
    for (size_t j = 0; j < vertices.count; j++)
      if (same_vec(edge_of(mesh, i)->p[0], vertices.items[j])) expect_number(expected, (double)j);
}

/* Where the plane cuts one face, rounded. */
struct stroke {
  vec ends[2];
  bool drawn;
};

static bool straddles(const struct figure *edge, const struct figure *plane) {
  return (sign(height_above(plane, edge->p[0])) > 0) != (sign(height_above(plane, edge->p[1])) > 0);
}

static size_t find_strokes(const struct figure *mesh, const struct figure *plane,
                           struct stroke *strokes) {
  size_t ends = 0;
  for (size_t i = 0; i < 3 * mesh->part_count; i++) {
    const struct figure *edge = edge_of(mesh, i);
    if (!straddles(edge, plane)) continue;
    vec p = end_point(edge, spans_within(edge, plane).items[0].low);
    strokes[ends / 2].ends[ends % 2] = rounded_vec(p);
    /* A face with a corner twice joins an edge to itself, and its cut may be left out. */
    const vec *corners = mesh->parts[i / 3].p;
    if (same_vec(corners[(i + 2) % 3], edge->p[0]) || same_vec(corners[(i + 2) % 3], edge->p[1]))
      strokes[ends / 2].drawn = true;
    ends++;
  }
  return ends / 2;
}

/* Marks a stroke between two points, and every stroke of no length at either. */
static bool draw(struct stroke *strokes, size_t count, const vec step[2]) {
  bool found = false;
  for (struct stroke *stroke = strokes; stroke < strokes + count; stroke++) {
    const vec *ends = stroke->ends;
    bool dot_at_end =
        same_vec(ends[0], ends[1]) && (same_vec(ends[0], step[0]) || same_vec(ends[0], step[1]));
    if (same_ends(ends, step) && (dot_at_end || (!found && !stroke->drawn)))
      found = stroke->drawn = true;
    if (dot_at_end) stroke->drawn = true;
  }
  return found;
}

static const char *fault_in_slice(const struct figure *mesh, const struct figure *plane,
                                  const struct answer *answer) {
  struct stroke *strokes = scratch(mesh->part_count, sizeof *strokes);
  size_t count = find_strokes(mesh, plane, strokes), loose_ends = 0;
  for (size_t at = 0; at < answer->count;) {
    size_t size = (size_t)answer->values[at];
    const double *points = &answer->values[at + 1];
    at += 1 + 3 * size;
    if (size < 2) return "(chains of two points or more)";
    for (size_t i = 0; i < 3 * size; i++)
      if (!isfinite(points[i])) return "(finite points)";
    for (size_t i = 1; i < size; i++) {
      vec step[2] = {exact_vec(&points[3 * i - 3], 3), exact_vec(&points[3 * i], 3)};
      if (size > 2 && same_vec(step[0], step[1])) return "(no point twice in a row)";
      if (!draw(strokes, count, step)) return "(each step the cut of a face of its own)";
    }
    if (!same_vec(exact_vec(points, 3), exact_vec(&points[3 * size - 3], 3))) loose_ends += 2;
  }
  for (size_t i = 0; i < count; i++)
    if (!strokes[i].drawn) return "(the cut of every face)";
  size_t rims = 0;
  for (size_t i = 0; i < 3 * mesh->part_count; i++)
    rims += straddles(edge_of(mesh, i), plane) && is_rim(mesh, i);
  return loose_ends <= rims ? NULL : "(chains that end only at the mesh's rim)";
}

void expect_slice(struct expected *expected, const struct figure *mesh, const struct figure *plane,
                  const struct answer *answer) {
  expect_as_judged(expected, answer, fault_in_slice(mesh, plane, answer));
}
