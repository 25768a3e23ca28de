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
    const rv v121 = rv_fabs(v73);
    const rv v124 = rv_multiply(rv_fma(v74, v75, v118), rv_add(rv_lesser(rv_set(750.0), v121), rv_set(26.0)));
    const rv v125 = rv_fabs(v77);
    const rv v126 = rv_divide(v124, v125);
    const rv v128 = rv_select(v4, rv_add(v114, v116), rv_add(v126, rv_set(25.0)));
    const rv v135 = rv_select(v4, rv_add(v114, rv_set(5.0)), rv_add(v126, rv_set(4.0)));
    const rv v137 = rv_fabs(v64);
    const rv v140 = rv_fabs(v78);
    const rv v142 = rv_select(v4, rv_add(v69, rv_add(rv_set(1.0), v137)), rv_add(rv_set(1.0), v140));
    const rv v144 = rv_fabs(v80);
    const rv_mask v148 = rv_less(rv_multiply(v135, v142), rv_multiply(rv_greater(rv_set(1.0), v144), rv_set(8989.211841845461)));
    const rv v149 = rv_fabs(v85);
    const rv_mask v153 = rv_less(rv_multiply(v128, v149), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v149)));
    const rv_mask v156 = rv_and(rv_less(v128, rv_set(1073741824.0)), rv_and(rv_less(v135, rv_set(1073741824.0)), rv_and(v148, v153)));
    const rv v165 = rv_add(v22, rv_add(v16, rv_add(v8, rv_add(v29, rv_add(v33, rv_add(v37, rv_add(v9, v10)))))));
    const rv_mask v170 = rv_equal(x_r, rv_set(0.0));
    const rv v171 = rv_fabs(x_r);
    const rv v172 = rv_greater(v171, rv_set(1.0));
    const rv v173 = rv_multiply(v172, v172);
    const rv v174 = rv_multiply(v173, v173);
    const rv v175 = rv_multiply(v174, v174);
    const rv v176 = rv_multiply(v175, v175);
    const rv_mask v180 = rv_or(v170, rv_less_or_equal(rv_multiply(v176, rv_set(1.5493634291557345e-303)), v12));
    const rv_mask v184 = rv_less_or_equal(rv_multiply(v175, rv_multiply(v174, rv_set(1.1848073281779146e-303))), v18);
    const rv_mask v189 = rv_or(v170, rv_less_or_equal(rv_multiply(v175, rv_set(8.202512272000947e-304)), v22));
    const rv_mask v193 = rv_or(v170, rv_less_or_equal(rv_multiply(v174, rv_set(4.5569512622227484e-304)), v16));
    const rv_mask v200 = rv_less_or_equal(rv_multiply(v176, rv_multiply(v173, rv_set(1.7316414796446444e-303))), v29);
    const rv v205 = rv_multiply(v175, rv_multiply(v174, rv_multiply(v173, rv_set(1.3670853786668245e-303))));
    const rv_mask v211 = rv_less_or_equal(rv_multiply(v175, rv_multiply(v173, rv_set(1.0025292776890047e-303))), v37);
    const rv_mask v216 = rv_or(v170, rv_less_or_equal(rv_multiply(v173, rv_set(2.734170757333649e-304)), v9));
    const rv_mask v220 = rv_less_or_equal(rv_multiply(v174, rv_multiply(v173, rv_set(6.379731767111848e-304))), v10);
    const rv_mask v224 = rv_and(rv_or(v170, rv_less_or_equal(v205, v33)), rv_and(rv_or(v170, v211), rv_and(v216, rv_or(v170, v220))));
    const rv_mask v226 = rv_and(rv_or(v170, rv_less_or_equal(rv_set(9.113902524445497e-305), v8)), rv_and(rv_or(v170, v200), v224));
    const rv_mask v231 = rv_and(rv_less(rv_add(v12, rv_add(v18, v165)), rv_set(INFINITY)), rv_and(v180, rv_and(rv_or(v170, v184), rv_and(v189, rv_and(v193, v226)))));
    const rv_mask v232 = rv_not(v231);
    const rv_mask v233 = rv_or(rv_and(v6, v232), rv_and(rv_not(v6), rv_false()));
    const rv_mask v234 = rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v233));
    const rv_mask v235 = rv_less(v113, rv_set(INFINITY));
    const rv v239 = rv_select(v6, rv_set(10.0), rv_multiply(v172, rv_set(26.06628274631001)));
    const rv_mask v243 = rv_less_or_equal(rv_multiply(rv_set(9.113902524445497e-305), rv_greater(v239, rv_set(1.0))), v113);
    const rv_mask v244 = rv_less(v114, rv_set(1073741824.0));
    const rv_mask v248 = rv_or(v234, rv_not(rv_and(v235, rv_and(v243, v244))));
    const rv_mask v249 = rv_less(v121, rv_set(INFINITY));
    const rv_mask v252 = rv_less_or_equal(rv_multiply(rv_set(2.643031732089194e-303), v172), v125);
    const rv_mask v253 = rv_less(v126, rv_set(1073741824.0));
    const rv_mask v256 = rv_not(rv_and(v249, rv_and(v252, v253)));
    const rv_mask v257 = rv_or(rv_and(v4, v248), rv_and(rv_not(v4), v256));
    const rv_mask v263 = rv_or(rv_less_or_equal(rv_set(2.284516576000594e-303), v81), rv_less_or_equal(rv_set(9.5367431640625e-07), v113));
    const rv_mask v268 = rv_or(v234, rv_not(rv_and(v235, rv_and(v244, rv_and(v243, v263)))));
    const rv_mask v272 = rv_or(rv_less_or_equal(rv_set(2.1873366058669192e-303), v71), rv_less_or_equal(rv_set(9.5367431640625e-07), v125));
    const rv_mask v276 = rv_not(rv_and(v249, rv_and(v253, rv_and(v252, v272))));
    const rv_mask v277 = rv_or(rv_and(v4, v268), rv_and(rv_not(v4), v276));
    const rv_mask v279 = rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v257)), rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v277)));
    out[0] = v80;
    out[1] = v85;
    return rv_or(rv_not(v156), v279);
}
RV_ENTRY(k_log_clipped_mean_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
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
static const rl_function k_log_clipped_mean_functions[] = {{NULL, 0}};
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
    {RL_ROUGH_LESS, 54, 43, 53, 0}, {RL_ROUGH_LESS, 55, 53, 3, 0}, {RL_NEGATE, 56, 53, 0, 0},
    {RL_SELECT, 57, 55, 56, 53}, {RL_CONSTANT, 58, 16, 0, 0}, {RL_DIVIDE, 59, 58, 57, 0},
    {RL_CONSTANT, 60, 17, 0, 0}, {RL_ADD, 61, 59, 60, 0}, {RL_CONSTANT, 62, 18, 0, 0},
    {RL_MULTIPLY, 63, 57, 57, 0}, {RL_DIVIDE, 64, 62, 63, 0}, {RL_ADD, 65, 61, 64, 0},
    {RL_MID, 66, 65, 0, 0}, {RL_FLOOR, 67, 66, 0, 0}, {RL_MID, 68, 67, 0, 0},
    {RL_ADD, 69, 26, 67, 0}, {RL_CONSTANT, 70, 19, 0, 0}, {RL_MULTIPLY, 71, 69, 70, 0},
    {RL_DIVIDE, 72, 71, 57, 0}, {RL_WIDEN, 73, 72, 72, 0}, {RL_ROUGH_AT_MOST, 74, 57, 43, 0},
    {RL_NOT, 75, 74, 0, 0}, {RL_CONSTANT, 76, 20, 0, 0}, {RL_WHEN, 92, 1, 0, 0},
    {RL_UNLESS, 92, 4, 0, 0}, {RL_COPY, 77, 68, 0, 0}, {RL_COPY, 78, 73, 0, 0},
    {RL_ROUGH_LESS, 79, 3, 77, 0}, {RL_AND, 80, 75, 79, 0}, {RL_UNLESS, 92, 80, 0, 0},
    {RL_SUBTRACT, 81, 77, 26, 0}, {RL_MID, 82, 81, 0, 0}, {RL_MULTIPLY, 83, 77, 76, 0},
    {RL_ADD, 84, 57, 78, 0}, {RL_DIVIDE, 85, 83, 84, 0}, {RL_COPY, 77, 82, 0, 0},
    {RL_COPY, 78, 85, 0, 0}, {RL_REPEAT, 81, 0, 0, 0}, {RL_ADD, 86, 57, 78, 0},
    {RL_DIVIDE, 87, 26, 86, 0}, {RL_ROUNDED, 88, 21, 22, 0}, {RL_DIVIDE, 89, 87, 88, 0},
    {RL_MULTIPLY, 90, 53, 53, 0}, {RL_NEGATE, 91, 90, 0, 0}, {RL_WHEN, 102, 1, 0, 0},
    {RL_WHEN, 102, 54, 0, 0}, {RL_UNLESS, 102, 4, 0, 0}, {RL_EXP, 92, 91, 0, 0},
    {RL_CONSTANT, 93, 23, 0, 0}, {RL_DIVIDE, 94, 93, 88, 0}, {RL_CONSTANT, 95, 24, 0, 0},
    {RL_CONSTANT, 96, 25, 0, 0}, {RL_MULTIPLY, 97, 53, 96, 0}, {RL_MULTIPLY, 98, 53, 97, 0},
    {RL_MULTIPLY, 99, 53, 93, 0}, {RL_MULTIPLY, 100, 53, 99, 0}, {RL_WHEN, 134, 1, 0, 0},
    {RL_UNLESS, 134, 74, 0, 0}, {RL_WHEN, 134, 54, 0, 0}, {RL_UNLESS, 134, 4, 0, 0},
    {RL_COPY, 101, 43, 0, 0}, {RL_COPY, 102, 53, 0, 0}, {RL_COPY, 103, 3, 0, 0},
    {RL_ABS, 104, 103, 0, 0}, {RL_MULTIPLY, 105, 104, 95, 0}, {RL_ABS, 106, 102, 0, 0},
    {RL_ROUGH_LESS, 107, 105, 106, 0}, {RL_ROUGH_LESS, 108, 101, 98, 0},
    {RL_OR, 109, 107, 108, 0}, {RL_AND, 110, 74, 109, 0}, {RL_UNLESS, 134, 110, 0, 0},
    {RL_ADD, 111, 93, 101, 0}, {RL_MID, 112, 111, 0, 0}, {RL_MULTIPLY, 113, 102, 100, 0},
    {RL_DIVIDE, 114, 113, 101, 0}, {RL_ADD, 115, 102, 103, 0}, {RL_COPY, 101, 112, 0, 0},
    {RL_COPY, 102, 114, 0, 0}, {RL_COPY, 103, 115, 0, 0}, {RL_REPEAT, 117, 0, 0, 0},
    {RL_ABS, 116, 102, 0, 0}, {RL_MULTIPLY, 117, 93, 116, 0}, {RL_WIDEN, 118, 103, 117, 0},
    {RL_MULTIPLY, 119, 94, 118, 0}, {RL_MULTIPLY, 120, 92, 119, 0}, {RL_SELECT, 121, 74, 120, 3},
    {RL_SUBTRACT, 122, 26, 121, 0}, {RL_ROUGH_LESS, 123, 3, 53, 0}, {RL_MULTIPLY, 124, 92, 89, 0},
    {RL_SUBTRACT, 125, 93, 124, 0}, {RL_SELECT, 126, 123, 124, 125},
    {RL_SELECT, 127, 74, 122, 126}, {RL_WHEN, 150, 1, 0, 0}, {RL_WHEN, 150, 54, 0, 0},
    {RL_UNLESS, 150, 4, 0, 0}, {RL_EXP, 128, 90, 0, 0}, {RL_MULTIPLY, 129, 127, 128, 0},
    {RL_SELECT, 130, 54, 89, 129}, {RL_MULTIPLY, 131, 50, 76, 0}, {RL_MULTIPLY, 132, 88, 131, 0},
    {RL_MULTIPLY, 133, 0, 132, 0}, {RL_MULTIPLY, 134, 130, 133, 0}, {RL_ADD, 135, 26, 134, 0},
    {RL_SELECT, 136, 6, 49, 135}, {RL_SELECT, 137, 1, 2, 136}, {RL_WHEN, 162, 1, 0, 0},
    {RL_UNLESS, 162, 4, 0, 0}, {RL_LOG, 138, 137, 0, 0}, {RL_MULTIPLY, 139, 8, 76, 0},
    {RL_ROUNDED, 140, 26, 27, 0}, {RL_ROUNDED, 141, 28, 29, 0}, {RL_ADD, 142, 140, 141, 0},
    {RL_ADD, 143, 139, 142, 0}, {RL_SUBTRACT, 144, 138, 143, 0}, {RL_NEGATE, 145, 0, 0, 0},
    {RL_DIVIDE, 146, 145, 50, 0}, {RL_ROUGH_LESS, 147, 146, 3, 0}, {RL_NEGATE, 148, 146, 0, 0},
    {RL_SELECT, 149, 147, 148, 146}, {RL_ROUGH_AT_MOST, 150, 149, 43, 0},
    {RL_MULTIPLY, 151, 146, 146, 0}, {RL_NEGATE, 152, 151, 0, 0}, {RL_WHEN, 179, 1, 0, 0},
    {RL_WHEN, 179, 4, 0, 0}, {RL_EXP, 153, 152, 0, 0}, {RL_MULTIPLY, 154, 96, 146, 0},
    {RL_MULTIPLY, 155, 146, 154, 0}, {RL_MULTIPLY, 156, 93, 146, 0},
    {RL_MULTIPLY, 157, 146, 156, 0}, {RL_WHEN, 206, 1, 0, 0}, {RL_WHEN, 206, 4, 0, 0},
    {RL_UNLESS, 206, 150, 0, 0}, {RL_COPY, 158, 43, 0, 0}, {RL_COPY, 159, 146, 0, 0},
    {RL_COPY, 160, 3, 0, 0}, {RL_ABS, 161, 160, 0, 0}, {RL_MULTIPLY, 162, 95, 161, 0},
    {RL_ABS, 163, 159, 0, 0}, {RL_ROUGH_LESS, 164, 162, 163, 0},
    {RL_ROUGH_LESS, 165, 158, 155, 0}, {RL_OR, 166, 164, 165, 0}, {RL_AND, 167, 150, 166, 0},
    {RL_UNLESS, 206, 167, 0, 0}, {RL_ADD, 168, 93, 158, 0}, {RL_MID, 169, 168, 0, 0},
    {RL_MULTIPLY, 170, 159, 157, 0}, {RL_DIVIDE, 171, 170, 158, 0}, {RL_ADD, 172, 159, 160, 0},
    {RL_COPY, 158, 169, 0, 0}, {RL_COPY, 159, 171, 0, 0}, {RL_COPY, 160, 172, 0, 0},
    {RL_REPEAT, 189, 0, 0, 0}, {RL_ABS, 173, 159, 0, 0}, {RL_MULTIPLY, 174, 93, 173, 0},
    {RL_WIDEN, 175, 160, 174, 0}, {RL_MULTIPLY, 176, 94, 175, 0}, {RL_MULTIPLY, 177, 153, 176, 0},
    {RL_SELECT, 178, 150, 177, 3}, {RL_SUBTRACT, 179, 26, 178, 0},
    {RL_ROUGH_LESS, 180, 3, 146, 0}, {RL_DIVIDE, 181, 58, 149, 0}, {RL_ADD, 182, 60, 181, 0},
    {RL_MULTIPLY, 183, 149, 149, 0}, {RL_DIVIDE, 184, 62, 183, 0}, {RL_ADD, 185, 182, 184, 0},
    {RL_MID, 186, 185, 0, 0}, {RL_FLOOR, 187, 186, 0, 0}, {RL_MID, 188, 187, 0, 0},
    {RL_ADD, 189, 26, 187, 0}, {RL_MULTIPLY, 190, 70, 189, 0}, {RL_DIVIDE, 191, 190, 149, 0},
    {RL_WIDEN, 192, 191, 191, 0}, {RL_NOT, 193, 150, 0, 0}, {RL_WHEN, 243, 1, 0, 0},
    {RL_WHEN, 243, 4, 0, 0}, {RL_WHEN, 243, 150, 0, 0}, {RL_COPY, 194, 188, 0, 0},
    {RL_COPY, 195, 192, 0, 0}, {RL_ROUGH_LESS, 196, 3, 194, 0}, {RL_AND, 197, 193, 196, 0},
    {RL_UNLESS, 243, 197, 0, 0}, {RL_SUBTRACT, 198, 194, 26, 0}, {RL_MID, 199, 198, 0, 0},
    {RL_MULTIPLY, 200, 76, 194, 0}, {RL_ADD, 201, 149, 195, 0}, {RL_DIVIDE, 202, 200, 201, 0},
    {RL_COPY, 194, 199, 0, 0}, {RL_COPY, 195, 202, 0, 0}, {RL_REPEAT, 232, 0, 0, 0},
    {RL_ADD, 203, 149, 195, 0}, {RL_DIVIDE, 204, 26, 203, 0}, {RL_DIVIDE, 205, 204, 88, 0},
    {RL_MULTIPLY, 206, 153, 205, 0}, {RL_SUBTRACT, 207, 93, 206, 0},
    {RL_SELECT, 208, 180, 206, 207}, {RL_SELECT, 209, 150, 179, 208},
    {RL_MULTIPLY, 210, 76, 209, 0}, {RL_MULTIPLY, 211, 0, 210, 0}, {RL_MULTIPLY, 212, 8, 51, 0},
    {RL_WHEN, 256, 1, 0, 0}, {RL_WHEN, 256, 4, 0, 0}, {RL_EXP, 213, 212, 0, 0},
    {RL_DIVIDE, 214, 131, 88, 0}, {RL_MULTIPLY, 215, 213, 214, 0}, {RL_ADD, 216, 211, 215, 0},
    {RL_WHEN, 262, 1, 0, 0}, {RL_WHEN, 262, 4, 0, 0}, {RL_LOG, 217, 216, 0, 0},
    {RL_SELECT, 218, 4, 144, 217}, {RL_SELECT, 219, 1, 2, 218}, {RL_MULTIPLY, 220, 130, 132, 0},
    {RL_DIVIDE, 221, 220, 137, 0}, {RL_DIVIDE, 222, 210, 216, 0}, {RL_SELECT, 223, 4, 221, 222},
    {RL_SELECT, 224, 1, 2, 223}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_clipped_mean_constants[] = {
    NAN, 0.0, -20.0, 34459425.0, 135135.0, 945.0, 15.0, 1.0, 654729075.0, 2027025.0, 10395.0,
    105.0, 3.0, 1.4142135623730951, -9.667293313452913e-17, -0.5, 60.0, 12.0, 720.0, 0.25, 0.5,
    1.772453850905516, -7.666586499825799e-17, 2.0, 3.0814879110195774e-33, 4.0,
    0.34657359027997264, 1.1595234069231498e-17, 0.5723649429247001, 5.132975581353913e-18,
};
static const int k_log_clipped_mean_outputs[] = {219, 224};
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
    k_log_clipped_mean_program, k_log_clipped_mean_constants, k_log_clipped_mean_functions, k_log_clipped_mean_failures, k_log_clipped_mean_outputs, 225,
    1e-12, 1.0, k_log_clipped_mean_stated, "relsym.native.ladder"};
#endif
