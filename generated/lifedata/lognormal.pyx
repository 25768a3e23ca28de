# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifedata/lognormal.py; do not edit.
#   log_mean: 2 operations
#   log_density: 8 operations
#   density_terms: 21 operations
#   log_survival: 3 operations
#   survival_terms: 28 operations
#   log_failure: 2 operations
#   failure_terms: 29 operations
#   power: 0 operations
#   conditional: 6 operations
#   log_summed: 11 operations
#   summed_terms: 32 operations

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
static rs_special rs_scipy_log_ndtr;
static rs_special rs_scipy_erfcx;

/* log_mean: 2 operations */
#define K_log_mean
RS_INLINE void k_log_mean_each(double x_k, const double *fixed, double *out, int fused) {
    out[0] = 0.5 / (x_k * x_k);
}
RS_INLINE double log_mean_inline(double x_k, int fused) {
    double fixed[1] = {0}, out[1];
    k_log_mean_each(x_k, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_mean_at(double x_k) {
    return log_mean_inline(x_k, RS_FUSED);
}

/* log_density: 8 operations */
#define K_log_density
RS_INLINE void k_log_density_fixed(double x_k, double *fixed, int fused) {
    const double v0 = rs_log(x_k, fused);
    const double v2 = v0 - (0.34657359027997264 + 0.5723649429247001);
    const double v5 = (x_k * x_k) * 0.5;
    fixed[0] = v2;
    fixed[1] = v5;
}
RS_INLINE void k_log_density_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v5 = fixed[1];
    out[0] = rs_fma(-(x_x * x_x), v5, v2, fused);
}
RS_INLINE double log_density_inline(double x_x, double x_k, int fused) {
    double fixed[2], out[1];
    k_log_density_fixed(x_k, fixed, fused);
    k_log_density_each(x_x, x_k, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_density_at(double x_x, double x_k) {
    return log_density_inline(x_x, x_k, RS_FUSED);
}

/* density_terms: 21 operations */
#define K_density_terms
RS_INLINE void k_density_terms_fixed(double x_k, double *fixed, int fused) {
    const double v0 = rs_log(x_k, fused);
    const double v2 = v0 - (0.34657359027997264 + 0.5723649429247001);
    const double v4 = x_k * x_k;
    const double v5 = v4 * 0.5;
    const double v8 = 1.0 / x_k;
    const double v13 = 1.0 / v4;
    const double v20 = -v4;
    fixed[0] = v2;
    fixed[1] = v4;
    fixed[2] = v5;
    fixed[3] = v8;
    fixed[4] = v13;
    fixed[5] = v20;
}
RS_INLINE void k_density_terms_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v4 = fixed[1];
    const double v5 = fixed[2];
    const double v8 = fixed[3];
    const double v13 = fixed[4];
    const double v20 = fixed[5];
    const double v3 = x_x * x_x;
    const double v10 = rs_fma(-x_k, v3, v8, fused);
    const double v12 = x_x * v4;
    out[0] = rs_fma(-v3, v5, v2, fused);
    out[1] = x_k * v10;
    out[2] = v12;
    out[3] = x_k * rs_fma(x_k, -(v3 + v13), v10, fused);
    out[4] = v12 * 2.0;
    out[5] = v20;
}
RS_INLINE void density_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[6], out[6];
    k_density_terms_fixed(x_k, fixed, fused);
    k_density_terms_each(x_x, x_k, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void density_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    density_terms_inline(x_x, x_k, out0, out1, out2, out3, out4, out5, RS_FUSED);
}

/* log_survival: 3 operations */
#define K_log_survival
RS_INLINE void k_log_survival_fixed(double x_k, double *fixed, int fused) {
    const double v0 = -x_k;
    fixed[0] = v0;
}
RS_INLINE void k_log_survival_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v2 = rs_call_special(&rs_scipy_log_ndtr, 1, x_x * v0, 0.0, 0.0);
    out[0] = v2;
}
RS_INLINE double log_survival_inline(double x_x, double x_k, int fused) {
    double fixed[1], out[1];
    k_log_survival_fixed(x_k, fixed, fused);
    k_log_survival_each(x_x, x_k, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_survival_at(double x_x, double x_k) {
    return log_survival_inline(x_x, x_k, RS_FUSED);
}

/* survival_terms: 28 operations */
#define K_survival_terms
RS_INLINE void k_survival_terms_fixed(double x_k, double *fixed, int fused) {
    const double v7 = 1.4142135623730951 * 0.5641895835477563;
    const double v13 = 0.5641895835477563 * 2.0;
    const double v26 = x_k * x_k;
    fixed[0] = v7;
    fixed[1] = v13;
    fixed[2] = v26;
}
RS_INLINE void k_survival_terms_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v7 = fixed[0];
    const double v13 = fixed[1];
    const double v26 = fixed[2];
    const double v0 = x_x * x_k;
    const double v1 = -v0;
    const double v2 = rs_call_special(&rs_scipy_log_ndtr, 1, v1, 0.0, 0.0);
    const double v3 = v0 * 1.4142135623730951;
    const double v5 = rs_call_special(&rs_scipy_erfcx, 1, v3 * 0.5, 0.0, 0.0);
    const double v8 = (1.0 / v5) * v7;
    const double v17 = (0.5641895835477563 * ((v3 * v5) - v13)) / (v5 * v5);
    out[0] = v2;
    out[1] = v8 * v1;
    out[2] = x_k * v8;
    out[3] = x_k * (((x_x * x_x) * (x_k * v17)) - (x_x * v8));
    out[4] = x_k * (v8 - (v0 * v17));
    out[5] = v17 * v26;
}
RS_INLINE void survival_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[3], out[6];
    k_survival_terms_fixed(x_k, fixed, fused);
    k_survival_terms_each(x_x, x_k, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void survival_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    survival_terms_inline(x_x, x_k, out0, out1, out2, out3, out4, out5, RS_FUSED);
}

/* log_failure: 2 operations */
#define K_log_failure
RS_INLINE void k_log_failure_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v1 = rs_call_special(&rs_scipy_log_ndtr, 1, x_x * x_k, 0.0, 0.0);
    out[0] = v1;
}
RS_INLINE double log_failure_inline(double x_x, double x_k, int fused) {
    double fixed[1] = {0}, out[1];
    k_log_failure_each(x_x, x_k, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_failure_at(double x_x, double x_k) {
    return log_failure_inline(x_x, x_k, RS_FUSED);
}

/* failure_terms: 29 operations */
#define K_failure_terms
RS_INLINE void k_failure_terms_fixed(double x_k, double *fixed, int fused) {
    const double v2 = 1.4142135623730951 * 0.5641895835477563;
    const double v8 = -x_k;
    const double v12 = 0.5641895835477563 * 2.0;
    const double v27 = x_k * x_k;
    fixed[0] = v2;
    fixed[1] = v8;
    fixed[2] = v12;
    fixed[3] = v27;
}
RS_INLINE void k_failure_terms_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v8 = fixed[1];
    const double v12 = fixed[2];
    const double v27 = fixed[3];
    const double v0 = x_x * x_k;
    const double v1 = rs_call_special(&rs_scipy_log_ndtr, 1, v0, 0.0, 0.0);
    const double v3 = v0 * 1.4142135623730951;
    const double v5 = rs_call_special(&rs_scipy_erfcx, 1, v3 * (-0.5), 0.0, 0.0);
    const double v6 = v2 / v5;
    const double v18 = (0.5641895835477563 * (-rs_fma(v3, v5, v12, fused))) / (v5 * v5);
    out[0] = v1;
    out[1] = v0 * v6;
    out[2] = v6 * v8;
    out[3] = x_k * rs_fma(x_x * x_x, x_k * v18, x_x * v6, fused);
    out[4] = x_k * (-rs_fma(v0, v18, v6, fused));
    out[5] = v18 * v27;
}
RS_INLINE void failure_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[4], out[6];
    k_failure_terms_fixed(x_k, fixed, fused);
    k_failure_terms_each(x_x, x_k, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void failure_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    failure_terms_inline(x_x, x_k, out0, out1, out2, out3, out4, out5, RS_FUSED);
}

/* power: 0 operations */
#define K_power
RS_INLINE void k_power_each(double x_k, const double *fixed, double *out, int fused) {
    out[0] = 1.0;
}
RS_INLINE double power_inline(double x_k, int fused) {
    double fixed[1] = {0}, out[1];
    k_power_each(x_k, fixed, out, fused);
    return out[0];
}
RS_LOCAL double power_at(double x_k) {
    return power_inline(x_k, RS_FUSED);
}

/* conditional: 6 operations */
#define K_conditional
RS_INLINE void k_conditional_fixed(double x_n, double x_mean, double x_statistic, double x_tilt, double *fixed, int fused) {
    const double v0 = sqrt(x_n);
    const double v2 = x_tilt / x_n;
    fixed[0] = v0;
    fixed[1] = v2;
}
RS_INLINE void k_conditional_each(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v2 = fixed[1];
    const double v5 = x_mean + (v2 / (x_k * x_k));
    out[0] = x_k * v0;
    out[1] = v5;
    out[2] = v5;
}
RS_INLINE void conditional_inline(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2, int fused) {
    double fixed[2], out[3];
    k_conditional_fixed(x_n, x_mean, x_statistic, x_tilt, fixed, fused);
    k_conditional_each(x_k, x_n, x_mean, x_statistic, x_tilt, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void conditional_at(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2) {
    conditional_inline(x_k, x_n, x_mean, x_statistic, x_tilt, out0, out1, out2, RS_FUSED);
}

/* log_summed: 11 operations */
#define K_log_summed
RS_INLINE void k_log_summed_fixed(double x_k, double x_n, double x_mean, double x_statistic, double *fixed, int fused) {
    const double v0 = rs_log(x_k, fused);
    const double v2 = v0 - (0.34657359027997264 + 0.5723649429247001);
    const double v7 = (x_k * x_k) * 0.5;
    fixed[0] = v2;
    fixed[1] = v7;
}
RS_INLINE void k_log_summed_each(double x_b, double x_k, double x_n, double x_mean, double x_statistic, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v7 = fixed[1];
    const double v3 = x_mean - x_b;
    out[0] = x_n * rs_fma(-rs_fma(v3, v3, x_statistic, fused), v7, v2, fused);
}
RS_INLINE double log_summed_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, int fused) {
    double fixed[2], out[1];
    k_log_summed_fixed(x_k, x_n, x_mean, x_statistic, fixed, fused);
    k_log_summed_each(x_b, x_k, x_n, x_mean, x_statistic, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic) {
    return log_summed_inline(x_b, x_k, x_n, x_mean, x_statistic, RS_FUSED);
}

/* summed_terms: 32 operations */
#define K_summed_terms
RS_INLINE void k_summed_terms_fixed(double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *fixed, int fused) {
    const double v0 = rs_log(x_k, fused);
    const double v2 = v0 - (0.34657359027997264 + 0.5723649429247001);
    const double v6 = x_k * x_k;
    const double v7 = v6 * 0.5;
    const double v11 = 1.0 / x_k;
    const double v14 = x_k * x_n;
    const double v19 = v6 * (x_n * (-0.5));
    const double v23 = x_statistic + (1.0 / v6);
    const double v30 = -(x_n * v6);
    fixed[0] = v2;
    fixed[1] = v7;
    fixed[2] = v11;
    fixed[3] = v14;
    fixed[4] = v19;
    fixed[5] = v23;
    fixed[6] = v30;
}
RS_INLINE void k_summed_terms_each(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v7 = fixed[1];
    const double v11 = fixed[2];
    const double v14 = fixed[3];
    const double v19 = fixed[4];
    const double v23 = fixed[5];
    const double v30 = fixed[6];
    const double v3 = x_mean - x_b;
    const double v4 = v3 * v3;
    const double v5 = x_statistic + v4;
    const double v13 = rs_fma(-x_k, v5, v11, fused);
    const double v17 = 2.0 * (x_b - x_mean);
    out[0] = x_n * rs_fma(-v5, v7, v2, fused);
    out[1] = v13 * v14;
    out[2] = v17 * v19;
    out[3] = x_k * rs_fma(v14, -(v4 + v23), x_n * v13, fused);
    out[4] = v17 * v30;
    out[5] = v30;
}
RS_INLINE void summed_terms_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[7], out[6];
    k_summed_terms_fixed(x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed, fused);
    k_summed_terms_each(x_b, x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void summed_terms_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    summed_terms_inline(x_b, x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, out0, out1, out2, out3, out4, out5, RS_FUSED);
}

RS_INLINE void k_log_mean_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_k = in0[i];
        k_log_mean_each(x_k, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_mean_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_mean_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_log_mean_varying[] = {1};
static const rs_kernel k_log_mean_kernel = {
    1, 1,
    {k_log_mean_general, 1, 29},
    {NULL, 1, 0},
    k_log_mean_varying, k_log_mean_limits};

RS_INLINE void k_log_density_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[2], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_log_density_fixed(x_k, fixed, fused);
        k_log_density_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_density_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_density_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_log_density_varying[] = {1, 0};
static const rs_kernel k_log_density_kernel = {
    2, 1,
    {k_log_density_general, 1, 71},
    {NULL, 1, 0},
    k_log_density_varying, k_log_density_limits};

RS_INLINE void k_density_terms_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double *RS_RESTRICT out2 = operands[4];
    double *RS_RESTRICT out3 = operands[5];
    double *RS_RESTRICT out4 = operands[6];
    double *RS_RESTRICT out5 = operands[7];
    double fixed[6], out[6];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_density_terms_fixed(x_k, fixed, fused);
        k_density_terms_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_PLAIN(k_density_terms_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_density_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_density_terms_varying[] = {1, 0};
static const rs_kernel k_density_terms_kernel = {
    2, 6,
    {k_density_terms_general, 1, 146},
    {NULL, 1, 0},
    k_density_terms_varying, k_density_terms_limits};

RS_INLINE void k_log_survival_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_log_survival_fixed(x_k, fixed, fused);
        k_log_survival_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_survival_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_survival_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_log_survival_varying[] = {1, 0};
static const rs_kernel k_log_survival_kernel = {
    2, 1,
    {k_log_survival_general, 1, 1626},
    {NULL, 1, 0},
    k_log_survival_varying, k_log_survival_limits};

RS_INLINE void k_survival_terms_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double *RS_RESTRICT out2 = operands[4];
    double *RS_RESTRICT out3 = operands[5];
    double *RS_RESTRICT out4 = operands[6];
    double *RS_RESTRICT out5 = operands[7];
    double fixed[3], out[6];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_survival_terms_fixed(x_k, fixed, fused);
        k_survival_terms_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_PLAIN(k_survival_terms_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_survival_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_survival_terms_varying[] = {1, 0};
static const rs_kernel k_survival_terms_kernel = {
    2, 6,
    {k_survival_terms_general, 1, 3312},
    {NULL, 1, 0},
    k_survival_terms_varying, k_survival_terms_limits};

RS_INLINE void k_log_failure_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_log_failure_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_failure_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_failure_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_log_failure_varying[] = {1, 0};
static const rs_kernel k_log_failure_kernel = {
    2, 1,
    {k_log_failure_general, 1, 1625},
    {NULL, 1, 0},
    k_log_failure_varying, k_log_failure_limits};

RS_INLINE void k_failure_terms_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double *RS_RESTRICT out2 = operands[4];
    double *RS_RESTRICT out3 = operands[5];
    double *RS_RESTRICT out4 = operands[6];
    double *RS_RESTRICT out5 = operands[7];
    double fixed[4], out[6];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_failure_terms_fixed(x_k, fixed, fused);
        k_failure_terms_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_PLAIN(k_failure_terms_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_failure_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_failure_terms_varying[] = {1, 0};
static const rs_kernel k_failure_terms_kernel = {
    2, 6,
    {k_failure_terms_general, 1, 3313},
    {NULL, 1, 0},
    k_failure_terms_varying, k_failure_terms_limits};

RS_INLINE void k_power_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_k = in0[i];
        k_power_each(x_k, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_power_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_power_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_power_varying[] = {1};
static const rs_kernel k_power_kernel = {
    1, 1,
    {k_power_general, 1, 16},
    {NULL, 1, 0},
    k_power_varying, k_power_limits};

RS_INLINE void k_conditional_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double *RS_RESTRICT out1 = operands[6];
    double *RS_RESTRICT out2 = operands[7];
    double fixed[2], out[3];
    for (npy_intp i = 0; i < n; i++) {
        const double x_k = in0[i];
        const double x_n = in1[i];
        const double x_mean = in2[i];
        const double x_statistic = in3[i];
        const double x_tilt = in4[i];
        k_conditional_fixed(x_n, x_mean, x_statistic, x_tilt, fixed, fused);
        k_conditional_each(x_k, x_n, x_mean, x_statistic, x_tilt, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
    }
}
RS_PLAIN(k_conditional_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_conditional_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const char k_conditional_varying[] = {1, 0, 0, 0, 0};
static const rs_kernel k_conditional_kernel = {
    5, 3,
    {k_conditional_general, 1, 111},
    {NULL, 1, 0},
    k_conditional_varying, k_conditional_limits};

RS_INLINE void k_log_summed_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double fixed[2], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_b = in0[i];
        const double x_k = in1[i];
        const double x_n = in2[i];
        const double x_mean = in3[i];
        const double x_statistic = in4[i];
        k_log_summed_fixed(x_k, x_n, x_mean, x_statistic, fixed, fused);
        k_log_summed_each(x_b, x_k, x_n, x_mean, x_statistic, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_summed_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_summed_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const char k_log_summed_varying[] = {1, 0, 0, 0, 0};
static const rs_kernel k_log_summed_kernel = {
    5, 1,
    {k_log_summed_general, 1, 98},
    {NULL, 1, 0},
    k_log_summed_varying, k_log_summed_limits};

RS_INLINE void k_summed_terms_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    const double *RS_RESTRICT in6 = operands[6];
    double *RS_RESTRICT out0 = operands[7];
    double *RS_RESTRICT out1 = operands[8];
    double *RS_RESTRICT out2 = operands[9];
    double *RS_RESTRICT out3 = operands[10];
    double *RS_RESTRICT out4 = operands[11];
    double *RS_RESTRICT out5 = operands[12];
    double fixed[7], out[6];
    for (npy_intp i = 0; i < n; i++) {
        const double x_b = in0[i];
        const double x_k = in1[i];
        const double x_n = in2[i];
        const double x_mean = in3[i];
        const double x_statistic = in4[i];
        const double x_slope = in5[i];
        const double x_curvature = in6[i];
        k_summed_terms_fixed(x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed, fused);
        k_summed_terms_each(x_b, x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_PLAIN(k_summed_terms_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_summed_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const char k_summed_terms_varying[] = {1, 0, 0, 0, 0, 0, 0};
static const rs_kernel k_summed_terms_kernel = {
    7, 6,
    {k_summed_terms_general, 1, 197},
    {NULL, 1, 0},
    k_summed_terms_varying, k_summed_terms_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_log_mean_kernel
    const rs_kernel k_log_density_kernel
    const rs_kernel k_density_terms_kernel
    const rs_kernel k_log_survival_kernel
    const rs_kernel k_survival_terms_kernel
    const rs_kernel k_log_failure_kernel
    const rs_kernel k_failure_terms_kernel
    const rs_kernel k_power_kernel
    const rs_kernel k_conditional_kernel
    const rs_kernel k_log_summed_kernel
    const rs_kernel k_summed_terms_kernel
    ctypedef struct rs_special:
        pass
    int rs_borrow(rs_special *special, object function) except -1
    rs_special rs_scipy_log_ndtr
    rs_special rs_scipy_erfcx

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)
    double log_mean_at(double x_k)
    double log_density_at(double x_x, double x_k)
    void density_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)
    double log_survival_at(double x_x, double x_k)
    void survival_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)
    double log_failure_at(double x_x, double x_k)
    void failure_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)
    double power_at(double x_k)
    void conditional_at(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2)
    double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic)
    void summed_terms_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)

cdef extern from *:
    void *rs_array_data(object array, int type) except NULL
    npy_intp length "rs_array_length"(object array) except -1
    object new_result "rs_result_of_shape"(tuple shape)

cdef inline double *doubles(object array) except NULL:
    return <double *>rs_array_data(array, NPY_DOUBLE)

cdef inline int32_t *int32s(object array) except NULL:
    return <int32_t *>rs_array_data(array, NPY_INT32)

cdef inline int64_t *int64s(object array) except NULL:
    return <int64_t *>rs_array_data(array, NPY_INT64)

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

import scipy.special as _special
rs_borrow(&rs_scipy_log_ndtr, _special.log_ndtr)
rs_borrow(&rs_scipy_erfcx, _special.erfcx)

from types import SimpleNamespace as _Namespace

_names["log_mean"] = rs_ufunc(
    &k_log_mean_kernel,
    b"log_mean",
    b'The logarithm of the mean at unit scale and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_mean : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["log_mean"] = rs_checked(&k_log_mean_kernel, _names["log_mean"], (
    'k must be positive and finite',
))

_names["log_density"] = rs_ufunc(
    &k_log_density_kernel,
    b"log_density",
    b'The log-likelihood of a failure, whose logarithm has the density \xe2\x88\x92\xe2\x88\x82R/\xe2\x88\x82x, at x = log(t / scale) and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_density : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["log_density"] = rs_checked(&k_log_density_kernel, _names["log_density"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["density_terms"] = rs_ufunc(
    &k_density_terms_kernel,
    b"density_terms",
    b'The log-likelihood of a failure, whose logarithm has the density \xe2\x88\x92\xe2\x88\x82R/\xe2\x88\x82x, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["density_terms"] = rs_checked(&k_density_terms_kernel, _names["density_terms"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["log_survival"] = rs_ufunc(
    &k_log_survival_kernel,
    b"log_survival",
    b'The log-likelihood of a unit that was still working, at x = log(t / scale) and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_survival : float or ndarray',
    __name__,
)
_checked["log_survival"] = rs_checked(&k_log_survival_kernel, _names["log_survival"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["survival_terms"] = rs_ufunc(
    &k_survival_terms_kernel,
    b"survival_terms",
    b'The log-likelihood of a unit that was still working, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["survival_terms"] = rs_checked(&k_survival_terms_kernel, _names["survival_terms"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["log_failure"] = rs_ufunc(
    &k_log_failure_kernel,
    b"log_failure",
    b'The log-likelihood of a unit that was found failed, at x = log(t / scale) and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_failure : float or ndarray',
    __name__,
)
_checked["log_failure"] = rs_checked(&k_log_failure_kernel, _names["log_failure"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["failure_terms"] = rs_ufunc(
    &k_failure_terms_kernel,
    b"failure_terms",
    b'The log-likelihood of a unit that was found failed, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["failure_terms"] = rs_checked(&k_failure_terms_kernel, _names["failure_terms"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["power"] = rs_ufunc(
    &k_power_kernel,
    b"power",
    b'The power of the times in the statistic.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'power : float or ndarray',
    __name__,
)
_checked["power"] = rs_checked(&k_power_kernel, _names["power"], (
    'k must be positive and finite',
))

_names["conditional"] = rs_ufunc(
    &k_conditional_kernel,
    b"conditional",
    b'Given the shape, offset \xe2\x88\x92 power\xc2\xb7b has the conjugate standard law of shape `order`.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: 6 to 20.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'statistic : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'tilt : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'order : float or ndarray\n'
    b'offset : float or ndarray\n'
    b'peak : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["conditional"] = rs_checked(&k_conditional_kernel, _names["conditional"], (
    'k must be positive and finite',
    'n must be positive and finite',
    'mean must be a finite number',
    'statistic must be a finite number',
    'tilt must be a finite number',
))

_names["log_summed"] = rs_ufunc(
    &k_log_summed_kernel,
    b"log_summed",
    b'The log-likelihood from the sufficient statistics.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'b : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: 6 to 20.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'statistic : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_summed : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["log_summed"] = rs_checked(&k_log_summed_kernel, _names["log_summed"], (
    'b must be a finite number',
    'k must be positive and finite',
    'n must be positive and finite',
    'mean must be a finite number',
    'statistic must be a finite number',
))

_names["summed_terms"] = rs_ufunc(
    &k_summed_terms_kernel,
    b"summed_terms",
    b'The log-likelihood from the sufficient statistics, with its gradient and Hessian. The last two arguments are the derivatives of the statistic by the power.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'b : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: 6 to 20.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'statistic : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'slope : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'curvature : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["summed_terms"] = rs_checked(&k_summed_terms_kernel, _names["summed_terms"], (
    'b must be a finite number',
    'k must be positive and finite',
    'n must be positive and finite',
    'mean must be a finite number',
    'statistic must be a finite number',
    'slope must be a finite number',
    'curvature must be a finite number',
))

checked = _Namespace(**_checked)


# What relsym.lifedata needs to know of this family, besides its kernels.
FAMILY = {
    "name": 'lognormal',
    "parameters": ('sigma', 'mu'),
    "stretches_log_time": True,
    "conjugate": 'lognormal',
    "sums_censored": False,
}
