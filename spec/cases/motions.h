/* Motions that graze, slide, end in touch and meet corner to corner. */
#ifndef SPEC_CASES_MOTIONS_H
#define SPEC_CASES_MOTIONS_H

#include "query.h"
#include "source.h"

/* In plain doubles, so a sliver may pass for either. */
bool looks_flat(const struct blueprint *mover);

/* Gives a mover and its target a motion, and takes the mover back along it. So the way in which the
 * two were laid out, flush or tangent, is how they stand at some moment of the sweep. */
void add_motion(struct source *source, struct query *query);

/* Follows up a sweep that hits, as a game does: the new one ends within rounding of the contact, or
 * goes on or slides from there. This asks isect where that is, but only to pose a question. */
void follow_up(struct random *random, struct query *query);

#endif
