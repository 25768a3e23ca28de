/* Written by relsym from derivations/lifedata/composite.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* shifted_terms: 18 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_shifted_terms_fixed, rv x_row_a, rv x_row_b, rv x_row_aa, rv x_row_ab, rv x_row_bb, rv x_log_since, rv x_share, rv x_density, rv *fixed) {
    const rv v0 = rv_multiply(x_log_since, x_density);
    const rv v2 = rv_multiply(x_share, x_density);
    const rv v3 = rv_multiply(x_row_b, x_share);
    const rv v5 = rv_negate(rv_add(v2, v3));
    const rv v7 = rv_negate(rv_multiply(x_row_ab, x_share));
    const rv v9 = rv_negate(rv_multiply(x_row_bb, x_share));
    const rv v10 = rv_multiply(x_share, x_share);
    const rv v16 = rv_subtract(rv_fma(x_row_bb, v10, rv_fma(x_row_b, v10, rv_multiply(x_density, v10))), v2);
    const rv v17 = rv_subtract(v16, v3);
    fixed[0] = x_row_a;
    fixed[1] = x_row_b;
    fixed[2] = x_row_aa;
    fixed[3] = x_row_ab;
    fixed[4] = x_row_bb;
    fixed[5] = v0;
    fixed[6] = v5;
    fixed[7] = v7;
    fixed[8] = v9;
    fixed[9] = v17;
}
RV_INLINE void RV_FUNCTION(k_shifted_terms_each, rv x_row, const rv *fixed, rv *out) {
    const rv x_row_a = fixed[0];
    const rv x_row_b = fixed[1];
    const rv x_row_aa = fixed[2];
    const rv x_row_ab = fixed[3];
    const rv x_row_bb = fixed[4];
    const rv v0 = fixed[5];
    const rv v5 = fixed[6];
    const rv v7 = fixed[7];
    const rv v9 = fixed[8];
    const rv v17 = fixed[9];
    out[0] = rv_subtract(x_row, v0);
    out[1] = x_row_a;
    out[2] = x_row_b;
    out[3] = v5;
    out[4] = x_row_aa;
    out[5] = x_row_ab;
    out[6] = v7;
    out[7] = x_row_bb;
    out[8] = v9;
    out[9] = v17;
}
RV_ENTRY(k_shifted_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    const double *const in5 = operands[5];
    const double *const in6 = operands[6];
    const double *const in7 = operands[7];
    const double *const in8 = operands[8];
    double *const out0 = operands[9];
    double *const out1 = operands[10];
    double *const out2 = operands[11];
    double *const out3 = operands[12];
    double *const out4 = operands[13];
    double *const out5 = operands[14];
    double *const out6 = operands[15];
    double *const out7 = operands[16];
    double *const out8 = operands[17];
    double *const out9 = operands[18];
    rv fixed[10], out[10];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_shifted_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), fixed);
        do {
            RV_CALL(k_shifted_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            rv_store(out6 + i, out[6]);
            rv_store(out7 + i, out[7]);
            rv_store(out8 + i, out[8]);
            rv_store(out9 + i, out[9]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void shifted_terms_inline(double x_row, double x_row_a, double x_row_b, double x_row_aa, double x_row_ab, double x_row_bb, double x_log_since, double x_share, double x_density, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9, int fused) {
    rv fixed[10], out[10];
    RV_CALL(k_shifted_terms_fixed, x_row_a, x_row_b, x_row_aa, x_row_ab, x_row_bb, x_log_since, x_share, x_density, fixed);
    RV_CALL(k_shifted_terms_each, x_row, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
    *out6 = out[6];
    *out7 = out[7];
    *out8 = out[8];
    *out9 = out[9];
}
RS_LOCAL void shifted_terms_at(double x_row, double x_row_a, double x_row_b, double x_row_aa, double x_row_ab, double x_row_bb, double x_log_since, double x_share, double x_density, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9) {
    shifted_terms_inline(x_row, x_row_a, x_row_b, x_row_aa, x_row_ab, x_row_bb, x_log_since, x_share, x_density, out0, out1, out2, out3, out4, out5, out6, out7, out8, out9, RS_FUSED);
}
#endif

/* shifted_between_terms: 102 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_shifted_between_terms_fixed, rv x_wide_a, rv x_wide_b, rv x_wide_u, rv x_wide_aa, rv x_wide_ab, rv x_wide_au, rv x_wide_bb, rv x_wide_bu, rv x_wide_uu, rv x_narrow, rv x_narrow_a, rv x_narrow_b, rv x_narrow_u, rv x_narrow_aa, rv x_narrow_ab, rv x_narrow_au, rv x_narrow_bb, rv x_narrow_bu, rv x_narrow_uu, rv *fixed) {
    const rv v8 = rv_subtract(x_wide_a, x_narrow_a);
    const rv v11 = rv_subtract(x_wide_b, x_narrow_b);
    const rv v14 = rv_subtract(x_wide_u, x_narrow_u);
    const rv v23 = rv_fma(rv_negate(x_wide_a), x_wide_a, rv_fma(rv_negate(x_narrow_a), x_narrow_a, rv_subtract(x_wide_aa, x_narrow_aa)));
    const rv v24 = rv_fma(x_wide_a, rv_multiply(x_narrow_a, rv_set(2.0)), v23);
    const rv v28 = rv_subtract(x_narrow_a, x_wide_a);
    const rv v29 = rv_multiply(v28, v28);
    const rv v36 = rv_fma(x_wide_a, x_narrow_b, rv_fma(x_wide_b, x_narrow_a, rv_subtract(x_wide_ab, x_narrow_ab)));
    const rv v40 = rv_fma(rv_negate(x_wide_a), x_wide_b, rv_fma(rv_negate(x_narrow_a), x_narrow_b, v36));
    const rv v43 = rv_subtract(x_narrow_b, x_wide_b);
    const rv v44 = rv_multiply(v28, v43);
    const rv v51 = rv_fma(x_wide_a, x_narrow_u, rv_fma(x_wide_u, x_narrow_a, rv_subtract(x_wide_au, x_narrow_au)));
    const rv v55 = rv_fma(rv_negate(x_wide_a), x_wide_u, rv_fma(rv_negate(x_narrow_a), x_narrow_u, v51));
    const rv v58 = rv_subtract(x_narrow_u, x_wide_u);
    const rv v59 = rv_multiply(v28, v58);
    const rv v68 = rv_fma(rv_negate(x_wide_b), x_wide_b, rv_fma(rv_negate(x_narrow_b), x_narrow_b, rv_subtract(x_wide_bb, x_narrow_bb)));
    const rv v69 = rv_fma(x_wide_b, rv_multiply(x_narrow_b, rv_set(2.0)), v68);
    const rv v72 = rv_multiply(v43, v43);
    const rv v79 = rv_fma(x_wide_b, x_narrow_u, rv_fma(x_wide_u, x_narrow_b, rv_subtract(x_wide_bu, x_narrow_bu)));
    const rv v83 = rv_fma(rv_negate(x_wide_b), x_wide_u, rv_fma(rv_negate(x_narrow_b), x_narrow_u, v79));
    const rv v86 = rv_multiply(v43, v58);
    const rv v95 = rv_fma(rv_negate(x_wide_u), x_wide_u, rv_fma(rv_negate(x_narrow_u), x_narrow_u, rv_subtract(x_wide_uu, x_narrow_uu)));
    const rv v96 = rv_fma(x_wide_u, rv_multiply(x_narrow_u, rv_set(2.0)), v95);
    const rv v99 = rv_multiply(v58, v58);
    fixed[0] = x_narrow;
    fixed[1] = x_wide_a;
    fixed[2] = x_wide_b;
    fixed[3] = x_wide_u;
    fixed[4] = x_wide_aa;
    fixed[5] = x_wide_ab;
    fixed[6] = x_wide_au;
    fixed[7] = x_wide_bb;
    fixed[8] = x_wide_bu;
    fixed[9] = x_wide_uu;
    fixed[10] = v8;
    fixed[11] = v11;
    fixed[12] = v14;
    fixed[13] = v24;
    fixed[14] = v29;
    fixed[15] = v40;
    fixed[16] = v44;
    fixed[17] = v55;
    fixed[18] = v59;
    fixed[19] = v69;
    fixed[20] = v72;
    fixed[21] = v83;
    fixed[22] = v86;
    fixed[23] = v96;
    fixed[24] = v99;
}
RV_INLINE void RV_FUNCTION(k_shifted_between_terms_each, rv x_wide, const rv *fixed, rv *out) {
    const rv x_narrow = fixed[0];
    const rv x_wide_a = fixed[1];
    const rv x_wide_b = fixed[2];
    const rv x_wide_u = fixed[3];
    const rv x_wide_aa = fixed[4];
    const rv x_wide_ab = fixed[5];
    const rv x_wide_au = fixed[6];
    const rv x_wide_bb = fixed[7];
    const rv x_wide_bu = fixed[8];
    const rv x_wide_uu = fixed[9];
    const rv v8 = fixed[10];
    const rv v11 = fixed[11];
    const rv v14 = fixed[12];
    const rv v24 = fixed[13];
    const rv v29 = fixed[14];
    const rv v40 = fixed[15];
    const rv v44 = fixed[16];
    const rv v55 = fixed[17];
    const rv v59 = fixed[18];
    const rv v69 = fixed[19];
    const rv v72 = fixed[20];
    const rv v83 = fixed[21];
    const rv v86 = fixed[22];
    const rv v96 = fixed[23];
    const rv v99 = fixed[24];
    const rv v1 = rv_expm1(rv_subtract(x_narrow, x_wide));
    const rv v3 = rv_log(rv_negate(v1));
    const rv v6 = rv_expm1(rv_subtract(x_wide, x_narrow));
    const rv v7 = rv_divide(rv_set(1.0), v6);
    const rv v27 = rv_multiply(v7, v7);
    out[0] = rv_add(x_wide, v3);
    out[1] = rv_fma(v7, v8, x_wide_a);
    out[2] = rv_fma(v7, v11, x_wide_b);
    out[3] = rv_fma(v7, v14, x_wide_u);
    out[4] = rv_fma(rv_negate(v27), v29, rv_fma(v7, v24, x_wide_aa));
    out[5] = rv_fma(rv_negate(v27), v44, rv_fma(v7, v40, x_wide_ab));
    out[6] = rv_fma(rv_negate(v27), v59, rv_fma(v7, v55, x_wide_au));
    out[7] = rv_fma(rv_negate(v27), v72, rv_fma(v7, v69, x_wide_bb));
    out[8] = rv_fma(rv_negate(v27), v86, rv_fma(v7, v83, x_wide_bu));
    out[9] = rv_fma(rv_negate(v27), v99, rv_fma(v7, v96, x_wide_uu));
}
RV_ENTRY(k_shifted_between_terms_loop, npy_intp n, double *const *operands, int hoisted) {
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
    const double *const in12 = operands[12];
    const double *const in13 = operands[13];
    const double *const in14 = operands[14];
    const double *const in15 = operands[15];
    const double *const in16 = operands[16];
    const double *const in17 = operands[17];
    const double *const in18 = operands[18];
    const double *const in19 = operands[19];
    double *const out0 = operands[20];
    double *const out1 = operands[21];
    double *const out2 = operands[22];
    double *const out3 = operands[23];
    double *const out4 = operands[24];
    double *const out5 = operands[25];
    double *const out6 = operands[26];
    double *const out7 = operands[27];
    double *const out8 = operands[28];
    double *const out9 = operands[29];
    rv fixed[25], out[10];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_shifted_between_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), RV_OPERAND(in9), RV_OPERAND(in10), RV_OPERAND(in11), RV_OPERAND(in12), RV_OPERAND(in13), RV_OPERAND(in14), RV_OPERAND(in15), RV_OPERAND(in16), RV_OPERAND(in17), RV_OPERAND(in18), RV_OPERAND(in19), fixed);
        do {
            RV_CALL(k_shifted_between_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            rv_store(out6 + i, out[6]);
            rv_store(out7 + i, out[7]);
            rv_store(out8 + i, out[8]);
            rv_store(out9 + i, out[9]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void shifted_between_terms_inline(double x_wide, double x_wide_a, double x_wide_b, double x_wide_u, double x_wide_aa, double x_wide_ab, double x_wide_au, double x_wide_bb, double x_wide_bu, double x_wide_uu, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_u, double x_narrow_aa, double x_narrow_ab, double x_narrow_au, double x_narrow_bb, double x_narrow_bu, double x_narrow_uu, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9, int fused) {
    rv fixed[25], out[10];
    RV_CALL(k_shifted_between_terms_fixed, x_wide_a, x_wide_b, x_wide_u, x_wide_aa, x_wide_ab, x_wide_au, x_wide_bb, x_wide_bu, x_wide_uu, x_narrow, x_narrow_a, x_narrow_b, x_narrow_u, x_narrow_aa, x_narrow_ab, x_narrow_au, x_narrow_bb, x_narrow_bu, x_narrow_uu, fixed);
    RV_CALL(k_shifted_between_terms_each, x_wide, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
    *out6 = out[6];
    *out7 = out[7];
    *out8 = out[8];
    *out9 = out[9];
}
RS_LOCAL void shifted_between_terms_at(double x_wide, double x_wide_a, double x_wide_b, double x_wide_u, double x_wide_aa, double x_wide_ab, double x_wide_au, double x_wide_bb, double x_wide_bu, double x_wide_uu, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_u, double x_narrow_aa, double x_narrow_ab, double x_narrow_au, double x_narrow_bb, double x_narrow_bu, double x_narrow_uu, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9) {
    shifted_between_terms_inline(x_wide, x_wide_a, x_wide_b, x_wide_u, x_wide_aa, x_wide_ab, x_wide_au, x_wide_bb, x_wide_bu, x_wide_uu, x_narrow, x_narrow_a, x_narrow_b, x_narrow_u, x_narrow_aa, x_narrow_ab, x_narrow_au, x_narrow_bb, x_narrow_bu, x_narrow_uu, out0, out1, out2, out3, out4, out5, out6, out7, out8, out9, RS_FUSED);
}
#endif

/* log_mixed: 22 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mixed_fixed, rv x_two, rv x_c, rv *fixed) {
    const rv v0 = rv_subtract(x_c, x_two);
    const rv v3 = rv_greater(rv_set(0.0), rv_negate(x_c));
    const rv v5 = rv_fabs(x_c);
    const rv v7 = rv_exp(rv_negate(v5));
    const rv v8 = rv_log1p(v7);
    const rv v10 = rv_greater(rv_set(0.0), x_c);
    const rv v12 = rv_subtract(rv_subtract(x_two, v10), v8);
    fixed[0] = v0;
    fixed[1] = v3;
    fixed[2] = v8;
    fixed[3] = v12;
}
RV_INLINE void RV_FUNCTION(k_log_mixed_each, rv x_one, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v3 = fixed[1];
    const rv v8 = fixed[2];
    const rv v12 = fixed[3];
    const rv v1 = rv_add(x_one, v0);
    const rv v13 = rv_select(rv_less(rv_set(0.0), v1), rv_subtract(rv_subtract(x_one, v3), v8), v12);
    const rv v14 = rv_select(rv_isnan(v1), rv_set(NAN), v13);
    const rv v15 = rv_fabs(v1);
    const rv v17 = rv_exp(rv_negate(v15));
    const rv v18 = rv_log1p(v17);
    out[0] = rv_add(v14, v18);
}
RV_ENTRY(k_log_mixed_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_mixed_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_log_mixed_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_mixed_inline(double x_one, double x_two, double x_c, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_log_mixed_fixed, x_two, x_c, fixed);
    RV_CALL(k_log_mixed_each, x_one, fixed, out);
    return out[0];
}
RS_LOCAL double log_mixed_at(double x_one, double x_two, double x_c) {
    return log_mixed_inline(x_one, x_two, x_c, RS_FUSED);
}
#endif

/* mixed_terms: 99 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_mixed_terms_fixed, rv x_one_a, rv x_one_b, rv x_one_aa, rv x_one_ab, rv x_one_bb, rv x_two, rv x_two_e, rv x_two_f, rv x_two_ee, rv x_two_ef, rv x_two_ff, rv x_c, rv *fixed) {
    const rv v0 = rv_subtract(x_c, x_two);
    const rv v2 = rv_negate(x_c);
    const rv v3 = rv_greater(rv_set(0.0), v2);
    const rv v5 = rv_fabs(x_c);
    const rv v7 = rv_exp(rv_negate(v5));
    const rv v8 = rv_log1p(v7);
    const rv v10 = rv_greater(rv_set(0.0), x_c);
    const rv v12 = rv_subtract(rv_subtract(x_two, v10), v8);
    const rv v31 = rv_exp(x_c);
    const rv v33 = rv_divide(rv_set(1.0), rv_add(rv_set(1.0), v31));
    const rv v35 = rv_exp(v2);
    const rv v37 = rv_divide(rv_set(1.0), rv_add(rv_set(1.0), v35));
    const rv v41 = rv_multiply(x_one_a, x_one_a);
    const rv v46 = rv_multiply(x_one_a, x_one_b);
    const rv v51 = rv_negate(rv_multiply(x_one_a, x_two_e));
    const rv v55 = rv_negate(rv_multiply(x_one_a, x_two_f));
    const rv v60 = rv_multiply(x_one_b, x_one_b);
    const rv v65 = rv_negate(rv_multiply(x_one_b, x_two_e));
    const rv v69 = rv_negate(rv_multiply(x_one_b, x_two_f));
    const rv v74 = rv_multiply(x_two_e, x_two_e);
    const rv v79 = rv_multiply(x_two_e, x_two_f);
    const rv v83 = rv_negate(x_two_e);
    const rv v87 = rv_multiply(x_two_f, x_two_f);
    const rv v91 = rv_negate(x_two_f);
    const rv v95 = rv_multiply(v37, v33);
    fixed[0] = x_one_a;
    fixed[1] = x_one_b;
    fixed[2] = x_two_e;
    fixed[3] = x_two_f;
    fixed[4] = x_one_aa;
    fixed[5] = x_one_ab;
    fixed[6] = x_one_bb;
    fixed[7] = x_two_ee;
    fixed[8] = x_two_ef;
    fixed[9] = x_two_ff;
    fixed[10] = v0;
    fixed[11] = v3;
    fixed[12] = v8;
    fixed[13] = v12;
    fixed[14] = v33;
    fixed[15] = v37;
    fixed[16] = v41;
    fixed[17] = v46;
    fixed[18] = v51;
    fixed[19] = v55;
    fixed[20] = v60;
    fixed[21] = v65;
    fixed[22] = v69;
    fixed[23] = v74;
    fixed[24] = v79;
    fixed[25] = v83;
    fixed[26] = v87;
    fixed[27] = v91;
    fixed[28] = v95;
}
RV_INLINE void RV_FUNCTION(k_mixed_terms_each, rv x_one, const rv *fixed, rv *out) {
    const rv x_one_a = fixed[0];
    const rv x_one_b = fixed[1];
    const rv x_two_e = fixed[2];
    const rv x_two_f = fixed[3];
    const rv x_one_aa = fixed[4];
    const rv x_one_ab = fixed[5];
    const rv x_one_bb = fixed[6];
    const rv x_two_ee = fixed[7];
    const rv x_two_ef = fixed[8];
    const rv x_two_ff = fixed[9];
    const rv v0 = fixed[10];
    const rv v3 = fixed[11];
    const rv v8 = fixed[12];
    const rv v12 = fixed[13];
    const rv v33 = fixed[14];
    const rv v37 = fixed[15];
    const rv v41 = fixed[16];
    const rv v46 = fixed[17];
    const rv v51 = fixed[18];
    const rv v55 = fixed[19];
    const rv v60 = fixed[20];
    const rv v65 = fixed[21];
    const rv v69 = fixed[22];
    const rv v74 = fixed[23];
    const rv v79 = fixed[24];
    const rv v83 = fixed[25];
    const rv v87 = fixed[26];
    const rv v91 = fixed[27];
    const rv v95 = fixed[28];
    const rv v1 = rv_add(x_one, v0);
    const rv v13 = rv_select(rv_less(rv_set(0.0), v1), rv_subtract(rv_subtract(x_one, v3), v8), v12);
    const rv v14 = rv_select(rv_isnan(v1), rv_set(NAN), v13);
    const rv v15 = rv_fabs(v1);
    const rv v17 = rv_exp(rv_negate(v15));
    const rv v18 = rv_log1p(v17);
    const rv v21 = rv_exp(rv_negate(v1));
    const rv v23 = rv_divide(rv_set(1.0), rv_add(rv_set(1.0), v21));
    const rv v24 = rv_multiply(x_one_a, v23);
    const rv v25 = rv_multiply(x_one_b, v23);
    const rv v26 = rv_exp(v1);
    const rv v28 = rv_divide(rv_set(1.0), rv_add(rv_set(1.0), v26));
    out[0] = rv_add(v14, v18);
    out[1] = v24;
    out[2] = v25;
    out[3] = rv_multiply(x_two_e, v28);
    out[4] = rv_multiply(x_two_f, v28);
    out[5] = rv_subtract(rv_multiply(v23, v33), rv_multiply(v28, v37));
    out[6] = rv_fma(v28, rv_multiply(v23, v41), rv_multiply(x_one_aa, v23));
    out[7] = rv_fma(v28, rv_multiply(v23, v46), rv_multiply(x_one_ab, v23));
    out[8] = rv_multiply(v28, rv_multiply(v23, v51));
    out[9] = rv_multiply(v28, rv_multiply(v23, v55));
    out[10] = rv_multiply(v28, v24);
    out[11] = rv_fma(v28, rv_multiply(v23, v60), rv_multiply(x_one_bb, v23));
    out[12] = rv_multiply(v28, rv_multiply(v23, v65));
    out[13] = rv_multiply(v28, rv_multiply(v23, v69));
    out[14] = rv_multiply(v28, v25);
    out[15] = rv_fma(v28, rv_multiply(v23, v74), rv_multiply(x_two_ee, v28));
    out[16] = rv_fma(v28, rv_multiply(v23, v79), rv_multiply(x_two_ef, v28));
    out[17] = rv_multiply(v28, rv_multiply(v23, v83));
    out[18] = rv_fma(v28, rv_multiply(v23, v87), rv_multiply(x_two_ff, v28));
    out[19] = rv_multiply(v28, rv_multiply(v23, v91));
    out[20] = rv_subtract(rv_multiply(v23, v28), v95);
}
RV_ENTRY(k_mixed_terms_loop, npy_intp n, double *const *operands, int hoisted) {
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
    const double *const in12 = operands[12];
    double *const out0 = operands[13];
    double *const out1 = operands[14];
    double *const out2 = operands[15];
    double *const out3 = operands[16];
    double *const out4 = operands[17];
    double *const out5 = operands[18];
    double *const out6 = operands[19];
    double *const out7 = operands[20];
    double *const out8 = operands[21];
    double *const out9 = operands[22];
    double *const out10 = operands[23];
    double *const out11 = operands[24];
    double *const out12 = operands[25];
    double *const out13 = operands[26];
    double *const out14 = operands[27];
    double *const out15 = operands[28];
    double *const out16 = operands[29];
    double *const out17 = operands[30];
    double *const out18 = operands[31];
    double *const out19 = operands[32];
    double *const out20 = operands[33];
    rv fixed[29], out[21];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_mixed_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), RV_OPERAND(in9), RV_OPERAND(in10), RV_OPERAND(in11), RV_OPERAND(in12), fixed);
        do {
            RV_CALL(k_mixed_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            rv_store(out6 + i, out[6]);
            rv_store(out7 + i, out[7]);
            rv_store(out8 + i, out[8]);
            rv_store(out9 + i, out[9]);
            rv_store(out10 + i, out[10]);
            rv_store(out11 + i, out[11]);
            rv_store(out12 + i, out[12]);
            rv_store(out13 + i, out[13]);
            rv_store(out14 + i, out[14]);
            rv_store(out15 + i, out[15]);
            rv_store(out16 + i, out[16]);
            rv_store(out17 + i, out[17]);
            rv_store(out18 + i, out[18]);
            rv_store(out19 + i, out[19]);
            rv_store(out20 + i, out[20]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void mixed_terms_inline(double x_one, double x_one_a, double x_one_b, double x_one_aa, double x_one_ab, double x_one_bb, double x_two, double x_two_e, double x_two_f, double x_two_ee, double x_two_ef, double x_two_ff, double x_c, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9, double *out10, double *out11, double *out12, double *out13, double *out14, double *out15, double *out16, double *out17, double *out18, double *out19, double *out20, int fused) {
    rv fixed[29], out[21];
    RV_CALL(k_mixed_terms_fixed, x_one_a, x_one_b, x_one_aa, x_one_ab, x_one_bb, x_two, x_two_e, x_two_f, x_two_ee, x_two_ef, x_two_ff, x_c, fixed);
    RV_CALL(k_mixed_terms_each, x_one, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
    *out6 = out[6];
    *out7 = out[7];
    *out8 = out[8];
    *out9 = out[9];
    *out10 = out[10];
    *out11 = out[11];
    *out12 = out[12];
    *out13 = out[13];
    *out14 = out[14];
    *out15 = out[15];
    *out16 = out[16];
    *out17 = out[17];
    *out18 = out[18];
    *out19 = out[19];
    *out20 = out[20];
}
RS_LOCAL void mixed_terms_at(double x_one, double x_one_a, double x_one_b, double x_one_aa, double x_one_ab, double x_one_bb, double x_two, double x_two_e, double x_two_f, double x_two_ee, double x_two_ef, double x_two_ff, double x_c, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9, double *out10, double *out11, double *out12, double *out13, double *out14, double *out15, double *out16, double *out17, double *out18, double *out19, double *out20) {
    mixed_terms_inline(x_one, x_one_a, x_one_b, x_one_aa, x_one_ab, x_one_bb, x_two, x_two_e, x_two_f, x_two_ee, x_two_ef, x_two_ff, x_c, out0, out1, out2, out3, out4, out5, out6, out7, out8, out9, out10, out11, out12, out13, out14, out15, out16, out17, out18, out19, out20, RS_FUSED);
}
#endif
