/* Written by relsym from derivations/lifedata/gamma.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* log_mean: 1 operations, bounded */
#define K_log_mean
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    const rv v1 = rv_log(x_k);
    out[0] = v1;
}
RV_ENTRY(k_log_mean_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_log_mean_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_mean_inline(double x_k, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_log_mean_each, x_k, fixed, out);
    return out[0];
}
RS_LOCAL double log_mean_at(double x_k) {
    return log_mean_inline(x_k, RS_FUSED);
}
static const char *const k_log_mean_stated[] = {
    "{'name':'log_mean','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':2,'outputs':[1],'instruc",
    "tions':[['input',0,[],0],['call',1,[0],'log']]}",
    NULL};
static const rl_ladder k_log_mean_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1.0, k_log_mean_stated, "relsym.native.ladder"};
#endif

/* log_density: 5 operations, guarded */
#define K_log_density
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_density_fixed, rv x_k, rv *fixed) {
    const rv v3 = rv_loggamma(x_k);
    const rv v7 = rv_fabs(v3);
    fixed[0] = x_k;
    fixed[1] = v3;
    fixed[2] = v7;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v3 = fixed[1];
    const rv v7 = fixed[2];
    const rv v2 = rv_multiply(x_x, x_k);
    const rv v4 = rv_exp(x_x);
    const rv v6 = rv_subtract(v2, rv_add(v3, v4));
    const rv v9 = rv_fabs(v2);
    const rv v14 = rv_fabs(v6);
    const rv_mask v18 = rv_less(rv_multiply(rv_add(rv_add(v4, v7), v9), rv_set(34.0)), rv_multiply(rv_greater(rv_set(1.0), v14), rv_set(8998.201053687306)));
    out[0] = v6;
    return rv_not(v18);
}
RV_ENTRY(k_log_density_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_density_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_density_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE double log_density_inline(double x_x, double x_k, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_log_density_fixed, x_k, fixed);
    RV_CALL(k_log_density_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_density_at(double x_x, double x_k) {
    return log_density_inline(x_x, x_k, RS_FUSED);
}
static double k_log_density_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static const rl_function k_log_density_functions[] = {{k_log_density_function0, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_log_density_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_LOGGAMMA, 3, 1, 0, 0}, {RL_EXP, 4, 0, 0, 0}, {RL_ADD, 5, 3, 4, 0},
    {RL_SUBTRACT, 6, 2, 5, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_density_constants[] = {
    0.0,
};
static const int k_log_density_outputs[] = {6};
static const rl_failure k_log_density_failures[] = {
    {NULL, 0}};
static const char *const k_log_density_stated[] = {
    "{'name':'log_density','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':7,'outputs':[6],'inst",
    "ructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[1],'loggamma'],['call',4",
    ",[0],'exp'],['+',5,[3,4],0],['-',6,[2,5],0]]}",
    NULL};
static const rl_ladder k_log_density_ladder = {
    k_log_density_program, k_log_density_constants, k_log_density_functions, k_log_density_failures, k_log_density_outputs, 7,
    1e-12, 1.0, k_log_density_stated, "relsym.native.ladder"};
#endif

#if RV_ONE_LANE
/* The sum over k of (x + k)^-s, for s > 1 and x > 0: first terms, then Euler-Maclaurin. */
static double hurwitz_zeta(double s, double x) {
    static const double weights[] = {0.08333333333333333, -0.001388888888888889, 3.306878306878307e-05, -8.267195767195768e-07, 2.08767569878681e-08, -5.284190138687493e-10, 1.3382536530684679e-11, -3.3896802963225827e-13, 8.586062056277845e-15, -2.174868698558062e-16};
    if (!(s > 1 && s <= 100 && x > 0)) return NAN;
    double sum = 0.0;
    for (; x < 12.0 + s; x += 1.0) sum += pow(x, -s);
    double tail = 0.5, factor = s / x;
    for (int k = 0; k < 10; k++) {
        tail += weights[k] * factor;
        factor *= (s + 2 * k + 1) * (s + 2 * k + 2) / (x * x);
    }
    return sum + pow(x, 1.0 - s) * (1.0 / (s - 1.0) + tail / x);
}
#endif

/* density_terms: 15 operations, guarded */
#define K_density_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_terms_fixed, rv x_k, rv *fixed) {
    const rv v3 = rv_loggamma(x_k);
    rv v7;
    RV_BY_LANE(v7, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    rv v12;
    RV_BY_LANE(v12, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v13 = rv_multiply(x_k, v12);
    const rv v16 = rv_negate(x_k);
    const rv v22 = rv_fabs(v7);
    const rv v25 = rv_select(rv_less(rv_set(0.0), x_k), rv_add(rv_set(1.0), v22), rv_set(INFINITY));
    const rv v27 = rv_fabs(v13);
    const rv v33 = rv_greater(x_k, rv_set(1.0));
    const rv v35 = rv_multiply(rv_set(5.1306710016229703e-290), rv_multiply(v33, v33));
    const rv v49 = rv_fabs(v3);
    fixed[0] = x_k;
    fixed[1] = v3;
    fixed[2] = v7;
    fixed[3] = v13;
    fixed[4] = v16;
    fixed[5] = v25;
    fixed[6] = v27;
    fixed[7] = v35;
    fixed[8] = v49;
}
RV_INLINE rv_mask RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v3 = fixed[1];
    const rv v7 = fixed[2];
    const rv v13 = fixed[3];
    const rv v16 = fixed[4];
    const rv v25 = fixed[5];
    const rv v27 = fixed[6];
    const rv v35 = fixed[7];
    const rv v49 = fixed[8];
    const rv v2 = rv_multiply(x_x, x_k);
    const rv v4 = rv_exp(x_x);
    const rv v6 = rv_subtract(v2, rv_add(v3, v4));
    const rv v8 = rv_subtract(x_x, v7);
    const rv v9 = rv_multiply(x_k, v8);
    const rv v10 = rv_subtract(v4, x_k);
    const rv v15 = rv_multiply(x_k, rv_subtract(v8, v13));
    const rv v18 = rv_fabs(x_x);
    const rv v26 = rv_add(v18, v25);
    const rv v38 = rv_fabs(v15);
    const rv_mask v41 = rv_less(rv_fma(rv_multiply(x_k, rv_add(v26, v27)), rv_set(35.0), v35), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v38)));
    const rv v45 = rv_fabs(v10);
    const rv_mask v48 = rv_less(rv_multiply(rv_add(x_k, v4), rv_set(4.0)), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v45)));
    const rv v51 = rv_fabs(v2);
    const rv v55 = rv_fabs(v6);
    const rv_mask v58 = rv_less(rv_multiply(rv_add(rv_add(v4, v49), v51), rv_set(34.0)), rv_multiply(rv_greater(rv_set(1.0), v55), rv_set(8998.201053687306)));
    const rv v62 = rv_fabs(v9);
    const rv_mask v65 = rv_less(rv_multiply(rv_multiply(x_k, v26), rv_set(10.0)), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v62)));
    out[0] = v6;
    out[1] = v9;
    out[2] = v10;
    out[3] = v15;
    out[4] = v16;
    out[5] = rv_negate(v4);
    return rv_not(rv_and(v41, rv_and(v48, rv_and(v58, v65))));
}
RV_ENTRY(k_density_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    double *const out3 = operands[5];
    double *const out4 = operands[6];
    double *const out5 = operands[7];
    rv fixed[9], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_density_terms_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_density_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[8] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[8][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void density_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[9], out[6];
    RV_CALL(k_density_terms_fixed, x_k, fixed);
    RV_CALL(k_density_terms_each, x_x, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void density_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    density_terms_inline(x_x, x_k, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static double k_density_terms_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static double k_density_terms_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_psi, 1, x[0], 0.0, 0.0); }
static double k_density_terms_function2(const double *x) { const int fused = RS_FUSED; (void)fused; return hurwitz_zeta(x[0], x[1]); }
static const rl_function k_density_terms_functions[] = {{k_density_terms_function0, 3.552713678800501e-15}, {k_density_terms_function1, 8.881784197001252e-16}, {k_density_terms_function2, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_density_terms_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_LOGGAMMA, 3, 1, 0, 0}, {RL_EXP, 4, 0, 0, 0}, {RL_ADD, 5, 3, 4, 0},
    {RL_SUBTRACT, 6, 2, 5, 0}, {RL_ARGUMENT, 0, 1, 0, 0}, {RL_CALL, 7, 1, 1, 0},
    {RL_ERROR, 8, 7, 0, 0}, {RL_CONSTANT, 9, 0, 0, 0}, {RL_ROUGH_EQUAL, 10, 8, 9, 0},
    {RL_MID, 11, 1, 0, 0}, {RL_ROUGH_LESS, 12, 9, 11, 0}, {RL_MID, 13, 7, 0, 0},
    {RL_ABS, 14, 13, 0, 0}, {RL_CONSTANT, 15, 1, 0, 0}, {RL_ADD, 16, 14, 15, 0},
    {RL_CONSTANT, 17, 2, 0, 0}, {RL_SELECT, 18, 12, 16, 17}, {RL_CONSTANT, 19, 3, 0, 0},
    {RL_MULTIPLY, 20, 18, 19, 0}, {RL_CONSTANT, 21, 4, 0, 0}, {RL_MULTIPLY, 22, 20, 21, 0},
    {RL_SELECT, 23, 10, 9, 22}, {RL_WIDEN, 24, 7, 23, 0}, {RL_SUBTRACT, 25, 0, 24, 0},
    {RL_MULTIPLY, 26, 1, 25, 0}, {RL_SUBTRACT, 27, 4, 1, 0}, {RL_CONSTANT, 28, 5, 0, 0},
    {RL_ARGUMENT, 0, 28, 0, 0}, {RL_ARGUMENT, 0, 1, 0, 0}, {RL_CALL, 29, 2, 2, 0},
    {RL_MULTIPLY, 30, 1, 29, 0}, {RL_SUBTRACT, 31, 25, 30, 0}, {RL_MULTIPLY, 32, 1, 31, 0},
    {RL_NEGATE, 33, 1, 0, 0}, {RL_NEGATE, 34, 4, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_density_terms_constants[] = {
    0.0, 1.0, INFINITY, 8.0, 1.1102230246251565e-16, 2.0,
};
static const int k_density_terms_outputs[] = {6, 26, 27, 32, 33, 34};
static const rl_failure k_density_terms_failures[] = {
    {NULL, 0}};
static const char *const k_density_terms_stated[] = {
    "{'name':'density_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':18,'outputs':[6,9,1",
    "0,15,16,17],'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['call',3,[1],'log",
    "gamma'],['call',4,[0],'exp'],['+',5,[3,4],0],['-',6,[2,5],0],['call',7,[1],'psi'],['-',8,[0,7],0",
    "],['*',9,[1,8],0],['-',10,[4,1],0],['constant',11,[],'2.0'],['call',12,[11,1],'hurwitz_zeta'],['",
    "*',13,[1,12],0],['-',14,[8,13],0],['*',15,[1,14],0],['negate',16,[1],0],['negate',17,[4],0]]}",
    NULL};
static const rl_ladder k_density_terms_ladder = {
    k_density_terms_program, k_density_terms_constants, k_density_terms_functions, k_density_terms_failures, k_density_terms_outputs, 35,
    1e-12, 1.0, k_density_terms_stated, "relsym.native.ladder"};
#endif

#if RV_ONE_LANE
#ifndef GAMMA_UNIFORM
#define GAMMA_UNIFORM
/* Here |eta| < 1, and the series and the fraction would take about sqrt(s) steps. */
static int gamma_is_uniform(double s, double y)
{
    return s >= 50.0 && y > 0.31 * s && y < 2.35 * s;
}

/* The logarithm of an incomplete gamma function over y^s exp(-y), in a fixed number of steps:
   the upper one for side 1, and the lower one for side -1. See the derivation large_shapes. */
static double gamma_uniform(double s, double y, double side)
{
    static const double coefficients[] = {
        1.0,
        -0.3333333333333333,
        0.08333333333333333,
        -0.014814814814814815,
        0.0011574074074074073,
        0.0003527336860670194,
        -0.0001787551440329218,
        3.919263178522438e-05,
        -2.185448510679992e-06,
        -1.85406221071516e-06,
        8.296711340953087e-07,
        -1.7665952736826078e-07,
        6.707853543401498e-09,
        1.0261809784240309e-08,
        -4.382036018453353e-09,
        9.14769958223679e-10,
        -2.5514193994946248e-11,
        -5.830772132550426e-11,
        2.4361948020667415e-11,
        -5.0276692801141755e-12,
        1.1004392031956135e-13,
        3.371763262400985e-13,
        -1.392388722418162e-13,
        2.8534893807047445e-14,
        -5.139111834242572e-16,
        -1.9752288294349442e-15,
        8.099521156704561e-16,
        -1.6522531216398162e-16,
        2.5305430097478883e-18,
        1.1686939738559576e-17,
        -4.770037049820485e-18,
        9.699126059056237e-19,
    };
    const double excess = (y - s) / s, inverse = 1.0 / s;
    /* eta^2 / 2 = excess - log(1 + excess), whose terms cancel near zero. */
    const double half_square = fabs(excess) > 1e-3 ? excess - log1p(excess)
        : excess * excess * (0.5 - excess * (1.0 / 3 - excess * (0.25 - excess * (0.2 - excess / 6))));
    const double eta = side * copysign(sqrt(2.0 * half_square), excess), z = eta * sqrt(0.5 * s);
    double even, odd = inverse, power = eta;
    if (z < 25.0) {
        even = sqrt(1.5707963267948966 * inverse) * exp(z * z) * erfc(z);
    } else {
        even = 1.0;
        for (double n = 13.0; n > 0.0; n -= 2.0)
            even = 1.0 - n * even / (2.0 * z * z);
        even *= inverse / eta;
    }
    /* The even and the odd moments of the Gaussian tail, each from the one before. */
    double evens = 0.0, odds = 0.0;
    for (int n = 0; n < 32; n += 2) {
        evens += coefficients[n] * even;
        odds += coefficients[n + 1] * odd;
        even = (power + (n + 1) * even) * inverse;
        odd = (power * eta + (n + 2) * odd) * inverse;
        power *= eta * eta;
    }
    return log(evens + side * odds);
}
#endif

/* The logarithm of the sum of y^n / (s (s + 1) ... (s + n)), or its derivative by s of this order.
   For y < s + 1 the terms fall from the start, and about 9 sqrt(s) of them count. */
static double gamma_series(double s, double log_y, double order)
{
    const double y = exp(log_y);
    if (order == 0.0 && gamma_is_uniform(s, y))
        return gamma_uniform(s, y, -1.0);
    double term = 1.0, sum = 1.0;
    /* The first two derivatives of a term's logarithm, and of the sum. */
    double pull = 0.0, bend = 0.0, first = 0.0, second = 0.0;
    for (long n = 1; term > 1e-18 * sum; n++) {
        const double inverse = 1.0 / (s + n);
        if (n > 20000000)
            return NAN;
        term *= y * inverse;
        sum += term;
        if (order == 0.0)
            continue;
        pull -= inverse;
        bend += inverse * inverse;
        first += term * pull;
        second += term * (pull * pull + bend);
    }
    if (order == 0.0)
        return log(sum / s);
    first /= sum;
    return order == 1.0 ? first - 1.0 / s : second / sum - first * first + 1.0 / (s * s);
}
#endif

#if RV_ONE_LANE
#ifndef GAMMA_UNIFORM
#define GAMMA_UNIFORM
/* Here |eta| < 1, and the series and the fraction would take about sqrt(s) steps. */
static int gamma_is_uniform(double s, double y)
{
    return s >= 50.0 && y > 0.31 * s && y < 2.35 * s;
}

/* The logarithm of an incomplete gamma function over y^s exp(-y), in a fixed number of steps:
   the upper one for side 1, and the lower one for side -1. See the derivation large_shapes. */
static double gamma_uniform(double s, double y, double side)
{
    static const double coefficients[] = {
        1.0,
        -0.3333333333333333,
        0.08333333333333333,
        -0.014814814814814815,
        0.0011574074074074073,
        0.0003527336860670194,
        -0.0001787551440329218,
        3.919263178522438e-05,
        -2.185448510679992e-06,
        -1.85406221071516e-06,
        8.296711340953087e-07,
        -1.7665952736826078e-07,
        6.707853543401498e-09,
        1.0261809784240309e-08,
        -4.382036018453353e-09,
        9.14769958223679e-10,
        -2.5514193994946248e-11,
        -5.830772132550426e-11,
        2.4361948020667415e-11,
        -5.0276692801141755e-12,
        1.1004392031956135e-13,
        3.371763262400985e-13,
        -1.392388722418162e-13,
        2.8534893807047445e-14,
        -5.139111834242572e-16,
        -1.9752288294349442e-15,
        8.099521156704561e-16,
        -1.6522531216398162e-16,
        2.5305430097478883e-18,
        1.1686939738559576e-17,
        -4.770037049820485e-18,
        9.699126059056237e-19,
    };
    const double excess = (y - s) / s, inverse = 1.0 / s;
    /* eta^2 / 2 = excess - log(1 + excess), whose terms cancel near zero. */
    const double half_square = fabs(excess) > 1e-3 ? excess - log1p(excess)
        : excess * excess * (0.5 - excess * (1.0 / 3 - excess * (0.25 - excess * (0.2 - excess / 6))));
    const double eta = side * copysign(sqrt(2.0 * half_square), excess), z = eta * sqrt(0.5 * s);
    double even, odd = inverse, power = eta;
    if (z < 25.0) {
        even = sqrt(1.5707963267948966 * inverse) * exp(z * z) * erfc(z);
    } else {
        even = 1.0;
        for (double n = 13.0; n > 0.0; n -= 2.0)
            even = 1.0 - n * even / (2.0 * z * z);
        even *= inverse / eta;
    }
    /* The even and the odd moments of the Gaussian tail, each from the one before. */
    double evens = 0.0, odds = 0.0;
    for (int n = 0; n < 32; n += 2) {
        evens += coefficients[n] * even;
        odds += coefficients[n + 1] * odd;
        even = (power + (n + 1) * even) * inverse;
        odd = (power * eta + (n + 2) * odd) * inverse;
        power *= eta * eta;
    }
    return log(evens + side * odds);
}
#endif

/* The logarithm of Legendre's fraction 1 / (y + 1 - s + 1 (s - 1) / (y + 3 - s + 2 (s - 2) / ...)),
   or its derivative by s of this order, for y >= s + 1. It is evaluated from the inside, with its
   derivatives, from a depth at which the rest no longer shows in a double. */
static double gamma_fraction(double s, double log_y, double order)
{
    const double y = exp(log_y), gap = y - s;
    if (!(y < 1e300))
        return order == 0.0 ? -log_y : 0.0;
    if (order == 0.0 && gamma_is_uniform(s, y))
        return gamma_uniform(s, y, 1.0);
    const double deviations = gap / sqrt(s);
    const double depth = floor(
        12.0 + 125.0 / y + fmin(10.0 * cbrt(s), (600.0 / deviations + 30.0) / deviations));
    if (!(depth < 1e7))
        return NAN;
    double value = gap + 2.0 * depth + 1.0, first = -1.0, second = 0.0;
    if (order == 0.0 && y < 1e100) {
        /* As a ratio, so that no step waits for a division. */
        double below = 1.0;
        for (double n = depth; n >= 1.0; n -= 1.0) {
            const double above = (gap + 2.0 * n - 1.0) * value + n * (s - n) * below;
            below = value;
            value = above;
            if (value > 1e150) {
                value /= below;
                below = 1.0;
            }
        }
        return log(below / value);
    }
    for (double n = depth; n >= 1.0; n -= 1.0) {
        const double inverse = 1.0 / value, part = n * (s - n) * inverse;
        const double slope = (n - part * first) * inverse;
        second = -(2.0 * slope * first + part * second) * inverse;
        first = slope - 1.0;
        value = gap + 2.0 * n - 1.0 + part;
    }
    if (order == 0.0)
        return -log(value);
    first /= value;
    return order == 1.0 ? -first : first * first - second / value;
}
#endif

/* log_survival: 25 operations, sampled */
#define K_log_survival
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_survival_fixed, rv x_k, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_k);
    const rv v8 = rv_add(x_k, rv_set(1.0));
    const rv v13 = rv_loggamma(x_k);
    fixed[0] = x_k;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = v8;
    fixed[3] = v13;
}
RV_INLINE void RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv v8 = fixed[2];
    const rv v13 = fixed[3];
    const rv_mask v4 = rv_or(v1, rv_isnan(x_x));
    const rv v6 = rv_exp(x_x);
    const rv_mask v9 = rv_less(v6, v8);
    rv v11;
    RV_BY_LANE(v11, rv_and(rv_not(v4), v9), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v15 = rv_fma(x_x, x_k, rv_negate(rv_add(v6, v13)));
    const rv v16 = rv_add(v11, v15);
    const rv_mask v18 = rv_less(v16, rv_set(-1.0));
    rv v22 = rv_set(0.0);
    const rv v19 = rv_needs(v9) ? rv_exp_and_expm1(v16, &v22) : rv_set(0.0);
    const rv v21 = rv_needs(rv_and(v9, v18)) ? rv_log1p(rv_negate(v19)) : rv_set(0.0);
    const rv v24 = rv_needs(rv_and(v9, rv_not(v18))) ? rv_log(rv_negate(v22)) : rv_set(0.0);
    const rv v25 = rv_select(v18, v21, v24);
    const rv v26 = rv_select(v4, rv_set(NAN), v25);
    rv v27;
    RV_BY_LANE(v27, rv_and(rv_not(v4), rv_not(v9)), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v29 = rv_select(v9, v26, rv_add(v15, v27));
    const rv v30 = rv_select(v4, rv_set(NAN), v29);
    out[0] = v30;
}
RV_ENTRY(k_log_survival_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_survival_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_log_survival_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_survival_inline(double x_x, double x_k, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_log_survival_fixed, x_k, fixed);
    RV_CALL(k_log_survival_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_survival_at(double x_x, double x_k) {
    return log_survival_inline(x_x, x_k, RS_FUSED);
}
static const char *const k_log_survival_stated[] = {
    "{'name':'log_survival','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':31,'outputs':[30]",
    ",'instructions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['isnan',3,[2],0],['or',4,[",
    "1,3],0],['constant',5,[],'nan'],['when',8,[4],0],['call',6,[2],'exp'],['constant',7,[],'1.0'],['",
    "+',8,[0,7],0],['<',9,[6,8],0],['constant',10,[],'0.0'],['when',15,[4],0],['unless',15,[9],0],['c",
    "all',11,[0,2,10],'gamma_series'],['*',12,[2,0],0],['when',18,[4],0],['call',13,[0],'loggamma'],[",
    "'+',14,[6,13],0],['-',15,[12,14],0],['+',16,[11,15],0],['constant',17,[],'-1.0'],['<',18,[16,17]",
    ",0],['when',27,[4],0],['unless',27,[9],0],['unless',27,[18],0],['call',19,[16],'exp'],['negate',",
    "20,[19],0],['when',32,[4],0],['unless',32,[9],0],['unless',32,[18],0],['call',21,[20],'log1p'],[",
    "'when',36,[4],0],['unless',36,[9],0],['when',36,[18],0],['call',22,[16],'expm1'],['negate',23,[2",
    "2],0],['when',41,[4],0],['unless',41,[9],0],['when',41,[18],0],['call',24,[23],'log'],['select',",
    "25,[18,21,24],0],['select',26,[4,5,25],0],['when',46,[4],0],['when',46,[9],0],['call',27,[0,2,10",
    "],'gamma_fraction'],['+',28,[15,27],0],['select',29,[9,26,28],0],['select',30,[4,5,29],0]]}",
    NULL};
static const rl_ladder k_log_survival_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_log_survival_stated, "relsym.native.ladder"};
#endif

/* survival_terms: 148 operations, sampled */
#define K_survival_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_survival_terms_fixed, rv x_k, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_k);
    const rv v8 = rv_add(x_k, rv_set(1.0));
    const rv v13 = rv_loggamma(x_k);
    rv v34;
    RV_BY_LANE(v34, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    rv v74;
    RV_BY_LANE(v74, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v75 = rv_negate(v74);
    const rv v122 = rv_negate(x_k);
    fixed[0] = x_k;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = v8;
    fixed[3] = v13;
    fixed[4] = v34;
    fixed[5] = v75;
    fixed[6] = v122;
}
RV_INLINE void RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv v8 = fixed[2];
    const rv v13 = fixed[3];
    const rv v34 = fixed[4];
    const rv v75 = fixed[5];
    const rv v122 = fixed[6];
    const rv_mask v4 = rv_or(v1, rv_isnan(x_x));
    const rv v6 = rv_exp(x_x);
    const rv_mask v9 = rv_less(v6, v8);
    rv v11;
    RV_BY_LANE(v11, rv_and(rv_not(v4), v9), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v15 = rv_subtract(rv_fma(x_x, x_k, rv_negate(v13)), v6);
    const rv v16 = rv_add(v11, v15);
    const rv_mask v18 = rv_less(v16, rv_set(-1.0));
    rv v22 = rv_set(0.0);
    const rv v19 = rv_needs(v9) ? rv_exp_and_expm1(v16, &v22) : rv_set(0.0);
    const rv v21 = rv_needs(rv_and(v9, v18)) ? rv_log1p(rv_negate(v19)) : rv_set(0.0);
    const rv v24 = rv_needs(rv_and(v9, rv_not(v18))) ? rv_log(rv_negate(v22)) : rv_set(0.0);
    const rv v25 = rv_select(v18, v21, v24);
    const rv v26 = rv_select(v4, rv_set(NAN), v25);
    rv v27;
    RV_BY_LANE(v27, rv_and(rv_not(v4), rv_not(v9)), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v29 = rv_select(v9, v26, rv_add(v15, v27));
    const rv v30 = rv_select(v4, rv_set(NAN), v29);
    const rv v31 = rv_subtract(rv_set(1.0), v19);
    const rv v32 = rv_divide(rv_set(1.0), v31);
    rv v33;
    RV_BY_LANE(v33, rv_and(rv_not(v4), v9), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(1.0));
    const rv v35 = rv_subtract(x_x, v34);
    const rv v36 = rv_add(v33, v35);
    const rv v37 = rv_multiply(v19, v36);
    const rv v38 = rv_multiply(v32, v37);
    const rv v40 = rv_divide(rv_set(1.0), v22);
    const rv v42 = rv_select(v18, rv_negate(v38), rv_multiply(v37, v40));
    const rv v43 = rv_select(v4, rv_set(NAN), v42);
    rv v44;
    RV_BY_LANE(v44, rv_and(rv_not(v4), rv_not(v9)), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(1.0));
    const rv v46 = rv_select(v9, v43, rv_add(v35, v44));
    const rv v47 = rv_select(v4, rv_set(NAN), v46);
    const rv v50 = rv_needs(v9) ? rv_exp(rv_negate(v11)) : rv_set(0.0);
    const rv v51 = rv_multiply(v19, v50);
    const rv v52 = rv_multiply(v32, v51);
    const rv v54 = rv_multiply(v40, v51);
    const rv v55 = rv_select(v18, rv_negate(v52), v54);
    const rv v56 = rv_select(v4, rv_set(NAN), v55);
    const rv v57 = rv_negate(v27);
    const rv v58 = rv_needs(rv_not(v9)) ? rv_exp(v57) : rv_set(0.0);
    const rv v59 = rv_negate(v58);
    const rv v60 = rv_select(v9, v56, v59);
    const rv v61 = rv_select(v4, rv_set(NAN), v60);
    const rv v64 = rv_divide(rv_set(1.0), rv_multiply(v31, v31));
    const rv v65 = rv_multiply(v36, v36);
    const rv v70 = rv_multiply(rv_set(2.0), rv_subtract(rv_fma(x_x, x_k, rv_subtract(v11, v13)), v6));
    const rv v71 = rv_needs(v9) ? rv_exp(v70) : rv_set(0.0);
    const rv v72 = rv_multiply(v65, v71);
    rv v76;
    RV_BY_LANE(v76, rv_and(rv_not(v4), v9), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(2.0));
    const rv v77 = rv_add(v75, v76);
    const rv v78 = rv_multiply(v19, v32);
    const rv v84 = rv_multiply(v19, v40);
    const rv v89 = rv_divide(rv_set(1.0), rv_multiply(v22, v22));
    const rv v92 = rv_select(v18, rv_negate(rv_fma(v64, v72, rv_fma(v78, v65, rv_multiply(v77, v78)))), rv_fma(rv_negate(v72), v89, rv_fma(v65, v84, rv_multiply(v77, v84))));
    const rv v93 = rv_select(v4, rv_set(NAN), v92);
    rv v94;
    RV_BY_LANE(v94, rv_and(rv_not(v4), rv_not(v9)), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(2.0));
    const rv v96 = rv_select(v9, v93, rv_add(v75, v94));
    const rv v97 = rv_select(v4, rv_set(NAN), v96);
    const rv v106 = rv_multiply(v71, rv_multiply(v36, v50));
    const rv v109 = rv_fma(v19, rv_multiply(v50, rv_multiply(v32, v33)), rv_negate(rv_fma(v64, v106, rv_multiply(v38, v50))));
    const rv v116 = rv_fma(v19, rv_multiply(v50, rv_multiply(v36, v40)), rv_negate(rv_fma(v89, v106, rv_multiply(v33, v54))));
    const rv v117 = rv_select(v18, v109, v116);
    const rv v118 = rv_select(v4, rv_set(NAN), v117);
    const rv v120 = rv_select(v9, v118, rv_multiply(v44, v58));
    const rv v121 = rv_select(v4, rv_set(NAN), v120);
    const rv v124 = rv_multiply(v50, v50);
    const rv v125 = rv_multiply(v71, v124);
    const rv v128 = rv_subtract(rv_subtract(x_k, v6), v50);
    const rv v139 = rv_select(v18, rv_negate(rv_fma(v64, v125, rv_fma(v78, v124, rv_multiply(v52, v128)))), rv_fma(rv_negate(v89), v125, rv_fma(v84, v124, rv_multiply(v54, v128))));
    const rv v140 = rv_select(v4, rv_set(NAN), v139);
    const rv v142 = rv_negate(rv_add(x_x, v27));
    const rv v143 = rv_sign(v142);
    const rv v144 = rv_max(v57, x_x);
    const rv v145 = rv_needs(rv_not(v9)) ? rv_exp(v144) : rv_set(0.0);
    const rv v146 = rv_fabs(v142);
    const rv v148 = rv_needs(rv_not(v9)) ? rv_expm1(rv_negate(v146)) : rv_set(0.0);
    const rv v153 = rv_select(v9, v140, rv_multiply(v59, rv_fma(rv_negate(v143), rv_multiply(v145, v148), x_k)));
    const rv v154 = rv_select(v4, rv_set(NAN), v153);
    out[0] = v30;
    out[1] = rv_multiply(x_k, v47);
    out[2] = rv_negate(v61);
    out[3] = rv_multiply(x_k, rv_fma(x_k, v97, v47));
    out[4] = rv_multiply(v121, v122);
    out[5] = v154;
}
RV_ENTRY(k_survival_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    double *const out3 = operands[5];
    double *const out4 = operands[6];
    double *const out5 = operands[7];
    rv fixed[7], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_survival_terms_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_survival_terms_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE void survival_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[7], out[6];
    RV_CALL(k_survival_terms_fixed, x_k, fixed);
    RV_CALL(k_survival_terms_each, x_x, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void survival_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    survival_terms_inline(x_x, x_k, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static const char *const k_survival_terms_stated[] = {
    "{'name':'survival_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':150,'outputs':[30,",
    "47,62,101,122,149],'instructions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['isnan',",
    "3,[2],0],['or',4,[1,3],0],['constant',5,[],'nan'],['when',8,[4],0],['call',6,[2],'exp'],['consta",
    "nt',7,[],'1.0'],['+',8,[0,7],0],['<',9,[6,8],0],['constant',10,[],'0.0'],['when',15,[4],0],['unl",
    "ess',15,[9],0],['call',11,[0,2,10],'gamma_series'],['*',12,[2,0],0],['when',18,[4],0],['call',13",
    ",[0],'loggamma'],['+',14,[6,13],0],['-',15,[12,14],0],['+',16,[11,15],0],['constant',17,[],'-1.0",
    "'],['<',18,[16,17],0],['when',26,[4],0],['unless',26,[9],0],['call',19,[16],'exp'],['negate',20,",
    "[19],0],['when',31,[4],0],['unless',31,[9],0],['unless',31,[18],0],['call',21,[20],'log1p'],['wh",
    "en',35,[4],0],['unless',35,[9],0],['when',35,[18],0],['call',22,[16],'expm1'],['negate',23,[22],",
    "0],['when',40,[4],0],['unless',40,[9],0],['when',40,[18],0],['call',24,[23],'log'],['select',25,",
    "[18,21,24],0],['select',26,[4,5,25],0],['when',45,[4],0],['when',45,[9],0],['call',27,[0,2,10],'",
    "gamma_fraction'],['+',28,[15,27],0],['select',29,[9,26,28],0],['select',30,[4,5,29],0],['when',5",
    "1,[4],0],['unless',51,[9],0],['call',31,[0,2,7],'gamma_series'],['when',53,[4],0],['call',32,[0]",
    ",'psi'],['-',33,[2,32],0],['+',34,[31,33],0],['negate',35,[34],0],['*',36,[19,35],0],['-',37,[7,",
    "19],0],['/',38,[36,37],0],['*',39,[19,34],0],['/',40,[39,22],0],['select',41,[18,38,40],0],['sel",
    "ect',42,[4,5,41],0],['when',66,[4],0],['when',66,[9],0],['call',43,[0,2,7],'gamma_fraction'],['+",
    "',44,[33,43],0],['select',45,[9,42,44],0],['select',46,[4,5,45],0],['*',47,[0,46],0],['negate',4",
    "8,[11],0],['when',74,[4],0],['unless',74,[9],0],['call',49,[48],'exp'],['negate',50,[49],0],['*'",
    ",51,[19,50],0],['/',52,[51,37],0],['*',53,[19,49],0],['/',54,[53,22],0],['select',55,[18,52,54],",
    "0],['select',56,[4,5,55],0],['negate',57,[27],0],['when',85,[4],0],['when',85,[9],0],['call',58,",
    "[57],'exp'],['negate',59,[58],0],['select',60,[9,56,59],0],['select',61,[4,5,60],0],['negate',62",
    ",[61],0],['*',63,[34,34],0],['constant',64,[],'2.0'],['*',65,[0,64],0],['*',66,[2,65],0],['*',67",
    ",[11,64],0],['*',68,[13,64],0],['*',69,[6,64],0],['+',70,[68,69],0],['-',71,[67,70],0],['+',72,[",
    "66,71],0],['when',102,[4],0],['unless',102,[9],0],['call',73,[72],'exp'],['*',74,[63,73],0],['*'",
    ",75,[37,37],0],['/',76,[74,75],0],['*',77,[19,63],0],['/',78,[77,37],0],['when',110,[4],0],['unl",
    "ess',110,[9],0],['call',79,[0,2,64],'gamma_series'],['when',112,[4],0],['call',80,[64,0],'hurwit",
    "z_zeta'],['-',81,[79,80],0],['*',82,[19,81],0],['/',83,[82,37],0],['+',84,[78,83],0],['+',85,[76",
    ",84],0],['negate',86,[85],0],['/',87,[77,22],0],['/',88,[82,22],0],['+',89,[87,88],0],['*',90,[2",
    "2,22],0],['/',91,[74,90],0],['-',92,[89,91],0],['select',93,[18,86,92],0],['select',94,[4,5,93],",
    "0],['when',129,[4],0],['when',129,[9],0],['call',95,[0,2,64],'gamma_fraction'],['-',96,[95,80],0",
    "],['select',97,[9,94,96],0],['select',98,[4,5,97],0],['*',99,[0,98],0],['+',100,[46,99],0],['*',",
    "101,[0,100],0],['*',102,[31,53],0],['/',103,[102,37],0],['*',104,[34,49],0],['*',105,[19,104],0]",
    ",['/',106,[105,37],0],['-',107,[103,106],0],['*',108,[73,104],0],['/',109,[108,75],0],['-',110,[",
    "107,109],0],['/',111,[105,22],0],['/',112,[102,22],0],['-',113,[111,112],0],['/',114,[108,90],0]",
    ",['-',115,[113,114],0],['select',116,[18,110,115],0],['select',117,[4,5,116],0],['*',118,[43,58]",
    ",0],['select',119,[9,117,118],0],['select',120,[4,5,119],0],['negate',121,[0],0],['*',122,[120,1",
    "21],0],['-',123,[0,6],0],['-',124,[123,49],0],['*',125,[49,124],0],['*',126,[19,125],0],['/',127",
    ",[126,37],0],['constant',128,[],'-2.0'],['*',129,[11,128],0],['when',166,[4],0],['unless',166,[9",
    "],0],['call',130,[129],'exp'],['*',131,[19,130],0],['/',132,[131,37],0],['*',133,[73,130],0],['/",
    "',134,[133,75],0],['+',135,[132,134],0],['+',136,[127,135],0],['negate',137,[136],0],['/',138,[1",
    "26,22],0],['/',139,[131,22],0],['/',140,[133,90],0],['-',141,[139,140],0],['+',142,[138,141],0],",
    "['select',143,[18,137,142],0],['select',144,[4,5,143],0],['+',145,[58,123],0],['negate',146,[145",
    "],0],['*',147,[58,146],0],['select',148,[9,144,147],0],['select',149,[4,5,148],0]]}",
    NULL};
static const rl_ladder k_survival_terms_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1.0, k_survival_terms_stated, "relsym.native.ladder"};
#endif

/* log_failure: 19 operations, sampled */
#define K_log_failure
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_failure_fixed, rv x_k, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_k);
    const rv v8 = rv_add(x_k, rv_set(1.0));
    const rv v13 = rv_loggamma(x_k);
    fixed[0] = x_k;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = v8;
    fixed[3] = v13;
}
RV_INLINE void RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv v8 = fixed[2];
    const rv v13 = fixed[3];
    const rv_mask v4 = rv_or(v1, rv_isnan(x_x));
    const rv v6 = rv_exp(x_x);
    const rv_mask v9 = rv_less(v6, v8);
    rv v11;
    RV_BY_LANE(v11, rv_and(rv_not(v4), v9), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v15 = rv_fma(x_x, x_k, rv_negate(rv_add(v6, v13)));
    rv v17;
    RV_BY_LANE(v17, rv_and(rv_not(v4), rv_not(v9)), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v19 = rv_needs(rv_not(v9)) ? rv_exp(rv_add(v15, v17)) : rv_set(0.0);
    const rv v21 = rv_needs(rv_not(v9)) ? rv_log1p(rv_negate(v19)) : rv_set(0.0);
    const rv v22 = rv_select(v9, rv_add(v11, v15), v21);
    const rv v23 = rv_select(v4, rv_set(NAN), v22);
    out[0] = v23;
}
RV_ENTRY(k_log_failure_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_failure_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_log_failure_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_failure_inline(double x_x, double x_k, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_log_failure_fixed, x_k, fixed);
    RV_CALL(k_log_failure_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_failure_at(double x_x, double x_k) {
    return log_failure_inline(x_x, x_k, RS_FUSED);
}
static const char *const k_log_failure_stated[] = {
    "{'name':'log_failure','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':24,'outputs':[23],",
    "'instructions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['isnan',3,[2],0],['or',4,[1",
    ",3],0],['constant',5,[],'nan'],['when',8,[4],0],['call',6,[2],'exp'],['constant',7,[],'1.0'],['+",
    "',8,[0,7],0],['<',9,[6,8],0],['constant',10,[],'0.0'],['when',15,[4],0],['unless',15,[9],0],['ca",
    "ll',11,[0,2,10],'gamma_series'],['*',12,[2,0],0],['when',18,[4],0],['call',13,[0],'loggamma'],['",
    "+',14,[6,13],0],['-',15,[12,14],0],['+',16,[11,15],0],['when',24,[4],0],['when',24,[9],0],['call",
    "',17,[0,2,10],'gamma_fraction'],['+',18,[15,17],0],['when',28,[4],0],['when',28,[9],0],['call',1",
    "9,[18],'exp'],['negate',20,[19],0],['when',32,[4],0],['when',32,[9],0],['call',21,[20],'log1p'],",
    "['select',22,[9,16,21],0],['select',23,[4,5,22],0]]}",
    NULL};
static const rl_ladder k_log_failure_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_log_failure_stated, "relsym.native.ladder"};
#endif

/* failure_terms: 101 operations, sampled */
#define K_failure_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_failure_terms_fixed, rv x_k, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_k);
    const rv v8 = rv_add(x_k, rv_set(1.0));
    const rv v13 = rv_loggamma(x_k);
    rv v25;
    RV_BY_LANE(v25, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    rv v47;
    RV_BY_LANE(v47, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v48 = rv_negate(v47);
    const rv v81 = rv_negate(x_k);
    fixed[0] = x_k;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = v8;
    fixed[3] = v13;
    fixed[4] = v25;
    fixed[5] = v48;
    fixed[6] = v81;
}
RV_INLINE void RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv v8 = fixed[2];
    const rv v13 = fixed[3];
    const rv v25 = fixed[4];
    const rv v48 = fixed[5];
    const rv v81 = fixed[6];
    const rv_mask v4 = rv_or(v1, rv_isnan(x_x));
    const rv v6 = rv_exp(x_x);
    const rv_mask v9 = rv_less(v6, v8);
    rv v11;
    RV_BY_LANE(v11, rv_and(rv_not(v4), v9), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v14 = rv_fma(x_x, x_k, rv_negate(v13));
    const rv v15 = rv_subtract(v14, v6);
    rv v17;
    RV_BY_LANE(v17, rv_and(rv_not(v4), rv_not(v9)), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v19 = rv_needs(rv_not(v9)) ? rv_exp(rv_add(v15, v17)) : rv_set(0.0);
    const rv v21 = rv_needs(rv_not(v9)) ? rv_log1p(rv_negate(v19)) : rv_set(0.0);
    const rv v22 = rv_select(v9, rv_add(v11, v15), v21);
    const rv v23 = rv_select(v4, rv_set(NAN), v22);
    rv v24;
    RV_BY_LANE(v24, rv_and(rv_not(v4), v9), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(1.0));
    const rv v26 = rv_subtract(x_x, v25);
    rv v28;
    RV_BY_LANE(v28, rv_and(rv_not(v4), rv_not(v9)), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(1.0));
    const rv v29 = rv_add(v26, v28);
    const rv v30 = rv_subtract(rv_set(1.0), v19);
    const rv v31 = rv_divide(rv_set(1.0), v30);
    const rv v32 = rv_multiply(v19, v31);
    const rv v33 = rv_multiply(v29, v32);
    const rv v35 = rv_select(v9, rv_add(v24, v26), rv_negate(v33));
    const rv v36 = rv_select(v4, rv_set(NAN), v35);
    const rv v39 = rv_needs(v9) ? rv_exp(rv_negate(v11)) : rv_set(0.0);
    const rv v40 = rv_negate(v17);
    const rv v41 = rv_needs(rv_not(v9)) ? rv_exp(v40) : rv_set(0.0);
    const rv v42 = rv_multiply(v32, v41);
    const rv v43 = rv_select(v9, v39, v42);
    const rv v44 = rv_select(v4, rv_set(NAN), v43);
    rv v49;
    RV_BY_LANE(v49, rv_and(rv_not(v4), v9), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(2.0));
    const rv v51 = rv_multiply(v29, v29);
    const rv v55 = rv_needs(rv_not(v9)) ? rv_exp(rv_multiply(rv_set(2.0), rv_subtract(rv_add(v14, v17), v6))) : rv_set(0.0);
    const rv v57 = rv_divide(v55, rv_multiply(v30, v30));
    rv v60;
    RV_BY_LANE(v60, rv_and(rv_not(v4), rv_not(v9)), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(2.0));
    const rv v65 = rv_negate(rv_fma(v51, v57, rv_fma(v32, rv_add(v48, v60), rv_multiply(v32, v51))));
    const rv v66 = rv_select(v9, rv_add(v48, v49), v65);
    const rv v67 = rv_select(v4, rv_set(NAN), v66);
    const rv v78 = rv_fma(v57, rv_multiply(v29, v41), rv_subtract(rv_multiply(v33, v41), rv_multiply(v28, v42)));
    const rv v79 = rv_select(v9, rv_multiply(v24, rv_negate(v39)), v78);
    const rv v80 = rv_select(v4, rv_set(NAN), v79);
    const rv v87 = rv_negate(rv_add(x_x, v17));
    const rv v88 = rv_sign(v87);
    const rv v89 = rv_max(v40, x_x);
    const rv v90 = rv_needs(rv_not(v9)) ? rv_exp(v89) : rv_set(0.0);
    const rv v91 = rv_fabs(v87);
    const rv v93 = rv_needs(rv_not(v9)) ? rv_expm1(rv_negate(v91)) : rv_set(0.0);
    const rv v100 = rv_multiply(v41, v41);
    const rv v104 = rv_fma(rv_fma(rv_negate(v88), rv_multiply(v90, v93), x_k), rv_multiply(v19, rv_multiply(v31, v41)), rv_negate(rv_fma(v57, v100, rv_multiply(v32, v100))));
    const rv v105 = rv_select(v9, rv_multiply(v39, rv_subtract(rv_subtract(x_k, v6), v39)), v104);
    const rv v106 = rv_select(v4, rv_set(NAN), v105);
    out[0] = v23;
    out[1] = rv_multiply(x_k, v36);
    out[2] = rv_negate(v44);
    out[3] = rv_multiply(x_k, rv_fma(x_k, v67, v36));
    out[4] = rv_multiply(v80, v81);
    out[5] = v106;
}
RV_ENTRY(k_failure_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    double *const out2 = operands[4];
    double *const out3 = operands[5];
    double *const out4 = operands[6];
    double *const out5 = operands[7];
    rv fixed[7], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_failure_terms_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_failure_terms_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE void failure_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[7], out[6];
    RV_CALL(k_failure_terms_fixed, x_k, fixed);
    RV_CALL(k_failure_terms_each, x_x, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void failure_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    failure_terms_inline(x_x, x_k, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static const char *const k_failure_terms_stated[] = {
    "{'name':'failure_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':110,'outputs':[23,3",
    "6,45,76,91,109],'instructions':[['input',0,[],1],['isnan',1,[0],0],['input',2,[],0],['isnan',3,[",
    "2],0],['or',4,[1,3],0],['constant',5,[],'nan'],['when',8,[4],0],['call',6,[2],'exp'],['constant'",
    ",7,[],'1.0'],['+',8,[0,7],0],['<',9,[6,8],0],['constant',10,[],'0.0'],['when',15,[4],0],['unless",
    "',15,[9],0],['call',11,[0,2,10],'gamma_series'],['*',12,[2,0],0],['when',18,[4],0],['call',13,[0",
    "],'loggamma'],['+',14,[6,13],0],['-',15,[12,14],0],['+',16,[11,15],0],['when',24,[4],0],['when',",
    "24,[9],0],['call',17,[0,2,10],'gamma_fraction'],['+',18,[15,17],0],['when',28,[4],0],['when',28,",
    "[9],0],['call',19,[18],'exp'],['negate',20,[19],0],['when',32,[4],0],['when',32,[9],0],['call',2",
    "1,[20],'log1p'],['select',22,[9,16,21],0],['select',23,[4,5,22],0],['when',37,[4],0],['unless',3",
    "7,[9],0],['call',24,[0,2,7],'gamma_series'],['when',39,[4],0],['call',25,[0],'psi'],['-',26,[2,2",
    "5],0],['+',27,[24,26],0],['when',44,[4],0],['when',44,[9],0],['call',28,[0,2,7],'gamma_fraction'",
    "],['+',29,[26,28],0],['negate',30,[29],0],['*',31,[19,30],0],['-',32,[7,19],0],['/',33,[31,32],0",
    "],['select',34,[9,27,33],0],['select',35,[4,5,34],0],['*',36,[0,35],0],['negate',37,[11],0],['wh",
    "en',56,[4],0],['unless',56,[9],0],['call',38,[37],'exp'],['negate',39,[17],0],['when',60,[4],0],",
    "['when',60,[9],0],['call',40,[39],'exp'],['*',41,[19,40],0],['/',42,[41,32],0],['select',43,[9,3",
    "8,42],0],['select',44,[4,5,43],0],['negate',45,[44],0],['constant',46,[],'2.0'],['when',69,[4],0",
    "],['unless',69,[9],0],['call',47,[0,2,46],'gamma_series'],['when',71,[4],0],['call',48,[46,0],'h",
    "urwitz_zeta'],['-',49,[47,48],0],['*',50,[29,29],0],['*',51,[0,46],0],['*',52,[2,51],0],['*',53,",
    "[17,46],0],['*',54,[13,46],0],['*',55,[6,46],0],['+',56,[54,55],0],['-',57,[53,56],0],['+',58,[5",
    "2,57],0],['when',84,[4],0],['when',84,[9],0],['call',59,[58],'exp'],['*',60,[50,59],0],['*',61,[",
    "32,32],0],['/',62,[60,61],0],['*',63,[19,50],0],['/',64,[63,32],0],['when',92,[4],0],['when',92,",
    "[9],0],['call',65,[0,2,46],'gamma_fraction'],['-',66,[65,48],0],['*',67,[19,66],0],['/',68,[67,3",
    "2],0],['+',69,[64,68],0],['+',70,[62,69],0],['negate',71,[70],0],['select',72,[9,49,71],0],['sel",
    "ect',73,[4,5,72],0],['*',74,[0,73],0],['+',75,[35,74],0],['*',76,[0,75],0],['negate',77,[38],0],",
    "['*',78,[24,77],0],['*',79,[29,40],0],['*',80,[19,79],0],['/',81,[80,32],0],['*',82,[59,79],0],[",
    "'/',83,[82,61],0],['+',84,[81,83],0],['*',85,[28,41],0],['/',86,[85,32],0],['-',87,[84,86],0],['",
    "select',88,[9,78,87],0],['select',89,[4,5,88],0],['negate',90,[0],0],['*',91,[89,90],0],['-',92,",
    "[0,6],0],['-',93,[92,38],0],['*',94,[38,93],0],['+',95,[40,92],0],['*',96,[40,95],0],['*',97,[19",
    ",96],0],['/',98,[97,32],0],['constant',99,[],'-2.0'],['*',100,[17,99],0],['when',130,[4],0],['wh",
    "en',130,[9],0],['call',101,[100],'exp'],['*',102,[19,101],0],['/',103,[102,32],0],['*',104,[59,1",
    "01],0],['/',105,[104,61],0],['+',106,[103,105],0],['-',107,[98,106],0],['select',108,[9,94,107],",
    "0],['select',109,[4,5,108],0]]}",
    NULL};
static const rl_ladder k_failure_terms_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1.0, k_failure_terms_stated, "relsym.native.ladder"};
#endif

/* power: 0 operations, bounded */
#define K_power
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_power_each, rv x_k, const rv *fixed, rv *out) {
    out[0] = rv_set(1.0);
}
RV_ENTRY(k_power_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_power_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double power_inline(double x_k, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_power_each, x_k, fixed, out);
    return out[0];
}
RS_LOCAL double power_at(double x_k) {
    return power_inline(x_k, RS_FUSED);
}
static const char *const k_power_stated[] = {
    "{'name':'power','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':1,'outputs':[0],'instruc",
    "tions':[['constant',0,[],'1.0']]}",
    NULL};
static const rl_ladder k_power_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_power_stated, "relsym.native.ladder"};
#endif

/* conditional: 4 operations, guarded */
#define K_conditional
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_conditional_fixed, rv x_n, rv x_mean, rv x_statistic, rv x_tilt, rv *fixed) {
    const rv v8 = rv_fabs(x_statistic);
    const rv v13 = rv_fabs(x_tilt);
    fixed[0] = x_n;
    fixed[1] = x_tilt;
    fixed[2] = x_statistic;
    fixed[3] = v8;
    fixed[4] = v13;
}
RV_INLINE rv_mask RV_FUNCTION(k_conditional_each, rv x_k, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_tilt = fixed[1];
    const rv x_statistic = fixed[2];
    const rv v8 = fixed[3];
    const rv v13 = fixed[4];
    const rv v4 = rv_fma(x_k, x_n, rv_negate(x_tilt));
    const rv v6 = rv_log(v4);
    const rv v7 = rv_subtract(x_statistic, v6);
    const rv v10 = rv_fabs(v6);
    const rv v16 = rv_multiply(rv_fma(x_k, x_n, v13), rv_set(2.0));
    const rv v17 = rv_fabs(v4);
    const rv v18 = rv_divide(v16, v17);
    const rv v20 = rv_add(v18, rv_set(5.0));
    const rv v23 = rv_fabs(v7);
    const rv_mask v26 = rv_less(rv_multiply(rv_add(v8, rv_add(rv_set(1.0), v10)), v20), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v23)));
    const rv_mask v34 = rv_less(v16, rv_multiply(rv_greater(rv_set(1.0), v17), rv_set(8998.201053687306)));
    const rv_mask v38 = rv_and(rv_less_or_equal(rv_set(9.113902524445497e-305), v17), rv_and(v34, rv_less(v17, rv_set(INFINITY))));
    const rv_mask v40 = rv_and(rv_less(v20, rv_set(1073741824.0)), rv_and(rv_less(v18, rv_set(1073741824.0)), v38));
    out[0] = v4;
    out[1] = x_statistic;
    out[2] = v7;
    return rv_not(rv_and(v26, v40));
}
RV_ENTRY(k_conditional_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    double *const out1 = operands[6];
    double *const out2 = operands[7];
    rv fixed[5], out[3];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_conditional_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_conditional_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[8] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[8][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void conditional_inline(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2, int fused) {
    rv fixed[5], out[3];
    RV_CALL(k_conditional_fixed, x_n, x_mean, x_statistic, x_tilt, fixed);
    RV_CALL(k_conditional_each, x_k, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void conditional_at(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2) {
    conditional_inline(x_k, x_n, x_mean, x_statistic, x_tilt, out0, out1, out2, RS_FUSED);
}
static const rl_function k_conditional_functions[] = {{NULL, 0}};
static const rl_instruction k_conditional_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_MULTIPLY, 2, 0, 1, 0},
    {RL_INPUT, 3, 4, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_INPUT, 5, 3, 0, 0},
    {RL_LOG, 6, 4, 0, 0}, {RL_SUBTRACT, 7, 5, 6, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_conditional_constants[] = {
    0.0,
};
static const int k_conditional_outputs[] = {4, 5, 7};
static const rl_failure k_conditional_failures[] = {
    {NULL, 0}};
static const char *const k_conditional_stated[] = {
    "{'name':'conditional','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':8,'outputs':[4,5,7],'",
    "instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['input',3,[],4],['-',4,[2,3],0",
    "],['input',5,[],3],['call',6,[4],'log'],['-',7,[5,6],0]]}",
    NULL};
static const rl_ladder k_conditional_ladder = {
    k_conditional_program, k_conditional_constants, k_conditional_functions, k_conditional_failures, k_conditional_outputs, 8,
    1e-12, 1.0, k_conditional_stated, "relsym.native.ladder"};
#endif

/* log_summed: 8 operations, guarded */
#define K_log_summed
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_summed_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv *fixed) {
    const rv v6 = rv_loggamma(x_k);
    const rv v13 = rv_fabs(v6);
    const rv v30 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(x_n, rv_set(1.0)));
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_mean;
    fixed[3] = v6;
    fixed[4] = x_statistic;
    fixed[5] = v13;
    fixed[6] = v30;
}
RV_INLINE rv_mask RV_FUNCTION(k_log_summed_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_mean = fixed[2];
    const rv v6 = fixed[3];
    const rv x_statistic = fixed[4];
    const rv v13 = fixed[5];
    const rv v30 = fixed[6];
    const rv v5 = rv_multiply(x_k, rv_subtract(x_mean, x_b));
    const rv v10 = rv_subtract(x_statistic, x_b);
    const rv v11 = rv_exp(v10);
    const rv v12 = rv_fma(x_n, rv_subtract(v5, v6), rv_negate(v11));
    const rv v14 = rv_fabs(v5);
    const rv v18 = rv_fabs(v10);
    const rv v22 = rv_select(rv_less(v18, rv_set(750.0)), v18, rv_set(0.0));
    const rv v32 = rv_fabs(v12);
    const rv_mask v36 = rv_less(rv_fma(rv_fma(x_n, rv_add(v13, v14), v11), rv_add(v22, rv_set(35.0)), v30), rv_multiply(rv_greater(rv_set(1.0), v32), rv_set(8998.201053687306)));
    out[0] = v12;
    return rv_not(v36);
}
RV_ENTRY(k_log_summed_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    rv fixed[7], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_summed_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_log_summed_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[6] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[6][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_summed_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, int fused) {
    rv fixed[7], out[1];
    RV_CALL(k_log_summed_fixed, x_k, x_n, x_mean, x_statistic, fixed);
    RV_CALL(k_log_summed_each, x_b, fixed, out);
    return out[0];
}
RS_LOCAL double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic) {
    return log_summed_inline(x_b, x_k, x_n, x_mean, x_statistic, RS_FUSED);
}
static double k_log_summed_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static const rl_function k_log_summed_functions[] = {{k_log_summed_function0, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_log_summed_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_MULTIPLY, 5, 1, 4, 0},
    {RL_LOGGAMMA, 6, 1, 0, 0}, {RL_SUBTRACT, 7, 5, 6, 0}, {RL_MULTIPLY, 8, 0, 7, 0},
    {RL_INPUT, 9, 4, 0, 0}, {RL_SUBTRACT, 10, 9, 3, 0}, {RL_EXP, 11, 10, 0, 0},
    {RL_SUBTRACT, 12, 8, 11, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_log_summed_constants[] = {
    0.0,
};
static const int k_log_summed_outputs[] = {12};
static const rl_failure k_log_summed_failures[] = {
    {NULL, 0}};
static const char *const k_log_summed_stated[] = {
    "{'name':'log_summed','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':13,'outputs':[12],'ins",
    "tructions':[['input',0,[],2],['input',1,[],1],['input',2,[],3],['input',3,[],0],['-',4,[2,3],0],",
    "['*',5,[1,4],0],['call',6,[1],'loggamma'],['-',7,[5,6],0],['*',8,[0,7],0],['input',9,[],4],['-',",
    "10,[9,3],0],['call',11,[10],'exp'],['-',12,[8,11],0]]}",
    NULL};
static const rl_ladder k_log_summed_ladder = {
    k_log_summed_program, k_log_summed_constants, k_log_summed_functions, k_log_summed_failures, k_log_summed_outputs, 13,
    1e-12, 1.0, k_log_summed_stated, "relsym.native.ladder"};
#endif

/* summed_terms: 20 operations, guarded */
#define K_summed_terms
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_summed_terms_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv x_slope, rv x_curvature, rv *fixed) {
    const rv v6 = rv_loggamma(x_k);
    rv v13;
    RV_BY_LANE(v13, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    const rv v15 = rv_multiply(x_k, x_n);
    rv v20;
    RV_BY_LANE(v20, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v21 = rv_multiply(v15, v20);
    const rv v24 = rv_negate(v15);
    const rv v26 = rv_fabs(v21);
    const rv v30 = rv_fabs(v13);
    const rv v33 = rv_select(rv_less(rv_set(0.0), x_k), rv_add(rv_set(1.0), v30), rv_set(INFINITY));
    const rv v42 = rv_fabs(v20);
    const rv v45 = rv_greater(v42, rv_greater(v15, rv_greater(x_k, rv_set(1.0))));
    const rv v47 = rv_multiply(rv_set(5.1306710016229703e-290), rv_multiply(v45, v45));
    const rv v67 = rv_fabs(v6);
    const rv v77 = rv_multiply(rv_set(2.2250738585072014e-307), rv_greater(x_n, rv_set(1.0)));
    const rv v87 = rv_fabs(x_mean);
    const rv v90 = rv_multiply(rv_set(1.7800590868057611e-307), rv_greater(v30, rv_greater(v87, rv_set(1.0))));
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_mean;
    fixed[3] = v6;
    fixed[4] = x_statistic;
    fixed[5] = v13;
    fixed[6] = v15;
    fixed[7] = v21;
    fixed[8] = v24;
    fixed[9] = v26;
    fixed[10] = v33;
    fixed[11] = v47;
    fixed[12] = v67;
    fixed[13] = v77;
    fixed[14] = v90;
}
RV_INLINE rv_mask RV_FUNCTION(k_summed_terms_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_mean = fixed[2];
    const rv v6 = fixed[3];
    const rv x_statistic = fixed[4];
    const rv v13 = fixed[5];
    const rv v15 = fixed[6];
    const rv v21 = fixed[7];
    const rv v24 = fixed[8];
    const rv v26 = fixed[9];
    const rv v33 = fixed[10];
    const rv v47 = fixed[11];
    const rv v67 = fixed[12];
    const rv v77 = fixed[13];
    const rv v90 = fixed[14];
    const rv v4 = rv_subtract(x_mean, x_b);
    const rv v5 = rv_multiply(x_k, v4);
    const rv v10 = rv_subtract(x_statistic, x_b);
    const rv v11 = rv_exp(v10);
    const rv v12 = rv_fma(x_n, rv_subtract(v5, v6), rv_negate(v11));
    const rv v14 = rv_subtract(v4, v13);
    const rv v16 = rv_multiply(v14, v15);
    const rv v17 = rv_subtract(v11, v15);
    const rv v23 = rv_multiply(x_k, rv_subtract(rv_multiply(x_n, v14), v21));
    const rv v34 = rv_fabs(v4);
    const rv v35 = rv_add(v33, v34);
    const rv v50 = rv_fabs(v23);
    const rv_mask v53 = rv_less(rv_fma(rv_multiply(x_k, rv_fma(x_n, v35, v26)), rv_set(36.0), v47), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v50)));
    const rv v55 = rv_fabs(v10);
    const rv v58 = rv_select(rv_less(v55, rv_set(750.0)), v55, rv_set(0.0));
    const rv v63 = rv_fabs(v17);
    const rv_mask v66 = rv_less(rv_multiply(rv_add(v11, v15), rv_add(v58, rv_set(4.0))), rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v63)));
    const rv v68 = rv_fabs(v5);
    const rv v79 = rv_fabs(v12);
    const rv_mask v82 = rv_less(rv_fma(rv_fma(x_n, rv_add(v67, v68), v11), rv_add(v58, rv_set(35.0)), v77), rv_multiply(rv_greater(rv_set(1.0), v79), rv_set(8998.201053687306)));
    const rv v91 = rv_fabs(x_b);
    const rv v94 = rv_fma(v90, rv_greater(v91, rv_set(1.0)), rv_multiply(rv_multiply(v15, v35), rv_set(11.0)));
    const rv v95 = rv_fabs(v16);
    const rv_mask v98 = rv_less(v94, rv_multiply(rv_set(8998.201053687306), rv_greater(rv_set(1.0), v95)));
    out[0] = v12;
    out[1] = v16;
    out[2] = v17;
    out[3] = v23;
    out[4] = v24;
    out[5] = rv_negate(v11);
    return rv_not(rv_and(v53, rv_and(v66, rv_and(v82, v98))));
}
RV_ENTRY(k_summed_terms_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    const double *const in5 = operands[5];
    const double *const in6 = operands[6];
    double *const out0 = operands[7];
    double *const out1 = operands[8];
    double *const out2 = operands[9];
    double *const out3 = operands[10];
    double *const out4 = operands[11];
    double *const out5 = operands[12];
    rv fixed[15], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_summed_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_summed_terms_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
            rv_store(out3 + i, out[3]);
            rv_store(out4 + i, out[4]);
            rv_store(out5 + i, out[5]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[13] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[13][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void summed_terms_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[15], out[6];
    RV_CALL(k_summed_terms_fixed, x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed);
    RV_CALL(k_summed_terms_each, x_b, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
    *out3 = out[3];
    *out4 = out[4];
    *out5 = out[5];
}
RS_LOCAL void summed_terms_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5) {
    summed_terms_inline(x_b, x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, out0, out1, out2, out3, out4, out5, RS_FUSED);
}
static double k_summed_terms_function0(const double *x) { const int fused = RS_FUSED; (void)fused; return rv_loggamma(x[0]); }
static double k_summed_terms_function1(const double *x) { const int fused = RS_FUSED; (void)fused; return rs_call_special(&rs_scipy_psi, 1, x[0], 0.0, 0.0); }
static double k_summed_terms_function2(const double *x) { const int fused = RS_FUSED; (void)fused; return hurwitz_zeta(x[0], x[1]); }
static const rl_function k_summed_terms_functions[] = {{k_summed_terms_function0, 3.552713678800501e-15}, {k_summed_terms_function1, 8.881784197001252e-16}, {k_summed_terms_function2, 3.552713678800501e-15}, {NULL, 0}};
static const rl_instruction k_summed_terms_program[] = {
    {RL_INPUT, 0, 2, 0, 0}, {RL_INPUT, 1, 1, 0, 0}, {RL_INPUT, 2, 3, 0, 0},
    {RL_INPUT, 3, 0, 0, 0}, {RL_SUBTRACT, 4, 2, 3, 0}, {RL_MULTIPLY, 5, 1, 4, 0},
    {RL_LOGGAMMA, 6, 1, 0, 0}, {RL_SUBTRACT, 7, 5, 6, 0}, {RL_MULTIPLY, 8, 0, 7, 0},
    {RL_INPUT, 9, 4, 0, 0}, {RL_SUBTRACT, 10, 9, 3, 0}, {RL_EXP, 11, 10, 0, 0},
    {RL_SUBTRACT, 12, 8, 11, 0}, {RL_ARGUMENT, 0, 1, 0, 0}, {RL_CALL, 13, 1, 1, 0},
    {RL_ERROR, 14, 13, 0, 0}, {RL_CONSTANT, 15, 0, 0, 0}, {RL_ROUGH_EQUAL, 16, 14, 15, 0},
    {RL_MID, 17, 1, 0, 0}, {RL_ROUGH_LESS, 18, 15, 17, 0}, {RL_MID, 19, 13, 0, 0},
    {RL_ABS, 20, 19, 0, 0}, {RL_CONSTANT, 21, 1, 0, 0}, {RL_ADD, 22, 20, 21, 0},
    {RL_CONSTANT, 23, 2, 0, 0}, {RL_SELECT, 24, 18, 22, 23}, {RL_CONSTANT, 25, 3, 0, 0},
    {RL_MULTIPLY, 26, 24, 25, 0}, {RL_CONSTANT, 27, 4, 0, 0}, {RL_MULTIPLY, 28, 26, 27, 0},
    {RL_SELECT, 29, 16, 15, 28}, {RL_WIDEN, 30, 13, 29, 0}, {RL_SUBTRACT, 31, 4, 30, 0},
    {RL_MULTIPLY, 32, 1, 0, 0}, {RL_MULTIPLY, 33, 31, 32, 0}, {RL_SUBTRACT, 34, 11, 32, 0},
    {RL_MULTIPLY, 35, 0, 31, 0}, {RL_CONSTANT, 36, 5, 0, 0}, {RL_ARGUMENT, 0, 36, 0, 0},
    {RL_ARGUMENT, 0, 1, 0, 0}, {RL_CALL, 37, 2, 2, 0}, {RL_MULTIPLY, 38, 32, 37, 0},
    {RL_SUBTRACT, 39, 35, 38, 0}, {RL_MULTIPLY, 40, 1, 39, 0}, {RL_NEGATE, 41, 32, 0, 0},
    {RL_NEGATE, 42, 11, 0, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_summed_terms_constants[] = {
    0.0, 1.0, INFINITY, 8.0, 1.1102230246251565e-16, 2.0,
};
static const int k_summed_terms_outputs[] = {12, 33, 34, 40, 41, 42};
static const rl_failure k_summed_terms_failures[] = {
    {NULL, 0}};
static const char *const k_summed_terms_stated[] = {
    "{'name':'summed_terms','tolerance':1e-12,'floor':1.0,'fixed':[],'registers':26,'outputs':[12,16,",
    "17,23,24,25],'instructions':[['input',0,[],2],['input',1,[],1],['input',2,[],3],['input',3,[],0]",
    ",['-',4,[2,3],0],['*',5,[1,4],0],['call',6,[1],'loggamma'],['-',7,[5,6],0],['*',8,[0,7],0],['inp",
    "ut',9,[],4],['-',10,[9,3],0],['call',11,[10],'exp'],['-',12,[8,11],0],['call',13,[1],'psi'],['-'",
    ",14,[4,13],0],['*',15,[1,0],0],['*',16,[14,15],0],['-',17,[11,15],0],['*',18,[0,14],0],['constan",
    "t',19,[],'2.0'],['call',20,[19,1],'hurwitz_zeta'],['*',21,[15,20],0],['-',22,[18,21],0],['*',23,",
    "[1,22],0],['negate',24,[15],0],['negate',25,[11],0]]}",
    NULL};
static const rl_ladder k_summed_terms_ladder = {
    k_summed_terms_program, k_summed_terms_constants, k_summed_terms_functions, k_summed_terms_failures, k_summed_terms_outputs, 43,
    1e-12, 1.0, k_summed_terms_stated, "relsym.native.ladder"};
#endif
