"""The constants and polynomials of the inline vector math, derived with mpmath."""

from collections.abc import Callable
from functools import cache
from typing import Any

import mpmath
from mpmath import mpf

DIGITS = 60
# The reduction rounds x/ln 2 in doubles, so its remainder may pass ln 2 / 2 by a little.
MARGIN = mpf("1.0001")


def _fit(function: Callable[[Any], Any], low: Any, high: Any, terms: int) -> list[float]:
    """Coefficients, lowest first, of the Chebyshev interpolant: within a bit of the minimax."""
    return [float(each) for each in reversed(mpmath.chebyfit(function, [low, high], terms))]


def _exp_tail(r: Any) -> Any:
    """(exp(r) − 1 − r) / r², as a series that is sound at zero."""
    return mpmath.hyp1f1(1, 3, r) / 2


def _atanh_tail(skipped: int) -> Callable[[Any], Any]:
    """What multiplies s^(2·skipped + 1) in log((1+s)/(1−s)) past its first terms, given z = s²."""
    first = 2 * skipped + 1
    return lambda z: 2 * mpmath.hyp2f1(1, mpf(first) / 2, mpf(first) / 2 + 1, z) / first


def _split(value: Any, bits: int) -> tuple[float, float]:
    """A head of so many bits, whose small multiples are exact, and the rest."""
    with mpmath.workprec(bits):
        head = +value
    return float(head), float(value - head)


@cache
def vector_math_constants() -> dict[str, Any]:
    with mpmath.workdps(DIGITS):
        largest_remainder = mpmath.log(2) / 2 * MARGIN
        largest_square = ((mpmath.sqrt(2) - 1) / (mpmath.sqrt(2) + 1)) ** 2 * MARGIN
        return {
            "log2_e": float(1 / mpmath.log(2)),
            "ln2": _split(mpmath.log(2), 40),
            "two_thirds": _split(mpf(2) / 3, 53),
            "sqrt_half": float(mpmath.sqrt(0.5)),
            "exp_tail": _fit(_exp_tail, -largest_remainder, largest_remainder, 11),
            "log_tail": _fit(_atanh_tail(1), 0, largest_square, 7),
            "long_log_tail": _fit(_atanh_tail(2), 0, largest_square, 8),
        }
