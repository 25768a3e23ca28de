/* Written by relsym from derivations/safety/simplified.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* overlap: 133 operations, guarded */
#define K_overlap
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_overlap_fixed, rv x_count, rv x_hidden, rv x_ages, rv x_undetected_rate, rv x_beta, rv x_detected_rate, rv x_detected_beta, rv x_repair_time, rv *fixed) {
    const rv_mask v3 = rv_isnan(x_hidden);
    const rv_mask v6 = rv_or(v3, rv_isnan(x_count));
    const rv v12 = rv_subtract(x_count, x_hidden);
    const rv v14 = rv_subtract(x_hidden, rv_set(1.0));
    const rv v32 = rv_subtract(x_count, rv_set(1.0));
    const rv v37 = rv_subtract(x_hidden, x_count);
    const rv v88 = rv_add(x_count, rv_set(1.0));
    const rv v89 = rv_subtract(v88, x_hidden);
    const rv v90 = rv_loggamma(v89);
    const rv v91 = rv_add(x_hidden, rv_set(1.0));
    const rv v92 = rv_subtract(v91, x_count);
    const rv v106 = rv_divide(x_hidden, rv_set(2.0));
    const rv v108 = rv_add(v106, rv_set(0.5));
    const rv v109 = rv_divide(x_count, rv_set(2.0));
    const rv v110 = rv_subtract(v108, v109);
    const rv v116 = rv_fma(x_hidden, rv_set(2.0), rv_set(1.0));
    const rv v117 = rv_fma(x_count, rv_set(2.0), rv_negate(v116));
    const rv_mask v124 = rv_less_or_equal(rv_set(-1.0), v12);
    const rv v125 = rv_add(v109, rv_set(0.5));
    const rv v126 = rv_subtract(v125, v106);
    const rv v127 = rv_floor(v126);
    const rv v128 = rv_multiply(rv_set(4.0), v127);
    const rv v129 = rv_fma(x_count, rv_set(2.0), rv_set(1.0));
    const rv v132 = rv_select(v124, rv_set(1.0), rv_add(v128, rv_fma(x_hidden, rv_set(2.0), rv_negate(v129))));
    const rv v133 = rv_select(v6, rv_set(NAN), v132);
    const rv v153 = rv_subtract(v109, v106);
    const rv v154 = rv_floor(v153);
    const rv v155 = rv_multiply(v154, rv_set(4.0));
    const rv v156 = rv_fma(rv_negate(x_count), rv_set(2.0), rv_set(1.0));
    const rv v158 = rv_add(v155, rv_fma(x_hidden, rv_set(2.0), v156));
    const rv v162 = rv_subtract(rv_set(1.0), x_detected_beta);
    const rv v166 = rv_multiply(v162, rv_multiply(x_detected_rate, x_repair_time));
    const rv v167 = rv_pow(v166, v12);
    const rv v171 = rv_subtract(rv_set(1.0), x_beta);
    const rv v172 = rv_multiply(x_undetected_rate, v171);
    const rv v173 = rv_pow(v172, x_hidden);
    const rv v174 = rv_multiply(x_ages, v173);
    const rv v175 = rv_multiply(v167, v174);
    const rv v192 = rv_multiply(rv_set(2.0), rv_add(x_hidden, v88));
    const rv v197 = rv_select(rv_less(rv_set(0.0), v89), rv_add(rv_divide(rv_set(1.0), v89), rv_log_size(v89)), rv_set(INFINITY));
    const rv v199 = rv_fabs(v90);
    const rv v201 = rv_fma(rv_set(32.0), v199, rv_multiply(v192, v197));
    const rv v203 = rv_add(x_count, v91);
    const rv v239 = rv_fma(x_count, rv_set(2.0), v116);
    const rv v248 = rv_fabs(v128);
    const rv v250 = rv_select(v124, rv_set(1.0), rv_add(rv_fma(x_hidden, rv_set(2.0), v129), v248));
    const rv v256 = rv_fabs(v133);
    const rv v259 = rv_fma(v250, rv_set(2.384185791015625e-07), v256);
    const rv v274 = rv_fabs(v156);
    const rv v276 = rv_fabs(v155);
    const rv v277 = rv_add(rv_fma(x_hidden, rv_set(2.0), v274), v276);
    const rv v280 = rv_log_size(v167);
    const rv v281 = rv_fabs(v12);
    const rv v286 = rv_add(v280, rv_fma(v281, rv_set(3.0), rv_fma(x_hidden, rv_set(2.0), rv_set(14.0))));
    const rv v298 = rv_greater(v175, rv_greater(v167, rv_greater(v174, rv_greater(x_ages, rv_set(1.0)))));
    const rv v300 = rv_multiply(rv_set(5.340177260417283e-307), rv_multiply(v298, v298));
    const rv v302 = rv_multiply(rv_set(3.0), rv_greater(v256, rv_set(1.0)));
    const rv_mask v329 = rv_less(rv_add(v280, rv_fma(v281, rv_set(3.0), rv_set(4.0))), rv_set(1073741824.0));
    const rv_mask v337 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v172), rv_or(rv_equal(x_undetected_rate, rv_set(0.0)), rv_equal(v171, rv_set(0.0))));
    const rv_mask v343 = rv_or(rv_equal(x_detected_rate, rv_set(0.0)), rv_equal(x_repair_time, rv_set(0.0)));
    const rv_mask v345 = rv_or(rv_less_or_equal(rv_set(1.8227805048890994e-304), v166), rv_or(rv_equal(v162, rv_set(0.0)), v343));
    const rv_mask v347 = rv_and(rv_less(rv_fma(x_hidden, rv_set(2.0), rv_set(4.0)), rv_set(1073741824.0)), rv_and(v337, v345));
    const rv_mask v350 = rv_and(rv_less(v166, rv_set(INFINITY)), rv_and(rv_less(v286, rv_set(1073741824.0)), rv_and(v329, v347)));
    const rv v355 = rv_fabs(v153);
    const rv v359 = rv_multiply(rv_add(v355, rv_set(8.900295434028806e-308)), rv_set(1.1113332476497816e-16));
    const rv v361 = rv_floor(rv_add(v153, rv_set(0.5)));
    const rv v363 = rv_fabs(rv_subtract(v153, v361));
    const rv_mask v370 = rv_or(rv_and(rv_less_or_equal(v359, v363), rv_less(rv_set(0.0), v363)), rv_and(rv_equal(x_count, rv_set(0.0)), rv_equal(x_hidden, rv_set(0.0))));
    const rv_mask v371 = rv_not(v370);
    const rv v376 = rv_fabs(v37);
    const rv_mask v396 = rv_less(v281, rv_set(4503599627370496.0));
    const rv_mask v403 = rv_less(v376, rv_set(4503599627370496.0));
    const rv v425 = rv_fabs(v89);
    const rv_mask v427 = rv_less(rv_divide(v192, v425), rv_set(1073741824.0));
    const rv v444 = rv_add(v109, v108);
    const rv v489 = rv_fabs(rv_subtract(rv_set(-1.0), v12));
    const rv_mask v492 = rv_not(rv_or(rv_less(rv_multiply(v281, rv_set(1.1113332476497816e-16)), v489), v396));
    const rv v497 = rv_multiply(rv_set(1.1113332476497816e-16), rv_fma(rv_add(v106, v125), rv_set(2.001), rv_set(4.450147717014403e-308)));
    const rv v499 = rv_floor(rv_add(rv_set(0.5), v126));
    const rv v501 = rv_fabs(rv_subtract(v126, v499));
    const rv_mask v505 = rv_not(rv_and(rv_less_or_equal(v497, v501), rv_less(rv_set(0.0), v501)));
    const rv_mask v507 = rv_or(v492, rv_or(rv_and(v124, rv_false()), rv_and(rv_not(v124), v505)));
    const rv_mask v508 = rv_or(rv_and(v6, rv_false()), rv_and(rv_not(v6), v507));
    fixed[0] = x_hidden;
    fixed[1] = rv_select(v3, rv_set(1.0), rv_set(0.0));
    fixed[2] = x_count;
    fixed[3] = rv_select(v6, rv_set(1.0), rv_set(0.0));
    fixed[4] = v12;
    fixed[5] = v14;
    fixed[6] = v32;
    fixed[7] = v37;
    fixed[8] = v90;
    fixed[9] = v92;
    fixed[10] = v110;
    fixed[11] = v117;
    fixed[12] = v133;
    fixed[13] = v158;
    fixed[14] = v175;
    fixed[15] = v201;
    fixed[16] = v203;
    fixed[17] = v239;
    fixed[18] = v250;
    fixed[19] = v259;
    fixed[20] = v277;
    fixed[21] = v281;
    fixed[22] = v286;
    fixed[23] = v300;
    fixed[24] = v302;
    fixed[25] = rv_select(v350, rv_set(1.0), rv_set(0.0));
    fixed[26] = rv_select(v371, rv_set(1.0), rv_set(0.0));
    fixed[27] = v376;
    fixed[28] = rv_select(v396, rv_set(1.0), rv_set(0.0));
    fixed[29] = rv_select(v403, rv_set(1.0), rv_set(0.0));
    fixed[30] = rv_select(v427, rv_set(1.0), rv_set(0.0));
    fixed[31] = v444;
    fixed[32] = rv_select(v508, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_overlap_each, rv x_units, const rv *fixed, rv *out) {
    const rv x_hidden = fixed[0];
    const rv_mask v3 = rv_less(rv_set(0.0), fixed[1]);
    const rv x_count = fixed[2];
    const rv_mask v6 = rv_less(rv_set(0.0), fixed[3]);
    const rv v12 = fixed[4];
    const rv v14 = fixed[5];
    const rv v32 = fixed[6];
    const rv v37 = fixed[7];
    const rv v90 = fixed[8];
    const rv v92 = fixed[9];
    const rv v110 = fixed[10];
    const rv v117 = fixed[11];
    const rv v133 = fixed[12];
    const rv v158 = fixed[13];
    const rv v175 = fixed[14];
    const rv v201 = fixed[15];
    const rv v203 = fixed[16];
    const rv v239 = fixed[17];
    const rv v250 = fixed[18];
    const rv v259 = fixed[19];
    const rv v277 = fixed[20];
    const rv v281 = fixed[21];
    const rv v286 = fixed[22];
    const rv v300 = fixed[23];
    const rv v302 = fixed[24];
    const rv_mask v350 = rv_less(rv_set(0.0), fixed[25]);
    const rv_mask v371 = rv_less(rv_set(0.0), fixed[26]);
    const rv v376 = fixed[27];
    const rv_mask v396 = rv_less(rv_set(0.0), fixed[28]);
    const rv_mask v403 = rv_less(rv_set(0.0), fixed[29]);
    const rv_mask v427 = rv_less(rv_set(0.0), fixed[30]);
    const rv v444 = fixed[31];
    const rv_mask v508 = rv_less(rv_set(0.0), fixed[32]);
    const rv_mask v1 = rv_isnan(x_units);
    const rv_mask v7 = rv_or(v1, v6);
    const rv v10 = rv_subtract(x_hidden, x_units);
    const rv_mask v11 = rv_less(rv_set(0.0), v10);
    const rv v15 = rv_subtract(v14, x_units);
    const rv v16 = rv_min(v12, v15);
    const rv_mask v19 = rv_not(v11);
    const rv v20 = rv_subtract(x_units, x_count);
    const rv v21 = rv_min(v20, v12);
    const rv_mask v24 = rv_or(rv_and(v11, rv_less(v16, rv_set(0.0))), rv_and(v19, rv_less(v21, rv_set(0.0))));
    const rv_mask v30 = rv_or(rv_and(v11, rv_less_or_equal(v16, rv_set(128.0))), rv_and(v19, rv_less_or_equal(v21, rv_set(128.0))));
    const rv_mask v31 = rv_or(v3, v1);
    const rv v33 = rv_subtract(v32, x_units);
    const rv v34 = rv_subtract(x_units, x_hidden);
    const rv v35 = rv_select(v11, v33, v34);
    const rv v36 = rv_select(v31, rv_set(NAN), v35);
    const rv v38 = rv_add(v36, v37);
    const rv v39 = rv_min(v12, v38);
    const rv_mask v40 = rv_less(v39, rv_set(0.0));
    const rv v42 = rv_floor(v39);
    const rv_mask v43 = rv_equal(v42, v39);
    const rv_mask v44 = rv_not(v43);
    const rv v46 = rv_fabs(v39);
    const rv_mask v48 = rv_less_or_equal(v46, rv_set(10000000.0));
    const rv_mask v49 = rv_not(v48);
    const rv v53 = rv_select(rv_and(v43, v48), v39, rv_set(0.0));
    const rv v66 = rv_fabs(v36);
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(1.0);
    rv s0_2 = rv_set(0.0);
    for (rv_mask going0 = rv_and(rv_not(v24), v30);;) {
        const rv_mask v54 = rv_less(s0_0, v53);
        going0 = rv_and(going0, v54);
        if (!rv_any(going0)) break;
        const rv v55 = rv_add(rv_set(1.0), s0_0);
        const rv v58 = rv_subtract(v36, s0_0);
        const rv v60 = rv_divide(rv_multiply(s0_1, v58), v55);
        const rv v63 = rv_fabs(v58);
        const rv v69 = rv_fabs(s0_1);
        const rv v74 = rv_fma(rv_multiply(rv_set(2.0), rv_add(s0_0, v66)), rv_fma(rv_set(1.1102230246251565e-16), s0_2, v69), rv_multiply(s0_2, v63));
        const rv v77 = rv_fabs(v60);
        const rv v80 = rv_add(rv_divide(v74, v55), rv_fma(rv_set(2.0), v77, rv_set(4.450147717014403e-308)));
        const rv next_s0_0 = v55;
        const rv next_s0_1 = v60;
        const rv next_s0_2 = v80;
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
    const rv v83 = rv_select(v49, rv_set(NAN), s0_1);
    const rv v84 = rv_select(v44, rv_set(NAN), v83);
    const rv v85 = rv_select(v40, rv_set(NAN), v84);
    const rv v86 = rv_add(rv_set(1.0), v36);
    const rv v87 = rv_needs(rv_and(rv_not(v24), rv_not(v30))) ? rv_loggamma(v86) : rv_set(0.0);
    const rv v93 = rv_add(v36, v92);
    const rv v94 = rv_needs(rv_and(rv_not(v24), rv_not(v30))) ? rv_loggamma(v93) : rv_set(0.0);
    const rv v95 = rv_add(v90, v94);
    const rv v96 = rv_subtract(v87, v95);
    const rv v97 = rv_needs(rv_and(rv_not(v24), rv_not(v30))) ? rv_exp(v96) : rv_set(0.0);
    const rv_mask v99 = rv_and(v11, rv_less_or_equal(rv_set(0.0), v10));
    const rv v100 = rv_subtract(x_count, x_units);
    const rv_mask v103 = rv_or(v99, rv_and(v19, rv_less_or_equal(v100, rv_set(1.0))));
    const rv v105 = rv_divide(v36, rv_set(2.0));
    const rv v111 = rv_add(v105, v110);
    const rv v112 = rv_floor(v111);
    const rv v113 = rv_multiply(rv_set(4.0), v112);
    const rv v118 = rv_multiply(rv_set(2.0), v36);
    const rv v121 = rv_select(v103, rv_set(1.0), rv_add(v113, rv_subtract(v117, v118)));
    const rv v122 = rv_select(v7, rv_set(NAN), v121);
    const rv_mask v135 = rv_and(v11, rv_less_or_equal(rv_set(0.0), v100));
    const rv_mask v138 = rv_or(v135, rv_and(v19, rv_less_or_equal(v10, rv_set(1.0))));
    const rv v139 = rv_add(rv_set(0.5), v105);
    const rv v140 = rv_floor(v139);
    const rv v141 = rv_multiply(rv_set(4.0), v140);
    const rv v144 = rv_select(v138, rv_set(1.0), rv_subtract(v141, rv_add(rv_set(1.0), v118)));
    const rv v145 = rv_select(v7, rv_set(NAN), v144);
    const rv v146 = rv_multiply(v133, v145);
    const rv v149 = rv_select(v30, v85, rv_multiply(v97, rv_multiply(v122, v146)));
    const rv v150 = rv_select(v7, rv_set(NAN), v149);
    const rv v151 = rv_select(v24, rv_set(0.0), v150);
    const rv v152 = rv_select(v7, rv_set(NAN), v151);
    const rv v159 = rv_select(v11, v158, rv_set(1.0));
    const rv v160 = rv_select(v31, rv_set(NAN), v159);
    const rv v176 = rv_multiply(v160, v175);
    const rv v177 = rv_multiply(v152, v176);
    const rv v179 = rv_multiply(rv_set(2.0), rv_add(rv_set(1.0), v66));
    const rv v185 = rv_select(rv_less(rv_set(0.0), v86), rv_add(rv_divide(rv_set(1.0), v86), rv_log_size(v86)), rv_set(INFINITY));
    const rv v188 = rv_fabs(v87);
    const rv v205 = rv_multiply(rv_set(3.0), rv_add(v66, v203));
    const rv v210 = rv_select(rv_less(rv_set(0.0), v93), rv_add(rv_divide(rv_set(1.0), v93), rv_log_size(v93)), rv_set(INFINITY));
    const rv v212 = rv_fabs(v94);
    const rv v216 = rv_fabs(v95);
    const rv v218 = rv_add(rv_fma(rv_set(32.0), v188, rv_multiply(v179, v185)), rv_add(rv_add(v201, rv_fma(rv_set(32.0), v212, rv_multiply(v205, v210))), v216));
    const rv v219 = rv_fabs(v96);
    const rv v220 = rv_add(v218, v219);
    const rv v226 = rv_select(rv_less(rv_fma(v220, rv_set(2.220446049250313e-16), v96), rv_set(-750.0)), rv_set(0.0), v220);
    const rv v229 = rv_select(v30, rv_set(0.0), rv_add(v226, rv_set(9.0)));
    const rv v230 = rv_select(v24, rv_set(0.0), v229);
    const rv v235 = rv_select(v30, s0_2, rv_set(0.0));
    const rv v236 = rv_select(v24, rv_set(0.0), v235);
    const rv v237 = rv_fabs(v85);
    const rv v238 = rv_fabs(v118);
    const rv v241 = rv_fabs(v113);
    const rv v243 = rv_select(v103, rv_set(1.0), rv_add(rv_add(v238, v239), v241));
    const rv v244 = rv_fabs(v146);
    const rv v246 = rv_fabs(v145);
    const rv v253 = rv_fabs(v141);
    const rv v255 = rv_select(v138, rv_set(1.0), rv_add(rv_add(rv_set(1.0), v238), v253));
    const rv v262 = rv_fabs(v122);
    const rv v266 = rv_fma(rv_fma(v255, v259, rv_multiply(v246, v250)), rv_fma(rv_set(2.384185791015625e-07), v243, v262), rv_multiply(v243, v244));
    const rv v268 = rv_select(v30, v237, rv_multiply(v97, v266));
    const rv v269 = rv_select(v24, rv_set(0.0), v268);
    const rv v271 = rv_fma(v230, v269, v236);
    const rv v272 = rv_fabs(v176);
    const rv v278 = rv_select(v11, v277, rv_set(1.0));
    const rv v288 = rv_fabs(v152);
    const rv v292 = rv_fma(rv_multiply(rv_multiply(v175, v278), v286), rv_fma(v271, rv_set(1.1102230246251565e-16), v288), rv_multiply(v271, v272));
    const rv v293 = rv_fabs(v177);
    const rv v304 = rv_greater(v262, rv_greater(v246, rv_set(1.0)));
    const rv v307 = rv_select(v30, rv_set(0.0), rv_multiply(v302, rv_multiply(v304, v304)));
    const rv v310 = rv_select(v24, rv_set(0.0), rv_greater(v307, rv_set(1.0)));
    const rv v312 = rv_fabs(v160);
    const rv v315 = rv_greater(v288, rv_greater(v310, rv_greater(v312, rv_set(1.0))));
    const rv_mask v324 = rv_less(rv_add(v292, rv_fma(v300, rv_multiply(v315, v315), v293)), rv_fma(v293, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v372 = rv_or(rv_and(v11, v371), rv_and(rv_not(v11), rv_false()));
    const rv v378 = rv_multiply(rv_set(2.0), rv_add(v66, v376));
    const rv v379 = rv_add(v281, v378);
    const rv v382 = rv_fabs(rv_subtract(v12, v38));
    const rv v385 = rv_select(rv_equal(v39, v12), v281, v378);
    const rv v386 = rv_select(rv_less(rv_multiply(rv_set(2.220446049250313e-16), v379), v382), v385, v379);
    const rv v387 = rv_multiply(rv_set(1.1113332476497816e-16), v386);
    const rv v389 = rv_floor(rv_add(v39, rv_set(0.5)));
    const rv v391 = rv_fabs(rv_subtract(v39, v389));
    const rv v397 = rv_fabs(v33);
    const rv_mask v398 = rv_less(v397, rv_set(4503599627370496.0));
    const rv v399 = rv_fabs(v34);
    const rv_mask v400 = rv_less(v399, rv_set(4503599627370496.0));
    const rv_mask v401 = rv_or(rv_and(v11, v398), rv_and(rv_not(v11), v400));
    const rv v405 = rv_fabs(v38);
    const rv_mask v407 = rv_and(rv_and(rv_or(rv_and(v31, rv_true()), rv_and(rv_not(v31), v401)), v403), rv_less(v405, rv_set(4503599627370496.0)));
    const rv_mask v408 = rv_and(v396, v407);
    const rv v411 = rv_fabs(rv_subtract(v42, v39));
    const rv_mask v414 = rv_and(rv_or(rv_and(rv_less_or_equal(v387, v391), rv_less(rv_set(0.0), v391)), v408), rv_or(v408, rv_less(v387, v411)));
    const rv_mask v416 = rv_or(rv_or(rv_and(v44, rv_true()), rv_and(rv_not(v44), v49)), rv_not(v414));
    const rv_mask v417 = rv_or(rv_and(v40, rv_true()), rv_and(rv_not(v40), v416));
    const rv v419 = rv_fabs(v86);
    const rv v422 = rv_fabs(v93);
    const rv_mask v429 = rv_and(rv_less(rv_divide(v179, v419), rv_set(1073741824.0)), rv_and(rv_less(rv_divide(v205, v422), rv_set(1073741824.0)), v427));
    const rv_mask v432 = rv_not(v99);
    const rv v433 = rv_fabs(v100);
    const rv v436 = rv_fabs(rv_subtract(v100, rv_set(1.0)));
    const rv_mask v439 = rv_or(rv_less(rv_multiply(rv_set(1.1113332476497816e-16), v433), v436), rv_less(v433, rv_set(4503599627370496.0)));
    const rv_mask v440 = rv_not(v439);
    const rv_mask v441 = rv_or(rv_and(v19, v440), rv_and(rv_not(v19), rv_false()));
    const rv v443 = rv_fabs(v105);
    const rv v449 = rv_multiply(rv_set(1.1113332476497816e-16), rv_fma(rv_add(v443, v444), rv_set(3.001), rv_set(8.900295434028806e-308)));
    const rv v451 = rv_floor(rv_add(rv_set(0.5), v111));
    const rv v453 = rv_fabs(rv_subtract(v111, v451));
    const rv_mask v457 = rv_not(rv_and(rv_less_or_equal(v449, v453), rv_less(rv_set(0.0), v453)));
    const rv_mask v459 = rv_or(rv_or(rv_and(v432, v441), rv_and(rv_not(v432), rv_false())), rv_or(rv_and(v103, rv_false()), rv_and(rv_not(v103), v457)));
    const rv_mask v461 = rv_not(v135);
    const rv v462 = rv_fabs(v10);
    const rv v465 = rv_fabs(rv_subtract(v10, rv_set(1.0)));
    const rv_mask v468 = rv_or(rv_less(rv_multiply(rv_set(1.1113332476497816e-16), v462), v465), rv_less(v462, rv_set(4503599627370496.0)));
    const rv_mask v469 = rv_not(v468);
    const rv_mask v470 = rv_or(rv_and(v19, v469), rv_and(rv_not(v19), rv_false()));
    const rv v475 = rv_multiply(rv_set(1.1113332476497816e-16), rv_fma(rv_set(2.0), rv_add(rv_set(0.5), v443), rv_set(4.450147717014403e-308)));
    const rv v477 = rv_floor(rv_add(rv_set(0.5), v139));
    const rv v479 = rv_fabs(rv_subtract(v139, v477));
    const rv_mask v483 = rv_not(rv_and(rv_less_or_equal(v475, v479), rv_less(rv_set(0.0), v479)));
    const rv_mask v485 = rv_or(rv_or(rv_and(v461, v470), rv_and(rv_not(v461), rv_false())), rv_or(rv_and(v138, rv_false()), rv_and(rv_not(v138), v483)));
    const rv_mask v510 = rv_or(rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v459)), rv_or(rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v485)), v508));
    const rv_mask v511 = rv_or(rv_not(rv_and(rv_less(v219, rv_set(INFINITY)), v429)), v510);
    const rv v513 = rv_fabs(v21);
    const rv v516 = rv_fabs(rv_subtract(v21, rv_set(128.0)));
    const rv v518 = rv_fabs(v20);
    const rv_mask v521 = rv_or(rv_less(rv_multiply(rv_set(1.1113332476497816e-16), v513), v516), rv_and(v396, rv_less(v518, rv_set(4503599627370496.0))));
    const rv_mask v522 = rv_not(v521);
    const rv v524 = rv_fabs(v16);
    const rv v527 = rv_fabs(rv_subtract(v16, rv_set(128.0)));
    const rv v529 = rv_fabs(v15);
    const rv_mask v532 = rv_or(rv_less(rv_multiply(rv_set(1.1113332476497816e-16), v524), v527), rv_and(v396, rv_less(v529, rv_set(4503599627370496.0))));
    const rv_mask v533 = rv_not(v532);
    const rv_mask v535 = rv_or(rv_or(rv_and(v19, v522), rv_and(rv_not(v19), rv_false())), rv_or(rv_and(v11, v533), rv_and(rv_not(v11), rv_false())));
    const rv_mask v536 = rv_or(rv_or(rv_and(v30, v417), rv_and(rv_not(v30), v511)), v535);
    const rv_mask v537 = rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v536));
    const rv_mask v538 = rv_or(rv_and(v24, rv_false()), rv_and(rv_not(v24), v537));
    const rv_mask v540 = rv_or(rv_or(rv_and(v31, rv_false()), rv_and(rv_not(v31), v372)), rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v538)));
    const rv_mask v541 = rv_or(rv_not(rv_and(rv_less(v230, rv_set(1073741824.0)), rv_and(v324, v350))), v540);
    out[0] = v177;
    return v541;
}
RV_ENTRY(k_overlap_loop, npy_intp n, double *const *operands, int hoisted) {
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
    const double *const in7 = operands[7];
    (void)in7;
    const double *const in8 = operands[8];
    (void)in8;
    double *const out0 = operands[9];
    rv fixed[33], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_overlap_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_overlap_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[10] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[10][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double overlap_inline(double x_units, double x_count, double x_hidden, double x_ages, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_repair_time, int fused) {
    rv fixed[33], out[1];
    RV_CALL(k_overlap_fixed, x_count, x_hidden, x_ages, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_repair_time, fixed);
    RV_CALL(k_overlap_each, x_units, fixed, out);
    return out[0];
}
RS_LOCAL double overlap_at(double x_units, double x_count, double x_hidden, double x_ages, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_repair_time) {
    return overlap_inline(x_units, x_count, x_hidden, x_ages, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_repair_time, RS_FUSED);
}
static double k_overlap_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static const rl_function k_overlap_functions[] = {{k_overlap_function0, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_overlap_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 2, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_INPUT, 4, 1, 0, 0}, {RL_ISNAN, 5, 4, 0, 0}, {RL_OR, 6, 3, 5, 0},
    {RL_OR, 7, 1, 6, 0}, {RL_CONSTANT, 8, 0, 0, 0}, {RL_CONSTANT, 9, 1, 0, 0},
    {RL_SUBTRACT, 10, 2, 0, 0}, {RL_LESS, 11, 9, 10, 0}, {RL_SUBTRACT, 12, 4, 2, 0},
    {RL_CONSTANT, 13, 2, 0, 0}, {RL_SUBTRACT, 14, 2, 13, 0}, {RL_SUBTRACT, 15, 14, 0, 0},
    {RL_MIN, 16, 12, 15, 0}, {RL_LESS, 17, 16, 9, 0}, {RL_AND, 18, 11, 17, 0},
    {RL_NOT, 19, 11, 0, 0}, {RL_SUBTRACT, 20, 0, 4, 0}, {RL_MIN, 21, 20, 12, 0},
    {RL_LESS, 22, 21, 9, 0}, {RL_AND, 23, 19, 22, 0}, {RL_OR, 24, 18, 23, 0},
    {RL_CONSTANT, 25, 3, 0, 0}, {RL_AT_MOST, 26, 16, 25, 0}, {RL_AND, 27, 11, 26, 0},
    {RL_AT_MOST, 28, 21, 25, 0}, {RL_AND, 29, 19, 28, 0}, {RL_OR, 30, 27, 29, 0},
    {RL_OR, 31, 3, 1, 0}, {RL_SUBTRACT, 32, 4, 13, 0}, {RL_SUBTRACT, 33, 32, 0, 0},
    {RL_SUBTRACT, 34, 0, 2, 0}, {RL_SELECT, 35, 11, 33, 34}, {RL_SELECT, 36, 31, 8, 35},
    {RL_SUBTRACT, 37, 2, 4, 0}, {RL_ADD, 38, 36, 37, 0}, {RL_MIN, 39, 12, 38, 0},
    {RL_ROUGH_LESS, 40, 39, 9, 0}, {RL_FAILURE, 41, 8, 0, 0}, {RL_FLOOR, 42, 39, 0, 0},
    {RL_EQUAL, 43, 42, 39, 0}, {RL_NOT, 44, 43, 0, 0}, {RL_FAILURE, 45, 9, 0, 0},
    {RL_ABS, 46, 39, 0, 0}, {RL_CONSTANT, 47, 4, 0, 0}, {RL_ROUGH_AT_MOST, 48, 46, 47, 0},
    {RL_NOT, 49, 48, 0, 0}, {RL_FAILURE, 50, 10, 0, 0}, {RL_AND, 51, 43, 48, 0},
    {RL_SELECT, 52, 51, 39, 9}, {RL_WHEN, 71, 7, 0, 0}, {RL_WHEN, 71, 24, 0, 0},
    {RL_UNLESS, 71, 30, 0, 0}, {RL_WHEN, 71, 49, 0, 0}, {RL_WHEN, 71, 44, 0, 0},
    {RL_WHEN, 71, 40, 0, 0}, {RL_COPY, 53, 9, 0, 0}, {RL_COPY, 54, 13, 0, 0},
    {RL_ROUGH_LESS, 55, 53, 52, 0}, {RL_UNLESS, 71, 55, 0, 0}, {RL_ADD, 56, 13, 53, 0},
    {RL_MID, 57, 56, 0, 0}, {RL_SUBTRACT, 58, 36, 53, 0}, {RL_MULTIPLY, 59, 54, 58, 0},
    {RL_DIVIDE, 60, 59, 56, 0}, {RL_COPY, 53, 57, 0, 0}, {RL_COPY, 54, 60, 0, 0},
    {RL_REPEAT, 61, 0, 0, 0}, {RL_SELECT, 61, 49, 50, 54}, {RL_SELECT, 62, 44, 45, 61},
    {RL_SELECT, 63, 40, 41, 62}, {RL_ADD, 64, 13, 36, 0}, {RL_WHEN, 79, 7, 0, 0},
    {RL_WHEN, 79, 24, 0, 0}, {RL_WHEN, 79, 30, 0, 0}, {RL_LOGGAMMA, 65, 64, 0, 0},
    {RL_ADD, 66, 4, 13, 0}, {RL_SUBTRACT, 67, 66, 2, 0}, {RL_WHEN, 85, 7, 0, 0},
    {RL_WHEN, 85, 24, 0, 0}, {RL_WHEN, 85, 30, 0, 0}, {RL_LOGGAMMA, 68, 67, 0, 0},
    {RL_ADD, 69, 2, 13, 0}, {RL_SUBTRACT, 70, 69, 4, 0}, {RL_ADD, 71, 36, 70, 0},
    {RL_WHEN, 92, 7, 0, 0}, {RL_WHEN, 92, 24, 0, 0}, {RL_WHEN, 92, 30, 0, 0},
    {RL_LOGGAMMA, 72, 71, 0, 0}, {RL_ADD, 73, 68, 72, 0}, {RL_SUBTRACT, 74, 65, 73, 0},
    {RL_WHEN, 98, 7, 0, 0}, {RL_WHEN, 98, 24, 0, 0}, {RL_WHEN, 98, 30, 0, 0},
    {RL_EXP, 75, 74, 0, 0}, {RL_AT_MOST, 76, 9, 10, 0}, {RL_AND, 77, 11, 76, 0},
    {RL_SUBTRACT, 78, 4, 0, 0}, {RL_AT_MOST, 79, 78, 13, 0}, {RL_AND, 80, 19, 79, 0},
    {RL_OR, 81, 77, 80, 0}, {RL_CONSTANT, 82, 5, 0, 0}, {RL_CONSTANT, 83, 6, 0, 0},
    {RL_DIVIDE, 84, 36, 83, 0}, {RL_DIVIDE, 85, 2, 83, 0}, {RL_CONSTANT, 86, 7, 0, 0},
    {RL_ADD, 87, 85, 86, 0}, {RL_DIVIDE, 88, 4, 83, 0}, {RL_SUBTRACT, 89, 87, 88, 0},
    {RL_ADD, 90, 84, 89, 0}, {RL_FLOOR, 91, 90, 0, 0}, {RL_MULTIPLY, 92, 82, 91, 0},
    {RL_MULTIPLY, 93, 4, 83, 0}, {RL_MULTIPLY, 94, 2, 83, 0}, {RL_ADD, 95, 13, 94, 0},
    {RL_SUBTRACT, 96, 93, 95, 0}, {RL_MULTIPLY, 97, 83, 36, 0}, {RL_SUBTRACT, 98, 96, 97, 0},
    {RL_ADD, 99, 92, 98, 0}, {RL_SELECT, 100, 81, 13, 99}, {RL_SELECT, 101, 7, 8, 100},
    {RL_CONSTANT, 102, 8, 0, 0}, {RL_AT_MOST, 103, 102, 12, 0}, {RL_ADD, 104, 88, 86, 0},
    {RL_SUBTRACT, 105, 104, 85, 0}, {RL_FLOOR, 106, 105, 0, 0}, {RL_MULTIPLY, 107, 82, 106, 0},
    {RL_ADD, 108, 13, 93, 0}, {RL_SUBTRACT, 109, 94, 108, 0}, {RL_ADD, 110, 107, 109, 0},
    {RL_SELECT, 111, 103, 13, 110}, {RL_SELECT, 112, 6, 8, 111}, {RL_AT_MOST, 113, 9, 78, 0},
    {RL_AND, 114, 11, 113, 0}, {RL_AT_MOST, 115, 10, 13, 0}, {RL_AND, 116, 19, 115, 0},
    {RL_OR, 117, 114, 116, 0}, {RL_ADD, 118, 86, 84, 0}, {RL_FLOOR, 119, 118, 0, 0},
    {RL_MULTIPLY, 120, 82, 119, 0}, {RL_ADD, 121, 13, 97, 0}, {RL_SUBTRACT, 122, 120, 121, 0},
    {RL_SELECT, 123, 117, 13, 122}, {RL_SELECT, 124, 7, 8, 123}, {RL_MULTIPLY, 125, 112, 124, 0},
    {RL_MULTIPLY, 126, 101, 125, 0}, {RL_MULTIPLY, 127, 75, 126, 0},
    {RL_SELECT, 128, 30, 63, 127}, {RL_SELECT, 129, 7, 8, 128}, {RL_SELECT, 130, 24, 9, 129},
    {RL_SELECT, 131, 7, 8, 130}, {RL_SUBTRACT, 132, 88, 85, 0}, {RL_FLOOR, 133, 132, 0, 0},
    {RL_MULTIPLY, 134, 133, 82, 0}, {RL_SUBTRACT, 135, 13, 93, 0}, {RL_ADD, 136, 94, 135, 0},
    {RL_ADD, 137, 134, 136, 0}, {RL_SELECT, 138, 11, 137, 13}, {RL_SELECT, 139, 31, 8, 138},
    {RL_INPUT, 140, 7, 0, 0}, {RL_SUBTRACT, 141, 13, 140, 0}, {RL_INPUT, 142, 6, 0, 0},
    {RL_INPUT, 143, 8, 0, 0}, {RL_MULTIPLY, 144, 142, 143, 0}, {RL_MULTIPLY, 145, 141, 144, 0},
    {RL_POW, 146, 145, 12, 0}, {RL_INPUT, 147, 3, 0, 0}, {RL_INPUT, 148, 4, 0, 0},
    {RL_INPUT, 149, 5, 0, 0}, {RL_SUBTRACT, 150, 13, 149, 0}, {RL_MULTIPLY, 151, 148, 150, 0},
    {RL_POW, 152, 151, 2, 0}, {RL_MULTIPLY, 153, 147, 152, 0}, {RL_MULTIPLY, 154, 146, 153, 0},
    {RL_MULTIPLY, 155, 139, 154, 0}, {RL_MULTIPLY, 156, 131, 155, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_overlap_constants[] = {
    NAN, 0.0, 1.0, 128.0, 10000000.0, 4.0, 2.0, 0.5, -1.0,
};
static const int k_overlap_outputs[] = {156};
static const rl_failure k_overlap_failures[] = {
    {"the recurrence over \342\210\202j has a negative count", 0},
    {"the limits of the recurrence over \342\210\202j are not whole numbers", 0},
    {"the recurrence over \342\210\202j would take more than 10,000,000 steps", 0},
    {NULL, 0}};
static const char *const k_overlap_stated[] = {
    "{'name':'overlap','tolerance':1e-12,'floor':1e-280,'fixed':[0,1,2],'registers':157,'outputs':[15",
    "6],'instructions':[['input',0,[],0],['isnan',1,[0],0],['input',2,[],2],['isnan',3,[2],0],['input",
    "',4,[],1],['isnan',5,[4],0],['or',6,[3,5],0],['or',7,[1,6],0],['constant',8,[],'nan'],['constant",
    "',9,[],'0.0'],['-',10,[2,0],0],['<',11,[9,10],0],['-',12,[4,2],0],['constant',13,[],'1.0'],['-',",
    "14,[2,13],0],['-',15,[14,0],0],['call',16,[12,15],'min'],['<',17,[16,9],0],['and',18,[11,17],0],",
    "['not',19,[11],0],['-',20,[0,4],0],['call',21,[20,12],'min'],['<',22,[21,9],0],['and',23,[19,22]",
    ",0],['or',24,[18,23],0],['constant',25,[],'128.0'],['<=',26,[16,25],0],['and',27,[11,26],0],['<=",
    "',28,[21,25],0],['and',29,[19,28],0],['or',30,[27,29],0],['or',31,[3,1],0],['-',32,[4,13],0],['-",
    "',33,[32,0],0],['-',34,[0,2],0],['select',35,[11,33,34],0],['select',36,[31,8,35],0],['-',37,[2,",
    "4],0],['+',38,[36,37],0],['call',39,[12,38],'min'],['rough<',40,[39,9],0],['failure',41,[],[8,fa",
    "lse]],['call',42,[39],'floor'],['==',43,[42,39],0],['not',44,[43],0],['failure',45,[],[9,false]]",
    ",['call',46,[39],'abs'],['constant',47,[],'10000000.0'],['rough<=',48,[46,47],0],['not',49,[48],",
    "0],['failure',50,[],[10,false]],['and',51,[43,48],0],['select',52,[51,39,9],0],['when',71,[7],0]",
    ",['when',71,[24],0],['unless',71,[30],0],['when',71,[49],0],['when',71,[44],0],['when',71,[40],0",
    "],['copy',53,[9],0],['copy',54,[13],0],['rough<',55,[53,52],0],['unless',71,[55],0],['+',56,[13,",
    "53],0],['mid',57,[56],0],['-',58,[36,53],0],['*',59,[54,58],0],['/',60,[59,56],0],['copy',53,[57",
    "],0],['copy',54,[60],0],['repeat',61,[],0],['select',61,[49,50,54],0],['select',62,[44,45,61],0]",
    ",['select',63,[40,41,62],0],['+',64,[13,36],0],['when',79,[7],0],['when',79,[24],0],['when',79,[",
    "30],0],['call',65,[64],'loggamma'],['+',66,[4,13],0],['-',67,[66,2],0],['when',85,[7],0],['when'",
    ",85,[24],0],['when',85,[30],0],['call',68,[67],'loggamma'],['+',69,[2,13],0],['-',70,[69,4],0],[",
    "'+',71,[36,70],0],['when',92,[7],0],['when',92,[24],0],['when',92,[30],0],['call',72,[71],'logga",
    "mma'],['+',73,[68,72],0],['-',74,[65,73],0],['when',98,[7],0],['when',98,[24],0],['when',98,[30]",
    ",0],['call',75,[74],'exp'],['<=',76,[9,10],0],['and',77,[11,76],0],['-',78,[4,0],0],['<=',79,[78",
    ",13],0],['and',80,[19,79],0],['or',81,[77,80],0],['constant',82,[],'4.0'],['constant',83,[],'2.0",
    "'],['/',84,[36,83],0],['/',85,[2,83],0],['constant',86,[],'0.5'],['+',87,[85,86],0],['/',88,[4,8",
    "3],0],['-',89,[87,88],0],['+',90,[84,89],0],['call',91,[90],'floor'],['*',92,[82,91],0],['*',93,",
    "[4,83],0],['*',94,[2,83],0],['+',95,[13,94],0],['-',96,[93,95],0],['*',97,[83,36],0],['-',98,[96",
    ",97],0],['+',99,[92,98],0],['select',100,[81,13,99],0],['select',101,[7,8,100],0],['constant',10",
    "2,[],'-1.0'],['<=',103,[102,12],0],['+',104,[88,86],0],['-',105,[104,85],0],['call',106,[105],'f",
    "loor'],['*',107,[82,106],0],['+',108,[13,93],0],['-',109,[94,108],0],['+',110,[107,109],0],['sel",
    "ect',111,[103,13,110],0],['select',112,[6,8,111],0],['<=',113,[9,78],0],['and',114,[11,113],0],[",
    "'<=',115,[10,13],0],['and',116,[19,115],0],['or',117,[114,116],0],['+',118,[86,84],0],['call',11",
    "9,[118],'floor'],['*',120,[82,119],0],['+',121,[13,97],0],['-',122,[120,121],0],['select',123,[1",
    "17,13,122],0],['select',124,[7,8,123],0],['*',125,[112,124],0],['*',126,[101,125],0],['*',127,[7",
    "5,126],0],['select',128,[30,63,127],0],['select',129,[7,8,128],0],['select',130,[24,9,129],0],['",
    "select',131,[7,8,130],0],['-',132,[88,85],0],['call',133,[132],'floor'],['*',134,[133,82],0],['-",
    "',135,[13,93],0],['+',136,[94,135],0],['+',137,[134,136],0],['select',138,[11,137,13],0],['selec",
    "t',139,[31,8,138],0],['input',140,[],7],['-',141,[13,140],0],['input',142,[],6],['input',143,[],",
    "8],['*',144,[142,143],0],['*',145,[141,144],0],['call',146,[145,12],'pow'],['input',147,[],3],['",
    "input',148,[],4],['input',149,[],5],['-',150,[13,149],0],['*',151,[148,150],0],['call',152,[151,",
    "2],'pow'],['*',153,[147,152],0],['*',154,[146,153],0],['*',155,[139,154],0],['*',156,[131,155],0",
    "]]}",
    NULL};
static const rl_ladder k_overlap_ladder = {
    k_overlap_program, k_overlap_constants, k_overlap_functions, k_overlap_failures, k_overlap_outputs, 157,
    1e-12, 1e-280, k_overlap_stated, "relsym.native.ladder"};
#endif

/* figures: 32 operations, guarded */
#define K_figures
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_figures_fixed, rv x_fatal, rv x_shutdown, rv x_undetected_rate, rv x_beta, rv x_detected_rate, rv x_detected_beta, rv x_safe_rate, rv x_safe_beta, rv x_fatal_hidden, rv x_fatal_known, rv x_critical_hidden, rv x_critical_known, rv x_near_trip, rv x_common_age, rv x_restoration, rv *fixed) {
    const rv v2 = rv_subtract(rv_set(1.0), x_shutdown);
    const rv v7 = rv_multiply(x_detected_rate, x_detected_beta);
    const rv v10 = rv_multiply(v2, rv_fma(x_restoration, v7, x_fatal_known));
    const rv v15 = rv_multiply(x_undetected_rate, x_beta);
    const rv v17 = rv_fma(x_common_age, v15, x_fatal_hidden);
    const rv v18 = rv_add(v10, v17);
    const rv v22 = rv_multiply(x_detected_rate, rv_subtract(rv_set(1.0), x_detected_beta));
    const rv v25 = rv_add(x_critical_hidden, x_critical_known);
    const rv v29 = rv_fma(v25, rv_multiply(x_undetected_rate, rv_subtract(rv_set(1.0), x_beta)), rv_multiply(x_critical_hidden, v22));
    const rv v31 = rv_multiply(x_critical_known, v22);
    const rv v47 = rv_fma(rv_subtract(rv_set(1.0), x_safe_beta), rv_multiply(x_safe_rate, rv_multiply(x_fatal, x_near_trip)), rv_multiply(x_safe_rate, x_safe_beta));
    const rv v54 = rv_greater(x_critical_known, rv_greater(x_shutdown, rv_set(1.0)));
    const rv v56 = rv_multiply(rv_set(2.6700886302086417e-307), rv_multiply(v54, v54));
    const rv v64 = rv_fabs(v2);
    const rv v67 = rv_greater(v64, rv_greater(x_restoration, rv_greater(x_common_age, rv_set(1.0))));
    const rv v70 = rv_fabs(v10);
    const rv v74 = rv_fma(rv_add(v17, v70), rv_set(5.0), rv_multiply(rv_set(1.7800590868057611e-307), rv_multiply(v67, v67)));
    const rv v75 = rv_fabs(v18);
    const rv_mask v80 = rv_less(v74, rv_fma(v75, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv v84 = rv_greater(x_critical_hidden, rv_greater(x_critical_known, rv_greater(v64, rv_set(1.0))));
    const rv v85 = rv_greater(v25, v84);
    const rv v87 = rv_multiply(rv_set(3.5601181736115222e-307), rv_multiply(v85, v85));
    fixed[0] = x_shutdown;
    fixed[1] = v2;
    fixed[2] = v7;
    fixed[3] = v15;
    fixed[4] = v18;
    fixed[5] = v29;
    fixed[6] = v31;
    fixed[7] = v47;
    fixed[8] = v56;
    fixed[9] = rv_select(v80, rv_set(1.0), rv_set(0.0));
    fixed[10] = v87;
}
RV_INLINE rv_mask RV_FUNCTION(k_figures_each, rv x_needed, const rv *fixed, rv *out) {
    const rv x_shutdown = fixed[0];
    const rv v2 = fixed[1];
    const rv v7 = fixed[2];
    const rv v15 = fixed[3];
    const rv v18 = fixed[4];
    const rv v29 = fixed[5];
    const rv v31 = fixed[6];
    const rv v47 = fixed[7];
    const rv v56 = fixed[8];
    const rv_mask v80 = rv_less(rv_set(0.0), fixed[9]);
    const rv v87 = fixed[10];
    const rv v33 = rv_fma(x_needed, v31, v7);
    const rv v34 = rv_multiply(v2, v33);
    const rv v36 = rv_fma(x_needed, v29, rv_add(v15, v34));
    const rv v48 = rv_fma(x_shutdown, v33, v47);
    const rv v51 = rv_greater(x_needed, rv_set(1.0));
    const rv_mask v62 = rv_less(rv_multiply(v51, v56), rv_fma(v48, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv v89 = rv_fabs(v34);
    const rv v94 = rv_fma(rv_fma(x_needed, v29, rv_add(v15, v89)), rv_set(8.0), rv_multiply(v87, v51));
    const rv v95 = rv_fabs(v36);
    const rv_mask v98 = rv_less(v94, rv_fma(rv_set(8989.211841845461), v95, rv_set(4.494605920922731e-280)));
    out[0] = v18;
    out[1] = v36;
    out[2] = v48;
    return rv_not(rv_and(rv_less(v48, rv_set(INFINITY)), rv_and(v62, rv_and(v80, v98))));
}
RV_ENTRY(k_figures_loop, npy_intp n, double *const *operands, int hoisted) {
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
    const double *const in7 = operands[7];
    (void)in7;
    const double *const in8 = operands[8];
    (void)in8;
    const double *const in9 = operands[9];
    (void)in9;
    const double *const in10 = operands[10];
    (void)in10;
    const double *const in11 = operands[11];
    (void)in11;
    const double *const in12 = operands[12];
    (void)in12;
    const double *const in13 = operands[13];
    (void)in13;
    const double *const in14 = operands[14];
    (void)in14;
    const double *const in15 = operands[15];
    (void)in15;
    double *const out0 = operands[16];
    double *const out1 = operands[17];
    double *const out2 = operands[18];
    rv fixed[11], out[3];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_figures_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), RV_OPERAND(in9), RV_OPERAND(in10), RV_OPERAND(in11), RV_OPERAND(in12), RV_OPERAND(in13), RV_OPERAND(in14), RV_OPERAND(in15), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_figures_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[19] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[19][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void figures_inline(double x_needed, double x_fatal, double x_shutdown, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_safe_rate, double x_safe_beta, double x_fatal_hidden, double x_fatal_known, double x_critical_hidden, double x_critical_known, double x_near_trip, double x_common_age, double x_restoration, double *out0, double *out1, double *out2, int fused) {
    rv fixed[11], out[3];
    RV_CALL(k_figures_fixed, x_fatal, x_shutdown, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_safe_rate, x_safe_beta, x_fatal_hidden, x_fatal_known, x_critical_hidden, x_critical_known, x_near_trip, x_common_age, x_restoration, fixed);
    RV_CALL(k_figures_each, x_needed, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void figures_at(double x_needed, double x_fatal, double x_shutdown, double x_undetected_rate, double x_beta, double x_detected_rate, double x_detected_beta, double x_safe_rate, double x_safe_beta, double x_fatal_hidden, double x_fatal_known, double x_critical_hidden, double x_critical_known, double x_near_trip, double x_common_age, double x_restoration, double *out0, double *out1, double *out2) {
    figures_inline(x_needed, x_fatal, x_shutdown, x_undetected_rate, x_beta, x_detected_rate, x_detected_beta, x_safe_rate, x_safe_beta, x_fatal_hidden, x_fatal_known, x_critical_hidden, x_critical_known, x_near_trip, x_common_age, x_restoration, out0, out1, out2, RS_FUSED);
}
static const rl_function k_figures_functions[] = {{NULL, 0}};
static const rl_instruction k_figures_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 2, 0, 0}, {RL_SUBTRACT, 2, 0, 1, 0},
    {RL_INPUT, 3, 10, 0, 0}, {RL_INPUT, 4, 15, 0, 0}, {RL_INPUT, 5, 5, 0, 0},
    {RL_INPUT, 6, 6, 0, 0}, {RL_MULTIPLY, 7, 5, 6, 0}, {RL_MULTIPLY, 8, 4, 7, 0},
    {RL_ADD, 9, 3, 8, 0}, {RL_MULTIPLY, 10, 2, 9, 0}, {RL_INPUT, 11, 9, 0, 0},
    {RL_INPUT, 12, 14, 0, 0}, {RL_INPUT, 13, 3, 0, 0}, {RL_INPUT, 14, 4, 0, 0},
    {RL_MULTIPLY, 15, 13, 14, 0}, {RL_MULTIPLY, 16, 12, 15, 0}, {RL_ADD, 17, 11, 16, 0},
    {RL_ADD, 18, 10, 17, 0}, {RL_INPUT, 19, 0, 0, 0}, {RL_INPUT, 20, 11, 0, 0},
    {RL_SUBTRACT, 21, 0, 6, 0}, {RL_MULTIPLY, 22, 5, 21, 0}, {RL_MULTIPLY, 23, 20, 22, 0},
    {RL_INPUT, 24, 12, 0, 0}, {RL_ADD, 25, 20, 24, 0}, {RL_SUBTRACT, 26, 0, 14, 0},
    {RL_MULTIPLY, 27, 13, 26, 0}, {RL_MULTIPLY, 28, 25, 27, 0}, {RL_ADD, 29, 23, 28, 0},
    {RL_MULTIPLY, 30, 19, 29, 0}, {RL_MULTIPLY, 31, 24, 22, 0}, {RL_MULTIPLY, 32, 19, 31, 0},
    {RL_ADD, 33, 7, 32, 0}, {RL_MULTIPLY, 34, 2, 33, 0}, {RL_ADD, 35, 15, 34, 0},
    {RL_ADD, 36, 30, 35, 0}, {RL_MULTIPLY, 37, 1, 33, 0}, {RL_INPUT, 38, 7, 0, 0},
    {RL_INPUT, 39, 8, 0, 0}, {RL_MULTIPLY, 40, 38, 39, 0}, {RL_SUBTRACT, 41, 0, 39, 0},
    {RL_INPUT, 42, 1, 0, 0}, {RL_INPUT, 43, 13, 0, 0}, {RL_MULTIPLY, 44, 42, 43, 0},
    {RL_MULTIPLY, 45, 38, 44, 0}, {RL_MULTIPLY, 46, 41, 45, 0}, {RL_ADD, 47, 40, 46, 0},
    {RL_ADD, 48, 37, 47, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_figures_constants[] = {
    1.0,
};
static const int k_figures_outputs[] = {18, 36, 48};
static const rl_failure k_figures_failures[] = {
    {NULL, 0}};
static const char *const k_figures_stated[] = {
    "{'name':'figures','tolerance':1e-12,'floor':1e-280,'fixed':[0,1,2],'registers':52,'outputs':[18,",
    "39,51],'instructions':[['input',0,[],3],['input',1,[],4],['input',2,[],14],['*',3,[1,2],0],['*',",
    "4,[0,3],0],['input',5,[],9],['constant',6,[],'1.0'],['input',7,[],2],['-',8,[6,7],0],['input',9,",
    "[],10],['input',10,[],5],['input',11,[],6],['input',12,[],15],['*',13,[11,12],0],['*',14,[10,13]",
    ",0],['+',15,[9,14],0],['*',16,[8,15],0],['+',17,[5,16],0],['+',18,[4,17],0],['*',19,[10,11],0],[",
    "'input',20,[],0],['-',21,[6,11],0],['input',22,[],12],['*',23,[10,22],0],['*',24,[21,23],0],['*'",
    ",25,[20,24],0],['+',26,[19,25],0],['*',27,[8,26],0],['input',28,[],11],['*',29,[10,28],0],['*',3",
    "0,[21,29],0],['+',31,[28,22],0],['-',32,[6,1],0],['*',33,[0,32],0],['*',34,[31,33],0],['+',35,[3",
    "0,34],0],['*',36,[20,35],0],['*',37,[0,1],0],['+',38,[36,37],0],['+',39,[27,38],0],['*',40,[7,26",
    "],0],['input',41,[],7],['input',42,[],8],['*',43,[41,42],0],['-',44,[6,42],0],['input',45,[],1],",
    "['input',46,[],13],['*',47,[45,46],0],['*',48,[41,47],0],['*',49,[44,48],0],['+',50,[43,49],0],[",
    "'+',51,[40,50],0]]}",
    NULL};
static const rl_ladder k_figures_ladder = {
    k_figures_program, k_figures_constants, k_figures_functions, k_figures_failures, k_figures_outputs, 49,
    1e-12, 1e-280, k_figures_stated, "relsym.native.ladder"};
#endif
