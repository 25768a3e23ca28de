/* Written by relsym from derivations/confidence/timed.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* poisson_limit: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_poisson_limit_fixed, rv x_gamma, rv *fixed) {
    fixed[0] = x_gamma;
}
RV_INLINE void RV_FUNCTION(k_poisson_limit_each, rv x_D, const rv *fixed, rv *out) {
    const rv x_gamma = fixed[0];
    rv v1;
    RV_BY_LANE(v1, rv_true(), rs_call_special(&rs_scipy_gammaincinv, 2, RV_LANE(0), RV_LANE(1), 0.0), rv_add(x_D, rv_set(1.0)), x_gamma);
    out[0] = v1;
}
RV_ENTRY(k_poisson_limit_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_poisson_limit_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_poisson_limit_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double poisson_limit_inline(double x_D, double x_gamma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_poisson_limit_fixed, x_gamma, fixed);
    RV_CALL(k_poisson_limit_each, x_D, fixed, out);
    return out[0];
}
RS_LOCAL double poisson_limit_at(double x_D, double x_gamma) {
    return poisson_limit_inline(x_D, x_gamma, RS_FUSED);
}
#endif

/* unit_spending: 11 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_spending_fixed, rv x_ratio, rv *fixed) {
    fixed[0] = x_ratio;
}
RV_INLINE void RV_FUNCTION(k_unit_spending_each, rv x_beta, const rv *fixed, rv *out) {
    const rv x_ratio = fixed[0];
    const rv v0 = rv_multiply(x_beta, x_ratio);
    const rv v1 = rv_needs(rv_not(rv_less(v0, rv_set(1e-17)))) ? rv_log1p(v0) : rv_set(0.0);
    const rv v3 = rv_select(rv_less(v0, rv_set(1e-17)), x_beta, rv_divide(v1, x_ratio));
    const rv v4 = rv_select(rv_or(rv_isnan(x_ratio), rv_isnan(x_beta)), rv_set(NAN), v3);
    out[0] = v4;
    out[1] = rv_divide(x_beta, rv_add(v0, rv_set(1.0)));
}
RV_ENTRY(k_unit_spending_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[1], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_unit_spending_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_unit_spending_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void unit_spending_inline(double x_beta, double x_ratio, double *out0, double *out1, int fused) {
    rv fixed[1], out[2];
    RV_CALL(k_unit_spending_fixed, x_ratio, fixed);
    RV_CALL(k_unit_spending_each, x_beta, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void unit_spending_at(double x_beta, double x_ratio, double *out0, double *out1) {
    unit_spending_inline(x_beta, x_ratio, out0, out1, RS_FUSED);
}
#endif

/* unit_unreliability: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_unreliability_fixed, rv x_ratio, rv *fixed) {
    fixed[0] = x_ratio;
}
RV_INLINE void RV_FUNCTION(k_unit_unreliability_each, rv x_beta, const rv *fixed, rv *out) {
    const rv x_ratio = fixed[0];
    const rv v0 = rv_multiply(x_beta, x_ratio);
    out[0] = rv_divide(v0, rv_add(rv_set(1.0), v0));
}
RV_ENTRY(k_unit_unreliability_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_unit_unreliability_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_unit_unreliability_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double unit_unreliability_inline(double x_beta, double x_ratio, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_unit_unreliability_fixed, x_ratio, fixed);
    RV_CALL(k_unit_unreliability_each, x_beta, fixed, out);
    return out[0];
}
RS_LOCAL double unit_unreliability_at(double x_beta, double x_ratio) {
    return unit_unreliability_inline(x_beta, x_ratio, RS_FUSED);
}
#endif

/* newton_step: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_newton_step_fixed, rv x_spent, rv x_slope, rv x_Delta, rv *fixed) {
    const rv v2 = rv_exp(rv_divide(rv_subtract(x_Delta, x_spent), x_slope));
    fixed[0] = v2;
}
RV_INLINE void RV_FUNCTION(k_newton_step_each, rv x_beta, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    out[0] = rv_multiply(x_beta, v2);
}
RV_ENTRY(k_newton_step_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_newton_step_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_newton_step_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double newton_step_inline(double x_beta, double x_spent, double x_slope, double x_Delta, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_newton_step_fixed, x_spent, x_slope, x_Delta, fixed);
    RV_CALL(k_newton_step_each, x_beta, fixed, out);
    return out[0];
}
RS_LOCAL double newton_step_at(double x_beta, double x_spent, double x_slope, double x_Delta) {
    return newton_step_inline(x_beta, x_spent, x_slope, x_Delta, RS_FUSED);
}
#endif

/* pooled_hazard: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_pooled_hazard_fixed, rv x_Delta, rv x_T, rv *fixed) {
    const rv v0 = rv_divide(x_Delta, x_T);
    fixed[0] = v0;
}
RV_INLINE void RV_FUNCTION(k_pooled_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    out[0] = rv_multiply(x_t, v0);
}
RV_ENTRY(k_pooled_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_pooled_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_pooled_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double pooled_hazard_inline(double x_t, double x_Delta, double x_T, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_pooled_hazard_fixed, x_Delta, x_T, fixed);
    RV_CALL(k_pooled_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double pooled_hazard_at(double x_t, double x_Delta, double x_T) {
    return pooled_hazard_inline(x_t, x_Delta, x_T, RS_FUSED);
}
#endif

/* identical_bound: 8 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_identical_bound_fixed, rv x_Delta, rv x_T, rv x_n, rv *fixed) {
    const rv v1 = rv_negate(rv_divide(x_Delta, x_T));
    fixed[0] = x_n;
    fixed[1] = v1;
}
RV_INLINE void RV_FUNCTION(k_identical_bound_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv v1 = fixed[1];
    const rv v2 = rv_multiply(x_t, v1);
    rv v3 = rv_set(0.0);
    const rv v5 = rv_exp_and_expm1(v2, &v3);
    const rv v7 = rv_pow_near_one(rv_negate(v3), rv_negate(v5), x_n);
    out[0] = v7;
}
RV_ENTRY(k_identical_bound_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_identical_bound_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_identical_bound_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double identical_bound_inline(double x_t, double x_Delta, double x_T, double x_n, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_identical_bound_fixed, x_Delta, x_T, x_n, fixed);
    RV_CALL(k_identical_bound_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double identical_bound_at(double x_t, double x_Delta, double x_T, double x_n) {
    return identical_bound_inline(x_t, x_Delta, x_T, x_n, RS_FUSED);
}
#endif

/* missions_needed: 18 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_missions_needed_fixed, rv x_n, rv *fixed) {
    const rv v0 = rv_divide(rv_set(1.0), x_n);
    fixed[0] = x_n;
    fixed[1] = v0;
}
RV_INLINE void RV_FUNCTION(k_missions_needed_each, rv x_Q, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv v0 = fixed[1];
    const rv v1 = rv_log(x_Q);
    const rv v2 = rv_multiply(v0, v1);
    rv v7 = rv_set(0.0);
    const rv v3 = rv_exp_and_expm1(v2, &v7);
    const rv v5 = rv_needs(rv_less(v2, rv_set(-1.0))) ? rv_log1p(rv_negate(v3)) : rv_set(0.0);
    const rv v9 = rv_needs(rv_not(rv_less(v2, rv_set(-1.0)))) ? rv_log(rv_negate(v7)) : rv_set(0.0);
    const rv v11 = rv_select(rv_less(v2, rv_set(-1.0)), rv_divide(rv_set(-1.0), v5), rv_divide(rv_set(-1.0), v9));
    const rv v12 = rv_select(rv_or(rv_isnan(x_n), rv_isnan(x_Q)), rv_set(NAN), v11);
    out[0] = rv_multiply(v0, v12);
}
RV_ENTRY(k_missions_needed_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_missions_needed_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_missions_needed_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double missions_needed_inline(double x_Q, double x_n, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_missions_needed_fixed, x_n, fixed);
    RV_CALL(k_missions_needed_each, x_Q, fixed, out);
    return out[0];
}
RS_LOCAL double missions_needed_at(double x_Q, double x_n) {
    return missions_needed_inline(x_Q, x_n, RS_FUSED);
}
#endif
