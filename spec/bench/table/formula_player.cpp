// Gives each row the usual formula, if the plain_*.h files have one, as a function of its own.
#include "plain_builders.h"
#include "plain_overlaps.h"

#include <memory>
#include <utility>

namespace {

using namespace plain;

// ---- A ball or capsule is its core and a radius ----

template <class S> constexpr bool is_round = false;
template <class Core> constexpr bool is_round<Round<Core>> = true;

template <class S> FORMULA const auto &core_of(const S &shape) {
  if constexpr (is_round<S>)
    return shape.core;
  else
    return shape;
}

// Adding -0 is no operation, so the compiler drops it.
template <class S> FORMULA double radius_of(const S &shape) {
  if constexpr (is_round<S>)
    return shape.radius;
  else
    return -0.0;
}

// ---- Which formulas there are ----

using Line2 = Path<Vec2, KIND_LINE>;

// Whether it cuts space in two.
template <class S>
constexpr bool is_divider = std::is_same_v<S, Plane<Vec3>> || std::is_same_v<S, Line2>;

template <class A, class B, class = void> constexpr bool has_gap = false;
template <class A, class B>
constexpr bool has_gap<A, B, std::void_t<decltype(squared_gap(A{}, B{}))>> = true;

template <class A, class B, class = void> constexpr bool has_overlap = false;
template <class A, class B>
constexpr bool has_overlap<A, B, std::void_t<decltype(overlap(A{}, B{}))>> = true;

template <class S> using Core = std::decay_t<decltype(core_of(S{}))>;

template <class A, class B>
constexpr bool has_distance = is_divider<A> || is_divider<B> || has_gap<A, B> || has_gap<B, A>;

template <asking ask, class A, class B> constexpr bool has_formula() {
  if (ask == ASK_CAST || has_distance<Core<A>, Core<B>>) return true;
  if constexpr (is_round<A> || is_round<B>)
    return false;
  else
    return ask == ASK_INTERSECTS && has_overlap<A, B>;
}

// ---- The queries on cores ----

FORMULA Plane<Vec2> plane_of(const Line2 &line) {
  return plane_at(line.p, right_of(line.direction()));
}
FORMULA const Plane<Vec3> &plane_of(const Plane<Vec3> &plane) { return plane; }

template <class A, class B>
constexpr bool goes_second = !is_divider<A> && (is_divider<B> || !has_gap<A, B>);

template <class A, class B> FORMULA bool cores_touch(const A &a, const B &b) {
  if constexpr (is_divider<A>)
    return heights(plane_of(a), b).reaches(0);
  else if constexpr (is_divider<B>)
    return cores_touch(b, a);
  else
    return overlap(a, b);
}

template <class A, class B> FORMULA bool cores_within(const A &a, const B &b, double reach) {
  if constexpr (goes_second<A, B>) {
    return cores_within(b, a, reach);
  } else if constexpr (std::is_same_v<A, Line2>) {
    const double gap = heights(plane_of(a), b).gap();
    return gap * gap <= reach * reach * squared(a.direction());
  } else if constexpr (is_divider<A>) {
    return heights(a, b).reaches(reach);
  } else {
    return squared_gap(a, b) <= reach * reach;
  }
}

template <class A, class B> FORMULA double cores_apart(const A &a, const B &b) {
  if constexpr (goes_second<A, B>)
    return cores_apart(b, a);
  else if constexpr (std::is_same_v<A, Line2>)
    return heights(plane_of(a), b).gap() / std::sqrt(squared(a.direction()));
  else if constexpr (is_divider<A>)
    return heights(a, b).gap();
  else
    return std::sqrt(squared_gap(a, b));
}

// ---- The functions that are timed ----

template <class A, class B> LIBRARY_CALL bool intersects(const A &a, const B &b) {
  if constexpr (is_round<A> || is_round<B>)
    return cores_within(core_of(a), core_of(b), radius_of(a) + radius_of(b));
  else
    return cores_touch(a, b);
}

template <class A, class B> LIBRARY_CALL bool within(const A &a, const B &b, double tolerance) {
  return cores_within(core_of(a), core_of(b), radius_of(a) + radius_of(b) + tolerance);
}

template <class A, class B> LIBRARY_CALL double distance(const A &a, const B &b) {
  const double apart = cores_apart(core_of(a), core_of(b));
  return is_round<A> || is_round<B> ? most(apart - (radius_of(a) + radius_of(b)), zero) : apart;
}

template <class A, class B, class V> LIBRARY_CALL bool cast(const A &a, const B &b, Hit<V> *hit) {
  return meet(a, b, hit);
}

// ---- The loops around them ----

template <class V, shape_kind first_kind, shape_kind second_kind> struct Pairs {
  using A = decltype(build<V, first_kind>({}));
  using B = decltype(build<V, second_kind>({}));

  const inputs *given;
  std::unique_ptr<A[]> firsts;
  std::unique_ptr<B[]> seconds;

  static void *prepare(const inputs *given) {
    const size_t count = given->shape_count;
    auto *all = new Pairs{given, std::make_unique<A[]>(count), std::make_unique<B[]>(count)};
    for (size_t i = 0; i < count; i++) {
      all->firsts[i] = build<V, first_kind>(given->shapes[0][i]);
      all->seconds[i] = build<V, second_kind>(given->shapes[1][i]);
    }
    return all;
  }

  static void release(void *state) { delete static_cast<Pairs *>(state); }

  template <asking ask> static void run(void *state, size_t first, size_t end, outcome *outcomes) {
    const auto *all = static_cast<Pairs *>(state);
    const A *as = all->firsts.get();
    const B *bs = all->seconds.get();
    const pairing *pairs = all->given->pairs;
    [[maybe_unused]] const double tolerance = all->given->tolerance;
    [[maybe_unused]] Hit<V> hit = {};
    for (size_t i = first; i < end; i++) {
      const A &a = as[pairs[i].a];
      const B &b = bs[pairs[i].b];
      outcome result = {};
      if constexpr (ask == ASK_INTERSECTS) result.yes = intersects(a, b);
      if constexpr (ask == ASK_WITHIN) result.yes = within(a, b, tolerance);
      if constexpr (ask == ASK_DISTANCE) result.value = distance(a, b);
      if constexpr (ask == ASK_CAST) result.yes = cast(a, b, &hit);
      if (!outcomes) continue;
      if (ask == ASK_CAST && result.yes) result.value = hit.t;
      outcomes[i] = result;
    }
  }

  template <asking ask> static void offer(const row &which, player &found) {
    if constexpr (is_in_table(ask, is_2d<V> ? 2 : 3, first_kind, second_kind))
      if constexpr (has_formula<ask, A, B>())
        if (which.ask == ask) found = {"formula", prepare, run<ask>, release};
  }
};

template <class V, int pair> void offer_pair(const row &which, player &found) {
  constexpr auto first = static_cast<shape_kind>(pair / KIND_COUNT);
  constexpr auto second = static_cast<shape_kind>(pair % KIND_COUNT);
  if (which.kinds[0] != first || which.kinds[1] != second) return;
  using These = Pairs<V, first, second>;
  These::template offer<ASK_INTERSECTS>(which, found);
  These::template offer<ASK_WITHIN>(which, found);
  These::template offer<ASK_DISTANCE>(which, found);
  These::template offer<ASK_CAST>(which, found);
}

template <class V, int... pairs>
player find(const row &which, std::integer_sequence<int, pairs...>) {
  player found = {};
  (offer_pair<V, pairs>(which, found), ...);
  return found;
}

} // namespace

player formula_player(const row *which) {
  constexpr auto pairs = std::make_integer_sequence<int, KIND_COUNT * KIND_COUNT>();
  return which->dim == 2 ? find<Vec2>(*which, pairs) : find<Vec3>(*which, pairs);
}
