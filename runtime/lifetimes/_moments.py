"""The mean and variance of any lifetime, as integrals of positive terms between its quantiles."""

import math
from typing import Any

import numpy as np

from relsym.lifetimes._quadrature import EARLIEST, LATEST, integrate
from relsym.lifetimes._quantiles import Curves, time_at

_LEVELS = np.array([1e-17, 1e-9, 1e-4, 0.03, 0.7, 3, 10, 40, 150, 600])
# Nothing this much earlier than the bulk of a lifetime adds a digit to an integral over it.
_START = 1e-20
# Powers of a tail that are closer than this to the order of a moment make it infinite.
_DIVERGENT = 1e-6


def landmarks(life: Curves) -> Any:
    """Times along axis 0 at which the cumulative hazard has risen by set amounts."""
    with np.errstate(all="ignore"):
        start = np.asarray(life.cumulative_hazard(0.0))
    times = time_at(life, np.add.outer(_LEVELS, start))
    return np.sort(np.clip(times, EARLIEST, LATEST), axis=0)


def _tail(life: Curves, end: Any, order: int, unit: Any) -> Any:
    """∫ order·t^(order−1)·sf from `end` on, in units, with sf going on as the power it then is."""
    last, earlier = np.asarray(life.sf(end)), np.asarray(life.sf(end / 2))
    excess = np.log2(earlier / last) - order
    size = order * (end / unit * last ** (1 / order)) ** order
    return np.where(last > 0, np.where(excess > _DIVERGENT, size / excess, math.inf), 0.0)


def _edges(marks: Any, low: Any, high: Any) -> Any:
    """Panels from `low` to `high`, cut at the marks, and evenly in log t so that none is vast."""
    even = np.exp(np.linspace(np.log(low), np.log(high), 6)[1:-1])
    inner = np.clip(np.concatenate([marks, even]), low, high)
    return np.sort(np.concatenate([[low], inner, [high]]), axis=0)


def mean(life: Curves) -> Any:
    """∫ sf dt."""
    with np.errstate(all="ignore"):
        endless = np.asarray(life.sf(math.inf)) > 0
        if endless.all():
            return np.full(endless.shape, math.inf)
        marks = np.where(endless, 1.0, landmarks(life))
        start = np.maximum(marks[len(marks) // 2 - 1] * _START, EARLIEST)
        body = integrate(life.sf, _edges(marks, start, marks[-1]))
        return np.where(endless, math.inf, body + _tail(life, marks[-1], 1, 1.0))


def variance(life: Curves, centre: Any) -> Any:
    """2∫|t − mean|·P dt, with P the cdf before the mean and the sf after it: nothing cancels."""
    with np.errstate(all="ignore"):
        regular = np.isfinite(centre) & np.greater(centre, 0)
        if not regular.any():
            return centre
        unit = np.where(regular, centre, 1.0)
        marks = np.where(regular, landmarks(life), 1.0)
        start, end = np.maximum(unit * _START, EARLIEST), np.maximum(marks[-1], unit)
        before = integrate(lambda t: (unit - t) / unit * life.cdf(t), _edges(marks, start, unit))
        after = integrate(lambda t: (t - unit) / unit * life.sf(t), _edges(marks, unit, end))
        relative = 2 * (before + after) / unit + _tail(life, end, 2, unit)
        return np.where(regular, relative * unit * unit, centre)
