/* exp, expm1 and exprel. Included once for each layer.

   The range is tested once for a whole vector. If a lane is outside it, all take some extra steps
   that change nothing in the others. */

/* Below this size 2^k and the result are normal numbers. */
#define RS_EXP_REACH 707.0

/* exp(x) = 2^k (1 + r + square series), where r = exact + small. The low bits of `rounded` are k. */
#define rv_exp_parts RV_NAME(exp_parts)
typedef struct { rv rounded, exact, small, r, square, series; int usual; } rv_exp_parts;

#define rv_exp_reduce(...) RV_CALL(exp_reduce, __VA_ARGS__)
RV_INLINE rv_exp_parts RV_FUNCTION(exp_reduce, rv x, rv rest, int has_rest, int usual) {
    const rv rounder = rv_set(1.5 * RS_TWO_52), minus_rest = rv_set(-RS_LN2_REST);
    if (!usual) x = rv_at_most(rv_at_least(x, -750.0), 750.0);
    const rv rounded = rv_fma(x, rv_set(RS_LOG2_E), rounder), k = rv_subtract(rounded, rounder);
    const rv exact = rv_fma(k, rv_set(-RS_LN2_HEAD), x);
    const rv small = has_rest ? rv_fma(k, minus_rest, rest) : rv_multiply(k, minus_rest);
    const rv r = has_rest ? rv_add(exact, small) : rv_fma(k, minus_rest, exact), square = rv_multiply(r, r);
    return (rv_exp_parts){rounded, exact, small, r, square, rv_polynomial(r, square, rs_exp_tail), usual};
}

#define rv_exp_is_usual(x) rv_usually(rv_below(rv_fabs(x), RS_EXP_REACH))
#define rv_exp_parts_of(x) rv_exp_reduce(x, x, 0, rv_exp_is_usual(x))

/* 2^k as two factors, which reach the subnormals. */
#define rv_exp_scales(rounded) RV_NAME(exp_scales)(rounded)
RV_INLINE rv_pair rv_exp_scales(rv rounded) {
    const rv both = rv_bits_add(rounded, rv_from_bits(2 * 1023)), half = rv_shift_right(both, 1);
    return (rv_pair){rv_shift_left(half, 52), rv_shift_left(rv_bits_subtract(both, half), 52)};
}

#define rv_exp_scaled(x, rounded) rv_bits_add(x, rv_shift_left(rounded, 52))

#define rv_exp_of(p) RV_CALL(exp_of, p)
RV_INLINE rv RV_FUNCTION(exp_of, rv_exp_parts p) {
    const rv near_one = rv_plus(rv_fma(p.square, p.series, p.r), 1.0);
    if (p.usual) return rv_exp_scaled(near_one, p.rounded);
    const rv_pair scales = rv_exp_scales(p.rounded);
    return rv_multiply(rv_multiply(near_one, scales.head), scales.rest);
}

#define rv_expm1_of(p) RV_CALL(expm1_of, p)
RV_INLINE rv RV_FUNCTION(expm1_of, rv_exp_parts p) {
    const rv tail = rv_fma(p.square, p.series, p.small);
    if (p.usual) {
        const rv scale = rv_exp_scaled(rv_set(1.0), p.rounded);
        return rv_fma(scale, tail, rv_fma(scale, p.exact, rv_plus(scale, -1.0)));
    }
    /* The one is scaled down and the sum scaled up, so nothing overflows before the result does. */
    const rv_pair scales = rv_exp_scales(p.rounded);
    const rv one = rv_bits_subtract(rv_from_bits((uint64_t)2046 << 52), scales.rest);
    const rv leading = rv_fma(scales.head, p.exact, rv_subtract(scales.head, one));
    return rv_multiply(rv_fma(scales.head, tail, leading), scales.rest);
}

#define rv_exp(x) RV_CALL(exp, x)
RV_INLINE rv RV_FUNCTION(exp_here, rv x) { return rv_exp_of(rv_exp_parts_of(x)); }
RV_APART_1(exp)

/* The result has the sign of x, which only matters for -0. */
#define rv_expm1(x) RV_CALL(expm1, x)
RV_INLINE rv RV_FUNCTION(expm1_here, rv x) { return rv_bits_or(rv_expm1_of(rv_exp_parts_of(x)), rv_sign_bit(x)); }
RV_APART_1(expm1)

/* Both at little more than the cost of one. */
#define rv_exp_and_expm1(x, less_one) RV_CALL(exp_and_expm1, x, less_one)
RV_INLINE rv RV_FUNCTION(exp_and_expm1_here, rv x, rv *less_one) {
    const rv_exp_parts parts = rv_exp_parts_of(x);
    *less_one = rv_bits_or(rv_expm1_of(parts), rv_sign_bit(x));
    return rv_exp_of(parts);
}
RV_APART_PAIR(exp_and_expm1)

/* expm1(x) / x, and its limits. */
#define rv_exprel(x) RV_CALL(exprel, x)
RV_INLINE rv RV_FUNCTION(exprel, rv x) {
    return rv_select(rv_is(x, 0.0), rv_set(1.0), rv_divide(rv_expm1(x), rv_at_most(x, 750.0)));
}
