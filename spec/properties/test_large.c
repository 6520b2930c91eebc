/* Large meshes, polylines and polygons against asking each face in turn.
 * A case is one shape: it takes the worlds and forms in rotation, and asks on each processor. */
#include "../cases/harness.h"
#include "../cases/world.h"
#include "../oracle/check.h"
#include "in_turn.h"
#include "number/hooks.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { FACES = 800, RING_SIZE = FACES / 4, ROUNDS = PROCESSOR_COUNT };

static struct {
  uint64_t number;
  struct random random;
  const struct world *world;
  isect_form form;
  int dim, reach;
  double numbers[9 * FACES];
  struct part faces[FACES];
  isect_shape whole;
} large;

static void fill_mesh(void) {
  for (size_t i = 0; i < FACES; i++) {
    double *face = &large.numbers[9 * i];
    struct source source = source_in(large.world, &large.random, 3, large.reach);
    for (size_t j = 0; j < 3; j++) next_point(&source, &face[3 * j]);
    if (large.world->repetitive && i % 400 != 0) memcpy(face, face - 9, 9 * sizeof *face);
    isect_make(&large.faces[i].shape, ISECT_TRIANGLE, 3, face);
  }
}

/* A scribble that now and then jumps to another place. */
static void fill_chain(void) {
  size_t dim = (size_t)large.dim;
  struct source source = source_in(large.world, &large.random, large.dim, large.reach);
  for (size_t i = 0; i <= FACES; i++) {
    double *point = &large.numbers[dim * i];
    if (one_in(&large.random, 40))
      source = source_in(large.world, &large.random, large.dim, large.reach);
    next_point(&source, point);
    if (large.world->repetitive && i % 400 > 2) memcpy(point, point - 3 * dim, dim * sizeof *point);
  }
  for (size_t i = 0; i < FACES; i++) {
    bool closes = large.form == ISECT_POLYGON && (i + 1) % RING_SIZE == 0;
    double ends[6];
    memcpy(ends, &large.numbers[dim * i], dim * sizeof *ends);
    memcpy(ends + dim, &large.numbers[dim * (i + 1 - (closes ? RING_SIZE : 0))],
           dim * sizeof *ends);
    isect_make(&large.faces[i].shape, ISECT_SEGMENT, large.dim, ends);
  }
}

static isect_status build(void) {
  static const size_t rings[FACES / RING_SIZE] = {RING_SIZE, RING_SIZE, RING_SIZE, RING_SIZE};
  if (large.form == ISECT_MESH) {
    fill_mesh();
    return isect_make_mesh(&large.whole, large.numbers, (size_t)3 * FACES, NULL, FACES, NULL);
  }
  fill_chain();
  if (large.form == ISECT_POLYLINE)
    return isect_make_polyline(&large.whole, large.dim, large.numbers, FACES + 1, NULL);
  return isect_make_polygon(&large.whole, large.numbers, rings, FACES / RING_SIZE, NULL);
}

/* Whether an odd number of a polygon's edges pass to the right of the point. */
static bool surrounds(const double *xy) {
  isect_vec p = {xy[0], xy[1], 0};
  bool odd = false;
  for (size_t i = 0; large.form == ISECT_POLYGON && i < FACES; i++) {
    const isect_shape *edge = &large.faces[i].shape;
    bool rises = edge->p[1].y > p.y;
    int side = 0;
    if ((edge->p[0].y > p.y) != rises) isect_side(edge, p, &side);
    if (side == (rises ? 1 : -1)) odd = !odd;
  }
  return odd;
}

/* What crosses no edge is inside just if one of its points is; each ring of a polygon may differ.
 */
static bool surrounds_part_of(const struct blueprint *shape) {
  for (size_t i = 0; i < (shape->form == ISECT_POLYGON ? shape->count : 2); i += 2)
    if (surrounds(&shape->numbers[i])) return true;
  return false;
}

static bool cast_agrees(const struct part *path) {
  static struct part_hit hits[FACES];
  bool solid = large.form == ISECT_POLYGON;
  double from = !solid && one_in(&large.random, 3) ? 0.25 : 0;
  size_t count = cast_in_turn(large.faces, FACES, path, from, hits);
  isect_hit got, want;
  isect_status status = isect_cast(&path->shape, &large.whole, from, &got);
  isect_shape start;
  isect_make(&start, ISECT_POINT, large.dim, path->blueprint->numbers);
  bool on_edge = count > 0 && isect_intersects(&start, &hits[0].part->shape, 0) == ISECT_OK;
  if (solid && (on_edge || surrounds(path->blueprint->numbers))) {
    isect_cast(&path->shape, &start, 0, &want);
    want.face = on_edge ? (int32_t)(hits[0].part - large.faces) : -1;
  } else if (count > 0) {
    want = hits[0].hit;
    want.face = (int32_t)(hits[0].part - large.faces);
  } else {
    return status == ISECT_MISS;
  }
  return status == ISECT_OK && same_hit(&got, &want);
}

/* One that a polygon holds, clear of its edges, has no face. The oracle checks when that is. */
static bool sweep_agrees(const struct part *mover, isect_vec motion) {
  struct part_hit want = sweep_in_turn(large.faces, FACES, &mover->shape, motion);
  isect_hit got;
  isect_status status = isect_sweep(&mover->shape, motion, &large.whole, &got);
  if (want.part) want.hit.face = (int32_t)(want.part - large.faces);
  if (large.form == ISECT_POLYGON && want.status >= 0) {
    bool is_clear =
        sweep_in_turn(large.faces, FACES, &mover->shape, (isect_vec){0, 0, 0}).status == ISECT_MISS;
    bool is_held = status == ISECT_OK && got.face == -1;
    if (is_held && is_clear) return got.t == 0;
  }
  return status == want.status && (status != ISECT_OK || same_hit(&got, &want.hit));
}

static bool same_pieces(const isect_list *a, const isect_list *b) {
  bool same = a->count == b->count;
  for (size_t i = 0; same && i < a->count; i++)
    same = isect_equal((isect_shape *)a->items + i, (isect_shape *)b->items + i);
  return same;
}

/* A mesh of only the faces that the path meets must give the same pieces. An edge is a flat face,
 * and a 2D one lies in the plane z = 0. */
static bool clip_agrees(const struct part *path) {
  static isect_vec corners[3 * FACES];
  size_t count = 0;
  for (size_t i = 0; i < FACES; i++) {
    const isect_shape *face = &large.faces[i].shape;
    if (isect_intersects(&path->shape, face, 0) != ISECT_OK) continue;
    for (int j = 0; j < 3; j++) corners[count++] = face->p[large.form == ISECT_MESH ? j : j % 2];
  }
  isect_shape met = {0}, lifted;
  isect_list got = {0}, want = {0};
  isect_vec ends[2] = {path->shape.p[0], path->shape.p[1]};
  bool right =
      isect_make(&lifted, path->shape.form, 3, (const double *)ends) == ISECT_OK &&
      isect_make_mesh(&met, (const double *)corners, count, NULL, count / 3, NULL) == ISECT_OK &&
      isect_clip(&lifted, &met, &want) == ISECT_OK &&
      isect_clip(&path->shape, &large.whole, &got) == ISECT_OK;
  for (size_t i = 0; i < want.count; i++) ((isect_shape *)want.items)[i].dim = large.whole.dim;
  right = right && same_pieces(&got, &want);
  isect_list_free(&got);
  isect_list_free(&want);
  isect_free(&met);
  return right;
}

static bool intersects_agrees(const struct part *probe, double tolerance) {
  bool touches = surrounds_part_of(probe->blueprint);
  for (size_t i = 0; !touches && i < FACES; i++)
    touches = isect_intersects(&probe->shape, &large.faces[i].shape, tolerance) == ISECT_OK;
  isect_status want = touches ? ISECT_OK : ISECT_MISS;
  return isect_intersects(&probe->shape, &large.whole, tolerance) == want &&
         isect_intersects(&large.whole, &probe->shape, tolerance) == want;
}

static bool distance_agrees(const struct part *probe, double *want) {
  double got;
  isect_status status = isect_distance(&large.whole, &probe->shape, &got);
  *want = 0;
  if (!surrounds_part_of(probe->blueprint) && !nearest_in_turn(large.faces, FACES, probe, want))
    return status == ISECT_MISS;
  return status == ISECT_OK && (got == 0) == (*want == 0) &&
         fabs(got - *want) <= 0x1p-39 * *want + 0x1p-1073;
}

static bool closest_agrees(const struct part *point) {
  isect_vec got[2], want[2];
  double parameters[2], distance;
  if (isect_closest(&point->shape, &large.whole, got, parameters) != ISECT_OK) return false;
  if (surrounds(point->blueprint->numbers)) return same_point(got[0], got[1]);
  const struct part *best = nearest_in_turn(large.faces, FACES, point, &distance);
  for (const struct part *face = best; face && face < large.faces + FACES; face++)
    if (isect_closest(&point->shape, &face->shape, want, parameters) == ISECT_OK &&
        same_point(got[1], want[1]) && equally_near(point, face, best))
      return true;
  return false;
}

static void report(bool passed, const char *what, const struct blueprint *probe) {
  if (!fails(passed, what, large.number)) return;
  printf("  world %s, form %d, %dD, processor %d\n", large.world->name, large.form, large.dim,
         isect_hooks.processor);
  if (probe) blueprint_print(probe);
}

static void ask_how_near(int forms) {
  static struct blueprint blueprint;
  struct part probe = {.blueprint = &blueprint};
  double distance;
  shape_in(large.world, &large.random, large.dim, 2 * large.reach, forms, &blueprint, &probe.shape);
  report(distance_agrees(&probe, &distance), "distance", &blueprint);
  double tolerance = fabs(nudge(distance, random_between(&large.random, -1, 1)));
  report(intersects_agrees(&probe, 0), "intersects", &blueprint);
  report(intersects_agrees(&probe, tolerance), "intersects at the distance", &blueprint);
  isect_free(&probe.shape);
}

static void ask_everything(void) {
  static struct blueprint blueprint;
  struct part probe = {.blueprint = &blueprint};
  struct random *random = &large.random;
  for (int i = 0; i < 4; i++) {
    path_in(large.world, random, large.dim, large.reach, &blueprint, &probe.shape);
    report(cast_agrees(&probe), "cast", &blueprint);
  }
  if (large.form != ISECT_POLYGON) report(clip_agrees(&probe), "clip", &blueprint);
  shape_in(large.world, random, large.dim, large.reach, POINTS, &blueprint, &probe.shape);
  report(intersects_agrees(&probe, 0), "contains", &blueprint);
  report(closest_agrees(&probe), "closest", &blueprint);
  ask_how_near(one_in(random, 4) ? ALL_BUT_CONVEX : FIXED_SIZE);
  if (one_in(random, 2)) ask_how_near(CAPSULES | HULLS);
  isect_vec motion =
      mover_in(large.world, random, large.dim, large.reach, &blueprint, &probe.shape);
  report(sweep_agrees(&probe, motion), "sweep", &blueprint);
  isect_free(&probe.shape);
  if (large.dim == 2) return;
  probe_in(large.world, random, 3, large.reach, CONVEXES, &blueprint, &probe.shape);
  report(intersects_agrees(&probe, 0), "intersects a convex", &blueprint);
  isect_free(&probe.shape);
}

int main(int argc, char **argv) {
  static const isect_form forms[] = {ISECT_POLYGON, ISECT_POLYLINE, ISECT_POLYLINE, ISECT_MESH};
  struct options options = read_options(argc, argv, (uint64_t)WORLD_COUNT * 4);
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    uint64_t turn = i / WORLD_COUNT;
    large.number = i;
    large.random = random_for(options.seed, i);
    large.world = &worlds[i % WORLD_COUNT];
    large.form = forms[turn % 4];
    large.dim = turn % 4 < 2 ? 2 : 3;
    large.reach = large.world->repetitive ? 2 : large.dim == 2 ? 40 : 12;
    if (options.only && strcmp(options.only, large.world->name) != 0) continue;
    isect_hooks.processor = (int)((i + turn) % PROCESSOR_COUNT);
    isect_status status = build();
    report(status == ISECT_OK, "build", NULL);
    for (int round = 0; status == ISECT_OK && round < ROUNDS; round++) {
      isect_hooks.processor = round % PROCESSOR_COUNT;
      ask_everything();
    }
    isect_free(&large.whole);
  }
  return finish("large");
}
