/* The corners and faces of hulls and convexes, and the common part of two triangles. Where no order
 * is promised, the answer's is followed as far as it can be. */
#include "nearest.h"
#include "polytope.h"
#include "rules.h"

#include <math.h>

static bool rounds_to(vec p, const double *xyz) {
  return rounded(p.at[0]) == xyz[0] && rounded(p.at[1]) == xyz[1] && rounded(p.at[2]) == xyz[2];
}

static bool round_alike(vec a, vec b) {
  return rounds_to(a, (double[]){rounded(b.at[0]), rounded(b.at[1]), rounded(b.at[2])});
}

static struct points distinct_when_rounded(struct points points) {
  struct points kept = {0, scratch(points.count, sizeof(vec))};
  for (size_t i = 0; i < points.count; i++) {
    size_t twin = 0;
    while (twin < kept.count && !round_alike(kept.items[twin], points.items[i])) twin++;
    if (twin == kept.count) kept.items[kept.count++] = points.items[i];
  }
  return kept;
}

static void expect_corner(struct expected *expected, const struct figure *owner, vec corner) {
  (owner->form == ISECT_HULL ? expect_given_vec : expect_vec)(expected, corner);
}

void expect_vertices(struct expected *expected, const struct figure *figure,
                     const struct answer *answer) {
  bool is_hull = figure->form == ISECT_HULL;
  struct points corners = distinct_when_rounded(is_hull ? figure->corners : corners_of(figure));
  for (size_t i = 0; i < corners.count; i++) {
    bool is_free =
        (!is_hull || (i > 0 && figure->dim == 3)) && expected->count + 3 <= answer->count;
    for (size_t j = i; is_free && j < corners.count; j++) {
      vec corner = corners.items[j];
      if (!rounds_to(corner, &answer->values[expected->count])) continue;
      corners.items[j] = corners.items[i];
      corners.items[i] = corner;
      break;
    }
    expect_corner(expected, figure, corners.items[i]);
  }
}

/* The corner from which the answer lists this face at values[at]; past the last if it does not. */
static size_t start_in_answer(struct points ring, const struct answer *answer, size_t at) {
  if (at + 1 + 3 * ring.count > answer->count || answer->values[at] != (double)ring.count)
    return ring.count;
  size_t start = 0;
  for (size_t i = 0; i < ring.count && start < ring.count;) {
    bool agrees = rounds_to(ring.items[(start + i) % ring.count], &answer->values[at + 1 + 3 * i]);
    i = agrees ? i + 1 : 0;
    start += !agrees;
  }
  return start;
}

static void expect_face(struct expected *expected, const struct figure *owner, struct points ring,
                        const struct answer *answer) {
  size_t start = start_in_answer(ring, answer, expected->count);
  expect_number(expected, (double)ring.count);
  for (size_t i = 0; i < ring.count; i++)
    expect_corner(expected, owner, ring.items[(start + i) % ring.count]);
}

struct figure with_faces_as_listed(const struct figure *hull, const struct answer *answer,
                                   size_t at) {
  struct figure listed = *hull;
  listed.part_count = hull->kind == POLYHEDRON ? hull->part_count : hull->kind == FACET ? 2 : 0;
  struct figure *faces = listed.parts = scratch(listed.part_count, sizeof *faces);
  for (size_t i = 0; i < listed.part_count; i++)
    faces[i] = hull->kind == POLYHEDRON ? hull->parts[i] : *hull;
  if (hull->kind == FACET)
    faces[1] = facet_figure(points_in_plane(hull->corners, hull), opposite(hull->normal), 3);
  for (size_t i = 0; i < listed.part_count; at += 1 + 3 * faces[i++].corners.count) {
    for (size_t j = i; j < listed.part_count; j++) {
      struct figure face = faces[j];
      if (start_in_answer(face.corners, answer, at) == face.corners.count) continue;
      faces[j] = faces[i];
      faces[i] = face;
      break;
    }
  }
  return listed;
}

void expect_hull_faces(struct expected *expected, const struct figure *hull,
                       const struct answer *answer) {
  struct figure listed = with_faces_as_listed(hull, answer, expected->count);
  for (size_t i = 0; i < listed.part_count; i++)
    expect_face(expected, hull, listed.parts[i].corners, answer);
}

static bool repeats_earlier_plane(const struct figure *convex, const struct figure *plane) {
  for (const struct figure *earlier = convex->parts; earlier < plane; earlier++)
    if (relation_of(earlier, plane) == ISECT_RELATION_COINCIDENT &&
        sign(dot(earlier->normal, plane->normal)) > 0)
      return true;
  return false;
}

static struct points without_stutters(struct points ring) {
  struct points kept = {0, scratch(ring.count, sizeof(vec))};
  for (size_t i = 0; i < ring.count; i++)
    if (!round_alike(ring.items[i], ring.items[(i + 1) % ring.count]))
      kept.items[kept.count++] = ring.items[i];
  return kept;
}

static bool overflows(vec p) { return isinf(rounded(p.at[largest_axis(p)])); }

void expect_convex_faces(struct expected *expected, const struct figure *convex, bool with_planes,
                         const struct answer *answer) {
  struct points corners = corners_of(convex);
  for (size_t i = 0; i < corners.count; i++)
    if (overflows(corners.items[i])) expected->may_overflow = true;
  if (corners.count == 0 || has_endless_edge(convex)) {
    expected->status = ISECT_UNBOUNDED;
    return;
  }
  bool has_face[MAX_PARTS] = {0};
  for (size_t i = 0; i < convex->part_count; i++) {
    const struct figure *plane = &convex->parts[i];
    struct points ring = facet_figure(points_in_plane(corners, plane), plane->normal, 3).corners;
    has_face[i] = distinct_when_rounded(ring).count >= 3 && !repeats_earlier_plane(convex, plane);
    if (has_face[i]) expect_face(expected, convex, without_stutters(ring), answer);
  }
  for (size_t i = 0; with_planes && i < convex->part_count; i++)
    if (has_face[i]) expect_number(expected, (double)i);
}

static struct points common_points(struct approach approach) {
  size_t count = 0;
  for (const struct point_pair *pair = approach.pairs; pair; pair = pair->next) count++;
  struct points points = {0, scratch(count, sizeof(vec))};
  for (const struct point_pair *pair = approach.pairs; pair; pair = pair->next)
    add_distinct(&points, pair->on[0]);
  return points;
}

void expect_common_of_triangles(struct expected *expected, const struct figure *a,
                                const struct figure *b, const struct answer *answer) {
  struct approach approach = nearest_pairs(a, b);
  if (sign(approach.squared) > 0) {
    expected->status = ISECT_MISS;
    return;
  }
  struct figure common = hull_figure(common_points(approach), a->dim);
  struct points corners = {0, scratch(common.corners.count, sizeof(vec))};
  for (size_t i = 0; i < common.corners.count; i++)
    add_distinct(&corners, rounded_vec(common.corners.items[i]));
  struct figure result = hull_figure(corners, a->dim);
  expect_form(expected,
              common.kind == POINT  ? ISECT_POINT
              : common.kind == PATH ? ISECT_SEGMENT
                                    : ISECT_HULL,
              a->dim);
  if (common.kind != POINT && common.kind != PATH)
    expect_vertices(expected, &result, answer);
  else
    expect_vec(expected, result.corners.items[0]);
  if (common.kind == PATH) expect_vec(expected, result.corners.items[result.corners.count - 1]);
}
