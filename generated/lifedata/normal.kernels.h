/* Written by relsym from derivations/lifedata/normal.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* log_clipped_mean: 49 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_clipped_mean_fixed, rv *fixed) {
    const rv v16 = rv_multiply(rv_set(1.4142135623730951), rv_set(-0.5));
    const rv v19 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5));
    const rv v20 = rv_multiply(rv_set(1.772453850905516), v19);
    const rv v28 = rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001));
    const rv v35 = rv_divide(v19, rv_set(1.772453850905516));
    fixed[0] = v16;
    fixed[1] = v20;
    fixed[2] = v28;
    fixed[3] = v35;
}
RV_INLINE void RV_FUNCTION(k_log_clipped_mean_each, rv x_r, const rv *fixed, rv *out) {
    const rv v16 = fixed[0];
    const rv v20 = fixed[1];
    const rv v28 = fixed[2];
    const rv v35 = fixed[3];
    const rv v0 = rv_multiply(x_r, x_r);
    const rv v1 = rv_multiply(v0, v0);
    const rv v2 = rv_multiply(x_r, v1);
    const rv v5 = rv_multiply(x_r, v0);
    const rv v11 = rv_subtract(rv_divide(rv_set(1.0), v0), rv_divide(rv_set(105.0), rv_multiply(v1, v1)));
    const rv v14 = rv_add(rv_divide(rv_set(15.0), rv_multiply(v5, v5)), rv_subtract(v11, rv_divide(rv_set(3.0), v1)));
    rv v18;
    RV_BY_LANE(v18, rv_and(rv_not(rv_isnan(x_r)), rv_less(x_r, rv_set(0.0))), rs_call_special(&rs_scipy_erfcx, 1, RV_LANE(0), 0.0, 0.0), rv_multiply(x_r, v16));
    const rv v24 = rv_select(rv_less(x_r, rv_set(-50.0)), rv_add(rv_divide(rv_set(945.0), rv_multiply(v2, v2)), v14), rv_fma(v18, rv_multiply(x_r, v20), rv_set(1.0)));
    const rv v25 = rv_select(rv_isnan(x_r), rv_set(NAN), v24);
    const rv v26 = rv_needs(rv_less(x_r, rv_set(0.0))) ? rv_log(v25) : rv_set(0.0);
    rv v31;
    RV_BY_LANE(v31, rv_and(rv_not(rv_isnan(x_r)), rv_not(rv_less(x_r, rv_set(0.0)))), rs_call_special(&rs_scipy_ndtr, 1, RV_LANE(0), 0.0, 0.0), x_r);
    const rv v34 = rv_needs(rv_not(rv_less(x_r, rv_set(0.0)))) ? rv_exp(rv_multiply(v0, rv_set(-0.5))) : rv_set(0.0);
    const rv v37 = rv_fma(v34, v35, rv_multiply(x_r, v31));
    const rv v38 = rv_needs(rv_not(rv_less(x_r, rv_set(0.0)))) ? rv_log(v37) : rv_set(0.0);
    const rv v39 = rv_select(rv_less(x_r, rv_set(0.0)), rv_subtract(v26, rv_fma(v0, rv_set(0.5), v28)), v38);
    const rv v40 = rv_select(rv_isnan(x_r), rv_set(NAN), v39);
    const rv v44 = rv_select(rv_less(x_r, rv_set(0.0)), rv_divide(rv_multiply(v18, v20), v25), rv_divide(v31, v37));
    const rv v45 = rv_select(rv_isnan(x_r), rv_set(NAN), v44);
    out[0] = v40;
    out[1] = v45;
}
RV_ENTRY(k_log_clipped_mean_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    double *const out1 = operands[2];
    rv fixed[4], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_clipped_mean_fixed, fixed);
        do {
            RV_CALL(k_log_clipped_mean_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void log_clipped_mean_inline(double x_r, double *out0, double *out1, int fused) {
    rv fixed[4], out[2];
    RV_CALL(k_log_clipped_mean_fixed, fixed);
    RV_CALL(k_log_clipped_mean_each, x_r, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void log_clipped_mean_at(double x_r, double *out0, double *out1) {
    log_clipped_mean_inline(x_r, out0, out1, RS_FUSED);
}
#endif
