/* Shapes are made in groups, each around a spot of its own, and paired at random within a group.
 * So a few shapes, which stay in the cache, make more pairs than the branch predictor can learn. */
#include "pairings.h"
#include "../inputs/dice.h"
#include "specimens.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { GROUP_COUNT = 32, GROUP_SIZE = 32, TRIAL_GROUPS = 3, TRIAL_PAIRS = 3 * RUN_LENGTH };

static specimen scattered(const inputs *given, int side, const double spot[3], double spread) {
  const row *of = &given->of;
  specimen shape = random_specimen(of->kinds[side], of->dim, of->ask == ASK_CAST && side == 0);
  double offset[3] = {0};
  for (int k = 0; k < 3; k++) offset[k] = spot[k] + dice_between(-spread, spread);
  place_specimen(&shape, of->kinds[side], of->dim, 0, 1, offset);
  return shape;
}

/* The two sides stand on opposite faces of one floor. The second is lifted by the tolerance, and
 * one in three by a gap as well. */
static specimen rested(const inputs *given, int side, const double spot[3], size_t group) {
  const row *of = &given->of;
  bool on_grid = of->input == INPUT_GRID;
  int axis = (int)(group % (size_t)of->dim);
  double sign = (group / (size_t)of->dim + (size_t)side) % 2 ? 1 : -1, offset[3] = {0};
  specimen shape =
      resting_specimen(of->kinds[side], of->dim, on_grid, of->ask == ASK_CAST && side == 0);
  for (int k = 0; k < 3; k++)
    offset[k] = spot[k] + (on_grid || k == axis ? 0 : dice_between(-0.2, 0.2));
  if (side == 1) offset[axis] += sign * given->tolerance;
  if (side == 1 && dice_below(3) == 0)
    offset[axis] += sign * (on_grid ? 1 + (double)dice_below(3) : dice_between(0.1, 1));
  place_specimen(&shape, of->kinds[side], of->dim, axis, sign, offset);
  return shape;
}

static inputs generate(const row *which, size_t groups, size_t pair_count, double spread) {
  inputs given = {.of = *which, .shape_count = groups * GROUP_SIZE, .pair_count = pair_count};
  if (which->ask == ASK_WITHIN) given.tolerance = which->input == INPUT_GRID ? 1 : 0.3;
  char name[64];
  snprintf(name, sizeof name, "%d %d %d %d", which->dim, (int)which->input, (int)which->kinds[0],
           (int)which->kinds[1]);
  dice_seed(name);

  for (int side = 0; side < 2; side++)
    given.shapes[side] = allocate(given.shape_count, sizeof(specimen));
  for (size_t group = 0; group < groups; group++) {
    double spot[3];
    for (int k = 0; k < 3; k++)
      spot[k] = which->input == INPUT_GRID ? (double)dice_below(33) - 16 : dice_between(-16, 16);
    for (size_t i = group * GROUP_SIZE; i < (group + 1) * GROUP_SIZE; i++)
      for (int side = 0; side < 2; side++)
        given.shapes[side][i] = which->input == INPUT_RANDOM ? scattered(&given, side, spot, spread)
                                                             : rested(&given, side, spot, group);
  }

  given.pairs = allocate(pair_count, sizeof *given.pairs);
  for (size_t i = 0; i < pair_count; i++) {
    size_t first = i / RUN_LENGTH % groups * GROUP_SIZE;
    given.pairs[i].a = (uint16_t)(first + dice_below(GROUP_SIZE));
    given.pairs[i].b = (uint16_t)(first + dice_below(GROUP_SIZE));
  }
  return given;
}

/* In the opinion of a peer. */
static double share_touching(row which, double spread) {
  if (which.ask == ASK_DISTANCE || which.ask == ASK_CLOSEST) which.ask = ASK_INTERSECTS;
  player peer = formula_player(&which);
  if (!peer.name) peer = which.dim == 2 ? box2d_player() : fcl_player(true);
  inputs trial = generate(&which, TRIAL_GROUPS, TRIAL_PAIRS, spread);
  outcome outcomes[TRIAL_PAIRS];
  void *state = peer.prepare(&trial);
  peer.run(state, 0, TRIAL_PAIRS, outcomes);
  peer.release(state);
  inputs_free(&trial);
  double touching = 0;
  for (size_t i = 0; i < TRIAL_PAIRS; i++) touching += outcomes[i].yes;
  return touching / TRIAL_PAIRS;
}

/* How far to scatter random shapes so that a third touch; 1 where no spread brings that about. */
static double spread_for(const row *which) {
  double low = 0.125, high = 8, spread = 1, share = 0;
  for (int step = 0; step < 6 && fabs(share - 1.0 / 3) > 0.02; step++) {
    spread = sqrt(low * high);
    share = share_touching(*which, spread);
    *(share > 1.0 / 3 ? &low : &high) = spread;
  }
  return fabs(share - 1.0 / 3) < 0.1 ? spread : 1;
}

inputs inputs_of(const row *which) {
  double spread = which->input == INPUT_RANDOM ? spread_for(which) : 0;
  return generate(which, GROUP_COUNT, PAIR_COUNT, spread);
}

void inputs_free(inputs *given) {
  free(given->shapes[0]);
  free(given->shapes[1]);
  free(given->pairs);
}
