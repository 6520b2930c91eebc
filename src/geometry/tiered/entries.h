/* When and where a mover goes into a target, and how deep it is. */
#ifndef ISECT_GEOMETRY_TIERED_ENTRIES_H
#define ISECT_GEOMETRY_TIERED_ENTRIES_H

#include "nearest_simplex.h"

/* One step of Newton's method on the gap. */
ISECT_OUTLINE bool ask_approach(const simplex *nearest, isect_vec motion, closing_gap *result) {
  solver k;
  begin(&k);
  checkpoint start = checkpoint_of(&k);
  core_gap gap = gap_of(&k, nearest);
  result->order = compare_to_reach(&k, nearest, gap, 0);
  wide excess = result->order == 0 ? wide_of(0) : gap_less_radii(&k, nearest, gap.squared);
  keep_only(&k, start, NULL, 0);

  simplex_flat f;
  vec outward;
  open_flat(&k, nearest, &f);
  find_outward(&k, &f, &outward);
  keep_only(&k, start, (num *[]){&outward.at[0], &outward.at[1], &outward.at[2]}, 3);
  num rate = dot_in(f.dim, outward, vec_input(&k, motion));
  result->closes = sign(&k, rate) < 0;
  if (result->closes) {
    wide slowness = wide_sqrt(wide_quotient(&k, dot_in(f.dim, outward, outward), square(rate)));
    result->step = wide_mul(excess, slowness);
  }
  return finish(&k);
}

static int count_level_corners(solver *k, const simplex *facet, int side, vec normal) {
  const isect_shape *shape = facet->shapes[side];
  isect_vec base = corner_at(shape, facet->vertices[0].corner[side]);
  checkpoint start = checkpoint_of(k);
  int level = 1 + (is_endless(shape) && sign(k, dot(normal, direction_of(k, shape))) == 0);
  for (int i = 0; i < corner_count(shape); i++) {
    isect_vec corner = corner_at(shape, i);
    level += !vec_equal(corner, base) && sign(k, dot(normal, between(k, base, corner))) == 0;
    keep_only(k, start, NULL, 0);
  }
  return level;
}

/* A difference of two doubles is often a tie, which tier 2 could not round. */
static isect_vec normal_in_plane(solver *k, const simplex *facet, vec motion) {
  simplex_step edge = step_of(facet, 1, moving_axes(step_of(facet, 1, 1)) != 0);
  isect_vec along = isect_unit_between(edge.from, edge.to);
  isect_vec left = {0 - along.y, along.x, 0};
  return sign(k, cross_in_plane(between(k, edge.from, edge.to), motion)) < 0 ? left
                                                                             : vec_negated(left);
}

ISECT_OUTLINE bool ask_enter_portal(const simplex *facet, isect_vec given, bool with_faces,
                                    portal_entry *result) {
  solver k;
  begin(&k);
  weighted_simplex w;
  open_flat(&k, facet, &w.flat);
  w.flat.moving[0] |= HAS_MOVED;
  const vec *e = w.flat.edge, first = w.flat.vertex[0], motion = vec_input(&k, given);
  vec normal = normal_of_flat(&k, &w.flat);
  w.total = dot_in(w.flat.dim, normal, motion);
  result->t = quotient(&k, neg(dot_in(w.flat.dim, normal, first)), w.total);
  if (w.flat.dim == 2) {
    w.weight[1] = cross_in_plane(first, motion);
    result->normal = normal_in_plane(&k, facet, motion);
  } else {
    w.weight[1] = volume_of(e[1], first, motion);
    w.weight[2] = volume_of(first, e[0], motion);
    result->normal = unit(&k, vec_with_sign(-sign(&k, w.total), normal));
  }
  for (int axis = 0; axis < 3; axis++)
    set_coordinate(&result->point, axis, mean_coordinate(&k, facet, &w, 1, axis));
  for (int side = 0; side < 2; side++)
    result->level_corners[side] = with_faces ? count_level_corners(&k, facet, side, normal) : 0;
  return finish(&k);
}

/* With a radius, t is (lift - r |n|) / rate, and the difference is taken as in gap_less_radii. */
ISECT_OUTLINE bool ask_reach_plane(const isect_shape *mover, const isect_shape *plane,
                                   isect_vec motion, int *corner, portal_entry *result) {
  solver k;
  begin(&k);
  halfspace h = behind(&k, plane);
  num slope = dot(h.normal, vec_input(&k, motion));
  int back = -sign(&k, slope);
  *corner = NO_CORNER;
  if (back == 0) return finish(&k);
  vec up = vec_with_sign(back, h.normal);
  int lowest = lowest_of(&k, mover, up);
  num lift = with_sign(back, height(&k, &h, corner_at(mover, lowest)));
  num rate = with_sign(-back, slope), left = sub(lift, rate);
  num reach_squared = mul(square(input(&k, radius_of(mover))), dot(up, up));
  if (sign(&k, lift) < 0 ||
      (sign(&k, left) >= 0 && sign(&k, sub(square(left), reach_squared)) >= 0))
    return finish(&k);
  *corner = lowest;
  result->normal = unit(&k, up);
  if (radius_of(mover) == 0) {
    result->t = quotient(&k, lift, rate);
  } else {
    num rate_squared = square(rate);
    wide sum = wide_add(wide_quotient(&k, lift, rate),
                        wide_sqrt(wide_quotient(&k, reach_squared, rate_squared)));
    wide excess = wide_quotient(&k, sub(square(lift), reach_squared), rate_squared);
    result->t = smaller(wide_value(wide_div(excess, sum)), 1);
  }
  return finish(&k);
}

/* How far the differences reach behind the origin, times the length of `up`. False if endlessly. */
static bool reach_behind(solver *k, const simplex *flat, vec up, num *reach) {
  simplex s = *flat;
  int ties[2];
  simplex_vertex lowest = s.vertices[add_lower_vertex(k, &s, up, ties) ? flat->count : 0];
  if (is_direction(lowest)) return false;
  *reach = dot(up, between(k, corner_at(s.shapes[0], lowest.corner[0]),
                           corner_at(s.shapes[1], lowest.corner[1])));
  return true;
}

ISECT_OUTLINE bool ask_overlap_across(const simplex *flat, bool with_normal, core_overlap *result) {
  solver k;
  begin(&k);
  bool of_plane = is_plane(flat->shapes[1]);
  simplex_flat f;
  if (!of_plane) open_flat(&k, flat, &f);
  halfspace h = of_plane ? behind(&k, flat->shapes[1])
                         : halfspace_at(normal_of_flat(&k, &f), (isect_vec){0, 0, 0});
  result->exists = false;
  for (int way = 1; way >= -1 && !is_zero(&k, h.normal); way -= 2) {
    checkpoint start = checkpoint_of(&k);
    vec up = vec_with_sign(way, h.normal);
    num reach;
    if (of_plane)
      reach = height(&k, &h, corner_at(flat->shapes[0], lowest_of(&k, flat->shapes[0], up)));
    else if (!reach_behind(&k, flat, up, &reach))
      continue;
    wide depth = wide_sqrt(wide_quotient(&k, square(reach), dot(up, up)));
    if (!result->exists || wide_is_below(depth, result->depth)) {
      result->exists = true;
      result->depth = depth;
      if (with_normal) result->normal = unit(&k, up);
    }
    keep_only(&k, start, NULL, 0);
  }
  return finish(&k);
}

#endif
