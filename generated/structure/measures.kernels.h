/* Written by relsym from derivations/structure/measures.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* importance: 29 operations, guarded */
#define K_importance
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE rv_mask RV_FUNCTION(k_importance_each, rv x_q, rv x_birnbaum, rv x_Q, rv x_Q_working, rv x_Q_failed, const rv *fixed, rv *out) {
    const rv_mask v2 = rv_isnan(x_Q);
    const rv_mask v5 = rv_equal(x_Q, rv_set(0.0));
    const rv v8 = rv_select(v5, rv_set(0.0), rv_divide(x_q, x_Q));
    const rv v9 = rv_select(v2, rv_set(NAN), v8);
    const rv v10 = rv_multiply(x_birnbaum, v9);
    const rv_mask v11 = rv_isnan(x_birnbaum);
    const rv_mask v17 = rv_equal(x_birnbaum, rv_set(0.0));
    const rv v22 = rv_select(v5, rv_set(INFINITY), rv_divide(x_Q_failed, x_Q));
    const rv v23 = rv_select(v2, rv_set(NAN), v22);
    const rv v24 = rv_select(rv_or(rv_equal(x_Q, x_Q_failed), v17), rv_set(1.0), v23);
    const rv v25 = rv_select(rv_or(v11, rv_or(v2, rv_isnan(x_Q_failed))), rv_set(NAN), v24);
    const rv_mask v27 = rv_isnan(x_Q_working);
    const rv v34 = rv_select(rv_equal(x_Q_working, rv_set(0.0)), rv_set(INFINITY), rv_divide(x_Q, x_Q_working));
    const rv v35 = rv_select(v27, rv_set(NAN), v34);
    const rv v36 = rv_select(rv_or(v17, rv_equal(x_Q, x_Q_working)), rv_set(1.0), v35);
    const rv v37 = rv_select(rv_or(v11, rv_or(v2, v27)), rv_set(NAN), v36);
    const rv v39 = rv_fabs(x_birnbaum);
    const rv v42 = rv_fabs(v10);
    const rv_mask v47 = rv_less(rv_multiply(rv_set(8.900295434028806e-308), rv_greater(v39, rv_set(1.0))), rv_fma(v42, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    out[0] = v10;
    out[1] = v25;
    out[2] = v37;
    return rv_not(rv_and(v47, rv_less(rv_add(v37, rv_add(v25, v42)), rv_set(INFINITY))));
}
RV_ENTRY(k_importance_loop, npy_intp n, double *const *operands, int hoisted) {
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
    rv *const fixed = NULL, out[3];
    for (npy_intp i = 0; i < n;) {
        do {
            const rv_mask doubt = RV_CALL(k_importance_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[8] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[8][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void importance_inline(double x_q, double x_birnbaum, double x_Q, double x_Q_working, double x_Q_failed, double *out0, double *out1, double *out2, int fused) {
    rv *const fixed = NULL, out[3];
    RV_CALL(k_importance_each, x_q, x_birnbaum, x_Q, x_Q_working, x_Q_failed, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void importance_at(double x_q, double x_birnbaum, double x_Q, double x_Q_working, double x_Q_failed, double *out0, double *out1, double *out2) {
    importance_inline(x_q, x_birnbaum, x_Q, x_Q_working, x_Q_failed, out0, out1, out2, RS_FUSED);
}
static const rl_function k_importance_functions[] = {{NULL, 0}};
static const rl_instruction k_importance_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_INPUT, 1, 2, 0, 0}, {RL_ISNAN, 2, 1, 0, 0},
    {RL_CONSTANT, 3, 0, 0, 0}, {RL_CONSTANT, 4, 1, 0, 0}, {RL_EQUAL, 5, 1, 4, 0},
    {RL_INPUT, 6, 0, 0, 0}, {RL_DIVIDE, 7, 6, 1, 0}, {RL_SELECT, 8, 5, 4, 7},
    {RL_SELECT, 9, 2, 3, 8}, {RL_MULTIPLY, 10, 0, 9, 0}, {RL_ISNAN, 11, 0, 0, 0},
    {RL_INPUT, 12, 4, 0, 0}, {RL_ISNAN, 13, 12, 0, 0}, {RL_OR, 14, 2, 13, 0},
    {RL_OR, 15, 11, 14, 0}, {RL_EQUAL, 16, 1, 12, 0}, {RL_EQUAL, 17, 0, 4, 0},
    {RL_OR, 18, 16, 17, 0}, {RL_CONSTANT, 19, 2, 0, 0}, {RL_CONSTANT, 20, 3, 0, 0},
    {RL_DIVIDE, 21, 12, 1, 0}, {RL_SELECT, 22, 5, 20, 21}, {RL_SELECT, 23, 2, 3, 22},
    {RL_SELECT, 24, 18, 19, 23}, {RL_SELECT, 25, 15, 3, 24}, {RL_INPUT, 26, 3, 0, 0},
    {RL_ISNAN, 27, 26, 0, 0}, {RL_OR, 28, 2, 27, 0}, {RL_OR, 29, 11, 28, 0},
    {RL_EQUAL, 30, 1, 26, 0}, {RL_OR, 31, 17, 30, 0}, {RL_EQUAL, 32, 26, 4, 0},
    {RL_DIVIDE, 33, 1, 26, 0}, {RL_SELECT, 34, 32, 20, 33}, {RL_SELECT, 35, 27, 3, 34},
    {RL_SELECT, 36, 31, 19, 35}, {RL_SELECT, 37, 29, 3, 36}, {RL_END, 0, 0, 0, 0},
};
static const double k_importance_constants[] = {
    NAN, 0.0, 1.0, INFINITY,
};
static const int k_importance_outputs[] = {10, 25, 37};
static const rl_failure k_importance_failures[] = {
    {NULL, 0}};
static const char *const k_importance_stated[] = {
    "{'name':'importance','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':38,'outputs':[10,25",
    ",37],'instructions':[['input',0,[],1],['input',1,[],2],['isnan',2,[1],0],['constant',3,[],'nan']",
    ",['constant',4,[],'0.0'],['==',5,[1,4],0],['input',6,[],0],['/',7,[6,1],0],['select',8,[5,4,7],0",
    "],['select',9,[2,3,8],0],['*',10,[0,9],0],['isnan',11,[0],0],['input',12,[],4],['isnan',13,[12],",
    "0],['or',14,[2,13],0],['or',15,[11,14],0],['==',16,[1,12],0],['==',17,[0,4],0],['or',18,[16,17],",
    "0],['constant',19,[],'1.0'],['constant',20,[],'inf'],['/',21,[12,1],0],['select',22,[5,20,21],0]",
    ",['select',23,[2,3,22],0],['select',24,[18,19,23],0],['select',25,[15,3,24],0],['input',26,[],3]",
    ",['isnan',27,[26],0],['or',28,[2,27],0],['or',29,[11,28],0],['==',30,[1,26],0],['or',31,[17,30],",
    "0],['==',32,[26,4],0],['/',33,[1,26],0],['select',34,[32,20,33],0],['select',35,[27,3,34],0],['s",
    "elect',36,[31,19,35],0],['select',37,[29,3,36],0]]}",
    NULL};
static const rl_ladder k_importance_ladder = {
    k_importance_program, k_importance_constants, k_importance_functions, k_importance_failures, k_importance_outputs, 38,
    1e-12, 1e-280, k_importance_stated, "relsym.native.ladder"};
#endif

/* repairable_unit: 5 operations, bounded */
#define K_repairable_unit
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_repairable_unit_fixed, rv x_repair_rate, rv *fixed) {
    fixed[0] = x_repair_rate;
}
RV_INLINE void RV_FUNCTION(k_repairable_unit_each, rv x_failure_rate, const rv *fixed, rv *out) {
    const rv x_repair_rate = fixed[0];
    const rv v4 = rv_divide(rv_set(1.0), rv_add(x_failure_rate, x_repair_rate));
    const rv v5 = rv_multiply(x_repair_rate, v4);
    out[0] = v5;
    out[1] = rv_multiply(x_failure_rate, v4);
    out[2] = rv_multiply(x_failure_rate, v5);
}
RV_ENTRY(k_repairable_unit_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    rv fixed[1], out[3];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_repairable_unit_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_repairable_unit_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void repairable_unit_inline(double x_failure_rate, double x_repair_rate, double *out0, double *out1, double *out2, int fused) {
    rv fixed[1], out[3];
    RV_CALL(k_repairable_unit_fixed, x_repair_rate, fixed);
    RV_CALL(k_repairable_unit_each, x_failure_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void repairable_unit_at(double x_failure_rate, double x_repair_rate, double *out0, double *out1, double *out2) {
    repairable_unit_inline(x_failure_rate, x_repair_rate, out0, out1, out2, RS_FUSED);
}
static const char *const k_repairable_unit_stated[] = {
    "{'name':'repairable_unit','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':7,'outputs':[3",
    ",4,6],'instructions':[['input',0,[],1],['input',1,[],0],['+',2,[1,0],0],['/',3,[0,2],0],['/',4,[",
    "1,2],0],['*',5,[1,0],0],['/',6,[5,2],0]]}",
    NULL};
static const rl_ladder k_repairable_unit_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_repairable_unit_stated, "relsym.native.ladder"};
#endif

/* mean_spell: 9 operations, guarded */
#define K_mean_spell
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_mean_spell_fixed, rv x_frequency, rv *fixed) {
    const rv_mask v6 = rv_isnan(x_frequency);
    const rv_mask v7 = rv_equal(x_frequency, rv_set(0.0));
    fixed[0] = x_frequency;
    fixed[1] = rv_select(v6, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v7, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_mean_spell_each, rv x_share, const rv *fixed, rv *out) {
    const rv x_frequency = fixed[0];
    const rv_mask v6 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v7 = rv_less(rv_set(0.0), fixed[2]);
    const rv v10 = rv_select(v7, rv_set(INFINITY), rv_divide(x_share, x_frequency));
    const rv v11 = rv_select(v6, rv_set(NAN), v10);
    const rv v12 = rv_select(rv_equal(x_share, rv_set(0.0)), rv_set(0.0), v11);
    const rv v13 = rv_select(rv_isnan(x_share), rv_set(NAN), v12);
    out[0] = v13;
    return rv_not(rv_less(v13, rv_set(INFINITY)));
}
RV_ENTRY(k_mean_spell_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_mean_spell_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_mean_spell_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double mean_spell_inline(double x_share, double x_frequency, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_mean_spell_fixed, x_frequency, fixed);
    RV_CALL(k_mean_spell_each, x_share, fixed, out);
    return out[0];
}
RS_LOCAL double mean_spell_at(double x_share, double x_frequency) {
    return mean_spell_inline(x_share, x_frequency, RS_FUSED);
}
static const rl_function k_mean_spell_functions[] = {{NULL, 0}};
static const rl_instruction k_mean_spell_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_EQUAL, 4, 0, 3, 0}, {RL_INPUT, 5, 1, 0, 0},
    {RL_ISNAN, 6, 5, 0, 0}, {RL_EQUAL, 7, 5, 3, 0}, {RL_CONSTANT, 8, 2, 0, 0},
    {RL_DIVIDE, 9, 0, 5, 0}, {RL_SELECT, 10, 7, 8, 9}, {RL_SELECT, 11, 6, 2, 10},
    {RL_SELECT, 12, 4, 3, 11}, {RL_SELECT, 13, 1, 2, 12}, {RL_END, 0, 0, 0, 0},
};
static const double k_mean_spell_constants[] = {
    NAN, 0.0, INFINITY,
};
static const int k_mean_spell_outputs[] = {13};
static const rl_failure k_mean_spell_failures[] = {
    {NULL, 0}};
static const char *const k_mean_spell_stated[] = {
    "{'name':'mean_spell','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':14,'outputs':[13],'",
    "instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'0.0'",
    "],['==',4,[0,3],0],['input',5,[],1],['isnan',6,[5],0],['==',7,[5,3],0],['constant',8,[],'inf'],[",
    "'/',9,[0,5],0],['select',10,[7,8,9],0],['select',11,[6,2,10],0],['select',12,[4,3,11],0],['selec",
    "t',13,[1,2,12],0]]}",
    NULL};
static const rl_ladder k_mean_spell_ladder = {
    k_mean_spell_program, k_mean_spell_constants, k_mean_spell_functions, k_mean_spell_failures, k_mean_spell_outputs, 14,
    1e-12, 1e-280, k_mean_spell_stated, "relsym.native.ladder"};
#endif
