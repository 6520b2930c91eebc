/* Included first by every source file. The sources are compiled with other people's flags, so this
 * holds the compiler to IEEE 754 arithmetic, or stops the build where it cannot. */
#ifndef ISECT_STRICT_H
#define ISECT_STRICT_H

#if defined(__FAST_MATH__) || defined(_M_FP_FAST) || defined(__ASSOCIATIVE_MATH__) ||              \
    defined(__RECIPROCAL_MATH__) || defined(__NO_SIGNED_ZEROS__) ||                                \
    (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "isect needs IEEE 754 arithmetic: compile it with -fno-fast-math (MSVC: /fp:precise)"
#endif

#if defined(__clang__)
#if defined(__x86_64__) || defined(__i386__)
#pragma float_control(precise, on)
#endif
#pragma clang fp reassociate(off)
#pragma STDC FP_CONTRACT OFF
#elif defined(__GNUC__)
#pragma GCC optimize("fp-contract=off")
#elif defined(_MSC_VER)
#pragma fp_contract(off)
#else
#pragma STDC FP_CONTRACT OFF
#endif

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* 16 only says how _Float16 is evaluated. With SSE but not SSE2, clang says 0 and uses the x87. */
#if (defined(FLT_EVAL_METHOD) && FLT_EVAL_METHOD != 0 && FLT_EVAL_METHOD != 16) ||                 \
    (defined(__clang__) && defined(__i386__) && !defined(__SSE2_MATH__))
#error "isect needs doubles without excess precision: compile it with -msse2 -mfpmath=sse"
#endif

/* MinGW's sqrt uses the x87, and so rounds twice. Unoptimised code would call it. */
#if defined(__MINGW32__) && defined(__SSE2_MATH__)
#include <emmintrin.h>
#define sqrt(x) _mm_cvtsd_f64(_mm_sqrt_pd(_mm_set_sd(x)))
#endif

/* Unoptimised, forced inlining would give every temporary a stack slot of its own. */
#if defined(__GNUC__) && !defined(__OPTIMIZE__)
#define ISECT_INLINE static inline __attribute__((unused))
#define ISECT_OUTLINE static __attribute__((unused))
#elif defined(__GNUC__)
#define ISECT_INLINE static inline __attribute__((always_inline, unused))
#define ISECT_OUTLINE static __attribute__((noinline, unused))
#elif defined(_MSC_VER)
#define ISECT_INLINE static __forceinline
#define ISECT_OUTLINE static __declspec(noinline)
#else
#define ISECT_INLINE static inline
#define ISECT_OUTLINE static
#endif

/* MSVC has _Noreturn only with /std:c11, which LuaRocks does not pass. */
#if defined(__GNUC__)
#define ISECT_NORETURN __attribute__((noreturn))
#elif defined(_MSC_VER)
#define ISECT_NORETURN __declspec(noreturn)
#else
#define ISECT_NORETURN
#endif

/* Marks what the source files share with each other and not with users. */
#if defined(__GNUC__) && !defined(_WIN32)
#define ISECT_INTERNAL __attribute__((visibility("hidden")))
#else
#define ISECT_INTERNAL
#endif

/* The Lua module exports luaopen_isect alone. */
#if defined(ISECT_MODULE) && !defined(ISECT_API)
#define ISECT_API ISECT_INTERNAL
#endif

/* With -ffp-contract=fast, clang fuses a product into a sum whatever the pragmas say. An empty
 * statement that claims to change the product's register stops it. Where the register or the
 * compiler is unknown, the product goes through memory. */
#if !defined(__clang__) && (defined(__GNUC__) || defined(_MSC_VER))
#define ISECT_UNFUSED(product) (void)(product)
#elif defined(__clang__) && (defined(__x86_64__) || defined(__SSE2_MATH__))
#define ISECT_UNFUSED(product) __asm__("" : "+x"(product))
#elif defined(__clang__) && (defined(__aarch64__) || (defined(__ARM_FP) && __ARM_FP & 8))
#define ISECT_UNFUSED(product) __asm__("" : "+w"(product))
#elif defined(__clang__) && defined(__riscv_flen) && __riscv_flen >= 64
#define ISECT_UNFUSED(product) __asm__("" : "+f"(product))
#elif defined(__clang__) && defined(__wasm__)
#define ISECT_UNFUSED(product) __asm__("" : "+r"(product))
#else
#define ISECT_UNFUSED(product) ((product) = (volatile double){product})
#endif

/* a b, rounded before anything is added to it. */
static inline double product(double a, double b) {
  double rounded = a * b;
  ISECT_UNFUSED(rounded);
  return rounded;
}

#endif
