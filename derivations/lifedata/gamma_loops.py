"""The incomplete gamma functions as recurrences, which also give their derivatives by the shape.

In a derivation a tail holds a `GammaFactor`, which is exact. A kernel takes `written_out` of that.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import mpmath
import sympy
from sympy import Expr, Function, Min, Rational, Symbol, cbrt, ceiling, exp, log, sqrt, symbols

from relsym.codegen import Recurrence

_s = Symbol("s", positive=True)
_i = Symbol("i", integer=True, nonnegative=True)
_STATES = symbols("v v_s v_ss", real=True)
# Beyond this log y a tail is 0 or 1 however its factor is rounded.
_FURTHEST = 690


def _with_slopes(step: Callable[[Expr], Expr], start: Expr) -> tuple[list[Expr], list[Expr]]:
    """The step and the start of a recurrence, with their first two derivatives by s."""
    moving = Function("v")(_s)
    names = [(moving.diff(_s, order), _STATES[order]) for order in (2, 1, 0)]
    steps = [step(moving).diff(_s, order).subs(names) for order in range(3)]
    return steps, [start.diff(_s, order) for order in range(3)]


class GammaFactor(Function):
    """A derivative by s of the logarithm of an incomplete gamma function over yˢe⁻ʸ.

    The arguments are s, log y and the order of the derivative, which is 0, 1 or 2.
    """

    sign: int
    """That of the incomplete function's slope in y."""

    def _eval_is_extended_real(self) -> bool:
        return True

    def fdiff(self, argindex: int = 1) -> Expr:
        s, log_y, order = self.args
        if argindex == 1:
            return self.func(s, log_y, order + 1)
        free = sympy.Dummy(positive=True)
        slope = exp(log_y) - free + self.sign * exp(-self.func(free, log_y, 0))
        return slope.diff(free, order).subs(free, s)

    @classmethod
    def reference(cls, s: Any, log_y: Any, order: Any) -> Any:
        return _derivatives(cls.sign > 0, s, log_y, mpmath.mp.prec)[int(order)]

    def loop(self, y: Expr, count: Expr) -> tuple[Callable[[Expr], Expr], Expr, Expr]:
        """The step and the start of a recurrence, and the factor from its last value v."""
        raise NotImplementedError

    def count(self, y: Expr) -> Expr:
        """The steps after which the rest no longer shows in a double."""
        raise NotImplementedError

    def as_recurrence(self, alone: bool) -> Expr:
        """One loop serves all three orders, unless the value is wanted `alone`."""
        s, log_y, order = self.args
        y, count = symbols("y count", positive=True)
        step, start, factor = self.loop(y, count)
        steps, starts = _with_slopes(step, start)
        size, own = 1 if alone else 3, {_s: s, y: exp(Min(log_y, _FURTHEST))}
        own[count] = ceiling(self.count(own[y]))
        steps, starts = ([each.xreplace(own) for each in part[:size]] for part in (steps, starts))
        values = Recurrence(steps, list(_STATES[:size]), _i, starts, own[count])
        result = _with_slopes(lambda v: factor.subs(_STATES[0], v), start)[0][order]
        return result.xreplace(dict(zip(_STATES, values, strict=False)) | {_s: s})


class gamma_series(GammaFactor):
    """Σ yⁿ / (s (s + 1) … (s + n)), by Horner's rule, for y < s + 1."""

    sign = 1

    def loop(self, y: Expr, count: Expr) -> tuple[Callable[[Expr], Expr], Expr, Expr]:
        return lambda v: 1 + v * y / (_s + (count - _i)), sympy.S.One, log(_STATES[0]) - log(_s)

    def count(self, y: Expr) -> Expr:
        s, log_y, _ = self.args
        # The terms fall at least as fast as a bell, and as the powers of their first ratio.
        return Min(17 + 9 * sqrt(s), 2 + 42 / sympy.Max(log(s + 1) - log_y, Rational(1, 10**9)))


class gamma_fraction(GammaFactor):
    """Legendre's 1 / (y + 1 − s + 1 (s − 1) / (y + 3 − s + …)), from the inside, for y ≥ s + 1."""

    sign = -1

    def loop(self, y: Expr, count: Expr) -> tuple[Callable[[Expr], Expr], Expr, Expr]:
        n = count - _i
        return (
            lambda v: y - _s + 2 * n - 1 + n * (_s - n) / v,
            y - _s + 2 * count + 1,
            -log(_STATES[0]),
        )

    def count(self, y: Expr) -> Expr:
        s = self.args[0]
        deviations = sympy.Max(y - s, 1) / sqrt(s)
        return 11 + 125 / sympy.Max(y, 1) + Min(10 * cbrt(s), (600 / deviations + 30) / deviations)


@lru_cache(maxsize=64)
def _derivatives(lower: bool, s: Any, log_y: Any, bits: int) -> tuple[Any, Any, Any]:
    """Central differences of mpmath's functions, at enough precision to be exact."""
    with mpmath.workprec(2 * bits + 20):
        y, step = mpmath.exp(log_y), mpmath.ldexp(s, -bits // 2)
        below, middle, above = (
            mpmath.log(mpmath.hyp1f1(1, at + 1, y) / at if lower else mpmath.hyperu(1, at + 1, y))
            for at in (s - step, s + 0, s + step)
        )
        return middle, (above - below) / (2 * step), (above - 2 * middle + below) / step**2


def written_out(formula: Any) -> Any:
    """A formula, or a mapping of terms, with a recurrence in place of each factor."""
    if isinstance(formula, dict):
        factors = set().union(*(each.atoms(GammaFactor) for each in formula.values()))
        loops = {each: each.as_recurrence(alone=False) for each in factors}
        return {name: each.xreplace(loops) for name, each in formula.items()}
    return formula.xreplace({x: x.as_recurrence(alone=True) for x in formula.atoms(GammaFactor)})
