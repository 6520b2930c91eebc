/* A large hull is a convex polyhedron that holds all its points and has only those for corners. It
 * does not depend on their order, and takes n log n exact questions. A case is one cloud of whole
 * numbers, with x and z below 2^14 and y below 2^28, so that int64_t holds every determinant. */
#include "../cases/harness.h"
#include "../cases/random.h"
#include "isect.h"
#include "number/hooks.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SMALL = 1000, LARGE = 16 * SMALL };

/* From SMALL to LARGE, n log n grows 22 times and n^1.5 64 times. */
enum { MOST_GROWTH = 40 };

enum cloud { BOWL, CONE, SPINDLE, CYLINDER, TWO_ARCS, GRID, BALL, SLANTED_DISC, CLOUD_COUNT };

static const char *const cloud_names[CLOUD_COUNT] = {"bowl",     "cone", "spindle", "cylinder",
                                                     "two_arcs", "grid", "ball",    "slanted_disc"};

typedef struct {
  int64_t x, y, z;
} whole;

struct polyhedron {
  isect_list corners, points, sizes;
};

/* An edge by the indices of its corners, with its face's normal and the corner that follows. */
struct half_edge {
  size_t from, to;
  whole normal, onward;
};

static whole on_arc(int64_t x, int64_t z) { return (whole){x, x * x, z}; }

static whole point_in_ball(struct random *random) {
  for (;;) {
    whole p;
    p.x = random_between(random, -30, 30);
    p.y = random_between(random, -30, 30);
    p.z = random_between(random, -30, 30);
    if (p.x * p.x + p.y * p.y + p.z * p.z <= 900) return p;
  }
}

/* Parabolas stand in for circles, since all their whole points are corners. */
static whole cloud_point(enum cloud cloud, int i, struct random *random) {
  int64_t half = i / 2, row = i / 100, column = i % 100;
  switch (cloud) {
  case BOWL: return (whole){row, row * row + column * column, column};
  case CONE: return i == 0 ? (whole){7, 900, 50} : on_arc(i, 0);
  case SPINDLE: return i % 2 ? on_arc(half, 0) : (whole){100, 20000, i % 4 ? half : -half};
  case CYLINDER: return on_arc(half, i % 2);
  case TWO_ARCS: return i % 2 ? on_arc(half, 0) : (whole){0, (1 << 27) - half * half, half};
  case GRID: return (whole){row, column / 10, column % 10};
  case BALL: return point_in_ball(random);
  default: return (whole){half, half * half + i % 2, -half};
  }
}

static double *cloud_numbers(enum cloud cloud, int count, struct random *random) {
  double *numbers = allocate(3 * (size_t)count, sizeof *numbers), *next = numbers;
  for (int i = 0; i < count; i++) {
    whole p = cloud_point(cloud, i, random);
    *next++ = (double)p.x;
    *next++ = (double)p.y;
    *next++ = (double)p.z;
  }
  return numbers;
}

static void shuffle(double *numbers, int count, struct random *random) {
  for (int i = 1; i < count; i++) {
    double *a = numbers + 3 * (size_t)i, *b = numbers + 3 * (size_t)random_between(random, 0, i);
    for (int axis = 0; axis < 3; axis++) {
      double moved = a[axis];
      a[axis] = b[axis];
      b[axis] = moved;
    }
  }
}

static struct polyhedron hull_around(const double *numbers, size_t count) {
  struct polyhedron p = {0};
  isect_shape hull;
  if (isect_make_hull(&hull, 3, numbers, count, NULL) != ISECT_OK ||
      isect_convex_vertices(&hull, &p.corners) != ISECT_OK ||
      isect_convex_faces(&hull, &p.points, &p.sizes, NULL) != ISECT_OK)
    abort();
  isect_free(&hull);
  return p;
}

static void free_polyhedron(struct polyhedron *p) {
  isect_list_free(&p->corners);
  isect_list_free(&p->points);
  isect_list_free(&p->sizes);
}

static bool same_items(const isect_list *a, const isect_list *b, size_t item_size) {
  return a->count == b->count && memcmp(a->items, b->items, a->count * item_size) == 0;
}

static bool hull_is(const struct polyhedron *p, const double *numbers, size_t count) {
  struct polyhedron q = hull_around(numbers, count);
  bool same = same_items(&p->corners, &q.corners, sizeof(isect_vec)) &&
              same_items(&p->points, &q.points, sizeof(isect_vec)) &&
              same_items(&p->sizes, &q.sizes, sizeof(size_t));
  free_polyhedron(&q);
  return same;
}

static isect_vec vec_at(const double *numbers, size_t i) {
  return (isect_vec){numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2]};
}

static whole step(isect_vec from, isect_vec to) {
  return (whole){(int64_t)(to.x - from.x), (int64_t)(to.y - from.y), (int64_t)(to.z - from.z)};
}

static int64_t dot(whole a, whole b) { return a.x * b.x + a.y * b.y + a.z * b.z; }

static whole normal_of(isect_vec p, isect_vec q, isect_vec r) {
  whole a = step(p, q), b = step(p, r);
  return (whole){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/* For parallel vectors: whether they point one way. */
static bool agree(whole a, whole b) {
  return dot(a, (whole){(b.x > 0) - (b.x < 0), (b.y > 0) - (b.y < 0), (b.z > 0) - (b.z < 0)}) > 0;
}

static bool same_point(isect_vec a, isect_vec b) { return a.x == b.x && a.y == b.y && a.z == b.z; }

/* The count of corners if it is none of them. */
static size_t corner_index(const struct polyhedron *p, isect_vec point) {
  const isect_vec *corners = p->corners.items;
  size_t i = 0;
  while (i < p->corners.count && !same_point(corners[i], point)) i++;
  return i;
}

static bool corners_are_given(const struct polyhedron *p, const double *numbers) {
  const isect_vec *corners = p->corners.items;
  for (size_t i = 0; i < p->corners.count; i++) {
    size_t given = 0;
    while (given < SMALL && !same_point(vec_at(numbers, given), corners[i])) given++;
    if (given == SMALL || corner_index(p, corners[i]) != i) return false;
  }
  return true;
}

/* The face is flat and turns left at each corner. Every point is behind it, or in its outline. */
static bool face_holds(const isect_vec *face, size_t size, const double *numbers) {
  whole normal = normal_of(face[0], face[1], face[2]);
  for (size_t i = 0; i < size; i++)
    if (dot(normal, step(face[0], face[i])) != 0 ||
        !agree(normal_of(face[i], face[(i + 1) % size], face[(i + 2) % size]), normal))
      return false;
  for (size_t given = 0; given < SMALL; given++) {
    isect_vec point = vec_at(numbers, given);
    int64_t height = dot(normal, step(face[0], point));
    if (height > 0) return false;
    for (size_t i = 0; i < size && height == 0; i++)
      if (agree(normal_of(face[(i + 1) % size], face[i], point), normal)) return false;
  }
  return true;
}

static int by_corners(const void *a, const void *b) {
  const struct half_edge *p = a, *q = b;
  return p->from != q->from ? (p->from > q->from) - (p->from < q->from)
                            : (p->to > q->to) - (p->to < q->to);
}

/* Each edge runs once either way, and its second face bends away behind its first. */
static bool edges_pair_up(struct half_edge *edges, size_t count, bool flat) {
  qsort(edges, count, sizeof *edges, by_corners);
  for (size_t i = 0; i < count; i++) {
    struct half_edge reversed = {.from = edges[i].to, .to = edges[i].from};
    const struct half_edge *twin = bsearch(&reversed, edges, count, sizeof *edges, by_corners);
    if (!twin || (i > 0 && by_corners(&edges[i - 1], &edges[i]) == 0)) return false;
    if (!flat && dot(edges[i].normal, twin->onward) >= 0) return false;
  }
  return true;
}

static void check_faces(const struct polyhedron *p, const double *numbers, bool flat,
                        uint64_t number) {
  struct half_edge *edges = allocate(p->points.count, sizeof *edges), *edge = edges;
  const isect_vec *face = p->points.items;
  const size_t *sizes = p->sizes.items;
  bool held = true, shared = true;
  for (size_t f = 0; f < p->sizes.count; face += sizes[f++]) {
    held = held && face_holds(face, sizes[f], numbers);
    for (size_t i = 0; i < sizes[f]; i++, edge++) {
      isect_vec to = face[(i + 1) % sizes[f]];
      *edge = (struct half_edge){corner_index(p, face[i]), corner_index(p, to),
                                 normal_of(face[0], face[1], face[2]),
                                 step(to, face[(i + 2) % sizes[f]])};
      shared = shared && edge->from < p->corners.count;
    }
  }
  fails(held, "each face is convex and holds every point", number);
  fails(shared, "the faces' points are corners", number);
  fails(edges_pair_up(edges, p->points.count, flat), "faces pair up along convex edges", number);
  fails(p->corners.count + p->sizes.count == p->points.count / 2 + 2, "Euler's formula", number);
  free(edges);
}

static void check_cloud(enum cloud cloud, struct random *random, uint64_t number) {
  double *numbers = cloud_numbers(cloud, SMALL, random);
  struct polyhedron p = hull_around(numbers, SMALL);
  fails(corners_are_given(&p, numbers), "each corner is a different given point", number);
  check_faces(&p, numbers, cloud == SLANTED_DISC, number);
  shuffle(numbers, SMALL, random);
  fails(hull_is(&p, numbers, SMALL), "the same hull in any order", number);
  /* Another set is taken in another order, and so gives other triangles to merge. */
  memcpy(numbers, p.corners.items, p.corners.count * sizeof(isect_vec));
  fails(hull_is(&p, numbers, p.corners.count), "the same hull from its corners", number);
  free_polyhedron(&p);
  free(numbers);
}

static unsigned long work_for(enum cloud cloud, int count, struct random *random) {
  double *numbers = cloud_numbers(cloud, count, random);
  isect_hooks.answers = 0;
  struct polyhedron p = hull_around(numbers, (size_t)count);
  free_polyhedron(&p);
  free(numbers);
  return isect_hooks.answers;
}

static void check_growth(enum cloud cloud, struct random *random, uint64_t number) {
  unsigned long small = work_for(cloud, SMALL, random), large = work_for(cloud, LARGE, random);
  if (fails(small >= SMALL && large <= MOST_GROWTH * small, "work grows as n log n", number))
    printf("  %s: from %lu to %lu\n", cloud_names[cloud], small, large);
}

int main(int argc, char **argv) {
  struct options options = read_options(argc, argv, CLOUD_COUNT);
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    enum cloud cloud = (enum cloud)(i % CLOUD_COUNT);
    if (options.only && strcmp(options.only, cloud_names[cloud]) != 0) continue;
    check_cloud(cloud, &random, i);
    check_growth(cloud, &random, i);
  }
  return finish("hulls");
}
