/* The sections on two or three shapes of fixed size, in C. */
#include "../contenders/contenders.h"
#include "../inputs/pairs.h"
#include "../reference/reference.h"
#include "../trial.h"

enum {
  GENERATED = 1 << FAMILY_RANDOM | 1 << FAMILY_GRID | 1 << FAMILY_TENTHS | 1 << FAMILY_T_JUNCTIONS,
  WITH_LEVEL = GENERATED | 1 << FAMILY_LEVEL,
  RAYS = 1 << FAMILY_RANDOM | 1 << FAMILY_GRID | 1 << FAMILY_AIMED | 1 << FAMILY_EDGES
};

static const struct section {
  const char *name;
  pair_query query;
  int families;
} sections[] = {{"segments-2d", SEGMENTS_2, WITH_LEVEL | 1 << FAMILY_RIVERS},
                {"segments-3d", SEGMENTS_3, WITH_LEVEL},
                {"plane-segment", SEGMENT_PLANE, WITH_LEVEL},
                {"planes-two", TWO_PLANES, WITH_LEVEL},
                {"planes-three", THREE_PLANES, WITH_LEVEL},
                {"triangle-test", TRIANGLE_TEST, RAYS},
                {"triangle-cast", TRIANGLE_CAST, RAYS},
                {"box-test", BOX_TEST, RAYS},
                {"box-cast", BOX_CAST, RAYS},
                {"distance-2d", DISTANCE_2, 1 << FAMILY_RANDOM | 1 << FAMILY_GRID},
                {"distance-3d", DISTANCE_3, 1 << FAMILY_RANDOM | 1 << FAMILY_GRID}};

static void run_workload(const struct section *section, family kind) {
  pair_query query = section->query;
  trial plan = {.section = section->name, .reference = exact_pairs};
  if (query == DISTANCE_2 || query == DISTANCE_3) plan.tolerance = 0x1p-40;

  contender *next = plan.contenders;
  if (query == SEGMENTS_2) *next++ = isect_bare_segments();
  *next++ = isect_pairs(query);
  *next++ = textbook_pairs(query);
  *next++ = epick_pairs(query);
  *next++ = epeck_pairs(query);
  if (query == SEGMENTS_2) *next = geos_segments();
  run_on(pair_workload(query, kind), plan);
}

void run_pair_sections(void) {
  for (size_t s = 0; s < COUNT_OF(sections); s++)
    for (family kind = FAMILY_RANDOM; kind <= FAMILY_EDGES; kind++)
      if (sections[s].families >> kind & 1 && wanted(sections[s].name, family_name(kind)))
        run_workload(&sections[s], kind);
}
