/* Seeded queries of every kind against the oracle. --only takes a topic, a query, or both with a
 * comma between them: --only hulls,cast. Sweeps and penetrations run only when named. */
#include "../cases/generate.h"
#include "../cases/harness.h"
#include "../cases/motions.h"
#include "check.h"
#include "oracle.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SIMPLE_SOLIDS = TRIANGLES | BOXES | ROUND_FORMS, SOLIDS = SIMPLE_SOLIDS | HULLS };

/* The shares add up to 1000. Shapes of many faces get few, as each takes the oracle long. */
static const struct topic {
  const char *name;
  int forms;
  int needed; /* one of the shapes has one of these forms */
  int dim;    /* or 0 for both */
  int faces, share;
} topics[] = {
    {"flats", FLATS, ALL_FORMS, 0, 4, 330},
    {"solids", FIXED_SIZE | CONVEXES, ALL_FORMS, 0, 4, 300},
    {"solids_2d", POINTS | CAST_PATHS | SOLIDS, SOLIDS, 2, 4, 80},
    {"solids_3d", POINTS | CAST_PATHS | SOLIDS, SOLIDS, 3, 4, 30},
    {"capsules", ALL_FORMS, CAPSULES, 0, 4, 40},
    {"hulls", ALL_FORMS, HULLS, 0, 4, 30},
    {"convexes", ALL_FORMS, CONVEXES, 0, 4, 10},
    {"faces", ALL_FORMS, ALL_FORMS, 0, 6, 170},
    {"many_faces", POINTS | CAST_PATHS | 1 << ISECT_PLANE | POLYLINES | POLYGONS | MESHES,
     ALL_FORMS, 0, MAX_FACES, 10},
};

enum { TOPIC_COUNT = sizeof topics / sizeof *topics };

/* What --only asks for. */
struct choice {
  const struct topic *topic; /* or NULL */
  enum query_kind kind;      /* or QUERY_KIND_COUNT */
};

static bool is_word(const char *text, size_t length, const char *word) {
  return strlen(word) == length && strncmp(text, word, length) == 0;
}

static _Noreturn void list_choices(void) {
  fputs("--only takes a topic, a query, or a topic,query that has cases.\ntopics:", stderr);
  for (int i = 0; i < TOPIC_COUNT; i++) fprintf(stderr, " %s", topics[i].name);
  fputs("\nqueries:", stderr);
  for (int i = 0; i < QUERY_KIND_COUNT; i++) fprintf(stderr, " %s", signatures[i].name);
  fputs("\n", stderr);
  exit(2);
}

static struct choice read_choice(const char *only) {
  struct choice choice = {NULL, QUERY_KIND_COUNT};
  while (only) {
    size_t length = strcspn(only, ",");
    struct choice before = choice;
    for (int i = 0; i < TOPIC_COUNT; i++)
      if (is_word(only, length, topics[i].name)) choice.topic = &topics[i];
    for (int i = 0; i < QUERY_KIND_COUNT; i++)
      if (is_word(only, length, signatures[i].name)) choice.kind = (enum query_kind)i;
    if (choice.topic == before.topic && choice.kind == before.kind) list_choices();
    only = only[length] ? only + length + 1 : NULL;
  }
  return choice;
}

static const struct topic *choose_topic(struct random *random, struct choice choice) {
  if (choice.topic) return choice.topic;
  const struct topic *topic = topics;
  for (int lot = random_between(random, 0, 999); lot >= topic->share; topic++) lot -= topic->share;
  return topic;
}

static enum query_kind choose_kind(struct random *random, struct choice choice) {
  return choice.kind < QUERY_KIND_COUNT ? choice.kind : random_query_kind(random);
}

static bool is_on_topic(const struct query *query, const struct topic *topic) {
  bool has_form = false;
  for (int i = 0; i < shape_count(query->kind); i++)
    has_form = has_form || among(query->shapes[i].form, topic->needed);
  return has_form && (topic->dim == 0 || topic->dim == query->shapes[0].dim);
}

/* Two shapes of many faces would keep the oracle busy for minutes. */
static bool is_affordable(const struct query *query) {
  return (shape_count(query->kind) != 2 && !has_mover(query->kind)) ||
         query->shapes[0].count * query->shapes[1].count < 9000;
}

static bool try_topic(struct random *random, const struct topic *topic, enum query_kind kind,
                      struct query *query) {
  int forms = signatures[kind].forms[0] | signatures[kind].forms[1];
  for (int tries = 0; tries < 20 && (forms & topic->needed); tries++) {
    if (!random_query(random, kind, topic->forms, topic->faces, query)) return false;
    if (is_on_topic(query, topic) && is_affordable(query)) return true;
  }
  return false;
}

static void make_case(struct random *random, struct choice choice, struct query *query) {
  enum query_kind kind = choose_kind(random, choice);
  for (int tries = 1; !try_topic(random, choose_topic(random, choice), kind, query); tries++) {
    if (tries % 30 == 0) kind = choose_kind(random, choice);
    if (tries == 10000) list_choices();
  }
  if (query->kind == QUERY_SWEEP && one_in(random, 2)) follow_up(random, query);
  /* Put the tolerance right at the distance, or `from` right at the hit. */
  if (query->number > 0 && one_in(random, 2)) {
    double threshold = oracle_threshold(query);
    if (threshold > 0) query->number = nudge(threshold, random_between(random, -1, 1));
  }
}

int main(int argc, char **argv) {
  static struct query query;
  struct options options = read_options(argc, argv, 60000);
  struct choice choice = read_choice(options.only);
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    make_case(&random, choice, &query);
    fails(check_query(&query, explaining()), signatures[query.kind].name, i);
  }
  print_peaks();
  return finish("queries");
}
