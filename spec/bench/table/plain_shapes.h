// Shapes as a game keeps them, in C++: a plane has a unit normal, and a hull stores its planes.
#ifndef BENCH_TABLE_PLAIN_SHAPES_H
#define BENCH_TABLE_PLAIN_SHAPES_H

#include "row.h"

#include <cmath>
#include <type_traits>

// Each formula is compiled into the one function that is timed, as if written out there.
#define FORMULA inline __attribute__((always_inline))

namespace plain {

// Not constants: gcc compiles a clamp to a constant as a branch, which random input mispredicts.
inline double zero = 0, one = 1;

FORMULA double least(double a, double b) { return a < b ? a : b; }
FORMULA double most(double a, double b) { return a > b ? a : b; }

struct Vec2 {
  double x, y;
};

struct Vec3 {
  double x, y, z;
};

template <class V> constexpr bool is_2d = std::is_same_v<V, Vec2>;

FORMULA Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
FORMULA Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
FORMULA Vec2 operator*(Vec2 a, double s) { return {a.x * s, a.y * s}; }
FORMULA Vec2 least(Vec2 a, Vec2 b) { return {least(a.x, b.x), least(a.y, b.y)}; }
FORMULA Vec2 most(Vec2 a, Vec2 b) { return {most(a.x, b.x), most(a.y, b.y)}; }
FORMULA Vec2 absolute(Vec2 a) { return {std::fabs(a.x), std::fabs(a.y)}; }
FORMULA Vec2 right_of(Vec2 a) { return {a.y, -a.x}; }
FORMULA double dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }
FORMULA double cross(Vec2 a, Vec2 b) { return a.x * b.y - a.y * b.x; }
FORMULA bool all_at_most(Vec2 a, Vec2 b) { return (a.x <= b.x) & (a.y <= b.y); }
FORMULA bool operator==(Vec2 a, Vec2 b) { return a.x == b.x && a.y == b.y; }

FORMULA Vec3 operator+(Vec3 a, Vec3 b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
FORMULA Vec3 operator-(Vec3 a, Vec3 b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
FORMULA Vec3 operator*(Vec3 a, double s) { return {a.x * s, a.y * s, a.z * s}; }
FORMULA Vec3 least(Vec3 a, Vec3 b) { return {least(a.x, b.x), least(a.y, b.y), least(a.z, b.z)}; }
FORMULA Vec3 most(Vec3 a, Vec3 b) { return {most(a.x, b.x), most(a.y, b.y), most(a.z, b.z)}; }
FORMULA Vec3 absolute(Vec3 a) { return {std::fabs(a.x), std::fabs(a.y), std::fabs(a.z)}; }
FORMULA double dot(Vec3 a, Vec3 b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
FORMULA bool all_at_most(Vec3 a, Vec3 b) { return (a.x <= b.x) & (a.y <= b.y) & (a.z <= b.z); }
FORMULA bool operator==(Vec3 a, Vec3 b) { return a.x == b.x && a.y == b.y && a.z == b.z; }

FORMULA Vec3 cross(Vec3 a, Vec3 b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

FORMULA bool are_parallel(Vec2 a, Vec2 b) { return cross(a, b) == 0; }
FORMULA bool are_parallel(Vec3 a, Vec3 b) { return cross(a, b) == Vec3{}; }
template <class V> FORMULA double squared(V a) { return dot(a, a); }
template <class V> FORMULA V unit(V a) { return a * (1 / std::sqrt(squared(a))); }

template <class V> struct Point { V p; };

// `q` is a ray's direction, and the second point of a segment or line.
template <class V, shape_kind kind> struct Path {
  V p, q;

  static constexpr double start = kind == KIND_LINE ? -HUGE_VAL : 0;
  static constexpr double end = kind == KIND_SEGMENT ? 1 : HUGE_VAL;

  FORMULA V direction() const { return kind == KIND_RAY ? q : q - p; }
  // These take the parameter s / scale, for a positive scale.
  static FORMULA bool is_before(double s) { return kind != KIND_LINE && s < 0; }
  static FORMULA bool is_past(double s, double scale = 1) {
    return kind == KIND_SEGMENT && s > scale;
  }
  static FORMULA bool holds(double s, double scale = 1) {
    const bool before = is_before(s), past = is_past(s, scale);
    return !(before | past);
  }

  static FORMULA double clamp(double s) {
    if (kind != KIND_LINE) s = most(s, zero);
    return kind == KIND_SEGMENT ? least(s, one) : s;
  }
};

template <class V> using Segment = Path<V, KIND_SEGMENT>;

// In 2D it is a line, or an edge of a hull.
template <class V> struct Plane {
  V normal;
  double offset;

  FORMULA double height(V p) const { return dot(normal, p) - offset; }
};

template <class V> FORMULA Plane<V> plane_at(V p, V normal) { return {normal, dot(normal, p)}; }

template <class V> struct Triangle { V p, q, r; };

template <class V> struct Box { V low, high; };

// A convex too. In 2D, side i runs from corner i to the next.
template <class V> struct Hull {
  int corner_count, side_count;
  V corners[is_2d<V> ? 8 : MAX_CORNERS];
  Plane<V> sides[is_2d<V> ? 8 : MAX_SIDES];
};

template <class Core> struct Round {
  Core core;
  double radius;
};

template <class V> using Ball = Round<Point<V>>;
template <class V> using Capsule = Round<Segment<V>>;

} // namespace plain

#endif
