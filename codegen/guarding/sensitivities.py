"""For each function: how much it magnifies its arguments' errors, and how large its own is."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import sympy

from relsym.codegen.guarding.ledger import larger, smaller
from relsym.codegen.lowering.graph import Callee
from relsym.codegen.lowering.ranges import ANY, LARGEST, Range
from relsym.codegen.lowering.values import Operand, Value

Bound = Callable[..., Operand]
"""From the arguments and then the value."""


@dataclass(frozen=True)
class Sensitivity:
    conditions: Sequence[Bound | None] = (None,)
    """For each argument x, a bound on |x f′ / f|. None demands an exact argument."""
    slope: Bound | None = None
    """A bound on |f′| by the last argument."""
    defined: Range | None = ANY
    """Where the last argument gives a number or an honest overflow. None is for nowhere sure."""
    small: bool = False
    """Whether the value can underflow."""
    through_zero: bool = False
    """Whether it is nearly linear at zero."""
    smooth: bool = True
    """Whether it is regular at zero."""
    ulps: float = 16
    weight: Bound | None = None
    """For a function of SciPy: its error is assumed to be `ulps` ulps, times this."""
    envelope: Bound | None = None
    """What its error is relative to, if it is not relative to the value near the zeros."""


def log_size(x: Value) -> Value:
    """At least |log |x||, from the exponent's bits."""
    return x.apply("log_size") if x.graph.in_doubles else smaller(710, abs(abs(x).call(sympy.log)))


def _past(x: Value, most: float) -> Value:
    """x, kept between 0 and the point beyond which the function is out of range."""
    return smaller(most, larger(0, x))


def _if_positive(x: Value, bound: Operand) -> Value:
    return (x > 0).select(bound, math.inf)


def _square(x: Value) -> Value:
    return x * x


def _gamma_tail(side: int) -> Sensitivity:
    def spread(a: Value, x: Value, v: Value) -> Value:
        return (v > 0).select(larger(0, side * (x - a)) + 2 * a.sqrt() + 2, 0)

    return Sensitivity(
        [lambda a, x, v: spread(a, x, v) + log_size(v), spread],
        defined=None,
        small=True,
        weight=lambda a, x, v: 4 + 0.1 * log_size(v) + 0.1 * spread(a, x, v),
    )


def _beta_tail(condition: Bound) -> Sensitivity:
    def weight(a: Value, b: Value, x: Value, v: Value) -> Value:
        return 8 + 0.1 * log_size(v) + 0.2 * (a + b).sqrt()

    return Sensitivity([None, None, condition], defined=None, small=True, weight=weight)


def _oscillating(order: Value, x: Value, v: Value) -> Value:
    return _if_positive(order + 0.25, abs(v) + (x > 0.8 * order + 0.5).select(1 / x.sqrt(), 0))


def _bessel(**known: Any) -> Sensitivity:
    def weight(order: Value, x: Value, v: Value) -> Value:
        return _if_positive(order + 0.25, 16 + 0.5 * abs(order) + 0.2 * log_size(v) + 0.1 * abs(x))

    return Sensitivity(defined=None, small=True, smooth=False, weight=weight, **known)


def _one(*_: Value) -> float:
    return 1.0


def _arcsine(x: Value, _: Value) -> Value:
    return 1 / ((1 - x) * (1 + x)).sqrt()


_FINITE, _BETWEEN = Range(-LARGEST, LARGEST), Range(-1, 1)
_SATURATING = Sensitivity([_one], lambda x, v: 1.13, through_zero=True)
_GAMMA_INVERSE = Sensitivity(
    [None, lambda a, p, v: 2 * (1 / a + 1) / (1 - p)],
    defined=None,
    small=True,
    weight=lambda a, p, v: 8 + 4 / a + 0.15 * log_size(v),
)
_BETA_INVERSE = Sensitivity(
    [None, None, lambda a, b, p, v: 2 * (1 / a + 1 / b + 1) / (1 - p)],
    defined=None,
    small=True,
    weight=lambda a, b, p, v: 16 + (4 + 0.2 * log_size(p)) / a + 0.1 * log_size(v),
)
_WAVE = _bessel(
    conditions=[None, None],
    slope=lambda n, x, v: _oscillating(n, x, v) * (2 + 2 * abs(n / x) + 1 / abs(x)),
    envelope=_oscillating,
)
_MODIFIED = _bessel(conditions=[None, lambda n, x, v: abs(n) + abs(x) + 1])

SENSITIVITIES: dict[str, Sensitivity] = {
    "sqrt": Sensitivity([lambda x, v: 0.5], defined=Range(0, math.inf), smooth=False),
    "expm1": Sensitivity(
        [lambda x, v: 1 + _past(x, 710)], lambda x, v: abs(v + 1), through_zero=True
    ),
    "exprel": Sensitivity([lambda x, v: 1 + _past(x, 720)], lambda x, v: v, _FINITE, small=True),
    "log1p": Sensitivity(
        [lambda x, v: 1 / smaller(1, 1 + x)],
        lambda x, v: 1 / (1 + x),
        Range(-1 + 2.0**-53, LARGEST),
        through_zero=True,
    ),
    "sin": Sensitivity([None], _one, _FINITE, through_zero=True),
    "cos": Sensitivity([None], _one, _FINITE),
    "tan": Sensitivity([None], lambda x, v: 1 + v * v, _FINITE, through_zero=True),
    "asin": Sensitivity([None], _arcsine, _BETWEEN, through_zero=True),
    "acos": Sensitivity([None], _arcsine, _BETWEEN),
    "atan": _SATURATING,
    "tanh": _SATURATING,
    "erf": _SATURATING,
    "asinh": Sensitivity([_one], _one, _FINITE, through_zero=True),
    "atan2": Sensitivity([_one, _one], small=True, smooth=False),
    "sinh": Sensitivity(
        [lambda x, v: 1 + _past(abs(x), 711)], lambda x, v: abs(v) + 1, through_zero=True
    ),
    "cosh": Sensitivity([lambda x, v: _past(abs(x), 711)], lambda x, v: v),
    "acosh": Sensitivity([None], lambda x, v: 1 / ((x - 1).sqrt() * (x + 1).sqrt()), None),
    "atanh": Sensitivity([None], lambda x, v: 1 / ((1 - x) * (1 + x)), None, through_zero=True),
    "erfc": Sensitivity(
        [lambda x, v: 2 * _square(_past(x, 27.5)) + 1.2],
        lambda x, v: v * (2 * _past(x, 27.5) + 1.2),
        small=True,
    ),
    "erfcx": Sensitivity(
        [lambda x, v: 2 * _square(_past(-x, 27) + 0.8)],
        lambda x, v: v * (2 * _past(-x, 27) + 1.2),
        _FINITE,
        small=True,
        weight=lambda x, v: 1 + 0.1 * _square(_past(-x, 27)),
    ),
    "ndtr": Sensitivity(
        [lambda x, v: _square(_past(-x, 39)) + 1],
        lambda x, v: v * (_past(-x, 39) + 0.8),
        small=True,
        weight=lambda x, v: 1 + 0.1 * _square(_past(-x, 39)),
    ),
    "log_ndtr": Sensitivity(
        [lambda x, v: _square(_past(x, 39)) + 2],
        lambda x, v: -v * (_past(x, 39) + 1.2),
        small=True,
        weight=lambda x, v: 1 + 0.1 * _square(_past(x, 39)),
    ),
    "gamma": Sensitivity(
        [lambda x, v: _if_positive(x, 1 + 5.2 * x)], defined=None, small=True, smooth=False
    ),
    "loggamma": Sensitivity(
        [None], lambda x, v: _if_positive(x, 1 / x + log_size(x)), None, smooth=False
    ),
    "psi": Sensitivity(
        [None],
        lambda x, v: _if_positive(x, (1 + 1 / x) / x),
        None,
        smooth=False,
        envelope=lambda x, v: _if_positive(x, abs(v) + 1),
        ulps=4,
    ),
    "hurwitz_zeta": Sensitivity([None, lambda s, x, v: s], defined=None, small=True, smooth=False),
    "gammainc": _gamma_tail(-1),
    "gammaincc": _gamma_tail(1),
    "betainc": _beta_tail(lambda a, b, x, v: (b < 1).select(a / (1 - x), a)),
    "betaincc": _beta_tail(lambda a, b, x, v: b * x / (1 - x) + 1),
    "ndtri": Sensitivity([None], lambda p, v: 1.3 / smaller(p, 1 - p), None, smooth=False),
    "erfinv": Sensitivity([None], lambda x, v: 1 / (1 - abs(x)), None, through_zero=True),
    "erfcinv": Sensitivity([None], lambda y, v: 1 / smaller(y, 2 - y), None, smooth=False),
    "gammaincinv": _GAMMA_INVERSE,
    "gammainccinv": _GAMMA_INVERSE,
    "betaincinv": _BETA_INVERSE,
    "betainccinv": _BETA_INVERSE,
    "expi": Sensitivity(
        [None],
        lambda x, v: (x > 1.5).select(v, x.exp() / abs(x)),
        None,
        small=True,
        smooth=False,
        ulps=256,
        envelope=lambda x, v: abs(v) + (abs(x - 0.5) < 0.5).select(0.25, 0),
    ),
    "expn": Sensitivity(
        [None, lambda n, x, v: _past(x, 750) + 1], defined=None, small=True, smooth=False, ulps=64
    ),
    "jv": _WAVE,
    "yv": _WAVE,
    "iv": _MODIFIED,
    "kv": _MODIFIED,
    "ExpDifference": Sensitivity(small=True, ulps=128),
}
_OWN_RULES = "exp log pow PowerNearOne PowerMinusOne abs min max sign floor ceiling"
KNOWN = {*SENSITIVITIES, *_OWN_RULES.split()}


def own_error(callee: Callee, operands: Sequence[Value], v: Value) -> tuple[Operand, Value | None]:
    """A function's error for exact operands, in units of u, and the size it is relative to."""
    if callee.ulps is not None:
        return 2 * callee.ulps, None
    rule = SENSITIVITIES[callee.name]
    weight = rule.weight(*operands, v) if rule.weight else 1
    return 2 * rule.ulps * weight, v.lift(rule.envelope(*operands, v)) if rule.envelope else None
