/* Very many moves and walks, of which none may end inside, pass through or be stuck. A case is one
 * arena, but --count is in moves.
 *
 * The oracle is too slow for all. Each leg of the mover's middle is cast through the scene, and the
 * next move tells whether it starts inside; the oracle judges one move in JUDGED_EVERY in full. */
#include "../cases/harness.h"
#include "judge.h"
#include "layouts.h"
#include "roam.h"

#include <stdlib.h>

enum { MOVES_IN_ARENA = 4000, JUDGED_EVERY = 2003 };

static isect_status is_other(void *self, isect_id id) {
  return id != *(const isect_id *)self ? ISECT_OK : ISECT_MISS;
}

static const char *screen(const struct arena *arena, struct trip *trip) {
  if (trip->status != ISECT_OK) return "it moves";
  if (trip->was_mended || (trip->contact_count > 0 && trip->contacts[0].response == ISECT_STUCK))
    return "never in";
  if (arena->is_closed && has_strayed(arena, &trip->after, 0)) return "it stays in a closed room";
  const isect_filter others = {0, is_other, &trip->id};
  isect_vec from = middle_of_mover(&trip->before), inward = along(from, -1, trip->start);
  for (int i = 0; i < trip->leg_count; i++) {
    isect_vec to = along(trip->leg_ends[i], 1, inward);
    const double flat[4] = {from.x, from.y, to.x, to.y},
                 deep[6] = {from.x, from.y, from.z, to.x, to.y, to.z};
    isect_shape path;
    isect_make(&path, ISECT_SEGMENT, arena->dim, arena->dim == 2 ? flat : deep);
    if (isect_scene_blocked(arena->scene, &path, 0, &others) != ISECT_MISS) return "never through";
    from = to;
  }
  return NULL;
}

static void soak_in(struct arena *arena, struct random *random, struct tally *tally,
                    uint64_t round) {
  static struct trip trip;
  struct roamer roamers[MOST_ROAMERS];
  int crowd = 0;
  for (int i = 0; i < MOST_ROAMERS; i++) roamers[i].id = ISECT_NO_ID;
  while (crowd < arena->crowd && spawn(arena, random, &roamers[crowd])) crowd++;
  /* Extreme scales take the slowest tier. */
  int moves = crowd == 0                      ? 0
              : fabs(log10(arena->scale)) > 9 ? MOVES_IN_ARENA / 200
              : arena->part_count > 1000      ? 8 * MOVES_IN_ARENA
                                              : MOVES_IN_ARENA;
  for (int i = 0; i < moves; i++) {
    struct roamer *roamer = &roamers[i % crowd];
    roam(arena, random, roamer, &trip);
    count_trip(tally, &trip);
    const char *fault = screen(arena, &trip);
    if (!fault && (round + (uint64_t)i) % JUDGED_EVERY == 0)
      fault = judge_trip(arena, &roamer->first, &trip);
    if (fails(!fault, fault, round)) print_trip(arena, &trip);
    if (has_strayed(arena, &trip.after, arena->part_count > 1000 ? 1 : 1e4) &&
        !spawn(arena, random, roamer))
      break;
  }
}

int main(int argc, char **argv) {
  enum { ALL_LAYOUTS = LAYOUT_COUNT + REAL_LAYOUT_COUNT };
  struct options options = read_options(argc, argv, 100000);
  struct tally tallies[ALL_LAYOUTS] = {{0}};
  const char *names[ALL_LAYOUTS] = {0};
  for (uint64_t number = 0, round = options.first; number < options.count; round++) {
    struct random random = random_for(options.seed, round);
    struct arena arena;
    int layout = (int)(round % LAYOUT_COUNT);
    if (round % 67 == 66 && getenv("ISECT_DATA"))
      layout = LAYOUT_COUNT + (int)(round / 67 % REAL_LAYOUT_COUNT);
    if (layout < LAYOUT_COUNT)
      lay_out(&arena, &random, layout);
    else
      lay_out_real(&arena, layout - LAYOUT_COUNT);
    names[layout] = arena.name;
    number -= tallies[layout].moves;
    soak_in(&arena, &random, &tallies[layout], round);
    number += tallies[layout].moves;
    close_arena(&arena);
  }
  for (int i = 0; i < ALL_LAYOUTS; i++)
    if (names[i]) print_tally(names[i], &tallies[i]);
  return finish("soak of moves");
}
