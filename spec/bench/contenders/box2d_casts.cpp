// Box2D's b2DynamicTree, asked for the bounds of a whole motion, with b2ShapeCast at the leaves.
#include "../inputs/crowds.h"
#include "contenders.h"

#include <box2d/b2_circle_shape.h>
#include <box2d/b2_distance.h>
#include <box2d/b2_dynamic_tree.h>
#include <box2d/b2_edge_shape.h>
#include <box2d/b2_polygon_shape.h>

#include <vector>

namespace {

b2Vec2 vec_at(const double *xy) { return {static_cast<float>(xy[0]), static_cast<float>(xy[1])}; }

struct Caster {
  const workload *work;
  b2DynamicTree tree;
  std::vector<b2EdgeShape> walls;
  std::vector<b2PolygonShape> tiles;
  b2CircleShape circle;
  b2PolygonShape box;
  b2AABB mover_bounds{};
  b2ShapeCastInput input{};
  float fraction = 1;
  bool hit = false;

  explicit Caster(const workload *crowd)
      : work(crowd), walls(crowd->on_tiles ? 0 : crowd->shapes.count),
        tiles(crowd->on_tiles ? crowd->shapes.count : 0) {
    input.transformA.SetIdentity();
    input.transformB.SetIdentity();
    for (size_t i = 0; i < work->shapes.count; i++) {
      const b2Vec2 a = vec_at(row_at(work->shapes, i)), b = vec_at(row_at(work->shapes, i) + 2);
      if (work->on_tiles) {
        tiles[i].SetAsBox((b.x - a.x) / 2, (b.y - a.y) / 2, 0.5F * (a + b), 0);
        add(&tiles[i]);
      } else {
        walls[i].SetTwoSided(a, b);
        add(&walls[i]);
      }
    }
    circle.m_radius = MOVER_RADIUS;
    box.SetAsBox(MOVER_RADIUS, MOVER_RADIUS, b2Vec2(MOVER_RADIUS, MOVER_RADIUS), 0);
    const b2Shape *mover = work->mover == MOVER_BOX ? static_cast<b2Shape *>(&box) : &circle;
    mover->ComputeAABB(&mover_bounds, input.transformB, 0);
    input.proxyB.Set(mover, 0);
  }

  void add(b2Shape *shape) {
    b2AABB bounds;
    shape->ComputeAABB(&bounds, input.transformA, 0);
    tree.CreateProxy(bounds, shape);
  }

  // Each hit shortens the motion, so that later casts can give up sooner.
  bool QueryCallback(int32 proxy) {
    b2ShapeCastOutput output;
    input.proxyA.Set(static_cast<b2Shape *>(tree.GetUserData(proxy)), 0);
    if (b2ShapeCast(&output, &input)) {
      hit = true;
      fraction *= output.lambda;
      input.translationB *= output.lambda;
    }
    return true;
  }

  LIBRARY_CALL void cast(b2Vec2 from, b2Vec2 motion) {
    hit = false;
    fraction = 1;
    input.transformB.p = from;
    input.translationB = motion;
    tree.Query(this, {mover_bounds.lowerBound + b2Min(from, from + motion),
                      mover_bounds.upperBound + b2Max(from, from + motion)});
  }

  static void run(void *state, size_t first, size_t end, answer *answers) {
    auto *caster = static_cast<Caster *>(state);
    for (size_t i = first; i < end; i++) {
      const double *query = row_at(caster->work->queries, i);
      caster->cast(vec_at(query), vec_at(query + 3));
      if (answers) note_sweep(&answers[i], query, caster->hit, caster->fraction);
    }
  }
};

} // namespace

contender box2d_sweeps(void) {
  auto prepare = [](const workload *work) -> void * { return new Caster(work); };
  auto release = [](void *state) { delete static_cast<Caster *>(state); };
  return {"Box2D", prepare, Caster::run, release, nullptr, nullptr};
}
