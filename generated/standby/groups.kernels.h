/* Written by relsym from derivations/standby/groups.py; do not edit.
   Included once with one lane, and once for each layer of vector/each_set.h. */

/* warm_wait: 13 operations, guarded */
#define K_warm_wait
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_warm_wait_fixed, rv x_standby_rate, rv *fixed) {
    const rv_mask v1 = rv_isnan(x_standby_rate);
    const rv v11 = rv_negate(x_standby_rate);
    const rv v34 = rv_multiply(rv_set(7.0), rv_greater(rv_divide(rv_set(1.0), x_standby_rate), rv_set(1.0)));
    fixed[0] = x_standby_rate;
    fixed[1] = rv_select(v1, rv_set(1.0), rv_set(0.0));
    fixed[2] = v11;
    fixed[3] = v34;
}
RV_INLINE rv_mask RV_FUNCTION(k_warm_wait_each, rv x_t, const rv *fixed, rv *out) {
    const rv x_standby_rate = fixed[0];
    const rv_mask v1 = rv_less(rv_set(0.0), fixed[1]);
    const rv v11 = fixed[2];
    const rv v34 = fixed[3];
    const rv_mask v4 = rv_or(v1, rv_isnan(x_t));
    const rv v8 = rv_lesser(rv_set(1e+308), x_t);
    const rv v9 = rv_multiply(x_standby_rate, v8);
    const rv_mask v10 = rv_less(rv_set(1e-20), v9);
    const rv v13 = rv_needs(v10) ? rv_expm1(rv_multiply(v8, v11)) : rv_set(0.0);
    const rv v16 = rv_select(v10, rv_divide(rv_negate(v13), x_standby_rate), v8);
    const rv v17 = rv_select(v4, rv_set(NAN), v16);
    const rv v22 = rv_multiply(rv_add(v9, rv_set(4.450147717014403e-308)), rv_set(1.1113332476497816e-16));
    const rv v24 = rv_fabs(rv_subtract(rv_set(1e-20), v9));
    const rv_mask v26 = rv_not(rv_less(v22, v24));
    const rv v36 = rv_select(v10, v34, rv_set(0.0));
    const rv_mask v44 = rv_less(rv_multiply(rv_set(4.450147717014403e-308), rv_greater(v36, rv_set(1.0))), rv_fma(v17, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v47 = rv_or(rv_or(rv_and(v4, rv_false()), rv_and(rv_not(v4), v26)), rv_not(rv_and(rv_less(v17, rv_set(INFINITY)), v44)));
    out[0] = v17;
    return v47;
}
#endif
#if RV_ONE_LANE
RS_INLINE double warm_wait_inline(double x_t, double x_standby_rate, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_warm_wait_fixed, x_standby_rate, fixed);
    RV_CALL(k_warm_wait_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double warm_wait_at(double x_t, double x_standby_rate) {
    return warm_wait_inline(x_t, x_standby_rate, RS_FUSED);
}
#endif

/* warm_ratio: 5 operations, guarded */
#define K_warm_ratio
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_warm_ratio_fixed, rv x_rate, rv x_standby_rate, rv x_wait, rv *fixed) {
    const rv v14 = rv_multiply(rv_set(1.3350443151043208e-307), rv_greater(x_wait, rv_set(1.0)));
    fixed[0] = x_wait;
    fixed[1] = x_rate;
    fixed[2] = x_standby_rate;
    fixed[3] = v14;
}
RV_INLINE rv_mask RV_FUNCTION(k_warm_ratio_each, rv x_i, const rv *fixed, rv *out) {
    const rv x_wait = fixed[0];
    const rv x_rate = fixed[1];
    const rv x_standby_rate = fixed[2];
    const rv v14 = fixed[3];
    const rv v9 = rv_divide(rv_multiply(x_wait, rv_fma(x_i, x_standby_rate, x_rate)), rv_add(x_i, rv_set(1.0)));
    const rv_mask v19 = rv_less(v14, rv_fma(v9, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    out[0] = v9;
    return rv_not(rv_and(rv_less(v9, rv_set(INFINITY)), v19));
}
#endif
#if RV_ONE_LANE
RS_INLINE double warm_ratio_inline(double x_i, double x_rate, double x_standby_rate, double x_wait, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_warm_ratio_fixed, x_rate, x_standby_rate, x_wait, fixed);
    RV_CALL(k_warm_ratio_each, x_i, fixed, out);
    return out[0];
}
RS_LOCAL double warm_ratio_at(double x_i, double x_rate, double x_standby_rate, double x_wait) {
    return warm_ratio_inline(x_i, x_rate, x_standby_rate, x_wait, RS_FUSED);
}
#endif

/* warm_stage_rate: 2 operations, guarded */
#define K_warm_stage_rate
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_warm_stage_rate_fixed, rv x_rate, rv x_standby_rate, rv *fixed) {
    fixed[0] = x_rate;
    fixed[1] = x_standby_rate;
}
RV_INLINE rv_mask RV_FUNCTION(k_warm_stage_rate_each, rv x_i, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_standby_rate = fixed[1];
    const rv v4 = rv_fma(x_i, x_standby_rate, x_rate);
    out[0] = v4;
    return rv_not(rv_less(v4, rv_set(INFINITY)));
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

/* The series of warm.c at many times of one group. Its ratios are then shared, so each step is a
   vector loop over the times. A value does not depend on the other times of its block. */
enum { WARM_SF, WARM_CDF, WARM_PDF, WARM_HAZARD, WARM_CUMULATIVE_HAZARD };

/* Up to this rate·t no term overflows, so none needs rescaling. */
#define BLOCK_REACH 700.0
#define TAIL_STEPS 8
/* Marks a time that is left to the routine for one value. */
#define LEFT_OVER (-1.0)

typedef struct { double rate, standby_rate, spares; } warm_group;
typedef struct { double wait[RS_BLOCK], term[RS_BLOCK], sum[RS_BLOCK]; } warm_lanes;

/* Takes each lane from term `from` to term `to`, and adds the new terms to its sum. */
RS_INLINE void warm_advance_body(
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
    warm_advance, (warm_lanes *RS_RESTRICT s, int count, warm_group g, double from, double to),
    (s, count, g, from, to))

/* Multiplies `values` at the `places` by the sum of the terms after `spares`, over that term.
   Lanes that have converged make way, since a few times can take many more terms than the rest. */
RS_INLINE void warm_add_tails(warm_lanes *RS_RESTRICT s, int *places, int count, warm_group g, double *values) {
    for (int i = 0; i < count; i++) s->wait[i] = s->wait[places[i]], s->term[i] = 1.0, s->sum[i] = 0.0;
    for (double from = g.spares; count;) {
        const int padded = (count + RS_LANES - 1) & -RS_LANES;
        int64_t open;
        for (int i = count; i < padded; i++) s->wait[i] = s->term[i] = s->sum[i] = 0.0;
        do {
            warm_advance(s, padded, g, from, from + TAIL_STEPS);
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

RS_INLINE void warm_at_times_body(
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
    warm_advance(&s, count, g, 0, g.spares);
    if (function != WARM_HAZARD) EACH_LANE {
        root[i] = rs_exp(-0.5 * exposure[i], fused);
        total[i] = rs_min((1.0 + s.sum[i]) * root[i] * root[i], 1.0);
    }
    if (function == WARM_HAZARD) EACH_LANE out[i] = stage_rate * (s.term[i] / (1.0 + s.sum[i]));
    else if (function == WARM_PDF) EACH_LANE out[i] = s.term[i] * root[i] * stage_rate * root[i];
    else if (function == WARM_SF) EACH_LANE out[i] = total[i];
    else {
        int places[RS_BLOCK], tails = 0;
        int64_t has_tail[RS_BLOCK];
        EACH_LANE {
            const int plain = warm_complement_holds(total[i], exposure[i]);
            const int early = warm_is_early(s.wait[i], g.standby_rate, g.spares + 1);
            out[i] = plain ? 1.0 - total[i] : s.term[i] * root[i] * root[i];
            exposure[i] = plain | early ? exposure[i] : LEFT_OVER;
            has_tail[i] = (!plain) & early, rest[i] = s.sum[i];
        }
        for (int i = 0; i < count; i++) places[tails] = i, tails += (int)has_tail[i];
        warm_add_tails(&s, places, tails, g, out);
        if (function == WARM_CUMULATIVE_HAZARD) EACH_LANE {
            const int late = total[i] < WARM_RELIABLE;
            out[i] = (late ? exposure[i] : 0.0) - rs_log1p(late ? rest[i] : -out[i], fused);
        }
    }
    EACH_LANE out[i] = exposure[i] < 0 ? LEFT_OVER : out[i];
}
RS_DISPATCHED(
    warm_at_times,
    (int function, warm_group g, const double *RS_RESTRICT t, int count, double *RS_RESTRICT out),
    (function, g, t, count, out))

static void warm_in_blocks(
    int function, double (*at_one_time)(double, double, double, double), npy_intp n,
    double *const *operands
) {
    const warm_group g = {*operands[1], *operands[2], *operands[3]};
    const double *t = operands[0];
    double *out = operands[4];
    const int suits = warm_admits(0.0, g.rate, g.standby_rate, g.spares) && g.spares == floor(g.spares);
    for (npy_intp at = 0; suits && at < n; at += RS_BLOCK)
        warm_at_times(function, g, t + at, (int)(n - at < RS_BLOCK ? n - at : RS_BLOCK), out + at);
    for (npy_intp i = 0; i < n; i++) {
        if (suits && out[i] != LEFT_OVER) continue;
        /* A single time comes repeated in every lane. */
        out[i] = i && t[i] == t[i - 1] ? out[i - 1] : at_one_time(t[i], g.rate, g.standby_rate, g.spares);
    }
}

RS_LOCAL void warm_sf_in_blocks(npy_intp n, double *const *operands) {
    warm_in_blocks(WARM_SF, warm_sf, n, operands);
}

RS_LOCAL void warm_cdf_in_blocks(npy_intp n, double *const *operands) {
    warm_in_blocks(WARM_CDF, warm_cdf, n, operands);
}

RS_LOCAL void warm_pdf_in_blocks(npy_intp n, double *const *operands) {
    warm_in_blocks(WARM_PDF, warm_pdf, n, operands);
}

RS_LOCAL void warm_hazard_in_blocks(npy_intp n, double *const *operands) {
    warm_in_blocks(WARM_HAZARD, warm_hazard, n, operands);
}

RS_LOCAL void warm_cumulative_hazard_in_blocks(npy_intp n, double *const *operands) {
    warm_in_blocks(WARM_CUMULATIVE_HAZARD, warm_cumulative_hazard, n, operands);
}
#endif
#endif

/* group_sf: 1 operations, sampled */
#define K_group_sf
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
    rv v4;
    RV_BY_LANE(v4, rv_true(), warm_sf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v4;
}
RV_ENTRY(k_group_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
static const char *const k_group_sf_stated[] = {
    "{'name':'group_sf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':5,'outputs':[4],'ins",
    "tructions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['input',3,[],3],['call',4,[0,1,2",
    ",3],'warm_sf']]}",
    NULL};
static const rl_ladder k_group_sf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_group_sf_stated, "relsym.native.ladder"};
#endif

/* group_cdf: 1 operations, sampled */
#define K_group_cdf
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
    rv v4;
    RV_BY_LANE(v4, rv_true(), warm_cdf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v4;
}
RV_ENTRY(k_group_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
static const char *const k_group_cdf_stated[] = {
    "{'name':'group_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':5,'outputs':[4],'in",
    "structions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['input',3,[],3],['call',4,[0,1,",
    "2,3],'warm_cdf']]}",
    NULL};
static const rl_ladder k_group_cdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_group_cdf_stated, "relsym.native.ladder"};
#endif

/* group_pdf: 1 operations, sampled */
#define K_group_pdf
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
    rv v4;
    RV_BY_LANE(v4, rv_true(), warm_pdf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v4;
}
RV_ENTRY(k_group_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
static const char *const k_group_pdf_stated[] = {
    "{'name':'group_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':5,'outputs':[4],'in",
    "structions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['input',3,[],3],['call',4,[0,1,",
    "2,3],'warm_pdf']]}",
    NULL};
static const rl_ladder k_group_pdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_group_pdf_stated, "relsym.native.ladder"};
#endif

/* group_hazard: 1 operations, sampled */
#define K_group_hazard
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
    rv v4;
    RV_BY_LANE(v4, rv_true(), warm_hazard(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v4;
}
RV_ENTRY(k_group_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
static const char *const k_group_hazard_stated[] = {
    "{'name':'group_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':5,'outputs':[4],",
    "'instructions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['input',3,[],3],['call',4,[0",
    ",1,2,3],'warm_hazard']]}",
    NULL};
static const rl_ladder k_group_hazard_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_group_hazard_stated, "relsym.native.ladder"};
#endif

/* group_cumulative_hazard: 1 operations, sampled */
#define K_group_cumulative_hazard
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
    rv v4;
    RV_BY_LANE(v4, rv_true(), warm_cumulative_hazard(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_standby_rate, x_spares);
    out[0] = v4;
}
RV_ENTRY(k_group_cumulative_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
static const char *const k_group_cumulative_hazard_stated[] = {
    "{'name':'group_cumulative_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':5,'ou",
    "tputs':[4],'instructions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['input',3,[],3],[",
    "'call',4,[0,1,2,3],'warm_cumulative_hazard']]}",
    NULL};
static const rl_ladder k_group_cumulative_hazard_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_group_cumulative_hazard_stated, "relsym.native.ladder"};
#endif

/* group_moments: 35 operations, guarded */
#define K_group_moments
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_group_moments_fixed, rv x_standby_rate, rv x_spares, rv *fixed) {
    const rv v7 = rv_add(x_spares, rv_set(1.0));
    const rv v8 = rv_floor(v7);
    const rv_mask v9 = rv_equal(v8, v7);
    const rv_mask v10 = rv_not(v9);
    const rv v12 = rv_fabs(v7);
    const rv_mask v14 = rv_less_or_equal(v12, rv_set(10000000.0));
    const rv_mask v15 = rv_not(v14);
    const rv_mask v18 = rv_less(rv_set(0.0), v7);
    const rv v22 = rv_select(rv_and(v9, v14), v7, rv_set(-INFINITY));
    const rv v89 = rv_multiply(v7, rv_set(1.1113332476497816e-16));
    const rv v92 = rv_floor(rv_add(v7, rv_set(0.5)));
    const rv v94 = rv_fabs(rv_subtract(v7, v92));
    const rv_mask v99 = rv_less(v7, rv_set(4503599627370496.0));
    const rv v102 = rv_fabs(rv_subtract(v8, v7));
    const rv_mask v105 = rv_and(rv_or(rv_and(rv_less_or_equal(v89, v94), rv_less(rv_set(0.0), v94)), v99), rv_or(v99, rv_less(v89, v102)));
    const rv_mask v107 = rv_or(rv_or(rv_and(v10, rv_true()), rv_and(rv_not(v10), v15)), rv_not(v105));
    fixed[0] = rv_select(v10, rv_set(1.0), rv_set(0.0));
    fixed[1] = rv_select(v15, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v18, rv_set(1.0), rv_set(0.0));
    fixed[3] = v22;
    fixed[4] = x_standby_rate;
    fixed[5] = rv_select(v107, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_group_moments_each, rv x_rate, const rv *fixed, rv *out) {
    const rv_mask v10 = rv_less(rv_set(0.0), fixed[0]);
    const rv_mask v15 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v18 = rv_less(rv_set(0.0), fixed[2]);
    const rv v22 = fixed[3];
    const rv x_standby_rate = fixed[4];
    const rv_mask v107 = rv_less(rv_set(0.0), fixed[5]);
    const rv_mask v1 = rv_isnan(x_rate);
    const rv_mask v4 = rv_less_or_equal(rv_set(5e-324), x_rate);
    rv s0_0 = rv_set(0.0);
    rv s0_1 = rv_set(0.0);
    rv s0_2 = rv_set(0.0);
    for (rv_mask going0 = rv_and(v4, v18);;) {
        const rv_mask v23 = rv_less(s0_0, v22);
        going0 = rv_and(going0, v23);
        if (!rv_any(going0)) break;
        const rv v24 = rv_add(rv_set(1.0), s0_0);
        const rv v29 = rv_fma(x_standby_rate, s0_0, x_rate);
        const rv v30 = rv_divide(rv_set(1.0), v29);
        const rv v31 = rv_add(s0_1, v30);
        const rv v41 = rv_fabs(v31);
        const rv v43 = rv_add(rv_fma(v30, rv_set(3.0), s0_2), rv_add(rv_set(4.450147717014403e-308), v41));
        const rv v44 = rv_select(rv_not(rv_less(v29, rv_set(INFINITY))), rv_set(INFINITY), v43);
        const rv next_s0_0 = v24;
        const rv next_s0_1 = v31;
        const rv next_s0_2 = v44;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
        }
    }
    const rv v47 = rv_select(v18, s0_1, rv_set(0.0));
    const rv v48 = rv_select(v15, rv_set(NAN), v47);
    const rv v49 = rv_select(v10, rv_set(NAN), v48);
    const rv v50 = rv_select(v4, v49, rv_set(INFINITY));
    const rv v51 = rv_select(v1, rv_set(NAN), v50);
    rv s1_0 = rv_set(0.0);
    rv s1_1 = rv_set(0.0);
    rv s1_2 = rv_set(0.0);
    for (rv_mask going1 = rv_and(v4, v18);;) {
        const rv_mask v53 = rv_less(s1_0, v22);
        going1 = rv_and(going1, v53);
        if (!rv_any(going1)) break;
        const rv v54 = rv_add(rv_set(1.0), s1_0);
        const rv v58 = rv_fma(x_standby_rate, s1_0, x_rate);
        const rv v59 = rv_multiply(v58, v58);
        const rv v60 = rv_divide(rv_set(1.0), v59);
        const rv v61 = rv_add(s1_1, v60);
        const rv_mask v66 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v59), rv_equal(v58, rv_set(0.0)));
        const rv v74 = rv_fabs(v61);
        const rv v76 = rv_add(rv_fma(v60, rv_set(6.0), s1_2), rv_add(rv_set(4.450147717014403e-308), v74));
        const rv v77 = rv_select(rv_not(rv_and(rv_less(v59, rv_set(INFINITY)), v66)), rv_set(INFINITY), v76);
        const rv next_s1_0 = v54;
        const rv next_s1_1 = v61;
        const rv next_s1_2 = v77;
        if (rv_all(going1)) {
            s1_0 = next_s1_0;
            s1_1 = next_s1_1;
            s1_2 = next_s1_2;
        } else {
            s1_0 = rv_select(going1, next_s1_0, s1_0);
            s1_1 = rv_select(going1, next_s1_1, s1_1);
            s1_2 = rv_select(going1, next_s1_2, s1_2);
        }
    }
    const rv v80 = rv_select(v18, s1_1, rv_set(0.0));
    const rv v81 = rv_select(v15, rv_set(NAN), v80);
    const rv v82 = rv_select(v10, rv_set(NAN), v81);
    const rv v83 = rv_select(v4, v82, rv_set(INFINITY));
    const rv v84 = rv_select(v1, rv_set(NAN), v83);
    const rv_mask v108 = rv_or(rv_and(v4, v107), rv_and(rv_not(v4), rv_false()));
    const rv v110 = rv_fabs(v51);
    const rv v111 = rv_fabs(v84);
    const rv v116 = rv_select(v18, s0_2, rv_set(0.0));
    const rv v117 = rv_select(v4, v116, rv_set(0.0));
    const rv_mask v122 = rv_less(v117, rv_fma(v110, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv v125 = rv_select(v18, s1_2, rv_set(0.0));
    const rv v126 = rv_select(v4, v125, rv_set(0.0));
    const rv_mask v129 = rv_less(v126, rv_fma(rv_set(8989.211841845461), v111, rv_set(4.494605920922731e-280)));
    const rv_mask v132 = rv_not(rv_and(rv_less(rv_add(v110, v111), rv_set(INFINITY)), rv_and(v122, v129)));
    out[0] = v51;
    out[1] = v84;
    return rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v108)), v132);
}
RV_ENTRY(k_group_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[6], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_group_moments_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_group_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void group_moments_inline(double x_rate, double x_standby_rate, double x_spares, double *out0, double *out1, int fused) {
    rv fixed[6], out[2];
    RV_CALL(k_group_moments_fixed, x_standby_rate, x_spares, fixed);
    RV_CALL(k_group_moments_each, x_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void group_moments_at(double x_rate, double x_standby_rate, double x_spares, double *out0, double *out1) {
    group_moments_inline(x_rate, x_standby_rate, x_spares, out0, out1, RS_FUSED);
}
static const rl_function k_group_moments_functions[] = {{NULL, 0}};
static const rl_instruction k_group_moments_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_AT_MOST, 4, 3, 0, 0}, {RL_INPUT, 5, 2, 0, 0},
    {RL_CONSTANT, 6, 2, 0, 0}, {RL_ADD, 7, 5, 6, 0}, {RL_FLOOR, 8, 7, 0, 0},
    {RL_EQUAL, 9, 8, 7, 0}, {RL_NOT, 10, 9, 0, 0}, {RL_FAILURE, 11, 8, 0, 0},
    {RL_ABS, 12, 7, 0, 0}, {RL_CONSTANT, 13, 3, 0, 0}, {RL_ROUGH_AT_MOST, 14, 12, 13, 0},
    {RL_NOT, 15, 14, 0, 0}, {RL_FAILURE, 16, 9, 0, 0}, {RL_CONSTANT, 17, 4, 0, 0},
    {RL_ROUGH_LESS, 18, 17, 7, 0}, {RL_AND, 19, 9, 14, 0}, {RL_CONSTANT, 20, 5, 0, 0},
    {RL_SELECT, 21, 19, 7, 20}, {RL_INPUT, 22, 1, 0, 0}, {RL_WHEN, 41, 1, 0, 0},
    {RL_UNLESS, 41, 4, 0, 0}, {RL_WHEN, 41, 15, 0, 0}, {RL_WHEN, 41, 10, 0, 0},
    {RL_UNLESS, 41, 18, 0, 0}, {RL_COPY, 23, 17, 0, 0}, {RL_COPY, 24, 17, 0, 0},
    {RL_ROUGH_LESS, 25, 23, 21, 0}, {RL_UNLESS, 41, 25, 0, 0}, {RL_ADD, 26, 6, 23, 0},
    {RL_MID, 27, 26, 0, 0}, {RL_MULTIPLY, 28, 22, 23, 0}, {RL_ADD, 29, 0, 28, 0},
    {RL_DIVIDE, 30, 6, 29, 0}, {RL_ADD, 31, 24, 30, 0}, {RL_COPY, 23, 27, 0, 0},
    {RL_COPY, 24, 31, 0, 0}, {RL_REPEAT, 30, 0, 0, 0}, {RL_SELECT, 32, 18, 24, 17},
    {RL_SELECT, 33, 15, 16, 32}, {RL_SELECT, 34, 10, 11, 33}, {RL_CONSTANT, 35, 6, 0, 0},
    {RL_SELECT, 36, 4, 34, 35}, {RL_SELECT, 37, 1, 2, 36}, {RL_WHEN, 66, 1, 0, 0},
    {RL_UNLESS, 66, 4, 0, 0}, {RL_WHEN, 66, 15, 0, 0}, {RL_WHEN, 66, 10, 0, 0},
    {RL_UNLESS, 66, 18, 0, 0}, {RL_COPY, 38, 17, 0, 0}, {RL_COPY, 39, 17, 0, 0},
    {RL_ROUGH_LESS, 40, 38, 21, 0}, {RL_UNLESS, 66, 40, 0, 0}, {RL_ADD, 41, 6, 38, 0},
    {RL_MID, 42, 41, 0, 0}, {RL_MULTIPLY, 43, 22, 38, 0}, {RL_ADD, 44, 0, 43, 0},
    {RL_MULTIPLY, 45, 44, 44, 0}, {RL_DIVIDE, 46, 6, 45, 0}, {RL_ADD, 47, 39, 46, 0},
    {RL_COPY, 38, 42, 0, 0}, {RL_COPY, 39, 47, 0, 0}, {RL_REPEAT, 54, 0, 0, 0},
    {RL_SELECT, 48, 18, 39, 17}, {RL_SELECT, 49, 15, 16, 48}, {RL_SELECT, 50, 10, 11, 49},
    {RL_SELECT, 51, 4, 50, 35}, {RL_SELECT, 52, 1, 2, 51}, {RL_END, 0, 0, 0, 0},
};
static const double k_group_moments_constants[] = {
    NAN, 5e-324, 1.0, 10000000.0, 0.0, -INFINITY, INFINITY,
};
static const int k_group_moments_outputs[] = {37, 52};
static const rl_failure k_group_moments_failures[] = {
    {"the limits of the sum over i are not whole numbers", 0},
    {"the sum over i would take more than 10,000,000 steps", 0},
    {NULL, 0}};
static const char *const k_group_moments_stated[] = {
    "{'name':'group_moments','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':69,'outputs':[5",
    "1,68],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant',3,[",
    "],'5e-324'],['<=',4,[3,0],0],['constant',5,[],'0.0'],['input',6,[],2],['constant',7,[],'1.0'],['",
    "+',8,[6,7],0],['call',9,[5,8],'min'],['call',10,[9],'floor'],['==',11,[10,9],0],['call',12,[5,8]",
    ",'max'],['call',13,[12],'floor'],['==',14,[13,12],0],['and',15,[11,14],0],['not',16,[15],0],['fa",
    "ilure',17,[],[8,false]],['-',18,[12,9],0],['call',19,[18],'abs'],['constant',20,[],'10000000.0']",
    ",['rough<=',21,[19,20],0],['call',22,[9],'abs'],['constant',23,[],'1125899906842624.0'],['rough<",
    "=',24,[22,23],0],['and',25,[21,24],0],['not',26,[25],0],['failure',27,[],[9,false]],['rough<',28",
    ",[8,5],0],['rough<',29,[9,12],0],['mid',30,[9],0],['and',31,[15,25],0],['constant',32,[],'-inf']",
    ",['select',33,[31,12,32],0],['input',34,[],1],['when',53,[1],0],['unless',53,[4],0],['when',53,[",
    "26],0],['when',53,[16],0],['unless',53,[29],0],['copy',35,[30],0],['copy',36,[5],0],['rough<',37",
    ",[35,33],0],['unless',53,[37],0],['+',38,[7,35],0],['mid',39,[38],0],['*',40,[34,35],0],['+',41,",
    "[0,40],0],['/',42,[7,41],0],['+',43,[36,42],0],['copy',35,[39],0],['copy',36,[43],0],['repeat',4",
    "2,[],0],['select',44,[29,36,5],0],['negate',45,[44],0],['select',46,[28,45,44],0],['select',47,[",
    "26,27,46],0],['select',48,[16,17,47],0],['constant',49,[],'inf'],['select',50,[4,48,49],0],['sel",
    "ect',51,[1,2,50],0],['when',80,[1],0],['unless',80,[4],0],['when',80,[26],0],['when',80,[16],0],",
    "['unless',80,[29],0],['copy',52,[30],0],['copy',53,[5],0],['rough<',54,[52,33],0],['unless',80,[",
    "54],0],['+',55,[7,52],0],['mid',56,[55],0],['*',57,[34,52],0],['+',58,[0,57],0],['*',59,[58,58],",
    "0],['/',60,[7,59],0],['+',61,[53,60],0],['copy',52,[56],0],['copy',53,[61],0],['repeat',68,[],0]",
    ",['select',62,[29,53,5],0],['negate',63,[62],0],['select',64,[28,63,62],0],['select',65,[26,27,6",
    "4],0],['select',66,[16,17,65],0],['select',67,[4,66,49],0],['select',68,[1,2,67],0]]}",
    NULL};
static const rl_ladder k_group_moments_ladder = {
    k_group_moments_program, k_group_moments_constants, k_group_moments_functions, k_group_moments_failures, k_group_moments_outputs, 53,
    1e-12, 1e-280, k_group_moments_stated, "relsym.native.ladder"};
#endif

/* few_warm_sf: 94 operations, guarded */
#define K_few_warm_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_warm_sf_fixed, rv x_rate, rv x_standby_rate, rv x_spares, rv *fixed) {
    const rv v6 = rv_divide(rv_set(1000.0), x_rate);
    const rv_mask v10 = rv_isnan(x_standby_rate);
    const rv v16 = rv_negate(x_standby_rate);
    const rv_mask v30 = rv_isnan(x_spares);
    const rv v39 = rv_select(rv_less(rv_set(7.0), x_spares), rv_fma(x_standby_rate, rv_set(0.875), rv_multiply(x_rate, rv_set(0.125))), rv_set(0.0));
    const rv v40 = rv_select(v30, rv_set(NAN), v39);
    const rv v49 = rv_fma(x_standby_rate, rv_set(0.8571428571428571), rv_multiply(x_rate, rv_set(0.14285714285714285)));
    const rv v50 = rv_select(rv_less(rv_set(6.0), x_spares), v49, rv_set(0.0));
    const rv v51 = rv_select(v30, rv_set(NAN), v50);
    const rv v61 = rv_fma(x_standby_rate, rv_set(0.8333333333333334), rv_multiply(x_rate, rv_set(0.16666666666666666)));
    const rv v62 = rv_select(rv_less(rv_set(5.0), x_spares), v61, rv_set(0.0));
    const rv v63 = rv_select(v30, rv_set(NAN), v62);
    const rv v74 = rv_select(rv_less(rv_set(4.0), x_spares), rv_fma(x_standby_rate, rv_set(0.8), rv_multiply(x_rate, rv_set(0.2))), rv_set(0.0));
    const rv v75 = rv_select(v30, rv_set(NAN), v74);
    const rv v86 = rv_select(rv_less(rv_set(3.0), x_spares), rv_fma(x_standby_rate, rv_set(0.75), rv_multiply(x_rate, rv_set(0.25))), rv_set(0.0));
    const rv v87 = rv_select(v30, rv_set(NAN), v86);
    const rv v97 = rv_fma(x_standby_rate, rv_set(0.6666666666666666), rv_multiply(x_rate, rv_set(0.3333333333333333)));
    const rv v98 = rv_select(rv_less(rv_set(2.0), x_spares), v97, rv_set(0.0));
    const rv v99 = rv_select(v30, rv_set(NAN), v98);
    const rv v107 = rv_select(rv_less(rv_set(1.0), x_spares), rv_multiply(rv_set(0.5), rv_add(x_rate, x_standby_rate)), rv_set(0.0));
    const rv v108 = rv_select(v30, rv_set(NAN), v107);
    const rv v113 = rv_select(rv_less(rv_set(0.0), x_spares), x_rate, rv_set(0.0));
    const rv v114 = rv_select(v30, rv_set(NAN), v113);
    const rv v118 = rv_negate(x_rate);
    const rv v127 = rv_greater(x_standby_rate, rv_set(1.0));
    const rv_mask v129 = rv_less(rv_multiply(rv_set(1.8227805048890994e-304), v127), rv_set(1.0));
    const rv_mask v136 = rv_less(v6, rv_set(INFINITY));
    const rv v138 = rv_multiply(v127, rv_set(8.900295434028806e-308));
    const rv v158 = rv_greater(v87, rv_greater(v99, rv_greater(v108, rv_greater(v114, rv_set(1.0)))));
    const rv v162 = rv_greater(v40, rv_greater(v51, rv_greater(v63, rv_greater(v75, v158))));
    const rv v163 = rv_multiply(v162, v162);
    const rv v164 = rv_multiply(v163, v163);
    const rv v166 = rv_multiply(rv_set(6.586218621181316e-306), rv_multiply(v164, v164));
    const rv v169 = rv_greater(rv_divide(rv_set(1.0), x_standby_rate), v127);
    const rv v171 = rv_multiply(rv_set(9.0), rv_multiply(v169, v169));
    const rv_mask v190 = rv_less(rv_multiply(rv_set(1.8227805048890994e-304), rv_greater(x_rate, rv_set(1.0))), rv_set(1.0));
    const rv_mask v191 = rv_and(v136, v190);
    fixed[0] = v6;
    fixed[1] = x_standby_rate;
    fixed[2] = rv_select(v10, rv_set(1.0), rv_set(0.0));
    fixed[3] = v16;
    fixed[4] = v40;
    fixed[5] = v51;
    fixed[6] = v63;
    fixed[7] = v75;
    fixed[8] = v87;
    fixed[9] = v99;
    fixed[10] = v108;
    fixed[11] = v114;
    fixed[12] = v118;
    fixed[13] = rv_select(v129, rv_set(1.0), rv_set(0.0));
    fixed[14] = rv_select(v136, rv_set(1.0), rv_set(0.0));
    fixed[15] = v138;
    fixed[16] = v166;
    fixed[17] = v171;
    fixed[18] = rv_select(v191, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_few_warm_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv v6 = fixed[0];
    const rv x_standby_rate = fixed[1];
    const rv_mask v10 = rv_less(rv_set(0.0), fixed[2]);
    const rv v16 = fixed[3];
    const rv v40 = fixed[4];
    const rv v51 = fixed[5];
    const rv v63 = fixed[6];
    const rv v75 = fixed[7];
    const rv v87 = fixed[8];
    const rv v99 = fixed[9];
    const rv v108 = fixed[10];
    const rv v114 = fixed[11];
    const rv v118 = fixed[12];
    const rv_mask v129 = rv_less(rv_set(0.0), fixed[13]);
    const rv_mask v136 = rv_less(rv_set(0.0), fixed[14]);
    const rv v138 = fixed[15];
    const rv v166 = fixed[16];
    const rv v171 = fixed[17];
    const rv_mask v191 = rv_less(rv_set(0.0), fixed[18]);
    const rv v3 = rv_lesser(rv_set(1e+308), x_t);
    const rv v7 = rv_min(v3, v6);
    const rv_mask v11 = rv_or(rv_isnan(v7), v10);
    const rv v14 = rv_multiply(x_standby_rate, v7);
    const rv_mask v15 = rv_less(rv_set(1e-20), v14);
    const rv v17 = rv_multiply(v7, v16);
    const rv v18 = rv_fabs(v17);
    const rv_mask v20 = rv_less(v18, rv_set(8.673617379884035e-19));
    const rv v23 = rv_needs(rv_and(v15, rv_not(v20))) ? rv_expm1(v17) : rv_set(0.0);
    const rv v25 = rv_select(v20, rv_negate(v7), rv_divide(v23, x_standby_rate));
    const rv v27 = rv_select(v15, rv_negate(v25), v7);
    const rv v28 = rv_select(v11, rv_set(NAN), v27);
    const rv v66 = rv_fma(rv_fma(rv_fma(v28, v40, rv_set(1.0)), rv_multiply(v28, v51), rv_set(1.0)), rv_multiply(v28, v63), rv_set(1.0));
    const rv v90 = rv_fma(rv_fma(v66, rv_multiply(v28, v75), rv_set(1.0)), rv_multiply(v28, v87), rv_set(1.0));
    const rv v111 = rv_fma(rv_fma(v90, rv_multiply(v28, v99), rv_set(1.0)), rv_multiply(v28, v108), rv_set(1.0));
    const rv v119 = rv_multiply(v7, v118);
    const rv v120 = rv_exp(v119);
    const rv v121 = rv_multiply(rv_fma(v111, rv_multiply(v28, v114), rv_set(1.0)), v120);
    const rv v122 = rv_lesser(rv_set(1.0), v121);
    const rv_mask v131 = rv_not(rv_and(rv_less(v18, rv_set(INFINITY)), v129));
    const rv_mask v133 = rv_or(v131, rv_or(rv_and(v20, rv_false()), rv_and(rv_not(v20), v131)));
    const rv v144 = rv_fabs(rv_subtract(rv_set(1e-20), v14));
    const rv_mask v145 = rv_less(rv_multiply(rv_fma(v14, rv_set(2.0), v138), rv_set(1.1113332476497816e-16)), v144);
    const rv_mask v149 = rv_or(rv_or(rv_and(v15, v133), rv_and(rv_not(v15), rv_false())), rv_not(rv_and(rv_less(v14, rv_set(INFINITY)), rv_and(v136, v145))));
    const rv v151 = rv_fabs(v119);
    const rv v172 = rv_select(v20, rv_set(1.0), v171);
    const rv v175 = rv_select(v15, rv_greater(v172, rv_set(1.0)), rv_set(1.0));
    const rv v178 = rv_greater(v28, rv_greater(v175, rv_set(1.0)));
    const rv v179 = rv_multiply(v178, v178);
    const rv v180 = rv_multiply(v179, v179);
    const rv_mask v187 = rv_less(rv_multiply(v166, rv_multiply(v180, v180)), rv_fma(v122, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    const rv_mask v194 = rv_not(rv_and(rv_less(rv_add(v121, v151), rv_set(INFINITY)), rv_and(v187, v191)));
    out[0] = v122;
    return rv_or(rv_or(rv_and(v11, rv_false()), rv_and(rv_not(v11), v149)), v194);
}
RV_ENTRY(k_few_warm_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
    double *const out0 = operands[4];
    rv fixed[19], out[1];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_few_warm_sf_fixed, RV_OPERAND(in1), RV_OPERAND(in2), RV_OPERAND(in3), fixed);
        do {
            rv_prefetch(in0 + i);
            rv_prefetch(out0 + i);
            const rv_mask doubt = RV_CALL(k_few_warm_sf_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE double few_warm_sf_inline(double x_t, double x_rate, double x_standby_rate, double x_spares, int fused) {
    rv fixed[19], out[1];
    RV_CALL(k_few_warm_sf_fixed, x_rate, x_standby_rate, x_spares, fixed);
    RV_CALL(k_few_warm_sf_each, x_t, fixed, out);
    return out[0];
}
RS_LOCAL double few_warm_sf_at(double x_t, double x_rate, double x_standby_rate, double x_spares) {
    return few_warm_sf_inline(x_t, x_rate, x_standby_rate, x_spares, RS_FUSED);
}
static const rl_function k_few_warm_sf_functions[] = {{NULL, 0}};
static const rl_instruction k_few_warm_sf_program[] = {
    {RL_CONSTANT, 0, 0, 0, 0}, {RL_CONSTANT, 1, 1, 0, 0}, {RL_INPUT, 2, 0, 0, 0},
    {RL_MIN, 3, 1, 2, 0}, {RL_CONSTANT, 4, 2, 0, 0}, {RL_INPUT, 5, 1, 0, 0},
    {RL_DIVIDE, 6, 4, 5, 0}, {RL_MIN, 7, 3, 6, 0}, {RL_ISNAN, 8, 7, 0, 0}, {RL_INPUT, 9, 2, 0, 0},
    {RL_ISNAN, 10, 9, 0, 0}, {RL_OR, 11, 8, 10, 0}, {RL_CONSTANT, 12, 3, 0, 0},
    {RL_CONSTANT, 13, 4, 0, 0}, {RL_MULTIPLY, 14, 9, 7, 0}, {RL_LESS, 15, 13, 14, 0},
    {RL_NEGATE, 16, 9, 0, 0}, {RL_MULTIPLY, 17, 7, 16, 0}, {RL_ABS, 18, 17, 0, 0},
    {RL_CONSTANT, 19, 5, 0, 0}, {RL_LESS, 20, 18, 19, 0}, {RL_NEGATE, 21, 7, 0, 0},
    {RL_ABS, 22, 21, 0, 0}, {RL_CONSTANT, 23, 6, 0, 0}, {RL_MULTIPLY, 24, 22, 23, 0},
    {RL_WIDEN, 25, 21, 24, 0}, {RL_WHEN, 30, 11, 0, 0}, {RL_UNLESS, 30, 15, 0, 0},
    {RL_WHEN, 30, 20, 0, 0}, {RL_EXPM1, 26, 17, 0, 0}, {RL_DIVIDE, 27, 26, 9, 0},
    {RL_SELECT, 28, 20, 25, 27}, {RL_NEGATE, 29, 28, 0, 0}, {RL_SELECT, 30, 15, 29, 7},
    {RL_SELECT, 31, 11, 12, 30}, {RL_INPUT, 32, 3, 0, 0}, {RL_ISNAN, 33, 32, 0, 0},
    {RL_CONSTANT, 34, 7, 0, 0}, {RL_LESS, 35, 34, 32, 0}, {RL_CONSTANT, 36, 8, 0, 0},
    {RL_MULTIPLY, 37, 5, 36, 0}, {RL_CONSTANT, 38, 9, 0, 0}, {RL_MULTIPLY, 39, 9, 38, 0},
    {RL_ADD, 40, 37, 39, 0}, {RL_CONSTANT, 41, 10, 0, 0}, {RL_SELECT, 42, 35, 40, 41},
    {RL_SELECT, 43, 33, 12, 42}, {RL_MULTIPLY, 44, 31, 43, 0}, {RL_ADD, 45, 0, 44, 0},
    {RL_CONSTANT, 46, 11, 0, 0}, {RL_LESS, 47, 46, 32, 0}, {RL_ROUNDED, 48, 12, 13, 0},
    {RL_MULTIPLY, 49, 5, 48, 0}, {RL_ROUNDED, 50, 14, 15, 0}, {RL_MULTIPLY, 51, 9, 50, 0},
    {RL_ADD, 52, 49, 51, 0}, {RL_SELECT, 53, 47, 52, 41}, {RL_SELECT, 54, 33, 12, 53},
    {RL_MULTIPLY, 55, 31, 54, 0}, {RL_MULTIPLY, 56, 45, 55, 0}, {RL_ADD, 57, 0, 56, 0},
    {RL_CONSTANT, 58, 16, 0, 0}, {RL_LESS, 59, 58, 32, 0}, {RL_ROUNDED, 60, 17, 18, 0},
    {RL_MULTIPLY, 61, 5, 60, 0}, {RL_ROUNDED, 62, 19, 20, 0}, {RL_MULTIPLY, 63, 9, 62, 0},
    {RL_ADD, 64, 61, 63, 0}, {RL_SELECT, 65, 59, 64, 41}, {RL_SELECT, 66, 33, 12, 65},
    {RL_MULTIPLY, 67, 31, 66, 0}, {RL_MULTIPLY, 68, 57, 67, 0}, {RL_ADD, 69, 0, 68, 0},
    {RL_CONSTANT, 70, 21, 0, 0}, {RL_LESS, 71, 70, 32, 0}, {RL_ROUNDED, 72, 22, 23, 0},
    {RL_MULTIPLY, 73, 5, 72, 0}, {RL_ROUNDED, 74, 24, 25, 0}, {RL_MULTIPLY, 75, 9, 74, 0},
    {RL_ADD, 76, 73, 75, 0}, {RL_SELECT, 77, 71, 76, 41}, {RL_SELECT, 78, 33, 12, 77},
    {RL_MULTIPLY, 79, 31, 78, 0}, {RL_MULTIPLY, 80, 69, 79, 0}, {RL_ADD, 81, 0, 80, 0},
    {RL_CONSTANT, 82, 26, 0, 0}, {RL_LESS, 83, 82, 32, 0}, {RL_CONSTANT, 84, 27, 0, 0},
    {RL_MULTIPLY, 85, 5, 84, 0}, {RL_CONSTANT, 86, 28, 0, 0}, {RL_MULTIPLY, 87, 9, 86, 0},
    {RL_ADD, 88, 85, 87, 0}, {RL_SELECT, 89, 83, 88, 41}, {RL_SELECT, 90, 33, 12, 89},
    {RL_MULTIPLY, 91, 31, 90, 0}, {RL_MULTIPLY, 92, 81, 91, 0}, {RL_ADD, 93, 0, 92, 0},
    {RL_CONSTANT, 94, 29, 0, 0}, {RL_LESS, 95, 94, 32, 0}, {RL_ROUNDED, 96, 30, 31, 0},
    {RL_MULTIPLY, 97, 5, 96, 0}, {RL_ROUNDED, 98, 32, 33, 0}, {RL_MULTIPLY, 99, 9, 98, 0},
    {RL_ADD, 100, 97, 99, 0}, {RL_SELECT, 101, 95, 100, 41}, {RL_SELECT, 102, 33, 12, 101},
    {RL_MULTIPLY, 103, 31, 102, 0}, {RL_MULTIPLY, 104, 93, 103, 0}, {RL_ADD, 105, 0, 104, 0},
    {RL_LESS, 106, 0, 32, 0}, {RL_CONSTANT, 107, 34, 0, 0}, {RL_ADD, 108, 5, 9, 0},
    {RL_MULTIPLY, 109, 107, 108, 0}, {RL_SELECT, 110, 106, 109, 41},
    {RL_SELECT, 111, 33, 12, 110}, {RL_MULTIPLY, 112, 31, 111, 0},
    {RL_MULTIPLY, 113, 105, 112, 0}, {RL_ADD, 114, 0, 113, 0}, {RL_LESS, 115, 41, 32, 0},
    {RL_SELECT, 116, 115, 5, 41}, {RL_SELECT, 117, 33, 12, 116}, {RL_MULTIPLY, 118, 31, 117, 0},
    {RL_MULTIPLY, 119, 114, 118, 0}, {RL_ADD, 120, 0, 119, 0}, {RL_NEGATE, 121, 5, 0, 0},
    {RL_MULTIPLY, 122, 7, 121, 0}, {RL_EXP, 123, 122, 0, 0}, {RL_MULTIPLY, 124, 120, 123, 0},
    {RL_MIN, 125, 0, 124, 0}, {RL_END, 0, 0, 0, 0},
};
static const double k_few_warm_sf_constants[] = {
    1.0, 1e+308, 1000.0, NAN, 1e-20, 8.673617379884035e-19, 1.1102230246251565e-16, 7.0, 0.125,
    0.875, 0.0, 6.0, 0.14285714285714285, 7.93016446160826e-18, 0.8571428571428571,
    4.7580986769649563e-17, 5.0, 0.16666666666666666, 9.25185853854297e-18, 0.8333333333333334,
    -3.700743415417188e-17, 4.0, 0.2, -1.1102230246251566e-17, 0.8, -4.4408920985006264e-17, 3.0,
    0.25, 0.75, 2.0, 0.3333333333333333, 1.850371707708594e-17, 0.6666666666666666,
    3.700743415417188e-17, 0.5,
};
static const int k_few_warm_sf_outputs[] = {125};
static const rl_failure k_few_warm_sf_failures[] = {
    {NULL, 0}};
static const char *const k_few_warm_sf_stated[] = {
    "{'name':'few_warm_sf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':112,'outputs':[11",
    "1],'instructions':[['constant',0,[],'1.0'],['constant',1,[],'1e+308'],['input',2,[],0],['call',3",
    ",[1,2],'min'],['constant',4,[],'1000.0'],['input',5,[],1],['/',6,[4,5],0],['call',7,[3,6],'min']",
    ",['isnan',8,[7],0],['input',9,[],2],['isnan',10,[9],0],['or',11,[8,10],0],['constant',12,[],'nan",
    "'],['constant',13,[],'1e-20'],['*',14,[9,7],0],['<',15,[13,14],0],['negate',16,[9],0],['*',17,[7",
    ",16],0],['when',21,[11],0],['unless',21,[15],0],['call',18,[17],'expm1'],['negate',19,[18],0],['",
    "/',20,[19,9],0],['select',21,[15,20,7],0],['select',22,[11,12,21],0],['input',23,[],3],['isnan',",
    "24,[23],0],['constant',25,[],'7.0'],['<',26,[25,23],0],['constant',27,[],'8.0'],['/',28,[5,27],0",
    "],['*',29,[9,25],0],['/',30,[29,27],0],['+',31,[28,30],0],['constant',32,[],'0.0'],['select',33,",
    "[26,31,32],0],['select',34,[24,12,33],0],['*',35,[22,34],0],['+',36,[0,35],0],['constant',37,[],",
    "'6.0'],['<',38,[37,23],0],['/',39,[5,25],0],['*',40,[9,37],0],['/',41,[40,25],0],['+',42,[39,41]",
    ",0],['select',43,[38,42,32],0],['select',44,[24,12,43],0],['*',45,[22,44],0],['*',46,[36,45],0],",
    "['+',47,[0,46],0],['constant',48,[],'5.0'],['<',49,[48,23],0],['/',50,[5,37],0],['*',51,[9,48],0",
    "],['/',52,[51,37],0],['+',53,[50,52],0],['select',54,[49,53,32],0],['select',55,[24,12,54],0],['",
    "*',56,[22,55],0],['*',57,[47,56],0],['+',58,[0,57],0],['constant',59,[],'4.0'],['<',60,[59,23],0",
    "],['/',61,[5,48],0],['*',62,[9,59],0],['/',63,[62,48],0],['+',64,[61,63],0],['select',65,[60,64,",
    "32],0],['select',66,[24,12,65],0],['*',67,[22,66],0],['*',68,[58,67],0],['+',69,[0,68],0],['cons",
    "tant',70,[],'3.0'],['<',71,[70,23],0],['/',72,[5,59],0],['*',73,[9,70],0],['/',74,[73,59],0],['+",
    "',75,[72,74],0],['select',76,[71,75,32],0],['select',77,[24,12,76],0],['*',78,[22,77],0],['*',79",
    ",[69,78],0],['+',80,[0,79],0],['constant',81,[],'2.0'],['<',82,[81,23],0],['/',83,[5,70],0],['*'",
    ",84,[9,81],0],['/',85,[84,70],0],['+',86,[83,85],0],['select',87,[82,86,32],0],['select',88,[24,",
    "12,87],0],['*',89,[22,88],0],['*',90,[80,89],0],['+',91,[0,90],0],['<',92,[0,23],0],['/',93,[5,8",
    "1],0],['/',94,[9,81],0],['+',95,[93,94],0],['select',96,[92,95,32],0],['select',97,[24,12,96],0]",
    ",['*',98,[22,97],0],['*',99,[91,98],0],['+',100,[0,99],0],['<',101,[32,23],0],['select',102,[101",
    ",5,32],0],['select',103,[24,12,102],0],['*',104,[22,103],0],['*',105,[100,104],0],['+',106,[0,10",
    "5],0],['negate',107,[5],0],['*',108,[7,107],0],['call',109,[108],'exp'],['*',110,[106,109],0],['",
    "call',111,[0,110],'min']]}",
    NULL};
static const rl_ladder k_few_warm_sf_ladder = {
    k_few_warm_sf_program, k_few_warm_sf_constants, k_few_warm_sf_functions, k_few_warm_sf_failures, k_few_warm_sf_outputs, 126,
    1e-12, 1e-280, k_few_warm_sf_stated, "relsym.native.ladder"};
#endif

/* few_cold_sf: 63 operations, bounded */
#define K_few_cold_sf
#if RV_ONE_LANE || RV_INTERLEAVED
RV_INLINE void RV_FUNCTION(k_few_cold_sf_fixed, rv x_rate, rv x_spares, rv *fixed) {
    const rv v6 = rv_divide(rv_set(1000.0), x_rate);
    const rv_mask v9 = rv_isnan(x_spares);
    const rv v16 = rv_select(rv_less(rv_set(7.0), x_spares), rv_multiply(x_rate, rv_set(0.125)), rv_set(0.0));
    const rv v17 = rv_select(v9, rv_set(NAN), v16);
    const rv v24 = rv_select(rv_less(rv_set(6.0), x_spares), rv_multiply(x_rate, rv_set(0.14285714285714285)), rv_set(0.0));
    const rv v25 = rv_select(v9, rv_set(NAN), v24);
    const rv v33 = rv_select(rv_less(rv_set(5.0), x_spares), rv_multiply(x_rate, rv_set(0.16666666666666666)), rv_set(0.0));
    const rv v34 = rv_select(v9, rv_set(NAN), v33);
    const rv v42 = rv_select(rv_less(rv_set(4.0), x_spares), rv_multiply(x_rate, rv_set(0.2)), rv_set(0.0));
    const rv v43 = rv_select(v9, rv_set(NAN), v42);
    const rv v51 = rv_select(rv_less(rv_set(3.0), x_spares), rv_multiply(x_rate, rv_set(0.25)), rv_set(0.0));
    const rv v52 = rv_select(v9, rv_set(NAN), v51);
    const rv v60 = rv_select(rv_less(rv_set(2.0), x_spares), rv_multiply(x_rate, rv_set(0.3333333333333333)), rv_set(0.0));
    const rv v61 = rv_select(v9, rv_set(NAN), v60);
    const rv v68 = rv_select(rv_less(rv_set(1.0), x_spares), rv_multiply(x_rate, rv_set(0.5)), rv_set(0.0));
    const rv v69 = rv_select(v9, rv_set(NAN), v68);
    const rv v74 = rv_select(rv_less(rv_set(0.0), x_spares), x_rate, rv_set(0.0));
    const rv v75 = rv_select(v9, rv_set(NAN), v74);
    const rv v79 = rv_negate(x_rate);
    fixed[0] = v6;
    fixed[1] = v17;
    fixed[2] = v25;
    fixed[3] = v34;
    fixed[4] = v43;
    fixed[5] = v52;
    fixed[6] = v61;
    fixed[7] = v69;
    fixed[8] = v75;
    fixed[9] = v79;
}
RV_INLINE void RV_FUNCTION(k_few_cold_sf_each, rv x_t, const rv *fixed, rv *out) {
    const rv v6 = fixed[0];
    const rv v17 = fixed[1];
    const rv v25 = fixed[2];
    const rv v34 = fixed[3];
    const rv v43 = fixed[4];
    const rv v52 = fixed[5];
    const rv v61 = fixed[6];
    const rv v69 = fixed[7];
    const rv v75 = fixed[8];
    const rv v79 = fixed[9];
    const rv v3 = rv_lesser(rv_set(1e+308), x_t);
    const rv v7 = rv_min(v3, v6);
    const rv v37 = rv_fma(rv_fma(rv_fma(v7, v17, rv_set(1.0)), rv_multiply(v7, v25), rv_set(1.0)), rv_multiply(v7, v34), rv_set(1.0));
    const rv v55 = rv_fma(rv_fma(v37, rv_multiply(v7, v43), rv_set(1.0)), rv_multiply(v7, v52), rv_set(1.0));
    const rv v72 = rv_fma(rv_fma(v55, rv_multiply(v7, v61), rv_set(1.0)), rv_multiply(v7, v69), rv_set(1.0));
    const rv v81 = rv_exp(rv_multiply(v7, v79));
    const rv v83 = rv_lesser(rv_set(1.0), rv_multiply(rv_fma(v72, rv_multiply(v7, v75), rv_set(1.0)), v81));
    out[0] = v83;
}
RV_ENTRY(k_few_cold_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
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
static const char *const k_few_cold_sf_stated[] = {
    "{'name':'few_cold_sf','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':78,'outputs':[77]",
    ",'instructions':[['constant',0,[],'1.0'],['constant',1,[],'1e+308'],['input',2,[],0],['call',3,[",
    "1,2],'min'],['constant',4,[],'1000.0'],['input',5,[],1],['/',6,[4,5],0],['call',7,[3,6],'min'],[",
    "'input',8,[],2],['isnan',9,[8],0],['constant',10,[],'nan'],['constant',11,[],'7.0'],['<',12,[11,",
    "8],0],['constant',13,[],'8.0'],['/',14,[5,13],0],['constant',15,[],'0.0'],['select',16,[12,14,15",
    "],0],['select',17,[9,10,16],0],['*',18,[7,17],0],['+',19,[0,18],0],['constant',20,[],'6.0'],['<'",
    ",21,[20,8],0],['/',22,[5,11],0],['select',23,[21,22,15],0],['select',24,[9,10,23],0],['*',25,[7,",
    "24],0],['*',26,[19,25],0],['+',27,[0,26],0],['constant',28,[],'5.0'],['<',29,[28,8],0],['/',30,[",
    "5,20],0],['select',31,[29,30,15],0],['select',32,[9,10,31],0],['*',33,[7,32],0],['*',34,[27,33],",
    "0],['+',35,[0,34],0],['constant',36,[],'4.0'],['<',37,[36,8],0],['/',38,[5,28],0],['select',39,[",
    "37,38,15],0],['select',40,[9,10,39],0],['*',41,[7,40],0],['*',42,[35,41],0],['+',43,[0,42],0],['",
    "constant',44,[],'3.0'],['<',45,[44,8],0],['/',46,[5,36],0],['select',47,[45,46,15],0],['select',",
    "48,[9,10,47],0],['*',49,[7,48],0],['*',50,[43,49],0],['+',51,[0,50],0],['constant',52,[],'2.0'],",
    "['<',53,[52,8],0],['/',54,[5,44],0],['select',55,[53,54,15],0],['select',56,[9,10,55],0],['*',57",
    ",[7,56],0],['*',58,[51,57],0],['+',59,[0,58],0],['<',60,[0,8],0],['/',61,[5,52],0],['select',62,",
    "[60,61,15],0],['select',63,[9,10,62],0],['*',64,[7,63],0],['*',65,[59,64],0],['+',66,[0,65],0],[",
    "'<',67,[15,8],0],['select',68,[67,5,15],0],['select',69,[9,10,68],0],['*',70,[7,69],0],['*',71,[",
    "66,70],0],['+',72,[0,71],0],['negate',73,[5],0],['*',74,[7,73],0],['call',75,[74],'exp'],['*',76",
    ",[72,75],0],['call',77,[0,76],'min']]}",
    NULL};
static const rl_ladder k_few_cold_sf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_few_cold_sf_stated, "relsym.native.ladder"};
#endif

/* bare_main_switch_first: 3 operations, guarded */
#define K_bare_main_switch_first
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_bare_main_switch_first_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    const rv_mask v12 = rv_equal(x_rate, rv_set(0.0));
    const rv_mask v14 = rv_equal(x_switch_rate, rv_set(0.0));
    fixed[0] = x_switch_rate;
    fixed[1] = x_rate;
    fixed[2] = rv_select(v12, rv_set(1.0), rv_set(0.0));
    fixed[3] = rv_select(v14, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_bare_main_switch_first_each, rv x_j, const rv *fixed, rv *out) {
    const rv x_switch_rate = fixed[0];
    const rv x_rate = fixed[1];
    const rv_mask v12 = rv_less(rv_set(0.0), fixed[2]);
    const rv_mask v14 = rv_less(rv_set(0.0), fixed[3]);
    const rv v2 = rv_multiply(x_j, x_switch_rate);
    const rv v4 = rv_add(x_rate, v2);
    const rv v5 = rv_divide(v2, v4);
    const rv_mask v15 = rv_or(rv_equal(x_j, rv_set(0.0)), v14);
    const rv_mask v21 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v2), rv_less_or_equal(rv_set(9.5367431640625e-07), v4));
    const rv_mask v23 = rv_and(rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v4), rv_and(v12, v15)), rv_or(v15, v21));
    out[0] = v5;
    return rv_not(rv_and(rv_less(rv_add(v4, v5), rv_set(INFINITY)), v23));
}
#endif
#if RV_ONE_LANE
RS_INLINE double bare_main_switch_first_inline(double x_j, double x_rate, double x_switch_rate, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_bare_main_switch_first_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_bare_main_switch_first_each, x_j, fixed, out);
    return out[0];
}
RS_LOCAL double bare_main_switch_first_at(double x_j, double x_rate, double x_switch_rate) {
    return bare_main_switch_first_inline(x_j, x_rate, x_switch_rate, RS_FUSED);
}
#endif

/* bare_main_unit_first: 3 operations, guarded */
#define K_bare_main_unit_first
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_bare_main_unit_first_fixed, rv x_rate, rv x_switch_rate, rv *fixed) {
    const rv_mask v9 = rv_equal(x_rate, rv_set(0.0));
    const rv_mask v11 = rv_equal(x_switch_rate, rv_set(0.0));
    fixed[0] = x_rate;
    fixed[1] = x_switch_rate;
    fixed[2] = rv_select(v9, rv_set(1.0), rv_set(0.0));
    fixed[3] = rv_select(v11, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_bare_main_unit_first_each, rv x_j, const rv *fixed, rv *out) {
    const rv x_rate = fixed[0];
    const rv x_switch_rate = fixed[1];
    const rv_mask v9 = rv_less(rv_set(0.0), fixed[2]);
    const rv_mask v11 = rv_less(rv_set(0.0), fixed[3]);
    const rv v4 = rv_fma(x_j, x_switch_rate, x_rate);
    const rv v5 = rv_divide(x_rate, v4);
    const rv_mask v14 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v4), rv_and(v9, rv_or(rv_equal(x_j, rv_set(0.0)), v11)));
    out[0] = v5;
    return rv_not(rv_and(v14, rv_less(rv_add(v4, v5), rv_set(INFINITY))));
}
#endif
#if RV_ONE_LANE
RS_INLINE double bare_main_unit_first_inline(double x_j, double x_rate, double x_switch_rate, int fused) {
    rv fixed[4], out[1];
    RV_CALL(k_bare_main_unit_first_fixed, x_rate, x_switch_rate, fixed);
    RV_CALL(k_bare_main_unit_first_each, x_j, fixed, out);
    return out[0];
}
RS_LOCAL double bare_main_unit_first_at(double x_j, double x_rate, double x_switch_rate) {
    return bare_main_unit_first_inline(x_j, x_rate, x_switch_rate, RS_FUSED);
}
#endif

/* bare_main_overlap_ratio: 3 operations, guarded */
#define K_bare_main_overlap_ratio
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_bare_main_overlap_ratio_fixed, rv x_j, rv x_lost, rv *fixed) {
    const rv_mask v13 = rv_equal(x_lost, rv_set(0.0));
    fixed[0] = x_lost;
    fixed[1] = x_j;
    fixed[2] = rv_select(v13, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_bare_main_overlap_ratio_each, rv x_n, const rv *fixed, rv *out) {
    const rv x_lost = fixed[0];
    const rv x_j = fixed[1];
    const rv_mask v13 = rv_less(rv_set(0.0), fixed[2]);
    const rv v3 = rv_subtract(x_n, x_j);
    const rv v4 = rv_multiply(x_lost, v3);
    const rv v5 = rv_divide(v4, x_n);
    const rv v7 = rv_fabs(v4);
    const rv_mask v11 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v7), rv_less_or_equal(rv_set(9.5367431640625e-07), x_n));
    const rv v17 = rv_fabs(v5);
    const rv_mask v20 = rv_and(rv_or(v11, rv_or(v13, rv_equal(v3, rv_set(0.0)))), rv_less(v17, rv_set(INFINITY)));
    out[0] = v5;
    return rv_not(v20);
}
#endif
#if RV_ONE_LANE
RS_INLINE double bare_main_overlap_ratio_inline(double x_n, double x_j, double x_lost, int fused) {
    rv fixed[3], out[1];
    RV_CALL(k_bare_main_overlap_ratio_fixed, x_j, x_lost, fixed);
    RV_CALL(k_bare_main_overlap_ratio_each, x_n, fixed, out);
    return out[0];
}
RS_LOCAL double bare_main_overlap_ratio_at(double x_n, double x_j, double x_lost) {
    return bare_main_overlap_ratio_inline(x_n, x_j, x_lost, RS_FUSED);
}
#endif

/* bare_main_first_overlap: 3 operations, guarded */
#define K_bare_main_first_overlap
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_bare_main_first_overlap_fixed, rv x_exposure, rv x_logarithm, rv x_power, rv *fixed) {
    const rv v5 = rv_divide(rv_subtract(x_exposure, x_logarithm), x_power);
    fixed[0] = v5;
}
RV_INLINE rv_mask RV_FUNCTION(k_bare_main_first_overlap_each, rv x_m, const rv *fixed, rv *out) {
    const rv v5 = fixed[0];
    const rv v6 = rv_multiply(x_m, v5);
    const rv v7 = rv_fabs(v6);
    const rv_mask v18 = rv_less(rv_multiply(rv_set(8.900295434028806e-308), rv_greater(x_m, rv_set(1.0))), rv_fma(v7, rv_set(898.9211841845461), rv_set(4.494605920922731e-278)));
    out[0] = v6;
    return rv_not(rv_and(rv_less(v7, rv_set(INFINITY)), v18));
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

/* bare_main_next_overlap: 6 operations, guarded */
#define K_bare_main_next_overlap
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_bare_main_next_overlap_fixed, rv x_m, rv x_kept, rv x_overlap, rv *fixed) {
    const rv v3 = rv_multiply(x_kept, x_overlap);
    const rv v7 = rv_fma(rv_negate(x_m), v3, x_m);
    const rv v12 = rv_greater(x_m, rv_set(1.0));
    const rv v13 = rv_multiply(rv_set(3.645561009778199e-304), v12);
    const rv v16 = rv_fma(x_m, v3, x_m);
    const rv_mask v26 = rv_or(rv_equal(x_kept, rv_set(0.0)), rv_equal(x_overlap, rv_set(0.0)));
    const rv_mask v28 = rv_equal(x_m, rv_set(0.0));
    const rv_mask v30 = rv_and(v28, rv_or(v26, v28));
    const rv v34 = rv_multiply(v12, rv_set(1.8665276820212095e-301));
    fixed[0] = v3;
    fixed[1] = v7;
    fixed[2] = v13;
    fixed[3] = v16;
    fixed[4] = rv_select(v26, rv_set(1.0), rv_set(0.0));
    fixed[5] = rv_select(v30, rv_set(1.0), rv_set(0.0));
    fixed[6] = v34;
}
RV_INLINE rv_mask RV_FUNCTION(k_bare_main_next_overlap_each, rv x_j, const rv *fixed, rv *out) {
    const rv v3 = fixed[0];
    const rv v7 = fixed[1];
    const rv v13 = fixed[2];
    const rv v16 = fixed[3];
    const rv_mask v26 = rv_less(rv_set(0.0), fixed[4]);
    const rv_mask v30 = rv_less(rv_set(0.0), fixed[5]);
    const rv v34 = fixed[6];
    const rv v9 = rv_divide(rv_fma(x_j, v3, v7), x_j);
    const rv v14 = rv_greater(x_j, rv_set(1.0));
    const rv v17 = rv_fma(x_j, v3, v16);
    const rv_mask v21 = rv_or(rv_less_or_equal(rv_multiply(v13, v14), v17), rv_less_or_equal(rv_set(9.5367431640625e-07), x_j));
    const rv v40 = rv_fabs(v9);
    const rv_mask v45 = rv_less(rv_fma(rv_divide(v17, x_j), rv_set(5.0), rv_multiply(v14, v34)), rv_fma(v40, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv_mask v47 = rv_not(rv_and(rv_or(v21, rv_and(rv_or(rv_equal(x_j, rv_set(0.0)), v26), v30)), v45));
    out[0] = v9;
    return v47;
}
#endif
#if RV_ONE_LANE
RS_INLINE double bare_main_next_overlap_inline(double x_j, double x_m, double x_kept, double x_overlap, int fused) {
    rv fixed[7], out[1];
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

/* The series of warm.c at many times of one group. Its ratios are then shared, so each step is a
   vector loop over the times. A value does not depend on the other times of its block. */
enum { WARM_SF, WARM_CDF, WARM_PDF, WARM_HAZARD, WARM_CUMULATIVE_HAZARD };

/* Up to this rate·t no term overflows, so none needs rescaling. */
#define BLOCK_REACH 700.0
#define TAIL_STEPS 8
/* Marks a time that is left to the routine for one value. */
#define LEFT_OVER (-1.0)

typedef struct { double rate, standby_rate, spares; } warm_group;
typedef struct { double wait[RS_BLOCK], term[RS_BLOCK], sum[RS_BLOCK]; } warm_lanes;

/* Takes each lane from term `from` to term `to`, and adds the new terms to its sum. */
RS_INLINE void warm_advance_body(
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
    warm_advance, (warm_lanes *RS_RESTRICT s, int count, warm_group g, double from, double to),
    (s, count, g, from, to))

/* Multiplies `values` at the `places` by the sum of the terms after `spares`, over that term.
   Lanes that have converged make way, since a few times can take many more terms than the rest. */
RS_INLINE void warm_add_tails(warm_lanes *RS_RESTRICT s, int *places, int count, warm_group g, double *values) {
    for (int i = 0; i < count; i++) s->wait[i] = s->wait[places[i]], s->term[i] = 1.0, s->sum[i] = 0.0;
    for (double from = g.spares; count;) {
        const int padded = (count + RS_LANES - 1) & -RS_LANES;
        int64_t open;
        for (int i = count; i < padded; i++) s->wait[i] = s->term[i] = s->sum[i] = 0.0;
        do {
            warm_advance(s, padded, g, from, from + TAIL_STEPS);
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

RS_INLINE void warm_at_times_body(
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
    warm_advance(&s, count, g, 0, g.spares);
    if (function != WARM_HAZARD) EACH_LANE {
        root[i] = rs_exp(-0.5 * exposure[i], fused);
        total[i] = rs_min((1.0 + s.sum[i]) * root[i] * root[i], 1.0);
    }
    if (function == WARM_HAZARD) EACH_LANE out[i] = stage_rate * (s.term[i] / (1.0 + s.sum[i]));
    else if (function == WARM_PDF) EACH_LANE out[i] = s.term[i] * root[i] * stage_rate * root[i];
    else if (function == WARM_SF) EACH_LANE out[i] = total[i];
    else {
        int places[RS_BLOCK], tails = 0;
        int64_t has_tail[RS_BLOCK];
        EACH_LANE {
            const int plain = warm_complement_holds(total[i], exposure[i]);
            const int early = warm_is_early(s.wait[i], g.standby_rate, g.spares + 1);
            out[i] = plain ? 1.0 - total[i] : s.term[i] * root[i] * root[i];
            exposure[i] = plain | early ? exposure[i] : LEFT_OVER;
            has_tail[i] = (!plain) & early, rest[i] = s.sum[i];
        }
        for (int i = 0; i < count; i++) places[tails] = i, tails += (int)has_tail[i];
        warm_add_tails(&s, places, tails, g, out);
        if (function == WARM_CUMULATIVE_HAZARD) EACH_LANE {
            const int late = total[i] < WARM_RELIABLE;
            out[i] = (late ? exposure[i] : 0.0) - rs_log1p(late ? rest[i] : -out[i], fused);
        }
    }
    EACH_LANE out[i] = exposure[i] < 0 ? LEFT_OVER : out[i];
}
RS_DISPATCHED(
    warm_at_times,
    (int function, warm_group g, const double *RS_RESTRICT t, int count, double *RS_RESTRICT out),
    (function, g, t, count, out))

static void warm_in_blocks(
    int function, double (*at_one_time)(double, double, double, double), npy_intp n,
    double *const *operands
) {
    const warm_group g = {*operands[1], *operands[2], *operands[3]};
    const double *t = operands[0];
    double *out = operands[4];
    const int suits = warm_admits(0.0, g.rate, g.standby_rate, g.spares) && g.spares == floor(g.spares);
    for (npy_intp at = 0; suits && at < n; at += RS_BLOCK)
        warm_at_times(function, g, t + at, (int)(n - at < RS_BLOCK ? n - at : RS_BLOCK), out + at);
    for (npy_intp i = 0; i < n; i++) {
        if (suits && out[i] != LEFT_OVER) continue;
        /* A single time comes repeated in every lane. */
        out[i] = i && t[i] == t[i - 1] ? out[i - 1] : at_one_time(t[i], g.rate, g.standby_rate, g.spares);
    }
}

RS_LOCAL void warm_sf_in_blocks(npy_intp n, double *const *operands) {
    warm_in_blocks(WARM_SF, warm_sf, n, operands);
}

RS_LOCAL void warm_cdf_in_blocks(npy_intp n, double *const *operands) {
    warm_in_blocks(WARM_CDF, warm_cdf, n, operands);
}

RS_LOCAL void warm_pdf_in_blocks(npy_intp n, double *const *operands) {
    warm_in_blocks(WARM_PDF, warm_pdf, n, operands);
}

RS_LOCAL void warm_hazard_in_blocks(npy_intp n, double *const *operands) {
    warm_in_blocks(WARM_HAZARD, warm_hazard, n, operands);
}

RS_LOCAL void warm_cumulative_hazard_in_blocks(npy_intp n, double *const *operands) {
    warm_in_blocks(WARM_CUMULATIVE_HAZARD, warm_cumulative_hazard, n, operands);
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
#endif
#endif

/* switched_sf: 1 operations, sampled */
#define K_switched_sf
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
    rv v4;
    RV_BY_LANE(v4, rv_true(), bare_main_sf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v4;
}
RV_ENTRY(k_switched_sf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
static const char *const k_switched_sf_stated[] = {
    "{'name':'switched_sf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':5,'outputs':[4],'",
    "instructions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['input',3,[],3],['call',4,[0,",
    "1,2,3],'bare_main_sf']]}",
    NULL};
static const rl_ladder k_switched_sf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_switched_sf_stated, "relsym.native.ladder"};
#endif

/* switched_cdf: 1 operations, sampled */
#define K_switched_cdf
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
    rv v4;
    RV_BY_LANE(v4, rv_true(), bare_main_cdf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v4;
}
RV_ENTRY(k_switched_cdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
static const char *const k_switched_cdf_stated[] = {
    "{'name':'switched_cdf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':5,'outputs':[4],",
    "'instructions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['input',3,[],3],['call',4,[0",
    ",1,2,3],'bare_main_cdf']]}",
    NULL};
static const rl_ladder k_switched_cdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_switched_cdf_stated, "relsym.native.ladder"};
#endif

/* switched_pdf: 1 operations, sampled */
#define K_switched_pdf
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
    rv v4;
    RV_BY_LANE(v4, rv_true(), bare_main_pdf(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v4;
}
RV_ENTRY(k_switched_pdf_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
static const char *const k_switched_pdf_stated[] = {
    "{'name':'switched_pdf','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':5,'outputs':[4],",
    "'instructions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['input',3,[],3],['call',4,[0",
    ",1,2,3],'bare_main_pdf']]}",
    NULL};
static const rl_ladder k_switched_pdf_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_switched_pdf_stated, "relsym.native.ladder"};
#endif

/* switched_hazard: 1 operations, sampled */
#define K_switched_hazard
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
    rv v4;
    RV_BY_LANE(v4, rv_true(), bare_main_hazard(RV_LANE(0), RV_LANE(1), RV_LANE(2), RV_LANE(3)), x_t, x_rate, x_switch_rate, x_spares);
    out[0] = v4;
}
RV_ENTRY(k_switched_hazard_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    const double *const in3 = operands[3];
    (void)in3;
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
static const char *const k_switched_hazard_stated[] = {
    "{'name':'switched_hazard','tolerance':1e-12,'floor':1e-280,'fixed':[3],'registers':5,'outputs':[",
    "4],'instructions':[['input',0,[],0],['input',1,[],1],['input',2,[],2],['input',3,[],3],['call',4",
    ",[0,1,2,3],'bare_main_hazard']]}",
    NULL};
static const rl_ladder k_switched_hazard_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_switched_hazard_stated, "relsym.native.ladder"};
#endif

/* switched_moments: 83 operations, guarded */
#define K_switched_moments
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_switched_moments_fixed, rv x_switch_rate, rv x_spares, rv *fixed) {
    const rv_mask v7 = rv_less(x_spares, rv_set(0.0));
    const rv v9 = rv_floor(x_spares);
    const rv_mask v10 = rv_equal(v9, x_spares);
    const rv_mask v11 = rv_not(v10);
    const rv v13 = rv_fabs(x_spares);
    const rv_mask v15 = rv_less_or_equal(v13, rv_set(10000000.0));
    const rv_mask v16 = rv_not(v15);
    const rv_mask v23 = rv_and(v10, v15);
    const rv v24 = rv_select(v23, x_spares, rv_set(0.0));
    const rv_mask v44 = rv_equal(x_switch_rate, rv_set(0.0));
    const rv_mask v88 = rv_less(rv_set(0.0), x_spares);
    const rv v91 = rv_select(v23, x_spares, rv_set(-INFINITY));
    const rv_mask v121 = rv_or(rv_isnan(x_spares), rv_isnan(x_switch_rate));
    const rv v162 = rv_multiply(rv_set(3.645561009778199e-304), rv_greater(x_switch_rate, rv_set(1.0)));
    const rv_mask v277 = rv_or(rv_and(v11, rv_true()), rv_and(rv_not(v11), v16));
    const rv_mask v278 = rv_or(rv_and(v7, rv_true()), rv_and(rv_not(v7), v277));
    const rv_mask v279 = rv_or(v277, v278);
    fixed[0] = rv_select(v7, rv_set(1.0), rv_set(0.0));
    fixed[1] = rv_select(v11, rv_set(1.0), rv_set(0.0));
    fixed[2] = rv_select(v16, rv_set(1.0), rv_set(0.0));
    fixed[3] = v24;
    fixed[4] = x_switch_rate;
    fixed[5] = rv_select(v44, rv_set(1.0), rv_set(0.0));
    fixed[6] = rv_select(v88, rv_set(1.0), rv_set(0.0));
    fixed[7] = v91;
    fixed[8] = rv_select(v121, rv_set(1.0), rv_set(0.0));
    fixed[9] = v162;
    fixed[10] = rv_select(v277, rv_set(1.0), rv_set(0.0));
    fixed[11] = rv_select(v278, rv_set(1.0), rv_set(0.0));
    fixed[12] = rv_select(v279, rv_set(1.0), rv_set(0.0));
}
RV_INLINE rv_mask RV_FUNCTION(k_switched_moments_each, rv x_rate, const rv *fixed, rv *out) {
    const rv_mask v7 = rv_less(rv_set(0.0), fixed[0]);
    const rv_mask v11 = rv_less(rv_set(0.0), fixed[1]);
    const rv_mask v16 = rv_less(rv_set(0.0), fixed[2]);
    const rv v24 = fixed[3];
    const rv x_switch_rate = fixed[4];
    const rv_mask v44 = rv_less(rv_set(0.0), fixed[5]);
    const rv_mask v88 = rv_less(rv_set(0.0), fixed[6]);
    const rv v91 = fixed[7];
    const rv_mask v121 = rv_less(rv_set(0.0), fixed[8]);
    const rv v162 = fixed[9];
    const rv_mask v277 = rv_less(rv_set(0.0), fixed[10]);
    const rv_mask v278 = rv_less(rv_set(0.0), fixed[11]);
    const rv_mask v279 = rv_less(rv_set(0.0), fixed[12]);
    const rv_mask v1 = rv_isnan(x_rate);
    const rv_mask v4 = rv_less_or_equal(rv_set(5e-324), x_rate);
    const rv v19 = rv_divide(rv_set(1.0), x_rate);
    const rv v21 = rv_add(v19, rv_set(4.450147717014403e-308));
    const rv v32 = rv_add(x_rate, x_switch_rate);
    rv s0_0 = rv_set(0.0);
    rv s0_1 = v19;
    rv s0_2 = v21;
    for (rv_mask going0 = v4;;) {
        const rv_mask v25 = rv_less(s0_0, v24);
        going0 = rv_and(going0, v25);
        if (!rv_any(going0)) break;
        const rv v26 = rv_add(rv_set(1.0), s0_0);
        const rv v30 = rv_fma(x_switch_rate, v26, x_rate);
        const rv v33 = rv_fma(x_switch_rate, s0_0, v32);
        const rv v34 = rv_multiply(v30, v33);
        const rv v35 = rv_divide(x_rate, v34);
        const rv v38 = rv_multiply(v26, rv_multiply(x_switch_rate, s0_1));
        const rv v39 = rv_divide(v38, v30);
        const rv v40 = rv_add(v35, v39);
        const rv v46 = rv_greater(s0_0, rv_set(1.0));
        const rv v48 = rv_fabs(v38);
        const rv_mask v52 = rv_or(rv_less_or_equal(rv_multiply(rv_set(1.8227805048890994e-304), v46), v48), rv_less_or_equal(rv_set(9.5367431640625e-07), v30));
        const rv_mask v59 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v34), rv_or(rv_equal(v30, rv_set(0.0)), rv_equal(v33, rv_set(0.0))));
        const rv_mask v61 = rv_and(rv_less(rv_add(v30, v34), rv_set(INFINITY)), rv_and(rv_or(v44, v52), v59));
        const rv v71 = rv_fabs(v39);
        const rv v73 = rv_fma(rv_set(5.0), v71, rv_divide(rv_multiply(v26, rv_multiply(x_switch_rate, s0_2)), v30));
        const rv v77 = rv_fabs(v40);
        const rv v79 = rv_add(rv_fma(v35, rv_set(6.0), v73), rv_fma(rv_set(9.332645085327623e-302), v46, v77));
        const rv v80 = rv_select(rv_not(v61), rv_set(INFINITY), v79);
        const rv next_s0_0 = v26;
        const rv next_s0_1 = v40;
        const rv next_s0_2 = v80;
        if (rv_all(going0)) {
            s0_0 = next_s0_0;
            s0_1 = next_s0_1;
            s0_2 = next_s0_2;
        } else {
            s0_0 = rv_select(going0, next_s0_0, s0_0);
            s0_1 = rv_select(going0, next_s0_1, s0_1);
            s0_2 = rv_select(going0, next_s0_2, s0_2);
        }
    }
    const rv v83 = rv_select(v16, rv_set(NAN), s0_1);
    const rv v84 = rv_select(v11, rv_set(NAN), v83);
    const rv v85 = rv_select(v7, rv_set(NAN), v84);
    rv s1_0 = rv_set(0.0);
    rv s1_1 = rv_set(0.0);
    rv s1_2 = rv_set(0.0);
    for (rv_mask going1 = rv_and(v4, v88);;) {
        const rv_mask v92 = rv_less(s1_0, v91);
        going1 = rv_and(going1, v92);
        if (!rv_any(going1)) break;
        const rv v93 = rv_add(rv_set(1.0), s1_0);
        const rv v97 = rv_fma(x_switch_rate, s1_0, v32);
        const rv v98 = rv_divide(rv_set(1.0), v97);
        const rv v99 = rv_add(s1_1, v98);
        const rv v107 = rv_fabs(v99);
        const rv v109 = rv_add(rv_fma(v98, rv_set(3.0), s1_2), rv_add(rv_set(4.450147717014403e-308), v107));
        const rv v110 = rv_select(rv_not(rv_less(v97, rv_set(INFINITY))), rv_set(INFINITY), v109);
        const rv next_s1_0 = v93;
        const rv next_s1_1 = v99;
        const rv next_s1_2 = v110;
        if (rv_all(going1)) {
            s1_0 = next_s1_0;
            s1_1 = next_s1_1;
            s1_2 = next_s1_2;
        } else {
            s1_0 = rv_select(going1, next_s1_0, s1_0);
            s1_1 = rv_select(going1, next_s1_1, s1_1);
            s1_2 = rv_select(going1, next_s1_2, s1_2);
        }
    }
    const rv v113 = rv_select(v88, s1_1, rv_set(0.0));
    const rv v114 = rv_select(v16, rv_set(NAN), v113);
    const rv v115 = rv_select(v11, rv_set(NAN), v114);
    const rv v117 = rv_select(v4, rv_add(v85, v115), rv_set(INFINITY));
    const rv v118 = rv_select(v1, rv_set(NAN), v117);
    const rv_mask v122 = rv_or(v1, v121);
    const rv v123 = rv_multiply(x_rate, x_rate);
    const rv v124 = rv_divide(rv_set(1.0), v123);
    const rv_mask v128 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v123), rv_equal(x_rate, rv_set(0.0)));
    const rv v134 = rv_select(rv_not(rv_and(rv_less(v123, rv_set(INFINITY)), v128)), rv_set(INFINITY), rv_fma(v124, rv_set(2.0), rv_set(4.450147717014403e-308)));
    const rv v163 = rv_greater(x_rate, rv_set(1.0));
    rv s2_0 = rv_set(0.0);
    rv s2_1 = v124;
    rv s2_2 = v134;
    for (rv_mask going2 = v4;;) {
        const rv_mask v136 = rv_less(s2_0, v24);
        going2 = rv_and(going2, v136);
        if (!rv_any(going2)) break;
        const rv v137 = rv_add(rv_set(1.0), s2_0);
        const rv v140 = rv_fma(x_switch_rate, v137, x_rate);
        const rv v143 = rv_fma(x_switch_rate, s2_0, v32);
        const rv v144 = rv_multiply(rv_multiply(v140, v140), v143);
        const rv v145 = rv_divide(x_rate, v144);
        const rv v148 = rv_multiply(v137, rv_multiply(x_switch_rate, s2_1));
        const rv v149 = rv_divide(v148, v140);
        const rv v150 = rv_add(v145, v149);
        const rv v153 = rv_greater(s2_0, rv_set(1.0));
        const rv v155 = rv_fabs(v148);
        const rv_mask v158 = rv_or(rv_less_or_equal(rv_multiply(rv_set(1.8227805048890994e-304), v153), v155), rv_less_or_equal(rv_set(9.5367431640625e-07), v140));
        const rv_mask v170 = rv_or(rv_less_or_equal(rv_multiply(v162, rv_greater(s2_0, v163)), v144), rv_or(rv_equal(v140, rv_set(0.0)), rv_equal(v143, rv_set(0.0))));
        const rv_mask v172 = rv_and(rv_less(rv_add(v140, v144), rv_set(INFINITY)), rv_and(rv_or(v158, v44), v170));
        const rv v181 = rv_fabs(v149);
        const rv v183 = rv_fma(v181, rv_set(5.0), rv_divide(rv_multiply(v137, rv_multiply(x_switch_rate, s2_2)), v140));
        const rv v186 = rv_fabs(v150);
        const rv v188 = rv_add(rv_fma(v145, rv_set(9.0), v183), rv_fma(v153, rv_set(9.332645085327623e-302), v186));
        const rv v189 = rv_select(rv_not(v172), rv_set(INFINITY), v188);
        const rv next_s2_0 = v137;
        const rv next_s2_1 = v150;
        const rv next_s2_2 = v189;
        if (rv_all(going2)) {
            s2_0 = next_s2_0;
            s2_1 = next_s2_1;
            s2_2 = next_s2_2;
        } else {
            s2_0 = rv_select(going2, next_s2_0, s2_0);
            s2_1 = rv_select(going2, next_s2_1, s2_1);
            s2_2 = rv_select(going2, next_s2_2, s2_2);
        }
    }
    const rv v192 = rv_select(v16, rv_set(NAN), s2_1);
    const rv v193 = rv_select(v11, rv_set(NAN), v192);
    const rv v194 = rv_select(v7, rv_set(NAN), v193);
    const rv_mask v196 = rv_less(v194, rv_set(1e+308));
    rv s3_0 = rv_set(0.0);
    rv s3_1 = rv_set(0.0);
    rv s3_2 = rv_set(0.0);
    for (rv_mask going3 = rv_and(rv_and(v4, v88), v196);;) {
        const rv_mask v198 = rv_less(s3_0, v91);
        going3 = rv_and(going3, v198);
        if (!rv_any(going3)) break;
        const rv v199 = rv_add(rv_set(1.0), s3_0);
        const rv v203 = rv_fma(x_switch_rate, s3_0, v32);
        const rv v204 = rv_multiply(v203, v203);
        const rv v205 = rv_divide(rv_set(1.0), v204);
        const rv v206 = rv_add(s3_1, v205);
        const rv_mask v210 = rv_or(rv_less_or_equal(rv_set(9.113902524445497e-305), v204), rv_equal(v203, rv_set(0.0)));
        const rv v217 = rv_fabs(v206);
        const rv v219 = rv_add(rv_fma(v205, rv_set(6.0), s3_2), rv_add(rv_set(4.450147717014403e-308), v217));
        const rv v220 = rv_select(rv_not(rv_and(rv_less(v204, rv_set(INFINITY)), v210)), rv_set(INFINITY), v219);
        const rv next_s3_0 = v199;
        const rv next_s3_1 = v206;
        const rv next_s3_2 = v220;
        if (rv_all(going3)) {
            s3_0 = next_s3_0;
            s3_1 = next_s3_1;
            s3_2 = next_s3_2;
        } else {
            s3_0 = rv_select(going3, next_s3_0, s3_0);
            s3_1 = rv_select(going3, next_s3_1, s3_1);
            s3_2 = rv_select(going3, next_s3_2, s3_2);
        }
    }
    const rv v223 = rv_select(v88, s3_1, rv_set(0.0));
    const rv v224 = rv_select(v16, rv_set(NAN), v223);
    const rv v225 = rv_select(v11, rv_set(NAN), v224);
    const rv v228 = rv_subtract(rv_multiply(v194, rv_set(2.0)), rv_multiply(v85, v85));
    const rv v230 = rv_select(v196, rv_add(v225, v228), v194);
    const rv v231 = rv_select(v122, rv_set(NAN), v230);
    const rv v232 = rv_select(v4, v231, rv_set(INFINITY));
    const rv v233 = rv_select(v1, rv_set(NAN), v232);
    const rv v236 = rv_select(v88, s1_2, rv_set(0.0));
    const rv v237 = s0_2;
    const rv v240 = rv_select(v4, rv_add(v236, v237), rv_set(0.0));
    const rv v241 = rv_fabs(v118);
    const rv_mask v247 = rv_less(rv_add(v240, v241), rv_fma(v241, rv_set(8989.211841845461), rv_set(4.494605920922731e-280)));
    const rv v250 = rv_select(v88, s3_2, rv_set(0.0));
    const rv v251 = s2_2;
    const rv v254 = rv_fabs(v85);
    const rv v260 = rv_fma(v237, rv_fma(v237, rv_set(1.1102230246251565e-16), v254), rv_multiply(v237, v254));
    const rv v263 = rv_fabs(v228);
    const rv v266 = rv_select(v196, rv_add(v250, rv_add(rv_fma(rv_set(2.0), v251, rv_fma(v85, v85, v260)), v263)), v251);
    const rv v267 = rv_select(v4, v266, rv_set(0.0));
    const rv v268 = rv_fabs(v233);
    const rv_mask v272 = rv_less(rv_add(v267, v268), rv_fma(rv_set(8989.211841845461), v268, rv_set(4.494605920922731e-280)));
    const rv_mask v280 = rv_or(rv_and(v4, v279), rv_and(rv_not(v4), rv_false()));
    const rv v282 = rv_fabs(v194);
    const rv v287 = rv_fabs(rv_subtract(v194, rv_set(1e+308)));
    const rv_mask v290 = rv_and(rv_less(v282, rv_set(INFINITY)), rv_or(v278, rv_less(rv_multiply(v251, rv_set(1.1113332476497816e-16)), v287)));
    const rv_mask v294 = rv_or(rv_not(v290), rv_or(v278, rv_or(rv_and(v196, v277), rv_and(rv_not(v196), rv_false()))));
    const rv_mask v295 = rv_or(rv_and(v122, rv_false()), rv_and(rv_not(v122), v294));
    const rv_mask v296 = rv_or(rv_and(v4, v295), rv_and(rv_not(v4), rv_false()));
    const rv_mask v298 = rv_or(rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v280)), rv_or(rv_and(v1, rv_false()), rv_and(rv_not(v1), v296)));
    out[0] = v118;
    out[1] = v233;
    return rv_or(rv_not(rv_and(v247, v272)), v298);
}
RV_ENTRY(k_switched_moments_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
    double *const out0 = operands[3];
    double *const out1 = operands[4];
    rv fixed[13], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_switched_moments_fixed, RV_OPERAND(in1), RV_OPERAND(in2), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_switched_moments_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[5] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[5][-1] = 1;
            }
        } while ((i += RV_LANES) < n && hoisted);
    }
}
#endif
#if RV_ONE_LANE
RS_INLINE void switched_moments_inline(double x_rate, double x_switch_rate, double x_spares, double *out0, double *out1, int fused) {
    rv fixed[13], out[2];
    RV_CALL(k_switched_moments_fixed, x_switch_rate, x_spares, fixed);
    RV_CALL(k_switched_moments_each, x_rate, fixed, out);
    *out0 = out[0];
    *out1 = out[1];
}
RS_LOCAL void switched_moments_at(double x_rate, double x_switch_rate, double x_spares, double *out0, double *out1) {
    switched_moments_inline(x_rate, x_switch_rate, x_spares, out0, out1, RS_FUSED);
}
static const rl_function k_switched_moments_functions[] = {{NULL, 0}};
static const rl_instruction k_switched_moments_program[] = {
    {RL_INPUT, 0, 0, 0, 0}, {RL_ISNAN, 1, 0, 0, 0}, {RL_CONSTANT, 2, 0, 0, 0},
    {RL_CONSTANT, 3, 1, 0, 0}, {RL_AT_MOST, 4, 3, 0, 0}, {RL_INPUT, 5, 2, 0, 0},
    {RL_CONSTANT, 6, 2, 0, 0}, {RL_ROUGH_LESS, 7, 5, 6, 0}, {RL_FAILURE, 8, 8, 0, 0},
    {RL_FLOOR, 9, 5, 0, 0}, {RL_EQUAL, 10, 9, 5, 0}, {RL_NOT, 11, 10, 0, 0},
    {RL_FAILURE, 12, 9, 0, 0}, {RL_ABS, 13, 5, 0, 0}, {RL_CONSTANT, 14, 3, 0, 0},
    {RL_ROUGH_AT_MOST, 15, 13, 14, 0}, {RL_NOT, 16, 15, 0, 0}, {RL_FAILURE, 17, 10, 0, 0},
    {RL_CONSTANT, 18, 4, 0, 0}, {RL_DIVIDE, 19, 18, 0, 0}, {RL_AND, 20, 10, 15, 0},
    {RL_SELECT, 21, 20, 5, 6}, {RL_INPUT, 22, 1, 0, 0}, {RL_ADD, 23, 0, 22, 0},
    {RL_WHEN, 48, 1, 0, 0}, {RL_UNLESS, 48, 4, 0, 0}, {RL_WHEN, 48, 16, 0, 0},
    {RL_WHEN, 48, 11, 0, 0}, {RL_WHEN, 48, 7, 0, 0}, {RL_COPY, 24, 6, 0, 0},
    {RL_COPY, 25, 19, 0, 0}, {RL_ROUGH_LESS, 26, 24, 21, 0}, {RL_UNLESS, 48, 26, 0, 0},
    {RL_ADD, 27, 18, 24, 0}, {RL_MID, 28, 27, 0, 0}, {RL_MULTIPLY, 29, 22, 27, 0},
    {RL_ADD, 30, 0, 29, 0}, {RL_MULTIPLY, 31, 22, 24, 0}, {RL_ADD, 32, 31, 23, 0},
    {RL_MULTIPLY, 33, 30, 32, 0}, {RL_DIVIDE, 34, 0, 33, 0}, {RL_MULTIPLY, 35, 22, 25, 0},
    {RL_MULTIPLY, 36, 27, 35, 0}, {RL_DIVIDE, 37, 36, 30, 0}, {RL_ADD, 38, 34, 37, 0},
    {RL_COPY, 24, 28, 0, 0}, {RL_COPY, 25, 38, 0, 0}, {RL_REPEAT, 31, 0, 0, 0},
    {RL_SELECT, 39, 16, 17, 25}, {RL_SELECT, 40, 11, 12, 39}, {RL_SELECT, 41, 7, 8, 40},
    {RL_FAILURE, 42, 11, 0, 0}, {RL_FAILURE, 43, 12, 0, 0}, {RL_ROUGH_LESS, 44, 6, 5, 0},
    {RL_CONSTANT, 45, 5, 0, 0}, {RL_SELECT, 46, 20, 5, 45}, {RL_WHEN, 74, 1, 0, 0},
    {RL_UNLESS, 74, 4, 0, 0}, {RL_WHEN, 74, 16, 0, 0}, {RL_WHEN, 74, 11, 0, 0},
    {RL_UNLESS, 74, 44, 0, 0}, {RL_COPY, 47, 6, 0, 0}, {RL_COPY, 48, 6, 0, 0},
    {RL_ROUGH_LESS, 49, 47, 46, 0}, {RL_UNLESS, 74, 49, 0, 0}, {RL_ADD, 50, 18, 47, 0},
    {RL_MID, 51, 50, 0, 0}, {RL_MULTIPLY, 52, 22, 47, 0}, {RL_ADD, 53, 23, 52, 0},
    {RL_DIVIDE, 54, 18, 53, 0}, {RL_ADD, 55, 48, 54, 0}, {RL_COPY, 47, 51, 0, 0},
    {RL_COPY, 48, 55, 0, 0}, {RL_REPEAT, 63, 0, 0, 0}, {RL_SELECT, 56, 44, 48, 6},
    {RL_SELECT, 57, 16, 43, 56}, {RL_SELECT, 58, 11, 42, 57}, {RL_ADD, 59, 41, 58, 0},
    {RL_CONSTANT, 60, 6, 0, 0}, {RL_SELECT, 61, 4, 59, 60}, {RL_SELECT, 62, 1, 2, 61},
    {RL_ISNAN, 63, 5, 0, 0}, {RL_ISNAN, 64, 22, 0, 0}, {RL_OR, 65, 63, 64, 0},
    {RL_OR, 66, 1, 65, 0}, {RL_MULTIPLY, 67, 0, 0, 0}, {RL_DIVIDE, 68, 18, 67, 0},
    {RL_WHEN, 113, 1, 0, 0}, {RL_UNLESS, 113, 4, 0, 0}, {RL_WHEN, 113, 16, 0, 0},
    {RL_WHEN, 113, 11, 0, 0}, {RL_WHEN, 113, 7, 0, 0}, {RL_WHEN, 113, 66, 0, 0},
    {RL_COPY, 69, 6, 0, 0}, {RL_COPY, 70, 68, 0, 0}, {RL_ROUGH_LESS, 71, 69, 21, 0},
    {RL_UNLESS, 113, 71, 0, 0}, {RL_ADD, 72, 18, 69, 0}, {RL_MID, 73, 72, 0, 0},
    {RL_MULTIPLY, 74, 22, 72, 0}, {RL_ADD, 75, 0, 74, 0}, {RL_MULTIPLY, 76, 75, 75, 0},
    {RL_MULTIPLY, 77, 22, 69, 0}, {RL_ADD, 78, 23, 77, 0}, {RL_MULTIPLY, 79, 76, 78, 0},
    {RL_DIVIDE, 80, 0, 79, 0}, {RL_MULTIPLY, 81, 22, 70, 0}, {RL_MULTIPLY, 82, 72, 81, 0},
    {RL_DIVIDE, 83, 82, 75, 0}, {RL_ADD, 84, 80, 83, 0}, {RL_COPY, 69, 73, 0, 0},
    {RL_COPY, 70, 84, 0, 0}, {RL_REPEAT, 95, 0, 0, 0}, {RL_SELECT, 85, 16, 17, 70},
    {RL_SELECT, 86, 11, 12, 85}, {RL_SELECT, 87, 7, 8, 86}, {RL_CONSTANT, 88, 7, 0, 0},
    {RL_LESS, 89, 87, 88, 0}, {RL_WHEN, 139, 1, 0, 0}, {RL_UNLESS, 139, 4, 0, 0},
    {RL_WHEN, 139, 16, 0, 0}, {RL_WHEN, 139, 11, 0, 0}, {RL_UNLESS, 139, 44, 0, 0},
    {RL_WHEN, 139, 66, 0, 0}, {RL_UNLESS, 139, 89, 0, 0}, {RL_COPY, 90, 6, 0, 0},
    {RL_COPY, 91, 6, 0, 0}, {RL_ROUGH_LESS, 92, 90, 46, 0}, {RL_UNLESS, 139, 92, 0, 0},
    {RL_ADD, 93, 18, 90, 0}, {RL_MID, 94, 93, 0, 0}, {RL_MULTIPLY, 95, 22, 90, 0},
    {RL_ADD, 96, 23, 95, 0}, {RL_MULTIPLY, 97, 96, 96, 0}, {RL_DIVIDE, 98, 18, 97, 0},
    {RL_ADD, 99, 91, 98, 0}, {RL_COPY, 90, 94, 0, 0}, {RL_COPY, 91, 99, 0, 0},
    {RL_REPEAT, 127, 0, 0, 0}, {RL_SELECT, 100, 44, 91, 6}, {RL_SELECT, 101, 16, 43, 100},
    {RL_SELECT, 102, 11, 42, 101}, {RL_CONSTANT, 103, 8, 0, 0}, {RL_MULTIPLY, 104, 87, 103, 0},
    {RL_MULTIPLY, 105, 41, 41, 0}, {RL_SUBTRACT, 106, 104, 105, 0}, {RL_ADD, 107, 102, 106, 0},
    {RL_SELECT, 108, 89, 107, 87}, {RL_SELECT, 109, 66, 2, 108}, {RL_SELECT, 110, 4, 109, 60},
    {RL_SELECT, 111, 1, 2, 110}, {RL_END, 0, 0, 0, 0},
};
static const double k_switched_moments_constants[] = {
    NAN, 5e-324, 0.0, 10000000.0, 1.0, -INFINITY, INFINITY, 1e+308, 2.0,
};
static const int k_switched_moments_outputs[] = {62, 111};
static const rl_failure k_switched_moments_failures[] = {
    {"the recurrence over i has a negative count", 0},
    {"the limits of the recurrence over i are not whole numbers", 0},
    {"the recurrence over i would take more than 10,000,000 steps", 0},
    {"the limits of the sum over i are not whole numbers", 0},
    {"the sum over i would take more than 10,000,000 steps", 0},
    {NULL, 0}};
static const char *const k_switched_moments_stated[] = {
    "{'name':'switched_moments','tolerance':1e-12,'floor':1e-280,'fixed':[2],'registers':134,'outputs",
    "':[82,133],'instructions':[['input',0,[],0],['isnan',1,[0],0],['constant',2,[],'nan'],['constant",
    "',3,[],'5e-324'],['<=',4,[3,0],0],['input',5,[],2],['constant',6,[],'0.0'],['rough<',7,[5,6],0],",
    "['failure',8,[],[8,false]],['call',9,[5],'floor'],['==',10,[9,5],0],['not',11,[10],0],['failure'",
    ",12,[],[9,false]],['call',13,[5],'abs'],['constant',14,[],'10000000.0'],['rough<=',15,[13,14],0]",
    ",['not',16,[15],0],['failure',17,[],[10,false]],['constant',18,[],'1.0'],['/',19,[18,0],0],['and",
    "',20,[10,15],0],['select',21,[20,5,6],0],['input',22,[],1],['+',23,[0,22],0],['when',48,[1],0],[",
    "'unless',48,[4],0],['when',48,[16],0],['when',48,[11],0],['when',48,[7],0],['copy',24,[6],0],['c",
    "opy',25,[19],0],['rough<',26,[24,21],0],['unless',48,[26],0],['+',27,[18,24],0],['mid',28,[27],0",
    "],['*',29,[22,27],0],['+',30,[0,29],0],['*',31,[22,24],0],['+',32,[31,23],0],['*',33,[30,32],0],",
    "['/',34,[0,33],0],['*',35,[22,25],0],['*',36,[27,35],0],['/',37,[36,30],0],['+',38,[34,37],0],['",
    "copy',24,[28],0],['copy',25,[38],0],['repeat',31,[],0],['select',39,[16,17,25],0],['select',40,[",
    "11,12,39],0],['select',41,[7,8,40],0],['call',42,[6,5],'min'],['call',43,[42],'floor'],['==',44,",
    "[43,42],0],['call',45,[6,5],'max'],['call',46,[45],'floor'],['==',47,[46,45],0],['and',48,[44,47",
    "],0],['not',49,[48],0],['failure',50,[],[11,false]],['-',51,[45,42],0],['call',52,[51],'abs'],['",
    "rough<=',53,[52,14],0],['call',54,[42],'abs'],['constant',55,[],'1125899906842624.0'],['rough<='",
    ",56,[54,55],0],['and',57,[53,56],0],['not',58,[57],0],['failure',59,[],[12,false]],['rough<',60,",
    "[42,45],0],['mid',61,[42],0],['and',62,[48,57],0],['constant',63,[],'-inf'],['select',64,[62,45,",
    "63],0],['when',92,[1],0],['unless',92,[4],0],['when',92,[58],0],['when',92,[49],0],['unless',92,",
    "[60],0],['copy',65,[61],0],['copy',66,[6],0],['rough<',67,[65,64],0],['unless',92,[67],0],['+',6",
    "8,[18,65],0],['mid',69,[68],0],['*',70,[22,65],0],['+',71,[23,70],0],['/',72,[18,71],0],['+',73,",
    "[66,72],0],['copy',65,[69],0],['copy',66,[73],0],['repeat',81,[],0],['select',74,[60,66,6],0],['",
    "negate',75,[74],0],['select',76,[7,75,74],0],['select',77,[58,59,76],0],['select',78,[49,50,77],",
    "0],['+',79,[41,78],0],['constant',80,[],'inf'],['select',81,[4,79,80],0],['select',82,[1,2,81],0",
    "],['isnan',83,[5],0],['isnan',84,[22],0],['or',85,[83,84],0],['or',86,[1,85],0],['*',87,[0,0],0]",
    ",['/',88,[18,87],0],['when',133,[1],0],['unless',133,[4],0],['when',133,[16],0],['when',133,[11]",
    ",0],['when',133,[7],0],['when',133,[86],0],['copy',89,[6],0],['copy',90,[88],0],['rough<',91,[89",
    ",21],0],['unless',133,[91],0],['+',92,[18,89],0],['mid',93,[92],0],['*',94,[22,92],0],['+',95,[0",
    ",94],0],['*',96,[95,95],0],['*',97,[22,89],0],['+',98,[23,97],0],['*',99,[96,98],0],['/',100,[0,",
    "99],0],['*',101,[22,90],0],['*',102,[92,101],0],['/',103,[102,95],0],['+',104,[100,103],0],['cop",
    "y',89,[93],0],['copy',90,[104],0],['repeat',115,[],0],['select',105,[16,17,90],0],['select',106,",
    "[11,12,105],0],['select',107,[7,8,106],0],['constant',108,[],'1e+308'],['<',109,[107,108],0],['w",
    "hen',159,[1],0],['unless',159,[4],0],['when',159,[58],0],['when',159,[49],0],['unless',159,[60],",
    "0],['when',159,[86],0],['unless',159,[109],0],['copy',110,[61],0],['copy',111,[6],0],['rough<',1",
    "12,[110,64],0],['unless',159,[112],0],['+',113,[18,110],0],['mid',114,[113],0],['*',115,[22,110]",
    ",0],['+',116,[23,115],0],['*',117,[116,116],0],['/',118,[18,117],0],['+',119,[111,118],0],['copy",
    "',110,[114],0],['copy',111,[119],0],['repeat',147,[],0],['select',120,[60,111,6],0],['negate',12",
    "1,[120],0],['select',122,[7,121,120],0],['select',123,[58,59,122],0],['select',124,[49,50,123],0",
    "],['constant',125,[],'2.0'],['*',126,[107,125],0],['*',127,[41,41],0],['-',128,[126,127],0],['+'",
    ",129,[124,128],0],['select',130,[109,129,107],0],['select',131,[86,2,130],0],['select',132,[4,13",
    "1,80],0],['select',133,[1,2,132],0]]}",
    NULL};
static const rl_ladder k_switched_moments_ladder = {
    k_switched_moments_program, k_switched_moments_constants, k_switched_moments_functions, k_switched_moments_failures, k_switched_moments_outputs, 112,
    1e-12, 1e-280, k_switched_moments_stated, "relsym.native.ladder"};
#endif

/* k_out_of_n_as_warm: 2 operations, bounded */
#define K_k_out_of_n_as_warm
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_k_out_of_n_as_warm_fixed, rv x_needed, rv x_units, rv *fixed) {
    const rv v4 = rv_subtract(x_units, x_needed);
    fixed[0] = x_needed;
    fixed[1] = v4;
}
RV_INLINE void RV_FUNCTION(k_k_out_of_n_as_warm_each, rv x_rate, const rv *fixed, rv *out) {
    const rv x_needed = fixed[0];
    const rv v4 = fixed[1];
    out[0] = rv_multiply(x_rate, x_needed);
    out[1] = x_rate;
    out[2] = v4;
}
RV_ENTRY(k_k_out_of_n_as_warm_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    const double *const in2 = operands[2];
    (void)in2;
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
static const char *const k_k_out_of_n_as_warm_stated[] = {
    "{'name':'k_out_of_n_as_warm','tolerance':1e-12,'floor':1e-280,'fixed':[1,2],'registers':5,'outpu",
    "ts':[2,0,4],'instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['input',3,[],2],[",
    "'-',4,[3,1],0]]}",
    NULL};
static const rl_ladder k_k_out_of_n_as_warm_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_k_out_of_n_as_warm_stated, "relsym.native.ladder"};
#endif

/* switched_as_warm: 1 operations, bounded */
#define K_switched_as_warm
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
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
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
static const char *const k_switched_as_warm_stated[] = {
    "{'name':'switched_as_warm','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':3,'outputs':[",
    "2,1],'instructions':[['input',0,[],0],['input',1,[],1],['+',2,[0,1],0]]}",
    NULL};
static const rl_ladder k_switched_as_warm_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_switched_as_warm_stated, "relsym.native.ladder"};
#endif

/* split_rate: 3 operations, bounded */
#define K_split_rate
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_split_rate_fixed, rv x_lost, rv *fixed) {
    const rv v4 = rv_subtract(rv_set(1.0), x_lost);
    fixed[0] = x_lost;
    fixed[1] = v4;
}
RV_INLINE void RV_FUNCTION(k_split_rate_each, rv x_rate, const rv *fixed, rv *out) {
    const rv x_lost = fixed[0];
    const rv v4 = fixed[1];
    out[0] = rv_multiply(x_rate, x_lost);
    out[1] = rv_multiply(x_rate, v4);
}
RV_ENTRY(k_split_rate_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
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
static const char *const k_split_rate_stated[] = {
    "{'name':'split_rate','tolerance':1e-12,'floor':1e-280,'fixed':[],'registers':6,'outputs':[2,5],'",
    "instructions':[['input',0,[],0],['input',1,[],1],['*',2,[0,1],0],['constant',3,[],'1.0'],['-',4,",
    "[3,1],0],['*',5,[0,4],0]]}",
    NULL};
static const rl_ladder k_split_rate_ladder = {
    NULL, NULL, NULL, NULL, NULL, 0,
    1e-12, 1e-280, k_split_rate_stated, "relsym.native.ladder"};
#endif

/* reached: 4 operations, guarded */
#define K_reached
#if RV_ONE_LANE
RV_INLINE void RV_FUNCTION(k_reached_fixed, rv x_lost, rv *fixed) {
    const rv v2 = rv_subtract(rv_set(1.0), x_lost);
    const rv v3 = rv_negate(x_lost);
    fixed[0] = x_lost;
    fixed[1] = v2;
    fixed[2] = v3;
}
RV_INLINE rv_mask RV_FUNCTION(k_reached_each, rv x_n, const rv *fixed, rv *out) {
    const rv x_lost = fixed[0];
    const rv v2 = fixed[1];
    const rv v3 = fixed[2];
    const rv v5 = rv_pow_near_one(v2, v3, x_n);
    const rv v6 = rv_multiply(x_lost, v5);
    out[0] = v5;
    out[1] = v6;
    return rv_not(rv_less(rv_add(v5, v6), rv_set(INFINITY)));
}
RV_ENTRY(k_reached_loop, npy_intp n, double *const *operands, int hoisted) {
    const double *const in0 = operands[0];
    (void)in0;
    const double *const in1 = operands[1];
    (void)in1;
    double *const out0 = operands[2];
    double *const out1 = operands[3];
    rv fixed[3], out[2];
    for (npy_intp i = 0; i < n;) {
        RV_CALL(k_reached_fixed, RV_OPERAND(in1), fixed);
        do {
            const rv_mask doubt = RV_CALL(k_reached_each, rv_load(in0 + i), fixed, out);
            rv_store(out0 + i, out[0]);
            rv_store(out1 + i, out[1]);
            if (!RS_LIKELY(!rv_any(doubt))) {
                rv_store(operands[4] + i, rv_select(doubt, rv_set(RL_DOUBT), rv_set(0.0)));
                operands[4][-1] = 1;
            }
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
static const rl_function k_reached_functions[] = {{NULL, 0}};
static const rl_instruction k_reached_program[] = {
    {RL_INPUT, 0, 1, 0, 0}, {RL_NEGATE, 1, 0, 0, 0}, {RL_ABS, 2, 1, 0, 0},
    {RL_CONSTANT, 3, 0, 0, 0}, {RL_ROUGH_LESS, 4, 2, 3, 0}, {RL_UNLESS, 7, 4, 0, 0},
    {RL_LOG1P, 5, 1, 0, 0}, {RL_ZERO, 6, 5, 0, 0}, {RL_INPUT, 7, 0, 0, 0}, {RL_ZERO, 8, 7, 0, 0},
    {RL_OR, 9, 6, 8, 0}, {RL_CONSTANT, 10, 1, 0, 0}, {RL_MULTIPLY, 11, 7, 5, 0},
    {RL_SELECT, 12, 9, 10, 11}, {RL_UNLESS, 16, 4, 0, 0}, {RL_EXP, 13, 12, 0, 0},
    {RL_CONSTANT, 14, 2, 0, 0}, {RL_SUBTRACT, 15, 14, 0, 0}, {RL_WHEN, 20, 4, 0, 0},
    {RL_POW, 16, 15, 7, 0}, {RL_SELECT, 17, 4, 13, 16}, {RL_MULTIPLY, 18, 0, 17, 0},
    {RL_END, 0, 0, 0, 0},
};
static const double k_reached_constants[] = {
    0.5, 0.0, 1.0,
};
static const int k_reached_outputs[] = {17, 18};
static const rl_failure k_reached_failures[] = {
    {NULL, 0}};
static const char *const k_reached_stated[] = {
    "{'name':'reached','tolerance':1e-12,'floor':1e-280,'fixed':[0],'registers':6,'outputs':[4,5],'in",
    "structions':[['constant',0,[],'1.0'],['input',1,[],1],['-',2,[0,1],0],['input',3,[],0],['call',4",
    ",[2,3],'pow'],['*',5,[1,4],0]]}",
    NULL};
static const rl_ladder k_reached_ladder = {
    k_reached_program, k_reached_constants, k_reached_functions, k_reached_failures, k_reached_outputs, 19,
    1e-12, 1e-280, k_reached_stated, "relsym.native.ladder"};
#endif
