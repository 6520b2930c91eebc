/* Planes with planes, and how carriers lie. */
#include "rules.h"

static isect_relation relation_of_lines(const struct figure *a, const struct figure *b) {
  vec gap = minus(b->p[0], a->p[0]), normal = cross(a->direction, b->direction);
  if (!is_zero(normal))
    return sign(dot(normal, gap)) == 0 ? ISECT_RELATION_CROSSING : ISECT_RELATION_SKEW;
  return is_zero(cross(gap, a->direction)) ? ISECT_RELATION_COINCIDENT : ISECT_RELATION_PARALLEL;
}

isect_relation relation_of(const struct figure *a, const struct figure *b) {
  if ((a->kind == PATH && is_zero(a->direction)) || (b->kind == PATH && is_zero(b->direction)))
    return ISECT_RELATION_DEGENERATE;
  if (a->kind == PATH && b->kind == PATH) return relation_of_lines(a, b);
  if (b->kind == PATH) return relation_of(b, a);
  bool parallel = a->kind == PATH ? sign(dot(a->direction, b->normal)) == 0
                                  : is_zero(cross(a->normal, b->normal));
  if (!parallel) return ISECT_RELATION_CROSSING;
  return contains(b, a->p[0]) ? ISECT_RELATION_COINCIDENT : ISECT_RELATION_PARALLEL;
}

/* Either anchor is where the line meets a third plane through the origin. */
static vec anchor_of(const struct figure *p, const struct figure *q, isect_anchor anchor) {
  vec direction = cross(p->normal, q->normal), point = p->p[0];
  vec normal =
      anchor == ISECT_ANCHOR_NEAREST ? direction : axis_vec(largest_axis(direction), exact(1));
  struct figure third = plane_figure(axis_vec(0, exact(0)), normal);
  common_point(p, q, &third, &point);
  return point;
}

void expect_two_planes(struct expected *expected, const struct figure *p, const struct figure *q,
                       isect_anchor anchor) {
  switch (relation_of(p, q)) {
  case ISECT_RELATION_PARALLEL: expected->status = ISECT_MISS; break;
  case ISECT_RELATION_COINCIDENT: expect_copy(expected, p); break;
  default:
    expect_form(expected, ISECT_LINE_ALONG, 3);
    expect_vec(expected, anchor_of(p, q, anchor));
    expect_vec(expected, rescaled(cross(p->normal, q->normal)));
  }
}

struct arrangement {
  isect_relation relation;
  vec point;
  int line_count;
  const struct figure *lines[3][2]; /* the pairs that cross, in the order pq, pr, qr */
};

static struct arrangement arrangement_of(const struct figure planes[3]) {
  static const int pairs[3][2] = {{0, 1}, {0, 2}, {1, 2}};
  struct arrangement found = {.relation = ISECT_RELATION_POINT};
  if (common_point(&planes[0], &planes[1], &planes[2], &found.point)) return found;
  int same = 0;
  for (int i = 0; i < 3; i++) {
    const struct figure *p = &planes[pairs[i][0]], *q = &planes[pairs[i][1]];
    isect_relation relation = relation_of(p, q);
    same += relation == ISECT_RELATION_COINCIDENT;
    if (relation != ISECT_RELATION_CROSSING) continue;
    found.lines[found.line_count][0] = p;
    found.lines[found.line_count++][1] = q;
  }
  if (found.line_count == 0)
    found.relation = same == 3 ? ISECT_RELATION_COINCIDENT : ISECT_RELATION_PARALLEL;
  else if (found.line_count == 2)
    found.relation = same == 1 ? ISECT_RELATION_TWO_COINCIDENT : ISECT_RELATION_TWO_PARALLEL;
  else if (contains(&planes[2], anchor_of(&planes[0], &planes[1], ISECT_ANCHOR_DIRECT)))
    found.relation = ISECT_RELATION_PENCIL;
  else
    found.relation = ISECT_RELATION_PRISM;
  if (found.relation == ISECT_RELATION_PENCIL || found.relation == ISECT_RELATION_TWO_COINCIDENT)
    found.line_count = 1;
  return found;
}

static void expect_meeting(struct expected *expected, const struct arrangement *found) {
  if (found->relation == ISECT_RELATION_POINT) {
    expect_form(expected, ISECT_POINT, 3);
    expect_vec(expected, found->point);
  }
  for (int i = 0; i < found->line_count; i++)
    expect_two_planes(expected, found->lines[i][0], found->lines[i][1], ISECT_ANCHOR_DIRECT);
}

void expect_three_planes(struct expected *expected, const struct figure planes[3]) {
  struct arrangement found = arrangement_of(planes);
  if (found.relation == ISECT_RELATION_COINCIDENT)
    expect_copy(expected, &planes[0]);
  else if (found.relation == ISECT_RELATION_POINT || found.line_count == 1)
    expect_meeting(expected, &found);
  else
    expected->status = ISECT_MISS;
}

void expect_relation_of_three(struct expected *expected, const struct figure planes[3]) {
  struct arrangement found = arrangement_of(planes);
  expect_number(expected, found.relation);
  expect_meeting(expected, &found);
}
