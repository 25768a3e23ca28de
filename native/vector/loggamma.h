/* log |gamma(x)|. */

/* Its zeros at 1 and 2 are factors, and an argument below 1/2 is raised by one. */
RV_INLINE rv RV_FUNCTION(small_loggamma, rv x, rv log) {
    const rv_mask raised = rv_below(x, 0.5);
    const rv shift = rv_select(raised, rv_set(0.0), rv_set(-1.0)), u = rv_add(x, rv_plus(shift, 0.5));
    const rv zeros = rv_multiply(rv_add(x, shift), rv_add(x, rv_plus(shift, -1.0)));
    return rv_fma(zeros, rv_quotient(u, rs_loggamma), rv_select(raised, rv_negate(log), rv_set(0.0)));
}

RV_INLINE rv RV_FUNCTION(stirling, rv x, rv log) {
    const rv inverse = rv_divide(rv_set(1.0), x), series = rv_horner(rv_multiply(inverse, inverse), rs_stirling_tail);
    return rv_fma(rv_plus(x, -0.5), rv_plus(log, -1.0), rv_fma(inverse, series, rv_set(RS_STIRLING_CONSTANT)));
}

#define rv_loggamma(x) RV_CALL(loggamma, x)
RV_INLINE rv RV_FUNCTION(loggamma_here, rv x) {
    const rv_mask small = rv_below(x, RS_STIRLING_FROM);
    rv result = x, log = x;
    if (rv_any(rv_or(rv_below(x, 0.5), rv_not(small)))) log = rv_log(x);
    RV_WHERE(small, result, RV_CALL(small_loggamma, x, log));
    RV_WHERE(rv_not(small), result, RV_CALL(stirling, x, log));
    RV_BY_LIBRARY(rv_below(x, 0.0), result, lgamma, x)
    return result;
}
RV_CALLED_1(loggamma)
