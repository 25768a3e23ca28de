/* Written by relsym from derivations/lifedata/loglogistic.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/trigonometric.h"

/* log_mean: 11 operations, guarded */
#define K_log_mean
#if RV_ONE_LANE
RV_INLINE rv_mask RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    const rv_mask v1 = rv_isnan(x_k);
    const rv v4 = rv_divide(rv_set(1.0), x_k);
    const rv_mask v5 = rv_less(v4, rv_set(1.0));
    const rv v7 = rv_needs(v5) ? rv_log(x_k) : rv_set(0.0);
    const rv v10 = rv_multiply(v4, rv_set(3.141592653589793));
    const rv v11 = rv_needs(v5) ? rv_sin(v10) : rv_set(0.0);
    const rv v12 = rv_needs(v5) ? rv_log(v11) : rv_set(0.0);
    const rv v15 = rv_select(v5, rv_subtract(rv_subtract(rv_set(1.1447298858494002), v7), v12), rv_set(INFINITY));
    const rv v16 = rv_select(v1, rv_set(NAN), v15);
    const rv v21 = rv_multiply(rv_add(v4, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v23 = rv_fabs(rv_subtract(v4, rv_set(1.0)));
    const rv v26 = rv_fabs(v11);
    const rv v30 = rv_multiply(v10, rv_set(3.0));
    const rv v34 = rv_divide(rv_fma(rv_set(6.0), v26, v30), v26);
    const rv_mask v40 = rv_and(rv_less(v30, rv_set(1073741824.0)), rv_less_or_equal(rv_set(1.1194775357933587e-303), v26));
    const rv_mask v42 = rv_and(rv_less(rv_add(v10, v26), rv_set(INFINITY)), rv_and(rv_less(v34, rv_set(1073741824.0)), v40));
    const rv_mask v43 = rv_not(v42);
    const rv_mask v45 = rv_or(rv_not(rv_less(v21, v23)), rv_or(rv_and(v5, v43), rv_and(rv_not(v5), rv_false())));
    const rv v49 = rv_select(v5, rv_add(rv_set(6.0), v34), rv_set(0.0));
    const rv v51 = rv_fabs(v12);
    const rv v53 = rv_fabs(v7);
    const rv v56 = rv_select(v5, rv_add(rv_add(rv_set(1.0), v51), rv_add(rv_set(1.1447298858494002), v53)), rv_set(INFINITY));
    const rv v58 = rv_fabs(v16);
    const rv_mask v62 = rv_less(rv_multiply(v49, v56), rv_multiply(rv_greater(rv_set(1.0), v58), rv_set(8989.211841845461)));
    const rv_mask v65 = rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v45)), rv_not(rv_and(rv_less(v49, rv_set(1073741824.0)), v62)));
    out[0] = v16;
    return v65;
}
RV_ENTRY(k_log_mean_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            const rv_mask doubt = RV_CALL(k_log_mean_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[2] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[2][-1] = 1;
            }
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
static const rl_function k_log_mean_functions[] = {{NULL, 0}};
static const rl_instruction k_log_mean_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_DIVIDE, 4, 3, 0, 0}, {RL_LESS, 5, 4, 3, 0},
    {RL_ROUNDED, 6, 2, 3, 0}, {RL_WHEN, 10, 1, 0, 0}, {RL_UNLESS, 10, 5, 0, 0},
    {RL_LOG, 7, 0, 0, 0}, {RL_SUBTRACT, 8, 6, 7, 0}, {RL_ROUNDED, 9, 4, 5, 0},
    {RL_MULTIPLY, 10, 4, 9, 0}, {RL_WHEN, 16, 1, 0, 0}, {RL_UNLESS, 16, 5, 0, 0},
    {RL_SIN, 11, 10, 0, 0}, {RL_WHEN, 19, 1, 0, 0}, {RL_UNLESS, 19, 5, 0, 0},
    {RL_LOG, 12, 11, 0, 0}, {RL_SUBTRACT, 13, 8, 12, 0}, {RL_CONSTANT, 14, 6, 0, 0},
    {RL_SELECT, 15, 5, 13, 14}, {RL_SELECT, 16, 1, 2, 15}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_mean_constants[] = {
    NAN, 1.0, 1.1447298858494002, 1.0265951162707826e-17, 3.141592653589793,
    1.2246467991473532e-16, INFINITY,
};
static const int k_log_mean_outputs[] = {16};
static const rl_failure k_log_mean_failures[] = {
    {NULL, 0}};
static const char *const k_log_mean_stated[] = {
    "{'name':'log_mean','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':17,'outputs':[16],'instr",
    "uctions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'1.0'],['/",
    "',4,[3,0],0],['<',5,[4,3],0],['named',6,[],'pi'],['when',10,[1],0],['unless',10,[5],0],['call',7",
    ",[6],'log'],['when',13,[1],0],['unless',13,[5],0],['call',8,[0],'log'],['-',9,[7,8],0],['/',10,[",
    "6,0],0],['when',18,[1],0],['unless',18,[5],0],['call',11,[10],'sin'],['when',21,[1],0],['unless'",
    ",21,[5],0],['call',12,[11],'log'],['-',13,[9,12],0],['constant',14,[],'inf'],['select',15,[5,13,",
    "14],0],['select',16,[1,2,15],0]]}",
    NULL};
static const rl_ladder k_log_mean_ladder = {
    k_log_mean_program, k_log_mean_constants, k_log_mean_functions, k_log_mean_failures, k_log_mean_outputs, 17,
    1e-12, 1.0, k_log_mean_stated, "relsym.native.ladder"};
#endif

/* log_density: 17 operations, guarded */
#define K_log_density
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_density_fixed, rv x_k, rv *fixed) {
    const rv v3 = rv_log(x_k);
    const rv_mask v5 = rv_isnan(x_k);
    const rv v45 = rv_fabs(v3);
    fixed[0] = x_k;
    fixed[1] = v3;
    fixed[2] = rv_select(v5, rv_set(1.0), rv_set(0.0));
    fixed[3] = v45;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v3 = fixed[1];
    const rv_mask v5 = rv_less(rv_set(0.0), fixed[2]);
    const rv v45 = fixed[3];
    const rv v2 = rv_multiply(x_x, x_k);
    const rv_mask v7 = rv_or(v5, rv_isnan(x_x));
    const rv_mask v10 = rv_less(rv_set(0.0), v2);
    const rv v12 = rv_needs(v10) ? rv_exp(rv_negate(v2)) : rv_set(0.0);
    const rv v13 = rv_needs(v10) ? rv_log1p(v12) : rv_set(0.0);
    const rv v15 = rv_needs(rv_not(v10)) ? rv_exp(v2) : rv_set(0.0);
    const rv v16 = rv_needs(rv_not(v10)) ? rv_log1p(v15) : rv_set(0.0);
    const rv v17 = rv_select(v10, rv_add(v2, v13), v16);
    const rv v18 = rv_select(v7, rv_set(NAN), v17);
    const rv v21 = rv_fma(rv_negate(v18), rv_set(2.0), rv_add(v2, v3));
    const rv v23 = rv_fabs(v2);
    const rv v27 = rv_multiply(rv_add(v23, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v29 = rv_fabs(rv_subtract(rv_set(0.0), v2));
    const rv_mask v36 = rv_not(rv_less(v12, rv_set(INFINITY)));
    const rv_mask v38 = rv_not(rv_less(v15, rv_set(INFINITY)));
    const rv_mask v40 = rv_or(rv_not(rv_or(rv_less(v27, v29), rv_equal(x_x, rv_set(0.0)))), rv_or(rv_and(v10, v36), rv_and(rv_not(v10), v38)));
    const rv v43 = rv_select(v10, rv_add(v13, v23), v16);
    const rv v52 = rv_multiply(rv_fma(rv_set(2.0), v43, rv_add(v23, v45)), rv_add(rv_lesser(rv_set(750.0), v23), rv_set(9.0)));
    const rv v54 = rv_fabs(v21);
    const rv_mask v58 = rv_less(v52, rv_multiply(rv_greater(rv_set(1.0), v54), rv_set(8989.211841845461)));
    out[0] = v21;
    return rv_or(rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v40)), rv_not(v58));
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
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_LOG, 3, 1, 0, 0}, {RL_ADD, 4, 2, 3, 0}, {RL_ISNAN, 5, 1, 0, 0}, {RL_ISNAN, 6, 0, 0, 0},
    {RL_OR, 7, 5, 6, 0}, {RL_CONSTANT, 8, 0, 0, 0}, {RL_CONSTANT, 9, 1, 0, 0},
    {RL_LESS, 10, 9, 2, 0}, {RL_NEGATE, 11, 2, 0, 0}, {RL_WHEN, 15, 7, 0, 0},
    {RL_UNLESS, 15, 10, 0, 0}, {RL_EXP, 12, 11, 0, 0}, {RL_WHEN, 18, 7, 0, 0},
    {RL_UNLESS, 18, 10, 0, 0}, {RL_LOG1P, 13, 12, 0, 0}, {RL_ADD, 14, 2, 13, 0},
    {RL_WHEN, 22, 7, 0, 0}, {RL_WHEN, 22, 10, 0, 0}, {RL_EXP, 15, 2, 0, 0},
    {RL_WHEN, 25, 7, 0, 0}, {RL_WHEN, 25, 10, 0, 0}, {RL_LOG1P, 16, 15, 0, 0},
    {RL_SELECT, 17, 10, 14, 16}, {RL_SELECT, 18, 7, 8, 17}, {RL_CONSTANT, 19, 2, 0, 0},
    {RL_MULTIPLY, 20, 18, 19, 0}, {RL_SUBTRACT, 21, 4, 20, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_density_constants[] = {
    NAN, 0.0, 2.0,
};
static const int k_log_density_outputs[] = {21};
static const rl_failure k_log_density_failures[] = {
    {NULL, 0}};
static const char *const k_log_density_stated[] = {
    "{'name':'log_density','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':23,'outputs':[22],'in",
    "structions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[1],'log'],['isnan',4,[",
    "1],0],['isnan',5,[0],0],['or',6,[4,5],0],['constant',7,[],'nan'],['constant',8,[],'0.0'],['<',9,",
    "[8,2],0],['negate',10,[1],0],['*',11,[0,10],0],['when',15,[6],0],['unless',15,[9],0],['call',12,",
    "[11],'exp'],['when',18,[6],0],['unless',18,[9],0],['call',13,[12],'log1p'],['+',14,[2,13],0],['w",
    "hen',22,[6],0],['when',22,[9],0],['call',15,[2],'exp'],['when',25,[6],0],['when',25,[9],0],['cal",
    "l',16,[15],'log1p'],['select',17,[9,14,16],0],['select',18,[6,7,17],0],['constant',19,[],'2.0'],",
    "['*',20,[18,19],0],['-',21,[3,20],0],['+',22,[2,21],0]]}",
    NULL};
static const rl_ladder k_log_density_ladder = {
    k_log_density_program, k_log_density_constants, k_log_density_functions, k_log_density_failures, k_log_density_outputs, 22,
    1e-12, 1.0, k_log_density_stated, "relsym.native.ladder"};
#endif

/* density_terms: 106 operations, guarded */
#define K_density_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_terms_fixed, rv x_k, rv *fixed) {
    const rv v3 = rv_log(x_k);
    const rv_mask v6 = rv_isnan(x_k);
    const rv v23 = rv_divide(rv_set(1.0), x_k);
    const rv v48 = rv_negate(x_k);
    const rv v55 = rv_multiply(x_k, x_k);
    const rv v56 = rv_divide(rv_set(1.0), v55);
    const rv v118 = rv_greater(v55, rv_set(1.0));
    const rv v119 = rv_multiply(rv_set(18.0), v118);
    const rv v122 = rv_multiply(rv_set(16.0), v118);
    const rv v149 = rv_greater(x_k, rv_set(1.0));
    const rv v151 = rv_multiply(v149, rv_set(1.3350443151043208e-307));
    const rv v153 = rv_multiply(v149, rv_set(7.0));
    const rv v180 = rv_multiply(v149, rv_set(20.0));
    const rv v245 = rv_multiply(rv_multiply(v149, v149), rv_set(3.5601181736115222e-307));
    const rv v289 = rv_multiply(rv_set(2.0), v149);
    const rv v292 = rv_multiply(rv_set(5.0), v149);
    const rv v308 = rv_multiply(rv_set(1.7800590868057611e-307), v149);
    const rv v321 = rv_fabs(v3);
    const rv_mask v334 = rv_and(rv_less(v55, rv_set(INFINITY)), rv_less_or_equal(rv_set(9.113902524445497e-305), v55));
    fixed[0] = x_k;
    fixed[1] = v3;
    fixed[2] = rv_select(v6, rv_set(1.0), rv_set(0.0));
    fixed[3] = v23;
    fixed[4] = v48;
    fixed[5] = v55;
    fixed[6] = v56;
    fixed[7] = v119;
    fixed[8] = v122;
    fixed[9] = v151;
    fixed[10] = v153;
    fixed[11] = v180;
    fixed[12] = v245;
    fixed[13] = v289;
    fixed[14] = v292;
    fixed[15] = v308;
    fixed[16] = v321;
    fixed[17] = rv_select(v334, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v3 = fixed[1];
    const rv_mask v6 = rv_less(rv_set(0.0), fixed[2]);
    const rv v23 = fixed[3];
    const rv v48 = fixed[4];
    const rv v55 = fixed[5];
    const rv v56 = fixed[6];
    const rv v119 = fixed[7];
    const rv v122 = fixed[8];
    const rv v151 = fixed[9];
    const rv v153 = fixed[10];
    const rv v180 = fixed[11];
    const rv v245 = fixed[12];
    const rv v289 = fixed[13];
    const rv v292 = fixed[14];
    const rv v308 = fixed[15];
    const rv v321 = fixed[16];
    const rv_mask v334 = rv_less(rv_set(0.0), fixed[17]);
    const rv v2 = rv_multiply(x_x, x_k);
    const rv_mask v8 = rv_or(v6, rv_isnan(x_x));
    const rv_mask v11 = rv_less(rv_set(0.0), v2);
    const rv v12 = rv_negate(v2);
    rv v30 = rv_set(0.0);
    const rv v13 = rv_needs(v11) ? rv_exp_and_expm1(v12, &v30) : rv_set(0.0);
    const rv v14 = rv_needs(v11) ? rv_log1p(v13) : rv_set(0.0);
    const rv v16 = rv_needs(rv_not(v11)) ? rv_exp(v2) : rv_set(0.0);
    const rv v17 = rv_needs(rv_not(v11)) ? rv_log1p(v16) : rv_set(0.0);
    const rv v18 = rv_select(v11, rv_add(v2, v14), v17);
    const rv v19 = rv_select(v8, rv_set(NAN), v18);
    const rv v21 = rv_fma(rv_negate(rv_set(2.0)), v19, rv_add(v2, v3));
    const rv v25 = rv_add(v13, rv_set(1.0));
    const rv v26 = rv_fabs(v25);
    const rv_mask v29 = rv_less(rv_divide(rv_set(1.0), v26), rv_set(0.5));
    const rv v31 = rv_multiply(v13, v13);
    const rv v32 = rv_divide(rv_set(1.0), v25);
    const rv v35 = rv_multiply(v13, v32);
    const rv v37 = rv_select(v29, rv_fma(rv_negate(v31), v32, v30), rv_subtract(v35, rv_set(1.0)));
    const rv v40 = rv_add(v16, rv_set(1.0));
    const rv v41 = rv_divide(v16, v40);
    const rv v42 = rv_multiply(x_x, v41);
    const rv v43 = rv_select(v11, rv_multiply(x_x, rv_negate(v37)), v42);
    const rv v44 = rv_select(v8, rv_set(NAN), v43);
    const rv v46 = rv_fma(rv_negate(v44), rv_set(2.0), rv_add(x_x, v23));
    const rv v47 = rv_multiply(x_k, v46);
    const rv v50 = rv_multiply(x_k, v41);
    const rv v51 = rv_select(v11, rv_multiply(v37, v48), v50);
    const rv v52 = rv_select(v8, rv_set(NAN), v51);
    const rv v54 = rv_fma(rv_set(2.0), v52, rv_negate(x_k));
    const rv v57 = rv_multiply(x_x, x_x);
    const rv v59 = rv_multiply(v25, v25);
    const rv v60 = rv_divide(rv_set(1.0), v59);
    const rv v61 = rv_multiply(v31, v60);
    const rv v66 = rv_multiply(v40, v40);
    const rv v67 = rv_divide(rv_multiply(v16, v16), v66);
    const rv v70 = rv_select(v11, rv_subtract(rv_multiply(v35, v57), rv_multiply(v57, v61)), rv_subtract(rv_multiply(v41, v57), rv_multiply(v57, v67)));
    const rv v71 = rv_select(v8, rv_set(NAN), v70);
    const rv v77 = rv_multiply(x_k, rv_fma(x_k, rv_negate(rv_fma(rv_set(2.0), v71, v56)), v46));
    const rv v80 = rv_subtract(rv_set(1.0), v61);
    const rv v81 = rv_fabs(v80);
    const rv_mask v82 = rv_less(v81, rv_set(0.5));
    const rv v84 = rv_multiply(v2, rv_set(-2.0));
    const rv v85 = rv_needs(rv_and(v11, v82)) ? rv_expm1(v84) : rv_set(0.0);
    const rv v90 = rv_fma(rv_negate(rv_add(v13, rv_set(2.0))), rv_multiply(v60, rv_multiply(v13, v31)), v85);
    const rv v92 = rv_select(v82, v90, rv_negate(v80));
    const rv v96 = rv_multiply(v2, v41);
    const rv v98 = rv_multiply(v2, v67);
    const rv v100 = rv_select(v11, rv_fma(x_x, rv_multiply(x_k, v37), rv_negate(rv_fma(v2, v92, v37))), rv_subtract(rv_add(v41, v96), v98));
    const rv v101 = rv_select(v8, rv_set(NAN), v100);
    const rv v104 = rv_multiply(x_k, rv_fma(rv_set(2.0), v101, rv_negate(rv_set(1.0))));
    const rv v111 = rv_select(v11, rv_subtract(rv_multiply(v35, v55), rv_multiply(v55, v61)), rv_subtract(rv_multiply(v41, v55), rv_multiply(v55, v67)));
    const rv v112 = rv_select(v8, rv_set(NAN), v111);
    const rv v113 = rv_multiply(rv_set(-2.0), v112);
    const rv v115 = rv_greater(v13, rv_set(1.0));
    const rv v116 = rv_multiply(v115, v115);
    const rv v126 = rv_multiply(v122, rv_greater(v67, rv_greater(v41, rv_greater(v16, rv_set(1.0)))));
    const rv v127 = rv_select(v11, rv_multiply(v116, v119), v126);
    const rv v133 = rv_select(v11, rv_fma(v55, v61, rv_multiply(v35, v55)), rv_fma(v55, v67, rv_multiply(v41, v55)));
    const rv v136 = rv_fabs(v2);
    const rv v137 = rv_lesser(rv_set(750.0), v136);
    const rv v143 = rv_fma(rv_multiply(rv_set(2.0), v133), rv_fma(v137, rv_set(4.0), rv_set(21.002000000000002)), rv_multiply(rv_set(8.900295434028806e-308), rv_greater(v127, rv_set(1.0))));
    const rv v145 = rv_fabs(v113);
    const rv_mask v148 = rv_less(v143, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v145)));
    const rv v154 = rv_fabs(v92);
    const rv v160 = rv_select(v82, rv_multiply(rv_multiply(v116, v116), rv_set(47.0)), rv_multiply(rv_set(9.0), v116));
    const rv v166 = rv_select(v29, rv_multiply(rv_set(15.0), v116), rv_multiply(v115, rv_set(5.0)));
    const rv v168 = rv_fabs(x_x);
    const rv v169 = rv_greater(v168, rv_set(1.0));
    const rv v170 = rv_greater(v166, v169);
    const rv v172 = rv_greater(v154, rv_greater(v160, v170));
    const rv v177 = rv_greater(v67, rv_greater(v41, rv_greater(v16, v169)));
    const rv v178 = rv_multiply(v177, v177);
    const rv v182 = rv_select(v11, rv_multiply(v153, rv_multiply(v172, v172)), rv_multiply(v178, v180));
    const rv v186 = rv_fabs(v30);
    const rv v189 = rv_select(v29, rv_fma(v31, v32, v186), rv_add(rv_set(1.0), v35));
    const rv v190 = rv_fabs(v85);
    const rv v193 = rv_select(v82, rv_fma(rv_add(v13, rv_set(2.0)), rv_multiply(v60, rv_multiply(v13, v31)), v190), rv_add(rv_set(1.0), v61));
    const rv v196 = rv_multiply(x_k, v189);
    const rv v199 = rv_fabs(v96);
    const rv v201 = rv_fabs(v98);
    const rv v203 = rv_select(v11, rv_fma(v168, v196, rv_fma(v136, v193, v189)), rv_add(rv_add(v41, v199), v201));
    const rv v212 = rv_add(rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v84))), rv_set(28.003000000000004));
    const rv v218 = rv_select(v82, rv_fma(v137, rv_set(6.0), v212), rv_fma(v137, rv_set(4.0), rv_set(19.002000000000002)));
    const rv v223 = rv_add(rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v12))), rv_set(14.001000000000001));
    const rv v230 = rv_select(v29, rv_fma(v137, rv_set(3.0), v223), rv_fma(rv_set(2.0), v137, rv_set(10.001000000000001)));
    const rv v235 = rv_select(v11, rv_add(v218, rv_add(rv_set(4.0), v230)), rv_fma(v137, rv_set(4.0), rv_set(20.002000000000002)));
    const rv v238 = rv_fma(rv_multiply(x_k, rv_fma(rv_set(2.0), v203, rv_set(1.0))), rv_add(rv_set(2.0), v235), rv_multiply(v151, rv_greater(v182, rv_set(1.0))));
    const rv v239 = rv_fabs(v104);
    const rv_mask v242 = rv_less(v238, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v239)));
    const rv v246 = rv_greater(v13, v169);
    const rv v247 = rv_multiply(v246, v246);
    const rv v252 = rv_select(v11, rv_multiply(rv_set(18.0), rv_multiply(v247, v247)), rv_multiply(rv_multiply(rv_set(16.0), v177), v178));
    const rv v257 = rv_select(v11, rv_multiply(rv_set(2.0), rv_multiply(v170, v170)), rv_multiply(rv_set(5.0), v169));
    const rv v259 = rv_greater(v257, rv_set(1.0));
    const rv v263 = rv_fabs(v42);
    const rv v264 = rv_select(v11, rv_multiply(v168, v189), v263);
    const rv v267 = rv_fma(rv_set(2.0), v264, rv_add(v23, v168));
    const rv v270 = rv_select(v11, rv_fma(v57, v61, rv_multiply(v35, v57)), rv_fma(v57, v67, rv_multiply(v41, v57)));
    const rv v279 = rv_select(v11, rv_add(rv_set(1.0), v230), rv_fma(rv_set(2.0), v137, rv_set(9.001000000000001)));
    const rv v284 = rv_fma(rv_multiply(x_k, rv_fma(x_k, rv_fma(rv_set(2.0), v270, v56), v267)), rv_fma(v137, rv_set(4.0), rv_add(v279, rv_set(25.002000000000002))), rv_multiply(v245, rv_greater(v252, v259)));
    const rv v285 = rv_fabs(v77);
    const rv_mask v288 = rv_less(v284, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v285)));
    const rv v293 = rv_select(v11, rv_multiply(v289, rv_greater(v166, rv_set(1.0))), v292);
    const rv v297 = rv_select(v11, v196, v50);
    const rv v302 = rv_fma(rv_fma(rv_set(2.0), v297, x_k), rv_add(rv_set(1.0), v279), rv_multiply(rv_set(8.900295434028806e-308), rv_greater(v293, rv_set(1.0))));
    const rv v303 = rv_fabs(v54);
    const rv_mask v306 = rv_less(v302, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v303)));
    const rv v313 = rv_fma(rv_multiply(x_k, v267), rv_add(rv_set(4.0), v279), rv_multiply(v308, v259));
    const rv v314 = rv_fabs(v47);
    const rv_mask v317 = rv_less(v313, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v314)));
    const rv v319 = rv_select(v11, rv_add(v14, v136), v17);
    const rv v325 = rv_multiply(rv_fma(rv_set(2.0), v319, rv_add(v136, v321)), rv_add(v137, rv_set(9.0)));
    const rv v326 = rv_fabs(v21);
    const rv_mask v329 = rv_less(v325, rv_multiply(rv_greater(rv_set(1.0), v326), rv_set(8989.211841845461)));
    const rv_mask v340 = rv_and(v148, rv_and(v242, rv_and(v288, rv_and(v306, rv_and(v317, rv_and(v329, v334))))));
    const rv v346 = rv_multiply(rv_add(v136, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v348 = rv_fabs(rv_subtract(rv_set(0.0), v2));
    const rv_mask v352 = rv_not(rv_or(rv_less(v346, v348), rv_equal(x_x, rv_set(0.0))));
    const rv_mask v355 = rv_not(rv_less(rv_add(v25, v59), rv_set(INFINITY)));
    const rv v356 = rv_fabs(v84);
    const rv_mask v358 = rv_not(rv_less(v356, rv_set(INFINITY)));
    const rv_mask v360 = rv_or(v355, rv_or(rv_and(v82, v358), rv_and(rv_not(v82), rv_false())));
    const rv_mask v363 = rv_not(rv_less(rv_add(v40, v66), rv_set(INFINITY)));
    const rv_mask v365 = rv_or(v352, rv_or(rv_and(v11, v360), rv_and(rv_not(v11), v363)));
    const rv_mask v368 = rv_or(v352, rv_or(rv_and(v11, v355), rv_and(rv_not(v11), v363)));
    const rv_mask v371 = rv_not(rv_less(v13, rv_set(INFINITY)));
    const rv_mask v373 = rv_not(rv_less(v16, rv_set(INFINITY)));
    const rv_mask v375 = rv_or(v352, rv_or(rv_and(v11, v371), rv_and(rv_not(v11), v373)));
    const rv_mask v378 = rv_not(rv_less(v25, rv_set(INFINITY)));
    const rv_mask v380 = rv_not(rv_less(v40, rv_set(INFINITY)));
    const rv_mask v382 = rv_or(v352, rv_or(rv_and(v11, v378), rv_and(rv_not(v11), v380)));
    const rv_mask v384 = rv_or(rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v375)), rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v382)));
    const rv_mask v386 = rv_or(rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v365)), rv_or(rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v368)), v384));
    out[0] = v21;
    out[1] = v47;
    out[2] = v54;
    out[3] = v77;
    out[4] = v104;
    out[5] = v113;
    return rv_or(rv_not(v340), v386);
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
    rv fixed[18], out[6];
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
    rv fixed[18], out[6];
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
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_LOG, 3, 1, 0, 0}, {RL_ADD, 4, 2, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0}, {RL_ISNAN, 6, 1, 0, 0},
    {RL_ISNAN, 7, 0, 0, 0}, {RL_OR, 8, 6, 7, 0}, {RL_CONSTANT, 9, 1, 0, 0},
    {RL_CONSTANT, 10, 2, 0, 0}, {RL_LESS, 11, 10, 2, 0}, {RL_NEGATE, 12, 2, 0, 0},
    {RL_WHEN, 16, 8, 0, 0}, {RL_UNLESS, 16, 11, 0, 0}, {RL_EXP, 13, 12, 0, 0},
    {RL_WHEN, 19, 8, 0, 0}, {RL_UNLESS, 19, 11, 0, 0}, {RL_LOG1P, 14, 13, 0, 0},
    {RL_ADD, 15, 2, 14, 0}, {RL_WHEN, 23, 8, 0, 0}, {RL_WHEN, 23, 11, 0, 0},
    {RL_EXP, 16, 2, 0, 0}, {RL_WHEN, 26, 8, 0, 0}, {RL_WHEN, 26, 11, 0, 0},
    {RL_LOG1P, 17, 16, 0, 0}, {RL_SELECT, 18, 11, 15, 17}, {RL_SELECT, 19, 8, 9, 18},
    {RL_MULTIPLY, 20, 5, 19, 0}, {RL_SUBTRACT, 21, 4, 20, 0}, {RL_CONSTANT, 22, 3, 0, 0},
    {RL_DIVIDE, 23, 22, 1, 0}, {RL_ADD, 24, 0, 23, 0}, {RL_ADD, 25, 13, 22, 0},
    {RL_ABS, 26, 25, 0, 0}, {RL_DIVIDE, 27, 22, 26, 0}, {RL_CONSTANT, 28, 4, 0, 0},
    {RL_ROUGH_LESS, 29, 27, 28, 0}, {RL_WHEN, 42, 8, 0, 0}, {RL_UNLESS, 42, 11, 0, 0},
    {RL_UNLESS, 42, 29, 0, 0}, {RL_EXPM1, 30, 12, 0, 0}, {RL_MULTIPLY, 31, 13, 13, 0},
    {RL_DIVIDE, 32, 22, 25, 0}, {RL_MULTIPLY, 33, 31, 32, 0}, {RL_SUBTRACT, 34, 30, 33, 0},
    {RL_MULTIPLY, 35, 13, 32, 0}, {RL_SUBTRACT, 36, 35, 22, 0}, {RL_SELECT, 37, 29, 34, 36},
    {RL_NEGATE, 38, 37, 0, 0}, {RL_MULTIPLY, 39, 0, 38, 0}, {RL_ADD, 40, 16, 22, 0},
    {RL_DIVIDE, 41, 16, 40, 0}, {RL_MULTIPLY, 42, 0, 41, 0}, {RL_SELECT, 43, 11, 39, 42},
    {RL_SELECT, 44, 8, 9, 43}, {RL_MULTIPLY, 45, 44, 5, 0}, {RL_SUBTRACT, 46, 24, 45, 0},
    {RL_MULTIPLY, 47, 1, 46, 0}, {RL_NEGATE, 48, 1, 0, 0}, {RL_MULTIPLY, 49, 37, 48, 0},
    {RL_MULTIPLY, 50, 1, 41, 0}, {RL_SELECT, 51, 11, 49, 50}, {RL_SELECT, 52, 8, 9, 51},
    {RL_MULTIPLY, 53, 5, 52, 0}, {RL_SUBTRACT, 54, 53, 1, 0}, {RL_MULTIPLY, 55, 1, 1, 0},
    {RL_DIVIDE, 56, 22, 55, 0}, {RL_MULTIPLY, 57, 0, 0, 0}, {RL_MULTIPLY, 58, 35, 57, 0},
    {RL_MULTIPLY, 59, 25, 25, 0}, {RL_DIVIDE, 60, 22, 59, 0}, {RL_MULTIPLY, 61, 31, 60, 0},
    {RL_MULTIPLY, 62, 57, 61, 0}, {RL_SUBTRACT, 63, 58, 62, 0}, {RL_MULTIPLY, 64, 41, 57, 0},
    {RL_MULTIPLY, 65, 16, 16, 0}, {RL_MULTIPLY, 66, 40, 40, 0}, {RL_DIVIDE, 67, 65, 66, 0},
    {RL_MULTIPLY, 68, 57, 67, 0}, {RL_SUBTRACT, 69, 64, 68, 0}, {RL_SELECT, 70, 11, 63, 69},
    {RL_SELECT, 71, 8, 9, 70}, {RL_MULTIPLY, 72, 5, 71, 0}, {RL_ADD, 73, 56, 72, 0},
    {RL_NEGATE, 74, 73, 0, 0}, {RL_MULTIPLY, 75, 1, 74, 0}, {RL_ADD, 76, 46, 75, 0},
    {RL_MULTIPLY, 77, 1, 76, 0}, {RL_MULTIPLY, 78, 1, 37, 0}, {RL_MULTIPLY, 79, 0, 78, 0},
    {RL_SUBTRACT, 80, 22, 61, 0}, {RL_ABS, 81, 80, 0, 0}, {RL_ROUGH_LESS, 82, 81, 28, 0},
    {RL_CONSTANT, 83, 5, 0, 0}, {RL_MULTIPLY, 84, 2, 83, 0}, {RL_WHEN, 100, 8, 0, 0},
    {RL_UNLESS, 100, 11, 0, 0}, {RL_UNLESS, 100, 82, 0, 0}, {RL_EXPM1, 85, 84, 0, 0},
    {RL_ADD, 86, 13, 5, 0}, {RL_MULTIPLY, 87, 13, 31, 0}, {RL_MULTIPLY, 88, 60, 87, 0},
    {RL_MULTIPLY, 89, 86, 88, 0}, {RL_SUBTRACT, 90, 85, 89, 0}, {RL_NEGATE, 91, 80, 0, 0},
    {RL_SELECT, 92, 82, 90, 91}, {RL_MULTIPLY, 93, 2, 92, 0}, {RL_ADD, 94, 37, 93, 0},
    {RL_SUBTRACT, 95, 79, 94, 0}, {RL_MULTIPLY, 96, 2, 41, 0}, {RL_ADD, 97, 41, 96, 0},
    {RL_MULTIPLY, 98, 2, 67, 0}, {RL_SUBTRACT, 99, 97, 98, 0}, {RL_SELECT, 100, 11, 95, 99},
    {RL_SELECT, 101, 8, 9, 100}, {RL_MULTIPLY, 102, 5, 101, 0}, {RL_SUBTRACT, 103, 102, 22, 0},
    {RL_MULTIPLY, 104, 1, 103, 0}, {RL_MULTIPLY, 105, 35, 55, 0}, {RL_MULTIPLY, 106, 55, 61, 0},
    {RL_SUBTRACT, 107, 105, 106, 0}, {RL_MULTIPLY, 108, 41, 55, 0}, {RL_MULTIPLY, 109, 55, 67, 0},
    {RL_SUBTRACT, 110, 108, 109, 0}, {RL_SELECT, 111, 11, 107, 110}, {RL_SELECT, 112, 8, 9, 111},
    {RL_MULTIPLY, 113, 83, 112, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_density_terms_constants[] = {
    2.0, NAN, 0.0, 1.0, 0.5, -2.0,
};
static const int k_density_terms_outputs[] = {21, 47, 54, 77, 104, 113};
static const rl_failure k_density_terms_failures[] = {
    {NULL, 0}};
static const char *const k_density_terms_stated[] = {
    "{'name':'density_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':110,'outputs':[22,3",
    "7,46,76,96,109],'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[1],",
    "'log'],['isnan',4,[1],0],['isnan',5,[0],0],['or',6,[4,5],0],['constant',7,[],'nan'],['constant',",
    "8,[],'0.0'],['<',9,[8,2],0],['negate',10,[1],0],['*',11,[0,10],0],['when',15,[6],0],['unless',15",
    ",[9],0],['call',12,[11],'exp'],['when',18,[6],0],['unless',18,[9],0],['call',13,[12],'log1p'],['",
    "+',14,[2,13],0],['when',22,[6],0],['when',22,[9],0],['call',15,[2],'exp'],['when',25,[6],0],['wh",
    "en',25,[9],0],['call',16,[15],'log1p'],['select',17,[9,14,16],0],['select',18,[6,7,17],0],['cons",
    "tant',19,[],'2.0'],['*',20,[18,19],0],['-',21,[3,20],0],['+',22,[2,21],0],['constant',23,[],'1.0",
    "'],['/',24,[23,1],0],['+',25,[0,24],0],['*',26,[0,12],0],['+',27,[12,23],0],['/',28,[26,27],0],[",
    "'-',29,[0,28],0],['*',30,[0,15],0],['+',31,[15,23],0],['/',32,[30,31],0],['select',33,[9,29,32],",
    "0],['select',34,[6,7,33],0],['*',35,[19,34],0],['-',36,[25,35],0],['*',37,[1,36],0],['*',38,[1,1",
    "2],0],['/',39,[38,27],0],['-',40,[1,39],0],['*',41,[1,15],0],['/',42,[41,31],0],['select',43,[9,",
    "40,42],0],['select',44,[6,7,43],0],['*',45,[19,44],0],['-',46,[45,1],0],['*',47,[1,1],0],['/',48",
    ",[23,47],0],['*',49,[0,0],0],['*',50,[12,49],0],['/',51,[50,27],0],['constant',52,[],'-2.0'],['*",
    "',53,[1,52],0],['*',54,[0,53],0],['when',66,[6],0],['unless',66,[9],0],['call',55,[54],'exp'],['",
    "*',56,[49,55],0],['*',57,[27,27],0],['/',58,[56,57],0],['-',59,[51,58],0],['*',60,[15,49],0],['/",
    "',61,[60,31],0],['*',62,[1,19],0],['*',63,[0,62],0],['when',77,[6],0],['when',77,[9],0],['call',",
    "64,[63],'exp'],['*',65,[49,64],0],['*',66,[31,31],0],['/',67,[65,66],0],['-',68,[61,67],0],['sel",
    "ect',69,[9,59,68],0],['select',70,[6,7,69],0],['*',71,[19,70],0],['+',72,[48,71],0],['negate',73",
    ",[72],0],['*',74,[1,73],0],['+',75,[36,74],0],['*',76,[1,75],0],['*',77,[2,12],0],['/',78,[77,27",
    "],0],['/',79,[12,27],0],['-',80,[23,79],0],['+',81,[78,80],0],['*',82,[2,55],0],['/',83,[82,57],",
    "0],['-',84,[81,83],0],['/',85,[15,31],0],['*',86,[2,15],0],['/',87,[86,31],0],['+',88,[85,87],0]",
    ",['*',89,[2,64],0],['/',90,[89,66],0],['-',91,[88,90],0],['select',92,[9,84,91],0],['select',93,",
    "[6,7,92],0],['*',94,[19,93],0],['-',95,[94,23],0],['*',96,[1,95],0],['*',97,[12,47],0],['/',98,[",
    "97,27],0],['*',99,[47,55],0],['/',100,[99,57],0],['-',101,[98,100],0],['*',102,[15,47],0],['/',1",
    "03,[102,31],0],['*',104,[47,64],0],['/',105,[104,66],0],['-',106,[103,105],0],['select',107,[9,1",
    "01,106],0],['select',108,[6,7,107],0],['*',109,[52,108],0]]}",
    NULL};
static const rl_ladder k_density_terms_ladder = {
    k_density_terms_program, k_density_terms_constants, k_density_terms_functions, k_density_terms_failures, k_density_terms_outputs, 114,
    1e-12, 1.0, k_density_terms_stated, "relsym.native.ladder"};
#endif

/* log_survival: 14 operations, guarded */
#define K_log_survival
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_survival_fixed, rv x_k, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_k);
    fixed[0] = x_k;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v4 = rv_or(v1, rv_isnan(x_x));
    const rv v7 = rv_multiply(x_x, x_k);
    const rv_mask v8 = rv_less(rv_set(0.0), v7);
    const rv v10 = rv_needs(v8) ? rv_exp(rv_negate(v7)) : rv_set(0.0);
    const rv v11 = rv_needs(v8) ? rv_log1p(v10) : rv_set(0.0);
    const rv v13 = rv_needs(rv_not(v8)) ? rv_exp(v7) : rv_set(0.0);
    const rv v14 = rv_needs(rv_not(v8)) ? rv_log1p(v13) : rv_set(0.0);
    const rv v15 = rv_select(v8, rv_add(v7, v11), v14);
    const rv v16 = rv_select(v4, rv_set(NAN), v15);
    const rv v19 = rv_fabs(v7);
    const rv v23 = rv_multiply(rv_add(v19, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v25 = rv_fabs(rv_subtract(rv_set(0.0), v7));
    const rv_mask v32 = rv_not(rv_less(v10, rv_set(INFINITY)));
    const rv_mask v34 = rv_not(rv_less(v13, rv_set(INFINITY)));
    const rv_mask v36 = rv_or(rv_not(rv_or(rv_less(v23, v25), rv_equal(x_x, rv_set(0.0)))), rv_or(rv_and(v8, v32), rv_and(rv_not(v8), v34)));
    const rv v39 = rv_select(v8, rv_add(v11, v19), v14);
    const rv v45 = rv_fabs(v16);
    const rv_mask v50 = rv_less(rv_multiply(v39, rv_add(rv_lesser(rv_set(750.0), v19), rv_set(8.0))), rv_fma(v45, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    out[0] = rv_negate(v16);
    return rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v36)), rv_not(v50));
}
RV_ENTRY(k_log_survival_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_survival_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_survival_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double log_survival_inline(double x_x, double x_k, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_log_survival_fixed, x_k, fixed);
    RV_CALL(k_log_survival_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_survival_at(double x_x, double x_k) {
    return log_survival_inline(x_x, x_k, RS_FUSED);
}
static const rl_function k_log_survival_functions[] = {{NULL, 0}};
static const rl_instruction k_log_survival_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0},
    {RL_CONSTANT, 6, 1, 0, 0}, {RL_MULTIPLY, 7, 2, 0, 0}, {RL_LESS, 8, 6, 7, 0},
    {RL_NEGATE, 9, 7, 0, 0}, {RL_WHEN, 13, 4, 0, 0}, {RL_UNLESS, 13, 8, 0, 0},
    {RL_EXP, 10, 9, 0, 0}, {RL_WHEN, 16, 4, 0, 0}, {RL_UNLESS, 16, 8, 0, 0},
    {RL_LOG1P, 11, 10, 0, 0}, {RL_ADD, 12, 7, 11, 0}, {RL_WHEN, 20, 4, 0, 0},
    {RL_WHEN, 20, 8, 0, 0}, {RL_EXP, 13, 7, 0, 0}, {RL_WHEN, 23, 4, 0, 0}, {RL_WHEN, 23, 8, 0, 0},
    {RL_LOG1P, 14, 13, 0, 0}, {RL_SELECT, 15, 8, 12, 14}, {RL_SELECT, 16, 4, 5, 15},
    {RL_NEGATE, 17, 16, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_survival_constants[] = {
    NAN, 0.0,
};
static const int k_log_survival_outputs[] = {17};
static const rl_failure k_log_survival_failures[] = {
    {NULL, 0}};
static const char *const k_log_survival_stated[] = {
    "{'name':'log_survival','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':19,'outputs':[18]",
    ",'instructions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['isnan',3,[2],0],['or',4,[",
    "1,3],0],['constant',5,[],'nan'],['constant',6,[],'0.0'],['*',7,[2,0],0],['<',8,[6,7],0],['negate",
    "',9,[0],0],['*',10,[2,9],0],['when',14,[4],0],['unless',14,[8],0],['call',11,[10],'exp'],['when'",
    ",17,[4],0],['unless',17,[8],0],['call',12,[11],'log1p'],['+',13,[7,12],0],['when',21,[4],0],['wh",
    "en',21,[8],0],['call',14,[7],'exp'],['when',24,[4],0],['when',24,[8],0],['call',15,[14],'log1p']",
    ",['select',16,[8,13,15],0],['select',17,[4,5,16],0],['negate',18,[17],0]]}",
    NULL};
static const rl_ladder k_log_survival_ladder = {
    k_log_survival_program, k_log_survival_constants, k_log_survival_functions, k_log_survival_failures, k_log_survival_outputs, 18,
    1e-12, 1e-280, k_log_survival_stated, "relsym.native.ladder"};
#endif

/* survival_terms: 92 operations, guarded */
#define K_survival_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_survival_terms_fixed, rv x_k, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_k);
    const rv v39 = rv_negate(x_k);
    const rv v90 = rv_multiply(x_k, x_k);
    const rv v104 = rv_greater(v90, rv_set(1.0));
    const rv v105 = rv_multiply(rv_set(18.0), v104);
    const rv v108 = rv_multiply(rv_set(16.0), v104);
    const rv v135 = rv_greater(x_k, rv_set(1.0));
    const rv v136 = rv_multiply(rv_set(8.900295434028806e-308), v135);
    const rv v138 = rv_multiply(v135, rv_set(7.0));
    const rv v165 = rv_multiply(v135, rv_set(20.0));
    const rv v228 = rv_multiply(rv_multiply(v135, v135), rv_set(1.7800590868057611e-307));
    const rv v267 = rv_multiply(rv_set(2.0), v135);
    const rv v270 = rv_multiply(rv_set(5.0), v135);
    fixed[0] = x_k;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = v39;
    fixed[3] = v90;
    fixed[4] = v105;
    fixed[5] = v108;
    fixed[6] = v136;
    fixed[7] = v138;
    fixed[8] = v165;
    fixed[9] = v228;
    fixed[10] = v267;
    fixed[11] = v270;
}
RV_INLINE rv_mask RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv v39 = fixed[2];
    const rv v90 = fixed[3];
    const rv v105 = fixed[4];
    const rv v108 = fixed[5];
    const rv v136 = fixed[6];
    const rv v138 = fixed[7];
    const rv v165 = fixed[8];
    const rv v228 = fixed[9];
    const rv v267 = fixed[10];
    const rv v270 = fixed[11];
    const rv_mask v4 = rv_or(v1, rv_isnan(x_x));
    const rv v7 = rv_multiply(x_x, x_k);
    const rv_mask v8 = rv_less(rv_set(0.0), v7);
    const rv v9 = rv_negate(v7);
    rv v24 = rv_set(0.0);
    const rv v10 = rv_needs(v8) ? rv_exp_and_expm1(v9, &v24) : rv_set(0.0);
    const rv v11 = rv_needs(v8) ? rv_log1p(v10) : rv_set(0.0);
    const rv v13 = rv_needs(rv_not(v8)) ? rv_exp(v7) : rv_set(0.0);
    const rv v14 = rv_needs(rv_not(v8)) ? rv_log1p(v13) : rv_set(0.0);
    const rv v15 = rv_select(v8, rv_add(v7, v11), v14);
    const rv v16 = rv_select(v4, rv_set(NAN), v15);
    const rv v19 = rv_add(v10, rv_set(1.0));
    const rv v20 = rv_fabs(v19);
    const rv_mask v23 = rv_less(rv_divide(rv_set(1.0), v20), rv_set(0.5));
    const rv v25 = rv_multiply(v10, v10);
    const rv v26 = rv_divide(rv_set(1.0), v19);
    const rv v29 = rv_multiply(v10, v26);
    const rv v31 = rv_select(v23, rv_fma(rv_negate(v25), v26, v24), rv_subtract(v29, rv_set(1.0)));
    const rv v34 = rv_add(v13, rv_set(1.0));
    const rv v35 = rv_divide(v13, v34);
    const rv v36 = rv_multiply(x_x, v35);
    const rv v37 = rv_select(v8, rv_multiply(x_x, rv_negate(v31)), v36);
    const rv v38 = rv_select(v4, rv_set(NAN), v37);
    const rv v40 = rv_multiply(v38, v39);
    const rv v42 = rv_multiply(x_k, v35);
    const rv v43 = rv_select(v8, rv_multiply(v31, v39), v42);
    const rv v44 = rv_select(v4, rv_set(NAN), v43);
    const rv v45 = rv_multiply(x_x, x_x);
    const rv v47 = rv_multiply(v19, v19);
    const rv v48 = rv_divide(rv_set(1.0), v47);
    const rv v49 = rv_multiply(v25, v48);
    const rv v54 = rv_multiply(v34, v34);
    const rv v55 = rv_divide(rv_multiply(v13, v13), v54);
    const rv v58 = rv_select(v8, rv_subtract(rv_multiply(v29, v45), rv_multiply(v45, v49)), rv_subtract(rv_multiply(v35, v45), rv_multiply(v45, v55)));
    const rv v59 = rv_select(v4, rv_set(NAN), v58);
    const rv v63 = rv_multiply(x_k, rv_negate(rv_fma(x_k, v59, v38)));
    const rv v66 = rv_subtract(rv_set(1.0), v49);
    const rv v67 = rv_fabs(v66);
    const rv_mask v68 = rv_less(v67, rv_set(0.5));
    const rv v70 = rv_multiply(v7, rv_set(-2.0));
    const rv v71 = rv_needs(rv_and(v8, v68)) ? rv_expm1(v70) : rv_set(0.0);
    const rv v77 = rv_fma(rv_negate(rv_add(v10, rv_set(2.0))), rv_multiply(v48, rv_multiply(v10, v25)), v71);
    const rv v79 = rv_select(v68, v77, rv_negate(v66));
    const rv v83 = rv_multiply(v7, v35);
    const rv v85 = rv_multiply(v7, v55);
    const rv v87 = rv_select(v8, rv_fma(x_x, rv_multiply(x_k, v31), rv_negate(rv_fma(v7, v79, v31))), rv_subtract(rv_add(v35, v83), v85));
    const rv v88 = rv_select(v4, rv_set(NAN), v87);
    const rv v89 = rv_multiply(x_k, v88);
    const rv v97 = rv_select(v8, rv_subtract(rv_multiply(v29, v90), rv_multiply(v49, v90)), rv_subtract(rv_multiply(v35, v90), rv_multiply(v55, v90)));
    const rv v98 = rv_select(v4, rv_set(NAN), v97);
    const rv v101 = rv_greater(v10, rv_set(1.0));
    const rv v102 = rv_multiply(v101, v101);
    const rv v112 = rv_multiply(v108, rv_greater(v55, rv_greater(v35, rv_greater(v13, rv_set(1.0)))));
    const rv v113 = rv_select(v8, rv_multiply(v102, v105), v112);
    const rv v119 = rv_select(v8, rv_fma(v49, v90, rv_multiply(v29, v90)), rv_fma(v55, v90, rv_multiply(v35, v90)));
    const rv v121 = rv_fabs(v7);
    const rv v122 = rv_lesser(rv_set(750.0), v121);
    const rv v128 = rv_fma(v119, rv_fma(v122, rv_set(4.0), rv_set(21.002000000000002)), rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v113, rv_set(1.0))));
    const rv v130 = rv_fabs(v98);
    const rv_mask v133 = rv_less(v128, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v130)));
    const rv v139 = rv_fabs(v79);
    const rv v145 = rv_select(v68, rv_multiply(rv_multiply(v102, v102), rv_set(47.0)), rv_multiply(v102, rv_set(9.0)));
    const rv v151 = rv_select(v23, rv_multiply(rv_set(15.0), v102), rv_multiply(v101, rv_set(5.0)));
    const rv v153 = rv_fabs(x_x);
    const rv v154 = rv_greater(v153, rv_set(1.0));
    const rv v155 = rv_greater(v151, v154);
    const rv v157 = rv_greater(v139, rv_greater(v145, v155));
    const rv v162 = rv_greater(v55, rv_greater(v35, rv_greater(v13, v154)));
    const rv v163 = rv_multiply(v162, v162);
    const rv v167 = rv_select(v8, rv_multiply(v138, rv_multiply(v157, v157)), rv_multiply(v163, v165));
    const rv v171 = rv_fabs(v24);
    const rv v174 = rv_select(v23, rv_fma(v25, v26, v171), rv_add(rv_set(1.0), v29));
    const rv v175 = rv_fabs(v71);
    const rv v178 = rv_select(v68, rv_fma(rv_add(v10, rv_set(2.0)), rv_multiply(v48, rv_multiply(v10, v25)), v175), rv_add(rv_set(1.0), v49));
    const rv v181 = rv_multiply(x_k, v174);
    const rv v184 = rv_fabs(v83);
    const rv v186 = rv_fabs(v85);
    const rv v188 = rv_select(v8, rv_fma(v153, v181, rv_fma(v121, v178, v174)), rv_add(rv_add(v35, v184), v186));
    const rv v195 = rv_add(rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v70))), rv_set(28.003000000000004));
    const rv v201 = rv_select(v68, rv_fma(v122, rv_set(6.0), v195), rv_fma(v122, rv_set(4.0), rv_set(19.002000000000002)));
    const rv v206 = rv_add(rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v9))), rv_set(14.001000000000001));
    const rv v213 = rv_select(v23, rv_fma(v122, rv_set(3.0), v206), rv_fma(rv_set(2.0), v122, rv_set(10.001000000000001)));
    const rv v218 = rv_select(v8, rv_add(v201, rv_add(rv_set(4.0), v213)), rv_fma(v122, rv_set(4.0), rv_set(20.002000000000002)));
    const rv v221 = rv_fma(rv_multiply(x_k, v188), rv_add(rv_set(1.0), v218), rv_multiply(v136, rv_greater(v167, rv_set(1.0))));
    const rv v222 = rv_fabs(v89);
    const rv_mask v225 = rv_less(v221, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v222)));
    const rv v229 = rv_greater(v10, v154);
    const rv v230 = rv_multiply(v229, v229);
    const rv v235 = rv_select(v8, rv_multiply(rv_set(18.0), rv_multiply(v230, v230)), rv_multiply(rv_multiply(rv_set(16.0), v162), v163));
    const rv v240 = rv_select(v8, rv_multiply(rv_set(2.0), rv_multiply(v155, v155)), rv_multiply(rv_set(5.0), v154));
    const rv v242 = rv_greater(v240, rv_set(1.0));
    const rv v246 = rv_fabs(v36);
    const rv v247 = rv_select(v8, rv_multiply(v153, v174), v246);
    const rv v250 = rv_select(v8, rv_fma(v45, v49, rv_multiply(v29, v45)), rv_fma(v45, v55, rv_multiply(v35, v45)));
    const rv v257 = rv_select(v8, rv_add(rv_set(1.0), v213), rv_fma(rv_set(2.0), v122, rv_set(9.001000000000001)));
    const rv v262 = rv_fma(rv_multiply(x_k, rv_fma(x_k, v250, v247)), rv_fma(v122, rv_set(4.0), rv_add(v257, rv_set(24.002000000000002))), rv_multiply(v228, rv_greater(v235, v242)));
    const rv v263 = rv_fabs(v63);
    const rv_mask v266 = rv_less(v262, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v263)));
    const rv v271 = rv_select(v8, rv_multiply(v267, rv_greater(v151, rv_set(1.0))), v270);
    const rv v275 = rv_select(v8, v181, v42);
    const rv v277 = rv_fma(v257, v275, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v271, rv_set(1.0))));
    const rv v278 = rv_fabs(v44);
    const rv_mask v281 = rv_less(v277, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v278)));
    const rv v283 = rv_select(v8, rv_add(v11, v121), v14);
    const rv v287 = rv_fabs(v16);
    const rv_mask v290 = rv_less(rv_multiply(v283, rv_add(v122, rv_set(8.0))), rv_multiply(rv_greater(rv_set(1.0), v287), rv_set(8989.211841845461)));
    const rv v295 = rv_fma(rv_multiply(x_k, v247), rv_add(rv_set(1.0), v257), rv_multiply(v136, v242));
    const rv v296 = rv_fabs(v40);
    const rv_mask v299 = rv_less(v295, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v296)));
    const rv_mask v305 = rv_not(rv_and(v133, rv_and(v225, rv_and(v266, rv_and(v281, rv_and(v290, v299))))));
    const rv v309 = rv_multiply(rv_add(v121, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v311 = rv_fabs(rv_subtract(rv_set(0.0), v7));
    const rv_mask v315 = rv_not(rv_or(rv_less(v309, v311), rv_equal(x_x, rv_set(0.0))));
    const rv_mask v319 = rv_not(rv_less(rv_add(v19, v47), rv_set(INFINITY)));
    const rv v320 = rv_fabs(v70);
    const rv_mask v322 = rv_not(rv_less(v320, rv_set(INFINITY)));
    const rv_mask v324 = rv_or(v319, rv_or(rv_and(v68, v322), rv_and(rv_not(v68), rv_false())));
    const rv_mask v327 = rv_not(rv_less(rv_add(v34, v54), rv_set(INFINITY)));
    const rv_mask v329 = rv_or(v315, rv_or(rv_and(v8, v324), rv_and(rv_not(v8), v327)));
    const rv_mask v332 = rv_or(v315, rv_or(rv_and(v8, v319), rv_and(rv_not(v8), v327)));
    const rv_mask v335 = rv_not(rv_less(v10, rv_set(INFINITY)));
    const rv_mask v337 = rv_not(rv_less(v13, rv_set(INFINITY)));
    const rv_mask v339 = rv_or(v315, rv_or(rv_and(v8, v335), rv_and(rv_not(v8), v337)));
    const rv_mask v342 = rv_not(rv_less(v19, rv_set(INFINITY)));
    const rv_mask v344 = rv_not(rv_less(v34, rv_set(INFINITY)));
    const rv_mask v346 = rv_or(v315, rv_or(rv_and(v8, v342), rv_and(rv_not(v8), v344)));
    const rv_mask v348 = rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v339)), rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v346)));
    const rv_mask v350 = rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v329)), rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v332)), v348));
    out[0] = rv_negate(v16);
    out[1] = v40;
    out[2] = v44;
    out[3] = v63;
    out[4] = v89;
    out[5] = rv_negate(v98);
    return rv_or(v305, v350);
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
    rv fixed[12], out[6];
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
    rv fixed[12], out[6];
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
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0},
    {RL_CONSTANT, 6, 1, 0, 0}, {RL_MULTIPLY, 7, 2, 0, 0}, {RL_LESS, 8, 6, 7, 0},
    {RL_NEGATE, 9, 7, 0, 0}, {RL_WHEN, 13, 4, 0, 0}, {RL_UNLESS, 13, 8, 0, 0},
    {RL_EXP, 10, 9, 0, 0}, {RL_WHEN, 16, 4, 0, 0}, {RL_UNLESS, 16, 8, 0, 0},
    {RL_LOG1P, 11, 10, 0, 0}, {RL_ADD, 12, 7, 11, 0}, {RL_WHEN, 20, 4, 0, 0},
    {RL_WHEN, 20, 8, 0, 0}, {RL_EXP, 13, 7, 0, 0}, {RL_WHEN, 23, 4, 0, 0}, {RL_WHEN, 23, 8, 0, 0},
    {RL_LOG1P, 14, 13, 0, 0}, {RL_SELECT, 15, 8, 12, 14}, {RL_SELECT, 16, 4, 5, 15},
    {RL_NEGATE, 17, 16, 0, 0}, {RL_CONSTANT, 18, 2, 0, 0}, {RL_ADD, 19, 10, 18, 0},
    {RL_ABS, 20, 19, 0, 0}, {RL_DIVIDE, 21, 18, 20, 0}, {RL_CONSTANT, 22, 3, 0, 0},
    {RL_ROUGH_LESS, 23, 21, 22, 0}, {RL_WHEN, 36, 4, 0, 0}, {RL_UNLESS, 36, 8, 0, 0},
    {RL_UNLESS, 36, 23, 0, 0}, {RL_EXPM1, 24, 9, 0, 0}, {RL_MULTIPLY, 25, 10, 10, 0},
    {RL_DIVIDE, 26, 18, 19, 0}, {RL_MULTIPLY, 27, 25, 26, 0}, {RL_SUBTRACT, 28, 24, 27, 0},
    {RL_MULTIPLY, 29, 10, 26, 0}, {RL_SUBTRACT, 30, 29, 18, 0}, {RL_SELECT, 31, 23, 28, 30},
    {RL_NEGATE, 32, 31, 0, 0}, {RL_MULTIPLY, 33, 2, 32, 0}, {RL_ADD, 34, 13, 18, 0},
    {RL_DIVIDE, 35, 13, 34, 0}, {RL_MULTIPLY, 36, 2, 35, 0}, {RL_SELECT, 37, 8, 33, 36},
    {RL_SELECT, 38, 4, 5, 37}, {RL_NEGATE, 39, 0, 0, 0}, {RL_MULTIPLY, 40, 38, 39, 0},
    {RL_MULTIPLY, 41, 31, 39, 0}, {RL_MULTIPLY, 42, 0, 35, 0}, {RL_SELECT, 43, 8, 41, 42},
    {RL_SELECT, 44, 4, 5, 43}, {RL_MULTIPLY, 45, 2, 2, 0}, {RL_MULTIPLY, 46, 29, 45, 0},
    {RL_MULTIPLY, 47, 19, 19, 0}, {RL_DIVIDE, 48, 18, 47, 0}, {RL_MULTIPLY, 49, 25, 48, 0},
    {RL_MULTIPLY, 50, 45, 49, 0}, {RL_SUBTRACT, 51, 46, 50, 0}, {RL_MULTIPLY, 52, 35, 45, 0},
    {RL_MULTIPLY, 53, 13, 13, 0}, {RL_MULTIPLY, 54, 34, 34, 0}, {RL_DIVIDE, 55, 53, 54, 0},
    {RL_MULTIPLY, 56, 45, 55, 0}, {RL_SUBTRACT, 57, 52, 56, 0}, {RL_SELECT, 58, 8, 51, 57},
    {RL_SELECT, 59, 4, 5, 58}, {RL_MULTIPLY, 60, 0, 59, 0}, {RL_ADD, 61, 38, 60, 0},
    {RL_NEGATE, 62, 61, 0, 0}, {RL_MULTIPLY, 63, 0, 62, 0}, {RL_MULTIPLY, 64, 0, 31, 0},
    {RL_MULTIPLY, 65, 2, 64, 0}, {RL_SUBTRACT, 66, 18, 49, 0}, {RL_ABS, 67, 66, 0, 0},
    {RL_ROUGH_LESS, 68, 67, 22, 0}, {RL_CONSTANT, 69, 4, 0, 0}, {RL_MULTIPLY, 70, 7, 69, 0},
    {RL_WHEN, 86, 4, 0, 0}, {RL_UNLESS, 86, 8, 0, 0}, {RL_UNLESS, 86, 68, 0, 0},
    {RL_EXPM1, 71, 70, 0, 0}, {RL_CONSTANT, 72, 5, 0, 0}, {RL_ADD, 73, 10, 72, 0},
    {RL_MULTIPLY, 74, 10, 25, 0}, {RL_MULTIPLY, 75, 48, 74, 0}, {RL_MULTIPLY, 76, 73, 75, 0},
    {RL_SUBTRACT, 77, 71, 76, 0}, {RL_NEGATE, 78, 66, 0, 0}, {RL_SELECT, 79, 68, 77, 78},
    {RL_MULTIPLY, 80, 7, 79, 0}, {RL_ADD, 81, 31, 80, 0}, {RL_SUBTRACT, 82, 65, 81, 0},
    {RL_MULTIPLY, 83, 7, 35, 0}, {RL_ADD, 84, 35, 83, 0}, {RL_MULTIPLY, 85, 7, 55, 0},
    {RL_SUBTRACT, 86, 84, 85, 0}, {RL_SELECT, 87, 8, 82, 86}, {RL_SELECT, 88, 4, 5, 87},
    {RL_MULTIPLY, 89, 0, 88, 0}, {RL_MULTIPLY, 90, 0, 0, 0}, {RL_MULTIPLY, 91, 29, 90, 0},
    {RL_MULTIPLY, 92, 49, 90, 0}, {RL_SUBTRACT, 93, 91, 92, 0}, {RL_MULTIPLY, 94, 35, 90, 0},
    {RL_MULTIPLY, 95, 55, 90, 0}, {RL_SUBTRACT, 96, 94, 95, 0}, {RL_SELECT, 97, 8, 93, 96},
    {RL_SELECT, 98, 4, 5, 97}, {RL_NEGATE, 99, 98, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_survival_terms_constants[] = {
    NAN, 0.0, 1.0, 0.5, -2.0, 2.0,
};
static const int k_survival_terms_outputs[] = {17, 40, 44, 63, 89, 99};
static const rl_failure k_survival_terms_failures[] = {
    {NULL, 0}};
static const char *const k_survival_terms_stated[] = {
    "{'name':'survival_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':96,'outputs':[18,2",
    "9,36,63,81,95],'instructions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['isnan',3,[2",
    "],0],['or',4,[1,3],0],['constant',5,[],'nan'],['constant',6,[],'0.0'],['*',7,[2,0],0],['<',8,[6,",
    "7],0],['negate',9,[0],0],['*',10,[2,9],0],['when',14,[4],0],['unless',14,[8],0],['call',11,[10],",
    "'exp'],['when',17,[4],0],['unless',17,[8],0],['call',12,[11],'log1p'],['+',13,[7,12],0],['when',",
    "21,[4],0],['when',21,[8],0],['call',14,[7],'exp'],['when',24,[4],0],['when',24,[8],0],['call',15",
    ",[14],'log1p'],['select',16,[8,13,15],0],['select',17,[4,5,16],0],['negate',18,[17],0],['*',19,[",
    "2,11],0],['constant',20,[],'1.0'],['+',21,[11,20],0],['/',22,[19,21],0],['-',23,[2,22],0],['*',2",
    "4,[2,14],0],['+',25,[14,20],0],['/',26,[24,25],0],['select',27,[8,23,26],0],['select',28,[4,5,27",
    "],0],['*',29,[9,28],0],['*',30,[0,11],0],['/',31,[30,21],0],['-',32,[0,31],0],['*',33,[0,14],0],",
    "['/',34,[33,25],0],['select',35,[8,32,34],0],['select',36,[4,5,35],0],['*',37,[2,2],0],['*',38,[",
    "11,37],0],['/',39,[38,21],0],['constant',40,[],'-2.0'],['*',41,[0,40],0],['*',42,[2,41],0],['whe",
    "n',54,[4],0],['unless',54,[8],0],['call',43,[42],'exp'],['*',44,[37,43],0],['*',45,[21,21],0],['",
    "/',46,[44,45],0],['-',47,[39,46],0],['*',48,[14,37],0],['/',49,[48,25],0],['constant',50,[],'2.0",
    "'],['*',51,[0,50],0],['*',52,[2,51],0],['when',66,[4],0],['when',66,[8],0],['call',53,[52],'exp'",
    "],['*',54,[37,53],0],['*',55,[25,25],0],['/',56,[54,55],0],['-',57,[49,56],0],['select',58,[8,47",
    ",57],0],['select',59,[4,5,58],0],['*',60,[0,59],0],['+',61,[28,60],0],['negate',62,[61],0],['*',",
    "63,[0,62],0],['*',64,[7,11],0],['/',65,[64,21],0],['/',66,[11,21],0],['-',67,[20,66],0],['+',68,",
    "[65,67],0],['*',69,[7,43],0],['/',70,[69,45],0],['-',71,[68,70],0],['/',72,[14,25],0],['*',73,[7",
    ",14],0],['/',74,[73,25],0],['+',75,[72,74],0],['*',76,[7,53],0],['/',77,[76,55],0],['-',78,[75,7",
    "7],0],['select',79,[8,71,78],0],['select',80,[4,5,79],0],['*',81,[0,80],0],['*',82,[0,0],0],['*'",
    ",83,[11,82],0],['/',84,[83,21],0],['*',85,[43,82],0],['/',86,[85,45],0],['-',87,[84,86],0],['*',",
    "88,[14,82],0],['/',89,[88,25],0],['*',90,[53,82],0],['/',91,[90,55],0],['-',92,[89,91],0],['sele",
    "ct',93,[8,87,92],0],['select',94,[4,5,93],0],['negate',95,[94],0]]}",
    NULL};
static const rl_ladder k_survival_terms_ladder = {
    k_survival_terms_program, k_survival_terms_constants, k_survival_terms_functions, k_survival_terms_failures, k_survival_terms_outputs, 100,
    1e-12, 1.0, k_survival_terms_stated, "relsym.native.ladder"};
#endif

/* log_failure: 14 operations, guarded */
#define K_log_failure
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_failure_fixed, rv x_k, rv *fixed) {
    const rv_mask v3 = rv_isnan(x_k);
    fixed[0] = x_k;
    fixed[1] = rv_select(v3, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v3 = rv_less(rv_set(0.0), fixed[1]);
    const rv v2 = rv_multiply(x_x, x_k);
    const rv_mask v5 = rv_or(v3, rv_isnan(x_x));
    const rv_mask v8 = rv_less(rv_set(0.0), v2);
    const rv v10 = rv_needs(v8) ? rv_exp(rv_negate(v2)) : rv_set(0.0);
    const rv v11 = rv_needs(v8) ? rv_log1p(v10) : rv_set(0.0);
    const rv v13 = rv_needs(rv_not(v8)) ? rv_exp(v2) : rv_set(0.0);
    const rv v14 = rv_needs(rv_not(v8)) ? rv_log1p(v13) : rv_set(0.0);
    const rv v15 = rv_select(v8, rv_add(v2, v11), v14);
    const rv v16 = rv_select(v5, rv_set(NAN), v15);
    const rv v17 = rv_subtract(v2, v16);
    const rv v19 = rv_fabs(v2);
    const rv v23 = rv_multiply(rv_add(v19, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v25 = rv_fabs(rv_subtract(rv_set(0.0), v2));
    const rv_mask v32 = rv_not(rv_less(v10, rv_set(INFINITY)));
    const rv_mask v34 = rv_not(rv_less(v13, rv_set(INFINITY)));
    const rv_mask v36 = rv_or(rv_not(rv_or(rv_less(v23, v25), rv_equal(x_x, rv_set(0.0)))), rv_or(rv_and(v8, v32), rv_and(rv_not(v8), v34)));
    const rv v39 = rv_select(v8, rv_add(v11, v19), v14);
    const rv v45 = rv_multiply(rv_add(v19, v39), rv_add(rv_lesser(rv_set(750.0), v19), rv_set(9.0)));
    const rv v46 = rv_fabs(v17);
    const rv_mask v51 = rv_less(v45, rv_fma(v46, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    out[0] = v17;
    return rv_or(rv_or(rv_and(v5, rv_false()), rv_and(rv_not(v5), v36)), rv_not(v51));
}
RV_ENTRY(k_log_failure_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_failure_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_failure_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double log_failure_inline(double x_x, double x_k, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_log_failure_fixed, x_k, fixed);
    RV_CALL(k_log_failure_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_failure_at(double x_x, double x_k) {
    return log_failure_inline(x_x, x_k, RS_FUSED);
}
static const rl_function k_log_failure_functions[] = {{NULL, 0}};
static const rl_instruction k_log_failure_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_ISNAN, 3, 1, 0, 0}, {RL_ISNAN, 4, 0, 0, 0}, {RL_OR, 5, 3, 4, 0},
    {RL_CONSTANT, 6, 0, 0, 0}, {RL_CONSTANT, 7, 1, 0, 0}, {RL_LESS, 8, 7, 2, 0},
    {RL_NEGATE, 9, 2, 0, 0}, {RL_WHEN, 13, 5, 0, 0}, {RL_UNLESS, 13, 8, 0, 0},
    {RL_EXP, 10, 9, 0, 0}, {RL_WHEN, 16, 5, 0, 0}, {RL_UNLESS, 16, 8, 0, 0},
    {RL_LOG1P, 11, 10, 0, 0}, {RL_ADD, 12, 2, 11, 0}, {RL_WHEN, 20, 5, 0, 0},
    {RL_WHEN, 20, 8, 0, 0}, {RL_EXP, 13, 2, 0, 0}, {RL_WHEN, 23, 5, 0, 0}, {RL_WHEN, 23, 8, 0, 0},
    {RL_LOG1P, 14, 13, 0, 0}, {RL_SELECT, 15, 8, 12, 14}, {RL_SELECT, 16, 5, 6, 15},
    {RL_SUBTRACT, 17, 2, 16, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_failure_constants[] = {
    NAN, 0.0,
};
static const int k_log_failure_outputs[] = {17};
static const rl_failure k_log_failure_failures[] = {
    {NULL, 0}};
static const char *const k_log_failure_stated[] = {
    "{'name':'log_failure','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':19,'outputs':[18],",
    "'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['isnan',3,[1],0],['isnan',4,[",
    "0],0],['or',5,[3,4],0],['constant',6,[],'nan'],['constant',7,[],'0.0'],['<',8,[7,2],0],['negate'",
    ",9,[1],0],['*',10,[0,9],0],['when',14,[5],0],['unless',14,[8],0],['call',11,[10],'exp'],['when',",
    "17,[5],0],['unless',17,[8],0],['call',12,[11],'log1p'],['+',13,[2,12],0],['when',21,[5],0],['whe",
    "n',21,[8],0],['call',14,[2],'exp'],['when',24,[5],0],['when',24,[8],0],['call',15,[14],'log1p'],",
    "['select',16,[8,13,15],0],['select',17,[5,6,16],0],['-',18,[2,17],0]]}",
    NULL};
static const rl_ladder k_log_failure_ladder = {
    k_log_failure_program, k_log_failure_constants, k_log_failure_functions, k_log_failure_failures, k_log_failure_outputs, 18,
    1e-12, 1e-280, k_log_failure_stated, "relsym.native.ladder"};
#endif

/* failure_terms: 94 operations, guarded */
#define K_failure_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_failure_terms_fixed, rv x_k, rv *fixed) {
    const rv_mask v3 = rv_isnan(x_k);
    const rv v41 = rv_negate(x_k);
    const rv v92 = rv_multiply(x_k, x_k);
    const rv v106 = rv_greater(v92, rv_set(1.0));
    const rv v107 = rv_multiply(rv_set(18.0), v106);
    const rv v110 = rv_multiply(rv_set(16.0), v106);
    const rv v137 = rv_greater(x_k, rv_set(1.0));
    const rv v138 = rv_multiply(rv_set(8.900295434028806e-308), v137);
    const rv v140 = rv_multiply(v137, rv_set(7.0));
    const rv v167 = rv_multiply(v137, rv_set(20.0));
    const rv v231 = rv_multiply(rv_multiply(v137, v137), rv_set(1.7800590868057611e-307));
    const rv v271 = rv_multiply(rv_set(2.0), v137);
    const rv v274 = rv_multiply(rv_set(5.0), v137);
    fixed[0] = x_k;
    fixed[1] = rv_select(v3, rv_set(1.0), rv_set(0.0));
    fixed[2] = v41;
    fixed[3] = v92;
    fixed[4] = v107;
    fixed[5] = v110;
    fixed[6] = v138;
    fixed[7] = v140;
    fixed[8] = v167;
    fixed[9] = v231;
    fixed[10] = v271;
    fixed[11] = v274;
}
RV_INLINE rv_mask RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v3 = rv_less(rv_set(0.0), fixed[1]);
    const rv v41 = fixed[2];
    const rv v92 = fixed[3];
    const rv v107 = fixed[4];
    const rv v110 = fixed[5];
    const rv v138 = fixed[6];
    const rv v140 = fixed[7];
    const rv v167 = fixed[8];
    const rv v231 = fixed[9];
    const rv v271 = fixed[10];
    const rv v274 = fixed[11];
    const rv v2 = rv_multiply(x_x, x_k);
    const rv_mask v5 = rv_or(v3, rv_isnan(x_x));
    const rv_mask v8 = rv_less(rv_set(0.0), v2);
    const rv v9 = rv_negate(v2);
    rv v24 = rv_set(0.0);
    const rv v10 = rv_needs(v8) ? rv_exp_and_expm1(v9, &v24) : rv_set(0.0);
    const rv v11 = rv_needs(v8) ? rv_log1p(v10) : rv_set(0.0);
    const rv v13 = rv_needs(rv_not(v8)) ? rv_exp(v2) : rv_set(0.0);
    const rv v14 = rv_needs(rv_not(v8)) ? rv_log1p(v13) : rv_set(0.0);
    const rv v15 = rv_select(v8, rv_add(v2, v11), v14);
    const rv v16 = rv_select(v5, rv_set(NAN), v15);
    const rv v17 = rv_subtract(v2, v16);
    const rv v19 = rv_add(v10, rv_set(1.0));
    const rv v20 = rv_fabs(v19);
    const rv_mask v23 = rv_less(rv_divide(rv_set(1.0), v20), rv_set(0.5));
    const rv v25 = rv_multiply(v10, v10);
    const rv v26 = rv_divide(rv_set(1.0), v19);
    const rv v29 = rv_multiply(v10, v26);
    const rv v31 = rv_select(v23, rv_fma(rv_negate(v25), v26, v24), rv_subtract(v29, rv_set(1.0)));
    const rv v34 = rv_add(v13, rv_set(1.0));
    const rv v35 = rv_divide(v13, v34);
    const rv v36 = rv_multiply(x_x, v35);
    const rv v37 = rv_select(v8, rv_multiply(x_x, rv_negate(v31)), v36);
    const rv v38 = rv_select(v5, rv_set(NAN), v37);
    const rv v39 = rv_subtract(x_x, v38);
    const rv v40 = rv_multiply(x_k, v39);
    const rv v43 = rv_multiply(x_k, v35);
    const rv v44 = rv_select(v8, rv_multiply(v31, v41), v43);
    const rv v45 = rv_select(v5, rv_set(NAN), v44);
    const rv v46 = rv_subtract(v45, x_k);
    const rv v47 = rv_multiply(x_x, x_x);
    const rv v49 = rv_multiply(v19, v19);
    const rv v50 = rv_divide(rv_set(1.0), v49);
    const rv v51 = rv_multiply(v25, v50);
    const rv v56 = rv_multiply(v34, v34);
    const rv v57 = rv_divide(rv_multiply(v13, v13), v56);
    const rv v60 = rv_select(v8, rv_subtract(rv_multiply(v29, v47), rv_multiply(v47, v51)), rv_subtract(rv_multiply(v35, v47), rv_multiply(v47, v57)));
    const rv v61 = rv_select(v5, rv_set(NAN), v60);
    const rv v64 = rv_multiply(x_k, rv_fma(rv_negate(x_k), v61, v39));
    const rv v67 = rv_subtract(rv_set(1.0), v51);
    const rv v68 = rv_fabs(v67);
    const rv_mask v69 = rv_less(v68, rv_set(0.5));
    const rv v71 = rv_multiply(v2, rv_set(-2.0));
    const rv v72 = rv_needs(rv_and(v8, v69)) ? rv_expm1(v71) : rv_set(0.0);
    const rv v78 = rv_fma(rv_negate(rv_add(v10, rv_set(2.0))), rv_multiply(v50, rv_multiply(v10, v25)), v72);
    const rv v80 = rv_select(v69, v78, rv_negate(v67));
    const rv v84 = rv_multiply(v2, v35);
    const rv v86 = rv_multiply(v2, v57);
    const rv v88 = rv_select(v8, rv_fma(x_x, rv_multiply(x_k, v31), rv_negate(rv_fma(v2, v80, v31))), rv_subtract(rv_add(v35, v84), v86));
    const rv v89 = rv_select(v5, rv_set(NAN), v88);
    const rv v91 = rv_multiply(x_k, rv_subtract(v89, rv_set(1.0)));
    const rv v99 = rv_select(v8, rv_subtract(rv_multiply(v29, v92), rv_multiply(v51, v92)), rv_subtract(rv_multiply(v35, v92), rv_multiply(v57, v92)));
    const rv v100 = rv_select(v5, rv_set(NAN), v99);
    const rv v103 = rv_greater(v10, rv_set(1.0));
    const rv v104 = rv_multiply(v103, v103);
    const rv v114 = rv_multiply(v110, rv_greater(v57, rv_greater(v35, rv_greater(v13, rv_set(1.0)))));
    const rv v115 = rv_select(v8, rv_multiply(v104, v107), v114);
    const rv v121 = rv_select(v8, rv_fma(v51, v92, rv_multiply(v29, v92)), rv_fma(v57, v92, rv_multiply(v35, v92)));
    const rv v123 = rv_fabs(v2);
    const rv v124 = rv_lesser(rv_set(750.0), v123);
    const rv v130 = rv_fma(v121, rv_fma(v124, rv_set(4.0), rv_set(21.002000000000002)), rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v115, rv_set(1.0))));
    const rv v132 = rv_fabs(v100);
    const rv_mask v135 = rv_less(v130, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v132)));
    const rv v141 = rv_fabs(v80);
    const rv v147 = rv_select(v69, rv_multiply(rv_multiply(v104, v104), rv_set(47.0)), rv_multiply(rv_set(9.0), v104));
    const rv v153 = rv_select(v23, rv_multiply(rv_set(15.0), v104), rv_multiply(v103, rv_set(5.0)));
    const rv v155 = rv_fabs(x_x);
    const rv v156 = rv_greater(v155, rv_set(1.0));
    const rv v157 = rv_greater(v153, v156);
    const rv v159 = rv_greater(v141, rv_greater(v147, v157));
    const rv v164 = rv_greater(v57, rv_greater(v35, rv_greater(v13, v156)));
    const rv v165 = rv_multiply(v164, v164);
    const rv v169 = rv_select(v8, rv_multiply(v140, rv_multiply(v159, v159)), rv_multiply(v165, v167));
    const rv v173 = rv_fabs(v24);
    const rv v176 = rv_select(v23, rv_fma(v25, v26, v173), rv_add(rv_set(1.0), v29));
    const rv v177 = rv_fabs(v72);
    const rv v180 = rv_select(v69, rv_fma(rv_add(v10, rv_set(2.0)), rv_multiply(v50, rv_multiply(v10, v25)), v177), rv_add(rv_set(1.0), v51));
    const rv v183 = rv_multiply(x_k, v176);
    const rv v186 = rv_fabs(v84);
    const rv v188 = rv_fabs(v86);
    const rv v190 = rv_select(v8, rv_fma(v155, v183, rv_fma(v123, v180, v176)), rv_add(rv_add(v35, v186), v188));
    const rv v198 = rv_add(rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v71))), rv_set(28.003000000000004));
    const rv v204 = rv_select(v69, rv_fma(v124, rv_set(6.0), v198), rv_fma(v124, rv_set(4.0), rv_set(19.002000000000002)));
    const rv v209 = rv_add(rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v9))), rv_set(14.001000000000001));
    const rv v216 = rv_select(v23, rv_fma(v124, rv_set(3.0), v209), rv_fma(rv_set(2.0), v124, rv_set(10.001000000000001)));
    const rv v221 = rv_select(v8, rv_add(v204, rv_add(rv_set(4.0), v216)), rv_fma(v124, rv_set(4.0), rv_set(20.002000000000002)));
    const rv v224 = rv_fma(rv_multiply(x_k, rv_add(rv_set(1.0), v190)), rv_add(rv_set(2.0), v221), rv_multiply(v138, rv_greater(v169, rv_set(1.0))));
    const rv v225 = rv_fabs(v91);
    const rv_mask v228 = rv_less(v224, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v225)));
    const rv v232 = rv_greater(v10, v156);
    const rv v233 = rv_multiply(v232, v232);
    const rv v238 = rv_select(v8, rv_multiply(rv_set(18.0), rv_multiply(v233, v233)), rv_multiply(rv_multiply(rv_set(16.0), v164), v165));
    const rv v243 = rv_select(v8, rv_multiply(rv_set(2.0), rv_multiply(v157, v157)), rv_multiply(rv_set(5.0), v156));
    const rv v245 = rv_greater(v243, rv_set(1.0));
    const rv v249 = rv_fabs(v36);
    const rv v250 = rv_select(v8, rv_multiply(v155, v176), v249);
    const rv v251 = rv_add(v155, v250);
    const rv v254 = rv_select(v8, rv_fma(v47, v51, rv_multiply(v29, v47)), rv_fma(v47, v57, rv_multiply(v35, v47)));
    const rv v261 = rv_select(v8, rv_add(rv_set(1.0), v216), rv_fma(rv_set(2.0), v124, rv_set(9.001000000000001)));
    const rv v266 = rv_fma(rv_multiply(x_k, rv_fma(x_k, v254, v251)), rv_fma(v124, rv_set(4.0), rv_add(v261, rv_set(24.002000000000002))), rv_multiply(v231, rv_greater(v238, v245)));
    const rv v267 = rv_fabs(v64);
    const rv_mask v270 = rv_less(v266, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v267)));
    const rv v275 = rv_select(v8, rv_multiply(v271, rv_greater(v153, rv_set(1.0))), v274);
    const rv v279 = rv_select(v8, v183, v43);
    const rv v283 = rv_fma(rv_add(x_k, v279), rv_add(rv_set(1.0), v261), rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v275, rv_set(1.0))));
    const rv v284 = rv_fabs(v46);
    const rv_mask v287 = rv_less(v283, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v284)));
    const rv v289 = rv_select(v8, rv_add(v11, v123), v14);
    const rv v293 = rv_fabs(v17);
    const rv_mask v296 = rv_less(rv_multiply(rv_add(v123, v289), rv_add(v124, rv_set(9.0))), rv_multiply(rv_greater(rv_set(1.0), v293), rv_set(8989.211841845461)));
    const rv v301 = rv_fma(rv_multiply(x_k, v251), rv_add(rv_set(2.0), v261), rv_multiply(v138, v245));
    const rv v302 = rv_fabs(v40);
    const rv_mask v305 = rv_less(v301, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v302)));
    const rv_mask v311 = rv_not(rv_and(v135, rv_and(v228, rv_and(v270, rv_and(v287, rv_and(v296, v305))))));
    const rv v315 = rv_multiply(rv_add(v123, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v317 = rv_fabs(rv_subtract(rv_set(0.0), v2));
    const rv_mask v321 = rv_not(rv_or(rv_less(v315, v317), rv_equal(x_x, rv_set(0.0))));
    const rv_mask v325 = rv_not(rv_less(rv_add(v19, v49), rv_set(INFINITY)));
    const rv v326 = rv_fabs(v71);
    const rv_mask v328 = rv_not(rv_less(v326, rv_set(INFINITY)));
    const rv_mask v330 = rv_or(v325, rv_or(rv_and(v69, v328), rv_and(rv_not(v69), rv_false())));
    const rv_mask v333 = rv_not(rv_less(rv_add(v34, v56), rv_set(INFINITY)));
    const rv_mask v335 = rv_or(v321, rv_or(rv_and(v8, v330), rv_and(rv_not(v8), v333)));
    const rv_mask v338 = rv_or(v321, rv_or(rv_and(v8, v325), rv_and(rv_not(v8), v333)));
    const rv_mask v341 = rv_not(rv_less(v10, rv_set(INFINITY)));
    const rv_mask v343 = rv_not(rv_less(v13, rv_set(INFINITY)));
    const rv_mask v345 = rv_or(v321, rv_or(rv_and(v8, v341), rv_and(rv_not(v8), v343)));
    const rv_mask v348 = rv_not(rv_less(v19, rv_set(INFINITY)));
    const rv_mask v350 = rv_not(rv_less(v34, rv_set(INFINITY)));
    const rv_mask v352 = rv_or(v321, rv_or(rv_and(v8, v348), rv_and(rv_not(v8), v350)));
    const rv_mask v354 = rv_or(rv_or(rv_and(v5, rv_false()), rv_and(rv_not(v5), v345)), rv_or(rv_and(v5, rv_false()), rv_and(rv_not(v5), v352)));
    const rv_mask v356 = rv_or(rv_or(rv_and(v5, rv_false()), rv_and(rv_not(v5), v335)), rv_or(rv_or(rv_and(v5, rv_false()), rv_and(rv_not(v5), v338)), v354));
    out[0] = v17;
    out[1] = v40;
    out[2] = v46;
    out[3] = v64;
    out[4] = v91;
    out[5] = rv_negate(v100);
    return rv_or(v311, v356);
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
    rv fixed[12], out[6];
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
    rv fixed[12], out[6];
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
    {RL_ISNAN, 3, 1, 0, 0}, {RL_ISNAN, 4, 0, 0, 0}, {RL_OR, 5, 3, 4, 0},
    {RL_CONSTANT, 6, 0, 0, 0}, {RL_CONSTANT, 7, 1, 0, 0}, {RL_LESS, 8, 7, 2, 0},
    {RL_NEGATE, 9, 2, 0, 0}, {RL_WHEN, 13, 5, 0, 0}, {RL_UNLESS, 13, 8, 0, 0},
    {RL_EXP, 10, 9, 0, 0}, {RL_WHEN, 16, 5, 0, 0}, {RL_UNLESS, 16, 8, 0, 0},
    {RL_LOG1P, 11, 10, 0, 0}, {RL_ADD, 12, 2, 11, 0}, {RL_WHEN, 20, 5, 0, 0},
    {RL_WHEN, 20, 8, 0, 0}, {RL_EXP, 13, 2, 0, 0}, {RL_WHEN, 23, 5, 0, 0}, {RL_WHEN, 23, 8, 0, 0},
    {RL_LOG1P, 14, 13, 0, 0}, {RL_SELECT, 15, 8, 12, 14}, {RL_SELECT, 16, 5, 6, 15},
    {RL_SUBTRACT, 17, 2, 16, 0}, {RL_CONSTANT, 18, 2, 0, 0}, {RL_ADD, 19, 10, 18, 0},
    {RL_ABS, 20, 19, 0, 0}, {RL_DIVIDE, 21, 18, 20, 0}, {RL_CONSTANT, 22, 3, 0, 0},
    {RL_ROUGH_LESS, 23, 21, 22, 0}, {RL_WHEN, 36, 5, 0, 0}, {RL_UNLESS, 36, 8, 0, 0},
    {RL_UNLESS, 36, 23, 0, 0}, {RL_EXPM1, 24, 9, 0, 0}, {RL_MULTIPLY, 25, 10, 10, 0},
    {RL_DIVIDE, 26, 18, 19, 0}, {RL_MULTIPLY, 27, 25, 26, 0}, {RL_SUBTRACT, 28, 24, 27, 0},
    {RL_MULTIPLY, 29, 10, 26, 0}, {RL_SUBTRACT, 30, 29, 18, 0}, {RL_SELECT, 31, 23, 28, 30},
    {RL_NEGATE, 32, 31, 0, 0}, {RL_MULTIPLY, 33, 0, 32, 0}, {RL_ADD, 34, 13, 18, 0},
    {RL_DIVIDE, 35, 13, 34, 0}, {RL_MULTIPLY, 36, 0, 35, 0}, {RL_SELECT, 37, 8, 33, 36},
    {RL_SELECT, 38, 5, 6, 37}, {RL_SUBTRACT, 39, 0, 38, 0}, {RL_MULTIPLY, 40, 1, 39, 0},
    {RL_NEGATE, 41, 1, 0, 0}, {RL_MULTIPLY, 42, 31, 41, 0}, {RL_MULTIPLY, 43, 1, 35, 0},
    {RL_SELECT, 44, 8, 42, 43}, {RL_SELECT, 45, 5, 6, 44}, {RL_SUBTRACT, 46, 45, 1, 0},
    {RL_MULTIPLY, 47, 0, 0, 0}, {RL_MULTIPLY, 48, 29, 47, 0}, {RL_MULTIPLY, 49, 19, 19, 0},
    {RL_DIVIDE, 50, 18, 49, 0}, {RL_MULTIPLY, 51, 25, 50, 0}, {RL_MULTIPLY, 52, 47, 51, 0},
    {RL_SUBTRACT, 53, 48, 52, 0}, {RL_MULTIPLY, 54, 35, 47, 0}, {RL_MULTIPLY, 55, 13, 13, 0},
    {RL_MULTIPLY, 56, 34, 34, 0}, {RL_DIVIDE, 57, 55, 56, 0}, {RL_MULTIPLY, 58, 47, 57, 0},
    {RL_SUBTRACT, 59, 54, 58, 0}, {RL_SELECT, 60, 8, 53, 59}, {RL_SELECT, 61, 5, 6, 60},
    {RL_MULTIPLY, 62, 1, 61, 0}, {RL_SUBTRACT, 63, 39, 62, 0}, {RL_MULTIPLY, 64, 1, 63, 0},
    {RL_MULTIPLY, 65, 1, 31, 0}, {RL_MULTIPLY, 66, 0, 65, 0}, {RL_SUBTRACT, 67, 18, 51, 0},
    {RL_ABS, 68, 67, 0, 0}, {RL_ROUGH_LESS, 69, 68, 22, 0}, {RL_CONSTANT, 70, 4, 0, 0},
    {RL_MULTIPLY, 71, 2, 70, 0}, {RL_WHEN, 87, 5, 0, 0}, {RL_UNLESS, 87, 8, 0, 0},
    {RL_UNLESS, 87, 69, 0, 0}, {RL_EXPM1, 72, 71, 0, 0}, {RL_CONSTANT, 73, 5, 0, 0},
    {RL_ADD, 74, 10, 73, 0}, {RL_MULTIPLY, 75, 10, 25, 0}, {RL_MULTIPLY, 76, 50, 75, 0},
    {RL_MULTIPLY, 77, 74, 76, 0}, {RL_SUBTRACT, 78, 72, 77, 0}, {RL_NEGATE, 79, 67, 0, 0},
    {RL_SELECT, 80, 69, 78, 79}, {RL_MULTIPLY, 81, 2, 80, 0}, {RL_ADD, 82, 31, 81, 0},
    {RL_SUBTRACT, 83, 66, 82, 0}, {RL_MULTIPLY, 84, 2, 35, 0}, {RL_ADD, 85, 35, 84, 0},
    {RL_MULTIPLY, 86, 2, 57, 0}, {RL_SUBTRACT, 87, 85, 86, 0}, {RL_SELECT, 88, 8, 83, 87},
    {RL_SELECT, 89, 5, 6, 88}, {RL_SUBTRACT, 90, 89, 18, 0}, {RL_MULTIPLY, 91, 1, 90, 0},
    {RL_MULTIPLY, 92, 1, 1, 0}, {RL_MULTIPLY, 93, 29, 92, 0}, {RL_MULTIPLY, 94, 51, 92, 0},
    {RL_SUBTRACT, 95, 93, 94, 0}, {RL_MULTIPLY, 96, 35, 92, 0}, {RL_MULTIPLY, 97, 57, 92, 0},
    {RL_SUBTRACT, 98, 96, 97, 0}, {RL_SELECT, 99, 8, 95, 98}, {RL_SELECT, 100, 5, 6, 99},
    {RL_NEGATE, 101, 100, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_failure_terms_constants[] = {
    NAN, 0.0, 1.0, 0.5, -2.0, 2.0,
};
static const int k_failure_terms_outputs[] = {17, 40, 46, 64, 91, 101};
static const rl_failure k_failure_terms_failures[] = {
    {NULL, 0}};
static const char *const k_failure_terms_stated[] = {
    "{'name':'failure_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':98,'outputs':[18,30",
    ",38,64,83,97],'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['isnan',3,[1],0",
    "],['isnan',4,[0],0],['or',5,[3,4],0],['constant',6,[],'nan'],['constant',7,[],'0.0'],['<',8,[7,2",
    "],0],['negate',9,[1],0],['*',10,[0,9],0],['when',14,[5],0],['unless',14,[8],0],['call',11,[10],'",
    "exp'],['when',17,[5],0],['unless',17,[8],0],['call',12,[11],'log1p'],['+',13,[2,12],0],['when',2",
    "1,[5],0],['when',21,[8],0],['call',14,[2],'exp'],['when',24,[5],0],['when',24,[8],0],['call',15,",
    "[14],'log1p'],['select',16,[8,13,15],0],['select',17,[5,6,16],0],['-',18,[2,17],0],['*',19,[0,11",
    "],0],['constant',20,[],'1.0'],['+',21,[11,20],0],['/',22,[19,21],0],['-',23,[0,22],0],['*',24,[0",
    ",14],0],['+',25,[14,20],0],['/',26,[24,25],0],['select',27,[8,23,26],0],['select',28,[5,6,27],0]",
    ",['-',29,[0,28],0],['*',30,[1,29],0],['*',31,[1,11],0],['/',32,[31,21],0],['-',33,[1,32],0],['*'",
    ",34,[1,14],0],['/',35,[34,25],0],['select',36,[8,33,35],0],['select',37,[5,6,36],0],['-',38,[37,",
    "1],0],['*',39,[0,0],0],['*',40,[11,39],0],['/',41,[40,21],0],['constant',42,[],'-2.0'],['*',43,[",
    "1,42],0],['*',44,[0,43],0],['when',56,[5],0],['unless',56,[8],0],['call',45,[44],'exp'],['*',46,",
    "[39,45],0],['*',47,[21,21],0],['/',48,[46,47],0],['-',49,[41,48],0],['*',50,[14,39],0],['/',51,[",
    "50,25],0],['constant',52,[],'2.0'],['*',53,[1,52],0],['*',54,[0,53],0],['when',68,[5],0],['when'",
    ",68,[8],0],['call',55,[54],'exp'],['*',56,[39,55],0],['*',57,[25,25],0],['/',58,[56,57],0],['-',",
    "59,[51,58],0],['select',60,[8,49,59],0],['select',61,[5,6,60],0],['*',62,[1,61],0],['-',63,[29,6",
    "2],0],['*',64,[1,63],0],['*',65,[2,11],0],['/',66,[65,21],0],['/',67,[11,21],0],['-',68,[20,67],",
    "0],['+',69,[66,68],0],['*',70,[2,45],0],['/',71,[70,47],0],['-',72,[69,71],0],['/',73,[14,25],0]",
    ",['*',74,[2,14],0],['/',75,[74,25],0],['+',76,[73,75],0],['*',77,[2,55],0],['/',78,[77,57],0],['",
    "-',79,[76,78],0],['select',80,[8,72,79],0],['select',81,[5,6,80],0],['-',82,[81,20],0],['*',83,[",
    "1,82],0],['*',84,[1,1],0],['*',85,[11,84],0],['/',86,[85,21],0],['*',87,[45,84],0],['/',88,[87,4",
    "7],0],['-',89,[86,88],0],['*',90,[14,84],0],['/',91,[90,25],0],['*',92,[55,84],0],['/',93,[92,57",
    "],0],['-',94,[91,93],0],['select',95,[8,89,94],0],['select',96,[5,6,95],0],['negate',97,[96],0]]",
    "}",
    NULL};
static const rl_ladder k_failure_terms_ladder = {
    k_failure_terms_program, k_failure_terms_constants, k_failure_terms_functions, k_failure_terms_failures, k_failure_terms_outputs, 102,
    1e-12, 1.0, k_failure_terms_stated, "relsym.native.ladder"};
#endif
