"""Statements as nests of expressions: pairing two up, listing one, and spoiling it."""

from collections.abc import Callable, Mapping
from itertools import count, islice
from typing import Any

import sympy
from sympy import Expr, Rational, Symbol
from sympy.logic.boolalg import Boolean

from relsym.derivations.framework.checks import Undecided

_SEVERAL = (list, tuple, sympy.MatrixBase, sympy.Tuple)
_MOST_NODES_SHOWN = 400
_TOO_MUCH = Rational(8, 7)


def is_deferred(side: Any) -> bool:
    return callable(side) and not isinstance(side, sympy.Basic)


def resolve(side: Any) -> Any:
    """A side may be a function, so that its cost is paid only when the check runs."""
    return side() if is_deferred(side) else side


def pair_up(left: Any, right: Any) -> list[tuple[Any, Any]]:
    """Matching items of two lists, matrices or mappings. One value on the right serves for all."""
    if isinstance(left, Mapping):
        if isinstance(right, Mapping) and set(left) != set(right):
            raise Undecided("the two sides have different keys")
        right = [right[key] for key in left] if isinstance(right, Mapping) else right
        left = list(left.values())
    if not isinstance(left, _SEVERAL):
        return [(left, right)]
    if all(isinstance(each, sympy.MatrixBase) for each in (left, right)):
        shapes = [" × ".join(map(str, each.shape)) for each in (left, right)]  # type: ignore[union-attr]
        if shapes[0] != shapes[1]:
            raise Undecided(f"the two sides are matrices of {shapes[0]} and {shapes[1]}")
    rights = list(right) if isinstance(right, _SEVERAL) else [right] * len(left)
    if len(rights) != len(left) or not rights:
        raise Undecided(f"the two sides have {len(left)} and {len(rights)} items")
    return [pair for each in zip(left, rights, strict=True) for pair in pair_up(*each)]


def map_items(change: Callable[[Any], Any], formula: Any) -> Any:
    """`formula` with each expression or number changed. That of an equation is its right side."""
    if isinstance(formula, Mapping):
        return {key: map_items(change, each) for key, each in formula.items()}
    if isinstance(formula, _SEVERAL):
        changed = [map_items(change, each) for each in formula]
        if isinstance(formula, sympy.MatrixBase):
            return type(formula)(*formula.shape, changed)  # type: ignore[call-overload]
        takes_apart = isinstance(formula, sympy.Tuple) or hasattr(formula, "_fields")
        return type(formula)(*changed) if takes_apart else type(formula)(changed)
    if isinstance(formula, sympy.Rel):
        return formula.func(formula.lhs, change(formula.rhs), evaluate=False)
    return change(formula) if isinstance(formula, Expr | Boolean | int | float) else formula


def items(formula: Any) -> list[Any]:
    """What `map_items` would change, in order."""
    found: list[Any] = []

    def collect(item: Any) -> Any:
        found.append(item)
        return item

    map_items(collect, formula)
    return found


def spoilt(formula: Any, factor: Any = _TOO_MUCH, shift: Any = 0, only: int | None = None) -> Any:
    """`formula` made false: each item, or `only` the one at that place, is scaled and shifted."""
    places = count()

    def spoil(item: Any) -> Any:
        if only is not None and next(places) != only:
            return item
        return item * factor + shift if isinstance(item, Expr | int | float) else ~item

    return map_items(spoil, formula)


def by_name(formula: Any, **values: Any) -> Any:
    """With a value for each symbol of that name, whatever its assumptions."""

    def substitute(item: Any) -> Any:
        named = (each for each in sympy.S(item).free_symbols if str(each) in values)
        return sympy.S(item).xreplace({each: exact(values[str(each)]) for each in named})

    return map_items(substitute, formula)


def exact(value: Any) -> Expr:
    """A number as SymPy's, with a float read as the decimal that was typed."""
    if isinstance(value, float):
        return Rational(repr(float(value)))
    return Rational(value) if isinstance(value, str) else sympy.S(value)


def rounding(value: Any) -> float:
    """The relative error that a figure shown to a few digits, by ``evalf``, may have."""
    return 2.0 ** (2 - value._prec) if isinstance(value, sympy.Float) else 0.0


def describe(point: Mapping[Symbol, Any]) -> str:
    return ", ".join(f"{symbol} = {value}" for symbol, value in point.items())


def has_more_nodes(expression: Any, most: int) -> bool:
    return any(True for _ in islice(sympy.preorder_traversal(expression), most, None))


def abridge(expression: Any, width: int = 300) -> str:
    if has_more_nodes(expression, _MOST_NODES_SHOWN):
        return "(too long to show)"
    text = str(expression)
    return text if len(text) <= width else text[:width] + " …"
