/* Written by relsym; do not edit. Branch-free exp, expm1, log, log1p and pow that a compiler can
   vectorise, each within 2 ulp. The coefficients are Chebyshev fits made with mpmath. */
#ifndef RELSYM_MATH_H
#define RELSYM_MATH_H

#include "relsym_platform.h"

#define RS_LN2_HEAD 0.6931471805582987
#define RS_LN2_REST 1.6465949582897082e-12
#define RS_TWO_52 4503599627370496.0

/* An unevaluated sum, with about twice the digits of a double. */
typedef struct { double head, rest; } rs_pair;

RS_INLINE uint64_t rs_bits(double x) { uint64_t u; memcpy(&u, &x, sizeof u); return u; }
RS_INLINE double rs_double(uint64_t u) { double x; memcpy(&x, &u, sizeof x); return x; }

RS_INLINE double rs_fma(double a, double b, double c, int fused) {
    return fused ? fma(a, b, c) : a * b + c;
}

/* Both pass NaN on. */
RS_INLINE double rs_min(double a, double b) { return (a < b) | (a != a) ? a : b; }
RS_INLINE double rs_max(double a, double b) { return (a > b) | (a != a) ? a : b; }
RS_INLINE double rs_sign(double x) { return x > 0 ? 1.0 : x < 0 ? -1.0 : x; }

/* What rounding took from product = a * b. */
RS_INLINE double rs_product_error(double a, double b, double product, int fused) {
    if (fused) return fma(a, b, -product);
    const uint64_t upper = ~(uint64_t)0 << 27;
    const double a1 = rs_double(rs_bits(a) & upper), a2 = a - a1;
    const double b1 = rs_double(rs_bits(b) & upper), b2 = b - b1;
    return (((a1 * b1 - product) + a1 * b2) + a2 * b1) + a2 * b2;
}

/* Exact when large is zero or the larger in magnitude. */
RS_INLINE rs_pair rs_ordered_sum(double large, double small) {
    const double head = large + small;
    const rs_pair sum = {head, (large - head) + small};
    return sum;
}

/* exp(x) = first * second * (1 + r + tail). Two powers of two reach the subnormals. exp and expm1
   of one argument share all of this, and the compiler computes it once. */
typedef struct { double first, second, r, tail; } rs_exp_parts;

RS_INLINE rs_exp_parts rs_exp_reduce(double x, double rest, int has_rest, int fused) {
    /* Adding this rounds to a whole number k, and leaves k + 2 * 1023 in the low bits. */
    const double rounder = 1.5 * RS_TWO_52 + 2046.0;
    x = x < -750.0 ? -750.0 : x;
    x = x > 750.0 ? 750.0 : x;
    const double rounded = rs_fma(x, 1.4426950408889634, rounder, fused);
    const double k = rounded - rounder;
    const double exact = rs_fma(k, -RS_LN2_HEAD, x, fused);
    const double small = has_rest ? rs_fma(k, -RS_LN2_REST, rest, fused) : k * -RS_LN2_REST;
    const double r = exact + small, square = r * r;
    double series = 2.0914686968086876e-09;
    series = rs_fma(series, square, rs_fma(2.5105217004720745e-08, r, 2.75572736431103e-07, fused), fused);
    series = rs_fma(series, square, rs_fma(2.7557255400206422e-06, r, 2.4801587325547743e-05, fused), fused);
    series = rs_fma(series, square, rs_fma(0.00019841269874820627, r, 0.0013888888888883748, fused), fused);
    series = rs_fma(series, square, rs_fma(0.008333333333326136, r, 0.04166666666666667, fused), fused);
    series = rs_fma(series, square, rs_fma(0.1666666666666667, r, 0.5, fused), fused);

    const uint64_t both = rs_bits(rounded), half = both >> 1;
    const rs_exp_parts parts = {
        rs_double(half << 52), rs_double((both - half) << 52),
        exact, rs_fma(square, series, small, fused)};
    return parts;
}

RS_INLINE double rs_exp_of(rs_exp_parts p, int fused) {
    return rs_fma(p.r + p.tail, p.first, p.first, fused) * p.second;
}

RS_INLINE double rs_expm1_of(rs_exp_parts p, int fused) {
    const double inverse = rs_double(((uint64_t)2046 << 52) - rs_bits(p.second));
    const double leading = rs_fma(p.first, p.r, p.first - inverse, fused);
    return rs_fma(p.first, p.tail, leading, fused) * p.second;
}

RS_INLINE double rs_exp(double x, int fused) {
    return rs_exp_of(rs_exp_reduce(x, 0.0, 0, fused), fused);
}

RS_INLINE double rs_expm1(double x, int fused) {
    /* The result has the sign of x, which only matters for -0. */
    return copysign(rs_expm1_of(rs_exp_reduce(x, 0.0, 0, fused), fused), x);
}

/* expm1(x) / x, and its limits. */
RS_INLINE double rs_exprel(double x, int fused) {
    const double ratio = rs_expm1(x, fused) / (x > 750.0 ? 750.0 : x);
    return x == 0 ? 1.0 : ratio;
}

/* x = 2^k (1 + f), with 1 + f between sqrt(1/2) and sqrt(2). */
typedef struct { double k, f; } rs_log_parts;

RS_INLINE uint64_t rs_biased_exponent(double x) {
    return (rs_bits(x) + (rs_bits(1.0) - rs_bits(0.7071067811865476))) >> 52;
}

RS_INLINE double rs_unbias(uint64_t exponent) {
    return rs_double(exponent | rs_bits(RS_TWO_52)) - (RS_TWO_52 + 1023.0);
}

RS_INLINE rs_log_parts rs_log_reduce(double x) {
    const double lift = x < 2.2250738585072014e-308 ? RS_TWO_52 : 1.0;
    const double lifted = x * lift;
    const uint64_t exponent = rs_biased_exponent(lifted);
    const rs_log_parts parts = {
        rs_unbias(exponent + 1023 - (rs_bits(lift) >> 52) + 64) - 64.0,
        rs_double(rs_bits(lifted) - (exponent << 52) + rs_bits(1.0)) - 1.0};
    return parts;
}

/* With s = f / (2 + f), log(1 + f) = 2 atanh(s) = f - s (f - s^2 series). */
RS_INLINE double rs_log_of(rs_log_parts p, int fused) {
    const double s = p.f / (2.0 + p.f), z = s * s, square = z * z;
    double series = 0.14616585424888623;
    series = rs_fma(series, square, rs_fma(0.15331710618210773, z, 0.18182889455674947, fused), fused);
    series = rs_fma(series, square, rs_fma(0.22222211130259878, z, 0.2857142862600327, fused), fused);
    series = rs_fma(series, square, rs_fma(0.39999999999899444, z, 0.666666666666667, fused), fused);

    const double half_square = 0.5 * p.f * p.f;
    const double small = rs_fma(s, rs_fma(z, series, half_square, fused), p.k * RS_LN2_REST, fused);
    return rs_fma(p.k, RS_LN2_HEAD, p.f - (half_square - small), fused);
}

RS_INLINE double rs_log_at_edges(double x, double inside) {
    const double below = x == 0 ? -INFINITY : NAN;
    const double above = x < INFINITY ? inside : x;
    return x > 0 ? above : below;
}

RS_INLINE double rs_log(double x, int fused) {
    return rs_log_at_edges(x, rs_log_of(rs_log_reduce(x), fused));
}

RS_INLINE double rs_log1p(double x, int fused) {
    /* 1 + x only picks k; f comes from x itself. The factor 4 keeps 2^-k a normal number. */
    const double sum = 1.0 + x;
    const uint64_t exponent = rs_biased_exponent(sum);
    const double scale = rs_double((2048 - exponent) << 52);
    const rs_log_parts parts = {rs_unbias(exponent), 0.25 * rs_fma(x, scale, scale - 4.0, fused)};
    return rs_log_at_edges(sum, copysign(rs_log_of(parts, fused), x));
}

/* log(x) to 64 bits, since a power multiplies its error by up to 745. */
RS_INLINE rs_pair rs_long_log(double x, int fused) {
    const rs_log_parts p = rs_log_reduce(x);
    const double inverse = 1.0 / (2.0 + p.f), s = p.f * inverse;
    const double remainder = p.f - 2.0 * s, product = s * p.f;
    const double s_rest = inverse * (fused ? fma(-s, p.f, remainder)
        : (remainder - product) - rs_product_error(s, p.f, product, 0));
    const double z = s * s, square = z * z, cube = z * s;
    const double cube_rest = rs_fma(
        rs_product_error(s, s, z, fused), s, rs_product_error(z, s, cube, fused), fused);
    double series = rs_fma(0.11723178623876518, z, 0.11706236339491206, fused);
    series = rs_fma(series, square, rs_fma(0.1333480469384731, z, 0.1538459496251843, fused), fused);
    series = rs_fma(series, square, rs_fma(0.18181818335392802, z, 0.22222222221655885, fused), fused);
    series = rs_fma(series, square, rs_fma(0.28571428571429364, z, 0.4, fused), fused);

    const double two_thirds = 0.6666666666666666, third_term = cube * two_thirds;
    double small = rs_fma(p.k, RS_LN2_REST, rs_product_error(cube, two_thirds, third_term, fused), fused);
    small = rs_fma(cube_rest, two_thirds, small, fused);
    small = rs_fma(s_rest + s_rest, 1.0 + (z + square), small, fused);
    const rs_pair first = rs_ordered_sum(p.k * RS_LN2_HEAD, 2.0 * s);
    const rs_pair second = rs_ordered_sum(first.head, third_term);
    small = rs_fma(cube, rs_fma(z, series, 3.700743415417188e-17, fused),
                   small + (first.rest + second.rest), fused);
    return rs_ordered_sum(second.head, small);
}

RS_INLINE double rs_nearest_whole(double magnitude) {
    return magnitude < RS_TWO_52 ? (magnitude + RS_TWO_52) - RS_TWO_52 : magnitude;
}

/* What a negative base multiplies |x|^y by: 1, -1 or NaN. */
RS_INLINE double rs_power_sign(double x, double y) {
    const double size = fabs(y), half = 0.5 * size;
    const double of_whole = rs_nearest_whole(half) == half ? 1.0 : -1.0;
    const double when_finite = rs_nearest_whole(size) == size ? of_whole : NAN;
    const double at_zero_or_infinity = when_finite < 0 ? -1.0 : 1.0;
    const double negative = (x == 0) | (x == -INFINITY) ? at_zero_or_infinity : when_finite;
    return copysign(1.0, x) < 0 ? negative : 1.0;
}

/* exp(y log |x|), reduced. With has_excess, x - 1 is known better than x is. */
RS_INLINE rs_exp_parts rs_power_reduce(double x, double excess, int has_excess, double y, int fused) {
    const int near_one = has_excess && fabs(excess) < 0.5;
    const double size = near_one ? 1.0 + excess : fabs(x);
    rs_pair log = rs_long_log(size, fused);
    if (has_excess) {
        const double lost = near_one ? excess - (size - 1.0) : 0.0;
        log = rs_ordered_sum(log.head, log.rest + lost / size);
    }
    const double at_edge = size == 0 ? -INFINITY : size;
    const double head = (size > 0) & (size < INFINITY) ? log.head : at_edge;
    const double product = y * head;
    const double rest = rs_fma(y, log.rest, rs_product_error(y, head, product, fused), fused);
    const double power = (y == 0) | (head == 0) ? 0.0 : product;
    return rs_exp_reduce(power, fabs(rest) < 1e-9 ? rest : 0.0, 1, fused);
}

RS_INLINE double rs_pow(double x, double y, int fused) {
    return rs_exp_of(rs_power_reduce(x, 0.0, 0, y, fused), fused) * rs_power_sign(x, y);
}

/* x^y, and x^y - 1, given excess = x - 1 as well. Within 4 ulp; if the excess is below 1e-13, three
   more for each unit of y * excess, which is at most 5e-13 of the result. */
RS_INLINE double rs_pow_near_one(double x, double excess, double y, int fused) {
    return rs_exp_of(rs_power_reduce(x, excess, 1, y, fused), fused) * rs_power_sign(x, y);
}

RS_INLINE double rs_pow_minus_one(double x, double excess, double y, int fused) {
    const double sign = rs_power_sign(x, y);
    return sign * rs_expm1_of(rs_power_reduce(x, excess, 1, y, fused), fused) + (sign - 1.0);
}

#endif
