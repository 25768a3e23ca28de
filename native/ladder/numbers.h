/* Double-double numbers with a wide exponent, each with a bound on its error. */
#ifndef RELSYM_LADDER_NUMBERS_H
#define RELSYM_LADDER_NUMBERS_H

#include "ladder/program.h"

#if defined(__GNUC__) && !defined(RS_PORTABLE)
#define RL_APART static __attribute__((noinline, unused))
#else
#define RL_APART static
#endif

/* The relative error of one operation on pairs, with room for the rounding of the bounds. */
#define RL_EPSILON 0x1p-101
#define RL_UP (1 + 0x1p-48)
#define RL_WIDEST ((int64_t)1 << 40)

typedef struct { double hi, lo; } rl_pair;

/* (hi + lo ± error) · 2^scale. The larger of |hi| and the error lies within 2^±200, or is zero.
   A condition is 0 or 1. */
typedef struct { double hi, lo, error; int64_t scale; int state; } rl_number;

static inline rl_pair rl_ordered_sum(double large, double small) {
    const double hi = large + small;
    return (rl_pair){hi, (large - hi) + small};
}

static inline rl_pair rl_exact_sum(double x, double y) {
    const double hi = x + y, of_y = hi - x;
    return (rl_pair){hi, (x - (hi - of_y)) + (y - of_y)};
}

RL_APART rl_pair rl_pair_sum(rl_pair x, rl_pair y) {
    const rl_pair high = rl_exact_sum(x.hi, y.hi), low = rl_exact_sum(x.lo, y.lo);
    const rl_pair first = rl_ordered_sum(high.hi, high.lo + low.hi);
    return rl_ordered_sum(first.hi, first.lo + low.lo);
}

RL_APART rl_pair rl_pair_product(rl_pair x, rl_pair y) {
    const double hi = x.hi * y.hi;
    return rl_ordered_sum(hi, fma(x.hi, y.hi, -hi) + (x.hi * y.lo + x.lo * y.hi));
}

RL_APART rl_pair rl_pair_quotient(rl_pair x, rl_pair y) {
    const double first = x.hi / y.hi;
    const rl_pair left = rl_pair_sum(x, rl_pair_product((rl_pair){-first, 0}, y));
    return rl_ordered_sum(first, left.hi / y.hi);
}

#define rl_digits(x) ((rl_pair){(x).hi, (x).lo})
#define rl_without_value(reason) ((rl_number){NAN, 0, 0, 0, reason})
#define rl_plain(value) ((rl_number){value, 0, 0, 0, RL_FINE})
#define rl_too_large(sign) ((rl_number){copysign(INFINITY, sign), 0, 0, 0, RL_BEYOND})
#define rl_too_small() ((rl_number){0, 0, 1, -RL_WIDEST / 2, RL_FINE})
#define rl_has_value(x) ((x).state <= RL_BEYOND)
#define rl_is_zero(x) ((x).hi == 0 && (x).error == 0)
#define rl_has_sign(x) (fabs((x).hi) > (x).error * RL_UP)
#define rl_worse(x, y) rl_without_value((x).state > (y).state ? (x).state : (y).state)

/* The binary exponent of its size. It must be finite and not zero. */
RL_APART int64_t rl_magnitude(rl_number x) { return x.scale + ilogb(fmax(fabs(x.hi), x.error)); }

/* The same number with another scale, which must not be far below its magnitude. */
RL_APART rl_number rl_at_scale(rl_number x, int64_t scale) {
    if (rl_is_zero(x)) return (rl_number){x.hi, 0, 0, scale, RL_FINE};
    if (rl_magnitude(x) - scale < -590) return (rl_number){0, 0, 0x1p-587, scale, RL_FINE};
    const int shift = (int)(x.scale - scale);
    rl_number moved = {ldexp(x.hi, shift), ldexp(x.lo, shift), ldexp(x.error, shift), scale, RL_FINE};
    if (x.error != 0 || (x.lo != 0 && fabs(moved.lo) < 0x1p-1000)) moved.error += 0x1p-1000;
    return moved;
}

RL_APART rl_number rl_rescaled(rl_number x) {
    if (!(fabs(x.hi) + x.error < INFINITY)) return rl_without_value(RL_DOUBT);
    if (rl_is_zero(x)) return rl_plain(x.hi);
    const int64_t magnitude = rl_magnitude(x);
    if (magnitude < -RL_WIDEST) return rl_too_small();
    if (magnitude > RL_WIDEST) return rl_without_value(RL_DOUBT);
    return rl_at_scale(x, magnitude > -150 && magnitude < 150 ? 0 : magnitude);
}

static inline rl_number rl_made(rl_pair value, double error, int64_t scale) {
    const double size = fabs(value.hi), most = size > error ? size : error;
    /* An error stays large enough not to vanish in a product. */
    const rl_number x = {value.hi, value.lo, error != 0 ? error * RL_UP + size * 0x1p-600 : 0, scale, RL_FINE};
    return scale == 0 && most <= 0x1p200 && most >= 0x1p-200 ? x : rl_rescaled(x);
}

RL_APART rl_number rl_of_double(double x) {
    if (!isfinite(x)) return isnan(x) ? rl_without_value(RL_UNKNOWN) : rl_plain(x);
    return rl_made((rl_pair){x, 0}, 0, 0);
}

/* Any of a number's parts, times 2^scale, as the nearest double. */
RL_APART double rl_unscaled(double part, int64_t scale) {
    return scale ? ldexp(part, (int)(scale < -4000 ? -4000 : scale > 4000 ? 4000 : scale)) : part;
}

static inline rl_number rl_negated(rl_number x) { return (rl_number){-x.hi, -x.lo, x.error, x.scale, x.state}; }

RL_APART rl_number rl_middle(rl_number x) {
    if (!rl_has_value(x)) return rl_without_value(RL_DOUBT);
    return isinf(x.hi) ? rl_plain(x.hi) : rl_made(rl_digits(x), 0, x.scale);
}

RL_APART rl_number rl_add(rl_number x, rl_number y) {
    if (!isfinite(x.hi + y.hi)) {
        if (!rl_has_value(x) || !rl_has_value(y)) return rl_worse(x, y);
        if (isnan(x.hi + y.hi)) return rl_without_value(RL_DOUBT);
        return isinf(x.hi) && !(isinf(y.hi) && x.state) ? x : y;
    }
    if (x.scale != y.scale) {
        if (rl_is_zero(x) || rl_is_zero(y)) return rl_is_zero(x) ? y : x;
        if (rl_magnitude(x) > rl_magnitude(y)) y = rl_at_scale(y, x.scale);
        else x = rl_at_scale(x, y.scale);
    }
    const rl_pair sum = rl_pair_sum(rl_digits(x), rl_digits(y));
    const double own = x.lo == 0 && y.lo == 0 ? 0 : RL_EPSILON * fabs(sum.hi);
    return rl_made(sum, x.error + y.error + own, x.scale);
}

#define rl_subtract(x, y) rl_add(x, rl_negated(y))

RL_APART rl_number rl_multiply(rl_number x, rl_number y) {
    if (!isfinite(x.hi * y.hi)) {
        if (!rl_has_value(x) || !rl_has_value(y)) return rl_worse(x, y);
        if ((rl_is_zero(x) && y.state) || (rl_is_zero(y) && x.state)) return rl_plain(0);
        if (!rl_has_sign(x) || !rl_has_sign(y)) return rl_without_value(RL_DOUBT);
        const int endless = (isinf(x.hi) && !x.state) || (isinf(y.hi) && !y.state);
        return endless ? rl_plain(x.hi * y.hi) : rl_too_large(x.hi * y.hi);
    }
    const rl_pair product = rl_pair_product(rl_digits(x), rl_digits(y));
    const double own = x.lo == 0 && y.lo == 0 ? 0 : RL_EPSILON * fabs(product.hi);
    return rl_made(product, x.error * (fabs(y.hi) + y.error) + y.error * fabs(x.hi) + own, x.scale + y.scale);
}

RL_APART rl_number rl_divide(rl_number x, rl_number y) {
    if (!rl_has_value(x) || !rl_has_value(y)) return rl_worse(x, y);
    if (rl_is_zero(y)) return rl_has_sign(x) ? rl_plain(x.hi / y.hi) : rl_without_value(RL_DOUBT);
    if (!(fabs(y.hi) > 2 * y.error) || (isinf(x.hi) && isinf(y.hi))) return rl_without_value(RL_DOUBT);
    if (isinf(x.hi)) return y.hi < 0 ? rl_negated(x) : x;
    if (isinf(y.hi)) return y.state && !rl_is_zero(x) ? rl_too_small() : rl_plain(x.hi / y.hi);
    const rl_pair quotient = rl_pair_quotient(rl_digits(x), rl_digits(y));
    const double size = fabs(quotient.hi);
    const double own = x.lo == 0 && y.lo == 0 && quotient.lo == 0 ? 0 : RL_EPSILON * size;
    return rl_made(quotient, (x.error + size * y.error) / (fabs(y.hi) - y.error) + own, x.scale - y.scale);
}

/* x, known only to within the size of `by`. */
RL_APART rl_number rl_widened(rl_number x, rl_number by) {
    if (!isfinite(x.hi) || rl_is_zero(by)) return x;
    if (!isfinite(by.hi)) return rl_without_value(RL_DOUBT);
    return rl_add(x, (rl_number){0, 0, (fabs(by.hi) + by.error) * RL_UP, by.scale, RL_FINE});
}

/* -1, 0 or 1 as x is below, at or above y, and 2 if that is not certain. Both must have a value. */
RL_APART int rl_order(rl_number x, rl_number y) {
    if (isinf(x.hi) && x.hi == y.hi) return x.state && y.state ? 2 : x.hi > 0 ? y.state - x.state : x.state - y.state;
    const rl_number gap = rl_subtract(x, y);
    return rl_is_zero(gap) ? 0 : !rl_has_sign(gap) ? 2 : gap.hi < 0 ? -1 : 1;
}

/* The same without regard to the errors, and 2 if either has no value. */
RL_APART int rl_rough_order(rl_number x, rl_number y) {
    if (isnan(x.hi) || isnan(y.hi)) return 2;
    if (x.scale != y.scale && isfinite(x.hi) && isfinite(y.hi)) return rl_order(rl_middle(x), rl_middle(y));
    return x.hi != y.hi ? (x.hi < y.hi ? -1 : 1) : (x.lo > y.lo) - (x.lo < y.lo);
}

RL_APART rl_number rl_extreme(rl_number x, rl_number y, int side) {
    if (!rl_has_value(x) || !rl_has_value(y)) return rl_worse(x, y);
    const int order = rl_order(x, y);
    if (order == 2 && isfinite(x.hi)) return rl_widened(x, rl_subtract(x, y));
    return order == -side ? y : x;
}

RL_APART rl_number rl_floor(rl_number x) {
    if (!isfinite(x.hi) || rl_is_zero(x)) return x;
    const int64_t magnitude = rl_magnitude(x);
    if (magnitude < -2) return rl_has_sign(x) ? rl_plain(x.hi < 0 ? -1 : 0) : rl_without_value(RL_DOUBT);
    if (magnitude > 140) return x.error == 0 && x.lo == 0 ? x : rl_widened(x, rl_plain(1));
    const rl_number at = rl_at_scale(x, 0);
    const double head = floor(at.hi);
    const rl_number whole = rl_made(rl_ordered_sum(head, head == at.hi ? floor(at.lo) : 0), 0, 0);
    const rl_pair part = rl_pair_sum(rl_digits(at), (rl_pair){-whole.hi, -whole.lo});
    const int clear = at.error == 0 || (part.hi > 2 * at.error && (1 - part.hi) - part.lo > 2 * at.error);
    return clear ? whole : rl_without_value(RL_DOUBT);
}

#endif
