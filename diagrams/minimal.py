"""Minimal cuts and paths as zero-suppressed diagrams, which hold them without listing them.

A cut is a set of components whose failure, with all others working, fails the system; a path is
the same with the states exchanged. Either way a set *flips* its members from a base state. A
minimal set of the system is a minimal set of its top module in which each module is replaced by a
minimal set that flips it.
"""

from collections.abc import Callable, Generator, Sequence
from dataclasses import replace
from typing import Any, TypeVar

import numpy as np

from relsym.diagrams import library
from relsym.diagrams.budget import Budget, watched
from relsym.diagrams.build import diagram, is_free_of_negation, kept_with_structure
from relsym.diagrams.table import TERMINALS, Diagram, Rows, indices
from relsym.models.structure import Structure

_WHAT = "the diagram of the minimal sets"
# A step that Python remembers takes the memory of this many nodes of the library.
_NODES_PER_STEP = 2

Value = TypeVar("Value")


def _flips(whole: Diagram, base: bool) -> Rows:
    """The diagrams over "is flipped". The system counts as flipped when it is not in `base`."""
    states = whole.states([base] * whole.components)
    return whole.negating(np.array([*states[:-1], base])).rows


class _Antichains:
    """Families in which no set contains another, for structures that are not monotone.

    Those need an operation that the library lacks: dropping the supersets of another family.
    """

    def __init__(self, levels: int, budget: Budget) -> None:
        self.budget = budget
        self.nodes = [(levels, 0, 0), (levels, 1, 1)]
        self.row_of: dict[tuple[int, int, int], int] = {}
        self.sifted: dict[int, int] = {}

    def minimal(self, rows: Rows) -> Rows:
        def join(level: int, high: int, low: int) -> int:
            return self._node(level, self._without_supersets(high, low), low)

        roots = library.fold(rows, (0, 1), join, self.budget)
        used = np.zeros(len(self.nodes), bool)
        used[[0, 1, *roots]] = True
        for row in reversed(range(len(used))):
            if used[row]:
                used[self.nodes[row][1]] = used[self.nodes[row][2]] = True
        level, high, low = indices(self.nodes)[used].T
        level[:TERMINALS] = -1
        place = indices(np.cumsum(used) - 1)
        return Rows(level, place[high], place[low], place[roots])

    def _node(self, level: int, high: int, low: int) -> int:
        if not high:
            return low
        node = level, high, low
        row = self.row_of.setdefault(node, len(self.nodes))
        if row == len(self.nodes):
            self.nodes.append(node)
        return row

    def _without_supersets(self, family: int, others: int) -> int:
        """Runs the recursion of `_sift` on a stack of its own, since it can be very deep."""
        nodes, sifted = self.nodes, self.sifted
        stack: list[Generator[tuple[int, int], Any, int]] = []
        while True:
            while nodes[others][0] < nodes[family][0]:
                others = nodes[others][2]
            if others == 1 or family in (0, others):
                result: int | None = 0
            elif others == 0:
                result = family
            elif (result := sifted.get(family << 32 | others)) is None:
                stack.append(self._sift(family, others))
            while stack:
                try:
                    family, others = stack[-1].send(result)
                    break
                except StopIteration as finished:
                    result = finished.value
                    stack.pop()
            else:
                return result or 0

    def _sift(self, family: int, others: int) -> Generator[tuple[int, int], Any, int]:
        level, high, low = self.nodes[family]
        key = family << 32 | others
        if self.nodes[others][0] == level:
            high = yield high, self.nodes[others][1]
            others = self.nodes[others][2]
        result = self.sifted[key] = self._node(level, (yield high, others), (yield low, others))
        if len(self.sifted) % 1024 == 0:
            self.budget.report(f"finding the minimal sets: {len(self.sifted):,} steps")
            self.budget.require(_NODES_PER_STEP * len(self.sifted), _WHAT)
        return result


def _minimal(rows: Rows, levels: int, budget: Budget) -> Rows:
    manager = library.new_manager(levels, budget.max_nodes, 8 * len(rows.level), of_sets=True)
    singletons = [manager.singleton(level) for level in range(levels)]

    def join(level: int, high: Any, low: Any) -> Any:
        # In a monotone function, a minimal set of `high` that also does for `low` is minimal there.
        return singletons[level].make_node(high - low, low)

    return library.export(
        manager, library.fold(rows, (manager.empty(), manager.base()), join, budget)
    )


def _by_module(whole: Diagram, rows: Rows) -> Diagram:
    """The rows in the order of their modules, so that a module comes before its users."""
    order = np.argsort(np.append(whole.module_of_level, -1)[rows.level], kind="stable")
    place = indices(np.argsort(order))
    high, low = place[rows.high[order]], place[rows.low[order]]
    return replace(whole, level=rows.level[order], high=high, low=low, roots=place[rows.roots])


@kept_with_structure
def minimal_sets(s: Structure, base: bool) -> Diagram:
    """The minimal cuts if `base` is True, else the minimal paths.

    The result has the variables of ``diagram(s)``. Row 0 holds no set and row 1 the empty set. Any
    other row holds the sets of `low`, and those of `high` with its variable added.
    """
    whole, monotone = diagram(s), is_free_of_negation(s)

    def work(budget: Budget) -> Diagram:
        budget.report("finding the minimal sets")
        rows = _flips(whole, base)
        if not monotone:
            return _by_module(whole, _Antichains(len(whole.order), budget).minimal(rows))
        try:
            return _by_module(whole, _minimal(rows, len(whole.order), budget))
        except MemoryError:
            raise budget.exceeded(_WHAT) from None

    return watched(work, len(whole.order))


def fold_sets(
    sets: Diagram,
    terminals: tuple[Value, Value],
    leaves: Sequence[Value],
    join: Callable[[Value, Value, Value], Value],
) -> list[Value]:
    """For each row, ``join(value of its variable, value at high, value at low)``.

    `leaves` are the values of the components; a module has that of its root.
    """
    values, roots = list(terminals), sets.roots.tolist()
    columns = (each[TERMINALS:].tolist() for each in (sets.variable, sets.high, sets.low))
    for variable, high, low in zip(*columns, strict=True):
        module = variable - len(leaves)
        tested = leaves[variable] if module < 0 else values[roots[module]]
        values.append(join(tested, values[high], values[low]))
    return values
