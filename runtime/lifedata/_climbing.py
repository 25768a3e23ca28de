"""Newton's method in a trust region, from many starts at once."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from relsym.lifedata._surfaces import Surface

_STEPS = 120
# These are for each failure, in coordinates in which one failure's curvature is about 1.
_SETTLED = 1e-14
_FLAT = 1e-9


class Ends(NamedTuple):
    """Where each climb stopped."""

    points: Any
    values: Any
    gradients: Any
    hessians: Any
    at_peak: Any
    """Whether that is a strict local maximum, and not a plateau or the way to an edge."""
    free: Any

    def highest_peak(self) -> int | None:
        """The best of the peaks, unless some climb rose above it without reaching one."""
        values = np.where(self.at_peak, self.values, -np.inf)
        best = int(values.argmax())
        beaten = self.values.max() > values[best] + 1e-7 + 1e-11 * abs(values[best])
        return best if self.at_peak[best] and not beaten else None

    def covariance(self, item: int) -> Any:
        """With zeros for the coordinates that are not free."""
        found, chosen = np.zeros_like(self.hessians[item]), np.ix_(self.free, self.free)
        information = -self.hessians[item][chosen]
        sizes = np.outer(*[information.diagonal() ** -0.5] * 2)
        found[chosen] = np.linalg.inv(information * sizes) * sizes
        return found


def _evaluated(surface: Surface, points: Any) -> tuple[Any, Any, Any]:
    values, gradients, hessians = surface.terms(points)
    bad = ~np.isfinite(values + gradients.sum(axis=1) + hessians.sum(axis=(1, 2)))
    if bad.any():
        values[bad], gradients[bad], hessians[bad] = -np.inf, 0, 0
    return values, gradients, hessians


def climb(surface: Surface, starts: Any, free: Any, lost: Callable[[Any], Any]) -> Ends:
    """Raise the likelihood by the `free` coordinates. A climb is given up where it is `lost`."""
    points, moving = np.array(starts, float), np.flatnonzero(free)
    values, gradients, hessians = _evaluated(surface, points)
    at_peak, radius = np.zeros(len(points), bool), np.ones(len(points))
    items, size = np.flatnonzero(values > -np.inf), surface.sample.failed
    for _ in range(_STEPS):
        if not items.size:
            break
        units = surface.units(points[items])[:, moving]
        slope = gradients[items[:, None], moving] * units
        bend = hessians[items[:, None, None], moving[:, None], moving]
        curvatures, axes = np.linalg.eigh(bend * -units[:, None] * units[:, :, None])
        along = (slope[:, None] @ axes)[:, 0]
        # Where the surface curves up, its curvature still says how far a step can be trusted.
        steps = along / np.maximum(np.abs(curvatures), 1e-3 * _FLAT * size)
        settled = (along * steps).sum(axis=1) < _SETTLED * size
        steps = np.clip(steps, -radius[items, None], radius[items, None])
        trial = points[items]
        trial[:, moving] += (axes @ steps[:, :, None])[:, :, 0] * units
        length = np.abs(steps).max(axis=1)
        if settled.any():
            peak = settled & (curvatures[:, 0] > _FLAT * size) & (length < 1e-3)
            at_peak[items[peak]], points[items[peak]] = True, trial[peak]
            items, trial, length = items[~settled], trial[~settled], length[~settled]
            if not items.size:
                break
        found = _evaluated(surface, trial)
        better = found[0] >= values[items] - 1e-13 * np.abs(values[items])
        # Close to a peak the gain is lost in the rounding of the value, but not of the slope.
        better |= (length < 1e-5) & (radius[items] > 1e-4) & (found[0] > -np.inf)
        taken = items[better]
        points[taken] = trial[better]
        for kept, new in zip((values, gradients, hessians), found, strict=True):
            kept[taken] = new[better]
        radius[items] = np.where(better, np.maximum(radius[items], 1.5 * length), length / 4)
        items = items[(radius[items] > 1e-9) & ~lost(points[items])]
    return Ends(points, values, gradients, hessians, at_peak, np.asarray(free))
