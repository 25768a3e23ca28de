/* Written by relsym from derivations/lifedata/inference.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* log_between: 11 operations, guarded */
#define K_log_between
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_between_fixed, rv x_narrow, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_narrow);
    fixed[0] = x_narrow;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_log_between_each, rv x_wide, const rv *fixed, rv *out) {
    const rv x_narrow = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v4 = rv_or(v1, rv_isnan(x_wide));
    const rv_mask v6 = rv_less(x_narrow, x_wide);
    const rv v7 = rv_subtract(x_narrow, x_wide);
    const rv v8 = rv_needs(v6) ? rv_expm1(v7) : rv_set(0.0);
    const rv v10 = rv_needs(v6) ? rv_log(rv_negate(v8)) : rv_set(0.0);
    const rv v13 = rv_select(v6, rv_add(x_wide, v10), rv_set(-INFINITY));
    const rv v14 = rv_select(v4, rv_set(NAN), v13);
    const rv v16 = rv_fabs(v7);
    const rv v17 = rv_fabs(v8);
    const rv_mask v21 = rv_not(rv_less(rv_add(v16, v17), rv_set(INFINITY)));
    const rv_mask v22 = rv_or(rv_and(v6, v21), rv_and(rv_not(v6), rv_false()));
    const rv v31 = rv_add(rv_add(rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v7)), rv_set(1.0)), rv_set(5.0));
    const rv v32 = rv_select(v6, v31, rv_set(0.0));
    const rv v33 = rv_fabs(x_wide);
    const rv v34 = rv_fabs(v10);
    const rv v37 = rv_select(v6, rv_add(v33, rv_add(rv_set(1.0), v34)), rv_set(INFINITY));
    const rv v39 = rv_fabs(v14);
    const rv_mask v43 = rv_less(rv_multiply(v32, v37), rv_multiply(rv_greater(rv_set(1.0), v39), rv_set(8989.211841845461)));
    out[0] = v14;
    return rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v22)), rv_not(v43));
}
RV_ENTRY(k_log_between_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_between_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_between_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double log_between_inline(double x_wide, double x_narrow, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_log_between_fixed, x_narrow, fixed);
    RV_CALL(k_log_between_each, x_wide, fixed, out);
    return out[0];
}
RS_LOCAL double log_between_at(double x_wide, double x_narrow) {
    return log_between_inline(x_wide, x_narrow, RS_FUSED);
}
static const rl_function k_log_between_functions[] = {{NULL, 0}};
static const rl_instruction k_log_between_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0}, {RL_LESS, 6, 0, 2, 0},
    {RL_SUBTRACT, 7, 0, 2, 0}, {RL_WHEN, 11, 4, 0, 0}, {RL_UNLESS, 11, 6, 0, 0},
    {RL_EXPM1, 8, 7, 0, 0}, {RL_NEGATE, 9, 8, 0, 0}, {RL_WHEN, 15, 4, 0, 0},
    {RL_UNLESS, 15, 6, 0, 0}, {RL_LOG, 10, 9, 0, 0}, {RL_ADD, 11, 2, 10, 0},
    {RL_CONSTANT, 12, 1, 0, 0}, {RL_SELECT, 13, 6, 11, 12}, {RL_SELECT, 14, 4, 5, 13},
    {RL_END, 0, 0, 0, 0},
};
static const double k_log_between_constants[] = {
    NAN, -INFINITY,
};
static const int k_log_between_outputs[] = {14};
static const rl_failure k_log_between_failures[] = {
    {NULL, 0}};
static const char *const k_log_between_stated[] = {
    "{'name':'log_between','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':15,'outputs':[14],'in",
    "structions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['isnan',3,[2],0],['or',4,[1,3]",
    ",0],['constant',5,[],'nan'],['<',6,[0,2],0],['-',7,[0,2],0],['when',11,[4],0],['unless',11,[6],0",
    "],['call',8,[7],'expm1'],['negate',9,[8],0],['when',15,[4],0],['unless',15,[6],0],['call',10,[9]",
    ",'log'],['+',11,[2,10],0],['constant',12,[],'-inf'],['select',13,[6,11,12],0],['select',14,[4,5,",
    "13],0]]}",
    NULL};
static const rl_ladder k_log_between_ladder = {
    k_log_between_program, k_log_between_constants, k_log_between_functions, k_log_between_failures, k_log_between_outputs, 15,
    1e-12, 1.0, k_log_between_stated, "relsym.native.ladder"};
#endif

/* between_terms: 41 operations, guarded */
#define K_between_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_between_terms_fixed, rv x_wide_a, rv x_wide_b, rv x_wide_aa, rv x_wide_ab, rv x_wide_bb, rv x_narrow, rv x_narrow_a, rv x_narrow_b, rv x_narrow_aa, rv x_narrow_ab, rv x_narrow_bb, rv *fixed) {
    const rv v9 = rv_subtract(x_narrow_a, x_wide_a);
    const rv v16 = rv_subtract(x_narrow_b, x_wide_b);
    const rv v21 = rv_subtract(x_narrow_aa, x_wide_aa);
    const rv v23 = rv_multiply(v9, v9);
    const rv v37 = rv_subtract(x_narrow_ab, x_wide_ab);
    const rv v41 = rv_multiply(v9, v16);
    const rv v46 = rv_subtract(x_narrow_bb, x_wide_bb);
    const rv v48 = rv_multiply(v16, v16);
    const rv v67 = rv_fabs(v46);
    const rv v70 = rv_multiply(rv_set(4.1996898433826586e-301), rv_greater(v67, rv_greater(v48, rv_set(1.0))));
    const rv v85 = rv_fabs(x_wide_bb);
    const rv v98 = rv_fabs(v37);
    const rv v99 = rv_fabs(v41);
    const rv v100 = rv_fabs(v16);
    const rv v101 = rv_fabs(v9);
    const rv v102 = rv_greater(v101, rv_set(1.0));
    const rv v105 = rv_greater(v98, rv_greater(v99, rv_greater(v100, v102)));
    const rv v107 = rv_multiply(rv_set(4.1996898433826586e-301), rv_multiply(v105, v105));
    const rv v110 = rv_fabs(x_wide_ab);
    const rv v123 = rv_fabs(v21);
    const rv v126 = rv_multiply(rv_set(4.1996898433826586e-301), rv_greater(v123, rv_greater(v23, rv_set(1.0))));
    const rv v128 = rv_fabs(x_wide_aa);
    const rv v151 = rv_multiply(rv_set(1.3998963177843717e-301), rv_greater(v100, rv_set(1.0)));
    const rv v155 = rv_fabs(x_wide_b);
    const rv v164 = rv_multiply(rv_set(1.3998963177843717e-301), v102);
    const rv v165 = rv_fabs(x_wide_a);
    fixed[0] = x_narrow;
    fixed[1] = x_wide_a;
    fixed[2] = v9;
    fixed[3] = x_wide_b;
    fixed[4] = v16;
    fixed[5] = x_wide_aa;
    fixed[6] = v21;
    fixed[7] = v23;
    fixed[8] = x_wide_ab;
    fixed[9] = v37;
    fixed[10] = v41;
    fixed[11] = x_wide_bb;
    fixed[12] = v46;
    fixed[13] = v48;
    fixed[14] = v70;
    fixed[15] = v85;
    fixed[16] = v107;
    fixed[17] = v110;
    fixed[18] = v126;
    fixed[19] = v128;
    fixed[20] = v151;
    fixed[21] = v155;
    fixed[22] = v164;
    fixed[23] = v165;
}
RV_INLINE rv_mask RV_FUNCTION(k_between_terms_each, rv x_wide, const rv *fixed, rv *out) {
    const rv x_narrow = fixed[0];
    const rv x_wide_a = fixed[1];
    const rv v9 = fixed[2];
    const rv x_wide_b = fixed[3];
    const rv v16 = fixed[4];
    const rv x_wide_aa = fixed[5];
    const rv v21 = fixed[6];
    const rv v23 = fixed[7];
    const rv x_wide_ab = fixed[8];
    const rv v37 = fixed[9];
    const rv v41 = fixed[10];
    const rv x_wide_bb = fixed[11];
    const rv v46 = fixed[12];
    const rv v48 = fixed[13];
    const rv v70 = fixed[14];
    const rv v85 = fixed[15];
    const rv v107 = fixed[16];
    const rv v110 = fixed[17];
    const rv v126 = fixed[18];
    const rv v128 = fixed[19];
    const rv v151 = fixed[20];
    const rv v155 = fixed[21];
    const rv v164 = fixed[22];
    const rv v165 = fixed[23];
    const rv v2 = rv_subtract(x_narrow, x_wide);
    rv v3 = rv_set(0.0);
    const rv v10 = rv_exp_and_expm1(v2, &v3);
    const rv v5 = rv_log(rv_negate(v3));
    const rv v6 = rv_add(x_wide, v5);
    const rv v11 = rv_divide(v10, v3);
    const rv v12 = rv_multiply(v9, v11);
    const rv v13 = rv_add(x_wide_a, v12);
    const rv v17 = rv_multiply(v11, v16);
    const rv v18 = rv_add(x_wide_b, v17);
    const rv v22 = rv_multiply(v11, v21);
    const rv v24 = rv_multiply(v11, v23);
    const rv v28 = rv_multiply(v2, rv_set(2.0));
    const rv v29 = rv_exp(v28);
    const rv v30 = rv_multiply(v3, v3);
    const rv v31 = rv_divide(v29, v30);
    const rv v33 = rv_fma(rv_negate(v23), v31, rv_add(v22, rv_add(x_wide_aa, v24)));
    const rv v34 = rv_multiply(v12, v16);
    const rv v38 = rv_multiply(v11, v37);
    const rv v42 = rv_multiply(v31, v41);
    const rv v43 = rv_subtract(rv_add(v34, rv_add(x_wide_ab, v38)), v42);
    const rv v47 = rv_multiply(v11, v46);
    const rv v49 = rv_multiply(v11, v48);
    const rv v53 = rv_fma(rv_negate(v31), v48, rv_add(v47, rv_add(x_wide_bb, v49)));
    const rv v54 = rv_fabs(v28);
    const rv v55 = rv_fabs(v2);
    const rv v56 = rv_fabs(v3);
    const rv v62 = rv_fabs(v11);
    const rv v65 = rv_greater(v31, rv_greater(v62, rv_set(1.0)));
    const rv v74 = rv_lesser(rv_set(750.0), v55);
    const rv v81 = rv_add(rv_lesser(rv_set(710.0), rv_greater(rv_set(0.0), v2)), rv_set(1.0));
    const rv v84 = rv_add(rv_lesser(rv_set(750.0), v54), rv_fma(rv_set(2.0), v81, rv_add(v74, rv_set(18.0))));
    const rv v86 = rv_fabs(v49);
    const rv v88 = rv_fabs(v47);
    const rv v92 = rv_fma(v84, rv_fma(v31, v48, rv_add(rv_add(v85, v86), v88)), rv_multiply(v65, v70));
    const rv v94 = rv_fabs(v53);
    const rv_mask v97 = rv_less(v92, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v94)));
    const rv v111 = rv_fabs(v38);
    const rv v113 = rv_fabs(v34);
    const rv v115 = rv_fabs(v42);
    const rv v118 = rv_fma(v84, rv_add(rv_add(rv_add(v110, v111), v113), v115), rv_multiply(v107, rv_greater(v31, rv_set(1.0))));
    const rv v119 = rv_fabs(v43);
    const rv_mask v122 = rv_less(v118, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v119)));
    const rv v129 = rv_fabs(v24);
    const rv v131 = rv_fabs(v22);
    const rv v135 = rv_fma(rv_fma(v23, v31, rv_add(rv_add(v128, v129), v131)), v84, rv_multiply(v126, v65));
    const rv v136 = rv_fabs(v33);
    const rv_mask v139 = rv_less(v135, rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v136)));
    const rv_mask v144 = rv_or(rv_less_or_equal(rv_set(2.734170757333649e-304), v29), rv_less_or_equal(rv_set(9.5367431640625e-07), v30));
    const rv_mask v148 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v30), rv_equal(v3, rv_set(0.0)));
    const rv v154 = rv_add(v81, rv_add(v74, rv_set(11.0)));
    const rv v156 = rv_fabs(v17);
    const rv v160 = rv_fabs(v18);
    const rv_mask v163 = rv_less(rv_fma(v154, rv_add(v155, v156), v151), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v160)));
    const rv v166 = rv_fabs(v12);
    const rv v170 = rv_fabs(v13);
    const rv_mask v173 = rv_less(rv_fma(rv_add(v165, v166), v154, v164), rv_multiply(rv_set(8989.211841845461), rv_greater(rv_set(1.0), v170)));
    const rv v174 = rv_fabs(x_wide);
    const rv v175 = rv_fabs(v5);
    const rv v181 = rv_fabs(v6);
    const rv_mask v184 = rv_less(rv_multiply(rv_add(v174, rv_add(rv_set(1.0), v175)), rv_add(v81, rv_set(5.0))), rv_multiply(rv_greater(rv_set(1.0), v181), rv_set(8989.211841845461)));
    const rv_mask v187 = rv_or(rv_less_or_equal(rv_set(2.734170757333649e-304), v10), rv_less_or_equal(rv_set(9.5367431640625e-07), v56));
    const rv_mask v193 = rv_and(v139, rv_and(v144, rv_and(v148, rv_and(v163, rv_and(v173, rv_and(v184, v187))))));
    const rv_mask v196 = rv_and(rv_less(rv_add(v30, rv_add(v54, rv_add(v55, v56))), rv_set(INFINITY)), rv_and(v97, rv_and(v122, v193)));
    out[0] = v6;
    out[1] = v13;
    out[2] = v18;
    out[3] = v33;
    out[4] = v43;
    out[5] = v53;
    return rv_not(v196);
}
RV_ENTRY(k_between_terms_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out0 = operands[12];
    double *const out1 = operands[13];
    double *const out2 = operands[14];
    double *const out3 = operands[15];
    double *const out4 = operands[16];
    double *const out5 = operands[17];
    rv fixed[24], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_between_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), RV_OPERAND(in7), RV_OPERAND(in8), RV_OPERAND(in9), RV_OPERAND(in10), RV_OPERAND(in11), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_between_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[18] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[18][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void between_terms_inline(double x_wide, double x_wide_a, double x_wide_b, double x_wide_aa, double x_wide_ab, double x_wide_bb, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_aa, double x_narrow_ab, double x_narrow_bb, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[24], out[6];
    RV_CALL(k_between_terms_fixed, x_wide_a, x_wide_b, x_wide_aa, x_wide_ab, x_wide_bb, x_narrow, x_narrow_a, x_narrow_b, x_narrow_aa, x_narrow_ab, x_narrow_bb, fixed);
    RV_CALL(k_between_terms_each, x_wide, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void between_terms_at(double x_wide, double x_wide_a, double x_wide_b, double x_wide_aa, double x_wide_ab, double x_wide_bb, double x_narrow, double x_narrow_a, double x_narrow_b, double x_narrow_aa, double x_narrow_ab, double x_narrow_bb, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    between_terms_inline(x_wide, x_wide_a, x_wide_b, x_wide_aa, x_wide_ab, x_wide_bb, x_narrow, x_narrow_a, x_narrow_b, x_narrow_aa, x_narrow_ab, x_narrow_bb, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static const rl_function k_between_terms_functions[] = {{NULL, 0}};
static const rl_instruction k_between_terms_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 6, 0, 0}, {RL_SUBTRACT, 2, 1, 0, 0},
    {RL_EXPM1, 3, 2, 0, 0}, {RL_NEGATE, 4, 3, 0, 0}, {RL_LOG, 5, 4, 0, 0}, {RL_ADD, 6, 0, 5, 0},
    {RL_INPUT, 7, 1, 0, 0}, {RL_INPUT, 8, 7, 0, 0}, {RL_SUBTRACT, 9, 8, 7, 0},
    {RL_EXP, 10, 2, 0, 0}, {RL_DIVIDE, 11, 10, 3, 0}, {RL_MULTIPLY, 12, 9, 11, 0},
    {RL_ADD, 13, 7, 12, 0}, {RL_INPUT, 14, 2, 0, 0}, {RL_INPUT, 15, 8, 0, 0},
    {RL_SUBTRACT, 16, 15, 14, 0}, {RL_MULTIPLY, 17, 11, 16, 0}, {RL_ADD, 18, 14, 17, 0},
    {RL_INPUT, 19, 9, 0, 0}, {RL_INPUT, 20, 3, 0, 0}, {RL_SUBTRACT, 21, 19, 20, 0},
    {RL_MULTIPLY, 22, 11, 21, 0}, {RL_MULTIPLY, 23, 9, 9, 0}, {RL_MULTIPLY, 24, 11, 23, 0},
    {RL_ADD, 25, 20, 24, 0}, {RL_ADD, 26, 22, 25, 0}, {RL_CONSTANT, 27, 0, 0, 0},
    {RL_MULTIPLY, 28, 2, 27, 0}, {RL_EXP, 29, 28, 0, 0}, {RL_MULTIPLY, 30, 3, 3, 0},
    {RL_DIVIDE, 31, 29, 30, 0}, {RL_MULTIPLY, 32, 23, 31, 0}, {RL_SUBTRACT, 33, 26, 32, 0},
    {RL_MULTIPLY, 34, 12, 16, 0}, {RL_INPUT, 35, 4, 0, 0}, {RL_INPUT, 36, 10, 0, 0},
    {RL_SUBTRACT, 37, 36, 35, 0}, {RL_MULTIPLY, 38, 11, 37, 0}, {RL_ADD, 39, 35, 38, 0},
    {RL_ADD, 40, 34, 39, 0}, {RL_MULTIPLY, 41, 9, 16, 0}, {RL_MULTIPLY, 42, 31, 41, 0},
    {RL_SUBTRACT, 43, 40, 42, 0}, {RL_INPUT, 44, 11, 0, 0}, {RL_INPUT, 45, 5, 0, 0},
    {RL_SUBTRACT, 46, 44, 45, 0}, {RL_MULTIPLY, 47, 11, 46, 0}, {RL_MULTIPLY, 48, 16, 16, 0},
    {RL_MULTIPLY, 49, 11, 48, 0}, {RL_ADD, 50, 45, 49, 0}, {RL_ADD, 51, 47, 50, 0},
    {RL_MULTIPLY, 52, 31, 48, 0}, {RL_SUBTRACT, 53, 51, 52, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_between_terms_constants[] = {
    2.0,
};
static const int k_between_terms_outputs[] = {6, 13, 18, 33, 43, 53};
static const rl_failure k_between_terms_failures[] = {
    {NULL, 0}};
static const char *const k_between_terms_stated[] = {
    "{'name':'between_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':65,'outputs':[6,13,",
    "19,38,51,64],'instructions':[['input',0,[],0],['input',1,[],6],['-',2,[1,0],0],['call',3,[2],'ex",
    "pm1'],['negate',4,[3],0],['call',5,[4],'log'],['+',6,[0,5],0],['input',7,[],1],['input',8,[],7],",
    "['-',9,[8,7],0],['call',10,[2],'exp'],['*',11,[9,10],0],['/',12,[11,3],0],['+',13,[7,12],0],['in",
    "put',14,[],2],['input',15,[],8],['-',16,[15,14],0],['*',17,[10,16],0],['/',18,[17,3],0],['+',19,",
    "[14,18],0],['input',20,[],9],['input',21,[],3],['-',22,[20,21],0],['*',23,[10,22],0],['/',24,[23",
    ",3],0],['*',25,[9,9],0],['*',26,[10,25],0],['/',27,[26,3],0],['+',28,[21,27],0],['+',29,[24,28],",
    "0],['constant',30,[],'2.0'],['*',31,[1,30],0],['*',32,[0,30],0],['-',33,[31,32],0],['call',34,[3",
    "3],'exp'],['*',35,[25,34],0],['*',36,[3,3],0],['/',37,[35,36],0],['-',38,[29,37],0],['*',39,[9,1",
    "6],0],['*',40,[10,39],0],['/',41,[40,3],0],['input',42,[],4],['input',43,[],10],['-',44,[43,42],",
    "0],['*',45,[10,44],0],['/',46,[45,3],0],['+',47,[42,46],0],['+',48,[41,47],0],['*',49,[34,39],0]",
    ",['/',50,[49,36],0],['-',51,[48,50],0],['input',52,[],11],['input',53,[],5],['-',54,[52,53],0],[",
    "'*',55,[10,54],0],['/',56,[55,3],0],['*',57,[16,16],0],['*',58,[10,57],0],['/',59,[58,3],0],['+'",
    ",60,[53,59],0],['+',61,[56,60],0],['*',62,[34,57],0],['/',63,[62,36],0],['-',64,[61,63],0]]}",
    NULL};
static const rl_ladder k_between_terms_ladder = {
    k_between_terms_program, k_between_terms_constants, k_between_terms_functions, k_between_terms_failures, k_between_terms_outputs, 54,
    1e-12, 1.0, k_between_terms_stated, "relsym.native.ladder"};
#endif

/* beta_fit: 5 operations, guarded */
#define K_beta_fit
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_beta_fit_fixed, rv x_complement, rv x_variance, rv *fixed) {
    const rv v3 = rv_divide(x_complement, x_variance);
    fixed[0] = x_complement;
    fixed[1] = v3;
}
RV_INLINE rv_mask RV_FUNCTION(k_beta_fit_each, rv x_mean, const rv *fixed, rv *out) {
    const rv x_complement = fixed[0];
    const rv v3 = fixed[1];
    const rv v6 = rv_fma(x_mean, v3, rv_negate(rv_set(1.0)));
    const rv v7 = rv_multiply(x_mean, v6);
    const rv v8 = rv_multiply(x_complement, v6);
    const rv v9 = rv_fma(x_mean, v3, rv_set(1.0));
    const rv v13 = rv_fabs(v7);
    const rv_mask v18 = rv_less(rv_multiply(rv_multiply(x_mean, v9), rv_set(4.0)), rv_fma(v13, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv v21 = rv_fabs(v8);
    const rv_mask v24 = rv_less(rv_multiply(rv_set(4.0), rv_multiply(x_complement, v9)), rv_fma(rv_set(8989.211841845461), v21, rv_set(4.494605920922731e-280)));
    out[0] = v7;
    out[1] = v8;
    return rv_not(rv_and(v18, v24));
}
RV_ENTRY(k_beta_fit_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[2], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_beta_fit_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_beta_fit_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void beta_fit_inline(double x_mean, double x_complement, double x_variance, double *out0, double *out1, int fused) {
    rv fixed[2], out[2];
    RV_CALL(k_beta_fit_fixed, x_complement, x_variance, fixed);
    RV_CALL(k_beta_fit_each, x_mean, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void beta_fit_at(double x_mean, double x_complement, double x_variance, double *out0, double *out1) {
    beta_fit_inline(x_mean, x_complement, x_variance, out0, out1, RS_FUSED);
}
static const rl_function k_beta_fit_functions[] = {{NULL, 0}};
static const rl_instruction k_beta_fit_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 2, 0, 0},
    {RL_DIVIDE, 3, 1, 2, 0}, {RL_MULTIPLY, 4, 0, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0},
    {RL_SUBTRACT, 6, 4, 5, 0}, {RL_MULTIPLY, 7, 0, 6, 0}, {RL_MULTIPLY, 8, 1, 6, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_beta_fit_constants[] = {
    1.0,
};
static const int k_beta_fit_outputs[] = {7, 8};
static const rl_failure k_beta_fit_failures[] = {
    {NULL, 0}};
static const char *const k_beta_fit_stated[] = {
    "{'name':'beta_fit','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':9,'outputs':[7,8],'in",
    "structions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['input',3,[],2],['/',4,[2,3],0],",
    "['constant',5,[],'1.0'],['-',6,[4,5],0],['*',7,[0,6],0],['*',8,[1,6],0]]}",
    NULL};
static const rl_ladder k_beta_fit_ladder = {
    k_beta_fit_program, k_beta_fit_constants, k_beta_fit_functions, k_beta_fit_failures, k_beta_fit_outputs, 9,
    1e-12, 1e-280, k_beta_fit_stated, "relsym.native.ladder"};
#endif
