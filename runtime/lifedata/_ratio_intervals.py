"""Likelihood-ratio intervals: the range of a quantity over the parameters that fit well enough."""

import math
from collections.abc import Callable
from statistics import NormalDist
from typing import Any

import numpy as np

from relsym.lifedata._likelihood import Likelihood
from relsym.lifedata._maximum import Maximum, best_scale, log_shapes
from relsym.lifedata._quantities import Quantity
from relsym.lifedata._roots import solve_increasing, solve_one

_SHAPES_PER_LOOK = 65
_LOOKS = 3


class Region:
    """Where the log-likelihood is within χ²(confidence; 1) / 2 of its maximum."""

    def __init__(self, likelihood: Likelihood, maximum: Maximum, confidence: float) -> None:
        self._likelihood, self._maximum = likelihood, maximum
        self._radius = -NormalDist().inv_cdf((1 - confidence) / 2)
        self._least = float(likelihood(maximum.a, maximum.b)) - self._radius**2 / 2
        # How the best b moves with a, and its standard error at a known a.
        (aa, ab), (_, bb) = maximum.covariance
        self._drift = ab / aa if aa else 0.0
        self._width = math.sqrt(bb - ab * self._drift)
        self.shapes = np.full(2, maximum.a)
        if likelihood.family.has_shape:
            self.shapes += [self._shape_offset(side) for side in (-1, 1)]

    def _shape_offset(self, side: int) -> float:
        best, centre = best_scale(self._likelihood, self._maximum), self._maximum.a

        def shortfall(distance: float) -> tuple[float, float]:
            terms = best(centre + side * distance)
            return self._least - terms[0], -side * terms[1]

        guess = min(self._radius * self._maximum.covariance[0, 0] ** 0.5, 1.0)
        furthest = centre - log_shapes(self._likelihood)[0] if side < 0 else centre + 16
        distance = solve_one(shortfall, guess, guess, 1e-9 * guess, (0, furthest))
        return side * max(distance, 0)

    def positions(self, quantity: Quantity) -> tuple[float, float]:
        """The least and the greatest position of a quantity."""
        if quantity.threshold is None:
            return self.shapes[0] + quantity.origin, self.shapes[1] + quantity.origin
        return self._extreme(quantity, -1), self._extreme(quantity, 1)

    def _extreme(self, quantity: Quantity, side: int) -> float:
        """By ever closer looks along the region's edge, by an angle that makes its ends smooth."""
        low, high = np.clip(self.shapes, *log_shapes(self._likelihood))
        angles, extreme = np.linspace(0, math.pi, _SHAPES_PER_LOOK), -math.inf
        for _ in range(_LOOKS if high > low else 1):
            a = (low + high) / 2 - (high - low) / 2 * np.cos(angles)
            reached = side * quantity.position(a, self._edge(a, side))
            best = int(np.argmax(np.where(np.isnan(reached), -np.inf, reached)))
            extreme = reached[best]
            if best == 0 and angles[0] == 0 and math.isinf(self.shapes[0]) and extreme > 700:
                return side * math.inf
            ends = angles[max(best - 1, 0)], angles[min(best + 1, len(angles) - 1)]
            angles = np.linspace(*ends, _SHAPES_PER_LOOK)
        return float(side * extreme)

    def _edge(self, a: Any, side: int) -> Any:
        """The b at which each shape leaves the region."""
        value = self._likelihood.at_shapes(np.exp(a))
        width = np.maximum(np.exp(self._maximum.a - a), 1) * self._width
        inside = _peaks(
            value, self._maximum.b + self._drift * np.clip(a - self._maximum.a, -2, 2), width
        )

        def shortfall(items: Any, distance: Any) -> tuple[Any, Any]:
            step = 1e-6 * width[items]
            here, further = (
                value(items, inside[items] + side * each) for each in (distance, distance + step)
            )
            return self._least - here, (here - further) / step

        distance = solve_increasing(
            shortfall, self._radius * width, width, 1e-9 * width, (0, 1e300)
        )
        return inside + side * np.maximum(distance, 0)


def _peaks(value: Callable[[Any, Any], Any], start: Any, width: Any) -> Any:
    """The best b of each shape, from differences."""

    def falling(items: Any, b: Any) -> tuple[Any, Any]:
        step = 1e-2 * width[items]
        before, here, after = (value(items, b + each * step) for each in (-1, 0, 1))
        rise = np.where(before == -np.inf, np.inf, after - before)
        return -rise / (2 * step), (2 * here - before - after) / step**2

    return solve_increasing(falling, start, 4 * width, 1e-3 * width)
