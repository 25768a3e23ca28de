"""Looking for the best time over the whole of a lifetime, whatever its unit."""

from collections.abc import Callable
from typing import Any

import numpy as np

from relsym.lifetimes import Lifetime

_LEVELS = np.concatenate([np.geomspace(1e-16, 1e-2, 57), np.geomspace(1.2e-2, 700, 240)])
_DECADES = np.geomspace(1e-60, 1e60, 241)
_ZOOMS, _ZOOM_POINTS = 9, 21


def times_of(life: Lifetime) -> Any:
    """Zero, close quantiles of `life`, and a coarse grid that reaches before them and beyond."""
    quantiles = np.asarray(life._time_at(life.cumulative_hazard(0.0) + _LEVELS))
    quantiles = quantiles[(quantiles > 0) & (quantiles < 1e200)]
    coarse = _DECADES * (quantiles[-1] if len(quantiles) else 1.0)
    if life.sf(np.inf) == 0 and len(quantiles):
        coarse = coarse[coarse < quantiles[-1]]
    return np.unique(np.concatenate([[0.0], coarse, quantiles]))


def least(function: Callable[[Any], Any], times: Any) -> float:
    """Where `function` is least: the best of `times`, refined between its neighbours."""
    for _ in range(_ZOOMS):
        place = int(np.nanargmin(function(times)))
        best = times[place]
        around = times[max(place - 1, 0)], times[min(place + 1, len(times) - 1)]
        times = np.unique(np.append(np.linspace(*around, _ZOOM_POINTS - 1), best))
    return float(best)
