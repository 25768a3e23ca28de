"""A circuit as a list of steps, which any kind of number can be put through."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import add
from typing import Any

import numpy as np
import sympy
from sympy import Expr, Symbol

from relsym.diagrams.circuit import CONSTANTS, ONE, ZERO, Circuit
from relsym.diagrams.modules import depth_first

Named = list[tuple[Symbol, Expr]]


@dataclass(frozen=True)
class Steps:
    """The values that the outputs need, each after its operands, as lists of (left, right)."""

    components: int
    sums: dict[int, list[tuple[int, int]]]
    outputs: list[int]

    @staticmethod
    def of(circuit: Circuit) -> "Steps":
        """Leaves out products with zero, copies, and whatever is then unused."""
        order = np.argsort(circuit.target, kind="stable")
        first = np.searchsorted(circuit.target[order], np.arange(circuit.values + 1)).tolist()
        terms = list(zip(circuit.left[order].tolist(), circuit.right[order].tolist(), strict=True))
        outputs, given = circuit.outputs.tolist(), CONSTANTS + 2 * circuit.components
        same = {value: value for value in range(given)}
        sums = {}
        for value in _needed(outputs, lambda each: terms[first[each] : first[each + 1]]):
            if value >= given:
                pairs = ((same[a], same[b]) for a, b in terms[first[value] : first[value + 1]])
                kept = [(b, a) if a == ONE else (a, b) for a, b in pairs if ZERO not in (a, b)]
                copy = len(kept) == 1 and kept[0][1] == ONE
                same[value] = kept[0][0] if copy else value if kept else ZERO
                sums[value] = kept
        outputs = [same[each] for each in outputs]
        used = _needed(outputs, lambda each: sums.get(each, []))
        return Steps(
            circuit.components, {each: sums[each] for each in used if each >= given}, outputs
        )

    @property
    def operations(self) -> int:
        return sum(2 * len(terms) - 1 for terms in self.sums.values())

    def evaluate(
        self, p: Sequence[Any], q: Sequence[Any], keep: Callable[[int, Any], Any] | None = None
    ) -> list[Any]:
        """The outputs. ``keep(value, result)`` gives what later steps use for a step's result."""
        known = dict(enumerate([0, 1, -1, *p, *q]))
        for value, terms in self.sums.items():
            result = _total([known[left] * known[right] for left, right in terms])
            known[value] = keep(value, result) if keep else result
        return [known[each] for each in self.outputs]

    def written_out(self) -> tuple[float, int]:
        """How many symbols the outputs have as single expressions, and how deep their sums nest."""
        size: dict[int, float] = {ZERO: 0, ONE: 0}
        depth: dict[int, int] = {}
        for value, terms in self.sums.items():
            operands = [each for term in terms for each in term]
            size[value] = sum(size.get(each, 1.0) for each in operands)
            depth[value] = max(depth.get(each, 0) for each in operands) + (len(terms) > 1)
        return sum(size.get(each, 1.0) for each in self.outputs), max(depth.values(), default=0)

    def named(
        self, p: Sequence[Expr], q: Sequence[Expr], names: Iterator[Symbol], longest: int = 0
    ) -> tuple[Named, list[Expr]]:
        """SymPy steps and outputs. A step used once stays nameless up to `longest` symbols."""
        uses = Counter(each for terms in self.sums.values() for term in terms for each in term)
        uses.update(self.outputs)
        steps: Named = []
        size: dict[int, int] = {ONE: 0}

        def keep(value: int, result: Expr) -> Expr:
            length = sum(size.get(each, 1) for term in self.sums[value] for each in term)
            if uses[value] == 1 and length <= longest:
                size[value] = length
                return result
            steps.append((next(names), result))
            return steps[-1][0]

        return steps, list(map(sympy.S, self.evaluate(p, q, keep)))


def _total(terms: list[Any]) -> Any:
    """The sum. A term 1 − x stays whole, because y − x + 1 would cancel where x is near 1."""
    if len(terms) > 1 and all(isinstance(each, Expr) for each in terms):
        parts = [
            part
            for term in terms
            for part in ([term] if sympy.S.One in term.args else sympy.Add.make_args(term))
        ]
        subtracts = any(each.as_coeff_Mul()[0].is_negative for each in parts)
        if any(each.is_Add for each in parts) and not subtracts:
            return sympy.Add(*parts, evaluate=False)
    return reduce(add, terms)


def _needed(outputs: list[int], terms_of: Callable[[int], list[tuple[int, int]]]) -> list[int]:
    def operands(value: int) -> list[int]:
        below = outputs if value < 0 else [each for term in terms_of(value) for each in term]
        return [2 * each for each in below]

    return list(depth_first(-1, operands))[:-1]
