/* Written by relsym from derivations/confidence/availability.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* cost_ceiling: 7 operations, guarded */
#define K_cost_ceiling
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_cost_ceiling_fixed, rv x_gamma, rv *fixed) {
    const rv v1 = rv_log(x_gamma);
    const rv v3 = rv_multiply(v1, rv_set(0.5));
    const rv v24 = rv_fabs(v3);
    const rv_mask v25 = rv_less_or_equal(rv_set(9.113902524445497e-305), v24);
    const rv_mask v30 = rv_equal(v1, rv_set(0.0));
    fixed[0] = v3;
    fixed[1] = rv_select(v25, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v30, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_cost_ceiling_each, rv x_s, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    const rv_mask v25 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v30 = rv_less(rv_set(0.0), fixed[2]);
    const rv v5 = rv_divide(v3, x_s);
    const rv v6 = rv_expm1(v5);
    const rv v8 = rv_log(rv_negate(v6));
    const rv v10 = rv_fabs(v5);
    const rv v14 = rv_fabs(v8);
    const rv_mask v22 = rv_less(rv_multiply(rv_add(rv_set(1.0), v14), rv_set(9.0)), rv_fma(v14, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv v33 = rv_fabs(v6);
    const rv_mask v36 = rv_and(rv_or(rv_or(v25, rv_less_or_equal(rv_set(9.5367431640625e-07), x_s)), v30), rv_or(v30, rv_less_or_equal(rv_set(1.911329359036107e-298), v33)));
    out[0] = rv_negate(v8);
    return rv_not(rv_and(rv_less(v10, rv_set(INFINITY)), rv_and(v22, v36)));
}
RV_ENTRY(k_cost_ceiling_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_cost_ceiling_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_cost_ceiling_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double cost_ceiling_inline(double x_s, double x_gamma, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_cost_ceiling_fixed, x_gamma, fixed);
    RV_CALL(k_cost_ceiling_each, x_s, fixed, out);
    return out[0];
}
RS_LOCAL double cost_ceiling_at(double x_s, double x_gamma) {
    return cost_ceiling_inline(x_s, x_gamma, RS_FUSED);
}
static const rl_function k_cost_ceiling_functions[] = {{NULL, 0}};
static const rl_instruction k_cost_ceiling_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_LOG, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_MULTIPLY, 3, 1, 2, 0}, {RL_INPUT, 4, 0, 0, 0}, {RL_DIVIDE, 5, 3, 4, 0},
    {RL_EXPM1, 6, 5, 0, 0}, {RL_NEGATE, 7, 6, 0, 0}, {RL_LOG, 8, 7, 0, 0},
    {RL_NEGATE, 9, 8, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_cost_ceiling_constants[] = {
    0.5,
};
static const int k_cost_ceiling_outputs[] = {9};
static const rl_failure k_cost_ceiling_failures[] = {
    {NULL, 0}};
static const char *const k_cost_ceiling_stated[] = {
    "{'name':'cost_ceiling','tolerance':1e-12,'floor':1e-280,'fixed':[0],'registers':10,'outputs':[9]",
    ",'instructions':[['input',0,[],1],['call',1,[0],'log'],['input',2,[],0],['constant',3,[],'2.0'],",
    "['*',4,[2,3],0],['/',5,[1,4],0],['call',6,[5],'expm1'],['negate',7,[6],0],['call',8,[7],'log'],[",
    "'negate',9,[8],0]]}",
    NULL};
static const rl_ladder k_cost_ceiling_ladder = {
    k_cost_ceiling_program, k_cost_ceiling_constants, k_cost_ceiling_functions, k_cost_ceiling_failures, k_cost_ceiling_outputs, 10,
    1e-12, 1e-280, k_cost_ceiling_stated, "relsym.native.ladder"};
#endif

/* budget_risk: 1 operations, guarded */
#define K_budget_risk
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_budget_risk_fixed, rv x_B, rv *fixed) {
    fixed[0] = x_B;
}
RV_INLINE rv_mask RV_FUNCTION(k_budget_risk_each, rv x_s, const rv *fixed, rv *out) {
    const rv x_B = fixed[0];
    const rv v2 = rv_gammaincc(x_s, x_B);
    out[0] = v2;
    return rv_not(rv_less(v2, rv_set(INFINITY)));
}
RV_ENTRY(k_budget_risk_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_budget_risk_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_budget_risk_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double budget_risk_inline(double x_s, double x_B, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_budget_risk_fixed, x_B, fixed);
    RV_CALL(k_budget_risk_each, x_s, fixed, out);
    return out[0];
}
RS_LOCAL double budget_risk_at(double x_s, double x_B) {
    return budget_risk_inline(x_s, x_B, RS_FUSED);
}
static double k_budget_risk_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammaincc(x[0], x[1]); }
static const rl_function k_budget_risk_functions[] = {{k_budget_risk_function0, 1.4210854715202004e-14}, {NULL, 0}};
static const rl_instruction k_budget_risk_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_ARGUMENT, 0, 0, 0, 0},
    {RL_ARGUMENT, 0, 1, 0, 0}, {RL_CALL, 2, 0, 2, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_budget_risk_constants[] = {
    0.0,
};
static const int k_budget_risk_outputs[] = {2};
static const rl_failure k_budget_risk_failures[] = {
    {NULL, 0}};
static const char *const k_budget_risk_stated[] = {
    "{'name':'budget_risk','tolerance':1e-12,'floor':1e-280,'fixed':[0],'registers':3,'outputs':[2],'",
    "instructions':[['input',0,[],0],['input',1,[],1],['call',2,[0,1],'gammaincc']]}",
    NULL};
static const rl_ladder k_budget_risk_ladder = {
    k_budget_risk_program, k_budget_risk_constants, k_budget_risk_functions, k_budget_risk_failures, k_budget_risk_outputs, 3,
    1e-12, 1e-280, k_budget_risk_stated, "relsym.native.ladder"};
#endif

/* ceiling_term: 24 operations, guarded */
#define K_ceiling_term
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_ceiling_term_fixed, rv x_s, rv x_c, rv x_B, rv *fixed) {
    const rv v5 = rv_negate(x_c);
    const rv v12 = rv_add(x_s, rv_set(1.0));
    const rv v13 = rv_loggamma(v12);
    const rv_mask v18 = rv_isnan(x_s);
    const rv v82 = rv_sqrt(x_s);
    const rv v83 = rv_multiply(rv_set(2.0), v82);
    const rv v94 = rv_select(rv_less(rv_set(0.0), v12), rv_add(rv_divide(rv_set(1.0), v12), rv_log_size(v12)), rv_set(INFINITY));
    const rv v97 = rv_fabs(v13);
    const rv v99 = rv_fma(rv_set(32.0), v97, rv_multiply(v12, v94));
    fixed[0] = x_s;
    fixed[1] = x_B;
    fixed[2] = v5;
    fixed[3] = v12;
    fixed[4] = v13;
    fixed[5] = rv_select(v18, rv_set(1.0), rv_set(0.0));
    fixed[6] = v83;
    fixed[7] = v99;
}
RV_INLINE rv_mask RV_FUNCTION(k_ceiling_term_each, rv x_k, const rv *fixed, rv *out) {
    const rv x_s = fixed[0];
    const rv x_B = fixed[1];
    const rv v5 = fixed[2];
    const rv v12 = fixed[3];
    const rv v13 = fixed[4];
    const rv_mask v18 = rv_less(rv_set(0.0), fixed[5]);
    const rv v83 = fixed[6];
    const rv v99 = fixed[7];
    const rv v6 = rv_multiply(x_k, v5);
    const rv v7 = rv_add(x_B, v6);
    const rv v8 = rv_greater(rv_set(0.0), v7);
    const rv v9 = rv_gammainc(x_s, v8);
    const rv v10 = rv_exp(v6);
    const rv v14 = rv_add(x_k, rv_set(1.0));
    const rv v15 = rv_loggamma(v14);
    const rv v16 = rv_subtract(v13, v15);
    const rv_mask v19 = rv_or(rv_isnan(x_k), v18);
    const rv v21 = rv_subtract(x_k, x_s);
    const rv_mask v22 = rv_less(rv_set(1.0), v21);
    const rv v24 = rv_subtract(v12, x_k);
    const rv v25 = rv_needs(rv_not(v22)) ? rv_loggamma(v24) : rv_set(0.0);
    const rv v26 = rv_select(v22, rv_set(NAN), v25);
    const rv v27 = rv_select(v19, rv_set(NAN), v26);
    const rv v28 = rv_subtract(v16, v27);
    const rv v29 = rv_exp(v28);
    const rv v31 = rv_multiply(v9, rv_multiply(v10, v29));
    const rv v33 = rv_fabs(v21);
    const rv v37 = rv_fabs(rv_subtract(rv_set(1.0), v21));
    const rv_mask v41 = rv_or(rv_less(rv_multiply(v33, rv_set(1.1113332476497816e-16)), v37), rv_less(v33, rv_set(4503599627370496.0)));
    const rv v46 = rv_multiply(rv_add(x_k, v12), rv_set(2.0));
    const rv v47 = rv_fabs(v24);
    const rv_mask v51 = rv_not(rv_less(rv_divide(v46, v47), rv_set(1073741824.0)));
    const rv_mask v53 = rv_or(rv_not(v41), rv_or(rv_and(v22, rv_true()), rv_and(rv_not(v22), v51)));
    const rv v55 = rv_fabs(v28);
    const rv v56 = rv_fabs(v7);
    const rv v63 = rv_fabs(v6);
    const rv v65 = rv_multiply(rv_set(2.0), rv_add(x_B, v63));
    const rv v66 = rv_multiply(rv_set(2.220446049250313e-16), v65);
    const rv v70 = rv_fabs(rv_subtract(rv_set(0.0), v7));
    const rv v73 = rv_select(rv_equal(v8, rv_set(0.0)), rv_set(0.0), v65);
    const rv v74 = rv_select(rv_less(v66, v70), v73, v65);
    const rv v76 = rv_select(rv_less(v66, rv_negate(v7)), rv_set(0.0), rv_divide(v74, v8));
    const rv v84 = rv_add(rv_greater(rv_set(0.0), rv_multiply(rv_subtract(v8, x_s), rv_set(-1.0))), v83);
    const rv v86 = rv_select(rv_less(rv_set(0.0), v9), rv_add(rv_set(2.0), v84), rv_set(0.0));
    const rv v104 = rv_select(rv_less(rv_set(0.0), v14), rv_add(rv_divide(rv_set(1.0), v14), rv_log_size(v14)), rv_set(INFINITY));
    const rv v106 = rv_fabs(v15);
    const rv v110 = rv_fabs(v16);
    const rv v116 = rv_select(rv_less(rv_set(0.0), v24), rv_add(rv_divide(rv_set(1.0), v24), rv_log_size(v24)), rv_set(INFINITY));
    const rv v118 = rv_fabs(v27);
    const rv v121 = rv_add(rv_add(rv_add(v99, rv_fma(rv_set(32.0), v106, rv_multiply(v14, v104))), v110), rv_fma(rv_set(32.0), v118, rv_multiply(v46, v116)));
    const rv v122 = rv_add(v121, v55);
    const rv v127 = rv_select(rv_less(rv_fma(v122, rv_set(2.220446049250313e-16), v28), rv_set(-750.0)), rv_set(0.0), v122);
    const rv v131 = rv_fma(v76, v86, rv_add(rv_lesser(rv_set(750.0), v63), rv_add(v127, rv_set(136.0))));
    const rv_mask v142 = rv_less(rv_multiply(rv_set(6.052200895139588e-306), rv_greater(v29, rv_set(1.0))), rv_fma(v31, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v144 = rv_and(rv_less(v131, rv_set(8090.290657660915)), rv_and(rv_less(v76, rv_set(1073741824.0)), v142));
    const rv_mask v145 = rv_and(rv_less(rv_add(v31, rv_add(v8, rv_add(v55, v56))), rv_set(INFINITY)), v144);
    out[0] = v31;
    return rv_or(rv_or(rv_and(v19, rv_false()), rv_and(rv_not(v19), v53)), rv_not(v145));
}
RV_ENTRY(k_ceiling_term_loop, npy_intp n, double *const *operands, int hoisted) {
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
        RV_CALL(k_ceiling_term_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_ceiling_term_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double ceiling_term_inline(double x_k, double x_s, double x_c, double x_B, int fused) {
    rv fixed[8], out[1];
    RV_CALL(k_ceiling_term_fixed, x_s, x_c, x_B, fixed);
    RV_CALL(k_ceiling_term_each, x_k, fixed, out);
    return out[0];
}
RS_LOCAL double ceiling_term_at(double x_k, double x_s, double x_c, double x_B) {
    return ceiling_term_inline(x_k, x_s, x_c, x_B, RS_FUSED);
}
static double k_ceiling_term_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammainc(x[0], x[1]); }
static double k_ceiling_term_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static const rl_function k_ceiling_term_functions[] = {{k_ceiling_term_function0, 1.4210854715202004e-14}, {k_ceiling_term_function1, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_ceiling_term_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_INPUT, 4, 2, 0, 0}, {RL_NEGATE, 5, 4, 0, 0},
    {RL_MULTIPLY, 6, 3, 5, 0}, {RL_ADD, 7, 2, 6, 0}, {RL_MAX, 8, 1, 7, 0},
    {RL_ARGUMENT, 0, 0, 0, 0}, {RL_ARGUMENT, 0, 8, 0, 0}, {RL_CALL, 9, 0, 2, 0},
    {RL_EXP, 10, 6, 0, 0}, {RL_CONSTANT, 11, 1, 0, 0}, {RL_ADD, 12, 0, 11, 0},
    {RL_LOGGAMMA, 13, 12, 1, 0}, {RL_ADD, 14, 3, 11, 0}, {RL_LOGGAMMA, 15, 14, 1, 0},
    {RL_SUBTRACT, 16, 13, 15, 0}, {RL_ISNAN, 17, 3, 0, 0}, {RL_ISNAN, 18, 0, 0, 0},
    {RL_OR, 19, 17, 18, 0}, {RL_CONSTANT, 20, 2, 0, 0}, {RL_SUBTRACT, 21, 3, 0, 0},
    {RL_LESS, 22, 11, 21, 0}, {RL_FAILURE, 23, 8, 0, 0}, {RL_SUBTRACT, 24, 12, 3, 0},
    {RL_WHEN, 30, 19, 0, 0}, {RL_WHEN, 30, 22, 0, 0}, {RL_LOGGAMMA, 25, 24, 1, 0},
    {RL_SELECT, 26, 22, 23, 25}, {RL_SELECT, 27, 19, 20, 26}, {RL_SUBTRACT, 28, 16, 27, 0},
    {RL_EXP, 29, 28, 0, 0}, {RL_MULTIPLY, 30, 10, 29, 0}, {RL_MULTIPLY, 31, 9, 30, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_ceiling_term_constants[] = {
    0.0, 1.0, NAN,
};
static const int k_ceiling_term_outputs[] = {31};
static const rl_failure k_ceiling_term_failures[] = {
    {"the formula has no real value", 0},
    {NULL, 0}};
static const char *const k_ceiling_term_stated[] = {
    "{'name':'ceiling_term','tolerance':1e-12,'floor':1e-280,'fixed':[0,1],'registers':33,'outputs':[",
    "32],'instructions':[['input',0,[],1],['constant',1,[],'0.0'],['input',2,[],3],['input',3,[],0],[",
    "'input',4,[],2],['*',5,[3,4],0],['-',6,[2,5],0],['call',7,[1,6],'max'],['call',8,[0,7],'gammainc",
    "'],['negate',9,[4],0],['*',10,[3,9],0],['call',11,[10],'exp'],['constant',12,[],'1.0'],['+',13,[",
    "0,12],0],['call',14,[13],'loggamma'],['+',15,[3,12],0],['call',16,[15],'loggamma'],['-',17,[14,1",
    "6],0],['isnan',18,[3],0],['isnan',19,[0],0],['or',20,[18,19],0],['constant',21,[],'nan'],['-',22",
    ",[3,0],0],['<',23,[12,22],0],['failure',24,[],[8,false]],['-',25,[13,3],0],['when',29,[20],0],['",
    "when',29,[23],0],['call',26,[25],'loggamma'],['select',27,[23,24,26],0],['select',28,[20,21,27],",
    "0],['-',29,[17,28],0],['call',30,[29],'exp'],['*',31,[11,30],0],['*',32,[8,31],0]]}",
    NULL};
static const rl_ladder k_ceiling_term_ladder = {
    k_ceiling_term_program, k_ceiling_term_constants, k_ceiling_term_functions, k_ceiling_term_failures, k_ceiling_term_outputs, 32,
    1e-12, 1e-280, k_ceiling_term_stated, "relsym.native.ladder"};
#endif
