"""Improving the order of a finished diagram by Rudell's sifting.

That takes far longer than one walk, so it is for formulas, generated code and very long arrays.
"""

from collections.abc import Iterable
from typing import Any

import numpy as np

from relsym.diagrams import library
from relsym.diagrams.budget import Budget, watched
from relsym.diagrams.build import diagram, kept_with_structure
from relsym.diagrams.table import TERMINALS, Diagram, Part, joined
from relsym.models.structure import Structure

# Effort is counted in nodes visited, not in time, so that the order is the same on every machine.
_EFFORT = 20_000_000
_EFFORT_PER_MOVE = 500
_EFFORT_PER_MODULE = 20_000
_LARGEST_MODULE = 30_000
# A variable stops moving in one direction once the diagram has grown by this factor.
_GROWTH = 1.2
_GAIN_WORTH_ANOTHER_ROUND = 0.95


class _Sifter:
    def __init__(self, budget: Budget) -> None:
        self.budget, self.effort = budget, _EFFORT

    def improved(self, part: Part) -> Part:
        levels, size = len(part.order), len(part.rows.level)
        # With no more nodes than variables there is nothing to gain.
        if self.effort < 0 or not len(np.unique(part.rows.level)) + 1 < size < _LARGEST_MODULE:
            return part
        self.effort -= _EFFORT_PER_MODULE
        manager = library.new_manager(levels, 100 * _LARGEST_MODULE, size)
        (function,) = library.fold(
            part.rows,
            (manager.false(), manager.true()),
            lambda level, high, low: manager.var(level).ite(high, low),
            self.budget,
        )
        order, before = list(range(levels)), np.inf
        while (size := function.node_count()) < _GAIN_WORTH_ANOTHER_ROUND * before:
            before = size
            for variable in order.copy():
                if self.effort > 0:
                    order = self._placed(variable, order, manager, function)
        return Part([part.order[each] for each in order], library.export(manager, [function]))

    def _placed(self, variable: int, order: list[int], manager: Any, function: Any) -> list[int]:
        """The order with one variable moved to its best level."""
        others = [each for each in order if each != variable]
        best = start = order.index(variable)
        manager.gc()
        least = function.node_count()
        self.budget.report(f"reordering the decision diagram: {least:,} nodes")
        directions: list[Iterable[int]] = [reversed(range(start)), range(start + 1, len(order))]
        for levels in directions:
            for level in levels:
                manager.set_var_order([*others[:level], variable, *others[level:]])
                size = function.node_count()
                self.effort -= size + len(order) + _EFFORT_PER_MOVE
                if size < least:
                    least, best = size, level
                if size > _GROWTH * least or self.effort < 0:
                    break
        others.insert(best, variable)
        manager.set_var_order(others)
        return others


@kept_with_structure
def sifted_diagram(s: Structure) -> Diagram:
    """`diagram`, made as small as a few seconds of reordering can make it."""
    whole = diagram(s)
    if len(whole) == TERMINALS:
        return whole

    def work(budget: Budget) -> Diagram:
        return joined(whole.components, list(map(_Sifter(budget).improved, whole.parts())))

    return watched(work, len(whole.order))
