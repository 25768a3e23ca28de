"""A family's stated formulas, evaluated in mpmath; and the runtime's fits, held against them."""

from collections.abc import Callable, Collection, Mapping
from functools import cached_property, lru_cache
from typing import Any

import mpmath
import sympy
from sympy import Derivative, Expr, Matrix, Symbol, exp, log

from relsym.codegen import Routine
from relsym.derivations import calls
from relsym.derivations.framework.ties import Call
from relsym.derivations.lifedata.gamma_loops import GammaFactor
from relsym.derivations.lifedata.notation import a, b, k, t, x

_TIMES = {"density": (1, 2, 4), "survival": (3,), "failure": (2,)}
_DIGITS = 25


@lru_cache(maxsize=256)
def in_mpmath(formula: Expr, *arguments: Symbol) -> Any:
    special = formula.atoms(Routine, GammaFactor)
    routines = {type(each).__name__: type(each).reference for each in special}
    return sympy.lambdify(arguments, formula, [routines, "mpmath"], docstring_limit=0)


@lru_cache(maxsize=256)
def _worked_out(derivative: Derivative, *point: Any) -> Any:
    function, (time, *coordinates) = in_mpmath(derivative.expr, t, a, b), point
    orders = [derivative.variables.count(each) for each in (a, b)]
    return mpmath.diff(lambda *at: function(time, *at), coordinates, orders)


def value_at(formula: Expr, *point: Any) -> Any:
    """At (t, a, b). A derivative that is only shown is taken numerically."""
    shown = sorted(formula.atoms(Derivative), key=str)
    names = sympy.symbols(f"shown:{len(shown)}")
    function = in_mpmath(formula.xreplace(dict(zip(shown, names, strict=True))), t, a, b, *names)
    return function(*point, *(_worked_out(each, *point) for each in shown))


def in_time(formula: Expr) -> Expr:
    """A function of x and k, in t, a and b."""
    return formula.subs({x: log(t) - b, k: exp(a)})


def as_computed(stated: Any, *arguments: Symbol) -> Any:
    """A formula or a mapping of terms, for ``computes=``.

    It is given as values if a term is always 0, which cannot be spoilt, or if the kernel has loops
    in place of a factor.
    """
    terms = list(stated.values()) if isinstance(stated, Mapping) else [stated]
    if all(each != 0 and not each.has(GammaFactor) for each in terms):
        return stated
    return lambda *point: [in_mpmath(each, *arguments)(*point) for each in terms]


class SmallSample:
    """Three failures, a suspension and a left-censored row, fitted from the stated formulas."""

    def __init__(
        self, name: str, parameters: Mapping[Symbol, Expr], score: Any, hessian: Any
    ) -> None:
        self.name, self.score, self.hessian = name, score, hessian
        self.values = Matrix([in_time(each) for each in parameters.values()])
        self.free = [0, 1][-len(parameters) :]

    def _fit(self, relsym: Any) -> Any:
        failures, censored, left = _TIMES.values()
        return relsym.lifedata.mle(failures, censored, self.name, left_censored=left)

    def _total(self, by_row: Mapping[str, Any], item: Any, *point: Any) -> Any:
        return sum(
            value_at(by_row[row][item], mpmath.mpf(time), *point)
            for row, times in _TIMES.items()
            for time in times
        )

    def _curvature(self, hessian: Any, *point: Any) -> Any:
        return mpmath.matrix(
            [[self._total(hessian, (i, j), *point) for j in self.free] for i in self.free]
        )

    @mpmath.workdps(_DIGITS)
    def _root(self, score: Any) -> list[Any]:
        """By Newton's method, with steps of at most a half."""
        point = [mpmath.mpf(0.75), mpmath.mpf(0.5)]
        for _ in range(30):
            slope = mpmath.matrix([self._total(score, i, *point) for i in self.free])
            step = mpmath.lu_solve(self._curvature(self.hessian, *point), -slope)
            step *= mpmath.sign(mpmath.fdot(step, slope)) / max(1, 2 * mpmath.norm(step))
            for place, each in zip(self.free, step, strict=True):
                point[place] += each
            if mpmath.norm(step) < 1e-8:
                return point
        raise ArithmeticError("the score has no root")

    @cached_property
    def _best(self) -> list[Any]:
        return self._root(self.score)

    def _at(self, formula: Matrix, point: list[Any]) -> Matrix:
        return formula.subs({a: float(point[0]), b: float(point[1])})

    def estimates(self) -> Call:
        def expect(score: Any) -> list[Expr]:
            return list(
                self._at(self.values, self._best if score is self.score else self._root(score))
            )

        return self._call("mle", lambda fit: list(fit.parameters.values()), expect)

    def covariance(self) -> Call:
        def expect(hessian: Any) -> list[Expr]:
            slopes = self._at(self.values.jacobian([(a, b)[i] for i in self.free]), self._best)
            inverse = Matrix((-(self._curvature(hessian, *self._best) ** -1)).tolist())
            return list(slopes * inverse * slopes.T)

        return self._call("Fit.covariance", lambda fit: fit.covariance, expect)

    def log_likelihood(self) -> Call:
        def expect(logarithms: Any) -> float:
            total = self._total(
                {row: [in_time(x)] for row, x in logarithms.items()}, 0, *self._best
            )
            return float(total - mpmath.log(mpmath.fprod(_TIMES["density"])))

        return self._call("Fit.log_likelihood", lambda fit: fit.log_likelihood, expect)

    def _call(self, name: str, read: Callable[[Any], Any], expect: Callable[[Any], Any]) -> Call:
        return calls(
            f"lifedata.{name}",
            lambda relsym: read(self._fit(relsym)),
            expect=expect,
            tolerance=1e-9,
        )


def in_a_narrow_box(name: str, parameters: Collection[Symbol], member: str) -> Call:
    """The posterior's median of "mttf" or "reliability", when its box leaves no doubt."""

    def how(relsym: Any, time: float, *values: float) -> Any:
        box = [(each - 1e-8, each + 1e-8) for each in values]
        post = relsym.lifedata.posterior([1, 2], family=name, box=box)
        return (post.mttf if member == "mttf" else post.reliability(time)).median

    at = {t: 2, **dict(zip(parameters, [1.5, 1.25][-len(parameters) :], strict=True))}
    return calls(f"lifedata.Posterior.{member}", how, at, tolerance=1e-7)
