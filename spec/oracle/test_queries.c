/* Seeded queries of every kind against the oracle. */
#include "../cases/generate.h"
#include "../cases/harness.h"
#include "check.h"
#include "oracle.h"

#include <string.h>

/* The shares add up to 1000. Shapes of many faces get few, as each takes the oracle long. */
static const struct topic {
  const char *name;
  int forms, faces, share;
} topics[] = {
    {"flats", FLATS, 4, 340},
    {"solids", FIXED_SIZE | CONVEXES, 4, 400},
    {"faces", ALL_FORMS, 6, 250},
    {"many_faces", POINTS | CAST_PATHS | 1 << ISECT_PLANE | POLYLINES | POLYGONS | MESHES,
     MAX_FACES, 10},
};

enum { TOPIC_COUNT = sizeof topics / sizeof *topics };

static const struct topic *choose_topic(struct random *random, const char *only) {
  for (int i = 0; only && i < TOPIC_COUNT; i++)
    if (strcmp(only, topics[i].name) == 0) return &topics[i];
  const struct topic *topic = topics;
  for (int lot = random_between(random, 0, 999); lot >= topic->share; topic++) lot -= topic->share;
  return topic;
}

static enum query_kind choose_kind(struct random *random, const char *only) {
  for (int kind = 0; only && kind < QUERY_KIND_COUNT; kind++)
    if (strcmp(only, signatures[kind].name) == 0) return (enum query_kind)kind;
  return random_query_kind(random);
}

static bool is_known(const char *name) {
  struct random random = {0};
  return strcmp(name, choose_topic(&random, name)->name) == 0 ||
         strcmp(name, signatures[choose_kind(&random, name)].name) == 0;
}

/* Two shapes of many faces would keep the oracle busy for minutes. */
static bool is_affordable(const struct query *query) {
  return shape_count(query->kind) != 2 || query->shapes[0].count * query->shapes[1].count < 9000;
}

static void make_case(struct random *random, const char *only, struct query *query) {
  enum query_kind kind = choose_kind(random, only);
  for (int tries = 1;; tries++) {
    const struct topic *topic = choose_topic(random, only);
    if (tries % 30 == 0) kind = choose_kind(random, only);
    if (random_query(random, kind, topic->forms, topic->faces, query) && is_affordable(query))
      break;
  }
  /* Put the tolerance right at the distance, or `from` right at the hit. */
  if (query->number > 0 && one_in(random, 2)) {
    double threshold = oracle_threshold(query);
    if (threshold > 0) query->number = nudge(threshold, random_between(random, -1, 1));
  }
}

int main(int argc, char **argv) {
  static struct query query;
  struct options options = read_options(argc, argv, 60000);
  if (options.only && !is_known(options.only)) options.count = 0;
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    make_case(&random, options.only, &query);
    fails(check_query(&query, explaining()), signatures[query.kind].name, i);
  }
  print_peaks();
  return finish("queries");
}
