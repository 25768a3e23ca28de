/* Written by relsym from derivations/lifetimes/special.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* gamma_cumulative_hazard: 103 operations, guarded */
#define K_gamma_cumulative_hazard
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_gamma_cumulative_hazard_fixed, rv x_shape, rv x_rate, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_shape);
    const rv v26 = rv_subtract(rv_set(1.0), x_shape);
    const rv v28 = rv_subtract(rv_set(3.0), x_shape);
    const rv v33 = rv_fma(rv_negate(x_shape), rv_set(2.0), rv_set(4.0));
    const rv v35 = rv_subtract(rv_set(5.0), x_shape);
    const rv v39 = rv_fma(rv_negate(x_shape), rv_set(3.0), rv_set(9.0));
    const rv v41 = rv_subtract(rv_set(7.0), x_shape);
    const rv v45 = rv_fma(rv_negate(x_shape), rv_set(4.0), rv_set(16.0));
    const rv v46 = rv_subtract(rv_set(9.0), x_shape);
    const rv v50 = rv_fma(rv_negate(x_shape), rv_set(5.0), rv_set(25.0));
    const rv v52 = rv_subtract(rv_set(11.0), x_shape);
    const rv v57 = rv_fma(rv_negate(x_shape), rv_set(6.0), rv_set(36.0));
    const rv v59 = rv_subtract(rv_set(13.0), x_shape);
    const rv v63 = rv_fma(rv_negate(x_shape), rv_set(7.0), rv_set(49.0));
    const rv v65 = rv_subtract(rv_set(15.0), x_shape);
    const rv v70 = rv_fma(rv_negate(x_shape), rv_set(8.0), rv_set(64.0));
    const rv v72 = rv_subtract(rv_set(17.0), x_shape);
    const rv v76 = rv_fma(rv_negate(x_shape), rv_set(9.0), rv_set(81.0));
    const rv v78 = rv_subtract(rv_set(19.0), x_shape);
    const rv v83 = rv_fma(rv_negate(x_shape), rv_set(10.0), rv_set(100.0));
    const rv v85 = rv_subtract(rv_set(21.0), x_shape);
    const rv v89 = rv_fma(rv_negate(x_shape), rv_set(11.0), rv_set(121.0));
    const rv v91 = rv_subtract(rv_set(23.0), x_shape);
    const rv v96 = rv_fma(rv_negate(x_shape), rv_set(12.0), rv_set(144.0));
    const rv v97 = rv_subtract(rv_set(25.0), x_shape);
    const rv v125 = rv_loggamma(x_shape);
    const rv v127 = rv_subtract(x_shape, rv_set(1.0));
    const rv v154 = rv_sqrt(x_shape);
    const rv v155 = rv_multiply(v154, rv_set(2.0));
    const rv v212 = rv_fabs(v26);
    const rv v217 = rv_fabs(v28);
    const rv v220 = rv_fma(x_shape, rv_set(3.0), rv_set(9.0));
    const rv v222 = rv_fabs(v35);
    const rv v226 = rv_fabs(v41);
    const rv v229 = rv_fma(x_shape, rv_set(5.0), rv_set(25.0));
    const rv v231 = rv_fabs(v46);
    const rv v234 = rv_fma(x_shape, rv_set(6.0), rv_set(36.0));
    const rv v236 = rv_fabs(v52);
    const rv v239 = rv_fma(x_shape, rv_set(7.0), rv_set(49.0));
    const rv v241 = rv_fabs(v59);
    const rv v245 = rv_fabs(v65);
    const rv v248 = rv_fma(x_shape, rv_set(9.0), rv_set(81.0));
    const rv v250 = rv_fabs(v72);
    const rv v253 = rv_fma(x_shape, rv_set(10.0), rv_set(100.0));
    const rv v255 = rv_fabs(v78);
    const rv v258 = rv_fma(x_shape, rv_set(11.0), rv_set(121.0));
    const rv v260 = rv_fabs(v85);
    const rv v263 = rv_fma(x_shape, rv_set(12.0), rv_set(144.0));
    const rv v265 = rv_fabs(v91);
    const rv v268 = rv_fabs(v97);
    const rv_mask v339 = rv_equal(v26, rv_set(0.0));
    const rv v437 = rv_fabs(v127);
    const rv v439 = rv_fabs(v125);
    fixed[0] = x_shape;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = x_rate;
    fixed[3] = v26;
    fixed[4] = v28;
    fixed[5] = v33;
    fixed[6] = v35;
    fixed[7] = v39;
    fixed[8] = v41;
    fixed[9] = v45;
    fixed[10] = v46;
    fixed[11] = v50;
    fixed[12] = v52;
    fixed[13] = v57;
    fixed[14] = v59;
    fixed[15] = v63;
    fixed[16] = v65;
    fixed[17] = v70;
    fixed[18] = v72;
    fixed[19] = v76;
    fixed[20] = v78;
    fixed[21] = v83;
    fixed[22] = v85;
    fixed[23] = v89;
    fixed[24] = v91;
    fixed[25] = v96;
    fixed[26] = v97;
    fixed[27] = v125;
    fixed[28] = v127;
    fixed[29] = v155;
    fixed[30] = v212;
    fixed[31] = v217;
    fixed[32] = v220;
    fixed[33] = v222;
    fixed[34] = v226;
    fixed[35] = v229;
    fixed[36] = v231;
    fixed[37] = v234;
    fixed[38] = v236;
    fixed[39] = v239;
    fixed[40] = v241;
    fixed[41] = v245;
    fixed[42] = v248;
    fixed[43] = v250;
    fixed[44] = v253;
    fixed[45] = v255;
    fixed[46] = v258;
    fixed[47] = v260;
    fixed[48] = v263;
    fixed[49] = v265;
    fixed[50] = v268;
    fixed[51] = rv_select(v339, rv_set(1.0), rv_set(0.0));
    fixed[52] = v437;
    fixed[53] = v439;
}
RV_INLINE rv_mask RV_FUNCTION(k_gamma_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_shape = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv x_rate = fixed[2];
    const rv v26 = fixed[3];
    const rv v28 = fixed[4];
    const rv v33 = fixed[5];
    const rv v35 = fixed[6];
    const rv v39 = fixed[7];
    const rv v41 = fixed[8];
    const rv v45 = fixed[9];
    const rv v46 = fixed[10];
    const rv v50 = fixed[11];
    const rv v52 = fixed[12];
    const rv v57 = fixed[13];
    const rv v59 = fixed[14];
    const rv v63 = fixed[15];
    const rv v65 = fixed[16];
    const rv v70 = fixed[17];
    const rv v72 = fixed[18];
    const rv v76 = fixed[19];
    const rv v78 = fixed[20];
    const rv v83 = fixed[21];
    const rv v85 = fixed[22];
    const rv v89 = fixed[23];
    const rv v91 = fixed[24];
    const rv v96 = fixed[25];
    const rv v97 = fixed[26];
    const rv v125 = fixed[27];
    const rv v127 = fixed[28];
    const rv v155 = fixed[29];
    const rv v212 = fixed[30];
    const rv v217 = fixed[31];
    const rv v220 = fixed[32];
    const rv v222 = fixed[33];
    const rv v226 = fixed[34];
    const rv v229 = fixed[35];
    const rv v231 = fixed[36];
    const rv v234 = fixed[37];
    const rv v236 = fixed[38];
    const rv v239 = fixed[39];
    const rv v241 = fixed[40];
    const rv v245 = fixed[41];
    const rv v248 = fixed[42];
    const rv v250 = fixed[43];
    const rv v253 = fixed[44];
    const rv v255 = fixed[45];
    const rv v258 = fixed[46];
    const rv v260 = fixed[47];
    const rv v263 = fixed[48];
    const rv v265 = fixed[49];
    const rv v268 = fixed[50];
    const rv_mask v339 = rv_less(rv_set(0.0), fixed[51]);
    const rv v437 = fixed[52];
    const rv v439 = fixed[53];
    const rv v6 = rv_lesser(rv_set(1e+308), rv_multiply(x_t, x_rate));
    const rv_mask v7 = rv_isnan(v6);
    const rv_mask v8 = rv_or(v1, v7);
    const rv_mask v10 = rv_less(v6, x_shape);
    const rv v11 = rv_gammainc(x_shape, v6);
    const rv v12 = rv_negate(v11);
    const rv v13 = rv_log1p(v12);
    const rv v16 = rv_needs(rv_not(v10)) ? rv_gammaincc(x_shape, v6) : rv_set(0.0);
    const rv_mask v17 = rv_less(rv_set(1e-100), v16);
    const rv_mask v19 = rv_less(rv_set(-0.5), v12);
    const rv v20 = rv_needs(rv_and(rv_and(rv_not(v10), v17), rv_not(v19))) ? rv_log(v16) : rv_set(0.0);
    const rv v21 = rv_select(v19, v13, v20);
    const rv_mask v23 = rv_less_or_equal(rv_set(1e+308), v6);
    const rv v98 = rv_add(v6, v97);
    const rv v100 = rv_subtract(rv_add(v6, v91), rv_divide(v96, v98));
    const rv v102 = rv_subtract(rv_add(v6, v85), rv_divide(v89, v100));
    const rv v104 = rv_subtract(rv_add(v6, v78), rv_divide(v83, v102));
    const rv v106 = rv_subtract(rv_add(v6, v72), rv_divide(v76, v104));
    const rv v107 = rv_divide(v70, v106);
    const rv v108 = rv_subtract(rv_add(v6, v65), v107);
    const rv v110 = rv_subtract(rv_add(v6, v59), rv_divide(v63, v108));
    const rv v112 = rv_subtract(rv_add(v6, v52), rv_divide(v57, v110));
    const rv v114 = rv_subtract(rv_add(v6, v46), rv_divide(v50, v112));
    const rv v115 = rv_divide(v45, v114);
    const rv v116 = rv_subtract(rv_add(v6, v41), v115);
    const rv v118 = rv_subtract(rv_add(v6, v35), rv_divide(v39, v116));
    const rv v119 = rv_divide(v33, v118);
    const rv v120 = rv_subtract(rv_add(v6, v28), v119);
    const rv v121 = rv_divide(v26, v120);
    const rv v123 = rv_divide(rv_subtract(v26, v121), v6);
    const rv v124 = rv_needs(rv_and(rv_and(rv_not(v10), rv_not(v17)), rv_not(v23))) ? rv_log1p(v123) : rv_set(0.0);
    const rv v128 = rv_needs(rv_and(rv_and(rv_not(v10), rv_not(v17)), rv_not(v23))) ? rv_log(v6) : rv_set(0.0);
    const rv v132 = rv_select(v23, rv_set(INFINITY), rv_add(v124, rv_fma(rv_negate(v127), v128, rv_add(v6, v125))));
    const rv v133 = rv_select(v7, rv_set(NAN), v132);
    const rv v134 = rv_select(v17, rv_negate(v21), v133);
    const rv v135 = rv_select(v8, rv_set(NAN), v134);
    const rv v136 = rv_select(v10, rv_negate(v13), v135);
    const rv v137 = rv_select(v8, rv_set(NAN), v136);
    const rv v142 = rv_multiply(rv_add(v6, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v143 = rv_subtract(v6, x_shape);
    const rv v144 = rv_fabs(v143);
    const rv_mask v150 = rv_less_or_equal(rv_set(9.113902524445497e-305), v6);
    const rv v160 = rv_add(rv_set(2.0), rv_add(v155, rv_greater(rv_set(0.0), rv_multiply(v143, rv_set(-1.0)))));
    const rv v161 = rv_select(rv_less(rv_set(0.0), v11), v160, rv_set(0.0));
    const rv v162 = rv_add(rv_set(128.0), v161);
    const rv_mask v164 = rv_less(v162, rv_set(1073741824.0));
    const rv_mask v167 = rv_not(rv_and(rv_less(rv_add(v6, v11), rv_set(INFINITY)), rv_and(v150, v164)));
    const rv_mask v170 = rv_not(rv_and(rv_less(v11, rv_set(INFINITY)), v164));
    const rv_mask v174 = rv_and(rv_less(v16, rv_set(INFINITY)), rv_less_or_equal(rv_set(1.1665795231290236e-302), v16));
    const rv_mask v175 = rv_not(v174);
    const rv_mask v180 = rv_or(rv_or(rv_and(v19, v170), rv_and(rv_not(v19), v175)), rv_not(rv_and(rv_less(v6, rv_set(INFINITY)), v150)));
    const rv v182 = rv_fabs(rv_subtract(rv_set(1e+308), v6));
    const rv v185 = rv_fabs(v123);
    const rv v186 = rv_fabs(v120);
    const rv v187 = rv_fabs(v118);
    const rv v188 = rv_fabs(v116);
    const rv v189 = rv_fabs(v114);
    const rv v190 = rv_fabs(v112);
    const rv v191 = rv_fabs(v110);
    const rv v192 = rv_fabs(v108);
    const rv v193 = rv_fabs(v106);
    const rv v194 = rv_fabs(v104);
    const rv v195 = rv_fabs(v102);
    const rv v196 = rv_fabs(v100);
    const rv v197 = rv_fabs(v98);
    const rv v203 = rv_add(v192, rv_add(v193, rv_add(v194, rv_add(v195, rv_add(v196, rv_add(v6, v197))))));
    const rv v209 = rv_add(v186, rv_add(v187, rv_add(v188, rv_add(v189, rv_add(v190, rv_add(v191, v203))))));
    const rv v213 = rv_fabs(v121);
    const rv v214 = rv_add(v212, v213);
    const rv v216 = rv_fabs(v119);
    const rv v225 = rv_fabs(v115);
    const rv v244 = rv_fabs(v107);
    const rv v271 = rv_divide(rv_multiply(rv_set(2.0), rv_add(v6, v268)), v197);
    const rv v272 = rv_add(rv_set(4.0), v271);
    const rv v274 = rv_divide(rv_multiply(rv_add(rv_divide(v263, v197), rv_add(v6, v265)), v272), v196);
    const rv v275 = rv_add(rv_set(4.0), v274);
    const rv v277 = rv_divide(rv_multiply(rv_add(rv_divide(v258, v196), rv_add(v6, v260)), v275), v195);
    const rv v278 = rv_add(rv_set(4.0), v277);
    const rv v280 = rv_divide(rv_multiply(rv_add(rv_divide(v253, v195), rv_add(v6, v255)), v278), v194);
    const rv v281 = rv_add(rv_set(4.0), v280);
    const rv v283 = rv_divide(rv_multiply(rv_add(rv_divide(v248, v194), rv_add(v6, v250)), v281), v193);
    const rv v284 = rv_add(rv_set(3.0), v283);
    const rv v286 = rv_divide(rv_multiply(rv_add(v244, rv_add(v6, v245)), v284), v192);
    const rv v287 = rv_add(rv_set(4.0), v286);
    const rv v289 = rv_divide(rv_multiply(rv_add(rv_divide(v239, v192), rv_add(v6, v241)), v287), v191);
    const rv v290 = rv_add(rv_set(4.0), v289);
    const rv v292 = rv_divide(rv_multiply(rv_add(rv_divide(v234, v191), rv_add(v6, v236)), v290), v190);
    const rv v293 = rv_add(rv_set(4.0), v292);
    const rv v295 = rv_divide(rv_multiply(rv_add(rv_divide(v229, v190), rv_add(v6, v231)), v293), v189);
    const rv v296 = rv_add(rv_set(3.0), v295);
    const rv v298 = rv_divide(rv_multiply(rv_add(v225, rv_add(v6, v226)), v296), v188);
    const rv v299 = rv_add(rv_set(4.0), v298);
    const rv v301 = rv_divide(rv_multiply(rv_add(rv_divide(v220, v188), rv_add(v6, v222)), v299), v187);
    const rv v302 = rv_add(rv_set(3.0), v301);
    const rv v304 = rv_divide(rv_multiply(rv_add(v216, rv_add(v6, v217)), v302), v186);
    const rv v305 = rv_add(rv_set(5.0), v304);
    const rv v309 = rv_multiply(rv_multiply(rv_divide(v214, v6), v305), rv_divide(rv_set(1.0), rv_add(rv_set(1.0), v123)));
    const rv_mask v338 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v214), rv_less_or_equal(rv_set(9.5367431640625e-07), v6));
    const rv_mask v355 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v196), rv_and(v150, rv_less_or_equal(rv_set(9.113902524445497e-305), v197)));
    const rv_mask v357 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v194), rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v195), v355));
    const rv_mask v359 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v192), rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v193), v357));
    const rv_mask v361 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v190), rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v191), v359));
    const rv_mask v363 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v188), rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v189), v361));
    const rv_mask v365 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v186), rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v187), v363));
    const rv_mask v368 = rv_and(rv_less(v272, rv_set(1073741824.0)), rv_and(rv_less(v271, rv_set(1073741824.0)), rv_and(rv_or(v338, v339), v365)));
    const rv_mask v370 = rv_and(rv_less(v275, rv_set(1073741824.0)), rv_and(rv_less(v274, rv_set(1073741824.0)), v368));
    const rv_mask v372 = rv_and(rv_less(v278, rv_set(1073741824.0)), rv_and(rv_less(v277, rv_set(1073741824.0)), v370));
    const rv_mask v374 = rv_and(rv_less(v281, rv_set(1073741824.0)), rv_and(rv_less(v280, rv_set(1073741824.0)), v372));
    const rv_mask v376 = rv_and(rv_less(v284, rv_set(1073741824.0)), rv_and(rv_less(v283, rv_set(1073741824.0)), v374));
    const rv_mask v378 = rv_and(rv_less(v287, rv_set(1073741824.0)), rv_and(rv_less(v286, rv_set(1073741824.0)), v376));
    const rv_mask v380 = rv_and(rv_less(v290, rv_set(1073741824.0)), rv_and(rv_less(v289, rv_set(1073741824.0)), v378));
    const rv_mask v382 = rv_and(rv_less(v293, rv_set(1073741824.0)), rv_and(rv_less(v292, rv_set(1073741824.0)), v380));
    const rv_mask v384 = rv_and(rv_less(v296, rv_set(1073741824.0)), rv_and(rv_less(v295, rv_set(1073741824.0)), v382));
    const rv_mask v386 = rv_and(rv_less(v299, rv_set(1073741824.0)), rv_and(rv_less(v298, rv_set(1073741824.0)), v384));
    const rv_mask v388 = rv_and(rv_less(v302, rv_set(1073741824.0)), rv_and(rv_less(v301, rv_set(1073741824.0)), v386));
    const rv_mask v390 = rv_and(rv_less(v305, rv_set(1073741824.0)), rv_and(rv_less(v304, rv_set(1073741824.0)), v388));
    const rv_mask v392 = rv_and(rv_less(rv_add(v185, v209), rv_set(INFINITY)), rv_and(rv_less(v309, rv_set(1073741824.0)), v390));
    const rv_mask v393 = rv_not(v392);
    const rv_mask v395 = rv_or(rv_not(rv_less(v142, v182)), rv_or(rv_and(v23, rv_false()), rv_and(rv_not(v23), v393)));
    const rv_mask v396 = rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v395));
    const rv v404 = rv_select(rv_less(rv_set(0.0), v16), rv_add(rv_set(2.0), rv_add(rv_greater(rv_set(0.0), v143), v155)), rv_set(0.0));
    const rv v405 = rv_add(rv_set(128.0), v404);
    const rv v410 = rv_multiply(rv_set(1.1113332476497816e-16), rv_fma(v16, v405, rv_set(5.696189077778436e-306)));
    const rv v412 = rv_fabs(rv_subtract(rv_set(1e-100), v16));
    const rv_mask v416 = rv_and(rv_less(rv_add(v6, v16), rv_set(INFINITY)), rv_and(rv_less(v405, rv_set(1073741824.0)), rv_and(v150, rv_less(v410, v412))));
    const rv_mask v418 = rv_or(rv_or(rv_and(v17, v180), rv_and(rv_not(v17), v396)), rv_not(v416));
    const rv_mask v419 = rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v418));
    const rv_mask v421 = rv_or(rv_not(rv_less(v142, v144)), rv_or(rv_and(v10, v167), rv_and(rv_not(v10), v419)));
    const rv v427 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(v12, rv_set(1.0)))), v162, rv_set(4.0));
    const rv v428 = rv_select(v19, v427, v405);
    const rv v429 = rv_select(v17, v428, rv_set(1.0));
    const rv v430 = rv_select(v10, v427, v429);
    const rv v432 = rv_fabs(v124);
    const rv v435 = rv_fabs(v128);
    const rv v444 = rv_fma(rv_fma(rv_add(rv_set(1.0), v435), v437, rv_add(v6, v439)), rv_set(34.0), rv_fma(rv_set(4.0), v432, v309));
    const rv v445 = rv_select(v23, rv_set(0.0), v444);
    const rv v446 = rv_select(v17, rv_set(0.0), v445);
    const rv v447 = rv_select(v10, rv_set(0.0), v446);
    const rv v448 = rv_fabs(v13);
    const rv v449 = rv_fabs(v20);
    const rv v451 = rv_select(v19, v448, rv_add(rv_set(1.0), v449));
    const rv v452 = rv_fabs(v133);
    const rv v453 = rv_select(v17, v451, v452);
    const rv v454 = rv_select(v10, v448, v453);
    const rv v457 = rv_fabs(v137);
    const rv_mask v462 = rv_less(rv_fma(v430, v454, v447), rv_fma(v457, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v465 = rv_or(rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v421)), rv_not(rv_and(rv_less(v430, rv_set(1073741824.0)), v462)));
    out[0] = v137;
    return v465;
}
RV_ENTRY(k_gamma_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[54], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_cumulative_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_gamma_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double gamma_cumulative_hazard_inline(double x_t, double x_shape, double x_rate, int fused) {
    rv fixed[54], out[1];
    RV_CALL(k_gamma_cumulative_hazard_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_cumulative_hazard_at(double x_t, double x_shape, double x_rate) {
    return gamma_cumulative_hazard_inline(x_t, x_shape, x_rate, RS_FUSED);
}
static double k_gamma_cumulative_hazard_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammainc(x[0], x[1]); }
static double k_gamma_cumulative_hazard_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammaincc(x[0], x[1]); }
static double k_gamma_cumulative_hazard_function2(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static const rl_function k_gamma_cumulative_hazard_functions[] = {{k_gamma_cumulative_hazard_function0, 1.4210854715202004e-14}, {k_gamma_cumulative_hazard_function1, 1.4210854715202004e-14}, {k_gamma_cumulative_hazard_function2, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_gamma_cumulative_hazard_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_INPUT, 4, 2, 0, 0}, {RL_MULTIPLY, 5, 3, 4, 0},
    {RL_MIN, 6, 2, 5, 0}, {RL_ISNAN, 7, 6, 0, 0}, {RL_OR, 8, 1, 7, 0}, {RL_CONSTANT, 9, 1, 0, 0},
    {RL_LESS, 10, 6, 0, 0}, {RL_WHEN, 15, 8, 0, 0}, {RL_ARGUMENT, 0, 0, 0, 0},
    {RL_ARGUMENT, 0, 6, 0, 0}, {RL_CALL, 11, 0, 2, 0}, {RL_NEGATE, 12, 11, 0, 0},
    {RL_WHEN, 18, 8, 0, 0}, {RL_LOG1P, 13, 12, 0, 0}, {RL_NEGATE, 14, 13, 0, 0},
    {RL_CONSTANT, 15, 2, 0, 0}, {RL_WHEN, 25, 8, 0, 0}, {RL_WHEN, 25, 10, 0, 0},
    {RL_ARGUMENT, 0, 0, 0, 0}, {RL_ARGUMENT, 0, 6, 0, 0}, {RL_CALL, 16, 1, 2, 0},
    {RL_LESS, 17, 15, 16, 0}, {RL_CONSTANT, 18, 3, 0, 0}, {RL_ROUGH_LESS, 19, 18, 12, 0},
    {RL_WHEN, 33, 8, 0, 0}, {RL_WHEN, 33, 10, 0, 0}, {RL_UNLESS, 33, 17, 0, 0},
    {RL_WHEN, 33, 19, 0, 0}, {RL_LOG, 20, 16, 0, 0}, {RL_SELECT, 21, 19, 13, 20},
    {RL_NEGATE, 22, 21, 0, 0}, {RL_AT_MOST, 23, 2, 6, 0}, {RL_CONSTANT, 24, 4, 0, 0},
    {RL_CONSTANT, 25, 5, 0, 0}, {RL_SUBTRACT, 26, 25, 0, 0}, {RL_CONSTANT, 27, 6, 0, 0},
    {RL_SUBTRACT, 28, 27, 0, 0}, {RL_ADD, 29, 6, 28, 0}, {RL_CONSTANT, 30, 7, 0, 0},
    {RL_CONSTANT, 31, 8, 0, 0}, {RL_MULTIPLY, 32, 0, 31, 0}, {RL_SUBTRACT, 33, 30, 32, 0},
    {RL_CONSTANT, 34, 9, 0, 0}, {RL_SUBTRACT, 35, 34, 0, 0}, {RL_ADD, 36, 6, 35, 0},
    {RL_CONSTANT, 37, 10, 0, 0}, {RL_MULTIPLY, 38, 0, 27, 0}, {RL_SUBTRACT, 39, 37, 38, 0},
    {RL_CONSTANT, 40, 11, 0, 0}, {RL_SUBTRACT, 41, 40, 0, 0}, {RL_ADD, 42, 6, 41, 0},
    {RL_CONSTANT, 43, 12, 0, 0}, {RL_MULTIPLY, 44, 0, 30, 0}, {RL_SUBTRACT, 45, 43, 44, 0},
    {RL_SUBTRACT, 46, 37, 0, 0}, {RL_ADD, 47, 6, 46, 0}, {RL_CONSTANT, 48, 13, 0, 0},
    {RL_MULTIPLY, 49, 0, 34, 0}, {RL_SUBTRACT, 50, 48, 49, 0}, {RL_CONSTANT, 51, 14, 0, 0},
    {RL_SUBTRACT, 52, 51, 0, 0}, {RL_ADD, 53, 6, 52, 0}, {RL_CONSTANT, 54, 15, 0, 0},
    {RL_CONSTANT, 55, 16, 0, 0}, {RL_MULTIPLY, 56, 0, 55, 0}, {RL_SUBTRACT, 57, 54, 56, 0},
    {RL_CONSTANT, 58, 17, 0, 0}, {RL_SUBTRACT, 59, 58, 0, 0}, {RL_ADD, 60, 6, 59, 0},
    {RL_CONSTANT, 61, 18, 0, 0}, {RL_MULTIPLY, 62, 0, 40, 0}, {RL_SUBTRACT, 63, 61, 62, 0},
    {RL_CONSTANT, 64, 19, 0, 0}, {RL_SUBTRACT, 65, 64, 0, 0}, {RL_ADD, 66, 6, 65, 0},
    {RL_CONSTANT, 67, 20, 0, 0}, {RL_CONSTANT, 68, 21, 0, 0}, {RL_MULTIPLY, 69, 0, 68, 0},
    {RL_SUBTRACT, 70, 67, 69, 0}, {RL_CONSTANT, 71, 22, 0, 0}, {RL_SUBTRACT, 72, 71, 0, 0},
    {RL_ADD, 73, 6, 72, 0}, {RL_CONSTANT, 74, 23, 0, 0}, {RL_MULTIPLY, 75, 0, 37, 0},
    {RL_SUBTRACT, 76, 74, 75, 0}, {RL_CONSTANT, 77, 24, 0, 0}, {RL_SUBTRACT, 78, 77, 0, 0},
    {RL_ADD, 79, 6, 78, 0}, {RL_CONSTANT, 80, 25, 0, 0}, {RL_CONSTANT, 81, 26, 0, 0},
    {RL_MULTIPLY, 82, 0, 81, 0}, {RL_SUBTRACT, 83, 80, 82, 0}, {RL_CONSTANT, 84, 27, 0, 0},
    {RL_SUBTRACT, 85, 84, 0, 0}, {RL_ADD, 86, 6, 85, 0}, {RL_CONSTANT, 87, 28, 0, 0},
    {RL_MULTIPLY, 88, 0, 51, 0}, {RL_SUBTRACT, 89, 87, 88, 0}, {RL_CONSTANT, 90, 29, 0, 0},
    {RL_SUBTRACT, 91, 90, 0, 0}, {RL_ADD, 92, 6, 91, 0}, {RL_CONSTANT, 93, 30, 0, 0},
    {RL_CONSTANT, 94, 31, 0, 0}, {RL_MULTIPLY, 95, 0, 94, 0}, {RL_SUBTRACT, 96, 93, 95, 0},
    {RL_SUBTRACT, 97, 48, 0, 0}, {RL_ADD, 98, 6, 97, 0}, {RL_DIVIDE, 99, 96, 98, 0},
    {RL_SUBTRACT, 100, 92, 99, 0}, {RL_DIVIDE, 101, 89, 100, 0}, {RL_SUBTRACT, 102, 86, 101, 0},
    {RL_DIVIDE, 103, 83, 102, 0}, {RL_SUBTRACT, 104, 79, 103, 0}, {RL_DIVIDE, 105, 76, 104, 0},
    {RL_SUBTRACT, 106, 73, 105, 0}, {RL_DIVIDE, 107, 70, 106, 0}, {RL_SUBTRACT, 108, 66, 107, 0},
    {RL_DIVIDE, 109, 63, 108, 0}, {RL_SUBTRACT, 110, 60, 109, 0}, {RL_DIVIDE, 111, 57, 110, 0},
    {RL_SUBTRACT, 112, 53, 111, 0}, {RL_DIVIDE, 113, 50, 112, 0}, {RL_SUBTRACT, 114, 47, 113, 0},
    {RL_DIVIDE, 115, 45, 114, 0}, {RL_SUBTRACT, 116, 42, 115, 0}, {RL_DIVIDE, 117, 39, 116, 0},
    {RL_SUBTRACT, 118, 36, 117, 0}, {RL_DIVIDE, 119, 33, 118, 0}, {RL_SUBTRACT, 120, 29, 119, 0},
    {RL_DIVIDE, 121, 26, 120, 0}, {RL_SUBTRACT, 122, 26, 121, 0}, {RL_DIVIDE, 123, 122, 6, 0},
    {RL_WHEN, 142, 7, 0, 0}, {RL_WHEN, 142, 8, 0, 0}, {RL_WHEN, 142, 10, 0, 0},
    {RL_WHEN, 142, 17, 0, 0}, {RL_WHEN, 142, 23, 0, 0}, {RL_LOG1P, 124, 123, 0, 0},
    {RL_WHEN, 148, 7, 0, 0}, {RL_WHEN, 148, 8, 0, 0}, {RL_WHEN, 148, 10, 0, 0},
    {RL_WHEN, 148, 17, 0, 0}, {RL_WHEN, 148, 23, 0, 0}, {RL_LOGGAMMA, 125, 0, 2, 0},
    {RL_ADD, 126, 6, 125, 0}, {RL_SUBTRACT, 127, 0, 25, 0}, {RL_WHEN, 156, 7, 0, 0},
    {RL_WHEN, 156, 8, 0, 0}, {RL_WHEN, 156, 10, 0, 0}, {RL_WHEN, 156, 17, 0, 0},
    {RL_WHEN, 156, 23, 0, 0}, {RL_LOG, 128, 6, 0, 0}, {RL_MULTIPLY, 129, 127, 128, 0},
    {RL_SUBTRACT, 130, 126, 129, 0}, {RL_ADD, 131, 124, 130, 0}, {RL_SELECT, 132, 23, 24, 131},
    {RL_SELECT, 133, 7, 9, 132}, {RL_SELECT, 134, 17, 22, 133}, {RL_SELECT, 135, 8, 9, 134},
    {RL_SELECT, 136, 10, 14, 135}, {RL_SELECT, 137, 8, 9, 136}, {RL_END, 0, 0, 0, 0},
};
static const double k_gamma_cumulative_hazard_constants[] = {
    1e+308, NAN, 1e-100, -0.5, INFINITY, 1.0, 3.0, 4.0, 2.0, 5.0, 9.0, 7.0, 16.0, 25.0, 11.0,
    36.0, 6.0, 13.0, 49.0, 15.0, 64.0, 8.0, 17.0, 81.0, 19.0, 100.0, 10.0, 21.0, 121.0, 23.0,
    144.0, 12.0,
};
static const int k_gamma_cumulative_hazard_outputs[] = {137};
static const rl_failure k_gamma_cumulative_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_gamma_cumulative_hazard_stated[] = {
    "{'name':'gamma_cumulative_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':136,'o",
    "utputs':[135],'instructions':[['input',0,[],1],['isnan',1,[0],0],['constant',2,[],'1e+308'],['in",
    "put',3,[],0],['input',4,[],2],['*',5,[3,4],0],['call',6,[2,5],'min'],['isnan',7,[6],0],['or',8,[",
    "1,7],0],['constant',9,[],'nan'],['<',10,[6,0],0],['when',14,[8],0],['unless',14,[10],0],['call',",
    "11,[0,6],'gammainc'],['negate',12,[11],0],['when',18,[8],0],['unless',18,[10],0],['call',13,[12]",
    ",'log1p'],['negate',14,[13],0],['constant',15,[],'1e-100'],['when',23,[8],0],['when',23,[10],0],",
    "['call',16,[0,6],'gammaincc'],['<',17,[15,16],0],['when',28,[8],0],['when',28,[10],0],['unless',",
    "28,[17],0],['call',18,[16],'log'],['negate',19,[18],0],['<=',20,[2,6],0],['constant',21,[],'inf'",
    "],['constant',22,[],'1.0'],['-',23,[22,0],0],['constant',24,[],'3.0'],['-',25,[24,0],0],['+',26,",
    "[6,25],0],['constant',27,[],'4.0'],['constant',28,[],'2.0'],['*',29,[0,28],0],['-',30,[27,29],0]",
    ",['constant',31,[],'5.0'],['-',32,[31,0],0],['+',33,[6,32],0],['constant',34,[],'9.0'],['*',35,[",
    "0,24],0],['-',36,[34,35],0],['constant',37,[],'7.0'],['-',38,[37,0],0],['+',39,[6,38],0],['const",
    "ant',40,[],'16.0'],['*',41,[0,27],0],['-',42,[40,41],0],['-',43,[34,0],0],['+',44,[6,43],0],['co",
    "nstant',45,[],'25.0'],['*',46,[0,31],0],['-',47,[45,46],0],['constant',48,[],'11.0'],['-',49,[48",
    ",0],0],['+',50,[6,49],0],['constant',51,[],'36.0'],['constant',52,[],'6.0'],['*',53,[0,52],0],['",
    "-',54,[51,53],0],['constant',55,[],'13.0'],['-',56,[55,0],0],['+',57,[6,56],0],['constant',58,[]",
    ",'49.0'],['*',59,[0,37],0],['-',60,[58,59],0],['constant',61,[],'15.0'],['-',62,[61,0],0],['+',6",
    "3,[6,62],0],['constant',64,[],'64.0'],['constant',65,[],'8.0'],['*',66,[0,65],0],['-',67,[64,66]",
    ",0],['constant',68,[],'17.0'],['-',69,[68,0],0],['+',70,[6,69],0],['constant',71,[],'81.0'],['*'",
    ",72,[0,34],0],['-',73,[71,72],0],['constant',74,[],'19.0'],['-',75,[74,0],0],['+',76,[6,75],0],[",
    "'constant',77,[],'100.0'],['constant',78,[],'10.0'],['*',79,[0,78],0],['-',80,[77,79],0],['const",
    "ant',81,[],'21.0'],['-',82,[81,0],0],['+',83,[6,82],0],['constant',84,[],'121.0'],['*',85,[0,48]",
    ",0],['-',86,[84,85],0],['constant',87,[],'23.0'],['-',88,[87,0],0],['+',89,[6,88],0],['constant'",
    ",90,[],'144.0'],['constant',91,[],'12.0'],['*',92,[0,91],0],['-',93,[90,92],0],['-',94,[45,0],0]",
    ",['+',95,[6,94],0],['/',96,[93,95],0],['-',97,[89,96],0],['/',98,[86,97],0],['-',99,[83,98],0],[",
    "'/',100,[80,99],0],['-',101,[76,100],0],['/',102,[73,101],0],['-',103,[70,102],0],['/',104,[67,1",
    "03],0],['-',105,[63,104],0],['/',106,[60,105],0],['-',107,[57,106],0],['/',108,[54,107],0],['-',",
    "109,[50,108],0],['/',110,[47,109],0],['-',111,[44,110],0],['/',112,[42,111],0],['-',113,[39,112]",
    ",0],['/',114,[36,113],0],['-',115,[33,114],0],['/',116,[30,115],0],['-',117,[26,116],0],['/',118",
    ",[23,117],0],['-',119,[23,118],0],['/',120,[119,6],0],['+',121,[22,120],0],['when',137,[7],0],['",
    "when',137,[8],0],['when',137,[10],0],['when',137,[17],0],['when',137,[20],0],['call',122,[121],'",
    "log'],['when',143,[7],0],['when',143,[8],0],['when',143,[10],0],['when',143,[17],0],['when',143,",
    "[20],0],['call',123,[0],'loggamma'],['+',124,[6,123],0],['-',125,[0,22],0],['when',151,[7],0],['",
    "when',151,[8],0],['when',151,[10],0],['when',151,[17],0],['when',151,[20],0],['call',126,[6],'lo",
    "g'],['*',127,[125,126],0],['-',128,[124,127],0],['+',129,[122,128],0],['select',130,[20,21,129],",
    "0],['select',131,[7,9,130],0],['select',132,[17,19,131],0],['select',133,[8,9,132],0],['select',",
    "134,[10,14,133],0],['select',135,[8,9,134],0]]}",
    NULL};
static const rl_ladder k_gamma_cumulative_hazard_ladder = {
    k_gamma_cumulative_hazard_program, k_gamma_cumulative_hazard_constants, k_gamma_cumulative_hazard_functions, k_gamma_cumulative_hazard_failures, k_gamma_cumulative_hazard_outputs, 138,
    1e-12, 1e-280, k_gamma_cumulative_hazard_stated, "relsym.native.ladder"};
#endif

/* gamma_sf: 3 operations, guarded */
#define K_gamma_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_gamma_sf_fixed, rv x_shape, rv x_rate, rv *fixed) {
    const rv v18 = rv_sqrt(x_shape);
    const rv v19 = rv_multiply(v18, rv_set(2.0));
    fixed[0] = x_shape;
    fixed[1] = x_rate;
    fixed[2] = v19;
}
RV_INLINE rv_mask RV_FUNCTION(k_gamma_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_shape = fixed[0];
    const rv x_rate = fixed[1];
    const rv v19 = fixed[2];
    const rv v5 = rv_lesser(rv_set(1e+308), rv_multiply(x_t, x_rate));
    const rv v6 = rv_gammaincc(x_shape, v5);
    const rv v21 = rv_add(rv_set(2.0), rv_add(rv_greater(rv_set(0.0), rv_subtract(v5, x_shape)), v19));
    const rv v22 = rv_select(rv_less(rv_set(0.0), v6), v21, rv_set(0.0));
    const rv_mask v26 = rv_and(rv_less_or_equal(rv_set(9.113902524445497e-305), v5), rv_less(rv_add(rv_set(128.0), v22), rv_set(8989.211841845461)));
    out[0] = v6;
    return rv_not(rv_and(rv_less(rv_add(v5, v6), rv_set(INFINITY)), v26));
}
RV_ENTRY(k_gamma_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_gamma_sf_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double gamma_sf_inline(double x_t, double x_shape, double x_rate, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_gamma_sf_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_sf_at(double x_t, double x_shape, double x_rate) {
    return gamma_sf_inline(x_t, x_shape, x_rate, RS_FUSED);
}
static double k_gamma_sf_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammaincc(x[0], x[1]); }
static const rl_function k_gamma_sf_functions[] = {{k_gamma_sf_function0, 1.4210854715202004e-14}, {NULL, 0}};
static const rl_instruction k_gamma_sf_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_INPUT, 3, 2, 0, 0}, {RL_MULTIPLY, 4, 2, 3, 0}, {RL_MIN, 5, 1, 4, 0},
    {RL_ARGUMENT, 0, 0, 0, 0}, {RL_ARGUMENT, 0, 5, 0, 0}, {RL_CALL, 6, 0, 2, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_gamma_sf_constants[] = {
    1e+308,
};
static const int k_gamma_sf_outputs[] = {6};
static const rl_failure k_gamma_sf_failures[] = {
    {NULL, 0}};
static const char *const k_gamma_sf_stated[] = {
    "{'name':'gamma_sf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':7,'outputs':[6],'inst",
    "ructions':[['input',0,[],1],['constant',1,[],'1e+308'],['input',2,[],0],['input',3,[],2],['*',4,",
    "[2,3],0],['call',5,[1,4],'min'],['call',6,[0,5],'gammaincc']]}",
    NULL};
static const rl_ladder k_gamma_sf_ladder = {
    k_gamma_sf_program, k_gamma_sf_constants, k_gamma_sf_functions, k_gamma_sf_failures, k_gamma_sf_outputs, 7,
    1e-12, 1e-280, k_gamma_sf_stated, "relsym.native.ladder"};
#endif

/* gamma_cdf: 3 operations, guarded */
#define K_gamma_cdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_gamma_cdf_fixed, rv x_shape, rv x_rate, rv *fixed) {
    const rv v20 = rv_sqrt(x_shape);
    const rv v21 = rv_multiply(v20, rv_set(2.0));
    fixed[0] = x_shape;
    fixed[1] = x_rate;
    fixed[2] = v21;
}
RV_INLINE rv_mask RV_FUNCTION(k_gamma_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_shape = fixed[0];
    const rv x_rate = fixed[1];
    const rv v21 = fixed[2];
    const rv v5 = rv_lesser(rv_set(1e+308), rv_multiply(x_t, x_rate));
    const rv v6 = rv_gammainc(x_shape, v5);
    const rv v22 = rv_add(rv_greater(rv_set(0.0), rv_multiply(rv_subtract(v5, x_shape), rv_set(-1.0))), v21);
    const rv v24 = rv_select(rv_less(rv_set(0.0), v6), rv_add(rv_set(2.0), v22), rv_set(0.0));
    const rv_mask v28 = rv_and(rv_less_or_equal(rv_set(9.113902524445497e-305), v5), rv_less(rv_add(rv_set(128.0), v24), rv_set(8989.211841845461)));
    out[0] = v6;
    return rv_not(rv_and(rv_less(rv_add(v5, v6), rv_set(INFINITY)), v28));
}
RV_ENTRY(k_gamma_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_gamma_cdf_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double gamma_cdf_inline(double x_t, double x_shape, double x_rate, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_gamma_cdf_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_cdf_at(double x_t, double x_shape, double x_rate) {
    return gamma_cdf_inline(x_t, x_shape, x_rate, RS_FUSED);
}
static double k_gamma_cdf_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammainc(x[0], x[1]); }
static const rl_function k_gamma_cdf_functions[] = {{k_gamma_cdf_function0, 1.4210854715202004e-14}, {NULL, 0}};
static const rl_instruction k_gamma_cdf_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_INPUT, 3, 2, 0, 0}, {RL_MULTIPLY, 4, 2, 3, 0}, {RL_MIN, 5, 1, 4, 0},
    {RL_ARGUMENT, 0, 0, 0, 0}, {RL_ARGUMENT, 0, 5, 0, 0}, {RL_CALL, 6, 0, 2, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_gamma_cdf_constants[] = {
    1e+308,
};
static const int k_gamma_cdf_outputs[] = {6};
static const rl_failure k_gamma_cdf_failures[] = {
    {NULL, 0}};
static const char *const k_gamma_cdf_stated[] = {
    "{'name':'gamma_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':7,'outputs':[6],'ins",
    "tructions':[['input',0,[],1],['constant',1,[],'1e+308'],['input',2,[],0],['input',3,[],2],['*',4",
    ",[2,3],0],['call',5,[1,4],'min'],['call',6,[0,5],'gammainc']]}",
    NULL};
static const rl_ladder k_gamma_cdf_ladder = {
    k_gamma_cdf_program, k_gamma_cdf_constants, k_gamma_cdf_functions, k_gamma_cdf_failures, k_gamma_cdf_outputs, 7,
    1e-12, 1e-280, k_gamma_cdf_stated, "relsym.native.ladder"};
#endif

/* gamma_pdf: 53 operations, guarded */
#define K_gamma_pdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_gamma_pdf_fixed, rv x_shape, rv x_rate, rv *fixed) {
    const rv v11 = rv_subtract(x_shape, rv_set(1.0));
    const rv_mask v13 = rv_isnan(x_shape);
    const rv_mask v15 = rv_less(x_shape, rv_set(15.0));
    const rv v18 = rv_needs(v15) ? rv_loggamma(x_shape) : rv_set(0.0);
    const rv v23 = rv_multiply(x_shape, x_shape);
    const rv v24 = rv_multiply(v23, v23);
    const rv v25 = rv_multiply(x_shape, v24);
    const rv v27 = rv_multiply(x_shape, rv_multiply(v25, v25));
    const rv v28 = rv_divide(rv_set(0.0019175269175269176), v27);
    const rv v30 = rv_multiply(x_shape, v23);
    const rv v32 = rv_multiply(x_shape, rv_multiply(v30, v30));
    const rv v33 = rv_divide(rv_set(0.0005952380952380953), v32);
    const rv v35 = rv_divide(rv_set(0.002777777777777778), v30);
    const rv v42 = rv_multiply(x_shape, rv_multiply(v24, v24));
    const rv v44 = rv_add(rv_divide(rv_set(0.08333333333333333), x_shape), rv_divide(rv_set(0.0008417508417508417), v42));
    const rv v45 = rv_add(rv_divide(rv_set(0.0007936507936507937), v25), v44);
    const rv v48 = rv_add(v28, rv_add(v33, rv_subtract(v35, v45)));
    const rv v49 = rv_needs(rv_not(v15)) ? rv_exp(v48) : rv_set(0.0);
    const rv v55 = rv_sqrt(x_shape);
    const rv v56 = rv_multiply(rv_set(1.772453850905516), v55);
    const rv v57 = rv_divide(rv_multiply(v49, rv_multiply(rv_set(1.4142135623730951), rv_set(0.5))), v56);
    const rv v84 = rv_fabs(v11);
    const rv v86 = rv_add(v84, rv_set(4.0));
    const rv v104 = rv_multiply(rv_set(1.8227805048890994e-304), rv_greater(rv_divide(rv_set(1.0), x_shape), rv_set(1.0)));
    const rv v106 = rv_fabs(v48);
    const rv_mask v112 = rv_less(rv_add(v106, rv_add(v27, rv_add(v32, rv_add(v30, rv_add(v42, v25))))), rv_set(INFINITY));
    const rv v114 = rv_greater(x_shape, rv_set(1.0));
    const rv v115 = rv_greater(v23, v114);
    const rv v116 = rv_greater(v25, v115);
    const rv v117 = rv_multiply(v116, v116);
    const rv_mask v120 = rv_less_or_equal(rv_multiply(rv_set(9.113902524445497e-304), rv_multiply(v117, v117)), v27);
    const rv v122 = rv_greater(v30, v114);
    const rv v125 = rv_multiply(rv_multiply(rv_set(5.468341514667298e-304), v122), rv_multiply(v122, v122));
    const rv v130 = rv_greater(v24, v115);
    const rv v133 = rv_multiply(rv_multiply(rv_set(7.291122019556398e-304), v130), rv_multiply(v130, v130));
    const rv_mask v138 = rv_less_or_equal(rv_multiply(rv_set(3.645561009778199e-304), rv_multiply(v115, v115)), v25);
    const rv_mask v140 = rv_and(rv_less_or_equal(rv_multiply(rv_set(1.8227805048890994e-304), v114), v30), rv_and(rv_less_or_equal(v133, v42), v138));
    const rv_mask v143 = rv_and(v112, rv_and(v120, rv_and(rv_less_or_equal(v125, v32), v140)));
    const rv v154 = rv_fabs(v18);
    const rv v184 = rv_multiply(rv_set(15.0), rv_add(v28, rv_add(v33, rv_add(v35, v45))));
    const rv v188 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v184, v48), rv_set(-750.0)), rv_set(0.0), v184);
    const rv v190 = rv_add(v188, rv_set(13.0));
    const rv v199 = rv_multiply(rv_set(8.900295434028806e-308), rv_greater(x_rate, rv_set(1.0)));
    const rv v204 = rv_multiply(rv_set(9.0), rv_greater(v57, rv_greater(rv_divide(rv_set(1.0), v56), rv_set(1.0))));
    fixed[0] = x_rate;
    fixed[1] = x_shape;
    fixed[2] = v11;
    fixed[3] = rv_select(v13, rv_set(1.0), rv_set(0.0));
    fixed[4] = rv_select(v15, rv_set(1.0), rv_set(0.0));
    fixed[5] = v18;
    fixed[6] = v57;
    fixed[7] = v84;
    fixed[8] = v86;
    fixed[9] = v104;
    fixed[10] = rv_select(v143, rv_set(1.0), rv_set(0.0));
    fixed[11] = v154;
    fixed[12] = v190;
    fixed[13] = v199;
    fixed[14] = v204;
}
RV_INLINE rv_mask RV_FUNCTION(k_gamma_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_shape = fixed[1];
    const rv v11 = fixed[2];
    const rv_mask v13 = rv_less(rv_set(0.0), fixed[3]);
    const rv_mask v15 = rv_less(rv_set(0.0), fixed[4]);
    const rv v18 = fixed[5];
    const rv v57 = fixed[6];
    const rv v84 = fixed[7];
    const rv v86 = fixed[8];
    const rv v104 = fixed[9];
    const rv_mask v143 = rv_less(rv_set(0.0), fixed[10]);
    const rv v154 = fixed[11];
    const rv v190 = fixed[12];
    const rv v199 = fixed[13];
    const rv v204 = fixed[14];
    const rv v4 = rv_lesser(rv_set(1e+308), rv_multiply(x_t, x_rate));
    const rv_mask v5 = rv_isnan(v4);
    const rv_mask v8 = rv_less(v4, rv_set(5e-324));
    const rv v12 = rv_needs(v8) ? rv_pow(v4, v11) : rv_set(0.0);
    const rv v16 = rv_needs(rv_and(rv_not(v8), v15)) ? rv_log(v4) : rv_set(0.0);
    const rv v20 = rv_fma(v11, v16, rv_negate(rv_add(v4, v18)));
    const rv v21 = rv_needs(rv_and(rv_not(v8), v15)) ? rv_exp(v20) : rv_set(0.0);
    const rv v58 = rv_divide(v4, x_shape);
    const rv v59 = rv_needs(rv_and(rv_not(v8), rv_not(v15))) ? rv_log(v58) : rv_set(0.0);
    const rv v62 = rv_fma(v11, v59, rv_subtract(x_shape, v4));
    const rv v63 = rv_needs(rv_and(rv_not(v8), rv_not(v15))) ? rv_exp(v62) : rv_set(0.0);
    const rv v65 = rv_select(v15, v21, rv_multiply(v57, v63));
    const rv v66 = rv_select(v13, rv_set(NAN), v65);
    const rv v67 = rv_select(v8, v12, v66);
    const rv v68 = rv_select(v5, rv_set(NAN), v67);
    const rv v69 = rv_multiply(x_rate, v68);
    const rv v74 = rv_multiply(rv_add(v4, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v76 = rv_fabs(rv_subtract(v4, rv_set(5e-324)));
    const rv_mask v82 = rv_less_or_equal(rv_set(9.113902524445497e-305), v4);
    const rv v87 = rv_add(rv_log_size(v12), v86);
    const rv_mask v91 = rv_and(rv_less(v4, rv_set(INFINITY)), rv_and(v82, rv_less(v87, rv_set(1073741824.0))));
    const rv_mask v92 = rv_not(v91);
    const rv v93 = rv_fabs(v20);
    const rv_mask v97 = rv_not(rv_and(v82, rv_less(rv_add(v4, v93), rv_set(INFINITY))));
    const rv v98 = rv_fabs(v62);
    const rv_mask v145 = rv_and(rv_less(rv_add(v58, v98), rv_set(INFINITY)), rv_and(rv_less_or_equal(v104, v58), v143));
    const rv_mask v146 = rv_not(v145);
    const rv_mask v147 = rv_or(rv_and(v15, v97), rv_and(rv_not(v15), v146));
    const rv_mask v148 = rv_or(rv_and(v13, rv_false()), rv_and(rv_not(v13), v147));
    const rv_mask v150 = rv_or(rv_not(rv_less(v74, v76)), rv_or(rv_and(v8, v92), rv_and(rv_not(v8), v148)));
    const rv v156 = rv_fabs(v16);
    const rv v161 = rv_multiply(rv_fma(v84, rv_add(rv_set(1.0), v156), rv_add(v4, v154)), rv_set(34.0));
    const rv v167 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v161, v20), rv_set(-750.0)), rv_set(0.0), v161);
    const rv v171 = rv_fabs(v59);
    const rv v176 = rv_multiply(rv_fma(rv_add(rv_set(1.0), v171), v84, rv_add(x_shape, v4)), rv_set(7.0));
    const rv v180 = rv_select(rv_less(rv_fma(v176, rv_set(2.220446049250313e-16), v62), rv_set(-750.0)), rv_set(0.0), v176);
    const rv v192 = rv_select(v15, rv_add(v167, rv_set(3.0)), rv_add(v180, v190));
    const rv v193 = rv_select(v8, v87, v192);
    const rv v207 = rv_select(v15, rv_set(3.0), rv_multiply(v204, rv_greater(v63, rv_set(1.0))));
    const rv v210 = rv_select(v8, rv_set(4.0), rv_greater(v207, rv_set(1.0)));
    const rv_mask v218 = rv_less(rv_multiply(v199, rv_greater(v210, rv_set(1.0))), rv_fma(v69, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v220 = rv_and(rv_less(v69, rv_set(INFINITY)), rv_and(rv_less(rv_add(rv_set(1.0), v193), rv_set(8090.290657660915)), v218));
    out[0] = v69;
    return rv_or(rv_or(rv_and(v5, rv_false()), rv_and(rv_not(v5), v150)), rv_not(v220));
}
RV_ENTRY(k_gamma_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[15], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_gamma_pdf_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double gamma_pdf_inline(double x_t, double x_shape, double x_rate, int fused) {
    rv fixed[15], out[1];
    RV_CALL(k_gamma_pdf_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_pdf_at(double x_t, double x_shape, double x_rate) {
    return gamma_pdf_inline(x_t, x_shape, x_rate, RS_FUSED);
}
static double k_gamma_pdf_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static const rl_function k_gamma_pdf_functions[] = {{k_gamma_pdf_function0, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_gamma_pdf_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_CONSTANT, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_MULTIPLY, 3, 2, 0, 0}, {RL_MIN, 4, 1, 3, 0}, {RL_ISNAN, 5, 4, 0, 0},
    {RL_CONSTANT, 6, 1, 0, 0}, {RL_CONSTANT, 7, 2, 0, 0}, {RL_LESS, 8, 4, 7, 0},
    {RL_INPUT, 9, 1, 0, 0}, {RL_CONSTANT, 10, 3, 0, 0}, {RL_SUBTRACT, 11, 9, 10, 0},
    {RL_WHEN, 15, 5, 0, 0}, {RL_UNLESS, 15, 8, 0, 0}, {RL_POW, 12, 4, 11, 0},
    {RL_ISNAN, 13, 9, 0, 0}, {RL_CONSTANT, 14, 4, 0, 0}, {RL_LESS, 15, 9, 14, 0},
    {RL_WHEN, 23, 5, 0, 0}, {RL_WHEN, 23, 8, 0, 0}, {RL_WHEN, 23, 13, 0, 0},
    {RL_UNLESS, 23, 15, 0, 0}, {RL_LOG, 16, 4, 0, 0}, {RL_MULTIPLY, 17, 11, 16, 0},
    {RL_WHEN, 29, 5, 0, 0}, {RL_WHEN, 29, 8, 0, 0}, {RL_WHEN, 29, 13, 0, 0},
    {RL_UNLESS, 29, 15, 0, 0}, {RL_LOGGAMMA, 18, 9, 0, 0}, {RL_ADD, 19, 4, 18, 0},
    {RL_SUBTRACT, 20, 17, 19, 0}, {RL_WHEN, 36, 5, 0, 0}, {RL_WHEN, 36, 8, 0, 0},
    {RL_WHEN, 36, 13, 0, 0}, {RL_UNLESS, 36, 15, 0, 0}, {RL_EXP, 21, 20, 0, 0},
    {RL_ROUNDED, 22, 5, 6, 0}, {RL_MULTIPLY, 23, 9, 9, 0}, {RL_MULTIPLY, 24, 23, 23, 0},
    {RL_MULTIPLY, 25, 9, 24, 0}, {RL_MULTIPLY, 26, 25, 25, 0}, {RL_MULTIPLY, 27, 9, 26, 0},
    {RL_DIVIDE, 28, 22, 27, 0}, {RL_ROUNDED, 29, 7, 8, 0}, {RL_MULTIPLY, 30, 9, 23, 0},
    {RL_MULTIPLY, 31, 30, 30, 0}, {RL_MULTIPLY, 32, 9, 31, 0}, {RL_DIVIDE, 33, 29, 32, 0},
    {RL_ROUNDED, 34, 9, 10, 0}, {RL_DIVIDE, 35, 34, 30, 0}, {RL_ROUNDED, 36, 11, 12, 0},
    {RL_DIVIDE, 37, 36, 25, 0}, {RL_ROUNDED, 38, 13, 14, 0}, {RL_DIVIDE, 39, 38, 9, 0},
    {RL_ROUNDED, 40, 15, 16, 0}, {RL_MULTIPLY, 41, 24, 24, 0}, {RL_MULTIPLY, 42, 9, 41, 0},
    {RL_DIVIDE, 43, 40, 42, 0}, {RL_ADD, 44, 39, 43, 0}, {RL_ADD, 45, 37, 44, 0},
    {RL_SUBTRACT, 46, 35, 45, 0}, {RL_ADD, 47, 33, 46, 0}, {RL_ADD, 48, 28, 47, 0},
    {RL_WHEN, 68, 5, 0, 0}, {RL_WHEN, 68, 8, 0, 0}, {RL_WHEN, 68, 13, 0, 0},
    {RL_WHEN, 68, 15, 0, 0}, {RL_EXP, 49, 48, 0, 0}, {RL_ROUNDED, 50, 17, 18, 0},
    {RL_CONSTANT, 51, 19, 0, 0}, {RL_MULTIPLY, 52, 50, 51, 0}, {RL_MULTIPLY, 53, 49, 52, 0},
    {RL_ROUNDED, 54, 20, 21, 0}, {RL_SQRT, 55, 9, 0, 0}, {RL_MULTIPLY, 56, 54, 55, 0},
    {RL_DIVIDE, 57, 53, 56, 0}, {RL_DIVIDE, 58, 4, 9, 0}, {RL_WHEN, 82, 5, 0, 0},
    {RL_WHEN, 82, 8, 0, 0}, {RL_WHEN, 82, 13, 0, 0}, {RL_WHEN, 82, 15, 0, 0},
    {RL_LOG, 59, 58, 0, 0}, {RL_MULTIPLY, 60, 11, 59, 0}, {RL_SUBTRACT, 61, 9, 4, 0},
    {RL_ADD, 62, 60, 61, 0}, {RL_WHEN, 90, 5, 0, 0}, {RL_WHEN, 90, 8, 0, 0},
    {RL_WHEN, 90, 13, 0, 0}, {RL_WHEN, 90, 15, 0, 0}, {RL_EXP, 63, 62, 0, 0},
    {RL_MULTIPLY, 64, 57, 63, 0}, {RL_SELECT, 65, 15, 21, 64}, {RL_SELECT, 66, 13, 6, 65},
    {RL_SELECT, 67, 8, 12, 66}, {RL_SELECT, 68, 5, 6, 67}, {RL_MULTIPLY, 69, 0, 68, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_gamma_pdf_constants[] = {
    1e+308, NAN, 5e-324, 1.0, 15.0, 0.0019175269175269176, -1.0675702776872475e-19,
    0.0005952380952380953, -5.36938218754726e-20, 0.002777777777777778, -1.0601087908747154e-19,
    0.0007936507936507937, 6.883823317368282e-22, 0.08333333333333333, 4.625929269271485e-18,
    0.0008417508417508417, 3.6870174889237694e-20, 1.4142135623730951, -9.667293313452913e-17,
    0.5, 1.772453850905516, -7.666586499825799e-17,
};
static const int k_gamma_pdf_outputs[] = {69};
static const rl_failure k_gamma_pdf_failures[] = {
    {NULL, 0}};
static const char *const k_gamma_pdf_stated[] = {
    "{'name':'gamma_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':78,'outputs':[77],'i",
    "nstructions':[['input',0,[],2],['constant',1,[],'1e+308'],['input',2,[],0],['*',3,[2,0],0],['cal",
    "l',4,[1,3],'min'],['isnan',5,[4],0],['constant',6,[],'nan'],['constant',7,[],'5e-324'],['<',8,[4",
    ",7],0],['input',9,[],1],['constant',10,[],'1.0'],['-',11,[9,10],0],['when',15,[5],0],['unless',1",
    "5,[8],0],['call',12,[4,11],'pow'],['isnan',13,[9],0],['constant',14,[],'15.0'],['<',15,[9,14],0]",
    ",['when',23,[5],0],['when',23,[8],0],['when',23,[13],0],['unless',23,[15],0],['call',16,[4],'log",
    "'],['*',17,[11,16],0],['when',29,[5],0],['when',29,[8],0],['when',29,[13],0],['unless',29,[15],0",
    "],['call',18,[9],'loggamma'],['+',19,[4,18],0],['-',20,[17,19],0],['when',36,[5],0],['when',36,[",
    "8],0],['when',36,[13],0],['unless',36,[15],0],['call',21,[20],'exp'],['constant',22,[],'2.0'],['",
    "call',23,[22],'sqrt'],['constant',24,[],'691.0'],['*',25,[9,9],0],['*',26,[25,25],0],['*',27,[9,",
    "26],0],['*',28,[27,27],0],['*',29,[9,28],0],['constant',30,[],'360360.0'],['*',31,[29,30],0],['/",
    "',32,[24,31],0],['*',33,[9,25],0],['*',34,[33,33],0],['*',35,[9,34],0],['constant',36,[],'1680.0",
    "'],['*',37,[35,36],0],['/',38,[10,37],0],['constant',39,[],'360.0'],['*',40,[33,39],0],['/',41,[",
    "10,40],0],['constant',42,[],'1260.0'],['*',43,[27,42],0],['/',44,[10,43],0],['constant',45,[],'1",
    "2.0'],['*',46,[9,45],0],['/',47,[10,46],0],['*',48,[26,26],0],['*',49,[9,48],0],['constant',50,[",
    "],'1188.0'],['*',51,[49,50],0],['/',52,[10,51],0],['+',53,[47,52],0],['+',54,[44,53],0],['-',55,",
    "[41,54],0],['+',56,[38,55],0],['+',57,[32,56],0],['when',77,[5],0],['when',77,[8],0],['when',77,",
    "[13],0],['when',77,[15],0],['call',58,[57],'exp'],['*',59,[23,58],0],['named',60,[],'pi'],['call",
    "',61,[60],'sqrt'],['call',62,[9],'sqrt'],['*',63,[61,62],0],['*',64,[22,63],0],['/',65,[59,64],0",
    "],['/',66,[4,9],0],['when',90,[5],0],['when',90,[8],0],['when',90,[13],0],['when',90,[15],0],['c",
    "all',67,[66],'log'],['*',68,[11,67],0],['-',69,[9,4],0],['+',70,[68,69],0],['when',98,[5],0],['w",
    "hen',98,[8],0],['when',98,[13],0],['when',98,[15],0],['call',71,[70],'exp'],['*',72,[65,71],0],[",
    "'select',73,[15,21,72],0],['select',74,[13,6,73],0],['select',75,[8,12,74],0],['select',76,[5,6,",
    "75],0],['*',77,[0,76],0]]}",
    NULL};
static const rl_ladder k_gamma_pdf_ladder = {
    k_gamma_pdf_program, k_gamma_pdf_constants, k_gamma_pdf_functions, k_gamma_pdf_failures, k_gamma_pdf_outputs, 70,
    1e-12, 1e-280, k_gamma_pdf_stated, "relsym.native.ladder"};
#endif

/* gamma_hazard: 132 operations, guarded */
#define K_gamma_hazard
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_gamma_hazard_fixed, rv x_shape, rv x_rate, rv *fixed) {
    const rv_mask v2 = rv_isnan(x_shape);
    const rv v16 = rv_subtract(x_shape, rv_set(1.0));
    const rv_mask v19 = rv_less(x_shape, rv_set(15.0));
    const rv v22 = rv_needs(v19) ? rv_loggamma(x_shape) : rv_set(0.0);
    const rv v27 = rv_multiply(x_shape, x_shape);
    const rv v28 = rv_multiply(v27, v27);
    const rv v29 = rv_multiply(x_shape, v28);
    const rv v31 = rv_multiply(x_shape, rv_multiply(v29, v29));
    const rv v32 = rv_divide(rv_set(0.0019175269175269176), v31);
    const rv v34 = rv_multiply(x_shape, v27);
    const rv v36 = rv_multiply(x_shape, rv_multiply(v34, v34));
    const rv v37 = rv_divide(rv_set(0.0005952380952380953), v36);
    const rv v39 = rv_divide(rv_set(0.002777777777777778), v34);
    const rv v46 = rv_multiply(x_shape, rv_multiply(v28, v28));
    const rv v48 = rv_add(rv_divide(rv_set(0.08333333333333333), x_shape), rv_divide(rv_set(0.0008417508417508417), v46));
    const rv v49 = rv_add(rv_divide(rv_set(0.0007936507936507937), v29), v48);
    const rv v52 = rv_add(v32, rv_add(v37, rv_subtract(v39, v49)));
    const rv v53 = rv_needs(rv_not(v19)) ? rv_exp(v52) : rv_set(0.0);
    const rv v59 = rv_sqrt(x_shape);
    const rv v60 = rv_multiply(rv_set(1.772453850905516), v59);
    const rv v61 = rv_divide(rv_multiply(v53, rv_multiply(rv_set(1.4142135623730951), rv_set(0.5))), v60);
    const rv v74 = rv_subtract(rv_set(1.0), x_shape);
    const rv v76 = rv_subtract(rv_set(3.0), x_shape);
    const rv v81 = rv_fma(rv_negate(x_shape), rv_set(2.0), rv_set(4.0));
    const rv v83 = rv_subtract(rv_set(5.0), x_shape);
    const rv v87 = rv_fma(rv_negate(x_shape), rv_set(3.0), rv_set(9.0));
    const rv v89 = rv_subtract(rv_set(7.0), x_shape);
    const rv v93 = rv_fma(rv_negate(x_shape), rv_set(4.0), rv_set(16.0));
    const rv v94 = rv_subtract(rv_set(9.0), x_shape);
    const rv v98 = rv_fma(rv_negate(x_shape), rv_set(5.0), rv_set(25.0));
    const rv v100 = rv_subtract(rv_set(11.0), x_shape);
    const rv v105 = rv_fma(rv_negate(x_shape), rv_set(6.0), rv_set(36.0));
    const rv v107 = rv_subtract(rv_set(13.0), x_shape);
    const rv v111 = rv_fma(rv_negate(x_shape), rv_set(7.0), rv_set(49.0));
    const rv v112 = rv_subtract(rv_set(15.0), x_shape);
    const rv v117 = rv_fma(rv_negate(x_shape), rv_set(8.0), rv_set(64.0));
    const rv v119 = rv_subtract(rv_set(17.0), x_shape);
    const rv v123 = rv_fma(rv_negate(x_shape), rv_set(9.0), rv_set(81.0));
    const rv v125 = rv_subtract(rv_set(19.0), x_shape);
    const rv v130 = rv_fma(rv_negate(x_shape), rv_set(10.0), rv_set(100.0));
    const rv v132 = rv_subtract(rv_set(21.0), x_shape);
    const rv v136 = rv_fma(rv_negate(x_shape), rv_set(11.0), rv_set(121.0));
    const rv v138 = rv_subtract(rv_set(23.0), x_shape);
    const rv v143 = rv_fma(rv_negate(x_shape), rv_set(12.0), rv_set(144.0));
    const rv v144 = rv_subtract(rv_set(25.0), x_shape);
    const rv v189 = rv_fabs(v16);
    const rv v190 = rv_add(rv_set(4.0), v189);
    const rv v208 = rv_multiply(rv_set(1.8227805048890994e-304), rv_greater(rv_divide(rv_set(1.0), x_shape), rv_set(1.0)));
    const rv v210 = rv_fabs(v52);
    const rv_mask v216 = rv_less(rv_add(v210, rv_add(v31, rv_add(v36, rv_add(v34, rv_add(v46, v29))))), rv_set(INFINITY));
    const rv v218 = rv_greater(x_shape, rv_set(1.0));
    const rv v219 = rv_greater(v27, v218);
    const rv v220 = rv_greater(v29, v219);
    const rv v221 = rv_multiply(v220, v220);
    const rv_mask v224 = rv_less_or_equal(rv_multiply(rv_set(9.113902524445497e-304), rv_multiply(v221, v221)), v31);
    const rv v226 = rv_greater(v34, v218);
    const rv v229 = rv_multiply(rv_multiply(rv_set(5.468341514667298e-304), v226), rv_multiply(v226, v226));
    const rv v234 = rv_greater(v28, v219);
    const rv v237 = rv_multiply(rv_multiply(rv_set(7.291122019556398e-304), v234), rv_multiply(v234, v234));
    const rv_mask v242 = rv_less_or_equal(rv_multiply(rv_set(3.645561009778199e-304), rv_multiply(v219, v219)), v29);
    const rv_mask v244 = rv_and(rv_less_or_equal(rv_multiply(rv_set(1.8227805048890994e-304), v218), v34), rv_and(rv_less_or_equal(v237, v46), v242));
    const rv_mask v247 = rv_and(v216, rv_and(v224, rv_and(rv_less_or_equal(v229, v36), v244)));
    const rv v262 = rv_multiply(rv_set(9.0), rv_greater(v61, rv_greater(rv_divide(rv_set(1.0), v60), rv_set(1.0))));
    const rv v305 = rv_fabs(v76);
    const rv v308 = rv_fma(x_shape, rv_set(3.0), rv_set(9.0));
    const rv v310 = rv_fabs(v83);
    const rv v314 = rv_fabs(v89);
    const rv v317 = rv_fma(x_shape, rv_set(5.0), rv_set(25.0));
    const rv v319 = rv_fabs(v94);
    const rv v322 = rv_fma(x_shape, rv_set(6.0), rv_set(36.0));
    const rv v324 = rv_fabs(v100);
    const rv v327 = rv_fma(x_shape, rv_set(7.0), rv_set(49.0));
    const rv v329 = rv_fabs(v107);
    const rv v333 = rv_fabs(v112);
    const rv v336 = rv_fma(x_shape, rv_set(9.0), rv_set(81.0));
    const rv v338 = rv_fabs(v119);
    const rv v341 = rv_fma(x_shape, rv_set(10.0), rv_set(100.0));
    const rv v343 = rv_fabs(v125);
    const rv v346 = rv_fma(x_shape, rv_set(11.0), rv_set(121.0));
    const rv v348 = rv_fabs(v132);
    const rv v351 = rv_fma(x_shape, rv_set(12.0), rv_set(144.0));
    const rv v353 = rv_fabs(v138);
    const rv v356 = rv_fabs(v144);
    const rv v416 = rv_fabs(v74);
    const rv_mask v423 = rv_equal(v74, rv_set(0.0));
    const rv v481 = rv_multiply(v59, rv_set(2.0));
    const rv v501 = rv_fabs(v22);
    const rv v528 = rv_multiply(rv_set(15.0), rv_add(v32, rv_add(v37, rv_add(v39, v49))));
    const rv v532 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v528, v52), rv_set(-750.0)), rv_set(0.0), v528);
    const rv v533 = rv_add(rv_set(13.0), v532);
    const rv v546 = rv_multiply(rv_set(8.900295434028806e-308), rv_greater(x_rate, rv_set(1.0)));
    fixed[0] = x_rate;
    fixed[1] = x_shape;
    fixed[2] = rv_select(v2, rv_set(1.0), rv_set(0.0));
    fixed[3] = v16;
    fixed[4] = rv_select(v19, rv_set(1.0), rv_set(0.0));
    fixed[5] = v22;
    fixed[6] = v61;
    fixed[7] = v74;
    fixed[8] = v76;
    fixed[9] = v81;
    fixed[10] = v83;
    fixed[11] = v87;
    fixed[12] = v89;
    fixed[13] = v93;
    fixed[14] = v94;
    fixed[15] = v98;
    fixed[16] = v100;
    fixed[17] = v105;
    fixed[18] = v107;
    fixed[19] = v111;
    fixed[20] = v112;
    fixed[21] = v117;
    fixed[22] = v119;
    fixed[23] = v123;
    fixed[24] = v125;
    fixed[25] = v130;
    fixed[26] = v132;
    fixed[27] = v136;
    fixed[28] = v138;
    fixed[29] = v143;
    fixed[30] = v144;
    fixed[31] = v189;
    fixed[32] = v190;
    fixed[33] = v208;
    fixed[34] = rv_select(v247, rv_set(1.0), rv_set(0.0));
    fixed[35] = v262;
    fixed[36] = v305;
    fixed[37] = v308;
    fixed[38] = v310;
    fixed[39] = v314;
    fixed[40] = v317;
    fixed[41] = v319;
    fixed[42] = v322;
    fixed[43] = v324;
    fixed[44] = v327;
    fixed[45] = v329;
    fixed[46] = v333;
    fixed[47] = v336;
    fixed[48] = v338;
    fixed[49] = v341;
    fixed[50] = v343;
    fixed[51] = v346;
    fixed[52] = v348;
    fixed[53] = v351;
    fixed[54] = v353;
    fixed[55] = v356;
    fixed[56] = v416;
    fixed[57] = rv_select(v423, rv_set(1.0), rv_set(0.0));
    fixed[58] = v481;
    fixed[59] = v501;
    fixed[60] = v533;
    fixed[61] = v546;
}
RV_INLINE rv_mask RV_FUNCTION(k_gamma_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_shape = fixed[1];
    const rv_mask v2 = rv_less(rv_set(0.0), fixed[2]);
    const rv v16 = fixed[3];
    const rv_mask v19 = rv_less(rv_set(0.0), fixed[4]);
    const rv v22 = fixed[5];
    const rv v61 = fixed[6];
    const rv v74 = fixed[7];
    const rv v76 = fixed[8];
    const rv v81 = fixed[9];
    const rv v83 = fixed[10];
    const rv v87 = fixed[11];
    const rv v89 = fixed[12];
    const rv v93 = fixed[13];
    const rv v94 = fixed[14];
    const rv v98 = fixed[15];
    const rv v100 = fixed[16];
    const rv v105 = fixed[17];
    const rv v107 = fixed[18];
    const rv v111 = fixed[19];
    const rv v112 = fixed[20];
    const rv v117 = fixed[21];
    const rv v119 = fixed[22];
    const rv v123 = fixed[23];
    const rv v125 = fixed[24];
    const rv v130 = fixed[25];
    const rv v132 = fixed[26];
    const rv v136 = fixed[27];
    const rv v138 = fixed[28];
    const rv v143 = fixed[29];
    const rv v144 = fixed[30];
    const rv v189 = fixed[31];
    const rv v190 = fixed[32];
    const rv v208 = fixed[33];
    const rv_mask v247 = rv_less(rv_set(0.0), fixed[34]);
    const rv v262 = fixed[35];
    const rv v305 = fixed[36];
    const rv v308 = fixed[37];
    const rv v310 = fixed[38];
    const rv v314 = fixed[39];
    const rv v317 = fixed[40];
    const rv v319 = fixed[41];
    const rv v322 = fixed[42];
    const rv v324 = fixed[43];
    const rv v327 = fixed[44];
    const rv v329 = fixed[45];
    const rv v333 = fixed[46];
    const rv v336 = fixed[47];
    const rv v338 = fixed[48];
    const rv v341 = fixed[49];
    const rv v343 = fixed[50];
    const rv v346 = fixed[51];
    const rv v348 = fixed[52];
    const rv v351 = fixed[53];
    const rv v353 = fixed[54];
    const rv v356 = fixed[55];
    const rv v416 = fixed[56];
    const rv_mask v423 = rv_less(rv_set(0.0), fixed[57]);
    const rv v481 = fixed[58];
    const rv v501 = fixed[59];
    const rv v533 = fixed[60];
    const rv v546 = fixed[61];
    const rv v6 = rv_lesser(rv_set(1e+308), rv_multiply(x_t, x_rate));
    const rv_mask v7 = rv_isnan(v6);
    const rv_mask v8 = rv_or(v2, v7);
    const rv v11 = rv_gammaincc(x_shape, v6);
    const rv_mask v12 = rv_less(rv_set(1e-100), v11);
    const rv_mask v14 = rv_less(v6, rv_set(5e-324));
    const rv v17 = rv_needs(rv_and(v12, v14)) ? rv_pow(v6, v16) : rv_set(0.0);
    const rv v20 = rv_needs(rv_and(rv_and(v12, rv_not(v14)), v19)) ? rv_log(v6) : rv_set(0.0);
    const rv v24 = rv_fma(v16, v20, rv_negate(rv_add(v6, v22)));
    const rv v25 = rv_needs(rv_and(rv_and(v12, rv_not(v14)), v19)) ? rv_exp(v24) : rv_set(0.0);
    const rv v62 = rv_divide(v6, x_shape);
    const rv v63 = rv_needs(rv_and(rv_and(v12, rv_not(v14)), rv_not(v19))) ? rv_log(v62) : rv_set(0.0);
    const rv v66 = rv_fma(v16, v63, rv_subtract(x_shape, v6));
    const rv v67 = rv_needs(rv_and(rv_and(v12, rv_not(v14)), rv_not(v19))) ? rv_exp(v66) : rv_set(0.0);
    const rv v69 = rv_select(v19, v25, rv_multiply(v61, v67));
    const rv v70 = rv_select(v2, rv_set(NAN), v69);
    const rv v71 = rv_select(v14, v17, v70);
    const rv v72 = rv_select(v7, rv_set(NAN), v71);
    const rv v73 = rv_divide(v72, v11);
    const rv v145 = rv_add(v6, v144);
    const rv v147 = rv_subtract(rv_add(v6, v138), rv_divide(v143, v145));
    const rv v149 = rv_subtract(rv_add(v6, v132), rv_divide(v136, v147));
    const rv v151 = rv_subtract(rv_add(v6, v125), rv_divide(v130, v149));
    const rv v153 = rv_subtract(rv_add(v6, v119), rv_divide(v123, v151));
    const rv v154 = rv_divide(v117, v153);
    const rv v155 = rv_subtract(rv_add(v6, v112), v154);
    const rv v157 = rv_subtract(rv_add(v6, v107), rv_divide(v111, v155));
    const rv v159 = rv_subtract(rv_add(v6, v100), rv_divide(v105, v157));
    const rv v161 = rv_subtract(rv_add(v6, v94), rv_divide(v98, v159));
    const rv v162 = rv_divide(v93, v161);
    const rv v163 = rv_subtract(rv_add(v6, v89), v162);
    const rv v165 = rv_subtract(rv_add(v6, v83), rv_divide(v87, v163));
    const rv v166 = rv_divide(v81, v165);
    const rv v167 = rv_subtract(rv_add(v6, v76), v166);
    const rv v168 = rv_divide(v74, v167);
    const rv v172 = rv_select(v12, v73, rv_add(rv_set(1.0), rv_divide(rv_subtract(v74, v168), v6)));
    const rv v173 = rv_select(v8, rv_set(NAN), v172);
    const rv v174 = rv_multiply(x_rate, v173);
    const rv v179 = rv_multiply(rv_add(v6, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v181 = rv_fabs(rv_subtract(v6, rv_set(5e-324)));
    const rv_mask v187 = rv_less_or_equal(rv_set(9.113902524445497e-305), v6);
    const rv v191 = rv_add(rv_log_size(v17), v190);
    const rv_mask v195 = rv_and(rv_less(v6, rv_set(INFINITY)), rv_and(v187, rv_less(v191, rv_set(1073741824.0))));
    const rv_mask v196 = rv_not(v195);
    const rv v197 = rv_fabs(v24);
    const rv_mask v201 = rv_not(rv_and(v187, rv_less(rv_add(v6, v197), rv_set(INFINITY))));
    const rv v202 = rv_fabs(v66);
    const rv_mask v249 = rv_and(rv_less(rv_add(v62, v202), rv_set(INFINITY)), rv_and(rv_less_or_equal(v208, v62), v247));
    const rv_mask v250 = rv_not(v249);
    const rv_mask v251 = rv_or(rv_and(v19, v201), rv_and(rv_not(v19), v250));
    const rv_mask v252 = rv_or(rv_and(v2, rv_false()), rv_and(rv_not(v2), v251));
    const rv_mask v254 = rv_or(rv_not(rv_less(v179, v181)), rv_or(rv_and(v14, v196), rv_and(rv_not(v14), v252)));
    const rv v265 = rv_select(v19, rv_set(3.0), rv_multiply(v262, rv_greater(v67, rv_set(1.0))));
    const rv v268 = rv_select(v14, rv_set(4.0), rv_greater(v265, rv_set(1.0)));
    const rv v270 = rv_greater(v268, rv_set(1.0));
    const rv_mask v275 = rv_or(rv_less_or_equal(rv_multiply(rv_set(9.113902524445497e-305), v270), v72), rv_less_or_equal(rv_set(9.5367431640625e-07), v11));
    const rv_mask v277 = rv_and(rv_less(v11, rv_set(INFINITY)), rv_and(rv_less_or_equal(rv_set(1.1665795231290236e-302), v11), v275));
    const rv_mask v279 = rv_or(rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v254)), rv_not(v277));
    const rv v280 = rv_fabs(v167);
    const rv v281 = rv_fabs(v165);
    const rv v282 = rv_fabs(v163);
    const rv v283 = rv_fabs(v161);
    const rv v284 = rv_fabs(v159);
    const rv v285 = rv_fabs(v157);
    const rv v286 = rv_fabs(v155);
    const rv v287 = rv_fabs(v153);
    const rv v288 = rv_fabs(v151);
    const rv v289 = rv_fabs(v149);
    const rv v290 = rv_fabs(v145);
    const rv v291 = rv_fabs(v147);
    const rv v297 = rv_add(v285, rv_add(v286, rv_add(v287, rv_add(v288, rv_add(v289, rv_add(v290, v291))))));
    const rv_mask v303 = rv_less(rv_add(v280, rv_add(v281, rv_add(v282, rv_add(v283, rv_add(v284, v297))))), rv_set(INFINITY));
    const rv v304 = rv_fabs(v166);
    const rv v313 = rv_fabs(v162);
    const rv v332 = rv_fabs(v154);
    const rv v359 = rv_divide(rv_multiply(rv_set(2.0), rv_add(v6, v356)), v290);
    const rv v360 = rv_add(rv_set(4.0), v359);
    const rv v362 = rv_divide(rv_multiply(rv_add(rv_divide(v351, v290), rv_add(v6, v353)), v360), v291);
    const rv v363 = rv_add(rv_set(4.0), v362);
    const rv v365 = rv_divide(rv_multiply(rv_add(rv_divide(v346, v291), rv_add(v6, v348)), v363), v289);
    const rv v366 = rv_add(rv_set(4.0), v365);
    const rv v368 = rv_divide(rv_multiply(rv_add(rv_divide(v341, v289), rv_add(v6, v343)), v366), v288);
    const rv v369 = rv_add(rv_set(4.0), v368);
    const rv v371 = rv_divide(rv_multiply(rv_add(rv_divide(v336, v288), rv_add(v6, v338)), v369), v287);
    const rv v372 = rv_add(rv_set(3.0), v371);
    const rv v374 = rv_divide(rv_multiply(rv_add(v332, rv_add(v6, v333)), v372), v286);
    const rv v375 = rv_add(rv_set(4.0), v374);
    const rv v377 = rv_divide(rv_multiply(rv_add(rv_divide(v327, v286), rv_add(v6, v329)), v375), v285);
    const rv v378 = rv_add(rv_set(4.0), v377);
    const rv v380 = rv_divide(rv_multiply(rv_add(rv_divide(v322, v285), rv_add(v6, v324)), v378), v284);
    const rv v381 = rv_add(rv_set(4.0), v380);
    const rv v383 = rv_divide(rv_multiply(rv_add(rv_divide(v317, v284), rv_add(v6, v319)), v381), v283);
    const rv v384 = rv_add(rv_set(3.0), v383);
    const rv v386 = rv_divide(rv_multiply(rv_add(v313, rv_add(v6, v314)), v384), v282);
    const rv v387 = rv_add(rv_set(4.0), v386);
    const rv v389 = rv_divide(rv_multiply(rv_add(rv_divide(v308, v282), rv_add(v6, v310)), v387), v281);
    const rv v390 = rv_add(rv_set(3.0), v389);
    const rv v392 = rv_divide(rv_multiply(rv_add(v304, rv_add(v6, v305)), v390), v280);
    const rv v417 = rv_fabs(v168);
    const rv v418 = rv_add(v416, v417);
    const rv_mask v421 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v418), rv_less_or_equal(rv_set(9.5367431640625e-07), v6));
    const rv_mask v437 = rv_and(rv_less_or_equal(rv_set(9.113902524445497e-305), v290), rv_less_or_equal(rv_set(1.8227805048890994e-304), v291));
    const rv_mask v439 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v288), rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v289), v437));
    const rv_mask v441 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v286), rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v287), v439));
    const rv_mask v443 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v284), rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v285), v441));
    const rv_mask v445 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v282), rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v283), v443));
    const rv_mask v447 = rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v280), rv_and(rv_less_or_equal(rv_set(1.8227805048890994e-304), v281), v445));
    const rv_mask v450 = rv_and(rv_less(v360, rv_set(1073741824.0)), rv_and(rv_less(v359, rv_set(1073741824.0)), rv_and(rv_or(v421, v423), v447)));
    const rv_mask v452 = rv_and(rv_less(v363, rv_set(1073741824.0)), rv_and(rv_less(v362, rv_set(1073741824.0)), v450));
    const rv_mask v454 = rv_and(rv_less(v366, rv_set(1073741824.0)), rv_and(rv_less(v365, rv_set(1073741824.0)), v452));
    const rv_mask v456 = rv_and(rv_less(v369, rv_set(1073741824.0)), rv_and(rv_less(v368, rv_set(1073741824.0)), v454));
    const rv_mask v458 = rv_and(rv_less(v372, rv_set(1073741824.0)), rv_and(rv_less(v371, rv_set(1073741824.0)), v456));
    const rv_mask v460 = rv_and(rv_less(v375, rv_set(1073741824.0)), rv_and(rv_less(v374, rv_set(1073741824.0)), v458));
    const rv_mask v462 = rv_and(rv_less(v378, rv_set(1073741824.0)), rv_and(rv_less(v377, rv_set(1073741824.0)), v460));
    const rv_mask v464 = rv_and(rv_less(v381, rv_set(1073741824.0)), rv_and(rv_less(v380, rv_set(1073741824.0)), v462));
    const rv_mask v466 = rv_and(rv_less(v384, rv_set(1073741824.0)), rv_and(rv_less(v383, rv_set(1073741824.0)), v464));
    const rv_mask v468 = rv_and(rv_less(v387, rv_set(1073741824.0)), rv_and(rv_less(v386, rv_set(1073741824.0)), v466));
    const rv_mask v470 = rv_and(rv_less(v390, rv_set(1073741824.0)), rv_and(rv_less(v389, rv_set(1073741824.0)), v468));
    const rv_mask v473 = rv_not(rv_and(v303, rv_and(rv_less(v392, rv_set(1073741824.0)), v470)));
    const rv v483 = rv_add(rv_set(2.0), rv_add(rv_greater(rv_set(0.0), rv_subtract(v6, x_shape)), v481));
    const rv v484 = rv_select(rv_less(rv_set(0.0), v11), v483, rv_set(0.0));
    const rv v485 = rv_add(rv_set(128.0), v484);
    const rv v490 = rv_multiply(rv_set(1.1113332476497816e-16), rv_fma(v11, v485, rv_set(5.696189077778436e-306)));
    const rv v492 = rv_fabs(rv_subtract(rv_set(1e-100), v11));
    const rv_mask v496 = rv_and(rv_less(rv_add(v6, v11), rv_set(INFINITY)), rv_and(rv_less(v485, rv_set(1073741824.0)), rv_and(v187, rv_less(v490, v492))));
    const rv_mask v498 = rv_or(rv_or(rv_and(v12, v279), rv_and(rv_not(v12), v473)), rv_not(v496));
    const rv v503 = rv_fabs(v20);
    const rv v508 = rv_multiply(rv_fma(v189, rv_add(rv_set(1.0), v503), rv_add(v6, v501)), rv_set(34.0));
    const rv v513 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v508, v24), rv_set(-750.0)), rv_set(0.0), v508);
    const rv v516 = rv_fabs(v63);
    const rv v520 = rv_multiply(rv_set(7.0), rv_fma(rv_add(rv_set(1.0), v516), v189, rv_add(x_shape, v6)));
    const rv v524 = rv_select(rv_less(rv_fma(v520, rv_set(2.220446049250313e-16), v66), rv_set(-750.0)), rv_set(0.0), v520);
    const rv v535 = rv_select(v19, rv_add(rv_set(3.0), v513), rv_add(v524, v533));
    const rv v536 = rv_select(v14, v191, v535);
    const rv v541 = rv_select(v12, rv_add(v484, rv_add(v536, rv_set(129.0))), rv_add(rv_set(6.0), v392));
    const rv v542 = rv_add(rv_set(1.0), v541);
    const rv v549 = rv_select(v12, rv_multiply(v270, rv_set(1048577.0)), rv_set(1048577.0));
    const rv v555 = rv_select(v12, v73, rv_add(rv_set(1.0), rv_divide(v418, v6)));
    const rv v558 = rv_fma(rv_multiply(x_rate, v555), v542, rv_multiply(v546, rv_greater(v549, rv_set(1.0))));
    const rv v559 = rv_fabs(v174);
    const rv_mask v564 = rv_less(v558, rv_fma(v559, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v567 = rv_or(rv_or(rv_and(v8, rv_false()), rv_and(rv_not(v8), v498)), rv_not(rv_and(rv_less(v542, rv_set(1073741824.0)), v564)));
    out[0] = v174;
    return v567;
}
RV_ENTRY(k_gamma_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[62], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_gamma_hazard_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double gamma_hazard_inline(double x_t, double x_shape, double x_rate, int fused) {
    rv fixed[62], out[1];
    RV_CALL(k_gamma_hazard_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_hazard_at(double x_t, double x_shape, double x_rate) {
    return gamma_hazard_inline(x_t, x_shape, x_rate, RS_FUSED);
}
static double k_gamma_hazard_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_gammaincc(x[0], x[1]); }
static double k_gamma_hazard_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static const rl_function k_gamma_hazard_functions[] = {{k_gamma_hazard_function0, 1.4210854715202004e-14}, {k_gamma_hazard_function1, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_gamma_hazard_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_ISNAN, 2, 1, 0, 0},
    {RL_CONSTANT, 3, 0, 0, 0}, {RL_INPUT, 4, 0, 0, 0}, {RL_MULTIPLY, 5, 4, 0, 0},
    {RL_MIN, 6, 3, 5, 0}, {RL_ISNAN, 7, 6, 0, 0}, {RL_OR, 8, 2, 7, 0}, {RL_CONSTANT, 9, 1, 0, 0},
    {RL_CONSTANT, 10, 2, 0, 0}, {RL_WHEN, 15, 8, 0, 0}, {RL_ARGUMENT, 0, 1, 0, 0},
    {RL_ARGUMENT, 0, 6, 0, 0}, {RL_CALL, 11, 0, 2, 0}, {RL_LESS, 12, 10, 11, 0},
    {RL_CONSTANT, 13, 3, 0, 0}, {RL_LESS, 14, 6, 13, 0}, {RL_CONSTANT, 15, 4, 0, 0},
    {RL_SUBTRACT, 16, 1, 15, 0}, {RL_WHEN, 25, 7, 0, 0}, {RL_WHEN, 25, 8, 0, 0},
    {RL_UNLESS, 25, 12, 0, 0}, {RL_UNLESS, 25, 14, 0, 0}, {RL_POW, 17, 6, 16, 0},
    {RL_CONSTANT, 18, 5, 0, 0}, {RL_LESS, 19, 1, 18, 0}, {RL_WHEN, 34, 2, 0, 0},
    {RL_WHEN, 34, 7, 0, 0}, {RL_WHEN, 34, 8, 0, 0}, {RL_UNLESS, 34, 12, 0, 0},
    {RL_WHEN, 34, 14, 0, 0}, {RL_UNLESS, 34, 19, 0, 0}, {RL_LOG, 20, 6, 0, 0},
    {RL_MULTIPLY, 21, 16, 20, 0}, {RL_WHEN, 42, 2, 0, 0}, {RL_WHEN, 42, 7, 0, 0},
    {RL_WHEN, 42, 8, 0, 0}, {RL_UNLESS, 42, 12, 0, 0}, {RL_WHEN, 42, 14, 0, 0},
    {RL_UNLESS, 42, 19, 0, 0}, {RL_LOGGAMMA, 22, 1, 1, 0}, {RL_ADD, 23, 6, 22, 0},
    {RL_SUBTRACT, 24, 21, 23, 0}, {RL_WHEN, 51, 2, 0, 0}, {RL_WHEN, 51, 7, 0, 0},
    {RL_WHEN, 51, 8, 0, 0}, {RL_UNLESS, 51, 12, 0, 0}, {RL_WHEN, 51, 14, 0, 0},
    {RL_UNLESS, 51, 19, 0, 0}, {RL_EXP, 25, 24, 0, 0}, {RL_ROUNDED, 26, 6, 7, 0},
    {RL_MULTIPLY, 27, 1, 1, 0}, {RL_MULTIPLY, 28, 27, 27, 0}, {RL_MULTIPLY, 29, 1, 28, 0},
    {RL_MULTIPLY, 30, 29, 29, 0}, {RL_MULTIPLY, 31, 1, 30, 0}, {RL_DIVIDE, 32, 26, 31, 0},
    {RL_ROUNDED, 33, 8, 9, 0}, {RL_MULTIPLY, 34, 1, 27, 0}, {RL_MULTIPLY, 35, 34, 34, 0},
    {RL_MULTIPLY, 36, 1, 35, 0}, {RL_DIVIDE, 37, 33, 36, 0}, {RL_ROUNDED, 38, 10, 11, 0},
    {RL_DIVIDE, 39, 38, 34, 0}, {RL_ROUNDED, 40, 12, 13, 0}, {RL_DIVIDE, 41, 40, 29, 0},
    {RL_ROUNDED, 42, 14, 15, 0}, {RL_DIVIDE, 43, 42, 1, 0}, {RL_ROUNDED, 44, 16, 17, 0},
    {RL_MULTIPLY, 45, 28, 28, 0}, {RL_MULTIPLY, 46, 1, 45, 0}, {RL_DIVIDE, 47, 44, 46, 0},
    {RL_ADD, 48, 43, 47, 0}, {RL_ADD, 49, 41, 48, 0}, {RL_SUBTRACT, 50, 39, 49, 0},
    {RL_ADD, 51, 37, 50, 0}, {RL_ADD, 52, 32, 51, 0}, {RL_WHEN, 85, 2, 0, 0},
    {RL_WHEN, 85, 7, 0, 0}, {RL_WHEN, 85, 8, 0, 0}, {RL_UNLESS, 85, 12, 0, 0},
    {RL_WHEN, 85, 14, 0, 0}, {RL_WHEN, 85, 19, 0, 0}, {RL_EXP, 53, 52, 0, 0},
    {RL_ROUNDED, 54, 18, 19, 0}, {RL_CONSTANT, 55, 20, 0, 0}, {RL_MULTIPLY, 56, 54, 55, 0},
    {RL_MULTIPLY, 57, 53, 56, 0}, {RL_ROUNDED, 58, 21, 22, 0}, {RL_SQRT, 59, 1, 0, 0},
    {RL_MULTIPLY, 60, 58, 59, 0}, {RL_DIVIDE, 61, 57, 60, 0}, {RL_DIVIDE, 62, 6, 1, 0},
    {RL_WHEN, 101, 2, 0, 0}, {RL_WHEN, 101, 7, 0, 0}, {RL_WHEN, 101, 8, 0, 0},
    {RL_UNLESS, 101, 12, 0, 0}, {RL_WHEN, 101, 14, 0, 0}, {RL_WHEN, 101, 19, 0, 0},
    {RL_LOG, 63, 62, 0, 0}, {RL_MULTIPLY, 64, 16, 63, 0}, {RL_SUBTRACT, 65, 1, 6, 0},
    {RL_ADD, 66, 64, 65, 0}, {RL_WHEN, 111, 2, 0, 0}, {RL_WHEN, 111, 7, 0, 0},
    {RL_WHEN, 111, 8, 0, 0}, {RL_UNLESS, 111, 12, 0, 0}, {RL_WHEN, 111, 14, 0, 0},
    {RL_WHEN, 111, 19, 0, 0}, {RL_EXP, 67, 66, 0, 0}, {RL_MULTIPLY, 68, 61, 67, 0},
    {RL_SELECT, 69, 19, 25, 68}, {RL_SELECT, 70, 2, 9, 69}, {RL_SELECT, 71, 14, 17, 70},
    {RL_SELECT, 72, 7, 9, 71}, {RL_DIVIDE, 73, 72, 11, 0}, {RL_SUBTRACT, 74, 15, 1, 0},
    {RL_CONSTANT, 75, 23, 0, 0}, {RL_SUBTRACT, 76, 75, 1, 0}, {RL_ADD, 77, 6, 76, 0},
    {RL_CONSTANT, 78, 24, 0, 0}, {RL_CONSTANT, 79, 25, 0, 0}, {RL_MULTIPLY, 80, 1, 79, 0},
    {RL_SUBTRACT, 81, 78, 80, 0}, {RL_CONSTANT, 82, 26, 0, 0}, {RL_SUBTRACT, 83, 82, 1, 0},
    {RL_ADD, 84, 6, 83, 0}, {RL_CONSTANT, 85, 27, 0, 0}, {RL_MULTIPLY, 86, 1, 75, 0},
    {RL_SUBTRACT, 87, 85, 86, 0}, {RL_CONSTANT, 88, 28, 0, 0}, {RL_SUBTRACT, 89, 88, 1, 0},
    {RL_ADD, 90, 6, 89, 0}, {RL_CONSTANT, 91, 29, 0, 0}, {RL_MULTIPLY, 92, 1, 78, 0},
    {RL_SUBTRACT, 93, 91, 92, 0}, {RL_SUBTRACT, 94, 85, 1, 0}, {RL_ADD, 95, 6, 94, 0},
    {RL_CONSTANT, 96, 30, 0, 0}, {RL_MULTIPLY, 97, 1, 82, 0}, {RL_SUBTRACT, 98, 96, 97, 0},
    {RL_CONSTANT, 99, 31, 0, 0}, {RL_SUBTRACT, 100, 99, 1, 0}, {RL_ADD, 101, 6, 100, 0},
    {RL_CONSTANT, 102, 32, 0, 0}, {RL_CONSTANT, 103, 33, 0, 0}, {RL_MULTIPLY, 104, 1, 103, 0},
    {RL_SUBTRACT, 105, 102, 104, 0}, {RL_CONSTANT, 106, 34, 0, 0}, {RL_SUBTRACT, 107, 106, 1, 0},
    {RL_ADD, 108, 6, 107, 0}, {RL_CONSTANT, 109, 35, 0, 0}, {RL_MULTIPLY, 110, 1, 88, 0},
    {RL_SUBTRACT, 111, 109, 110, 0}, {RL_SUBTRACT, 112, 18, 1, 0}, {RL_ADD, 113, 6, 112, 0},
    {RL_CONSTANT, 114, 36, 0, 0}, {RL_CONSTANT, 115, 37, 0, 0}, {RL_MULTIPLY, 116, 1, 115, 0},
    {RL_SUBTRACT, 117, 114, 116, 0}, {RL_CONSTANT, 118, 38, 0, 0}, {RL_SUBTRACT, 119, 118, 1, 0},
    {RL_ADD, 120, 6, 119, 0}, {RL_CONSTANT, 121, 39, 0, 0}, {RL_MULTIPLY, 122, 1, 85, 0},
    {RL_SUBTRACT, 123, 121, 122, 0}, {RL_CONSTANT, 124, 40, 0, 0}, {RL_SUBTRACT, 125, 124, 1, 0},
    {RL_ADD, 126, 6, 125, 0}, {RL_CONSTANT, 127, 41, 0, 0}, {RL_CONSTANT, 128, 42, 0, 0},
    {RL_MULTIPLY, 129, 1, 128, 0}, {RL_SUBTRACT, 130, 127, 129, 0}, {RL_CONSTANT, 131, 43, 0, 0},
    {RL_SUBTRACT, 132, 131, 1, 0}, {RL_ADD, 133, 6, 132, 0}, {RL_CONSTANT, 134, 44, 0, 0},
    {RL_MULTIPLY, 135, 1, 99, 0}, {RL_SUBTRACT, 136, 134, 135, 0}, {RL_CONSTANT, 137, 45, 0, 0},
    {RL_SUBTRACT, 138, 137, 1, 0}, {RL_ADD, 139, 6, 138, 0}, {RL_CONSTANT, 140, 46, 0, 0},
    {RL_CONSTANT, 141, 47, 0, 0}, {RL_MULTIPLY, 142, 1, 141, 0}, {RL_SUBTRACT, 143, 140, 142, 0},
    {RL_SUBTRACT, 144, 96, 1, 0}, {RL_ADD, 145, 6, 144, 0}, {RL_DIVIDE, 146, 143, 145, 0},
    {RL_SUBTRACT, 147, 139, 146, 0}, {RL_DIVIDE, 148, 136, 147, 0},
    {RL_SUBTRACT, 149, 133, 148, 0}, {RL_DIVIDE, 150, 130, 149, 0},
    {RL_SUBTRACT, 151, 126, 150, 0}, {RL_DIVIDE, 152, 123, 151, 0},
    {RL_SUBTRACT, 153, 120, 152, 0}, {RL_DIVIDE, 154, 117, 153, 0},
    {RL_SUBTRACT, 155, 113, 154, 0}, {RL_DIVIDE, 156, 111, 155, 0},
    {RL_SUBTRACT, 157, 108, 156, 0}, {RL_DIVIDE, 158, 105, 157, 0},
    {RL_SUBTRACT, 159, 101, 158, 0}, {RL_DIVIDE, 160, 98, 159, 0}, {RL_SUBTRACT, 161, 95, 160, 0},
    {RL_DIVIDE, 162, 93, 161, 0}, {RL_SUBTRACT, 163, 90, 162, 0}, {RL_DIVIDE, 164, 87, 163, 0},
    {RL_SUBTRACT, 165, 84, 164, 0}, {RL_DIVIDE, 166, 81, 165, 0}, {RL_SUBTRACT, 167, 77, 166, 0},
    {RL_DIVIDE, 168, 74, 167, 0}, {RL_SUBTRACT, 169, 74, 168, 0}, {RL_DIVIDE, 170, 169, 6, 0},
    {RL_ADD, 171, 15, 170, 0}, {RL_SELECT, 172, 12, 73, 171}, {RL_SELECT, 173, 8, 9, 172},
    {RL_MULTIPLY, 174, 0, 173, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_gamma_hazard_constants[] = {
    1e+308, NAN, 1e-100, 5e-324, 1.0, 15.0, 0.0019175269175269176, -1.0675702776872475e-19,
    0.0005952380952380953, -5.36938218754726e-20, 0.002777777777777778, -1.0601087908747154e-19,
    0.0007936507936507937, 6.883823317368282e-22, 0.08333333333333333, 4.625929269271485e-18,
    0.0008417508417508417, 3.6870174889237694e-20, 1.4142135623730951, -9.667293313452913e-17,
    0.5, 1.772453850905516, -7.666586499825799e-17, 3.0, 4.0, 2.0, 5.0, 9.0, 7.0, 16.0, 25.0,
    11.0, 36.0, 6.0, 13.0, 49.0, 64.0, 8.0, 17.0, 81.0, 19.0, 100.0, 10.0, 21.0, 121.0, 23.0,
    144.0, 12.0,
};
static const int k_gamma_hazard_outputs[] = {174};
static const rl_failure k_gamma_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_gamma_hazard_stated[] = {
    "{'name':'gamma_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':180,'outputs':[17",
    "9],'instructions':[['input',0,[],2],['input',1,[],1],['isnan',2,[1],0],['constant',3,[],'1e+308'",
    "],['input',4,[],0],['*',5,[4,0],0],['call',6,[3,5],'min'],['isnan',7,[6],0],['or',8,[2,7],0],['c",
    "onstant',9,[],'nan'],['constant',10,[],'1e-100'],['when',13,[8],0],['call',11,[1,6],'gammaincc']",
    ",['<',12,[10,11],0],['constant',13,[],'5e-324'],['<',14,[6,13],0],['constant',15,[],'1.0'],['-',",
    "16,[1,15],0],['when',23,[7],0],['when',23,[8],0],['unless',23,[12],0],['unless',23,[14],0],['cal",
    "l',17,[6,16],'pow'],['constant',18,[],'15.0'],['<',19,[1,18],0],['when',32,[2],0],['when',32,[7]",
    ",0],['when',32,[8],0],['unless',32,[12],0],['when',32,[14],0],['unless',32,[19],0],['call',20,[6",
    "],'log'],['*',21,[16,20],0],['when',40,[2],0],['when',40,[7],0],['when',40,[8],0],['unless',40,[",
    "12],0],['when',40,[14],0],['unless',40,[19],0],['call',22,[1],'loggamma'],['+',23,[6,22],0],['-'",
    ",24,[21,23],0],['when',49,[2],0],['when',49,[7],0],['when',49,[8],0],['unless',49,[12],0],['when",
    "',49,[14],0],['unless',49,[19],0],['call',25,[24],'exp'],['constant',26,[],'2.0'],['call',27,[26",
    "],'sqrt'],['constant',28,[],'691.0'],['*',29,[1,1],0],['*',30,[29,29],0],['*',31,[1,30],0],['*',",
    "32,[31,31],0],['*',33,[1,32],0],['constant',34,[],'360360.0'],['*',35,[33,34],0],['/',36,[28,35]",
    ",0],['*',37,[1,29],0],['*',38,[37,37],0],['*',39,[1,38],0],['constant',40,[],'1680.0'],['*',41,[",
    "39,40],0],['/',42,[15,41],0],['constant',43,[],'360.0'],['*',44,[37,43],0],['/',45,[15,44],0],['",
    "constant',46,[],'1260.0'],['*',47,[31,46],0],['/',48,[15,47],0],['constant',49,[],'12.0'],['*',5",
    "0,[1,49],0],['/',51,[15,50],0],['*',52,[30,30],0],['*',53,[1,52],0],['constant',54,[],'1188.0'],",
    "['*',55,[53,54],0],['/',56,[15,55],0],['+',57,[51,56],0],['+',58,[48,57],0],['-',59,[45,58],0],[",
    "'+',60,[42,59],0],['+',61,[36,60],0],['when',92,[2],0],['when',92,[7],0],['when',92,[8],0],['unl",
    "ess',92,[12],0],['when',92,[14],0],['when',92,[19],0],['call',62,[61],'exp'],['*',63,[27,62],0],",
    "['named',64,[],'pi'],['call',65,[64],'sqrt'],['call',66,[1],'sqrt'],['*',67,[65,66],0],['*',68,[",
    "26,67],0],['/',69,[63,68],0],['/',70,[6,1],0],['when',107,[2],0],['when',107,[7],0],['when',107,",
    "[8],0],['unless',107,[12],0],['when',107,[14],0],['when',107,[19],0],['call',71,[70],'log'],['*'",
    ",72,[16,71],0],['-',73,[1,6],0],['+',74,[72,73],0],['when',117,[2],0],['when',117,[7],0],['when'",
    ",117,[8],0],['unless',117,[12],0],['when',117,[14],0],['when',117,[19],0],['call',75,[74],'exp']",
    ",['*',76,[69,75],0],['select',77,[19,25,76],0],['select',78,[2,9,77],0],['select',79,[14,17,78],",
    "0],['select',80,[7,9,79],0],['/',81,[80,11],0],['-',82,[15,1],0],['constant',83,[],'3.0'],['-',8",
    "4,[83,1],0],['+',85,[6,84],0],['constant',86,[],'4.0'],['*',87,[1,26],0],['-',88,[86,87],0],['co",
    "nstant',89,[],'5.0'],['-',90,[89,1],0],['+',91,[6,90],0],['constant',92,[],'9.0'],['*',93,[1,83]",
    ",0],['-',94,[92,93],0],['constant',95,[],'7.0'],['-',96,[95,1],0],['+',97,[6,96],0],['constant',",
    "98,[],'16.0'],['*',99,[1,86],0],['-',100,[98,99],0],['-',101,[92,1],0],['+',102,[6,101],0],['con",
    "stant',103,[],'25.0'],['*',104,[1,89],0],['-',105,[103,104],0],['constant',106,[],'11.0'],['-',1",
    "07,[106,1],0],['+',108,[6,107],0],['constant',109,[],'36.0'],['constant',110,[],'6.0'],['*',111,",
    "[1,110],0],['-',112,[109,111],0],['constant',113,[],'13.0'],['-',114,[113,1],0],['+',115,[6,114]",
    ",0],['constant',116,[],'49.0'],['*',117,[1,95],0],['-',118,[116,117],0],['-',119,[18,1],0],['+',",
    "120,[6,119],0],['constant',121,[],'64.0'],['constant',122,[],'8.0'],['*',123,[1,122],0],['-',124",
    ",[121,123],0],['constant',125,[],'17.0'],['-',126,[125,1],0],['+',127,[6,126],0],['constant',128",
    ",[],'81.0'],['*',129,[1,92],0],['-',130,[128,129],0],['constant',131,[],'19.0'],['-',132,[131,1]",
    ",0],['+',133,[6,132],0],['constant',134,[],'100.0'],['constant',135,[],'10.0'],['*',136,[1,135],",
    "0],['-',137,[134,136],0],['constant',138,[],'21.0'],['-',139,[138,1],0],['+',140,[6,139],0],['co",
    "nstant',141,[],'121.0'],['*',142,[1,106],0],['-',143,[141,142],0],['constant',144,[],'23.0'],['-",
    "',145,[144,1],0],['+',146,[6,145],0],['constant',147,[],'144.0'],['-',148,[147,50],0],['-',149,[",
    "103,1],0],['+',150,[6,149],0],['/',151,[148,150],0],['-',152,[146,151],0],['/',153,[143,152],0],",
    "['-',154,[140,153],0],['/',155,[137,154],0],['-',156,[133,155],0],['/',157,[130,156],0],['-',158",
    ",[127,157],0],['/',159,[124,158],0],['-',160,[120,159],0],['/',161,[118,160],0],['-',162,[115,16",
    "1],0],['/',163,[112,162],0],['-',164,[108,163],0],['/',165,[105,164],0],['-',166,[102,165],0],['",
    "/',167,[100,166],0],['-',168,[97,167],0],['/',169,[94,168],0],['-',170,[91,169],0],['/',171,[88,",
    "170],0],['-',172,[85,171],0],['/',173,[82,172],0],['-',174,[82,173],0],['/',175,[174,6],0],['+',",
    "176,[15,175],0],['select',177,[12,81,176],0],['select',178,[8,9,177],0],['*',179,[0,178],0]]}",
    NULL};
static const rl_ladder k_gamma_hazard_ladder = {
    k_gamma_hazard_program, k_gamma_hazard_constants, k_gamma_hazard_functions, k_gamma_hazard_failures, k_gamma_hazard_outputs, 175,
    1e-12, 1e-280, k_gamma_hazard_stated, "relsym.native.ladder"};
#endif

/* gamma_time_at: 11 operations, guarded */
#define K_gamma_time_at
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_gamma_time_at_fixed, rv x_shape, rv x_rate, rv *fixed) {
    const rv v18 = rv_multiply(rv_set(0.6931471805599453), rv_set(1.1113332476497816e-16));
    const rv v36 = rv_add(rv_divide(rv_set(4.0), x_shape), rv_set(8.0));
    const rv v45 = rv_multiply(rv_add(rv_set(1.0), rv_divide(rv_set(1.0), x_shape)), rv_set(2.0));
    const rv v66 = rv_multiply(rv_set(1.0261342003245941e-289), rv_greater(rv_divide(rv_set(1.0), x_rate), rv_set(1.0)));
    fixed[0] = x_shape;
    fixed[1] = x_rate;
    fixed[2] = v18;
    fixed[3] = v36;
    fixed[4] = v45;
    fixed[5] = v66;
}
RV_INLINE rv_mask RV_FUNCTION(k_gamma_time_at_each, rv x_cumulative_hazard, const rv *fixed, rv *out) {
    const rv x_shape = fixed[0];
    const rv x_rate = fixed[1];
    const rv v18 = fixed[2];
    const rv v36 = fixed[3];
    const rv v45 = fixed[4];
    const rv v66 = fixed[5];
    const rv_mask v1 = rv_isnan(x_cumulative_hazard);
    const rv_mask v4 = rv_less(x_cumulative_hazard, rv_set(0.6931471805599453));
    const rv v6 = rv_negate(x_cumulative_hazard);
    rv v7 = rv_set(0.0);
    const rv v10 = rv_exp_and_expm1(v6, &v7);
    const rv v8 = rv_negate(v7);
    rv v9;
    RV_BY_LANE(v9, v4, rs_call_special(&rs_scipy_gammaincinv, 2, RV_LANE(0), RV_LANE(1), 0.0), x_shape, v8);
    rv v11;
    RV_BY_LANE(v11, rv_not(v4), rs_call_special(&rs_scipy_gammainccinv, 2, RV_LANE(0), RV_LANE(1), 0.0), x_shape, v10);
    const rv v12 = rv_select(v4, v9, v11);
    const rv v13 = rv_select(v1, rv_set(NAN), v12);
    const rv v15 = rv_divide(v13, x_rate);
    const rv v20 = rv_fabs(rv_subtract(x_cumulative_hazard, rv_set(0.6931471805599453)));
    const rv_mask v25 = rv_not(rv_less_or_equal(rv_set(2.734170757333649e-304), v10));
    const rv_mask v27 = rv_or(rv_not(rv_less(v18, v20)), rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v25)));
    const rv v49 = rv_fma(rv_set(4.0), rv_divide(v45, rv_subtract(rv_set(1.0), v8)), rv_multiply(rv_set(32.0), rv_fma(rv_set(0.15), rv_log_size(v9), v36)));
    const rv v58 = rv_fma(rv_divide(v45, rv_subtract(rv_set(1.0), v10)), rv_set(3.0), rv_multiply(rv_fma(rv_log_size(v11), rv_set(0.15), v36), rv_set(32.0)));
    const rv v59 = rv_select(v4, v49, v58);
    const rv_mask v71 = rv_less(v66, rv_fma(v15, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v73 = rv_and(rv_less(v15, rv_set(INFINITY)), rv_and(rv_less(rv_add(rv_set(1.0), v59), rv_set(8090.290657660915)), v71));
    out[0] = v15;
    return rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v27)), rv_not(v73));
}
RV_ENTRY(k_gamma_time_at_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[6], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_time_at_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_gamma_time_at_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double gamma_time_at_inline(double x_cumulative_hazard, double x_shape, double x_rate, int fused) {
    rv fixed[6], out[1];
    RV_CALL(k_gamma_time_at_fixed, x_shape, x_rate, fixed);
    RV_CALL(k_gamma_time_at_each, x_cumulative_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double gamma_time_at_at(double x_cumulative_hazard, double x_shape, double x_rate) {
    return gamma_time_at_inline(x_cumulative_hazard, x_shape, x_rate, RS_FUSED);
}
static double k_gamma_time_at_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_gammaincinv, 2, x[0], x[1], 0.0); }
static double k_gamma_time_at_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_gammainccinv, 2, x[0], x[1], 0.0); }
static const rl_function k_gamma_time_at_functions[] = {{k_gamma_time_at_function0, 3.552713678800501e-15}, {k_gamma_time_at_function1, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_gamma_time_at_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_ROUNDED, 3, 1, 2, 0}, {RL_LESS, 4, 0, 3, 0}, {RL_INPUT, 5, 1, 0, 0},
    {RL_NEGATE, 6, 0, 0, 0}, {RL_WHEN, 10, 1, 0, 0}, {RL_UNLESS, 10, 4, 0, 0},
    {RL_EXPM1, 7, 6, 0, 0}, {RL_NEGATE, 8, 7, 0, 0}, {RL_WHEN, 16, 1, 0, 0},
    {RL_UNLESS, 16, 4, 0, 0}, {RL_ARGUMENT, 0, 5, 0, 0}, {RL_ARGUMENT, 0, 8, 0, 0},
    {RL_CALL, 9, 0, 2, 0}, {RL_ERROR, 10, 9, 0, 0}, {RL_CONSTANT, 11, 3, 0, 0},
    {RL_ROUGH_EQUAL, 12, 10, 11, 0}, {RL_MID, 13, 9, 0, 0}, {RL_ABS, 14, 13, 0, 0},
    {RL_CONSTANT, 15, 4, 0, 0}, {RL_MID, 16, 5, 0, 0}, {RL_DIVIDE, 17, 15, 16, 0},
    {RL_CONSTANT, 18, 5, 0, 0}, {RL_ADD, 19, 17, 18, 0}, {RL_WHEN, 30, 1, 0, 0},
    {RL_UNLESS, 30, 4, 0, 0}, {RL_WHEN, 30, 12, 0, 0}, {RL_LOG, 20, 14, 0, 0},
    {RL_ABS, 21, 20, 0, 0}, {RL_CONSTANT, 22, 6, 0, 0}, {RL_MIN, 23, 21, 22, 0},
    {RL_CONSTANT, 24, 7, 0, 0}, {RL_MULTIPLY, 25, 23, 24, 0}, {RL_ADD, 26, 19, 25, 0},
    {RL_CONSTANT, 27, 8, 0, 0}, {RL_MULTIPLY, 28, 26, 27, 0}, {RL_MULTIPLY, 29, 14, 28, 0},
    {RL_CONSTANT, 30, 9, 0, 0}, {RL_MULTIPLY, 31, 29, 30, 0}, {RL_SELECT, 32, 12, 11, 31},
    {RL_WIDEN, 33, 9, 32, 0}, {RL_WHEN, 46, 1, 0, 0}, {RL_WHEN, 46, 4, 0, 0},
    {RL_EXP, 34, 6, 0, 0}, {RL_WHEN, 51, 1, 0, 0}, {RL_WHEN, 51, 4, 0, 0},
    {RL_ARGUMENT, 0, 5, 0, 0}, {RL_ARGUMENT, 0, 34, 0, 0}, {RL_CALL, 35, 1, 2, 0},
    {RL_ERROR, 36, 35, 0, 0}, {RL_ROUGH_EQUAL, 37, 36, 11, 0}, {RL_MID, 38, 35, 0, 0},
    {RL_ABS, 39, 38, 0, 0}, {RL_WHEN, 59, 1, 0, 0}, {RL_WHEN, 59, 4, 0, 0},
    {RL_WHEN, 59, 37, 0, 0}, {RL_LOG, 40, 39, 0, 0}, {RL_ABS, 41, 40, 0, 0},
    {RL_MIN, 42, 41, 22, 0}, {RL_MULTIPLY, 43, 24, 42, 0}, {RL_ADD, 44, 19, 43, 0},
    {RL_MULTIPLY, 45, 27, 44, 0}, {RL_MULTIPLY, 46, 39, 45, 0}, {RL_MULTIPLY, 47, 30, 46, 0},
    {RL_SELECT, 48, 37, 11, 47}, {RL_WIDEN, 49, 35, 48, 0}, {RL_SELECT, 50, 4, 33, 49},
    {RL_SELECT, 51, 1, 2, 50}, {RL_INPUT, 52, 2, 0, 0}, {RL_DIVIDE, 53, 51, 52, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_gamma_time_at_constants[] = {
    NAN, 0.6931471805599453, 2.3190468138462996e-17, 0.0, 4.0, 8.0, 710.0, 0.15, 32.0,
    1.1102230246251565e-16,
};
static const int k_gamma_time_at_outputs[] = {53};
static const rl_failure k_gamma_time_at_failures[] = {
    {"the equation for x has no sign change in its bracket", 0},
    {"the equation for x has no value at a point inside its bracket", 1},
    {"the equation for x has a jump or a pole, and no root", 0},
    {NULL, 0}};
static const char *const k_gamma_time_at_stated[] = {
    "{'name':'gamma_time_at','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':644,'outputs':[6",
    "43],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],",
    "'2.0'],['when',6,[1],0],['call',4,[3],'log'],['<',5,[0,4],0],['constant',6,[],'0.0'],['constant'",
    ",7,[],'1.0'],['input',8,[],1],['constant',9,[],'inf'],['call',10,[6,9],'min'],['precision',11,[]",
    ",'epsilon'],['*',12,[11,11],0],['*',13,[11,12],0],['*',14,[11,13],0],['*',15,[11,14],0],['*',16,",
    "[11,15],0],['*',17,[11,16],0],['*',18,[11,17],0],['*',19,[11,18],0],['*',20,[11,19],0],['*',21,[",
    "11,20],0],['*',22,[11,21],0],['*',23,[11,22],0],['*',24,[11,23],0],['*',25,[11,24],0],['*',26,[1",
    "1,25],0],['*',27,[11,26],0],['*',28,[11,27],0],['*',29,[11,28],0],['mid',30,[29],0],['/',31,[7,3",
    "0],0],['negate',32,[31],0],['call',33,[10,32],'max'],['mid',34,[33],0],['call',35,[6,9],'max'],[",
    "'call',36,[35,31],'min'],['mid',37,[36],0],['negate',38,[0],0],['when',43,[1],0],['unless',43,[5",
    "],0],['call',39,[38],'expm1'],['negate',40,[39],0],['when',73,[1],0],['unless',73,[5],0],['copy'",
    ",41,[6],0],['copy',42,[6],0],['copy',43,[6],0],['copy',44,[6],0],['copy',45,[6],0],['rough<',46,",
    "[41,3],0],['unless',73,[46],0],['+',47,[7,41],0],['mid',48,[47],0],['mid',49,[44],0],['mid',50,[",
    "45],0],['rough==',51,[41,6],0],['select',52,[51,34,37],0],['mid',53,[52],0],['when',63,[1],0],['",
    "unless',63,[5],0],['call',54,[8,53],'gammainc'],['-',55,[54,40],0],['mid',56,[55],0],['error',57",
    ",[55],0],['mid',58,[57],0],['copy',41,[48],0],['copy',42,[49],0],['copy',43,[50],0],['copy',44,[",
    "56],0],['copy',45,[58],0],['repeat',51,[],0],['call',59,[42],'abs'],['rough<',60,[43,59],0],['ca",
    "ll',61,[44],'abs'],['rough<',62,[45,61],0],['and',63,[60,62],0],['rough==',64,[42,42],0],['not',",
    "65,[64],0],['rough==',66,[42,6],0],['call',67,[34],'abs'],['rough<=',68,[31,67],0],['and',69,[66",
    ",68],0],['or',70,[65,69],0],['rough<',71,[44,6],0],['constant',72,[],'-inf'],['select',73,[71,9,",
    "72],0],['select',74,[70,73,42],0],['rough<=',75,[74,6],0],['rough==',76,[44,44],0],['not',77,[76",
    "],0],['rough==',78,[44,6],0],['call',79,[37],'abs'],['rough<=',80,[31,79],0],['and',81,[78,80],0",
    "],['or',82,[77,81],0],['rough<',83,[42,6],0],['select',84,[83,9,72],0],['select',85,[82,84,44],0",
    "],['rough<=',86,[6,85],0],['and',87,[75,86],0],['rough<=',88,[6,74],0],['rough<=',89,[85,6],0],[",
    "'and',90,[88,89],0],['or',91,[87,90],0],['rough<=',92,[34,37],0],['and',93,[91,92],0],['not',94,",
    "[93],0],['and',95,[63,94],0],['failure',96,[],[8,false]],['failure',97,[],[2,false]],['mid',98,[",
    "34],0],['mid',99,[37],0],['mid',100,[74],0],['mid',101,[85],0],['constant',102,[],'4.0'],['*',10",
    "3,[11,102],0],['*',104,[30,102],0],['precision',105,[],'bits'],['*',106,[102,105],0],['constant'",
    ",107,[],'100.0'],['+',108,[106,107],0],['constant',109,[],'16.0'],['constant',110,[],'0.5'],['co",
    "nstant',111,[],'-2.0'],['*',112,[30,111],0],['*',113,[3,30],0],['/',114,[110,30],0],['constant',",
    "115,[],'1e+100'],['when',269,[1],0],['unless',269,[5],0],['when',269,[94],0],['when',269,[95],0]",
    ",['copy',116,[98],0],['copy',117,[99],0],['copy',118,[100],0],['copy',119,[101],0],['copy',120,[",
    "2],0],['copy',121,[2],0],['copy',122,[3],0],['copy',123,[6],0],['call',124,[116,117],'min'],['ca",
    "ll',125,[124],'abs'],['*',126,[103,125],0],['+',127,[124,126],0],['+',128,[127,104],0],['call',1",
    "29,[116,117],'max'],['call',130,[129],'abs'],['*',131,[103,130],0],['-',132,[129,131],0],['rough",
    "<',133,[128,132],0],['and',134,[93,133],0],['call',135,[118],'abs'],['rough<',136,[6,135],0],['a",
    "nd',137,[134,136],0],['call',138,[119],'abs'],['rough<',139,[6,138],0],['and',140,[137,139],0],[",
    "'rough<',141,[123,108],0],['and',142,[140,141],0],['unless',269,[142],0],['-',143,[118,119],0],[",
    "'-',144,[121,119],0],['/',145,[143,144],0],['*',146,[145,145],0],['-',147,[116,117],0],['-',148,",
    "[120,117],0],['/',149,[147,148],0],['rough<',150,[146,149],0],['-',151,[7,145],0],['*',152,[151,",
    "151],0],['-',153,[7,149],0],['rough<',154,[152,153],0],['and',155,[150,154],0],['rough<',156,[12",
    "3,109],0],['*',157,[123,110],0],['call',158,[157],'floor'],['rough==',159,[158,157],0],['or',160",
    ",[156,159],0],['and',161,[155,160],0],['-',162,[117,116],0],['/',163,[118,144],0],['/',164,[121,",
    "143],0],['-',165,[120,116],0],['/',166,[165,162],0],['*',167,[119,166],0],['-',168,[121,118],0],",
    "['/',169,[167,168],0],['+',170,[164,169],0],['*',171,[163,170],0],['*',172,[162,171],0],['+',173",
    ",[116,172],0],['call',174,[173,127],'max'],['call',175,[174,132],'min'],['call',176,[175],'abs']",
    ",['rough<',177,[176,9],0],['rough<',178,[124,175],0],['and',179,[177,178],0],['rough<',180,[175,",
    "129],0],['and',181,[179,180],0],['and',182,[161,181],0],['rough<',183,[124,112],0],['rough<',184",
    ",[113,129],0],['and',185,[183,184],0],['call',186,[125,130],'max'],['call',187,[125,130],'min'],",
    "['*',188,[102,187],0],['rough<=',189,[186,188],0],['*',190,[124,110],0],['*',191,[129,110],0],['",
    "+',192,[190,191],0],['+',193,[124,129],0],['rough<',194,[193,6],0],['rough<=',195,[114,186],0],[",
    "'rough<=',196,[187,113],0],['*',197,[122,187],0],['call',198,[187,30],'max'],['call',199,[198],'",
    "sqrt'],['call',200,[186],'sqrt'],['*',201,[199,200],0],['call',202,[197,201],'min'],['select',20",
    "3,[196,7,202],0],['/',204,[186,122],0],['call',205,[204,201],'max'],['select',206,[196,205,201],",
    "0],['select',207,[195,203,206],0],['negate',208,[207],0],['select',209,[194,208,207],0],['select",
    "',210,[189,192,209],0],['select',211,[185,30,210],0],['select',212,[182,175,211],0],['mid',213,[",
    "212],0],['mid',214,[213],0],['when',239,[1],0],['unless',239,[5],0],['when',239,[94],0],['when',",
    "239,[95],0],['call',215,[8,213],'gammainc'],['-',216,[215,40],0],['mid',217,[216],0],['rough<',2",
    "18,[217,6],0],['rough<',219,[118,6],0],['rough<',220,[6,118],0],['pick',221,[218,219,220],0],['s",
    "elect',222,[221,117,116],0],['mid',223,[222],0],['mid',224,[217],0],['select',225,[221,119,118],",
    "0],['mid',226,[225],0],['select',227,[221,116,117],0],['mid',228,[227],0],['select',229,[221,118",
    ",119],0],['mid',230,[229],0],['*',231,[122,122],0],['call',232,[231,115],'min'],['select',233,[1",
    "82,122,232],0],['mid',234,[233],0],['+',235,[7,123],0],['mid',236,[235],0],['copy',116,[214],0],",
    "['copy',117,[223],0],['copy',118,[224],0],['copy',119,[226],0],['copy',120,[228],0],['copy',121,",
    "[230],0],['copy',122,[234],0],['copy',123,[236],0],['repeat',142,[],0],['rough==',237,[118,118],",
    "0],['not',238,[237],0],['failure',239,[],[9,true]],['call',240,[118],'abs'],['rough<',241,[240,9",
    "],0],['call',242,[119],'abs'],['rough<',243,[242,9],0],['and',244,[241,243],0],['not',245,[244],",
    "0],['or',246,[70,82],0],['and',247,[245,246],0],['and',248,[247,237],0],['rough==',249,[118,6],0",
    "],['not',250,[249],0],['rough<',251,[242,240],0],['select',252,[251,117,116],0],['call',253,[252",
    "],'abs'],['rough<=',254,[253,104],0],['select',255,[254,6,252],0],['mid',256,[255],0],['rough=='",
    ",257,[256,6],0],['not',258,[257],0],['and',259,[250,258],0],['and',260,[248,259],0],['constant',",
    "261,[],'8.0'],['*',262,[11,261],0],['call',263,[256],'abs'],['*',264,[262,263],0],['*',265,[30,2",
    "61],0],['+',266,[264,265],0],['mid',267,[266],0],['and',268,[93,237],0],['constant',269,[],'9.53",
    "67431640625e-07'],['*',270,[263,269],0],['constant',271,[],'1000000000.0'],['*',272,[30,271],0],",
    "['+',273,[270,272],0],['constant',274,[],'16384.0'],['constant',275,[],'3.0'],['constant',276,[]",
    ",'1000.0'],['constant',277,[],'-1.0'],['when',407,[1],0],['unless',407,[5],0],['when',407,[238],",
    "0],['when',407,[94],0],['when',407,[95],0],['copy',278,[267],0],['copy',279,[6],0],['copy',280,[",
    "6],0],['copy',281,[6],0],['rough<',282,[281,3],0],['and',283,[268,282],0],['rough<=',284,[278,27",
    "3],0],['and',285,[283,284],0],['unless',407,[285],0],['rough==',286,[281,6],0],['rough==',287,[2",
    "81,7],0],['*',288,[278,274],0],['select',289,[287,288,278],0],['-',290,[256,289],0],['call',291,",
    "[290,34],'max'],['+',292,[256,289],0],['call',293,[292,37],'min'],['when',367,[1],0],['unless',3",
    "67,[5],0],['when',367,[238],0],['when',367,[94],0],['when',367,[95],0],['copy',294,[6],0],['copy",
    "',295,[6],0],['copy',296,[6],0],['copy',297,[6],0],['copy',298,[6],0],['rough<',299,[294,3],0],[",
    "'unless',367,[299],0],['+',300,[7,294],0],['mid',301,[300],0],['mid',302,[297],0],['mid',303,[29",
    "8],0],['rough==',304,[294,6],0],['select',305,[304,291,293],0],['mid',306,[305],0],['when',357,[",
    "1],0],['unless',357,[5],0],['when',357,[238],0],['when',357,[94],0],['when',357,[95],0],['call',",
    "307,[8,306],'gammainc'],['-',308,[307,40],0],['mid',309,[308],0],['error',310,[308],0],['mid',31",
    "1,[310],0],['copy',294,[301],0],['copy',295,[302],0],['copy',296,[303],0],['copy',297,[309],0],[",
    "'copy',298,[311],0],['repeat',342,[],0],['call',312,[295],'abs'],['rough<=',313,[296,312],0],['c",
    "all',314,[297],'abs'],['rough<=',315,[298,314],0],['and',316,[313,315],0],['rough<=',317,[295,6]",
    ",0],['rough<=',318,[6,297],0],['and',319,[317,318],0],['rough<=',320,[6,295],0],['rough<=',321,[",
    "297,6],0],['and',322,[320,321],0],['or',323,[319,322],0],['and',324,[316,323],0],['not',325,[324",
    "],0],['and',326,[286,325],0],['+',327,[296,298],0],['*',328,[327,275],0],['-',329,[297,295],0],[",
    "'call',330,[329],'abs'],['/',331,[328,330],0],['rough<',332,[331,276],0],['call',333,[331,275],'",
    "max'],['select',334,[332,333,276],0],['*',335,[278,334],0],['select',336,[326,335,278],0],['mid'",
    ",337,[336],0],['*',338,[3,280],0],['rough<=',339,[338,330],0],['select',340,[339,7,277],0],['sel",
    "ect',341,[286,6,340],0],['mid',342,[341],0],['mid',343,[330],0],['select',344,[324,7,6],0],['sel",
    "ect',345,[286,344,3],0],['mid',346,[345],0],['copy',278,[337],0],['copy',279,[342],0],['copy',28",
    "0,[343],0],['copy',281,[346],0],['repeat',319,[],0],['rough==',347,[279,6],0],['and',348,[260,34",
    "7],0],['rough<',349,[279,6],0],['failure',350,[],[10,false]],['widen',351,[256,278],0],['select'",
    ",352,[349,350,351],0],['select',353,[347,97,352],0],['select',354,[348,96,353],0],['select',355,",
    "[238,239,354],0],['select',356,[94,97,355],0],['select',357,[95,96,356],0],['when',421,[1],0],['",
    "when',421,[5],0],['call',358,[38],'exp'],['when',450,[1],0],['when',450,[5],0],['copy',359,[6],0",
    "],['copy',360,[6],0],['copy',361,[6],0],['copy',362,[6],0],['copy',363,[6],0],['rough<',364,[359",
    ",3],0],['unless',450,[364],0],['+',365,[7,359],0],['mid',366,[365],0],['mid',367,[362],0],['mid'",
    ",368,[363],0],['rough==',369,[359,6],0],['select',370,[369,34,37],0],['mid',371,[370],0],['when'",
    ",440,[1],0],['when',440,[5],0],['call',372,[8,371],'gammaincc'],['-',373,[372,358],0],['mid',374",
    ",[373],0],['error',375,[373],0],['mid',376,[375],0],['copy',359,[366],0],['copy',360,[367],0],['",
    "copy',361,[368],0],['copy',362,[374],0],['copy',363,[376],0],['repeat',428,[],0],['call',377,[36",
    "0],'abs'],['rough<',378,[361,377],0],['call',379,[362],'abs'],['rough<',380,[363,379],0],['and',",
    "381,[378,380],0],['rough==',382,[360,360],0],['not',383,[382],0],['rough==',384,[360,6],0],['and",
    "',385,[68,384],0],['or',386,[383,385],0],['rough<',387,[362,6],0],['select',388,[387,9,72],0],['",
    "select',389,[386,388,360],0],['rough<=',390,[389,6],0],['rough==',391,[362,362],0],['not',392,[3",
    "91],0],['rough==',393,[362,6],0],['and',394,[80,393],0],['or',395,[392,394],0],['rough<',396,[36",
    "0,6],0],['select',397,[396,9,72],0],['select',398,[395,397,362],0],['rough<=',399,[6,398],0],['a",
    "nd',400,[390,399],0],['rough<=',401,[6,389],0],['rough<=',402,[398,6],0],['and',403,[401,402],0]",
    ",['or',404,[400,403],0],['and',405,[92,404],0],['not',406,[405],0],['and',407,[381,406],0],['mid",
    "',408,[389],0],['mid',409,[398],0],['when',622,[1],0],['when',622,[5],0],['when',622,[406],0],['",
    "when',622,[407],0],['copy',410,[98],0],['copy',411,[99],0],['copy',412,[408],0],['copy',413,[409",
    "],0],['copy',414,[2],0],['copy',415,[2],0],['copy',416,[3],0],['copy',417,[6],0],['call',418,[41",
    "0,411],'min'],['call',419,[418],'abs'],['*',420,[103,419],0],['+',421,[418,420],0],['+',422,[104",
    ",421],0],['call',423,[410,411],'max'],['call',424,[423],'abs'],['*',425,[103,424],0],['-',426,[4",
    "23,425],0],['rough<',427,[422,426],0],['and',428,[405,427],0],['call',429,[412],'abs'],['rough<'",
    ",430,[6,429],0],['and',431,[428,430],0],['call',432,[413],'abs'],['rough<',433,[6,432],0],['and'",
    ",434,[431,433],0],['rough<',435,[417,108],0],['and',436,[434,435],0],['unless',622,[436],0],['-'",
    ",437,[412,413],0],['-',438,[415,413],0],['/',439,[437,438],0],['*',440,[439,439],0],['-',441,[41",
    "0,411],0],['-',442,[414,411],0],['/',443,[441,442],0],['rough<',444,[440,443],0],['-',445,[7,439",
    "],0],['*',446,[445,445],0],['-',447,[7,443],0],['rough<',448,[446,447],0],['and',449,[444,448],0",
    "],['rough<',450,[417,109],0],['*',451,[110,417],0],['call',452,[451],'floor'],['rough==',453,[45",
    "2,451],0],['or',454,[450,453],0],['and',455,[449,454],0],['-',456,[411,410],0],['/',457,[412,438",
    "],0],['/',458,[415,437],0],['-',459,[414,410],0],['/',460,[459,456],0],['*',461,[413,460],0],['-",
    "',462,[415,412],0],['/',463,[461,462],0],['+',464,[458,463],0],['*',465,[457,464],0],['*',466,[4",
    "56,465],0],['+',467,[410,466],0],['call',468,[467,421],'max'],['call',469,[468,426],'min'],['cal",
    "l',470,[469],'abs'],['rough<',471,[470,9],0],['rough<',472,[418,469],0],['and',473,[471,472],0],",
    "['rough<',474,[469,423],0],['and',475,[473,474],0],['and',476,[455,475],0],['rough<',477,[418,11",
    "2],0],['rough<',478,[113,423],0],['and',479,[477,478],0],['call',480,[419,424],'max'],['call',48",
    "1,[419,424],'min'],['*',482,[102,481],0],['rough<=',483,[480,482],0],['*',484,[110,418],0],['*',",
    "485,[110,423],0],['+',486,[484,485],0],['+',487,[418,423],0],['rough<',488,[487,6],0],['rough<='",
    ",489,[114,480],0],['rough<=',490,[481,113],0],['*',491,[416,481],0],['call',492,[481,30],'max'],",
    "['call',493,[492],'sqrt'],['call',494,[480],'sqrt'],['*',495,[493,494],0],['call',496,[491,495],",
    "'min'],['select',497,[490,7,496],0],['/',498,[480,416],0],['call',499,[498,495],'max'],['select'",
    ",500,[490,499,495],0],['select',501,[489,497,500],0],['negate',502,[501],0],['select',503,[488,5",
    "02,501],0],['select',504,[483,486,503],0],['select',505,[479,30,504],0],['select',506,[476,469,5",
    "05],0],['mid',507,[506],0],['mid',508,[507],0],['when',592,[1],0],['when',592,[5],0],['when',592",
    ",[406],0],['when',592,[407],0],['call',509,[8,507],'gammaincc'],['-',510,[509,358],0],['mid',511",
    ",[510],0],['rough<',512,[511,6],0],['rough<',513,[412,6],0],['rough<',514,[6,412],0],['pick',515",
    ",[512,513,514],0],['select',516,[515,411,410],0],['mid',517,[516],0],['mid',518,[511],0],['selec",
    "t',519,[515,413,412],0],['mid',520,[519],0],['select',521,[515,410,411],0],['mid',522,[521],0],[",
    "'select',523,[515,412,413],0],['mid',524,[523],0],['*',525,[416,416],0],['call',526,[525,115],'m",
    "in'],['select',527,[476,416,526],0],['mid',528,[527],0],['+',529,[7,417],0],['mid',530,[529],0],",
    "['copy',410,[508],0],['copy',411,[517],0],['copy',412,[518],0],['copy',413,[520],0],['copy',414,",
    "[522],0],['copy',415,[524],0],['copy',416,[528],0],['copy',417,[530],0],['repeat',495,[],0],['ro",
    "ugh==',531,[412,412],0],['not',532,[531],0],['call',533,[412],'abs'],['rough<',534,[533,9],0],['",
    "call',535,[413],'abs'],['rough<',536,[535,9],0],['and',537,[534,536],0],['not',538,[537],0],['or",
    "',539,[386,395],0],['and',540,[538,539],0],['and',541,[540,531],0],['rough==',542,[412,6],0],['n",
    "ot',543,[542],0],['rough<',544,[535,533],0],['select',545,[544,411,410],0],['call',546,[545],'ab",
    "s'],['rough<=',547,[546,104],0],['select',548,[547,6,545],0],['mid',549,[548],0],['rough==',550,",
    "[549,6],0],['not',551,[550],0],['and',552,[543,551],0],['and',553,[541,552],0],['call',554,[549]",
    ",'abs'],['*',555,[262,554],0],['+',556,[265,555],0],['mid',557,[556],0],['and',558,[405,531],0],",
    "['*',559,[269,554],0],['+',560,[272,559],0],['when',749,[1],0],['when',749,[5],0],['when',749,[5",
    "32],0],['when',749,[406],0],['when',749,[407],0],['copy',561,[557],0],['copy',562,[6],0],['copy'",
    ",563,[6],0],['copy',564,[6],0],['rough<',565,[564,3],0],['and',566,[558,565],0],['rough<=',567,[",
    "561,560],0],['and',568,[566,567],0],['unless',749,[568],0],['rough==',569,[564,6],0],['rough==',",
    "570,[564,7],0],['*',571,[274,561],0],['select',572,[570,571,561],0],['-',573,[549,572],0],['call",
    "',574,[573,34],'max'],['+',575,[549,572],0],['call',576,[575,37],'min'],['when',709,[1],0],['whe",
    "n',709,[5],0],['when',709,[532],0],['when',709,[406],0],['when',709,[407],0],['copy',577,[6],0],",
    "['copy',578,[6],0],['copy',579,[6],0],['copy',580,[6],0],['copy',581,[6],0],['rough<',582,[577,3",
    "],0],['unless',709,[582],0],['+',583,[7,577],0],['mid',584,[583],0],['mid',585,[580],0],['mid',5",
    "86,[581],0],['rough==',587,[577,6],0],['select',588,[587,574,576],0],['mid',589,[588],0],['when'",
    ",699,[1],0],['when',699,[5],0],['when',699,[532],0],['when',699,[406],0],['when',699,[407],0],['",
    "call',590,[8,589],'gammaincc'],['-',591,[590,358],0],['mid',592,[591],0],['error',593,[591],0],[",
    "'mid',594,[593],0],['copy',577,[584],0],['copy',578,[585],0],['copy',579,[586],0],['copy',580,[5",
    "92],0],['copy',581,[594],0],['repeat',684,[],0],['call',595,[578],'abs'],['rough<=',596,[579,595",
    "],0],['call',597,[580],'abs'],['rough<=',598,[581,597],0],['and',599,[596,598],0],['rough<=',600",
    ",[578,6],0],['rough<=',601,[6,580],0],['and',602,[600,601],0],['rough<=',603,[6,578],0],['rough<",
    "=',604,[580,6],0],['and',605,[603,604],0],['or',606,[602,605],0],['and',607,[599,606],0],['not',",
    "608,[607],0],['and',609,[569,608],0],['+',610,[579,581],0],['*',611,[275,610],0],['-',612,[580,5",
    "78],0],['call',613,[612],'abs'],['/',614,[611,613],0],['rough<',615,[614,276],0],['call',616,[61",
    "4,275],'max'],['select',617,[615,616,276],0],['*',618,[561,617],0],['select',619,[609,618,561],0",
    "],['mid',620,[619],0],['*',621,[3,563],0],['rough<=',622,[621,613],0],['select',623,[622,7,277],",
    "0],['select',624,[569,6,623],0],['mid',625,[624],0],['mid',626,[613],0],['select',627,[607,7,6],",
    "0],['select',628,[569,627,3],0],['mid',629,[628],0],['copy',561,[620],0],['copy',562,[625],0],['",
    "copy',563,[626],0],['copy',564,[629],0],['repeat',661,[],0],['rough==',630,[562,6],0],['and',631",
    ",[553,630],0],['rough<',632,[562,6],0],['widen',633,[549,561],0],['select',634,[632,350,633],0],",
    "['select',635,[630,97,634],0],['select',636,[631,96,635],0],['select',637,[532,239,636],0],['sel",
    "ect',638,[406,97,637],0],['select',639,[407,96,638],0],['select',640,[5,357,639],0],['select',64",
    "1,[1,2,640],0],['input',642,[],2],['/',643,[641,642],0]]}",
    NULL};
static const rl_ladder k_gamma_time_at_ladder = {
    k_gamma_time_at_program, k_gamma_time_at_constants, k_gamma_time_at_functions, k_gamma_time_at_failures, k_gamma_time_at_outputs, 54,
    1e-12, 1e-280, k_gamma_time_at_stated, "relsym.native.ladder"};
#endif

/* gamma_moments: 3 operations, bounded */
#define K_gamma_moments
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_gamma_moments_fixed, rv x_rate, rv *fixed) {
    const rv v3 = rv_multiply(x_rate, x_rate);
    fixed[0] = x_rate;
    fixed[1] = v3;
}
RV_INLINE void RV_FUNCTION(k_gamma_moments_each, rv x_shape, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v3 = fixed[1];
    out[0] = rv_divide(x_shape, x_rate);
    out[1] = rv_divide(x_shape, v3);
}
RV_ENTRY(k_gamma_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[2], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_gamma_moments_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_gamma_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void gamma_moments_inline(double x_shape, double x_rate, double *out0, double *out1, int fused) {
    rv fixed[2], out[2];
    RV_CALL(k_gamma_moments_fixed, x_rate, fixed);
    RV_CALL(k_gamma_moments_each, x_shape, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void gamma_moments_at(double x_shape, double x_rate, double *out0, double *out1) {
    gamma_moments_inline(x_shape, x_rate, out0, out1, RS_FUSED);
}
static const char *const k_gamma_moments_stated[] = {
    "{'name':'gamma_moments','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[2,4",
    "],'instructions':[['input',0,[],0],['input',1,[],1],['/',2,[0,1],0],['*',3,[1,1],0],['/',4,[0,3]",
    ",0]]}",
    NULL};
static const rl_ladder k_gamma_moments_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_gamma_moments_stated, "relsym.native.ladder"};
#endif

/* normal_cumulative_hazard: 5 operations, bounded */
#define K_normal_cumulative_hazard
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_normal_cumulative_hazard_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_normal_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v6 = rv_log_ndtr(rv_negate(rv_divide(rv_subtract(x_t, x_mu), x_sigma)));
    out[0] = rv_negate(v6);
}
RV_ENTRY(k_normal_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_cumulative_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_normal_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double normal_cumulative_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_normal_cumulative_hazard_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double normal_cumulative_hazard_at(double x_t, double x_mu, double x_sigma) {
    return normal_cumulative_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
static const char *const k_normal_cumulative_hazard_stated[] = {
    "{'name':'normal_cumulative_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':8,'ou",
    "tputs':[7],'instructions':[['input',0,[],0],['input',1,[],1],['-',2,[0,1],0],['input',3,[],2],['",
    "/',4,[2,3],0],['negate',5,[4],0],['call',6,[5],'log_ndtr'],['negate',7,[6],0]]}",
    NULL};
static const rl_ladder k_normal_cumulative_hazard_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_normal_cumulative_hazard_stated, "relsym.native.ladder"};
#endif

/* normal_sf: 4 operations, bounded */
#define K_normal_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_normal_sf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_normal_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v6 = rv_ndtr(rv_negate(rv_divide(rv_subtract(x_t, x_mu), x_sigma)));
    out[0] = v6;
}
RV_ENTRY(k_normal_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_normal_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double normal_sf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_normal_sf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double normal_sf_at(double x_t, double x_mu, double x_sigma) {
    return normal_sf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
static const char *const k_normal_sf_stated[] = {
    "{'name':'normal_sf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':7,'outputs':[6],'ins",
    "tructions':[['input',0,[],0],['input',1,[],1],['-',2,[0,1],0],['input',3,[],2],['/',4,[2,3],0],[",
    "'negate',5,[4],0],['call',6,[5],'ndtr']]}",
    NULL};
static const rl_ladder k_normal_sf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_normal_sf_stated, "relsym.native.ladder"};
#endif

/* normal_cdf: 3 operations, bounded */
#define K_normal_cdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_normal_cdf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_normal_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v5 = rv_ndtr(rv_divide(rv_subtract(x_t, x_mu), x_sigma));
    out[0] = v5;
}
RV_ENTRY(k_normal_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_normal_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double normal_cdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_normal_cdf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double normal_cdf_at(double x_t, double x_mu, double x_sigma) {
    return normal_cdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
static const char *const k_normal_cdf_stated[] = {
    "{'name':'normal_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':6,'outputs':[5],'in",
    "structions':[['input',0,[],0],['input',1,[],1],['-',2,[0,1],0],['input',3,[],2],['/',4,[2,3],0],",
    "['call',5,[4],'ndtr']]}",
    NULL};
static const rl_ladder k_normal_cdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_normal_cdf_stated, "relsym.native.ladder"};
#endif

/* normal_pdf: 9 operations, bounded */
#define K_normal_pdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_normal_pdf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v14 = rv_divide(rv_multiply(rv_set(1.4142135623730951), rv_set(0.5)), rv_multiply(x_sigma, rv_set(1.772453850905516)));
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
    fixed[2] = v14;
}
RV_INLINE void RV_FUNCTION(k_normal_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v14 = fixed[2];
    const rv v4 = rv_divide(rv_subtract(x_t, x_mu), x_sigma);
    const rv v8 = rv_exp(rv_multiply(rv_multiply(v4, v4), rv_set(-0.5)));
    out[0] = rv_multiply(v8, v14);
}
RV_ENTRY(k_normal_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_normal_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double normal_pdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_normal_pdf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double normal_pdf_at(double x_t, double x_mu, double x_sigma) {
    return normal_pdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
static const char *const k_normal_pdf_stated[] = {
    "{'name':'normal_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':17,'outputs':[16],'",
    "instructions':[['constant',0,[],'2.0'],['call',1,[0],'sqrt'],['input',2,[],0],['input',3,[],1],[",
    "'-',4,[2,3],0],['input',5,[],2],['/',6,[4,5],0],['*',7,[6,6],0],['negate',8,[7],0],['/',9,[8,0],",
    "0],['call',10,[9],'exp'],['*',11,[1,10],0],['named',12,[],'pi'],['call',13,[12],'sqrt'],['*',14,",
    "[5,13],0],['*',15,[0,14],0],['/',16,[11,15],0]]}",
    NULL};
static const rl_ladder k_normal_pdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_normal_pdf_stated, "relsym.native.ladder"};
#endif

/* normal_hazard: 8 operations, guarded */
#define K_normal_hazard
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_normal_hazard_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v3 = rv_multiply(x_sigma, rv_set(1.772453850905516));
    const rv v4 = rv_divide(rv_set(1.4142135623730951), v3);
    const rv v10 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5));
    const rv_mask v20 = rv_less_or_equal(rv_set(9.113902524445497e-305), v4);
    const rv_mask v24 = rv_less(v3, rv_set(INFINITY));
    fixed[0] = x_sigma;
    fixed[1] = v4;
    fixed[2] = x_mu;
    fixed[3] = v10;
    fixed[4] = rv_select(v20, rv_set(1.0), rv_set(0.0));
    fixed[5] = rv_select(v24, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_normal_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv v4 = fixed[1];
    const rv x_mu = fixed[2];
    const rv v10 = fixed[3];
    const rv_mask v20 = rv_less(rv_set(0.0), fixed[4]);
    const rv_mask v24 = rv_less(rv_set(0.0), fixed[5]);
    const rv v11 = rv_multiply(rv_divide(rv_subtract(x_t, x_mu), x_sigma), v10);
    const rv v12 = rv_erfcx(v11);
    const rv v13 = rv_divide(v4, v12);
    const rv v14 = rv_fabs(v11);
    const rv_mask v28 = rv_and(rv_or(v20, rv_less_or_equal(rv_set(9.5367431640625e-07), v12)), rv_and(v24, rv_less_or_equal(rv_set(1.8227805048890994e-303), v12)));
    out[0] = v13;
    return rv_not(rv_and(rv_less(rv_add(v13, rv_add(v12, v14)), rv_set(INFINITY)), v28));
}
RV_ENTRY(k_normal_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[6], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_normal_hazard_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double normal_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[6], out[1];
    RV_CALL(k_normal_hazard_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double normal_hazard_at(double x_t, double x_mu, double x_sigma) {
    return normal_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
static const rl_function k_normal_hazard_functions[] = {{NULL, 0}};
static const rl_instruction k_normal_hazard_program[] = {
    {RL_ROUNDED, 0, 0, 1, 0}, {RL_INPUT, 1, 2, 0, 0}, {RL_ROUNDED, 2, 2, 3, 0},
    {RL_MULTIPLY, 3, 1, 2, 0}, {RL_DIVIDE, 4, 0, 3, 0}, {RL_CONSTANT, 5, 4, 0, 0},
    {RL_INPUT, 6, 0, 0, 0}, {RL_INPUT, 7, 1, 0, 0}, {RL_SUBTRACT, 8, 6, 7, 0},
    {RL_DIVIDE, 9, 8, 1, 0}, {RL_CONSTANT, 10, 5, 0, 0}, {RL_MULTIPLY, 11, 0, 10, 0},
    {RL_MULTIPLY, 12, 9, 11, 0}, {RL_ROUGH_LESS, 13, 5, 12, 0}, {RL_CONSTANT, 14, 6, 0, 0},
    {RL_CONSTANT, 15, 7, 0, 0}, {RL_ROUGH_LESS, 16, 12, 15, 0}, {RL_NEGATE, 17, 12, 0, 0},
    {RL_SELECT, 18, 16, 17, 12}, {RL_CONSTANT, 19, 8, 0, 0}, {RL_DIVIDE, 20, 19, 18, 0},
    {RL_CONSTANT, 21, 9, 0, 0}, {RL_ADD, 22, 20, 21, 0}, {RL_CONSTANT, 23, 10, 0, 0},
    {RL_MULTIPLY, 24, 18, 18, 0}, {RL_DIVIDE, 25, 23, 24, 0}, {RL_ADD, 26, 22, 25, 0},
    {RL_MID, 27, 26, 0, 0}, {RL_FLOOR, 28, 27, 0, 0}, {RL_MID, 29, 28, 0, 0},
    {RL_ADD, 30, 28, 14, 0}, {RL_CONSTANT, 31, 11, 0, 0}, {RL_MULTIPLY, 32, 30, 31, 0},
    {RL_DIVIDE, 33, 32, 18, 0}, {RL_WIDEN, 34, 33, 33, 0}, {RL_ROUGH_AT_MOST, 35, 18, 5, 0},
    {RL_NOT, 36, 35, 0, 0}, {RL_COPY, 37, 29, 0, 0}, {RL_COPY, 38, 34, 0, 0},
    {RL_ROUGH_LESS, 39, 15, 37, 0}, {RL_AND, 40, 36, 39, 0}, {RL_UNLESS, 50, 40, 0, 0},
    {RL_SUBTRACT, 41, 37, 14, 0}, {RL_MID, 42, 41, 0, 0}, {RL_MULTIPLY, 43, 10, 37, 0},
    {RL_ADD, 44, 18, 38, 0}, {RL_DIVIDE, 45, 43, 44, 0}, {RL_COPY, 37, 42, 0, 0},
    {RL_COPY, 38, 45, 0, 0}, {RL_REPEAT, 39, 0, 0, 0}, {RL_ADD, 46, 18, 38, 0},
    {RL_DIVIDE, 47, 14, 46, 0}, {RL_DIVIDE, 48, 47, 2, 0}, {RL_MULTIPLY, 49, 12, 12, 0},
    {RL_NEGATE, 50, 49, 0, 0}, {RL_WHEN, 57, 13, 0, 0}, {RL_EXP, 51, 50, 0, 0},
    {RL_CONSTANT, 52, 12, 0, 0}, {RL_DIVIDE, 53, 52, 2, 0}, {RL_CONSTANT, 54, 13, 0, 0},
    {RL_CONSTANT, 55, 14, 0, 0}, {RL_MULTIPLY, 56, 12, 55, 0}, {RL_MULTIPLY, 57, 12, 56, 0},
    {RL_MULTIPLY, 58, 12, 52, 0}, {RL_MULTIPLY, 59, 12, 58, 0}, {RL_UNLESS, 87, 35, 0, 0},
    {RL_WHEN, 87, 13, 0, 0}, {RL_COPY, 60, 5, 0, 0}, {RL_COPY, 61, 12, 0, 0},
    {RL_COPY, 62, 15, 0, 0}, {RL_ABS, 63, 62, 0, 0}, {RL_MULTIPLY, 64, 63, 54, 0},
    {RL_ABS, 65, 61, 0, 0}, {RL_ROUGH_LESS, 66, 64, 65, 0}, {RL_ROUGH_LESS, 67, 60, 57, 0},
    {RL_OR, 68, 66, 67, 0}, {RL_AND, 69, 35, 68, 0}, {RL_UNLESS, 87, 69, 0, 0},
    {RL_ADD, 70, 52, 60, 0}, {RL_MID, 71, 70, 0, 0}, {RL_MULTIPLY, 72, 61, 59, 0},
    {RL_DIVIDE, 73, 72, 60, 0}, {RL_ADD, 74, 61, 62, 0}, {RL_COPY, 60, 71, 0, 0},
    {RL_COPY, 61, 73, 0, 0}, {RL_COPY, 62, 74, 0, 0}, {RL_REPEAT, 70, 0, 0, 0},
    {RL_ABS, 75, 61, 0, 0}, {RL_MULTIPLY, 76, 52, 75, 0}, {RL_WIDEN, 77, 62, 76, 0},
    {RL_MULTIPLY, 78, 53, 77, 0}, {RL_MULTIPLY, 79, 51, 78, 0}, {RL_SELECT, 80, 35, 79, 15},
    {RL_SUBTRACT, 81, 14, 80, 0}, {RL_ROUGH_LESS, 82, 15, 12, 0}, {RL_MULTIPLY, 83, 51, 48, 0},
    {RL_SUBTRACT, 84, 52, 83, 0}, {RL_SELECT, 85, 82, 83, 84}, {RL_SELECT, 86, 35, 81, 85},
    {RL_WHEN, 101, 13, 0, 0}, {RL_EXP, 87, 49, 0, 0}, {RL_MULTIPLY, 88, 86, 87, 0},
    {RL_SELECT, 89, 13, 48, 88}, {RL_DIVIDE, 90, 4, 89, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_normal_hazard_constants[] = {
    1.4142135623730951, -9.667293313452913e-17, 1.772453850905516, -7.666586499825799e-17, 3.0,
    0.5, 1.0, 0.0, 60.0, 12.0, 720.0, 0.25, 2.0, 3.0814879110195774e-33, 4.0,
};
static const int k_normal_hazard_outputs[] = {90};
static const rl_failure k_normal_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_normal_hazard_stated[] = {
    "{'name':'normal_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':15,'outputs':[14",
    "],'instructions':[['constant',0,[],'2.0'],['call',1,[0],'sqrt'],['input',2,[],0],['input',3,[],1",
    "],['-',4,[2,3],0],['input',5,[],2],['/',6,[4,5],0],['*',7,[6,1],0],['/',8,[7,0],0],['call',9,[8]",
    ",'erfcx'],['named',10,[],'pi'],['call',11,[10],'sqrt'],['*',12,[5,11],0],['*',13,[9,12],0],['/',",
    "14,[1,13],0]]}",
    NULL};
static const rl_ladder k_normal_hazard_ladder = {
    k_normal_hazard_program, k_normal_hazard_constants, k_normal_hazard_functions, k_normal_hazard_failures, k_normal_hazard_outputs, 91,
    1e-12, 1e-280, k_normal_hazard_stated, "relsym.native.ladder"};
#endif

/* normal_time_at: 14 operations, guarded */
#define K_normal_time_at
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_normal_time_at_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v22 = rv_multiply(rv_set(0.6931471805599453), rv_set(1.1113332476497816e-16));
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
    fixed[2] = v22;
}
RV_INLINE rv_mask RV_FUNCTION(k_normal_time_at_each, rv x_cumulative_hazard, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v22 = fixed[2];
    const rv_mask v4 = rv_isnan(x_cumulative_hazard);
    const rv_mask v7 = rv_less(x_cumulative_hazard, rv_set(0.6931471805599453));
    const rv v8 = rv_negate(x_cumulative_hazard);
    rv v9 = rv_set(0.0);
    const rv v12 = rv_exp_and_expm1(v8, &v9);
    const rv v10 = rv_negate(v9);
    const rv v11 = rv_needs(v7) ? rv_ndtri(v10) : rv_set(0.0);
    const rv v13 = rv_needs(rv_not(v7)) ? rv_ndtri(v12) : rv_set(0.0);
    const rv v15 = rv_select(v7, v11, rv_negate(v13));
    const rv v16 = rv_select(v4, rv_set(NAN), v15);
    const rv v17 = rv_multiply(x_sigma, v16);
    const rv v18 = rv_add(x_mu, v17);
    const rv v19 = rv_greater(rv_set(0.0), v18);
    const rv v24 = rv_fabs(rv_subtract(x_cumulative_hazard, rv_set(0.6931471805599453)));
    const rv_mask v29 = rv_not(rv_less_or_equal(rv_set(2.734170757333649e-304), v12));
    const rv_mask v31 = rv_or(rv_not(rv_less(v22, v24)), rv_or(rv_and(v7, rv_false()), rv_and(rv_not(v7), v29)));
    const rv v33 = rv_fabs(v18);
    const rv v37 = rv_fabs(v9);
    const rv v44 = rv_multiply(rv_multiply(rv_set(4.0), v37), rv_divide(rv_set(1.3), rv_lesser(v10, rv_subtract(rv_set(1.0), v10))));
    const rv v50 = rv_multiply(rv_multiply(v12, rv_set(3.0)), rv_divide(rv_set(1.3), rv_lesser(v12, rv_subtract(rv_set(1.0), v12))));
    const rv v51 = rv_select(v7, v44, v50);
    const rv v54 = rv_fabs(v17);
    const rv v57 = rv_add(rv_fma(rv_set(25.0), v54, rv_multiply(x_sigma, v51)), v33);
    const rv v61 = rv_fabs(rv_subtract(rv_set(0.0), v18));
    const rv v64 = rv_select(rv_equal(v19, rv_set(0.0)), rv_set(0.0), v57);
    const rv v65 = rv_select(rv_less(rv_multiply(v57, rv_set(2.220446049250313e-16)), v61), v64, v57);
    const rv_mask v70 = rv_less(v65, rv_fma(v19, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v73 = rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v31)), rv_not(rv_and(rv_less(v33, rv_set(INFINITY)), v70)));
    out[0] = v19;
    return v73;
}
RV_ENTRY(k_normal_time_at_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_time_at_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_normal_time_at_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double normal_time_at_inline(double x_cumulative_hazard, double x_mu, double x_sigma, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_normal_time_at_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_normal_time_at_each, x_cumulative_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double normal_time_at_at(double x_cumulative_hazard, double x_mu, double x_sigma) {
    return normal_time_at_inline(x_cumulative_hazard, x_mu, x_sigma, RS_FUSED);
}
static double k_normal_time_at_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_ndtri(x[0]); }
static const rl_function k_normal_time_at_functions[] = {{k_normal_time_at_function0, 2.6645352591003757e-15}, {NULL, 0}};
static const rl_instruction k_normal_time_at_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 2, 0, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_ISNAN, 4, 3, 0, 0}, {RL_CONSTANT, 5, 1, 0, 0},
    {RL_ROUNDED, 6, 2, 3, 0}, {RL_LESS, 7, 3, 6, 0}, {RL_NEGATE, 8, 3, 0, 0},
    {RL_WHEN, 12, 4, 0, 0}, {RL_UNLESS, 12, 7, 0, 0}, {RL_EXPM1, 9, 8, 0, 0},
    {RL_NEGATE, 10, 9, 0, 0}, {RL_WHEN, 17, 4, 0, 0}, {RL_UNLESS, 17, 7, 0, 0},
    {RL_ARGUMENT, 0, 10, 0, 0}, {RL_CALL, 11, 0, 1, 0}, {RL_WHEN, 20, 4, 0, 0},
    {RL_WHEN, 20, 7, 0, 0}, {RL_EXP, 12, 8, 0, 0}, {RL_WHEN, 24, 4, 0, 0}, {RL_WHEN, 24, 7, 0, 0},
    {RL_ARGUMENT, 0, 12, 0, 0}, {RL_CALL, 13, 0, 1, 0}, {RL_NEGATE, 14, 13, 0, 0},
    {RL_SELECT, 15, 7, 11, 14}, {RL_SELECT, 16, 4, 5, 15}, {RL_MULTIPLY, 17, 2, 16, 0},
    {RL_ADD, 18, 1, 17, 0}, {RL_MAX, 19, 0, 18, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_normal_time_at_constants[] = {
    0.0, NAN, 0.6931471805599453, 2.3190468138462996e-17,
};
static const int k_normal_time_at_outputs[] = {19};
static const rl_failure k_normal_time_at_failures[] = {
    {NULL, 0}};
static const char *const k_normal_time_at_stated[] = {
    "{'name':'normal_time_at','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':21,'outputs':[2",
    "0],'instructions':[['constant',0,[],'0.0'],['input',1,[],1],['input',2,[],2],['input',3,[],0],['",
    "isnan',4,[3],0],['constant',5,[],'nan'],['constant',6,[],'2.0'],['when',9,[4],0],['call',7,[6],'",
    "log'],['<',8,[3,7],0],['negate',9,[3],0],['when',14,[4],0],['unless',14,[8],0],['call',10,[9],'e",
    "xpm1'],['negate',11,[10],0],['when',18,[4],0],['unless',18,[8],0],['call',12,[11],'ndtri'],['whe",
    "n',21,[4],0],['when',21,[8],0],['call',13,[9],'exp'],['when',24,[4],0],['when',24,[8],0],['call'",
    ",14,[13],'ndtri'],['negate',15,[14],0],['select',16,[8,12,15],0],['select',17,[4,5,16],0],['*',1",
    "8,[2,17],0],['+',19,[1,18],0],['call',20,[0,19],'max']]}",
    NULL};
static const rl_ladder k_normal_time_at_ladder = {
    k_normal_time_at_program, k_normal_time_at_constants, k_normal_time_at_functions, k_normal_time_at_failures, k_normal_time_at_outputs, 20,
    1e-12, 1e-280, k_normal_time_at_stated, "relsym.native.ladder"};
#endif

/* normal_moments: 33 operations, guarded */
#define K_normal_moments
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_normal_moments_fixed, rv x_sigma, rv *fixed) {
    const rv v12 = rv_divide(rv_set(1.4142135623730951), rv_set(1.772453850905516));
    const rv v14 = rv_multiply(rv_set(0.5), rv_set(1.4142135623730951));
    const rv v22 = rv_multiply(x_sigma, x_sigma);
    const rv v23 = rv_divide(v14, rv_set(1.772453850905516));
    const rv v26 = rv_multiply(rv_set(1.4142135623730951), rv_set(-0.5));
    const rv v50 = rv_multiply(rv_set(4.307742990069942e-305), rv_greater(x_sigma, rv_set(1.0)));
    const rv v83 = rv_multiply(rv_set(6.151542911708403e-303), rv_greater(v22, rv_set(1.0)));
    fixed[0] = x_sigma;
    fixed[1] = v12;
    fixed[2] = v14;
    fixed[3] = v22;
    fixed[4] = v23;
    fixed[5] = v26;
    fixed[6] = v50;
    fixed[7] = v83;
}
RV_INLINE rv_mask RV_FUNCTION(k_normal_moments_each, rv x_mu, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv v12 = fixed[1];
    const rv v14 = fixed[2];
    const rv v22 = fixed[3];
    const rv v23 = fixed[4];
    const rv v26 = fixed[5];
    const rv v50 = fixed[6];
    const rv v83 = fixed[7];
    const rv v5 = rv_lesser(rv_set(40.0), rv_divide(x_mu, x_sigma));
    const rv v6 = rv_multiply(v5, v5);
    const rv v8 = rv_multiply(v6, rv_set(-0.5));
    const rv v9 = rv_exp(v8);
    const rv v15 = rv_multiply(v5, v14);
    const rv v16 = rv_erfc(v15);
    const rv v19 = rv_multiply(rv_set(0.5), rv_subtract(rv_multiply(v9, v12), rv_multiply(v5, v16)));
    const rv v21 = rv_fma(x_sigma, v19, x_mu);
    const rv v27 = rv_multiply(v5, v26);
    const rv v28 = rv_erfc(v27);
    const rv v33 = rv_multiply(v5, rv_set(2.0));
    const rv v35 = rv_fma(rv_negate(v19), v33, rv_subtract(rv_multiply(rv_set(0.5), v28), rv_multiply(v19, v19)));
    const rv v39 = rv_fma(v9, rv_multiply(v5, v23), rv_fma(rv_negate(v16), rv_multiply(rv_set(0.5), v6), v35));
    const rv v40 = rv_multiply(v22, v39);
    const rv v41 = rv_fabs(v27);
    const rv v42 = rv_fabs(v8);
    const rv v52 = rv_multiply(rv_set(0.5), rv_fma(v9, v12, rv_multiply(v5, v16)));
    const rv v59 = rv_select(rv_less(v42, rv_set(750.0)), v42, rv_set(0.0));
    const rv v66 = rv_lesser(rv_set(27.5), rv_greater(rv_set(0.0), v15));
    const rv v71 = rv_multiply(rv_fma(rv_set(2.0), rv_multiply(v66, v66), rv_set(1.2)), rv_set(3.0));
    const rv v74 = rv_fma(rv_fma(x_sigma, v52, x_mu), rv_add(rv_fma(v59, rv_set(3.0), rv_set(29.0)), v71), v50);
    const rv v75 = rv_fabs(v21);
    const rv_mask v80 = rv_less(v74, rv_fma(v75, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv v85 = rv_fabs(v19);
    const rv v91 = rv_fma(v52, rv_fma(v52, rv_set(2.384185791015625e-07), v85), rv_multiply(v52, v85));
    const rv v94 = rv_fma(v16, rv_multiply(rv_set(0.5), v6), rv_fma(v33, v52, rv_fma(rv_set(0.5), v28, v91)));
    const rv v101 = rv_fma(rv_multiply(v22, rv_fma(v9, rv_multiply(v5, v23), v94)), rv_add(v71, rv_fma(v59, rv_set(3.0), rv_set(34.0))), v83);
    const rv v102 = rv_fabs(v40);
    const rv_mask v105 = rv_less(v101, rv_fma(rv_set(8989.211841845461), v102, rv_set(4.494605920922731e-280)));
    const rv_mask v107 = rv_and(rv_less(rv_add(v41, rv_add(v15, v42)), rv_set(INFINITY)), rv_and(v80, v105));
    out[0] = v21;
    out[1] = v40;
    return rv_not(v107);
}
RV_ENTRY(k_normal_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[8], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_normal_moments_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_normal_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void normal_moments_inline(double x_mu, double x_sigma, double *out0, double *out1, int fused) {
    rv fixed[8], out[2];
    RV_CALL(k_normal_moments_fixed, x_sigma, fixed);
    RV_CALL(k_normal_moments_each, x_mu, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void normal_moments_at(double x_mu, double x_sigma, double *out0, double *out1) {
    normal_moments_inline(x_mu, x_sigma, out0, out1, RS_FUSED);
}
static const rl_function k_normal_moments_functions[] = {{NULL, 0}};
static const rl_instruction k_normal_moments_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_DIVIDE, 4, 0, 1, 0}, {RL_MIN, 5, 3, 4, 0},
    {RL_MULTIPLY, 6, 5, 5, 0}, {RL_CONSTANT, 7, 2, 0, 0}, {RL_MULTIPLY, 8, 6, 7, 0},
    {RL_EXP, 9, 8, 0, 0}, {RL_ROUNDED, 10, 3, 4, 0}, {RL_ROUNDED, 11, 5, 6, 0},
    {RL_DIVIDE, 12, 10, 11, 0}, {RL_MULTIPLY, 13, 9, 12, 0}, {RL_MULTIPLY, 14, 2, 10, 0},
    {RL_MULTIPLY, 15, 5, 14, 0}, {RL_CONSTANT, 16, 7, 0, 0}, {RL_ROUGH_LESS, 17, 15, 16, 0},
    {RL_NEGATE, 18, 15, 0, 0}, {RL_SELECT, 19, 17, 18, 15}, {RL_CONSTANT, 20, 8, 0, 0},
    {RL_ROUGH_AT_MOST, 21, 19, 20, 0}, {RL_CONSTANT, 22, 9, 0, 0}, {RL_MULTIPLY, 23, 15, 15, 0},
    {RL_NEGATE, 24, 23, 0, 0}, {RL_EXP, 25, 24, 0, 0}, {RL_CONSTANT, 26, 10, 0, 0},
    {RL_DIVIDE, 27, 26, 11, 0}, {RL_CONSTANT, 28, 11, 0, 0}, {RL_CONSTANT, 29, 12, 0, 0},
    {RL_MULTIPLY, 30, 15, 29, 0}, {RL_MULTIPLY, 31, 15, 30, 0}, {RL_MULTIPLY, 32, 15, 26, 0},
    {RL_MULTIPLY, 33, 15, 32, 0}, {RL_UNLESS, 55, 21, 0, 0}, {RL_COPY, 34, 20, 0, 0},
    {RL_COPY, 35, 15, 0, 0}, {RL_COPY, 36, 16, 0, 0}, {RL_ABS, 37, 36, 0, 0},
    {RL_MULTIPLY, 38, 37, 28, 0}, {RL_ABS, 39, 35, 0, 0}, {RL_ROUGH_LESS, 40, 38, 39, 0},
    {RL_ROUGH_LESS, 41, 34, 31, 0}, {RL_OR, 42, 40, 41, 0}, {RL_AND, 43, 21, 42, 0},
    {RL_UNLESS, 55, 43, 0, 0}, {RL_ADD, 44, 26, 34, 0}, {RL_MID, 45, 44, 0, 0},
    {RL_MULTIPLY, 46, 35, 33, 0}, {RL_DIVIDE, 47, 46, 34, 0}, {RL_ADD, 48, 35, 36, 0},
    {RL_COPY, 34, 45, 0, 0}, {RL_COPY, 35, 47, 0, 0}, {RL_COPY, 36, 48, 0, 0},
    {RL_REPEAT, 38, 0, 0, 0}, {RL_ABS, 49, 35, 0, 0}, {RL_MULTIPLY, 50, 26, 49, 0},
    {RL_WIDEN, 51, 36, 50, 0}, {RL_MULTIPLY, 52, 27, 51, 0}, {RL_MULTIPLY, 53, 25, 52, 0},
    {RL_SELECT, 54, 21, 53, 16}, {RL_SUBTRACT, 55, 22, 54, 0}, {RL_ROUGH_LESS, 56, 16, 15, 0},
    {RL_CONSTANT, 57, 13, 0, 0}, {RL_DIVIDE, 58, 57, 19, 0}, {RL_CONSTANT, 59, 14, 0, 0},
    {RL_ADD, 60, 58, 59, 0}, {RL_CONSTANT, 61, 15, 0, 0}, {RL_MULTIPLY, 62, 19, 19, 0},
    {RL_DIVIDE, 63, 61, 62, 0}, {RL_ADD, 64, 60, 63, 0}, {RL_MID, 65, 64, 0, 0},
    {RL_FLOOR, 66, 65, 0, 0}, {RL_MID, 67, 66, 0, 0}, {RL_ADD, 68, 66, 22, 0},
    {RL_CONSTANT, 69, 16, 0, 0}, {RL_MULTIPLY, 70, 68, 69, 0}, {RL_DIVIDE, 71, 70, 19, 0},
    {RL_WIDEN, 72, 71, 71, 0}, {RL_NOT, 73, 21, 0, 0}, {RL_WHEN, 94, 21, 0, 0},
    {RL_COPY, 74, 67, 0, 0}, {RL_COPY, 75, 72, 0, 0}, {RL_ROUGH_LESS, 76, 16, 74, 0},
    {RL_AND, 77, 73, 76, 0}, {RL_UNLESS, 94, 77, 0, 0}, {RL_SUBTRACT, 78, 74, 22, 0},
    {RL_MID, 79, 78, 0, 0}, {RL_MULTIPLY, 80, 2, 74, 0}, {RL_ADD, 81, 19, 75, 0},
    {RL_DIVIDE, 82, 80, 81, 0}, {RL_COPY, 74, 79, 0, 0}, {RL_COPY, 75, 82, 0, 0},
    {RL_REPEAT, 83, 0, 0, 0}, {RL_ADD, 83, 19, 75, 0}, {RL_DIVIDE, 84, 22, 83, 0},
    {RL_DIVIDE, 85, 84, 11, 0}, {RL_MULTIPLY, 86, 25, 85, 0}, {RL_SUBTRACT, 87, 26, 86, 0},
    {RL_SELECT, 88, 56, 86, 87}, {RL_SELECT, 89, 21, 55, 88}, {RL_MULTIPLY, 90, 5, 89, 0},
    {RL_SUBTRACT, 91, 13, 90, 0}, {RL_MULTIPLY, 92, 2, 91, 0}, {RL_MULTIPLY, 93, 1, 92, 0},
    {RL_ADD, 94, 0, 93, 0}, {RL_MULTIPLY, 95, 1, 1, 0}, {RL_DIVIDE, 96, 14, 11, 0},
    {RL_MULTIPLY, 97, 5, 96, 0}, {RL_MULTIPLY, 98, 9, 97, 0}, {RL_MULTIPLY, 99, 10, 7, 0},
    {RL_MULTIPLY, 100, 5, 99, 0}, {RL_ROUGH_LESS, 101, 100, 16, 0}, {RL_NEGATE, 102, 100, 0, 0},
    {RL_SELECT, 103, 101, 102, 100}, {RL_ROUGH_AT_MOST, 104, 103, 20, 0},
    {RL_MULTIPLY, 105, 100, 100, 0}, {RL_NEGATE, 106, 105, 0, 0}, {RL_EXP, 107, 106, 0, 0},
    {RL_MULTIPLY, 108, 29, 100, 0}, {RL_MULTIPLY, 109, 100, 108, 0},
    {RL_MULTIPLY, 110, 26, 100, 0}, {RL_MULTIPLY, 111, 100, 110, 0}, {RL_UNLESS, 144, 104, 0, 0},
    {RL_COPY, 112, 20, 0, 0}, {RL_COPY, 113, 100, 0, 0}, {RL_COPY, 114, 16, 0, 0},
    {RL_ABS, 115, 114, 0, 0}, {RL_MULTIPLY, 116, 28, 115, 0}, {RL_ABS, 117, 113, 0, 0},
    {RL_ROUGH_LESS, 118, 116, 117, 0}, {RL_ROUGH_LESS, 119, 112, 109, 0},
    {RL_OR, 120, 118, 119, 0}, {RL_AND, 121, 104, 120, 0}, {RL_UNLESS, 144, 121, 0, 0},
    {RL_ADD, 122, 26, 112, 0}, {RL_MID, 123, 122, 0, 0}, {RL_MULTIPLY, 124, 113, 111, 0},
    {RL_DIVIDE, 125, 124, 112, 0}, {RL_ADD, 126, 113, 114, 0}, {RL_COPY, 112, 123, 0, 0},
    {RL_COPY, 113, 125, 0, 0}, {RL_COPY, 114, 126, 0, 0}, {RL_REPEAT, 127, 0, 0, 0},
    {RL_ABS, 127, 113, 0, 0}, {RL_MULTIPLY, 128, 26, 127, 0}, {RL_WIDEN, 129, 114, 128, 0},
    {RL_MULTIPLY, 130, 27, 129, 0}, {RL_MULTIPLY, 131, 107, 130, 0},
    {RL_SELECT, 132, 104, 131, 16}, {RL_SUBTRACT, 133, 22, 132, 0},
    {RL_ROUGH_LESS, 134, 16, 100, 0}, {RL_DIVIDE, 135, 57, 103, 0}, {RL_ADD, 136, 59, 135, 0},
    {RL_MULTIPLY, 137, 103, 103, 0}, {RL_DIVIDE, 138, 61, 137, 0}, {RL_ADD, 139, 136, 138, 0},
    {RL_MID, 140, 139, 0, 0}, {RL_FLOOR, 141, 140, 0, 0}, {RL_MID, 142, 141, 0, 0},
    {RL_ADD, 143, 22, 141, 0}, {RL_MULTIPLY, 144, 69, 143, 0}, {RL_DIVIDE, 145, 144, 103, 0},
    {RL_WIDEN, 146, 145, 145, 0}, {RL_NOT, 147, 104, 0, 0}, {RL_WHEN, 179, 104, 0, 0},
    {RL_COPY, 148, 142, 0, 0}, {RL_COPY, 149, 146, 0, 0}, {RL_ROUGH_LESS, 150, 16, 148, 0},
    {RL_AND, 151, 147, 150, 0}, {RL_UNLESS, 179, 151, 0, 0}, {RL_SUBTRACT, 152, 148, 22, 0},
    {RL_MID, 153, 152, 0, 0}, {RL_MULTIPLY, 154, 2, 148, 0}, {RL_ADD, 155, 103, 149, 0},
    {RL_DIVIDE, 156, 154, 155, 0}, {RL_COPY, 148, 153, 0, 0}, {RL_COPY, 149, 156, 0, 0},
    {RL_REPEAT, 168, 0, 0, 0}, {RL_ADD, 157, 103, 149, 0}, {RL_DIVIDE, 158, 22, 157, 0},
    {RL_DIVIDE, 159, 158, 11, 0}, {RL_MULTIPLY, 160, 107, 159, 0}, {RL_SUBTRACT, 161, 26, 160, 0},
    {RL_SELECT, 162, 134, 160, 161}, {RL_SELECT, 163, 104, 133, 162},
    {RL_MULTIPLY, 164, 2, 163, 0}, {RL_MULTIPLY, 165, 92, 92, 0}, {RL_SUBTRACT, 166, 164, 165, 0},
    {RL_MULTIPLY, 167, 5, 26, 0}, {RL_MULTIPLY, 168, 92, 167, 0}, {RL_SUBTRACT, 169, 166, 168, 0},
    {RL_MULTIPLY, 170, 2, 6, 0}, {RL_MULTIPLY, 171, 89, 170, 0}, {RL_SUBTRACT, 172, 169, 171, 0},
    {RL_ADD, 173, 98, 172, 0}, {RL_MULTIPLY, 174, 95, 173, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_normal_moments_constants[] = {
    0.5, 40.0, -0.5, 1.4142135623730951, -9.667293313452913e-17, 1.772453850905516,
    -7.666586499825799e-17, 0.0, 3.0, 1.0, 2.0, 3.0814879110195774e-33, 4.0, 60.0, 12.0, 720.0,
    0.25,
};
static const int k_normal_moments_outputs[] = {94, 174};
static const rl_failure k_normal_moments_failures[] = {
    {NULL, 0}};
static const char *const k_normal_moments_stated[] = {
    "{'name':'normal_moments','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':40,'outputs':[2",
    "3,39],'instructions':[['input',0,[],0],['input',1,[],1],['constant',2,[],'2.0'],['call',3,[2],'s",
    "qrt'],['constant',4,[],'40.0'],['/',5,[0,1],0],['call',6,[4,5],'min'],['*',7,[6,6],0],['negate',",
    "8,[7],0],['/',9,[8,2],0],['call',10,[9],'exp'],['*',11,[3,10],0],['named',12,[],'pi'],['call',13",
    ",[12],'sqrt'],['*',14,[2,13],0],['/',15,[11,14],0],['*',16,[6,3],0],['/',17,[16,2],0],['call',18",
    ",[17],'erfc'],['*',19,[6,18],0],['/',20,[19,2],0],['-',21,[15,20],0],['*',22,[1,21],0],['+',23,[",
    "0,22],0],['*',24,[1,1],0],['*',25,[16,10],0],['/',26,[25,14],0],['constant',27,[],'1.0'],['*',28",
    ",[21,21],0],['-',29,[27,28],0],['/',30,[18,2],0],['-',31,[29,30],0],['*',32,[6,2],0],['*',33,[21",
    ",32],0],['-',34,[31,33],0],['*',35,[18,7],0],['/',36,[35,2],0],['-',37,[34,36],0],['+',38,[26,37",
    "],0],['*',39,[24,38],0]]}",
    NULL};
static const rl_ladder k_normal_moments_ladder = {
    k_normal_moments_program, k_normal_moments_constants, k_normal_moments_functions, k_normal_moments_failures, k_normal_moments_outputs, 175,
    1e-12, 1e-280, k_normal_moments_stated, "relsym.native.ladder"};
#endif

/* lognormal_cumulative_hazard: 6 operations, guarded */
#define K_lognormal_cumulative_hazard
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lognormal_cumulative_hazard_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v12 = rv_fabs(x_mu);
    const rv v16 = rv_divide(rv_set(1.0), x_sigma);
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
    fixed[2] = v12;
    fixed[3] = v16;
}
RV_INLINE rv_mask RV_FUNCTION(k_lognormal_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v12 = fixed[2];
    const rv v16 = fixed[3];
    const rv v1 = rv_log(x_t);
    const rv v5 = rv_divide(rv_subtract(v1, x_mu), x_sigma);
    const rv v6 = rv_negate(v5);
    const rv v7 = rv_log_ndtr(v6);
    const rv v8 = rv_negate(v7);
    const rv v9 = rv_fabs(v5);
    const rv v13 = rv_fabs(v1);
    const rv v19 = rv_multiply(rv_multiply(rv_add(v12, v13), v16), rv_set(6.0));
    const rv v28 = rv_multiply(v8, rv_add(rv_lesser(rv_set(39.0), rv_greater(rv_set(0.0), v6)), rv_set(1.2)));
    const rv v31 = rv_fabs(v7);
    const rv_mask v38 = rv_less(rv_fma(rv_set(24.0), v31, rv_multiply(v19, v28)), rv_fma(v31, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v40 = rv_and(rv_less(v9, rv_set(INFINITY)), rv_and(rv_less(v19, rv_set(1073741824.0)), v38));
    out[0] = v8;
    return rv_not(v40);
}
RV_ENTRY(k_lognormal_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_cumulative_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_lognormal_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double lognormal_cumulative_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_lognormal_cumulative_hazard_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_cumulative_hazard_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_cumulative_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
static const rl_function k_lognormal_cumulative_hazard_functions[] = {{NULL, 0}};
static const rl_instruction k_lognormal_cumulative_hazard_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_LOG, 1, 0, 0, 0}, {RL_INPUT, 2, 1, 0, 0},
    {RL_SUBTRACT, 3, 1, 2, 0}, {RL_INPUT, 4, 2, 0, 0}, {RL_DIVIDE, 5, 3, 4, 0},
    {RL_NEGATE, 6, 5, 0, 0}, {RL_NEGATE, 7, 6, 0, 0}, {RL_ROUNDED, 8, 0, 1, 0},
    {RL_DIVIDE, 9, 7, 8, 0}, {RL_CONSTANT, 10, 2, 0, 0}, {RL_ROUGH_LESS, 11, 9, 10, 0},
    {RL_NEGATE, 12, 9, 0, 0}, {RL_SELECT, 13, 11, 12, 9}, {RL_CONSTANT, 14, 3, 0, 0},
    {RL_ROUGH_AT_MOST, 15, 13, 14, 0}, {RL_CONSTANT, 16, 4, 0, 0}, {RL_CONSTANT, 17, 5, 0, 0},
    {RL_MULTIPLY, 18, 9, 9, 0}, {RL_NEGATE, 19, 18, 0, 0}, {RL_EXP, 20, 19, 0, 0},
    {RL_CONSTANT, 21, 6, 0, 0}, {RL_ROUNDED, 22, 7, 8, 0}, {RL_DIVIDE, 23, 21, 22, 0},
    {RL_CONSTANT, 24, 9, 0, 0}, {RL_CONSTANT, 25, 10, 0, 0}, {RL_MULTIPLY, 26, 9, 25, 0},
    {RL_MULTIPLY, 27, 9, 26, 0}, {RL_MULTIPLY, 28, 9, 21, 0}, {RL_MULTIPLY, 29, 9, 28, 0},
    {RL_UNLESS, 51, 15, 0, 0}, {RL_COPY, 30, 14, 0, 0}, {RL_COPY, 31, 9, 0, 0},
    {RL_COPY, 32, 10, 0, 0}, {RL_ABS, 33, 32, 0, 0}, {RL_MULTIPLY, 34, 33, 24, 0},
    {RL_ABS, 35, 31, 0, 0}, {RL_ROUGH_LESS, 36, 34, 35, 0}, {RL_ROUGH_LESS, 37, 30, 27, 0},
    {RL_OR, 38, 36, 37, 0}, {RL_AND, 39, 15, 38, 0}, {RL_UNLESS, 51, 39, 0, 0},
    {RL_ADD, 40, 21, 30, 0}, {RL_MID, 41, 40, 0, 0}, {RL_MULTIPLY, 42, 31, 29, 0},
    {RL_DIVIDE, 43, 42, 30, 0}, {RL_ADD, 44, 31, 32, 0}, {RL_COPY, 30, 41, 0, 0},
    {RL_COPY, 31, 43, 0, 0}, {RL_COPY, 32, 44, 0, 0}, {RL_REPEAT, 34, 0, 0, 0},
    {RL_ABS, 45, 31, 0, 0}, {RL_MULTIPLY, 46, 21, 45, 0}, {RL_WIDEN, 47, 32, 46, 0},
    {RL_MULTIPLY, 48, 23, 47, 0}, {RL_MULTIPLY, 49, 20, 48, 0}, {RL_SELECT, 50, 15, 49, 10},
    {RL_SUBTRACT, 51, 17, 50, 0}, {RL_ROUGH_LESS, 52, 10, 9, 0}, {RL_CONSTANT, 53, 11, 0, 0},
    {RL_DIVIDE, 54, 53, 13, 0}, {RL_CONSTANT, 55, 12, 0, 0}, {RL_ADD, 56, 54, 55, 0},
    {RL_CONSTANT, 57, 13, 0, 0}, {RL_MULTIPLY, 58, 13, 13, 0}, {RL_DIVIDE, 59, 57, 58, 0},
    {RL_ADD, 60, 56, 59, 0}, {RL_MID, 61, 60, 0, 0}, {RL_FLOOR, 62, 61, 0, 0},
    {RL_MID, 63, 62, 0, 0}, {RL_ADD, 64, 62, 17, 0}, {RL_CONSTANT, 65, 14, 0, 0},
    {RL_MULTIPLY, 66, 64, 65, 0}, {RL_DIVIDE, 67, 66, 13, 0}, {RL_WIDEN, 68, 67, 67, 0},
    {RL_NOT, 69, 15, 0, 0}, {RL_WHEN, 90, 15, 0, 0}, {RL_COPY, 70, 63, 0, 0},
    {RL_COPY, 71, 68, 0, 0}, {RL_ROUGH_LESS, 72, 10, 70, 0}, {RL_AND, 73, 69, 72, 0},
    {RL_UNLESS, 90, 73, 0, 0}, {RL_SUBTRACT, 74, 70, 17, 0}, {RL_MID, 75, 74, 0, 0},
    {RL_MULTIPLY, 76, 70, 16, 0}, {RL_ADD, 77, 13, 71, 0}, {RL_DIVIDE, 78, 76, 77, 0},
    {RL_COPY, 70, 75, 0, 0}, {RL_COPY, 71, 78, 0, 0}, {RL_REPEAT, 79, 0, 0, 0},
    {RL_ADD, 79, 13, 71, 0}, {RL_DIVIDE, 80, 17, 79, 0}, {RL_DIVIDE, 81, 80, 22, 0},
    {RL_MULTIPLY, 82, 20, 81, 0}, {RL_SUBTRACT, 83, 21, 82, 0}, {RL_SELECT, 84, 52, 82, 83},
    {RL_SELECT, 85, 15, 51, 84}, {RL_MULTIPLY, 86, 16, 85, 0}, {RL_UNLESS, 100, 15, 0, 0},
    {RL_LOG, 87, 86, 0, 0}, {RL_MULTIPLY, 88, 16, 81, 0}, {RL_WHEN, 104, 15, 0, 0},
    {RL_UNLESS, 104, 52, 0, 0}, {RL_LOG, 89, 88, 0, 0}, {RL_SUBTRACT, 90, 89, 18, 0},
    {RL_CONSTANT, 91, 15, 0, 0}, {RL_MULTIPLY, 92, 82, 91, 0}, {RL_WHEN, 110, 15, 0, 0},
    {RL_WHEN, 110, 52, 0, 0}, {RL_LOG1P, 93, 92, 0, 0}, {RL_SELECT, 94, 52, 90, 93},
    {RL_SELECT, 95, 15, 87, 94}, {RL_NEGATE, 96, 95, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_lognormal_cumulative_hazard_constants[] = {
    1.4142135623730951, -9.667293313452913e-17, 0.0, 3.0, 0.5, 1.0, 2.0, 1.772453850905516,
    -7.666586499825799e-17, 3.0814879110195774e-33, 4.0, 60.0, 12.0, 720.0, 0.25, -0.5,
};
static const int k_lognormal_cumulative_hazard_outputs[] = {96};
static const rl_failure k_lognormal_cumulative_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_lognormal_cumulative_hazard_stated[] = {
    "{'name':'lognormal_cumulative_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':9,",
    "'outputs':[8],'instructions':[['input',0,[],0],['call',1,[0],'log'],['input',2,[],1],['-',3,[1,2",
    "],0],['input',4,[],2],['/',5,[3,4],0],['negate',6,[5],0],['call',7,[6],'log_ndtr'],['negate',8,[",
    "7],0]]}",
    NULL};
static const rl_ladder k_lognormal_cumulative_hazard_ladder = {
    k_lognormal_cumulative_hazard_program, k_lognormal_cumulative_hazard_constants, k_lognormal_cumulative_hazard_functions, k_lognormal_cumulative_hazard_failures, k_lognormal_cumulative_hazard_outputs, 97,
    1e-12, 1e-280, k_lognormal_cumulative_hazard_stated, "relsym.native.ladder"};
#endif

/* lognormal_sf: 5 operations, guarded */
#define K_lognormal_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_lognormal_sf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v11 = rv_fabs(x_mu);
    const rv v15 = rv_divide(rv_set(1.0), x_sigma);
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
    fixed[2] = v11;
    fixed[3] = v15;
}
RV_INLINE rv_mask RV_FUNCTION(k_lognormal_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v11 = fixed[2];
    const rv v15 = fixed[3];
    const rv v1 = rv_log(x_t);
    const rv v5 = rv_divide(rv_subtract(v1, x_mu), x_sigma);
    const rv v6 = rv_negate(v5);
    const rv v7 = rv_ndtr(v6);
    const rv v8 = rv_fabs(v5);
    const rv v12 = rv_fabs(v1);
    const rv v18 = rv_multiply(rv_multiply(rv_add(v11, v12), v15), rv_set(6.0));
    const rv v27 = rv_add(rv_lesser(rv_set(39.0), rv_greater(rv_set(0.0), rv_negate(v6))), rv_set(0.8));
    const rv_mask v37 = rv_less(rv_fma(v7, rv_set(24.0), rv_multiply(v18, rv_multiply(v7, v27))), rv_fma(v7, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v39 = rv_and(rv_less(v8, rv_set(INFINITY)), rv_and(rv_less(v18, rv_set(1073741824.0)), v37));
    out[0] = v7;
    return rv_not(v39);
}
RV_ENTRY(k_lognormal_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_lognormal_sf_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double lognormal_sf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_lognormal_sf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_sf_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_sf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
static const rl_function k_lognormal_sf_functions[] = {{NULL, 0}};
static const rl_instruction k_lognormal_sf_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_LOG, 2, 1, 0, 0},
    {RL_INPUT, 3, 1, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_INPUT, 5, 2, 0, 0},
    {RL_DIVIDE, 6, 4, 5, 0}, {RL_NEGATE, 7, 6, 0, 0}, {RL_NEGATE, 8, 7, 0, 0},
    {RL_ROUNDED, 9, 1, 2, 0}, {RL_DIVIDE, 10, 8, 9, 0}, {RL_CONSTANT, 11, 3, 0, 0},
    {RL_ROUGH_LESS, 12, 10, 11, 0}, {RL_NEGATE, 13, 10, 0, 0}, {RL_SELECT, 14, 12, 13, 10},
    {RL_CONSTANT, 15, 4, 0, 0}, {RL_ROUGH_AT_MOST, 16, 14, 15, 0}, {RL_CONSTANT, 17, 5, 0, 0},
    {RL_MULTIPLY, 18, 10, 10, 0}, {RL_NEGATE, 19, 18, 0, 0}, {RL_EXP, 20, 19, 0, 0},
    {RL_CONSTANT, 21, 6, 0, 0}, {RL_ROUNDED, 22, 7, 8, 0}, {RL_DIVIDE, 23, 21, 22, 0},
    {RL_CONSTANT, 24, 9, 0, 0}, {RL_CONSTANT, 25, 10, 0, 0}, {RL_MULTIPLY, 26, 10, 25, 0},
    {RL_MULTIPLY, 27, 10, 26, 0}, {RL_MULTIPLY, 28, 10, 21, 0}, {RL_MULTIPLY, 29, 10, 28, 0},
    {RL_UNLESS, 51, 16, 0, 0}, {RL_COPY, 30, 15, 0, 0}, {RL_COPY, 31, 10, 0, 0},
    {RL_COPY, 32, 11, 0, 0}, {RL_ABS, 33, 32, 0, 0}, {RL_MULTIPLY, 34, 33, 24, 0},
    {RL_ABS, 35, 31, 0, 0}, {RL_ROUGH_LESS, 36, 34, 35, 0}, {RL_ROUGH_LESS, 37, 30, 27, 0},
    {RL_OR, 38, 36, 37, 0}, {RL_AND, 39, 16, 38, 0}, {RL_UNLESS, 51, 39, 0, 0},
    {RL_ADD, 40, 21, 30, 0}, {RL_MID, 41, 40, 0, 0}, {RL_MULTIPLY, 42, 31, 29, 0},
    {RL_DIVIDE, 43, 42, 30, 0}, {RL_ADD, 44, 31, 32, 0}, {RL_COPY, 30, 41, 0, 0},
    {RL_COPY, 31, 43, 0, 0}, {RL_COPY, 32, 44, 0, 0}, {RL_REPEAT, 34, 0, 0, 0},
    {RL_ABS, 45, 31, 0, 0}, {RL_MULTIPLY, 46, 21, 45, 0}, {RL_WIDEN, 47, 32, 46, 0},
    {RL_MULTIPLY, 48, 23, 47, 0}, {RL_MULTIPLY, 49, 20, 48, 0}, {RL_SELECT, 50, 16, 49, 11},
    {RL_SUBTRACT, 51, 17, 50, 0}, {RL_ROUGH_LESS, 52, 11, 10, 0}, {RL_CONSTANT, 53, 11, 0, 0},
    {RL_DIVIDE, 54, 53, 14, 0}, {RL_CONSTANT, 55, 12, 0, 0}, {RL_ADD, 56, 54, 55, 0},
    {RL_CONSTANT, 57, 13, 0, 0}, {RL_MULTIPLY, 58, 14, 14, 0}, {RL_DIVIDE, 59, 57, 58, 0},
    {RL_ADD, 60, 56, 59, 0}, {RL_MID, 61, 60, 0, 0}, {RL_FLOOR, 62, 61, 0, 0},
    {RL_MID, 63, 62, 0, 0}, {RL_ADD, 64, 62, 17, 0}, {RL_CONSTANT, 65, 14, 0, 0},
    {RL_MULTIPLY, 66, 64, 65, 0}, {RL_DIVIDE, 67, 66, 14, 0}, {RL_WIDEN, 68, 67, 67, 0},
    {RL_NOT, 69, 16, 0, 0}, {RL_WHEN, 90, 16, 0, 0}, {RL_COPY, 70, 63, 0, 0},
    {RL_COPY, 71, 68, 0, 0}, {RL_ROUGH_LESS, 72, 11, 70, 0}, {RL_AND, 73, 69, 72, 0},
    {RL_UNLESS, 90, 73, 0, 0}, {RL_SUBTRACT, 74, 70, 17, 0}, {RL_MID, 75, 74, 0, 0},
    {RL_MULTIPLY, 76, 70, 0, 0}, {RL_ADD, 77, 14, 71, 0}, {RL_DIVIDE, 78, 76, 77, 0},
    {RL_COPY, 70, 75, 0, 0}, {RL_COPY, 71, 78, 0, 0}, {RL_REPEAT, 79, 0, 0, 0},
    {RL_ADD, 79, 14, 71, 0}, {RL_DIVIDE, 80, 17, 79, 0}, {RL_DIVIDE, 81, 80, 22, 0},
    {RL_MULTIPLY, 82, 20, 81, 0}, {RL_SUBTRACT, 83, 21, 82, 0}, {RL_SELECT, 84, 52, 82, 83},
    {RL_SELECT, 85, 16, 51, 84}, {RL_MULTIPLY, 86, 0, 85, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_lognormal_sf_constants[] = {
    0.5, 1.4142135623730951, -9.667293313452913e-17, 0.0, 3.0, 1.0, 2.0, 1.772453850905516,
    -7.666586499825799e-17, 3.0814879110195774e-33, 4.0, 60.0, 12.0, 720.0, 0.25,
};
static const int k_lognormal_sf_outputs[] = {86};
static const rl_failure k_lognormal_sf_failures[] = {
    {NULL, 0}};
static const char *const k_lognormal_sf_stated[] = {
    "{'name':'lognormal_sf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':8,'outputs':[7],'",
    "instructions':[['input',0,[],0],['call',1,[0],'log'],['input',2,[],1],['-',3,[1,2],0],['input',4",
    ",[],2],['/',5,[3,4],0],['negate',6,[5],0],['call',7,[6],'ndtr']]}",
    NULL};
static const rl_ladder k_lognormal_sf_ladder = {
    k_lognormal_sf_program, k_lognormal_sf_constants, k_lognormal_sf_functions, k_lognormal_sf_failures, k_lognormal_sf_outputs, 87,
    1e-12, 1e-280, k_lognormal_sf_stated, "relsym.native.ladder"};
#endif

/* lognormal_cdf: 4 operations, guarded */
#define K_lognormal_cdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_lognormal_cdf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v10 = rv_fabs(x_mu);
    const rv v14 = rv_divide(rv_set(1.0), x_sigma);
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
    fixed[2] = v10;
    fixed[3] = v14;
}
RV_INLINE rv_mask RV_FUNCTION(k_lognormal_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v10 = fixed[2];
    const rv v14 = fixed[3];
    const rv v1 = rv_log(x_t);
    const rv v5 = rv_divide(rv_subtract(v1, x_mu), x_sigma);
    const rv v6 = rv_ndtr(v5);
    const rv v7 = rv_fabs(v5);
    const rv v11 = rv_fabs(v1);
    const rv v17 = rv_multiply(rv_multiply(rv_add(v10, v11), v14), rv_set(6.0));
    const rv v26 = rv_add(rv_lesser(rv_set(39.0), rv_greater(rv_set(0.0), rv_negate(v5))), rv_set(0.8));
    const rv_mask v36 = rv_less(rv_fma(v6, rv_set(24.0), rv_multiply(v17, rv_multiply(v6, v26))), rv_fma(v6, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v38 = rv_and(rv_less(v7, rv_set(INFINITY)), rv_and(rv_less(v17, rv_set(1073741824.0)), v36));
    out[0] = v6;
    return rv_not(v38);
}
RV_ENTRY(k_lognormal_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_lognormal_cdf_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double lognormal_cdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_lognormal_cdf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_cdf_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_cdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
static const rl_function k_lognormal_cdf_functions[] = {{NULL, 0}};
static const rl_instruction k_lognormal_cdf_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_LOG, 2, 1, 0, 0},
    {RL_INPUT, 3, 1, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_INPUT, 5, 2, 0, 0},
    {RL_DIVIDE, 6, 4, 5, 0}, {RL_NEGATE, 7, 6, 0, 0}, {RL_ROUNDED, 8, 1, 2, 0},
    {RL_DIVIDE, 9, 7, 8, 0}, {RL_CONSTANT, 10, 3, 0, 0}, {RL_ROUGH_LESS, 11, 9, 10, 0},
    {RL_NEGATE, 12, 9, 0, 0}, {RL_SELECT, 13, 11, 12, 9}, {RL_CONSTANT, 14, 4, 0, 0},
    {RL_ROUGH_AT_MOST, 15, 13, 14, 0}, {RL_CONSTANT, 16, 5, 0, 0}, {RL_MULTIPLY, 17, 9, 9, 0},
    {RL_NEGATE, 18, 17, 0, 0}, {RL_EXP, 19, 18, 0, 0}, {RL_CONSTANT, 20, 6, 0, 0},
    {RL_ROUNDED, 21, 7, 8, 0}, {RL_DIVIDE, 22, 20, 21, 0}, {RL_CONSTANT, 23, 9, 0, 0},
    {RL_CONSTANT, 24, 10, 0, 0}, {RL_MULTIPLY, 25, 9, 24, 0}, {RL_MULTIPLY, 26, 9, 25, 0},
    {RL_MULTIPLY, 27, 9, 20, 0}, {RL_MULTIPLY, 28, 9, 27, 0}, {RL_UNLESS, 50, 15, 0, 0},
    {RL_COPY, 29, 14, 0, 0}, {RL_COPY, 30, 9, 0, 0}, {RL_COPY, 31, 10, 0, 0},
    {RL_ABS, 32, 31, 0, 0}, {RL_MULTIPLY, 33, 32, 23, 0}, {RL_ABS, 34, 30, 0, 0},
    {RL_ROUGH_LESS, 35, 33, 34, 0}, {RL_ROUGH_LESS, 36, 29, 26, 0}, {RL_OR, 37, 35, 36, 0},
    {RL_AND, 38, 15, 37, 0}, {RL_UNLESS, 50, 38, 0, 0}, {RL_ADD, 39, 20, 29, 0},
    {RL_MID, 40, 39, 0, 0}, {RL_MULTIPLY, 41, 30, 28, 0}, {RL_DIVIDE, 42, 41, 29, 0},
    {RL_ADD, 43, 30, 31, 0}, {RL_COPY, 29, 40, 0, 0}, {RL_COPY, 30, 42, 0, 0},
    {RL_COPY, 31, 43, 0, 0}, {RL_REPEAT, 33, 0, 0, 0}, {RL_ABS, 44, 30, 0, 0},
    {RL_MULTIPLY, 45, 20, 44, 0}, {RL_WIDEN, 46, 31, 45, 0}, {RL_MULTIPLY, 47, 22, 46, 0},
    {RL_MULTIPLY, 48, 19, 47, 0}, {RL_SELECT, 49, 15, 48, 10}, {RL_SUBTRACT, 50, 16, 49, 0},
    {RL_ROUGH_LESS, 51, 10, 9, 0}, {RL_CONSTANT, 52, 11, 0, 0}, {RL_DIVIDE, 53, 52, 13, 0},
    {RL_CONSTANT, 54, 12, 0, 0}, {RL_ADD, 55, 53, 54, 0}, {RL_CONSTANT, 56, 13, 0, 0},
    {RL_MULTIPLY, 57, 13, 13, 0}, {RL_DIVIDE, 58, 56, 57, 0}, {RL_ADD, 59, 55, 58, 0},
    {RL_MID, 60, 59, 0, 0}, {RL_FLOOR, 61, 60, 0, 0}, {RL_MID, 62, 61, 0, 0},
    {RL_ADD, 63, 61, 16, 0}, {RL_CONSTANT, 64, 14, 0, 0}, {RL_MULTIPLY, 65, 63, 64, 0},
    {RL_DIVIDE, 66, 65, 13, 0}, {RL_WIDEN, 67, 66, 66, 0}, {RL_NOT, 68, 15, 0, 0},
    {RL_WHEN, 89, 15, 0, 0}, {RL_COPY, 69, 62, 0, 0}, {RL_COPY, 70, 67, 0, 0},
    {RL_ROUGH_LESS, 71, 10, 69, 0}, {RL_AND, 72, 68, 71, 0}, {RL_UNLESS, 89, 72, 0, 0},
    {RL_SUBTRACT, 73, 69, 16, 0}, {RL_MID, 74, 73, 0, 0}, {RL_MULTIPLY, 75, 69, 0, 0},
    {RL_ADD, 76, 13, 70, 0}, {RL_DIVIDE, 77, 75, 76, 0}, {RL_COPY, 69, 74, 0, 0},
    {RL_COPY, 70, 77, 0, 0}, {RL_REPEAT, 78, 0, 0, 0}, {RL_ADD, 78, 13, 70, 0},
    {RL_DIVIDE, 79, 16, 78, 0}, {RL_DIVIDE, 80, 79, 21, 0}, {RL_MULTIPLY, 81, 19, 80, 0},
    {RL_SUBTRACT, 82, 20, 81, 0}, {RL_SELECT, 83, 51, 81, 82}, {RL_SELECT, 84, 15, 50, 83},
    {RL_MULTIPLY, 85, 0, 84, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_lognormal_cdf_constants[] = {
    0.5, 1.4142135623730951, -9.667293313452913e-17, 0.0, 3.0, 1.0, 2.0, 1.772453850905516,
    -7.666586499825799e-17, 3.0814879110195774e-33, 4.0, 60.0, 12.0, 720.0, 0.25,
};
static const int k_lognormal_cdf_outputs[] = {85};
static const rl_failure k_lognormal_cdf_failures[] = {
    {NULL, 0}};
static const char *const k_lognormal_cdf_stated[] = {
    "{'name':'lognormal_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':7,'outputs':[6],",
    "'instructions':[['input',0,[],0],['call',1,[0],'log'],['input',2,[],1],['-',3,[1,2],0],['input',",
    "4,[],2],['/',5,[3,4],0],['call',6,[5],'ndtr']]}",
    NULL};
static const rl_ladder k_lognormal_cdf_ladder = {
    k_lognormal_cdf_program, k_lognormal_cdf_constants, k_lognormal_cdf_functions, k_lognormal_cdf_failures, k_lognormal_cdf_outputs, 86,
    1e-12, 1e-280, k_lognormal_cdf_stated, "relsym.native.ladder"};
#endif

/* lognormal_pdf: 17 operations, guarded */
#define K_lognormal_pdf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_lognormal_pdf_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v21 = rv_multiply(x_sigma, rv_set(1.772453850905516));
    const rv v22 = rv_divide(rv_multiply(rv_set(1.4142135623730951), rv_set(0.5)), v21);
    const rv_mask v38 = rv_less(v21, rv_set(INFINITY));
    const rv v40 = rv_greater(v22, rv_set(1.0));
    const rv v41 = rv_multiply(rv_set(4.5569512622227484e-304), v40);
    const rv v53 = rv_fabs(x_mu);
    const rv v56 = rv_divide(rv_set(1.0), x_sigma);
    const rv v80 = rv_multiply(v40, rv_set(5242881.0));
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
    fixed[2] = v22;
    fixed[3] = rv_select(v38, rv_set(1.0), rv_set(0.0));
    fixed[4] = v41;
    fixed[5] = v53;
    fixed[6] = v56;
    fixed[7] = v80;
}
RV_INLINE rv_mask RV_FUNCTION(k_lognormal_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v22 = fixed[2];
    const rv_mask v38 = rv_less(rv_set(0.0), fixed[3]);
    const rv v41 = fixed[4];
    const rv v53 = fixed[5];
    const rv v56 = fixed[6];
    const rv v80 = fixed[7];
    const rv_mask v1 = rv_isnan(x_t);
    const rv_mask v7 = rv_and(rv_less_or_equal(rv_set(5e-324), x_t), rv_less(x_t, rv_set(1e+308)));
    const rv v8 = rv_needs(v7) ? rv_log(x_t) : rv_set(0.0);
    const rv v12 = rv_divide(rv_subtract(v8, x_mu), x_sigma);
    const rv v15 = rv_multiply(rv_multiply(v12, v12), rv_set(-0.5));
    const rv v16 = rv_needs(v7) ? rv_exp(v15) : rv_set(0.0);
    const rv v23 = rv_multiply(v16, v22);
    const rv v26 = rv_select(v7, rv_divide(v23, x_t), rv_set(0.0));
    const rv v27 = rv_select(v1, rv_set(NAN), v26);
    const rv v29 = rv_fabs(v15);
    const rv v33 = rv_fabs(v12);
    const rv_mask v37 = rv_less(rv_multiply(rv_set(3.645561009778199e-304), rv_greater(v33, rv_set(1.0))), rv_set(1.0));
    const rv_mask v45 = rv_or(rv_less_or_equal(v41, v23), rv_less_or_equal(rv_set(9.5367431640625e-07), x_t));
    const rv_mask v49 = rv_not(rv_and(rv_less(v29, rv_set(INFINITY)), rv_and(v37, rv_and(v38, v45))));
    const rv_mask v50 = rv_or(rv_and(v7, v49), rv_and(rv_not(v7), rv_false()));
    const rv v54 = rv_fabs(v8);
    const rv v57 = rv_multiply(rv_add(v53, v54), v56);
    const rv v63 = rv_fma(v57, rv_fma(v57, rv_set(2.384185791015625e-07), v33), rv_multiply(v57, v33));
    const rv v66 = rv_multiply(rv_multiply(rv_set(0.5), v63), rv_set(7.0));
    const rv v72 = rv_select(rv_less(rv_fma(v66, rv_set(2.220446049250313e-16), v15), rv_set(-750.0)), rv_set(0.0), v66);
    const rv v75 = rv_select(v7, rv_add(v72, rv_set(9.0)), rv_set(0.0));
    const rv v81 = rv_select(v7, v80, rv_set(0.0));
    const rv_mask v89 = rv_less(rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v81, rv_set(1.0))), rv_fma(v27, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v91 = rv_and(rv_less(v27, rv_set(INFINITY)), rv_and(rv_less(v75, rv_set(8090.290657660915)), v89));
    out[0] = v27;
    return rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v50)), rv_not(v91));
}
RV_ENTRY(k_lognormal_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[8], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_lognormal_pdf_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double lognormal_pdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[8], out[1];
    RV_CALL(k_lognormal_pdf_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_pdf_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_pdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
static const rl_function k_lognormal_pdf_functions[] = {{NULL, 0}};
static const rl_instruction k_lognormal_pdf_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_AT_MOST, 4, 3, 0, 0}, {RL_CONSTANT, 5, 2, 0, 0},
    {RL_LESS, 6, 0, 5, 0}, {RL_AND, 7, 4, 6, 0}, {RL_WHEN, 11, 1, 0, 0}, {RL_UNLESS, 11, 7, 0, 0},
    {RL_LOG, 8, 0, 0, 0}, {RL_INPUT, 9, 1, 0, 0}, {RL_SUBTRACT, 10, 8, 9, 0},
    {RL_INPUT, 11, 2, 0, 0}, {RL_DIVIDE, 12, 10, 11, 0}, {RL_MULTIPLY, 13, 12, 12, 0},
    {RL_CONSTANT, 14, 3, 0, 0}, {RL_MULTIPLY, 15, 13, 14, 0}, {RL_WHEN, 21, 1, 0, 0},
    {RL_UNLESS, 21, 7, 0, 0}, {RL_EXP, 16, 15, 0, 0}, {RL_ROUNDED, 17, 4, 5, 0},
    {RL_CONSTANT, 18, 6, 0, 0}, {RL_MULTIPLY, 19, 17, 18, 0}, {RL_ROUNDED, 20, 7, 8, 0},
    {RL_MULTIPLY, 21, 11, 20, 0}, {RL_DIVIDE, 22, 19, 21, 0}, {RL_MULTIPLY, 23, 16, 22, 0},
    {RL_DIVIDE, 24, 23, 0, 0}, {RL_CONSTANT, 25, 9, 0, 0}, {RL_SELECT, 26, 7, 24, 25},
    {RL_SELECT, 27, 1, 2, 26}, {RL_END, 0, 0, 0, 0},
};
static const double k_lognormal_pdf_constants[] = {
    NAN, 5e-324, 1e+308, -0.5, 1.4142135623730951, -9.667293313452913e-17, 0.5, 1.772453850905516,
    -7.666586499825799e-17, 0.0,
};
static const int k_lognormal_pdf_outputs[] = {27};
static const rl_failure k_lognormal_pdf_failures[] = {
    {NULL, 0}};
static const char *const k_lognormal_pdf_stated[] = {
    "{'name':'lognormal_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':29,'outputs':[28",
    "],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'5",
    "e-324'],['<=',4,[3,0],0],['constant',5,[],'1e+308'],['<',6,[0,5],0],['and',7,[4,6],0],['constant",
    "',8,[],'2.0'],['call',9,[8],'sqrt'],['when',13,[1],0],['unless',13,[7],0],['call',10,[0],'log'],",
    "['input',11,[],1],['-',12,[10,11],0],['input',13,[],2],['/',14,[12,13],0],['*',15,[14,14],0],['n",
    "egate',16,[15],0],['/',17,[16,8],0],['when',23,[1],0],['unless',23,[7],0],['call',18,[17],'exp']",
    ",['*',19,[9,18],0],['named',20,[],'pi'],['call',21,[20],'sqrt'],['*',22,[13,21],0],['*',23,[8,22",
    "],0],['*',24,[0,23],0],['/',25,[19,24],0],['constant',26,[],'0.0'],['select',27,[7,25,26],0],['s",
    "elect',28,[1,2,27],0]]}",
    NULL};
static const rl_ladder k_lognormal_pdf_ladder = {
    k_lognormal_pdf_program, k_lognormal_pdf_constants, k_lognormal_pdf_functions, k_lognormal_pdf_failures, k_lognormal_pdf_outputs, 28,
    1e-12, 1e-280, k_lognormal_pdf_stated, "relsym.native.ladder"};
#endif

/* lognormal_hazard: 16 operations, guarded */
#define K_lognormal_hazard
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_lognormal_hazard_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v11 = rv_multiply(x_sigma, rv_set(1.772453850905516));
    const rv v12 = rv_divide(rv_set(1.4142135623730951), v11);
    const rv v18 = rv_multiply(rv_set(1.4142135623730951), rv_set(0.5));
    const rv v32 = rv_fabs(x_mu);
    const rv v36 = rv_divide(rv_set(1.0), x_sigma);
    const rv_mask v61 = rv_less_or_equal(rv_set(9.113902524445497e-305), v12);
    const rv_mask v65 = rv_less(v11, rv_set(INFINITY));
    fixed[0] = x_sigma;
    fixed[1] = v12;
    fixed[2] = x_mu;
    fixed[3] = v18;
    fixed[4] = v32;
    fixed[5] = v36;
    fixed[6] = rv_select(v61, rv_set(1.0), rv_set(0.0));
    fixed[7] = rv_select(v65, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_lognormal_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv v12 = fixed[1];
    const rv x_mu = fixed[2];
    const rv v18 = fixed[3];
    const rv v32 = fixed[4];
    const rv v36 = fixed[5];
    const rv_mask v61 = rv_less(rv_set(0.0), fixed[6]);
    const rv_mask v65 = rv_less(rv_set(0.0), fixed[7]);
    const rv_mask v1 = rv_isnan(x_t);
    const rv_mask v7 = rv_and(rv_less_or_equal(rv_set(5e-324), x_t), rv_less(x_t, rv_set(1e+308)));
    const rv v13 = rv_needs(v7) ? rv_log(x_t) : rv_set(0.0);
    const rv v19 = rv_multiply(rv_divide(rv_subtract(v13, x_mu), x_sigma), v18);
    const rv v20 = rv_needs(v7) ? rv_erfcx(v19) : rv_set(0.0);
    const rv v21 = rv_multiply(x_t, v20);
    const rv v24 = rv_select(v7, rv_divide(v12, v21), rv_set(0.0));
    const rv v25 = rv_select(v1, rv_set(NAN), v24);
    const rv v27 = rv_fabs(v19);
    const rv_mask v31 = rv_equal(x_t, rv_set(0.0));
    const rv v33 = rv_fabs(v13);
    const rv v40 = rv_multiply(rv_multiply(v18, rv_multiply(rv_add(v32, v33), v36)), rv_set(8.0));
    const rv v48 = rv_fma(rv_lesser(rv_set(27.0), rv_greater(rv_set(0.0), rv_negate(v19))), rv_set(2.0), rv_set(1.2));
    const rv v54 = rv_fma(v21, rv_set(21.0), rv_multiply(x_t, rv_multiply(v40, rv_multiply(v20, v48))));
    const rv v56 = rv_select(v31, rv_set(0.0), rv_divide(v54, v21));
    const rv_mask v69 = rv_less_or_equal(rv_multiply(rv_set(1.9139195301335543e-303), rv_greater(x_t, rv_set(1.0))), v21);
    const rv_mask v72 = rv_and(rv_or(v61, rv_less_or_equal(rv_set(9.5367431640625e-07), v21)), rv_and(v65, rv_or(v69, v31)));
    const rv_mask v74 = rv_and(rv_less(v56, rv_set(1073741824.0)), rv_and(rv_less(v40, rv_set(1073741824.0)), v72));
    const rv_mask v76 = rv_not(rv_and(rv_less(rv_add(v21, v27), rv_set(INFINITY)), v74));
    const rv_mask v77 = rv_or(rv_and(v7, v76), rv_and(rv_not(v7), rv_false()));
    const rv v82 = rv_select(v7, rv_add(v56, rv_set(5.0)), rv_set(0.0));
    const rv_mask v86 = rv_not(rv_and(rv_less(v25, rv_set(INFINITY)), rv_less(v82, rv_set(8989.211841845461))));
    out[0] = v25;
    return rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v77)), v86);
}
RV_ENTRY(k_lognormal_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[8], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_lognormal_hazard_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double lognormal_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    rv fixed[8], out[1];
    RV_CALL(k_lognormal_hazard_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_hazard_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}
static const rl_function k_lognormal_hazard_functions[] = {{NULL, 0}};
static const rl_instruction k_lognormal_hazard_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_AT_MOST, 4, 3, 0, 0}, {RL_CONSTANT, 5, 2, 0, 0},
    {RL_LESS, 6, 0, 5, 0}, {RL_AND, 7, 4, 6, 0}, {RL_ROUNDED, 8, 3, 4, 0}, {RL_INPUT, 9, 2, 0, 0},
    {RL_ROUNDED, 10, 5, 6, 0}, {RL_MULTIPLY, 11, 9, 10, 0}, {RL_DIVIDE, 12, 8, 11, 0},
    {RL_CONSTANT, 13, 7, 0, 0}, {RL_WHEN, 17, 1, 0, 0}, {RL_UNLESS, 17, 7, 0, 0},
    {RL_LOG, 14, 0, 0, 0}, {RL_INPUT, 15, 1, 0, 0}, {RL_SUBTRACT, 16, 14, 15, 0},
    {RL_DIVIDE, 17, 16, 9, 0}, {RL_CONSTANT, 18, 8, 0, 0}, {RL_MULTIPLY, 19, 8, 18, 0},
    {RL_MULTIPLY, 20, 17, 19, 0}, {RL_ROUGH_LESS, 21, 13, 20, 0}, {RL_CONSTANT, 22, 9, 0, 0},
    {RL_CONSTANT, 23, 10, 0, 0}, {RL_ROUGH_LESS, 24, 20, 23, 0}, {RL_NEGATE, 25, 20, 0, 0},
    {RL_SELECT, 26, 24, 25, 20}, {RL_CONSTANT, 27, 11, 0, 0}, {RL_DIVIDE, 28, 27, 26, 0},
    {RL_CONSTANT, 29, 12, 0, 0}, {RL_ADD, 30, 28, 29, 0}, {RL_CONSTANT, 31, 13, 0, 0},
    {RL_MULTIPLY, 32, 26, 26, 0}, {RL_DIVIDE, 33, 31, 32, 0}, {RL_ADD, 34, 30, 33, 0},
    {RL_MID, 35, 34, 0, 0}, {RL_FLOOR, 36, 35, 0, 0}, {RL_MID, 37, 36, 0, 0},
    {RL_ADD, 38, 36, 22, 0}, {RL_CONSTANT, 39, 14, 0, 0}, {RL_MULTIPLY, 40, 38, 39, 0},
    {RL_DIVIDE, 41, 40, 26, 0}, {RL_WIDEN, 42, 41, 41, 0}, {RL_ROUGH_AT_MOST, 43, 26, 13, 0},
    {RL_NOT, 44, 43, 0, 0}, {RL_WHEN, 62, 1, 0, 0}, {RL_UNLESS, 62, 7, 0, 0},
    {RL_COPY, 45, 37, 0, 0}, {RL_COPY, 46, 42, 0, 0}, {RL_ROUGH_LESS, 47, 23, 45, 0},
    {RL_AND, 48, 44, 47, 0}, {RL_UNLESS, 62, 48, 0, 0}, {RL_SUBTRACT, 49, 45, 22, 0},
    {RL_MID, 50, 49, 0, 0}, {RL_MULTIPLY, 51, 18, 45, 0}, {RL_ADD, 52, 26, 46, 0},
    {RL_DIVIDE, 53, 51, 52, 0}, {RL_COPY, 45, 50, 0, 0}, {RL_COPY, 46, 53, 0, 0},
    {RL_REPEAT, 51, 0, 0, 0}, {RL_ADD, 54, 26, 46, 0}, {RL_DIVIDE, 55, 22, 54, 0},
    {RL_DIVIDE, 56, 55, 10, 0}, {RL_MULTIPLY, 57, 20, 20, 0}, {RL_NEGATE, 58, 57, 0, 0},
    {RL_WHEN, 71, 1, 0, 0}, {RL_UNLESS, 71, 7, 0, 0}, {RL_WHEN, 71, 21, 0, 0},
    {RL_EXP, 59, 58, 0, 0}, {RL_CONSTANT, 60, 15, 0, 0}, {RL_DIVIDE, 61, 60, 10, 0},
    {RL_CONSTANT, 62, 16, 0, 0}, {RL_CONSTANT, 63, 17, 0, 0}, {RL_MULTIPLY, 64, 20, 63, 0},
    {RL_MULTIPLY, 65, 20, 64, 0}, {RL_MULTIPLY, 66, 20, 60, 0}, {RL_MULTIPLY, 67, 20, 66, 0},
    {RL_WHEN, 103, 1, 0, 0}, {RL_UNLESS, 103, 7, 0, 0}, {RL_UNLESS, 103, 43, 0, 0},
    {RL_WHEN, 103, 21, 0, 0}, {RL_COPY, 68, 13, 0, 0}, {RL_COPY, 69, 20, 0, 0},
    {RL_COPY, 70, 23, 0, 0}, {RL_ABS, 71, 70, 0, 0}, {RL_MULTIPLY, 72, 71, 62, 0},
    {RL_ABS, 73, 69, 0, 0}, {RL_ROUGH_LESS, 74, 72, 73, 0}, {RL_ROUGH_LESS, 75, 68, 65, 0},
    {RL_OR, 76, 74, 75, 0}, {RL_AND, 77, 43, 76, 0}, {RL_UNLESS, 103, 77, 0, 0},
    {RL_ADD, 78, 60, 68, 0}, {RL_MID, 79, 78, 0, 0}, {RL_MULTIPLY, 80, 69, 67, 0},
    {RL_DIVIDE, 81, 80, 68, 0}, {RL_ADD, 82, 69, 70, 0}, {RL_COPY, 68, 79, 0, 0},
    {RL_COPY, 69, 81, 0, 0}, {RL_COPY, 70, 82, 0, 0}, {RL_REPEAT, 86, 0, 0, 0},
    {RL_ABS, 83, 69, 0, 0}, {RL_MULTIPLY, 84, 60, 83, 0}, {RL_WIDEN, 85, 70, 84, 0},
    {RL_MULTIPLY, 86, 61, 85, 0}, {RL_MULTIPLY, 87, 59, 86, 0}, {RL_SELECT, 88, 43, 87, 23},
    {RL_SUBTRACT, 89, 22, 88, 0}, {RL_ROUGH_LESS, 90, 23, 20, 0}, {RL_MULTIPLY, 91, 59, 56, 0},
    {RL_SUBTRACT, 92, 60, 91, 0}, {RL_SELECT, 93, 90, 91, 92}, {RL_SELECT, 94, 43, 89, 93},
    {RL_WHEN, 119, 1, 0, 0}, {RL_UNLESS, 119, 7, 0, 0}, {RL_WHEN, 119, 21, 0, 0},
    {RL_EXP, 95, 57, 0, 0}, {RL_MULTIPLY, 96, 94, 95, 0}, {RL_SELECT, 97, 21, 56, 96},
    {RL_MULTIPLY, 98, 0, 97, 0}, {RL_DIVIDE, 99, 12, 98, 0}, {RL_SELECT, 100, 7, 99, 23},
    {RL_SELECT, 101, 1, 2, 100}, {RL_END, 0, 0, 0, 0},
};
static const double k_lognormal_hazard_constants[] = {
    NAN, 5e-324, 1e+308, 1.4142135623730951, -9.667293313452913e-17, 1.772453850905516,
    -7.666586499825799e-17, 3.0, 0.5, 1.0, 0.0, 60.0, 12.0, 720.0, 0.25, 2.0,
    3.0814879110195774e-33, 4.0,
};
static const int k_lognormal_hazard_outputs[] = {101};
static const rl_failure k_lognormal_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_lognormal_hazard_stated[] = {
    "{'name':'lognormal_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':27,'outputs':",
    "[26],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[]",
    ",'5e-324'],['<=',4,[3,0],0],['constant',5,[],'1e+308'],['<',6,[0,5],0],['and',7,[4,6],0],['const",
    "ant',8,[],'2.0'],['call',9,[8],'sqrt'],['when',13,[1],0],['unless',13,[7],0],['call',10,[0],'log",
    "'],['input',11,[],1],['-',12,[10,11],0],['input',13,[],2],['/',14,[12,13],0],['*',15,[14,9],0],[",
    "'/',16,[15,8],0],['when',22,[1],0],['unless',22,[7],0],['call',17,[16],'erfcx'],['named',18,[],'",
    "pi'],['call',19,[18],'sqrt'],['*',20,[13,19],0],['*',21,[0,20],0],['*',22,[17,21],0],['/',23,[9,",
    "22],0],['constant',24,[],'0.0'],['select',25,[7,23,24],0],['select',26,[1,2,25],0]]}",
    NULL};
static const rl_ladder k_lognormal_hazard_ladder = {
    k_lognormal_hazard_program, k_lognormal_hazard_constants, k_lognormal_hazard_functions, k_lognormal_hazard_failures, k_lognormal_hazard_outputs, 102,
    1e-12, 1e-280, k_lognormal_hazard_stated, "relsym.native.ladder"};
#endif

/* lognormal_time_at: 14 operations, guarded */
#define K_lognormal_time_at
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lognormal_time_at_fixed, rv x_mu, rv x_sigma, rv *fixed) {
    const rv v21 = rv_multiply(rv_set(0.6931471805599453), rv_set(1.1113332476497816e-16));
    fixed[0] = x_mu;
    fixed[1] = x_sigma;
    fixed[2] = v21;
}
RV_INLINE rv_mask RV_FUNCTION(k_lognormal_time_at_each, rv x_cumulative_hazard, const rv *fixed, rv *out) {
    const rv x_mu = fixed[0];
    const rv x_sigma = fixed[1];
    const rv v21 = fixed[2];
    const rv_mask v3 = rv_isnan(x_cumulative_hazard);
    const rv_mask v6 = rv_less(x_cumulative_hazard, rv_set(0.6931471805599453));
    const rv v7 = rv_negate(x_cumulative_hazard);
    rv v8 = rv_set(0.0);
    const rv v11 = rv_exp_and_expm1(v7, &v8);
    const rv v9 = rv_negate(v8);
    const rv v10 = rv_needs(v6) ? rv_ndtri(v9) : rv_set(0.0);
    const rv v12 = rv_needs(rv_not(v6)) ? rv_ndtri(v11) : rv_set(0.0);
    const rv v14 = rv_select(v6, v10, rv_negate(v12));
    const rv v15 = rv_select(v3, rv_set(NAN), v14);
    const rv v16 = rv_multiply(x_sigma, v15);
    const rv v17 = rv_add(x_mu, v16);
    const rv v18 = rv_exp(v17);
    const rv v23 = rv_fabs(rv_subtract(x_cumulative_hazard, rv_set(0.6931471805599453)));
    const rv_mask v28 = rv_not(rv_less_or_equal(rv_set(2.734170757333649e-304), v11));
    const rv_mask v30 = rv_or(rv_not(rv_less(v21, v23)), rv_or(rv_and(v6, rv_false()), rv_and(rv_not(v6), v28)));
    const rv v32 = rv_fabs(v17);
    const rv v37 = rv_fabs(v8);
    const rv v44 = rv_multiply(rv_multiply(rv_set(4.0), v37), rv_divide(rv_set(1.3), rv_lesser(v9, rv_subtract(rv_set(1.0), v9))));
    const rv v49 = rv_multiply(rv_multiply(v11, rv_set(3.0)), rv_divide(rv_set(1.3), rv_lesser(v11, rv_subtract(rv_set(1.0), v11))));
    const rv v50 = rv_select(v6, v44, v49);
    const rv v53 = rv_fabs(v16);
    const rv v56 = rv_add(rv_fma(rv_set(25.0), v53, rv_multiply(x_sigma, v50)), v32);
    const rv v63 = rv_select(rv_less(rv_fma(v56, rv_set(2.220446049250313e-16), v17), rv_set(-750.0)), rv_set(0.0), v56);
    const rv_mask v67 = rv_and(rv_less(v32, rv_set(INFINITY)), rv_less(rv_add(rv_set(3.0), v63), rv_set(8989.211841845461)));
    out[0] = v18;
    return rv_or(rv_or(rv_and(v3, rv_false()), rv_and(rv_not(v3), v30)), rv_not(v67));
}
RV_ENTRY(k_lognormal_time_at_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_time_at_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_lognormal_time_at_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double lognormal_time_at_inline(double x_cumulative_hazard, double x_mu, double x_sigma, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_lognormal_time_at_fixed, x_mu, x_sigma, fixed);
    RV_CALL(k_lognormal_time_at_each, x_cumulative_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double lognormal_time_at_at(double x_cumulative_hazard, double x_mu, double x_sigma) {
    return lognormal_time_at_inline(x_cumulative_hazard, x_mu, x_sigma, RS_FUSED);
}
static double k_lognormal_time_at_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_ndtri(x[0]); }
static const rl_function k_lognormal_time_at_functions[] = {{k_lognormal_time_at_function0, 2.6645352591003757e-15}, {NULL, 0}};
static const rl_instruction k_lognormal_time_at_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_INPUT, 1, 2, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_CONSTANT, 4, 0, 0, 0}, {RL_ROUNDED, 5, 1, 2, 0},
    {RL_LESS, 6, 2, 5, 0}, {RL_NEGATE, 7, 2, 0, 0}, {RL_WHEN, 11, 3, 0, 0},
    {RL_UNLESS, 11, 6, 0, 0}, {RL_EXPM1, 8, 7, 0, 0}, {RL_NEGATE, 9, 8, 0, 0},
    {RL_WHEN, 16, 3, 0, 0}, {RL_UNLESS, 16, 6, 0, 0}, {RL_ARGUMENT, 0, 9, 0, 0},
    {RL_CALL, 10, 0, 1, 0}, {RL_WHEN, 19, 3, 0, 0}, {RL_WHEN, 19, 6, 0, 0}, {RL_EXP, 11, 7, 0, 0},
    {RL_WHEN, 23, 3, 0, 0}, {RL_WHEN, 23, 6, 0, 0}, {RL_ARGUMENT, 0, 11, 0, 0},
    {RL_CALL, 12, 0, 1, 0}, {RL_NEGATE, 13, 12, 0, 0}, {RL_SELECT, 14, 6, 10, 13},
    {RL_SELECT, 15, 3, 4, 14}, {RL_MULTIPLY, 16, 1, 15, 0}, {RL_ADD, 17, 0, 16, 0},
    {RL_EXP, 18, 17, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_lognormal_time_at_constants[] = {
    NAN, 0.6931471805599453, 2.3190468138462996e-17,
};
static const int k_lognormal_time_at_outputs[] = {18};
static const rl_failure k_lognormal_time_at_failures[] = {
    {NULL, 0}};
static const char *const k_lognormal_time_at_stated[] = {
    "{'name':'lognormal_time_at','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':20,'outputs'",
    ":[19],'instructions':[['input',0,[],1],['input',1,[],2],['input',2,[],0],['isnan',3,[2],0],['con",
    "stant',4,[],'nan'],['constant',5,[],'2.0'],['when',8,[3],0],['call',6,[5],'log'],['<',7,[2,6],0]",
    ",['negate',8,[2],0],['when',13,[3],0],['unless',13,[7],0],['call',9,[8],'expm1'],['negate',10,[9",
    "],0],['when',17,[3],0],['unless',17,[7],0],['call',11,[10],'ndtri'],['when',20,[3],0],['when',20",
    ",[7],0],['call',12,[8],'exp'],['when',23,[3],0],['when',23,[7],0],['call',13,[12],'ndtri'],['neg",
    "ate',14,[13],0],['select',15,[7,11,14],0],['select',16,[3,4,15],0],['*',17,[1,16],0],['+',18,[0,",
    "17],0],['call',19,[18],'exp']]}",
    NULL};
static const rl_ladder k_lognormal_time_at_ladder = {
    k_lognormal_time_at_program, k_lognormal_time_at_constants, k_lognormal_time_at_functions, k_lognormal_time_at_failures, k_lognormal_time_at_outputs, 19,
    1e-12, 1e-280, k_lognormal_time_at_stated, "relsym.native.ladder"};
#endif

/* lognormal_moments: 9 operations, guarded */
#define K_lognormal_moments
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lognormal_moments_fixed, rv x_sigma, rv *fixed) {
    const rv v2 = rv_multiply(x_sigma, x_sigma);
    const rv v4 = rv_multiply(v2, rv_set(0.5));
    const rv v11 = rv_expm1(v2);
    const rv v35 = rv_add(rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v2))), rv_set(8.0));
    const rv v52 = rv_multiply(rv_set(4.450147717014403e-307), rv_greater(v11, rv_set(1.0)));
    fixed[0] = v2;
    fixed[1] = v4;
    fixed[2] = v11;
    fixed[3] = v35;
    fixed[4] = v52;
}
RV_INLINE rv_mask RV_FUNCTION(k_lognormal_moments_each, rv x_mu, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv v4 = fixed[1];
    const rv v11 = fixed[2];
    const rv v35 = fixed[3];
    const rv v52 = fixed[4];
    const rv v5 = rv_add(x_mu, v4);
    const rv v6 = rv_exp(v5);
    const rv v8 = rv_multiply(x_mu, rv_set(2.0));
    const rv v9 = rv_add(v2, v8);
    const rv v10 = rv_exp(v9);
    const rv v12 = rv_multiply(v10, v11);
    const rv v13 = rv_fabs(v5);
    const rv v14 = rv_fabs(v9);
    const rv v20 = rv_fabs(v8);
    const rv v22 = rv_multiply(rv_set(2.0), rv_add(v2, v20));
    const rv v28 = rv_select(rv_less(rv_fma(rv_set(2.220446049250313e-16), v22, v9), rv_set(-750.0)), rv_set(0.0), v22);
    const rv v39 = rv_fabs(x_mu);
    const rv v41 = rv_multiply(rv_set(2.0), rv_add(v4, v39));
    const rv v45 = rv_select(rv_less(rv_fma(v41, rv_set(2.220446049250313e-16), v5), rv_set(-750.0)), rv_set(0.0), v41);
    const rv_mask v59 = rv_less(rv_multiply(v52, rv_greater(v10, rv_set(1.0))), rv_fma(v12, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v61 = rv_and(rv_less(rv_add(v28, v35), rv_set(8090.290657660915)), rv_and(rv_less(rv_add(v45, rv_set(3.0)), rv_set(8989.211841845461)), v59));
    out[0] = v6;
    out[1] = v12;
    return rv_not(rv_and(rv_less(rv_add(v12, rv_add(v13, v14)), rv_set(INFINITY)), v61));
}
RV_ENTRY(k_lognormal_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[5], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lognormal_moments_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_lognormal_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void lognormal_moments_inline(double x_mu, double x_sigma, double *out0, double *out1, int fused) {
    rv fixed[5], out[2];
    RV_CALL(k_lognormal_moments_fixed, x_sigma, fixed);
    RV_CALL(k_lognormal_moments_each, x_mu, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void lognormal_moments_at(double x_mu, double x_sigma, double *out0, double *out1) {
    lognormal_moments_inline(x_mu, x_sigma, out0, out1, RS_FUSED);
}
static const rl_function k_lognormal_moments_functions[] = {{NULL, 0}};
static const rl_instruction k_lognormal_moments_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 1, 1, 0},
    {RL_CONSTANT, 3, 0, 0, 0}, {RL_MULTIPLY, 4, 2, 3, 0}, {RL_ADD, 5, 0, 4, 0},
    {RL_EXP, 6, 5, 0, 0}, {RL_CONSTANT, 7, 1, 0, 0}, {RL_MULTIPLY, 8, 0, 7, 0},
    {RL_ADD, 9, 2, 8, 0}, {RL_EXP, 10, 9, 0, 0}, {RL_EXPM1, 11, 2, 0, 0},
    {RL_MULTIPLY, 12, 10, 11, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_lognormal_moments_constants[] = {
    0.5, 2.0,
};
static const int k_lognormal_moments_outputs[] = {6, 12};
static const rl_failure k_lognormal_moments_failures[] = {
    {NULL, 0}};
static const char *const k_lognormal_moments_stated[] = {
    "{'name':'lognormal_moments','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':12,'outputs'",
    ":[6,11],'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[1,1],0],['constant',3,[],'2.0'",
    "],['/',4,[2,3],0],['+',5,[0,4],0],['call',6,[5],'exp'],['*',7,[0,3],0],['+',8,[2,7],0],['call',9",
    ",[8],'exp'],['call',10,[2],'expm1'],['*',11,[9,10],0]]}",
    NULL};
static const rl_ladder k_lognormal_moments_ladder = {
    k_lognormal_moments_program, k_lognormal_moments_constants, k_lognormal_moments_functions, k_lognormal_moments_failures, k_lognormal_moments_outputs, 13,
    1e-12, 1e-280, k_lognormal_moments_stated, "relsym.native.ladder"};
#endif
