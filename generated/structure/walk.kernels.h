/* Written by relsym from derivations/structure/walk.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* log_pivot: 9 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_pivot_fixed, rv x_log_high, rv x_log_q, rv x_log_low, rv *fixed) {
    const rv v1 = rv_add(x_log_q, x_log_low);
    fixed[0] = x_log_high;
    fixed[1] = v1;
}
RV_INLINE void RV_FUNCTION(k_log_pivot_each, rv x_log_p, const rv *fixed, rv *out) {
    const rv x_log_high = fixed[0];
    const rv v1 = fixed[1];
    const rv v0 = rv_add(x_log_p, x_log_high);
    const rv v2 = rv_max(v0, v1);
    const rv v4 = rv_fabs(rv_subtract(v1, v0));
    const rv v6 = rv_exp(rv_negate(v4));
    const rv v7 = rv_log1p(v6);
    out[0] = rv_add(v2, v7);
}
RV_ENTRY(k_log_pivot_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_pivot_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_log_pivot_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_pivot_inline(double x_log_p, double x_log_high, double x_log_q, double x_log_low, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_log_pivot_fixed, x_log_high, x_log_q, x_log_low, fixed);
    RV_CALL(k_log_pivot_each, x_log_p, fixed, out);
    return out[0];
}
RS_LOCAL double log_pivot_at(double x_log_p, double x_log_high, double x_log_q, double x_log_low) {
    return log_pivot_inline(x_log_p, x_log_high, x_log_q, x_log_low, RS_FUSED);
}
#endif

/* pivot: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_pivot_fixed, rv x_high, rv x_q, rv x_low, rv *fixed) {
    const rv v1 = rv_multiply(x_q, x_low);
    fixed[0] = x_high;
    fixed[1] = v1;
}
RV_INLINE void RV_FUNCTION(k_pivot_each, rv x_p, const rv *fixed, rv *out) {
    const rv x_high = fixed[0];
    const rv v1 = fixed[1];
    out[0] = rv_fma(x_p, x_high, v1);
}
RV_ENTRY(k_pivot_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_pivot_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_pivot_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double pivot_inline(double x_p, double x_high, double x_q, double x_low, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_pivot_fixed, x_high, x_q, x_low, fixed);
    RV_CALL(k_pivot_each, x_p, fixed, out);
    return out[0];
}
RS_LOCAL double pivot_at(double x_p, double x_high, double x_q, double x_low) {
    return pivot_inline(x_p, x_high, x_q, x_low, RS_FUSED);
}
#endif
