/* Written by relsym from derivations/lifedata/weibull.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* log_mean: 3 operations, guarded */
#define K_log_mean
#if RV_ONE_LANE
RV_INLINE rv_mask RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    const rv v3 = rv_add(rv_set(1.0), rv_divide(rv_set(1.0), x_k));
    const rv v4 = rv_loggamma(v3);
    const rv v14 = rv_select(rv_less(rv_set(0.0), v3), rv_add(rv_divide(rv_set(1.0), v3), rv_log_size(v3)), rv_set(INFINITY));
    const rv v17 = rv_fabs(v4);
    const rv_mask v23 = rv_less(rv_fma(rv_set(32.0), v17, rv_multiply(rv_multiply(v3, rv_set(2.001)), v14)), rv_multiply(rv_greater(rv_set(1.0), v17), rv_set(8989.211841845461)));
    out[0] = v4;
    return rv_not(rv_and(rv_less(v3, rv_set(INFINITY)), v23));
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
static double k_log_mean_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static const rl_function k_log_mean_functions[] = {{k_log_mean_function0, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_log_mean_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_DIVIDE, 2, 0, 1, 0},
    {RL_ADD, 3, 0, 2, 0}, {RL_LOGGAMMA, 4, 3, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_mean_constants[] = {
    1.0,
};
static const int k_log_mean_outputs[] = {4};
static const rl_failure k_log_mean_failures[] = {
    {NULL, 0}};
static const char *const k_log_mean_stated[] = {
    "{'name':'log_mean','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':5,'outputs':[4],'instruc",
    "tions':[['constant',0,[],'1.0'],['input',1,[],0],['/',2,[0,1],0],['+',3,[0,2],0],['call',4,[3],'",
    "loggamma']]}",
    NULL};
static const rl_ladder k_log_mean_ladder = {
    k_log_mean_program, k_log_mean_constants, k_log_mean_functions, k_log_mean_failures, k_log_mean_outputs, 5,
    1e-12, 1.0, k_log_mean_stated, "relsym.native.ladder"};
#endif

/* log_density: 5 operations, guarded */
#define K_log_density
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_density_fixed, rv x_k, rv *fixed) {
    const rv v3 = rv_log(x_k);
    const rv v8 = rv_fabs(v3);
    fixed[0] = x_k;
    fixed[1] = v3;
    fixed[2] = v8;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v3 = fixed[1];
    const rv v8 = fixed[2];
    const rv v2 = rv_multiply(x_x, x_k);
    const rv v4 = rv_exp(v2);
    const rv v6 = rv_add(v2, rv_subtract(v3, v4));
    const rv v7 = rv_fabs(v2);
    const rv v15 = rv_multiply(rv_add(v7, rv_add(v4, v8)), rv_add(rv_lesser(rv_set(750.0), v7), rv_set(6.0)));
    const rv v17 = rv_fabs(v6);
    const rv_mask v21 = rv_less(v15, rv_multiply(rv_greater(rv_set(1.0), v17), rv_set(8989.211841845461)));
    out[0] = v6;
    return rv_not(v21);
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
static const rl_function k_log_density_functions[] = {{NULL, 0}};
static const rl_instruction k_log_density_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_LOG, 3, 1, 0, 0}, {RL_EXP, 4, 2, 0, 0}, {RL_SUBTRACT, 5, 3, 4, 0}, {RL_ADD, 6, 2, 5, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_log_density_constants[] = {
    0.0,
};
static const int k_log_density_outputs[] = {6};
static const rl_failure k_log_density_failures[] = {
    {NULL, 0}};
static const char *const k_log_density_stated[] = {
    "{'name':'log_density','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':7,'outputs':[6],'inst",
    "ructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[1],'log'],['call',4,[2],",
    "'exp'],['-',5,[3,4],0],['+',6,[2,5],0]]}",
    NULL};
static const rl_ladder k_log_density_ladder = {
    k_log_density_program, k_log_density_constants, k_log_density_functions, k_log_density_failures, k_log_density_outputs, 7,
    1e-12, 1.0, k_log_density_stated, "relsym.native.ladder"};
#endif

/* density_terms: 106 operations, guarded */
#define K_density_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_terms_fixed, rv x_k, rv *fixed) {
    const rv v3 = rv_log(x_k);
    const rv v8 = rv_divide(rv_set(1.0), x_k);
    const rv v47 = rv_multiply(x_k, x_k);
    const rv v97 = rv_multiply(x_k, rv_set(-2.0));
    const rv v100 = rv_divide(rv_set(1.0), v47);
    const rv v133 = rv_negate(v47);
    const rv_mask v140 = rv_and(rv_less(v47, rv_set(INFINITY)), rv_less_or_equal(rv_set(9.113902524445497e-305), v47));
    const rv_mask v141 = rv_not(v140);
    const rv v147 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(v47, rv_set(1.0)));
    const rv v155 = rv_greater(x_k, rv_set(1.0));
    const rv v157 = rv_multiply(v155, rv_set(8.900295434028806e-308));
    const rv v159 = rv_multiply(v155, v155);
    const rv v160 = rv_multiply(v159, v159);
    const rv v162 = rv_multiply(rv_set(123.0), rv_multiply(v160, v160));
    const rv v173 = rv_multiply(v155, rv_set(8.0));
    const rv v217 = rv_fabs(v97);
    const rv v218 = rv_greater(v217, v155);
    const rv v219 = rv_multiply(v218, v218);
    const rv v220 = rv_multiply(v219, v219);
    const rv v223 = rv_multiply(rv_multiply(rv_set(129.0), v220), rv_multiply(v220, v220));
    const rv v233 = rv_multiply(v155, rv_set(12.0));
    const rv v277 = rv_greater(v47, v155);
    const rv v279 = rv_multiply(v277, v277);
    const rv v280 = rv_multiply(v279, v279);
    const rv v282 = rv_multiply(rv_multiply(rv_set(77.0), v277), rv_multiply(v280, v280));
    const rv v291 = rv_multiply(rv_set(4.0), v155);
    const rv v328 = rv_fabs(v3);
    const rv v337 = rv_multiply(rv_set(4.0051329453129625e-307), v155);
    fixed[0] = x_k;
    fixed[1] = v3;
    fixed[2] = v8;
    fixed[3] = v47;
    fixed[4] = v97;
    fixed[5] = v100;
    fixed[6] = v133;
    fixed[7] = rv_select(v141, rv_set(1.0), rv_set(0.0));
    fixed[8] = v147;
    fixed[9] = v157;
    fixed[10] = v162;
    fixed[11] = v173;
    fixed[12] = v223;
    fixed[13] = v233;
    fixed[14] = v282;
    fixed[15] = v291;
    fixed[16] = v328;
    fixed[17] = v337;
}
RV_INLINE rv_mask RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v3 = fixed[1];
    const rv v8 = fixed[2];
    const rv v47 = fixed[3];
    const rv v97 = fixed[4];
    const rv v100 = fixed[5];
    const rv v133 = fixed[6];
    const rv_mask v141 = rv_less(rv_set(0.0), fixed[7]);
    const rv v147 = fixed[8];
    const rv v157 = fixed[9];
    const rv v162 = fixed[10];
    const rv v173 = fixed[11];
    const rv v223 = fixed[12];
    const rv v233 = fixed[13];
    const rv v282 = fixed[14];
    const rv v291 = fixed[15];
    const rv v328 = fixed[16];
    const rv v337 = fixed[17];
    const rv v2 = rv_multiply(x_x, x_k);
    rv v9 = rv_set(0.0);
    const rv v5 = rv_exp_and_expm1(v2, &v9);
    const rv v6 = rv_subtract(rv_add(v2, v3), v5);
    const rv v10 = rv_multiply(x_x, v9);
    const rv v12 = rv_multiply(x_k, rv_subtract(v8, v10));
    const rv_mask v17 = rv_and(rv_less(rv_set(-0.09375), v2), rv_less(v2, rv_set(0.09375)));
    const rv v19 = rv_multiply(v2, rv_set(0.5));
    const rv v21 = rv_multiply(v2, v2);
    const rv v24 = rv_multiply(v2, rv_set(0.041666666666666664));
    const rv v28 = rv_multiply(v2, rv_set(0.001388888888888889));
    const rv v32 = rv_multiply(v2, rv_set(2.48015873015873e-05));
    const rv v36 = rv_multiply(v2, rv_set(2.755731922398589e-07));
    const rv v39 = rv_fma(rv_add(rv_set(2.7557319223985893e-06), v36), v21, rv_add(rv_set(0.0001984126984126984), v32));
    const rv v43 = rv_fma(v21, rv_fma(v21, v39, rv_add(rv_set(0.008333333333333333), v28)), rv_add(rv_set(0.16666666666666666), v24));
    const rv v45 = rv_fma(v21, v43, rv_add(rv_set(1.0), v19));
    const rv v48 = rv_multiply(x_x, v47);
    const rv v52 = rv_select(v17, rv_multiply(v45, v48), rv_fma(x_k, v5, rv_negate(x_k)));
    const rv_mask v57 = rv_and(rv_less(rv_set(-0.25), v2), rv_less(v2, rv_set(0.25)));
    const rv v59 = rv_multiply(v2, rv_set(0.75));
    const rv v60 = rv_add(rv_set(1.0), v59);
    const rv v63 = rv_multiply(v2, rv_set(0.10416666666666667));
    const rv v64 = rv_add(rv_set(0.3333333333333333), v63);
    const rv v67 = rv_multiply(v2, rv_set(0.004861111111111111));
    const rv v68 = rv_add(rv_set(0.025), v67);
    const rv v71 = rv_multiply(v2, rv_set(0.00011160714285714285));
    const rv v72 = rv_add(rv_set(0.0007936507936507937), v71);
    const rv v75 = rv_multiply(v2, rv_set(1.515652557319224e-06));
    const rv v79 = rv_multiply(v2, rv_set(1.3569892042114265e-08));
    const rv v83 = rv_fma(v21, rv_set(1.124133068577513e-09), rv_add(rv_set(1.5031265031265032e-07), v79));
    const rv v89 = rv_fma(v21, rv_fma(v21, rv_fma(v21, v83, rv_add(rv_set(1.3778659611992945e-05), v75)), v72), v68);
    const rv v93 = rv_fma(v21, rv_fma(v21, v89, v64), v60);
    const rv v95 = rv_multiply(x_x, x_x);
    const rv v98 = rv_multiply(v95, v97);
    const rv v104 = rv_multiply(x_k, rv_negate(rv_fma(v5, v95, v100)));
    const rv v107 = rv_multiply(x_x, v5);
    const rv v109 = rv_select(v57, rv_multiply(v93, v98), rv_subtract(rv_add(v104, rv_add(x_x, v8)), v107));
    const rv v110 = rv_multiply(x_k, v109);
    const rv_mask v115 = rv_and(rv_less(rv_set(-0.046875), v2), rv_less(v2, rv_set(0.046875)));
    const rv v121 = rv_fma(v21, rv_fma(v21, rv_fma(v21, rv_set(1.3778659611992945e-05), v72), v68), v64);
    const rv v123 = rv_fma(v21, v121, v60);
    const rv v126 = rv_multiply(v2, rv_set(2.0));
    const rv v128 = rv_multiply(v2, v5);
    const rv v131 = rv_select(v115, rv_multiply(v123, v126), rv_add(v128, rv_subtract(v5, rv_set(1.0))));
    const rv v132 = rv_multiply(x_k, v131);
    const rv v134 = rv_multiply(v5, v133);
    const rv v143 = rv_fabs(v134);
    const rv_mask v154 = rv_less(rv_multiply(v147, rv_greater(v5, rv_set(1.0))), rv_fma(v143, rv_set(898.9211841845461), rv_set(449.46059209227303)));
    const rv v163 = rv_fabs(v123);
    const rv v164 = rv_fabs(x_x);
    const rv v165 = rv_greater(v164, rv_set(1.0));
    const rv v166 = rv_greater(v163, v165);
    const rv v167 = rv_multiply(v166, v166);
    const rv v168 = rv_multiply(v167, v167);
    const rv v171 = rv_greater(v5, v165);
    const rv v175 = rv_select(v115, rv_multiply(v162, rv_multiply(v168, v168)), rv_multiply(v171, v173));
    const rv v179 = rv_fabs(v59);
    const rv v180 = rv_add(rv_set(1.0), v179);
    const rv v181 = rv_fabs(v63);
    const rv v182 = rv_add(rv_set(0.3333333333333333), v181);
    const rv v183 = rv_fabs(v67);
    const rv v184 = rv_add(rv_set(0.025), v183);
    const rv v185 = rv_fabs(v71);
    const rv v186 = rv_add(rv_set(0.0007936507936507937), v185);
    const rv v191 = rv_fma(v21, rv_fma(v21, rv_fma(v21, rv_set(1.3778659611992945e-05), v186), v184), v182);
    const rv v194 = rv_fabs(v126);
    const rv v197 = rv_fabs(v128);
    const rv v199 = rv_select(v115, rv_multiply(rv_fma(v21, v191, v180), v194), rv_add(rv_add(v5, rv_set(1.0)), v197));
    const rv v203 = rv_fabs(v2);
    const rv v204 = rv_lesser(rv_set(750.0), v203);
    const rv v206 = rv_add(v204, rv_set(6.0));
    const rv v207 = rv_select(v115, rv_set(24.0), v206);
    const rv v210 = rv_fma(rv_multiply(x_k, v199), rv_add(rv_set(1.0), v207), rv_multiply(v157, rv_greater(v175, rv_set(1.0))));
    const rv v212 = rv_fabs(v132);
    const rv_mask v215 = rv_less(v210, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v212)));
    const rv v224 = rv_fabs(v93);
    const rv v225 = rv_greater(v224, v165);
    const rv v227 = rv_multiply(v225, v225);
    const rv v228 = rv_multiply(v227, v227);
    const rv v236 = rv_select(v57, rv_multiply(rv_multiply(rv_multiply(v223, v225), v228), rv_multiply(v228, v228)), rv_multiply(v233, rv_multiply(v171, v171)));
    const rv v240 = rv_fabs(v79);
    const rv v242 = rv_fma(v21, rv_set(1.124133068577513e-09), rv_add(rv_set(1.5031265031265032e-07), v240));
    const rv v244 = rv_fabs(v75);
    const rv v248 = rv_fma(v21, rv_fma(v21, v242, rv_add(rv_set(1.3778659611992945e-05), v244)), v186);
    const rv v255 = rv_fabs(v98);
    const rv v258 = rv_fabs(v104);
    const rv v260 = rv_fabs(v107);
    const rv v262 = rv_select(v57, rv_multiply(rv_fma(v21, rv_fma(v21, rv_fma(v21, v248, v184), v182), v180), v255), rv_add(rv_add(rv_add(v8, v164), v258), v260));
    const rv v267 = rv_select(v57, rv_set(35.0), rv_add(v204, rv_set(9.0)));
    const rv v270 = rv_fma(rv_multiply(x_k, v262), rv_add(rv_set(1.0), v267), rv_multiply(v157, rv_greater(v236, rv_set(1.0))));
    const rv v271 = rv_fabs(v110);
    const rv_mask v274 = rv_less(v270, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v271)));
    const rv v283 = rv_fabs(v45);
    const rv v284 = rv_greater(v283, v165);
    const rv v286 = rv_multiply(v284, v284);
    const rv v287 = rv_multiply(v286, v286);
    const rv v292 = rv_select(v17, rv_multiply(rv_multiply(v282, v284), rv_multiply(v287, v287)), v291);
    const rv v299 = rv_select(v17, rv_set(28.0), rv_add(v204, rv_set(5.0)));
    const rv v300 = rv_fabs(v36);
    const rv v303 = rv_fabs(v32);
    const rv v305 = rv_fma(v21, rv_add(rv_set(2.7557319223985893e-06), v300), rv_add(rv_set(0.0001984126984126984), v303));
    const rv v307 = rv_fabs(v28);
    const rv v311 = rv_fabs(v24);
    const rv v313 = rv_fma(v21, rv_fma(v21, v305, rv_add(rv_set(0.008333333333333333), v307)), rv_add(rv_set(0.16666666666666666), v311));
    const rv v315 = rv_fabs(v19);
    const rv v318 = rv_fabs(v48);
    const rv v321 = rv_select(v17, rv_multiply(rv_fma(v21, v313, rv_add(rv_set(1.0), v315)), v318), rv_fma(x_k, v5, x_k));
    const rv v323 = rv_fma(v299, v321, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v292, rv_set(1.0))));
    const rv v324 = rv_fabs(v52);
    const rv_mask v327 = rv_less(v323, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v324)));
    const rv v332 = rv_fabs(v6);
    const rv_mask v335 = rv_less(rv_multiply(rv_add(v5, rv_add(v203, v328)), v206), rv_multiply(rv_greater(rv_set(1.0), v332), rv_set(8989.211841845461)));
    const rv v339 = rv_fabs(v10);
    const rv v348 = rv_add(rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v2))), rv_set(7.0));
    const rv v351 = rv_fabs(v12);
    const rv_mask v354 = rv_less(rv_fma(rv_multiply(x_k, rv_add(v8, v339)), v348, rv_multiply(v337, v165)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v351)));
    const rv_mask v360 = rv_and(rv_less(v143, rv_set(INFINITY)), rv_and(v154, rv_and(v215, rv_and(v274, rv_and(v327, rv_and(v335, v354))))));
    out[0] = v6;
    out[1] = v12;
    out[2] = v52;
    out[3] = v110;
    out[4] = v132;
    out[5] = v134;
    return rv_or(rv_or(rv_and(v57, rv_false()), rv_and(rv_not(v57), v141)), rv_not(v360));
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
    {RL_LOG, 3, 1, 0, 0}, {RL_ADD, 4, 2, 3, 0}, {RL_EXP, 5, 2, 0, 0}, {RL_SUBTRACT, 6, 4, 5, 0},
    {RL_CONSTANT, 7, 0, 0, 0}, {RL_DIVIDE, 8, 7, 1, 0}, {RL_EXPM1, 9, 2, 0, 0},
    {RL_MULTIPLY, 10, 0, 9, 0}, {RL_SUBTRACT, 11, 8, 10, 0}, {RL_MULTIPLY, 12, 1, 11, 0},
    {RL_CONSTANT, 13, 1, 0, 0}, {RL_LESS, 14, 13, 2, 0}, {RL_CONSTANT, 15, 2, 0, 0},
    {RL_LESS, 16, 2, 15, 0}, {RL_AND, 17, 14, 16, 0}, {RL_CONSTANT, 18, 3, 0, 0},
    {RL_MULTIPLY, 19, 2, 18, 0}, {RL_ADD, 20, 7, 19, 0}, {RL_MULTIPLY, 21, 2, 2, 0},
    {RL_ROUNDED, 22, 4, 5, 0}, {RL_ROUNDED, 23, 6, 7, 0}, {RL_MULTIPLY, 24, 2, 23, 0},
    {RL_ADD, 25, 22, 24, 0}, {RL_ROUNDED, 26, 8, 9, 0}, {RL_ROUNDED, 27, 10, 11, 0},
    {RL_MULTIPLY, 28, 2, 27, 0}, {RL_ADD, 29, 26, 28, 0}, {RL_ROUNDED, 30, 12, 13, 0},
    {RL_ROUNDED, 31, 14, 15, 0}, {RL_MULTIPLY, 32, 2, 31, 0}, {RL_ADD, 33, 30, 32, 0},
    {RL_ROUNDED, 34, 16, 17, 0}, {RL_ROUNDED, 35, 18, 19, 0}, {RL_MULTIPLY, 36, 2, 35, 0},
    {RL_ADD, 37, 34, 36, 0}, {RL_MULTIPLY, 38, 37, 21, 0}, {RL_ADD, 39, 33, 38, 0},
    {RL_MULTIPLY, 40, 21, 39, 0}, {RL_ADD, 41, 29, 40, 0}, {RL_MULTIPLY, 42, 21, 41, 0},
    {RL_ADD, 43, 25, 42, 0}, {RL_MULTIPLY, 44, 21, 43, 0}, {RL_ADD, 45, 20, 44, 0},
    {RL_ABS, 46, 45, 0, 0}, {RL_CONSTANT, 47, 20, 0, 0}, {RL_MULTIPLY, 48, 46, 47, 0},
    {RL_WIDEN, 49, 45, 48, 0}, {RL_MULTIPLY, 50, 1, 1, 0}, {RL_MULTIPLY, 51, 0, 50, 0},
    {RL_MULTIPLY, 52, 49, 51, 0}, {RL_MULTIPLY, 53, 1, 5, 0}, {RL_SUBTRACT, 54, 53, 1, 0},
    {RL_SELECT, 55, 17, 52, 54}, {RL_CONSTANT, 56, 21, 0, 0}, {RL_LESS, 57, 56, 2, 0},
    {RL_CONSTANT, 58, 22, 0, 0}, {RL_LESS, 59, 2, 58, 0}, {RL_AND, 60, 57, 59, 0},
    {RL_CONSTANT, 61, 23, 0, 0}, {RL_MULTIPLY, 62, 2, 61, 0}, {RL_ADD, 63, 7, 62, 0},
    {RL_ROUNDED, 64, 24, 25, 0}, {RL_ROUNDED, 65, 26, 27, 0}, {RL_MULTIPLY, 66, 2, 65, 0},
    {RL_ADD, 67, 64, 66, 0}, {RL_ROUNDED, 68, 28, 29, 0}, {RL_ROUNDED, 69, 30, 31, 0},
    {RL_MULTIPLY, 70, 2, 69, 0}, {RL_ADD, 71, 68, 70, 0}, {RL_ROUNDED, 72, 32, 33, 0},
    {RL_ROUNDED, 73, 34, 35, 0}, {RL_MULTIPLY, 74, 2, 73, 0}, {RL_ADD, 75, 72, 74, 0},
    {RL_ROUNDED, 76, 36, 37, 0}, {RL_ROUNDED, 77, 38, 39, 0}, {RL_MULTIPLY, 78, 2, 77, 0},
    {RL_ADD, 79, 76, 78, 0}, {RL_ROUNDED, 80, 40, 41, 0}, {RL_ROUNDED, 81, 42, 43, 0},
    {RL_MULTIPLY, 82, 2, 81, 0}, {RL_ADD, 83, 80, 82, 0}, {RL_ROUNDED, 84, 44, 45, 0},
    {RL_MULTIPLY, 85, 21, 84, 0}, {RL_ADD, 86, 83, 85, 0}, {RL_MULTIPLY, 87, 21, 86, 0},
    {RL_ADD, 88, 79, 87, 0}, {RL_MULTIPLY, 89, 21, 88, 0}, {RL_ADD, 90, 75, 89, 0},
    {RL_MULTIPLY, 91, 21, 90, 0}, {RL_ADD, 92, 71, 91, 0}, {RL_MULTIPLY, 93, 21, 92, 0},
    {RL_ADD, 94, 67, 93, 0}, {RL_MULTIPLY, 95, 21, 94, 0}, {RL_ADD, 96, 63, 95, 0},
    {RL_ABS, 97, 96, 0, 0}, {RL_MULTIPLY, 98, 47, 97, 0}, {RL_WIDEN, 99, 96, 98, 0},
    {RL_MULTIPLY, 100, 0, 0, 0}, {RL_CONSTANT, 101, 46, 0, 0}, {RL_MULTIPLY, 102, 1, 101, 0},
    {RL_MULTIPLY, 103, 100, 102, 0}, {RL_MULTIPLY, 104, 99, 103, 0}, {RL_DIVIDE, 105, 7, 50, 0},
    {RL_MULTIPLY, 106, 5, 100, 0}, {RL_ADD, 107, 105, 106, 0}, {RL_NEGATE, 108, 107, 0, 0},
    {RL_MULTIPLY, 109, 1, 108, 0}, {RL_ADD, 110, 0, 8, 0}, {RL_ADD, 111, 109, 110, 0},
    {RL_MULTIPLY, 112, 0, 5, 0}, {RL_SUBTRACT, 113, 111, 112, 0}, {RL_SELECT, 114, 60, 104, 113},
    {RL_MULTIPLY, 115, 1, 114, 0}, {RL_CONSTANT, 116, 47, 0, 0}, {RL_LESS, 117, 116, 2, 0},
    {RL_CONSTANT, 118, 48, 0, 0}, {RL_LESS, 119, 2, 118, 0}, {RL_AND, 120, 117, 119, 0},
    {RL_MULTIPLY, 121, 21, 76, 0}, {RL_ADD, 122, 75, 121, 0}, {RL_MULTIPLY, 123, 21, 122, 0},
    {RL_ADD, 124, 71, 123, 0}, {RL_MULTIPLY, 125, 21, 124, 0}, {RL_ADD, 126, 67, 125, 0},
    {RL_MULTIPLY, 127, 21, 126, 0}, {RL_ADD, 128, 63, 127, 0}, {RL_ABS, 129, 128, 0, 0},
    {RL_MULTIPLY, 130, 47, 129, 0}, {RL_WIDEN, 131, 128, 130, 0}, {RL_CONSTANT, 132, 49, 0, 0},
    {RL_MULTIPLY, 133, 2, 132, 0}, {RL_MULTIPLY, 134, 131, 133, 0}, {RL_MULTIPLY, 135, 2, 5, 0},
    {RL_SUBTRACT, 136, 5, 7, 0}, {RL_ADD, 137, 135, 136, 0}, {RL_SELECT, 138, 120, 134, 137},
    {RL_MULTIPLY, 139, 1, 138, 0}, {RL_NEGATE, 140, 50, 0, 0}, {RL_MULTIPLY, 141, 5, 140, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_density_terms_constants[] = {
    1.0, -0.09375, 0.09375, 0.5, 0.16666666666666666, 9.25185853854297e-18, 0.041666666666666664,
    2.3129646346357427e-18, 0.008333333333333333, 1.1564823173178714e-19, 0.001388888888888889,
    -5.300543954373577e-20, 0.0001984126984126984, 1.7209558293420705e-22, 2.48015873015873e-05,
    2.1511947866775882e-23, 2.7557319223985893e-06, -1.858393274046472e-22, 2.755731922398589e-07,
    2.3767714622250297e-23, 1.1102230246251565e-16, -0.25, 0.25, 0.75, 0.3333333333333333,
    1.850371707708594e-17, 0.10416666666666667, -4.625929269271485e-18, 0.025,
    -1.3877787807814458e-18, 0.004861111111111111, -7.709882115452476e-20, 0.0007936507936507937,
    6.883823317368282e-22, 0.00011160714285714285, 3.4849355544176925e-21, 1.3778659611992945e-05,
    7.648692574853646e-22, 1.515652557319224e-06, 2.484331201558909e-23, 1.5031265031265032e-07,
    -8.692884425615472e-24, 1.3569892042114265e-08, -7.84774288423619e-25, 1.124133068577513e-09,
    6.224766797898257e-26, -2.0, -0.046875, 0.046875, 2.0,
};
static const int k_density_terms_outputs[] = {6, 12, 55, 115, 139, 141};
static const rl_failure k_density_terms_failures[] = {
    {NULL, 0}};
static const char *const k_density_terms_stated[] = {
    "{'name':'density_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':31,'outputs':[6,12,",
    "14,24,28,30],'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[1],'lo",
    "g'],['call',4,[2],'exp'],['-',5,[3,4],0],['+',6,[2,5],0],['constant',7,[],'1.0'],['/',8,[7,1],0]",
    ",['+',9,[0,8],0],['*',10,[0,4],0],['-',11,[9,10],0],['*',12,[1,11],0],['*',13,[1,4],0],['-',14,[",
    "13,1],0],['*',15,[1,1],0],['/',16,[7,15],0],['*',17,[0,0],0],['*',18,[4,17],0],['+',19,[16,18],0",
    "],['negate',20,[19],0],['*',21,[1,20],0],['+',22,[9,21],0],['-',23,[22,10],0],['*',24,[1,23],0],",
    "['*',25,[2,4],0],['-',26,[25,7],0],['+',27,[4,26],0],['*',28,[1,27],0],['negate',29,[15],0],['*'",
    ",30,[4,29],0]]}",
    NULL};
static const rl_ladder k_density_terms_ladder = {
    k_density_terms_program, k_density_terms_constants, k_density_terms_functions, k_density_terms_failures, k_density_terms_outputs, 142,
    1e-12, 1.0, k_density_terms_stated, "relsym.native.ladder"};
#endif

/* log_survival: 3 operations, bounded */
#define K_log_survival
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_survival_fixed, rv x_k, rv *fixed) {
    fixed[0] = x_k;
}
RV_INLINE void RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v3 = rv_exp(rv_multiply(x_x, x_k));
    out[0] = rv_negate(v3);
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
    "instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[2],'exp'],['negate',",
    "4,[3],0]]}",
    NULL};
static const rl_ladder k_log_survival_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_log_survival_stated, "relsym.native.ladder"};
#endif

/* survival_terms: 17 operations, guarded */
#define K_survival_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_survival_terms_fixed, rv x_k, rv *fixed) {
    const rv v16 = rv_multiply(x_k, x_k);
    const rv v17 = rv_negate(v16);
    const rv v28 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(v16, rv_set(1.0)));
    const rv v39 = rv_greater(x_k, rv_set(1.0));
    const rv v40 = rv_multiply(v39, v39);
    const rv v42 = rv_multiply(v40, rv_set(4.0051329453129625e-307));
    const rv v60 = rv_multiply(v40, rv_set(4.895162488715843e-307));
    const rv v73 = rv_multiply(rv_set(2.2250738585072014e-307), v39);
    const rv v79 = rv_multiply(v39, rv_set(1.7800590868057611e-307));
    fixed[0] = x_k;
    fixed[1] = v17;
    fixed[2] = v28;
    fixed[3] = v42;
    fixed[4] = v60;
    fixed[5] = v73;
    fixed[6] = v79;
}
RV_INLINE rv_mask RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v17 = fixed[1];
    const rv v28 = fixed[2];
    const rv v42 = fixed[3];
    const rv v60 = fixed[4];
    const rv v73 = fixed[5];
    const rv v79 = fixed[6];
    const rv v2 = rv_multiply(x_x, x_k);
    const rv v3 = rv_exp(v2);
    const rv v5 = rv_multiply(v2, v3);
    const rv v7 = rv_multiply(x_k, v3);
    const rv v8 = rv_multiply(x_x, v3);
    const rv v13 = rv_multiply(x_k, rv_negate(rv_fma(v7, rv_multiply(x_x, x_x), v8)));
    const rv v15 = rv_multiply(x_k, rv_add(v3, v5));
    const rv v18 = rv_multiply(v3, v17);
    const rv v19 = rv_fabs(v18);
    const rv v20 = rv_fabs(v5);
    const rv_mask v35 = rv_less(rv_multiply(v28, rv_greater(v3, rv_set(1.0))), rv_fma(rv_set(898.9211841845461), v19, rv_set(449.46059209227303)));
    const rv v36 = rv_fabs(x_x);
    const rv v38 = rv_greater(v3, rv_greater(v36, rv_set(1.0)));
    const rv v47 = rv_fabs(v2);
    const rv v48 = rv_lesser(rv_set(750.0), v47);
    const rv v52 = rv_fma(rv_multiply(x_k, rv_add(v3, v20)), rv_add(v48, rv_set(7.0)), rv_multiply(v38, v42));
    const rv v54 = rv_fabs(v15);
    const rv_mask v57 = rv_less(v52, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v54)));
    const rv v62 = rv_fabs(v8);
    const rv v68 = rv_fma(rv_multiply(x_k, rv_fma(v7, rv_multiply(x_x, x_x), v62)), rv_add(v48, rv_set(8.0)), rv_multiply(rv_multiply(v38, v38), v60));
    const rv v69 = rv_fabs(v13);
    const rv_mask v72 = rv_less(v68, rv_multiply(rv_greater(rv_set(1.0), v69), rv_set(8989.211841845461)));
    const rv_mask v77 = rv_less(rv_multiply(v73, v38), rv_fma(v20, rv_set(898.9211841845461), rv_set(449.46059209227303)));
    const rv_mask v83 = rv_and(v77, rv_less(v79, rv_fma(v7, rv_set(898.9211841845461), rv_set(449.46059209227303))));
    const rv_mask v87 = rv_and(rv_less(rv_add(v19, rv_add(v7, v20)), rv_set(INFINITY)), rv_and(v35, rv_and(v57, rv_and(v72, v83))));
    out[0] = rv_negate(v3);
    out[1] = rv_negate(v5);
    out[2] = v7;
    out[3] = v13;
    out[4] = v15;
    out[5] = v18;
    return rv_not(v87);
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
    rv fixed[7], out[6];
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
    rv fixed[7], out[6];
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
    {RL_EXP, 3, 2, 0, 0}, {RL_NEGATE, 4, 3, 0, 0}, {RL_MULTIPLY, 5, 2, 3, 0},
    {RL_NEGATE, 6, 5, 0, 0}, {RL_MULTIPLY, 7, 1, 3, 0}, {RL_MULTIPLY, 8, 0, 3, 0},
    {RL_MULTIPLY, 9, 0, 0, 0}, {RL_MULTIPLY, 10, 7, 9, 0}, {RL_ADD, 11, 8, 10, 0},
    {RL_NEGATE, 12, 11, 0, 0}, {RL_MULTIPLY, 13, 1, 12, 0}, {RL_ADD, 14, 3, 5, 0},
    {RL_MULTIPLY, 15, 1, 14, 0}, {RL_MULTIPLY, 16, 1, 1, 0}, {RL_NEGATE, 17, 16, 0, 0},
    {RL_MULTIPLY, 18, 3, 17, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_survival_terms_constants[] = {
    0.0,
};
static const int k_survival_terms_outputs[] = {4, 6, 7, 13, 15, 18};
static const rl_failure k_survival_terms_failures[] = {
    {NULL, 0}};
static const char *const k_survival_terms_stated[] = {
    "{'name':'survival_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':22,'outputs':[4,7,",
    "8,15,18,21],'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[2],'exp",
    "'],['negate',4,[3],0],['negate',5,[1],0],['*',6,[0,5],0],['*',7,[3,6],0],['*',8,[1,3],0],['*',9,",
    "[0,3],0],['*',10,[0,0],0],['*',11,[1,10],0],['*',12,[3,11],0],['+',13,[9,12],0],['negate',14,[13",
    "],0],['*',15,[1,14],0],['*',16,[2,3],0],['+',17,[3,16],0],['*',18,[1,17],0],['*',19,[1,1],0],['n",
    "egate',20,[19],0],['*',21,[3,20],0]]}",
    NULL};
static const rl_ladder k_survival_terms_ladder = {
    k_survival_terms_program, k_survival_terms_constants, k_survival_terms_functions, k_survival_terms_failures, k_survival_terms_outputs, 19,
    1e-12, 1.0, k_survival_terms_stated, "relsym.native.ladder"};
#endif

/* log_failure: 18 operations, guarded */
#define K_log_failure
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_failure_fixed, rv x_k, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_k);
    fixed[0] = x_k;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v4 = rv_or(v1, rv_isnan(x_x));
    const rv v6 = rv_multiply(x_x, x_k);
    const rv_mask v8 = rv_less(v6, rv_set(-45.0));
    const rv v10 = rv_needs(rv_not(v8)) ? rv_exp(v6) : rv_set(0.0);
    const rv_mask v11 = rv_less(rv_set(1.0), v10);
    const rv v12 = rv_negate(v10);
    rv v16 = rv_set(0.0);
    const rv v13 = rv_needs(rv_not(v8)) ? rv_exp_and_expm1(v12, &v16) : rv_set(0.0);
    const rv v14 = rv_negate(v13);
    const rv v15 = rv_needs(rv_and(rv_not(v8), v11)) ? rv_log1p(v14) : rv_set(0.0);
    const rv v18 = rv_needs(rv_and(rv_not(v8), rv_not(v11))) ? rv_log(rv_negate(v16)) : rv_set(0.0);
    const rv v19 = rv_select(v11, v15, v18);
    const rv v20 = rv_select(v4, rv_set(NAN), v19);
    const rv v21 = rv_select(v8, v6, v20);
    const rv v22 = rv_select(v4, rv_set(NAN), v21);
    const rv v25 = rv_fabs(v6);
    const rv v28 = rv_multiply(rv_set(1.1113332476497816e-16), rv_add(v25, rv_set(4.450147717014403e-308)));
    const rv v30 = rv_fabs(rv_subtract(v6, rv_set(-45.0)));
    const rv v35 = rv_lesser(rv_set(750.0), v25);
    const rv v37 = rv_add(v35, rv_set(3.0));
    const rv v40 = rv_multiply(rv_fma(v10, v37, rv_set(1.3350443151043208e-307)), rv_set(1.1113332476497816e-16));
    const rv v42 = rv_fabs(rv_subtract(rv_set(1.0), v10));
    const rv v46 = rv_fabs(v16);
    const rv_mask v48 = rv_not(rv_less_or_equal(rv_set(9.113902524445497e-304), v46));
    const rv_mask v50 = rv_or(rv_not(rv_less(v40, v42)), rv_or(rv_and(v11, rv_false()), rv_and(rv_not(v11), v48)));
    const rv_mask v51 = rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v50));
    const rv_mask v53 = rv_or(rv_not(rv_less(v28, v30)), rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v51)));
    const rv v61 = rv_select(rv_less(v10, rv_set(750.0)), v10, rv_set(0.0));
    const rv v66 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v14))), rv_fma(v61, v37, rv_set(3.0)), rv_set(4.0));
    const rv v69 = rv_select(v11, v66, rv_add(v35, rv_set(7.0)));
    const rv v70 = rv_select(v8, rv_set(1.0), v69);
    const rv v73 = rv_fabs(v15);
    const rv v74 = rv_fabs(v18);
    const rv v76 = rv_select(v11, v73, rv_add(rv_set(1.0), v74));
    const rv v77 = rv_select(v8, v25, v76);
    const rv v79 = rv_fabs(v22);
    const rv_mask v84 = rv_less(rv_multiply(v70, v77), rv_fma(v79, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v87 = rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v53)), rv_not(rv_and(rv_less(v70, rv_set(1073741824.0)), v84)));
    out[0] = v22;
    return v87;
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
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0},
    {RL_MULTIPLY, 6, 2, 0, 0}, {RL_CONSTANT, 7, 1, 0, 0}, {RL_LESS, 8, 6, 7, 0},
    {RL_CONSTANT, 9, 2, 0, 0}, {RL_WHEN, 13, 4, 0, 0}, {RL_WHEN, 13, 8, 0, 0},
    {RL_EXP, 10, 6, 0, 0}, {RL_LESS, 11, 9, 10, 0}, {RL_NEGATE, 12, 10, 0, 0},
    {RL_WHEN, 19, 4, 0, 0}, {RL_WHEN, 19, 8, 0, 0}, {RL_UNLESS, 19, 11, 0, 0},
    {RL_EXP, 13, 12, 0, 0}, {RL_NEGATE, 14, 13, 0, 0}, {RL_WHEN, 24, 4, 0, 0},
    {RL_WHEN, 24, 8, 0, 0}, {RL_UNLESS, 24, 11, 0, 0}, {RL_LOG1P, 15, 14, 0, 0},
    {RL_WHEN, 28, 4, 0, 0}, {RL_WHEN, 28, 8, 0, 0}, {RL_WHEN, 28, 11, 0, 0},
    {RL_EXPM1, 16, 12, 0, 0}, {RL_NEGATE, 17, 16, 0, 0}, {RL_WHEN, 33, 4, 0, 0},
    {RL_WHEN, 33, 8, 0, 0}, {RL_WHEN, 33, 11, 0, 0}, {RL_LOG, 18, 17, 0, 0},
    {RL_SELECT, 19, 11, 15, 18}, {RL_SELECT, 20, 4, 5, 19}, {RL_SELECT, 21, 8, 6, 20},
    {RL_SELECT, 22, 4, 5, 21}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_failure_constants[] = {
    NAN, -45.0, 1.0,
};
static const int k_log_failure_outputs[] = {22};
static const rl_failure k_log_failure_failures[] = {
    {NULL, 0}};
static const char *const k_log_failure_stated[] = {
    "{'name':'log_failure','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':23,'outputs':[22],",
    "'instructions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['isnan',3,[2],0],['or',4,[1",
    ",3],0],['constant',5,[],'nan'],['*',6,[2,0],0],['constant',7,[],'-45.0'],['<',8,[6,7],0],['const",
    "ant',9,[],'1.0'],['when',13,[4],0],['when',13,[8],0],['call',10,[6],'exp'],['<',11,[9,10],0],['n",
    "egate',12,[10],0],['when',19,[4],0],['when',19,[8],0],['unless',19,[11],0],['call',13,[12],'exp'",
    "],['negate',14,[13],0],['when',24,[4],0],['when',24,[8],0],['unless',24,[11],0],['call',15,[14],",
    "'log1p'],['when',28,[4],0],['when',28,[8],0],['when',28,[11],0],['call',16,[12],'expm1'],['negat",
    "e',17,[16],0],['when',33,[4],0],['when',33,[8],0],['when',33,[11],0],['call',18,[17],'log'],['se",
    "lect',19,[11,15,18],0],['select',20,[4,5,19],0],['select',21,[8,6,20],0],['select',22,[4,5,21],0",
    "]]}",
    NULL};
static const rl_ladder k_log_failure_ladder = {
    k_log_failure_program, k_log_failure_constants, k_log_failure_functions, k_log_failure_failures, k_log_failure_outputs, 23,
    1e-12, 1e-280, k_log_failure_stated, "relsym.native.ladder"};
#endif

/* failure_terms: 106 operations, guarded */
#define K_failure_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_failure_terms_fixed, rv x_k, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_k);
    const rv v32 = rv_negate(x_k);
    const rv v98 = rv_multiply(x_k, x_k);
    const rv v198 = rv_multiply(rv_set(15728657.0), rv_greater(v98, rv_set(1.0)));
    const rv v230 = rv_greater(x_k, rv_set(1.0));
    const rv v231 = rv_multiply(rv_set(8.900295434028806e-308), v230);
    const rv v240 = rv_multiply(v230, rv_set(15728666.0));
    const rv v272 = rv_multiply(rv_multiply(v230, v230), rv_set(1.7800590868057611e-307));
    const rv v307 = rv_multiply(rv_set(10.0), v230);
    fixed[0] = x_k;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = v32;
    fixed[3] = v98;
    fixed[4] = v198;
    fixed[5] = v231;
    fixed[6] = v240;
    fixed[7] = v272;
    fixed[8] = v307;
}
RV_INLINE rv_mask RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv v32 = fixed[2];
    const rv v98 = fixed[3];
    const rv v198 = fixed[4];
    const rv v231 = fixed[5];
    const rv v240 = fixed[6];
    const rv v272 = fixed[7];
    const rv v307 = fixed[8];
    const rv_mask v4 = rv_or(v1, rv_isnan(x_x));
    const rv v6 = rv_multiply(x_x, x_k);
    const rv_mask v8 = rv_less(v6, rv_set(-45.0));
    const rv v10 = rv_needs(rv_not(v8)) ? rv_exp(v6) : rv_set(0.0);
    const rv_mask v11 = rv_less(rv_set(1.0), v10);
    const rv v12 = rv_negate(v10);
    rv v16 = rv_set(0.0);
    const rv v13 = rv_needs(rv_not(v8)) ? rv_exp_and_expm1(v12, &v16) : rv_set(0.0);
    const rv v14 = rv_negate(v13);
    const rv v15 = rv_needs(rv_and(rv_not(v8), v11)) ? rv_log1p(v14) : rv_set(0.0);
    const rv v18 = rv_needs(rv_and(rv_not(v8), rv_not(v11))) ? rv_log(rv_negate(v16)) : rv_set(0.0);
    const rv v19 = rv_select(v11, v15, v18);
    const rv v20 = rv_select(v4, rv_set(NAN), v19);
    const rv v21 = rv_select(v8, v6, v20);
    const rv v22 = rv_select(v4, rv_set(NAN), v21);
    const rv v23 = rv_divide(rv_set(1.0), v16);
    const rv v25 = rv_multiply(v23, rv_multiply(v10, v13));
    const rv v28 = rv_select(v4, rv_set(NAN), rv_multiply(x_x, rv_negate(v25)));
    const rv v29 = rv_select(v8, x_x, v28);
    const rv v30 = rv_select(v4, rv_set(NAN), v29);
    const rv v31 = rv_multiply(x_k, v30);
    const rv v34 = rv_select(v4, rv_set(NAN), rv_multiply(v25, v32));
    const rv v35 = rv_select(v8, x_k, v34);
    const rv v36 = rv_select(v4, rv_set(NAN), v35);
    const rv v39 = rv_multiply(x_x, x_x);
    const rv v42 = rv_multiply(rv_multiply(v10, v10), rv_multiply(v13, v13));
    const rv v43 = rv_multiply(v16, v16);
    const rv v44 = rv_divide(v42, v43);
    const rv v46 = rv_sign(v6);
    const rv v48 = rv_multiply(v6, rv_set(2.0));
    const rv v49 = rv_add(v12, v48);
    const rv v50 = rv_add(v6, v12);
    const rv v51 = rv_max(v49, v50);
    const rv v52 = rv_needs(rv_and(rv_not(v8), v11)) ? rv_exp(v51) : rv_set(0.0);
    const rv v53 = rv_fabs(v6);
    const rv v55 = rv_needs(rv_and(rv_not(v8), v11)) ? rv_expm1(rv_negate(v53)) : rv_set(0.0);
    const rv v57 = rv_multiply(v46, rv_multiply(v52, v55));
    const rv v59 = rv_multiply(v23, rv_multiply(v39, v57));
    const rv v62 = rv_max(v50, v49);
    const rv v63 = rv_needs(rv_and(rv_not(v8), rv_not(v11))) ? rv_exp(v62) : rv_set(0.0);
    const rv v64 = rv_negate(v6);
    const rv v65 = rv_fabs(v64);
    const rv v67 = rv_needs(rv_and(rv_not(v8), rv_not(v11))) ? rv_expm1(rv_negate(v65)) : rv_set(0.0);
    const rv v68 = rv_sign(v64);
    const rv v72 = rv_multiply(v23, rv_multiply(v63, rv_multiply(v67, rv_multiply(v39, v68))));
    const rv v74 = rv_select(v11, rv_negate(rv_fma(v39, v44, v59)), rv_subtract(v72, rv_multiply(v39, v44)));
    const rv v75 = rv_select(v4, rv_set(NAN), v74);
    const rv v76 = rv_select(v8, rv_set(0.0), v75);
    const rv v77 = rv_select(v4, rv_set(NAN), v76);
    const rv v80 = rv_multiply(x_k, rv_fma(x_k, v77, v30));
    const rv v81 = rv_multiply(v6, v44);
    const rv v82 = rv_add(v25, v81);
    const rv v84 = rv_multiply(v23, rv_multiply(v6, v57));
    const rv v91 = rv_multiply(x_x, rv_multiply(v23, rv_multiply(v63, rv_multiply(v67, rv_multiply(x_k, v68)))));
    const rv v93 = rv_select(v11, rv_negate(rv_add(v82, v84)), rv_subtract(v91, v82));
    const rv v94 = rv_select(v4, rv_set(NAN), v93);
    const rv v95 = rv_select(v8, rv_set(1.0), v94);
    const rv v96 = rv_select(v4, rv_set(NAN), v95);
    const rv v97 = rv_multiply(v32, v96);
    const rv v101 = rv_multiply(v23, rv_multiply(v57, v98));
    const rv v107 = rv_multiply(v23, rv_multiply(v63, rv_multiply(v67, rv_multiply(v68, v98))));
    const rv v109 = rv_select(v11, rv_negate(rv_fma(v44, v98, v101)), rv_subtract(v107, rv_multiply(v44, v98)));
    const rv v110 = rv_select(v4, rv_set(NAN), v109);
    const rv v111 = rv_select(v8, rv_set(0.0), v110);
    const rv v112 = rv_select(v4, rv_set(NAN), v111);
    const rv v116 = rv_lesser(rv_set(750.0), v53);
    const rv v118 = rv_add(v116, rv_set(4.0));
    const rv v119 = rv_multiply(rv_add(v10, v53), v118);
    const rv v120 = rv_fabs(v48);
    const rv v122 = rv_multiply(rv_add(v10, v120), v118);
    const rv v123 = rv_add(v119, v122);
    const rv v124 = rv_multiply(v123, rv_set(2.220446049250313e-16));
    const rv v126 = rv_fabs(rv_subtract(v49, v50));
    const rv v129 = rv_select(rv_equal(v51, v49), v122, v119);
    const rv v130 = rv_select(rv_less(v124, v126), v129, v123);
    const rv v135 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v130, v51), rv_set(-750.0)), rv_set(0.0), v130);
    const rv v138 = rv_select(rv_less(v10, rv_set(750.0)), v10, rv_set(0.0));
    const rv v141 = rv_add(v116, rv_set(3.0));
    const rv v142 = rv_multiply(v138, v141);
    const rv v149 = rv_fabs(rv_subtract(v50, v49));
    const rv v152 = rv_select(rv_equal(v62, v50), v119, v122);
    const rv v153 = rv_select(rv_less(v124, v149), v152, v123);
    const rv v157 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v153, v62), rv_set(-750.0)), rv_set(0.0), v153);
    const rv v161 = rv_select(v11, rv_add(v135, rv_fma(v116, rv_set(4.0), rv_fma(rv_set(2.0), v142, rv_set(34.0)))), rv_fma(rv_set(2.0), v142, rv_fma(v116, rv_set(4.0), rv_add(v157, rv_set(34.0)))));
    const rv v162 = rv_select(v8, rv_set(0.0), v161);
    const rv v172 = rv_select(v11, rv_add(v135, rv_fma(v116, rv_set(4.0), rv_fma(rv_set(2.0), v142, rv_set(35.0)))), rv_fma(rv_set(2.0), v142, rv_fma(v116, rv_set(4.0), rv_add(v157, rv_set(35.0)))));
    const rv v173 = rv_select(v8, rv_set(0.0), v172);
    const rv v174 = rv_add(rv_set(1.0), v173);
    const rv v180 = rv_select(v8, rv_set(0.0), rv_fma(rv_set(2.0), v116, rv_add(v142, rv_set(17.0))));
    const rv v182 = rv_add(v162, rv_add(rv_set(3.0), v180));
    const rv v189 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(rv_set(1.0), v14))), rv_add(rv_set(3.0), v142), rv_set(4.0));
    const rv v192 = rv_select(v11, v189, rv_add(v116, rv_set(7.0)));
    const rv v193 = rv_select(v8, rv_set(1.0), v192);
    const rv v199 = rv_fabs(v23);
    const rv v200 = rv_greater(v10, rv_set(1.0));
    const rv v201 = rv_greater(v199, v200);
    const rv v202 = rv_greater(v44, v201);
    const rv v203 = rv_greater(v52, v202);
    const rv v206 = rv_greater(v63, v202);
    const rv v209 = rv_select(v11, rv_multiply(v198, rv_multiply(v203, v203)), rv_multiply(v198, rv_multiply(v206, v206)));
    const rv v212 = rv_select(v8, rv_set(0.0), rv_greater(v209, rv_set(1.0)));
    const rv v216 = rv_fabs(v101);
    const rv v218 = rv_fabs(v107);
    const rv v220 = rv_select(v11, rv_fma(v44, v98, v216), rv_fma(v44, v98, v218));
    const rv v221 = rv_select(v8, rv_set(0.0), v220);
    const rv v223 = rv_fma(v162, v221, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v212, rv_set(1.0))));
    const rv v225 = rv_fabs(v112);
    const rv_mask v228 = rv_less(v223, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v225)));
    const rv v232 = rv_fabs(x_x);
    const rv v235 = rv_greater(v199, rv_greater(v10, rv_greater(v232, rv_set(1.0))));
    const rv v236 = rv_greater(v44, v235);
    const rv v237 = rv_greater(v52, v236);
    const rv v238 = rv_multiply(v237, v237);
    const rv v243 = rv_greater(v63, v236);
    const rv v244 = rv_multiply(v243, v243);
    const rv v247 = rv_select(v11, rv_multiply(v238, rv_multiply(v237, v240)), rv_multiply(v244, rv_multiply(v243, v240)));
    const rv v250 = rv_select(v8, rv_set(0.0), rv_greater(v247, rv_set(1.0)));
    const rv v254 = rv_fabs(v25);
    const rv v255 = rv_fabs(v81);
    const rv v256 = rv_add(v254, v255);
    const rv v257 = rv_fabs(v84);
    const rv v259 = rv_fabs(v91);
    const rv v261 = rv_select(v11, rv_add(v256, v257), rv_add(v256, v259));
    const rv v262 = rv_select(v8, rv_set(1.0), v261);
    const rv v265 = rv_fma(rv_multiply(x_k, v262), v174, rv_multiply(v231, rv_greater(v250, rv_set(1.0))));
    const rv v266 = rv_fabs(v97);
    const rv_mask v269 = rv_less(v265, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v266)));
    const rv v277 = rv_select(v11, rv_multiply(rv_set(15728657.0), rv_multiply(v238, v238)), rv_multiply(rv_set(15728657.0), rv_multiply(v244, v244)));
    const rv v280 = rv_select(v8, rv_set(0.0), rv_greater(v277, rv_set(1.0)));
    const rv v286 = rv_select(v8, rv_set(0.0), rv_multiply(rv_multiply(rv_set(10.0), v235), rv_multiply(v235, v235)));
    const rv v288 = rv_greater(v286, rv_set(1.0));
    const rv v291 = rv_fabs(v30);
    const rv v292 = rv_fabs(v59);
    const rv v294 = rv_fabs(v72);
    const rv v296 = rv_select(v11, rv_fma(v39, v44, v292), rv_fma(v39, v44, v294));
    const rv v297 = rv_select(v8, rv_set(0.0), v296);
    const rv v302 = rv_fma(rv_multiply(x_k, rv_fma(x_k, v297, v291)), v182, rv_multiply(v272, rv_greater(v280, v288)));
    const rv v303 = rv_fabs(v80);
    const rv_mask v306 = rv_less(v302, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v303)));
    const rv v310 = rv_select(v8, rv_set(0.0), rv_multiply(v307, rv_multiply(v201, v201)));
    const rv v315 = rv_fma(v36, v180, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v310, rv_set(1.0))));
    const rv_mask v318 = rv_less(v315, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v36)));
    const rv v319 = rv_fabs(v15);
    const rv v320 = rv_fabs(v18);
    const rv v322 = rv_select(v11, v319, rv_add(rv_set(1.0), v320));
    const rv v323 = rv_select(v8, v53, v322);
    const rv v325 = rv_fabs(v22);
    const rv_mask v328 = rv_less(rv_multiply(v193, v323), rv_multiply(rv_greater(rv_set(1.0), v325), rv_set(8989.211841845461)));
    const rv v330 = rv_fabs(v31);
    const rv_mask v336 = rv_less(rv_fma(v330, rv_add(rv_set(1.0), v180), rv_multiply(v231, v288)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v330)));
    const rv_mask v342 = rv_and(rv_less(v193, rv_set(1073741824.0)), rv_and(v228, rv_and(v269, rv_and(v306, rv_and(v318, rv_and(v328, v336))))));
    const rv_mask v344 = rv_and(rv_less(v174, rv_set(1073741824.0)), rv_and(rv_less(v182, rv_set(1073741824.0)), v342));
    const rv v350 = rv_multiply(rv_set(1.1113332476497816e-16), rv_add(v53, rv_set(4.450147717014403e-308)));
    const rv v352 = rv_fabs(rv_subtract(v6, rv_set(-45.0)));
    const rv_mask v354 = rv_not(rv_less(v350, v352));
    const rv v355 = rv_fabs(v50);
    const rv v356 = rv_fabs(v49);
    const rv_mask v364 = rv_or(rv_and(rv_less_or_equal(v350, v53), rv_less(rv_set(0.0), v53)), rv_equal(x_x, rv_set(0.0)));
    const rv_mask v368 = rv_less_or_equal(rv_multiply(rv_set(1.3670853786668245e-303), rv_multiply(v200, v200)), v42);
    const rv v375 = rv_fabs(v16);
    const rv_mask v376 = rv_less_or_equal(rv_set(9.113902524445497e-304), v375);
    const rv v380 = rv_multiply(rv_fma(v10, v141, rv_set(1.3350443151043208e-307)), rv_set(1.1113332476497816e-16));
    const rv v382 = rv_fabs(rv_subtract(rv_set(1.0), v10));
    const rv_mask v383 = rv_less(v380, v382);
    const rv_mask v385 = rv_and(rv_less_or_equal(rv_set(1.9139195301335543e-303), v43), rv_and(v376, v383));
    const rv_mask v387 = rv_and(v364, rv_and(rv_or(v368, rv_less_or_equal(rv_set(9.5367431640625e-07), v43)), v385));
    const rv_mask v389 = rv_not(rv_and(rv_less(rv_add(v355, v356), rv_set(INFINITY)), v387));
    const rv_mask v390 = rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v389));
    const rv_mask v392 = rv_or(v354, rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v390)));
    const rv_mask v395 = rv_not(v376);
    const rv_mask v397 = rv_or(rv_not(v383), rv_or(rv_and(v11, rv_false()), rv_and(rv_not(v11), v395)));
    const rv_mask v398 = rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v397));
    const rv_mask v400 = rv_or(v354, rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v398)));
    const rv_mask v402 = rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v395));
    const rv_mask v404 = rv_or(v354, rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v402)));
    const rv_mask v406 = rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v400)), rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v404)));
    const rv_mask v408 = rv_or(rv_not(rv_and(rv_less(v162, rv_set(1073741824.0)), v344)), rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v392)), v406));
    out[0] = v22;
    out[1] = v31;
    out[2] = rv_negate(v36);
    out[3] = v80;
    out[4] = v97;
    out[5] = v112;
    return v408;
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
    rv fixed[9], out[6];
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
    rv fixed[9], out[6];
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
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0},
    {RL_MULTIPLY, 6, 2, 0, 0}, {RL_CONSTANT, 7, 1, 0, 0}, {RL_LESS, 8, 6, 7, 0},
    {RL_CONSTANT, 9, 2, 0, 0}, {RL_WHEN, 13, 4, 0, 0}, {RL_WHEN, 13, 8, 0, 0},
    {RL_EXP, 10, 6, 0, 0}, {RL_LESS, 11, 9, 10, 0}, {RL_NEGATE, 12, 10, 0, 0},
    {RL_WHEN, 18, 4, 0, 0}, {RL_WHEN, 18, 8, 0, 0}, {RL_EXP, 13, 12, 0, 0},
    {RL_NEGATE, 14, 13, 0, 0}, {RL_WHEN, 23, 4, 0, 0}, {RL_WHEN, 23, 8, 0, 0},
    {RL_UNLESS, 23, 11, 0, 0}, {RL_LOG1P, 15, 14, 0, 0}, {RL_WHEN, 26, 4, 0, 0},
    {RL_WHEN, 26, 8, 0, 0}, {RL_EXPM1, 16, 12, 0, 0}, {RL_NEGATE, 17, 16, 0, 0},
    {RL_WHEN, 31, 4, 0, 0}, {RL_WHEN, 31, 8, 0, 0}, {RL_WHEN, 31, 11, 0, 0},
    {RL_LOG, 18, 17, 0, 0}, {RL_SELECT, 19, 11, 15, 18}, {RL_SELECT, 20, 4, 5, 19},
    {RL_SELECT, 21, 8, 6, 20}, {RL_SELECT, 22, 4, 5, 21}, {RL_DIVIDE, 23, 9, 16, 0},
    {RL_MULTIPLY, 24, 10, 13, 0}, {RL_MULTIPLY, 25, 23, 24, 0}, {RL_NEGATE, 26, 25, 0, 0},
    {RL_MULTIPLY, 27, 2, 26, 0}, {RL_SELECT, 28, 4, 5, 27}, {RL_SELECT, 29, 8, 2, 28},
    {RL_SELECT, 30, 4, 5, 29}, {RL_MULTIPLY, 31, 0, 30, 0}, {RL_NEGATE, 32, 0, 0, 0},
    {RL_MULTIPLY, 33, 25, 32, 0}, {RL_SELECT, 34, 4, 5, 33}, {RL_SELECT, 35, 8, 0, 34},
    {RL_SELECT, 36, 4, 5, 35}, {RL_NEGATE, 37, 36, 0, 0}, {RL_CONSTANT, 38, 3, 0, 0},
    {RL_MULTIPLY, 39, 2, 2, 0}, {RL_MULTIPLY, 40, 10, 10, 0}, {RL_MULTIPLY, 41, 13, 13, 0},
    {RL_MULTIPLY, 42, 40, 41, 0}, {RL_MULTIPLY, 43, 16, 16, 0}, {RL_DIVIDE, 44, 42, 43, 0},
    {RL_MULTIPLY, 45, 39, 44, 0}, {RL_SIGN, 46, 6, 0, 0}, {RL_CONSTANT, 47, 4, 0, 0},
    {RL_MULTIPLY, 48, 6, 47, 0}, {RL_ADD, 49, 12, 48, 0}, {RL_ADD, 50, 6, 12, 0},
    {RL_MAX, 51, 49, 50, 0}, {RL_WHEN, 68, 4, 0, 0}, {RL_WHEN, 68, 8, 0, 0},
    {RL_UNLESS, 68, 11, 0, 0}, {RL_EXP, 52, 51, 0, 0}, {RL_ABS, 53, 6, 0, 0},
    {RL_NEGATE, 54, 53, 0, 0}, {RL_WHEN, 74, 4, 0, 0}, {RL_WHEN, 74, 8, 0, 0},
    {RL_UNLESS, 74, 11, 0, 0}, {RL_EXPM1, 55, 54, 0, 0}, {RL_MULTIPLY, 56, 52, 55, 0},
    {RL_MULTIPLY, 57, 46, 56, 0}, {RL_MULTIPLY, 58, 39, 57, 0}, {RL_MULTIPLY, 59, 23, 58, 0},
    {RL_ADD, 60, 45, 59, 0}, {RL_NEGATE, 61, 60, 0, 0}, {RL_MAX, 62, 50, 49, 0},
    {RL_WHEN, 85, 4, 0, 0}, {RL_WHEN, 85, 8, 0, 0}, {RL_WHEN, 85, 11, 0, 0},
    {RL_EXP, 63, 62, 0, 0}, {RL_NEGATE, 64, 6, 0, 0}, {RL_ABS, 65, 64, 0, 0},
    {RL_NEGATE, 66, 65, 0, 0}, {RL_WHEN, 92, 4, 0, 0}, {RL_WHEN, 92, 8, 0, 0},
    {RL_WHEN, 92, 11, 0, 0}, {RL_EXPM1, 67, 66, 0, 0}, {RL_SIGN, 68, 64, 0, 0},
    {RL_MULTIPLY, 69, 39, 68, 0}, {RL_MULTIPLY, 70, 67, 69, 0}, {RL_MULTIPLY, 71, 63, 70, 0},
    {RL_MULTIPLY, 72, 23, 71, 0}, {RL_SUBTRACT, 73, 72, 45, 0}, {RL_SELECT, 74, 11, 61, 73},
    {RL_SELECT, 75, 4, 5, 74}, {RL_SELECT, 76, 8, 38, 75}, {RL_SELECT, 77, 4, 5, 76},
    {RL_MULTIPLY, 78, 0, 77, 0}, {RL_ADD, 79, 30, 78, 0}, {RL_MULTIPLY, 80, 0, 79, 0},
    {RL_MULTIPLY, 81, 6, 44, 0}, {RL_ADD, 82, 25, 81, 0}, {RL_MULTIPLY, 83, 6, 57, 0},
    {RL_MULTIPLY, 84, 23, 83, 0}, {RL_ADD, 85, 82, 84, 0}, {RL_NEGATE, 86, 85, 0, 0},
    {RL_MULTIPLY, 87, 0, 68, 0}, {RL_MULTIPLY, 88, 67, 87, 0}, {RL_MULTIPLY, 89, 63, 88, 0},
    {RL_MULTIPLY, 90, 23, 89, 0}, {RL_MULTIPLY, 91, 2, 90, 0}, {RL_SUBTRACT, 92, 91, 82, 0},
    {RL_SELECT, 93, 11, 86, 92}, {RL_SELECT, 94, 4, 5, 93}, {RL_SELECT, 95, 8, 9, 94},
    {RL_SELECT, 96, 4, 5, 95}, {RL_MULTIPLY, 97, 32, 96, 0}, {RL_MULTIPLY, 98, 0, 0, 0},
    {RL_MULTIPLY, 99, 44, 98, 0}, {RL_MULTIPLY, 100, 57, 98, 0}, {RL_MULTIPLY, 101, 23, 100, 0},
    {RL_ADD, 102, 99, 101, 0}, {RL_NEGATE, 103, 102, 0, 0}, {RL_MULTIPLY, 104, 68, 98, 0},
    {RL_MULTIPLY, 105, 67, 104, 0}, {RL_MULTIPLY, 106, 63, 105, 0},
    {RL_MULTIPLY, 107, 23, 106, 0}, {RL_SUBTRACT, 108, 107, 99, 0},
    {RL_SELECT, 109, 11, 103, 108}, {RL_SELECT, 110, 4, 5, 109}, {RL_SELECT, 111, 8, 38, 110},
    {RL_SELECT, 112, 4, 5, 111}, {RL_END, 0, 0, 0, 0},
};
static const double k_failure_terms_constants[] = {
    NAN, -45.0, 1.0, 0.0, 2.0,
};
static const int k_failure_terms_outputs[] = {22, 31, 37, 80, 97, 112};
static const rl_failure k_failure_terms_failures[] = {
    {NULL, 0}};
static const char *const k_failure_terms_stated[] = {
    "{'name':'failure_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':126,'outputs':[22,3",
    "5,47,80,105,125],'instructions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['isnan',3,",
    "[2],0],['or',4,[1,3],0],['constant',5,[],'nan'],['*',6,[2,0],0],['constant',7,[],'-45.0'],['<',8",
    ",[6,7],0],['constant',9,[],'1.0'],['when',13,[4],0],['when',13,[8],0],['call',10,[6],'exp'],['<'",
    ",11,[9,10],0],['negate',12,[10],0],['when',18,[4],0],['when',18,[8],0],['call',13,[12],'exp'],['",
    "negate',14,[13],0],['when',23,[4],0],['when',23,[8],0],['unless',23,[11],0],['call',15,[14],'log",
    "1p'],['when',27,[4],0],['when',27,[8],0],['when',27,[11],0],['call',16,[12],'expm1'],['negate',1",
    "7,[16],0],['when',32,[4],0],['when',32,[8],0],['when',32,[11],0],['call',18,[17],'log'],['select",
    "',19,[11,15,18],0],['select',20,[4,5,19],0],['select',21,[8,6,20],0],['select',22,[4,5,21],0],['",
    "*',23,[2,13],0],['*',24,[10,23],0],['-',25,[9,13],0],['/',26,[24,25],0],['negate',27,[2],0],['*'",
    ",28,[13,27],0],['*',29,[10,28],0],['/',30,[29,16],0],['select',31,[11,26,30],0],['select',32,[4,",
    "5,31],0],['select',33,[8,2,32],0],['select',34,[4,5,33],0],['*',35,[0,34],0],['*',36,[0,13],0],[",
    "'*',37,[10,36],0],['/',38,[37,25],0],['negate',39,[0],0],['*',40,[13,39],0],['*',41,[10,40],0],[",
    "'/',42,[41,16],0],['select',43,[11,38,42],0],['select',44,[4,5,43],0],['select',45,[8,0,44],0],[",
    "'select',46,[4,5,45],0],['negate',47,[46],0],['constant',48,[],'0.0'],['*',49,[2,2],0],['*',50,[",
    "13,49],0],['*',51,[10,50],0],['/',52,[51,25],0],['constant',53,[],'2.0'],['*',54,[0,53],0],['*',",
    "55,[2,54],0],['when',72,[4],0],['when',72,[8],0],['call',56,[55],'exp'],['*',57,[50,56],0],['/',",
    "58,[57,25],0],['-',59,[52,58],0],['constant',60,[],'-2.0'],['*',61,[10,60],0],['when',80,[4],0],",
    "['when',80,[8],0],['call',62,[61],'exp'],['*',63,[49,62],0],['*',64,[56,63],0],['*',65,[25,25],0",
    "],['/',66,[64,65],0],['-',67,[59,66],0],['/',68,[57,16],0],['/',69,[51,16],0],['-',70,[68,69],0]",
    ",['*',71,[16,16],0],['/',72,[64,71],0],['-',73,[70,72],0],['select',74,[11,67,73],0],['select',7",
    "5,[4,5,74],0],['select',76,[8,48,75],0],['select',77,[4,5,76],0],['*',78,[0,77],0],['+',79,[34,7",
    "8],0],['*',80,[0,79],0],['*',81,[10,13],0],['/',82,[81,25],0],['*',83,[6,13],0],['*',84,[10,83],",
    "0],['/',85,[84,25],0],['+',86,[82,85],0],['*',87,[56,83],0],['/',88,[87,25],0],['-',89,[86,88],0",
    "],['*',90,[6,62],0],['*',91,[56,90],0],['/',92,[91,65],0],['-',93,[89,92],0],['/',94,[87,16],0],",
    "['/',95,[81,16],0],['-',96,[94,95],0],['/',97,[84,16],0],['-',98,[96,97],0],['/',99,[91,71],0],[",
    "'-',100,[98,99],0],['select',101,[11,93,100],0],['select',102,[4,5,101],0],['select',103,[8,9,10",
    "2],0],['select',104,[4,5,103],0],['*',105,[39,104],0],['*',106,[0,0],0],['*',107,[13,106],0],['*",
    "',108,[10,107],0],['/',109,[108,25],0],['*',110,[56,107],0],['/',111,[110,25],0],['-',112,[109,1",
    "11],0],['*',113,[62,106],0],['*',114,[56,113],0],['/',115,[114,65],0],['-',116,[112,115],0],['/'",
    ",117,[110,16],0],['/',118,[108,16],0],['-',119,[117,118],0],['/',120,[114,71],0],['-',121,[119,1",
    "20],0],['select',122,[11,116,121],0],['select',123,[4,5,122],0],['select',124,[8,48,123],0],['se",
    "lect',125,[4,5,124],0]]}",
    NULL};
static const rl_ladder k_failure_terms_ladder = {
    k_failure_terms_program, k_failure_terms_constants, k_failure_terms_functions, k_failure_terms_failures, k_failure_terms_outputs, 113,
    1e-12, 1.0, k_failure_terms_stated, "relsym.native.ladder"};
#endif

/* power: 0 operations, bounded */
#define K_power
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_power_each, rv x_k, const rv *fixed, rv *out) {
    out[0] = x_k;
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
    "tions':[['input',0,[],0]]}",
    NULL};
static const rl_ladder k_power_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_power_stated, "relsym.native.ladder"};
#endif

/* conditional: 7 operations, guarded */
#define K_conditional
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_conditional_fixed, rv x_n, rv x_mean, rv x_statistic, rv x_tilt, rv *fixed) {
    const rv v15 = rv_fabs(x_tilt);
    const rv v27 = rv_fabs(x_statistic);
    const rv v29 = rv_multiply(rv_set(1.3350443151043208e-307), rv_greater(v27, rv_set(1.0)));
    const rv v45 = rv_greater(x_n, rv_greater(v15, rv_set(1.0)));
    const rv v46 = rv_multiply(rv_set(1.7800590868057611e-307), v45);
    const rv v55 = rv_multiply(v45, rv_set(3.645561009778199e-304));
    fixed[0] = x_n;
    fixed[1] = x_tilt;
    fixed[2] = x_statistic;
    fixed[3] = v15;
    fixed[4] = v27;
    fixed[5] = v29;
    fixed[6] = v46;
    fixed[7] = v55;
}
RV_INLINE rv_mask RV_FUNCTION(k_conditional_each, rv x_k, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_tilt = fixed[1];
    const rv x_statistic = fixed[2];
    const rv v15 = fixed[3];
    const rv v27 = fixed[4];
    const rv v29 = fixed[5];
    const rv v46 = fixed[6];
    const rv v55 = fixed[7];
    const rv v2 = rv_divide(rv_set(1.0), x_k);
    const rv v7 = rv_multiply(v2, rv_fma(x_k, x_n, rv_negate(x_tilt)));
    const rv v9 = rv_log(v7);
    const rv v11 = rv_multiply(v2, rv_subtract(x_statistic, v9));
    const rv v12 = rv_fabs(v7);
    const rv v19 = rv_multiply(rv_multiply(v2, rv_fma(x_k, x_n, v15)), rv_set(4.0));
    const rv v20 = rv_divide(v19, v12);
    const rv v22 = rv_add(v20, rv_set(7.0));
    const rv v30 = rv_fabs(v9);
    const rv v37 = rv_fma(rv_multiply(v2, rv_add(v27, rv_add(rv_set(1.0), v30))), v22, rv_multiply(v29, rv_greater(v30, rv_set(1.0))));
    const rv v39 = rv_fabs(v11);
    const rv_mask v42 = rv_less(v37, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v39)));
    const rv v48 = rv_greater(v2, rv_greater(x_k, rv_set(1.0)));
    const rv_mask v53 = rv_less(rv_fma(v46, v48, v19), rv_multiply(rv_greater(rv_set(1.0), v12), rv_set(8989.211841845461)));
    const rv_mask v60 = rv_and(rv_less(v20, rv_set(1073741824.0)), rv_and(v42, rv_and(v53, rv_less_or_equal(rv_multiply(v48, v55), v12))));
    const rv_mask v62 = rv_and(rv_less(v12, rv_set(INFINITY)), rv_and(rv_less(v22, rv_set(1073741824.0)), v60));
    out[0] = v7;
    out[1] = x_statistic;
    out[2] = v11;
    return rv_not(v62);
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
    rv fixed[8], out[3];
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
    rv fixed[8], out[3];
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
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_DIVIDE, 2, 0, 1, 0},
    {RL_INPUT, 3, 1, 0, 0}, {RL_MULTIPLY, 4, 1, 3, 0}, {RL_INPUT, 5, 4, 0, 0},
    {RL_SUBTRACT, 6, 4, 5, 0}, {RL_MULTIPLY, 7, 2, 6, 0}, {RL_INPUT, 8, 3, 0, 0},
    {RL_LOG, 9, 7, 0, 0}, {RL_SUBTRACT, 10, 8, 9, 0}, {RL_MULTIPLY, 11, 2, 10, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_conditional_constants[] = {
    1.0,
};
static const int k_conditional_outputs[] = {7, 8, 11};
static const rl_failure k_conditional_failures[] = {
    {NULL, 0}};
static const char *const k_conditional_stated[] = {
    "{'name':'conditional','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':10,'outputs':[5,6,9],",
    "'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['input',3,[],4],['-',4,[2,3],",
    "0],['/',5,[4,0],0],['input',6,[],3],['call',7,[5],'log'],['-',8,[6,7],0],['/',9,[8,0],0]]}",
    NULL};
static const rl_ladder k_conditional_ladder = {
    k_conditional_program, k_conditional_constants, k_conditional_functions, k_conditional_failures, k_conditional_outputs, 12,
    1e-12, 1.0, k_conditional_stated, "relsym.native.ladder"};
#endif

/* log_summed: 9 operations, guarded */
#define K_log_summed
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_summed_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv *fixed) {
    const rv v6 = rv_log(x_k);
    const rv v17 = rv_fabs(x_statistic);
    const rv v36 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(x_n, rv_set(1.0)));
    const rv v38 = rv_fabs(v6);
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_mean;
    fixed[3] = v6;
    fixed[4] = x_statistic;
    fixed[5] = v17;
    fixed[6] = v36;
    fixed[7] = v38;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_summed_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_mean = fixed[2];
    const rv v6 = fixed[3];
    const rv x_statistic = fixed[4];
    const rv v17 = fixed[5];
    const rv v36 = fixed[6];
    const rv v38 = fixed[7];
    const rv v5 = rv_multiply(x_k, rv_subtract(x_mean, x_b));
    const rv v10 = rv_multiply(x_b, x_k);
    const rv v11 = rv_subtract(x_statistic, v10);
    const rv v12 = rv_exp(v11);
    const rv v13 = rv_fma(x_n, rv_add(v5, v6), rv_negate(v12));
    const rv v14 = rv_fabs(v11);
    const rv v18 = rv_fabs(v10);
    const rv v21 = rv_multiply(rv_add(v17, v18), rv_set(2.0));
    const rv v28 = rv_select(rv_less(rv_fma(v21, rv_set(2.220446049250313e-16), v11), rv_set(-750.0)), rv_set(0.0), v21);
    const rv v30 = rv_add(v28, rv_set(7.0));
    const rv v37 = rv_fabs(v5);
    const rv v44 = rv_fabs(v13);
    const rv_mask v48 = rv_less(rv_fma(rv_fma(x_n, rv_add(v37, v38), v12), v30, v36), rv_multiply(rv_greater(rv_set(1.0), v44), rv_set(8989.211841845461)));
    const rv_mask v50 = rv_and(rv_less(v14, rv_set(INFINITY)), rv_and(rv_less(v30, rv_set(1073741824.0)), v48));
    out[0] = v13;
    return rv_not(v50);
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
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_MULTIPLY, 5, 1, 4, 0},
    {RL_LOG, 6, 1, 0, 0}, {RL_ADD, 7, 5, 6, 0}, {RL_MULTIPLY, 8, 0, 7, 0}, {RL_INPUT, 9, 4, 0, 0},
    {RL_MULTIPLY, 10, 3, 1, 0}, {RL_SUBTRACT, 11, 9, 10, 0}, {RL_EXP, 12, 11, 0, 0},
    {RL_SUBTRACT, 13, 8, 12, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_summed_constants[] = {
    0.0,
};
static const int k_log_summed_outputs[] = {13};
static const rl_failure k_log_summed_failures[] = {
    {NULL, 0}};
static const char *const k_log_summed_stated[] = {
    "{'name':'log_summed','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':14,'outputs':[13],'ins",
    "tructions':[['input',0,[],2],['input',1,[],1],['input',2,[],3],['input',3,[],0],['-',4,[2,3],0],",
    "['*',5,[1,4],0],['call',6,[1],'log'],['+',7,[5,6],0],['*',8,[0,7],0],['input',9,[],4],['*',10,[3",
    ",1],0],['-',11,[9,10],0],['call',12,[11],'exp'],['-',13,[8,12],0]]}",
    NULL};
static const rl_ladder k_log_summed_ladder = {
    k_log_summed_program, k_log_summed_constants, k_log_summed_functions, k_log_summed_failures, k_log_summed_outputs, 14,
    1e-12, 1.0, k_log_summed_stated, "relsym.native.ladder"};
#endif

/* summed_terms: 36 operations, guarded */
#define K_summed_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_summed_terms_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv x_slope, rv x_curvature, rv *fixed) {
    const rv v6 = rv_log(x_k);
    const rv v15 = rv_divide(rv_set(1.0), x_k);
    const rv v24 = rv_multiply(x_k, x_n);
    const rv v30 = rv_multiply(x_k, x_k);
    const rv v31 = rv_divide(x_n, v30);
    const rv v42 = rv_negate(v30);
    const rv v47 = rv_fabs(x_statistic);
    const rv v74 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(v30, rv_set(1.0)));
    const rv v87 = rv_fabs(x_slope);
    const rv v88 = rv_greater(x_k, rv_set(1.0));
    const rv v89 = rv_greater(v87, v88);
    const rv v92 = rv_multiply(rv_multiply(rv_set(5.340177260417283e-307), v89), rv_multiply(v89, v89));
    const rv v105 = rv_fabs(x_curvature);
    const rv v107 = rv_greater(v87, rv_greater(x_n, v88));
    const rv v108 = rv_greater(v105, v107);
    const rv v109 = rv_multiply(v108, v108);
    const rv v111 = rv_multiply(rv_set(1.3350443151043208e-306), rv_multiply(v109, v109));
    const rv v132 = rv_multiply(rv_set(2.2250738585072014e-307), v88);
    const rv v142 = rv_multiply(rv_set(4.450147717014403e-307), rv_multiply(v107, v107));
    const rv v152 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(x_n, rv_set(1.0)));
    const rv v154 = rv_fabs(v6);
    const rv_mask v167 = rv_and(rv_less(v30, rv_set(INFINITY)), rv_less_or_equal(rv_set(9.113902524445497e-305), v30));
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_mean;
    fixed[3] = v6;
    fixed[4] = x_statistic;
    fixed[5] = v15;
    fixed[6] = x_slope;
    fixed[7] = v24;
    fixed[8] = x_curvature;
    fixed[9] = v31;
    fixed[10] = v42;
    fixed[11] = v47;
    fixed[12] = v74;
    fixed[13] = v92;
    fixed[14] = v111;
    fixed[15] = v132;
    fixed[16] = v142;
    fixed[17] = v152;
    fixed[18] = v154;
    fixed[19] = rv_select(v167, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_summed_terms_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_mean = fixed[2];
    const rv v6 = fixed[3];
    const rv x_statistic = fixed[4];
    const rv v15 = fixed[5];
    const rv x_slope = fixed[6];
    const rv v24 = fixed[7];
    const rv x_curvature = fixed[8];
    const rv v31 = fixed[9];
    const rv v42 = fixed[10];
    const rv v47 = fixed[11];
    const rv v74 = fixed[12];
    const rv v92 = fixed[13];
    const rv v111 = fixed[14];
    const rv v132 = fixed[15];
    const rv v142 = fixed[16];
    const rv v152 = fixed[17];
    const rv v154 = fixed[18];
    const rv_mask v167 = rv_less(rv_set(0.0), fixed[19]);
    const rv v4 = rv_subtract(x_mean, x_b);
    const rv v5 = rv_multiply(x_k, v4);
    const rv v10 = rv_multiply(x_b, x_k);
    const rv v11 = rv_subtract(x_statistic, v10);
    const rv v12 = rv_exp(v11);
    const rv v13 = rv_fma(x_n, rv_add(v5, v6), rv_negate(v12));
    const rv v19 = rv_subtract(x_slope, x_b);
    const rv v20 = rv_multiply(v12, v19);
    const rv v21 = rv_subtract(rv_multiply(x_n, rv_add(v15, v4)), v20);
    const rv v22 = rv_multiply(x_k, v21);
    const rv v25 = rv_subtract(rv_multiply(x_k, v12), v24);
    const rv v29 = rv_multiply(x_curvature, v12);
    const rv v36 = rv_fma(x_k, rv_negate(rv_fma(v12, rv_multiply(v19, v19), rv_add(v29, v31))), v21);
    const rv v37 = rv_multiply(x_k, v36);
    const rv v38 = rv_multiply(x_k, v20);
    const rv v41 = rv_multiply(x_k, rv_add(v38, rv_subtract(v12, x_n)));
    const rv v43 = rv_multiply(v12, v42);
    const rv v44 = rv_fabs(v11);
    const rv v48 = rv_fabs(v10);
    const rv v51 = rv_multiply(rv_add(v47, v48), rv_set(2.0));
    const rv v58 = rv_select(rv_less(rv_fma(v51, rv_set(2.220446049250313e-16), v11), rv_set(-750.0)), rv_set(0.0), v51);
    const rv v60 = rv_add(v58, rv_set(8.0));
    const rv v64 = rv_add(v58, rv_set(11.0));
    const rv v67 = rv_add(v58, rv_set(5.0));
    const rv v70 = rv_add(v58, rv_set(7.0));
    const rv v77 = rv_fabs(v43);
    const rv_mask v83 = rv_less(rv_fma(v67, v77, rv_multiply(v74, rv_greater(v12, rv_set(1.0)))), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v77)));
    const rv v84 = rv_fabs(x_b);
    const rv v85 = rv_greater(v84, rv_set(1.0));
    const rv v95 = rv_fabs(v38);
    const rv v99 = rv_fma(rv_multiply(x_k, rv_add(rv_add(x_n, v12), v95)), v60, rv_multiply(v85, v92));
    const rv v100 = rv_fabs(v41);
    const rv_mask v103 = rv_less(v99, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v100)));
    const rv v112 = rv_greater(v12, v85);
    const rv v115 = rv_fabs(v4);
    const rv v118 = rv_fabs(v20);
    const rv v119 = rv_fma(x_n, rv_add(v15, v115), v118);
    const rv v120 = rv_fabs(v29);
    const rv v125 = rv_multiply(x_k, rv_fma(x_k, rv_fma(v12, rv_multiply(v19, v19), rv_add(v31, v120)), v119));
    const rv v128 = rv_fabs(v37);
    const rv_mask v131 = rv_less(rv_fma(v125, v64, rv_multiply(v111, rv_multiply(v112, v112))), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v128)));
    const rv v136 = rv_fabs(v25);
    const rv_mask v139 = rv_less(rv_fma(rv_fma(x_k, v12, v24), v67, v132), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v136)));
    const rv v147 = rv_fabs(v22);
    const rv_mask v150 = rv_less(rv_fma(v70, rv_multiply(x_k, v119), rv_multiply(v142, v85)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v147)));
    const rv v153 = rv_fabs(v5);
    const rv v160 = rv_fabs(v13);
    const rv_mask v163 = rv_less(rv_fma(rv_fma(x_n, rv_add(v153, v154), v12), v70, v152), rv_multiply(rv_greater(rv_set(1.0), v160), rv_set(8989.211841845461)));
    const rv_mask v173 = rv_and(v83, rv_and(v103, rv_and(v131, rv_and(v139, rv_and(v150, rv_and(v163, v167))))));
    const rv_mask v175 = rv_and(rv_less(v67, rv_set(1073741824.0)), rv_and(rv_less(v70, rv_set(1073741824.0)), v173));
    const rv_mask v177 = rv_and(rv_less(v60, rv_set(1073741824.0)), rv_and(rv_less(v64, rv_set(1073741824.0)), v175));
    out[0] = v13;
    out[1] = v22;
    out[2] = v25;
    out[3] = v37;
    out[4] = v41;
    out[5] = v43;
    return rv_not(rv_and(rv_less(v44, rv_set(INFINITY)), v177));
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
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_MULTIPLY, 5, 1, 4, 0},
    {RL_LOG, 6, 1, 0, 0}, {RL_ADD, 7, 5, 6, 0}, {RL_MULTIPLY, 8, 0, 7, 0}, {RL_INPUT, 9, 4, 0, 0},
    {RL_MULTIPLY, 10, 3, 1, 0}, {RL_SUBTRACT, 11, 9, 10, 0}, {RL_EXP, 12, 11, 0, 0},
    {RL_SUBTRACT, 13, 8, 12, 0}, {RL_CONSTANT, 14, 0, 0, 0}, {RL_DIVIDE, 15, 14, 1, 0},
    {RL_ADD, 16, 15, 4, 0}, {RL_MULTIPLY, 17, 0, 16, 0}, {RL_INPUT, 18, 5, 0, 0},
    {RL_SUBTRACT, 19, 18, 3, 0}, {RL_MULTIPLY, 20, 12, 19, 0}, {RL_SUBTRACT, 21, 17, 20, 0},
    {RL_MULTIPLY, 22, 1, 21, 0}, {RL_MULTIPLY, 23, 1, 12, 0}, {RL_MULTIPLY, 24, 1, 0, 0},
    {RL_SUBTRACT, 25, 23, 24, 0}, {RL_MULTIPLY, 26, 19, 19, 0}, {RL_MULTIPLY, 27, 12, 26, 0},
    {RL_INPUT, 28, 6, 0, 0}, {RL_MULTIPLY, 29, 28, 12, 0}, {RL_MULTIPLY, 30, 1, 1, 0},
    {RL_DIVIDE, 31, 0, 30, 0}, {RL_ADD, 32, 29, 31, 0}, {RL_ADD, 33, 27, 32, 0},
    {RL_NEGATE, 34, 33, 0, 0}, {RL_MULTIPLY, 35, 1, 34, 0}, {RL_ADD, 36, 21, 35, 0},
    {RL_MULTIPLY, 37, 1, 36, 0}, {RL_MULTIPLY, 38, 1, 20, 0}, {RL_SUBTRACT, 39, 12, 0, 0},
    {RL_ADD, 40, 38, 39, 0}, {RL_MULTIPLY, 41, 1, 40, 0}, {RL_NEGATE, 42, 30, 0, 0},
    {RL_MULTIPLY, 43, 12, 42, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_summed_terms_constants[] = {
    1.0,
};
static const int k_summed_terms_outputs[] = {13, 22, 25, 37, 41, 43};
static const rl_failure k_summed_terms_failures[] = {
    {NULL, 0}};
static const char *const k_summed_terms_stated[] = {
    "{'name':'summed_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':46,'outputs':[13,22,",
    "25,38,43,45],'instructions':[['input',0,[],2],['input',1,[],1],['input',2,[],3],['input',3,[],0]",
    ",['-',4,[2,3],0],['*',5,[1,4],0],['call',6,[1],'log'],['+',7,[5,6],0],['*',8,[0,7],0],['input',9",
    ",[],4],['*',10,[3,1],0],['-',11,[9,10],0],['call',12,[11],'exp'],['-',13,[8,12],0],['constant',1",
    "4,[],'1.0'],['/',15,[14,1],0],['+',16,[4,15],0],['*',17,[0,16],0],['input',18,[],5],['-',19,[18,",
    "3],0],['*',20,[12,19],0],['-',21,[17,20],0],['*',22,[1,21],0],['*',23,[1,12],0],['*',24,[1,0],0]",
    ",['-',25,[23,24],0],['*',26,[19,19],0],['*',27,[12,26],0],['input',28,[],6],['*',29,[28,12],0],[",
    "'*',30,[1,1],0],['/',31,[0,30],0],['+',32,[29,31],0],['+',33,[27,32],0],['negate',34,[33],0],['*",
    "',35,[1,34],0],['+',36,[17,35],0],['-',37,[36,20],0],['*',38,[1,37],0],['*',39,[1,19],0],['*',40",
    ",[12,39],0],['-',41,[40,0],0],['+',42,[12,41],0],['*',43,[1,42],0],['negate',44,[30],0],['*',45,",
    "[12,44],0]]}",
    NULL};
static const rl_ladder k_summed_terms_ladder = {
    k_summed_terms_program, k_summed_terms_constants, k_summed_terms_functions, k_summed_terms_failures, k_summed_terms_outputs, 44,
    1e-12, 1.0, k_summed_terms_stated, "relsym.native.ladder"};
#endif
