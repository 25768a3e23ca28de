/* log and log1p. Included once for each layer. */

/* x = 2^k (1 + f), with 1 + f between sqrt(1/2) and sqrt(2). */
#define rv_log_parts RV_NAME(log_parts)
typedef struct { rv k, f; } rv_log_parts;

#define rv_biased_exponent(x) rv_shift_right(rv_bits_add(x, rv_from_bits(rs_bits(1.0) - rs_bits(RS_SQRT_HALF))), 52)
#define rv_unbias(exponent) rv_plus(rv_bits_or(exponent, rv_set(RS_TWO_52)), -(RS_TWO_52 + 1023.0))
#define rv_log_is_usual(x) rv_usually(rv_and(rv_above(x, RS_LEAST_NORMAL), rv_below(x, INFINITY)))

#define rv_log_reduce(x, usual) RV_NAME(log_reduce)(x, usual)
RV_INLINE rv_log_parts rv_log_reduce(rv x, int usual) {
    const rv_mask subnormal = rv_below(x, RS_LEAST_NORMAL);
    const rv lifted = usual ? x : rv_multiply(x, rv_select(subnormal, rv_set(RS_TWO_52), rv_set(1.0)));
    const rv exponent = rv_biased_exponent(lifted), k = rv_unbias(exponent);
    const rv near_one = rv_bits_add(rv_bits_subtract(lifted, rv_shift_left(exponent, 52)), rv_set(1.0));
    return (rv_log_parts){usual ? k : rv_subtract(k, rv_select(subnormal, rv_set(52.0), rv_set(0.0))),
                          rv_plus(near_one, -1.0)};
}

/* With s = f / (2 + f), log(1 + f) = 2 atanh(s) = f - s (f - s^2 series). */
#define rv_log_of(p) RV_CALL(log_of, p)
RV_INLINE rv RV_FUNCTION(log_of, rv_log_parts p) {
    const rv s = rv_divide(p.f, rv_plus(p.f, 2.0)), z = rv_multiply(s, s);
    const rv series = rv_polynomial(z, rv_multiply(z, z), rs_log_tail);
    const rv small = rv_fma(s, rv_fma(z, series, rv_negate(p.f)), rv_times(p.k, RS_LN2_REST));
    return rv_fma(p.k, rv_set(RS_LN2_HEAD), rv_add(p.f, small));
}

#define rv_log_at_edges(x, inside) RV_NAME(log_at_edges)(x, inside)
RV_INLINE rv rv_log_at_edges(rv x, rv inside) {
    const rv below = rv_select(rv_is(x, 0.0), rv_set(-INFINITY), rv_set(NAN));
    return rv_select(rv_above(x, 0.0), rv_select(rv_below(x, INFINITY), inside, x), below);
}

#define rv_log(x) RV_CALL(log, x)
RV_INLINE rv RV_FUNCTION(log_here, rv x) {
    const int usual = rv_log_is_usual(x);
    const rv inside = rv_log_of(rv_log_reduce(x, usual));
    return usual ? inside : rv_log_at_edges(x, inside);
}
RV_APART_1(log)

#define rv_log1p(x) RV_CALL(log1p, x)
RV_INLINE rv RV_FUNCTION(log1p_here, rv x) {
    /* 1 + x only picks k; f comes from x itself. The factor 4 keeps 2^-k a normal number. */
    const rv sum = rv_plus(x, 1.0), exponent = rv_biased_exponent(sum);
    const rv scale = rv_shift_left(rv_bits_subtract(rv_from_bits(2048), exponent), 52);
    const rv_log_parts parts = {rv_unbias(exponent), rv_times(rv_fma(x, scale, rv_plus(scale, -4.0)), 0.25)};
    const rv inside = rv_bits_or(rv_log_of(parts), rv_sign_bit(x));
    return rv_log_is_usual(sum) ? inside : rv_log_at_edges(sum, inside);
}
RV_APART_1(log1p)

/* log(x) to 64 bits, since a power multiplies its error by up to 745. */
#define rv_long_log(x, usual) RV_CALL(long_log, x, usual)
RV_INLINE rv_pair RV_FUNCTION(long_log, rv x, int usual) {
    const rv_log_parts p = rv_log_reduce(x, usual);
    /* Here s = 2 f / (2 + f), and log(1 + f) = s + s^3 / 12 + s^5 series. */
    const rv half = rv_times(p.f, 0.5), inverse = rv_divide(rv_set(1.0), rv_plus(half, 1.0));
    const rv s = rv_multiply(p.f, inverse), z = rv_multiply(s, s), cube = rv_multiply(z, s);
    const rv s_rest = rv_multiply(inverse, rv_remainder(rv_subtract(p.f, s), s, half));
    const rv cube_rest = rv_fma(rv_product_error(s, s, z), s, rv_product_error(z, s, cube));
    const rv square = rv_multiply(z, z), series = rv_polynomial(z, square, rs_long_log_tail);
    const rv twelfth = rv_set(RS_TWELFTH_HEAD), third_term = rv_multiply(cube, twelfth);
    const rv slope = rv_fma(square, rv_set(1.0 / 16), rv_fma(z, rv_set(0.25), rv_set(1.0)));
    rv small = rv_fma(p.k, rv_set(RS_LN2_REST), rv_product_error(cube, twelfth, third_term));
    small = rv_fma(s_rest, slope, rv_fma(cube_rest, twelfth, small));
    const rv_pair first = rv_ordered_sum(rv_times(p.k, RS_LN2_HEAD), s);
    const rv_pair second = rv_ordered_sum(first.head, third_term);
    small = rv_add(small, rv_add(first.rest, second.rest));
    return rv_ordered_sum(second.head, rv_fma(cube, rv_fma(z, series, rv_set(RS_TWELFTH_REST)), small));
}
