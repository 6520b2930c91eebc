// Bullet's convexSweepTest and btKinematicCharacterController, on a btBvhTriangleMeshShape.
#include "../inputs/crowds.h"
#include "contenders.h"

#include <BulletCollision/CollisionDispatch/btGhostObject.h>
#include <BulletDynamics/Character/btKinematicCharacterController.h>
#include <btBulletCollisionCommon.h>

#include <array>
#include <memory>
#include <vector>

namespace {

btVector3 vec_at(const double *xyz) {
  return {static_cast<btScalar>(xyz[0]), static_cast<btScalar>(xyz[1]),
          static_cast<btScalar>(xyz[2])};
}

btTransform placed_at(const btVector3 &origin) {
  return btTransform(btMatrix3x3::getIdentity(), origin);
}

// The world comes last, since its destructor uses all that it holds.
struct Dungeon {
  const workload *work;
  btTriangleMesh triangles;
  std::unique_ptr<btBvhTriangleMeshShape> mesh;
  btCollisionObject ground;
  btSphereShape sphere{MOVER_RADIUS};
  btCapsuleShape capsule{MOVER_RADIUS, CAPSULE_AXIS};
  btVector3 to_middle;
  btGhostPairCallback ghost_pairs;
  btDefaultCollisionConfiguration configuration;
  btCollisionDispatcher dispatcher{&configuration};
  btDbvtBroadphase broadphase;
  btCollisionWorld world{&dispatcher, &broadphase, &configuration};

  explicit Dungeon(const workload *crowd)
      : work(crowd), to_middle(0, crowd->mover == MOVER_CAPSULE ? CAPSULE_AXIS / 2 : 0, 0) {
    for (size_t i = 0; i < work->shapes.count; i++)
      triangles.findOrAddVertex(vec_at(row_at(work->shapes, i)), false);
    for (const uint32_t *face = work->faces; face < work->faces + 3 * work->face_count; face += 3)
      triangles.addTriangleIndices(static_cast<int>(face[0]), static_cast<int>(face[1]),
                                   static_cast<int>(face[2]));
    mesh = std::make_unique<btBvhTriangleMeshShape>(&triangles, true);
    ground.setCollisionShape(mesh.get());
    broadphase.getOverlappingPairCache()->setInternalGhostPairCallback(&ghost_pairs);
    world.addCollisionObject(&ground, btBroadphaseProxy::StaticFilter);
  }

  static void run(void *state, size_t first, size_t end, answer *answers) {
    auto *self = static_cast<Dungeon *>(state);
    const btConvexShape *mover = &self->capsule;
    if (self->work->mover == MOVER_SPHERE) mover = &self->sphere;
    for (size_t i = first; i < end; i++) {
      const double *query = row_at(self->work->queries, i);
      const btVector3 from = vec_at(query) + self->to_middle, to = from + vec_at(query + 3);
      btCollisionWorld::ClosestConvexResultCallback found(from, to);
      self->world.convexSweepTest(mover, placed_at(from), placed_at(to), found);
      if (answers) note_sweep(&answers[i], query, found.hasHit(), found.m_closestHitFraction);
    }
  }
};

struct Character {
  btCollisionWorld &world;
  btPairCachingGhostObject ghost;
  btKinematicCharacterController controller;

  Character(Dungeon &dungeon, const btVector3 &middle)
      : world(dungeon.world), controller(&ghost, &dungeon.capsule, STEP_HEIGHT, {0, 1, 0}) {
    controller.setGravity({0, -GRAVITY, 0});
    controller.setMaxSlope(STEEPEST_SLOPE);
    ghost.setWorldTransform(placed_at(middle)); // the controller has turned it, from z up to y up
    ghost.setCollisionShape(&dungeon.capsule);
    ghost.setCollisionFlags(btCollisionObject::CF_CHARACTER_OBJECT);
    world.addCollisionObject(&ghost, btBroadphaseProxy::CharacterFilter,
                             btBroadphaseProxy::StaticFilter);
  }

  ~Character() { world.removeCollisionObject(&ghost); }

  std::array<double, 3> position() const {
    const btVector3 &middle = ghost.getWorldTransform().getOrigin();
    return {middle.x(), middle.y() - CAPSULE_AXIS / 2, middle.z()};
  }
};

// Only the controllers' own work is timed: there is no step of a dynamics world around it.
struct Walkers {
  Dungeon dungeon;
  std::vector<std::unique_ptr<Character>> characters;

  explicit Walkers(const workload *work) : dungeon(work) {
    for (size_t m = 0; m < CROWD_SIZE; m++)
      characters.push_back(std::make_unique<Character>(dungeon, start_of(m)));
  }

  btVector3 start_of(size_t mover) const {
    return vec_at(row_at(dungeon.work->queries, mover)) + dungeon.to_middle;
  }

  static void run(void *state, size_t first, size_t end, answer *answers) {
    auto *self = static_cast<Walkers *>(state);
    for (size_t i = first; i < end; i++) {
      Character &walker = *self->characters[i % CROWD_SIZE];
      if (i < CROWD_SIZE) {
        walker.controller.warp(self->start_of(i));
        walker.controller.setLinearVelocity({0, 0, 0});
      }
      const auto from = walker.position();
      walker.controller.setWalkDirection(vec_at(row_at(self->dungeon.work->queries, i) + 3));
      walker.controller.updateAction(&walker.world, FRAME_SECONDS);
      if (answers)
        note_move(&answers[i], walker.controller.onGround(), from.data(), walker.position().data());
    }
  }
};

template <class World> contender entry() {
  auto prepare = [](const workload *work) -> void * { return new World(work); };
  auto release = [](void *state) { delete static_cast<World *>(state); };
  return {"Bullet", prepare, World::run, release, nullptr, nullptr};
}

} // namespace

contender bullet_sweeps(void) { return entry<Dungeon>(); }
contender bullet_walks(void) { return entry<Walkers>(); }
