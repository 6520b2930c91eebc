/* In the bounds, u is 2^-53, and `size` is the most that two points differ in a coordinate. All
 * points are taken relative to one of them, so that a scene far from the origin loses nothing. */
#include "rough_search.h"

#include "rough_simplex.h"

enum { MAX_ROUGH_STEPS = 64 };

/* The corners are `corners` less `shift`. A box has its first and last. */
typedef struct {
  const isect_shape *shape;
  const isect_vec *corners;
  isect_vec shift, ends[2];
  int count;
  bool is_box, is_reversed;
} rough_core;

ISECT_INLINE bool starts_at_far_end(const isect_shape *shape) {
  return has_two_ends(shape) && vec_order(shape->p[0], shape->p[1]) > 0;
}

/* No point of the other shape is beyond `size` |d|_1 / |d|^2 along an endless path. The next power
 * of two keeps the new end on the grid, and the floor keeps its products from underflowing. Returns
 * how far that end is from the start. */
ISECT_OUTLINE double cut_off(rough_core *core, double size) {
  const isect_shape *path = core->shape;
  isect_vec d = vec_sub(path->p[1], direction_base(path)), start = vec_sub(path->p[0], core->shift);
  double enough = product(size, fabs(d.x) + fabs(d.y) + fabs(d.z)) / plain_dot(3, d, d);
  uint64_t exponent = bits_of(larger(product(enough, 1 + 0x1p-40), 0x1p-20)) >> 52;
  isect_vec back = plain_scaled(d, -double_from_bits((exponent + 1) << 52));
  core->ends[0] = is_line(path) ? vec_sub(start, vec_negated(back)) : start;
  core->ends[1] = vec_sub(start, back);
  core->corners = core->ends;
  core->shift = (isect_vec){0, 0, 0};
  core->count = 2;
  return vec_largest(back);
}

ISECT_INLINE void open_core(rough_core *core, const isect_shape *shape, isect_vec origin) {
  core->shape = shape;
  core->corners = corners_of(shape);
  core->shift = origin;
  core->is_box = kind_of(shape) == KIND_BOX;
  core->is_reversed = starts_at_far_end(shape);
  core->count = corner_count(shape);
  if (!has_two_ends(shape)) return;
  core->ends[0] = shape->p[core->is_reversed];
  core->ends[1] = shape->p[!core->is_reversed];
  core->corners = core->ends;
}

typedef struct {
  isect_vec point;
  double height;
  int index;
} support;

/* The corner that is highest along `up`. */
ISECT_INLINE support support_of(int dim, const rough_core *core, isect_vec up) {
  const isect_vec *p = core->corners;
  if (core->is_box) {
    int x = up.x > 0, y = up.y > 0, z = dim == 3 && up.z > 0;
    isect_vec corner = vec_sub((isect_vec){p[x].x, p[y].y, p[z].z}, core->shift);
    return (support){corner, plain_dot(dim, corner, up), x | y << 1 | z << 2};
  }
  double highest = plain_dot(dim, vec_sub(p[0], core->shift), up);
  int index = 0;
  for (int i = 1; i < core->count; i++) {
    double height = plain_dot(dim, vec_sub(p[i], core->shift), up);
    index += (i - index) & -(height > highest);
    highest = larger(height, highest);
  }
  return (support){vec_sub(p[index], core->shift), highest, index};
}

typedef struct {
  rough_core cores[2];
  bool swapped;
  double size;
  /* The vertices that have been met. */
  isect_vec w[MAX_ROUGH_STEPS];
  simplex_vertex corners[MAX_ROUGH_STEPS];
} rough_search;

/* Meets the vertex that is lowest along `outward`, and returns its height. */
ISECT_INLINE double meet_lowest(int dim, rough_search *search, int step, isect_vec outward) {
  support a = support_of(dim, &search->cores[0], (isect_vec){-outward.x, -outward.y, -outward.z});
  support b = support_of(dim, &search->cores[1], outward);
  search->w[step] = vec_sub(a.point, b.point);
  if (dim == 2) search->w[step].z = 0;
  search->corners[step] = (simplex_vertex){{a.index, b.index}};
  return -a.height - b.height;
}

ISECT_INLINE bool is_in_face(const rough_search *search, const rough_face *face, int step) {
  bool found = false;
  for (int i = 0; i < face->count; i++)
    found |= memcmp(&search->corners[face->vertex[i]], &search->corners[step],
                    sizeof(simplex_vertex)) == 0;
  return found;
}

/* The distance to the point that the weights give. */
ISECT_INLINE double distance_to_mean(int dim, const rough_search *search, const rough_face *face) {
  double total = 0;
  for (int i = 0; i < face->count; i++) total += face->weight[i];
  isect_vec mean = {0, 0, 0};
  for (int i = 0; i < face->count; i++)
    mean = vec_sub(mean, plain_scaled(search->w[face->vertex[i]], face->weight[i] / total));
  return sqrt(plain_dot(dim, mean, mean));
}

/* Each weight is a determinant of edges, which are up to 2 size and off by 12u size. The last is
 * the total less the others. That is off by under 2^-44 size^2 in 2D, and 2^-41 size^3 in 3D. */
ISECT_INLINE bool surely_holds_origin(int dim, const rough_face *face, double size) {
  double least = smaller(smaller(face->weight[0], face->weight[1]),
                         smaller(face->weight[2], face->weight[dim]));
  return least > product(product(size, size), dim == 2 ? 0x1p-44 : product(size, 0x1p-41));
}

/* An end that was cut off stands for the direction that leads there. */
ISECT_OUTLINE void propose(const rough_search *search, const rough_face *face, simplex *proposal) {
  simplex_vertex directions[2];
  int direction_count = 0, room = search->cores[0].shape->dim + 1;
  proposal->count = 0;
  for (int i = 0; i < face->count; i++) {
    simplex_vertex v = {{0, 0, 0}};
    for (int side = 0; side < 2; side++) {
      const rough_core *core = &search->cores[side];
      int corner = search->corners[face->vertex[i]].corner[side];
      v.corner[side ^ search->swapped] = is_endless(core->shape) ? 0 : corner ^ core->is_reversed;
    }
    if (!has_vertex(proposal, v)) proposal->vertices[proposal->count++] = v;
  }
  for (int side = 0; side < 2; side++) {
    const isect_shape *shape = search->cores[side].shape;
    double weights[2] = {0, 0};
    if (!is_endless(shape)) continue;
    for (int i = 0; i < face->count; i++)
      weights[search->corners[face->vertex[i]].corner[side]] += face->weight[i];
    bool backward = is_line(shape) && weights[0] > weights[1];
    if (backward || weights[1] > 0)
      directions[direction_count++] =
          direction_vertex(side ^ search->swapped, backward ? BACK : AHEAD);
  }
  if (proposal->count > room - direction_count) proposal->count = room - direction_count;
  for (int i = 0; i < direction_count; i++) proposal->vertices[proposal->count++] = directions[i];
}

/* A coordinate of a vertex is off by 5u size at most. A height is then off by 19u size |outward|
 * with its products, and a mean of vertices by 24u size with its own. */
ISECT_INLINE gap_estimate descend(int dim, rough_search *search, isect_vec outward,
                                  gap_window window, simplex *proposal) {
  double error = product(GAP_ERROR, search->size), far = product(window.far + error, 1 + 0x1p-48);
  double near = product(window.near, 1 - 0x1p-48) - error,
         near_squared = near > 0 ? product(near, near) : 0;
  double lowest = meet_lowest(dim, search, 0, outward),
         length = sqrt(plain_dot(dim, outward, outward));
  if (lowest > product(far, length)) return CORES_FAR_APART;
  rough_face faces[2], *face = &faces[0];
  bool is_near = false;
  take_vertex(dim, search->w, 0, face);
  for (int step = 1; step < MAX_ROUGH_STEPS; step++) {
    if (face->squared <= near_squared) {
      is_near = (face->count > dim && surely_holds_origin(dim, face, search->size)) ||
                (near > 0 && distance_to_mean(dim, search, face) <= near);
      if (is_near || face->squared == 0) break;
    }
    length = sqrt(plain_dot(dim, face->outward, face->outward));
    lowest = meet_lowest(dim, search, step, face->outward);
    if (lowest > product(far, length)) return CORES_FAR_APART;
    if (is_in_face(search, face, step)) break;
    rough_face *next = &faces[face == faces];
    nearest_with(dim, search->w, face, step, next);
    if (!(next->squared < face->squared)) break;
    face = next;
  }
  if (proposal) propose(search, face, proposal);
  if (is_near) return CORES_TOUCH;
  double gap = sqrt(face->squared), least = lowest > 0 ? lowest / length : 0;
  double doubt = larger(gap - least, distance_to_mean(dim, search, face) - gap);
  double root = product(fabs(doubt), 1.25 / GAP_ERROR) + larger(search->size, gap);
  return (gap_estimate){face->squared, product(root, root)};
}

ISECT_INLINE gap_estimate search_in(int dim, const isect_shape *a, const isect_shape *b,
                                    gap_window window, simplex *proposal) {
  rough_search search;
  /* Where the first corners are the same, the shapes touch, and their order does not matter. */
  int order = (int)core_kind_of(a) - (int)core_kind_of(b);
  if (order == 0)
    order = vec_order(corners_of(a)[starts_at_far_end(a)], corners_of(b)[starts_at_far_end(b)]);
  search.swapped = order > 0;
  const isect_shape *first = search.swapped ? b : a, *second = search.swapped ? a : b;

  extent one = corner_extent(first), other = corner_extent(second);
  search.size = vec_largest(vec_sub(vec_max(one.max, other.max), vec_min(one.min, other.min)));
  open_core(&search.cores[0], first, one.min);
  open_core(&search.cores[1], second, one.min);
  int endless = 0;
  for (int side = 0; side < 2; side++)
    if (is_endless(search.cores[side].shape))
      search.size += cut_off(&search.cores[side], search.size), endless++;
  isect_vec outward = vec_sub(vec_sub(one.min, other.min), vec_sub(other.max, one.max));
  if (endless < 2) return descend(dim, &search, outward, window, proposal);
  descend(dim, &search, outward, (gap_window){0, HUGE_VAL}, proposal);
  return NO_ESTIMATE;
}

gap_estimate isect_search_roughly(const isect_shape *a, const isect_shape *b, gap_window window,
                                  simplex *proposal) {
  if (proposal) *proposal = first_corners(a, b);
  return a->dim == 2 ? search_in(2, a, b, window, proposal) : search_in(3, a, b, window, proposal);
}
