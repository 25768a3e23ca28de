/* x^y and x^y - 1. Included once for each layer. */

#define rv_nearest_whole(size) rv_select(rv_below(size, RS_TWO_52), rv_plus(rv_plus(size, RS_TWO_52), -RS_TWO_52), size)

/* What a negative base multiplies |x|^y by: 1, -1 or NaN. */
#define rv_power_sign(x, y) RV_NAME(power_sign)(x, y)
RV_INLINE rv rv_power_sign(rv x, rv y) {
    const rv one = rv_set(1.0), minus_one = rv_set(-1.0), size = rv_fabs(y), half = rv_times(size, 0.5);
    const rv of_whole = rv_select(rv_equal(rv_nearest_whole(half), half), one, minus_one);
    const rv when_finite = rv_select(rv_equal(rv_nearest_whole(size), size), of_whole, rv_set(NAN));
    const rv at_zero_or_infinity = rv_select(rv_below(when_finite, 0.0), minus_one, one);
    const rv negative = rv_select(rv_or(rv_is(x, 0.0), rv_is(x, -INFINITY)), at_zero_or_infinity, when_finite);
    return rv_select(rv_below(rv_copysign(one, x), 0.0), negative, one);
}

/* With has_excess, excess = x - 1 is known better than x is. */
RV_INLINE rv RV_FUNCTION(power, rv x, rv excess, int has_excess, rv y, int less_one) {
    const rv zero = rv_set(0.0);
    const rv_mask near_one = rv_below(rv_fabs(excess), 0.5);
    const int positive = rv_log_is_usual(x);
    const rv size = has_excess ? rv_select(near_one, rv_plus(excess, 1.0), rv_fabs(x)) : rv_fabs(x);
    rv_pair log = rv_long_log(size, positive);
    if (has_excess) {
        const rv lost = rv_select(near_one, rv_subtract(excess, rv_plus(size, -1.0)), zero);
        log = rv_ordered_sum(log.head, rv_add(log.rest, rv_divide(lost, size)));
    }
    if (!positive) log.head = rv_log_at_edges(size, log.head);
    rv product = rv_multiply(y, log.head);
    rv rest = rv_fma(y, log.rest, rv_product_error(y, log.head, product));
    const int usual = rv_exp_is_usual(product);
    if (!usual) {
        product = rv_select(rv_or(rv_is(y, 0.0), rv_is(log.head, 0.0)), zero, product);
        rest = rv_select(rv_below(rv_fabs(rest), 1e-9), rest, zero);
    }
    const rv_exp_parts parts = rv_exp_reduce(product, rest, 1, usual);
    const rv result = less_one ? rv_add(rv_expm1_of(parts), zero) : rv_exp_of(parts);
    if (positive) return result;
    const rv sign = rv_power_sign(x, y);
    return less_one ? rv_add(rv_multiply(sign, result), rv_plus(sign, -1.0)) : rv_multiply(sign, result);
}

#define rv_pow(x, y) RV_CALL(pow, x, y)
RV_INLINE rv RV_FUNCTION(pow_here, rv x, rv y) { return RV_CALL(power, x, x, 0, y, 0); }
RV_APART_2(pow)

/* x^y, and x^y - 1, given excess = x - 1 as well. If the excess is below 1e-13 they lose three more
   ulp for each unit of y * excess, which is at most 5e-13 of the result. */
#define rv_pow_near_one(x, excess, y) RV_CALL(pow_near_one, x, excess, y)
RV_INLINE rv RV_FUNCTION(pow_near_one_here, rv x, rv excess, rv y) { return RV_CALL(power, x, excess, 1, y, 0); }
RV_APART_3(pow_near_one)

#define rv_pow_minus_one(x, excess, y) RV_CALL(pow_minus_one, x, excess, y)
RV_INLINE rv RV_FUNCTION(pow_minus_one_here, rv x, rv excess, rv y) { return RV_CALL(power, x, excess, 1, y, 1); }
RV_APART_3(pow_minus_one)
