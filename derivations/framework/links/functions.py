"""Result to public function: it is called, on scalars and on arrays, and compared."""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from importlib import import_module
from typing import Any

import numpy as np
import sympy
from sympy import Expr, IndexedBase, Rational

from relsym.codegen import CodegenError, Kernel
from relsym.codegen.measuring.reference import true_values
from relsym.derivations.framework.checks import NUMERIC, Check, Refuted, Undecided
from relsym.derivations.framework.evaluation import concrete, settled
from relsym.derivations.framework.page import Export
from relsym.derivations.framework.ties import Call, Expectation
from relsym.derivations.framework.values import (
    abridge,
    describe,
    exact,
    items,
    rounding,
    spoilt,
)

# Long enough for the widest vector loop, with a tail left over.
ARRAY_LENGTH = 71

Point = Mapping[Any, Any]


def _value(item: Any, point: Point) -> complex:
    item = concrete(sympy.S(item))
    if item.is_infinite:
        return complex(item)
    arrays = {key: tuple(each) for key, each in point.items() if isinstance(key, IndexedBase)}
    named = {str(key): exact(each) for key, each in point.items() if key not in arrays}
    values = {each: named[str(each)] for each in item.free_symbols if str(each) in named}
    value = None if item.has(sympy.Indexed) else settled(item, values)
    if value is None:
        value = _by_generator(item, {key: float(each) for key, each in values.items()} | arrays)
    if value is None:
        raise Undecided(f"{abridge(item)} has no value at {describe(point)}")
    return complex(value)


def _by_generator(item: Expr, values: Point) -> Any:
    """The generator's reference also knows limits, and arrays of any length."""
    values = values or {sympy.Dummy(): 0.0}
    try:
        found = true_values(Kernel("value", list(values), item), list(values.values()))
    except CodegenError:
        return None
    return found and found[0]


def _columns(returned: Any, like: Any) -> list[Any]:
    if isinstance(returned, Mapping):
        keyed = isinstance(like, Mapping) and returned.keys() >= like.keys()
        returned = [returned[key] for key in (like if keyed else returned)]
    if isinstance(returned, list | tuple):
        return [column for each in returned for column in _columns(each, None)]
    return [np.asarray(returned)]


def _compare(
    function: Callable[..., Any],
    points: Sequence[Point],
    varying: Sequence[Any],
    truths: Sequence[Sequence[complex]],
    like: Any,
    tolerances: Sequence[float],
    floor: float,
    length: int = ARRAY_LENGTH,
) -> None:
    """One call for each point, and one with arrays for the `varying` arguments."""

    def require(found: Sequence[Any], place: int, how: str) -> None:
        if len(found) != len(truths[place]):
            raise Undecided(f"it returns {len(found)} values for {len(truths[place])}")
        for value, true, tolerance in zip(found, truths[place], tolerances, strict=True):
            close = np.isfinite(true) and abs(value - true) <= tolerance * max(abs(true), floor)
            if not (value == true or close):
                at = f" at {describe(points[place])}" if points[place] else ""
                shown = true if true.imag else true.real
                raise Refuted(f"{how} it returns {value} for {shown}{at}")

    for place, point in enumerate(points):
        columns = _columns(function(*point.values()), like)
        require([x for each in columns for x in each.ravel()], place, "on scalars")
    if not varying:
        return
    arguments = [
        np.resize([each[key] for each in points], length) if key in varying else value
        for key, value in points[0].items()
    ]
    rows = [
        row
        for each in _columns(function(*arguments), like)
        for row in (each if each.ndim else np.full(length, each)).reshape(-1, length)
    ]
    for place in range(length):
        require([row[place] for row in rows], place % len(points), "on arrays")


def call_check(call: Call, formula: Any) -> Check:
    """That the public function returns the stated `formula`."""
    lists = {key: each for key, each in call.at.items() if isinstance(each, list | tuple)}
    lists = {key: each for key, each in lists.items() if not isinstance(key, IndexedBase)}

    def test() -> None:
        # By name, because no derivation may depend on the runtime in order to be written.
        package = import_module("relsym")

        def function(*values: Any) -> Any:
            if call.how is not None:
                return call.how(package, *values)
            return reduce(getattr, call.name.split("."), package)(*values)  # type: ignore[operator]

        rows = zip(*lists.values(), strict=True) if lists else [()]
        points = [{**call.at, **dict(zip(lists, row, strict=True))} for row in rows]
        expected = call.expect(formula)
        stated = items(expected)
        if not points or not stated:
            raise Undecided("there is nothing to compare")
        truths = [[_value(each, point) for each in stated] for point in points]
        tolerances = [max(call.tolerance, rounding(each)) for each in stated]
        varying = list(lists) if call.arrays else []
        length = ARRAY_LENGTH if call.arrays is True else call.arrays
        _compare(function, points, varying, truths, expected, tolerances, call.floor, length)

    how = "on scalars and arrays" if lists and call.arrays else "on scalars"
    return Check(f"{call.name} returns it, {how}", NUMERIC, test)


def ignores(call: Call, formula: Any) -> bool:
    """Whether what the call expects is the same for a spoilt formula."""
    false = spoilt(formula, shift=Rational(1, 7))
    try:
        return false != formula and bool(call.expect(false) == call.expect(formula))
    except Exception:
        return False


def export_check(expected: Expectation, export: Export, function: Callable[..., Any]) -> Check:
    """That a compiled function of a built package returns what the page expects."""

    def test() -> None:
        points = [{name: each[name] for name in export.arguments} for each in expected.at]
        if not points:
            raise Undecided("there is no point to compare at")
        columns = (_columns(expected.value(each), None) for each in expected.at)
        truths = [[complex(x) for column in each for x in column.ravel()] for each in columns]
        tolerances = [expected.tolerance] * len(truths[0])
        _compare(function, points, export.arguments, truths, None, tolerances, expected.floor)

    return Check(expected.claim, NUMERIC, test)
