/* Hill-climbs on each filter's real error over its bound. A case is one climb for each filter; the
 * input at its top then goes to the public query, against the oracle. */
#include "../cases/generate.h"
#include "../cases/harness.h"
#include "../cases/shapes.h"
#include "../oracle/check.h"
#include "../properties/scene_model.h"
#include "filters/filters.h"
#include "filters/starts.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

enum { SEGMENTS = 1 << ISECT_SEGMENT, BOX_ONLY = 1 << ISECT_BOX, STARTS = 40 };
enum scope { ANY_QUERY, ANY_NUMBERS, MODERATE, IN_TREE };

static const struct filter {
  const char *name;
  measure *ratio;
  int steps;
  enum scope scope;
  enum query_kind kind;
  int dim; /* 0 for either */
  int forms[2];
} filters[] = {
    {"tier1", tier1_ratio, 500, ANY_QUERY, QUERY_KIND_COUNT, 0, {0}},
    {"tier2", tier2_ratio, 500, ANY_QUERY, QUERY_KIND_COUNT, 0, {0}},
    {"pair_quotient", quotient_ratio, 500, ANY_QUERY, QUERY_KIND_COUNT, 0, {0}},
    {"plain_order", plain_order_ratio, 300, ANY_NUMBERS, QUERY_CAST, 0, {CAST_PATHS, BALLS}},
    {"rough_weights", rough_weights_ratio, 1500, MODERATE, QUERY_SEGMENTS, 2, {SEGMENTS, SEGMENTS}},
    {"exact_weights", exact_weights_ratio, 700, MODERATE, QUERY_INTERSECT, 2, {SEGMENTS, SEGMENTS}},
    {"are_apart", are_apart_ratio, 1500, MODERATE, QUERY_INTERSECTS, 3, {PATHS, PATHS}},
    {"cast_wall", wall_ratio, 1500, MODERATE, QUERY_CAST, 2, {CAST_PATHS, PATHS}},
    {"cast_plane", plane_ratio, 1000, MODERATE, QUERY_CAST, 3, {CAST_PATHS, PLANES}},
    {"triangle_edges", volumes_ratio, 700, MODERATE, QUERY_CAST, 3, {CAST_PATHS, TRIANGLES}},
    {"triangle_range", plane_ratio, 1000, MODERATE, QUERY_CAST, 3, {CAST_PATHS, TRIANGLES}},
    {"near_edge", exact_volumes_ratio, 400, MODERATE, QUERY_CAST, 3, {CAST_PATHS, TRIANGLES}},
    {"cast_box", slabs_ratio, 700, MODERATE, QUERY_CAST, 3, {CAST_PATHS, BOX_ONLY}},
    {"gap_boxes", gap_ratio, 100, MODERATE, QUERY_DISTANCE, 0, {POINTS, POINTS | BOX_ONLY}},
    {"gap_point_path", gap_ratio, 600, MODERATE, QUERY_DISTANCE, 0, {POINTS, PATHS}},
    {"gap_paths", gap_ratio, 400, MODERATE, QUERY_DISTANCE, 0, {PATHS, PATHS}},
    {"gap_triangle", gap_ratio, 300, MODERATE, QUERY_DISTANCE, 0, {POINTS, TRIANGLES}},
    {"gap_polygon", gap_ratio, 40, MODERATE, QUERY_DISTANCE, 2, {POINTS, HULLS}},
    {"gap_plane", gap_ratio, 300, MODERATE, QUERY_DISTANCE, 3, {PLANES, POINTS | SEGMENTS}},
    {"gap_search", gap_ratio, 150, MODERATE, QUERY_DISTANCE, 0, {PATHS, TRIANGLES}},
    {"search_window",
     window_ratio,
     100,
     MODERATE,
     QUERY_INTERSECTS,
     0,
     {POINTS | PATHS, TRIANGLES}},
    {"enclosure",
     enclosure_ratio,
     400,
     MODERATE,
     QUERY_INTERSECTS,
     0,
     {TRIANGLES, TRIANGLES | BOX_ONLY}},
    {"rough_sweep",
     sweep_ratio,
     60,
     MODERATE,
     QUERY_SWEEP,
     0,
     {ROUND_FORMS, POINTS | PATHS | TRIANGLES}},
    {"path_depths", depths_ratio, 500, MODERATE, QUERY_DISTANCE, 0, {SEGMENTS, CAST_PATHS}},
    {"edge_sides", edge_sides_ratio, 500, MODERATE, QUERY_DISTANCE, 2, {POINTS, TRIANGLES}},
    {"heights",
     heights_ratio,
     400,
     MODERATE,
     QUERY_INTERSECTS,
     3,
     {PLANES, POINTS | TRIANGLES | BOX_ONLY}},
    {"crease", crease_ratio, 500, MODERATE, QUERY_INTERSECTS, 3, {PLANES, PLANES}},
    {"separation",
     separation_ratio,
     300,
     MODERATE,
     QUERY_INTERSECTS,
     2,
     {TRIANGLES, TRIANGLES | BOX_ONLY}},
    {"strips", strips_ratio, 100, MODERATE, QUERY_INTERSECTS, 3, {TRIANGLES, BOX_ONLY}},
    {"edge_volumes",
     edge_volumes_ratio,
     400,
     MODERATE,
     QUERY_INTERSECTS,
     3,
     {TRIANGLES, TRIANGLES}},
    {"culling", culling_ratio, 400, MODERATE, QUERY_INTERSECTS, 3, {PLANES, BALLS | BOX_ONLY}},
    {"tree_boxes", framing_ratio, 300, IN_TREE, QUERY_CAST, 3, {CAST_PATHS, BOX_ONLY}},
    {"tree_slabs", slab_times_ratio, 400, IN_TREE, QUERY_INTERSECTS, 3, {PATHS, BOX_ONLY}},
    {"tree_limit", limit_ratio, 400, IN_TREE, QUERY_CAST, 3, {SEGMENTS, BOX_ONLY}},
    {"tree_gap", squared_gap_ratio, 400, IN_TREE, QUERY_DISTANCE, 3, {POINTS, BOX_ONLY}},
    {"widened", widening_ratio, 300, IN_TREE, QUERY_INTERSECTS, 3, {POINTS, BOX_ONLY}},
};

/* Half of these filters' climbs start where a term of the bound counts that seldom does. */
static const struct {
  const char *filter;
  start_mover *move;
} rare_starts[] = {{"pair_quotient", move_to_underflow}, {"plain_order", move_to_underflow},
                   {"gap_paths", move_to_parallels},     {"gap_triangle", move_over_sliver},
                   {"gap_plane", move_over_sliver},      {"tree_slabs", move_to_wide_margin}};

static int shapes_in(const struct filter *filter, const struct query *query) {
  return filter->scope == IN_TREE ? 3 : shape_count(query->kind);
}

/* -1 for a query that the filter does not take. */
static double height_of(const struct filter *filter, const struct query *query) {
  struct specimen specimen;
  specimen.query = query;
  pool_reset();
  int built = 0;
  bool taken = true;
  while (taken && built < shapes_in(filter, query)) {
    const struct blueprint *shape = &query->shapes[built];
    taken = blueprint_build(shape, &specimen.shapes[built]) == ISECT_OK;
    if (!taken) break;
    taken = filter->scope != MODERATE || specimen.shapes[built].moderate;
    if (taken && filter->scope != ANY_QUERY) specimen.figures[built] = figure_of(shape);
    built++;
  }
  double height = taken ? filter->ratio(&specimen) : -1;
  while (built > 0) isect_free(&specimen.shapes[--built]);
  return height;
}

static double *any_number(const struct filter *filter, struct random *random, struct query *query) {
  struct blueprint *shape = &query->shapes[random_between(random, 0, shapes_in(filter, query) - 1)];
  return &shape->numbers[random_between(random, 0, (int)shape->count - 1)];
}

/* Errors are largest just above a power of two, and bounds weakest where numbers nearly cancel. */
static double varied(struct random *random, double x, double other) {
  double noise = random_signed(random), share = power_of_two(-random_between(random, 0, 52));
  switch (random_between(random, 0, 8)) {
  case 0: return nudge(x, random_between(random, -4, 4));
  case 1: return other * (1 + noise * share);
  case 2: return other * noise * share;
  case 3: return x == 0 ? noise : ldexp(copysign(1 + fabs(noise) * share, x), ilogb(x));
  case 4: return x * 4 * noise;
  case 5: return x + other * noise * share;
  case 6: return x * power_of_two(random_between(random, -1023, 1023));
  default: return x * (1 + noise * share);
  }
}

static void start_anywhere(const struct filter *filter, struct random *random, enum query_kind kind,
                           struct query *query) {
  if (filter->scope == ANY_QUERY) {
    while (!random_query(random, kind, FLATS | TRIANGLES | BALLS, 4, query)) continue;
    return;
  }
  struct source source =
      random_source(random, filter->dim ? filter->dim : random_between(random, 2, 3));
  if (one_in(random, 2)) source.family = one_in(random, 2) ? UNIFORM : SPREAD_EXPONENTS;
  query->kind = kind;
  query->option = one_in(random, 2);
  for (int i = 0; i < 3; i++) {
    int forms = i < 2                 ? filter->forms[i] & forms_of_dimension(source.dim)
                : kind == QUERY_SWEEP ? POINTS
                                      : BOX_ONLY;
    random_shape(&source, random_form(random, forms), 4, &query->shapes[i]);
  }
  bool has_margin = filter->scope == IN_TREE && kind == QUERY_INTERSECTS && one_in(random, 2);
  query->number = has_margin ? next_length(&source, source.points[0]) : 0;
}

static double climb(const struct filter *filter, struct random *random, uint64_t number,
                    struct query *query) {
  static const enum query_kind rounding_kinds[] = {QUERY_SEGMENTS, QUERY_PLANES,    QUERY_THREE,
                                                   QUERY_CAST,     QUERY_INTERSECT, QUERY_CLOSEST};
  static struct query start;
  enum query_kind kind = filter->scope == ANY_QUERY ? rounding_kinds[number % 6] : filter->kind;
  double best = -INFINITY;
  for (int i = 0; i < STARTS; i++) {
    start_anywhere(filter, random, kind, &start);
    for (size_t j = 0; j < sizeof rare_starts / sizeof *rare_starts && number % 2; j++)
      if (strcmp(rare_starts[j].filter, filter->name) == 0) rare_starts[j].move(random, &start);
    double height = height_of(filter, &start);
    if (height <= best) continue;
    best = height;
    *query = start;
  }
  for (int i = 0; i < filter->steps && best < 1; i++) {
    double *x = any_number(filter, random, query), before = *x;
    double other = *any_number(filter, random, query);
    if (!isfinite(before)) break;
    *x = varied(random, before, other);
    double height = height_of(filter, query);
    if (height >= best && height >= 0)
      best = height;
    else
      *x = before;
  }
  return best;
}

/* The frame's box goes in twice, to be the median. */
static bool scene_agrees(struct query *query) {
  struct model *model = model_new();
  struct part probe = {.blueprint = &query->shapes[0]};
  bool right = blueprint_build(probe.blueprint, &probe.shape) == ISECT_OK;
  for (int i = 0; i < 3 && right; i++) right = model_add(model, &query->shapes[2 - i / 2], 1);
  right = right && queries_agree(model, &probe.shape, 0, NULL);
  if (right && among(probe.shape.form, CAST_PATHS)) right = casts_agree(model, &probe, 0, NULL);
  if (right && among(probe.shape.form, POINTS)) right = nearest_agrees(model, &probe, NULL);
  model_free(model);
  return right;
}

static void try_filter(const struct filter *filter, const struct options *options) {
  static struct query query;
  double largest = 0;
  for (uint64_t i = options->first; i < options->first + options->count; i++) {
    struct random random = random_for(options->seed, i);
    double ratio = climb(filter, &random, i, &query);
    largest = fmax(largest, ratio);
    if (fails(ratio < 1, filter->name, i)) {
      query_print(&query);
      if (filter->scope == IN_TREE) blueprint_print(&query.shapes[2]);
    }
    fails(check_query(&query, explaining()), filter->name, i);
    if (filter->scope == IN_TREE) fails(scene_agrees(&query), filter->name, i);
  }
  printf("  %-18s %.3g\n", filter->name, largest);
  fails(largest > 0, "a filter that seems never to err", options->first);
}

int main(int argc, char **argv) {
  struct options options = read_options(argc, argv, 30);
  printf("largest error over bound:\n");
  for (size_t i = 0; i < sizeof filters / sizeof *filters; i++)
    if (!options.only || strcmp(options.only, filters[i].name) == 0)
      try_filter(&filters[i], &options);
  return finish("bounds");
}
