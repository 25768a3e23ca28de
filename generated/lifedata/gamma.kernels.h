/* Written by relsym from derivations/lifedata/gamma.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* log_mean: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_mean_each, rv x_k, const rv *fixed, rv *out) {
    const rv v0 = rv_log(x_k);
    out[0] = v0;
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
#endif

/* log_density: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_density_fixed, rv x_k, rv *fixed) {
    const rv v2 = rv_loggamma(x_k);
    fixed[0] = x_k;
    fixed[1] = v2;
}
RV_INLINE void RV_FUNCTION(k_log_density_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v2 = fixed[1];
    const rv v1 = rv_exp(x_x);
    out[0] = rv_fma(x_x, x_k, rv_negate(rv_add(v1, v2)));
}
RV_ENTRY(k_log_density_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_density_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_log_density_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_density_inline(double x_x, double x_k, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_log_density_fixed, x_k, fixed);
    RV_CALL(k_log_density_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_density_at(double x_x, double x_k) {
    return log_density_inline(x_x, x_k, RS_FUSED);
}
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

/* density_terms: 15 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_terms_fixed, rv x_k, rv *fixed) {
    const rv v2 = rv_loggamma(x_k);
    rv v5;
    RV_BY_LANE(v5, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    rv v9;
    RV_BY_LANE(v9, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v10 = rv_multiply(x_k, v9);
    const rv v13 = rv_negate(x_k);
    fixed[0] = x_k;
    fixed[1] = v2;
    fixed[2] = v5;
    fixed[3] = v10;
    fixed[4] = v13;
}
RV_INLINE void RV_FUNCTION(k_density_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v2 = fixed[1];
    const rv v5 = fixed[2];
    const rv v10 = fixed[3];
    const rv v13 = fixed[4];
    const rv v1 = rv_exp(x_x);
    const rv v6 = rv_subtract(x_x, v5);
    out[0] = rv_fma(x_x, x_k, rv_negate(rv_add(v1, v2)));
    out[1] = rv_multiply(x_k, v6);
    out[2] = rv_subtract(v1, x_k);
    out[3] = rv_multiply(x_k, rv_subtract(v6, v10));
    out[4] = v13;
    out[5] = rv_negate(v1);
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
    rv fixed[5], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_density_terms_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_density_terms_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE void density_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[5], out[6];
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

/* log_survival: 25 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_survival_fixed, rv x_k, rv *fixed) {
    const rv v1 = rv_add(x_k, rv_set(1.0));
    const rv v4 = rv_loggamma(x_k);
    fixed[0] = x_k;
    fixed[1] = v1;
    fixed[2] = v4;
}
RV_INLINE void RV_FUNCTION(k_log_survival_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v1 = fixed[1];
    const rv v4 = fixed[2];
    const rv v0 = rv_exp(x_x);
    rv v2;
    RV_BY_LANE(v2, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_less(v0, v1)), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v6 = rv_fma(x_x, x_k, rv_negate(rv_add(v0, v4)));
    const rv v7 = rv_add(v2, v6);
    rv v11 = rv_set(0.0);
    const rv v8 = rv_needs(rv_less(v0, v1)) ? rv_exp_and_expm1(v7, &v11) : rv_set(0.0);
    const rv v10 = rv_needs(rv_and(rv_less(v0, v1), rv_less(v7, rv_set(-1.0)))) ? rv_log1p(rv_negate(v8)) : rv_set(0.0);
    const rv v13 = rv_needs(rv_and(rv_less(v0, v1), rv_not(rv_less(v7, rv_set(-1.0))))) ? rv_log(rv_negate(v11)) : rv_set(0.0);
    const rv v14 = rv_select(rv_less(v7, rv_set(-1.0)), v10, v13);
    const rv v15 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v14);
    rv v16;
    RV_BY_LANE(v16, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_not(rv_less(v0, v1))), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v18 = rv_select(rv_less(v0, v1), v15, rv_add(v6, v16));
    const rv v19 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v18);
    out[0] = v19;
}
RV_ENTRY(k_log_survival_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[3], out[1];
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
    rv fixed[3], out[1];
    RV_CALL(k_log_survival_fixed, x_k, fixed);
    RV_CALL(k_log_survival_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_survival_at(double x_x, double x_k) {
    return log_survival_inline(x_x, x_k, RS_FUSED);
}
#endif

/* survival_terms: 148 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_survival_terms_fixed, rv x_k, rv *fixed) {
    const rv v1 = rv_add(x_k, rv_set(1.0));
    const rv v4 = rv_loggamma(x_k);
    rv v23;
    RV_BY_LANE(v23, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    rv v62;
    RV_BY_LANE(v62, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v63 = rv_negate(v62);
    const rv v110 = rv_negate(x_k);
    fixed[0] = x_k;
    fixed[1] = v1;
    fixed[2] = v4;
    fixed[3] = v23;
    fixed[4] = v63;
    fixed[5] = v110;
}
RV_INLINE void RV_FUNCTION(k_survival_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v1 = fixed[1];
    const rv v4 = fixed[2];
    const rv v23 = fixed[3];
    const rv v63 = fixed[4];
    const rv v110 = fixed[5];
    const rv v0 = rv_exp(x_x);
    rv v2;
    RV_BY_LANE(v2, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_less(v0, v1)), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v3 = rv_multiply(x_x, x_k);
    const rv v6 = rv_subtract(rv_subtract(v3, v4), v0);
    const rv v7 = rv_add(v2, v6);
    rv v11 = rv_set(0.0);
    const rv v8 = rv_needs(rv_less(v0, v1)) ? rv_exp_and_expm1(v7, &v11) : rv_set(0.0);
    const rv v10 = rv_needs(rv_and(rv_less(v0, v1), rv_less(v7, rv_set(-1.0)))) ? rv_log1p(rv_negate(v8)) : rv_set(0.0);
    const rv v13 = rv_needs(rv_and(rv_less(v0, v1), rv_not(rv_less(v7, rv_set(-1.0))))) ? rv_log(rv_negate(v11)) : rv_set(0.0);
    const rv v14 = rv_select(rv_less(v7, rv_set(-1.0)), v10, v13);
    const rv v15 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v14);
    rv v16;
    RV_BY_LANE(v16, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_not(rv_less(v0, v1))), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v18 = rv_select(rv_less(v0, v1), v15, rv_add(v6, v16));
    const rv v19 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v18);
    const rv v20 = rv_subtract(rv_set(1.0), v8);
    const rv v21 = rv_divide(rv_set(1.0), v20);
    rv v22;
    RV_BY_LANE(v22, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_less(v0, v1)), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(1.0));
    const rv v24 = rv_subtract(x_x, v23);
    const rv v25 = rv_add(v22, v24);
    const rv v26 = rv_multiply(v8, v25);
    const rv v27 = rv_multiply(v21, v26);
    const rv v29 = rv_divide(rv_set(1.0), v11);
    const rv v31 = rv_select(rv_less(v7, rv_set(-1.0)), rv_negate(v27), rv_multiply(v26, v29));
    const rv v32 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v31);
    rv v33;
    RV_BY_LANE(v33, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_not(rv_less(v0, v1))), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(1.0));
    const rv v35 = rv_select(rv_less(v0, v1), v32, rv_add(v24, v33));
    const rv v36 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v35);
    const rv v39 = rv_needs(rv_less(v0, v1)) ? rv_exp(rv_negate(v2)) : rv_set(0.0);
    const rv v40 = rv_multiply(v8, v39);
    const rv v41 = rv_multiply(v21, v40);
    const rv v43 = rv_multiply(v29, v40);
    const rv v44 = rv_select(rv_less(v7, rv_set(-1.0)), rv_negate(v41), v43);
    const rv v45 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v44);
    const rv v46 = rv_negate(v16);
    const rv v47 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_exp(v46) : rv_set(0.0);
    const rv v48 = rv_negate(v47);
    const rv v49 = rv_select(rv_less(v0, v1), v45, v48);
    const rv v50 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v49);
    const rv v53 = rv_divide(rv_set(1.0), rv_multiply(v20, v20));
    const rv v54 = rv_multiply(v25, v25);
    const rv v59 = rv_needs(rv_less(v0, v1)) ? rv_exp(rv_multiply(rv_set(2.0), rv_subtract(rv_add(v3, rv_subtract(v2, v4)), v0))) : rv_set(0.0);
    const rv v60 = rv_multiply(v54, v59);
    rv v64;
    RV_BY_LANE(v64, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_less(v0, v1)), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(2.0));
    const rv v65 = rv_add(v63, v64);
    const rv v66 = rv_multiply(v8, v21);
    const rv v72 = rv_multiply(v8, v29);
    const rv v77 = rv_divide(rv_set(1.0), rv_multiply(v11, v11));
    const rv v80 = rv_select(rv_less(v7, rv_set(-1.0)), rv_negate(rv_fma(v53, v60, rv_fma(v66, v54, rv_multiply(v65, v66)))), rv_fma(rv_negate(v60), v77, rv_fma(v54, v72, rv_multiply(v65, v72))));
    const rv v81 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v80);
    rv v82;
    RV_BY_LANE(v82, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_not(rv_less(v0, v1))), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(2.0));
    const rv v84 = rv_select(rv_less(v0, v1), v81, rv_add(v63, v82));
    const rv v85 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v84);
    const rv v94 = rv_multiply(v59, rv_multiply(v25, v39));
    const rv v97 = rv_fma(v8, rv_multiply(v39, rv_multiply(v21, v22)), rv_negate(rv_fma(v53, v94, rv_multiply(v27, v39))));
    const rv v104 = rv_fma(v8, rv_multiply(v39, rv_multiply(v25, v29)), rv_negate(rv_fma(v77, v94, rv_multiply(v22, v43))));
    const rv v105 = rv_select(rv_less(v7, rv_set(-1.0)), v97, v104);
    const rv v106 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v105);
    const rv v108 = rv_select(rv_less(v0, v1), v106, rv_multiply(v33, v47));
    const rv v109 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v108);
    const rv v112 = rv_multiply(v39, v39);
    const rv v113 = rv_multiply(v59, v112);
    const rv v116 = rv_subtract(rv_subtract(x_k, v0), v39);
    const rv v127 = rv_select(rv_less(v7, rv_set(-1.0)), rv_negate(rv_fma(v53, v113, rv_fma(v66, v112, rv_multiply(v41, v116)))), rv_fma(rv_negate(v77), v113, rv_fma(v72, v112, rv_multiply(v43, v116))));
    const rv v128 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v127);
    const rv v130 = rv_negate(rv_add(x_x, v16));
    const rv v131 = rv_sign(v130);
    const rv v132 = rv_max(v46, x_x);
    const rv v133 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_exp(v132) : rv_set(0.0);
    const rv v134 = rv_fabs(v130);
    const rv v136 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_expm1(rv_negate(v134)) : rv_set(0.0);
    const rv v141 = rv_select(rv_less(v0, v1), v128, rv_multiply(v48, rv_fma(rv_negate(v131), rv_multiply(v133, v136), x_k)));
    const rv v142 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v141);
    out[0] = v19;
    out[1] = rv_multiply(x_k, v36);
    out[2] = rv_negate(v50);
    out[3] = rv_multiply(x_k, rv_fma(x_k, v85, v36));
    out[4] = rv_multiply(v109, v110);
    out[5] = v142;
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
    rv fixed[6], out[6];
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
    rv fixed[6], out[6];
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
#endif

/* log_failure: 19 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_failure_fixed, rv x_k, rv *fixed) {
    const rv v1 = rv_add(x_k, rv_set(1.0));
    const rv v4 = rv_loggamma(x_k);
    fixed[0] = x_k;
    fixed[1] = v1;
    fixed[2] = v4;
}
RV_INLINE void RV_FUNCTION(k_log_failure_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v1 = fixed[1];
    const rv v4 = fixed[2];
    const rv v0 = rv_exp(x_x);
    rv v2;
    RV_BY_LANE(v2, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_less(v0, v1)), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v6 = rv_fma(x_x, x_k, rv_negate(rv_add(v0, v4)));
    rv v8;
    RV_BY_LANE(v8, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_not(rv_less(v0, v1))), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v10 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_exp(rv_add(v6, v8)) : rv_set(0.0);
    const rv v12 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_log1p(rv_negate(v10)) : rv_set(0.0);
    const rv v13 = rv_select(rv_less(v0, v1), rv_add(v2, v6), v12);
    const rv v14 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v13);
    out[0] = v14;
}
RV_ENTRY(k_log_failure_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[3], out[1];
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
    rv fixed[3], out[1];
    RV_CALL(k_log_failure_fixed, x_k, fixed);
    RV_CALL(k_log_failure_each, x_x, fixed, out);
    return out[0];
}
RS_LOCAL double log_failure_at(double x_x, double x_k) {
    return log_failure_inline(x_x, x_k, RS_FUSED);
}
#endif

/* failure_terms: 101 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_failure_terms_fixed, rv x_k, rv *fixed) {
    const rv v1 = rv_add(x_k, rv_set(1.0));
    const rv v4 = rv_loggamma(x_k);
    rv v16;
    RV_BY_LANE(v16, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    rv v37;
    RV_BY_LANE(v37, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v38 = rv_negate(v37);
    const rv v71 = rv_negate(x_k);
    fixed[0] = x_k;
    fixed[1] = v1;
    fixed[2] = v4;
    fixed[3] = v16;
    fixed[4] = v38;
    fixed[5] = v71;
}
RV_INLINE void RV_FUNCTION(k_failure_terms_each, rv x_x, const rv *fixed, rv *out) {
    const rv x_k = fixed[0];
    const rv v1 = fixed[1];
    const rv v4 = fixed[2];
    const rv v16 = fixed[3];
    const rv v38 = fixed[4];
    const rv v71 = fixed[5];
    const rv v0 = rv_exp(x_x);
    rv v2;
    RV_BY_LANE(v2, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_less(v0, v1)), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v5 = rv_fma(x_x, x_k, rv_negate(v4));
    const rv v6 = rv_subtract(v5, v0);
    rv v8;
    RV_BY_LANE(v8, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_not(rv_less(v0, v1))), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(0.0));
    const rv v10 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_exp(rv_add(v6, v8)) : rv_set(0.0);
    const rv v12 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_log1p(rv_negate(v10)) : rv_set(0.0);
    const rv v13 = rv_select(rv_less(v0, v1), rv_add(v2, v6), v12);
    const rv v14 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v13);
    rv v15;
    RV_BY_LANE(v15, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_less(v0, v1)), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(1.0));
    const rv v17 = rv_subtract(x_x, v16);
    rv v19;
    RV_BY_LANE(v19, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_not(rv_less(v0, v1))), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(1.0));
    const rv v20 = rv_add(v17, v19);
    const rv v21 = rv_subtract(rv_set(1.0), v10);
    const rv v22 = rv_divide(rv_set(1.0), v21);
    const rv v23 = rv_multiply(v10, v22);
    const rv v24 = rv_multiply(v20, v23);
    const rv v26 = rv_select(rv_less(v0, v1), rv_add(v15, v17), rv_negate(v24));
    const rv v27 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v26);
    const rv v30 = rv_needs(rv_less(v0, v1)) ? rv_exp(rv_negate(v2)) : rv_set(0.0);
    const rv v31 = rv_negate(v8);
    const rv v32 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_exp(v31) : rv_set(0.0);
    const rv v33 = rv_multiply(v23, v32);
    const rv v34 = rv_select(rv_less(v0, v1), v30, v33);
    const rv v35 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v34);
    rv v39;
    RV_BY_LANE(v39, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_less(v0, v1)), gamma_series(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(2.0));
    const rv v41 = rv_multiply(v20, v20);
    const rv v45 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_exp(rv_multiply(rv_set(2.0), rv_subtract(rv_add(v5, v8), v0))) : rv_set(0.0);
    const rv v47 = rv_divide(v45, rv_multiply(v21, v21));
    rv v50;
    RV_BY_LANE(v50, rv_and(rv_not(rv_or(rv_isnan(x_k), rv_isnan(x_x))), rv_not(rv_less(v0, v1))), gamma_fraction(RV_LANE(0), RV_LANE(1), RV_LANE(2)), x_k, x_x, rv_set(2.0));
    const rv v55 = rv_negate(rv_fma(v41, v47, rv_fma(v23, rv_add(v38, v50), rv_multiply(v23, v41))));
    const rv v56 = rv_select(rv_less(v0, v1), rv_add(v38, v39), v55);
    const rv v57 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v56);
    const rv v68 = rv_fma(v47, rv_multiply(v20, v32), rv_subtract(rv_multiply(v24, v32), rv_multiply(v19, v33)));
    const rv v69 = rv_select(rv_less(v0, v1), rv_multiply(v15, rv_negate(v30)), v68);
    const rv v70 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v69);
    const rv v77 = rv_negate(rv_add(x_x, v8));
    const rv v78 = rv_sign(v77);
    const rv v79 = rv_max(v31, x_x);
    const rv v80 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_exp(v79) : rv_set(0.0);
    const rv v81 = rv_fabs(v77);
    const rv v83 = rv_needs(rv_not(rv_less(v0, v1))) ? rv_expm1(rv_negate(v81)) : rv_set(0.0);
    const rv v90 = rv_multiply(v32, v32);
    const rv v94 = rv_fma(rv_fma(rv_negate(v78), rv_multiply(v80, v83), x_k), rv_multiply(v10, rv_multiply(v22, v32)), rv_negate(rv_fma(v47, v90, rv_multiply(v23, v90))));
    const rv v95 = rv_select(rv_less(v0, v1), rv_multiply(v30, rv_subtract(rv_subtract(x_k, v0), v30)), v94);
    const rv v96 = rv_select(rv_or(rv_isnan(x_k), rv_isnan(x_x)), rv_set(NAN), v95);
    out[0] = v14;
    out[1] = rv_multiply(x_k, v27);
    out[2] = rv_negate(v35);
    out[3] = rv_multiply(x_k, rv_fma(x_k, v57, v27));
    out[4] = rv_multiply(v70, v71);
    out[5] = v96;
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
    rv fixed[6], out[6];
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
    rv fixed[6], out[6];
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
#endif

/* power: 0 operations */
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
#endif

/* conditional: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_conditional_fixed, rv x_n, rv x_mean, rv x_statistic, rv x_tilt, rv *fixed) {
    fixed[0] = x_n;
    fixed[1] = x_tilt;
    fixed[2] = x_statistic;
}
RV_INLINE void RV_FUNCTION(k_conditional_each, rv x_k, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_tilt = fixed[1];
    const rv x_statistic = fixed[2];
    const rv v1 = rv_fma(x_k, x_n, rv_negate(x_tilt));
    const rv v2 = rv_log(v1);
    out[0] = v1;
    out[1] = x_statistic;
    out[2] = rv_subtract(x_statistic, v2);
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
    rv fixed[3], out[3];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_conditional_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            RV_CALL(k_conditional_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void conditional_inline(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2, int fused) {
    rv fixed[3], out[3];
    RV_CALL(k_conditional_fixed, x_n, x_mean, x_statistic, x_tilt, fixed);
    RV_CALL(k_conditional_each, x_k, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void conditional_at(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2) {
    conditional_inline(x_k, x_n, x_mean, x_statistic, x_tilt, out0, out1, out2, RS_FUSED);
}
#endif

/* log_summed: 8 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_log_summed_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv *fixed) {
    const rv v2 = rv_loggamma(x_k);
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_mean;
    fixed[3] = x_statistic;
    fixed[4] = v2;
}
RV_INLINE void RV_FUNCTION(k_log_summed_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_mean = fixed[2];
    const rv x_statistic = fixed[3];
    const rv v2 = fixed[4];
    const rv v6 = rv_exp(rv_subtract(x_statistic, x_b));
    out[0] = rv_fma(x_n, rv_fma(x_k, rv_subtract(x_mean, x_b), rv_negate(v2)), rv_negate(v6));
}
RV_ENTRY(k_log_summed_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    const double *const in4 = operands[4];
    double *const out0 = operands[5];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_log_summed_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), fixed);
        do {
            RV_CALL(k_log_summed_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double log_summed_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, int fused) {
    rv fixed[5], out[1];
    RV_CALL(k_log_summed_fixed, x_k, x_n, x_mean, x_statistic, fixed);
    RV_CALL(k_log_summed_each, x_b, fixed, out);
    return out[0];
}
RS_LOCAL double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic) {
    return log_summed_inline(x_b, x_k, x_n, x_mean, x_statistic, RS_FUSED);
}
#endif

/* summed_terms: 20 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_summed_terms_fixed, rv x_k, rv x_n, rv x_mean, rv x_statistic, rv x_slope, rv x_curvature, rv *fixed) {
    const rv v2 = rv_loggamma(x_k);
    rv v8;
    RV_BY_LANE(v8, rv_true(), rs_call_special(&rs_scipy_psi, 1, RV_LANE(0), 0.0, 0.0), x_k);
    const rv v10 = rv_multiply(x_k, x_n);
    rv v14;
    RV_BY_LANE(v14, rv_true(), hurwitz_zeta(RV_LANE(0), RV_LANE(1)), rv_set(2.0), x_k);
    const rv v15 = rv_multiply(v10, v14);
    const rv v18 = rv_negate(v10);
    fixed[0] = x_n;
    fixed[1] = x_k;
    fixed[2] = x_mean;
    fixed[3] = x_statistic;
    fixed[4] = v2;
    fixed[5] = v8;
    fixed[6] = v10;
    fixed[7] = v15;
    fixed[8] = v18;
}
RV_INLINE void RV_FUNCTION(k_summed_terms_each, rv x_b, const rv *fixed, rv *out) {
    const rv x_n = fixed[0];
    const rv x_k = fixed[1];
    const rv x_mean = fixed[2];
    const rv x_statistic = fixed[3];
    const rv v2 = fixed[4];
    const rv v8 = fixed[5];
    const rv v10 = fixed[6];
    const rv v15 = fixed[7];
    const rv v18 = fixed[8];
    const rv v0 = rv_subtract(x_mean, x_b);
    const rv v6 = rv_exp(rv_subtract(x_statistic, x_b));
    const rv v9 = rv_subtract(v0, v8);
    out[0] = rv_fma(x_n, rv_fma(x_k, v0, rv_negate(v2)), rv_negate(v6));
    out[1] = rv_multiply(v9, v10);
    out[2] = rv_subtract(v6, v10);
    out[3] = rv_multiply(x_k, rv_subtract(rv_multiply(x_n, v9), v15));
    out[4] = v18;
    out[5] = rv_negate(v6);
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
    rv fixed[9], out[6];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_summed_terms_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), RV_OPERAND(in4), RV_OPERAND(in5), RV_OPERAND(in6), fixed);
        do {
            RV_CALL(k_summed_terms_each, rv_load(in0 + i), fixed, out);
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
RS_INLINE void summed_terms_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    rv fixed[9], out[6];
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
#endif
