/* Asks the processor itself, since some macOS links are reported to lack the compiler's runtime
 * for that. */
#include "processor.h"

#if ISECT_AVX2

#include <cpuid.h>

bool isect_avx2_usable;

/* Only where cpuid reports OSXSAVE: elsewhere the instruction faults. */
static bool system_saves_avx_registers(void) {
  const unsigned sse_and_avx = 1u << 1 | 1u << 2;
  unsigned saved;
  __asm__ volatile("xgetbv" : "=a"(saved) : "c"(0) : "edx");
  return (saved & sse_and_avx) == sse_and_avx;
}

static bool detect_avx2(void) {
  const unsigned needed = bit_OSXSAVE | bit_AVX | bit_FMA;
  unsigned eax, ebx, ecx, edx;
  if (!__get_cpuid(1, &eax, &ebx, &ecx, &edx) || (ecx & needed) != needed) return false;
  return system_saves_avx_registers() && __get_cpuid_count(7, 0, &eax, &ebx, &ecx, &edx) &&
         (ebx & bit_AVX2) != 0;
}

/* It shares a file with the flag, so a link that takes one from a static library takes both. */
__attribute__((constructor)) static void note_processor(void) {
  __atomic_store_n(&isect_avx2_usable, detect_avx2(), __ATOMIC_RELAXED);
}

#endif
