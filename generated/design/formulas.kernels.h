/* Written by relsym from derivations/design/formulas.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* grouped_mean: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_grouped_mean_fixed, rv x_start, rv x_width, rv *fixed) {
    const rv v2 = rv_multiply(x_width, rv_fma(x_width, rv_set(0.5), x_start));
    fixed[0] = v2;
}
RV_INLINE void RV_FUNCTION(k_grouped_mean_each, rv x_density, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    out[0] = rv_multiply(x_density, v2);
}
RV_ENTRY(k_grouped_mean_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_grouped_mean_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_grouped_mean_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double grouped_mean_inline(double x_density, double x_start, double x_width, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_grouped_mean_fixed, x_start, x_width, fixed);
    RV_CALL(k_grouped_mean_each, x_density, fixed, out);
    return out[0];
}
RS_LOCAL double grouped_mean_at(double x_density, double x_start, double x_width) {
    return grouped_mean_inline(x_density, x_start, x_width, RS_FUSED);
}
#endif

/* grouped_rates: 14 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_grouped_rates_fixed, rv x_running, rv x_units, rv x_width, rv *fixed) {
    const rv v0 = rv_negate(x_running);
    const rv v2 = rv_divide(rv_set(1.0), x_units);
    const rv v3 = rv_negate(v2);
    fixed[0] = x_running;
    fixed[1] = x_units;
    fixed[2] = x_width;
    fixed[3] = v0;
    fixed[4] = v2;
    fixed[5] = v3;
}
RV_INLINE void RV_FUNCTION(k_grouped_rates_each, rv x_failed, const rv *fixed, rv *out) {
    const rv x_running = fixed[0];
    const rv x_units = fixed[1];
    const rv x_width = fixed[2];
    const rv v0 = fixed[3];
    const rv v2 = fixed[4];
    const rv v3 = fixed[5];
    const rv v1 = rv_add(x_failed, v0);
    const rv v7 = rv_divide(x_failed, x_width);
    out[0] = rv_multiply(v1, v3);
    out[1] = rv_multiply(v2, rv_add(x_units, v1));
    out[2] = rv_multiply(v2, v7);
    out[3] = rv_divide(v7, x_running);
    out[4] = rv_divide(v7, rv_negate(rv_fma(x_failed, rv_set(0.5), v0)));
}
RV_ENTRY(k_grouped_rates_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    double *const out1 = operands[5];
    double *const out2 = operands[6];
    double *const out3 = operands[7];
    double *const out4 = operands[8];
    rv fixed[6], out[5];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_grouped_rates_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_grouped_rates_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void grouped_rates_inline(double x_failed, double x_running, double x_units, double x_width, double *out0, double *out1, double *out2, double *out3, double *out4, int fused) {
    rv fixed[6], out[5];
    RV_CALL(k_grouped_rates_fixed, x_running, x_units, x_width, fixed);
    RV_CALL(k_grouped_rates_each, x_failed, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
}
RS_LOCAL void grouped_rates_at(double x_failed, double x_running, double x_units, double x_width, double *out0, double *out1, double *out2, double *out3, double *out4) {
    grouped_rates_inline(x_failed, x_running, x_units, x_width, out0, out1, out2, out3, out4, RS_FUSED);
}
#endif

/* unit_reliability: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_reliability_fixed, rv x_units, rv *fixed) {
    fixed[0] = x_units;
}
RV_INLINE void RV_FUNCTION(k_unit_reliability_each, rv x_target, const rv *fixed, rv *out) {
    const rv x_units = fixed[0];
    const rv v0 = rv_log(x_target);
    const rv v2 = rv_exp(rv_divide(v0, x_units));
    out[0] = v2;
}
RV_ENTRY(k_unit_reliability_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_unit_reliability_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_unit_reliability_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double unit_reliability_inline(double x_target, double x_units, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_unit_reliability_fixed, x_units, fixed);
    RV_CALL(k_unit_reliability_each, x_target, fixed, out);
    return out[0];
}
RS_LOCAL double unit_reliability_at(double x_target, double x_units) {
    return unit_reliability_inline(x_target, x_units, RS_FUSED);
}
#endif

/* parallel_spares: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_parallel_spares_fixed, rv x_spare, rv x_goal, rv *fixed) {
    fixed[0] = x_goal;
    fixed[1] = x_spare;
}
RV_INLINE void RV_FUNCTION(k_parallel_spares_each, rv x_main, const rv *fixed, rv *out) {
    const rv x_goal = fixed[0];
    const rv x_spare = fixed[1];
    out[0] = rv_divide(rv_subtract(x_goal, x_main), x_spare);
}
RV_ENTRY(k_parallel_spares_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_parallel_spares_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_parallel_spares_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double parallel_spares_inline(double x_main, double x_spare, double x_goal, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_parallel_spares_fixed, x_spare, x_goal, fixed);
    RV_CALL(k_parallel_spares_each, x_main, fixed, out);
    return out[0];
}
RS_LOCAL double parallel_spares_at(double x_main, double x_spare, double x_goal) {
    return parallel_spares_inline(x_main, x_spare, x_goal, RS_FUSED);
}
#endif

/* parallel_loss: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_parallel_loss_fixed, rv x_units, rv *fixed) {
    fixed[0] = x_units;
}
RV_INLINE void RV_FUNCTION(k_parallel_loss_each, rv x_q, const rv *fixed, rv *out) {
    const rv x_units = fixed[0];
    const rv v0 = rv_pow(x_q, x_units);
    const rv v2 = rv_log1p(rv_negate(v0));
    out[0] = rv_negate(v2);
}
RV_ENTRY(k_parallel_loss_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_parallel_loss_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_parallel_loss_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double parallel_loss_inline(double x_q, double x_units, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_parallel_loss_fixed, x_units, fixed);
    RV_CALL(k_parallel_loss_each, x_q, fixed, out);
    return out[0];
}
RS_LOCAL double parallel_loss_at(double x_q, double x_units) {
    return parallel_loss_inline(x_q, x_units, RS_FUSED);
}
#endif

/* duplication: 9 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_duplication_fixed, rv x_units, rv *fixed) {
    fixed[0] = x_units;
}
RV_INLINE void RV_FUNCTION(k_duplication_each, rv x_q, const rv *fixed, rv *out) {
    const rv x_units = fixed[0];
    const rv v0 = rv_multiply(x_q, x_q);
    const rv v3 = rv_pow_minus_one(rv_subtract(rv_set(1.0), v0), rv_negate(v0), x_units);
    const rv v7 = rv_pow_minus_one(rv_subtract(rv_set(1.0), x_q), rv_negate(x_q), x_units);
    out[0] = rv_negate(v3);
    out[1] = rv_multiply(v7, v7);
}
RV_ENTRY(k_duplication_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[1], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_duplication_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_duplication_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void duplication_inline(double x_q, double x_units, double *out0, double *out1, int fused) {
    rv fixed[1], out[2];
    RV_CALL(k_duplication_fixed, x_units, fixed);
    RV_CALL(k_duplication_each, x_q, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void duplication_at(double x_q, double x_units, double *out0, double *out1) {
    duplication_inline(x_q, x_units, out0, out1, RS_FUSED);
}
#endif

/* series_bounds: 7 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_series_bounds_fixed, rv x_units, rv x_known, rv *fixed) {
    fixed[0] = x_known;
    fixed[1] = x_units;
}
RV_INLINE void RV_FUNCTION(k_series_bounds_each, rv x_worst, const rv *fixed, rv *out) {
    const rv x_known = fixed[0];
    const rv x_units = fixed[1];
    const rv v3 = rv_exp(rv_negate(rv_fma(x_worst, x_units, x_known)));
    const rv v6 = rv_exp(rv_negate(rv_add(x_worst, x_known)));
    out[0] = v3;
    out[1] = v6;
}
RV_ENTRY(k_series_bounds_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[2], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_series_bounds_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_series_bounds_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void series_bounds_inline(double x_worst, double x_units, double x_known, double *out0, double *out1, int fused) {
    rv fixed[2], out[2];
    RV_CALL(k_series_bounds_fixed, x_units, x_known, fixed);
    RV_CALL(k_series_bounds_each, x_worst, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void series_bounds_at(double x_worst, double x_units, double x_known, double *out0, double *out1) {
    series_bounds_inline(x_worst, x_units, x_known, out0, out1, RS_FUSED);
}
#endif

/* efficiency: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_efficiency_fixed, rv x_cdf, rv x_price, rv x_income, rv x_rent, rv x_upkeep, rv *fixed) {
    const rv v3 = rv_divide(x_income, rv_fma(x_cdf, x_upkeep, rv_add(x_price, x_rent)));
    fixed[0] = v3;
}
RV_INLINE void RV_FUNCTION(k_efficiency_each, rv x_sf, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    out[0] = rv_multiply(x_sf, v3);
}
RV_ENTRY(k_efficiency_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    const double *const in5 = operands[5];
    double *const out0 = operands[6];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_efficiency_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), fixed);
        do {
            RV_CALL(k_efficiency_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double efficiency_inline(double x_sf, double x_cdf, double x_price, double x_income, double x_rent, double x_upkeep, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_efficiency_fixed, x_cdf, x_price, x_income, x_rent, x_upkeep, fixed);
    RV_CALL(k_efficiency_each, x_sf, fixed, out);
    return out[0];
}
RS_LOCAL double efficiency_at(double x_sf, double x_cdf, double x_price, double x_income, double x_rent, double x_upkeep) {
    return efficiency_inline(x_sf, x_cdf, x_price, x_income, x_rent, x_upkeep, RS_FUSED);
}
#endif

/* cost_rate: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_cost_rate_fixed, rv x_replacement_cost, rv x_failure_cost, rv x_cycle, rv *fixed) {
    fixed[0] = x_replacement_cost;
    fixed[1] = x_failure_cost;
    fixed[2] = x_cycle;
}
RV_INLINE void RV_FUNCTION(k_cost_rate_each, rv x_cdf, const rv *fixed, rv *out) {
    const rv x_replacement_cost = fixed[0];
    const rv x_failure_cost = fixed[1];
    const rv x_cycle = fixed[2];
    out[0] = rv_divide(rv_fma(x_cdf, x_failure_cost, x_replacement_cost), x_cycle);
}
RV_ENTRY(k_cost_rate_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_cost_rate_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_cost_rate_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double cost_rate_inline(double x_cdf, double x_replacement_cost, double x_failure_cost, double x_cycle, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_cost_rate_fixed, x_replacement_cost, x_failure_cost, x_cycle, fixed);
    RV_CALL(k_cost_rate_each, x_cdf, fixed, out);
    return out[0];
}
RS_LOCAL double cost_rate_at(double x_cdf, double x_replacement_cost, double x_failure_cost, double x_cycle) {
    return cost_rate_inline(x_cdf, x_replacement_cost, x_failure_cost, x_cycle, RS_FUSED);
}
#endif
