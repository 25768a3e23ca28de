"""Life data: failures, and rows that only say on which side of a time the failure lies."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym.models.display import html_table
from relsym.models.errors import InputError
from relsym.models.plotting_positions import adjusted_ranks, self_consistent

__all__ = ["MAX_UNITS", "LifeData", "Rows"]

MAX_UNITS = 10**12
Doubles = NDArray[np.float64]

FAILURE_AT_ZERO = (
    "a failure at time 0 has no density; enter it as left-censored at the time of the first check"
)


@dataclass(frozen=True, eq=False)
class Rows:
    """Rows of one kind: their `times` (pairs, for intervals) and the `counts` of units in each."""

    times: Doubles
    counts: Doubles

    def __len__(self) -> int:
        return len(self.counts)

    @property
    def units(self) -> int:
        return int(self.counts.sum())


def _doubles(name: str, values: Any) -> Doubles:
    if np.ma.is_masked(values):
        raise InputError(f"{name} has masked entries; leave them out")
    try:
        array = np.atleast_1d(values)
        if array.dtype.kind not in "iufO" or values is None:
            raise TypeError
        return array.astype(np.float64)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be a list of numbers; got {repr(values)[:60]}") from None


def _require(name: str, values: Doubles, valid: Any, requirement: str) -> None:
    if not valid.all():
        row = int(np.argmin(valid))
        raise InputError(f"{name}[{row}] (row {row + 1}) is {values[row].tolist()}: {requirement}")


def _rows(name: str, times: Any, counts_name: str, counts: Any, pairs: bool = False) -> Rows:
    times = _doubles(name, times)
    if pairs and times.shape in ((0,), (2,)):
        times = times.reshape(-1, 2)
    if times.shape[1:] != ((2,) if pairs else ()):
        form = "pairs (last seen working, found failed)" if pairs else "times"
        raise InputError(f"{name} must be a list of {form}; got the shape {times.shape}")
    valid = (times >= 0) & (times < np.inf)
    valid = valid.all(axis=1) if pairs else valid
    _require(name, times, valid, "a time must be a finite number and not negative")
    counts = np.ones(len(times)) if counts is None else _counts(counts_name, counts, len(times))
    times.flags.writeable = counts.flags.writeable = False
    return Rows(times, counts)


def _counts(name: str, counts: Any, rows: int) -> Doubles:
    numbers = _doubles(name, counts)
    if numbers.shape != (rows,):
        raise InputError(f"{name} must hold one count for each of {rows} rows; got {numbers.size}")
    valid = (numbers >= 0) & (numbers <= MAX_UNITS) & (numbers == np.floor(numbers))
    _require(name, numbers, valid, f"a count must be a whole number from 0 to {MAX_UNITS:.0e}")
    return numbers


class LifeData:
    """A sample of lifetimes, any of which may be censored.

    Parameters
    ----------
    failures
        Times at which units failed.
    censored
        Times at which units were still working: failure-free periods, or suspensions.
    left_censored
        Times at which units were found failed at their first check.
    intervals
        Pairs of times: when a unit was last seen working, and when it was found failed.
    failure_counts, censored_counts, left_censored_counts, interval_counts
        The number of units in each row, if that is not one.

    Examples
    --------
    >>> LifeData([2, 8], [20], intervals=[(3, 5)], censored_counts=[75])
    LifeData(2 failures, 75 censored, 1 in intervals)
    """

    def __init__(
        self,
        failures: ArrayLike = (),
        censored: ArrayLike = (),
        *,
        left_censored: ArrayLike = (),
        intervals: ArrayLike = (),
        failure_counts: ArrayLike | None = None,
        censored_counts: ArrayLike | None = None,
        left_censored_counts: ArrayLike | None = None,
        interval_counts: ArrayLike | None = None,
    ) -> None:
        self.failures = _rows("failures", failures, "failure_counts", failure_counts)
        self.censored = _rows("censored", censored, "censored_counts", censored_counts)
        self.left_censored = _rows(
            "left_censored", left_censored, "left_censored_counts", left_censored_counts
        )
        self.intervals = _rows("intervals", intervals, "interval_counts", interval_counts, True)
        for name in ("failures", "left_censored"):
            times = getattr(self, name).times
            _require(name, times, times > 0, FAILURE_AT_ZERO)
        pairs = self.intervals.times
        _require("intervals", pairs, pairs[:, 0] < pairs[:, 1], "it must end after it starts")
        if not 0 < sum(self.units.values()) <= MAX_UNITS:
            raise InputError(
                f"life data must hold from 1 to {MAX_UNITS:.0e} units, failed or censored; "
                f"got {sum(self.units.values())}"
            )

    @property
    def units(self) -> dict[str, int]:
        """The number of units of each kind."""
        kinds = ("failures", "censored", "left_censored", "intervals")
        return {kind: getattr(self, kind).units for kind in kinds}

    def plotting_positions(self) -> tuple[Doubles, Doubles]:
        """The times of the failures and the fraction failed at each, without any family.

        These are median ranks, adjusted for suspensions, with one point for each tied group. With
        left-censored rows or intervals they come from Turnbull's estimate.

        Examples
        --------
        >>> LifeData([1, 3], [2]).plotting_positions()[1].round(3)
        array([0.206, 0.647])
        """
        failures, censored, left = self.failures, self.censored, self.left_censored
        if not (left.units or self.intervals.units):
            return adjusted_ranks(failures.times, failures.counts, censored.times, censored.counts)
        starts, ends = self.intervals.times.T
        return self_consistent(
            np.concatenate(
                [np.nextafter(failures.times, 0), censored.times, 0 * left.times, starts]
            ),
            np.concatenate([failures.times, censored.times + np.inf, left.times, ends]),
            np.concatenate([failures.counts, censored.counts, left.counts, self.intervals.counts]),
        )

    def __str__(self) -> str:
        failures, censored, left, intervals = self.units.values()
        parts = [f"{failures} failure{'s' * (failures != 1)}", f"{censored} censored"]
        parts += [f"{left} left-censored"] * bool(left)
        return ", ".join(parts + [f"{intervals} in intervals"] * bool(intervals))

    def __repr__(self) -> str:
        return f"LifeData({self})"

    def _repr_html_(self) -> str:
        return html_table(self.units.items(), ("kind", "units"), "Life data")
