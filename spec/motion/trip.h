/* One move or walk, with what went into it, what came out, and the legs between. */
#ifndef SPEC_MOTION_TRIP_H
#define SPEC_MOTION_TRIP_H

#include "isect.h"

enum { MOST_TRIP_LEGS = 128, MOST_TRIP_CONTACTS = 80 };

struct trip {
  isect_id id;
  isect_vec motion;
  const isect_gait *gait;  /* or NULL for a move */
  isect_response response; /* of every other shape; never one that lets the mover pass */

  isect_status status;
  isect_shape before, after;
  isect_vec start, end;
  isect_id ground;
  int leg_count, contact_count;
  isect_vec leg_ends[MOST_TRIP_LEGS];
  isect_contact contacts[MOST_TRIP_CONTACTS];
  int legs_before[MOST_TRIP_CONTACTS];
  bool was_mended, backed_off, met_limit;
};

void make_trip(isect_scene *scene, struct trip *trip);

/* One straight leg of a mover that is not in the scene. */
struct lone_leg {
  isect_shape from;
  isect_vec span, goal;
  isect_vec normal; /* of a barrier, which the proof tries first */
  double gathered;  /* how far around the start obstacles have been fetched */

  isect_shape to;
  bool is_proved, is_proved_by_plan;
};

void try_lone_leg(isect_scene *scene, struct lone_leg *lone);

isect_vec position_of(const isect_shape *mover);

#endif
