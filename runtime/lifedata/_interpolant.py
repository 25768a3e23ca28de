"""A Chebyshev series in both coordinates that stands for a costly log-likelihood around its peak.

A posterior asks for the likelihood at several hundred thousand points. The series is fitted to a
few thousand, and is used only if its last terms show that it has converged. Off its patch a
sketch of a few rows serves, wherever that shows that the likelihood is too small to matter.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev

_TOLERANCE = 2e-11
_SIZES = (24, 36, 56)
# Half the patch in a and in b, in standard errors. Little that matters lies beyond the first.
_REACHES = ((13.0, 14.0), (7.0, 8.0))
_AT_ONCE = 1 << 14


def _doubt(depth: Any) -> Any:
    """How far a sketch may be out, at this depth below the peak."""
    return 2 + 0.1 * np.minimum(np.abs(depth), 1e300)


@dataclass(frozen=True)
class Interpolant:
    """The patch follows the ridge of the likelihood, and widens as the law does."""

    widening: float
    a: float
    b: float
    drift: float
    half_a: float
    half_b: float
    series: Any = None
    top: float = 0.0
    sketch: Any = None
    offset: float = 0.0
    """What the sketch lacks at the peak."""

    def middle_and_half(self, a: Any) -> tuple[Any, Any]:
        return self.b + self.drift * (a - self.a), self.half_b * np.exp(
            self.widening * (self.a - a)
        )

    def at_shapes(self, k: Any, exact: Callable[..., Any]) -> Callable[..., Any]:
        """As for a `Likelihood`, which gives the `exact` function."""
        # Without a shape, a is not used and the series has one row.
        a = np.log(k) if self.half_a else np.full(len(k), self.a)
        across = (a - self.a) / (self.half_a or 1)
        on_patch = np.abs(across) <= 1
        basis = chebyshev.chebvander(np.where(on_patch, across, 0), len(self.series) - 1)
        by_shape = np.ascontiguousarray((basis @ self.series).T)
        middle, half = self.middle_and_half(a)
        rough = self.sketch and self.sketch.at_shapes(k)

        def value(index: Any, b: Any, floor: Any = None) -> Any:
            along = (b - middle[index]) / half[index]
            inside = on_patch[index] & (np.abs(along) <= 1)
            found, places = np.empty(len(b)), np.flatnonzero(inside)
            for start in range(0, len(places), _AT_ONCE):
                part = places[start : start + _AT_ONCE]
                found[part] = chebyshev.chebval(along[part], by_shape[:, index[part]], tensor=False)
            off = np.flatnonzero(~inside)
            if off.size and rough and floor is not None:
                found[off] = rough(index[off], b[off]) + self.offset
                off = off[found[off] + 2 * _doubt(self.top - found[off]) > floor[off]]
            if off.size:
                found[off] = exact(index[off], b[off])
            return found

        return value


def interpolant(likelihood: Any, sketch: Any, a: float, b: float, cov: Any) -> Interpolant | None:
    """The widest patch around the peak (a, b) on which a series converges, if any does."""
    drift = cov[0, 1] / cov[0, 0] if cov[0, 0] else 0.0
    errors = np.sqrt([cov[0, 0], cov[1, 1] - cov[0, 1] * drift])
    widening, top = 1 if likelihood.family.stretches_log_time else 0.5, float(likelihood(a, b))
    for reach in _REACHES:
        patch = Interpolant(widening, a, b, drift, *(errors * reach))
        for size in _SIZES:
            across, along = (chebyshev.chebpts1(n) for n in (size if patch.half_a else 1, size))
            shapes = a + patch.half_a * across[:, None]
            middle, half = patch.middle_and_half(shapes)
            values = likelihood(shapes, middle + half * along)
            rounding = 2e-16 * np.abs(values).max()
            if not rounding < 10 * _TOLERANCE + 1e-14 * abs(top):
                break
            left, right = (chebyshev.chebvander(x, len(x) - 1) for x in (across, along))
            series = np.linalg.solve(right, np.linalg.solve(left, values).T).T
            last = np.append(series[:, -2:], series[-2:] if patch.half_a else ())
            if np.abs(last).max() < _TOLERANCE + rounding:
                offset = top - float(sketch(a, b))
                missed = values - sketch(shapes, middle + half * along) - offset
                sketch = sketch if (missed < _doubt(top - values)).all() else None
                return replace(patch, series=series, top=top, sketch=sketch, offset=offset)
    return None
