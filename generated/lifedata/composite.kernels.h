/* Written by relsym from derivations/lifedata/composite.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* shifted_terms: 18 operations, guarded */
#define K_shifted_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_shifted_terms_fixed, rv x_row_a, rv x_row_b, rv x_row_aa, rv x_row_ab, rv x_row_bb, rv x_log_since, rv x_share, rv x_density, rv *fixed) {
    const rv v3 = rv_multiply(x_log_since, x_density);
    const rv v8 = rv_multiply(x_share, x_density);
    const rv v9 = rv_multiply(x_row_b, x_share);
    const rv v10 = rv_add(v8, v9);
    const rv v11 = rv_negate(v10);
    const rv v15 = rv_negate(rv_multiply(x_row_ab, x_share));
    const rv v18 = rv_negate(rv_multiply(x_row_bb, x_share));
    const rv v19 = rv_multiply(x_share, x_share);
    const rv v20 = rv_multiply(x_row_bb, v19);
    const rv v21 = rv_multiply(x_density, v19);
    const rv v22 = rv_multiply(x_row_b, v19);
    const rv v26 = rv_subtract(rv_subtract(rv_add(v20, rv_add(v21, v22)), v8), v9);
    const rv v27 = rv_fabs(v3);
    const rv v38 = rv_fabs(v9);
    const rv v39 = rv_fabs(v8);
    const rv v42 = rv_fabs(v10);
    const rv_mask v45 = rv_less(rv_multiply(rv_set(2.0), rv_add(v38, v39)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v42)));
    const rv v47 = rv_fabs(x_row_bb);
    const rv v48 = rv_fabs(x_row_b);
    const rv v49 = rv_fabs(x_density);
    const rv v54 = rv_fabs(v22);
    const rv v55 = rv_fabs(v21);
    const rv v57 = rv_fabs(v20);
    const rv v63 = rv_fma(rv_add(v38, rv_add(v39, rv_add(rv_add(v54, v55), v57))), rv_set(6.0), rv_multiply(rv_set(3.5601181736115222e-307), rv_greater(v47, rv_greater(v48, rv_greater(v49, rv_set(1.0))))));
    const rv v64 = rv_fabs(v26);
    const rv_mask v67 = rv_less(v63, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v64)));
    const rv_mask v68 = rv_and(v45, v67);
    fixed[0] = v3;
    fixed[1] = x_row_a;
    fixed[2] = x_row_b;
    fixed[3] = v11;
    fixed[4] = x_row_aa;
    fixed[5] = x_row_ab;
    fixed[6] = v15;
    fixed[7] = x_row_bb;
    fixed[8] = v18;
    fixed[9] = v26;
    fixed[10] = v27;
    fixed[11] = rv_select(v68, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_shifted_terms_each, rv x_row, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    const rv x_row_a = fixed[1];
    const rv x_row_b = fixed[2];
    const rv v11 = fixed[3];
    const rv x_row_aa = fixed[4];
    const rv x_row_ab = fixed[5];
    const rv v15 = fixed[6];
    const rv x_row_bb = fixed[7];
    const rv v18 = fixed[8];
    const rv v26 = fixed[9];
    const rv v27 = fixed[10];
    const rv_mask v68 = rv_less(rv_set(0.0), fixed[11]);
    const rv v4 = rv_subtract(x_row, v3);
    const rv v28 = rv_fabs(x_row);
    const rv v33 = rv_fabs(v4);
    const rv_mask v37 = rv_less(rv_multiply(rv_add(v27, v28), rv_set(2.0)), rv_multiply(rv_greater(rv_set(1.0), v33), rv_set(8989.211841845461)));
    out[0] = v4;
    out[1] = x_row_a;
    out[2] = x_row_b;
    out[3] = v11;
    out[4] = x_row_aa;
    out[5] = x_row_ab;
    out[6] = v15;
    out[7] = x_row_bb;
    out[8] = v18;
    out[9] = v26;
    return rv_not(rv_and(v37, v68));
}
RV_ENTRY(k_shifted_terms_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out1 = operands[10];
    double *const out2 = operands[11];
    double *const out3 = operands[12];
    double *const out4 = operands[13];
    double *const out5 = operands[14];
    double *const out6 = operands[15];
    double *const out7 = operands[16];
    double *const out8 = operands[17];
    double *const out9 = operands[18];
    rv fixed[12], out[10];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_shifted_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_shifted_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            rv_store(out6 + i, out[6]);
            rv_store(out7 + i, out[7]);
            rv_store(out8 + i, out[8]);
            rv_store(out9 + i, out[9]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[19] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[19][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void shifted_terms_inline(double x_row, double x_row_a, double x_row_b, double x_row_aa, double x_row_ab, double x_row_bb, double x_log_since, double x_share, double x_density, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9, int fused) {
    rv fixed[12], out[10];
    RV_CALL(k_shifted_terms_fixed, x_row_a, x_row_b, x_row_aa, x_row_ab, x_row_bb, x_log_since, x_share, x_density, fixed);
    RV_CALL(k_shifted_terms_each, x_row, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
    *out6 = out[6];
    *out7 = out[7];
    *out8 = out[8];
    *out9 = out[9];
}
RS_LOCAL void shifted_terms_at(double x_row, double x_row_a, double x_row_b, double x_row_aa, double x_row_ab, double x_row_bb, double x_log_since, double x_share, double x_density, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9) {
    shifted_terms_inline(x_row, x_row_a, x_row_b, x_row_aa, x_row_ab, x_row_bb, x_log_since, x_share, x_density, out0, out1, out2, out3, out4, out5, out6, out7, out8, out9, RS_FUSED);
}
static const rl_function k_shifted_terms_functions[] = {{NULL, 0}};
static const rl_instruction k_shifted_terms_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 6, 0, 0}, {RL_INPUT, 2, 8, 0, 0},
    {RL_MULTIPLY, 3, 1, 2, 0}, {RL_SUBTRACT, 4, 0, 3, 0}, {RL_INPUT, 5, 1, 0, 0},
    {RL_INPUT, 6, 2, 0, 0}, {RL_INPUT, 7, 7, 0, 0}, {RL_MULTIPLY, 8, 7, 2, 0},
    {RL_MULTIPLY, 9, 6, 7, 0}, {RL_ADD, 10, 8, 9, 0}, {RL_NEGATE, 11, 10, 0, 0},
    {RL_INPUT, 12, 3, 0, 0}, {RL_INPUT, 13, 4, 0, 0}, {RL_MULTIPLY, 14, 13, 7, 0},
    {RL_NEGATE, 15, 14, 0, 0}, {RL_INPUT, 16, 5, 0, 0}, {RL_MULTIPLY, 17, 16, 7, 0},
    {RL_NEGATE, 18, 17, 0, 0}, {RL_MULTIPLY, 19, 7, 7, 0}, {RL_MULTIPLY, 20, 16, 19, 0},
    {RL_MULTIPLY, 21, 2, 19, 0}, {RL_MULTIPLY, 22, 6, 19, 0}, {RL_ADD, 23, 21, 22, 0},
    {RL_ADD, 24, 20, 23, 0}, {RL_SUBTRACT, 25, 24, 8, 0}, {RL_SUBTRACT, 26, 25, 9, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_shifted_terms_constants[] = {
    0.0,
};
static const int k_shifted_terms_outputs[] = {4, 5, 6, 11, 12, 13, 15, 16, 18, 26};
static const rl_failure k_shifted_terms_failures[] = {
    {NULL, 0}};
static const char *const k_shifted_terms_stated[] = {
    "{'name':'shifted_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':27,'outputs':[4,5,6",
    ",11,12,13,15,16,18,26],'instructions':[['input',0,[],0],['input',1,[],6],['input',2,[],8],['*',3",
    ",[1,2],0],['-',4,[0,3],0],['input',5,[],1],['input',6,[],2],['input',7,[],7],['*',8,[7,2],0],['*",
    "',9,[6,7],0],['+',10,[8,9],0],['negate',11,[10],0],['input',12,[],3],['input',13,[],4],['*',14,[",
    "13,7],0],['negate',15,[14],0],['input',16,[],5],['*',17,[16,7],0],['negate',18,[17],0],['*',19,[",
    "7,7],0],['*',20,[16,19],0],['*',21,[2,19],0],['*',22,[6,19],0],['+',23,[21,22],0],['+',24,[20,23",
    "],0],['-',25,[24,8],0],['-',26,[25,9],0]]}",
    NULL};
static const rl_ladder k_shifted_terms_ladder = {
    k_shifted_terms_program, k_shifted_terms_constants, k_shifted_terms_functions, k_shifted_terms_failures, k_shifted_terms_outputs, 27,
    1e-12, 1.0, k_shifted_terms_stated, "relsym.native.ladder"};
#endif

/* shifted_between_terms: 102 operations, guarded */
#define K_shifted_between_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_shifted_between_terms_fixed, rv x_wide_a, rv x_wide_b, rv x_wide_u, rv x_wide_aa, rv x_wide_ab, rv x_wide_au, rv x_wide_bb, rv x_wide_bu, rv x_wide_uu, rv x_narrow, rv x_narrow_a, rv x_narrow_b, rv x_narrow_u, rv x_narrow_aa, rv x_narrow_ab, rv x_narrow_au, rv x_narrow_bb, rv x_narrow_bu, rv x_narrow_uu, rv *fixed) {
    const rv v13 = rv_subtract(x_wide_a, x_narrow_a);
    const rv v18 = rv_subtract(x_wide_b, x_narrow_b);
    const rv v23 = rv_subtract(x_wide_u, x_narrow_u);
    const rv v29 = rv_multiply(x_wide_a, rv_multiply(x_narrow_a, rv_set(2.0)));
    const rv v31 = rv_subtract(x_wide_aa, x_narrow_aa);
    const rv v35 = rv_fma(rv_negate(x_wide_a), x_wide_a, rv_fma(rv_negate(x_narrow_a), x_narrow_a, v31));
    const rv v36 = rv_add(v29, v35);
    const rv v40 = rv_subtract(x_narrow_a, x_wide_a);
    const rv v41 = rv_multiply(v40, v40);
    const rv v45 = rv_multiply(x_wide_a, x_narrow_b);
    const rv v46 = rv_multiply(x_wide_b, x_narrow_a);
    const rv v48 = rv_subtract(x_wide_ab, x_narrow_ab);
    const rv v51 = rv_multiply(x_narrow_a, x_narrow_b);
    const rv v53 = rv_multiply(x_wide_a, x_wide_b);
    const rv v54 = rv_subtract(rv_subtract(rv_add(v45, rv_add(v46, v48)), v51), v53);
    const rv v57 = rv_subtract(x_narrow_b, x_wide_b);
    const rv v58 = rv_multiply(v40, v57);
    const rv v62 = rv_multiply(x_wide_a, x_narrow_u);
    const rv v63 = rv_multiply(x_wide_u, x_narrow_a);
    const rv v65 = rv_subtract(x_wide_au, x_narrow_au);
    const rv v68 = rv_multiply(x_narrow_a, x_narrow_u);
    const rv v70 = rv_multiply(x_wide_a, x_wide_u);
    const rv v71 = rv_subtract(rv_subtract(rv_add(v62, rv_add(v63, v65)), v68), v70);
    const rv v74 = rv_subtract(x_narrow_u, x_wide_u);
    const rv v75 = rv_multiply(v40, v74);
    const rv v80 = rv_multiply(x_wide_b, rv_multiply(x_narrow_b, rv_set(2.0)));
    const rv v82 = rv_subtract(x_wide_bb, x_narrow_bb);
    const rv v86 = rv_fma(rv_negate(x_wide_b), x_wide_b, rv_fma(rv_negate(x_narrow_b), x_narrow_b, v82));
    const rv v87 = rv_add(v80, v86);
    const rv v90 = rv_multiply(v57, v57);
    const rv v94 = rv_multiply(x_wide_b, x_narrow_u);
    const rv v95 = rv_multiply(x_wide_u, x_narrow_b);
    const rv v97 = rv_subtract(x_wide_bu, x_narrow_bu);
    const rv v100 = rv_multiply(x_narrow_b, x_narrow_u);
    const rv v102 = rv_multiply(x_wide_b, x_wide_u);
    const rv v103 = rv_subtract(rv_subtract(rv_add(v94, rv_add(v95, v97)), v100), v102);
    const rv v106 = rv_multiply(v57, v74);
    const rv v111 = rv_multiply(x_wide_u, rv_multiply(x_narrow_u, rv_set(2.0)));
    const rv v113 = rv_subtract(x_wide_uu, x_narrow_uu);
    const rv v117 = rv_fma(rv_negate(x_wide_u), x_wide_u, rv_fma(rv_negate(x_narrow_u), x_narrow_u, v113));
    const rv v118 = rv_add(v111, v117);
    const rv v121 = rv_multiply(v74, v74);
    const rv v137 = rv_fabs(v118);
    const rv v140 = rv_multiply(rv_set(4.450147717014403e-307), rv_greater(v137, rv_greater(v121, rv_set(1.0))));
    const rv v150 = rv_fabs(x_wide_uu);
    const rv v151 = rv_fabs(v113);
    const rv v154 = rv_fabs(v111);
    const rv v155 = rv_add(rv_fma(x_wide_u, x_wide_u, rv_fma(x_narrow_u, x_narrow_u, v151)), v154);
    const rv v167 = rv_fabs(v103);
    const rv v168 = rv_fabs(v106);
    const rv v171 = rv_multiply(rv_set(4.895162488715843e-307), rv_greater(v167, rv_greater(v168, rv_set(1.0))));
    const rv v173 = rv_fabs(x_wide_bu);
    const rv v174 = rv_fabs(v102);
    const rv v175 = rv_fabs(v100);
    const rv v176 = rv_fabs(v97);
    const rv v177 = rv_fabs(v95);
    const rv v179 = rv_fabs(v94);
    const rv v182 = rv_add(v174, rv_add(v175, rv_add(rv_add(v176, v177), v179)));
    const rv v193 = rv_fabs(v87);
    const rv v196 = rv_multiply(rv_set(4.450147717014403e-307), rv_greater(v193, rv_greater(v90, rv_set(1.0))));
    const rv v198 = rv_fabs(x_wide_bb);
    const rv v199 = rv_fabs(v82);
    const rv v202 = rv_fabs(v80);
    const rv v203 = rv_add(rv_fma(x_wide_b, x_wide_b, rv_fma(x_narrow_b, x_narrow_b, v199)), v202);
    const rv v213 = rv_fabs(v71);
    const rv v214 = rv_fabs(v75);
    const rv v217 = rv_multiply(rv_set(4.895162488715843e-307), rv_greater(v213, rv_greater(v214, rv_set(1.0))));
    const rv v219 = rv_fabs(x_wide_au);
    const rv v220 = rv_fabs(v70);
    const rv v221 = rv_fabs(v68);
    const rv v222 = rv_fabs(v65);
    const rv v223 = rv_fabs(v63);
    const rv v225 = rv_fabs(v62);
    const rv v228 = rv_add(v220, rv_add(v221, rv_add(rv_add(v222, v223), v225)));
    const rv v239 = rv_fabs(v54);
    const rv v240 = rv_fabs(v58);
    const rv v243 = rv_multiply(rv_set(4.895162488715843e-307), rv_greater(v239, rv_greater(v240, rv_set(1.0))));
    const rv v245 = rv_fabs(x_wide_ab);
    const rv v246 = rv_fabs(v53);
    const rv v247 = rv_fabs(v51);
    const rv v248 = rv_fabs(v48);
    const rv v249 = rv_fabs(v46);
    const rv v251 = rv_fabs(v45);
    const rv v254 = rv_add(v246, rv_add(v247, rv_add(rv_add(v248, v249), v251)));
    const rv v265 = rv_fabs(v36);
    const rv v268 = rv_multiply(rv_set(4.450147717014403e-307), rv_greater(v265, rv_greater(v41, rv_set(1.0))));
    const rv v270 = rv_fabs(x_wide_aa);
    const rv v271 = rv_fabs(v31);
    const rv v274 = rv_fabs(v29);
    const rv v275 = rv_add(rv_fma(x_wide_a, x_wide_a, rv_fma(x_narrow_a, x_narrow_a, v271)), v274);
    const rv v286 = rv_fabs(v23);
    const rv v288 = rv_multiply(rv_set(8.900295434028806e-308), rv_greater(v286, rv_set(1.0)));
    const rv v291 = rv_fabs(x_wide_u);
    const rv v300 = rv_fabs(v18);
    const rv v302 = rv_multiply(rv_set(8.900295434028806e-308), rv_greater(v300, rv_set(1.0)));
    const rv v303 = rv_fabs(x_wide_b);
    const rv v326 = rv_fabs(v13);
    const rv v328 = rv_multiply(rv_set(8.900295434028806e-308), rv_greater(v326, rv_set(1.0)));
    const rv v329 = rv_fabs(x_wide_a);
    fixed[0] = x_narrow;
    fixed[1] = x_wide_a;
    fixed[2] = v13;
    fixed[3] = x_wide_b;
    fixed[4] = v18;
    fixed[5] = x_wide_u;
    fixed[6] = v23;
    fixed[7] = x_wide_aa;
    fixed[8] = v36;
    fixed[9] = v41;
    fixed[10] = x_wide_ab;
    fixed[11] = v54;
    fixed[12] = v58;
    fixed[13] = x_wide_au;
    fixed[14] = v71;
    fixed[15] = v75;
    fixed[16] = x_wide_bb;
    fixed[17] = v87;
    fixed[18] = v90;
    fixed[19] = x_wide_bu;
    fixed[20] = v103;
    fixed[21] = v106;
    fixed[22] = x_wide_uu;
    fixed[23] = v118;
    fixed[24] = v121;
    fixed[25] = v140;
    fixed[26] = v150;
    fixed[27] = v155;
    fixed[28] = v171;
    fixed[29] = v173;
    fixed[30] = v182;
    fixed[31] = v196;
    fixed[32] = v198;
    fixed[33] = v203;
    fixed[34] = v217;
    fixed[35] = v219;
    fixed[36] = v228;
    fixed[37] = v243;
    fixed[38] = v245;
    fixed[39] = v254;
    fixed[40] = v268;
    fixed[41] = v270;
    fixed[42] = v275;
    fixed[43] = v288;
    fixed[44] = v291;
    fixed[45] = v302;
    fixed[46] = v303;
    fixed[47] = v328;
    fixed[48] = v329;
}
RV_INLINE rv_mask RV_FUNCTION(k_shifted_between_terms_each, rv x_wide, const rv *fixed, rv *out) {
    const rv x_narrow = fixed[0];
    const rv x_wide_a = fixed[1];
    const rv v13 = fixed[2];
    const rv x_wide_b = fixed[3];
    const rv v18 = fixed[4];
    const rv x_wide_u = fixed[5];
    const rv v23 = fixed[6];
    const rv x_wide_aa = fixed[7];
    const rv v36 = fixed[8];
    const rv v41 = fixed[9];
    const rv x_wide_ab = fixed[10];
    const rv v54 = fixed[11];
    const rv v58 = fixed[12];
    const rv x_wide_au = fixed[13];
    const rv v71 = fixed[14];
    const rv v75 = fixed[15];
    const rv x_wide_bb = fixed[16];
    const rv v87 = fixed[17];
    const rv v90 = fixed[18];
    const rv x_wide_bu = fixed[19];
    const rv v103 = fixed[20];
    const rv v106 = fixed[21];
    const rv x_wide_uu = fixed[22];
    const rv v118 = fixed[23];
    const rv v121 = fixed[24];
    const rv v140 = fixed[25];
    const rv v150 = fixed[26];
    const rv v155 = fixed[27];
    const rv v171 = fixed[28];
    const rv v173 = fixed[29];
    const rv v182 = fixed[30];
    const rv v196 = fixed[31];
    const rv v198 = fixed[32];
    const rv v203 = fixed[33];
    const rv v217 = fixed[34];
    const rv v219 = fixed[35];
    const rv v228 = fixed[36];
    const rv v243 = fixed[37];
    const rv v245 = fixed[38];
    const rv v254 = fixed[39];
    const rv v268 = fixed[40];
    const rv v270 = fixed[41];
    const rv v275 = fixed[42];
    const rv v288 = fixed[43];
    const rv v291 = fixed[44];
    const rv v302 = fixed[45];
    const rv v303 = fixed[46];
    const rv v328 = fixed[47];
    const rv v329 = fixed[48];
    const rv v2 = rv_subtract(x_narrow, x_wide);
    const rv v3 = rv_expm1(v2);
    const rv v5 = rv_log(rv_negate(v3));
    const rv v6 = rv_add(x_wide, v5);
    const rv v9 = rv_subtract(x_wide, x_narrow);
    const rv v10 = rv_expm1(v9);
    const rv v11 = rv_divide(rv_set(1.0), v10);
    const rv v14 = rv_multiply(v11, v13);
    const rv v15 = rv_add(x_wide_a, v14);
    const rv v19 = rv_multiply(v11, v18);
    const rv v20 = rv_add(x_wide_b, v19);
    const rv v24 = rv_multiply(v11, v23);
    const rv v25 = rv_add(x_wide_u, v24);
    const rv v39 = rv_multiply(v11, v11);
    const rv v43 = rv_fma(rv_negate(v39), v41, rv_fma(v11, v36, x_wide_aa));
    const rv v59 = rv_multiply(v39, v58);
    const rv v60 = rv_subtract(rv_fma(v11, v54, x_wide_ab), v59);
    const rv v76 = rv_multiply(v39, v75);
    const rv v77 = rv_subtract(rv_fma(v11, v71, x_wide_au), v76);
    const rv v92 = rv_fma(rv_negate(v39), v90, rv_fma(v11, v87, x_wide_bb));
    const rv v107 = rv_multiply(v39, v106);
    const rv v108 = rv_subtract(rv_fma(v11, v103, x_wide_bu), v107);
    const rv v123 = rv_fma(rv_negate(v39), v121, rv_fma(v11, v118, x_wide_uu));
    const rv v124 = rv_fabs(v10);
    const rv v125 = rv_fabs(v9);
    const rv v126 = rv_fabs(v2);
    const rv v127 = rv_fabs(v3);
    const rv v133 = rv_fabs(v11);
    const rv v134 = rv_greater(v133, rv_set(1.0));
    const rv v135 = rv_multiply(v134, v134);
    const rv v147 = rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v9)));
    const rv v149 = rv_fma(rv_set(2.0), v147, rv_set(16.0));
    const rv v160 = rv_fma(v149, rv_fma(v39, v121, rv_fma(v133, v155, v150)), rv_multiply(v135, v140));
    const rv v162 = rv_fabs(v123);
    const rv_mask v165 = rv_less(v160, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v162)));
    const rv v185 = rv_fabs(v107);
    const rv v189 = rv_fabs(v108);
    const rv_mask v192 = rv_less(rv_fma(v149, rv_add(rv_fma(v133, v182, v173), v185), rv_multiply(v135, v171)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v189)));
    const rv v208 = rv_fma(v149, rv_fma(v39, v90, rv_fma(v133, v203, v198)), rv_multiply(v135, v196));
    const rv v209 = rv_fabs(v92);
    const rv_mask v212 = rv_less(v208, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v209)));
    const rv v231 = rv_fabs(v76);
    const rv v235 = rv_fabs(v77);
    const rv_mask v238 = rv_less(rv_fma(v149, rv_add(rv_fma(v133, v228, v219), v231), rv_multiply(v135, v217)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v235)));
    const rv v257 = rv_fabs(v59);
    const rv v261 = rv_fabs(v60);
    const rv_mask v264 = rv_less(rv_fma(v149, rv_add(rv_fma(v133, v254, v245), v257), rv_multiply(v135, v243)), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v261)));
    const rv v280 = rv_fma(rv_fma(v39, v41, rv_fma(v133, v275, v270)), v149, rv_multiply(v268, v135));
    const rv v281 = rv_fabs(v43);
    const rv_mask v284 = rv_less(v280, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v281)));
    const rv v290 = rv_add(v147, rv_set(8.0));
    const rv v292 = rv_fabs(v24);
    const rv v296 = rv_fabs(v25);
    const rv_mask v299 = rv_less(rv_fma(v290, rv_add(v291, v292), v288), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v296)));
    const rv v304 = rv_fabs(v19);
    const rv v308 = rv_fabs(v20);
    const rv_mask v311 = rv_less(rv_fma(v290, rv_add(v303, v304), v302), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v308)));
    const rv v312 = rv_fabs(x_wide);
    const rv v313 = rv_fabs(v5);
    const rv v320 = rv_add(rv_add(rv_set(1.0), rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v2))), rv_set(5.0));
    const rv v322 = rv_fabs(v6);
    const rv_mask v325 = rv_less(rv_multiply(rv_add(v312, rv_add(rv_set(1.0), v313)), v320), rv_multiply(rv_greater(rv_set(1.0), v322), rv_set(8989.211841845461)));
    const rv v330 = rv_fabs(v14);
    const rv v334 = rv_fabs(v15);
    const rv_mask v337 = rv_less(rv_fma(rv_add(v329, v330), v290, v328), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v334)));
    const rv_mask v343 = rv_and(v238, rv_and(v264, rv_and(v284, rv_and(v299, rv_and(v311, rv_and(v325, v337))))));
    const rv_mask v347 = rv_and(rv_less(rv_add(v124, rv_add(v125, rv_add(v126, v127))), rv_set(INFINITY)), rv_and(v165, rv_and(v192, rv_and(v212, v343))));
    out[0] = v6;
    out[1] = v15;
    out[2] = v20;
    out[3] = v25;
    out[4] = v43;
    out[5] = v60;
    out[6] = v77;
    out[7] = v92;
    out[8] = v108;
    out[9] = v123;
    return rv_not(v347);
}
RV_ENTRY(k_shifted_between_terms_loop, npy_intp n, double *const *operands, int hoisted) {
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
    const double *const in16 = operands[16];
    (void)in16;
    const double *const in17 = operands[17];
    (void)in17;
    const double *const in18 = operands[18];
    (void)in18;
    const double *const in19 = operands[19];
    (void)in19;
    double *const out0 = operands[20];
    double *const out1 = operands[21];
    double *const out2 = operands[22];
    double *const out3 = operands[23];
    double *const out4 = operands[24];
    double *const out5 = operands[25];
    double *const out6 = operands[26];
    double *const out7 = operands[27];
    double *const out8 = operands[28];
    double *const out9 = operands[29];
    rv fixed[49], out[10];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_shifted_between_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), RV_OPERAND(in9), RV_OPERAND(in10), RV_OPERAND(in11), RV_OPERAND(in12), RV_OPERAND(in13), RV_OPERAND(in14), RV_OPERAND(in15), RV_OPERAND(in16), RV_OPERAND(in17), RV_OPERAND(in18), RV_OPERAND(in19), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_shifted_between_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            rv_store(out6 + i, out[6]);
            rv_store(out7 + i, out[7]);
            rv_store(out8 + i, out[8]);
            rv_store(out9 + i, out[9]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[30] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[30][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void shifted_between_terms_inline(double x_wide, double x_wide_a, double x_wide_b, double x_wide_u, double x_wide_aa, double x_wide_ab, double x_wide_au, double x_wide_bb, double x_wide_bu, double x_wide_uu, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_u, double x_narrow_aa, double x_narrow_ab, double x_narrow_au, double x_narrow_bb, double x_narrow_bu, double x_narrow_uu, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9, int fused) {
    rv fixed[49], out[10];
    RV_CALL(k_shifted_between_terms_fixed, x_wide_a, x_wide_b, x_wide_u, x_wide_aa, x_wide_ab, x_wide_au, x_wide_bb, x_wide_bu, x_wide_uu, x_narrow, x_narrow_a, x_narrow_b, x_narrow_u, x_narrow_aa, x_narrow_ab, x_narrow_au, x_narrow_bb, x_narrow_bu, x_narrow_uu, fixed);
    RV_CALL(k_shifted_between_terms_each, x_wide, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
    *out6 = out[6];
    *out7 = out[7];
    *out8 = out[8];
    *out9 = out[9];
}
RS_LOCAL void shifted_between_terms_at(double x_wide, double x_wide_a, double x_wide_b, double x_wide_u, double x_wide_aa, double x_wide_ab, double x_wide_au, double x_wide_bb, double x_wide_bu, double x_wide_uu, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_u, double x_narrow_aa, double x_narrow_ab, double x_narrow_au, double x_narrow_bb, double x_narrow_bu, double x_narrow_uu, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9) {
    shifted_between_terms_inline(x_wide, x_wide_a, x_wide_b, x_wide_u, x_wide_aa, x_wide_ab, x_wide_au, x_wide_bb, x_wide_bu, x_wide_uu, x_narrow, x_narrow_a, x_narrow_b, x_narrow_u, x_narrow_aa, x_narrow_ab, x_narrow_au, x_narrow_bb, x_narrow_bu, x_narrow_uu, out0, out1, out2, out3, out4, out5, out6, out7, out8, out9, RS_FUSED);
}
static const rl_function k_shifted_between_terms_functions[] = {{NULL, 0}};
static const rl_instruction k_shifted_between_terms_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 10, 0, 0}, {RL_SUBTRACT, 2, 1, 0, 0},
    {RL_EXPM1, 3, 2, 0, 0}, {RL_NEGATE, 4, 3, 0, 0}, {RL_LOG, 5, 4, 0, 0}, {RL_ADD, 6, 0, 5, 0},
    {RL_INPUT, 7, 1, 0, 0}, {RL_CONSTANT, 8, 0, 0, 0}, {RL_SUBTRACT, 9, 0, 1, 0},
    {RL_EXPM1, 10, 9, 0, 0}, {RL_DIVIDE, 11, 8, 10, 0}, {RL_INPUT, 12, 11, 0, 0},
    {RL_SUBTRACT, 13, 7, 12, 0}, {RL_MULTIPLY, 14, 11, 13, 0}, {RL_ADD, 15, 7, 14, 0},
    {RL_INPUT, 16, 2, 0, 0}, {RL_INPUT, 17, 12, 0, 0}, {RL_SUBTRACT, 18, 16, 17, 0},
    {RL_MULTIPLY, 19, 11, 18, 0}, {RL_ADD, 20, 16, 19, 0}, {RL_INPUT, 21, 3, 0, 0},
    {RL_INPUT, 22, 13, 0, 0}, {RL_SUBTRACT, 23, 21, 22, 0}, {RL_MULTIPLY, 24, 11, 23, 0},
    {RL_ADD, 25, 21, 24, 0}, {RL_INPUT, 26, 4, 0, 0}, {RL_CONSTANT, 27, 1, 0, 0},
    {RL_MULTIPLY, 28, 12, 27, 0}, {RL_MULTIPLY, 29, 7, 28, 0}, {RL_INPUT, 30, 14, 0, 0},
    {RL_SUBTRACT, 31, 26, 30, 0}, {RL_MULTIPLY, 32, 12, 12, 0}, {RL_SUBTRACT, 33, 31, 32, 0},
    {RL_MULTIPLY, 34, 7, 7, 0}, {RL_SUBTRACT, 35, 33, 34, 0}, {RL_ADD, 36, 29, 35, 0},
    {RL_MULTIPLY, 37, 11, 36, 0}, {RL_ADD, 38, 26, 37, 0}, {RL_MULTIPLY, 39, 11, 11, 0},
    {RL_SUBTRACT, 40, 12, 7, 0}, {RL_MULTIPLY, 41, 40, 40, 0}, {RL_MULTIPLY, 42, 39, 41, 0},
    {RL_SUBTRACT, 43, 38, 42, 0}, {RL_INPUT, 44, 5, 0, 0}, {RL_MULTIPLY, 45, 7, 17, 0},
    {RL_MULTIPLY, 46, 16, 12, 0}, {RL_INPUT, 47, 15, 0, 0}, {RL_SUBTRACT, 48, 44, 47, 0},
    {RL_ADD, 49, 46, 48, 0}, {RL_ADD, 50, 45, 49, 0}, {RL_MULTIPLY, 51, 12, 17, 0},
    {RL_SUBTRACT, 52, 50, 51, 0}, {RL_MULTIPLY, 53, 7, 16, 0}, {RL_SUBTRACT, 54, 52, 53, 0},
    {RL_MULTIPLY, 55, 11, 54, 0}, {RL_ADD, 56, 44, 55, 0}, {RL_SUBTRACT, 57, 17, 16, 0},
    {RL_MULTIPLY, 58, 40, 57, 0}, {RL_MULTIPLY, 59, 39, 58, 0}, {RL_SUBTRACT, 60, 56, 59, 0},
    {RL_INPUT, 61, 6, 0, 0}, {RL_MULTIPLY, 62, 7, 22, 0}, {RL_MULTIPLY, 63, 21, 12, 0},
    {RL_INPUT, 64, 16, 0, 0}, {RL_SUBTRACT, 65, 61, 64, 0}, {RL_ADD, 66, 63, 65, 0},
    {RL_ADD, 67, 62, 66, 0}, {RL_MULTIPLY, 68, 12, 22, 0}, {RL_SUBTRACT, 69, 67, 68, 0},
    {RL_MULTIPLY, 70, 7, 21, 0}, {RL_SUBTRACT, 71, 69, 70, 0}, {RL_MULTIPLY, 72, 11, 71, 0},
    {RL_ADD, 73, 61, 72, 0}, {RL_SUBTRACT, 74, 22, 21, 0}, {RL_MULTIPLY, 75, 40, 74, 0},
    {RL_MULTIPLY, 76, 39, 75, 0}, {RL_SUBTRACT, 77, 73, 76, 0}, {RL_INPUT, 78, 7, 0, 0},
    {RL_MULTIPLY, 79, 17, 27, 0}, {RL_MULTIPLY, 80, 16, 79, 0}, {RL_INPUT, 81, 17, 0, 0},
    {RL_SUBTRACT, 82, 78, 81, 0}, {RL_MULTIPLY, 83, 17, 17, 0}, {RL_SUBTRACT, 84, 82, 83, 0},
    {RL_MULTIPLY, 85, 16, 16, 0}, {RL_SUBTRACT, 86, 84, 85, 0}, {RL_ADD, 87, 80, 86, 0},
    {RL_MULTIPLY, 88, 11, 87, 0}, {RL_ADD, 89, 78, 88, 0}, {RL_MULTIPLY, 90, 57, 57, 0},
    {RL_MULTIPLY, 91, 39, 90, 0}, {RL_SUBTRACT, 92, 89, 91, 0}, {RL_INPUT, 93, 8, 0, 0},
    {RL_MULTIPLY, 94, 16, 22, 0}, {RL_MULTIPLY, 95, 21, 17, 0}, {RL_INPUT, 96, 18, 0, 0},
    {RL_SUBTRACT, 97, 93, 96, 0}, {RL_ADD, 98, 95, 97, 0}, {RL_ADD, 99, 94, 98, 0},
    {RL_MULTIPLY, 100, 17, 22, 0}, {RL_SUBTRACT, 101, 99, 100, 0}, {RL_MULTIPLY, 102, 16, 21, 0},
    {RL_SUBTRACT, 103, 101, 102, 0}, {RL_MULTIPLY, 104, 11, 103, 0}, {RL_ADD, 105, 93, 104, 0},
    {RL_MULTIPLY, 106, 57, 74, 0}, {RL_MULTIPLY, 107, 39, 106, 0},
    {RL_SUBTRACT, 108, 105, 107, 0}, {RL_INPUT, 109, 9, 0, 0}, {RL_MULTIPLY, 110, 22, 27, 0},
    {RL_MULTIPLY, 111, 21, 110, 0}, {RL_INPUT, 112, 19, 0, 0}, {RL_SUBTRACT, 113, 109, 112, 0},
    {RL_MULTIPLY, 114, 22, 22, 0}, {RL_SUBTRACT, 115, 113, 114, 0}, {RL_MULTIPLY, 116, 21, 21, 0},
    {RL_SUBTRACT, 117, 115, 116, 0}, {RL_ADD, 118, 111, 117, 0}, {RL_MULTIPLY, 119, 11, 118, 0},
    {RL_ADD, 120, 109, 119, 0}, {RL_MULTIPLY, 121, 74, 74, 0}, {RL_MULTIPLY, 122, 39, 121, 0},
    {RL_SUBTRACT, 123, 120, 122, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_shifted_between_terms_constants[] = {
    1.0, 2.0,
};
static const int k_shifted_between_terms_outputs[] = {6, 15, 20, 25, 43, 60, 77, 92, 108, 123};
static const rl_failure k_shifted_between_terms_failures[] = {
    {NULL, 0}};
static const char *const k_shifted_between_terms_stated[] = {
    "{'name':'shifted_between_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':124,'output",
    "s':[6,15,20,25,43,60,77,92,108,123],'instructions':[['input',0,[],0],['input',1,[],10],['-',2,[1",
    ",0],0],['call',3,[2],'expm1'],['negate',4,[3],0],['call',5,[4],'log'],['+',6,[0,5],0],['input',7",
    ",[],1],['constant',8,[],'1.0'],['-',9,[0,1],0],['call',10,[9],'expm1'],['/',11,[8,10],0],['input",
    "',12,[],11],['-',13,[7,12],0],['*',14,[11,13],0],['+',15,[7,14],0],['input',16,[],2],['input',17",
    ",[],12],['-',18,[16,17],0],['*',19,[11,18],0],['+',20,[16,19],0],['input',21,[],3],['input',22,[",
    "],13],['-',23,[21,22],0],['*',24,[11,23],0],['+',25,[21,24],0],['input',26,[],4],['constant',27,",
    "[],'2.0'],['*',28,[12,27],0],['*',29,[7,28],0],['input',30,[],14],['-',31,[26,30],0],['*',32,[12",
    ",12],0],['-',33,[31,32],0],['*',34,[7,7],0],['-',35,[33,34],0],['+',36,[29,35],0],['*',37,[11,36",
    "],0],['+',38,[26,37],0],['*',39,[11,11],0],['-',40,[12,7],0],['*',41,[40,40],0],['*',42,[39,41],",
    "0],['-',43,[38,42],0],['input',44,[],5],['*',45,[7,17],0],['*',46,[16,12],0],['input',47,[],15],",
    "['-',48,[44,47],0],['+',49,[46,48],0],['+',50,[45,49],0],['*',51,[12,17],0],['-',52,[50,51],0],[",
    "'*',53,[7,16],0],['-',54,[52,53],0],['*',55,[11,54],0],['+',56,[44,55],0],['-',57,[17,16],0],['*",
    "',58,[40,57],0],['*',59,[39,58],0],['-',60,[56,59],0],['input',61,[],6],['*',62,[7,22],0],['*',6",
    "3,[21,12],0],['input',64,[],16],['-',65,[61,64],0],['+',66,[63,65],0],['+',67,[62,66],0],['*',68",
    ",[12,22],0],['-',69,[67,68],0],['*',70,[7,21],0],['-',71,[69,70],0],['*',72,[11,71],0],['+',73,[",
    "61,72],0],['-',74,[22,21],0],['*',75,[40,74],0],['*',76,[39,75],0],['-',77,[73,76],0],['input',7",
    "8,[],7],['*',79,[17,27],0],['*',80,[16,79],0],['input',81,[],17],['-',82,[78,81],0],['*',83,[17,",
    "17],0],['-',84,[82,83],0],['*',85,[16,16],0],['-',86,[84,85],0],['+',87,[80,86],0],['*',88,[11,8",
    "7],0],['+',89,[78,88],0],['*',90,[57,57],0],['*',91,[39,90],0],['-',92,[89,91],0],['input',93,[]",
    ",8],['*',94,[16,22],0],['*',95,[21,17],0],['input',96,[],18],['-',97,[93,96],0],['+',98,[95,97],",
    "0],['+',99,[94,98],0],['*',100,[17,22],0],['-',101,[99,100],0],['*',102,[16,21],0],['-',103,[101",
    ",102],0],['*',104,[11,103],0],['+',105,[93,104],0],['*',106,[57,74],0],['*',107,[39,106],0],['-'",
    ",108,[105,107],0],['input',109,[],9],['*',110,[22,27],0],['*',111,[21,110],0],['input',112,[],19",
    "],['-',113,[109,112],0],['*',114,[22,22],0],['-',115,[113,114],0],['*',116,[21,21],0],['-',117,[",
    "115,116],0],['+',118,[111,117],0],['*',119,[11,118],0],['+',120,[109,119],0],['*',121,[74,74],0]",
    ",['*',122,[39,121],0],['-',123,[120,122],0]]}",
    NULL};
static const rl_ladder k_shifted_between_terms_ladder = {
    k_shifted_between_terms_program, k_shifted_between_terms_constants, k_shifted_between_terms_functions, k_shifted_between_terms_failures, k_shifted_between_terms_outputs, 124,
    1e-12, 1.0, k_shifted_between_terms_stated, "relsym.native.ladder"};
#endif

/* log_mixed: 22 operations, guarded */
#define K_log_mixed
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mixed_fixed, rv x_two, rv x_c, rv *fixed) {
    const rv v3 = rv_subtract(x_c, x_two);
    const rv v10 = rv_greater(rv_set(0.0), rv_negate(x_c));
    const rv v12 = rv_fabs(x_c);
    const rv v14 = rv_exp(rv_negate(v12));
    const rv v15 = rv_log1p(v14);
    const rv v17 = rv_greater(rv_set(0.0), x_c);
    const rv v18 = rv_subtract(x_two, v17);
    const rv v19 = rv_subtract(v18, v15);
    const rv v29 = rv_fabs(v3);
    const rv v46 = rv_fabs(v18);
    const rv v47 = rv_add(v15, v46);
    const rv_mask v67 = rv_equal(v3, rv_set(0.0));
    fixed[0] = v3;
    fixed[1] = v10;
    fixed[2] = v15;
    fixed[3] = v19;
    fixed[4] = v29;
    fixed[5] = v47;
    fixed[6] = rv_select(v67, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_log_mixed_each, rv x_one, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    const rv v10 = fixed[1];
    const rv v15 = fixed[2];
    const rv v19 = fixed[3];
    const rv v29 = fixed[4];
    const rv v47 = fixed[5];
    const rv_mask v67 = rv_less(rv_set(0.0), fixed[6]);
    const rv v4 = rv_add(x_one, v3);
    const rv_mask v5 = rv_isnan(v4);
    const rv_mask v8 = rv_less(rv_set(0.0), v4);
    const rv v11 = rv_subtract(x_one, v10);
    const rv v20 = rv_select(v8, rv_subtract(v11, v15), v19);
    const rv v21 = rv_select(v5, rv_set(NAN), v20);
    const rv v22 = rv_fabs(v4);
    const rv v23 = rv_negate(v22);
    const rv v24 = rv_exp(v23);
    const rv v25 = rv_log1p(v24);
    const rv v26 = rv_add(v21, v25);
    const rv_mask v28 = rv_less(v22, rv_set(INFINITY));
    const rv v30 = rv_fabs(x_one);
    const rv v33 = rv_multiply(rv_add(v29, v30), rv_set(2.0));
    const rv v39 = rv_select(rv_less(rv_fma(v33, rv_set(2.220446049250313e-16), v23), rv_set(-750.0)), rv_set(0.0), v33);
    const rv v41 = rv_add(v39, rv_set(9.0));
    const rv v44 = rv_fabs(v11);
    const rv v48 = rv_select(v8, rv_add(v15, v44), v47);
    const rv v52 = rv_fabs(v26);
    const rv_mask v56 = rv_less(rv_multiply(rv_add(v25, v48), v41), rv_multiply(rv_greater(rv_set(1.0), v52), rv_set(8989.211841845461)));
    const rv v64 = rv_fabs(rv_subtract(rv_set(0.0), v4));
    const rv_mask v69 = rv_or(rv_less(rv_multiply(v33, rv_set(1.1113332476497816e-16)), v64), rv_and(rv_equal(x_one, rv_set(0.0)), v67));
    const rv_mask v71 = rv_not(rv_and(v28, v69));
    const rv_mask v74 = rv_or(rv_not(rv_and(v28, rv_and(rv_less(v41, rv_set(1073741824.0)), v56))), rv_or(v5, rv_or(rv_and(v5, rv_false()), rv_and(rv_not(v5), v71))));
    out[0] = v26;
    return v74;
}
RV_ENTRY(k_log_mixed_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[7], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_mixed_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_mixed_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double log_mixed_inline(double x_one, double x_two, double x_c, int fused) {
    rv fixed[7], out[1];
    RV_CALL(k_log_mixed_fixed, x_two, x_c, fixed);
    RV_CALL(k_log_mixed_each, x_one, fixed, out);
    return out[0];
}
RS_LOCAL double log_mixed_at(double x_one, double x_two, double x_c) {
    return log_mixed_inline(x_one, x_two, x_c, RS_FUSED);
}
static const rl_function k_log_mixed_functions[] = {{NULL, 0}};
static const rl_instruction k_log_mixed_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 2, 0, 0}, {RL_INPUT, 2, 1, 0, 0},
    {RL_SUBTRACT, 3, 1, 2, 0}, {RL_ADD, 4, 0, 3, 0}, {RL_ISNAN, 5, 4, 0, 0},
    {RL_CONSTANT, 6, 0, 0, 0}, {RL_CONSTANT, 7, 1, 0, 0}, {RL_LESS, 8, 7, 4, 0},
    {RL_NEGATE, 9, 1, 0, 0}, {RL_MAX, 10, 7, 9, 0}, {RL_SUBTRACT, 11, 0, 10, 0},
    {RL_ABS, 12, 1, 0, 0}, {RL_NEGATE, 13, 12, 0, 0}, {RL_WHEN, 16, 5, 0, 0},
    {RL_EXP, 14, 13, 0, 0}, {RL_WHEN, 18, 5, 0, 0}, {RL_LOG1P, 15, 14, 0, 0},
    {RL_SUBTRACT, 16, 11, 15, 0}, {RL_MAX, 17, 7, 1, 0}, {RL_SUBTRACT, 18, 2, 17, 0},
    {RL_SUBTRACT, 19, 18, 15, 0}, {RL_SELECT, 20, 8, 16, 19}, {RL_SELECT, 21, 5, 6, 20},
    {RL_ABS, 22, 4, 0, 0}, {RL_NEGATE, 23, 22, 0, 0}, {RL_EXP, 24, 23, 0, 0},
    {RL_LOG1P, 25, 24, 0, 0}, {RL_ADD, 26, 21, 25, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_mixed_constants[] = {
    NAN, 0.0,
};
static const int k_log_mixed_outputs[] = {26};
static const rl_failure k_log_mixed_failures[] = {
    {NULL, 0}};
static const char *const k_log_mixed_stated[] = {
    "{'name':'log_mixed','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':27,'outputs':[26],'inst",
    "ructions':[['input',0,[],0],['input',1,[],2],['input',2,[],1],['-',3,[1,2],0],['+',4,[0,3],0],['",
    "isnan',5,[4],0],['constant',6,[],'nan'],['constant',7,[],'0.0'],['<',8,[7,4],0],['negate',9,[1],",
    "0],['call',10,[7,9],'max'],['-',11,[0,10],0],['call',12,[1],'abs'],['negate',13,[12],0],['when',",
    "16,[5],0],['call',14,[13],'exp'],['when',18,[5],0],['call',15,[14],'log1p'],['-',16,[11,15],0],[",
    "'call',17,[7,1],'max'],['-',18,[2,17],0],['-',19,[18,15],0],['select',20,[8,16,19],0],['select',",
    "21,[5,6,20],0],['call',22,[4],'abs'],['negate',23,[22],0],['call',24,[23],'exp'],['call',25,[24]",
    ",'log1p'],['+',26,[21,25],0]]}",
    NULL};
static const rl_ladder k_log_mixed_ladder = {
    k_log_mixed_program, k_log_mixed_constants, k_log_mixed_functions, k_log_mixed_failures, k_log_mixed_outputs, 27,
    1e-12, 1.0, k_log_mixed_stated, "relsym.native.ladder"};
#endif

/* mixed_terms: 99 operations, guarded */
#define K_mixed_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_mixed_terms_fixed, rv x_one_a, rv x_one_b, rv x_one_aa, rv x_one_ab, rv x_one_bb, rv x_two, rv x_two_e, rv x_two_f, rv x_two_ee, rv x_two_ef, rv x_two_ff, rv x_c, rv *fixed) {
    const rv v3 = rv_subtract(x_c, x_two);
    const rv v9 = rv_negate(x_c);
    const rv v10 = rv_greater(rv_set(0.0), v9);
    const rv v12 = rv_fabs(x_c);
    const rv v14 = rv_exp(rv_negate(v12));
    const rv v15 = rv_log1p(v14);
    const rv v17 = rv_greater(rv_set(0.0), x_c);
    const rv v18 = rv_subtract(x_two, v17);
    const rv v19 = rv_subtract(v18, v15);
    const rv v43 = rv_exp(x_c);
    const rv v44 = rv_add(rv_set(1.0), v43);
    const rv v45 = rv_divide(rv_set(1.0), v44);
    const rv v47 = rv_exp(v9);
    const rv v48 = rv_add(rv_set(1.0), v47);
    const rv v49 = rv_divide(rv_set(1.0), v48);
    const rv v54 = rv_multiply(x_one_a, x_one_a);
    const rv v60 = rv_multiply(x_one_a, x_one_b);
    const rv v64 = rv_multiply(x_one_a, x_two_e);
    const rv v65 = rv_negate(v64);
    const rv v68 = rv_multiply(x_one_a, x_two_f);
    const rv v69 = rv_negate(v68);
    const rv v75 = rv_multiply(x_one_b, x_one_b);
    const rv v79 = rv_multiply(x_one_b, x_two_e);
    const rv v80 = rv_negate(v79);
    const rv v83 = rv_multiply(x_one_b, x_two_f);
    const rv v84 = rv_negate(v83);
    const rv v90 = rv_multiply(x_two_e, x_two_e);
    const rv v96 = rv_multiply(x_two_e, x_two_f);
    const rv v100 = rv_negate(x_two_e);
    const rv v105 = rv_multiply(x_two_f, x_two_f);
    const rv v109 = rv_negate(x_two_f);
    const rv v113 = rv_multiply(v49, v45);
    const rv v119 = rv_fabs(v3);
    const rv v170 = rv_fabs(x_two_f);
    const rv v171 = rv_greater(v170, rv_set(1.0));
    const rv v173 = rv_multiply(v171, rv_set(1.7800590868057611e-307));
    const rv v181 = rv_fabs(x_two_ff);
    const rv v184 = rv_multiply(rv_set(3.115103401910082e-307), rv_greater(v181, rv_greater(v105, rv_set(1.0))));
    const rv v193 = rv_fabs(x_two_e);
    const rv v194 = rv_greater(v193, rv_set(1.0));
    const rv v195 = rv_multiply(v194, rv_set(1.7800590868057611e-307));
    const rv v202 = rv_fabs(x_two_ef);
    const rv v203 = rv_fabs(v96);
    const rv v206 = rv_multiply(rv_set(3.115103401910082e-307), rv_greater(v202, rv_greater(v203, rv_set(1.0))));
    const rv v216 = rv_fabs(x_two_ee);
    const rv v219 = rv_multiply(rv_set(3.115103401910082e-307), rv_greater(v216, rv_greater(v90, rv_set(1.0))));
    const rv v228 = rv_fabs(x_one_b);
    const rv v229 = rv_greater(v228, rv_set(1.0));
    const rv v230 = rv_multiply(v229, rv_set(1.7800590868057611e-307));
    const rv v238 = rv_fabs(v83);
    const rv v240 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(v238, rv_set(1.0)));
    const rv v247 = rv_fabs(v79);
    const rv v249 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(v247, rv_set(1.0)));
    const rv v256 = rv_fabs(x_one_bb);
    const rv v259 = rv_multiply(rv_set(3.115103401910082e-307), rv_greater(v256, rv_greater(v75, rv_set(1.0))));
    const rv v268 = rv_fabs(x_one_a);
    const rv v269 = rv_greater(v268, rv_set(1.0));
    const rv v270 = rv_multiply(v269, rv_set(1.7800590868057611e-307));
    const rv v277 = rv_fabs(v68);
    const rv v279 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(v277, rv_set(1.0)));
    const rv v286 = rv_fabs(v64);
    const rv v288 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(v286, rv_set(1.0)));
    const rv v295 = rv_fabs(x_one_ab);
    const rv v296 = rv_fabs(v60);
    const rv v299 = rv_multiply(rv_set(3.115103401910082e-307), rv_greater(v295, rv_greater(v296, rv_set(1.0))));
    const rv v309 = rv_fabs(x_one_aa);
    const rv v312 = rv_multiply(rv_set(3.115103401910082e-307), rv_greater(v309, rv_greater(v54, rv_set(1.0))));
    const rv v328 = rv_multiply(rv_set(8.900295434028806e-308), v171);
    const rv v335 = rv_multiply(rv_set(8.900295434028806e-308), v194);
    const rv v342 = rv_multiply(rv_set(8.900295434028806e-308), v229);
    const rv v349 = rv_multiply(rv_set(8.900295434028806e-308), v269);
    const rv v358 = rv_fabs(v18);
    const rv v359 = rv_add(v15, v358);
    const rv_mask v368 = rv_less(rv_add(v48, v44), rv_set(INFINITY));
    const rv_mask v408 = rv_equal(v3, rv_set(0.0));
    fixed[0] = v3;
    fixed[1] = v10;
    fixed[2] = v15;
    fixed[3] = v19;
    fixed[4] = x_one_a;
    fixed[5] = x_one_b;
    fixed[6] = x_two_e;
    fixed[7] = x_two_f;
    fixed[8] = v45;
    fixed[9] = v49;
    fixed[10] = x_one_aa;
    fixed[11] = v54;
    fixed[12] = x_one_ab;
    fixed[13] = v60;
    fixed[14] = v65;
    fixed[15] = v69;
    fixed[16] = x_one_bb;
    fixed[17] = v75;
    fixed[18] = v80;
    fixed[19] = v84;
    fixed[20] = x_two_ee;
    fixed[21] = v90;
    fixed[22] = x_two_ef;
    fixed[23] = v96;
    fixed[24] = v100;
    fixed[25] = x_two_ff;
    fixed[26] = v105;
    fixed[27] = v109;
    fixed[28] = v113;
    fixed[29] = v119;
    fixed[30] = v173;
    fixed[31] = v184;
    fixed[32] = v195;
    fixed[33] = v206;
    fixed[34] = v219;
    fixed[35] = v230;
    fixed[36] = v240;
    fixed[37] = v249;
    fixed[38] = v259;
    fixed[39] = v270;
    fixed[40] = v279;
    fixed[41] = v288;
    fixed[42] = v299;
    fixed[43] = v312;
    fixed[44] = v328;
    fixed[45] = v335;
    fixed[46] = v342;
    fixed[47] = v349;
    fixed[48] = v359;
    fixed[49] = rv_select(v368, rv_set(1.0), rv_set(0.0));
    fixed[50] = rv_select(v408, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_mixed_terms_each, rv x_one, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    const rv v10 = fixed[1];
    const rv v15 = fixed[2];
    const rv v19 = fixed[3];
    const rv x_one_a = fixed[4];
    const rv x_one_b = fixed[5];
    const rv x_two_e = fixed[6];
    const rv x_two_f = fixed[7];
    const rv v45 = fixed[8];
    const rv v49 = fixed[9];
    const rv x_one_aa = fixed[10];
    const rv v54 = fixed[11];
    const rv x_one_ab = fixed[12];
    const rv v60 = fixed[13];
    const rv v65 = fixed[14];
    const rv v69 = fixed[15];
    const rv x_one_bb = fixed[16];
    const rv v75 = fixed[17];
    const rv v80 = fixed[18];
    const rv v84 = fixed[19];
    const rv x_two_ee = fixed[20];
    const rv v90 = fixed[21];
    const rv x_two_ef = fixed[22];
    const rv v96 = fixed[23];
    const rv v100 = fixed[24];
    const rv x_two_ff = fixed[25];
    const rv v105 = fixed[26];
    const rv v109 = fixed[27];
    const rv v113 = fixed[28];
    const rv v119 = fixed[29];
    const rv v173 = fixed[30];
    const rv v184 = fixed[31];
    const rv v195 = fixed[32];
    const rv v206 = fixed[33];
    const rv v219 = fixed[34];
    const rv v230 = fixed[35];
    const rv v240 = fixed[36];
    const rv v249 = fixed[37];
    const rv v259 = fixed[38];
    const rv v270 = fixed[39];
    const rv v279 = fixed[40];
    const rv v288 = fixed[41];
    const rv v299 = fixed[42];
    const rv v312 = fixed[43];
    const rv v328 = fixed[44];
    const rv v335 = fixed[45];
    const rv v342 = fixed[46];
    const rv v349 = fixed[47];
    const rv v359 = fixed[48];
    const rv_mask v368 = rv_less(rv_set(0.0), fixed[49]);
    const rv_mask v408 = rv_less(rv_set(0.0), fixed[50]);
    const rv v4 = rv_add(x_one, v3);
    const rv_mask v5 = rv_isnan(v4);
    const rv_mask v8 = rv_less(rv_set(0.0), v4);
    const rv v11 = rv_subtract(x_one, v10);
    const rv v20 = rv_select(v8, rv_subtract(v11, v15), v19);
    const rv v21 = rv_select(v5, rv_set(NAN), v20);
    const rv v22 = rv_fabs(v4);
    const rv v23 = rv_negate(v22);
    const rv v24 = rv_exp(v23);
    const rv v25 = rv_log1p(v24);
    const rv v26 = rv_add(v21, v25);
    const rv v29 = rv_negate(v4);
    const rv v30 = rv_exp(v29);
    const rv v31 = rv_add(rv_set(1.0), v30);
    const rv v32 = rv_divide(rv_set(1.0), v31);
    const rv v33 = rv_multiply(x_one_a, v32);
    const rv v35 = rv_multiply(x_one_b, v32);
    const rv v37 = rv_exp(v4);
    const rv v38 = rv_add(rv_set(1.0), v37);
    const rv v39 = rv_divide(rv_set(1.0), v38);
    const rv v40 = rv_multiply(x_two_e, v39);
    const rv v42 = rv_multiply(x_two_f, v39);
    const rv v51 = rv_subtract(rv_multiply(v32, v45), rv_multiply(v39, v49));
    const rv v53 = rv_multiply(x_one_aa, v32);
    const rv v57 = rv_fma(v39, rv_multiply(v32, v54), v53);
    const rv v59 = rv_multiply(x_one_ab, v32);
    const rv v62 = rv_multiply(v39, rv_multiply(v32, v60));
    const rv v63 = rv_add(v59, v62);
    const rv v67 = rv_multiply(v39, rv_multiply(v32, v65));
    const rv v71 = rv_multiply(v39, rv_multiply(v32, v69));
    const rv v72 = rv_multiply(v39, v33);
    const rv v74 = rv_multiply(x_one_bb, v32);
    const rv v78 = rv_fma(v39, rv_multiply(v32, v75), v74);
    const rv v82 = rv_multiply(v39, rv_multiply(v32, v80));
    const rv v86 = rv_multiply(v39, rv_multiply(v32, v84));
    const rv v87 = rv_multiply(v39, v35);
    const rv v89 = rv_multiply(x_two_ee, v39);
    const rv v93 = rv_fma(v39, rv_multiply(v32, v90), v89);
    const rv v95 = rv_multiply(x_two_ef, v39);
    const rv v98 = rv_multiply(v39, rv_multiply(v32, v96));
    const rv v99 = rv_add(v95, v98);
    const rv v102 = rv_multiply(v39, rv_multiply(v32, v100));
    const rv v104 = rv_multiply(x_two_ff, v39);
    const rv v108 = rv_fma(v39, rv_multiply(v32, v105), v104);
    const rv v111 = rv_multiply(v39, rv_multiply(v32, v109));
    const rv v114 = rv_subtract(rv_multiply(v32, v39), v113);
    const rv v120 = rv_fabs(x_one);
    const rv v123 = rv_multiply(rv_add(v119, v120), rv_set(2.0));
    const rv v129 = rv_select(rv_less(rv_fma(v123, rv_set(2.220446049250313e-16), v29), rv_set(-750.0)), rv_set(0.0), v123);
    const rv v132 = rv_select(rv_less(rv_fma(v123, rv_set(2.220446049250313e-16), v4), rv_set(-750.0)), rv_set(0.0), v123);
    const rv v135 = rv_add(v129, rv_add(v132, rv_set(12.002)));
    const rv v140 = rv_add(v129, rv_add(v132, rv_set(14.002)));
    const rv v144 = rv_add(v132, rv_add(v129, rv_set(13.002)));
    const rv v147 = rv_add(v132, rv_add(v129, rv_set(14.002)));
    const rv v150 = rv_add(v132, rv_add(v129, rv_set(12.002)));
    const rv v153 = rv_add(rv_set(6.001), v132);
    const rv v155 = rv_add(v129, rv_set(6.001));
    const rv v159 = rv_select(rv_less(rv_fma(v123, rv_set(2.220446049250313e-16), v23), rv_set(-750.0)), rv_set(0.0), v123);
    const rv v161 = rv_add(v159, rv_set(9.0));
    const rv v166 = rv_fabs(v114);
    const rv_mask v169 = rv_less(rv_multiply(rv_fma(v32, v39, v113), v135), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v166)));
    const rv v174 = rv_fabs(v111);
    const rv_mask v179 = rv_less(rv_fma(v150, v174, v173), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v174)));
    const rv v185 = rv_fabs(v104);
    const rv v189 = rv_fabs(v108);
    const rv_mask v192 = rv_less(rv_fma(v140, rv_fma(v39, rv_multiply(v32, v105), v185), v184), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v189)));
    const rv v196 = rv_fabs(v102);
    const rv_mask v201 = rv_less(rv_fma(v150, v196, v195), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v196)));
    const rv v207 = rv_fabs(v95);
    const rv v208 = rv_fabs(v98);
    const rv v212 = rv_fabs(v99);
    const rv_mask v215 = rv_less(rv_fma(v140, rv_add(v207, v208), v206), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v212)));
    const rv v220 = rv_fabs(v89);
    const rv v224 = rv_fabs(v93);
    const rv_mask v227 = rv_less(rv_fma(rv_fma(v39, rv_multiply(v32, v90), v220), v140, v219), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v224)));
    const rv v231 = rv_fabs(v87);
    const rv_mask v236 = rv_less(rv_fma(v150, v231, v230), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v231)));
    const rv v241 = rv_fabs(v86);
    const rv_mask v246 = rv_less(rv_fma(v144, v241, v240), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v241)));
    const rv v250 = rv_fabs(v82);
    const rv_mask v255 = rv_less(rv_fma(v144, v250, v249), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v250)));
    const rv v260 = rv_fabs(v74);
    const rv v264 = rv_fabs(v78);
    const rv_mask v267 = rv_less(rv_fma(v147, rv_fma(v39, rv_multiply(v32, v75), v260), v259), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v264)));
    const rv v271 = rv_fabs(v72);
    const rv_mask v276 = rv_less(rv_fma(v150, v271, v270), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v271)));
    const rv v280 = rv_fabs(v71);
    const rv_mask v285 = rv_less(rv_fma(v144, v280, v279), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v280)));
    const rv v289 = rv_fabs(v67);
    const rv_mask v294 = rv_less(rv_fma(v289, v144, v288), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v289)));
    const rv v300 = rv_fabs(v59);
    const rv v301 = rv_fabs(v62);
    const rv v305 = rv_fabs(v63);
    const rv_mask v308 = rv_less(rv_fma(v147, rv_add(v300, v301), v299), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v305)));
    const rv v313 = rv_fabs(v53);
    const rv v317 = rv_fabs(v57);
    const rv_mask v320 = rv_less(rv_fma(rv_fma(v39, rv_multiply(v32, v54), v313), v147, v312), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v317)));
    const rv v323 = rv_fabs(v51);
    const rv_mask v326 = rv_less(rv_multiply(rv_fma(v39, v49, rv_multiply(v32, v45)), v150), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v323)));
    const rv v329 = rv_fabs(v42);
    const rv_mask v334 = rv_less(rv_fma(v153, v329, v328), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v329)));
    const rv v336 = rv_fabs(v40);
    const rv_mask v341 = rv_less(rv_fma(v153, v336, v335), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v336)));
    const rv v343 = rv_fabs(v35);
    const rv_mask v348 = rv_less(rv_fma(v155, v343, v342), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v343)));
    const rv v350 = rv_fabs(v33);
    const rv_mask v355 = rv_less(rv_fma(v155, v350, v349), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v350)));
    const rv v356 = rv_fabs(v11);
    const rv v360 = rv_select(v8, rv_add(v15, v356), v359);
    const rv v363 = rv_fabs(v26);
    const rv_mask v366 = rv_less(rv_multiply(rv_add(v25, v360), v161), rv_multiply(rv_greater(rv_set(1.0), v363), rv_set(8989.211841845461)));
    const rv_mask v374 = rv_and(v326, rv_and(v334, rv_and(v341, rv_and(v348, rv_and(v355, rv_and(v366, v368))))));
    const rv_mask v380 = rv_and(v267, rv_and(v276, rv_and(v285, rv_and(v294, rv_and(v308, rv_and(v320, v374))))));
    const rv_mask v386 = rv_and(v201, rv_and(v215, rv_and(v227, rv_and(v236, rv_and(v246, rv_and(v255, v380))))));
    const rv_mask v390 = rv_and(rv_less(v161, rv_set(1073741824.0)), rv_and(v169, rv_and(v179, rv_and(v192, v386))));
    const rv_mask v392 = rv_and(rv_less(v153, rv_set(1073741824.0)), rv_and(rv_less(v155, rv_set(1073741824.0)), v390));
    const rv_mask v394 = rv_and(rv_less(v147, rv_set(1073741824.0)), rv_and(rv_less(v150, rv_set(1073741824.0)), v392));
    const rv_mask v396 = rv_and(rv_less(v140, rv_set(1073741824.0)), rv_and(rv_less(v144, rv_set(1073741824.0)), v394));
    const rv_mask v398 = rv_and(rv_less(rv_add(v38, rv_add(v31, v22)), rv_set(INFINITY)), rv_and(rv_less(v135, rv_set(1073741824.0)), v396));
    const rv v405 = rv_fabs(rv_subtract(rv_set(0.0), v4));
    const rv_mask v410 = rv_or(rv_less(rv_multiply(v123, rv_set(1.1113332476497816e-16)), v405), rv_and(rv_equal(x_one, rv_set(0.0)), v408));
    const rv_mask v412 = rv_not(rv_and(rv_less(v22, rv_set(INFINITY)), v410));
    const rv_mask v415 = rv_or(rv_not(v398), rv_or(v5, rv_or(rv_and(v5, rv_false()), rv_and(rv_not(v5), v412))));
    out[0] = v26;
    out[1] = v33;
    out[2] = v35;
    out[3] = v40;
    out[4] = v42;
    out[5] = v51;
    out[6] = v57;
    out[7] = v63;
    out[8] = v67;
    out[9] = v71;
    out[10] = v72;
    out[11] = v78;
    out[12] = v82;
    out[13] = v86;
    out[14] = v87;
    out[15] = v93;
    out[16] = v99;
    out[17] = v102;
    out[18] = v108;
    out[19] = v111;
    out[20] = v114;
    return v415;
}
RV_ENTRY(k_mixed_terms_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out0 = operands[13];
    double *const out1 = operands[14];
    double *const out2 = operands[15];
    double *const out3 = operands[16];
    double *const out4 = operands[17];
    double *const out5 = operands[18];
    double *const out6 = operands[19];
    double *const out7 = operands[20];
    double *const out8 = operands[21];
    double *const out9 = operands[22];
    double *const out10 = operands[23];
    double *const out11 = operands[24];
    double *const out12 = operands[25];
    double *const out13 = operands[26];
    double *const out14 = operands[27];
    double *const out15 = operands[28];
    double *const out16 = operands[29];
    double *const out17 = operands[30];
    double *const out18 = operands[31];
    double *const out19 = operands[32];
    double *const out20 = operands[33];
    rv fixed[51], out[21];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_mixed_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), RV_OPERAND(in9), RV_OPERAND(in10), RV_OPERAND(in11), RV_OPERAND(in12), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_mixed_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            rv_store(out6 + i, out[6]);
            rv_store(out7 + i, out[7]);
            rv_store(out8 + i, out[8]);
            rv_store(out9 + i, out[9]);
            rv_store(out10 + i, out[10]);
            rv_store(out11 + i, out[11]);
            rv_store(out12 + i, out[12]);
            rv_store(out13 + i, out[13]);
            rv_store(out14 + i, out[14]);
            rv_store(out15 + i, out[15]);
            rv_store(out16 + i, out[16]);
            rv_store(out17 + i, out[17]);
            rv_store(out18 + i, out[18]);
            rv_store(out19 + i, out[19]);
            rv_store(out20 + i, out[20]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[34] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[34][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void mixed_terms_inline(double x_one, double x_one_a, double x_one_b, double x_one_aa, double x_one_ab, double x_one_bb, double x_two, double x_two_e, double x_two_f, double x_two_ee, double x_two_ef, double x_two_ff, double x_c, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9, double *out10, double *out11, double *out12, double *out13, double *out14, double *out15, double *out16, double *out17, double *out18, double *out19, double *out20, int fused) {
    rv fixed[51], out[21];
    RV_CALL(k_mixed_terms_fixed, x_one_a, x_one_b, x_one_aa, x_one_ab, x_one_bb, x_two, x_two_e, x_two_f, x_two_ee, x_two_ef, x_two_ff, x_c, fixed);
    RV_CALL(k_mixed_terms_each, x_one, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
    *out6 = out[6];
    *out7 = out[7];
    *out8 = out[8];
    *out9 = out[9];
    *out10 = out[10];
    *out11 = out[11];
    *out12 = out[12];
    *out13 = out[13];
    *out14 = out[14];
    *out15 = out[15];
    *out16 = out[16];
    *out17 = out[17];
    *out18 = out[18];
    *out19 = out[19];
    *out20 = out[20];
}
RS_LOCAL void mixed_terms_at(double x_one, double x_one_a, double x_one_b, double x_one_aa, double x_one_ab, double x_one_bb, double x_two, double x_two_e, double x_two_f, double x_two_ee, double x_two_ef, double x_two_ff, double x_c, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, double *out9, double *out10, double *out11, double *out12, double *out13, double *out14, double *out15, double *out16, double *out17, double *out18, double *out19, double *out20) {
    mixed_terms_inline(x_one, x_one_a, x_one_b, x_one_aa, x_one_ab, x_one_bb, x_two, x_two_e, x_two_f, x_two_ee, x_two_ef, x_two_ff, x_c, out0, out1, out2, out3, out4, out5, out6, out7, out8, out9, out10, out11, out12, out13, out14, out15, out16, out17, out18, out19, out20, RS_FUSED);
}
static const rl_function k_mixed_terms_functions[] = {{NULL, 0}};
static const rl_instruction k_mixed_terms_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 12, 0, 0}, {RL_INPUT, 2, 6, 0, 0},
    {RL_SUBTRACT, 3, 1, 2, 0}, {RL_ADD, 4, 0, 3, 0}, {RL_ISNAN, 5, 4, 0, 0},
    {RL_CONSTANT, 6, 0, 0, 0}, {RL_CONSTANT, 7, 1, 0, 0}, {RL_LESS, 8, 7, 4, 0},
    {RL_NEGATE, 9, 1, 0, 0}, {RL_MAX, 10, 7, 9, 0}, {RL_SUBTRACT, 11, 0, 10, 0},
    {RL_ABS, 12, 1, 0, 0}, {RL_NEGATE, 13, 12, 0, 0}, {RL_WHEN, 16, 5, 0, 0},
    {RL_EXP, 14, 13, 0, 0}, {RL_WHEN, 18, 5, 0, 0}, {RL_LOG1P, 15, 14, 0, 0},
    {RL_SUBTRACT, 16, 11, 15, 0}, {RL_MAX, 17, 7, 1, 0}, {RL_SUBTRACT, 18, 2, 17, 0},
    {RL_SUBTRACT, 19, 18, 15, 0}, {RL_SELECT, 20, 8, 16, 19}, {RL_SELECT, 21, 5, 6, 20},
    {RL_ABS, 22, 4, 0, 0}, {RL_NEGATE, 23, 22, 0, 0}, {RL_EXP, 24, 23, 0, 0},
    {RL_LOG1P, 25, 24, 0, 0}, {RL_ADD, 26, 21, 25, 0}, {RL_INPUT, 27, 1, 0, 0},
    {RL_CONSTANT, 28, 2, 0, 0}, {RL_NEGATE, 29, 4, 0, 0}, {RL_EXP, 30, 29, 0, 0},
    {RL_ADD, 31, 28, 30, 0}, {RL_DIVIDE, 32, 28, 31, 0}, {RL_MULTIPLY, 33, 27, 32, 0},
    {RL_INPUT, 34, 2, 0, 0}, {RL_MULTIPLY, 35, 34, 32, 0}, {RL_INPUT, 36, 7, 0, 0},
    {RL_EXP, 37, 4, 0, 0}, {RL_ADD, 38, 28, 37, 0}, {RL_DIVIDE, 39, 28, 38, 0},
    {RL_MULTIPLY, 40, 36, 39, 0}, {RL_INPUT, 41, 8, 0, 0}, {RL_MULTIPLY, 42, 41, 39, 0},
    {RL_EXP, 43, 1, 0, 0}, {RL_ADD, 44, 28, 43, 0}, {RL_DIVIDE, 45, 28, 44, 0},
    {RL_MULTIPLY, 46, 32, 45, 0}, {RL_EXP, 47, 9, 0, 0}, {RL_ADD, 48, 28, 47, 0},
    {RL_DIVIDE, 49, 28, 48, 0}, {RL_MULTIPLY, 50, 39, 49, 0}, {RL_SUBTRACT, 51, 46, 50, 0},
    {RL_INPUT, 52, 3, 0, 0}, {RL_MULTIPLY, 53, 52, 32, 0}, {RL_MULTIPLY, 54, 27, 27, 0},
    {RL_MULTIPLY, 55, 32, 54, 0}, {RL_MULTIPLY, 56, 39, 55, 0}, {RL_ADD, 57, 53, 56, 0},
    {RL_INPUT, 58, 4, 0, 0}, {RL_MULTIPLY, 59, 58, 32, 0}, {RL_MULTIPLY, 60, 27, 34, 0},
    {RL_MULTIPLY, 61, 32, 60, 0}, {RL_MULTIPLY, 62, 39, 61, 0}, {RL_ADD, 63, 59, 62, 0},
    {RL_MULTIPLY, 64, 27, 36, 0}, {RL_NEGATE, 65, 64, 0, 0}, {RL_MULTIPLY, 66, 32, 65, 0},
    {RL_MULTIPLY, 67, 39, 66, 0}, {RL_MULTIPLY, 68, 27, 41, 0}, {RL_NEGATE, 69, 68, 0, 0},
    {RL_MULTIPLY, 70, 32, 69, 0}, {RL_MULTIPLY, 71, 39, 70, 0}, {RL_MULTIPLY, 72, 39, 33, 0},
    {RL_INPUT, 73, 5, 0, 0}, {RL_MULTIPLY, 74, 73, 32, 0}, {RL_MULTIPLY, 75, 34, 34, 0},
    {RL_MULTIPLY, 76, 32, 75, 0}, {RL_MULTIPLY, 77, 39, 76, 0}, {RL_ADD, 78, 74, 77, 0},
    {RL_MULTIPLY, 79, 34, 36, 0}, {RL_NEGATE, 80, 79, 0, 0}, {RL_MULTIPLY, 81, 32, 80, 0},
    {RL_MULTIPLY, 82, 39, 81, 0}, {RL_MULTIPLY, 83, 34, 41, 0}, {RL_NEGATE, 84, 83, 0, 0},
    {RL_MULTIPLY, 85, 32, 84, 0}, {RL_MULTIPLY, 86, 39, 85, 0}, {RL_MULTIPLY, 87, 39, 35, 0},
    {RL_INPUT, 88, 9, 0, 0}, {RL_MULTIPLY, 89, 88, 39, 0}, {RL_MULTIPLY, 90, 36, 36, 0},
    {RL_MULTIPLY, 91, 32, 90, 0}, {RL_MULTIPLY, 92, 39, 91, 0}, {RL_ADD, 93, 89, 92, 0},
    {RL_INPUT, 94, 10, 0, 0}, {RL_MULTIPLY, 95, 94, 39, 0}, {RL_MULTIPLY, 96, 36, 41, 0},
    {RL_MULTIPLY, 97, 32, 96, 0}, {RL_MULTIPLY, 98, 39, 97, 0}, {RL_ADD, 99, 95, 98, 0},
    {RL_NEGATE, 100, 36, 0, 0}, {RL_MULTIPLY, 101, 32, 100, 0}, {RL_MULTIPLY, 102, 39, 101, 0},
    {RL_INPUT, 103, 11, 0, 0}, {RL_MULTIPLY, 104, 103, 39, 0}, {RL_MULTIPLY, 105, 41, 41, 0},
    {RL_MULTIPLY, 106, 32, 105, 0}, {RL_MULTIPLY, 107, 39, 106, 0}, {RL_ADD, 108, 104, 107, 0},
    {RL_NEGATE, 109, 41, 0, 0}, {RL_MULTIPLY, 110, 32, 109, 0}, {RL_MULTIPLY, 111, 39, 110, 0},
    {RL_MULTIPLY, 112, 32, 39, 0}, {RL_MULTIPLY, 113, 49, 45, 0}, {RL_SUBTRACT, 114, 112, 113, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_mixed_terms_constants[] = {
    NAN, 0.0, 1.0,
};
static const int k_mixed_terms_outputs[] = {26, 33, 35, 40, 42, 51, 57, 63, 67, 71, 72, 78, 82, 86, 87, 93, 99, 102, 108, 111, 114};
static const rl_failure k_mixed_terms_failures[] = {
    {NULL, 0}};
static const char *const k_mixed_terms_stated[] = {
    "{'name':'mixed_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':115,'outputs':[26,33,",
    "35,40,42,51,57,63,67,71,72,78,82,86,87,93,99,102,108,111,114],'instructions':[['input',0,[],0],[",
    "'input',1,[],12],['input',2,[],6],['-',3,[1,2],0],['+',4,[0,3],0],['isnan',5,[4],0],['constant',",
    "6,[],'nan'],['constant',7,[],'0.0'],['<',8,[7,4],0],['negate',9,[1],0],['call',10,[7,9],'max'],[",
    "'-',11,[0,10],0],['call',12,[1],'abs'],['negate',13,[12],0],['when',16,[5],0],['call',14,[13],'e",
    "xp'],['when',18,[5],0],['call',15,[14],'log1p'],['-',16,[11,15],0],['call',17,[7,1],'max'],['-',",
    "18,[2,17],0],['-',19,[18,15],0],['select',20,[8,16,19],0],['select',21,[5,6,20],0],['call',22,[4",
    "],'abs'],['negate',23,[22],0],['call',24,[23],'exp'],['call',25,[24],'log1p'],['+',26,[21,25],0]",
    ",['input',27,[],1],['constant',28,[],'1.0'],['negate',29,[4],0],['call',30,[29],'exp'],['+',31,[",
    "28,30],0],['/',32,[28,31],0],['*',33,[27,32],0],['input',34,[],2],['*',35,[34,32],0],['input',36",
    ",[],7],['call',37,[4],'exp'],['+',38,[28,37],0],['/',39,[28,38],0],['*',40,[36,39],0],['input',4",
    "1,[],8],['*',42,[41,39],0],['call',43,[1],'exp'],['+',44,[28,43],0],['/',45,[28,44],0],['*',46,[",
    "32,45],0],['call',47,[9],'exp'],['+',48,[28,47],0],['/',49,[28,48],0],['*',50,[39,49],0],['-',51",
    ",[46,50],0],['input',52,[],3],['*',53,[52,32],0],['*',54,[27,27],0],['*',55,[32,54],0],['*',56,[",
    "39,55],0],['+',57,[53,56],0],['input',58,[],4],['*',59,[58,32],0],['*',60,[27,34],0],['*',61,[32",
    ",60],0],['*',62,[39,61],0],['+',63,[59,62],0],['*',64,[27,36],0],['negate',65,[64],0],['*',66,[3",
    "2,65],0],['*',67,[39,66],0],['*',68,[27,41],0],['negate',69,[68],0],['*',70,[32,69],0],['*',71,[",
    "39,70],0],['*',72,[39,33],0],['input',73,[],5],['*',74,[73,32],0],['*',75,[34,34],0],['*',76,[32",
    ",75],0],['*',77,[39,76],0],['+',78,[74,77],0],['*',79,[34,36],0],['negate',80,[79],0],['*',81,[3",
    "2,80],0],['*',82,[39,81],0],['*',83,[34,41],0],['negate',84,[83],0],['*',85,[32,84],0],['*',86,[",
    "39,85],0],['*',87,[39,35],0],['input',88,[],9],['*',89,[88,39],0],['*',90,[36,36],0],['*',91,[32",
    ",90],0],['*',92,[39,91],0],['+',93,[89,92],0],['input',94,[],10],['*',95,[94,39],0],['*',96,[36,",
    "41],0],['*',97,[32,96],0],['*',98,[39,97],0],['+',99,[95,98],0],['negate',100,[36],0],['*',101,[",
    "32,100],0],['*',102,[39,101],0],['input',103,[],11],['*',104,[103,39],0],['*',105,[41,41],0],['*",
    "',106,[32,105],0],['*',107,[39,106],0],['+',108,[104,107],0],['negate',109,[41],0],['*',110,[32,",
    "109],0],['*',111,[39,110],0],['*',112,[32,39],0],['*',113,[49,45],0],['-',114,[112,113],0]]}",
    NULL};
static const rl_ladder k_mixed_terms_ladder = {
    k_mixed_terms_program, k_mixed_terms_constants, k_mixed_terms_functions, k_mixed_terms_failures, k_mixed_terms_outputs, 115,
    1e-12, 1.0, k_mixed_terms_stated, "relsym.native.ladder"};
#endif
