/* Written by relsym from derivations/standby/closed_forms.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* few_warm_pdf: 125 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_warm_pdf_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1600.0), x_rate);
    const rv v3 = rv_multiply(x_rate, rv_set(-0.5));
    const rv v6 = rv_add(x_rate, x_standby_rate);
    const rv v7 = rv_greater(rv_set(5e-324), v6);
    const rv v9 = rv_negate(x_standby_rate);
    const rv v33 = rv_divide(rv_multiply(x_rate, rv_set(1.0)), v7);
    const rv v36 = rv_divide(rv_multiply(v6, rv_multiply(v33, rv_set(0.5))), v7);
    const rv v39 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(2.0), x_rate), rv_multiply(v36, rv_set(0.3333333333333333))), v7);
    const rv v42 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(3.0), x_rate), rv_multiply(v39, rv_set(0.25))), v7);
    const rv v45 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(4.0), x_rate), rv_multiply(v42, rv_set(0.2))), v7);
    const rv v48 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(5.0), x_rate), rv_multiply(v45, rv_set(0.16666666666666666))), v7);
    const rv v51 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(6.0), x_rate), rv_multiply(v48, rv_set(0.14285714285714285))), v7);
    const rv v54 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(7.0), x_rate), rv_multiply(v51, rv_set(0.125))), v7);
    const rv v55 = rv_select(rv_and(rv_less_or_equal(rv_set(8.0), x_spares), rv_less(x_spares, rv_set(9.0))), v54, rv_set(0.0));
    const rv v56 = rv_select(rv_isnan(x_spares), rv_set(NAN), v55);
    const rv v58 = rv_select(rv_and(rv_less_or_equal(rv_set(7.0), x_spares), rv_less(x_spares, rv_set(8.0))), v51, rv_set(0.0));
    const rv v59 = rv_select(rv_isnan(x_spares), rv_set(NAN), v58);
    const rv v62 = rv_select(rv_and(rv_less_or_equal(rv_set(6.0), x_spares), rv_less(x_spares, rv_set(7.0))), v48, rv_set(0.0));
    const rv v63 = rv_select(rv_isnan(x_spares), rv_set(NAN), v62);
    const rv v66 = rv_select(rv_and(rv_less_or_equal(rv_set(5.0), x_spares), rv_less(x_spares, rv_set(6.0))), v45, rv_set(0.0));
    const rv v67 = rv_select(rv_isnan(x_spares), rv_set(NAN), v66);
    const rv v70 = rv_select(rv_and(rv_less_or_equal(rv_set(4.0), x_spares), rv_less(x_spares, rv_set(5.0))), v42, rv_set(0.0));
    const rv v71 = rv_select(rv_isnan(x_spares), rv_set(NAN), v70);
    const rv v74 = rv_select(rv_and(rv_less_or_equal(rv_set(3.0), x_spares), rv_less(x_spares, rv_set(4.0))), v39, rv_set(0.0));
    const rv v75 = rv_select(rv_isnan(x_spares), rv_set(NAN), v74);
    const rv v78 = rv_select(rv_and(rv_less_or_equal(rv_set(2.0), x_spares), rv_less(x_spares, rv_set(3.0))), v36, rv_set(0.0));
    const rv v79 = rv_select(rv_isnan(x_spares), rv_set(NAN), v78);
    const rv v82 = rv_select(rv_and(rv_less_or_equal(rv_set(1.0), x_spares), rv_less(x_spares, rv_set(2.0))), v33, rv_set(0.0));
    const rv v83 = rv_select(rv_isnan(x_spares), rv_set(NAN), v82);
    const rv v86 = rv_select(rv_less(x_spares, rv_set(1.0)), rv_set(1.0), rv_set(0.0));
    const rv v87 = rv_select(rv_isnan(x_spares), rv_set(NAN), v86);
    const rv v90 = rv_fma(x_standby_rate, x_spares, x_rate);
    fixed[0] = x_standby_rate;
    fixed[1] = v1;
    fixed[2] = v3;
    fixed[3] = v7;
    fixed[4] = v9;
    fixed[5] = v56;
    fixed[6] = v59;
    fixed[7] = v63;
    fixed[8] = v67;
    fixed[9] = v71;
    fixed[10] = v75;
    fixed[11] = v79;
    fixed[12] = v83;
    fixed[13] = v87;
    fixed[14] = v90;
}
RV_INLINE void RV_FUNCTION(k_few_warm_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_standby_rate = fixed[0];
    const rv v1 = fixed[1];
    const rv v3 = fixed[2];
    const rv v7 = fixed[3];
    const rv v9 = fixed[4];
    const rv v56 = fixed[5];
    const rv v59 = fixed[6];
    const rv v63 = fixed[7];
    const rv v67 = fixed[8];
    const rv v71 = fixed[9];
    const rv v75 = fixed[10];
    const rv v79 = fixed[11];
    const rv v83 = fixed[12];
    const rv v87 = fixed[13];
    const rv v90 = fixed[14];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v5 = rv_exp(rv_multiply(v2, v3));
    const rv v10 = rv_multiply(v2, v9);
    const rv v11 = rv_fabs(v10);
    const rv v13 = rv_needs(rv_and(rv_less(rv_set(1e-20), rv_multiply(x_standby_rate, v2)), rv_not(rv_less(v11, rv_set(8.673617379884035e-19))))) ? rv_expm1(v10) : rv_set(0.0);
    const rv v15 = rv_select(rv_less(v11, rv_set(8.673617379884035e-19)), rv_negate(v2), rv_divide(v13, x_standby_rate));
    const rv v17 = rv_select(rv_less(rv_set(1e-20), rv_multiply(x_standby_rate, v2)), rv_negate(v15), v2);
    const rv v18 = rv_select(rv_or(rv_isnan(x_standby_rate), rv_isnan(v2)), rv_set(NAN), v17);
    const rv v19 = rv_multiply(v7, v18);
    const rv v76 = rv_fma(v19, rv_fma(v19, rv_fma(v19, rv_fma(v19, rv_fma(v19, v56, v59), v63), v67), v71), v75);
    out[0] = rv_multiply(v5, rv_multiply(rv_fma(v19, rv_fma(v19, rv_fma(v19, v76, v79), v83), v87), rv_multiply(v5, v90)));
}
RV_ENTRY(k_few_warm_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[15], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_warm_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_few_warm_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_warm_pdf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[15], out[1];
    RV_CALL(k_few_warm_pdf_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_few_warm_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_warm_pdf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return few_warm_pdf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
#endif

/* few_warm_hazard: 153 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_warm_hazard_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    const rv v0 = rv_add(x_rate, x_standby_rate);
    const rv v1 = rv_greater(rv_set(5e-324), v0);
    const rv v3 = rv_divide(rv_set(1e+30), x_rate);
    const rv v6 = rv_negate(x_standby_rate);
    const rv v30 = rv_divide(rv_multiply(x_rate, rv_set(1.0)), v1);
    const rv v33 = rv_divide(rv_multiply(v0, rv_multiply(v30, rv_set(0.5))), v1);
    const rv v36 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(2.0), x_rate), rv_multiply(v33, rv_set(0.3333333333333333))), v1);
    const rv v39 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(3.0), x_rate), rv_multiply(v36, rv_set(0.25))), v1);
    const rv v42 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(4.0), x_rate), rv_multiply(v39, rv_set(0.2))), v1);
    const rv v45 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(5.0), x_rate), rv_multiply(v42, rv_set(0.16666666666666666))), v1);
    const rv v48 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(6.0), x_rate), rv_multiply(v45, rv_set(0.14285714285714285))), v1);
    const rv v51 = rv_divide(rv_multiply(rv_fma(x_standby_rate, rv_set(7.0), x_rate), rv_multiply(v48, rv_set(0.125))), v1);
    const rv v52 = rv_select(rv_and(rv_less_or_equal(rv_set(8.0), x_spares), rv_less(x_spares, rv_set(9.0))), v51, rv_set(0.0));
    const rv v53 = rv_select(rv_isnan(x_spares), rv_set(NAN), v52);
    const rv v55 = rv_select(rv_and(rv_less_or_equal(rv_set(7.0), x_spares), rv_less(x_spares, rv_set(8.0))), v48, rv_set(0.0));
    const rv v56 = rv_select(rv_isnan(x_spares), rv_set(NAN), v55);
    const rv v59 = rv_select(rv_and(rv_less_or_equal(rv_set(6.0), x_spares), rv_less(x_spares, rv_set(7.0))), v45, rv_set(0.0));
    const rv v60 = rv_select(rv_isnan(x_spares), rv_set(NAN), v59);
    const rv v63 = rv_select(rv_and(rv_less_or_equal(rv_set(5.0), x_spares), rv_less(x_spares, rv_set(6.0))), v42, rv_set(0.0));
    const rv v64 = rv_select(rv_isnan(x_spares), rv_set(NAN), v63);
    const rv v67 = rv_select(rv_and(rv_less_or_equal(rv_set(4.0), x_spares), rv_less(x_spares, rv_set(5.0))), v39, rv_set(0.0));
    const rv v68 = rv_select(rv_isnan(x_spares), rv_set(NAN), v67);
    const rv v71 = rv_select(rv_and(rv_less_or_equal(rv_set(3.0), x_spares), rv_less(x_spares, rv_set(4.0))), v36, rv_set(0.0));
    const rv v72 = rv_select(rv_isnan(x_spares), rv_set(NAN), v71);
    const rv v75 = rv_select(rv_and(rv_less_or_equal(rv_set(2.0), x_spares), rv_less(x_spares, rv_set(3.0))), v33, rv_set(0.0));
    const rv v76 = rv_select(rv_isnan(x_spares), rv_set(NAN), v75);
    const rv v79 = rv_select(rv_and(rv_less_or_equal(rv_set(1.0), x_spares), rv_less(x_spares, rv_set(2.0))), v30, rv_set(0.0));
    const rv v80 = rv_select(rv_isnan(x_spares), rv_set(NAN), v79);
    const rv v83 = rv_select(rv_less(x_spares, rv_set(1.0)), rv_set(1.0), rv_set(0.0));
    const rv v84 = rv_select(rv_isnan(x_spares), rv_set(NAN), v83);
    const rv v86 = rv_select(rv_less_or_equal(rv_set(8.0), x_spares), v51, rv_set(0.0));
    const rv v87 = rv_select(rv_isnan(x_spares), rv_set(NAN), v86);
    const rv v89 = rv_select(rv_less_or_equal(rv_set(7.0), x_spares), v48, rv_set(0.0));
    const rv v90 = rv_select(rv_isnan(x_spares), rv_set(NAN), v89);
    const rv v93 = rv_select(rv_less_or_equal(rv_set(6.0), x_spares), v45, rv_set(0.0));
    const rv v94 = rv_select(rv_isnan(x_spares), rv_set(NAN), v93);
    const rv v97 = rv_select(rv_less_or_equal(rv_set(5.0), x_spares), v42, rv_set(0.0));
    const rv v98 = rv_select(rv_isnan(x_spares), rv_set(NAN), v97);
    const rv v101 = rv_select(rv_less_or_equal(rv_set(4.0), x_spares), v39, rv_set(0.0));
    const rv v102 = rv_select(rv_isnan(x_spares), rv_set(NAN), v101);
    const rv v105 = rv_select(rv_less_or_equal(rv_set(3.0), x_spares), v36, rv_set(0.0));
    const rv v106 = rv_select(rv_isnan(x_spares), rv_set(NAN), v105);
    const rv v109 = rv_select(rv_less_or_equal(rv_set(2.0), x_spares), v33, rv_set(0.0));
    const rv v110 = rv_select(rv_isnan(x_spares), rv_set(NAN), v109);
    const rv v113 = rv_select(rv_less_or_equal(rv_set(1.0), x_spares), v30, rv_set(0.0));
    const rv v114 = rv_select(rv_isnan(x_spares), rv_set(NAN), v113);
    const rv v120 = rv_fma(x_standby_rate, x_spares, x_rate);
    fixed[0] = x_standby_rate;
    fixed[1] = v1;
    fixed[2] = v3;
    fixed[3] = v6;
    fixed[4] = v53;
    fixed[5] = v56;
    fixed[6] = v60;
    fixed[7] = v64;
    fixed[8] = v68;
    fixed[9] = v72;
    fixed[10] = v76;
    fixed[11] = v80;
    fixed[12] = v84;
    fixed[13] = v87;
    fixed[14] = v90;
    fixed[15] = v94;
    fixed[16] = v98;
    fixed[17] = v102;
    fixed[18] = v106;
    fixed[19] = v110;
    fixed[20] = v114;
    fixed[21] = v120;
}
RV_INLINE void RV_FUNCTION(k_few_warm_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_standby_rate = fixed[0];
    const rv v1 = fixed[1];
    const rv v3 = fixed[2];
    const rv v6 = fixed[3];
    const rv v53 = fixed[4];
    const rv v56 = fixed[5];
    const rv v60 = fixed[6];
    const rv v64 = fixed[7];
    const rv v68 = fixed[8];
    const rv v72 = fixed[9];
    const rv v76 = fixed[10];
    const rv v80 = fixed[11];
    const rv v84 = fixed[12];
    const rv v87 = fixed[13];
    const rv v90 = fixed[14];
    const rv v94 = fixed[15];
    const rv v98 = fixed[16];
    const rv v102 = fixed[17];
    const rv v106 = fixed[18];
    const rv v110 = fixed[19];
    const rv v114 = fixed[20];
    const rv v120 = fixed[21];
    const rv v2 = rv_lesser(rv_set(1e+308), x_t);
    const rv v4 = rv_min(v2, v3);
    const rv v7 = rv_multiply(v4, v6);
    const rv v8 = rv_fabs(v7);
    const rv v10 = rv_needs(rv_and(rv_less(rv_set(1e-20), rv_multiply(x_standby_rate, v4)), rv_not(rv_less(v8, rv_set(8.673617379884035e-19))))) ? rv_expm1(v7) : rv_set(0.0);
    const rv v12 = rv_select(rv_less(v8, rv_set(8.673617379884035e-19)), rv_negate(v4), rv_divide(v10, x_standby_rate));
    const rv v14 = rv_select(rv_less(rv_set(1e-20), rv_multiply(x_standby_rate, v4)), rv_negate(v12), v4);
    const rv v15 = rv_select(rv_or(rv_isnan(x_standby_rate), rv_isnan(v4)), rv_set(NAN), v14);
    const rv v16 = rv_multiply(v1, v15);
    const rv v73 = rv_fma(v16, rv_fma(v16, rv_fma(v16, rv_fma(v16, rv_fma(v16, v53, v56), v60), v64), v68), v72);
    const rv v107 = rv_fma(v16, rv_fma(v16, rv_fma(v16, rv_fma(v16, rv_fma(v16, v87, v90), v94), v98), v102), v106);
    const rv v118 = rv_divide(rv_fma(v16, rv_fma(v16, rv_fma(v16, v73, v76), v80), v84), rv_fma(v16, rv_fma(v16, rv_fma(v16, v107, v110), v114), rv_set(1.0)));
    out[0] = rv_multiply(v118, v120);
}
RV_ENTRY(k_few_warm_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[22], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_warm_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_few_warm_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_warm_hazard_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[22], out[1];
    RV_CALL(k_few_warm_hazard_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_few_warm_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_warm_hazard_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return few_warm_hazard_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
#endif

/* few_cold_pdf: 94 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_cold_pdf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1600.0), x_rate);
    const rv v3 = rv_multiply(x_rate, rv_set(-0.5));
    const rv v6 = rv_greater(rv_set(5e-324), x_rate);
    const rv v9 = rv_divide(rv_multiply(x_rate, rv_set(1.0)), v6);
    const rv v12 = rv_divide(rv_multiply(v9, rv_multiply(x_rate, rv_set(0.5))), v6);
    const rv v15 = rv_divide(rv_multiply(v12, rv_multiply(x_rate, rv_set(0.3333333333333333))), v6);
    const rv v18 = rv_divide(rv_multiply(v15, rv_multiply(x_rate, rv_set(0.25))), v6);
    const rv v21 = rv_divide(rv_multiply(v18, rv_multiply(x_rate, rv_set(0.2))), v6);
    const rv v24 = rv_divide(rv_multiply(v21, rv_multiply(x_rate, rv_set(0.16666666666666666))), v6);
    const rv v27 = rv_divide(rv_multiply(v24, rv_multiply(x_rate, rv_set(0.14285714285714285))), v6);
    const rv v31 = rv_select(rv_and(rv_less_or_equal(rv_set(8.0), x_spares), rv_less(x_spares, rv_set(9.0))), rv_divide(rv_multiply(v27, rv_multiply(x_rate, rv_set(0.125))), v6), rv_set(0.0));
    const rv v32 = rv_select(rv_isnan(x_spares), rv_set(NAN), v31);
    const rv v34 = rv_select(rv_and(rv_less_or_equal(rv_set(7.0), x_spares), rv_less(x_spares, rv_set(8.0))), v27, rv_set(0.0));
    const rv v35 = rv_select(rv_isnan(x_spares), rv_set(NAN), v34);
    const rv v38 = rv_select(rv_and(rv_less_or_equal(rv_set(6.0), x_spares), rv_less(x_spares, rv_set(7.0))), v24, rv_set(0.0));
    const rv v39 = rv_select(rv_isnan(x_spares), rv_set(NAN), v38);
    const rv v42 = rv_select(rv_and(rv_less_or_equal(rv_set(5.0), x_spares), rv_less(x_spares, rv_set(6.0))), v21, rv_set(0.0));
    const rv v43 = rv_select(rv_isnan(x_spares), rv_set(NAN), v42);
    const rv v46 = rv_select(rv_and(rv_less_or_equal(rv_set(4.0), x_spares), rv_less(x_spares, rv_set(5.0))), v18, rv_set(0.0));
    const rv v47 = rv_select(rv_isnan(x_spares), rv_set(NAN), v46);
    const rv v50 = rv_select(rv_and(rv_less_or_equal(rv_set(3.0), x_spares), rv_less(x_spares, rv_set(4.0))), v15, rv_set(0.0));
    const rv v51 = rv_select(rv_isnan(x_spares), rv_set(NAN), v50);
    const rv v54 = rv_select(rv_and(rv_less_or_equal(rv_set(2.0), x_spares), rv_less(x_spares, rv_set(3.0))), v12, rv_set(0.0));
    const rv v55 = rv_select(rv_isnan(x_spares), rv_set(NAN), v54);
    const rv v58 = rv_select(rv_and(rv_less_or_equal(rv_set(1.0), x_spares), rv_less(x_spares, rv_set(2.0))), v9, rv_set(0.0));
    const rv v59 = rv_select(rv_isnan(x_spares), rv_set(NAN), v58);
    const rv v62 = rv_select(rv_less(x_spares, rv_set(1.0)), rv_set(1.0), rv_set(0.0));
    const rv v63 = rv_select(rv_isnan(x_spares), rv_set(NAN), v62);
    fixed[0] = x_rate;
    fixed[1] = v1;
    fixed[2] = v3;
    fixed[3] = v6;
    fixed[4] = v32;
    fixed[5] = v35;
    fixed[6] = v39;
    fixed[7] = v43;
    fixed[8] = v47;
    fixed[9] = v51;
    fixed[10] = v55;
    fixed[11] = v59;
    fixed[12] = v63;
}
RV_INLINE void RV_FUNCTION(k_few_cold_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v1 = fixed[1];
    const rv v3 = fixed[2];
    const rv v6 = fixed[3];
    const rv v32 = fixed[4];
    const rv v35 = fixed[5];
    const rv v39 = fixed[6];
    const rv v43 = fixed[7];
    const rv v47 = fixed[8];
    const rv v51 = fixed[9];
    const rv v55 = fixed[10];
    const rv v59 = fixed[11];
    const rv v63 = fixed[12];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v5 = rv_exp(rv_multiply(v2, v3));
    const rv v7 = rv_multiply(v2, v6);
    const rv v52 = rv_fma(v7, rv_fma(v7, rv_fma(v7, rv_fma(v7, rv_fma(v7, v32, v35), v39), v43), v47), v51);
    out[0] = rv_multiply(v5, rv_multiply(rv_fma(v7, rv_fma(v7, rv_fma(v7, v52, v55), v59), v63), rv_multiply(x_rate, v5)));
}
RV_ENTRY(k_few_cold_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[13], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_cold_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_few_cold_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_cold_pdf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[13], out[1];
    RV_CALL(k_few_cold_pdf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_few_cold_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_cold_pdf_at(double x_t, double x_rate, double x_spares) {
    return few_cold_pdf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
#endif

/* few_cold_hazard: 122 operations */
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_cold_hazard_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1e+30), x_rate);
    const rv v3 = rv_greater(rv_set(5e-324), x_rate);
    const rv v6 = rv_divide(rv_multiply(x_rate, rv_set(1.0)), v3);
    const rv v9 = rv_divide(rv_multiply(v6, rv_multiply(x_rate, rv_set(0.5))), v3);
    const rv v12 = rv_divide(rv_multiply(v9, rv_multiply(x_rate, rv_set(0.3333333333333333))), v3);
    const rv v15 = rv_divide(rv_multiply(v12, rv_multiply(x_rate, rv_set(0.25))), v3);
    const rv v18 = rv_divide(rv_multiply(v15, rv_multiply(x_rate, rv_set(0.2))), v3);
    const rv v21 = rv_divide(rv_multiply(v18, rv_multiply(x_rate, rv_set(0.16666666666666666))), v3);
    const rv v24 = rv_divide(rv_multiply(v21, rv_multiply(x_rate, rv_set(0.14285714285714285))), v3);
    const rv v27 = rv_divide(rv_multiply(v24, rv_multiply(x_rate, rv_set(0.125))), v3);
    const rv v28 = rv_select(rv_and(rv_less_or_equal(rv_set(8.0), x_spares), rv_less(x_spares, rv_set(9.0))), v27, rv_set(0.0));
    const rv v29 = rv_select(rv_isnan(x_spares), rv_set(NAN), v28);
    const rv v31 = rv_select(rv_and(rv_less_or_equal(rv_set(7.0), x_spares), rv_less(x_spares, rv_set(8.0))), v24, rv_set(0.0));
    const rv v32 = rv_select(rv_isnan(x_spares), rv_set(NAN), v31);
    const rv v35 = rv_select(rv_and(rv_less_or_equal(rv_set(6.0), x_spares), rv_less(x_spares, rv_set(7.0))), v21, rv_set(0.0));
    const rv v36 = rv_select(rv_isnan(x_spares), rv_set(NAN), v35);
    const rv v39 = rv_select(rv_and(rv_less_or_equal(rv_set(5.0), x_spares), rv_less(x_spares, rv_set(6.0))), v18, rv_set(0.0));
    const rv v40 = rv_select(rv_isnan(x_spares), rv_set(NAN), v39);
    const rv v43 = rv_select(rv_and(rv_less_or_equal(rv_set(4.0), x_spares), rv_less(x_spares, rv_set(5.0))), v15, rv_set(0.0));
    const rv v44 = rv_select(rv_isnan(x_spares), rv_set(NAN), v43);
    const rv v47 = rv_select(rv_and(rv_less_or_equal(rv_set(3.0), x_spares), rv_less(x_spares, rv_set(4.0))), v12, rv_set(0.0));
    const rv v48 = rv_select(rv_isnan(x_spares), rv_set(NAN), v47);
    const rv v51 = rv_select(rv_and(rv_less_or_equal(rv_set(2.0), x_spares), rv_less(x_spares, rv_set(3.0))), v9, rv_set(0.0));
    const rv v52 = rv_select(rv_isnan(x_spares), rv_set(NAN), v51);
    const rv v55 = rv_select(rv_and(rv_less_or_equal(rv_set(1.0), x_spares), rv_less(x_spares, rv_set(2.0))), v6, rv_set(0.0));
    const rv v56 = rv_select(rv_isnan(x_spares), rv_set(NAN), v55);
    const rv v59 = rv_select(rv_less(x_spares, rv_set(1.0)), rv_set(1.0), rv_set(0.0));
    const rv v60 = rv_select(rv_isnan(x_spares), rv_set(NAN), v59);
    const rv v62 = rv_select(rv_less_or_equal(rv_set(8.0), x_spares), v27, rv_set(0.0));
    const rv v63 = rv_select(rv_isnan(x_spares), rv_set(NAN), v62);
    const rv v65 = rv_select(rv_less_or_equal(rv_set(7.0), x_spares), v24, rv_set(0.0));
    const rv v66 = rv_select(rv_isnan(x_spares), rv_set(NAN), v65);
    const rv v69 = rv_select(rv_less_or_equal(rv_set(6.0), x_spares), v21, rv_set(0.0));
    const rv v70 = rv_select(rv_isnan(x_spares), rv_set(NAN), v69);
    const rv v73 = rv_select(rv_less_or_equal(rv_set(5.0), x_spares), v18, rv_set(0.0));
    const rv v74 = rv_select(rv_isnan(x_spares), rv_set(NAN), v73);
    const rv v77 = rv_select(rv_less_or_equal(rv_set(4.0), x_spares), v15, rv_set(0.0));
    const rv v78 = rv_select(rv_isnan(x_spares), rv_set(NAN), v77);
    const rv v81 = rv_select(rv_less_or_equal(rv_set(3.0), x_spares), v12, rv_set(0.0));
    const rv v82 = rv_select(rv_isnan(x_spares), rv_set(NAN), v81);
    const rv v85 = rv_select(rv_less_or_equal(rv_set(2.0), x_spares), v9, rv_set(0.0));
    const rv v86 = rv_select(rv_isnan(x_spares), rv_set(NAN), v85);
    const rv v89 = rv_select(rv_less_or_equal(rv_set(1.0), x_spares), v6, rv_set(0.0));
    const rv v90 = rv_select(rv_isnan(x_spares), rv_set(NAN), v89);
    fixed[0] = x_rate;
    fixed[1] = v1;
    fixed[2] = v3;
    fixed[3] = v29;
    fixed[4] = v32;
    fixed[5] = v36;
    fixed[6] = v40;
    fixed[7] = v44;
    fixed[8] = v48;
    fixed[9] = v52;
    fixed[10] = v56;
    fixed[11] = v60;
    fixed[12] = v63;
    fixed[13] = v66;
    fixed[14] = v70;
    fixed[15] = v74;
    fixed[16] = v78;
    fixed[17] = v82;
    fixed[18] = v86;
    fixed[19] = v90;
}
RV_INLINE void RV_FUNCTION(k_few_cold_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v1 = fixed[1];
    const rv v3 = fixed[2];
    const rv v29 = fixed[3];
    const rv v32 = fixed[4];
    const rv v36 = fixed[5];
    const rv v40 = fixed[6];
    const rv v44 = fixed[7];
    const rv v48 = fixed[8];
    const rv v52 = fixed[9];
    const rv v56 = fixed[10];
    const rv v60 = fixed[11];
    const rv v63 = fixed[12];
    const rv v66 = fixed[13];
    const rv v70 = fixed[14];
    const rv v74 = fixed[15];
    const rv v78 = fixed[16];
    const rv v82 = fixed[17];
    const rv v86 = fixed[18];
    const rv v90 = fixed[19];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v4 = rv_multiply(v2, v3);
    const rv v49 = rv_fma(v4, rv_fma(v4, rv_fma(v4, rv_fma(v4, rv_fma(v4, v29, v32), v36), v40), v44), v48);
    const rv v83 = rv_fma(v4, rv_fma(v4, rv_fma(v4, rv_fma(v4, rv_fma(v4, v63, v66), v70), v74), v78), v82);
    const rv v94 = rv_divide(rv_fma(v4, rv_fma(v4, rv_fma(v4, v49, v52), v56), v60), rv_fma(v4, rv_fma(v4, rv_fma(v4, v83, v86), v90), rv_set(1.0)));
    out[0] = rv_multiply(x_rate, v94);
}
RV_ENTRY(k_few_cold_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[20], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_cold_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_few_cold_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_cold_hazard_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[20], out[1];
    RV_CALL(k_few_cold_hazard_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_few_cold_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_cold_hazard_at(double x_t, double x_rate, double x_spares) {
    return few_cold_hazard_inline(x_t, x_rate, x_spares, RS_FUSED);
}
#endif

/* few_hot_sf: 51 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_hot_sf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1600.0), x_rate);
    const rv v3 = rv_negate(x_rate);
    const rv v8 = rv_select(rv_less_or_equal(rv_set(8.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v9 = rv_select(rv_isnan(x_spares), rv_set(NAN), v8);
    const rv v11 = rv_select(rv_less_or_equal(rv_set(7.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v12 = rv_select(rv_isnan(x_spares), rv_set(NAN), v11);
    const rv v15 = rv_select(rv_less_or_equal(rv_set(6.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v16 = rv_select(rv_isnan(x_spares), rv_set(NAN), v15);
    const rv v19 = rv_select(rv_less_or_equal(rv_set(5.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v20 = rv_select(rv_isnan(x_spares), rv_set(NAN), v19);
    const rv v23 = rv_select(rv_less_or_equal(rv_set(4.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v24 = rv_select(rv_isnan(x_spares), rv_set(NAN), v23);
    const rv v27 = rv_select(rv_less_or_equal(rv_set(3.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v28 = rv_select(rv_isnan(x_spares), rv_set(NAN), v27);
    const rv v31 = rv_select(rv_less_or_equal(rv_set(2.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v32 = rv_select(rv_isnan(x_spares), rv_set(NAN), v31);
    const rv v35 = rv_select(rv_less_or_equal(rv_set(1.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v36 = rv_select(rv_isnan(x_spares), rv_set(NAN), v35);
    fixed[0] = v1;
    fixed[1] = v3;
    fixed[2] = v9;
    fixed[3] = v12;
    fixed[4] = v16;
    fixed[5] = v20;
    fixed[6] = v24;
    fixed[7] = v28;
    fixed[8] = v32;
    fixed[9] = v36;
}
RV_INLINE void RV_FUNCTION(k_few_hot_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv v1 = fixed[0];
    const rv v3 = fixed[1];
    const rv v9 = fixed[2];
    const rv v12 = fixed[3];
    const rv v16 = fixed[4];
    const rv v20 = fixed[5];
    const rv v24 = fixed[6];
    const rv v28 = fixed[7];
    const rv v32 = fixed[8];
    const rv v36 = fixed[9];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v4 = rv_multiply(v2, v3);
    rv v6 = rv_set(0.0);
    const rv v5 = rv_exp_and_expm1(v4, &v6);
    const rv v7 = rv_negate(v6);
    const rv v29 = rv_fma(v7, rv_fma(v7, rv_fma(v7, rv_fma(v7, rv_fma(v7, v9, v12), v16), v20), v24), v28);
    const rv v41 = rv_lesser(rv_set(1.0), rv_multiply(v5, rv_fma(v7, rv_fma(v7, rv_fma(v7, v29, v32), v36), rv_set(1.0))));
    out[0] = v41;
}
RV_ENTRY(k_few_hot_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[10], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_hot_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_few_hot_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_hot_sf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[10], out[1];
    RV_CALL(k_few_hot_sf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_few_hot_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_hot_sf_at(double x_t, double x_rate, double x_spares) {
    return few_hot_sf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
#endif

/* few_hot_cdf: 68 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_hot_cdf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1600.0), x_rate);
    const rv v3 = rv_negate(x_rate);
    const rv v7 = rv_select(rv_and(rv_less_or_equal(rv_set(8.0), x_spares), rv_less(x_spares, rv_set(9.0))), rv_set(1.0), rv_set(0.0));
    const rv v8 = rv_select(rv_isnan(x_spares), rv_set(NAN), v7);
    const rv v10 = rv_select(rv_and(rv_less_or_equal(rv_set(7.0), x_spares), rv_less(x_spares, rv_set(8.0))), rv_set(1.0), rv_set(0.0));
    const rv v11 = rv_select(rv_isnan(x_spares), rv_set(NAN), v10);
    const rv v14 = rv_select(rv_and(rv_less_or_equal(rv_set(6.0), x_spares), rv_less(x_spares, rv_set(7.0))), rv_set(1.0), rv_set(0.0));
    const rv v15 = rv_select(rv_isnan(x_spares), rv_set(NAN), v14);
    const rv v18 = rv_select(rv_and(rv_less_or_equal(rv_set(5.0), x_spares), rv_less(x_spares, rv_set(6.0))), rv_set(1.0), rv_set(0.0));
    const rv v19 = rv_select(rv_isnan(x_spares), rv_set(NAN), v18);
    const rv v22 = rv_select(rv_and(rv_less_or_equal(rv_set(4.0), x_spares), rv_less(x_spares, rv_set(5.0))), rv_set(1.0), rv_set(0.0));
    const rv v23 = rv_select(rv_isnan(x_spares), rv_set(NAN), v22);
    const rv v26 = rv_select(rv_and(rv_less_or_equal(rv_set(3.0), x_spares), rv_less(x_spares, rv_set(4.0))), rv_set(1.0), rv_set(0.0));
    const rv v27 = rv_select(rv_isnan(x_spares), rv_set(NAN), v26);
    const rv v30 = rv_select(rv_and(rv_less_or_equal(rv_set(2.0), x_spares), rv_less(x_spares, rv_set(3.0))), rv_set(1.0), rv_set(0.0));
    const rv v31 = rv_select(rv_isnan(x_spares), rv_set(NAN), v30);
    const rv v34 = rv_select(rv_and(rv_less_or_equal(rv_set(1.0), x_spares), rv_less(x_spares, rv_set(2.0))), rv_set(1.0), rv_set(0.0));
    const rv v35 = rv_select(rv_isnan(x_spares), rv_set(NAN), v34);
    const rv v38 = rv_select(rv_less(x_spares, rv_set(1.0)), rv_set(1.0), rv_set(0.0));
    const rv v39 = rv_select(rv_isnan(x_spares), rv_set(NAN), v38);
    fixed[0] = v1;
    fixed[1] = v3;
    fixed[2] = v8;
    fixed[3] = v11;
    fixed[4] = v15;
    fixed[5] = v19;
    fixed[6] = v23;
    fixed[7] = v27;
    fixed[8] = v31;
    fixed[9] = v35;
    fixed[10] = v39;
}
RV_INLINE void RV_FUNCTION(k_few_hot_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv v1 = fixed[0];
    const rv v3 = fixed[1];
    const rv v8 = fixed[2];
    const rv v11 = fixed[3];
    const rv v15 = fixed[4];
    const rv v19 = fixed[5];
    const rv v23 = fixed[6];
    const rv v27 = fixed[7];
    const rv v31 = fixed[8];
    const rv v35 = fixed[9];
    const rv v39 = fixed[10];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v5 = rv_expm1(rv_multiply(v2, v3));
    const rv v6 = rv_negate(v5);
    const rv v28 = rv_fma(v6, rv_fma(v6, rv_fma(v6, rv_fma(v6, rv_fma(v6, v8, v11), v15), v19), v23), v27);
    out[0] = rv_multiply(v6, rv_fma(v6, rv_fma(v6, rv_fma(v6, v28, v31), v35), v39));
}
RV_ENTRY(k_few_hot_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[11], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_hot_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_few_hot_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_hot_cdf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[11], out[1];
    RV_CALL(k_few_hot_cdf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_few_hot_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_hot_cdf_at(double x_t, double x_rate, double x_spares) {
    return few_hot_cdf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
#endif

/* hot_sf: 12 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_hot_sf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v0 = rv_add(x_spares, rv_set(1.0));
    const rv v2 = rv_divide(rv_set(1600.0), x_rate);
    const rv v4 = rv_negate(x_rate);
    fixed[0] = v0;
    fixed[1] = v2;
    fixed[2] = v4;
}
RV_INLINE void RV_FUNCTION(k_hot_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v2 = fixed[1];
    const rv v4 = fixed[2];
    const rv v1 = rv_lesser(rv_set(1e+308), x_t);
    const rv v3 = rv_min(v1, v2);
    const rv v6 = rv_exp(rv_multiply(v3, v4));
    const rv v8 = rv_log1p(rv_negate(v6));
    const rv v10 = rv_expm1(rv_multiply(v0, v8));
    out[0] = rv_negate(v10);
}
RV_ENTRY(k_hot_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_hot_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_hot_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double hot_sf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_hot_sf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_hot_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double hot_sf_at(double x_t, double x_rate, double x_spares) {
    return hot_sf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
#endif

/* hot_cdf: 11 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_hot_cdf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1600.0), x_rate);
    const rv v3 = rv_negate(x_rate);
    const rv v9 = rv_add(x_spares, rv_set(1.0));
    fixed[0] = v1;
    fixed[1] = v3;
    fixed[2] = v9;
}
RV_INLINE void RV_FUNCTION(k_hot_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv v1 = fixed[0];
    const rv v3 = fixed[1];
    const rv v9 = fixed[2];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v4 = rv_multiply(v2, v3);
    rv v5 = rv_set(0.0);
    const rv v7 = rv_exp_and_expm1(v4, &v5);
    const rv v10 = rv_pow_near_one(rv_negate(v5), rv_negate(v7), v9);
    out[0] = v10;
}
RV_ENTRY(k_hot_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_hot_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_hot_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double hot_cdf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_hot_cdf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_hot_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double hot_cdf_at(double x_t, double x_rate, double x_spares) {
    return hot_cdf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
#endif

/* hot_pdf: 18 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_hot_pdf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1600.0), x_rate);
    const rv v3 = rv_multiply(x_rate, rv_set(-0.5));
    const rv v6 = rv_negate(x_rate);
    const rv v14 = rv_multiply(x_rate, rv_add(x_spares, rv_set(1.0)));
    fixed[0] = x_spares;
    fixed[1] = v1;
    fixed[2] = v3;
    fixed[3] = v6;
    fixed[4] = v14;
}
RV_INLINE void RV_FUNCTION(k_hot_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_spares = fixed[0];
    const rv v1 = fixed[1];
    const rv v3 = fixed[2];
    const rv v6 = fixed[3];
    const rv v14 = fixed[4];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v5 = rv_exp(rv_multiply(v2, v3));
    const rv v8 = rv_expm1(rv_multiply(v2, v6));
    const rv v12 = rv_pow_near_one(rv_negate(v8), rv_negate(rv_multiply(v5, v5)), x_spares);
    out[0] = rv_multiply(v5, rv_multiply(v12, rv_multiply(v5, v14)));
}
RV_ENTRY(k_hot_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_hot_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_hot_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double hot_pdf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[5], out[1];
    RV_CALL(k_hot_pdf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_hot_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double hot_pdf_at(double x_t, double x_rate, double x_spares) {
    return hot_pdf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
#endif

/* hot_hazard: 19 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_hot_hazard_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(60.0), x_rate);
    const rv v3 = rv_negate(x_rate);
    const rv v10 = rv_add(x_spares, rv_set(1.0));
    const rv v11 = rv_negate(v10);
    fixed[0] = x_rate;
    fixed[1] = x_spares;
    fixed[2] = v1;
    fixed[3] = v3;
    fixed[4] = v10;
    fixed[5] = v11;
}
RV_INLINE void RV_FUNCTION(k_hot_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_spares = fixed[1];
    const rv v1 = fixed[2];
    const rv v3 = fixed[3];
    const rv v10 = fixed[4];
    const rv v11 = fixed[5];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v4 = rv_multiply(v2, v3);
    rv v6 = rv_set(0.0);
    const rv v5 = rv_exp_and_expm1(v4, &v6);
    const rv v8 = rv_negate(v5);
    const rv v9 = rv_pow_near_one(rv_negate(v6), v8, x_spares);
    const rv v14 = rv_log1p(v8);
    const rv v16 = rv_expm1(rv_multiply(v10, v14));
    out[0] = rv_multiply(x_rate, rv_divide(rv_multiply(v5, rv_multiply(v9, v11)), v16));
}
RV_ENTRY(k_hot_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[6], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_hot_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_hot_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double hot_hazard_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[6], out[1];
    RV_CALL(k_hot_hazard_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_hot_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double hot_hazard_at(double x_t, double x_rate, double x_spares) {
    return hot_hazard_inline(x_t, x_rate, x_spares, RS_FUSED);
}
#endif

/* one_switched_sf: 13 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_one_switched_sf_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
}
RV_INLINE void RV_FUNCTION(k_one_switched_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_lesser(rv_set(1.0000000000000002e+300), rv_multiply(x_rate, v0));
    const rv v4 = rv_lesser(rv_set(1e+308), rv_multiply(x_switch_rate, v0));
    const rv v6 = rv_exp(rv_negate(v4));
    const rv v10 = rv_exp(rv_negate(v2));
    const rv v12 = rv_lesser(rv_set(1.0), rv_multiply(rv_fma(v2, v6, rv_set(1.0)), v10));
    out[0] = v12;
}
RV_ENTRY(k_one_switched_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_one_switched_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_one_switched_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double one_switched_sf_inline(double x_t, double x_rate, double x_switch_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_one_switched_sf_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_one_switched_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double one_switched_sf_at(double x_t, double x_rate, double x_switch_rate) {
    return one_switched_sf_inline(x_t, x_rate, x_switch_rate, RS_FUSED);
}
#endif

/* one_switched_cdf: 51 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_one_switched_cdf_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
}
RV_INLINE void RV_FUNCTION(k_one_switched_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_lesser(rv_set(1.0000000000000002e+300), rv_multiply(x_rate, v0));
    const rv v4 = rv_exp(rv_negate(v2));
    const rv v7 = rv_multiply(v2, v2);
    const rv v21 = rv_fma(v7, rv_fma(v2, rv_set(1.5294327463639633e-12), rv_set(2.294149119545945e-11)), rv_fma(v2, rv_set(3.2118087673643227e-10), rv_set(4.17535139757362e-09)));
    const rv v23 = rv_fma(v7, v21, rv_fma(v2, rv_set(5.010421677088344e-08), rv_set(5.511463844797178e-07)));
    const rv v25 = rv_fma(v7, v23, rv_fma(v2, rv_set(5.5114638447971785e-06), rv_set(4.96031746031746e-05)));
    const rv v27 = rv_fma(v7, v25, rv_fma(v2, rv_set(0.0003968253968253968), rv_set(0.002777777777777778)));
    const rv v29 = rv_fma(v7, v27, rv_fma(v2, rv_set(0.016666666666666666), rv_set(0.08333333333333333)));
    const rv v38 = rv_select(rv_and(rv_less(rv_set(-0.375), v2), rv_less(v2, rv_set(0.5))), rv_multiply(v4, rv_multiply(rv_fma(v7, v29, rv_fma(v2, rv_set(0.3333333333333333), rv_set(1.0))), rv_multiply(rv_set(0.5), v7))), rv_fma(rv_negate(v4), rv_add(v2, rv_set(1.0)), rv_set(1.0)));
    const rv v40 = rv_lesser(rv_set(1e+308), rv_multiply(x_switch_rate, v0));
    const rv v42 = rv_expm1(rv_negate(v40));
    const rv v47 = rv_lesser(rv_set(1.0), rv_fma(v4, rv_multiply(v2, rv_negate(v42)), v38));
    out[0] = v47;
}
RV_ENTRY(k_one_switched_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_one_switched_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_one_switched_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double one_switched_cdf_inline(double x_t, double x_rate, double x_switch_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_one_switched_cdf_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_one_switched_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double one_switched_cdf_at(double x_t, double x_rate, double x_switch_rate) {
    return one_switched_cdf_inline(x_t, x_rate, x_switch_rate, RS_FUSED);
}
#endif

/* one_switched_pdf: 18 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_one_switched_pdf_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
}
RV_INLINE void RV_FUNCTION(k_one_switched_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_lesser(rv_set(1.0000000000000002e+300), rv_multiply(x_rate, v0));
    const rv v4 = rv_exp(rv_multiply(v2, rv_set(-0.5)));
    const rv v6 = rv_lesser(rv_set(1e+308), rv_multiply(x_switch_rate, v0));
    const rv v7 = rv_negate(v6);
    rv v10 = rv_set(0.0);
    const rv v8 = rv_exp_and_expm1(v7, &v10);
    out[0] = rv_multiply(v4, rv_multiply(rv_fma(v6, v8, rv_fma(v2, v8, rv_negate(v10))), rv_multiply(x_rate, v4)));
}
RV_ENTRY(k_one_switched_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_one_switched_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_one_switched_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double one_switched_pdf_inline(double x_t, double x_rate, double x_switch_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_one_switched_pdf_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_one_switched_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double one_switched_pdf_at(double x_t, double x_rate, double x_switch_rate) {
    return one_switched_pdf_inline(x_t, x_rate, x_switch_rate, RS_FUSED);
}
#endif

/* one_switched_hazard: 16 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_one_switched_hazard_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
}
RV_INLINE void RV_FUNCTION(k_one_switched_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_lesser(rv_set(1e+308), rv_multiply(x_switch_rate, v0));
    const rv v3 = rv_negate(v2);
    rv v6 = rv_set(0.0);
    const rv v4 = rv_exp_and_expm1(v3, &v6);
    const rv v9 = rv_lesser(rv_set(1.0000000000000002e+300), rv_multiply(x_rate, v0));
    const rv v10 = rv_multiply(v9, v4);
    out[0] = rv_multiply(x_rate, rv_divide(rv_fma(v2, v4, rv_add(rv_negate(v6), v10)), rv_add(v10, rv_set(1.0))));
}
RV_ENTRY(k_one_switched_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_one_switched_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_one_switched_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double one_switched_hazard_inline(double x_t, double x_rate, double x_switch_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_one_switched_hazard_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_one_switched_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double one_switched_hazard_at(double x_t, double x_rate, double x_switch_rate) {
    return one_switched_hazard_inline(x_t, x_rate, x_switch_rate, RS_FUSED);
}
#endif
