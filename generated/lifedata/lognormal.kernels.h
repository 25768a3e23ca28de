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
    const rv v13 = rv_fabs(v1);
    const rv v14 = rv_add(v4, v13);
    const rv v21 = rv_multiply(rv_set(1.7800590868057611e-307), rv_greater(v10, rv_set(1.0)));
    fixed[0] = v5;
    fixed[1] = v10;
    fixed[2] = v14;
    fixed[3] = v21;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv v5 = fixed[0];
    const rv v10 = fixed[1];
    const rv v14 = fixed[2];
    const rv v21 = fixed[3];
    const rv v12 = rv_fma(rv_negate(rv_multiply(x_x, x_x)), v10, v5);
    const rv v22 = rv_fabs(x_x);
    const rv v23 = rv_greater(v22, rv_set(1.0));
    const rv v26 = rv_fma(v21, rv_multiply(v23, v23), rv_multiply(rv_fma(rv_multiply(x_x, x_x), v10, v14), rv_set(6.0)));
    const rv v27 = rv_fabs(v12);
    const rv_mask v31 = rv_less(v26, rv_multiply(rv_greater(rv_set(1.0), v27), rv_set(8998.201053687306)));
    out[0] = v12;
    return rv_not(v31);
}
RV_ENTRY(k_log_density_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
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
    const rv v45 = rv_greater(x_k, rv_set(1.0));
    const rv v46 = rv_multiply(v45, v45);
    const rv v48 = rv_multiply(v46, rv_set(3.115103401910082e-307));
    const rv v64 = rv_multiply(rv_set(1.7800590868057611e-307), v46);
    const rv v70 = rv_fabs(v1);
    const rv v71 = rv_add(v4, v70);
    const rv v75 = rv_multiply(rv_set(1.7800590868057611e-307), rv_greater(v10, rv_set(1.0)));
    const rv_mask v86 = rv_and(rv_less(v8, rv_set(INFINITY)), rv_less_or_equal(rv_set(9.113902524445497e-305), v8));
    fixed[0] = x_k;
    fixed[1] = v5;
    fixed[2] = v8;
    fixed[3] = v10;
    fixed[4] = v14;
    fixed[5] = v19;
    fixed[6] = v27;
    fixed[7] = v48;
    fixed[8] = v64;
    fixed[9] = v71;
    fixed[10] = v75;
    fixed[11] = rv_select(v86, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v5 = fixed[1];
    const rv v8 = fixed[2];
    const rv v10 = fixed[3];
    const rv v14 = fixed[4];
    const rv v19 = fixed[5];
    const rv v27 = fixed[6];
    const rv v48 = fixed[7];
    const rv v64 = fixed[8];
    const rv v71 = fixed[9];
    const rv v75 = fixed[10];
    const rv_mask v86 = rv_less(rv_set(0.0), fixed[11]);
    const rv v7 = rv_multiply(x_x, x_x);
    const rv v12 = rv_fma(rv_negate(v7), v10, v5);
    const rv v16 = rv_fma(rv_negate(x_k), v7, v14);
    const rv v17 = rv_multiply(x_k, v16);
    const rv v18 = rv_multiply(x_x, v8);
    const rv v22 = rv_multiply(x_k, rv_negate(rv_add(v7, v19)));
    const rv v24 = rv_multiply(x_k, rv_add(v16, v22));
    const rv v26 = rv_multiply(v18, rv_set(2.0));
    const rv v28 = rv_fabs(x_x);
    const rv v29 = rv_greater(v28, rv_set(1.0));
    const rv v33 = rv_fabs(v26);
    const rv_mask v36 = rv_less(rv_multiply(v29, rv_set(3.5601181736115222e-307)), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v33)));
    const rv v40 = rv_fma(x_k, v7, v14);
    const rv v41 = rv_fabs(v22);
    const rv v50 = rv_fabs(v24);
    const rv_mask v53 = rv_less(rv_fma(rv_set(6.0), rv_multiply(x_k, rv_add(v40, v41)), v48), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v50)));
    const rv v56 = rv_fabs(v18);
    const rv_mask v59 = rv_less(rv_multiply(rv_set(1.7800590868057611e-307), v29), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v56)));
    const rv v66 = rv_fabs(v17);
    const rv_mask v69 = rv_less(rv_fma(rv_multiply(x_k, v40), rv_set(4.0), v64), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v66)));
    const rv v78 = rv_fma(v75, rv_multiply(v29, v29), rv_multiply(rv_fma(v7, v10, v71), rv_set(6.0)));
    const rv v79 = rv_fabs(v12);
    const rv_mask v82 = rv_less(v78, rv_multiply(rv_greater(rv_set(1.0), v79), rv_set(8998.201053687306)));
    const rv_mask v90 = rv_and(v59, rv_and(rv_less(v56, rv_set(INFINITY)), rv_and(v69, rv_and(v82, v86))));
    out[0] = v12;
    out[1] = v17;
    out[2] = v18;
    out[3] = v24;
    out[4] = v26;
    out[5] = v27;
    return rv_not(rv_and(v36, rv_and(rv_less(v33, rv_set(INFINITY)), rv_and(v53, v90))));
}
RV_ENTRY(k_density_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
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
    const double *const in1 = operands[1];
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
    const rv v60 = rv_greater(x_k, rv_set(1.0));
    const rv v61 = rv_greater(v33, v60);
    const rv v63 = rv_multiply(rv_set(1.4791522652392279e-300), rv_multiply(v61, v61));
    const rv v79 = rv_multiply(v60, v60);
    const rv v82 = rv_multiply(v79, rv_multiply(v60, rv_set(1.4791523987436594e-300)));
    const rv v99 = rv_multiply(v79, rv_multiply(v60, rv_set(1.4791524877466138e-300)));
    const rv v108 = rv_multiply(v60, rv_set(2.8889690072945242e-303));
    const rv v127 = rv_multiply(v60, rv_set(1.3350443151043208e-307));
    const rv v136 = rv_multiply(rv_set(1.7800590868057611e-307), v60);
    fixed[0] = x_k;
    fixed[1] = v13;
    fixed[2] = v20;
    fixed[3] = v33;
    fixed[4] = v63;
    fixed[5] = v82;
    fixed[6] = v99;
    fixed[7] = v108;
    fixed[8] = v127;
    fixed[9] = v136;
}
RV_INLINE rv_mask RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v13 = fixed[1];
    const rv v20 = fixed[2];
    const rv v33 = fixed[3];
    const rv v63 = fixed[4];
    const rv v82 = fixed[5];
    const rv v99 = fixed[6];
    const rv v108 = fixed[7];
    const rv v127 = fixed[8];
    const rv v136 = fixed[9];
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
    const rv v22 = rv_multiply(rv_set(0.5641895835477563), rv_subtract(v18, v20));
    const rv v23 = rv_multiply(v10, v10);
    const rv v24 = rv_divide(v22, v23);
    const rv v27 = rv_multiply(x_x, v14);
    const rv v29 = rv_multiply(x_k, rv_subtract(rv_multiply(v17, rv_multiply(x_k, v24)), v27));
    const rv v32 = rv_multiply(x_k, rv_subtract(v14, rv_multiply(v2, v24)));
    const rv v34 = rv_multiply(v24, v33);
    const rv v35 = rv_fabs(v18);
    const rv v38 = rv_divide(rv_multiply(rv_set(0.5641895835477563), rv_add(v20, v35)), v23);
    const rv v46 = rv_add(rv_lesser(rv_set(27.0), rv_greater(rv_set(0.0), rv_negate(v9))), rv_set(0.8));
    const rv v48 = rv_multiply(rv_set(2.0), rv_multiply(v46, v46));
    const rv v54 = rv_fabs(v24);
    const rv v55 = rv_fabs(x_x);
    const rv v56 = rv_greater(v55, rv_set(1.0));
    const rv v57 = rv_greater(v10, v56);
    const rv v58 = rv_greater(v54, v57);
    const rv v65 = rv_fma(v58, v63, rv_multiply(rv_multiply(v33, v38), rv_fma(v48, rv_set(9.0), rv_set(71.0))));
    const rv v67 = rv_fabs(v34);
    const rv_mask v70 = rv_less(v65, rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v67)));
    const rv v71 = rv_fabs(v2);
    const rv v78 = rv_multiply(v58, v58);
    const rv v84 = rv_fma(v78, v82, rv_multiply(rv_multiply(x_k, rv_fma(v38, v71, v14)), rv_fma(v48, rv_set(9.0), rv_set(73.0))));
    const rv v85 = rv_fabs(v32);
    const rv_mask v88 = rv_less(v84, rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v85)));
    const rv v91 = rv_fabs(v27);
    const rv v102 = rv_fma(rv_multiply(v99, v58), v78, rv_multiply(rv_multiply(x_k, rv_fma(v17, rv_multiply(x_k, v38), v91)), rv_fma(v48, rv_set(9.0), rv_set(74.0))));
    const rv v103 = rv_fabs(v29);
    const rv_mask v106 = rv_less(v102, rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v103)));
    const rv v110 = rv_fabs(v22);
    const rv_mask v114 = rv_or(rv_less_or_equal(rv_multiply(v108, v57), v110), rv_less_or_equal(rv_set(9.5367431640625e-07), v23));
    const rv_mask v118 = rv_less_or_equal(rv_multiply(rv_set(3.736700035022654e-303), rv_greater(v10, rv_set(1.0))), v23);
    const rv_mask v131 = rv_less(rv_fma(v16, rv_fma(v48, rv_set(3.0), rv_set(26.0)), v127), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v16)));
    const rv v133 = rv_fabs(v15);
    const rv v139 = rv_fma(v136, rv_greater(v11, v56), rv_multiply(rv_fma(v48, rv_set(3.0), rv_set(27.0)), v133));
    const rv_mask v142 = rv_less(v139, rv_multiply(rv_greater(rv_set(1.0), v133), rv_set(8998.201053687306)));
    const rv v145 = rv_fabs(v9);
    const rv_mask v149 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-303), v10), rv_and(rv_less(v145, rv_set(INFINITY)), rv_less(v10, rv_set(INFINITY))));
    const rv_mask v153 = rv_and(v118, rv_and(rv_less(v23, rv_set(INFINITY)), rv_and(v131, rv_and(v142, v149))));
    out[0] = v4;
    out[1] = v15;
    out[2] = v16;
    out[3] = v29;
    out[4] = v32;
    out[5] = v34;
    return rv_not(rv_and(v70, rv_and(v88, rv_and(v106, rv_and(v114, v153)))));
}
RV_ENTRY(k_survival_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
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
static double k_survival_terms_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_log_ndtr(x[0]); }
static double k_survival_terms_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_erfcx(x[0]); }
static const rl_function k_survival_terms_functions[] = {{k_survival_terms_function0, 2.6645352591003757e-15}, {k_survival_terms_function1, 2.220446049250313e-15}, {NULL, 0}};
static const rl_instruction k_survival_terms_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_NEGATE, 3, 2, 0, 0}, {RL_ARGUMENT, 0, 3, 0, 0}, {RL_CALL, 4, 0, 1, 0},
    {RL_CONSTANT, 5, 0, 0, 0}, {RL_ROUNDED, 6, 1, 2, 0}, {RL_MULTIPLY, 7, 2, 6, 0},
    {RL_CONSTANT, 8, 3, 0, 0}, {RL_MULTIPLY, 9, 7, 8, 0}, {RL_ARGUMENT, 0, 9, 0, 0},
    {RL_CALL, 10, 1, 1, 0}, {RL_DIVIDE, 11, 5, 10, 0}, {RL_ROUNDED, 12, 4, 5, 0},
    {RL_MULTIPLY, 13, 6, 12, 0}, {RL_MULTIPLY, 14, 11, 13, 0}, {RL_MULTIPLY, 15, 14, 3, 0},
    {RL_MULTIPLY, 16, 1, 14, 0}, {RL_MULTIPLY, 17, 0, 0, 0}, {RL_MULTIPLY, 18, 7, 10, 0},
    {RL_CONSTANT, 19, 6, 0, 0}, {RL_MULTIPLY, 20, 12, 19, 0}, {RL_SUBTRACT, 21, 18, 20, 0},
    {RL_MULTIPLY, 22, 12, 21, 0}, {RL_MULTIPLY, 23, 10, 10, 0}, {RL_DIVIDE, 24, 22, 23, 0},
    {RL_MULTIPLY, 25, 1, 24, 0}, {RL_MULTIPLY, 26, 17, 25, 0}, {RL_MULTIPLY, 27, 0, 14, 0},
    {RL_SUBTRACT, 28, 26, 27, 0}, {RL_MULTIPLY, 29, 1, 28, 0}, {RL_MULTIPLY, 30, 2, 24, 0},
    {RL_SUBTRACT, 31, 14, 30, 0}, {RL_MULTIPLY, 32, 1, 31, 0}, {RL_MULTIPLY, 33, 1, 1, 0},
    {RL_MULTIPLY, 34, 24, 33, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_survival_terms_constants[] = {
    1.0, 1.4142135623730951, -9.667293313452913e-17, 0.5, 0.5641895835477563,
    7.66772980658294e-18, 2.0,
};
static const int k_survival_terms_outputs[] = {4, 15, 16, 29, 32, 34};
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
    k_survival_terms_program, k_survival_terms_constants, k_survival_terms_functions, k_survival_terms_failures, k_survival_terms_outputs, 35,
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
    const double *const in1 = operands[1];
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
    const rv v61 = rv_greater(x_k, rv_set(1.0));
    const rv v62 = rv_greater(v33, v61);
    const rv v64 = rv_multiply(rv_set(1.4791522652392279e-300), rv_multiply(v62, v62));
    const rv v80 = rv_multiply(v61, v61);
    const rv v83 = rv_multiply(v80, rv_multiply(v61, rv_set(1.4791523542421823e-300)));
    const rv v100 = rv_multiply(v80, rv_multiply(v61, rv_set(1.4791524432451366e-300)));
    const rv v109 = rv_multiply(v61, rv_set(2.8889690072945242e-303));
    const rv v129 = rv_multiply(v61, rv_set(8.900295434028806e-308));
    const rv v139 = rv_multiply(rv_set(1.3350443151043208e-307), v61);
    fixed[0] = x_k;
    fixed[1] = v6;
    fixed[2] = v13;
    fixed[3] = v18;
    fixed[4] = v33;
    fixed[5] = v64;
    fixed[6] = v83;
    fixed[7] = v100;
    fixed[8] = v109;
    fixed[9] = v129;
    fixed[10] = v139;
}
RV_INLINE rv_mask RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v6 = fixed[1];
    const rv v13 = fixed[2];
    const rv v18 = fixed[3];
    const rv v33 = fixed[4];
    const rv v64 = fixed[5];
    const rv v83 = fixed[6];
    const rv v100 = fixed[7];
    const rv v109 = fixed[8];
    const rv v129 = fixed[9];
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
    const rv v22 = rv_multiply(rv_set(0.5641895835477563), rv_negate(rv_add(v18, v19)));
    const rv v23 = rv_multiply(v10, v10);
    const rv v24 = rv_divide(v22, v23);
    const rv v28 = rv_multiply(x_k, rv_fma(v16, rv_multiply(x_k, v24), v15));
    const rv v32 = rv_multiply(x_k, rv_negate(rv_fma(v2, v24, v11)));
    const rv v34 = rv_multiply(v24, v33);
    const rv v35 = rv_fabs(v19);
    const rv v38 = rv_divide(rv_multiply(rv_set(0.5641895835477563), rv_add(v18, v35)), v23);
    const rv v46 = rv_add(rv_lesser(rv_set(27.0), rv_greater(rv_set(0.0), rv_negate(v9))), rv_set(0.8));
    const rv v48 = rv_multiply(rv_set(2.0), rv_multiply(v46, v46));
    const rv v54 = rv_fabs(v24);
    const rv v55 = rv_fabs(x_x);
    const rv v57 = rv_greater(v55, rv_set(1.0));
    const rv v58 = rv_greater(v10, v57);
    const rv v59 = rv_greater(v54, v58);
    const rv v66 = rv_fma(v59, v64, rv_multiply(rv_multiply(v33, v38), rv_fma(v48, rv_set(9.0), rv_set(71.0))));
    const rv v68 = rv_fabs(v34);
    const rv_mask v71 = rv_less(v66, rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v68)));
    const rv v72 = rv_fabs(v2);
    const rv v79 = rv_multiply(v59, v59);
    const rv v85 = rv_fma(v79, v83, rv_multiply(rv_multiply(x_k, rv_fma(v38, v72, v11)), rv_fma(v48, rv_set(9.0), rv_set(73.0))));
    const rv v86 = rv_fabs(v32);
    const rv_mask v89 = rv_less(v85, rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v86)));
    const rv v92 = rv_fabs(v15);
    const rv v103 = rv_fma(rv_multiply(v100, v59), v79, rv_multiply(rv_multiply(x_k, rv_fma(v16, rv_multiply(x_k, v38), v92)), rv_fma(v48, rv_set(9.0), rv_set(74.0))));
    const rv v104 = rv_fabs(v28);
    const rv_mask v107 = rv_less(v103, rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v104)));
    const rv v111 = rv_fabs(v22);
    const rv_mask v115 = rv_or(rv_less_or_equal(rv_multiply(v109, v58), v111), rv_less_or_equal(rv_set(9.5367431640625e-07), v23));
    const rv_mask v119 = rv_less_or_equal(rv_multiply(rv_set(3.736700035022654e-303), rv_greater(v10, rv_set(1.0))), v23);
    const rv v126 = rv_fabs(v14);
    const rv_mask v133 = rv_less(rv_fma(rv_fma(v48, rv_set(3.0), rv_set(25.0)), v126, v129), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v126)));
    const rv v136 = rv_fabs(v12);
    const rv v142 = rv_fma(v139, rv_greater(v11, v57), rv_multiply(rv_fma(v48, rv_set(3.0), rv_set(26.0)), v136));
    const rv_mask v145 = rv_less(v142, rv_multiply(rv_greater(rv_set(1.0), v136), rv_set(8998.201053687306)));
    const rv v148 = rv_fabs(v9);
    const rv_mask v152 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-303), v10), rv_and(rv_less(v148, rv_set(INFINITY)), rv_less(v10, rv_set(INFINITY))));
    const rv_mask v156 = rv_and(v119, rv_and(rv_less(v23, rv_set(INFINITY)), rv_and(v133, rv_and(v145, v152))));
    out[0] = v3;
    out[1] = v12;
    out[2] = v14;
    out[3] = v28;
    out[4] = v32;
    out[5] = v34;
    return rv_not(rv_and(v71, rv_and(v89, rv_and(v107, rv_and(v115, v156)))));
}
RV_ENTRY(k_failure_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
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
static double k_failure_terms_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_log_ndtr(x[0]); }
static double k_failure_terms_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_erfcx(x[0]); }
static const rl_function k_failure_terms_functions[] = {{k_failure_terms_function0, 2.6645352591003757e-15}, {k_failure_terms_function1, 2.220446049250313e-15}, {NULL, 0}};
static const rl_instruction k_failure_terms_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_ARGUMENT, 0, 2, 0, 0}, {RL_CALL, 3, 0, 1, 0}, {RL_ROUNDED, 4, 0, 1, 0},
    {RL_ROUNDED, 5, 2, 3, 0}, {RL_MULTIPLY, 6, 4, 5, 0}, {RL_MULTIPLY, 7, 2, 4, 0},
    {RL_CONSTANT, 8, 4, 0, 0}, {RL_MULTIPLY, 9, 7, 8, 0}, {RL_ARGUMENT, 0, 9, 0, 0},
    {RL_CALL, 10, 1, 1, 0}, {RL_DIVIDE, 11, 6, 10, 0}, {RL_MULTIPLY, 12, 2, 11, 0},
    {RL_NEGATE, 13, 1, 0, 0}, {RL_MULTIPLY, 14, 11, 13, 0}, {RL_MULTIPLY, 15, 0, 11, 0},
    {RL_MULTIPLY, 16, 0, 0, 0}, {RL_CONSTANT, 17, 5, 0, 0}, {RL_MULTIPLY, 18, 5, 17, 0},
    {RL_MULTIPLY, 19, 7, 10, 0}, {RL_ADD, 20, 18, 19, 0}, {RL_NEGATE, 21, 20, 0, 0},
    {RL_MULTIPLY, 22, 5, 21, 0}, {RL_MULTIPLY, 23, 10, 10, 0}, {RL_DIVIDE, 24, 22, 23, 0},
    {RL_MULTIPLY, 25, 1, 24, 0}, {RL_MULTIPLY, 26, 16, 25, 0}, {RL_ADD, 27, 15, 26, 0},
    {RL_MULTIPLY, 28, 1, 27, 0}, {RL_MULTIPLY, 29, 2, 24, 0}, {RL_ADD, 30, 11, 29, 0},
    {RL_NEGATE, 31, 30, 0, 0}, {RL_MULTIPLY, 32, 1, 31, 0}, {RL_MULTIPLY, 33, 1, 1, 0},
    {RL_MULTIPLY, 34, 24, 33, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_failure_terms_constants[] = {
    1.4142135623730951, -9.667293313452913e-17, 0.5641895835477563, 7.66772980658294e-18, -0.5,
    2.0,
};
static const int k_failure_terms_outputs[] = {3, 12, 14, 28, 32, 34};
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
    k_failure_terms_program, k_failure_terms_constants, k_failure_terms_functions, k_failure_terms_failures, k_failure_terms_outputs, 35,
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
    const rv v11 = rv_fabs(x_mean);
    const rv v22 = rv_fabs(v6);
    const rv_mask v23 = rv_less_or_equal(rv_set(9.113902524445497e-305), v22);
    const rv_mask v28 = rv_equal(x_tilt, rv_set(0.0));
    fixed[0] = v2;
    fixed[1] = x_mean;
    fixed[2] = v6;
    fixed[3] = v11;
    fixed[4] = rv_select(v23, rv_set(1.0), rv_set(0.0));
    fixed[5] = rv_select(v28, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_conditional_each, rv x_k, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv x_mean = fixed[1];
    const rv v6 = fixed[2];
    const rv v11 = fixed[3];
    const rv_mask v23 = rv_less(rv_set(0.0), fixed[4]);
    const rv_mask v28 = rv_less(rv_set(0.0), fixed[5]);
    const rv v7 = rv_multiply(x_k, x_k);
    const rv v8 = rv_divide(v6, v7);
    const rv v9 = rv_add(x_mean, v8);
    const rv v10 = rv_fabs(v8);
    const rv v16 = rv_fabs(v9);
    const rv_mask v20 = rv_less(rv_multiply(rv_add(v10, v11), rv_set(4.0)), rv_multiply(rv_greater(rv_set(1.0), v16), rv_set(8998.201053687306)));
    const rv_mask v33 = rv_and(rv_less(v7, rv_set(INFINITY)), rv_less_or_equal(rv_set(9.113902524445497e-305), v7));
    const rv_mask v34 = rv_and(rv_or(rv_or(v23, rv_less_or_equal(rv_set(9.5367431640625e-07), v7)), v28), v33);
    out[0] = rv_multiply(x_k, v2);
    out[1] = v9;
    out[2] = v9;
    return rv_not(rv_and(v20, v34));
}
RV_ENTRY(k_conditional_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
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
    const rv v19 = rv_fabs(x_statistic);
    const rv v22 = rv_fabs(v2);
    const rv v23 = rv_add(v5, v22);
    const rv v29 = rv_fabs(x_mean);
    const rv v34 = rv_greater(x_n, rv_greater(v19, rv_greater(v29, rv_greater(v15, rv_set(1.0)))));
    const rv v37 = rv_multiply(rv_multiply(rv_set(5.7851920321187236e-307), v34), rv_multiply(v34, v34));
    fixed[0] = x_n;
    fixed[1] = v6;
    fixed[2] = x_statistic;
    fixed[3] = x_mean;
    fixed[4] = v15;
    fixed[5] = v19;
    fixed[6] = v23;
    fixed[7] = v37;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_summed_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv v6 = fixed[1];
    const rv x_statistic = fixed[2];
    const rv x_mean = fixed[3];
    const rv v15 = fixed[4];
    const rv v19 = fixed[5];
    const rv v23 = fixed[6];
    const rv v37 = fixed[7];
    const rv v10 = rv_subtract(x_mean, x_b);
    const rv v18 = rv_multiply(x_n, rv_fma(rv_negate(rv_fma(v10, v10, x_statistic)), v15, v6));
    const rv v38 = rv_fabs(x_b);
    const rv v39 = rv_greater(v38, rv_set(1.0));
    const rv v42 = rv_fma(v37, rv_multiply(v39, v39), rv_multiply(rv_multiply(x_n, rv_fma(v15, rv_fma(v10, v10, v19), v23)), rv_set(8.0)));
    const rv v43 = rv_fabs(v18);
    const rv_mask v47 = rv_less(v42, rv_multiply(rv_greater(rv_set(1.0), v43), rv_set(8998.201053687306)));
    out[0] = v18;
    return rv_not(v47);
}
RV_ENTRY(k_log_summed_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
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
    const rv v45 = rv_fabs(x_mean);
    const rv v47 = rv_greater(x_n, rv_greater(v45, rv_set(1.0)));
    const rv v50 = rv_multiply(rv_multiply(v47, v47), rv_set(8.010265890625925e-307));
    const rv v59 = rv_fabs(x_statistic);
    const rv v60 = rv_add(v33, v59);
    const rv v73 = rv_fabs(v34);
    const rv v75 = rv_greater(v45, rv_greater(x_k, rv_set(1.0)));
    const rv v78 = rv_greater(v73, rv_greater(v23, rv_greater(x_n, v75)));
    const rv v81 = rv_multiply(rv_multiply(rv_set(5.7851920321187236e-307), v78), rv_multiply(v78, v78));
    const rv v88 = rv_fabs(v29);
    const rv v91 = rv_greater(v88, rv_greater(v45, rv_greater(v13, rv_set(1.0))));
    const rv v94 = rv_multiply(rv_multiply(v91, v91), rv_set(1.1570384064237447e-306));
    const rv v107 = rv_greater(v20, rv_greater(v23, rv_greater(v59, v75)));
    const rv v110 = rv_multiply(rv_multiply(rv_set(4.450147717014403e-307), v107), rv_multiply(v107, v107));
    const rv v118 = rv_fabs(v2);
    const rv v119 = rv_add(v5, v118);
    const rv v126 = rv_greater(x_n, rv_greater(v59, rv_greater(v45, rv_greater(v15, rv_set(1.0)))));
    const rv v129 = rv_multiply(rv_multiply(rv_set(5.7851920321187236e-307), v126), rv_multiply(v126, v126));
    const rv_mask v141 = rv_less(rv_multiply(rv_greater(x_n, rv_set(1.0)), rv_set(1.7800590868057611e-307)), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v40)));
    const rv_mask v146 = rv_and(rv_less(v13, rv_set(INFINITY)), rv_less_or_equal(rv_set(9.113902524445497e-305), v13));
    const rv_mask v148 = rv_and(v141, rv_and(rv_less(v40, rv_set(INFINITY)), v146));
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
    fixed[11] = v50;
    fixed[12] = v59;
    fixed[13] = v60;
    fixed[14] = v81;
    fixed[15] = v94;
    fixed[16] = v110;
    fixed[17] = v119;
    fixed[18] = v129;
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
    const rv v50 = fixed[11];
    const rv v59 = fixed[12];
    const rv v60 = fixed[13];
    const rv v81 = fixed[14];
    const rv v94 = fixed[15];
    const rv v110 = fixed[16];
    const rv v119 = fixed[17];
    const rv v129 = fixed[18];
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
    const rv v43 = rv_fabs(x_b);
    const rv v44 = rv_greater(v43, rv_set(1.0));
    const rv v53 = rv_fabs(v42);
    const rv_mask v56 = rv_less(rv_multiply(v44, v50), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v53)));
    const rv v63 = rv_fma(v10, v10, v59);
    const rv v65 = rv_fma(x_k, v63, v20);
    const rv v71 = rv_multiply(v44, v44);
    const rv v83 = rv_fma(v71, v81, rv_multiply(rv_multiply(x_k, rv_fma(x_n, v65, rv_multiply(v23, rv_fma(v10, v10, v60)))), rv_set(9.0)));
    const rv v84 = rv_fabs(v39);
    const rv_mask v87 = rv_less(v83, rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v84)));
    const rv v96 = rv_fabs(v31);
    const rv_mask v99 = rv_less(rv_multiply(v44, v94), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v96)));
    const rv v113 = rv_fabs(v24);
    const rv_mask v116 = rv_less(rv_fma(v71, v110, rv_multiply(rv_set(8.0), rv_multiply(v23, v65))), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v113)));
    const rv v131 = rv_fma(v129, v71, rv_multiply(rv_multiply(x_n, rv_fma(v15, v63, v119)), rv_set(8.0)));
    const rv v132 = rv_fabs(v18);
    const rv_mask v135 = rv_less(v131, rv_multiply(rv_greater(rv_set(1.0), v132), rv_set(8998.201053687306)));
    const rv_mask v152 = rv_and(v99, rv_and(rv_less(v96, rv_set(INFINITY)), rv_and(v116, rv_and(v135, v148))));
    out[0] = v18;
    out[1] = v24;
    out[2] = v31;
    out[3] = v39;
    out[4] = v42;
    out[5] = v41;
    return rv_not(rv_and(v56, rv_and(rv_less(v53, rv_set(INFINITY)), rv_and(v87, v152))));
}
RV_ENTRY(k_summed_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    const double *const in5 = operands[5];
    const double *const in6 = operands[6];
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
