"""The constants and polynomials of the functions in ``native/vector``, derived with mpmath."""

from collections.abc import Callable
from functools import cache
from typing import Any

import mpmath
from mpmath import mpf

from relsym.codegen.layout import special_coefficients
from relsym.codegen.layout.fitting import pieces, polynomial

DIGITS = 60
# Leaves room for a whole multiplier of up to 1100.
HEAD_BITS = 38
# The reduction rounds x/ln 2 in doubles, so its remainder may pass ln 2 / 2 by a little.
MARGIN = mpf("1.0001")


def _exp_tail(r: Any) -> Any:
    """(exp(r) − 1 − r) / r², as a series that is sound at zero."""
    return mpmath.hyp1f1(1, 3, r) / 2


def _atanh_tail(skipped: int) -> Callable[[Any], Any]:
    """What multiplies s^(2·skipped + 1) in log((1+s)/(1−s)) past its first terms, given z = s²."""
    first = 2 * skipped + 1
    return lambda z: 2 * mpmath.hyp2f1(1, mpf(first) / 2, mpf(first) / 2 + 1, z) / first


def _on_grid(value: Any) -> tuple[float, float]:
    """A head with no bit below those of the head of ln 2, so that their sum is exact."""
    head = mpmath.nint(value * 2**HEAD_BITS) / 2**HEAD_BITS
    return float(head), float(value - head)


@cache
def vector_math_constants() -> dict[str, Any]:
    """Each number or list of coefficients by its name in C, less the prefix."""
    with mpmath.workdps(DIGITS):
        largest_remainder = mpmath.log(2) / 2 * MARGIN
        largest_square = ((mpmath.sqrt(2) - 1) / (mpmath.sqrt(2) + 1)) ** 2 * MARGIN
        return {
            "LOG2_E": float(1 / mpmath.log(2)),
            "SQRT_HALF": float(mpmath.sqrt(0.5)),
            **dict(zip(("LN2_HEAD", "LN2_REST"), _on_grid(mpmath.log(2)), strict=True)),
            **dict(zip(("TWELFTH_HEAD", "TWELFTH_REST"), pieces(mpf(1) / 12, 2), strict=True)),
            "exp_tail": polynomial(_exp_tail, -largest_remainder, largest_remainder, 10),
            "log_tail": polynomial(_atanh_tail(1), 0, largest_square, 7),
            "long_log_tail": polynomial(
                lambda z: _atanh_tail(2)(z / 4) / 32, 0, 4 * largest_square, 8
            ),
        }


# The headers that only some modules need.
FITTED = {
    "fitted_trigonometric.h": special_coefficients.trigonometric,
    "fitted_special.h": special_coefficients.special,
}


@cache
def fitted_constants(header: str) -> dict[str, Any]:
    with mpmath.workdps(DIGITS):
        return FITTED[header]()
