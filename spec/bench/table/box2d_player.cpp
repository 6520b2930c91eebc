// Box2D's b2Distance, from a cold cache. It is the one call behind b2TestOverlap too.
#include "row.h"

#include <box2d/b2_distance.h>

#include <array>
#include <vector>

namespace {

b2Vec2 vec_of(double x, double y) { return {static_cast<float>(x), static_cast<float>(y)}; }

using Corners = std::array<b2Vec2, b2_maxPolygonVertices>;

b2DistanceProxy proxy_of(specimen shape, shape_kind kind, Corners &corners) {
  const auto &p = shape.points;
  if (is_endless_kind(kind)) ends_of(&shape, kind, shape.points);
  for (int i = 0; i < shape.point_count; i++) corners[i] = vec_of(p[i][0], p[i][1]);
  if (kind == KIND_BOX)
    corners = {corners[0], vec_of(p[1][0], p[0][1]), corners[1], vec_of(p[0][0], p[1][1])};
  b2DistanceProxy proxy;
  proxy.Set(corners.data(), kind == KIND_BOX ? 4 : shape.point_count,
            static_cast<float>(shape.radius));
  return proxy;
}

struct Proxies {
  const inputs *given;
  std::vector<Corners> corners[2];
  std::vector<b2DistanceProxy> proxies[2];
};

void *prepare(const inputs *given) {
  auto *all = new Proxies{given, {}, {}};
  for (int side = 0; side < 2; side++) {
    all->corners[side].resize(given->shape_count);
    for (size_t i = 0; i < given->shape_count; i++)
      all->proxies[side].push_back(
          proxy_of(given->shapes[side][i], given->of.kinds[side], all->corners[side][i]));
  }
  return all;
}

void run(void *state, size_t first, size_t end, outcome *outcomes) {
  const auto *all = static_cast<Proxies *>(state);
  const inputs *given = all->given;
  b2DistanceInput input;
  input.transformA.SetIdentity();
  input.transformB.SetIdentity();
  input.useRadii = true;
  for (size_t i = first; i < end; i++) {
    input.proxyA = all->proxies[0][given->pairs[i].a];
    input.proxyB = all->proxies[1][given->pairs[i].b];
    b2SimplexCache cache;
    cache.count = 0;
    b2DistanceOutput output;
    b2Distance(&output, &cache, &input);
    if (!outcomes) continue;
    // The margin is b2TestOverlap's.
    const bool touching = output.distance < given->tolerance + 10 * b2_epsilon;
    outcomes[i] =
        given->of.ask <= ASK_WITHIN ? outcome{touching, 0} : outcome{false, output.distance};
  }
}

void release(void *state) { delete static_cast<Proxies *>(state); }

} // namespace

player box2d_player(void) { return {"Box2D", prepare, run, release}; }
