"""Quantiles of any lifetime, found on the Weibull plot, where most laws are nearly straight."""

import math
import sys
from collections.abc import Callable
from typing import Any, Protocol

import numpy as np

_EARLIEST = math.ulp(0.0)
_LATEST = sys.float_info.max
_RESOLUTION = 2 * sys.float_info.epsilon
# Every third step at least halves the bracket, and a double has 64 bits.
_MOST_STEPS = 3 * 64


class Curves(Protocol):
    """What quantiles and moments are found from."""

    def sf(self, t: Any, /) -> Any: ...
    def cdf(self, t: Any, /) -> Any: ...
    def cumulative_hazard(self, t: Any, /) -> Any: ...


def time_at(life: Curves, target: Any, resolution: float = _RESOLUTION) -> Any:
    """The first time at which the cumulative hazard of `life` reaches `target`."""
    with np.errstate(all="ignore"):
        at_once = np.asarray(life.cumulative_hazard(0.0)) >= target
        never = ~at_once & (np.asarray(life.cumulative_hazard(math.inf)) <= target)
        settled = at_once | never

        def excess(t: Any) -> Any:
            return np.log(np.asarray(life.cumulative_hazard(t)) / target)

        found = _narrow(excess, *_bracket(excess, settled), resolution=resolution)
        return np.where(at_once, 0.0, np.where(never, math.inf, found))


def _bracket(excess: Callable[[Any], Any], settled: Any) -> tuple[Any, Any, Any, Any]:
    """Times on either side of the root, by ever longer strides from 1, and the excess at each."""
    low = high = np.ones(settled.shape)
    below = above = np.where(settled, 0.0, excess(low))
    for stride in (2, 4, 8, 16, 32, 64, 128, 256, 512, 1023):
        earlier, later = below > 0, above < 0
        if not (earlier.any() or later.any()):
            break
        t = np.where(earlier, low / 2.0**stride, np.where(later, high * 2.0**stride, low))
        t = np.clip(t, _EARLIEST, _LATEST)
        value = excess(t)
        low, high = np.where(earlier, [t, low], np.where(later, [high, t], [low, high]))
        below, above = np.where(
            earlier, [value, below], np.where(later, [above, value], [below, above])
        )
    # A root beyond the range of doubles rounds to 0 or to infinity.
    beyond = np.where(below > 0, 0.0, math.inf)
    low, high = np.where((below > 0) | (above < 0), beyond, [low, high])
    return low, high, below, above


def _narrow(
    excess: Callable[[Any], Any], low: Any, high: Any, below: Any, above: Any, resolution: float
) -> Any:
    """Regula falsi in log t, with the Illinois rule, and bisection whenever it stalls."""
    high = np.where(below == 0, low, high)
    last_late = np.zeros(np.shape(low), dtype=bool)
    checkpoint = np.full(np.shape(low), math.inf)
    for step in range(_MOST_STEPS):
        active = (high - low > np.maximum(resolution * high, _EARLIEST)) & (above != 0)
        if not active.any():
            break
        width = np.minimum(np.log1p((high - low) / low), 1400.0)
        share = below / (below - above)
        trusted = np.isfinite(below - above)
        if step % 3 == 2:
            trusted &= width < checkpoint / 2
            checkpoint = width
        t = low + low * np.expm1(np.minimum(np.where(trusted, share, 0.5) * width, 700.0))
        t = np.clip(t, np.nextafter(low, math.inf), np.nextafter(high, 0.0))
        value = excess(np.where(active, t, 1.0))
        late, early = active & ~(value < 0), active & (value < 0)
        below = np.where(early, value, np.where(late & last_late, below / 2, below))
        above = np.where(late, value, np.where(early & ~last_late, above / 2, above))
        low, high, last_late = np.where(early, t, low), np.where(late, t, high), late
    return high
