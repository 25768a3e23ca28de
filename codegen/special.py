"""Special functions that SymPy lacks, or has only in a form that overflows.

Each has the name and the arguments of its namesake in `scipy.special`, and a derivative where there
is a closed one. A module that uses a `Borrowed` function imports SciPy.
"""

from collections.abc import Callable
from typing import Any, ClassVar

import mpmath
import sympy
from sympy import Expr, exp, loggamma, pi, sqrt
from sympy.core.function import ArgumentIndexError

from relsym.codegen.describing.routines import Routine

__all__ = [
    "betainc",
    "betaincc",
    "betainccinv",
    "betaincinv",
    "erfcx",
    "exprel",
    "gammainc",
    "gammaincc",
    "gammainccinv",
    "gammaincinv",
    "log_ndtr",
    "ndtr",
    "ndtri",
    "psi",
]


class exprel(Routine):
    """(exp(x) − 1) / x, and 1 at zero. Inline and vectorised."""

    @staticmethod
    def reference(x: Any) -> Any:
        return mpmath.expm1(x) / x if x else mpmath.mpf(1)

    def _eval_rewrite_as_exp(self, x: Expr, **_: Any) -> Expr:
        return (exp(x) - 1) / x

    def fdiff(self, argindex: int = 1) -> Expr:
        (x,) = self.args
        return (exp(x) - self) / x


class hurwitz_zeta(Routine):
    """Σ (x + k)^(−s), for 1 < s ≤ 100 and x > 0. It gives the derivatives of `psi`."""

    template = "core/hurwitz_zeta.c.j2"
    context: ClassVar = {
        "weights": [float(mpmath.bernoulli(k) / mpmath.factorial(k)) for k in range(2, 22, 2)]
    }
    reference = staticmethod(mpmath.zeta)


class Borrowed(Routine):
    """A function that is computed by the ufunc of the same name in `scipy.special`."""

    slope: ClassVar[Callable[..., Expr]]
    """The derivative by the last argument."""
    by_shape: ClassVar[Callable[..., Expr]]
    """The derivative by the first of two."""

    def fdiff(self, argindex: int = 1) -> Expr:
        if argindex == 1 and hasattr(self, "by_shape"):
            return type(self).by_shape(*self.args)
        if argindex != len(self.args) or not hasattr(self, "slope"):
            raise ArgumentIndexError(self, argindex)
        return type(self).slope(*self.args)


def _gamma_density(a: Expr, x: Expr) -> Expr:
    return exp((a - 1) * sympy.log(x) - x - loggamma(a))


def _lower_gamma_by_shape(a: Expr, x: Expr) -> Expr:
    """The integral over the smaller tail, in which the weight changes sign far from its peak."""
    s = sympy.Symbol("∂s", positive=True)

    def tail(side: int) -> Expr:
        place = sympy.log(x) + side * s
        weight = exp(a * place - x * exp(side * s) - loggamma(a))
        return sympy.Integral(-side * (place - psi(a)) * weight, (s, 0, sympy.oo))

    return sympy.Piecewise((0, sympy.Eq(x, 0)), (tail(-1), x < a), (tail(1), True))


def _beta_density(a: Expr, b: Expr, x: Expr) -> Expr:
    return x ** (a - 1) * (1 - x) ** (b - 1) * exp(loggamma(a + b) - loggamma(a) - loggamma(b))


class Inverse(Borrowed):
    """The last argument at which `of` takes a given value. Its derivatives follow from that."""

    of: ClassVar[type[Borrowed]]

    def fdiff(self, argindex: int = 1) -> Expr:
        stand_in = sympy.Dummy(positive=True)
        forward = self.of(*self.args[:-1], stand_in)
        above = 1 if argindex == len(self.args) else -forward.fdiff(argindex)
        return (above / forward.fdiff(len(self.args))).xreplace({stand_in: self})


def _inverse(function: type[Borrowed]) -> Any:
    """The mpmath inverse in the last argument, by secants from SciPy's double."""

    def reference(*arguments: Any) -> Any:
        import scipy.special

        *fixed, level = arguments
        name = "ndtri" if function is ndtr else f"{function.__name__}inv"
        start = mpmath.mpf(float(getattr(scipy.special, name)(*map(float, arguments))))
        if level in (0, 1) or start == 0 or (start == 1 and len(fixed) == 2):
            return start

        def miss(x: Any) -> Any:
            return function.reference(*fixed, x * start) / level - 1

        with mpmath.workprec(mpmath.mp.prec + 80):
            return start * mpmath.findroot(miss, (1, 1 - mpmath.mpf(2) ** -50), verify=False)

    return staticmethod(reference)


class psi(Borrowed):
    """The digamma function."""

    reference = staticmethod(mpmath.digamma)
    slope = staticmethod(lambda x: sympy.polygamma(1, x))


class erfcx(Borrowed):
    """exp(x²) erfc(x)."""

    reference = staticmethod(lambda x: mpmath.exp(x * x) * mpmath.erfc(x))
    slope = staticmethod(lambda x: 2 * x * erfcx(x) - 2 / sqrt(pi))


class ndtr(Borrowed):
    """The standard normal distribution function."""

    reference = staticmethod(mpmath.ncdf)
    slope = staticmethod(lambda x: exp(-(x**2) / 2) / sqrt(2 * pi))


class log_ndtr(Borrowed):
    """log(ndtr(x))."""

    slope = staticmethod(lambda x: sqrt(2 / pi) / erfcx(-x / sqrt(2)))

    @staticmethod
    def reference(x: Any) -> Any:
        return mpmath.log1p(-mpmath.ncdf(-x)) if x > 0 else mpmath.log(mpmath.ncdf(x))


class gammainc(Borrowed):
    """The regularised lower incomplete gamma function of (a, x)."""

    reference = staticmethod(lambda a, x: mpmath.gammainc(a, 0, x, regularized=True))
    slope = staticmethod(_gamma_density)
    by_shape = staticmethod(_lower_gamma_by_shape)


class gammaincc(Borrowed):
    """1 − gammainc(a, x)."""

    reference = staticmethod(lambda a, x: mpmath.gammainc(a, x, mpmath.inf, regularized=True))
    slope = staticmethod(lambda a, x: -_gamma_density(a, x))
    by_shape = staticmethod(lambda a, x: -_lower_gamma_by_shape(a, x))


class betainc(Borrowed):
    """The regularised incomplete beta function of (a, b, x)."""

    reference = staticmethod(lambda a, b, x: mpmath.betainc(a, b, 0, x, regularized=True))
    slope = staticmethod(_beta_density)


class betaincc(Borrowed):
    """1 − betainc(a, b, x)."""

    reference = staticmethod(lambda a, b, x: mpmath.betainc(b, a, 0, 1 - x, regularized=True))
    slope = staticmethod(lambda a, b, x: -_beta_density(a, b, x))


class ndtri(Inverse):
    """The x at which ndtr(x) is the argument."""

    of = ndtr
    reference = _inverse(ndtr)


class gammaincinv(Inverse):
    """The x at which gammainc(a, x) is the last argument."""

    of = gammainc
    reference = _inverse(gammainc)


class gammainccinv(Inverse):
    """The x at which gammaincc(a, x) is the last argument."""

    of = gammaincc
    reference = _inverse(gammaincc)


class betaincinv(Inverse):
    """The x at which betainc(a, b, x) is the last argument."""

    of = betainc
    reference = _inverse(betainc)


class betainccinv(Inverse):
    """The x at which betaincc(a, b, x) is the last argument."""

    of = betaincc
    reference = _inverse(betaincc)


class erfinv(Borrowed):
    """SymPy's ``erfinv``."""

    reference = staticmethod(mpmath.erfinv)


class erfcinv(Borrowed):
    """SymPy's ``erfcinv``."""

    reference = staticmethod(lambda y: -ndtri.reference(y / 2) / mpmath.sqrt(2))


class expi(Borrowed):
    """SymPy's ``Ei``."""

    reference = staticmethod(mpmath.ei)


class expn(Borrowed):
    """SymPy's ``expint`` of a whole order."""

    reference = staticmethod(mpmath.expint)


class jv(Borrowed):
    """SymPy's ``besselj``."""

    reference = staticmethod(mpmath.besselj)


class yv(Borrowed):
    """SymPy's ``bessely``."""

    reference = staticmethod(mpmath.bessely)


class iv(Borrowed):
    """SymPy's ``besseli``."""

    reference = staticmethod(mpmath.besseli)


class kv(Borrowed):
    """SymPy's ``besselk``."""

    reference = staticmethod(mpmath.besselk)
