"""Minimal cuts and paths as zero-suppressed diagrams, which hold them without listing them.

A cut is a set of components whose failure, with all others working, fails the system; a path is
the same with the states exchanged. Either way a set *flips* its members from a base state. A
minimal set of the system is a minimal set of its top module in which each module is replaced by a
minimal set that flips it.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from relsym.models.diagrams import library
from relsym.models.diagrams.budget import Budget, watched
from relsym.models.diagrams.build import diagram, is_free_of_negation, kept_with_structure
from relsym.models.diagrams.table import TERMINALS, Diagram, Rows, indices, swap_terminals
from relsym.models.structure import Structure


def _flips(whole: Diagram, base: bool) -> Rows:
    """The diagrams over "is flipped". The system counts as flipped when it is not in `base`."""
    states = [base] * whole.components
    for row in whole.roots.tolist():
        while row >= TERMINALS:
            row = int((whole.high if states[whole.variable[row]] else whole.low)[row])
        states.append(bool(row))
    states[-1] = base
    state, level = np.array(states), whole.level[TERMINALS:]
    working = state[whole.variable[TERMINALS:]]
    module_working = state[whole.components + whole.module_of_level[level]]
    high, low = whole.high[TERMINALS:], whole.low[TERMINALS:]
    flipped, kept = (
        indices(np.r_[0, 1, np.where(module_working, swap_terminals(each), each)])
        for each in (np.where(working, low, high), np.where(working, high, low))
    )
    roots = np.where(state[whole.components :], swap_terminals(whole.roots), whole.roots)
    return Rows(whole.level, flipped, kept, roots)


def _upward_closure(rows: Rows, levels: int, budget: Budget) -> Rows:
    """True of each set that contains a true set: monotone, and with the same minimal sets."""
    manager = library.new_manager(levels, budget.max_nodes, 8 * len(rows.level))

    def join(level: int, high: Any, low: Any) -> Any:
        return manager.var(level).ite(high | low, low)

    return library.export(
        manager, library.fold(rows, (manager.false(), manager.true()), join, budget)
    )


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
        try:
            rows = rows if monotone else _upward_closure(rows, len(whole.order), budget)
            return _by_module(whole, _minimal(rows, len(whole.order), budget))
        except MemoryError:
            raise budget.exceeded("the diagram of the minimal sets") from None

    return watched(work, len(whole.order))
