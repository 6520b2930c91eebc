/* Asks the processor itself, since some macOS links are reported to lack the compiler's runtime
 * for that. */
#include "processor.h"

#if ISECT_AVX2

bool isect_avx2_usable;

typedef struct {
  uint32_t eax, ebx, ecx, edx;
} cpuid_leaf;

/* clang 14's cpuid.h does not compile with -masm=intel. rbx is kept: it may be a frame's base. */
static cpuid_leaf read_cpuid(uint32_t number) {
  cpuid_leaf leaf = {.eax = number};
  __asm__("xchg {%%|}rbx, %q1\n\tcpuid\n\txchg {%%|}rbx, %q1"
          : "+a"(leaf.eax), "=&r"(leaf.ebx), "+c"(leaf.ecx), "=d"(leaf.edx));
  return leaf;
}

/* Only where cpuid reports OSXSAVE: elsewhere the instruction faults. */
static bool system_saves_avx_registers(void) {
  const unsigned sse_and_avx = 1u << 1 | 1u << 2;
  unsigned saved;
  __asm__ volatile("xgetbv" : "=a"(saved) : "c"(0) : "edx");
  return (saved & sse_and_avx) == sse_and_avx;
}

static bool detect_avx2(void) {
  const uint32_t fma = 1u << 12, osxsave = 1u << 27, avx = 1u << 28, avx2 = 1u << 5;
  uint32_t last_leaf = read_cpuid(0).eax, needed = fma | osxsave | avx;
  return last_leaf >= 7 && (read_cpuid(1).ecx & needed) == needed && system_saves_avx_registers() &&
         (read_cpuid(7).ebx & avx2) != 0;
}

/* It shares a file with the flag, so a link that takes one from a static library takes both. */
__attribute__((constructor)) static void note_processor(void) {
  __atomic_store_n(&isect_avx2_usable, detect_avx2(), __ATOMIC_RELAXED);
}

#endif
