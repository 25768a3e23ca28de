/* SSE2, which every 64-bit x86 processor has: two lanes to a register. */
#define RV_SET rv_sse2
#define RV_SET_FUSES RS_FUSED
#define RV_TARGET
#define RV_WAYS 2

typedef __m128d rv_sse2_vector;
typedef __m128d rv_sse2_mask;

#define rv_sse2_set _mm_set1_pd
#define rv_sse2_load _mm_loadu_pd
#define rv_sse2_store _mm_storeu_pd
#if RS_FUSED
#define rv_sse2_fma _mm_fmadd_pd
#else
#define rv_sse2_fma(x, y, z) _mm_add_pd(_mm_mul_pd(x, y), z)
#endif
#define rv_sse2_sqrt _mm_sqrt_pd
#define rv_sse2_lesser _mm_min_pd
#define rv_sse2_greater _mm_max_pd

#define rv_sse2_less _mm_cmplt_pd
#define rv_sse2_less_or_equal _mm_cmple_pd
#define rv_sse2_equal _mm_cmpeq_pd
#define rv_sse2_is_nan(x) _mm_cmpunord_pd(x, x)
#define rv_sse2_both _mm_and_pd
#define rv_sse2_either _mm_or_pd
#define rv_sse2_opposite(a) _mm_xor_pd(a, _mm_castsi128_pd(_mm_set1_epi32(-1)))
#define rv_sse2_lane_bits (unsigned)_mm_movemask_pd

RS_INLINE __m128d rv_sse2_select(__m128d test, __m128d x, __m128d y) {
    return _mm_or_pd(_mm_and_pd(test, x), _mm_andnot_pd(test, y));
}

RS_INLINE __m128d rv_sse2_floor(__m128d x) { return _mm_set_pd(floor(x[1]), floor(x[0])); }
