/* Written by relsym from derivations/confidence/availability.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* cost_ceiling: 7 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_cost_ceiling_fixed, rv x_gamma, rv *fixed) {
    const rv v0 = rv_log(x_gamma);
    const rv v1 = rv_multiply(v0, rv_set(0.5));
    fixed[0] = v1;
}
RV_INLINE void RV_FUNCTION(k_cost_ceiling_each, rv x_s, const rv *fixed, rv *out) {
    const rv v1 = fixed[0];
    const rv v3 = rv_expm1(rv_divide(v1, x_s));
    const rv v5 = rv_log(rv_negate(v3));
    out[0] = rv_negate(v5);
}
RV_ENTRY(k_cost_ceiling_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_cost_ceiling_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_cost_ceiling_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double cost_ceiling_inline(double x_s, double x_gamma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_cost_ceiling_fixed, x_gamma, fixed);
    RV_CALL(k_cost_ceiling_each, x_s, fixed, out);
    return out[0];
}
RS_LOCAL double cost_ceiling_at(double x_s, double x_gamma) {
    return cost_ceiling_inline(x_s, x_gamma, RS_FUSED);
}
#endif

/* budget_risk: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_budget_risk_fixed, rv x_B, rv *fixed) {
    fixed[0] = x_B;
}
RV_INLINE void RV_FUNCTION(k_budget_risk_each, rv x_s, const rv *fixed, rv *out) {
    const rv x_B = fixed[0];
    const rv v0 = rv_gammaincc(x_s, x_B);
    out[0] = v0;
}
RV_ENTRY(k_budget_risk_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_budget_risk_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_budget_risk_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double budget_risk_inline(double x_s, double x_B, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_budget_risk_fixed, x_B, fixed);
    RV_CALL(k_budget_risk_each, x_s, fixed, out);
    return out[0];
}
RS_LOCAL double budget_risk_at(double x_s, double x_B) {
    return budget_risk_inline(x_s, x_B, RS_FUSED);
}
#endif

/* ceiling_term: 18 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_ceiling_term_fixed, rv x_s, rv x_c, rv x_B, rv *fixed) {
    const rv v4 = rv_negate(x_c);
    const rv v7 = rv_add(x_s, rv_set(1.0));
    const rv v8 = rv_loggamma(v7);
    fixed[0] = x_s;
    fixed[1] = x_B;
    fixed[2] = x_c;
    fixed[3] = v4;
    fixed[4] = v7;
    fixed[5] = v8;
}
RV_INLINE void RV_FUNCTION(k_ceiling_term_each, rv x_k, const rv *fixed, rv *out) {
    const rv x_s = fixed[0];
    const rv x_B = fixed[1];
    const rv x_c = fixed[2];
    const rv v4 = fixed[3];
    const rv v7 = fixed[4];
    const rv v8 = fixed[5];
    const rv v2 = rv_greater(rv_set(0.0), rv_fma(rv_negate(x_k), x_c, x_B));
    const rv v3 = rv_gammainc(x_s, v2);
    const rv v6 = rv_exp(rv_multiply(x_k, v4));
    const rv v10 = rv_loggamma(rv_add(x_k, rv_set(1.0)));
    const rv v13 = rv_loggamma(rv_subtract(v7, x_k));
    const rv v15 = rv_exp(rv_subtract(rv_subtract(v8, v10), v13));
    out[0] = rv_multiply(v3, rv_multiply(v6, v15));
}
RV_ENTRY(k_ceiling_term_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[6], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_ceiling_term_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_ceiling_term_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double ceiling_term_inline(double x_k, double x_s, double x_c, double x_B, int fused) {
    rv fixed[6], out[1];
    RV_CALL(k_ceiling_term_fixed, x_s, x_c, x_B, fixed);
    RV_CALL(k_ceiling_term_each, x_k, fixed, out);
    return out[0];
}
RS_LOCAL double ceiling_term_at(double x_k, double x_s, double x_c, double x_B) {
    return ceiling_term_inline(x_k, x_s, x_c, x_B, RS_FUSED);
}
#endif
