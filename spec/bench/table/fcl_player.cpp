// FCL's collide and distance in doubles, with either solver at its default tolerances. A point is a
// sphere of radius 0, a path a capsule of radius 0, a plane a flat box, and a triangle a Convex.
#include "row.h"

#include <fcl/narrowphase/collision.h>
#include <fcl/narrowphase/distance.h>

#include <algorithm>
#include <memory>
#include <vector>

// The library's own copy is built with assertions, which stop the program on resting shapes.
template bool fcl::detail::GJKDistance(void *, ccd_support_fn, void *, ccd_support_fn, unsigned,
                                       double, double *, fcl::Vector3d *, fcl::Vector3d *);

namespace {

using Vector = fcl::Vector3d;

struct Body {
  std::unique_ptr<fcl::CollisionGeometryd> geometry;
  fcl::Transform3d pose = fcl::Transform3d::Identity();

  void place(const Vector &middle, const Vector &z_axis) {
    pose.translation() = middle;
    pose.linear() = fcl::Quaterniond::FromTwoVectors(Vector::UnitZ(), z_axis).toRotationMatrix();
  }
};

// Up to 32 corners FCL searches them all and reads no faces, so it is given none.
std::unique_ptr<fcl::Convexd> convex_of(const specimen &shape) {
  auto corners = std::make_shared<std::vector<Vector>>();
  for (int i = 0; i < shape.point_count; i++) corners->emplace_back(shape.points[i]);
  return std::make_unique<fcl::Convexd>(corners, 0, std::make_shared<std::vector<int>>());
}

Body body_of(specimen shape, shape_kind kind) {
  if (kind == KIND_RAY || kind == KIND_LINE) ends_of(&shape, kind, shape.points);
  const Vector p(shape.points[0]), q(shape.points[1]);
  Body body;
  switch (kind) {
  case KIND_POINT:
  case KIND_BALL:
    body.geometry = std::make_unique<fcl::Sphered>(shape.radius);
    body.pose.translation() = p;
    break;
  case KIND_PLANE:
    body.geometry = std::make_unique<fcl::Boxd>(2 * STAND_IN_REACH, 2 * STAND_IN_REACH, 0);
    body.place(p, q);
    break;
  case KIND_BOX:
    body.geometry = std::make_unique<fcl::Boxd>(q - p);
    body.pose.translation() = (p + q) / 2;
    break;
  case KIND_TRIANGLE:
  case KIND_HULL:
  case KIND_CONVEX: body.geometry = convex_of(shape); break;
  default:
    body.geometry = std::make_unique<fcl::Capsuled>(shape.radius, (q - p).norm());
    body.place((p + q) / 2, q - p);
  }
  body.geometry->computeLocalAABB();
  return body;
}

struct Bodies {
  const inputs *given;
  std::vector<Body> sides[2];
};

void *prepare(const inputs *given) {
  auto *all = new Bodies{given, {}};
  for (int side = 0; side < 2; side++)
    for (size_t i = 0; i < given->shape_count; i++)
      all->sides[side].push_back(body_of(given->shapes[side][i], given->of.kinds[side]));
  return all;
}

template <fcl::GJKSolverType solver>
void run(void *state, size_t first, size_t end, outcome *outcomes) {
  const auto *all = static_cast<Bodies *>(state);
  const inputs *given = all->given;
  const asking ask = given->of.ask;
  fcl::CollisionRequestd touch_request;
  fcl::DistanceRequestd distance_request(ask == ASK_CLOSEST);
  touch_request.gjk_solver_type = distance_request.gjk_solver_type = solver;
  fcl::CollisionResultd contacts;
  fcl::DistanceResultd nearest;
  for (size_t i = first; i < end; i++) {
    const Body &a = all->sides[0][given->pairs[i].a], &b = all->sides[1][given->pairs[i].b];
    if (ask == ASK_INTERSECTS) {
      contacts.clear();
      fcl::collide(a.geometry.get(), a.pose, b.geometry.get(), b.pose, touch_request, contacts);
      if (outcomes) outcomes[i] = {contacts.isCollision(), 0};
      continue;
    }
    nearest.clear();
    fcl::distance(a.geometry.get(), a.pose, b.geometry.get(), b.pose, distance_request, nearest);
    if (!outcomes) continue;
    const double apart = std::max(nearest.min_distance, 0.0);
    outcomes[i] = ask == ASK_WITHIN ? outcome{apart <= given->tolerance, 0} : outcome{false, apart};
  }
}

void release(void *state) { delete static_cast<Bodies *>(state); }

} // namespace

player fcl_player(bool with_libccd) {
  if (with_libccd) return {"FCL libccd", prepare, run<fcl::GST_LIBCCD>, release};
  return {"FCL indep", prepare, run<fcl::GST_INDEP>, release};
}
