/* Written by relsym from derivations/spares/policies.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* gap: 6 operations, guarded */
#define K_gap
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_gap_fixed, rv x_upper, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_upper);
    const rv_mask v4 = rv_less(rv_set(0.0), x_upper);
    fixed[0] = x_upper;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v4, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_gap_each, rv x_lower, const rv *fixed, rv *out) {
    const rv x_upper = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[2]);
    const rv v8 = rv_select(v4, rv_divide(rv_subtract(x_upper, x_lower), x_upper), rv_set(0.0));
    const rv v9 = rv_select(v1, rv_set(NAN), v8);
    const rv v10 = rv_fabs(v9);
    out[0] = v9;
    return rv_not(rv_less(v10, rv_set(INFINITY)));
}
RV_ENTRY(k_gap_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gap_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_gap_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double gap_inline(double x_lower, double x_upper, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_gap_fixed, x_upper, fixed);
    RV_CALL(k_gap_each, x_lower, fixed, out);
    return out[0];
}
RS_LOCAL double gap_at(double x_lower, double x_upper) {
    return gap_inline(x_lower, x_upper, RS_FUSED);
}
static const rl_function k_gap_functions[] = {{NULL, 0}};
static const rl_instruction k_gap_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_LESS, 4, 3, 0, 0}, {RL_INPUT, 5, 0, 0, 0},
    {RL_SUBTRACT, 6, 0, 5, 0}, {RL_DIVIDE, 7, 6, 0, 0}, {RL_SELECT, 8, 4, 7, 3},
    {RL_SELECT, 9, 1, 2, 8}, {RL_END, 0, 0, 0, 0},
};
static const double k_gap_constants[] = {
    NAN, 0.0,
};
static const int k_gap_outputs[] = {9};
static const rl_failure k_gap_failures[] = {
    {NULL, 0}};
static const char *const k_gap_stated[] = {
    "{'name':'gap','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':10,'outputs':[9],'instruct",
    "ions':[['input',0,[],1],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'0.0'],['<',4",
    ",[3,0],0],['input',5,[],0],['-',6,[0,5],0],['/',7,[6,0],0],['select',8,[4,7,3],0],['select',9,[1",
    ",2,8],0]]}",
    NULL};
static const rl_ladder k_gap_ladder = {
    k_gap_program, k_gap_constants, k_gap_functions, k_gap_failures, k_gap_outputs, 10,
    1e-12, 1e-280, k_gap_stated, "relsym.native.ladder"};
#endif

/* planned_cycle: 9 operations, bounded */
#define K_planned_cycle
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_planned_cycle_fixed, rv x_T, rv x_down, rv x_up, rv *fixed) {
    const rv v13 = rv_multiply(x_T, x_down);
    fixed[0] = x_down;
    fixed[1] = x_T;
    fixed[2] = x_up;
    fixed[3] = v13;
}
RV_INLINE void RV_FUNCTION(k_planned_cycle_each, rv x_W, const rv *fixed, rv *out) {
    const rv x_down = fixed[0];
    const rv x_T = fixed[1];
    const rv x_up = fixed[2];
    const rv v13 = fixed[3];
    const rv v4 = rv_add(x_W, x_T);
    const rv v5 = rv_divide(x_T, v4);
    const rv v7 = rv_lesser(rv_set(1.0), rv_multiply(x_down, v5));
    const rv v12 = rv_lesser(rv_set(1.0), rv_fma(x_up, v5, rv_divide(x_W, v4)));
    out[0] = v7;
    out[1] = v12;
    out[2] = v4;
    out[3] = v13;
}
RV_ENTRY(k_planned_cycle_loop, npy_intp n, double *const *operands, int hoisted) {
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
static const char *const k_planned_cycle_stated[] = {
    "{'name':'planned_cycle','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':14,'outputs':[7,",
    "12,4,13],'instructions':[['constant',0,[],'1.0'],['input',1,[],2],['input',2,[],1],['input',3,[]",
    ",0],['+',4,[3,2],0],['/',5,[2,4],0],['*',6,[1,5],0],['call',7,[0,6],'min'],['/',8,[3,4],0],['inp",
    "ut',9,[],3],['*',10,[9,5],0],['+',11,[8,10],0],['call',12,[0,11],'min'],['*',13,[2,1],0]]}",
    NULL};
static const rl_ladder k_planned_cycle_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_planned_cycle_stated, "relsym.native.ladder"};
#endif

/* emergency_cycle: 9 operations, guarded */
#define K_emergency_cycle
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_emergency_cycle_fixed, rv x_T_1, rv x_window, rv x_early_up, rv x_up, rv *fixed) {
    const rv_mask v24 = rv_equal(x_T_1, rv_set(0.0));
    const rv_mask v25 = rv_equal(x_early_up, rv_set(0.0));
    const rv v48 = rv_multiply(rv_set(8.900295434028806e-308), rv_greater(x_up, rv_set(1.0)));
    const rv v59 = rv_multiply(rv_set(8.900295434028806e-308), rv_greater(x_window, rv_set(1.0)));
    fixed[0] = x_window;
    fixed[1] = x_T_1;
    fixed[2] = x_early_up;
    fixed[3] = x_up;
    fixed[4] = rv_select(v24, rv_set(1.0), rv_set(0.0));
    fixed[5] = rv_select(v25, rv_set(1.0), rv_set(0.0));
    fixed[6] = v48;
    fixed[7] = v59;
}
RV_INLINE rv_mask RV_FUNCTION(k_emergency_cycle_each, rv x_T, const rv *fixed, rv *out) {
    const rv x_window = fixed[0];
    const rv x_T_1 = fixed[1];
    const rv x_early_up = fixed[2];
    const rv x_up = fixed[3];
    const rv_mask v24 = rv_less(rv_set(0.0), fixed[4]);
    const rv_mask v25 = rv_less(rv_set(0.0), fixed[5]);
    const rv v48 = fixed[6];
    const rv v59 = fixed[7];
    const rv v5 = rv_subtract(x_T, x_T_1);
    const rv v6 = rv_multiply(x_early_up, v5);
    const rv v7 = rv_add(x_T_1, v6);
    const rv v8 = rv_divide(x_T, v7);
    const rv v9 = rv_multiply(x_window, v8);
    const rv v10 = rv_lesser(rv_set(1.0), v9);
    const rv v12 = rv_multiply(x_up, v8);
    const rv v13 = rv_lesser(rv_set(1.0), v12);
    const rv v14 = rv_multiply(x_T, x_window);
    const rv v15 = rv_fabs(v12);
    const rv v16 = rv_fabs(v7);
    const rv v17 = rv_fabs(v9);
    const rv_mask v28 = rv_and(v24, rv_or(v25, rv_equal(v5, rv_set(0.0))));
    const rv v29 = rv_fabs(v6);
    const rv v32 = rv_multiply(rv_add(x_T_1, v29), rv_set(3.0));
    const rv v34 = rv_select(v28, rv_set(0.0), rv_divide(v32, v16));
    const rv_mask v45 = rv_less(v32, rv_fma(v16, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv v51 = rv_fabs(v13);
    const rv_mask v54 = rv_less(v48, rv_fma(rv_set(898.9211841845461), v51, rv_set(4.494605920922731e-278)));
    const rv v60 = rv_fabs(v10);
    const rv_mask v63 = rv_less(v59, rv_fma(v60, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v65 = rv_and(v54, rv_and(rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v16), v28), v63));
    const rv_mask v68 = rv_and(rv_less(rv_add(v34, rv_set(2.0)), rv_set(8090.290657660915)), rv_and(rv_less(v34, rv_set(1073741824.0)), rv_and(v45, v65)));
    const rv_mask v69 = rv_and(rv_less(rv_add(v14, rv_add(v15, rv_add(v16, v17))), rv_set(INFINITY)), v68);
    out[0] = v10;
    out[1] = v13;
    out[2] = v7;
    out[3] = v14;
    return rv_not(v69);
}
RV_ENTRY(k_emergency_cycle_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out2 = operands[7];
    double *const out3 = operands[8];
    rv fixed[8], out[4];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_emergency_cycle_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_emergency_cycle_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[9] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[9][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void emergency_cycle_inline(double x_T, double x_T_1, double x_window, double x_early_up, double x_up, double *out0, double *out1, double *out2, double *out3, int fused) {
    rv fixed[8], out[4];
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
static const rl_function k_emergency_cycle_functions[] = {{NULL, 0}};
static const rl_instruction k_emergency_cycle_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 2, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_INPUT, 3, 1, 0, 0}, {RL_INPUT, 4, 3, 0, 0}, {RL_SUBTRACT, 5, 2, 3, 0},
    {RL_MULTIPLY, 6, 4, 5, 0}, {RL_ADD, 7, 3, 6, 0}, {RL_DIVIDE, 8, 2, 7, 0},
    {RL_MULTIPLY, 9, 1, 8, 0}, {RL_MIN, 10, 0, 9, 0}, {RL_INPUT, 11, 4, 0, 0},
    {RL_MULTIPLY, 12, 11, 8, 0}, {RL_MIN, 13, 0, 12, 0}, {RL_MULTIPLY, 14, 2, 1, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_emergency_cycle_constants[] = {
    1.0,
};
static const int k_emergency_cycle_outputs[] = {10, 13, 7, 14};
static const rl_failure k_emergency_cycle_failures[] = {
    {NULL, 0}};
static const char *const k_emergency_cycle_stated[] = {
    "{'name':'emergency_cycle','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':15,'outputs':[",
    "10,13,7,14],'instructions':[['constant',0,[],'1.0'],['input',1,[],2],['input',2,[],0],['input',3",
    ",[],1],['input',4,[],3],['-',5,[2,3],0],['*',6,[4,5],0],['+',7,[3,6],0],['/',8,[2,7],0],['*',9,[",
    "1,8],0],['call',10,[0,9],'min'],['input',11,[],4],['*',12,[11,8],0],['call',13,[0,12],'min'],['*",
    "',14,[2,1],0]]}",
    NULL};
static const rl_ladder k_emergency_cycle_ladder = {
    k_emergency_cycle_program, k_emergency_cycle_constants, k_emergency_cycle_functions, k_emergency_cycle_failures, k_emergency_cycle_outputs, 15,
    1e-12, 1e-280, k_emergency_cycle_stated, "relsym.native.ladder"};
#endif

/* emergency_bound: 12 operations, guarded */
#define K_emergency_bound
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_emergency_bound_fixed, rv x_T_1, rv x_window, rv x_down, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_T_1);
    const rv_mask v4 = rv_less_or_equal(rv_set(5e-324), x_T_1);
    const rv v11 = rv_greater(rv_set(0.0), rv_subtract(rv_set(1.0), x_down));
    const rv_mask v28 = rv_equal(x_T_1, rv_set(0.0));
    const rv_mask v29 = rv_equal(v11, rv_set(0.0));
    const rv v55 = rv_select(v4, rv_multiply(rv_set(2.0), rv_greater(x_window, rv_set(1.0))), rv_set(0.0));
    const rv v58 = rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v55, rv_set(1.0)));
    fixed[0] = x_T_1;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v4, rv_set(1.0), rv_set(0.0));
    fixed[3] = x_window;
    fixed[4] = v11;
    fixed[5] = rv_select(v28, rv_set(1.0), rv_set(0.0));
    fixed[6] = rv_select(v29, rv_set(1.0), rv_set(0.0));
    fixed[7] = v58;
}
RV_INLINE rv_mask RV_FUNCTION(k_emergency_bound_each, rv x_T, const rv *fixed, rv *out) {
    const rv x_T_1 = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[2]);
    const rv x_window = fixed[3];
    const rv v11 = fixed[4];
    const rv_mask v28 = rv_less(rv_set(0.0), fixed[5]);
    const rv_mask v29 = rv_less(rv_set(0.0), fixed[6]);
    const rv v58 = fixed[7];
    const rv v12 = rv_subtract(x_T, x_T_1);
    const rv v13 = rv_multiply(v11, v12);
    const rv v14 = rv_add(x_T_1, v13);
    const rv v16 = rv_multiply(x_window, rv_divide(x_T, v14));
    const rv v17 = rv_lesser(rv_set(1.0), v16);
    const rv v18 = rv_select(v4, v17, rv_set(0.0));
    const rv v19 = rv_select(v1, rv_set(NAN), v18);
    const rv v21 = rv_fabs(v14);
    const rv v22 = rv_fabs(v16);
    const rv_mask v32 = rv_and(v28, rv_or(v29, rv_equal(v12, rv_set(0.0))));
    const rv v34 = rv_fabs(v13);
    const rv v39 = rv_select(v32, rv_set(0.0), rv_divide(rv_multiply(rv_add(x_T_1, v34), rv_set(4.0)), v21));
    const rv_mask v42 = rv_and(rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v21), v32), rv_less(v39, rv_set(1073741824.0)));
    const rv_mask v44 = rv_not(rv_and(rv_less(rv_add(v21, v22), rv_set(INFINITY)), v42));
    const rv_mask v45 = rv_or(rv_and(v4, v44), rv_and(rv_not(v4), rv_false()));
    const rv v49 = rv_select(v4, rv_add(v39, rv_set(2.0)), rv_set(0.0));
    const rv v59 = rv_fabs(v19);
    const rv_mask v64 = rv_less(v58, rv_fma(v59, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v67 = rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v45)), rv_not(rv_and(rv_less(v49, rv_set(8090.290657660915)), v64)));
    out[0] = v19;
    return v67;
}
RV_ENTRY(k_emergency_bound_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[8], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_emergency_bound_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_emergency_bound_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double emergency_bound_inline(double x_T, double x_T_1, double x_window, double x_down, int fused) {
    rv fixed[8], out[1];
    RV_CALL(k_emergency_bound_fixed, x_T_1, x_window, x_down, fixed);
    RV_CALL(k_emergency_bound_each, x_T, fixed, out);
    return out[0];
}
RS_LOCAL double emergency_bound_at(double x_T, double x_T_1, double x_window, double x_down) {
    return emergency_bound_inline(x_T, x_T_1, x_window, x_down, RS_FUSED);
}
static const rl_function k_emergency_bound_functions[] = {{NULL, 0}};
static const rl_instruction k_emergency_bound_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_AT_MOST, 4, 3, 0, 0}, {RL_CONSTANT, 5, 2, 0, 0},
    {RL_INPUT, 6, 2, 0, 0}, {RL_INPUT, 7, 0, 0, 0}, {RL_CONSTANT, 8, 3, 0, 0},
    {RL_INPUT, 9, 3, 0, 0}, {RL_SUBTRACT, 10, 5, 9, 0}, {RL_MAX, 11, 8, 10, 0},
    {RL_SUBTRACT, 12, 7, 0, 0}, {RL_MULTIPLY, 13, 11, 12, 0}, {RL_ADD, 14, 0, 13, 0},
    {RL_DIVIDE, 15, 7, 14, 0}, {RL_MULTIPLY, 16, 6, 15, 0}, {RL_MIN, 17, 5, 16, 0},
    {RL_SELECT, 18, 4, 17, 8}, {RL_SELECT, 19, 1, 2, 18}, {RL_END, 0, 0, 0, 0},
};
static const double k_emergency_bound_constants[] = {
    NAN, 5e-324, 1.0, 0.0,
};
static const int k_emergency_bound_outputs[] = {19};
static const rl_failure k_emergency_bound_failures[] = {
    {NULL, 0}};
static const char *const k_emergency_bound_stated[] = {
    "{'name':'emergency_bound','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':20,'outputs':[",
    "19],'instructions':[['input',0,[],1],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],",
    "'5e-324'],['<=',4,[3,0],0],['constant',5,[],'1.0'],['input',6,[],2],['input',7,[],0],['constant'",
    ",8,[],'0.0'],['input',9,[],3],['-',10,[5,9],0],['call',11,[8,10],'max'],['-',12,[7,0],0],['*',13",
    ",[11,12],0],['+',14,[0,13],0],['/',15,[7,14],0],['*',16,[6,15],0],['call',17,[5,16],'min'],['sel",
    "ect',18,[4,17,8],0],['select',19,[1,2,18],0]]}",
    NULL};
static const rl_ladder k_emergency_bound_ladder = {
    k_emergency_bound_program, k_emergency_bound_constants, k_emergency_bound_functions, k_emergency_bound_failures, k_emergency_bound_outputs, 20,
    1e-12, 1e-280, k_emergency_bound_stated, "relsym.native.ladder"};
#endif
