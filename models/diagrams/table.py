"""Decision diagrams as arrays."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

Indices: TypeAlias = NDArray[np.int32]

FAILS, WORKS = 0, 1
TERMINALS = 2


def indices(values: object) -> Indices:
    return np.ascontiguousarray(values, dtype=np.int32)


def swap_terminals(rows: Indices) -> Indices:
    return rows ^ (rows < TERMINALS)


class Rows(NamedTuple):
    """Nodes, each after its children. Rows 0 and 1 are the terminals, whose level is -1."""

    level: Indices
    high: Indices
    low: Indices
    roots: Indices

    def negated(self) -> "Rows":
        return Rows(self.level, *map(swap_terminals, self[1:]))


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
