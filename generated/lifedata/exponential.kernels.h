/* Written by relsym from derivations/lifedata/exponential.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* log_mean: 0 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    out[0] = rv_set(0.0);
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

/* log_density: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv v0 = rv_exp(x_x);
    out[0] = rv_subtract(x_x, v0);
}
RV_ENTRY(k_log_density_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_log_density_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_density_inline(double x_x, double x_k, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_density_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_density_at(double x_x, double x_k) {
    return log_density_inline(x_x, x_k, RS_FUSED);
}
#endif

/* density_terms: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    rv v2 = rv_set(0.0);
    const rv v0 = rv_exp_and_expm1(x_x, &v2);
    out[0] = rv_subtract(x_x, v0);
    out[1] = rv_set(0.0);
    out[2] = v2;
    out[3] = rv_set(0.0);
    out[4] = rv_set(0.0);
    out[5] = rv_negate(v0);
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
    rv *const fixed = NULL, out[6];
    for (npy_intp i = 0; i < n;) {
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
    rv *const fixed = NULL, out[6];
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

/* log_survival: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv v0 = rv_exp(x_x);
    out[0] = rv_negate(v0);
}
RV_ENTRY(k_log_survival_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_log_survival_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_survival_inline(double x_x, double x_k, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_survival_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_survival_at(double x_x, double x_k) {
    return log_survival_inline(x_x, x_k, RS_FUSED);
}
#endif

/* survival_terms: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv v0 = rv_exp(x_x);
    const rv v1 = rv_negate(v0);
    out[0] = v1;
    out[1] = rv_set(0.0);
    out[2] = v0;
    out[3] = rv_set(0.0);
    out[4] = rv_set(0.0);
    out[5] = v1;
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
    rv *const fixed = NULL, out[6];
    for (npy_intp i = 0; i < n;) {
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
    rv *const fixed = NULL, out[6];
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

/* log_failure: 15 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv v0 = rv_needs(rv_not(rv_less(x_x, rv_set(-45.0)))) ? rv_exp(x_x) : rv_set(0.0);
    const rv v1 = rv_negate(v0);
    rv v5 = rv_set(0.0);
    const rv v2 = rv_needs(rv_not(rv_less(x_x, rv_set(-45.0)))) ? rv_exp_and_expm1(v1, &v5) : rv_set(0.0);
    const rv v4 = rv_needs(rv_and(rv_not(rv_less(x_x, rv_set(-45.0))), rv_less(rv_set(1.0), v0))) ? rv_log1p(rv_negate(v2)) : rv_set(0.0);
    const rv v7 = rv_needs(rv_and(rv_not(rv_less(x_x, rv_set(-45.0))), rv_not(rv_less(rv_set(1.0), v0)))) ? rv_log(rv_negate(v5)) : rv_set(0.0);
    const rv v8 = rv_select(rv_less(rv_set(1.0), v0), v4, v7);
    const rv v9 = rv_select(rv_isnan(x_x), rv_set(NAN), v8);
    const rv v10 = rv_select(rv_less(x_x, rv_set(-45.0)), x_x, v9);
    const rv v11 = rv_select(rv_isnan(x_x), rv_set(NAN), v10);
    out[0] = v11;
}
RV_ENTRY(k_log_failure_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_log_failure_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_failure_inline(double x_x, double x_k, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_failure_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_failure_at(double x_x, double x_k) {
    return log_failure_inline(x_x, x_k, RS_FUSED);
}
#endif

/* failure_terms: 57 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv v0 = rv_needs(rv_not(rv_less(x_x, rv_set(-45.0)))) ? rv_exp(x_x) : rv_set(0.0);
    const rv v1 = rv_negate(v0);
    rv v5 = rv_set(0.0);
    const rv v2 = rv_needs(rv_not(rv_less(x_x, rv_set(-45.0)))) ? rv_exp_and_expm1(v1, &v5) : rv_set(0.0);
    const rv v4 = rv_needs(rv_and(rv_not(rv_less(x_x, rv_set(-45.0))), rv_less(rv_set(1.0), v0))) ? rv_log1p(rv_negate(v2)) : rv_set(0.0);
    const rv v7 = rv_needs(rv_and(rv_not(rv_less(x_x, rv_set(-45.0))), rv_not(rv_less(rv_set(1.0), v0)))) ? rv_log(rv_negate(v5)) : rv_set(0.0);
    const rv v8 = rv_select(rv_less(rv_set(1.0), v0), v4, v7);
    const rv v9 = rv_select(rv_isnan(x_x), rv_set(NAN), v8);
    const rv v10 = rv_select(rv_less(x_x, rv_set(-45.0)), x_x, v9);
    const rv v11 = rv_select(rv_isnan(x_x), rv_set(NAN), v10);
    const rv v12 = rv_divide(rv_set(1.0), v5);
    const rv v14 = rv_multiply(v12, rv_multiply(v1, v2));
    const rv v15 = rv_select(rv_less(rv_set(1.0), v0), v14, v14);
    const rv v16 = rv_select(rv_isnan(x_x), rv_set(NAN), v15);
    const rv v17 = rv_select(rv_less(x_x, rv_set(-45.0)), rv_set(1.0), v16);
    const rv v18 = rv_select(rv_isnan(x_x), rv_set(NAN), v17);
    const rv v24 = rv_divide(rv_multiply(rv_multiply(v0, v0), rv_multiply(v2, v2)), rv_multiply(v5, v5));
    const rv v25 = rv_sign(x_x);
    const rv v26 = rv_fabs(x_x);
    const rv v28 = rv_needs(rv_and(rv_not(rv_less(x_x, rv_set(-45.0))), rv_less(rv_set(1.0), v0))) ? rv_expm1(rv_negate(v26)) : rv_set(0.0);
    const rv v30 = rv_fma(x_x, rv_set(2.0), v1);
    const rv v31 = rv_add(x_x, v1);
    const rv v32 = rv_max(v30, v31);
    const rv v33 = rv_needs(rv_and(rv_not(rv_less(x_x, rv_set(-45.0))), rv_less(rv_set(1.0), v0))) ? rv_exp(v32) : rv_set(0.0);
    const rv v39 = rv_negate(x_x);
    const rv v40 = rv_sign(v39);
    const rv v41 = rv_fabs(v39);
    const rv v43 = rv_needs(rv_and(rv_not(rv_less(x_x, rv_set(-45.0))), rv_not(rv_less(rv_set(1.0), v0)))) ? rv_expm1(rv_negate(v41)) : rv_set(0.0);
    const rv v44 = rv_max(v31, v30);
    const rv v45 = rv_needs(rv_and(rv_not(rv_less(x_x, rv_set(-45.0))), rv_not(rv_less(rv_set(1.0), v0)))) ? rv_exp(v44) : rv_set(0.0);
    const rv v50 = rv_select(rv_less(rv_set(1.0), v0), rv_negate(rv_fma(v25, rv_multiply(v28, rv_multiply(v12, v33)), v24)), rv_fma(v40, rv_multiply(v43, rv_multiply(v12, v45)), rv_negate(v24)));
    const rv v51 = rv_select(rv_isnan(x_x), rv_set(NAN), v50);
    const rv v52 = rv_select(rv_less(x_x, rv_set(-45.0)), rv_set(0.0), v51);
    const rv v53 = rv_select(rv_isnan(x_x), rv_set(NAN), v52);
    out[0] = v11;
    out[1] = rv_set(0.0);
    out[2] = rv_negate(v18);
    out[3] = rv_set(0.0);
    out[4] = rv_set(0.0);
    out[5] = v53;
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
    rv *const fixed = NULL, out[6];
    for (npy_intp i = 0; i < n;) {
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
    rv *const fixed = NULL, out[6];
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

/* conditional: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_conditional_fixed, rv x_n, rv x_mean, rv x_statistic, rv x_tilt, rv *fixed) {
    const rv v0 = rv_subtract(x_n, x_tilt);
    const rv v1 = rv_log(v0);
    const rv v2 = rv_subtract(x_statistic, v1);
    fixed[0] = x_statistic;
    fixed[1] = v0;
    fixed[2] = v2;
}
RV_INLINE void RV_FUNCTION(k_conditional_each, rv x_k, const rv *fixed, rv *out) {
    const rv x_statistic = fixed[0];
    const rv v0 = fixed[1];
    const rv v2 = fixed[2];
    out[0] = v0;
    out[1] = x_statistic;
    out[2] = v2;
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

/* log_summed: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_summed_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv *fixed) {
    fixed[0] = x_n;
    fixed[1] = x_mean;
    fixed[2] = x_statistic;
}
RV_INLINE void RV_FUNCTION(k_log_summed_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_mean = fixed[1];
    const rv x_statistic = fixed[2];
    const rv v3 = rv_exp(rv_subtract(x_statistic, x_b));
    out[0] = rv_fma(x_n, rv_subtract(x_mean, x_b), rv_negate(v3));
}
RV_ENTRY(k_log_summed_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    rv fixed[3], out[1];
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
    rv fixed[3], out[1];
    RV_CALL(k_log_summed_fixed, x_k, x_n, x_mean, x_statistic, fixed);
    RV_CALL(k_log_summed_each, x_b, fixed, out);
    return out[0];
}
RS_LOCAL double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic) {
    return log_summed_inline(x_b, x_k, x_n, x_mean, x_statistic, RS_FUSED);
}
#endif

/* summed_terms: 7 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_summed_terms_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv x_slope, rv x_curvature, rv *fixed) {
    fixed[0] = x_n;
    fixed[1] = x_mean;
    fixed[2] = x_statistic;
}
RV_INLINE void RV_FUNCTION(k_summed_terms_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_mean = fixed[1];
    const rv x_statistic = fixed[2];
    const rv v3 = rv_exp(rv_subtract(x_statistic, x_b));
    out[0] = rv_fma(x_n, rv_subtract(x_mean, x_b), rv_negate(v3));
    out[1] = rv_set(0.0);
    out[2] = rv_subtract(v3, x_n);
    out[3] = rv_set(0.0);
    out[4] = rv_set(0.0);
    out[5] = rv_negate(v3);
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
    rv fixed[3], out[6];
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
    rv fixed[3], out[6];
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
