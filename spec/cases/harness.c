#include "harness.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct options options = {.seed = 1, .shown = 10};
static uint64_t passed_count, failed_count;

static bool read_number(const char *text, uint64_t *number) {
  char *end;
  *number = strtoull(text, &end, 10);
  return *text >= '0' && *text <= '9' && *end == '\0';
}

static bool read_option(const char *name, const char *value) {
  if (strcmp(name, "--seed") == 0) return read_number(value, &options.seed);
  if (strcmp(name, "--first") == 0) return read_number(value, &options.first);
  if (strcmp(name, "--count") == 0) return read_number(value, &options.count);
  if (strcmp(name, "--show") == 0) return read_number(value, &options.shown);
  if (strcmp(name, "--stop") == 0) return read_number(value, &options.stop);
  options.only = value;
  return strcmp(name, "--only") == 0;
}

struct options read_options(int argc, char **argv, uint64_t usual_count) {
  options.count = usual_count;
  for (int i = 1; i < argc; i += 2) {
    if (i + 1 < argc && read_option(argv[i], argv[i + 1])) continue;
    fprintf(stderr,
            "usage: %s [--seed N] [--first N] [--count N] [--show N] [--stop N] [--only NAME]\n",
            argv[0]);
    exit(2);
  }
  return options;
}

bool explaining(void) { return failed_count < options.shown; }

bool fails(bool passed, const char *what, uint64_t case_number) {
  bool shown = !passed && explaining();
  if (passed)
    passed_count++;
  else
    failed_count++;
  if (shown) {
    printf("FAILED %s: --seed %" PRIu64 " --first %" PRIu64 " --count 1%s%s\n", what, options.seed,
           case_number, options.only ? " --only " : "", options.only ? options.only : "");
    fflush(stdout);
  }
  if (!passed && failed_count == options.stop) exit(EXIT_FAILURE);
  return shown;
}

int finish(const char *name) {
  printf("%s: %" PRIu64 " passed, %" PRIu64 " failed\n", name, passed_count, failed_count);
  return failed_count == 0 && passed_count > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

void *allocate(size_t count, size_t size) {
  void *block = calloc(count > 0 ? count : 1, size);
  if (block) return block;
  fputs("out of memory\n", stderr);
  exit(2);
}
