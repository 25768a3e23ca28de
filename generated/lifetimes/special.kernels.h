/* Written by relsym from derivations/lifetimes/special.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* gamma_cumulative_hazard: 103 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_gamma_cumulative_hazard_fixed, rv x_shape, rv x_rate, rv *fixed) {
    const rv v10 = rv_subtract(rv_set(1.0), x_shape);
    const rv v11 = rv_subtract(rv_set(3.0), x_shape);
    const rv v14 = rv_fma(rv_negate(x_shape), rv_set(2.0), rv_set(4.0));
    const rv v15 = rv_subtract(rv_set(5.0), x_shape);
    const rv v18 = rv_fma(rv_negate(x_shape), rv_set(3.0), rv_set(9.0));
    const rv v19 = rv_subtract(rv_set(7.0), x_shape);
    const rv v22 = rv_fma(rv_negate(x_shape), rv_set(4.0), rv_set(16.0));
    const rv v23 = rv_subtract(rv_set(9.0), x_shape);
    const rv v26 = rv_fma(rv_negate(x_shape), rv_set(5.0), rv_set(25.0));
    const rv v27 = rv_subtract(rv_set(11.0), x_shape);
    const rv v30 = rv_fma(rv_negate(x_shape), rv_set(6.0), rv_set(36.0));
    const rv v31 = rv_subtract(rv_set(13.0), x_shape);
    const rv v34 = rv_fma(rv_negate(x_shape), rv_set(7.0), rv_set(49.0));
    const rv v35 = rv_subtract(rv_set(15.0), x_shape);
    const rv v38 = rv_fma(rv_negate(x_shape), rv_set(8.0), rv_set(64.0));
    const rv v39 = rv_subtract(rv_set(17.0), x_shape);
    const rv v42 = rv_fma(rv_negate(x_shape), rv_set(9.0), rv_set(81.0));
    const rv v43 = rv_subtract(rv_set(19.0), x_shape);
    const rv v46 = rv_fma(rv_negate(x_shape), rv_set(10.0), rv_set(100.0));
    const rv v47 = rv_subtract(rv_set(21.0), x_shape);
    const rv v50 = rv_fma(rv_negate(x_shape), rv_set(11.0), rv_set(121.0));
    const rv v51 = rv_subtract(rv_set(23.0), x_shape);
    const rv v54 = rv_fma(rv_negate(x_shape), rv_set(12.0), rv_set(144.0));
    const rv v55 = rv_subtract(rv_set(25.0), x_shape);
    const rv v83 = rv_loggamma(x_shape);
    const rv v85 = rv_subtract(x_shape, rv_set(1.0));
    fixed[0] = x_shape;
    fixed[1] = x_rate;
    fixed[2] = v10;
    fixed[3] = v11;
    fixed[4] = v14;
    fixed[5] = v15;
    fixed[6] = v18;
    fixed[7] = v19;
    fixed[8] = v22;
    fixed[9] = v23;
    fixed[10] = v26;
    fixed[11] = v27;
    fixed[12] = v30;
    fixed[13] = v31;
    fixed[14] = v34;
    fixed[15] = v35;
    fixed[16] = v38;
    fixed[17] = v39;
    fixed[18] = v42;
    fixed[19] = v43;
    fixed[20] = v46;
    fixed[21] = v47;
    fixed[22] = v50;
    fixed[23] = v51;
    fixed[24] = v54;
    fixed[25] = v55;
    fixed[26] = v83;
    fixed[27] = v85;
}
RV_INLINE void RV_FUNCTION(k_gamma_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_shape = fixed[0];
    const rv x_rate = fixed[1];
    const rv v10 = fixed[2];
    const rv v11 = fixed[3];
    const rv v14 = fixed[4];
    const rv v15 = fixed[5];
    const rv v18 = fixed[6];
    const rv v19 = fixed[7];
    const rv v22 = fixed[8];
    const rv v23 = fixed[9];
    const rv v26 = fixed[10];
    const rv v27 = fixed[11];
    const rv v30 = fixed[12];
    const rv v31 = fixed[13];
    const rv v34 = fixed[14];
    const rv v35 = fixed[15];
    const rv v38 = fixed[16];
    const rv v39 = fixed[17];
    const rv v42 = fixed[18];
    const rv v43 = fixed[19];
    const rv v46 = fixed[20];
    const rv v47 = fixed[21];
    const rv v50 = fixed[22];
    const rv v51 = fixed[23];
    const rv v54 = fixed[24];
    const rv v55 = fixed[25];
    const rv v83 = fixed[26];
    const rv v85 = fixed[27];
    const rv v1 = rv_lesser(rv_set(1e+308), rv_multiply(x_t, x_rate));
    const rv v2 = rv_gammainc(x_shape, v1);
    const rv v3 = rv_negate(v2);
    const rv v4 = rv_log1p(v3);
    const rv v6 = rv_needs(rv_not(rv_less(v1, x_shape))) ? rv_gammaincc(x_shape, v1) : rv_set(0.0);
    const rv v7 = rv_needs(rv_and(rv_and(rv_not(rv_less(v1, x_shape)), rv_less(rv_set(1e-100), v6)), rv_not(rv_less(rv_set(-0.5), v3)))) ? rv_log(v6) : rv_set(0.0);
    const rv v8 = rv_select(rv_less(rv_set(-0.5), v3), v4, v7);
    const rv v60 = rv_subtract(rv_add(v1, v47), rv_divide(v50, rv_subtract(rv_add(v1, v51), rv_divide(v54, rv_add(v1, v55)))));
    const rv v64 = rv_subtract(rv_add(v1, v39), rv_divide(v42, rv_subtract(rv_add(v1, v43), rv_divide(v46, v60))));
    const rv v68 = rv_subtract(rv_add(v1, v31), rv_divide(v34, rv_subtract(rv_add(v1, v35), rv_divide(v38, v64))));
    const rv v72 = rv_subtract(rv_add(v1, v23), rv_divide(v26, rv_subtract(rv_add(v1, v27), rv_divide(v30, v68))));
    const rv v76 = rv_subtract(rv_add(v1, v15), rv_divide(v18, rv_subtract(rv_add(v1, v19), rv_divide(v22, v72))));
    const rv v80 = rv_subtract(v10, rv_divide(v10, rv_subtract(rv_add(v1, v11), rv_divide(v14, v76))));
    const rv v82 = rv_needs(rv_and(rv_and(rv_not(rv_less(v1, x_shape)), rv_not(rv_less(rv_set(1e-100), v6))), rv_not(rv_less_or_equal(rv_set(1e+308), v1)))) ? rv_log1p(rv_divide(v80, v1)) : rv_set(0.0);
    const rv v86 = rv_needs(rv_and(rv_and(rv_not(rv_less(v1, x_shape)), rv_not(rv_less(rv_set(1e-100), v6))), rv_not(rv_less_or_equal(rv_set(1e+308), v1)))) ? rv_log(v1) : rv_set(0.0);
    const rv v90 = rv_select(rv_less_or_equal(rv_set(1e+308), v1), rv_set(INFINITY), rv_add(v82, rv_fma(rv_negate(v85), v86, rv_add(v1, v83))));
    const rv v91 = rv_select(rv_isnan(v1), rv_set(NAN), v90);
    const rv v92 = rv_select(rv_less(rv_set(1e-100), v6), rv_negate(v8), v91);
    const rv v93 = rv_select(rv_or(rv_isnan(x_shape), rv_isnan(v1)), rv_set(NAN), v92);
    const rv v94 = rv_select(rv_less(v1, x_shape), rv_negate(v4), v93);
    const rv v95 = rv_select(rv_or(rv_isnan(x_shape), rv_isnan(v1)), rv_set(NAN), v94);
    out[0] = v95;
}
RV_ENTRY(k_gamma_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[28], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_cumulative_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_gamma_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double gamma_cumulative_hazard_inline(double x_t, double x_shape, double x_rate, int fused) {
    rv fixed[28], out[1];
    RV_CALL(k_gamma_cumulative_hazard_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_cumulative_hazard_at(double x_t, double x_shape, double x_rate) {
    return gamma_cumulative_hazard_inline(x_t, x_shape, x_rate, RS_FUSED);
}
#endif

/* gamma_sf: 3 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_gamma_sf_fixed, rv x_shape, rv x_rate, rv *fixed) {
    fixed[0] = x_shape;
    fixed[1] = x_rate;
}
RV_INLINE void RV_FUNCTION(k_gamma_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_shape = fixed[0];
    const rv x_rate = fixed[1];
    const rv v1 = rv_lesser(rv_set(1e+308), rv_multiply(x_t, x_rate));
    const rv v2 = rv_gammaincc(x_shape, v1);
    out[0] = v2;
}
RV_ENTRY(k_gamma_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_gamma_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double gamma_sf_inline(double x_t, double x_shape, double x_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_gamma_sf_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_sf_at(double x_t, double x_shape, double x_rate) {
    return gamma_sf_inline(x_t, x_shape, x_rate, RS_FUSED);
}
#endif

/* gamma_cdf: 3 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_gamma_cdf_fixed, rv x_shape, rv x_rate, rv *fixed) {
    fixed[0] = x_shape;
    fixed[1] = x_rate;
}
RV_INLINE void RV_FUNCTION(k_gamma_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_shape = fixed[0];
    const rv x_rate = fixed[1];
    const rv v1 = rv_lesser(rv_set(1e+308), rv_multiply(x_t, x_rate));
    const rv v2 = rv_gammainc(x_shape, v1);
    out[0] = v2;
}
RV_ENTRY(k_gamma_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_gamma_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double gamma_cdf_inline(double x_t, double x_shape, double x_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_gamma_cdf_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_cdf_at(double x_t, double x_shape, double x_rate) {
    return gamma_cdf_inline(x_t, x_shape, x_rate, RS_FUSED);
}
#endif

/* gamma_pdf: 15 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_gamma_pdf_fixed, rv x_shape, rv x_rate, rv *fixed) {
    const rv v2 = rv_subtract(x_shape, rv_set(1.0));
    const rv v6 = rv_loggamma(x_shape);
    fixed[0] = x_rate;
    fixed[1] = v2;
    fixed[2] = v6;
}
RV_INLINE void RV_FUNCTION(k_gamma_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v2 = fixed[1];
    const rv v6 = fixed[2];
    const rv v1 = rv_lesser(rv_set(1e+308), rv_multiply(x_t, x_rate));
    const rv v3 = rv_needs(rv_less(v1, rv_set(5e-324))) ? rv_pow(v1, v2) : rv_set(0.0);
    const rv v4 = rv_needs(rv_not(rv_less(v1, rv_set(5e-324)))) ? rv_log(v1) : rv_set(0.0);
    const rv v9 = rv_needs(rv_not(rv_less(v1, rv_set(5e-324)))) ? rv_exp(rv_fma(v2, v4, rv_negate(rv_add(v1, v6)))) : rv_set(0.0);
    const rv v10 = rv_select(rv_less(v1, rv_set(5e-324)), v3, v9);
    const rv v11 = rv_select(rv_isnan(v1), rv_set(NAN), v10);
    out[0] = rv_multiply(x_rate, v11);
}
RV_ENTRY(k_gamma_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_gamma_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double gamma_pdf_inline(double x_t, double x_shape, double x_rate, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_gamma_pdf_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_pdf_at(double x_t, double x_shape, double x_rate) {
    return gamma_pdf_inline(x_t, x_shape, x_rate, RS_FUSED);
}
#endif

/* gamma_hazard: 95 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_gamma_hazard_fixed, rv x_shape, rv x_rate, rv *fixed) {
    const rv v3 = rv_subtract(x_shape, rv_set(1.0));
    const rv v7 = rv_loggamma(x_shape);
    const rv v14 = rv_subtract(rv_set(1.0), x_shape);
    const rv v15 = rv_subtract(rv_set(3.0), x_shape);
    const rv v18 = rv_fma(rv_negate(x_shape), rv_set(2.0), rv_set(4.0));
    const rv v19 = rv_subtract(rv_set(5.0), x_shape);
    const rv v22 = rv_fma(rv_negate(x_shape), rv_set(3.0), rv_set(9.0));
    const rv v23 = rv_subtract(rv_set(7.0), x_shape);
    const rv v26 = rv_fma(rv_negate(x_shape), rv_set(4.0), rv_set(16.0));
    const rv v27 = rv_subtract(rv_set(9.0), x_shape);
    const rv v30 = rv_fma(rv_negate(x_shape), rv_set(5.0), rv_set(25.0));
    const rv v31 = rv_subtract(rv_set(11.0), x_shape);
    const rv v34 = rv_fma(rv_negate(x_shape), rv_set(6.0), rv_set(36.0));
    const rv v35 = rv_subtract(rv_set(13.0), x_shape);
    const rv v38 = rv_fma(rv_negate(x_shape), rv_set(7.0), rv_set(49.0));
    const rv v39 = rv_subtract(rv_set(15.0), x_shape);
    const rv v42 = rv_fma(rv_negate(x_shape), rv_set(8.0), rv_set(64.0));
    const rv v43 = rv_subtract(rv_set(17.0), x_shape);
    const rv v46 = rv_fma(rv_negate(x_shape), rv_set(9.0), rv_set(81.0));
    const rv v47 = rv_subtract(rv_set(19.0), x_shape);
    const rv v50 = rv_fma(rv_negate(x_shape), rv_set(10.0), rv_set(100.0));
    const rv v51 = rv_subtract(rv_set(21.0), x_shape);
    const rv v54 = rv_fma(rv_negate(x_shape), rv_set(11.0), rv_set(121.0));
    const rv v55 = rv_subtract(rv_set(23.0), x_shape);
    const rv v58 = rv_fma(rv_negate(x_shape), rv_set(12.0), rv_set(144.0));
    const rv v59 = rv_subtract(rv_set(25.0), x_shape);
    fixed[0] = x_rate;
    fixed[1] = x_shape;
    fixed[2] = v3;
    fixed[3] = v7;
    fixed[4] = v14;
    fixed[5] = v15;
    fixed[6] = v18;
    fixed[7] = v19;
    fixed[8] = v22;
    fixed[9] = v23;
    fixed[10] = v26;
    fixed[11] = v27;
    fixed[12] = v30;
    fixed[13] = v31;
    fixed[14] = v34;
    fixed[15] = v35;
    fixed[16] = v38;
    fixed[17] = v39;
    fixed[18] = v42;
    fixed[19] = v43;
    fixed[20] = v46;
    fixed[21] = v47;
    fixed[22] = v50;
    fixed[23] = v51;
    fixed[24] = v54;
    fixed[25] = v55;
    fixed[26] = v58;
    fixed[27] = v59;
}
RV_INLINE void RV_FUNCTION(k_gamma_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_shape = fixed[1];
    const rv v3 = fixed[2];
    const rv v7 = fixed[3];
    const rv v14 = fixed[4];
    const rv v15 = fixed[5];
    const rv v18 = fixed[6];
    const rv v19 = fixed[7];
    const rv v22 = fixed[8];
    const rv v23 = fixed[9];
    const rv v26 = fixed[10];
    const rv v27 = fixed[11];
    const rv v30 = fixed[12];
    const rv v31 = fixed[13];
    const rv v34 = fixed[14];
    const rv v35 = fixed[15];
    const rv v38 = fixed[16];
    const rv v39 = fixed[17];
    const rv v42 = fixed[18];
    const rv v43 = fixed[19];
    const rv v46 = fixed[20];
    const rv v47 = fixed[21];
    const rv v50 = fixed[22];
    const rv v51 = fixed[23];
    const rv v54 = fixed[24];
    const rv v55 = fixed[25];
    const rv v58 = fixed[26];
    const rv v59 = fixed[27];
    const rv v1 = rv_lesser(rv_set(1e+308), rv_multiply(x_t, x_rate));
    const rv v2 = rv_gammaincc(x_shape, v1);
    const rv v4 = rv_needs(rv_and(rv_less(rv_set(1e-100), v2), rv_less(v1, rv_set(5e-324)))) ? rv_pow(v1, v3) : rv_set(0.0);
    const rv v5 = rv_needs(rv_and(rv_less(rv_set(1e-100), v2), rv_not(rv_less(v1, rv_set(5e-324))))) ? rv_log(v1) : rv_set(0.0);
    const rv v10 = rv_needs(rv_and(rv_less(rv_set(1e-100), v2), rv_not(rv_less(v1, rv_set(5e-324))))) ? rv_exp(rv_fma(v3, v5, rv_negate(rv_add(v1, v7)))) : rv_set(0.0);
    const rv v11 = rv_select(rv_less(v1, rv_set(5e-324)), v4, v10);
    const rv v12 = rv_select(rv_isnan(v1), rv_set(NAN), v11);
    const rv v64 = rv_subtract(rv_add(v1, v51), rv_divide(v54, rv_subtract(rv_add(v1, v55), rv_divide(v58, rv_add(v1, v59)))));
    const rv v68 = rv_subtract(rv_add(v1, v43), rv_divide(v46, rv_subtract(rv_add(v1, v47), rv_divide(v50, v64))));
    const rv v72 = rv_subtract(rv_add(v1, v35), rv_divide(v38, rv_subtract(rv_add(v1, v39), rv_divide(v42, v68))));
    const rv v76 = rv_subtract(rv_add(v1, v27), rv_divide(v30, rv_subtract(rv_add(v1, v31), rv_divide(v34, v72))));
    const rv v80 = rv_subtract(rv_add(v1, v19), rv_divide(v22, rv_subtract(rv_add(v1, v23), rv_divide(v26, v76))));
    const rv v84 = rv_subtract(v14, rv_divide(v14, rv_subtract(rv_add(v1, v15), rv_divide(v18, v80))));
    const rv v87 = rv_select(rv_less(rv_set(1e-100), v2), rv_divide(v12, v2), rv_add(rv_set(1.0), rv_divide(v84, v1)));
    const rv v88 = rv_select(rv_or(rv_isnan(x_shape), rv_isnan(v1)), rv_set(NAN), v87);
    out[0] = rv_multiply(x_rate, v88);
}
RV_ENTRY(k_gamma_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[28], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_gamma_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double gamma_hazard_inline(double x_t, double x_shape, double x_rate, int fused) {
    rv fixed[28], out[1];
    RV_CALL(k_gamma_hazard_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_hazard_at(double x_t, double x_shape, double x_rate) {
    return gamma_hazard_inline(x_t, x_shape, x_rate, RS_FUSED);
}
#endif

/* gamma_time_at: 11 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_gamma_time_at_fixed, rv x_shape, rv x_rate, rv *fixed) {
    fixed[0] = x_shape;
    fixed[1] = x_rate;
}
RV_INLINE void RV_FUNCTION(k_gamma_time_at_each, rv x_cumulative_hazard, const rv *fixed, rv *out) {
    const rv x_shape = fixed[0];
    const rv x_rate = fixed[1];
    const rv v0 = rv_negate(x_cumulative_hazard);
    rv v1 = rv_set(0.0);
    const rv v4 = rv_exp_and_expm1(v0, &v1);
    rv v3;
    RV_BY_LANE(v3, rv_and(rv_not(rv_isnan(x_cumulative_hazard)), rv_less(x_cumulative_hazard, rv_set(0.6931471805599453))), rs_call_special(&rs_scipy_gammaincinv, 2, RV_LANE(0), RV_LANE(1), 0.0), x_shape, rv_negate(v1));
    rv v5;
    RV_BY_LANE(v5, rv_and(rv_not(rv_isnan(x_cumulative_hazard)), rv_not(rv_less(x_cumulative_hazard, rv_set(0.6931471805599453)))), rs_call_special(&rs_scipy_gammainccinv, 2, RV_LANE(0), RV_LANE(1), 0.0), x_shape, v4);
    const rv v6 = rv_select(rv_less(x_cumulative_hazard, rv_set(0.6931471805599453)), v3, v5);
    const rv v7 = rv_select(rv_isnan(x_cumulative_hazard), rv_set(NAN), v6);
    out[0] = rv_divide(v7, x_rate);
}
RV_ENTRY(k_gamma_time_at_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_time_at_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_gamma_time_at_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double gamma_time_at_inline(double x_cumulative_hazard, double x_shape, double x_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_gamma_time_at_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_time_at_each, x_cumulative_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_time_at_at(double x_cumulative_hazard, double x_shape, double x_rate) {
    return gamma_time_at_inline(x_cumulative_hazard, x_shape, x_rate, RS_FUSED);
}
#endif

/* gamma_moments: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_gamma_moments_fixed, rv x_rate, rv *fixed) {
    const rv v1 = rv_multiply(x_rate, x_rate);
    fixed[0] = x_rate;
    fixed[1] = v1;
}
RV_INLINE void RV_FUNCTION(k_gamma_moments_each, rv x_shape, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v1 = fixed[1];
    out[0] = rv_divide(x_shape, x_rate);
    out[1] = rv_divide(x_shape, v1);
}
RV_ENTRY(k_gamma_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[2], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_moments_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_gamma_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void gamma_moments_inline(double x_shape, double x_rate, double *out0, double *out1, int fused) {
    rv fixed[2], out[2];
    RV_CALL(k_gamma_moments_fixed, x_rate, fixed);
    RV_CALL(k_gamma_moments_each, x_shape, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void gamma_moments_at(double x_shape, double x_rate, double *out0, double *out1) {
    gamma_moments_inline(x_shape, x_rate, out0, out1, RS_FUSED);
}
#endif

/* normal_cumulative_hazard: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_normal_cumulative_hazard_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_normal_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v3 = rv_log_ndtr(rv_negate(rv_divide(rv_subtract(x_t, x_mu), x_sigma)));
    out[0] = rv_negate(v3);
}
RV_ENTRY(k_normal_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_cumulative_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_normal_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double normal_cumulative_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_normal_cumulative_hazard_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double normal_cumulative_hazard_at(double x_t, double x_mu, double x_sigma) {
    return normal_cumulative_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
#endif

/* normal_sf: 4 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_normal_sf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_normal_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v3 = rv_ndtr(rv_negate(rv_divide(rv_subtract(x_t, x_mu), x_sigma)));
    out[0] = v3;
}
RV_ENTRY(k_normal_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_normal_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double normal_sf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_normal_sf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double normal_sf_at(double x_t, double x_mu, double x_sigma) {
    return normal_sf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
#endif

/* normal_cdf: 3 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_normal_cdf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_normal_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v2 = rv_ndtr(rv_divide(rv_subtract(x_t, x_mu), x_sigma));
    out[0] = v2;
}
RV_ENTRY(k_normal_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_normal_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double normal_cdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_normal_cdf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double normal_cdf_at(double x_t, double x_mu, double x_sigma) {
    return normal_cdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
#endif

/* normal_pdf: 9 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_normal_pdf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v7 = rv_divide(rv_multiply(rv_set(1.4142135623730951), rv_set(0.5)), rv_multiply(x_sigma, rv_set(1.772453850905516)));
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
    fixed[2] = v7;
}
RV_INLINE void RV_FUNCTION(k_normal_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v7 = fixed[2];
    const rv v1 = rv_divide(rv_subtract(x_t, x_mu), x_sigma);
    const rv v4 = rv_exp(rv_multiply(rv_multiply(v1, v1), rv_set(-0.5)));
    out[0] = rv_multiply(v4, v7);
}
RV_ENTRY(k_normal_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_normal_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double normal_pdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_normal_pdf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double normal_pdf_at(double x_t, double x_mu, double x_sigma) {
    return normal_pdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
#endif

/* normal_hazard: 8 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_normal_hazard_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1.4142135623730951), rv_multiply(x_sigma, rv_set(1.772453850905516)));
    const rv v4 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5));
    fixed[0] = x_sigma;
    fixed[1] = x_mu;
    fixed[2] = v1;
    fixed[3] = v4;
}
RV_INLINE void RV_FUNCTION(k_normal_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv x_mu = fixed[1];
    const rv v1 = fixed[2];
    const rv v4 = fixed[3];
    const rv v6 = rv_erfcx(rv_multiply(rv_divide(rv_subtract(x_t, x_mu), x_sigma), v4));
    out[0] = rv_divide(v1, v6);
}
RV_ENTRY(k_normal_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_normal_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double normal_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_normal_hazard_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double normal_hazard_at(double x_t, double x_mu, double x_sigma) {
    return normal_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
#endif

/* normal_time_at: 14 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_normal_time_at_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_normal_time_at_each, rv x_cumulative_hazard, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v0 = rv_negate(x_cumulative_hazard);
    rv v1 = rv_set(0.0);
    const rv v4 = rv_exp_and_expm1(v0, &v1);
    const rv v3 = rv_needs(rv_less(x_cumulative_hazard, rv_set(0.6931471805599453))) ? rv_ndtri(rv_negate(v1)) : rv_set(0.0);
    const rv v5 = rv_needs(rv_not(rv_less(x_cumulative_hazard, rv_set(0.6931471805599453)))) ? rv_ndtri(v4) : rv_set(0.0);
    const rv v7 = rv_select(rv_less(x_cumulative_hazard, rv_set(0.6931471805599453)), v3, rv_negate(v5));
    const rv v8 = rv_select(rv_isnan(x_cumulative_hazard), rv_set(NAN), v7);
    const rv v11 = rv_greater(rv_set(0.0), rv_fma(x_sigma, v8, x_mu));
    out[0] = v11;
}
RV_ENTRY(k_normal_time_at_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_time_at_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_normal_time_at_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double normal_time_at_inline(double x_cumulative_hazard, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_normal_time_at_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_time_at_each, x_cumulative_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double normal_time_at_at(double x_cumulative_hazard, double x_mu, double x_sigma) {
    return normal_time_at_inline(x_cumulative_hazard, x_mu, x_sigma, RS_FUSED);
}
#endif

/* normal_moments: 33 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_normal_moments_fixed, rv x_sigma, rv *fixed) {
    const rv v5 = rv_divide(rv_set(1.4142135623730951), rv_set(1.772453850905516));
    const rv v7 = rv_multiply(rv_set(0.5), rv_set(1.4142135623730951));
    const rv v15 = rv_multiply(x_sigma, x_sigma);
    const rv v16 = rv_divide(v7, rv_set(1.772453850905516));
    const rv v19 = rv_multiply(rv_set(1.4142135623730951), rv_set(-0.5));
    fixed[0] = x_sigma;
    fixed[1] = v5;
    fixed[2] = v7;
    fixed[3] = v15;
    fixed[4] = v16;
    fixed[5] = v19;
}
RV_INLINE void RV_FUNCTION(k_normal_moments_each, rv x_mu, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv v5 = fixed[1];
    const rv v7 = fixed[2];
    const rv v15 = fixed[3];
    const rv v16 = fixed[4];
    const rv v19 = fixed[5];
    const rv v1 = rv_lesser(rv_set(40.0), rv_divide(x_mu, x_sigma));
    const rv v2 = rv_multiply(v1, v1);
    const rv v4 = rv_exp(rv_multiply(v2, rv_set(-0.5)));
    const rv v9 = rv_erfc(rv_multiply(v1, v7));
    const rv v12 = rv_multiply(rv_set(0.5), rv_subtract(rv_multiply(v4, v5), rv_multiply(v1, v9)));
    const rv v21 = rv_erfc(rv_multiply(v1, v19));
    const rv v27 = rv_fma(rv_negate(v12), rv_multiply(v1, rv_set(2.0)), rv_subtract(rv_multiply(rv_set(0.5), v21), rv_multiply(v12, v12)));
    const rv v31 = rv_fma(v4, rv_multiply(v1, v16), rv_fma(rv_negate(v9), rv_multiply(rv_set(0.5), v2), v27));
    out[0] = rv_fma(x_sigma, v12, x_mu);
    out[1] = rv_multiply(v15, v31);
}
RV_ENTRY(k_normal_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[6], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_moments_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_normal_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void normal_moments_inline(double x_mu, double x_sigma, double *out0, double *out1, int fused) {
    rv fixed[6], out[2];
    RV_CALL(k_normal_moments_fixed, x_sigma, fixed);
    RV_CALL(k_normal_moments_each, x_mu, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void normal_moments_at(double x_mu, double x_sigma, double *out0, double *out1) {
    normal_moments_inline(x_mu, x_sigma, out0, out1, RS_FUSED);
}
#endif

/* lognormal_cumulative_hazard: 6 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lognormal_cumulative_hazard_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_lognormal_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v0 = rv_log(x_t);
    const rv v4 = rv_log_ndtr(rv_negate(rv_divide(rv_subtract(v0, x_mu), x_sigma)));
    out[0] = rv_negate(v4);
}
RV_ENTRY(k_lognormal_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_cumulative_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_lognormal_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double lognormal_cumulative_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_lognormal_cumulative_hazard_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_cumulative_hazard_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_cumulative_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
#endif

/* lognormal_sf: 5 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_lognormal_sf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_lognormal_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v0 = rv_log(x_t);
    const rv v4 = rv_ndtr(rv_negate(rv_divide(rv_subtract(v0, x_mu), x_sigma)));
    out[0] = v4;
}
RV_ENTRY(k_lognormal_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_lognormal_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double lognormal_sf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_lognormal_sf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_sf_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_sf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
#endif

/* lognormal_cdf: 4 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_lognormal_cdf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_lognormal_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v0 = rv_log(x_t);
    const rv v3 = rv_ndtr(rv_divide(rv_subtract(v0, x_mu), x_sigma));
    out[0] = v3;
}
RV_ENTRY(k_lognormal_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_lognormal_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double lognormal_cdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_lognormal_cdf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_cdf_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_cdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
#endif

/* lognormal_pdf: 17 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_lognormal_pdf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v8 = rv_divide(rv_multiply(rv_set(1.4142135623730951), rv_set(0.5)), rv_multiply(x_sigma, rv_set(1.772453850905516)));
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
    fixed[2] = v8;
}
RV_INLINE void RV_FUNCTION(k_lognormal_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v8 = fixed[2];
    const rv v0 = rv_needs(rv_and(rv_less_or_equal(rv_set(5e-324), x_t), rv_less(x_t, rv_set(1e+308)))) ? rv_log(x_t) : rv_set(0.0);
    const rv v2 = rv_divide(rv_subtract(v0, x_mu), x_sigma);
    const rv v5 = rv_needs(rv_and(rv_less_or_equal(rv_set(5e-324), x_t), rv_less(x_t, rv_set(1e+308)))) ? rv_exp(rv_multiply(rv_multiply(v2, v2), rv_set(-0.5))) : rv_set(0.0);
    const rv v11 = rv_select(rv_and(rv_less_or_equal(rv_set(5e-324), x_t), rv_less(x_t, rv_set(1e+308))), rv_divide(rv_multiply(v5, v8), x_t), rv_set(0.0));
    const rv v12 = rv_select(rv_isnan(x_t), rv_set(NAN), v11);
    out[0] = v12;
}
RV_ENTRY(k_lognormal_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_lognormal_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double lognormal_pdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_lognormal_pdf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_pdf_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_pdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
#endif

/* lognormal_hazard: 16 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_lognormal_hazard_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1.4142135623730951), rv_multiply(x_sigma, rv_set(1.772453850905516)));
    const rv v5 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5));
    fixed[0] = x_sigma;
    fixed[1] = x_mu;
    fixed[2] = v1;
    fixed[3] = v5;
}
RV_INLINE void RV_FUNCTION(k_lognormal_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv x_mu = fixed[1];
    const rv v1 = fixed[2];
    const rv v5 = fixed[3];
    const rv v2 = rv_needs(rv_and(rv_less_or_equal(rv_set(5e-324), x_t), rv_less(x_t, rv_set(1e+308)))) ? rv_log(x_t) : rv_set(0.0);
    const rv v7 = rv_needs(rv_and(rv_less_or_equal(rv_set(5e-324), x_t), rv_less(x_t, rv_set(1e+308)))) ? rv_erfcx(rv_multiply(rv_divide(rv_subtract(v2, x_mu), x_sigma), v5)) : rv_set(0.0);
    const rv v10 = rv_select(rv_and(rv_less_or_equal(rv_set(5e-324), x_t), rv_less(x_t, rv_set(1e+308))), rv_divide(v1, rv_multiply(x_t, v7)), rv_set(0.0));
    const rv v11 = rv_select(rv_isnan(x_t), rv_set(NAN), v10);
    out[0] = v11;
}
RV_ENTRY(k_lognormal_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_lognormal_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double lognormal_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_lognormal_hazard_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_hazard_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
#endif

/* lognormal_time_at: 14 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lognormal_time_at_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_lognormal_time_at_each, rv x_cumulative_hazard, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v0 = rv_negate(x_cumulative_hazard);
    rv v1 = rv_set(0.0);
    const rv v4 = rv_exp_and_expm1(v0, &v1);
    const rv v3 = rv_needs(rv_less(x_cumulative_hazard, rv_set(0.6931471805599453))) ? rv_ndtri(rv_negate(v1)) : rv_set(0.0);
    const rv v5 = rv_needs(rv_not(rv_less(x_cumulative_hazard, rv_set(0.6931471805599453)))) ? rv_ndtri(v4) : rv_set(0.0);
    const rv v7 = rv_select(rv_less(x_cumulative_hazard, rv_set(0.6931471805599453)), v3, rv_negate(v5));
    const rv v8 = rv_select(rv_isnan(x_cumulative_hazard), rv_set(NAN), v7);
    const rv v11 = rv_exp(rv_fma(x_sigma, v8, x_mu));
    out[0] = v11;
}
RV_ENTRY(k_lognormal_time_at_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_time_at_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_lognormal_time_at_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double lognormal_time_at_inline(double x_cumulative_hazard, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_lognormal_time_at_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_time_at_each, x_cumulative_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_time_at_at(double x_cumulative_hazard, double x_mu, double x_sigma) {
    return lognormal_time_at_inline(x_cumulative_hazard, x_mu, x_sigma, RS_FUSED);
}
#endif

/* lognormal_moments: 9 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lognormal_moments_fixed, rv x_sigma, rv *fixed) {
    const rv v0 = rv_multiply(x_sigma, x_sigma);
    const rv v1 = rv_multiply(v0, rv_set(0.5));
    const rv v7 = rv_expm1(v0);
    fixed[0] = v0;
    fixed[1] = v1;
    fixed[2] = v7;
}
RV_INLINE void RV_FUNCTION(k_lognormal_moments_each, rv x_mu, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v1 = fixed[1];
    const rv v7 = fixed[2];
    const rv v3 = rv_exp(rv_add(x_mu, v1));
    const rv v6 = rv_exp(rv_fma(x_mu, rv_set(2.0), v0));
    out[0] = v3;
    out[1] = rv_multiply(v6, v7);
}
RV_ENTRY(k_lognormal_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[3], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_moments_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_lognormal_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void lognormal_moments_inline(double x_mu, double x_sigma, double *out0, double *out1, int fused) {
    rv fixed[3], out[2];
    RV_CALL(k_lognormal_moments_fixed, x_sigma, fixed);
    RV_CALL(k_lognormal_moments_each, x_mu, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void lognormal_moments_at(double x_mu, double x_sigma, double *out0, double *out1) {
    lognormal_moments_inline(x_mu, x_sigma, out0, out1, RS_FUSED);
}
#endif
