/* Written by relsym from derivations/confidence/search.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* binomial_tail: 7 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_binomial_tail_fixed, rv x_D, rv x_p, rv x_q, rv *fixed) {
    const rv v0 = rv_add(x_D, rv_set(1.0));
    fixed[0] = x_q;
    fixed[1] = x_p;
    fixed[2] = v0;
}
RV_INLINE void RV_FUNCTION(k_binomial_tail_each, rv x_successes, const rv *fixed, rv *out) {
    const rv x_q = fixed[0];
    const rv x_p = fixed[1];
    const rv v0 = fixed[2];
    rv v1;
    RV_BY_LANE(v1, rv_and(rv_not(rv_isnan(x_q)), rv_less(x_q, rv_set(0.5))), rs_call_special(&rs_scipy_betaincc, 3, RV_LANE(0), RV_LANE(1), RV_LANE(2)), v0, x_successes, x_q);
    rv v2;
    RV_BY_LANE(v2, rv_and(rv_not(rv_isnan(x_q)), rv_not(rv_less(x_q, rv_set(0.5)))), rs_call_special(&rs_scipy_betainc, 3, RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_successes, v0, x_p);
    const rv v3 = rv_select(rv_less(x_q, rv_set(0.5)), v1, v2);
    const rv v4 = rv_select(rv_isnan(x_q), rv_set(NAN), v3);
    out[0] = v4;
}
RV_ENTRY(k_binomial_tail_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_binomial_tail_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_binomial_tail_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double binomial_tail_inline(double x_successes, double x_D, double x_p, double x_q, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_binomial_tail_fixed, x_D, x_p, x_q, fixed);
    RV_CALL(k_binomial_tail_each, x_successes, fixed, out);
    return out[0];
}
RS_LOCAL double binomial_tail_at(double x_successes, double x_D, double x_p, double x_q) {
    return binomial_tail_inline(x_successes, x_D, x_p, x_q, RS_FUSED);
}
#endif

/* term_ratio: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_term_ratio_fixed, rv x_D, rv x_odds, rv *fixed) {
    const rv v1 = rv_divide(x_odds, rv_add(x_D, rv_set(1.0)));
    fixed[0] = v1;
}
RV_INLINE void RV_FUNCTION(k_term_ratio_each, rv x_successes, const rv *fixed, rv *out) {
    const rv v1 = fixed[0];
    out[0] = rv_multiply(x_successes, v1);
}
RV_ENTRY(k_term_ratio_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_term_ratio_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_term_ratio_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double term_ratio_inline(double x_successes, double x_D, double x_odds, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_term_ratio_fixed, x_D, x_odds, fixed);
    RV_CALL(k_term_ratio_each, x_successes, fixed, out);
    return out[0];
}
RS_LOCAL double term_ratio_at(double x_successes, double x_D, double x_odds) {
    return term_ratio_inline(x_successes, x_D, x_odds, RS_FUSED);
}
#endif

/* tail_fall: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_tail_fall_fixed, rv x_p, rv x_mass, rv *fixed) {
    const rv v0 = rv_divide(x_mass, x_p);
    fixed[0] = v0;
}
RV_INLINE void RV_FUNCTION(k_tail_fall_each, rv x_successes, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    out[0] = rv_multiply(x_successes, v0);
}
RV_ENTRY(k_tail_fall_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_tail_fall_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_tail_fall_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double tail_fall_inline(double x_successes, double x_p, double x_mass, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_tail_fall_fixed, x_p, x_mass, fixed);
    RV_CALL(k_tail_fall_each, x_successes, fixed, out);
    return out[0];
}
RS_LOCAL double tail_fall_at(double x_successes, double x_p, double x_mass) {
    return tail_fall_inline(x_successes, x_p, x_mass, RS_FUSED);
}
#endif

/* tail_inflection: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_tail_inflection_fixed, rv x_D, rv *fixed) {
    const rv v0 = rv_subtract(x_D, rv_set(1.0));
    fixed[0] = x_D;
    fixed[1] = v0;
}
RV_INLINE void RV_FUNCTION(k_tail_inflection_each, rv x_successes, const rv *fixed, rv *out) {
    const rv x_D = fixed[0];
    const rv v0 = fixed[1];
    out[0] = rv_divide(x_D, rv_add(x_successes, v0));
}
RV_ENTRY(k_tail_inflection_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_tail_inflection_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_tail_inflection_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double tail_inflection_inline(double x_successes, double x_D, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_tail_inflection_fixed, x_D, fixed);
    RV_CALL(k_tail_inflection_each, x_successes, fixed, out);
    return out[0];
}
RS_LOCAL double tail_inflection_at(double x_successes, double x_D) {
    return tail_inflection_inline(x_successes, x_D, RS_FUSED);
}
#endif

/* rank_estimate: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_rank_estimate_fixed, rv x_D, rv *fixed) {
    const rv v0 = rv_add(x_D, rv_set(2.0));
    fixed[0] = v0;
}
RV_INLINE void RV_FUNCTION(k_rank_estimate_each, rv x_successes, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v2 = rv_divide(rv_set(1.0), rv_add(x_successes, v0));
    out[0] = rv_multiply(x_successes, v2);
    out[1] = rv_multiply(v0, v2);
}
RV_ENTRY(k_rank_estimate_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[1], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_rank_estimate_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_rank_estimate_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void rank_estimate_inline(double x_successes, double x_D, double *out0, double *out1, int fused) {
    rv fixed[1], out[2];
    RV_CALL(k_rank_estimate_fixed, x_D, fixed);
    RV_CALL(k_rank_estimate_each, x_successes, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void rank_estimate_at(double x_successes, double x_D, double *out0, double *out1) {
    rank_estimate_inline(x_successes, x_D, out0, out1, RS_FUSED);
}
#endif

/* unit_chances: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_chances_each, rv x_x, const rv *fixed, rv *out) {
    const rv v0 = rv_negate(x_x);
    rv v2 = rv_set(0.0);
    const rv v1 = rv_exp_and_expm1(v0, &v2);
    out[0] = v1;
    out[1] = rv_negate(v2);
}
RV_ENTRY(k_unit_chances_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    double *const out1 = operands[2];
    rv *const fixed = NULL, out[2];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_unit_chances_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void unit_chances_inline(double x_x, double *out0, double *out1, int fused) {
    rv *const fixed = NULL, out[2];
    RV_CALL(k_unit_chances_each, x_x, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void unit_chances_at(double x_x, double *out0, double *out1) {
    unit_chances_inline(x_x, out0, out1, RS_FUSED);
}
#endif

/* unit_hazard: 9 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_hazard_fixed, rv x_q, rv *fixed) {
    const rv v1 = rv_needs(rv_less(x_q, rv_set(0.5))) ? rv_log1p(rv_negate(x_q)) : rv_set(0.0);
    const rv v2 = rv_negate(v1);
    fixed[0] = x_q;
    fixed[1] = v2;
}
RV_INLINE void RV_FUNCTION(k_unit_hazard_each, rv x_p, const rv *fixed, rv *out) {
    const rv x_q = fixed[0];
    const rv v2 = fixed[1];
    const rv v3 = rv_needs(rv_not(rv_less(x_q, rv_set(0.5)))) ? rv_log(x_p) : rv_set(0.0);
    const rv v5 = rv_select(rv_less(x_q, rv_set(0.5)), v2, rv_negate(v3));
    const rv v6 = rv_select(rv_isnan(x_q), rv_set(NAN), v5);
    out[0] = v6;
}
RV_ENTRY(k_unit_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_unit_hazard_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_unit_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double unit_hazard_inline(double x_p, double x_q, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_unit_hazard_fixed, x_q, fixed);
    RV_CALL(k_unit_hazard_each, x_p, fixed, out);
    return out[0];
}
RS_LOCAL double unit_hazard_at(double x_p, double x_q) {
    return unit_hazard_inline(x_p, x_q, RS_FUSED);
}
#endif

/* log_complement: 10 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_complement_each, rv x_y, const rv *fixed, rv *out) {
    rv v3 = rv_set(0.0);
    const rv v0 = rv_exp_and_expm1(x_y, &v3);
    const rv v2 = rv_needs(rv_less(x_y, rv_set(-1.0))) ? rv_log1p(rv_negate(v0)) : rv_set(0.0);
    const rv v5 = rv_needs(rv_not(rv_less(x_y, rv_set(-1.0)))) ? rv_log(rv_negate(v3)) : rv_set(0.0);
    const rv v6 = rv_select(rv_less(x_y, rv_set(-1.0)), v2, v5);
    const rv v7 = rv_select(rv_isnan(x_y), rv_set(NAN), v6);
    out[0] = v7;
}
RV_ENTRY(k_log_complement_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_log_complement_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_complement_inline(double x_y, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_complement_each, x_y, fixed, out);
    return out[0];
}
RS_LOCAL double log_complement_at(double x_y) {
    return log_complement_inline(x_y, RS_FUSED);
}
#endif

/* log_complement_fall: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_complement_fall_each, rv x_y, const rv *fixed, rv *out) {
    rv v2 = rv_set(0.0);
    const rv v0 = rv_exp_and_expm1(x_y, &v2);
    out[0] = rv_divide(rv_negate(v0), v2);
}
RV_ENTRY(k_log_complement_fall_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_log_complement_fall_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_complement_fall_inline(double x_y, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_complement_fall_each, x_y, fixed, out);
    return out[0];
}
RS_LOCAL double log_complement_fall_at(double x_y) {
    return log_complement_fall_inline(x_y, RS_FUSED);
}
#endif

/* odds_scaled: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_odds_scaled_fixed, rv x_q, rv x_scale, rv *fixed) {
    const rv v0 = rv_multiply(x_q, x_scale);
    fixed[0] = v0;
}
RV_INLINE void RV_FUNCTION(k_odds_scaled_each, rv x_p, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v2 = rv_divide(rv_set(1.0), rv_add(x_p, v0));
    out[0] = rv_multiply(x_p, v2);
    out[1] = rv_multiply(v0, v2);
}
RV_ENTRY(k_odds_scaled_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[1], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_odds_scaled_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_odds_scaled_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void odds_scaled_inline(double x_p, double x_q, double x_scale, double *out0, double *out1, int fused) {
    rv fixed[1], out[2];
    RV_CALL(k_odds_scaled_fixed, x_q, x_scale, fixed);
    RV_CALL(k_odds_scaled_each, x_p, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void odds_scaled_at(double x_p, double x_q, double x_scale, double *out0, double *out1) {
    odds_scaled_inline(x_p, x_q, x_scale, out0, out1, RS_FUSED);
}
#endif

/* log_odds_floor: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_odds_floor_fixed, rv x_q, rv x_p_0, rv x_q_0, rv *fixed) {
    const rv v3 = rv_log(rv_divide(x_q, x_q_0));
    fixed[0] = x_p_0;
    fixed[1] = v3;
}
RV_INLINE void RV_FUNCTION(k_log_odds_floor_each, rv x_p, const rv *fixed, rv *out) {
    const rv x_p_0 = fixed[0];
    const rv v3 = fixed[1];
    out[0] = rv_add(rv_divide(rv_subtract(x_p_0, x_p), x_p_0), v3);
}
RV_ENTRY(k_log_odds_floor_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_odds_floor_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_log_odds_floor_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_odds_floor_inline(double x_p, double x_q, double x_p_0, double x_q_0, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_log_odds_floor_fixed, x_q, x_p_0, x_q_0, fixed);
    RV_CALL(k_log_odds_floor_each, x_p, fixed, out);
    return out[0];
}
RS_LOCAL double log_odds_floor_at(double x_p, double x_q, double x_p_0, double x_q_0) {
    return log_odds_floor_inline(x_p, x_q, x_p_0, x_q_0, RS_FUSED);
}
#endif

/* hazard_of_log_odds: 6 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_hazard_of_log_odds_each, rv x_z, const rv *fixed, rv *out) {
    const rv v0 = rv_exp(x_z);
    const rv v1 = rv_log1p(v0);
    const rv v3 = rv_exp(rv_negate(x_z));
    out[0] = v1;
    out[1] = rv_divide(rv_set(1.0), rv_add(rv_set(1.0), v3));
}
RV_ENTRY(k_hazard_of_log_odds_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    double *const out1 = operands[2];
    rv *const fixed = NULL, out[2];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_hazard_of_log_odds_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void hazard_of_log_odds_inline(double x_z, double *out0, double *out1, int fused) {
    rv *const fixed = NULL, out[2];
    RV_CALL(k_hazard_of_log_odds_each, x_z, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void hazard_of_log_odds_at(double x_z, double *out0, double *out1) {
    hazard_of_log_odds_inline(x_z, out0, out1, RS_FUSED);
}
#endif

/* scaled_log_odds: 6 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_scaled_log_odds_fixed, rv x_scale, rv *fixed) {
    const rv v0 = rv_log(x_scale);
    fixed[0] = v0;
}
RV_INLINE void RV_FUNCTION(k_scaled_log_odds_each, rv x_x, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    rv v1 = rv_set(0.0);
    const rv v4 = rv_exp_and_expm1(x_x, &v1);
    const rv v2 = rv_log(v1);
    out[0] = rv_add(v0, v2);
    out[1] = rv_divide(v4, v1);
}
RV_ENTRY(k_scaled_log_odds_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[1], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_scaled_log_odds_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_scaled_log_odds_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void scaled_log_odds_inline(double x_x, double x_scale, double *out0, double *out1, int fused) {
    rv fixed[1], out[2];
    RV_CALL(k_scaled_log_odds_fixed, x_scale, fixed);
    RV_CALL(k_scaled_log_odds_each, x_x, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void scaled_log_odds_at(double x_x, double x_scale, double *out0, double *out1) {
    scaled_log_odds_inline(x_x, x_scale, out0, out1, RS_FUSED);
}
#endif
