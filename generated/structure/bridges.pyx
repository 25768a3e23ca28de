# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/structure/bridges.py; do not edit.
#   bridge: 43 operations
#   bridge_unreliability: 17 operations
#   bridge_of_exponentials: 33 operations
#   bridge_of_exponentials_unreliability: 37 operations
#   voted_series: 24 operations
#   voted_series_unreliability: 14 operations

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "relsym_avx512.h"

/* bridge: 43 operations */
#define K_bridge
RS_INLINE void k_bridge_each(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, const double *fixed, double *out, int fused) {
    const double v0 = 1.0 - x_p4;
    const double v1 = x_p5 * v0;
    const double v2 = x_p4 + v1;
    const double v4 = 1.0 - x_p2;
    const double v5 = x_p3 * v2;
    const double v6 = 1.0 - x_p3;
    const double v9 = v4 * rs_fma(x_p4, v6, v5, fused);
    const double v12 = 1.0 - x_p1;
    const double v14 = rs_fma(x_p5, v6, v5, fused);
    const double v17 = rs_fma(v12, x_p2 * v14, x_p1 * rs_fma(x_p2, v2, v9, fused), fused);
    const double v18 = 1.0 - x_p5;
    const double v19 = x_p4 * v18;
    const double v27 = x_p2 * v12;
    const double v29 = x_p1 * v4;
    const double v37 = rs_fma(x_p3, v27, rs_fma(x_p3, v29, x_p1 * x_p2, fused), fused);
    out[0] = v17;
    out[1] = rs_fma(x_p2, v6 * v19, v9, fused);
    out[2] = rs_fma(v12, v14, x_p1 * (v6 * v1), fused);
    out[3] = rs_fma(v1, v29, v19 * v27, fused);
    out[4] = rs_fma(v18, v37, v6 * v29, fused);
    out[5] = rs_fma(v0, v37, v6 * v27, fused);
}
RS_INLINE void bridge_inline(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[1] = {0}, out[6];
    k_bridge_each(x_p1, x_p2, x_p3, x_p4, x_p5, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void bridge_at(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    bridge_inline(x_p1, x_p2, x_p3, x_p4, x_p5, out0, out1, out2, out3, out4, out5, RS_FUSED);
}

/* bridge_unreliability: 17 operations */
#define K_bridge_unreliability
RS_INLINE void k_bridge_unreliability_each(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5, const double *fixed, double *out, int fused) {
    const double v0 = 1.0 - x_q2;
    const double v2 = x_q4 * x_q5;
    const double v3 = (1.0 - x_q3) * v2;
    const double v16 = rs_fma(1.0 - x_q1, rs_fma(v0, v2, x_q2 * rs_fma(x_q3, x_q4, v3, fused), fused), x_q1 * rs_fma(v0, rs_fma(x_q3, x_q5, v3, fused), x_q2, fused), fused);
    out[0] = v16;
}
RS_INLINE double bridge_unreliability_inline(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5, int fused) {
    double fixed[1] = {0}, out[1];
    k_bridge_unreliability_each(x_q1, x_q2, x_q3, x_q4, x_q5, fixed, out, fused);
    return out[0];
}
RS_LOCAL double bridge_unreliability_at(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5) {
    return bridge_unreliability_inline(x_q1, x_q2, x_q3, x_q4, x_q5, RS_FUSED);
}

/* bridge_of_exponentials: 33 operations */
#define K_bridge_of_exponentials
RS_INLINE void k_bridge_of_exponentials_fixed(double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, double *fixed, int fused) {
    const double v0 = -x_lambda_1;
    const double v3 = -x_lambda_2;
    const double v6 = -x_lambda_4;
    const double v10 = -x_lambda_5;
    const double v17 = -x_lambda_3;
    fixed[0] = v0;
    fixed[1] = v3;
    fixed[2] = v6;
    fixed[3] = v10;
    fixed[4] = v17;
}
RS_INLINE void k_bridge_of_exponentials_each(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v3 = fixed[1];
    const double v6 = fixed[2];
    const double v10 = fixed[3];
    const double v17 = fixed[4];
    const double v2 = rs_exp(x_t * v0, fused);
    const double v5 = rs_exp(x_t * v3, fused);
    const double v8 = rs_exp(x_t * v6, fused);
    const double v12 = rs_exp(x_t * v10, fused);
    const double v14 = rs_fma(1.0 - v8, v12, v8, fused);
    const double v19 = rs_exp(x_t * v17, fused);
    const double v20 = v19 * v14;
    const double v21 = 1.0 - v19;
    const double v25 = rs_fma(1.0 - v5, rs_fma(v21, v8, v20, fused), v5 * v14, fused);
    const double v32 = rs_fma(1.0 - v2, v5 * rs_fma(v21, v12, v20, fused), v2 * v25, fused);
    out[0] = v32;
}
RS_INLINE double bridge_of_exponentials_inline(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, int fused) {
    double fixed[5], out[1];
    k_bridge_of_exponentials_fixed(x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, fused);
    k_bridge_of_exponentials_each(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, out, fused);
    return out[0];
}
RS_LOCAL double bridge_of_exponentials_at(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5) {
    return bridge_of_exponentials_inline(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, RS_FUSED);
}

/* bridge_of_exponentials_unreliability: 37 operations */
#define K_bridge_of_exponentials_unreliability
RS_INLINE void k_bridge_of_exponentials_unreliability_fixed(double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, double *fixed, int fused) {
    const double v0 = -x_lambda_1;
    const double v4 = -x_lambda_2;
    const double v9 = -x_lambda_3;
    const double v14 = -x_lambda_4;
    const double v18 = -x_lambda_5;
    fixed[0] = v0;
    fixed[1] = v4;
    fixed[2] = v9;
    fixed[3] = v14;
    fixed[4] = v18;
}
RS_INLINE void k_bridge_of_exponentials_unreliability_each(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v4 = fixed[1];
    const double v9 = fixed[2];
    const double v14 = fixed[3];
    const double v18 = fixed[4];
    const double v2 = rs_expm1(x_t * v0, fused);
    const double v3 = -v2;
    const double v6 = rs_expm1(x_t * v4, fused);
    const double v7 = -v6;
    const double v8 = 1.0 - v7;
    const double v11 = rs_expm1(x_t * v9, fused);
    const double v12 = -v11;
    const double v16 = rs_expm1(x_t * v14, fused);
    const double v17 = -v16;
    const double v20 = rs_expm1(x_t * v18, fused);
    const double v21 = -v20;
    const double v22 = v17 * v21;
    const double v23 = (1.0 - v12) * v22;
    const double v36 = rs_fma(1.0 - v3, rs_fma(v7, rs_fma(v12, v17, v23, fused), v8 * v22, fused), v3 * rs_fma(v8, rs_fma(v12, v21, v23, fused), v7, fused), fused);
    out[0] = v36;
}
RS_INLINE double bridge_of_exponentials_unreliability_inline(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, int fused) {
    double fixed[5], out[1];
    k_bridge_of_exponentials_unreliability_fixed(x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, fused);
    k_bridge_of_exponentials_unreliability_each(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, out, fused);
    return out[0];
}
RS_LOCAL double bridge_of_exponentials_unreliability_at(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5) {
    return bridge_of_exponentials_unreliability_inline(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, RS_FUSED);
}

/* voted_series: 24 operations */
#define K_voted_series
RS_INLINE void k_voted_series_each(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, const double *fixed, double *out, int fused) {
    const double v0 = 1.0 - x_p2;
    const double v1 = x_p5 * v0;
    const double v4 = 1.0 - x_p1;
    const double v7 = rs_fma(v4, x_p2 * x_p5, x_p1 * (x_p2 + v1), fused);
    const double v8 = x_p4 * v7;
    const double v10 = 1.0 - x_p5;
    const double v13 = x_p3 * x_p4;
    out[0] = x_p3 * v8;
    out[1] = rs_fma(x_p2, v10, v1, fused) * v13;
    out[2] = v13 * rs_fma(x_p5, v4, x_p1 * v10, fused);
    out[3] = v8;
    out[4] = x_p3 * v7;
    out[5] = v13 * rs_fma(x_p2, v4, x_p1 * v0, fused);
}
RS_INLINE void voted_series_inline(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[1] = {0}, out[6];
    k_voted_series_each(x_p1, x_p2, x_p3, x_p4, x_p5, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void voted_series_at(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    voted_series_inline(x_p1, x_p2, x_p3, x_p4, x_p5, out0, out1, out2, out3, out4, out5, RS_FUSED);
}

/* voted_series_unreliability: 14 operations */
#define K_voted_series_unreliability
RS_INLINE void k_voted_series_unreliability_each(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5, const double *fixed, double *out, int fused) {
    const double v9 = rs_fma(1.0 - x_q1, x_q2 * x_q5, x_q1 * rs_fma(x_q5, 1.0 - x_q2, x_q2, fused), fused);
    const double v13 = rs_fma(1.0 - x_q3, rs_fma(1.0 - x_q4, v9, x_q4, fused), x_q3, fused);
    out[0] = v13;
}
RS_INLINE double voted_series_unreliability_inline(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5, int fused) {
    double fixed[1] = {0}, out[1];
    k_voted_series_unreliability_each(x_q1, x_q2, x_q3, x_q4, x_q5, fixed, out, fused);
    return out[0];
}
RS_LOCAL double voted_series_unreliability_at(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5) {
    return voted_series_unreliability_inline(x_q1, x_q2, x_q3, x_q4, x_q5, RS_FUSED);
}

RS_INLINE void k_bridge_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double *RS_RESTRICT out1 = operands[6];
    double *RS_RESTRICT out2 = operands[7];
    double *RS_RESTRICT out3 = operands[8];
    double *RS_RESTRICT out4 = operands[9];
    double *RS_RESTRICT out5 = operands[10];
    double fixed[1] = {0}, out[6];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_p1 = in0[i];
        const double x_p2 = in1[i];
        const double x_p3 = in2[i];
        const double x_p4 = in3[i];
        const double x_p5 = in4[i];
        k_bridge_each(x_p1, x_p2, x_p3, x_p4, x_p5, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_DISPATCHED(k_bridge_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_bridge_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char k_bridge_varying[] = {1, 1, 1, 1, 1};
static const rs_kernel k_bridge_kernel = {
    5, 6,
    {k_bridge_general, RS_LANES, 131},
    {NULL, 1, 0},
    k_bridge_varying, k_bridge_limits};

RS_INLINE void k_bridge_unreliability_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double fixed[1] = {0}, out[1];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_q1 = in0[i];
        const double x_q2 = in1[i];
        const double x_q3 = in2[i];
        const double x_q4 = in3[i];
        const double x_q5 = in4[i];
        k_bridge_unreliability_each(x_q1, x_q2, x_q3, x_q4, x_q5, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_DISPATCHED(k_bridge_unreliability_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_bridge_unreliability_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char k_bridge_unreliability_varying[] = {1, 1, 1, 1, 1};
static const rs_kernel k_bridge_unreliability_kernel = {
    5, 1,
    {k_bridge_unreliability_general, RS_LANES, 65},
    {NULL, 1, 0},
    k_bridge_unreliability_varying, k_bridge_unreliability_limits};

#if RS_X86
RV_INLINE void k_bridge_of_exponentials_fixed_wide(rv x_lambda_1, rv x_lambda_2, rv x_lambda_3, rv x_lambda_4, rv x_lambda_5, rv *fixed) {
    const rv v0 = rv_negate(x_lambda_1);
    const rv v3 = rv_negate(x_lambda_2);
    const rv v6 = rv_negate(x_lambda_4);
    const rv v10 = rv_negate(x_lambda_5);
    const rv v17 = rv_negate(x_lambda_3);
    fixed[0] = v0;
    fixed[1] = v3;
    fixed[2] = v6;
    fixed[3] = v10;
    fixed[4] = v17;
}
RV_INLINE void k_bridge_of_exponentials_each_wide(rv x_t, rv x_lambda_1, rv x_lambda_2, rv x_lambda_3, rv x_lambda_4, rv x_lambda_5, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v3 = fixed[1];
    const rv v6 = fixed[2];
    const rv v10 = fixed[3];
    const rv v17 = fixed[4];
    const rv v2 = rv_exp(rv_multiply(x_t, v0));
    const rv v5 = rv_exp(rv_multiply(x_t, v3));
    const rv v8 = rv_exp(rv_multiply(x_t, v6));
    const rv v12 = rv_exp(rv_multiply(x_t, v10));
    const rv v14 = rv_fma(rv_subtract(rv_set(1.0), v8), v12, v8);
    const rv v19 = rv_exp(rv_multiply(x_t, v17));
    const rv v20 = rv_multiply(v19, v14);
    const rv v21 = rv_subtract(rv_set(1.0), v19);
    const rv v25 = rv_fma(rv_subtract(rv_set(1.0), v5), rv_fma(v21, v8, v20), rv_multiply(v5, v14));
    const rv v32 = rv_fma(rv_subtract(rv_set(1.0), v2), rv_multiply(v5, rv_fma(v21, v12, v20)), rv_multiply(v2, v25));
    out[0] = v32;
}
RV_INLINE void k_bridge_of_exponentials_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    double *RS_RESTRICT out0 = operands[6];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        const rv x_t = rv_load(in0 + i);
        const rv x_lambda_1 = rv_load(in1 + i);
        const rv x_lambda_2 = rv_load(in2 + i);
        const rv x_lambda_3 = rv_load(in3 + i);
        const rv x_lambda_4 = rv_load(in4 + i);
        const rv x_lambda_5 = rv_load(in5 + i);
        k_bridge_of_exponentials_fixed_wide(x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed);
        k_bridge_of_exponentials_each_wide(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_bridge_of_exponentials_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_lambda_1 = rv_set(*operands[1]);
    const rv x_lambda_2 = rv_set(*operands[2]);
    const rv x_lambda_3 = rv_set(*operands[3]);
    const rv x_lambda_4 = rv_set(*operands[4]);
    const rv x_lambda_5 = rv_set(*operands[5]);
    double *RS_RESTRICT out0 = operands[6];
    rv fixed[5], out[1];
    k_bridge_of_exponentials_fixed_wide(x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed);
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_bridge_of_exponentials_each_wide(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_bridge_of_exponentials_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    double *RS_RESTRICT out0 = operands[6];
    double fixed[5], out[1];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double x_lambda_1 = in1[i];
        const double x_lambda_2 = in2[i];
        const double x_lambda_3 = in3[i];
        const double x_lambda_4 = in4[i];
        const double x_lambda_5 = in5[i];
        k_bridge_of_exponentials_fixed(x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, fused);
        k_bridge_of_exponentials_each(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_DISPATCHED_WIDE(k_bridge_of_exponentials_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_bridge_of_exponentials_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_lambda_1 = *operands[1];
    const double x_lambda_2 = *operands[2];
    const double x_lambda_3 = *operands[3];
    const double x_lambda_4 = *operands[4];
    const double x_lambda_5 = *operands[5];
    double *RS_RESTRICT out0 = operands[6];
    double fixed[5], out[1];
    k_bridge_of_exponentials_fixed(x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, fused);
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_bridge_of_exponentials_each(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_bridge_of_exponentials_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_bridge_of_exponentials_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_bridge_of_exponentials_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_kernel k_bridge_of_exponentials_kernel = {
    6, 1,
    {k_bridge_of_exponentials_general, RS_LANES, 209},
    {k_bridge_of_exponentials_hoisted, RS_LANES, 164},
    k_bridge_of_exponentials_varying, k_bridge_of_exponentials_limits};

#if RS_X86
RV_INLINE void k_bridge_of_exponentials_unreliability_fixed_wide(rv x_lambda_1, rv x_lambda_2, rv x_lambda_3, rv x_lambda_4, rv x_lambda_5, rv *fixed) {
    const rv v0 = rv_negate(x_lambda_1);
    const rv v4 = rv_negate(x_lambda_2);
    const rv v9 = rv_negate(x_lambda_3);
    const rv v14 = rv_negate(x_lambda_4);
    const rv v18 = rv_negate(x_lambda_5);
    fixed[0] = v0;
    fixed[1] = v4;
    fixed[2] = v9;
    fixed[3] = v14;
    fixed[4] = v18;
}
RV_INLINE void k_bridge_of_exponentials_unreliability_each_wide(rv x_t, rv x_lambda_1, rv x_lambda_2, rv x_lambda_3, rv x_lambda_4, rv x_lambda_5, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v4 = fixed[1];
    const rv v9 = fixed[2];
    const rv v14 = fixed[3];
    const rv v18 = fixed[4];
    const rv v2 = rv_expm1(rv_multiply(x_t, v0));
    const rv v3 = rv_negate(v2);
    const rv v6 = rv_expm1(rv_multiply(x_t, v4));
    const rv v7 = rv_negate(v6);
    const rv v8 = rv_subtract(rv_set(1.0), v7);
    const rv v11 = rv_expm1(rv_multiply(x_t, v9));
    const rv v12 = rv_negate(v11);
    const rv v16 = rv_expm1(rv_multiply(x_t, v14));
    const rv v17 = rv_negate(v16);
    const rv v20 = rv_expm1(rv_multiply(x_t, v18));
    const rv v21 = rv_negate(v20);
    const rv v22 = rv_multiply(v17, v21);
    const rv v23 = rv_multiply(rv_subtract(rv_set(1.0), v12), v22);
    const rv v36 = rv_fma(rv_subtract(rv_set(1.0), v3), rv_fma(v7, rv_fma(v12, v17, v23), rv_multiply(v8, v22)), rv_multiply(v3, rv_fma(v8, rv_fma(v12, v21, v23), v7)));
    out[0] = v36;
}
RV_INLINE void k_bridge_of_exponentials_unreliability_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    double *RS_RESTRICT out0 = operands[6];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        const rv x_t = rv_load(in0 + i);
        const rv x_lambda_1 = rv_load(in1 + i);
        const rv x_lambda_2 = rv_load(in2 + i);
        const rv x_lambda_3 = rv_load(in3 + i);
        const rv x_lambda_4 = rv_load(in4 + i);
        const rv x_lambda_5 = rv_load(in5 + i);
        k_bridge_of_exponentials_unreliability_fixed_wide(x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed);
        k_bridge_of_exponentials_unreliability_each_wide(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_bridge_of_exponentials_unreliability_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_lambda_1 = rv_set(*operands[1]);
    const rv x_lambda_2 = rv_set(*operands[2]);
    const rv x_lambda_3 = rv_set(*operands[3]);
    const rv x_lambda_4 = rv_set(*operands[4]);
    const rv x_lambda_5 = rv_set(*operands[5]);
    double *RS_RESTRICT out0 = operands[6];
    rv fixed[5], out[1];
    k_bridge_of_exponentials_unreliability_fixed_wide(x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed);
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_bridge_of_exponentials_unreliability_each_wide(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_bridge_of_exponentials_unreliability_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    double *RS_RESTRICT out0 = operands[6];
    double fixed[5], out[1];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double x_lambda_1 = in1[i];
        const double x_lambda_2 = in2[i];
        const double x_lambda_3 = in3[i];
        const double x_lambda_4 = in4[i];
        const double x_lambda_5 = in5[i];
        k_bridge_of_exponentials_unreliability_fixed(x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, fused);
        k_bridge_of_exponentials_unreliability_each(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_DISPATCHED_WIDE(k_bridge_of_exponentials_unreliability_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_bridge_of_exponentials_unreliability_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_lambda_1 = *operands[1];
    const double x_lambda_2 = *operands[2];
    const double x_lambda_3 = *operands[3];
    const double x_lambda_4 = *operands[4];
    const double x_lambda_5 = *operands[5];
    double *RS_RESTRICT out0 = operands[6];
    double fixed[5], out[1];
    k_bridge_of_exponentials_unreliability_fixed(x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, fused);
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_bridge_of_exponentials_unreliability_each(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_bridge_of_exponentials_unreliability_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_bridge_of_exponentials_unreliability_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_bridge_of_exponentials_unreliability_varying[] = {1, 0, 0, 0, 0, 0};
static const rs_kernel k_bridge_of_exponentials_unreliability_kernel = {
    6, 1,
    {k_bridge_of_exponentials_unreliability_general, RS_LANES, 213},
    {k_bridge_of_exponentials_unreliability_hoisted, RS_LANES, 168},
    k_bridge_of_exponentials_unreliability_varying, k_bridge_of_exponentials_unreliability_limits};

RS_INLINE void k_voted_series_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double *RS_RESTRICT out1 = operands[6];
    double *RS_RESTRICT out2 = operands[7];
    double *RS_RESTRICT out3 = operands[8];
    double *RS_RESTRICT out4 = operands[9];
    double *RS_RESTRICT out5 = operands[10];
    double fixed[1] = {0}, out[6];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_p1 = in0[i];
        const double x_p2 = in1[i];
        const double x_p3 = in2[i];
        const double x_p4 = in3[i];
        const double x_p5 = in4[i];
        k_voted_series_each(x_p1, x_p2, x_p3, x_p4, x_p5, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_DISPATCHED(k_voted_series_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_voted_series_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char k_voted_series_varying[] = {1, 1, 1, 1, 1};
static const rs_kernel k_voted_series_kernel = {
    5, 6,
    {k_voted_series_general, RS_LANES, 112},
    {NULL, 1, 0},
    k_voted_series_varying, k_voted_series_limits};

RS_INLINE void k_voted_series_unreliability_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double fixed[1] = {0}, out[1];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_q1 = in0[i];
        const double x_q2 = in1[i];
        const double x_q3 = in2[i];
        const double x_q4 = in3[i];
        const double x_q5 = in4[i];
        k_voted_series_unreliability_each(x_q1, x_q2, x_q3, x_q4, x_q5, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_DISPATCHED(k_voted_series_unreliability_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_voted_series_unreliability_limits[] = {
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
    {0.0, 1.0, 0},
};
static const char k_voted_series_unreliability_varying[] = {1, 1, 1, 1, 1};
static const rs_kernel k_voted_series_unreliability_kernel = {
    5, 1,
    {k_voted_series_unreliability_general, RS_LANES, 62},
    {NULL, 1, 0},
    k_voted_series_unreliability_varying, k_voted_series_unreliability_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_bridge_kernel
    const rs_kernel k_bridge_unreliability_kernel
    const rs_kernel k_bridge_of_exponentials_kernel
    const rs_kernel k_bridge_of_exponentials_unreliability_kernel
    const rs_kernel k_voted_series_kernel
    const rs_kernel k_voted_series_unreliability_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["bridge"] = rs_ufunc(
    &k_bridge_kernel,
    b"bridge",
    b"The reliability and each unit's Birnbaum importance, from the units' reliabilities.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'reliability : float or ndarray\n'
    b'birnbaum[p1] : float or ndarray\n'
    b'birnbaum[p2] : float or ndarray\n'
    b'birnbaum[p3] : float or ndarray\n'
    b'birnbaum[p4] : float or ndarray\n'
    b'birnbaum[p5] : float or ndarray',
    __name__,
)
_checked["bridge"] = rs_checked(&k_bridge_kernel, _names["bridge"], (
    'p1 must be a probability in [0, 1]',
    'p2 must be a probability in [0, 1]',
    'p3 must be a probability in [0, 1]',
    'p4 must be a probability in [0, 1]',
    'p5 must be a probability in [0, 1]',
))

_names["bridge_unreliability"] = rs_ufunc(
    &k_bridge_unreliability_kernel,
    b"bridge_unreliability",
    b"The unreliability, from the units' probabilities of failure.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'q1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'bridge_unreliability : float or ndarray',
    __name__,
)
_checked["bridge_unreliability"] = rs_checked(&k_bridge_unreliability_kernel, _names["bridge_unreliability"], (
    'q1 must be a probability in [0, 1]',
    'q2 must be a probability in [0, 1]',
    'q3 must be a probability in [0, 1]',
    'q4 must be a probability in [0, 1]',
    'q5 must be a probability in [0, 1]',
))

_names["bridge_of_exponentials"] = rs_ufunc(
    &k_bridge_of_exponentials_kernel,
    b"bridge_of_exponentials",
    b'The reliability at time t of a bridge of units with constant failure rates.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 100000.\n'
    b'lambda_1 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_2 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_3 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_4 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_5 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'bridge_of_exponentials : float or ndarray',
    __name__,
)
_checked["bridge_of_exponentials"] = rs_checked(&k_bridge_of_exponentials_kernel, _names["bridge_of_exponentials"], (
    't must be a non-negative time',
    'lambda_1 must be non-negative and finite',
    'lambda_2 must be non-negative and finite',
    'lambda_3 must be non-negative and finite',
    'lambda_4 must be non-negative and finite',
    'lambda_5 must be non-negative and finite',
))

_names["bridge_of_exponentials_unreliability"] = rs_ufunc(
    &k_bridge_of_exponentials_unreliability_kernel,
    b"bridge_of_exponentials_unreliability",
    b'The unreliability at time t of a bridge of units with constant failure rates.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 100000.\n'
    b'lambda_1 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_2 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_3 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_4 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'lambda_5 : array_like\n'
    b'    Accuracy is checked over: 0 to 0.001.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'bridge_of_exponentials_unreliability : float or ndarray',
    __name__,
)
_checked["bridge_of_exponentials_unreliability"] = rs_checked(&k_bridge_of_exponentials_unreliability_kernel, _names["bridge_of_exponentials_unreliability"], (
    't must be a non-negative time',
    'lambda_1 must be non-negative and finite',
    'lambda_2 must be non-negative and finite',
    'lambda_3 must be non-negative and finite',
    'lambda_4 must be non-negative and finite',
    'lambda_5 must be non-negative and finite',
))

_names["voted_series"] = rs_ufunc(
    &k_voted_series_kernel,
    b"voted_series",
    b"The reliability and each unit's Birnbaum importance, from the units' reliabilities.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'p1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'p5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'reliability : float or ndarray\n'
    b'birnbaum[p1] : float or ndarray\n'
    b'birnbaum[p2] : float or ndarray\n'
    b'birnbaum[p3] : float or ndarray\n'
    b'birnbaum[p4] : float or ndarray\n'
    b'birnbaum[p5] : float or ndarray',
    __name__,
)
_checked["voted_series"] = rs_checked(&k_voted_series_kernel, _names["voted_series"], (
    'p1 must be a probability in [0, 1]',
    'p2 must be a probability in [0, 1]',
    'p3 must be a probability in [0, 1]',
    'p4 must be a probability in [0, 1]',
    'p5 must be a probability in [0, 1]',
))

_names["voted_series_unreliability"] = rs_ufunc(
    &k_voted_series_unreliability_kernel,
    b"voted_series_unreliability",
    b"The unreliability, from the units' probabilities of failure.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'q1 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q2 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q3 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q4 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'q5 : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'voted_series_unreliability : float or ndarray',
    __name__,
)
_checked["voted_series_unreliability"] = rs_checked(&k_voted_series_unreliability_kernel, _names["voted_series_unreliability"], (
    'q1 must be a probability in [0, 1]',
    'q2 must be a probability in [0, 1]',
    'q3 must be a probability in [0, 1]',
    'q4 must be a probability in [0, 1]',
    'q5 must be a probability in [0, 1]',
))

checked = _Namespace(**_checked)
