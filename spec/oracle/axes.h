/* Two convex figures, seen along every axis that could part them. The nearest point of their
 * differences lies in a corner, an edge or a facet, and each of those gives one axis. So the widest
 * gap along any is their distance or, if it is negative, the depth of their overlap. */
#ifndef SPEC_ORACLE_AXES_H
#define SPEC_ORACLE_AXES_H

#include "figure.h"
#include "surd.h"

struct edge {
  vec from, along;
};

/* A convex figure without its radius: all that its corners and its endless directions span. */
struct frame {
  int dim;
  num radius;
  struct points corners, endless;
  size_t edge_count;
  struct edge *edges; /* among them every true edge */
};

/* Not for a convex, or a figure with faces. */
struct frame frame_of(const struct figure *figure);
struct frame moved_frame(const struct frame *frame, vec motion);
/* All that a bounded frame passes on the way. */
struct frame swept_frame(const struct frame *frame, vec motion);
/* The hull of two bounded figures of one kind and radius. */
struct frame frame_around(const struct figure *a, const struct figure *b);

/* Each axis is offered both ways, with how far a bounded `a` is above `b` along it, times its
 * length, until `visit` says true. The numbers made meanwhile are released, but for those of the
 * visits that set `*keep`. */
typedef bool axis_visitor(void *context, vec up, num gap, bool *keep);
bool some_facet_axis(const struct frame *a, const struct frame *b, axis_visitor *visit,
                     void *context);

/* Whether `a`, which is bounded and has an inside, must move by more than `depth` to leave `b`. */
bool frame_is_deeper(const struct frame *a, const struct frame *b, num depth);

static inline bool frame_penetrates(const struct frame *a, const struct frame *b) {
  return frame_is_deeper(a, b, exact(0));
}

bool frames_within(const struct frame *a, const struct frame *b, num tolerance);

/* The widest gap less the radii, and an axis from `b` to `a` that has it. */
struct parting {
  struct surd gap;
  vec up;
};

struct parting widest_parting(const struct frame *a, const struct frame *b);

#endif
