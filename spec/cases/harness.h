/* What the test programs share: their options, and the count of what passed. */
#ifndef SPEC_HARNESS_H
#define SPEC_HARNESS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A program runs the cases from `first` to `first + count`; a case depends on nothing but the seed
 * and its number. */
struct options {
  uint64_t seed, first, count;
  uint64_t shown;   /* how many failures to print */
  uint64_t stop;    /* after how many failures to give up, or 0 */
  const char *only; /* the topic or query to run, or NULL */
};

/* Reads --seed, --first, --count, --show, --stop and --only, or exits with a usage message. */
struct options read_options(int argc, char **argv, uint64_t usual_count);

/* Whether the next failure is still to be printed. */
bool explaining(void);
/* Counts a check. If it failed, says so with the case's number, and returns whether it did say. */
bool fails(bool passed, const char *what, uint64_t case_number);
/* Prints the counts, and returns the program's exit status. No checks at all is a failure. */
int finish(const char *name);

/* Zeroed memory; exits if there is none. */
void *allocate(size_t count, size_t size);

#endif
