/* Written by relsym from derivations/lifedata/exponential.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* log_mean: 0 operations, bounded */
#define K_log_mean
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    out[0] = rv_set(0.0);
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
    "{'name':'log_mean','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':1,'outputs':[0],'instruc",
    "tions':[['constant',0,[],'0.0']]}",
    NULL};
static const rl_ladder k_log_mean_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1.0, k_log_mean_stated, "relsym.native.ladder"};
#endif

/* log_density: 2 operations, guarded */
#define K_log_density
#if RV_ONE_LANE
RV_INLINE rv_mask RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv v1 = rv_exp(x_x);
    const rv v2 = rv_subtract(x_x, v1);
    const rv v3 = rv_fabs(x_x);
    const rv v8 = rv_fabs(v2);
    const rv_mask v12 = rv_less(rv_multiply(rv_add(v1, v3), rv_set(4.0)), rv_multiply(rv_greater(rv_set(1.0), v8), rv_set(8989.211841845461)));
    out[0] = v2;
    return rv_not(v12);
}
RV_ENTRY(k_log_density_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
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
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_density_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_density_at(double x_x, double x_k) {
    return log_density_inline(x_x, x_k, RS_FUSED);
}
static const rl_function k_log_density_functions[] = {{NULL, 0}};
static const rl_instruction k_log_density_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_EXP, 1, 0, 0, 0}, {RL_SUBTRACT, 2, 0, 1, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_density_constants[] = {
    0.0,
};
static const int k_log_density_outputs[] = {2};
static const rl_failure k_log_density_failures[] = {
    {NULL, 0}};
static const char *const k_log_density_stated[] = {
    "{'name':'log_density','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':3,'outputs':[2],'inst",
    "ructions':[['input',0,[],0],['call',1,[0],'exp'],['-',2,[0,1],0]]}",
    NULL};
static const rl_ladder k_log_density_ladder = {
    k_log_density_program, k_log_density_constants, k_log_density_functions, k_log_density_failures, k_log_density_outputs, 3,
    1e-12, 1.0, k_log_density_stated, "relsym.native.ladder"};
#endif

/* density_terms: 4 operations, guarded */
#define K_density_terms
#if RV_ONE_LANE
RV_INLINE rv_mask RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    rv v4 = rv_set(0.0);
    const rv v1 = rv_exp_and_expm1(x_x, &v4);
    const rv v2 = rv_subtract(x_x, v1);
    const rv v6 = rv_fabs(x_x);
    const rv v11 = rv_fabs(v2);
    const rv_mask v15 = rv_less(rv_multiply(rv_add(v1, v6), rv_set(4.0)), rv_multiply(rv_greater(rv_set(1.0), v11), rv_set(8989.211841845461)));
    out[0] = v2;
    out[1] = rv_set(0.0);
    out[2] = v4;
    out[3] = rv_set(0.0);
    out[4] = rv_set(0.0);
    out[5] = rv_negate(v1);
    return rv_not(v15);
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
    rv *const fixed = NULL, out[6];
    for (npy_intp i = 0; i < n;) {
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
    rv *const fixed = NULL, out[6];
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
    {RL_INPUT, 0, 0, 0, 0}, {RL_EXP, 1, 0, 0, 0}, {RL_SUBTRACT, 2, 0, 1, 0},
    {RL_CONSTANT, 3, 0, 0, 0}, {RL_EXPM1, 4, 0, 0, 0}, {RL_NEGATE, 5, 1, 0, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_density_terms_constants[] = {
    0.0,
};
static const int k_density_terms_outputs[] = {2, 3, 4, 3, 3, 5};
static const rl_failure k_density_terms_failures[] = {
    {NULL, 0}};
static const char *const k_density_terms_stated[] = {
    "{'name':'density_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':7,'outputs':[2,3,5,",
    "3,3,6],'instructions':[['input',0,[],0],['call',1,[0],'exp'],['-',2,[0,1],0],['constant',3,[],'0",
    ".0'],['constant',4,[],'1.0'],['-',5,[1,4],0],['negate',6,[1],0]]}",
    NULL};
static const rl_ladder k_density_terms_ladder = {
    k_density_terms_program, k_density_terms_constants, k_density_terms_functions, k_density_terms_failures, k_density_terms_outputs, 6,
    1e-12, 1.0, k_density_terms_stated, "relsym.native.ladder"};
#endif

/* log_survival: 2 operations, bounded */
#define K_log_survival
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv v1 = rv_exp(x_x);
    out[0] = rv_negate(v1);
}
RV_ENTRY(k_log_survival_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_log_survival_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_survival_inline(double x_x, double x_k, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_survival_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_survival_at(double x_x, double x_k) {
    return log_survival_inline(x_x, x_k, RS_FUSED);
}
static const char *const k_log_survival_stated[] = {
    "{'name':'log_survival','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':3,'outputs':[2],'",
    "instructions':[['input',0,[],0],['call',1,[0],'exp'],['negate',2,[1],0]]}",
    NULL};
static const rl_ladder k_log_survival_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_log_survival_stated, "relsym.native.ladder"};
#endif

/* survival_terms: 2 operations, bounded */
#define K_survival_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv v1 = rv_exp(x_x);
    const rv v2 = rv_negate(v1);
    out[0] = v2;
    out[1] = rv_set(0.0);
    out[2] = v1;
    out[3] = rv_set(0.0);
    out[4] = rv_set(0.0);
    out[5] = v2;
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
    rv *const fixed = NULL, out[6];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_survival_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void survival_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv *const fixed = NULL, out[6];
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
static const char *const k_survival_terms_stated[] = {
    "{'name':'survival_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':4,'outputs':[2,3,1",
    ",3,3,2],'instructions':[['input',0,[],0],['call',1,[0],'exp'],['negate',2,[1],0],['constant',3,[",
    "],'0.0']]}",
    NULL};
static const rl_ladder k_survival_terms_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1.0, k_survival_terms_stated, "relsym.native.ladder"};
#endif

/* log_failure: 15 operations, guarded */
#define K_log_failure
#if RV_ONE_LANE
RV_INLINE rv_mask RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv_mask v1 = rv_isnan(x_x);
    const rv_mask v4 = rv_less(x_x, rv_set(-45.0));
    const rv v6 = rv_needs(rv_not(v4)) ? rv_exp(x_x) : rv_set(0.0);
    const rv_mask v7 = rv_less(rv_set(1.0), v6);
    const rv v8 = rv_negate(v6);
    rv v12 = rv_set(0.0);
    const rv v9 = rv_needs(rv_not(v4)) ? rv_exp_and_expm1(v8, &v12) : rv_set(0.0);
    const rv v10 = rv_negate(v9);
    const rv v11 = rv_needs(rv_and(rv_not(v4), v7)) ? rv_log1p(v10) : rv_set(0.0);
    const rv v14 = rv_needs(rv_and(rv_not(v4), rv_not(v7))) ? rv_log(rv_negate(v12)) : rv_set(0.0);
    const rv v15 = rv_select(v7, v11, v14);
    const rv v16 = rv_select(v1, rv_set(NAN), v15);
    const rv v17 = rv_select(v4, x_x, v16);
    const rv v18 = rv_select(v1, rv_set(NAN), v17);
    const rv v25 = rv_multiply(rv_fma(v6, rv_set(3.0), rv_set(1.3350443151043208e-307)), rv_set(1.1113332476497816e-16));
    const rv v27 = rv_fabs(rv_subtract(rv_set(1.0), v6));
    const rv v31 = rv_fabs(v12);
    const rv_mask v33 = rv_not(rv_less_or_equal(rv_set(9.113902524445497e-304), v31));
    const rv_mask v35 = rv_or(rv_not(rv_less(v25, v27)), rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v33)));
    const rv_mask v36 = rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v35));
    const rv_mask v37 = rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v36));
    const rv v46 = rv_select(rv_less(v6, rv_set(750.0)), v6, rv_set(0.0));
    const rv v51 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v10))), rv_fma(v46, rv_set(3.0), rv_set(3.0)), rv_set(4.0));
    const rv v53 = rv_select(v7, v51, rv_set(7.0));
    const rv v54 = rv_select(v4, rv_set(0.0), v53);
    const rv v57 = rv_fabs(x_x);
    const rv v58 = rv_fabs(v11);
    const rv v59 = rv_fabs(v14);
    const rv v61 = rv_select(v7, v58, rv_add(rv_set(1.0), v59));
    const rv v62 = rv_select(v4, v57, v61);
    const rv v64 = rv_fabs(v18);
    const rv_mask v69 = rv_less(rv_multiply(v54, v62), rv_fma(v64, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v72 = rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v37)), rv_not(rv_and(rv_less(v54, rv_set(1073741824.0)), v69)));
    out[0] = v18;
    return v72;
}
RV_ENTRY(k_log_failure_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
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
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_failure_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_failure_at(double x_x, double x_k) {
    return log_failure_inline(x_x, x_k, RS_FUSED);
}
static const rl_function k_log_failure_functions[] = {{NULL, 0}};
static const rl_instruction k_log_failure_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_LESS, 4, 0, 3, 0}, {RL_CONSTANT, 5, 2, 0, 0},
    {RL_WHEN, 9, 1, 0, 0}, {RL_WHEN, 9, 4, 0, 0}, {RL_EXP, 6, 0, 0, 0}, {RL_LESS, 7, 5, 6, 0},
    {RL_NEGATE, 8, 6, 0, 0}, {RL_WHEN, 15, 1, 0, 0}, {RL_WHEN, 15, 4, 0, 0},
    {RL_UNLESS, 15, 7, 0, 0}, {RL_EXP, 9, 8, 0, 0}, {RL_NEGATE, 10, 9, 0, 0},
    {RL_WHEN, 20, 1, 0, 0}, {RL_WHEN, 20, 4, 0, 0}, {RL_UNLESS, 20, 7, 0, 0},
    {RL_LOG1P, 11, 10, 0, 0}, {RL_WHEN, 24, 1, 0, 0}, {RL_WHEN, 24, 4, 0, 0},
    {RL_WHEN, 24, 7, 0, 0}, {RL_EXPM1, 12, 8, 0, 0}, {RL_NEGATE, 13, 12, 0, 0},
    {RL_WHEN, 29, 1, 0, 0}, {RL_WHEN, 29, 4, 0, 0}, {RL_WHEN, 29, 7, 0, 0},
    {RL_LOG, 14, 13, 0, 0}, {RL_SELECT, 15, 7, 11, 14}, {RL_SELECT, 16, 1, 2, 15},
    {RL_SELECT, 17, 4, 0, 16}, {RL_SELECT, 18, 1, 2, 17}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_failure_constants[] = {
    NAN, -45.0, 1.0,
};
static const int k_log_failure_outputs[] = {18};
static const rl_failure k_log_failure_failures[] = {
    {NULL, 0}};
static const char *const k_log_failure_stated[] = {
    "{'name':'log_failure','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':19,'outputs':[18],",
    "'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'-45",
    ".0'],['<',4,[0,3],0],['constant',5,[],'1.0'],['when',9,[1],0],['when',9,[4],0],['call',6,[0],'ex",
    "p'],['<',7,[5,6],0],['negate',8,[6],0],['when',15,[1],0],['when',15,[4],0],['unless',15,[7],0],[",
    "'call',9,[8],'exp'],['negate',10,[9],0],['when',20,[1],0],['when',20,[4],0],['unless',20,[7],0],",
    "['call',11,[10],'log1p'],['when',24,[1],0],['when',24,[4],0],['when',24,[7],0],['call',12,[8],'e",
    "xpm1'],['negate',13,[12],0],['when',29,[1],0],['when',29,[4],0],['when',29,[7],0],['call',14,[13",
    "],'log'],['select',15,[7,11,14],0],['select',16,[1,2,15],0],['select',17,[4,0,16],0],['select',1",
    "8,[1,2,17],0]]}",
    NULL};
static const rl_ladder k_log_failure_ladder = {
    k_log_failure_program, k_log_failure_constants, k_log_failure_functions, k_log_failure_failures, k_log_failure_outputs, 19,
    1e-12, 1e-280, k_log_failure_stated, "relsym.native.ladder"};
#endif

/* failure_terms: 56 operations, guarded */
#define K_failure_terms
#if RV_ONE_LANE
RV_INLINE rv_mask RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv_mask v1 = rv_isnan(x_x);
    const rv_mask v4 = rv_less(x_x, rv_set(-45.0));
    const rv v6 = rv_needs(rv_not(v4)) ? rv_exp(x_x) : rv_set(0.0);
    const rv_mask v7 = rv_less(rv_set(1.0), v6);
    const rv v8 = rv_negate(v6);
    rv v12 = rv_set(0.0);
    const rv v9 = rv_needs(rv_not(v4)) ? rv_exp_and_expm1(v8, &v12) : rv_set(0.0);
    const rv v10 = rv_negate(v9);
    const rv v11 = rv_needs(rv_and(rv_not(v4), v7)) ? rv_log1p(v10) : rv_set(0.0);
    const rv v14 = rv_needs(rv_and(rv_not(v4), rv_not(v7))) ? rv_log(rv_negate(v12)) : rv_set(0.0);
    const rv v15 = rv_select(v7, v11, v14);
    const rv v16 = rv_select(v1, rv_set(NAN), v15);
    const rv v17 = rv_select(v4, x_x, v16);
    const rv v18 = rv_select(v1, rv_set(NAN), v17);
    const rv v20 = rv_divide(rv_set(1.0), v12);
    const rv v23 = rv_select(v1, rv_set(NAN), rv_multiply(v20, rv_multiply(v8, v9)));
    const rv v24 = rv_select(v4, rv_set(1.0), v23);
    const rv v25 = rv_select(v1, rv_set(NAN), v24);
    const rv v29 = rv_multiply(rv_multiply(v6, v6), rv_multiply(v9, v9));
    const rv v30 = rv_multiply(v12, v12);
    const rv v31 = rv_divide(v29, v30);
    const rv v32 = rv_sign(x_x);
    const rv v33 = rv_fabs(x_x);
    const rv v35 = rv_needs(rv_and(rv_not(v4), v7)) ? rv_expm1(rv_negate(v33)) : rv_set(0.0);
    const rv v37 = rv_multiply(x_x, rv_set(2.0));
    const rv v38 = rv_add(v8, v37);
    const rv v39 = rv_add(x_x, v8);
    const rv v40 = rv_max(v38, v39);
    const rv v41 = rv_needs(rv_and(rv_not(v4), v7)) ? rv_exp(v40) : rv_set(0.0);
    const rv v44 = rv_multiply(v32, rv_multiply(v35, rv_multiply(v20, v41)));
    const rv v47 = rv_negate(x_x);
    const rv v48 = rv_sign(v47);
    const rv v49 = rv_fabs(v47);
    const rv v51 = rv_needs(rv_and(rv_not(v4), rv_not(v7))) ? rv_expm1(rv_negate(v49)) : rv_set(0.0);
    const rv v52 = rv_max(v39, v38);
    const rv v53 = rv_needs(rv_and(rv_not(v4), rv_not(v7))) ? rv_exp(v52) : rv_set(0.0);
    const rv v56 = rv_multiply(v48, rv_multiply(v51, rv_multiply(v20, v53)));
    const rv v58 = rv_select(v7, rv_negate(rv_add(v31, v44)), rv_subtract(v56, v31));
    const rv v59 = rv_select(v1, rv_set(NAN), v58);
    const rv v60 = rv_select(v4, rv_set(0.0), v59);
    const rv v61 = rv_select(v1, rv_set(NAN), v60);
    const rv v67 = rv_multiply(rv_set(4.0), rv_add(v6, v33));
    const rv v68 = rv_fabs(v37);
    const rv v70 = rv_multiply(rv_set(4.0), rv_add(v6, v68));
    const rv v71 = rv_add(v67, v70);
    const rv v72 = rv_multiply(v71, rv_set(2.220446049250313e-16));
    const rv v74 = rv_fabs(rv_subtract(v38, v39));
    const rv v77 = rv_select(rv_equal(v40, v38), v70, v67);
    const rv v78 = rv_select(rv_less(v72, v74), v77, v71);
    const rv v83 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v78, v40), rv_set(-750.0)), rv_set(0.0), v78);
    const rv v87 = rv_select(rv_less(v6, rv_set(750.0)), v6, rv_set(0.0));
    const rv v94 = rv_fabs(rv_subtract(v39, v38));
    const rv v97 = rv_select(rv_equal(v52, v39), v67, v70);
    const rv v98 = rv_select(rv_less(v72, v94), v97, v71);
    const rv v102 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v98, v52), rv_set(-750.0)), rv_set(0.0), v98);
    const rv v105 = rv_select(v7, rv_add(v83, rv_fma(v87, rv_set(6.0), rv_set(32.0))), rv_fma(v87, rv_set(6.0), rv_add(v102, rv_set(32.0))));
    const rv v106 = rv_select(v4, rv_set(0.0), v105);
    const rv v116 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v10))), rv_fma(v87, rv_set(3.0), rv_set(3.0)), rv_set(4.0));
    const rv v118 = rv_select(v7, v116, rv_set(7.0));
    const rv v119 = rv_select(v4, rv_set(0.0), v118);
    const rv v123 = rv_fabs(v20);
    const rv v124 = rv_greater(v6, rv_set(1.0));
    const rv v125 = rv_greater(v123, v124);
    const rv v126 = rv_greater(v41, v125);
    const rv v129 = rv_greater(v53, v125);
    const rv v132 = rv_select(v7, rv_multiply(rv_set(15728647.0), rv_multiply(v126, v126)), rv_multiply(rv_set(15728647.0), rv_multiply(v129, v129)));
    const rv v135 = rv_select(v4, rv_set(0.0), rv_greater(v132, rv_set(1.0)));
    const rv v139 = rv_fabs(v44);
    const rv v141 = rv_fabs(v56);
    const rv v143 = rv_select(v7, rv_add(v31, v139), rv_add(v31, v141));
    const rv v144 = rv_select(v4, rv_set(0.0), v143);
    const rv v146 = rv_fma(v106, v144, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v135, rv_set(1.0))));
    const rv v148 = rv_fabs(v61);
    const rv_mask v151 = rv_less(v146, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v148)));
    const rv v152 = rv_fabs(v11);
    const rv v153 = rv_fabs(v14);
    const rv v155 = rv_select(v7, v152, rv_add(rv_set(1.0), v153));
    const rv v156 = rv_select(v4, v33, v155);
    const rv v158 = rv_fabs(v18);
    const rv_mask v161 = rv_less(rv_multiply(v119, v156), rv_multiply(rv_greater(rv_set(1.0), v158), rv_set(8989.211841845461)));
    const rv v165 = rv_select(v4, rv_set(0.0), rv_multiply(rv_set(9.0), rv_multiply(v125, v125)));
    const rv_mask v173 = rv_less(rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v165, rv_set(1.0))), rv_fma(v25, rv_set(898.9211841845461), rv_set(449.46059209227303)));
    const rv_mask v177 = rv_and(rv_less(v106, rv_set(1073741824.0)), rv_and(rv_less(v119, rv_set(1073741824.0)), rv_and(v151, rv_and(v161, v173))));
    const rv v181 = rv_fabs(v39);
    const rv v182 = rv_fabs(v38);
    const rv_mask v188 = rv_less_or_equal(rv_multiply(rv_set(1.3670853786668245e-303), rv_multiply(v124, v124)), v29);
    const rv v195 = rv_fabs(v12);
    const rv_mask v196 = rv_less_or_equal(rv_set(9.113902524445497e-304), v195);
    const rv v201 = rv_multiply(rv_fma(v6, rv_set(3.0), rv_set(1.3350443151043208e-307)), rv_set(1.1113332476497816e-16));
    const rv v203 = rv_fabs(rv_subtract(rv_set(1.0), v6));
    const rv_mask v204 = rv_less(v201, v203);
    const rv_mask v206 = rv_and(rv_less_or_equal(rv_set(1.9139195301335543e-303), v30), rv_and(v196, v204));
    const rv_mask v208 = rv_and(rv_less(rv_add(v181, v182), rv_set(INFINITY)), rv_and(rv_or(v188, rv_less_or_equal(rv_set(9.5367431640625e-07), v30)), v206));
    const rv_mask v209 = rv_not(v208);
    const rv_mask v210 = rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v209));
    const rv_mask v211 = rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v210));
    const rv_mask v214 = rv_not(v196);
    const rv_mask v216 = rv_or(rv_not(v204), rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v214)));
    const rv_mask v217 = rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v216));
    const rv_mask v218 = rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v217));
    const rv_mask v220 = rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v214));
    const rv_mask v221 = rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v220));
    const rv_mask v223 = rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v218)), rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v221)));
    const rv_mask v225 = rv_or(rv_not(rv_and(rv_less(v25, rv_set(INFINITY)), v177)), rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v211)), v223));
    out[0] = v18;
    out[1] = rv_set(0.0);
    out[2] = rv_negate(v25);
    out[3] = rv_set(0.0);
    out[4] = rv_set(0.0);
    out[5] = v61;
    return v225;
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
    rv *const fixed = NULL, out[6];
    for (npy_intp i = 0; i < n;) {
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
    rv *const fixed = NULL, out[6];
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
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_LESS, 4, 0, 3, 0}, {RL_CONSTANT, 5, 2, 0, 0},
    {RL_WHEN, 9, 1, 0, 0}, {RL_WHEN, 9, 4, 0, 0}, {RL_EXP, 6, 0, 0, 0}, {RL_LESS, 7, 5, 6, 0},
    {RL_NEGATE, 8, 6, 0, 0}, {RL_WHEN, 14, 1, 0, 0}, {RL_WHEN, 14, 4, 0, 0}, {RL_EXP, 9, 8, 0, 0},
    {RL_NEGATE, 10, 9, 0, 0}, {RL_WHEN, 19, 1, 0, 0}, {RL_WHEN, 19, 4, 0, 0},
    {RL_UNLESS, 19, 7, 0, 0}, {RL_LOG1P, 11, 10, 0, 0}, {RL_WHEN, 22, 1, 0, 0},
    {RL_WHEN, 22, 4, 0, 0}, {RL_EXPM1, 12, 8, 0, 0}, {RL_NEGATE, 13, 12, 0, 0},
    {RL_WHEN, 27, 1, 0, 0}, {RL_WHEN, 27, 4, 0, 0}, {RL_WHEN, 27, 7, 0, 0},
    {RL_LOG, 14, 13, 0, 0}, {RL_SELECT, 15, 7, 11, 14}, {RL_SELECT, 16, 1, 2, 15},
    {RL_SELECT, 17, 4, 0, 16}, {RL_SELECT, 18, 1, 2, 17}, {RL_CONSTANT, 19, 3, 0, 0},
    {RL_DIVIDE, 20, 5, 12, 0}, {RL_MULTIPLY, 21, 8, 9, 0}, {RL_MULTIPLY, 22, 20, 21, 0},
    {RL_SELECT, 23, 1, 2, 22}, {RL_SELECT, 24, 4, 5, 23}, {RL_SELECT, 25, 1, 2, 24},
    {RL_NEGATE, 26, 25, 0, 0}, {RL_MULTIPLY, 27, 6, 6, 0}, {RL_MULTIPLY, 28, 9, 9, 0},
    {RL_MULTIPLY, 29, 27, 28, 0}, {RL_MULTIPLY, 30, 12, 12, 0}, {RL_DIVIDE, 31, 29, 30, 0},
    {RL_SIGN, 32, 0, 0, 0}, {RL_ABS, 33, 0, 0, 0}, {RL_NEGATE, 34, 33, 0, 0},
    {RL_WHEN, 51, 1, 0, 0}, {RL_WHEN, 51, 4, 0, 0}, {RL_UNLESS, 51, 7, 0, 0},
    {RL_EXPM1, 35, 34, 0, 0}, {RL_CONSTANT, 36, 4, 0, 0}, {RL_MULTIPLY, 37, 0, 36, 0},
    {RL_ADD, 38, 8, 37, 0}, {RL_ADD, 39, 0, 8, 0}, {RL_MAX, 40, 38, 39, 0},
    {RL_WHEN, 60, 1, 0, 0}, {RL_WHEN, 60, 4, 0, 0}, {RL_UNLESS, 60, 7, 0, 0},
    {RL_EXP, 41, 40, 0, 0}, {RL_MULTIPLY, 42, 20, 41, 0}, {RL_MULTIPLY, 43, 35, 42, 0},
    {RL_MULTIPLY, 44, 32, 43, 0}, {RL_ADD, 45, 31, 44, 0}, {RL_NEGATE, 46, 45, 0, 0},
    {RL_NEGATE, 47, 0, 0, 0}, {RL_SIGN, 48, 47, 0, 0}, {RL_ABS, 49, 47, 0, 0},
    {RL_NEGATE, 50, 49, 0, 0}, {RL_WHEN, 73, 1, 0, 0}, {RL_WHEN, 73, 4, 0, 0},
    {RL_WHEN, 73, 7, 0, 0}, {RL_EXPM1, 51, 50, 0, 0}, {RL_MAX, 52, 39, 38, 0},
    {RL_WHEN, 78, 1, 0, 0}, {RL_WHEN, 78, 4, 0, 0}, {RL_WHEN, 78, 7, 0, 0},
    {RL_EXP, 53, 52, 0, 0}, {RL_MULTIPLY, 54, 20, 53, 0}, {RL_MULTIPLY, 55, 51, 54, 0},
    {RL_MULTIPLY, 56, 48, 55, 0}, {RL_SUBTRACT, 57, 56, 31, 0}, {RL_SELECT, 58, 7, 46, 57},
    {RL_SELECT, 59, 1, 2, 58}, {RL_SELECT, 60, 4, 19, 59}, {RL_SELECT, 61, 1, 2, 60},
    {RL_END, 0, 0, 0, 0},
};
static const double k_failure_terms_constants[] = {
    NAN, -45.0, 1.0, 0.0, 2.0,
};
static const int k_failure_terms_outputs[] = {18, 19, 26, 19, 19, 61};
static const rl_failure k_failure_terms_failures[] = {
    {NULL, 0}};
static const char *const k_failure_terms_stated[] = {
    "{'name':'failure_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':53,'outputs':[18,19",
    ",29,19,19,52],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['const",
    "ant',3,[],'-45.0'],['<',4,[0,3],0],['constant',5,[],'1.0'],['when',9,[1],0],['when',9,[4],0],['c",
    "all',6,[0],'exp'],['<',7,[5,6],0],['negate',8,[6],0],['when',14,[1],0],['when',14,[4],0],['call'",
    ",9,[8],'exp'],['negate',10,[9],0],['when',19,[1],0],['when',19,[4],0],['unless',19,[7],0],['call",
    "',11,[10],'log1p'],['when',23,[1],0],['when',23,[4],0],['when',23,[7],0],['call',12,[8],'expm1']",
    ",['negate',13,[12],0],['when',28,[1],0],['when',28,[4],0],['when',28,[7],0],['call',14,[13],'log",
    "'],['select',15,[7,11,14],0],['select',16,[1,2,15],0],['select',17,[4,0,16],0],['select',18,[1,2",
    ",17],0],['constant',19,[],'0.0'],['*',20,[6,9],0],['-',21,[5,9],0],['/',22,[20,21],0],['*',23,[8",
    ",9],0],['/',24,[23,12],0],['select',25,[7,22,24],0],['select',26,[1,2,25],0],['select',27,[4,5,2",
    "6],0],['select',28,[1,2,27],0],['negate',29,[28],0],['constant',30,[],'2.0'],['*',31,[0,30],0],[",
    "'when',48,[1],0],['when',48,[4],0],['call',32,[31],'exp'],['*',33,[9,32],0],['/',34,[33,21],0],[",
    "'-',35,[22,34],0],['constant',36,[],'-2.0'],['*',37,[6,36],0],['when',56,[1],0],['when',56,[4],0",
    "],['call',38,[37],'exp'],['*',39,[32,38],0],['*',40,[21,21],0],['/',41,[39,40],0],['-',42,[35,41",
    "],0],['/',43,[33,12],0],['/',44,[20,12],0],['-',45,[43,44],0],['*',46,[12,12],0],['/',47,[39,46]",
    ",0],['-',48,[45,47],0],['select',49,[7,42,48],0],['select',50,[1,2,49],0],['select',51,[4,19,50]",
    ",0],['select',52,[1,2,51],0]]}",
    NULL};
static const rl_ladder k_failure_terms_ladder = {
    k_failure_terms_program, k_failure_terms_constants, k_failure_terms_functions, k_failure_terms_failures, k_failure_terms_outputs, 62,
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

/* conditional: 3 operations, guarded */
#define K_conditional
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_conditional_fixed, rv x_n, rv x_mean, rv x_statistic, rv x_tilt, rv *fixed) {
    const rv v2 = rv_subtract(x_n, x_tilt);
    const rv v4 = rv_log(v2);
    const rv v5 = rv_subtract(x_statistic, v4);
    const rv v6 = rv_fabs(v2);
    const rv v9 = rv_fabs(x_statistic);
    const rv v10 = rv_fabs(v4);
    const rv v16 = rv_fabs(v5);
    const rv_mask v20 = rv_less(rv_multiply(rv_add(v9, rv_add(v10, rv_set(1.0))), rv_set(5.0)), rv_multiply(rv_greater(rv_set(1.0), v16), rv_set(8989.211841845461)));
    const rv_mask v22 = rv_not(rv_and(rv_less(v6, rv_set(INFINITY)), v20));
    fixed[0] = v2;
    fixed[1] = x_statistic;
    fixed[2] = v5;
    fixed[3] = rv_select(v22, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_conditional_each, rv x_k, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv x_statistic = fixed[1];
    const rv v5 = fixed[2];
    const rv_mask v22 = rv_less(rv_set(0.0), fixed[3]);
    out[0] = v2;
    out[1] = x_statistic;
    out[2] = v5;
    return v22;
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
    rv fixed[4], out[3];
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
    rv fixed[4], out[3];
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
    {RL_INPUT, 0, 1, 0, 0}, {RL_INPUT, 1, 4, 0, 0}, {RL_SUBTRACT, 2, 0, 1, 0},
    {RL_INPUT, 3, 3, 0, 0}, {RL_LOG, 4, 2, 0, 0}, {RL_SUBTRACT, 5, 3, 4, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_conditional_constants[] = {
    0.0,
};
static const int k_conditional_outputs[] = {2, 3, 5};
static const rl_failure k_conditional_failures[] = {
    {NULL, 0}};
static const char *const k_conditional_stated[] = {
    "{'name':'conditional','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':6,'outputs':[2,3,5],'",
    "instructions':[['input',0,[],1],['input',1,[],4],['-',2,[0,1],0],['input',3,[],3],['call',4,[2],",
    "'log'],['-',5,[3,4],0]]}",
    NULL};
static const rl_ladder k_conditional_ladder = {
    k_conditional_program, k_conditional_constants, k_conditional_functions, k_conditional_failures, k_conditional_outputs, 6,
    1e-12, 1.0, k_conditional_stated, "relsym.native.ladder"};
#endif

/* log_summed: 5 operations, guarded */
#define K_log_summed
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_summed_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv *fixed) {
    fixed[0] = x_n;
    fixed[1] = x_mean;
    fixed[2] = x_statistic;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_summed_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_mean = fixed[1];
    const rv x_statistic = fixed[2];
    const rv v4 = rv_multiply(x_n, rv_subtract(x_mean, x_b));
    const rv v6 = rv_subtract(x_statistic, x_b);
    const rv v7 = rv_exp(v6);
    const rv v8 = rv_subtract(v4, v7);
    const rv v9 = rv_fabs(v4);
    const rv v12 = rv_fabs(v6);
    const rv v18 = rv_fabs(v8);
    const rv_mask v22 = rv_less(rv_multiply(rv_add(v7, v9), rv_add(rv_lesser(rv_set(750.0), v12), rv_set(4.0))), rv_multiply(rv_greater(rv_set(1.0), v18), rv_set(8989.211841845461)));
    out[0] = v8;
    return rv_not(v22);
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
    rv fixed[3], out[1];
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
    rv fixed[3], out[1];
    RV_CALL(k_log_summed_fixed, x_k, x_n, x_mean, x_statistic, fixed);
    RV_CALL(k_log_summed_each, x_b, fixed, out);
    return out[0];
}
RS_LOCAL double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic) {
    return log_summed_inline(x_b, x_k, x_n, x_mean, x_statistic, RS_FUSED);
}
static const rl_function k_log_summed_functions[] = {{NULL, 0}};
static const rl_instruction k_log_summed_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 3, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_SUBTRACT, 3, 1, 2, 0}, {RL_MULTIPLY, 4, 0, 3, 0}, {RL_INPUT, 5, 4, 0, 0},
    {RL_SUBTRACT, 6, 5, 2, 0}, {RL_EXP, 7, 6, 0, 0}, {RL_SUBTRACT, 8, 4, 7, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_log_summed_constants[] = {
    0.0,
};
static const int k_log_summed_outputs[] = {8};
static const rl_failure k_log_summed_failures[] = {
    {NULL, 0}};
static const char *const k_log_summed_stated[] = {
    "{'name':'log_summed','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':9,'outputs':[8],'instr",
    "uctions':[['input',0,[],2],['input',1,[],3],['input',2,[],0],['-',3,[1,2],0],['*',4,[0,3],0],['i",
    "nput',5,[],4],['-',6,[5,2],0],['call',7,[6],'exp'],['-',8,[4,7],0]]}",
    NULL};
static const rl_ladder k_log_summed_ladder = {
    k_log_summed_program, k_log_summed_constants, k_log_summed_functions, k_log_summed_failures, k_log_summed_outputs, 9,
    1e-12, 1.0, k_log_summed_stated, "relsym.native.ladder"};
#endif

/* summed_terms: 7 operations, guarded */
#define K_summed_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_summed_terms_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv x_slope, rv x_curvature, rv *fixed) {
    fixed[0] = x_n;
    fixed[1] = x_mean;
    fixed[2] = x_statistic;
}
RV_INLINE rv_mask RV_FUNCTION(k_summed_terms_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_mean = fixed[1];
    const rv x_statistic = fixed[2];
    const rv v4 = rv_multiply(x_n, rv_subtract(x_mean, x_b));
    const rv v6 = rv_subtract(x_statistic, x_b);
    const rv v7 = rv_exp(v6);
    const rv v8 = rv_subtract(v4, v7);
    const rv v10 = rv_subtract(v7, x_n);
    const rv v12 = rv_fabs(v4);
    const rv v15 = rv_fabs(v6);
    const rv v18 = rv_add(rv_lesser(rv_set(750.0), v15), rv_set(4.0));
    const rv v21 = rv_fabs(v8);
    const rv_mask v25 = rv_less(rv_multiply(rv_add(v7, v12), v18), rv_multiply(rv_greater(rv_set(1.0), v21), rv_set(8989.211841845461)));
    const rv v28 = rv_fabs(v10);
    const rv_mask v31 = rv_less(rv_multiply(v18, rv_add(x_n, v7)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v28)));
    out[0] = v8;
    out[1] = rv_set(0.0);
    out[2] = v10;
    out[3] = rv_set(0.0);
    out[4] = rv_set(0.0);
    out[5] = rv_negate(v7);
    return rv_not(rv_and(v25, v31));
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
    rv fixed[3], out[6];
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
    rv fixed[3], out[6];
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
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 3, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_SUBTRACT, 3, 1, 2, 0}, {RL_MULTIPLY, 4, 0, 3, 0}, {RL_INPUT, 5, 4, 0, 0},
    {RL_SUBTRACT, 6, 5, 2, 0}, {RL_EXP, 7, 6, 0, 0}, {RL_SUBTRACT, 8, 4, 7, 0},
    {RL_CONSTANT, 9, 0, 0, 0}, {RL_SUBTRACT, 10, 7, 0, 0}, {RL_NEGATE, 11, 7, 0, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_summed_terms_constants[] = {
    0.0,
};
static const int k_summed_terms_outputs[] = {8, 9, 10, 9, 9, 11};
static const rl_failure k_summed_terms_failures[] = {
    {NULL, 0}};
static const char *const k_summed_terms_stated[] = {
    "{'name':'summed_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':12,'outputs':[8,9,10",
    ",9,9,11],'instructions':[['input',0,[],2],['input',1,[],3],['input',2,[],0],['-',3,[1,2],0],['*'",
    ",4,[0,3],0],['input',5,[],4],['-',6,[5,2],0],['call',7,[6],'exp'],['-',8,[4,7],0],['constant',9,",
    "[],'0.0'],['-',10,[7,0],0],['negate',11,[7],0]]}",
    NULL};
static const rl_ladder k_summed_terms_ladder = {
    k_summed_terms_program, k_summed_terms_constants, k_summed_terms_functions, k_summed_terms_failures, k_summed_terms_outputs, 12,
    1e-12, 1.0, k_summed_terms_stated, "relsym.native.ladder"};
#endif
