/* Written by relsym from derivations/lifedata/normal.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* log_clipped_mean: 66 operations, guarded */
#define K_log_clipped_mean
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_clipped_mean_fixed, rv *fixed) {
    const rv v52 = rv_multiply(rv_set(1.4142135623730951), rv_set(-0.5));
    const rv v57 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5));
    const rv v58 = rv_multiply(rv_set(1.772453850905516), v57);
    const rv v68 = rv_add(rv_set(0.34657359027997264), rv_set(0.5723649429247001));
    const rv v75 = rv_divide(v57, rv_set(1.772453850905516));
    fixed[0] = v52;
    fixed[1] = v58;
    fixed[2] = v68;
    fixed[3] = v75;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_clipped_mean_each, rv x_r, const rv *fixed, rv *out) {
    const rv v52 = fixed[0];
    const rv v58 = fixed[1];
    const rv v68 = fixed[2];
    const rv v75 = fixed[3];
    const rv_mask v1 = rv_isnan(x_r);
    const rv_mask v4 = rv_less(x_r, rv_set(0.0));
    const rv_mask v6 = rv_less(x_r, rv_set(-20.0));
    const rv v8 = rv_multiply(x_r, x_r);
    const rv v9 = rv_multiply(v8, v8);
    const rv v10 = rv_multiply(v9, v9);
    const rv v11 = rv_multiply(x_r, v10);
    const rv v12 = rv_multiply(v11, v11);
    const rv v13 = rv_divide(rv_set(34459425.0), v12);
    const rv v15 = rv_multiply(x_r, v8);
    const rv v16 = rv_multiply(v15, v15);
    const rv v17 = rv_multiply(x_r, v16);
    const rv v18 = rv_multiply(v17, v17);
    const rv v19 = rv_divide(rv_set(135135.0), v18);
    const rv v21 = rv_multiply(x_r, v9);
    const rv v22 = rv_multiply(v21, v21);
    const rv v23 = rv_divide(rv_set(945.0), v22);
    const rv v25 = rv_divide(rv_set(15.0), v16);
    const rv v27 = rv_divide(rv_set(1.0), v8);
    const rv v29 = rv_multiply(v22, v22);
    const rv v30 = rv_divide(rv_set(654729075.0), v29);
    const rv v33 = rv_multiply(v10, v10);
    const rv v34 = rv_divide(rv_set(2027025.0), v33);
    const rv v37 = rv_multiply(v16, v16);
    const rv v38 = rv_divide(rv_set(10395.0), v37);
    const rv v41 = rv_divide(rv_set(105.0), v10);
    const rv v44 = rv_divide(rv_set(3.0), v9);
    const rv v45 = rv_subtract(rv_subtract(rv_subtract(rv_subtract(rv_subtract(v27, v30), v34), v38), v41), v44);
    const rv v53 = rv_multiply(x_r, v52);
    const rv v54 = rv_needs(v4) ? rv_erfcx(v53) : rv_set(0.0);
    const rv v60 = rv_multiply(v54, rv_multiply(x_r, v58));
    const rv v62 = rv_select(v6, rv_add(v13, rv_add(v19, rv_add(v23, rv_add(v25, v45)))), rv_add(rv_set(1.0), v60));
    const rv v63 = rv_select(v1, rv_set(NAN), v62);
    const rv v64 = rv_needs(v4) ? rv_log(v63) : rv_set(0.0);
    const rv v69 = rv_fma(v8, rv_set(0.5), v68);
    const rv v71 = rv_needs(rv_not(v4)) ? rv_ndtr(x_r) : rv_set(0.0);
    const rv v72 = rv_multiply(x_r, v71);
    const rv v73 = rv_multiply(v8, rv_set(-0.5));
    const rv v74 = rv_needs(rv_not(v4)) ? rv_exp(v73) : rv_set(0.0);
    const rv v77 = rv_fma(v74, v75, v72);
    const rv v78 = rv_needs(rv_not(v4)) ? rv_log(v77) : rv_set(0.0);
    const rv v79 = rv_select(v4, rv_subtract(v64, v69), v78);
    const rv v80 = rv_select(v1, rv_set(NAN), v79);
    const rv v81 = rv_multiply(v54, v58);
    const rv v84 = rv_select(v4, rv_divide(v81, v63), rv_divide(v71, v77));
    const rv v85 = rv_select(v1, rv_set(NAN), v84);
    const rv v94 = rv_add(rv_lesser(rv_set(27.0), rv_greater(rv_set(0.0), rv_negate(v53))), rv_set(0.8));
    const rv v98 = rv_fma(rv_set(2.0), rv_multiply(rv_multiply(v94, v94), rv_set(2.0)), rv_set(26.0));
    const rv v99 = rv_select(v6, rv_set(29.0), v98);
    const rv v105 = rv_add(v25, rv_add(v44, rv_add(v41, rv_add(v38, rv_add(v34, rv_add(v27, v30))))));
    const rv v109 = rv_fabs(v60);
    const rv v111 = rv_select(v6, rv_add(v13, rv_add(v19, rv_add(v23, v105))), rv_add(rv_set(1.0), v109));
    const rv v113 = rv_fabs(v63);
    const rv v114 = rv_divide(rv_multiply(v99, v111), v113);
    const rv v116 = rv_fma(rv_set(2.0), rv_multiply(rv_multiply(v94, v94), rv_set(2.0)), rv_set(25.0));
    const rv v118 = rv_fabs(v72);
    const rv v120 = rv_fabs(v73);
    const rv v123 = rv_select(rv_less(v120, rv_set(750.0)), v120, rv_set(0.0));
    const rv v127 = rv_fabs(v77);
    const rv v128 = rv_divide(rv_multiply(rv_fma(v74, v75, v118), rv_add(v123, rv_set(26.0))), v127);
    const rv v130 = rv_select(v4, rv_add(v114, v116), rv_add(v128, rv_set(25.0)));
    const rv v131 = rv_fabs(v85);
    const rv_mask v136 = rv_less(rv_multiply(v130, v131), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v131)));
    const rv v143 = rv_select(v4, rv_add(v114, rv_set(5.0)), rv_add(v128, rv_set(4.0)));
    const rv v145 = rv_fabs(v64);
    const rv v148 = rv_fabs(v78);
    const rv v150 = rv_select(v4, rv_add(v69, rv_add(rv_set(1.0), v145)), rv_add(rv_set(1.0), v148));
    const rv v152 = rv_fabs(v80);
    const rv_mask v155 = rv_less(rv_multiply(v143, v150), rv_multiply(rv_greater(rv_set(1.0), v152), rv_set(8998.201053687306)));
    const rv_mask v157 = rv_and(rv_less(v130, rv_set(1073741824.0)), rv_and(rv_less(v143, rv_set(1073741824.0)), v155));
    const rv_mask v161 = rv_equal(x_r, rv_set(0.0));
    const rv v162 = rv_fabs(x_r);
    const rv v163 = rv_greater(v162, rv_set(1.0));
    const rv v164 = rv_multiply(v163, v163);
    const rv v165 = rv_multiply(v164, v164);
    const rv v166 = rv_multiply(v165, v165);
    const rv v167 = rv_multiply(v166, v166);
    const rv_mask v171 = rv_or(v161, rv_less_or_equal(rv_multiply(v167, rv_set(1.5493634291557345e-303)), v12));
    const rv_mask v177 = rv_less_or_equal(rv_multiply(v166, rv_multiply(v165, rv_set(1.1848073281779146e-303))), v18);
    const rv_mask v183 = rv_or(v161, rv_less_or_equal(rv_multiply(v166, rv_set(8.202512272000947e-304)), v22));
    const rv_mask v188 = rv_or(v161, rv_less_or_equal(rv_multiply(v165, rv_set(4.5569512622227484e-304)), v16));
    const rv_mask v197 = rv_less_or_equal(rv_multiply(v167, rv_multiply(v164, rv_set(1.7316414796446444e-303))), v29);
    const rv v203 = rv_multiply(v166, rv_multiply(v165, rv_multiply(v164, rv_set(1.3670853786668245e-303))));
    const rv_mask v210 = rv_less_or_equal(rv_multiply(v166, rv_multiply(v164, rv_set(1.0025292776890047e-303))), v37);
    const rv_mask v216 = rv_less_or_equal(rv_multiply(v165, rv_multiply(v164, rv_set(6.379731767111848e-304))), v10);
    const rv_mask v223 = rv_or(v161, rv_less_or_equal(rv_multiply(v164, rv_set(2.734170757333649e-304)), v9));
    const rv_mask v225 = rv_and(rv_less(v10, rv_set(INFINITY)), rv_and(rv_less(v9, rv_set(INFINITY)), v223));
    const rv_mask v228 = rv_and(rv_or(v161, v210), rv_and(rv_less(v37, rv_set(INFINITY)), rv_and(rv_or(v161, v216), v225)));
    const rv_mask v230 = rv_and(rv_or(v161, rv_less_or_equal(v203, v33)), rv_and(rv_less(v33, rv_set(INFINITY)), v228));
    const rv_mask v233 = rv_and(rv_less(v8, rv_set(INFINITY)), rv_and(rv_or(v161, v197), rv_and(rv_less(v29, rv_set(INFINITY)), v230)));
    const rv_mask v235 = rv_and(rv_less(v16, rv_set(INFINITY)), rv_and(rv_or(v161, rv_less_or_equal(rv_set(9.113902524445497e-305), v8)), v233));
    const rv_mask v239 = rv_and(rv_less(v18, rv_set(INFINITY)), rv_and(v183, rv_and(rv_less(v22, rv_set(INFINITY)), rv_and(v188, v235))));
    const rv_mask v242 = rv_and(v171, rv_and(rv_less(v12, rv_set(INFINITY)), rv_and(rv_or(v161, v177), v239)));
    const rv_mask v243 = rv_not(v242);
    const rv_mask v244 = rv_or(rv_and(v6, v243), rv_and(rv_not(v6), rv_false()));
    const rv_mask v245 = rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v244));
    const rv v251 = rv_select(v6, rv_set(10.0), rv_multiply(v163, rv_set(26.06628274631001)));
    const rv_mask v255 = rv_less_or_equal(rv_multiply(rv_set(9.113902524445497e-305), rv_greater(v251, rv_set(1.0))), v113);
    const rv_mask v257 = rv_and(rv_less(v114, rv_set(1073741824.0)), rv_and(rv_less(v113, rv_set(INFINITY)), v255));
    const rv_mask v259 = rv_or(v245, rv_not(v257));
    const rv_mask v265 = rv_and(rv_less(v120, rv_set(INFINITY)), rv_less_or_equal(rv_multiply(rv_set(2.643031732089194e-303), v163), v127));
    const rv_mask v266 = rv_and(rv_less(v128, rv_set(1073741824.0)), v265);
    const rv_mask v267 = rv_not(v266);
    const rv_mask v268 = rv_or(rv_and(v4, v259), rv_and(rv_not(v4), v267));
    const rv_mask v274 = rv_or(rv_less_or_equal(rv_set(2.284516576000594e-303), v81), rv_less_or_equal(rv_set(9.5367431640625e-07), v113));
    const rv_mask v277 = rv_or(v245, rv_not(rv_and(v257, v274)));
    const rv_mask v281 = rv_or(rv_less_or_equal(rv_set(2.1873366058669192e-303), v71), rv_less_or_equal(rv_set(9.5367431640625e-07), v127));
    const rv_mask v283 = rv_not(rv_and(v266, v281));
    const rv_mask v284 = rv_or(rv_and(v4, v277), rv_and(rv_not(v4), v283));
    const rv_mask v286 = rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v268)), rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v284)));
    out[0] = v80;
    out[1] = v85;
    return rv_or(rv_not(rv_and(v136, v157)), v286);
}
RV_ENTRY(k_log_clipped_mean_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    double *const out1 = operands[2];
    rv fixed[4], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_clipped_mean_fixed, fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_clipped_mean_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[3] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[3][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void log_clipped_mean_inline(double x_r, double *out0, double *out1, int fused) {
    rv fixed[4], out[2];
    RV_CALL(k_log_clipped_mean_fixed, fixed);
    RV_CALL(k_log_clipped_mean_each, x_r, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void log_clipped_mean_at(double x_r, double *out0, double *out1) {
    log_clipped_mean_inline(x_r, out0, out1, RS_FUSED);
}
static double k_log_clipped_mean_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_erfcx(x[0]); }
static double k_log_clipped_mean_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_ndtr(x[0]); }
static const rl_function k_log_clipped_mean_functions[] = {{k_log_clipped_mean_function0, 2.220446049250313e-15}, {k_log_clipped_mean_function1, 2.6645352591003757e-15}, {NULL, 0}};
static const rl_instruction k_log_clipped_mean_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_LESS, 4, 0, 3, 0}, {RL_CONSTANT, 5, 2, 0, 0},
    {RL_LESS, 6, 0, 5, 0}, {RL_CONSTANT, 7, 3, 0, 0}, {RL_MULTIPLY, 8, 0, 0, 0},
    {RL_MULTIPLY, 9, 8, 8, 0}, {RL_MULTIPLY, 10, 9, 9, 0}, {RL_MULTIPLY, 11, 0, 10, 0},
    {RL_MULTIPLY, 12, 11, 11, 0}, {RL_DIVIDE, 13, 7, 12, 0}, {RL_CONSTANT, 14, 4, 0, 0},
    {RL_MULTIPLY, 15, 0, 8, 0}, {RL_MULTIPLY, 16, 15, 15, 0}, {RL_MULTIPLY, 17, 0, 16, 0},
    {RL_MULTIPLY, 18, 17, 17, 0}, {RL_DIVIDE, 19, 14, 18, 0}, {RL_CONSTANT, 20, 5, 0, 0},
    {RL_MULTIPLY, 21, 0, 9, 0}, {RL_MULTIPLY, 22, 21, 21, 0}, {RL_DIVIDE, 23, 20, 22, 0},
    {RL_CONSTANT, 24, 6, 0, 0}, {RL_DIVIDE, 25, 24, 16, 0}, {RL_CONSTANT, 26, 7, 0, 0},
    {RL_DIVIDE, 27, 26, 8, 0}, {RL_CONSTANT, 28, 8, 0, 0}, {RL_MULTIPLY, 29, 22, 22, 0},
    {RL_DIVIDE, 30, 28, 29, 0}, {RL_SUBTRACT, 31, 27, 30, 0}, {RL_CONSTANT, 32, 9, 0, 0},
    {RL_MULTIPLY, 33, 10, 10, 0}, {RL_DIVIDE, 34, 32, 33, 0}, {RL_SUBTRACT, 35, 31, 34, 0},
    {RL_CONSTANT, 36, 10, 0, 0}, {RL_MULTIPLY, 37, 16, 16, 0}, {RL_DIVIDE, 38, 36, 37, 0},
    {RL_SUBTRACT, 39, 35, 38, 0}, {RL_CONSTANT, 40, 11, 0, 0}, {RL_DIVIDE, 41, 40, 10, 0},
    {RL_SUBTRACT, 42, 39, 41, 0}, {RL_CONSTANT, 43, 12, 0, 0}, {RL_DIVIDE, 44, 43, 9, 0},
    {RL_SUBTRACT, 45, 42, 44, 0}, {RL_ADD, 46, 25, 45, 0}, {RL_ADD, 47, 23, 46, 0},
    {RL_ADD, 48, 19, 47, 0}, {RL_ADD, 49, 13, 48, 0}, {RL_ROUNDED, 50, 13, 14, 0},
    {RL_CONSTANT, 51, 15, 0, 0}, {RL_MULTIPLY, 52, 50, 51, 0}, {RL_MULTIPLY, 53, 0, 52, 0},
    {RL_WHEN, 58, 1, 0, 0}, {RL_UNLESS, 58, 4, 0, 0}, {RL_ARGUMENT, 0, 53, 0, 0},
    {RL_CALL, 54, 0, 1, 0}, {RL_ROUNDED, 55, 16, 17, 0}, {RL_CONSTANT, 56, 18, 0, 0},
    {RL_MULTIPLY, 57, 50, 56, 0}, {RL_MULTIPLY, 58, 55, 57, 0}, {RL_MULTIPLY, 59, 0, 58, 0},
    {RL_MULTIPLY, 60, 54, 59, 0}, {RL_ADD, 61, 26, 60, 0}, {RL_SELECT, 62, 6, 49, 61},
    {RL_SELECT, 63, 1, 2, 62}, {RL_WHEN, 70, 1, 0, 0}, {RL_UNLESS, 70, 4, 0, 0},
    {RL_LOG, 64, 63, 0, 0}, {RL_MULTIPLY, 65, 8, 56, 0}, {RL_ROUNDED, 66, 19, 20, 0},
    {RL_ROUNDED, 67, 21, 22, 0}, {RL_ADD, 68, 66, 67, 0}, {RL_ADD, 69, 65, 68, 0},
    {RL_SUBTRACT, 70, 64, 69, 0}, {RL_WHEN, 80, 1, 0, 0}, {RL_WHEN, 80, 4, 0, 0},
    {RL_ARGUMENT, 0, 0, 0, 0}, {RL_CALL, 71, 1, 1, 0}, {RL_MULTIPLY, 72, 0, 71, 0},
    {RL_MULTIPLY, 73, 8, 51, 0}, {RL_WHEN, 85, 1, 0, 0}, {RL_WHEN, 85, 4, 0, 0},
    {RL_EXP, 74, 73, 0, 0}, {RL_DIVIDE, 75, 57, 55, 0}, {RL_MULTIPLY, 76, 74, 75, 0},
    {RL_ADD, 77, 72, 76, 0}, {RL_WHEN, 91, 1, 0, 0}, {RL_WHEN, 91, 4, 0, 0},
    {RL_LOG, 78, 77, 0, 0}, {RL_SELECT, 79, 4, 70, 78}, {RL_SELECT, 80, 1, 2, 79},
    {RL_MULTIPLY, 81, 54, 58, 0}, {RL_DIVIDE, 82, 81, 63, 0}, {RL_DIVIDE, 83, 71, 77, 0},
    {RL_SELECT, 84, 4, 82, 83}, {RL_SELECT, 85, 1, 2, 84}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_clipped_mean_constants[] = {
    NAN, 0.0, -20.0, 34459425.0, 135135.0, 945.0, 15.0, 1.0, 654729075.0, 2027025.0, 10395.0,
    105.0, 3.0, 1.4142135623730951, -9.667293313452913e-17, -0.5, 1.772453850905516,
    -7.666586499825799e-17, 0.5, 0.34657359027997264, 1.1595234069231498e-17, 0.5723649429247001,
    5.132975581353913e-18,
};
static const int k_log_clipped_mean_outputs[] = {80, 85};
static const rl_failure k_log_clipped_mean_failures[] = {
    {NULL, 0}};
static const char *const k_log_clipped_mean_stated[] = {
    "{'name':'log_clipped_mean','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':92,'outputs':[85",
    ",91],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[]",
    ",'0.0'],['<',4,[0,3],0],['constant',5,[],'-20.0'],['<',6,[0,5],0],['constant',7,[],'34459425.0']",
    ",['*',8,[0,0],0],['*',9,[8,8],0],['*',10,[9,9],0],['*',11,[0,10],0],['*',12,[11,11],0],['/',13,[",
    "7,12],0],['constant',14,[],'135135.0'],['*',15,[0,8],0],['*',16,[15,15],0],['*',17,[0,16],0],['*",
    "',18,[17,17],0],['/',19,[14,18],0],['constant',20,[],'945.0'],['*',21,[0,9],0],['*',22,[21,21],0",
    "],['/',23,[20,22],0],['constant',24,[],'15.0'],['/',25,[24,16],0],['constant',26,[],'1.0'],['/',",
    "27,[26,8],0],['constant',28,[],'654729075.0'],['*',29,[22,22],0],['/',30,[28,29],0],['-',31,[27,",
    "30],0],['constant',32,[],'2027025.0'],['*',33,[10,10],0],['/',34,[32,33],0],['-',35,[31,34],0],[",
    "'constant',36,[],'10395.0'],['*',37,[16,16],0],['/',38,[36,37],0],['-',39,[35,38],0],['constant'",
    ",40,[],'105.0'],['/',41,[40,10],0],['-',42,[39,41],0],['constant',43,[],'3.0'],['/',44,[43,9],0]",
    ",['-',45,[42,44],0],['+',46,[25,45],0],['+',47,[23,46],0],['+',48,[19,47],0],['+',49,[13,48],0],",
    "['constant',50,[],'2.0'],['call',51,[50],'sqrt'],['negate',52,[51],0],['*',53,[0,52],0],['/',54,",
    "[53,50],0],['when',58,[1],0],['unless',58,[4],0],['call',55,[54],'erfcx'],['named',56,[],'pi'],[",
    "'call',57,[56],'sqrt'],['*',58,[51,57],0],['*',59,[0,58],0],['*',60,[55,59],0],['/',61,[60,50],0",
    "],['+',62,[26,61],0],['select',63,[6,49,62],0],['select',64,[1,2,63],0],['when',70,[1],0],['unle",
    "ss',70,[4],0],['call',65,[64],'log'],['/',66,[8,50],0],['when',74,[1],0],['unless',74,[4],0],['c",
    "all',67,[50],'log'],['/',68,[67,50],0],['when',78,[1],0],['unless',78,[4],0],['call',69,[56],'lo",
    "g'],['/',70,[69,50],0],['+',71,[68,70],0],['+',72,[66,71],0],['-',73,[65,72],0],['when',85,[1],0",
    "],['when',85,[4],0],['call',74,[0],'ndtr'],['*',75,[0,74],0],['negate',76,[8],0],['/',77,[76,50]",
    ",0],['when',91,[1],0],['when',91,[4],0],['call',78,[77],'exp'],['*',79,[51,78],0],['*',80,[50,57",
    "],0],['/',81,[79,80],0],['+',82,[75,81],0],['when',98,[1],0],['when',98,[4],0],['call',83,[82],'",
    "log'],['select',84,[4,73,83],0],['select',85,[1,2,84],0],['*',86,[55,58],0],['*',87,[50,64],0],[",
    "'/',88,[86,87],0],['/',89,[74,82],0],['select',90,[4,88,89],0],['select',91,[1,2,90],0]]}",
    NULL};
static const rl_ladder k_log_clipped_mean_ladder = {
    k_log_clipped_mean_program, k_log_clipped_mean_constants, k_log_clipped_mean_functions, k_log_clipped_mean_failures, k_log_clipped_mean_outputs, 86,
    1e-12, 1.0, k_log_clipped_mean_stated, "relsym.native.ladder"};
#endif
