"""A diagram's probabilities as sums of products, with nothing subtracted.

Each node carries both the probability of working and that of failing, so neither is ever formed
as one minus the other. The differences that importance needs are expanded on pairs of nodes until
only one such probability is left. `relsym.derivations.structure.walk` proves each rule.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from relsym.diagrams.budget import Budget, watched
from relsym.diagrams.table import FAILS, TERMINALS, WORKS, Diagram, Indices, indices

ZERO, ONE, MINUS_ONE = 0, 1, 2
CONSTANTS = 3
# Where a subtraction is allowed at all, it may lose this factor of accuracy.
_HARMLESS_CANCELLATION = 32

Quantity: TypeAlias = Literal[
    "reliability", "unreliability", "birnbaum", "decisive", "if_failed", "if_working", "rows"
]
"""The first two are one output each and the next four are one for each component: the derivative
of the reliability, the probability that the component decides the system's state, and the
unreliability given its state. "rows" is the reliability at every row, then the unreliability."""


class Circuit(NamedTuple):
    """Each value is the sum of ``left * right`` over the terms whose `target` it is.

    Values 0, 1 and 2 are zero, one and minus one. Then come the components' probabilities of
    working, and their probabilities of failing. The terms are in no particular order.
    """

    components: int
    values: int
    target: Indices
    left: Indices
    right: Indices
    outputs: Indices


class _Draft:
    """A circuit in the making. Arrays here hold the numbers of values, by row or by variable."""

    def __init__(self, diagram: Diagram, budget: Budget, at: NDArray[np.float64] | None) -> None:
        self.diagram, self.budget, self.at = diagram, budget, at
        self.values = CONSTANTS
        self.terms: tuple[list[Indices], ...] = ([indices([])], [indices([])], [indices([])])
        p, q = self.new(diagram.components), self.new(diagram.components)
        inner = len(diagram) - TERMINALS
        self.works = np.append(indices([ZERO, ONE]), self.new(inner))
        self.fails = np.append(indices([ONE, ZERO]), self.new(inner))
        self.up = np.append(p, self.works[diagram.roots])
        self.down = np.append(q, self.fails[diagram.roots])
        self.variable = diagram.variable[TERMINALS:]
        self.branches = [
            (diagram.high[TERMINALS:], self.up[self.variable]),
            (diagram.low[TERMINALS:], self.down[self.variable]),
        ]
        for side in (self.works, self.fails):
            for child, chance in self.branches:
                self.add(side[TERMINALS:], chance, side[child])

    def new(self, count: int) -> Indices:
        self.values += count
        return np.arange(self.values - count, self.values, dtype=np.int32)

    def add(self, target: Any, left: Any, right: Any) -> None:
        for column, values in zip(
            self.terms, np.broadcast_arrays(target, left, right), strict=True
        ):
            column.append(indices(values))

    def product(self, left: Any, right: Indices) -> Indices:
        products = self.new(len(right))
        self.add(products, left, right)
        return products

    @cached_property
    def reach(self) -> Indices:
        """For each inner row, the probability of coming to it from the root of its module."""
        reach, roots = self.new(len(self.variable)), self.diagram.roots
        self.add(reach[roots[roots >= TERMINALS] - TERMINALS], ONE, ONE)
        for child, chance in self.branches:
            inner = child >= TERMINALS
            self.add(reach[child[inner] - TERMINALS], reach[inner], chance[inner])
        return reach

    @cached_property
    def negated(self) -> tuple[Indices, Indices]:
        return self.product(MINUS_ONE, self.works), self.product(MINUS_ONE, self.fails)

    def gradient(self, *, signed: bool) -> Indices:
        """By the chain rule: a variable's effect on its module, times the module's effect."""
        diagram = self.diagram
        within, overall = self.new(len(self.up)), self.new(len(self.up))
        _Differences(self, signed=signed).expand(
            within[self.variable], self.reach, diagram.high[TERMINALS:], diagram.low[TERMINALS:]
        )
        module = diagram.components + diagram.module_of_level
        self.add(overall[diagram.order], within[diagram.order], overall[module])
        self.add(overall[-1:], ONE, ONE)
        return overall[: diagram.components]

    @cached_property
    def conditional(self) -> tuple[Indices, Indices]:
        """The system's unreliability given that each variable works, and given that it fails.

        A way through a module either meets a row of the variable or passes over its level.
        """
        diagram = self.diagram
        if_working, if_failed = self.new(len(self.up)), self.new(len(self.up))
        self.add(if_failed[-1:], ONE, ONE)

        level = diagram.level[TERMINALS:]
        module = diagram.module_of_level[level]
        module_works, module_fails = (
            each[diagram.components :] for each in (if_working, if_failed)
        )
        from_row = self.product(self.works[TERMINALS:], module_works[module])
        self.add(from_row, self.fails[TERMINALS:], module_fails[module])

        def onward(rows: Indices, modules: Indices) -> tuple[Indices, Indices]:
            """The system's unreliability from these rows on, and the level at which they stand."""
            loss = np.where(rows == WORKS, module_works[modules], module_fails[modules])
            inner = rows >= TERMINALS
            loss[inner] = from_row[rows[inner] - TERMINALS]
            return loss, np.where(inner, diagram.level[rows], diagram.starts[modules + 1])

        loss, end = onward(diagram.roots, indices(np.arange(len(diagram.roots))))
        passes = [(diagram.starts[:-1], end, np.full_like(loss, ONE), loss)]
        for (child, chance), given in zip(self.branches, (if_working, if_failed), strict=True):
            loss, end = onward(child, module)
            self.add(given[self.variable], self.reach, loss)
            over = end > level + 1
            flow = self.product(self.reach[over], chance[over])
            passes.append((level[over] + 1, end[over], flow, loss[over]))
        passing = self._sums_by_level(*map(np.concatenate, zip(*passes, strict=True)))
        for given in (if_working, if_failed):
            self.add(given[diagram.order], passing, ONE)
        return if_working[: diagram.components], if_failed[: diagram.components]

    def _sums_by_level(
        self, start: Indices, end: Indices, left: Indices, right: Indices
    ) -> Indices:
        """For each level, the sum of the products whose range holds it.

        A running total would have to subtract where a range ends; a segment tree only adds.
        """
        levels = len(self.diagram.order)
        ranges, place = np.unique(start.astype(np.int64) << 32 | end, return_inverse=True)
        totals, tree = self.new(len(ranges)), self.new(2 * levels)
        self.add(totals[place], left, right)
        first, past = (ranges >> 32) + levels, (ranges & 0xFFFFFFFF) + levels
        while (live := first < past).any():
            first, past, totals = first[live], past[live], totals[live]
            for edge, node in ((first, first), (past, past - 1)):
                self.add(tree[node[edge & 1 == 1]], totals[edge & 1 == 1], ONE)
            first, past = (first + 1) >> 1, past >> 1
        self.add(tree[2:], tree[np.arange(2, 2 * levels) >> 1], ONE)
        return tree[levels:]

    def outputs(self, quantity: Quantity) -> Indices:
        if quantity in ("reliability", "unreliability"):
            return (self.up if quantity == "reliability" else self.down)[-1:]
        if quantity in ("birnbaum", "decisive"):
            return self.gradient(signed=quantity == "birnbaum")
        if quantity == "rows":
            return np.append(self.works, self.fails)
        return self.conditional[quantity == "if_failed"]


class _Differences:
    """R(one) − R(other) for pairs of rows, or unsigned, the probability that the two disagree."""

    def __init__(self, draft: _Draft, *, signed: bool) -> None:
        self.draft, self.signed = draft, signed
        diagram = draft.diagram
        # Counting levels from each module's own top lets all modules go down in step.
        depth = np.arange(len(diagram.order)) - diagram.starts[diagram.module_of_level]
        self.depth = indices(np.append(depth, -1)[diagram.level])
        self.waiting: dict[int, list[Indices]] = defaultdict(list)

    def expand(self, target: Indices, weight: Indices, one: Indices, other: Indices) -> None:
        """Add ``weight * difference`` to each target."""
        draft, diagram, pairs = self.draft, self.draft.diagram, 0
        self._request(np.stack([target, weight, one, other]))
        for depth in range(int(self.depth.max()) + 1):
            if depth not in self.waiting:
                continue
            target, weight, one, other = np.concatenate(self.waiting.pop(depth), axis=1)
            keys, place = np.unique(one.astype(np.int64) << 32 | other, return_inverse=True)
            pairs += len(keys)
            draft.budget.report(f"expanding the importances: {pairs:,} pairs of nodes")
            draft.budget.require(pairs, "the diagram of the importances")
            values = draft.new(len(keys))
            draft.add(target, weight, values[place])
            rows = indices([keys >> 32, keys & 0xFFFFFFFF])
            tested = self.depth[rows] == depth
            variable = diagram.variable[np.where(tested[0], *rows)]
            branches = (diagram.high, draft.up), (diagram.low, draft.down)
            requests = [
                np.vstack([values, chance[variable], np.where(tested, child[rows], rows)])
                for child, chance in branches
            ]
            self._request(np.concatenate(requests, axis=1))

    def _request(self, requests: Indices) -> None:
        """Settle the pairs that hold a terminal, and queue the rest by their depth."""
        draft = self.draft
        requests = requests.compress(requests[2] != requests[3], axis=1)
        ended = requests[2:].min(axis=0) < TERMINALS
        target, weight, one, other = requests.compress(ended, axis=1)
        # Against "fails" the other row's reliability is left, and against "works" its complement.
        row = np.where(one < TERMINALS, other, one)
        by_works = np.where(one < TERMINALS, one, other) == FAILS
        value = np.where(by_works, draft.works[row], draft.fails[row])
        if self.signed and (negative := (one == FAILS) | (other == WORKS)).any():
            minus_works, minus_fails = draft.negated
            value[negative] = np.where(by_works, minus_works[row], minus_fails[row])[negative]
        draft.add(target, weight, value)

        requests = requests.compress(~ended, axis=1)
        if draft.at is not None and self.signed:
            requests = self._subtract_where_harmless(requests, *draft.at)
        depth = self.depth[requests[2:]].min(axis=0)
        order = np.argsort(depth, kind="stable")
        depths, starts = np.unique(depth[order], return_index=True)
        batches = np.split(requests.take(order, axis=1), starts[1:], axis=1)
        for each, batch in zip(depths.tolist(), batches, strict=False):
            self.waiting[each].append(batch.copy())

    def _subtract_where_harmless(self, requests: Indices, works: Any, fails: Any) -> Indices:
        draft = self.draft
        for numbers, values, rows in ((works, draft.works, [2, 3]), (fails, draft.fails, [3, 2])):
            first, second = numbers[requests[rows]]
            harmless = abs(first - second) * _HARMLESS_CANCELLATION >= np.maximum(first, second)
            settled = requests.compress(harmless, axis=1)
            difference = draft.product(MINUS_ONE, values[settled[rows[1]]])
            draft.add(difference, ONE, values[settled[rows[0]]])
            draft.add(settled[0], settled[1], difference)
            requests = requests.compress(~harmless, axis=1)
        return requests


def circuit(
    diagram: Diagram, wanted: Sequence[Quantity], at: NDArray[np.float64] | None = None
) -> Circuit:
    """The circuit whose outputs are `wanted`, in order.

    With `at`, the two halves of "rows" at one point, the circuit serves just that point. It then
    subtracts wherever that is harmless there, and can be far smaller.
    """

    def work(budget: Budget) -> Circuit:
        budget.report("laying out the arithmetic")
        draft = _Draft(diagram, budget, at)
        outputs = np.concatenate([draft.outputs(each) for each in wanted])
        columns = []
        for pieces in draft.terms:
            columns.append(np.concatenate(pieces))
            pieces.clear()
        target, left, right = columns
        return Circuit(diagram.components, draft.values, target, left, right, indices(outputs))

    return watched(work, 0)
