/* Written by relsym from derivations/safety/simplified.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* overlap: 23 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_overlap_fixed, rv x_count, rv x_hidden, rv x_ages, rv x_undetected_rate, rv x_beta, rv x_detected_rate, rv x_detected_beta, rv x_repair_time, rv *fixed) {
    const rv v0 = rv_subtract(rv_set(1.0), x_hidden);
    rv v5;
    RV_BY_LANE(v5, rv_true(), lgamma(RV_LANE(0)), rv_subtract(rv_add(x_count, rv_set(1.0)), x_hidden));
    const rv v6 = rv_subtract(rv_set(1.0), x_count);
    const rv v16 = rv_pow(rv_multiply(rv_subtract(rv_set(1.0), x_detected_beta), rv_multiply(x_detected_rate, x_repair_time)), rv_subtract(x_count, x_hidden));
    const rv v19 = rv_pow(rv_multiply(x_undetected_rate, rv_subtract(rv_set(1.0), x_beta)), x_hidden);
    const rv v21 = rv_multiply(v16, rv_multiply(x_ages, v19));
    fixed[0] = v0;
    fixed[1] = v5;
    fixed[2] = v6;
    fixed[3] = v21;
}
RV_INLINE void RV_FUNCTION(k_overlap_each, rv x_units, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v5 = fixed[1];
    const rv v6 = fixed[2];
    const rv v21 = fixed[3];
    rv v2;
    RV_BY_LANE(v2, rv_true(), lgamma(RV_LANE(0)), rv_add(x_units, v0));
    rv v8;
    RV_BY_LANE(v8, rv_true(), lgamma(RV_LANE(0)), rv_add(x_units, v6));
    const rv v11 = rv_exp(rv_subtract(v2, rv_add(v5, v8)));
    out[0] = rv_multiply(v11, v21);
}
RV_ENTRY(k_overlap_loop, npy_intp n, double *const *operands, int hoisted) {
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
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_overlap_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), fixed);
        do {
            RV_CALL(k_overlap_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double overlap_inline(double x_units, double x_count, double x_hidden, double x_ages, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_repair_time, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_overlap_fixed, x_count, x_hidden, x_ages, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_repair_time, fixed);
    RV_CALL(k_overlap_each, x_units, fixed, out);
    return out[0];
}
RS_LOCAL double overlap_at(double x_units, double x_count, double x_hidden, double x_ages, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_repair_time) {
    return overlap_inline(x_units, x_count, x_hidden, x_ages, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_repair_time, RS_FUSED);
}
#endif

/* figures: 32 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_figures_fixed, rv x_fatal, rv x_shutdown, rv x_undetected_rate, rv x_beta, rv x_detected_rate, rv x_detected_beta, rv x_safe_rate, rv x_safe_beta, rv x_fatal_hidden, rv x_fatal_known, rv x_critical_hidden, rv x_critical_known, rv x_near_trip, rv x_common_age, rv x_restoration, rv *fixed) {
    const rv v0 = rv_subtract(rv_set(1.0), x_shutdown);
    const rv v1 = rv_multiply(x_detected_rate, x_detected_beta);
    const rv v5 = rv_multiply(x_undetected_rate, x_beta);
    const rv v8 = rv_fma(v0, rv_fma(x_restoration, v1, x_fatal_known), rv_fma(x_common_age, v5, x_fatal_hidden));
    const rv v10 = rv_multiply(x_detected_rate, rv_subtract(rv_set(1.0), x_detected_beta));
    const rv v16 = rv_fma(rv_add(x_critical_hidden, x_critical_known), rv_multiply(x_undetected_rate, rv_subtract(rv_set(1.0), x_beta)), rv_multiply(x_critical_hidden, v10));
    const rv v18 = rv_multiply(x_critical_known, v10);
    const rv v30 = rv_fma(rv_subtract(rv_set(1.0), x_safe_beta), rv_multiply(x_safe_rate, rv_multiply(x_fatal, x_near_trip)), rv_multiply(x_safe_rate, x_safe_beta));
    fixed[0] = x_shutdown;
    fixed[1] = v0;
    fixed[2] = v1;
    fixed[3] = v5;
    fixed[4] = v8;
    fixed[5] = v16;
    fixed[6] = v18;
    fixed[7] = v30;
}
RV_INLINE void RV_FUNCTION(k_figures_each, rv x_needed, const rv *fixed, rv *out) {
    const rv x_shutdown = fixed[0];
    const rv v0 = fixed[1];
    const rv v1 = fixed[2];
    const rv v5 = fixed[3];
    const rv v8 = fixed[4];
    const rv v16 = fixed[5];
    const rv v18 = fixed[6];
    const rv v30 = fixed[7];
    const rv v20 = rv_fma(x_needed, v18, v1);
    out[0] = v8;
    out[1] = rv_fma(x_needed, v16, rv_fma(v0, v20, v5));
    out[2] = rv_fma(x_shutdown, v20, v30);
}
RV_ENTRY(k_figures_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out0 = operands[16];
    double *const out1 = operands[17];
    double *const out2 = operands[18];
    rv fixed[8], out[3];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_figures_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), RV_OPERAND(in9), RV_OPERAND(in10), RV_OPERAND(in11), RV_OPERAND(in12), RV_OPERAND(in13), RV_OPERAND(in14), RV_OPERAND(in15), fixed);
        do {
            RV_CALL(k_figures_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void figures_inline(double x_needed, double x_fatal, double x_shutdown, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_safe_rate, double x_safe_beta, double x_fatal_hidden, double x_fatal_known, double x_critical_hidden, double x_critical_known, double x_near_trip, double x_common_age, double x_restoration, double *out0, double *out1, double *out2, int fused) {
    rv fixed[8], out[3];
    RV_CALL(k_figures_fixed, x_fatal, x_shutdown, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_safe_rate, x_safe_beta, x_fatal_hidden, x_fatal_known, x_critical_hidden, x_critical_known, x_near_trip, x_common_age, x_restoration, fixed);
    RV_CALL(k_figures_each, x_needed, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void figures_at(double x_needed, double x_fatal, double x_shutdown, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_safe_rate, double x_safe_beta, double x_fatal_hidden, double x_fatal_known, double x_critical_hidden, double x_critical_known, double x_near_trip, double x_common_age, double x_restoration, double *out0, double *out1, double *out2) {
    figures_inline(x_needed, x_fatal, x_shutdown, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_safe_rate, x_safe_beta, x_fatal_hidden, x_fatal_known, x_critical_hidden, x_critical_known, x_near_trip, x_common_age, x_restoration, out0, out1, out2, RS_FUSED);
}
#endif
