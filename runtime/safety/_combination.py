"""The figures of independent groups in a structure. Built packages carry a copy of this file."""

import math
from collections.abc import Sequence
from functools import cache, partial
from typing import Any

import numpy as np

from relsym.markov._cycle import Cycle
from relsym.markov._schedule import Schedule
from relsym.models.safety import Group
from relsym.safety._quadrature import common_period, piecewise_mean, repeated

# The rows that a group's schedule gives.
UP, DOWN, FAILING, TRIPPING = 0, 1, 2, 5
_DESIGNS_AT_ONCE = 16


def _halves(works: int, groups: int) -> tuple[int, int]:
    """Of a truth table, the parts in which the last group is failed and in which it works."""
    width = 1 << (groups - 1)
    return works & ((1 << width) - 1), works >> width


@np.errstate(under="ignore")
def _combined(works: int, measures: Sequence[Any]) -> list[Any]:
    """The function's chances of being up and down and its failure frequency, from its groups'."""

    @cache
    def chance(table: int, groups: int) -> Any:
        if not (table and groups):
            return float(table)
        (without, with_it), last = _halves(table, groups), measures[groups - 1]
        return last[DOWN] * chance(without, groups - 1) + last[UP] * chance(with_it, groups - 1)

    @cache
    def frequency(table: int, groups: int) -> Any:
        if not (table and groups):
            return 0.0
        (without, with_it), last = _halves(table, groups), measures[groups - 1]
        return (
            last[DOWN] * frequency(without, groups - 1)
            + last[UP] * frequency(with_it, groups - 1)
            + last[FAILING] * chance(with_it & ~without, groups - 1)
        )

    count = len(measures)
    fails = works ^ ((1 << (1 << count)) - 1)
    found = np.broadcast_arrays(chance(works, count), chance(fails, count), frequency(works, count))
    # The two functions refer to themselves, so their arrays would wait for the collector.
    chance.cache_clear()
    frequency.cache_clear()
    return [each / (found[UP] + found[DOWN]) for each in found]


class Combination:
    """Groups with their schedules, and the truth table of a monotone structure over them."""

    def __init__(self, groups: Sequence[Group], schedules: Sequence[Schedule], works: int) -> None:
        self._groups, self._schedules, self._works = groups, schedules, works
        self._values = [x.values(g.numbers) for x, g in zip(schedules, groups, strict=True)]
        self._parts = list(zip(schedules, self._values, strict=True))
        self._last: tuple[Any, list[Any]] = math.nan, []

    def at(self, t: Any) -> list[Any]:
        """The rows `UP`, `DOWN` and `FAILING`."""
        return _combined(self._works, [each.at(values, t) for each, values in self._parts])

    def _of_groups(self, mission_time: Any) -> list[Any]:
        for each in self._groups:
            each.require_horizon(mission_time)
        # The three figures are mostly asked for in turn.
        asked, means = self._last
        if not np.array_equal(asked, mission_time):
            means = [each.mean(values, mission_time) for each, values in self._parts]
            self._last = np.array(mission_time), means
        return means

    def trip_rate(self, mission_time: Any) -> Any:
        return sum(each[TRIPPING] for each in self._of_groups(mission_time))

    def mean(self, mission_time: Any) -> Any:
        """The means of the rows of `at`. An infinite time gives those of the long run."""
        if len(self._groups) == 1:
            return _combined(self._works, self._of_groups(mission_time))
        for each in self._groups:
            each.require_horizon(mission_time)
        intervals = [each["test_interval"] for each in self._groups]
        shape = np.broadcast_shapes(np.shape(mission_time), *(x.shape[1:] for x in self._values))
        plans = np.stack([np.broadcast_to(x, shape).ravel() for x in (mission_time, *intervals)], 1)
        values = [np.array([np.broadcast_to(x, shape).ravel() for x in v]) for v in self._values]
        at_once = min(_DESIGNS_AT_ONCE, *(each.sets_at_once for each in self._schedules))
        means = np.empty((3, len(plans)))
        # Designs whose tests fall at the same times share their nodes.
        for end, *periods in np.unique(plans, axis=0).tolist():
            alike = np.flatnonzero((plans == [end, *periods]).all(axis=1))
            for chosen in np.array_split(alike, -(-len(alike) // at_once)):
                parts = zip(self._schedules, values, strict=True)
                cycles = [each.cycle(columns[:, chosen]) for each, columns in parts]
                means[:, chosen] = self._integrated(cycles, periods, end).reshape(3, -1)
        means[: DOWN + 1] /= means[UP] + means[DOWN]
        return means.reshape(3, *shape)

    @np.errstate(under="ignore")
    def _integrated(self, cycles: list[Cycle], periods: list[float], end: float) -> Any:
        if end == math.inf:
            cycles, end = [each.settled() for each in cycles], common_period(periods)
        tests = [repeated(each.ends[0], each.ends[0, -1], 0, end) for each in cycles]
        return piecewise_mean(partial(self._integrand, cycles), np.concatenate(tests), 0, end)

    def _integrand(self, cycles: list[Cycle], t: Any) -> Any:
        times = np.tile(t, (len(cycles[0].ends), 1))
        measures = [np.moveaxis(each.at(times), -1, 0) for each in cycles]
        return np.array(_combined(self._works, measures))
