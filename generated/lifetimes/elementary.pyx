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
#   level_of: 9 operations
#   density_of: 7 operations
#   lasts_from: 3 operations
#   mixed_variance: 8 operations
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
#include "relsym_avx512.h"

/* exponential_cumulative_hazard: 5 operations */
#define K_exponential_cumulative_hazard
RS_INLINE void k_exponential_cumulative_hazard_each(double x_t, double x_rate, const double *fixed, double *out, int fused) {
    const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
    const double v1 = (x_rate != x_rate) ? NAN : v0;
    out[0] = x_rate * v1;
}
RS_INLINE double exponential_cumulative_hazard_inline(double x_t, double x_rate, int fused) {
    double fixed[1] = {0}, out[1];
    k_exponential_cumulative_hazard_each(x_t, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double exponential_cumulative_hazard_at(double x_t, double x_rate) {
    return exponential_cumulative_hazard_inline(x_t, x_rate, RS_FUSED);
}

/* exponential_sf: 7 operations */
#define K_exponential_sf
RS_INLINE void k_exponential_sf_fixed(double x_rate, double *fixed, int fused) {
    const double v2 = -x_rate;
    fixed[0] = v2;
}
RS_INLINE void k_exponential_sf_each(double x_t, double x_rate, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
    const double v1 = (x_rate != x_rate) ? NAN : v0;
    const double v4 = rs_exp(v1 * v2, fused);
    out[0] = v4;
}
RS_INLINE double exponential_sf_inline(double x_t, double x_rate, int fused) {
    double fixed[1], out[1];
    k_exponential_sf_fixed(x_rate, fixed, fused);
    k_exponential_sf_each(x_t, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double exponential_sf_at(double x_t, double x_rate) {
    return exponential_sf_inline(x_t, x_rate, RS_FUSED);
}

/* exponential_cdf: 8 operations */
#define K_exponential_cdf
RS_INLINE void k_exponential_cdf_fixed(double x_rate, double *fixed, int fused) {
    const double v2 = -x_rate;
    fixed[0] = v2;
}
RS_INLINE void k_exponential_cdf_each(double x_t, double x_rate, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
    const double v1 = (x_rate != x_rate) ? NAN : v0;
    const double v4 = rs_expm1(v1 * v2, fused);
    out[0] = -v4;
}
RS_INLINE double exponential_cdf_inline(double x_t, double x_rate, int fused) {
    double fixed[1], out[1];
    k_exponential_cdf_fixed(x_rate, fixed, fused);
    k_exponential_cdf_each(x_t, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double exponential_cdf_at(double x_t, double x_rate) {
    return exponential_cdf_inline(x_t, x_rate, RS_FUSED);
}

/* exponential_pdf: 8 operations */
#define K_exponential_pdf
RS_INLINE void k_exponential_pdf_fixed(double x_rate, double *fixed, int fused) {
    const double v2 = -x_rate;
    fixed[0] = v2;
}
RS_INLINE void k_exponential_pdf_each(double x_t, double x_rate, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v0 = (5e-324 <= x_rate) ? x_t : 0.0;
    const double v1 = (x_rate != x_rate) ? NAN : v0;
    const double v4 = rs_exp(v1 * v2, fused);
    out[0] = x_rate * v4;
}
RS_INLINE double exponential_pdf_inline(double x_t, double x_rate, int fused) {
    double fixed[1], out[1];
    k_exponential_pdf_fixed(x_rate, fixed, fused);
    k_exponential_pdf_each(x_t, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double exponential_pdf_at(double x_t, double x_rate) {
    return exponential_pdf_inline(x_t, x_rate, RS_FUSED);
}

/* exponential_hazard: 0 operations */
#define K_exponential_hazard
RS_INLINE void k_exponential_hazard_each(double x_t, double x_rate, const double *fixed, double *out, int fused) {
    out[0] = x_rate;
}
RS_INLINE double exponential_hazard_inline(double x_t, double x_rate, int fused) {
    double fixed[1] = {0}, out[1];
    k_exponential_hazard_each(x_t, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double exponential_hazard_at(double x_t, double x_rate) {
    return exponential_hazard_inline(x_t, x_rate, RS_FUSED);
}

/* exponential_time_at: 5 operations */
#define K_exponential_time_at
RS_INLINE void k_exponential_time_at_each(double x_cumulative_hazard, double x_rate, const double *fixed, double *out, int fused) {
    const double v1 = (0.0 < x_cumulative_hazard) ? (x_cumulative_hazard / x_rate) : 0.0;
    const double v2 = (x_cumulative_hazard != x_cumulative_hazard) ? NAN : v1;
    out[0] = v2;
}
RS_INLINE double exponential_time_at_inline(double x_cumulative_hazard, double x_rate, int fused) {
    double fixed[1] = {0}, out[1];
    k_exponential_time_at_each(x_cumulative_hazard, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double exponential_time_at_at(double x_cumulative_hazard, double x_rate) {
    return exponential_time_at_inline(x_cumulative_hazard, x_rate, RS_FUSED);
}

/* exponential_moments: 3 operations */
#define K_exponential_moments
RS_INLINE void k_exponential_moments_each(double x_rate, const double *fixed, double *out, int fused) {
    out[0] = 1.0 / x_rate;
    out[1] = 1.0 / (x_rate * x_rate);
}
RS_INLINE void exponential_moments_inline(double x_rate, double *out0, double *out1, int fused) {
    double fixed[1] = {0}, out[2];
    k_exponential_moments_each(x_rate, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void exponential_moments_at(double x_rate, double *out0, double *out1) {
    exponential_moments_inline(x_rate, out0, out1, RS_FUSED);
}

/* level_of: 9 operations */
#define K_level_of
RS_INLINE void k_level_of_fixed(double x_cdf, double *fixed, int fused) {
    const double v1 = rs_log1p(-x_cdf, fused);
    const double v2 = -v1;
    fixed[0] = v2;
}
RS_INLINE void k_level_of_each(double x_sf, double x_cdf, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v3 = rs_log(x_sf, fused);
    const double v5 = (x_cdf < 0.5) ? v2 : (-v3);
    const double v6 = (x_cdf != x_cdf) ? NAN : v5;
    out[0] = v6;
}
RS_INLINE double level_of_inline(double x_sf, double x_cdf, int fused) {
    double fixed[1], out[1];
    k_level_of_fixed(x_cdf, fixed, fused);
    k_level_of_each(x_sf, x_cdf, fixed, out, fused);
    return out[0];
}
RS_LOCAL double level_of_at(double x_sf, double x_cdf) {
    return level_of_inline(x_sf, x_cdf, RS_FUSED);
}

/* density_of: 7 operations */
#define K_density_of
RS_INLINE void k_density_of_fixed(double x_cumulative_hazard, double *fixed, int fused) {
    const double v1 = rs_exp(-x_cumulative_hazard, fused);
    fixed[0] = v1;
}
RS_INLINE void k_density_of_each(double x_hazard, double x_cumulative_hazard, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v3 = (x_cumulative_hazard < 745.0) ? (x_hazard * v1) : 0.0;
    const double v4 = (x_cumulative_hazard != x_cumulative_hazard) ? NAN : v3;
    out[0] = v4;
}
RS_INLINE double density_of_inline(double x_hazard, double x_cumulative_hazard, int fused) {
    double fixed[1], out[1];
    k_density_of_fixed(x_cumulative_hazard, fixed, fused);
    k_density_of_each(x_hazard, x_cumulative_hazard, fixed, out, fused);
    return out[0];
}
RS_LOCAL double density_of_at(double x_hazard, double x_cumulative_hazard) {
    return density_of_inline(x_hazard, x_cumulative_hazard, RS_FUSED);
}

/* lasts_from: 3 operations */
#define K_lasts_from
RS_INLINE void k_lasts_from_each(double x_before, double x_cumulative_hazard, const double *fixed, double *out, int fused) {
    const double v1 = rs_exp(x_before - x_cumulative_hazard, fused);
    const double v2 = rs_min(1.0, v1);
    out[0] = v2;
}
RS_INLINE double lasts_from_inline(double x_before, double x_cumulative_hazard, int fused) {
    double fixed[1] = {0}, out[1];
    k_lasts_from_each(x_before, x_cumulative_hazard, fixed, out, fused);
    return out[0];
}
RS_LOCAL double lasts_from_at(double x_before, double x_cumulative_hazard) {
    return lasts_from_inline(x_before, x_cumulative_hazard, RS_FUSED);
}

/* mixed_variance: 8 operations */
#define K_mixed_variance
RS_INLINE void k_mixed_variance_fixed(double x_mean, double x_variance, double x_centre, double *fixed, int fused) {
    const double v0 = x_mean - x_centre;
    const double v2 = rs_fma(v0, v0, x_variance, fused);
    fixed[0] = v2;
}
RS_INLINE void k_mixed_variance_each(double x_weight, double x_mean, double x_variance, double x_centre, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v4 = (x_centre < 1e+308) ? (x_weight * v2) : INFINITY;
    const double v5 = (x_centre != x_centre) ? NAN : v4;
    out[0] = v5;
}
RS_INLINE double mixed_variance_inline(double x_weight, double x_mean, double x_variance, double x_centre, int fused) {
    double fixed[1], out[1];
    k_mixed_variance_fixed(x_mean, x_variance, x_centre, fixed, fused);
    k_mixed_variance_each(x_weight, x_mean, x_variance, x_centre, fixed, out, fused);
    return out[0];
}
RS_LOCAL double mixed_variance_at(double x_weight, double x_mean, double x_variance, double x_centre) {
    return mixed_variance_inline(x_weight, x_mean, x_variance, x_centre, RS_FUSED);
}

/* weibull_cumulative_hazard: 4 operations */
#define K_weibull_cumulative_hazard
RS_INLINE void k_weibull_cumulative_hazard_each(double x_t, double x_shape, double x_scale, double x_location, const double *fixed, double *out, int fused) {
    const double v1 = rs_max(0.0, x_t - x_location);
    const double v3 = rs_pow(v1 / x_scale, x_shape, fused);
    out[0] = v3;
}
RS_INLINE double weibull_cumulative_hazard_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    double fixed[1] = {0}, out[1];
    k_weibull_cumulative_hazard_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
    return out[0];
}
RS_LOCAL double weibull_cumulative_hazard_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_cumulative_hazard_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_sf: 6 operations */
#define K_weibull_sf
RS_INLINE void k_weibull_sf_each(double x_t, double x_shape, double x_scale, double x_location, const double *fixed, double *out, int fused) {
    const double v1 = rs_max(0.0, x_t - x_location);
    const double v3 = rs_pow(v1 / x_scale, x_shape, fused);
    const double v5 = rs_exp(-v3, fused);
    out[0] = v5;
}
RS_INLINE double weibull_sf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    double fixed[1] = {0}, out[1];
    k_weibull_sf_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
    return out[0];
}
RS_LOCAL double weibull_sf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_sf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_cdf: 7 operations */
#define K_weibull_cdf
RS_INLINE void k_weibull_cdf_each(double x_t, double x_shape, double x_scale, double x_location, const double *fixed, double *out, int fused) {
    const double v1 = rs_max(0.0, x_t - x_location);
    const double v3 = rs_pow(v1 / x_scale, x_shape, fused);
    const double v5 = rs_expm1(-v3, fused);
    out[0] = -v5;
}
RS_INLINE double weibull_cdf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    double fixed[1] = {0}, out[1];
    k_weibull_cdf_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
    return out[0];
}
RS_LOCAL double weibull_cdf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_cdf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_pdf: 23 operations */
#define K_weibull_pdf
RS_INLINE void k_weibull_pdf_fixed(double x_shape, double x_scale, double x_location, double *fixed, int fused) {
    const double v6 = x_shape - 1.0;
    const double v8 = x_shape / x_scale;
    fixed[0] = v6;
    fixed[1] = v8;
}
RS_INLINE void k_weibull_pdf_each(double x_t, double x_shape, double x_scale, double x_location, const double *fixed, double *out, int fused) {
    const double v6 = fixed[0];
    const double v8 = fixed[1];
    const double v1 = rs_max(0.0, x_t - x_location);
    const double v2 = v1 / x_scale;
    const double v3 = rs_pow(v2, x_shape, fused);
    const double v5 = rs_exp(-v3, fused);
    const double v7 = rs_pow(v2, v6, fused);
    const double v11 = ((x_location <= x_t) & (v3 < 745.0)) ? (v5 * (v7 * v8)) : 0.0;
    const double v12 = ((((x_location != x_location) | (x_shape != x_shape)) | (v2 != v2)) | (x_t != x_t)) ? NAN : v11;
    out[0] = v12;
}
RS_INLINE double weibull_pdf_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    double fixed[2], out[1];
    k_weibull_pdf_fixed(x_shape, x_scale, x_location, fixed, fused);
    k_weibull_pdf_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
    return out[0];
}
RS_LOCAL double weibull_pdf_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_pdf_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_hazard: 13 operations */
#define K_weibull_hazard
RS_INLINE void k_weibull_hazard_fixed(double x_shape, double x_scale, double x_location, double *fixed, int fused) {
    const double v3 = x_shape - 1.0;
    const double v5 = x_shape / x_scale;
    fixed[0] = v3;
    fixed[1] = v5;
}
RS_INLINE void k_weibull_hazard_each(double x_t, double x_shape, double x_scale, double x_location, const double *fixed, double *out, int fused) {
    const double v3 = fixed[0];
    const double v5 = fixed[1];
    const double v1 = rs_max(0.0, x_t - x_location);
    const double v4 = rs_pow(v1 / x_scale, v3, fused);
    const double v7 = (x_t < x_location) ? 0.0 : (v4 * v5);
    const double v8 = ((x_location != x_location) | (x_t != x_t)) ? NAN : v7;
    out[0] = v8;
}
RS_INLINE double weibull_hazard_inline(double x_t, double x_shape, double x_scale, double x_location, int fused) {
    double fixed[2], out[1];
    k_weibull_hazard_fixed(x_shape, x_scale, x_location, fixed, fused);
    k_weibull_hazard_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
    return out[0];
}
RS_LOCAL double weibull_hazard_at(double x_t, double x_shape, double x_scale, double x_location) {
    return weibull_hazard_inline(x_t, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_time_at: 4 operations */
#define K_weibull_time_at
RS_INLINE void k_weibull_time_at_fixed(double x_shape, double x_scale, double x_location, double *fixed, int fused) {
    const double v0 = 1.0 / x_shape;
    fixed[0] = v0;
}
RS_INLINE void k_weibull_time_at_each(double x_cumulative_hazard, double x_shape, double x_scale, double x_location, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v1 = rs_pow(x_cumulative_hazard, v0, fused);
    out[0] = rs_fma(x_scale, v1, x_location, fused);
}
RS_INLINE double weibull_time_at_inline(double x_cumulative_hazard, double x_shape, double x_scale, double x_location, int fused) {
    double fixed[1], out[1];
    k_weibull_time_at_fixed(x_shape, x_scale, x_location, fixed, fused);
    k_weibull_time_at_each(x_cumulative_hazard, x_shape, x_scale, x_location, fixed, out, fused);
    return out[0];
}
RS_LOCAL double weibull_time_at_at(double x_cumulative_hazard, double x_shape, double x_scale, double x_location) {
    return weibull_time_at_inline(x_cumulative_hazard, x_shape, x_scale, x_location, RS_FUSED);
}

/* weibull_moments: 72 operations */
#define K_weibull_moments
RS_INLINE void k_weibull_moments_fixed(double x_scale, double x_location, double *fixed, int fused) {
    const double v66 = x_scale * x_scale;
    fixed[0] = v66;
}
RS_INLINE void k_weibull_moments_each(double x_shape, double x_scale, double x_location, const double *fixed, double *out, int fused) {
    const double v66 = fixed[0];
    const double v0 = 1.0 / x_shape;
    const double v1 = 1.0 + v0;
    const double v2 = tgamma(v1);
    const double v9 = rs_fma(v0, rs_fma(-v0, 4971026.925926577, 2581110.11538563, fused), -1342177.240001583, fused);
    const double v13 = rs_fma(v0, rs_fma(v0, v9, 699050.6250024727, fused), -364722.0434821298, fused);
    const double v17 = rs_fma(v0, rs_fma(v0, v13, 190650.13636970092, fused), -99864.33334285778, fused);
    const double v21 = rs_fma(v0, rs_fma(v0, v17, 52428.75001498929, fused), -27594.0526552217, fused);
    const double v25 = rs_fma(v0, rs_fma(v0, v21, 14563.500037382837, fused), -7710.058882793788, fused);
    const double v29 = rs_fma(v0, rs_fma(v0, v25, 4095.9375942242555, fused), -2184.466816943389, fused);
    const double v33 = rs_fma(v0, rs_fma(v0, v29, 1170.2145262106094, fused), -630.0773094089744, fused);
    const double v37 = rs_fma(v0, rs_fma(v0, v33, 341.2506231957703, fused), -186.0919190803662, fused);
    const double v41 = rs_fma(v0, rs_fma(v0, v37, 102.301645578063, fused), -56.780475593477995, fused);
    const double v45 = rs_fma(v0, rs_fma(v0, v41, 31.87945605928473, fused), -18.150286992874612, fused);
    const double v49 = rs_fma(v0, rs_fma(v0, v45, 10.512544973839308, fused), -6.22156653086022, fused);
    const double v53 = rs_fma(v0, rs_fma(v0, v49, 3.7881313179889835, fused), -2.4041138063191885, fused);
    const double v59 = !(x_shape != x_shape) && !(8.0 <= x_shape) ? lgamma(rs_fma(v0, 2.0, 1.0, fused)) : 0.0;
    const double v60 = !(x_shape != x_shape) && !(8.0 <= x_shape) ? lgamma(v1) : 0.0;
    const double v63 = (8.0 <= x_shape) ? ((v0 * v0) * rs_fma(v0, v53, 1.6449340668482264, fused)) : rs_fma(-v60, 2.0, v59, fused);
    const double v64 = (x_shape != x_shape) ? NAN : v63;
    const double v65 = rs_expm1(v64, fused);
    out[0] = rs_fma(x_scale, v2, x_location, fused);
    out[1] = v65 * (v66 * (v2 * v2));
}
RS_INLINE void weibull_moments_inline(double x_shape, double x_scale, double x_location, double *out0, double *out1, int fused) {
    double fixed[1], out[2];
    k_weibull_moments_fixed(x_scale, x_location, fixed, fused);
    k_weibull_moments_each(x_shape, x_scale, x_location, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void weibull_moments_at(double x_shape, double x_scale, double x_location, double *out0, double *out1) {
    weibull_moments_inline(x_shape, x_scale, x_location, out0, out1, RS_FUSED);
}

/* rayleigh_scale: 1 operations */
#define K_rayleigh_scale
RS_INLINE void k_rayleigh_scale_each(double x_sigma, const double *fixed, double *out, int fused) {
    out[0] = x_sigma * 1.4142135623730951;
}
RS_INLINE double rayleigh_scale_inline(double x_sigma, int fused) {
    double fixed[1] = {0}, out[1];
    k_rayleigh_scale_each(x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double rayleigh_scale_at(double x_sigma) {
    return rayleigh_scale_inline(x_sigma, RS_FUSED);
}

RS_INLINE void k_exponential_cumulative_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        k_exponential_cumulative_hazard_each(x_t, x_rate, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_exponential_cumulative_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_exponential_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_cumulative_hazard_varying[] = {1, 0};
static const rs_kernel k_exponential_cumulative_hazard_kernel = {
    2, 1,
    {k_exponential_cumulative_hazard_general, 1, 29},
    {NULL, 1, 0},
    k_exponential_cumulative_hazard_varying, k_exponential_cumulative_hazard_limits};

#if RS_X86
RV_INLINE void k_exponential_sf_fixed_wide(rv x_rate, rv *fixed) {
    const rv v2 = rv_negate(x_rate);
    fixed[0] = v2;
}
RV_INLINE void k_exponential_sf_each_wide(rv x_t, rv x_rate, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv v0 = rv_select(rv_less_or_equal(rv_set(5e-324), x_rate), x_t, rv_set(0.0));
    const rv v1 = rv_select(rv_isnan(x_rate), rv_set(NAN), v0);
    const rv v4 = rv_exp(rv_multiply(v1, v2));
    out[0] = v4;
}
RV_INLINE void k_exponential_sf_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(in1 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        const rv x_rate = rv_load(in1 + i);
        k_exponential_sf_fixed_wide(x_rate, fixed);
        k_exponential_sf_each_wide(x_t, x_rate, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_exponential_sf_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_rate = rv_set(*operands[1]);
    double *RS_RESTRICT out0 = operands[2];
    rv fixed[1], out[1];
    k_exponential_sf_fixed_wide(x_rate, fixed);
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_exponential_sf_each_wide(x_t, x_rate, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_exponential_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(in1 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            const double x_rate = in1[i];
            k_exponential_sf_fixed(x_rate, fixed, fused);
            k_exponential_sf_each(x_t, x_rate, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_exponential_sf_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_exponential_sf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_rate = *operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    k_exponential_sf_fixed(x_rate, fixed, fused);
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_exponential_sf_each(x_t, x_rate, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_exponential_sf_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_exponential_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_sf_varying[] = {1, 0};
static const rs_kernel k_exponential_sf_kernel = {
    2, 1,
    {k_exponential_sf_general, RS_LANES, 55},
    {k_exponential_sf_hoisted, RS_LANES, 44},
    k_exponential_sf_varying, k_exponential_sf_limits};

#if RS_X86
RV_INLINE void k_exponential_cdf_fixed_wide(rv x_rate, rv *fixed) {
    const rv v2 = rv_negate(x_rate);
    fixed[0] = v2;
}
RV_INLINE void k_exponential_cdf_each_wide(rv x_t, rv x_rate, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv v0 = rv_select(rv_less_or_equal(rv_set(5e-324), x_rate), x_t, rv_set(0.0));
    const rv v1 = rv_select(rv_isnan(x_rate), rv_set(NAN), v0);
    const rv v4 = rv_expm1(rv_multiply(v1, v2));
    out[0] = rv_negate(v4);
}
RV_INLINE void k_exponential_cdf_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(in1 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        const rv x_rate = rv_load(in1 + i);
        k_exponential_cdf_fixed_wide(x_rate, fixed);
        k_exponential_cdf_each_wide(x_t, x_rate, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_exponential_cdf_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_rate = rv_set(*operands[1]);
    double *RS_RESTRICT out0 = operands[2];
    rv fixed[1], out[1];
    k_exponential_cdf_fixed_wide(x_rate, fixed);
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_exponential_cdf_each_wide(x_t, x_rate, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_exponential_cdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(in1 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            const double x_rate = in1[i];
            k_exponential_cdf_fixed(x_rate, fixed, fused);
            k_exponential_cdf_each(x_t, x_rate, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_exponential_cdf_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_exponential_cdf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_rate = *operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    k_exponential_cdf_fixed(x_rate, fixed, fused);
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_exponential_cdf_each(x_t, x_rate, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_exponential_cdf_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_exponential_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_cdf_varying[] = {1, 0};
static const rs_kernel k_exponential_cdf_kernel = {
    2, 1,
    {k_exponential_cdf_general, RS_LANES, 56},
    {k_exponential_cdf_hoisted, RS_LANES, 45},
    k_exponential_cdf_varying, k_exponential_cdf_limits};

#if RS_X86
RV_INLINE void k_exponential_pdf_fixed_wide(rv x_rate, rv *fixed) {
    const rv v2 = rv_negate(x_rate);
    fixed[0] = v2;
}
RV_INLINE void k_exponential_pdf_each_wide(rv x_t, rv x_rate, const rv *fixed, rv *out) {
    const rv v2 = fixed[0];
    const rv v0 = rv_select(rv_less_or_equal(rv_set(5e-324), x_rate), x_t, rv_set(0.0));
    const rv v1 = rv_select(rv_isnan(x_rate), rv_set(NAN), v0);
    const rv v4 = rv_exp(rv_multiply(v1, v2));
    out[0] = rv_multiply(x_rate, v4);
}
RV_INLINE void k_exponential_pdf_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    rv fixed[1], out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(in1 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        const rv x_rate = rv_load(in1 + i);
        k_exponential_pdf_fixed_wide(x_rate, fixed);
        k_exponential_pdf_each_wide(x_t, x_rate, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_exponential_pdf_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_rate = rv_set(*operands[1]);
    double *RS_RESTRICT out0 = operands[2];
    rv fixed[1], out[1];
    k_exponential_pdf_fixed_wide(x_rate, fixed);
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_exponential_pdf_each_wide(x_t, x_rate, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_exponential_pdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(in1 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            const double x_rate = in1[i];
            k_exponential_pdf_fixed(x_rate, fixed, fused);
            k_exponential_pdf_each(x_t, x_rate, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_exponential_pdf_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_exponential_pdf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_rate = *operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    k_exponential_pdf_fixed(x_rate, fixed, fused);
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_exponential_pdf_each(x_t, x_rate, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_exponential_pdf_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_exponential_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_pdf_varying[] = {1, 0};
static const rs_kernel k_exponential_pdf_kernel = {
    2, 1,
    {k_exponential_pdf_general, RS_LANES, 56},
    {k_exponential_pdf_hoisted, RS_LANES, 45},
    k_exponential_pdf_varying, k_exponential_pdf_limits};

RS_INLINE void k_exponential_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        k_exponential_hazard_each(x_t, x_rate, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_exponential_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_exponential_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_hazard_varying[] = {1, 0};
static const rs_kernel k_exponential_hazard_kernel = {
    2, 1,
    {k_exponential_hazard_general, 1, 24},
    {NULL, 1, 0},
    k_exponential_hazard_varying, k_exponential_hazard_limits};

RS_INLINE void k_exponential_time_at_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_cumulative_hazard = in0[i];
        const double x_rate = in1[i];
        k_exponential_time_at_each(x_cumulative_hazard, x_rate, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_exponential_time_at_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_exponential_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_time_at_varying[] = {1, 0};
static const rs_kernel k_exponential_time_at_kernel = {
    2, 1,
    {k_exponential_time_at_general, 1, 40},
    {NULL, 1, 0},
    k_exponential_time_at_varying, k_exponential_time_at_limits};

RS_INLINE void k_exponential_moments_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double *RS_RESTRICT out1 = operands[2];
    double fixed[1] = {0}, out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_rate = in0[i];
        k_exponential_moments_each(x_rate, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_exponential_moments_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_exponential_moments_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_exponential_moments_varying[] = {1};
static const rs_kernel k_exponential_moments_kernel = {
    1, 2,
    {k_exponential_moments_general, 1, 49},
    {NULL, 1, 0},
    k_exponential_moments_varying, k_exponential_moments_limits};

RS_INLINE void k_level_of_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_sf = in0[i];
        const double x_cdf = in1[i];
        k_level_of_fixed(x_cdf, fixed, fused);
        k_level_of_each(x_sf, x_cdf, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_level_of_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_level_of_limits[] = {
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_level_of_varying[] = {1, 0};
static const rs_kernel k_level_of_kernel = {
    2, 1,
    {k_level_of_general, 1, 111},
    {NULL, 1, 0},
    k_level_of_varying, k_level_of_limits};

RS_INLINE void k_density_of_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_hazard = in0[i];
        const double x_cumulative_hazard = in1[i];
        k_density_of_fixed(x_cumulative_hazard, fixed, fused);
        k_density_of_each(x_hazard, x_cumulative_hazard, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_density_of_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_density_of_limits[] = {
    {-INFINITY, INFINITY, 0},
    {0.0, INFINITY, 0},
};
static const char k_density_of_varying[] = {1, 0};
static const rs_kernel k_density_of_kernel = {
    2, 1,
    {k_density_of_general, 1, 55},
    {NULL, 1, 0},
    k_density_of_varying, k_density_of_limits};

RS_INLINE void k_lasts_from_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_before = in0[i];
        const double x_cumulative_hazard = in1[i];
        k_lasts_from_each(x_before, x_cumulative_hazard, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_lasts_from_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_lasts_from_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, INFINITY, 0},
};
static const char k_lasts_from_varying[] = {1, 0};
static const rs_kernel k_lasts_from_kernel = {
    2, 1,
    {k_lasts_from_general, 1, 51},
    {NULL, 1, 0},
    k_lasts_from_varying, k_lasts_from_limits};

RS_INLINE void k_mixed_variance_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_weight = in0[i];
        const double x_mean = in1[i];
        const double x_variance = in2[i];
        const double x_centre = in3[i];
        k_mixed_variance_fixed(x_mean, x_variance, x_centre, fixed, fused);
        k_mixed_variance_each(x_weight, x_mean, x_variance, x_centre, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_mixed_variance_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_mixed_variance_limits[] = {
    {0.0, 1.0, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
    {-INFINITY, INFINITY, 0},
};
static const char k_mixed_variance_varying[] = {1, 0, 0, 0};
static const rs_kernel k_mixed_variance_kernel = {
    4, 1,
    {k_mixed_variance_general, 1, 48},
    {NULL, 1, 0},
    k_mixed_variance_varying, k_mixed_variance_limits};

RS_INLINE void k_weibull_cumulative_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_shape = in1[i];
        const double x_scale = in2[i];
        const double x_location = in3[i];
        k_weibull_cumulative_hazard_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_weibull_cumulative_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_weibull_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_cumulative_hazard_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_cumulative_hazard_kernel = {
    4, 1,
    {k_weibull_cumulative_hazard_general, 1, 154},
    {NULL, 1, 0},
    k_weibull_cumulative_hazard_varying, k_weibull_cumulative_hazard_limits};

#if RS_X86
RV_INLINE void k_weibull_sf_each_wide(rv x_t, rv x_shape, rv x_scale, rv x_location, const rv *fixed, rv *out) {
    const rv v1 = rv_max(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v3 = rv_pow(rv_divide(v1, x_scale), x_shape);
    const rv v5 = rv_exp(rv_negate(v3));
    out[0] = v5;
}
RV_INLINE void k_weibull_sf_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    rv fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        const rv x_t = rv_load(in0 + i);
        const rv x_shape = rv_load(in1 + i);
        const rv x_scale = rv_load(in2 + i);
        const rv x_location = rv_load(in3 + i);
        k_weibull_sf_each_wide(x_t, x_shape, x_scale, x_location, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_weibull_sf_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_shape = rv_set(*operands[1]);
    const rv x_scale = rv_set(*operands[2]);
    const rv x_location = rv_set(*operands[3]);
    double *RS_RESTRICT out0 = operands[4];
    rv fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_weibull_sf_each_wide(x_t, x_shape, x_scale, x_location, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_weibull_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double x_shape = in1[i];
        const double x_scale = in2[i];
        const double x_location = in3[i];
        k_weibull_sf_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_DISPATCHED_WIDE(k_weibull_sf_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_weibull_sf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_shape = *operands[1];
    const double x_scale = *operands[2];
    const double x_location = *operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_weibull_sf_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_weibull_sf_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_weibull_sf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_sf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_sf_kernel = {
    4, 1,
    {k_weibull_sf_general, RS_LANES, 180},
    {k_weibull_sf_hoisted, RS_LANES, 156},
    k_weibull_sf_varying, k_weibull_sf_limits};

#if RS_X86
RV_INLINE void k_weibull_cdf_each_wide(rv x_t, rv x_shape, rv x_scale, rv x_location, const rv *fixed, rv *out) {
    const rv v1 = rv_max(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v3 = rv_pow(rv_divide(v1, x_scale), x_shape);
    const rv v5 = rv_expm1(rv_negate(v3));
    out[0] = rv_negate(v5);
}
RV_INLINE void k_weibull_cdf_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    rv fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        const rv x_t = rv_load(in0 + i);
        const rv x_shape = rv_load(in1 + i);
        const rv x_scale = rv_load(in2 + i);
        const rv x_location = rv_load(in3 + i);
        k_weibull_cdf_each_wide(x_t, x_shape, x_scale, x_location, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_weibull_cdf_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_shape = rv_set(*operands[1]);
    const rv x_scale = rv_set(*operands[2]);
    const rv x_location = rv_set(*operands[3]);
    double *RS_RESTRICT out0 = operands[4];
    rv fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_weibull_cdf_each_wide(x_t, x_shape, x_scale, x_location, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_weibull_cdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double x_shape = in1[i];
        const double x_scale = in2[i];
        const double x_location = in3[i];
        k_weibull_cdf_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_DISPATCHED_WIDE(k_weibull_cdf_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_weibull_cdf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_shape = *operands[1];
    const double x_scale = *operands[2];
    const double x_location = *operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_weibull_cdf_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_weibull_cdf_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_weibull_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_cdf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_cdf_kernel = {
    4, 1,
    {k_weibull_cdf_general, RS_LANES, 181},
    {k_weibull_cdf_hoisted, RS_LANES, 157},
    k_weibull_cdf_varying, k_weibull_cdf_limits};

#if RS_X86
RV_INLINE void k_weibull_pdf_fixed_wide(rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv v6 = rv_subtract(x_shape, rv_set(1.0));
    const rv v8 = rv_divide(x_shape, x_scale);
    fixed[0] = v6;
    fixed[1] = v8;
}
RV_INLINE void k_weibull_pdf_each_wide(rv x_t, rv x_shape, rv x_scale, rv x_location, const rv *fixed, rv *out) {
    const rv v6 = fixed[0];
    const rv v8 = fixed[1];
    const rv v1 = rv_max(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v2 = rv_divide(v1, x_scale);
    const rv v3 = rv_pow(v2, x_shape);
    const rv v5 = rv_exp(rv_negate(v3));
    const rv v7 = rv_pow(v2, v6);
    const rv v11 = rv_select(rv_and(rv_less_or_equal(x_location, x_t), rv_less(v3, rv_set(745.0))), rv_multiply(v5, rv_multiply(v7, v8)), rv_set(0.0));
    const rv v12 = rv_select(rv_or(rv_or(rv_or(rv_isnan(x_location), rv_isnan(x_shape)), rv_isnan(v2)), rv_isnan(x_t)), rv_set(NAN), v11);
    out[0] = v12;
}
RV_INLINE void k_weibull_pdf_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        const rv x_t = rv_load(in0 + i);
        const rv x_shape = rv_load(in1 + i);
        const rv x_scale = rv_load(in2 + i);
        const rv x_location = rv_load(in3 + i);
        k_weibull_pdf_fixed_wide(x_shape, x_scale, x_location, fixed);
        k_weibull_pdf_each_wide(x_t, x_shape, x_scale, x_location, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_weibull_pdf_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_shape = rv_set(*operands[1]);
    const rv x_scale = rv_set(*operands[2]);
    const rv x_location = rv_set(*operands[3]);
    double *RS_RESTRICT out0 = operands[4];
    rv fixed[2], out[1];
    k_weibull_pdf_fixed_wide(x_shape, x_scale, x_location, fixed);
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_weibull_pdf_each_wide(x_t, x_shape, x_scale, x_location, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_weibull_pdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[2], out[1];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double x_shape = in1[i];
        const double x_scale = in2[i];
        const double x_location = in3[i];
        k_weibull_pdf_fixed(x_shape, x_scale, x_location, fixed, fused);
        k_weibull_pdf_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_DISPATCHED_WIDE(k_weibull_pdf_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_weibull_pdf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_shape = *operands[1];
    const double x_scale = *operands[2];
    const double x_location = *operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[2], out[1];
    k_weibull_pdf_fixed(x_shape, x_scale, x_location, fixed, fused);
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_weibull_pdf_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_weibull_pdf_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_weibull_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_pdf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_pdf_kernel = {
    4, 1,
    {k_weibull_pdf_general, RS_LANES, 307},
    {k_weibull_pdf_hoisted, RS_LANES, 267},
    k_weibull_pdf_varying, k_weibull_pdf_limits};

#if RS_X86
RV_INLINE void k_weibull_hazard_fixed_wide(rv x_shape, rv x_scale, rv x_location, rv *fixed) {
    const rv v3 = rv_subtract(x_shape, rv_set(1.0));
    const rv v5 = rv_divide(x_shape, x_scale);
    fixed[0] = v3;
    fixed[1] = v5;
}
RV_INLINE void k_weibull_hazard_each_wide(rv x_t, rv x_shape, rv x_scale, rv x_location, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    const rv v5 = fixed[1];
    const rv v1 = rv_max(rv_set(0.0), rv_subtract(x_t, x_location));
    const rv v4 = rv_pow(rv_divide(v1, x_scale), v3);
    const rv v7 = rv_select(rv_less(x_t, x_location), rv_set(0.0), rv_multiply(v4, v5));
    const rv v8 = rv_select(rv_or(rv_isnan(x_location), rv_isnan(x_t)), rv_set(NAN), v7);
    out[0] = v8;
}
RV_INLINE void k_weibull_hazard_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    rv fixed[2], out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        const rv x_t = rv_load(in0 + i);
        const rv x_shape = rv_load(in1 + i);
        const rv x_scale = rv_load(in2 + i);
        const rv x_location = rv_load(in3 + i);
        k_weibull_hazard_fixed_wide(x_shape, x_scale, x_location, fixed);
        k_weibull_hazard_each_wide(x_t, x_shape, x_scale, x_location, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_weibull_hazard_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_shape = rv_set(*operands[1]);
    const rv x_scale = rv_set(*operands[2]);
    const rv x_location = rv_set(*operands[3]);
    double *RS_RESTRICT out0 = operands[4];
    rv fixed[2], out[1];
    k_weibull_hazard_fixed_wide(x_shape, x_scale, x_location, fixed);
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_weibull_hazard_each_wide(x_t, x_shape, x_scale, x_location, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_weibull_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[2], out[1];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double x_shape = in1[i];
        const double x_scale = in2[i];
        const double x_location = in3[i];
        k_weibull_hazard_fixed(x_shape, x_scale, x_location, fixed, fused);
        k_weibull_hazard_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_DISPATCHED_WIDE(k_weibull_hazard_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_weibull_hazard_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_shape = *operands[1];
    const double x_scale = *operands[2];
    const double x_location = *operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[2], out[1];
    k_weibull_hazard_fixed(x_shape, x_scale, x_location, fixed, fused);
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_weibull_hazard_each(x_t, x_shape, x_scale, x_location, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_weibull_hazard_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_weibull_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_hazard_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_hazard_kernel = {
    4, 1,
    {k_weibull_hazard_general, RS_LANES, 174},
    {k_weibull_hazard_hoisted, RS_LANES, 136},
    k_weibull_hazard_varying, k_weibull_hazard_limits};

RS_INLINE void k_weibull_time_at_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_cumulative_hazard = in0[i];
        const double x_shape = in1[i];
        const double x_scale = in2[i];
        const double x_location = in3[i];
        k_weibull_time_at_fixed(x_shape, x_scale, x_location, fixed, fused);
        k_weibull_time_at_each(x_cumulative_hazard, x_shape, x_scale, x_location, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_weibull_time_at_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_weibull_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_time_at_varying[] = {1, 0, 0, 0};
static const rs_kernel k_weibull_time_at_kernel = {
    4, 1,
    {k_weibull_time_at_general, 1, 154},
    {NULL, 1, 0},
    k_weibull_time_at_varying, k_weibull_time_at_limits};

RS_INLINE void k_weibull_moments_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double *RS_RESTRICT out1 = operands[4];
    double fixed[1], out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_shape = in0[i];
        const double x_scale = in1[i];
        const double x_location = in2[i];
        k_weibull_moments_fixed(x_scale, x_location, fixed, fused);
        k_weibull_moments_each(x_shape, x_scale, x_location, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_weibull_moments_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_weibull_moments_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_weibull_moments_varying[] = {1, 0, 0};
static const rs_kernel k_weibull_moments_kernel = {
    3, 2,
    {k_weibull_moments_general, 1, 1344},
    {NULL, 1, 0},
    k_weibull_moments_varying, k_weibull_moments_limits};

RS_INLINE void k_rayleigh_scale_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    double *RS_RESTRICT out0 = operands[1];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_sigma = in0[i];
        k_rayleigh_scale_each(x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_rayleigh_scale_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_rayleigh_scale_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_rayleigh_scale_varying[] = {1};
static const rs_kernel k_rayleigh_scale_kernel = {
    1, 1,
    {k_rayleigh_scale_general, 1, 17},
    {NULL, 1, 0},
    k_rayleigh_scale_varying, k_rayleigh_scale_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_exponential_cumulative_hazard_kernel
    const rs_kernel k_exponential_sf_kernel
    const rs_kernel k_exponential_cdf_kernel
    const rs_kernel k_exponential_pdf_kernel
    const rs_kernel k_exponential_hazard_kernel
    const rs_kernel k_exponential_time_at_kernel
    const rs_kernel k_exponential_moments_kernel
    const rs_kernel k_level_of_kernel
    const rs_kernel k_density_of_kernel
    const rs_kernel k_lasts_from_kernel
    const rs_kernel k_mixed_variance_kernel
    const rs_kernel k_weibull_cumulative_hazard_kernel
    const rs_kernel k_weibull_sf_kernel
    const rs_kernel k_weibull_cdf_kernel
    const rs_kernel k_weibull_pdf_kernel
    const rs_kernel k_weibull_hazard_kernel
    const rs_kernel k_weibull_time_at_kernel
    const rs_kernel k_weibull_moments_kernel
    const rs_kernel k_rayleigh_scale_kernel

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["exponential_cumulative_hazard"] = rs_ufunc(
    &k_exponential_cumulative_hazard_kernel,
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
_checked["exponential_cumulative_hazard"] = rs_checked(&k_exponential_cumulative_hazard_kernel, _names["exponential_cumulative_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_sf"] = rs_ufunc(
    &k_exponential_sf_kernel,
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
_checked["exponential_sf"] = rs_checked(&k_exponential_sf_kernel, _names["exponential_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_cdf"] = rs_ufunc(
    &k_exponential_cdf_kernel,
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
_checked["exponential_cdf"] = rs_checked(&k_exponential_cdf_kernel, _names["exponential_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_pdf"] = rs_ufunc(
    &k_exponential_pdf_kernel,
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
_checked["exponential_pdf"] = rs_checked(&k_exponential_pdf_kernel, _names["exponential_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_hazard"] = rs_ufunc(
    &k_exponential_hazard_kernel,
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
_checked["exponential_hazard"] = rs_checked(&k_exponential_hazard_kernel, _names["exponential_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_time_at"] = rs_ufunc(
    &k_exponential_time_at_kernel,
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
_checked["exponential_time_at"] = rs_checked(&k_exponential_time_at_kernel, _names["exponential_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'rate must be non-negative and finite',
))

_names["exponential_moments"] = rs_ufunc(
    &k_exponential_moments_kernel,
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
_checked["exponential_moments"] = rs_checked(&k_exponential_moments_kernel, _names["exponential_moments"], (
    'rate must be non-negative and finite',
))

_names["level_of"] = rs_ufunc(
    &k_level_of_kernel,
    b"level_of",
    b'The cumulative hazard, from the smaller of the two probabilities.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'sf : array_like\n'
    b'    Accuracy is checked over: 1e-280 to 1.\n'
    b'cdf : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'level_of : float or ndarray',
    __name__,
)
_checked["level_of"] = rs_checked(&k_level_of_kernel, _names["level_of"], (
    'sf must be a number',
    'cdf must be a number',
))

_names["density_of"] = rs_ufunc(
    &k_density_of_kernel,
    b"density_of",
    b'The density, from the hazard and the cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 640.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'density_of : float or ndarray',
    __name__,
)
_checked["density_of"] = rs_checked(&k_density_of_kernel, _names["density_of"], (
    'hazard must be a number',
    'cumulative_hazard must be a non-negative time',
))

_names["lasts_from"] = rs_ufunc(
    &k_lasts_from_kernel,
    b"lasts_from",
    b'The chance of lasting while the cumulative hazard rises from `before`.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'before : array_like\n'
    b'    Accuracy is checked over: 0 to 100.\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 100.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lasts_from : float or ndarray',
    __name__,
)
_checked["lasts_from"] = rs_checked(&k_lasts_from_kernel, _names["lasts_from"], (
    'before must be a non-negative time',
    'cumulative_hazard must be a non-negative time',
))

_names["mixed_variance"] = rs_ufunc(
    &k_mixed_variance_kernel,
    b"mixed_variance",
    b"One law's part of the variance of a mixture.\n"
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'weight : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'mean : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'variance : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'centre : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mixed_variance : float or ndarray',
    __name__,
)
_checked["mixed_variance"] = rs_checked(&k_mixed_variance_kernel, _names["mixed_variance"], (
    'weight must be a probability in [0, 1]',
    'mean must be a number',
    'variance must be a number',
    'centre must be a number',
))

_names["weibull_cumulative_hazard"] = rs_ufunc(
    &k_weibull_cumulative_hazard_kernel,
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
_checked["weibull_cumulative_hazard"] = rs_checked(&k_weibull_cumulative_hazard_kernel, _names["weibull_cumulative_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_sf"] = rs_ufunc(
    &k_weibull_sf_kernel,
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
_checked["weibull_sf"] = rs_checked(&k_weibull_sf_kernel, _names["weibull_sf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_cdf"] = rs_ufunc(
    &k_weibull_cdf_kernel,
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
_checked["weibull_cdf"] = rs_checked(&k_weibull_cdf_kernel, _names["weibull_cdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_pdf"] = rs_ufunc(
    &k_weibull_pdf_kernel,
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
_checked["weibull_pdf"] = rs_checked(&k_weibull_pdf_kernel, _names["weibull_pdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_hazard"] = rs_ufunc(
    &k_weibull_hazard_kernel,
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
_checked["weibull_hazard"] = rs_checked(&k_weibull_hazard_kernel, _names["weibull_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_time_at"] = rs_ufunc(
    &k_weibull_time_at_kernel,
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
_checked["weibull_time_at"] = rs_checked(&k_weibull_time_at_kernel, _names["weibull_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["weibull_moments"] = rs_ufunc(
    &k_weibull_moments_kernel,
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
_checked["weibull_moments"] = rs_checked(&k_weibull_moments_kernel, _names["weibull_moments"], (
    'shape must be positive and finite',
    'scale must be positive and finite',
    'location must be non-negative and finite',
))

_names["rayleigh_scale"] = rs_ufunc(
    &k_rayleigh_scale_kernel,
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
_checked["rayleigh_scale"] = rs_checked(&k_rayleigh_scale_kernel, _names["rayleigh_scale"], (
    'sigma must be positive and finite',
))

checked = _Namespace(**_checked)
