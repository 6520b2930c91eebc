// The usual formulas for a path against a shape, in plain doubles with no epsilon. Each says
// whether they meet and, unless `hit` is a literal nullptr, gives t, the point and the unit normal.
#ifndef BENCH_TABLE_PLAIN_CASTS_H
#define BENCH_TABLE_PLAIN_CASTS_H

#include "plain_distances.h"

namespace plain {

template <class V> struct Hit {
  double t;
  V point, normal;
};

template <class Out> constexpr bool is_cast = !std::is_null_pointer_v<Out>;

template <class P, class V, class Out>
FORMULA bool hit_at(const P &path, double t, V normal, Out hit) {
  if constexpr (is_cast<Out>) *hit = {t, path.p + path.direction() * t, normal};
  return true;
}

// Where no face is crossed, the normal is the path reversed.
template <class P, class Out> FORMULA bool hit_head_on(const P &path, double t, Out hit) {
  return hit_at(path, t, unit(path.direction()) * -1, hit);
}

template <class V> FORMULA V unit_against(V normal, double rate) {
  return normal * (-std::copysign(1.0, rate) / std::sqrt(squared(normal)));
}

template <class P, class V, class Out>
FORMULA bool meet(const P &path, const Point<V> &point, Out hit) {
  const V along = path.direction(), offset = point.p - path.p;
  if (!are_parallel(along, offset)) return false;
  const double s = dot(offset, along), scale = squared(along);
  return path.holds(s, scale) && hit_head_on(path, s / scale, hit);
}

template <class P, shape_kind kind, class Out>
FORMULA bool meet(const P &path, const Path<Vec2, kind> &other, Out hit) {
  const Vec2 u = path.direction(), v = other.direction(), w = other.p - path.p;
  const double area = cross(u, v), sign = std::copysign(1.0, area), scale = std::fabs(area);
  if (area == 0) return false;
  const double s = cross(w, v) * sign, t = cross(w, u) * sign;
  const bool on_path = path.holds(s, scale), on_other = other.holds(t, scale);
  if (!(on_path & on_other)) return false;
  return hit_at(path, s / scale, unit_against(right_of(v), area), hit);
}

// Goldman, "Intersection of two lines in three-space", after a test that they are coplanar.
template <class P, shape_kind kind, class Out>
FORMULA bool meet(const P &path, const Path<Vec3, kind> &other, Out hit) {
  const Vec3 u = path.direction(), v = other.direction(), w = other.p - path.p, n = cross(u, v);
  if (dot(w, n) != 0) return false;
  const double scale = squared(n), s = dot(cross(w, v), n);
  if (scale == 0 || !path.holds(s, scale) || !other.holds(dot(cross(w, u), n), scale)) return false;
  return hit_head_on(path, s / scale, hit);
}

template <class P, class Out> FORMULA bool meet(const P &path, const Plane<Vec3> &plane, Out hit) {
  const double height = plane.height(path.p), rate = dot(plane.normal, path.direction());
  if (rate == 0) return height == 0 && hit_head_on(path, 0, hit);
  const double t = -height / rate;
  return path.holds(t) && hit_at(path, t, plane.normal * -std::copysign(1.0, rate), hit);
}

// Möller and Trumbore, "Fast, minimum storage ray/triangle intersection", two-sided.
template <class P, class Out> FORMULA bool meet(const P &path, const Triangle<Vec3> &t, Out hit) {
  const Vec3 along = path.direction(), e1 = t.q - t.p, e2 = t.r - t.p, h = cross(along, e2);
  const double determinant = dot(e1, h);
  if (determinant == 0) return false;
  const Vec3 offset = path.p - t.p;
  const double inverse = 1 / determinant, u = dot(offset, h) * inverse;
  if (u < 0 || u > 1) return false;
  const Vec3 q = cross(offset, e1);
  const double v = dot(along, q) * inverse;
  if (v < 0 || u + v > 1) return false;
  const double s = dot(e2, q) * inverse;
  return path.holds(s) && hit_at(path, s, unit_against(cross(e1, e2), -determinant), hit);
}

// Kay and Kajiya's slabs, in the form with no branch, which is the faster on unpredictable paths.
template <class P, class V, class Out>
FORMULA bool meet(const P &path, const Box<V> &box, Out hit) {
  const V along = path.direction(), to_low = box.low - path.p, to_high = box.high - path.p;
  double leave = P::end;
  auto cut = [&leave](double low, double high, double rate) {
    const double inverse = 1 / rate, a = low * inverse, b = high * inverse;
    leave = least(most(a, b), leave);
    return least(a, b);
  };
  const double x = cut(to_low.x, to_high.x, along.x), y = cut(to_low.y, to_high.y, along.y);
  double enter = most(x, y);
  if constexpr (!is_2d<V>) enter = most(enter, cut(to_low.z, to_high.z, along.z));
  if (!((enter <= leave) & !path.is_before(leave))) return false;
  if (is_cast<Out> && enter <= 0) return hit_head_on(path, 0, hit);
  V normal;
  normal.x = -std::copysign(enter == x, along.x);
  normal.y = -std::copysign((enter > x) & (enter == y), along.y);
  if constexpr (!is_2d<V>) normal.z = -std::copysign((enter > x) & (enter > y), along.z);
  return hit_at(path, enter, normal, hit);
}

// Cyrus and Beck (Ericson, 5.3.8). `entry` becomes the side crossed, or stays -1 for a start
// inside.
template <class P, class V>
FORMULA bool clip(const P &path, const Plane<V> *sides, int count, double &enter, int &entry) {
  const V along = path.direction();
  double leave = P::end;
  enter = P::start;
  for (int i = 0; i < count; i++) {
    const double height = sides[i].height(path.p), rate = dot(sides[i].normal, along);
    if (rate == 0) {
      if (height > 0) return false;
      continue;
    }
    // Which way a side faces is a coin's toss, so it picks a bound in place of a branch.
    const double t = -height / rate, far = std::copysign(HUGE_VAL, rate);
    const double entering = least(t, -far), leaving = most(t, -far);
    entry = entering > enter ? i : entry;
    enter = most(entering, enter);
    leave = least(leaving, leave);
    if (enter > leave) return false;
  }
  return true;
}

template <class P, class V, class Out>
FORMULA bool meet(const P &path, const Hull<V> &hull, Out hit) {
  double t;
  int entry = -1;
  if (!clip(path, hull.sides, hull.side_count, t, entry)) return false;
  if (!is_cast<Out>) return true;
  return entry < 0 ? hit_head_on(path, 0, hit) : hit_at(path, t, hull.sides[entry].normal, hit);
}

// The normals point outwards, and are as long as the edges.
struct Edges {
  Plane<Vec2> sides[3];

  FORMULA explicit Edges(const Triangle<Vec2> &t) {
    const double turn = std::copysign(1.0, cross(t.q - t.p, t.r - t.p));
    sides[0] = plane_at(t.p, right_of(t.q - t.p) * turn);
    sides[1] = plane_at(t.q, right_of(t.r - t.q) * turn);
    sides[2] = plane_at(t.r, right_of(t.p - t.r) * turn);
  }
};

template <class P>
FORMULA bool meet(const P &path, const Triangle<Vec2> &triangle, Hit<Vec2> *hit) {
  if (!heights(plane_at(path.p, right_of(path.direction())), triangle).reaches(0)) return false;
  const Edges edges(triangle);
  double t;
  int entry = -1;
  if (!clip(path, edges.sides, 3, t, entry)) return false;
  return entry < 0 ? hit_head_on(path, 0, hit)
                   : hit_at(path, t, unit(edges.sides[entry].normal), hit);
}

// Ericson, 5.3.2.
template <class P, class V> FORMULA bool meet(const P &path, const Ball<V> &ball, Hit<V> *hit) {
  const V along = path.direction(), offset = path.p - ball.core.p;
  const double b = dot(offset, along), c = squared(offset) - ball.radius * ball.radius;
  if (c <= 0) return hit_head_on(path, 0, hit);
  const double a = squared(along), discriminant = b * b - a * c;
  if ((b > 0) | (discriminant < 0)) return false;
  const double t = (-b - std::sqrt(discriminant)) / a;
  return !path.is_past(t) && hit_at(path, t, (offset + along * t) * (1 / ball.radius), hit);
}

// The endless cylinder (Ericson, 5.3.7), and then the ball at the end where the path enters that.
template <class P, class V>
FORMULA bool meet(const P &path, const Capsule<V> &capsule, Hit<V> *hit) {
  const V along = path.direction(), axis = capsule.core.direction(),
          offset = path.p - capsule.core.p;
  const double length = squared(axis), radius = capsule.radius;
  double level = dot(axis, offset);
  const double c = length * (squared(offset) - radius * radius) - level * level;
  if (c > 0) {
    const double rate = dot(axis, along), a = length * squared(along) - rate * rate;
    const double b = length * dot(offset, along) - level * rate, discriminant = b * b - a * c;
    if ((b >= 0) | (discriminant < 0)) return false;
    const double t = (-b - std::sqrt(discriminant)) / a;
    if (path.is_past(t)) return false;
    level += t * rate;
    if (capsule.core.holds(level, length))
      return hit_at(path, t, (offset + along * t - axis * (level / length)) * (1 / radius), hit);
  } else if (capsule.core.holds(level, length)) {
    return hit_head_on(path, 0, hit);
  }
  return meet(path, Ball<V>{{level < 0 ? capsule.core.p : capsule.core.q}, radius}, hit);
}

} // namespace plain

#endif
