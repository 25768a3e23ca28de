/* Written by relsym from derivations/passage/evaluation.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* tick: 3 operations, bounded */
#define K_tick
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_tick_fixed, rv x_p_above, rv x_stay, rv x_arrive, rv *fixed) {
    const rv v2 = rv_multiply(x_p_above, x_arrive);
    fixed[0] = v2;
    fixed[1] = x_stay;
}
RV_INLINE void RV_FUNCTION(k_tick_each, rv x_p, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv x_stay = fixed[1];
    out[0] = rv_fma(x_p, x_stay, v2);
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
static const char *const k_tick_stated[] = {
    "{'name':'tick','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':7,'outputs':[6],'instruct",
    "ions':[['input',0,[],1],['input',1,[],3],['*',2,[0,1],0],['input',3,[],0],['input',4,[],2],['*',",
    "5,[3,4],0],['+',6,[2,5],0]]}",
    NULL};
static const rl_ladder k_tick_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_tick_stated, "relsym.native.ladder"};
#endif

/* late_up_share: 2 operations, guarded */
#define K_late_up_share
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_late_up_share_fixed, rv x_mean, rv x_beyond, rv *fixed) {
    fixed[0] = x_mean;
    fixed[1] = x_beyond;
}
RV_INLINE rv_mask RV_FUNCTION(k_late_up_share_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mean = fixed[0];
    const rv x_beyond = fixed[1];
    const rv v2 = rv_divide(x_mean, x_t);
    const rv v4 = rv_subtract(v2, x_beyond);
    const rv v9 = rv_fabs(v4);
    const rv_mask v13 = rv_less(rv_multiply(rv_add(x_beyond, v2), rv_set(2.0)), rv_multiply(rv_greater(rv_set(1e-280), v9), rv_set(8998.201053687306)));
    out[0] = v4;
    return rv_not(v13);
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
            const rv_mask doubt = RV_CALL(k_late_up_share_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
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
static const rl_function k_late_up_share_functions[] = {{NULL, 0}};
static const rl_instruction k_late_up_share_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_DIVIDE, 2, 0, 1, 0},
    {RL_INPUT, 3, 2, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_late_up_share_constants[] = {
    0.0,
};
static const int k_late_up_share_outputs[] = {4};
static const rl_failure k_late_up_share_failures[] = {
    {NULL, 0}};
static const char *const k_late_up_share_stated[] = {
    "{'name':'late_up_share','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[4],",
    "'instructions':[['input',0,[],1],['input',1,[],0],['/',2,[0,1],0],['input',3,[],2],['-',4,[2,3],",
    "0]]}",
    NULL};
static const rl_ladder k_late_up_share_ladder = {
    k_late_up_share_program, k_late_up_share_constants, k_late_up_share_functions, k_late_up_share_failures, k_late_up_share_outputs, 5,
    1e-12, 1e-280, k_late_up_share_stated, "relsym.native.ladder"};
#endif

/* last_part: 4 operations, guarded */
#define K_last_part
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_last_part_fixed, rv x_degree, rv *fixed) {
    fixed[0] = x_degree;
}
RV_INLINE rv_mask RV_FUNCTION(k_last_part_each, rv x_fraction, const rv *fixed, rv *out) {
    const rv x_degree = fixed[0];
    const rv v2 = rv_subtract(rv_set(1.0), x_fraction);
    const rv v5 = rv_pow_minus_one(v2, rv_negate(x_fraction), x_degree);
    const rv_mask v8 = rv_less(x_fraction, rv_set(0.5));
    const rv v10 = rv_fabs(v2);
    const rv_mask v13 = rv_not(rv_less(v10, rv_set(INFINITY)));
    const rv v18 = rv_fabs(v5);
    const rv_mask v20 = rv_and(rv_or(v8, rv_less_or_equal(rv_set(0.0), v2)), rv_less(v18, rv_set(INFINITY)));
    out[0] = rv_negate(v5);
    return rv_or(rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v13)), rv_not(v20));
}
RV_ENTRY(k_last_part_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_last_part_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_last_part_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[3] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[3][-1] = 1;
            }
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
static const rl_function k_last_part_functions[] = {{NULL, 0}};
static const rl_instruction k_last_part_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_CONSTANT, 1, 1, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_SUBTRACT, 3, 1, 2, 0}, {RL_ROUGH_LESS, 4, 0, 3, 0}, {RL_NEGATE, 5, 2, 0, 0},
    {RL_ABS, 6, 5, 0, 0}, {RL_CONSTANT, 7, 2, 0, 0}, {RL_ROUGH_LESS, 8, 6, 7, 0},
    {RL_UNLESS, 12, 8, 0, 0}, {RL_UNLESS, 12, 4, 0, 0}, {RL_LOG1P, 9, 5, 0, 0},
    {RL_WHEN, 15, 8, 0, 0}, {RL_UNLESS, 15, 4, 0, 0}, {RL_LOG, 10, 3, 0, 0},
    {RL_SELECT, 11, 8, 9, 10}, {RL_ZERO, 12, 11, 0, 0}, {RL_INPUT, 13, 1, 0, 0},
    {RL_ZERO, 14, 13, 0, 0}, {RL_OR, 15, 12, 14, 0}, {RL_MULTIPLY, 16, 13, 11, 0},
    {RL_SELECT, 17, 15, 0, 16}, {RL_UNLESS, 24, 4, 0, 0}, {RL_EXPM1, 18, 17, 0, 0},
    {RL_WHEN, 26, 4, 0, 0}, {RL_POW, 19, 3, 13, 0}, {RL_SUBTRACT, 20, 19, 1, 0},
    {RL_SELECT, 21, 4, 18, 20}, {RL_NEGATE, 22, 21, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_last_part_constants[] = {
    0.0, 1.0, 0.5,
};
static const int k_last_part_outputs[] = {22};
static const rl_failure k_last_part_failures[] = {
    {NULL, 0}};
static const char *const k_last_part_stated[] = {
    "{'name':'last_part','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':6,'outputs':[5],'ins",
    "tructions':[['constant',0,[],'1.0'],['input',1,[],0],['-',2,[0,1],0],['input',3,[],1],['call',4,",
    "[2,3],'pow'],['-',5,[0,4],0]]}",
    NULL};
static const rl_ladder k_last_part_ladder = {
    k_last_part_program, k_last_part_constants, k_last_part_functions, k_last_part_failures, k_last_part_outputs, 23,
    1e-12, 1e-280, k_last_part_stated, "relsym.native.ladder"};
#endif

/* mean_stay: 1 operations, bounded */
#define K_mean_stay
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
static const char *const k_mean_stay_stated[] = {
    "{'name':'mean_stay','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':3,'outputs':[2],'ins",
    "tructions':[['constant',0,[],'1.0'],['input',1,[],0],['/',2,[0,1],0]]}",
    NULL};
static const rl_ladder k_mean_stay_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_mean_stay_stated, "relsym.native.ladder"};
#endif

/* stay_variance: 2 operations, bounded */
#define K_stay_variance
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
static const char *const k_stay_variance_stated[] = {
    "{'name':'stay_variance','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':4,'outputs':[3],",
    "'instructions':[['constant',0,[],'1.0'],['input',1,[],0],['*',2,[1,1],0],['/',3,[0,2],0]]}",
    NULL};
static const rl_ladder k_stay_variance_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_stay_variance_stated, "relsym.native.ladder"};
#endif

/* symmetric_step: 2 operations, bounded */
#define K_symmetric_step
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_symmetric_step_fixed, rv x_lower, rv x_rate, rv *fixed) {
    const rv v3 = rv_multiply(x_lower, x_rate);
    fixed[0] = v3;
}
RV_INLINE void RV_FUNCTION(k_symmetric_step_each, rv x_fewer, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    out[0] = rv_add(x_fewer, v3);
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
static const char *const k_symmetric_step_stated[] = {
    "{'name':'symmetric_step','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[4]",
    ",'instructions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['*',3,[1,2],0],['+',4,[0,3]",
    ",0]]}",
    NULL};
static const rl_ladder k_symmetric_step_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_symmetric_step_stated, "relsym.native.ladder"};
#endif
