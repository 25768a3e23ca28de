# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifetimes/elementary.py; do not edit.
#   exponential_cumulative_hazard: 5 operations
#   exponential_sf: 7 operations
#   exponential_cdf: 8 operations
#   exponential_pdf: 8 operations
#   exponential_hazard: 0 operations
#   exponential_time_at: 5 operations
#   exponential_moments: 3 operations
#   weibull_cumulative_hazard: 4 operations
#   weibull_sf: 6 operations
#   weibull_cdf: 7 operations
#   weibull_pdf: 23 operations
#   weibull_hazard: 13 operations
#   weibull_time_at: 4 operations
#   weibull_moments: 72 operations
#   rayleigh_scale: 1 operations

cdef extern from *:
    r"""
#include "relsym_module.h"

/* exponential_cumulative_hazard: 5 operations */
RS_INLINE double exponential_cumulative_hazard_inline(double x_t, double x_rate, int fused) {
    (void)fused;
    const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
    const double v1 = (x_rate != x_rate) ? NAN : v0;
    return x_rate * v1;
}

RS_LOCAL double exponential_cumulative_hazard_at(double x_t, double x_rate) {
    return exponential_cumulative_hazard_inline(x_t, x_rate, RS_FUSED);
}

/* exponential_sf: 7 operations */
RS_INLINE double exponential_sf_inline(double x_t, double x_rate, int fused) {
    (void)fused;
    const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
    const double v1 = (x_rate != x_rate) ? NAN : v0;
    const double v2 = -x_rate;
    const double v3 = rs_exp(v1 * v2, fused);
    return v3;
}

RS_LOCAL double exponential_sf_at(double x_t, double x_rate) {
    return exponential_sf_inline(x_t, x_rate, RS_FUSED);
}

/* exponential_cdf: 8 operations */
RS_INLINE double exponential_cdf_inline(double x_t, double x_rate, int fused) {
    (void)fused;
    const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
    const double v1 = (x_rate != x_rate) ? NAN : v0;
    const double v2 = -x_rate;
    const double v3 = rs_expm1(v1 * v2, fused);
    return -v3;
}

RS_LOCAL double exponential_cdf_at(double x_t, double x_rate) {
    return exponential_cdf_inline(x_t, x_rate, RS_FUSED);
}

/* exponential_pdf: 8 operations */
RS_INLINE double exponential_pdf_inline(double x_t, double x_rate, int fused) {
    (void)fused;
    const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
    const double v1 = (x_rate != x_rate) ? NAN : v0;
    const double v2 = -x_rate;
    const double v3 = rs_exp(v1 * v2, fused);
    return x_rate * v3;
}

RS_LOCAL double exponential_pdf_at(double x_t, double x_rate) {
    return exponential_pdf_inline(x_t, x_rate, RS_FUSED);
}

/* exponential_hazard: 0 operations */
RS_INLINE double exponential_hazard_inline(double x_t, double x_rate, int fused) {
    (void)fused;
    return x_rate;
}

RS_LOCAL double exponential_hazard_at(double x_t, double x_rate) {
    return exponential_hazard_inline(x_t, x_rate, RS_FUSED);
}

/* exponential_time_at: 5 operations */
RS_INLINE double exponential_time_at_inline(double x_cumulative_hazard, double x_rate, int fused) {
    (void)fused;
    const double v0 = (0.0 < x_cumulative_hazard) ? (x_cumulative_hazard / x_rate) : 0.0;
    const double v1 = (x_cumulative_hazard != x_cumulative_hazard) ? NAN : v0;
    return v1;
}

RS_LOCAL double exponential_time_at_at(double x_cumulative_hazard, double x_rate) {
    return exponential_time_at_inline(x_cumulative_hazard, x_rate, RS_FUSED);
}

/* exponential_moments: 3 operations */
RS_INLINE void exponential_moments_inline(double x_rate, double *out0, double *out1, int fused) {
    (void)fused;
    *out0 = 1.0 / x_rate;
    *out1 = 1.0 / (x_rate * x_rate);
}

RS_LOCAL void exponential_moments_at(double x_rate, double *out0, double *out1) {
    exponential_moments_inline(x_rate, out0, out1, RS_FUSED);
}

/* weibull_cumulative_hazard: 4 operations */
RS_INLINE double weibull_cumulative_hazard_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    (void)fused;
    const double v0 = rs_max(0.0, x_t - x_location);
    const double v1 = rs_pow(v0 / x_scale, x_shape, fused);
    return v1;
}

RS_LOCAL double weibull_cumulative_hazard_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_cumulative_hazard_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_sf: 6 operations */
RS_INLINE double weibull_sf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    (void)fused;
    const double v0 = rs_max(0.0, x_t - x_location);
    const double v1 = rs_pow(v0 / x_scale, x_shape, fused);
    const double v2 = rs_exp(-v1, fused);
    return v2;
}

RS_LOCAL double weibull_sf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_sf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_cdf: 7 operations */
RS_INLINE double weibull_cdf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    (void)fused;
    const double v0 = rs_max(0.0, x_t - x_location);
    const double v1 = rs_pow(v0 / x_scale, x_shape, fused);
    const double v2 = rs_expm1(-v1, fused);
    return -v2;
}

RS_LOCAL double weibull_cdf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_cdf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_pdf: 23 operations */
RS_INLINE double weibull_pdf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    (void)fused;
    const double v0 = rs_max(0.0, x_t - x_location);
    const double v1 = v0 / x_scale;
    const double v2 = rs_pow(v1, x_shape, fused);
    const double v3 = rs_exp(-v2, fused);
    const double v4 = x_shape - 1.0;
    const double v5 = rs_pow(v1, v4, fused);
    const double v6 = x_shape / x_scale;
    const double v7 = ((x_location <= x_t) & (v2 < 750.0)) ? (v3 * (v5 * v6)) : 0.0;
    const double v8 = ((((x_location != x_location) | (x_shape != x_shape)) | (v1 != v1)) | (x_t != x_t)) ? NAN : v7;
    return v8;
}

RS_LOCAL double weibull_pdf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_pdf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_hazard: 13 operations */
RS_INLINE double weibull_hazard_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    (void)fused;
    const double v0 = rs_max(0.0, x_t - x_location);
    const double v1 = x_shape - 1.0;
    const double v2 = rs_pow(v0 / x_scale, v1, fused);
    const double v3 = x_shape / x_scale;
    const double v4 = (x_t < x_location) ? 0.0 : (v2 * v3);
    const double v5 = ((x_location != x_location) | (x_t != x_t)) ? NAN : v4;
    return v5;
}

RS_LOCAL double weibull_hazard_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_hazard_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_time_at: 4 operations */
RS_INLINE double weibull_time_at_inline(double x_cumulative_hazard, double x_shape, double x_scale, double x_location, int fused) {
    (void)fused;
    const double v0 = 1.0 / x_shape;
    const double v1 = rs_pow(x_cumulative_hazard, v0, fused);
    return rs_fma(x_scale, v1, x_location, fused);
}

RS_LOCAL double weibull_time_at_at(double x_cumulative_hazard, double x_shape, double x_scale, double x_location) {
    return weibull_time_at_inline(x_cumulative_hazard, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_moments: 72 operations */
RS_INLINE void weibull_moments_inline(double x_shape, double x_scale, double x_location, double *out0, double *out1, int fused) {
    (void)fused;
    const double v0 = 1.0 / x_shape;
    const double v1 = 1.0 + v0;
    const double v2 = tgamma(v1);
    const double v3 = rs_fma(v0, rs_fma(-v0, 4971026.925926577, 2581110.11538563, fused), -1342177.240001583, fused);
    const double v4 = rs_fma(v0, rs_fma(v0, v3, 699050.6250024727, fused), -364722.0434821298, fused);
    const double v5 = rs_fma(v0, rs_fma(v0, v4, 190650.13636970092, fused), -99864.33334285778, fused);
    const double v6 = rs_fma(v0, rs_fma(v0, v5, 52428.75001498929, fused), -27594.0526552217, fused);
    const double v7 = rs_fma(v0, rs_fma(v0, v6, 14563.500037382837, fused), -7710.058882793788, fused);
    const double v8 = rs_fma(v0, rs_fma(v0, v7, 4095.9375942242555, fused), -2184.466816943389, fused);
    const double v9 = rs_fma(v0, rs_fma(v0, v8, 1170.2145262106094, fused), -630.0773094089744, fused);
    const double v10 = rs_fma(v0, rs_fma(v0, v9, 341.2506231957703, fused), -186.0919190803662, fused);
    const double v11 = rs_fma(v0, rs_fma(v0, v10, 102.301645578063, fused), -56.780475593477995, fused);
    const double v12 = rs_fma(v0, rs_fma(v0, v11, 31.87945605928473, fused), -18.150286992874612, fused);
    const double v13 = rs_fma(v0, rs_fma(v0, v12, 10.512544973839308, fused), -6.22156653086022, fused);
    const double v14 = rs_fma(v0, rs_fma(v0, v13, 3.7881313179889835, fused), -2.4041138063191885, fused);
    const double v15 = !(x_shape != x_shape) && !(8.0 <= x_shape) ? lgamma(rs_fma(v0, 2.0, 1.0, fused)) : 0.0;
    const double v16 = !(x_shape != x_shape) && !(8.0 <= x_shape) ? lgamma(v1) : 0.0;
    const double v17 = (8.0 <= x_shape) ? ((v0 * v0) * rs_fma(v0, v14, 1.6449340668482264, fused)) : rs_fma(-v16, 2.0, v15, fused);
    const double v18 = (x_shape != x_shape) ? NAN : v17;
    const double v19 = rs_expm1(v18, fused);
    const double v20 = x_scale * x_scale;
    *out0 = rs_fma(x_scale, v2, x_location, fused);
    *out1 = v19 * (v20 * (v2 * v2));
}

RS_LOCAL void weibull_moments_at(double x_shape, double x_scale, double x_location, double *out0, double *out1) {
    weibull_moments_inline(x_shape, x_scale, x_location, out0, out1, RS_FUSED);
}

/* rayleigh_scale: 1 operations */
RS_INLINE double rayleigh_scale_inline(double x_sigma, int fused) {
    (void)fused;
    return x_sigma * 1.4142135623730951;
}

RS_LOCAL double rayleigh_scale_at(double x_sigma) {
    return rayleigh_scale_inline(x_sigma, RS_FUSED);
}

RS_INLINE void exponential_cumulative_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = exponential_cumulative_hazard_inline(in0[i], in1[i], fused);
}
RS_PLAIN(exponential_cumulative_hazard_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits exponential_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char exponential_cumulative_hazard_varying[] = {1, 0};
static const rs_kernel exponential_cumulative_hazard_kernel = {
    2, 1, {exponential_cumulative_hazard_general, 1, 21}, {NULL, 1, 0},
    exponential_cumulative_hazard_varying, exponential_cumulative_hazard_limits};

RS_INLINE void exponential_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = exponential_sf_inline(in0[i], in1[i], fused);
}
RS_DISPATCHED(exponential_sf_general, (npy_intp n, double *const *operands), (n, operands))

RS_INLINE void exponential_sf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    (void)fused;
    const double *RS_RESTRICT in0 = operands[0];
    const double x_rate = *operands[1];
    double *RS_RESTRICT out0 = operands[2];
    const double v2 = -x_rate;
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
        const double v1 = (x_rate != x_rate) ? NAN : v0;
        const double v3 = rs_exp(v1 * v2, fused);
        out0[i] = v3;
    }
}
RS_DISPATCHED(exponential_sf_hoisted, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits exponential_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char exponential_sf_varying[] = {1, 0};
static const rs_kernel exponential_sf_kernel = {
    2, 1, {exponential_sf_general, RS_LANES, 47}, {exponential_sf_hoisted, RS_LANES, 44},
    exponential_sf_varying, exponential_sf_limits};

RS_INLINE void exponential_cdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = exponential_cdf_inline(in0[i], in1[i], fused);
}
RS_DISPATCHED(exponential_cdf_general, (npy_intp n, double *const *operands), (n, operands))

RS_INLINE void exponential_cdf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    (void)fused;
    const double *RS_RESTRICT in0 = operands[0];
    const double x_rate = *operands[1];
    double *RS_RESTRICT out0 = operands[2];
    const double v2 = -x_rate;
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
        const double v1 = (x_rate != x_rate) ? NAN : v0;
        const double v3 = rs_expm1(v1 * v2, fused);
        out0[i] = -v3;
    }
}
RS_DISPATCHED(exponential_cdf_hoisted, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits exponential_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char exponential_cdf_varying[] = {1, 0};
static const rs_kernel exponential_cdf_kernel = {
    2, 1, {exponential_cdf_general, RS_LANES, 48}, {exponential_cdf_hoisted, RS_LANES, 45},
    exponential_cdf_varying, exponential_cdf_limits};

RS_INLINE void exponential_pdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = exponential_pdf_inline(in0[i], in1[i], fused);
}
RS_DISPATCHED(exponential_pdf_general, (npy_intp n, double *const *operands), (n, operands))

RS_INLINE void exponential_pdf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    (void)fused;
    const double *RS_RESTRICT in0 = operands[0];
    const double x_rate = *operands[1];
    double *RS_RESTRICT out0 = operands[2];
    const double v2 = -x_rate;
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
        const double v1 = (x_rate != x_rate) ? NAN : v0;
        const double v3 = rs_exp(v1 * v2, fused);
        out0[i] = x_rate * v3;
    }
}
RS_DISPATCHED(exponential_pdf_hoisted, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits exponential_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char exponential_pdf_varying[] = {1, 0};
static const rs_kernel exponential_pdf_kernel = {
    2, 1, {exponential_pdf_general, RS_LANES, 48}, {exponential_pdf_hoisted, RS_LANES, 45},
    exponential_pdf_varying, exponential_pdf_limits};

RS_INLINE void exponential_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = exponential_hazard_inline(in0[i], in1[i], fused);
}
RS_PLAIN(exponential_hazard_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits exponential_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char exponential_hazard_varying[] = {1, 0};
static const rs_kernel exponential_hazard_kernel = {
    2, 1, {exponential_hazard_general, 1, 16}, {NULL, 1, 0},
    exponential_hazard_varying, exponential_hazard_limits};

RS_INLINE void exponential_time_at_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = exponential_time_at_inline(in0[i], in1[i], fused);
}
RS_PLAIN(exponential_time_at_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits exponential_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char exponential_time_at_varying[] = {1, 0};
static const rs_kernel exponential_time_at_kernel = {
    2, 1, {exponential_time_at_general, 1, 32}, {NULL, 1, 0},
    exponential_time_at_varying, exponential_time_at_limits};

RS_INLINE void exponential_moments_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double *RS_RESTRICT out1 = operands[2];
    for (npy_intp i = 0; i < n; i++)
        exponential_moments_inline(in0[i], out0 + i, out1 + i, fused);
}
RS_PLAIN(exponential_moments_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits exponential_moments_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
};
static const char exponential_moments_varying[] = {1};
static const rs_kernel exponential_moments_kernel = {
    1, 2, {exponential_moments_general, 1, 49}, {NULL, 1, 0},
    exponential_moments_varying, exponential_moments_limits};

RS_INLINE void weibull_cumulative_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = weibull_cumulative_hazard_inline(in0[i], in1[i], in2[i], in3[i], fused);
}
RS_PLAIN(weibull_cumulative_hazard_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits weibull_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char weibull_cumulative_hazard_varying[] = {1, 0, 0, 0};
static const rs_kernel weibull_cumulative_hazard_kernel = {
    4, 1, {weibull_cumulative_hazard_general, 1, 130}, {NULL, 1, 0},
    weibull_cumulative_hazard_varying, weibull_cumulative_hazard_limits};

RS_INLINE void weibull_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = weibull_sf_inline(in0[i], in1[i], in2[i], in3[i], fused);
}
RS_DISPATCHED(weibull_sf_general, (npy_intp n, double *const *operands), (n, operands))

RS_INLINE void weibull_sf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    (void)fused;
    const double *RS_RESTRICT in0 = operands[0];
    const double x_shape = *operands[1];
    const double x_scale = *operands[2];
    const double x_location = *operands[3];
    double *RS_RESTRICT out0 = operands[4];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double v0 = rs_max(0.0, x_t - x_location);
        const double v1 = rs_pow(v0 / x_scale, x_shape, fused);
        const double v2 = rs_exp(-v1, fused);
        out0[i] = v2;
    }
}
RS_DISPATCHED(weibull_sf_hoisted, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits weibull_sf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char weibull_sf_varying[] = {1, 0, 0, 0};
static const rs_kernel weibull_sf_kernel = {
    4, 1, {weibull_sf_general, RS_LANES, 156}, {weibull_sf_hoisted, RS_LANES, 156},
    weibull_sf_varying, weibull_sf_limits};

RS_INLINE void weibull_cdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = weibull_cdf_inline(in0[i], in1[i], in2[i], in3[i], fused);
}
RS_DISPATCHED(weibull_cdf_general, (npy_intp n, double *const *operands), (n, operands))

RS_INLINE void weibull_cdf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    (void)fused;
    const double *RS_RESTRICT in0 = operands[0];
    const double x_shape = *operands[1];
    const double x_scale = *operands[2];
    const double x_location = *operands[3];
    double *RS_RESTRICT out0 = operands[4];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double v0 = rs_max(0.0, x_t - x_location);
        const double v1 = rs_pow(v0 / x_scale, x_shape, fused);
        const double v2 = rs_expm1(-v1, fused);
        out0[i] = -v2;
    }
}
RS_DISPATCHED(weibull_cdf_hoisted, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits weibull_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char weibull_cdf_varying[] = {1, 0, 0, 0};
static const rs_kernel weibull_cdf_kernel = {
    4, 1, {weibull_cdf_general, RS_LANES, 157}, {weibull_cdf_hoisted, RS_LANES, 157},
    weibull_cdf_varying, weibull_cdf_limits};

RS_INLINE void weibull_pdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = weibull_pdf_inline(in0[i], in1[i], in2[i], in3[i], fused);
}
RS_DISPATCHED(weibull_pdf_general, (npy_intp n, double *const *operands), (n, operands))

RS_INLINE void weibull_pdf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    (void)fused;
    const double *RS_RESTRICT in0 = operands[0];
    const double x_shape = *operands[1];
    const double x_scale = *operands[2];
    const double x_location = *operands[3];
    double *RS_RESTRICT out0 = operands[4];
    const double v4 = x_shape - 1.0;
    const double v6 = x_shape / x_scale;
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double v0 = rs_max(0.0, x_t - x_location);
        const double v1 = v0 / x_scale;
        const double v2 = rs_pow(v1, x_shape, fused);
        const double v3 = rs_exp(-v2, fused);
        const double v5 = rs_pow(v1, v4, fused);
        const double v7 = ((x_location <= x_t) & (v2 < 750.0)) ? (v3 * (v5 * v6)) : 0.0;
        const double v8 = ((((x_location != x_location) | (x_shape != x_shape)) | (v1 != v1)) | (x_t != x_t)) ? NAN : v7;
        out0[i] = v8;
    }
}
RS_DISPATCHED(weibull_pdf_hoisted, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits weibull_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char weibull_pdf_varying[] = {1, 0, 0, 0};
static const rs_kernel weibull_pdf_kernel = {
    4, 1, {weibull_pdf_general, RS_LANES, 283}, {weibull_pdf_hoisted, RS_LANES, 267},
    weibull_pdf_varying, weibull_pdf_limits};

RS_INLINE void weibull_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++)
        out0[i] = weibull_hazard_inline(in0[i], in1[i], in2[i], in3[i], fused);
}
RS_DISPATCHED(weibull_hazard_general, (npy_intp n, double *const *operands), (n, operands))

RS_INLINE void weibull_hazard_hoisted_body(npy_intp n, double *const *operands, int fused) {
    (void)fused;
    const double *RS_RESTRICT in0 = operands[0];
    const double x_shape = *operands[1];
    const double x_scale = *operands[2];
    const double x_location = *operands[3];
    double *RS_RESTRICT out0 = operands[4];
    const double v1 = x_shape - 1.0;
    const double v3 = x_shape / x_scale;
    RS_INDEPENDENT
    for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double v0 = rs_max(0.0, x_t - x_location);
        const double v2 = rs_pow(v0 / x_scale, v1, fused);
        const double v4 = (x_t < x_location) ? 0.0 : (v2 * v3);
        const double v5 = ((x_location != x_location) | (x_t != x_t)) ? NAN : v4;
        out0[i] = v5;
    }
}
RS_DISPATCHED(weibull_hazard_hoisted, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits weibull_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char weibull_hazard_varying[] = {1, 0, 0, 0};
static const rs_kernel weibull_hazard_kernel = {
    4, 1, {weibull_hazard_general, RS_LANES, 150}, {weibull_hazard_hoisted, RS_LANES, 136},
    weibull_hazard_varying, weibull_hazard_limits};

RS_INLINE void weibull_time_at_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = weibull_time_at_inline(in0[i], in1[i], in2[i], in3[i], fused);
}
RS_PLAIN(weibull_time_at_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits weibull_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char weibull_time_at_varying[] = {1, 0, 0, 0};
static const rs_kernel weibull_time_at_kernel = {
    4, 1, {weibull_time_at_general, 1, 130}, {NULL, 1, 0},
    weibull_time_at_varying, weibull_time_at_limits};

RS_INLINE void weibull_moments_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double *RS_RESTRICT out1 = operands[4];
    for (npy_intp i = 0; i < n; i++)
        weibull_moments_inline(in0[i], in1[i], in2[i], out0 + i, out1 + i, fused);
}
RS_PLAIN(weibull_moments_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits weibull_moments_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char weibull_moments_varying[] = {1, 0, 0};
static const rs_kernel weibull_moments_kernel = {
    3, 2, {weibull_moments_general, 1, 1328}, {NULL, 1, 0},
    weibull_moments_varying, weibull_moments_limits};

RS_INLINE void rayleigh_scale_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    for (npy_intp i = 0; i < n; i++)
        out0[i] = rayleigh_scale_inline(in0[i], fused);
}
RS_PLAIN(rayleigh_scale_general, (npy_intp n, double *const *operands), (n, operands))

static const rs_limits rayleigh_scale_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char rayleigh_scale_varying[] = {1};
static const rs_kernel rayleigh_scale_kernel = {
    1, 1, {rayleigh_scale_general, 1, 17}, {NULL, 1, 0},
    rayleigh_scale_varying, rayleigh_scale_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up() except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel _exponential_cumulative_hazard_kernel "exponential_cumulative_hazard_kernel"
    const rs_kernel _exponential_sf_kernel "exponential_sf_kernel"
    const rs_kernel _exponential_cdf_kernel "exponential_cdf_kernel"
    const rs_kernel _exponential_pdf_kernel "exponential_pdf_kernel"
    const rs_kernel _exponential_hazard_kernel "exponential_hazard_kernel"
    const rs_kernel _exponential_time_at_kernel "exponential_time_at_kernel"
    const rs_kernel _exponential_moments_kernel "exponential_moments_kernel"
    const rs_kernel _weibull_cumulative_hazard_kernel "weibull_cumulative_hazard_kernel"
    const rs_kernel _weibull_sf_kernel "weibull_sf_kernel"
    const rs_kernel _weibull_cdf_kernel "weibull_cdf_kernel"
    const rs_kernel _weibull_pdf_kernel "weibull_pdf_kernel"
    const rs_kernel _weibull_hazard_kernel "weibull_hazard_kernel"
    const rs_kernel _weibull_time_at_kernel "weibull_time_at_kernel"
    const rs_kernel _weibull_moments_kernel "weibull_moments_kernel"
    const rs_kernel _rayleigh_scale_kernel "rayleigh_scale_kernel"

rs_set_up()
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

# Names are bound as text, because a kernel may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

_names["exponential_cumulative_hazard"] = rs_ufunc(
    &_exponential_cumulative_hazard_kernel,
    b"exponential_cumulative_hazard",
    b'The cumulative_hazard of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_cumulative_hazard : float or ndarray',
    __name__,
)
_checked["exponential_cumulative_hazard"] = rs_checked(&_exponential_cumulative_hazard_kernel, _names["exponential_cumulative_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_sf"] = rs_ufunc(
    &_exponential_sf_kernel,
    b"exponential_sf",
    b'The sf of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_sf : float or ndarray',
    __name__,
)
_checked["exponential_sf"] = rs_checked(&_exponential_sf_kernel, _names["exponential_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_cdf"] = rs_ufunc(
    &_exponential_cdf_kernel,
    b"exponential_cdf",
    b'The cdf of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_cdf : float or ndarray',
    __name__,
)
_checked["exponential_cdf"] = rs_checked(&_exponential_cdf_kernel, _names["exponential_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_pdf"] = rs_ufunc(
    &_exponential_pdf_kernel,
    b"exponential_pdf",
    b'The pdf of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_pdf : float or ndarray',
    __name__,
)
_checked["exponential_pdf"] = rs_checked(&_exponential_pdf_kernel, _names["exponential_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_hazard"] = rs_ufunc(
    &_exponential_hazard_kernel,
    b"exponential_hazard",
    b'The hazard of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_hazard : float or ndarray',
    __name__,
)
_checked["exponential_hazard"] = rs_checked(&_exponential_hazard_kernel, _names["exponential_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_time_at"] = rs_ufunc(
    &_exponential_time_at_kernel,
    b"exponential_time_at",
    b'The time at which the exponential law reaches a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 640.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'exponential_time_at : float or ndarray',
    __name__,
)
_checked["exponential_time_at"] = rs_checked(&_exponential_time_at_kernel, _names["exponential_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_moments"] = rs_ufunc(
    &_exponential_moments_kernel,
    b"exponential_moments",
    b'The mean and variance of the exponential law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray',
    __name__,
)
_checked["exponential_moments"] = rs_checked(&_exponential_moments_kernel, _names["exponential_moments"], (
    'rate must be non-negative and finite',
))

_names["weibull_cumulative_hazard"] = rs_ufunc(
    &_weibull_cumulative_hazard_kernel,
    b"weibull_cumulative_hazard",
    b'The cumulative_hazard of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_cumulative_hazard : float or ndarray',
    __name__,
)
_checked["weibull_cumulative_hazard"] = rs_checked(&_weibull_cumulative_hazard_kernel, _names["weibull_cumulative_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_sf"] = rs_ufunc(
    &_weibull_sf_kernel,
    b"weibull_sf",
    b'The sf of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_sf : float or ndarray',
    __name__,
)
_checked["weibull_sf"] = rs_checked(&_weibull_sf_kernel, _names["weibull_sf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_cdf"] = rs_ufunc(
    &_weibull_cdf_kernel,
    b"weibull_cdf",
    b'The cdf of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_cdf : float or ndarray',
    __name__,
)
_checked["weibull_cdf"] = rs_checked(&_weibull_cdf_kernel, _names["weibull_cdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_pdf"] = rs_ufunc(
    &_weibull_pdf_kernel,
    b"weibull_pdf",
    b'The pdf of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_pdf : float or ndarray',
    __name__,
)
_checked["weibull_pdf"] = rs_checked(&_weibull_pdf_kernel, _names["weibull_pdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_hazard"] = rs_ufunc(
    &_weibull_hazard_kernel,
    b"weibull_hazard",
    b'The hazard of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_hazard : float or ndarray',
    __name__,
)
_checked["weibull_hazard"] = rs_checked(&_weibull_hazard_kernel, _names["weibull_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_time_at"] = rs_ufunc(
    &_weibull_time_at_kernel,
    b"weibull_time_at",
    b'The time at which the Weibull law reaches a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 640.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 8.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'weibull_time_at : float or ndarray',
    __name__,
)
_checked["weibull_time_at"] = rs_checked(&_weibull_time_at_kernel, _names["weibull_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_moments"] = rs_ufunc(
    &_weibull_moments_kernel,
    b"weibull_moments",
    b'The mean and variance of the Weibull law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.05 to 1e+06.\n'
    b'scale : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'location : array_like\n'
    b'    Accuracy is checked over: 0 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray',
    __name__,
)
_checked["weibull_moments"] = rs_checked(&_weibull_moments_kernel, _names["weibull_moments"], (
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["rayleigh_scale"] = rs_ufunc(
    &_rayleigh_scale_kernel,
    b"rayleigh_scale",
    b'The Weibull scale of a Rayleigh law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'rayleigh_scale : float or ndarray',
    __name__,
)
_checked["rayleigh_scale"] = rs_checked(&_rayleigh_scale_kernel, _names["rayleigh_scale"], (
    'sigma must be positive and finite',
))

checked = _Namespace(**_checked)
