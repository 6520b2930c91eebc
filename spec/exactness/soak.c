/* Very many distinct queries against the oracle, on every core. Each runs on one tier and processor
 * in rotation, and as a user's call would; cheap kinds and shapes come up most. */
#define _DEFAULT_SOURCE
#define _DARWIN_C_SOURCE

#include "../cases/generate.h"
#include "../cases/harness.h"
#include "../cases/motions.h"
#include "../oracle/check.h"
#include "../oracle/oracle.h"
#include "number/hooks.h"

#include <inttypes.h>
#include <math.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { ROUTE_COUNT = TIER_COUNT * PROCESSOR_COUNT, REPORTS = 20 };

/* Of 1000. */
static const int shares[QUERY_KIND_COUNT] = {
    [QUERY_DESCRIBE] = 10,    [QUERY_EQUAL] = 10,          [QUERY_BOUNDS] = 10,
    [QUERY_VECTOR] = 15,      [QUERY_PATH_AT] = 20,        [QUERY_PATH_DIRECTION] = 10,
    [QUERY_PLANE_POINT] = 10, [QUERY_PLANE_EQUATION] = 20, [QUERY_VERTICES] = 2,
    [QUERY_INTERSECT] = 140,  [QUERY_SEGMENTS] = 110,      [QUERY_PLANES] = 45,
    [QUERY_THREE] = 35,       [QUERY_RELATE] = 40,         [QUERY_RELATE_THREE] = 15,
    [QUERY_INTERSECTS] = 120, [QUERY_SIDE] = 60,           [QUERY_CAST] = 160,
    [QUERY_CLIP] = 30,        [QUERY_DISTANCE] = 45,       [QUERY_CLOSEST] = 17,
    [QUERY_ENCLOSES] = 4,     [QUERY_SLICE] = 4,           [QUERY_FACES] = 2,
    [QUERY_TRIANGLES] = 2,    [QUERY_BOX_MIDDLE] = 2,      [QUERY_BOX_SIZE] = 1,
    [QUERY_MESH_ARRAYS] = 1,  [QUERY_PENETRATION] = 15,    [QUERY_SWEEP] = 45};

/* What the processes share. */
struct tally {
  _Atomic uint64_t next_case, started, repeats, failed;
  _Atomic uint64_t agreed[QUERY_KIND_COUNT], refused[QUERY_KIND_COUNT], routes[ROUTE_COUNT];
  size_t word_count;
  _Atomic uint64_t seen[]; /* a Bloom filter: it may skip a new query, but passes no repeat */
};

/* Numbers of very different sizes make the oracle's fractions long, and it ten times as slow. */
static bool is_costly(const struct query *query) {
  double least = INFINITY, most = 0;
  for (int i = 0; i < shape_count(query->kind); i++) {
    for (size_t j = 0; j < query->shapes[i].count; j++) {
      double size = fabs(query->shapes[i].numbers[j]);
      if (size > 0 && size < least) least = size;
      if (size > most) most = size;
    }
  }
  return most > least * 0x1p300;
}

static void make_case(struct random *random, struct query *query) {
  enum query_kind kind = QUERY_DESCRIBE;
  for (int lot = random_between(random, 0, 999); lot >= shares[kind]; kind++) lot -= shares[kind];
  /* The oracle tries every part of one shape against every part of the other. */
  bool by_parts = kind == QUERY_INTERSECTS || kind == QUERY_DISTANCE || kind == QUERY_CLOSEST;
  int forms = one_in(random, by_parts ? 12 : 6) ? ALL_FORMS : FIXED_SIZE;
  if (by_parts && one_in(random, 2) && forms == FIXED_SIZE) forms = FLATS | ROUND_FORMS;
  for (bool kept = false; !kept;) {
    while (!random_query(random, kind, forms, 6, query)) forms = ALL_FORMS;
    kept = !is_costly(query) || one_in(random, 6);
  }
  if (kind == QUERY_SWEEP && one_in(random, 2)) follow_up(random, query);
  if (query->number > 0 && one_in(random, 4)) {
    double threshold = oracle_threshold(query);
    if (threshold > 0) query->number = nudge(threshold, random_between(random, -1, 1));
  }
}

static uint64_t mixed(uint64_t hash, uint64_t word) {
  return random_bits(&(struct random){hash ^ word});
}

static uint64_t hash_of(const struct query *query) {
  uint64_t hash = mixed(mixed(0, query->kind), bits_of(query->number));
  for (int i = 0; i < shape_count(query->kind); i++) {
    const struct blueprint *shape = &query->shapes[i];
    hash = mixed(mixed(hash, shape->form), shape->count);
    for (size_t j = 0; j < shape->count; j++) hash = mixed(hash, bits_of(shape->numbers[j]));
  }
  return hash;
}

static bool is_new(struct tally *tally, const struct query *query) {
  uint64_t hash = hash_of(query), bits = 0;
  for (int i = 1; i <= 4; i++) bits |= (uint64_t)1 << (hash >> (64 - 6 * i) & 63);
  return (atomic_fetch_or(&tally->seen[hash % tally->word_count], bits) & bits) != bits;
}

static bool agrees(const struct query *query, int route, struct answer *answer) {
  static struct answer usual;
  isect_hooks =
      (struct isect_hooks){.first_tier = route % TIER_COUNT, .processor = route / TIER_COUNT};
  ask(query, answer);
  if (!kept_to_limits() || !oracle_accepts(query, answer)) return false;
  if (route == 0) return true;
  isect_hooks = (struct isect_hooks){0};
  ask(query, &usual);
  return same_answer(answer, &usual);
}

static void work(struct tally *tally, const struct options *options) {
  static struct query query;
  static struct answer answer;
  for (;;) {
    uint64_t number = tally->next_case++;
    struct random random = random_for(options->seed, number);
    make_case(&random, &query);
    if (!is_new(tally, &query)) {
      tally->repeats++;
      continue;
    }
    uint64_t place = ++tally->started;
    if (place > options->count) return;
    int route = (int)(number % ROUTE_COUNT);
    tally->routes[route]++;
    if (agrees(&query, route, &answer)) {
      tally->agreed[query.kind]++;
      if (answer.status < 0) tally->refused[query.kind]++;
    } else {
      tally->failed++;
      if (fails(false, signatures[query.kind].name, number)) check_query(&query, true);
    }
    if (place % (options->count / REPORTS + 1) == 0)
      printf("%" PRIu64 " of %" PRIu64 ", %" PRIu64 " failed\n", place, options->count,
             (uint64_t)tally->failed);
    fflush(stdout);
  }
}

/* Processes, because the oracle and the hooks are each for one thread. One that dies has failed. */
static void work_on_every_core(struct tally *tally, const struct options *options) {
  long cores = sysconf(_SC_NPROCESSORS_ONLN);
  for (long i = 0; i < cores && (uint64_t)i < options->count; i++) {
    if (fork() != 0) continue;
    work(tally, options);
    exit(EXIT_SUCCESS);
  }
  for (int status; wait(&status) > 0;)
    if (status != 0) tally->failed++;
}

/* Returns how many agreed. */
static uint64_t report(const struct tally *tally) {
  uint64_t total = 0;
  printf("%-20s %12s %20s\n", "query", "agreed", "of them on an error");
  for (int kind = 0; kind < QUERY_KIND_COUNT; kind++) {
    printf("%-20s %12" PRIu64 " %20" PRIu64 "\n", signatures[kind].name,
           (uint64_t)tally->agreed[kind], (uint64_t)tally->refused[kind]);
    total += tally->agreed[kind];
  }
  for (int processor = 0; processor < PROCESSOR_COUNT; processor++) {
    printf("processor %d, from tier 0 to 3:", processor);
    for (int tier = 0; tier < TIER_COUNT; tier++)
      printf(" %" PRIu64, (uint64_t)tally->routes[processor * TIER_COUNT + tier]);
    printf("\n");
  }
  printf("skipped as possible repeats: %" PRIu64 "\n", (uint64_t)tally->repeats);
  return total;
}

int main(int argc, char **argv) {
  struct options options = read_options(argc, argv, 1000000);
  size_t word_count = (size_t)options.count / 6 + 1024;
  struct tally *tally = mmap(NULL, sizeof *tally + word_count * sizeof *tally->seen,
                             PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (tally == MAP_FAILED) {
    perror("soak");
    return EXIT_FAILURE;
  }
  tally->word_count = word_count;
  tally->next_case = options.first;
  work_on_every_core(tally, &options);
  uint64_t agreed = report(tally);
  printf("soak: %" PRIu64 " passed, %" PRIu64 " failed\n", agreed, (uint64_t)tally->failed);
  return tally->failed == 0 && agreed == options.count ? EXIT_SUCCESS : EXIT_FAILURE;
}
