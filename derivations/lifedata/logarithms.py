"""Logarithms of survival, failure and density, in forms that outlast underflow in the tails."""

from functools import lru_cache
from typing import Any, ClassVar

import mpmath
import sympy
from sympy import Expr, Piecewise, Wild, erfc, exp, gamma, log, loggamma, sqrt, uppergamma
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import Routine
from relsym.codegen.special import log_ndtr
from relsym.derivations.lifedata.large_shapes import COEFFICIENTS
from relsym.derivations.lifedata.notation import x


class GammaFactor(Routine):
    """A derivative by s of the logarithm of an incomplete gamma function over yˢe⁻ʸ.

    The arguments are s, log y and the order of the derivative, which is 0, 1 or 2.
    """

    sign: int
    """That of the incomplete function's slope in y."""
    context: ClassVar = {"coefficients": [float(each) for each in COEFFICIENTS]}

    def fdiff(self, argindex: int = 1) -> Expr:
        s, log_y, order = self.args
        if argindex == 1:
            return self.func(s, log_y, order + 1)
        free = sympy.Dummy(positive=True)
        slope = exp(log_y) - free + self.sign * exp(-self.func(free, log_y, 0))
        return slope.diff(free, order).subs(free, s)


class gamma_series(GammaFactor):
    template = "lifedata/gamma_series.c.j2"
    sign = 1

    @staticmethod
    def reference(s: Any, log_y: Any, order: Any) -> Any:
        return _derivatives(True, s, log_y, mpmath.mp.prec)[int(order)]


class gamma_fraction(GammaFactor):
    template = "lifedata/gamma_fraction.c.j2"
    sign = -1

    @staticmethod
    def reference(s: Any, log_y: Any, order: Any) -> Any:
        return _derivatives(False, s, log_y, mpmath.mp.prec)[int(order)]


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


def _log_one_plus_exp(exponent: Expr) -> Expr:
    return Piecewise((exponent + log1p(exp(-exponent)), exponent > 0), (log1p(exp(exponent)), True))


def logarithm(positive: Expr) -> Expr:
    """A sum of the logarithms of the factors."""
    u = Wild("u")
    split = sympy.expand_log(log(sympy.factor(positive)), force=True)
    split = split.replace(log(gamma(u)), loggamma(u)).replace(log(erfc(u)), _log_erfc)
    return split.replace(log(1 + exp(u)), lambda u: _log_one_plus_exp(u))


def _log_erfc(u: Expr) -> Expr:
    return log(2) + log_ndtr(-sqrt(2) * u)


def _log_complement(exponent: Expr) -> Expr:
    return Piecewise((log1p(-exp(exponent)), exponent < -1), (log(-expm1(exponent)), True))


def log_density(survival: Expr) -> Expr:
    """Of the logarithm of the lifetime, whose survival is given in x."""
    return logarithm(-survival.diff(x))


def log_tails(survival: Expr) -> tuple[Expr, Expr]:
    """The logarithms of `survival` and of its complement."""
    s, u = Wild("s"), Wild("u")
    if found := survival.match(uppergamma(s, exp(u)) / gamma(s)):
        order, log_y = found[s], found[u]
        common = order * log_y - exp(log_y) - loggamma(order)
        lower = common + gamma_series(order, log_y, 0)
        upper = common + gamma_fraction(order, log_y, 0)
        early = exp(log_y) < order + 1
        return (
            Piecewise((_log_complement(lower), early), (upper, True)),
            Piecewise((lower, early), (log1p(-exp(upper)), True)),
        )
    if found := survival.match(erfc(u) / 2):
        return _log_erfc(found[u]) - log(2), _log_erfc(-found[u]) - log(2)
    surviving = logarithm(survival)
    if found := surviving.match(-exp(u)):
        # A small cumulative hazard is the probability of failure, and outlasts its underflow.
        return surviving, Piecewise((found[u], found[u] < -45), (_log_complement(surviving), True))
    if sympy.together(1 - survival).as_numer_denom()[0].is_Add:
        return surviving, _log_complement(surviving)
    return surviving, logarithm(1 - survival)
