/* sin, cos, tan, atan and tanh. Included once for each layer. */
#include "fitted_trigonometric.h"
#include "vector/called.h"

/* Up to here a multiple of each piece of pi / 2 is exact. The C library reduces the rest. */
#define RS_TURNS_REACH 1e6

/* x = k pi / 2 + r. The low bits of `turns` are k. */
#define rv_turn RV_NAME(turn)
typedef struct { rv turns, sin, cos; } rv_turn;

#define rv_turn_of(x) RV_CALL(turn_of, x)
RV_INLINE rv_turn RV_FUNCTION(turn_of, rv x) {
    const rv rounder = rv_set(1.5 * RS_TWO_52), turns = rv_fma(x, rv_set(RS_TWO_OVER_PI), rounder);
    const rv k = rv_subtract(turns, rounder);
    rv r = x;
    RS_WRITTEN_OUT for (int i = 0; i < RS_COUNT(rs_half_pi); i++) r = rv_fma(k, rv_set(-rs_half_pi[i]), r);
    const rv z = rv_multiply(r, r);
    return (rv_turn){turns, rv_fma(rv_multiply(r, z), rv_horner(z, rs_sin_tail), r),
                     rv_fma(z, rv_horner(z, rs_cos_tail), rv_set(1.0))};
}

#define rv_is_odd(turns) rv_below(rv_bits_or(rv_shift_left(turns, 63), rv_set(1.0)), 0.0)
#define rv_after_turns(turn, count) \
    rv_bits_xor(rv_select(rv_is_odd(count), (turn).cos, (turn).sin), rv_sign_bit(rv_shift_left(count, 62)))

#define rv_sin(x) RV_CALL(sin, x)
RV_INLINE rv RV_FUNCTION(sin_here, rv x) {
    const rv size = rv_fabs(x);
    const rv_turn turn = rv_turn_of(size);
    rv result = rv_bits_xor(rv_after_turns(turn, turn.turns), rv_sign_bit(x));
    RV_BY_LIBRARY(rv_above(size, RS_TURNS_REACH), result, sin, x)
    return result;
}
RV_CALLED_1(sin)

#define rv_cos(x) RV_CALL(cos, x)
RV_INLINE rv RV_FUNCTION(cos_here, rv x) {
    const rv size = rv_fabs(x);
    const rv_turn turn = rv_turn_of(size);
    const rv turns = rv_plus(turn.turns, 1.0);
    rv result = rv_after_turns(turn, turns);
    RV_BY_LIBRARY(rv_above(size, RS_TURNS_REACH), result, cos, x)
    return result;
}
RV_CALLED_1(cos)

#define rv_tan(x) RV_CALL(tan, x)
RV_INLINE rv RV_FUNCTION(tan_here, rv x) {
    const rv size = rv_fabs(x);
    const rv_turn turn = rv_turn_of(size);
    const rv_mask odd = rv_is_odd(turn.turns);
    const rv ratio = rv_divide(rv_select(odd, rv_negate(turn.cos), turn.sin), rv_select(odd, turn.sin, turn.cos));
    rv result = rv_bits_xor(ratio, rv_sign_bit(x));
    RV_BY_LIBRARY(rv_above(size, RS_TURNS_REACH), result, tan, x)
    return result;
}
RV_CALLED_1(tan)

/* The angle is measured from 0, pi / 4 or pi / 2, whichever is nearest. */
#define rv_atan(x) RV_CALL(atan, x)
RV_INLINE rv RV_FUNCTION(atan_here, rv x) {
    const rv size = rv_fabs(x), zero = rv_set(0.0), one = rv_set(1.0);
    const rv past_first = rv_select(rv_above(size, RS_TAN_OF_EIGHTH), one, zero);
    const rv_mask last = rv_above(size, 1 / RS_TAN_OF_EIGHTH);
    const rv r = rv_divide(rv_select(last, rv_set(-1.0), rv_subtract(size, past_first)),
                           rv_select(last, size, rv_fma(size, past_first, one)));
    const rv quarters = rv_select(last, rv_set(2.0), past_first), z = rv_multiply(r, r);
    const rv series = rv_polynomial(z, rv_multiply(z, z), rs_atan_tail);
    const rv small = rv_fma(rv_multiply(r, z), series, rv_times(quarters, rs_quarter_pi[1]));
    return rv_bits_or(rv_fma(quarters, rv_set(rs_quarter_pi[0]), rv_add(r, small)), rv_sign_bit(x));
}
RV_CALLED_1(atan)

#define rv_tanh(x) RV_CALL(tanh, x)
RV_INLINE rv RV_FUNCTION(tanh, rv x) {
    const rv grown = rv_expm1(rv_at_most(rv_times(rv_fabs(x), 2.0), 40.0));
    return rv_bits_or(rv_divide(grown, rv_plus(grown, 2.0)), rv_sign_bit(x));
}
