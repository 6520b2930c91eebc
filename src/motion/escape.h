/* A short push out of all that a mover penetrates. */
#ifndef ISECT_MOTION_ESCAPE_H
#define ISECT_MOTION_ESCAPE_H

#include "surroundings.h"

/* Has the last word on a push, which is shorter than any that it has taken before. */
typedef bool push_judge(void *context, const barriers *cleared, isect_vec push);

/* The mover may be a hull or triangle only if all obstacles are faces. False if no push shorter
 * than `limit` was found and taken. The judge may be NULL. */
ISECT_INTERNAL bool isect_find_escape(surroundings *around, const isect_shape *shape, double limit,
                                      push_judge *judge, void *context, isect_vec *push);

#endif
