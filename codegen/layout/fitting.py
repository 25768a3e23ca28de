"""Polynomials and quotients of them that stand in for a function, at mpmath's working precision."""

from collections.abc import Callable
from functools import cache
from typing import Any

import mpmath
from mpmath import mpf

Function = Callable[[Any], Any]


def polynomial(function: Function, low: Any, high: Any, terms: int) -> list[float]:
    """Coefficients, lowest first, of the Chebyshev interpolant: within a bit of the minimax."""
    # chebyfit asks for the value at each node once for every coefficient.
    fitted = mpmath.chebyfit(cache(function), [low, high], terms)
    return [float(each) for each in reversed(fitted)]


def quotient(
    function: Function, high: Any, middle: Any, above: int, below: int
) -> tuple[list[float], list[float]]:
    """The numerator and denominator, of so many terms, that interpolate between 0 and `high`.

    The nodes are Chebyshev's in x / (x + `middle`), so `high` may be infinite. All coefficients are
    required to be of one sign: the quotient then has no pole, and its sums do not cancel.
    """
    count = above + below - 1
    reach = 1 / (1 + mpf(middle) / high)
    shares = (reach * mpmath.sinpi((j + mpf(0.5)) / count / 2) ** 2 for j in range(count))
    rows = []
    for x in (middle * each / (1 - each) for each in shares):
        value, powers = function(x), [x**k for k in range(max(above, below))]
        rows.append([*powers[:above], *(-value * each for each in powers[1:below]), value])
    solved = [float(each) for each in _solved(rows)]
    numerator, denominator = solved[:above], [1.0, *solved[above:]]
    if min(denominator) <= 0 or min(numerator) * max(numerator) <= 0:
        raise ArithmeticError("the fitted coefficients differ in sign")
    return numerator, denominator


def _solved(rows: list[list[Any]]) -> list[Any]:
    """Gauss's elimination on augmented rows. mpmath's own takes ten times as long."""
    done = []
    while rows:
        pivot = rows.pop(0)
        done.append([each / pivot[0] for each in pivot[1:]])
        rows = [[x - row[0] * y for x, y in zip(row[1:], done[-1], strict=True)] for row in rows]
    found: list[Any] = []
    for *row, right in reversed(done):
        found.insert(0, right - mpmath.fdot(row, found))
    return found


def pieces(value: Any, count: int, bits: int = 53) -> list[float]:
    """Doubles whose sum is the value. All but the last have so few bits."""
    if count == 1:
        return [float(value)]
    with mpmath.workprec(bits):
        head = +value
    return [float(head), *pieces(value - head, count - 1, bits)]
