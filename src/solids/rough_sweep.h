/* A moving core against another in plain doubles. The bits are the same on every platform. */
#ifndef ISECT_SOLIDS_ROUGH_SWEEP_H
#define ISECT_SOLIDS_ROUGH_SWEEP_H

#include "overlap.h"

static inline bool suit_rough_sweep(const isect_shape *mover, isect_vec motion,
                                    const isect_shape *target) {
  return mover->moderate && target->moderate && !is_plane(target) &&
         vec_largest(motion) < ISECT_MODERATE_MAX;
}

/* Their entry takes no search, so it is quicker to try than to rule out. */
static inline bool is_ball_at_box(const isect_shape *mover, const isect_shape *target) {
  return kind_of(mover) == KIND_BALL && fills_its_box(target);
}

/* Whether the cores are proved to stay more than `reach` apart. */
ISECT_INTERNAL bool isect_stays_clear(const isect_shape *mover, isect_vec motion,
                                      const isect_shape *target, double reach);

typedef struct {
  isect_hit hit;
  bool is_along_face;
  /* What is proved: that the mover comes to penetrate, that it does not at the start, and that t is
   * within 2^-40 of where the line of its motion goes in, with the normal that it has there. */
  bool is_sure, starts_apart, is_precise;
} rough_entry;

/* For shapes with a radius between them. False if it finds no contact, which proves nothing. */
ISECT_INTERNAL bool isect_enter_roughly(const isect_shape *mover, isect_vec motion,
                                        const isect_shape *target, rough_entry *found);

#endif
