/* The narrowest misses that a grid allows. A tie in doubles counts as a touch if the shapes are on
 * a grid so coarse that no gap could hide in the error; these grids are of every fineness. */
#include "../cases/harness.h"
#include "../cases/shapes.h"
#include "../oracle/check.h"
#include "../oracle/rational.h"
#include "../properties/scene_model.h"

#include <math.h>

/* The layer of a grid that u and v span, and the step `up` to the next. In 2D, v is the z axis. */
struct lattice {
  struct random *random;
  int dim, bits;
  double grain;
  vec origin, u, v, up;
};

static num whole_number(struct random *random, int bits) {
  return exact(floor(ldexp(random_signed(random), bits)));
}

static vec whole_vec(const struct lattice *lattice) {
  vec v = axis_vec(0, exact(0));
  for (int axis = 0; axis < lattice->dim; axis++)
    v.at[axis] = whole_number(lattice->random, lattice->bits);
  return v;
}

static vec less_multiple(vec v, vec step, num times) {
  return minus(v, scaled(step, exact(round(rounded(times)))));
}

/* Euclid's algorithm on the heights of the axes, then the nearest such step to the normal. */
static vec step_to_next_layer(vec u, vec v) {
  vec normal = cross(u, v), up = axis_vec(0, exact(1));
  for (int axis = 1; axis < 3; axis++) {
    for (vec other = axis_vec(axis, exact(1)); sign(dot(other, normal)) != 0;) {
      vec rest = less_multiple(up, other, over(dot(up, normal), dot(other, normal)));
      up = other;
      other = rest;
    }
    for (int pass = 0; pass < 2; pass++) {
      num area = dot(normal, normal);
      up = less_multiple(up, u, over(dot(cross(up, v), normal), area));
      up = less_multiple(up, v, over(dot(cross(u, up), normal), area));
    }
  }
  return sign(dot(up, normal)) > 0 ? up : opposite(up);
}

static vec point_of(const struct lattice *lattice, int i, int j, int layer) {
  vec along =
      plus(scaled(lattice->u, exact(i)), scaled(lattice->v, exact(lattice->dim == 2 ? 0 : j)));
  return plus(plus(lattice->origin, along), scaled(lattice->up, exact(layer)));
}

/* A step that leads far from the layer, on one side. */
static vec step_away(const struct lattice *lattice, int side) {
  vec normal = cross(lattice->u, lattice->v), step = whole_vec(lattice);
  for (int axis = 0; axis < 3; axis++)
    step.at[axis] = mul(absolute(step.at[axis]), exact(side * sign(normal.at[axis])));
  return step;
}

/* A shape on these points, as many as it takes. */
static void lay_shape(const struct lattice *lattice, isect_form form, vec p[4],
                      struct blueprint *shape) {
  vec normal = cross(minus(p[1], p[0]), minus(p[2], p[0]));
  size_t dim = (size_t)lattice->dim;
  if (form == ISECT_RAY || form == ISECT_LINE_ALONG) p[1] = minus(p[1], p[0]);
  if (form == ISECT_PLANE) p[1] = normal;
  if (form == ISECT_BOX) p[1] = p[3];
  if (form == ISECT_PLANE_EQUATION) {
    p[1] = axis_vec(0, mul(dot(normal, p[0]), exact(-lattice->grain)));
    p[0] = normal;
  }
  *shape = (struct blueprint){.form = form, .dim = lattice->dim};
  shape->count = form == ISECT_HULL ? 4 * dim : number_count(form, lattice->dim);
  for (size_t i = 0; i < shape->count; i++)
    shape->numbers[i] = rounded(p[i / dim].at[i % dim]) * lattice->grain;
}

/* One shape has an edge or a face in a layer. The other comes down to that layer or the next, with
 * a corner or an edge. */
static void make_layers(struct lattice *lattice, struct query *query) {
  struct random *random = lattice->random;
  do {
    lattice->u = whole_vec(lattice);
    lattice->v = lattice->dim == 2 ? axis_vec(2, exact(1)) : whole_vec(lattice);
  } while (is_zero(cross(lattice->u, lattice->v)));
  lattice->up = step_to_next_layer(lattice->u, lattice->v);
  bool with_box = one_in(random, 6);
  int forms = with_box ? TRIANGLES : forms_of_dimension(lattice->dim), layer = !one_in(random, 4);

  vec lower[4] = {point_of(lattice, -1, 0, 0), point_of(lattice, 1, 0, 0),
                  point_of(lattice, 0, 1, 0), plus(lattice->origin, step_away(lattice, -1))};
  if (lattice->dim == 2) lower[2] = lower[3];
  lay_shape(lattice, random_form(random, forms & (PATHS | PLANES | TRIANGLES | HULLS)), lower,
            &query->shapes[0]);

  vec upper[4] = {point_of(lattice, 0, 0, layer)};
  for (int i = 1; i < 4; i++) upper[i] = plus(upper[0], step_away(lattice, 1));
  isect_form form = with_box
                        ? ISECT_BOX
                        : random_form(random, POINTS | PATHS | TRIANGLES | 1 << ISECT_BOX | HULLS);
  if (lattice->dim == 3 && among(form, PATHS | TRIANGLES)) {
    upper[0] = point_of(lattice, 0, -1, layer);
    upper[1] = point_of(lattice, 0, 1, layer);
  }
  lay_shape(lattice, form, upper, &query->shapes[1]);
  query->number = 0;
}

/* A corner that is a reach along x from a point, and 1 or 0 along y. A hull may be that corner
 * alone, and so have no edge to bound the grain. */
static void make_reach(const struct lattice *lattice, struct query *query) {
  struct random *random = lattice->random;
  num reach = absolute(whole_number(random, lattice->bits));
  vec aside = axis_vec(1, exact(!one_in(random, 4)));
  vec center[4] = {lattice->origin, lattice->origin, lattice->origin, lattice->origin}, corners[4];
  corners[0] = plus(plus(lattice->origin, axis_vec(0, reach)), aside);
  isect_form form = random_form(random, POINTS | CAST_PATHS | TRIANGLES | 1 << ISECT_BOX | HULLS);
  int wide_axes = form == ISECT_HULL && one_in(random, 2) ? 0 : lattice->dim;
  for (int i = 1; i < 4; i++) {
    corners[i] = corners[0];
    for (int axis = 0; axis < wide_axes; axis++)
      corners[i].at[axis] = add(corners[0].at[axis], exact(random_between(random, 1, 3)));
  }
  lay_shape(lattice, ISECT_POINT, center, &query->shapes[0]);
  lay_shape(lattice, form, corners, &query->shapes[1]);
  query->number = rounded(reach) * lattice->grain;
}

/* Both in one line, or in two that are parallel. */
static void make_row(struct lattice *lattice, struct query *query) {
  struct random *random = lattice->random;
  lattice->u = whole_vec(lattice);
  lattice->v = lattice->up = axis_vec(1, exact(1));
  for (int i = 0; i < 2; i++) {
    int layer = one_in(random, 4);
    vec p[4];
    for (int j = 0; j < 4; j++) p[j] = point_of(lattice, random_between(random, -4, 4), 0, layer);
    lay_shape(lattice, random_form(random, POINTS | CAST_PATHS | TRIANGLES), p, &query->shapes[i]);
  }
  query->number = 0;
}

/* An equation's d is of degree 2. On a grid coarser than 1, it moves the plane by less than a
 * layer. */
static void make_equation(const struct lattice *lattice, struct query *query) {
  double grain = power_of_two(random_between(lattice->random, 40, 70));
  double a = grain * random_between(lattice->random, 1, 9);
  double b = grain * random_between(lattice->random, 1, 9);
  blueprint_set(&query->shapes[0], ISECT_PLANE_EQUATION, 3, (double[]){a, b, 0, grain});
  blueprint_set(&query->shapes[1], ISECT_POINT, 3, (double[]){b, -a, 0});
  query->number = 0;
}

/* Whether a path is blocked, which only a scene asks, has its own way through the kernels. */
static bool blocking_agrees(struct query *query) {
  struct part path = {.blueprint = &query->shapes[0]};
  struct model *model = model_new();
  bool right = blueprint_build(path.blueprint, &path.shape) == ISECT_OK &&
               model_add(model, &query->shapes[1], 1) && casts_agree(model, &path, 0, NULL);
  model_free(model);
  return right;
}

int main(int argc, char **argv) {
  static struct query query;
  struct options options = read_options(argc, argv, 8000);
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    struct lattice lattice = {.random = &random, .dim = random_between(&random, 2, 3)};
    bool has_reach = one_in(&random, 5);
    pool_reset();
    lattice.bits = lattice.dim == 2 || has_reach ? random_between(&random, 18, 30)
                                                 : random_between(&random, 10, 21);
    lattice.grain = power_of_two(random_between(&random, -40, 40));
    lattice.origin = whole_vec(&lattice);
    if (has_reach)
      make_reach(&lattice, &query);
    else if (one_in(&random, 50))
      make_equation(&lattice, &query);
    else
      (one_in(&random, 4) ? make_row : make_layers)(&lattice, &query);
    query.kind = has_reach || one_in(&random, 2) ? QUERY_INTERSECTS : QUERY_DISTANCE;
    fails(check_query(&query, explaining()), signatures[query.kind].name, i);
    if (query.shapes[0].form == ISECT_SEGMENT && query.shapes[1].form == ISECT_SEGMENT)
      fails(blocking_agrees(&query), "blocked", i);
  }
  return finish("grids");
}
