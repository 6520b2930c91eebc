/* The contenders take turns, round after round. A turn is timed in slices, and each slice counts at
 * its best. A slow contender gets only the first pairs, as many as fill a turn: it takes so many
 * branches on each that those are still too many to learn. */
#include "measure.h"
#include "isect_player.h"
#include "pairings.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_PLAYERS = 3, SLICES = 4, MIN_PAIRS = SLICES * RUN_LENGTH, MIN_ROUNDS = 2, ROUNDS = 6 };

static const double turn_seconds = 0.006, budget_seconds = 0.04, oracle_seconds = 0.015;
/* Loose, since Box2D works in floats and FCL stops its search early. */
static const double agreement = 1e-3;

typedef struct entry {
  player who;
  void *state;
  outcome *outcomes;
  size_t count;
  double best[SLICES], spent;
} entry;

static size_t line_up(const row *which, entry *entries) {
  entries[0].who = isect_player();
  entries[1].who = formula_player(which);
  if (entries[1].who.name) return 2;
  entries[1].who = which->dim == 2 ? box2d_player() : fcl_player(true);
  entries[2].who = fcl_player(false);
  return which->dim == 2 ? 2 : 3;
}

/* Notes its outcomes, and so finds how many pairs fill a turn. */
static void rehearse(entry *e, const inputs *given) {
  e->state = e->who.prepare(given);
  e->outcomes = allocate(given->pair_count, sizeof *e->outcomes);
  double stop = processor_seconds() + turn_seconds;
  do {
    e->who.run(e->state, e->count, e->count + MIN_PAIRS, e->outcomes);
    e->count += MIN_PAIRS;
  } while (e->count < given->pair_count && processor_seconds() < stop);
}

static void take_turn(entry *e) {
  for (size_t s = 0; s < SLICES; s++) {
    double start = processor_seconds();
    e->who.run(e->state, e->count * s / SLICES, e->count * (s + 1) / SLICES, NULL);
    double seconds = processor_seconds() - start;
    e->spent += seconds;
    if (e->best[s] == 0 || seconds < e->best[s]) e->best[s] = seconds;
  }
}

static score score_of(const entry *e) {
  double seconds = 0;
  for (size_t s = 0; s < SLICES; s++) seconds += e->best[s];
  return (score){.name = e->who.name, .ns = 1e9 * seconds / (double)e->count};
}

static bool agree(outcome a, outcome b) {
  return a.yes == b.yes && fabs(a.value - b.value) <= agreement * (1 + fabs(a.value));
}

/* The oracle is slow. For a while it takes the pairs on which the two differ, and then for as long
 * those on which they agree; the stride takes it through all the groups. */
static void judge(measured *result, const inputs *given, const outcome *ours, const outcome *theirs,
                  size_t count, bool explain) {
  enum { STRIDE = 131 };
  result->peer.judged = count;
  for (size_t i = 0; i < count; i++) {
    result->peer.wrong += !agree(ours[i], theirs[i]);
    bool measures = given->of.ask == ASK_DISTANCE || given->of.ask == ASK_CLOSEST;
    result->touching += (measures ? ours[i].value == 0 : ours[i].yes) / (double)count;
  }
  for (int agreed = 0; agreed < 2; agreed++) {
    double stop = processor_seconds() + oracle_seconds;
    for (size_t n = 0; n < count; n++) {
      size_t i = n * STRIDE % count;
      if (agree(ours[i], theirs[i]) != agreed) continue;
      result->isect.judged++;
      result->isect.wrong += !isect_is_right(given, i, explain && result->isect.wrong == 0);
      if (processor_seconds() > stop) break;
    }
  }
}

measured measure(const row *which, bool explain) {
  inputs given = inputs_of(which);
  entry entries[MAX_PLAYERS] = {0};
  size_t count = line_up(which, entries);
  for (size_t p = 0; p < count; p++) rehearse(&entries[p], &given);
  for (int round = 0; round < ROUNDS; round++)
    for (size_t p = 0; p < count; p++)
      if (round < MIN_ROUNDS || entries[p].spent < budget_seconds) take_turn(&entries[p]);

  const entry *ours = &entries[0], *peer = &entries[1];
  if (count == 3 && score_of(&entries[2]).ns < score_of(peer).ns) peer = &entries[2];
  measured result = {.of = *which,
                     .has_formula = formula_player(which).name != NULL,
                     .isect = score_of(ours),
                     .peer = score_of(peer)};
  judge(&result, &given, ours->outcomes, peer->outcomes,
        ours->count < peer->count ? ours->count : peer->count, explain);

  for (size_t p = 0; p < count; p++) {
    entries[p].who.release(entries[p].state);
    free(entries[p].outcomes);
  }
  inputs_free(&given);
  return result;
}
