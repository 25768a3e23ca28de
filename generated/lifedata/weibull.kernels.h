/* Written by relsym from derivations/lifedata/weibull.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* log_mean: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    const rv v2 = rv_loggamma(rv_add(rv_set(1.0), rv_divide(rv_set(1.0), x_k)));
    out[0] = v2;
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

/* log_density: 5 operations */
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
    const rv v2 = rv_exp(v0);
    out[0] = rv_add(v0, rv_subtract(v1, v2));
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

/* density_terms: 100 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_terms_fixed, rv x_k, rv *fixed) {
    const rv v1 = rv_log(x_k);
    const rv v5 = rv_divide(rv_set(1.0), x_k);
    const rv v29 = rv_multiply(x_k, x_k);
    const rv v60 = rv_multiply(x_k, rv_set(-2.0));
    const rv v63 = rv_divide(rv_set(1.0), v29);
    const rv v89 = rv_negate(v29);
    fixed[0] = x_k;
    fixed[1] = v1;
    fixed[2] = v5;
    fixed[3] = v29;
    fixed[4] = v60;
    fixed[5] = v63;
    fixed[6] = v89;
}
RV_INLINE void RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v1 = fixed[1];
    const rv v5 = fixed[2];
    const rv v29 = fixed[3];
    const rv v60 = fixed[4];
    const rv v63 = fixed[5];
    const rv v89 = fixed[6];
    const rv v0 = rv_multiply(x_x, x_k);
    rv v6 = rv_set(0.0);
    const rv v3 = rv_exp_and_expm1(v0, &v6);
    const rv v12 = rv_multiply(v0, v0);
    const rv v22 = rv_fma(rv_fma(v0, rv_set(2.755731922398589e-07), rv_set(2.7557319223985893e-06)), v12, rv_fma(v0, rv_set(2.48015873015873e-05), rv_set(0.0001984126984126984)));
    const rv v24 = rv_fma(v12, v22, rv_fma(v0, rv_set(0.001388888888888889), rv_set(0.008333333333333333)));
    const rv v26 = rv_fma(v12, v24, rv_fma(v0, rv_set(0.041666666666666664), rv_set(0.16666666666666666)));
    const rv v34 = rv_select(rv_and(rv_less(rv_set(-0.09375), v0), rv_less(v0, rv_set(0.09375))), rv_multiply(rv_fma(v12, v26, rv_fma(v0, rv_set(0.5), rv_set(1.0))), rv_multiply(x_x, v29)), rv_fma(x_k, v3, rv_negate(x_k)));
    const rv v36 = rv_fma(v0, rv_set(0.75), rv_set(1.0));
    const rv v38 = rv_fma(v0, rv_set(0.10416666666666667), rv_set(0.3333333333333333));
    const rv v40 = rv_fma(v0, rv_set(0.004861111111111111), rv_set(0.025));
    const rv v42 = rv_fma(v0, rv_set(0.00011160714285714285), rv_set(0.0007936507936507937));
    const rv v48 = rv_fma(v12, rv_set(1.124133068577513e-09), rv_fma(v0, rv_set(1.3569892042114265e-08), rv_set(1.5031265031265032e-07)));
    const rv v50 = rv_fma(v12, v48, rv_fma(v0, rv_set(1.515652557319224e-06), rv_set(1.3778659611992945e-05)));
    const rv v59 = rv_multiply(x_x, x_x);
    const rv v71 = rv_fma(rv_negate(x_x), v3, rv_fma(x_k, rv_negate(rv_fma(v3, v59, v63)), rv_add(x_x, v5)));
    const rv v72 = rv_select(rv_and(rv_less(rv_set(-0.25), v0), rv_less(v0, rv_set(0.25))), rv_multiply(rv_fma(v12, rv_fma(v12, rv_fma(v12, rv_fma(v12, v50, v42), v40), v38), v36), rv_multiply(v59, v60)), v71);
    const rv v79 = rv_fma(v12, rv_fma(v12, rv_fma(v12, rv_set(1.3778659611992945e-05), v42), v40), v38);
    const rv v87 = rv_select(rv_and(rv_less(rv_set(-0.046875), v0), rv_less(v0, rv_set(0.046875))), rv_multiply(rv_fma(v12, v79, v36), rv_multiply(v0, rv_set(2.0))), rv_fma(v0, v3, rv_subtract(v3, rv_set(1.0))));
    out[0] = rv_subtract(rv_add(v0, v1), v3);
    out[1] = rv_multiply(x_k, rv_fma(rv_negate(x_x), v6, v5));
    out[2] = v34;
    out[3] = rv_multiply(x_k, v72);
    out[4] = rv_multiply(x_k, v87);
    out[5] = rv_multiply(v3, v89);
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
    fixed[0] = x_k;
}
RV_INLINE void RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v1 = rv_exp(rv_multiply(x_x, x_k));
    out[0] = rv_negate(v1);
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

/* survival_terms: 17 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_survival_terms_fixed, rv x_k, rv *fixed) {
    const rv v15 = rv_negate(rv_multiply(x_k, x_k));
    fixed[0] = x_k;
    fixed[1] = v15;
}
RV_INLINE void RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v15 = fixed[1];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v1 = rv_exp(v0);
    const rv v3 = rv_multiply(v0, v1);
    const rv v5 = rv_multiply(x_k, v1);
    out[0] = rv_negate(v1);
    out[1] = rv_negate(v3);
    out[2] = v5;
    out[3] = rv_multiply(x_k, rv_negate(rv_fma(v5, rv_multiply(x_x, x_x), rv_multiply(x_x, v1))));
    out[4] = rv_multiply(x_k, rv_add(v1, v3));
    out[5] = rv_multiply(v1, v15);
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
    rv fixed[2], out[6];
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
    rv fixed[2], out[6];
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

/* log_failure: 18 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_failure_fixed, rv x_k, rv *fixed) {
    fixed[0] = x_k;
}
RV_INLINE void RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v1 = rv_needs(rv_not(rv_less(v0, rv_set(-45.0)))) ? rv_exp(v0) : rv_set(0.0);
    const rv v2 = rv_negate(v1);
    rv v6 = rv_set(0.0);
    const rv v3 = rv_needs(rv_not(rv_less(v0, rv_set(-45.0)))) ? rv_exp_and_expm1(v2, &v6) : rv_set(0.0);
    const rv v5 = rv_needs(rv_and(rv_not(rv_less(v0, rv_set(-45.0))), rv_less(rv_set(1.0), v1))) ? rv_log1p(rv_negate(v3)) : rv_set(0.0);
    const rv v8 = rv_needs(rv_and(rv_not(rv_less(v0, rv_set(-45.0))), rv_not(rv_less(rv_set(1.0), v1)))) ? rv_log(rv_negate(v6)) : rv_set(0.0);
    const rv v9 = rv_select(rv_less(rv_set(1.0), v1), v5, v8);
    const rv v10 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v9);
    const rv v11 = rv_select(rv_less(v0, rv_set(-45.0)), v0, v10);
    const rv v12 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v11);
    out[0] = v12;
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

/* failure_terms: 108 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_failure_terms_fixed, rv x_k, rv *fixed) {
    const rv v23 = rv_negate(x_k);
    const rv v88 = rv_multiply(x_k, x_k);
    fixed[0] = x_k;
    fixed[1] = v23;
    fixed[2] = v88;
}
RV_INLINE void RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v23 = fixed[1];
    const rv v88 = fixed[2];
    const rv v0 = rv_multiply(x_x, x_k);
    const rv v1 = rv_needs(rv_not(rv_less(v0, rv_set(-45.0)))) ? rv_exp(v0) : rv_set(0.0);
    const rv v2 = rv_negate(v1);
    rv v6 = rv_set(0.0);
    const rv v3 = rv_needs(rv_not(rv_less(v0, rv_set(-45.0)))) ? rv_exp_and_expm1(v2, &v6) : rv_set(0.0);
    const rv v5 = rv_needs(rv_and(rv_not(rv_less(v0, rv_set(-45.0))), rv_less(rv_set(1.0), v1))) ? rv_log1p(rv_negate(v3)) : rv_set(0.0);
    const rv v8 = rv_needs(rv_and(rv_not(rv_less(v0, rv_set(-45.0))), rv_not(rv_less(rv_set(1.0), v1)))) ? rv_log(rv_negate(v6)) : rv_set(0.0);
    const rv v9 = rv_select(rv_less(rv_set(1.0), v1), v5, v8);
    const rv v10 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v9);
    const rv v11 = rv_select(rv_less(v0, rv_set(-45.0)), v0, v10);
    const rv v12 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v11);
    const rv v13 = rv_divide(rv_set(1.0), v6);
    const rv v15 = rv_multiply(v13, rv_multiply(v1, v3));
    const rv v17 = rv_multiply(x_x, rv_negate(v15));
    const rv v18 = rv_select(rv_less(rv_set(1.0), v1), v17, v17);
    const rv v19 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v18);
    const rv v20 = rv_select(rv_less(v0, rv_set(-45.0)), x_x, v19);
    const rv v21 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v20);
    const rv v24 = rv_multiply(v15, v23);
    const rv v25 = rv_select(rv_less(rv_set(1.0), v1), v24, v24);
    const rv v26 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v25);
    const rv v27 = rv_select(rv_less(v0, rv_set(-45.0)), x_k, v26);
    const rv v28 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v27);
    const rv v30 = rv_multiply(x_x, x_x);
    const rv v35 = rv_divide(rv_multiply(rv_multiply(v1, v1), rv_multiply(v3, v3)), rv_multiply(v6, v6));
    const rv v36 = rv_multiply(v30, v35);
    const rv v37 = rv_sign(v0);
    const rv v39 = rv_fma(v0, rv_set(2.0), v2);
    const rv v40 = rv_add(v0, v2);
    const rv v41 = rv_max(v39, v40);
    const rv v42 = rv_needs(rv_and(rv_not(rv_less(v0, rv_set(-45.0))), rv_less(rv_set(1.0), v1))) ? rv_exp(v41) : rv_set(0.0);
    const rv v43 = rv_fabs(v0);
    const rv v45 = rv_needs(rv_and(rv_not(rv_less(v0, rv_set(-45.0))), rv_less(rv_set(1.0), v1))) ? rv_expm1(rv_negate(v43)) : rv_set(0.0);
    const rv v47 = rv_multiply(v37, rv_multiply(v42, v45));
    const rv v52 = rv_max(v40, v39);
    const rv v53 = rv_needs(rv_and(rv_not(rv_less(v0, rv_set(-45.0))), rv_not(rv_less(rv_set(1.0), v1)))) ? rv_exp(v52) : rv_set(0.0);
    const rv v54 = rv_negate(v0);
    const rv v55 = rv_fabs(v54);
    const rv v57 = rv_needs(rv_and(rv_not(rv_less(v0, rv_set(-45.0))), rv_not(rv_less(rv_set(1.0), v1)))) ? rv_expm1(rv_negate(v55)) : rv_set(0.0);
    const rv v58 = rv_sign(v54);
    const rv v63 = rv_subtract(rv_multiply(v13, rv_multiply(v53, rv_multiply(v57, rv_multiply(v30, v58)))), v36);
    const rv v64 = rv_select(rv_less(rv_set(1.0), v1), rv_negate(rv_fma(v13, rv_multiply(v30, v47), v36)), v63);
    const rv v65 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v64);
    const rv v66 = rv_select(rv_less(v0, rv_set(-45.0)), rv_set(0.0), v65);
    const rv v67 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v66);
    const rv v72 = rv_fma(v0, v35, v15);
    const rv v82 = rv_fma(x_x, rv_multiply(v13, rv_multiply(v53, rv_multiply(v57, rv_multiply(x_k, v58)))), rv_negate(v72));
    const rv v83 = rv_select(rv_less(rv_set(1.0), v1), rv_negate(rv_fma(v13, rv_multiply(v0, v47), v72)), v82);
    const rv v84 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v83);
    const rv v85 = rv_select(rv_less(v0, rv_set(-45.0)), rv_set(1.0), v84);
    const rv v86 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v85);
    const rv v89 = rv_multiply(v35, v88);
    const rv v98 = rv_subtract(rv_multiply(v13, rv_multiply(v53, rv_multiply(v57, rv_multiply(v58, v88)))), v89);
    const rv v99 = rv_select(rv_less(rv_set(1.0), v1), rv_negate(rv_fma(v13, rv_multiply(v47, v88), v89)), v98);
    const rv v100 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v99);
    const rv v101 = rv_select(rv_less(v0, rv_set(-45.0)), rv_set(0.0), v100);
    const rv v102 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v101);
    out[0] = v12;
    out[1] = rv_multiply(x_k, v21);
    out[2] = rv_negate(v28);
    out[3] = rv_multiply(x_k, rv_fma(x_k, v67, v21));
    out[4] = rv_multiply(v23, v86);
    out[5] = v102;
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

/* power: 0 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_power_each, rv x_k, const rv *fixed, rv *out) {
    out[0] = x_k;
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

/* conditional: 7 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_conditional_fixed, rv x_n, rv x_mean, rv x_statistic, rv x_tilt, rv *fixed) {
    fixed[0] = x_n;
    fixed[1] = x_tilt;
    fixed[2] = x_statistic;
}
RV_INLINE void RV_FUNCTION(k_conditional_each, rv x_k, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_tilt = fixed[1];
    const rv x_statistic = fixed[2];
    const rv v0 = rv_divide(rv_set(1.0), x_k);
    const rv v3 = rv_multiply(v0, rv_fma(x_k, x_n, rv_negate(x_tilt)));
    const rv v4 = rv_log(v3);
    out[0] = v3;
    out[1] = x_statistic;
    out[2] = rv_multiply(v0, rv_subtract(x_statistic, v4));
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

/* log_summed: 9 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_summed_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv *fixed) {
    const rv v2 = rv_log(x_k);
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_mean;
    fixed[3] = x_statistic;
    fixed[4] = v2;
}
RV_INLINE void RV_FUNCTION(k_log_summed_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_mean = fixed[2];
    const rv x_statistic = fixed[3];
    const rv v2 = fixed[4];
    const rv v7 = rv_exp(rv_fma(rv_negate(x_b), x_k, x_statistic));
    out[0] = rv_fma(x_n, rv_fma(x_k, rv_subtract(x_mean, x_b), v2), rv_negate(v7));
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

/* summed_terms: 36 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_summed_terms_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv x_slope, rv x_curvature, rv *fixed) {
    const rv v2 = rv_log(x_k);
    const rv v9 = rv_divide(rv_set(1.0), x_k);
    const rv v17 = rv_multiply(x_k, x_n);
    const rv v22 = rv_multiply(x_k, x_k);
    const rv v23 = rv_divide(x_n, v22);
    const rv v34 = rv_negate(v22);
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_mean;
    fixed[3] = x_statistic;
    fixed[4] = x_slope;
    fixed[5] = x_curvature;
    fixed[6] = v2;
    fixed[7] = v9;
    fixed[8] = v17;
    fixed[9] = v23;
    fixed[10] = v34;
}
RV_INLINE void RV_FUNCTION(k_summed_terms_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_mean = fixed[2];
    const rv x_statistic = fixed[3];
    const rv x_slope = fixed[4];
    const rv x_curvature = fixed[5];
    const rv v2 = fixed[6];
    const rv v9 = fixed[7];
    const rv v17 = fixed[8];
    const rv v23 = fixed[9];
    const rv v34 = fixed[10];
    const rv v0 = rv_subtract(x_mean, x_b);
    const rv v7 = rv_exp(rv_fma(rv_negate(x_b), x_k, x_statistic));
    const rv v12 = rv_subtract(x_slope, x_b);
    const rv v13 = rv_multiply(v7, v12);
    const rv v14 = rv_subtract(rv_multiply(x_n, rv_add(v9, v0)), v13);
    const rv v28 = rv_fma(x_k, rv_negate(rv_fma(v7, rv_multiply(v12, v12), rv_fma(x_curvature, v7, v23))), v14);
    out[0] = rv_fma(x_n, rv_fma(x_k, v0, v2), rv_negate(v7));
    out[1] = rv_multiply(x_k, v14);
    out[2] = rv_subtract(rv_multiply(x_k, v7), v17);
    out[3] = rv_multiply(x_k, v28);
    out[4] = rv_multiply(x_k, rv_fma(x_k, v13, rv_subtract(v7, x_n)));
    out[5] = rv_multiply(v7, v34);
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
