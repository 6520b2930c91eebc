/* Without a radius, each axis bounds the times at which the mover penetrates, which gives t
 * exactly. With one, the way up to just before the answer's t must be clear, and that up to just
 * after it must not. The point, the normal and the face need not be unique, so they are judged. */
#include "nearest.h"
#include "obstacle.h"
#include "rules.h"

#include <math.h>

/* The places of the answer's values. */
enum { T, POINT_AT, NORMAL_AT = 4, FACE = 7 };

struct sweep {
  struct frame mover;
  vec motion;
  num length; /* the motion's largest coordinate */
  struct obstacle obstacle;
  bool is_round;
  const double *values;
};

static bool are_close(vec a, vec b, num tolerance) {
  vec miss = minus(a, b);
  return compare(absolute(miss.at[largest_axis(miss)]), tolerance) <= 0;
}

/* The mover penetrates strictly between these times. */
struct stay {
  vec motion;
  num enters, leaves;
};

static bool leaves_no_time(void *context, vec up, num gap, bool *keep) {
  struct stay *stay = context;
  num rate = dot(up, stay->motion);
  if (sign(rate) == 0) return sign(gap) >= 0;
  num *bound = sign(rate) < 0 ? &stay->enters : &stay->leaves;
  *keep = sign(add(gap, mul(rate, *bound))) > 0;
  if (*keep) *bound = over(negated(gap), rate);
  return compare(stay->enters, stay->leaves) >= 0;
}

num time_of_entry(const struct frame *mover, vec motion, const struct frame *part) {
  struct stay stay = {motion, exact(0), exact(1)};
  return some_facet_axis(mover, part, leaves_no_time, &stay) ? NULL : stay.enters;
}

/* Where several facets are crossed at times that round alike, the contact counts as either. */
enum contact { AT_CORNER, EITHER, ALONG_FACE };

struct crossing {
  vec motion, normal;
  num t;
  bool has_normal;
  vec first[2]; /* of the axes that are crossed at t once rounded, and at t exactly */
  enum contact contact;
};

static bool note_crossing(void *context, vec up, num gap, bool *keep) {
  struct crossing *crossing = context;
  num rate = dot(up, crossing->motion);
  if (sign(rate) >= 0 || sign(gap) < 0) return false;
  num t = over(negated(gap), rate);
  if (rounded(t) != rounded(crossing->t)) return false;
  *keep = true;
  vec normal = unit(up), *first = crossing->first;
  crossing->has_normal |= are_close(normal, crossing->normal, exact(0x1p-48));
  if (!first[0].at[0]) first[0] = up;
  if (crossing->contact == ALONG_FACE && !is_zero(cross(first[0], up))) crossing->contact = EITHER;
  if (compare(t, crossing->t) != 0) return false;
  if (!first[1].at[0]) first[1] = normal;
  if (!are_close(normal, first[1], exact(0x1p-40))) crossing->contact = AT_CORNER;
  return false;
}

static struct crossing crossing_of(const struct sweep *sweep, size_t part, num t) {
  struct crossing crossing = {.motion = sweep->motion,
                              .normal = exact_vec(&sweep->values[NORMAL_AT], 3),
                              .t = t,
                              .contact = ALONG_FACE};
  some_facet_axis(&sweep->mover, &sweep->obstacle.parts[part], note_crossing, &crossing);
  return crossing;
}

static const char *fault_in_flat_entry(const struct sweep *sweep, size_t part) {
  const struct frame *parts = sweep->obstacle.parts;
  num t = time_of_entry(&sweep->mover, sweep->motion, &parts[part]);
  if (!t || rounded(t) != sweep->values[T]) return "t is not that of the entry";
  struct crossing own = crossing_of(sweep, part, t);
  if (!own.has_normal) return "the normal is not that of the contact";
  for (size_t i = 0; i < sweep->obstacle.count; i++) {
    num other = i == part ? NULL : time_of_entry(&sweep->mover, sweep->motion, &parts[i]);
    if (!other || rounded(other) > rounded(t)) continue;
    if (rounded(other) < rounded(t)) return "another face is entered before";
    enum contact contact = crossing_of(sweep, i, other).contact;
    if ((contact == ALONG_FACE && (i < part || own.contact == AT_CORNER)) ||
        (i < part && own.contact == AT_CORNER))
      return "another face wins the tie";
  }
  return NULL;
}

static bool enters_by(const struct sweep *sweep, size_t part, num t) {
  if (sign(t) < 0) return false;
  vec way = compare(t, exact(1)) < 0 ? scaled(sweep->motion, t) : sweep->motion;
  struct frame swept = swept_frame(&sweep->mover, way);
  return frame_penetrates(&swept, &sweep->obstacle.parts[part]);
}

/* Within 2^-40 of t, the normal turns by no more than the way over the radii. */
static const char *fault_in_round_entry(const struct sweep *sweep, size_t part) {
  num t = exact(sweep->values[T]), precision = exact(0x1p-40);
  if (!enters_by(sweep, part, add(t, precision))) return "t is too early";
  for (size_t i = 0; i < sweep->obstacle.count; i++)
    if (enters_by(sweep, i, sub(t, precision))) return "t is too late";
  const struct frame *target = &sweep->obstacle.parts[part];
  struct frame there = moved_frame(&sweep->mover, scaled(sweep->motion, t));
  num turn = over(sweep->length, add(there.radius, target->radius));
  vec normal = exact_vec(&sweep->values[NORMAL_AT], 3);
  if (!are_close(normal, unit(widest_parting(&there, target).up),
                 mul(precision, add(exact(1), times_two_to(turn, 2)))))
    return "the normal is not that of the contact";
  return compare(dot(normal, sweep->motion), times_two_to(sweep->length, -48)) > 0
             ? "the normal faces along the motion"
             : NULL;
}

/* A t that is subnormal has been rounded by 2^-1075. */
static num point_tolerance(const struct sweep *sweep, const struct frame *part) {
  num size = reach_of(&sweep->mover), t = exact(sweep->values[T]);
  if (sign(part->radius) > 0) size = add(size, reach_of(part));
  size = add(size, sweep->is_round ? sweep->length : mul(add(t, exact(0x1p-1022)), sweep->length));
  return add(times_two_to(size, sweep->is_round ? -39 : -49), exact(0x1p-1072));
}

static const char *fault_in_point(const struct sweep *sweep, int part) {
  struct figure figure = point_figure(exact_vec(&sweep->values[POINT_AT], 3), sweep->mover.dim);
  struct frame point = frame_of(&figure);
  struct frame there = moved_frame(&sweep->mover, scaled(sweep->motion, exact(sweep->values[T])));
  const struct frame *target = &sweep->obstacle.parts[part < 0 ? 0 : part];
  num tolerance = point_tolerance(sweep, target);
  if (!frames_within(&point, &there, tolerance)) return "the point is not on the mover";
  bool is_shared = part < 0 ? within(&figure, sweep->obstacle.figure, tolerance)
                            : frames_within(&point, target, tolerance);
  return is_shared ? NULL : "the point is not on the target";
}

static const char *fault_in_start(const struct sweep *sweep, int part) {
  if (sweep->values[T] != 0) return "it penetrates from the start";
  if (sweep->values[FACE] != (sweep->obstacle.has_faces ? part : -1)) return "the wrong face";
  if (!are_close(exact_vec(&sweep->values[NORMAL_AT], 3), unit(opposite(sweep->motion)),
                 exact(0x1p-48)))
    return "the normal is not the motion reversed";
  return fault_in_point(sweep, part);
}

static const char *fault_in_entry(const struct sweep *sweep) {
  const double *values = sweep->values;
  double face = values[FACE];
  bool is_index = face >= 0 && face < (double)sweep->obstacle.count && face == floor(face);
  if (sweep->obstacle.has_faces ? !is_index : face != -1) return "no such face";
  if (values[T] < 0 || values[T] > 1) return "t is out of range";
  size_t part = face < 0 ? 0 : (size_t)face;
  const char *fault = fault_in_unit(&values[NORMAL_AT], sweep->mover.dim);
  if (!fault) fault = (sweep->is_round ? fault_in_round_entry : fault_in_flat_entry)(sweep, part);
  return fault ? fault : fault_in_point(sweep, (int)part);
}

static bool enters_some_part(const struct sweep *sweep) {
  for (size_t i = 0; i < sweep->obstacle.count; i++)
    if (enters_by(sweep, i, exact(1))) return true;
  return false;
}

/* The point is on the mover's way, and in the target. */
static bool may_overflow(const struct sweep *sweep) {
  const struct figure *target = sweep->obstacle.figure;
  num way = add(reach_of(&sweep->mover), sweep->length), margin = exact(1 + 0x1p-38);
  return isinf(rounded(mul(way, margin))) &&
         (is_endless(target) || (sign(target->radius) > 0 &&
                                 isinf(rounded(mul(reach_of(sweep->obstacle.parts), margin)))));
}

void expect_sweep(struct expected *expected, const struct figure figures[3],
                  const struct answer *answer) {
  vec motion = figures[2].p[0];
  const struct sweep sweep = {frame_of(&figures[0]),
                              motion,
                              absolute(motion.at[largest_axis(motion)]),
                              obstacle_of(&figures[1]),
                              sign(add(figures[0].radius, figures[1].radius)) > 0,
                              answer->values};
  int start = first_penetrated(&sweep.mover, &sweep.obstacle, exact(0));
  if (start == NOT_PENETRATED && !enters_some_part(&sweep)) {
    expected->status = ISECT_MISS;
    return;
  }
  const char *fault = answer->status == ISECT_OK ? NULL : "it hits";
  for (size_t i = 0; i < answer->count; i++)
    if (!isfinite(answer->values[i])) fault = "a number is not finite";
  if (!fault && sweep.mover.dim == 2 && answer->values[POINT_AT + 2] != 0) fault = "z is not 0";
  if (!fault)
    fault = start == NOT_PENETRATED ? fault_in_entry(&sweep) : fault_in_start(&sweep, start);
  expect_as_judged(expected, answer, fault);
  expected->may_overflow = may_overflow(&sweep);
}
