/* Written by relsym from derivations/spares/decisions.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* death_rate: 6 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_death_rate_fixed, rv x_installed, rv x_rate, rv x_standby_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_installed;
    fixed[2] = x_standby_rate;
}
RV_INLINE void RV_FUNCTION(k_death_rate_each, rv x_good, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_installed = fixed[1];
    const rv x_standby_rate = fixed[2];
    const rv v0 = rv_min(x_good, x_installed);
    const rv v3 = rv_greater(rv_set(0.0), rv_subtract(x_good, x_installed));
    out[0] = rv_fma(x_standby_rate, v3, rv_multiply(x_rate, v0));
}
RV_ENTRY(k_death_rate_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_death_rate_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_death_rate_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double death_rate_inline(double x_good, double x_installed, double x_rate, double x_standby_rate, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_death_rate_fixed, x_installed, x_rate, x_standby_rate, fixed);
    RV_CALL(k_death_rate_each, x_good, fixed, out);
    return out[0];
}
RS_LOCAL double death_rate_at(double x_good, double x_installed, double x_rate, double x_standby_rate) {
    return death_rate_inline(x_good, x_installed, x_rate, x_standby_rate, RS_FUSED);
}
#endif

/* cost_rate: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_cost_rate_fixed, rv x_emergency_cost, rv x_downtime_cost, rv x_emergency_chance, rv x_down_time, rv x_length, rv *fixed) {
    const rv v0 = rv_multiply(x_emergency_cost, x_emergency_chance);
    const rv v1 = rv_multiply(x_downtime_cost, x_down_time);
    fixed[0] = x_length;
    fixed[1] = v0;
    fixed[2] = v1;
}
RV_INLINE void RV_FUNCTION(k_cost_rate_each, rv x_restock_cost, const rv *fixed, rv *out) {
    const rv x_length = fixed[0];
    const rv v0 = fixed[1];
    const rv v1 = fixed[2];
    out[0] = rv_divide(rv_add(v0, rv_add(x_restock_cost, v1)), x_length);
}
RV_ENTRY(k_cost_rate_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    const double *const in5 = operands[5];
    double *const out0 = operands[6];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_cost_rate_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), fixed);
        do {
            RV_CALL(k_cost_rate_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double cost_rate_inline(double x_restock_cost, double x_emergency_cost, double x_downtime_cost, double x_emergency_chance, double x_down_time, double x_length, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_cost_rate_fixed, x_emergency_cost, x_downtime_cost, x_emergency_chance, x_down_time, x_length, fixed);
    RV_CALL(k_cost_rate_each, x_restock_cost, fixed, out);
    return out[0];
}
RS_LOCAL double cost_rate_at(double x_restock_cost, double x_emergency_cost, double x_downtime_cost, double x_emergency_chance, double x_down_time, double x_length) {
    return cost_rate_inline(x_restock_cost, x_emergency_cost, x_downtime_cost, x_emergency_chance, x_down_time, x_length, RS_FUSED);
}
#endif

/* marginal_cost: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_marginal_cost_fixed, rv x_downtime_cost, rv x_density, rv x_between, rv x_alive, rv *fixed) {
    const rv v0 = rv_multiply(x_downtime_cost, x_between);
    fixed[0] = x_density;
    fixed[1] = x_alive;
    fixed[2] = v0;
}
RV_INLINE void RV_FUNCTION(k_marginal_cost_each, rv x_emergency_cost, const rv *fixed, rv *out) {
    const rv x_density = fixed[0];
    const rv x_alive = fixed[1];
    const rv v0 = fixed[2];
    out[0] = rv_divide(rv_fma(x_emergency_cost, x_density, v0), x_alive);
}
RV_ENTRY(k_marginal_cost_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_marginal_cost_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            RV_CALL(k_marginal_cost_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double marginal_cost_inline(double x_emergency_cost, double x_downtime_cost, double x_density, double x_between, double x_alive, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_marginal_cost_fixed, x_downtime_cost, x_density, x_between, x_alive, fixed);
    RV_CALL(k_marginal_cost_each, x_emergency_cost, fixed, out);
    return out[0];
}
RS_LOCAL double marginal_cost_at(double x_emergency_cost, double x_downtime_cost, double x_density, double x_between, double x_alive) {
    return marginal_cost_inline(x_emergency_cost, x_downtime_cost, x_density, x_between, x_alive, RS_FUSED);
}
#endif

/* loss: 11 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_loss_fixed, rv x_availability, rv *fixed) {
    const rv v3 = rv_log(x_availability);
    const rv v4 = rv_negate(v3);
    fixed[0] = x_availability;
    fixed[1] = v4;
}
RV_INLINE void RV_FUNCTION(k_loss_each, rv x_unavailability, const rv *fixed, rv *out) {
    const rv x_availability = fixed[0];
    const rv v4 = fixed[1];
    const rv v1 = rv_needs(rv_less(x_unavailability, x_availability)) ? rv_log1p(rv_negate(x_unavailability)) : rv_set(0.0);
    const rv v5 = rv_select(rv_less(x_unavailability, x_availability), rv_negate(v1), v4);
    const rv v6 = rv_select(rv_or(rv_isnan(x_availability), rv_isnan(x_unavailability)), rv_set(NAN), v5);
    out[0] = v6;
}
RV_ENTRY(k_loss_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_loss_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_loss_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double loss_inline(double x_unavailability, double x_availability, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_loss_fixed, x_availability, fixed);
    RV_CALL(k_loss_each, x_unavailability, fixed, out);
    return out[0];
}
RS_LOCAL double loss_at(double x_unavailability, double x_availability) {
    return loss_inline(x_unavailability, x_availability, RS_FUSED);
}
#endif

/* from_loss: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_from_loss_each, rv x_loss, const rv *fixed, rv *out) {
    const rv v0 = rv_negate(x_loss);
    rv v1 = rv_set(0.0);
    const rv v3 = rv_exp_and_expm1(v0, &v1);
    out[0] = rv_negate(v1);
    out[1] = v3;
}
RV_ENTRY(k_from_loss_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    double *const out1 = operands[2];
    rv *const fixed = NULL, out[2];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_from_loss_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void from_loss_inline(double x_loss, double *out0, double *out1, int fused) {
    rv *const fixed = NULL, out[2];
    RV_CALL(k_from_loss_each, x_loss, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void from_loss_at(double x_loss, double *out0, double *out1) {
    from_loss_inline(x_loss, out0, out1, RS_FUSED);
}
#endif
