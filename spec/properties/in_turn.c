#include "in_turn.h"

#include "../cases/random.h"
#include "../oracle/oracle.h"

#include <math.h>
#include <string.h>

/* Each slot holds one blueprint, until its next use. */
static const struct blueprint *blueprint_of(const struct part *part, int slot) {
  static struct blueprint slots[3];
  double numbers[9];
  if (part->blueprint) return part->blueprint;
  isect_unpack(&part->shape, numbers);
  blueprint_set(&slots[slot], part->shape.form, part->shape.dim, numbers);
  return &slots[slot];
}

/* Values that may each be off by 2^-40. */
static bool clearly_apart(double a, double b) {
  return fabs(a - b) > 0x1p-38 * fmax(a, b) + 0x1p-1070;
}

static bool hit_before(const struct part *path, double from, const struct part_hit *a,
                       const struct part_hit *b) {
  if (a->status == ISECT_OK && b->status == ISECT_OK && clearly_apart(a->hit.t, b->hit.t))
    return a->hit.t < b->hit.t;
  if (isect_equal(&a->part->shape, &b->part->shape)) return false;
  return oracle_compare_hits(blueprint_of(path, 0), from, blueprint_of(a->part, 1),
                             blueprint_of(b->part, 2)) < 0;
}

size_t cast_in_turn(const struct part *parts, size_t count, const struct part *path, double from,
                    struct part_hit *hits) {
  size_t found = 0;
  for (size_t i = 0; i < count; i++) {
    struct part_hit next = {.part = &parts[i]};
    next.status = isect_cast(&path->shape, &parts[i].shape, from, &next.hit);
    if (next.status == ISECT_MISS) continue;
    size_t low = 0;
    for (size_t high = found; low < high;) {
      size_t middle = (low + high) / 2;
      if (hit_before(path, from, &next, &hits[middle]))
        high = middle;
      else
        low = middle + 1;
    }
    memmove(&hits[low + 1], &hits[low], (found++ - low) * sizeof *hits);
    hits[low] = next;
  }
  return found;
}

static int compare_distances(const struct part *probe, const struct part *a, const struct part *b) {
  if (isect_equal(&a->shape, &b->shape)) return 0;
  return oracle_compare_distances(blueprint_of(probe, 0), blueprint_of(a, 1), blueprint_of(b, 2));
}

bool equally_near(const struct part *probe, const struct part *a, const struct part *b) {
  return compare_distances(probe, a, b) == 0;
}

const struct part *nearest_in_turn(const struct part *parts, size_t count, const struct part *probe,
                                   double *distance) {
  const struct part *best = NULL;
  for (size_t i = 0; i < count && !(best && *distance == 0); i++) {
    double next;
    if (isect_distance(&probe->shape, &parts[i].shape, &next) != ISECT_OK) continue;
    if (best && (clearly_apart(next, *distance) ? next > *distance
                                                : compare_distances(probe, &parts[i], best) >= 0))
      continue;
    best = &parts[i];
    *distance = next;
  }
  return best;
}

bool same_point(isect_vec a, isect_vec b) {
  return bits_of(a.x) == bits_of(b.x) && bits_of(a.y) == bits_of(b.y) &&
         bits_of(a.z) == bits_of(b.z);
}

bool same_hit(const isect_hit *a, const isect_hit *b) {
  return bits_of(a->t) == bits_of(b->t) && same_point(a->point, b->point) &&
         same_point(a->normal, b->normal) && a->face == b->face;
}
