/* Includes the file that RV_KERNELS names once for each vector layer of this compiler and processor
   family. RV_DISPATCH(name, arguments) then calls the RV_ENTRY that suits the running processor.

   Each instruction set has two layers: one register, and a few that are interleaved. A module asks
   for them with RV_WANTS_SINGLE and RV_WANTS_INTERLEAVED. RS_ONLY_SET leaves out all sets but one.

   The layers use the vector extensions of GCC and Clang. Highway and xsimd would need C++ and a
   dependency in every built package, for some twenty instructions of each set. */
#ifndef RELSYM_VECTOR_EACH_SET_H
#define RELSYM_VECTOR_EACH_SET_H

#include "relsym_math.h"

#undef RV_SET

#ifdef RS_ONLY_SET
#define RV_HAS(set) (RS_ONLY_SET == set)
#else
#define RV_HAS(set) 1
#endif

#if RS_X86
/* <immintrin.h> would take GCC longer to read than a kernel takes to compile. */
#if defined(__clang__) || __GNUC__ > 15 || defined(_IMMINTRIN_H_INCLUDED)
#include <immintrin.h>
#else
#include <smmintrin.h>
#define _IMMINTRIN_H_INCLUDED
#include <avxintrin.h>
#include <fmaintrin.h>
#if RV_HAS(RS_AVX512)
#include <avx2intrin.h>
#include <avx512fintrin.h>
#endif
#undef _IMMINTRIN_H_INCLUDED
#endif

#if RV_HAS(RS_BASELINE)
#include "vector/sse2.h"
#include "vector/layers.h"
#endif
#if RV_HAS(RS_AVX2)
#include "vector/avx2.h"
#include "vector/layers.h"
#endif
#if RV_HAS(RS_AVX512)
#include "vector/avx512.h"
#include "vector/layers.h"
#endif

#if !defined(RS_ONLY_SET)
#define RV_DISPATCH(name, ...) (rs_instruction_set == RS_AVX512 ? rv_avx512_##name \
    : rs_instruction_set == RS_AVX2 ? rv_avx2_##name : rv_sse2_##name)(__VA_ARGS__)
#elif RS_ONLY_SET == RS_AVX512
#define RV_DISPATCH(name, ...) rv_avx512_##name(__VA_ARGS__)
#elif RS_ONLY_SET == RS_AVX2
#define RV_DISPATCH(name, ...) rv_avx2_##name(__VA_ARGS__)
#else
#define RV_DISPATCH(name, ...) rv_sse2_##name(__VA_ARGS__)
#endif

#elif RS_NEON
#include "vector/neon.h"
#include "vector/layers.h"
#define RV_DISPATCH(name, ...) rv_neon_##name(__VA_ARGS__)

#else
#define RV_DISPATCH(name, ...) rs_##name(__VA_ARGS__, RS_FUSED)
#endif

#include "vector/one_lane.h"

#endif
