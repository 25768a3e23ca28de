/* Written by relsym; do not edit. The functions of relsym_math.h in AVX-512 instructions, each
   within 2 ulp. Tables held in registers halve the work, and no vectoriser finds those itself. */
#ifndef RELSYM_AVX512_H
#define RELSYM_AVX512_H

#include "relsym_math.h"

#if RS_X86
#include <immintrin.h>

#define RV_INLINE RS_TARGET_AVX512 RS_INLINE

/* Sixteen doubles. One register's worth would leave the processor waiting on a single chain. */
typedef struct { __m512d a, b; } rv;
typedef struct { __mmask8 a, b; } rv_mask;
typedef struct { rv head, rest; } rv_pair;

RV_INLINE rv rv_set(double x) {
    return (rv){_mm512_set1_pd(x), _mm512_set1_pd(x)};
}
RV_INLINE rv rv_add(rv x, rv y) {
    return (rv){x.a + y.a, x.b + y.b};
}
RV_INLINE rv rv_subtract(rv x, rv y) {
    return (rv){x.a - y.a, x.b - y.b};
}
RV_INLINE rv rv_multiply(rv x, rv y) {
    return (rv){x.a * y.a, x.b * y.b};
}
RV_INLINE rv rv_divide(rv x, rv y) {
    return (rv){x.a / y.a, x.b / y.b};
}
RV_INLINE rv rv_negate(rv x) {
    return (rv){-x.a, -x.b};
}
RV_INLINE rv rv_fma(rv x, rv y, rv z) {
    return (rv){_mm512_fmadd_pd(x.a, y.a, z.a), _mm512_fmadd_pd(x.b, y.b, z.b)};
}
RV_INLINE rv rv_fms(rv x, rv y, rv z) {
    return (rv){_mm512_fmsub_pd(x.a, y.a, z.a), _mm512_fmsub_pd(x.b, y.b, z.b)};
}
RV_INLINE rv rv_fabs(rv x) {
    return (rv){_mm512_abs_pd(x.a), _mm512_abs_pd(x.b)};
}
RV_INLINE rv rv_sqrt(rv x) {
    return (rv){_mm512_sqrt_pd(x.a), _mm512_sqrt_pd(x.b)};
}
RV_INLINE rv rv_floor(rv x) {
    return (rv){_mm512_roundscale_pd(x.a, _MM_FROUND_FLOOR), _mm512_roundscale_pd(x.b, _MM_FROUND_FLOOR)};
}
RV_INLINE rv rv_ceil(rv x) {
    return (rv){_mm512_roundscale_pd(x.a, _MM_FROUND_CEIL), _mm512_roundscale_pd(x.b, _MM_FROUND_CEIL)};
}
RV_INLINE rv rv_at_least(rv x, double y) {
    return (rv){_mm512_max_pd(_mm512_set1_pd(y), x.a), _mm512_max_pd(_mm512_set1_pd(y), x.b)};
}
RV_INLINE rv rv_at_most(rv x, double y) {
    return (rv){_mm512_min_pd(_mm512_set1_pd(y), x.a), _mm512_min_pd(_mm512_set1_pd(y), x.b)};
}
RV_INLINE rv rv_within(rv x, double size) {
    return (rv){_mm512_range_pd(x.a, _mm512_set1_pd(size), 2), _mm512_range_pd(x.b, _mm512_set1_pd(size), 2)};
}
RV_INLINE rv rv_or_sign_of(rv x, rv y) {
    return (rv){(__m512d)_mm512_ternarylogic_epi64((__m512i)x.a, (__m512i)y.a, _mm512_set1_epi64(INT64_MIN), 0xF8), (__m512d)_mm512_ternarylogic_epi64((__m512i)x.b, (__m512i)y.b, _mm512_set1_epi64(INT64_MIN), 0xF8)};
}
RV_INLINE rv rv_scale(rv x, rv power) {
    return (rv){_mm512_scalef_pd(x.a, power.a), _mm512_scalef_pd(x.b, power.b)};
}
RV_INLINE rv rv_exponent(rv x) {
    return (rv){_mm512_getexp_pd(x.a), _mm512_getexp_pd(x.b)};
}
RV_INLINE rv rv_mantissa(rv x) {
    return (rv){_mm512_getmant_pd(x.a, _MM_MANT_NORM_1_2, _MM_MANT_SIGN_nan), _mm512_getmant_pd(x.b, _MM_MANT_NORM_1_2, _MM_MANT_SIGN_nan)};
}
RV_INLINE rv rv_rough_inverse(rv x) {
    return (rv){_mm512_rcp14_pd(x.a), _mm512_rcp14_pd(x.b)};
}
RV_INLINE rv rv_look_up(const double *table, rv low_bits) {
    return (rv){_mm512_permutex2var_pd(_mm512_load_pd(table), _mm512_castpd_si512(low_bits.a), _mm512_load_pd(table + 8)), _mm512_permutex2var_pd(_mm512_load_pd(table), _mm512_castpd_si512(low_bits.b), _mm512_load_pd(table + 8))};
}
RV_INLINE rv rv_select(rv_mask test, rv x, rv y) {
    return (rv){_mm512_mask_blend_pd(test.a, y.a, x.a), _mm512_mask_blend_pd(test.b, y.b, x.b)};
}
RV_INLINE rv_mask rv_less(rv x, rv y) {
    return (rv_mask){_mm512_cmp_pd_mask(x.a, y.a, _CMP_LT_OQ), _mm512_cmp_pd_mask(x.b, y.b, _CMP_LT_OQ)};
}
RV_INLINE rv_mask rv_less_or_equal(rv x, rv y) {
    return (rv_mask){_mm512_cmp_pd_mask(x.a, y.a, _CMP_LE_OQ), _mm512_cmp_pd_mask(x.b, y.b, _CMP_LE_OQ)};
}
RV_INLINE rv_mask rv_equal(rv x, rv y) {
    return (rv_mask){_mm512_cmp_pd_mask(x.a, y.a, _CMP_EQ_OQ), _mm512_cmp_pd_mask(x.b, y.b, _CMP_EQ_OQ)};
}
RV_INLINE rv_mask rv_isnan(rv x) {
    return (rv_mask){_mm512_cmp_pd_mask(x.a, x.a, _CMP_UNORD_Q), _mm512_cmp_pd_mask(x.b, x.b, _CMP_UNORD_Q)};
}
RV_INLINE rv_mask rv_and(rv_mask x, rv_mask y) {
    return (rv_mask){_kand_mask8(x.a, y.a), _kand_mask8(x.b, y.b)};
}
RV_INLINE rv_mask rv_or(rv_mask x, rv_mask y) {
    return (rv_mask){_kor_mask8(x.a, y.a), _kor_mask8(x.b, y.b)};
}
RV_INLINE rv_mask rv_not(rv_mask x) {
    return (rv_mask){_knot_mask8(x.a), _knot_mask8(x.b)};
}
RV_INLINE rv rv_load(const double *from) { return (rv){_mm512_loadu_pd(from), _mm512_loadu_pd(from + 8)}; }
RV_INLINE void rv_store(double *to, rv x) { _mm512_storeu_pd(to, x.a); _mm512_storeu_pd(to + 8, x.b); }

RV_INLINE rv rv_min(rv x, rv y) { return rv_select(rv_or(rv_less(x, y), rv_isnan(x)), x, y); }
RV_INLINE rv rv_max(rv x, rv y) { return rv_select(rv_or(rv_less(y, x), rv_isnan(x)), x, y); }
RV_INLINE rv rv_sign(rv x) {
    const rv zero = rv_set(0.0);
    return rv_select(rv_less(zero, x), rv_set(1.0), rv_select(rv_less(x, zero), rv_set(-1.0), x));
}

RV_INLINE rv_pair rv_ordered_sum(rv large, rv small) {
    const rv head = rv_add(large, small);
    return (rv_pair){head, rv_add(rv_subtract(large, head), small)};
}

/* 2^(j/16) */
static const double rv_power_heads[16] __attribute__((aligned(64), unused)) = {
    1.0, 1.0442737824274138, 1.0905077326652577, 1.1387886347566916,
    1.189207115002721, 1.241857812073484, 1.2968395546510096, 1.3542555469368927,
    1.4142135623730951, 1.4768261459394993, 1.5422108254079407, 1.6104903319492543,
    1.681792830507429, 1.7562521603732995, 1.8340080864093424, 1.9152065613971474,
};

static const double rv_power_rests[16] __attribute__((aligned(64), unused)) = {
    0.0, 8.551889705537965e-17, -3.046782079812471e-17, 8.912812676025408e-17,
    3.982015231465646e-17, 4.658027591836937e-17, 2.5382502794888315e-17, 7.70094837980299e-17,
    -9.667293313452913e-17, -3.483994556892796e-17, 7.949834809697621e-17, 2.4707192569797888e-17,
    8.199010020581497e-17, 2.960140695448873e-17, 3.283107224245627e-17, -1.0619946056195963e-16,
};

/* exp(x) = 2^floor(k) (power + rest) (1 + r + square * series), where k counts sixteenths. */
typedef struct { rv k, power, rest, r, square, series; } rv_exp_parts;

RV_INLINE rv_exp_parts rv_exp_reduce(rv x, rv rest, int has_rest) {
    const rv rounder = rv_set(1.5 * RS_TWO_52 / 16);
    const rv rounded = rv_fma(x, rv_set(1.4426950408889634), rounder);
    const rv k = rv_subtract(rounded, rounder);
    const rv exact = rv_fma(k, rv_set(-RS_LN2_HEAD), x);
    const rv left = has_rest ? rv_add(exact, rv_fma(k, rv_set(-RS_LN2_REST), rest))
                             : rv_fma(k, rv_set(-RS_LN2_REST), exact);
    /* For a huge or infinite x this is noise. Bounded, it leaves k to give zero, infinity or NaN. */
    const rv r = rv_within(left, 0.125), square = rv_multiply(r, r);
    rv series = rv_set(0.00019841463826261545);
    series = rv_fma(series, r, rv_set(0.001388906347556763));
    series = rv_fma(series, r, rv_set(0.008333333332991954));
    series = rv_fma(series, r, rv_set(0.04166666666359425));
    series = rv_fma(series, r, rv_set(0.16666666666666669));
    series = rv_fma(series, r, rv_set(0.5000000000000001));

    return (rv_exp_parts){k, rv_look_up(rv_power_heads, rounded), rv_look_up(rv_power_rests, rounded),
                          r, square, series};
}

RV_INLINE rv rv_exp_of(rv_exp_parts p) {
    return rv_scale(rv_fma(p.power, rv_fma(p.square, p.series, p.r), p.power), p.k);
}

/* The one is scaled down and the sum scaled up, so nothing overflows before the result does. */
RV_INLINE rv rv_expm1_of(rv_exp_parts p) {
    const rv k = rv_at_least(p.k, -64.0);
    const rv one = rv_scale(rv_set(1.0), rv_subtract(rv_set(15.0 / 16), k));
    const rv leading = rv_fma(p.power, p.r, rv_subtract(p.power, one));
    const rv small = rv_fma(rv_multiply(p.power, p.square), p.series, rv_fma(p.rest, p.r, p.rest));
    return rv_scale(rv_add(leading, small), k);
}

RV_INLINE rv rv_exp(rv x) { return rv_exp_of(rv_exp_reduce(x, x, 0)); }

/* The result has the sign of x, which only matters for -0. */
RV_INLINE rv rv_expm1(rv x) { return rv_or_sign_of(rv_expm1_of(rv_exp_reduce(x, x, 0)), x); }

RV_INLINE rv rv_exprel(rv x) {
    const rv ratio = rv_divide(rv_expm1_of(rv_exp_reduce(x, x, 0)), rv_at_most(x, 750.0));
    return rv_select(rv_equal(x, rv_set(0.0)), rv_set(1.0), ratio);
}

/* -log(c) for c = (16 + j) / 32, with c doubled if it is below 3/4. */
static const double rv_log_heads[16] __attribute__((aligned(64), unused)) = {
    0.0, -0.06062462181580486, -0.1177830356573395, -0.17185025692742784,
    -0.22314355131311459, -0.27193371548491996, -0.318453731117188, -0.3629054936900502,
    0.2876820724522986, 0.24686007793206954, 0.2076393647766963, 0.1698990367949591,
    0.13353139262471814, 0.09844007281208178, 0.06453852113918401, 0.03174869831491378,
};

static const double rv_log_rests[16] __attribute__((aligned(64), unused)) = {
    0.0, -6.299848199383311e-13, 9.560419992489127e-13, 7.686134224018169e-13,
    -1.0951704113708883e-12, 1.278198984931305e-12, -1.3466166213472197e-12, 6.817539406325327e-13,
    -5.176709247765461e-13, -5.437458644520685e-13, 1.548190305507382e-12, 4.383710744723666e-13,
    -1.9551393909415374e-13, 1.1707396182454018e-12, -1.6128413361474345e-12, -3.334802027954729e-13,
};

/* log(x) = head + rest + log(1 + r). The inverse c has five bits, so r = c * mantissa - 1 is exact. */
typedef struct { rv head, rest, r; } rv_log_parts;

RV_INLINE rv_log_parts rv_log_reduce(rv x) {
    const rv rounder = rv_set(1.5 * RS_TWO_52 / 32), mantissa = rv_mantissa(x);
    const rv rounded = rv_add(rv_rough_inverse(mantissa), rounder), c = rv_subtract(rounded, rounder);
    const rv exponent = rv_exponent(x);
    const rv k = rv_select(rv_less(c, rv_set(0.75)), rv_add(exponent, rv_set(1.0)), exponent);
    return (rv_log_parts){rv_fma(k, rv_set(RS_LN2_HEAD), rv_look_up(rv_log_heads, rounded)),
                          rv_fma(k, rv_set(RS_LN2_REST), rv_look_up(rv_log_rests, rounded)),
                          rv_fms(c, mantissa, rv_set(1.0))};
}

RV_INLINE rv rv_log_of(rv_log_parts p) {
    const rv square = rv_multiply(p.r, p.r);
    rv series = rv_set(-0.10018702539114759);
    series = rv_fma(series, square, rv_fma(rv_set(0.11131513545815173), p.r, rv_set(-0.12499986020882167)));
    series = rv_fma(series, square, rv_fma(rv_set(0.14285699036096955), p.r, rv_set(-0.16666666670535635)));
    series = rv_fma(series, square, rv_fma(rv_set(0.20000000004220592), p.r, rv_set(-0.2499999999999971)));
    series = rv_fma(series, square, rv_fma(rv_set(0.3333333333333302), p.r, rv_set(-0.5)));

    return rv_add(rv_add(p.head, p.r), rv_fma(square, series, p.rest));
}

/* At zero and infinity the exponent is infinite and the mantissa is 1, which gives the limits. */
RV_INLINE rv rv_log(rv x) { return rv_log_of(rv_log_reduce(x)); }

RV_INLINE rv rv_log1p(rv x) {
    const rv one = rv_set(1.0), sum = rv_add(one, x);
    const rv lost = rv_subtract(x, rv_subtract(sum, one));
    rv_log_parts p = rv_log_reduce(sum);
    const rv share = rv_divide(lost, sum);
    p.rest = rv_select(rv_isnan(share), p.rest, rv_add(p.rest, share));
    return rv_select(rv_less(rv_fabs(x), rv_set(1e-17)), x, rv_log_of(p));
}

RV_INLINE rv_pair rv_long_log(rv x, rv correction, int has_correction) {
    const rv_log_parts p = rv_log_reduce(x);
    const rv square = rv_multiply(p.r, p.r), minus_half = rv_multiply(p.r, rv_set(-0.5));
    const rv two_terms = rv_fma(minus_half, p.r, p.r);
    const rv their_rest = rv_fma(minus_half, p.r, rv_subtract(p.r, two_terms));
    rv series = rv_fma(rv_set(-0.08351147693244808), p.r, rv_set(0.09110093527217135));
    series = rv_fma(series, square, rv_fma(rv_set(-0.09999984464789985), p.r, rv_set(0.11111094381182698)));
    series = rv_fma(series, square, rv_fma(rv_set(-0.12500000005528278), p.r, rv_set(0.14285714291667698)));
    series = rv_fma(series, square, rv_fma(rv_set(-0.16666666666665977), p.r, rv_set(0.19999999999999257)));
    series = rv_fma(series, square, rv_fma(rv_set(-0.25), p.r, rv_set(0.3333333333333333)));

    const rv_pair sum = rv_ordered_sum(p.head, two_terms);
    const rv small = rv_add(rv_add(has_correction ? rv_add(p.rest, correction) : p.rest, their_rest), sum.rest);
    return rv_ordered_sum(sum.head, rv_fma(rv_multiply(square, p.r), series, small));
}

enum { RV_POW, RV_POW_NEAR_ONE, RV_POW_MINUS_ONE };

/* The rare lanes whose base is not positive, or whose logarithm is not finite, go one by one. */
RS_TARGET_AVX512 __attribute__((noinline, cold, unused))
static void rv_mend_power(int kind, unsigned lanes, double (*values)[16]) {
    for (int i = 0; i < 16; i++) {
        const double x = values[0][i], excess = values[1][i], y = values[2][i];
        if (!(lanes >> i & 1)) continue;
        const rs_exp_parts parts = rs_power_reduce(x, kind == RV_POW ? 1.0 : excess, 1, y, 1);
        const double sign = rs_power_sign(x, y);
        values[3][i] = kind == RV_POW_MINUS_ONE ? sign * rs_expm1_of(parts, 1) + (sign - 1.0)
                                                : sign * rs_exp_of(parts, 1);
    }
}

RV_INLINE rv rv_power(int kind, rv x, rv excess, rv y) {
    const rv one = rv_set(1.0);
    const rv_mask near_one = rv_less(rv_fabs(excess), rv_set(0.5));
    const rv base = kind == RV_POW ? x : rv_select(near_one, rv_add(one, excess), x);
    const rv lost = rv_divide(rv_subtract(excess, rv_subtract(base, one)), base);
    const rv_pair log = rv_long_log(base, rv_select(near_one, lost, rv_set(0.0)), kind != RV_POW);
    const rv product = rv_multiply(y, log.head);
    const rv rest = rv_fma(y, log.rest, rv_fms(y, log.head, product));
    const rv_exp_parts parts = rv_exp_reduce(product, rest, 1);
    const rv result = kind == RV_POW_MINUS_ONE ? rv_expm1_of(parts) : rv_exp_of(parts);
    const rv_mask usual = rv_less(rv_fabs(product), rv_set(1e9));
    if (__builtin_expect((usual.a & usual.b) == 0xFF, 1)) return result;
    double values[4][16];
    rv_store(values[0], x), rv_store(values[1], excess), rv_store(values[2], y), rv_store(values[3], result);
    rv_mend_power(kind, ~(usual.a | (unsigned)usual.b << 8), values);
    return rv_load(values[3]);
}

RV_INLINE rv rv_pow(rv x, rv y) { return rv_power(RV_POW, x, x, y); }
RV_INLINE rv rv_pow_near_one(rv x, rv excess, rv y) { return rv_power(RV_POW_NEAR_ONE, x, excess, y); }
RV_INLINE rv rv_pow_minus_one(rv x, rv excess, rv y) { return rv_power(RV_POW_MINUS_ONE, x, excess, y); }

#endif
#endif
