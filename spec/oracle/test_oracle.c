/* The oracle's own arithmetic against the processor's, and that it can say no. */
#include "../cases/harness.h"
#include "../cases/source.h"
#include "oracle.h"
#include "surd.h"

#include <math.h>

static void try_rounding(uint64_t number, double a, double b) {
  fails(rounded(add(exact(a), exact(b))) == a + b, "a rounded sum", number);
  fails(rounded(mul(exact(a), exact(b))) == a * b, "a rounded product", number);
  if (b != 0) fails(rounded(over(exact(a), exact(b))) == a / b, "a rounded quotient", number);
  fails(rounded(square_root(exact(fabs(a)))) == sqrt(fabs(a)), "a square root", number);
}

/* With squares under the roots, the true values are plain integers. */
static void try_surds(uint64_t number, struct random *random) {
  struct surd surds[2];
  int values[2];
  for (int i = 0; i < 2; i++) {
    int base = random_between(random, -4, 4);
    int way = random_between(random, -1, 1);
    int root = random_between(random, 0, 4);
    surds[i] = (struct surd){exact(base), way, exact(root * root)};
    values[i] = base + way * root;
  }
  int order = (values[0] > values[1]) - (values[0] < values[1]);
  fails(compare_surds(surds[0], surds[1]) == order, "the order of surds", number);
  fails(rounded(surd_value(surds[0])) == values[0], "the value of a surd", number);
}

/* The segment (0, 0) (4, 4) meets the ray from (0, 3) along x at (3, 3), with s = 3/4 and t = 3. */
static void try_known_answer(void) {
  static struct query query = {.kind = QUERY_INTERSECT, .option = true};
  static struct answer answer = {ISECT_OK, 7, {ISECT_POINT, 2, 3, 3, 0, 0.75, 3}};
  blueprint_set(&query.shapes[0], ISECT_SEGMENT, 2, (double[]){0, 0, 4, 4});
  blueprint_set(&query.shapes[1], ISECT_RAY, 2, (double[]){0, 3, 1, 0});
  fails(oracle_accepts(&query, &answer), "the right answer", 0);
  for (size_t i = 0; i < answer.count; i++) {
    answer.values[i] = nudge(answer.values[i], 1);
    fails(!oracle_accepts(&query, &answer), "an answer wrong in its last bit", 0);
    answer.values[i] = nudge(answer.values[i], -1);
  }
}

int main(int argc, char **argv) {
  struct options options = read_options(argc, argv, 10000);
  try_known_answer();
  for (uint64_t i = options.first; i < options.first + options.count; i++) {
    struct random random = random_for(options.seed, i);
    struct source source = random_source(&random, 2);
    double numbers[2];
    next_point(&source, numbers);
    pool_reset();
    try_rounding(i, numbers[0], numbers[1]);
    try_surds(i, &random);
  }
  return finish("oracle");
}
