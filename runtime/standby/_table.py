"""A costly lifetime, interpolated, so that convolutions can follow one another in linear time."""

import warnings
from functools import cached_property
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.lifetimes._combined import ByHazard
from relsym.lifetimes._quadrature import EARLIEST, LATEST
from relsym.lifetimes._quantiles import time_at
from relsym.standby._pair import Pair

_NODES = 20
_TOLERANCE = 2e-13
_ROUNDING = 1e-15
_ACCEPTABLE = 1e-8
_MOST_HALVINGS = 16
_MOST_OPEN_PANELS = 24
_LEVELS = np.array([1e-250, 1e-100, 1e-20, 1e-4, 0.1, 2, 30, 700])
# Kept clear of the time at which integrals start, so that the first values have all their digits.
_FIRST_TIME = 1e-130
# The curves: the logs of the cumulative hazard, and of the hazard times t.
_LEVEL, _FLOW = 0, 1


class _Pieces:
    """Two curves, from Chebyshev terms by degree, curve and piece."""

    def __init__(self, edges: Any, terms: Any) -> None:
        self._inner, self._terms = edges[1:-1], np.ascontiguousarray(terms.transpose(1, 0, 2))
        self._middles, self._widths = (edges[1:] + edges[:-1]) / 2, np.diff(edges)

    def __call__(self, curve: int, x: Any) -> Any:
        piece, rows = np.searchsorted(self._inner, x), self._terms[curve]
        twice = 4 * (x - self._middles[piece]) / self._widths[piece]
        later = latest = 0.0
        for row in rows[:0:-1]:
            step = row.take(piece)
            step -= latest
            step += twice * later
            later, latest = step, later
        return rows[0].take(piece) + twice / 2 * later - latest


class Table(ByHazard):
    """The logs of the cumulative hazard and of the hazard, as Chebyshev pieces in log t.

    Outside the table both go on along the Weibull law that touches its end.
    """

    def __init__(self, life: Pair) -> None:
        self._life = life

    @cached_property
    def _pieces(self) -> tuple[float, Any, Any, Any]:
        """The unit of time, the edges in log t, the two curves, and the slopes at the ends."""
        start = self._at_start
        marks = time_at(self._life, start + _LEVELS, resolution=1e-12)
        unit = float(np.clip(marks[len(marks) // 2], EARLIEST, LATEST))
        # Just inside, as the cumulative hazard of a bounded life is infinite at its end.
        marks = np.clip(marks * (1 - 1e-11), max(unit * _FIRST_TIME, EARLIEST * 1e20), LATEST)
        edges = np.unique(np.log(marks / unit))
        low, high = edges[:-1], edges[1:]
        nodes, done = chebyshev.chebpts1(_NODES), []
        for halvings in range(_MOST_HALVINGS + 1):
            t = unit * np.exp((low + high) / 2 + np.outer(nodes, (high - low) / 2))
            level, hazard = self._life.level_and_hazard(t)
            values = np.log(np.clip([level, hazard * t], 1e-305, 1e305)).transpose(1, 0, 2)
            terms = chebyshev.chebfit(nodes, values.reshape(_NODES, -1), _NODES - 1)
            terms = terms.reshape(values.shape)
            error = np.abs(terms[-3:]).max(axis=(0, 1)) / (1 + np.abs(values).max(axis=(0, 1)) / 10)
            rounding = _ROUNDING * np.ptp(values, axis=0).max(axis=0) / (high - low)
            rough = error > _TOLERANCE * (1 + np.max(level, axis=0) / 20) + rounding
            if halvings == _MOST_HALVINGS or rough.sum() > _MOST_OPEN_PANELS:
                self._warn(np.max(error * (high - low) * np.exp(-np.min(level, axis=0))))
                rough[:] = False
            done.append((low[~rough], terms[:, :, ~rough]))
            if not rough.any():
                break
            middle = (low + high)[rough] / 2
            low, high = np.append(low[rough], middle), np.append(middle, high[rough])
        starts, terms = (np.concatenate(each, axis=-1) for each in zip(*done, strict=True))
        order = np.argsort(starts)
        edges = np.append(starts[order], edges[-1])
        curves = _Pieces(edges, terms[:, :, order])
        level, flow = (curves(each, edges[[0, -1]]) for each in (_LEVEL, _FLOW))
        slopes = np.tile(np.exp(np.minimum(flow - level, 40.0)), (2, 1))
        if start > 0:
            # The cumulative hazard levels off at its start, but the hazard is still a power of t.
            step = (edges[1] - edges[0]) / 2
            slopes[_FLOW, 0] = (curves(_FLOW, edges[0] + step) - flow[0]) / step
        return unit, edges, curves, slopes

    @staticmethod
    def _warn(doubt: float) -> None:
        if doubt > _ACCEPTABLE:
            message = f"a sum of lifetimes is too rough to tabulate to better than {doubt:.0e}"
            warnings.warn(message, RuntimeWarning, stacklevel=2)

    def _logs(self, t: Any, *wanted: int) -> list[Any]:
        """These curves at times that are not 0."""
        unit, edges, curves, end_slopes = self._pieces
        x = np.log(np.clip(t / unit, 1e-320, 1e308))
        inside = np.clip(x, edges[0], edges[-1])
        return [
            curves(each, inside) + (x - inside) * np.where(x < inside, *end_slopes[each])
            for each in wanted
        ]

    def _log_pdf(self, t: Any) -> Any:
        t = np.clip(t, EARLIEST, LATEST)
        with np.errstate(all="ignore"):
            level, flow = self._logs(t, _LEVEL, _FLOW)
            return flow - np.log(t) - np.exp(level)

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        t = _arguments.time("t", t)
        with np.errstate(all="ignore"):
            (level,) = self._logs(np.clip(t, EARLIEST, LATEST), _LEVEL)
            return scalar_or_array(np.where(t > 0, np.exp(level), self._at_start))

    def hazard(self, t: ArrayLike) -> Real:
        t = np.clip(_arguments.time("t", t), EARLIEST, LATEST)
        with np.errstate(all="ignore"):
            return scalar_or_array(np.exp(self._logs(t, _FLOW)[0] - np.log(t)))

    @cached_property
    def _at_start(self) -> Real:
        return self._life.cumulative_hazard(0.0)
