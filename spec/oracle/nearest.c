/* One method for every pair. Break both figures into cells of every dimension: vertices, edges,
 * faces and volumes. For each two cells, solve the least-squares problem of the flats that carry
 * them, and keep the solution if it is unique and lies in both. A corner of the set of nearest
 * pairs is such a solution for the smallest cells that hold it. */
#include "nearest.h"

#include "polytope.h"

enum extent { ENDLESS, FORWARD, UNIT_CUBE, SIMPLEX };

/* origin + sum of u[i] * edges[i], with the u limited by the extent. */
struct cell {
  vec origin;
  int rank;
  enum extent extent;
  vec edges[3];
  const struct figure *convex; /* if set, only the part of the cell that lies in this */
};

struct cells {
  size_t count;
  struct cell *items;
};

struct search {
  struct approach best;
  bool wants_pairs;
};

static void add_cell(struct cells *cells, struct cell cell) {
  for (int i = 0; i < cell.rank; i++)
    if (is_zero(cell.edges[i])) return;
  for (size_t i = 0; cell.rank == 0 && i < cells->count; i++)
    if (cells->items[i].rank == 0 && same_vec(cells->items[i].origin, cell.origin)) return;
  cells->items[cells->count++] = cell;
}

static struct cell whole_plane(const struct figure *plane, const struct figure *convex) {
  int axis = largest_axis(plane->normal);
  vec u = cross(plane->normal, axis_vec((axis + 1) % 3, exact(1)));
  vec v = cross(plane->normal, axis_vec((axis + 2) % 3, exact(1)));
  return (struct cell){plane->p[0], 2, ENDLESS, {u, v}, convex};
}

/* A plane has no edges, but two of its lines and a point will meet whatever it meets. */
static void add_plane_cells(struct cells *cells, const struct figure *plane) {
  struct cell whole = whole_plane(plane, NULL);
  for (int i = 0; i < 2; i++)
    add_cell(cells, (struct cell){whole.origin, 1, ENDLESS, {whole.edges[i]}, NULL});
  add_cell(cells, whole);
}

/* On each axis a cell of a box is at the low end, at the high end, or all the way between. */
static void add_box_cells(struct cells *cells, const struct figure *box) {
  vec size = minus(box->p[1], box->p[0]);
  for (int code = 0; code < (box->dim == 2 ? 9 : 27); code++) {
    struct cell cell = {.origin = box->p[0], .extent = UNIT_CUBE};
    for (int axis = 0, digits = code; axis < 3; axis++, digits /= 3) {
      if (digits % 3 == 1) cell.origin.at[axis] = box->p[1].at[axis];
      if (digits % 3 == 2) cell.edges[cell.rank++] = axis_vec(axis, size.at[axis]);
    }
    add_cell(cells, cell);
  }
}

static void add_fan(struct cells *cells, const struct figure *facet) {
  vec hub = facet->p[0];
  for (size_t i = 1; i + 1 < facet->part_count; i++) {
    const vec *rim = facet->parts[i].p;
    add_cell(cells, (struct cell){hub, 2, SIMPLEX, {minus(rim[0], hub), minus(rim[1], hub)}, NULL});
  }
}

static void add_convex_cells(struct cells *cells, const struct figure *convex) {
  struct points corners = corners_of(convex);
  for (size_t i = 0; i < corners.count; i++)
    add_cell(cells, (struct cell){.origin = corners.items[i]});
  for (const struct figure *p = convex->parts; p < convex->parts + convex->part_count; p++) {
    add_cell(cells, whole_plane(p, convex));
    for (const struct figure *q = convex->parts; q < p; q++) {
      struct cell line = {p->p[0], 1, ENDLESS, {cross(p->normal, q->normal)}, convex};
      struct figure across = plane_figure(p->p[0], line.edges[0]);
      if (common_point(p, q, &across, &line.origin)) add_cell(cells, line);
    }
  }
}

static void add_cells(struct cells *cells, const struct figure *figure) {
  const vec *p = figure->p;
  if (figure->kind <= BALL) add_cell(cells, (struct cell){.origin = p[0]});
  if (figure->kind == PATH) {
    enum extent extent = figure->high ? UNIT_CUBE : figure->low ? FORWARD : ENDLESS;
    add_cell(cells, (struct cell){p[0], 1, extent, {figure->direction}, NULL});
    if (figure->high) add_cell(cells, (struct cell){.origin = p[1]});
  } else if (figure->kind == PLANE) {
    add_plane_cells(cells, figure);
  } else if (figure->kind == BOX) {
    add_box_cells(cells, figure);
  } else if (figure->kind == CONVEX) {
    add_convex_cells(cells, figure);
  } else if (figure->kind == POLYHEDRON) {
    /* Two faces have each edge, one each way. */
    for (const struct figure *face = figure->parts; face < figure->parts + figure->part_count;
         face++) {
      for (const struct figure *edge = face->parts; edge < face->parts + face->part_count; edge++)
        if (compare_vecs(edge->p[0], edge->p[1]) < 0) add_cells(cells, edge);
      add_fan(cells, face);
    }
  } else {
    for (size_t i = 0; i < figure->part_count; i++) add_cells(cells, &figure->parts[i]);
    if (figure->kind == TRIANGLE || figure->kind == FACET) add_fan(cells, figure);
  }
}

static struct cells cells_of(const struct figure *figure) {
  struct cells cells = {
      0, scratch(27 + 11 * figure->part_count + 3 * figure->corners.count, sizeof *cells.items)};
  add_cells(&cells, figure);
  return cells;
}

static num determinant(const vec *columns, int size) {
  if (size == 0) return exact(1);
  if (size == 1) return columns[0].at[0];
  vec minors = cross(columns[0], columns[1]);
  return size == 2 ? minors.at[2] : dot(minors, columns[2]);
}

/* Whether weights[i] / whole are coordinates of a point of the cell; `whole` is positive. */
static bool within_cell(const struct cell *cell, const num *weights, num whole) {
  for (int i = 0; i < cell->rank && cell->extent != ENDLESS; i++) {
    if (sign(weights[i]) < 0) return false;
    if (cell->extent == UNIT_CUBE && compare(weights[i], whole) > 0) return false;
    if (cell->extent == SIMPLEX && i == 1 && compare(add(weights[0], weights[1]), whole) > 0)
      return false;
  }
  return true;
}

/* The point of the cell, times `whole`: putting the division off keeps the numbers dyadic. */
static vec weighted_point(const struct cell *cell, const num *weights, num whole) {
  vec p = scaled(cell->origin, whole);
  for (int i = 0; i < cell->rank; i++) p = plus(p, scaled(cell->edges[i], weights[i]));
  return p;
}

static void record(struct search *search, num squared, vec a, vec b) {
  struct approach *best = &search->best;
  if (!best->squared || compare(squared, best->squared) < 0)
    *best = (struct approach){squared, NULL};
  for (const struct point_pair *pair = best->pairs; pair; pair = pair->next)
    if (same_vec(pair->on[0], a) && same_vec(pair->on[1], b)) return;
  struct point_pair *pair = scratch(1, sizeof *pair);
  *pair = (struct point_pair){{a, b}, best->pairs};
  best->pairs = pair;
}

/* The normal equations, by Cramer's rule. Returns whether it recorded anything. */
static bool try_cells(struct search *search, const struct cell *a, const struct cell *b) {
  int size = a->rank + b->rank;
  vec gap = minus(b->origin, a->origin), right = axis_vec(0, exact(0));
  vec edges[3] = {right, right, right}, gram[3] = {right, right, right};
  for (int i = 0; i < size; i++)
    edges[i] = i < a->rank ? a->edges[i] : opposite(b->edges[i - a->rank]);
  for (int i = 0; i < size; i++) {
    right.at[i] = dot(edges[i], gap);
    for (int j = 0; j <= i; j++) gram[i].at[j] = gram[j].at[i] = dot(edges[i], edges[j]);
  }
  num whole = determinant(gram, size), weights[6] = {0};
  if (sign(whole) == 0) return false;
  for (int i = 0; i < size; i++) {
    vec replaced[3] = {gram[0], gram[1], gram[2]};
    replaced[i] = right;
    weights[i] = determinant(replaced, size);
  }
  if (!within_cell(a, weights, whole) || !within_cell(b, weights + a->rank, whole)) return false;

  vec on_a = weighted_point(a, weights, whole), on_b = weighted_point(b, weights + a->rank, whole);
  vec apart = minus(on_b, on_a);
  num squared = over(dot(apart, apart), mul(whole, whole)), shrink = over(exact(1), whole);
  int order = search->best.squared ? compare(squared, search->best.squared) : -1;
  if (order > 0 || (order == 0 && !search->wants_pairs)) return false;
  on_a = scaled(on_a, shrink);
  on_b = scaled(on_b, shrink);
  if ((a->convex && !contains(a->convex, on_a)) || (b->convex && !contains(b->convex, on_b)))
    return false;
  record(search, squared, on_a, on_b);
  return true;
}

/* These insides are no cells, but what meets one and none of its boundary has a vertex in it. */
static void try_inside(struct search *search, const struct figure *solid, struct cells others) {
  if (solid->kind != POLYGON && solid->kind != POLYHEDRON && solid->kind != CONVEX) return;
  for (const struct cell *cell = others.items; cell < others.items + others.count; cell++)
    if (cell->rank == 0 && contains(solid, cell->origin))
      record(search, exact(0), cell->origin, cell->origin);
}

static struct approach search_cells(const struct figure *a, const struct figure *b,
                                    bool wants_pairs) {
  struct search search = {.wants_pairs = wants_pairs};
  struct cells of_a = cells_of(a), of_b = cells_of(b);
  try_inside(&search, a, of_b);
  try_inside(&search, b, of_a);
  for (size_t i = 0; i < of_a.count; i++) {
    for (size_t j = 0; j < of_b.count; j++) {
      if (!wants_pairs && search.best.squared && sign(search.best.squared) == 0) return search.best;
      if (of_a.items[i].rank + of_b.items[j].rank > a->dim) continue;
      size_t mark = pool_mark();
      if (!try_cells(&search, &of_a.items[i], &of_b.items[j])) pool_release(mark);
    }
  }
  return search.best;
}

struct approach nearest_pairs(const struct figure *a, const struct figure *b) {
  return search_cells(a, b, true);
}

struct surd clearance(const struct figure *a, const struct figure *b) {
  num squared = search_cells(a, b, false).squared;
  return (struct surd){squared ? negated(add(a->radius, b->radius)) : NULL, 1, squared};
}

bool within(const struct figure *a, const struct figure *b, num tolerance) {
  struct surd apart = clearance(a, b);
  return apart.base && compare_surds(apart, rational_surd(tolerance)) <= 0;
}
