/* What a tree must match: asking each part in turn. The oracle has checked such single answers
 * elsewhere, and here it settles the order wherever rounded values are too close to tell. */
#ifndef SPEC_IN_TURN_H
#define SPEC_IN_TURN_H

#include "../cases/blueprint.h"

struct part {
  isect_shape shape;
  struct blueprint *blueprint; /* needed only for a shape that owns memory */
  uint32_t id, mask;
};

struct part_hit {
  const struct part *part;
  isect_status status; /* ISECT_OK or ISECT_OVERFLOW */
  isect_hit hit;
};

/* Fills `hits`, nearest first and ties in the order of the parts, and returns their count. */
size_t cast_in_turn(const struct part *parts, size_t count, const struct part *path, double from,
                    struct part_hit *hits);
/* The first part that a mover enters, or ISECT_MISS; or the error of a mover that is none. */
struct part_hit sweep_in_turn(const struct part *parts, size_t count, const isect_shape *mover,
                              isect_vec motion);
/* The first of the parts nearest to `probe`, or NULL if all are empty. */
const struct part *nearest_in_turn(const struct part *parts, size_t count, const struct part *probe,
                                   double *distance);
bool equally_near(const struct part *probe, const struct part *a, const struct part *b);

bool same_point(isect_vec a, isect_vec b);
bool same_hit(const isect_hit *a, const isect_hit *b);

#endif
