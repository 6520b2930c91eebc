/* One straight leg: what stops it, where it then ends, and the proof that it is free. */
#include "../solids/depth.h"
#include "../solids/entry.h"
#include "../solids/rough_sweep.h"
#include "box_plan.h"
#include "move.h"

typedef struct {
  move *move;
  const mover_pose *from, *to;
  swept_box way;
  double stray; /* how far rounding may put `to` from the end of the motion */
} leg_ends;

/* False if they are too far apart for a double. */
static bool open_ends(leg_ends *ends, move *m, const mover_pose *to) {
  const mover_pose *from = &m->now.mover;
  ends->move = m, ends->from = from, ends->to = to;
  ends->way = (swept_box){&from->box, vec_sub(to->position, from->position), box_of_way(from, to)};
  ends->stray = product(magnitude_of(&ends->way.whole), 0x1p-50);
  return vec_is_finite(ends->way.motion);
}

static bool is_surely_clear(const leg_ends *ends, const obstacle *other) {
  const isect_shape *shape = &ends->from->shape;
  return tier_allowed(0) && suit_rough_sweep(shape, ends->way.motion, &other->shape) &&
         isect_stays_clear(shape, ends->way.motion, &other->shape,
                           ends->from->box.radius + other->box.radius + ends->stray);
}

static barrier *barrier_over(move *m, const obstacle *other) {
  for (int i = 0; i < m->touching.count; i++)
    if (isect_passes_over(&m->now.mover, m->touching.at[i].normal, other))
      return &m->touching.at[i];
  return NULL;
}

/* ---- Planning -------------------------------------------------------------------------------- */

/* A curve that is grazed falls away from its tangent, by d^2 / 2r at d before the contact. That
 * must stay within the margin too. */
static void measure_stop(const mover_pose *m, isect_vec motion, stop *s) {
  s->clearance = clearance_of(&m->shape, &s->barrier);
  s->rate = -plain_dot(3, s->barrier.normal, motion);
  s->standoff = s->barrier.axis < 0 ? s->barrier.margin : 0;
  double radius = m->box.radius + s->barrier.source.box.radius;
  if (radius == 0 || s->is_along_face || s->barrier.axis >= 0) return;
  s->barrier.leeway = product(sqrt(s->barrier.margin), sqrt(radius));
  s->standoff =
      smaller(product(fabs(s->rate) / vec_largest(motion), s->barrier.leeway), s->standoff);
}

/* For a unit vector that is close to one. */
static isect_vec nearest_axis(isect_vec v) {
  return (isect_vec){(int)(1.5 * v.x), (int)(1.5 * v.y), (int)(1.5 * v.z)};
}

/* A round mover over the rim of a level face gets a normal that rounding has tilted. */
static void open_stop(const mover_pose *m, isect_vec motion, const obstacle *other,
                      const entry *found, stop *s) {
  isect_vec normal = found->hit.normal;
  s->exists = s->has_point = true;
  s->t = found->hit.t, s->point = found->hit.point;
  s->is_along_face = found->is_along_face;
  if (vec_largest(normal) > 1 - 0x1p-48) {
    isect_vec level = nearest_axis(normal);
    bool exists = isect_open_barrier(&s->barrier, &m->box, other, level);
    measure_stop(m, motion, s);
    if (vec_equal(level, normal) ||
        (exists && s->rate > 0 && s->clearance - product(s->t, s->rate) > -s->barrier.margin))
      return;
  }
  isect_open_barrier(&s->barrier, &m->box, other, normal);
  measure_stop(m, motion, s);
}

/* The leg keeps the first of the stops that win a tie, and this the first of the others. */
typedef struct {
  leg_ends ends;
  leg *leg;
  stop other;
} leg_plan;

/* The plan must not depend on which tier a test forces, so it never asks. What plain doubles leave
 * in doubt is decided exactly, so that a mere graze turns no mover aside. */
static bool find_planned_entry(const leg_ends *ends, isect_vec motion, const obstacle *other,
                               entry *found, bool *has_point) {
  const isect_shape *shape = &ends->from->shape, *part = &other->shape;
  bool suits = suit_rough_sweep(shape, motion, part),
       is_round = ends->from->box.radius + other->box.radius > 0;
  bool is_slanted = !is_round && !fills_its_box(part) &&
                    (part->form == ISECT_SEGMENT || part->form == ISECT_TRIANGLE);
  rough_entry rough;
  *has_point = true;
  if (suits && is_round && isect_enter_roughly(shape, motion, part, &rough) && rough.is_sure) {
    *found = (entry){rough.hit, false, rough.is_along_face};
    return true;
  }
  if (suits && is_slanted &&
      plan_box_entry(&ends->from->box.core, motion, part,
                     product(margin_between(&ends->from->box, other, part->p[0]), 0.125), found))
    return !(*has_point = false);
  if (is_round && !isect_way_penetrates(shape, &ends->to->shape, part)) return false;
  return isect_find_entry(shape, motion, part, found) && !found->starts_inside;
}

static bool is_earlier(const move *m, double t, const obstacle *other, const stop *s) {
  return !s->exists || t < s->t ||
         (t == s->t && obstacle_precedes(&m->around, other, &s->barrier.source));
}

static bool is_ground(const move *m, isect_vec normal) {
  return rise_of(m, normal) >= m->walker.least_rise;
}

static void plan_for(void *context, const obstacle *other) {
  leg_plan *plan = context;
  move *m = plan->ends.move;
  leg *l = plan->leg;
  const mover_pose *from = plan->ends.from;
  bool are_boxes = from->box.radius + other->box.radius == 0 && fills_its_box(&other->shape);
  bool is_no_stop = !is_earlier(m, 0, other, &l->stop) || barrier_over(m, other);
  if (!is_no_stop && !are_boxes && is_surely_clear(&plan->ends, other)) return;
  l->is_proved = false;
  if (is_no_stop) return;
  entry found;
  bool has_point;
  isect_response response = isect_response_of(&m->around, other->id);
  if (response == ISECT_IGNORE || response == ISECT_CROSS ||
      !find_planned_entry(&plan->ends, l->motion, other, &found, &has_point) ||
      (response == ISECT_ONE_WAY && !is_ground(m, found.hit.normal)))
    return;
  stop *s = (l->seeks_ground ? is_ground(m, found.hit.normal) : found.is_along_face) ? &l->stop
                                                                                     : &plan->other;
  if (!is_earlier(m, found.hit.t, other, s)) return;
  open_stop(from, l->motion, other, &found, s);
  s->response = response;
  s->has_point = has_point;
}

/* Stops that are within their margins of each other are a tie. */
void isect_plan_leg(move *m, leg *l, const obstacle *only) {
  leg_plan plan;
  stop *s = &l->stop;
  s->exists = plan.other.exists = false;
  l->is_proved = place_mover(&m->now.mover, l->goal, &l->end) && open_ends(&plan.ends, m, &l->end);
  if (!l->is_proved) return;
  plan.leg = l;
  if (only)
    plan_for(&plan, only), l->is_proved = false;
  else
    isect_visit_obstacles(&m->around, m->dim, &plan.ends.way, plan_for, &plan);
  if (plan.other.exists &&
      !(s->exists && product(s->t - plan.other.t, s->rate) <= 2 * s->barrier.margin))
    *s = plan.other;
  if (s->exists && is_walk(m)) isect_judge_footing(m, l->motion, s);
}

/* ---- Proving --------------------------------------------------------------------------------- */

typedef struct {
  leg_ends ends;
  const stop *stop;
  bool is_refused;
  obstacle refuser; /* the first of them */
} leg_proof;

/* With u = 2^-53, each of three products is off by 14u size, one for the anchor and one for the
 * mover's corner included, and the radii by 4u size. A quarter of the margin is 128u size. Choosing
 * a corner among n loses that much n - 1 times, so only small shapes count. */
static bool is_proved_along(const leg_ends *ends, isect_vec normal, const obstacle *other) {
  isect_vec anchor;
  if (is_endless(&other->shape) || other->shape.form == ISECT_HULL) return false;
  isect_find_anchor(other, normal, &anchor);
  double margin = margin_between(&ends->way.whole, other, anchor);
  double least = other->box.radius + product(margin, 0.25);
  return margin < 0x1p900 && isect_height_above(&ends->from->shape, normal, anchor) > least &&
         isect_height_above(&ends->to->shape, normal, anchor) > least;
}

/* For an obstacle that the leg penetrates. It is grazed, or else the plan would have had it. */
static bool find_refusal(const leg_ends *ends, const obstacle *other, entry *found) {
  if (isect_find_entry(&ends->from->shape, ends->way.motion, &other->shape, found))
    return !found->starts_inside;
  if (isect_check_mover(&ends->to->shape) != ISECT_OK ||
      !isect_penetrates(&ends->to->shape, &other->shape))
    return false;
  isect_vec points[2];
  double parameters[2];
  isect_closest(&ends->to->shape, &other->shape, points, parameters);
  *found = (entry){{1, points[1], {0, 0, 0}, -1}, false, false};
  isect_depth_in(&ends->to->shape, &other->shape, &found->hit.normal);
  return true;
}

static bool blocks_as_ground(const leg_ends *ends, const obstacle *other) {
  const barrier *over = barrier_over(ends->move, other);
  entry found;
  return find_refusal(ends, other, &found) &&
         (is_ground(ends->move, found.hit.normal) || (over && over->footing == AS_GROUND));
}

static void prove_for(void *context, const obstacle *other) {
  leg_proof *proof = context;
  const leg_ends *ends = &proof->ends;
  move *m = ends->move;
  for (int i = 0; i <= m->touching.count && tier_allowed(0); i++) {
    const barrier *b = i < m->touching.count ? &m->touching.at[i]
                       : proof->stop         ? &proof->stop->barrier
                                             : NULL;
    if (b && b->axis < 0 && is_proved_along(ends, b->normal, other)) return;
  }
  if (is_surely_clear(ends, other)) return;
  isect_response response = isect_response_of(&m->around, other->id);
  if (response == ISECT_IGNORE || response == ISECT_CROSS ||
      !isect_way_penetrates(&ends->from->shape, &ends->to->shape, &other->shape) ||
      (response == ISECT_ONE_WAY && !blocks_as_ground(ends, other)))
    return;
  if (!proof->is_refused || obstacle_precedes(&m->around, other, &proof->refuser))
    proof->refuser = *other;
  proof->is_refused = true;
}

static bool prove_leg(move *m, const mover_pose *end, const stop *s, leg_proof *proof) {
  proof->stop = s;
  proof->is_refused = false;
  if (!open_ends(&proof->ends, m, end)) return false;
  isect_visit_obstacles(&m->around, m->dim, &proof->ends.way, prove_for, proof);
  return !proof->is_refused;
}

/* ---- Going ----------------------------------------------------------------------------------- */

bool isect_commit_leg(move *m, const mover_pose *end) {
  if (vec_equal(end->position, m->now.mover.position)) return true;
  if (end->box.radius == 0 && isect_check_mover(&end->shape) != ISECT_OK)
    m->around.failure = ISECT_OVERFLOW;
  if (m->now.leg_count == MAX_LEGS || m->around.failure != ISECT_OK) return false;
  m->room->leg_ends[m->now.leg_count++] = end->position;
  m->now.mover = *end;
  m->now.ground = NO_ID;
  return true;
}

bool isect_is_at_stop(const mover_pose *m, const stop *s) {
  const barrier *b = &s->barrier;
  if (b->axis < 0) return !(s->clearance > 2 * s->standoff);
  double further = coordinate(m->position, b->axis) - isect_resting_coordinate(m, b);
  return !(coordinate(b->normal, b->axis) * further > 0);
}

static bool lean_in_place(move *m) {
  mover_pose lifted;
  leg_proof proof;
  const barriers *all = &m->touching;
  isect_vec position = m->now.mover.position;
  isect_vec end =
      isect_lean(&m->now.mover, all->at, all->count, all->count, 1, m->walker.up, position);
  m->leaned += vec_largest(vec_sub(end, position));
  return place_mover(&m->now.mover, end, &lifted) && prove_leg(m, &lifted, NULL, &proof) &&
         isect_commit_leg(m, &lifted);
}

/* Raises a barrier to an obstacle that stands a hair above it, and the mover with it. */
static bool lift_over(move *m, barrier *b, const obstacle *other) {
  barrier raised;
  isect_open_barrier(&raised, &m->now.mover.box, other, b->normal);
  raised.footing = b->footing;
  bool is_same = other->id == b->source.id && other->face == b->source.face;
  if (is_same) raised.axis = -1;
  if (is_same || clearance_of(&m->now.mover.shape, &raised) <= clearance_of(&m->now.mover.shape, b))
    *b = raised;
  return lean_in_place(m);
}

/* A round mover at the mouth of a gap of just its own width would go from side to side for ever, by
 * halves. Once those sides are all but parallel, it steps between them. */
bool isect_thread_gap(move *m, const stop *s) {
  const barrier *met = &s->barrier;
  if (m->touching.count == 0 || m->now.mover.box.radius == 0) return false;
  const barrier *last = &m->touching.at[m->touching.count - 1];
  double tilt = smaller(0x1p-15 + 16 * met->margin / m->now.mover.box.radius, 0x1p-5);
  if (smaller(last->leeway, met->leeway) == HUGE_VAL || !(vec_largest(met->normal) > 1 - tilt) ||
      !(plain_dot(3, last->normal, met->normal) < product(4, tilt) - 1))
    return false;
  isect_note_stop(m, s);
  const mover_pose *who = &m->now.mover;
  const isect_vec across = nearest_axis(met->normal);
  const barriers before = m->touching;
  barrier *sides = m->touching.at;
  m->touching.count = 2;
  if (isect_open_barrier(&sides[0], &who->box, &before.at[before.count - 1].source,
                         vec_negated(across)) &&
      isect_open_barrier(&sides[1], &who->box, &met->source, across) &&
      coordinate(across, sides[1].axis) * (isect_resting_coordinate(who, &sides[0]) -
                                           isect_resting_coordinate(who, &sides[1])) >=
          0 &&
      lean_in_place(m))
    return true;
  m->touching = before;
  return false;
}

/* From far away the numbers are too coarse to place the contact. Such a leg ends short of it. */
static bool is_far_from(const stop *s) {
  const obstacle *other = &s->barrier.source;
  double size = is_endless(&other->shape) ? vec_largest(s->point) : magnitude_of(&other->box);
  return s->barrier.axis < 0 && product(s->clearance, 0x1p-6) > size &&
         s->clearance > product(s->barrier.margin, 0x1p40);
}

/* A slow mover leans by a small share of its way, or that would be all that it did. */
static isect_vec end_of_leg(move *m, leg *l, bool is_careful) {
  const mover_pose *from = &m->now.mover;
  barriers *all = &m->touching;
  const stop *s = &l->stop;
  int count = all->count;
  isect_vec end = l->goal;
  l->share = 1;
  if (s->exists) {
    double standoff = s->standoff;
    if (is_far_from(s))
      standoff = product(s->clearance, 0x1p-20);
    else
      all->at[count++] = s->barrier;
    l->share = larger(smaller((s->clearance - standoff) / s->rate, s->rate > 0 ? 1 : s->t), 0);
    end = vec_add(from->position, plain_scaled(l->motion, l->share));
  }
  if (count == 0) return end;
  double way = product(vec_largest(l->motion), l->share), share = 1;
  if (!is_careful && !s->exists)
    share = smaller(larger(way / product(64, all->at[0].margin), 0x1p-5), 1);
  if (s->exists && s->barrier.axis < 0) share = s->standoff / s->barrier.margin;
  isect_vec leaning = isect_lean(from, all->at, count, all->count, share, m->walker.up, end);
  m->gone += way;
  m->leaned += vec_largest(vec_sub(leaning, end));
  return leaning;
}

/* Then there is nothing to lean away from. */
static bool is_along_axes_only(const barriers *all) {
  bool is = true;
  for (int i = 0; i < all->count; i++) is &= all->at[i].axis >= 0;
  return is;
}

enum { MAX_TRIES = 5 };

/* What refuses a leg was grazed by its rounding. It is either the next piece of a surface that the
 * mover is on, or a new stop. */
bool isect_take_leg(move *m, leg *l) {
  for (int tries = 0; tries < MAX_TRIES; tries++) {
    l->share = 0;
    if (tries == 0 && l->is_proved && is_along_axes_only(&m->touching))
      return l->share = 1, isect_commit_leg(m, &l->end);
    if (l->stop.exists && isect_is_at_stop(&m->now.mover, &l->stop)) return true;
    mover_pose end;
    leg_proof proof;
    if (!place_mover(&m->now.mover, end_of_leg(m, l, tries > 0), &end)) break;
    bool is_proved = l->is_proved && tries == 0 && vec_equal(end.position, l->goal);
    if (is_proved || prove_leg(m, &end, l->stop.exists ? &l->stop : NULL, &proof)) {
      if (l->stop.exists && is_far_from(&l->stop)) l->stop.exists = false;
      return isect_commit_leg(m, &end);
    }
    if (!proof.is_refused) break;
    const obstacle *other = &proof.refuser, *source = &l->stop.barrier.source;
    barrier *over = barrier_over(m, other);
    entry found;
    if (over) {
      if (!lift_over(m, over, other)) break;
      if (l->stop.exists) measure_stop(&m->now.mover, l->motion, &l->stop);
    } else if (l->stop.exists && other->id == source->id && other->face == source->face) {
      l->stop.barrier.axis = -1;
      l->stop.standoff = larger(2 * l->stop.standoff, product(l->stop.barrier.margin, 0x1p-4));
    } else {
      if (!find_refusal(&proof.ends, other, &found)) break;
      found.hit.t = product(found.hit.t, l->share);
      open_stop(&m->now.mover, l->motion, other, &found, &l->stop);
      l->stop.response = isect_response_of(&m->around, other->id);
      if (is_walk(m)) isect_judge_footing(m, l->motion, &l->stop);
    }
  }
  l->share = 0;
  m->room->backed_off = true;
  return false;
}
