"""A phased chain over arrays of parameters and times. Built packages carry a copy of this file."""

import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from relsym.generated.markov.solver import Solver
from relsym.markov._cycle import MEASURES, Cycle
from relsym.models.errors import InputError

_ENTRIES_AT_ONCE = 2**18


class Schedule:
    """Solves a table of `tabulate_phases`. Results lie along a first axis."""

    def __init__(self, table: Mapping[str, Any]) -> None:
        self._table = table
        self._solvers = [
            Solver(each["sources"], each["targets"], each["kinds"], table["initial"], failed)
            for each in table["chains"]
            for failed in each["watched"][:1]
        ]
        self._size = len(table["initial"])
        self._columns = MEASURES * len(table["chains"][0]["watched"])
        self.sets_at_once = max(1, _ENTRIES_AT_ONCE // self._size**2)

    def values(self, parameters: Mapping[str, Any]) -> Any:
        """Each rate, duration and probability, over the shape of all the `parameters`."""
        given = [np.asarray(parameters[name], float) for name in self._table["parameters"]]
        shape = np.broadcast_shapes(*map(np.shape, parameters.values()))
        values = np.empty((len(self._table["formulas"]), *shape))
        for row, (label, steps) in enumerate(self._table["formulas"]):
            stack: list[Any] = []
            with np.errstate(all="ignore"):
                for step in steps:
                    if isinstance(step, str):
                        right = stack.pop()
                        stack.append(getattr(np, step)(stack.pop(), right))
                    else:
                        stack.append(given[step[0]] if isinstance(step, list) else step)
            values[row] = stack[0]
            found = values[row, ...]
            for wrong in found[~((found >= 0) & (found < np.inf))]:
                raise InputError(f"{label} must be non-negative and finite; got {float(wrong)!r}")
        return values

    def cycle(self, values: Any) -> Cycle:
        return Cycle(self._table, self._solvers, np.ascontiguousarray(values))

    def at(self, values: Any, t: Any, states: bool = False) -> Any:
        columns = self._size if states else self._columns
        return self._by_set(lambda cycle, times: cycle.at(times, states), columns, values, t)

    def mean(self, values: Any, t: Any, start: Any = 0.0) -> Any:
        if not np.all(start <= t):
            raise InputError("t must be a non-negative time, and no earlier than start")
        return self._by_set(Cycle.mean, self._columns, values, t, start)

    @np.errstate(under="ignore")
    def _by_set(self, find: Callable[..., Any], columns: int, values: Any, *times: Any) -> Any:
        """Gathers the times of each set of parameters, so that they share its matrices."""
        sets = math.prod(values.shape[1:])
        which, *spread = np.broadcast_arrays(np.arange(sets).reshape(values.shape[1:]), *times)
        results = np.empty((which.size, columns))
        if which.size:
            places = np.argsort(which, axis=None, kind="stable").reshape(sets, -1)
            values, flat = values.reshape(-1, sets), [each.ravel() for each in spread]
            for low in range(0, sets, self.sets_at_once):
                part = slice(low, low + self.sets_at_once)
                cycle = self.cycle(values[:, part])
                results[places[part]] = find(cycle, *(each[places[part]] for each in flat))
        return results.T.reshape(columns, *which.shape)
