// CGAL's AABB_tree on Epick: the first hit on a mesh, and its nearest point.
#include "cgal.h"

#include <CGAL/AABB_traits.h>
#include <CGAL/AABB_tree.h>
#include <CGAL/AABB_triangle_primitive.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <cmath>
#include <vector>

namespace {

using Kernel = CGAL::Epick;
using Point = Kernel::Point_3;
using Triangles = std::vector<Kernel::Triangle_3>;
using Primitive = CGAL::AABB_triangle_primitive<Kernel, Triangles::const_iterator>;
using Tree = CGAL::AABB_tree<CGAL::AABB_traits<Kernel, Primitive>>;

struct Mesh {
  Triangles triangles;
  std::vector<size_t> faces; // of each triangle: CGAL takes no flat ones
  Tree tree;
  std::vector<Kernel::Ray_3> rays;
};

Point point_at(const double *xyz) { return {xyz[0], xyz[1], xyz[2]}; }

void *prepare(const workload *work) {
  auto *mesh = new Mesh;
  for (size_t face = 0; face < work->face_count; face++) {
    auto corner = [&](size_t k) {
      return point_at(row_at(work->shapes, work->faces[3 * face + k]));
    };
    const Kernel::Triangle_3 triangle(corner(0), corner(1), corner(2));
    if (triangle.is_degenerate()) continue;
    mesh->triangles.push_back(triangle);
    mesh->faces.push_back(face);
  }
  mesh->tree.rebuild(mesh->triangles.cbegin(), mesh->triangles.cend());
  for (size_t i = 0; i < work->queries.count; i++) {
    const double *ray = row_at(work->queries, i);
    mesh->rays.emplace_back(point_at(ray), Kernel::Vector_3(ray[3], ray[4], ray[5]));
  }
  return mesh;
}

LIBRARY_CALL auto first_hit(const Tree &tree, const Kernel::Ray_3 &ray) {
  return tree.first_intersection(ray);
}

void run(void *state, size_t first, size_t end, answer *answers) {
  const auto *mesh = static_cast<Mesh *>(state);
  for (size_t i = first; i < end; i++) {
    const auto hit = first_hit(mesh->tree, mesh->rays[i]);
    if (!answers) continue;
    note_yes_or_no(&answers[i], hit.has_value());
    if (!hit) continue;
    if (const Point *point = boost::get<Point>(&hit->first)) {
      const double xyz[3] = {point->x(), point->y(), point->z()};
      note_cast(&answers[i], 1, xyz, NAN);
    }
    note_member(&answers[i], mesh->faces[hit->second - mesh->triangles.cbegin()]);
  }
}

void *prepare_for_distances(const workload *work) {
  auto *mesh = static_cast<Mesh *>(prepare(work));
  mesh->tree.accelerate_distance_queries();
  return mesh;
}

LIBRARY_CALL Point nearest_point(const Tree &tree, const Point &from) {
  return tree.closest_point(from);
}

void run_nearest(void *state, size_t first, size_t end, answer *answers) {
  const auto *mesh = static_cast<Mesh *>(state);
  for (size_t i = first; i < end; i++) {
    const Point from = mesh->rays[i].source(), nearest = nearest_point(mesh->tree, from);
    if (answers) note_distance(&answers[i], std::sqrt(CGAL::squared_distance(from, nearest)));
  }
}

void release(void *state) { delete static_cast<Mesh *>(state); }

} // namespace

contender cgal_mesh_cast(void) { return {"AABB_tree", prepare, run, release, nullptr, nullptr}; }

contender cgal_mesh_nearest(void) {
  return {"AABB_tree", prepare_for_distances, run_nearest, release, nullptr, nullptr};
}
