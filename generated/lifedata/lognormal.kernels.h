/* Written by relsym from derivations/lifedata/lognormal.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* log_mean: 2 operations, bounded */
#define K_log_mean
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    out[0] = rv_divide(rv_set(0.5), rv_multiply(x_k, x_k));
}
RV_ENTRY(k_log_mean_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_log_mean_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_mean_inline(double x_k, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_mean_each, x_k, fixed, out);
    return out[0];
}
RS_LOCAL double log_mean_at(double x_k) {
    return log_mean_inline(x_k, RS_FUSED);
}
static const char *const k_log_mean_stated[] = {
    "{'name':'log_mean','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':6,'outputs':[5],'instruc",
    "tions':[['constant',0,[],'1.0'],['input',1,[],0],['*',2,[1,1],0],['constant',3,[],'2.0'],['*',4,",
    "[2,3],0],['/',5,[0,4],0]]}",
    NULL};
static const rl_ladder k_log_mean_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1.0, k_log_mean_stated, "relsym.native.ladder"};
#endif

/* log_density: 8 operations, guarded */
#define K_log_density
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_density_fixed, rv x_k, rv *fixed) {
    const rv v1 = rv_log(x_k);
    const rv v4 = rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001));
    const rv v5 = rv_subtract(v1, v4);
    const rv v10 = rv_multiply(rv_multiply(x_k, x_k), rv_set(0.5));
    const rv v16 = rv_multiply(rv_set(1.7800590868057611e-307), rv_greater(v10, rv_set(1.0)));
    const rv v21 = rv_fabs(v1);
    const rv v22 = rv_add(v4, v21);
    fixed[0] = v5;
    fixed[1] = v10;
    fixed[2] = v16;
    fixed[3] = v22;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv v5 = fixed[0];
    const rv v10 = fixed[1];
    const rv v16 = fixed[2];
    const rv v22 = fixed[3];
    const rv v12 = rv_fma(rv_negate(rv_multiply(x_x, x_x)), v10, v5);
    const rv v17 = rv_fabs(x_x);
    const rv v18 = rv_greater(v17, rv_set(1.0));
    const rv v26 = rv_fma(rv_fma(rv_multiply(x_x, x_x), v10, v22), rv_set(6.0), rv_multiply(v16, rv_multiply(v18, v18)));
    const rv v27 = rv_fabs(v12);
    const rv_mask v31 = rv_less(v26, rv_multiply(rv_greater(rv_set(1.0), v27), rv_set(8989.211841845461)));
    out[0] = v12;
    return rv_not(v31);
}
RV_ENTRY(k_log_density_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_density_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_density_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double log_density_inline(double x_x, double x_k, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_log_density_fixed, x_k, fixed);
    RV_CALL(k_log_density_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_density_at(double x_x, double x_k) {
    return log_density_inline(x_x, x_k, RS_FUSED);
}
static const rl_function k_log_density_functions[] = {{NULL, 0}};
static const rl_instruction k_log_density_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_LOG, 1, 0, 0, 0}, {RL_ROUNDED, 2, 0, 1, 0},
    {RL_ROUNDED, 3, 2, 3, 0}, {RL_ADD, 4, 2, 3, 0}, {RL_SUBTRACT, 5, 1, 4, 0},
    {RL_INPUT, 6, 0, 0, 0}, {RL_MULTIPLY, 7, 6, 6, 0}, {RL_MULTIPLY, 8, 0, 0, 0},
    {RL_CONSTANT, 9, 4, 0, 0}, {RL_MULTIPLY, 10, 8, 9, 0}, {RL_MULTIPLY, 11, 7, 10, 0},
    {RL_SUBTRACT, 12, 5, 11, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_density_constants[] = {
    0.34657359027997264, 1.1595234069231498e-17, 0.5723649429247001, 5.132975581353913e-18, 0.5,
};
static const int k_log_density_outputs[] = {12};
static const rl_failure k_log_density_failures[] = {
    {NULL, 0}};
static const char *const k_log_density_stated[] = {
    "{'name':'log_density','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':16,'outputs':[15],'in",
    "structions':[['input',0,[],1],['call',1,[0],'log'],['constant',2,[],'2.0'],['call',3,[2],'log'],",
    "['/',4,[3,2],0],['named',5,[],'pi'],['call',6,[5],'log'],['/',7,[6,2],0],['+',8,[4,7],0],['-',9,",
    "[1,8],0],['input',10,[],0],['*',11,[10,10],0],['*',12,[0,0],0],['*',13,[11,12],0],['/',14,[13,2]",
    ",0],['-',15,[9,14],0]]}",
    NULL};
static const rl_ladder k_log_density_ladder = {
    k_log_density_program, k_log_density_constants, k_log_density_functions, k_log_density_failures, k_log_density_outputs, 13,
    1e-12, 1.0, k_log_density_stated, "relsym.native.ladder"};
#endif

/* density_terms: 21 operations, guarded */
#define K_density_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_terms_fixed, rv x_k, rv *fixed) {
    const rv v1 = rv_log(x_k);
    const rv v4 = rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001));
    const rv v5 = rv_subtract(v1, v4);
    const rv v8 = rv_multiply(x_k, x_k);
    const rv v10 = rv_multiply(v8, rv_set(0.5));
    const rv v14 = rv_divide(rv_set(1.0), x_k);
    const rv v19 = rv_divide(rv_set(1.0), v8);
    const rv v27 = rv_negate(v8);
    const rv v42 = rv_greater(x_k, rv_set(1.0));
    const rv v43 = rv_multiply(v42, v42);
    const rv v45 = rv_multiply(v43, rv_set(3.115103401910082e-307));
    const rv v63 = rv_multiply(rv_set(1.7800590868057611e-307), v43);
    const rv v73 = rv_multiply(rv_set(1.7800590868057611e-307), rv_greater(v10, rv_set(1.0)));
    const rv v76 = rv_fabs(v1);
    const rv v77 = rv_add(v4, v76);
    const rv_mask v88 = rv_and(rv_less(v8, rv_set(INFINITY)), rv_less_or_equal(rv_set(9.113902524445497e-305), v8));
    fixed[0] = x_k;
    fixed[1] = v5;
    fixed[2] = v8;
    fixed[3] = v10;
    fixed[4] = v14;
    fixed[5] = v19;
    fixed[6] = v27;
    fixed[7] = v45;
    fixed[8] = v63;
    fixed[9] = v73;
    fixed[10] = v77;
    fixed[11] = rv_select(v88, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v5 = fixed[1];
    const rv v8 = fixed[2];
    const rv v10 = fixed[3];
    const rv v14 = fixed[4];
    const rv v19 = fixed[5];
    const rv v27 = fixed[6];
    const rv v45 = fixed[7];
    const rv v63 = fixed[8];
    const rv v73 = fixed[9];
    const rv v77 = fixed[10];
    const rv_mask v88 = rv_less(rv_set(0.0), fixed[11]);
    const rv v7 = rv_multiply(x_x, x_x);
    const rv v12 = rv_fma(rv_negate(v7), v10, v5);
    const rv v16 = rv_fma(rv_negate(x_k), v7, v14);
    const rv v17 = rv_multiply(x_k, v16);
    const rv v18 = rv_multiply(x_x, v8);
    const rv v22 = rv_multiply(x_k, rv_negate(rv_add(v7, v19)));
    const rv v24 = rv_multiply(x_k, rv_add(v16, v22));
    const rv v26 = rv_multiply(v18, rv_set(2.0));
    const rv v28 = rv_fabs(v18);
    const rv v29 = rv_fabs(v26);
    const rv v34 = rv_fabs(x_x);
    const rv v35 = rv_greater(v34, rv_set(1.0));
    const rv_mask v41 = rv_less(rv_multiply(rv_set(1.7800590868057611e-307), v35), rv_fma(rv_set(898.9211841845461), v29, rv_set(449.46059209227303)));
    const rv v47 = rv_fma(x_k, v7, v14);
    const rv v48 = rv_fabs(v22);
    const rv v54 = rv_fabs(v24);
    const rv_mask v57 = rv_less(rv_fma(rv_set(6.0), rv_multiply(x_k, rv_add(v47, v48)), v45), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v54)));
    const rv_mask v62 = rv_less(rv_multiply(v35, rv_set(8.900295434028806e-308)), rv_fma(v28, rv_set(898.9211841845461), rv_set(449.46059209227303)));
    const rv v68 = rv_fabs(v17);
    const rv_mask v71 = rv_less(rv_fma(rv_multiply(x_k, v47), rv_set(4.0), v63), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v68)));
    const rv v80 = rv_fma(rv_fma(v7, v10, v77), rv_set(6.0), rv_multiply(v73, rv_multiply(v35, v35)));
    const rv v81 = rv_fabs(v12);
    const rv_mask v84 = rv_less(v80, rv_multiply(rv_greater(rv_set(1.0), v81), rv_set(8989.211841845461)));
    const rv_mask v94 = rv_and(rv_less(rv_add(v28, v29), rv_set(INFINITY)), rv_and(v41, rv_and(v57, rv_and(v62, rv_and(v71, rv_and(v84, v88))))));
    out[0] = v12;
    out[1] = v17;
    out[2] = v18;
    out[3] = v24;
    out[4] = v26;
    out[5] = v27;
    return rv_not(v94);
}
RV_ENTRY(k_density_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    double *const out3 = operands[5];
    double *const out4 = operands[6];
    double *const out5 = operands[7];
    rv fixed[12], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_density_terms_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_density_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[8] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[8][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void density_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[12], out[6];
    RV_CALL(k_density_terms_fixed, x_k, fixed);
    RV_CALL(k_density_terms_each, x_x, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void density_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    density_terms_inline(x_x, x_k, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static const rl_function k_density_terms_functions[] = {{NULL, 0}};
static const rl_instruction k_density_terms_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_LOG, 1, 0, 0, 0}, {RL_ROUNDED, 2, 0, 1, 0},
    {RL_ROUNDED, 3, 2, 3, 0}, {RL_ADD, 4, 2, 3, 0}, {RL_SUBTRACT, 5, 1, 4, 0},
    {RL_INPUT, 6, 0, 0, 0}, {RL_MULTIPLY, 7, 6, 6, 0}, {RL_MULTIPLY, 8, 0, 0, 0},
    {RL_CONSTANT, 9, 4, 0, 0}, {RL_MULTIPLY, 10, 8, 9, 0}, {RL_MULTIPLY, 11, 7, 10, 0},
    {RL_SUBTRACT, 12, 5, 11, 0}, {RL_CONSTANT, 13, 5, 0, 0}, {RL_DIVIDE, 14, 13, 0, 0},
    {RL_MULTIPLY, 15, 0, 7, 0}, {RL_SUBTRACT, 16, 14, 15, 0}, {RL_MULTIPLY, 17, 0, 16, 0},
    {RL_MULTIPLY, 18, 6, 8, 0}, {RL_DIVIDE, 19, 13, 8, 0}, {RL_ADD, 20, 7, 19, 0},
    {RL_NEGATE, 21, 20, 0, 0}, {RL_MULTIPLY, 22, 0, 21, 0}, {RL_ADD, 23, 16, 22, 0},
    {RL_MULTIPLY, 24, 0, 23, 0}, {RL_CONSTANT, 25, 6, 0, 0}, {RL_MULTIPLY, 26, 18, 25, 0},
    {RL_NEGATE, 27, 8, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_density_terms_constants[] = {
    0.34657359027997264, 1.1595234069231498e-17, 0.5723649429247001, 5.132975581353913e-18, 0.5,
    1.0, 2.0,
};
static const int k_density_terms_outputs[] = {12, 17, 18, 24, 26, 27};
static const rl_failure k_density_terms_failures[] = {
    {NULL, 0}};
static const char *const k_density_terms_stated[] = {
    "{'name':'density_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':32,'outputs':[15,20",
    ",21,28,30,31],'instructions':[['input',0,[],1],['call',1,[0],'log'],['constant',2,[],'2.0'],['ca",
    "ll',3,[2],'log'],['/',4,[3,2],0],['named',5,[],'pi'],['call',6,[5],'log'],['/',7,[6,2],0],['+',8",
    ",[4,7],0],['-',9,[1,8],0],['input',10,[],0],['*',11,[10,10],0],['*',12,[0,0],0],['*',13,[11,12],",
    "0],['/',14,[13,2],0],['-',15,[9,14],0],['constant',16,[],'1.0'],['/',17,[16,0],0],['*',18,[0,11]",
    ",0],['-',19,[17,18],0],['*',20,[0,19],0],['*',21,[10,12],0],['/',22,[16,12],0],['+',23,[11,22],0",
    "],['negate',24,[23],0],['*',25,[0,24],0],['+',26,[17,25],0],['-',27,[26,18],0],['*',28,[0,27],0]",
    ",['*',29,[2,12],0],['*',30,[10,29],0],['negate',31,[12],0]]}",
    NULL};
static const rl_ladder k_density_terms_ladder = {
    k_density_terms_program, k_density_terms_constants, k_density_terms_functions, k_density_terms_failures, k_density_terms_outputs, 28,
    1e-12, 1.0, k_density_terms_stated, "relsym.native.ladder"};
#endif

/* log_survival: 3 operations, bounded */
#define K_log_survival
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_survival_fixed, rv x_k, rv *fixed) {
    const rv v2 = rv_negate(x_k);
    fixed[0] = v2;
}
RV_INLINE void RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv v4 = rv_log_ndtr(rv_multiply(x_x, v2));
    out[0] = v4;
}
RV_ENTRY(k_log_survival_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_survival_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_log_survival_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_survival_inline(double x_x, double x_k, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_log_survival_fixed, x_k, fixed);
    RV_CALL(k_log_survival_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_survival_at(double x_x, double x_k) {
    return log_survival_inline(x_x, x_k, RS_FUSED);
}
static const char *const k_log_survival_stated[] = {
    "{'name':'log_survival','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[4],'",
    "instructions':[['input',0,[],0],['input',1,[],1],['negate',2,[1],0],['*',3,[0,2],0],['call',4,[3",
    "],'log_ndtr']]}",
    NULL};
static const rl_ladder k_log_survival_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_log_survival_stated, "relsym.native.ladder"};
#endif

/* survival_terms: 28 operations, guarded */
#define K_survival_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_survival_terms_fixed, rv x_k, rv *fixed) {
    const rv v13 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5641895835477563));
    const rv v20 = rv_multiply(rv_set(0.5641895835477563), rv_set(2.0));
    const rv v33 = rv_multiply(x_k, x_k);
    const rv v46 = rv_greater(x_k, rv_set(1.0));
    const rv v47 = rv_greater(v33, v46);
    const rv v49 = rv_multiply(rv_set(1.4791522652392279e-300), rv_multiply(v47, v47));
    const rv v77 = rv_multiply(v46, v46);
    const rv v80 = rv_multiply(v77, rv_multiply(v46, rv_set(1.4791523987436594e-300)));
    const rv v96 = rv_multiply(v77, rv_multiply(v46, rv_set(1.4791524877466138e-300)));
    const rv v113 = rv_multiply(v46, rv_set(2.8889690072945242e-303));
    const rv v124 = rv_multiply(v46, rv_set(1.3350443151043208e-307));
    const rv v137 = rv_multiply(rv_set(1.7800590868057611e-307), v46);
    fixed[0] = x_k;
    fixed[1] = v13;
    fixed[2] = v20;
    fixed[3] = v33;
    fixed[4] = v49;
    fixed[5] = v80;
    fixed[6] = v96;
    fixed[7] = v113;
    fixed[8] = v124;
    fixed[9] = v137;
}
RV_INLINE rv_mask RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v13 = fixed[1];
    const rv v20 = fixed[2];
    const rv v33 = fixed[3];
    const rv v49 = fixed[4];
    const rv v80 = fixed[5];
    const rv v96 = fixed[6];
    const rv v113 = fixed[7];
    const rv v124 = fixed[8];
    const rv v137 = fixed[9];
    const rv v2 = rv_multiply(x_x, x_k);
    const rv v3 = rv_negate(v2);
    const rv v4 = rv_log_ndtr(v3);
    const rv v7 = rv_multiply(v2, rv_set(1.4142135623730951));
    const rv v9 = rv_multiply(v7, rv_set(0.5));
    const rv v10 = rv_erfcx(v9);
    const rv v11 = rv_divide(rv_set(1.0), v10);
    const rv v14 = rv_multiply(v11, v13);
    const rv v15 = rv_multiply(v14, v3);
    const rv v16 = rv_multiply(x_k, v14);
    const rv v17 = rv_multiply(x_x, x_x);
    const rv v18 = rv_multiply(v7, v10);
    const rv v23 = rv_multiply(v10, v10);
    const rv v24 = rv_divide(rv_multiply(rv_set(0.5641895835477563), rv_subtract(v18, v20)), v23);
    const rv v27 = rv_multiply(x_x, v14);
    const rv v29 = rv_multiply(x_k, rv_subtract(rv_multiply(v17, rv_multiply(x_k, v24)), v27));
    const rv v32 = rv_multiply(x_k, rv_subtract(v14, rv_multiply(v2, v24)));
    const rv v34 = rv_multiply(v24, v33);
    const rv v35 = rv_fabs(v9);
    const rv v40 = rv_fabs(v24);
    const rv v41 = rv_fabs(x_x);
    const rv v42 = rv_greater(v41, rv_set(1.0));
    const rv v43 = rv_greater(v10, v42);
    const rv v44 = rv_greater(v40, v43);
    const rv v51 = rv_fabs(v18);
    const rv v53 = rv_multiply(rv_set(0.5641895835477563), rv_add(v20, v51));
    const rv v54 = rv_divide(v53, v23);
    const rv v62 = rv_add(rv_lesser(rv_set(27.0), rv_greater(rv_set(0.0), rv_negate(v9))), rv_set(0.8));
    const rv v64 = rv_multiply(rv_set(2.0), rv_multiply(v62, v62));
    const rv v70 = rv_fma(rv_multiply(v33, v54), rv_fma(v64, rv_set(9.0), rv_set(71.0)), rv_multiply(v44, v49));
    const rv v72 = rv_fabs(v34);
    const rv_mask v75 = rv_less(v70, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v72)));
    const rv v76 = rv_multiply(v44, v44);
    const rv v82 = rv_fabs(v2);
    const rv v89 = rv_fma(rv_multiply(x_k, rv_fma(v54, v82, v14)), rv_fma(v64, rv_set(9.0), rv_set(73.0)), rv_multiply(v76, v80));
    const rv v90 = rv_fabs(v32);
    const rv_mask v93 = rv_less(v89, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v90)));
    const rv v101 = rv_fabs(v27);
    const rv v107 = rv_fma(rv_multiply(x_k, rv_fma(v17, rv_multiply(x_k, v54), v101)), rv_fma(v64, rv_set(9.0), rv_set(74.0)), rv_multiply(rv_multiply(v96, v44), v76));
    const rv v108 = rv_fabs(v29);
    const rv_mask v111 = rv_less(v107, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v108)));
    const rv_mask v118 = rv_or(rv_less_or_equal(rv_multiply(v113, v43), v53), rv_less_or_equal(rv_set(9.5367431640625e-07), v23));
    const rv_mask v122 = rv_less_or_equal(rv_multiply(rv_set(3.736700035022654e-303), rv_greater(v10, rv_set(1.0))), v23);
    const rv_mask v133 = rv_less(rv_fma(v16, rv_fma(v64, rv_set(3.0), rv_set(26.0)), v124), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v16)));
    const rv v140 = rv_fabs(v15);
    const rv v143 = rv_fma(v140, rv_fma(v64, rv_set(3.0), rv_set(27.0)), rv_multiply(v137, rv_greater(v11, v42)));
    const rv_mask v146 = rv_less(v143, rv_multiply(rv_greater(rv_set(1.0), v140), rv_set(8989.211841845461)));
    const rv_mask v148 = rv_and(v133, rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-303), v10), v146));
    const rv_mask v154 = rv_and(rv_less(rv_add(v23, rv_add(v10, v35)), rv_set(INFINITY)), rv_and(v75, rv_and(v93, rv_and(v111, rv_and(v118, rv_and(v122, v148))))));
    out[0] = v4;
    out[1] = v15;
    out[2] = v16;
    out[3] = v29;
    out[4] = v32;
    out[5] = v34;
    return rv_not(v154);
}
RV_ENTRY(k_survival_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    double *const out3 = operands[5];
    double *const out4 = operands[6];
    double *const out5 = operands[7];
    rv fixed[10], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_survival_terms_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_survival_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[8] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[8][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void survival_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[10], out[6];
    RV_CALL(k_survival_terms_fixed, x_k, fixed);
    RV_CALL(k_survival_terms_each, x_x, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void survival_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    survival_terms_inline(x_x, x_k, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static const rl_function k_survival_terms_functions[] = {{NULL, 0}};
static const rl_instruction k_survival_terms_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_NEGATE, 3, 2, 0, 0}, {RL_NEGATE, 4, 3, 0, 0}, {RL_ROUNDED, 5, 0, 1, 0},
    {RL_DIVIDE, 6, 4, 5, 0}, {RL_CONSTANT, 7, 2, 0, 0}, {RL_ROUGH_LESS, 8, 6, 7, 0},
    {RL_NEGATE, 9, 6, 0, 0}, {RL_SELECT, 10, 8, 9, 6}, {RL_CONSTANT, 11, 3, 0, 0},
    {RL_ROUGH_AT_MOST, 12, 10, 11, 0}, {RL_CONSTANT, 13, 4, 0, 0}, {RL_CONSTANT, 14, 5, 0, 0},
    {RL_MULTIPLY, 15, 6, 6, 0}, {RL_NEGATE, 16, 15, 0, 0}, {RL_EXP, 17, 16, 0, 0},
    {RL_CONSTANT, 18, 6, 0, 0}, {RL_ROUNDED, 19, 7, 8, 0}, {RL_DIVIDE, 20, 18, 19, 0},
    {RL_CONSTANT, 21, 9, 0, 0}, {RL_CONSTANT, 22, 10, 0, 0}, {RL_MULTIPLY, 23, 22, 6, 0},
    {RL_MULTIPLY, 24, 6, 23, 0}, {RL_MULTIPLY, 25, 18, 6, 0}, {RL_MULTIPLY, 26, 6, 25, 0},
    {RL_UNLESS, 48, 12, 0, 0}, {RL_COPY, 27, 11, 0, 0}, {RL_COPY, 28, 6, 0, 0},
    {RL_COPY, 29, 7, 0, 0}, {RL_ABS, 30, 29, 0, 0}, {RL_MULTIPLY, 31, 21, 30, 0},
    {RL_ABS, 32, 28, 0, 0}, {RL_ROUGH_LESS, 33, 31, 32, 0}, {RL_ROUGH_LESS, 34, 27, 24, 0},
    {RL_OR, 35, 33, 34, 0}, {RL_AND, 36, 12, 35, 0}, {RL_UNLESS, 48, 36, 0, 0},
    {RL_ADD, 37, 18, 27, 0}, {RL_MID, 38, 37, 0, 0}, {RL_MULTIPLY, 39, 28, 26, 0},
    {RL_DIVIDE, 40, 39, 27, 0}, {RL_ADD, 41, 28, 29, 0}, {RL_COPY, 27, 38, 0, 0},
    {RL_COPY, 28, 40, 0, 0}, {RL_COPY, 29, 41, 0, 0}, {RL_REPEAT, 31, 0, 0, 0},
    {RL_ABS, 42, 28, 0, 0}, {RL_MULTIPLY, 43, 18, 42, 0}, {RL_WIDEN, 44, 29, 43, 0},
    {RL_MULTIPLY, 45, 20, 44, 0}, {RL_MULTIPLY, 46, 17, 45, 0}, {RL_SELECT, 47, 12, 46, 7},
    {RL_SUBTRACT, 48, 14, 47, 0}, {RL_ROUGH_LESS, 49, 7, 6, 0}, {RL_CONSTANT, 50, 11, 0, 0},
    {RL_CONSTANT, 51, 12, 0, 0}, {RL_DIVIDE, 52, 51, 10, 0}, {RL_ADD, 53, 50, 52, 0},
    {RL_CONSTANT, 54, 13, 0, 0}, {RL_MULTIPLY, 55, 10, 10, 0}, {RL_DIVIDE, 56, 54, 55, 0},
    {RL_ADD, 57, 53, 56, 0}, {RL_MID, 58, 57, 0, 0}, {RL_FLOOR, 59, 58, 0, 0},
    {RL_MID, 60, 59, 0, 0}, {RL_CONSTANT, 61, 14, 0, 0}, {RL_ADD, 62, 14, 59, 0},
    {RL_MULTIPLY, 63, 61, 62, 0}, {RL_DIVIDE, 64, 63, 10, 0}, {RL_WIDEN, 65, 64, 64, 0},
    {RL_NOT, 66, 12, 0, 0}, {RL_WHEN, 87, 12, 0, 0}, {RL_COPY, 67, 60, 0, 0},
    {RL_COPY, 68, 65, 0, 0}, {RL_ROUGH_LESS, 69, 7, 67, 0}, {RL_AND, 70, 66, 69, 0},
    {RL_UNLESS, 87, 70, 0, 0}, {RL_SUBTRACT, 71, 67, 14, 0}, {RL_MID, 72, 71, 0, 0},
    {RL_MULTIPLY, 73, 13, 67, 0}, {RL_ADD, 74, 10, 68, 0}, {RL_DIVIDE, 75, 73, 74, 0},
    {RL_COPY, 67, 72, 0, 0}, {RL_COPY, 68, 75, 0, 0}, {RL_REPEAT, 76, 0, 0, 0},
    {RL_ADD, 76, 10, 68, 0}, {RL_DIVIDE, 77, 14, 76, 0}, {RL_DIVIDE, 78, 77, 19, 0},
    {RL_MULTIPLY, 79, 17, 78, 0}, {RL_SUBTRACT, 80, 18, 79, 0}, {RL_SELECT, 81, 49, 79, 80},
    {RL_SELECT, 82, 12, 48, 81}, {RL_MULTIPLY, 83, 13, 82, 0}, {RL_UNLESS, 97, 12, 0, 0},
    {RL_LOG, 84, 83, 0, 0}, {RL_MULTIPLY, 85, 13, 78, 0}, {RL_WHEN, 101, 12, 0, 0},
    {RL_UNLESS, 101, 49, 0, 0}, {RL_LOG, 86, 85, 0, 0}, {RL_SUBTRACT, 87, 86, 15, 0},
    {RL_CONSTANT, 88, 15, 0, 0}, {RL_MULTIPLY, 89, 79, 88, 0}, {RL_WHEN, 107, 12, 0, 0},
    {RL_WHEN, 107, 49, 0, 0}, {RL_LOG1P, 90, 89, 0, 0}, {RL_SELECT, 91, 49, 87, 90},
    {RL_SELECT, 92, 12, 84, 91}, {RL_MULTIPLY, 93, 2, 5, 0}, {RL_MULTIPLY, 94, 93, 13, 0},
    {RL_ROUGH_LESS, 95, 11, 94, 0}, {RL_ROUGH_LESS, 96, 94, 7, 0}, {RL_NEGATE, 97, 94, 0, 0},
    {RL_SELECT, 98, 96, 97, 94}, {RL_DIVIDE, 99, 51, 98, 0}, {RL_ADD, 100, 99, 50, 0},
    {RL_MULTIPLY, 101, 98, 98, 0}, {RL_DIVIDE, 102, 54, 101, 0}, {RL_ADD, 103, 100, 102, 0},
    {RL_MID, 104, 103, 0, 0}, {RL_FLOOR, 105, 104, 0, 0}, {RL_MID, 106, 105, 0, 0},
    {RL_ADD, 107, 105, 14, 0}, {RL_MULTIPLY, 108, 107, 61, 0}, {RL_DIVIDE, 109, 108, 98, 0},
    {RL_WIDEN, 110, 109, 109, 0}, {RL_ROUGH_AT_MOST, 111, 98, 11, 0}, {RL_NOT, 112, 111, 0, 0},
    {RL_COPY, 113, 106, 0, 0}, {RL_COPY, 114, 110, 0, 0}, {RL_ROUGH_LESS, 115, 7, 113, 0},
    {RL_AND, 116, 112, 115, 0}, {RL_UNLESS, 142, 116, 0, 0}, {RL_SUBTRACT, 117, 113, 14, 0},
    {RL_MID, 118, 117, 0, 0}, {RL_MULTIPLY, 119, 13, 113, 0}, {RL_ADD, 120, 98, 114, 0},
    {RL_DIVIDE, 121, 119, 120, 0}, {RL_COPY, 113, 118, 0, 0}, {RL_COPY, 114, 121, 0, 0},
    {RL_REPEAT, 131, 0, 0, 0}, {RL_ADD, 122, 98, 114, 0}, {RL_DIVIDE, 123, 14, 122, 0},
    {RL_DIVIDE, 124, 123, 19, 0}, {RL_MULTIPLY, 125, 94, 94, 0}, {RL_NEGATE, 126, 125, 0, 0},
    {RL_WHEN, 149, 95, 0, 0}, {RL_EXP, 127, 126, 0, 0}, {RL_MULTIPLY, 128, 94, 22, 0},
    {RL_MULTIPLY, 129, 94, 128, 0}, {RL_MULTIPLY, 130, 94, 18, 0}, {RL_MULTIPLY, 131, 94, 130, 0},
    {RL_UNLESS, 175, 111, 0, 0}, {RL_WHEN, 175, 95, 0, 0}, {RL_COPY, 132, 11, 0, 0},
    {RL_COPY, 133, 94, 0, 0}, {RL_COPY, 134, 7, 0, 0}, {RL_ABS, 135, 134, 0, 0},
    {RL_MULTIPLY, 136, 135, 21, 0}, {RL_ABS, 137, 133, 0, 0}, {RL_ROUGH_LESS, 138, 136, 137, 0},
    {RL_ROUGH_LESS, 139, 132, 129, 0}, {RL_OR, 140, 138, 139, 0}, {RL_AND, 141, 111, 140, 0},
    {RL_UNLESS, 175, 141, 0, 0}, {RL_ADD, 142, 18, 132, 0}, {RL_MID, 143, 142, 0, 0},
    {RL_MULTIPLY, 144, 133, 131, 0}, {RL_DIVIDE, 145, 144, 132, 0}, {RL_ADD, 146, 133, 134, 0},
    {RL_COPY, 132, 143, 0, 0}, {RL_COPY, 133, 145, 0, 0}, {RL_COPY, 134, 146, 0, 0},
    {RL_REPEAT, 158, 0, 0, 0}, {RL_ABS, 147, 133, 0, 0}, {RL_MULTIPLY, 148, 18, 147, 0},
    {RL_WIDEN, 149, 134, 148, 0}, {RL_MULTIPLY, 150, 20, 149, 0}, {RL_MULTIPLY, 151, 127, 150, 0},
    {RL_SELECT, 152, 111, 151, 7}, {RL_SUBTRACT, 153, 14, 152, 0}, {RL_ROUGH_LESS, 154, 7, 94, 0},
    {RL_MULTIPLY, 155, 127, 124, 0}, {RL_SUBTRACT, 156, 18, 155, 0},
    {RL_SELECT, 157, 154, 155, 156}, {RL_SELECT, 158, 111, 153, 157}, {RL_WHEN, 189, 95, 0, 0},
    {RL_EXP, 159, 125, 0, 0}, {RL_MULTIPLY, 160, 158, 159, 0}, {RL_SELECT, 161, 95, 124, 160},
    {RL_DIVIDE, 162, 14, 161, 0}, {RL_ROUNDED, 163, 16, 17, 0}, {RL_MULTIPLY, 164, 5, 163, 0},
    {RL_MULTIPLY, 165, 162, 164, 0}, {RL_MULTIPLY, 166, 165, 3, 0}, {RL_MULTIPLY, 167, 1, 165, 0},
    {RL_MULTIPLY, 168, 0, 0, 0}, {RL_MULTIPLY, 169, 93, 161, 0}, {RL_MULTIPLY, 170, 163, 18, 0},
    {RL_SUBTRACT, 171, 169, 170, 0}, {RL_MULTIPLY, 172, 163, 171, 0},
    {RL_MULTIPLY, 173, 161, 161, 0}, {RL_DIVIDE, 174, 172, 173, 0}, {RL_MULTIPLY, 175, 1, 174, 0},
    {RL_MULTIPLY, 176, 168, 175, 0}, {RL_MULTIPLY, 177, 0, 165, 0},
    {RL_SUBTRACT, 178, 176, 177, 0}, {RL_MULTIPLY, 179, 1, 178, 0}, {RL_MULTIPLY, 180, 2, 174, 0},
    {RL_SUBTRACT, 181, 165, 180, 0}, {RL_MULTIPLY, 182, 1, 181, 0}, {RL_MULTIPLY, 183, 1, 1, 0},
    {RL_MULTIPLY, 184, 174, 183, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_survival_terms_constants[] = {
    1.4142135623730951, -9.667293313452913e-17, 0.0, 3.0, 0.5, 1.0, 2.0, 1.772453850905516,
    -7.666586499825799e-17, 3.0814879110195774e-33, 4.0, 12.0, 60.0, 720.0, 0.25, -0.5,
    0.5641895835477563, 7.66772980658294e-18,
};
static const int k_survival_terms_outputs[] = {92, 166, 167, 179, 182, 184};
static const rl_failure k_survival_terms_failures[] = {
    {NULL, 0}};
static const char *const k_survival_terms_stated[] = {
    "{'name':'survival_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':40,'outputs':[4,16",
    ",17,30,36,39],'instructions':[['input',0,[],0],['input',1,[],1],['negate',2,[1],0],['*',3,[0,2],",
    "0],['call',4,[3],'log_ndtr'],['constant',5,[],'2.0'],['call',6,[5],'sqrt'],['*',7,[1,6],0],['neg",
    "ate',8,[7],0],['*',9,[0,8],0],['named',10,[],'pi'],['call',11,[10],'sqrt'],['*',12,[0,7],0],['/'",
    ",13,[12,5],0],['call',14,[13],'erfcx'],['*',15,[11,14],0],['/',16,[9,15],0],['/',17,[7,15],0],['",
    "*',18,[12,14],0],['/',19,[5,11],0],['-',20,[18,19],0],['*',21,[0,0],0],['*',22,[1,21],0],['*',23",
    ",[20,22],0],['*',24,[14,14],0],['*',25,[11,24],0],['/',26,[23,25],0],['*',27,[0,6],0],['/',28,[2",
    "7,15],0],['-',29,[26,28],0],['*',30,[1,29],0],['/',31,[6,15],0],['*',32,[0,1],0],['*',33,[20,32]",
    ",0],['/',34,[33,25],0],['-',35,[31,34],0],['*',36,[1,35],0],['*',37,[1,1],0],['*',38,[20,37],0],",
    "['/',39,[38,25],0]]}",
    NULL};
static const rl_ladder k_survival_terms_ladder = {
    k_survival_terms_program, k_survival_terms_constants, k_survival_terms_functions, k_survival_terms_failures, k_survival_terms_outputs, 185,
    1e-12, 1.0, k_survival_terms_stated, "relsym.native.ladder"};
#endif

/* log_failure: 2 operations, bounded */
#define K_log_failure
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_failure_fixed, rv x_k, rv *fixed) {
    fixed[0] = x_k;
}
RV_INLINE void RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v3 = rv_log_ndtr(rv_multiply(x_x, x_k));
    out[0] = v3;
}
RV_ENTRY(k_log_failure_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_failure_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_log_failure_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_failure_inline(double x_x, double x_k, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_log_failure_fixed, x_k, fixed);
    RV_CALL(k_log_failure_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_failure_at(double x_x, double x_k) {
    return log_failure_inline(x_x, x_k, RS_FUSED);
}
static const char *const k_log_failure_stated[] = {
    "{'name':'log_failure','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':4,'outputs':[3],'i",
    "nstructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[2],'log_ndtr']]}",
    NULL};
static const rl_ladder k_log_failure_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_log_failure_stated, "relsym.native.ladder"};
#endif

/* failure_terms: 29 operations, guarded */
#define K_failure_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_failure_terms_fixed, rv x_k, rv *fixed) {
    const rv v6 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5641895835477563));
    const rv v13 = rv_negate(x_k);
    const rv v18 = rv_multiply(rv_set(0.5641895835477563), rv_set(2.0));
    const rv v33 = rv_multiply(x_k, x_k);
    const rv v47 = rv_greater(x_k, rv_set(1.0));
    const rv v48 = rv_greater(v33, v47);
    const rv v50 = rv_multiply(rv_set(1.4791522652392279e-300), rv_multiply(v48, v48));
    const rv v78 = rv_multiply(v47, v47);
    const rv v81 = rv_multiply(v78, rv_multiply(v47, rv_set(1.4791523542421823e-300)));
    const rv v97 = rv_multiply(v78, rv_multiply(v47, rv_set(1.4791524432451366e-300)));
    const rv v114 = rv_multiply(v47, rv_set(2.8889690072945242e-303));
    const rv v125 = rv_multiply(v47, rv_set(8.900295434028806e-308));
    const rv v139 = rv_multiply(rv_set(1.3350443151043208e-307), v47);
    fixed[0] = x_k;
    fixed[1] = v6;
    fixed[2] = v13;
    fixed[3] = v18;
    fixed[4] = v33;
    fixed[5] = v50;
    fixed[6] = v81;
    fixed[7] = v97;
    fixed[8] = v114;
    fixed[9] = v125;
    fixed[10] = v139;
}
RV_INLINE rv_mask RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v6 = fixed[1];
    const rv v13 = fixed[2];
    const rv v18 = fixed[3];
    const rv v33 = fixed[4];
    const rv v50 = fixed[5];
    const rv v81 = fixed[6];
    const rv v97 = fixed[7];
    const rv v114 = fixed[8];
    const rv v125 = fixed[9];
    const rv v139 = fixed[10];
    const rv v2 = rv_multiply(x_x, x_k);
    const rv v3 = rv_log_ndtr(v2);
    const rv v7 = rv_multiply(v2, rv_set(1.4142135623730951));
    const rv v9 = rv_multiply(v7, rv_set(-0.5));
    const rv v10 = rv_erfcx(v9);
    const rv v11 = rv_divide(v6, v10);
    const rv v12 = rv_multiply(v2, v11);
    const rv v14 = rv_multiply(v11, v13);
    const rv v15 = rv_multiply(x_x, v11);
    const rv v16 = rv_multiply(x_x, x_x);
    const rv v19 = rv_multiply(v7, v10);
    const rv v23 = rv_multiply(v10, v10);
    const rv v24 = rv_divide(rv_multiply(rv_set(0.5641895835477563), rv_negate(rv_add(v18, v19))), v23);
    const rv v28 = rv_multiply(x_k, rv_fma(v16, rv_multiply(x_k, v24), v15));
    const rv v32 = rv_multiply(x_k, rv_negate(rv_fma(v2, v24, v11)));
    const rv v34 = rv_multiply(v24, v33);
    const rv v35 = rv_fabs(v9);
    const rv v40 = rv_fabs(v24);
    const rv v41 = rv_fabs(x_x);
    const rv v43 = rv_greater(v41, rv_set(1.0));
    const rv v44 = rv_greater(v10, v43);
    const rv v45 = rv_greater(v40, v44);
    const rv v52 = rv_fabs(v19);
    const rv v54 = rv_multiply(rv_set(0.5641895835477563), rv_add(v18, v52));
    const rv v55 = rv_divide(v54, v23);
    const rv v63 = rv_add(rv_lesser(rv_set(27.0), rv_greater(rv_set(0.0), rv_negate(v9))), rv_set(0.8));
    const rv v65 = rv_multiply(rv_set(2.0), rv_multiply(v63, v63));
    const rv v71 = rv_fma(rv_multiply(v33, v55), rv_fma(v65, rv_set(9.0), rv_set(71.0)), rv_multiply(v45, v50));
    const rv v73 = rv_fabs(v34);
    const rv_mask v76 = rv_less(v71, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v73)));
    const rv v77 = rv_multiply(v45, v45);
    const rv v83 = rv_fabs(v2);
    const rv v90 = rv_fma(rv_multiply(x_k, rv_fma(v55, v83, v11)), rv_fma(v65, rv_set(9.0), rv_set(73.0)), rv_multiply(v77, v81));
    const rv v91 = rv_fabs(v32);
    const rv_mask v94 = rv_less(v90, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v91)));
    const rv v102 = rv_fabs(v15);
    const rv v108 = rv_fma(rv_multiply(x_k, rv_fma(v16, rv_multiply(x_k, v55), v102)), rv_fma(v65, rv_set(9.0), rv_set(74.0)), rv_multiply(rv_multiply(v97, v45), v77));
    const rv v109 = rv_fabs(v28);
    const rv_mask v112 = rv_less(v108, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v109)));
    const rv_mask v119 = rv_or(rv_less_or_equal(rv_multiply(v114, v44), v54), rv_less_or_equal(rv_set(9.5367431640625e-07), v23));
    const rv_mask v123 = rv_less_or_equal(rv_multiply(rv_set(3.736700035022654e-303), rv_greater(v10, rv_set(1.0))), v23);
    const rv v126 = rv_fabs(v14);
    const rv_mask v135 = rv_less(rv_fma(v126, rv_fma(v65, rv_set(3.0), rv_set(25.0)), v125), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v126)));
    const rv v142 = rv_fabs(v12);
    const rv v146 = rv_fma(v142, rv_fma(v65, rv_set(3.0), rv_set(26.0)), rv_multiply(v139, rv_greater(v11, v43)));
    const rv_mask v149 = rv_less(v146, rv_multiply(rv_greater(rv_set(1.0), v142), rv_set(8989.211841845461)));
    const rv_mask v151 = rv_and(v135, rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-303), v10), v149));
    const rv_mask v157 = rv_and(rv_less(rv_add(v23, rv_add(v10, v35)), rv_set(INFINITY)), rv_and(v76, rv_and(v94, rv_and(v112, rv_and(v119, rv_and(v123, v151))))));
    out[0] = v3;
    out[1] = v12;
    out[2] = v14;
    out[3] = v28;
    out[4] = v32;
    out[5] = v34;
    return rv_not(v157);
}
RV_ENTRY(k_failure_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    double *const out3 = operands[5];
    double *const out4 = operands[6];
    double *const out5 = operands[7];
    rv fixed[11], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_failure_terms_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_failure_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[8] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[8][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void failure_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[11], out[6];
    RV_CALL(k_failure_terms_fixed, x_k, fixed);
    RV_CALL(k_failure_terms_each, x_x, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void failure_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    failure_terms_inline(x_x, x_k, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static const rl_function k_failure_terms_functions[] = {{NULL, 0}};
static const rl_instruction k_failure_terms_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_NEGATE, 3, 2, 0, 0}, {RL_ROUNDED, 4, 0, 1, 0}, {RL_DIVIDE, 5, 3, 4, 0},
    {RL_CONSTANT, 6, 2, 0, 0}, {RL_ROUGH_LESS, 7, 5, 6, 0}, {RL_NEGATE, 8, 5, 0, 0},
    {RL_SELECT, 9, 7, 8, 5}, {RL_CONSTANT, 10, 3, 0, 0}, {RL_ROUGH_AT_MOST, 11, 9, 10, 0},
    {RL_CONSTANT, 12, 4, 0, 0}, {RL_CONSTANT, 13, 5, 0, 0}, {RL_MULTIPLY, 14, 5, 5, 0},
    {RL_NEGATE, 15, 14, 0, 0}, {RL_EXP, 16, 15, 0, 0}, {RL_CONSTANT, 17, 6, 0, 0},
    {RL_ROUNDED, 18, 7, 8, 0}, {RL_DIVIDE, 19, 17, 18, 0}, {RL_CONSTANT, 20, 9, 0, 0},
    {RL_CONSTANT, 21, 10, 0, 0}, {RL_MULTIPLY, 22, 21, 5, 0}, {RL_MULTIPLY, 23, 5, 22, 0},
    {RL_MULTIPLY, 24, 17, 5, 0}, {RL_MULTIPLY, 25, 5, 24, 0}, {RL_UNLESS, 47, 11, 0, 0},
    {RL_COPY, 26, 10, 0, 0}, {RL_COPY, 27, 5, 0, 0}, {RL_COPY, 28, 6, 0, 0},
    {RL_ABS, 29, 28, 0, 0}, {RL_MULTIPLY, 30, 20, 29, 0}, {RL_ABS, 31, 27, 0, 0},
    {RL_ROUGH_LESS, 32, 30, 31, 0}, {RL_ROUGH_LESS, 33, 26, 23, 0}, {RL_OR, 34, 32, 33, 0},
    {RL_AND, 35, 11, 34, 0}, {RL_UNLESS, 47, 35, 0, 0}, {RL_ADD, 36, 17, 26, 0},
    {RL_MID, 37, 36, 0, 0}, {RL_MULTIPLY, 38, 27, 25, 0}, {RL_DIVIDE, 39, 38, 26, 0},
    {RL_ADD, 40, 27, 28, 0}, {RL_COPY, 26, 37, 0, 0}, {RL_COPY, 27, 39, 0, 0},
    {RL_COPY, 28, 40, 0, 0}, {RL_REPEAT, 30, 0, 0, 0}, {RL_ABS, 41, 27, 0, 0},
    {RL_MULTIPLY, 42, 17, 41, 0}, {RL_WIDEN, 43, 28, 42, 0}, {RL_MULTIPLY, 44, 19, 43, 0},
    {RL_MULTIPLY, 45, 16, 44, 0}, {RL_SELECT, 46, 11, 45, 6}, {RL_SUBTRACT, 47, 13, 46, 0},
    {RL_ROUGH_LESS, 48, 6, 5, 0}, {RL_CONSTANT, 49, 11, 0, 0}, {RL_CONSTANT, 50, 12, 0, 0},
    {RL_DIVIDE, 51, 50, 9, 0}, {RL_ADD, 52, 49, 51, 0}, {RL_CONSTANT, 53, 13, 0, 0},
    {RL_MULTIPLY, 54, 9, 9, 0}, {RL_DIVIDE, 55, 53, 54, 0}, {RL_ADD, 56, 52, 55, 0},
    {RL_MID, 57, 56, 0, 0}, {RL_FLOOR, 58, 57, 0, 0}, {RL_MID, 59, 58, 0, 0},
    {RL_CONSTANT, 60, 14, 0, 0}, {RL_ADD, 61, 13, 58, 0}, {RL_MULTIPLY, 62, 60, 61, 0},
    {RL_DIVIDE, 63, 62, 9, 0}, {RL_WIDEN, 64, 63, 63, 0}, {RL_NOT, 65, 11, 0, 0},
    {RL_WHEN, 86, 11, 0, 0}, {RL_COPY, 66, 59, 0, 0}, {RL_COPY, 67, 64, 0, 0},
    {RL_ROUGH_LESS, 68, 6, 66, 0}, {RL_AND, 69, 65, 68, 0}, {RL_UNLESS, 86, 69, 0, 0},
    {RL_SUBTRACT, 70, 66, 13, 0}, {RL_MID, 71, 70, 0, 0}, {RL_MULTIPLY, 72, 12, 66, 0},
    {RL_ADD, 73, 9, 67, 0}, {RL_DIVIDE, 74, 72, 73, 0}, {RL_COPY, 66, 71, 0, 0},
    {RL_COPY, 67, 74, 0, 0}, {RL_REPEAT, 75, 0, 0, 0}, {RL_ADD, 75, 9, 67, 0},
    {RL_DIVIDE, 76, 13, 75, 0}, {RL_DIVIDE, 77, 76, 18, 0}, {RL_MULTIPLY, 78, 16, 77, 0},
    {RL_SUBTRACT, 79, 17, 78, 0}, {RL_SELECT, 80, 48, 78, 79}, {RL_SELECT, 81, 11, 47, 80},
    {RL_MULTIPLY, 82, 12, 81, 0}, {RL_UNLESS, 96, 11, 0, 0}, {RL_LOG, 83, 82, 0, 0},
    {RL_MULTIPLY, 84, 12, 77, 0}, {RL_WHEN, 100, 11, 0, 0}, {RL_UNLESS, 100, 48, 0, 0},
    {RL_LOG, 85, 84, 0, 0}, {RL_SUBTRACT, 86, 85, 14, 0}, {RL_CONSTANT, 87, 15, 0, 0},
    {RL_MULTIPLY, 88, 87, 78, 0}, {RL_WHEN, 106, 11, 0, 0}, {RL_WHEN, 106, 48, 0, 0},
    {RL_LOG1P, 89, 88, 0, 0}, {RL_SELECT, 90, 48, 86, 89}, {RL_SELECT, 91, 11, 83, 90},
    {RL_ROUNDED, 92, 16, 17, 0}, {RL_MULTIPLY, 93, 4, 92, 0}, {RL_MULTIPLY, 94, 2, 4, 0},
    {RL_MULTIPLY, 95, 94, 87, 0}, {RL_ROUGH_LESS, 96, 10, 95, 0}, {RL_ROUGH_LESS, 97, 95, 6, 0},
    {RL_NEGATE, 98, 95, 0, 0}, {RL_SELECT, 99, 97, 98, 95}, {RL_DIVIDE, 100, 50, 99, 0},
    {RL_ADD, 101, 100, 49, 0}, {RL_MULTIPLY, 102, 99, 99, 0}, {RL_DIVIDE, 103, 53, 102, 0},
    {RL_ADD, 104, 101, 103, 0}, {RL_MID, 105, 104, 0, 0}, {RL_FLOOR, 106, 105, 0, 0},
    {RL_MID, 107, 106, 0, 0}, {RL_ADD, 108, 106, 13, 0}, {RL_MULTIPLY, 109, 108, 60, 0},
    {RL_DIVIDE, 110, 109, 99, 0}, {RL_WIDEN, 111, 110, 110, 0},
    {RL_ROUGH_AT_MOST, 112, 99, 10, 0}, {RL_NOT, 113, 112, 0, 0}, {RL_COPY, 114, 107, 0, 0},
    {RL_COPY, 115, 111, 0, 0}, {RL_ROUGH_LESS, 116, 6, 114, 0}, {RL_AND, 117, 113, 116, 0},
    {RL_UNLESS, 143, 117, 0, 0}, {RL_SUBTRACT, 118, 114, 13, 0}, {RL_MID, 119, 118, 0, 0},
    {RL_MULTIPLY, 120, 114, 12, 0}, {RL_ADD, 121, 99, 115, 0}, {RL_DIVIDE, 122, 120, 121, 0},
    {RL_COPY, 114, 119, 0, 0}, {RL_COPY, 115, 122, 0, 0}, {RL_REPEAT, 132, 0, 0, 0},
    {RL_ADD, 123, 99, 115, 0}, {RL_DIVIDE, 124, 13, 123, 0}, {RL_DIVIDE, 125, 124, 18, 0},
    {RL_MULTIPLY, 126, 95, 95, 0}, {RL_NEGATE, 127, 126, 0, 0}, {RL_WHEN, 150, 96, 0, 0},
    {RL_EXP, 128, 127, 0, 0}, {RL_MULTIPLY, 129, 95, 21, 0}, {RL_MULTIPLY, 130, 95, 129, 0},
    {RL_MULTIPLY, 131, 95, 17, 0}, {RL_MULTIPLY, 132, 95, 131, 0}, {RL_UNLESS, 176, 112, 0, 0},
    {RL_WHEN, 176, 96, 0, 0}, {RL_COPY, 133, 10, 0, 0}, {RL_COPY, 134, 95, 0, 0},
    {RL_COPY, 135, 6, 0, 0}, {RL_ABS, 136, 135, 0, 0}, {RL_MULTIPLY, 137, 136, 20, 0},
    {RL_ABS, 138, 134, 0, 0}, {RL_ROUGH_LESS, 139, 137, 138, 0},
    {RL_ROUGH_LESS, 140, 133, 130, 0}, {RL_OR, 141, 139, 140, 0}, {RL_AND, 142, 112, 141, 0},
    {RL_UNLESS, 176, 142, 0, 0}, {RL_ADD, 143, 17, 133, 0}, {RL_MID, 144, 143, 0, 0},
    {RL_MULTIPLY, 145, 134, 132, 0}, {RL_DIVIDE, 146, 145, 133, 0}, {RL_ADD, 147, 134, 135, 0},
    {RL_COPY, 133, 144, 0, 0}, {RL_COPY, 134, 146, 0, 0}, {RL_COPY, 135, 147, 0, 0},
    {RL_REPEAT, 159, 0, 0, 0}, {RL_ABS, 148, 134, 0, 0}, {RL_MULTIPLY, 149, 17, 148, 0},
    {RL_WIDEN, 150, 135, 149, 0}, {RL_MULTIPLY, 151, 19, 150, 0}, {RL_MULTIPLY, 152, 128, 151, 0},
    {RL_SELECT, 153, 112, 152, 6}, {RL_SUBTRACT, 154, 13, 153, 0}, {RL_ROUGH_LESS, 155, 6, 95, 0},
    {RL_MULTIPLY, 156, 128, 125, 0}, {RL_SUBTRACT, 157, 17, 156, 0},
    {RL_SELECT, 158, 155, 156, 157}, {RL_SELECT, 159, 112, 154, 158}, {RL_WHEN, 190, 96, 0, 0},
    {RL_EXP, 160, 126, 0, 0}, {RL_MULTIPLY, 161, 159, 160, 0}, {RL_SELECT, 162, 96, 125, 161},
    {RL_DIVIDE, 163, 93, 162, 0}, {RL_MULTIPLY, 164, 2, 163, 0}, {RL_NEGATE, 165, 1, 0, 0},
    {RL_MULTIPLY, 166, 163, 165, 0}, {RL_MULTIPLY, 167, 0, 163, 0}, {RL_MULTIPLY, 168, 0, 0, 0},
    {RL_MULTIPLY, 169, 92, 17, 0}, {RL_MULTIPLY, 170, 94, 162, 0}, {RL_ADD, 171, 169, 170, 0},
    {RL_NEGATE, 172, 171, 0, 0}, {RL_MULTIPLY, 173, 92, 172, 0}, {RL_MULTIPLY, 174, 162, 162, 0},
    {RL_DIVIDE, 175, 173, 174, 0}, {RL_MULTIPLY, 176, 1, 175, 0}, {RL_MULTIPLY, 177, 168, 176, 0},
    {RL_ADD, 178, 167, 177, 0}, {RL_MULTIPLY, 179, 1, 178, 0}, {RL_MULTIPLY, 180, 2, 175, 0},
    {RL_ADD, 181, 163, 180, 0}, {RL_NEGATE, 182, 181, 0, 0}, {RL_MULTIPLY, 183, 1, 182, 0},
    {RL_MULTIPLY, 184, 1, 1, 0}, {RL_MULTIPLY, 185, 175, 184, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_failure_terms_constants[] = {
    1.4142135623730951, -9.667293313452913e-17, 0.0, 3.0, 0.5, 1.0, 2.0, 1.772453850905516,
    -7.666586499825799e-17, 3.0814879110195774e-33, 4.0, 12.0, 60.0, 720.0, 0.25, -0.5,
    0.5641895835477563, 7.66772980658294e-18,
};
static const int k_failure_terms_outputs[] = {91, 164, 166, 179, 183, 185};
static const rl_failure k_failure_terms_failures[] = {
    {NULL, 0}};
static const char *const k_failure_terms_stated[] = {
    "{'name':'failure_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':40,'outputs':[3,15,",
    "16,30,36,39],'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[2],'lo",
    "g_ndtr'],['constant',4,[],'2.0'],['call',5,[4],'sqrt'],['*',6,[1,5],0],['*',7,[0,6],0],['named',",
    "8,[],'pi'],['call',9,[8],'sqrt'],['negate',10,[6],0],['*',11,[0,10],0],['/',12,[11,4],0],['call'",
    ",13,[12],'erfcx'],['*',14,[9,13],0],['/',15,[7,14],0],['/',16,[10,14],0],['*',17,[0,5],0],['/',1",
    "8,[17,14],0],['/',19,[4,9],0],['*',20,[13,7],0],['+',21,[19,20],0],['negate',22,[21],0],['*',23,",
    "[0,0],0],['*',24,[1,23],0],['*',25,[22,24],0],['*',26,[13,13],0],['*',27,[9,26],0],['/',28,[25,2",
    "7],0],['+',29,[18,28],0],['*',30,[1,29],0],['/',31,[5,14],0],['*',32,[2,22],0],['/',33,[32,27],0",
    "],['+',34,[31,33],0],['negate',35,[34],0],['*',36,[1,35],0],['*',37,[1,1],0],['*',38,[22,37],0],",
    "['/',39,[38,27],0]]}",
    NULL};
static const rl_ladder k_failure_terms_ladder = {
    k_failure_terms_program, k_failure_terms_constants, k_failure_terms_functions, k_failure_terms_failures, k_failure_terms_outputs, 186,
    1e-12, 1.0, k_failure_terms_stated, "relsym.native.ladder"};
#endif

/* power: 0 operations, bounded */
#define K_power
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_power_each, rv x_k, const rv *fixed, rv *out) {
    out[0] = rv_set(1.0);
}
RV_ENTRY(k_power_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_power_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double power_inline(double x_k, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_power_each, x_k, fixed, out);
    return out[0];
}
RS_LOCAL double power_at(double x_k) {
    return power_inline(x_k, RS_FUSED);
}
static const char *const k_power_stated[] = {
    "{'name':'power','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':1,'outputs':[0],'instruc",
    "tions':[['constant',0,[],'1.0']]}",
    NULL};
static const rl_ladder k_power_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_power_stated, "relsym.native.ladder"};
#endif

/* conditional: 6 operations, guarded */
#define K_conditional
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_conditional_fixed, rv x_n, rv x_mean, rv x_statistic, rv x_tilt, rv *fixed) {
    const rv v2 = rv_sqrt(x_n);
    const rv v6 = rv_divide(x_tilt, x_n);
    const rv v13 = rv_fabs(x_mean);
    const rv v25 = rv_fabs(v6);
    const rv_mask v26 = rv_less_or_equal(rv_set(9.113902524445497e-305), v25);
    const rv_mask v31 = rv_equal(x_tilt, rv_set(0.0));
    fixed[0] = v2;
    fixed[1] = x_mean;
    fixed[2] = v6;
    fixed[3] = v13;
    fixed[4] = rv_select(v26, rv_set(1.0), rv_set(0.0));
    fixed[5] = rv_select(v31, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_conditional_each, rv x_k, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv x_mean = fixed[1];
    const rv v6 = fixed[2];
    const rv v13 = fixed[3];
    const rv_mask v26 = rv_less(rv_set(0.0), fixed[4]);
    const rv_mask v31 = rv_less(rv_set(0.0), fixed[5]);
    const rv v7 = rv_multiply(x_k, x_k);
    const rv v8 = rv_divide(v6, v7);
    const rv v9 = rv_add(x_mean, v8);
    const rv v12 = rv_fabs(v8);
    const rv v18 = rv_fabs(v9);
    const rv_mask v22 = rv_less(rv_multiply(rv_add(v12, v13), rv_set(4.0)), rv_multiply(rv_greater(rv_set(1.0), v18), rv_set(8989.211841845461)));
    const rv_mask v33 = rv_and(rv_less_or_equal(rv_set(9.113902524445497e-305), v7), rv_or(rv_or(v26, rv_less_or_equal(rv_set(9.5367431640625e-07), v7)), v31));
    out[0] = rv_multiply(x_k, v2);
    out[1] = v9;
    out[2] = v9;
    return rv_not(rv_and(rv_less(v7, rv_set(INFINITY)), rv_and(v22, v33)));
}
RV_ENTRY(k_conditional_loop, npy_intp n, double *const *operands, int hoisted) {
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
    rv fixed[6], out[3];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_conditional_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_conditional_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE void conditional_inline(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2, int fused) {
    rv fixed[6], out[3];
    RV_CALL(k_conditional_fixed, x_n, x_mean, x_statistic, x_tilt, fixed);
    RV_CALL(k_conditional_each, x_k, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void conditional_at(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2) {
    conditional_inline(x_k, x_n, x_mean, x_statistic, x_tilt, out0, out1, out2, RS_FUSED);
}
static const rl_function k_conditional_functions[] = {{NULL, 0}};
static const rl_instruction k_conditional_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_SQRT, 2, 1, 0, 0},
    {RL_MULTIPLY, 3, 0, 2, 0}, {RL_INPUT, 4, 2, 0, 0}, {RL_INPUT, 5, 4, 0, 0},
    {RL_DIVIDE, 6, 5, 1, 0}, {RL_MULTIPLY, 7, 0, 0, 0}, {RL_DIVIDE, 8, 6, 7, 0},
    {RL_ADD, 9, 4, 8, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_conditional_constants[] = {
    0.0,
};
static const int k_conditional_outputs[] = {3, 9, 9};
static const rl_failure k_conditional_failures[] = {
    {NULL, 0}};
static const char *const k_conditional_stated[] = {
    "{'name':'conditional','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':10,'outputs':[3,9,9],",
    "'instructions':[['input',0,[],0],['input',1,[],1],['call',2,[1],'sqrt'],['*',3,[0,2],0],['input'",
    ",4,[],2],['input',5,[],4],['*',6,[0,0],0],['*',7,[1,6],0],['/',8,[5,7],0],['+',9,[4,8],0]]}",
    NULL};
static const rl_ladder k_conditional_ladder = {
    k_conditional_program, k_conditional_constants, k_conditional_functions, k_conditional_failures, k_conditional_outputs, 10,
    1e-12, 1.0, k_conditional_stated, "relsym.native.ladder"};
#endif

/* log_summed: 11 operations, guarded */
#define K_log_summed
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_summed_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv *fixed) {
    const rv v2 = rv_log(x_k);
    const rv v5 = rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001));
    const rv v6 = rv_subtract(v2, v5);
    const rv v15 = rv_multiply(rv_multiply(x_k, x_k), rv_set(0.5));
    const rv v20 = rv_fabs(x_statistic);
    const rv v21 = rv_fabs(x_mean);
    const rv v26 = rv_greater(x_n, rv_greater(v20, rv_greater(v21, rv_greater(v15, rv_set(1.0)))));
    const rv v29 = rv_multiply(rv_multiply(rv_set(5.7851920321187236e-307), v26), rv_multiply(v26, v26));
    const rv v36 = rv_fabs(v2);
    const rv v37 = rv_add(v5, v36);
    fixed[0] = x_n;
    fixed[1] = v6;
    fixed[2] = x_statistic;
    fixed[3] = x_mean;
    fixed[4] = v15;
    fixed[5] = v20;
    fixed[6] = v29;
    fixed[7] = v37;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_summed_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv v6 = fixed[1];
    const rv x_statistic = fixed[2];
    const rv x_mean = fixed[3];
    const rv v15 = fixed[4];
    const rv v20 = fixed[5];
    const rv v29 = fixed[6];
    const rv v37 = fixed[7];
    const rv v10 = rv_subtract(x_mean, x_b);
    const rv v18 = rv_multiply(x_n, rv_fma(rv_negate(rv_fma(v10, v10, x_statistic)), v15, v6));
    const rv v30 = rv_fabs(x_b);
    const rv v31 = rv_greater(v30, rv_set(1.0));
    const rv v42 = rv_fma(rv_multiply(x_n, rv_fma(v15, rv_fma(v10, v10, v20), v37)), rv_set(8.0), rv_multiply(v29, rv_multiply(v31, v31)));
    const rv v43 = rv_fabs(v18);
    const rv_mask v47 = rv_less(v42, rv_multiply(rv_greater(rv_set(1.0), v43), rv_set(8989.211841845461)));
    out[0] = v18;
    return rv_not(v47);
}
RV_ENTRY(k_log_summed_loop, npy_intp n, double *const *operands, int hoisted) {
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
    rv fixed[8], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_summed_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_summed_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double log_summed_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, int fused) {
    rv fixed[8], out[1];
    RV_CALL(k_log_summed_fixed, x_k, x_n, x_mean, x_statistic, fixed);
    RV_CALL(k_log_summed_each, x_b, fixed, out);
    return out[0];
}
RS_LOCAL double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic) {
    return log_summed_inline(x_b, x_k, x_n, x_mean, x_statistic, RS_FUSED);
}
static const rl_function k_log_summed_functions[] = {{NULL, 0}};
static const rl_instruction k_log_summed_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_LOG, 2, 1, 0, 0},
    {RL_ROUNDED, 3, 0, 1, 0}, {RL_ROUNDED, 4, 2, 3, 0}, {RL_ADD, 5, 3, 4, 0},
    {RL_SUBTRACT, 6, 2, 5, 0}, {RL_INPUT, 7, 4, 0, 0}, {RL_INPUT, 8, 3, 0, 0},
    {RL_INPUT, 9, 0, 0, 0}, {RL_SUBTRACT, 10, 8, 9, 0}, {RL_MULTIPLY, 11, 10, 10, 0},
    {RL_ADD, 12, 7, 11, 0}, {RL_MULTIPLY, 13, 1, 1, 0}, {RL_CONSTANT, 14, 4, 0, 0},
    {RL_MULTIPLY, 15, 13, 14, 0}, {RL_MULTIPLY, 16, 12, 15, 0}, {RL_SUBTRACT, 17, 6, 16, 0},
    {RL_MULTIPLY, 18, 0, 17, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_summed_constants[] = {
    0.34657359027997264, 1.1595234069231498e-17, 0.5723649429247001, 5.132975581353913e-18, 0.5,
};
static const int k_log_summed_outputs[] = {18};
static const rl_failure k_log_summed_failures[] = {
    {NULL, 0}};
static const char *const k_log_summed_stated[] = {
    "{'name':'log_summed','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':22,'outputs':[21],'ins",
    "tructions':[['input',0,[],2],['input',1,[],1],['call',2,[1],'log'],['constant',3,[],'2.0'],['cal",
    "l',4,[3],'log'],['/',5,[4,3],0],['named',6,[],'pi'],['call',7,[6],'log'],['/',8,[7,3],0],['+',9,",
    "[5,8],0],['-',10,[2,9],0],['*',11,[1,1],0],['input',12,[],4],['input',13,[],3],['input',14,[],0]",
    ",['-',15,[13,14],0],['*',16,[15,15],0],['+',17,[12,16],0],['*',18,[11,17],0],['/',19,[18,3],0],[",
    "'-',20,[10,19],0],['*',21,[0,20],0]]}",
    NULL};
static const rl_ladder k_log_summed_ladder = {
    k_log_summed_program, k_log_summed_constants, k_log_summed_functions, k_log_summed_failures, k_log_summed_outputs, 19,
    1e-12, 1.0, k_log_summed_stated, "relsym.native.ladder"};
#endif

/* summed_terms: 32 operations, guarded */
#define K_summed_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_summed_terms_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv x_slope, rv x_curvature, rv *fixed) {
    const rv v2 = rv_log(x_k);
    const rv v5 = rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001));
    const rv v6 = rv_subtract(v2, v5);
    const rv v13 = rv_multiply(x_k, x_k);
    const rv v15 = rv_multiply(v13, rv_set(0.5));
    const rv v20 = rv_divide(rv_set(1.0), x_k);
    const rv v23 = rv_multiply(x_k, x_n);
    const rv v29 = rv_multiply(x_n, rv_set(-0.5));
    const rv v30 = rv_multiply(v13, v29);
    const rv v33 = rv_divide(rv_set(1.0), v13);
    const rv v34 = rv_add(x_statistic, v33);
    const rv v40 = rv_multiply(x_n, v13);
    const rv v41 = rv_negate(v40);
    const rv v51 = rv_fabs(x_mean);
    const rv v53 = rv_greater(x_n, rv_greater(v51, rv_set(1.0)));
    const rv v55 = rv_multiply(rv_set(4.0051329453129625e-307), rv_multiply(v53, v53));
    const rv v64 = rv_fabs(v34);
    const rv v66 = rv_greater(v51, rv_greater(x_k, rv_set(1.0)));
    const rv v69 = rv_greater(v64, rv_greater(v23, rv_greater(x_n, v66)));
    const rv v72 = rv_multiply(rv_multiply(rv_set(5.7851920321187236e-307), v69), rv_multiply(v69, v69));
    const rv v74 = rv_fabs(x_statistic);
    const rv v75 = rv_add(v33, v74);
    const rv v92 = rv_fabs(v29);
    const rv v95 = rv_greater(v92, rv_greater(v51, rv_greater(v13, rv_set(1.0))));
    const rv v97 = rv_multiply(rv_set(5.7851920321187236e-307), rv_multiply(v95, v95));
    const rv v105 = rv_greater(v20, rv_greater(v23, rv_greater(v74, v66)));
    const rv v108 = rv_multiply(rv_multiply(rv_set(4.450147717014403e-307), v105), rv_multiply(v105, v105));
    const rv v121 = rv_greater(x_n, rv_greater(v74, rv_greater(v51, rv_greater(v15, rv_set(1.0)))));
    const rv v124 = rv_multiply(rv_multiply(rv_set(5.7851920321187236e-307), v121), rv_multiply(v121, v121));
    const rv v127 = rv_fabs(v2);
    const rv v128 = rv_add(v5, v127);
    const rv_mask v146 = rv_less(rv_multiply(rv_set(8.900295434028806e-308), rv_greater(x_n, rv_set(1.0))), rv_fma(v40, rv_set(898.9211841845461), rv_set(449.46059209227303)));
    const rv_mask v148 = rv_and(rv_less(rv_add(v13, v40), rv_set(INFINITY)), rv_and(rv_less_or_equal(rv_set(9.113902524445497e-305), v13), v146));
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = v6;
    fixed[3] = x_statistic;
    fixed[4] = x_mean;
    fixed[5] = v15;
    fixed[6] = v20;
    fixed[7] = v23;
    fixed[8] = v30;
    fixed[9] = v34;
    fixed[10] = v41;
    fixed[11] = v55;
    fixed[12] = v72;
    fixed[13] = v74;
    fixed[14] = v75;
    fixed[15] = v97;
    fixed[16] = v108;
    fixed[17] = v124;
    fixed[18] = v128;
    fixed[19] = rv_select(v148, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_summed_terms_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv v6 = fixed[2];
    const rv x_statistic = fixed[3];
    const rv x_mean = fixed[4];
    const rv v15 = fixed[5];
    const rv v20 = fixed[6];
    const rv v23 = fixed[7];
    const rv v30 = fixed[8];
    const rv v34 = fixed[9];
    const rv v41 = fixed[10];
    const rv v55 = fixed[11];
    const rv v72 = fixed[12];
    const rv v74 = fixed[13];
    const rv v75 = fixed[14];
    const rv v97 = fixed[15];
    const rv v108 = fixed[16];
    const rv v124 = fixed[17];
    const rv v128 = fixed[18];
    const rv_mask v148 = rv_less(rv_set(0.0), fixed[19]);
    const rv v10 = rv_subtract(x_mean, x_b);
    const rv v12 = rv_fma(v10, v10, x_statistic);
    const rv v18 = rv_multiply(x_n, rv_fma(rv_negate(v12), v15, v6));
    const rv v22 = rv_fma(rv_negate(x_k), v12, v20);
    const rv v24 = rv_multiply(v22, v23);
    const rv v27 = rv_multiply(rv_set(2.0), rv_subtract(x_b, x_mean));
    const rv v31 = rv_multiply(v27, v30);
    const rv v39 = rv_multiply(x_k, rv_fma(v23, rv_negate(rv_fma(v10, v10, v34)), rv_multiply(x_n, v22)));
    const rv v42 = rv_multiply(v27, v41);
    const rv v43 = rv_fabs(v31);
    const rv v44 = rv_fabs(v42);
    const rv v48 = rv_fabs(x_b);
    const rv v49 = rv_greater(v48, rv_set(1.0));
    const rv_mask v61 = rv_less(rv_multiply(v49, v55), rv_fma(rv_set(898.9211841845461), v44, rv_set(449.46059209227303)));
    const rv v62 = rv_multiply(v49, v49);
    const rv v78 = rv_fma(v10, v10, v74);
    const rv v80 = rv_fma(x_k, v78, v20);
    const rv v86 = rv_fma(rv_multiply(x_k, rv_fma(x_n, v80, rv_multiply(v23, rv_fma(v10, v10, v75)))), rv_set(9.0), rv_multiply(v62, v72));
    const rv v88 = rv_fabs(v39);
    const rv_mask v91 = rv_less(v86, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v88)));
    const rv_mask v101 = rv_less(rv_multiply(v49, v97), rv_fma(v43, rv_set(898.9211841845461), rv_set(449.46059209227303)));
    const rv v114 = rv_fabs(v24);
    const rv_mask v117 = rv_less(rv_fma(rv_set(8.0), rv_multiply(v23, v80), rv_multiply(v62, v108)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v114)));
    const rv v132 = rv_fma(rv_multiply(x_n, rv_fma(v15, v78, v128)), rv_set(8.0), rv_multiply(v124, v62));
    const rv v133 = rv_fabs(v18);
    const rv_mask v136 = rv_less(v132, rv_multiply(rv_greater(rv_set(1.0), v133), rv_set(8989.211841845461)));
    const rv_mask v154 = rv_and(rv_less(rv_add(v43, v44), rv_set(INFINITY)), rv_and(v61, rv_and(v91, rv_and(v101, rv_and(v117, rv_and(v136, v148))))));
    out[0] = v18;
    out[1] = v24;
    out[2] = v31;
    out[3] = v39;
    out[4] = v42;
    out[5] = v41;
    return rv_not(v154);
}
RV_ENTRY(k_summed_terms_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out0 = operands[7];
    double *const out1 = operands[8];
    double *const out2 = operands[9];
    double *const out3 = operands[10];
    double *const out4 = operands[11];
    double *const out5 = operands[12];
    rv fixed[20], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_summed_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_summed_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[13] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[13][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void summed_terms_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[20], out[6];
    RV_CALL(k_summed_terms_fixed, x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed);
    RV_CALL(k_summed_terms_each, x_b, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void summed_terms_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    summed_terms_inline(x_b, x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static const rl_function k_summed_terms_functions[] = {{NULL, 0}};
static const rl_instruction k_summed_terms_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_LOG, 2, 1, 0, 0},
    {RL_ROUNDED, 3, 0, 1, 0}, {RL_ROUNDED, 4, 2, 3, 0}, {RL_ADD, 5, 3, 4, 0},
    {RL_SUBTRACT, 6, 2, 5, 0}, {RL_INPUT, 7, 4, 0, 0}, {RL_INPUT, 8, 3, 0, 0},
    {RL_INPUT, 9, 0, 0, 0}, {RL_SUBTRACT, 10, 8, 9, 0}, {RL_MULTIPLY, 11, 10, 10, 0},
    {RL_ADD, 12, 7, 11, 0}, {RL_MULTIPLY, 13, 1, 1, 0}, {RL_CONSTANT, 14, 4, 0, 0},
    {RL_MULTIPLY, 15, 13, 14, 0}, {RL_MULTIPLY, 16, 12, 15, 0}, {RL_SUBTRACT, 17, 6, 16, 0},
    {RL_MULTIPLY, 18, 0, 17, 0}, {RL_CONSTANT, 19, 5, 0, 0}, {RL_DIVIDE, 20, 19, 1, 0},
    {RL_MULTIPLY, 21, 1, 12, 0}, {RL_SUBTRACT, 22, 20, 21, 0}, {RL_MULTIPLY, 23, 1, 0, 0},
    {RL_MULTIPLY, 24, 22, 23, 0}, {RL_CONSTANT, 25, 6, 0, 0}, {RL_SUBTRACT, 26, 9, 8, 0},
    {RL_MULTIPLY, 27, 25, 26, 0}, {RL_CONSTANT, 28, 7, 0, 0}, {RL_MULTIPLY, 29, 0, 28, 0},
    {RL_MULTIPLY, 30, 13, 29, 0}, {RL_MULTIPLY, 31, 27, 30, 0}, {RL_MULTIPLY, 32, 0, 22, 0},
    {RL_DIVIDE, 33, 19, 13, 0}, {RL_ADD, 34, 7, 33, 0}, {RL_ADD, 35, 11, 34, 0},
    {RL_NEGATE, 36, 35, 0, 0}, {RL_MULTIPLY, 37, 23, 36, 0}, {RL_ADD, 38, 32, 37, 0},
    {RL_MULTIPLY, 39, 1, 38, 0}, {RL_MULTIPLY, 40, 0, 13, 0}, {RL_NEGATE, 41, 40, 0, 0},
    {RL_MULTIPLY, 42, 27, 41, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_summed_terms_constants[] = {
    0.34657359027997264, 1.1595234069231498e-17, 0.5723649429247001, 5.132975581353913e-18, 0.5,
    1.0, 2.0, -0.5,
};
static const int k_summed_terms_outputs[] = {18, 24, 31, 39, 42, 41};
static const rl_failure k_summed_terms_failures[] = {
    {NULL, 0}};
static const char *const k_summed_terms_stated[] = {
    "{'name':'summed_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':43,'outputs':[21,27,",
    "34,42,33,32],'instructions':[['input',0,[],2],['input',1,[],1],['call',2,[1],'log'],['constant',",
    "3,[],'2.0'],['call',4,[3],'log'],['/',5,[4,3],0],['named',6,[],'pi'],['call',7,[6],'log'],['/',8",
    ",[7,3],0],['+',9,[5,8],0],['-',10,[2,9],0],['*',11,[1,1],0],['input',12,[],4],['input',13,[],3],",
    "['input',14,[],0],['-',15,[13,14],0],['*',16,[15,15],0],['+',17,[12,16],0],['*',18,[11,17],0],['",
    "/',19,[18,3],0],['-',20,[10,19],0],['*',21,[0,20],0],['constant',22,[],'1.0'],['/',23,[22,1],0],",
    "['*',24,[1,17],0],['-',25,[23,24],0],['*',26,[1,0],0],['*',27,[25,26],0],['*',28,[14,3],0],['*',",
    "29,[13,3],0],['-',30,[28,29],0],['*',31,[0,11],0],['negate',32,[31],0],['*',33,[30,32],0],['/',3",
    "4,[33,3],0],['*',35,[0,25],0],['/',36,[22,11],0],['+',37,[12,36],0],['+',38,[16,37],0],['negate'",
    ",39,[38],0],['*',40,[26,39],0],['+',41,[35,40],0],['*',42,[1,41],0]]}",
    NULL};
static const rl_ladder k_summed_terms_ladder = {
    k_summed_terms_program, k_summed_terms_constants, k_summed_terms_functions, k_summed_terms_failures, k_summed_terms_outputs, 43,
    1e-12, 1.0, k_summed_terms_stated, "relsym.native.ladder"};
#endif
