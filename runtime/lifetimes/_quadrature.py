"""Many integrals of non-negative functions at once, each refined where it needs to be.

SciPy's adaptive rules take one integral at a time, or refine all of them alike.
"""

import math
import warnings
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

EARLIEST, LATEST = 1e-305, 4e307
"""The times between which integrals are taken."""
LOG_TINY = math.log(1e-285)
"""Digits of values below this are of no concern."""

_ORDER = 32
_HAIR, _ULPS = 1e-13, 2e-15
_TOLERANCE = 2e-14
_ACCEPTABLE = 1e-9
_NOISE = 1e-3
_SPLITS_PER_ROUND = 3
_MOST_ROUNDS = 60
# A convolution whose error has not halved in this many rounds has met the noise of its laws.
_PATIENCE = 5
_ROUNDING = 2e-16
_NOTHING = -1e308
_BATCH = 64
_FROM_ZERO = np.array([0, 1e-200, 1e-60, 1e-20, 1e-9, 1e-4, 0.03, 0.3, 1.0])


@cache
def _rule() -> tuple[Any, Any, Any]:
    """Clenshaw–Curtis nodes and weights on [0, 1], and the rows of the last Chebyshev terms.

    The outer nodes lie a hair inside the ends: no kink can hide beyond them, and a jump that falls
    on an edge costs nothing.
    """
    degree = np.arange(_ORDER + 1)
    angles = np.pi * degree / _ORDER
    halved = np.where(degree % _ORDER == 0, 0.5, 1.0)
    terms = np.cos(np.outer(degree, angles)) * np.outer(halved, halved) * (2 / _ORDER)
    weights = (1 / (1 - degree[::2] ** 2.0)) @ terms[::2]
    return np.clip(np.sin(angles / 2) ** 2, _HAIR, 1 - _HAIR), weights, terms[-4:]


def _panels(integrand: Callable[[Any], Any], low: Any, high: Any, logarithmic: bool) -> Any:
    """For each panel its ends, the integral, its error, and the log of the unit of those two.

    The nodes are even in log x.
    """
    nodes, weights, last_terms = _rule()
    width = np.log1p((high - low) / low)
    # The ratio of the ends may overflow, though its root does not.
    width = np.where(np.isinf(width), np.log(high) - np.log(low), width)
    root = np.exp(np.multiply.outer(nodes, width / 2))
    x = low * root * root
    x[0], x[-1] = np.minimum(x[0] * (1 + _ULPS), x[1]), np.maximum(x[-1] * (1 - _ULPS), x[-2])
    values, log_unit = integrand(x), np.zeros(low.shape)
    if logarithmic:
        # NaN is ∞ − ∞ far out in a tail; +∞ is a node on an integrable singularity.
        values = np.where(values < np.inf, values, -np.inf)
        log_unit = np.where(width > 0, np.maximum(values.max(axis=0), _NOTHING), _NOTHING)
        values = np.exp(values - log_unit)
    values = np.where(width > 0, values * x, 0.0)
    error = np.abs(np.tensordot(last_terms, values, 1)).max(axis=0) / 8 * width
    # Nor can a panel be better than the rounding of its nodes allows.
    error = np.maximum(error - 2 * _ROUNDING * np.ptp(values, axis=0), 0.0)
    return np.stack([low, high, np.tensordot(weights, values, 1) * width, error, log_unit])


def _refined(
    integrand: Callable[[Any], Any], edges: Any, logarithmic: bool, log_floor: Any, ceiling: float
) -> tuple[Any, Any]:
    """The integrals and the log of their units. Each round halves the worst panels of each."""
    panels = _panels(integrand, edges[:-1], edges[1:], logarithmic)
    axes = (0, 1) if logarithmic else 0
    doubts: list[Any] = []
    for _ in range(_MOST_ROUNDS):
        log_unit = panels[4].max(axis=axes)
        parts, errors = panels[2:4] * np.exp(panels[4] - log_unit)
        total, error = parts.sum(axis=axes), errors.sum(axis=axes)
        # A large logarithm has lost digits that no refinement brings back.
        doubt = error / total - _ROUNDING * np.abs(log_unit)
        unsettled = (doubt > _TOLERANCE) & (np.log(error / _TOLERANCE) + log_unit > log_floor)
        if not unsettled.any():
            return total, log_unit
        doubts.append(doubt)
        if logarithmic and len(doubts) > _PATIENCE:
            stalled = (doubt > doubts[-_PATIENCE - 1] / 2) & (doubt < _NOISE)
            if (stalled | ~unsettled).all():
                break
        worst = np.argsort(errors, axis=0)[None, -_SPLITS_PER_ROUND:]
        low, high = np.take_along_axis(panels[:2], worst, axis=1)
        middle = np.clip(np.sqrt(low) * np.sqrt(high), low, high)
        starts, ends = np.concatenate([low, middle]), np.concatenate([middle, high])
        halves = _panels(integrand, starts, ends, logarithmic)
        np.put_along_axis(panels, worst, halves[:, : len(low)], axis=1)
        panels = np.concatenate([panels, halves[:, len(low) :]], axis=1)
    if (most := np.max(doubt, where=unsettled & (total < ceiling), initial=0.0)) > _ACCEPTABLE:
        message = f"an integral over a lifetime settled only to a relative error of {most:.0e}"
        warnings.warn(message, RuntimeWarning, stacklevel=3)
    return total, log_unit


def integrate(
    integrand: Callable[[Any], Any], edges: Any, ceiling: float = np.inf, floor: Any = 0.0
) -> Any:
    """The integrals from ``edges[0]`` to ``edges[-1]``, which are positive and in order.

    Further axes of `edges` count the integrals. `integrand` takes an array with two more axes in
    front of those. The inner edges should mark where it changes, so that no peak is overlooked.
    An integral above `ceiling` draws no warning if it does not settle, and errors are judged
    against `floor` at least.
    """
    with np.errstate(all="ignore"):
        return _refined(integrand, edges, False, np.maximum(np.log(floor), LOG_TINY), ceiling)[0]


def integrate_in_logs(log_integrand: Callable[[Any], Any], edges: Any, log_floor: Any) -> Any:
    """As `integrate`, but it takes and returns logarithms, so that nothing underflows.

    Axis 1 of `edges` counts parts that are added up. Errors are judged against the floor at least.
    """
    with np.errstate(all="ignore"):
        total, log_unit = _refined(log_integrand, edges, True, log_floor, np.inf)
        return np.log(total) + log_unit


def in_batches(function: Callable[[Any], Any], t: Any) -> Any:
    """`function` of a few times at once, in order of size, since each takes many nodes."""
    flat = np.ravel(t)
    order, found = np.argsort(flat), np.empty(flat.shape)
    for start in range(0, len(flat), _BATCH):
        chosen = order[start : start + _BATCH]
        found[chosen] = function(flat[chosen])
    return found.reshape(np.shape(t))


def accumulated(rate: Callable[[Any], Any], t: Any, ceiling: float = np.inf) -> Any:
    """The integral of `rate` from 0 to each time."""

    def of_batch(ends: Any) -> Any:
        edges = np.clip(np.outer(_FROM_ZERO, np.minimum(ends, LATEST)), EARLIEST, LATEST)
        found = integrate(rate, edges, ceiling)
        # Only an overflow makes NaN of a sum of non-negative terms.
        return np.where(np.isnan(found), np.inf, found)

    return in_batches(of_batch, t)
