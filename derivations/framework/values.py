"""The two sides of a claim: pairing them up, and evaluating them at a point."""

import random
from collections.abc import Iterator, Mapping
from typing import Any

import sympy
from sympy import Expr, Rational, Symbol

from relsym.derivations.framework.checks import Undecided

_SEVERAL = (list, tuple, sympy.MatrixBase, sympy.Tuple)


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
    rights = list(right) if isinstance(right, _SEVERAL) else [right] * len(left)
    if len(rights) != len(left) or not rights:
        raise Undecided(f"the two sides have {len(left)} and {len(rights)} items")
    return [pair for each in zip(left, rights, strict=True) for pair in pair_up(*each)]


def exact(value: Any) -> Expr:
    """A number as SymPy's, with a float read as the decimal that was typed."""
    if isinstance(value, float):
        return Rational(repr(float(value)))
    return Rational(value) if isinstance(value, str) else sympy.S(value)


def describe(point: Mapping[Symbol, Any]) -> str:
    return ", ".join(f"{symbol} = {value}" for symbol, value in point.items())


def abridge(expression: Any, width: int = 300) -> str:
    text = str(expression)
    return text if len(text) <= width else text[:width] + " …"


def _admissible(symbol: Symbol, source: random.Random, spread: int) -> Expr:
    if symbol.is_integer:
        value = sympy.Integer(source.randint(1, 6))
        value += int(bool(symbol.is_even and value.is_odd) or bool(symbol.is_odd and value.is_even))
    else:
        value = Rational(source.randint(1, 9 * spread), 10) + Rational(1, source.randint(11, 97))
    signed = spread > 1 and not symbol.is_nonnegative and source.random() < 0.3
    return -value if symbol.is_nonpositive or signed else value


def sample_values(expression: Expr, count: int) -> Iterator[tuple[dict[Symbol, Expr], Expr]]:
    """Points that meet the symbols' assumptions, where the value is surely real and not zero."""
    source = random.Random(0)
    symbols = sorted(expression.free_symbols, key=str)
    for attempt in range(count if symbols else 1):
        point = {each: _admissible(each, source, 1 + 3 * (attempt % 3)) for each in symbols}
        try:
            number = expression.subs(point)
            rough, fine = number.evalf(20), number.evalf(40)
        except (ArithmeticError, TypeError, ValueError):
            continue
        # What is left of a true zero is rounding, which changes with the precision.
        settled = rough.is_Float and fine.is_Float and abs(rough - fine) < abs(fine) * 1e-12
        if settled and fine._prec > 1:
            yield point, fine
