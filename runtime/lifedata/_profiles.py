"""Likelihood-ratio intervals in any number of coordinates, by constrained optimisation.

Each end is the extreme of a quantity over the laws that fit well enough. The search starts from
the maximum, and again from wherever in the region another search has found the quantity greater.
"""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from statistics import NormalDist
from typing import Any

import numpy as np

from relsym.lifedata._search import CLOSEST, Solution
from relsym.lifedata._surfaces import Mixed, Shifted
from relsym.models.errors import InputError

Position = Callable[[Sequence[Any]], float]
"""A quantity's place on the real line, from a point of each solution's surface."""

# The search goes this far from the maximum in a, and this many widths of the law in b.
_SHAPES, _WIDTHS = 5.0, 200.0
_LEAST_SHARE = 1e-10
# With more rows than this a mixture's region is compact, and a walk would be slow.
_MANY_ROWS, _WALKERS, _PACES = 1000, 64, 400
_STEP = 1e-5
_RESTARTS = 8
_SOFTNESS = 4.0


class _Block:
    """The free coordinates of one solution, with a share in place of its log odds.

    In the log odds, a likelihood is flat near each end, and a search would stop there.
    """

    def __init__(self, solution: Solution) -> None:
        self.solution, surface = solution, solution.surface
        self.free = np.flatnonzero(solution.model.free(surface))
        self.share = isinstance(surface, Mixed) and 4 in self.free
        point = solution.point
        reach = surface.units(point[None])[0] * np.resize([_SHAPES, _WIDTHS], len(point))
        low, high, open_ends = point - reach, point + reach, np.ones((2, len(point)), bool)
        if isinstance(surface, Mixed):
            low[4], high[4], open_ends[:, 4] = _LEAST_SHARE, 1 - _LEAST_SHARE, False
        if isinstance(surface, Shifted):
            low[2], high[2], open_ends[:, 2] = CLOSEST, 0, False
            if "shape" in surface.parts[0].parameters and point[0] > 0:
                # Below shape 1 the likelihood has no bound.
                low[0], open_ends[0, 0] = 0, False
        self.bounds, self.open = np.array([low, high])[:, self.free], open_ends[:, self.free]

    def place(self, point: Any) -> Any:
        y = point[self.free]
        if self.share:
            y[-1] = 1 / (1 + np.exp(-y[-1]))
        return np.clip(y, *self.bounds)

    def point(self, y: Any) -> Any:
        point = self.solution.point.copy()
        point[self.free] = y
        if self.share:
            point[4] = math.log(y[-1] / (1 - y[-1]))
        return point

    def explored(self, starts: list[Any], allowed: float) -> list[Any]:
        """Where a random walk within the region gets to: the region of a mixture has long arms."""
        surface, source = self.solution.surface, np.random.default_rng(0)
        if len(surface.sample.failures.x) + len(surface.sample.intervals.x) > _MANY_ROWS:
            return []
        points = np.resize([self.point(each) for each in starts], (_WALKERS, surface.size))
        moving, visited = self.solution.model.free(surface), []
        for _ in range(_PACES):
            strides = surface.units(points) * np.exp(source.uniform(-3.5, 0, (_WALKERS, 1)))
            trials = points + moving * strides * source.standard_normal(points.shape)
            inside = surface.values(trials) > self.solution.value - allowed
            inside &= (np.abs(trials - self.solution.point)[:, [0, 2]] < _SHAPES).all(axis=1)
            points = np.where(inside[:, None], trials, points)
            visited.append(points)
        every = np.vstack(visited)
        outermost = every[np.append(every.argmin(axis=0), every.argmax(axis=0))]
        return [self.place(each) for each in np.vstack([outermost, points])]

    def fall(self, y: Any) -> tuple[float, Any]:
        """How far the log-likelihood lies below its maximum, and the gradient of that."""
        values, gradients, _ = self.solution.surface.terms(self.point(y)[None])
        gradient = gradients[0, self.free]
        if self.share:
            gradient[-1] /= y[-1] * (1 - y[-1])
        return self.solution.value - values[0], -gradient


class Profiles:
    """Where the solutions' joint log-likelihood is within χ²(confidence; 1) / 2 of its top."""

    def __init__(self, solutions: Sequence[Solution], confidence: float) -> None:
        self._blocks = [_Block(each) for each in solutions]
        self._cuts = np.cumsum([len(each.free) for each in self._blocks])[:-1]
        self._radius = -NormalDist().inv_cdf((1 - confidence) / 2)
        self._best = np.concatenate([each.place(each.solution.point) for each in self._blocks])
        self._low, self._high = np.hstack([each.bounds for each in self._blocks])
        self._open = np.hstack([each.open for each in self._blocks])
        self._axes = self._whitening()

    def _split(self, y: Any) -> Any:
        return zip(
            self._blocks, np.split(np.clip(y, self._low, self._high), self._cuts), strict=True
        )

    def _points(self, y: Any) -> list[Any]:
        return [block.point(own) for block, own in self._split(y)]

    def _room(self, y: Any) -> tuple[float, Any]:
        """Positive inside the region and 1 at the maximum; with its gradient."""
        falls, gradients = zip(*(block.fall(own) for block, own in self._split(y)), strict=True)
        allowed, gradient = self._radius**2 / 2, np.concatenate(gradients)
        if not math.isfinite(sum(falls) + gradient.sum()):
            return -1e6, np.zeros(len(y))
        return 1 - sum(falls) / allowed, -gradient / allowed

    def _inward(self, y: Any, steps: Any) -> Any:
        return np.where(y + steps > self._high, -steps, steps)

    def _whitening(self) -> Any:
        """Axes along which the region is about the unit ball."""
        spans, at_best = (self._high - self._low) / 10, self._room(self._best)[1]
        steps = self._inward(self._best, 1e-5 * np.minimum(spans, 1))
        bends = [
            (self._room(self._best + each)[1] - at_best) / each.sum() for each in np.diag(steps)
        ]
        scaled = np.outer(spans, spans) * (np.add(bends, np.transpose(bends)) / -4)
        curvatures, axes = np.linalg.eigh(scaled + np.diag((at_best * spans) ** 2))
        return spans[:, None] * axes / np.sqrt(np.abs(curvatures) + 1)

    @cached_property
    def _landmarks(self) -> list[Any]:
        """Points of the region that lie far apart: its peaks, and the ends of each coordinate."""
        found = [self._best]
        for place, block in enumerate(self._blocks):
            for rival in block.solution.rivals:
                parts = np.split(self._best, self._cuts)
                parts[place] = block.place(rival)
                found += [y for y in [np.concatenate(parts)] if self._room(y)[0] > 0]
        if len(self._blocks) == 1 and self._blocks[0].solution.surface.parts[1:]:
            visited = self._blocks[0].explored(found, self._radius**2 / 2)
        else:
            visited = []
        return (
            [each for each in visited if self._room(each)[0] > 0]
            + found
            + [
                self._pushed(lambda y, place=place, side=side: side * y[place], start)  # type: ignore[misc]
                for start in found
                for place in range(len(self._best))
                for side in (-1, 1)
            ]
        )

    def _slopes(self, height: Callable[[Any], float], y: Any) -> Any:
        steps = _STEP * np.linalg.norm(self._axes, axis=1)
        slopes = np.zeros(len(y))
        for place, step in enumerate(np.diag(steps)):
            ahead, behind = np.minimum(y + step, self._high), np.maximum(y - step, self._low)
            slopes[place] = (height(ahead) - height(behind)) / (ahead - behind)[place]
        return np.nan_to_num(slopes, nan=0, posinf=0, neginf=0)

    def _pushed(self, height: Callable[[Any], float], start: Any) -> Any:
        """The point of the region, reached from `start`, at which `height` is greatest."""
        y, reached = start, height(start)
        for _ in range(_RESTARTS):
            if not math.isfinite(reached):
                break
            further, converged = self._optimised(height, y, reached)
            gain = height(further) - reached
            if gain > 0:
                y, reached = further, reached + gain
            if converged or not gain > 1e-9:
                break
        return y

    def _optimised(
        self, height: Callable[[Any], float], start: Any, base: float
    ) -> tuple[Any, bool]:
        from scipy.optimize import minimize

        axes = self._axes
        unit = float(np.linalg.norm(self._slopes(height, start) @ axes))
        if not unit > 1e-12:
            return start, True
        seen: dict[bytes, tuple[float, Any]] = {}

        def at(z: Any) -> Any:
            return np.clip(start + axes @ z, self._low, self._high)

        def room(z: Any) -> tuple[float, Any]:
            if (key := z.tobytes()) not in seen:
                seen[key] = self._room(at(z))
            return seen[key]

        def loss(y: Any) -> float:
            # Bounded below, so that an infinite height outside the region does not draw the search.
            gain = np.nan_to_num((height(y) - base) / (_SOFTNESS * unit), nan=-30)
            return _SOFTNESS * math.exp(-max(gain, -30))

        limits = np.concatenate([start - self._low, self._high - start])
        both = np.vstack([axes, -axes])
        result = minimize(
            lambda z: loss(at(z)),
            np.zeros(len(start)),
            jac=lambda z: self._slopes(loss, at(z)) @ axes,
            method="SLSQP",
            constraints=[
                {"type": "ineq", "fun": lambda z: room(z)[0], "jac": lambda z: room(z)[1] @ axes},
                {"type": "ineq", "fun": lambda z: limits + both @ z, "jac": lambda _: both},
            ],
            options={"ftol": 1e-10, "maxiter": 60},
        )
        if result.success and room(result.x)[0] > -1e-7:
            return at(result.x), result.fun > _SOFTNESS / 20
        # The search lost its way: go on from the best that it saw within the region.
        inside = [at(np.frombuffer(key)) for key, (left, _) in seen.items() if left > -1e-7]
        return max([start, *inside, self._last_inside(start, at(result.x))], key=height), False

    def _last_inside(self, inside: Any, outside: Any) -> Any:
        for _ in range(30):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if self._room(middle)[0] >= 0 else (inside, middle)
        return inside

    def _extreme(self, position: Position, side: int) -> float:
        def height(y: Any) -> float:
            try:
                return side * position(self._points(y))
            except InputError:
                # Far out, a parameter may overflow.
                return math.nan

        y = self._pushed(height, self._best)
        heights = np.array([height(each) for each in self._landmarks])
        other = self._landmarks[np.where(np.isnan(heights), -np.inf, heights).argmax()]
        y = max(y, self._pushed(height, other), key=height)
        span = self._high - self._low
        at_edge = np.array([y - self._low, self._high - y]) < 1e-6 * span
        # What still rises where the search has to stop has no limit.
        rising = np.array([[-1], [1]]) * self._slopes(height, y) * span
        return side * (math.inf if (at_edge & self._open & (rising > 0.1)).any() else height(y))

    def positions(self, position: Position) -> tuple[float, float]:
        """The least and the greatest position of a quantity."""
        return self._extreme(position, -1), self._extreme(position, 1)
