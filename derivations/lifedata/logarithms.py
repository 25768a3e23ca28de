"""Logarithms of survival, failure and density, in forms that outlast underflow in the tails."""

import sympy
from sympy import Expr, Piecewise, Wild, erfc, exp, gamma, log, loggamma, sqrt, uppergamma
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen.special import gammainc, gammaincc, log_ndtr
from relsym.derivations.lifedata.gamma_loops import gamma_fraction, gamma_series
from relsym.derivations.lifedata.notation import x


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


def quickly(survival: Expr, row: str, general: Expr) -> Expr:
    """A tail's logarithm from a library function where that does not underflow, else `general`."""
    s, u = Wild("s"), Wild("u")
    if row == "density" or not (found := survival.match(uppergamma(s, exp(u)) / gamma(s))):
        return general
    order, log_y = found[s], found[u]
    lower, upper = gammainc(order, exp(log_y)), gammaincc(order, exp(log_y))
    # About the median, so that each is taken where it is the smaller.
    early = (exp(log_y) < order) & ((order > 1) | (order * log_y < -sympy.Rational(7, 10)))
    own, other, where = (lower, upper, early) if row == "failure" else (upper, lower, ~early)
    # Where y underflows, the series is its first term. Where it overflows, nothing is left.
    first = order * log_y - loggamma(order + 1)
    at_ends = (first, 0) if row == "failure" else (_log_complement(first), -sympy.oo)
    return Piecewise(
        (at_ends[0], log_y < -600),
        (at_ends[1], log_y > sympy.Float(709.79)),
        (log1p(-other), ~where),
        (log(own), own > sympy.Float(1e-250)),
        (general, True),
    )
