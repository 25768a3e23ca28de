/* Written by relsym from derivations/spares/decisions.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* death_rate: 6 operations, bounded */
#define K_death_rate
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
    const rv v3 = rv_min(x_good, x_installed);
    const rv v8 = rv_greater(rv_set(0.0), rv_subtract(x_good, x_installed));
    out[0] = rv_fma(x_standby_rate, v8, rv_multiply(x_rate, v3));
}
RV_ENTRY(k_death_rate_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
static const char *const k_death_rate_stated[] = {
    "{'name':'death_rate','tolerance':1e-12,'floor':1e-280,'fixed':[0,1],'registers':11,'outputs':[10",
    "],'instructions':[['input',0,[],2],['input',1,[],0],['input',2,[],1],['call',3,[1,2],'min'],['*'",
    ",4,[0,3],0],['input',5,[],3],['constant',6,[],'0.0'],['-',7,[1,2],0],['call',8,[6,7],'max'],['*'",
    ",9,[5,8],0],['+',10,[4,9],0]]}",
    NULL};
static const rl_ladder k_death_rate_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_death_rate_stated, "relsym.native.ladder"};
#endif

/* cost_rate: 5 operations, bounded */
#define K_cost_rate
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_cost_rate_fixed, rv x_emergency_cost, rv x_downtime_cost, rv x_emergency_chance, rv x_down_time, rv x_length, rv *fixed) {
    const rv v2 = rv_multiply(x_emergency_cost, x_emergency_chance);
    const rv v6 = rv_multiply(x_downtime_cost, x_down_time);
    fixed[0] = v2;
    fixed[1] = v6;
    fixed[2] = x_length;
}
RV_INLINE void RV_FUNCTION(k_cost_rate_each, rv x_restock_cost, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv v6 = fixed[1];
    const rv x_length = fixed[2];
    out[0] = rv_divide(rv_add(v2, rv_add(x_restock_cost, v6)), x_length);
}
RV_ENTRY(k_cost_rate_loop, npy_intp n, double *const *operands, int hoisted) {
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
static const char *const k_cost_rate_stated[] = {
    "{'name':'cost_rate','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':11,'outputs':[10],'i",
    "nstructions':[['input',0,[],1],['input',1,[],3],['*',2,[0,1],0],['input',3,[],0],['input',4,[],2",
    "],['input',5,[],4],['*',6,[4,5],0],['+',7,[3,6],0],['+',8,[2,7],0],['input',9,[],5],['/',10,[8,9",
    "],0]]}",
    NULL};
static const rl_ladder k_cost_rate_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_cost_rate_stated, "relsym.native.ladder"};
#endif

/* marginal_cost: 4 operations, guarded */
#define K_marginal_cost
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_marginal_cost_fixed, rv x_downtime_cost, rv x_density, rv x_between, rv x_alive, rv *fixed) {
    const rv v2 = rv_multiply(x_downtime_cost, x_between);
    const rv v15 = rv_multiply(rv_set(1.3350443151043208e-307), rv_greater(rv_divide(rv_set(1.0), x_alive), rv_set(1.0)));
    fixed[0] = v2;
    fixed[1] = x_density;
    fixed[2] = x_alive;
    fixed[3] = v15;
}
RV_INLINE rv_mask RV_FUNCTION(k_marginal_cost_each, rv x_emergency_cost, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv x_density = fixed[1];
    const rv x_alive = fixed[2];
    const rv v15 = fixed[3];
    const rv v8 = rv_divide(rv_fma(x_emergency_cost, x_density, v2), x_alive);
    const rv_mask v20 = rv_less(v15, rv_fma(v8, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    out[0] = v8;
    return rv_not(rv_and(rv_less(v8, rv_set(INFINITY)), v20));
}
RV_ENTRY(k_marginal_cost_loop, npy_intp n, double *const *operands, int hoisted) {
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
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_marginal_cost_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_marginal_cost_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[6] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[6][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double marginal_cost_inline(double x_emergency_cost, double x_downtime_cost, double x_density, double x_between, double x_alive, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_marginal_cost_fixed, x_downtime_cost, x_density, x_between, x_alive, fixed);
    RV_CALL(k_marginal_cost_each, x_emergency_cost, fixed, out);
    return out[0];
}
RS_LOCAL double marginal_cost_at(double x_emergency_cost, double x_downtime_cost, double x_density, double x_between, double x_alive) {
    return marginal_cost_inline(x_emergency_cost, x_downtime_cost, x_density, x_between, x_alive, RS_FUSED);
}
static const rl_function k_marginal_cost_functions[] = {{NULL, 0}};
static const rl_instruction k_marginal_cost_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_INPUT, 1, 3, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_INPUT, 4, 2, 0, 0}, {RL_MULTIPLY, 5, 3, 4, 0},
    {RL_ADD, 6, 2, 5, 0}, {RL_INPUT, 7, 4, 0, 0}, {RL_DIVIDE, 8, 6, 7, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_marginal_cost_constants[] = {
    0.0,
};
static const int k_marginal_cost_outputs[] = {8};
static const rl_failure k_marginal_cost_failures[] = {
    {NULL, 0}};
static const char *const k_marginal_cost_stated[] = {
    "{'name':'marginal_cost','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':9,'outputs':[8],",
    "'instructions':[['input',0,[],1],['input',1,[],3],['*',2,[0,1],0],['input',3,[],0],['input',4,[]",
    ",2],['*',5,[3,4],0],['+',6,[2,5],0],['input',7,[],4],['/',8,[6,7],0]]}",
    NULL};
static const rl_ladder k_marginal_cost_ladder = {
    k_marginal_cost_program, k_marginal_cost_constants, k_marginal_cost_functions, k_marginal_cost_failures, k_marginal_cost_outputs, 9,
    1e-12, 1e-280, k_marginal_cost_stated, "relsym.native.ladder"};
#endif

/* loss: 11 operations, guarded */
#define K_loss
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_loss_fixed, rv x_availability, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_availability);
    const rv v10 = rv_log(x_availability);
    const rv v11 = rv_negate(v10);
    fixed[0] = x_availability;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = v11;
}
RV_INLINE rv_mask RV_FUNCTION(k_loss_each, rv x_unavailability, const rv *fixed, rv *out) {
    const rv x_availability = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv v11 = fixed[2];
    const rv_mask v6 = rv_less(x_unavailability, x_availability);
    const rv v8 = rv_needs(v6) ? rv_log1p(rv_negate(x_unavailability)) : rv_set(0.0);
    const rv v12 = rv_select(v6, rv_negate(v8), v11);
    const rv v13 = rv_select(rv_or(v1, rv_isnan(x_unavailability)), rv_set(NAN), v12);
    const rv v14 = rv_fabs(v13);
    out[0] = v13;
    return rv_not(rv_less(v14, rv_set(INFINITY)));
}
RV_ENTRY(k_loss_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_loss_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_loss_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double loss_inline(double x_unavailability, double x_availability, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_loss_fixed, x_availability, fixed);
    RV_CALL(k_loss_each, x_unavailability, fixed, out);
    return out[0];
}
RS_LOCAL double loss_at(double x_unavailability, double x_availability) {
    return loss_inline(x_unavailability, x_availability, RS_FUSED);
}
static const rl_function k_loss_functions[] = {{NULL, 0}};
static const rl_instruction k_loss_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0}, {RL_LESS, 6, 2, 0, 0},
    {RL_NEGATE, 7, 2, 0, 0}, {RL_WHEN, 11, 4, 0, 0}, {RL_UNLESS, 11, 6, 0, 0},
    {RL_LOG1P, 8, 7, 0, 0}, {RL_NEGATE, 9, 8, 0, 0}, {RL_WHEN, 15, 4, 0, 0},
    {RL_WHEN, 15, 6, 0, 0}, {RL_LOG, 10, 0, 0, 0}, {RL_NEGATE, 11, 10, 0, 0},
    {RL_SELECT, 12, 6, 9, 11}, {RL_SELECT, 13, 4, 5, 12}, {RL_END, 0, 0, 0, 0},
};
static const double k_loss_constants[] = {
    NAN,
};
static const int k_loss_outputs[] = {13};
static const rl_failure k_loss_failures[] = {
    {NULL, 0}};
static const char *const k_loss_stated[] = {
    "{'name':'loss','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':15,'outputs':[14],'instru",
    "ctions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['isnan',3,[2],0],['or',4,[1,3],0],",
    "['constant',5,[],'nan'],['<',6,[2,0],0],['constant',7,[],'1.0'],['-',8,[7,2],0],['when',12,[4],0",
    "],['unless',12,[6],0],['call',9,[8],'log'],['negate',10,[9],0],['when',16,[4],0],['when',16,[6],",
    "0],['call',11,[0],'log'],['negate',12,[11],0],['select',13,[6,10,12],0],['select',14,[4,5,13],0]",
    "]}",
    NULL};
static const rl_ladder k_loss_ladder = {
    k_loss_program, k_loss_constants, k_loss_functions, k_loss_failures, k_loss_outputs, 14,
    1e-12, 1e-280, k_loss_stated, "relsym.native.ladder"};
#endif

/* from_loss: 4 operations, bounded */
#define K_from_loss
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_from_loss_each, rv x_loss, const rv *fixed, rv *out) {
    const rv v1 = rv_negate(x_loss);
    rv v2 = rv_set(0.0);
    const rv v4 = rv_exp_and_expm1(v1, &v2);
    out[0] = rv_negate(v2);
    out[1] = v4;
}
RV_ENTRY(k_from_loss_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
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
static const char *const k_from_loss_stated[] = {
    "{'name':'from_loss','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[4,3],'i",
    "nstructions':[['constant',0,[],'1.0'],['input',1,[],0],['negate',2,[1],0],['call',3,[2],'exp'],[",
    "'-',4,[0,3],0]]}",
    NULL};
static const rl_ladder k_from_loss_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_from_loss_stated, "relsym.native.ladder"};
#endif
