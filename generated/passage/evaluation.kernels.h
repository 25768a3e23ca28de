/* Written by relsym from derivations/passage/evaluation.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* tick: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_tick_fixed, rv x_p_above, rv x_stay, rv x_arrive, rv *fixed) {
    const rv v0 = rv_multiply(x_p_above, x_arrive);
    fixed[0] = x_stay;
    fixed[1] = v0;
}
RV_INLINE void RV_FUNCTION(k_tick_each, rv x_p, const rv *fixed, rv *out) {
    const rv x_stay = fixed[0];
    const rv v0 = fixed[1];
    out[0] = rv_fma(x_p, x_stay, v0);
}
RV_ENTRY(k_tick_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_tick_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_tick_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double tick_inline(double x_p, double x_p_above, double x_stay, double x_arrive, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_tick_fixed, x_p_above, x_stay, x_arrive, fixed);
    RV_CALL(k_tick_each, x_p, fixed, out);
    return out[0];
}
RS_LOCAL double tick_at(double x_p, double x_p_above, double x_stay, double x_arrive) {
    return tick_inline(x_p, x_p_above, x_stay, x_arrive, RS_FUSED);
}
#endif

/* late_up_share: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_late_up_share_fixed, rv x_mean, rv x_beyond, rv *fixed) {
    fixed[0] = x_mean;
    fixed[1] = x_beyond;
}
RV_INLINE void RV_FUNCTION(k_late_up_share_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mean = fixed[0];
    const rv x_beyond = fixed[1];
    out[0] = rv_subtract(rv_divide(x_mean, x_t), x_beyond);
}
RV_ENTRY(k_late_up_share_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_late_up_share_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_late_up_share_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double late_up_share_inline(double x_t, double x_mean, double x_beyond, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_late_up_share_fixed, x_mean, x_beyond, fixed);
    RV_CALL(k_late_up_share_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double late_up_share_at(double x_t, double x_mean, double x_beyond) {
    return late_up_share_inline(x_t, x_mean, x_beyond, RS_FUSED);
}
#endif

/* last_part: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_last_part_fixed, rv x_degree, rv *fixed) {
    fixed[0] = x_degree;
}
RV_INLINE void RV_FUNCTION(k_last_part_each, rv x_fraction, const rv *fixed, rv *out) {
    const rv x_degree = fixed[0];
    const rv v2 = rv_pow_minus_one(rv_subtract(rv_set(1.0), x_fraction), rv_negate(x_fraction), x_degree);
    out[0] = rv_negate(v2);
}
RV_ENTRY(k_last_part_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_last_part_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_last_part_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double last_part_inline(double x_fraction, double x_degree, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_last_part_fixed, x_degree, fixed);
    RV_CALL(k_last_part_each, x_fraction, fixed, out);
    return out[0];
}
RS_LOCAL double last_part_at(double x_fraction, double x_degree) {
    return last_part_inline(x_fraction, x_degree, RS_FUSED);
}
#endif

/* mean_stay: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_mean_stay_each, rv x_rate, const rv *fixed, rv *out) {
    out[0] = rv_divide(rv_set(1.0), x_rate);
}
RV_ENTRY(k_mean_stay_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_mean_stay_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double mean_stay_inline(double x_rate, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_mean_stay_each, x_rate, fixed, out);
    return out[0];
}
RS_LOCAL double mean_stay_at(double x_rate) {
    return mean_stay_inline(x_rate, RS_FUSED);
}
#endif

/* stay_variance: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_stay_variance_each, rv x_rate, const rv *fixed, rv *out) {
    out[0] = rv_divide(rv_set(1.0), rv_multiply(x_rate, x_rate));
}
RV_ENTRY(k_stay_variance_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_stay_variance_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double stay_variance_inline(double x_rate, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_stay_variance_each, x_rate, fixed, out);
    return out[0];
}
RS_LOCAL double stay_variance_at(double x_rate) {
    return stay_variance_inline(x_rate, RS_FUSED);
}
#endif

/* symmetric_step: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_symmetric_step_fixed, rv x_lower, rv x_rate, rv *fixed) {
    const rv v0 = rv_multiply(x_lower, x_rate);
    fixed[0] = v0;
}
RV_INLINE void RV_FUNCTION(k_symmetric_step_each, rv x_fewer, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    out[0] = rv_add(x_fewer, v0);
}
RV_ENTRY(k_symmetric_step_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_symmetric_step_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_symmetric_step_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double symmetric_step_inline(double x_fewer, double x_lower, double x_rate, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_symmetric_step_fixed, x_lower, x_rate, fixed);
    RV_CALL(k_symmetric_step_each, x_fewer, fixed, out);
    return out[0];
}
RS_LOCAL double symmetric_step_at(double x_fewer, double x_lower, double x_rate) {
    return symmetric_step_inline(x_fewer, x_lower, x_rate, RS_FUSED);
}
#endif
