/* Written by relsym from derivations/lifetimes/elementary.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */
#include "vector/special.h"

/* exponential_cumulative_hazard: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_exponential_cumulative_hazard_fixed, rv x_rate, rv *fixed) {
    fixed[0] = x_rate;
}
RV_INLINE void RV_FUNCTION(k_exponential_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v0 = rv_select(rv_less_or_equal(rv_set(5e-324), x_rate), x_t, rv_set(0.0));
    const rv v1 = rv_select(rv_isnan(x_rate), rv_set(NAN), v0);
    out[0] = rv_multiply(x_rate, v1);
}
RV_ENTRY(k_exponential_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_cumulative_hazard_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_exponential_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_cumulative_hazard_inline(double x_t, double x_rate, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_exponential_cumulative_hazard_fixed, x_rate, fixed);
    RV_CALL(k_exponential_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_cumulative_hazard_at(double x_t, double x_rate) {
    return exponential_cumulative_hazard_inline(x_t, x_rate, RS_FUSED);
}
#endif

/* exponential_sf: 7 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_exponential_sf_fixed, rv x_rate, rv *fixed) {
    const rv v2 = rv_negate(x_rate);
    fixed[0] = x_rate;
    fixed[1] = v2;
}
RV_INLINE void RV_FUNCTION(k_exponential_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v2 = fixed[1];
    const rv v0 = rv_select(rv_less_or_equal(rv_set(5e-324), x_rate), x_t, rv_set(0.0));
    const rv v1 = rv_select(rv_isnan(x_rate), rv_set(NAN), v0);
    const rv v4 = rv_exp(rv_multiply(v1, v2));
    out[0] = v4;
}
RV_ENTRY(k_exponential_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_sf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_exponential_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_sf_inline(double x_t, double x_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_exponential_sf_fixed, x_rate, fixed);
    RV_CALL(k_exponential_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_sf_at(double x_t, double x_rate) {
    return exponential_sf_inline(x_t, x_rate, RS_FUSED);
}
#endif

/* exponential_cdf: 8 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_exponential_cdf_fixed, rv x_rate, rv *fixed) {
    const rv v2 = rv_negate(x_rate);
    fixed[0] = x_rate;
    fixed[1] = v2;
}
RV_INLINE void RV_FUNCTION(k_exponential_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v2 = fixed[1];
    const rv v0 = rv_select(rv_less_or_equal(rv_set(5e-324), x_rate), x_t, rv_set(0.0));
    const rv v1 = rv_select(rv_isnan(x_rate), rv_set(NAN), v0);
    const rv v4 = rv_expm1(rv_multiply(v1, v2));
    out[0] = rv_negate(v4);
}
RV_ENTRY(k_exponential_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_cdf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_exponential_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_cdf_inline(double x_t, double x_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_exponential_cdf_fixed, x_rate, fixed);
    RV_CALL(k_exponential_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_cdf_at(double x_t, double x_rate) {
    return exponential_cdf_inline(x_t, x_rate, RS_FUSED);
}
#endif

/* exponential_pdf: 8 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_exponential_pdf_fixed, rv x_rate, rv *fixed) {
    const rv v2 = rv_negate(x_rate);
    fixed[0] = x_rate;
    fixed[1] = v2;
}
RV_INLINE void RV_FUNCTION(k_exponential_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v2 = fixed[1];
    const rv v0 = rv_select(rv_less_or_equal(rv_set(5e-324), x_rate), x_t, rv_set(0.0));
    const rv v1 = rv_select(rv_isnan(x_rate), rv_set(NAN), v0);
    const rv v4 = rv_exp(rv_multiply(v1, v2));
    out[0] = rv_multiply(x_rate, v4);
}
RV_ENTRY(k_exponential_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_pdf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_exponential_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_pdf_inline(double x_t, double x_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_exponential_pdf_fixed, x_rate, fixed);
    RV_CALL(k_exponential_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_pdf_at(double x_t, double x_rate) {
    return exponential_pdf_inline(x_t, x_rate, RS_FUSED);
}
#endif

/* exponential_hazard: 0 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_exponential_hazard_fixed, rv x_rate, rv *fixed) {
    fixed[0] = x_rate;
}
RV_INLINE void RV_FUNCTION(k_exponential_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    out[0] = x_rate;
}
RV_ENTRY(k_exponential_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_hazard_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_exponential_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_hazard_inline(double x_t, double x_rate, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_exponential_hazard_fixed, x_rate, fixed);
    RV_CALL(k_exponential_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_hazard_at(double x_t, double x_rate) {
    return exponential_hazard_inline(x_t, x_rate, RS_FUSED);
}
#endif

/* exponential_time_at: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_exponential_time_at_fixed, rv x_rate, rv *fixed) {
    fixed[0] = x_rate;
}
RV_INLINE void RV_FUNCTION(k_exponential_time_at_each, rv x_cumulative_hazard, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv v1 = rv_select(rv_less(rv_set(0.0), x_cumulative_hazard), rv_divide(x_cumulative_hazard, x_rate), rv_set(0.0));
    const rv v2 = rv_select(rv_isnan(x_cumulative_hazard), rv_set(NAN), v1);
    out[0] = v2;
}
RV_ENTRY(k_exponential_time_at_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_exponential_time_at_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_exponential_time_at_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double exponential_time_at_inline(double x_cumulative_hazard, double x_rate, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_exponential_time_at_fixed, x_rate, fixed);
    RV_CALL(k_exponential_time_at_each, x_cumulative_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double exponential_time_at_at(double x_cumulative_hazard, double x_rate) {
    return exponential_time_at_inline(x_cumulative_hazard, x_rate, RS_FUSED);
}
#endif

/* exponential_moments: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_exponential_moments_each, rv x_rate, const rv *fixed, rv *out) {
    out[0] = rv_divide(rv_set(1.0), x_rate);
    out[1] = rv_divide(rv_set(1.0), rv_multiply(x_rate, x_rate));
}
RV_ENTRY(k_exponential_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    double *const out1 = operands[2];
    rv *const fixed = NULL, out[2];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_exponential_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void exponential_moments_inline(double x_rate, double *out0, double *out1, int fused) {
    rv *const fixed = NULL, out[2];
    RV_CALL(k_exponential_moments_each, x_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void exponential_moments_at(double x_rate, double *out0, double *out1) {
    exponential_moments_inline(x_rate, out0, out1, RS_FUSED);
}
#endif

/* level_of: 9 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_level_of_fixed, rv x_cdf, rv *fixed) {
    const rv v1 = rv_needs(rv_less(x_cdf, rv_set(0.5))) ? rv_log1p(rv_negate(x_cdf)) : rv_set(0.0);
    const rv v2 = rv_negate(v1);
    fixed[0] = x_cdf;
    fixed[1] = v2;
}
RV_INLINE void RV_FUNCTION(k_level_of_each, rv x_sf, const rv *fixed, rv *out) {
    const rv x_cdf = fixed[0];
    const rv v2 = fixed[1];
    const rv v3 = rv_needs(rv_not(rv_less(x_cdf, rv_set(0.5)))) ? rv_log(x_sf) : rv_set(0.0);
    const rv v5 = rv_select(rv_less(x_cdf, rv_set(0.5)), v2, rv_negate(v3));
    const rv v6 = rv_select(rv_isnan(x_cdf), rv_set(NAN), v5);
    out[0] = v6;
}
RV_ENTRY(k_level_of_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_level_of_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_level_of_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double level_of_inline(double x_sf, double x_cdf, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_level_of_fixed, x_cdf, fixed);
    RV_CALL(k_level_of_each, x_sf, fixed, out);
    return out[0];
}
RS_LOCAL double level_of_at(double x_sf, double x_cdf) {
    return level_of_inline(x_sf, x_cdf, RS_FUSED);
}
#endif

/* density_of: 7 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_density_of_fixed, rv x_cumulative_hazard, rv *fixed) {
    const rv v1 = rv_needs(rv_less(x_cumulative_hazard, rv_set(745.0))) ? rv_exp(rv_negate(x_cumulative_hazard)) : rv_set(0.0);
    fixed[0] = x_cumulative_hazard;
    fixed[1] = v1;
}
RV_INLINE void RV_FUNCTION(k_density_of_each, rv x_hazard, const rv *fixed, rv *out) {
    const rv x_cumulative_hazard = fixed[0];
    const rv v1 = fixed[1];
    const rv v3 = rv_select(rv_less(x_cumulative_hazard, rv_set(745.0)), rv_multiply(x_hazard, v1), rv_set(0.0));
    const rv v4 = rv_select(rv_isnan(x_cumulative_hazard), rv_set(NAN), v3);
    out[0] = v4;
}
RV_ENTRY(k_density_of_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_density_of_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_density_of_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double density_of_inline(double x_hazard, double x_cumulative_hazard, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_density_of_fixed, x_cumulative_hazard, fixed);
    RV_CALL(k_density_of_each, x_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double density_of_at(double x_hazard, double x_cumulative_hazard) {
    return density_of_inline(x_hazard, x_cumulative_hazard, RS_FUSED);
}
#endif

/* lasts_from: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_lasts_from_fixed, rv x_cumulative_hazard, rv *fixed) {
    fixed[0] = x_cumulative_hazard;
}
RV_INLINE void RV_FUNCTION(k_lasts_from_each, rv x_before, const rv *fixed, rv *out) {
    const rv x_cumulative_hazard = fixed[0];
    const rv v1 = rv_exp(rv_subtract(x_before, x_cumulative_hazard));
    const rv v2 = rv_lesser(rv_set(1.0), v1);
    out[0] = v2;
}
RV_ENTRY(k_lasts_from_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_lasts_from_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_lasts_from_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double lasts_from_inline(double x_before, double x_cumulative_hazard, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_lasts_from_fixed, x_cumulative_hazard, fixed);
    RV_CALL(k_lasts_from_each, x_before, fixed, out);
    return out[0];
}
RS_LOCAL double lasts_from_at(double x_before, double x_cumulative_hazard) {
    return lasts_from_inline(x_before, x_cumulative_hazard, RS_FUSED);
}
#endif

/* mixed_variance: 8 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_mixed_variance_fixed, rv x_mean, rv x_variance, rv x_centre, rv *fixed) {
    const rv v0 = rv_subtract(x_mean, x_centre);
    const rv v2 = rv_fma(v0, v0, x_variance);
    fixed[0] = x_centre;
    fixed[1] = v2;
}
RV_INLINE void RV_FUNCTION(k_mixed_variance_each, rv x_weight, const rv *fixed, rv *out) {
    const rv x_centre = fixed[0];
    const rv v2 = fixed[1];
    const rv v4 = rv_select(rv_less(x_centre, rv_set(1e+308)), rv_multiply(x_weight, v2), rv_set(INFINITY));
    const rv v5 = rv_select(rv_isnan(x_centre), rv_set(NAN), v4);
    out[0] = v5;
}
RV_ENTRY(k_mixed_variance_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_mixed_variance_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_mixed_variance_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double mixed_variance_inline(double x_weight, double x_mean, double x_variance, double x_centre, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_mixed_variance_fixed, x_mean, x_variance, x_centre, fixed);
    RV_CALL(k_mixed_variance_each, x_weight, fixed, out);
    return out[0];
}
RS_LOCAL double mixed_variance_at(double x_weight, double x_mean, double x_variance, double x_centre) {
    return mixed_variance_inline(x_weight, x_mean, x_variance, x_centre, RS_FUSED);
}
#endif

/* weibull_cumulative_hazard: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_weibull_cumulative_hazard_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = x_shape;
}
RV_INLINE void RV_FUNCTION(k_weibull_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv x_shape = fixed[2];
    const rv v1 = rv_greater(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v3 = rv_pow(rv_divide(v1, x_scale), x_shape);
    out[0] = v3;
}
RV_ENTRY(k_weibull_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_cumulative_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_weibull_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_cumulative_hazard_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_weibull_cumulative_hazard_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_cumulative_hazard_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_cumulative_hazard_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}
#endif

/* weibull_sf: 6 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_weibull_sf_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = x_shape;
}
RV_INLINE void RV_FUNCTION(k_weibull_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv x_shape = fixed[2];
    const rv v1 = rv_greater(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v3 = rv_pow(rv_divide(v1, x_scale), x_shape);
    const rv v5 = rv_exp(rv_negate(v3));
    out[0] = v5;
}
RV_ENTRY(k_weibull_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_weibull_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_sf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_weibull_sf_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_sf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_sf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}
#endif

/* weibull_cdf: 7 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_weibull_cdf_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = x_shape;
}
RV_INLINE void RV_FUNCTION(k_weibull_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv x_shape = fixed[2];
    const rv v1 = rv_greater(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v3 = rv_pow(rv_divide(v1, x_scale), x_shape);
    const rv v5 = rv_expm1(rv_negate(v3));
    out[0] = rv_negate(v5);
}
RV_ENTRY(k_weibull_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_weibull_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_cdf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_weibull_cdf_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_cdf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_cdf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}
#endif

/* weibull_pdf: 23 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_weibull_pdf_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv v6 = rv_subtract(x_shape, rv_set(1.0));
    const rv v8 = rv_divide(x_shape, x_scale);
    fixed[0] = x_location;
    fixed[1] = x_shape;
    fixed[2] = x_scale;
    fixed[3] = v6;
    fixed[4] = v8;
}
RV_INLINE void RV_FUNCTION(k_weibull_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_shape = fixed[1];
    const rv x_scale = fixed[2];
    const rv v6 = fixed[3];
    const rv v8 = fixed[4];
    const rv v1 = rv_greater(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v2 = rv_divide(v1, x_scale);
    const rv v3 = rv_pow(v2, x_shape);
    const rv v5 = rv_needs(rv_and(rv_less_or_equal(x_location, x_t), rv_less(v3, rv_set(745.0)))) ? rv_exp(rv_negate(v3)) : rv_set(0.0);
    const rv v7 = rv_needs(rv_and(rv_less_or_equal(x_location, x_t), rv_less(v3, rv_set(745.0)))) ? rv_pow(v2, v6) : rv_set(0.0);
    const rv v11 = rv_select(rv_and(rv_less_or_equal(x_location, x_t), rv_less(v3, rv_set(745.0))), rv_multiply(v5, rv_multiply(v7, v8)), rv_set(0.0));
    const rv v12 = rv_select(rv_or(rv_or(rv_or(rv_isnan(x_location), rv_isnan(x_shape)), rv_isnan(v2)), rv_isnan(x_t)), rv_set(NAN), v11);
    out[0] = v12;
}
RV_ENTRY(k_weibull_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[5], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_weibull_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_pdf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[5], out[1];
    RV_CALL(k_weibull_pdf_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_pdf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_pdf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}
#endif

/* weibull_hazard: 13 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_weibull_hazard_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv v3 = rv_subtract(x_shape, rv_set(1.0));
    const rv v5 = rv_divide(x_shape, x_scale);
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = v3;
    fixed[3] = v5;
}
RV_INLINE void RV_FUNCTION(k_weibull_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv v3 = fixed[2];
    const rv v5 = fixed[3];
    const rv v1 = rv_greater(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v4 = rv_needs(rv_not(rv_less(x_t, x_location))) ? rv_pow(rv_divide(v1, x_scale), v3) : rv_set(0.0);
    const rv v7 = rv_select(rv_less(x_t, x_location), rv_set(0.0), rv_multiply(v4, v5));
    const rv v8 = rv_select(rv_or(rv_isnan(x_location), rv_isnan(x_t)), rv_set(NAN), v7);
    out[0] = v8;
}
RV_ENTRY(k_weibull_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[4], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_weibull_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_hazard_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_weibull_hazard_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_hazard_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_hazard_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}
#endif

/* weibull_time_at: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_weibull_time_at_fixed, rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv v0 = rv_divide(rv_set(1.0), x_shape);
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = v0;
}
RV_INLINE void RV_FUNCTION(k_weibull_time_at_each, rv x_cumulative_hazard, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv v0 = fixed[2];
    const rv v1 = rv_pow(x_cumulative_hazard, v0);
    out[0] = rv_fma(x_scale, v1, x_location);
}
RV_ENTRY(k_weibull_time_at_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_time_at_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_weibull_time_at_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double weibull_time_at_inline(double x_cumulative_hazard, double x_shape, double x_scale, double x_location, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_weibull_time_at_fixed, x_shape, x_scale, x_location, fixed);
    RV_CALL(k_weibull_time_at_each, x_cumulative_hazard, fixed, out);
    return out[0];
}
RS_LOCAL double weibull_time_at_at(double x_cumulative_hazard, double x_shape, double x_scale, double x_location) {
    return weibull_time_at_inline(x_cumulative_hazard, x_shape, x_scale, x_location, RS_FUSED);
}
#endif

/* weibull_moments: 72 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_weibull_moments_fixed, rv x_scale, rv x_location, rv *fixed) {
    const rv v66 = rv_multiply(x_scale, x_scale);
    fixed[0] = x_location;
    fixed[1] = x_scale;
    fixed[2] = v66;
}
RV_INLINE void RV_FUNCTION(k_weibull_moments_each, rv x_shape, const rv *fixed, rv *out) {
    const rv x_location = fixed[0];
    const rv x_scale = fixed[1];
    const rv v66 = fixed[2];
    const rv v0 = rv_divide(rv_set(1.0), x_shape);
    const rv v1 = rv_add(rv_set(1.0), v0);
    rv v2;
    RV_BY_LANE(v2, rv_true(), tgamma(RV_LANE(0)), v1);
    const rv v9 = rv_fma(v0, rv_fma(rv_negate(v0), rv_set(4971026.925926577), rv_set(2581110.11538563)), rv_negate(rv_set(1342177.240001583)));
    const rv v13 = rv_fma(v0, rv_fma(v0, v9, rv_set(699050.6250024727)), rv_negate(rv_set(364722.0434821298)));
    const rv v17 = rv_fma(v0, rv_fma(v0, v13, rv_set(190650.13636970092)), rv_negate(rv_set(99864.33334285778)));
    const rv v21 = rv_fma(v0, rv_fma(v0, v17, rv_set(52428.75001498929)), rv_negate(rv_set(27594.0526552217)));
    const rv v25 = rv_fma(v0, rv_fma(v0, v21, rv_set(14563.500037382837)), rv_negate(rv_set(7710.058882793788)));
    const rv v29 = rv_fma(v0, rv_fma(v0, v25, rv_set(4095.9375942242555)), rv_negate(rv_set(2184.466816943389)));
    const rv v33 = rv_fma(v0, rv_fma(v0, v29, rv_set(1170.2145262106094)), rv_negate(rv_set(630.0773094089744)));
    const rv v37 = rv_fma(v0, rv_fma(v0, v33, rv_set(341.2506231957703)), rv_negate(rv_set(186.0919190803662)));
    const rv v41 = rv_fma(v0, rv_fma(v0, v37, rv_set(102.301645578063)), rv_negate(rv_set(56.780475593477995)));
    const rv v45 = rv_fma(v0, rv_fma(v0, v41, rv_set(31.87945605928473)), rv_negate(rv_set(18.150286992874612)));
    const rv v49 = rv_fma(v0, rv_fma(v0, v45, rv_set(10.512544973839308)), rv_negate(rv_set(6.22156653086022)));
    const rv v53 = rv_fma(v0, rv_fma(v0, v49, rv_set(3.7881313179889835)), rv_negate(rv_set(2.4041138063191885)));
    const rv v59 = rv_needs(rv_not(rv_less_or_equal(rv_set(8.0), x_shape))) ? rv_loggamma(rv_fma(v0, rv_set(2.0), rv_set(1.0))) : rv_set(0.0);
    const rv v60 = rv_needs(rv_not(rv_less_or_equal(rv_set(8.0), x_shape))) ? rv_loggamma(v1) : rv_set(0.0);
    const rv v63 = rv_select(rv_less_or_equal(rv_set(8.0), x_shape), rv_multiply(rv_multiply(v0, v0), rv_fma(v0, v53, rv_set(1.6449340668482264))), rv_fma(rv_negate(v60), rv_set(2.0), v59));
    const rv v64 = rv_select(rv_isnan(x_shape), rv_set(NAN), v63);
    const rv v65 = rv_expm1(v64);
    out[0] = rv_fma(x_scale, v2, x_location);
    out[1] = rv_multiply(v65, rv_multiply(v66, rv_multiply(v2, v2)));
}
RV_ENTRY(k_weibull_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[3], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_weibull_moments_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_weibull_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void weibull_moments_inline(double x_shape, double x_scale, double x_location, double *out0, double *out1, int fused) {
    rv fixed[3], out[2];
    RV_CALL(k_weibull_moments_fixed, x_scale, x_location, fixed);
    RV_CALL(k_weibull_moments_each, x_shape, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void weibull_moments_at(double x_shape, double x_scale, double x_location, double *out0, double *out1) {
    weibull_moments_inline(x_shape, x_scale, x_location, out0, out1, RS_FUSED);
}
#endif

/* rayleigh_scale: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_rayleigh_scale_each, rv x_sigma, const rv *fixed, rv *out) {
    out[0] = rv_multiply(x_sigma, rv_set(1.4142135623730951));
}
RV_ENTRY(k_rayleigh_scale_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    double *const out0 = operands[1];
    rv *const fixed = NULL, out[1];
    for (npy_intp i = 0; i < n;) {
        do {
            RV_CALL(k_rayleigh_scale_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double rayleigh_scale_inline(double x_sigma, int fused) {
    rv *const fixed = NULL, out[1];
    RV_CALL(k_rayleigh_scale_each, x_sigma, fixed, out);
    return out[0];
}
RS_LOCAL double rayleigh_scale_at(double x_sigma) {
    return rayleigh_scale_inline(x_sigma, RS_FUSED);
}
#endif

/* rayleigh_sf: 4 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_rayleigh_sf_fixed, rv x_sigma, rv *fixed) {
    fixed[0] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_rayleigh_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv v0 = rv_divide(x_t, x_sigma);
    const rv v3 = rv_exp(rv_multiply(rv_multiply(v0, v0), rv_set(-0.5)));
    out[0] = v3;
}
RV_ENTRY(k_rayleigh_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_rayleigh_sf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_rayleigh_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double rayleigh_sf_inline(double x_t, double x_sigma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_rayleigh_sf_fixed, x_sigma, fixed);
    RV_CALL(k_rayleigh_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double rayleigh_sf_at(double x_t, double x_sigma) {
    return rayleigh_sf_inline(x_t, x_sigma, RS_FUSED);
}
#endif

/* rayleigh_cdf: 5 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_rayleigh_cdf_fixed, rv x_sigma, rv *fixed) {
    fixed[0] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_rayleigh_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv v0 = rv_divide(x_t, x_sigma);
    const rv v3 = rv_expm1(rv_multiply(rv_multiply(v0, v0), rv_set(-0.5)));
    out[0] = rv_negate(v3);
}
RV_ENTRY(k_rayleigh_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_rayleigh_cdf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_rayleigh_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double rayleigh_cdf_inline(double x_t, double x_sigma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_rayleigh_cdf_fixed, x_sigma, fixed);
    RV_CALL(k_rayleigh_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double rayleigh_cdf_at(double x_t, double x_sigma) {
    return rayleigh_cdf_inline(x_t, x_sigma, RS_FUSED);
}
#endif

/* rayleigh_pdf: 7 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_rayleigh_pdf_fixed, rv x_sigma, rv *fixed) {
    fixed[0] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_rayleigh_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    const rv v1 = rv_lesser(rv_set(77.20103626247513), rv_divide(x_t, x_sigma));
    const rv v4 = rv_exp(rv_multiply(rv_multiply(v1, v1), rv_set(-0.5)));
    out[0] = rv_divide(rv_multiply(v1, v4), x_sigma);
}
RV_ENTRY(k_rayleigh_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_rayleigh_pdf_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_rayleigh_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double rayleigh_pdf_inline(double x_t, double x_sigma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_rayleigh_pdf_fixed, x_sigma, fixed);
    RV_CALL(k_rayleigh_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double rayleigh_pdf_at(double x_t, double x_sigma) {
    return rayleigh_pdf_inline(x_t, x_sigma, RS_FUSED);
}
#endif

/* rayleigh_hazard: 2 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_rayleigh_hazard_fixed, rv x_sigma, rv *fixed) {
    fixed[0] = x_sigma;
}
RV_INLINE void RV_FUNCTION(k_rayleigh_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_sigma = fixed[0];
    out[0] = rv_divide(rv_divide(x_t, x_sigma), x_sigma);
}
RV_ENTRY(k_rayleigh_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_rayleigh_hazard_fixed, RV_OPERAND(in1), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_rayleigh_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double rayleigh_hazard_inline(double x_t, double x_sigma, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_rayleigh_hazard_fixed, x_sigma, fixed);
    RV_CALL(k_rayleigh_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double rayleigh_hazard_at(double x_t, double x_sigma) {
    return rayleigh_hazard_inline(x_t, x_sigma, RS_FUSED);
}
#endif
