/* Written by relsym from derivations/lifedata/gamma.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* log_mean: 1 operations, bounded */
#define K_log_mean
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    const rv v1 = rv_log(x_k);
    out[0] = v1;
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
    "{'name':'log_mean','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':2,'outputs':[1],'instruc",
    "tions':[['input',0,[],0],['call',1,[0],'log']]}",
    NULL};
static const rl_ladder k_log_mean_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1.0, k_log_mean_stated, "relsym.native.ladder"};
#endif

/* log_density: 5 operations, guarded */
#define K_log_density
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_density_fixed, rv x_k, rv *fixed) {
    const rv v3 = rv_loggamma(x_k);
    const rv v7 = rv_fabs(v3);
    fixed[0] = x_k;
    fixed[1] = v3;
    fixed[2] = v7;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v3 = fixed[1];
    const rv v7 = fixed[2];
    const rv v2 = rv_multiply(x_x, x_k);
    const rv v4 = rv_exp(x_x);
    const rv v6 = rv_subtract(v2, rv_add(v3, v4));
    const rv v9 = rv_fabs(v2);
    const rv v14 = rv_fabs(v6);
    const rv_mask v18 = rv_less(rv_multiply(rv_add(rv_add(v4, v7), v9), rv_set(34.0)), rv_multiply(rv_greater(rv_set(1.0), v14), rv_set(8989.211841845461)));
    out[0] = v6;
    return rv_not(v18);
}
RV_ENTRY(k_log_density_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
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
    rv fixed[3], out[1];
    RV_CALL(k_log_density_fixed, x_k, fixed);
    RV_CALL(k_log_density_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_density_at(double x_x, double x_k) {
    return log_density_inline(x_x, x_k, RS_FUSED);
}
static double k_log_density_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static const rl_function k_log_density_functions[] = {{k_log_density_function0, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_log_density_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_LOGGAMMA, 3, 1, 0, 0}, {RL_EXP, 4, 0, 0, 0}, {RL_ADD, 5, 3, 4, 0},
    {RL_SUBTRACT, 6, 2, 5, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_density_constants[] = {
    0.0,
};
static const int k_log_density_outputs[] = {6};
static const rl_failure k_log_density_failures[] = {
    {NULL, 0}};
static const char *const k_log_density_stated[] = {
    "{'name':'log_density','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':7,'outputs':[6],'inst",
    "ructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[1],'loggamma'],['call',4",
    ",[0],'exp'],['+',5,[3,4],0],['-',6,[2,5],0]]}",
    NULL};
static const rl_ladder k_log_density_ladder = {
    k_log_density_program, k_log_density_constants, k_log_density_functions, k_log_density_failures, k_log_density_outputs, 7,
    1e-12, 1.0, k_log_density_stated, "relsym.native.ladder"};
#endif

#if RV_ONE_LANE
/* The sum over k of (x + k)^-s, for s > 1 and x > 0: first terms, then Euler-Maclaurin. */
static double hurwitz_zeta(double s, double x) {
    static const double weights[] = {0.08333333333333333, -0.001388888888888889, 3.306878306878307e-05, -8.267195767195768e-07, 2.08767569878681e-08, -5.284190138687493e-10, 1.3382536530684679e-11, -3.3896802963225827e-13, 8.586062056277845e-15, -2.174868698558062e-16};
    if (!(s > 1 && s <= 100 && x > 0)) return NAN;
    double sum = 0.0;
    for (; x < 12.0 + s; x += 1.0) sum += pow(x, -s);
    double tail = 0.5, factor = s / x;
    for (int k = 0; k < 10; k++) {
        tail += weights[k] * factor;
        factor *= (s + 2 * k + 1) * (s + 2 * k + 2) / (x * x);
    }
    return sum + pow(x, 1.0 - s) * (1.0 / (s - 1.0) + tail / x);
}
#endif

/* density_terms: 15 operations, guarded */
#define K_density_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_terms_fixed, rv x_k, rv *fixed) {
    const rv v3 = rv_loggamma(x_k);
    rv v7;
    RV_BY_LANE(v7, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    rv v12;
    RV_BY_LANE(v12, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v13 = rv_multiply(x_k, v12);
    const rv v16 = rv_negate(x_k);
    const rv v20 = rv_greater(x_k, rv_set(1.0));
    const rv v22 = rv_multiply(rv_set(5.1306710016229703e-290), rv_multiply(v20, v20));
    const rv v26 = rv_fabs(v7);
    const rv v29 = rv_select(rv_less(rv_set(0.0), x_k), rv_add(rv_set(1.0), v26), rv_set(INFINITY));
    const rv v31 = rv_fabs(v13);
    const rv v49 = rv_fabs(v3);
    fixed[0] = x_k;
    fixed[1] = v3;
    fixed[2] = v7;
    fixed[3] = v13;
    fixed[4] = v16;
    fixed[5] = v22;
    fixed[6] = v29;
    fixed[7] = v31;
    fixed[8] = v49;
}
RV_INLINE rv_mask RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v3 = fixed[1];
    const rv v7 = fixed[2];
    const rv v13 = fixed[3];
    const rv v16 = fixed[4];
    const rv v22 = fixed[5];
    const rv v29 = fixed[6];
    const rv v31 = fixed[7];
    const rv v49 = fixed[8];
    const rv v2 = rv_multiply(x_x, x_k);
    const rv v4 = rv_exp(x_x);
    const rv v6 = rv_subtract(v2, rv_add(v3, v4));
    const rv v8 = rv_subtract(x_x, v7);
    const rv v9 = rv_multiply(x_k, v8);
    const rv v10 = rv_subtract(v4, x_k);
    const rv v15 = rv_multiply(x_k, rv_subtract(v8, v13));
    const rv v23 = rv_fabs(x_x);
    const rv v30 = rv_add(v23, v29);
    const rv v38 = rv_fabs(v15);
    const rv_mask v41 = rv_less(rv_fma(rv_multiply(x_k, rv_add(v30, v31)), rv_set(35.0), v22), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v38)));
    const rv v45 = rv_fabs(v10);
    const rv_mask v48 = rv_less(rv_multiply(rv_add(x_k, v4), rv_set(4.0)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v45)));
    const rv v51 = rv_fabs(v2);
    const rv v55 = rv_fabs(v6);
    const rv_mask v58 = rv_less(rv_multiply(rv_add(rv_add(v4, v49), v51), rv_set(34.0)), rv_multiply(rv_greater(rv_set(1.0), v55), rv_set(8989.211841845461)));
    const rv v62 = rv_fabs(v9);
    const rv_mask v65 = rv_less(rv_multiply(rv_multiply(x_k, v30), rv_set(10.0)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v62)));
    out[0] = v6;
    out[1] = v9;
    out[2] = v10;
    out[3] = v15;
    out[4] = v16;
    out[5] = rv_negate(v4);
    return rv_not(rv_and(v41, rv_and(v48, rv_and(v58, v65))));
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
    rv fixed[9], out[6];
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
    rv fixed[9], out[6];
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
static double k_density_terms_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static double k_density_terms_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_psi, 1, x[0], 0.0, 0.0); }
static double k_density_terms_function2(const double *x) { const int fused = RS_FUSED; (void)fused; return hurwitz_zeta(x[0], x[1]); }
static const rl_function k_density_terms_functions[] = {{k_density_terms_function0, 3.552713678800501e-15}, {k_density_terms_function1, 8.881784197001252e-16}, {k_density_terms_function2, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_density_terms_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_LOGGAMMA, 3, 1, 0, 0}, {RL_EXP, 4, 0, 0, 0}, {RL_ADD, 5, 3, 4, 0},
    {RL_SUBTRACT, 6, 2, 5, 0}, {RL_ARGUMENT, 0, 1, 0, 0}, {RL_CALL, 7, 1, 1, 0},
    {RL_ERROR, 8, 7, 0, 0}, {RL_CONSTANT, 9, 0, 0, 0}, {RL_ROUGH_EQUAL, 10, 8, 9, 0},
    {RL_MID, 11, 1, 0, 0}, {RL_ROUGH_LESS, 12, 9, 11, 0}, {RL_MID, 13, 7, 0, 0},
    {RL_ABS, 14, 13, 0, 0}, {RL_CONSTANT, 15, 1, 0, 0}, {RL_ADD, 16, 14, 15, 0},
    {RL_CONSTANT, 17, 2, 0, 0}, {RL_SELECT, 18, 12, 16, 17}, {RL_CONSTANT, 19, 3, 0, 0},
    {RL_MULTIPLY, 20, 18, 19, 0}, {RL_CONSTANT, 21, 4, 0, 0}, {RL_MULTIPLY, 22, 20, 21, 0},
    {RL_SELECT, 23, 10, 9, 22}, {RL_WIDEN, 24, 7, 23, 0}, {RL_SUBTRACT, 25, 0, 24, 0},
    {RL_MULTIPLY, 26, 1, 25, 0}, {RL_SUBTRACT, 27, 4, 1, 0}, {RL_CONSTANT, 28, 5, 0, 0},
    {RL_ARGUMENT, 0, 28, 0, 0}, {RL_ARGUMENT, 0, 1, 0, 0}, {RL_CALL, 29, 2, 2, 0},
    {RL_MULTIPLY, 30, 1, 29, 0}, {RL_SUBTRACT, 31, 25, 30, 0}, {RL_MULTIPLY, 32, 1, 31, 0},
    {RL_NEGATE, 33, 1, 0, 0}, {RL_NEGATE, 34, 4, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_density_terms_constants[] = {
    0.0, 1.0, INFINITY, 8.0, 1.1102230246251565e-16, 2.0,
};
static const int k_density_terms_outputs[] = {6, 26, 27, 32, 33, 34};
static const rl_failure k_density_terms_failures[] = {
    {NULL, 0}};
static const char *const k_density_terms_stated[] = {
    "{'name':'density_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':18,'outputs':[6,9,1",
    "0,15,16,17],'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[1],'log",
    "gamma'],['call',4,[0],'exp'],['+',5,[3,4],0],['-',6,[2,5],0],['call',7,[1],'psi'],['-',8,[0,7],0",
    "],['*',9,[1,8],0],['-',10,[4,1],0],['constant',11,[],'2.0'],['call',12,[11,1],'hurwitz_zeta'],['",
    "*',13,[1,12],0],['-',14,[8,13],0],['*',15,[1,14],0],['negate',16,[1],0],['negate',17,[4],0]]}",
    NULL};
static const rl_ladder k_density_terms_ladder = {
    k_density_terms_program, k_density_terms_constants, k_density_terms_functions, k_density_terms_failures, k_density_terms_outputs, 35,
    1e-12, 1.0, k_density_terms_stated, "relsym.native.ladder"};
#endif

/* log_survival: 142 operations, guarded */
#define K_log_survival
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_log_survival_fixed, rv x_k, rv *fixed) {
    const rv_mask v6 = rv_isnan(x_k);
    const rv v10 = rv_add(x_k, rv_set(1.0));
    const rv v11 = rv_loggamma(v10);
    const rv_mask v28 = rv_less(rv_set(1.0), x_k);
    const rv v41 = rv_loggamma(x_k);
    const rv v42 = rv_log(x_k);
    const rv v43 = rv_add(v41, v42);
    const rv v45 = rv_sqrt(x_k);
    const rv v48 = rv_fma(v45, rv_set(9.0), rv_set(17.0));
    const rv v52 = rv_log(v10);
    const rv v98 = rv_add(rv_set(1.0), v52);
    const rv v182 = rv_pow(x_k, rv_set(0.3333333333333333));
    const rv v184 = rv_multiply(v182, rv_set(10.0));
    const rv v187 = rv_multiply(v45, rv_set(600.0));
    const rv v207 = rv_subtract(rv_set(23.0), x_k);
    const rv v214 = rv_add(rv_log_size(v182), rv_set(8.002));
    const rv v247 = rv_fabs(v207);
    const rv v261 = rv_subtract(x_k, rv_set(11.0));
    const rv v268 = rv_subtract(rv_set(21.0), x_k);
    const rv v288 = rv_fabs(v268);
    const rv v292 = rv_fabs(v261);
    const rv v327 = rv_select(rv_less(rv_set(0.0), v10), rv_add(rv_divide(rv_set(1.0), v10), rv_log_size(v10)), rv_set(INFINITY));
    const rv v330 = rv_fabs(v11);
    const rv v332 = rv_fma(rv_set(32.0), v330, rv_multiply(v10, v327));
    const rv_mask v381 = rv_not(v28);
    const rv v383 = rv_fabs(rv_set(-0.7));
    const rv v397 = rv_multiply(v45, rv_set(2.0));
    const rv_mask v428 = rv_equal(rv_set(NAN), rv_set(0.0));
    const rv_mask v429 = rv_equal(rv_set(NAN), rv_set(0.0));
    const rv_mask v430 = rv_equal(rv_set(NAN), rv_set(0.0));
    const rv v442 = rv_fabs(v41);
    const rv v455 = rv_fabs(v42);
    const rv v456 = rv_add(v442, v455);
    const rv v479 = rv_divide(rv_set(1.0), x_k);
    const rv v480 = rv_greater(v479, rv_set(1.0));
    const rv v481 = rv_multiply(rv_set(4.5569512622227484e-304), v480);
    const rv v612 = rv_multiply(v480, rv_set(14.0));
    fixed[0] = x_k;
    fixed[1] = rv_select(v6, rv_set(1.0), rv_set(0.0));
    fixed[2] = v10;
    fixed[3] = v11;
    fixed[4] = rv_select(v28, rv_set(1.0), rv_set(0.0));
    fixed[5] = v41;
    fixed[6] = v43;
    fixed[7] = v45;
    fixed[8] = v48;
    fixed[9] = v52;
    fixed[10] = v98;
    fixed[11] = v184;
    fixed[12] = v187;
    fixed[13] = v207;
    fixed[14] = v214;
    fixed[15] = v247;
    fixed[16] = v261;
    fixed[17] = v268;
    fixed[18] = v288;
    fixed[19] = v292;
    fixed[20] = v332;
    fixed[21] = rv_select(v381, rv_set(1.0), rv_set(0.0));
    fixed[22] = v383;
    fixed[23] = v397;
    fixed[24] = rv_select(v428, rv_set(1.0), rv_set(0.0));
    fixed[25] = rv_select(v429, rv_set(1.0), rv_set(0.0));
    fixed[26] = rv_select(v430, rv_set(1.0), rv_set(0.0));
    fixed[27] = v442;
    fixed[28] = v456;
    fixed[29] = v479;
    fixed[30] = v481;
    fixed[31] = v612;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v6 = rv_less(rv_set(0.0), fixed[1]);
    const rv v10 = fixed[2];
    const rv v11 = fixed[3];
    const rv_mask v28 = rv_less(rv_set(0.0), fixed[4]);
    const rv v41 = fixed[5];
    const rv v43 = fixed[6];
    const rv v45 = fixed[7];
    const rv v48 = fixed[8];
    const rv v52 = fixed[9];
    const rv v98 = fixed[10];
    const rv v184 = fixed[11];
    const rv v187 = fixed[12];
    const rv v207 = fixed[13];
    const rv v214 = fixed[14];
    const rv v247 = fixed[15];
    const rv v261 = fixed[16];
    const rv v268 = fixed[17];
    const rv v288 = fixed[18];
    const rv v292 = fixed[19];
    const rv v332 = fixed[20];
    const rv_mask v381 = rv_less(rv_set(0.0), fixed[21]);
    const rv v383 = fixed[22];
    const rv v397 = fixed[23];
    const rv_mask v428 = rv_less(rv_set(0.0), fixed[24]);
    const rv_mask v429 = rv_less(rv_set(0.0), fixed[25]);
    const rv_mask v430 = rv_less(rv_set(0.0), fixed[26]);
    const rv v442 = fixed[27];
    const rv v456 = fixed[28];
    const rv v479 = fixed[29];
    const rv v481 = fixed[30];
    const rv v612 = fixed[31];
    const rv_mask v1 = rv_isnan(x_x);
    const rv_mask v4 = rv_less(x_x, rv_set(-600.0));
    const rv_mask v7 = rv_or(v1, v6);
    const rv v8 = rv_multiply(x_x, x_k);
    const rv v12 = rv_subtract(v8, v11);
    const rv_mask v14 = rv_less(v12, rv_set(-1.0));
    rv v18 = rv_set(0.0);
    const rv v15 = rv_needs(v4) ? rv_exp_and_expm1(v12, &v18) : rv_set(0.0);
    const rv v16 = rv_negate(v15);
    const rv v17 = rv_needs(rv_and(v4, v14)) ? rv_log1p(v16) : rv_set(0.0);
    const rv v20 = rv_needs(rv_and(v4, rv_not(v14))) ? rv_log(rv_negate(v18)) : rv_set(0.0);
    const rv v21 = rv_select(v14, v17, v20);
    const rv v22 = rv_select(v7, rv_set(NAN), v21);
    const rv_mask v24 = rv_less(rv_set(709.79), x_x);
    const rv v26 = rv_needs(rv_and(rv_not(v4), rv_not(v24))) ? rv_exp(x_x) : rv_set(0.0);
    const rv_mask v32 = rv_and(rv_less(v26, x_k), rv_or(v28, rv_less(v8, rv_set(-0.7))));
    const rv v33 = rv_needs(rv_and(rv_and(rv_not(v4), rv_not(v24)), v32)) ? rv_gammainc(x_k, v26) : rv_set(0.0);
    const rv v34 = rv_negate(v33);
    const rv v35 = rv_needs(rv_and(rv_and(rv_not(v4), rv_not(v24)), v32)) ? rv_log1p(v34) : rv_set(0.0);
    const rv v37 = rv_needs(rv_and(rv_and(rv_not(v4), rv_not(v24)), rv_not(v32))) ? rv_gammaincc(x_k, v26) : rv_set(0.0);
    const rv_mask v38 = rv_less(rv_set(1e-250), v37);
    const rv v39 = rv_needs(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v24)), rv_not(v32)), v38)) ? rv_log(v37) : rv_set(0.0);
    const rv_mask v40 = rv_less(v26, v10);
    const rv v53 = rv_subtract(v52, x_x);
    const rv v54 = rv_max(rv_set(1e-09), v53);
    const rv v57 = rv_min(v48, rv_add(rv_set(2.0), rv_divide(rv_set(42.0), v54)));
    const rv v58 = rv_ceil(v57);
    const rv_mask v60 = rv_less(v58, rv_set(0.0));
    const rv v62 = rv_floor(v58);
    const rv_mask v63 = rv_equal(v62, v58);
    const rv_mask v64 = rv_not(v63);
    const rv v66 = rv_fabs(v58);
    const rv_mask v68 = rv_less_or_equal(v66, rv_set(10000000.0));
    const rv_mask v69 = rv_not(v68);
    const rv v73 = rv_select(rv_and(v63, v68), v58, rv_set(0.0));
    const rv v79 = rv_lesser(rv_set(690.0), x_x);
    const rv v80 = rv_needs(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v24)), rv_not(v32)), rv_not(v38))) ? rv_exp(v79) : rv_set(0.0);
    const rv v97 = rv_fabs(x_x);
    const rv v100 = rv_multiply(rv_add(v97, v98), rv_set(5.0));
    const rv v101 = rv_add(rv_set(1e-09), v100);
    const rv v104 = rv_fabs(rv_subtract(rv_set(1e-09), v53));
    const rv v107 = rv_select(rv_equal(v54, rv_set(1e-09)), rv_set(1e-09), v100);
    const rv v108 = rv_select(rv_less(rv_multiply(rv_set(2.220446049250313e-16), v101), v104), v107, v101);
    const rv v109 = rv_divide(v108, v54);
    const rv v111 = rv_add(v109, rv_set(3.0));
    const rv v119 = rv_floor(rv_add(v57, rv_set(0.5)));
    const rv v121 = rv_fabs(rv_subtract(v57, v119));
    const rv_mask v122 = rv_less_or_equal(rv_multiply(rv_set(1.1113332476497816e-16), rv_multiply(v57, v111)), v121);
    const rv_mask v125 = rv_and(rv_less(v109, rv_set(1073741824.0)), rv_and(v122, rv_less(rv_set(0.0), v121)));
    const rv_mask v126 = rv_and(rv_less(v111, rv_set(1073741824.0)), v125);
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(1.0);
    rv s0_2 = rv_set(0.0);
    for (rv_mask going0 = rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v24)), rv_not(v32)), rv_not(v38)), v40);;) {
        const rv_mask v74 = rv_less(s0_0, v73);
        going0 = rv_and(going0, v74);
        if (!rv_any(going0)) break;
        const rv v75 = rv_add(rv_set(1.0), s0_0);
        const rv v81 = rv_multiply(s0_1, v80);
        const rv v82 = rv_subtract(x_k, s0_0);
        const rv v83 = rv_add(v58, v82);
        const rv v84 = rv_divide(v81, v83);
        const rv v85 = rv_add(rv_set(1.0), v84);
        const rv v87 = rv_fabs(v82);
        const rv v90 = rv_fabs(v83);
        const rv v91 = rv_divide(rv_multiply(rv_set(2.0), rv_add(v58, v87)), v90);
        const rv v92 = rv_add(rv_set(5.0), v91);
        const rv v128 = rv_fabs(s0_1);
        const rv v129 = rv_greater(v128, rv_set(1.0));
        const rv v131 = rv_fabs(v81);
        const rv_mask v135 = rv_or(rv_less_or_equal(rv_multiply(rv_set(3.645561009778199e-304), v129), v131), rv_less_or_equal(rv_set(9.5367431640625e-07), v90));
        const rv_mask v138 = rv_and(rv_less(v92, rv_set(1073741824.0)), rv_and(rv_less(v91, rv_set(1073741824.0)), rv_and(v126, v135)));
        const rv v145 = rv_fabs(v84);
        const rv v150 = rv_fabs(v85);
        const rv v152 = rv_add(rv_fma(v145, v92, rv_divide(rv_multiply(v80, s0_2), v90)), rv_fma(v129, rv_set(1.8665276820212095e-301), v150));
        const rv v153 = rv_select(rv_not(v138), rv_set(INFINITY), v152);
        const rv next_s0_0 = v75;
        const rv next_s0_1 = v85;
        const rv next_s0_2 = v153;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
        }
    }
    const rv v156 = rv_select(v69, rv_set(NAN), s0_1);
    const rv v157 = rv_select(v64, rv_set(NAN), v156);
    const rv v158 = rv_select(v60, rv_set(NAN), v157);
    const rv v159 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v24)), rv_not(v32)), rv_not(v38)), v40)) ? rv_log(v158) : rv_set(0.0);
    const rv v162 = rv_add(v26, rv_subtract(rv_subtract(v43, v159), v8));
    const rv_mask v163 = rv_less(rv_set(1.0), v162);
    const rv v164 = rv_add(v26, v41);
    const rv v165 = rv_subtract(v8, v164);
    const rv v166 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v24)), rv_not(v32)), rv_not(v38)), v40)) ? rv_exp(v165) : rv_set(0.0);
    const rv v169 = rv_divide(rv_multiply(v166, rv_negate(v158)), x_k);
    const rv v170 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v24)), rv_not(v32)), rv_not(v38)), v40), v163)) ? rv_log1p(v169) : rv_set(0.0);
    const rv v172 = rv_divide(rv_multiply(v158, v166), x_k);
    const rv v173 = rv_subtract(rv_set(1.0), v172);
    const rv v174 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v24)), rv_not(v32)), rv_not(v38)), v40), rv_not(v163))) ? rv_log(v173) : rv_set(0.0);
    const rv v175 = rv_select(v163, v170, v174);
    const rv v176 = rv_select(v7, rv_set(NAN), v175);
    const rv v179 = rv_greater(rv_set(1.0), v80);
    const rv v188 = rv_subtract(v80, x_k);
    const rv v189 = rv_greater(rv_set(1.0), v188);
    const rv v193 = rv_divide(rv_multiply(v45, rv_add(rv_set(30.0), rv_divide(v187, v189))), v189);
    const rv v194 = rv_min(v184, v193);
    const rv v195 = rv_add(rv_divide(rv_set(125.0), v179), v194);
    const rv v196 = rv_ceil(v195);
    const rv v197 = rv_add(rv_set(11.0), v196);
    const rv_mask v198 = rv_less(v197, rv_set(0.0));
    const rv v199 = rv_floor(v197);
    const rv_mask v200 = rv_equal(v199, v197);
    const rv_mask v201 = rv_not(v200);
    const rv v202 = rv_fabs(v197);
    const rv_mask v203 = rv_less_or_equal(v202, rv_set(10000000.0));
    const rv_mask v204 = rv_not(v203);
    const rv v209 = rv_add(v80, rv_fma(rv_set(2.0), v196, v207));
    const rv_mask v211 = rv_less(rv_add(v193, v195), rv_set(INFINITY));
    const rv v217 = rv_multiply(rv_add(x_k, v80), rv_set(4.0));
    const rv v220 = rv_fabs(rv_subtract(rv_set(1.0), v188));
    const rv v223 = rv_select(rv_equal(v189, rv_set(1.0)), rv_set(0.0), v217);
    const rv v224 = rv_select(rv_less(rv_multiply(v217, rv_set(2.220446049250313e-16)), v220), v223, v217);
    const rv v228 = rv_divide(rv_fma(v189, rv_set(0.001), v224), v189);
    const rv v230 = rv_fma(rv_set(2.0), v228, v214);
    const rv_mask v231 = rv_less(v230, rv_set(1073741824.0));
    const rv_mask v232 = rv_less(v228, rv_set(1073741824.0));
    const rv v236 = rv_floor(rv_add(v195, rv_set(0.5)));
    const rv v238 = rv_fabs(rv_subtract(v195, v236));
    const rv_mask v239 = rv_less_or_equal(rv_multiply(rv_multiply(v195, v230), rv_set(1.1113332476497816e-16)), v238);
    const rv_mask v241 = rv_and(v239, rv_less(rv_set(0.0), v238));
    const rv_mask v244 = rv_and(v211, rv_and(v231, rv_and(v232, v241)));
    const rv v251 = rv_fma(rv_set(4.0), rv_add(v80, rv_fma(rv_set(2.0), v196, v247)), rv_set(1.3350443151043208e-307));
    const rv v252 = rv_select(rv_not(v244), rv_set(INFINITY), v251);
    const rv v255 = rv_select(rv_and(v200, v203), v197, rv_set(0.0));
    const rv v270 = rv_add(v80, rv_fma(rv_set(2.0), v196, v268));
    const rv v290 = rv_add(v80, rv_fma(rv_set(2.0), v196, v288));
    rv s1_0 = rv_set(0.0);
    rv s1_1 = v209;
    rv s1_2 = v252;
    for (rv_mask going1 = rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v24)), rv_not(v32)), rv_not(v38)), rv_not(v40));;) {
        const rv_mask v256 = rv_less(s1_0, v255);
        going1 = rv_and(going1, v256);
        if (!rv_any(going1)) break;
        const rv v257 = rv_add(rv_set(1.0), s1_0);
        const rv v260 = rv_add(v196, rv_subtract(rv_set(11.0), s1_0));
        const rv v273 = rv_add(rv_divide(rv_multiply(v260, rv_subtract(rv_add(s1_0, v261), v196)), s1_1), rv_fma(rv_negate(rv_set(2.0)), s1_0, v270));
        const rv v274 = rv_fabs(s1_1);
        const rv v278 = rv_divide(s1_2, v274);
        const rv v280 = rv_add(v278, rv_set(7.0));
        const rv_mask v284 = rv_and(rv_less(v280, rv_set(1073741824.0)), rv_and(v244, rv_less(v278, rv_set(1073741824.0))));
        const rv v295 = rv_fabs(v260);
        const rv v298 = rv_add(rv_fma(rv_set(2.0), s1_0, v290), rv_divide(rv_multiply(rv_add(v196, rv_add(s1_0, v292)), v295), v274));
        const rv v301 = rv_select(rv_not(rv_and(rv_less(v274, rv_set(INFINITY)), v284)), rv_set(INFINITY), rv_fma(v298, v280, rv_set(1.7800590868057611e-307)));
        const rv next_s1_0 = v257;
        const rv next_s1_1 = v273;
        const rv next_s1_2 = v301;
        if (rv_all(going1)) {
            s1_0 = next_s1_0;
            s1_1 = next_s1_1;
            s1_2 = next_s1_2;
        } else {
            s1_0 = rv_select(going1, next_s1_0, s1_0);
            s1_1 = rv_select(going1, next_s1_1, s1_1);
            s1_2 = rv_select(going1, next_s1_2, s1_2);
        }
    }
    const rv v304 = rv_select(v204, rv_set(NAN), s1_1);
    const rv v305 = rv_select(v201, rv_set(NAN), v304);
    const rv v306 = rv_select(v198, rv_set(NAN), v305);
    const rv v307 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v24)), rv_not(v32)), rv_not(v38)), rv_not(v40))) ? rv_log(v306) : rv_set(0.0);
    const rv v310 = rv_select(v40, v176, rv_subtract(v8, rv_add(v164, v307)));
    const rv v311 = rv_select(v7, rv_set(NAN), v310);
    const rv v312 = rv_select(v38, v39, v311);
    const rv v313 = rv_select(v7, rv_set(NAN), v312);
    const rv v314 = rv_select(v32, v35, v313);
    const rv v315 = rv_select(v7, rv_set(NAN), v314);
    const rv v316 = rv_select(v24, rv_set(-INFINITY), v315);
    const rv v317 = rv_select(v1, rv_set(NAN), v316);
    const rv v318 = rv_select(v4, v22, v317);
    const rv v319 = rv_select(v1, rv_set(NAN), v318);
    const rv v322 = rv_fabs(v8);
    const rv v333 = rv_add(v322, v332);
    const rv v334 = rv_fabs(v12);
    const rv v335 = rv_add(v333, v334);
    const rv v340 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v335, v12), rv_set(-750.0)), rv_set(0.0), v335);
    const rv v341 = rv_add(rv_set(3.0), v340);
    const rv_mask v344 = rv_not(rv_and(rv_less(v15, rv_set(INFINITY)), rv_less(v341, rv_set(1073741824.0))));
    const rv v345 = rv_fabs(v18);
    const rv v348 = rv_fabs(rv_add(rv_set(1.0), v18));
    const rv v352 = rv_divide(rv_fma(rv_set(4.0), v345, rv_multiply(v335, v348)), v345);
    const rv_mask v357 = rv_and(rv_less(v335, rv_set(1073741824.0)), rv_less_or_equal(rv_set(5.468341514667298e-304), v345));
    const rv_mask v359 = rv_and(rv_less(v345, rv_set(INFINITY)), rv_and(rv_less(v352, rv_set(1073741824.0)), v357));
    const rv_mask v360 = rv_not(v359);
    const rv v366 = rv_multiply(rv_set(1.1113332476497816e-16), rv_add(v333, rv_add(rv_set(4.450147717014403e-308), v334)));
    const rv v368 = rv_fabs(rv_subtract(v12, rv_set(-1.0)));
    const rv_mask v372 = rv_or(rv_or(rv_and(v14, v344), rv_and(rv_not(v14), v360)), rv_not(rv_and(rv_less(v334, rv_set(INFINITY)), rv_less(v366, v368))));
    const rv_mask v373 = rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v372));
    const rv v375 = rv_fma(v26, rv_set(3.0), rv_set(1.3350443151043208e-307));
    const rv v377 = rv_subtract(v26, x_k);
    const rv v378 = rv_fabs(v377);
    const rv v385 = rv_multiply(rv_set(1.1113332476497816e-16), rv_add(rv_add(v322, rv_set(4.450147717014403e-308)), v383));
    const rv v387 = rv_fabs(rv_subtract(v8, rv_set(-0.7)));
    const rv_mask v389 = rv_not(rv_less(v385, v387));
    const rv_mask v394 = rv_less_or_equal(rv_set(2.734170757333649e-304), v26);
    const rv v401 = rv_add(rv_set(2.0), rv_add(v397, rv_greater(rv_set(0.0), rv_multiply(rv_set(-1.0), v377))));
    const rv v402 = rv_select(rv_less(rv_set(0.0), v33), v401, rv_set(0.0));
    const rv v404 = rv_fma(rv_set(3.0), v402, rv_set(128.0));
    const rv_mask v407 = rv_and(rv_less(rv_add(v26, v33), rv_set(INFINITY)), rv_and(v394, rv_less(v404, rv_set(1073741824.0))));
    const rv_mask v408 = rv_not(v407);
    const rv_mask v410 = rv_less(rv_add(v26, v37), rv_set(INFINITY));
    const rv_mask v414 = rv_and(v410, rv_and(v394, rv_less_or_equal(rv_set(1.1665795231290236e-302), v37)));
    const rv_mask v415 = rv_not(v414);
    const rv v419 = rv_fabs(rv_subtract(v26, v10));
    const rv_mask v421 = rv_not(rv_less(rv_multiply(rv_set(1.1113332476497816e-16), rv_add(v10, v375)), v419));
    const rv v422 = rv_fabs(v162);
    const rv v423 = rv_fabs(v165);
    const rv v424 = rv_fabs(v158);
    const rv_mask v431 = rv_or(rv_and(v69, v430), rv_and(rv_not(v69), rv_false()));
    const rv_mask v432 = rv_or(rv_and(v64, v429), rv_and(rv_not(v64), v431));
    const rv v434 = s0_2;
    const rv v437 = rv_select(rv_or(rv_and(v60, v428), rv_and(rv_not(v60), v432)), rv_set(0.0), rv_divide(v434, v424));
    const rv v439 = rv_add(v437, rv_set(36.0));
    const rv v443 = rv_add(v26, v442);
    const rv v446 = rv_multiply(rv_add(v443, v322), rv_set(34.0));
    const rv v450 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v446, v165), rv_set(-750.0)), rv_set(0.0), v446);
    const rv v451 = rv_add(v450, rv_set(5.0));
    const rv v453 = rv_fabs(v159);
    const rv v461 = rv_fma(rv_add(v26, rv_add(v322, rv_add(rv_add(rv_set(1.0), v453), v456))), v439, rv_set(1.7800590868057611e-307));
    const rv v464 = rv_fabs(rv_subtract(rv_set(1.0), v162));
    const rv_mask v466 = rv_and(rv_less(v451, rv_set(1073741824.0)), rv_less(rv_multiply(rv_set(1.1113332476497816e-16), v461), v464));
    const rv_mask v468 = rv_and(rv_less(v439, rv_set(1073741824.0)), rv_and(rv_less(v437, rv_set(1073741824.0)), v466));
    const rv_mask v470 = rv_not(rv_and(rv_less(rv_add(v422, rv_add(v423, v424)), rv_set(INFINITY)), v468));
    const rv_mask v474 = rv_or(rv_or(rv_and(v64, rv_true()), rv_and(rv_not(v64), v69)), rv_not(v126));
    const rv v476 = rv_fabs(v169);
    const rv v482 = rv_greater(v424, rv_set(1.0));
    const rv v483 = rv_multiply(v481, v482);
    const rv v491 = rv_multiply(rv_fma(v451, v476, rv_multiply(rv_multiply(v166, v434), v479)), rv_divide(rv_set(1.0), rv_add(rv_set(1.0), v169)));
    const rv_mask v494 = rv_and(rv_less(v476, rv_set(INFINITY)), rv_and(rv_less(v483, rv_set(1.0)), rv_less(v491, rv_set(1073741824.0))));
    const rv_mask v495 = rv_not(v494);
    const rv v496 = rv_fabs(v173);
    const rv v499 = rv_fabs(v172);
    const rv v503 = rv_divide(rv_add(rv_fma(v499, v451, rv_multiply(rv_multiply(v166, v434), v479)), v496), v496);
    const rv_mask v506 = rv_and(rv_less(v496, rv_set(INFINITY)), rv_and(rv_less_or_equal(v483, v496), rv_less(v503, rv_set(1073741824.0))));
    const rv_mask v507 = rv_not(v506);
    const rv_mask v509 = rv_or(rv_or(rv_and(v60, rv_true()), rv_and(rv_not(v60), v474)), rv_or(rv_and(v163, v495), rv_and(rv_not(v163), v507)));
    const rv_mask v510 = rv_or(v470, v509);
    const rv_mask v511 = rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v510));
    const rv_mask v514 = rv_less(v197, rv_set(4503599627370496.0));
    const rv v515 = rv_multiply(v197, rv_set(1.1113332476497816e-16));
    const rv v517 = rv_fabs(rv_subtract(v199, v197));
    const rv v521 = rv_floor(rv_add(v197, rv_set(0.5)));
    const rv v523 = rv_fabs(rv_subtract(v197, v521));
    const rv_mask v528 = rv_and(v241, rv_or(rv_and(rv_less_or_equal(v515, v523), rv_less(rv_set(0.0), v523)), v514));
    const rv_mask v532 = rv_and(v211, rv_and(v231, rv_and(v232, rv_and(rv_or(v514, rv_less(v515, v517)), v528))));
    const rv_mask v534 = rv_or(rv_or(rv_and(v201, rv_true()), rv_and(rv_not(v201), v204)), rv_not(v532));
    const rv v536 = rv_fabs(v306);
    const rv_mask v538 = rv_or(rv_and(v204, v430), rv_and(rv_not(v204), rv_false()));
    const rv_mask v539 = rv_or(rv_and(v201, v429), rv_and(rv_not(v201), v538));
    const rv v544 = rv_select(rv_or(rv_and(v198, v428), rv_and(rv_not(v198), v539)), rv_set(0.0), rv_divide(s1_2, v536));
    const rv_mask v547 = rv_not(rv_and(rv_less(v536, rv_set(INFINITY)), rv_less(v544, rv_set(1073741824.0))));
    const rv_mask v548 = rv_or(rv_or(rv_and(v198, rv_true()), rv_and(rv_not(v198), v534)), v547);
    const rv_mask v550 = rv_or(v421, rv_or(rv_and(v40, v511), rv_and(rv_not(v40), v548)));
    const rv_mask v551 = rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v550));
    const rv v557 = rv_select(rv_less(rv_set(0.0), v37), rv_add(rv_set(2.0), rv_add(rv_greater(rv_set(0.0), v377), v397)), rv_set(0.0));
    const rv v559 = rv_fma(rv_set(3.0), v557, rv_set(128.0));
    const rv v564 = rv_multiply(rv_set(1.1113332476497816e-16), rv_fma(v37, v559, rv_set(5.696189077778436e-306)));
    const rv v566 = rv_fabs(rv_subtract(rv_set(1e-250), v37));
    const rv_mask v570 = rv_and(v410, rv_and(rv_less(v559, rv_set(1073741824.0)), rv_and(v394, rv_less(v564, v566))));
    const rv_mask v572 = rv_or(rv_or(rv_and(v38, v415), rv_and(rv_not(v38), v551)), rv_not(v570));
    const rv_mask v573 = rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v572));
    const rv_mask v575 = rv_or(rv_or(rv_and(v381, v389), rv_and(rv_not(v381), rv_false())), rv_or(rv_and(v32, v408), rv_and(rv_not(v32), v573)));
    const rv_mask v576 = rv_or(rv_not(rv_less(rv_multiply(rv_set(1.1113332476497816e-16), v375), v378)), v575);
    const rv_mask v577 = rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v576));
    const rv_mask v578 = rv_or(rv_and(v24, rv_false()), rv_and(rv_not(v24), v577));
    const rv_mask v579 = rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v578));
    const rv_mask v580 = rv_or(rv_and(v4, v373), rv_and(rv_not(v4), v579));
    const rv v586 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v16))), v341, rv_set(4.0));
    const rv v588 = rv_select(v14, v586, rv_add(rv_set(4.0), v352));
    const rv v593 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v34))), v404, rv_set(4.0));
    const rv v595 = rv_select(v163, rv_set(4.0), rv_add(rv_set(4.0), v503));
    const rv v598 = rv_select(v40, v595, rv_add(v544, rv_set(35.0)));
    const rv v599 = rv_select(v38, v559, v598);
    const rv v600 = rv_select(v32, v593, v599);
    const rv v601 = rv_select(v24, rv_set(0.0), v600);
    const rv v602 = rv_select(v4, v588, v601);
    const rv v604 = rv_select(v163, v491, rv_set(0.0));
    const rv v605 = rv_select(v40, v604, rv_set(0.0));
    const rv v606 = rv_select(v38, rv_set(0.0), v605);
    const rv v607 = rv_select(v32, rv_set(0.0), v606);
    const rv v608 = rv_select(v24, rv_set(0.0), v607);
    const rv v609 = rv_select(v4, rv_set(0.0), v608);
    const rv v614 = rv_select(v163, rv_multiply(v482, v612), rv_set(0.0));
    const rv v617 = rv_select(v40, rv_greater(v614, rv_set(1.0)), rv_set(4.0));
    const rv v620 = rv_select(v38, rv_set(0.0), rv_greater(v617, rv_set(1.0)));
    const rv v623 = rv_select(v32, rv_set(260.0), rv_greater(v620, rv_set(1.0)));
    const rv v626 = rv_select(v24, rv_set(0.0), rv_greater(v623, rv_set(1.0)));
    const rv v629 = rv_select(v4, rv_set(10.0), rv_greater(v626, rv_set(1.0)));
    const rv v633 = rv_fabs(v17);
    const rv v634 = rv_fabs(v20);
    const rv v636 = rv_select(v14, v633, rv_add(rv_set(1.0), v634));
    const rv v637 = rv_fabs(v35);
    const rv v638 = rv_fabs(v39);
    const rv v640 = rv_fabs(v170);
    const rv v641 = rv_fabs(v174);
    const rv v643 = rv_select(v163, v640, rv_add(rv_set(1.0), v641));
    const rv v644 = rv_fabs(v307);
    const rv v648 = rv_select(v40, v643, rv_add(rv_add(rv_add(rv_set(1.0), v644), v443), v322));
    const rv v649 = rv_select(v38, rv_add(rv_set(1.0), v638), v648);
    const rv v650 = rv_select(v32, v637, v649);
    const rv v651 = rv_select(v24, rv_set(INFINITY), v650);
    const rv v652 = rv_select(v4, v636, v651);
    const rv v654 = rv_fma(v602, v652, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v629, rv_set(1.0))));
    const rv v656 = rv_fabs(v319);
    const rv_mask v661 = rv_less(rv_add(v609, v654), rv_fma(v656, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v664 = rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v580)), rv_not(rv_and(rv_less(v602, rv_set(1073741824.0)), v661)));
    out[0] = v319;
    return v664;
}
RV_ENTRY(k_log_survival_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[32], out[1];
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
    rv fixed[32], out[1];
    RV_CALL(k_log_survival_fixed, x_k, fixed);
    RV_CALL(k_log_survival_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_survival_at(double x_x, double x_k) {
    return log_survival_inline(x_x, x_k, RS_FUSED);
}
static double k_log_survival_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static double k_log_survival_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammainc(x[0], x[1]); }
static double k_log_survival_function2(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammaincc(x[0], x[1]); }
static const rl_function k_log_survival_functions[] = {{k_log_survival_function0, 3.552713678800501e-15}, {k_log_survival_function1, 1.4210854715202004e-14}, {k_log_survival_function2, 1.4210854715202004e-14}, {NULL, 0}};
static const rl_instruction k_log_survival_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_LESS, 4, 0, 3, 0}, {RL_INPUT, 5, 1, 0, 0},
    {RL_ISNAN, 6, 5, 0, 0}, {RL_OR, 7, 1, 6, 0}, {RL_MULTIPLY, 8, 0, 5, 0},
    {RL_CONSTANT, 9, 2, 0, 0}, {RL_ADD, 10, 5, 9, 0}, {RL_WHEN, 15, 1, 0, 0},
    {RL_UNLESS, 15, 4, 0, 0}, {RL_WHEN, 15, 7, 0, 0}, {RL_LOGGAMMA, 11, 10, 0, 0},
    {RL_SUBTRACT, 12, 8, 11, 0}, {RL_CONSTANT, 13, 3, 0, 0}, {RL_LESS, 14, 12, 13, 0},
    {RL_WHEN, 23, 1, 0, 0}, {RL_UNLESS, 23, 4, 0, 0}, {RL_WHEN, 23, 7, 0, 0},
    {RL_UNLESS, 23, 14, 0, 0}, {RL_EXP, 15, 12, 0, 0}, {RL_NEGATE, 16, 15, 0, 0},
    {RL_WHEN, 29, 1, 0, 0}, {RL_UNLESS, 29, 4, 0, 0}, {RL_WHEN, 29, 7, 0, 0},
    {RL_UNLESS, 29, 14, 0, 0}, {RL_LOG1P, 17, 16, 0, 0}, {RL_WHEN, 34, 1, 0, 0},
    {RL_UNLESS, 34, 4, 0, 0}, {RL_WHEN, 34, 7, 0, 0}, {RL_WHEN, 34, 14, 0, 0},
    {RL_EXPM1, 18, 12, 0, 0}, {RL_NEGATE, 19, 18, 0, 0}, {RL_WHEN, 40, 1, 0, 0},
    {RL_UNLESS, 40, 4, 0, 0}, {RL_WHEN, 40, 7, 0, 0}, {RL_WHEN, 40, 14, 0, 0},
    {RL_LOG, 20, 19, 0, 0}, {RL_SELECT, 21, 14, 17, 20}, {RL_SELECT, 22, 7, 2, 21},
    {RL_CONSTANT, 23, 4, 0, 0}, {RL_LESS, 24, 23, 0, 0}, {RL_CONSTANT, 25, 5, 0, 0},
    {RL_WHEN, 50, 1, 0, 0}, {RL_WHEN, 50, 4, 0, 0}, {RL_WHEN, 50, 7, 0, 0},
    {RL_WHEN, 50, 24, 0, 0}, {RL_EXP, 26, 0, 0, 0}, {RL_LESS, 27, 26, 5, 0},
    {RL_LESS, 28, 9, 5, 0}, {RL_ROUNDED, 29, 6, 7, 0}, {RL_LESS, 30, 8, 29, 0},
    {RL_OR, 31, 28, 30, 0}, {RL_AND, 32, 27, 31, 0}, {RL_WHEN, 64, 1, 0, 0},
    {RL_WHEN, 64, 4, 0, 0}, {RL_WHEN, 64, 7, 0, 0}, {RL_WHEN, 64, 24, 0, 0},
    {RL_UNLESS, 64, 32, 0, 0}, {RL_ARGUMENT, 0, 5, 0, 0}, {RL_ARGUMENT, 0, 26, 0, 0},
    {RL_CALL, 33, 1, 2, 0}, {RL_NEGATE, 34, 33, 0, 0}, {RL_WHEN, 71, 1, 0, 0},
    {RL_WHEN, 71, 4, 0, 0}, {RL_WHEN, 71, 7, 0, 0}, {RL_WHEN, 71, 24, 0, 0},
    {RL_UNLESS, 71, 32, 0, 0}, {RL_LOG1P, 35, 34, 0, 0}, {RL_CONSTANT, 36, 8, 0, 0},
    {RL_WHEN, 80, 1, 0, 0}, {RL_WHEN, 80, 4, 0, 0}, {RL_WHEN, 80, 7, 0, 0},
    {RL_WHEN, 80, 24, 0, 0}, {RL_WHEN, 80, 32, 0, 0}, {RL_ARGUMENT, 0, 5, 0, 0},
    {RL_ARGUMENT, 0, 26, 0, 0}, {RL_CALL, 37, 2, 2, 0}, {RL_LESS, 38, 36, 37, 0},
    {RL_WHEN, 88, 1, 0, 0}, {RL_WHEN, 88, 4, 0, 0}, {RL_WHEN, 88, 7, 0, 0},
    {RL_WHEN, 88, 24, 0, 0}, {RL_WHEN, 88, 32, 0, 0}, {RL_UNLESS, 88, 38, 0, 0},
    {RL_LOG, 39, 37, 0, 0}, {RL_LESS, 40, 26, 10, 0}, {RL_WHEN, 96, 1, 0, 0},
    {RL_WHEN, 96, 4, 0, 0}, {RL_WHEN, 96, 7, 0, 0}, {RL_WHEN, 96, 24, 0, 0},
    {RL_WHEN, 96, 32, 0, 0}, {RL_WHEN, 96, 38, 0, 0}, {RL_LOGGAMMA, 41, 5, 0, 0},
    {RL_WHEN, 104, 1, 0, 0}, {RL_WHEN, 104, 4, 0, 0}, {RL_WHEN, 104, 7, 0, 0},
    {RL_WHEN, 104, 24, 0, 0}, {RL_WHEN, 104, 32, 0, 0}, {RL_WHEN, 104, 38, 0, 0},
    {RL_UNLESS, 104, 40, 0, 0}, {RL_LOG, 42, 5, 0, 0}, {RL_ADD, 43, 41, 42, 0},
    {RL_CONSTANT, 44, 9, 0, 0}, {RL_SQRT, 45, 5, 0, 0}, {RL_CONSTANT, 46, 10, 0, 0},
    {RL_MULTIPLY, 47, 45, 46, 0}, {RL_ADD, 48, 44, 47, 0}, {RL_CONSTANT, 49, 11, 0, 0},
    {RL_CONSTANT, 50, 12, 0, 0}, {RL_ROUNDED, 51, 13, 14, 0}, {RL_WHEN, 121, 1, 0, 0},
    {RL_WHEN, 121, 4, 0, 0}, {RL_WHEN, 121, 7, 0, 0}, {RL_WHEN, 121, 24, 0, 0},
    {RL_WHEN, 121, 32, 0, 0}, {RL_WHEN, 121, 38, 0, 0}, {RL_UNLESS, 121, 40, 0, 0},
    {RL_LOG, 52, 10, 0, 0}, {RL_SUBTRACT, 53, 52, 0, 0}, {RL_MAX, 54, 51, 53, 0},
    {RL_DIVIDE, 55, 50, 54, 0}, {RL_ADD, 56, 49, 55, 0}, {RL_MIN, 57, 48, 56, 0},
    {RL_NEGATE, 58, 57, 0, 0}, {RL_FLOOR, 59, 58, 0, 0}, {RL_NEGATE, 60, 59, 0, 0},
    {RL_CONSTANT, 61, 15, 0, 0}, {RL_ROUGH_LESS, 62, 60, 61, 0}, {RL_FAILURE, 63, 8, 0, 0},
    {RL_FLOOR, 64, 60, 0, 0}, {RL_EQUAL, 65, 64, 60, 0}, {RL_NOT, 66, 65, 0, 0},
    {RL_FAILURE, 67, 9, 0, 0}, {RL_ABS, 68, 60, 0, 0}, {RL_CONSTANT, 69, 16, 0, 0},
    {RL_ROUGH_AT_MOST, 70, 68, 69, 0}, {RL_NOT, 71, 70, 0, 0}, {RL_FAILURE, 72, 10, 0, 0},
    {RL_AND, 73, 65, 70, 0}, {RL_SELECT, 74, 73, 60, 61}, {RL_CONSTANT, 75, 17, 0, 0},
    {RL_MIN, 76, 75, 0, 0}, {RL_WHEN, 152, 1, 0, 0}, {RL_WHEN, 152, 4, 0, 0},
    {RL_WHEN, 152, 7, 0, 0}, {RL_WHEN, 152, 24, 0, 0}, {RL_WHEN, 152, 32, 0, 0},
    {RL_WHEN, 152, 38, 0, 0}, {RL_EXP, 77, 76, 0, 0}, {RL_WHEN, 176, 1, 0, 0},
    {RL_WHEN, 176, 4, 0, 0}, {RL_WHEN, 176, 7, 0, 0}, {RL_WHEN, 176, 24, 0, 0},
    {RL_WHEN, 176, 32, 0, 0}, {RL_WHEN, 176, 38, 0, 0}, {RL_UNLESS, 176, 40, 0, 0},
    {RL_WHEN, 176, 71, 0, 0}, {RL_WHEN, 176, 66, 0, 0}, {RL_WHEN, 176, 62, 0, 0},
    {RL_COPY, 78, 61, 0, 0}, {RL_COPY, 79, 9, 0, 0}, {RL_ROUGH_LESS, 80, 78, 74, 0},
    {RL_UNLESS, 176, 80, 0, 0}, {RL_ADD, 81, 9, 78, 0}, {RL_MID, 82, 81, 0, 0},
    {RL_MULTIPLY, 83, 79, 77, 0}, {RL_SUBTRACT, 84, 5, 78, 0}, {RL_ADD, 85, 60, 84, 0},
    {RL_DIVIDE, 86, 83, 85, 0}, {RL_ADD, 87, 9, 86, 0}, {RL_COPY, 78, 82, 0, 0},
    {RL_COPY, 79, 87, 0, 0}, {RL_REPEAT, 164, 0, 0, 0}, {RL_SELECT, 88, 71, 72, 79},
    {RL_SELECT, 89, 66, 67, 88}, {RL_SELECT, 90, 62, 63, 89}, {RL_WHEN, 187, 1, 0, 0},
    {RL_WHEN, 187, 4, 0, 0}, {RL_WHEN, 187, 7, 0, 0}, {RL_WHEN, 187, 24, 0, 0},
    {RL_WHEN, 187, 32, 0, 0}, {RL_WHEN, 187, 38, 0, 0}, {RL_UNLESS, 187, 40, 0, 0},
    {RL_LOG, 91, 90, 0, 0}, {RL_SUBTRACT, 92, 43, 91, 0}, {RL_SUBTRACT, 93, 92, 8, 0},
    {RL_ADD, 94, 26, 93, 0}, {RL_LESS, 95, 9, 94, 0}, {RL_ADD, 96, 26, 41, 0},
    {RL_SUBTRACT, 97, 8, 96, 0}, {RL_WHEN, 201, 1, 0, 0}, {RL_WHEN, 201, 4, 0, 0},
    {RL_WHEN, 201, 7, 0, 0}, {RL_WHEN, 201, 24, 0, 0}, {RL_WHEN, 201, 32, 0, 0},
    {RL_WHEN, 201, 38, 0, 0}, {RL_UNLESS, 201, 40, 0, 0}, {RL_EXP, 98, 97, 0, 0},
    {RL_NEGATE, 99, 90, 0, 0}, {RL_MULTIPLY, 100, 98, 99, 0}, {RL_DIVIDE, 101, 100, 5, 0},
    {RL_WHEN, 213, 1, 0, 0}, {RL_WHEN, 213, 4, 0, 0}, {RL_WHEN, 213, 7, 0, 0},
    {RL_WHEN, 213, 24, 0, 0}, {RL_WHEN, 213, 32, 0, 0}, {RL_WHEN, 213, 38, 0, 0},
    {RL_UNLESS, 213, 40, 0, 0}, {RL_UNLESS, 213, 95, 0, 0}, {RL_LOG1P, 102, 101, 0, 0},
    {RL_MULTIPLY, 103, 90, 98, 0}, {RL_DIVIDE, 104, 103, 5, 0}, {RL_SUBTRACT, 105, 9, 104, 0},
    {RL_WHEN, 225, 1, 0, 0}, {RL_WHEN, 225, 4, 0, 0}, {RL_WHEN, 225, 7, 0, 0},
    {RL_WHEN, 225, 24, 0, 0}, {RL_WHEN, 225, 32, 0, 0}, {RL_WHEN, 225, 38, 0, 0},
    {RL_UNLESS, 225, 40, 0, 0}, {RL_WHEN, 225, 95, 0, 0}, {RL_LOG, 106, 105, 0, 0},
    {RL_SELECT, 107, 95, 102, 106}, {RL_SELECT, 108, 7, 2, 107}, {RL_CONSTANT, 109, 18, 0, 0},
    {RL_CONSTANT, 110, 19, 0, 0}, {RL_MAX, 111, 9, 77, 0}, {RL_DIVIDE, 112, 110, 111, 0},
    {RL_ROUNDED, 113, 20, 21, 0}, {RL_WHEN, 240, 1, 0, 0}, {RL_WHEN, 240, 4, 0, 0},
    {RL_WHEN, 240, 7, 0, 0}, {RL_WHEN, 240, 24, 0, 0}, {RL_WHEN, 240, 32, 0, 0},
    {RL_WHEN, 240, 38, 0, 0}, {RL_WHEN, 240, 40, 0, 0}, {RL_POW, 114, 5, 113, 0},
    {RL_CONSTANT, 115, 22, 0, 0}, {RL_MULTIPLY, 116, 114, 115, 0}, {RL_CONSTANT, 117, 23, 0, 0},
    {RL_CONSTANT, 118, 24, 0, 0}, {RL_MULTIPLY, 119, 45, 118, 0}, {RL_SUBTRACT, 120, 77, 5, 0},
    {RL_MAX, 121, 9, 120, 0}, {RL_DIVIDE, 122, 119, 121, 0}, {RL_ADD, 123, 117, 122, 0},
    {RL_MULTIPLY, 124, 45, 123, 0}, {RL_DIVIDE, 125, 124, 121, 0}, {RL_MIN, 126, 116, 125, 0},
    {RL_ADD, 127, 112, 126, 0}, {RL_NEGATE, 128, 127, 0, 0}, {RL_FLOOR, 129, 128, 0, 0},
    {RL_NEGATE, 130, 129, 0, 0}, {RL_ADD, 131, 109, 130, 0}, {RL_ROUGH_LESS, 132, 131, 61, 0},
    {RL_FLOOR, 133, 131, 0, 0}, {RL_EQUAL, 134, 133, 131, 0}, {RL_NOT, 135, 134, 0, 0},
    {RL_ABS, 136, 131, 0, 0}, {RL_ROUGH_AT_MOST, 137, 136, 69, 0}, {RL_NOT, 138, 137, 0, 0},
    {RL_MULTIPLY, 139, 49, 130, 0}, {RL_CONSTANT, 140, 25, 0, 0}, {RL_SUBTRACT, 141, 140, 5, 0},
    {RL_ADD, 142, 139, 141, 0}, {RL_ADD, 143, 77, 142, 0}, {RL_AND, 144, 134, 137, 0},
    {RL_SELECT, 145, 144, 131, 61}, {RL_SUBTRACT, 146, 5, 109, 0}, {RL_CONSTANT, 147, 26, 0, 0},
    {RL_SUBTRACT, 148, 147, 5, 0}, {RL_ADD, 149, 139, 148, 0}, {RL_ADD, 150, 77, 149, 0},
    {RL_WHEN, 304, 1, 0, 0}, {RL_WHEN, 304, 4, 0, 0}, {RL_WHEN, 304, 7, 0, 0},
    {RL_WHEN, 304, 24, 0, 0}, {RL_WHEN, 304, 32, 0, 0}, {RL_WHEN, 304, 38, 0, 0},
    {RL_WHEN, 304, 40, 0, 0}, {RL_WHEN, 304, 138, 0, 0}, {RL_WHEN, 304, 135, 0, 0},
    {RL_WHEN, 304, 132, 0, 0}, {RL_COPY, 151, 61, 0, 0}, {RL_COPY, 152, 143, 0, 0},
    {RL_ROUGH_LESS, 153, 151, 145, 0}, {RL_UNLESS, 304, 153, 0, 0}, {RL_ADD, 154, 9, 151, 0},
    {RL_MID, 155, 154, 0, 0}, {RL_SUBTRACT, 156, 109, 151, 0}, {RL_ADD, 157, 130, 156, 0},
    {RL_ADD, 158, 151, 146, 0}, {RL_SUBTRACT, 159, 158, 130, 0}, {RL_MULTIPLY, 160, 157, 159, 0},
    {RL_DIVIDE, 161, 160, 152, 0}, {RL_MULTIPLY, 162, 49, 151, 0},
    {RL_SUBTRACT, 163, 150, 162, 0}, {RL_ADD, 164, 161, 163, 0}, {RL_COPY, 151, 155, 0, 0},
    {RL_COPY, 152, 164, 0, 0}, {RL_REPEAT, 288, 0, 0, 0}, {RL_SELECT, 165, 138, 72, 152},
    {RL_SELECT, 166, 135, 67, 165}, {RL_SELECT, 167, 132, 63, 166}, {RL_WHEN, 315, 1, 0, 0},
    {RL_WHEN, 315, 4, 0, 0}, {RL_WHEN, 315, 7, 0, 0}, {RL_WHEN, 315, 24, 0, 0},
    {RL_WHEN, 315, 32, 0, 0}, {RL_WHEN, 315, 38, 0, 0}, {RL_WHEN, 315, 40, 0, 0},
    {RL_LOG, 168, 167, 0, 0}, {RL_ADD, 169, 96, 168, 0}, {RL_SUBTRACT, 170, 8, 169, 0},
    {RL_SELECT, 171, 40, 108, 170}, {RL_SELECT, 172, 7, 2, 171}, {RL_SELECT, 173, 38, 39, 172},
    {RL_SELECT, 174, 7, 2, 173}, {RL_SELECT, 175, 32, 35, 174}, {RL_SELECT, 176, 7, 2, 175},
    {RL_SELECT, 177, 24, 25, 176}, {RL_SELECT, 178, 1, 2, 177}, {RL_SELECT, 179, 4, 22, 178},
    {RL_SELECT, 180, 1, 2, 179}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_survival_constants[] = {
    NAN, -600.0, 1.0, -1.0, 709.79, -INFINITY, -0.7, -4.4408920985006264e-17, 1e-250, 17.0, 9.0,
    2.0, 42.0, 1e-09, -6.228159145777985e-26, 0.0, 10000000.0, 690.0, 11.0, 125.0,
    0.3333333333333333, 1.850371707708594e-17, 10.0, 30.0, 600.0, 23.0, 21.0,
};
static const int k_log_survival_outputs[] = {180};
static const rl_failure k_log_survival_failures[] = {
    {"the recurrence over i has a negative count", 0},
    {"the limits of the recurrence over i are not whole numbers", 0},
    {"the recurrence over i would take more than 10,000,000 steps", 0},
    {NULL, 0}};
static const char *const k_log_survival_stated[] = {
    "{'name':'log_survival','tolerance':1e-12,'floor':1e-280,'fixed':[0,1],'registers':177,'outputs':",
    "[176],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[",
    "],'-600.0'],['<',4,[0,3],0],['input',5,[],1],['isnan',6,[5],0],['or',7,[1,6],0],['*',8,[0,5],0],",
    "['constant',9,[],'1.0'],['+',10,[5,9],0],['when',15,[1],0],['unless',15,[4],0],['when',15,[7],0]",
    ",['call',11,[10],'loggamma'],['-',12,[8,11],0],['constant',13,[],'-1.0'],['<',14,[12,13],0],['wh",
    "en',23,[1],0],['unless',23,[4],0],['when',23,[7],0],['unless',23,[14],0],['call',15,[12],'exp'],",
    "['negate',16,[15],0],['when',29,[1],0],['unless',29,[4],0],['when',29,[7],0],['unless',29,[14],0",
    "],['call',17,[16],'log1p'],['when',34,[1],0],['unless',34,[4],0],['when',34,[7],0],['when',34,[1",
    "4],0],['call',18,[12],'expm1'],['negate',19,[18],0],['when',40,[1],0],['unless',40,[4],0],['when",
    "',40,[7],0],['when',40,[14],0],['call',20,[19],'log'],['select',21,[14,17,20],0],['select',22,[7",
    ",2,21],0],['constant',23,[],'709.79'],['<',24,[23,0],0],['constant',25,[],'-inf'],['when',50,[1]",
    ",0],['when',50,[4],0],['when',50,[7],0],['when',50,[24],0],['call',26,[0],'exp'],['<',27,[26,5],",
    "0],['<',28,[9,5],0],['ratio',29,[],['-0x7','0xa']],['<',30,[8,29],0],['or',31,[28,30],0],['and',",
    "32,[27,31],0],['when',62,[1],0],['when',62,[4],0],['when',62,[7],0],['when',62,[24],0],['unless'",
    ",62,[32],0],['call',33,[5,26],'gammainc'],['negate',34,[33],0],['when',69,[1],0],['when',69,[4],",
    "0],['when',69,[7],0],['when',69,[24],0],['unless',69,[32],0],['call',35,[34],'log1p'],['constant",
    "',36,[],'1e-250'],['when',76,[1],0],['when',76,[4],0],['when',76,[7],0],['when',76,[24],0],['whe",
    "n',76,[32],0],['call',37,[5,26],'gammaincc'],['<',38,[36,37],0],['when',84,[1],0],['when',84,[4]",
    ",0],['when',84,[7],0],['when',84,[24],0],['when',84,[32],0],['unless',84,[38],0],['call',39,[37]",
    ",'log'],['<',40,[26,10],0],['when',92,[1],0],['when',92,[4],0],['when',92,[7],0],['when',92,[24]",
    ",0],['when',92,[32],0],['when',92,[38],0],['call',41,[5],'loggamma'],['when',100,[1],0],['when',",
    "100,[4],0],['when',100,[7],0],['when',100,[24],0],['when',100,[32],0],['when',100,[38],0],['unle",
    "ss',100,[40],0],['call',42,[5],'log'],['+',43,[41,42],0],['constant',44,[],'17.0'],['call',45,[5",
    "],'sqrt'],['constant',46,[],'9.0'],['*',47,[45,46],0],['+',48,[44,47],0],['constant',49,[],'2.0'",
    "],['constant',50,[],'42.0'],['ratio',51,[],['0x1','0x3b9aca00']],['when',117,[1],0],['when',117,",
    "[4],0],['when',117,[7],0],['when',117,[24],0],['when',117,[32],0],['when',117,[38],0],['unless',",
    "117,[40],0],['call',52,[10],'log'],['-',53,[52,0],0],['call',54,[51,53],'max'],['/',55,[50,54],0",
    "],['+',56,[49,55],0],['call',57,[48,56],'min'],['call',58,[57],'ceiling'],['constant',59,[],'0.0",
    "'],['rough<',60,[58,59],0],['failure',61,[],[8,false]],['call',62,[58],'floor'],['==',63,[62,58]",
    ",0],['not',64,[63],0],['failure',65,[],[9,false]],['call',66,[58],'abs'],['constant',67,[],'1000",
    "0000.0'],['rough<=',68,[66,67],0],['not',69,[68],0],['failure',70,[],[10,false]],['and',71,[63,6",
    "8],0],['select',72,[71,58,59],0],['constant',73,[],'690.0'],['call',74,[73,0],'min'],['when',146",
    ",[1],0],['when',146,[4],0],['when',146,[7],0],['when',146,[24],0],['when',146,[32],0],['when',14",
    "6,[38],0],['call',75,[74],'exp'],['when',170,[1],0],['when',170,[4],0],['when',170,[7],0],['when",
    "',170,[24],0],['when',170,[32],0],['when',170,[38],0],['unless',170,[40],0],['when',170,[69],0],",
    "['when',170,[64],0],['when',170,[60],0],['copy',76,[59],0],['copy',77,[9],0],['rough<',78,[76,72",
    "],0],['unless',170,[78],0],['+',79,[9,76],0],['mid',80,[79],0],['*',81,[77,75],0],['-',82,[5,76]",
    ",0],['+',83,[58,82],0],['/',84,[81,83],0],['+',85,[9,84],0],['copy',76,[80],0],['copy',77,[85],0",
    "],['repeat',158,[],0],['select',86,[69,70,77],0],['select',87,[64,65,86],0],['select',88,[60,61,",
    "87],0],['when',181,[1],0],['when',181,[4],0],['when',181,[7],0],['when',181,[24],0],['when',181,",
    "[32],0],['when',181,[38],0],['unless',181,[40],0],['call',89,[88],'log'],['-',90,[43,89],0],['-'",
    ",91,[90,8],0],['+',92,[26,91],0],['<',93,[9,92],0],['+',94,[26,41],0],['-',95,[8,94],0],['when',",
    "195,[1],0],['when',195,[4],0],['when',195,[7],0],['when',195,[24],0],['when',195,[32],0],['when'",
    ",195,[38],0],['unless',195,[40],0],['call',96,[95],'exp'],['negate',97,[88],0],['*',98,[96,97],0",
    "],['/',99,[98,5],0],['when',207,[1],0],['when',207,[4],0],['when',207,[7],0],['when',207,[24],0]",
    ",['when',207,[32],0],['when',207,[38],0],['unless',207,[40],0],['unless',207,[93],0],['call',100",
    ",[99],'log1p'],['*',101,[88,96],0],['/',102,[101,5],0],['-',103,[9,102],0],['when',219,[1],0],['",
    "when',219,[4],0],['when',219,[7],0],['when',219,[24],0],['when',219,[32],0],['when',219,[38],0],",
    "['unless',219,[40],0],['when',219,[93],0],['call',104,[103],'log'],['select',105,[93,100,104],0]",
    ",['select',106,[7,2,105],0],['constant',107,[],'11.0'],['constant',108,[],'125.0'],['call',109,[",
    "9,75],'max'],['/',110,[108,109],0],['ratio',111,[],['0x1','0x3']],['when',234,[1],0],['when',234",
    ",[4],0],['when',234,[7],0],['when',234,[24],0],['when',234,[32],0],['when',234,[38],0],['when',2",
    "34,[40],0],['call',112,[5,111],'pow'],['constant',113,[],'10.0'],['*',114,[112,113],0],['constan",
    "t',115,[],'30.0'],['constant',116,[],'600.0'],['*',117,[45,116],0],['-',118,[75,5],0],['call',11",
    "9,[9,118],'max'],['/',120,[117,119],0],['+',121,[115,120],0],['*',122,[45,121],0],['/',123,[122,",
    "119],0],['call',124,[114,123],'min'],['+',125,[110,124],0],['call',126,[125],'ceiling'],['+',127",
    ",[107,126],0],['rough<',128,[127,59],0],['call',129,[127],'floor'],['==',130,[129,127],0],['not'",
    ",131,[130],0],['call',132,[127],'abs'],['rough<=',133,[132,67],0],['not',134,[133],0],['*',135,[",
    "49,126],0],['constant',136,[],'23.0'],['-',137,[136,5],0],['+',138,[135,137],0],['+',139,[75,138",
    "],0],['and',140,[130,133],0],['select',141,[140,127,59],0],['-',142,[5,107],0],['constant',143,[",
    "],'21.0'],['-',144,[143,5],0],['+',145,[135,144],0],['+',146,[75,145],0],['when',296,[1],0],['wh",
    "en',296,[4],0],['when',296,[7],0],['when',296,[24],0],['when',296,[32],0],['when',296,[38],0],['",
    "when',296,[40],0],['when',296,[134],0],['when',296,[131],0],['when',296,[128],0],['copy',147,[59",
    "],0],['copy',148,[139],0],['rough<',149,[147,141],0],['unless',296,[149],0],['+',150,[9,147],0],",
    "['mid',151,[150],0],['-',152,[107,147],0],['+',153,[126,152],0],['+',154,[147,142],0],['-',155,[",
    "154,126],0],['*',156,[153,155],0],['/',157,[156,148],0],['*',158,[49,147],0],['-',159,[146,158],",
    "0],['+',160,[157,159],0],['copy',147,[151],0],['copy',148,[160],0],['repeat',280,[],0],['select'",
    ",161,[134,70,148],0],['select',162,[131,65,161],0],['select',163,[128,61,162],0],['when',307,[1]",
    ",0],['when',307,[4],0],['when',307,[7],0],['when',307,[24],0],['when',307,[32],0],['when',307,[3",
    "8],0],['when',307,[40],0],['call',164,[163],'log'],['+',165,[94,164],0],['-',166,[8,165],0],['se",
    "lect',167,[40,106,166],0],['select',168,[7,2,167],0],['select',169,[38,39,168],0],['select',170,",
    "[7,2,169],0],['select',171,[32,35,170],0],['select',172,[7,2,171],0],['select',173,[24,25,172],0",
    "],['select',174,[1,2,173],0],['select',175,[4,22,174],0],['select',176,[1,2,175],0]]}",
    NULL};
static const rl_ladder k_log_survival_ladder = {
    k_log_survival_program, k_log_survival_constants, k_log_survival_functions, k_log_survival_failures, k_log_survival_outputs, 181,
    1e-12, 1e-280, k_log_survival_stated, "relsym.native.ladder"};
#endif

/* survival_terms: 280 operations, sampled */
#define K_survival_terms
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_survival_terms_fixed, rv x_k, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_k);
    const rv v8 = rv_add(x_k, rv_set(1.0));
    const rv v10 = rv_loggamma(x_k);
    const rv v11 = rv_log(x_k);
    const rv v12 = rv_add(v10, v11);
    const rv v14 = rv_sqrt(x_k);
    const rv v17 = rv_fma(v14, rv_set(9.0), rv_set(17.0));
    const rv v21 = rv_log(v8);
    const rv v99 = rv_pow(x_k, rv_set(0.3333333333333333));
    const rv v101 = rv_multiply(v99, rv_set(10.0));
    const rv v104 = rv_multiply(v14, rv_set(600.0));
    const rv v124 = rv_subtract(rv_set(23.0), x_k);
    const rv v136 = rv_subtract(x_k, rv_set(11.0));
    const rv v143 = rv_subtract(rv_set(21.0), x_k);
    const rv v183 = rv_divide(rv_set(1.0), x_k);
    rv v185;
    RV_BY_LANE(v185, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    const rv v225 = rv_multiply(x_k, x_k);
    rv v238;
    RV_BY_LANE(v238, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v239 = rv_subtract(rv_divide(rv_set(1.0), v225), v238);
    const rv v295 = rv_negate(x_k);
    fixed[0] = x_k;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = v8;
    fixed[3] = v10;
    fixed[4] = v12;
    fixed[5] = v14;
    fixed[6] = v17;
    fixed[7] = v21;
    fixed[8] = v101;
    fixed[9] = v104;
    fixed[10] = v124;
    fixed[11] = v136;
    fixed[12] = v143;
    fixed[13] = v183;
    fixed[14] = v185;
    fixed[15] = v225;
    fixed[16] = v238;
    fixed[17] = v239;
    fixed[18] = v295;
}
RV_INLINE rv_mask RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv v8 = fixed[2];
    const rv v10 = fixed[3];
    const rv v12 = fixed[4];
    const rv v14 = fixed[5];
    const rv v17 = fixed[6];
    const rv v21 = fixed[7];
    const rv v101 = fixed[8];
    const rv v104 = fixed[9];
    const rv v124 = fixed[10];
    const rv v136 = fixed[11];
    const rv v143 = fixed[12];
    const rv v183 = fixed[13];
    const rv v185 = fixed[14];
    const rv v225 = fixed[15];
    const rv v238 = fixed[16];
    const rv v239 = fixed[17];
    const rv v295 = fixed[18];
    const rv_mask v4 = rv_or(v1, rv_isnan(x_x));
    const rv v6 = rv_exp(x_x);
    const rv_mask v9 = rv_less(v6, v8);
    const rv v23 = rv_max(rv_set(1e-09), rv_subtract(v21, x_x));
    const rv v26 = rv_min(v17, rv_add(rv_set(2.0), rv_divide(rv_set(42.0), v23)));
    const rv v27 = rv_ceil(v26);
    const rv_mask v29 = rv_less(v27, rv_set(0.0));
    const rv v31 = rv_floor(v27);
    const rv_mask v32 = rv_equal(v31, v27);
    const rv_mask v33 = rv_not(v32);
    const rv v35 = rv_fabs(v27);
    const rv_mask v37 = rv_less_or_equal(v35, rv_set(10000000.0));
    const rv_mask v38 = rv_not(v37);
    const rv v42 = rv_select(rv_and(v32, v37), v27, rv_set(0.0));
    const rv v48 = rv_lesser(rv_set(690.0), x_x);
    const rv v49 = rv_exp(v48);
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(1.0);
    rv s0_2 = rv_set(0.0);
    rv s0_3 = rv_set(0.0);
    for (rv_mask going0 = rv_and(rv_and(rv_and(rv_and(rv_not(v4), v9), rv_not(v38)), rv_not(v33)), rv_not(v29));;) {
        const rv_mask v43 = rv_less(s0_0, v42);
        going0 = rv_and(going0, v43);
        if (!rv_any(going0)) break;
        const rv v44 = rv_add(rv_set(1.0), s0_0);
        const rv v50 = rv_multiply(s0_1, v49);
        const rv v52 = rv_add(v27, rv_subtract(x_k, s0_0));
        const rv v54 = rv_add(rv_set(1.0), rv_divide(v50, v52));
        const rv v58 = rv_multiply(v52, v52);
        const rv v60 = rv_subtract(rv_divide(rv_multiply(s0_2, v49), v52), rv_divide(v50, v58));
        const rv v67 = rv_add(rv_divide(rv_multiply(rv_set(2.0), s0_1), v58), rv_subtract(s0_3, rv_divide(rv_multiply(rv_set(2.0), s0_2), v52)));
        const rv v69 = rv_divide(rv_multiply(v49, v67), v52);
        const rv next_s0_0 = v44;
        const rv next_s0_1 = v54;
        const rv next_s0_2 = v60;
        const rv next_s0_3 = v69;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
            s0_3 = next_s0_3;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
            s0_3 = rv_select(going0, next_s0_3, s0_3);
        }
    }
    const rv v72 = rv_select(v38, rv_set(NAN), s0_1);
    const rv v73 = rv_select(v33, rv_set(NAN), v72);
    const rv v74 = rv_select(v29, rv_set(NAN), v73);
    const rv v75 = rv_needs(v9) ? rv_log(v74) : rv_set(0.0);
    const rv_mask v80 = rv_less(rv_set(1.0), rv_add(v6, rv_fma(rv_negate(x_x), x_k, rv_subtract(v12, v75))));
    const rv v81 = rv_add(v6, v10);
    const rv v82 = rv_fma(x_x, x_k, rv_negate(v81));
    const rv v83 = rv_needs(v9) ? rv_exp(v82) : rv_set(0.0);
    const rv v87 = rv_needs(rv_and(v9, v80)) ? rv_log1p(rv_divide(rv_multiply(v83, rv_negate(v74)), x_k)) : rv_set(0.0);
    const rv v89 = rv_divide(rv_multiply(v74, v83), x_k);
    const rv v90 = rv_subtract(rv_set(1.0), v89);
    const rv v91 = rv_needs(rv_and(v9, rv_not(v80))) ? rv_log(v90) : rv_set(0.0);
    const rv v92 = rv_select(v80, v87, v91);
    const rv v93 = rv_select(v4, rv_set(NAN), v92);
    const rv v96 = rv_greater(rv_set(1.0), v49);
    const rv v106 = rv_greater(rv_set(1.0), rv_subtract(v49, x_k));
    const rv v111 = rv_min(v101, rv_divide(rv_multiply(v14, rv_add(rv_set(30.0), rv_divide(v104, v106))), v106));
    const rv v113 = rv_ceil(rv_add(rv_divide(rv_set(125.0), v96), v111));
    const rv v114 = rv_add(rv_set(11.0), v113);
    const rv_mask v115 = rv_less(v114, rv_set(0.0));
    const rv v116 = rv_floor(v114);
    const rv_mask v117 = rv_equal(v116, v114);
    const rv_mask v118 = rv_not(v117);
    const rv v119 = rv_fabs(v114);
    const rv_mask v120 = rv_less_or_equal(v119, rv_set(10000000.0));
    const rv_mask v121 = rv_not(v120);
    const rv v126 = rv_add(v49, rv_fma(rv_set(2.0), v113, v124));
    const rv v130 = rv_select(rv_and(v117, v120), v114, rv_set(0.0));
    const rv v145 = rv_add(v49, rv_fma(rv_set(2.0), v113, v143));
    rv s1_0 = rv_set(0.0);
    rv s1_1 = v126;
    rv s1_2 = rv_set(-1.0);
    rv s1_3 = rv_set(0.0);
    for (rv_mask going1 = rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v9)), rv_not(v121)), rv_not(v118)), rv_not(v115));;) {
        const rv_mask v131 = rv_less(s1_0, v130);
        going1 = rv_and(going1, v131);
        if (!rv_any(going1)) break;
        const rv v132 = rv_add(rv_set(1.0), s1_0);
        const rv v135 = rv_add(v113, rv_subtract(rv_set(11.0), s1_0));
        const rv v138 = rv_subtract(rv_add(s1_0, v136), v113);
        const rv v148 = rv_add(rv_divide(rv_multiply(v135, v138), s1_1), rv_fma(rv_negate(rv_set(2.0)), s1_0, v145));
        const rv v154 = rv_multiply(s1_1, s1_1);
        const rv v156 = rv_subtract(rv_subtract(rv_divide(v135, s1_1), rv_set(1.0)), rv_divide(rv_multiply(v138, rv_multiply(s1_2, v135)), v154));
        const rv v160 = rv_divide(rv_multiply(v138, rv_multiply(rv_set(2.0), rv_multiply(s1_2, s1_2))), s1_1);
        const rv v166 = rv_multiply(v135, rv_subtract(v160, rv_fma(s1_3, v138, rv_multiply(rv_set(2.0), s1_2))));
        const rv v167 = rv_divide(v166, v154);
        const rv next_s1_0 = v132;
        const rv next_s1_1 = v148;
        const rv next_s1_2 = v156;
        const rv next_s1_3 = v167;
        if (rv_all(going1)) {
            s1_0 = next_s1_0;
            s1_1 = next_s1_1;
            s1_2 = next_s1_2;
            s1_3 = next_s1_3;
        } else {
            s1_0 = rv_select(going1, next_s1_0, s1_0);
            s1_1 = rv_select(going1, next_s1_1, s1_1);
            s1_2 = rv_select(going1, next_s1_2, s1_2);
            s1_3 = rv_select(going1, next_s1_3, s1_3);
        }
    }
    const rv v170 = rv_select(v121, rv_set(NAN), s1_1);
    const rv v171 = rv_select(v118, rv_set(NAN), v170);
    const rv v172 = rv_select(v115, rv_set(NAN), v171);
    const rv v173 = rv_needs(rv_not(v9)) ? rv_log(v172) : rv_set(0.0);
    const rv v176 = rv_select(v9, v93, rv_fma(x_x, x_k, rv_negate(rv_add(v81, v173))));
    const rv v177 = rv_select(v4, rv_set(NAN), v176);
    const rv v179 = rv_select(v38, rv_set(NAN), s0_2);
    const rv v180 = rv_select(v33, rv_set(NAN), v179);
    const rv v181 = rv_select(v29, rv_set(NAN), v180);
    const rv v182 = rv_divide(v181, v74);
    const rv v187 = rv_add(v182, rv_subtract(rv_subtract(x_x, v183), v185));
    const rv v191 = rv_multiply(x_k, v90);
    const rv v193 = rv_multiply(v74, v187);
    const rv v195 = rv_subtract(v89, rv_set(1.0));
    const rv v196 = rv_multiply(x_k, v195);
    const rv v198 = rv_select(v80, rv_divide(rv_multiply(v83, rv_multiply(v74, rv_negate(v187))), v191), rv_divide(rv_multiply(v83, v193), v196));
    const rv v199 = rv_select(v4, rv_set(NAN), v198);
    const rv v202 = rv_select(v121, rv_set(NAN), s1_2);
    const rv v203 = rv_select(v118, rv_set(NAN), v202);
    const rv v204 = rv_select(v115, rv_set(NAN), v203);
    const rv v207 = rv_select(v9, v199, rv_subtract(rv_subtract(x_x, v185), rv_divide(v204, v172)));
    const rv v208 = rv_select(v4, rv_set(NAN), v207);
    const rv v209 = rv_multiply(x_k, v208);
    const rv v213 = rv_select(v80, rv_divide(rv_negate(v83), v90), rv_divide(v83, v195));
    const rv v214 = rv_select(v4, rv_set(NAN), v213);
    const rv v216 = rv_select(v9, v214, rv_negate(v172));
    const rv v217 = rv_select(v4, rv_set(NAN), v216);
    const rv v218 = rv_negate(v217);
    const rv v220 = rv_needs(v9) ? rv_exp(rv_multiply(rv_set(2.0), v82)) : rv_set(0.0);
    const rv v221 = rv_multiply(v187, v187);
    const rv v222 = rv_multiply(v74, v74);
    const rv v224 = rv_multiply(v220, rv_multiply(v221, v222));
    const rv v226 = rv_multiply(v90, v90);
    const rv v230 = rv_multiply(v83, rv_multiply(v74, v221));
    const rv v233 = rv_select(v38, rv_set(NAN), s0_3);
    const rv v234 = rv_select(v33, rv_set(NAN), v233);
    const rv v235 = rv_select(v29, rv_set(NAN), v234);
    const rv v243 = rv_subtract(rv_add(rv_divide(v235, v74), v239), rv_divide(rv_multiply(v181, v181), v222));
    const rv v245 = rv_multiply(v83, rv_multiply(v74, v243));
    const rv v248 = rv_add(rv_divide(v224, rv_multiply(v225, v226)), rv_add(rv_divide(v230, v191), rv_divide(v245, v191)));
    const rv v253 = rv_multiply(v195, v195);
    const rv v256 = rv_subtract(rv_add(rv_divide(v230, v196), rv_divide(v245, v196)), rv_divide(v224, rv_multiply(v225, v253)));
    const rv v257 = rv_select(v80, rv_negate(v248), v256);
    const rv v258 = rv_select(v4, rv_set(NAN), v257);
    const rv v260 = rv_select(v121, rv_set(NAN), s1_3);
    const rv v261 = rv_select(v118, rv_set(NAN), v260);
    const rv v262 = rv_select(v115, rv_set(NAN), v261);
    const rv v267 = rv_add(v238, rv_divide(rv_subtract(v262, rv_divide(rv_multiply(v204, v204), v172)), v172));
    const rv v269 = rv_select(v9, v258, rv_negate(v267));
    const rv v270 = rv_select(v4, rv_set(NAN), v269);
    const rv v273 = rv_multiply(x_k, rv_fma(x_k, v270, v208));
    const rv v275 = rv_multiply(v83, rv_subtract(v182, v183));
    const rv v277 = rv_multiply(v83, v187);
    const rv v280 = rv_multiply(v193, v220);
    const rv v283 = rv_subtract(rv_subtract(rv_divide(v275, v90), rv_divide(v277, v90)), rv_divide(v280, rv_multiply(x_k, v226)));
    const rv v289 = rv_subtract(rv_subtract(rv_divide(v277, v195), rv_divide(v275, v195)), rv_divide(v280, rv_multiply(x_k, v253)));
    const rv v290 = rv_select(v80, v283, v289);
    const rv v291 = rv_select(v4, rv_set(NAN), v290);
    const rv v293 = rv_select(v9, v291, rv_negate(v204));
    const rv v294 = rv_select(v4, rv_set(NAN), v293);
    const rv v296 = rv_multiply(v294, v295);
    const rv v297 = rv_multiply(x_k, v83);
    const rv v301 = rv_subtract(x_k, v6);
    const rv v304 = rv_multiply(v83, rv_subtract(v301, rv_divide(x_k, v74)));
    const rv v307 = rv_add(rv_divide(v297, rv_multiply(v74, v90)), rv_add(rv_divide(v220, v226), rv_divide(v304, v90)));
    const rv v314 = rv_add(rv_divide(v297, rv_multiply(v74, v195)), rv_subtract(rv_divide(v304, v195), rv_divide(v220, v253)));
    const rv v315 = rv_select(v80, rv_negate(v307), v314);
    const rv v316 = rv_select(v4, rv_set(NAN), v315);
    const rv v320 = rv_select(v9, v316, rv_multiply(v172, rv_negate(rv_add(v172, v301))));
    const rv v321 = rv_select(v4, rv_set(NAN), v320);
    const rv_mask v329 = rv_or(rv_or(rv_not(rv_equal(v177, v177)), rv_not(rv_equal(v209, v209))), rv_not(rv_equal(v218, v218)));
    const rv_mask v338 = rv_or(rv_or(rv_or(v329, rv_not(rv_equal(v273, v273))), rv_not(rv_equal(v296, v296))), rv_not(rv_equal(v321, v321)));
    out[0] = v177;
    out[1] = v209;
    out[2] = v218;
    out[3] = v273;
    out[4] = v296;
    out[5] = v321;
    return v338;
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
    rv fixed[19], out[6];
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
    rv fixed[19], out[6];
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
static double k_survival_terms_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static double k_survival_terms_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_psi, 1, x[0], 0.0, 0.0); }
static double k_survival_terms_function2(const double *x) { const int fused = RS_FUSED; (void)fused; return hurwitz_zeta(x[0], x[1]); }
static const rl_function k_survival_terms_functions[] = {{k_survival_terms_function0, 3.552713678800501e-15}, {k_survival_terms_function1, 8.881784197001252e-16}, {k_survival_terms_function2, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_survival_terms_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0}, {RL_WHEN, 8, 4, 0, 0},
    {RL_EXP, 6, 2, 0, 0}, {RL_CONSTANT, 7, 1, 0, 0}, {RL_ADD, 8, 0, 7, 0}, {RL_LESS, 9, 6, 8, 0},
    {RL_WHEN, 13, 4, 0, 0}, {RL_LOGGAMMA, 10, 0, 0, 0}, {RL_WHEN, 16, 4, 0, 0},
    {RL_UNLESS, 16, 9, 0, 0}, {RL_LOG, 11, 0, 0, 0}, {RL_ADD, 12, 10, 11, 0},
    {RL_CONSTANT, 13, 2, 0, 0}, {RL_SQRT, 14, 0, 0, 0}, {RL_CONSTANT, 15, 3, 0, 0},
    {RL_MULTIPLY, 16, 14, 15, 0}, {RL_ADD, 17, 13, 16, 0}, {RL_CONSTANT, 18, 4, 0, 0},
    {RL_CONSTANT, 19, 5, 0, 0}, {RL_ROUNDED, 20, 6, 7, 0}, {RL_WHEN, 28, 4, 0, 0},
    {RL_UNLESS, 28, 9, 0, 0}, {RL_LOG, 21, 8, 0, 0}, {RL_SUBTRACT, 22, 21, 2, 0},
    {RL_MAX, 23, 20, 22, 0}, {RL_DIVIDE, 24, 19, 23, 0}, {RL_ADD, 25, 18, 24, 0},
    {RL_MIN, 26, 17, 25, 0}, {RL_NEGATE, 27, 26, 0, 0}, {RL_FLOOR, 28, 27, 0, 0},
    {RL_NEGATE, 29, 28, 0, 0}, {RL_CONSTANT, 30, 8, 0, 0}, {RL_ROUGH_LESS, 31, 29, 30, 0},
    {RL_FAILURE, 32, 8, 0, 0}, {RL_FLOOR, 33, 29, 0, 0}, {RL_EQUAL, 34, 33, 29, 0},
    {RL_NOT, 35, 34, 0, 0}, {RL_FAILURE, 36, 9, 0, 0}, {RL_ABS, 37, 29, 0, 0},
    {RL_CONSTANT, 38, 9, 0, 0}, {RL_ROUGH_AT_MOST, 39, 37, 38, 0}, {RL_NOT, 40, 39, 0, 0},
    {RL_FAILURE, 41, 10, 0, 0}, {RL_AND, 42, 34, 39, 0}, {RL_SELECT, 43, 42, 29, 30},
    {RL_CONSTANT, 44, 10, 0, 0}, {RL_MIN, 45, 44, 2, 0}, {RL_WHEN, 54, 4, 0, 0},
    {RL_EXP, 46, 45, 0, 0}, {RL_WHEN, 90, 4, 0, 0}, {RL_UNLESS, 90, 9, 0, 0},
    {RL_WHEN, 90, 40, 0, 0}, {RL_WHEN, 90, 35, 0, 0}, {RL_WHEN, 90, 31, 0, 0},
    {RL_COPY, 47, 30, 0, 0}, {RL_COPY, 48, 7, 0, 0}, {RL_COPY, 49, 30, 0, 0},
    {RL_COPY, 50, 30, 0, 0}, {RL_ROUGH_LESS, 51, 47, 43, 0}, {RL_UNLESS, 90, 51, 0, 0},
    {RL_ADD, 52, 7, 47, 0}, {RL_MID, 53, 52, 0, 0}, {RL_MULTIPLY, 54, 48, 46, 0},
    {RL_SUBTRACT, 55, 0, 47, 0}, {RL_ADD, 56, 29, 55, 0}, {RL_DIVIDE, 57, 54, 56, 0},
    {RL_ADD, 58, 7, 57, 0}, {RL_MULTIPLY, 59, 49, 46, 0}, {RL_DIVIDE, 60, 59, 56, 0},
    {RL_MULTIPLY, 61, 56, 56, 0}, {RL_DIVIDE, 62, 54, 61, 0}, {RL_SUBTRACT, 63, 60, 62, 0},
    {RL_MULTIPLY, 64, 18, 48, 0}, {RL_DIVIDE, 65, 64, 61, 0}, {RL_MULTIPLY, 66, 18, 49, 0},
    {RL_DIVIDE, 67, 66, 56, 0}, {RL_SUBTRACT, 68, 50, 67, 0}, {RL_ADD, 69, 65, 68, 0},
    {RL_MULTIPLY, 70, 46, 69, 0}, {RL_DIVIDE, 71, 70, 56, 0}, {RL_COPY, 47, 53, 0, 0},
    {RL_COPY, 48, 58, 0, 0}, {RL_COPY, 49, 63, 0, 0}, {RL_COPY, 50, 71, 0, 0},
    {RL_REPEAT, 63, 0, 0, 0}, {RL_SELECT, 72, 40, 41, 48}, {RL_SELECT, 73, 35, 36, 72},
    {RL_SELECT, 74, 31, 32, 73}, {RL_WHEN, 96, 4, 0, 0}, {RL_UNLESS, 96, 9, 0, 0},
    {RL_LOG, 75, 74, 0, 0}, {RL_SUBTRACT, 76, 12, 75, 0}, {RL_MULTIPLY, 77, 2, 0, 0},
    {RL_SUBTRACT, 78, 76, 77, 0}, {RL_ADD, 79, 6, 78, 0}, {RL_LESS, 80, 7, 79, 0},
    {RL_ADD, 81, 6, 10, 0}, {RL_SUBTRACT, 82, 77, 81, 0}, {RL_WHEN, 106, 4, 0, 0},
    {RL_UNLESS, 106, 9, 0, 0}, {RL_EXP, 83, 82, 0, 0}, {RL_NEGATE, 84, 74, 0, 0},
    {RL_MULTIPLY, 85, 83, 84, 0}, {RL_DIVIDE, 86, 85, 0, 0}, {RL_WHEN, 113, 4, 0, 0},
    {RL_UNLESS, 113, 9, 0, 0}, {RL_UNLESS, 113, 80, 0, 0}, {RL_LOG1P, 87, 86, 0, 0},
    {RL_MULTIPLY, 88, 74, 83, 0}, {RL_DIVIDE, 89, 88, 0, 0}, {RL_SUBTRACT, 90, 7, 89, 0},
    {RL_WHEN, 120, 4, 0, 0}, {RL_UNLESS, 120, 9, 0, 0}, {RL_WHEN, 120, 80, 0, 0},
    {RL_LOG, 91, 90, 0, 0}, {RL_SELECT, 92, 80, 87, 91}, {RL_SELECT, 93, 4, 5, 92},
    {RL_CONSTANT, 94, 11, 0, 0}, {RL_CONSTANT, 95, 12, 0, 0}, {RL_MAX, 96, 7, 46, 0},
    {RL_DIVIDE, 97, 95, 96, 0}, {RL_ROUNDED, 98, 13, 14, 0}, {RL_WHEN, 130, 4, 0, 0},
    {RL_WHEN, 130, 9, 0, 0}, {RL_POW, 99, 0, 98, 0}, {RL_CONSTANT, 100, 15, 0, 0},
    {RL_MULTIPLY, 101, 99, 100, 0}, {RL_CONSTANT, 102, 16, 0, 0}, {RL_CONSTANT, 103, 17, 0, 0},
    {RL_MULTIPLY, 104, 14, 103, 0}, {RL_SUBTRACT, 105, 46, 0, 0}, {RL_MAX, 106, 7, 105, 0},
    {RL_DIVIDE, 107, 104, 106, 0}, {RL_ADD, 108, 102, 107, 0}, {RL_MULTIPLY, 109, 14, 108, 0},
    {RL_DIVIDE, 110, 109, 106, 0}, {RL_MIN, 111, 101, 110, 0}, {RL_ADD, 112, 97, 111, 0},
    {RL_NEGATE, 113, 112, 0, 0}, {RL_FLOOR, 114, 113, 0, 0}, {RL_NEGATE, 115, 114, 0, 0},
    {RL_ADD, 116, 94, 115, 0}, {RL_ROUGH_LESS, 117, 116, 30, 0}, {RL_FLOOR, 118, 116, 0, 0},
    {RL_EQUAL, 119, 118, 116, 0}, {RL_NOT, 120, 119, 0, 0}, {RL_ABS, 121, 116, 0, 0},
    {RL_ROUGH_AT_MOST, 122, 121, 38, 0}, {RL_NOT, 123, 122, 0, 0}, {RL_MULTIPLY, 124, 18, 115, 0},
    {RL_CONSTANT, 125, 18, 0, 0}, {RL_SUBTRACT, 126, 125, 0, 0}, {RL_ADD, 127, 124, 126, 0},
    {RL_ADD, 128, 46, 127, 0}, {RL_CONSTANT, 129, 19, 0, 0}, {RL_AND, 130, 119, 122, 0},
    {RL_SELECT, 131, 130, 116, 30}, {RL_SUBTRACT, 132, 0, 94, 0}, {RL_CONSTANT, 133, 20, 0, 0},
    {RL_SUBTRACT, 134, 133, 0, 0}, {RL_ADD, 135, 124, 134, 0}, {RL_ADD, 136, 46, 135, 0},
    {RL_WHEN, 211, 4, 0, 0}, {RL_WHEN, 211, 9, 0, 0}, {RL_WHEN, 211, 123, 0, 0},
    {RL_WHEN, 211, 120, 0, 0}, {RL_WHEN, 211, 117, 0, 0}, {RL_COPY, 137, 30, 0, 0},
    {RL_COPY, 138, 128, 0, 0}, {RL_COPY, 139, 129, 0, 0}, {RL_COPY, 140, 30, 0, 0},
    {RL_ROUGH_LESS, 141, 137, 131, 0}, {RL_UNLESS, 211, 141, 0, 0}, {RL_ADD, 142, 7, 137, 0},
    {RL_MID, 143, 142, 0, 0}, {RL_SUBTRACT, 144, 94, 137, 0}, {RL_ADD, 145, 115, 144, 0},
    {RL_ADD, 146, 137, 132, 0}, {RL_SUBTRACT, 147, 146, 115, 0}, {RL_MULTIPLY, 148, 145, 147, 0},
    {RL_DIVIDE, 149, 148, 138, 0}, {RL_MULTIPLY, 150, 18, 137, 0},
    {RL_SUBTRACT, 151, 136, 150, 0}, {RL_ADD, 152, 149, 151, 0}, {RL_DIVIDE, 153, 145, 138, 0},
    {RL_SUBTRACT, 154, 153, 7, 0}, {RL_MULTIPLY, 155, 139, 145, 0},
    {RL_MULTIPLY, 156, 147, 155, 0}, {RL_MULTIPLY, 157, 138, 138, 0},
    {RL_DIVIDE, 158, 156, 157, 0}, {RL_SUBTRACT, 159, 154, 158, 0},
    {RL_MULTIPLY, 160, 139, 139, 0}, {RL_MULTIPLY, 161, 18, 160, 0},
    {RL_MULTIPLY, 162, 147, 161, 0}, {RL_DIVIDE, 163, 162, 138, 0},
    {RL_MULTIPLY, 164, 18, 139, 0}, {RL_MULTIPLY, 165, 140, 147, 0}, {RL_ADD, 166, 164, 165, 0},
    {RL_SUBTRACT, 167, 163, 166, 0}, {RL_MULTIPLY, 168, 145, 167, 0},
    {RL_DIVIDE, 169, 168, 157, 0}, {RL_COPY, 137, 143, 0, 0}, {RL_COPY, 138, 152, 0, 0},
    {RL_COPY, 139, 159, 0, 0}, {RL_COPY, 140, 169, 0, 0}, {RL_REPEAT, 176, 0, 0, 0},
    {RL_SELECT, 170, 123, 41, 138}, {RL_SELECT, 171, 120, 36, 170},
    {RL_SELECT, 172, 117, 32, 171}, {RL_WHEN, 217, 4, 0, 0}, {RL_WHEN, 217, 9, 0, 0},
    {RL_LOG, 173, 172, 0, 0}, {RL_ADD, 174, 81, 173, 0}, {RL_SUBTRACT, 175, 77, 174, 0},
    {RL_SELECT, 176, 9, 93, 175}, {RL_SELECT, 177, 4, 5, 176}, {RL_SELECT, 178, 40, 41, 49},
    {RL_SELECT, 179, 35, 36, 178}, {RL_SELECT, 180, 31, 32, 179}, {RL_DIVIDE, 181, 180, 74, 0},
    {RL_DIVIDE, 182, 7, 0, 0}, {RL_SUBTRACT, 183, 2, 182, 0}, {RL_WHEN, 230, 4, 0, 0},
    {RL_ARGUMENT, 0, 0, 0, 0}, {RL_CALL, 184, 1, 1, 0}, {RL_ERROR, 185, 184, 0, 0},
    {RL_ROUGH_EQUAL, 186, 185, 30, 0}, {RL_MID, 187, 0, 0, 0}, {RL_ROUGH_LESS, 188, 30, 187, 0},
    {RL_MID, 189, 184, 0, 0}, {RL_ABS, 190, 189, 0, 0}, {RL_ADD, 191, 7, 190, 0},
    {RL_CONSTANT, 192, 21, 0, 0}, {RL_SELECT, 193, 188, 191, 192}, {RL_CONSTANT, 194, 22, 0, 0},
    {RL_MULTIPLY, 195, 193, 194, 0}, {RL_CONSTANT, 196, 23, 0, 0},
    {RL_MULTIPLY, 197, 195, 196, 0}, {RL_SELECT, 198, 186, 30, 197}, {RL_WIDEN, 199, 184, 198, 0},
    {RL_SUBTRACT, 200, 183, 199, 0}, {RL_ADD, 201, 181, 200, 0}, {RL_NEGATE, 202, 201, 0, 0},
    {RL_MULTIPLY, 203, 74, 202, 0}, {RL_MULTIPLY, 204, 83, 203, 0}, {RL_MULTIPLY, 205, 0, 90, 0},
    {RL_DIVIDE, 206, 204, 205, 0}, {RL_MULTIPLY, 207, 74, 201, 0}, {RL_MULTIPLY, 208, 83, 207, 0},
    {RL_SUBTRACT, 209, 89, 7, 0}, {RL_MULTIPLY, 210, 0, 209, 0}, {RL_DIVIDE, 211, 208, 210, 0},
    {RL_SELECT, 212, 80, 206, 211}, {RL_SELECT, 213, 4, 5, 212}, {RL_SUBTRACT, 214, 2, 199, 0},
    {RL_SELECT, 215, 123, 41, 139}, {RL_SELECT, 216, 120, 36, 215},
    {RL_SELECT, 217, 117, 32, 216}, {RL_DIVIDE, 218, 217, 172, 0},
    {RL_SUBTRACT, 219, 214, 218, 0}, {RL_SELECT, 220, 9, 213, 219}, {RL_SELECT, 221, 4, 5, 220},
    {RL_MULTIPLY, 222, 0, 221, 0}, {RL_NEGATE, 223, 83, 0, 0}, {RL_DIVIDE, 224, 223, 90, 0},
    {RL_DIVIDE, 225, 83, 209, 0}, {RL_SELECT, 226, 80, 224, 225}, {RL_SELECT, 227, 4, 5, 226},
    {RL_NEGATE, 228, 172, 0, 0}, {RL_SELECT, 229, 9, 227, 228}, {RL_SELECT, 230, 4, 5, 229},
    {RL_NEGATE, 231, 230, 0, 0}, {RL_MULTIPLY, 232, 18, 82, 0}, {RL_WHEN, 281, 4, 0, 0},
    {RL_UNLESS, 281, 9, 0, 0}, {RL_EXP, 233, 232, 0, 0}, {RL_MULTIPLY, 234, 201, 201, 0},
    {RL_MULTIPLY, 235, 74, 74, 0}, {RL_MULTIPLY, 236, 234, 235, 0},
    {RL_MULTIPLY, 237, 233, 236, 0}, {RL_MULTIPLY, 238, 0, 0, 0}, {RL_MULTIPLY, 239, 90, 90, 0},
    {RL_MULTIPLY, 240, 238, 239, 0}, {RL_DIVIDE, 241, 237, 240, 0},
    {RL_MULTIPLY, 242, 74, 234, 0}, {RL_MULTIPLY, 243, 83, 242, 0}, {RL_DIVIDE, 244, 243, 205, 0},
    {RL_SELECT, 245, 40, 41, 50}, {RL_SELECT, 246, 35, 36, 245}, {RL_SELECT, 247, 31, 32, 246},
    {RL_DIVIDE, 248, 247, 74, 0}, {RL_DIVIDE, 249, 7, 238, 0}, {RL_WHEN, 301, 4, 0, 0},
    {RL_ARGUMENT, 0, 18, 0, 0}, {RL_ARGUMENT, 0, 0, 0, 0}, {RL_CALL, 250, 2, 2, 0},
    {RL_SUBTRACT, 251, 249, 250, 0}, {RL_ADD, 252, 248, 251, 0}, {RL_MULTIPLY, 253, 180, 180, 0},
    {RL_DIVIDE, 254, 253, 235, 0}, {RL_SUBTRACT, 255, 252, 254, 0},
    {RL_MULTIPLY, 256, 74, 255, 0}, {RL_MULTIPLY, 257, 83, 256, 0}, {RL_DIVIDE, 258, 257, 205, 0},
    {RL_ADD, 259, 244, 258, 0}, {RL_ADD, 260, 241, 259, 0}, {RL_NEGATE, 261, 260, 0, 0},
    {RL_DIVIDE, 262, 243, 210, 0}, {RL_DIVIDE, 263, 257, 210, 0}, {RL_ADD, 264, 262, 263, 0},
    {RL_MULTIPLY, 265, 209, 209, 0}, {RL_MULTIPLY, 266, 238, 265, 0},
    {RL_DIVIDE, 267, 237, 266, 0}, {RL_SUBTRACT, 268, 264, 267, 0},
    {RL_SELECT, 269, 80, 261, 268}, {RL_SELECT, 270, 4, 5, 269}, {RL_SELECT, 271, 123, 41, 140},
    {RL_SELECT, 272, 120, 36, 271}, {RL_SELECT, 273, 117, 32, 272},
    {RL_MULTIPLY, 274, 217, 217, 0}, {RL_DIVIDE, 275, 274, 172, 0},
    {RL_SUBTRACT, 276, 273, 275, 0}, {RL_DIVIDE, 277, 276, 172, 0}, {RL_ADD, 278, 250, 277, 0},
    {RL_NEGATE, 279, 278, 0, 0}, {RL_SELECT, 280, 9, 270, 279}, {RL_SELECT, 281, 4, 5, 280},
    {RL_MULTIPLY, 282, 0, 281, 0}, {RL_ADD, 283, 221, 282, 0}, {RL_MULTIPLY, 284, 0, 283, 0},
    {RL_SUBTRACT, 285, 181, 182, 0}, {RL_MULTIPLY, 286, 83, 285, 0}, {RL_DIVIDE, 287, 286, 90, 0},
    {RL_MULTIPLY, 288, 83, 201, 0}, {RL_DIVIDE, 289, 288, 90, 0}, {RL_SUBTRACT, 290, 287, 289, 0},
    {RL_MULTIPLY, 291, 207, 233, 0}, {RL_MULTIPLY, 292, 0, 239, 0}, {RL_DIVIDE, 293, 291, 292, 0},
    {RL_SUBTRACT, 294, 290, 293, 0}, {RL_DIVIDE, 295, 288, 209, 0}, {RL_DIVIDE, 296, 286, 209, 0},
    {RL_SUBTRACT, 297, 295, 296, 0}, {RL_MULTIPLY, 298, 0, 265, 0}, {RL_DIVIDE, 299, 291, 298, 0},
    {RL_SUBTRACT, 300, 297, 299, 0}, {RL_SELECT, 301, 80, 294, 300}, {RL_SELECT, 302, 4, 5, 301},
    {RL_NEGATE, 303, 217, 0, 0}, {RL_SELECT, 304, 9, 302, 303}, {RL_SELECT, 305, 4, 5, 304},
    {RL_NEGATE, 306, 0, 0, 0}, {RL_MULTIPLY, 307, 305, 306, 0}, {RL_MULTIPLY, 308, 0, 83, 0},
    {RL_MULTIPLY, 309, 74, 90, 0}, {RL_DIVIDE, 310, 308, 309, 0}, {RL_DIVIDE, 311, 233, 239, 0},
    {RL_SUBTRACT, 312, 0, 6, 0}, {RL_DIVIDE, 313, 0, 74, 0}, {RL_SUBTRACT, 314, 312, 313, 0},
    {RL_MULTIPLY, 315, 83, 314, 0}, {RL_DIVIDE, 316, 315, 90, 0}, {RL_ADD, 317, 311, 316, 0},
    {RL_ADD, 318, 310, 317, 0}, {RL_NEGATE, 319, 318, 0, 0}, {RL_MULTIPLY, 320, 74, 209, 0},
    {RL_DIVIDE, 321, 308, 320, 0}, {RL_DIVIDE, 322, 315, 209, 0}, {RL_DIVIDE, 323, 233, 265, 0},
    {RL_SUBTRACT, 324, 322, 323, 0}, {RL_ADD, 325, 321, 324, 0}, {RL_SELECT, 326, 80, 319, 325},
    {RL_SELECT, 327, 4, 5, 326}, {RL_ADD, 328, 172, 312, 0}, {RL_NEGATE, 329, 328, 0, 0},
    {RL_MULTIPLY, 330, 172, 329, 0}, {RL_SELECT, 331, 9, 327, 330}, {RL_SELECT, 332, 4, 5, 331},
    {RL_END, 0, 0, 0, 0},
};
static const double k_survival_terms_constants[] = {
    NAN, 1.0, 17.0, 9.0, 2.0, 42.0, 1e-09, -6.228159145777985e-26, 0.0, 10000000.0, 690.0, 11.0,
    125.0, 0.3333333333333333, 1.850371707708594e-17, 10.0, 30.0, 600.0, 23.0, -1.0, 21.0,
    INFINITY, 8.0, 1.1102230246251565e-16,
};
static const int k_survival_terms_outputs[] = {177, 222, 231, 284, 307, 332};
static const rl_failure k_survival_terms_failures[] = {
    {"the recurrence over i has a negative count", 0},
    {"the limits of the recurrence over i are not whole numbers", 0},
    {"the recurrence over i would take more than 10,000,000 steps", 0},
    {NULL, 0}};
static const char *const k_survival_terms_stated[] = {
    "{'name':'survival_terms','tolerance':1e-12,'floor':1.0,'fixed':[0,1],'registers':319,'outputs':[",
    "173,203,212,270,293,318],'instructions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['i",
    "snan',3,[2],0],['or',4,[1,3],0],['constant',5,[],'nan'],['when',8,[4],0],['call',6,[2],'exp'],['",
    "constant',7,[],'1.0'],['+',8,[0,7],0],['<',9,[6,8],0],['when',13,[4],0],['call',10,[0],'loggamma",
    "'],['when',16,[4],0],['unless',16,[9],0],['call',11,[0],'log'],['+',12,[10,11],0],['constant',13",
    ",[],'17.0'],['call',14,[0],'sqrt'],['constant',15,[],'9.0'],['*',16,[14,15],0],['+',17,[13,16],0",
    "],['constant',18,[],'2.0'],['constant',19,[],'42.0'],['ratio',20,[],['0x1','0x3b9aca00']],['when",
    "',28,[4],0],['unless',28,[9],0],['call',21,[8],'log'],['-',22,[21,2],0],['call',23,[20,22],'max'",
    "],['/',24,[19,23],0],['+',25,[18,24],0],['call',26,[17,25],'min'],['call',27,[26],'ceiling'],['c",
    "onstant',28,[],'0.0'],['rough<',29,[27,28],0],['failure',30,[],[8,false]],['call',31,[27],'floor",
    "'],['==',32,[31,27],0],['not',33,[32],0],['failure',34,[],[9,false]],['call',35,[27],'abs'],['co",
    "nstant',36,[],'10000000.0'],['rough<=',37,[35,36],0],['not',38,[37],0],['failure',39,[],[10,fals",
    "e]],['and',40,[32,37],0],['select',41,[40,27,28],0],['constant',42,[],'690.0'],['call',43,[42,2]",
    ",'min'],['when',52,[4],0],['call',44,[43],'exp'],['when',88,[4],0],['unless',88,[9],0],['when',8",
    "8,[38],0],['when',88,[33],0],['when',88,[29],0],['copy',45,[28],0],['copy',46,[7],0],['copy',47,",
    "[28],0],['copy',48,[28],0],['rough<',49,[45,41],0],['unless',88,[49],0],['+',50,[7,45],0],['mid'",
    ",51,[50],0],['*',52,[46,44],0],['-',53,[0,45],0],['+',54,[27,53],0],['/',55,[52,54],0],['+',56,[",
    "7,55],0],['*',57,[47,44],0],['/',58,[57,54],0],['*',59,[54,54],0],['/',60,[52,59],0],['-',61,[58",
    ",60],0],['*',62,[18,46],0],['/',63,[62,59],0],['*',64,[18,47],0],['/',65,[64,54],0],['-',66,[48,",
    "65],0],['+',67,[63,66],0],['*',68,[44,67],0],['/',69,[68,54],0],['copy',45,[51],0],['copy',46,[5",
    "6],0],['copy',47,[61],0],['copy',48,[69],0],['repeat',61,[],0],['select',70,[38,39,46],0],['sele",
    "ct',71,[33,34,70],0],['select',72,[29,30,71],0],['when',94,[4],0],['unless',94,[9],0],['call',73",
    ",[72],'log'],['-',74,[12,73],0],['*',75,[2,0],0],['-',76,[74,75],0],['+',77,[6,76],0],['<',78,[7",
    ",77],0],['+',79,[6,10],0],['-',80,[75,79],0],['when',104,[4],0],['unless',104,[9],0],['call',81,",
    "[80],'exp'],['negate',82,[72],0],['*',83,[81,82],0],['/',84,[83,0],0],['when',111,[4],0],['unles",
    "s',111,[9],0],['unless',111,[78],0],['call',85,[84],'log1p'],['*',86,[72,81],0],['/',87,[86,0],0",
    "],['-',88,[7,87],0],['when',118,[4],0],['unless',118,[9],0],['when',118,[78],0],['call',89,[88],",
    "'log'],['select',90,[78,85,89],0],['select',91,[4,5,90],0],['constant',92,[],'11.0'],['constant'",
    ",93,[],'125.0'],['call',94,[7,44],'max'],['/',95,[93,94],0],['ratio',96,[],['0x1','0x3']],['when",
    "',128,[4],0],['when',128,[9],0],['call',97,[0,96],'pow'],['constant',98,[],'10.0'],['*',99,[97,9",
    "8],0],['constant',100,[],'30.0'],['constant',101,[],'600.0'],['*',102,[14,101],0],['-',103,[44,0",
    "],0],['call',104,[7,103],'max'],['/',105,[102,104],0],['+',106,[100,105],0],['*',107,[14,106],0]",
    ",['/',108,[107,104],0],['call',109,[99,108],'min'],['+',110,[95,109],0],['call',111,[110],'ceili",
    "ng'],['+',112,[92,111],0],['rough<',113,[112,28],0],['call',114,[112],'floor'],['==',115,[114,11",
    "2],0],['not',116,[115],0],['call',117,[112],'abs'],['rough<=',118,[117,36],0],['not',119,[118],0",
    "],['*',120,[18,111],0],['constant',121,[],'23.0'],['-',122,[121,0],0],['+',123,[120,122],0],['+'",
    ",124,[44,123],0],['constant',125,[],'-1.0'],['and',126,[115,118],0],['select',127,[126,112,28],0",
    "],['-',128,[0,92],0],['constant',129,[],'21.0'],['-',130,[129,0],0],['+',131,[120,130],0],['+',1",
    "32,[44,131],0],['when',207,[4],0],['when',207,[9],0],['when',207,[119],0],['when',207,[116],0],[",
    "'when',207,[113],0],['copy',133,[28],0],['copy',134,[124],0],['copy',135,[125],0],['copy',136,[2",
    "8],0],['rough<',137,[133,127],0],['unless',207,[137],0],['+',138,[7,133],0],['mid',139,[138],0],",
    "['-',140,[92,133],0],['+',141,[111,140],0],['+',142,[133,128],0],['-',143,[142,111],0],['*',144,",
    "[141,143],0],['/',145,[144,134],0],['*',146,[18,133],0],['-',147,[132,146],0],['+',148,[145,147]",
    ",0],['/',149,[141,134],0],['-',150,[149,7],0],['*',151,[135,141],0],['*',152,[143,151],0],['*',1",
    "53,[134,134],0],['/',154,[152,153],0],['-',155,[150,154],0],['*',156,[135,135],0],['*',157,[18,1",
    "56],0],['*',158,[143,157],0],['/',159,[158,134],0],['*',160,[18,135],0],['*',161,[136,143],0],['",
    "+',162,[160,161],0],['-',163,[159,162],0],['*',164,[141,163],0],['/',165,[164,153],0],['copy',13",
    "3,[139],0],['copy',134,[148],0],['copy',135,[155],0],['copy',136,[165],0],['repeat',172,[],0],['",
    "select',166,[119,39,134],0],['select',167,[116,34,166],0],['select',168,[113,30,167],0],['when',",
    "213,[4],0],['when',213,[9],0],['call',169,[168],'log'],['+',170,[79,169],0],['-',171,[75,170],0]",
    ",['select',172,[9,91,171],0],['select',173,[4,5,172],0],['select',174,[38,39,47],0],['select',17",
    "5,[33,34,174],0],['select',176,[29,30,175],0],['/',177,[176,72],0],['/',178,[7,0],0],['-',179,[2",
    ",178],0],['when',225,[4],0],['call',180,[0],'psi'],['-',181,[179,180],0],['+',182,[177,181],0],[",
    "'negate',183,[182],0],['*',184,[72,183],0],['*',185,[81,184],0],['*',186,[0,88],0],['/',187,[185",
    ",186],0],['*',188,[72,182],0],['*',189,[81,188],0],['-',190,[87,7],0],['*',191,[0,190],0],['/',1",
    "92,[189,191],0],['select',193,[78,187,192],0],['select',194,[4,5,193],0],['-',195,[2,180],0],['s",
    "elect',196,[119,39,135],0],['select',197,[116,34,196],0],['select',198,[113,30,197],0],['/',199,",
    "[198,168],0],['-',200,[195,199],0],['select',201,[9,194,200],0],['select',202,[4,5,201],0],['*',",
    "203,[0,202],0],['negate',204,[81],0],['/',205,[204,88],0],['/',206,[81,190],0],['select',207,[78",
    ",205,206],0],['select',208,[4,5,207],0],['negate',209,[168],0],['select',210,[9,208,209],0],['se",
    "lect',211,[4,5,210],0],['negate',212,[211],0],['*',213,[0,18],0],['*',214,[2,213],0],['*',215,[1",
    "8,10],0],['*',216,[6,18],0],['+',217,[215,216],0],['-',218,[214,217],0],['when',266,[4],0],['unl",
    "ess',266,[9],0],['call',219,[218],'exp'],['*',220,[182,182],0],['*',221,[72,72],0],['*',222,[220",
    ",221],0],['*',223,[219,222],0],['*',224,[0,0],0],['*',225,[88,88],0],['*',226,[224,225],0],['/',",
    "227,[223,226],0],['*',228,[72,220],0],['*',229,[81,228],0],['/',230,[229,186],0],['select',231,[",
    "38,39,48],0],['select',232,[33,34,231],0],['select',233,[29,30,232],0],['/',234,[233,72],0],['/'",
    ",235,[7,224],0],['when',284,[4],0],['call',236,[18,0],'hurwitz_zeta'],['-',237,[235,236],0],['+'",
    ",238,[234,237],0],['*',239,[176,176],0],['/',240,[239,221],0],['-',241,[238,240],0],['*',242,[72",
    ",241],0],['*',243,[81,242],0],['/',244,[243,186],0],['+',245,[230,244],0],['+',246,[227,245],0],",
    "['negate',247,[246],0],['/',248,[229,191],0],['/',249,[243,191],0],['+',250,[248,249],0],['*',25",
    "1,[190,190],0],['*',252,[224,251],0],['/',253,[223,252],0],['-',254,[250,253],0],['select',255,[",
    "78,247,254],0],['select',256,[4,5,255],0],['select',257,[119,39,136],0],['select',258,[116,34,25",
    "7],0],['select',259,[113,30,258],0],['*',260,[198,198],0],['/',261,[260,168],0],['-',262,[259,26",
    "1],0],['/',263,[262,168],0],['+',264,[236,263],0],['negate',265,[264],0],['select',266,[9,256,26",
    "5],0],['select',267,[4,5,266],0],['*',268,[0,267],0],['+',269,[202,268],0],['*',270,[0,269],0],[",
    "'-',271,[177,178],0],['*',272,[81,271],0],['/',273,[272,88],0],['*',274,[81,182],0],['/',275,[27",
    "4,88],0],['-',276,[273,275],0],['*',277,[188,219],0],['*',278,[0,225],0],['/',279,[277,278],0],[",
    "'-',280,[276,279],0],['/',281,[274,190],0],['/',282,[272,190],0],['-',283,[281,282],0],['*',284,",
    "[0,251],0],['/',285,[277,284],0],['-',286,[283,285],0],['select',287,[78,280,286],0],['select',2",
    "88,[4,5,287],0],['negate',289,[198],0],['select',290,[9,288,289],0],['select',291,[4,5,290],0],[",
    "'negate',292,[0],0],['*',293,[291,292],0],['*',294,[0,81],0],['*',295,[72,88],0],['/',296,[294,2",
    "95],0],['/',297,[219,225],0],['-',298,[0,6],0],['/',299,[0,72],0],['-',300,[298,299],0],['*',301",
    ",[81,300],0],['/',302,[301,88],0],['+',303,[297,302],0],['+',304,[296,303],0],['negate',305,[304",
    "],0],['*',306,[72,190],0],['/',307,[294,306],0],['/',308,[301,190],0],['/',309,[219,251],0],['-'",
    ",310,[308,309],0],['+',311,[307,310],0],['select',312,[78,305,311],0],['select',313,[4,5,312],0]",
    ",['+',314,[168,298],0],['negate',315,[314],0],['*',316,[168,315],0],['select',317,[9,313,316],0]",
    ",['select',318,[4,5,317],0]]}",
    NULL};
static const rl_ladder k_survival_terms_ladder = {
    k_survival_terms_program, k_survival_terms_constants, k_survival_terms_functions, k_survival_terms_failures, k_survival_terms_outputs, 333,
    1e-12, 1.0, k_survival_terms_stated, "relsym.native.ladder"};
#endif

/* log_failure: 123 operations, guarded */
#define K_log_failure
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_log_failure_fixed, rv x_k, rv *fixed) {
    const rv v8 = rv_add(x_k, rv_set(1.0));
    const rv v9 = rv_loggamma(v8);
    const rv_mask v14 = rv_isnan(x_k);
    const rv_mask v18 = rv_less(rv_set(1.0), x_k);
    const rv v33 = rv_sqrt(x_k);
    const rv v36 = rv_fma(v33, rv_set(9.0), rv_set(17.0));
    const rv v40 = rv_log(v8);
    const rv v85 = rv_add(rv_set(1.0), v40);
    const rv v147 = rv_loggamma(x_k);
    const rv v148 = rv_log(x_k);
    const rv v149 = rv_add(v147, v148);
    const rv v162 = rv_pow(x_k, rv_set(0.3333333333333333));
    const rv v164 = rv_multiply(v162, rv_set(10.0));
    const rv v167 = rv_multiply(v33, rv_set(600.0));
    const rv v187 = rv_subtract(rv_set(23.0), x_k);
    const rv v194 = rv_add(rv_log_size(v162), rv_set(8.002));
    const rv v227 = rv_fabs(v187);
    const rv v241 = rv_subtract(x_k, rv_set(11.0));
    const rv v248 = rv_subtract(rv_set(21.0), x_k);
    const rv v268 = rv_fabs(v248);
    const rv v272 = rv_fabs(v241);
    const rv_mask v307 = rv_not(v18);
    const rv v311 = rv_fabs(rv_set(-0.7));
    const rv v325 = rv_multiply(v33, rv_set(2.0));
    const rv_mask v356 = rv_equal(rv_set(NAN), rv_set(0.0));
    const rv_mask v357 = rv_equal(rv_set(NAN), rv_set(0.0));
    const rv_mask v358 = rv_equal(rv_set(NAN), rv_set(0.0));
    const rv v407 = rv_fabs(v147);
    const rv v486 = rv_select(rv_less(rv_set(0.0), v8), rv_add(rv_divide(rv_set(1.0), v8), rv_log_size(v8)), rv_set(INFINITY));
    const rv v489 = rv_fabs(v9);
    const rv v491 = rv_fma(rv_set(32.0), v489, rv_multiply(v8, v486));
    const rv v498 = rv_fabs(v148);
    const rv v499 = rv_add(v407, v498);
    fixed[0] = x_k;
    fixed[1] = v8;
    fixed[2] = v9;
    fixed[3] = rv_select(v14, rv_set(1.0), rv_set(0.0));
    fixed[4] = rv_select(v18, rv_set(1.0), rv_set(0.0));
    fixed[5] = v33;
    fixed[6] = v36;
    fixed[7] = v40;
    fixed[8] = v85;
    fixed[9] = v147;
    fixed[10] = v149;
    fixed[11] = v164;
    fixed[12] = v167;
    fixed[13] = v187;
    fixed[14] = v194;
    fixed[15] = v227;
    fixed[16] = v241;
    fixed[17] = v248;
    fixed[18] = v268;
    fixed[19] = v272;
    fixed[20] = rv_select(v307, rv_set(1.0), rv_set(0.0));
    fixed[21] = v311;
    fixed[22] = v325;
    fixed[23] = rv_select(v356, rv_set(1.0), rv_set(0.0));
    fixed[24] = rv_select(v357, rv_set(1.0), rv_set(0.0));
    fixed[25] = rv_select(v358, rv_set(1.0), rv_set(0.0));
    fixed[26] = v407;
    fixed[27] = v491;
    fixed[28] = v499;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v8 = fixed[1];
    const rv v9 = fixed[2];
    const rv_mask v14 = rv_less(rv_set(0.0), fixed[3]);
    const rv_mask v18 = rv_less(rv_set(0.0), fixed[4]);
    const rv v33 = fixed[5];
    const rv v36 = fixed[6];
    const rv v40 = fixed[7];
    const rv v85 = fixed[8];
    const rv v147 = fixed[9];
    const rv v149 = fixed[10];
    const rv v164 = fixed[11];
    const rv v167 = fixed[12];
    const rv v187 = fixed[13];
    const rv v194 = fixed[14];
    const rv v227 = fixed[15];
    const rv v241 = fixed[16];
    const rv v248 = fixed[17];
    const rv v268 = fixed[18];
    const rv v272 = fixed[19];
    const rv_mask v307 = rv_less(rv_set(0.0), fixed[20]);
    const rv v311 = fixed[21];
    const rv v325 = fixed[22];
    const rv_mask v356 = rv_less(rv_set(0.0), fixed[23]);
    const rv_mask v357 = rv_less(rv_set(0.0), fixed[24]);
    const rv_mask v358 = rv_less(rv_set(0.0), fixed[25]);
    const rv v407 = fixed[26];
    const rv v491 = fixed[27];
    const rv v499 = fixed[28];
    const rv_mask v1 = rv_isnan(x_x);
    const rv_mask v4 = rv_less(x_x, rv_set(-600.0));
    const rv v6 = rv_multiply(x_x, x_k);
    const rv v10 = rv_subtract(v6, v9);
    const rv_mask v12 = rv_less(rv_set(709.79), x_x);
    const rv_mask v15 = rv_or(v1, v14);
    const rv v16 = rv_needs(rv_and(rv_not(v4), rv_not(v12))) ? rv_exp(x_x) : rv_set(0.0);
    const rv_mask v23 = rv_not(rv_and(rv_less(v16, x_k), rv_or(v18, rv_less(v6, rv_set(-0.7)))));
    const rv v24 = rv_needs(rv_and(rv_and(rv_not(v4), rv_not(v12)), v23)) ? rv_gammaincc(x_k, v16) : rv_set(0.0);
    const rv v25 = rv_negate(v24);
    const rv v26 = rv_needs(rv_and(rv_and(rv_not(v4), rv_not(v12)), v23)) ? rv_log1p(v25) : rv_set(0.0);
    const rv v28 = rv_needs(rv_and(rv_and(rv_not(v4), rv_not(v12)), rv_not(v23))) ? rv_gammainc(x_k, v16) : rv_set(0.0);
    const rv_mask v29 = rv_less(rv_set(1e-250), v28);
    const rv v30 = rv_needs(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v12)), rv_not(v23)), v29)) ? rv_log(v28) : rv_set(0.0);
    const rv_mask v31 = rv_less(v16, v8);
    const rv v41 = rv_subtract(v40, x_x);
    const rv v42 = rv_max(rv_set(1e-09), v41);
    const rv v45 = rv_min(v36, rv_add(rv_set(2.0), rv_divide(rv_set(42.0), v42)));
    const rv v46 = rv_ceil(v45);
    const rv_mask v47 = rv_less(v46, rv_set(0.0));
    const rv v49 = rv_floor(v46);
    const rv_mask v50 = rv_equal(v49, v46);
    const rv_mask v51 = rv_not(v50);
    const rv v53 = rv_fabs(v46);
    const rv_mask v55 = rv_less_or_equal(v53, rv_set(10000000.0));
    const rv_mask v56 = rv_not(v55);
    const rv v60 = rv_select(rv_and(v50, v55), v46, rv_set(0.0));
    const rv v66 = rv_lesser(rv_set(690.0), x_x);
    const rv v67 = rv_needs(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v12)), rv_not(v23)), rv_not(v29))) ? rv_exp(v66) : rv_set(0.0);
    const rv v84 = rv_fabs(x_x);
    const rv v87 = rv_multiply(rv_add(v84, v85), rv_set(5.0));
    const rv v88 = rv_add(rv_set(1e-09), v87);
    const rv v91 = rv_fabs(rv_subtract(rv_set(1e-09), v41));
    const rv v94 = rv_select(rv_equal(v42, rv_set(1e-09)), rv_set(1e-09), v87);
    const rv v95 = rv_select(rv_less(rv_multiply(rv_set(2.220446049250313e-16), v88), v91), v94, v88);
    const rv v96 = rv_divide(v95, v42);
    const rv v98 = rv_add(v96, rv_set(3.0));
    const rv v106 = rv_floor(rv_add(v45, rv_set(0.5)));
    const rv v108 = rv_fabs(rv_subtract(v45, v106));
    const rv_mask v109 = rv_less_or_equal(rv_multiply(rv_set(1.1113332476497816e-16), rv_multiply(v45, v98)), v108);
    const rv_mask v112 = rv_and(rv_less(v96, rv_set(1073741824.0)), rv_and(v109, rv_less(rv_set(0.0), v108)));
    const rv_mask v113 = rv_and(rv_less(v98, rv_set(1073741824.0)), v112);
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(1.0);
    rv s0_2 = rv_set(0.0);
    for (rv_mask going0 = rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v12)), rv_not(v23)), rv_not(v29)), v31);;) {
        const rv_mask v61 = rv_less(s0_0, v60);
        going0 = rv_and(going0, v61);
        if (!rv_any(going0)) break;
        const rv v62 = rv_add(rv_set(1.0), s0_0);
        const rv v68 = rv_multiply(s0_1, v67);
        const rv v69 = rv_subtract(x_k, s0_0);
        const rv v70 = rv_add(v46, v69);
        const rv v71 = rv_divide(v68, v70);
        const rv v72 = rv_add(rv_set(1.0), v71);
        const rv v74 = rv_fabs(v69);
        const rv v77 = rv_fabs(v70);
        const rv v78 = rv_divide(rv_multiply(rv_set(2.0), rv_add(v46, v74)), v77);
        const rv v79 = rv_add(rv_set(5.0), v78);
        const rv v115 = rv_fabs(s0_1);
        const rv v116 = rv_greater(v115, rv_set(1.0));
        const rv v118 = rv_fabs(v68);
        const rv_mask v122 = rv_or(rv_less_or_equal(rv_multiply(rv_set(3.645561009778199e-304), v116), v118), rv_less_or_equal(rv_set(9.5367431640625e-07), v77));
        const rv_mask v125 = rv_and(rv_less(v79, rv_set(1073741824.0)), rv_and(rv_less(v78, rv_set(1073741824.0)), rv_and(v113, v122)));
        const rv v132 = rv_fabs(v71);
        const rv v137 = rv_fabs(v72);
        const rv v139 = rv_add(rv_fma(v132, v79, rv_divide(rv_multiply(v67, s0_2), v77)), rv_fma(v116, rv_set(1.8665276820212095e-301), v137));
        const rv v140 = rv_select(rv_not(v125), rv_set(INFINITY), v139);
        const rv next_s0_0 = v62;
        const rv next_s0_1 = v72;
        const rv next_s0_2 = v140;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
        }
    }
    const rv v143 = rv_select(v56, rv_set(NAN), s0_1);
    const rv v144 = rv_select(v51, rv_set(NAN), v143);
    const rv v145 = rv_select(v47, rv_set(NAN), v144);
    const rv v146 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v12)), rv_not(v23)), rv_not(v29)), v31)) ? rv_log(v145) : rv_set(0.0);
    const rv v154 = rv_subtract(v6, rv_add(v16, v147));
    const rv v155 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v12)), rv_not(v23)), rv_not(v29)), rv_not(v31))) ? rv_exp(v154) : rv_set(0.0);
    const rv v159 = rv_greater(rv_set(1.0), v67);
    const rv v168 = rv_subtract(v67, x_k);
    const rv v169 = rv_greater(rv_set(1.0), v168);
    const rv v173 = rv_divide(rv_multiply(v33, rv_add(rv_set(30.0), rv_divide(v167, v169))), v169);
    const rv v174 = rv_min(v164, v173);
    const rv v175 = rv_add(rv_divide(rv_set(125.0), v159), v174);
    const rv v176 = rv_ceil(v175);
    const rv v177 = rv_add(rv_set(11.0), v176);
    const rv_mask v178 = rv_less(v177, rv_set(0.0));
    const rv v179 = rv_floor(v177);
    const rv_mask v180 = rv_equal(v179, v177);
    const rv_mask v181 = rv_not(v180);
    const rv v182 = rv_fabs(v177);
    const rv_mask v183 = rv_less_or_equal(v182, rv_set(10000000.0));
    const rv_mask v184 = rv_not(v183);
    const rv v189 = rv_add(v67, rv_fma(rv_set(2.0), v176, v187));
    const rv_mask v191 = rv_less(rv_add(v173, v175), rv_set(INFINITY));
    const rv v197 = rv_multiply(rv_add(x_k, v67), rv_set(4.0));
    const rv v200 = rv_fabs(rv_subtract(rv_set(1.0), v168));
    const rv v203 = rv_select(rv_equal(v169, rv_set(1.0)), rv_set(0.0), v197);
    const rv v204 = rv_select(rv_less(rv_multiply(v197, rv_set(2.220446049250313e-16)), v200), v203, v197);
    const rv v208 = rv_divide(rv_fma(v169, rv_set(0.001), v204), v169);
    const rv v210 = rv_fma(rv_set(2.0), v208, v194);
    const rv_mask v211 = rv_less(v210, rv_set(1073741824.0));
    const rv_mask v212 = rv_less(v208, rv_set(1073741824.0));
    const rv v216 = rv_floor(rv_add(v175, rv_set(0.5)));
    const rv v218 = rv_fabs(rv_subtract(v175, v216));
    const rv_mask v219 = rv_less_or_equal(rv_multiply(rv_multiply(v175, v210), rv_set(1.1113332476497816e-16)), v218);
    const rv_mask v221 = rv_and(v219, rv_less(rv_set(0.0), v218));
    const rv_mask v224 = rv_and(v191, rv_and(v211, rv_and(v212, v221)));
    const rv v231 = rv_fma(rv_set(4.0), rv_add(v67, rv_fma(rv_set(2.0), v176, v227)), rv_set(1.3350443151043208e-307));
    const rv v232 = rv_select(rv_not(v224), rv_set(INFINITY), v231);
    const rv v235 = rv_select(rv_and(v180, v183), v177, rv_set(0.0));
    const rv v250 = rv_add(v67, rv_fma(rv_set(2.0), v176, v248));
    const rv v270 = rv_add(v67, rv_fma(rv_set(2.0), v176, v268));
    rv s1_0 = rv_set(0.0);
    rv s1_1 = v189;
    rv s1_2 = v232;
    for (rv_mask going1 = rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v12)), rv_not(v23)), rv_not(v29)), rv_not(v31));;) {
        const rv_mask v236 = rv_less(s1_0, v235);
        going1 = rv_and(going1, v236);
        if (!rv_any(going1)) break;
        const rv v237 = rv_add(rv_set(1.0), s1_0);
        const rv v240 = rv_add(v176, rv_subtract(rv_set(11.0), s1_0));
        const rv v253 = rv_add(rv_divide(rv_multiply(v240, rv_subtract(rv_add(s1_0, v241), v176)), s1_1), rv_fma(rv_negate(rv_set(2.0)), s1_0, v250));
        const rv v254 = rv_fabs(s1_1);
        const rv v258 = rv_divide(s1_2, v254);
        const rv v260 = rv_add(v258, rv_set(7.0));
        const rv_mask v264 = rv_and(rv_less(v260, rv_set(1073741824.0)), rv_and(v224, rv_less(v258, rv_set(1073741824.0))));
        const rv v275 = rv_fabs(v240);
        const rv v278 = rv_add(rv_fma(rv_set(2.0), s1_0, v270), rv_divide(rv_multiply(rv_add(v176, rv_add(s1_0, v272)), v275), v254));
        const rv v281 = rv_select(rv_not(rv_and(rv_less(v254, rv_set(INFINITY)), v264)), rv_set(INFINITY), rv_fma(v278, v260, rv_set(1.7800590868057611e-307)));
        const rv next_s1_0 = v237;
        const rv next_s1_1 = v253;
        const rv next_s1_2 = v281;
        if (rv_all(going1)) {
            s1_0 = next_s1_0;
            s1_1 = next_s1_1;
            s1_2 = next_s1_2;
        } else {
            s1_0 = rv_select(going1, next_s1_0, s1_0);
            s1_1 = rv_select(going1, next_s1_1, s1_1);
            s1_2 = rv_select(going1, next_s1_2, s1_2);
        }
    }
    const rv v284 = rv_select(v184, rv_set(NAN), s1_1);
    const rv v285 = rv_select(v181, rv_set(NAN), v284);
    const rv v286 = rv_select(v178, rv_set(NAN), v285);
    const rv v287 = rv_divide(rv_negate(v155), v286);
    const rv v288 = rv_needs(rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v12)), rv_not(v23)), rv_not(v29)), rv_not(v31))) ? rv_log1p(v287) : rv_set(0.0);
    const rv v289 = rv_select(v31, rv_add(v146, rv_subtract(v6, rv_add(v16, v149))), v288);
    const rv v290 = rv_select(v15, rv_set(NAN), v289);
    const rv v291 = rv_select(v29, v30, v290);
    const rv v292 = rv_select(v15, rv_set(NAN), v291);
    const rv v293 = rv_select(v23, v26, v292);
    const rv v294 = rv_select(v15, rv_set(NAN), v293);
    const rv v295 = rv_select(v12, rv_set(0.0), v294);
    const rv v296 = rv_select(v1, rv_set(NAN), v295);
    const rv v297 = rv_select(v4, v10, v296);
    const rv v298 = rv_select(v1, rv_set(NAN), v297);
    const rv v301 = rv_fma(v16, rv_set(3.0), rv_set(1.3350443151043208e-307));
    const rv v303 = rv_subtract(v16, x_k);
    const rv v304 = rv_fabs(v303);
    const rv v308 = rv_fabs(v6);
    const rv v313 = rv_multiply(rv_set(1.1113332476497816e-16), rv_add(rv_add(v308, rv_set(4.450147717014403e-308)), v311));
    const rv v315 = rv_fabs(rv_subtract(v6, rv_set(-0.7)));
    const rv_mask v317 = rv_not(rv_less(v313, v315));
    const rv_mask v322 = rv_less_or_equal(rv_set(2.734170757333649e-304), v16);
    const rv v329 = rv_select(rv_less(rv_set(0.0), v24), rv_add(rv_set(2.0), rv_add(v325, rv_greater(rv_set(0.0), v303))), rv_set(0.0));
    const rv v331 = rv_fma(rv_set(3.0), v329, rv_set(128.0));
    const rv_mask v334 = rv_and(rv_less(rv_add(v16, v24), rv_set(INFINITY)), rv_and(v322, rv_less(v331, rv_set(1073741824.0))));
    const rv_mask v335 = rv_not(v334);
    const rv_mask v337 = rv_less(rv_add(v16, v28), rv_set(INFINITY));
    const rv_mask v341 = rv_and(v337, rv_and(v322, rv_less_or_equal(rv_set(1.1665795231290236e-302), v28)));
    const rv_mask v342 = rv_not(v341);
    const rv v346 = rv_fabs(rv_subtract(v16, v8));
    const rv_mask v348 = rv_not(rv_less(rv_multiply(rv_set(1.1113332476497816e-16), rv_add(v8, v301)), v346));
    const rv_mask v352 = rv_or(rv_or(rv_and(v51, rv_true()), rv_and(rv_not(v51), v56)), rv_not(v113));
    const rv v354 = rv_fabs(v145);
    const rv_mask v359 = rv_or(rv_and(v56, v358), rv_and(rv_not(v56), rv_false()));
    const rv_mask v360 = rv_or(rv_and(v51, v357), rv_and(rv_not(v51), v359));
    const rv v365 = rv_select(rv_or(rv_and(v47, v356), rv_and(rv_not(v47), v360)), rv_set(0.0), rv_divide(s0_2, v354));
    const rv_mask v368 = rv_not(rv_and(rv_less(v354, rv_set(INFINITY)), rv_less(v365, rv_set(1073741824.0))));
    const rv_mask v369 = rv_or(rv_or(rv_and(v47, rv_true()), rv_and(rv_not(v47), v352)), v368);
    const rv_mask v372 = rv_less(v177, rv_set(4503599627370496.0));
    const rv v373 = rv_multiply(v177, rv_set(1.1113332476497816e-16));
    const rv v375 = rv_fabs(rv_subtract(v179, v177));
    const rv v379 = rv_floor(rv_add(v177, rv_set(0.5)));
    const rv v381 = rv_fabs(rv_subtract(v177, v379));
    const rv_mask v386 = rv_and(v221, rv_or(rv_and(rv_less_or_equal(v373, v381), rv_less(rv_set(0.0), v381)), v372));
    const rv_mask v390 = rv_and(v191, rv_and(v211, rv_and(v212, rv_and(rv_or(v372, rv_less(v373, v375)), v386))));
    const rv_mask v392 = rv_or(rv_or(rv_and(v181, rv_true()), rv_and(rv_not(v181), v184)), rv_not(v390));
    const rv v394 = rv_fabs(v287);
    const rv v395 = rv_fabs(v286);
    const rv v396 = rv_fabs(v154);
    const rv_mask v400 = rv_or(rv_and(v184, v358), rv_and(rv_not(v184), rv_false()));
    const rv_mask v401 = rv_or(rv_and(v181, v357), rv_and(rv_not(v181), v400));
    const rv v406 = rv_select(rv_or(rv_and(v178, v356), rv_and(rv_not(v178), v401)), rv_set(0.0), rv_divide(s1_2, v395));
    const rv v411 = rv_multiply(rv_add(rv_add(v16, v407), v308), rv_set(34.0));
    const rv v416 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v411, v154), rv_set(-750.0)), rv_set(0.0), v411);
    const rv v418 = rv_add(v406, rv_add(rv_set(4.0), v416));
    const rv_mask v423 = rv_or(rv_less_or_equal(rv_set(2.734170757333649e-304), v155), rv_less_or_equal(rv_set(9.5367431640625e-07), v395));
    const rv_mask v425 = rv_and(rv_less(v418, rv_set(1073741824.0)), rv_and(rv_less(v406, rv_set(1073741824.0)), v423));
    const rv_mask v427 = rv_not(rv_and(rv_less(rv_add(v394, rv_add(v395, v396)), rv_set(INFINITY)), v425));
    const rv_mask v428 = rv_or(rv_or(rv_and(v178, rv_true()), rv_and(rv_not(v178), v392)), v427);
    const rv_mask v430 = rv_or(v348, rv_or(rv_and(v31, v369), rv_and(rv_not(v31), v428)));
    const rv_mask v431 = rv_or(rv_and(v15, rv_false()), rv_and(rv_not(v15), v430));
    const rv v438 = rv_add(rv_set(2.0), rv_add(rv_greater(rv_set(0.0), rv_multiply(v303, rv_set(-1.0))), v325));
    const rv v439 = rv_select(rv_less(rv_set(0.0), v28), v438, rv_set(0.0));
    const rv v441 = rv_fma(rv_set(3.0), v439, rv_set(128.0));
    const rv v446 = rv_multiply(rv_set(1.1113332476497816e-16), rv_fma(v28, v441, rv_set(5.696189077778436e-306)));
    const rv v448 = rv_fabs(rv_subtract(rv_set(1e-250), v28));
    const rv_mask v452 = rv_and(v337, rv_and(rv_less(v441, rv_set(1073741824.0)), rv_and(v322, rv_less(v446, v448))));
    const rv_mask v454 = rv_or(rv_or(rv_and(v29, v342), rv_and(rv_not(v29), v431)), rv_not(v452));
    const rv_mask v455 = rv_or(rv_and(v15, rv_false()), rv_and(rv_not(v15), v454));
    const rv_mask v457 = rv_or(rv_or(rv_and(v307, v317), rv_and(rv_not(v307), rv_false())), rv_or(rv_and(v23, v335), rv_and(rv_not(v23), v455)));
    const rv_mask v458 = rv_or(rv_not(rv_less(rv_multiply(rv_set(1.1113332476497816e-16), v301), v304)), v457);
    const rv_mask v459 = rv_or(rv_and(v15, rv_false()), rv_and(rv_not(v15), v458));
    const rv_mask v460 = rv_or(rv_and(v12, rv_false()), rv_and(rv_not(v12), v459));
    const rv_mask v461 = rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v460));
    const rv_mask v462 = rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v461));
    const rv v468 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v25))), v331, rv_set(4.0));
    const rv v475 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v287))), v418, rv_set(4.0));
    const rv v476 = rv_select(v31, rv_add(v365, rv_set(36.0)), v475);
    const rv v477 = rv_select(v29, v441, v476);
    const rv v478 = rv_select(v23, v468, v477);
    const rv v479 = rv_select(v12, rv_set(0.0), v478);
    const rv v480 = rv_select(v4, rv_set(1.0), v479);
    const rv v493 = rv_select(v4, rv_add(v308, v491), rv_set(0.0));
    const rv v494 = rv_fabs(v10);
    const rv v495 = rv_fabs(v26);
    const rv v496 = rv_fabs(v30);
    const rv v502 = rv_fabs(v146);
    const rv v505 = rv_fabs(v288);
    const rv v506 = rv_select(v31, rv_add(rv_add(v308, rv_add(v16, v499)), rv_add(rv_set(1.0), v502)), v505);
    const rv v507 = rv_select(v29, rv_add(rv_set(1.0), v496), v506);
    const rv v508 = rv_select(v23, v495, v507);
    const rv v509 = rv_select(v12, rv_set(0.0), v508);
    const rv v510 = rv_select(v4, v494, v509);
    const rv v513 = rv_fabs(v298);
    const rv_mask v518 = rv_less(rv_fma(v480, v510, v493), rv_fma(v513, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v521 = rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v462)), rv_not(rv_and(rv_less(v480, rv_set(1073741824.0)), v518)));
    out[0] = v298;
    return v521;
}
RV_ENTRY(k_log_failure_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[29], out[1];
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
    rv fixed[29], out[1];
    RV_CALL(k_log_failure_fixed, x_k, fixed);
    RV_CALL(k_log_failure_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_failure_at(double x_x, double x_k) {
    return log_failure_inline(x_x, x_k, RS_FUSED);
}
static double k_log_failure_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static double k_log_failure_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammaincc(x[0], x[1]); }
static double k_log_failure_function2(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammainc(x[0], x[1]); }
static const rl_function k_log_failure_functions[] = {{k_log_failure_function0, 3.552713678800501e-15}, {k_log_failure_function1, 1.4210854715202004e-14}, {k_log_failure_function2, 1.4210854715202004e-14}, {NULL, 0}};
static const rl_instruction k_log_failure_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_LESS, 4, 0, 3, 0}, {RL_INPUT, 5, 1, 0, 0},
    {RL_MULTIPLY, 6, 0, 5, 0}, {RL_CONSTANT, 7, 2, 0, 0}, {RL_ADD, 8, 5, 7, 0},
    {RL_WHEN, 12, 1, 0, 0}, {RL_UNLESS, 12, 4, 0, 0}, {RL_LOGGAMMA, 9, 8, 0, 0},
    {RL_SUBTRACT, 10, 6, 9, 0}, {RL_CONSTANT, 11, 3, 0, 0}, {RL_LESS, 12, 11, 0, 0},
    {RL_CONSTANT, 13, 4, 0, 0}, {RL_ISNAN, 14, 5, 0, 0}, {RL_OR, 15, 1, 14, 0},
    {RL_WHEN, 23, 1, 0, 0}, {RL_WHEN, 23, 4, 0, 0}, {RL_WHEN, 23, 12, 0, 0},
    {RL_WHEN, 23, 15, 0, 0}, {RL_EXP, 16, 0, 0, 0}, {RL_LESS, 17, 16, 5, 0},
    {RL_LESS, 18, 7, 5, 0}, {RL_ROUNDED, 19, 5, 6, 0}, {RL_LESS, 20, 6, 19, 0},
    {RL_OR, 21, 18, 20, 0}, {RL_AND, 22, 17, 21, 0}, {RL_NOT, 23, 22, 0, 0},
    {RL_WHEN, 38, 1, 0, 0}, {RL_WHEN, 38, 4, 0, 0}, {RL_WHEN, 38, 12, 0, 0},
    {RL_WHEN, 38, 15, 0, 0}, {RL_UNLESS, 38, 23, 0, 0}, {RL_ARGUMENT, 0, 5, 0, 0},
    {RL_ARGUMENT, 0, 16, 0, 0}, {RL_CALL, 24, 1, 2, 0}, {RL_NEGATE, 25, 24, 0, 0},
    {RL_WHEN, 45, 1, 0, 0}, {RL_WHEN, 45, 4, 0, 0}, {RL_WHEN, 45, 12, 0, 0},
    {RL_WHEN, 45, 15, 0, 0}, {RL_UNLESS, 45, 23, 0, 0}, {RL_LOG1P, 26, 25, 0, 0},
    {RL_CONSTANT, 27, 7, 0, 0}, {RL_WHEN, 54, 1, 0, 0}, {RL_WHEN, 54, 4, 0, 0},
    {RL_WHEN, 54, 12, 0, 0}, {RL_WHEN, 54, 15, 0, 0}, {RL_WHEN, 54, 23, 0, 0},
    {RL_ARGUMENT, 0, 5, 0, 0}, {RL_ARGUMENT, 0, 16, 0, 0}, {RL_CALL, 28, 2, 2, 0},
    {RL_LESS, 29, 27, 28, 0}, {RL_WHEN, 62, 1, 0, 0}, {RL_WHEN, 62, 4, 0, 0},
    {RL_WHEN, 62, 12, 0, 0}, {RL_WHEN, 62, 15, 0, 0}, {RL_WHEN, 62, 23, 0, 0},
    {RL_UNLESS, 62, 29, 0, 0}, {RL_LOG, 30, 28, 0, 0}, {RL_LESS, 31, 16, 8, 0},
    {RL_CONSTANT, 32, 8, 0, 0}, {RL_SQRT, 33, 5, 0, 0}, {RL_CONSTANT, 34, 9, 0, 0},
    {RL_MULTIPLY, 35, 33, 34, 0}, {RL_ADD, 36, 32, 35, 0}, {RL_CONSTANT, 37, 10, 0, 0},
    {RL_CONSTANT, 38, 11, 0, 0}, {RL_ROUNDED, 39, 12, 13, 0}, {RL_WHEN, 79, 1, 0, 0},
    {RL_WHEN, 79, 4, 0, 0}, {RL_WHEN, 79, 12, 0, 0}, {RL_WHEN, 79, 15, 0, 0},
    {RL_WHEN, 79, 23, 0, 0}, {RL_WHEN, 79, 29, 0, 0}, {RL_UNLESS, 79, 31, 0, 0},
    {RL_LOG, 40, 8, 0, 0}, {RL_SUBTRACT, 41, 40, 0, 0}, {RL_MAX, 42, 39, 41, 0},
    {RL_DIVIDE, 43, 38, 42, 0}, {RL_ADD, 44, 37, 43, 0}, {RL_MIN, 45, 36, 44, 0},
    {RL_NEGATE, 46, 45, 0, 0}, {RL_FLOOR, 47, 46, 0, 0}, {RL_NEGATE, 48, 47, 0, 0},
    {RL_ROUGH_LESS, 49, 48, 13, 0}, {RL_FAILURE, 50, 8, 0, 0}, {RL_FLOOR, 51, 48, 0, 0},
    {RL_EQUAL, 52, 51, 48, 0}, {RL_NOT, 53, 52, 0, 0}, {RL_FAILURE, 54, 9, 0, 0},
    {RL_ABS, 55, 48, 0, 0}, {RL_CONSTANT, 56, 14, 0, 0}, {RL_ROUGH_AT_MOST, 57, 55, 56, 0},
    {RL_NOT, 58, 57, 0, 0}, {RL_FAILURE, 59, 10, 0, 0}, {RL_AND, 60, 52, 57, 0},
    {RL_SELECT, 61, 60, 48, 13}, {RL_CONSTANT, 62, 15, 0, 0}, {RL_MIN, 63, 62, 0, 0},
    {RL_WHEN, 109, 1, 0, 0}, {RL_WHEN, 109, 4, 0, 0}, {RL_WHEN, 109, 12, 0, 0},
    {RL_WHEN, 109, 15, 0, 0}, {RL_WHEN, 109, 23, 0, 0}, {RL_WHEN, 109, 29, 0, 0},
    {RL_EXP, 64, 63, 0, 0}, {RL_WHEN, 133, 1, 0, 0}, {RL_WHEN, 133, 4, 0, 0},
    {RL_WHEN, 133, 12, 0, 0}, {RL_WHEN, 133, 15, 0, 0}, {RL_WHEN, 133, 23, 0, 0},
    {RL_WHEN, 133, 29, 0, 0}, {RL_UNLESS, 133, 31, 0, 0}, {RL_WHEN, 133, 58, 0, 0},
    {RL_WHEN, 133, 53, 0, 0}, {RL_WHEN, 133, 49, 0, 0}, {RL_COPY, 65, 13, 0, 0},
    {RL_COPY, 66, 7, 0, 0}, {RL_ROUGH_LESS, 67, 65, 61, 0}, {RL_UNLESS, 133, 67, 0, 0},
    {RL_ADD, 68, 7, 65, 0}, {RL_MID, 69, 68, 0, 0}, {RL_MULTIPLY, 70, 66, 64, 0},
    {RL_SUBTRACT, 71, 5, 65, 0}, {RL_ADD, 72, 48, 71, 0}, {RL_DIVIDE, 73, 70, 72, 0},
    {RL_ADD, 74, 7, 73, 0}, {RL_COPY, 65, 69, 0, 0}, {RL_COPY, 66, 74, 0, 0},
    {RL_REPEAT, 121, 0, 0, 0}, {RL_SELECT, 75, 58, 59, 66}, {RL_SELECT, 76, 53, 54, 75},
    {RL_SELECT, 77, 49, 50, 76}, {RL_WHEN, 144, 1, 0, 0}, {RL_WHEN, 144, 4, 0, 0},
    {RL_WHEN, 144, 12, 0, 0}, {RL_WHEN, 144, 15, 0, 0}, {RL_WHEN, 144, 23, 0, 0},
    {RL_WHEN, 144, 29, 0, 0}, {RL_UNLESS, 144, 31, 0, 0}, {RL_LOG, 78, 77, 0, 0},
    {RL_WHEN, 151, 1, 0, 0}, {RL_WHEN, 151, 4, 0, 0}, {RL_WHEN, 151, 12, 0, 0},
    {RL_WHEN, 151, 15, 0, 0}, {RL_WHEN, 151, 23, 0, 0}, {RL_WHEN, 151, 29, 0, 0},
    {RL_LOGGAMMA, 79, 5, 0, 0}, {RL_WHEN, 159, 1, 0, 0}, {RL_WHEN, 159, 4, 0, 0},
    {RL_WHEN, 159, 12, 0, 0}, {RL_WHEN, 159, 15, 0, 0}, {RL_WHEN, 159, 23, 0, 0},
    {RL_WHEN, 159, 29, 0, 0}, {RL_UNLESS, 159, 31, 0, 0}, {RL_LOG, 80, 5, 0, 0},
    {RL_ADD, 81, 79, 80, 0}, {RL_ADD, 82, 16, 81, 0}, {RL_SUBTRACT, 83, 6, 82, 0},
    {RL_ADD, 84, 78, 83, 0}, {RL_ADD, 85, 16, 79, 0}, {RL_SUBTRACT, 86, 6, 85, 0},
    {RL_WHEN, 173, 1, 0, 0}, {RL_WHEN, 173, 4, 0, 0}, {RL_WHEN, 173, 12, 0, 0},
    {RL_WHEN, 173, 15, 0, 0}, {RL_WHEN, 173, 23, 0, 0}, {RL_WHEN, 173, 29, 0, 0},
    {RL_WHEN, 173, 31, 0, 0}, {RL_EXP, 87, 86, 0, 0}, {RL_NEGATE, 88, 87, 0, 0},
    {RL_CONSTANT, 89, 16, 0, 0}, {RL_CONSTANT, 90, 17, 0, 0}, {RL_MAX, 91, 7, 64, 0},
    {RL_DIVIDE, 92, 90, 91, 0}, {RL_ROUNDED, 93, 18, 19, 0}, {RL_WHEN, 187, 1, 0, 0},
    {RL_WHEN, 187, 4, 0, 0}, {RL_WHEN, 187, 12, 0, 0}, {RL_WHEN, 187, 15, 0, 0},
    {RL_WHEN, 187, 23, 0, 0}, {RL_WHEN, 187, 29, 0, 0}, {RL_WHEN, 187, 31, 0, 0},
    {RL_POW, 94, 5, 93, 0}, {RL_CONSTANT, 95, 20, 0, 0}, {RL_MULTIPLY, 96, 94, 95, 0},
    {RL_CONSTANT, 97, 21, 0, 0}, {RL_CONSTANT, 98, 22, 0, 0}, {RL_MULTIPLY, 99, 33, 98, 0},
    {RL_SUBTRACT, 100, 64, 5, 0}, {RL_MAX, 101, 7, 100, 0}, {RL_DIVIDE, 102, 99, 101, 0},
    {RL_ADD, 103, 97, 102, 0}, {RL_MULTIPLY, 104, 33, 103, 0}, {RL_DIVIDE, 105, 104, 101, 0},
    {RL_MIN, 106, 96, 105, 0}, {RL_ADD, 107, 92, 106, 0}, {RL_NEGATE, 108, 107, 0, 0},
    {RL_FLOOR, 109, 108, 0, 0}, {RL_NEGATE, 110, 109, 0, 0}, {RL_ADD, 111, 89, 110, 0},
    {RL_ROUGH_LESS, 112, 111, 13, 0}, {RL_FLOOR, 113, 111, 0, 0}, {RL_EQUAL, 114, 113, 111, 0},
    {RL_NOT, 115, 114, 0, 0}, {RL_ABS, 116, 111, 0, 0}, {RL_ROUGH_AT_MOST, 117, 116, 56, 0},
    {RL_NOT, 118, 117, 0, 0}, {RL_MULTIPLY, 119, 37, 110, 0}, {RL_CONSTANT, 120, 23, 0, 0},
    {RL_SUBTRACT, 121, 120, 5, 0}, {RL_ADD, 122, 119, 121, 0}, {RL_ADD, 123, 64, 122, 0},
    {RL_AND, 124, 114, 117, 0}, {RL_SELECT, 125, 124, 111, 13}, {RL_SUBTRACT, 126, 5, 89, 0},
    {RL_CONSTANT, 127, 24, 0, 0}, {RL_SUBTRACT, 128, 127, 5, 0}, {RL_ADD, 129, 119, 128, 0},
    {RL_ADD, 130, 64, 129, 0}, {RL_WHEN, 251, 1, 0, 0}, {RL_WHEN, 251, 4, 0, 0},
    {RL_WHEN, 251, 12, 0, 0}, {RL_WHEN, 251, 15, 0, 0}, {RL_WHEN, 251, 23, 0, 0},
    {RL_WHEN, 251, 29, 0, 0}, {RL_WHEN, 251, 31, 0, 0}, {RL_WHEN, 251, 118, 0, 0},
    {RL_WHEN, 251, 115, 0, 0}, {RL_WHEN, 251, 112, 0, 0}, {RL_COPY, 131, 13, 0, 0},
    {RL_COPY, 132, 123, 0, 0}, {RL_ROUGH_LESS, 133, 131, 125, 0}, {RL_UNLESS, 251, 133, 0, 0},
    {RL_ADD, 134, 7, 131, 0}, {RL_MID, 135, 134, 0, 0}, {RL_SUBTRACT, 136, 89, 131, 0},
    {RL_ADD, 137, 110, 136, 0}, {RL_ADD, 138, 131, 126, 0}, {RL_SUBTRACT, 139, 138, 110, 0},
    {RL_MULTIPLY, 140, 137, 139, 0}, {RL_DIVIDE, 141, 140, 132, 0},
    {RL_MULTIPLY, 142, 37, 131, 0}, {RL_SUBTRACT, 143, 130, 142, 0}, {RL_ADD, 144, 141, 143, 0},
    {RL_COPY, 131, 135, 0, 0}, {RL_COPY, 132, 144, 0, 0}, {RL_REPEAT, 235, 0, 0, 0},
    {RL_SELECT, 145, 118, 59, 132}, {RL_SELECT, 146, 115, 54, 145},
    {RL_SELECT, 147, 112, 50, 146}, {RL_DIVIDE, 148, 88, 147, 0}, {RL_WHEN, 263, 1, 0, 0},
    {RL_WHEN, 263, 4, 0, 0}, {RL_WHEN, 263, 12, 0, 0}, {RL_WHEN, 263, 15, 0, 0},
    {RL_WHEN, 263, 23, 0, 0}, {RL_WHEN, 263, 29, 0, 0}, {RL_WHEN, 263, 31, 0, 0},
    {RL_LOG1P, 149, 148, 0, 0}, {RL_SELECT, 150, 31, 84, 149}, {RL_SELECT, 151, 15, 2, 150},
    {RL_SELECT, 152, 29, 30, 151}, {RL_SELECT, 153, 15, 2, 152}, {RL_SELECT, 154, 23, 26, 153},
    {RL_SELECT, 155, 15, 2, 154}, {RL_SELECT, 156, 12, 13, 155}, {RL_SELECT, 157, 1, 2, 156},
    {RL_SELECT, 158, 4, 10, 157}, {RL_SELECT, 159, 1, 2, 158}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_failure_constants[] = {
    NAN, -600.0, 1.0, 709.79, 0.0, -0.7, -4.4408920985006264e-17, 1e-250, 17.0, 9.0, 2.0, 42.0,
    1e-09, -6.228159145777985e-26, 10000000.0, 690.0, 11.0, 125.0, 0.3333333333333333,
    1.850371707708594e-17, 10.0, 30.0, 600.0, 23.0, 21.0,
};
static const int k_log_failure_outputs[] = {159};
static const rl_failure k_log_failure_failures[] = {
    {"the recurrence over i has a negative count", 0},
    {"the limits of the recurrence over i are not whole numbers", 0},
    {"the recurrence over i would take more than 10,000,000 steps", 0},
    {NULL, 0}};
static const char *const k_log_failure_stated[] = {
    "{'name':'log_failure','tolerance':1e-12,'floor':1e-280,'fixed':[0,1],'registers':156,'outputs':[",
    "155],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[]",
    ",'-600.0'],['<',4,[0,3],0],['input',5,[],1],['*',6,[0,5],0],['constant',7,[],'1.0'],['+',8,[5,7]",
    ",0],['when',12,[1],0],['unless',12,[4],0],['call',9,[8],'loggamma'],['-',10,[6,9],0],['constant'",
    ",11,[],'709.79'],['<',12,[11,0],0],['constant',13,[],'0.0'],['isnan',14,[5],0],['or',15,[1,14],0",
    "],['when',23,[1],0],['when',23,[4],0],['when',23,[12],0],['when',23,[15],0],['call',16,[0],'exp'",
    "],['<',17,[16,5],0],['<',18,[7,5],0],['ratio',19,[],['-0x7','0xa']],['<',20,[6,19],0],['or',21,[",
    "18,20],0],['and',22,[17,21],0],['not',23,[22],0],['when',36,[1],0],['when',36,[4],0],['when',36,",
    "[12],0],['when',36,[15],0],['unless',36,[23],0],['call',24,[5,16],'gammaincc'],['negate',25,[24]",
    ",0],['when',43,[1],0],['when',43,[4],0],['when',43,[12],0],['when',43,[15],0],['unless',43,[23],",
    "0],['call',26,[25],'log1p'],['constant',27,[],'1e-250'],['when',50,[1],0],['when',50,[4],0],['wh",
    "en',50,[12],0],['when',50,[15],0],['when',50,[23],0],['call',28,[5,16],'gammainc'],['<',29,[27,2",
    "8],0],['when',58,[1],0],['when',58,[4],0],['when',58,[12],0],['when',58,[15],0],['when',58,[23],",
    "0],['unless',58,[29],0],['call',30,[28],'log'],['<',31,[16,8],0],['constant',32,[],'17.0'],['cal",
    "l',33,[5],'sqrt'],['constant',34,[],'9.0'],['*',35,[33,34],0],['+',36,[32,35],0],['constant',37,",
    "[],'2.0'],['constant',38,[],'42.0'],['ratio',39,[],['0x1','0x3b9aca00']],['when',75,[1],0],['whe",
    "n',75,[4],0],['when',75,[12],0],['when',75,[15],0],['when',75,[23],0],['when',75,[29],0],['unles",
    "s',75,[31],0],['call',40,[8],'log'],['-',41,[40,0],0],['call',42,[39,41],'max'],['/',43,[38,42],",
    "0],['+',44,[37,43],0],['call',45,[36,44],'min'],['call',46,[45],'ceiling'],['rough<',47,[46,13],",
    "0],['failure',48,[],[8,false]],['call',49,[46],'floor'],['==',50,[49,46],0],['not',51,[50],0],['",
    "failure',52,[],[9,false]],['call',53,[46],'abs'],['constant',54,[],'10000000.0'],['rough<=',55,[",
    "53,54],0],['not',56,[55],0],['failure',57,[],[10,false]],['and',58,[50,55],0],['select',59,[58,4",
    "6,13],0],['constant',60,[],'690.0'],['call',61,[60,0],'min'],['when',103,[1],0],['when',103,[4],",
    "0],['when',103,[12],0],['when',103,[15],0],['when',103,[23],0],['when',103,[29],0],['call',62,[6",
    "1],'exp'],['when',127,[1],0],['when',127,[4],0],['when',127,[12],0],['when',127,[15],0],['when',",
    "127,[23],0],['when',127,[29],0],['unless',127,[31],0],['when',127,[56],0],['when',127,[51],0],['",
    "when',127,[47],0],['copy',63,[13],0],['copy',64,[7],0],['rough<',65,[63,59],0],['unless',127,[65",
    "],0],['+',66,[7,63],0],['mid',67,[66],0],['*',68,[64,62],0],['-',69,[5,63],0],['+',70,[46,69],0]",
    ",['/',71,[68,70],0],['+',72,[7,71],0],['copy',63,[67],0],['copy',64,[72],0],['repeat',115,[],0],",
    "['select',73,[56,57,64],0],['select',74,[51,52,73],0],['select',75,[47,48,74],0],['when',138,[1]",
    ",0],['when',138,[4],0],['when',138,[12],0],['when',138,[15],0],['when',138,[23],0],['when',138,[",
    "29],0],['unless',138,[31],0],['call',76,[75],'log'],['when',145,[1],0],['when',145,[4],0],['when",
    "',145,[12],0],['when',145,[15],0],['when',145,[23],0],['when',145,[29],0],['call',77,[5],'loggam",
    "ma'],['when',153,[1],0],['when',153,[4],0],['when',153,[12],0],['when',153,[15],0],['when',153,[",
    "23],0],['when',153,[29],0],['unless',153,[31],0],['call',78,[5],'log'],['+',79,[77,78],0],['+',8",
    "0,[16,79],0],['-',81,[6,80],0],['+',82,[76,81],0],['+',83,[16,77],0],['-',84,[6,83],0],['when',1",
    "67,[1],0],['when',167,[4],0],['when',167,[12],0],['when',167,[15],0],['when',167,[23],0],['when'",
    ",167,[29],0],['when',167,[31],0],['call',85,[84],'exp'],['negate',86,[85],0],['constant',87,[],'",
    "11.0'],['constant',88,[],'125.0'],['call',89,[7,62],'max'],['/',90,[88,89],0],['ratio',91,[],['0",
    "x1','0x3']],['when',181,[1],0],['when',181,[4],0],['when',181,[12],0],['when',181,[15],0],['when",
    "',181,[23],0],['when',181,[29],0],['when',181,[31],0],['call',92,[5,91],'pow'],['constant',93,[]",
    ",'10.0'],['*',94,[92,93],0],['constant',95,[],'30.0'],['constant',96,[],'600.0'],['*',97,[33,96]",
    ",0],['-',98,[62,5],0],['call',99,[7,98],'max'],['/',100,[97,99],0],['+',101,[95,100],0],['*',102",
    ",[33,101],0],['/',103,[102,99],0],['call',104,[94,103],'min'],['+',105,[90,104],0],['call',106,[",
    "105],'ceiling'],['+',107,[87,106],0],['rough<',108,[107,13],0],['call',109,[107],'floor'],['==',",
    "110,[109,107],0],['not',111,[110],0],['call',112,[107],'abs'],['rough<=',113,[112,54],0],['not',",
    "114,[113],0],['*',115,[37,106],0],['constant',116,[],'23.0'],['-',117,[116,5],0],['+',118,[115,1",
    "17],0],['+',119,[62,118],0],['and',120,[110,113],0],['select',121,[120,107,13],0],['-',122,[5,87",
    "],0],['constant',123,[],'21.0'],['-',124,[123,5],0],['+',125,[115,124],0],['+',126,[62,125],0],[",
    "'when',243,[1],0],['when',243,[4],0],['when',243,[12],0],['when',243,[15],0],['when',243,[23],0]",
    ",['when',243,[29],0],['when',243,[31],0],['when',243,[114],0],['when',243,[111],0],['when',243,[",
    "108],0],['copy',127,[13],0],['copy',128,[119],0],['rough<',129,[127,121],0],['unless',243,[129],",
    "0],['+',130,[7,127],0],['mid',131,[130],0],['-',132,[87,127],0],['+',133,[106,132],0],['+',134,[",
    "127,122],0],['-',135,[134,106],0],['*',136,[133,135],0],['/',137,[136,128],0],['*',138,[37,127],",
    "0],['-',139,[126,138],0],['+',140,[137,139],0],['copy',127,[131],0],['copy',128,[140],0],['repea",
    "t',227,[],0],['select',141,[114,57,128],0],['select',142,[111,52,141],0],['select',143,[108,48,1",
    "42],0],['/',144,[86,143],0],['when',255,[1],0],['when',255,[4],0],['when',255,[12],0],['when',25",
    "5,[15],0],['when',255,[23],0],['when',255,[29],0],['when',255,[31],0],['call',145,[144],'log1p']",
    ",['select',146,[31,82,145],0],['select',147,[15,2,146],0],['select',148,[29,30,147],0],['select'",
    ",149,[15,2,148],0],['select',150,[23,26,149],0],['select',151,[15,2,150],0],['select',152,[12,13",
    ",151],0],['select',153,[1,2,152],0],['select',154,[4,10,153],0],['select',155,[1,2,154],0]]}",
    NULL};
static const rl_ladder k_log_failure_ladder = {
    k_log_failure_program, k_log_failure_constants, k_log_failure_functions, k_log_failure_failures, k_log_failure_outputs, 160,
    1e-12, 1e-280, k_log_failure_stated, "relsym.native.ladder"};
#endif

/* failure_terms: 230 operations, sampled */
#define K_failure_terms
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_failure_terms_fixed, rv x_k, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_k);
    const rv v8 = rv_add(x_k, rv_set(1.0));
    const rv v11 = rv_sqrt(x_k);
    const rv v14 = rv_fma(v11, rv_set(9.0), rv_set(17.0));
    const rv v18 = rv_log(v8);
    const rv v74 = rv_loggamma(x_k);
    const rv v75 = rv_log(x_k);
    const rv v76 = rv_add(v74, v75);
    const rv v89 = rv_pow(x_k, rv_set(0.3333333333333333));
    const rv v91 = rv_multiply(v89, rv_set(10.0));
    const rv v94 = rv_multiply(v11, rv_set(600.0));
    const rv v114 = rv_subtract(rv_set(23.0), x_k);
    const rv v126 = rv_subtract(x_k, rv_set(11.0));
    const rv v133 = rv_subtract(rv_set(21.0), x_k);
    const rv v172 = rv_divide(rv_set(1.0), x_k);
    rv v174;
    RV_BY_LANE(v174, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    rv v205;
    RV_BY_LANE(v205, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v206 = rv_subtract(rv_divide(rv_set(1.0), rv_multiply(x_k, x_k)), v205);
    const rv v242 = rv_negate(x_k);
    fixed[0] = x_k;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = v8;
    fixed[3] = v11;
    fixed[4] = v14;
    fixed[5] = v18;
    fixed[6] = v74;
    fixed[7] = v76;
    fixed[8] = v91;
    fixed[9] = v94;
    fixed[10] = v114;
    fixed[11] = v126;
    fixed[12] = v133;
    fixed[13] = v172;
    fixed[14] = v174;
    fixed[15] = v205;
    fixed[16] = v206;
    fixed[17] = v242;
}
RV_INLINE rv_mask RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv v8 = fixed[2];
    const rv v11 = fixed[3];
    const rv v14 = fixed[4];
    const rv v18 = fixed[5];
    const rv v74 = fixed[6];
    const rv v76 = fixed[7];
    const rv v91 = fixed[8];
    const rv v94 = fixed[9];
    const rv v114 = fixed[10];
    const rv v126 = fixed[11];
    const rv v133 = fixed[12];
    const rv v172 = fixed[13];
    const rv v174 = fixed[14];
    const rv v205 = fixed[15];
    const rv v206 = fixed[16];
    const rv v242 = fixed[17];
    const rv_mask v4 = rv_or(v1, rv_isnan(x_x));
    const rv v6 = rv_exp(x_x);
    const rv_mask v9 = rv_less(v6, v8);
    const rv v20 = rv_max(rv_set(1e-09), rv_subtract(v18, x_x));
    const rv v23 = rv_min(v14, rv_add(rv_set(2.0), rv_divide(rv_set(42.0), v20)));
    const rv v24 = rv_ceil(v23);
    const rv_mask v26 = rv_less(v24, rv_set(0.0));
    const rv v28 = rv_floor(v24);
    const rv_mask v29 = rv_equal(v28, v24);
    const rv_mask v30 = rv_not(v29);
    const rv v32 = rv_fabs(v24);
    const rv_mask v34 = rv_less_or_equal(v32, rv_set(10000000.0));
    const rv_mask v35 = rv_not(v34);
    const rv v39 = rv_select(rv_and(v29, v34), v24, rv_set(0.0));
    const rv v45 = rv_lesser(rv_set(690.0), x_x);
    const rv v46 = rv_exp(v45);
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(1.0);
    rv s0_2 = rv_set(0.0);
    rv s0_3 = rv_set(0.0);
    for (rv_mask going0 = rv_and(rv_and(rv_and(rv_and(rv_not(v4), v9), rv_not(v35)), rv_not(v30)), rv_not(v26));;) {
        const rv_mask v40 = rv_less(s0_0, v39);
        going0 = rv_and(going0, v40);
        if (!rv_any(going0)) break;
        const rv v41 = rv_add(rv_set(1.0), s0_0);
        const rv v47 = rv_multiply(s0_1, v46);
        const rv v49 = rv_add(v24, rv_subtract(x_k, s0_0));
        const rv v51 = rv_add(rv_set(1.0), rv_divide(v47, v49));
        const rv v55 = rv_multiply(v49, v49);
        const rv v57 = rv_subtract(rv_divide(rv_multiply(s0_2, v46), v49), rv_divide(v47, v55));
        const rv v64 = rv_add(rv_divide(rv_multiply(rv_set(2.0), s0_1), v55), rv_subtract(s0_3, rv_divide(rv_multiply(rv_set(2.0), s0_2), v49)));
        const rv v66 = rv_divide(rv_multiply(v46, v64), v49);
        const rv next_s0_0 = v41;
        const rv next_s0_1 = v51;
        const rv next_s0_2 = v57;
        const rv next_s0_3 = v66;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
            s0_3 = next_s0_3;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
            s0_3 = rv_select(going0, next_s0_3, s0_3);
        }
    }
    const rv v69 = rv_select(v35, rv_set(NAN), s0_1);
    const rv v70 = rv_select(v30, rv_set(NAN), v69);
    const rv v71 = rv_select(v26, rv_set(NAN), v70);
    const rv v72 = rv_needs(v9) ? rv_log(v71) : rv_set(0.0);
    const rv v81 = rv_fma(x_x, x_k, rv_negate(rv_add(v6, v74)));
    const rv v82 = rv_needs(rv_not(v9)) ? rv_exp(v81) : rv_set(0.0);
    const rv v86 = rv_greater(rv_set(1.0), v46);
    const rv v96 = rv_greater(rv_set(1.0), rv_subtract(v46, x_k));
    const rv v101 = rv_min(v91, rv_divide(rv_multiply(v11, rv_add(rv_set(30.0), rv_divide(v94, v96))), v96));
    const rv v103 = rv_ceil(rv_add(rv_divide(rv_set(125.0), v86), v101));
    const rv v104 = rv_add(rv_set(11.0), v103);
    const rv_mask v105 = rv_less(v104, rv_set(0.0));
    const rv v106 = rv_floor(v104);
    const rv_mask v107 = rv_equal(v106, v104);
    const rv_mask v108 = rv_not(v107);
    const rv v109 = rv_fabs(v104);
    const rv_mask v110 = rv_less_or_equal(v109, rv_set(10000000.0));
    const rv_mask v111 = rv_not(v110);
    const rv v116 = rv_add(v46, rv_fma(rv_set(2.0), v103, v114));
    const rv v120 = rv_select(rv_and(v107, v110), v104, rv_set(0.0));
    const rv v135 = rv_add(v46, rv_fma(rv_set(2.0), v103, v133));
    rv s1_0 = rv_set(0.0);
    rv s1_1 = v116;
    rv s1_2 = rv_set(-1.0);
    rv s1_3 = rv_set(0.0);
    for (rv_mask going1 = rv_and(rv_and(rv_and(rv_and(rv_not(v4), rv_not(v9)), rv_not(v111)), rv_not(v108)), rv_not(v105));;) {
        const rv_mask v121 = rv_less(s1_0, v120);
        going1 = rv_and(going1, v121);
        if (!rv_any(going1)) break;
        const rv v122 = rv_add(rv_set(1.0), s1_0);
        const rv v125 = rv_add(v103, rv_subtract(rv_set(11.0), s1_0));
        const rv v128 = rv_subtract(rv_add(s1_0, v126), v103);
        const rv v138 = rv_add(rv_divide(rv_multiply(v125, v128), s1_1), rv_fma(rv_negate(rv_set(2.0)), s1_0, v135));
        const rv v144 = rv_multiply(s1_1, s1_1);
        const rv v146 = rv_subtract(rv_subtract(rv_divide(v125, s1_1), rv_set(1.0)), rv_divide(rv_multiply(v128, rv_multiply(s1_2, v125)), v144));
        const rv v150 = rv_divide(rv_multiply(v128, rv_multiply(rv_set(2.0), rv_multiply(s1_2, s1_2))), s1_1);
        const rv v156 = rv_multiply(v125, rv_subtract(v150, rv_fma(s1_3, v128, rv_multiply(rv_set(2.0), s1_2))));
        const rv v157 = rv_divide(v156, v144);
        const rv next_s1_0 = v122;
        const rv next_s1_1 = v138;
        const rv next_s1_2 = v146;
        const rv next_s1_3 = v157;
        if (rv_all(going1)) {
            s1_0 = next_s1_0;
            s1_1 = next_s1_1;
            s1_2 = next_s1_2;
            s1_3 = next_s1_3;
        } else {
            s1_0 = rv_select(going1, next_s1_0, s1_0);
            s1_1 = rv_select(going1, next_s1_1, s1_1);
            s1_2 = rv_select(going1, next_s1_2, s1_2);
            s1_3 = rv_select(going1, next_s1_3, s1_3);
        }
    }
    const rv v160 = rv_select(v111, rv_set(NAN), s1_1);
    const rv v161 = rv_select(v108, rv_set(NAN), v160);
    const rv v162 = rv_select(v105, rv_set(NAN), v161);
    const rv v164 = rv_needs(rv_not(v9)) ? rv_log1p(rv_divide(rv_negate(v82), v162)) : rv_set(0.0);
    const rv v165 = rv_select(v9, rv_add(v72, rv_fma(x_x, x_k, rv_negate(rv_add(v6, v76)))), v164);
    const rv v166 = rv_select(v4, rv_set(NAN), v165);
    const rv v168 = rv_select(v35, rv_set(NAN), s0_2);
    const rv v169 = rv_select(v30, rv_set(NAN), v168);
    const rv v170 = rv_select(v26, rv_set(NAN), v169);
    const rv v171 = rv_divide(v170, v71);
    const rv v179 = rv_select(v111, rv_set(NAN), s1_2);
    const rv v180 = rv_select(v108, rv_set(NAN), v179);
    const rv v181 = rv_select(v105, rv_set(NAN), v180);
    const rv v183 = rv_subtract(rv_subtract(x_x, v174), rv_divide(v181, v162));
    const rv v187 = rv_subtract(rv_set(1.0), rv_divide(v82, v162));
    const rv v188 = rv_multiply(v162, v187);
    const rv v190 = rv_select(v9, rv_add(v171, rv_subtract(rv_subtract(x_x, v172), v174)), rv_divide(rv_multiply(v82, rv_negate(v183)), v188));
    const rv v191 = rv_select(v4, rv_set(NAN), v190);
    const rv v192 = rv_multiply(x_k, v191);
    const rv v193 = rv_divide(x_k, v71);
    const rv v195 = rv_select(v9, v193, rv_divide(v82, v187));
    const rv v196 = rv_select(v4, rv_set(NAN), v195);
    const rv v197 = rv_negate(v196);
    const rv v199 = rv_select(v35, rv_set(NAN), s0_3);
    const rv v200 = rv_select(v30, rv_set(NAN), v199);
    const rv v201 = rv_select(v26, rv_set(NAN), v200);
    const rv v211 = rv_subtract(rv_add(rv_divide(v201, v71), v206), rv_divide(rv_multiply(v170, v170), rv_multiply(v71, v71)));
    const rv v212 = rv_multiply(v183, v183);
    const rv v214 = rv_needs(rv_not(v9)) ? rv_exp(rv_multiply(rv_set(2.0), v81)) : rv_set(0.0);
    const rv v216 = rv_multiply(v187, v187);
    const rv v223 = rv_select(v111, rv_set(NAN), s1_3);
    const rv v224 = rv_select(v108, rv_set(NAN), v223);
    const rv v225 = rv_select(v105, rv_set(NAN), v224);
    const rv v230 = rv_add(v205, rv_divide(rv_subtract(v225, rv_divide(rv_multiply(v181, v181), v162)), v162));
    const rv v234 = rv_add(rv_divide(rv_multiply(v82, v212), v188), rv_divide(rv_multiply(v82, rv_negate(v230)), v188));
    const rv v235 = rv_add(rv_divide(rv_multiply(v212, v214), rv_multiply(v216, rv_multiply(v162, v162))), v234);
    const rv v237 = rv_select(v9, v211, rv_negate(v235));
    const rv v238 = rv_select(v4, rv_set(NAN), v237);
    const rv v241 = rv_multiply(x_k, rv_fma(x_k, v238, v191));
    const rv v253 = rv_add(rv_divide(rv_multiply(v82, v183), v187), rv_divide(rv_multiply(v82, v181), v188));
    const rv v255 = rv_select(v9, rv_divide(rv_multiply(rv_subtract(v171, v172), v242), v71), rv_add(rv_divide(rv_multiply(v183, v214), rv_multiply(v162, v216)), v253));
    const rv v256 = rv_select(v4, rv_set(NAN), v255);
    const rv v257 = rv_multiply(v242, v256);
    const rv v258 = rv_subtract(x_k, v6);
    const rv v266 = rv_subtract(rv_divide(rv_multiply(v82, rv_add(v162, v258)), v187), rv_divide(v214, v216));
    const rv v270 = rv_select(v9, rv_divide(rv_multiply(x_k, rv_subtract(v258, v193)), v71), rv_subtract(v266, rv_divide(rv_multiply(v82, v162), v187)));
    const rv v271 = rv_select(v4, rv_set(NAN), v270);
    const rv_mask v279 = rv_or(rv_or(rv_not(rv_equal(v166, v166)), rv_not(rv_equal(v192, v192))), rv_not(rv_equal(v197, v197)));
    const rv_mask v288 = rv_or(rv_or(rv_or(v279, rv_not(rv_equal(v241, v241))), rv_not(rv_equal(v257, v257))), rv_not(rv_equal(v271, v271)));
    out[0] = v166;
    out[1] = v192;
    out[2] = v197;
    out[3] = v241;
    out[4] = v257;
    out[5] = v271;
    return v288;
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
    rv fixed[18], out[6];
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
    rv fixed[18], out[6];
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
static double k_failure_terms_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static double k_failure_terms_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_psi, 1, x[0], 0.0, 0.0); }
static double k_failure_terms_function2(const double *x) { const int fused = RS_FUSED; (void)fused; return hurwitz_zeta(x[0], x[1]); }
static const rl_function k_failure_terms_functions[] = {{k_failure_terms_function0, 3.552713678800501e-15}, {k_failure_terms_function1, 8.881784197001252e-16}, {k_failure_terms_function2, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_failure_terms_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0}, {RL_WHEN, 8, 4, 0, 0},
    {RL_EXP, 6, 2, 0, 0}, {RL_CONSTANT, 7, 1, 0, 0}, {RL_ADD, 8, 0, 7, 0}, {RL_LESS, 9, 6, 8, 0},
    {RL_CONSTANT, 10, 2, 0, 0}, {RL_SQRT, 11, 0, 0, 0}, {RL_CONSTANT, 12, 3, 0, 0},
    {RL_MULTIPLY, 13, 11, 12, 0}, {RL_ADD, 14, 10, 13, 0}, {RL_CONSTANT, 15, 4, 0, 0},
    {RL_CONSTANT, 16, 5, 0, 0}, {RL_ROUNDED, 17, 6, 7, 0}, {RL_WHEN, 22, 4, 0, 0},
    {RL_UNLESS, 22, 9, 0, 0}, {RL_LOG, 18, 8, 0, 0}, {RL_SUBTRACT, 19, 18, 2, 0},
    {RL_MAX, 20, 17, 19, 0}, {RL_DIVIDE, 21, 16, 20, 0}, {RL_ADD, 22, 15, 21, 0},
    {RL_MIN, 23, 14, 22, 0}, {RL_NEGATE, 24, 23, 0, 0}, {RL_FLOOR, 25, 24, 0, 0},
    {RL_NEGATE, 26, 25, 0, 0}, {RL_CONSTANT, 27, 8, 0, 0}, {RL_ROUGH_LESS, 28, 26, 27, 0},
    {RL_FAILURE, 29, 8, 0, 0}, {RL_FLOOR, 30, 26, 0, 0}, {RL_EQUAL, 31, 30, 26, 0},
    {RL_NOT, 32, 31, 0, 0}, {RL_FAILURE, 33, 9, 0, 0}, {RL_ABS, 34, 26, 0, 0},
    {RL_CONSTANT, 35, 9, 0, 0}, {RL_ROUGH_AT_MOST, 36, 34, 35, 0}, {RL_NOT, 37, 36, 0, 0},
    {RL_FAILURE, 38, 10, 0, 0}, {RL_AND, 39, 31, 36, 0}, {RL_SELECT, 40, 39, 26, 27},
    {RL_CONSTANT, 41, 10, 0, 0}, {RL_MIN, 42, 41, 2, 0}, {RL_WHEN, 48, 4, 0, 0},
    {RL_EXP, 43, 42, 0, 0}, {RL_WHEN, 84, 4, 0, 0}, {RL_UNLESS, 84, 9, 0, 0},
    {RL_WHEN, 84, 37, 0, 0}, {RL_WHEN, 84, 32, 0, 0}, {RL_WHEN, 84, 28, 0, 0},
    {RL_COPY, 44, 27, 0, 0}, {RL_COPY, 45, 7, 0, 0}, {RL_COPY, 46, 27, 0, 0},
    {RL_COPY, 47, 27, 0, 0}, {RL_ROUGH_LESS, 48, 44, 40, 0}, {RL_UNLESS, 84, 48, 0, 0},
    {RL_ADD, 49, 7, 44, 0}, {RL_MID, 50, 49, 0, 0}, {RL_MULTIPLY, 51, 45, 43, 0},
    {RL_SUBTRACT, 52, 0, 44, 0}, {RL_ADD, 53, 26, 52, 0}, {RL_DIVIDE, 54, 51, 53, 0},
    {RL_ADD, 55, 7, 54, 0}, {RL_MULTIPLY, 56, 46, 43, 0}, {RL_DIVIDE, 57, 56, 53, 0},
    {RL_MULTIPLY, 58, 53, 53, 0}, {RL_DIVIDE, 59, 51, 58, 0}, {RL_SUBTRACT, 60, 57, 59, 0},
    {RL_MULTIPLY, 61, 15, 45, 0}, {RL_DIVIDE, 62, 61, 58, 0}, {RL_MULTIPLY, 63, 15, 46, 0},
    {RL_DIVIDE, 64, 63, 53, 0}, {RL_SUBTRACT, 65, 47, 64, 0}, {RL_ADD, 66, 62, 65, 0},
    {RL_MULTIPLY, 67, 43, 66, 0}, {RL_DIVIDE, 68, 67, 53, 0}, {RL_COPY, 44, 50, 0, 0},
    {RL_COPY, 45, 55, 0, 0}, {RL_COPY, 46, 60, 0, 0}, {RL_COPY, 47, 68, 0, 0},
    {RL_REPEAT, 57, 0, 0, 0}, {RL_SELECT, 69, 37, 38, 45}, {RL_SELECT, 70, 32, 33, 69},
    {RL_SELECT, 71, 28, 29, 70}, {RL_WHEN, 90, 4, 0, 0}, {RL_UNLESS, 90, 9, 0, 0},
    {RL_LOG, 72, 71, 0, 0}, {RL_MULTIPLY, 73, 2, 0, 0}, {RL_WHEN, 93, 4, 0, 0},
    {RL_LOGGAMMA, 74, 0, 0, 0}, {RL_WHEN, 96, 4, 0, 0}, {RL_UNLESS, 96, 9, 0, 0},
    {RL_LOG, 75, 0, 0, 0}, {RL_ADD, 76, 74, 75, 0}, {RL_ADD, 77, 6, 76, 0},
    {RL_SUBTRACT, 78, 73, 77, 0}, {RL_ADD, 79, 72, 78, 0}, {RL_ADD, 80, 6, 74, 0},
    {RL_SUBTRACT, 81, 73, 80, 0}, {RL_WHEN, 105, 4, 0, 0}, {RL_WHEN, 105, 9, 0, 0},
    {RL_EXP, 82, 81, 0, 0}, {RL_NEGATE, 83, 82, 0, 0}, {RL_CONSTANT, 84, 11, 0, 0},
    {RL_CONSTANT, 85, 12, 0, 0}, {RL_MAX, 86, 7, 43, 0}, {RL_DIVIDE, 87, 85, 86, 0},
    {RL_ROUNDED, 88, 13, 14, 0}, {RL_WHEN, 114, 4, 0, 0}, {RL_WHEN, 114, 9, 0, 0},
    {RL_POW, 89, 0, 88, 0}, {RL_CONSTANT, 90, 15, 0, 0}, {RL_MULTIPLY, 91, 89, 90, 0},
    {RL_CONSTANT, 92, 16, 0, 0}, {RL_CONSTANT, 93, 17, 0, 0}, {RL_MULTIPLY, 94, 11, 93, 0},
    {RL_SUBTRACT, 95, 43, 0, 0}, {RL_MAX, 96, 7, 95, 0}, {RL_DIVIDE, 97, 94, 96, 0},
    {RL_ADD, 98, 92, 97, 0}, {RL_MULTIPLY, 99, 11, 98, 0}, {RL_DIVIDE, 100, 99, 96, 0},
    {RL_MIN, 101, 91, 100, 0}, {RL_ADD, 102, 87, 101, 0}, {RL_NEGATE, 103, 102, 0, 0},
    {RL_FLOOR, 104, 103, 0, 0}, {RL_NEGATE, 105, 104, 0, 0}, {RL_ADD, 106, 84, 105, 0},
    {RL_ROUGH_LESS, 107, 106, 27, 0}, {RL_FLOOR, 108, 106, 0, 0}, {RL_EQUAL, 109, 108, 106, 0},
    {RL_NOT, 110, 109, 0, 0}, {RL_ABS, 111, 106, 0, 0}, {RL_ROUGH_AT_MOST, 112, 111, 35, 0},
    {RL_NOT, 113, 112, 0, 0}, {RL_MULTIPLY, 114, 15, 105, 0}, {RL_CONSTANT, 115, 18, 0, 0},
    {RL_SUBTRACT, 116, 115, 0, 0}, {RL_ADD, 117, 114, 116, 0}, {RL_ADD, 118, 43, 117, 0},
    {RL_CONSTANT, 119, 19, 0, 0}, {RL_AND, 120, 109, 112, 0}, {RL_SELECT, 121, 120, 106, 27},
    {RL_SUBTRACT, 122, 0, 84, 0}, {RL_CONSTANT, 123, 20, 0, 0}, {RL_SUBTRACT, 124, 123, 0, 0},
    {RL_ADD, 125, 114, 124, 0}, {RL_ADD, 126, 43, 125, 0}, {RL_WHEN, 195, 4, 0, 0},
    {RL_WHEN, 195, 9, 0, 0}, {RL_WHEN, 195, 113, 0, 0}, {RL_WHEN, 195, 110, 0, 0},
    {RL_WHEN, 195, 107, 0, 0}, {RL_COPY, 127, 27, 0, 0}, {RL_COPY, 128, 118, 0, 0},
    {RL_COPY, 129, 119, 0, 0}, {RL_COPY, 130, 27, 0, 0}, {RL_ROUGH_LESS, 131, 127, 121, 0},
    {RL_UNLESS, 195, 131, 0, 0}, {RL_ADD, 132, 7, 127, 0}, {RL_MID, 133, 132, 0, 0},
    {RL_SUBTRACT, 134, 84, 127, 0}, {RL_ADD, 135, 105, 134, 0}, {RL_ADD, 136, 127, 122, 0},
    {RL_SUBTRACT, 137, 136, 105, 0}, {RL_MULTIPLY, 138, 135, 137, 0},
    {RL_DIVIDE, 139, 138, 128, 0}, {RL_MULTIPLY, 140, 15, 127, 0},
    {RL_SUBTRACT, 141, 126, 140, 0}, {RL_ADD, 142, 139, 141, 0}, {RL_DIVIDE, 143, 135, 128, 0},
    {RL_SUBTRACT, 144, 143, 7, 0}, {RL_MULTIPLY, 145, 129, 135, 0},
    {RL_MULTIPLY, 146, 137, 145, 0}, {RL_MULTIPLY, 147, 128, 128, 0},
    {RL_DIVIDE, 148, 146, 147, 0}, {RL_SUBTRACT, 149, 144, 148, 0},
    {RL_MULTIPLY, 150, 129, 129, 0}, {RL_MULTIPLY, 151, 15, 150, 0},
    {RL_MULTIPLY, 152, 137, 151, 0}, {RL_DIVIDE, 153, 152, 128, 0},
    {RL_MULTIPLY, 154, 15, 129, 0}, {RL_MULTIPLY, 155, 130, 137, 0}, {RL_ADD, 156, 154, 155, 0},
    {RL_SUBTRACT, 157, 153, 156, 0}, {RL_MULTIPLY, 158, 135, 157, 0},
    {RL_DIVIDE, 159, 158, 147, 0}, {RL_COPY, 127, 133, 0, 0}, {RL_COPY, 128, 142, 0, 0},
    {RL_COPY, 129, 149, 0, 0}, {RL_COPY, 130, 159, 0, 0}, {RL_REPEAT, 160, 0, 0, 0},
    {RL_SELECT, 160, 113, 38, 128}, {RL_SELECT, 161, 110, 33, 160},
    {RL_SELECT, 162, 107, 29, 161}, {RL_DIVIDE, 163, 83, 162, 0}, {RL_WHEN, 202, 4, 0, 0},
    {RL_WHEN, 202, 9, 0, 0}, {RL_LOG1P, 164, 163, 0, 0}, {RL_SELECT, 165, 9, 79, 164},
    {RL_SELECT, 166, 4, 5, 165}, {RL_SELECT, 167, 37, 38, 46}, {RL_SELECT, 168, 32, 33, 167},
    {RL_SELECT, 169, 28, 29, 168}, {RL_DIVIDE, 170, 169, 71, 0}, {RL_DIVIDE, 171, 7, 0, 0},
    {RL_SUBTRACT, 172, 2, 171, 0}, {RL_WHEN, 213, 4, 0, 0}, {RL_ARGUMENT, 0, 0, 0, 0},
    {RL_CALL, 173, 1, 1, 0}, {RL_ERROR, 174, 173, 0, 0}, {RL_ROUGH_EQUAL, 175, 174, 27, 0},
    {RL_MID, 176, 0, 0, 0}, {RL_ROUGH_LESS, 177, 27, 176, 0}, {RL_MID, 178, 173, 0, 0},
    {RL_ABS, 179, 178, 0, 0}, {RL_ADD, 180, 7, 179, 0}, {RL_CONSTANT, 181, 21, 0, 0},
    {RL_SELECT, 182, 177, 180, 181}, {RL_CONSTANT, 183, 22, 0, 0},
    {RL_MULTIPLY, 184, 182, 183, 0}, {RL_CONSTANT, 185, 23, 0, 0},
    {RL_MULTIPLY, 186, 184, 185, 0}, {RL_SELECT, 187, 175, 27, 186}, {RL_WIDEN, 188, 173, 187, 0},
    {RL_SUBTRACT, 189, 172, 188, 0}, {RL_ADD, 190, 170, 189, 0}, {RL_SUBTRACT, 191, 2, 188, 0},
    {RL_SELECT, 192, 113, 38, 129}, {RL_SELECT, 193, 110, 33, 192},
    {RL_SELECT, 194, 107, 29, 193}, {RL_DIVIDE, 195, 194, 162, 0},
    {RL_SUBTRACT, 196, 191, 195, 0}, {RL_NEGATE, 197, 196, 0, 0}, {RL_MULTIPLY, 198, 82, 197, 0},
    {RL_DIVIDE, 199, 82, 162, 0}, {RL_SUBTRACT, 200, 7, 199, 0}, {RL_MULTIPLY, 201, 162, 200, 0},
    {RL_DIVIDE, 202, 198, 201, 0}, {RL_SELECT, 203, 9, 190, 202}, {RL_SELECT, 204, 4, 5, 203},
    {RL_MULTIPLY, 205, 0, 204, 0}, {RL_DIVIDE, 206, 0, 71, 0}, {RL_DIVIDE, 207, 82, 200, 0},
    {RL_SELECT, 208, 9, 206, 207}, {RL_SELECT, 209, 4, 5, 208}, {RL_NEGATE, 210, 209, 0, 0},
    {RL_SELECT, 211, 37, 38, 47}, {RL_SELECT, 212, 32, 33, 211}, {RL_SELECT, 213, 28, 29, 212},
    {RL_DIVIDE, 214, 213, 71, 0}, {RL_MULTIPLY, 215, 0, 0, 0}, {RL_DIVIDE, 216, 7, 215, 0},
    {RL_WHEN, 260, 4, 0, 0}, {RL_ARGUMENT, 0, 15, 0, 0}, {RL_ARGUMENT, 0, 0, 0, 0},
    {RL_CALL, 217, 2, 2, 0}, {RL_SUBTRACT, 218, 216, 217, 0}, {RL_ADD, 219, 214, 218, 0},
    {RL_MULTIPLY, 220, 169, 169, 0}, {RL_MULTIPLY, 221, 71, 71, 0}, {RL_DIVIDE, 222, 220, 221, 0},
    {RL_SUBTRACT, 223, 219, 222, 0}, {RL_MULTIPLY, 224, 196, 196, 0},
    {RL_MULTIPLY, 225, 15, 81, 0}, {RL_WHEN, 271, 4, 0, 0}, {RL_WHEN, 271, 9, 0, 0},
    {RL_EXP, 226, 225, 0, 0}, {RL_MULTIPLY, 227, 224, 226, 0}, {RL_MULTIPLY, 228, 200, 200, 0},
    {RL_MULTIPLY, 229, 162, 162, 0}, {RL_MULTIPLY, 230, 228, 229, 0},
    {RL_DIVIDE, 231, 227, 230, 0}, {RL_MULTIPLY, 232, 82, 224, 0}, {RL_DIVIDE, 233, 232, 201, 0},
    {RL_SELECT, 234, 113, 38, 130}, {RL_SELECT, 235, 110, 33, 234},
    {RL_SELECT, 236, 107, 29, 235}, {RL_MULTIPLY, 237, 194, 194, 0},
    {RL_DIVIDE, 238, 237, 162, 0}, {RL_SUBTRACT, 239, 236, 238, 0}, {RL_DIVIDE, 240, 239, 162, 0},
    {RL_ADD, 241, 217, 240, 0}, {RL_NEGATE, 242, 241, 0, 0}, {RL_MULTIPLY, 243, 82, 242, 0},
    {RL_DIVIDE, 244, 243, 201, 0}, {RL_ADD, 245, 233, 244, 0}, {RL_ADD, 246, 231, 245, 0},
    {RL_NEGATE, 247, 246, 0, 0}, {RL_SELECT, 248, 9, 223, 247}, {RL_SELECT, 249, 4, 5, 248},
    {RL_MULTIPLY, 250, 0, 249, 0}, {RL_ADD, 251, 204, 250, 0}, {RL_MULTIPLY, 252, 0, 251, 0},
    {RL_NEGATE, 253, 0, 0, 0}, {RL_SUBTRACT, 254, 170, 171, 0}, {RL_MULTIPLY, 255, 254, 253, 0},
    {RL_DIVIDE, 256, 255, 71, 0}, {RL_MULTIPLY, 257, 196, 226, 0},
    {RL_MULTIPLY, 258, 162, 228, 0}, {RL_DIVIDE, 259, 257, 258, 0},
    {RL_MULTIPLY, 260, 82, 196, 0}, {RL_DIVIDE, 261, 260, 200, 0}, {RL_MULTIPLY, 262, 82, 194, 0},
    {RL_DIVIDE, 263, 262, 201, 0}, {RL_ADD, 264, 261, 263, 0}, {RL_ADD, 265, 259, 264, 0},
    {RL_SELECT, 266, 9, 256, 265}, {RL_SELECT, 267, 4, 5, 266}, {RL_MULTIPLY, 268, 253, 267, 0},
    {RL_SUBTRACT, 269, 0, 6, 0}, {RL_SUBTRACT, 270, 269, 206, 0}, {RL_MULTIPLY, 271, 0, 270, 0},
    {RL_DIVIDE, 272, 271, 71, 0}, {RL_ADD, 273, 162, 269, 0}, {RL_MULTIPLY, 274, 82, 273, 0},
    {RL_DIVIDE, 275, 274, 200, 0}, {RL_DIVIDE, 276, 226, 228, 0}, {RL_SUBTRACT, 277, 275, 276, 0},
    {RL_MULTIPLY, 278, 82, 162, 0}, {RL_DIVIDE, 279, 278, 200, 0},
    {RL_SUBTRACT, 280, 277, 279, 0}, {RL_SELECT, 281, 9, 272, 280}, {RL_SELECT, 282, 4, 5, 281},
    {RL_END, 0, 0, 0, 0},
};
static const double k_failure_terms_constants[] = {
    NAN, 1.0, 17.0, 9.0, 2.0, 42.0, 1e-09, -6.228159145777985e-26, 0.0, 10000000.0, 690.0, 11.0,
    125.0, 0.3333333333333333, 1.850371707708594e-17, 10.0, 30.0, 600.0, 23.0, -1.0, 21.0,
    INFINITY, 8.0, 1.1102230246251565e-16,
};
static const int k_failure_terms_outputs[] = {166, 205, 210, 252, 268, 282};
static const rl_failure k_failure_terms_failures[] = {
    {"the recurrence over i has a negative count", 0},
    {"the limits of the recurrence over i are not whole numbers", 0},
    {"the recurrence over i would take more than 10,000,000 steps", 0},
    {NULL, 0}};
static const char *const k_failure_terms_stated[] = {
    "{'name':'failure_terms','tolerance':1e-12,'floor':1.0,'fixed':[0,1],'registers':269,'outputs':[1",
    "62,186,191,238,254,268],'instructions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['is",
    "nan',3,[2],0],['or',4,[1,3],0],['constant',5,[],'nan'],['when',8,[4],0],['call',6,[2],'exp'],['c",
    "onstant',7,[],'1.0'],['+',8,[0,7],0],['<',9,[6,8],0],['constant',10,[],'17.0'],['call',11,[0],'s",
    "qrt'],['constant',12,[],'9.0'],['*',13,[11,12],0],['+',14,[10,13],0],['constant',15,[],'2.0'],['",
    "constant',16,[],'42.0'],['ratio',17,[],['0x1','0x3b9aca00']],['when',22,[4],0],['unless',22,[9],",
    "0],['call',18,[8],'log'],['-',19,[18,2],0],['call',20,[17,19],'max'],['/',21,[16,20],0],['+',22,",
    "[15,21],0],['call',23,[14,22],'min'],['call',24,[23],'ceiling'],['constant',25,[],'0.0'],['rough",
    "<',26,[24,25],0],['failure',27,[],[8,false]],['call',28,[24],'floor'],['==',29,[28,24],0],['not'",
    ",30,[29],0],['failure',31,[],[9,false]],['call',32,[24],'abs'],['constant',33,[],'10000000.0'],[",
    "'rough<=',34,[32,33],0],['not',35,[34],0],['failure',36,[],[10,false]],['and',37,[29,34],0],['se",
    "lect',38,[37,24,25],0],['constant',39,[],'690.0'],['call',40,[39,2],'min'],['when',46,[4],0],['c",
    "all',41,[40],'exp'],['when',82,[4],0],['unless',82,[9],0],['when',82,[35],0],['when',82,[30],0],",
    "['when',82,[26],0],['copy',42,[25],0],['copy',43,[7],0],['copy',44,[25],0],['copy',45,[25],0],['",
    "rough<',46,[42,38],0],['unless',82,[46],0],['+',47,[7,42],0],['mid',48,[47],0],['*',49,[43,41],0",
    "],['-',50,[0,42],0],['+',51,[24,50],0],['/',52,[49,51],0],['+',53,[7,52],0],['*',54,[44,41],0],[",
    "'/',55,[54,51],0],['*',56,[51,51],0],['/',57,[49,56],0],['-',58,[55,57],0],['*',59,[15,43],0],['",
    "/',60,[59,56],0],['*',61,[15,44],0],['/',62,[61,51],0],['-',63,[45,62],0],['+',64,[60,63],0],['*",
    "',65,[41,64],0],['/',66,[65,51],0],['copy',42,[48],0],['copy',43,[53],0],['copy',44,[58],0],['co",
    "py',45,[66],0],['repeat',55,[],0],['select',67,[35,36,43],0],['select',68,[30,31,67],0],['select",
    "',69,[26,27,68],0],['when',88,[4],0],['unless',88,[9],0],['call',70,[69],'log'],['*',71,[2,0],0]",
    ",['when',91,[4],0],['call',72,[0],'loggamma'],['when',94,[4],0],['unless',94,[9],0],['call',73,[",
    "0],'log'],['+',74,[72,73],0],['+',75,[6,74],0],['-',76,[71,75],0],['+',77,[70,76],0],['+',78,[6,",
    "72],0],['-',79,[71,78],0],['when',103,[4],0],['when',103,[9],0],['call',80,[79],'exp'],['negate'",
    ",81,[80],0],['constant',82,[],'11.0'],['constant',83,[],'125.0'],['call',84,[7,41],'max'],['/',8",
    "5,[83,84],0],['ratio',86,[],['0x1','0x3']],['when',112,[4],0],['when',112,[9],0],['call',87,[0,8",
    "6],'pow'],['constant',88,[],'10.0'],['*',89,[87,88],0],['constant',90,[],'30.0'],['constant',91,",
    "[],'600.0'],['*',92,[11,91],0],['-',93,[41,0],0],['call',94,[7,93],'max'],['/',95,[92,94],0],['+",
    "',96,[90,95],0],['*',97,[11,96],0],['/',98,[97,94],0],['call',99,[89,98],'min'],['+',100,[85,99]",
    ",0],['call',101,[100],'ceiling'],['+',102,[82,101],0],['rough<',103,[102,25],0],['call',104,[102",
    "],'floor'],['==',105,[104,102],0],['not',106,[105],0],['call',107,[102],'abs'],['rough<=',108,[1",
    "07,33],0],['not',109,[108],0],['*',110,[15,101],0],['constant',111,[],'23.0'],['-',112,[111,0],0",
    "],['+',113,[110,112],0],['+',114,[41,113],0],['constant',115,[],'-1.0'],['and',116,[105,108],0],",
    "['select',117,[116,102,25],0],['-',118,[0,82],0],['constant',119,[],'21.0'],['-',120,[119,0],0],",
    "['+',121,[110,120],0],['+',122,[41,121],0],['when',191,[4],0],['when',191,[9],0],['when',191,[10",
    "9],0],['when',191,[106],0],['when',191,[103],0],['copy',123,[25],0],['copy',124,[114],0],['copy'",
    ",125,[115],0],['copy',126,[25],0],['rough<',127,[123,117],0],['unless',191,[127],0],['+',128,[7,",
    "123],0],['mid',129,[128],0],['-',130,[82,123],0],['+',131,[101,130],0],['+',132,[123,118],0],['-",
    "',133,[132,101],0],['*',134,[131,133],0],['/',135,[134,124],0],['*',136,[15,123],0],['-',137,[12",
    "2,136],0],['+',138,[135,137],0],['/',139,[131,124],0],['-',140,[139,7],0],['*',141,[125,131],0],",
    "['*',142,[133,141],0],['*',143,[124,124],0],['/',144,[142,143],0],['-',145,[140,144],0],['*',146",
    ",[125,125],0],['*',147,[15,146],0],['*',148,[133,147],0],['/',149,[148,124],0],['*',150,[15,125]",
    ",0],['*',151,[126,133],0],['+',152,[150,151],0],['-',153,[149,152],0],['*',154,[131,153],0],['/'",
    ",155,[154,143],0],['copy',123,[129],0],['copy',124,[138],0],['copy',125,[145],0],['copy',126,[15",
    "5],0],['repeat',156,[],0],['select',156,[109,36,124],0],['select',157,[106,31,156],0],['select',",
    "158,[103,27,157],0],['/',159,[81,158],0],['when',198,[4],0],['when',198,[9],0],['call',160,[159]",
    ",'log1p'],['select',161,[9,77,160],0],['select',162,[4,5,161],0],['select',163,[35,36,44],0],['s",
    "elect',164,[30,31,163],0],['select',165,[26,27,164],0],['/',166,[165,69],0],['/',167,[7,0],0],['",
    "-',168,[2,167],0],['when',208,[4],0],['call',169,[0],'psi'],['-',170,[168,169],0],['+',171,[166,",
    "170],0],['-',172,[2,169],0],['select',173,[109,36,125],0],['select',174,[106,31,173],0],['select",
    "',175,[103,27,174],0],['/',176,[175,158],0],['-',177,[172,176],0],['negate',178,[177],0],['*',17",
    "9,[80,178],0],['/',180,[80,158],0],['-',181,[7,180],0],['*',182,[158,181],0],['/',183,[179,182],",
    "0],['select',184,[9,171,183],0],['select',185,[4,5,184],0],['*',186,[0,185],0],['/',187,[0,69],0",
    "],['/',188,[80,181],0],['select',189,[9,187,188],0],['select',190,[4,5,189],0],['negate',191,[19",
    "0],0],['select',192,[35,36,45],0],['select',193,[30,31,192],0],['select',194,[26,27,193],0],['/'",
    ",195,[194,69],0],['*',196,[0,0],0],['/',197,[7,196],0],['when',238,[4],0],['call',198,[15,0],'hu",
    "rwitz_zeta'],['-',199,[197,198],0],['+',200,[195,199],0],['*',201,[165,165],0],['*',202,[69,69],",
    "0],['/',203,[201,202],0],['-',204,[200,203],0],['*',205,[177,177],0],['*',206,[0,15],0],['*',207",
    ",[2,206],0],['*',208,[72,15],0],['*',209,[6,15],0],['+',210,[208,209],0],['-',211,[207,210],0],[",
    "'when',254,[4],0],['when',254,[9],0],['call',212,[211],'exp'],['*',213,[205,212],0],['*',214,[18",
    "1,181],0],['*',215,[158,158],0],['*',216,[214,215],0],['/',217,[213,216],0],['*',218,[80,205],0]",
    ",['/',219,[218,182],0],['select',220,[109,36,126],0],['select',221,[106,31,220],0],['select',222",
    ",[103,27,221],0],['*',223,[175,175],0],['/',224,[223,158],0],['-',225,[222,224],0],['/',226,[225",
    ",158],0],['+',227,[198,226],0],['negate',228,[227],0],['*',229,[80,228],0],['/',230,[229,182],0]",
    ",['+',231,[219,230],0],['+',232,[217,231],0],['negate',233,[232],0],['select',234,[9,204,233],0]",
    ",['select',235,[4,5,234],0],['*',236,[0,235],0],['+',237,[185,236],0],['*',238,[0,237],0],['nega",
    "te',239,[0],0],['-',240,[166,167],0],['*',241,[240,239],0],['/',242,[241,69],0],['*',243,[177,21",
    "2],0],['*',244,[158,214],0],['/',245,[243,244],0],['*',246,[80,177],0],['/',247,[246,181],0],['*",
    "',248,[80,175],0],['/',249,[248,182],0],['+',250,[247,249],0],['+',251,[245,250],0],['select',25",
    "2,[9,242,251],0],['select',253,[4,5,252],0],['*',254,[239,253],0],['-',255,[0,6],0],['-',256,[25",
    "5,187],0],['*',257,[0,256],0],['/',258,[257,69],0],['+',259,[158,255],0],['*',260,[80,259],0],['",
    "/',261,[260,181],0],['/',262,[212,214],0],['-',263,[261,262],0],['*',264,[80,158],0],['/',265,[2",
    "64,181],0],['-',266,[263,265],0],['select',267,[9,258,266],0],['select',268,[4,5,267],0]]}",
    NULL};
static const rl_ladder k_failure_terms_ladder = {
    k_failure_terms_program, k_failure_terms_constants, k_failure_terms_functions, k_failure_terms_failures, k_failure_terms_outputs, 283,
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

/* conditional: 4 operations, guarded */
#define K_conditional
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_conditional_fixed, rv x_n, rv x_mean, rv x_statistic, rv x_tilt, rv *fixed) {
    const rv v11 = rv_fabs(x_tilt);
    const rv v21 = rv_fabs(x_statistic);
    fixed[0] = x_n;
    fixed[1] = x_tilt;
    fixed[2] = x_statistic;
    fixed[3] = v11;
    fixed[4] = v21;
}
RV_INLINE rv_mask RV_FUNCTION(k_conditional_each, rv x_k, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_tilt = fixed[1];
    const rv x_statistic = fixed[2];
    const rv v11 = fixed[3];
    const rv v21 = fixed[4];
    const rv v4 = rv_fma(x_k, x_n, rv_negate(x_tilt));
    const rv v6 = rv_log(v4);
    const rv v7 = rv_subtract(x_statistic, v6);
    const rv v8 = rv_fabs(v4);
    const rv v14 = rv_multiply(rv_fma(x_k, x_n, v11), rv_set(2.0));
    const rv v15 = rv_divide(v14, v8);
    const rv v17 = rv_add(v15, rv_set(5.0));
    const rv v23 = rv_fabs(v6);
    const rv v28 = rv_fabs(v7);
    const rv_mask v31 = rv_less(rv_multiply(rv_add(v21, rv_add(rv_set(1.0), v23)), v17), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v28)));
    const rv_mask v34 = rv_less(v14, rv_multiply(rv_greater(rv_set(1.0), v8), rv_set(8989.211841845461)));
    const rv_mask v39 = rv_and(rv_less(v15, rv_set(1073741824.0)), rv_and(v31, rv_and(v34, rv_less_or_equal(rv_set(9.113902524445497e-305), v8))));
    const rv_mask v41 = rv_and(rv_less(v8, rv_set(INFINITY)), rv_and(rv_less(v17, rv_set(1073741824.0)), v39));
    out[0] = v4;
    out[1] = x_statistic;
    out[2] = v7;
    return rv_not(v41);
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
    rv fixed[5], out[3];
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
    rv fixed[5], out[3];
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
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_INPUT, 3, 4, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_INPUT, 5, 3, 0, 0},
    {RL_LOG, 6, 4, 0, 0}, {RL_SUBTRACT, 7, 5, 6, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_conditional_constants[] = {
    0.0,
};
static const int k_conditional_outputs[] = {4, 5, 7};
static const rl_failure k_conditional_failures[] = {
    {NULL, 0}};
static const char *const k_conditional_stated[] = {
    "{'name':'conditional','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':8,'outputs':[4,5,7],'",
    "instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['input',3,[],4],['-',4,[2,3],0",
    "],['input',5,[],3],['call',6,[4],'log'],['-',7,[5,6],0]]}",
    NULL};
static const rl_ladder k_conditional_ladder = {
    k_conditional_program, k_conditional_constants, k_conditional_functions, k_conditional_failures, k_conditional_outputs, 8,
    1e-12, 1.0, k_conditional_stated, "relsym.native.ladder"};
#endif

/* log_summed: 8 operations, guarded */
#define K_log_summed
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_summed_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv *fixed) {
    const rv v6 = rv_loggamma(x_k);
    const rv v16 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(x_n, rv_set(1.0)));
    const rv v17 = rv_fabs(v6);
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_mean;
    fixed[3] = v6;
    fixed[4] = x_statistic;
    fixed[5] = v16;
    fixed[6] = v17;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_summed_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_mean = fixed[2];
    const rv v6 = fixed[3];
    const rv x_statistic = fixed[4];
    const rv v16 = fixed[5];
    const rv v17 = fixed[6];
    const rv v5 = rv_multiply(x_k, rv_subtract(x_mean, x_b));
    const rv v10 = rv_subtract(x_statistic, x_b);
    const rv v11 = rv_exp(v10);
    const rv v12 = rv_fma(x_n, rv_subtract(v5, v6), rv_negate(v11));
    const rv v18 = rv_fabs(v5);
    const rv v23 = rv_fabs(v10);
    const rv v28 = rv_fma(rv_fma(x_n, rv_add(v17, v18), v11), rv_add(rv_lesser(rv_set(750.0), v23), rv_set(35.0)), v16);
    const rv v29 = rv_fabs(v12);
    const rv_mask v33 = rv_less(v28, rv_multiply(rv_greater(rv_set(1.0), v29), rv_set(8989.211841845461)));
    out[0] = v12;
    return rv_not(v33);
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
    rv fixed[7], out[1];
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
    rv fixed[7], out[1];
    RV_CALL(k_log_summed_fixed, x_k, x_n, x_mean, x_statistic, fixed);
    RV_CALL(k_log_summed_each, x_b, fixed, out);
    return out[0];
}
RS_LOCAL double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic) {
    return log_summed_inline(x_b, x_k, x_n, x_mean, x_statistic, RS_FUSED);
}
static double k_log_summed_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static const rl_function k_log_summed_functions[] = {{k_log_summed_function0, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_log_summed_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_MULTIPLY, 5, 1, 4, 0},
    {RL_LOGGAMMA, 6, 1, 0, 0}, {RL_SUBTRACT, 7, 5, 6, 0}, {RL_MULTIPLY, 8, 0, 7, 0},
    {RL_INPUT, 9, 4, 0, 0}, {RL_SUBTRACT, 10, 9, 3, 0}, {RL_EXP, 11, 10, 0, 0},
    {RL_SUBTRACT, 12, 8, 11, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_summed_constants[] = {
    0.0,
};
static const int k_log_summed_outputs[] = {12};
static const rl_failure k_log_summed_failures[] = {
    {NULL, 0}};
static const char *const k_log_summed_stated[] = {
    "{'name':'log_summed','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':13,'outputs':[12],'ins",
    "tructions':[['input',0,[],2],['input',1,[],1],['input',2,[],3],['input',3,[],0],['-',4,[2,3],0],",
    "['*',5,[1,4],0],['call',6,[1],'loggamma'],['-',7,[5,6],0],['*',8,[0,7],0],['input',9,[],4],['-',",
    "10,[9,3],0],['call',11,[10],'exp'],['-',12,[8,11],0]]}",
    NULL};
static const rl_ladder k_log_summed_ladder = {
    k_log_summed_program, k_log_summed_constants, k_log_summed_functions, k_log_summed_failures, k_log_summed_outputs, 13,
    1e-12, 1.0, k_log_summed_stated, "relsym.native.ladder"};
#endif

/* summed_terms: 20 operations, guarded */
#define K_summed_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_summed_terms_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv x_slope, rv x_curvature, rv *fixed) {
    const rv v6 = rv_loggamma(x_k);
    rv v13;
    RV_BY_LANE(v13, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    const rv v15 = rv_multiply(x_k, x_n);
    rv v20;
    RV_BY_LANE(v20, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v21 = rv_multiply(v15, v20);
    const rv v24 = rv_negate(v15);
    const rv v27 = rv_fabs(v20);
    const rv v31 = rv_greater(v27, rv_greater(v15, rv_greater(x_k, rv_set(1.0))));
    const rv v33 = rv_multiply(rv_set(5.1306710016229703e-290), rv_multiply(v31, v31));
    const rv v34 = rv_fabs(v21);
    const rv v37 = rv_fabs(v13);
    const rv v40 = rv_select(rv_less(rv_set(0.0), x_k), rv_add(rv_set(1.0), v37), rv_set(INFINITY));
    const rv v67 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(x_n, rv_set(1.0)));
    const rv v68 = rv_fabs(v6);
    const rv v82 = rv_fabs(x_mean);
    const rv v85 = rv_multiply(rv_set(1.7800590868057611e-307), rv_greater(v37, rv_greater(v82, rv_set(1.0))));
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_mean;
    fixed[3] = v6;
    fixed[4] = x_statistic;
    fixed[5] = v13;
    fixed[6] = v15;
    fixed[7] = v21;
    fixed[8] = v24;
    fixed[9] = v33;
    fixed[10] = v34;
    fixed[11] = v40;
    fixed[12] = v67;
    fixed[13] = v68;
    fixed[14] = v85;
}
RV_INLINE rv_mask RV_FUNCTION(k_summed_terms_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_mean = fixed[2];
    const rv v6 = fixed[3];
    const rv x_statistic = fixed[4];
    const rv v13 = fixed[5];
    const rv v15 = fixed[6];
    const rv v21 = fixed[7];
    const rv v24 = fixed[8];
    const rv v33 = fixed[9];
    const rv v34 = fixed[10];
    const rv v40 = fixed[11];
    const rv v67 = fixed[12];
    const rv v68 = fixed[13];
    const rv v85 = fixed[14];
    const rv v4 = rv_subtract(x_mean, x_b);
    const rv v5 = rv_multiply(x_k, v4);
    const rv v10 = rv_subtract(x_statistic, x_b);
    const rv v11 = rv_exp(v10);
    const rv v12 = rv_fma(x_n, rv_subtract(v5, v6), rv_negate(v11));
    const rv v14 = rv_subtract(v4, v13);
    const rv v16 = rv_multiply(v14, v15);
    const rv v17 = rv_subtract(v11, v15);
    const rv v23 = rv_multiply(x_k, rv_subtract(rv_multiply(x_n, v14), v21));
    const rv v41 = rv_fabs(v4);
    const rv v42 = rv_add(v40, v41);
    const rv v50 = rv_fabs(v23);
    const rv_mask v53 = rv_less(rv_fma(rv_multiply(x_k, rv_fma(x_n, v42, v34)), rv_set(36.0), v33), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v50)));
    const rv v56 = rv_fabs(v10);
    const rv v57 = rv_lesser(rv_set(750.0), v56);
    const rv v61 = rv_fabs(v17);
    const rv_mask v64 = rv_less(rv_multiply(rv_add(v11, v15), rv_add(v57, rv_set(4.0))), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v61)));
    const rv v69 = rv_fabs(v5);
    const rv v77 = rv_fabs(v12);
    const rv_mask v80 = rv_less(rv_fma(rv_fma(x_n, rv_add(v68, v69), v11), rv_add(v57, rv_set(35.0)), v67), rv_multiply(rv_greater(rv_set(1.0), v77), rv_set(8989.211841845461)));
    const rv v86 = rv_fabs(x_b);
    const rv v92 = rv_fma(rv_multiply(v15, v42), rv_set(11.0), rv_multiply(v85, rv_greater(v86, rv_set(1.0))));
    const rv v93 = rv_fabs(v16);
    const rv_mask v96 = rv_less(v92, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v93)));
    out[0] = v12;
    out[1] = v16;
    out[2] = v17;
    out[3] = v23;
    out[4] = v24;
    out[5] = rv_negate(v11);
    return rv_not(rv_and(v53, rv_and(v64, rv_and(v80, v96))));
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
    rv fixed[15], out[6];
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
    rv fixed[15], out[6];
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
static double k_summed_terms_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static double k_summed_terms_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_psi, 1, x[0], 0.0, 0.0); }
static double k_summed_terms_function2(const double *x) { const int fused = RS_FUSED; (void)fused; return hurwitz_zeta(x[0], x[1]); }
static const rl_function k_summed_terms_functions[] = {{k_summed_terms_function0, 3.552713678800501e-15}, {k_summed_terms_function1, 8.881784197001252e-16}, {k_summed_terms_function2, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_summed_terms_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_MULTIPLY, 5, 1, 4, 0},
    {RL_LOGGAMMA, 6, 1, 0, 0}, {RL_SUBTRACT, 7, 5, 6, 0}, {RL_MULTIPLY, 8, 0, 7, 0},
    {RL_INPUT, 9, 4, 0, 0}, {RL_SUBTRACT, 10, 9, 3, 0}, {RL_EXP, 11, 10, 0, 0},
    {RL_SUBTRACT, 12, 8, 11, 0}, {RL_ARGUMENT, 0, 1, 0, 0}, {RL_CALL, 13, 1, 1, 0},
    {RL_ERROR, 14, 13, 0, 0}, {RL_CONSTANT, 15, 0, 0, 0}, {RL_ROUGH_EQUAL, 16, 14, 15, 0},
    {RL_MID, 17, 1, 0, 0}, {RL_ROUGH_LESS, 18, 15, 17, 0}, {RL_MID, 19, 13, 0, 0},
    {RL_ABS, 20, 19, 0, 0}, {RL_CONSTANT, 21, 1, 0, 0}, {RL_ADD, 22, 20, 21, 0},
    {RL_CONSTANT, 23, 2, 0, 0}, {RL_SELECT, 24, 18, 22, 23}, {RL_CONSTANT, 25, 3, 0, 0},
    {RL_MULTIPLY, 26, 24, 25, 0}, {RL_CONSTANT, 27, 4, 0, 0}, {RL_MULTIPLY, 28, 26, 27, 0},
    {RL_SELECT, 29, 16, 15, 28}, {RL_WIDEN, 30, 13, 29, 0}, {RL_SUBTRACT, 31, 4, 30, 0},
    {RL_MULTIPLY, 32, 1, 0, 0}, {RL_MULTIPLY, 33, 31, 32, 0}, {RL_SUBTRACT, 34, 11, 32, 0},
    {RL_MULTIPLY, 35, 0, 31, 0}, {RL_CONSTANT, 36, 5, 0, 0}, {RL_ARGUMENT, 0, 36, 0, 0},
    {RL_ARGUMENT, 0, 1, 0, 0}, {RL_CALL, 37, 2, 2, 0}, {RL_MULTIPLY, 38, 32, 37, 0},
    {RL_SUBTRACT, 39, 35, 38, 0}, {RL_MULTIPLY, 40, 1, 39, 0}, {RL_NEGATE, 41, 32, 0, 0},
    {RL_NEGATE, 42, 11, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_summed_terms_constants[] = {
    0.0, 1.0, INFINITY, 8.0, 1.1102230246251565e-16, 2.0,
};
static const int k_summed_terms_outputs[] = {12, 33, 34, 40, 41, 42};
static const rl_failure k_summed_terms_failures[] = {
    {NULL, 0}};
static const char *const k_summed_terms_stated[] = {
    "{'name':'summed_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':26,'outputs':[12,16,",
    "17,23,24,25],'instructions':[['input',0,[],2],['input',1,[],1],['input',2,[],3],['input',3,[],0]",
    ",['-',4,[2,3],0],['*',5,[1,4],0],['call',6,[1],'loggamma'],['-',7,[5,6],0],['*',8,[0,7],0],['inp",
    "ut',9,[],4],['-',10,[9,3],0],['call',11,[10],'exp'],['-',12,[8,11],0],['call',13,[1],'psi'],['-'",
    ",14,[4,13],0],['*',15,[1,0],0],['*',16,[14,15],0],['-',17,[11,15],0],['*',18,[0,14],0],['constan",
    "t',19,[],'2.0'],['call',20,[19,1],'hurwitz_zeta'],['*',21,[15,20],0],['-',22,[18,21],0],['*',23,",
    "[1,22],0],['negate',24,[15],0],['negate',25,[11],0]]}",
    NULL};
static const rl_ladder k_summed_terms_ladder = {
    k_summed_terms_program, k_summed_terms_constants, k_summed_terms_functions, k_summed_terms_failures, k_summed_terms_outputs, 43,
    1e-12, 1.0, k_summed_terms_stated, "relsym.native.ladder"};
#endif
