# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True
# cython: binding=False, auto_pickle=False, emit_code_comments=False
#
# Written by relsym from derivations/standby/groups.py; do not edit.
#   group_sf: 1 operations
#   group_cdf: 1 operations
#   group_pdf: 1 operations
#   group_hazard: 1 operations
#   group_cumulative_hazard: 1 operations
#   group_moments: 2 operations
#   few_warm_sf: 92 operations
#   few_cold_sf: 63 operations
#   switched_sf: 1 operations
#   switched_cdf: 1 operations
#   switched_pdf: 1 operations
#   switched_hazard: 1 operations
#   switched_moments: 19 operations
#   k_out_of_n_as_warm: 2 operations
#   switched_as_warm: 1 operations
#   split_rate: 3 operations
#   reached: 4 operations

from libc.stdint cimport int32_t, int64_t

cdef extern from *:
    r"""
#include "relsym_module.h"
#include "relsym_avx512.h"

/* warm_wait: 13 operations */
#define K_warm_wait
RS_INLINE void k_warm_wait_fixed(double x_standby_rate, double *fixed, int fused) {
    const double v2 = -x_standby_rate;
    fixed[0] = v2;
}
RS_INLINE void k_warm_wait_each(double x_t, double x_standby_rate, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v0 = rs_min(1e+308, x_t);
    const double v4 = rs_expm1(v0 * v2, fused);
    const double v7 = (1e-20 < (x_standby_rate * v0)) ? ((-v4) / x_standby_rate) : v0;
    const double v8 = ((x_standby_rate != x_standby_rate) | (x_t != x_t)) ? NAN : v7;
    out[0] = v8;
}
RS_INLINE double warm_wait_inline(double x_t, double x_standby_rate, int fused) {
    double fixed[1], out[1];
    k_warm_wait_fixed(x_standby_rate, fixed, fused);
    k_warm_wait_each(x_t, x_standby_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double warm_wait_at(double x_t, double x_standby_rate) {
    return warm_wait_inline(x_t, x_standby_rate, RS_FUSED);
}

/* warm_ratio: 5 operations */
#define K_warm_ratio
RS_INLINE void k_warm_ratio_each(double x_i, double x_rate, double x_standby_rate, double x_wait, const double *fixed, double *out, int fused) {
    const double v4 = (x_wait * rs_fma(x_i, x_standby_rate, x_rate, fused)) / (x_i + 1.0);
    out[0] = v4;
}
RS_INLINE double warm_ratio_inline(double x_i, double x_rate, double x_standby_rate, double x_wait, int fused) {
    double fixed[1] = {0}, out[1];
    k_warm_ratio_each(x_i, x_rate, x_standby_rate, x_wait, fixed, out, fused);
    return out[0];
}
RS_LOCAL double warm_ratio_at(double x_i, double x_rate, double x_standby_rate, double x_wait) {
    return warm_ratio_inline(x_i, x_rate, x_standby_rate, x_wait, RS_FUSED);
}

/* warm_stage_rate: 2 operations */
#define K_warm_stage_rate
RS_INLINE void k_warm_stage_rate_each(double x_i, double x_rate, double x_standby_rate, const double *fixed, double *out, int fused) {
    out[0] = rs_fma(x_i, x_standby_rate, x_rate, fused);
}
RS_INLINE double warm_stage_rate_inline(double x_i, double x_rate, double x_standby_rate, int fused) {
    double fixed[1] = {0}, out[1];
    k_warm_stage_rate_each(x_i, x_rate, x_standby_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double warm_stage_rate_at(double x_i, double x_rate, double x_standby_rate) {
    return warm_stage_rate_inline(x_i, x_rate, x_standby_rate, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

/* group_sf: 1 operations */
#define K_group_sf
RS_INLINE void k_group_sf_each(double x_t, double x_rate, double x_standby_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v0 = warm_sf(x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v0;
}
RS_INLINE double group_sf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    double fixed[1] = {0}, out[1];
    k_group_sf_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double group_sf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return group_sf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

/* group_cdf: 1 operations */
#define K_group_cdf
RS_INLINE void k_group_cdf_each(double x_t, double x_rate, double x_standby_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v0 = warm_cdf(x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v0;
}
RS_INLINE double group_cdf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    double fixed[1] = {0}, out[1];
    k_group_cdf_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double group_cdf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return group_cdf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

/* group_pdf: 1 operations */
#define K_group_pdf
RS_INLINE void k_group_pdf_each(double x_t, double x_rate, double x_standby_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v0 = warm_pdf(x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v0;
}
RS_INLINE double group_pdf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    double fixed[1] = {0}, out[1];
    k_group_pdf_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double group_pdf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return group_pdf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

/* group_hazard: 1 operations */
#define K_group_hazard
RS_INLINE void k_group_hazard_each(double x_t, double x_rate, double x_standby_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v0 = warm_hazard(x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v0;
}
RS_INLINE double group_hazard_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    double fixed[1] = {0}, out[1];
    k_group_hazard_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double group_hazard_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return group_hazard_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

/* group_cumulative_hazard: 1 operations */
#define K_group_cumulative_hazard
RS_INLINE void k_group_cumulative_hazard_each(double x_t, double x_rate, double x_standby_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v0 = warm_cumulative_hazard(x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v0;
}
RS_INLINE double group_cumulative_hazard_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    double fixed[1] = {0}, out[1];
    k_group_cumulative_hazard_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double group_cumulative_hazard_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return group_cumulative_hazard_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

/* group_moments: 2 operations */
#define K_group_moments
RS_INLINE void k_group_moments_each(double x_rate, double x_standby_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v0 = warm_stage_sum(x_rate, x_standby_rate, x_spares, 1.0);
    const double v1 = warm_stage_sum(x_rate, x_standby_rate, x_spares, 2.0);
    out[0] = v0;
    out[1] = v1;
}
RS_INLINE void group_moments_inline(double x_rate, double x_standby_rate, double x_spares, double *out0, double *out1, int fused) {
    double fixed[1] = {0}, out[2];
    k_group_moments_each(x_rate, x_standby_rate, x_spares, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void group_moments_at(double x_rate, double x_standby_rate, double x_spares, double *out0, double *out1) {
    group_moments_inline(x_rate, x_standby_rate, x_spares, out0, out1, RS_FUSED);
}

/* few_warm_sf: 92 operations */
#define K_few_warm_sf
RS_INLINE void k_few_warm_sf_fixed(double x_rate, double x_standby_rate, double x_spares, double *fixed, int fused) {
    const double v1 = 1000.0 / x_rate;
    const double v4 = -x_standby_rate;
    const double v17 = (7.0 < x_spares) ? rs_fma(x_standby_rate, 0.875, x_rate * 0.125, fused) : 0.0;
    const double v18 = (x_spares != x_spares) ? NAN : v17;
    const double v23 = rs_fma(x_standby_rate, 0.8571428571428571, x_rate * 0.14285714285714285, fused);
    const double v24 = (6.0 < x_spares) ? v23 : 0.0;
    const double v25 = (x_spares != x_spares) ? NAN : v24;
    const double v31 = rs_fma(x_standby_rate, 0.8333333333333334, x_rate * 0.16666666666666666, fused);
    const double v32 = (5.0 < x_spares) ? v31 : 0.0;
    const double v33 = (x_spares != x_spares) ? NAN : v32;
    const double v40 = (4.0 < x_spares) ? rs_fma(x_standby_rate, 0.8, x_rate * 0.2, fused) : 0.0;
    const double v41 = (x_spares != x_spares) ? NAN : v40;
    const double v48 = (3.0 < x_spares) ? rs_fma(x_standby_rate, 0.75, x_rate * 0.25, fused) : 0.0;
    const double v49 = (x_spares != x_spares) ? NAN : v48;
    const double v55 = rs_fma(x_standby_rate, 0.6666666666666666, x_rate * 0.3333333333333333, fused);
    const double v56 = (2.0 < x_spares) ? v55 : 0.0;
    const double v57 = (x_spares != x_spares) ? NAN : v56;
    const double v63 = (1.0 < x_spares) ? (0.5 * (x_rate + x_standby_rate)) : 0.0;
    const double v64 = (x_spares != x_spares) ? NAN : v63;
    const double v68 = (0.0 < x_spares) ? x_rate : 0.0;
    const double v69 = (x_spares != x_spares) ? NAN : v68;
    const double v73 = -x_rate;
    fixed[0] = v1;
    fixed[1] = v4;
    fixed[2] = v18;
    fixed[3] = v25;
    fixed[4] = v33;
    fixed[5] = v41;
    fixed[6] = v49;
    fixed[7] = v57;
    fixed[8] = v64;
    fixed[9] = v69;
    fixed[10] = v73;
}
RS_INLINE void k_few_warm_sf_each(double x_t, double x_rate, double x_standby_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v4 = fixed[1];
    const double v18 = fixed[2];
    const double v25 = fixed[3];
    const double v33 = fixed[4];
    const double v41 = fixed[5];
    const double v49 = fixed[6];
    const double v57 = fixed[7];
    const double v64 = fixed[8];
    const double v69 = fixed[9];
    const double v73 = fixed[10];
    const double v0 = rs_min(1e+308, x_t);
    const double v2 = rs_min(v0, v1);
    const double v5 = v2 * v4;
    const double v6 = fabs(v5);
    const double v8 = rs_expm1(v5, fused);
    const double v10 = (v6 < 8.673617379884035e-19) ? (-v2) : (v8 / x_standby_rate);
    const double v12 = (1e-20 < (x_standby_rate * v2)) ? (-v10) : v2;
    const double v13 = ((x_standby_rate != x_standby_rate) | (v2 != v2)) ? NAN : v12;
    const double v36 = rs_fma(rs_fma(rs_fma(v13, v18, 1.0, fused), v13 * v25, 1.0, fused), v13 * v33, 1.0, fused);
    const double v52 = rs_fma(rs_fma(v36, v13 * v41, 1.0, fused), v13 * v49, 1.0, fused);
    const double v67 = rs_fma(rs_fma(v52, v13 * v57, 1.0, fused), v13 * v64, 1.0, fused);
    const double v75 = rs_exp(v2 * v73, fused);
    const double v77 = rs_min(1.0, rs_fma(v67, v13 * v69, 1.0, fused) * v75);
    out[0] = v77;
}
RS_INLINE double few_warm_sf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    double fixed[11], out[1];
    k_few_warm_sf_fixed(x_rate, x_standby_rate, x_spares, fixed, fused);
    k_few_warm_sf_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double few_warm_sf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return few_warm_sf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}

/* few_cold_sf: 63 operations */
#define K_few_cold_sf
RS_INLINE void k_few_cold_sf_fixed(double x_rate, double x_spares, double *fixed, int fused) {
    const double v1 = 1000.0 / x_rate;
    const double v4 = (7.0 < x_spares) ? (x_rate * 0.125) : 0.0;
    const double v5 = (x_spares != x_spares) ? NAN : v4;
    const double v9 = (6.0 < x_spares) ? (x_rate * 0.14285714285714285) : 0.0;
    const double v10 = (x_spares != x_spares) ? NAN : v9;
    const double v15 = (5.0 < x_spares) ? (x_rate * 0.16666666666666666) : 0.0;
    const double v16 = (x_spares != x_spares) ? NAN : v15;
    const double v21 = (4.0 < x_spares) ? (x_rate * 0.2) : 0.0;
    const double v22 = (x_spares != x_spares) ? NAN : v21;
    const double v27 = (3.0 < x_spares) ? (x_rate * 0.25) : 0.0;
    const double v28 = (x_spares != x_spares) ? NAN : v27;
    const double v33 = (2.0 < x_spares) ? (x_rate * 0.3333333333333333) : 0.0;
    const double v34 = (x_spares != x_spares) ? NAN : v33;
    const double v39 = (1.0 < x_spares) ? (x_rate * 0.5) : 0.0;
    const double v40 = (x_spares != x_spares) ? NAN : v39;
    const double v44 = (0.0 < x_spares) ? x_rate : 0.0;
    const double v45 = (x_spares != x_spares) ? NAN : v44;
    const double v49 = -x_rate;
    fixed[0] = v1;
    fixed[1] = v5;
    fixed[2] = v10;
    fixed[3] = v16;
    fixed[4] = v22;
    fixed[5] = v28;
    fixed[6] = v34;
    fixed[7] = v40;
    fixed[8] = v45;
    fixed[9] = v49;
}
RS_INLINE void k_few_cold_sf_each(double x_t, double x_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    const double v5 = fixed[1];
    const double v10 = fixed[2];
    const double v16 = fixed[3];
    const double v22 = fixed[4];
    const double v28 = fixed[5];
    const double v34 = fixed[6];
    const double v40 = fixed[7];
    const double v45 = fixed[8];
    const double v49 = fixed[9];
    const double v0 = rs_min(1e+308, x_t);
    const double v2 = rs_min(v0, v1);
    const double v19 = rs_fma(rs_fma(rs_fma(v2, v5, 1.0, fused), v2 * v10, 1.0, fused), v2 * v16, 1.0, fused);
    const double v31 = rs_fma(rs_fma(v19, v2 * v22, 1.0, fused), v2 * v28, 1.0, fused);
    const double v43 = rs_fma(rs_fma(v31, v2 * v34, 1.0, fused), v2 * v40, 1.0, fused);
    const double v51 = rs_exp(v2 * v49, fused);
    const double v53 = rs_min(1.0, rs_fma(v43, v2 * v45, 1.0, fused) * v51);
    out[0] = v53;
}
RS_INLINE double few_cold_sf_inline(double x_t, double x_rate, double x_spares, int fused) {
    double fixed[10], out[1];
    k_few_cold_sf_fixed(x_rate, x_spares, fixed, fused);
    k_few_cold_sf_each(x_t, x_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double few_cold_sf_at(double x_t, double x_rate, double x_spares) {
    return few_cold_sf_inline(x_t, x_rate, x_spares, RS_FUSED);
}

/* bare_main_switch_first: 3 operations */
#define K_bare_main_switch_first
RS_INLINE void k_bare_main_switch_first_each(double x_j, double x_rate, double x_switch_rate, const double *fixed, double *out, int fused) {
    const double v0 = x_j * x_switch_rate;
    out[0] = v0 / (x_rate + v0);
}
RS_INLINE double bare_main_switch_first_inline(double x_j, double x_rate, double x_switch_rate, int fused) {
    double fixed[1] = {0}, out[1];
    k_bare_main_switch_first_each(x_j, x_rate, x_switch_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double bare_main_switch_first_at(double x_j, double x_rate, double x_switch_rate) {
    return bare_main_switch_first_inline(x_j, x_rate, x_switch_rate, RS_FUSED);
}

/* bare_main_unit_first: 3 operations */
#define K_bare_main_unit_first
RS_INLINE void k_bare_main_unit_first_each(double x_j, double x_rate, double x_switch_rate, const double *fixed, double *out, int fused) {
    out[0] = x_rate / rs_fma(x_j, x_switch_rate, x_rate, fused);
}
RS_INLINE double bare_main_unit_first_inline(double x_j, double x_rate, double x_switch_rate, int fused) {
    double fixed[1] = {0}, out[1];
    k_bare_main_unit_first_each(x_j, x_rate, x_switch_rate, fixed, out, fused);
    return out[0];
}
RS_LOCAL double bare_main_unit_first_at(double x_j, double x_rate, double x_switch_rate) {
    return bare_main_unit_first_inline(x_j, x_rate, x_switch_rate, RS_FUSED);
}

/* bare_main_overlap_ratio: 3 operations */
#define K_bare_main_overlap_ratio
RS_INLINE void k_bare_main_overlap_ratio_each(double x_n, double x_j, double x_lost, const double *fixed, double *out, int fused) {
    out[0] = (x_lost * (x_n - x_j)) / x_n;
}
RS_INLINE double bare_main_overlap_ratio_inline(double x_n, double x_j, double x_lost, int fused) {
    double fixed[1] = {0}, out[1];
    k_bare_main_overlap_ratio_each(x_n, x_j, x_lost, fixed, out, fused);
    return out[0];
}
RS_LOCAL double bare_main_overlap_ratio_at(double x_n, double x_j, double x_lost) {
    return bare_main_overlap_ratio_inline(x_n, x_j, x_lost, RS_FUSED);
}

/* bare_main_first_overlap: 3 operations */
#define K_bare_main_first_overlap
RS_INLINE void k_bare_main_first_overlap_fixed(double x_exposure, double x_logarithm, double x_power, double *fixed, int fused) {
    const double v1 = (x_exposure - x_logarithm) / x_power;
    fixed[0] = v1;
}
RS_INLINE void k_bare_main_first_overlap_each(double x_m, double x_exposure, double x_logarithm, double x_power, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    out[0] = x_m * v1;
}
RS_INLINE double bare_main_first_overlap_inline(double x_m, double x_exposure, double x_logarithm, double x_power, int fused) {
    double fixed[1], out[1];
    k_bare_main_first_overlap_fixed(x_exposure, x_logarithm, x_power, fixed, fused);
    k_bare_main_first_overlap_each(x_m, x_exposure, x_logarithm, x_power, fixed, out, fused);
    return out[0];
}
RS_LOCAL double bare_main_first_overlap_at(double x_m, double x_exposure, double x_logarithm, double x_power) {
    return bare_main_first_overlap_inline(x_m, x_exposure, x_logarithm, x_power, RS_FUSED);
}

/* bare_main_next_overlap: 6 operations */
#define K_bare_main_next_overlap
RS_INLINE void k_bare_main_next_overlap_fixed(double x_m, double x_kept, double x_overlap, double *fixed, int fused) {
    const double v0 = x_kept * x_overlap;
    const double v3 = rs_fma(-x_m, v0, x_m, fused);
    fixed[0] = v0;
    fixed[1] = v3;
}
RS_INLINE void k_bare_main_next_overlap_each(double x_j, double x_m, double x_kept, double x_overlap, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v3 = fixed[1];
    out[0] = rs_fma(x_j, v0, v3, fused) / x_j;
}
RS_INLINE double bare_main_next_overlap_inline(double x_j, double x_m, double x_kept, double x_overlap, int fused) {
    double fixed[2], out[1];
    k_bare_main_next_overlap_fixed(x_m, x_kept, x_overlap, fixed, fused);
    k_bare_main_next_overlap_each(x_j, x_m, x_kept, x_overlap, fixed, out, fused);
    return out[0];
}
RS_LOCAL double bare_main_next_overlap_at(double x_j, double x_m, double x_kept, double x_overlap) {
    return bare_main_next_overlap_inline(x_j, x_m, x_kept, x_overlap, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

#ifndef RS_BARE_MAIN
#define RS_BARE_MAIN
/* Cold standby whose main unit has no switch. Its life is that of a warm group of the spares alone
   (the head), plus one stage whose rate depends on the number j of switches that outlive the main
   unit. The overlap of j is the chance of being in that stage, over term `spares` of the head. */

typedef struct {
    double wait;
    double running, leaving; /* the overlaps for j >= 1, and each times its rate, mixed over j */
    double log_none;         /* the logarithm of the chance that j = 0 */
} bare_main_mixture;

static int bare_main_admits(double t, double rate, double switch_rate, double spares)
{
    return warm_admits(t, rate, switch_rate, spares) && spares <= 1e4;
}

/* The mixture over 0 to j, from that over 0 to j - 1 and the value at j. */
static double bare_main_mix(double j, double rate, double switch_rate, double below, double value)
{
    return bare_main_switch_first_at(j, rate, switch_rate) * below
        + bare_main_unit_first_at(j, rate, switch_rate) * value;
}

static double bare_main_early_overlap(double j, double spares, double lost)
{
    double term = 1.0, sum = 1.0;
    for (double n = spares + 1; warm_is_open(term, sum); n++) {
        term *= bare_main_overlap_ratio_at(n, j, lost);
        sum += term;
    }
    return sum;
}

/* The overlap of j = 1, from which the others follow upwards once few switches are left. */
static double bare_main_late_overlap(double exposure, double spares, double lost)
{
    double power = 1.0, logarithm = 0.0;
    for (double k = 1; k < spares; k++) {
        power *= lost;
        logarithm += power / k;
    }
    return bare_main_first_overlap_at(spares, exposure, logarithm, power * lost);
}

static double bare_main_exposure(double t, double switch_rate)
{
    return switch_rate > 0 ? fmin(switch_rate * t, WARM_LARGE) : 0.0;
}

static bare_main_mixture bare_main_sum(double t, double rate, double switch_rate, double spares)
{
    bare_main_mixture s = {warm_wait_at(t, switch_rate), 0.0, 0.0, 0.0};
    double exposure = bare_main_exposure(t, switch_rate), lost = switch_rate * s.wait;
    double kept = exp(-exposure), overlap = 0.0;
    int early = warm_is_early(s.wait, switch_rate, spares);
    for (double j = 1; j <= spares; j++) {
        overlap = early ? bare_main_early_overlap(j, spares, lost)
            : j == 1    ? bare_main_late_overlap(exposure, spares, lost)
                        : bare_main_next_overlap_at(j - 1, spares, kept, overlap);
        double leaving = overlap * warm_stage_rate_at(j, rate, switch_rate);
        s.running = bare_main_mix(j, rate, switch_rate, s.running, overlap);
        s.leaving = bare_main_mix(j, rate, switch_rate, s.leaving, leaving);
        s.log_none -= log1p(rate / (j * switch_rate));
    }
    return s;
}

/* Term `spares` of the head's series. */
static double bare_main_head_term(double t, double rate, double switch_rate, double spares)
{
    warm_terms head = warm_sum(t, rate + switch_rate, switch_rate, spares);
    return head.last * head.root * head.root;
}

static double bare_main_sf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_sf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return fmin(1.0, warm_sf(t, rate + switch_rate, switch_rate, spares - 1)
        + bare_main_head_term(t, rate, switch_rate, spares) * s.running
        + exp(s.log_none) * (warm_pdf(t, rate, switch_rate, spares) / rate));
}

static double bare_main_pdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_pdf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return bare_main_head_term(t, rate, switch_rate, spares) * s.leaving
        + exp(s.log_none) * warm_pdf(t, rate, switch_rate, spares);
}

/* Density and survival are both divided by the head's term, and by `none` if that is large. */
static double bare_main_hazard(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return rate;
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    double head = spares / (warm_hazard(t, rate + switch_rate, switch_rate, spares - 1) * s.wait);
    double none = exp(fmin(s.log_none + bare_main_exposure(t, switch_rate), 700.0));
    double unit = fmax(none, 1.0);
    return (rate * (none / unit) + s.leaving / unit) / ((head + s.running + none) / unit);
}

/* The chance that the last stage is over, in units of the head's term: each later term of the head
   counts with the chance that one of the steps up to it has ended the stage. */
static double bare_main_early_failure(
    double j, double rate, double switch_rate, double spares, double wait)
{
    double term = 1.0, sum = 0.0, running = 1.0, over = 0.0;
    double own_rate = warm_stage_rate_at(j, rate, switch_rate);
    for (double n = spares + 1; warm_is_open(term, sum); n++) {
        double step = running / warm_stage_rate_at(n, rate, switch_rate);
        term *= warm_ratio_at(n - 1, rate + switch_rate, switch_rate, wait);
        over += step * own_rate;
        running = step * (n - j) * switch_rate;
        sum += term * over;
    }
    return sum;
}

static double bare_main_cdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_cdf(t, rate, 0, 0);
    double survival = bare_main_sf(t, rate, switch_rate, spares);
    if (survival < WARM_RELIABLE) return 1 - survival;

    double wait = warm_wait_at(t, switch_rate);
    double term = bare_main_head_term(t, rate, switch_rate, spares);
    double failure = warm_cdf(t, rate, switch_rate, spares);
    int early = warm_is_early(wait, switch_rate, spares);
    double head = early ? 0.0 : warm_cdf(t, rate + switch_rate, switch_rate, spares - 1);
    for (double j = 1; j <= spares; j++) {
        double over = early ? term * bare_main_early_failure(j, rate, switch_rate, spares, wait) : head;
        failure = bare_main_mix(j, rate, switch_rate, failure, over);
    }
    return early ? failure : failure - term * bare_main_sum(t, rate, switch_rate, spares).running;
}

/* The last stage's mean length to the power `order`, mixed over j. */
static double bare_main_stage_mean(double rate, double switch_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double mixed = pow(rate, -order);
    for (double j = 1; j <= spares && rate > 0; j++) {
        double value = pow(warm_stage_rate_at(j, rate, switch_rate), -order);
        mixed = bare_main_mix(j, rate, switch_rate, mixed, value);
    }
    return mixed;
}
#endif

/* switched_sf: 1 operations */
#define K_switched_sf
RS_INLINE void k_switched_sf_each(double x_t, double x_rate, double x_switch_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v0 = bare_main_sf(x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v0;
}
RS_INLINE double switched_sf_inline(double x_t, double x_rate, double x_switch_rate, double x_spares, int fused) {
    double fixed[1] = {0}, out[1];
    k_switched_sf_each(x_t, x_rate, x_switch_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double switched_sf_at(double x_t, double x_rate, double x_switch_rate, double x_spares) {
    return switched_sf_inline(x_t, x_rate, x_switch_rate, x_spares, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

#ifndef RS_BARE_MAIN
#define RS_BARE_MAIN
/* Cold standby whose main unit has no switch. Its life is that of a warm group of the spares alone
   (the head), plus one stage whose rate depends on the number j of switches that outlive the main
   unit. The overlap of j is the chance of being in that stage, over term `spares` of the head. */

typedef struct {
    double wait;
    double running, leaving; /* the overlaps for j >= 1, and each times its rate, mixed over j */
    double log_none;         /* the logarithm of the chance that j = 0 */
} bare_main_mixture;

static int bare_main_admits(double t, double rate, double switch_rate, double spares)
{
    return warm_admits(t, rate, switch_rate, spares) && spares <= 1e4;
}

/* The mixture over 0 to j, from that over 0 to j - 1 and the value at j. */
static double bare_main_mix(double j, double rate, double switch_rate, double below, double value)
{
    return bare_main_switch_first_at(j, rate, switch_rate) * below
        + bare_main_unit_first_at(j, rate, switch_rate) * value;
}

static double bare_main_early_overlap(double j, double spares, double lost)
{
    double term = 1.0, sum = 1.0;
    for (double n = spares + 1; warm_is_open(term, sum); n++) {
        term *= bare_main_overlap_ratio_at(n, j, lost);
        sum += term;
    }
    return sum;
}

/* The overlap of j = 1, from which the others follow upwards once few switches are left. */
static double bare_main_late_overlap(double exposure, double spares, double lost)
{
    double power = 1.0, logarithm = 0.0;
    for (double k = 1; k < spares; k++) {
        power *= lost;
        logarithm += power / k;
    }
    return bare_main_first_overlap_at(spares, exposure, logarithm, power * lost);
}

static double bare_main_exposure(double t, double switch_rate)
{
    return switch_rate > 0 ? fmin(switch_rate * t, WARM_LARGE) : 0.0;
}

static bare_main_mixture bare_main_sum(double t, double rate, double switch_rate, double spares)
{
    bare_main_mixture s = {warm_wait_at(t, switch_rate), 0.0, 0.0, 0.0};
    double exposure = bare_main_exposure(t, switch_rate), lost = switch_rate * s.wait;
    double kept = exp(-exposure), overlap = 0.0;
    int early = warm_is_early(s.wait, switch_rate, spares);
    for (double j = 1; j <= spares; j++) {
        overlap = early ? bare_main_early_overlap(j, spares, lost)
            : j == 1    ? bare_main_late_overlap(exposure, spares, lost)
                        : bare_main_next_overlap_at(j - 1, spares, kept, overlap);
        double leaving = overlap * warm_stage_rate_at(j, rate, switch_rate);
        s.running = bare_main_mix(j, rate, switch_rate, s.running, overlap);
        s.leaving = bare_main_mix(j, rate, switch_rate, s.leaving, leaving);
        s.log_none -= log1p(rate / (j * switch_rate));
    }
    return s;
}

/* Term `spares` of the head's series. */
static double bare_main_head_term(double t, double rate, double switch_rate, double spares)
{
    warm_terms head = warm_sum(t, rate + switch_rate, switch_rate, spares);
    return head.last * head.root * head.root;
}

static double bare_main_sf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_sf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return fmin(1.0, warm_sf(t, rate + switch_rate, switch_rate, spares - 1)
        + bare_main_head_term(t, rate, switch_rate, spares) * s.running
        + exp(s.log_none) * (warm_pdf(t, rate, switch_rate, spares) / rate));
}

static double bare_main_pdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_pdf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return bare_main_head_term(t, rate, switch_rate, spares) * s.leaving
        + exp(s.log_none) * warm_pdf(t, rate, switch_rate, spares);
}

/* Density and survival are both divided by the head's term, and by `none` if that is large. */
static double bare_main_hazard(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return rate;
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    double head = spares / (warm_hazard(t, rate + switch_rate, switch_rate, spares - 1) * s.wait);
    double none = exp(fmin(s.log_none + bare_main_exposure(t, switch_rate), 700.0));
    double unit = fmax(none, 1.0);
    return (rate * (none / unit) + s.leaving / unit) / ((head + s.running + none) / unit);
}

/* The chance that the last stage is over, in units of the head's term: each later term of the head
   counts with the chance that one of the steps up to it has ended the stage. */
static double bare_main_early_failure(
    double j, double rate, double switch_rate, double spares, double wait)
{
    double term = 1.0, sum = 0.0, running = 1.0, over = 0.0;
    double own_rate = warm_stage_rate_at(j, rate, switch_rate);
    for (double n = spares + 1; warm_is_open(term, sum); n++) {
        double step = running / warm_stage_rate_at(n, rate, switch_rate);
        term *= warm_ratio_at(n - 1, rate + switch_rate, switch_rate, wait);
        over += step * own_rate;
        running = step * (n - j) * switch_rate;
        sum += term * over;
    }
    return sum;
}

static double bare_main_cdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_cdf(t, rate, 0, 0);
    double survival = bare_main_sf(t, rate, switch_rate, spares);
    if (survival < WARM_RELIABLE) return 1 - survival;

    double wait = warm_wait_at(t, switch_rate);
    double term = bare_main_head_term(t, rate, switch_rate, spares);
    double failure = warm_cdf(t, rate, switch_rate, spares);
    int early = warm_is_early(wait, switch_rate, spares);
    double head = early ? 0.0 : warm_cdf(t, rate + switch_rate, switch_rate, spares - 1);
    for (double j = 1; j <= spares; j++) {
        double over = early ? term * bare_main_early_failure(j, rate, switch_rate, spares, wait) : head;
        failure = bare_main_mix(j, rate, switch_rate, failure, over);
    }
    return early ? failure : failure - term * bare_main_sum(t, rate, switch_rate, spares).running;
}

/* The last stage's mean length to the power `order`, mixed over j. */
static double bare_main_stage_mean(double rate, double switch_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double mixed = pow(rate, -order);
    for (double j = 1; j <= spares && rate > 0; j++) {
        double value = pow(warm_stage_rate_at(j, rate, switch_rate), -order);
        mixed = bare_main_mix(j, rate, switch_rate, mixed, value);
    }
    return mixed;
}
#endif

/* switched_cdf: 1 operations */
#define K_switched_cdf
RS_INLINE void k_switched_cdf_each(double x_t, double x_rate, double x_switch_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v0 = bare_main_cdf(x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v0;
}
RS_INLINE double switched_cdf_inline(double x_t, double x_rate, double x_switch_rate, double x_spares, int fused) {
    double fixed[1] = {0}, out[1];
    k_switched_cdf_each(x_t, x_rate, x_switch_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double switched_cdf_at(double x_t, double x_rate, double x_switch_rate, double x_spares) {
    return switched_cdf_inline(x_t, x_rate, x_switch_rate, x_spares, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

#ifndef RS_BARE_MAIN
#define RS_BARE_MAIN
/* Cold standby whose main unit has no switch. Its life is that of a warm group of the spares alone
   (the head), plus one stage whose rate depends on the number j of switches that outlive the main
   unit. The overlap of j is the chance of being in that stage, over term `spares` of the head. */

typedef struct {
    double wait;
    double running, leaving; /* the overlaps for j >= 1, and each times its rate, mixed over j */
    double log_none;         /* the logarithm of the chance that j = 0 */
} bare_main_mixture;

static int bare_main_admits(double t, double rate, double switch_rate, double spares)
{
    return warm_admits(t, rate, switch_rate, spares) && spares <= 1e4;
}

/* The mixture over 0 to j, from that over 0 to j - 1 and the value at j. */
static double bare_main_mix(double j, double rate, double switch_rate, double below, double value)
{
    return bare_main_switch_first_at(j, rate, switch_rate) * below
        + bare_main_unit_first_at(j, rate, switch_rate) * value;
}

static double bare_main_early_overlap(double j, double spares, double lost)
{
    double term = 1.0, sum = 1.0;
    for (double n = spares + 1; warm_is_open(term, sum); n++) {
        term *= bare_main_overlap_ratio_at(n, j, lost);
        sum += term;
    }
    return sum;
}

/* The overlap of j = 1, from which the others follow upwards once few switches are left. */
static double bare_main_late_overlap(double exposure, double spares, double lost)
{
    double power = 1.0, logarithm = 0.0;
    for (double k = 1; k < spares; k++) {
        power *= lost;
        logarithm += power / k;
    }
    return bare_main_first_overlap_at(spares, exposure, logarithm, power * lost);
}

static double bare_main_exposure(double t, double switch_rate)
{
    return switch_rate > 0 ? fmin(switch_rate * t, WARM_LARGE) : 0.0;
}

static bare_main_mixture bare_main_sum(double t, double rate, double switch_rate, double spares)
{
    bare_main_mixture s = {warm_wait_at(t, switch_rate), 0.0, 0.0, 0.0};
    double exposure = bare_main_exposure(t, switch_rate), lost = switch_rate * s.wait;
    double kept = exp(-exposure), overlap = 0.0;
    int early = warm_is_early(s.wait, switch_rate, spares);
    for (double j = 1; j <= spares; j++) {
        overlap = early ? bare_main_early_overlap(j, spares, lost)
            : j == 1    ? bare_main_late_overlap(exposure, spares, lost)
                        : bare_main_next_overlap_at(j - 1, spares, kept, overlap);
        double leaving = overlap * warm_stage_rate_at(j, rate, switch_rate);
        s.running = bare_main_mix(j, rate, switch_rate, s.running, overlap);
        s.leaving = bare_main_mix(j, rate, switch_rate, s.leaving, leaving);
        s.log_none -= log1p(rate / (j * switch_rate));
    }
    return s;
}

/* Term `spares` of the head's series. */
static double bare_main_head_term(double t, double rate, double switch_rate, double spares)
{
    warm_terms head = warm_sum(t, rate + switch_rate, switch_rate, spares);
    return head.last * head.root * head.root;
}

static double bare_main_sf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_sf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return fmin(1.0, warm_sf(t, rate + switch_rate, switch_rate, spares - 1)
        + bare_main_head_term(t, rate, switch_rate, spares) * s.running
        + exp(s.log_none) * (warm_pdf(t, rate, switch_rate, spares) / rate));
}

static double bare_main_pdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_pdf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return bare_main_head_term(t, rate, switch_rate, spares) * s.leaving
        + exp(s.log_none) * warm_pdf(t, rate, switch_rate, spares);
}

/* Density and survival are both divided by the head's term, and by `none` if that is large. */
static double bare_main_hazard(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return rate;
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    double head = spares / (warm_hazard(t, rate + switch_rate, switch_rate, spares - 1) * s.wait);
    double none = exp(fmin(s.log_none + bare_main_exposure(t, switch_rate), 700.0));
    double unit = fmax(none, 1.0);
    return (rate * (none / unit) + s.leaving / unit) / ((head + s.running + none) / unit);
}

/* The chance that the last stage is over, in units of the head's term: each later term of the head
   counts with the chance that one of the steps up to it has ended the stage. */
static double bare_main_early_failure(
    double j, double rate, double switch_rate, double spares, double wait)
{
    double term = 1.0, sum = 0.0, running = 1.0, over = 0.0;
    double own_rate = warm_stage_rate_at(j, rate, switch_rate);
    for (double n = spares + 1; warm_is_open(term, sum); n++) {
        double step = running / warm_stage_rate_at(n, rate, switch_rate);
        term *= warm_ratio_at(n - 1, rate + switch_rate, switch_rate, wait);
        over += step * own_rate;
        running = step * (n - j) * switch_rate;
        sum += term * over;
    }
    return sum;
}

static double bare_main_cdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_cdf(t, rate, 0, 0);
    double survival = bare_main_sf(t, rate, switch_rate, spares);
    if (survival < WARM_RELIABLE) return 1 - survival;

    double wait = warm_wait_at(t, switch_rate);
    double term = bare_main_head_term(t, rate, switch_rate, spares);
    double failure = warm_cdf(t, rate, switch_rate, spares);
    int early = warm_is_early(wait, switch_rate, spares);
    double head = early ? 0.0 : warm_cdf(t, rate + switch_rate, switch_rate, spares - 1);
    for (double j = 1; j <= spares; j++) {
        double over = early ? term * bare_main_early_failure(j, rate, switch_rate, spares, wait) : head;
        failure = bare_main_mix(j, rate, switch_rate, failure, over);
    }
    return early ? failure : failure - term * bare_main_sum(t, rate, switch_rate, spares).running;
}

/* The last stage's mean length to the power `order`, mixed over j. */
static double bare_main_stage_mean(double rate, double switch_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double mixed = pow(rate, -order);
    for (double j = 1; j <= spares && rate > 0; j++) {
        double value = pow(warm_stage_rate_at(j, rate, switch_rate), -order);
        mixed = bare_main_mix(j, rate, switch_rate, mixed, value);
    }
    return mixed;
}
#endif

/* switched_pdf: 1 operations */
#define K_switched_pdf
RS_INLINE void k_switched_pdf_each(double x_t, double x_rate, double x_switch_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v0 = bare_main_pdf(x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v0;
}
RS_INLINE double switched_pdf_inline(double x_t, double x_rate, double x_switch_rate, double x_spares, int fused) {
    double fixed[1] = {0}, out[1];
    k_switched_pdf_each(x_t, x_rate, x_switch_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double switched_pdf_at(double x_t, double x_rate, double x_switch_rate, double x_spares) {
    return switched_pdf_inline(x_t, x_rate, x_switch_rate, x_spares, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

#ifndef RS_BARE_MAIN
#define RS_BARE_MAIN
/* Cold standby whose main unit has no switch. Its life is that of a warm group of the spares alone
   (the head), plus one stage whose rate depends on the number j of switches that outlive the main
   unit. The overlap of j is the chance of being in that stage, over term `spares` of the head. */

typedef struct {
    double wait;
    double running, leaving; /* the overlaps for j >= 1, and each times its rate, mixed over j */
    double log_none;         /* the logarithm of the chance that j = 0 */
} bare_main_mixture;

static int bare_main_admits(double t, double rate, double switch_rate, double spares)
{
    return warm_admits(t, rate, switch_rate, spares) && spares <= 1e4;
}

/* The mixture over 0 to j, from that over 0 to j - 1 and the value at j. */
static double bare_main_mix(double j, double rate, double switch_rate, double below, double value)
{
    return bare_main_switch_first_at(j, rate, switch_rate) * below
        + bare_main_unit_first_at(j, rate, switch_rate) * value;
}

static double bare_main_early_overlap(double j, double spares, double lost)
{
    double term = 1.0, sum = 1.0;
    for (double n = spares + 1; warm_is_open(term, sum); n++) {
        term *= bare_main_overlap_ratio_at(n, j, lost);
        sum += term;
    }
    return sum;
}

/* The overlap of j = 1, from which the others follow upwards once few switches are left. */
static double bare_main_late_overlap(double exposure, double spares, double lost)
{
    double power = 1.0, logarithm = 0.0;
    for (double k = 1; k < spares; k++) {
        power *= lost;
        logarithm += power / k;
    }
    return bare_main_first_overlap_at(spares, exposure, logarithm, power * lost);
}

static double bare_main_exposure(double t, double switch_rate)
{
    return switch_rate > 0 ? fmin(switch_rate * t, WARM_LARGE) : 0.0;
}

static bare_main_mixture bare_main_sum(double t, double rate, double switch_rate, double spares)
{
    bare_main_mixture s = {warm_wait_at(t, switch_rate), 0.0, 0.0, 0.0};
    double exposure = bare_main_exposure(t, switch_rate), lost = switch_rate * s.wait;
    double kept = exp(-exposure), overlap = 0.0;
    int early = warm_is_early(s.wait, switch_rate, spares);
    for (double j = 1; j <= spares; j++) {
        overlap = early ? bare_main_early_overlap(j, spares, lost)
            : j == 1    ? bare_main_late_overlap(exposure, spares, lost)
                        : bare_main_next_overlap_at(j - 1, spares, kept, overlap);
        double leaving = overlap * warm_stage_rate_at(j, rate, switch_rate);
        s.running = bare_main_mix(j, rate, switch_rate, s.running, overlap);
        s.leaving = bare_main_mix(j, rate, switch_rate, s.leaving, leaving);
        s.log_none -= log1p(rate / (j * switch_rate));
    }
    return s;
}

/* Term `spares` of the head's series. */
static double bare_main_head_term(double t, double rate, double switch_rate, double spares)
{
    warm_terms head = warm_sum(t, rate + switch_rate, switch_rate, spares);
    return head.last * head.root * head.root;
}

static double bare_main_sf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_sf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return fmin(1.0, warm_sf(t, rate + switch_rate, switch_rate, spares - 1)
        + bare_main_head_term(t, rate, switch_rate, spares) * s.running
        + exp(s.log_none) * (warm_pdf(t, rate, switch_rate, spares) / rate));
}

static double bare_main_pdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_pdf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return bare_main_head_term(t, rate, switch_rate, spares) * s.leaving
        + exp(s.log_none) * warm_pdf(t, rate, switch_rate, spares);
}

/* Density and survival are both divided by the head's term, and by `none` if that is large. */
static double bare_main_hazard(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return rate;
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    double head = spares / (warm_hazard(t, rate + switch_rate, switch_rate, spares - 1) * s.wait);
    double none = exp(fmin(s.log_none + bare_main_exposure(t, switch_rate), 700.0));
    double unit = fmax(none, 1.0);
    return (rate * (none / unit) + s.leaving / unit) / ((head + s.running + none) / unit);
}

/* The chance that the last stage is over, in units of the head's term: each later term of the head
   counts with the chance that one of the steps up to it has ended the stage. */
static double bare_main_early_failure(
    double j, double rate, double switch_rate, double spares, double wait)
{
    double term = 1.0, sum = 0.0, running = 1.0, over = 0.0;
    double own_rate = warm_stage_rate_at(j, rate, switch_rate);
    for (double n = spares + 1; warm_is_open(term, sum); n++) {
        double step = running / warm_stage_rate_at(n, rate, switch_rate);
        term *= warm_ratio_at(n - 1, rate + switch_rate, switch_rate, wait);
        over += step * own_rate;
        running = step * (n - j) * switch_rate;
        sum += term * over;
    }
    return sum;
}

static double bare_main_cdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_cdf(t, rate, 0, 0);
    double survival = bare_main_sf(t, rate, switch_rate, spares);
    if (survival < WARM_RELIABLE) return 1 - survival;

    double wait = warm_wait_at(t, switch_rate);
    double term = bare_main_head_term(t, rate, switch_rate, spares);
    double failure = warm_cdf(t, rate, switch_rate, spares);
    int early = warm_is_early(wait, switch_rate, spares);
    double head = early ? 0.0 : warm_cdf(t, rate + switch_rate, switch_rate, spares - 1);
    for (double j = 1; j <= spares; j++) {
        double over = early ? term * bare_main_early_failure(j, rate, switch_rate, spares, wait) : head;
        failure = bare_main_mix(j, rate, switch_rate, failure, over);
    }
    return early ? failure : failure - term * bare_main_sum(t, rate, switch_rate, spares).running;
}

/* The last stage's mean length to the power `order`, mixed over j. */
static double bare_main_stage_mean(double rate, double switch_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double mixed = pow(rate, -order);
    for (double j = 1; j <= spares && rate > 0; j++) {
        double value = pow(warm_stage_rate_at(j, rate, switch_rate), -order);
        mixed = bare_main_mix(j, rate, switch_rate, mixed, value);
    }
    return mixed;
}
#endif

/* switched_hazard: 1 operations */
#define K_switched_hazard
RS_INLINE void k_switched_hazard_each(double x_t, double x_rate, double x_switch_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v0 = bare_main_hazard(x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v0;
}
RS_INLINE double switched_hazard_inline(double x_t, double x_rate, double x_switch_rate, double x_spares, int fused) {
    double fixed[1] = {0}, out[1];
    k_switched_hazard_each(x_t, x_rate, x_switch_rate, x_spares, fixed, out, fused);
    return out[0];
}
RS_LOCAL double switched_hazard_at(double x_t, double x_rate, double x_switch_rate, double x_spares) {
    return switched_hazard_inline(x_t, x_rate, x_switch_rate, x_spares, RS_FUSED);
}

#ifndef RS_WARM_STANDBY
#define RS_WARM_STANDBY
/* Warm standby as a series of positive terms: survival is the sum of terms 0 to `spares`, and
   failure the sum of all later ones. Each term follows from the last by warm_ratio. */

/* Below this survival, its complement is always accurate. */
#define WARM_RELIABLE 0.75
/* Terms are held below this size by powers of two. */
#define WARM_LARGE 1e150

typedef struct {
    double wait;           /* see warm_wait */
    double first, rest;    /* term 0, and the sum of terms 1 to `spares` */
    double last;           /* term `spares` */
    double log_unit, root; /* the terms' common factor is exp(log_unit) = root * root */
} warm_terms;

static int warm_admits(double t, double rate, double standby_rate, double spares)
{
    return t >= 0 && rate >= 0 && standby_rate >= 0 && spares >= 0 && spares <= 1e6
        && rate + standby_rate < INFINITY;
}

static warm_terms warm_sum(double t, double rate, double standby_rate, double spares)
{
    warm_terms s = {warm_wait_at(t, standby_rate), 1.0, 0.0, 1.0, 0.0, 0.0};
    double twos = 0.0;
    for (double i = 0; i < spares; i++) {
        double ratio = warm_ratio_at(i, rate, standby_rate, s.wait);
        s.last *= ratio < WARM_LARGE ? ratio : WARM_LARGE;
        s.rest += s.last;
        if (s.last > WARM_LARGE) {
            s.first *= 0x1p-500, s.rest *= 0x1p-500, s.last *= 0x1p-500;
            twos += 500;
        }
    }
    s.log_unit = twos * 0.6931471805599453 - (rate > 0 ? rate * t : 0.0);
    s.root = exp(s.log_unit / 2);
    return s;
}

static double warm_total(warm_terms s)
{
    double total = (s.first + s.rest) * s.root * s.root;
    return total < 1 ? total : 1.0;
}

static double warm_log_total(warm_terms s)
{
    return s.log_unit + (s.first == 1 ? log1p(s.rest) : log(s.first + s.rest));
}

/* True while a spare is likely to have outlived its wait. Until then the later terms die out
   within about 80 * units steps; afterwards failure is no longer a small difference. */
RS_INLINE int warm_is_early(double wait, double standby_rate, double units)
{
    return units * (1 - standby_rate * wait) > 0.5;
}

/* The survival's rounding error grows with its exponent; the complement must dwarf that error. */
RS_INLINE int warm_complement_holds(double survival, double exposure)
{
    return (survival < WARM_RELIABLE) | (1 - survival > 0.01 * (1 + exposure));
}

/* True while a term can still change its sum. */
RS_INLINE int warm_is_open(double term, double sum)
{
    return term > 1e-17 * sum;
}

static double warm_failure(warm_terms s, double rate, double standby_rate, double spares)
{
    double total = warm_total(s);
    if (warm_complement_holds(total, s.first == 1 ? -s.log_unit : INFINITY)) return 1 - total;
    if (!warm_is_early(s.wait, standby_rate, spares + 1)) return 0.0 - expm1(warm_log_total(s));
    double term = s.last, tail = 0.0;
    for (double i = spares; warm_is_open(term, tail); i++) {
        term *= warm_ratio_at(i, rate, standby_rate, s.wait);
        tail += term;
    }
    return tail * s.root * s.root;
}

static double warm_sf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_total(warm_sum(t, rate, standby_rate, spares));
}

static double warm_cdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    return warm_failure(warm_sum(t, rate, standby_rate, spares), rate, standby_rate, spares);
}

static double warm_cumulative_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    if (warm_total(s) < WARM_RELIABLE) return -warm_log_total(s);
    return -log1p(-warm_failure(s, rate, standby_rate, spares));
}

static double warm_pdf(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    warm_terms s = warm_sum(t, rate, standby_rate, spares);
    return s.last * s.root * warm_stage_rate_at(spares, rate, standby_rate) * s.root;
}

/* From the last term's share of the sum, in which the common factor never appears. */
static double warm_hazard(double t, double rate, double standby_rate, double spares)
{
    if (!warm_admits(t, rate, standby_rate, spares)) return NAN;
    double wait = warm_wait_at(t, standby_rate), share = 1.0;
    for (double i = 0; i < spares; i++) {
        double odds = share * warm_ratio_at(i, rate, standby_rate, wait);
        share = odds < WARM_LARGE ? odds / (1 + odds) : 1.0;
    }
    return warm_stage_rate_at(spares, rate, standby_rate) * share;
}

/* The sum of the stages' mean lengths (order 1) or of their squares (order 2). */
static double warm_stage_sum(double rate, double standby_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double sum = 0.0;
    for (double i = spares; i >= 0; i--) sum += pow(warm_stage_rate_at(i, rate, standby_rate), -order);
    return sum;
}
#endif

#ifndef RS_BARE_MAIN
#define RS_BARE_MAIN
/* Cold standby whose main unit has no switch. Its life is that of a warm group of the spares alone
   (the head), plus one stage whose rate depends on the number j of switches that outlive the main
   unit. The overlap of j is the chance of being in that stage, over term `spares` of the head. */

typedef struct {
    double wait;
    double running, leaving; /* the overlaps for j >= 1, and each times its rate, mixed over j */
    double log_none;         /* the logarithm of the chance that j = 0 */
} bare_main_mixture;

static int bare_main_admits(double t, double rate, double switch_rate, double spares)
{
    return warm_admits(t, rate, switch_rate, spares) && spares <= 1e4;
}

/* The mixture over 0 to j, from that over 0 to j - 1 and the value at j. */
static double bare_main_mix(double j, double rate, double switch_rate, double below, double value)
{
    return bare_main_switch_first_at(j, rate, switch_rate) * below
        + bare_main_unit_first_at(j, rate, switch_rate) * value;
}

static double bare_main_early_overlap(double j, double spares, double lost)
{
    double term = 1.0, sum = 1.0;
    for (double n = spares + 1; warm_is_open(term, sum); n++) {
        term *= bare_main_overlap_ratio_at(n, j, lost);
        sum += term;
    }
    return sum;
}

/* The overlap of j = 1, from which the others follow upwards once few switches are left. */
static double bare_main_late_overlap(double exposure, double spares, double lost)
{
    double power = 1.0, logarithm = 0.0;
    for (double k = 1; k < spares; k++) {
        power *= lost;
        logarithm += power / k;
    }
    return bare_main_first_overlap_at(spares, exposure, logarithm, power * lost);
}

static double bare_main_exposure(double t, double switch_rate)
{
    return switch_rate > 0 ? fmin(switch_rate * t, WARM_LARGE) : 0.0;
}

static bare_main_mixture bare_main_sum(double t, double rate, double switch_rate, double spares)
{
    bare_main_mixture s = {warm_wait_at(t, switch_rate), 0.0, 0.0, 0.0};
    double exposure = bare_main_exposure(t, switch_rate), lost = switch_rate * s.wait;
    double kept = exp(-exposure), overlap = 0.0;
    int early = warm_is_early(s.wait, switch_rate, spares);
    for (double j = 1; j <= spares; j++) {
        overlap = early ? bare_main_early_overlap(j, spares, lost)
            : j == 1    ? bare_main_late_overlap(exposure, spares, lost)
                        : bare_main_next_overlap_at(j - 1, spares, kept, overlap);
        double leaving = overlap * warm_stage_rate_at(j, rate, switch_rate);
        s.running = bare_main_mix(j, rate, switch_rate, s.running, overlap);
        s.leaving = bare_main_mix(j, rate, switch_rate, s.leaving, leaving);
        s.log_none -= log1p(rate / (j * switch_rate));
    }
    return s;
}

/* Term `spares` of the head's series. */
static double bare_main_head_term(double t, double rate, double switch_rate, double spares)
{
    warm_terms head = warm_sum(t, rate + switch_rate, switch_rate, spares);
    return head.last * head.root * head.root;
}

static double bare_main_sf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_sf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return fmin(1.0, warm_sf(t, rate + switch_rate, switch_rate, spares - 1)
        + bare_main_head_term(t, rate, switch_rate, spares) * s.running
        + exp(s.log_none) * (warm_pdf(t, rate, switch_rate, spares) / rate));
}

static double bare_main_pdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_pdf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return bare_main_head_term(t, rate, switch_rate, spares) * s.leaving
        + exp(s.log_none) * warm_pdf(t, rate, switch_rate, spares);
}

/* Density and survival are both divided by the head's term, and by `none` if that is large. */
static double bare_main_hazard(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return rate;
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    double head = spares / (warm_hazard(t, rate + switch_rate, switch_rate, spares - 1) * s.wait);
    double none = exp(fmin(s.log_none + bare_main_exposure(t, switch_rate), 700.0));
    double unit = fmax(none, 1.0);
    return (rate * (none / unit) + s.leaving / unit) / ((head + s.running + none) / unit);
}

/* The chance that the last stage is over, in units of the head's term: each later term of the head
   counts with the chance that one of the steps up to it has ended the stage. */
static double bare_main_early_failure(
    double j, double rate, double switch_rate, double spares, double wait)
{
    double term = 1.0, sum = 0.0, running = 1.0, over = 0.0;
    double own_rate = warm_stage_rate_at(j, rate, switch_rate);
    for (double n = spares + 1; warm_is_open(term, sum); n++) {
        double step = running / warm_stage_rate_at(n, rate, switch_rate);
        term *= warm_ratio_at(n - 1, rate + switch_rate, switch_rate, wait);
        over += step * own_rate;
        running = step * (n - j) * switch_rate;
        sum += term * over;
    }
    return sum;
}

static double bare_main_cdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_cdf(t, rate, 0, 0);
    double survival = bare_main_sf(t, rate, switch_rate, spares);
    if (survival < WARM_RELIABLE) return 1 - survival;

    double wait = warm_wait_at(t, switch_rate);
    double term = bare_main_head_term(t, rate, switch_rate, spares);
    double failure = warm_cdf(t, rate, switch_rate, spares);
    int early = warm_is_early(wait, switch_rate, spares);
    double head = early ? 0.0 : warm_cdf(t, rate + switch_rate, switch_rate, spares - 1);
    for (double j = 1; j <= spares; j++) {
        double over = early ? term * bare_main_early_failure(j, rate, switch_rate, spares, wait) : head;
        failure = bare_main_mix(j, rate, switch_rate, failure, over);
    }
    return early ? failure : failure - term * bare_main_sum(t, rate, switch_rate, spares).running;
}

/* The last stage's mean length to the power `order`, mixed over j. */
static double bare_main_stage_mean(double rate, double switch_rate, double spares, double order)
{
    if (!(spares <= 1e6)) return NAN;
    double mixed = pow(rate, -order);
    for (double j = 1; j <= spares && rate > 0; j++) {
        double value = pow(warm_stage_rate_at(j, rate, switch_rate), -order);
        mixed = bare_main_mix(j, rate, switch_rate, mixed, value);
    }
    return mixed;
}
#endif

/* switched_moments: 19 operations */
#define K_switched_moments
RS_INLINE void k_switched_moments_fixed(double x_switch_rate, double x_spares, double *fixed, int fused) {
    const double v2 = x_spares - 1.0;
    fixed[0] = v2;
}
RS_INLINE void k_switched_moments_each(double x_rate, double x_switch_rate, double x_spares, const double *fixed, double *out, int fused) {
    const double v2 = fixed[0];
    const double v0 = bare_main_stage_mean(x_rate, x_switch_rate, x_spares, 1.0);
    const double v1 = x_rate + x_switch_rate;
    const double v3 = warm_stage_sum(v1, x_switch_rate, v2, 1.0);
    const double v5 = !(((x_spares != x_spares) | (x_switch_rate != x_switch_rate)) | (x_rate != x_rate)) ? bare_main_stage_mean(x_rate, x_switch_rate, x_spares, 2.0) : 0.0;
    const double v6 = !(((x_spares != x_spares) | (x_switch_rate != x_switch_rate)) | (x_rate != x_rate)) && (v5 < 1e+308) ? warm_stage_sum(v1, x_switch_rate, v2, 2.0) : 0.0;
    const double v11 = (v5 < 1e+308) ? (v6 + ((2.0 * v5) - (v0 * v0))) : v5;
    const double v12 = (((x_spares != x_spares) | (x_switch_rate != x_switch_rate)) | (x_rate != x_rate)) ? NAN : v11;
    out[0] = v0 + v3;
    out[1] = v12;
}
RS_INLINE void switched_moments_inline(double x_rate, double x_switch_rate, double x_spares, double *out0, double *out1, int fused) {
    double fixed[1], out[2];
    k_switched_moments_fixed(x_switch_rate, x_spares, fixed, fused);
    k_switched_moments_each(x_rate, x_switch_rate, x_spares, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void switched_moments_at(double x_rate, double x_switch_rate, double x_spares, double *out0, double *out1) {
    switched_moments_inline(x_rate, x_switch_rate, x_spares, out0, out1, RS_FUSED);
}

/* k_out_of_n_as_warm: 2 operations */
#define K_k_out_of_n_as_warm
RS_INLINE void k_k_out_of_n_as_warm_fixed(double x_needed, double x_units, double *fixed, int fused) {
    const double v1 = x_units - x_needed;
    fixed[0] = v1;
}
RS_INLINE void k_k_out_of_n_as_warm_each(double x_rate, double x_needed, double x_units, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    out[0] = x_rate * x_needed;
    out[1] = x_rate;
    out[2] = v1;
}
RS_INLINE void k_out_of_n_as_warm_inline(double x_rate, double x_needed, double x_units, double *out0, double *out1, double *out2, int fused) {
    double fixed[1], out[3];
    k_k_out_of_n_as_warm_fixed(x_needed, x_units, fixed, fused);
    k_k_out_of_n_as_warm_each(x_rate, x_needed, x_units, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void k_out_of_n_as_warm_at(double x_rate, double x_needed, double x_units, double *out0, double *out1, double *out2) {
    k_out_of_n_as_warm_inline(x_rate, x_needed, x_units, out0, out1, out2, RS_FUSED);
}

/* switched_as_warm: 1 operations */
#define K_switched_as_warm
RS_INLINE void k_switched_as_warm_each(double x_rate, double x_switch_rate, const double *fixed, double *out, int fused) {
    out[0] = x_rate + x_switch_rate;
    out[1] = x_switch_rate;
}
RS_INLINE void switched_as_warm_inline(double x_rate, double x_switch_rate, double *out0, double *out1, int fused) {
    double fixed[1] = {0}, out[2];
    k_switched_as_warm_each(x_rate, x_switch_rate, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void switched_as_warm_at(double x_rate, double x_switch_rate, double *out0, double *out1) {
    switched_as_warm_inline(x_rate, x_switch_rate, out0, out1, RS_FUSED);
}

/* split_rate: 3 operations */
#define K_split_rate
RS_INLINE void k_split_rate_fixed(double x_lost, double *fixed, int fused) {
    const double v1 = 1.0 - x_lost;
    fixed[0] = v1;
}
RS_INLINE void k_split_rate_each(double x_rate, double x_lost, const double *fixed, double *out, int fused) {
    const double v1 = fixed[0];
    out[0] = x_rate * x_lost;
    out[1] = x_rate * v1;
}
RS_INLINE void split_rate_inline(double x_rate, double x_lost, double *out0, double *out1, int fused) {
    double fixed[1], out[2];
    k_split_rate_fixed(x_lost, fixed, fused);
    k_split_rate_each(x_rate, x_lost, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void split_rate_at(double x_rate, double x_lost, double *out0, double *out1) {
    split_rate_inline(x_rate, x_lost, out0, out1, RS_FUSED);
}

/* reached: 4 operations */
#define K_reached
RS_INLINE void k_reached_fixed(double x_lost, double *fixed, int fused) {
    const double v0 = 1.0 - x_lost;
    const double v1 = -x_lost;
    fixed[0] = v0;
    fixed[1] = v1;
}
RS_INLINE void k_reached_each(double x_n, double x_lost, const double *fixed, double *out, int fused) {
    const double v0 = fixed[0];
    const double v1 = fixed[1];
    const double v2 = rs_pow_near_one(v0, v1, x_n, fused);
    out[0] = v2;
    out[1] = x_lost * v2;
}
RS_INLINE void reached_inline(double x_n, double x_lost, double *out0, double *out1, int fused) {
    double fixed[2], out[2];
    k_reached_fixed(x_lost, fixed, fused);
    k_reached_each(x_n, x_lost, fixed, out, fused);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void reached_at(double x_n, double x_lost, double *out0, double *out1) {
    reached_inline(x_n, x_lost, out0, out1, RS_FUSED);
}

RS_INLINE void k_group_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_standby_rate = in2[i];
        const double x_spares = in3[i];
        k_group_sf_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_group_sf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_group_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_group_sf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_group_sf_kernel = {
    4, 1,
    {k_group_sf_general, 1, 1640},
    {NULL, 1, 0},
    k_group_sf_varying, k_group_sf_limits};

RS_INLINE void k_group_cdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_standby_rate = in2[i];
        const double x_spares = in3[i];
        k_group_cdf_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_group_cdf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_group_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_group_cdf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_group_cdf_kernel = {
    4, 1,
    {k_group_cdf_general, 1, 1640},
    {NULL, 1, 0},
    k_group_cdf_varying, k_group_cdf_limits};

RS_INLINE void k_group_pdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_standby_rate = in2[i];
        const double x_spares = in3[i];
        k_group_pdf_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_group_pdf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_group_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_group_pdf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_group_pdf_kernel = {
    4, 1,
    {k_group_pdf_general, 1, 1640},
    {NULL, 1, 0},
    k_group_pdf_varying, k_group_pdf_limits};

RS_INLINE void k_group_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_standby_rate = in2[i];
        const double x_spares = in3[i];
        k_group_hazard_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_group_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_group_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_group_hazard_varying[] = {1, 0, 0, 0};
static const rs_kernel k_group_hazard_kernel = {
    4, 1,
    {k_group_hazard_general, 1, 1640},
    {NULL, 1, 0},
    k_group_hazard_varying, k_group_hazard_limits};

RS_INLINE void k_group_cumulative_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_standby_rate = in2[i];
        const double x_spares = in3[i];
        k_group_cumulative_hazard_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_group_cumulative_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_group_cumulative_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_group_cumulative_hazard_varying[] = {1, 0, 0, 0};
static const rs_kernel k_group_cumulative_hazard_kernel = {
    4, 1,
    {k_group_cumulative_hazard_general, 1, 1640},
    {NULL, 1, 0},
    k_group_cumulative_hazard_varying, k_group_cumulative_hazard_limits};

RS_INLINE void k_group_moments_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double *RS_RESTRICT out1 = operands[4];
    double fixed[1] = {0}, out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_rate = in0[i];
        const double x_standby_rate = in1[i];
        const double x_spares = in2[i];
        k_group_moments_each(x_rate, x_standby_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_group_moments_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_group_moments_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_group_moments_varying[] = {1, 0, 0};
static const rs_kernel k_group_moments_kernel = {
    3, 2,
    {k_group_moments_general, 1, 3240},
    {NULL, 1, 0},
    k_group_moments_varying, k_group_moments_limits};

#if RS_X86
RV_INLINE void k_few_warm_sf_fixed_wide(rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1000.0), x_rate);
    const rv v4 = rv_negate(x_standby_rate);
    const rv v16 = rv_fma(x_standby_rate, rv_set(0.875), rv_multiply(x_rate, rv_set(0.125)));
    const rv v17 = rv_select(rv_less(rv_set(7.0), x_spares), v16, rv_set(0.0));
    const rv v18 = rv_select(rv_isnan(x_spares), rv_set(NAN), v17);
    const rv v23 = rv_fma(x_standby_rate, rv_set(0.8571428571428571), rv_multiply(x_rate, rv_set(0.14285714285714285)));
    const rv v24 = rv_select(rv_less(rv_set(6.0), x_spares), v23, rv_set(0.0));
    const rv v25 = rv_select(rv_isnan(x_spares), rv_set(NAN), v24);
    const rv v31 = rv_fma(x_standby_rate, rv_set(0.8333333333333334), rv_multiply(x_rate, rv_set(0.16666666666666666)));
    const rv v32 = rv_select(rv_less(rv_set(5.0), x_spares), v31, rv_set(0.0));
    const rv v33 = rv_select(rv_isnan(x_spares), rv_set(NAN), v32);
    const rv v39 = rv_fma(x_standby_rate, rv_set(0.8), rv_multiply(x_rate, rv_set(0.2)));
    const rv v40 = rv_select(rv_less(rv_set(4.0), x_spares), v39, rv_set(0.0));
    const rv v41 = rv_select(rv_isnan(x_spares), rv_set(NAN), v40);
    const rv v47 = rv_fma(x_standby_rate, rv_set(0.75), rv_multiply(x_rate, rv_set(0.25)));
    const rv v48 = rv_select(rv_less(rv_set(3.0), x_spares), v47, rv_set(0.0));
    const rv v49 = rv_select(rv_isnan(x_spares), rv_set(NAN), v48);
    const rv v55 = rv_fma(x_standby_rate, rv_set(0.6666666666666666), rv_multiply(x_rate, rv_set(0.3333333333333333)));
    const rv v56 = rv_select(rv_less(rv_set(2.0), x_spares), v55, rv_set(0.0));
    const rv v57 = rv_select(rv_isnan(x_spares), rv_set(NAN), v56);
    const rv v63 = rv_select(rv_less(rv_set(1.0), x_spares), rv_multiply(rv_set(0.5), rv_add(x_rate, x_standby_rate)), rv_set(0.0));
    const rv v64 = rv_select(rv_isnan(x_spares), rv_set(NAN), v63);
    const rv v68 = rv_select(rv_less(rv_set(0.0), x_spares), x_rate, rv_set(0.0));
    const rv v69 = rv_select(rv_isnan(x_spares), rv_set(NAN), v68);
    const rv v73 = rv_negate(x_rate);
    fixed[0] = v1;
    fixed[1] = v4;
    fixed[2] = v18;
    fixed[3] = v25;
    fixed[4] = v33;
    fixed[5] = v41;
    fixed[6] = v49;
    fixed[7] = v57;
    fixed[8] = v64;
    fixed[9] = v69;
    fixed[10] = v73;
}
RV_INLINE void k_few_warm_sf_each_wide(rv x_t, rv x_rate, rv x_standby_rate, rv x_spares, const rv *fixed, rv *out) {
    const rv v1 = fixed[0];
    const rv v4 = fixed[1];
    const rv v18 = fixed[2];
    const rv v25 = fixed[3];
    const rv v33 = fixed[4];
    const rv v41 = fixed[5];
    const rv v49 = fixed[6];
    const rv v57 = fixed[7];
    const rv v64 = fixed[8];
    const rv v69 = fixed[9];
    const rv v73 = fixed[10];
    const rv v0 = rv_min(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v5 = rv_multiply(v2, v4);
    const rv v6 = rv_fabs(v5);
    const rv v8 = rv_expm1(v5);
    const rv v10 = rv_select(rv_less(v6, rv_set(8.673617379884035e-19)), rv_negate(v2), rv_divide(v8, x_standby_rate));
    const rv v12 = rv_select(rv_less(rv_set(1e-20), rv_multiply(x_standby_rate, v2)), rv_negate(v10), v2);
    const rv v13 = rv_select(rv_or(rv_isnan(x_standby_rate), rv_isnan(v2)), rv_set(NAN), v12);
    const rv v28 = rv_fma(rv_fma(v13, v18, rv_set(1.0)), rv_multiply(v13, v25), rv_set(1.0));
    const rv v44 = rv_fma(rv_fma(v28, rv_multiply(v13, v33), rv_set(1.0)), rv_multiply(v13, v41), rv_set(1.0));
    const rv v60 = rv_fma(rv_fma(v44, rv_multiply(v13, v49), rv_set(1.0)), rv_multiply(v13, v57), rv_set(1.0));
    const rv v72 = rv_fma(rv_fma(v60, rv_multiply(v13, v64), rv_set(1.0)), rv_multiply(v13, v69), rv_set(1.0));
    const rv v75 = rv_exp(rv_multiply(v2, v73));
    const rv v77 = rv_min(rv_set(1.0), rv_multiply(v72, v75));
    out[0] = v77;
}
RV_INLINE void k_few_warm_sf_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    rv fixed[11], out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        const rv x_t = rv_load(in0 + i);
        const rv x_rate = rv_load(in1 + i);
        const rv x_standby_rate = rv_load(in2 + i);
        const rv x_spares = rv_load(in3 + i);
        k_few_warm_sf_fixed_wide(x_rate, x_standby_rate, x_spares, fixed);
        k_few_warm_sf_each_wide(x_t, x_rate, x_standby_rate, x_spares, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_few_warm_sf_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_rate = rv_set(*operands[1]);
    const rv x_standby_rate = rv_set(*operands[2]);
    const rv x_spares = rv_set(*operands[3]);
    double *RS_RESTRICT out0 = operands[4];
    rv fixed[11], out[1];
    k_few_warm_sf_fixed_wide(x_rate, x_standby_rate, x_spares, fixed);
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_few_warm_sf_each_wide(x_t, x_rate, x_standby_rate, x_spares, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_few_warm_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[11], out[1];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_standby_rate = in2[i];
        const double x_spares = in3[i];
        k_few_warm_sf_fixed(x_rate, x_standby_rate, x_spares, fixed, fused);
        k_few_warm_sf_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_DISPATCHED_WIDE(k_few_warm_sf_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_few_warm_sf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_rate = *operands[1];
    const double x_standby_rate = *operands[2];
    const double x_spares = *operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[11], out[1];
    k_few_warm_sf_fixed(x_rate, x_standby_rate, x_spares, fixed, fused);
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_few_warm_sf_each(x_t, x_rate, x_standby_rate, x_spares, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_few_warm_sf_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_few_warm_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_few_warm_sf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_few_warm_sf_kernel = {
    4, 1,
    {k_few_warm_sf_general, RS_LANES, 202},
    {k_few_warm_sf_hoisted, RS_LANES, 118},
    k_few_warm_sf_varying, k_few_warm_sf_limits};

#if RS_X86
RV_INLINE void k_few_cold_sf_fixed_wide(rv x_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1000.0), x_rate);
    const rv v4 = rv_select(rv_less(rv_set(7.0), x_spares), rv_multiply(x_rate, rv_set(0.125)), rv_set(0.0));
    const rv v5 = rv_select(rv_isnan(x_spares), rv_set(NAN), v4);
    const rv v9 = rv_select(rv_less(rv_set(6.0), x_spares), rv_multiply(x_rate, rv_set(0.14285714285714285)), rv_set(0.0));
    const rv v10 = rv_select(rv_isnan(x_spares), rv_set(NAN), v9);
    const rv v15 = rv_select(rv_less(rv_set(5.0), x_spares), rv_multiply(x_rate, rv_set(0.16666666666666666)), rv_set(0.0));
    const rv v16 = rv_select(rv_isnan(x_spares), rv_set(NAN), v15);
    const rv v21 = rv_select(rv_less(rv_set(4.0), x_spares), rv_multiply(x_rate, rv_set(0.2)), rv_set(0.0));
    const rv v22 = rv_select(rv_isnan(x_spares), rv_set(NAN), v21);
    const rv v27 = rv_select(rv_less(rv_set(3.0), x_spares), rv_multiply(x_rate, rv_set(0.25)), rv_set(0.0));
    const rv v28 = rv_select(rv_isnan(x_spares), rv_set(NAN), v27);
    const rv v33 = rv_select(rv_less(rv_set(2.0), x_spares), rv_multiply(x_rate, rv_set(0.3333333333333333)), rv_set(0.0));
    const rv v34 = rv_select(rv_isnan(x_spares), rv_set(NAN), v33);
    const rv v39 = rv_select(rv_less(rv_set(1.0), x_spares), rv_multiply(x_rate, rv_set(0.5)), rv_set(0.0));
    const rv v40 = rv_select(rv_isnan(x_spares), rv_set(NAN), v39);
    const rv v44 = rv_select(rv_less(rv_set(0.0), x_spares), x_rate, rv_set(0.0));
    const rv v45 = rv_select(rv_isnan(x_spares), rv_set(NAN), v44);
    const rv v49 = rv_negate(x_rate);
    fixed[0] = v1;
    fixed[1] = v5;
    fixed[2] = v10;
    fixed[3] = v16;
    fixed[4] = v22;
    fixed[5] = v28;
    fixed[6] = v34;
    fixed[7] = v40;
    fixed[8] = v45;
    fixed[9] = v49;
}
RV_INLINE void k_few_cold_sf_each_wide(rv x_t, rv x_rate, rv x_spares, const rv *fixed, rv *out) {
    const rv v1 = fixed[0];
    const rv v5 = fixed[1];
    const rv v10 = fixed[2];
    const rv v16 = fixed[3];
    const rv v22 = fixed[4];
    const rv v28 = fixed[5];
    const rv v34 = fixed[6];
    const rv v40 = fixed[7];
    const rv v45 = fixed[8];
    const rv v49 = fixed[9];
    const rv v0 = rv_min(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v13 = rv_fma(rv_fma(v2, v5, rv_set(1.0)), rv_multiply(v2, v10), rv_set(1.0));
    const rv v25 = rv_fma(rv_fma(v13, rv_multiply(v2, v16), rv_set(1.0)), rv_multiply(v2, v22), rv_set(1.0));
    const rv v37 = rv_fma(rv_fma(v25, rv_multiply(v2, v28), rv_set(1.0)), rv_multiply(v2, v34), rv_set(1.0));
    const rv v48 = rv_fma(rv_fma(v37, rv_multiply(v2, v40), rv_set(1.0)), rv_multiply(v2, v45), rv_set(1.0));
    const rv v51 = rv_exp(rv_multiply(v2, v49));
    const rv v53 = rv_min(rv_set(1.0), rv_multiply(v48, v51));
    out[0] = v53;
}
RV_INLINE void k_few_cold_sf_general_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    rv fixed[10], out[1];
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        const rv x_t = rv_load(in0 + i);
        const rv x_rate = rv_load(in1 + i);
        const rv x_spares = rv_load(in2 + i);
        k_few_cold_sf_fixed_wide(x_rate, x_spares, fixed);
        k_few_cold_sf_each_wide(x_t, x_rate, x_spares, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
RV_INLINE void k_few_cold_sf_hoisted_wide(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const rv x_rate = rv_set(*operands[1]);
    const rv x_spares = rv_set(*operands[2]);
    double *RS_RESTRICT out0 = operands[3];
    rv fixed[10], out[1];
    k_few_cold_sf_fixed_wide(x_rate, x_spares, fixed);
    for (npy_intp i = 0; i < n; i += RS_LANES) {
        rs_prefetch(in0 + i);
        rs_prefetch(out0 + i);
        const rv x_t = rv_load(in0 + i);
        k_few_cold_sf_each_wide(x_t, x_rate, x_spares, fixed, out);
        rv_store(out0 + i, out[0]);
    }
}
#endif
RS_INLINE void k_few_cold_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[10], out[1];
    RS_INDEPENDENT for (npy_intp i = 0; i < (n & -RS_LANES); i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_spares = in2[i];
        k_few_cold_sf_fixed(x_rate, x_spares, fixed, fused);
        k_few_cold_sf_each(x_t, x_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_DISPATCHED_WIDE(k_few_cold_sf_general, (npy_intp n, double *const *operands), (n, operands))
RS_INLINE void k_few_cold_sf_hoisted_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double x_rate = *operands[1];
    const double x_spares = *operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double fixed[10], out[1];
    k_few_cold_sf_fixed(x_rate, x_spares, fixed, fused);
    for (npy_intp strip = 0; strip < n; strip += RS_LANES) {
        rs_prefetch(in0 + strip);
        rs_prefetch(out0 + strip);
        RS_INDEPENDENT RS_ROLLED for (npy_intp lane = 0; lane < RS_LANES; lane++) {
            const npy_intp i = strip + lane;
            const double x_t = in0[i];
            k_few_cold_sf_each(x_t, x_rate, x_spares, fixed, out, fused);
            out0[i] = out[0];
        }
    }
}
RS_DISPATCHED_WIDE(k_few_cold_sf_hoisted, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_few_cold_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_few_cold_sf_varying[] = {1, 0, 0};
static const rs_kernel k_few_cold_sf_kernel = {
    3, 1,
    {k_few_cold_sf_general, RS_LANES, 130},
    {k_few_cold_sf_hoisted, RS_LANES, 69},
    k_few_cold_sf_varying, k_few_cold_sf_limits};

RS_INLINE void k_switched_sf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_switch_rate = in2[i];
        const double x_spares = in3[i];
        k_switched_sf_each(x_t, x_rate, x_switch_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_switched_sf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_switched_sf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_switched_sf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_switched_sf_kernel = {
    4, 1,
    {k_switched_sf_general, 1, 1640},
    {NULL, 1, 0},
    k_switched_sf_varying, k_switched_sf_limits};

RS_INLINE void k_switched_cdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_switch_rate = in2[i];
        const double x_spares = in3[i];
        k_switched_cdf_each(x_t, x_rate, x_switch_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_switched_cdf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_switched_cdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_switched_cdf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_switched_cdf_kernel = {
    4, 1,
    {k_switched_cdf_general, 1, 1640},
    {NULL, 1, 0},
    k_switched_cdf_varying, k_switched_cdf_limits};

RS_INLINE void k_switched_pdf_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_switch_rate = in2[i];
        const double x_spares = in3[i];
        k_switched_pdf_each(x_t, x_rate, x_switch_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_switched_pdf_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_switched_pdf_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_switched_pdf_varying[] = {1, 0, 0, 0};
static const rs_kernel k_switched_pdf_kernel = {
    4, 1,
    {k_switched_pdf_general, 1, 1640},
    {NULL, 1, 0},
    k_switched_pdf_varying, k_switched_pdf_limits};

RS_INLINE void k_switched_hazard_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    const double *RS_RESTRICT in3 = operands[3];
    double *RS_RESTRICT out0 = operands[4];
    double fixed[1] = {0}, out[1];
    for (npy_intp i = 0; i < n; i++) {
        const double x_t = in0[i];
        const double x_rate = in1[i];
        const double x_switch_rate = in2[i];
        const double x_spares = in3[i];
        k_switched_hazard_each(x_t, x_rate, x_switch_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
    }
}
RS_PLAIN(k_switched_hazard_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_switched_hazard_limits[] = {
    {0.0, INFINITY, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_switched_hazard_varying[] = {1, 0, 0, 0};
static const rs_kernel k_switched_hazard_kernel = {
    4, 1,
    {k_switched_hazard_general, 1, 1640},
    {NULL, 1, 0},
    k_switched_hazard_varying, k_switched_hazard_limits};

RS_INLINE void k_switched_moments_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double *RS_RESTRICT out1 = operands[4];
    double fixed[1], out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_rate = in0[i];
        const double x_switch_rate = in1[i];
        const double x_spares = in2[i];
        k_switched_moments_fixed(x_switch_rate, x_spares, fixed, fused);
        k_switched_moments_each(x_rate, x_switch_rate, x_spares, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_switched_moments_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_switched_moments_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
};
static const char k_switched_moments_varying[] = {1, 0, 0};
static const rs_kernel k_switched_moments_kernel = {
    3, 2,
    {k_switched_moments_general, 1, 6455},
    {NULL, 1, 0},
    k_switched_moments_varying, k_switched_moments_limits};

RS_INLINE void k_k_out_of_n_as_warm_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    const double *RS_RESTRICT in2 = operands[2];
    double *RS_RESTRICT out0 = operands[3];
    double *RS_RESTRICT out1 = operands[4];
    double *RS_RESTRICT out2 = operands[5];
    double fixed[1], out[3];
    for (npy_intp i = 0; i < n; i++) {
        const double x_rate = in0[i];
        const double x_needed = in1[i];
        const double x_units = in2[i];
        k_k_out_of_n_as_warm_fixed(x_needed, x_units, fixed, fused);
        k_k_out_of_n_as_warm_each(x_rate, x_needed, x_units, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
        out2[i] = out[2];
    }
}
RS_PLAIN(k_k_out_of_n_as_warm_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_k_out_of_n_as_warm_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 9007199254740992.0, 1},
    {0.0, 9007199254740992.0, 1},
};
static const char k_k_out_of_n_as_warm_varying[] = {1, 0, 0};
static const rs_kernel k_k_out_of_n_as_warm_kernel = {
    3, 3,
    {k_k_out_of_n_as_warm_general, 1, 50},
    {NULL, 1, 0},
    k_k_out_of_n_as_warm_varying, k_k_out_of_n_as_warm_limits};

RS_INLINE void k_switched_as_warm_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double fixed[1] = {0}, out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_rate = in0[i];
        const double x_switch_rate = in1[i];
        k_switched_as_warm_each(x_rate, x_switch_rate, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_switched_as_warm_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_switched_as_warm_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.7976931348623157e+308, 0},
};
static const char k_switched_as_warm_varying[] = {1, 0};
static const rs_kernel k_switched_as_warm_kernel = {
    2, 2,
    {k_switched_as_warm_general, 1, 33},
    {NULL, 1, 0},
    k_switched_as_warm_varying, k_switched_as_warm_limits};

RS_INLINE void k_split_rate_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double fixed[1], out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_rate = in0[i];
        const double x_lost = in1[i];
        k_split_rate_fixed(x_lost, fixed, fused);
        k_split_rate_each(x_rate, x_lost, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_split_rate_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_split_rate_limits[] = {
    {0.0, 1.7976931348623157e+308, 0},
    {0.0, 1.0, 0},
};
static const char k_split_rate_varying[] = {1, 0};
static const rs_kernel k_split_rate_kernel = {
    2, 2,
    {k_split_rate_general, 1, 35},
    {NULL, 1, 0},
    k_split_rate_varying, k_split_rate_limits};

RS_INLINE void k_reached_general_body(npy_intp n, double *const *operands, int fused) {
    const double *RS_RESTRICT in0 = operands[0];
    const double *RS_RESTRICT in1 = operands[1];
    double *RS_RESTRICT out0 = operands[2];
    double *RS_RESTRICT out1 = operands[3];
    double fixed[2], out[2];
    for (npy_intp i = 0; i < n; i++) {
        const double x_n = in0[i];
        const double x_lost = in1[i];
        k_reached_fixed(x_lost, fixed, fused);
        k_reached_each(x_n, x_lost, fixed, out, fused);
        out0[i] = out[0];
        out1[i] = out[1];
    }
}
RS_PLAIN(k_reached_general, (npy_intp n, double *const *operands), (n, operands))
static const rs_limits k_reached_limits[] = {
    {0.0, 9007199254740992.0, 1},
    {0.0, 1.0, 0},
};
static const char k_reached_varying[] = {1, 0};
static const rs_kernel k_reached_kernel = {
    2, 2,
    {k_reached_general, 1, 155},
    {NULL, 1, 0},
    k_reached_varying, k_reached_limits};
    """
    ctypedef Py_ssize_t npy_intp
    ctypedef struct rs_kernel:
        int inputs, outputs
    int rs_set_up(object module, dict names) except -1
    int rs_instruction_set
    const char *rs_instruction_set_names[]
    object rs_ufunc(const rs_kernel *kernel, const char *name, const char *doc, object module)
    object rs_checked(const rs_kernel *kernel, object ufunc, tuple demands)
    const rs_kernel k_group_sf_kernel
    const rs_kernel k_group_cdf_kernel
    const rs_kernel k_group_pdf_kernel
    const rs_kernel k_group_hazard_kernel
    const rs_kernel k_group_cumulative_hazard_kernel
    const rs_kernel k_group_moments_kernel
    const rs_kernel k_few_warm_sf_kernel
    const rs_kernel k_few_cold_sf_kernel
    const rs_kernel k_switched_sf_kernel
    const rs_kernel k_switched_cdf_kernel
    const rs_kernel k_switched_pdf_kernel
    const rs_kernel k_switched_hazard_kernel
    const rs_kernel k_switched_moments_kernel
    const rs_kernel k_k_out_of_n_as_warm_kernel
    const rs_kernel k_switched_as_warm_kernel
    const rs_kernel k_split_rate_kernel
    const rs_kernel k_reached_kernel

cdef extern from * nogil:
    const int RS_FUSED, NPY_DOUBLE, NPY_INT32, NPY_INT64
    double rs_exp(double x, int fused)
    double rs_expm1(double x, int fused)
    double rs_exprel(double x, int fused)
    double rs_log(double x, int fused)
    double rs_log1p(double x, int fused)
    double rs_pow(double x, double y, int fused)
    double group_sf_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    double group_cdf_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    double group_pdf_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    double group_hazard_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    double group_cumulative_hazard_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    void group_moments_at(double x_rate, double x_standby_rate, double x_spares, double *out0, double *out1)
    double few_warm_sf_at(double x_t, double x_rate, double x_standby_rate, double x_spares)
    double few_cold_sf_at(double x_t, double x_rate, double x_spares)
    double switched_sf_at(double x_t, double x_rate, double x_switch_rate, double x_spares)
    double switched_cdf_at(double x_t, double x_rate, double x_switch_rate, double x_spares)
    double switched_pdf_at(double x_t, double x_rate, double x_switch_rate, double x_spares)
    double switched_hazard_at(double x_t, double x_rate, double x_switch_rate, double x_spares)
    void switched_moments_at(double x_rate, double x_switch_rate, double x_spares, double *out0, double *out1)
    void k_out_of_n_as_warm_at(double x_rate, double x_needed, double x_units, double *out0, double *out1, double *out2)
    void switched_as_warm_at(double x_rate, double x_switch_rate, double *out0, double *out1)
    void split_rate_at(double x_rate, double x_lost, double *out0, double *out1)
    void reached_at(double x_n, double x_lost, double *out0, double *out1)

cdef extern from *:
    void *rs_array_data(object array, int type) except NULL
    npy_intp length "rs_array_length"(object array) except -1
    object new_result "rs_result_of_shape"(tuple shape)

cdef inline double *doubles(object array) except NULL:
    return <double *>rs_array_data(array, NPY_DOUBLE)

cdef inline int32_t *int32s(object array) except NULL:
    return <int32_t *>rs_array_data(array, NPY_INT32)

cdef inline int64_t *int64s(object array) except NULL:
    return <int64_t *>rs_array_data(array, NPY_INT64)

# Kernels are bound by name as text, because one may be called `int` or `cdef`.
cdef dict _names = globals()
cdef dict _checked = {}

rs_set_up(__name__, _names)
_instruction_set = rs_instruction_set_names[rs_instruction_set].decode("ascii")

from types import SimpleNamespace as _Namespace

_names["group_sf"] = rs_ufunc(
    &k_group_sf_kernel,
    b"group_sf",
    b'The sf of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'group_sf : float or ndarray',
    __name__,
)
_checked["group_sf"] = rs_checked(&k_group_sf_kernel, _names["group_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["group_cdf"] = rs_ufunc(
    &k_group_cdf_kernel,
    b"group_cdf",
    b'The cdf of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'group_cdf : float or ndarray',
    __name__,
)
_checked["group_cdf"] = rs_checked(&k_group_cdf_kernel, _names["group_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["group_pdf"] = rs_ufunc(
    &k_group_pdf_kernel,
    b"group_pdf",
    b'The pdf of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'group_pdf : float or ndarray',
    __name__,
)
_checked["group_pdf"] = rs_checked(&k_group_pdf_kernel, _names["group_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["group_hazard"] = rs_ufunc(
    &k_group_hazard_kernel,
    b"group_hazard",
    b'The hazard of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'group_hazard : float or ndarray',
    __name__,
)
_checked["group_hazard"] = rs_checked(&k_group_hazard_kernel, _names["group_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["group_cumulative_hazard"] = rs_ufunc(
    &k_group_cumulative_hazard_kernel,
    b"group_cumulative_hazard",
    b'The cumulative_hazard of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'group_cumulative_hazard : float or ndarray',
    __name__,
)
_checked["group_cumulative_hazard"] = rs_checked(&k_group_cumulative_hazard_kernel, _names["group_cumulative_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["group_moments"] = rs_ufunc(
    &k_group_moments_kernel,
    b"group_moments",
    b'The mean and variance of a warm standby group.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 200.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray',
    __name__,
)
_checked["group_moments"] = rs_checked(&k_group_moments_kernel, _names["group_moments"], (
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["few_warm_sf"] = rs_ufunc(
    &k_few_warm_sf_kernel,
    b"few_warm_sf",
    b'The survival of a warm standby group with at most 8 spares.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'standby_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'few_warm_sf : float or ndarray',
    __name__,
)
_checked["few_warm_sf"] = rs_checked(&k_few_warm_sf_kernel, _names["few_warm_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'standby_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["few_cold_sf"] = rs_ufunc(
    &k_few_cold_sf_kernel,
    b"few_cold_sf",
    b'The survival of a cold standby group with at most 8 spares.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 8.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'few_cold_sf : float or ndarray',
    __name__,
)
_checked["few_cold_sf"] = rs_checked(&k_few_cold_sf_kernel, _names["few_cold_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["switched_sf"] = rs_ufunc(
    &k_switched_sf_kernel,
    b"switched_sf",
    b'The sf of a cold standby group whose main unit has no switch.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'switched_sf : float or ndarray',
    __name__,
)
_checked["switched_sf"] = rs_checked(&k_switched_sf_kernel, _names["switched_sf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["switched_cdf"] = rs_ufunc(
    &k_switched_cdf_kernel,
    b"switched_cdf",
    b'The cdf of a cold standby group whose main unit has no switch.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'switched_cdf : float or ndarray',
    __name__,
)
_checked["switched_cdf"] = rs_checked(&k_switched_cdf_kernel, _names["switched_cdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["switched_pdf"] = rs_ufunc(
    &k_switched_pdf_kernel,
    b"switched_pdf",
    b'The pdf of a cold standby group whose main unit has no switch.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'switched_pdf : float or ndarray',
    __name__,
)
_checked["switched_pdf"] = rs_checked(&k_switched_pdf_kernel, _names["switched_pdf"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["switched_hazard"] = rs_ufunc(
    &k_switched_hazard_kernel,
    b"switched_hazard",
    b'The hazard of a cold standby group whose main unit has no switch.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b't : array_like\n'
    b'    Accuracy is checked over: 0 to 1000.\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'switched_hazard : float or ndarray',
    __name__,
)
_checked["switched_hazard"] = rs_checked(&k_switched_hazard_kernel, _names["switched_hazard"], (
    't must be a non-negative time',
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["switched_moments"] = rs_ufunc(
    &k_switched_moments_kernel,
    b"switched_moments",
    b'The mean and variance of a cold standby group whose main unit has no switch.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0 to 2.\n'
    b'spares : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 12.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'mean : float or ndarray\n'
    b'variance : float or ndarray',
    __name__,
)
_checked["switched_moments"] = rs_checked(&k_switched_moments_kernel, _names["switched_moments"], (
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
    'spares must be a whole number of at least 0',
))

_names["k_out_of_n_as_warm"] = rs_ufunc(
    &k_k_out_of_n_as_warm_kernel,
    b"k_out_of_n_as_warm",
    b'The rate, standby rate and spares of the warm group that is k out of n.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'needed : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1000.\n'
    b'units : array_like\n'
    b'    Accuracy is checked over: whole, 1 to 1000.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'k_out_of_n_as_warm[0] : float or ndarray\n'
    b'k_out_of_n_as_warm[1] : float or ndarray\n'
    b'k_out_of_n_as_warm[2] : float or ndarray',
    __name__,
)
_checked["k_out_of_n_as_warm"] = rs_checked(&k_k_out_of_n_as_warm_kernel, _names["k_out_of_n_as_warm"], (
    'rate must be non-negative and finite',
    'needed must be a whole number of at least 0',
    'units must be a whole number of at least 0',
))

_names["switched_as_warm"] = rs_ufunc(
    &k_switched_as_warm_kernel,
    b"switched_as_warm",
    b'The rate and standby rate of the warm group that has a switch on every unit.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'switch_rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'switched_as_warm[0] : float or ndarray\n'
    b'switched_as_warm[1] : float or ndarray',
    __name__,
)
_checked["switched_as_warm"] = rs_checked(&k_switched_as_warm_kernel, _names["switched_as_warm"], (
    'rate must be non-negative and finite',
    'switch_rate must be non-negative and finite',
))

_names["split_rate"] = rs_ufunc(
    &k_split_rate_kernel,
    b"split_rate",
    b'The rates of the failures whose changeover is lost, and of the others.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'rate : array_like\n'
    b'    Accuracy is checked over: 0.001 to 2.\n'
    b'lost : array_like\n'
    b'    Accuracy is checked over: 0 to 1.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'split_rate[0] : float or ndarray\n'
    b'split_rate[1] : float or ndarray',
    __name__,
)
_checked["split_rate"] = rs_checked(&k_split_rate_kernel, _names["split_rate"], (
    'rate must be non-negative and finite',
    'lost must be a probability in [0, 1]',
))

_names["reached"] = rs_ufunc(
    &k_reached_kernel,
    b"reached",
    b'The chances that n changeovers work, and that the next is then lost.\n'
    b'\n'
    b'Parameters\n'
    b'----------\n'
    b'n : array_like\n'
    b'    Accuracy is checked over: whole, 0 to 1000.\n'
    b'lost : array_like\n'
    b'    Accuracy is checked over: 0 to 0.4.\n'
    b'\n'
    b'Returns\n'
    b'-------\n'
    b'reached[0] : float or ndarray\n'
    b'reached[1] : float or ndarray',
    __name__,
)
_checked["reached"] = rs_checked(&k_reached_kernel, _names["reached"], (
    'n must be a whole number of at least 0',
    'lost must be a probability in [0, 1]',
))

checked = _Namespace(**_checked)


cdef extern from *:
    """
    /* The series of warm.c at many times of one group. Its ratios are then shared, so each step is a
       vector loop over the times. A value does not depend on the other times of its block. */
    enum { SF, CDF, PDF, HAZARD, CUMULATIVE_HAZARD };

    /* Up to this rate·t no term overflows, so none needs rescaling. */
    #define BLOCK_REACH 700.0
    #define TAIL_STEPS 8
    /* Marks a time that is left to the routine for one value. */
    #define LEFT_OVER (-1.0)

    typedef struct { double rate, standby_rate, spares; } warm_group;
    typedef struct { double wait[RS_BLOCK], term[RS_BLOCK], sum[RS_BLOCK]; } warm_lanes;

    /* Takes each lane from term `from` to term `to`, and adds the new terms to its sum. */
    RS_INLINE void advance_body(
        warm_lanes *RS_RESTRICT s, int count, warm_group g, double from, double to, int fused
    ) {
        for (; from + 4 <= to; from += 4) {
            double ratio[4];
            for (int k = 0; k < 4; k++)
                ratio[k] = warm_ratio_inline(from + k, g.rate, g.standby_rate, 1.0, fused);
            for (int i = 0; i < (count & -RS_LANES); i++) {
                s->sum[i] += s->term[i] *= ratio[0] * s->wait[i];
                s->sum[i] += s->term[i] *= ratio[1] * s->wait[i];
                s->sum[i] += s->term[i] *= ratio[2] * s->wait[i];
                s->sum[i] += s->term[i] *= ratio[3] * s->wait[i];
            }
        }
        for (; from < to; from++) {
            const double ratio = warm_ratio_inline(from, g.rate, g.standby_rate, 1.0, fused);
            for (int i = 0; i < (count & -RS_LANES); i++) s->sum[i] += s->term[i] *= ratio * s->wait[i];
        }
    }
    RS_DISPATCHED(
        advance, (warm_lanes *RS_RESTRICT s, int count, warm_group g, double from, double to),
        (s, count, g, from, to))

    /* Multiplies `values` at the `places` by the sum of the terms after `spares`, over that term.
       Lanes that have converged make way, since a few times can take many more terms than the rest. */
    RS_INLINE void add_tails(warm_lanes *RS_RESTRICT s, int *places, int count, warm_group g, double *values) {
        for (int i = 0; i < count; i++) s->wait[i] = s->wait[places[i]], s->term[i] = 1.0, s->sum[i] = 0.0;
        for (double from = g.spares; count;) {
            const int padded = (count + RS_LANES - 1) & -RS_LANES;
            int64_t open;
            for (int i = count; i < padded; i++) s->wait[i] = s->term[i] = s->sum[i] = 0.0;
            do {
                advance(s, padded, g, from, from + TAIL_STEPS);
                from += TAIL_STEPS, open = 0;
                for (int i = 0; i < (padded & -RS_LANES); i++) open += warm_is_open(s->term[i], s->sum[i]);
            } while (2 * open > count);
            open = 0;
            for (int i = 0; i < count; i++) {
                const int stays = warm_is_open(s->term[i], s->sum[i]), place = places[i];
                values[place] *= stays ? 1.0 : s->sum[i];
                s->wait[open] = s->wait[i], s->term[open] = s->term[i], s->sum[open] = s->sum[i];
                places[open] = place;
                open += stays;
            }
            count = (int)open;
        }
    }

    #define EACH_LANE for (int i = 0; i < (count & -RS_LANES); i++)

    RS_INLINE void at_times_body(
        int function, warm_group g, const double *RS_RESTRICT t, int count, double *RS_RESTRICT out, int fused
    ) {
        const double stage_rate = warm_stage_rate_inline(g.spares, g.rate, g.standby_rate, fused);
        double exposure[RS_BLOCK], root[RS_BLOCK], total[RS_BLOCK], rest[RS_BLOCK];
        warm_lanes s;
        EACH_LANE {
            const int within = (t[i] >= 0) & (g.rate * t[i] <= BLOCK_REACH);
            exposure[i] = within ? g.rate * t[i] : LEFT_OVER;
            s.wait[i] = within ? t[i] : 0.0, s.term[i] = 1.0, s.sum[i] = 0.0;
        }
        if (g.standby_rate > 0) EACH_LANE s.wait[i] = warm_wait_inline(s.wait[i], g.standby_rate, fused);
        advance(&s, count, g, 0, g.spares);
        if (function != HAZARD) EACH_LANE {
            root[i] = rs_exp(-0.5 * exposure[i], fused);
            total[i] = rs_min((1.0 + s.sum[i]) * root[i] * root[i], 1.0);
        }
        if (function == HAZARD) EACH_LANE out[i] = stage_rate * (s.term[i] / (1.0 + s.sum[i]));
        else if (function == PDF) EACH_LANE out[i] = s.term[i] * root[i] * stage_rate * root[i];
        else if (function == SF) EACH_LANE out[i] = total[i];
        else {
            int places[RS_BLOCK], tails = 0;
            int64_t has_tail[RS_BLOCK];
            EACH_LANE {
                const int plain = warm_complement_holds(total[i], exposure[i]);
                const int early = warm_is_early(s.wait[i], g.standby_rate, g.spares + 1);
                out[i] = plain ? 1.0 - total[i] : s.term[i] * root[i] * root[i];
                exposure[i] = plain | early ? exposure[i] : LEFT_OVER;
                has_tail[i] = !plain & early, rest[i] = s.sum[i];
            }
            for (int i = 0; i < count; i++) places[tails] = i, tails += (int)has_tail[i];
            add_tails(&s, places, tails, g, out);
            if (function == CUMULATIVE_HAZARD) EACH_LANE {
                const int late = total[i] < WARM_RELIABLE;
                out[i] = (late ? exposure[i] : 0.0) - rs_log1p(late ? rest[i] : -out[i], fused);
            }
        }
        EACH_LANE out[i] = exposure[i] < 0 ? LEFT_OVER : out[i];
    }
    RS_DISPATCHED(
        at_times,
        (int function, warm_group g, const double *RS_RESTRICT t, int count, double *RS_RESTRICT out),
        (function, g, t, count, out))

    static void in_blocks(
        int function, double (*at_one_time)(double, double, double, double), npy_intp n,
        double *const *operands
    ) {
        const warm_group g = {*operands[1], *operands[2], *operands[3]};
        const double *t = operands[0];
        double *out = operands[4];
        const int suits = warm_admits(0.0, g.rate, g.standby_rate, g.spares) && g.spares == floor(g.spares);
        for (npy_intp at = 0; suits && at < n; at += RS_BLOCK)
            at_times(function, g, t + at, (int)(n - at < RS_BLOCK ? n - at : RS_BLOCK), out + at);
        for (npy_intp i = 0; i < n; i++) {
            if (suits && out[i] != LEFT_OVER) continue;
            /* A single time comes repeated in every lane. */
            out[i] = i && t[i] == t[i - 1] ? out[i - 1] : at_one_time(t[i], g.rate, g.standby_rate, g.spares);
        }
    }

    static void sf_in_blocks(npy_intp n, double *const *operands) {
        in_blocks(SF, warm_sf, n, operands);
    }
    static rs_kernel blocked_sf;

    static void cdf_in_blocks(npy_intp n, double *const *operands) {
        in_blocks(CDF, warm_cdf, n, operands);
    }
    static rs_kernel blocked_cdf;

    static void pdf_in_blocks(npy_intp n, double *const *operands) {
        in_blocks(PDF, warm_pdf, n, operands);
    }
    static rs_kernel blocked_pdf;

    static void hazard_in_blocks(npy_intp n, double *const *operands) {
        in_blocks(HAZARD, warm_hazard, n, operands);
    }
    static rs_kernel blocked_hazard;

    static void cumulative_hazard_in_blocks(npy_intp n, double *const *operands) {
        in_blocks(CUMULATIVE_HAZARD, warm_cumulative_hazard, n, operands);
    }
    static rs_kernel blocked_cumulative_hazard;

    static void add_block_loops(void) {
        blocked_sf = k_group_sf_kernel;
        blocked_sf.hoisted = (rs_loop){sf_in_blocks, RS_LANES, 200};
        blocked_cdf = k_group_cdf_kernel;
        blocked_cdf.hoisted = (rs_loop){cdf_in_blocks, RS_LANES, 200};
        blocked_pdf = k_group_pdf_kernel;
        blocked_pdf.hoisted = (rs_loop){pdf_in_blocks, RS_LANES, 200};
        blocked_hazard = k_group_hazard_kernel;
        blocked_hazard.hoisted = (rs_loop){hazard_in_blocks, RS_LANES, 200};
        blocked_cumulative_hazard = k_group_cumulative_hazard_kernel;
        blocked_cumulative_hazard.hoisted = (rs_loop){cumulative_hazard_in_blocks, RS_LANES, 200};
    }

    """
    void add_block_loops()
    rs_kernel blocked_sf
    rs_kernel blocked_cdf
    rs_kernel blocked_pdf
    rs_kernel blocked_hazard
    rs_kernel blocked_cumulative_hazard


cdef rebind(str name, const rs_kernel *kernel, const char *text, const char *doc):
    _names[name] = rs_ufunc(kernel, text, doc, __name__)
    setattr(checked, name, rs_checked(kernel, _names[name], ('t must be a non-negative time', 'rate must be non-negative and finite', 'standby_rate must be non-negative and finite', 'spares must be a whole number of at least 0')))


# The same ufuncs again, with a loop for when only the time is an array.
add_block_loops()
rebind("group_sf", &blocked_sf, b"group_sf", b'The sf of a warm standby group.')
rebind("group_cdf", &blocked_cdf, b"group_cdf", b'The cdf of a warm standby group.')
rebind("group_pdf", &blocked_pdf, b"group_pdf", b'The pdf of a warm standby group.')
rebind("group_hazard", &blocked_hazard, b"group_hazard", b'The hazard of a warm standby group.')
rebind("group_cumulative_hazard", &blocked_cumulative_hazard, b"group_cumulative_hazard", b'The cumulative_hazard of a warm standby group.')
