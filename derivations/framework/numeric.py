"""Numeric checks: agreement with an independent method, a simulation or a printed figure."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from typing import Any, Literal

import mpmath
import sympy
from sympy import Symbol

from relsym.derivations.framework.checks import (
    NUMERIC,
    PRINTED,
    Check,
    Refuted,
    Undecided,
    evidence,
)
from relsym.derivations.framework.values import (
    abridge,
    describe,
    exact,
    is_deferred,
    pair_up,
    resolve,
)

DIGITS = 50
GUARD_DIGITS = 15
STANDARD_ERRORS = 4.5


def _at(value: sympy.Basic, point: Mapping[Symbol, Any]) -> Any:
    """All values go in at once, or a factor that becomes 0 would hide a divisor that does."""
    if not point:
        return value
    binds = any(hasattr(each, "bound_symbols") for each in sympy.preorder_traversal(value))
    if binds or value.has(sympy.Derivative) or value.atoms(Symbol) - value.free_symbols:
        return value.subs(point, simultaneous=True)
    return value.xreplace(point)


def _number(value: Any, point: Mapping[Symbol, Any]) -> Any:
    evidence().sides.append(value)
    if isinstance(value, sympy.Basic):
        value = _at(value, point).evalf(mpmath.mp.dps, maxn=2000, chop=False)
        if not value.is_number or value.has(sympy.nan, sympy.zoo):
            raise Undecided(f"{abridge(value)} is not a number")
        value = value._to_mpmath(mpmath.mp.prec)
    number = mpmath.mpmathify(value)
    if mpmath.isnan(number):
        raise Undecided(f"a side is NaN at {describe(point)}")
    if not point:
        evidence().sides.append(number)
    return number


def numeric(
    claim: str,
    left: Any,
    right: Any,
    at: Iterable[Mapping[Symbol, Any]] = ({},),
    *,
    relation: Literal["==", "<=", ">="] = "==",
) -> Check:
    """Agreement to 50 digits, or an inequality, at each point of `at`.

    A side is an expression, a number, a list of them, or a function. A function is called with the
    point's values in order, as mpmath numbers, while mpmath works at 65 digits.
    """
    if relation not in ("==", "<=", ">="):
        raise ValueError(f"relation must be '==', '<=' or '>='; got {relation!r}")

    points = tuple(at)

    def holds(one: Any, other: Any) -> bool:
        if one == other:
            return True
        scale = max(abs(one), abs(other))
        if mpmath.isfinite(scale) and abs(one - other) <= scale * mpmath.mpf(10) ** -DIGITS:
            return True
        return bool((relation == "<=" and one < other) or (relation == ">=" and one > other))

    def test() -> None:
        if not points:
            raise Undecided("there is no point to compare at")
        with mpmath.workdps(DIGITS + GUARD_DIGITS):
            for stated in points:
                point = {symbol: exact(value) for symbol, value in stated.items()}
                values = [_number(value, {}) for value in point.values()]
                sides = [side(*values) if is_deferred(side) else side for side in (left, right)]
                for pair in pair_up(*sides):
                    one, other = (_number(each, point) for each in pair)
                    if not holds(one, other):
                        place = f" at {describe(stated)}" if stated else ""
                        raise Refuted(
                            f"{mpmath.nstr(one, 12)} against {mpmath.nstr(other, 12)}{place}, "
                            f"a difference of {mpmath.nstr(one - other, 3)}"
                        )

    return Check(claim, NUMERIC, test)


def matches_print(claim: str, value: Any, printed: str | Sequence[str]) -> Check:
    """`value` rounds to the `printed` figure, which is text so that its digits count."""

    def test() -> None:
        with mpmath.workdps(DIGITS):
            for derived, figure in pair_up(resolve(value), printed):
                half_unit = mpmath.mpf(10) ** Decimal(figure).as_tuple().exponent / 2
                number = _number(derived, {})
                # A tie may have been rounded either way.
                if not abs(number - mpmath.mpf(figure)) <= half_unit * (1 + 1e-9):
                    raise Refuted(f"the model gives {mpmath.nstr(number, 10)}, not {figure}")

    return Check(claim, PRINTED, test)


def simulated(claim: str, value: Any, simulate: Callable[[], tuple[float, float]]) -> Check:
    """`value` lies within 4.5 standard errors of a seeded simulation's (estimate, error)."""

    def test() -> None:
        derived = float(_number(resolve(value), {}))
        estimate, error = simulate()
        if not abs(derived - estimate) <= STANDARD_ERRORS * error:
            raise Refuted(f"{derived:.6g} against a simulated {estimate:.6g} ± {error:.2g}")
        if not STANDARD_ERRORS * error < abs(derived) / 2:
            raise Undecided(f"an error of {error:.2g} is too wide to test {derived:.6g}")

    return Check(claim, NUMERIC, test)
