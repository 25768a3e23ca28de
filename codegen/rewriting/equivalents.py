"""SymPy's many functions, in terms of the few that have compiled forms."""

from collections.abc import Callable
from typing import Any

import sympy
from sympy import Abs, Eq, Expr, Integral, Min, Ne, Piecewise, Symbol, exp, floor, gamma, log, oo
from sympy.codegen import cfunctions

from relsym.codegen import special
from relsym.codegen.describing.constructs import Recurrence, Root
from relsym.codegen.errors import CodegenError
from relsym.codegen.rewriting.forms import LogAbsGamma, not_real

MOST_WRITTEN_FACTORS = 30
MOST_MULTIPLIED_FACTORS = 128
# No user can type these names by accident, and they bind nothing that a user's formula holds.
_w, _j = Symbol("∂w", real=True), Symbol("∂j", integer=True, nonnegative=True)


def _whole(x: Expr) -> Any:
    return sympy.true if x.is_integer else Eq(floor(x), x)


def _parity(k: Expr) -> Expr:
    """(−1)^k for a whole k."""
    return 1 - 2 * (k - 2 * floor(k / 2))


def _gamma_ratio(above: list[Expr], below: list[Expr]) -> Expr:
    """Through logarithms, so that it stays finite."""
    signs = (Piecewise((1, x >= 0), (_parity(floor(x)), True)) for x in above + below)
    size = exp(sum(map(LogAbsGamma, above)) - sum(map(LogAbsGamma, below)))
    return sympy.Mul(*signs) * size


def _binomial(n: Expr, k: Expr) -> Expr:
    if k.is_Integer and 0 <= k <= MOST_WRITTEN_FACTORS:
        return sympy.prod(n - i for i in range(k)) / sympy.factorial(k)
    # A negative whole n meets poles above and below, which cancel in this reflection.
    reflects = _whole(k) & _whole(n) & (n < 0)
    top = Piecewise((k - n - 1, reflects), (n, True))
    count = Piecewise((Min(k, top - k), _whole(k) & _whole(top)), (k, _whole(k)), (top - k, True))
    product = Recurrence(_w * (top - _j) / (_j + 1), _w, _j, 1, count)
    size = Piecewise(
        (0, _whole(count) & (count < 0)),
        (product, _whole(count) & (count <= MOST_MULTIPLIED_FACTORS)),
        (_gamma_ratio([top + 1], [k + 1, top - k + 1]), True),
    )
    return Piecewise((_parity(k), reflects), (1, True)) * size


def _beta(a: Expr, b: Expr) -> Expr:
    # At a pole of Γ(a) and of Γ(a + b) both, a whole b leaves a finite product.
    poles = [
        (1 / (y * _binomial(x + y - 1, y)), (x <= 0) & _whole(x) & (y > 0) & _whole(y))
        for x, y in ((a, b), (b, a))
        if not x.is_positive
    ]
    return Piecewise(*poles, (_gamma_ratio([a, b], [a + b]), True))


def _polygamma(order: Expr, x: Expr) -> Expr:
    if not (order.is_Integer and 0 <= order < 100):
        raise CodegenError(f"polygamma needs a fixed order from 0 to 99; got {order}")
    if order == 0:
        return special.psi(x)
    return (-1) ** (order + 1) * sympy.factorial(order) * special.hurwitz_zeta(order + 1, x)


def _lambert(x: Expr, branch: Expr = sympy.S.Zero) -> Expr:
    if branch == 0:
        return Root(_w - x * exp(-_w), _w, -1, 2 * cfunctions.log1p(Abs(x)))
    if branch == -1:
        return Root(_w + log(-_w) - log(-x), _w, -800, -1)
    raise CodegenError(f"LambertW is real only on the branches 0 and -1; got {branch}")


def _expint(order: Expr, x: Expr) -> Expr:
    if order.is_integer and order.is_nonnegative:
        return special.expn(order, x)
    integral = Integral(exp(-x * _w) / (1 + _w) ** order, (_w, 0, oo))
    return exp(-x) * integral


def _meijerg(upper: Any, lower: Any, z: Expr) -> Expr:
    """The one that SymPy's derivatives of the incomplete gamma function and of expint hold."""
    orders = list(lower[0])
    if upper == ((), (1, 1)) and not lower[1] and len(orders) == 3 and orders.count(0) >= 2:
        return exp(-z) * Integral(
            (z + _w) ** (sum(orders) - 1) * exp(-_w) * cfunctions.log1p(_w / z), (_w, 0, oo)
        )
    raise CodegenError(
        "meijerg is supported only as a derivative of uppergamma, lowergamma or expint"
    )


def _delta(x: Expr, order: Expr = sympy.S.Zero) -> Expr:
    return Piecewise((0, Ne(x, 0)), (not_real(), True))


EQUIVALENTS: dict[Any, Callable[..., Expr]] = {
    sympy.Heaviside: lambda x, at_zero=sympy.S.Half: Piecewise(
        (0, x < 0), (at_zero, Eq(x, 0)), (1, True)
    ),
    sympy.DiracDelta: _delta,
    sympy.KroneckerDelta: lambda i, j: Piecewise((1, Eq(i, j)), (0, True)),
    sympy.Mod: lambda a, b: a - b * floor(a / b),
    sympy.frac: lambda x: x - floor(x),
    sympy.sinc: lambda x: Piecewise((1, Eq(x, 0)), (sympy.sin(x) / x, True)),
    sympy.loggamma: lambda x: Piecewise((not_real(), x < 0), (LogAbsGamma(x), True)),
    sympy.factorial: lambda n: gamma(n + 1),
    sympy.binomial: _binomial,
    sympy.FallingFactorial: lambda x, k: _binomial(x, k) * gamma(k + 1),
    sympy.RisingFactorial: lambda x, k: _binomial(x + k - 1, k) * gamma(k + 1),
    sympy.beta: lambda a, b=None: _beta(a, a if b is None else b),
    sympy.polygamma: _polygamma,
    sympy.harmonic: lambda n, order=1: (
        special.psi(n + 1) + sympy.EulerGamma
        if order == 1
        else sympy.Sum((_j + 1) ** -order, (_j, 0, n - 1))
    ),
    sympy.lowergamma: lambda a, x: gamma(a) * special.gammainc(a, x),
    sympy.uppergamma: lambda a, x: Piecewise(
        (gamma(a) * special.gammaincc(a, x), a > 0), (x**a * _expint(1 - a, x), True)
    ),
    sympy.meijerg: _meijerg,
    sympy.LambertW: _lambert,
    sympy.Ei: special.expi,
    sympy.expint: _expint,
    sympy.erfinv: special.erfinv,
    sympy.erfcinv: special.erfcinv,
    sympy.besselj: special.jv,
    sympy.bessely: special.yv,
    sympy.besseli: special.iv,
    sympy.besselk: special.kv,
    sympy.cot: lambda x: sympy.cos(x) / sympy.sin(x),
    sympy.sec: lambda x: 1 / sympy.cos(x),
    sympy.csc: lambda x: 1 / sympy.sin(x),
    sympy.coth: lambda x: 1 / sympy.tanh(x),
    sympy.sech: lambda x: 1 / sympy.cosh(x),
    sympy.csch: lambda x: 1 / sympy.sinh(x),
    # Every value in a kernel is real.
    sympy.re: lambda x: x,
    sympy.im: lambda x: sympy.S.Zero,
    sympy.conjugate: lambda x: x,
    sympy.exp_polar: exp,
    cfunctions.exp2: lambda x: 2**x,
    cfunctions.log2: lambda x: log(x) / log(2),
    cfunctions.log10: lambda x: log(x) / log(10),
}
