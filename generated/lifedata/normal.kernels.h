/* Written by relsym from derivations/lifedata/normal.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* log_clipped_mean: 66 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_clipped_mean_fixed, rv *fixed) {
    const rv v33 = rv_multiply(rv_set(1.4142135623730951), rv_set(-0.5));
    const rv v36 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5));
    const rv v37 = rv_multiply(rv_set(1.772453850905516), v36);
    const rv v45 = rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001));
    const rv v52 = rv_divide(v36, rv_set(1.772453850905516));
    fixed[0] = v33;
    fixed[1] = v37;
    fixed[2] = v45;
    fixed[3] = v52;
}
RV_INLINE void RV_FUNCTION(k_log_clipped_mean_each, rv x_r, const rv *fixed, rv *out) {
    const rv v33 = fixed[0];
    const rv v37 = fixed[1];
    const rv v45 = fixed[2];
    const rv v52 = fixed[3];
    const rv v0 = rv_multiply(x_r, x_r);
    const rv v1 = rv_multiply(v0, v0);
    const rv v2 = rv_multiply(v1, v1);
    const rv v3 = rv_multiply(x_r, v2);
    const rv v6 = rv_multiply(x_r, v0);
    const rv v7 = rv_multiply(v6, v6);
    const rv v8 = rv_multiply(x_r, v7);
    const rv v11 = rv_multiply(x_r, v1);
    const rv v12 = rv_multiply(v11, v11);
    const rv v18 = rv_subtract(rv_divide(rv_set(1.0), v0), rv_divide(rv_set(654729075.0), rv_multiply(v12, v12)));
    const rv v24 = rv_subtract(rv_subtract(v18, rv_divide(rv_set(2027025.0), rv_multiply(v2, v2))), rv_divide(rv_set(10395.0), rv_multiply(v7, v7)));
    const rv v28 = rv_subtract(rv_subtract(v24, rv_divide(rv_set(105.0), v2)), rv_divide(rv_set(3.0), v1));
    const rv v31 = rv_add(rv_divide(rv_set(135135.0), rv_multiply(v8, v8)), rv_add(rv_divide(rv_set(945.0), v12), rv_add(rv_divide(rv_set(15.0), v7), v28)));
    const rv v35 = rv_needs(rv_less(x_r, rv_set(0.0))) ? rv_erfcx(rv_multiply(x_r, v33)) : rv_set(0.0);
    const rv v41 = rv_select(rv_less(x_r, rv_set(-20.0)), rv_add(rv_divide(rv_set(34459425.0), rv_multiply(v3, v3)), v31), rv_fma(v35, rv_multiply(x_r, v37), rv_set(1.0)));
    const rv v42 = rv_select(rv_isnan(x_r), rv_set(NAN), v41);
    const rv v43 = rv_needs(rv_less(x_r, rv_set(0.0))) ? rv_log(v42) : rv_set(0.0);
    const rv v48 = rv_needs(rv_not(rv_less(x_r, rv_set(0.0)))) ? rv_ndtr(x_r) : rv_set(0.0);
    const rv v51 = rv_needs(rv_not(rv_less(x_r, rv_set(0.0)))) ? rv_exp(rv_multiply(v0, rv_set(-0.5))) : rv_set(0.0);
    const rv v54 = rv_fma(v51, v52, rv_multiply(x_r, v48));
    const rv v55 = rv_needs(rv_not(rv_less(x_r, rv_set(0.0)))) ? rv_log(v54) : rv_set(0.0);
    const rv v56 = rv_select(rv_less(x_r, rv_set(0.0)), rv_subtract(v43, rv_fma(v0, rv_set(0.5), v45)), v55);
    const rv v57 = rv_select(rv_isnan(x_r), rv_set(NAN), v56);
    const rv v61 = rv_select(rv_less(x_r, rv_set(0.0)), rv_divide(rv_multiply(v35, v37), v42), rv_divide(v48, v54));
    const rv v62 = rv_select(rv_isnan(x_r), rv_set(NAN), v61);
    out[0] = v57;
    out[1] = v62;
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
