"""The constants and polynomials of the inline vector math, derived with mpmath."""

from collections.abc import Callable
from functools import cache
from typing import Any

import mpmath
from mpmath import mpf

DIGITS = 60
# Leaves room for a multiplier of up to 1100, counted in sixteenths.
HEAD_BITS = 38
# The reduction rounds x/ln 2 in doubles, so its remainder may pass ln 2 / 2 by a little.
MARGIN = mpf("1.0001")


def _fit(function: Callable[[Any], Any], low: Any, high: Any, terms: int) -> list[float]:
    """Coefficients, lowest first, of the Chebyshev interpolant: within a bit of the minimax."""
    # chebyfit asks for the value at each node once for every coefficient.
    fitted = mpmath.chebyfit(cache(function), [low, high], terms)
    return [float(each) for each in reversed(fitted)]


def _exp_tail(r: Any) -> Any:
    """(exp(r) − 1 − r) / r², as a series that is sound at zero."""
    return mpmath.hyp1f1(1, 3, r) / 2


def _atanh_tail(skipped: int) -> Callable[[Any], Any]:
    """What multiplies s^(2·skipped + 1) in log((1+s)/(1−s)) past its first terms, given z = s²."""
    first = 2 * skipped + 1
    return lambda z: 2 * mpmath.hyp2f1(1, mpf(first) / 2, mpf(first) / 2 + 1, z) / first


def _log1p_tail(skipped: int) -> Callable[[Any], Any]:
    """What multiplies r^(skipped + 1) in log(1 + r) past its first terms."""
    first = skipped + 1
    return lambda r: (-1) ** skipped * mpmath.hyp2f1(1, first, first + 1, -r) / first


def _on_grid(value: Any) -> tuple[float, float]:
    """A head with no bit below those of the head of ln 2, so that their sum is exact."""
    head = mpmath.nint(value * 2**HEAD_BITS) / 2**HEAD_BITS
    return float(head), float(value - head)


def _split(value: Any) -> tuple[float, float]:
    return float(value), float(value - float(value))


@cache
def vector_math_constants() -> dict[str, Any]:
    with mpmath.workdps(DIGITS):
        largest_remainder = mpmath.log(2) / 2 * MARGIN
        largest_square = ((mpmath.sqrt(2) - 1) / (mpmath.sqrt(2) + 1)) ** 2 * MARGIN
        inverses = [mpf(16 + j) / 32 for j in range(16)]
        after_table = mpf(1) / 32 * mpf("1.01")
        return {
            "log2_e": float(1 / mpmath.log(2)),
            "ln2": _on_grid(mpmath.log(2)),
            "two_thirds": _split(mpf(2) / 3),
            "sqrt_half": float(mpmath.sqrt(0.5)),
            "exp_tail": _fit(_exp_tail, -largest_remainder, largest_remainder, 11),
            "log_tail": _fit(_atanh_tail(1), 0, largest_square, 7),
            "long_log_tail": _fit(_atanh_tail(2), 0, largest_square, 8),
            "power_table": [_split(2 ** (mpf(j) / 16)) for j in range(16)],
            "short_exp_tail": _fit(_exp_tail, -largest_remainder / 16, largest_remainder / 16, 6),
            "log_table": [_on_grid(-mpmath.log(c if c >= 0.75 else 2 * c)) for c in inverses],
            "log1p_tail": _fit(_log1p_tail(1), -after_table, after_table, 9),
            "long_log1p_tail": _fit(_log1p_tail(2), -after_table, after_table, 10),
        }
