#include "basics.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

void *allocate(size_t count, size_t size) {
  void *block = calloc(count ? count : 1, size);
  if (!block) {
    perror("bench");
    exit(EXIT_FAILURE);
  }
  return block;
}

double processor_seconds(void) {
  struct timespec time;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}
