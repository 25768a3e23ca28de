"""Many integrals of non-negative functions at once, each refined where it needs to be.

SciPy's adaptive rules take one integral at a time, or refine all of them alike.
"""

import warnings
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

EARLIEST, LATEST = 1e-305, 4e307
"""The times between which integrals are taken."""

_ORDER = 32
_TOLERANCE = 2e-14
_ACCEPTABLE = 1e-9
_NEGLIGIBLE = 1e-295
_SPLITS_PER_ROUND = 3
_MOST_ROUNDS = 60
_ROUNDING = 2e-16
_NOTHING = -1e308
_BATCH = 64
_FROM_ZERO = np.array([1e-200, 1e-60, 1e-20, 1e-9, 1e-4, 0.03, 0.3, 1.0])


@cache
def _rule() -> tuple[Any, Any, Any]:
    """Clenshaw–Curtis nodes and weights on [0, 1], and the rows of the last Chebyshev terms.

    The ends are nodes, so a kink cannot hide between the last node and the end of a panel.
    """
    degree = np.arange(_ORDER + 1)
    angles = np.pi * degree / _ORDER
    halved = np.where(degree % _ORDER == 0, 0.5, 1.0)
    terms = np.cos(np.outer(degree, angles)) * np.outer(halved, halved) * (2 / _ORDER)
    weights = (1 / (1 - degree[::2] ** 2.0)) @ terms[::2]
    return np.sin(angles / 2) ** 2, weights, terms[-4:]


def _panels(integrand: Callable[[Any], Any], low: Any, high: Any, logarithmic: bool) -> Any:
    """For each panel its ends, the integral, its error, and the log of the unit of those two.

    The nodes are even in log x.
    """
    nodes, weights, last_terms = _rule()
    width = np.log1p((high - low) / low)
    x = np.minimum(low * np.exp(np.multiply.outer(nodes, width)), high)
    values, log_unit = integrand(x), np.zeros(low.shape)
    if logarithmic:
        # NaN is ∞ − ∞ far out in a tail; +∞ is a node on an integrable singularity.
        values = np.where(values < np.inf, values, -np.inf)
        log_unit = np.where(width > 0, np.maximum(values.max(axis=0), _NOTHING), _NOTHING)
        values = np.exp(values - log_unit)
    values = np.where(width > 0, values * x, 0.0)
    error = np.abs(np.tensordot(last_terms, values, 1)).max(axis=0) / 8
    return np.stack([low, high, np.tensordot(weights, values, 1) * width, error * width, log_unit])


def _refined(integrand: Callable[[Any], Any], edges: Any, logarithmic: bool) -> tuple[Any, Any]:
    """The integrals and the log of their units. Each round halves the worst panels of each."""
    panels = _panels(integrand, edges[:-1], edges[1:], logarithmic)
    for _ in range(_MOST_ROUNDS):
        log_unit = panels[4].max(axis=0)
        parts, errors = panels[2:4] * np.exp(panels[4] - log_unit)
        total, error = parts.sum(axis=0), errors.sum(axis=0)
        # A large logarithm has lost digits that no refinement brings back.
        noise = _ROUNDING * np.abs(log_unit)
        if not (error > (_TOLERANCE + noise) * total + _NEGLIGIBLE).any():
            return total, log_unit
        worst = np.argsort(errors, axis=0)[None, -_SPLITS_PER_ROUND:]
        low, high = np.take_along_axis(panels[:2], worst, axis=1)
        middle = np.clip(np.sqrt(low) * np.sqrt(high), low, high)
        starts, ends = np.concatenate([low, middle]), np.concatenate([middle, high])
        halves = _panels(integrand, starts, ends, logarithmic)
        np.put_along_axis(panels, worst, halves[:, : len(low)], axis=1)
        panels = np.concatenate([panels, halves[:, len(low) :]], axis=1)
    doubt = np.nanmax(error / (total + _NEGLIGIBLE / _ACCEPTABLE) - noise, initial=0.0)
    if doubt > _ACCEPTABLE:
        message = f"an integral over a lifetime settled only to a relative error of {doubt:.0e}"
        warnings.warn(message, RuntimeWarning, stacklevel=3)
    return total, log_unit


def integrate(integrand: Callable[[Any], Any], edges: Any) -> Any:
    """The integrals from ``edges[0]`` to ``edges[-1]``, which are positive and in order.

    Further axes of `edges` count the integrals. `integrand` takes an array with two more axes in
    front of those. The inner edges should mark where it changes, so that no peak is overlooked.
    """
    with np.errstate(all="ignore"):
        return _refined(integrand, edges, logarithmic=False)[0]


def integrate_in_logs(log_integrand: Callable[[Any], Any], edges: Any) -> Any:
    """As `integrate`, but it takes and returns logarithms, so that nothing underflows."""
    with np.errstate(all="ignore"):
        total, log_unit = _refined(log_integrand, edges, logarithmic=True)
        return np.log(total) + log_unit


def in_batches(function: Callable[[Any], Any], t: Any) -> Any:
    """`function` of a few times at once, in order of size, since each takes many nodes."""
    flat = np.ravel(t)
    order, found = np.argsort(flat), np.empty(flat.shape)
    for start in range(0, len(flat), _BATCH):
        chosen = order[start : start + _BATCH]
        found[chosen] = function(flat[chosen])
    return found.reshape(np.shape(t))


def accumulated(rate: Callable[[Any], Any], t: Any) -> Any:
    """The integral of `rate` from 0 to each time."""

    def of_batch(ends: Any) -> Any:
        edges = np.clip(np.multiply.outer(_FROM_ZERO, ends), EARLIEST, LATEST)
        found = integrate(rate, edges)
        # Only an overflow makes NaN of a sum of non-negative terms.
        return np.where(np.isnan(found), np.inf, found)

    return in_batches(of_batch, t)
