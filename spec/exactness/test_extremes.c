/* Each kernel's longest formula, with the least and the greatest double in one query. The answer
 * must be right, within the limits of hooks.h; and each trial must reach the degree that its
 * formula has on paper, or it has not tried the longest branch. */
#include "../cases/harness.h"
#include "../cases/random.h"
#include "../oracle/check.h"
#include "../properties/scene_model.h"
#include "number/hooks.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SCENE_NEAREST = QUERY_KIND_COUNT, SCENE_CAST };

/* A letter for each number: M and m are the greatest double and its negative, e the least double,
 * t tiny, r tiny and positive, R huge and positive, - huge and negative, and ? huge or tiny. Spaces
 * are for the eye. */
struct sketch {
  isect_form form;
  const char *numbers;
};

#define ANY_PLANE                                                                                  \
  { ISECT_PLANE_THROUGH, "??? ??? ???" }
#define WIDE_PLANE                                                                                 \
  { ISECT_PLANE_THROUGH, "Me? ?Mt t?M" }
#define WIDE_SEGMENT                                                                               \
  { ISECT_SEGMENT, "met Mtt" }
#define ACROSS_X                                                                                   \
  { ISECT_TRIANGLE, "tmm tMm ttM" }
/* Its corners are (t, t, t), (M, t, t), (t, M, t) and (t, t, M), give or take the tiny parts. */
#define TETRAHEDRON                                                                                \
  { ISECT_CONVEX, "ett tMt Mtt  ttt Mtt ttM  ttt ttM tMt  Mtt tMt ttM" }

#define THIN_CAPSULE                                                                               \
  { ISECT_CAPSULE, "tem ttM r" }
#define THICK_CAPSULE                                                                              \
  { ISECT_CAPSULE, "Mme MMt M" }

static const struct trial {
  const char *name;
  int kind, degree;
  const char *number;
  struct sketch shapes[3];
} trials[] = {
    {"path_at", QUERY_PATH_AT, 2, "?", {WIDE_SEGMENT}},
    {"plane_point", QUERY_PLANE_POINT, 2, NULL, {{ISECT_PLANE_EQUATION, "Me? ?"}}},
    {"plane_equation", QUERY_PLANE_EQUATION, 3, NULL, {WIDE_PLANE}},
    {"side", QUERY_SIDE, 3, NULL, {WIDE_PLANE, {ISECT_POINT, "???"}}},
    {"relate_paths", QUERY_RELATE, 3, NULL, {WIDE_SEGMENT, {ISECT_LINE, "??? ???"}}},
    {"relate_planes", QUERY_RELATE, 5, NULL, {WIDE_PLANE, ANY_PLANE}},
    {"two_planes", QUERY_PLANES, 9, NULL, {WIDE_PLANE, ANY_PLANE}},
    {"three_planes", QUERY_RELATE_THREE, 7, NULL, {WIDE_PLANE, ANY_PLANE, ANY_PLANE}},
    {"convex_corners", QUERY_VERTICES, 9, NULL, {TETRAHEDRON}},
    {"convex_bounds", QUERY_BOUNDS, 9, NULL, {TETRAHEDRON}},
    {"path_and_path",
     QUERY_INTERSECT,
     4,
     NULL,
     {{ISECT_SEGMENT, "meM Mtm"}, {ISECT_LINE, "??? ???"}}},
    {"path_and_plane", QUERY_CAST, 4, "r", {WIDE_SEGMENT, ANY_PLANE}},
    {"path_and_box",
     QUERY_INTERSECT,
     2,
     NULL,
     {{ISECT_SEGMENT, "mmm MMM"}, {ISECT_BOX, "ett RRR"}}},
    {"path_and_triangle", QUERY_CAST, 5, "r", {WIDE_SEGMENT, ACROSS_X}},
    {"plane_and_triangle",
     QUERY_INTERSECT,
     4,
     NULL,
     {{ISECT_PLANE_THROUGH, "Met mtt ttM"}, ACROSS_X}},
    {"path_and_convex", QUERY_INTERSECT, 6, NULL, {{ISECT_SEGMENT, "mmm MMM"}, TETRAHEDRON}},
    {"path_and_ball", QUERY_CAST, 6, "r", {WIDE_SEGMENT, {ISECT_SPHERE, "Rtt R"}}},
    {"clip_to_mesh", QUERY_CLIP, 6, NULL, {WIDE_SEGMENT, {ISECT_MESH, "tmm tMm ttM  tmm tMm ttM"}}},
    {"path_and_capsule", QUERY_CAST, 12, "r", {WIDE_SEGMENT, {ISECT_CAPSULE, "Rme RMt R"}}},
    {"path_and_hull",
     QUERY_INTERSECT,
     6,
     NULL,
     {{ISECT_SEGMENT, "mmm MMM"}, {ISECT_HULL, "ett Mtt tMt ttM"}}},
    {"two_triangles", QUERY_TRIANGLES, 5, NULL, {{ISECT_TRIANGLE, "met Mtt ttR"}, ACROSS_X}},
    {"convex_and_triangle",
     QUERY_INTERSECTS,
     11,
     NULL,
     {TETRAHEDRON, {ISECT_TRIANGLE, "mmm Mmt mMR"}}},
    {"convex_and_hull", QUERY_INTERSECTS, 11, NULL, {TETRAHEDRON, {ISECT_HULL, "mmm Rmm mRm ttR"}}},
    {"convex_and_ball", QUERY_INTERSECTS, 14, NULL, {TETRAHEDRON, {ISECT_SPHERE, "mmm R"}}},
    {"convex_corner_and_capsule",
     QUERY_INTERSECTS,
     16,
     NULL,
     {TETRAHEDRON, {ISECT_CAPSULE, "mmt mtm R"}}},
    {"convex_edge_and_capsule",
     QUERY_INTERSECTS,
     13,
     NULL,
     {TETRAHEDRON, {ISECT_CAPSULE, "Rmt Rtm R"}}},
    {"closest_segments", QUERY_CLOSEST, 5, NULL, {WIDE_SEGMENT, {ISECT_SEGMENT, "tmR tMR"}}},
    {"closest_triangles", QUERY_CLOSEST, 5, NULL, {{ISECT_TRIANGLE, "Ret Mt? R?t"}, ACROSS_X}},
    {"closest_hulls",
     QUERY_CLOSEST,
     5,
     NULL,
     {{ISECT_HULL, "Ret Mt? R?t M??"}, {ISECT_HULL, "tmm tMm ttM mtt"}}},
    {"closest_to_ball", QUERY_CLOSEST, 6, NULL, {{ISECT_SPHERE, "Ret r"}, ACROSS_X}},
    {"closest_capsules", QUERY_CLOSEST, 6, NULL, {{ISECT_CAPSULE, "Rme RMt r"}, THIN_CAPSULE}},
    {"distance_to_ball", QUERY_DISTANCE, 6, NULL, {{ISECT_SPHERE, "??? r"}, WIDE_PLANE}},
    {"box_and_capsule",
     QUERY_INTERSECTS,
     6,
     "r",
     {{ISECT_BOX, "mmm ett"}, {ISECT_CAPSULE, "Met tMt r"}}},
    {"parallel_equations",
     QUERY_INTERSECTS,
     8,
     "R",
     {{ISECT_PLANE_EQUATION, "00? ?"}, {ISECT_PLANE_EQUATION, "00? ?"}}},
    {"parallel_planes",
     QUERY_INTERSECTS,
     6,
     "R",
     {{ISECT_PLANE_THROUGH, "MMt mm? ee?"}, {ISECT_PLANE_THROUGH, "0Mt m0? 0M?"}}},
    {"sweep_of_box",
     QUERY_SWEEP,
     4,
     NULL,
     {{ISECT_BOX, "mte -tR"}, ACROSS_X, {ISECT_POINT, "Mtt"}}},
    {"sweep_past_line",
     QUERY_SWEEP,
     4,
     NULL,
     {{ISECT_HULL, "mme mRt mtM -tt"}, {ISECT_LINE, "ttm ttM"}, {ISECT_POINT, "Mtt"}}},
    {"sweep_to_plane",
     QUERY_SWEEP,
     6,
     NULL,
     {{ISECT_SPHERE, "-et r"}, {ISECT_PLANE_THROUGH, "tmm tMm ttM"}, {ISECT_POINT, "Mtt"}}},
    {"sweep_to_face",
     QUERY_SWEEP,
     8,
     NULL,
     {{ISECT_SPHERE, "met R"}, ACROSS_X, {ISECT_POINT, "Mtt"}}},
    {"sweep_to_edge",
     QUERY_SWEEP,
     10,
     NULL,
     {{ISECT_SPHERE, "met R"}, THIN_CAPSULE, {ISECT_POINT, "Mtt"}}},
    {"depth_of_hull", QUERY_PENETRATION, 6, NULL, {{ISECT_HULL, "mme mRt mtM Rtt"}, ACROSS_X}},
    {"depth_of_capsule", QUERY_PENETRATION, 6, NULL, {THICK_CAPSULE, THIN_CAPSULE}},
    {"nearest_ball_or_triangle",
     SCENE_NEAREST,
     12,
     NULL,
     {{ISECT_POINT, "Met"}, {ISECT_SPHERE, "ttt r"}, ACROSS_X}},
    {"nearest_ball_or_plane",
     SCENE_NEAREST,
     12,
     NULL,
     {{ISECT_POINT, "Met"}, {ISECT_PLANE_THROUGH, "tmm tMm ttM"}, {ISECT_SPHERE, "ttt r"}}},
    {"nearest_of_capsules",
     SCENE_NEAREST,
     20,
     NULL,
     {{ISECT_SEGMENT, "Mme MMt"}, THIN_CAPSULE, THIN_CAPSULE}},
    {"nearest_of_triangles", SCENE_NEAREST, 10, NULL, {{ISECT_POINT, "Met"}, ACROSS_X, ACROSS_X}},
    {"first_of_balls",
     SCENE_CAST,
     8,
     NULL,
     {WIDE_SEGMENT, {ISECT_SPHERE, "Mtt M"}, {ISECT_SPHERE, "Mtt M"}}},
    {"first_ball_or_triangle",
     SCENE_CAST,
     8,
     NULL,
     {WIDE_SEGMENT, {ISECT_SPHERE, "Mtt M"}, ACROSS_X}},
    {"first_ball_or_plane",
     SCENE_CAST,
     8,
     NULL,
     {WIDE_SEGMENT, {ISECT_PLANE_THROUGH, "tmm tMm ttM"}, {ISECT_SPHERE, "Mtt M"}}},
    {"first_capsule_or_triangle", SCENE_CAST, 12, NULL, {WIDE_SEGMENT, THICK_CAPSULE, ACROSS_X}},
    {"first_capsule_or_ball",
     SCENE_CAST,
     12,
     NULL,
     {WIDE_SEGMENT, THICK_CAPSULE, {ISECT_SPHERE, "Mtt M"}}},
    {"first_of_capsules", SCENE_CAST, 16, NULL, {WIDE_SEGMENT, THICK_CAPSULE, THICK_CAPSULE}},
};

static double number_for(struct random *random, char letter) {
  double tiny = (2 * random_between(random, 0, 500) + 1) * DBL_TRUE_MIN;
  double huge = DBL_MAX * (0.75 + random_signed(random) / 4), sign = one_in(random, 2) ? 1 : -1;
  switch (letter) {
  case 'M': return DBL_MAX;
  case 'm': return -DBL_MAX;
  case 'e': return DBL_TRUE_MIN;
  case 't': return sign * tiny;
  case 'r': return tiny;
  case 'R': return huge;
  case '-': return -huge;
  case '?': return sign * (one_in(random, 2) ? tiny : huge);
  default: return 0;
  }
}

static void draw(struct random *random, struct sketch sketch, struct blueprint *shape) {
  *shape = (struct blueprint){.form = sketch.form, .dim = 3};
  for (const char *letter = sketch.numbers; letter && *letter; letter++)
    if (*letter != ' ') shape->numbers[shape->count++] = number_for(random, *letter);
  while (sketch.form == ISECT_CONVEX && shape->part_count < shape->count / 9)
    shape->parts[shape->part_count++] = ISECT_PLANE_THROUGH;
}

/* The first shape is the probe, and the scene holds the other two. */
static bool scene_agrees(int kind, struct blueprint shapes[3]) {
  struct model *model = model_new();
  struct part probe = {.blueprint = &shapes[0]};
  bool right = blueprint_build(&shapes[0], &probe.shape) == ISECT_OK &&
               model_add(model, &shapes[1], 1) && model_add(model, &shapes[2], 1);
  for (int i = 0; right && i < TIER_COUNT; i++) {
    isect_hooks = (struct isect_hooks){.first_tier = i, .processor = i % PROCESSOR_COUNT};
    right = kind == SCENE_CAST ? casts_agree(model, &probe, 0, NULL)
                               : nearest_agrees(model, &probe, NULL);
    right = kept_to_limits() && right;
  }
  model_free(model);
  return right;
}

static bool passes(const struct trial *trial, struct random *random) {
  static struct query query;
  for (int i = 0; i < 3; i++) draw(random, trial->shapes[i], &query.shapes[i]);
  if (trial->kind >= SCENE_NEAREST) return scene_agrees(trial->kind, query.shapes);
  query.kind = (enum query_kind)trial->kind;
  query.number = trial->number ? number_for(random, *trial->number) : 0;
  query.option = !one_in(random, 4);
  return check_query(&query, explaining());
}

int main(int argc, char **argv) {
  struct options options = read_options(argc, argv, 4);
  printf("peaks: the exact degree; of degree %d, %d roundings and %d limbs:\n", ISECT_MAX_DEGREE,
         ISECT_MAX_ROUNDINGS, ISECT_WORKSPACE_LIMBS);
  for (const struct trial *trial = trials; trial < trials + sizeof trials / sizeof *trials;
       trial++) {
    if (options.only && strcmp(options.only, trial->name) != 0) continue;
    for (uint64_t i = options.first; i < options.first + options.count; i++) {
      struct random random = random_for(options.seed, i);
      fails(passes(trial, &random), trial->name, i);
    }
    struct peaks peaks = take_peaks();
    printf("  %-26s %2d %3d %4d %5d\n", trial->name, peaks.exact_degree, peaks.degree,
           peaks.roundings, peaks.limbs);
    if (fails(peaks.exact_degree == trial->degree, trial->name, options.first))
      printf("  the degree should be %d\n", trial->degree);
  }
  return finish("extremes");
}
