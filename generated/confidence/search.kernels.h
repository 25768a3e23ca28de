/* Written by relsym from derivations/confidence/search.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* binomial_tail: 7 operations, guarded */
#define K_binomial_tail
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_binomial_tail_fixed, rv x_D, rv x_p, rv x_q, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_q);
    const rv_mask v4 = rv_less(x_q, rv_set(0.5));
    const rv v7 = rv_add(x_D, rv_set(1.0));
    const rv_mask v17 = rv_not(rv_less(v7, rv_set(4503599627370496.0)));
    const rv_mask v18 = rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v17));
    fixed[0] = x_q;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v4, rv_set(1.0), rv_set(0.0));
    fixed[3] = v7;
    fixed[4] = x_p;
    fixed[5] = rv_select(v18, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_binomial_tail_each, rv x_successes, const rv *fixed, rv *out) {
    const rv x_q = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[2]);
    const rv v7 = fixed[3];
    const rv x_p = fixed[4];
    const rv_mask v18 = rv_less(rv_set(0.0), fixed[5]);
    rv v9;
    RV_BY_LANE(v9, v4, rs_call_special(&rs_scipy_betaincc, 3, RV_LANE(0), RV_LANE(1), RV_LANE(2)), v7, x_successes, x_q);
    rv v11;
    RV_BY_LANE(v11, rv_not(v4), rs_call_special(&rs_scipy_betainc, 3, RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_successes, v7, x_p);
    const rv v12 = rv_select(v4, v9, v11);
    const rv v13 = rv_select(v1, rv_set(NAN), v12);
    const rv v23 = rv_sqrt(rv_add(x_successes, v7));
    const rv v32 = rv_multiply(rv_set(32.0), rv_fma(v23, rv_set(0.2), rv_fma(rv_set(0.1), rv_log_size(v9), rv_set(8.0))));
    const rv v37 = rv_multiply(rv_fma(v23, rv_set(0.2), rv_fma(rv_log_size(v11), rv_set(0.1), rv_set(8.0))), rv_set(32.0));
    const rv v38 = rv_select(v4, v32, v37);
    const rv_mask v42 = rv_not(rv_and(rv_less(v13, rv_set(INFINITY)), rv_less(v38, rv_set(8989.211841845461))));
    out[0] = v13;
    return rv_or(v18, v42);
}
RV_ENTRY(k_binomial_tail_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[6], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_binomial_tail_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_binomial_tail_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double binomial_tail_inline(double x_successes, double x_D, double x_p, double x_q, int fused) {
    rv fixed[6], out[1];
    RV_CALL(k_binomial_tail_fixed, x_D, x_p, x_q, fixed);
    RV_CALL(k_binomial_tail_each, x_successes, fixed, out);
    return out[0];
}
RS_LOCAL double binomial_tail_at(double x_successes, double x_D, double x_p, double x_q) {
    return binomial_tail_inline(x_successes, x_D, x_p, x_q, RS_FUSED);
}
static double k_binomial_tail_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_betaincc, 3, x[0], x[1], x[2]); }
static double k_binomial_tail_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_betainc, 3, x[0], x[1], x[2]); }
static const rl_function k_binomial_tail_functions[] = {{k_binomial_tail_function0, 3.552713678800501e-15}, {k_binomial_tail_function1, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_binomial_tail_program[] = {
    {RL_INPUT, 0, 3, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_LESS, 4, 0, 3, 0}, {RL_INPUT, 5, 1, 0, 0},
    {RL_CONSTANT, 6, 2, 0, 0}, {RL_ADD, 7, 5, 6, 0}, {RL_INPUT, 8, 0, 0, 0},
    {RL_WHEN, 15, 1, 0, 0}, {RL_UNLESS, 15, 4, 0, 0}, {RL_ARGUMENT, 0, 7, 0, 0},
    {RL_ARGUMENT, 0, 8, 0, 0}, {RL_ARGUMENT, 0, 0, 0, 0}, {RL_CALL, 9, 0, 3, 0},
    {RL_ERROR, 10, 9, 0, 0}, {RL_CONSTANT, 11, 3, 0, 0}, {RL_ROUGH_EQUAL, 12, 10, 11, 0},
    {RL_MID, 13, 9, 0, 0}, {RL_ABS, 14, 13, 0, 0}, {RL_WHEN, 24, 1, 0, 0},
    {RL_UNLESS, 24, 4, 0, 0}, {RL_WHEN, 24, 12, 0, 0}, {RL_LOG, 15, 14, 0, 0},
    {RL_ABS, 16, 15, 0, 0}, {RL_CONSTANT, 17, 4, 0, 0}, {RL_MIN, 18, 16, 17, 0},
    {RL_CONSTANT, 19, 5, 0, 0}, {RL_MULTIPLY, 20, 18, 19, 0}, {RL_CONSTANT, 21, 6, 0, 0},
    {RL_ADD, 22, 20, 21, 0}, {RL_MID, 23, 7, 0, 0}, {RL_MID, 24, 8, 0, 0},
    {RL_ADD, 25, 23, 24, 0}, {RL_SQRT, 26, 25, 0, 0}, {RL_CONSTANT, 27, 7, 0, 0},
    {RL_MULTIPLY, 28, 26, 27, 0}, {RL_ADD, 29, 22, 28, 0}, {RL_CONSTANT, 30, 8, 0, 0},
    {RL_MULTIPLY, 31, 29, 30, 0}, {RL_MULTIPLY, 32, 14, 31, 0}, {RL_CONSTANT, 33, 9, 0, 0},
    {RL_MULTIPLY, 34, 32, 33, 0}, {RL_SELECT, 35, 12, 11, 34}, {RL_WIDEN, 36, 9, 35, 0},
    {RL_INPUT, 37, 2, 0, 0}, {RL_WHEN, 52, 1, 0, 0}, {RL_WHEN, 52, 4, 0, 0},
    {RL_ARGUMENT, 0, 8, 0, 0}, {RL_ARGUMENT, 0, 7, 0, 0}, {RL_ARGUMENT, 0, 37, 0, 0},
    {RL_CALL, 38, 1, 3, 0}, {RL_ERROR, 39, 38, 0, 0}, {RL_ROUGH_EQUAL, 40, 39, 11, 0},
    {RL_MID, 41, 38, 0, 0}, {RL_ABS, 42, 41, 0, 0}, {RL_WHEN, 60, 1, 0, 0},
    {RL_WHEN, 60, 4, 0, 0}, {RL_WHEN, 60, 40, 0, 0}, {RL_LOG, 43, 42, 0, 0},
    {RL_ABS, 44, 43, 0, 0}, {RL_MIN, 45, 44, 17, 0}, {RL_MULTIPLY, 46, 19, 45, 0},
    {RL_ADD, 47, 21, 46, 0}, {RL_ADD, 48, 28, 47, 0}, {RL_MULTIPLY, 49, 30, 48, 0},
    {RL_MULTIPLY, 50, 42, 49, 0}, {RL_MULTIPLY, 51, 33, 50, 0}, {RL_SELECT, 52, 40, 11, 51},
    {RL_WIDEN, 53, 38, 52, 0}, {RL_SELECT, 54, 4, 36, 53}, {RL_SELECT, 55, 1, 2, 54},
    {RL_END, 0, 0, 0, 0},
};
static const double k_binomial_tail_constants[] = {
    NAN, 0.5, 1.0, 0.0, 710.0, 0.1, 8.0, 0.2, 32.0, 1.1102230246251565e-16,
};
static const int k_binomial_tail_outputs[] = {55};
static const rl_failure k_binomial_tail_failures[] = {
    {NULL, 0}};
static const char *const k_binomial_tail_stated[] = {
    "{'name':'binomial_tail','tolerance':1e-12,'floor':1e-280,'fixed':[0,1],'registers':14,'outputs':",
    "[13],'instructions':[['input',0,[],3],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[]",
    ",'0.5'],['<',4,[0,3],0],['input',5,[],1],['constant',6,[],'1.0'],['+',7,[5,6],0],['input',8,[],0",
    "],['when',12,[1],0],['unless',12,[4],0],['call',9,[7,8,0],'betaincc'],['input',10,[],2],['when',",
    "16,[1],0],['when',16,[4],0],['call',11,[8,7,10],'betainc'],['select',12,[4,9,11],0],['select',13",
    ",[1,2,12],0]]}",
    NULL};
static const rl_ladder k_binomial_tail_ladder = {
    k_binomial_tail_program, k_binomial_tail_constants, k_binomial_tail_functions, k_binomial_tail_failures, k_binomial_tail_outputs, 56,
    1e-12, 1e-280, k_binomial_tail_stated, "relsym.native.ladder"};
#endif

/* term_ratio: 3 operations, bounded */
#define K_term_ratio
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_term_ratio_fixed, rv x_D, rv x_odds, rv *fixed) {
    const rv v5 = rv_divide(x_odds, rv_add(x_D, rv_set(1.0)));
    fixed[0] = v5;
}
RV_INLINE void RV_FUNCTION(k_term_ratio_each, rv x_successes, const rv *fixed, rv *out) {
    const rv v5 = fixed[0];
    out[0] = rv_multiply(x_successes, v5);
}
RV_ENTRY(k_term_ratio_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_term_ratio_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_term_ratio_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double term_ratio_inline(double x_successes, double x_D, double x_odds, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_term_ratio_fixed, x_D, x_odds, fixed);
    RV_CALL(k_term_ratio_each, x_successes, fixed, out);
    return out[0];
}
RS_LOCAL double term_ratio_at(double x_successes, double x_D, double x_odds) {
    return term_ratio_inline(x_successes, x_D, x_odds, RS_FUSED);
}
static const char *const k_term_ratio_stated[] = {
    "{'name':'term_ratio','tolerance':1e-12,'floor':1e-280,'fixed':[0,1],'registers':7,'outputs':[6],",
    "'instructions':[['input',0,[],0],['input',1,[],2],['*',2,[0,1],0],['input',3,[],1],['constant',4",
    ",[],'1.0'],['+',5,[3,4],0],['/',6,[2,5],0]]}",
    NULL};
static const rl_ladder k_term_ratio_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_term_ratio_stated, "relsym.native.ladder"};
#endif

/* tail_fall: 2 operations, bounded */
#define K_tail_fall
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_tail_fall_fixed, rv x_p, rv x_mass, rv *fixed) {
    const rv v3 = rv_divide(x_mass, x_p);
    fixed[0] = v3;
}
RV_INLINE void RV_FUNCTION(k_tail_fall_each, rv x_successes, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    out[0] = rv_multiply(x_successes, v3);
}
RV_ENTRY(k_tail_fall_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_tail_fall_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_tail_fall_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double tail_fall_inline(double x_successes, double x_p, double x_mass, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_tail_fall_fixed, x_p, x_mass, fixed);
    RV_CALL(k_tail_fall_each, x_successes, fixed, out);
    return out[0];
}
RS_LOCAL double tail_fall_at(double x_successes, double x_p, double x_mass) {
    return tail_fall_inline(x_successes, x_p, x_mass, RS_FUSED);
}
static const char *const k_tail_fall_stated[] = {
    "{'name':'tail_fall','tolerance':1e-12,'floor':1e-280,'fixed':[0],'registers':5,'outputs':[4],'in",
    "structions':[['input',0,[],0],['input',1,[],2],['*',2,[0,1],0],['input',3,[],1],['/',4,[2,3],0]]",
    "}",
    NULL};
static const rl_ladder k_tail_fall_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_tail_fall_stated, "relsym.native.ladder"};
#endif

/* tail_inflection: 3 operations, bounded */
#define K_tail_inflection
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_tail_inflection_fixed, rv x_D, rv *fixed) {
    const rv v3 = rv_subtract(x_D, rv_set(1.0));
    fixed[0] = x_D;
    fixed[1] = v3;
}
RV_INLINE void RV_FUNCTION(k_tail_inflection_each, rv x_successes, const rv *fixed, rv *out) {
    const rv x_D = fixed[0];
    const rv v3 = fixed[1];
    out[0] = rv_divide(x_D, rv_add(x_successes, v3));
}
RV_ENTRY(k_tail_inflection_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_tail_inflection_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_tail_inflection_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double tail_inflection_inline(double x_successes, double x_D, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_tail_inflection_fixed, x_D, fixed);
    RV_CALL(k_tail_inflection_each, x_successes, fixed, out);
    return out[0];
}
RS_LOCAL double tail_inflection_at(double x_successes, double x_D) {
    return tail_inflection_inline(x_successes, x_D, RS_FUSED);
}
static const char *const k_tail_inflection_stated[] = {
    "{'name':'tail_inflection','tolerance':1e-12,'floor':1e-280,'fixed':[0,1],'registers':6,'outputs'",
    ":[5],'instructions':[['input',0,[],1],['input',1,[],0],['constant',2,[],'1.0'],['-',3,[0,2],0],[",
    "'+',4,[1,3],0],['/',5,[0,4],0]]}",
    NULL};
static const rl_ladder k_tail_inflection_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_tail_inflection_stated, "relsym.native.ladder"};
#endif

/* rank_estimate: 5 operations, bounded */
#define K_rank_estimate
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_rank_estimate_fixed, rv x_D, rv *fixed) {
    const rv v4 = rv_add(x_D, rv_set(2.0));
    fixed[0] = v4;
}
RV_INLINE void RV_FUNCTION(k_rank_estimate_each, rv x_successes, const rv *fixed, rv *out) {
    const rv v4 = fixed[0];
    const rv v6 = rv_divide(rv_set(1.0), rv_add(x_successes, v4));
    out[0] = rv_multiply(x_successes, v6);
    out[1] = rv_multiply(v4, v6);
}
RV_ENTRY(k_rank_estimate_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[1], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_rank_estimate_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_rank_estimate_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void rank_estimate_inline(double x_successes, double x_D, double *out0, double *out1, int fused) {
    rv fixed[1], out[2];
    RV_CALL(k_rank_estimate_fixed, x_D, fixed);
    RV_CALL(k_rank_estimate_each, x_successes, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void rank_estimate_at(double x_successes, double x_D, double *out0, double *out1) {
    rank_estimate_inline(x_successes, x_D, out0, out1, RS_FUSED);
}
static const char *const k_rank_estimate_stated[] = {
    "{'name':'rank_estimate','tolerance':1e-12,'floor':1e-280,'fixed':[0,1],'registers':7,'outputs':[",
    "5,6],'instructions':[['input',0,[],0],['input',1,[],1],['constant',2,[],'2.0'],['+',3,[1,2],0],[",
    "'+',4,[0,3],0],['/',5,[0,4],0],['/',6,[3,4],0]]}",
    NULL};
static const rl_ladder k_rank_estimate_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_rank_estimate_stated, "relsym.native.ladder"};
#endif

/* unit_chances: 4 operations, bounded */
#define K_unit_chances
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_chances_each, rv x_x, const rv *fixed, rv *out) {
    const rv v1 = rv_negate(x_x);
    rv v3 = rv_set(0.0);
    const rv v2 = rv_exp_and_expm1(v1, &v3);
    out[0] = v2;
    out[1] = rv_negate(v3);
}
RV_ENTRY(k_unit_chances_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    double *const out0 = operands[1];
    double *const out1 = operands[2];
    rv *const fixed = NULL, out[2];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_unit_chances_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void unit_chances_inline(double x_x, double *out0, double *out1, int fused) {
    rv *const fixed = NULL, out[2];
    RV_CALL(k_unit_chances_each, x_x, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void unit_chances_at(double x_x, double *out0, double *out1) {
    unit_chances_inline(x_x, out0, out1, RS_FUSED);
}
static const char *const k_unit_chances_stated[] = {
    "{'name':'unit_chances','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs':[2,4]",
    ",'instructions':[['input',0,[],0],['negate',1,[0],0],['call',2,[1],'exp'],['constant',3,[],'1.0'",
    "],['-',4,[3,2],0]]}",
    NULL};
static const rl_ladder k_unit_chances_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_unit_chances_stated, "relsym.native.ladder"};
#endif

/* unit_hazard: 9 operations, guarded */
#define K_unit_hazard
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_unit_hazard_fixed, rv x_q, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_q);
    const rv_mask v4 = rv_less(x_q, rv_set(0.5));
    const rv v6 = rv_needs(v4) ? rv_log1p(rv_negate(x_q)) : rv_set(0.0);
    const rv v7 = rv_negate(v6);
    fixed[0] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[1] = rv_select(v4, rv_set(1.0), rv_set(0.0));
    fixed[2] = v7;
}
RV_INLINE rv_mask RV_FUNCTION(k_unit_hazard_each, rv x_p, const rv *fixed, rv *out) {
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[0]);
    const rv_mask v4 = rv_less(rv_set(0.0), fixed[1]);
    const rv v7 = fixed[2];
    const rv v9 = rv_needs(rv_not(v4)) ? rv_log(x_p) : rv_set(0.0);
    const rv v11 = rv_select(v4, v7, rv_negate(v9));
    const rv v12 = rv_select(v1, rv_set(NAN), v11);
    out[0] = v12;
    return rv_not(rv_less(v12, rv_set(INFINITY)));
}
RV_ENTRY(k_unit_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_unit_hazard_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_unit_hazard_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double unit_hazard_inline(double x_p, double x_q, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_unit_hazard_fixed, x_q, fixed);
    RV_CALL(k_unit_hazard_each, x_p, fixed, out);
    return out[0];
}
RS_LOCAL double unit_hazard_at(double x_p, double x_q) {
    return unit_hazard_inline(x_p, x_q, RS_FUSED);
}
static const rl_function k_unit_hazard_functions[] = {{NULL, 0}};
static const rl_instruction k_unit_hazard_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_LESS, 4, 0, 3, 0}, {RL_NEGATE, 5, 0, 0, 0},
    {RL_WHEN, 9, 1, 0, 0}, {RL_UNLESS, 9, 4, 0, 0}, {RL_LOG1P, 6, 5, 0, 0},
    {RL_NEGATE, 7, 6, 0, 0}, {RL_INPUT, 8, 0, 0, 0}, {RL_WHEN, 14, 1, 0, 0},
    {RL_WHEN, 14, 4, 0, 0}, {RL_LOG, 9, 8, 0, 0}, {RL_NEGATE, 10, 9, 0, 0},
    {RL_SELECT, 11, 4, 7, 10}, {RL_SELECT, 12, 1, 2, 11}, {RL_END, 0, 0, 0, 0},
};
static const double k_unit_hazard_constants[] = {
    NAN, 0.5,
};
static const int k_unit_hazard_outputs[] = {12};
static const rl_failure k_unit_hazard_failures[] = {
    {NULL, 0}};
static const char *const k_unit_hazard_stated[] = {
    "{'name':'unit_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':14,'outputs':[13],",
    "'instructions':[['input',0,[],1],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'0.5",
    "'],['<',4,[0,3],0],['constant',5,[],'1.0'],['-',6,[5,0],0],['when',10,[1],0],['unless',10,[4],0]",
    ",['call',7,[6],'log'],['negate',8,[7],0],['input',9,[],0],['when',15,[1],0],['when',15,[4],0],['",
    "call',10,[9],'log'],['negate',11,[10],0],['select',12,[4,8,11],0],['select',13,[1,2,12],0]]}",
    NULL};
static const rl_ladder k_unit_hazard_ladder = {
    k_unit_hazard_program, k_unit_hazard_constants, k_unit_hazard_functions, k_unit_hazard_failures, k_unit_hazard_outputs, 13,
    1e-12, 1e-280, k_unit_hazard_stated, "relsym.native.ladder"};
#endif

/* log_complement: 10 operations, guarded */
#define K_log_complement
#if RV_ONE_LANE
RV_INLINE rv_mask RV_FUNCTION(k_log_complement_each, rv x_y, const rv *fixed, rv *out) {
    const rv_mask v1 = rv_isnan(x_y);
    const rv_mask v4 = rv_less(x_y, rv_set(-1.0));
    rv v8 = rv_set(0.0);
    const rv v5 = rv_exp_and_expm1(x_y, &v8);
    const rv v6 = rv_negate(v5);
    const rv v7 = rv_needs(v4) ? rv_log1p(v6) : rv_set(0.0);
    const rv v10 = rv_needs(rv_not(v4)) ? rv_log(rv_negate(v8)) : rv_set(0.0);
    const rv v11 = rv_select(v4, v7, v10);
    const rv v12 = rv_select(v1, rv_set(NAN), v11);
    const rv_mask v16 = rv_not(rv_less(v5, rv_set(INFINITY)));
    const rv v17 = rv_fabs(v8);
    const rv_mask v19 = rv_not(rv_less(v17, rv_set(INFINITY)));
    const rv_mask v20 = rv_or(rv_and(v4, v16), rv_and(rv_not(v4), v19));
    const rv v29 = rv_fma(rv_divide(rv_set(1.0), rv_lesser(rv_set(1.0), rv_add(v6, rv_set(1.0)))), rv_set(3.0), rv_set(4.0));
    const rv v30 = rv_select(v4, v29, rv_set(4.0));
    const rv v33 = rv_fabs(v7);
    const rv v34 = rv_fabs(v10);
    const rv v36 = rv_select(v4, v33, rv_add(v34, rv_set(1.0)));
    const rv v38 = rv_fabs(v12);
    const rv_mask v43 = rv_less(rv_multiply(v30, v36), rv_fma(v38, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v46 = rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v20)), rv_not(rv_and(rv_less(v30, rv_set(1073741824.0)), v43)));
    out[0] = v12;
    return v46;
}
RV_ENTRY(k_log_complement_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            const rv_mask doubt = RV_CALL(k_log_complement_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double log_complement_inline(double x_y, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_complement_each, x_y, fixed, out);
    return out[0];
}
RS_LOCAL double log_complement_at(double x_y) {
    return log_complement_inline(x_y, RS_FUSED);
}
static const rl_function k_log_complement_functions[] = {{NULL, 0}};
static const rl_instruction k_log_complement_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_LESS, 4, 0, 3, 0}, {RL_WHEN, 8, 1, 0, 0},
    {RL_UNLESS, 8, 4, 0, 0}, {RL_EXP, 5, 0, 0, 0}, {RL_NEGATE, 6, 5, 0, 0},
    {RL_WHEN, 12, 1, 0, 0}, {RL_UNLESS, 12, 4, 0, 0}, {RL_LOG1P, 7, 6, 0, 0},
    {RL_WHEN, 15, 1, 0, 0}, {RL_WHEN, 15, 4, 0, 0}, {RL_EXPM1, 8, 0, 0, 0},
    {RL_NEGATE, 9, 8, 0, 0}, {RL_WHEN, 19, 1, 0, 0}, {RL_WHEN, 19, 4, 0, 0},
    {RL_LOG, 10, 9, 0, 0}, {RL_SELECT, 11, 4, 7, 10}, {RL_SELECT, 12, 1, 2, 11},
    {RL_END, 0, 0, 0, 0},
};
static const double k_log_complement_constants[] = {
    NAN, -1.0,
};
static const int k_log_complement_outputs[] = {12};
static const rl_failure k_log_complement_failures[] = {
    {NULL, 0}};
static const char *const k_log_complement_stated[] = {
    "{'name':'log_complement','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':13,'outputs':[1",
    "2],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[],'",
    "-1.0'],['<',4,[0,3],0],['when',8,[1],0],['unless',8,[4],0],['call',5,[0],'exp'],['negate',6,[5],",
    "0],['when',12,[1],0],['unless',12,[4],0],['call',7,[6],'log1p'],['when',15,[1],0],['when',15,[4]",
    ",0],['call',8,[0],'expm1'],['negate',9,[8],0],['when',19,[1],0],['when',19,[4],0],['call',10,[9]",
    ",'log'],['select',11,[4,7,10],0],['select',12,[1,2,11],0]]}",
    NULL};
static const rl_ladder k_log_complement_ladder = {
    k_log_complement_program, k_log_complement_constants, k_log_complement_functions, k_log_complement_failures, k_log_complement_outputs, 13,
    1e-12, 1e-280, k_log_complement_stated, "relsym.native.ladder"};
#endif

/* log_complement_fall: 4 operations, bounded */
#define K_log_complement_fall
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_complement_fall_each, rv x_y, const rv *fixed, rv *out) {
    rv v3 = rv_set(0.0);
    const rv v1 = rv_exp_and_expm1(x_y, &v3);
    out[0] = rv_divide(rv_negate(v1), v3);
}
RV_ENTRY(k_log_complement_fall_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_log_complement_fall_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_complement_fall_inline(double x_y, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_complement_fall_each, x_y, fixed, out);
    return out[0];
}
RS_LOCAL double log_complement_fall_at(double x_y) {
    return log_complement_fall_inline(x_y, RS_FUSED);
}
static const char *const k_log_complement_fall_stated[] = {
    "{'name':'log_complement_fall','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':5,'outputs",
    "':[4],'instructions':[['input',0,[],0],['call',1,[0],'exp'],['constant',2,[],'1.0'],['-',3,[2,1]",
    ",0],['/',4,[1,3],0]]}",
    NULL};
static const rl_ladder k_log_complement_fall_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_log_complement_fall_stated, "relsym.native.ladder"};
#endif

/* odds_scaled: 5 operations, bounded */
#define K_odds_scaled
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_odds_scaled_fixed, rv x_q, rv x_scale, rv *fixed) {
    const rv v4 = rv_multiply(x_q, x_scale);
    fixed[0] = v4;
}
RV_INLINE void RV_FUNCTION(k_odds_scaled_each, rv x_p, const rv *fixed, rv *out) {
    const rv v4 = fixed[0];
    const rv v6 = rv_divide(rv_set(1.0), rv_add(x_p, v4));
    out[0] = rv_multiply(x_p, v6);
    out[1] = rv_multiply(v4, v6);
}
RV_ENTRY(k_odds_scaled_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[1], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_odds_scaled_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_odds_scaled_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void odds_scaled_inline(double x_p, double x_q, double x_scale, double *out0, double *out1, int fused) {
    rv fixed[1], out[2];
    RV_CALL(k_odds_scaled_fixed, x_q, x_scale, fixed);
    RV_CALL(k_odds_scaled_each, x_p, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void odds_scaled_at(double x_p, double x_q, double x_scale, double *out0, double *out1) {
    odds_scaled_inline(x_p, x_q, x_scale, out0, out1, RS_FUSED);
}
static const char *const k_odds_scaled_stated[] = {
    "{'name':'odds_scaled','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':7,'outputs':[5,6],",
    "'instructions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['*',3,[1,2],0],['+',4,[0,3],",
    "0],['/',5,[0,4],0],['/',6,[3,4],0]]}",
    NULL};
static const rl_ladder k_odds_scaled_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_odds_scaled_stated, "relsym.native.ladder"};
#endif

/* log_odds_floor: 5 operations, guarded */
#define K_log_odds_floor
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_odds_floor_fixed, rv x_q, rv x_p_0, rv x_q_0, rv *fixed) {
    const rv v6 = rv_divide(x_q, x_q_0);
    const rv v7 = rv_log(v6);
    const rv v10 = rv_fabs(v7);
    const rv v11 = rv_add(rv_set(1.0), v10);
    const rv_mask v27 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v6), rv_equal(x_q, rv_set(0.0)));
    const rv_mask v28 = rv_and(rv_less(v6, rv_set(INFINITY)), v27);
    fixed[0] = x_p_0;
    fixed[1] = v7;
    fixed[2] = v11;
    fixed[3] = rv_select(v28, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_log_odds_floor_each, rv x_p, const rv *fixed, rv *out) {
    const rv x_p_0 = fixed[0];
    const rv v7 = fixed[1];
    const rv v11 = fixed[2];
    const rv_mask v28 = rv_less(rv_set(0.0), fixed[3]);
    const rv v3 = rv_divide(rv_subtract(x_p_0, x_p), x_p_0);
    const rv v8 = rv_add(v3, v7);
    const rv v12 = rv_fabs(v3);
    const rv v16 = rv_fabs(v8);
    const rv_mask v20 = rv_less(rv_multiply(rv_add(v11, v12), rv_set(5.0)), rv_multiply(rv_greater(rv_set(1.0), v16), rv_set(8989.211841845461)));
    out[0] = v8;
    return rv_not(rv_and(v20, v28));
}
RV_ENTRY(k_log_odds_floor_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_odds_floor_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_odds_floor_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double log_odds_floor_inline(double x_p, double x_q, double x_p_0, double x_q_0, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_log_odds_floor_fixed, x_q, x_p_0, x_q_0, fixed);
    RV_CALL(k_log_odds_floor_each, x_p, fixed, out);
    return out[0];
}
RS_LOCAL double log_odds_floor_at(double x_p, double x_q, double x_p_0, double x_q_0) {
    return log_odds_floor_inline(x_p, x_q, x_p_0, x_q_0, RS_FUSED);
}
static const rl_function k_log_odds_floor_functions[] = {{NULL, 0}};
static const rl_instruction k_log_odds_floor_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 0, 0, 0}, {RL_SUBTRACT, 2, 0, 1, 0},
    {RL_DIVIDE, 3, 2, 0, 0}, {RL_INPUT, 4, 1, 0, 0}, {RL_INPUT, 5, 3, 0, 0},
    {RL_DIVIDE, 6, 4, 5, 0}, {RL_LOG, 7, 6, 0, 0}, {RL_ADD, 8, 3, 7, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_odds_floor_constants[] = {
    0.0,
};
static const int k_log_odds_floor_outputs[] = {8};
static const rl_failure k_log_odds_floor_failures[] = {
    {NULL, 0}};
static const char *const k_log_odds_floor_stated[] = {
    "{'name':'log_odds_floor','tolerance':1e-12,'floor':1,'fixed':[],'registers':9,'outputs':[8],'ins",
    "tructions':[['input',0,[],2],['input',1,[],0],['-',2,[0,1],0],['/',3,[2,0],0],['input',4,[],1],[",
    "'input',5,[],3],['/',6,[4,5],0],['call',7,[6],'log'],['+',8,[3,7],0]]}",
    NULL};
static const rl_ladder k_log_odds_floor_ladder = {
    k_log_odds_floor_program, k_log_odds_floor_constants, k_log_odds_floor_functions, k_log_odds_floor_failures, k_log_odds_floor_outputs, 9,
    1e-12, 1.0, k_log_odds_floor_stated, "relsym.native.ladder"};
#endif

/* hazard_of_log_odds: 6 operations, bounded */
#define K_hazard_of_log_odds
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_hazard_of_log_odds_each, rv x_z, const rv *fixed, rv *out) {
    const rv v1 = rv_exp(x_z);
    const rv v2 = rv_log1p(v1);
    const rv v5 = rv_exp(rv_negate(x_z));
    out[0] = v2;
    out[1] = rv_divide(rv_set(1.0), rv_add(rv_set(1.0), v5));
}
RV_ENTRY(k_hazard_of_log_odds_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    double *const out0 = operands[1];
    double *const out1 = operands[2];
    rv *const fixed = NULL, out[2];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_hazard_of_log_odds_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void hazard_of_log_odds_inline(double x_z, double *out0, double *out1, int fused) {
    rv *const fixed = NULL, out[2];
    RV_CALL(k_hazard_of_log_odds_each, x_z, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void hazard_of_log_odds_at(double x_z, double *out0, double *out1) {
    hazard_of_log_odds_inline(x_z, out0, out1, RS_FUSED);
}
static const char *const k_hazard_of_log_odds_stated[] = {
    "{'name':'hazard_of_log_odds','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':8,'outputs'",
    ":[2,7],'instructions':[['input',0,[],0],['call',1,[0],'exp'],['call',2,[1],'log1p'],['constant',",
    "3,[],'1.0'],['negate',4,[0],0],['call',5,[4],'exp'],['+',6,[3,5],0],['/',7,[3,6],0]]}",
    NULL};
static const rl_ladder k_hazard_of_log_odds_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_hazard_of_log_odds_stated, "relsym.native.ladder"};
#endif

/* scaled_log_odds: 6 operations, guarded */
#define K_scaled_log_odds
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_scaled_log_odds_fixed, rv x_scale, rv *fixed) {
    const rv v1 = rv_log(x_scale);
    const rv v11 = rv_fabs(v1);
    fixed[0] = v1;
    fixed[1] = v11;
}
RV_INLINE rv_mask RV_FUNCTION(k_scaled_log_odds_each, rv x_x, const rv *fixed, rv *out) {
    const rv v1 = fixed[0];
    const rv v11 = fixed[1];
    rv v3 = rv_set(0.0);
    const rv v6 = rv_exp_and_expm1(x_x, &v3);
    const rv v4 = rv_log(v3);
    const rv v5 = rv_add(v1, v4);
    const rv v7 = rv_divide(v6, v3);
    const rv v8 = rv_fabs(v4);
    const rv v15 = rv_fabs(v5);
    const rv_mask v19 = rv_less(rv_multiply(rv_add(rv_add(v8, rv_set(1.0)), v11), rv_set(5.0)), rv_multiply(rv_greater(rv_set(1.0), v15), rv_set(8989.211841845461)));
    out[0] = v5;
    out[1] = v7;
    return rv_not(rv_and(v19, rv_less(rv_add(v3, v7), rv_set(INFINITY))));
}
RV_ENTRY(k_scaled_log_odds_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[2], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_scaled_log_odds_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_scaled_log_odds_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE void scaled_log_odds_inline(double x_x, double x_scale, double *out0, double *out1, int fused) {
    rv fixed[2], out[2];
    RV_CALL(k_scaled_log_odds_fixed, x_scale, fixed);
    RV_CALL(k_scaled_log_odds_each, x_x, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void scaled_log_odds_at(double x_x, double x_scale, double *out0, double *out1) {
    scaled_log_odds_inline(x_x, x_scale, out0, out1, RS_FUSED);
}
static const rl_function k_scaled_log_odds_functions[] = {{NULL, 0}};
static const rl_instruction k_scaled_log_odds_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_LOG, 1, 0, 0, 0}, {RL_INPUT, 2, 0, 0, 0}, {RL_EXPM1, 3, 2, 0, 0},
    {RL_LOG, 4, 3, 0, 0}, {RL_ADD, 5, 1, 4, 0}, {RL_EXP, 6, 2, 0, 0}, {RL_DIVIDE, 7, 6, 3, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_scaled_log_odds_constants[] = {
    0.0,
};
static const int k_scaled_log_odds_outputs[] = {5, 7};
static const rl_failure k_scaled_log_odds_failures[] = {
    {NULL, 0}};
static const char *const k_scaled_log_odds_stated[] = {
    "{'name':'scaled_log_odds','tolerance':1e-12,'floor':1,'fixed':[],'registers':9,'outputs':[7,8],'",
    "instructions':[['input',0,[],1],['call',1,[0],'log'],['input',2,[],0],['call',3,[2],'exp'],['con",
    "stant',4,[],'1.0'],['-',5,[3,4],0],['call',6,[5],'log'],['+',7,[1,6],0],['/',8,[3,5],0]]}",
    NULL};
static const rl_ladder k_scaled_log_odds_ladder = {
    k_scaled_log_odds_program, k_scaled_log_odds_constants, k_scaled_log_odds_functions, k_scaled_log_odds_failures, k_scaled_log_odds_outputs, 8,
    1e-12, 1.0, k_scaled_log_odds_stated, "relsym.native.ladder"};
#endif
