"""The mean length and down time of each policy's cycle, for any law of the time to failure.

Every restocking renews the system, so its unavailability is the one mean over the other.
"""

from collections.abc import Sequence
from typing import NamedTuple

import sympy
from sympy import Add, Expr, Function, S, oo

gamma, T, T1, wait = sympy.symbols("gamma T T_1 W", positive=True)
Q, G = Function("Q"), Function("G")
"""The distribution function of the time to failure γ, and its integral from 0."""

# A linear function of γ on each interval: its value, and the interval's end.
Pieces = Sequence[tuple[Expr, Expr]]


class Cycle(NamedTuple):
    length: Expr
    down_time: Expr

    @property
    def unavailability(self) -> Expr:
        return self.down_time / self.length


def primitive(value: Expr) -> Expr:
    """The integral of a linear function of γ times the density, by parts."""
    return value * Q(gamma) - value.diff(gamma) * G(gamma)


def expectation(pieces: Pieces) -> Expr:
    starts = [S.Zero, *(end for _, end in pieces)]
    parts = (
        primitive(value).subs(gamma, end) - primitive(value).subs(gamma, start)
        for (value, end), start in zip(pieces, starts, strict=False)
    )
    return sympy.expand(Add(*parts).subs({Q(0): 0, G(0): 0, Q(oo): 1}))


# What one cycle lasts, and how much of it is spent down, if the system would fail at γ.
# Under the reorder policy γ counts from the order, which comes after a mean wait W.
_DOWN_UNTIL_T = [(T - gamma, T), (S.Zero, oo)]
OUTCOMES: dict[str, tuple[Pieces, Pieces]] = {
    "periodic": ([(T, oo)], _DOWN_UNTIL_T),
    "reorder_level": ([(wait + T, oo)], _DOWN_UNTIL_T),
    "emergency": ([(gamma + T1, T - T1), (T, oo)], [(T1, T - T1), *_DOWN_UNTIL_T]),
}


def cycle(policy: str) -> Cycle:
    return Cycle(*map(expectation, OUTCOMES[policy]))
