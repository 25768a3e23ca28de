# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/lifetimes/special.py; do not edit.
#   gamma_cumulative_hazard: 103 operations
#   gamma_sf: 3 operations
#   gamma_cdf: 3 operations
#   gamma_pdf: 15 operations
#   gamma_hazard: 95 operations
#   gamma_time_at: 11 operations
#   gamma_moments: 3 operations
#   normal_cumulative_hazard: 5 operations
#   normal_sf: 4 operations
#   normal_cdf: 3 operations
#   normal_pdf: 9 operations
#   normal_hazard: 8 operations
#   normal_time_at: 14 operations
#   normal_moments: 33 operations
#   lognormal_cumulative_hazard: 6 operations
#   lognormal_sf: 5 operations
#   lognormal_cdf: 4 operations
#   lognormal_pdf: 17 operations
#   lognormal_hazard: 16 operations
#   lognormal_time_at: 14 operations
#   lognormal_moments: 9 operations

cdef extern from *:
    r"""
#include "relsym_module.h"
static rs_special rs_scipy_gammainc;
static rs_special rs_scipy_gammaincc;
static rs_special rs_scipy_gammaincinv;
static rs_special rs_scipy_gammainccinv;
static rs_special rs_scipy_log_ndtr;
static rs_special rs_scipy_ndtr;
static rs_special rs_scipy_erfcx;
static rs_special rs_scipy_ndtri;

/* gamma_cumulative_hazard: 103 operations */
#define K_gamma_cumulative_hazard
RS_INLINE void k_gamma_cumulative_hazard_fixed(double x_shape, double x_rate, double *fixed, int fused) {
    const double v10 = 1.0 - x_shape;
    const double v11 = 3.0 - x_shape;
    const double v14 = rs_fma(-x_shape, 2.0, 4.0, fused);
    const double v15 = 5.0 - x_shape;
    const double v18 = rs_fma(-x_shape, 3.0, 9.0, fused);
    const double v19 = 7.0 - x_shape;
    const double v22 = rs_fma(-x_shape, 4.0, 16.0, fused);
    const double v23 = 9.0 - x_shape;
    const double v26 = rs_fma(-x_shape, 5.0, 25.0, fused);
    const double v27 = 11.0 - x_shape;
    const double v30 = rs_fma(-x_shape, 6.0, 36.0, fused);
    const double v31 = 13.0 - x_shape;
    const double v34 = rs_fma(-x_shape, 7.0, 49.0, fused);
    const double v35 = 15.0 - x_shape;
    const double v38 = rs_fma(-x_shape, 8.0, 64.0, fused);
    const double v39 = 17.0 - x_shape;
    const double v42 = rs_fma(-x_shape, 9.0, 81.0, fused);
    const double v43 = 19.0 - x_shape;
    const double v46 = rs_fma(-x_shape, 10.0, 100.0, fused);
    const double v47 = 21.0 - x_shape;
    const double v50 = rs_fma(-x_shape, 11.0, 121.0, fused);
    const double v51 = 23.0 - x_shape;
    const double v54 = rs_fma(-x_shape, 12.0, 144.0, fused);
    const double v55 = 25.0 - x_shape;
    const double v83 = lgamma(x_shape);
    const double v85 = x_shape - 1.0;
    fixed[0] = v10;
    fixed[1] = v11;
    fixed[2] = v14;
    fixed[3] = v15;
    fixed[4] = v18;
    fixed[5] = v19;
    fixed[6] = v22;
    fixed[7] = v23;
    fixed[8] = v26;
    fixed[9] = v27;
    fixed[10] = v30;
    fixed[11] = v31;
    fixed[12] = v34;
    fixed[13] = v35;
    fixed[14] = v38;
    fixed[15] = v39;
    fixed[16] = v42;
    fixed[17] = v43;
    fixed[18] = v46;
    fixed[19] = v47;
    fixed[20] = v50;
    fixed[21] = v51;
    fixed[22] = v54;
    fixed[23] = v55;
    fixed[24] = v83;
    fixed[25] = v85;
}
RS_INLINE void k_gamma_cumulative_hazard_each(double x_t, double x_shape, double x_rate, const double *fixed, double *out, int fused) {
    const double v10 = fixed[0];
    const double v11 = fixed[1];
    const double v14 = fixed[2];
    const double v15 = fixed[3];
    const double v18 = fixed[4];
    const double v19 = fixed[5];
    const double v22 = fixed[6];
    const double v23 = fixed[7];
    const double v26 = fixed[8];
    const double v27 = fixed[9];
    const double v30 = fixed[10];
    const double v31 = fixed[11];
    const double v34 = fixed[12];
    const double v35 = fixed[13];
    const double v38 = fixed[14];
    const double v39 = fixed[15];
    const double v42 = fixed[16];
    const double v43 = fixed[17];
    const double v46 = fixed[18];
    const double v47 = fixed[19];
    const double v50 = fixed[20];
    const double v51 = fixed[21];
    const double v54 = fixed[22];
    const double v55 = fixed[23];
    const double v83 = fixed[24];
    const double v85 = fixed[25];
    const double v1 = rs_min(1e+308, x_t * x_rate);
    const double v2 = !((x_shape != x_shape) | (v1 != v1)) ? rs_call_special(&rs_scipy_gammainc, 2, x_shape, v1, 0.0) : 0.0;
    const double v3 = -v2;
    const double v4 = rs_log1p(v3, fused);
    const double v6 = !((x_shape != x_shape) | (v1 != v1)) && !(v1 < x_shape) ? rs_call_special(&rs_scipy_gammaincc, 2, x_shape, v1, 0.0) : 0.0;
    const double v7 = rs_log(v6, fused);
    const double v8 = ((-0.5) < v3) ? v4 : v7;
    const double v61 = v46 / ((v1 + v47) - (v50 / ((v1 + v51) - (v54 / (v1 + v55)))));
    const double v66 = (v1 + v35) - (v38 / ((v1 + v39) - (v42 / ((v1 + v43) - v61))));
    const double v72 = (v1 + v23) - (v26 / ((v1 + v27) - (v30 / ((v1 + v31) - (v34 / v66)))));
    const double v78 = (v1 + v11) - (v14 / ((v1 + v15) - (v18 / ((v1 + v19) - (v22 / v72)))));
    const double v82 = rs_log1p((v10 - (v10 / v78)) / v1, fused);
    const double v86 = rs_log(v1, fused);
    const double v90 = (1e+308 <= v1) ? INFINITY : (v82 + rs_fma(-v85, v86, v1 + v83, fused));
    const double v91 = (v1 != v1) ? NAN : v90;
    const double v92 = (1e-100 < v6) ? (-v8) : v91;
    const double v93 = ((x_shape != x_shape) | (v1 != v1)) ? NAN : v92;
    const double v94 = (v1 < x_shape) ? (-v4) : v93;
    const double v95 = ((x_shape != x_shape) | (v1 != v1)) ? NAN : v94;
    out[0] = v95;
}
RS_INLINE double gamma_cumulative_hazard_inline(double x_t, double x_shape, double x_rate, int fused) {
    double fixed[26], out[1];
    k_gamma_cumulative_hazard_fixed(x_shape, x_rate, fixed, fused);
    k_gamma_cumulative_hazard_each(x_t, x_shape, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double gamma_cumulative_hazard_at(double x_t, double x_shape, double x_rate) {
    return gamma_cumulative_hazard_inline(x_t, x_shape, x_rate, RS_FUSED);
}

/* gamma_sf: 3 operations */
#define K_gamma_sf
RS_INLINE void k_gamma_sf_each(double x_t, double x_shape, double x_rate, const double *fixed, double *out, int fused) {
    const double v1 = rs_min(1e+308, x_t * x_rate);
    const double v2 = rs_call_special(&rs_scipy_gammaincc, 2, x_shape, v1, 0.0);
    out[0] = v2;
}
RS_INLINE double gamma_sf_inline(double x_t, double x_shape, double x_rate, int fused) {
    double fixed[1] = {0}, out[1];
    k_gamma_sf_each(x_t, x_shape, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double gamma_sf_at(double x_t, double x_shape, double x_rate) {
    return gamma_sf_inline(x_t, x_shape, x_rate, RS_FUSED);
}

/* gamma_cdf: 3 operations */
#define K_gamma_cdf
RS_INLINE void k_gamma_cdf_each(double x_t, double x_shape, double x_rate, const double *fixed, double *out, int fused) {
    const double v1 = rs_min(1e+308, x_t * x_rate);
    const double v2 = rs_call_special(&rs_scipy_gammainc, 2, x_shape, v1, 0.0);
    out[0] = v2;
}
RS_INLINE double gamma_cdf_inline(double x_t, double x_shape, double x_rate, int fused) {
    double fixed[1] = {0}, out[1];
    k_gamma_cdf_each(x_t, x_shape, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double gamma_cdf_at(double x_t, double x_shape, double x_rate) {
    return gamma_cdf_inline(x_t, x_shape, x_rate, RS_FUSED);
}

/* gamma_pdf: 15 operations */
#define K_gamma_pdf
RS_INLINE void k_gamma_pdf_fixed(double x_shape, double x_rate, double *fixed, int fused) {
    const double v2 = x_shape - 1.0;
    const double v6 = lgamma(x_shape);
    fixed[0] = v2;
    fixed[1] = v6;
}
RS_INLINE void k_gamma_pdf_each(double x_t, double x_shape, double x_rate, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v6 = fixed[1];
    const double v1 = rs_min(1e+308, x_t * x_rate);
    const double v3 = rs_pow(v1, v2, fused);
    const double v4 = rs_log(v1, fused);
    const double v9 = rs_exp(rs_fma(v2, v4, -(v1 + v6), fused), fused);
    const double v10 = (v1 < 5e-324) ? v3 : v9;
    const double v11 = (v1 != v1) ? NAN : v10;
    out[0] = x_rate * v11;
}
RS_INLINE double gamma_pdf_inline(double x_t, double x_shape, double x_rate, int fused) {
    double fixed[2], out[1];
    k_gamma_pdf_fixed(x_shape, x_rate, fixed, fused);
    k_gamma_pdf_each(x_t, x_shape, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double gamma_pdf_at(double x_t, double x_shape, double x_rate) {
    return gamma_pdf_inline(x_t, x_shape, x_rate, RS_FUSED);
}

/* gamma_hazard: 95 operations */
#define K_gamma_hazard
RS_INLINE void k_gamma_hazard_fixed(double x_shape, double x_rate, double *fixed, int fused) {
    const double v3 = x_shape - 1.0;
    const double v7 = lgamma(x_shape);
    const double v14 = 1.0 - x_shape;
    const double v15 = 3.0 - x_shape;
    const double v18 = rs_fma(-x_shape, 2.0, 4.0, fused);
    const double v19 = 5.0 - x_shape;
    const double v22 = rs_fma(-x_shape, 3.0, 9.0, fused);
    const double v23 = 7.0 - x_shape;
    const double v26 = rs_fma(-x_shape, 4.0, 16.0, fused);
    const double v27 = 9.0 - x_shape;
    const double v30 = rs_fma(-x_shape, 5.0, 25.0, fused);
    const double v31 = 11.0 - x_shape;
    const double v34 = rs_fma(-x_shape, 6.0, 36.0, fused);
    const double v35 = 13.0 - x_shape;
    const double v38 = rs_fma(-x_shape, 7.0, 49.0, fused);
    const double v39 = 15.0 - x_shape;
    const double v42 = rs_fma(-x_shape, 8.0, 64.0, fused);
    const double v43 = 17.0 - x_shape;
    const double v46 = rs_fma(-x_shape, 9.0, 81.0, fused);
    const double v47 = 19.0 - x_shape;
    const double v50 = rs_fma(-x_shape, 10.0, 100.0, fused);
    const double v51 = 21.0 - x_shape;
    const double v54 = rs_fma(-x_shape, 11.0, 121.0, fused);
    const double v55 = 23.0 - x_shape;
    const double v58 = rs_fma(-x_shape, 12.0, 144.0, fused);
    const double v59 = 25.0 - x_shape;
    fixed[0] = v3;
    fixed[1] = v7;
    fixed[2] = v14;
    fixed[3] = v15;
    fixed[4] = v18;
    fixed[5] = v19;
    fixed[6] = v22;
    fixed[7] = v23;
    fixed[8] = v26;
    fixed[9] = v27;
    fixed[10] = v30;
    fixed[11] = v31;
    fixed[12] = v34;
    fixed[13] = v35;
    fixed[14] = v38;
    fixed[15] = v39;
    fixed[16] = v42;
    fixed[17] = v43;
    fixed[18] = v46;
    fixed[19] = v47;
    fixed[20] = v50;
    fixed[21] = v51;
    fixed[22] = v54;
    fixed[23] = v55;
    fixed[24] = v58;
    fixed[25] = v59;
}
RS_INLINE void k_gamma_hazard_each(double x_t, double x_shape, double x_rate, const double *fixed, double *out, int fused) {
    const double v3 = fixed[0];
    const double v7 = fixed[1];
    const double v14 = fixed[2];
    const double v15 = fixed[3];
    const double v18 = fixed[4];
    const double v19 = fixed[5];
    const double v22 = fixed[6];
    const double v23 = fixed[7];
    const double v26 = fixed[8];
    const double v27 = fixed[9];
    const double v30 = fixed[10];
    const double v31 = fixed[11];
    const double v34 = fixed[12];
    const double v35 = fixed[13];
    const double v38 = fixed[14];
    const double v39 = fixed[15];
    const double v42 = fixed[16];
    const double v43 = fixed[17];
    const double v46 = fixed[18];
    const double v47 = fixed[19];
    const double v50 = fixed[20];
    const double v51 = fixed[21];
    const double v54 = fixed[22];
    const double v55 = fixed[23];
    const double v58 = fixed[24];
    const double v59 = fixed[25];
    const double v1 = rs_min(1e+308, x_t * x_rate);
    const double v2 = !((x_shape != x_shape) | (v1 != v1)) ? rs_call_special(&rs_scipy_gammaincc, 2, x_shape, v1, 0.0) : 0.0;
    const double v4 = rs_pow(v1, v3, fused);
    const double v5 = rs_log(v1, fused);
    const double v10 = rs_exp(rs_fma(v3, v5, -(v1 + v7), fused), fused);
    const double v11 = (v1 < 5e-324) ? v4 : v10;
    const double v12 = (v1 != v1) ? NAN : v11;
    const double v65 = v50 / ((v1 + v51) - (v54 / ((v1 + v55) - (v58 / (v1 + v59)))));
    const double v70 = (v1 + v39) - (v42 / ((v1 + v43) - (v46 / ((v1 + v47) - v65))));
    const double v76 = (v1 + v27) - (v30 / ((v1 + v31) - (v34 / ((v1 + v35) - (v38 / v70)))));
    const double v82 = (v1 + v15) - (v18 / ((v1 + v19) - (v22 / ((v1 + v23) - (v26 / v76)))));
    const double v87 = (1e-100 < v2) ? (v12 / v2) : (1.0 + ((v14 - (v14 / v82)) / v1));
    const double v88 = ((x_shape != x_shape) | (v1 != v1)) ? NAN : v87;
    out[0] = x_rate * v88;
}
RS_INLINE double gamma_hazard_inline(double x_t, double x_shape, double x_rate, int fused) {
    double fixed[26], out[1];
    k_gamma_hazard_fixed(x_shape, x_rate, fixed, fused);
    k_gamma_hazard_each(x_t, x_shape, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double gamma_hazard_at(double x_t, double x_shape, double x_rate) {
    return gamma_hazard_inline(x_t, x_shape, x_rate, RS_FUSED);
}

/* gamma_time_at: 11 operations */
#define K_gamma_time_at
RS_INLINE void k_gamma_time_at_each(double x_cumulative_hazard, double x_shape, double x_rate, const double *fixed, double *out, int fused) {
    const double v0 = -x_cumulative_hazard;
    const double v1 = rs_expm1(v0, fused);
    const double v3 = !(x_cumulative_hazard != x_cumulative_hazard) && (x_cumulative_hazard < 0.6931471805599453) ? rs_call_special(&rs_scipy_gammaincinv, 2, x_shape, -v1, 0.0) : 0.0;
    const double v4 = rs_exp(v0, fused);
    const double v5 = !(x_cumulative_hazard != x_cumulative_hazard) && !(x_cumulative_hazard < 0.6931471805599453) ? rs_call_special(&rs_scipy_gammainccinv, 2, x_shape, v4, 0.0) : 0.0;
    const double v6 = (x_cumulative_hazard < 0.6931471805599453) ? v3 : v5;
    const double v7 = (x_cumulative_hazard != x_cumulative_hazard) ? NAN : v6;
    out[0] = v7 / x_rate;
}
RS_INLINE double gamma_time_at_inline(double x_cumulative_hazard, double x_shape, double x_rate, int fused) {
    double fixed[1] = {0}, out[1];
    k_gamma_time_at_each(x_cumulative_hazard, x_shape, x_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double gamma_time_at_at(double x_cumulative_hazard, double x_shape, double x_rate) {
    return gamma_time_at_inline(x_cumulative_hazard, x_shape, x_rate, RS_FUSED);
}

/* gamma_moments: 3 operations */
#define K_gamma_moments
RS_INLINE void k_gamma_moments_fixed(double x_rate, double *fixed, int fused) {
    const double v1 = x_rate * x_rate;
    fixed[0] = v1;
}
RS_INLINE void k_gamma_moments_each(double x_shape, double x_rate, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    out[0] = x_shape / x_rate;
    out[1] = x_shape / v1;
}
RS_INLINE void gamma_moments_inline(double x_shape, double x_rate, double *out0, double *out1, int fused) {
    double fixed[1], out[2];
    k_gamma_moments_fixed(x_rate, fixed, fused);
    k_gamma_moments_each(x_shape, x_rate, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void gamma_moments_at(double x_shape, double x_rate, double *out0, double *out1) {
    gamma_moments_inline(x_shape, x_rate, out0, out1, RS_FUSED);
}

/* normal_cumulative_hazard: 5 operations */
#define K_normal_cumulative_hazard
RS_INLINE void k_normal_cumulative_hazard_each(double x_t, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v3 = rs_call_special(&rs_scipy_log_ndtr, 1, -((x_t - x_mu) / x_sigma), 0.0, 0.0);
    out[0] = -v3;
}
RS_INLINE double normal_cumulative_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    double fixed[1] = {0}, out[1];
    k_normal_cumulative_hazard_each(x_t, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double normal_cumulative_hazard_at(double x_t, double x_mu, double x_sigma) {
    return normal_cumulative_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}

/* normal_sf: 4 operations */
#define K_normal_sf
RS_INLINE void k_normal_sf_each(double x_t, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v3 = rs_call_special(&rs_scipy_ndtr, 1, -((x_t - x_mu) / x_sigma), 0.0, 0.0);
    out[0] = v3;
}
RS_INLINE double normal_sf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    double fixed[1] = {0}, out[1];
    k_normal_sf_each(x_t, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double normal_sf_at(double x_t, double x_mu, double x_sigma) {
    return normal_sf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}

/* normal_cdf: 3 operations */
#define K_normal_cdf
RS_INLINE void k_normal_cdf_each(double x_t, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v2 = rs_call_special(&rs_scipy_ndtr, 1, (x_t - x_mu) / x_sigma, 0.0, 0.0);
    out[0] = v2;
}
RS_INLINE double normal_cdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    double fixed[1] = {0}, out[1];
    k_normal_cdf_each(x_t, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double normal_cdf_at(double x_t, double x_mu, double x_sigma) {
    return normal_cdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}

/* normal_pdf: 9 operations */
#define K_normal_pdf
RS_INLINE void k_normal_pdf_fixed(double x_mu, double x_sigma, double *fixed, int fused) {
    const double v7 = (1.4142135623730951 * 0.5) / (x_sigma * 1.772453850905516);
    fixed[0] = v7;
}
RS_INLINE void k_normal_pdf_each(double x_t, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v7 = fixed[0];
    const double v1 = (x_t - x_mu) / x_sigma;
    const double v4 = rs_exp((v1 * v1) * (-0.5), fused);
    out[0] = v4 * v7;
}
RS_INLINE double normal_pdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    double fixed[1], out[1];
    k_normal_pdf_fixed(x_mu, x_sigma, fixed, fused);
    k_normal_pdf_each(x_t, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double normal_pdf_at(double x_t, double x_mu, double x_sigma) {
    return normal_pdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}

/* normal_hazard: 8 operations */
#define K_normal_hazard
RS_INLINE void k_normal_hazard_fixed(double x_mu, double x_sigma, double *fixed, int fused) {
    const double v1 = 1.4142135623730951 / (x_sigma * 1.772453850905516);
    const double v4 = 1.4142135623730951 * 0.5;
    fixed[0] = v1;
    fixed[1] = v4;
}
RS_INLINE void k_normal_hazard_each(double x_t, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v4 = fixed[1];
    const double v6 = rs_call_special(&rs_scipy_erfcx, 1, ((x_t - x_mu) / x_sigma) * v4, 0.0, 0.0);
    out[0] = v1 / v6;
}
RS_INLINE double normal_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    double fixed[2], out[1];
    k_normal_hazard_fixed(x_mu, x_sigma, fixed, fused);
    k_normal_hazard_each(x_t, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double normal_hazard_at(double x_t, double x_mu, double x_sigma) {
    return normal_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}

/* normal_time_at: 14 operations */
#define K_normal_time_at
RS_INLINE void k_normal_time_at_each(double x_cumulative_hazard, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v0 = -x_cumulative_hazard;
    const double v1 = rs_expm1(v0, fused);
    const double v3 = !(x_cumulative_hazard != x_cumulative_hazard) && (x_cumulative_hazard < 0.6931471805599453) ? rs_call_special(&rs_scipy_ndtri, 1, -v1, 0.0, 0.0) : 0.0;
    const double v4 = rs_exp(v0, fused);
    const double v5 = !(x_cumulative_hazard != x_cumulative_hazard) && !(x_cumulative_hazard < 0.6931471805599453) ? rs_call_special(&rs_scipy_ndtri, 1, v4, 0.0, 0.0) : 0.0;
    const double v7 = (x_cumulative_hazard < 0.6931471805599453) ? v3 : (-v5);
    const double v8 = (x_cumulative_hazard != x_cumulative_hazard) ? NAN : v7;
    const double v11 = rs_max(0.0, rs_fma(x_sigma, v8, x_mu, fused));
    out[0] = v11;
}
RS_INLINE double normal_time_at_inline(double x_cumulative_hazard, double x_mu, double x_sigma, int fused) {
    double fixed[1] = {0}, out[1];
    k_normal_time_at_each(x_cumulative_hazard, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double normal_time_at_at(double x_cumulative_hazard, double x_mu, double x_sigma) {
    return normal_time_at_inline(x_cumulative_hazard, x_mu, x_sigma, RS_FUSED);
}

/* normal_moments: 33 operations */
#define K_normal_moments
RS_INLINE void k_normal_moments_fixed(double x_sigma, double *fixed, int fused) {
    const double v5 = 1.4142135623730951 / 1.772453850905516;
    const double v7 = 0.5 * 1.4142135623730951;
    const double v15 = x_sigma * x_sigma;
    const double v16 = v7 / 1.772453850905516;
    const double v19 = 1.4142135623730951 * (-0.5);
    fixed[0] = v5;
    fixed[1] = v7;
    fixed[2] = v15;
    fixed[3] = v16;
    fixed[4] = v19;
}
RS_INLINE void k_normal_moments_each(double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v5 = fixed[0];
    const double v7 = fixed[1];
    const double v15 = fixed[2];
    const double v16 = fixed[3];
    const double v19 = fixed[4];
    const double v1 = rs_min(40.0, x_mu / x_sigma);
    const double v2 = v1 * v1;
    const double v4 = rs_exp(v2 * (-0.5), fused);
    const double v9 = erfc(v1 * v7);
    const double v12 = 0.5 * ((v4 * v5) - (v1 * v9));
    const double v21 = erfc(v1 * v19);
    const double v30 = rs_fma(-v9, 0.5 * v2, rs_fma(-v12, v1 * 2.0, (0.5 * v21) - (v12 * v12), fused), fused);
    out[0] = rs_fma(x_sigma, v12, x_mu, fused);
    out[1] = v15 * rs_fma(v4, v1 * v16, v30, fused);
}
RS_INLINE void normal_moments_inline(double x_mu, double x_sigma, double *out0, double *out1, int fused) {
    double fixed[5], out[2];
    k_normal_moments_fixed(x_sigma, fixed, fused);
    k_normal_moments_each(x_mu, x_sigma, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void normal_moments_at(double x_mu, double x_sigma, double *out0, double *out1) {
    normal_moments_inline(x_mu, x_sigma, out0, out1, RS_FUSED);
}

/* lognormal_cumulative_hazard: 6 operations */
#define K_lognormal_cumulative_hazard
RS_INLINE void k_lognormal_cumulative_hazard_each(double x_t, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v0 = rs_log(x_t, fused);
    const double v4 = rs_call_special(&rs_scipy_log_ndtr, 1, -((v0 - x_mu) / x_sigma), 0.0, 0.0);
    out[0] = -v4;
}
RS_INLINE double lognormal_cumulative_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    double fixed[1] = {0}, out[1];
    k_lognormal_cumulative_hazard_each(x_t, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double lognormal_cumulative_hazard_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_cumulative_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}

/* lognormal_sf: 5 operations */
#define K_lognormal_sf
RS_INLINE void k_lognormal_sf_each(double x_t, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v0 = rs_log(x_t, fused);
    const double v4 = rs_call_special(&rs_scipy_ndtr, 1, -((v0 - x_mu) / x_sigma), 0.0, 0.0);
    out[0] = v4;
}
RS_INLINE double lognormal_sf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    double fixed[1] = {0}, out[1];
    k_lognormal_sf_each(x_t, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double lognormal_sf_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_sf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}

/* lognormal_cdf: 4 operations */
#define K_lognormal_cdf
RS_INLINE void k_lognormal_cdf_each(double x_t, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v0 = rs_log(x_t, fused);
    const double v3 = rs_call_special(&rs_scipy_ndtr, 1, (v0 - x_mu) / x_sigma, 0.0, 0.0);
    out[0] = v3;
}
RS_INLINE double lognormal_cdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    double fixed[1] = {0}, out[1];
    k_lognormal_cdf_each(x_t, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double lognormal_cdf_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_cdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}

/* lognormal_pdf: 17 operations */
#define K_lognormal_pdf
RS_INLINE void k_lognormal_pdf_fixed(double x_mu, double x_sigma, double *fixed, int fused) {
    const double v8 = (1.4142135623730951 * 0.5) / (x_sigma * 1.772453850905516);
    fixed[0] = v8;
}
RS_INLINE void k_lognormal_pdf_each(double x_t, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v8 = fixed[0];
    const double v0 = rs_log(x_t, fused);
    const double v2 = (v0 - x_mu) / x_sigma;
    const double v5 = rs_exp((v2 * v2) * (-0.5), fused);
    const double v11 = ((5e-324 <= x_t) & (x_t < 1e+308)) ? ((v5 * v8) / x_t) : 0.0;
    const double v12 = (x_t != x_t) ? NAN : v11;
    out[0] = v12;
}
RS_INLINE double lognormal_pdf_inline(double x_t, double x_mu, double x_sigma, int fused) {
    double fixed[1], out[1];
    k_lognormal_pdf_fixed(x_mu, x_sigma, fixed, fused);
    k_lognormal_pdf_each(x_t, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double lognormal_pdf_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_pdf_inline(x_t, x_mu, x_sigma, RS_FUSED);
}

/* lognormal_hazard: 16 operations */
#define K_lognormal_hazard
RS_INLINE void k_lognormal_hazard_fixed(double x_mu, double x_sigma, double *fixed, int fused) {
    const double v1 = 1.4142135623730951 / (x_sigma * 1.772453850905516);
    const double v5 = 1.4142135623730951 * 0.5;
    fixed[0] = v1;
    fixed[1] = v5;
}
RS_INLINE void k_lognormal_hazard_each(double x_t, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v5 = fixed[1];
    const double v2 = rs_log(x_t, fused);
    const double v7 = !(x_t != x_t) && ((5e-324 <= x_t) & (x_t < 1e+308)) ? rs_call_special(&rs_scipy_erfcx, 1, ((v2 - x_mu) / x_sigma) * v5, 0.0, 0.0) : 0.0;
    const double v10 = ((5e-324 <= x_t) & (x_t < 1e+308)) ? (v1 / (x_t * v7)) : 0.0;
    const double v11 = (x_t != x_t) ? NAN : v10;
    out[0] = v11;
}
RS_INLINE double lognormal_hazard_inline(double x_t, double x_mu, double x_sigma, int fused) {
    double fixed[2], out[1];
    k_lognormal_hazard_fixed(x_mu, x_sigma, fixed, fused);
    k_lognormal_hazard_each(x_t, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double lognormal_hazard_at(double x_t, double x_mu, double x_sigma) {
    return lognormal_hazard_inline(x_t, x_mu, x_sigma, RS_FUSED);
}

/* lognormal_time_at: 14 operations */
#define K_lognormal_time_at
RS_INLINE void k_lognormal_time_at_each(double x_cumulative_hazard, double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v0 = -x_cumulative_hazard;
    const double v1 = rs_expm1(v0, fused);
    const double v3 = !(x_cumulative_hazard != x_cumulative_hazard) && (x_cumulative_hazard < 0.6931471805599453) ? rs_call_special(&rs_scipy_ndtri, 1, -v1, 0.0, 0.0) : 0.0;
    const double v4 = rs_exp(v0, fused);
    const double v5 = !(x_cumulative_hazard != x_cumulative_hazard) && !(x_cumulative_hazard < 0.6931471805599453) ? rs_call_special(&rs_scipy_ndtri, 1, v4, 0.0, 0.0) : 0.0;
    const double v7 = (x_cumulative_hazard < 0.6931471805599453) ? v3 : (-v5);
    const double v8 = (x_cumulative_hazard != x_cumulative_hazard) ? NAN : v7;
    const double v11 = rs_exp(rs_fma(x_sigma, v8, x_mu, fused), fused);
    out[0] = v11;
}
RS_INLINE double lognormal_time_at_inline(double x_cumulative_hazard, double x_mu, double x_sigma, int fused) {
    double fixed[1] = {0}, out[1];
    k_lognormal_time_at_each(x_cumulative_hazard, x_mu, x_sigma, fixed, out, fused);
    return out[0];
}
RS_LOCAL double lognormal_time_at_at(double x_cumulative_hazard, double x_mu, double x_sigma) {
    return lognormal_time_at_inline(x_cumulative_hazard, x_mu, x_sigma, RS_FUSED);
}

/* lognormal_moments: 9 operations */
#define K_lognormal_moments
RS_INLINE void k_lognormal_moments_fixed(double x_sigma, double *fixed, int fused) {
    const double v0 = x_sigma * x_sigma;
    const double v1 = v0 * 0.5;
    const double v7 = rs_expm1(v0, fused);
    fixed[0] = v0;
    fixed[1] = v1;
    fixed[2] = v7;
}
RS_INLINE void k_lognormal_moments_each(double x_mu, double x_sigma, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v1 = fixed[1];
    const double v7 = fixed[2];
    const double v3 = rs_exp(x_mu + v1, fused);
    const double v6 = rs_exp(rs_fma(x_mu, 2.0, v0, fused), fused);
    out[0] = v3;
    out[1] = v6 * v7;
}
RS_INLINE void lognormal_moments_inline(double x_mu, double x_sigma, double *out0, double *out1, int fused) {
    double fixed[3], out[2];
    k_lognormal_moments_fixed(x_sigma, fixed, fused);
    k_lognormal_moments_each(x_mu, x_sigma, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void lognormal_moments_at(double x_mu, double x_sigma, double *out0, double *out1) {
    lognormal_moments_inline(x_mu, x_sigma, out0, out1, RS_FUSED);
}

RS_INLINE void k_gamma_cumulative_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[26], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_shape = in1[i];
        const double x_rate = in2[i];
        k_gamma_cumulative_hazard_fixed(x_shape, x_rate, fixed, fused);
        k_gamma_cumulative_hazard_each(x_t, x_shape, x_rate, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_gamma_cumulative_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_gamma_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_gamma_cumulative_hazard_varying[] = {1, 0, 0};
static const rs_kernel k_gamma_cumulative_hazard_kernel = {
    3, 1,
    {k_gamma_cumulative_hazard_general, 1, 4031},
    {NULL, 1, 0},
    k_gamma_cumulative_hazard_varying, k_gamma_cumulative_hazard_limits};

RS_INLINE void k_gamma_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_shape = in1[i];
        const double x_rate = in2[i];
        k_gamma_sf_each(x_t, x_shape, x_rate, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_gamma_sf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_gamma_sf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_gamma_sf_varying[] = {1, 0, 0};
static const rs_kernel k_gamma_sf_kernel = {
    3, 1,
    {k_gamma_sf_general, 1, 1634},
    {NULL, 1, 0},
    k_gamma_sf_varying, k_gamma_sf_limits};

RS_INLINE void k_gamma_cdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_shape = in1[i];
        const double x_rate = in2[i];
        k_gamma_cdf_each(x_t, x_shape, x_rate, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_gamma_cdf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_gamma_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_gamma_cdf_varying[] = {1, 0, 0};
static const rs_kernel k_gamma_cdf_kernel = {
    3, 1,
    {k_gamma_cdf_general, 1, 1634},
    {NULL, 1, 0},
    k_gamma_cdf_varying, k_gamma_cdf_limits};

RS_INLINE void k_gamma_pdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[2], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_shape = in1[i];
        const double x_rate = in2[i];
        k_gamma_pdf_fixed(x_shape, x_rate, fixed, fused);
        k_gamma_pdf_each(x_t, x_shape, x_rate, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_gamma_pdf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_gamma_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_gamma_pdf_varying[] = {1, 0, 0};
static const rs_kernel k_gamma_pdf_kernel = {
    3, 1,
    {k_gamma_pdf_general, 1, 608},
    {NULL, 1, 0},
    k_gamma_pdf_varying, k_gamma_pdf_limits};

RS_INLINE void k_gamma_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[26], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_shape = in1[i];
        const double x_rate = in2[i];
        k_gamma_hazard_fixed(x_shape, x_rate, fixed, fused);
        k_gamma_hazard_each(x_t, x_shape, x_rate, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_gamma_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_gamma_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_gamma_hazard_varying[] = {1, 0, 0};
static const rs_kernel k_gamma_hazard_kernel = {
    3, 1,
    {k_gamma_hazard_general, 1, 2441},
    {NULL, 1, 0},
    k_gamma_hazard_varying, k_gamma_hazard_limits};

RS_INLINE void k_gamma_time_at_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_cumulative_hazard = in0[i];
        const double x_shape = in1[i];
        const double x_rate = in2[i];
        k_gamma_time_at_each(x_cumulative_hazard, x_shape, x_rate, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_gamma_time_at_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_gamma_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_gamma_time_at_varying[] = {1, 0, 0};
static const rs_kernel k_gamma_time_at_kernel = {
    3, 1,
    {k_gamma_time_at_general, 1, 3300},
    {NULL, 1, 0},
    k_gamma_time_at_varying, k_gamma_time_at_limits};

RS_INLINE void k_gamma_moments_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double fixed[1], out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_shape = in0[i];
        const double x_rate = in1[i];
        k_gamma_moments_fixed(x_rate, fixed, fused);
        k_gamma_moments_each(x_shape, x_rate, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_gamma_moments_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_gamma_moments_limits[] = {
    {5e-324, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_gamma_moments_varying[] = {1, 0};
static const rs_kernel k_gamma_moments_kernel = {
    2, 2,
    {k_gamma_moments_general, 1, 57},
    {NULL, 1, 0},
    k_gamma_moments_varying, k_gamma_moments_limits};

RS_INLINE void k_normal_cumulative_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_normal_cumulative_hazard_each(x_t, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_normal_cumulative_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_normal_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_normal_cumulative_hazard_varying[] = {1, 0, 0};
static const rs_kernel k_normal_cumulative_hazard_kernel = {
    3, 1,
    {k_normal_cumulative_hazard_general, 1, 1647},
    {NULL, 1, 0},
    k_normal_cumulative_hazard_varying, k_normal_cumulative_hazard_limits};

RS_INLINE void k_normal_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_normal_sf_each(x_t, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_normal_sf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_normal_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_normal_sf_varying[] = {1, 0, 0};
static const rs_kernel k_normal_sf_kernel = {
    3, 1,
    {k_normal_sf_general, 1, 1646},
    {NULL, 1, 0},
    k_normal_sf_varying, k_normal_sf_limits};

RS_INLINE void k_normal_cdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_normal_cdf_each(x_t, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_normal_cdf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_normal_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_normal_cdf_varying[] = {1, 0, 0};
static const rs_kernel k_normal_cdf_kernel = {
    3, 1,
    {k_normal_cdf_general, 1, 1645},
    {NULL, 1, 0},
    k_normal_cdf_varying, k_normal_cdf_limits};

RS_INLINE void k_normal_pdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_normal_pdf_fixed(x_mu, x_sigma, fixed, fused);
        k_normal_pdf_each(x_t, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_normal_pdf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_normal_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_normal_pdf_varying[] = {1, 0, 0};
static const rs_kernel k_normal_pdf_kernel = {
    3, 1,
    {k_normal_pdf_general, 1, 87},
    {NULL, 1, 0},
    k_normal_pdf_varying, k_normal_pdf_limits};

RS_INLINE void k_normal_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[2], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_normal_hazard_fixed(x_mu, x_sigma, fixed, fused);
        k_normal_hazard_each(x_t, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_normal_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_normal_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_normal_hazard_varying[] = {1, 0, 0};
static const rs_kernel k_normal_hazard_kernel = {
    3, 1,
    {k_normal_hazard_general, 1, 1672},
    {NULL, 1, 0},
    k_normal_hazard_varying, k_normal_hazard_limits};

RS_INLINE void k_normal_time_at_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_cumulative_hazard = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_normal_time_at_each(x_cumulative_hazard, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_normal_time_at_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_normal_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_normal_time_at_varying[] = {1, 0, 0};
static const rs_kernel k_normal_time_at_kernel = {
    3, 1,
    {k_normal_time_at_general, 1, 3292},
    {NULL, 1, 0},
    k_normal_time_at_varying, k_normal_time_at_limits};

RS_INLINE void k_normal_moments_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double fixed[5], out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_mu = in0[i];
        const double x_sigma = in1[i];
        k_normal_moments_fixed(x_sigma, fixed, fused);
        k_normal_moments_each(x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_normal_moments_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_normal_moments_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_normal_moments_varying[] = {1, 0};
static const rs_kernel k_normal_moments_kernel = {
    2, 2,
    {k_normal_moments_general, 1, 920},
    {NULL, 1, 0},
    k_normal_moments_varying, k_normal_moments_limits};

RS_INLINE void k_lognormal_cumulative_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_lognormal_cumulative_hazard_each(x_t, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_lognormal_cumulative_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_lognormal_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_lognormal_cumulative_hazard_varying[] = {1, 0, 0};
static const rs_kernel k_lognormal_cumulative_hazard_kernel = {
    3, 1,
    {k_lognormal_cumulative_hazard_general, 1, 1687},
    {NULL, 1, 0},
    k_lognormal_cumulative_hazard_varying, k_lognormal_cumulative_hazard_limits};

RS_INLINE void k_lognormal_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_lognormal_sf_each(x_t, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_lognormal_sf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_lognormal_sf_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_lognormal_sf_varying[] = {1, 0, 0};
static const rs_kernel k_lognormal_sf_kernel = {
    3, 1,
    {k_lognormal_sf_general, 1, 1686},
    {NULL, 1, 0},
    k_lognormal_sf_varying, k_lognormal_sf_limits};

RS_INLINE void k_lognormal_cdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_lognormal_cdf_each(x_t, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_lognormal_cdf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_lognormal_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_lognormal_cdf_varying[] = {1, 0, 0};
static const rs_kernel k_lognormal_cdf_kernel = {
    3, 1,
    {k_lognormal_cdf_general, 1, 1685},
    {NULL, 1, 0},
    k_lognormal_cdf_varying, k_lognormal_cdf_limits};

RS_INLINE void k_lognormal_pdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_lognormal_pdf_fixed(x_mu, x_sigma, fixed, fused);
        k_lognormal_pdf_each(x_t, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_lognormal_pdf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_lognormal_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_lognormal_pdf_varying[] = {1, 0, 0};
static const rs_kernel k_lognormal_pdf_kernel = {
    3, 1,
    {k_lognormal_pdf_general, 1, 145},
    {NULL, 1, 0},
    k_lognormal_pdf_varying, k_lognormal_pdf_limits};

RS_INLINE void k_lognormal_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[2], out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_lognormal_hazard_fixed(x_mu, x_sigma, fixed, fused);
        k_lognormal_hazard_each(x_t, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_lognormal_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_lognormal_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_lognormal_hazard_varying[] = {1, 0, 0};
static const rs_kernel k_lognormal_hazard_kernel = {
    3, 1,
    {k_lognormal_hazard_general, 1, 1719},
    {NULL, 1, 0},
    k_lognormal_hazard_varying, k_lognormal_hazard_limits};

RS_INLINE void k_lognormal_time_at_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_cumulative_hazard = in0[i];
        const double x_mu = in1[i];
        const double x_sigma = in2[i];
        k_lognormal_time_at_each(x_cumulative_hazard, x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_lognormal_time_at_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_lognormal_time_at_limits[] = {
    {0.0, INFINITY, 0},
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_lognormal_time_at_varying[] = {1, 0, 0};
static const rs_kernel k_lognormal_time_at_kernel = {
    3, 1,
    {k_lognormal_time_at_general, 1, 3316},
    {NULL, 1, 0},
    k_lognormal_time_at_varying, k_lognormal_time_at_limits};

RS_INLINE void k_lognormal_moments_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double fixed[3], out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_mu = in0[i];
        const double x_sigma = in1[i];
        k_lognormal_moments_fixed(x_sigma, fixed, fused);
        k_lognormal_moments_each(x_mu, x_sigma, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_lognormal_moments_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_lognormal_moments_limits[] = {
    {-1.7976931348623157e+308, 1.7976931348623157e+308, 0},
    {5e-324, 1.7976931348623157e+308, 0},
};
static const char k_lognormal_moments_varying[] = {1, 0};
static const rs_kernel k_lognormal_moments_kernel = {
    2, 2,
    {k_lognormal_moments_general, 1, 113},
    {NULL, 1, 0},
    k_lognormal_moments_varying, k_lognormal_moments_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_gamma_cumulative_hazard_kernel
    const rs_kernel k_gamma_sf_kernel
    const rs_kernel k_gamma_cdf_kernel
    const rs_kernel k_gamma_pdf_kernel
    const rs_kernel k_gamma_hazard_kernel
    const rs_kernel k_gamma_time_at_kernel
    const rs_kernel k_gamma_moments_kernel
    const rs_kernel k_normal_cumulative_hazard_kernel
    const rs_kernel k_normal_sf_kernel
    const rs_kernel k_normal_cdf_kernel
    const rs_kernel k_normal_pdf_kernel
    const rs_kernel k_normal_hazard_kernel
    const rs_kernel k_normal_time_at_kernel
    const rs_kernel k_normal_moments_kernel
    const rs_kernel k_lognormal_cumulative_hazard_kernel
    const rs_kernel k_lognormal_sf_kernel
    const rs_kernel k_lognormal_cdf_kernel
    const rs_kernel k_lognormal_pdf_kernel
    const rs_kernel k_lognormal_hazard_kernel
    const rs_kernel k_lognormal_time_at_kernel
    const rs_kernel k_lognormal_moments_kernel
    ctypedef struct rs_special:
        pass
    int rs_borrow(rs_special *special, object function) except -1
    rs_special rs_scipy_gammainc
    rs_special rs_scipy_gammaincc
    rs_special rs_scipy_gammaincinv
    rs_special rs_scipy_gammainccinv
    rs_special rs_scipy_log_ndtr
    rs_special rs_scipy_ndtr
    rs_special rs_scipy_erfcx
    rs_special rs_scipy_ndtri

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

import scipy.special as _special
rs_borrow(&rs_scipy_gammainc, _special.gammainc)
rs_borrow(&rs_scipy_gammaincc, _special.gammaincc)
rs_borrow(&rs_scipy_gammaincinv, _special.gammaincinv)
rs_borrow(&rs_scipy_gammainccinv, _special.gammainccinv)
rs_borrow(&rs_scipy_log_ndtr, _special.log_ndtr)
rs_borrow(&rs_scipy_ndtr, _special.ndtr)
rs_borrow(&rs_scipy_erfcx, _special.erfcx)
rs_borrow(&rs_scipy_ndtri, _special.ndtri)

from types import SimpleNamespace as _Namespace

_names["gamma_cumulative_hazard"] = rs_ufunc(
    &k_gamma_cumulative_hazard_kernel,
    b"gamma_cumulative_hazard",
    b'The cumulative_hazard of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_cumulative_hazard : float or ndarray',
    __name__,
)
_checked["gamma_cumulative_hazard"] = rs_checked(&k_gamma_cumulative_hazard_kernel, _names["gamma_cumulative_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
))

_names["gamma_sf"] = rs_ufunc(
    &k_gamma_sf_kernel,
    b"gamma_sf",
    b'The sf of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_sf : float or ndarray',
    __name__,
)
_checked["gamma_sf"] = rs_checked(&k_gamma_sf_kernel, _names["gamma_sf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
))

_names["gamma_cdf"] = rs_ufunc(
    &k_gamma_cdf_kernel,
    b"gamma_cdf",
    b'The cdf of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_cdf : float or ndarray',
    __name__,
)
_checked["gamma_cdf"] = rs_checked(&k_gamma_cdf_kernel, _names["gamma_cdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
))

_names["gamma_pdf"] = rs_ufunc(
    &k_gamma_pdf_kernel,
    b"gamma_pdf",
    b'The pdf of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_pdf : float or ndarray',
    __name__,
)
_checked["gamma_pdf"] = rs_checked(&k_gamma_pdf_kernel, _names["gamma_pdf"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
))

_names["gamma_hazard"] = rs_ufunc(
    &k_gamma_hazard_kernel,
    b"gamma_hazard",
    b'The hazard of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_hazard : float or ndarray',
    __name__,
)
_checked["gamma_hazard"] = rs_checked(&k_gamma_hazard_kernel, _names["gamma_hazard"], (
    't must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
))

_names["gamma_time_at"] = rs_ufunc(
    &k_gamma_time_at_kernel,
    b"gamma_time_at",
    b'The time at which the gamma law reaches a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 0 to 640.\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'gamma_time_at : float or ndarray',
    __name__,
)
_checked["gamma_time_at"] = rs_checked(&k_gamma_time_at_kernel, _names["gamma_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'shape must be positive and finite',
    'rate must be positive and finite',
))

_names["gamma_moments"] = rs_ufunc(
    &k_gamma_moments_kernel,
    b"gamma_moments",
    b'The mean and variance of the gamma law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'shape : array_like\n'
    b'    Accuracy is checked over: 0.1 to 201.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 1e-12 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray',
    __name__,
)
_checked["gamma_moments"] = rs_checked(&k_gamma_moments_kernel, _names["gamma_moments"], (
    'shape must be positive and finite',
    'rate must be positive and finite',
))

_names["normal_cumulative_hazard"] = rs_ufunc(
    &k_normal_cumulative_hazard_kernel,
    b"normal_cumulative_hazard",
    b'The cumulative_hazard of the normal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_cumulative_hazard : float or ndarray',
    __name__,
)
_checked["normal_cumulative_hazard"] = rs_checked(&k_normal_cumulative_hazard_kernel, _names["normal_cumulative_hazard"], (
    't must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
))

_names["normal_sf"] = rs_ufunc(
    &k_normal_sf_kernel,
    b"normal_sf",
    b'The sf of the normal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_sf : float or ndarray',
    __name__,
)
_checked["normal_sf"] = rs_checked(&k_normal_sf_kernel, _names["normal_sf"], (
    't must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
))

_names["normal_cdf"] = rs_ufunc(
    &k_normal_cdf_kernel,
    b"normal_cdf",
    b'The cdf of the normal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_cdf : float or ndarray',
    __name__,
)
_checked["normal_cdf"] = rs_checked(&k_normal_cdf_kernel, _names["normal_cdf"], (
    't must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
))

_names["normal_pdf"] = rs_ufunc(
    &k_normal_pdf_kernel,
    b"normal_pdf",
    b'The pdf of the normal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_pdf : float or ndarray',
    __name__,
)
_checked["normal_pdf"] = rs_checked(&k_normal_pdf_kernel, _names["normal_pdf"], (
    't must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
))

_names["normal_hazard"] = rs_ufunc(
    &k_normal_hazard_kernel,
    b"normal_hazard",
    b'The hazard of the normal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_hazard : float or ndarray',
    __name__,
)
_checked["normal_hazard"] = rs_checked(&k_normal_hazard_kernel, _names["normal_hazard"], (
    't must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
))

_names["normal_time_at"] = rs_ufunc(
    &k_normal_time_at_kernel,
    b"normal_time_at",
    b'The time at which the normal law reaches a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 1e-200 to 640.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'normal_time_at : float or ndarray',
    __name__,
)
_checked["normal_time_at"] = rs_checked(&k_normal_time_at_kernel, _names["normal_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
))

_names["normal_moments"] = rs_ufunc(
    &k_normal_moments_kernel,
    b"normal_moments",
    b'The mean and variance of the normal law, with negative times taken as zero.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+09.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.001 to 1e+09.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray',
    __name__,
)
_checked["normal_moments"] = rs_checked(&k_normal_moments_kernel, _names["normal_moments"], (
    'mu must be non-negative and finite',
    'sigma must be positive and finite',
))

_names["lognormal_cumulative_hazard"] = rs_ufunc(
    &k_lognormal_cumulative_hazard_kernel,
    b"lognormal_cumulative_hazard",
    b'The cumulative_hazard of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_cumulative_hazard : float or ndarray',
    __name__,
)
_checked["lognormal_cumulative_hazard"] = rs_checked(&k_lognormal_cumulative_hazard_kernel, _names["lognormal_cumulative_hazard"], (
    't must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
))

_names["lognormal_sf"] = rs_ufunc(
    &k_lognormal_sf_kernel,
    b"lognormal_sf",
    b'The sf of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_sf : float or ndarray',
    __name__,
)
_checked["lognormal_sf"] = rs_checked(&k_lognormal_sf_kernel, _names["lognormal_sf"], (
    't must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
))

_names["lognormal_cdf"] = rs_ufunc(
    &k_lognormal_cdf_kernel,
    b"lognormal_cdf",
    b'The cdf of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_cdf : float or ndarray',
    __name__,
)
_checked["lognormal_cdf"] = rs_checked(&k_lognormal_cdf_kernel, _names["lognormal_cdf"], (
    't must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
))

_names["lognormal_pdf"] = rs_ufunc(
    &k_lognormal_pdf_kernel,
    b"lognormal_pdf",
    b'The pdf of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_pdf : float or ndarray',
    __name__,
)
_checked["lognormal_pdf"] = rs_checked(&k_lognormal_pdf_kernel, _names["lognormal_pdf"], (
    't must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
))

_names["lognormal_hazard"] = rs_ufunc(
    &k_lognormal_hazard_kernel,
    b"lognormal_hazard",
    b'The hazard of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1e+12.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_hazard : float or ndarray',
    __name__,
)
_checked["lognormal_hazard"] = rs_checked(&k_lognormal_hazard_kernel, _names["lognormal_hazard"], (
    't must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
))

_names["lognormal_time_at"] = rs_ufunc(
    &k_lognormal_time_at_kernel,
    b"lognormal_time_at",
    b'The time at which the lognormal law reaches a cumulative hazard.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'cumulative_hazard : array_like\n'
    b'    Accuracy is checked over: 1e-200 to 640.\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'lognormal_time_at : float or ndarray',
    __name__,
)
_checked["lognormal_time_at"] = rs_checked(&k_lognormal_time_at_kernel, _names["lognormal_time_at"], (
    'cumulative_hazard must be a non-negative time',
    'mu must be a finite number',
    'sigma must be positive and finite',
))

_names["lognormal_moments"] = rs_ufunc(
    &k_lognormal_moments_kernel,
    b"lognormal_moments",
    b'The mean and variance of the lognormal law.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'mu : array_like\n'
    b'    Accuracy is checked over: -20 to 20.\n'
    b'sigma : array_like\n'
    b'    Accuracy is checked over: 0.2 to 10.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray',
    __name__,
)
_checked["lognormal_moments"] = rs_checked(&k_lognormal_moments_kernel, _names["lognormal_moments"], (
    'mu must be a finite number',
    'sigma must be positive and finite',
))

checked = _Namespace(**_checked)
