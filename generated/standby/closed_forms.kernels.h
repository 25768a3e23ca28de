/* Written by relsym from derivations/standby/closed_forms.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* few_warm_pdf: 127 operations, guarded */
#define K_few_warm_pdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_warm_pdf_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    const rv v5 = rv_divide(rv_set(1600.0), x_rate);
    const rv v8 = rv_multiply(x_rate, rv_set(-0.5));
    const rv v13 = rv_add(x_rate, x_standby_rate);
    const rv v14 = rv_greater(rv_set(5e-324), v13);
    const rv_mask v16 = rv_isnan(x_standby_rate);
    const rv v22 = rv_negate(x_standby_rate);
    const rv_mask v37 = rv_isnan(x_spares);
    const rv_mask v42 = rv_and(rv_less_or_equal(rv_set(8.0), x_spares), rv_less(x_spares, rv_set(9.0)));
    const rv v45 = rv_fma(x_standby_rate, rv_set(7.0), x_rate);
    const rv v48 = rv_fma(x_standby_rate, rv_set(6.0), x_rate);
    const rv v51 = rv_fma(x_standby_rate, rv_set(5.0), x_rate);
    const rv v54 = rv_fma(x_standby_rate, rv_set(4.0), x_rate);
    const rv v57 = rv_fma(x_standby_rate, rv_set(3.0), x_rate);
    const rv v60 = rv_fma(x_standby_rate, rv_set(2.0), x_rate);
    const rv v63 = rv_divide(rv_multiply(x_rate, rv_set(1.0)), v14);
    const rv v67 = rv_divide(rv_multiply(v13, rv_multiply(v63, rv_set(0.5))), v14);
    const rv v71 = rv_divide(rv_multiply(v60, rv_multiply(v67, rv_set(0.3333333333333333))), v14);
    const rv v75 = rv_divide(rv_multiply(v57, rv_multiply(v71, rv_set(0.25))), v14);
    const rv v79 = rv_divide(rv_multiply(v54, rv_multiply(v75, rv_set(0.2))), v14);
    const rv v83 = rv_divide(rv_multiply(v51, rv_multiply(v79, rv_set(0.16666666666666666))), v14);
    const rv v87 = rv_divide(rv_multiply(v48, rv_multiply(v83, rv_set(0.14285714285714285))), v14);
    const rv v93 = rv_select(v42, rv_divide(rv_multiply(v45, rv_multiply(v87, rv_set(0.125))), v14), rv_set(0.0));
    const rv v94 = rv_select(v37, rv_set(NAN), v93);
    const rv_mask v98 = rv_and(rv_less_or_equal(rv_set(7.0), x_spares), rv_less(x_spares, rv_set(8.0)));
    const rv v99 = rv_select(v98, v87, rv_set(0.0));
    const rv v100 = rv_select(v37, rv_set(NAN), v99);
    const rv_mask v105 = rv_and(rv_less_or_equal(rv_set(6.0), x_spares), rv_less(x_spares, rv_set(7.0)));
    const rv v106 = rv_select(v105, v83, rv_set(0.0));
    const rv v107 = rv_select(v37, rv_set(NAN), v106);
    const rv_mask v112 = rv_and(rv_less_or_equal(rv_set(5.0), x_spares), rv_less(x_spares, rv_set(6.0)));
    const rv v113 = rv_select(v112, v79, rv_set(0.0));
    const rv v114 = rv_select(v37, rv_set(NAN), v113);
    const rv_mask v119 = rv_and(rv_less_or_equal(rv_set(4.0), x_spares), rv_less(x_spares, rv_set(5.0)));
    const rv v120 = rv_select(v119, v75, rv_set(0.0));
    const rv v121 = rv_select(v37, rv_set(NAN), v120);
    const rv_mask v126 = rv_and(rv_less_or_equal(rv_set(3.0), x_spares), rv_less(x_spares, rv_set(4.0)));
    const rv v127 = rv_select(v126, v71, rv_set(0.0));
    const rv v128 = rv_select(v37, rv_set(NAN), v127);
    const rv_mask v133 = rv_and(rv_less_or_equal(rv_set(2.0), x_spares), rv_less(x_spares, rv_set(3.0)));
    const rv v134 = rv_select(v133, v67, rv_set(0.0));
    const rv v135 = rv_select(v37, rv_set(NAN), v134);
    const rv_mask v140 = rv_and(rv_less_or_equal(rv_set(1.0), x_spares), rv_less(x_spares, rv_set(2.0)));
    const rv v141 = rv_select(v140, v63, rv_set(0.0));
    const rv v142 = rv_select(v37, rv_set(NAN), v141);
    const rv v146 = rv_select(rv_less(x_spares, rv_set(1.0)), rv_set(1.0), rv_set(0.0));
    const rv v147 = rv_select(v37, rv_set(NAN), v146);
    const rv v150 = rv_fma(x_standby_rate, x_spares, x_rate);
    const rv v159 = rv_fabs(v8);
    const rv v161 = rv_multiply(rv_set(2.734170757333649e-304), rv_greater(v159, rv_set(1.0)));
    const rv_mask v165 = rv_less(v5, rv_set(INFINITY));
    const rv v170 = rv_greater(rv_divide(rv_set(1.0), v14), rv_greater(v13, rv_set(1.0)));
    const rv v171 = rv_greater(v60, v170);
    const rv v172 = rv_greater(v57, v171);
    const rv v173 = rv_greater(v54, v172);
    const rv v174 = rv_greater(v51, v173);
    const rv v175 = rv_greater(v48, v174);
    const rv v176 = rv_greater(v45, v175);
    const rv v177 = rv_multiply(v176, v176);
    const rv v179 = rv_multiply(v177, v177);
    const rv v182 = rv_multiply(rv_multiply(rv_multiply(rv_set(22.0), v177), v179), rv_multiply(v179, v179));
    const rv v183 = rv_select(v42, v182, rv_set(0.0));
    const rv v186 = rv_multiply(v175, v175);
    const rv v187 = rv_multiply(v186, v186);
    const rv v191 = rv_select(v98, rv_multiply(rv_multiply(rv_set(19.0), v187), rv_multiply(v187, v187)), rv_set(0.0));
    const rv v194 = rv_multiply(v174, v174);
    const rv v196 = rv_multiply(v194, v194);
    const rv v199 = rv_select(v105, rv_multiply(rv_multiply(rv_set(16.0), v194), rv_multiply(v196, v196)), rv_set(0.0));
    const rv v202 = rv_multiply(v173, v173);
    const rv v203 = rv_multiply(v202, v202);
    const rv v206 = rv_select(v112, rv_multiply(rv_set(13.0), rv_multiply(v203, v203)), rv_set(0.0));
    const rv v209 = rv_multiply(v172, v172);
    const rv v213 = rv_select(v119, rv_multiply(rv_multiply(rv_set(10.0), v209), rv_multiply(v209, v209)), rv_set(0.0));
    const rv v215 = rv_multiply(v171, v171);
    const rv v218 = rv_select(v126, rv_multiply(rv_set(7.0), rv_multiply(v215, v215)), rv_set(0.0));
    const rv v222 = rv_select(v133, rv_multiply(rv_set(4.0), rv_multiply(v170, v170)), rv_set(0.0));
    const rv v227 = rv_greater(v222, rv_greater(v142, rv_greater(v14, rv_greater(v150, rv_set(1.0)))));
    const rv v232 = rv_greater(v121, rv_greater(v213, rv_greater(v128, rv_greater(v218, rv_greater(v135, v227)))));
    const rv v237 = rv_greater(v191, rv_greater(v107, rv_greater(v199, rv_greater(v114, rv_greater(v206, v232)))));
    const rv v240 = rv_greater(v94, rv_greater(v183, rv_greater(v100, v237)));
    const rv v241 = rv_multiply(v240, v240);
    const rv v243 = rv_multiply(v241, v241);
    const rv v245 = rv_multiply(rv_multiply(rv_set(6.808726007032036e-306), v241), rv_multiply(v243, v243));
    const rv v247 = rv_greater(x_standby_rate, rv_set(1.0));
    const rv v248 = rv_greater(rv_divide(rv_set(1.0), x_standby_rate), v247);
    const rv v250 = rv_multiply(rv_set(9.0), rv_multiply(v248, v248));
    const rv_mask v275 = rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v247), rv_set(1.0));
    const rv v283 = rv_multiply(v247, rv_set(8.900295434028806e-308));
    const rv_mask v297 = rv_not(rv_less(v14, rv_set(INFINITY)));
    const rv_mask v298 = rv_or(rv_and(v42, v297), rv_and(rv_not(v42), rv_false()));
    const rv_mask v300 = rv_or(rv_and(v98, v297), rv_and(rv_not(v98), rv_false()));
    const rv_mask v302 = rv_or(rv_and(v105, v297), rv_and(rv_not(v105), rv_false()));
    const rv_mask v304 = rv_or(rv_and(v112, v297), rv_and(rv_not(v112), rv_false()));
    const rv_mask v306 = rv_or(rv_and(v119, v297), rv_and(rv_not(v119), rv_false()));
    const rv_mask v308 = rv_or(rv_and(v126, v297), rv_and(rv_not(v126), rv_false()));
    const rv_mask v310 = rv_or(rv_and(v140, v297), rv_and(rv_not(v140), rv_false()));
    const rv_mask v312 = rv_or(rv_and(v133, v297), rv_and(rv_not(v133), rv_false()));
    const rv_mask v314 = rv_or(rv_or(rv_and(v37, rv_false()), rv_and(rv_not(v37), v310)), rv_or(rv_and(v37, rv_false()), rv_and(rv_not(v37), v312)));
    const rv_mask v316 = rv_or(rv_or(rv_and(v37, rv_false()), rv_and(rv_not(v37), v306)), rv_or(rv_or(rv_and(v37, rv_false()), rv_and(rv_not(v37), v308)), v314));
    const rv_mask v318 = rv_or(rv_or(rv_and(v37, rv_false()), rv_and(rv_not(v37), v302)), rv_or(rv_or(rv_and(v37, rv_false()), rv_and(rv_not(v37), v304)), v316));
    const rv_mask v320 = rv_or(rv_or(rv_and(v37, rv_false()), rv_and(rv_not(v37), v298)), rv_or(rv_or(rv_and(v37, rv_false()), rv_and(rv_not(v37), v300)), v318));
    fixed[0] = v5;
    fixed[1] = v8;
    fixed[2] = x_standby_rate;
    fixed[3] = v14;
    fixed[4] = rv_select(v16, rv_set(1.0), rv_set(0.0));
    fixed[5] = v22;
    fixed[6] = v94;
    fixed[7] = v100;
    fixed[8] = v107;
    fixed[9] = v114;
    fixed[10] = v121;
    fixed[11] = v128;
    fixed[12] = v135;
    fixed[13] = v142;
    fixed[14] = v147;
    fixed[15] = v150;
    fixed[16] = v161;
    fixed[17] = rv_select(v165, rv_set(1.0), rv_set(0.0));
    fixed[18] = v245;
    fixed[19] = v250;
    fixed[20] = rv_select(v275, rv_set(1.0), rv_set(0.0));
    fixed[21] = v283;
    fixed[22] = rv_select(v320, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_few_warm_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv v5 = fixed[0];
    const rv v8 = fixed[1];
    const rv x_standby_rate = fixed[2];
    const rv v14 = fixed[3];
    const rv_mask v16 = rv_less(rv_set(0.0), fixed[4]);
    const rv v22 = fixed[5];
    const rv v94 = fixed[6];
    const rv v100 = fixed[7];
    const rv v107 = fixed[8];
    const rv v114 = fixed[9];
    const rv v121 = fixed[10];
    const rv v128 = fixed[11];
    const rv v135 = fixed[12];
    const rv v142 = fixed[13];
    const rv v147 = fixed[14];
    const rv v150 = fixed[15];
    const rv v161 = fixed[16];
    const rv_mask v165 = rv_less(rv_set(0.0), fixed[17]);
    const rv v245 = fixed[18];
    const rv v250 = fixed[19];
    const rv_mask v275 = rv_less(rv_set(0.0), fixed[20]);
    const rv v283 = fixed[21];
    const rv_mask v320 = rv_less(rv_set(0.0), fixed[22]);
    const rv v2 = rv_lesser(rv_set(1e+308), x_t);
    const rv v6 = rv_min(v2, v5);
    const rv v9 = rv_multiply(v6, v8);
    const rv v10 = rv_exp(v9);
    const rv_mask v17 = rv_or(rv_isnan(v6), v16);
    const rv v20 = rv_multiply(x_standby_rate, v6);
    const rv_mask v21 = rv_less(rv_set(1e-20), v20);
    const rv v23 = rv_multiply(v6, v22);
    const rv v24 = rv_fabs(v23);
    const rv_mask v26 = rv_less(v24, rv_set(8.673617379884035e-19));
    const rv v29 = rv_needs(rv_and(v21, rv_not(v26))) ? rv_expm1(v23) : rv_set(0.0);
    const rv v31 = rv_select(v26, rv_negate(v6), rv_divide(v29, x_standby_rate));
    const rv v33 = rv_select(v21, rv_negate(v31), v6);
    const rv v34 = rv_select(v17, rv_set(NAN), v33);
    const rv v35 = rv_multiply(v14, v34);
    const rv v129 = rv_fma(v35, rv_fma(v35, rv_fma(v35, rv_fma(v35, rv_fma(v35, v94, v100), v107), v114), v121), v128);
    const rv v152 = rv_multiply(rv_fma(v35, rv_fma(v35, rv_fma(v35, v129, v135), v142), v147), rv_multiply(v10, v150));
    const rv v153 = rv_multiply(v10, v152);
    const rv v154 = rv_fabs(v9);
    const rv v251 = rv_select(v26, rv_set(1.0), v250);
    const rv v254 = rv_select(v21, rv_greater(v251, rv_set(1.0)), rv_set(1.0));
    const rv v257 = rv_greater(v34, rv_greater(v254, rv_set(1.0)));
    const rv v258 = rv_multiply(v257, v257);
    const rv v259 = rv_multiply(v258, v258);
    const rv_mask v266 = rv_less(rv_multiply(v245, rv_multiply(v259, v259)), rv_fma(v153, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v268 = rv_and(rv_less(rv_multiply(v161, rv_greater(v6, rv_set(1.0))), rv_set(1.0)), rv_and(v165, v266));
    const rv_mask v277 = rv_not(rv_and(rv_less(v24, rv_set(INFINITY)), v275));
    const rv_mask v279 = rv_or(v277, rv_or(rv_and(v26, rv_false()), rv_and(rv_not(v26), v277)));
    const rv v289 = rv_fabs(rv_subtract(rv_set(1e-20), v20));
    const rv_mask v290 = rv_less(rv_multiply(rv_fma(rv_set(2.0), v20, v283), rv_set(1.1113332476497816e-16)), v289);
    const rv_mask v294 = rv_or(rv_or(rv_and(v21, v279), rv_and(rv_not(v21), rv_false())), rv_not(rv_and(rv_less(v20, rv_set(INFINITY)), rv_and(v165, v290))));
    const rv_mask v322 = rv_or(rv_not(rv_and(rv_less(rv_add(v153, v154), rv_set(INFINITY)), v268)), rv_or(rv_or(rv_and(v17, rv_false()), rv_and(rv_not(v17), v294)), v320));
    out[0] = v153;
    return v322;
}
RV_ENTRY(k_few_warm_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[23], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_warm_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_few_warm_pdf_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double few_warm_pdf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[23], out[1];
    RV_CALL(k_few_warm_pdf_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_few_warm_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_warm_pdf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return few_warm_pdf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
static const rl_function k_few_warm_pdf_functions[] = {{NULL, 0}};
static const rl_instruction k_few_warm_pdf_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_MIN, 2, 0, 1, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_INPUT, 4, 1, 0, 0}, {RL_DIVIDE, 5, 3, 4, 0},
    {RL_MIN, 6, 2, 5, 0}, {RL_CONSTANT, 7, 2, 0, 0}, {RL_MULTIPLY, 8, 4, 7, 0},
    {RL_MULTIPLY, 9, 6, 8, 0}, {RL_EXP, 10, 9, 0, 0}, {RL_CONSTANT, 11, 3, 0, 0},
    {RL_INPUT, 12, 2, 0, 0}, {RL_ADD, 13, 4, 12, 0}, {RL_MAX, 14, 11, 13, 0},
    {RL_ISNAN, 15, 6, 0, 0}, {RL_ISNAN, 16, 12, 0, 0}, {RL_OR, 17, 15, 16, 0},
    {RL_CONSTANT, 18, 4, 0, 0}, {RL_CONSTANT, 19, 5, 0, 0}, {RL_MULTIPLY, 20, 12, 6, 0},
    {RL_LESS, 21, 19, 20, 0}, {RL_NEGATE, 22, 12, 0, 0}, {RL_MULTIPLY, 23, 6, 22, 0},
    {RL_ABS, 24, 23, 0, 0}, {RL_CONSTANT, 25, 6, 0, 0}, {RL_LESS, 26, 24, 25, 0},
    {RL_NEGATE, 27, 6, 0, 0}, {RL_ABS, 28, 27, 0, 0}, {RL_CONSTANT, 29, 7, 0, 0},
    {RL_MULTIPLY, 30, 28, 29, 0}, {RL_WIDEN, 31, 27, 30, 0}, {RL_WHEN, 36, 17, 0, 0},
    {RL_UNLESS, 36, 21, 0, 0}, {RL_WHEN, 36, 26, 0, 0}, {RL_EXPM1, 32, 23, 0, 0},
    {RL_DIVIDE, 33, 32, 12, 0}, {RL_SELECT, 34, 26, 31, 33}, {RL_NEGATE, 35, 34, 0, 0},
    {RL_SELECT, 36, 21, 35, 6}, {RL_SELECT, 37, 17, 18, 36}, {RL_MULTIPLY, 38, 14, 37, 0},
    {RL_INPUT, 39, 3, 0, 0}, {RL_ISNAN, 40, 39, 0, 0}, {RL_CONSTANT, 41, 8, 0, 0},
    {RL_AT_MOST, 42, 41, 39, 0}, {RL_CONSTANT, 43, 9, 0, 0}, {RL_LESS, 44, 39, 43, 0},
    {RL_AND, 45, 42, 44, 0}, {RL_CONSTANT, 46, 10, 0, 0}, {RL_MULTIPLY, 47, 12, 46, 0},
    {RL_ADD, 48, 4, 47, 0}, {RL_CONSTANT, 49, 11, 0, 0}, {RL_MULTIPLY, 50, 12, 49, 0},
    {RL_ADD, 51, 4, 50, 0}, {RL_CONSTANT, 52, 12, 0, 0}, {RL_MULTIPLY, 53, 12, 52, 0},
    {RL_ADD, 54, 4, 53, 0}, {RL_CONSTANT, 55, 13, 0, 0}, {RL_MULTIPLY, 56, 12, 55, 0},
    {RL_ADD, 57, 4, 56, 0}, {RL_CONSTANT, 58, 14, 0, 0}, {RL_MULTIPLY, 59, 12, 58, 0},
    {RL_ADD, 60, 4, 59, 0}, {RL_CONSTANT, 61, 15, 0, 0}, {RL_MULTIPLY, 62, 12, 61, 0},
    {RL_ADD, 63, 4, 62, 0}, {RL_CONSTANT, 64, 16, 0, 0}, {RL_MULTIPLY, 65, 4, 64, 0},
    {RL_DIVIDE, 66, 65, 14, 0}, {RL_CONSTANT, 67, 17, 0, 0}, {RL_MULTIPLY, 68, 66, 67, 0},
    {RL_MULTIPLY, 69, 13, 68, 0}, {RL_DIVIDE, 70, 69, 14, 0}, {RL_ROUNDED, 71, 18, 19, 0},
    {RL_MULTIPLY, 72, 70, 71, 0}, {RL_MULTIPLY, 73, 63, 72, 0}, {RL_DIVIDE, 74, 73, 14, 0},
    {RL_CONSTANT, 75, 20, 0, 0}, {RL_MULTIPLY, 76, 74, 75, 0}, {RL_MULTIPLY, 77, 60, 76, 0},
    {RL_DIVIDE, 78, 77, 14, 0}, {RL_ROUNDED, 79, 21, 22, 0}, {RL_MULTIPLY, 80, 78, 79, 0},
    {RL_MULTIPLY, 81, 57, 80, 0}, {RL_DIVIDE, 82, 81, 14, 0}, {RL_ROUNDED, 83, 23, 24, 0},
    {RL_MULTIPLY, 84, 82, 83, 0}, {RL_MULTIPLY, 85, 54, 84, 0}, {RL_DIVIDE, 86, 85, 14, 0},
    {RL_ROUNDED, 87, 25, 26, 0}, {RL_MULTIPLY, 88, 86, 87, 0}, {RL_MULTIPLY, 89, 51, 88, 0},
    {RL_DIVIDE, 90, 89, 14, 0}, {RL_CONSTANT, 91, 27, 0, 0}, {RL_MULTIPLY, 92, 90, 91, 0},
    {RL_MULTIPLY, 93, 48, 92, 0}, {RL_DIVIDE, 94, 93, 14, 0}, {RL_CONSTANT, 95, 28, 0, 0},
    {RL_SELECT, 96, 45, 94, 95}, {RL_SELECT, 97, 40, 18, 96}, {RL_MULTIPLY, 98, 38, 97, 0},
    {RL_AT_MOST, 99, 46, 39, 0}, {RL_LESS, 100, 39, 41, 0}, {RL_AND, 101, 99, 100, 0},
    {RL_SELECT, 102, 101, 90, 95}, {RL_SELECT, 103, 40, 18, 102}, {RL_ADD, 104, 98, 103, 0},
    {RL_MULTIPLY, 105, 38, 104, 0}, {RL_AT_MOST, 106, 49, 39, 0}, {RL_LESS, 107, 39, 46, 0},
    {RL_AND, 108, 106, 107, 0}, {RL_SELECT, 109, 108, 86, 95}, {RL_SELECT, 110, 40, 18, 109},
    {RL_ADD, 111, 105, 110, 0}, {RL_MULTIPLY, 112, 38, 111, 0}, {RL_AT_MOST, 113, 52, 39, 0},
    {RL_LESS, 114, 39, 49, 0}, {RL_AND, 115, 113, 114, 0}, {RL_SELECT, 116, 115, 82, 95},
    {RL_SELECT, 117, 40, 18, 116}, {RL_ADD, 118, 112, 117, 0}, {RL_MULTIPLY, 119, 38, 118, 0},
    {RL_AT_MOST, 120, 55, 39, 0}, {RL_LESS, 121, 39, 52, 0}, {RL_AND, 122, 120, 121, 0},
    {RL_SELECT, 123, 122, 78, 95}, {RL_SELECT, 124, 40, 18, 123}, {RL_ADD, 125, 119, 124, 0},
    {RL_MULTIPLY, 126, 38, 125, 0}, {RL_AT_MOST, 127, 58, 39, 0}, {RL_LESS, 128, 39, 55, 0},
    {RL_AND, 129, 127, 128, 0}, {RL_SELECT, 130, 129, 74, 95}, {RL_SELECT, 131, 40, 18, 130},
    {RL_ADD, 132, 126, 131, 0}, {RL_MULTIPLY, 133, 38, 132, 0}, {RL_AT_MOST, 134, 61, 39, 0},
    {RL_LESS, 135, 39, 58, 0}, {RL_AND, 136, 134, 135, 0}, {RL_SELECT, 137, 136, 70, 95},
    {RL_SELECT, 138, 40, 18, 137}, {RL_ADD, 139, 133, 138, 0}, {RL_MULTIPLY, 140, 38, 139, 0},
    {RL_AT_MOST, 141, 64, 39, 0}, {RL_LESS, 142, 39, 61, 0}, {RL_AND, 143, 141, 142, 0},
    {RL_SELECT, 144, 143, 66, 95}, {RL_SELECT, 145, 40, 18, 144}, {RL_ADD, 146, 140, 145, 0},
    {RL_MULTIPLY, 147, 38, 146, 0}, {RL_LESS, 148, 39, 64, 0}, {RL_SELECT, 149, 148, 64, 95},
    {RL_SELECT, 150, 40, 18, 149}, {RL_ADD, 151, 147, 150, 0}, {RL_MULTIPLY, 152, 12, 39, 0},
    {RL_ADD, 153, 4, 152, 0}, {RL_MULTIPLY, 154, 10, 153, 0}, {RL_MULTIPLY, 155, 151, 154, 0},
    {RL_MULTIPLY, 156, 10, 155, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_few_warm_pdf_constants[] = {
    1e+308, 1600.0, -0.5, 5e-324, NAN, 1e-20, 8.673617379884035e-19, 1.1102230246251565e-16, 8.0,
    9.0, 7.0, 6.0, 5.0, 4.0, 3.0, 2.0, 1.0, 0.5, 0.3333333333333333, 1.850371707708594e-17, 0.25,
    0.2, -1.1102230246251566e-17, 0.16666666666666666, 9.25185853854297e-18, 0.14285714285714285,
    7.93016446160826e-18, 0.125, 0.0,
};
static const int k_few_warm_pdf_outputs[] = {156};
static const rl_failure k_few_warm_pdf_failures[] = {
    {NULL, 0}};
static const char *const k_few_warm_pdf_stated[] = {
    "{'name':'few_warm_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':141,'outputs':[1",
    "40],'instructions':[['constant',0,[],'1e+308'],['input',1,[],0],['call',2,[0,1],'min'],['constan",
    "t',3,[],'1600.0'],['input',4,[],1],['/',5,[3,4],0],['call',6,[2,5],'min'],['negate',7,[4],0],['*",
    "',8,[6,7],0],['constant',9,[],'2.0'],['/',10,[8,9],0],['call',11,[10],'exp'],['constant',12,[],'",
    "5e-324'],['input',13,[],2],['+',14,[4,13],0],['call',15,[12,14],'max'],['isnan',16,[6],0],['isna",
    "n',17,[13],0],['or',18,[16,17],0],['constant',19,[],'nan'],['constant',20,[],'1e-20'],['*',21,[1",
    "3,6],0],['<',22,[20,21],0],['negate',23,[13],0],['*',24,[6,23],0],['when',28,[18],0],['unless',2",
    "8,[22],0],['call',25,[24],'expm1'],['negate',26,[25],0],['/',27,[26,13],0],['select',28,[22,27,6",
    "],0],['select',29,[18,19,28],0],['*',30,[15,29],0],['input',31,[],3],['isnan',32,[31],0],['const",
    "ant',33,[],'8.0'],['<=',34,[33,31],0],['constant',35,[],'9.0'],['<',36,[31,35],0],['and',37,[34,",
    "36],0],['constant',38,[],'1.0'],['*',39,[4,38],0],['/',40,[39,15],0],['*',41,[14,40],0],['*',42,",
    "[15,9],0],['/',43,[41,42],0],['*',44,[13,9],0],['+',45,[4,44],0],['*',46,[43,45],0],['constant',",
    "47,[],'3.0'],['*',48,[15,47],0],['/',49,[46,48],0],['*',50,[13,47],0],['+',51,[4,50],0],['*',52,",
    "[49,51],0],['constant',53,[],'4.0'],['*',54,[15,53],0],['/',55,[52,54],0],['*',56,[13,53],0],['+",
    "',57,[4,56],0],['*',58,[55,57],0],['constant',59,[],'5.0'],['*',60,[15,59],0],['/',61,[58,60],0]",
    ",['*',62,[13,59],0],['+',63,[4,62],0],['*',64,[61,63],0],['constant',65,[],'6.0'],['*',66,[15,65",
    "],0],['/',67,[64,66],0],['*',68,[13,65],0],['+',69,[4,68],0],['*',70,[67,69],0],['constant',71,[",
    "],'7.0'],['*',72,[15,71],0],['/',73,[70,72],0],['*',74,[13,71],0],['+',75,[4,74],0],['*',76,[73,",
    "75],0],['*',77,[15,33],0],['/',78,[76,77],0],['constant',79,[],'0.0'],['select',80,[37,78,79],0]",
    ",['select',81,[32,19,80],0],['*',82,[30,81],0],['<=',83,[71,31],0],['<',84,[31,33],0],['and',85,",
    "[83,84],0],['select',86,[85,73,79],0],['select',87,[32,19,86],0],['+',88,[82,87],0],['*',89,[30,",
    "88],0],['<=',90,[65,31],0],['<',91,[31,71],0],['and',92,[90,91],0],['select',93,[92,67,79],0],['",
    "select',94,[32,19,93],0],['+',95,[89,94],0],['*',96,[30,95],0],['<=',97,[59,31],0],['<',98,[31,6",
    "5],0],['and',99,[97,98],0],['select',100,[99,61,79],0],['select',101,[32,19,100],0],['+',102,[96",
    ",101],0],['*',103,[30,102],0],['<=',104,[53,31],0],['<',105,[31,59],0],['and',106,[104,105],0],[",
    "'select',107,[106,55,79],0],['select',108,[32,19,107],0],['+',109,[103,108],0],['*',110,[30,109]",
    ",0],['<=',111,[47,31],0],['<',112,[31,53],0],['and',113,[111,112],0],['select',114,[113,49,79],0",
    "],['select',115,[32,19,114],0],['+',116,[110,115],0],['*',117,[30,116],0],['<=',118,[9,31],0],['",
    "<',119,[31,47],0],['and',120,[118,119],0],['select',121,[120,43,79],0],['select',122,[32,19,121]",
    ",0],['+',123,[117,122],0],['*',124,[30,123],0],['<=',125,[38,31],0],['<',126,[31,9],0],['and',12",
    "7,[125,126],0],['select',128,[127,40,79],0],['select',129,[32,19,128],0],['+',130,[124,129],0],[",
    "'*',131,[30,130],0],['<',132,[31,38],0],['select',133,[132,38,79],0],['select',134,[32,19,133],0",
    "],['+',135,[131,134],0],['*',136,[13,31],0],['+',137,[4,136],0],['*',138,[11,137],0],['*',139,[1",
    "35,138],0],['*',140,[11,139],0]]}",
    NULL};
static const rl_ladder k_few_warm_pdf_ladder = {
    k_few_warm_pdf_program, k_few_warm_pdf_constants, k_few_warm_pdf_functions, k_few_warm_pdf_failures, k_few_warm_pdf_outputs, 157,
    1e-12, 1e-280, k_few_warm_pdf_stated, "relsym.native.ladder"};
#endif

/* few_warm_hazard: 155 operations, guarded */
#define K_few_warm_hazard
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_warm_hazard_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    const rv v3 = rv_add(x_rate, x_standby_rate);
    const rv v4 = rv_greater(rv_set(5e-324), v3);
    const rv v9 = rv_divide(rv_set(1e+30), x_rate);
    const rv_mask v12 = rv_isnan(x_standby_rate);
    const rv v18 = rv_negate(x_standby_rate);
    const rv_mask v33 = rv_isnan(x_spares);
    const rv_mask v35 = rv_less_or_equal(rv_set(8.0), x_spares);
    const rv_mask v38 = rv_and(v35, rv_less(x_spares, rv_set(9.0)));
    const rv v41 = rv_fma(x_standby_rate, rv_set(7.0), x_rate);
    const rv v44 = rv_fma(x_standby_rate, rv_set(6.0), x_rate);
    const rv v47 = rv_fma(x_standby_rate, rv_set(5.0), x_rate);
    const rv v50 = rv_fma(x_standby_rate, rv_set(4.0), x_rate);
    const rv v53 = rv_fma(x_standby_rate, rv_set(3.0), x_rate);
    const rv v56 = rv_fma(x_standby_rate, rv_set(2.0), x_rate);
    const rv v59 = rv_divide(rv_multiply(x_rate, rv_set(1.0)), v4);
    const rv v63 = rv_divide(rv_multiply(v3, rv_multiply(v59, rv_set(0.5))), v4);
    const rv v67 = rv_divide(rv_multiply(v56, rv_multiply(v63, rv_set(0.3333333333333333))), v4);
    const rv v71 = rv_divide(rv_multiply(v53, rv_multiply(v67, rv_set(0.25))), v4);
    const rv v75 = rv_divide(rv_multiply(v50, rv_multiply(v71, rv_set(0.2))), v4);
    const rv v79 = rv_divide(rv_multiply(v47, rv_multiply(v75, rv_set(0.16666666666666666))), v4);
    const rv v83 = rv_divide(rv_multiply(v44, rv_multiply(v79, rv_set(0.14285714285714285))), v4);
    const rv v87 = rv_divide(rv_multiply(v41, rv_multiply(v83, rv_set(0.125))), v4);
    const rv v89 = rv_select(v38, v87, rv_set(0.0));
    const rv v90 = rv_select(v33, rv_set(NAN), v89);
    const rv_mask v92 = rv_less_or_equal(rv_set(7.0), x_spares);
    const rv_mask v94 = rv_and(v92, rv_less(x_spares, rv_set(8.0)));
    const rv v95 = rv_select(v94, v83, rv_set(0.0));
    const rv v96 = rv_select(v33, rv_set(NAN), v95);
    const rv_mask v99 = rv_less_or_equal(rv_set(6.0), x_spares);
    const rv_mask v101 = rv_and(v99, rv_less(x_spares, rv_set(7.0)));
    const rv v102 = rv_select(v101, v79, rv_set(0.0));
    const rv v103 = rv_select(v33, rv_set(NAN), v102);
    const rv_mask v106 = rv_less_or_equal(rv_set(5.0), x_spares);
    const rv_mask v108 = rv_and(v106, rv_less(x_spares, rv_set(6.0)));
    const rv v109 = rv_select(v108, v75, rv_set(0.0));
    const rv v110 = rv_select(v33, rv_set(NAN), v109);
    const rv_mask v113 = rv_less_or_equal(rv_set(4.0), x_spares);
    const rv_mask v115 = rv_and(v113, rv_less(x_spares, rv_set(5.0)));
    const rv v116 = rv_select(v115, v71, rv_set(0.0));
    const rv v117 = rv_select(v33, rv_set(NAN), v116);
    const rv_mask v120 = rv_less_or_equal(rv_set(3.0), x_spares);
    const rv_mask v122 = rv_and(v120, rv_less(x_spares, rv_set(4.0)));
    const rv v123 = rv_select(v122, v67, rv_set(0.0));
    const rv v124 = rv_select(v33, rv_set(NAN), v123);
    const rv_mask v127 = rv_less_or_equal(rv_set(2.0), x_spares);
    const rv_mask v129 = rv_and(v127, rv_less(x_spares, rv_set(3.0)));
    const rv v130 = rv_select(v129, v63, rv_set(0.0));
    const rv v131 = rv_select(v33, rv_set(NAN), v130);
    const rv_mask v134 = rv_less_or_equal(rv_set(1.0), x_spares);
    const rv_mask v136 = rv_and(v134, rv_less(x_spares, rv_set(2.0)));
    const rv v137 = rv_select(v136, v59, rv_set(0.0));
    const rv v138 = rv_select(v33, rv_set(NAN), v137);
    const rv v142 = rv_select(rv_less(x_spares, rv_set(1.0)), rv_set(1.0), rv_set(0.0));
    const rv v143 = rv_select(v33, rv_set(NAN), v142);
    const rv v145 = rv_select(v35, v87, rv_set(0.0));
    const rv v146 = rv_select(v33, rv_set(NAN), v145);
    const rv v148 = rv_select(v92, v83, rv_set(0.0));
    const rv v149 = rv_select(v33, rv_set(NAN), v148);
    const rv v152 = rv_select(v99, v79, rv_set(0.0));
    const rv v153 = rv_select(v33, rv_set(NAN), v152);
    const rv v156 = rv_select(v106, v75, rv_set(0.0));
    const rv v157 = rv_select(v33, rv_set(NAN), v156);
    const rv v160 = rv_select(v113, v71, rv_set(0.0));
    const rv v161 = rv_select(v33, rv_set(NAN), v160);
    const rv v164 = rv_select(v120, v67, rv_set(0.0));
    const rv v165 = rv_select(v33, rv_set(NAN), v164);
    const rv v168 = rv_select(v127, v63, rv_set(0.0));
    const rv v169 = rv_select(v33, rv_set(NAN), v168);
    const rv v172 = rv_select(v134, v59, rv_set(0.0));
    const rv v173 = rv_select(v33, rv_set(NAN), v172);
    const rv v179 = rv_fma(x_standby_rate, x_spares, x_rate);
    const rv v188 = rv_greater(rv_divide(rv_set(1.0), v4), rv_greater(v3, rv_set(1.0)));
    const rv v189 = rv_greater(v56, v188);
    const rv v190 = rv_greater(v53, v189);
    const rv v191 = rv_greater(v50, v190);
    const rv v192 = rv_greater(v47, v191);
    const rv v193 = rv_greater(v44, v192);
    const rv v194 = rv_greater(v41, v193);
    const rv v195 = rv_multiply(v194, v194);
    const rv v197 = rv_multiply(v195, v195);
    const rv v200 = rv_multiply(rv_multiply(rv_multiply(rv_set(22.0), v195), v197), rv_multiply(v197, v197));
    const rv v201 = rv_select(v35, v200, rv_set(0.0));
    const rv v204 = rv_multiply(v193, v193);
    const rv v205 = rv_multiply(v204, v204);
    const rv v208 = rv_multiply(rv_multiply(rv_set(19.0), v205), rv_multiply(v205, v205));
    const rv v209 = rv_select(v92, v208, rv_set(0.0));
    const rv v212 = rv_multiply(v192, v192);
    const rv v214 = rv_multiply(v212, v212);
    const rv v216 = rv_multiply(rv_multiply(rv_set(16.0), v212), rv_multiply(v214, v214));
    const rv v217 = rv_select(v99, v216, rv_set(0.0));
    const rv v220 = rv_multiply(v191, v191);
    const rv v221 = rv_multiply(v220, v220);
    const rv v223 = rv_multiply(rv_set(13.0), rv_multiply(v221, v221));
    const rv v224 = rv_select(v106, v223, rv_set(0.0));
    const rv v227 = rv_multiply(v190, v190);
    const rv v230 = rv_multiply(rv_multiply(rv_set(10.0), v227), rv_multiply(v227, v227));
    const rv v231 = rv_select(v113, v230, rv_set(0.0));
    const rv v233 = rv_multiply(v189, v189);
    const rv v235 = rv_multiply(rv_set(7.0), rv_multiply(v233, v233));
    const rv v236 = rv_select(v120, v235, rv_set(0.0));
    const rv v239 = rv_multiply(rv_set(4.0), rv_multiply(v188, v188));
    const rv v240 = rv_select(v127, v239, rv_set(0.0));
    const rv v245 = rv_greater(v169, rv_greater(v240, rv_greater(v173, rv_greater(v4, rv_set(1.0)))));
    const rv v250 = rv_greater(v224, rv_greater(v161, rv_greater(v231, rv_greater(v165, rv_greater(v236, v245)))));
    const rv v255 = rv_greater(v149, rv_greater(v209, rv_greater(v153, rv_greater(v217, rv_greater(v157, v250)))));
    const rv v257 = rv_greater(v146, rv_greater(v201, v255));
    const rv v259 = rv_multiply(v257, v257);
    const rv v260 = rv_multiply(v259, v259);
    const rv v262 = rv_multiply(rv_multiply(rv_set(8.020234221512037e-303), v257), rv_multiply(v260, v260));
    const rv v264 = rv_greater(x_standby_rate, rv_set(1.0));
    const rv v265 = rv_greater(rv_divide(rv_set(1.0), x_standby_rate), v264);
    const rv v267 = rv_multiply(rv_set(9.0), rv_multiply(v265, v265));
    const rv v281 = rv_select(v38, v200, rv_set(0.0));
    const rv v283 = rv_select(v94, v208, rv_set(0.0));
    const rv v285 = rv_select(v101, v216, rv_set(0.0));
    const rv v287 = rv_select(v108, v223, rv_set(0.0));
    const rv v289 = rv_select(v115, v230, rv_set(0.0));
    const rv v291 = rv_select(v122, v235, rv_set(0.0));
    const rv v293 = rv_select(v129, v239, rv_set(0.0));
    const rv v298 = rv_greater(v293, rv_greater(v138, rv_greater(v4, rv_greater(v179, rv_set(1.0)))));
    const rv v303 = rv_greater(v117, rv_greater(v289, rv_greater(v124, rv_greater(v291, rv_greater(v131, v298)))));
    const rv v308 = rv_greater(v283, rv_greater(v103, rv_greater(v285, rv_greater(v110, rv_greater(v287, v303)))));
    const rv v311 = rv_greater(v90, rv_greater(v281, rv_greater(v96, v308)));
    const rv v312 = rv_multiply(v311, v311);
    const rv v314 = rv_multiply(v312, v312);
    const rv v316 = rv_multiply(rv_multiply(rv_set(4.0051329453129625e-306), v312), rv_multiply(v314, v314));
    const rv_mask v330 = rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v264), rv_set(1.0));
    const rv_mask v337 = rv_less(v9, rv_set(INFINITY));
    const rv v339 = rv_multiply(v264, rv_set(8.900295434028806e-308));
    const rv_mask v353 = rv_not(rv_less(v4, rv_set(INFINITY)));
    const rv_mask v354 = rv_or(rv_and(v38, v353), rv_and(rv_not(v38), rv_false()));
    const rv_mask v356 = rv_or(rv_and(v94, v353), rv_and(rv_not(v94), rv_false()));
    const rv_mask v358 = rv_or(rv_and(v101, v353), rv_and(rv_not(v101), rv_false()));
    const rv_mask v360 = rv_or(rv_and(v108, v353), rv_and(rv_not(v108), rv_false()));
    const rv_mask v362 = rv_or(rv_and(v115, v353), rv_and(rv_not(v115), rv_false()));
    const rv_mask v364 = rv_or(rv_and(v122, v353), rv_and(rv_not(v122), rv_false()));
    const rv_mask v366 = rv_or(rv_and(v129, v353), rv_and(rv_not(v129), rv_false()));
    const rv_mask v368 = rv_or(rv_and(v136, v353), rv_and(rv_not(v136), rv_false()));
    const rv_mask v370 = rv_or(rv_and(v35, v353), rv_and(rv_not(v35), rv_false()));
    const rv_mask v372 = rv_or(rv_and(v92, v353), rv_and(rv_not(v92), rv_false()));
    const rv_mask v374 = rv_or(rv_and(v99, v353), rv_and(rv_not(v99), rv_false()));
    const rv_mask v376 = rv_or(rv_and(v106, v353), rv_and(rv_not(v106), rv_false()));
    const rv_mask v378 = rv_or(rv_and(v113, v353), rv_and(rv_not(v113), rv_false()));
    const rv_mask v380 = rv_or(rv_and(v120, v353), rv_and(rv_not(v120), rv_false()));
    const rv_mask v382 = rv_or(rv_and(v134, v353), rv_and(rv_not(v134), rv_false()));
    const rv_mask v384 = rv_or(rv_and(v127, v353), rv_and(rv_not(v127), rv_false()));
    const rv_mask v386 = rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v382)), rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v384)));
    const rv_mask v388 = rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v378)), rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v380)), v386));
    const rv_mask v390 = rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v374)), rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v376)), v388));
    const rv_mask v392 = rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v370)), rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v372)), v390));
    const rv_mask v394 = rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v366)), rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v368)), v392));
    const rv_mask v396 = rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v362)), rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v364)), v394));
    const rv_mask v398 = rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v358)), rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v360)), v396));
    const rv_mask v400 = rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v354)), rv_or(rv_or(rv_and(v33, rv_false()), rv_and(rv_not(v33), v356)), v398));
    fixed[0] = x_standby_rate;
    fixed[1] = v4;
    fixed[2] = v9;
    fixed[3] = rv_select(v12, rv_set(1.0), rv_set(0.0));
    fixed[4] = v18;
    fixed[5] = v90;
    fixed[6] = v96;
    fixed[7] = v103;
    fixed[8] = v110;
    fixed[9] = v117;
    fixed[10] = v124;
    fixed[11] = v131;
    fixed[12] = v138;
    fixed[13] = v143;
    fixed[14] = v146;
    fixed[15] = v149;
    fixed[16] = v153;
    fixed[17] = v157;
    fixed[18] = v161;
    fixed[19] = v165;
    fixed[20] = v169;
    fixed[21] = v173;
    fixed[22] = v179;
    fixed[23] = v262;
    fixed[24] = v267;
    fixed[25] = v316;
    fixed[26] = rv_select(v330, rv_set(1.0), rv_set(0.0));
    fixed[27] = rv_select(v337, rv_set(1.0), rv_set(0.0));
    fixed[28] = v339;
    fixed[29] = rv_select(v400, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_few_warm_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_standby_rate = fixed[0];
    const rv v4 = fixed[1];
    const rv v9 = fixed[2];
    const rv_mask v12 = rv_less(rv_set(0.0), fixed[3]);
    const rv v18 = fixed[4];
    const rv v90 = fixed[5];
    const rv v96 = fixed[6];
    const rv v103 = fixed[7];
    const rv v110 = fixed[8];
    const rv v117 = fixed[9];
    const rv v124 = fixed[10];
    const rv v131 = fixed[11];
    const rv v138 = fixed[12];
    const rv v143 = fixed[13];
    const rv v146 = fixed[14];
    const rv v149 = fixed[15];
    const rv v153 = fixed[16];
    const rv v157 = fixed[17];
    const rv v161 = fixed[18];
    const rv v165 = fixed[19];
    const rv v169 = fixed[20];
    const rv v173 = fixed[21];
    const rv v179 = fixed[22];
    const rv v262 = fixed[23];
    const rv v267 = fixed[24];
    const rv v316 = fixed[25];
    const rv_mask v330 = rv_less(rv_set(0.0), fixed[26]);
    const rv_mask v337 = rv_less(rv_set(0.0), fixed[27]);
    const rv v339 = fixed[28];
    const rv_mask v400 = rv_less(rv_set(0.0), fixed[29]);
    const rv v7 = rv_lesser(rv_set(1e+308), x_t);
    const rv v10 = rv_min(v7, v9);
    const rv_mask v13 = rv_or(rv_isnan(v10), v12);
    const rv v16 = rv_multiply(x_standby_rate, v10);
    const rv_mask v17 = rv_less(rv_set(1e-20), v16);
    const rv v19 = rv_multiply(v10, v18);
    const rv v20 = rv_fabs(v19);
    const rv_mask v22 = rv_less(v20, rv_set(8.673617379884035e-19));
    const rv v25 = rv_needs(rv_and(v17, rv_not(v22))) ? rv_expm1(v19) : rv_set(0.0);
    const rv v27 = rv_select(v22, rv_negate(v10), rv_divide(v25, x_standby_rate));
    const rv v29 = rv_select(v17, rv_negate(v27), v10);
    const rv v30 = rv_select(v13, rv_set(NAN), v29);
    const rv v31 = rv_multiply(v4, v30);
    const rv v125 = rv_fma(v31, rv_fma(v31, rv_fma(v31, rv_fma(v31, rv_fma(v31, v90, v96), v103), v110), v117), v124);
    const rv v166 = rv_fma(v31, rv_fma(v31, rv_fma(v31, rv_fma(v31, rv_fma(v31, v146, v149), v153), v157), v161), v165);
    const rv v176 = rv_fma(v31, rv_fma(v31, rv_fma(v31, v166, v169), v173), rv_set(1.0));
    const rv v180 = rv_multiply(rv_divide(rv_fma(v31, rv_fma(v31, rv_fma(v31, v125, v131), v138), v143), v176), v179);
    const rv v268 = rv_select(v22, rv_set(1.0), v267);
    const rv v271 = rv_select(v17, rv_greater(v268, rv_set(1.0)), rv_set(1.0));
    const rv v274 = rv_greater(v30, rv_greater(v271, rv_set(1.0)));
    const rv v275 = rv_multiply(v274, v274);
    const rv v276 = rv_multiply(v275, v275);
    const rv v277 = rv_multiply(v276, v276);
    const rv_mask v322 = rv_less(rv_multiply(v277, v316), rv_fma(v180, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v324 = rv_and(rv_less(rv_add(v176, v180), rv_set(INFINITY)), rv_and(rv_less_or_equal(rv_multiply(v262, v277), v176), v322));
    const rv_mask v332 = rv_not(rv_and(rv_less(v20, rv_set(INFINITY)), v330));
    const rv_mask v334 = rv_or(v332, rv_or(rv_and(v22, rv_false()), rv_and(rv_not(v22), v332)));
    const rv v345 = rv_fabs(rv_subtract(rv_set(1e-20), v16));
    const rv_mask v346 = rv_less(rv_multiply(rv_fma(rv_set(2.0), v16, v339), rv_set(1.1113332476497816e-16)), v345);
    const rv_mask v350 = rv_or(rv_or(rv_and(v17, v334), rv_and(rv_not(v17), rv_false())), rv_not(rv_and(rv_less(v16, rv_set(INFINITY)), rv_and(v337, v346))));
    const rv_mask v402 = rv_or(rv_not(v324), rv_or(rv_or(rv_and(v13, rv_false()), rv_and(rv_not(v13), v350)), v400));
    out[0] = v180;
    return v402;
}
RV_ENTRY(k_few_warm_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[30], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_warm_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_few_warm_hazard_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double few_warm_hazard_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[30], out[1];
    RV_CALL(k_few_warm_hazard_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_few_warm_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_warm_hazard_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return few_warm_hazard_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
static const rl_function k_few_warm_hazard_functions[] = {{NULL, 0}};
static const rl_instruction k_few_warm_hazard_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 2, 0, 0},
    {RL_ADD, 3, 1, 2, 0}, {RL_MAX, 4, 0, 3, 0}, {RL_CONSTANT, 5, 1, 0, 0}, {RL_INPUT, 6, 0, 0, 0},
    {RL_MIN, 7, 5, 6, 0}, {RL_CONSTANT, 8, 2, 0, 0}, {RL_DIVIDE, 9, 8, 1, 0},
    {RL_MIN, 10, 7, 9, 0}, {RL_ISNAN, 11, 10, 0, 0}, {RL_ISNAN, 12, 2, 0, 0},
    {RL_OR, 13, 11, 12, 0}, {RL_CONSTANT, 14, 3, 0, 0}, {RL_CONSTANT, 15, 4, 0, 0},
    {RL_MULTIPLY, 16, 2, 10, 0}, {RL_LESS, 17, 15, 16, 0}, {RL_NEGATE, 18, 2, 0, 0},
    {RL_MULTIPLY, 19, 10, 18, 0}, {RL_ABS, 20, 19, 0, 0}, {RL_CONSTANT, 21, 5, 0, 0},
    {RL_LESS, 22, 20, 21, 0}, {RL_NEGATE, 23, 10, 0, 0}, {RL_ABS, 24, 23, 0, 0},
    {RL_CONSTANT, 25, 6, 0, 0}, {RL_MULTIPLY, 26, 24, 25, 0}, {RL_WIDEN, 27, 23, 26, 0},
    {RL_WHEN, 32, 13, 0, 0}, {RL_UNLESS, 32, 17, 0, 0}, {RL_WHEN, 32, 22, 0, 0},
    {RL_EXPM1, 28, 19, 0, 0}, {RL_DIVIDE, 29, 28, 2, 0}, {RL_SELECT, 30, 22, 27, 29},
    {RL_NEGATE, 31, 30, 0, 0}, {RL_SELECT, 32, 17, 31, 10}, {RL_SELECT, 33, 13, 14, 32},
    {RL_MULTIPLY, 34, 4, 33, 0}, {RL_INPUT, 35, 3, 0, 0}, {RL_ISNAN, 36, 35, 0, 0},
    {RL_CONSTANT, 37, 7, 0, 0}, {RL_AT_MOST, 38, 37, 35, 0}, {RL_CONSTANT, 39, 8, 0, 0},
    {RL_LESS, 40, 35, 39, 0}, {RL_AND, 41, 38, 40, 0}, {RL_CONSTANT, 42, 9, 0, 0},
    {RL_MULTIPLY, 43, 2, 42, 0}, {RL_ADD, 44, 1, 43, 0}, {RL_CONSTANT, 45, 10, 0, 0},
    {RL_MULTIPLY, 46, 2, 45, 0}, {RL_ADD, 47, 1, 46, 0}, {RL_CONSTANT, 48, 11, 0, 0},
    {RL_MULTIPLY, 49, 2, 48, 0}, {RL_ADD, 50, 1, 49, 0}, {RL_CONSTANT, 51, 12, 0, 0},
    {RL_MULTIPLY, 52, 2, 51, 0}, {RL_ADD, 53, 1, 52, 0}, {RL_CONSTANT, 54, 13, 0, 0},
    {RL_MULTIPLY, 55, 2, 54, 0}, {RL_ADD, 56, 1, 55, 0}, {RL_CONSTANT, 57, 14, 0, 0},
    {RL_MULTIPLY, 58, 2, 57, 0}, {RL_ADD, 59, 1, 58, 0}, {RL_CONSTANT, 60, 15, 0, 0},
    {RL_MULTIPLY, 61, 1, 60, 0}, {RL_DIVIDE, 62, 61, 4, 0}, {RL_CONSTANT, 63, 16, 0, 0},
    {RL_MULTIPLY, 64, 62, 63, 0}, {RL_MULTIPLY, 65, 3, 64, 0}, {RL_DIVIDE, 66, 65, 4, 0},
    {RL_ROUNDED, 67, 17, 18, 0}, {RL_MULTIPLY, 68, 66, 67, 0}, {RL_MULTIPLY, 69, 59, 68, 0},
    {RL_DIVIDE, 70, 69, 4, 0}, {RL_CONSTANT, 71, 19, 0, 0}, {RL_MULTIPLY, 72, 70, 71, 0},
    {RL_MULTIPLY, 73, 56, 72, 0}, {RL_DIVIDE, 74, 73, 4, 0}, {RL_ROUNDED, 75, 20, 21, 0},
    {RL_MULTIPLY, 76, 74, 75, 0}, {RL_MULTIPLY, 77, 53, 76, 0}, {RL_DIVIDE, 78, 77, 4, 0},
    {RL_ROUNDED, 79, 22, 23, 0}, {RL_MULTIPLY, 80, 78, 79, 0}, {RL_MULTIPLY, 81, 50, 80, 0},
    {RL_DIVIDE, 82, 81, 4, 0}, {RL_ROUNDED, 83, 24, 25, 0}, {RL_MULTIPLY, 84, 82, 83, 0},
    {RL_MULTIPLY, 85, 47, 84, 0}, {RL_DIVIDE, 86, 85, 4, 0}, {RL_CONSTANT, 87, 26, 0, 0},
    {RL_MULTIPLY, 88, 86, 87, 0}, {RL_MULTIPLY, 89, 44, 88, 0}, {RL_DIVIDE, 90, 89, 4, 0},
    {RL_CONSTANT, 91, 27, 0, 0}, {RL_SELECT, 92, 41, 90, 91}, {RL_SELECT, 93, 36, 14, 92},
    {RL_MULTIPLY, 94, 34, 93, 0}, {RL_AT_MOST, 95, 42, 35, 0}, {RL_LESS, 96, 35, 37, 0},
    {RL_AND, 97, 95, 96, 0}, {RL_SELECT, 98, 97, 86, 91}, {RL_SELECT, 99, 36, 14, 98},
    {RL_ADD, 100, 94, 99, 0}, {RL_MULTIPLY, 101, 34, 100, 0}, {RL_AT_MOST, 102, 45, 35, 0},
    {RL_LESS, 103, 35, 42, 0}, {RL_AND, 104, 102, 103, 0}, {RL_SELECT, 105, 104, 82, 91},
    {RL_SELECT, 106, 36, 14, 105}, {RL_ADD, 107, 101, 106, 0}, {RL_MULTIPLY, 108, 34, 107, 0},
    {RL_AT_MOST, 109, 48, 35, 0}, {RL_LESS, 110, 35, 45, 0}, {RL_AND, 111, 109, 110, 0},
    {RL_SELECT, 112, 111, 78, 91}, {RL_SELECT, 113, 36, 14, 112}, {RL_ADD, 114, 108, 113, 0},
    {RL_MULTIPLY, 115, 34, 114, 0}, {RL_AT_MOST, 116, 51, 35, 0}, {RL_LESS, 117, 35, 48, 0},
    {RL_AND, 118, 116, 117, 0}, {RL_SELECT, 119, 118, 74, 91}, {RL_SELECT, 120, 36, 14, 119},
    {RL_ADD, 121, 115, 120, 0}, {RL_MULTIPLY, 122, 34, 121, 0}, {RL_AT_MOST, 123, 54, 35, 0},
    {RL_LESS, 124, 35, 51, 0}, {RL_AND, 125, 123, 124, 0}, {RL_SELECT, 126, 125, 70, 91},
    {RL_SELECT, 127, 36, 14, 126}, {RL_ADD, 128, 122, 127, 0}, {RL_MULTIPLY, 129, 34, 128, 0},
    {RL_AT_MOST, 130, 57, 35, 0}, {RL_LESS, 131, 35, 54, 0}, {RL_AND, 132, 130, 131, 0},
    {RL_SELECT, 133, 132, 66, 91}, {RL_SELECT, 134, 36, 14, 133}, {RL_ADD, 135, 129, 134, 0},
    {RL_MULTIPLY, 136, 34, 135, 0}, {RL_AT_MOST, 137, 60, 35, 0}, {RL_LESS, 138, 35, 57, 0},
    {RL_AND, 139, 137, 138, 0}, {RL_SELECT, 140, 139, 62, 91}, {RL_SELECT, 141, 36, 14, 140},
    {RL_ADD, 142, 136, 141, 0}, {RL_MULTIPLY, 143, 34, 142, 0}, {RL_LESS, 144, 35, 60, 0},
    {RL_SELECT, 145, 144, 60, 91}, {RL_SELECT, 146, 36, 14, 145}, {RL_ADD, 147, 143, 146, 0},
    {RL_SELECT, 148, 38, 90, 91}, {RL_SELECT, 149, 36, 14, 148}, {RL_MULTIPLY, 150, 34, 149, 0},
    {RL_SELECT, 151, 95, 86, 91}, {RL_SELECT, 152, 36, 14, 151}, {RL_ADD, 153, 150, 152, 0},
    {RL_MULTIPLY, 154, 34, 153, 0}, {RL_SELECT, 155, 102, 82, 91}, {RL_SELECT, 156, 36, 14, 155},
    {RL_ADD, 157, 154, 156, 0}, {RL_MULTIPLY, 158, 34, 157, 0}, {RL_SELECT, 159, 109, 78, 91},
    {RL_SELECT, 160, 36, 14, 159}, {RL_ADD, 161, 158, 160, 0}, {RL_MULTIPLY, 162, 34, 161, 0},
    {RL_SELECT, 163, 116, 74, 91}, {RL_SELECT, 164, 36, 14, 163}, {RL_ADD, 165, 162, 164, 0},
    {RL_MULTIPLY, 166, 34, 165, 0}, {RL_SELECT, 167, 123, 70, 91}, {RL_SELECT, 168, 36, 14, 167},
    {RL_ADD, 169, 166, 168, 0}, {RL_MULTIPLY, 170, 34, 169, 0}, {RL_SELECT, 171, 130, 66, 91},
    {RL_SELECT, 172, 36, 14, 171}, {RL_ADD, 173, 170, 172, 0}, {RL_MULTIPLY, 174, 34, 173, 0},
    {RL_SELECT, 175, 137, 62, 91}, {RL_SELECT, 176, 36, 14, 175}, {RL_ADD, 177, 174, 176, 0},
    {RL_MULTIPLY, 178, 34, 177, 0}, {RL_ADD, 179, 60, 178, 0}, {RL_DIVIDE, 180, 147, 179, 0},
    {RL_MULTIPLY, 181, 2, 35, 0}, {RL_ADD, 182, 1, 181, 0}, {RL_MULTIPLY, 183, 180, 182, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_few_warm_hazard_constants[] = {
    5e-324, 1e+308, 1e+30, NAN, 1e-20, 8.673617379884035e-19, 1.1102230246251565e-16, 8.0, 9.0,
    7.0, 6.0, 5.0, 4.0, 3.0, 2.0, 1.0, 0.5, 0.3333333333333333, 1.850371707708594e-17, 0.25, 0.2,
    -1.1102230246251566e-17, 0.16666666666666666, 9.25185853854297e-18, 0.14285714285714285,
    7.93016446160826e-18, 0.125, 0.0,
};
static const int k_few_warm_hazard_outputs[] = {183};
static const rl_failure k_few_warm_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_few_warm_hazard_stated[] = {
    "{'name':'few_warm_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':168,'outputs'",
    ":[167],'instructions':[['constant',0,[],'5e-324'],['input',1,[],1],['input',2,[],2],['+',3,[1,2]",
    ",0],['call',4,[0,3],'max'],['constant',5,[],'1e+308'],['input',6,[],0],['call',7,[5,6],'min'],['",
    "constant',8,[],'1e+30'],['/',9,[8,1],0],['call',10,[7,9],'min'],['isnan',11,[10],0],['isnan',12,",
    "[2],0],['or',13,[11,12],0],['constant',14,[],'nan'],['constant',15,[],'1e-20'],['*',16,[2,10],0]",
    ",['<',17,[15,16],0],['negate',18,[2],0],['*',19,[10,18],0],['when',23,[13],0],['unless',23,[17],",
    "0],['call',20,[19],'expm1'],['negate',21,[20],0],['/',22,[21,2],0],['select',23,[17,22,10],0],['",
    "select',24,[13,14,23],0],['*',25,[4,24],0],['input',26,[],3],['isnan',27,[26],0],['constant',28,",
    "[],'8.0'],['<=',29,[28,26],0],['constant',30,[],'9.0'],['<',31,[26,30],0],['and',32,[29,31],0],[",
    "'constant',33,[],'1.0'],['*',34,[1,33],0],['/',35,[34,4],0],['*',36,[3,35],0],['constant',37,[],",
    "'2.0'],['*',38,[4,37],0],['/',39,[36,38],0],['*',40,[2,37],0],['+',41,[1,40],0],['*',42,[39,41],",
    "0],['constant',43,[],'3.0'],['*',44,[4,43],0],['/',45,[42,44],0],['*',46,[2,43],0],['+',47,[1,46",
    "],0],['*',48,[45,47],0],['constant',49,[],'4.0'],['*',50,[4,49],0],['/',51,[48,50],0],['*',52,[2",
    ",49],0],['+',53,[1,52],0],['*',54,[51,53],0],['constant',55,[],'5.0'],['*',56,[4,55],0],['/',57,",
    "[54,56],0],['*',58,[2,55],0],['+',59,[1,58],0],['*',60,[57,59],0],['constant',61,[],'6.0'],['*',",
    "62,[4,61],0],['/',63,[60,62],0],['*',64,[2,61],0],['+',65,[1,64],0],['*',66,[63,65],0],['constan",
    "t',67,[],'7.0'],['*',68,[4,67],0],['/',69,[66,68],0],['*',70,[2,67],0],['+',71,[1,70],0],['*',72",
    ",[69,71],0],['*',73,[4,28],0],['/',74,[72,73],0],['constant',75,[],'0.0'],['select',76,[32,74,75",
    "],0],['select',77,[27,14,76],0],['*',78,[25,77],0],['<=',79,[67,26],0],['<',80,[26,28],0],['and'",
    ",81,[79,80],0],['select',82,[81,69,75],0],['select',83,[27,14,82],0],['+',84,[78,83],0],['*',85,",
    "[25,84],0],['<=',86,[61,26],0],['<',87,[26,67],0],['and',88,[86,87],0],['select',89,[88,63,75],0",
    "],['select',90,[27,14,89],0],['+',91,[85,90],0],['*',92,[25,91],0],['<=',93,[55,26],0],['<',94,[",
    "26,61],0],['and',95,[93,94],0],['select',96,[95,57,75],0],['select',97,[27,14,96],0],['+',98,[92",
    ",97],0],['*',99,[25,98],0],['<=',100,[49,26],0],['<',101,[26,55],0],['and',102,[100,101],0],['se",
    "lect',103,[102,51,75],0],['select',104,[27,14,103],0],['+',105,[99,104],0],['*',106,[25,105],0],",
    "['<=',107,[43,26],0],['<',108,[26,49],0],['and',109,[107,108],0],['select',110,[109,45,75],0],['",
    "select',111,[27,14,110],0],['+',112,[106,111],0],['*',113,[25,112],0],['<=',114,[37,26],0],['<',",
    "115,[26,43],0],['and',116,[114,115],0],['select',117,[116,39,75],0],['select',118,[27,14,117],0]",
    ",['+',119,[113,118],0],['*',120,[25,119],0],['<=',121,[33,26],0],['<',122,[26,37],0],['and',123,",
    "[121,122],0],['select',124,[123,35,75],0],['select',125,[27,14,124],0],['+',126,[120,125],0],['*",
    "',127,[25,126],0],['<',128,[26,33],0],['select',129,[128,33,75],0],['select',130,[27,14,129],0],",
    "['+',131,[127,130],0],['select',132,[29,74,75],0],['select',133,[27,14,132],0],['*',134,[25,133]",
    ",0],['select',135,[79,69,75],0],['select',136,[27,14,135],0],['+',137,[134,136],0],['*',138,[25,",
    "137],0],['select',139,[86,63,75],0],['select',140,[27,14,139],0],['+',141,[138,140],0],['*',142,",
    "[25,141],0],['select',143,[93,57,75],0],['select',144,[27,14,143],0],['+',145,[142,144],0],['*',",
    "146,[25,145],0],['select',147,[100,51,75],0],['select',148,[27,14,147],0],['+',149,[146,148],0],",
    "['*',150,[25,149],0],['select',151,[107,45,75],0],['select',152,[27,14,151],0],['+',153,[150,152",
    "],0],['*',154,[25,153],0],['select',155,[114,39,75],0],['select',156,[27,14,155],0],['+',157,[15",
    "4,156],0],['*',158,[25,157],0],['select',159,[121,35,75],0],['select',160,[27,14,159],0],['+',16",
    "1,[158,160],0],['*',162,[25,161],0],['+',163,[33,162],0],['/',164,[131,163],0],['*',165,[2,26],0",
    "],['+',166,[1,165],0],['*',167,[164,166],0]]}",
    NULL};
static const rl_ladder k_few_warm_hazard_ladder = {
    k_few_warm_hazard_program, k_few_warm_hazard_constants, k_few_warm_hazard_functions, k_few_warm_hazard_failures, k_few_warm_hazard_outputs, 184,
    1e-12, 1e-280, k_few_warm_hazard_stated, "relsym.native.ladder"};
#endif

/* few_cold_pdf: 94 operations, guarded */
#define K_few_cold_pdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_cold_pdf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v5 = rv_divide(rv_set(1600.0), x_rate);
    const rv v8 = rv_multiply(x_rate, rv_set(-0.5));
    const rv v12 = rv_greater(rv_set(5e-324), x_rate);
    const rv_mask v15 = rv_isnan(x_spares);
    const rv_mask v21 = rv_and(rv_less_or_equal(rv_set(8.0), x_spares), rv_less(x_spares, rv_set(9.0)));
    const rv v24 = rv_divide(rv_multiply(x_rate, rv_set(1.0)), v12);
    const rv v26 = rv_multiply(x_rate, rv_set(0.5));
    const rv v28 = rv_divide(rv_multiply(v24, v26), v12);
    const rv v30 = rv_multiply(x_rate, rv_set(0.3333333333333333));
    const rv v32 = rv_divide(rv_multiply(v28, v30), v12);
    const rv v34 = rv_multiply(x_rate, rv_set(0.25));
    const rv v36 = rv_divide(rv_multiply(v32, v34), v12);
    const rv v38 = rv_multiply(x_rate, rv_set(0.2));
    const rv v40 = rv_divide(rv_multiply(v36, v38), v12);
    const rv v42 = rv_multiply(x_rate, rv_set(0.16666666666666666));
    const rv v44 = rv_divide(rv_multiply(v40, v42), v12);
    const rv v46 = rv_multiply(x_rate, rv_set(0.14285714285714285));
    const rv v48 = rv_divide(rv_multiply(v44, v46), v12);
    const rv v50 = rv_multiply(x_rate, rv_set(0.125));
    const rv v54 = rv_select(v21, rv_divide(rv_multiply(v48, v50), v12), rv_set(0.0));
    const rv v55 = rv_select(v15, rv_set(NAN), v54);
    const rv_mask v60 = rv_and(rv_less_or_equal(rv_set(7.0), x_spares), rv_less(x_spares, rv_set(8.0)));
    const rv v61 = rv_select(v60, v48, rv_set(0.0));
    const rv v62 = rv_select(v15, rv_set(NAN), v61);
    const rv_mask v68 = rv_and(rv_less_or_equal(rv_set(6.0), x_spares), rv_less(x_spares, rv_set(7.0)));
    const rv v69 = rv_select(v68, v44, rv_set(0.0));
    const rv v70 = rv_select(v15, rv_set(NAN), v69);
    const rv_mask v76 = rv_and(rv_less_or_equal(rv_set(5.0), x_spares), rv_less(x_spares, rv_set(6.0)));
    const rv v77 = rv_select(v76, v40, rv_set(0.0));
    const rv v78 = rv_select(v15, rv_set(NAN), v77);
    const rv_mask v84 = rv_and(rv_less_or_equal(rv_set(4.0), x_spares), rv_less(x_spares, rv_set(5.0)));
    const rv v85 = rv_select(v84, v36, rv_set(0.0));
    const rv v86 = rv_select(v15, rv_set(NAN), v85);
    const rv_mask v92 = rv_and(rv_less_or_equal(rv_set(3.0), x_spares), rv_less(x_spares, rv_set(4.0)));
    const rv v93 = rv_select(v92, v32, rv_set(0.0));
    const rv v94 = rv_select(v15, rv_set(NAN), v93);
    const rv_mask v100 = rv_and(rv_less_or_equal(rv_set(2.0), x_spares), rv_less(x_spares, rv_set(3.0)));
    const rv v101 = rv_select(v100, v28, rv_set(0.0));
    const rv v102 = rv_select(v15, rv_set(NAN), v101);
    const rv v108 = rv_select(rv_and(rv_less_or_equal(rv_set(1.0), x_spares), rv_less(x_spares, rv_set(2.0))), v24, rv_set(0.0));
    const rv v109 = rv_select(v15, rv_set(NAN), v108);
    const rv v113 = rv_select(rv_less(x_spares, rv_set(1.0)), rv_set(1.0), rv_set(0.0));
    const rv v114 = rv_select(v15, rv_set(NAN), v113);
    const rv v124 = rv_fabs(v8);
    const rv v126 = rv_multiply(rv_set(2.734170757333649e-304), rv_greater(v124, rv_set(1.0)));
    const rv_mask v130 = rv_less(v5, rv_set(INFINITY));
    const rv v136 = rv_greater(rv_divide(rv_set(1.0), v12), rv_greater(v26, rv_greater(v24, rv_set(1.0))));
    const rv v138 = rv_greater(v30, rv_greater(v28, v136));
    const rv v140 = rv_greater(v34, rv_greater(v32, v138));
    const rv v142 = rv_greater(v38, rv_greater(v36, v140));
    const rv v144 = rv_greater(v42, rv_greater(v40, v142));
    const rv v146 = rv_greater(v46, rv_greater(v44, v144));
    const rv v148 = rv_greater(v50, rv_greater(v48, v146));
    const rv v149 = rv_multiply(v148, v148);
    const rv v151 = rv_multiply(v149, v149);
    const rv v154 = rv_multiply(rv_multiply(rv_multiply(rv_set(22.0), v149), v151), rv_multiply(v151, v151));
    const rv v155 = rv_select(v21, v154, rv_set(0.0));
    const rv v158 = rv_multiply(v146, v146);
    const rv v159 = rv_multiply(v158, v158);
    const rv v163 = rv_select(v60, rv_multiply(rv_multiply(rv_set(19.0), v159), rv_multiply(v159, v159)), rv_set(0.0));
    const rv v166 = rv_multiply(v144, v144);
    const rv v168 = rv_multiply(v166, v166);
    const rv v171 = rv_select(v68, rv_multiply(rv_multiply(rv_set(16.0), v166), rv_multiply(v168, v168)), rv_set(0.0));
    const rv v174 = rv_multiply(v142, v142);
    const rv v175 = rv_multiply(v174, v174);
    const rv v178 = rv_select(v76, rv_multiply(rv_set(13.0), rv_multiply(v175, v175)), rv_set(0.0));
    const rv v181 = rv_multiply(v140, v140);
    const rv v185 = rv_select(v84, rv_multiply(rv_multiply(rv_set(10.0), v181), rv_multiply(v181, v181)), rv_set(0.0));
    const rv v187 = rv_multiply(v138, v138);
    const rv v190 = rv_select(v92, rv_multiply(rv_set(7.0), rv_multiply(v187, v187)), rv_set(0.0));
    const rv v194 = rv_select(v100, rv_multiply(rv_set(4.0), rv_multiply(v136, v136)), rv_set(0.0));
    const rv v199 = rv_greater(v194, rv_greater(v109, rv_greater(v12, rv_greater(x_rate, rv_set(1.0)))));
    const rv v204 = rv_greater(v86, rv_greater(v185, rv_greater(v94, rv_greater(v190, rv_greater(v102, v199)))));
    const rv v209 = rv_greater(v163, rv_greater(v70, rv_greater(v171, rv_greater(v78, rv_greater(v178, v204)))));
    const rv v212 = rv_greater(v55, rv_greater(v155, rv_greater(v62, v209)));
    const rv v213 = rv_multiply(v212, v212);
    const rv v215 = rv_multiply(v213, v213);
    const rv v217 = rv_multiply(rv_multiply(rv_set(6.808726007032036e-306), v213), rv_multiply(v215, v215));
    fixed[0] = x_rate;
    fixed[1] = v5;
    fixed[2] = v8;
    fixed[3] = v12;
    fixed[4] = v55;
    fixed[5] = v62;
    fixed[6] = v70;
    fixed[7] = v78;
    fixed[8] = v86;
    fixed[9] = v94;
    fixed[10] = v102;
    fixed[11] = v109;
    fixed[12] = v114;
    fixed[13] = v126;
    fixed[14] = rv_select(v130, rv_set(1.0), rv_set(0.0));
    fixed[15] = v217;
}
RV_INLINE rv_mask RV_FUNCTION(k_few_cold_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v5 = fixed[1];
    const rv v8 = fixed[2];
    const rv v12 = fixed[3];
    const rv v55 = fixed[4];
    const rv v62 = fixed[5];
    const rv v70 = fixed[6];
    const rv v78 = fixed[7];
    const rv v86 = fixed[8];
    const rv v94 = fixed[9];
    const rv v102 = fixed[10];
    const rv v109 = fixed[11];
    const rv v114 = fixed[12];
    const rv v126 = fixed[13];
    const rv_mask v130 = rv_less(rv_set(0.0), fixed[14]);
    const rv v217 = fixed[15];
    const rv v2 = rv_lesser(rv_set(1e+308), x_t);
    const rv v6 = rv_min(v2, v5);
    const rv v9 = rv_multiply(v6, v8);
    const rv v10 = rv_exp(v9);
    const rv v13 = rv_multiply(v6, v12);
    const rv v95 = rv_fma(v13, rv_fma(v13, rv_fma(v13, rv_fma(v13, rv_fma(v13, v55, v62), v70), v78), v86), v94);
    const rv v117 = rv_multiply(rv_fma(v13, rv_fma(v13, rv_fma(v13, v95, v102), v109), v114), rv_multiply(x_rate, v10));
    const rv v118 = rv_multiply(v10, v117);
    const rv v119 = rv_fabs(v9);
    const rv v127 = rv_greater(v6, rv_set(1.0));
    const rv v218 = rv_multiply(v127, v127);
    const rv v219 = rv_multiply(v218, v218);
    const rv_mask v226 = rv_less(rv_multiply(v217, rv_multiply(v219, v219)), rv_fma(v118, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v229 = rv_and(rv_less(rv_add(v118, v119), rv_set(INFINITY)), rv_and(rv_less(rv_multiply(v126, v127), rv_set(1.0)), rv_and(v130, v226)));
    out[0] = v118;
    return rv_not(v229);
}
RV_ENTRY(k_few_cold_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[16], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_cold_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_few_cold_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_cold_pdf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[16], out[1];
    RV_CALL(k_few_cold_pdf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_few_cold_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_cold_pdf_at(double x_t, double x_rate, double x_spares) {
    return few_cold_pdf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
static const rl_function k_few_cold_pdf_functions[] = {{NULL, 0}};
static const rl_instruction k_few_cold_pdf_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_MIN, 2, 0, 1, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_INPUT, 4, 1, 0, 0}, {RL_DIVIDE, 5, 3, 4, 0},
    {RL_MIN, 6, 2, 5, 0}, {RL_CONSTANT, 7, 2, 0, 0}, {RL_MULTIPLY, 8, 4, 7, 0},
    {RL_MULTIPLY, 9, 6, 8, 0}, {RL_EXP, 10, 9, 0, 0}, {RL_CONSTANT, 11, 3, 0, 0},
    {RL_MAX, 12, 11, 4, 0}, {RL_MULTIPLY, 13, 6, 12, 0}, {RL_INPUT, 14, 2, 0, 0},
    {RL_ISNAN, 15, 14, 0, 0}, {RL_CONSTANT, 16, 4, 0, 0}, {RL_CONSTANT, 17, 5, 0, 0},
    {RL_AT_MOST, 18, 17, 14, 0}, {RL_CONSTANT, 19, 6, 0, 0}, {RL_LESS, 20, 14, 19, 0},
    {RL_AND, 21, 18, 20, 0}, {RL_CONSTANT, 22, 7, 0, 0}, {RL_MULTIPLY, 23, 4, 22, 0},
    {RL_DIVIDE, 24, 23, 12, 0}, {RL_CONSTANT, 25, 8, 0, 0}, {RL_MULTIPLY, 26, 4, 25, 0},
    {RL_MULTIPLY, 27, 24, 26, 0}, {RL_DIVIDE, 28, 27, 12, 0}, {RL_ROUNDED, 29, 9, 10, 0},
    {RL_MULTIPLY, 30, 4, 29, 0}, {RL_MULTIPLY, 31, 28, 30, 0}, {RL_DIVIDE, 32, 31, 12, 0},
    {RL_CONSTANT, 33, 11, 0, 0}, {RL_MULTIPLY, 34, 4, 33, 0}, {RL_MULTIPLY, 35, 32, 34, 0},
    {RL_DIVIDE, 36, 35, 12, 0}, {RL_ROUNDED, 37, 12, 13, 0}, {RL_MULTIPLY, 38, 4, 37, 0},
    {RL_MULTIPLY, 39, 36, 38, 0}, {RL_DIVIDE, 40, 39, 12, 0}, {RL_ROUNDED, 41, 14, 15, 0},
    {RL_MULTIPLY, 42, 4, 41, 0}, {RL_MULTIPLY, 43, 40, 42, 0}, {RL_DIVIDE, 44, 43, 12, 0},
    {RL_ROUNDED, 45, 16, 17, 0}, {RL_MULTIPLY, 46, 4, 45, 0}, {RL_MULTIPLY, 47, 44, 46, 0},
    {RL_DIVIDE, 48, 47, 12, 0}, {RL_CONSTANT, 49, 18, 0, 0}, {RL_MULTIPLY, 50, 4, 49, 0},
    {RL_MULTIPLY, 51, 48, 50, 0}, {RL_DIVIDE, 52, 51, 12, 0}, {RL_CONSTANT, 53, 19, 0, 0},
    {RL_SELECT, 54, 21, 52, 53}, {RL_SELECT, 55, 15, 16, 54}, {RL_MULTIPLY, 56, 13, 55, 0},
    {RL_CONSTANT, 57, 20, 0, 0}, {RL_AT_MOST, 58, 57, 14, 0}, {RL_LESS, 59, 14, 17, 0},
    {RL_AND, 60, 58, 59, 0}, {RL_SELECT, 61, 60, 48, 53}, {RL_SELECT, 62, 15, 16, 61},
    {RL_ADD, 63, 56, 62, 0}, {RL_MULTIPLY, 64, 13, 63, 0}, {RL_CONSTANT, 65, 21, 0, 0},
    {RL_AT_MOST, 66, 65, 14, 0}, {RL_LESS, 67, 14, 57, 0}, {RL_AND, 68, 66, 67, 0},
    {RL_SELECT, 69, 68, 44, 53}, {RL_SELECT, 70, 15, 16, 69}, {RL_ADD, 71, 64, 70, 0},
    {RL_MULTIPLY, 72, 13, 71, 0}, {RL_CONSTANT, 73, 22, 0, 0}, {RL_AT_MOST, 74, 73, 14, 0},
    {RL_LESS, 75, 14, 65, 0}, {RL_AND, 76, 74, 75, 0}, {RL_SELECT, 77, 76, 40, 53},
    {RL_SELECT, 78, 15, 16, 77}, {RL_ADD, 79, 72, 78, 0}, {RL_MULTIPLY, 80, 13, 79, 0},
    {RL_CONSTANT, 81, 23, 0, 0}, {RL_AT_MOST, 82, 81, 14, 0}, {RL_LESS, 83, 14, 73, 0},
    {RL_AND, 84, 82, 83, 0}, {RL_SELECT, 85, 84, 36, 53}, {RL_SELECT, 86, 15, 16, 85},
    {RL_ADD, 87, 80, 86, 0}, {RL_MULTIPLY, 88, 13, 87, 0}, {RL_CONSTANT, 89, 24, 0, 0},
    {RL_AT_MOST, 90, 89, 14, 0}, {RL_LESS, 91, 14, 81, 0}, {RL_AND, 92, 90, 91, 0},
    {RL_SELECT, 93, 92, 32, 53}, {RL_SELECT, 94, 15, 16, 93}, {RL_ADD, 95, 88, 94, 0},
    {RL_MULTIPLY, 96, 13, 95, 0}, {RL_CONSTANT, 97, 25, 0, 0}, {RL_AT_MOST, 98, 97, 14, 0},
    {RL_LESS, 99, 14, 89, 0}, {RL_AND, 100, 98, 99, 0}, {RL_SELECT, 101, 100, 28, 53},
    {RL_SELECT, 102, 15, 16, 101}, {RL_ADD, 103, 96, 102, 0}, {RL_MULTIPLY, 104, 13, 103, 0},
    {RL_AT_MOST, 105, 22, 14, 0}, {RL_LESS, 106, 14, 97, 0}, {RL_AND, 107, 105, 106, 0},
    {RL_SELECT, 108, 107, 24, 53}, {RL_SELECT, 109, 15, 16, 108}, {RL_ADD, 110, 104, 109, 0},
    {RL_MULTIPLY, 111, 13, 110, 0}, {RL_LESS, 112, 14, 22, 0}, {RL_SELECT, 113, 112, 22, 53},
    {RL_SELECT, 114, 15, 16, 113}, {RL_ADD, 115, 111, 114, 0}, {RL_MULTIPLY, 116, 4, 10, 0},
    {RL_MULTIPLY, 117, 115, 116, 0}, {RL_MULTIPLY, 118, 10, 117, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_few_cold_pdf_constants[] = {
    1e+308, 1600.0, -0.5, 5e-324, NAN, 8.0, 9.0, 1.0, 0.5, 0.3333333333333333,
    1.850371707708594e-17, 0.25, 0.2, -1.1102230246251566e-17, 0.16666666666666666,
    9.25185853854297e-18, 0.14285714285714285, 7.93016446160826e-18, 0.125, 0.0, 7.0, 6.0, 5.0,
    4.0, 3.0, 2.0,
};
static const int k_few_cold_pdf_outputs[] = {118};
static const rl_failure k_few_cold_pdf_failures[] = {
    {NULL, 0}};
static const char *const k_few_cold_pdf_stated[] = {
    "{'name':'few_cold_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':112,'outputs':[1",
    "11],'instructions':[['constant',0,[],'1e+308'],['input',1,[],0],['call',2,[0,1],'min'],['constan",
    "t',3,[],'1600.0'],['input',4,[],1],['/',5,[3,4],0],['call',6,[2,5],'min'],['negate',7,[4],0],['*",
    "',8,[6,7],0],['constant',9,[],'2.0'],['/',10,[8,9],0],['call',11,[10],'exp'],['constant',12,[],'",
    "5e-324'],['call',13,[12,4],'max'],['*',14,[6,13],0],['input',15,[],2],['isnan',16,[15],0],['cons",
    "tant',17,[],'nan'],['constant',18,[],'8.0'],['<=',19,[18,15],0],['constant',20,[],'9.0'],['<',21",
    ",[15,20],0],['and',22,[19,21],0],['constant',23,[],'1.0'],['*',24,[4,23],0],['/',25,[24,13],0],[",
    "'*',26,[4,25],0],['*',27,[13,9],0],['/',28,[26,27],0],['*',29,[4,28],0],['constant',30,[],'3.0']",
    ",['*',31,[13,30],0],['/',32,[29,31],0],['*',33,[4,32],0],['constant',34,[],'4.0'],['*',35,[13,34",
    "],0],['/',36,[33,35],0],['*',37,[4,36],0],['constant',38,[],'5.0'],['*',39,[13,38],0],['/',40,[3",
    "7,39],0],['*',41,[4,40],0],['constant',42,[],'6.0'],['*',43,[13,42],0],['/',44,[41,43],0],['*',4",
    "5,[4,44],0],['constant',46,[],'7.0'],['*',47,[13,46],0],['/',48,[45,47],0],['*',49,[4,48],0],['*",
    "',50,[13,18],0],['/',51,[49,50],0],['constant',52,[],'0.0'],['select',53,[22,51,52],0],['select'",
    ",54,[16,17,53],0],['*',55,[14,54],0],['<=',56,[46,15],0],['<',57,[15,18],0],['and',58,[56,57],0]",
    ",['select',59,[58,48,52],0],['select',60,[16,17,59],0],['+',61,[55,60],0],['*',62,[14,61],0],['<",
    "=',63,[42,15],0],['<',64,[15,46],0],['and',65,[63,64],0],['select',66,[65,44,52],0],['select',67",
    ",[16,17,66],0],['+',68,[62,67],0],['*',69,[14,68],0],['<=',70,[38,15],0],['<',71,[15,42],0],['an",
    "d',72,[70,71],0],['select',73,[72,40,52],0],['select',74,[16,17,73],0],['+',75,[69,74],0],['*',7",
    "6,[14,75],0],['<=',77,[34,15],0],['<',78,[15,38],0],['and',79,[77,78],0],['select',80,[79,36,52]",
    ",0],['select',81,[16,17,80],0],['+',82,[76,81],0],['*',83,[14,82],0],['<=',84,[30,15],0],['<',85",
    ",[15,34],0],['and',86,[84,85],0],['select',87,[86,32,52],0],['select',88,[16,17,87],0],['+',89,[",
    "83,88],0],['*',90,[14,89],0],['<=',91,[9,15],0],['<',92,[15,30],0],['and',93,[91,92],0],['select",
    "',94,[93,28,52],0],['select',95,[16,17,94],0],['+',96,[90,95],0],['*',97,[14,96],0],['<=',98,[23",
    ",15],0],['<',99,[15,9],0],['and',100,[98,99],0],['select',101,[100,25,52],0],['select',102,[16,1",
    "7,101],0],['+',103,[97,102],0],['*',104,[14,103],0],['<',105,[15,23],0],['select',106,[105,23,52",
    "],0],['select',107,[16,17,106],0],['+',108,[104,107],0],['*',109,[4,11],0],['*',110,[108,109],0]",
    ",['*',111,[11,110],0]]}",
    NULL};
static const rl_ladder k_few_cold_pdf_ladder = {
    k_few_cold_pdf_program, k_few_cold_pdf_constants, k_few_cold_pdf_functions, k_few_cold_pdf_failures, k_few_cold_pdf_outputs, 119,
    1e-12, 1e-280, k_few_cold_pdf_stated, "relsym.native.ladder"};
#endif

/* few_cold_hazard: 122 operations, guarded */
#define K_few_cold_hazard
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_cold_hazard_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v5 = rv_divide(rv_set(1e+30), x_rate);
    const rv v8 = rv_greater(rv_set(5e-324), x_rate);
    const rv_mask v11 = rv_isnan(x_spares);
    const rv_mask v14 = rv_less_or_equal(rv_set(8.0), x_spares);
    const rv_mask v17 = rv_and(v14, rv_less(x_spares, rv_set(9.0)));
    const rv v20 = rv_divide(rv_multiply(x_rate, rv_set(1.0)), v8);
    const rv v22 = rv_multiply(x_rate, rv_set(0.5));
    const rv v24 = rv_divide(rv_multiply(v20, v22), v8);
    const rv v26 = rv_multiply(x_rate, rv_set(0.3333333333333333));
    const rv v28 = rv_divide(rv_multiply(v24, v26), v8);
    const rv v30 = rv_multiply(x_rate, rv_set(0.25));
    const rv v32 = rv_divide(rv_multiply(v28, v30), v8);
    const rv v34 = rv_multiply(x_rate, rv_set(0.2));
    const rv v36 = rv_divide(rv_multiply(v32, v34), v8);
    const rv v38 = rv_multiply(x_rate, rv_set(0.16666666666666666));
    const rv v40 = rv_divide(rv_multiply(v36, v38), v8);
    const rv v42 = rv_multiply(x_rate, rv_set(0.14285714285714285));
    const rv v44 = rv_divide(rv_multiply(v40, v42), v8);
    const rv v46 = rv_multiply(x_rate, rv_set(0.125));
    const rv v48 = rv_divide(rv_multiply(v44, v46), v8);
    const rv v50 = rv_select(v17, v48, rv_set(0.0));
    const rv v51 = rv_select(v11, rv_set(NAN), v50);
    const rv_mask v54 = rv_less_or_equal(rv_set(7.0), x_spares);
    const rv_mask v56 = rv_and(v54, rv_less(x_spares, rv_set(8.0)));
    const rv v57 = rv_select(v56, v44, rv_set(0.0));
    const rv v58 = rv_select(v11, rv_set(NAN), v57);
    const rv_mask v62 = rv_less_or_equal(rv_set(6.0), x_spares);
    const rv_mask v64 = rv_and(v62, rv_less(x_spares, rv_set(7.0)));
    const rv v65 = rv_select(v64, v40, rv_set(0.0));
    const rv v66 = rv_select(v11, rv_set(NAN), v65);
    const rv_mask v70 = rv_less_or_equal(rv_set(5.0), x_spares);
    const rv_mask v72 = rv_and(v70, rv_less(x_spares, rv_set(6.0)));
    const rv v73 = rv_select(v72, v36, rv_set(0.0));
    const rv v74 = rv_select(v11, rv_set(NAN), v73);
    const rv_mask v78 = rv_less_or_equal(rv_set(4.0), x_spares);
    const rv_mask v80 = rv_and(v78, rv_less(x_spares, rv_set(5.0)));
    const rv v81 = rv_select(v80, v32, rv_set(0.0));
    const rv v82 = rv_select(v11, rv_set(NAN), v81);
    const rv_mask v86 = rv_less_or_equal(rv_set(3.0), x_spares);
    const rv_mask v88 = rv_and(v86, rv_less(x_spares, rv_set(4.0)));
    const rv v89 = rv_select(v88, v28, rv_set(0.0));
    const rv v90 = rv_select(v11, rv_set(NAN), v89);
    const rv_mask v94 = rv_less_or_equal(rv_set(2.0), x_spares);
    const rv_mask v96 = rv_and(v94, rv_less(x_spares, rv_set(3.0)));
    const rv v97 = rv_select(v96, v24, rv_set(0.0));
    const rv v98 = rv_select(v11, rv_set(NAN), v97);
    const rv_mask v101 = rv_less_or_equal(rv_set(1.0), x_spares);
    const rv v104 = rv_select(rv_and(v101, rv_less(x_spares, rv_set(2.0))), v20, rv_set(0.0));
    const rv v105 = rv_select(v11, rv_set(NAN), v104);
    const rv v109 = rv_select(rv_less(x_spares, rv_set(1.0)), rv_set(1.0), rv_set(0.0));
    const rv v110 = rv_select(v11, rv_set(NAN), v109);
    const rv v112 = rv_select(v14, v48, rv_set(0.0));
    const rv v113 = rv_select(v11, rv_set(NAN), v112);
    const rv v115 = rv_select(v54, v44, rv_set(0.0));
    const rv v116 = rv_select(v11, rv_set(NAN), v115);
    const rv v119 = rv_select(v62, v40, rv_set(0.0));
    const rv v120 = rv_select(v11, rv_set(NAN), v119);
    const rv v123 = rv_select(v70, v36, rv_set(0.0));
    const rv v124 = rv_select(v11, rv_set(NAN), v123);
    const rv v127 = rv_select(v78, v32, rv_set(0.0));
    const rv v128 = rv_select(v11, rv_set(NAN), v127);
    const rv v131 = rv_select(v86, v28, rv_set(0.0));
    const rv v132 = rv_select(v11, rv_set(NAN), v131);
    const rv v135 = rv_select(v94, v24, rv_set(0.0));
    const rv v136 = rv_select(v11, rv_set(NAN), v135);
    const rv v139 = rv_select(v101, v20, rv_set(0.0));
    const rv v140 = rv_select(v11, rv_set(NAN), v139);
    const rv v158 = rv_greater(rv_divide(rv_set(1.0), v8), rv_greater(v22, rv_greater(v20, rv_set(1.0))));
    const rv v160 = rv_greater(v26, rv_greater(v24, v158));
    const rv v162 = rv_greater(v30, rv_greater(v28, v160));
    const rv v164 = rv_greater(v34, rv_greater(v32, v162));
    const rv v166 = rv_greater(v38, rv_greater(v36, v164));
    const rv v168 = rv_greater(v42, rv_greater(v40, v166));
    const rv v170 = rv_greater(v46, rv_greater(v44, v168));
    const rv v171 = rv_multiply(v170, v170);
    const rv v173 = rv_multiply(v171, v171);
    const rv v176 = rv_multiply(rv_multiply(rv_multiply(rv_set(22.0), v171), v173), rv_multiply(v173, v173));
    const rv v177 = rv_select(v17, v176, rv_set(0.0));
    const rv v180 = rv_multiply(v168, v168);
    const rv v181 = rv_multiply(v180, v180);
    const rv v184 = rv_multiply(rv_multiply(rv_set(19.0), v181), rv_multiply(v181, v181));
    const rv v185 = rv_select(v56, v184, rv_set(0.0));
    const rv v188 = rv_multiply(v166, v166);
    const rv v190 = rv_multiply(v188, v188);
    const rv v192 = rv_multiply(rv_multiply(rv_set(16.0), v188), rv_multiply(v190, v190));
    const rv v193 = rv_select(v64, v192, rv_set(0.0));
    const rv v196 = rv_multiply(v164, v164);
    const rv v197 = rv_multiply(v196, v196);
    const rv v199 = rv_multiply(rv_set(13.0), rv_multiply(v197, v197));
    const rv v200 = rv_select(v72, v199, rv_set(0.0));
    const rv v203 = rv_multiply(v162, v162);
    const rv v206 = rv_multiply(rv_multiply(rv_set(10.0), v203), rv_multiply(v203, v203));
    const rv v207 = rv_select(v80, v206, rv_set(0.0));
    const rv v209 = rv_multiply(v160, v160);
    const rv v211 = rv_multiply(rv_set(7.0), rv_multiply(v209, v209));
    const rv v212 = rv_select(v88, v211, rv_set(0.0));
    const rv v215 = rv_multiply(rv_set(4.0), rv_multiply(v158, v158));
    const rv v216 = rv_select(v96, v215, rv_set(0.0));
    const rv v221 = rv_greater(v216, rv_greater(v105, rv_greater(v8, rv_greater(x_rate, rv_set(1.0)))));
    const rv v226 = rv_greater(v82, rv_greater(v207, rv_greater(v90, rv_greater(v212, rv_greater(v98, v221)))));
    const rv v231 = rv_greater(v185, rv_greater(v66, rv_greater(v193, rv_greater(v74, rv_greater(v200, v226)))));
    const rv v234 = rv_greater(v51, rv_greater(v177, rv_greater(v58, v231)));
    const rv v235 = rv_multiply(v234, v234);
    const rv v237 = rv_multiply(v235, v235);
    const rv v239 = rv_multiply(rv_multiply(rv_set(4.0051329453129625e-306), v235), rv_multiply(v237, v237));
    const rv_mask v246 = rv_less(v5, rv_set(INFINITY));
    const rv v248 = rv_select(v14, v176, rv_set(0.0));
    const rv v250 = rv_select(v54, v184, rv_set(0.0));
    const rv v252 = rv_select(v62, v192, rv_set(0.0));
    const rv v254 = rv_select(v70, v199, rv_set(0.0));
    const rv v256 = rv_select(v78, v206, rv_set(0.0));
    const rv v258 = rv_select(v86, v211, rv_set(0.0));
    const rv v260 = rv_select(v94, v215, rv_set(0.0));
    const rv v265 = rv_greater(v136, rv_greater(v260, rv_greater(v140, rv_greater(v8, rv_set(1.0)))));
    const rv v270 = rv_greater(v254, rv_greater(v128, rv_greater(v256, rv_greater(v132, rv_greater(v258, v265)))));
    const rv v275 = rv_greater(v116, rv_greater(v250, rv_greater(v120, rv_greater(v252, rv_greater(v124, v270)))));
    const rv v277 = rv_greater(v113, rv_greater(v248, v275));
    const rv v279 = rv_multiply(v277, v277);
    const rv v280 = rv_multiply(v279, v279);
    const rv v282 = rv_multiply(rv_multiply(rv_set(8.020234221512037e-303), v277), rv_multiply(v280, v280));
    fixed[0] = x_rate;
    fixed[1] = v5;
    fixed[2] = v8;
    fixed[3] = v51;
    fixed[4] = v58;
    fixed[5] = v66;
    fixed[6] = v74;
    fixed[7] = v82;
    fixed[8] = v90;
    fixed[9] = v98;
    fixed[10] = v105;
    fixed[11] = v110;
    fixed[12] = v113;
    fixed[13] = v116;
    fixed[14] = v120;
    fixed[15] = v124;
    fixed[16] = v128;
    fixed[17] = v132;
    fixed[18] = v136;
    fixed[19] = v140;
    fixed[20] = v239;
    fixed[21] = rv_select(v246, rv_set(1.0), rv_set(0.0));
    fixed[22] = v282;
}
RV_INLINE rv_mask RV_FUNCTION(k_few_cold_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v5 = fixed[1];
    const rv v8 = fixed[2];
    const rv v51 = fixed[3];
    const rv v58 = fixed[4];
    const rv v66 = fixed[5];
    const rv v74 = fixed[6];
    const rv v82 = fixed[7];
    const rv v90 = fixed[8];
    const rv v98 = fixed[9];
    const rv v105 = fixed[10];
    const rv v110 = fixed[11];
    const rv v113 = fixed[12];
    const rv v116 = fixed[13];
    const rv v120 = fixed[14];
    const rv v124 = fixed[15];
    const rv v128 = fixed[16];
    const rv v132 = fixed[17];
    const rv v136 = fixed[18];
    const rv v140 = fixed[19];
    const rv v239 = fixed[20];
    const rv_mask v246 = rv_less(rv_set(0.0), fixed[21]);
    const rv v282 = fixed[22];
    const rv v3 = rv_lesser(rv_set(1e+308), x_t);
    const rv v6 = rv_min(v3, v5);
    const rv v9 = rv_multiply(v6, v8);
    const rv v91 = rv_fma(v9, rv_fma(v9, rv_fma(v9, rv_fma(v9, rv_fma(v9, v51, v58), v66), v74), v82), v90);
    const rv v133 = rv_fma(v9, rv_fma(v9, rv_fma(v9, rv_fma(v9, rv_fma(v9, v113, v116), v120), v124), v128), v132);
    const rv v143 = rv_fma(v9, rv_fma(v9, rv_fma(v9, v133, v136), v140), rv_set(1.0));
    const rv v145 = rv_multiply(x_rate, rv_divide(rv_fma(v9, rv_fma(v9, rv_fma(v9, v91, v98), v105), v110), v143));
    const rv v149 = rv_greater(v6, rv_set(1.0));
    const rv v150 = rv_multiply(v149, v149);
    const rv v151 = rv_multiply(v150, v150);
    const rv v152 = rv_multiply(v151, v151);
    const rv_mask v245 = rv_less(rv_multiply(v152, v239), rv_fma(v145, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v287 = rv_and(rv_less(rv_add(v143, v145), rv_set(INFINITY)), rv_and(v245, rv_and(v246, rv_less_or_equal(rv_multiply(v282, v152), v143))));
    out[0] = v145;
    return rv_not(v287);
}
RV_ENTRY(k_few_cold_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[23], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_cold_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_few_cold_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_cold_hazard_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[23], out[1];
    RV_CALL(k_few_cold_hazard_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_few_cold_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_cold_hazard_at(double x_t, double x_rate, double x_spares) {
    return few_cold_hazard_inline(x_t, x_rate, x_spares, RS_FUSED);
}
static const rl_function k_few_cold_hazard_functions[] = {{NULL, 0}};
static const rl_instruction k_few_cold_hazard_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_MIN, 3, 1, 2, 0}, {RL_CONSTANT, 4, 1, 0, 0}, {RL_DIVIDE, 5, 4, 0, 0},
    {RL_MIN, 6, 3, 5, 0}, {RL_CONSTANT, 7, 2, 0, 0}, {RL_MAX, 8, 7, 0, 0},
    {RL_MULTIPLY, 9, 6, 8, 0}, {RL_INPUT, 10, 2, 0, 0}, {RL_ISNAN, 11, 10, 0, 0},
    {RL_CONSTANT, 12, 3, 0, 0}, {RL_CONSTANT, 13, 4, 0, 0}, {RL_AT_MOST, 14, 13, 10, 0},
    {RL_CONSTANT, 15, 5, 0, 0}, {RL_LESS, 16, 10, 15, 0}, {RL_AND, 17, 14, 16, 0},
    {RL_CONSTANT, 18, 6, 0, 0}, {RL_MULTIPLY, 19, 0, 18, 0}, {RL_DIVIDE, 20, 19, 8, 0},
    {RL_CONSTANT, 21, 7, 0, 0}, {RL_MULTIPLY, 22, 0, 21, 0}, {RL_MULTIPLY, 23, 20, 22, 0},
    {RL_DIVIDE, 24, 23, 8, 0}, {RL_ROUNDED, 25, 8, 9, 0}, {RL_MULTIPLY, 26, 0, 25, 0},
    {RL_MULTIPLY, 27, 24, 26, 0}, {RL_DIVIDE, 28, 27, 8, 0}, {RL_CONSTANT, 29, 10, 0, 0},
    {RL_MULTIPLY, 30, 0, 29, 0}, {RL_MULTIPLY, 31, 28, 30, 0}, {RL_DIVIDE, 32, 31, 8, 0},
    {RL_ROUNDED, 33, 11, 12, 0}, {RL_MULTIPLY, 34, 0, 33, 0}, {RL_MULTIPLY, 35, 32, 34, 0},
    {RL_DIVIDE, 36, 35, 8, 0}, {RL_ROUNDED, 37, 13, 14, 0}, {RL_MULTIPLY, 38, 0, 37, 0},
    {RL_MULTIPLY, 39, 36, 38, 0}, {RL_DIVIDE, 40, 39, 8, 0}, {RL_ROUNDED, 41, 15, 16, 0},
    {RL_MULTIPLY, 42, 0, 41, 0}, {RL_MULTIPLY, 43, 40, 42, 0}, {RL_DIVIDE, 44, 43, 8, 0},
    {RL_CONSTANT, 45, 17, 0, 0}, {RL_MULTIPLY, 46, 0, 45, 0}, {RL_MULTIPLY, 47, 44, 46, 0},
    {RL_DIVIDE, 48, 47, 8, 0}, {RL_CONSTANT, 49, 18, 0, 0}, {RL_SELECT, 50, 17, 48, 49},
    {RL_SELECT, 51, 11, 12, 50}, {RL_MULTIPLY, 52, 9, 51, 0}, {RL_CONSTANT, 53, 19, 0, 0},
    {RL_AT_MOST, 54, 53, 10, 0}, {RL_LESS, 55, 10, 13, 0}, {RL_AND, 56, 54, 55, 0},
    {RL_SELECT, 57, 56, 44, 49}, {RL_SELECT, 58, 11, 12, 57}, {RL_ADD, 59, 52, 58, 0},
    {RL_MULTIPLY, 60, 9, 59, 0}, {RL_CONSTANT, 61, 20, 0, 0}, {RL_AT_MOST, 62, 61, 10, 0},
    {RL_LESS, 63, 10, 53, 0}, {RL_AND, 64, 62, 63, 0}, {RL_SELECT, 65, 64, 40, 49},
    {RL_SELECT, 66, 11, 12, 65}, {RL_ADD, 67, 60, 66, 0}, {RL_MULTIPLY, 68, 9, 67, 0},
    {RL_CONSTANT, 69, 21, 0, 0}, {RL_AT_MOST, 70, 69, 10, 0}, {RL_LESS, 71, 10, 61, 0},
    {RL_AND, 72, 70, 71, 0}, {RL_SELECT, 73, 72, 36, 49}, {RL_SELECT, 74, 11, 12, 73},
    {RL_ADD, 75, 68, 74, 0}, {RL_MULTIPLY, 76, 9, 75, 0}, {RL_CONSTANT, 77, 22, 0, 0},
    {RL_AT_MOST, 78, 77, 10, 0}, {RL_LESS, 79, 10, 69, 0}, {RL_AND, 80, 78, 79, 0},
    {RL_SELECT, 81, 80, 32, 49}, {RL_SELECT, 82, 11, 12, 81}, {RL_ADD, 83, 76, 82, 0},
    {RL_MULTIPLY, 84, 9, 83, 0}, {RL_CONSTANT, 85, 23, 0, 0}, {RL_AT_MOST, 86, 85, 10, 0},
    {RL_LESS, 87, 10, 77, 0}, {RL_AND, 88, 86, 87, 0}, {RL_SELECT, 89, 88, 28, 49},
    {RL_SELECT, 90, 11, 12, 89}, {RL_ADD, 91, 84, 90, 0}, {RL_MULTIPLY, 92, 9, 91, 0},
    {RL_CONSTANT, 93, 24, 0, 0}, {RL_AT_MOST, 94, 93, 10, 0}, {RL_LESS, 95, 10, 85, 0},
    {RL_AND, 96, 94, 95, 0}, {RL_SELECT, 97, 96, 24, 49}, {RL_SELECT, 98, 11, 12, 97},
    {RL_ADD, 99, 92, 98, 0}, {RL_MULTIPLY, 100, 9, 99, 0}, {RL_AT_MOST, 101, 18, 10, 0},
    {RL_LESS, 102, 10, 93, 0}, {RL_AND, 103, 101, 102, 0}, {RL_SELECT, 104, 103, 20, 49},
    {RL_SELECT, 105, 11, 12, 104}, {RL_ADD, 106, 100, 105, 0}, {RL_MULTIPLY, 107, 9, 106, 0},
    {RL_LESS, 108, 10, 18, 0}, {RL_SELECT, 109, 108, 18, 49}, {RL_SELECT, 110, 11, 12, 109},
    {RL_ADD, 111, 107, 110, 0}, {RL_SELECT, 112, 14, 48, 49}, {RL_SELECT, 113, 11, 12, 112},
    {RL_MULTIPLY, 114, 9, 113, 0}, {RL_SELECT, 115, 54, 44, 49}, {RL_SELECT, 116, 11, 12, 115},
    {RL_ADD, 117, 114, 116, 0}, {RL_MULTIPLY, 118, 9, 117, 0}, {RL_SELECT, 119, 62, 40, 49},
    {RL_SELECT, 120, 11, 12, 119}, {RL_ADD, 121, 118, 120, 0}, {RL_MULTIPLY, 122, 9, 121, 0},
    {RL_SELECT, 123, 70, 36, 49}, {RL_SELECT, 124, 11, 12, 123}, {RL_ADD, 125, 122, 124, 0},
    {RL_MULTIPLY, 126, 9, 125, 0}, {RL_SELECT, 127, 78, 32, 49}, {RL_SELECT, 128, 11, 12, 127},
    {RL_ADD, 129, 126, 128, 0}, {RL_MULTIPLY, 130, 9, 129, 0}, {RL_SELECT, 131, 86, 28, 49},
    {RL_SELECT, 132, 11, 12, 131}, {RL_ADD, 133, 130, 132, 0}, {RL_MULTIPLY, 134, 9, 133, 0},
    {RL_SELECT, 135, 94, 24, 49}, {RL_SELECT, 136, 11, 12, 135}, {RL_ADD, 137, 134, 136, 0},
    {RL_MULTIPLY, 138, 9, 137, 0}, {RL_SELECT, 139, 101, 20, 49}, {RL_SELECT, 140, 11, 12, 139},
    {RL_ADD, 141, 138, 140, 0}, {RL_MULTIPLY, 142, 9, 141, 0}, {RL_ADD, 143, 18, 142, 0},
    {RL_DIVIDE, 144, 111, 143, 0}, {RL_MULTIPLY, 145, 0, 144, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_few_cold_hazard_constants[] = {
    1e+308, 1e+30, 5e-324, NAN, 8.0, 9.0, 1.0, 0.5, 0.3333333333333333, 1.850371707708594e-17,
    0.25, 0.2, -1.1102230246251566e-17, 0.16666666666666666, 9.25185853854297e-18,
    0.14285714285714285, 7.93016446160826e-18, 0.125, 0.0, 7.0, 6.0, 5.0, 4.0, 3.0, 2.0,
};
static const int k_few_cold_hazard_outputs[] = {145};
static const rl_failure k_few_cold_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_few_cold_hazard_stated[] = {
    "{'name':'few_cold_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':139,'outputs'",
    ":[138],'instructions':[['input',0,[],1],['constant',1,[],'1e+308'],['input',2,[],0],['call',3,[1",
    ",2],'min'],['constant',4,[],'1e+30'],['/',5,[4,0],0],['call',6,[3,5],'min'],['constant',7,[],'5e",
    "-324'],['call',8,[7,0],'max'],['*',9,[6,8],0],['input',10,[],2],['isnan',11,[10],0],['constant',",
    "12,[],'nan'],['constant',13,[],'8.0'],['<=',14,[13,10],0],['constant',15,[],'9.0'],['<',16,[10,1",
    "5],0],['and',17,[14,16],0],['constant',18,[],'1.0'],['*',19,[0,18],0],['/',20,[19,8],0],['*',21,",
    "[0,20],0],['constant',22,[],'2.0'],['*',23,[8,22],0],['/',24,[21,23],0],['*',25,[0,24],0],['cons",
    "tant',26,[],'3.0'],['*',27,[8,26],0],['/',28,[25,27],0],['*',29,[0,28],0],['constant',30,[],'4.0",
    "'],['*',31,[8,30],0],['/',32,[29,31],0],['*',33,[0,32],0],['constant',34,[],'5.0'],['*',35,[8,34",
    "],0],['/',36,[33,35],0],['*',37,[0,36],0],['constant',38,[],'6.0'],['*',39,[8,38],0],['/',40,[37",
    ",39],0],['*',41,[0,40],0],['constant',42,[],'7.0'],['*',43,[8,42],0],['/',44,[41,43],0],['*',45,",
    "[0,44],0],['*',46,[8,13],0],['/',47,[45,46],0],['constant',48,[],'0.0'],['select',49,[17,47,48],",
    "0],['select',50,[11,12,49],0],['*',51,[9,50],0],['<=',52,[42,10],0],['<',53,[10,13],0],['and',54",
    ",[52,53],0],['select',55,[54,44,48],0],['select',56,[11,12,55],0],['+',57,[51,56],0],['*',58,[9,",
    "57],0],['<=',59,[38,10],0],['<',60,[10,42],0],['and',61,[59,60],0],['select',62,[61,40,48],0],['",
    "select',63,[11,12,62],0],['+',64,[58,63],0],['*',65,[9,64],0],['<=',66,[34,10],0],['<',67,[10,38",
    "],0],['and',68,[66,67],0],['select',69,[68,36,48],0],['select',70,[11,12,69],0],['+',71,[65,70],",
    "0],['*',72,[9,71],0],['<=',73,[30,10],0],['<',74,[10,34],0],['and',75,[73,74],0],['select',76,[7",
    "5,32,48],0],['select',77,[11,12,76],0],['+',78,[72,77],0],['*',79,[9,78],0],['<=',80,[26,10],0],",
    "['<',81,[10,30],0],['and',82,[80,81],0],['select',83,[82,28,48],0],['select',84,[11,12,83],0],['",
    "+',85,[79,84],0],['*',86,[9,85],0],['<=',87,[22,10],0],['<',88,[10,26],0],['and',89,[87,88],0],[",
    "'select',90,[89,24,48],0],['select',91,[11,12,90],0],['+',92,[86,91],0],['*',93,[9,92],0],['<=',",
    "94,[18,10],0],['<',95,[10,22],0],['and',96,[94,95],0],['select',97,[96,20,48],0],['select',98,[1",
    "1,12,97],0],['+',99,[93,98],0],['*',100,[9,99],0],['<',101,[10,18],0],['select',102,[101,18,48],",
    "0],['select',103,[11,12,102],0],['+',104,[100,103],0],['select',105,[14,47,48],0],['select',106,",
    "[11,12,105],0],['*',107,[9,106],0],['select',108,[52,44,48],0],['select',109,[11,12,108],0],['+'",
    ",110,[107,109],0],['*',111,[9,110],0],['select',112,[59,40,48],0],['select',113,[11,12,112],0],[",
    "'+',114,[111,113],0],['*',115,[9,114],0],['select',116,[66,36,48],0],['select',117,[11,12,116],0",
    "],['+',118,[115,117],0],['*',119,[9,118],0],['select',120,[73,32,48],0],['select',121,[11,12,120",
    "],0],['+',122,[119,121],0],['*',123,[9,122],0],['select',124,[80,28,48],0],['select',125,[11,12,",
    "124],0],['+',126,[123,125],0],['*',127,[9,126],0],['select',128,[87,24,48],0],['select',129,[11,",
    "12,128],0],['+',130,[127,129],0],['*',131,[9,130],0],['select',132,[94,20,48],0],['select',133,[",
    "11,12,132],0],['+',134,[131,133],0],['*',135,[9,134],0],['+',136,[18,135],0],['/',137,[104,136],",
    "0],['*',138,[0,137],0]]}",
    NULL};
static const rl_ladder k_few_cold_hazard_ladder = {
    k_few_cold_hazard_program, k_few_cold_hazard_constants, k_few_cold_hazard_functions, k_few_cold_hazard_failures, k_few_cold_hazard_outputs, 146,
    1e-12, 1e-280, k_few_cold_hazard_stated, "relsym.native.ladder"};
#endif

/* few_hot_sf: 51 operations, bounded */
#define K_few_hot_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_hot_sf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v6 = rv_divide(rv_set(1600.0), x_rate);
    const rv v8 = rv_negate(x_rate);
    const rv_mask v14 = rv_isnan(x_spares);
    const rv v19 = rv_select(rv_less_or_equal(rv_set(8.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v20 = rv_select(v14, rv_set(NAN), v19);
    const rv v24 = rv_select(rv_less_or_equal(rv_set(7.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v25 = rv_select(v14, rv_set(NAN), v24);
    const rv v30 = rv_select(rv_less_or_equal(rv_set(6.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v31 = rv_select(v14, rv_set(NAN), v30);
    const rv v36 = rv_select(rv_less_or_equal(rv_set(5.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v37 = rv_select(v14, rv_set(NAN), v36);
    const rv v42 = rv_select(rv_less_or_equal(rv_set(4.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v43 = rv_select(v14, rv_set(NAN), v42);
    const rv v48 = rv_select(rv_less_or_equal(rv_set(3.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v49 = rv_select(v14, rv_set(NAN), v48);
    const rv v54 = rv_select(rv_less_or_equal(rv_set(2.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v55 = rv_select(v14, rv_set(NAN), v54);
    const rv v59 = rv_select(rv_less_or_equal(rv_set(1.0), x_spares), rv_set(1.0), rv_set(0.0));
    const rv v60 = rv_select(v14, rv_set(NAN), v59);
    fixed[0] = v6;
    fixed[1] = v8;
    fixed[2] = v20;
    fixed[3] = v25;
    fixed[4] = v31;
    fixed[5] = v37;
    fixed[6] = v43;
    fixed[7] = v49;
    fixed[8] = v55;
    fixed[9] = v60;
}
RV_INLINE void RV_FUNCTION(k_few_hot_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv v6 = fixed[0];
    const rv v8 = fixed[1];
    const rv v20 = fixed[2];
    const rv v25 = fixed[3];
    const rv v31 = fixed[4];
    const rv v37 = fixed[5];
    const rv v43 = fixed[6];
    const rv v49 = fixed[7];
    const rv v55 = fixed[8];
    const rv v60 = fixed[9];
    const rv v3 = rv_lesser(rv_set(1e+308), x_t);
    const rv v7 = rv_min(v3, v6);
    const rv v9 = rv_multiply(v7, v8);
    rv v11 = rv_set(0.0);
    const rv v10 = rv_exp_and_expm1(v9, &v11);
    const rv v12 = rv_negate(v11);
    const rv v50 = rv_fma(v12, rv_fma(v12, rv_fma(v12, rv_fma(v12, rv_fma(v12, v20, v25), v31), v37), v43), v49);
    const rv v64 = rv_multiply(v10, rv_fma(v12, rv_fma(v12, rv_fma(v12, v50, v55), v60), rv_set(1.0)));
    const rv v65 = rv_lesser(rv_set(1.0), v64);
    out[0] = v65;
}
RV_ENTRY(k_few_hot_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[10], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_hot_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_few_hot_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_hot_sf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[10], out[1];
    RV_CALL(k_few_hot_sf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_few_hot_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_hot_sf_at(double x_t, double x_rate, double x_spares) {
    return few_hot_sf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
static const char *const k_few_hot_sf_stated[] = {
    "{'name':'few_hot_sf','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':66,'outputs':[65],",
    "'instructions':[['constant',0,[],'1.0'],['constant',1,[],'1e+308'],['input',2,[],0],['call',3,[1",
    ",2],'min'],['constant',4,[],'1600.0'],['input',5,[],1],['/',6,[4,5],0],['call',7,[3,6],'min'],['",
    "negate',8,[5],0],['*',9,[7,8],0],['call',10,[9],'exp'],['call',11,[9],'expm1'],['negate',12,[11]",
    ",0],['input',13,[],2],['isnan',14,[13],0],['constant',15,[],'nan'],['constant',16,[],'8.0'],['<=",
    "',17,[16,13],0],['constant',18,[],'0.0'],['select',19,[17,0,18],0],['select',20,[14,15,19],0],['",
    "*',21,[12,20],0],['constant',22,[],'7.0'],['<=',23,[22,13],0],['select',24,[23,0,18],0],['select",
    "',25,[14,15,24],0],['+',26,[21,25],0],['*',27,[12,26],0],['constant',28,[],'6.0'],['<=',29,[28,1",
    "3],0],['select',30,[29,0,18],0],['select',31,[14,15,30],0],['+',32,[27,31],0],['*',33,[12,32],0]",
    ",['constant',34,[],'5.0'],['<=',35,[34,13],0],['select',36,[35,0,18],0],['select',37,[14,15,36],",
    "0],['+',38,[33,37],0],['*',39,[12,38],0],['constant',40,[],'4.0'],['<=',41,[40,13],0],['select',",
    "42,[41,0,18],0],['select',43,[14,15,42],0],['+',44,[39,43],0],['*',45,[12,44],0],['constant',46,",
    "[],'3.0'],['<=',47,[46,13],0],['select',48,[47,0,18],0],['select',49,[14,15,48],0],['+',50,[45,4",
    "9],0],['*',51,[12,50],0],['constant',52,[],'2.0'],['<=',53,[52,13],0],['select',54,[53,0,18],0],",
    "['select',55,[14,15,54],0],['+',56,[51,55],0],['*',57,[12,56],0],['<=',58,[0,13],0],['select',59",
    ",[58,0,18],0],['select',60,[14,15,59],0],['+',61,[57,60],0],['*',62,[12,61],0],['+',63,[0,62],0]",
    ",['*',64,[10,63],0],['call',65,[0,64],'min']]}",
    NULL};
static const rl_ladder k_few_hot_sf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_few_hot_sf_stated, "relsym.native.ladder"};
#endif

/* few_hot_cdf: 68 operations, bounded */
#define K_few_hot_cdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_hot_cdf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v5 = rv_divide(rv_set(1600.0), x_rate);
    const rv v7 = rv_negate(x_rate);
    const rv_mask v12 = rv_isnan(x_spares);
    const rv v21 = rv_select(rv_and(rv_less_or_equal(rv_set(8.0), x_spares), rv_less(x_spares, rv_set(9.0))), rv_set(1.0), rv_set(0.0));
    const rv v22 = rv_select(v12, rv_set(NAN), v21);
    const rv v28 = rv_select(rv_and(rv_less_or_equal(rv_set(7.0), x_spares), rv_less(x_spares, rv_set(8.0))), rv_set(1.0), rv_set(0.0));
    const rv v29 = rv_select(v12, rv_set(NAN), v28);
    const rv v36 = rv_select(rv_and(rv_less_or_equal(rv_set(6.0), x_spares), rv_less(x_spares, rv_set(7.0))), rv_set(1.0), rv_set(0.0));
    const rv v37 = rv_select(v12, rv_set(NAN), v36);
    const rv v44 = rv_select(rv_and(rv_less_or_equal(rv_set(5.0), x_spares), rv_less(x_spares, rv_set(6.0))), rv_set(1.0), rv_set(0.0));
    const rv v45 = rv_select(v12, rv_set(NAN), v44);
    const rv v52 = rv_select(rv_and(rv_less_or_equal(rv_set(4.0), x_spares), rv_less(x_spares, rv_set(5.0))), rv_set(1.0), rv_set(0.0));
    const rv v53 = rv_select(v12, rv_set(NAN), v52);
    const rv v60 = rv_select(rv_and(rv_less_or_equal(rv_set(3.0), x_spares), rv_less(x_spares, rv_set(4.0))), rv_set(1.0), rv_set(0.0));
    const rv v61 = rv_select(v12, rv_set(NAN), v60);
    const rv v68 = rv_select(rv_and(rv_less_or_equal(rv_set(2.0), x_spares), rv_less(x_spares, rv_set(3.0))), rv_set(1.0), rv_set(0.0));
    const rv v69 = rv_select(v12, rv_set(NAN), v68);
    const rv v75 = rv_select(rv_and(rv_less_or_equal(rv_set(1.0), x_spares), rv_less(x_spares, rv_set(2.0))), rv_set(1.0), rv_set(0.0));
    const rv v76 = rv_select(v12, rv_set(NAN), v75);
    const rv v80 = rv_select(rv_less(x_spares, rv_set(1.0)), rv_set(1.0), rv_set(0.0));
    const rv v81 = rv_select(v12, rv_set(NAN), v80);
    fixed[0] = v5;
    fixed[1] = v7;
    fixed[2] = v22;
    fixed[3] = v29;
    fixed[4] = v37;
    fixed[5] = v45;
    fixed[6] = v53;
    fixed[7] = v61;
    fixed[8] = v69;
    fixed[9] = v76;
    fixed[10] = v81;
}
RV_INLINE void RV_FUNCTION(k_few_hot_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv v5 = fixed[0];
    const rv v7 = fixed[1];
    const rv v22 = fixed[2];
    const rv v29 = fixed[3];
    const rv v37 = fixed[4];
    const rv v45 = fixed[5];
    const rv v53 = fixed[6];
    const rv v61 = fixed[7];
    const rv v69 = fixed[8];
    const rv v76 = fixed[9];
    const rv v81 = fixed[10];
    const rv v2 = rv_lesser(rv_set(1e+308), x_t);
    const rv v6 = rv_min(v2, v5);
    const rv v9 = rv_expm1(rv_multiply(v6, v7));
    const rv v10 = rv_negate(v9);
    const rv v62 = rv_fma(v10, rv_fma(v10, rv_fma(v10, rv_fma(v10, rv_fma(v10, v22, v29), v37), v45), v53), v61);
    out[0] = rv_multiply(v10, rv_fma(v10, rv_fma(v10, rv_fma(v10, v62, v69), v76), v81));
}
RV_ENTRY(k_few_hot_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[11], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_hot_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_few_hot_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_hot_cdf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[11], out[1];
    RV_CALL(k_few_hot_cdf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_few_hot_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_hot_cdf_at(double x_t, double x_rate, double x_spares) {
    return few_hot_cdf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
static const char *const k_few_hot_cdf_stated[] = {
    "{'name':'few_hot_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':84,'outputs':[83]",
    ",'instructions':[['constant',0,[],'1e+308'],['input',1,[],0],['call',2,[0,1],'min'],['constant',",
    "3,[],'1600.0'],['input',4,[],1],['/',5,[3,4],0],['call',6,[2,5],'min'],['negate',7,[4],0],['*',8",
    ",[6,7],0],['call',9,[8],'expm1'],['negate',10,[9],0],['input',11,[],2],['isnan',12,[11],0],['con",
    "stant',13,[],'nan'],['constant',14,[],'8.0'],['<=',15,[14,11],0],['constant',16,[],'9.0'],['<',1",
    "7,[11,16],0],['and',18,[15,17],0],['constant',19,[],'1.0'],['constant',20,[],'0.0'],['select',21",
    ",[18,19,20],0],['select',22,[12,13,21],0],['*',23,[10,22],0],['constant',24,[],'7.0'],['<=',25,[",
    "24,11],0],['<',26,[11,14],0],['and',27,[25,26],0],['select',28,[27,19,20],0],['select',29,[12,13",
    ",28],0],['+',30,[23,29],0],['*',31,[10,30],0],['constant',32,[],'6.0'],['<=',33,[32,11],0],['<',",
    "34,[11,24],0],['and',35,[33,34],0],['select',36,[35,19,20],0],['select',37,[12,13,36],0],['+',38",
    ",[31,37],0],['*',39,[10,38],0],['constant',40,[],'5.0'],['<=',41,[40,11],0],['<',42,[11,32],0],[",
    "'and',43,[41,42],0],['select',44,[43,19,20],0],['select',45,[12,13,44],0],['+',46,[39,45],0],['*",
    "',47,[10,46],0],['constant',48,[],'4.0'],['<=',49,[48,11],0],['<',50,[11,40],0],['and',51,[49,50",
    "],0],['select',52,[51,19,20],0],['select',53,[12,13,52],0],['+',54,[47,53],0],['*',55,[10,54],0]",
    ",['constant',56,[],'3.0'],['<=',57,[56,11],0],['<',58,[11,48],0],['and',59,[57,58],0],['select',",
    "60,[59,19,20],0],['select',61,[12,13,60],0],['+',62,[55,61],0],['*',63,[10,62],0],['constant',64",
    ",[],'2.0'],['<=',65,[64,11],0],['<',66,[11,56],0],['and',67,[65,66],0],['select',68,[67,19,20],0",
    "],['select',69,[12,13,68],0],['+',70,[63,69],0],['*',71,[10,70],0],['<=',72,[19,11],0],['<',73,[",
    "11,64],0],['and',74,[72,73],0],['select',75,[74,19,20],0],['select',76,[12,13,75],0],['+',77,[71",
    ",76],0],['*',78,[10,77],0],['<',79,[11,19],0],['select',80,[79,19,20],0],['select',81,[12,13,80]",
    ",0],['+',82,[78,81],0],['*',83,[10,82],0]]}",
    NULL};
static const rl_ladder k_few_hot_cdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_few_hot_cdf_stated, "relsym.native.ladder"};
#endif

/* hot_sf: 22 operations, guarded */
#define K_hot_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_hot_sf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v2 = rv_add(x_spares, rv_set(1.0));
    const rv v8 = rv_divide(rv_set(1600.0), x_rate);
    const rv_mask v11 = rv_isnan(x_rate);
    const rv v17 = rv_negate(x_rate);
    const rv v31 = rv_greater(x_rate, rv_set(1.0));
    const rv v33 = rv_multiply(v31, rv_set(7.291122019556398e-304));
    const rv_mask v37 = rv_equal(v17, rv_set(0.0));
    const rv v46 = rv_multiply(v31, rv_set(8.900295434028806e-308));
    const rv_mask v59 = rv_and(rv_less(v8, rv_set(INFINITY)), rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v31), rv_set(1.0)));
    fixed[0] = v2;
    fixed[1] = x_rate;
    fixed[2] = v8;
    fixed[3] = rv_select(v11, rv_set(1.0), rv_set(0.0));
    fixed[4] = v17;
    fixed[5] = v33;
    fixed[6] = rv_select(v37, rv_set(1.0), rv_set(0.0));
    fixed[7] = v46;
    fixed[8] = rv_select(v59, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_hot_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv x_rate = fixed[1];
    const rv v8 = fixed[2];
    const rv_mask v11 = rv_less(rv_set(0.0), fixed[3]);
    const rv v17 = fixed[4];
    const rv v33 = fixed[5];
    const rv_mask v37 = rv_less(rv_set(0.0), fixed[6]);
    const rv v46 = fixed[7];
    const rv_mask v59 = rv_less(rv_set(0.0), fixed[8]);
    const rv v5 = rv_lesser(rv_set(1e+308), x_t);
    const rv v9 = rv_min(v5, v8);
    const rv_mask v12 = rv_or(rv_isnan(v9), v11);
    const rv v14 = rv_multiply(x_rate, v9);
    const rv_mask v16 = rv_less(v14, rv_set(0.5));
    const rv v18 = rv_multiply(v9, v17);
    rv v19 = rv_set(0.0);
    const rv v22 = rv_exp_and_expm1(v18, &v19);
    const rv v21 = rv_needs(v16) ? rv_log(rv_negate(v19)) : rv_set(0.0);
    const rv v23 = rv_negate(v22);
    const rv v24 = rv_needs(rv_not(v16)) ? rv_log1p(v23) : rv_set(0.0);
    const rv v25 = rv_select(v16, v21, v24);
    const rv v26 = rv_select(v12, rv_set(NAN), v25);
    const rv v27 = rv_multiply(v2, v26);
    const rv v28 = rv_expm1(v27);
    const rv v34 = rv_fabs(v19);
    const rv_mask v39 = rv_not(rv_or(rv_less_or_equal(v33, v34), v37));
    const rv v41 = rv_fabs(v18);
    const rv v53 = rv_fabs(rv_subtract(v14, rv_set(0.5)));
    const rv_mask v54 = rv_less(rv_multiply(rv_fma(v14, rv_set(2.0), v46), rv_set(1.1113332476497816e-16)), v53);
    const rv_mask v63 = rv_or(rv_or(rv_and(v16, v39), rv_and(rv_not(v16), rv_false())), rv_not(rv_and(rv_less(rv_add(v14, v41), rv_set(INFINITY)), rv_and(v54, v59))));
    const rv v65 = rv_fabs(v27);
    const rv v67 = rv_fabs(v21);
    const rv v69 = rv_fabs(v24);
    const rv v70 = rv_select(v16, rv_add(rv_set(1.0), v67), v69);
    const rv v83 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(v23, rv_set(1.0)))), rv_fma(rv_lesser(rv_set(750.0), v41), rv_set(2.0), rv_set(3.0)), rv_set(4.0));
    const rv v84 = rv_select(v16, rv_set(6.0), v83);
    const rv v85 = rv_add(rv_set(2.0), v84);
    const rv v86 = rv_multiply(rv_multiply(v2, v70), v85);
    const rv v91 = rv_fabs(rv_add(rv_set(1.0), v28));
    const rv v93 = rv_fabs(v28);
    const rv_mask v100 = rv_less(rv_fma(rv_set(4.0), v93, rv_multiply(v86, v91)), rv_fma(v93, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v102 = rv_and(rv_less(v86, rv_set(1073741824.0)), rv_and(rv_less(v85, rv_set(1073741824.0)), v100));
    const rv_mask v105 = rv_or(rv_or(rv_and(v12, rv_false()), rv_and(rv_not(v12), v63)), rv_not(rv_and(rv_less(v65, rv_set(INFINITY)), v102)));
    out[0] = rv_negate(v28);
    return v105;
}
RV_ENTRY(k_hot_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[9], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_hot_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_hot_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double hot_sf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[9], out[1];
    RV_CALL(k_hot_sf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_hot_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double hot_sf_at(double x_t, double x_rate, double x_spares) {
    return hot_sf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
static const rl_function k_hot_sf_functions[] = {{NULL, 0}};
static const rl_instruction k_hot_sf_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_ADD, 2, 0, 1, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_INPUT, 4, 0, 0, 0}, {RL_MIN, 5, 3, 4, 0},
    {RL_CONSTANT, 6, 2, 0, 0}, {RL_INPUT, 7, 1, 0, 0}, {RL_DIVIDE, 8, 6, 7, 0},
    {RL_MIN, 9, 5, 8, 0}, {RL_ISNAN, 10, 9, 0, 0}, {RL_ISNAN, 11, 7, 0, 0},
    {RL_OR, 12, 10, 11, 0}, {RL_CONSTANT, 13, 3, 0, 0}, {RL_MULTIPLY, 14, 7, 9, 0},
    {RL_CONSTANT, 15, 4, 0, 0}, {RL_LESS, 16, 14, 15, 0}, {RL_NEGATE, 17, 7, 0, 0},
    {RL_MULTIPLY, 18, 9, 17, 0}, {RL_WHEN, 22, 12, 0, 0}, {RL_UNLESS, 22, 16, 0, 0},
    {RL_EXPM1, 19, 18, 0, 0}, {RL_NEGATE, 20, 19, 0, 0}, {RL_WHEN, 26, 12, 0, 0},
    {RL_UNLESS, 26, 16, 0, 0}, {RL_LOG, 21, 20, 0, 0}, {RL_WHEN, 29, 12, 0, 0},
    {RL_WHEN, 29, 16, 0, 0}, {RL_EXP, 22, 18, 0, 0}, {RL_NEGATE, 23, 22, 0, 0},
    {RL_WHEN, 33, 12, 0, 0}, {RL_WHEN, 33, 16, 0, 0}, {RL_LOG1P, 24, 23, 0, 0},
    {RL_SELECT, 25, 16, 21, 24}, {RL_SELECT, 26, 12, 13, 25}, {RL_MULTIPLY, 27, 2, 26, 0},
    {RL_EXPM1, 28, 27, 0, 0}, {RL_NEGATE, 29, 28, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_hot_sf_constants[] = {
    1.0, 1e+308, 1600.0, NAN, 0.5,
};
static const int k_hot_sf_outputs[] = {29};
static const rl_failure k_hot_sf_failures[] = {
    {NULL, 0}};
static const char *const k_hot_sf_stated[] = {
    "{'name':'hot_sf','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':30,'outputs':[29],'ins",
    "tructions':[['input',0,[],2],['constant',1,[],'1.0'],['+',2,[0,1],0],['constant',3,[],'1e+308'],",
    "['input',4,[],0],['call',5,[3,4],'min'],['constant',6,[],'1600.0'],['input',7,[],1],['/',8,[6,7]",
    ",0],['call',9,[5,8],'min'],['isnan',10,[9],0],['isnan',11,[7],0],['or',12,[10,11],0],['constant'",
    ",13,[],'nan'],['*',14,[7,9],0],['constant',15,[],'0.5'],['<',16,[14,15],0],['negate',17,[7],0],[",
    "'*',18,[9,17],0],['when',22,[12],0],['unless',22,[16],0],['call',19,[18],'expm1'],['negate',20,[",
    "19],0],['when',26,[12],0],['unless',26,[16],0],['call',21,[20],'log'],['when',29,[12],0],['when'",
    ",29,[16],0],['call',22,[18],'exp'],['negate',23,[22],0],['when',33,[12],0],['when',33,[16],0],['",
    "call',24,[23],'log1p'],['select',25,[16,21,24],0],['select',26,[12,13,25],0],['*',27,[2,26],0],[",
    "'call',28,[27],'expm1'],['negate',29,[28],0]]}",
    NULL};
static const rl_ladder k_hot_sf_ladder = {
    k_hot_sf_program, k_hot_sf_constants, k_hot_sf_functions, k_hot_sf_failures, k_hot_sf_outputs, 30,
    1e-12, 1e-280, k_hot_sf_stated, "relsym.native.ladder"};
#endif

/* hot_cdf: 21 operations, guarded */
#define K_hot_cdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_hot_cdf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v5 = rv_divide(rv_set(1600.0), x_rate);
    const rv_mask v8 = rv_isnan(x_rate);
    const rv v14 = rv_negate(x_rate);
    const rv v20 = rv_add(x_spares, rv_set(1.0));
    const rv v30 = rv_greater(x_rate, rv_set(1.0));
    const rv v32 = rv_multiply(v30, rv_set(7.291122019556398e-304));
    const rv_mask v36 = rv_equal(v14, rv_set(0.0));
    const rv v62 = rv_multiply(v30, rv_set(8.900295434028806e-308));
    const rv_mask v74 = rv_and(rv_less(v5, rv_set(INFINITY)), rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v30), rv_set(1.0)));
    const rv v83 = rv_fma(v20, rv_set(6.0), rv_set(4.0));
    fixed[0] = x_rate;
    fixed[1] = v5;
    fixed[2] = rv_select(v8, rv_set(1.0), rv_set(0.0));
    fixed[3] = v14;
    fixed[4] = v20;
    fixed[5] = v32;
    fixed[6] = rv_select(v36, rv_set(1.0), rv_set(0.0));
    fixed[7] = v62;
    fixed[8] = rv_select(v74, rv_set(1.0), rv_set(0.0));
    fixed[9] = v83;
}
RV_INLINE rv_mask RV_FUNCTION(k_hot_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v5 = fixed[1];
    const rv_mask v8 = rv_less(rv_set(0.0), fixed[2]);
    const rv v14 = fixed[3];
    const rv v20 = fixed[4];
    const rv v32 = fixed[5];
    const rv_mask v36 = rv_less(rv_set(0.0), fixed[6]);
    const rv v62 = fixed[7];
    const rv_mask v74 = rv_less(rv_set(0.0), fixed[8]);
    const rv v83 = fixed[9];
    const rv v2 = rv_lesser(rv_set(1e+308), x_t);
    const rv v6 = rv_min(v2, v5);
    const rv_mask v9 = rv_or(rv_isnan(v6), v8);
    const rv v11 = rv_multiply(x_rate, v6);
    const rv_mask v13 = rv_less(v11, rv_set(3.0));
    const rv v15 = rv_multiply(v6, v14);
    rv v16 = rv_set(0.0);
    const rv v22 = rv_exp_and_expm1(v15, &v16);
    const rv v21 = rv_needs(v13) ? rv_pow(rv_negate(v16), v20) : rv_set(0.0);
    const rv v23 = rv_negate(v22);
    const rv v24 = rv_needs(rv_not(v13)) ? rv_log1p(v23) : rv_set(0.0);
    const rv v25 = rv_multiply(v24, v20);
    const rv v26 = rv_needs(rv_not(v13)) ? rv_exp(v25) : rv_set(0.0);
    const rv v27 = rv_select(v13, v21, v26);
    const rv v28 = rv_select(v9, rv_set(NAN), v27);
    const rv v33 = rv_fabs(v16);
    const rv_mask v38 = rv_not(rv_or(rv_less_or_equal(v32, v33), v36));
    const rv v39 = rv_fabs(v25);
    const rv v46 = rv_fabs(v15);
    const rv v53 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(v23, rv_set(1.0)))), rv_fma(rv_lesser(rv_set(750.0), v46), rv_set(2.0), rv_set(3.0)), rv_set(6.0));
    const rv_mask v57 = rv_not(rv_and(rv_less(v39, rv_set(INFINITY)), rv_less(v53, rv_set(1073741824.0))));
    const rv v68 = rv_fabs(rv_subtract(v11, rv_set(3.0)));
    const rv_mask v69 = rv_less(rv_multiply(rv_fma(v11, rv_set(2.0), v62), rv_set(1.1113332476497816e-16)), v68);
    const rv_mask v78 = rv_or(rv_or(rv_and(v13, v38), rv_and(rv_not(v13), v57)), rv_not(rv_and(rv_less(rv_add(v11, v46), rv_set(INFINITY)), rv_and(v69, v74))));
    const rv v86 = rv_select(rv_less(v39, rv_set(750.0)), v39, rv_set(0.0));
    const rv v90 = rv_select(v13, rv_add(rv_log_size(v21), v83), rv_fma(v86, v53, rv_set(3.0)));
    const rv_mask v94 = rv_or(rv_or(rv_and(v9, rv_false()), rv_and(rv_not(v9), v78)), rv_not(rv_less(v90, rv_set(8989.211841845461))));
    out[0] = v28;
    return v94;
}
RV_ENTRY(k_hot_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[10], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_hot_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_hot_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double hot_cdf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[10], out[1];
    RV_CALL(k_hot_cdf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_hot_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double hot_cdf_at(double x_t, double x_rate, double x_spares) {
    return hot_cdf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
static const rl_function k_hot_cdf_functions[] = {{NULL, 0}};
static const rl_instruction k_hot_cdf_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_MIN, 2, 0, 1, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_INPUT, 4, 1, 0, 0}, {RL_DIVIDE, 5, 3, 4, 0},
    {RL_MIN, 6, 2, 5, 0}, {RL_ISNAN, 7, 6, 0, 0}, {RL_ISNAN, 8, 4, 0, 0}, {RL_OR, 9, 7, 8, 0},
    {RL_CONSTANT, 10, 2, 0, 0}, {RL_MULTIPLY, 11, 4, 6, 0}, {RL_CONSTANT, 12, 3, 0, 0},
    {RL_LESS, 13, 11, 12, 0}, {RL_NEGATE, 14, 4, 0, 0}, {RL_MULTIPLY, 15, 6, 14, 0},
    {RL_WHEN, 19, 9, 0, 0}, {RL_UNLESS, 19, 13, 0, 0}, {RL_EXPM1, 16, 15, 0, 0},
    {RL_NEGATE, 17, 16, 0, 0}, {RL_INPUT, 18, 2, 0, 0}, {RL_CONSTANT, 19, 4, 0, 0},
    {RL_ADD, 20, 18, 19, 0}, {RL_WHEN, 26, 9, 0, 0}, {RL_UNLESS, 26, 13, 0, 0},
    {RL_POW, 21, 17, 20, 0}, {RL_WHEN, 29, 9, 0, 0}, {RL_WHEN, 29, 13, 0, 0},
    {RL_EXP, 22, 15, 0, 0}, {RL_NEGATE, 23, 22, 0, 0}, {RL_WHEN, 33, 9, 0, 0},
    {RL_WHEN, 33, 13, 0, 0}, {RL_LOG1P, 24, 23, 0, 0}, {RL_MULTIPLY, 25, 24, 20, 0},
    {RL_WHEN, 37, 9, 0, 0}, {RL_WHEN, 37, 13, 0, 0}, {RL_EXP, 26, 25, 0, 0},
    {RL_SELECT, 27, 13, 21, 26}, {RL_SELECT, 28, 9, 10, 27}, {RL_END, 0, 0, 0, 0},
};
static const double k_hot_cdf_constants[] = {
    1e+308, 1600.0, NAN, 3.0, 1.0,
};
static const int k_hot_cdf_outputs[] = {28};
static const rl_failure k_hot_cdf_failures[] = {
    {NULL, 0}};
static const char *const k_hot_cdf_stated[] = {
    "{'name':'hot_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':29,'outputs':[28],'in",
    "structions':[['constant',0,[],'1e+308'],['input',1,[],0],['call',2,[0,1],'min'],['constant',3,[]",
    ",'1600.0'],['input',4,[],1],['/',5,[3,4],0],['call',6,[2,5],'min'],['isnan',7,[6],0],['isnan',8,",
    "[4],0],['or',9,[7,8],0],['constant',10,[],'nan'],['*',11,[4,6],0],['constant',12,[],'3.0'],['<',",
    "13,[11,12],0],['negate',14,[4],0],['*',15,[6,14],0],['when',19,[9],0],['unless',19,[13],0],['cal",
    "l',16,[15],'expm1'],['negate',17,[16],0],['input',18,[],2],['constant',19,[],'1.0'],['+',20,[18,",
    "19],0],['when',26,[9],0],['unless',26,[13],0],['call',21,[17,20],'pow'],['when',29,[9],0],['when",
    "',29,[13],0],['call',22,[15],'exp'],['negate',23,[22],0],['when',33,[9],0],['when',33,[13],0],['",
    "call',24,[23],'log1p'],['*',25,[24,20],0],['when',37,[9],0],['when',37,[13],0],['call',26,[25],'",
    "exp'],['select',27,[13,21,26],0],['select',28,[9,10,27],0]]}",
    NULL};
static const rl_ladder k_hot_cdf_ladder = {
    k_hot_cdf_program, k_hot_cdf_constants, k_hot_cdf_functions, k_hot_cdf_failures, k_hot_cdf_outputs, 29,
    1e-12, 1e-280, k_hot_cdf_stated, "relsym.native.ladder"};
#endif

/* hot_pdf: 28 operations, guarded */
#define K_hot_pdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_hot_pdf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v5 = rv_divide(rv_set(1600.0), x_rate);
    const rv v8 = rv_multiply(x_rate, rv_set(-0.5));
    const rv_mask v12 = rv_isnan(x_rate);
    const rv v18 = rv_negate(x_rate);
    const rv v33 = rv_multiply(x_rate, rv_add(x_spares, rv_set(1.0)));
    const rv v42 = rv_greater(x_rate, rv_set(1.0));
    const rv_mask v44 = rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v42), rv_set(1.0));
    const rv v46 = rv_multiply(v42, rv_set(7.291122019556398e-304));
    const rv_mask v50 = rv_equal(v18, rv_set(0.0));
    const rv v60 = rv_fabs(v8);
    const rv v62 = rv_multiply(rv_set(2.734170757333649e-304), rv_greater(v60, rv_set(1.0)));
    const rv_mask v85 = rv_less(v5, rv_set(INFINITY));
    const rv v87 = rv_multiply(v42, rv_set(8.900295434028806e-308));
    const rv v105 = rv_fma(x_spares, rv_set(6.0), rv_set(4.0));
    const rv v119 = rv_multiply(rv_set(7.120236347223045e-307), rv_greater(v33, rv_set(1.0)));
    fixed[0] = x_rate;
    fixed[1] = v5;
    fixed[2] = v8;
    fixed[3] = rv_select(v12, rv_set(1.0), rv_set(0.0));
    fixed[4] = v18;
    fixed[5] = x_spares;
    fixed[6] = v33;
    fixed[7] = rv_select(v44, rv_set(1.0), rv_set(0.0));
    fixed[8] = v46;
    fixed[9] = rv_select(v50, rv_set(1.0), rv_set(0.0));
    fixed[10] = v62;
    fixed[11] = rv_select(v85, rv_set(1.0), rv_set(0.0));
    fixed[12] = v87;
    fixed[13] = v105;
    fixed[14] = v119;
}
RV_INLINE rv_mask RV_FUNCTION(k_hot_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v5 = fixed[1];
    const rv v8 = fixed[2];
    const rv_mask v12 = rv_less(rv_set(0.0), fixed[3]);
    const rv v18 = fixed[4];
    const rv x_spares = fixed[5];
    const rv v33 = fixed[6];
    const rv_mask v44 = rv_less(rv_set(0.0), fixed[7]);
    const rv v46 = fixed[8];
    const rv_mask v50 = rv_less(rv_set(0.0), fixed[9]);
    const rv v62 = fixed[10];
    const rv_mask v85 = rv_less(rv_set(0.0), fixed[11]);
    const rv v87 = fixed[12];
    const rv v105 = fixed[13];
    const rv v119 = fixed[14];
    const rv v2 = rv_lesser(rv_set(1e+308), x_t);
    const rv v6 = rv_min(v2, v5);
    const rv v9 = rv_multiply(v6, v8);
    const rv v10 = rv_exp(v9);
    const rv_mask v13 = rv_or(rv_isnan(v6), v12);
    const rv v15 = rv_multiply(x_rate, v6);
    const rv_mask v17 = rv_less(v15, rv_set(3.0));
    const rv v19 = rv_multiply(v6, v18);
    const rv v20 = rv_needs(v17) ? rv_expm1(v19) : rv_set(0.0);
    const rv v23 = rv_needs(v17) ? rv_pow(rv_negate(v20), x_spares) : rv_set(0.0);
    const rv v25 = rv_negate(rv_multiply(v10, v10));
    const rv v26 = rv_needs(rv_not(v17)) ? rv_log1p(v25) : rv_set(0.0);
    const rv v27 = rv_multiply(x_spares, v26);
    const rv v28 = rv_needs(rv_not(v17)) ? rv_exp(v27) : rv_set(0.0);
    const rv v29 = rv_select(v17, v23, v28);
    const rv v30 = rv_select(v13, rv_set(NAN), v29);
    const rv v36 = rv_multiply(v10, rv_multiply(v30, rv_multiply(v10, v33)));
    const rv v38 = rv_fabs(v19);
    const rv v47 = rv_fabs(v20);
    const rv_mask v53 = rv_and(rv_less(v38, rv_set(INFINITY)), rv_and(v44, rv_or(rv_less_or_equal(v46, v47), v50)));
    const rv_mask v54 = rv_not(v53);
    const rv v55 = rv_fabs(v9);
    const rv v56 = rv_fabs(v27);
    const rv_mask v65 = rv_less(rv_multiply(v62, rv_greater(v6, rv_set(1.0))), rv_set(1.0));
    const rv v77 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(v25, rv_set(1.0)))), rv_fma(rv_lesser(rv_set(750.0), v55), rv_set(4.0), rv_set(7.0)), rv_set(5.0));
    const rv_mask v81 = rv_and(rv_less(rv_add(v55, v56), rv_set(INFINITY)), rv_and(v65, rv_less(v77, rv_set(1073741824.0))));
    const rv_mask v82 = rv_not(v81);
    const rv v94 = rv_fabs(rv_subtract(v15, rv_set(3.0)));
    const rv_mask v95 = rv_less(rv_multiply(rv_fma(v15, rv_set(2.0), v87), rv_set(1.1113332476497816e-16)), v94);
    const rv_mask v99 = rv_or(rv_or(rv_and(v17, v54), rv_and(rv_not(v17), v82)), rv_not(rv_and(rv_less(v15, rv_set(INFINITY)), rv_and(v85, v95))));
    const rv v107 = rv_select(rv_less(v56, rv_set(750.0)), v56, rv_set(0.0));
    const rv v111 = rv_select(v17, v105, rv_fma(v107, v77, rv_set(3.0)));
    const rv_mask v116 = rv_less(rv_add(v111, rv_fma(rv_lesser(rv_set(750.0), v55), rv_set(4.0), rv_set(11.0))), rv_set(8090.290657660915));
    const rv_mask v124 = rv_less(v119, rv_fma(v36, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v128 = rv_and(rv_less(rv_add(v36, v55), rv_set(INFINITY)), rv_and(v116, rv_and(v65, rv_and(v85, v124))));
    out[0] = v36;
    return rv_or(rv_or(rv_and(v13, rv_false()), rv_and(rv_not(v13), v99)), rv_not(v128));
}
RV_ENTRY(k_hot_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[15], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_hot_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_hot_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double hot_pdf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[15], out[1];
    RV_CALL(k_hot_pdf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_hot_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double hot_pdf_at(double x_t, double x_rate, double x_spares) {
    return hot_pdf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
static const rl_function k_hot_pdf_functions[] = {{NULL, 0}};
static const rl_instruction k_hot_pdf_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_MIN, 2, 0, 1, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_INPUT, 4, 1, 0, 0}, {RL_DIVIDE, 5, 3, 4, 0},
    {RL_MIN, 6, 2, 5, 0}, {RL_CONSTANT, 7, 2, 0, 0}, {RL_MULTIPLY, 8, 4, 7, 0},
    {RL_MULTIPLY, 9, 6, 8, 0}, {RL_EXP, 10, 9, 0, 0}, {RL_ISNAN, 11, 6, 0, 0},
    {RL_ISNAN, 12, 4, 0, 0}, {RL_OR, 13, 11, 12, 0}, {RL_CONSTANT, 14, 3, 0, 0},
    {RL_MULTIPLY, 15, 4, 6, 0}, {RL_CONSTANT, 16, 4, 0, 0}, {RL_LESS, 17, 15, 16, 0},
    {RL_NEGATE, 18, 4, 0, 0}, {RL_MULTIPLY, 19, 6, 18, 0}, {RL_WHEN, 23, 13, 0, 0},
    {RL_UNLESS, 23, 17, 0, 0}, {RL_EXPM1, 20, 19, 0, 0}, {RL_NEGATE, 21, 20, 0, 0},
    {RL_INPUT, 22, 2, 0, 0}, {RL_WHEN, 28, 13, 0, 0}, {RL_UNLESS, 28, 17, 0, 0},
    {RL_POW, 23, 21, 22, 0}, {RL_MULTIPLY, 24, 10, 10, 0}, {RL_NEGATE, 25, 24, 0, 0},
    {RL_WHEN, 33, 13, 0, 0}, {RL_WHEN, 33, 17, 0, 0}, {RL_LOG1P, 26, 25, 0, 0},
    {RL_MULTIPLY, 27, 22, 26, 0}, {RL_WHEN, 37, 13, 0, 0}, {RL_WHEN, 37, 17, 0, 0},
    {RL_EXP, 28, 27, 0, 0}, {RL_SELECT, 29, 17, 23, 28}, {RL_SELECT, 30, 13, 14, 29},
    {RL_CONSTANT, 31, 5, 0, 0}, {RL_ADD, 32, 22, 31, 0}, {RL_MULTIPLY, 33, 4, 32, 0},
    {RL_MULTIPLY, 34, 10, 33, 0}, {RL_MULTIPLY, 35, 30, 34, 0}, {RL_MULTIPLY, 36, 10, 35, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_hot_pdf_constants[] = {
    1e+308, 1600.0, -0.5, NAN, 3.0, 1.0,
};
static const int k_hot_pdf_outputs[] = {36};
static const rl_failure k_hot_pdf_failures[] = {
    {NULL, 0}};
static const char *const k_hot_pdf_stated[] = {
    "{'name':'hot_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':36,'outputs':[35],'in",
    "structions':[['constant',0,[],'1e+308'],['input',1,[],0],['call',2,[0,1],'min'],['constant',3,[]",
    ",'1600.0'],['input',4,[],1],['/',5,[3,4],0],['call',6,[2,5],'min'],['negate',7,[4],0],['*',8,[6,",
    "7],0],['constant',9,[],'2.0'],['/',10,[8,9],0],['call',11,[10],'exp'],['isnan',12,[6],0],['isnan",
    "',13,[4],0],['or',14,[12,13],0],['constant',15,[],'nan'],['*',16,[4,6],0],['constant',17,[],'3.0",
    "'],['<',18,[16,17],0],['when',22,[14],0],['unless',22,[18],0],['call',19,[8],'expm1'],['negate',",
    "20,[19],0],['input',21,[],2],['when',27,[14],0],['unless',27,[18],0],['call',22,[20,21],'pow'],[",
    "'when',30,[14],0],['when',30,[18],0],['call',23,[8],'exp'],['negate',24,[23],0],['when',34,[14],",
    "0],['when',34,[18],0],['call',25,[24],'log1p'],['*',26,[21,25],0],['when',38,[14],0],['when',38,",
    "[18],0],['call',27,[26],'exp'],['select',28,[18,22,27],0],['select',29,[14,15,28],0],['constant'",
    ",30,[],'1.0'],['+',31,[21,30],0],['*',32,[4,31],0],['*',33,[11,32],0],['*',34,[29,33],0],['*',35",
    ",[11,34],0]]}",
    NULL};
static const rl_ladder k_hot_pdf_ladder = {
    k_hot_pdf_program, k_hot_pdf_constants, k_hot_pdf_functions, k_hot_pdf_failures, k_hot_pdf_outputs, 37,
    1e-12, 1e-280, k_hot_pdf_stated, "relsym.native.ladder"};
#endif

/* hot_hazard: 32 operations, guarded */
#define K_hot_hazard
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_hot_hazard_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v5 = rv_divide(rv_set(60.0), x_rate);
    const rv_mask v8 = rv_isnan(x_rate);
    const rv v14 = rv_negate(x_rate);
    const rv v28 = rv_add(x_spares, rv_set(1.0));
    const rv v29 = rv_negate(v28);
    const rv v75 = rv_fma(x_spares, rv_set(6.0), rv_set(4.0));
    const rv v97 = rv_greater(x_rate, rv_set(1.0));
    const rv v98 = rv_greater(v28, v97);
    const rv v100 = rv_multiply(rv_set(5.132950791797247e-301), rv_multiply(v98, v98));
    const rv v106 = rv_greater(v28, rv_set(1.0));
    const rv v108 = rv_multiply(v106, rv_set(1.0025292776890047e-303));
    const rv_mask v115 = rv_equal(v14, rv_set(0.0));
    const rv_mask v125 = rv_and(rv_less(v5, rv_set(INFINITY)), rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v97), rv_set(1.0)));
    const rv v127 = rv_multiply(rv_set(2.1873366058669192e-303), v106);
    const rv v139 = rv_multiply(v97, rv_set(7.291122019556398e-304));
    const rv v148 = rv_multiply(v97, rv_set(8.900295434028806e-308));
    fixed[0] = x_rate;
    fixed[1] = v5;
    fixed[2] = rv_select(v8, rv_set(1.0), rv_set(0.0));
    fixed[3] = v14;
    fixed[4] = x_spares;
    fixed[5] = v28;
    fixed[6] = v29;
    fixed[7] = v75;
    fixed[8] = v100;
    fixed[9] = v108;
    fixed[10] = rv_select(v115, rv_set(1.0), rv_set(0.0));
    fixed[11] = rv_select(v125, rv_set(1.0), rv_set(0.0));
    fixed[12] = v127;
    fixed[13] = v139;
    fixed[14] = v148;
}
RV_INLINE rv_mask RV_FUNCTION(k_hot_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v5 = fixed[1];
    const rv_mask v8 = rv_less(rv_set(0.0), fixed[2]);
    const rv v14 = fixed[3];
    const rv x_spares = fixed[4];
    const rv v28 = fixed[5];
    const rv v29 = fixed[6];
    const rv v75 = fixed[7];
    const rv v100 = fixed[8];
    const rv v108 = fixed[9];
    const rv_mask v115 = rv_less(rv_set(0.0), fixed[10]);
    const rv_mask v125 = rv_less(rv_set(0.0), fixed[11]);
    const rv v127 = fixed[12];
    const rv v139 = fixed[13];
    const rv v148 = fixed[14];
    const rv v3 = rv_lesser(rv_set(1e+308), x_t);
    const rv v6 = rv_min(v3, v5);
    const rv_mask v9 = rv_or(rv_isnan(v6), v8);
    const rv v11 = rv_multiply(x_rate, v6);
    const rv_mask v13 = rv_less(v11, rv_set(3.0));
    const rv v15 = rv_multiply(v6, v14);
    rv v16 = rv_set(0.0);
    const rv v20 = rv_exp_and_expm1(v15, &v16);
    const rv v17 = rv_negate(v16);
    const rv v19 = rv_needs(v13) ? rv_pow(v17, x_spares) : rv_set(0.0);
    const rv v21 = rv_negate(v20);
    const rv v22 = rv_log1p(v21);
    const rv v23 = rv_multiply(x_spares, v22);
    const rv v24 = rv_needs(rv_not(v13)) ? rv_exp(v23) : rv_set(0.0);
    const rv v25 = rv_select(v13, v19, v24);
    const rv v26 = rv_select(v9, rv_set(NAN), v25);
    const rv v31 = rv_multiply(v26, rv_multiply(v20, v29));
    const rv_mask v33 = rv_less(v11, rv_set(0.5));
    const rv v34 = rv_needs(v33) ? rv_log(v17) : rv_set(0.0);
    const rv v35 = rv_select(v33, v34, v22);
    const rv v36 = rv_select(v9, rv_set(NAN), v35);
    const rv v37 = rv_multiply(v28, v36);
    const rv v38 = rv_expm1(v37);
    const rv v40 = rv_multiply(x_rate, rv_divide(v31, v38));
    const rv v41 = rv_fabs(v15);
    const rv v42 = rv_fabs(v37);
    const rv v47 = rv_fabs(v34);
    const rv v49 = rv_fabs(v22);
    const rv v50 = rv_select(v33, rv_add(rv_set(1.0), v47), v49);
    const rv v62 = rv_multiply(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(v21, rv_set(1.0)))), rv_fma(rv_lesser(rv_set(750.0), v41), rv_set(2.0), rv_set(3.0)));
    const rv v64 = rv_select(v33, rv_set(6.0), rv_add(rv_set(4.0), v62));
    const rv v65 = rv_add(rv_set(2.0), v64);
    const rv v66 = rv_multiply(rv_multiply(v28, v50), v65);
    const rv v68 = rv_fabs(rv_add(rv_set(1.0), v38));
    const rv v70 = rv_fabs(v38);
    const rv v73 = rv_divide(rv_fma(rv_set(4.0), v70, rv_multiply(v66, v68)), v70);
    const rv v76 = rv_fabs(v23);
    const rv v79 = rv_select(rv_less(v76, rv_set(750.0)), v76, rv_set(0.0));
    const rv v82 = rv_add(v62, rv_set(5.0));
    const rv v85 = rv_select(v13, v75, rv_fma(v79, v82, rv_set(3.0)));
    const rv v89 = rv_add(v73, rv_add(v85, rv_fma(rv_lesser(rv_set(750.0), v41), rv_set(2.0), rv_set(8.0))));
    const rv_mask v105 = rv_less(v100, rv_fma(v40, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv v109 = rv_fabs(v31);
    const rv_mask v113 = rv_or(rv_less_or_equal(v108, v109), rv_less_or_equal(rv_set(9.5367431640625e-07), v70));
    const rv_mask v117 = rv_and(v115, rv_equal(v19, rv_set(0.0)));
    const rv_mask v118 = rv_or(rv_and(v13, v117), rv_and(rv_not(v13), rv_false()));
    const rv_mask v130 = rv_and(rv_or(v113, rv_or(rv_and(v9, rv_false()), rv_and(rv_not(v9), v118))), rv_and(v125, rv_less_or_equal(v127, v70)));
    const rv_mask v133 = rv_and(rv_less(v66, rv_set(1073741824.0)), rv_and(rv_less(v65, rv_set(1073741824.0)), rv_and(v105, v130)));
    const rv_mask v135 = rv_and(rv_less(v89, rv_set(8090.290657660915)), rv_and(rv_less(v73, rv_set(1073741824.0)), v133));
    const rv v140 = rv_fabs(v16);
    const rv_mask v143 = rv_not(rv_or(rv_less_or_equal(v139, v140), v115));
    const rv_mask v146 = rv_less(rv_add(v11, v41), rv_set(INFINITY));
    const rv v152 = rv_multiply(rv_fma(v11, rv_set(2.0), v148), rv_set(1.1113332476497816e-16));
    const rv v154 = rv_fabs(rv_subtract(v11, rv_set(0.5)));
    const rv_mask v159 = rv_or(rv_or(rv_and(v33, v143), rv_and(rv_not(v33), rv_false())), rv_not(rv_and(v146, rv_and(rv_less(v152, v154), v125))));
    const rv_mask v164 = rv_not(rv_and(rv_less(v76, rv_set(INFINITY)), rv_less(v82, rv_set(1073741824.0))));
    const rv v167 = rv_fabs(rv_subtract(v11, rv_set(3.0)));
    const rv_mask v172 = rv_or(rv_or(rv_and(v13, v143), rv_and(rv_not(v13), v164)), rv_not(rv_and(v146, rv_and(v125, rv_less(v152, v167)))));
    const rv_mask v174 = rv_or(rv_or(rv_and(v9, rv_false()), rv_and(rv_not(v9), v159)), rv_or(rv_and(v9, rv_false()), rv_and(rv_not(v9), v172)));
    const rv_mask v175 = rv_or(rv_not(rv_and(rv_less(rv_add(v40, rv_add(v41, v42)), rv_set(INFINITY)), v135)), v174);
    out[0] = v40;
    return v175;
}
RV_ENTRY(k_hot_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[15], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_hot_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_hot_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double hot_hazard_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[15], out[1];
    RV_CALL(k_hot_hazard_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_hot_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double hot_hazard_at(double x_t, double x_rate, double x_spares) {
    return hot_hazard_inline(x_t, x_rate, x_spares, RS_FUSED);
}
static const rl_function k_hot_hazard_functions[] = {{NULL, 0}};
static const rl_instruction k_hot_hazard_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_MIN, 3, 1, 2, 0}, {RL_CONSTANT, 4, 1, 0, 0}, {RL_DIVIDE, 5, 4, 0, 0},
    {RL_MIN, 6, 3, 5, 0}, {RL_ISNAN, 7, 6, 0, 0}, {RL_ISNAN, 8, 0, 0, 0}, {RL_OR, 9, 7, 8, 0},
    {RL_CONSTANT, 10, 2, 0, 0}, {RL_MULTIPLY, 11, 0, 6, 0}, {RL_CONSTANT, 12, 3, 0, 0},
    {RL_LESS, 13, 11, 12, 0}, {RL_NEGATE, 14, 0, 0, 0}, {RL_MULTIPLY, 15, 6, 14, 0},
    {RL_WHEN, 18, 9, 0, 0}, {RL_EXPM1, 16, 15, 0, 0}, {RL_NEGATE, 17, 16, 0, 0},
    {RL_INPUT, 18, 2, 0, 0}, {RL_WHEN, 23, 9, 0, 0}, {RL_UNLESS, 23, 13, 0, 0},
    {RL_POW, 19, 17, 18, 0}, {RL_EXP, 20, 15, 0, 0}, {RL_NEGATE, 21, 20, 0, 0},
    {RL_WHEN, 27, 9, 0, 0}, {RL_LOG1P, 22, 21, 0, 0}, {RL_MULTIPLY, 23, 18, 22, 0},
    {RL_WHEN, 31, 9, 0, 0}, {RL_WHEN, 31, 13, 0, 0}, {RL_EXP, 24, 23, 0, 0},
    {RL_SELECT, 25, 13, 19, 24}, {RL_SELECT, 26, 9, 10, 25}, {RL_CONSTANT, 27, 4, 0, 0},
    {RL_ADD, 28, 18, 27, 0}, {RL_NEGATE, 29, 28, 0, 0}, {RL_MULTIPLY, 30, 20, 29, 0},
    {RL_MULTIPLY, 31, 26, 30, 0}, {RL_CONSTANT, 32, 5, 0, 0}, {RL_LESS, 33, 11, 32, 0},
    {RL_WHEN, 43, 9, 0, 0}, {RL_UNLESS, 43, 33, 0, 0}, {RL_LOG, 34, 17, 0, 0},
    {RL_SELECT, 35, 33, 34, 22}, {RL_SELECT, 36, 9, 10, 35}, {RL_MULTIPLY, 37, 28, 36, 0},
    {RL_EXPM1, 38, 37, 0, 0}, {RL_DIVIDE, 39, 31, 38, 0}, {RL_MULTIPLY, 40, 0, 39, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_hot_hazard_constants[] = {
    1e+308, 60.0, NAN, 3.0, 1.0, 0.5,
};
static const int k_hot_hazard_outputs[] = {40};
static const rl_failure k_hot_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_hot_hazard_stated[] = {
    "{'name':'hot_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':41,'outputs':[40],",
    "'instructions':[['input',0,[],1],['constant',1,[],'1e+308'],['input',2,[],0],['call',3,[1,2],'mi",
    "n'],['constant',4,[],'60.0'],['/',5,[4,0],0],['call',6,[3,5],'min'],['isnan',7,[6],0],['isnan',8",
    ",[0],0],['or',9,[7,8],0],['constant',10,[],'nan'],['*',11,[0,6],0],['constant',12,[],'3.0'],['<'",
    ",13,[11,12],0],['negate',14,[0],0],['*',15,[6,14],0],['when',18,[9],0],['call',16,[15],'expm1'],",
    "['negate',17,[16],0],['input',18,[],2],['when',23,[9],0],['unless',23,[13],0],['call',19,[17,18]",
    ",'pow'],['call',20,[15],'exp'],['negate',21,[20],0],['when',27,[9],0],['call',22,[21],'log1p'],[",
    "'*',23,[18,22],0],['when',31,[9],0],['when',31,[13],0],['call',24,[23],'exp'],['select',25,[13,1",
    "9,24],0],['select',26,[9,10,25],0],['constant',27,[],'1.0'],['+',28,[18,27],0],['negate',29,[28]",
    ",0],['*',30,[20,29],0],['*',31,[26,30],0],['constant',32,[],'0.5'],['<',33,[11,32],0],['when',43",
    ",[9],0],['unless',43,[33],0],['call',34,[17],'log'],['select',35,[33,34,22],0],['select',36,[9,1",
    "0,35],0],['*',37,[28,36],0],['call',38,[37],'expm1'],['/',39,[31,38],0],['*',40,[0,39],0]]}",
    NULL};
static const rl_ladder k_hot_hazard_ladder = {
    k_hot_hazard_program, k_hot_hazard_constants, k_hot_hazard_functions, k_hot_hazard_failures, k_hot_hazard_outputs, 41,
    1e-12, 1e-280, k_hot_hazard_stated, "relsym.native.ladder"};
#endif

/* one_switched_sf: 13 operations, bounded */
#define K_one_switched_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_one_switched_sf_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
}
RV_INLINE void RV_FUNCTION(k_one_switched_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv v5 = rv_lesser(rv_set(1e+308), x_t);
    const rv v7 = rv_lesser(rv_set(1.0000000000000002e+300), rv_multiply(x_rate, v5));
    const rv v10 = rv_lesser(rv_set(1e+308), rv_multiply(x_switch_rate, v5));
    const rv v12 = rv_exp(rv_negate(v10));
    const rv v16 = rv_exp(rv_negate(v7));
    const rv v18 = rv_lesser(rv_set(1.0), rv_multiply(rv_fma(v7, v12, rv_set(1.0)), v16));
    out[0] = v18;
}
RV_ENTRY(k_one_switched_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_one_switched_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_one_switched_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double one_switched_sf_inline(double x_t, double x_rate, double x_switch_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_one_switched_sf_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_one_switched_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double one_switched_sf_at(double x_t, double x_rate, double x_switch_rate) {
    return one_switched_sf_inline(x_t, x_rate, x_switch_rate, RS_FUSED);
}
static const char *const k_one_switched_sf_stated[] = {
    "{'name':'one_switched_sf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':19,'outputs':[",
    "18],'instructions':[['constant',0,[],'1.0'],['constant',1,[],'1.0000000000000002e+300'],['input'",
    ",2,[],1],['constant',3,[],'1e+308'],['input',4,[],0],['call',5,[3,4],'min'],['*',6,[2,5],0],['ca",
    "ll',7,[1,6],'min'],['input',8,[],2],['*',9,[8,5],0],['call',10,[3,9],'min'],['negate',11,[10],0]",
    ",['call',12,[11],'exp'],['*',13,[7,12],0],['+',14,[0,13],0],['negate',15,[7],0],['call',16,[15],",
    "'exp'],['*',17,[14,16],0],['call',18,[0,17],'min']]}",
    NULL};
static const rl_ladder k_one_switched_sf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_one_switched_sf_stated, "relsym.native.ladder"};
#endif

/* one_switched_cdf: 53 operations, guarded */
#define K_one_switched_cdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_one_switched_cdf_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
}
RV_INLINE rv_mask RV_FUNCTION(k_one_switched_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv v6 = rv_lesser(rv_set(1e+308), x_t);
    const rv v8 = rv_lesser(rv_set(1.0000000000000002e+300), rv_multiply(x_rate, v6));
    const rv_mask v12 = rv_and(rv_less(rv_set(-0.375), v8), rv_less(v8, rv_set(0.5)));
    const rv v14 = rv_exp(rv_negate(v8));
    const rv v18 = rv_multiply(v8, v8);
    const rv v44 = rv_fma(v18, rv_fma(v8, rv_set(1.5294327463639633e-12), rv_set(2.294149119545945e-11)), rv_fma(v8, rv_set(3.2118087673643227e-10), rv_set(4.17535139757362e-09)));
    const rv v46 = rv_fma(v18, v44, rv_fma(v8, rv_set(5.010421677088344e-08), rv_set(5.511463844797178e-07)));
    const rv v48 = rv_fma(v18, v46, rv_fma(v8, rv_set(5.5114638447971785e-06), rv_set(4.96031746031746e-05)));
    const rv v50 = rv_fma(v18, v48, rv_fma(v8, rv_set(0.0003968253968253968), rv_set(0.002777777777777778)));
    const rv v52 = rv_fma(v18, v50, rv_fma(v8, rv_set(0.016666666666666666), rv_set(0.08333333333333333)));
    const rv v54 = rv_fma(v18, v52, rv_fma(v8, rv_set(0.3333333333333333), rv_set(1.0)));
    const rv v58 = rv_multiply(v14, rv_multiply(v54, rv_multiply(rv_set(0.5), v18)));
    const rv v62 = rv_select(v12, v58, rv_fma(rv_negate(v14), rv_add(v8, rv_set(1.0)), rv_set(1.0)));
    const rv v65 = rv_lesser(rv_set(1e+308), rv_multiply(x_switch_rate, v6));
    const rv v67 = rv_expm1(rv_negate(v65));
    const rv v71 = rv_fma(v14, rv_multiply(v8, rv_negate(v67)), v62);
    const rv v72 = rv_lesser(rv_set(1.0), v71);
    const rv v73 = rv_fabs(v71);
    const rv v77 = rv_select(v12, v58, rv_fma(v14, rv_add(v8, rv_set(1.0)), rv_set(1.0)));
    const rv v83 = rv_multiply(rv_fma(v14, rv_multiply(v8, rv_negate(v67)), v77), rv_add(rv_lesser(rv_set(750.0), v8), rv_set(44.001000000000005)));
    const rv v87 = rv_fabs(rv_subtract(rv_set(1.0), v71));
    const rv v91 = rv_select(rv_equal(v72, rv_set(1.0)), rv_set(0.0), v83);
    const rv v92 = rv_select(rv_less(rv_multiply(v83, rv_set(2.220446049250313e-16)), v87), v91, v83);
    const rv v95 = rv_greater(v8, rv_set(1.0));
    const rv v96 = rv_greater(v54, v95);
    const rv v97 = rv_multiply(v96, v96);
    const rv v99 = rv_multiply(v97, v97);
    const rv v102 = rv_multiply(rv_multiply(rv_multiply(rv_set(140.0), v97), v99), rv_multiply(v99, v99));
    const rv v105 = rv_select(v12, v102, rv_multiply(v95, rv_set(6.0)));
    const rv v110 = rv_fabs(v72);
    const rv_mask v115 = rv_less(rv_fma(rv_set(5.7851920321187236e-307), rv_greater(v105, v95), v92), rv_fma(v110, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    out[0] = v72;
    return rv_not(rv_and(rv_less(v73, rv_set(INFINITY)), v115));
}
RV_ENTRY(k_one_switched_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_one_switched_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_one_switched_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double one_switched_cdf_inline(double x_t, double x_rate, double x_switch_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_one_switched_cdf_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_one_switched_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double one_switched_cdf_at(double x_t, double x_rate, double x_switch_rate) {
    return one_switched_cdf_inline(x_t, x_rate, x_switch_rate, RS_FUSED);
}
static const rl_function k_one_switched_cdf_functions[] = {{NULL, 0}};
static const rl_instruction k_one_switched_cdf_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_CONSTANT, 1, 1, 0, 0}, {RL_CONSTANT, 2, 2, 0, 0},
    {RL_INPUT, 3, 1, 0, 0}, {RL_CONSTANT, 4, 3, 0, 0}, {RL_INPUT, 5, 0, 0, 0},
    {RL_MIN, 6, 4, 5, 0}, {RL_MULTIPLY, 7, 3, 6, 0}, {RL_MIN, 8, 2, 7, 0}, {RL_LESS, 9, 1, 8, 0},
    {RL_CONSTANT, 10, 4, 0, 0}, {RL_LESS, 11, 8, 10, 0}, {RL_AND, 12, 9, 11, 0},
    {RL_NEGATE, 13, 8, 0, 0}, {RL_EXP, 14, 13, 0, 0}, {RL_ROUNDED, 15, 5, 6, 0},
    {RL_MULTIPLY, 16, 8, 15, 0}, {RL_ADD, 17, 0, 16, 0}, {RL_MULTIPLY, 18, 8, 8, 0},
    {RL_ROUNDED, 19, 7, 8, 0}, {RL_ROUNDED, 20, 9, 10, 0}, {RL_MULTIPLY, 21, 8, 20, 0},
    {RL_ADD, 22, 19, 21, 0}, {RL_ROUNDED, 23, 11, 12, 0}, {RL_ROUNDED, 24, 13, 14, 0},
    {RL_MULTIPLY, 25, 8, 24, 0}, {RL_ADD, 26, 23, 25, 0}, {RL_ROUNDED, 27, 15, 16, 0},
    {RL_ROUNDED, 28, 17, 18, 0}, {RL_MULTIPLY, 29, 8, 28, 0}, {RL_ADD, 30, 27, 29, 0},
    {RL_ROUNDED, 31, 19, 20, 0}, {RL_ROUNDED, 32, 21, 22, 0}, {RL_MULTIPLY, 33, 8, 32, 0},
    {RL_ADD, 34, 31, 33, 0}, {RL_ROUNDED, 35, 23, 24, 0}, {RL_ROUNDED, 36, 25, 26, 0},
    {RL_MULTIPLY, 37, 8, 36, 0}, {RL_ADD, 38, 35, 37, 0}, {RL_ROUNDED, 39, 27, 28, 0},
    {RL_ROUNDED, 40, 29, 30, 0}, {RL_MULTIPLY, 41, 8, 40, 0}, {RL_ADD, 42, 39, 41, 0},
    {RL_MULTIPLY, 43, 18, 42, 0}, {RL_ADD, 44, 38, 43, 0}, {RL_MULTIPLY, 45, 18, 44, 0},
    {RL_ADD, 46, 34, 45, 0}, {RL_MULTIPLY, 47, 18, 46, 0}, {RL_ADD, 48, 30, 47, 0},
    {RL_MULTIPLY, 49, 18, 48, 0}, {RL_ADD, 50, 26, 49, 0}, {RL_MULTIPLY, 51, 18, 50, 0},
    {RL_ADD, 52, 22, 51, 0}, {RL_MULTIPLY, 53, 18, 52, 0}, {RL_ADD, 54, 17, 53, 0},
    {RL_ABS, 55, 54, 0, 0}, {RL_CONSTANT, 56, 31, 0, 0}, {RL_MULTIPLY, 57, 55, 56, 0},
    {RL_WIDEN, 58, 54, 57, 0}, {RL_MULTIPLY, 59, 10, 18, 0}, {RL_MULTIPLY, 60, 58, 59, 0},
    {RL_MULTIPLY, 61, 14, 60, 0}, {RL_ADD, 62, 8, 0, 0}, {RL_MULTIPLY, 63, 14, 62, 0},
    {RL_SUBTRACT, 64, 0, 63, 0}, {RL_SELECT, 65, 12, 61, 64}, {RL_INPUT, 66, 2, 0, 0},
    {RL_MULTIPLY, 67, 66, 6, 0}, {RL_MIN, 68, 4, 67, 0}, {RL_NEGATE, 69, 68, 0, 0},
    {RL_EXPM1, 70, 69, 0, 0}, {RL_NEGATE, 71, 70, 0, 0}, {RL_MULTIPLY, 72, 8, 71, 0},
    {RL_MULTIPLY, 73, 14, 72, 0}, {RL_ADD, 74, 65, 73, 0}, {RL_MIN, 75, 0, 74, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_one_switched_cdf_constants[] = {
    1.0, -0.375, 1.0000000000000002e+300, 1e+308, 0.5, 0.3333333333333333, 1.850371707708594e-17,
    0.08333333333333333, 4.625929269271485e-18, 0.016666666666666666, 2.312964634635743e-19,
    0.002777777777777778, -1.0601087908747154e-19, 0.0003968253968253968, 3.441911658684141e-22,
    4.96031746031746e-05, 4.3023895733551763e-23, 5.5114638447971785e-06, -3.716786548092944e-22,
    5.511463844797178e-07, 4.7535429244500595e-23, 5.010421677088344e-08, -2.897628141871824e-24,
    4.17535139757362e-09, -2.41469011822652e-25, 3.2118087673643227e-10, 2.5170589177504196e-26,
    2.294149119545945e-11, 4.131102550566149e-28, 1.5294327463639633e-12, 1.407745755466906e-29,
    1.1102230246251565e-16,
};
static const int k_one_switched_cdf_outputs[] = {75};
static const rl_failure k_one_switched_cdf_failures[] = {
    {NULL, 0}};
static const char *const k_one_switched_cdf_stated[] = {
    "{'name':'one_switched_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':23,'outputs':",
    "[22],'instructions':[['constant',0,[],'1.0'],['constant',1,[],'1.0000000000000002e+300'],['input",
    "',2,[],1],['constant',3,[],'1e+308'],['input',4,[],0],['call',5,[3,4],'min'],['*',6,[2,5],0],['c",
    "all',7,[1,6],'min'],['+',8,[7,0],0],['negate',9,[7],0],['call',10,[9],'exp'],['*',11,[8,10],0],[",
    "'-',12,[0,11],0],['input',13,[],2],['*',14,[13,5],0],['call',15,[3,14],'min'],['negate',16,[15],",
    "0],['call',17,[16],'expm1'],['negate',18,[17],0],['*',19,[7,18],0],['*',20,[10,19],0],['+',21,[1",
    "2,20],0],['call',22,[0,21],'min']]}",
    NULL};
static const rl_ladder k_one_switched_cdf_ladder = {
    k_one_switched_cdf_program, k_one_switched_cdf_constants, k_one_switched_cdf_functions, k_one_switched_cdf_failures, k_one_switched_cdf_outputs, 76,
    1e-12, 1e-280, k_one_switched_cdf_stated, "relsym.native.ladder"};
#endif

/* one_switched_pdf: 18 operations, bounded */
#define K_one_switched_pdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_one_switched_pdf_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
}
RV_INLINE void RV_FUNCTION(k_one_switched_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv v4 = rv_lesser(rv_set(1e+308), x_t);
    const rv v6 = rv_lesser(rv_set(1.0000000000000002e+300), rv_multiply(x_rate, v4));
    const rv v9 = rv_exp(rv_multiply(v6, rv_set(-0.5)));
    const rv v12 = rv_lesser(rv_set(1e+308), rv_multiply(x_switch_rate, v4));
    const rv v13 = rv_negate(v12);
    rv v16 = rv_set(0.0);
    const rv v14 = rv_exp_and_expm1(v13, &v16);
    const rv v22 = rv_multiply(rv_fma(v12, v14, rv_fma(v6, v14, rv_negate(v16))), rv_multiply(x_rate, v9));
    out[0] = rv_multiply(v9, v22);
}
RV_ENTRY(k_one_switched_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_one_switched_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_one_switched_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double one_switched_pdf_inline(double x_t, double x_rate, double x_switch_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_one_switched_pdf_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_one_switched_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double one_switched_pdf_at(double x_t, double x_rate, double x_switch_rate) {
    return one_switched_pdf_inline(x_t, x_rate, x_switch_rate, RS_FUSED);
}
static const char *const k_one_switched_pdf_stated[] = {
    "{'name':'one_switched_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':25,'outputs':",
    "[24],'instructions':[['constant',0,[],'1.0000000000000002e+300'],['input',1,[],1],['constant',2,",
    "[],'1e+308'],['input',3,[],0],['call',4,[2,3],'min'],['*',5,[1,4],0],['call',6,[0,5],'min'],['ne",
    "gate',7,[6],0],['constant',8,[],'2.0'],['/',9,[7,8],0],['call',10,[9],'exp'],['input',11,[],2],[",
    "'*',12,[11,4],0],['call',13,[2,12],'min'],['negate',14,[13],0],['call',15,[14],'exp'],['*',16,[1",
    "3,15],0],['call',17,[14],'expm1'],['negate',18,[17],0],['*',19,[6,15],0],['+',20,[18,19],0],['+'",
    ",21,[16,20],0],['*',22,[1,10],0],['*',23,[21,22],0],['*',24,[10,23],0]]}",
    NULL};
static const rl_ladder k_one_switched_pdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_one_switched_pdf_stated, "relsym.native.ladder"};
#endif

/* one_switched_hazard: 16 operations, bounded */
#define K_one_switched_hazard
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_one_switched_hazard_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
}
RV_INLINE void RV_FUNCTION(k_one_switched_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv v4 = rv_lesser(rv_set(1e+308), x_t);
    const rv v6 = rv_lesser(rv_set(1e+308), rv_multiply(x_switch_rate, v4));
    const rv v7 = rv_negate(v6);
    rv v10 = rv_set(0.0);
    const rv v8 = rv_exp_and_expm1(v7, &v10);
    const rv v14 = rv_lesser(rv_set(1.0000000000000002e+300), rv_multiply(x_rate, v4));
    const rv v20 = rv_divide(rv_fma(v6, v8, rv_fma(v14, v8, rv_negate(v10))), rv_fma(v14, v8, rv_set(1.0)));
    out[0] = rv_multiply(x_rate, v20);
}
RV_ENTRY(k_one_switched_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_one_switched_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_one_switched_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double one_switched_hazard_inline(double x_t, double x_rate, double x_switch_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_one_switched_hazard_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_one_switched_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double one_switched_hazard_at(double x_t, double x_rate, double x_switch_rate) {
    return one_switched_hazard_inline(x_t, x_rate, x_switch_rate, RS_FUSED);
}
static const char *const k_one_switched_hazard_stated[] = {
    "{'name':'one_switched_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':22,'output",
    "s':[21],'instructions':[['input',0,[],1],['constant',1,[],'1e+308'],['input',2,[],2],['input',3,",
    "[],0],['call',4,[1,3],'min'],['*',5,[2,4],0],['call',6,[1,5],'min'],['negate',7,[6],0],['call',8",
    ",[7],'exp'],['*',9,[6,8],0],['call',10,[7],'expm1'],['negate',11,[10],0],['constant',12,[],'1.00",
    "00000000000002e+300'],['*',13,[0,4],0],['call',14,[12,13],'min'],['*',15,[14,8],0],['+',16,[11,1",
    "5],0],['+',17,[9,16],0],['constant',18,[],'1.0'],['+',19,[15,18],0],['/',20,[17,19],0],['*',21,[",
    "0,20],0]]}",
    NULL};
static const rl_ladder k_one_switched_hazard_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_one_switched_hazard_stated, "relsym.native.ladder"};
#endif
