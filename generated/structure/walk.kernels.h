/* Written by relsym from derivations/structure/walk.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* log_pivot: 9 operations, guarded */
#define K_log_pivot
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_pivot_fixed, rv x_log_high, rv x_log_q, rv x_log_low, rv *fixed) {
    const rv v5 = rv_add(x_log_q, x_log_low);
    const rv v17 = rv_fabs(v5);
    const rv_mask v32 = rv_less(v17, rv_set(INFINITY));
    fixed[0] = x_log_high;
    fixed[1] = v5;
    fixed[2] = v17;
    fixed[3] = rv_select(v32, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_log_pivot_each, rv x_log_p, const rv *fixed, rv *out) {
    const rv x_log_high = fixed[0];
    const rv v5 = fixed[1];
    const rv v17 = fixed[2];
    const rv_mask v32 = rv_less(rv_set(0.0), fixed[3]);
    const rv v2 = rv_add(x_log_p, x_log_high);
    const rv v6 = rv_max(v2, v5);
    const rv v8 = rv_fabs(rv_subtract(v5, v2));
    const rv v9 = rv_negate(v8);
    const rv v10 = rv_exp(v9);
    const rv v11 = rv_log1p(v10);
    const rv v12 = rv_add(v6, v11);
    const rv v13 = rv_fabs(v2);
    const rv v20 = rv_multiply(rv_add(v17, v13), rv_set(2.0));
    const rv v27 = rv_select(rv_less(rv_fma(v20, rv_set(2.220446049250313e-16), v9), rv_set(-750.0)), rv_set(0.0), v20);
    const rv v29 = rv_add(v27, rv_set(8.0));
    const rv v33 = rv_fabs(v6);
    const rv v36 = rv_fabs(v12);
    const rv_mask v41 = rv_less(rv_multiply(rv_add(v11, v33), v29), rv_fma(v36, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v44 = rv_and(rv_less(rv_add(v8, v13), rv_set(INFINITY)), rv_and(rv_less(v29, rv_set(1073741824.0)), rv_and(v32, v41)));
    out[0] = v12;
    return rv_not(v44);
}
RV_ENTRY(k_log_pivot_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_pivot_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_pivot_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_pivot_inline(double x_log_p, double x_log_high, double x_log_q, double x_log_low, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_log_pivot_fixed, x_log_high, x_log_q, x_log_low, fixed);
    RV_CALL(k_log_pivot_each, x_log_p, fixed, out);
    return out[0];
}
RS_LOCAL double log_pivot_at(double x_log_p, double x_log_high, double x_log_q, double x_log_low) {
    return log_pivot_inline(x_log_p, x_log_high, x_log_q, x_log_low, RS_FUSED);
}
static const rl_function k_log_pivot_functions[] = {{NULL, 0}};
static const rl_instruction k_log_pivot_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_ADD, 2, 0, 1, 0}, {RL_INPUT, 3, 2, 0, 0},
    {RL_INPUT, 4, 3, 0, 0}, {RL_ADD, 5, 3, 4, 0}, {RL_MAX, 6, 2, 5, 0}, {RL_SUBTRACT, 7, 5, 2, 0},
    {RL_ABS, 8, 7, 0, 0}, {RL_NEGATE, 9, 8, 0, 0}, {RL_EXP, 10, 9, 0, 0},
    {RL_LOG1P, 11, 10, 0, 0}, {RL_ADD, 12, 6, 11, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_pivot_constants[] = {
    0.0,
};
static const int k_log_pivot_outputs[] = {12};
static const rl_failure k_log_pivot_failures[] = {
    {NULL, 0}};
static const char *const k_log_pivot_stated[] = {
    "{'name':'log_pivot','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':15,'outputs':[14],'i",
    "nstructions':[['input',0,[],0],['input',1,[],1],['+',2,[0,1],0],['input',3,[],2],['input',4,[],3",
    "],['+',5,[3,4],0],['call',6,[2,5],'max'],['-',7,[1,4],0],['-',8,[7,3],0],['+',9,[0,8],0],['call'",
    ",10,[9],'abs'],['negate',11,[10],0],['call',12,[11],'exp'],['call',13,[12],'log1p'],['+',14,[6,1",
    "3],0]]}",
    NULL};
static const rl_ladder k_log_pivot_ladder = {
    k_log_pivot_program, k_log_pivot_constants, k_log_pivot_functions, k_log_pivot_failures, k_log_pivot_outputs, 13,
    1e-12, 1e-280, k_log_pivot_stated, "relsym.native.ladder"};
#endif

/* pivot: 3 operations, bounded */
#define K_pivot
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_pivot_fixed, rv x_high, rv x_q, rv x_low, rv *fixed) {
    const rv v5 = rv_multiply(x_q, x_low);
    fixed[0] = x_high;
    fixed[1] = v5;
}
RV_INLINE void RV_FUNCTION(k_pivot_each, rv x_p, const rv *fixed, rv *out) {
    const rv x_high = fixed[0];
    const rv v5 = fixed[1];
    out[0] = rv_fma(x_p, x_high, v5);
}
RV_ENTRY(k_pivot_loop, npy_intp n, double *const *operands, int hoisted) {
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
        RV_CALL(k_pivot_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_pivot_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double pivot_inline(double x_p, double x_high, double x_q, double x_low, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_pivot_fixed, x_high, x_q, x_low, fixed);
    RV_CALL(k_pivot_each, x_p, fixed, out);
    return out[0];
}
RS_LOCAL double pivot_at(double x_p, double x_high, double x_q, double x_low) {
    return pivot_inline(x_p, x_high, x_q, x_low, RS_FUSED);
}
static const char *const k_pivot_stated[] = {
    "{'name':'pivot','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':7,'outputs':[6],'instruc",
    "tions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['input',3,[],2],['input',4,[],3],['*'",
    ",5,[3,4],0],['+',6,[2,5],0]]}",
    NULL};
static const rl_ladder k_pivot_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_pivot_stated, "relsym.native.ladder"};
#endif
