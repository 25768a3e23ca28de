"""The symbols of life data, the shipped survival functions, and the working coordinates.

A family is a standard law stretched by a scale. With b the logarithm of the scale, a time t enters
only as x = log t − b. The shape is k, and its logarithm a.
"""

from collections.abc import Mapping
from typing import Any

from sympy import Expr, Symbol, erfc, exp, gamma, log, sqrt, symbols, uppergamma

from relsym.codegen import FINITE, POSITIVE, Domain
from relsym.models.errors import InputError, suggestion
from relsym.models.lifedata_parameters import ROLES, SCALE, SHAPE

t, shape, scale, rate, sigma, k, n = symbols("t shape scale rate sigma k n", positive=True)
mu, x, a, b = symbols("mu x a b", real=True)

WEIBULL = exp(-((t / scale) ** shape))
GAMMA = uppergamma(shape, rate * t) / gamma(shape)
EXPONENTIAL = exp(-rate * t)
LOGNORMAL = erfc((log(t) - mu) / (sigma * sqrt(2))) / 2
LOGLOGISTIC = 1 / (1 + (t / scale) ** shape)

SHAPES = Domain(0.2, 8, POSITIVE)
LOG_TIMES = Domain(-12, 4, FINITE)
SUMMAND: dict[str, Any] = {
    "floor": 1.0,
    "caveat": "A logarithm or its derivative, which passes through zero and is added to others. "
    "An absolute error in a logarithm is a relative one in the likelihood, and a score is sought "
    "where it is 0, so nothing uses more digits: below 1 in size the error is absolute.",
}
_TERMS = ("value", "d_a", "d_b", "d_aa", "d_ab", "d_bb")


def parameters_of(survival: Expr) -> dict[Symbol, Expr]:
    """The parameters of a survival function, shape first, each in terms of k or b."""
    known = {each.name: each for each in (t, shape, sigma, scale, rate, mu)}
    if not isinstance(survival, Expr) or t not in survival.free_symbols:
        raise InputError("the survival must be an expression in relsym.derivations.lifedata.t")
    for symbol in sorted(survival.free_symbols - set(known.values()), key=str):
        raise InputError(
            f"the survival holds {symbol}; it may use only the symbols of "
            f"relsym.derivations.lifedata{suggestion(symbol, known)}"
        )
    used = {known[name]: role for name, role in ROLES.items() if survival.has(known[name])}
    if [role.coordinate for role in used.values()] not in ([SHAPE, SCALE], [SCALE]):
        raise InputError(
            "a family needs one of scale, rate and mu, and at most one of shape and sigma; "
            f"got {', '.join(map(str, used)) or 'none'}"
        )
    return {
        symbol: (k if role.coordinate == SHAPE else exp(b)) ** role.power if role.power else b
        for symbol, role in used.items()
    }


def standard(formula: Expr, parameters: Mapping[Symbol, Expr]) -> Expr:
    """A function of time and the parameters at unit scale, in x and k."""
    return formula.subs(parameters).subs({b: 0, t: exp(x)})


def with_derivatives(value: Expr) -> dict[str, Expr]:
    """A function of x, k and b, with its gradient and Hessian in a and b."""

    def by_a(each: Expr) -> Expr:
        return k * each.diff(k)

    def by_b(each: Expr) -> Expr:
        return each.diff(b) - each.diff(x)

    d_a, d_b = by_a(value), by_b(value)
    return named_terms([value, d_a, d_b, by_a(d_a), by_a(d_b), by_b(d_b)])


def named_terms(terms: list[Expr]) -> dict[str, Expr]:
    return dict(zip(_TERMS, terms, strict=True))
