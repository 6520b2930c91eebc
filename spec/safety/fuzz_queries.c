/* One query against the oracle. The first bytes choose a hard case, and the rest tweak it. */
#include "../cases/generate.h"
#include "../oracle/check.h"
#include "fuzz.h"

#include <stdio.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static struct query query;
  struct input input = {data, data + size};
  enum query_kind kind = (enum query_kind)take_below(&input, QUERY_KIND_COUNT);
  struct random random = random_for(0, take_bytes(&input, 3));
  int forms = one_in(&random, 4) ? ALL_FORMS : FIXED_SIZE | HULLS | CONVEXES;
  while (!random_query(&random, kind, forms, 4, &query)) forms = ALL_FORMS;
  for (size_t count = (size_t)shape_count(kind); input.next < input.end;) {
    size_t pair = take_below(&input, count * count);
    tweak(&input, &query.shapes[pair % count], &query.shapes[pair / count]);
  }
  if (check_query(&query, true)) return 0;
  fflush(stdout);
  abort();
}
