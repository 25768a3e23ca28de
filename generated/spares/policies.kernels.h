/* Written by relsym from derivations/spares/policies.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* gap: 6 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_gap_fixed, rv x_upper, rv *fixed) {
    fixed[0] = x_upper;
}
RV_INLINE void RV_FUNCTION(k_gap_each, rv x_lower, const rv *fixed, rv *out) {
    const rv x_upper = fixed[0];
    const rv v2 = rv_select(rv_less(rv_set(0.0), x_upper), rv_divide(rv_subtract(x_upper, x_lower), x_upper), rv_set(0.0));
    const rv v3 = rv_select(rv_isnan(x_upper), rv_set(NAN), v2);
    out[0] = v3;
}
RV_ENTRY(k_gap_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gap_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_gap_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double gap_inline(double x_lower, double x_upper, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_gap_fixed, x_upper, fixed);
    RV_CALL(k_gap_each, x_lower, fixed, out);
    return out[0];
}
RS_LOCAL double gap_at(double x_lower, double x_upper) {
    return gap_inline(x_lower, x_upper, RS_FUSED);
}
#endif

/* planned_cycle: 9 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_planned_cycle_fixed, rv x_T, rv x_down, rv x_up, rv *fixed) {
    const rv v8 = rv_multiply(x_T, x_down);
    fixed[0] = x_down;
    fixed[1] = x_T;
    fixed[2] = x_up;
    fixed[3] = v8;
}
RV_INLINE void RV_FUNCTION(k_planned_cycle_each, rv x_W, const rv *fixed, rv *out) {
    const rv x_down = fixed[0];
    const rv x_T = fixed[1];
    const rv x_up = fixed[2];
    const rv v8 = fixed[3];
    const rv v0 = rv_add(x_W, x_T);
    const rv v1 = rv_divide(x_T, v0);
    const rv v3 = rv_lesser(rv_set(1.0), rv_multiply(x_down, v1));
    const rv v7 = rv_lesser(rv_set(1.0), rv_fma(x_up, v1, rv_divide(x_W, v0)));
    out[0] = v3;
    out[1] = v7;
    out[2] = v0;
    out[3] = v8;
}
RV_ENTRY(k_planned_cycle_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    double *const out1 = operands[5];
    double *const out2 = operands[6];
    double *const out3 = operands[7];
    rv fixed[4], out[4];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_planned_cycle_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_planned_cycle_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void planned_cycle_inline(double x_W, double x_T, double x_down, double x_up, double *out0, double *out1, double *out2, double *out3, int fused) {
    rv fixed[4], out[4];
    RV_CALL(k_planned_cycle_fixed, x_T, x_down, x_up, fixed);
    RV_CALL(k_planned_cycle_each, x_W, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
}
RS_LOCAL void planned_cycle_at(double x_W, double x_T, double x_down, double x_up, double *out0, double *out1, double *out2, double *out3) {
    planned_cycle_inline(x_W, x_T, x_down, x_up, out0, out1, out2, out3, RS_FUSED);
}
#endif

/* emergency_cycle: 9 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_emergency_cycle_fixed, rv x_T_1, rv x_window, rv x_early_up, rv x_up, rv *fixed) {
    fixed[0] = x_window;
    fixed[1] = x_T_1;
    fixed[2] = x_early_up;
    fixed[3] = x_up;
}
RV_INLINE void RV_FUNCTION(k_emergency_cycle_each, rv x_T, const rv *fixed, rv *out) {
    const rv x_window = fixed[0];
    const rv x_T_1 = fixed[1];
    const rv x_early_up = fixed[2];
    const rv x_up = fixed[3];
    const rv v2 = rv_fma(x_early_up, rv_subtract(x_T, x_T_1), x_T_1);
    const rv v3 = rv_divide(x_T, v2);
    const rv v5 = rv_lesser(rv_set(1.0), rv_multiply(x_window, v3));
    const rv v7 = rv_lesser(rv_set(1.0), rv_multiply(x_up, v3));
    out[0] = v5;
    out[1] = v7;
    out[2] = v2;
    out[3] = rv_multiply(x_T, x_window);
}
RV_ENTRY(k_emergency_cycle_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    double *const out1 = operands[6];
    double *const out2 = operands[7];
    double *const out3 = operands[8];
    rv fixed[4], out[4];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_emergency_cycle_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            RV_CALL(k_emergency_cycle_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void emergency_cycle_inline(double x_T, double x_T_1, double x_window, double x_early_up, double x_up, double *out0, double *out1, double *out2, double *out3, int fused) {
    rv fixed[4], out[4];
    RV_CALL(k_emergency_cycle_fixed, x_T_1, x_window, x_early_up, x_up, fixed);
    RV_CALL(k_emergency_cycle_each, x_T, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
}
RS_LOCAL void emergency_cycle_at(double x_T, double x_T_1, double x_window, double x_early_up, double x_up, double *out0, double *out1, double *out2, double *out3) {
    emergency_cycle_inline(x_T, x_T_1, x_window, x_early_up, x_up, out0, out1, out2, out3, RS_FUSED);
}
#endif

/* emergency_bound: 12 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_emergency_bound_fixed, rv x_T_1, rv x_window, rv x_down, rv *fixed) {
    const rv v1 = rv_greater(rv_set(0.0), rv_subtract(rv_set(1.0), x_down));
    fixed[0] = x_T_1;
    fixed[1] = x_window;
    fixed[2] = v1;
}
RV_INLINE void RV_FUNCTION(k_emergency_bound_each, rv x_T, const rv *fixed, rv *out) {
    const rv x_T_1 = fixed[0];
    const rv x_window = fixed[1];
    const rv v1 = fixed[2];
    const rv v7 = rv_lesser(rv_set(1.0), rv_multiply(x_window, rv_divide(x_T, rv_fma(v1, rv_subtract(x_T, x_T_1), x_T_1))));
    const rv v8 = rv_select(rv_less_or_equal(rv_set(5e-324), x_T_1), v7, rv_set(0.0));
    const rv v9 = rv_select(rv_isnan(x_T_1), rv_set(NAN), v8);
    out[0] = v9;
}
RV_ENTRY(k_emergency_bound_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_emergency_bound_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_emergency_bound_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double emergency_bound_inline(double x_T, double x_T_1, double x_window, double x_down, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_emergency_bound_fixed, x_T_1, x_window, x_down, fixed);
    RV_CALL(k_emergency_bound_each, x_T, fixed, out);
    return out[0];
}
RS_LOCAL double emergency_bound_at(double x_T, double x_T_1, double x_window, double x_down) {
    return emergency_bound_inline(x_T, x_T_1, x_window, x_down, RS_FUSED);
}
#endif
