/* Written by relsym from derivations/passage/evaluation.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* tick_shares: 3 operations, bounded */
#define K_tick_shares
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_tick_shares_fixed, rv x_q, rv *fixed) {
    fixed[0] = x_q;
}
RV_INLINE void RV_FUNCTION(k_tick_shares_each, rv x_rate, const rv *fixed, rv *out) {
    const rv x_q = fixed[0];
    out[0] = rv_divide(rv_subtract(x_q, x_rate), x_q);
    out[1] = rv_divide(x_rate, x_q);
}
RV_ENTRY(k_tick_shares_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[1], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_tick_shares_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_tick_shares_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void tick_shares_inline(double x_rate, double x_q, double *out0, double *out1, int fused) {
    rv fixed[1], out[2];
    RV_CALL(k_tick_shares_fixed, x_q, fixed);
    RV_CALL(k_tick_shares_each, x_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void tick_shares_at(double x_rate, double x_q, double *out0, double *out1) {
    tick_shares_inline(x_rate, x_q, out0, out1, RS_FUSED);
}
static const char *const k_tick_shares_stated[] = {
    "{'name':'tick_shares','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[3,4],",
    "'instructions':[['input',0,[],1],['input',1,[],0],['-',2,[0,1],0],['/',3,[2,0],0],['/',4,[1,0],0",
    "]]}",
    NULL};
static const rl_ladder k_tick_shares_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_tick_shares_stated, "relsym.native.ladder"};
#endif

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
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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

/* no_tick: 2 operations, bounded */
#define K_no_tick
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_no_tick_each, rv x_ticks, const rv *fixed, rv *out) {
    const rv v2 = rv_exp(rv_negate(x_ticks));
    out[0] = v2;
}
RV_ENTRY(k_no_tick_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_no_tick_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double no_tick_inline(double x_ticks, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_no_tick_each, x_ticks, fixed, out);
    return out[0];
}
RS_LOCAL double no_tick_at(double x_ticks) {
    return no_tick_inline(x_ticks, RS_FUSED);
}
static const char *const k_no_tick_stated[] = {
    "{'name':'no_tick','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':3,'outputs':[2],'instr",
    "uctions':[['input',0,[],0],['negate',1,[0],0],['call',2,[1],'exp']]}",
    NULL};
static const rl_ladder k_no_tick_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_no_tick_stated, "relsym.native.ladder"};
#endif

/* poisson_step: 4 operations, bounded */
#define K_poisson_step
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_poisson_step_fixed, rv x_total, rv x_weight, rv x_ticks, rv x_inverse, rv *fixed) {
    const rv v3 = rv_multiply(x_ticks, x_inverse);
    fixed[0] = v3;
    fixed[1] = x_total;
    fixed[2] = x_weight;
}
RV_INLINE void RV_FUNCTION(k_poisson_step_each, rv x_chance, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    const rv x_total = fixed[1];
    const rv x_weight = fixed[2];
    out[0] = rv_multiply(x_chance, v3);
    out[1] = rv_fma(x_chance, x_weight, x_total);
}
RV_ENTRY(k_poisson_step_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    const double *const in4 = operands[4];
    (void)in4;
    double *const out0 = operands[5];
    double *const out1 = operands[6];
    rv fixed[3], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_poisson_step_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            RV_CALL(k_poisson_step_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void poisson_step_inline(double x_chance, double x_total, double x_weight, double x_ticks, double x_inverse, double *out0, double *out1, int fused) {
    rv fixed[3], out[2];
    RV_CALL(k_poisson_step_fixed, x_total, x_weight, x_ticks, x_inverse, fixed);
    RV_CALL(k_poisson_step_each, x_chance, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void poisson_step_at(double x_chance, double x_total, double x_weight, double x_ticks, double x_inverse, double *out0, double *out1) {
    poisson_step_inline(x_chance, x_total, x_weight, x_ticks, x_inverse, out0, out1, RS_FUSED);
}
static const char *const k_poisson_step_stated[] = {
    "{'name':'poisson_step','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':9,'outputs':[4,8]",
    ",'instructions':[['input',0,[],0],['input',1,[],3],['input',2,[],4],['*',3,[1,2],0],['*',4,[0,3]",
    ",0],['input',5,[],1],['input',6,[],2],['*',7,[0,6],0],['+',8,[5,7],0]]}",
    NULL};
static const rl_ladder k_poisson_step_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_poisson_step_stated, "relsym.native.ladder"};
#endif

/* averaged_weight: 2 operations, bounded */
#define K_averaged_weight
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_averaged_weight_fixed, rv x_weight, rv x_inverse, rv *fixed) {
    fixed[0] = x_weight;
    fixed[1] = x_inverse;
}
RV_INLINE void RV_FUNCTION(k_averaged_weight_each, rv x_total, const rv *fixed, rv *out) {
    const rv x_weight = fixed[0];
    const rv x_inverse = fixed[1];
    const rv v2 = rv_add(x_total, x_weight);
    out[0] = v2;
    out[1] = rv_multiply(x_inverse, v2);
}
RV_ENTRY(k_averaged_weight_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[2], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_averaged_weight_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_averaged_weight_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void averaged_weight_inline(double x_total, double x_weight, double x_inverse, double *out0, double *out1, int fused) {
    rv fixed[2], out[2];
    RV_CALL(k_averaged_weight_fixed, x_weight, x_inverse, fixed);
    RV_CALL(k_averaged_weight_each, x_total, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void averaged_weight_at(double x_total, double x_weight, double x_inverse, double *out0, double *out1) {
    averaged_weight_inline(x_total, x_weight, x_inverse, out0, out1, RS_FUSED);
}
static const char *const k_averaged_weight_stated[] = {
    "{'name':'averaged_weight','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[2",
    ",4],'instructions':[['input',0,[],0],['input',1,[],1],['+',2,[0,1],0],['input',3,[],2],['*',4,[3",
    ",2],0]]}",
    NULL};
static const rl_ladder k_averaged_weight_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_averaged_weight_stated, "relsym.native.ladder"};
#endif

/* outflow: 2 operations, guarded */
#define K_outflow
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_outflow_fixed, rv x_p, rv x_lasting, rv *fixed) {
    const rv v3 = rv_divide(x_p, x_lasting);
    fixed[0] = v3;
}
RV_INLINE rv_mask RV_FUNCTION(k_outflow_each, rv x_rate, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    const rv v4 = rv_multiply(x_rate, v3);
    const rv_mask v15 = rv_less(rv_multiply(rv_set(8.900295434028806e-308), rv_greater(x_rate, rv_set(1.0))), rv_fma(v4, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    out[0] = v4;
    return rv_not(rv_and(rv_less(v4, rv_set(INFINITY)), v15));
}
RV_ENTRY(k_outflow_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_outflow_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_outflow_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double outflow_inline(double x_rate, double x_p, double x_lasting, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_outflow_fixed, x_p, x_lasting, fixed);
    RV_CALL(k_outflow_each, x_rate, fixed, out);
    return out[0];
}
RS_LOCAL double outflow_at(double x_rate, double x_p, double x_lasting) {
    return outflow_inline(x_rate, x_p, x_lasting, RS_FUSED);
}
static const rl_function k_outflow_functions[] = {{NULL, 0}};
static const rl_instruction k_outflow_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 2, 0, 0},
    {RL_DIVIDE, 3, 1, 2, 0}, {RL_MULTIPLY, 4, 0, 3, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_outflow_constants[] = {
    0.0,
};
static const int k_outflow_outputs[] = {4};
static const rl_failure k_outflow_failures[] = {
    {NULL, 0}};
static const char *const k_outflow_stated[] = {
    "{'name':'outflow','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[4],'instr",
    "uctions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['/',3,[1,2],0],['*',4,[0,3],0]]}",
    NULL};
static const rl_ladder k_outflow_ladder = {
    k_outflow_program, k_outflow_constants, k_outflow_functions, k_outflow_failures, k_outflow_outputs, 5,
    1e-12, 1e-280, k_outflow_stated, "relsym.native.ladder"};
#endif

/* accumulated_hazard: 2 operations, bounded */
#define K_accumulated_hazard
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_accumulated_hazard_fixed, rv x_lasting, rv *fixed) {
    fixed[0] = x_lasting;
}
RV_INLINE void RV_FUNCTION(k_accumulated_hazard_each, rv x_failing, const rv *fixed, rv *out) {
    const rv x_lasting = fixed[0];
    const rv v3 = rv_log1p(rv_divide(x_failing, x_lasting));
    out[0] = v3;
}
RV_ENTRY(k_accumulated_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_accumulated_hazard_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_accumulated_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double accumulated_hazard_inline(double x_failing, double x_lasting, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_accumulated_hazard_fixed, x_lasting, fixed);
    RV_CALL(k_accumulated_hazard_each, x_failing, fixed, out);
    return out[0];
}
RS_LOCAL double accumulated_hazard_at(double x_failing, double x_lasting) {
    return accumulated_hazard_inline(x_failing, x_lasting, RS_FUSED);
}
static const char *const k_accumulated_hazard_stated[] = {
    "{'name':'accumulated_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':6,'outputs'",
    ":[5],'instructions':[['constant',0,[],'1.0'],['input',1,[],0],['input',2,[],1],['/',3,[1,2],0],[",
    "'+',4,[0,3],0],['call',5,[4],'log']]}",
    NULL};
static const rl_ladder k_accumulated_hazard_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_accumulated_hazard_stated, "relsym.native.ladder"};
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
    const rv v8 = rv_fabs(v4);
    const rv_mask v13 = rv_less(rv_multiply(rv_add(x_beyond, v2), rv_set(2.0)), rv_fma(v8, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    out[0] = v4;
    return rv_not(v13);
}
RV_ENTRY(k_late_up_share_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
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
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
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
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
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

/* term_ratio: 1 operations, bounded */
#define K_term_ratio
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_term_ratio_fixed, rv x_degree, rv *fixed) {
    fixed[0] = x_degree;
}
RV_INLINE void RV_FUNCTION(k_term_ratio_each, rv x_growth, const rv *fixed, rv *out) {
    const rv x_degree = fixed[0];
    out[0] = rv_divide(x_growth, x_degree);
}
RV_ENTRY(k_term_ratio_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_term_ratio_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_term_ratio_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double term_ratio_inline(double x_growth, double x_degree, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_term_ratio_fixed, x_degree, fixed);
    RV_CALL(k_term_ratio_each, x_growth, fixed, out);
    return out[0];
}
RS_LOCAL double term_ratio_at(double x_growth, double x_degree) {
    return term_ratio_inline(x_growth, x_degree, RS_FUSED);
}
static const char *const k_term_ratio_stated[] = {
    "{'name':'term_ratio','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':3,'outputs':[2],'in",
    "structions':[['input',0,[],0],['input',1,[],1],['/',2,[0,1],0]]}",
    NULL};
static const rl_ladder k_term_ratio_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_term_ratio_stated, "relsym.native.ladder"};
#endif

/* alternating_sums: 95 operations, guarded */
#define K_alternating_sums
#if RV_ONE_LANE
RV_INLINE rv_mask RV_FUNCTION(k_0_alternating_sums_each, rv x_t, rv x_fraction, rv x_first, rv x_r, rv x_odd, rv x_pair, rv x_hidden, rv x_hidden_7, rv x_hidden_8, rv x_hidden_9, const rv *fixed, rv *out) {
    const rv v2 = rv_subtract(x_hidden_8, rv_set(1.0));
    const rv_mask v4 = rv_less(v2, rv_set(0.0));
    const rv v6 = rv_floor(v2);
    const rv_mask v7 = rv_equal(v6, v2);
    const rv_mask v8 = rv_not(v7);
    const rv v10 = rv_fabs(v2);
    const rv_mask v12 = rv_less_or_equal(v10, rv_set(10000000.0));
    const rv_mask v13 = rv_not(v12);
    const rv v18 = rv_select(rv_and(v7, v12), v2, rv_set(0.0));
    const rv v38 = rv_multiply(x_t, x_t);
    const rv v46 = rv_multiply(x_fraction, rv_subtract(x_fraction, rv_set(2.0)));
    const rv v73 = rv_fma(x_r, rv_set(4.0), rv_set(32.0));
    const rv v81 = rv_fabs(v46);
    const rv v135 = rv_greater(x_t, rv_set(1.0));
    const rv v136 = rv_greater(x_r, v135);
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(1.0);
    rv s0_2 = x_first;
    rv s0_3 = rv_set(0.0);
    rv s0_4 = rv_set(0.0);
    rv s0_5 = rv_set(0.0);
    rv s0_6 = rv_set(0.0);
    rv s0_7 = rv_set(0.0);
    rv s0_8 = rv_set(0.0);
    for (rv_mask going0 = rv_true();;) {
        const rv_mask v19 = rv_less(s0_0, v18);
        going0 = rv_and(going0, v19);
        if (!rv_any(going0)) break;
        const rv v20 = rv_add(rv_set(1.0), s0_0);
        const rv_mask v24 = rv_and(rv_less_or_equal(rv_set(0.0), s0_0), rv_less(s0_0, x_hidden_8));
        const rv_mask v25 = rv_not(v24);
        const rv v32 = rv_select(v24, rv_fma(x_hidden_7, s0_0, x_pair), rv_set(0.0));
        rv v34;
        RV_IN_ALL_LANES(v34, rs_at_address(RV_LANE(0)), v32);
        const rv v35 = rv_select(v25, rv_set(NAN), v34);
        const rv v40 = rv_multiply(v35, rv_multiply(s0_1, v38));
        const rv v42 = rv_subtract(rv_set(1.0), s0_2);
        const rv v47 = rv_multiply(v42, v46);
        const rv v48 = rv_subtract(s0_2, v47);
        const rv v55 = rv_select(v24, rv_fma(x_hidden, s0_0, x_odd), rv_set(0.0));
        rv v57;
        RV_IN_ALL_LANES(v57, rs_at_address(RV_LANE(0)), v55);
        const rv v58 = rv_select(v25, rv_set(NAN), v57);
        const rv v59 = rv_multiply(x_fraction, v42);
        const rv v62 = rv_multiply(v58, rv_multiply(x_t, rv_add(s0_2, v59)));
        const rv v63 = rv_subtract(s0_2, v62);
        const rv v64 = rv_multiply(s0_1, v63);
        const rv v65 = rv_add(s0_3, v64);
        const rv v74 = rv_fma(s0_0, rv_set(8.0), v73);
        const rv v75 = rv_add(s0_2, v62);
        const rv v77 = rv_multiply(v74, rv_multiply(s0_1, v75));
        const rv v78 = rv_add(s0_4, v77);
        const rv v83 = rv_fabs(v47);
        const rv v88 = rv_fabs(v48);
        const rv v90 = rv_add(rv_add(s0_5, rv_fma(rv_set(4.0), v83, rv_multiply(s0_5, v81))), rv_add(rv_set(4.450147717014403e-308), v88));
        const rv v97 = rv_fabs(s0_1);
        const rv v99 = rv_greater(v35, rv_greater(v97, rv_set(1.0)));
        const rv v103 = rv_fabs(v40);
        const rv v105 = rv_fma(rv_set(3.0), v103, rv_multiply(rv_set(1.3350443151043208e-307), rv_multiply(v99, v99)));
        const rv v107 = rv_select(v25, rv_set(INFINITY), rv_fma(v35, rv_multiply(v38, s0_6), v105));
        const rv v110 = rv_fabs(v75);
        const rv v114 = rv_fma(rv_set(1.1102230246251565e-16), s0_6, v97);
        const rv v116 = rv_fabs(v59);
        const rv v120 = rv_multiply(x_t, rv_add(s0_5, rv_fma(rv_set(2.0), v116, rv_multiply(x_fraction, s0_5))));
        const rv v122 = rv_fabs(v62);
        const rv v125 = rv_add(s0_5, rv_fma(rv_set(3.0), v122, rv_multiply(v58, v120)));
        const rv v130 = rv_fabs(v77);
        const rv v132 = rv_fma(rv_set(4.0), v130, rv_multiply(v74, rv_fma(v114, rv_add(v125, v110), rv_multiply(s0_6, v110))));
        const rv v139 = rv_greater(v58, rv_greater(s0_0, rv_greater(v97, v136)));
        const rv v140 = rv_multiply(v139, v139);
        const rv v143 = rv_fabs(v78);
        const rv v145 = rv_add(rv_add(s0_7, v132), rv_fma(rv_set(7.832259981945349e-306), rv_multiply(v140, v140), v143));
        const rv v146 = rv_select(v25, rv_set(INFINITY), v145);
        const rv v149 = rv_fabs(v63);
        const rv v154 = rv_fabs(v64);
        const rv v156 = rv_add(s0_8, rv_add(rv_fma(rv_add(v125, v149), v114, rv_multiply(s0_6, v149)), v154));
        const rv v159 = rv_greater(v58, rv_greater(v97, v135));
        const rv v163 = rv_fabs(v65);
        const rv v164 = rv_fma(rv_multiply(rv_set(1.7800590868057611e-307), v159), rv_multiply(v159, v159), v163);
        const rv v166 = rv_select(v25, rv_set(INFINITY), rv_add(v156, v164));
        const rv next_s0_0 = v20;
        const rv next_s0_1 = v40;
        const rv next_s0_2 = v48;
        const rv next_s0_3 = v65;
        const rv next_s0_4 = v78;
        const rv next_s0_5 = v90;
        const rv next_s0_6 = v107;
        const rv next_s0_7 = v146;
        const rv next_s0_8 = v166;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
            s0_3 = next_s0_3;
            s0_4 = next_s0_4;
            s0_5 = next_s0_5;
            s0_6 = next_s0_6;
            s0_7 = next_s0_7;
            s0_8 = next_s0_8;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
            s0_3 = rv_select(going0, next_s0_3, s0_3);
            s0_4 = rv_select(going0, next_s0_4, s0_4);
            s0_5 = rv_select(going0, next_s0_5, s0_5);
            s0_6 = rv_select(going0, next_s0_6, s0_6);
            s0_7 = rv_select(going0, next_s0_7, s0_7);
            s0_8 = rv_select(going0, next_s0_8, s0_8);
        }
    }
    const rv v169 = rv_select(v13, rv_set(NAN), s0_3);
    const rv v170 = rv_select(v8, rv_set(NAN), v169);
    const rv v171 = rv_select(v4, rv_set(NAN), v170);
    const rv v173 = rv_select(v13, rv_set(NAN), s0_1);
    const rv v174 = rv_select(v8, rv_set(NAN), v173);
    const rv v175 = rv_select(v4, rv_set(NAN), v174);
    const rv v177 = rv_select(v13, rv_set(NAN), s0_2);
    const rv v178 = rv_select(v8, rv_set(NAN), v177);
    const rv v179 = rv_select(v4, rv_set(NAN), v178);
    const rv_mask v182 = rv_and(rv_less_or_equal(rv_set(0.0), v2), rv_less(v2, x_hidden_8));
    const rv v188 = rv_select(v182, rv_fma(x_hidden, v2, x_odd), rv_set(0.0));
    rv v190;
    RV_IN_ALL_LANES(v190, rs_at_address(RV_LANE(0)), v188);
    const rv v191 = rv_select(rv_not(v182), rv_set(NAN), v190);
    const rv v193 = rv_multiply(x_fraction, rv_subtract(rv_set(1.0), v179));
    const rv v196 = rv_multiply(v191, rv_multiply(x_t, rv_add(v179, v193)));
    const rv v197 = rv_subtract(v179, v196);
    const rv v198 = rv_multiply(v175, v197);
    const rv v200 = rv_select(v13, rv_set(NAN), s0_4);
    const rv v201 = rv_select(v8, rv_set(NAN), v200);
    const rv v202 = rv_select(v4, rv_set(NAN), v201);
    const rv v205 = rv_subtract(v198, rv_multiply(v202, rv_set(2.220446049250313e-16)));
    const rv v209 = rv_fma(x_hidden_8, rv_set(8.0), rv_fma(x_r, rv_set(4.0), rv_set(24.0)));
    const rv v212 = rv_multiply(v209, rv_multiply(rv_set(2.220446049250313e-16), rv_add(v179, v196)));
    const rv v213 = rv_multiply(v175, v212);
    const rv v214 = rv_subtract(v205, v213);
    const rv v215 = rv_add(v171, v214);
    const rv v216 = rv_multiply(rv_set(2.220446049250313e-16), v209);
    const rv v217 = rv_multiply(v175, v216);
    const rv v218 = rv_multiply(v179, v217);
    const rv v219 = rv_multiply(v175, v179);
    const rv v220 = rv_fma(v202, rv_set(2.220446049250313e-16), v219);
    const rv v221 = rv_add(v218, v220);
    const rv v222 = rv_add(v171, v221);
    const rv_mask v224 = rv_or(rv_and(v8, rv_true()), rv_and(rv_not(v8), v13));
    const rv v226 = s0_8;
    const rv v228 = s0_5;
    const rv v230 = rv_fabs(v217);
    const rv v232 = s0_6;
    const rv v237 = rv_fabs(v179);
    const rv v241 = rv_fma(rv_fma(rv_set(3.0), v230, rv_multiply(v216, v232)), rv_fma(v228, rv_set(1.1102230246251565e-16), v237), rv_multiply(v228, v230));
    const rv v242 = rv_fabs(v218);
    const rv v248 = rv_fabs(v175);
    const rv v250 = rv_fma(v232, rv_set(1.1102230246251565e-16), v248);
    const rv v253 = rv_fabs(v219);
    const rv v255 = rv_fma(rv_set(2.220446049250313e-16), s0_7, rv_add(rv_fma(v228, v250, rv_multiply(v237, v232)), v253));
    const rv v256 = rv_fabs(v220);
    const rv v259 = rv_fabs(v221);
    const rv v262 = rv_fabs(v222);
    const rv v266 = rv_add(rv_add(v226, rv_add(rv_add(rv_add(v241, v242), rv_add(v255, v256)), v259)), rv_fma(rv_set(1.7800590868057611e-307), rv_greater(v237, rv_set(1.0)), v262));
    const rv_mask v271 = rv_less(v266, rv_fma(rv_set(8989.211841845461), v262, rv_set(4.494605920922731e-280)));
    const rv v272 = rv_fabs(v197);
    const rv v275 = rv_fabs(v193);
    const rv v279 = rv_multiply(x_t, rv_add(v228, rv_fma(rv_set(2.0), v275, rv_multiply(x_fraction, v228))));
    const rv v281 = rv_fabs(v196);
    const rv v284 = rv_add(v228, rv_fma(rv_set(3.0), v281, rv_multiply(v191, v279)));
    const rv v288 = rv_fabs(v198);
    const rv v290 = rv_fma(rv_set(2.220446049250313e-16), s0_7, rv_add(rv_fma(v250, rv_add(v284, v272), rv_multiply(v232, v272)), v288));
    const rv v291 = rv_fabs(v205);
    const rv v293 = rv_fabs(v212);
    const rv v298 = rv_fma(rv_set(4.0), v293, rv_multiply(v209, rv_multiply(rv_set(2.220446049250313e-16), v284)));
    const rv v301 = rv_fabs(v213);
    const rv v303 = rv_add(rv_add(v290, v291), rv_add(rv_fma(v298, v250, rv_multiply(v232, v293)), v301));
    const rv v304 = rv_fabs(v214);
    const rv v307 = rv_fabs(v215);
    const rv v312 = rv_greater(x_r, rv_greater(v191, rv_greater(x_t, rv_greater(x_hidden_8, rv_set(1.0)))));
    const rv v313 = rv_greater(v248, v312);
    const rv v314 = rv_multiply(v313, v313);
    const rv v318 = rv_add(rv_add(v226, rv_add(v303, v304)), rv_fma(rv_set(6.675221575521604e-306), rv_multiply(v314, v314), v307));
    const rv_mask v321 = rv_less(v318, rv_fma(v307, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v325 = rv_or(rv_or(rv_and(v4, rv_true()), rv_and(rv_not(v4), v224)), rv_not(rv_and(v271, rv_and(v182, v321))));
    out[0] = v215;
    out[1] = v222;
    return v325;
}
RV_ENTRY(k_0_alternating_sums_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    const double *const in4 = operands[4];
    (void)in4;
    const double *const in5 = operands[5];
    (void)in5;
    const double *const in6 = operands[6];
    (void)in6;
    const double *const in7 = operands[7];
    (void)in7;
    const double *const in8 = operands[8];
    (void)in8;
    const double *const in9 = operands[9];
    (void)in9;
    double *const out0 = operands[10];
    double *const out1 = operands[11];
    rv *const fixed = NULL, out[2];
    for (npy_intp i = 0; i < n;) {
        do {
            const rv_mask doubt = RV_CALL(k_0_alternating_sums_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), rv_load(in5 + i), rv_load(in6 + i), rv_load(in7 + i), rv_load(in8 + i), rv_load(in9 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[12] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[12][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
static const rl_function k_0_alternating_sums_functions[] = {{NULL, 0}};
static const rl_instruction k_0_alternating_sums_program[] = {
    {RL_INPUT, 0, 8, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_SUBTRACT, 2, 0, 1, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_ROUGH_LESS, 4, 2, 3, 0}, {RL_FAILURE, 5, 8, 0, 0},
    {RL_FLOOR, 6, 2, 0, 0}, {RL_EQUAL, 7, 6, 2, 0}, {RL_NOT, 8, 7, 0, 0},
    {RL_FAILURE, 9, 9, 0, 0}, {RL_ABS, 10, 2, 0, 0}, {RL_CONSTANT, 11, 2, 0, 0},
    {RL_ROUGH_AT_MOST, 12, 10, 11, 0}, {RL_NOT, 13, 12, 0, 0}, {RL_FAILURE, 14, 10, 0, 0},
    {RL_INPUT, 15, 2, 0, 0}, {RL_AND, 16, 7, 12, 0}, {RL_SELECT, 17, 16, 2, 3},
    {RL_FAILURE, 18, 11, 0, 0}, {RL_INPUT, 19, 5, 0, 0}, {RL_INPUT, 20, 7, 0, 0},
    {RL_INPUT, 21, 0, 0, 0}, {RL_MULTIPLY, 22, 21, 21, 0}, {RL_INPUT, 23, 1, 0, 0},
    {RL_CONSTANT, 24, 3, 0, 0}, {RL_SUBTRACT, 25, 23, 24, 0}, {RL_MULTIPLY, 26, 23, 25, 0},
    {RL_FAILURE, 27, 12, 0, 0}, {RL_INPUT, 28, 4, 0, 0}, {RL_INPUT, 29, 6, 0, 0},
    {RL_CONSTANT, 30, 4, 0, 0}, {RL_CONSTANT, 31, 5, 0, 0}, {RL_INPUT, 32, 3, 0, 0},
    {RL_CONSTANT, 33, 6, 0, 0}, {RL_MULTIPLY, 34, 32, 33, 0}, {RL_ADD, 35, 31, 34, 0},
    {RL_WHEN, 89, 13, 0, 0}, {RL_WHEN, 89, 8, 0, 0}, {RL_WHEN, 89, 4, 0, 0},
    {RL_COPY, 36, 3, 0, 0}, {RL_COPY, 37, 1, 0, 0}, {RL_COPY, 38, 15, 0, 0},
    {RL_COPY, 39, 3, 0, 0}, {RL_COPY, 40, 3, 0, 0}, {RL_ROUGH_LESS, 41, 36, 17, 0},
    {RL_UNLESS, 89, 41, 0, 0}, {RL_ADD, 42, 1, 36, 0}, {RL_MID, 43, 42, 0, 0},
    {RL_ROUGH_AT_MOST, 44, 3, 36, 0}, {RL_ROUGH_LESS, 45, 36, 0, 0}, {RL_AND, 46, 44, 45, 0},
    {RL_NOT, 47, 46, 0, 0}, {RL_MID, 48, 36, 0, 0}, {RL_MULTIPLY, 49, 20, 48, 0},
    {RL_ADD, 50, 19, 49, 0}, {RL_SELECT, 51, 46, 50, 3}, {RL_MID, 52, 51, 0, 0},
    {RL_LOAD, 53, 52, 0, 0}, {RL_SELECT, 54, 47, 18, 53}, {RL_MULTIPLY, 55, 37, 22, 0},
    {RL_MULTIPLY, 56, 54, 55, 0}, {RL_SUBTRACT, 57, 1, 38, 0}, {RL_MULTIPLY, 58, 57, 26, 0},
    {RL_SUBTRACT, 59, 38, 58, 0}, {RL_MULTIPLY, 60, 29, 48, 0}, {RL_ADD, 61, 28, 60, 0},
    {RL_SELECT, 62, 46, 61, 3}, {RL_MID, 63, 62, 0, 0}, {RL_LOAD, 64, 63, 0, 0},
    {RL_SELECT, 65, 47, 27, 64}, {RL_MULTIPLY, 66, 23, 57, 0}, {RL_ADD, 67, 38, 66, 0},
    {RL_MULTIPLY, 68, 21, 67, 0}, {RL_MULTIPLY, 69, 65, 68, 0}, {RL_SUBTRACT, 70, 38, 69, 0},
    {RL_MULTIPLY, 71, 37, 70, 0}, {RL_ADD, 72, 39, 71, 0}, {RL_MULTIPLY, 73, 36, 30, 0},
    {RL_ADD, 74, 73, 35, 0}, {RL_ADD, 75, 38, 69, 0}, {RL_MULTIPLY, 76, 37, 75, 0},
    {RL_MULTIPLY, 77, 74, 76, 0}, {RL_ADD, 78, 40, 77, 0}, {RL_COPY, 36, 43, 0, 0},
    {RL_COPY, 37, 56, 0, 0}, {RL_COPY, 38, 59, 0, 0}, {RL_COPY, 39, 72, 0, 0},
    {RL_COPY, 40, 78, 0, 0}, {RL_REPEAT, 44, 0, 0, 0}, {RL_SELECT, 79, 13, 14, 39},
    {RL_SELECT, 80, 8, 9, 79}, {RL_SELECT, 81, 4, 5, 80}, {RL_SELECT, 82, 13, 14, 37},
    {RL_SELECT, 83, 8, 9, 82}, {RL_SELECT, 84, 4, 5, 83}, {RL_SELECT, 85, 13, 14, 38},
    {RL_SELECT, 86, 8, 9, 85}, {RL_SELECT, 87, 4, 5, 86}, {RL_ROUGH_AT_MOST, 88, 3, 2, 0},
    {RL_ROUGH_LESS, 89, 2, 0, 0}, {RL_AND, 90, 88, 89, 0}, {RL_NOT, 91, 90, 0, 0},
    {RL_FAILURE, 92, 13, 0, 0}, {RL_MID, 93, 2, 0, 0}, {RL_MULTIPLY, 94, 29, 93, 0},
    {RL_ADD, 95, 28, 94, 0}, {RL_SELECT, 96, 90, 95, 3}, {RL_MID, 97, 96, 0, 0},
    {RL_LOAD, 98, 97, 0, 0}, {RL_SELECT, 99, 91, 92, 98}, {RL_SUBTRACT, 100, 1, 87, 0},
    {RL_MULTIPLY, 101, 23, 100, 0}, {RL_ADD, 102, 87, 101, 0}, {RL_MULTIPLY, 103, 21, 102, 0},
    {RL_MULTIPLY, 104, 99, 103, 0}, {RL_SUBTRACT, 105, 87, 104, 0},
    {RL_MULTIPLY, 106, 84, 105, 0}, {RL_SELECT, 107, 13, 14, 40}, {RL_SELECT, 108, 8, 9, 107},
    {RL_SELECT, 109, 4, 5, 108}, {RL_CONSTANT, 110, 7, 0, 0}, {RL_MULTIPLY, 111, 109, 110, 0},
    {RL_SUBTRACT, 112, 106, 111, 0}, {RL_MULTIPLY, 113, 0, 30, 0}, {RL_CONSTANT, 114, 8, 0, 0},
    {RL_ADD, 115, 34, 114, 0}, {RL_ADD, 116, 113, 115, 0}, {RL_ADD, 117, 87, 104, 0},
    {RL_MULTIPLY, 118, 110, 117, 0}, {RL_MULTIPLY, 119, 116, 118, 0},
    {RL_MULTIPLY, 120, 84, 119, 0}, {RL_SUBTRACT, 121, 112, 120, 0}, {RL_ADD, 122, 81, 121, 0},
    {RL_MULTIPLY, 123, 110, 116, 0}, {RL_MULTIPLY, 124, 84, 123, 0},
    {RL_MULTIPLY, 125, 87, 124, 0}, {RL_MULTIPLY, 126, 84, 87, 0}, {RL_ADD, 127, 111, 126, 0},
    {RL_ADD, 128, 125, 127, 0}, {RL_ADD, 129, 81, 128, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_0_alternating_sums_constants[] = {
    1.0, 0.0, 10000000.0, 2.0, 8.0, 32.0, 4.0, 2.220446049250313e-16, 24.0,
};
static const int k_0_alternating_sums_outputs[] = {122, 129};
static const rl_failure k_0_alternating_sums_failures[] = {
    {"the recurrence over i has a negative count", 0},
    {"the limits of the recurrence over i are not whole numbers", 0},
    {"the recurrence over i would take more than 10,000,000 steps", 0},
    {"the index of pair[i] lies outside the array", 0},
    {"the index of odd[i] lies outside the array", 0},
    {"the index of odd[order - 1] lies outside the array", 0},
    {NULL, 0}};
static const char *const k_0_alternating_sums_stated[] = {
    "{'name':'alternating_sums','tolerance':1e-12,'floor':1e-280,'fixed':[4,5,6,7,8,9],'registers':13",
    "1,'outputs':[123,130],'instructions':[['input',0,[],8],['constant',1,[],'1.0'],['-',2,[0,1],0],[",
    "'constant',3,[],'0.0'],['rough<',4,[2,3],0],['failure',5,[],[8,false]],['call',6,[2],'floor'],['",
    "==',7,[6,2],0],['not',8,[7],0],['failure',9,[],[9,false]],['call',10,[2],'abs'],['constant',11,[",
    "],'10000000.0'],['rough<=',12,[10,11],0],['not',13,[12],0],['failure',14,[],[10,false]],['input'",
    ",15,[],2],['and',16,[7,12],0],['select',17,[16,2,3],0],['failure',18,[],[11,false]],['input',19,",
    "[],5],['input',20,[],7],['input',21,[],0],['*',22,[21,21],0],['input',23,[],1],['constant',24,[]",
    ",'2.0'],['-',25,[23,24],0],['*',26,[23,25],0],['failure',27,[],[12,false]],['input',28,[],4],['i",
    "nput',29,[],6],['constant',30,[],'8.0'],['constant',31,[],'32.0'],['input',32,[],3],['constant',",
    "33,[],'4.0'],['*',34,[32,33],0],['+',35,[31,34],0],['when',89,[13],0],['when',89,[8],0],['when',",
    "89,[4],0],['copy',36,[3],0],['copy',37,[1],0],['copy',38,[15],0],['copy',39,[3],0],['copy',40,[3",
    "],0],['rough<',41,[36,17],0],['unless',89,[41],0],['+',42,[1,36],0],['mid',43,[42],0],['rough<='",
    ",44,[3,36],0],['rough<',45,[36,0],0],['and',46,[44,45],0],['not',47,[46],0],['mid',48,[36],0],['",
    "*',49,[20,48],0],['+',50,[19,49],0],['select',51,[46,50,3],0],['mid',52,[51],0],['load',53,[52],",
    "0],['select',54,[47,18,53],0],['*',55,[37,22],0],['*',56,[54,55],0],['-',57,[1,38],0],['*',58,[5",
    "7,26],0],['-',59,[38,58],0],['*',60,[29,48],0],['+',61,[28,60],0],['select',62,[46,61,3],0],['mi",
    "d',63,[62],0],['load',64,[63],0],['select',65,[47,27,64],0],['*',66,[23,57],0],['+',67,[38,66],0",
    "],['*',68,[21,67],0],['*',69,[65,68],0],['-',70,[38,69],0],['*',71,[37,70],0],['+',72,[39,71],0]",
    ",['*',73,[36,30],0],['+',74,[73,35],0],['+',75,[38,69],0],['*',76,[37,75],0],['*',77,[74,76],0],",
    "['+',78,[40,77],0],['copy',36,[43],0],['copy',37,[56],0],['copy',38,[59],0],['copy',39,[72],0],[",
    "'copy',40,[78],0],['repeat',44,[],0],['select',79,[13,14,39],0],['select',80,[8,9,79],0],['selec",
    "t',81,[4,5,80],0],['select',82,[13,14,37],0],['select',83,[8,9,82],0],['select',84,[4,5,83],0],[",
    "'select',85,[13,14,38],0],['select',86,[8,9,85],0],['select',87,[4,5,86],0],['rough<=',88,[3,2],",
    "0],['rough<',89,[2,0],0],['and',90,[88,89],0],['and',91,[7,90],0],['not',92,[91],0],['failure',9",
    "3,[],[13,false]],['mid',94,[2],0],['*',95,[29,94],0],['+',96,[28,95],0],['select',97,[91,96,3],0",
    "],['mid',98,[97],0],['load',99,[98],0],['select',100,[92,93,99],0],['-',101,[1,87],0],['*',102,[",
    "23,101],0],['+',103,[87,102],0],['*',104,[21,103],0],['*',105,[100,104],0],['-',106,[87,105],0],",
    "['*',107,[84,106],0],['select',108,[13,14,40],0],['select',109,[8,9,108],0],['select',110,[4,5,1",
    "09],0],['constant',111,[],'4503599627370496.0'],['/',112,[110,111],0],['-',113,[107,112],0],['+'",
    ",114,[87,105],0],['*',115,[0,30],0],['constant',116,[],'24.0'],['+',117,[34,116],0],['+',118,[11",
    "5,117],0],['*',119,[114,118],0],['*',120,[84,119],0],['/',121,[120,111],0],['-',122,[113,121],0]",
    ",['+',123,[81,122],0],['*',124,[84,118],0],['*',125,[87,124],0],['/',126,[125,111],0],['*',127,[",
    "84,87],0],['+',128,[112,127],0],['+',129,[126,128],0],['+',130,[81,129],0]]}",
    NULL};
static const rl_ladder k_0_alternating_sums_ladder = {
    k_0_alternating_sums_program, k_0_alternating_sums_constants, k_0_alternating_sums_functions, k_0_alternating_sums_failures, k_0_alternating_sums_outputs, 130,
    1e-12, 1e-280, k_0_alternating_sums_stated, "relsym.native.ladder"};
#endif

/* mean_stay: 1 operations, bounded */
#define K_mean_stay
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_mean_stay_each, rv x_rate, const rv *fixed, rv *out) {
    out[0] = rv_divide(rv_set(1.0), x_rate);
}
RV_ENTRY(k_mean_stay_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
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
    (void)in0;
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
