/* AVX-512: eight lanes to a register. */
#define RV_SET rv_avx512
#define RV_SET_FUSES 1
#define RV_TARGET RS_TARGET_AVX512
#define RV_WAYS 2

typedef __m512d rv_avx512_vector;
typedef __mmask8 rv_avx512_mask;

#define rv_avx512_set _mm512_set1_pd
#define rv_avx512_load _mm512_loadu_pd
#define rv_avx512_store _mm512_storeu_pd
#define rv_avx512_fma _mm512_fmadd_pd
#define rv_avx512_sqrt _mm512_sqrt_pd
#define rv_avx512_floor(x) _mm512_roundscale_pd(x, _MM_FROUND_FLOOR)
#define rv_avx512_lesser _mm512_min_pd
#define rv_avx512_greater _mm512_max_pd

#define rv_avx512_less(x, y) _mm512_cmp_pd_mask(x, y, _CMP_LT_OQ)
#define rv_avx512_less_or_equal(x, y) _mm512_cmp_pd_mask(x, y, _CMP_LE_OQ)
#define rv_avx512_equal(x, y) _mm512_cmp_pd_mask(x, y, _CMP_EQ_OQ)
#define rv_avx512_is_nan(x) _mm512_cmp_pd_mask(x, x, _CMP_UNORD_Q)
#define rv_avx512_both(a, b) ((__mmask8)((a) & (b)))
#define rv_avx512_either(a, b) ((__mmask8)((a) | (b)))
#define rv_avx512_opposite(a) ((__mmask8)~(a))
#define rv_avx512_lane_bits(test) ((unsigned)(test))
#define rv_avx512_select(test, x, y) _mm512_mask_blend_pd(test, y, x)
