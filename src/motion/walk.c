/* What a character does that a plain mover does not: stand on slopes, climb steps, keep to ground.
 */
#include "../number/cosine.h"
#include "../solids/entry.h"
#include "move.h"

/* A slope of just the steepest angle is ground, whichever way its normal has rounded. */
isect_status isect_open_walker(walker *w, int dim, const isect_gait *gait) {
  isect_vec up = {gait->up.x, gait->up.y, dim == 3 ? gait->up.z : 0};
  isect_status status = vec_is_finite(up) ? check_extent(gait->slope) : ISECT_NOT_FINITE;
  if (status == ISECT_OK) status = check_extent(gait->step);
  if (status == ISECT_OK) status = check_extent(gait->snap);
  if (status != ISECT_OK) return status;
  if (vec_is_zero(up)) return ISECT_DEGENERATE;
  if (gait->slope > QUARTER_TURN) return ISECT_OUT_OF_RANGE;
  *w = (walker){isect_vec_normalized(up), larger(plain_cosine(gait->slope) - 0x1p-40, 0x1p-20),
                gait->step, gait->snap};
  return ISECT_OK;
}

static isect_vec across_up(const move *m, isect_vec v) {
  isect_vec across = vec_sub(v, plain_scaled(m->walker.up, rise_of(m, v)));
  return vec_largest(across) > product(vec_largest(v), 0x1p-48) ? across : (isect_vec){0, 0, 0};
}

/* ---- Footing --------------------------------------------------------------------------------- */

typedef struct {
  move *move;
  isect_shape feeler;
  bool touches;
} ledge_test;

static void feel_for(void *context, const obstacle *other) {
  ledge_test *test = context;
  test->touches |= isect_intersects(&test->feeler, &other->shape, 0) == ISECT_OK &&
                   blocks_all_ways(isect_response_of(&test->move->around, other->id));
}

/* Whether the surface beyond a contact is ground. A steeper one would cross a short feeler that
 * starts just above the contact, and leads on at the steepest slope. */
static bool has_ground_beyond(move *m, const stop *s) {
  const walker *w = &m->walker;
  double length = product(m->now.mover.box.radius, 0x1p-6);
  isect_vec onward = isect_vec_normalized(across_up(m, vec_negated(s->barrier.normal)));
  isect_vec heading = vec_add(plain_scaled(onward, w->least_rise),
                              plain_scaled(w->up, sqrt(1 - product(w->least_rise, w->least_rise))));
  isect_vec start =
      vec_add(s->point, plain_scaled(w->up, product(length, 0x1p-10) + 4 * s->barrier.margin));
  isect_vec end = vec_add(start, plain_scaled(heading, length));
  if (!vec_is_finite(end)) return false;
  ledge_test test = {m, segment_shape(m->dim, start, end), false};
  padded_box box = {corner_extent(&test.feeler), length};
  swept_box way = standing_at(&box);
  isect_visit_obstacles(&m->around, m->dim, &way, feel_for, &test);
  return !test.touches;
}

static double height_above_foot(const move *m, const mover_pose *who, isect_vec point) {
  return -isect_height_above(&who->shape, m->walker.up, point);
}

/* A ball meets a face only square on, so that is no rim. */
void isect_judge_footing(move *m, isect_vec motion, stop *s) {
  const mover_pose *who = &m->now.mover;
  double rise = rise_of(m, s->barrier.normal);
  if (rise >= m->walker.least_rise) s->barrier.footing = AS_GROUND;
  if (rise >= m->walker.least_rise || !(rise > 0) || who->box.radius == 0 ||
      (s->is_along_face && kind_of(&who->shape) == KIND_BALL))
    return;
  double height = height_above_foot(m, who, s->point) - product(s->t, rise_of(m, motion));
  if (height <= m->walker.step + 4 * s->barrier.margin && has_ground_beyond(m, s))
    s->barrier.footing = AS_LEDGE;
}

/* ---- Steering -------------------------------------------------------------------------------- */

static int add_limit(constraint *limits, int count, isect_vec normal) {
  if (!(vec_largest(normal) > 0x1p-40)) return count;
  limits[count] = (constraint){plain_unit(normal), 0};
  return count + 1;
}

/* These hold even once the mover has slid away from them, or it would come back again and again. */
static int add_steep_limits(const move *m, constraint *limits, int count) {
  for (int i = 0; i < m->steep_count && i < MAX_STEEP; i++)
    count = add_limit(limits, count, m->steep[i]);
  return count;
}

/* A steep wall stops the motion across `up` as an upright one would. Only then does the fall slide
 * down it, so pushing at it neither lifts nor holds the mover. */
static isect_vec steer_in_air(const move *m, isect_vec across, double rise) {
  constraint upright[MAX_BARRIERS + MAX_STEEP], limits[MAX_BARRIERS + 1];
  int upright_count = 0, count = 0;
  for (int i = 0; i < m->touching.count; i++) {
    const barrier *b = &m->touching.at[i];
    if (b->footing != AS_GROUND && rise_of(m, b->normal) >= 0)
      upright_count = add_limit(upright, upright_count, across_up(m, b->normal));
    if (b->footing == AS_WALL) count = add_limit(limits, count, b->normal);
  }
  upright_count = add_steep_limits(m, upright, upright_count);
  if (upright_count + count == 0) return m->now.rest;
  isect_vec wanted =
      vec_add(project_motion(upright, upright_count, across), plain_scaled(m->walker.up, rise));
  if (upright_count > 0)
    limits[count++] = (constraint){vec_negated(m->walker.up), -larger(rise, 0)};
  return project_motion(limits, count, wanted);
}

static isect_vec ground_normal(const move *m, const barrier *b) {
  return b->footing == AS_LEDGE ? m->walker.up : b->normal;
}

/* The height follows the ground, which makes each other barrier a limit across `up`. */
static isect_vec steer_on_ground(const move *m, isect_vec ground, isect_vec across) {
  constraint limits[2 * MAX_BARRIERS + MAX_STEEP];
  int count = add_steep_limits(m, limits, 0);
  double upness = rise_of(m, ground);
  for (int i = 0; i < m->touching.count; i++) {
    const barrier *b = &m->touching.at[i];
    isect_vec normal = ground_normal(m, b);
    count = add_limit(limits, count,
                      vec_sub(normal, plain_scaled(ground, rise_of(m, normal) / upness)));
    if (b->footing == AS_LEDGE) count = add_limit(limits, count, across_up(m, b->normal));
  }
  across = project_motion(limits, count, across);
  return vec_sub(across, plain_scaled(m->walker.up, plain_dot(3, ground, across) / upness));
}

isect_vec isect_steer_walk(const move *m) {
  isect_vec across = across_up(m, m->now.rest),
            best = steer_in_air(m, across, rise_of(m, m->now.rest));
  bool lands = false;
  for (int i = 0; i < m->touching.count; i++) {
    const barrier *b = &m->touching.at[i];
    lands |= b->footing != AS_WALL && plain_dot(3, ground_normal(m, b), best) < 0;
  }
  double least_lost = HUGE_VAL;
  for (int i = 0; lands && i < m->touching.count; i++) {
    if (m->touching.at[i].footing == AS_WALL) continue;
    isect_vec motion = steer_on_ground(m, ground_normal(m, &m->touching.at[i]), across);
    double lost = vec_largest(vec_sub(across_up(m, motion), across));
    if (lost < least_lost) least_lost = lost, best = motion;
  }
  return best;
}

/* ---- Ground below ---------------------------------------------------------------------------- */

/* It forgets the barriers. */
static void plan_lift(move *m, double lift, const obstacle *only, leg *l) {
  l->motion = plain_scaled(m->walker.up, lift);
  l->goal = vec_add(m->now.mover.position, l->motion);
  l->seeks_ground = lift < 0;
  m->touching.count = 0;
  isect_plan_leg(m, l, only);
}

/* Whether ground is the first thing below, and no further than `drop`. */
static bool probe_ground(move *m, double drop, const obstacle *only, leg *down) {
  double length = drop + ground_probe_of(&m->now.mover);
  plan_lift(m, -length, only, down);
  const stop *s = &down->stop;
  return s->exists && s->barrier.footing != AS_WALL &&
         s->clearance <= product(drop, s->rate / length) + 4 * s->barrier.margin;
}

static bool land(move *m, leg *down) {
  int legs = m->now.leg_count;
  if (!isect_take_leg(m, down) || !down->stop.exists || down->stop.barrier.footing == AS_WALL)
    return false;
  stand_on(m, &down->stop.barrier.source);
  if (m->now.leg_count > legs) isect_note_stop(m, &down->stop);
  return true;
}

static bool was_on_ground_at(move *m, const mover_pose *start) {
  const mover_pose here = m->now.mover;
  leg down;
  m->now.mover = *start;
  bool was = probe_ground(m, 0, NULL, &down);
  m->now.mover = here;
  return was;
}

/* A slide along ground goes straight on past its end. So what it has kept from falling, it may
 * still fall. */
void isect_find_ground(move *m, const mover_pose *start, isect_vec motion) {
  if (m->now.ground != NO_ID) return;
  double kept = 0, snap = start && rise_of(m, motion) <= 0 ? m->walker.snap : 0;
  if (start && m->has_met_ground)
    kept = larger(rise_of(m, vec_sub(m->now.mover.position, m->target)), 0);
  leg down;
  bool is_still_on = m->has_met_ground && probe_ground(m, 0, &m->last_ground, &down) &&
                     isect_is_at_stop(&m->now.mover, &down.stop);
  if (!is_still_on && !probe_ground(m, kept + snap, NULL, &down)) return;
  const stop *s = &down.stop;
  bool needs_snap =
      s->clearance > product(kept, rise_of(m, s->barrier.normal)) + 4 * s->barrier.margin;
  if (!needs_snap || was_on_ground_at(m, start)) land(m, &down);
}

/* ---- Steps ----------------------------------------------------------------------------------- */

static bool blocks_above(const mover_pose *raised, const barrier *wall) {
  mover_pose pressed;
  return !place_mover(raised,
                      vec_sub(raised->position, plain_scaled(wall->normal, 64 * wall->margin)),
                      &pressed) ||
         isect_check_mover(&pressed.shape) != ISECT_OK ||
         isect_penetrates(&pressed.shape, &wall->source.shape);
}

/* Up, on and down. `walls` are those that reach higher. A box cannot land above its own foot. */
static bool climb(move *m, const barriers *walls, isect_vec onward, double height, double margin) {
  const mover_pose foot = m->now.mover;
  leg l;
  plan_lift(m, height, NULL, &l);
  if (!isect_take_leg(m, &l) || l.share == 0) return false;
  m->touching = *walls;
  m->now.whole_axes &= ~moving_axes((simplex_step){m->walker.up, {0, 0, 0}});
  aim_at_rest(m, &l, onward);
  isect_plan_leg(m, &l, NULL);
  if (!isect_take_leg(m, &l) || l.share == 0) return false;
  spend_time(m, &l);

  double risen = rise_of(m, vec_sub(m->now.mover.position, foot.position));
  if (probe_ground(m, risen, NULL, &l))
    return (foot.box.radius == 0 || height_above_foot(m, &foot, l.stop.point) <= height + margin) &&
           land(m, &l);
  if (l.stop.exists) return false;
  plan_lift(m, -risen, NULL, &l);
  return isect_take_leg(m, &l) && !l.stop.exists;
}

static bool try_step(move *m, bool was_on_ground) {
  isect_vec across = across_up(m, m->now.rest);
  double margin = 4 * m->touching.at[m->touching.count - 1].margin,
         height = m->walker.step + margin;
  mover_pose raised;
  if (!place_mover(&m->now.mover,
                   vec_add(m->now.mover.position, plain_scaled(m->walker.up, height)), &raised) ||
      isect_check_mover(&raised.shape) != ISECT_OK)
    return false;
  barriers walls;
  constraint limits[MAX_BARRIERS];
  int count = walls.count = 0;
  bool has_low_wall = false;
  for (int i = 0; i < m->touching.count; i++) {
    const barrier *b = &m->touching.at[i];
    if (b->footing == AS_GROUND) continue;
    if (b->footing == AS_LEDGE || !blocks_above(&raised, b)) {
      has_low_wall |= plain_dot(3, b->normal, across) < 0;
    } else {
      walls.at[walls.count++] = *b;
      count = add_limit(limits, count, across_up(m, b->normal));
    }
  }
  isect_vec onward = project_motion(limits, count, across);
  if (!has_low_wall || vec_is_zero(onward)) return false;

  const progress before = m->now;
  const barriers touching = m->touching;
  const bool backed_off = m->room->backed_off;
  leg down;
  if ((was_on_ground || m->now.ground != NO_ID || probe_ground(m, m->walker.snap, NULL, &down)) &&
      climb(m, &walls, onward, height, margin))
    return true;
  m->now = before;
  m->touching = touching;
  m->room->backed_off = backed_off;
  return false;
}

bool isect_meet_wall(move *m, bool was_on_ground) {
  if (m->walker.step > 0 && try_step(m, was_on_ground)) return true;
  const barrier *wall = &m->touching.at[m->touching.count - 1];
  if (wall->footing == AS_WALL && rise_of(m, wall->normal) >= 0)
    m->steep[m->steep_count++ % MAX_STEEP] = across_up(m, wall->normal);
  return false;
}
