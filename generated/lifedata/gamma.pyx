# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifedata/gamma.py; do not edit.
#   log_mean: 1 operations
#   log_density: 5 operations
#   density_terms: 15 operations
#   log_survival: 25 operations
#   survival_terms: 148 operations
#   log_failure: 19 operations
#   failure_terms: 101 operations
#   power: 0 operations
#   conditional: 4 operations
#   log_summed: 8 operations
#   summed_terms: 20 operations

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
static rs_special rs_scipy_psi;

/* log_mean: 1 operations */
#define K_log_mean
RS_INLINE void k_log_mean_each(double x_k, const double *fixed, double *out, int fused) {
    const double v0 = rs_log(x_k, fused);
    out[0] = v0;
}
RS_INLINE double log_mean_inline(double x_k, int fused) {
    double fixed[1] = {0}, out[1];
    k_log_mean_each(x_k, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_mean_at(double x_k) {
    return log_mean_inline(x_k, RS_FUSED);
}

/* log_density: 5 operations */
#define K_log_density
RS_INLINE void k_log_density_fixed(double x_k, double *fixed, int fused) {
    const double v2 = lgamma(x_k);
    fixed[0] = v2;
}
RS_INLINE void k_log_density_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v1 = rs_exp(x_x, fused);
    out[0] = rs_fma(x_x, x_k, -(v1 + v2), fused);
}
RS_INLINE double log_density_inline(double x_x, double x_k, int fused) {
    double fixed[1], out[1];
    k_log_density_fixed(x_k, fixed, fused);
    k_log_density_each(x_x, x_k, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_density_at(double x_x, double x_k) {
    return log_density_inline(x_x, x_k, RS_FUSED);
}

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

/* density_terms: 15 operations */
#define K_density_terms
RS_INLINE void k_density_terms_fixed(double x_k, double *fixed, int fused) {
    const double v2 = lgamma(x_k);
    const double v5 = rs_call_special(&rs_scipy_psi, 1, x_k, 0.0, 0.0);
    const double v9 = hurwitz_zeta(2.0, x_k);
    const double v10 = x_k * v9;
    const double v13 = -x_k;
    fixed[0] = v2;
    fixed[1] = v5;
    fixed[2] = v10;
    fixed[3] = v13;
}
RS_INLINE void k_density_terms_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v5 = fixed[1];
    const double v10 = fixed[2];
    const double v13 = fixed[3];
    const double v1 = rs_exp(x_x, fused);
    const double v6 = x_x - v5;
    out[0] = rs_fma(x_x, x_k, -(v1 + v2), fused);
    out[1] = x_k * v6;
    out[2] = v1 - x_k;
    out[3] = x_k * (v6 - v10);
    out[4] = v13;
    out[5] = -v1;
}
RS_INLINE void density_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[4], out[6];
    k_density_terms_fixed(x_k, fixed, fused);
    k_density_terms_each(x_x, x_k, fixed, out, fused);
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

/* log_survival: 25 operations */
#define K_log_survival
RS_INLINE void k_log_survival_fixed(double x_k, double *fixed, int fused) {
    const double v1 = x_k + 1.0;
    const double v4 = lgamma(x_k);
    fixed[0] = v1;
    fixed[1] = v4;
}
RS_INLINE void k_log_survival_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v4 = fixed[1];
    const double v0 = rs_exp(x_x, fused);
    const double v2 = !((x_k != x_k) | (x_x != x_x)) && (v0 < v1) ? gamma_series(x_k, x_x, 0.0) : 0.0;
    const double v6 = rs_fma(x_x, x_k, -(v0 + v4), fused);
    const double v7 = v2 + v6;
    const double v8 = rs_exp(v7, fused);
    const double v10 = rs_log1p(-v8, fused);
    const double v11 = rs_expm1(v7, fused);
    const double v13 = rs_log(-v11, fused);
    const double v14 = (v7 < (-1.0)) ? v10 : v13;
    const double v15 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v14;
    const double v16 = !((x_k != x_k) | (x_x != x_x)) && !(v0 < v1) ? gamma_fraction(x_k, x_x, 0.0) : 0.0;
    const double v18 = (v0 < v1) ? v15 : (v6 + v16);
    const double v19 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v18;
    out[0] = v19;
}
RS_INLINE double log_survival_inline(double x_x, double x_k, int fused) {
    double fixed[2], out[1];
    k_log_survival_fixed(x_k, fixed, fused);
    k_log_survival_each(x_x, x_k, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_survival_at(double x_x, double x_k) {
    return log_survival_inline(x_x, x_k, RS_FUSED);
}

/* survival_terms: 148 operations */
#define K_survival_terms
RS_INLINE void k_survival_terms_fixed(double x_k, double *fixed, int fused) {
    const double v1 = x_k + 1.0;
    const double v4 = lgamma(x_k);
    const double v23 = rs_call_special(&rs_scipy_psi, 1, x_k, 0.0, 0.0);
    const double v62 = hurwitz_zeta(2.0, x_k);
    const double v63 = -v62;
    const double v110 = -x_k;
    fixed[0] = v1;
    fixed[1] = v4;
    fixed[2] = v23;
    fixed[3] = v63;
    fixed[4] = v110;
}
RS_INLINE void k_survival_terms_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v4 = fixed[1];
    const double v23 = fixed[2];
    const double v63 = fixed[3];
    const double v110 = fixed[4];
    const double v0 = rs_exp(x_x, fused);
    const double v2 = !((x_k != x_k) | (x_x != x_x)) && (v0 < v1) ? gamma_series(x_k, x_x, 0.0) : 0.0;
    const double v3 = x_x * x_k;
    const double v6 = (v3 - v4) - v0;
    const double v7 = v2 + v6;
    const double v8 = rs_exp(v7, fused);
    const double v10 = rs_log1p(-v8, fused);
    const double v11 = rs_expm1(v7, fused);
    const double v13 = rs_log(-v11, fused);
    const double v14 = (v7 < (-1.0)) ? v10 : v13;
    const double v15 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v14;
    const double v16 = !((x_k != x_k) | (x_x != x_x)) && !(v0 < v1) ? gamma_fraction(x_k, x_x, 0.0) : 0.0;
    const double v18 = (v0 < v1) ? v15 : (v6 + v16);
    const double v19 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v18;
    const double v20 = 1.0 - v8;
    const double v21 = 1.0 / v20;
    const double v22 = !((x_k != x_k) | (x_x != x_x)) && (v0 < v1) ? gamma_series(x_k, x_x, 1.0) : 0.0;
    const double v24 = x_x - v23;
    const double v25 = v22 + v24;
    const double v26 = v8 * v25;
    const double v27 = v21 * v26;
    const double v29 = 1.0 / v11;
    const double v31 = (v7 < (-1.0)) ? (-v27) : (v26 * v29);
    const double v32 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v31;
    const double v33 = !((x_k != x_k) | (x_x != x_x)) && !(v0 < v1) ? gamma_fraction(x_k, x_x, 1.0) : 0.0;
    const double v35 = (v0 < v1) ? v32 : (v24 + v33);
    const double v36 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v35;
    const double v39 = rs_exp(-v2, fused);
    const double v40 = v8 * v39;
    const double v41 = v21 * v40;
    const double v43 = v29 * v40;
    const double v44 = (v7 < (-1.0)) ? (-v41) : v43;
    const double v45 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v44;
    const double v46 = -v16;
    const double v47 = rs_exp(v46, fused);
    const double v48 = -v47;
    const double v49 = (v0 < v1) ? v45 : v48;
    const double v50 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v49;
    const double v53 = 1.0 / (v20 * v20);
    const double v54 = v25 * v25;
    const double v59 = rs_exp(2.0 * ((v3 + (v2 - v4)) - v0), fused);
    const double v60 = v54 * v59;
    const double v64 = !((x_k != x_k) | (x_x != x_x)) && (v0 < v1) ? gamma_series(x_k, x_x, 2.0) : 0.0;
    const double v65 = v63 + v64;
    const double v66 = v8 * v21;
    const double v71 = -rs_fma(v53, v60, rs_fma(v66, v54, v65 * v66, fused), fused);
    const double v72 = v8 * v29;
    const double v77 = 1.0 / (v11 * v11);
    const double v80 = (v7 < (-1.0)) ? v71 : rs_fma(-v60, v77, rs_fma(v54, v72, v65 * v72, fused), fused);
    const double v81 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v80;
    const double v82 = !((x_k != x_k) | (x_x != x_x)) && !(v0 < v1) ? gamma_fraction(x_k, x_x, 2.0) : 0.0;
    const double v84 = (v0 < v1) ? v81 : (v63 + v82);
    const double v85 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v84;
    const double v94 = v59 * (v25 * v39);
    const double v97 = rs_fma(v8, v39 * (v21 * v22), -rs_fma(v53, v94, v27 * v39, fused), fused);
    const double v104 = rs_fma(v8, v39 * (v25 * v29), -rs_fma(v77, v94, v22 * v43, fused), fused);
    const double v105 = (v7 < (-1.0)) ? v97 : v104;
    const double v106 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v105;
    const double v108 = (v0 < v1) ? v106 : (v33 * v47);
    const double v109 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v108;
    const double v112 = v39 * v39;
    const double v113 = v59 * v112;
    const double v116 = (x_k - v0) - v39;
    const double v120 = rs_fma(v53, v113, rs_fma(v66, v112, v41 * v116, fused), fused);
    const double v126 = rs_fma(-v77, v113, rs_fma(v72, v112, v43 * v116, fused), fused);
    const double v127 = (v7 < (-1.0)) ? (-v120) : v126;
    const double v128 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v127;
    const double v130 = -(x_x + v16);
    const double v131 = rs_sign(v130);
    const double v132 = rs_max(v46, x_x);
    const double v133 = rs_exp(v132, fused);
    const double v134 = fabs(v130);
    const double v136 = rs_expm1(-v134, fused);
    const double v141 = (v0 < v1) ? v128 : (v48 * rs_fma(-v131, v133 * v136, x_k, fused));
    const double v142 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v141;
    out[0] = v19;
    out[1] = x_k * v36;
    out[2] = -v50;
    out[3] = x_k * rs_fma(x_k, v85, v36, fused);
    out[4] = v109 * v110;
    out[5] = v142;
}
RS_INLINE void survival_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[5], out[6];
    k_survival_terms_fixed(x_k, fixed, fused);
    k_survival_terms_each(x_x, x_k, fixed, out, fused);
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

/* log_failure: 19 operations */
#define K_log_failure
RS_INLINE void k_log_failure_fixed(double x_k, double *fixed, int fused) {
    const double v1 = x_k + 1.0;
    const double v4 = lgamma(x_k);
    fixed[0] = v1;
    fixed[1] = v4;
}
RS_INLINE void k_log_failure_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v4 = fixed[1];
    const double v0 = rs_exp(x_x, fused);
    const double v2 = !((x_k != x_k) | (x_x != x_x)) && (v0 < v1) ? gamma_series(x_k, x_x, 0.0) : 0.0;
    const double v6 = rs_fma(x_x, x_k, -(v0 + v4), fused);
    const double v8 = !((x_k != x_k) | (x_x != x_x)) && !(v0 < v1) ? gamma_fraction(x_k, x_x, 0.0) : 0.0;
    const double v10 = rs_exp(v6 + v8, fused);
    const double v12 = rs_log1p(-v10, fused);
    const double v13 = (v0 < v1) ? (v2 + v6) : v12;
    const double v14 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v13;
    out[0] = v14;
}
RS_INLINE double log_failure_inline(double x_x, double x_k, int fused) {
    double fixed[2], out[1];
    k_log_failure_fixed(x_k, fixed, fused);
    k_log_failure_each(x_x, x_k, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_failure_at(double x_x, double x_k) {
    return log_failure_inline(x_x, x_k, RS_FUSED);
}

/* failure_terms: 101 operations */
#define K_failure_terms
RS_INLINE void k_failure_terms_fixed(double x_k, double *fixed, int fused) {
    const double v1 = x_k + 1.0;
    const double v4 = lgamma(x_k);
    const double v16 = rs_call_special(&rs_scipy_psi, 1, x_k, 0.0, 0.0);
    const double v37 = hurwitz_zeta(2.0, x_k);
    const double v38 = -v37;
    const double v71 = -x_k;
    fixed[0] = v1;
    fixed[1] = v4;
    fixed[2] = v16;
    fixed[3] = v38;
    fixed[4] = v71;
}
RS_INLINE void k_failure_terms_each(double x_x, double x_k, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v4 = fixed[1];
    const double v16 = fixed[2];
    const double v38 = fixed[3];
    const double v71 = fixed[4];
    const double v0 = rs_exp(x_x, fused);
    const double v2 = !((x_k != x_k) | (x_x != x_x)) && (v0 < v1) ? gamma_series(x_k, x_x, 0.0) : 0.0;
    const double v5 = rs_fma(x_x, x_k, -v4, fused);
    const double v6 = v5 - v0;
    const double v8 = !((x_k != x_k) | (x_x != x_x)) && !(v0 < v1) ? gamma_fraction(x_k, x_x, 0.0) : 0.0;
    const double v10 = rs_exp(v6 + v8, fused);
    const double v12 = rs_log1p(-v10, fused);
    const double v13 = (v0 < v1) ? (v2 + v6) : v12;
    const double v14 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v13;
    const double v15 = !((x_k != x_k) | (x_x != x_x)) && (v0 < v1) ? gamma_series(x_k, x_x, 1.0) : 0.0;
    const double v17 = x_x - v16;
    const double v19 = !((x_k != x_k) | (x_x != x_x)) && !(v0 < v1) ? gamma_fraction(x_k, x_x, 1.0) : 0.0;
    const double v20 = v17 + v19;
    const double v21 = 1.0 - v10;
    const double v22 = 1.0 / v21;
    const double v23 = v10 * v22;
    const double v24 = v20 * v23;
    const double v26 = (v0 < v1) ? (v15 + v17) : (-v24);
    const double v27 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v26;
    const double v30 = rs_exp(-v2, fused);
    const double v31 = -v8;
    const double v32 = rs_exp(v31, fused);
    const double v33 = v23 * v32;
    const double v34 = (v0 < v1) ? v30 : v33;
    const double v35 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v34;
    const double v39 = !((x_k != x_k) | (x_x != x_x)) && (v0 < v1) ? gamma_series(x_k, x_x, 2.0) : 0.0;
    const double v41 = v20 * v20;
    const double v45 = rs_exp(2.0 * ((v5 + v8) - v0), fused);
    const double v47 = v45 / (v21 * v21);
    const double v50 = !((x_k != x_k) | (x_x != x_x)) && !(v0 < v1) ? gamma_fraction(x_k, x_x, 2.0) : 0.0;
    const double v54 = rs_fma(v41, v47, rs_fma(v23, v38 + v50, v23 * v41, fused), fused);
    const double v56 = (v0 < v1) ? (v38 + v39) : (-v54);
    const double v57 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v56;
    const double v69 = (v0 < v1) ? (v15 * (-v30)) : rs_fma(v47, v20 * v32, (v24 * v32) - (v19 * v33), fused);
    const double v70 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v69;
    const double v77 = -(x_x + v8);
    const double v78 = rs_sign(v77);
    const double v79 = rs_max(v31, x_x);
    const double v80 = rs_exp(v79, fused);
    const double v81 = fabs(v77);
    const double v83 = rs_expm1(-v81, fused);
    const double v90 = v32 * v32;
    const double v94 = rs_fma(rs_fma(-v78, v80 * v83, x_k, fused), v10 * (v22 * v32), -rs_fma(v47, v90, v23 * v90, fused), fused);
    const double v95 = (v0 < v1) ? (v30 * ((x_k - v0) - v30)) : v94;
    const double v96 = ((x_k != x_k) | (x_x != x_x)) ? NAN : v95;
    out[0] = v14;
    out[1] = x_k * v27;
    out[2] = -v35;
    out[3] = x_k * rs_fma(x_k, v57, v27, fused);
    out[4] = v70 * v71;
    out[5] = v96;
}
RS_INLINE void failure_terms_inline(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[5], out[6];
    k_failure_terms_fixed(x_k, fixed, fused);
    k_failure_terms_each(x_x, x_k, fixed, out, fused);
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

/* power: 0 operations */
#define K_power
RS_INLINE void k_power_each(double x_k, const double *fixed, double *out, int fused) {
    out[0] = 1.0;
}
RS_INLINE double power_inline(double x_k, int fused) {
    double fixed[1] = {0}, out[1];
    k_power_each(x_k, fixed, out, fused);
    return out[0];
}
RS_LOCAL double power_at(double x_k) {
    return power_inline(x_k, RS_FUSED);
}

/* conditional: 4 operations */
#define K_conditional
RS_INLINE void k_conditional_each(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, const double *fixed, double *out, int fused) {
    const double v1 = rs_fma(x_k, x_n, -x_tilt, fused);
    const double v2 = rs_log(v1, fused);
    out[0] = v1;
    out[1] = x_statistic;
    out[2] = x_statistic - v2;
}
RS_INLINE void conditional_inline(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2, int fused) {
    double fixed[1] = {0}, out[3];
    k_conditional_each(x_k, x_n, x_mean, x_statistic, x_tilt, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void conditional_at(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2) {
    conditional_inline(x_k, x_n, x_mean, x_statistic, x_tilt, out0, out1, out2, RS_FUSED);
}

/* log_summed: 8 operations */
#define K_log_summed
RS_INLINE void k_log_summed_fixed(double x_k, double x_n, double x_mean, double x_statistic, double *fixed, int fused) {
    const double v2 = lgamma(x_k);
    fixed[0] = v2;
}
RS_INLINE void k_log_summed_each(double x_b, double x_k, double x_n, double x_mean, double x_statistic, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v6 = rs_exp(x_statistic - x_b, fused);
    const double v7 = rs_fma(x_n, rs_fma(x_k, x_mean - x_b, -v2, fused), -v6, fused);
    out[0] = v7;
}
RS_INLINE double log_summed_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, int fused) {
    double fixed[1], out[1];
    k_log_summed_fixed(x_k, x_n, x_mean, x_statistic, fixed, fused);
    k_log_summed_each(x_b, x_k, x_n, x_mean, x_statistic, fixed, out, fused);
    return out[0];
}
RS_LOCAL double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic) {
    return log_summed_inline(x_b, x_k, x_n, x_mean, x_statistic, RS_FUSED);
}

/* summed_terms: 20 operations */
#define K_summed_terms
RS_INLINE void k_summed_terms_fixed(double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *fixed, int fused) {
    const double v2 = lgamma(x_k);
    const double v8 = rs_call_special(&rs_scipy_psi, 1, x_k, 0.0, 0.0);
    const double v10 = x_k * x_n;
    const double v14 = hurwitz_zeta(2.0, x_k);
    const double v15 = v10 * v14;
    const double v18 = -v10;
    fixed[0] = v2;
    fixed[1] = v8;
    fixed[2] = v10;
    fixed[3] = v15;
    fixed[4] = v18;
}
RS_INLINE void k_summed_terms_each(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v8 = fixed[1];
    const double v10 = fixed[2];
    const double v15 = fixed[3];
    const double v18 = fixed[4];
    const double v0 = x_mean - x_b;
    const double v6 = rs_exp(x_statistic - x_b, fused);
    const double v9 = v0 - v8;
    out[0] = rs_fma(x_n, rs_fma(x_k, v0, -v2, fused), -v6, fused);
    out[1] = v9 * v10;
    out[2] = v6 - v10;
    out[3] = x_k * ((x_n * v9) - v15);
    out[4] = v18;
    out[5] = -v6;
}
RS_INLINE void summed_terms_inline(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5, int fused) {
    double fixed[5], out[6];
    k_summed_terms_fixed(x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed, fused);
    k_summed_terms_each(x_b, x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed, out, fused);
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

RS_INLINE void k_log_mean_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_k = in0[i];
        k_log_mean_each(x_k, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_mean_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_mean_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_log_mean_varying[] = {1};
static const rs_kernel k_log_mean_kernel = {
    1, 1,
    {k_log_mean_general, 1, 56},
    {NULL, 1, 0},
    k_log_mean_varying, k_log_mean_limits};

RS_INLINE void k_log_density_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_log_density_fixed(x_k, fixed, fused);
        k_log_density_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_density_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_density_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_log_density_varying[] = {1, 0};
static const rs_kernel k_log_density_kernel = {
    2, 1,
    {k_log_density_general, 1, 452},
    {NULL, 1, 0},
    k_log_density_varying, k_log_density_limits};

RS_INLINE void k_density_terms_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double *RS_RESTRICT out2 = operands[4];
    double *RS_RESTRICT out3 = operands[5];
    double *RS_RESTRICT out4 = operands[6];
    double *RS_RESTRICT out5 = operands[7];
    double fixed[4], out[6];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_density_terms_fixed(x_k, fixed, fused);
        k_density_terms_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_PLAIN(k_density_terms_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_density_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_density_terms_varying[] = {1, 0};
static const rs_kernel k_density_terms_kernel = {
    2, 6,
    {k_density_terms_general, 1, 3700},
    {NULL, 1, 0},
    k_density_terms_varying, k_density_terms_limits};

RS_INLINE void k_log_survival_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[2], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_log_survival_fixed(x_k, fixed, fused);
        k_log_survival_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_survival_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_survival_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_log_survival_varying[] = {1, 0};
static const rs_kernel k_log_survival_kernel = {
    2, 1,
    {k_log_survival_general, 1, 3796},
    {NULL, 1, 0},
    k_log_survival_varying, k_log_survival_limits};

RS_INLINE void k_survival_terms_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double *RS_RESTRICT out2 = operands[4];
    double *RS_RESTRICT out3 = operands[5];
    double *RS_RESTRICT out4 = operands[6];
    double *RS_RESTRICT out5 = operands[7];
    double fixed[5], out[6];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_survival_terms_fixed(x_k, fixed, fused);
        k_survival_terms_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_PLAIN(k_survival_terms_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_survival_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_survival_terms_varying[] = {1, 0};
static const rs_kernel k_survival_terms_kernel = {
    2, 6,
    {k_survival_terms_general, 1, 13717},
    {NULL, 1, 0},
    k_survival_terms_varying, k_survival_terms_limits};

RS_INLINE void k_log_failure_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[2], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_log_failure_fixed(x_k, fixed, fused);
        k_log_failure_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_failure_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_failure_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_log_failure_varying[] = {1, 0};
static const rs_kernel k_log_failure_kernel = {
    2, 1,
    {k_log_failure_general, 1, 3727},
    {NULL, 1, 0},
    k_log_failure_varying, k_log_failure_limits};

RS_INLINE void k_failure_terms_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double *RS_RESTRICT out2 = operands[4];
    double *RS_RESTRICT out3 = operands[5];
    double *RS_RESTRICT out4 = operands[6];
    double *RS_RESTRICT out5 = operands[7];
    double fixed[5], out[6];
    for (npy_intp i = 0; i < n; i++) {
        const double x_x = in0[i];
        const double x_k = in1[i];
        k_failure_terms_fixed(x_k, fixed, fused);
        k_failure_terms_each(x_x, x_k, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_PLAIN(k_failure_terms_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_failure_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_failure_terms_varying[] = {1, 0};
static const rs_kernel k_failure_terms_kernel = {
    2, 6,
    {k_failure_terms_general, 1, 13585},
    {NULL, 1, 0},
    k_failure_terms_varying, k_failure_terms_limits};

RS_INLINE void k_power_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_k = in0[i];
        k_power_each(x_k, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_power_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_power_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_power_varying[] = {1};
static const rs_kernel k_power_kernel = {
    1, 1,
    {k_power_general, 1, 16},
    {NULL, 1, 0},
    k_power_varying, k_power_limits};

RS_INLINE void k_conditional_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double *RS_RESTRICT out1 = operands[6];
    double *RS_RESTRICT out2 = operands[7];
    double fixed[1] = {0}, out[3];
    for (npy_intp i = 0; i < n; i++) {
        const double x_k = in0[i];
        const double x_n = in1[i];
        const double x_mean = in2[i];
        const double x_statistic = in3[i];
        const double x_tilt = in4[i];
        k_conditional_each(x_k, x_n, x_mean, x_statistic, x_tilt, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
    }
}
RS_PLAIN(k_conditional_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_conditional_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const char k_conditional_varying[] = {1, 0, 0, 0, 0};
static const rs_kernel k_conditional_kernel = {
    5, 3,
    {k_conditional_general, 1, 107},
    {NULL, 1, 0},
    k_conditional_varying, k_conditional_limits};

RS_INLINE void k_log_summed_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    double *RS_RESTRICT out0 = operands[5];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_b = in0[i];
        const double x_k = in1[i];
        const double x_n = in2[i];
        const double x_mean = in3[i];
        const double x_statistic = in4[i];
        k_log_summed_fixed(x_k, x_n, x_mean, x_statistic, fixed, fused);
        k_log_summed_each(x_b, x_k, x_n, x_mean, x_statistic, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_log_summed_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_log_summed_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const char k_log_summed_varying[] = {1, 0, 0, 0, 0};
static const rs_kernel k_log_summed_kernel = {
    5, 1,
    {k_log_summed_general, 1, 479},
    {NULL, 1, 0},
    k_log_summed_varying, k_log_summed_limits};

RS_INLINE void k_summed_terms_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    const double *RS_RESTRICT in4 = operands[4];
    const double *RS_RESTRICT in5 = operands[5];
    const double *RS_RESTRICT in6 = operands[6];
    double *RS_RESTRICT out0 = operands[7];
    double *RS_RESTRICT out1 = operands[8];
    double *RS_RESTRICT out2 = operands[9];
    double *RS_RESTRICT out3 = operands[10];
    double *RS_RESTRICT out4 = operands[11];
    double *RS_RESTRICT out5 = operands[12];
    double fixed[5], out[6];
    for (npy_intp i = 0; i < n; i++) {
        const double x_b = in0[i];
        const double x_k = in1[i];
        const double x_n = in2[i];
        const double x_mean = in3[i];
        const double x_statistic = in4[i];
        const double x_slope = in5[i];
        const double x_curvature = in6[i];
        k_summed_terms_fixed(x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed, fused);
        k_summed_terms_each(x_b, x_k, x_n, x_mean, x_statistic, x_slope, x_curvature, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
        out3[i] = out[3];
        out4[i] = out[4];
        out5[i] = out[5];
    }
}
RS_PLAIN(k_summed_terms_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_summed_terms_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
};
static const char k_summed_terms_varying[] = {1, 0, 0, 0, 0, 0, 0};
static const rs_kernel k_summed_terms_kernel = {
    7, 6,
    {k_summed_terms_general, 1, 3745},
    {NULL, 1, 0},
    k_summed_terms_varying, k_summed_terms_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_log_mean_kernel
    const rs_kernel k_log_density_kernel
    const rs_kernel k_density_terms_kernel
    const rs_kernel k_log_survival_kernel
    const rs_kernel k_survival_terms_kernel
    const rs_kernel k_log_failure_kernel
    const rs_kernel k_failure_terms_kernel
    const rs_kernel k_power_kernel
    const rs_kernel k_conditional_kernel
    const rs_kernel k_log_summed_kernel
    const rs_kernel k_summed_terms_kernel
    ctypedef struct rs_special:
        pass
    int rs_borrow(rs_special *special, object function) except -1
    rs_special rs_scipy_psi

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)
    double log_mean_at(double x_k)
    double log_density_at(double x_x, double x_k)
    void density_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)
    double log_survival_at(double x_x, double x_k)
    void survival_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)
    double log_failure_at(double x_x, double x_k)
    void failure_terms_at(double x_x, double x_k, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)
    double power_at(double x_k)
    void conditional_at(double x_k, double x_n, double x_mean, double x_statistic, double x_tilt, double *out0, double *out1, double *out2)
    double log_summed_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic)
    void summed_terms_at(double x_b, double x_k, double x_n, double x_mean, double x_statistic, double x_slope, double x_curvature, double *out0, double *out1, double *out2, double *out3, double *out4, double *out5)

cdef extern from *:
    void *rs_array_data(object array, int type) except NULL
    npy_intp length "rs_array_length"(object array) except -1
    object new_result "rs_result_of_shape"(tuple shape)

cdef inline double *doubles(object array) except NULL:
    return <double *>rs_array_data(array, NPY_DOUBLE)

cdef inline int32_t *int32s(object array) except NULL:
    return <int32_t *>rs_array_data(array, NPY_INT32)

cdef inline int64_t *int64s(object array) except NULL:
    return <int64_t *>rs_array_data(array, NPY_INT64)

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

import scipy.special as _special
rs_borrow(&rs_scipy_psi, _special.psi)

from types import SimpleNamespace as _Namespace

_names["log_mean"] = rs_ufunc(
    &k_log_mean_kernel,
    b"log_mean",
    b'The logarithm of the mean at unit scale and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_mean : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["log_mean"] = rs_checked(&k_log_mean_kernel, _names["log_mean"], (
    'k must be positive and finite',
))

_names["log_density"] = rs_ufunc(
    &k_log_density_kernel,
    b"log_density",
    b'The log-likelihood of a failure, whose logarithm has the density \xe2\x88\x92\xe2\x88\x82R/\xe2\x88\x82x, at x = log(t / scale) and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_density : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["log_density"] = rs_checked(&k_log_density_kernel, _names["log_density"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["density_terms"] = rs_ufunc(
    &k_density_terms_kernel,
    b"density_terms",
    b'The log-likelihood of a failure, whose logarithm has the density \xe2\x88\x92\xe2\x88\x82R/\xe2\x88\x82x, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["density_terms"] = rs_checked(&k_density_terms_kernel, _names["density_terms"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["log_survival"] = rs_ufunc(
    &k_log_survival_kernel,
    b"log_survival",
    b'The log-likelihood of a unit that was still working, at x = log(t / scale) and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_survival : float or ndarray',
    __name__,
)
_checked["log_survival"] = rs_checked(&k_log_survival_kernel, _names["log_survival"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["survival_terms"] = rs_ufunc(
    &k_survival_terms_kernel,
    b"survival_terms",
    b'The log-likelihood of a unit that was still working, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["survival_terms"] = rs_checked(&k_survival_terms_kernel, _names["survival_terms"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["log_failure"] = rs_ufunc(
    &k_log_failure_kernel,
    b"log_failure",
    b'The log-likelihood of a unit that was found failed, at x = log(t / scale) and shape k.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_failure : float or ndarray',
    __name__,
)
_checked["log_failure"] = rs_checked(&k_log_failure_kernel, _names["log_failure"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["failure_terms"] = rs_ufunc(
    &k_failure_terms_kernel,
    b"failure_terms",
    b'The log-likelihood of a unit that was found failed, at x = log(t / scale) and shape k, with its gradient and Hessian in a = log k and b = log scale.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'x : array_like\n'
    b'    Accuracy is checked over: -12 to 4.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["failure_terms"] = rs_checked(&k_failure_terms_kernel, _names["failure_terms"], (
    'x must be a finite number',
    'k must be positive and finite',
))

_names["power"] = rs_ufunc(
    &k_power_kernel,
    b"power",
    b'The power of the times in the statistic.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'power : float or ndarray',
    __name__,
)
_checked["power"] = rs_checked(&k_power_kernel, _names["power"], (
    'k must be positive and finite',
))

_names["conditional"] = rs_ufunc(
    &k_conditional_kernel,
    b"conditional",
    b'Given the shape, offset \xe2\x88\x92 power\xc2\xb7b has the conjugate standard law of shape `order`.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: 6 to 20.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'statistic : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'tilt : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'order : float or ndarray\n'
    b'offset : float or ndarray\n'
    b'peak : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["conditional"] = rs_checked(&k_conditional_kernel, _names["conditional"], (
    'k must be positive and finite',
    'n must be positive and finite',
    'mean must be a finite number',
    'statistic must be a finite number',
    'tilt must be a finite number',
))

_names["log_summed"] = rs_ufunc(
    &k_log_summed_kernel,
    b"log_summed",
    b'The log-likelihood from the sufficient statistics.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'b : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: 6 to 20.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'statistic : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'log_summed : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["log_summed"] = rs_checked(&k_log_summed_kernel, _names["log_summed"], (
    'b must be a finite number',
    'k must be positive and finite',
    'n must be positive and finite',
    'mean must be a finite number',
    'statistic must be a finite number',
))

_names["summed_terms"] = rs_ufunc(
    &k_summed_terms_kernel,
    b"summed_terms",
    b'The log-likelihood from the sufficient statistics, with its gradient and Hessian. The last two arguments are the derivatives of the statistic by the power.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'b : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'k : array_like\n'
    b'    Accuracy is checked over: 0.2 to 8.\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: 6 to 20.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'statistic : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'slope : array_like\n'
    b'    Accuracy is checked over: -1 to 1.\n'
    b'curvature : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'value : float or ndarray\n'
    b'd_a : float or ndarray\n'
    b'd_b : float or ndarray\n'
    b'd_aa : float or ndarray\n'
    b'd_ab : float or ndarray\n'
    b'd_bb : float or ndarray\n'
    b'\n'
    b'Notes\n'
    b'-----\n'
    b'A logarithm or its derivative, which passes through zero and is added to others: below 1 in size its error is absolute.',
    __name__,
)
_checked["summed_terms"] = rs_checked(&k_summed_terms_kernel, _names["summed_terms"], (
    'b must be a finite number',
    'k must be positive and finite',
    'n must be positive and finite',
    'mean must be a finite number',
    'statistic must be a finite number',
    'slope must be a finite number',
    'curvature must be a finite number',
))

checked = _Namespace(**_checked)


# What relsym.lifedata needs to know of this family, besides its kernels.
FAMILY = {
    "name": 'gamma',
    "parameters": ('shape', 'rate'),
    "stretches_log_time": False,
    "conjugate": 'gamma',
    "sums_censored": False,
}
