/* NEON on 64-bit ARM: two lanes to a register. */
#include <arm_neon.h>

#define RV_SET rv_neon
#define RV_SET_FUSES 1
#define RV_TARGET
#define RV_WAYS 4

typedef float64x2_t rv_neon_vector;
typedef uint64x2_t rv_neon_mask;

#define rv_neon_set vdupq_n_f64
#define rv_neon_load(from) vld1q_f64(from)
#define rv_neon_store(to, x) vst1q_f64(to, x)
#define rv_neon_fma(x, y, z) vfmaq_f64(z, x, y)
#define rv_neon_sqrt vsqrtq_f64
#define rv_neon_floor vrndmq_f64

#define rv_neon_less vcltq_f64
#define rv_neon_less_or_equal vcleq_f64
#define rv_neon_equal vceqq_f64
#define rv_neon_is_nan(x) (~vceqq_f64(x, x))
#define rv_neon_both vandq_u64
#define rv_neon_either vorrq_u64
#define rv_neon_opposite(a) (~(a))
#define rv_neon_select vbslq_f64

/* Its own minimum and maximum treat NaN and zeros otherwise than x86 does. */
RS_INLINE float64x2_t rv_neon_lesser(float64x2_t x, float64x2_t y) { return vbslq_f64(vcltq_f64(x, y), x, y); }
RS_INLINE float64x2_t rv_neon_greater(float64x2_t x, float64x2_t y) { return vbslq_f64(vcltq_f64(y, x), x, y); }

RS_INLINE unsigned rv_neon_lane_bits(uint64x2_t test) {
    return (unsigned)vaddvq_u64(vandq_u64(test, (uint64x2_t){1, 2}));
}
