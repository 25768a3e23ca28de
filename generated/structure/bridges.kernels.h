/* Written by relsym from derivations/structure/bridges.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* bridge: 43 operations, bounded */
#define K_bridge
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_bridge_each, rv x_p1, rv x_p2, rv x_p3, rv x_p4, rv x_p5, const rv *fixed, rv *out) {
    const rv v5 = rv_subtract(rv_set(1.0), x_p4);
    const rv v6 = rv_multiply(x_p5, v5);
    const rv v7 = rv_add(x_p4, v6);
    const rv v9 = rv_subtract(rv_set(1.0), x_p2);
    const rv v12 = rv_subtract(rv_set(1.0), x_p3);
    const rv v18 = rv_subtract(rv_set(1.0), x_p1);
    const rv v20 = rv_fma(x_p5, v12, rv_multiply(x_p3, v7));
    const rv v23 = rv_fma(v18, rv_multiply(x_p2, v20), rv_multiply(x_p1, rv_fma(v9, rv_fma(x_p4, v12, rv_multiply(x_p3, v7)), rv_multiply(x_p2, v7))));
    const rv v24 = rv_subtract(rv_set(1.0), x_p5);
    const rv v25 = rv_multiply(x_p4, v24);
    const rv v28 = rv_fma(x_p2, rv_multiply(v12, v25), rv_multiply(v9, rv_fma(x_p4, v12, rv_multiply(x_p3, v7))));
    const rv v33 = rv_multiply(x_p2, v18);
    const rv v35 = rv_multiply(x_p1, v9);
    const rv v43 = rv_fma(x_p3, v33, rv_fma(x_p3, v35, rv_multiply(x_p1, x_p2)));
    out[0] = v23;
    out[1] = v28;
    out[2] = rv_fma(v18, v20, rv_multiply(x_p1, rv_multiply(v12, v6)));
    out[3] = rv_fma(v6, v35, rv_multiply(v25, v33));
    out[4] = rv_fma(v24, v43, rv_multiply(v12, v35));
    out[5] = rv_fma(v5, v43, rv_multiply(v12, v33));
}
RV_ENTRY(k_bridge_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out3 = operands[8];
    double *const out4 = operands[9];
    double *const out5 = operands[10];
    rv *const fixed = NULL, out[6];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_bridge_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void bridge_inline(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv *const fixed = NULL, out[6];
    RV_CALL(k_bridge_each, x_p1, x_p2, x_p3, x_p4, x_p5, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void bridge_at(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    bridge_inline(x_p1, x_p2, x_p3, x_p4, x_p5, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static const char *const k_bridge_stated[] = {
    "{'name':'bridge','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':49,'outputs':[23,28,32,",
    "37,45,48],'instructions':[['input',0,[],0],['input',1,[],1],['input',2,[],3],['input',3,[],4],['",
    "constant',4,[],'1.0'],['-',5,[4,2],0],['*',6,[3,5],0],['+',7,[2,6],0],['*',8,[1,7],0],['-',9,[4,",
    "1],0],['input',10,[],2],['*',11,[10,7],0],['-',12,[4,10],0],['*',13,[2,12],0],['+',14,[11,13],0]",
    ",['*',15,[9,14],0],['+',16,[8,15],0],['*',17,[0,16],0],['-',18,[4,0],0],['*',19,[3,12],0],['+',2",
    "0,[11,19],0],['*',21,[1,20],0],['*',22,[18,21],0],['+',23,[17,22],0],['-',24,[4,3],0],['*',25,[2",
    ",24],0],['*',26,[12,25],0],['*',27,[1,26],0],['+',28,[15,27],0],['*',29,[12,6],0],['*',30,[0,29]",
    ",0],['*',31,[18,20],0],['+',32,[30,31],0],['*',33,[1,18],0],['*',34,[25,33],0],['*',35,[0,9],0],",
    "['*',36,[6,35],0],['+',37,[34,36],0],['*',38,[12,35],0],['*',39,[10,33],0],['*',40,[0,1],0],['*'",
    ",41,[10,35],0],['+',42,[40,41],0],['+',43,[39,42],0],['*',44,[24,43],0],['+',45,[38,44],0],['*',",
    "46,[12,33],0],['*',47,[5,43],0],['+',48,[46,47],0]]}",
    NULL};
static const rl_ladder k_bridge_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_bridge_stated, "relsym.native.ladder"};
#endif

/* bridge_unreliability: 17 operations, bounded */
#define K_bridge_unreliability
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_bridge_unreliability_each, rv x_q1, rv x_q2, rv x_q3, rv x_q4, rv x_q5, const rv *fixed, rv *out) {
    const rv v3 = rv_subtract(rv_set(1.0), x_q2);
    const rv v8 = rv_multiply(x_q4, x_q5);
    const rv v13 = rv_fma(v3, rv_fma(x_q3, x_q5, rv_multiply(rv_subtract(rv_set(1.0), x_q3), v8)), x_q2);
    const rv v20 = rv_fma(v3, v8, rv_multiply(x_q2, rv_fma(rv_subtract(rv_set(1.0), x_q3), v8, rv_multiply(x_q3, x_q4))));
    out[0] = rv_fma(rv_subtract(rv_set(1.0), x_q1), v20, rv_multiply(x_q1, v13));
}
RV_ENTRY(k_bridge_unreliability_loop, npy_intp n, double *const *operands, int hoisted) {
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
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_bridge_unreliability_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double bridge_unreliability_inline(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_bridge_unreliability_each, x_q1, x_q2, x_q3, x_q4, x_q5, fixed, out);
    return out[0];
}
RS_LOCAL double bridge_unreliability_at(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5) {
    return bridge_unreliability_inline(x_q1, x_q2, x_q3, x_q4, x_q5, RS_FUSED);
}
static const char *const k_bridge_unreliability_stated[] = {
    "{'name':'bridge_unreliability','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':23,'outpu",
    "ts':[22],'instructions':[['input',0,[],0],['input',1,[],1],['constant',2,[],'1.0'],['-',3,[2,1],",
    "0],['input',4,[],2],['-',5,[2,4],0],['input',6,[],3],['input',7,[],4],['*',8,[6,7],0],['*',9,[5,",
    "8],0],['*',10,[4,7],0],['+',11,[9,10],0],['*',12,[3,11],0],['+',13,[1,12],0],['*',14,[0,13],0],[",
    "'-',15,[2,0],0],['*',16,[4,6],0],['+',17,[16,9],0],['*',18,[1,17],0],['*',19,[3,8],0],['+',20,[1",
    "8,19],0],['*',21,[15,20],0],['+',22,[14,21],0]]}",
    NULL};
static const rl_ladder k_bridge_unreliability_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_bridge_unreliability_stated, "relsym.native.ladder"};
#endif

/* bridge_of_exponentials: 33 operations, guarded */
#define K_bridge_of_exponentials
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_bridge_of_exponentials_fixed, rv x_lambda_1, rv x_lambda_2, rv x_lambda_3, rv x_lambda_4, rv x_lambda_5, rv *fixed) {
    const rv v2 = rv_negate(x_lambda_1);
    const rv v6 = rv_negate(x_lambda_2);
    const rv v10 = rv_negate(x_lambda_4);
    const rv v16 = rv_negate(x_lambda_5);
    const rv v24 = rv_negate(x_lambda_3);
    fixed[0] = v2;
    fixed[1] = v6;
    fixed[2] = v10;
    fixed[3] = v16;
    fixed[4] = v24;
}
RV_INLINE rv_mask RV_FUNCTION(k_bridge_of_exponentials_each, rv x_t, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv v6 = fixed[1];
    const rv v10 = fixed[2];
    const rv v16 = fixed[3];
    const rv v24 = fixed[4];
    const rv v3 = rv_multiply(x_t, v2);
    const rv v4 = rv_exp(v3);
    const rv v7 = rv_multiply(x_t, v6);
    const rv v8 = rv_exp(v7);
    const rv v11 = rv_multiply(x_t, v10);
    const rv v12 = rv_exp(v11);
    const rv v17 = rv_multiply(x_t, v16);
    const rv v18 = rv_exp(v17);
    const rv v20 = rv_fma(rv_subtract(rv_set(1.0), v12), v18, v12);
    const rv v22 = rv_subtract(rv_set(1.0), v8);
    const rv v25 = rv_multiply(x_t, v24);
    const rv v26 = rv_exp(v25);
    const rv v28 = rv_subtract(rv_set(1.0), v26);
    const rv v30 = rv_fma(v28, v12, rv_multiply(v26, v20));
    const rv v34 = rv_subtract(rv_set(1.0), v4);
    const rv v37 = rv_multiply(v8, rv_fma(v28, v18, rv_multiply(v26, v20)));
    const rv v39 = rv_fma(v34, v37, rv_multiply(v4, rv_fma(v22, v30, rv_multiply(v8, v20))));
    const rv v40 = rv_add(v4, rv_set(1.0));
    const rv v42 = rv_add(rv_set(1.0), v26);
    const rv v46 = rv_fma(v18, rv_add(rv_set(1.0), v12), v12);
    const rv v54 = rv_fma(rv_multiply(v8, rv_fma(v26, v46, rv_multiply(v18, v42))), rv_fma(v40, rv_set(2.384185791015625e-07), v34), rv_multiply(v37, v40));
    const rv v55 = rv_add(rv_set(1.0), v8);
    const rv v62 = rv_fma(rv_fma(v12, v42, rv_multiply(v26, v46)), rv_fma(rv_set(2.384185791015625e-07), v55, v22), rv_multiply(v30, v55));
    const rv v68 = rv_fabs(v3);
    const rv v70 = rv_fabs(v25);
    const rv v72 = rv_fabs(v7);
    const rv v74 = rv_fabs(v17);
    const rv v76 = rv_fabs(v11);
    const rv v80 = rv_add(rv_lesser(rv_set(750.0), v74), rv_add(rv_lesser(rv_set(750.0), v76), rv_set(21.0)));
    const rv v82 = rv_add(rv_lesser(rv_set(750.0), v70), rv_add(rv_lesser(rv_set(750.0), v72), v80));
    const rv v84 = rv_multiply(rv_fma(v4, rv_fma(v8, v46, v62), v54), rv_add(rv_lesser(rv_set(750.0), v68), v82));
    const rv_mask v89 = rv_less(v84, rv_fma(v39, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v95 = rv_less(rv_add(v68, rv_add(v72, rv_add(v76, rv_add(v74, v70)))), rv_set(INFINITY));
    out[0] = v39;
    return rv_not(rv_and(v89, v95));
}
RV_ENTRY(k_bridge_of_exponentials_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out0 = operands[6];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_bridge_of_exponentials_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_bridge_of_exponentials_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[7] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[7][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double bridge_of_exponentials_inline(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, int fused) {
    rv fixed[5], out[1];
    RV_CALL(k_bridge_of_exponentials_fixed, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed);
    RV_CALL(k_bridge_of_exponentials_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double bridge_of_exponentials_at(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5) {
    return bridge_of_exponentials_inline(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, RS_FUSED);
}
static const rl_function k_bridge_of_exponentials_functions[] = {{NULL, 0}};
static const rl_instruction k_bridge_of_exponentials_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_NEGATE, 2, 1, 0, 0},
    {RL_MULTIPLY, 3, 0, 2, 0}, {RL_EXP, 4, 3, 0, 0}, {RL_INPUT, 5, 2, 0, 0},
    {RL_NEGATE, 6, 5, 0, 0}, {RL_MULTIPLY, 7, 0, 6, 0}, {RL_EXP, 8, 7, 0, 0},
    {RL_INPUT, 9, 4, 0, 0}, {RL_NEGATE, 10, 9, 0, 0}, {RL_MULTIPLY, 11, 0, 10, 0},
    {RL_EXP, 12, 11, 0, 0}, {RL_CONSTANT, 13, 0, 0, 0}, {RL_SUBTRACT, 14, 13, 12, 0},
    {RL_INPUT, 15, 5, 0, 0}, {RL_NEGATE, 16, 15, 0, 0}, {RL_MULTIPLY, 17, 0, 16, 0},
    {RL_EXP, 18, 17, 0, 0}, {RL_MULTIPLY, 19, 14, 18, 0}, {RL_ADD, 20, 12, 19, 0},
    {RL_MULTIPLY, 21, 8, 20, 0}, {RL_SUBTRACT, 22, 13, 8, 0}, {RL_INPUT, 23, 3, 0, 0},
    {RL_NEGATE, 24, 23, 0, 0}, {RL_MULTIPLY, 25, 0, 24, 0}, {RL_EXP, 26, 25, 0, 0},
    {RL_MULTIPLY, 27, 26, 20, 0}, {RL_SUBTRACT, 28, 13, 26, 0}, {RL_MULTIPLY, 29, 28, 12, 0},
    {RL_ADD, 30, 27, 29, 0}, {RL_MULTIPLY, 31, 22, 30, 0}, {RL_ADD, 32, 21, 31, 0},
    {RL_MULTIPLY, 33, 4, 32, 0}, {RL_SUBTRACT, 34, 13, 4, 0}, {RL_MULTIPLY, 35, 28, 18, 0},
    {RL_ADD, 36, 27, 35, 0}, {RL_MULTIPLY, 37, 8, 36, 0}, {RL_MULTIPLY, 38, 34, 37, 0},
    {RL_ADD, 39, 33, 38, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_bridge_of_exponentials_constants[] = {
    1.0,
};
static const int k_bridge_of_exponentials_outputs[] = {39};
static const rl_failure k_bridge_of_exponentials_failures[] = {
    {NULL, 0}};
static const char *const k_bridge_of_exponentials_stated[] = {
    "{'name':'bridge_of_exponentials','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':40,'out",
    "puts':[39],'instructions':[['input',0,[],0],['input',1,[],1],['negate',2,[1],0],['*',3,[0,2],0],",
    "['call',4,[3],'exp'],['input',5,[],2],['negate',6,[5],0],['*',7,[0,6],0],['call',8,[7],'exp'],['",
    "input',9,[],4],['negate',10,[9],0],['*',11,[0,10],0],['call',12,[11],'exp'],['constant',13,[],'1",
    ".0'],['-',14,[13,12],0],['input',15,[],5],['negate',16,[15],0],['*',17,[0,16],0],['call',18,[17]",
    ",'exp'],['*',19,[14,18],0],['+',20,[12,19],0],['*',21,[8,20],0],['-',22,[13,8],0],['input',23,[]",
    ",3],['negate',24,[23],0],['*',25,[0,24],0],['call',26,[25],'exp'],['*',27,[26,20],0],['-',28,[13",
    ",26],0],['*',29,[28,12],0],['+',30,[27,29],0],['*',31,[22,30],0],['+',32,[21,31],0],['*',33,[4,3",
    "2],0],['-',34,[13,4],0],['*',35,[28,18],0],['+',36,[27,35],0],['*',37,[8,36],0],['*',38,[34,37],",
    "0],['+',39,[33,38],0]]}",
    NULL};
static const rl_ladder k_bridge_of_exponentials_ladder = {
    k_bridge_of_exponentials_program, k_bridge_of_exponentials_constants, k_bridge_of_exponentials_functions, k_bridge_of_exponentials_failures, k_bridge_of_exponentials_outputs, 40,
    1e-12, 1e-280, k_bridge_of_exponentials_stated, "relsym.native.ladder"};
#endif

/* bridge_of_exponentials_unreliability: 37 operations, guarded */
#define K_bridge_of_exponentials_unreliability
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_bridge_of_exponentials_unreliability_fixed, rv x_lambda_1, rv x_lambda_2, rv x_lambda_3, rv x_lambda_4, rv x_lambda_5, rv *fixed) {
    const rv v2 = rv_negate(x_lambda_1);
    const rv v7 = rv_negate(x_lambda_2);
    const rv v14 = rv_negate(x_lambda_3);
    const rv v20 = rv_negate(x_lambda_4);
    const rv v25 = rv_negate(x_lambda_5);
    fixed[0] = v2;
    fixed[1] = v7;
    fixed[2] = v14;
    fixed[3] = v20;
    fixed[4] = v25;
}
RV_INLINE rv_mask RV_FUNCTION(k_bridge_of_exponentials_unreliability_each, rv x_t, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv v7 = fixed[1];
    const rv v14 = fixed[2];
    const rv v20 = fixed[3];
    const rv v25 = fixed[4];
    const rv v3 = rv_multiply(x_t, v2);
    const rv v4 = rv_expm1(v3);
    const rv v5 = rv_negate(v4);
    const rv v8 = rv_multiply(x_t, v7);
    const rv v9 = rv_expm1(v8);
    const rv v10 = rv_negate(v9);
    const rv v12 = rv_subtract(rv_set(1.0), v10);
    const rv v15 = rv_multiply(x_t, v14);
    const rv v16 = rv_expm1(v15);
    const rv v17 = rv_negate(v16);
    const rv v21 = rv_multiply(x_t, v20);
    const rv v22 = rv_expm1(v21);
    const rv v23 = rv_negate(v22);
    const rv v26 = rv_multiply(x_t, v25);
    const rv v27 = rv_expm1(v26);
    const rv v28 = rv_negate(v27);
    const rv v29 = rv_multiply(v23, v28);
    const rv v32 = rv_fma(v17, v28, rv_multiply(rv_subtract(rv_set(1.0), v17), v29));
    const rv v36 = rv_subtract(rv_set(1.0), v5);
    const rv v41 = rv_fma(v10, rv_fma(v17, v23, rv_multiply(rv_subtract(rv_set(1.0), v17), v29)), rv_multiply(v12, v29));
    const rv v43 = rv_fma(v36, v41, rv_multiply(v5, rv_fma(v12, v32, v10)));
    const rv v44 = rv_fabs(v4);
    const rv v45 = rv_add(rv_set(1.0), v44);
    const rv v47 = rv_fabs(v16);
    const rv v51 = rv_fabs(v9);
    const rv v53 = rv_add(rv_set(1.0), v51);
    const rv v55 = rv_fma(v29, v53, rv_multiply(rv_fma(v29, rv_add(rv_set(1.0), v47), rv_multiply(v17, v23)), v51));
    const rv v60 = rv_fma(v55, rv_fma(v45, rv_set(2.384185791015625e-07), v36), rv_multiply(v41, v45));
    const rv v66 = rv_fma(rv_fma(v29, rv_add(rv_set(1.0), v47), rv_multiply(v17, v28)), rv_fma(v53, rv_set(2.384185791015625e-07), v12), rv_multiply(v32, v53));
    const rv_mask v76 = rv_less(rv_multiply(rv_fma(v44, rv_add(v51, v66), v60), rv_set(28.0)), rv_fma(v43, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv v77 = rv_fabs(v3);
    const rv v78 = rv_fabs(v8);
    const rv v79 = rv_fabs(v26);
    const rv v80 = rv_fabs(v21);
    const rv v81 = rv_fabs(v15);
    const rv_mask v87 = rv_less(rv_add(v77, rv_add(v78, rv_add(v79, rv_add(v80, v81)))), rv_set(INFINITY));
    out[0] = v43;
    return rv_not(rv_and(v76, v87));
}
RV_ENTRY(k_bridge_of_exponentials_unreliability_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out0 = operands[6];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_bridge_of_exponentials_unreliability_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_bridge_of_exponentials_unreliability_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[7] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[7][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double bridge_of_exponentials_unreliability_inline(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5, int fused) {
    rv fixed[5], out[1];
    RV_CALL(k_bridge_of_exponentials_unreliability_fixed, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, fixed);
    RV_CALL(k_bridge_of_exponentials_unreliability_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double bridge_of_exponentials_unreliability_at(double x_t, double x_lambda_1, double x_lambda_2, double x_lambda_3, double x_lambda_4, double x_lambda_5) {
    return bridge_of_exponentials_unreliability_inline(x_t, x_lambda_1, x_lambda_2, x_lambda_3, x_lambda_4, x_lambda_5, RS_FUSED);
}
static const rl_function k_bridge_of_exponentials_unreliability_functions[] = {{NULL, 0}};
static const rl_instruction k_bridge_of_exponentials_unreliability_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_NEGATE, 2, 1, 0, 0},
    {RL_MULTIPLY, 3, 0, 2, 0}, {RL_EXPM1, 4, 3, 0, 0}, {RL_NEGATE, 5, 4, 0, 0},
    {RL_INPUT, 6, 2, 0, 0}, {RL_NEGATE, 7, 6, 0, 0}, {RL_MULTIPLY, 8, 0, 7, 0},
    {RL_EXPM1, 9, 8, 0, 0}, {RL_NEGATE, 10, 9, 0, 0}, {RL_CONSTANT, 11, 0, 0, 0},
    {RL_SUBTRACT, 12, 11, 10, 0}, {RL_INPUT, 13, 3, 0, 0}, {RL_NEGATE, 14, 13, 0, 0},
    {RL_MULTIPLY, 15, 0, 14, 0}, {RL_EXPM1, 16, 15, 0, 0}, {RL_NEGATE, 17, 16, 0, 0},
    {RL_SUBTRACT, 18, 11, 17, 0}, {RL_INPUT, 19, 4, 0, 0}, {RL_NEGATE, 20, 19, 0, 0},
    {RL_MULTIPLY, 21, 0, 20, 0}, {RL_EXPM1, 22, 21, 0, 0}, {RL_NEGATE, 23, 22, 0, 0},
    {RL_INPUT, 24, 5, 0, 0}, {RL_NEGATE, 25, 24, 0, 0}, {RL_MULTIPLY, 26, 0, 25, 0},
    {RL_EXPM1, 27, 26, 0, 0}, {RL_NEGATE, 28, 27, 0, 0}, {RL_MULTIPLY, 29, 23, 28, 0},
    {RL_MULTIPLY, 30, 18, 29, 0}, {RL_MULTIPLY, 31, 17, 28, 0}, {RL_ADD, 32, 30, 31, 0},
    {RL_MULTIPLY, 33, 12, 32, 0}, {RL_ADD, 34, 10, 33, 0}, {RL_MULTIPLY, 35, 5, 34, 0},
    {RL_SUBTRACT, 36, 11, 5, 0}, {RL_MULTIPLY, 37, 12, 29, 0}, {RL_MULTIPLY, 38, 17, 23, 0},
    {RL_ADD, 39, 30, 38, 0}, {RL_MULTIPLY, 40, 10, 39, 0}, {RL_ADD, 41, 37, 40, 0},
    {RL_MULTIPLY, 42, 36, 41, 0}, {RL_ADD, 43, 35, 42, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_bridge_of_exponentials_unreliability_constants[] = {
    1.0,
};
static const int k_bridge_of_exponentials_unreliability_outputs[] = {43};
static const rl_failure k_bridge_of_exponentials_unreliability_failures[] = {
    {NULL, 0}};
static const char *const k_bridge_of_exponentials_unreliability_stated[] = {
    "{'name':'bridge_of_exponentials_unreliability','tolerance':1e-12,'floor':1e-280,'fixed':[],'regi",
    "sters':44,'outputs':[43],'instructions':[['constant',0,[],'1.0'],['input',1,[],0],['input',2,[],",
    "1],['negate',3,[2],0],['*',4,[1,3],0],['call',5,[4],'exp'],['-',6,[0,5],0],['input',7,[],2],['ne",
    "gate',8,[7],0],['*',9,[1,8],0],['call',10,[9],'exp'],['-',11,[0,10],0],['-',12,[0,11],0],['input",
    "',13,[],3],['negate',14,[13],0],['*',15,[1,14],0],['call',16,[15],'exp'],['-',17,[0,16],0],['-',",
    "18,[0,17],0],['input',19,[],4],['negate',20,[19],0],['*',21,[1,20],0],['call',22,[21],'exp'],['-",
    "',23,[0,22],0],['input',24,[],5],['negate',25,[24],0],['*',26,[1,25],0],['call',27,[26],'exp'],[",
    "'-',28,[0,27],0],['*',29,[23,28],0],['*',30,[18,29],0],['*',31,[17,28],0],['+',32,[30,31],0],['*",
    "',33,[12,32],0],['+',34,[11,33],0],['*',35,[6,34],0],['-',36,[0,6],0],['*',37,[12,29],0],['*',38",
    ",[17,23],0],['+',39,[30,38],0],['*',40,[11,39],0],['+',41,[37,40],0],['*',42,[36,41],0],['+',43,",
    "[35,42],0]]}",
    NULL};
static const rl_ladder k_bridge_of_exponentials_unreliability_ladder = {
    k_bridge_of_exponentials_unreliability_program, k_bridge_of_exponentials_unreliability_constants, k_bridge_of_exponentials_unreliability_functions, k_bridge_of_exponentials_unreliability_failures, k_bridge_of_exponentials_unreliability_outputs, 44,
    1e-12, 1e-280, k_bridge_of_exponentials_unreliability_stated, "relsym.native.ladder"};
#endif

/* voted_series: 24 operations, bounded */
#define K_voted_series
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_voted_series_each, rv x_p1, rv x_p2, rv x_p3, rv x_p4, rv x_p5, const rv *fixed, rv *out) {
    const rv v6 = rv_subtract(rv_set(1.0), x_p2);
    const rv v10 = rv_subtract(rv_set(1.0), x_p1);
    const rv v13 = rv_fma(v10, rv_multiply(x_p2, x_p5), rv_multiply(x_p1, rv_fma(x_p5, v6, x_p2)));
    const rv v14 = rv_multiply(x_p4, v13);
    const rv v16 = rv_subtract(rv_set(1.0), x_p5);
    const rv v19 = rv_multiply(x_p3, x_p4);
    out[0] = rv_multiply(x_p3, v14);
    out[1] = rv_multiply(rv_fma(x_p2, v16, rv_multiply(x_p5, v6)), v19);
    out[2] = rv_multiply(v19, rv_fma(x_p5, v10, rv_multiply(x_p1, v16)));
    out[3] = v14;
    out[4] = rv_multiply(x_p3, v13);
    out[5] = rv_multiply(v19, rv_fma(x_p2, v10, rv_multiply(x_p1, v6)));
}
RV_ENTRY(k_voted_series_loop, npy_intp n, double *const *operands, int hoisted) {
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
    double *const out3 = operands[8];
    double *const out4 = operands[9];
    double *const out5 = operands[10];
    rv *const fixed = NULL, out[6];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_voted_series_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void voted_series_inline(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv *const fixed = NULL, out[6];
    RV_CALL(k_voted_series_each, x_p1, x_p2, x_p3, x_p4, x_p5, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void voted_series_at(double x_p1, double x_p2, double x_p3, double x_p4, double x_p5, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    voted_series_inline(x_p1, x_p2, x_p3, x_p4, x_p5, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static const char *const k_voted_series_stated[] = {
    "{'name':'voted_series','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':30,'outputs':[15,",
    "20,24,14,25,29],'instructions':[['input',0,[],2],['input',1,[],3],['input',2,[],0],['input',3,[]",
    ",1],['input',4,[],4],['constant',5,[],'1.0'],['-',6,[5,3],0],['*',7,[4,6],0],['+',8,[3,7],0],['*",
    "',9,[2,8],0],['-',10,[5,2],0],['*',11,[3,4],0],['*',12,[10,11],0],['+',13,[9,12],0],['*',14,[1,1",
    "3],0],['*',15,[0,14],0],['-',16,[5,4],0],['*',17,[3,16],0],['+',18,[7,17],0],['*',19,[0,1],0],['",
    "*',20,[18,19],0],['*',21,[2,16],0],['*',22,[4,10],0],['+',23,[21,22],0],['*',24,[19,23],0],['*',",
    "25,[0,13],0],['*',26,[2,6],0],['*',27,[3,10],0],['+',28,[26,27],0],['*',29,[19,28],0]]}",
    NULL};
static const rl_ladder k_voted_series_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_voted_series_stated, "relsym.native.ladder"};
#endif

/* voted_series_unreliability: 14 operations, bounded */
#define K_voted_series_unreliability
#if RV_ONE_LANE || !RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_voted_series_unreliability_each, rv x_q1, rv x_q2, rv x_q3, rv x_q4, rv x_q5, const rv *fixed, rv *out) {
    const rv v15 = rv_fma(rv_subtract(rv_set(1.0), x_q1), rv_multiply(x_q2, x_q5), rv_multiply(x_q1, rv_fma(x_q5, rv_subtract(rv_set(1.0), x_q2), x_q2)));
    const rv v19 = rv_fma(rv_subtract(rv_set(1.0), x_q3), rv_fma(rv_subtract(rv_set(1.0), x_q4), v15, x_q4), x_q3);
    out[0] = v19;
}
RV_ENTRY(k_voted_series_unreliability_loop, npy_intp n, double *const *operands, int hoisted) {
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
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_voted_series_unreliability_each, rv_load(in0 + i), rv_load(in1 + i), rv_load(in2 + i), rv_load(in3 + i), rv_load(in4 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double voted_series_unreliability_inline(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_voted_series_unreliability_each, x_q1, x_q2, x_q3, x_q4, x_q5, fixed, out);
    return out[0];
}
RS_LOCAL double voted_series_unreliability_at(double x_q1, double x_q2, double x_q3, double x_q4, double x_q5) {
    return voted_series_unreliability_inline(x_q1, x_q2, x_q3, x_q4, x_q5, RS_FUSED);
}
static const char *const k_voted_series_unreliability_stated[] = {
    "{'name':'voted_series_unreliability','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':20,",
    "'outputs':[19],'instructions':[['input',0,[],2],['constant',1,[],'1.0'],['-',2,[1,0],0],['input'",
    ",3,[],3],['-',4,[1,3],0],['input',5,[],0],['input',6,[],1],['input',7,[],4],['-',8,[1,6],0],['*'",
    ",9,[7,8],0],['+',10,[6,9],0],['*',11,[5,10],0],['-',12,[1,5],0],['*',13,[6,7],0],['*',14,[12,13]",
    ",0],['+',15,[11,14],0],['*',16,[4,15],0],['+',17,[3,16],0],['*',18,[2,17],0],['+',19,[0,18],0]]}",
    NULL};
static const rl_ladder k_voted_series_unreliability_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_voted_series_unreliability_stated, "relsym.native.ladder"};
#endif
