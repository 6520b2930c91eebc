/* The parameters at which a path lies in a figure. */
#ifndef SPEC_ORACLE_SPANS_H
#define SPEC_ORACLE_SPANS_H

#include "figure.h"
#include "surd.h"

/* Closed. An end with no base is endless; only an end on a round surface has a root. */
struct span {
  struct surd low, high;
};

/* In order, and apart. */
struct spans {
  size_t count;
  struct span *items;
};

struct spans spans_within(const struct figure *path, const struct figure *figure);
bool is_single_point(struct span span);
/* The point at an end of a span, each coordinate as close as surd_value. */
vec end_point(const struct figure *path, struct surd end);
/* The way to that point from the centre of a ball or the axis of a capsule, as close. */
vec outward_at(const struct figure *path, struct surd end, const struct figure *round);

#endif
