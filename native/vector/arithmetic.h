/* Small functions over the vector layer. Included once for each layer. */
#define RS_TWO_52 4503599627370496.0
#define RS_LEAST_NORMAL 2.2250738585072014e-308

#define rv_is(x, value) rv_equal(x, rv_set(value))
#define rv_below(x, value) rv_less(x, rv_set(value))
#define rv_above(x, value) rv_less(rv_set(value), x)
#define rv_plus(x, value) rv_add(x, rv_set(value))
#define rv_times(x, value) rv_multiply(x, rv_set(value))
/* Both pass a NaN in x on. */
#define rv_at_least(x, value) rv_greater(rv_set(value), x)
#define rv_at_most(x, value) rv_lesser(rv_set(value), x)
#define rv_sign_bit(x) rv_bits_and(x, rv_set(-0.0))
#define rv_copysign(x, y) rv_bits_or(rv_fabs(x), rv_sign_bit(y))
#define rv_ceil(x) rv_negate(rv_floor(rv_negate(x)))

/* These three pass NaN on. */
#define rv_min(x, y) RV_NAME(min)(x, y)
RV_INLINE rv rv_min(rv x, rv y) { return rv_select(rv_isnan(x), x, rv_lesser(x, y)); }

#define rv_max(x, y) RV_NAME(max)(x, y)
RV_INLINE rv rv_max(rv x, rv y) { return rv_select(rv_isnan(x), x, rv_greater(x, y)); }

#define rv_sign(x) RV_NAME(sign)(x)
RV_INLINE rv rv_sign(rv x) {
    return rv_select(rv_above(x, 0.0), rv_set(1.0), rv_select(rv_below(x, 0.0), rv_set(-1.0), x));
}

/* An unevaluated sum, with about twice the digits of a double. */
#define rv_pair RV_NAME(pair)
typedef struct { rv head, rest; } rv_pair;

/* Exact when large is zero or the larger in magnitude. */
#define rv_ordered_sum(large, small) RV_NAME(ordered_sum)(large, small)
RV_INLINE rv_pair rv_ordered_sum(rv large, rv small) {
    const rv head = rv_add(large, small);
    return (rv_pair){head, rv_add(rv_subtract(large, head), small)};
}

#define rv_exact_sum(x, y) RV_NAME(exact_sum)(x, y)
RV_INLINE rv_pair rv_exact_sum(rv x, rv y) {
    const rv head = rv_add(x, y), of_y = rv_subtract(head, x);
    return (rv_pair){head, rv_add(rv_subtract(x, rv_subtract(head, of_y)), rv_subtract(y, of_y))};
}

/* What rounding took from product = x y. */
#define rv_product_error(...) RV_CALL(product_error, __VA_ARGS__)
RV_INLINE rv RV_FUNCTION(product_error, rv x, rv y, rv product) {
    if (RV_FUSED) return rv_fma(x, y, rv_negate(product));
    const rv upper = rv_from_bits(UINT64_MAX << 27);
    const rv x1 = rv_bits_and(x, upper), x2 = rv_subtract(x, x1);
    const rv y1 = rv_bits_and(y, upper), y2 = rv_subtract(y, y1);
    return rv_fma(x2, y2, rv_fma(x2, y1, rv_fma(x1, y2, rv_fma(x1, y1, rv_negate(product)))));
}

/* z - x y with the product unrounded, where the two nearly cancel. */
#define rv_remainder(...) RV_CALL(remainder, __VA_ARGS__)
RV_INLINE rv RV_FUNCTION(remainder, rv z, rv x, rv y) {
    if (RV_FUSED) return rv_fma(rv_negate(x), y, z);
    const rv product = rv_multiply(x, y);
    return rv_subtract(rv_subtract(z, product), rv_product_error(x, y, product));
}

/* Horner's rule over every `step`-th of the coefficients, which come lowest first. */
#define rv_horner(x, coefficients) RV_CALL(horner, x, coefficients, RS_COUNT(coefficients), 1)
RV_INLINE rv RV_FUNCTION(horner, rv x, const double *coefficients, int count, int step) {
    const int last = (count - 1) / step * step;
    rv sum = rv_set(coefficients[last]);
    RS_WRITTEN_OUT for (int i = last - step; i >= 0; i -= step) sum = rv_fma(sum, x, rv_set(coefficients[i]));
    return sum;
}

/* The even and the odd powers as two chains in the square, which halves the wait. */
#define rv_polynomial(x, square, coefficients) RV_CALL(polynomial, x, square, coefficients, RS_COUNT(coefficients))
RV_INLINE rv RV_FUNCTION(polynomial, rv x, rv square, const double *coefficients, int count) {
    const rv odd = RV_CALL(horner, square, coefficients + 1, count - 1, 2);
    return rv_fma(odd, x, RV_CALL(horner, square, coefficients, count, 2));
}
