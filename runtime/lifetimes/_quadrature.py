"""Many integrals of non-negative functions at once, each refined where it needs to be.

SciPy's adaptive rules take one integral at a time, or refine all of them alike.
"""

import warnings
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np

_ORDER = 32
_TOLERANCE = 2e-14
_ACCEPTABLE = 1e-9
_NEGLIGIBLE = 1e-295
_SPLITS_PER_ROUND = 3
_MOST_ROUNDS = 60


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


def _panels(integrand: Callable[[Any], Any], low: Any, high: Any) -> Any:
    """The ends, the integral and its error for each panel. The nodes are even in log x."""
    nodes, weights, last_terms = _rule()
    width = np.log1p((high - low) / low)
    x = np.minimum(low * np.exp(np.multiply.outer(nodes, width)), high)
    values = np.where(width > 0, integrand(x) * x, 0.0)
    error = np.abs(np.tensordot(last_terms, values, 1)).max(axis=0) / 8
    return np.stack([low, high, np.tensordot(weights, values, 1) * width, error * width])


def integrate(integrand: Callable[[Any], Any], edges: Any) -> Any:
    """The integrals from ``edges[0]`` to ``edges[-1]``, which are positive and in order.

    Further axes of `edges` count the integrals. `integrand` takes an array with two more axes in
    front of those. The inner edges should mark where it changes, so that no peak is overlooked.
    """
    with np.errstate(all="ignore"):
        panels = _panels(integrand, edges[:-1], edges[1:])
        for _ in range(_MOST_ROUNDS):
            total, error = panels[2].sum(axis=0), panels[3].sum(axis=0)
            if not (error > _TOLERANCE * total + _NEGLIGIBLE).any():
                return total
            worst = np.argsort(panels[3], axis=0)[None, -_SPLITS_PER_ROUND:]
            low, high = np.take_along_axis(panels[:2], worst, axis=1)
            middle = np.clip(np.sqrt(low) * np.sqrt(high), low, high)
            halves = _panels(
                integrand, np.concatenate([low, middle]), np.concatenate([middle, high])
            )
            np.put_along_axis(panels, worst, halves[:, : len(low)], axis=1)
            panels = np.concatenate([panels, halves[:, len(low) :]], axis=1)
        doubt = np.max(error / (total + _NEGLIGIBLE / _ACCEPTABLE))
    if doubt > _ACCEPTABLE:
        warnings.warn(
            f"an integral over a lifetime settled only to a relative error of {doubt:.0e}",
            RuntimeWarning,
            stacklevel=2,
        )
    return total
