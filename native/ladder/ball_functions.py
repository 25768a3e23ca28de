"""The operations of a kernel's graph on balls. Infinities are exact, as those of doubles are."""

import math
import operator
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from flint import acb, arb

_DOUBT, _UNKNOWN, _UNREAL, _NO_LIMIT = 2, 3, 4, 6
_RETRIED_BITS = 1024
Operation = Callable[[Sequence[Any], bool], Any]
"""From the operands, and whether what cannot be told apart counts as equal."""


class Failed(NamedTuple):
    """In place of a value. The states are those of native/ladder/program.h."""

    state: int
    retry: bool = False

    def may_pass(self, bits: int) -> bool:
        """Whether more precision could give a value."""
        return self.state == _DOUBT or (self.retry and bits < _RETRIED_BITS)


def _worst(values: Sequence[Any]) -> Failed | None:
    failed = [each for each in values if type(each) is Failed]
    return max(
        failed,
        key=lambda each: (each.state != _DOUBT, each.state != _NO_LIMIT, each.state),
        default=None,
    )


def _stand_in(x: Any) -> float | None:
    """A double with the sign of x, which is all that matters beside a zero or an infinity."""
    if x.is_zero() or not x.is_finite():
        return float(x)
    return 1.0 if x > 0 else -1.0 if x < 0 else None


def _of_double(value: float) -> Any:
    return Failed(_NO_LIMIT) if math.isnan(value) else arb(value)


def _arithmetic(function: Callable[[Any, Any], Any]) -> Operation:
    def apply(values: Sequence[Any], ties: bool) -> Any:
        x, y = values
        if type(x) is Failed or type(y) is Failed:
            return _worst(values)
        result = function(x, y)
        if result.is_finite():
            return result
        if function is operator.truediv and y.is_finite() and y.contains(0):
            if not (ties or y.is_zero()):
                return Failed(_DOUBT)
            return _of_double((_stand_in(x) or 0.0) * math.inf if y.is_zero() else math.nan)
        a, b = _stand_in(x), _stand_in(y)
        if function in (operator.add, operator.sub):
            return _of_double(function(a or 0.0, b or 0.0))
        if a is None or b is None or (x.is_finite() and y.is_finite()):
            return Failed(_NO_LIMIT if ties else _DOUBT)
        return _of_double(function(a, b))

    return apply


def _order(x: Any, y: Any, ties: bool) -> int | None:
    return -1 if x < y else 1 if x > y else 0 if x == y or (ties and _is_sharp(x, y)) else None


def _is_sharp(*values: Any) -> bool:
    """Whether they are known well enough for a tie to be believed."""
    return all(x.rel_accuracy_bits() > 8000 or x.rad() < arb(2) ** -15000 for x in values)


def _comparison(test: Callable[[Any, Any], bool]) -> Operation:
    def apply(values: Sequence[Any], ties: bool) -> Any:
        if failed := _worst(values):
            return failed
        order = _order(values[0], values[1], ties)
        return Failed(_DOUBT) if order is None else test(order, 0)

    return apply


def _rough(test: Callable[[Any, Any], bool]) -> Operation:
    return lambda v, _: (
        type(v[0]) is not Failed and type(v[1]) is not Failed and test(v[0].mid(), v[1].mid())
    )


def _logical(decides: bool) -> Operation:
    return lambda v, _: decides if v[0] is decides or v[1] is decides else _worst(v) or not decides


def _select(values: Sequence[Any], _: bool) -> Any:
    test, chosen, other = values
    return test if type(test) is Failed else chosen if test else other


def _widen(values: Sequence[Any], _: bool) -> Any:
    x, by = values
    if type(x) is Failed or not x.is_finite():
        return x
    return (
        Failed(_DOUBT) if type(by) is Failed or not by.is_finite() else x + arb(0, by.abs_upper())
    )


def _is_nan(values: Sequence[Any], _: bool) -> Any:
    (x,) = values
    return type(x) is Failed and (x.state == _UNKNOWN or x)


OPERATIONS: dict[str, Operation] = {
    "+": _arithmetic(operator.add),
    "-": _arithmetic(operator.sub),
    "*": _arithmetic(operator.mul),
    "/": _arithmetic(operator.truediv),
    "negate": lambda v, _: _worst(v) or -v[0],
    "and": _logical(False),
    "or": _logical(True),
    "not": lambda v, _: _worst(v) or not v[0],
    "isnan": _is_nan,
    "select": _select,
    "pick": _select,
    "copy": lambda v, _: v[0],
    "mid": lambda v, _: Failed(_DOUBT) if type(v[0]) is Failed else v[0].mid(),
    "widen": _widen,
    "error": lambda v, _: arb(math.inf) if type(v[0]) is Failed else v[0].rad(),
    "zero": lambda v, _: type(v[0]) is not Failed and v[0].is_zero(),
}
for _name, _test in {"<": operator.lt, "<=": operator.le, "==": operator.eq}.items():
    OPERATIONS |= {_name: _comparison(_test), f"rough{_name}": _rough(_test)}


def _function(
    compute: Callable[..., Any],
    low: float = -math.inf,
    high: float = math.inf,
    at: dict[float, float] | None = None,
) -> Operation:
    """`low` and `high` bound the last argument, and `at` has the values where balls give none."""

    def apply(values: Sequence[Any], ties: bool) -> Any:
        if failed := _worst(values):
            return failed
        *others, x = values
        if x < low or x > high:
            return Failed(_UNREAL)
        if ties and not x.is_exact() and _is_sharp(x):
            x = next((arb(end) for end in (low, high) if x.contains(end)), x)
        if at and x.is_exact() and float(x) in at and x == float(x):
            return arb(at[float(x)])
        result = compute(*others, x)
        if type(result) is Failed or result.is_finite():
            return result
        return Failed(_DOUBT if all(each.is_finite() for each in values) else _NO_LIMIT)

    return apply


def _whole(rounded: Callable[[Any], Any]) -> Operation:
    def apply(values: Sequence[Any], ties: bool) -> Any:
        (x,) = values
        if type(x) is Failed or not x.is_finite():
            return x
        if (result := rounded(x)).is_exact():
            return result
        return (
            (x.mid() + 0.5).floor() if ties and _is_sharp(x) and x.rad() < 0.1 else Failed(_DOUBT)
        )

    return apply


def _sign(values: Sequence[Any], ties: bool) -> Any:
    order = None if _worst(values) else _order(values[0], arb(0), ties)
    return _worst(values) or (Failed(_DOUBT) if order is None else arb(order))


def _extreme(side: int) -> Operation:
    def apply(values: Sequence[Any], _: bool) -> Any:
        if failed := _worst(values):
            return failed
        x, y = values
        order = _order(x, y, False)
        return x.union(y) if order is None else y if order == -side else x

    return apply


def _power(values: Sequence[Any], ties: bool) -> Any:
    if failed := _worst(values):
        return failed
    x, y = values
    if y.is_zero() or x == 1:
        return arb(1)
    if (result := x**y).is_finite():
        return result
    if x < 0:
        whole = (y.mid() + 0.5).floor()
        if ties and y.contains(whole):
            return x**whole
        return Failed(_DOUBT if y.contains_integer() else _UNREAL)
    logarithm = FUNCTIONS["log"]([x], ties)
    return FUNCTIONS["exp"]([OPERATIONS["*"]([y, logarithm], ties)], ties)


def _at_poles(compute: Callable[..., Any], value: Any) -> Callable[..., Any]:
    """For a function with poles at 0, -1, -2 and so on."""
    return lambda *given: value if given[-1].is_integer() and given[-1] <= 0 else compute(*given)


def _log_abs_gamma(values: Sequence[Any], ties: bool) -> Any:
    x = values[0]
    if type(x) is not Failed and x.is_integer() and x <= 0:
        return arb(math.inf)
    return _function(
        lambda x: x.lgamma() if x > 0 else abs(x.gamma()).log(), at={math.inf: math.inf}
    )(values, ties)


def _gamma(values: Sequence[Any], ties: bool) -> Any:
    x = values[0]
    if type(x) is not Failed and x.is_integer() and x <= 0:
        return arb(math.inf)
    return _function(arb.gamma, at={math.inf: math.inf})(values, ties)


def _normal(x: Any) -> Any:
    return (-x / arb(2).sqrt()).erfc() / 2


def _bessel(name: str) -> Callable[[Any, Any], Any]:
    def compute(order: Any, x: Any) -> Any:
        value = getattr(acb(x), f"bessel_{name}")(order)
        return value.real if x >= 0 or order.is_integer() else Failed(_UNREAL)

    return compute


def _atan2(y: Any, x: Any) -> Any:
    return arb.atan2(y, x)


_INF = math.inf
_RISES = {_INF: _INF, -_INF: -_INF}
FUNCTIONS: dict[str, Operation] = {
    "abs": lambda v, _: _worst(v) or abs(v[0]),
    "min": _extreme(-1),
    "max": _extreme(1),
    "sign": _sign,
    "floor": _whole(arb.floor),
    "ceiling": _whole(arb.ceil),
    "pow": _power,
    "sqrt": _function(arb.sqrt, 0, at={_INF: _INF}),
    "exp": _function(arb.exp, at={_INF: _INF, -_INF: 0}),
    "expm1": _function(arb.expm1, at={_INF: _INF, -_INF: -1}),
    "exprel": _function(lambda x: x.hypgeom_1f1(1, 2), at={_INF: _INF, -_INF: 0}),
    "log": _function(arb.log, 0, at={_INF: _INF, 0: -_INF}),
    "log1p": _function(arb.log1p, -1, at={_INF: _INF, -1: -_INF}),
    "sin": _function(arb.sin),
    "cos": _function(arb.cos),
    "tan": _function(arb.tan),
    "asin": _function(arb.asin, -1, 1),
    "acos": _function(arb.acos, -1, 1),
    "atan": _function(arb.atan),
    "atan2": _function(_atan2),
    "sinh": _function(arb.sinh, at=_RISES),
    "cosh": _function(arb.cosh, at={_INF: _INF, -_INF: _INF}),
    "tanh": _function(arb.tanh, at={_INF: 1, -_INF: -1}),
    "asinh": _function(arb.asinh, at=_RISES),
    "acosh": _function(arb.acosh, 1, at={_INF: _INF}),
    "atanh": _function(arb.atanh, -1, 1, {1: _INF, -1: -_INF}),
    "erf": _function(arb.erf, at={_INF: 1, -_INF: -1}),
    "erfc": _function(arb.erfc, at={_INF: 0, -_INF: 2}),
    "erfcx": _function(
        lambda x: (
            (x * x).hypgeom_u(0.5, 0.5) / arb.const_sqrt_pi()
            if x > 100
            else (x * x).exp() * x.erfc()
        ),
        at={_INF: 0, -_INF: _INF},
    ),
    "erfinv": _function(arb.erfinv, -1, 1, {1: _INF, -1: -_INF}),
    "erfcinv": _function(arb.erfcinv, 0, 2, {0: _INF, 2: -_INF}),
    "ndtr": _function(_normal, at={_INF: 1, -_INF: 0}),
    "log_ndtr": _function(
        lambda x: (-_normal(-x)).log1p() if x > 0 else _normal(x).log(), at={_INF: 0, -_INF: -_INF}
    ),
    "ndtri": _function(lambda p: -arb(2).sqrt() * (2 * p).erfcinv(), 0, 1, {0: -_INF, 1: _INF}),
    "gamma": _gamma,
    "loggamma": _log_abs_gamma,
    "psi": _function(_at_poles(arb.digamma, Failed(_NO_LIMIT)), at={_INF: _INF}),
    "hurwitz_zeta": _function(
        _at_poles(lambda s, x: acb(s).zeta(x).real, Failed(_NO_LIMIT)), at={_INF: 0}
    ),
    "gammainc": _function(lambda a, x: x.gamma_lower(a, regularized=1), 0, at={_INF: 1}),
    "gammaincc": _function(lambda a, x: x.gamma_upper(a, regularized=1), 0, at={_INF: 0}),
    "betainc": _function(lambda a, b, x: x.beta_lower(a, b, regularized=1), 0, 1, {0: 0, 1: 1}),
    "betaincc": _function(
        lambda a, b, x: (1 - x).beta_lower(b, a, regularized=1), 0, 1, {0: 1, 1: 0}
    ),
    "expi": _function(arb.ei, at={0: -_INF, _INF: _INF, -_INF: 0}),
    "expn": _function(lambda n, x: x.expint(n), 0, at={_INF: 0}),
    "jv": _function(_bessel("j")),
    "yv": _function(_bessel("y"), 0, at={0: -_INF}),
    "iv": _function(_bessel("i")),
    "kv": _function(_bessel("k"), 0, at={0: _INF, _INF: 0}),
}
