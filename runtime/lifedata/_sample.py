"""Life data as a likelihood takes them: the rows that say something, on an axis of time."""

import math
from typing import Any, NamedTuple

import numpy as np

from relsym.models.errors import InputError
from relsym.models.lifedata import LifeData, Rows


class Group(NamedTuple):
    """Times, or their places on an axis, and their counts."""

    x: Any
    counts: Any

    def joined(self, other: "Group", sign: float = 1.0) -> "Group":
        if not len(other.x):
            return self
        return Group(np.concatenate([self.x, other.x]), np.append(self.counts, sign * other.counts))


class Sample(NamedTuple):
    failures: Group
    right: Group
    left: Group
    intervals: Group
    entries: Group
    seen_working: bool
    """Whether any unit is known to have lasted beyond its entry."""
    seen_from_new: bool
    """Whether any such unit entered at age 0."""

    @property
    def failed(self) -> float:
        groups = (self.failures, self.left, self.intervals)
        return float(sum(each.counts.sum() for each in groups if len(each.x)))

    @property
    def first_failure(self) -> float:
        """The time by which some unit is known to have failed."""
        ends = (self.failures.x, self.left.x, self.intervals.x[:, 1])
        return float(min(each.min(initial=np.inf) for each in ends))

    def by_kernel(self) -> dict[str, Group]:
        """The rows by the kernel that they take. To divide by R(entry) is a negative count."""
        groups = {
            "density": self.failures,
            "survival": self.right.joined(self.entries, -1),
            "failure": self.left,
            "interval": self.intervals,
        }
        return {kind: each for kind, each in groups.items() if len(each.x)}


def _telling(rows: Rows, location: float, suspended: bool = False) -> Rows:
    if not len(rows):
        return rows
    if location:
        times, entries = (np.maximum(each - location, 0) for each in (rows.times, rows.entries))
        rows = Rows(times, rows.counts, entries)
    keep = rows.counts > 0
    if suspended:
        keep &= rows.times > rows.entries
    return rows if keep.all() else rows.only(keep)


def sample_of(data: LifeData, location: float = 0.0) -> Sample:
    """The rows, with times counted from `location`."""
    failures, right, left, pairs = (
        _telling(each, location, each is data.censored) for each in data.rows
    )
    every = [each for each in (failures, right, left, pairs) if len(each)]
    entries = Group(np.empty(0), np.empty(0))
    for each in every:
        if each.entries.any():
            late = each.entries > 0
            entries = entries.joined(Group(each.entries[late], each.counts[late]))
    working = [each.entries for each in (failures, right) if len(each)]
    lefts, intervals = Group(left.times, left.counts), Group(pairs.times, pairs.counts)
    if len(left) or len(pairs):
        working.append(pairs.entries[pairs.times[:, 0] > pairs.entries])
        # A unit found failed at its first check failed between its entry and that check.
        both, counts = intervals.joined(
            Group(np.column_stack([left.entries, left.times]), left.counts)
        )
        from_zero = both[:, 0] == 0
        lefts = Group(both[from_zero, 1], counts[from_zero])
        intervals = Group(both[~from_zero], counts[~from_zero])
    sample = Sample(
        Group(failures.times, failures.counts),
        Group(right.times, right.counts),
        lefts,
        intervals,
        entries,
        any(map(len, working)),
        not all(each.all() for each in working),
    )
    if location and sample.first_failure == 0:
        raise InputError(f"the location, {location:g}, must lie before the first failure")
    return sample


class Axis(NamedTuple):
    """Where times lie for the kernels: their logarithms over `unit`, the longest of them.

    A family with `spread` takes the times themselves, less `unit` and over `spread`.
    """

    unit: float
    spread: float | None = None

    @property
    def origin(self) -> float:
        return self.unit if self.spread else math.log(self.unit)

    @property
    def stretch(self) -> float:
        return self.spread or 1.0

    def x(self, times: Any) -> Any:
        if self.spread:
            return (times - self.unit) / self.spread
        if np.minimum.reduce(times, None, initial=self.unit) < 1e-300 * self.unit:
            return np.log(times) - self.origin
        return np.log(times / self.unit)

    def log_slope(self, x: Any) -> Any:
        """What turns the logarithm of a density of x into that of a density of time."""
        return 0 * x - math.log(self.spread) if self.spread else -x - self.origin

    def placed(self, group: Group) -> Group:
        return Group(self.x(group.x), group.counts) if len(group.x) else group


def axis_of(sample: Sample, linear: bool) -> Axis:
    times = [each.x for each in sample[:4] if len(each.x)] or [np.ones(1)]
    unit = float(max(each.max() for each in times))
    if not linear:
        return Axis(unit)
    return Axis(unit, unit - float(min(each.min() for each in times)) or unit)


def thinned(data: LifeData, most: int) -> LifeData:
    """About `most` rows of each kind, which stand for their neighbours: a sketch to search in."""
    if max(map(len, data.rows)) <= 2 * most:
        return data
    return data.with_rows([_thinned(each, most) for each in data.rows])


def _thinned(rows: Rows, most: int) -> Rows:
    rows = rows.without_modes().only(rows.counts > 0)
    if (size := len(rows)) <= most:
        return rows
    rows = rows.only(np.lexsort([rows.counts, rows.entries, *np.atleast_2d(rows.times.T)]))
    # The tails hold the location and the small parts of a mixture, so they are kept the finest.
    edges = size * np.sin(np.linspace(0, np.pi / 2, most)) ** 2
    starts = np.unique(np.r_[0:8, size - 8 : size, edges[:-1].astype(int)])
    counts, reached = np.add.reduceat(rows.counts, starts), rows.counts.cumsum()
    middles = rows.only(np.searchsorted(reached, counts.cumsum() - counts / 2).clip(0, size - 1))
    return Rows(middles.times, counts, middles.entries)
