/* Written by relsym from derivations/structure/measures.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* importance: 29 operations */
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_importance_each, rv x_q, rv x_birnbaum, rv x_Q, rv x_Q_working, rv x_Q_failed, const rv *fixed, rv *out) {
    const rv v1 = rv_select(rv_equal(x_Q, rv_set(0.0)), rv_set(0.0), rv_divide(x_q, x_Q));
    const rv v2 = rv_select(rv_isnan(x_Q), rv_set(NAN), v1);
    const rv v5 = rv_select(rv_equal(x_Q, rv_set(0.0)), rv_set(INFINITY), rv_divide(x_Q_failed, x_Q));
    const rv v6 = rv_select(rv_isnan(x_Q), rv_set(NAN), v5);
    const rv v7 = rv_select(rv_or(rv_equal(x_Q, x_Q_failed), rv_equal(x_birnbaum, rv_set(0.0))), rv_set(1.0), v6);
    const rv v8 = rv_select(rv_or(rv_or(rv_isnan(x_Q), rv_isnan(x_Q_failed)), rv_isnan(x_birnbaum)), rv_set(NAN), v7);
    const rv v10 = rv_select(rv_equal(x_Q_working, rv_set(0.0)), rv_set(INFINITY), rv_divide(x_Q, x_Q_working));
    const rv v11 = rv_select(rv_isnan(x_Q_working), rv_set(NAN), v10);
    const rv v12 = rv_select(rv_or(rv_equal(x_Q, x_Q_working), rv_equal(x_birnbaum, rv_set(0.0))), rv_set(1.0), v11);
    const rv v13 = rv_select(rv_or(rv_or(rv_isnan(x_Q), rv_isnan(x_Q_working)), rv_isnan(x_birnbaum)), rv_set(NAN), v12);
    out[0] = rv_multiply(x_birnbaum, v2);
    out[1] = v8;
    out[2] = v13;
}
RV_ENTRY(k_importance_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    double *const out1 = operands[6];
    double *const out2 = operands[7];
    rv *const fixed = NULL, out[3];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_importance_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void importance_inline(double x_q, double x_birnbaum, double x_Q, double x_Q_working, double x_Q_failed, double *out0, double *out1, double *out2, int fused) {
    rv *const fixed = NULL, out[3];
    RV_CALL(k_importance_each, x_q, x_birnbaum, x_Q, x_Q_working, x_Q_failed, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void importance_at(double x_q, double x_birnbaum, double x_Q, double x_Q_working, double x_Q_failed, double *out0, double *out1, double *out2) {
    importance_inline(x_q, x_birnbaum, x_Q, x_Q_working, x_Q_failed, out0, out1, out2, RS_FUSED);
}
#endif

/* repairable_unit: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_repairable_unit_fixed, rv x_repair_rate, rv *fixed) {
    fixed[0] = x_repair_rate;
}
RV_INLINE void RV_FUNCTION(k_repairable_unit_each, rv x_failure_rate, const rv *fixed, rv *out) {
    const rv x_repair_rate = fixed[0];
    const rv v1 = rv_divide(rv_set(1.0), rv_add(x_failure_rate, x_repair_rate));
    const rv v2 = rv_multiply(x_repair_rate, v1);
    out[0] = v2;
    out[1] = rv_multiply(x_failure_rate, v1);
    out[2] = rv_multiply(x_failure_rate, v2);
}
RV_ENTRY(k_repairable_unit_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    rv fixed[1], out[3];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_repairable_unit_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_repairable_unit_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void repairable_unit_inline(double x_failure_rate, double x_repair_rate, double *out0, double *out1, double *out2, int fused) {
    rv fixed[1], out[3];
    RV_CALL(k_repairable_unit_fixed, x_repair_rate, fixed);
    RV_CALL(k_repairable_unit_each, x_failure_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void repairable_unit_at(double x_failure_rate, double x_repair_rate, double *out0, double *out1, double *out2) {
    repairable_unit_inline(x_failure_rate, x_repair_rate, out0, out1, out2, RS_FUSED);
}
#endif

/* mean_spell: 9 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_mean_spell_fixed, rv x_frequency, rv *fixed) {
    fixed[0] = x_frequency;
}
RV_INLINE void RV_FUNCTION(k_mean_spell_each, rv x_share, const rv *fixed, rv *out) {
    const rv x_frequency = fixed[0];
    const rv v1 = rv_select(rv_equal(x_frequency, rv_set(0.0)), rv_set(INFINITY), rv_divide(x_share, x_frequency));
    const rv v2 = rv_select(rv_isnan(x_frequency), rv_set(NAN), v1);
    const rv v3 = rv_select(rv_equal(x_share, rv_set(0.0)), rv_set(0.0), v2);
    const rv v4 = rv_select(rv_isnan(x_share), rv_set(NAN), v3);
    out[0] = v4;
}
RV_ENTRY(k_mean_spell_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_mean_spell_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_mean_spell_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double mean_spell_inline(double x_share, double x_frequency, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_mean_spell_fixed, x_frequency, fixed);
    RV_CALL(k_mean_spell_each, x_share, fixed, out);
    return out[0];
}
RS_LOCAL double mean_spell_at(double x_share, double x_frequency) {
    return mean_spell_inline(x_share, x_frequency, RS_FUSED);
}
#endif
