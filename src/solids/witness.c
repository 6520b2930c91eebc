/* Where many pairs of points are nearest, the choice is: the first corner of `a` that is in such a
 * pair, or else the first of `b`, or else the first two edges that cross. With a hull it is
 * whichever the search finds. */
#include "witness.h"

#include "../geometry/path_kernels.h"

/* The nearest simplex of a part of each core, in terms of the whole cores. A part is a corner, an
 * edge, or for NULL the whole. False unless it is nearest for the whole cores too. */
static bool is_nearest_between(const simplex *whole, const simplex_vertex *const parts[2],
                               simplex *result) {
  isect_shape rooms[2];
  const isect_shape *shapes[2] = {whole->shapes[0], whole->shapes[1]};
  for (int side = 0; side < 2; side++) {
    if (!parts[side]) continue;
    const int *ends = parts[side]->corner;
    rooms[side] =
        (isect_shape){ISECT_SEGMENT,
                      shapes[side]->dim,
                      shapes[side]->moderate,
                      {{corner_at(shapes[side], ends[0]), corner_at(shapes[side], ends[1])}}};
    shapes[side] = &rooms[side];
  }
  nearest_simplex found;
  find_nearest_simplex(shapes[0], shapes[1], NO_TOLERANCE, &found);
  *result = found.simplex;
  for (int side = 0; side < 2; side++) {
    result->shapes[side] = whole->shapes[side];
    for (int i = 0; parts[side] && i < result->count; i++) {
      int *corner = &result->vertices[i].corner[side];
      if (*corner >= 0) *corner = parts[side]->corner[*corner];
    }
  }
  DECIDE(nearest, result, NO_TOLERANCE, &found);
  return !found.moved;
}

/* Whether the nearest point of one shape is none of its corners. A line has none. */
static bool has_width_on(const simplex *s, int side) {
  return s->count > 1 || is_line(s->shapes[side]);
}

/* A line has no corner, but its p0 serves beside another line. Two corners count as those of the
 * shape that is no box. */
static bool choose_corner(const nearest_simplex *found, int side, simplex *result) {
  const isect_shape *shape = found->simplex.shapes[side];
  if (is_line(shape) && !is_line(found->simplex.shapes[!side])) return false;
  for (int i = 0; i < corner_count(shape); i++) {
    const simplex_vertex corner = {{i, i}},
                         *parts[2] = {side == 0 ? &corner : NULL, side == 1 ? &corner : NULL};
    if (found->ties[side] >> i & 1 && is_nearest_between(&found->simplex, parts, result) &&
        (side == 1 || kind_of(shape) != KIND_BOX || has_width_on(result, 1)))
      return true;
  }
  return false;
}

/* A path is its own edge. */
static bool find_tied_edge(const nearest_simplex *found, int side, int index,
                           simplex_vertex *edge) {
  const isect_shape *shape = found->simplex.shapes[side];
  if (is_path_core(core_kind_of(shape))) return index == 0;
  *edge = (simplex_vertex){{edge_corner(shape, index, 0), edge_corner(shape, index, 1)}};
  return found->ties[side] >> edge->corner[0] & found->ties[side] >> edge->corner[1] & 1;
}

static bool choose_edges(const nearest_simplex *found, simplex *result) {
  const isect_shape *a = found->simplex.shapes[0], *b = found->simplex.shapes[1];
  bool whole[2] = {is_path_core(core_kind_of(a)), is_path_core(core_kind_of(b))};
  simplex_vertex edges[2];
  const simplex_vertex *parts[2] = {whole[0] ? NULL : &edges[0], whole[1] ? NULL : &edges[1]};
  for (int i = 0; i < (whole[0] ? 1 : edge_count(a)); i++) {
    if (!find_tied_edge(found, 0, i, &edges[0])) continue;
    for (int j = 0; j < (whole[1] ? 1 : edge_count(b)); j++)
      if (find_tied_edge(found, 1, j, &edges[1]) &&
          is_nearest_between(&found->simplex, parts, result))
        return true;
  }
  return false;
}

static inline int without_lowest(int bits) { return bits & (bits - 1); }

/* One corner has one nearest point, and two edges that span a plane cross once. */
static bool has_many_nearest_pairs(const nearest_simplex *found) {
  int more[2] = {without_lowest(found->ties[0]), without_lowest(found->ties[1])};
  if (more[0] == 0 || more[1] == 0) return false;
  return found->simplex.count < 3 || without_lowest(more[0]) != 0 || without_lowest(more[1]) != 0;
}

static bool witness_of_boxes(const isect_shape *a, const isect_shape *b, bool with_heading,
                             witness *result) {
  isect_vec on_a = clamped(b->p[0], corner_extent(a)), on_b = clamped(on_a, corner_extent(b));
  result->point[0] = vec_as_result(on_a), result->point[1] = vec_as_result(on_b);
  result->s[0] = result->s[1] = 0;
  if (with_heading) result->toward = isect_unit_between(on_a, on_b);
  return !vec_equal(on_a, on_b);
}

/* Of parallel paths, a corner is in a nearest pair if its foot is on the other path. As
 * simplex_points; it declines a foot that is at an end. */
static isect_status witness_of_parallels(const isect_shape *a, const isect_shape *b,
                                         bool with_heading, witness *result) {
  const isect_shape *paths[2] = {a, b};
  for (int side = 0; side < 2; side++) {
    if (is_line(paths[side]) && !is_line(paths[!side])) continue;
    for (int i = 0; i < corner_count(paths[side]); i++) {
      isect_shape corner = {ISECT_POINT, a->dim, true, {{paths[side]->p[i]}}};
      simplex foot;
      isect_propose_simplex(side == 0 ? &corner : a, side == 0 ? b : &corner, &foot);
      isect_status status = pairs_here()->simplex_points(&foot, with_heading, result);
      result->s[side] = i;
      if (status != ISECT_MISS || foot.count == 2) return status;
    }
  }
  return DECLINED;
}

ISECT_OUTLINE core_meeting witness_by_tiers(simplex *chosen, bool with_heading, bool with_hull,
                                            witness *result) {
  nearest_simplex found;
  DECIDE(nearest, chosen, NO_TOLERANCE, &found);
  if (found.touching && (!with_hull || is_plane(chosen->shapes[0]) || is_plane(chosen->shapes[1])))
    return CORES_MEET;
  bool breaks_tie = !with_hull && has_many_nearest_pairs(&found) &&
                    (choose_corner(&found, 0, chosen) || choose_corner(&found, 1, chosen) ||
                     choose_edges(&found, chosen));
  ROUND(witness, breaks_tie ? chosen : &found.simplex, with_heading, result);
  return found.touching ? CORES_MEET_AT_WITNESS : CORES_APART;
}

core_meeting isect_find_witness(const isect_shape *a, const isect_shape *b, witness *result) {
  core_kind a_kind = core_kind_of(a), b_kind = core_kind_of(b);
  bool with_heading = both_radii(a, b) > 0, with_hull = a_kind == CORE_HULL || b_kind == CORE_HULL;
  if (is_box_core(a_kind) && is_box_core(b_kind))
    return witness_of_boxes(a, b, with_heading, result) ? CORES_APART : CORES_MEET;
  simplex chosen;
  if (isect_propose_simplex(a, b, &chosen) && !with_hull) return CORES_MEET;
  if (suit_fast(a, b) && a_kind != CORE_PLANE && b_kind != CORE_PLANE) {
    isect_status status = pairs_here()->simplex_points(&chosen, with_heading, result);
    bool are_paths = is_path_core(a_kind) && is_path_core(b_kind);
    bool is_only_point =
        a_kind == CORE_POINT || b_kind == CORE_POINT || (are_paths && chosen.count == 3);
    if (status == ISECT_OK) return with_hull || is_only_point ? CORES_MEET_AT_WITNESS : CORES_MEET;
    if (status == DECLINED && are_paths && pairs_here()->are_parallel(a, b))
      status = witness_of_parallels(a, b, with_heading, result);
    if (status != DECLINED) return status == ISECT_OK ? CORES_MEET : CORES_APART;
  }
  return witness_by_tiers(&chosen, with_heading, with_hull, result);
}
