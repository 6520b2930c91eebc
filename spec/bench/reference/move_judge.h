/* Where moves ended, by isect's exact queries on shapes that stand still. */
#ifndef BENCH_REFERENCE_MOVE_JUDGE_H
#define BENCH_REFERENCE_MOVE_JUDGE_H

#include "../trial.h"

/* Deep is by more than SKIN. Beyond is with a wall between the mover's middle before and after. */
move_counts judge_crowd(const workload *work, const answer *moves);

#endif
