"""Decision diagrams as arrays."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Indices: TypeAlias = NDArray[np.int32]

FAILS, WORKS = 0, 1
TERMINALS = 2


def indices(values: object) -> Indices:
    return np.ascontiguousarray(values, dtype=np.int32)


def swap_terminals(rows: Indices) -> Indices:
    return rows ^ (rows < TERMINALS)


def _shifted(rows: Indices, by: Any) -> Indices:
    return indices(np.where(rows < TERMINALS, rows, rows + by))


class Rows(NamedTuple):
    """Nodes, each after its children. Rows 0 and 1 are the terminals, whose level is -1."""

    level: Indices
    high: Indices
    low: Indices
    roots: Indices

    def negated(self) -> "Rows":
        return Rows(self.level, *map(swap_terminals, self[1:]))


class Part(NamedTuple):
    """The diagram of one module."""

    order: list[int]
    """What each level tests."""
    rows: Rows


@dataclass(frozen=True, eq=False)
class Diagram:
    """Reduced ordered decision diagrams, one for each independent module, in one table.

    Row 0 is the terminal "fails" and row 1 "works". Any other row tests the variable at its
    `level`, and goes on to the earlier row `high` if that works, or `low` if not. A variable below
    `components` is that component; ``components + m`` is module m, whose diagram starts at
    ``roots[m]`` and has the levels from ``starts[m]`` up to ``starts[m + 1]``. The last module is
    the system. Every other variable has just one level, and `order` lists them by level.
    """

    components: int
    level: Indices
    high: Indices
    low: Indices
    roots: Indices
    order: Indices
    starts: Indices

    def __len__(self) -> int:
        return len(self.level)

    @property
    def root(self) -> int:
        return int(self.roots[-1])

    @property
    def rows(self) -> Rows:
        return Rows(self.level, self.high, self.low, self.roots)

    @cached_property
    def variable(self) -> Indices:
        """The variable that each row tests; -1 for the terminals."""
        return indices(np.append(self.order, -1)[self.level])

    @cached_property
    def module_of_level(self) -> Indices:
        return indices(np.repeat(np.arange(len(self.roots)), np.diff(self.starts)))

    def parts(self) -> Iterator[Part]:
        """Each module's diagram on its own."""
        module = self.module_of_level[self.level[TERMINALS:]]
        firsts = TERMINALS + np.searchsorted(module, np.arange(len(self.roots) + 1))
        for index, (first, past) in enumerate(pairwise(firsts.tolist())):
            start, end = self.starts[index : index + 2]
            own = np.r_[FAILS, WORKS, first:past]
            links = self.high[own], self.low[own], self.roots[index : index + 1]
            high, low, roots = (_shifted(each, TERMINALS - first) for each in links)
            level = np.maximum(self.level[own] - start, -1)
            yield Part(self.order[start:end].tolist(), Rows(level, high, low, roots))

    def states(self, working: Iterable[bool]) -> list[bool]:
        """Whether each variable works, given the components. The last is the system."""
        states = list(working)
        for row in self.roots.tolist():
            while row >= TERMINALS:
                row = (self.high if states[self.variable[row]] else self.low).item(row)
            states.append(bool(row))
        return states

    def negating(self, variables: NDArray[np.bool_]) -> "Diagram":
        """The diagram in which each chosen variable stands for its own negation."""
        modules, inner = variables[self.components :], slice(TERMINALS, None)
        tests_one = variables[self.variable[inner]]
        within_one = modules[self.module_of_level[self.level[inner]]]
        high, low = self.high.copy(), self.low.copy()
        for new, same, other in ((high, self.high, self.low), (low, self.low, self.high)):
            child = np.where(tests_one, other[inner], same[inner])
            new[inner] = np.where(within_one, swap_terminals(child), child)
        roots = np.where(modules, swap_terminals(self.roots), self.roots)
        return replace(self, high=high, low=low, roots=roots)


def joined(components: int, parts: Sequence[Part]) -> Diagram:
    starts = indices(np.cumsum([0, *(len(part.order) for part in parts)]))
    sizes = [len(part.rows.level) - TERMINALS for part in parts]
    offsets = indices(np.cumsum([0, *sizes[:-1]]))
    level, high, low = (
        np.concatenate([part.rows[column][TERMINALS:] for part in parts]) for column in range(3)
    )
    shift = np.repeat(offsets, sizes)
    return Diagram(
        components,
        indices(np.r_[-1, -1, level + np.repeat(starts[:-1], sizes)]),
        indices(np.r_[FAILS, WORKS, _shifted(high, shift)]),
        indices(np.r_[FAILS, WORKS, _shifted(low, shift)]),
        _shifted(np.concatenate([part.rows.roots for part in parts]), offsets),
        indices([variable for part in parts for variable in part.order]),
        starts,
    )
