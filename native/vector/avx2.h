/* AVX2 with FMA: four lanes to a register. */
#define RV_SET rv_avx2
#define RV_SET_FUSES 1
#define RV_TARGET RS_TARGET_AVX2
#define RV_WAYS 4

typedef __m256d rv_avx2_vector;
typedef __m256d rv_avx2_mask;

#define rv_avx2_set _mm256_set1_pd
#define rv_avx2_load _mm256_loadu_pd
#define rv_avx2_store _mm256_storeu_pd
#define rv_avx2_fma _mm256_fmadd_pd
#define rv_avx2_sqrt _mm256_sqrt_pd
#define rv_avx2_floor(x) _mm256_floor_pd(x)
#define rv_avx2_lesser _mm256_min_pd
#define rv_avx2_greater _mm256_max_pd

#define rv_avx2_less(x, y) _mm256_cmp_pd(x, y, _CMP_LT_OQ)
#define rv_avx2_less_or_equal(x, y) _mm256_cmp_pd(x, y, _CMP_LE_OQ)
#define rv_avx2_equal(x, y) _mm256_cmp_pd(x, y, _CMP_EQ_OQ)
#define rv_avx2_is_nan(x) _mm256_cmp_pd(x, x, _CMP_UNORD_Q)
#define rv_avx2_both _mm256_and_pd
#define rv_avx2_either _mm256_or_pd
#define rv_avx2_opposite(a) _mm256_xor_pd(a, _mm256_castsi256_pd(_mm256_set1_epi64x(-1)))
#define rv_avx2_lane_bits (unsigned)_mm256_movemask_pd

/* GCC 12 would compare the mask with zero again before each blend. */
RV_TARGET RS_INLINE __m256d rv_avx2_select(__m256d test, __m256d x, __m256d y) {
#if defined(__clang__)
    return _mm256_blendv_pd(y, x, test);
#else
    __m256d chosen;
    __asm__("vblendvpd {%3, %2, %1, %0|%0, %1, %2, %3}" : "=x"(chosen) : "x"(y), "xm"(x), "x"(test));
    return chosen;
#endif
}
