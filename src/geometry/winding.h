/* Which way three points turn, through the tiers. */
#ifndef ISECT_GEOMETRY_WINDING_H
#define ISECT_GEOMETRY_WINDING_H

#include "kernel.h"

/* 1 if they run counter-clockwise from the positive end of an axis, -1 if clockwise, or 0. */
static inline int winding_about(int axis, isect_vec p, isect_vec q, isect_vec r) {
  int winding;
  DECIDE(winding, (isect_vec[]){p, q, r}, axis, &winding);
  return winding;
}

static inline bool span_an_area(isect_vec p, isect_vec q, isect_vec r) {
  return winding_about(-1, p, q, r) != 0;
}

/* The last axis from which three points that span an area are not seen in line. */
static inline int axis_facing(isect_vec p, isect_vec q, isect_vec r) {
  int axis = 2;
  while (axis > 0 && winding_about(axis, p, q, r) == 0) axis--;
  return axis;
}

#endif
