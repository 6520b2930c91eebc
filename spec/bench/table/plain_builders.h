// From a specimen to the shape that the formulas take. None of this is timed.
#ifndef BENCH_TABLE_PLAIN_BUILDERS_H
#define BENCH_TABLE_PLAIN_BUILDERS_H

#include "plain_shapes.h"

#include <algorithm>
#include <vector>

namespace plain {

template <class V> V vec_of(const double *at) {
  if constexpr (is_2d<V>)
    return {at[0], at[1]};
  else
    return {at[0], at[1], at[2]};
}

inline void find_sides(Hull<Vec2> &hull) {
  for (int i = 0; i < hull.corner_count; i++) {
    const Vec2 p = hull.corners[i], q = hull.corners[(i + 1) % hull.corner_count];
    hull.sides[hull.side_count++] = plane_at(p, unit(right_of(q - p)));
  }
}

// Adds the plane through three corners if it is a face that is not yet `known` by its corners.
inline void try_side(Hull<Vec3> &hull, int i, int j, int k, std::vector<unsigned> &known) {
  const Vec3 p = hull.corners[i], normal = cross(hull.corners[j] - p, hull.corners[k] - p);
  unsigned on = 0;
  bool above = false, below = false;
  for (int m = 0; m < hull.corner_count; m++) {
    const double height = m == j || m == k ? 0 : dot(normal, hull.corners[m] - p);
    above |= height > 0;
    below |= height < 0;
    if (above && below) return;
    on |= static_cast<unsigned>(height == 0) << m;
  }
  if (hull.side_count == MAX_SIDES || std::count(known.begin(), known.end(), on)) return;
  known.push_back(on);
  hull.sides[hull.side_count++] = plane_at(p, unit(normal) * (above ? -1 : 1));
}

inline void find_sides(Hull<Vec3> &hull) {
  std::vector<unsigned> known;
  for (int i = 0; i < hull.corner_count; i++)
    for (int j = 0; j < i; j++)
      for (int k = 0; k < j; k++) try_side(hull, i, j, k, known);
}

template <class V> Hull<V> hull_of(const specimen &shape, shape_kind kind) {
  Hull<V> hull = {};
  hull.corner_count = shape.point_count;
  for (int i = 0; i < shape.point_count; i++) hull.corners[i] = vec_of<V>(shape.points[i]);
  if (kind == KIND_HULL)
    find_sides(hull);
  else
    for (const auto &side : shape.sides)
      hull.sides[hull.side_count++] = plane_at(vec_of<V>(side[0]), unit(vec_of<V>(side[1])));
  return hull;
}

template <class V, shape_kind kind> auto build(const specimen &shape) {
  [[maybe_unused]] const V p = vec_of<V>(shape.points[0]), q = vec_of<V>(shape.points[1]);
  if constexpr (kind == KIND_POINT)
    return Point<V>{p};
  else if constexpr (kind <= KIND_LINE)
    return Path<V, kind>{p, q};
  else if constexpr (kind == KIND_PLANE)
    return plane_at(p, unit(q));
  else if constexpr (kind == KIND_TRIANGLE)
    return Triangle<V>{p, q, vec_of<V>(shape.points[2])};
  else if constexpr (kind == KIND_BOX)
    return Box<V>{p, q};
  else if constexpr (kind == KIND_BALL)
    return Ball<V>{{p}, shape.radius};
  else if constexpr (kind == KIND_CAPSULE)
    return Capsule<V>{{p, q}, shape.radius};
  else
    return hull_of<V>(shape, kind);
}

} // namespace plain

#endif
