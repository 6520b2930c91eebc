/* The table of every pair of convex shapes: a program of its own, so that it links quickly. */
#include "layout.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_ROWS = ASK_COUNT * 2 * INPUT_COUNT * KIND_COUNT * KIND_COUNT };

/* Sets of bits, in which none means all; and up to two kinds that a pair must have. */
typedef struct choice {
  unsigned asks, dims, inputs;
  shape_kind kinds[2];
  int kind_count;
  bool lists_all, explains;
  const char *tsv_path;
} choice;

static int index_in(const char *const *names, int count, const char *word) {
  for (int i = 0; i < count; i++)
    if (strcmp(names[i], word) == 0) return i;
  return -1;
}

static bool add_to(unsigned *set, const char *const *names, int count, const char *word) {
  int index = index_in(names, count, word);
  if (index >= 0) *set |= 1U << index;
  return index >= 0;
}

static bool read_word(choice *chosen, const char *word) {
  int kind = index_in(kind_names, KIND_COUNT, word);
  if (kind >= 0 && chosen->kind_count < 2) {
    chosen->kinds[chosen->kind_count++] = (shape_kind)kind;
    return true;
  }
  return add_to(&chosen->asks, ask_names, ASK_COUNT, word) ||
         add_to(&chosen->dims, dim_names, 2, word) ||
         add_to(&chosen->inputs, input_names, INPUT_COUNT, word);
}

static bool read_arguments(choice *chosen, int argc, char **argv) {
  for (int i = 1; i < argc; i++) {
    if (strcmp(argv[i], "--rows") == 0)
      chosen->lists_all = true;
    else if (strcmp(argv[i], "--explain") == 0)
      chosen->explains = true;
    else if (strcmp(argv[i], "--tsv") == 0 && i + 1 < argc)
      chosen->tsv_path = argv[++i];
    else
      for (char *word = strtok(argv[i], "/-"); word; word = strtok(NULL, "/-"))
        if (!read_word(chosen, word)) {
          fprintf(stderr, "bench: the table cannot take \"%s\"\n", word);
          return false;
        }
  }
  /* The resting rows are measured against these. */
  if (chosen->inputs) chosen->inputs |= 1U << INPUT_RANDOM;
  return true;
}

static void print_names(const char *const *names, int count) {
  for (int i = 0; i < count; i++) fprintf(stderr, "%s%s", i ? " " : "  ", names[i]);
  fprintf(stderr, "\n");
}

static int usage(const char *program) {
  fprintf(stderr,
          "usage: %s [--rows] [--explain] [--tsv FILE] [WORD...]\n"
          "--rows lists every row, and --explain prints a wrong answer of each row that has one.\n"
          "The words, apart or joined by / or -, pick rows. At most two of them are shapes.\n",
          program);
  print_names(ask_names, ASK_COUNT);
  print_names(dim_names, 2);
  print_names(input_names, INPUT_COUNT);
  print_names(kind_names, KIND_COUNT);
  return EXIT_FAILURE;
}

static bool allows(unsigned set, int index) { return set == 0 || (set >> index & 1); }

static bool is_chosen(const choice *chosen, const row *which) {
  shape_kind a = which->kinds[0], b = which->kinds[1];
  if (!is_in_table(which->ask, which->dim, a, b) || !allows(chosen->asks, (int)which->ask) ||
      !allows(chosen->dims, which->dim - 2) || !allows(chosen->inputs, (int)which->input))
    return false;
  const shape_kind *wanted = chosen->kinds;
  if (chosen->kind_count < 2) return chosen->kind_count == 0 || a == wanted[0] || b == wanted[0];
  return (a == wanted[0] && b == wanted[1]) || (a == wanted[1] && b == wanted[0]);
}

static void run_matrix(sheet *all, const choice *chosen, row which) {
  size_t first = all->count;
  for (which.kinds[0] = 0; which.kinds[0] < KIND_COUNT; which.kinds[0]++)
    for (which.kinds[1] = 0; which.kinds[1] < KIND_COUNT; which.kinds[1]++)
      if (is_chosen(chosen, &which)) all->rows[all->count++] = measure(&which, chosen->explains);
  if (all->count == first || chosen->kind_count > 0) return;
  if (first == 0) print_legend();
  print_matrix(all, first);
}

static bool save(const sheet *all, const char *path) {
  FILE *file = fopen(path, "w");
  if (file) write_tsv(all, file);
  if (file && fclose(file) == 0) return printf("The rows are in %s.\n", path) > 0;
  perror(path);
  return false;
}

int main(int argc, char **argv) {
  static measured rows[MAX_ROWS];
  choice chosen = {0};
  if (!read_arguments(&chosen, argc, argv)) return usage(argv[0]);
  setvbuf(stdout, NULL, _IOLBF, 0);

  sheet all = {rows, 0};
  for (asking ask = 0; ask < ASK_COUNT; ask++)
    for (int dim = 2; dim <= 3; dim++)
      for (input_family input = 0; input < INPUT_COUNT; input++)
        run_matrix(&all, &chosen, (row){.ask = ask, .dim = dim, .input = input});
  if (all.count == 0) {
    fprintf(stderr, "bench: the table has no such row\n");
    return usage(argv[0]);
  }
  print_rows(&all, !chosen.lists_all && chosen.kind_count == 0);
  print_summary(&all);
  return !chosen.tsv_path || save(&all, chosen.tsv_path) ? EXIT_SUCCESS : EXIT_FAILURE;
}
