"""The time to failure of a large chain at many times in turn, from matrices that are kept."""

import math
from threading import Lock
from typing import Any

import numpy as np

from relsym.markov._rates import Array
from relsym.markov._solver import ChainSolver
from relsym.markov._tail import reachable

STATES = range(101, 2049)
"""Smaller chains are quick to square afresh, and larger ones are never squared."""

_DOUBLINGS_PER_RUNG = 3
_BASE = 2**_DOUBLINGS_PER_RUNG
_MOST_BYTES = 2**29
_TIMES_AT_ONCE = 2048
_UNDERFLOW = 1e-307
_FAINT = 1e-290
_UNCHANGED = 1e-13
# A squaring squares the rows' distance from proportion, so one more leaves only rounding.
_NEARLY_PROPORTIONAL = 1e-8


class Ladder:
    """Transition matrices over a step and its powers of 8, for one set of rates.

    It grows as times require, until the rows of the up states are in proportion. Every later
    distribution is a mixture of those rows, so from then on the hazard is constant.
    """

    def __init__(self, solver: ChainSolver, rates: Array) -> None:
        self._solver, self._rates, table = solver, rates, solver.table
        sources, targets, flows = table.sources, table.targets, rates[table.kinds]
        self._size, self._failed = len(table.initial), np.array(table.failed)
        self._alive = reachable(table, rates)
        self._must_fail = np.isin(self._alive, reachable(table, rates, backward=True)).all()
        failing = np.bincount(sources, flows * self._failed[targets], self._size)
        self._rewards = np.stack([~self._failed, self._failed, failing], axis=1)
        pace = np.bincount(sources, flows, 1).max()
        self._step = math.ldexp(1, -max(math.frexp(pace)[1], -1000))
        self._rungs: list[Array] = []
        self._settled, self._lock = False, Lock()
        # Following the chain step by step is cheaper until that has cost as much as the ladder.
        self._steps_left = self._size**3 / 4 / (self._size + len(flows))

    def at(self, t: Any) -> Array:
        """The reliability, the unreliability and the density."""
        with self._lock, np.errstate(over="ignore", under="ignore"):
            return self._at(np.ravel(t)).reshape(3, *np.shape(t))

    def _at(self, times: Array) -> Array:
        steps, found = times / self._step, np.empty((3, times.size))
        certain = (times == math.inf) & self._must_fail
        found[:, certain] = [[0], [1], [0]]
        climbed = steps < math.inf
        self._steps_left -= steps.max(where=climbed, initial=0)
        if self._steps_left >= 0 or not self._alive.size:
            climbed[:] = False
        elif climbed.any():
            self._grow(steps[climbed].max())
            climbed &= self._settled | (steps < _BASE * self._top)
            places = np.flatnonzero(climbed)
            for batch in np.array_split(places, 1 + len(places) // _TIMES_AT_ONCE):
                found[:, batch] = self._climb(times[batch])
        if (left := ~(certain | climbed)).any():
            found[:, left] = self._solver.at(self._rates, times[left])
        return found

    @property
    def _top(self) -> float:
        """The steps that the last matrix spans."""
        return float(_BASE) ** (len(self._rungs) - 1)

    def _grow(self, steps: float) -> None:
        if not self._rungs:
            spans = np.full((1, self._size), self._step)
            self._rungs = [self._solver.carry(self._rates, np.eye(self._size)[None], spans)[0, 0]]
        most = min(_MOST_BYTES // self._rungs[0].nbytes, 300)
        while not self._settled and _BASE * self._top <= steps and len(self._rungs) < most:
            matrix = self._rungs[-1]
            for _ in range(_DOUBLINGS_PER_RUNG):
                before, matrix = matrix, matrix @ matrix
                matrix /= matrix.sum(axis=1, keepdims=True)
                matrix[matrix < _UNDERFLOW] = 0
            self._rungs.append(matrix)
            unchanged = (abs(matrix - before) <= _UNCHANGED * before).all()
            self._settled = bool(unchanged) or self._is_proportional(before)

    def _is_proportional(self, matrix: Array) -> bool:
        block = matrix[np.ix_(self._alive, self._alive)]
        survival = block.sum(axis=1, keepdims=True)
        if survival.min() < 1e-30:
            return False
        block /= survival
        least, most = block.min(axis=0), block.max(axis=0)
        return bool((most - least <= _NEARLY_PROPORTIONAL * least + _FAINT).all())

    def _climb(self, times: Array) -> Array:
        reached = np.minimum(times, self._top * self._step) if self._settled else times
        steps, rest = np.divmod(reached, self._step)
        start = np.broadcast_to(self._solver.table.initial, (1, len(times), self._size))
        rows = self._solver.carry(self._rates, start, rest[None])[0, 0]
        for matrix in self._rungs:
            steps, digit = np.divmod(steps, _BASE)
            for count in range(int(digit.max(initial=0))):
                rows[digit > count] = rows[digit > count] @ matrix
        up, down, flow = (rows @ self._rewards).T
        level = flow / np.maximum(up, _UNDERFLOW) * (times - reached)
        lasting = np.exp(-level)
        return np.array([up * lasting, down - up * np.expm1(-level), flow * lasting]) / (up + down)
