#include "starts.h"

#include <math.h>

static double any_share(struct random *random, int most_bits) {
  return power_of_two(-random_between(random, 0, most_bits));
}

void move_to_underflow(struct random *random, struct query *query) {
  static const isect_form targets[2][2] = {{ISECT_LINE_ALONG, ISECT_PLANE},
                                           {ISECT_CIRCLE, ISECT_SPHERE}};
  int dim = random_between(random, 2, 3);
  isect_form form = targets[among(query->shapes[1].form, BALLS)][dim - 2];
  double ray[6] = {0}, numbers[6], size = any_share(random, 26),
         speed = 0x1p1020 * any_share(random, 20);
  for (int axis = 0; axis < dim; axis++) {
    double step = random_signed(random);
    numbers[axis] = size * step;
    numbers[dim + axis] = size * fabs(random_signed(random));
    ray[dim + axis] = speed * step;
  }
  blueprint_set(&query->shapes[0], ISECT_RAY, dim, ray);
  blueprint_set(&query->shapes[1], form, dim, numbers);
  query->kind = QUERY_CAST;
  query->number = 0;
}

void move_to_parallels(struct random *random, struct query *query) {
  struct blueprint *a = &query->shapes[0], *b = &query->shapes[1];
  bool meet = one_in(random, 2);
  double share = any_share(random, 70);
  for (int axis = 0, dim = a->dim; axis < dim; axis++) {
    double shift = share * random_signed(random);
    a->numbers[axis] = share * random_signed(random);
    a->numbers[dim + axis] = random_signed(random);
    b->numbers[axis] = a->numbers[axis] + shift;
    b->numbers[dim + axis] = a->numbers[dim + axis] + (meet ? 0 : shift);
  }
}

void move_over_sliver(struct random *random, struct query *query) {
  bool is_plane = among(query->shapes[0].form, PLANES), is_squashed = is_plane && one_in(random, 2);
  double width = any_share(random, 56), height = any_share(random, 30);
  double share = fabs(random_signed(random)), along[3], across[3], corners[9], point[3];
  for (int i = 0; i < 3; i++) {
    along[i] = random_signed(random);
    across[i] = random_signed(random);
  }
  for (int i = 0; i < 3; i++) {
    int j = (i + 1) % 3, k = (i + 2) % 3;
    corners[i] = 0;
    corners[3 + i] = along[i];
    corners[6 + i] = share * along[i] + width * across[i];
    point[i] = share * along[i] + width * across[i] / 2 +
               height * (along[j] * across[k] - along[k] * across[j]);
  }
  /* Only the y of this normal cancels, and the point's height has no term in y. */
  if (is_squashed) {
    corners[4] = width * along[1];
    corners[7] = width * across[1];
    point[1] = 0;
  }
  blueprint_set(&query->shapes[!is_plane], is_plane ? ISECT_PLANE_THROUGH : ISECT_TRIANGLE, 3,
                corners);
  blueprint_set(&query->shapes[is_plane], ISECT_POINT, 3, point);
}

void move_to_wide_margin(struct random *random, struct query *query) {
  double size = fabs(query->shapes[2].numbers[0]) * fabs(random_signed(random));
  query->number = fmin(size / any_share(random, 20), 0x1p1000);
}
