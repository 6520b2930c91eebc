#include "axes.h"

#include "polytope.h"

static struct frame empty_frame(int dim, num radius, size_t corners, size_t edges) {
  vec *room = scratch(corners + 4, sizeof(vec));
  return (struct frame){dim,       radius, {0, room + 4},
                        {0, room}, 0,      scratch(edges, sizeof(struct edge))};
}

static void add_edge(struct frame *frame, vec from, vec along) {
  if (!is_zero(along)) frame->edges[frame->edge_count++] = (struct edge){from, along};
}

static void add_endless(struct frame *frame, vec along, bool both_ways) {
  add_edge(frame, frame->corners.items[0], along);
  frame->endless.items[frame->endless.count++] = along;
  if (both_ways) frame->endless.items[frame->endless.count++] = opposite(along);
}

static vec box_corner(const struct figure *box, int bits) {
  return (vec){{box->p[bits & 1].at[0], box->p[bits >> 1 & 1].at[1], box->p[bits >> 2].at[2]}};
}

static void add_outline(struct frame *frame, const struct figure *figure) {
  const vec *p = figure->p;
  if (figure->kind == BOX) {
    for (int bits = 0; bits < 1 << figure->dim; bits++) {
      vec corner = box_corner(figure, bits);
      add_distinct(&frame->corners, corner);
      for (int axis = 0; axis < figure->dim; axis++)
        if (!(bits >> axis & 1)) add_edge(frame, corner, axis_vec(axis, exact(1)));
    }
  } else if (figure->kind == POLYHEDRON) {
    for (const struct figure *face = figure->parts; face < figure->parts + figure->part_count;
         face++)
      for (const struct figure *edge = face->parts; edge < face->parts + face->part_count; edge++)
        if (compare_vecs(edge->p[0], edge->p[1]) < 0) add_outline(frame, edge);
  } else if (figure->part_count > 0) {
    for (size_t i = 0; i < figure->part_count; i++) add_outline(frame, &figure->parts[i]);
  } else {
    add_distinct(&frame->corners, p[0]);
    if (figure->kind != PATH || !figure->high) return;
    add_distinct(&frame->corners, p[1]);
    add_edge(frame, p[0], figure->direction);
  }
}

struct frame frame_of(const struct figure *figure) {
  size_t corners = figure->corners.count;
  struct frame frame = empty_frame(figure->dim, figure->radius, 8 + corners, 12 + 3 * corners);
  add_outline(&frame, figure);
  if (figure->kind == PATH && !figure->high) add_endless(&frame, figure->direction, !figure->low);
  for (int i = 1; figure->kind == PLANE && i < 3; i++) {
    vec axis = axis_vec((largest_axis(figure->normal) + i) % 3, exact(1));
    add_endless(&frame, cross(figure->normal, axis), true);
  }
  return frame;
}

static void add_moved(struct frame *sum, const struct frame *frame, vec motion) {
  for (size_t i = 0; i < frame->corners.count; i++)
    add_distinct(&sum->corners, plus(frame->corners.items[i], motion));
  for (const struct edge *edge = frame->edges; edge < frame->edges + frame->edge_count; edge++)
    add_edge(sum, plus(edge->from, motion), edge->along);
}

struct frame moved_frame(const struct frame *frame, vec motion) {
  struct frame moved =
      empty_frame(frame->dim, frame->radius, frame->corners.count, frame->edge_count);
  add_moved(&moved, frame, motion);
  return moved;
}

/* Both frames, and room for so many more edges. */
static struct frame joined(const struct frame *a, const struct frame *b, vec shift, size_t more) {
  struct frame both = empty_frame(a->dim, a->radius, a->corners.count + b->corners.count,
                                  a->edge_count + b->edge_count + more);
  add_moved(&both, a, axis_vec(0, exact(0)));
  add_moved(&both, b, shift);
  return both;
}

struct frame swept_frame(const struct frame *frame, vec motion) {
  if (is_zero(motion)) return *frame;
  struct frame swept = joined(frame, frame, motion, frame->corners.count);
  for (size_t i = 0; i < frame->corners.count; i++)
    add_edge(&swept, frame->corners.items[i], motion);
  return swept;
}

/* Two boxes are highest at like corners along any axis, so only those need joining. */
struct frame frame_around(const struct figure *a, const struct figure *b) {
  struct frame from = frame_of(a), to = frame_of(b);
  struct frame both =
      joined(&from, &to, axis_vec(0, exact(0)), 8 + from.corners.count * to.corners.count);
  for (int bits = 0; a->kind == BOX && bits < 1 << a->dim; bits++)
    add_edge(&both, box_corner(a, bits), minus(box_corner(b, bits), box_corner(a, bits)));
  for (size_t i = 0; a->kind != BOX && i < from.corners.count; i++)
    for (size_t j = 0; j < to.corners.count; j++)
      add_edge(&both, from.corners.items[i], minus(to.corners.items[j], from.corners.items[i]));
  return both;
}

/* The least and greatest heights; NULL where there is no end. */
static void find_heights(const struct frame *frame, vec up, num range[2]) {
  range[0] = range[1] = dot(up, frame->corners.items[0]);
  for (size_t i = 1; i < frame->corners.count; i++) {
    num height = dot(up, frame->corners.items[i]);
    if (sign(sub(height, range[0])) < 0)
      range[0] = height;
    else if (sign(sub(height, range[1])) > 0)
      range[1] = height;
  }
  for (size_t i = 0; i < frame->endless.count; i++) {
    int rise = sign(dot(up, frame->endless.items[i]));
    if (rise != 0) range[rise > 0] = NULL;
  }
}

struct tour {
  const struct frame *a, *b;
  axis_visitor *visit;
  void *context;
  size_t mark;
};

static bool offer(struct tour *tour, vec up) {
  bool keep[2] = {false, false}, done = false;
  if (!is_zero(up)) {
    num a[2], b[2];
    find_heights(tour->a, up, a);
    find_heights(tour->b, up, b);
    done = (b[1] && tour->visit(tour->context, up, sub(a[0], b[1]), &keep[0])) ||
           (b[0] && tour->visit(tour->context, opposite(up), sub(b[0], a[1]), &keep[1]));
  }
  if (keep[0] || keep[1]) tour->mark = pool_mark();
  pool_release(tour->mark);
  return done;
}

static void add_directions(struct points *directions, const struct frame *frame) {
  for (size_t i = 0; i < frame->edge_count; i++) add_distinct(directions, frame->edges[i].along);
}

bool some_facet_axis(const struct frame *a, const struct frame *b, axis_visitor *visit,
                     void *context) {
  struct points directions = {0, scratch(a->edge_count + b->edge_count + 1, sizeof(vec))};
  if (a->dim == 2) add_distinct(&directions, axis_vec(2, exact(1)));
  add_directions(&directions, b);
  add_directions(&directions, a);
  struct tour tour = {a, b, visit, context, pool_mark()};
  for (size_t i = 1; i < directions.count; i++)
    for (size_t j = 0; j < (a->dim == 2 ? 1 : i); j++)
      if (offer(&tour, cross(directions.items[i], directions.items[j]))) return true;
  return false;
}

static bool some_edge_axis(struct tour *tour, const struct frame *edged, struct points corners) {
  for (const struct edge *edge = edged->edges; edge < edged->edges + edged->edge_count; edge++)
    for (size_t i = 0; i < corners.count; i++)
      if (offer(tour, cross(edge->along, cross(edge->along, minus(corners.items[i], edge->from)))))
        return true;
  return false;
}

/* Cores that touch within one line have no facet, and any axis across that line will do. */
static bool some_axis_across(struct tour *tour) {
  const struct frame *edged = tour->a->edge_count > 0 ? tour->a : tour->b;
  if (edged->dim == 2 && edged->edge_count > 0) return false;
  for (int axis = 0; axis < 3; axis++) {
    vec along = edged->edge_count > 0 ? edged->edges[0].along : axis_vec(2, exact(1));
    if (offer(tour, cross(along, axis_vec(axis, exact(1))))) return true;
  }
  return false;
}

static bool some_axis(const struct frame *a, const struct frame *b, axis_visitor *visit,
                      void *context) {
  if (some_facet_axis(a, b, visit, context)) return true;
  struct tour tour = {a, b, visit, context, pool_mark()};
  for (size_t i = 0; i < a->corners.count; i++)
    for (size_t j = 0; j < b->corners.count; j++)
      if (offer(&tour, minus(a->corners.items[i], b->corners.items[j]))) return true;
  return (a->dim == 3 &&
          (some_edge_axis(&tour, b, a->corners) || some_edge_axis(&tour, a, b->corners))) ||
         some_axis_across(&tour);
}

static num signed_square(num x) { return mul(x, absolute(x)); }

struct demand {
  num reach;
  int least_order; /* of the gap against the reach */
};

static bool is_wide_enough(void *context, vec up, num gap, bool *keep) {
  const struct demand *demand = context;
  *keep = false;
  return sign(gap) >= sign(demand->reach) &&
         sign(sub(signed_square(gap), mul(signed_square(demand->reach), dot(up, up)))) >=
             demand->least_order;
}

bool frame_is_deeper(const struct frame *a, const struct frame *b, num depth) {
  num radii = add(a->radius, b->radius);
  struct demand demand = {sub(radii, depth), 0};
  return !(sign(radii) == 0 ? some_facet_axis : some_axis)(a, b, is_wide_enough, &demand);
}

bool frames_within(const struct frame *a, const struct frame *b, num tolerance) {
  struct demand demand = {add(add(a->radius, b->radius), tolerance), 1};
  return !some_axis(a, b, is_wide_enough, &demand);
}

/* The gap is the root of signed_square / length_squared, with its sign. */
struct widest {
  num signed_square, length_squared;
  vec up;
};

static bool keep_widest(void *context, vec up, num gap, bool *keep) {
  struct widest *best = context;
  struct widest found = {signed_square(gap), dot(up, up), up};
  if (!best->signed_square || sign(sub(mul(found.signed_square, best->length_squared),
                                       mul(best->signed_square, found.length_squared))) > 0) {
    *best = found;
    *keep = true;
  }
  return false;
}

struct parting widest_parting(const struct frame *a, const struct frame *b) {
  struct widest best = {0};
  some_axis(a, b, keep_widest, &best);
  num squared = over(absolute(best.signed_square), best.length_squared);
  return (struct parting){{negated(add(a->radius, b->radius)), sign(best.signed_square), squared},
                          best.up};
}
