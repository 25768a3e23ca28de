/* The regularised incomplete gamma functions P(a, x) and Q(a, x) = 1 - P(a, x).

   Each lane takes the method of its own region for a tail that is not near one, and the other tail is
   the complement. No loop takes more than about 130 steps. */

#define RS_UNIFORM_FROM 100.0
#define RS_UNIFORM_WIDTH 0.3
#define RS_FRACTION_FROM 1.5
/* Steps share one division and one test for the end. */
#define RS_GAMMA_STEPS 8
#define RS_GAMMA_NEGLIGIBLE 2e-17

/* 1 / gamma(1 + a) - 1, for a from 0 to 1. */
#define rv_inverse_factorial_excess(a) rv_multiply(a, rv_polynomial(a, rv_multiply(a, a), rs_inverse_factorial))

/* With b = max(a, 1), x^a exp(-x) / gamma(a + 1) is this peak times exp(-fall). */
RV_INLINE rv RV_FUNCTION(gamma_peak, rv a) {
    const rv_mask small = rv_below(a, 1.0);
    const rv inverse = rv_divide(rv_set(1.0), a);
    rv peak = rv_divide(rv_horner(inverse, rs_gamma_peak_above),
                        rv_multiply(rv_horner(inverse, rs_gamma_peak_below), rv_sqrt(a)));
    RV_WHERE(small, peak, rv_fma(rv_inverse_factorial_excess(a), rv_set(RS_INVERSE_E), rv_set(RS_INVERSE_E)));
    return peak;
}

/* x - b - a log(x / b), in double length because its terms cancel and exp magnifies it. */
RV_INLINE rv_pair RV_FUNCTION(gamma_fall, rv a, rv x) {
    const rv b = rv_at_least(a, 1.0), ratio = rv_at_least(rv_divide(x, b), 5e-324);
    const rv_pair gap = rv_exact_sum(x, rv_negate(b)), log = rv_long_log(ratio, rv_log_is_usual(ratio));
    const rv lost = rv_at_least(rv_divide(rv_remainder(x, ratio, b), x), -0.5), product = rv_multiply(a, log.head);
    const rv rest = rv_fma(a, rv_add(log.rest, lost), rv_product_error(a, log.head, product));
    const rv_pair leading = rv_exact_sum(gap.head, rv_negate(product));
    rv_pair fall = rv_exact_sum(leading.head, rv_add(leading.rest, rv_subtract(gap.rest, rest)));

    /* So near the peak of a huge a, even double length cancels. Taylor's series takes over. */
    const rv_mask near = rv_and(rv_above(a, 1.0), rv_less(rv_fabs(gap.head), rv_times(a, 1e-6)));
    if (rv_any(near)) {
        const rv mu = rv_divide(gap.head, a), half = rv_times(gap.head, 0.5), first = rv_multiply(half, mu);
        const rv later = rv_multiply(mu, rv_fma(mu, rv_fma(mu, rv_set(-2.0 / 5), rv_set(2.0 / 4)), rv_set(-2.0 / 3)));
        const rv own = rv_fma(half, rv_divide(rv_remainder(gap.head, mu, a), a), rv_product_error(half, mu, first));
        const rv_pair sum = rv_ordered_sum(first, rv_fma(first, later, own));
        fall = (rv_pair){rv_select(near, sum.head, fall.head), rv_select(near, sum.rest, fall.rest)};
    }
    return fall;
}

/* The sum over n of x^n / ((a + 1) ... (a + n)). A lane whose x is zero is done at once. */
#define rv_gamma_series(a, x) RV_CALL(gamma_series, a, x)
RV_INLINE rv RV_FUNCTION(gamma_series_here, rv a, rv x) {
    const rv square = rv_multiply(x, x);
    rv term = rv_set(1.0), sum = term;
    rv_mask open = rv_true();
    for (double n = 0; rv_any(open);) {
        rv power = term, above = rv_set(0.0), below = rv_set(1.0);
        RS_ROLLED for (int step = 0; step < RS_GAMMA_STEPS; step += 2, n += 2) {
            const rv second = rv_plus(a, n + 2), both = rv_multiply(rv_plus(a, n + 1), second);
            above = rv_fma(above, both, rv_multiply(power, rv_fma(x, second, square)));
            power = rv_multiply(power, square), below = rv_multiply(below, both);
        }
        const rv inverse = rv_divide(rv_set(1.0), below);
        sum = rv_select(open, rv_fma(above, inverse, sum), sum), term = rv_multiply(power, inverse);
        open = rv_and(open, rv_less(rv_times(sum, RS_GAMMA_NEGLIGIBLE), term));
    }
    return sum;
}
RV_CALLED_2(gamma_series)

/* Legendre's fraction 1 / (x + 1 - a + 1 (a - 1) / (x + 3 - a + 2 (a - 2) / ...)). Its convergents
   differ by products, and adding those up keeps early roundings from reaching later steps. */
#define rv_gamma_fraction(a, x) RV_CALL(gamma_fraction, a, x)
RV_INLINE rv RV_FUNCTION(gamma_fraction_here, rv a, rv x) {
    const rv gap = rv_subtract(x, a);
    rv ratio = rv_divide(rv_set(1.0), rv_plus(gap, 1.0)), term = ratio, sum = term;
    rv_mask open = rv_true();
    for (double n = 1; rv_any(open);) {
        /* Denominators over the last one, their determinant, and the gain in the numerator. */
        rv earlier = ratio, below = rv_set(1.0), determinant = rv_multiply(term, ratio);
        rv gained_earlier = rv_negate(determinant), gained = rv_set(0.0);
        RS_ROLLED for (int step = 0; step < RS_GAMMA_STEPS; step++, n++) {
            const rv part = rv_times(rv_plus(a, -n), n), whole = rv_plus(gap, 2 * n + 1);
            const rv next_below = rv_fma(whole, below, rv_multiply(part, earlier));
            const rv next_gained = rv_fma(whole, gained, rv_multiply(part, gained_earlier));
            earlier = below, below = next_below, gained_earlier = gained, gained = next_gained;
            determinant = rv_multiply(determinant, part);
        }
        const rv inverse = rv_divide(rv_set(1.0), rv_multiply(below, earlier));
        ratio = rv_divide(earlier, below), term = rv_multiply(determinant, inverse);
        sum = rv_select(open, rv_fma(rv_multiply(gained, earlier), inverse, sum), sum);
        open = rv_and(open, rv_less(rv_times(sum, RS_GAMMA_NEGLIGIBLE), rv_fabs(term)));
    }
    return sum;
}
RV_CALLED_2(gamma_fraction)

/* Q for a < 1 and x < 1.5, where 1 - P would cancel. */
RV_INLINE rv RV_FUNCTION(small_shape_upper, rv a, rv x) {
    const rv grown = rv_expm1(rv_multiply(a, rv_log(x))), excess = rv_inverse_factorial_excess(a);
    const rv leading = rv_fma(excess, rv_plus(grown, 1.0), grown);
    /* The sum from n = 1 of (-x)^n / (n! (a + n)), by Horner's rule over one denominator. */
    rv above = rv_set(0.0), below = rv_set(1.0);
    RS_ROLLED for (double n = 21; n > 0; n--) {
        const rv shifted = rv_plus(a, n);
        above = rv_multiply(rv_negate(x), rv_fma(above, shifted, below));
        below = rv_multiply(below, rv_times(shifted, n));
    }
    return rv_negate(rv_fma(rv_fma(leading, a, a), rv_divide(above, below), leading));
}

/* Temme's uniform expansion of the smaller tail, less its factor exp(-fall). */
RV_INLINE rv RV_FUNCTION(gamma_uniform, rv a, rv fall, rv side) {
    const rv inverse = rv_divide(rv_set(1.0), a), root = rv_sqrt(rv_at_least(fall, 0.0));
    const rv scale = rv_times(rv_multiply(side, rv_sqrt(inverse)), RS_SQRT_HALF), eta = rv_times(rv_multiply(root, scale), 2.0);
    rv sum = rv_fma(rv_horner(eta, rs_uniform_6), inverse, rv_horner(eta, rs_uniform_5));
    sum = rv_fma(rv_fma(sum, inverse, rv_horner(eta, rs_uniform_4)), inverse, rv_horner(eta, rs_uniform_3));
    sum = rv_fma(rv_fma(sum, inverse, rv_horner(eta, rs_uniform_2)), inverse, rv_horner(eta, rs_uniform_1));
    sum = rv_fma(sum, inverse, rv_horner(eta, rs_uniform_0));
    return rv_fma(rv_times(scale, RS_INVERSE_ROOT_PI), sum, rv_times(rv_scaled_tail(root), 0.5));
}

/* Q, or P with its sign bit set. It is -0 or 0 where one is too small for a double. */
#define rv_gamma_tail(a, x) RV_CALL(gamma_tail, a, x)
RV_INLINE rv RV_FUNCTION(gamma_tail_here, rv a, rv x) {
    const rv zero = rv_set(0.0), one = rv_set(1.0), gap = rv_subtract(x, a);
    const rv_pair fall = RV_CALL(gamma_fall, a, x);
    const rv_mask counts = rv_and(rv_and(rv_above(a, 0.0), rv_above(x, 0.0)), rv_below(fall.head, 760.0));
    const rv_mask near = rv_and(rv_above(a, RS_UNIFORM_FROM), rv_less(rv_fabs(gap), rv_times(a, RS_UNIFORM_WIDTH)));
    const rv_mask late = rv_and(rv_or(rv_above(gap, 1.0), rv_below(a, 1.0)), rv_above(x, RS_FRACTION_FROM));
    const rv_mask upper = rv_or(late, rv_and(near, rv_above(gap, 0.0)));
    const rv_mask uniform = rv_and(counts, near), far = rv_and(counts, rv_not(near));
    const rv_mask by_series = rv_and(far, rv_not(late)), by_fraction = rv_and(far, late);
    const rv side = rv_select(upper, one, rv_set(-1.0));

    /* Lanes of other regions are given arguments at which a loop ends at once. */
    rv sum = zero;
    RV_WHERE(by_series, sum, rv_gamma_series(rv_select(by_series, a, one), rv_select(by_series, x, zero)));
    RV_WHERE(by_fraction, sum,
             rv_multiply(a, rv_gamma_fraction(rv_select(by_fraction, a, one), rv_select(by_fraction, x, one))));
    sum = rv_multiply(sum, RV_CALL(gamma_peak, a));
    RV_WHERE(uniform, sum, RV_CALL(gamma_uniform, a, fall.head, side));
    const rv tail = rv_multiply(rv_fma(rv_negate(fall.rest), sum, sum), rv_exp(rv_negate(fall.head)));

    const rv_mask at_end = rv_or(rv_is(a, 0.0), rv_is(x, INFINITY));
    const rv_mask admitted = rv_and(rv_less_or_equal(zero, a), rv_less_or_equal(zero, x));
    const rv_mask undefined = rv_or(rv_not(admitted), rv_and(at_end, rv_equal(a, x)));
    const rv signed_tail = rv_multiply(rv_select(counts, rv_at_most(tail, 1.0), zero), rv_select(at_end, one, side));
    return rv_select(undefined, rv_set(NAN), signed_tail);
}
RV_CALLED_2(gamma_tail)

#define rv_is_lower(tail) rv_below(rv_copysign(rv_set(1.0), tail), 0.0)

#define rv_gammainc(a, x) RV_CALL(gammainc, a, x)
RV_INLINE rv RV_FUNCTION(gammainc, rv a, rv x) {
    const rv tail = rv_gamma_tail(a, x);
    return rv_select(rv_is_lower(tail), rv_negate(tail), rv_subtract(rv_set(1.0), tail));
}

#define rv_gammaincc(a, x) RV_CALL(gammaincc, a, x)
RV_INLINE rv RV_FUNCTION(gammaincc_here, rv a, rv x) {
    const rv tail = rv_gamma_tail(a, x);
    const rv_mask cancels = rv_and(rv_below(a, 1.0), rv_below(tail, -0.75));
    rv result = rv_select(rv_is_lower(tail), rv_plus(tail, 1.0), tail);
    RV_WHERE(cancels, result, RV_CALL(small_shape_upper, a, x));
    return result;
}
RV_CALLED_2(gammaincc)
