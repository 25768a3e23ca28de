/* Written by relsym from derivations/lifedata/classical.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* log_scale_limit: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_scale_limit_fixed, rv x_k, rv x_r, rv x_confidence, rv *fixed) {
    rv v1;
    RV_BY_LANE(v1, rv_true(), rs_call_special(&rs_scipy_gammaincinv, 2, RV_LANE(0), RV_LANE(1), 0.0), rv_add(x_r, rv_set(1.0)), x_confidence);
    const rv v2 = rv_log(v1);
    fixed[0] = x_k;
    fixed[1] = v2;
}
RV_INLINE void RV_FUNCTION(k_log_scale_limit_each, rv x_statistic, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v2 = fixed[1];
    out[0] = rv_divide(rv_subtract(x_statistic, v2), x_k);
}
RV_ENTRY(k_log_scale_limit_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_scale_limit_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_log_scale_limit_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_scale_limit_inline(double x_statistic, double x_k, double x_r, double x_confidence, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_log_scale_limit_fixed, x_k, x_r, x_confidence, fixed);
    RV_CALL(k_log_scale_limit_each, x_statistic, fixed, out);
    return out[0];
}
RS_LOCAL double log_scale_limit_at(double x_statistic, double x_k, double x_r, double x_confidence) {
    return log_scale_limit_inline(x_statistic, x_k, x_r, x_confidence, RS_FUSED);
}
#endif
