// The usual yes-or-no tests for shapes with no radius, in plain doubles with no epsilon.
#ifndef BENCH_TABLE_PLAIN_OVERLAPS_H
#define BENCH_TABLE_PLAIN_OVERLAPS_H

#include "plain_casts.h"

namespace plain {

// ---- A point ----

template <class V> FORMULA bool overlap(const Point<V> &a, const Point<V> &b) { return a.p == b.p; }

template <class V, shape_kind kind>
FORMULA bool overlap(const Point<V> &point, const Path<V, kind> &path) {
  return meet(path, point, nullptr);
}

FORMULA bool overlap(const Point<Vec2> &point, const Triangle<Vec2> &t) {
  return holds(t, point.p);
}

FORMULA bool overlap(const Point<Vec3> &point, const Triangle<Vec3> &t) {
  const Vec3 p = t.p - point.p, q = t.q - point.p, r = t.r - point.p, n = cross(q - p, r - p);
  return dot(n, p) == 0 && dot(cross(p, q), n) >= 0 && dot(cross(q, r), n) >= 0 &&
         dot(cross(r, p), n) >= 0;
}

template <class V> FORMULA bool overlap(const Point<V> &point, const Box<V> &box) {
  return least(most(point.p, box.low), box.high) == point.p;
}

template <class V, class Shape>
FORMULA bool has_side_against(const Hull<V> &hull, const Shape &shape) {
  for (int i = 0; i < hull.side_count; i++)
    if (heights(hull.sides[i], shape).low > 0) return true;
  return false;
}

template <class V> FORMULA bool overlap(const Point<V> &point, const Hull<V> &hull) {
  return !has_side_against(hull, point);
}

// ---- A path ----

template <class V, shape_kind kind, class Shape>
FORMULA auto overlap(const Path<V, kind> &path, const Shape &shape)
    -> decltype(meet(path, shape, nullptr)) {
  return meet(path, shape, nullptr);
}

// ---- Separating axes ----

template <class V> FORMULA bool overlap(const Box<V> &a, const Box<V> &b) {
  return all_at_most(most(a.low, b.low), least(a.high, b.high));
}

template <class V> FORMULA Box<V> bounds_of(const Triangle<V> &t) {
  return {least(least(t.p, t.q), t.r), most(most(t.p, t.q), t.r)};
}

template <class Shape> FORMULA bool has_side_against(const Triangle<Vec2> &t, const Shape &shape) {
  const Edges edges(t);
  return most(most(heights(edges.sides[0], shape).low, heights(edges.sides[1], shape).low),
              heights(edges.sides[2], shape).low) > 0;
}

template <shape_kind kind>
FORMULA bool overlap(const Path<Vec2, kind> &path, const Triangle<Vec2> &t) {
  return heights(plane_at(path.p, right_of(path.direction())), t).reaches(0) &&
         !has_side_against(t, path);
}

FORMULA bool overlap(const Triangle<Vec2> &a, const Triangle<Vec2> &b) {
  return !has_side_against(a, b) && !has_side_against(b, a);
}

FORMULA bool overlap(const Triangle<Vec2> &t, const Box<Vec2> &box) {
  return overlap(bounds_of(t), box) && !has_side_against(t, box);
}

FORMULA bool overlap(const Triangle<Vec2> &t, const Hull<Vec2> &hull) {
  return !has_side_against(t, hull) && !has_side_against(hull, t);
}

FORMULA bool overlap(const Box<Vec2> &box, const Hull<Vec2> &hull) {
  Box<Vec2> bounds = {hull.corners[0], hull.corners[0]};
  for (int i = 1; i < hull.corner_count; i++)
    bounds = {least(bounds.low, hull.corners[i]), most(bounds.high, hull.corners[i])};
  return overlap(bounds, box) && !has_side_against(hull, box);
}

FORMULA bool overlap(const Hull<Vec2> &a, const Hull<Vec2> &b) {
  return !has_side_against(a, b) && !has_side_against(b, a);
}

// The three axes across one edge, which runs from p to q, for a box about the origin.
FORMULA bool edge_separates(Vec3 p, Vec3 q, Vec3 opposite, Vec3 half) {
  const Vec3 edge = q - p, e = absolute(edge), a = cross(edge, p), b = cross(edge, opposite);
  const Vec3 reach = {e.y * half.z + e.z * half.y, e.z * half.x + e.x * half.z,
                      e.x * half.y + e.y * half.x};
  return !all_at_most(most(least(a, b), most(a, b) * -1), reach);
}

// Akenine-Möller, "Fast 3D triangle-box overlap testing".
FORMULA bool overlap(const Triangle<Vec3> &t, const Box<Vec3> &box) {
  if (!overlap(bounds_of(t), box)) return false;
  const Vec3 middle = (box.low + box.high) * 0.5, half = box.high - middle;
  const Vec3 p = t.p - middle, q = t.q - middle, r = t.r - middle, n = cross(q - p, r - q);
  return std::fabs(dot(n, p)) <= dot(absolute(n), half) && !edge_separates(p, q, r, half) &&
         !edge_separates(q, r, p, half) && !edge_separates(r, p, q, half);
}

// ---- Möller, "A fast triangle-triangle intersection test" ----

FORMULA Vec3 corner_heights(Vec3 normal, Vec3 on, const Triangle<Vec3> &t) {
  return {dot(normal, t.p - on), dot(normal, t.q - on), dot(normal, t.r - on)};
}

// The stretch of the planes' common line that a triangle covers, from its corners' heights h.
FORMULA Range stretch_of(const Triangle<Vec3> &t, Vec3 line, Vec3 h) {
  const Vec3 s = {dot(line, t.p), dot(line, t.q), dot(line, t.r)};
  auto from_lone = [](double s0, double h0, double s1, double h1, double s2, double h2) {
    return range_of(s0 + (s1 - s0) * h0 / (h0 - h1), s0 + (s2 - s0) * h0 / (h0 - h2));
  };
  if (h.x * h.y > 0 || (h.x == 0 && h.y == 0)) return from_lone(s.z, h.z, s.x, h.x, s.y, h.y);
  if (h.x * h.z > 0 || (h.x == 0 && h.y * h.z <= 0)) return from_lone(s.y, h.y, s.x, h.x, s.z, h.z);
  return from_lone(s.x, h.x, s.y, h.y, s.z, h.z);
}

FORMULA Triangle<Vec2> seen_along(Vec3 normal, const Triangle<Vec3> &t) {
  const Vec3 n = absolute(normal);
  auto flat = [n](Vec3 p) {
    return n.x >= most(n.y, n.z) ? Vec2{p.y, p.z} : n.y >= n.z ? Vec2{p.z, p.x} : Vec2{p.x, p.y};
  };
  return {flat(t.p), flat(t.q), flat(t.r)};
}

FORMULA bool overlap(const Triangle<Vec3> &a, const Triangle<Vec3> &b) {
  const Vec3 m = cross(a.q - a.p, a.r - a.p), of_b = corner_heights(m, a.p, b);
  if (!range_of(of_b.x, of_b.y, of_b.z).reaches(0)) return false;
  const Vec3 n = cross(b.q - b.p, b.r - b.p), of_a = corner_heights(n, b.p, a);
  if (!range_of(of_a.x, of_a.y, of_a.z).reaches(0)) return false;
  if (of_a == Vec3{} || of_b == Vec3{}) return overlap(seen_along(m, a), seen_along(m, b));
  const Vec3 line = cross(m, n);
  const Range s = stretch_of(a, line, of_a), t = stretch_of(b, line, of_b);
  return most(s.low, t.low) <= least(s.high, t.high);
}

} // namespace plain

#endif
