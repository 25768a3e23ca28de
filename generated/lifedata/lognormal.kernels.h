/* Written by relsym from derivations/lifedata/lognormal.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* log_mean: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    out[0] = rv_divide(rv_set(0.5), rv_multiply(x_k, x_k));
}
RV_ENTRY(k_log_mean_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_log_mean_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_mean_inline(double x_k, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_mean_each, x_k, fixed, out);
    return out[0];
}
RS_LOCAL double log_mean_at(double x_k) {
    return log_mean_inline(x_k, RS_FUSED);
}
#endif

/* log_density: 8 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_density_fixed, rv x_k, rv *fixed) {
    const rv v0 = rv_log(x_k);
    const rv v2 = rv_subtract(v0, rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001)));
    const rv v5 = rv_multiply(rv_multiply(x_k, x_k), rv_set(0.5));
    fixed[0] = v2;
    fixed[1] = v5;
}
RV_INLINE void RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv v5 = fixed[1];
    out[0] = rv_fma(rv_negate(rv_multiply(x_x, x_x)), v5, v2);
}
RV_ENTRY(k_log_density_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_density_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_log_density_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_density_inline(double x_x, double x_k, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_log_density_fixed, x_k, fixed);
    RV_CALL(k_log_density_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_density_at(double x_x, double x_k) {
    return log_density_inline(x_x, x_k, RS_FUSED);
}
#endif

/* density_terms: 21 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_terms_fixed, rv x_k, rv *fixed) {
    const rv v0 = rv_log(x_k);
    const rv v2 = rv_subtract(v0, rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001)));
    const rv v4 = rv_multiply(x_k, x_k);
    const rv v5 = rv_multiply(v4, rv_set(0.5));
    const rv v8 = rv_divide(rv_set(1.0), x_k);
    const rv v13 = rv_divide(rv_set(1.0), v4);
    const rv v20 = rv_negate(v4);
    fixed[0] = x_k;
    fixed[1] = v2;
    fixed[2] = v4;
    fixed[3] = v5;
    fixed[4] = v8;
    fixed[5] = v13;
    fixed[6] = v20;
}
RV_INLINE void RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v2 = fixed[1];
    const rv v4 = fixed[2];
    const rv v5 = fixed[3];
    const rv v8 = fixed[4];
    const rv v13 = fixed[5];
    const rv v20 = fixed[6];
    const rv v3 = rv_multiply(x_x, x_x);
    const rv v10 = rv_fma(rv_negate(x_k), v3, v8);
    const rv v12 = rv_multiply(x_x, v4);
    out[0] = rv_fma(rv_negate(v3), v5, v2);
    out[1] = rv_multiply(x_k, v10);
    out[2] = v12;
    out[3] = rv_multiply(x_k, rv_fma(x_k, rv_negate(rv_add(v3, v13)), v10));
    out[4] = rv_multiply(v12, rv_set(2.0));
    out[5] = v20;
}
RV_ENTRY(k_density_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    double *const out3 = operands[5];
    double *const out4 = operands[6];
    double *const out5 = operands[7];
    rv fixed[7], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_density_terms_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_density_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void density_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[7], out[6];
    RV_CALL(k_density_terms_fixed, x_k, fixed);
    RV_CALL(k_density_terms_each, x_x, fixed, out);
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
#endif

/* log_survival: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_survival_fixed, rv x_k, rv *fixed) {
    const rv v0 = rv_negate(x_k);
    fixed[0] = v0;
}
RV_INLINE void RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v2 = rv_log_ndtr(rv_multiply(x_x, v0));
    out[0] = v2;
}
RV_ENTRY(k_log_survival_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_survival_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_log_survival_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_survival_inline(double x_x, double x_k, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_log_survival_fixed, x_k, fixed);
    RV_CALL(k_log_survival_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_survival_at(double x_x, double x_k) {
    return log_survival_inline(x_x, x_k, RS_FUSED);
}
#endif

/* survival_terms: 28 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_survival_terms_fixed, rv x_k, rv *fixed) {
    const rv v7 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5641895835477563));
    const rv v13 = rv_multiply(rv_set(0.5641895835477563), rv_set(2.0));
    const rv v26 = rv_multiply(x_k, x_k);
    fixed[0] = x_k;
    fixed[1] = v7;
    fixed[2] = v13;
    fixed[3] = v26;
}
RV_INLINE void RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v7 = fixed[1];
    const rv v13 = fixed[2];
    const rv v26 = fixed[3];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v1 = rv_negate(v0);
    const rv v2 = rv_log_ndtr(v1);
    const rv v3 = rv_multiply(v0, rv_set(1.4142135623730951));
    const rv v5 = rv_erfcx(rv_multiply(v3, rv_set(0.5)));
    const rv v8 = rv_multiply(rv_divide(rv_set(1.0), v5), v7);
    const rv v17 = rv_divide(rv_multiply(rv_set(0.5641895835477563), rv_subtract(rv_multiply(v3, v5), v13)), rv_multiply(v5, v5));
    const rv v21 = rv_subtract(rv_multiply(rv_multiply(x_x, x_x), rv_multiply(x_k, v17)), rv_multiply(x_x, v8));
    out[0] = v2;
    out[1] = rv_multiply(v8, v1);
    out[2] = rv_multiply(x_k, v8);
    out[3] = rv_multiply(x_k, v21);
    out[4] = rv_multiply(x_k, rv_subtract(v8, rv_multiply(v0, v17)));
    out[5] = rv_multiply(v17, v26);
}
RV_ENTRY(k_survival_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    double *const out3 = operands[5];
    double *const out4 = operands[6];
    double *const out5 = operands[7];
    rv fixed[4], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_survival_terms_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_survival_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void survival_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[4], out[6];
    RV_CALL(k_survival_terms_fixed, x_k, fixed);
    RV_CALL(k_survival_terms_each, x_x, fixed, out);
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
#endif

/* log_failure: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_failure_fixed, rv x_k, rv *fixed) {
    fixed[0] = x_k;
}
RV_INLINE void RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v1 = rv_log_ndtr(rv_multiply(x_x, x_k));
    out[0] = v1;
}
RV_ENTRY(k_log_failure_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_failure_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_log_failure_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_failure_inline(double x_x, double x_k, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_log_failure_fixed, x_k, fixed);
    RV_CALL(k_log_failure_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_failure_at(double x_x, double x_k) {
    return log_failure_inline(x_x, x_k, RS_FUSED);
}
#endif

/* failure_terms: 29 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_failure_terms_fixed, rv x_k, rv *fixed) {
    const rv v2 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5641895835477563));
    const rv v8 = rv_negate(x_k);
    const rv v12 = rv_multiply(rv_set(0.5641895835477563), rv_set(2.0));
    const rv v27 = rv_multiply(x_k, x_k);
    fixed[0] = x_k;
    fixed[1] = v2;
    fixed[2] = v8;
    fixed[3] = v12;
    fixed[4] = v27;
}
RV_INLINE void RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v2 = fixed[1];
    const rv v8 = fixed[2];
    const rv v12 = fixed[3];
    const rv v27 = fixed[4];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v1 = rv_log_ndtr(v0);
    const rv v3 = rv_multiply(v0, rv_set(1.4142135623730951));
    const rv v5 = rv_erfcx(rv_multiply(v3, rv_set(-0.5)));
    const rv v6 = rv_divide(v2, v5);
    const rv v18 = rv_divide(rv_multiply(rv_set(0.5641895835477563), rv_negate(rv_fma(v3, v5, v12))), rv_multiply(v5, v5));
    out[0] = v1;
    out[1] = rv_multiply(v0, v6);
    out[2] = rv_multiply(v6, v8);
    out[3] = rv_multiply(x_k, rv_fma(rv_multiply(x_x, x_x), rv_multiply(x_k, v18), rv_multiply(x_x, v6)));
    out[4] = rv_multiply(x_k, rv_negate(rv_fma(v0, v18, v6)));
    out[5] = rv_multiply(v18, v27);
}
RV_ENTRY(k_failure_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    double *const out3 = operands[5];
    double *const out4 = operands[6];
    double *const out5 = operands[7];
    rv fixed[5], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_failure_terms_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_failure_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void failure_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[5], out[6];
    RV_CALL(k_failure_terms_fixed, x_k, fixed);
    RV_CALL(k_failure_terms_each, x_x, fixed, out);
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
#endif

/* power: 0 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_power_each, rv x_k, const rv *fixed, rv *out) {
    out[0] = rv_set(1.0);
}
RV_ENTRY(k_power_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_power_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double power_inline(double x_k, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_power_each, x_k, fixed, out);
    return out[0];
}
RS_LOCAL double power_at(double x_k) {
    return power_inline(x_k, RS_FUSED);
}
#endif

/* conditional: 6 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_conditional_fixed, rv x_n, rv x_mean, rv x_statistic, rv x_tilt, rv *fixed) {
    const rv v0 = rv_sqrt(x_n);
    const rv v2 = rv_divide(x_tilt, x_n);
    fixed[0] = x_mean;
    fixed[1] = v0;
    fixed[2] = v2;
}
RV_INLINE void RV_FUNCTION(k_conditional_each, rv x_k, const rv *fixed, rv *out) {
    const rv x_mean = fixed[0];
    const rv v0 = fixed[1];
    const rv v2 = fixed[2];
    const rv v5 = rv_add(x_mean, rv_divide(v2, rv_multiply(x_k, x_k)));
    out[0] = rv_multiply(x_k, v0);
    out[1] = v5;
    out[2] = v5;
}
RV_ENTRY(k_conditional_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    double *const out1 = operands[6];
    double *const out2 = operands[7];
    rv fixed[3], out[3];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_conditional_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            RV_CALL(k_conditional_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void conditional_inline(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2, int fused) {
    rv fixed[3], out[3];
    RV_CALL(k_conditional_fixed, x_n, x_mean, x_statistic, x_tilt, fixed);
    RV_CALL(k_conditional_each, x_k, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void conditional_at(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2) {
    conditional_inline(x_k, x_n, x_mean, x_statistic, x_tilt, out0, out1, out2, RS_FUSED);
}
#endif

/* log_summed: 11 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_summed_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv *fixed) {
    const rv v0 = rv_log(x_k);
    const rv v2 = rv_subtract(v0, rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001)));
    const rv v7 = rv_multiply(rv_multiply(x_k, x_k), rv_set(0.5));
    fixed[0] = x_n;
    fixed[1] = x_statistic;
    fixed[2] = x_mean;
    fixed[3] = v2;
    fixed[4] = v7;
}
RV_INLINE void RV_FUNCTION(k_log_summed_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_statistic = fixed[1];
    const rv x_mean = fixed[2];
    const rv v2 = fixed[3];
    const rv v7 = fixed[4];
    const rv v3 = rv_subtract(x_mean, x_b);
    out[0] = rv_multiply(x_n, rv_fma(rv_negate(rv_fma(v3, v3, x_statistic)), v7, v2));
}
RV_ENTRY(k_log_summed_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_summed_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            RV_CALL(k_log_summed_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_summed_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, int fused) {
    rv fixed[5], out[1];
    RV_CALL(k_log_summed_fixed, x_k, x_n, x_mean, x_statistic, fixed);
    RV_CALL(k_log_summed_each, x_b, fixed, out);
    return out[0];
}
RS_LOCAL double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic) {
    return log_summed_inline(x_b, x_k, x_n, x_mean, x_statistic, RS_FUSED);
}
#endif

/* summed_terms: 32 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_summed_terms_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv x_slope, rv x_curvature, rv *fixed) {
    const rv v0 = rv_log(x_k);
    const rv v2 = rv_subtract(v0, rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001)));
    const rv v6 = rv_multiply(x_k, x_k);
    const rv v7 = rv_multiply(v6, rv_set(0.5));
    const rv v11 = rv_divide(rv_set(1.0), x_k);
    const rv v14 = rv_multiply(x_k, x_n);
    const rv v19 = rv_multiply(v6, rv_multiply(x_n, rv_set(-0.5)));
    const rv v23 = rv_add(x_statistic, rv_divide(rv_set(1.0), v6));
    const rv v30 = rv_negate(rv_multiply(x_n, v6));
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_statistic;
    fixed[3] = x_mean;
    fixed[4] = v2;
    fixed[5] = v7;
    fixed[6] = v11;
    fixed[7] = v14;
    fixed[8] = v19;
    fixed[9] = v23;
    fixed[10] = v30;
}
RV_INLINE void RV_FUNCTION(k_summed_terms_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_statistic = fixed[2];
    const rv x_mean = fixed[3];
    const rv v2 = fixed[4];
    const rv v7 = fixed[5];
    const rv v11 = fixed[6];
    const rv v14 = fixed[7];
    const rv v19 = fixed[8];
    const rv v23 = fixed[9];
    const rv v30 = fixed[10];
    const rv v3 = rv_subtract(x_mean, x_b);
    const rv v4 = rv_multiply(v3, v3);
    const rv v5 = rv_add(x_statistic, v4);
    const rv v13 = rv_fma(rv_negate(x_k), v5, v11);
    const rv v17 = rv_multiply(rv_set(2.0), rv_subtract(x_b, x_mean));
    out[0] = rv_multiply(x_n, rv_fma(rv_negate(v5), v7, v2));
    out[1] = rv_multiply(v13, v14);
    out[2] = rv_multiply(v17, v19);
    out[3] = rv_multiply(x_k, rv_fma(v14, rv_negate(rv_add(v4, v23)), rv_multiply(x_n, v13)));
    out[4] = rv_multiply(v17, v30);
    out[5] = v30;
}
RV_ENTRY(k_summed_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    const double *const in5 = operands[5];
    const double *const in6 = operands[6];
    double *const out0 = operands[7];
    double *const out1 = operands[8];
    double *const out2 = operands[9];
    double *const out3 = operands[10];
    double *const out4 = operands[11];
    double *const out5 = operands[12];
    rv fixed[11], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_summed_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), fixed);
        do {
            RV_CALL(k_summed_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void summed_terms_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[11], out[6];
    RV_CALL(k_summed_terms_fixed, x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed);
    RV_CALL(k_summed_terms_each, x_b, fixed, out);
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
#endif
