/* Compiler differences, and the choice of instruction set. */
#ifndef RELSYM_PLATFORM_H
#define RELSYM_PLATFORM_H

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#if defined(__FAST_MATH__)
#error "relsym kernels rely on IEEE arithmetic: compile without -ffast-math"
#endif

/* Define RS_PORTABLE to get plain C99 and one instruction set from any compiler. */
#if defined(__GNUC__) && !defined(RS_PORTABLE)
#define RS_INLINE static inline __attribute__((always_inline))
#define RS_LOCAL static __attribute__((unused))
#define RS_SET_UP static __attribute__((unused, cold))
#else
#define RS_INLINE static inline
#define RS_LOCAL static
#define RS_SET_UP static
#endif

/* Functions and variables that a module has in common with its support code. */
#ifdef RS_SUPPORT_APART
#define RS_SUPPORT __attribute__((visibility("hidden")))
#define RS_SHARED __attribute__((visibility("hidden"), weak))
#else
#define RS_SUPPORT RS_LOCAL
#define RS_SHARED RS_LOCAL
#endif

/* Threading jumps through a condition on a scalar splits a loop's body, and stops the vectoriser. */
#if defined(__GNUC__) && __GNUC__ >= 12 && !defined(__clang__) && !defined(RS_PORTABLE)
#pragma GCC optimize("no-thread-jumps", "no-unswitch-loops")
#endif

#if defined(_MSC_VER)
#define RS_RESTRICT __restrict
#define RS_THREAD_LOCAL __declspec(thread)
#else
#define RS_RESTRICT restrict
#define RS_THREAD_LOCAL _Thread_local
#endif

#if defined(__clang__) && !defined(RS_PORTABLE)
#define RS_INDEPENDENT _Pragma("clang loop vectorize(assume_safety)")
#pragma clang diagnostic ignored "-Wpass-failed"
#elif defined(__GNUC__) && !defined(RS_PORTABLE)
#define RS_INDEPENDENT _Pragma("GCC ivdep")
#else
#define RS_INDEPENDENT
#endif

/* RS_ROLLED keeps a short loop from being copied out, which would multiply the time to compile. */
#if defined(__GNUC__) && !defined(RS_PORTABLE)
#define RS_ROLLED _Pragma("GCC unroll 1")
#define RS_UNROLLED _Pragma("GCC unroll 4")
#define RS_WRITTEN_OUT _Pragma("GCC unroll 64")
#define RS_LIKELY(test) __builtin_expect(test, 1)
#define RS_PREFETCH(address) __builtin_prefetch((const void *)(address))
#else
#define RS_ROLLED
#define RS_UNROLLED
#define RS_WRITTEN_OUT
#define RS_LIKELY(test) (test)
#define RS_PREFETCH(address) (void)(address)
#endif

/* Asks for the sixteen doubles that come 2 KiB later. The processor's own guess stays too close. */
RS_INLINE void rs_prefetch(const double *now) {
    RS_PREFETCH((uintptr_t)now + 2048);
    RS_PREFETCH((uintptr_t)now + 2048 + 64);
}

/* Whether the baseline instruction set has a fused multiply-add, as 64-bit ARM does. */
#if defined(__FMA__) || defined(__ARM_FEATURE_FMA) || defined(__FP_FAST_FMA)
#define RS_FUSED 1
#else
#define RS_FUSED 0
#endif

#define RS_BASELINE 0
#define RS_AVX2 1
#define RS_AVX512 2
RS_SHARED int rs_instruction_set;

#define RS_SPREAD(...) __VA_ARGS__
#define RS_COUNT(array) (int)(sizeof(array) / sizeof *(array))

#if defined(__aarch64__) && defined(__GNUC__) && !defined(RS_PORTABLE)
#define RS_NEON 1
#else
#define RS_NEON 0
#endif

/* RS_PLAIN and RS_DISPATCHED define `name` from `name_body`, whose last parameter says whether to
   fuse. Copies are chosen by hand, not by target_clones: that could not tell a body which copy it
   is in, needs ifunc from the C library, and cannot be overruled in a test. */
#define RS_PLAIN(name, parameters, arguments) \
    RS_LOCAL void name parameters { name##_body(RS_SPREAD arguments, RS_FUSED); }

#if defined(__x86_64__) && defined(__GNUC__) && !defined(RS_PORTABLE)
#define RS_X86 1

#define RS_TARGET_AVX2 __attribute__((target("avx2,fma")))
#if defined(__clang__)
#define RS_TARGET_AVX512 __attribute__((target("avx512f,avx512dq,avx512vl,fma"), min_vector_width(512)))
#else
#define RS_TARGET_AVX512 __attribute__((target("avx512f,avx512dq,avx512vl,fma,prefer-vector-width=512")))
#endif

#define RS_DISPATCHED(name, parameters, arguments) \
    __attribute__((noinline)) static void name##_baseline parameters \
        { name##_body(RS_SPREAD arguments, RS_FUSED); } \
    RS_TARGET_AVX2 static void name##_avx2 parameters \
        { name##_body(RS_SPREAD arguments, 1); } \
    RS_TARGET_AVX512 static void name##_avx512 parameters \
        { name##_body(RS_SPREAD arguments, 1); } \
    RS_LOCAL void name parameters { \
        if (rs_instruction_set == RS_AVX512) name##_avx512 arguments; \
        else if (rs_instruction_set == RS_AVX2) name##_avx2 arguments; \
        else name##_baseline arguments; \
    }

RS_SET_UP int rs_best_instruction_set(void) {
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) return RS_BASELINE;
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")
        && __builtin_cpu_supports("avx512vl") ? RS_AVX512 : RS_AVX2;
}

#else
#define RS_X86 0

#define RS_DISPATCHED RS_PLAIN
RS_SET_UP int rs_best_instruction_set(void) { return RS_BASELINE; }

#endif
#endif
