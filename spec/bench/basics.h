/* What all the benchmark's programs use. Shared by C and C++. */
#ifndef BENCH_BASICS_H
#define BENCH_BASICS_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Keeps a query that is all headers out of the timing loop, as a library's would be. */
#if defined(__clang__)
#define LIBRARY_CALL __attribute__((noinline))
#else
#define LIBRARY_CALL __attribute__((noipa))
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Zeroed memory; the benchmark stops if there is none. */
void *allocate(size_t count, size_t size);

/* Waiting for a core does not count, and work hidden in a thread does. */
double processor_seconds(void);

#ifdef __cplusplus
}
#endif

#endif
