/* erf, erfc, erfcx, and the standard normal distribution with its logarithm and its inverse. */

/* exp(x^2) erfc(x), for x >= 0. */
#define rv_scaled_tail(x) RV_CALL(scaled_tail, x)
RV_INLINE rv RV_FUNCTION(scaled_tail_here, rv x) {
    rv result = rv_quotient(x, rs_erfcx);
    RV_WHERE(rv_above(x, 1e9), result, rv_divide(rv_set(RS_INVERSE_ROOT_PI), x));
    return result;
}
RV_CALLED_1(scaled_tail)

/* factor exp(weight x^2), for x >= 0 and a power of two as weight. The square is not rounded, since
   exp would magnify that up to 745 times. */
#define rv_gaussian(factor, weight, x) RV_CALL(gaussian, factor, weight, x)
RV_INLINE rv RV_FUNCTION(gaussian, rv factor, double weight, rv x) {
    const rv size = rv_at_most(x, 64.0), weighted = rv_times(size, weight), power = rv_multiply(weighted, size);
    const rv grown = rv_exp(power);
    return rv_multiply(rv_fma(factor, rv_product_error(weighted, size, power), factor), grown);
}

#define rv_erfc(x) RV_CALL(erfc, x)
RV_INLINE rv RV_FUNCTION(erfc_here, rv x) {
    const rv size = rv_fabs(x), tail = rv_gaussian(rv_scaled_tail(size), -1.0, size);
    return rv_select(rv_below(x, 0.0), rv_subtract(rv_set(2.0), tail), tail);
}
RV_CALLED_1(erfc)

#define rv_erf(x) RV_CALL(erf, x)
RV_INLINE rv RV_FUNCTION(erf_here, rv x) {
    const rv size = rv_fabs(x), z = rv_multiply(x, x);
    rv result = rv_fma(size, rv_polynomial(z, rv_multiply(z, z), rs_erf_excess), size);
    RV_WHERE(rv_above(size, 1.0), result, rv_subtract(rv_set(1.0), rv_erfc(size)));
    return rv_bits_or(result, rv_sign_bit(x));
}
RV_CALLED_1(erf)

#define rv_erfcx(x) RV_CALL(erfcx, x)
RV_INLINE rv RV_FUNCTION(erfcx_here, rv x) {
    const rv size = rv_fabs(x);
    rv result = rv_scaled_tail(size);
    RV_WHERE(rv_below(x, 0.0), result, rv_subtract(rv_gaussian(rv_set(2.0), 1.0, size), result));
    return result;
}
RV_CALLED_1(erfcx)

#define rv_scaled_normal_tail(size) rv_times(rv_scaled_tail(rv_times(size, RS_SQRT_HALF)), 0.5)

#define rv_ndtr(z) RV_CALL(ndtr, z)
RV_INLINE rv RV_FUNCTION(ndtr_here, rv z) {
    const rv size = rv_fabs(z), tail = rv_gaussian(rv_scaled_normal_tail(size), -0.5, size);
    return rv_select(rv_above(z, 0.0), rv_subtract(rv_set(1.0), tail), tail);
}
RV_CALLED_1(ndtr)

#define rv_log_ndtr(z) RV_CALL(log_ndtr, z)
RV_INLINE rv RV_FUNCTION(log_ndtr_here, rv z) {
    const rv size = rv_fabs(z), scaled = rv_scaled_normal_tail(size);
    rv result = z;
    RV_WHERE(rv_above(z, 0.0), result, rv_log1p(rv_negate(rv_gaussian(scaled, -0.5, size))));
    RV_WHERE(rv_less_or_equal(z, rv_set(0.0)), result, rv_fma(rv_times(z, -0.5), z, rv_log(scaled)));
    return result;
}
RV_CALLED_1(log_ndtr)

#define rv_ndtri(p) RV_CALL(ndtri, p)
RV_INLINE rv RV_FUNCTION(ndtri_here, rv p) {
    /* The room left in the centre is 3/16 - (p - 1/2)^2, from p itself, which is not rounded. */
    const rv offset = rv_plus(p, -0.5), smaller = rv_lesser(rv_subtract(rv_set(1.0), p), p);
    const rv room = rv_fma(rv_negate(smaller), smaller, rv_plus(smaller, RS_NORMAL_CENTRE_SQUARE - 0.25));
    const rv central = rv_multiply(offset, rv_quotient(room, rs_normal_centre));
    const rv_mask in_tail = rv_below(room, 0.0);
    if (!rv_any(in_tail)) return central;
    const rv beyond = rv_plus(rv_sqrt(rv_negate(rv_log(smaller))), -RS_NORMAL_TAIL_START);
    const rv size = rv_select(rv_is(smaller, 0.0), rv_set(INFINITY), rv_quotient(beyond, rs_normal_tail));
    return rv_select(in_tail, rv_bits_or(size, rv_sign_bit(offset)), central);
}
RV_CALLED_1(ndtri)
