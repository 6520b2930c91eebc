/* A point that two shapes share. */
#ifndef ISECT_QUERY_CONTACT_H
#define ISECT_QUERY_CONTACT_H

#include "../geometry/shape.h"

/* With its parameter on each shape that is a path. */
typedef struct {
  isect_vec point;
  double s[2];
} contact;

static inline void swap_contact(contact *found) {
  *found = (contact){found->point, {found->s[1], found->s[0]}};
}

/* For convex cores that touch. */
ISECT_INTERNAL void isect_find_contact(const isect_shape *a, const isect_shape *b, contact *found);

#endif
