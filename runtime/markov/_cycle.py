"""The numbers of a phased chain, from sums and products of non-negative matrices.

Arrays run over sets of parameters, then over times or over the state left, then over states.
Built packages carry a copy of this file.
"""

from collections.abc import Mapping, Sequence
from copy import copy
from functools import cached_property
from typing import Any, Self

import numpy as np

from relsym.generated.markov.solver import Solver
from relsym.models.errors import InputError

# For each watched set of states: the chances of being outside and inside, and the flow into it.
MEASURES = 3
# A time within rounding of the end of a phase is that end.
_SLACK = 4 * np.finfo(float).eps
_MOST_CYCLES = 2.0**40
_SUM_TOLERANCE = 1e-9
_ENTRIES_AT_ONCE = 2**22


def _normalised(rows: Any) -> Any:
    """Distributions without the rounding in their sums, which every squaring would double."""
    total = rows.sum(axis=-1, keepdims=True)
    if not (abs(total - 1) < _SUM_TOLERANCE).all():
        raise ArithmeticError("the solver's probabilities do not add up to 1")
    return rows / total


class Cycle:
    """A table of `tabulate_phases`, with a column of its formulas' `values` for each set."""

    def __init__(self, table: Mapping[str, Any], solvers: Sequence[Solver], values: Any) -> None:
        self._table, self._solvers, self._values = table, solvers, values
        self._phases = table["phases"]
        self._chain_of, kinds, _ = np.array(self._phases).T
        self._sets, self._size = values.shape[1], len(table["initial"])
        self._initial = np.tile(table["initial"], (self._sets, 1, 1))
        self._durations = values[kinds].T
        with np.errstate(over="ignore"):
            self.ends = np.cumsum(self._durations, axis=1, dtype=np.longdouble).astype(float)
        if not ((self.ends[:, -1] > 0) & (self.ends[:, -1] < np.inf)).all():
            raise InputError("the durations of the phases must add up to a positive, finite time")
        self._watched = [np.array(each["watched"], float).T for each in table["chains"]]
        self._rewards = [self._reward(index) for index in range(len(solvers))]
        self._jumps = [self._jump(each) for each in table["jumps"]]
        self._stretches: dict[Any, Any] = {}
        self._stages: dict[Any, Any] = {}
        self.columns = self._rewards[0].shape[-1]

    def _reward(self, index: int) -> Any:
        """What each state adds to each measure."""
        chain, inside = self._table["chains"][index], self._watched[index]
        reward = np.zeros((self._sets, *inside.shape, MEASURES))
        reward[..., 0], reward[..., 1] = 1 - inside, inside
        sources, kinds = np.array(chain["sources"], int), np.array(chain["kinds"], int)
        entering = (1 - inside[sources]) * inside[chain["targets"]]
        for arrow, watch in zip(*np.nonzero(entering), strict=True):
            reward[:, sources[arrow], watch, 2] += self._values[kinds[arrow]]
        return reward.reshape(self._sets, self._size, -1)

    def _jump(self, jump: Mapping[str, Any]) -> Any:
        matrix = np.zeros((self._sets, self._size, self._size))
        for source, target, kind in zip(*jump.values(), strict=True):
            matrix[:, source, target] += self._values[kind]
        staying = np.setdiff1d(np.arange(self._size), jump["sources"])
        matrix[:, staying, staying] = 1
        total = matrix.sum(axis=-1, keepdims=True)
        for each, state, _ in np.argwhere(abs(total - 1) > _SUM_TOLERANCE):
            raise InputError(
                f"the probabilities of the jumps from {self._table['states'][state]} must add up "
                f"to 1, with that of staying; they add up to {total[each, state, 0]:.12g}"
            )
        return matrix / total

    def _leap(self, phase: int) -> tuple[Any, Any]:
        """The jump that ends a phase, and what it adds to the flows."""
        chain, _, jump = self._phases[phase]
        following = self._chain_of[(phase + 1) % len(self._phases)]
        gain = np.zeros_like(self._rewards[chain])
        arriving = self._jumps[jump] @ self._watched[following]
        gain[..., 2::MEASURES] = (1 - self._watched[chain]) * arriving
        return self._jumps[jump], gain

    def _stage(self, phase: int) -> tuple[Any, Any]:
        """The transition matrix of a phase with its jump, and the integrals of the measures."""
        chain, duration, jump = self._phases[phase]
        if (chain, duration) not in self._stretches:
            every = np.broadcast_to(np.eye(self._size), (self._sets, self._size, self._size))
            spans = np.broadcast_to(self._values[duration][:, None], every.shape[:2])
            matrix, mean = self._solvers[chain].carry(self._values, every, spans, True)
            gain = spans[..., None] * (mean @ self._rewards[chain])
            self._stretches[chain, duration] = matrix, gain
        key = jump, self._chain_of[(phase + 1) % len(self._phases)]
        if key not in self._stages:
            self._stages[key] = _joined(self._stretches[chain, duration], self._leap(phase))
        return self._stages[key]

    @cached_property
    def _whole(self) -> tuple[Any, Any]:
        """`_stage` for a whole cycle."""
        whole = self._stage(0)
        for phase in range(1, len(self._phases)):
            whole = _joined(whole, self._stage(phase))
        return whole

    def _place(self, t: Any) -> tuple[Any, Any, Any]:
        """The whole cycles before each time, its phase, and how far into that it lies."""
        period = self.ends[:, -1:]
        if not (t / _MOST_CYCLES < period).all():
            raise InputError(
                "a phased chain has no limit in time: t must be below 2^40 cycles; "
                "its means take t = inf"
            )
        cycles, within = np.divmod(t, period)
        ending = (within <= _SLACK * t) & (cycles > 0)
        cycles, within = cycles - ending, np.where(ending, period, within)
        phase, early = np.zeros(t.shape, int), within - _SLACK * t
        for end in self.ends.T[:-1]:
            phase += end[:, None] < early
        begun = np.where(phase > 0, np.take_along_axis(self.ends, phase - 1, axis=1), 0)
        length = np.take_along_axis(self._durations, phase, axis=1)
        return cycles, phase, np.clip(within - begun, 0, length)

    def _advance(self, rows: Any, cycles: Any, first: Any, last: Any) -> tuple[Any, Any]:
        """From the start of phase `first` to that of phase `last`, so many `cycles` later."""
        walk = rows, np.zeros((*rows.shape[:2], self.columns))
        finishing, resumed = (cycles > 0) & (first > 0), np.where(cycles > 0, 0, first)
        for phase in range(len(self._phases)):
            if (chosen := finishing & (first <= phase)).any():
                walk = _joined_where(chosen, walk, self._stage(phase))
        cycles, power = cycles - finishing, None
        while (cycles > 0).any():
            power = self._whole if power is None else _joined(power, power)
            cycles, odd = np.divmod(cycles, 2)
            walk = _joined_where(odd > 0, walk, power)
        for phase in range(last.max()):
            if (chosen := (resumed <= phase) & (phase < last)).any():
                walk = _joined_where(chosen, walk, self._stage(phase))
        return walk

    def _within(self, rows: Any, phase: Any, spans: Any, averaged: bool) -> tuple[Any, Any]:
        """The rows some time later in their phases, and the measures then or their means."""
        measures = np.zeros((*rows.shape[:2], self.columns))
        for chain in np.unique(self._chain_of[phase]):
            chosen = self._chain_of[phase] == chain
            found = self._solvers[chain].carry(self._values, rows, spans * chosen, averaged)
            rows = found[0]
            measures += chosen[..., None] * (found[-1] @ self._rewards[chain])
        return rows, measures

    def _at(self, t: Any) -> tuple[Any, Any]:
        cycles, phase, into = self._place(t)
        openings, opening_of = cycles * len(self._phases) + phase, slice(None)
        if (openings == openings[0]).all():
            shared, opening_of = np.unique(openings[0], return_inverse=True)  # type: ignore[assignment]
            openings = np.tile(shared, (self._sets, 1))
        cycles, last = np.divmod(openings, len(self._phases))
        rows = self._initial.repeat(openings.shape[1], axis=1)
        rows, _ = self._advance(rows, cycles, np.zeros(last.shape, int), last.astype(int))
        return self._within(rows[:, opening_of], phase, into, False)

    def _batches(self, times: Any) -> list[Any]:
        most = max(1, _ENTRIES_AT_ONCE // (self._sets * self._size))
        return [times[:, low : low + most] for low in range(0, times.shape[1], most)]

    def at(self, t: Any, states: bool = False) -> Any:
        """The measures, or the states' probabilities. At a jump, those just before it."""
        return np.hstack([self._at(each)[0 if states else 1] for each in self._batches(t)])

    def mean(self, t: Any, start: Any) -> Any:
        """The means of the measures from `start` to `t`; for an infinite `t`, in the long run."""
        endless = t == np.inf
        means = np.zeros((*t.shape, self.columns))
        if not endless.all():
            ends = self._batches(np.where(endless, start, t))
            means = np.hstack(list(map(self._mean, ends, self._batches(start))))
        if endless.any():
            settled = _per_time(self.settled()._initial @ self._whole[1])
            means = np.where(endless[..., None], settled, means)
        return means

    def _mean(self, t: Any, start: Any) -> Any:
        cycles, last, into = self._place(t)
        rows, first = self._initial.repeat(t.shape[1], axis=1), np.zeros(t.shape, int)
        near, head, total = (cycles == 0) & (last == 0), None, 0.0
        if start.any():
            before, first, gone = self._place(start)
            cycles -= before
            near = (cycles == 0) & (first == last)
            rest = np.take_along_axis(self._durations, first, axis=1) - gone
            rows, head = self._within(
                self._at(start)[0], first, np.where(near, t - start, rest), True
            )
            walk = rows, rest[..., None] * head
            for phase in np.unique(first):
                walk = _joined_where(first == phase, walk, self._leap(phase))
            (rows, total), first = walk, first + 1
        rows, passed = self._advance(rows, cycles, first, last)
        _, tail = self._within(rows, last, into, True)
        total = total + passed + into[..., None] * tail
        return _per_time(np.where(near[..., None], tail if head is None else head, total))

    def settled(self) -> Self:
        """The same cycle, begun from the mean distribution at the start of a late one."""
        matrix = self._whole[0]
        sources, targets = np.nonzero(matrix.any(axis=0) & ~np.eye(self._size, dtype=bool))
        # Rates equal to the chances of a step have the same mean limit as the steps themselves.
        kinds, failed = np.arange(len(sources)), np.zeros(self._size, bool)
        solver = Solver(sources, targets, kinds, self._table["initial"], failed)
        late = copy(self)
        late._initial = solver.long_run(matrix[:, sources, targets].T, True).T[:, None]
        return late


def _joined(first: tuple[Any, Any], second: tuple[Any, Any]) -> tuple[Any, Any]:
    """One stretch of time after another. Each is where it leads, and what it adds to integrals."""
    return _normalised(first[0] @ second[0]), first[1] + first[0] @ second[1]


def _joined_where(chosen: Any, first: tuple[Any, Any], second: tuple[Any, Any]) -> tuple[Any, Any]:
    rows, total = _joined(first, second)
    return np.where(chosen[..., None], rows, first[0]), np.where(chosen[..., None], total, first[1])


def _per_time(integrals: Any) -> Any:
    """The time outside a set and the time inside it make up the whole time."""
    by_set = integrals.reshape(*integrals.shape[:2], -1, MEASURES)
    return (by_set / (by_set[..., :1] + by_set[..., 1:2])).reshape(integrals.shape)
