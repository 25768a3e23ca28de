/* Written by relsym from derivations/lifedata/loglogistic.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/trigonometric.h"

/* log_mean: 11 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    const rv v0 = rv_divide(rv_set(1.0), x_k);
    const rv v1 = rv_needs(rv_less(v0, rv_set(1.0))) ? rv_log(x_k) : rv_set(0.0);
    const rv v4 = rv_needs(rv_less(v0, rv_set(1.0))) ? rv_sin(rv_multiply(v0, rv_set(3.141592653589793))) : rv_set(0.0);
    const rv v5 = rv_needs(rv_less(v0, rv_set(1.0))) ? rv_log(v4) : rv_set(0.0);
    const rv v7 = rv_select(rv_less(v0, rv_set(1.0)), rv_subtract(rv_subtract(rv_set(1.1447298858494002), v1), v5), rv_set(INFINITY));
    const rv v8 = rv_select(rv_isnan(x_k), rv_set(NAN), v7);
    out[0] = v8;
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

/* log_density: 17 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_density_fixed, rv x_k, rv *fixed) {
    const rv v1 = rv_log(x_k);
    fixed[0] = x_k;
    fixed[1] = v1;
}
RV_INLINE void RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v1 = fixed[1];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v4 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_exp(rv_negate(v0)) : rv_set(0.0);
    const rv v5 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_log1p(v4) : rv_set(0.0);
    const rv v7 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_exp(v0) : rv_set(0.0);
    const rv v8 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_log1p(v7) : rv_set(0.0);
    const rv v9 = rv_select(rv_less(rv_set(0.0), v0), rv_add(v0, v5), v8);
    const rv v10 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v9);
    out[0] = rv_fma(rv_negate(v10), rv_set(2.0), rv_add(v0, v1));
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

/* density_terms: 106 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_terms_fixed, rv x_k, rv *fixed) {
    const rv v1 = rv_log(x_k);
    const rv v13 = rv_divide(rv_set(1.0), x_k);
    const rv v36 = rv_negate(x_k);
    const rv v43 = rv_multiply(x_k, x_k);
    const rv v44 = rv_divide(rv_set(1.0), v43);
    fixed[0] = x_k;
    fixed[1] = v1;
    fixed[2] = v13;
    fixed[3] = v36;
    fixed[4] = v43;
    fixed[5] = v44;
}
RV_INLINE void RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v1 = fixed[1];
    const rv v13 = fixed[2];
    const rv v36 = fixed[3];
    const rv v43 = fixed[4];
    const rv v44 = fixed[5];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v3 = rv_negate(v0);
    rv v18 = rv_set(0.0);
    const rv v4 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_exp_and_expm1(v3, &v18) : rv_set(0.0);
    const rv v5 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_log1p(v4) : rv_set(0.0);
    const rv v7 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_exp(v0) : rv_set(0.0);
    const rv v8 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_log1p(v7) : rv_set(0.0);
    const rv v9 = rv_select(rv_less(rv_set(0.0), v0), rv_add(v0, v5), v8);
    const rv v10 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v9);
    const rv v15 = rv_add(v4, rv_set(1.0));
    const rv v16 = rv_fabs(v15);
    const rv v19 = rv_multiply(v4, v4);
    const rv v20 = rv_divide(rv_set(1.0), v15);
    const rv v23 = rv_multiply(v4, v20);
    const rv v25 = rv_select(rv_less(rv_divide(rv_set(1.0), v16), rv_set(0.5)), rv_fma(rv_negate(v19), v20, v18), rv_subtract(v23, rv_set(1.0)));
    const rv v28 = rv_add(v7, rv_set(1.0));
    const rv v29 = rv_divide(v7, v28);
    const rv v31 = rv_select(rv_less(rv_set(0.0), v0), rv_multiply(x_x, rv_negate(v25)), rv_multiply(x_x, v29));
    const rv v32 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v31);
    const rv v34 = rv_fma(rv_negate(v32), rv_set(2.0), rv_add(x_x, v13));
    const rv v39 = rv_select(rv_less(rv_set(0.0), v0), rv_multiply(v25, v36), rv_multiply(x_k, v29));
    const rv v40 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v39);
    const rv v45 = rv_multiply(x_x, x_x);
    const rv v48 = rv_divide(rv_set(1.0), rv_multiply(v15, v15));
    const rv v49 = rv_multiply(v19, v48);
    const rv v55 = rv_divide(rv_multiply(v7, v7), rv_multiply(v28, v28));
    const rv v58 = rv_select(rv_less(rv_set(0.0), v0), rv_subtract(rv_multiply(v23, v45), rv_multiply(v45, v49)), rv_subtract(rv_multiply(v29, v45), rv_multiply(v45, v55)));
    const rv v59 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v58);
    const rv v68 = rv_subtract(rv_set(1.0), v49);
    const rv v69 = rv_fabs(v68);
    const rv v71 = rv_needs(rv_and(rv_less(rv_set(0.0), v0), rv_less(v69, rv_set(0.5)))) ? rv_expm1(rv_multiply(v0, rv_set(-2.0))) : rv_set(0.0);
    const rv v76 = rv_fma(rv_negate(rv_add(v4, rv_set(2.0))), rv_multiply(v48, rv_multiply(v4, v19)), v71);
    const rv v78 = rv_select(rv_less(v69, rv_set(0.5)), v76, rv_negate(v68));
    const rv v86 = rv_select(rv_less(rv_set(0.0), v0), rv_fma(x_x, rv_multiply(x_k, v25), rv_negate(rv_fma(v0, v78, v25))), rv_fma(rv_negate(v0), v55, rv_fma(v0, v29, v29)));
    const rv v87 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v86);
    const rv v97 = rv_select(rv_less(rv_set(0.0), v0), rv_subtract(rv_multiply(v23, v43), rv_multiply(v43, v49)), rv_subtract(rv_multiply(v29, v43), rv_multiply(v43, v55)));
    const rv v98 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v97);
    out[0] = rv_fma(rv_negate(rv_set(2.0)), v10, rv_add(v0, v1));
    out[1] = rv_multiply(x_k, v34);
    out[2] = rv_fma(rv_set(2.0), v40, rv_negate(x_k));
    out[3] = rv_multiply(x_k, rv_fma(x_k, rv_negate(rv_fma(rv_set(2.0), v59, v44)), v34));
    out[4] = rv_multiply(x_k, rv_fma(rv_set(2.0), v87, rv_negate(rv_set(1.0))));
    out[5] = rv_multiply(rv_set(-2.0), v98);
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
    rv fixed[6], out[6];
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
    rv fixed[6], out[6];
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

/* log_survival: 14 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_survival_fixed, rv x_k, rv *fixed) {
    fixed[0] = x_k;
}
RV_INLINE void RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v2 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_exp(rv_negate(v0)) : rv_set(0.0);
    const rv v3 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_log1p(v2) : rv_set(0.0);
    const rv v5 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_exp(v0) : rv_set(0.0);
    const rv v6 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_log1p(v5) : rv_set(0.0);
    const rv v7 = rv_select(rv_less(rv_set(0.0), v0), rv_add(v0, v3), v6);
    const rv v8 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v7);
    out[0] = rv_negate(v8);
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

/* survival_terms: 92 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_survival_terms_fixed, rv x_k, rv *fixed) {
    const rv v28 = rv_negate(x_k);
    const rv v76 = rv_multiply(x_k, x_k);
    fixed[0] = x_k;
    fixed[1] = v28;
    fixed[2] = v76;
}
RV_INLINE void RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v28 = fixed[1];
    const rv v76 = fixed[2];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v1 = rv_negate(v0);
    rv v13 = rv_set(0.0);
    const rv v2 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_exp_and_expm1(v1, &v13) : rv_set(0.0);
    const rv v3 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_log1p(v2) : rv_set(0.0);
    const rv v5 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_exp(v0) : rv_set(0.0);
    const rv v6 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_log1p(v5) : rv_set(0.0);
    const rv v7 = rv_select(rv_less(rv_set(0.0), v0), rv_add(v0, v3), v6);
    const rv v8 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v7);
    const rv v10 = rv_add(v2, rv_set(1.0));
    const rv v11 = rv_fabs(v10);
    const rv v14 = rv_multiply(v2, v2);
    const rv v15 = rv_divide(rv_set(1.0), v10);
    const rv v18 = rv_multiply(v2, v15);
    const rv v20 = rv_select(rv_less(rv_divide(rv_set(1.0), v11), rv_set(0.5)), rv_fma(rv_negate(v14), v15, v13), rv_subtract(v18, rv_set(1.0)));
    const rv v23 = rv_add(v5, rv_set(1.0));
    const rv v24 = rv_divide(v5, v23);
    const rv v26 = rv_select(rv_less(rv_set(0.0), v0), rv_multiply(x_x, rv_negate(v20)), rv_multiply(x_x, v24));
    const rv v27 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v26);
    const rv v32 = rv_select(rv_less(rv_set(0.0), v0), rv_multiply(v20, v28), rv_multiply(x_k, v24));
    const rv v33 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v32);
    const rv v34 = rv_multiply(x_x, x_x);
    const rv v37 = rv_divide(rv_set(1.0), rv_multiply(v10, v10));
    const rv v38 = rv_multiply(v14, v37);
    const rv v44 = rv_divide(rv_multiply(v5, v5), rv_multiply(v23, v23));
    const rv v47 = rv_select(rv_less(rv_set(0.0), v0), rv_subtract(rv_multiply(v18, v34), rv_multiply(v34, v38)), rv_subtract(rv_multiply(v24, v34), rv_multiply(v34, v44)));
    const rv v48 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v47);
    const rv v55 = rv_subtract(rv_set(1.0), v38);
    const rv v56 = rv_fabs(v55);
    const rv v58 = rv_needs(rv_and(rv_less(rv_set(0.0), v0), rv_less(v56, rv_set(0.5)))) ? rv_expm1(rv_multiply(v0, rv_set(-2.0))) : rv_set(0.0);
    const rv v63 = rv_fma(rv_negate(rv_add(v2, rv_set(2.0))), rv_multiply(v37, rv_multiply(v2, v14)), v58);
    const rv v65 = rv_select(rv_less(v56, rv_set(0.5)), v63, rv_negate(v55));
    const rv v73 = rv_select(rv_less(rv_set(0.0), v0), rv_fma(x_x, rv_multiply(x_k, v20), rv_negate(rv_fma(v0, v65, v20))), rv_fma(rv_negate(v0), v44, rv_fma(v0, v24, v24)));
    const rv v74 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v73);
    const rv v83 = rv_select(rv_less(rv_set(0.0), v0), rv_subtract(rv_multiply(v18, v76), rv_multiply(v38, v76)), rv_subtract(rv_multiply(v24, v76), rv_multiply(v44, v76)));
    const rv v84 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v83);
    out[0] = rv_negate(v8);
    out[1] = rv_multiply(v27, v28);
    out[2] = v33;
    out[3] = rv_multiply(x_k, rv_negate(rv_fma(x_k, v48, v27)));
    out[4] = rv_multiply(x_k, v74);
    out[5] = rv_negate(v84);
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
    rv fixed[3], out[6];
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
    rv fixed[3], out[6];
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

/* log_failure: 14 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_failure_fixed, rv x_k, rv *fixed) {
    fixed[0] = x_k;
}
RV_INLINE void RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v2 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_exp(rv_negate(v0)) : rv_set(0.0);
    const rv v3 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_log1p(v2) : rv_set(0.0);
    const rv v5 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_exp(v0) : rv_set(0.0);
    const rv v6 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_log1p(v5) : rv_set(0.0);
    const rv v7 = rv_select(rv_less(rv_set(0.0), v0), rv_add(v0, v3), v6);
    const rv v8 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v7);
    out[0] = rv_subtract(v0, v8);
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

/* failure_terms: 94 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_failure_terms_fixed, rv x_k, rv *fixed) {
    const rv v30 = rv_negate(x_k);
    const rv v78 = rv_multiply(x_k, x_k);
    fixed[0] = x_k;
    fixed[1] = v30;
    fixed[2] = v78;
}
RV_INLINE void RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v30 = fixed[1];
    const rv v78 = fixed[2];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v1 = rv_negate(v0);
    rv v13 = rv_set(0.0);
    const rv v2 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_exp_and_expm1(v1, &v13) : rv_set(0.0);
    const rv v3 = rv_needs(rv_less(rv_set(0.0), v0)) ? rv_log1p(v2) : rv_set(0.0);
    const rv v5 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_exp(v0) : rv_set(0.0);
    const rv v6 = rv_needs(rv_not(rv_less(rv_set(0.0), v0))) ? rv_log1p(v5) : rv_set(0.0);
    const rv v7 = rv_select(rv_less(rv_set(0.0), v0), rv_add(v0, v3), v6);
    const rv v8 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v7);
    const rv v10 = rv_add(v2, rv_set(1.0));
    const rv v11 = rv_fabs(v10);
    const rv v14 = rv_multiply(v2, v2);
    const rv v15 = rv_divide(rv_set(1.0), v10);
    const rv v18 = rv_multiply(v2, v15);
    const rv v20 = rv_select(rv_less(rv_divide(rv_set(1.0), v11), rv_set(0.5)), rv_fma(rv_negate(v14), v15, v13), rv_subtract(v18, rv_set(1.0)));
    const rv v23 = rv_add(v5, rv_set(1.0));
    const rv v24 = rv_divide(v5, v23);
    const rv v26 = rv_select(rv_less(rv_set(0.0), v0), rv_multiply(x_x, rv_negate(v20)), rv_multiply(x_x, v24));
    const rv v27 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v26);
    const rv v28 = rv_subtract(x_x, v27);
    const rv v33 = rv_select(rv_less(rv_set(0.0), v0), rv_multiply(v20, v30), rv_multiply(x_k, v24));
    const rv v34 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v33);
    const rv v36 = rv_multiply(x_x, x_x);
    const rv v39 = rv_divide(rv_set(1.0), rv_multiply(v10, v10));
    const rv v40 = rv_multiply(v14, v39);
    const rv v46 = rv_divide(rv_multiply(v5, v5), rv_multiply(v23, v23));
    const rv v49 = rv_select(rv_less(rv_set(0.0), v0), rv_subtract(rv_multiply(v18, v36), rv_multiply(v36, v40)), rv_subtract(rv_multiply(v24, v36), rv_multiply(v36, v46)));
    const rv v50 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v49);
    const rv v56 = rv_subtract(rv_set(1.0), v40);
    const rv v57 = rv_fabs(v56);
    const rv v59 = rv_needs(rv_and(rv_less(rv_set(0.0), v0), rv_less(v57, rv_set(0.5)))) ? rv_expm1(rv_multiply(v0, rv_set(-2.0))) : rv_set(0.0);
    const rv v64 = rv_fma(rv_negate(rv_add(v2, rv_set(2.0))), rv_multiply(v39, rv_multiply(v2, v14)), v59);
    const rv v66 = rv_select(rv_less(v57, rv_set(0.5)), v64, rv_negate(v56));
    const rv v74 = rv_select(rv_less(rv_set(0.0), v0), rv_fma(x_x, rv_multiply(x_k, v20), rv_negate(rv_fma(v0, v66, v20))), rv_fma(rv_negate(v0), v46, rv_fma(v0, v24, v24)));
    const rv v75 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v74);
    const rv v85 = rv_select(rv_less(rv_set(0.0), v0), rv_subtract(rv_multiply(v18, v78), rv_multiply(v40, v78)), rv_subtract(rv_multiply(v24, v78), rv_multiply(v46, v78)));
    const rv v86 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v85);
    out[0] = rv_subtract(v0, v8);
    out[1] = rv_multiply(x_k, v28);
    out[2] = rv_subtract(v34, x_k);
    out[3] = rv_multiply(x_k, rv_fma(rv_negate(x_k), v50, v28));
    out[4] = rv_multiply(x_k, rv_subtract(v75, rv_set(1.0)));
    out[5] = rv_negate(v86);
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
    rv fixed[3], out[6];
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
    rv fixed[3], out[6];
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
