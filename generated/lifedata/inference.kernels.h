/* Written by relsym from derivations/lifedata/inference.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* log_between: 11 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_between_fixed, rv x_narrow, rv *fixed) {
    fixed[0] = x_narrow;
}
RV_INLINE void RV_FUNCTION(k_log_between_each, rv x_wide, const rv *fixed, rv *out) {
    const rv x_narrow = fixed[0];
    const rv v1 = rv_needs(rv_less(x_narrow, x_wide)) ? rv_expm1(rv_subtract(x_narrow, x_wide)) : rv_set(0.0);
    const rv v3 = rv_needs(rv_less(x_narrow, x_wide)) ? rv_log(rv_negate(v1)) : rv_set(0.0);
    const rv v5 = rv_select(rv_less(x_narrow, x_wide), rv_add(x_wide, v3), rv_set(-INFINITY));
    const rv v6 = rv_select(rv_or(rv_isnan(x_narrow), rv_isnan(x_wide)), rv_set(NAN), v5);
    out[0] = v6;
}
RV_ENTRY(k_log_between_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_between_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_log_between_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_between_inline(double x_wide, double x_narrow, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_log_between_fixed, x_narrow, fixed);
    RV_CALL(k_log_between_each, x_wide, fixed, out);
    return out[0];
}
RS_LOCAL double log_between_at(double x_wide, double x_narrow) {
    return log_between_inline(x_wide, x_narrow, RS_FUSED);
}
#endif

/* between_terms: 41 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_between_terms_fixed, rv x_wide_a, rv x_wide_b, rv x_wide_aa, rv x_wide_ab, rv x_wide_bb, rv x_narrow, rv x_narrow_a, rv x_narrow_b, rv x_narrow_aa, rv x_narrow_ab, rv x_narrow_bb, rv *fixed) {
    const rv v5 = rv_subtract(x_narrow_a, x_wide_a);
    const rv v10 = rv_subtract(x_narrow_b, x_wide_b);
    const rv v13 = rv_subtract(x_narrow_aa, x_wide_aa);
    const rv v15 = rv_multiply(v5, v5);
    const rv v26 = rv_subtract(x_narrow_ab, x_wide_ab);
    const rv v30 = rv_multiply(v5, v10);
    const rv v33 = rv_subtract(x_narrow_bb, x_wide_bb);
    const rv v35 = rv_multiply(v10, v10);
    fixed[0] = x_narrow;
    fixed[1] = x_wide_a;
    fixed[2] = x_wide_b;
    fixed[3] = x_wide_aa;
    fixed[4] = x_wide_ab;
    fixed[5] = x_wide_bb;
    fixed[6] = v5;
    fixed[7] = v10;
    fixed[8] = v13;
    fixed[9] = v15;
    fixed[10] = v26;
    fixed[11] = v30;
    fixed[12] = v33;
    fixed[13] = v35;
}
RV_INLINE void RV_FUNCTION(k_between_terms_each, rv x_wide, const rv *fixed, rv *out) {
    const rv x_narrow = fixed[0];
    const rv x_wide_a = fixed[1];
    const rv x_wide_b = fixed[2];
    const rv x_wide_aa = fixed[3];
    const rv x_wide_ab = fixed[4];
    const rv x_wide_bb = fixed[5];
    const rv v5 = fixed[6];
    const rv v10 = fixed[7];
    const rv v13 = fixed[8];
    const rv v15 = fixed[9];
    const rv v26 = fixed[10];
    const rv v30 = fixed[11];
    const rv v33 = fixed[12];
    const rv v35 = fixed[13];
    const rv v0 = rv_subtract(x_narrow, x_wide);
    rv v1 = rv_set(0.0);
    const rv v6 = rv_exp_and_expm1(v0, &v1);
    const rv v3 = rv_log(rv_negate(v1));
    const rv v7 = rv_divide(v6, v1);
    const rv v8 = rv_multiply(v5, v7);
    const rv v20 = rv_exp(rv_multiply(v0, rv_set(2.0)));
    const rv v22 = rv_divide(v20, rv_multiply(v1, v1));
    out[0] = rv_add(x_wide, v3);
    out[1] = rv_add(x_wide_a, v8);
    out[2] = rv_fma(v7, v10, x_wide_b);
    out[3] = rv_fma(rv_negate(v15), v22, rv_fma(v7, v13, rv_fma(v7, v15, x_wide_aa)));
    out[4] = rv_fma(rv_negate(v22), v30, rv_fma(v8, v10, rv_fma(v7, v26, x_wide_ab)));
    out[5] = rv_fma(rv_negate(v22), v35, rv_fma(v7, v33, rv_fma(v7, v35, x_wide_bb)));
}
RV_ENTRY(k_between_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    const double *const in5 = operands[5];
    const double *const in6 = operands[6];
    const double *const in7 = operands[7];
    const double *const in8 = operands[8];
    const double *const in9 = operands[9];
    const double *const in10 = operands[10];
    const double *const in11 = operands[11];
    double *const out0 = operands[12];
    double *const out1 = operands[13];
    double *const out2 = operands[14];
    double *const out3 = operands[15];
    double *const out4 = operands[16];
    double *const out5 = operands[17];
    rv fixed[14], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_between_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), RV_OPERAND(in9), RV_OPERAND(in10), RV_OPERAND(in11), fixed);
        do {
            RV_CALL(k_between_terms_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE void between_terms_inline(double x_wide, double x_wide_a, double x_wide_b, double x_wide_aa, double x_wide_ab, double x_wide_bb, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_aa, double x_narrow_ab, double x_narrow_bb, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[14], out[6];
    RV_CALL(k_between_terms_fixed, x_wide_a, x_wide_b, x_wide_aa, x_wide_ab, x_wide_bb, x_narrow, x_narrow_a, x_narrow_b, x_narrow_aa, x_narrow_ab, x_narrow_bb, fixed);
    RV_CALL(k_between_terms_each, x_wide, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void between_terms_at(double x_wide, double x_wide_a, double x_wide_b, double x_wide_aa, double x_wide_ab, double x_wide_bb, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_aa, double x_narrow_ab, double x_narrow_bb, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    between_terms_inline(x_wide, x_wide_a, x_wide_b, x_wide_aa, x_wide_ab, x_wide_bb, x_narrow, x_narrow_a, x_narrow_b, x_narrow_aa, x_narrow_ab, x_narrow_bb, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
#endif

/* beta_fit: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_beta_fit_fixed, rv x_complement, rv x_variance, rv *fixed) {
    const rv v0 = rv_divide(x_complement, x_variance);
    fixed[0] = x_complement;
    fixed[1] = v0;
}
RV_INLINE void RV_FUNCTION(k_beta_fit_each, rv x_mean, const rv *fixed, rv *out) {
    const rv x_complement = fixed[0];
    const rv v0 = fixed[1];
    const rv v2 = rv_fma(x_mean, v0, rv_negate(rv_set(1.0)));
    out[0] = rv_multiply(x_mean, v2);
    out[1] = rv_multiply(x_complement, v2);
}
RV_ENTRY(k_beta_fit_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[2], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_beta_fit_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_beta_fit_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void beta_fit_inline(double x_mean, double x_complement, double x_variance, double *out0, double *out1, int fused) {
    rv fixed[2], out[2];
    RV_CALL(k_beta_fit_fixed, x_complement, x_variance, fixed);
    RV_CALL(k_beta_fit_each, x_mean, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void beta_fit_at(double x_mean, double x_complement, double x_variance, double *out0, double *out1) {
    beta_fit_inline(x_mean, x_complement, x_variance, out0, out1, RS_FUSED);
}
#endif
