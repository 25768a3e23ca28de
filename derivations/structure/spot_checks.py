"""Checks of formulas that are too large for a truth table."""

import random
from collections.abc import Mapping, Sequence
from itertools import compress
from typing import Any

import mpmath
from sympy import Symbol

from relsym.derivations import Check
from relsym.derivations.framework.checks import NUMERIC, Refuted
from relsym.derivations.framework.evaluation import Values
from relsym.derivations.structure.formulas import symbols_of
from relsym.diagrams import sifted_diagram
from relsym.diagrams.circuit import Quantity
from relsym.diagrams.table import TERMINALS
from relsym.models.structure import Structure

# Wide enough that 50 digits are left after a difference of two nearly equal probabilities.
DIGITS = 350
_GATES_TO_VISIT = 1_000_000


def agrees_with_gates(s: Structure) -> Check:
    """Bisecting along random orders of failure finds the states on the brink, which tell most."""
    size = len(s.components)
    orders = max(1, min(50, _GATES_TO_VISIT // (len(s.gates) * size.bit_length() + 1)))

    def test() -> None:
        source, whole = random.Random(0), sifted_diagram(s)
        for _ in range(orders):
            rank, few, many = source.sample(range(size), size), -1, size + 1
            while many - few > 1:
                failures = (few + many) // 2
                state = [each >= failures for each in rank]
                works = s.works(compress(s.components, state))
                if works != whole.states(state)[-1]:
                    failed = [name for name, up in zip(s.components, state, strict=True) if not up]
                    raise Refuted(f"they differ when {', '.join(failed)} have failed")
                few, many = (failures, many) if works else (few, failures)

    claim = f"its diagram and the gates agree on the brink of failure, along {orders} random orders"
    return Check(claim, NUMERIC, test)


def by_recursion(s: Structure, quantity: Quantity, p: Sequence[Any]) -> list[Any]:
    """By the textbook recursion on the diagram and its adjoint, which share nothing with a circuit.

    It subtracts, so `p` needs digits to spare.
    """
    whole = sifted_diagram(s)
    values: list[Any] = [0, 1]
    roots = whole.roots.tolist()
    columns = (each[TERMINALS:].tolist() for each in (whole.variable, whole.high, whole.low))
    nodes = list(zip(*columns, strict=True))

    def chance(variable: int) -> Any:
        return p[variable] if variable < len(p) else values[roots[variable - len(p)]]

    for variable, high, low in nodes:
        values.append(values[low] + chance(variable) * (values[high] - values[low]))
    if quantity != "birnbaum":
        return [values[roots[-1]] if quantity == "reliability" else 1 - values[roots[-1]]]
    weights: list[Any] = [int(node == roots[-1]) for node in range(len(values))]
    slopes: list[Any] = [0] * len(p)
    for node, (variable, high, low) in reversed(list(enumerate(nodes, TERMINALS))):
        weights[high] += weights[node] * chance(variable)
        weights[low] += weights[node] * (1 - chance(variable))
        slope = weights[node] * (values[high] - values[low])
        if variable < len(p):
            slopes[variable] += slope
        else:
            weights[roots[variable - len(p)]] += slope
    return slopes


def stated_values(s: Structure, formula: Any, given: Sequence[Any]) -> list[Any]:
    """A formula at these mpmath values of its components. In a mapping, symbols name steps."""
    value = Values(dict(zip(symbols_of(s), given, strict=True)))
    if not isinstance(formula, Mapping):
        return [value(formula)]
    for name in (each for each in formula if isinstance(each, Symbol)):
        value.known[name] = value(formula[name])
    return [value(each) for name, each in formula.items() if not isinstance(name, Symbol)]


def agrees_with_recursion(s: Structure, quantity: Quantity, formula: Any) -> Check:
    def test() -> None:
        source = random.Random(0)
        with mpmath.workdps(DIGITS):
            # Failures are rare enough that a long series still has a fair chance to work.
            rarity = 100 * (len(s.components) + 20)
            q = [mpmath.mpf(source.randint(100, 999)) / rarity for _ in s.components]
            p = [1 - each for each in q]
            stated = stated_values(s, formula, q if quantity == "unreliability" else p)
            for one, other in zip(stated, by_recursion(s, quantity, p), strict=True):
                if abs(one - other) > mpmath.mpf(10) ** (20 - DIGITS):
                    raise Refuted(f"{mpmath.nstr(one, 12)} against {mpmath.nstr(other, 12)}")

    claim = f"it agrees with a plain recursion on the diagram, to {DIGITS - 20} places"
    return Check(claim, NUMERIC, test)
