/* Elementary functions in double-double, each with a bound on its error. */
#ifndef RELSYM_LADDER_FUNCTIONS_H
#define RELSYM_LADDER_FUNCTIONS_H

#include "ladder/numbers.h"

#define RL_TERMS 30
/* The relative error of a series or a Newton step below. */
#define RL_SERIES_ERROR (32 * RL_EPSILON)

static rl_pair rl_inverse_factorials[RL_TERMS];
static const rl_number rl_ln2 = {0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56, 0x1p-107, 0, RL_FINE};
static const rl_number rl_half_pi = {0x1.921fb54442d18p+0, 0x1.1a62633145c07p-54, 0x1p-107, 0, RL_FINE};

RS_SET_UP void rl_set_up(void) {
    rl_inverse_factorials[0] = (rl_pair){1, 0};
    for (int k = 1; k < RL_TERMS; k++)
        rl_inverse_factorials[k] = rl_pair_quotient(rl_inverse_factorials[k - 1], (rl_pair){k, 0});
}

/* The sum of x^k / (first + k·step)!, over the factorials below `end`. */
RL_APART rl_pair rl_series(rl_pair x, int first, int step, int end) {
    int k = first + (end - 1 - first) / step * step;
    rl_pair sum = rl_inverse_factorials[k];
    while ((k -= step) >= first) sum = rl_pair_sum(rl_pair_product(sum, x), rl_inverse_factorials[k]);
    return sum;
}

/* For |x| up to a half. */
RL_APART rl_pair rl_small_expm1(rl_pair x) {
    const int halvings = fabs(x.hi) < 0x1p-7 ? 0 : 6;
    const double share = halvings ? 0x1p-6 : 1;
    x = (rl_pair){x.hi * share, x.lo * share};
    rl_pair less_one = rl_pair_product(x, rl_series(x, 1, 1, fabs(x.hi) < 0x1p-24 ? 6 : 13));
    for (int i = 0; i < halvings; i++) less_one = rl_pair_product(less_one, rl_pair_sum(less_one, (rl_pair){2, 0}));
    return less_one;
}

/* Whether x is so small that a function with slope 1 at zero is x itself. */
#define rl_is_minute(x) (rl_is_zero(x) || (isfinite((x).hi) && rl_magnitude(x) < -140))
#define rl_nearly(x) rl_widened(x, rl_multiply(x, x))

RL_APART rl_number rl_exp(rl_number x) {
    if (!isfinite(x.hi)) return !(x.hi < 0) ? x : x.state ? rl_too_small() : rl_plain(0);
    if (rl_is_zero(x)) return rl_plain(1);
    if (rl_magnitude(x) >= 39) {
        if (!(fabs(x.hi) > 4 * x.error)) return rl_without_value(RL_DOUBT);
        return x.hi < 0 ? rl_too_small() : rl_magnitude(x) > 50 ? rl_too_large(1) : rl_without_value(RL_DOUBT);
    }
    x = rl_at_scale(x, 0);
    if (x.error > 0x1p-10) {
        if (!(x.hi + x.error < -10)) return rl_without_value(RL_DOUBT);
        return rl_made((rl_pair){0, 0}, 2, (int64_t)(1.44 * (x.hi + x.error)));
    }
    const double k = rint(x.hi / rl_ln2.hi);
    const rl_pair rest = rl_pair_sum(rl_digits(x), rl_pair_product((rl_pair){-k, 0}, rl_digits(rl_ln2)));
    const rl_pair value = rl_pair_sum(rl_small_expm1(rest), (rl_pair){1, 0});
    return rl_made(value, value.hi * (1.002 * x.error + RL_SERIES_ERROR + RL_EPSILON * fabs(k)), (int64_t)k);
}

RL_APART rl_number rl_expm1(rl_number x) {
    if (rl_is_minute(x)) return rl_nearly(x);
    if (!isfinite(x.hi) || rl_magnitude(x) >= -2) return rl_add(rl_exp(x), rl_plain(-1));
    x = rl_at_scale(x, 0);
    const rl_pair value = rl_small_expm1(rl_digits(x));
    return rl_made(value, 1.7 * x.error + RL_SERIES_ERROR * fabs(value.hi), 0);
}

/* log(1 + x) for x from -1/4 to 1/2 at scale 0, by one step of Halley's method from the double. */
RL_APART rl_number rl_small_log1p(rl_number x) {
    const double start = log1p(x.hi);
    const rl_pair grown = rl_small_expm1((rl_pair){start, 0});
    const rl_pair left = rl_pair_sum(rl_digits(x), (rl_pair){-grown.hi, -grown.lo});
    const double step = left.hi / (1 + grown.hi + 0.5 * left.hi);
    return rl_made(rl_exact_sum(start, step), x.error / (1 + x.hi - x.error) + 2 * RL_SERIES_ERROR * fabs(start), 0);
}

RL_APART rl_number rl_log(rl_number x) {
    if (!rl_has_value(x)) return x;
    if (rl_is_zero(x)) return rl_plain(-INFINITY);
    if (x.hi < 0 && rl_has_sign(x)) return rl_without_value(RL_UNREAL);
    if (isinf(x.hi) || !(x.hi > 4 * x.error)) return x.hi == INFINITY && !x.state ? x : rl_without_value(RL_DOUBT);
    const int64_t k = x.scale + ilogb(x.hi / 0.75);
    x = rl_at_scale(x, k);
    x.scale = 0;
    const rl_number excess = rl_add(x, rl_plain(-1));
    const rl_number part = rl_is_minute(excess) ? rl_nearly(excess) : rl_small_log1p(rl_at_scale(excess, 0));
    return k ? rl_add(part, rl_multiply(rl_plain((double)k), rl_ln2)) : part;
}

RL_APART rl_number rl_log1p(rl_number x) {
    if (rl_is_minute(x)) return rl_nearly(x);
    if (!isfinite(x.hi) || rl_magnitude(x) >= -2) return rl_log(rl_add(x, rl_plain(1)));
    return rl_small_log1p(rl_at_scale(x, 0));
}

/* A bound on x^y for an x that has underflowed even here, and a y of at least 1/1000. */
#define rl_has_vanished(x) ((x).hi == 0 && (x).scale < -4000000)
#define rl_vanished_power(x) ((rl_number){0, 0, 1, (x).scale / 1024, RL_FINE})

RL_APART rl_number rl_sqrt(rl_number x) {
    if (!rl_has_value(x) || rl_is_zero(x)) return x;
    if (rl_has_vanished(x)) return rl_vanished_power(x);
    if (!rl_has_sign(x) || x.hi < 0) return rl_without_value(rl_has_sign(x) ? RL_UNREAL : RL_DOUBT);
    if (isinf(x.hi)) return x.state ? rl_without_value(RL_DOUBT) : x;
    if (x.scale % 2) x = rl_at_scale(x, x.scale + 1);
    const double root = sqrt(x.hi), left = fma(-root, root, x.hi) + x.lo;
    const double own = left == 0 && x.lo == 0 ? 0 : RL_EPSILON * root;
    return rl_made(rl_ordered_sum(root, left / (2 * root)), x.error / root + own, x.scale / 2);
}

RL_APART rl_number rl_pow(rl_number x, rl_number y) {
    if (rl_is_zero(y) || (x.hi == 1 && x.lo == 0 && x.error == 0 && x.scale == 0)) return rl_plain(1);
    if (!rl_has_value(x) || !rl_has_value(y)) return rl_worse(x, y);
    const rl_number below = rl_floor(y);
    const int whole = isfinite(y.hi) && rl_has_value(below) && rl_order(below, y) == 0;
    if (whole && y.scale == 0 && fabs(y.hi) <= 64) {
        rl_number power = rl_plain(1);
        for (int left = (int)fabs(y.hi); left; left /= 2) {
            if (left % 2) power = rl_multiply(power, x);
            if (left > 1) x = rl_multiply(x, x);
        }
        return y.hi < 0 ? rl_divide(rl_plain(1), power) : power;
    }
    if (rl_has_vanished(x) && rl_order(y, rl_plain(0.001)) == 1) return rl_vanished_power(x);
    if (!(x.hi < 0)) return rl_exp(rl_multiply(y, rl_log(x)));
    if (!whole) return rl_without_value(rl_has_value(below) && rl_has_sign(x) ? RL_UNREAL : RL_DOUBT);
    const rl_number size = rl_exp(rl_multiply(y, rl_log(rl_negated(x))));
    rl_number half = y;
    half.scale -= 1;
    return rl_order(rl_floor(half), half) ? rl_negated(size) : size;
}

/* sin(x + quarters · π/2). */
RL_APART rl_number rl_sine(rl_number x, int quarters) {
    if (!isfinite(x.hi)) return rl_has_value(x) ? rl_without_value(x.state ? RL_DOUBT : RL_UNREAL) : x;
    if (rl_is_minute(x)) return quarters ? rl_widened(rl_plain(1), rl_multiply(x, x)) : rl_nearly(x);
    if (rl_magnitude(x) > 40) {
        const double given = rl_unscaled(x.hi, x.scale), value = quarters ? cos(given) : sin(given);
        if (x.lo != 0 || x.error != 0 || isinf(given)) return rl_made((rl_pair){0, 0}, 1, 0);
        return rl_made((rl_pair){value, 0}, 0x1p-50 * fabs(value), 0);
    }
    x = rl_at_scale(x, 0);
    const double k = rint(x.hi / rl_half_pi.hi);
    const rl_pair rest = rl_pair_sum(rl_digits(x), rl_pair_product((rl_pair){-k, 0}, rl_digits(rl_half_pi)));
    const rl_pair square = rl_pair_product(rest, (rl_pair){-rest.hi, -rest.lo});
    const int turn = (int)(((int64_t)k + quarters) & 3);
    const rl_pair value = turn % 2 ? rl_series(square, 0, 2, RL_TERMS)
                                   : rl_pair_product(rest, rl_series(square, 1, 2, RL_TERMS));
    const double moved = x.error + 2 * RL_EPSILON * fabs(k);
    const double slope = turn % 2 ? fmin(1, fabs(rest.hi) + moved) : 1;
    const rl_number found = rl_made(value, moved * slope + RL_SERIES_ERROR * fabs(value.hi), 0);
    return turn & 2 ? rl_negated(found) : found;
}

RL_APART rl_number rl_atan(rl_number x) {
    if (!rl_has_value(x)) return x;
    if (rl_is_minute(x)) return rl_nearly(x);
    if (isinf(x.hi) || rl_magnitude(x) > 0) {
        const rl_number quarter = x.hi < 0 ? rl_negated(rl_half_pi) : rl_half_pi;
        return rl_subtract(quarter, rl_atan(rl_divide(rl_plain(1), x)));
    }
    x = rl_at_scale(x, 0);
    const rl_number start = rl_of_double(atan(x.hi)), exact = rl_middle(x);
    const rl_number sine = rl_sine(start, 0), cosine = rl_sine(start, 1);
    const rl_number step = rl_divide(rl_subtract(rl_multiply(exact, cosine), sine), rl_add(cosine, rl_multiply(exact, sine)));
    return rl_widened(rl_add(start, step), rl_of_double(x.error + RL_EPSILON * fabs(x.hi)));
}

/* For x > 0: Stirling's series, from 30 upwards. Its error is below its first omitted term. */
RL_APART rl_number rl_loggamma(rl_number x) {
    static const double bernoulli[][2] = {
        {1, 6}, {-1, 30}, {1, 42}, {-1, 30}, {5, 66}, {-691, 2730}, {7, 6}, {-3617, 510}, {43867, 798},
        {-174611, 330}, {854513, 138}, {-236364091, 2730}};
    if (isinf(x.hi)) return x;
    if (rl_order(x, rl_plain(1)) == 0 || rl_order(x, rl_plain(2)) == 0) return rl_plain(0);
    rl_number skipped = rl_plain(1), series = rl_plain(0);
    for (; rl_rough_order(x, rl_plain(30)) < 0; x = rl_add(x, rl_plain(1))) skipped = rl_multiply(skipped, x);
    const rl_number inverse = rl_divide(rl_plain(1), x), square = rl_multiply(inverse, inverse);
    for (int k = RS_COUNT(bernoulli); k > 0; k--) {
        const rl_number weight = rl_divide(rl_plain(bernoulli[k - 1][0]), rl_plain(bernoulli[k - 1][1] * 2 * k * (2 * k - 1)));
        series = rl_add(rl_multiply(series, square), weight);
    }
    /* (x - 1/2) log x - x + log(2π)/2, less the logarithm of the factors that were skipped. */
    const rl_number root = rl_sqrt(rl_divide(rl_multiply(rl_plain(4), rl_half_pi), x));
    const rl_number main = rl_multiply(x, rl_add(rl_log(x), rl_plain(-1)));
    const rl_number total = rl_add(rl_add(main, rl_log(rl_divide(root, skipped))), rl_multiply(series, inverse));
    return rl_widened(total, rl_plain(3e-34));
}

/* A function in plain doubles. A difference quotient carries the arguments' low parts and errors. */
RL_APART rl_number rl_call(const rl_function *function, const rl_number *given, int count) {
    double at[16];
    for (int j = 0; j < count; j++) {
        if (!rl_has_value(given[j])) return given[j];
        at[j] = rl_unscaled(given[j].hi, given[j].scale);
        const int out_of_range = given[j].scale && (isinf(at[j]) || (fabs(at[j]) < 0x1p-1000 && j < count - 1));
        if (given[j].state || out_of_range) return rl_without_value(RL_DOUBT);
    }
    const double value = function->call(at), last = at[count - 1];
    /* At the ends of a function's domain, its limits are exact. */
    const rl_number end = given[count - 1];
    if (end.error == 0 && end.scale == 0 && end.lo == 0) {
        if ((last == 0 || isinf(last)) && (isinf(value) || value == 0 || value == 1)) return rl_plain(value);
        if (fabs(last) == 1 && (count == 1 ? isinf(value) : count == 3 && value == 0)) return rl_plain(value);
    }
    if (!isfinite(value)) return rl_without_value(RL_DOUBT);
    double shift = 0, error = function->error * fabs(value) + 0x1p-1010;
    for (int j = 0; j < count; j++) {
        const double kept = at[j], low = rl_unscaled(given[j].lo, given[j].scale);
        const double doubt = rl_unscaled(given[j].error, given[j].scale) + (given[j].scale < 0 ? 0x1p-1073 : 0);
        if (low == 0 && doubt == 0) continue;
        const double wanted = fmax(0x1p-32 * fabs(kept), 2 * doubt);
        at[j] = kept > 0 && wanted < kept ? kept - wanted : kept + wanted;
        const double step = at[j] - kept, change = function->call(at) - value;
        at[j] = kept;
        if (wanted > 0x1p-20 * fmax(fabs(kept), 1) || !isfinite(change)) return rl_without_value(RL_DOUBT);
        /* A step that is large beside its argument says nothing, unless nothing changes. */
        if (wanted > 0x1p-20 * fabs(kept) && fabs(change) > 0x1p-40 * fabs(value) + 0x1p-1000) return rl_without_value(RL_DOUBT);
        shift += change * (low / step);
        error += (fabs(change) + function->error * fabs(value)) * ((2 * doubt + 0x1p-10 * fabs(low)) / fabs(step));
        error += fabs(change * (low / step)) * fmin(1, fabs(change / value));
    }
    return rl_rescaled((rl_number){value + shift, (value - (value + shift)) + shift, error, 0, RL_FINE});
}

#endif
