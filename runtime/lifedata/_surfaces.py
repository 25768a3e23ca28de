"""Log-likelihoods in any number of coordinates, with their derivatives, at many points at once.

A point starts with the a and b of each law. A mixture adds the log odds of its first law. A
location adds u, the logarithm of the share of the first failure's time that comes after it.
"""

from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from typing import Any

import numpy as np

from relsym.generated.lifedata import composite as _composite
from relsym.lifedata._families import Family
from relsym.lifedata._rows import BLOCK, interval_terms, point_terms, row_terms, row_values
from relsym.lifedata._sample import Axis, Group, Sample, axis_of

# Its kernels are given their arguments as rows of an array, which a stub cannot count.
composite: Any = _composite

_SOONEST = 1e-150
_IMPOSSIBLE, _NEGLIGIBLE = -1e100, 200.0


@cache
def _square(size: int) -> Any:
    """Where each entry of the Hessian is among the terms."""
    places, upper = np.zeros((size, size), int), np.triu_indices(size)
    places[upper] = places.T[upper] = 1 + size + np.arange(len(upper[0]))
    return places


class Surface:
    """Densities are of time, so that laws on different axes can be mixed."""

    size: int

    def __init__(
        self, parts: Sequence[Family], sample: Sample, like: "Surface | None" = None
    ) -> None:
        """A surface that is `like` another shares its coordinates."""
        self.parts, self.sample = tuple(parts), sample
        self.axes: list[Axis] = like.axes if like else [axis_of(sample, x.linear) for x in parts]
        self._like = like

    @cached_property
    def first(self) -> float:
        return self._like.first if self._like else self.sample.first_failure

    @cached_property
    def _groups(self) -> dict[str, Group]:
        return self.sample.by_kernel()

    @property
    def used(self) -> Any:
        """Which coordinates the likelihood depends on."""
        return np.array([each for x in self.parts for each in (x.has_shape, True)])

    def units(self, points: Any) -> Any:
        """A step in each coordinate that changes the law noticeably."""
        units = np.ones(points.shape)
        for place, family in enumerate(self.parts):
            units[:, 2 * place + 1] = family.width(np.exp(points[:, 2 * place]))
        return units

    def failure_times(self) -> Group:
        """A time for each failed row: the middle, if it is not known."""
        failures, _, left, intervals = self.sample[:4]
        middles = Group(intervals.x.mean(axis=1), intervals.counts)
        return failures.joined(Group(left.x / 2, left.counts)).joined(middles)

    def start(self, part: int = 0, weights: Any = None, times: Any = None) -> tuple[Any, Any]:
        """The a and b that match the failures, or each row of `weights` or `times` for them."""
        own = self.failure_times()
        x = self.axes[part].x(own.x if times is None else times)
        weights = own.counts if weights is None else weights
        shares = weights / weights.sum(axis=-1, keepdims=True)
        centre = (shares * x).sum(axis=-1)
        spread = np.sqrt((shares * (x - centre[..., None]) ** 2).sum(axis=-1))
        return self.parts[part].matching(centre, np.maximum(spread, np.ptp(x) / 100 or 0.3))

    def _blocks(self, points: int) -> Iterator[tuple[str, Any, Any]]:
        step = max(BLOCK // 4 // points, 16)
        for kind, (times, counts) in self._groups.items():
            for start in range(0, len(counts), step):
                yield kind, times[start : start + step], counts[start : start + step]

    def terms(self, points: Any) -> tuple[Any, Any, Any]:
        """The value, the gradient and the Hessian at each point."""
        columns, total = points.T[:, :, None], 0.0
        for kind, times, counts in self._blocks(len(points)):
            total = total + self._terms(kind, times, columns) @ counts
        found = np.transpose(total)
        return found[:, 0], found[:, 1 : 1 + self.size], found[:, _square(self.size)]

    def values(self, points: Any) -> Any:
        columns, total = points.T[:, :, None], np.zeros(len(points))
        for kind, times, counts in self._blocks(len(points)):
            total += self._values(kind, times, columns) @ counts
        return np.where(total < np.inf, total, -np.inf)

    def _terms(self, kind: str, times: Any, columns: Any, part: int = 0) -> Any:
        (a, b), axis = columns[2 * part : 2 * part + 2], self.axes[part]
        rows = row_terms(self.parts[part].kernels, kind, x := axis.x(times), b, np.exp(a))
        if kind == "density":
            rows[0] += axis.log_slope(x)
        return rows

    def _values(self, kind: str, times: Any, columns: Any, part: int = 0) -> Any:
        (a, b), axis = columns[2 * part : 2 * part + 2], self.axes[part]
        rows = row_values(self.parts[part].kernels, kind, x := axis.x(times), b, np.exp(a))
        return rows + axis.log_slope(x) if kind == "density" else rows


class Plain(Surface):
    """One law."""

    size = 2


class Shifted(Surface):
    """One law that starts at a location."""

    size = 3

    @property
    def used(self) -> Any:
        return np.append(super().used, True)

    def since(self, times: Any, u: Any) -> Any:
        """The time since the location, which is next to nothing for a time before it."""
        return np.maximum(
            (times - self.first) + self.first * np.exp(u), _SOONEST * self.axes[0].unit
        )

    def _terms(self, kind: str, times: Any, columns: Any, part: int = 0) -> Any:
        a, b, u = columns
        k, gap, axis = np.exp(a), self.first * np.exp(u), self.axes[0]

        def at(tail: str, t: Any) -> Any:
            since = self.since(t, u)
            x = np.log(since / axis.unit)
            rows = point_terms(self.parts[0].kernels, tail, x - b, k)
            share = gap * (since > _SOONEST * axis.unit) / since
            density = float(tail == "density")
            return np.array(composite.shifted_terms(*rows, x + axis.origin, share, density))

        if kind == "interval":
            return interval_terms(at, times, composite.shifted_between_terms)
        return at(kind, times)

    def _values(self, kind: str, times: Any, columns: Any, part: int = 0) -> Any:
        u = columns[2][..., None] if kind == "interval" else columns[2]
        return super()._values(kind, self.since(times, u), columns)


class Mixed(Surface):
    """Two laws; or one, and then the second is that of a unit that never fails."""

    size = 5

    @property
    def used(self) -> Any:
        return np.r_[super().used, [False] * (4 - 2 * len(self.parts)), True].astype(bool)

    def _terms(self, kind: str, times: Any, columns: Any, part: int = 0) -> Any:
        both = [Surface._terms(self, kind, times, columns, x) for x in range(len(self.parts))]
        if len(both) == 1:
            both.append(np.zeros_like(both[0]))
            both[1][0] = self._never(kind)
        least = self._least(both[0][0], both[1][0])
        for rows in both:
            if (idle := ~(rows[0] > least)).any():
                rows[:, idle] = 0
                rows[0, idle] = least[idle]
        return np.array(composite.mixed_terms(*both[0], *both[1], columns[4]))

    def _values(self, kind: str, times: Any, columns: Any, part: int = 0) -> Any:
        both = [Surface._values(self, kind, times, columns, x) for x in range(len(self.parts))]
        one, two = [*both, self._never(kind)][:2]
        least = self._least(one, two)
        return composite.log_mixed(np.fmax(one, least), np.fmax(two, least), columns[4])

    @staticmethod
    def _never(kind: str) -> float:
        return 0.0 if kind == "survival" else -np.inf

    @staticmethod
    def _least(one: Any, two: Any) -> Any:
        """The log-likelihood below which a law counts for nothing, and its terms may overflow."""
        return np.fmax(np.fmax(one, two), _IMPOSSIBLE) - _NEGLIGIBLE

    def explained(self, points: Any) -> Any:
        """The expected number of the failures that are of the first law, at each point."""
        columns, pull = points.T[:, :, None], np.zeros(len(points))
        for kind, times, counts in self._blocks(len(points)):
            if kind != "survival":
                # A row's slope in the log odds is its share in the first law, less that law's.
                pull += self._terms(kind, times, columns)[5] @ counts
        return pull + self.sample.failed / (1 + np.exp(-points[:, 4]))
