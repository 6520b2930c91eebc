// The closed formulas for distances, in plain doubles with no epsilon. Numbers are sections of
// Ericson, Real-Time Collision Detection.
#ifndef BENCH_TABLE_PLAIN_DISTANCES_H
#define BENCH_TABLE_PLAIN_DISTANCES_H

#include "plain_shapes.h"

namespace plain {

// ---- Anything against a plane: the range of its heights (5.2.2, 5.2.3) ----

struct Range {
  double low, high;

  FORMULA bool reaches(double margin) const { return (low <= margin) & (high >= -margin); }
  FORMULA double gap() const { return most(most(low, -high), zero); }
};

FORMULA Range range_of(double a, double b) { return {least(a, b), most(a, b)}; }

FORMULA Range range_of(double a, double b, double c) {
  return {least(least(a, b), c), most(most(a, b), c)};
}

template <class V> FORMULA Range heights(const Plane<V> &plane, const Point<V> &point) {
  const double height = plane.height(point.p);
  return {height, height};
}

template <class V, shape_kind kind>
FORMULA Range heights(const Plane<V> &plane, const Path<V, kind> &path) {
  const double height = plane.height(path.p);
  if (kind == KIND_SEGMENT) return range_of(height, plane.height(path.q));
  const double rate = dot(plane.normal, path.direction());
  if (rate == 0) return {height, height};
  if (kind == KIND_LINE) return {-HUGE_VAL, HUGE_VAL};
  return range_of(height, std::copysign(HUGE_VAL, rate));
}

FORMULA Range heights(const Plane<Vec3> &plane, const Plane<Vec3> &other) {
  if (!are_parallel(plane.normal, other.normal)) return {-HUGE_VAL, HUGE_VAL};
  return heights(plane, Point<Vec3>{other.normal * other.offset});
}

template <class V> FORMULA Range heights(const Plane<V> &plane, const Triangle<V> &t) {
  return range_of(plane.height(t.p), plane.height(t.q), plane.height(t.r));
}

template <class V> FORMULA Range heights(const Plane<V> &plane, const Box<V> &box) {
  const V middle = (box.low + box.high) * 0.5;
  const double height = plane.height(middle),
               reach = dot(absolute(plane.normal), box.high - middle);
  return {height - reach, height + reach};
}

template <class V> FORMULA Range heights(const Plane<V> &plane, const Hull<V> &hull) {
  Range range = {HUGE_VAL, -HUGE_VAL};
  for (int i = 0; i < hull.corner_count; i++) {
    const double along = dot(plane.normal, hull.corners[i]);
    range = {least(range.low, along), most(range.high, along)};
  }
  return {range.low - plane.offset, range.high - plane.offset};
}

// ---- Squared distances ----

template <class V> FORMULA double squared_gap(const Point<V> &a, const Point<V> &b) {
  return squared(a.p - b.p);
}

// 5.1.2
template <class V, shape_kind kind>
FORMULA double squared_gap(const Point<V> &point, const Path<V, kind> &path) {
  const V along = path.direction(), offset = point.p - path.p;
  return squared(offset - along * path.clamp(dot(offset, along) / squared(along)));
}

// 5.1.3
template <class V> FORMULA double squared_gap(const Point<V> &point, const Box<V> &box) {
  return squared(point.p - least(most(point.p, box.low), box.high));
}

template <class V> FORMULA double squared_gap(const Box<V> &a, const Box<V> &b) {
  return squared(most(a.low, b.low) - least(most(a.low, b.low), least(a.high, b.high)));
}

// 5.1.5: the regions of the corners and edges, one after another.
FORMULA double squared_gap(const Point<Vec3> &point, const Triangle<Vec3> &t) {
  const Vec3 u = t.q - t.p, v = t.r - t.p, from_p = point.p - t.p;
  const double up = dot(u, from_p), vp = dot(v, from_p);
  if (up <= 0 && vp <= 0) return squared(from_p);
  const Vec3 from_q = point.p - t.q;
  const double uq = dot(u, from_q), vq = dot(v, from_q);
  if (uq >= 0 && vq <= uq) return squared(from_q);
  const double weight_r = up * vq - uq * vp;
  if (weight_r <= 0 && up >= 0 && uq <= 0) return squared(from_p - u * (up / (up - uq)));
  const Vec3 from_r = point.p - t.r;
  const double ur = dot(u, from_r), vr = dot(v, from_r);
  if (vr >= 0 && ur <= vr) return squared(from_r);
  const double weight_q = ur * vp - up * vr;
  if (weight_q <= 0 && vp >= 0 && vr <= 0) return squared(from_p - v * (vp / (vp - vr)));
  const double weight_p = uq * vr - ur * vq, past_q = vq - uq, past_r = ur - vr;
  if (weight_p <= 0 && past_q >= 0 && past_r >= 0)
    return squared(from_q - (t.r - t.q) * (past_q / (past_q + past_r)));
  const double scale = 1 / (weight_p + weight_q + weight_r);
  return squared(from_p - u * (weight_q * scale) - v * (weight_r * scale));
}

FORMULA bool holds(const Triangle<Vec2> &t, Vec2 point) {
  const Vec2 p = t.p - point, q = t.q - point, r = t.r - point;
  const Range turns = range_of(cross(p, q), cross(q, r), cross(r, p));
  return (turns.low >= 0) | (turns.high <= 0);
}

// In 2D it is quicker to try all three edges than to branch on the regions.
FORMULA double squared_gap(const Point<Vec2> &point, const Triangle<Vec2> &t) {
  using Edge = Segment<Vec2>;
  const double to_edges =
      least(least(squared_gap(point, Edge{t.p, t.q}), squared_gap(point, Edge{t.q, t.r})),
            squared_gap(point, Edge{t.r, t.p}));
  return to_edges * !holds(t, point.p);
}

// The nearest point is on the side that the point is highest above, as in Box2D's circle and
// polygon.
FORMULA double squared_gap(const Point<Vec2> &point, const Hull<Vec2> &hull) {
  int side = 0;
  double highest = -HUGE_VAL;
  for (int i = 0; i < hull.side_count; i++) {
    const double height = hull.sides[i].height(point.p);
    side = height > highest ? i : side;
    highest = most(height, highest);
  }
  if (highest <= 0) return 0;
  const int next = side + 1 < hull.corner_count ? side + 1 : 0;
  return squared_gap(point, Segment<Vec2>{hull.corners[side], hull.corners[next]});
}

// 5.1.8 and 5.1.9
template <class V, shape_kind first, shape_kind second>
FORMULA double squared_gap(const Path<V, first> &a, const Path<V, second> &b) {
  const V u = a.direction(), v = b.direction(), w = a.p - b.p;
  const double uu = dot(u, u), uv = dot(u, v), vv = dot(v, v), uw = dot(u, w), vw = dot(v, w);
  const double area = uu * vv - uv * uv;
  double s = area != 0 ? a.clamp((uv * vw - uw * vv) / area) : 0, t = (uv * s + vw) / vv;
  if (!b.holds(t)) {
    t = b.clamp(t);
    s = a.clamp((uv * t - uw) / uu);
  }
  return squared(w + u * s - v * t);
}

} // namespace plain

#endif
