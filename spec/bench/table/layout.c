#include "layout.h"

#include <string.h>

const char *const ask_names[ASK_COUNT] = {"intersects", "within", "distance", "closest", "cast"};
const char *const dim_names[2] = {"2d", "3d"};
const char *const input_names[INPUT_COUNT] = {"random", "grid", "flush"};
const char *const kind_names[KIND_COUNT] = {"point",   "segment",  "ray",   "line",
                                            "plane",   "triangle", "box",   "ball",
                                            "capsule", "hull",     "convex"};

/* ---- Targets --------------------------------------------------------------------------------- */

enum { FORMULA, SHORT_FORMULA, LIBRARY_TEST, LIBRARY_DISTANCE, LIBRARY_CLOSEST, RESTING, TARGETS };

static const struct target {
  const char *name;
  double limit;
} targets[TARGETS] = {
    {"time / the usual formula", 2},        {"the same, two balls or two boxes", 3},
    {"intersects: time / Box2D or FCL", 1}, {"distance: time / Box2D or FCL", 1.5},
    {"closest: time / Box2D or FCL", 2.5},  {"resting: time / on random input", 4}};

static int target_of(const measured *m) {
  const row *of = &m->of;
  if (of->input != INPUT_RANDOM) return RESTING;
  if (of->ask == ASK_CLOSEST) return LIBRARY_CLOSEST;
  if (!m->has_formula) return of->ask == ASK_DISTANCE ? LIBRARY_DISTANCE : LIBRARY_TEST;
  bool is_short = of->kinds[0] == KIND_BALL || of->kinds[0] == KIND_BOX;
  return is_short && of->kinds[0] == of->kinds[1] ? SHORT_FORMULA : FORMULA;
}

static const measured *find(const sheet *all, row which) {
  for (size_t i = 0; i < all->count; i++) {
    const row *of = &all->rows[i].of;
    if (of->ask == which.ask && of->dim == which.dim && of->input == which.input &&
        of->kinds[0] == which.kinds[0] && of->kinds[1] == which.kinds[1])
      return &all->rows[i];
  }
  return NULL;
}

/* The time that the row's target is a multiple of. */
static double yardstick(const sheet *all, const measured *m) {
  row random = m->of;
  random.input = INPUT_RANDOM;
  return m->of.input == INPUT_RANDOM ? m->peer.ns : find(all, random)->isect.ns;
}

static double ratio_of(const sheet *all, const measured *m) {
  return m->isect.ns / yardstick(all, m);
}

/* A wrong answer meets no target, however quick. */
static bool misses(const sheet *all, const measured *m) {
  return m->isect.wrong || ratio_of(all, m) > targets[target_of(m)].limit;
}

static bool has_stand_in(const measured *m) {
  return !m->has_formula && (is_endless_kind(m->of.kinds[0]) || is_endless_kind(m->of.kinds[1]));
}

/* ---- Matrices -------------------------------------------------------------------------------- */

void print_legend(void) {
  printf("\ntable: every pair of convex shapes. \"within\" is intersects with a tolerance.\n"
         "  On random input: isect's time over the usual formula's, or (L) over Box2D's or FCL's,\n"
         "  which (S) get a long segment for a ray or line and a large square for a plane.\n"
         "  On resting input: isect's time over its own on random input.\n"
         "  * misses its target; ! has a wrong answer.\n");
}

static void print_cell(const sheet *all, const measured *m) {
  double ratio = ratio_of(all, m);
  bool by_library = m->of.input == INPUT_RANDOM && !m->has_formula;
  printf("%6.*f%c%c", ratio < 9.95, ratio, by_library ? "LS"[has_stand_in(m)] : ' ',
         m->isect.wrong ? '!' : " *"[misses(all, m)]);
}

void print_matrix(const sheet *all, size_t first) {
  bool used[2][KIND_COUNT] = {{false}};
  for (size_t i = first; i < all->count; i++)
    for (int side = 0; side < 2; side++) used[side][all->rows[i].of.kinds[side]] = true;
  row cell = all->rows[first].of;
  printf("\n%s/%s/%s\n%10s", ask_names[cell.ask], dim_names[cell.dim - 2], input_names[cell.input],
         "");
  for (int b = 0; b < KIND_COUNT; b++)
    if (used[1][b]) printf("%7.7s ", b == KIND_TRIANGLE ? "tri" : kind_names[b]);
  for (cell.kinds[0] = 0; cell.kinds[0] < KIND_COUNT; cell.kinds[0]++) {
    if (!used[0][cell.kinds[0]]) continue;
    printf("\n  %-9s", kind_names[cell.kinds[0]]);
    for (cell.kinds[1] = 0; cell.kinds[1] < KIND_COUNT; cell.kinds[1]++) {
      const measured *m = find(all, cell);
      if (m)
        print_cell(all, m);
      else if (used[1][cell.kinds[1]])
        printf("%8s", "");
    }
  }
  printf("\n");
}

/* ---- Lists ----------------------------------------------------------------------------------- */

/* It selects the row again. */
static const char *name_of(const row *of) {
  static char name[64];
  snprintf(name, sizeof name, "%s/%s/%s/%s-%s", ask_names[of->ask], dim_names[of->dim - 2],
           input_names[of->input], kind_names[of->kinds[0]], kind_names[of->kinds[1]]);
  return name;
}

void print_rows(const sheet *all, bool only_misses) {
  printf("\n%-42s%7s%9s%9s  %-12s%7s%7s%9s%14s%14s\n", only_misses ? "rows that miss" : "rows",
         "touch %", "isect ns", "peer ns", "peer", "ratio", "target", "of ns", "isect wrong",
         "peer wrong");
  for (size_t i = 0; i < all->count; i++) {
    const measured *m = &all->rows[i];
    if (only_misses && !misses(all, m)) continue;
    printf("  %-40s%7.0f%9.1f%9.1f  %-11s%c%7.2f%c%6.1f%9.1f%8zu/%-5zu%8zu/%zu\n", name_of(&m->of),
           100 * m->touching, m->isect.ns, m->peer.ns, m->peer.name, " S"[has_stand_in(m)],
           ratio_of(all, m), " *"[misses(all, m)], targets[target_of(m)].limit, yardstick(all, m),
           m->isect.wrong, m->isect.judged, m->peer.wrong, m->peer.judged);
  }
}

static void print_targets(const sheet *all) {
  printf("\n%-38s%7s%6s%6s%8s\n", "targets of the table", "at most", "rows", "met", "worst");
  for (int t = 0; t < TARGETS; t++) {
    size_t count = 0, met = 0;
    const measured *worst = NULL;
    for (size_t i = 0; i < all->count; i++) {
      const measured *m = &all->rows[i];
      if (target_of(m) != t) continue;
      count++;
      met += !misses(all, m);
      if (!worst || ratio_of(all, m) > ratio_of(all, worst)) worst = m;
    }
    if (worst)
      printf("  %-36s%7.1f%6zu%6zu%8.2f  %s\n", targets[t].name, targets[t].limit, count, met,
             ratio_of(all, worst), name_of(&worst->of));
  }
}

static void print_wrong_answers(const sheet *all, const char *contender) {
  size_t judged[INPUT_COUNT] = {0}, wrong[INPUT_COUNT] = {0};
  for (size_t i = 0; i < 2 * all->count; i++) {
    const measured *m = &all->rows[i / 2];
    const score *s = i % 2 ? &m->peer : &m->isect;
    if (strncmp(s->name, contender, strlen(contender)) != 0) continue;
    judged[m->of.input] += s->judged;
    wrong[m->of.input] += s->wrong;
  }
  if (judged[INPUT_RANDOM] == 0) return;
  printf("  %-8s", contender);
  for (int input = 0; input < INPUT_COUNT; input++)
    if (judged[input]) printf("%9s:%8zu of %-9zu", input_names[input], wrong[input], judged[input]);
  printf("\n");
}

void print_summary(const sheet *all) {
  static const char *const contenders[] = {"isect", "formula", "Box2D", "FCL"};
  print_targets(all);
  printf("\nwrong answers: isect's by the oracle, a peer's where it differs from isect\n");
  for (size_t i = 0; i < COUNT_OF(contenders); i++) print_wrong_answers(all, contenders[i]);
}

void write_tsv(const sheet *all, FILE *file) {
  fprintf(file,
          "row\ttouching\tns\tpeer\tpeer_ns\tratio\tlimit\twrong\tjudged\tpeer_wrong\tcompared\n");
  for (size_t i = 0; i < all->count; i++) {
    const measured *m = &all->rows[i];
    fprintf(file, "%s\t%.3f\t%.2f\t%s\t%.2f\t%.3f\t%g\t%zu\t%zu\t%zu\t%zu\n", name_of(&m->of),
            m->touching, m->isect.ns, m->peer.name, m->peer.ns, ratio_of(all, m),
            targets[target_of(m)].limit, m->isect.wrong, m->isect.judged, m->peer.wrong,
            m->peer.judged);
  }
}
