/* Written by relsym from derivations/standby/groups.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* warm_wait: 13 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_warm_wait_fixed, rv x_standby_rate, rv *fixed) {
    const rv v2 = rv_negate(x_standby_rate);
    fixed[0] = x_standby_rate;
    fixed[1] = v2;
}
RV_INLINE void RV_FUNCTION(k_warm_wait_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_standby_rate = fixed[0];
    const rv v2 = fixed[1];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v4 = rv_needs(rv_less(rv_set(1e-20), rv_multiply(x_standby_rate, v0))) ? rv_expm1(rv_multiply(v0, v2)) : rv_set(0.0);
    const rv v7 = rv_select(rv_less(rv_set(1e-20), rv_multiply(x_standby_rate, v0)), rv_divide(rv_negate(v4), x_standby_rate), v0);
    const rv v8 = rv_select(rv_or(rv_isnan(x_standby_rate), rv_isnan(x_t)), rv_set(NAN), v7);
    out[0] = v8;
}
#endif
#if RV_ONE_LANE
RS_INLINE double warm_wait_inline(double x_t, double x_standby_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_warm_wait_fixed, x_standby_rate, fixed);
    RV_CALL(k_warm_wait_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double warm_wait_at(double x_t, double x_standby_rate) {
    return warm_wait_inline(x_t, x_standby_rate, RS_FUSED);
}
#endif

/* warm_ratio: 5 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_warm_ratio_fixed, rv x_rate, rv x_standby_rate, rv x_wait, rv *fixed) {
    fixed[0] = x_wait;
    fixed[1] = x_rate;
    fixed[2] = x_standby_rate;
}
RV_INLINE void RV_FUNCTION(k_warm_ratio_each, rv x_i, const rv *fixed, rv *out) {
    const rv x_wait = fixed[0];
    const rv x_rate = fixed[1];
    const rv x_standby_rate = fixed[2];
    const rv v4 = rv_divide(rv_multiply(x_wait, rv_fma(x_i, x_standby_rate, x_rate)), rv_add(x_i, rv_set(1.0)));
    out[0] = v4;
}
#endif
#if RV_ONE_LANE
RS_INLINE double warm_ratio_inline(double x_i, double x_rate, double x_standby_rate, double x_wait, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_warm_ratio_fixed, x_rate, x_standby_rate, x_wait, fixed);
    RV_CALL(k_warm_ratio_each, x_i, fixed, out);
    return out[0];
}
RS_LOCAL double warm_ratio_at(double x_i, double x_rate, double x_standby_rate, double x_wait) {
    return warm_ratio_inline(x_i, x_rate, x_standby_rate, x_wait, RS_FUSED);
}
#endif

/* warm_stage_rate: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_warm_stage_rate_fixed, rv x_rate, rv x_standby_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_standby_rate;
}
RV_INLINE void RV_FUNCTION(k_warm_stage_rate_each, rv x_i, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_standby_rate = fixed[1];
    out[0] = rv_fma(x_i, x_standby_rate, x_rate);
}
#endif
#if RV_ONE_LANE
RS_INLINE double warm_stage_rate_inline(double x_i, double x_rate, double x_standby_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_warm_stage_rate_fixed, x_rate, x_standby_rate, fixed);
    RV_CALL(k_warm_stage_rate_each, x_i, fixed, out);
    return out[0];
}
RS_LOCAL double warm_stage_rate_at(double x_i, double x_rate, double x_standby_rate) {
    return warm_stage_rate_inline(x_i, x_rate, x_standby_rate, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
#endif

/* group_sf: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_group_sf_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_standby_rate;
    fixed[2] = x_spares;
}
RV_INLINE void RV_FUNCTION(k_group_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_standby_rate = fixed[1];
    const rv x_spares = fixed[2];
    rv v0;
    RV_BY_LANE(v0, rv_true(), warm_sf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v0;
}
RV_ENTRY(k_group_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_group_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_group_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double group_sf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_group_sf_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_group_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double group_sf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return group_sf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
#endif

/* group_cdf: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_group_cdf_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_standby_rate;
    fixed[2] = x_spares;
}
RV_INLINE void RV_FUNCTION(k_group_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_standby_rate = fixed[1];
    const rv x_spares = fixed[2];
    rv v0;
    RV_BY_LANE(v0, rv_true(), warm_cdf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v0;
}
RV_ENTRY(k_group_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_group_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_group_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double group_cdf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_group_cdf_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_group_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double group_cdf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return group_cdf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
#endif

/* group_pdf: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_group_pdf_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_standby_rate;
    fixed[2] = x_spares;
}
RV_INLINE void RV_FUNCTION(k_group_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_standby_rate = fixed[1];
    const rv x_spares = fixed[2];
    rv v0;
    RV_BY_LANE(v0, rv_true(), warm_pdf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v0;
}
RV_ENTRY(k_group_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_group_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_group_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double group_pdf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_group_pdf_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_group_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double group_pdf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return group_pdf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
#endif

/* group_hazard: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_group_hazard_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_standby_rate;
    fixed[2] = x_spares;
}
RV_INLINE void RV_FUNCTION(k_group_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_standby_rate = fixed[1];
    const rv x_spares = fixed[2];
    rv v0;
    RV_BY_LANE(v0, rv_true(), warm_hazard(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v0;
}
RV_ENTRY(k_group_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_group_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_group_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double group_hazard_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_group_hazard_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_group_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double group_hazard_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return group_hazard_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
#endif

/* group_cumulative_hazard: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_group_cumulative_hazard_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_standby_rate;
    fixed[2] = x_spares;
}
RV_INLINE void RV_FUNCTION(k_group_cumulative_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_standby_rate = fixed[1];
    const rv x_spares = fixed[2];
    rv v0;
    RV_BY_LANE(v0, rv_true(), warm_cumulative_hazard(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v0;
}
RV_ENTRY(k_group_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_group_cumulative_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_group_cumulative_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double group_cumulative_hazard_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_group_cumulative_hazard_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_group_cumulative_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double group_cumulative_hazard_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return group_cumulative_hazard_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
#endif

/* group_moments: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_group_moments_fixed, rv x_standby_rate, rv x_spares, rv *fixed) {
    fixed[0] = x_standby_rate;
    fixed[1] = x_spares;
}
RV_INLINE void RV_FUNCTION(k_group_moments_each, rv x_rate, const rv *fixed, rv *out) {
    const rv x_standby_rate = fixed[0];
    const rv x_spares = fixed[1];
    rv v0;
    RV_BY_LANE(v0, rv_true(), warm_stage_sum(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_rate, x_standby_rate, x_spares, rv_set(1.0));
    rv v1;
    RV_BY_LANE(v1, rv_true(), warm_stage_sum(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_rate, x_standby_rate, x_spares, rv_set(2.0));
    out[0] = v0;
    out[1] = v1;
}
RV_ENTRY(k_group_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[2], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_group_moments_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_group_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void group_moments_inline(double x_rate, double x_standby_rate, double x_spares, double *out0, double *out1, int fused) {
    rv fixed[2], out[2];
    RV_CALL(k_group_moments_fixed, x_standby_rate, x_spares, fixed);
    RV_CALL(k_group_moments_each, x_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void group_moments_at(double x_rate, double x_standby_rate, double x_spares, double *out0, double *out1) {
    group_moments_inline(x_rate, x_standby_rate, x_spares, out0, out1, RS_FUSED);
}
#endif

/* few_warm_sf: 92 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_warm_sf_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    const rv v1 = rv_divide(rv_set(1000.0), x_rate);
    const rv v4 = rv_negate(x_standby_rate);
    const rv v17 = rv_select(rv_less(rv_set(7.0), x_spares), rv_fma(x_standby_rate, rv_set(0.875), rv_multiply(x_rate, rv_set(0.125))), rv_set(0.0));
    const rv v18 = rv_select(rv_isnan(x_spares), rv_set(NAN), v17);
    const rv v23 = rv_fma(x_standby_rate, rv_set(0.8571428571428571), rv_multiply(x_rate, rv_set(0.14285714285714285)));
    const rv v24 = rv_select(rv_less(rv_set(6.0), x_spares), v23, rv_set(0.0));
    const rv v25 = rv_select(rv_isnan(x_spares), rv_set(NAN), v24);
    const rv v31 = rv_fma(x_standby_rate, rv_set(0.8333333333333334), rv_multiply(x_rate, rv_set(0.16666666666666666)));
    const rv v32 = rv_select(rv_less(rv_set(5.0), x_spares), v31, rv_set(0.0));
    const rv v33 = rv_select(rv_isnan(x_spares), rv_set(NAN), v32);
    const rv v40 = rv_select(rv_less(rv_set(4.0), x_spares), rv_fma(x_standby_rate, rv_set(0.8), rv_multiply(x_rate, rv_set(0.2))), rv_set(0.0));
    const rv v41 = rv_select(rv_isnan(x_spares), rv_set(NAN), v40);
    const rv v48 = rv_select(rv_less(rv_set(3.0), x_spares), rv_fma(x_standby_rate, rv_set(0.75), rv_multiply(x_rate, rv_set(0.25))), rv_set(0.0));
    const rv v49 = rv_select(rv_isnan(x_spares), rv_set(NAN), v48);
    const rv v55 = rv_fma(x_standby_rate, rv_set(0.6666666666666666), rv_multiply(x_rate, rv_set(0.3333333333333333)));
    const rv v56 = rv_select(rv_less(rv_set(2.0), x_spares), v55, rv_set(0.0));
    const rv v57 = rv_select(rv_isnan(x_spares), rv_set(NAN), v56);
    const rv v63 = rv_select(rv_less(rv_set(1.0), x_spares), rv_multiply(rv_set(0.5), rv_add(x_rate, x_standby_rate)), rv_set(0.0));
    const rv v64 = rv_select(rv_isnan(x_spares), rv_set(NAN), v63);
    const rv v68 = rv_select(rv_less(rv_set(0.0), x_spares), x_rate, rv_set(0.0));
    const rv v69 = rv_select(rv_isnan(x_spares), rv_set(NAN), v68);
    const rv v73 = rv_negate(x_rate);
    fixed[0] = x_standby_rate;
    fixed[1] = v1;
    fixed[2] = v4;
    fixed[3] = v18;
    fixed[4] = v25;
    fixed[5] = v33;
    fixed[6] = v41;
    fixed[7] = v49;
    fixed[8] = v57;
    fixed[9] = v64;
    fixed[10] = v69;
    fixed[11] = v73;
}
RV_INLINE void RV_FUNCTION(k_few_warm_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_standby_rate = fixed[0];
    const rv v1 = fixed[1];
    const rv v4 = fixed[2];
    const rv v18 = fixed[3];
    const rv v25 = fixed[4];
    const rv v33 = fixed[5];
    const rv v41 = fixed[6];
    const rv v49 = fixed[7];
    const rv v57 = fixed[8];
    const rv v64 = fixed[9];
    const rv v69 = fixed[10];
    const rv v73 = fixed[11];
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v5 = rv_multiply(v2, v4);
    const rv v6 = rv_fabs(v5);
    const rv v8 = rv_needs(rv_and(rv_less(rv_set(1e-20), rv_multiply(x_standby_rate, v2)), rv_not(rv_less(v6, rv_set(8.673617379884035e-19))))) ? rv_expm1(v5) : rv_set(0.0);
    const rv v10 = rv_select(rv_less(v6, rv_set(8.673617379884035e-19)), rv_negate(v2), rv_divide(v8, x_standby_rate));
    const rv v12 = rv_select(rv_less(rv_set(1e-20), rv_multiply(x_standby_rate, v2)), rv_negate(v10), v2);
    const rv v13 = rv_select(rv_or(rv_isnan(x_standby_rate), rv_isnan(v2)), rv_set(NAN), v12);
    const rv v36 = rv_fma(rv_fma(rv_fma(v13, v18, rv_set(1.0)), rv_multiply(v13, v25), rv_set(1.0)), rv_multiply(v13, v33), rv_set(1.0));
    const rv v52 = rv_fma(rv_fma(v36, rv_multiply(v13, v41), rv_set(1.0)), rv_multiply(v13, v49), rv_set(1.0));
    const rv v67 = rv_fma(rv_fma(v52, rv_multiply(v13, v57), rv_set(1.0)), rv_multiply(v13, v64), rv_set(1.0));
    const rv v75 = rv_exp(rv_multiply(v2, v73));
    const rv v77 = rv_lesser(rv_set(1.0), rv_multiply(rv_fma(v67, rv_multiply(v13, v69), rv_set(1.0)), v75));
    out[0] = v77;
}
RV_ENTRY(k_few_warm_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[12], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_warm_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_few_warm_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_warm_sf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[12], out[1];
    RV_CALL(k_few_warm_sf_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_few_warm_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_warm_sf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return few_warm_sf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
#endif

/* few_cold_sf: 63 operations */
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_cold_sf_fixed, rv x_rate, rv x_spares, rv *fixed) {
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
RV_INLINE void RV_FUNCTION(k_few_cold_sf_each, rv x_t, const rv *fixed, rv *out) {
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
    const rv v0 = rv_lesser(rv_set(1e+308), x_t);
    const rv v2 = rv_min(v0, v1);
    const rv v19 = rv_fma(rv_fma(rv_fma(v2, v5, rv_set(1.0)), rv_multiply(v2, v10), rv_set(1.0)), rv_multiply(v2, v16), rv_set(1.0));
    const rv v31 = rv_fma(rv_fma(v19, rv_multiply(v2, v22), rv_set(1.0)), rv_multiply(v2, v28), rv_set(1.0));
    const rv v43 = rv_fma(rv_fma(v31, rv_multiply(v2, v34), rv_set(1.0)), rv_multiply(v2, v40), rv_set(1.0));
    const rv v51 = rv_exp(rv_multiply(v2, v49));
    const rv v53 = rv_lesser(rv_set(1.0), rv_multiply(rv_fma(v43, rv_multiply(v2, v45), rv_set(1.0)), v51));
    out[0] = v53;
}
RV_ENTRY(k_few_cold_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    rv fixed[10], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_cold_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            RV_CALL(k_few_cold_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_cold_sf_inline(double x_t, double x_rate, double x_spares, int fused) {
    rv fixed[10], out[1];
    RV_CALL(k_few_cold_sf_fixed, x_rate, x_spares, fixed);
    RV_CALL(k_few_cold_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_cold_sf_at(double x_t, double x_rate, double x_spares) {
    return few_cold_sf_inline(x_t, x_rate, x_spares, RS_FUSED);
}
#endif

/* bare_main_switch_first: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_bare_main_switch_first_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_switch_rate;
    fixed[1] = x_rate;
}
RV_INLINE void RV_FUNCTION(k_bare_main_switch_first_each, rv x_j, const rv *fixed, rv *out) {
    const rv x_switch_rate = fixed[0];
    const rv x_rate = fixed[1];
    const rv v0 = rv_multiply(x_j, x_switch_rate);
    out[0] = rv_divide(v0, rv_add(x_rate, v0));
}
#endif
#if RV_ONE_LANE
RS_INLINE double bare_main_switch_first_inline(double x_j, double x_rate, double x_switch_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_bare_main_switch_first_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_bare_main_switch_first_each, x_j, fixed, out);
    return out[0];
}
RS_LOCAL double bare_main_switch_first_at(double x_j, double x_rate, double x_switch_rate) {
    return bare_main_switch_first_inline(x_j, x_rate, x_switch_rate, RS_FUSED);
}
#endif

/* bare_main_unit_first: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_bare_main_unit_first_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
}
RV_INLINE void RV_FUNCTION(k_bare_main_unit_first_each, rv x_j, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    out[0] = rv_divide(x_rate, rv_fma(x_j, x_switch_rate, x_rate));
}
#endif
#if RV_ONE_LANE
RS_INLINE double bare_main_unit_first_inline(double x_j, double x_rate, double x_switch_rate, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_bare_main_unit_first_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_bare_main_unit_first_each, x_j, fixed, out);
    return out[0];
}
RS_LOCAL double bare_main_unit_first_at(double x_j, double x_rate, double x_switch_rate) {
    return bare_main_unit_first_inline(x_j, x_rate, x_switch_rate, RS_FUSED);
}
#endif

/* bare_main_overlap_ratio: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_bare_main_overlap_ratio_fixed, rv x_j, rv x_lost, rv *fixed) {
    fixed[0] = x_lost;
    fixed[1] = x_j;
}
RV_INLINE void RV_FUNCTION(k_bare_main_overlap_ratio_each, rv x_n, const rv *fixed, rv *out) {
    const rv x_lost = fixed[0];
    const rv x_j = fixed[1];
    out[0] = rv_divide(rv_multiply(x_lost, rv_subtract(x_n, x_j)), x_n);
}
#endif
#if RV_ONE_LANE
RS_INLINE double bare_main_overlap_ratio_inline(double x_n, double x_j, double x_lost, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_bare_main_overlap_ratio_fixed, x_j, x_lost, fixed);
    RV_CALL(k_bare_main_overlap_ratio_each, x_n, fixed, out);
    return out[0];
}
RS_LOCAL double bare_main_overlap_ratio_at(double x_n, double x_j, double x_lost) {
    return bare_main_overlap_ratio_inline(x_n, x_j, x_lost, RS_FUSED);
}
#endif

/* bare_main_first_overlap: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_bare_main_first_overlap_fixed, rv x_exposure, rv x_logarithm, rv x_power, rv *fixed) {
    const rv v1 = rv_divide(rv_subtract(x_exposure, x_logarithm), x_power);
    fixed[0] = v1;
}
RV_INLINE void RV_FUNCTION(k_bare_main_first_overlap_each, rv x_m, const rv *fixed, rv *out) {
    const rv v1 = fixed[0];
    out[0] = rv_multiply(x_m, v1);
}
#endif
#if RV_ONE_LANE
RS_INLINE double bare_main_first_overlap_inline(double x_m, double x_exposure, double x_logarithm, double x_power, int fused) {
    rv fixed[1], out[1];
    RV_CALL(k_bare_main_first_overlap_fixed, x_exposure, x_logarithm, x_power, fixed);
    RV_CALL(k_bare_main_first_overlap_each, x_m, fixed, out);
    return out[0];
}
RS_LOCAL double bare_main_first_overlap_at(double x_m, double x_exposure, double x_logarithm, double x_power) {
    return bare_main_first_overlap_inline(x_m, x_exposure, x_logarithm, x_power, RS_FUSED);
}
#endif

/* bare_main_next_overlap: 6 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_bare_main_next_overlap_fixed, rv x_m, rv x_kept, rv x_overlap, rv *fixed) {
    const rv v0 = rv_multiply(x_kept, x_overlap);
    const rv v3 = rv_fma(rv_negate(x_m), v0, x_m);
    fixed[0] = v0;
    fixed[1] = v3;
}
RV_INLINE void RV_FUNCTION(k_bare_main_next_overlap_each, rv x_j, const rv *fixed, rv *out) {
    const rv v0 = fixed[0];
    const rv v3 = fixed[1];
    out[0] = rv_divide(rv_fma(x_j, v0, v3), x_j);
}
#endif
#if RV_ONE_LANE
RS_INLINE double bare_main_next_overlap_inline(double x_j, double x_m, double x_kept, double x_overlap, int fused) {
    rv fixed[2], out[1];
    RV_CALL(k_bare_main_next_overlap_fixed, x_m, x_kept, x_overlap, fixed);
    RV_CALL(k_bare_main_next_overlap_each, x_j, fixed, out);
    return out[0];
}
RS_LOCAL double bare_main_next_overlap_at(double x_j, double x_m, double x_kept, double x_overlap) {
    return bare_main_next_overlap_inline(x_j, x_m, x_kept, x_overlap, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
    double fastest;          /* the rate of the first stage */
    double running, leaving; /* the overlaps for j >= 1, and each times its share of that, mixed over j */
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
    bare_main_mixture s = {warm_wait_at(t, switch_rate), warm_stage_rate_at(spares, rate, switch_rate), 0.0, 0.0, 0.0};
    double exposure = bare_main_exposure(t, switch_rate), lost = switch_rate * s.wait;
    double kept = exp(-exposure), overlap = 0.0;
    int early = warm_is_early(s.wait, switch_rate, spares);
    for (double j = 1; j <= spares; j++) {
        overlap = early ? bare_main_early_overlap(j, spares, lost)
            : j == 1    ? bare_main_late_overlap(exposure, spares, lost)
                        : bare_main_next_overlap_at(j - 1, spares, kept, overlap);
        double leaving = overlap * (warm_stage_rate_at(j, rate, switch_rate) / s.fastest);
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
    /* The warm density over the rate. The density itself underflows sooner. */
    warm_terms all = warm_sum(t, rate, switch_rate, spares);
    double slowest = rate > 1e-100 * s.fastest ? all.last * all.root * (s.fastest / rate)
                                               : all.last * s.fastest / rate * all.root;
    return fmin(1.0, warm_sf(t, rate + switch_rate, switch_rate, spares - 1)
        + bare_main_head_term(t, rate, switch_rate, spares) * s.running
        + exp(s.log_none) * (slowest * all.root));
}

static double bare_main_pdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_pdf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return bare_main_head_term(t, rate, switch_rate, spares) * s.leaving * s.fastest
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
    double total = (head + s.running + none) / unit;
    return rate * (none / unit / total) + s.fastest * (s.leaving / unit / total);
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
#endif

/* switched_sf: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_switched_sf_fixed, rv x_rate, rv x_switch_rate, rv x_spares, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
    fixed[2] = x_spares;
}
RV_INLINE void RV_FUNCTION(k_switched_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv x_spares = fixed[2];
    rv v0;
    RV_BY_LANE(v0, rv_true(), bare_main_sf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v0;
}
RV_ENTRY(k_switched_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_switched_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_switched_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double switched_sf_inline(double x_t, double x_rate, double x_switch_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_switched_sf_fixed, x_rate, x_switch_rate, x_spares, fixed);
    RV_CALL(k_switched_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double switched_sf_at(double x_t, double x_rate, double x_switch_rate, double x_spares) {
    return switched_sf_inline(x_t, x_rate, x_switch_rate, x_spares, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
    double fastest;          /* the rate of the first stage */
    double running, leaving; /* the overlaps for j >= 1, and each times its share of that, mixed over j */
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
    bare_main_mixture s = {warm_wait_at(t, switch_rate), warm_stage_rate_at(spares, rate, switch_rate), 0.0, 0.0, 0.0};
    double exposure = bare_main_exposure(t, switch_rate), lost = switch_rate * s.wait;
    double kept = exp(-exposure), overlap = 0.0;
    int early = warm_is_early(s.wait, switch_rate, spares);
    for (double j = 1; j <= spares; j++) {
        overlap = early ? bare_main_early_overlap(j, spares, lost)
            : j == 1    ? bare_main_late_overlap(exposure, spares, lost)
                        : bare_main_next_overlap_at(j - 1, spares, kept, overlap);
        double leaving = overlap * (warm_stage_rate_at(j, rate, switch_rate) / s.fastest);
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
    /* The warm density over the rate. The density itself underflows sooner. */
    warm_terms all = warm_sum(t, rate, switch_rate, spares);
    double slowest = rate > 1e-100 * s.fastest ? all.last * all.root * (s.fastest / rate)
                                               : all.last * s.fastest / rate * all.root;
    return fmin(1.0, warm_sf(t, rate + switch_rate, switch_rate, spares - 1)
        + bare_main_head_term(t, rate, switch_rate, spares) * s.running
        + exp(s.log_none) * (slowest * all.root));
}

static double bare_main_pdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_pdf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return bare_main_head_term(t, rate, switch_rate, spares) * s.leaving * s.fastest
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
    double total = (head + s.running + none) / unit;
    return rate * (none / unit / total) + s.fastest * (s.leaving / unit / total);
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
#endif

/* switched_cdf: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_switched_cdf_fixed, rv x_rate, rv x_switch_rate, rv x_spares, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
    fixed[2] = x_spares;
}
RV_INLINE void RV_FUNCTION(k_switched_cdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv x_spares = fixed[2];
    rv v0;
    RV_BY_LANE(v0, rv_true(), bare_main_cdf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v0;
}
RV_ENTRY(k_switched_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_switched_cdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_switched_cdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double switched_cdf_inline(double x_t, double x_rate, double x_switch_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_switched_cdf_fixed, x_rate, x_switch_rate, x_spares, fixed);
    RV_CALL(k_switched_cdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double switched_cdf_at(double x_t, double x_rate, double x_switch_rate, double x_spares) {
    return switched_cdf_inline(x_t, x_rate, x_switch_rate, x_spares, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
    double fastest;          /* the rate of the first stage */
    double running, leaving; /* the overlaps for j >= 1, and each times its share of that, mixed over j */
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
    bare_main_mixture s = {warm_wait_at(t, switch_rate), warm_stage_rate_at(spares, rate, switch_rate), 0.0, 0.0, 0.0};
    double exposure = bare_main_exposure(t, switch_rate), lost = switch_rate * s.wait;
    double kept = exp(-exposure), overlap = 0.0;
    int early = warm_is_early(s.wait, switch_rate, spares);
    for (double j = 1; j <= spares; j++) {
        overlap = early ? bare_main_early_overlap(j, spares, lost)
            : j == 1    ? bare_main_late_overlap(exposure, spares, lost)
                        : bare_main_next_overlap_at(j - 1, spares, kept, overlap);
        double leaving = overlap * (warm_stage_rate_at(j, rate, switch_rate) / s.fastest);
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
    /* The warm density over the rate. The density itself underflows sooner. */
    warm_terms all = warm_sum(t, rate, switch_rate, spares);
    double slowest = rate > 1e-100 * s.fastest ? all.last * all.root * (s.fastest / rate)
                                               : all.last * s.fastest / rate * all.root;
    return fmin(1.0, warm_sf(t, rate + switch_rate, switch_rate, spares - 1)
        + bare_main_head_term(t, rate, switch_rate, spares) * s.running
        + exp(s.log_none) * (slowest * all.root));
}

static double bare_main_pdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_pdf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return bare_main_head_term(t, rate, switch_rate, spares) * s.leaving * s.fastest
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
    double total = (head + s.running + none) / unit;
    return rate * (none / unit / total) + s.fastest * (s.leaving / unit / total);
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
#endif

/* switched_pdf: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_switched_pdf_fixed, rv x_rate, rv x_switch_rate, rv x_spares, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
    fixed[2] = x_spares;
}
RV_INLINE void RV_FUNCTION(k_switched_pdf_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv x_spares = fixed[2];
    rv v0;
    RV_BY_LANE(v0, rv_true(), bare_main_pdf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v0;
}
RV_ENTRY(k_switched_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_switched_pdf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_switched_pdf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double switched_pdf_inline(double x_t, double x_rate, double x_switch_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_switched_pdf_fixed, x_rate, x_switch_rate, x_spares, fixed);
    RV_CALL(k_switched_pdf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double switched_pdf_at(double x_t, double x_rate, double x_switch_rate, double x_spares) {
    return switched_pdf_inline(x_t, x_rate, x_switch_rate, x_spares, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
    double fastest;          /* the rate of the first stage */
    double running, leaving; /* the overlaps for j >= 1, and each times its share of that, mixed over j */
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
    bare_main_mixture s = {warm_wait_at(t, switch_rate), warm_stage_rate_at(spares, rate, switch_rate), 0.0, 0.0, 0.0};
    double exposure = bare_main_exposure(t, switch_rate), lost = switch_rate * s.wait;
    double kept = exp(-exposure), overlap = 0.0;
    int early = warm_is_early(s.wait, switch_rate, spares);
    for (double j = 1; j <= spares; j++) {
        overlap = early ? bare_main_early_overlap(j, spares, lost)
            : j == 1    ? bare_main_late_overlap(exposure, spares, lost)
                        : bare_main_next_overlap_at(j - 1, spares, kept, overlap);
        double leaving = overlap * (warm_stage_rate_at(j, rate, switch_rate) / s.fastest);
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
    /* The warm density over the rate. The density itself underflows sooner. */
    warm_terms all = warm_sum(t, rate, switch_rate, spares);
    double slowest = rate > 1e-100 * s.fastest ? all.last * all.root * (s.fastest / rate)
                                               : all.last * s.fastest / rate * all.root;
    return fmin(1.0, warm_sf(t, rate + switch_rate, switch_rate, spares - 1)
        + bare_main_head_term(t, rate, switch_rate, spares) * s.running
        + exp(s.log_none) * (slowest * all.root));
}

static double bare_main_pdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_pdf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return bare_main_head_term(t, rate, switch_rate, spares) * s.leaving * s.fastest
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
    double total = (head + s.running + none) / unit;
    return rate * (none / unit / total) + s.fastest * (s.leaving / unit / total);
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
#endif

/* switched_hazard: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_switched_hazard_fixed, rv x_rate, rv x_switch_rate, rv x_spares, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
    fixed[2] = x_spares;
}
RV_INLINE void RV_FUNCTION(k_switched_hazard_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv x_spares = fixed[2];
    rv v0;
    RV_BY_LANE(v0, rv_true(), bare_main_hazard(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v0;
}
RV_ENTRY(k_switched_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    const double *const in3 = operands[3];
    double *const out0 = operands[4];
    rv fixed[3], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_switched_hazard_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            RV_CALL(k_switched_hazard_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double switched_hazard_inline(double x_t, double x_rate, double x_switch_rate, double x_spares, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_switched_hazard_fixed, x_rate, x_switch_rate, x_spares, fixed);
    RV_CALL(k_switched_hazard_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double switched_hazard_at(double x_t, double x_rate, double x_switch_rate, double x_spares) {
    return switched_hazard_inline(x_t, x_rate, x_switch_rate, x_spares, RS_FUSED);
}
#endif

#if RV_ONE_LANE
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
    double fastest;          /* the rate of the first stage */
    double running, leaving; /* the overlaps for j >= 1, and each times its share of that, mixed over j */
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
    bare_main_mixture s = {warm_wait_at(t, switch_rate), warm_stage_rate_at(spares, rate, switch_rate), 0.0, 0.0, 0.0};
    double exposure = bare_main_exposure(t, switch_rate), lost = switch_rate * s.wait;
    double kept = exp(-exposure), overlap = 0.0;
    int early = warm_is_early(s.wait, switch_rate, spares);
    for (double j = 1; j <= spares; j++) {
        overlap = early ? bare_main_early_overlap(j, spares, lost)
            : j == 1    ? bare_main_late_overlap(exposure, spares, lost)
                        : bare_main_next_overlap_at(j - 1, spares, kept, overlap);
        double leaving = overlap * (warm_stage_rate_at(j, rate, switch_rate) / s.fastest);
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
    /* The warm density over the rate. The density itself underflows sooner. */
    warm_terms all = warm_sum(t, rate, switch_rate, spares);
    double slowest = rate > 1e-100 * s.fastest ? all.last * all.root * (s.fastest / rate)
                                               : all.last * s.fastest / rate * all.root;
    return fmin(1.0, warm_sf(t, rate + switch_rate, switch_rate, spares - 1)
        + bare_main_head_term(t, rate, switch_rate, spares) * s.running
        + exp(s.log_none) * (slowest * all.root));
}

static double bare_main_pdf(double t, double rate, double switch_rate, double spares)
{
    if (!bare_main_admits(t, rate, switch_rate, spares)) return NAN;
    if (spares == 0 || rate == 0) return warm_pdf(t, rate, 0, 0);
    bare_main_mixture s = bare_main_sum(t, rate, switch_rate, spares);
    return bare_main_head_term(t, rate, switch_rate, spares) * s.leaving * s.fastest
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
    double total = (head + s.running + none) / unit;
    return rate * (none / unit / total) + s.fastest * (s.leaving / unit / total);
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
#endif

/* switched_moments: 19 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_switched_moments_fixed, rv x_switch_rate, rv x_spares, rv *fixed) {
    const rv v2 = rv_subtract(x_spares, rv_set(1.0));
    fixed[0] = x_switch_rate;
    fixed[1] = x_spares;
    fixed[2] = v2;
}
RV_INLINE void RV_FUNCTION(k_switched_moments_each, rv x_rate, const rv *fixed, rv *out) {
    const rv x_switch_rate = fixed[0];
    const rv x_spares = fixed[1];
    const rv v2 = fixed[2];
    rv v0;
    RV_BY_LANE(v0, rv_true(), bare_main_stage_mean(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_rate, x_switch_rate, x_spares, rv_set(1.0));
    const rv v1 = rv_add(x_rate, x_switch_rate);
    rv v3;
    RV_BY_LANE(v3, rv_true(), warm_stage_sum(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), v1, x_switch_rate, v2, rv_set(1.0));
    rv v5;
    RV_BY_LANE(v5, rv_not(rv_or(rv_or(rv_isnan(x_spares), rv_isnan(x_switch_rate)), rv_isnan(x_rate))), bare_main_stage_mean(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_rate, x_switch_rate, x_spares, rv_set(2.0));
    rv v6;
    RV_BY_LANE(v6, rv_and(rv_not(rv_or(rv_or(rv_isnan(x_spares), rv_isnan(x_switch_rate)), rv_isnan(x_rate))), rv_less(v5, rv_set(1e+308))), warm_stage_sum(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), v1, x_switch_rate, v2, rv_set(2.0));
    const rv v11 = rv_select(rv_less(v5, rv_set(1e+308)), rv_add(v6, rv_subtract(rv_multiply(rv_set(2.0), v5), rv_multiply(v0, v0))), v5);
    const rv v12 = rv_select(rv_or(rv_or(rv_isnan(x_spares), rv_isnan(x_switch_rate)), rv_isnan(x_rate)), rv_set(NAN), v11);
    out[0] = rv_add(v0, v3);
    out[1] = v12;
}
RV_ENTRY(k_switched_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[3], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_switched_moments_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_switched_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void switched_moments_inline(double x_rate, double x_switch_rate, double x_spares, double *out0, double *out1, int fused) {
    rv fixed[3], out[2];
    RV_CALL(k_switched_moments_fixed, x_switch_rate, x_spares, fixed);
    RV_CALL(k_switched_moments_each, x_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void switched_moments_at(double x_rate, double x_switch_rate, double x_spares, double *out0, double *out1) {
    switched_moments_inline(x_rate, x_switch_rate, x_spares, out0, out1, RS_FUSED);
}
#endif

/* k_out_of_n_as_warm: 2 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_k_out_of_n_as_warm_fixed, rv x_needed, rv x_units, rv *fixed) {
    const rv v1 = rv_subtract(x_units, x_needed);
    fixed[0] = x_needed;
    fixed[1] = v1;
}
RV_INLINE void RV_FUNCTION(k_k_out_of_n_as_warm_each, rv x_rate, const rv *fixed, rv *out) {
    const rv x_needed = fixed[0];
    const rv v1 = fixed[1];
    out[0] = rv_multiply(x_rate, x_needed);
    out[1] = x_rate;
    out[2] = v1;
}
RV_ENTRY(k_k_out_of_n_as_warm_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    const double *const in2 = operands[2];
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    double *const out2 = operands[5];
    rv fixed[2], out[3];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_k_out_of_n_as_warm_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            RV_CALL(k_k_out_of_n_as_warm_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            rv_store(out2 + i, out[2]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void k_out_of_n_as_warm_inline(double x_rate, double x_needed, double x_units, double *out0, double *out1, double *out2, int fused) {
    rv fixed[2], out[3];
    RV_CALL(k_k_out_of_n_as_warm_fixed, x_needed, x_units, fixed);
    RV_CALL(k_k_out_of_n_as_warm_each, x_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
    *out2 = out[2];
}
RS_LOCAL void k_out_of_n_as_warm_at(double x_rate, double x_needed, double x_units, double *out0, double *out1, double *out2) {
    k_out_of_n_as_warm_inline(x_rate, x_needed, x_units, out0, out1, out2, RS_FUSED);
}
#endif

/* switched_as_warm: 1 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_switched_as_warm_fixed, rv x_switch_rate, rv *fixed) {
    fixed[0] = x_switch_rate;
}
RV_INLINE void RV_FUNCTION(k_switched_as_warm_each, rv x_rate, const rv *fixed, rv *out) {
    const rv x_switch_rate = fixed[0];
    out[0] = rv_add(x_rate, x_switch_rate);
    out[1] = x_switch_rate;
}
RV_ENTRY(k_switched_as_warm_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[1], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_switched_as_warm_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_switched_as_warm_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void switched_as_warm_inline(double x_rate, double x_switch_rate, double *out0, double *out1, int fused) {
    rv fixed[1], out[2];
    RV_CALL(k_switched_as_warm_fixed, x_switch_rate, fixed);
    RV_CALL(k_switched_as_warm_each, x_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void switched_as_warm_at(double x_rate, double x_switch_rate, double *out0, double *out1) {
    switched_as_warm_inline(x_rate, x_switch_rate, out0, out1, RS_FUSED);
}
#endif

/* split_rate: 3 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_split_rate_fixed, rv x_lost, rv *fixed) {
    const rv v1 = rv_subtract(rv_set(1.0), x_lost);
    fixed[0] = x_lost;
    fixed[1] = v1;
}
RV_INLINE void RV_FUNCTION(k_split_rate_each, rv x_rate, const rv *fixed, rv *out) {
    const rv x_lost = fixed[0];
    const rv v1 = fixed[1];
    out[0] = rv_multiply(x_rate, x_lost);
    out[1] = rv_multiply(x_rate, v1);
}
RV_ENTRY(k_split_rate_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[2], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_split_rate_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_split_rate_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void split_rate_inline(double x_rate, double x_lost, double *out0, double *out1, int fused) {
    rv fixed[2], out[2];
    RV_CALL(k_split_rate_fixed, x_lost, fixed);
    RV_CALL(k_split_rate_each, x_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void split_rate_at(double x_rate, double x_lost, double *out0, double *out1) {
    split_rate_inline(x_rate, x_lost, out0, out1, RS_FUSED);
}
#endif

/* reached: 4 operations */
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_reached_fixed, rv x_lost, rv *fixed) {
    const rv v0 = rv_subtract(rv_set(1.0), x_lost);
    const rv v1 = rv_negate(x_lost);
    fixed[0] = x_lost;
    fixed[1] = v0;
    fixed[2] = v1;
}
RV_INLINE void RV_FUNCTION(k_reached_each, rv x_n, const rv *fixed, rv *out) {
    const rv x_lost = fixed[0];
    const rv v0 = fixed[1];
    const rv v1 = fixed[2];
    const rv v2 = rv_pow_near_one(v0, v1, x_n);
    out[0] = v2;
    out[1] = rv_multiply(x_lost, v2);
}
RV_ENTRY(k_reached_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    const double *const in1 = operands[1];
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[3], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_reached_fixed, RV_OPERAND(in1), fixed);
        do {
            RV_CALL(k_reached_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void reached_inline(double x_n, double x_lost, double *out0, double *out1, int fused) {
    rv fixed[3], out[2];
    RV_CALL(k_reached_fixed, x_lost, fixed);
    RV_CALL(k_reached_each, x_n, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void reached_at(double x_n, double x_lost, double *out0, double *out1) {
    reached_inline(x_n, x_lost, out0, out1, RS_FUSED);
}
#endif
