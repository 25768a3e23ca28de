/* Written by relsym from derivations/design/formulas.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* grouped_mean: 4 operations, bounded */
#define K_grouped_mean
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_grouped_mean_fixed, rv x_start, rv x_width, rv *fixed) {
    const rv v6 = rv_multiply(x_width, rv_fma(x_width, rv_set(0.5), x_start));
    fixed[0] = v6;
}
RV_INLINE void RV_FUNCTION(k_grouped_mean_each, rv x_density, const rv *fixed, rv *out) {
    const rv v6 = fixed[0];
    out[0] = rv_multiply(x_density, v6);
}
RV_ENTRY(k_grouped_mean_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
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
static const char *const k_grouped_mean_stated[] = {
    "{'name':'grouped_mean','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':8,'outputs':[7],'",
    "instructions':[['input',0,[],0],['input',1,[],2],['input',2,[],1],['constant',3,[],'2.0'],['/',4",
    ",[1,3],0],['+',5,[2,4],0],['*',6,[1,5],0],['*',7,[0,6],0]]}",
    NULL};
static const rl_ladder k_grouped_mean_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_grouped_mean_stated, "relsym.native.ladder"};
#endif

/* grouped_rates: 14 operations, guarded */
#define K_grouped_rates
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_grouped_rates_fixed, rv x_running, rv x_units, rv x_width, rv *fixed) {
    const rv v2 = rv_negate(x_running);
    const rv v6 = rv_divide(rv_set(1.0), x_units);
    const rv v7 = rv_negate(v6);
    const rv v39 = rv_multiply(rv_set(8.900295434028806e-308), rv_greater(rv_divide(rv_set(1.0), x_running), rv_set(1.0)));
    const rv v58 = rv_multiply(rv_set(1.3350443151043208e-307), rv_greater(v6, rv_set(1.0)));
    fixed[0] = x_running;
    fixed[1] = v2;
    fixed[2] = x_units;
    fixed[3] = v6;
    fixed[4] = v7;
    fixed[5] = x_width;
    fixed[6] = v39;
    fixed[7] = v58;
}
RV_INLINE rv_mask RV_FUNCTION(k_grouped_rates_each, rv x_failed, const rv *fixed, rv *out) {
    const rv x_running = fixed[0];
    const rv v2 = fixed[1];
    const rv x_units = fixed[2];
    const rv v6 = fixed[3];
    const rv v7 = fixed[4];
    const rv x_width = fixed[5];
    const rv v39 = fixed[6];
    const rv v58 = fixed[7];
    const rv v3 = rv_add(x_failed, v2);
    const rv v8 = rv_multiply(v3, v7);
    const rv v10 = rv_multiply(v6, rv_add(x_units, v3));
    const rv v12 = rv_divide(x_failed, x_width);
    const rv v13 = rv_multiply(v6, v12);
    const rv v14 = rv_divide(v12, x_running);
    const rv v17 = rv_fma(x_failed, rv_set(0.5), v2);
    const rv v19 = rv_divide(v12, rv_negate(v17));
    const rv v20 = rv_fabs(v19);
    const rv v21 = rv_fabs(v8);
    const rv v30 = rv_fabs(v17);
    const rv_mask v32 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v12), rv_less_or_equal(rv_set(9.5367431640625e-07), v30));
    const rv_mask v44 = rv_less(v39, rv_fma(v14, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv v45 = rv_fabs(v3);
    const rv v50 = rv_fabs(v10);
    const rv_mask v55 = rv_less(rv_multiply(rv_multiply(v6, rv_add(x_units, v45)), rv_set(4.0)), rv_fma(v50, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v63 = rv_less(rv_multiply(v58, rv_greater(v12, rv_set(1.0))), rv_fma(v13, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v66 = rv_and(rv_or(v32, rv_equal(x_failed, rv_set(0.0))), rv_and(v44, rv_and(v55, v63)));
    const rv_mask v67 = rv_and(rv_less(rv_add(v20, rv_add(v14, rv_add(v13, v21))), rv_set(INFINITY)), v66);
    out[0] = v8;
    out[1] = v10;
    out[2] = v13;
    out[3] = v14;
    out[4] = v19;
    return rv_not(v67);
}
RV_ENTRY(k_grouped_rates_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    double *const out1 = operands[5];
    double *const out2 = operands[6];
    double *const out3 = operands[7];
    double *const out4 = operands[8];
    rv fixed[8], out[5];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_grouped_rates_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_grouped_rates_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[9] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[9][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void grouped_rates_inline(double x_failed, double x_running, double x_units, double x_width, double *out0, double *out1, double *out2, double *out3, double *out4, int fused) {
    rv fixed[8], out[5];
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
static const rl_function k_grouped_rates_functions[] = {{NULL, 0}};
static const rl_instruction k_grouped_rates_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_NEGATE, 2, 1, 0, 0}, {RL_ADD, 3, 0, 2, 0},
    {RL_CONSTANT, 4, 0, 0, 0}, {RL_INPUT, 5, 2, 0, 0}, {RL_DIVIDE, 6, 4, 5, 0},
    {RL_NEGATE, 7, 6, 0, 0}, {RL_MULTIPLY, 8, 3, 7, 0}, {RL_ADD, 9, 5, 3, 0},
    {RL_MULTIPLY, 10, 6, 9, 0}, {RL_INPUT, 11, 3, 0, 0}, {RL_DIVIDE, 12, 0, 11, 0},
    {RL_MULTIPLY, 13, 6, 12, 0}, {RL_DIVIDE, 14, 12, 1, 0}, {RL_CONSTANT, 15, 1, 0, 0},
    {RL_MULTIPLY, 16, 0, 15, 0}, {RL_ADD, 17, 2, 16, 0}, {RL_NEGATE, 18, 17, 0, 0},
    {RL_DIVIDE, 19, 12, 18, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_grouped_rates_constants[] = {
    1.0, 0.5,
};
static const int k_grouped_rates_outputs[] = {8, 10, 13, 14, 19};
static const rl_failure k_grouped_rates_failures[] = {
    {NULL, 0}};
static const char *const k_grouped_rates_stated[] = {
    "{'name':'grouped_rates','tolerance':1e-12,'floor':1e-280,'fixed':[0,1,2],'registers':18,'outputs",
    "':[4,7,10,12,17],'instructions':[['input',0,[],1],['input',1,[],0],['-',2,[0,1],0],['input',3,[]",
    ",2],['/',4,[2,3],0],['-',5,[3,0],0],['+',6,[1,5],0],['/',7,[6,3],0],['input',8,[],3],['*',9,[3,8",
    "],0],['/',10,[1,9],0],['*',11,[0,8],0],['/',12,[1,11],0],['constant',13,[],'2.0'],['/',14,[1,13]",
    ",0],['-',15,[0,14],0],['*',16,[8,15],0],['/',17,[1,16],0]]}",
    NULL};
static const rl_ladder k_grouped_rates_ladder = {
    k_grouped_rates_program, k_grouped_rates_constants, k_grouped_rates_functions, k_grouped_rates_failures, k_grouped_rates_outputs, 20,
    1e-12, 1e-280, k_grouped_rates_stated, "relsym.native.ladder"};
#endif

/* unit_reliability: 3 operations, bounded */
#define K_unit_reliability
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_reliability_fixed, rv x_units, rv *fixed) {
    fixed[0] = x_units;
}
RV_INLINE void RV_FUNCTION(k_unit_reliability_each, rv x_target, const rv *fixed, rv *out) {
    const rv x_units = fixed[0];
    const rv v1 = rv_log(x_target);
    const rv v4 = rv_exp(rv_divide(v1, x_units));
    out[0] = v4;
}
RV_ENTRY(k_unit_reliability_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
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
static const char *const k_unit_reliability_stated[] = {
    "{'name':'unit_reliability','tolerance':1e-12,'floor':1e-280,'fixed':[1],'registers':5,'outputs':",
    "[4],'instructions':[['input',0,[],0],['call',1,[0],'log'],['input',2,[],1],['/',3,[1,2],0],['cal",
    "l',4,[3],'exp']]}",
    NULL};
static const rl_ladder k_unit_reliability_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_unit_reliability_stated, "relsym.native.ladder"};
#endif

/* parallel_spares: 2 operations, bounded */
#define K_parallel_spares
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
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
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
static const char *const k_parallel_spares_stated[] = {
    "{'name':'parallel_spares','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[4",
    "],'instructions':[['input',0,[],2],['input',1,[],0],['-',2,[0,1],0],['input',3,[],1],['/',4,[2,3",
    "],0]]}",
    NULL};
static const rl_ladder k_parallel_spares_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_parallel_spares_stated, "relsym.native.ladder"};
#endif

/* parallel_loss: 4 operations, bounded */
#define K_parallel_loss
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_parallel_loss_fixed, rv x_units, rv *fixed) {
    fixed[0] = x_units;
}
RV_INLINE void RV_FUNCTION(k_parallel_loss_each, rv x_q, const rv *fixed, rv *out) {
    const rv x_units = fixed[0];
    const rv v2 = rv_pow(x_q, x_units);
    const rv v4 = rv_log1p(rv_negate(v2));
    out[0] = rv_negate(v4);
}
RV_ENTRY(k_parallel_loss_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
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
static const char *const k_parallel_loss_stated[] = {
    "{'name':'parallel_loss','tolerance':1e-12,'floor':1e-280,'fixed':[1],'registers':6,'outputs':[5]",
    ",'instructions':[['input',0,[],0],['input',1,[],1],['call',2,[0,1],'pow'],['negate',3,[2],0],['c",
    "all',4,[3],'log1p'],['negate',5,[4],0]]}",
    NULL};
static const rl_ladder k_parallel_loss_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_parallel_loss_stated, "relsym.native.ladder"};
#endif

/* duplication: 9 operations, guarded */
#define K_duplication
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_duplication_fixed, rv x_units, rv *fixed) {
    fixed[0] = x_units;
}
RV_INLINE rv_mask RV_FUNCTION(k_duplication_each, rv x_q, const rv *fixed, rv *out) {
    const rv x_units = fixed[0];
    const rv v2 = rv_multiply(x_q, x_q);
    const rv v3 = rv_subtract(rv_set(1.0), v2);
    const rv v6 = rv_pow_minus_one(v3, rv_negate(v2), x_units);
    const rv v10 = rv_pow_minus_one(rv_subtract(rv_set(1.0), x_q), rv_negate(x_q), x_units);
    const rv v11 = rv_multiply(v10, v10);
    const rv_mask v13 = rv_less(v2, rv_set(0.5));
    const rv v20 = rv_divide(rv_multiply(rv_add(rv_set(1.0), v2), rv_set(2.0)), v3);
    const rv_mask v23 = rv_and(rv_less_or_equal(rv_set(9.113902524445497e-305), v3), rv_less(v20, rv_set(1073741824.0)));
    const rv_mask v24 = rv_not(v23);
    const rv v26 = rv_fabs(v6);
    const rv v33 = rv_select(v13, rv_set(1.5), rv_multiply(v20, rv_set(2.5)));
    const rv v35 = rv_add(v33, rv_set(6.0));
    const rv v41 = rv_add(rv_set(1.0), rv_log_size(rv_add(rv_set(1.0), rv_greater(rv_set(0.0), v6))));
    const rv_mask v47 = rv_and(rv_less(v35, rv_set(1073741824.0)), rv_less(rv_fma(v41, v35, rv_set(8.0)), rv_set(8989.211841845461)));
    const rv_mask v50 = rv_or(rv_or(rv_and(v13, rv_false()), rv_and(rv_not(v13), v24)), rv_not(rv_and(rv_less(rv_add(v11, v26), rv_set(INFINITY)), v47)));
    out[0] = rv_negate(v6);
    out[1] = v11;
    return v50;
}
RV_ENTRY(k_duplication_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[1], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_duplication_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_duplication_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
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
static const rl_function k_duplication_functions[] = {{NULL, 0}};
static const rl_instruction k_duplication_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_CONSTANT, 1, 1, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_MULTIPLY, 3, 2, 2, 0}, {RL_SUBTRACT, 4, 1, 3, 0}, {RL_ROUGH_LESS, 5, 0, 4, 0},
    {RL_NEGATE, 6, 3, 0, 0}, {RL_ABS, 7, 6, 0, 0}, {RL_CONSTANT, 8, 2, 0, 0},
    {RL_ROUGH_LESS, 9, 7, 8, 0}, {RL_UNLESS, 13, 9, 0, 0}, {RL_UNLESS, 13, 5, 0, 0},
    {RL_LOG1P, 10, 6, 0, 0}, {RL_WHEN, 16, 9, 0, 0}, {RL_UNLESS, 16, 5, 0, 0},
    {RL_LOG, 11, 4, 0, 0}, {RL_SELECT, 12, 9, 10, 11}, {RL_ZERO, 13, 12, 0, 0},
    {RL_INPUT, 14, 1, 0, 0}, {RL_ZERO, 15, 14, 0, 0}, {RL_OR, 16, 13, 15, 0},
    {RL_MULTIPLY, 17, 14, 12, 0}, {RL_SELECT, 18, 16, 0, 17}, {RL_UNLESS, 25, 5, 0, 0},
    {RL_EXPM1, 19, 18, 0, 0}, {RL_WHEN, 27, 5, 0, 0}, {RL_POW, 20, 4, 14, 0},
    {RL_SUBTRACT, 21, 20, 1, 0}, {RL_SELECT, 22, 5, 19, 21}, {RL_NEGATE, 23, 22, 0, 0},
    {RL_SUBTRACT, 24, 1, 2, 0}, {RL_ROUGH_LESS, 25, 0, 24, 0}, {RL_NEGATE, 26, 2, 0, 0},
    {RL_ABS, 27, 26, 0, 0}, {RL_ROUGH_LESS, 28, 27, 8, 0}, {RL_UNLESS, 38, 28, 0, 0},
    {RL_UNLESS, 38, 25, 0, 0}, {RL_LOG1P, 29, 26, 0, 0}, {RL_WHEN, 41, 28, 0, 0},
    {RL_UNLESS, 41, 25, 0, 0}, {RL_LOG, 30, 24, 0, 0}, {RL_SELECT, 31, 28, 29, 30},
    {RL_ZERO, 32, 31, 0, 0}, {RL_OR, 33, 15, 32, 0}, {RL_MULTIPLY, 34, 14, 31, 0},
    {RL_SELECT, 35, 33, 0, 34}, {RL_UNLESS, 48, 25, 0, 0}, {RL_EXPM1, 36, 35, 0, 0},
    {RL_WHEN, 50, 25, 0, 0}, {RL_POW, 37, 24, 14, 0}, {RL_SUBTRACT, 38, 37, 1, 0},
    {RL_SELECT, 39, 25, 36, 38}, {RL_MULTIPLY, 40, 39, 39, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_duplication_constants[] = {
    0.0, 1.0, 0.5,
};
static const int k_duplication_outputs[] = {23, 40};
static const rl_failure k_duplication_failures[] = {
    {NULL, 0}};
static const char *const k_duplication_stated[] = {
    "{'name':'duplication','tolerance':1e-12,'floor':1e-280,'fixed':[1],'registers':11,'outputs':[6,1",
    "0],'instructions':[['constant',0,[],'1.0'],['input',1,[],0],['*',2,[1,1],0],['-',3,[0,2],0],['in",
    "put',4,[],1],['call',5,[3,4],'pow'],['-',6,[0,5],0],['-',7,[0,1],0],['call',8,[7,4],'pow'],['-',",
    "9,[0,8],0],['*',10,[9,9],0]]}",
    NULL};
static const rl_ladder k_duplication_ladder = {
    k_duplication_program, k_duplication_constants, k_duplication_functions, k_duplication_failures, k_duplication_outputs, 41,
    1e-12, 1e-280, k_duplication_stated, "relsym.native.ladder"};
#endif

/* series_bounds: 7 operations, bounded */
#define K_series_bounds
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_series_bounds_fixed, rv x_units, rv x_known, rv *fixed) {
    fixed[0] = x_known;
    fixed[1] = x_units;
}
RV_INLINE void RV_FUNCTION(k_series_bounds_each, rv x_worst, const rv *fixed, rv *out) {
    const rv x_known = fixed[0];
    const rv x_units = fixed[1];
    const rv v6 = rv_exp(rv_negate(rv_fma(x_worst, x_units, x_known)));
    const rv v9 = rv_exp(rv_negate(rv_add(x_worst, x_known)));
    out[0] = v6;
    out[1] = v9;
}
RV_ENTRY(k_series_bounds_loop, npy_intp n, double *const *operands, int hoisted) {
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
static const char *const k_series_bounds_stated[] = {
    "{'name':'series_bounds','tolerance':1e-12,'floor':1e-280,'fixed':[1],'registers':10,'outputs':[6",
    ",9],'instructions':[['input',0,[],2],['input',1,[],0],['input',2,[],1],['*',3,[1,2],0],['+',4,[0",
    ",3],0],['negate',5,[4],0],['call',6,[5],'exp'],['+',7,[1,0],0],['negate',8,[7],0],['call',9,[8],",
    "'exp']]}",
    NULL};
static const rl_ladder k_series_bounds_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_series_bounds_stated, "relsym.native.ladder"};
#endif

/* efficiency: 5 operations, bounded */
#define K_efficiency
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_efficiency_fixed, rv x_cdf, rv x_price, rv x_income, rv x_rent, rv x_upkeep, rv *fixed) {
    const rv v9 = rv_divide(x_income, rv_fma(x_cdf, x_upkeep, rv_add(x_price, x_rent)));
    fixed[0] = v9;
}
RV_INLINE void RV_FUNCTION(k_efficiency_each, rv x_sf, const rv *fixed, rv *out) {
    const rv v9 = fixed[0];
    out[0] = rv_multiply(x_sf, v9);
}
RV_ENTRY(k_efficiency_loop, npy_intp n, double *const *operands, int hoisted) {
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
static const char *const k_efficiency_stated[] = {
    "{'name':'efficiency','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':11,'outputs':[10],'",
    "instructions':[['input',0,[],0],['input',1,[],3],['*',2,[0,1],0],['input',3,[],1],['input',4,[],",
    "5],['*',5,[3,4],0],['input',6,[],2],['input',7,[],4],['+',8,[6,7],0],['+',9,[5,8],0],['/',10,[2,",
    "9],0]]}",
    NULL};
static const rl_ladder k_efficiency_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_efficiency_stated, "relsym.native.ladder"};
#endif

/* cost_rate: 3 operations, bounded */
#define K_cost_rate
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
static const char *const k_cost_rate_stated[] = {
    "{'name':'cost_rate','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':7,'outputs':[6],'ins",
    "tructions':[['input',0,[],1],['input',1,[],0],['input',2,[],2],['*',3,[1,2],0],['+',4,[0,3],0],[",
    "'input',5,[],3],['/',6,[4,5],0]]}",
    NULL};
static const rl_ladder k_cost_rate_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_cost_rate_stated, "relsym.native.ladder"};
#endif
