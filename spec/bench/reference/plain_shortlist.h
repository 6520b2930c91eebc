/* A plain tree of boxes, which spares the reference from asking every shape. It is not timed. */
#ifndef BENCH_REFERENCE_PLAIN_SHORTLIST_H
#define BENCH_REFERENCE_PLAIN_SHORTLIST_H

#include "../contender.h"

typedef struct bounds {
  double low[3], high[3];
} bounds;

typedef struct shortlist {
  struct shortlist_node *nodes;
  uint32_t *found; /* the result of the last search */
  size_t found_count;
} shortlist;

bounds bounds_of(const double *points, size_t point_count, int dim);
bounds bounds_widened(bounds box, double margin);

/* Each row holds the points of one shape. */
shortlist shortlist_of_rows(rows shapes, int dim);
shortlist shortlist_of_bounds(const bounds *boxes, size_t count);
void shortlist_free(shortlist *list);

/* Finds exactly the shapes whose bounds touch `box`. */
void shortlist_touching(shortlist *list, bounds box);
/* Finds at least those whose bounds hold origin + t direction for some 0 <= t <= reach. */
void shortlist_along(shortlist *list, const double ray[6], double reach);

typedef double distance_rule(const double *point, const double *shape);
/* Asks only the shapes whose bounds are near enough to matter. */
double shortlist_least_distance(const shortlist *list, const double point[3], rows shapes,
                                distance_rule *distance);

#endif
