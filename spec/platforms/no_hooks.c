/* What spec/properties/test_watertight.c takes from the oracle's side and from the testing build,
 * so that it also runs with no GMP, on the library as it is shipped. */
#include "../cases/random.h"
#include "../properties/in_turn.h"
#include "number/hooks.h"

/* Nothing reads these. */
struct isect_hooks isect_hooks;

bool same_point(isect_vec a, isect_vec b) {
  return bits_of(a.x) == bits_of(b.x) && bits_of(a.y) == bits_of(b.y) &&
         bits_of(a.z) == bits_of(b.z);
}
