/* Written by relsym from derivations/basic_events/repair.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* glm: 58 operations, guarded */
#define K_glm
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_glm_fixed, rv x_on_demand, rv x_rate, rv x_repair_rate, rv *fixed) {
    const rv_mask v4 = rv_or(rv_isnan(x_rate), rv_isnan(x_repair_rate));
    const rv v7 = rv_add(x_rate, x_repair_rate);
    const rv_mask v8 = rv_less(rv_set(0.0), v7);
    const rv v10 = rv_divide(rv_set(1.0), v7);
    const rv v11 = rv_multiply(x_repair_rate, v10);
    const rv v12 = rv_fabs(v11);
    const rv v16 = rv_negate(v7);
    const rv v20 = rv_multiply(x_rate, v10);
    const rv v21 = rv_subtract(x_on_demand, v20);
    const rv v22 = rv_negate(v21);
    const rv v26 = rv_subtract(rv_set(1.0), x_on_demand);
    const rv v35 = rv_negate(v11);
    const rv v46 = rv_fabs(v20);
    const rv v54 = rv_negate(v20);
    const rv v67 = rv_fabs(v21);
    const rv v68 = rv_greater(x_repair_rate, rv_set(1.0));
    const rv v71 = rv_multiply(rv_set(8.0), rv_greater(v67, rv_greater(x_rate, v68)));
    const rv v75 = rv_multiply(rv_set(9.0), rv_greater(v11, v68));
    const rv v94 = rv_add(x_on_demand, v20);
    const rv v107 = rv_greater(x_rate, rv_set(1.0));
    const rv v109 = rv_multiply(rv_set(8.0), rv_greater(v67, v107));
    const rv v111 = rv_multiply(rv_set(9.0), rv_greater(v20, v107));
    const rv_mask v139 = rv_less(v7, rv_set(INFINITY));
    const rv_mask v140 = rv_not(v139);
    fixed[0] = x_rate;
    fixed[1] = x_repair_rate;
    fixed[2] = rv_select(v4, rv_set(1.0), rv_set(0.0));
    fixed[3] = rv_select(v8, rv_set(1.0), rv_set(0.0));
    fixed[4] = v11;
    fixed[5] = v12;
    fixed[6] = v16;
    fixed[7] = x_on_demand;
    fixed[8] = v20;
    fixed[9] = v21;
    fixed[10] = v22;
    fixed[11] = v26;
    fixed[12] = v35;
    fixed[13] = v46;
    fixed[14] = v54;
    fixed[15] = v71;
    fixed[16] = v75;
    fixed[17] = v94;
    fixed[18] = v109;
    fixed[19] = v111;
    fixed[20] = rv_select(v139, rv_set(1.0), rv_set(0.0));
    fixed[21] = rv_select(v140, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_glm_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_repair_rate = fixed[1];
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[2]);
    const rv_mask v8 = rv_less(rv_set(0.0), fixed[3]);
    const rv v11 = fixed[4];
    const rv v12 = fixed[5];
    const rv v16 = fixed[6];
    const rv x_on_demand = fixed[7];
    const rv v20 = fixed[8];
    const rv v21 = fixed[9];
    const rv v22 = fixed[10];
    const rv v26 = fixed[11];
    const rv v35 = fixed[12];
    const rv v46 = fixed[13];
    const rv v54 = fixed[14];
    const rv v71 = fixed[15];
    const rv v75 = fixed[16];
    const rv v94 = fixed[17];
    const rv v109 = fixed[18];
    const rv v111 = fixed[19];
    const rv_mask v139 = rv_less(rv_set(0.0), fixed[20]);
    const rv_mask v140 = rv_less(rv_set(0.0), fixed[21]);
    const rv v15 = rv_lesser(rv_set(1e+300), x_t);
    const rv v17 = rv_multiply(v15, v16);
    rv v34 = rv_set(0.0);
    const rv v18 = rv_needs(v8) ? rv_exp_and_expm1(v17, &v34) : rv_set(0.0);
    const rv v23 = rv_multiply(v18, v22);
    const rv v24 = rv_fabs(v23);
    const rv v27 = rv_multiply(v18, v26);
    const rv v28 = rv_fabs(v27);
    const rv v29 = rv_fabs(v17);
    const rv_mask v31 = rv_less(v29, rv_set(8.673617379884035e-19));
    const rv v37 = rv_select(v31, rv_multiply(x_repair_rate, v15), rv_multiply(v34, v35));
    const rv v38 = rv_fabs(v37);
    const rv_mask v40 = rv_less(rv_add(v12, v24), rv_add(v28, v38));
    const rv v42 = rv_add(v27, v37);
    const rv v43 = rv_select(v40, rv_add(v11, v23), v42);
    const rv v44 = rv_select(v8, v43, v26);
    const rv v45 = rv_select(v4, rv_set(NAN), v44);
    const rv v47 = rv_multiply(v18, v21);
    const rv v48 = rv_fabs(v47);
    const rv v50 = rv_multiply(x_on_demand, v18);
    const rv v51 = rv_fabs(v50);
    const rv v56 = rv_select(v31, rv_multiply(x_rate, v15), rv_multiply(v34, v54));
    const rv v57 = rv_fabs(v56);
    const rv_mask v59 = rv_less(rv_add(v46, v48), rv_add(v51, v57));
    const rv v61 = rv_add(v50, v56);
    const rv v62 = rv_select(v59, rv_add(v20, v47), v61);
    const rv v63 = rv_select(v8, v62, x_on_demand);
    const rv v64 = rv_select(v4, rv_set(NAN), v63);
    const rv v76 = rv_select(v31, rv_set(1.0), v75);
    const rv v80 = rv_select(v40, v71, rv_multiply(rv_set(5.0), rv_greater(v76, rv_set(1.0))));
    const rv v83 = rv_select(v8, rv_greater(v80, rv_set(1.0)), rv_set(0.0));
    const rv v92 = rv_fma(rv_lesser(rv_set(750.0), v29), rv_set(2.0), rv_set(11.0));
    const rv v93 = rv_select(v8, v92, rv_set(1.0));
    const rv v97 = rv_select(v40, rv_fma(v18, v94, v11), v42);
    const rv v98 = rv_select(v8, v97, v26);
    const rv v100 = rv_fma(v93, v98, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v83, rv_set(1.0))));
    const rv v101 = rv_fabs(v45);
    const rv_mask v106 = rv_less(v100, rv_fma(v101, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv v112 = rv_select(v31, rv_set(1.0), v111);
    const rv v116 = rv_select(v59, v109, rv_multiply(rv_set(5.0), rv_greater(v112, rv_set(1.0))));
    const rv v119 = rv_select(v8, rv_greater(v116, rv_set(1.0)), rv_set(0.0));
    const rv v123 = rv_select(v8, v92, rv_set(0.0));
    const rv v125 = rv_select(v59, rv_fma(v18, v94, v20), v61);
    const rv v126 = rv_select(v8, v125, x_on_demand);
    const rv v128 = rv_fma(v123, v126, rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v119, rv_set(1.0))));
    const rv v129 = rv_fabs(v64);
    const rv_mask v132 = rv_less(v128, rv_fma(rv_set(8989.211841845461), v129, rv_set(4.494605920922731e-280)));
    const rv_mask v137 = rv_less(v29, rv_set(INFINITY));
    const rv_mask v138 = rv_not(v137);
    const rv_mask v142 = rv_not(rv_and(v139, v137));
    const rv_mask v143 = rv_or(rv_and(v31, rv_false()), rv_and(rv_not(v31), v142));
    const rv_mask v145 = rv_or(v138, rv_or(rv_and(v40, v140), rv_and(rv_not(v40), v143)));
    const rv_mask v146 = rv_or(rv_and(v8, v145), rv_and(rv_not(v8), rv_false()));
    const rv_mask v149 = rv_or(v138, rv_or(rv_and(v59, v140), rv_and(rv_not(v59), v143)));
    const rv_mask v150 = rv_or(rv_and(v8, v149), rv_and(rv_not(v8), rv_false()));
    const rv_mask v152 = rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v146)), rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v150)));
    out[0] = v45;
    out[1] = v64;
    return rv_or(rv_not(rv_and(v106, v132)), v152);
}
RV_ENTRY(k_glm_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    double *const out1 = operands[5];
    rv fixed[22], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_glm_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_glm_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[6] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[6][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void glm_inline(double x_t, double x_on_demand, double x_rate, double x_repair_rate, double *out0, double *out1, int fused) {
    rv fixed[22], out[2];
    RV_CALL(k_glm_fixed, x_on_demand, x_rate, x_repair_rate, fixed);
    RV_CALL(k_glm_each, x_t, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void glm_at(double x_t, double x_on_demand, double x_rate, double x_repair_rate, double *out0, double *out1) {
    glm_inline(x_t, x_on_demand, x_rate, x_repair_rate, out0, out1, RS_FUSED);
}
static const rl_function k_glm_functions[] = {{NULL, 0}};
static const rl_instruction k_glm_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_ISNAN, 3, 2, 0, 0}, {RL_OR, 4, 1, 3, 0}, {RL_CONSTANT, 5, 0, 0, 0},
    {RL_CONSTANT, 6, 1, 0, 0}, {RL_ADD, 7, 0, 2, 0}, {RL_LESS, 8, 6, 7, 0},
    {RL_CONSTANT, 9, 2, 0, 0}, {RL_DIVIDE, 10, 9, 7, 0}, {RL_MULTIPLY, 11, 2, 10, 0},
    {RL_ABS, 12, 11, 0, 0}, {RL_CONSTANT, 13, 3, 0, 0}, {RL_INPUT, 14, 0, 0, 0},
    {RL_MIN, 15, 13, 14, 0}, {RL_NEGATE, 16, 7, 0, 0}, {RL_MULTIPLY, 17, 15, 16, 0},
    {RL_WHEN, 21, 4, 0, 0}, {RL_UNLESS, 21, 8, 0, 0}, {RL_EXP, 18, 17, 0, 0},
    {RL_INPUT, 19, 1, 0, 0}, {RL_MULTIPLY, 20, 0, 10, 0}, {RL_SUBTRACT, 21, 19, 20, 0},
    {RL_NEGATE, 22, 21, 0, 0}, {RL_MULTIPLY, 23, 18, 22, 0}, {RL_ABS, 24, 23, 0, 0},
    {RL_ADD, 25, 12, 24, 0}, {RL_SUBTRACT, 26, 9, 19, 0}, {RL_MULTIPLY, 27, 18, 26, 0},
    {RL_ABS, 28, 27, 0, 0}, {RL_ABS, 29, 17, 0, 0}, {RL_CONSTANT, 30, 4, 0, 0},
    {RL_LESS, 31, 29, 30, 0}, {RL_MULTIPLY, 32, 2, 15, 0}, {RL_ABS, 33, 32, 0, 0},
    {RL_CONSTANT, 34, 5, 0, 0}, {RL_MULTIPLY, 35, 33, 34, 0}, {RL_WIDEN, 36, 32, 35, 0},
    {RL_WHEN, 43, 4, 0, 0}, {RL_UNLESS, 43, 8, 0, 0}, {RL_WHEN, 43, 31, 0, 0},
    {RL_EXPM1, 37, 17, 0, 0}, {RL_NEGATE, 38, 11, 0, 0}, {RL_MULTIPLY, 39, 37, 38, 0},
    {RL_SELECT, 40, 31, 36, 39}, {RL_ABS, 41, 40, 0, 0}, {RL_ADD, 42, 28, 41, 0},
    {RL_ROUGH_LESS, 43, 25, 42, 0}, {RL_ADD, 44, 11, 23, 0}, {RL_ADD, 45, 27, 40, 0},
    {RL_SELECT, 46, 43, 44, 45}, {RL_SELECT, 47, 8, 46, 26}, {RL_SELECT, 48, 4, 5, 47},
    {RL_ABS, 49, 20, 0, 0}, {RL_MULTIPLY, 50, 18, 21, 0}, {RL_ABS, 51, 50, 0, 0},
    {RL_ADD, 52, 49, 51, 0}, {RL_MULTIPLY, 53, 19, 18, 0}, {RL_ABS, 54, 53, 0, 0},
    {RL_MULTIPLY, 55, 0, 15, 0}, {RL_ABS, 56, 55, 0, 0}, {RL_MULTIPLY, 57, 34, 56, 0},
    {RL_WIDEN, 58, 55, 57, 0}, {RL_NEGATE, 59, 20, 0, 0}, {RL_MULTIPLY, 60, 37, 59, 0},
    {RL_SELECT, 61, 31, 58, 60}, {RL_ABS, 62, 61, 0, 0}, {RL_ADD, 63, 54, 62, 0},
    {RL_ROUGH_LESS, 64, 52, 63, 0}, {RL_ADD, 65, 20, 50, 0}, {RL_ADD, 66, 53, 61, 0},
    {RL_SELECT, 67, 64, 65, 66}, {RL_SELECT, 68, 8, 67, 19}, {RL_SELECT, 69, 4, 5, 68},
    {RL_END, 0, 0, 0, 0},
};
static const double k_glm_constants[] = {
    NAN, 0.0, 1.0, 1e+300, 8.673617379884035e-19, 1.1102230246251565e-16,
};
static const int k_glm_outputs[] = {48, 69};
static const rl_failure k_glm_failures[] = {
    {NULL, 0}};
static const char *const k_glm_stated[] = {
    "{'name':'glm','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':31,'outputs':[24,30],'inst",
    "ructions':[['input',0,[],2],['isnan',1,[0],0],['input',2,[],3],['isnan',3,[2],0],['or',4,[1,3],0",
    "],['constant',5,[],'nan'],['constant',6,[],'0.0'],['+',7,[0,2],0],['<',8,[6,7],0],['constant',9,",
    "[],'1.0'],['input',10,[],1],['-',11,[9,10],0],['negate',12,[7],0],['constant',13,[],'1e+300'],['",
    "input',14,[],0],['call',15,[13,14],'min'],['*',16,[12,15],0],['when',20,[4],0],['unless',20,[8],",
    "0],['call',17,[16],'exp'],['*',18,[11,17],0],['-',19,[9,17],0],['*',20,[2,19],0],['/',21,[20,7],",
    "0],['+',22,[18,21],0],['select',23,[8,22,11],0],['select',24,[4,5,23],0],['*',25,[10,17],0],['*'",
    ",26,[0,19],0],['/',27,[26,7],0],['+',28,[25,27],0],['select',29,[8,28,10],0],['select',30,[4,5,2",
    "9],0]]}",
    NULL};
static const rl_ladder k_glm_ladder = {
    k_glm_program, k_glm_constants, k_glm_functions, k_glm_failures, k_glm_outputs, 70,
    1e-12, 1e-280, k_glm_stated, "relsym.native.ladder"};
#endif

#if RV_ONE_LANE
/* The divided difference of exp over `count` sorted nodes that lie close together. Measured from
   the least node, every term of its Taylor series is positive. */
static double rs_close_exp_difference(int count, const double *nodes) {
    double terms[12], sum = 1.0, factorial = 1.0;
    const double spread = nodes[count - 1] - nodes[0];
    for (int i = 0; i < count; i++) terms[i] = 1.0;
    for (int degree = 1; degree < 400; degree++) {
        /* terms[i] is the complete symmetric polynomial of the first nodes, over a factorial. */
        double running = 0.0;
        for (int i = 0; i < count; i++)
            terms[i] = running += terms[i] * (nodes[i] - nodes[0]) / (degree + count - 1);
        sum += running;
        if (degree > spread && running < 1e-18 * sum) break;
    }
    for (int i = 2; i < count; i++) factorial *= i;
    const double root = rs_exp(0.5 * nodes[0], RS_FUSED);
    return sum / factorial * root * root;
}

static double rs_sorted_exp_difference(int first, int last, const double *nodes, double (*known)[12]) {
    const double spread = nodes[last] - nodes[first];
    if (known[first][last] >= 0) return known[first][last];
    if (spread <= 3.0 * (last - first))
        return known[first][last] = rs_close_exp_difference(last - first + 1, nodes + first);
    /* This far apart, the second term is a small part of the first. */
    return known[first][last] = (rs_sorted_exp_difference(first + 1, last, nodes, known)
        - rs_sorted_exp_difference(first, last - 1, nodes, known)) / spread;
}

static double rs_exp_difference(int count, const double *given) {
    double nodes[12], known[12][12];
    for (int i = 0; i < count; i++) {
        int place = i;
        if (!isfinite(given[i])) return NAN;
        for (; place > 0 && nodes[place - 1] > given[i]; place--) nodes[place] = nodes[place - 1];
        nodes[place] = given[i];
        for (int j = 0; j < count; j++) known[i][j] = -1.0;
    }
    return rs_sorted_exp_difference(0, count - 1, nodes, known);
}
#endif

/* periodic_phase: 59 operations, guarded */
#define K_periodic_phase
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_periodic_phase_fixed, rv x_rate, rv x_test_rate, rv x_repair_rate, rv x_on_demand, rv x_coverage, rv x_bad_restart, rv *fixed) {
    const rv v2 = rv_subtract(rv_set(1.0), x_on_demand);
    const rv v5 = rv_negate(x_test_rate);
    const rv v10 = rv_subtract(rv_set(1.0), x_coverage);
    const rv v18 = rv_negate(x_rate);
    const rv v25 = rv_subtract(x_rate, x_repair_rate);
    const rv v33 = rv_divide(rv_set(1.0), v25);
    const rv v41 = rv_multiply(x_repair_rate, rv_subtract(rv_set(1.0), x_bad_restart));
    const rv v52 = rv_multiply(x_repair_rate, rv_multiply(x_bad_restart, v33));
    const rv v53 = rv_negate(v52);
    const rv v62 = rv_multiply(x_rate, x_repair_rate);
    const rv v99 = rv_multiply(rv_set(3.115103401910082e-307), rv_greater(v41, rv_set(1.0)));
    const rv v102 = rv_fabs(v33);
    const rv v104 = rv_multiply(rv_set(8.0), rv_greater(v102, rv_set(1.0)));
    const rv v117 = rv_multiply(rv_set(1.1792891450088167e-305), rv_greater(v62, rv_set(1.0)));
    const rv v121 = rv_fabs(v52);
    const rv v124 = rv_multiply(rv_set(10.0), rv_greater(v121, rv_greater(x_repair_rate, rv_set(1.0))));
    const rv_mask v156 = rv_equal(v25, rv_set(0.0));
    fixed[0] = x_on_demand;
    fixed[1] = v2;
    fixed[2] = v5;
    fixed[3] = x_coverage;
    fixed[4] = v10;
    fixed[5] = v18;
    fixed[6] = x_repair_rate;
    fixed[7] = v25;
    fixed[8] = v33;
    fixed[9] = x_bad_restart;
    fixed[10] = v41;
    fixed[11] = v53;
    fixed[12] = v62;
    fixed[13] = v99;
    fixed[14] = v104;
    fixed[15] = v117;
    fixed[16] = v124;
    fixed[17] = rv_select(v156, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_periodic_phase_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_on_demand = fixed[0];
    const rv v2 = fixed[1];
    const rv v5 = fixed[2];
    const rv x_coverage = fixed[3];
    const rv v10 = fixed[4];
    const rv v18 = fixed[5];
    const rv x_repair_rate = fixed[6];
    const rv v25 = fixed[7];
    const rv v33 = fixed[8];
    const rv x_bad_restart = fixed[9];
    const rv v41 = fixed[10];
    const rv v53 = fixed[11];
    const rv v62 = fixed[12];
    const rv v99 = fixed[13];
    const rv v104 = fixed[14];
    const rv v117 = fixed[15];
    const rv v124 = fixed[16];
    const rv_mask v156 = rv_less(rv_set(0.0), fixed[17]);
    const rv v6 = rv_multiply(x_t, v5);
    rv v11 = rv_set(0.0);
    const rv v7 = rv_exp_and_expm1(v6, &v11);
    const rv v13 = rv_fma(rv_negate(v2), v11, x_on_demand);
    const rv v19 = rv_multiply(x_t, v18);
    const rv v21 = rv_multiply(x_t, x_repair_rate);
    const rv v22 = rv_negate(v21);
    const rv v23 = rv_max(v19, v22);
    const rv v24 = rv_exp(v23);
    const rv v26 = rv_multiply(x_t, v25);
    const rv v27 = rv_negate(v26);
    const rv v28 = rv_fabs(v27);
    const rv_mask v30 = rv_less(v28, rv_set(8.673617379884035e-19));
    const rv v32 = rv_sign(v27);
    const rv v35 = rv_needs(rv_not(v30)) ? rv_expm1(rv_negate(v28)) : rv_set(0.0);
    const rv v38 = rv_select(v30, x_t, rv_multiply(v32, rv_multiply(v33, v35)));
    const rv v43 = rv_multiply(v24, rv_multiply(v38, v41));
    const rv v44 = rv_fabs(v26);
    const rv_mask v45 = rv_less(v44, rv_set(8.673617379884035e-19));
    const rv v48 = rv_sign(v26);
    const rv v50 = rv_needs(rv_not(v45)) ? rv_expm1(rv_negate(v44)) : rv_set(0.0);
    const rv v56 = rv_select(v45, rv_multiply(x_bad_restart, v21), rv_multiply(v48, rv_multiply(v50, v53)));
    const rv v57 = rv_max(v22, v19);
    const rv v58 = rv_exp(v57);
    const rv v59 = rv_multiply(v56, v58);
    rv v60;
    RV_BY_LANE(v60, rv_true(), rs_exp_difference(3, (const double[]){RV_LANE(0), RV_LANE(1), RV_LANE(2)}), v22, v19, rv_set(0.0));
    const rv v65 = rv_fma(v60, rv_multiply(rv_multiply(x_t, x_t), v62), v59);
    const rv v66 = rv_exp(v22);
    const rv v67 = rv_fabs(v19);
    const rv v68 = rv_fabs(v43);
    const rv v74 = rv_greater(rv_greater(v22, v19), rv_set(0.0));
    const rv_mask v76 = rv_less(v74, rv_set(-750.0));
    const rv v81 = rv_multiply(v67, rv_divide(rv_set(3.0), rv_greater(rv_set(3.0), rv_subtract(v74, v19))));
    const rv v82 = rv_select(v76, rv_set(0.0), v81);
    const rv v86 = rv_multiply(v21, rv_divide(rv_set(3.0), rv_greater(rv_set(3.0), rv_subtract(v74, v22))));
    const rv v87 = rv_select(v76, rv_set(0.0), v86);
    const rv v89 = rv_fabs(v57);
    const rv v94 = rv_add(v82, rv_add(v87, rv_add(rv_lesser(rv_set(750.0), v89), rv_set(261.0))));
    const rv v100 = rv_fabs(v38);
    const rv v105 = rv_select(v30, rv_set(0.0), v104);
    const rv_mask v114 = rv_less(rv_multiply(v99, rv_greater(v100, rv_greater(v105, rv_set(1.0)))), rv_fma(v68, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv v118 = rv_fabs(v56);
    const rv v125 = rv_select(v45, rv_set(2.0), v124);
    const rv v129 = rv_greater(v118, rv_greater(v125, rv_greater(x_t, rv_set(1.0))));
    const rv v132 = rv_fabs(v59);
    const rv v135 = rv_fma(rv_fma(v60, rv_multiply(rv_multiply(x_t, x_t), v62), v132), v94, rv_multiply(v117, rv_multiply(v129, v129)));
    const rv v136 = rv_fabs(v65);
    const rv_mask v141 = rv_less(v135, rv_fma(v136, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v144 = rv_and(rv_less(rv_add(v67, rv_add(v21, v68)), rv_set(INFINITY)), rv_and(rv_less(v94, rv_set(1073741824.0)), rv_and(v114, v141)));
    const rv v151 = rv_multiply(rv_fma(v44, rv_set(2.0), rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv_mask v158 = rv_or(rv_and(rv_less_or_equal(v151, v44), rv_less(rv_set(0.0), v44)), rv_or(rv_equal(x_t, rv_set(0.0)), v156));
    const rv_mask v159 = rv_not(v158);
    const rv_mask v162 = rv_or(rv_or(rv_and(v30, rv_false()), rv_and(rv_not(v30), v159)), rv_or(rv_and(v45, rv_false()), rv_and(rv_not(v45), v159)));
    out[0] = rv_multiply(v2, v7);
    out[1] = rv_multiply(v10, v13);
    out[2] = rv_multiply(x_coverage, v13);
    out[3] = rv_set(0.0);
    out[4] = v10;
    out[5] = x_coverage;
    out[6] = v43;
    out[7] = v65;
    out[8] = v66;
    return rv_or(rv_not(v144), v162);
}
RV_ENTRY(k_periodic_phase_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out6 = operands[13];
    double *const out7 = operands[14];
    double *const out8 = operands[15];
    rv fixed[18], out[9];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_periodic_phase_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_periodic_phase_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            rv_store(out6 + i, out[6]);
            rv_store(out7 + i, out[7]);
            rv_store(out8 + i, out[8]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[16] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[16][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void periodic_phase_inline(double x_t, double x_rate, double x_test_rate, double x_repair_rate, double x_on_demand, double x_coverage, double x_bad_restart, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8, int fused) {
    rv fixed[18], out[9];
    RV_CALL(k_periodic_phase_fixed, x_rate, x_test_rate, x_repair_rate, x_on_demand, x_coverage, x_bad_restart, fixed);
    RV_CALL(k_periodic_phase_each, x_t, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
    *out6 = out[6];
    *out7 = out[7];
    *out8 = out[8];
}
RS_LOCAL void periodic_phase_at(double x_t, double x_rate, double x_test_rate, double x_repair_rate, double x_on_demand, double x_coverage, double x_bad_restart, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, double *out6, double *out7, double *out8) {
    periodic_phase_inline(x_t, x_rate, x_test_rate, x_repair_rate, x_on_demand, x_coverage, x_bad_restart, out0, out1, out2, out3, out4, out5, out6, out7, out8, RS_FUSED);
}
static double k_periodic_phase_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_exp_difference(3, (const double[]){x[0], x[1], x[2]}); }
static const rl_function k_periodic_phase_functions[] = {{k_periodic_phase_function0, 2.842170943040401e-14}, {NULL, 0}};
static const rl_instruction k_periodic_phase_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_INPUT, 1, 4, 0, 0}, {RL_SUBTRACT, 2, 0, 1, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_INPUT, 4, 2, 0, 0}, {RL_NEGATE, 5, 4, 0, 0},
    {RL_MULTIPLY, 6, 3, 5, 0}, {RL_EXP, 7, 6, 0, 0}, {RL_MULTIPLY, 8, 2, 7, 0},
    {RL_INPUT, 9, 5, 0, 0}, {RL_SUBTRACT, 10, 0, 9, 0}, {RL_EXPM1, 11, 6, 0, 0},
    {RL_MULTIPLY, 12, 2, 11, 0}, {RL_SUBTRACT, 13, 1, 12, 0}, {RL_MULTIPLY, 14, 10, 13, 0},
    {RL_MULTIPLY, 15, 9, 13, 0}, {RL_CONSTANT, 16, 1, 0, 0}, {RL_INPUT, 17, 1, 0, 0},
    {RL_NEGATE, 18, 17, 0, 0}, {RL_MULTIPLY, 19, 3, 18, 0}, {RL_INPUT, 20, 3, 0, 0},
    {RL_MULTIPLY, 21, 3, 20, 0}, {RL_NEGATE, 22, 21, 0, 0}, {RL_MAX, 23, 19, 22, 0},
    {RL_EXP, 24, 23, 0, 0}, {RL_SUBTRACT, 25, 17, 20, 0}, {RL_MULTIPLY, 26, 3, 25, 0},
    {RL_NEGATE, 27, 26, 0, 0}, {RL_ABS, 28, 27, 0, 0}, {RL_CONSTANT, 29, 2, 0, 0},
    {RL_LESS, 30, 28, 29, 0}, {RL_ABS, 31, 3, 0, 0}, {RL_CONSTANT, 32, 3, 0, 0},
    {RL_MULTIPLY, 33, 31, 32, 0}, {RL_WIDEN, 34, 3, 33, 0}, {RL_SIGN, 35, 27, 0, 0},
    {RL_DIVIDE, 36, 0, 25, 0}, {RL_NEGATE, 37, 28, 0, 0}, {RL_WHEN, 40, 30, 0, 0},
    {RL_EXPM1, 38, 37, 0, 0}, {RL_MULTIPLY, 39, 36, 38, 0}, {RL_MULTIPLY, 40, 35, 39, 0},
    {RL_SELECT, 41, 30, 34, 40}, {RL_INPUT, 42, 6, 0, 0}, {RL_SUBTRACT, 43, 0, 42, 0},
    {RL_MULTIPLY, 44, 20, 43, 0}, {RL_MULTIPLY, 45, 41, 44, 0}, {RL_MULTIPLY, 46, 24, 45, 0},
    {RL_ABS, 47, 26, 0, 0}, {RL_LESS, 48, 47, 29, 0}, {RL_MULTIPLY, 49, 42, 21, 0},
    {RL_ABS, 50, 49, 0, 0}, {RL_MULTIPLY, 51, 32, 50, 0}, {RL_WIDEN, 52, 49, 51, 0},
    {RL_SIGN, 53, 26, 0, 0}, {RL_NEGATE, 54, 47, 0, 0}, {RL_WHEN, 58, 48, 0, 0},
    {RL_EXPM1, 55, 54, 0, 0}, {RL_MULTIPLY, 56, 42, 36, 0}, {RL_MULTIPLY, 57, 20, 56, 0},
    {RL_NEGATE, 58, 57, 0, 0}, {RL_MULTIPLY, 59, 55, 58, 0}, {RL_MULTIPLY, 60, 53, 59, 0},
    {RL_SELECT, 61, 48, 52, 60}, {RL_MAX, 62, 22, 19, 0}, {RL_EXP, 63, 62, 0, 0},
    {RL_MULTIPLY, 64, 61, 63, 0}, {RL_ARGUMENT, 0, 22, 0, 0}, {RL_ARGUMENT, 0, 19, 0, 0},
    {RL_ARGUMENT, 0, 16, 0, 0}, {RL_CALL, 65, 0, 3, 0}, {RL_MULTIPLY, 66, 3, 3, 0},
    {RL_MULTIPLY, 67, 17, 20, 0}, {RL_MULTIPLY, 68, 66, 67, 0}, {RL_MULTIPLY, 69, 65, 68, 0},
    {RL_ADD, 70, 64, 69, 0}, {RL_EXP, 71, 22, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_periodic_phase_constants[] = {
    1.0, 0.0, 8.673617379884035e-19, 1.1102230246251565e-16,
};
static const int k_periodic_phase_outputs[] = {8, 14, 15, 16, 10, 9, 46, 70, 71};
static const rl_failure k_periodic_phase_failures[] = {
    {NULL, 0}};
static const char *const k_periodic_phase_stated[] = {
    "{'name':'periodic_phase','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':39,'outputs':[8",
    ",14,15,16,10,9,31,38,20],'instructions':[['constant',0,[],'1.0'],['input',1,[],4],['-',2,[0,1],0",
    "],['input',3,[],0],['input',4,[],2],['negate',5,[4],0],['*',6,[3,5],0],['call',7,[6],'exp'],['*'",
    ",8,[2,7],0],['input',9,[],5],['-',10,[0,9],0],['-',11,[0,7],0],['*',12,[2,11],0],['+',13,[1,12],",
    "0],['*',14,[10,13],0],['*',15,[9,13],0],['constant',16,[],'0.0'],['input',17,[],3],['negate',18,",
    "[17],0],['*',19,[3,18],0],['call',20,[19],'exp'],['input',21,[],1],['negate',22,[21],0],['*',23,",
    "[3,22],0],['call',24,[23],'exp'],['-',25,[20,24],0],['input',26,[],6],['-',27,[0,26],0],['*',28,",
    "[17,27],0],['*',29,[25,28],0],['-',30,[21,17],0],['/',31,[29,30],0],['-',32,[0,20],0],['*',33,[2",
    "6,32],0],['*',34,[17,25],0],['/',35,[34,30],0],['-',36,[32,35],0],['*',37,[27,36],0],['+',38,[33",
    ",37],0]]}",
    NULL};
static const rl_ladder k_periodic_phase_ladder = {
    k_periodic_phase_program, k_periodic_phase_constants, k_periodic_phase_functions, k_periodic_phase_failures, k_periodic_phase_outputs, 72,
    1e-12, 1e-280, k_periodic_phase_stated, "relsym.native.ladder"};
#endif
