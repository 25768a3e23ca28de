/* The third rung: runs a kernel's program at one point in double-double. */
#ifndef RELSYM_LADDER_INTERPRETER_H
#define RELSYM_LADDER_INTERPRETER_H

#include "ladder/functions.h"

/* Rounds of all a point's loops together, so that nested ones end too. */
#define RL_MOST_ROUNDS 30000000

RL_APART rl_number rl_compared(int operation, rl_number x, rl_number y) {
    const int rough = operation >= RL_ROUGH_LESS, kind = operation - (rough ? RL_ROUGH_LESS : RL_LESS);
    if (!rough && (!rl_has_value(x) || !rl_has_value(y))) return rl_worse(x, y);
    const int order = rough ? rl_rough_order(x, y) : rl_order(x, y);
    if (order == 2 && !rough) return rl_without_value(RL_DOUBT);
    return rl_plain(kind == 0 ? order < 0 : kind == 1 ? order <= 0 : order == 0);
}

/* `decides` is the truth that one side can settle alone. */
RL_APART rl_number rl_joined(rl_number x, rl_number y, double decides) {
    if (x.hi == decides || y.hi == decides) return rl_plain(decides);
    return rl_has_value(x) && rl_has_value(y) ? x : rl_worse(x, y);
}

RL_APART rl_number rl_error_of(rl_number x) {
    if (!isfinite(x.hi)) return rl_plain(rl_has_value(x) ? 0 : INFINITY);
    return rl_made((rl_pair){x.error, 0}, 0, x.scale);
}

RL_APART rl_number rl_sign(rl_number x) {
    if (!rl_has_value(x) || rl_is_zero(x)) return x;
    return rl_has_sign(x) ? rl_plain(x.hi < 0 ? -1 : 1) : rl_without_value(RL_DOUBT);
}

RL_APART int rl_run(const rl_ladder *ladder, const double *inputs, rl_number *registers) {
    rl_number arguments[16];
    int count = 0, rounds = 0;
    for (const rl_instruction *now = ladder->program;; now++) {
#define X registers[now->a]
#define Y registers[now->b]
#define SET(value) registers[now->to] = value; break
        switch (now->operation) {
        case RL_INPUT: SET(rl_of_double(inputs[now->a]));
        case RL_CONSTANT: SET(rl_of_double(ladder->constants[now->a]));
        case RL_ROUNDED: {
            const rl_pair value = {ladder->constants[now->a], ladder->constants[now->b]};
            SET(rl_widened(rl_rescaled((rl_number){value.hi, value.lo, 0, 0, RL_FINE}),
                           rl_multiply(rl_of_double(value.hi), rl_plain(0x1p-104))));
        }
        case RL_FAILURE: SET(rl_without_value(now->a));
        case RL_COPY: SET(X);
        case RL_LOAD: SET(rl_of_double(rs_at_address(X.hi)));
        case RL_MID: SET(rl_middle(X));
        case RL_WIDEN: SET(rl_widened(X, Y));
        case RL_ERROR: SET(rl_error_of(X));
        case RL_ZERO: SET(rl_plain(rl_is_zero(X)));
        case RL_ADD: SET(rl_add(X, Y));
        case RL_SUBTRACT: SET(rl_subtract(X, Y));
        case RL_MULTIPLY: SET(rl_multiply(X, Y));
        case RL_DIVIDE: SET(rl_divide(X, Y));
        case RL_NEGATE: SET(rl_negated(X));
        case RL_ISNAN: SET(X.state == RL_UNKNOWN || rl_has_value(X) ? rl_plain(X.state == RL_UNKNOWN) : X);
        case RL_AND: SET(rl_joined(X, Y, 0));
        case RL_OR: SET(rl_joined(X, Y, 1));
        case RL_NOT: SET(rl_has_value(X) ? rl_plain(1 - X.hi) : X);
        case RL_SELECT: SET(!rl_has_value(X) ? X : X.hi != 0 ? Y : registers[now->c]);
        case RL_ABS: SET(signbit(X.hi) ? rl_negated(X) : X);
        case RL_MIN: SET(rl_extreme(X, Y, -1));
        case RL_MAX: SET(rl_extreme(X, Y, 1));
        case RL_SIGN: SET(rl_sign(X));
        case RL_FLOOR: SET(rl_floor(X));
        case RL_SQRT: SET(rl_sqrt(X));
        case RL_EXP: SET(rl_exp(X));
        case RL_EXPM1: SET(rl_expm1(X));
        case RL_LOG: SET(rl_log(X));
        case RL_LOG1P: SET(rl_log1p(X));
        case RL_POW: SET(rl_pow(X, Y));
        case RL_SIN: SET(rl_sine(X, 0));
        case RL_COS: SET(rl_sine(X, 1));
        case RL_ATAN: SET(rl_atan(X));
        case RL_LOGGAMMA: SET(X.hi > 0 ? rl_loggamma(X) : rl_call(ladder->functions + now->b, &X, 1));
        case RL_ARGUMENT: arguments[count++] = X; break;
        case RL_CALL: count = 0; SET(rl_call(ladder->functions + now->a, arguments, now->b));
        case RL_WHEN: if (X.hi != 0) now = ladder->program + now->to - 1; break;
        case RL_UNLESS: if (X.hi != 1) now = ladder->program + now->to - 1; break;
        case RL_REPEAT:
            if (++rounds > RL_MOST_ROUNDS) return RL_EXHAUSTED;
            now = ladder->program + now->to - 1;
            break;
        case RL_END: return RL_FINE;
        default: SET(rl_compared(now->operation, X, Y));
        }
#undef X
#undef Y
#undef SET
    }
}

/* Sets `result` to the nearest double if that is within the tolerance, and else to NaN. Returns the state. */
RL_APART int rl_result(const rl_ladder *ladder, rl_number x, double *result) {
    *result = rl_unscaled(x.hi, x.scale);
    if (!isfinite(x.hi)) return rl_has_value(x) ? RL_FINE : x.state;
    const double allowed = 0.999 * (ladder->tolerance - 0x1p-53);
    if (x.error <= allowed * fabs(x.hi) || rl_unscaled(x.error, x.scale) <= allowed * ladder->floor) return RL_FINE;
    if (isinf(rl_unscaled(fmax(fabs(x.hi) - x.error, 0), x.scale))) return RL_FINE;
    *result = NAN;
    return RL_DOUBT;
}

#endif
