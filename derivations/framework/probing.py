"""Trying a symbolic claim at points, since SymPy has faults and a step may be unsound."""

import random
from collections.abc import Iterator
from typing import Any

import sympy
from sympy import Expr, Rational, S, Symbol

from relsym.derivations.framework.evaluation import concrete, evaluate, settled
from relsym.derivations.framework.time_limit import OutOfTime, time_limit

SECONDS_TO_PROBE = 3
_MOST_EDGES = 6
_NAMES = (Symbol, sympy.Dummy)

Point = dict[Symbol, Expr]


def _admits(symbol: Symbol, value: Expr) -> bool:
    return all(getattr(value, f"is_{key}") == held for key, held in symbol.assumptions0.items())


def _drawn(symbol: Symbol, attempt: int) -> Expr:
    """Below 1 at the first attempt, above it at the second, and then of any size and sign."""
    source = random.Random(f"{symbol.name} {attempt}")
    if symbol.is_integer:
        value = sympy.Integer(source.randint(2 if attempt < 2 else 1, 6))
        value += int(bool(symbol.is_even and value.is_odd) or bool(symbol.is_odd and value.is_even))
    else:
        tenths = source.randint(*{0: (1, 8), 1: (11, 36)}.get(attempt, (1, 9 + 9 * (attempt % 3))))
        value = Rational(tenths, 10) + Rational(1, source.randint(11, 97))
    signed = not symbol.is_nonnegative and (attempt == 2 or (attempt > 2 and source.random() < 0.4))
    return -value if symbol.is_nonpositive or signed else value


def _symbols(expression: Expr) -> list[Symbol]:
    return sorted((each for each in expression.free_symbols if type(each) in _NAMES), key=str)


def random_points(expression: Expr, count: int) -> Iterator[Point]:
    symbols = _symbols(expression)
    for attempt in range(count if symbols else 1):
        yield {each: _drawn(each, attempt) for each in symbols}


def edge_points(expression: Expr) -> Iterator[Point]:
    """Points with a symbol at the least size that its assumptions allow, and with all at theirs."""
    base, edges = next(random_points(expression, 1)), {}
    for symbol in base:
        allowed = (S.Zero, S.One, S.NegativeOne) if symbol.is_integer else (S.Zero,)
        if admitted := [each for each in allowed if _admits(symbol, each)]:
            edges[symbol] = admitted[0]
    # Whole numbers come first: an empty sum or product is where identities most often break.
    chosen = sorted(edges, key=lambda each: not each.is_integer)[:_MOST_EDGES]
    yield from ({**base, symbol: edges[symbol]} for symbol in chosen)
    if len(edges) > 1:
        yield base | edges


def _is_analytic(expression: Expr) -> bool:
    """Whether it is made of arithmetic and exp, so that one point tells as much as many."""
    kinds = expression.atoms(sympy.Pow, sympy.Function, sympy.Sum, sympy.Product, sympy.Integral)
    return all(isinstance(x, sympy.exp) or (x.is_Pow and x.exp.is_Integer) for x in kinds)


def probe(expression: Expr, count: int | None = None) -> list[tuple[Point, Any]]:
    """The points tried at which it has a value, with that value.

    Without a `count` of random points it stops at the first value that is not zero.
    """
    found = []
    try:
        with time_limit(SECONDS_TO_PROBE):
            expression = concrete(expression)
            plain = count is None and _is_analytic(expression)
            slow = expression.has(sympy.Integral)
            points = list(random_points(expression, count or (2 if slow else 5)))
            for point in points if plain else [*points, *edge_points(expression)]:
                if (value := settled(expression, point)) is not None:
                    found.append((point, value))
                    if count is None and (value or plain):
                        break
    except (OutOfTime, NotImplementedError, TypeError, ValueError):
        pass
    return found


def vanishing_denominator(expression: Expr) -> Expr | None:
    """One that is zero at every point tried, such as (x + 1)² − x² − 2x − 1."""
    for power in expression.atoms(sympy.Pow):
        if power.base.is_Atom or not power.exp.is_negative or power.base.has(sympy.Integral):
            continue
        base = concrete(power.base)
        if all(evaluate(base, point, 40) == 0 for point in random_points(base, 8)):
            return power.base
    return None
