"""Rows of life data of one kind, and the checks that they pass on the way in."""

from dataclasses import dataclass, replace
from datetime import date, timedelta
from typing import Any

import numpy as np
from numpy.typing import NDArray

from relsym.models.errors import InputError

MAX_UNITS = 10**12
Doubles = NDArray[np.float64]

_CALENDAR = (date, timedelta, np.datetime64, np.timedelta64)


@dataclass(frozen=True, eq=False)
class Rows:
    """Rows of one kind.

    Attributes
    ----------
    times
        One for each row, or a pair for an interval.
    counts
        The units in each row, which need not be whole.
    entries
        The age at which each row came under observation.
    modes
        What each row failed of, with "" for unknown; or None if no modes were given.
    """

    times: Doubles
    counts: Doubles
    entries: Doubles
    modes: NDArray[np.object_] | None = None

    def __post_init__(self) -> None:
        for each in (self.times, self.counts, self.entries, self.modes):
            if each is not None:
                each.setflags(write=False)

    def __len__(self) -> int:
        return len(self.counts)

    @property
    def units(self) -> float:
        """The sum of the counts: an int if it is whole."""
        total = float(self.counts.sum()) if len(self.counts) else 0.0
        return int(total) if total.is_integer() else total

    @property
    def names(self) -> NDArray[np.object_]:
        """`modes`, all unknown if none were given."""
        return np.full(len(self), "", object) if self.modes is None else self.modes

    def only(self, chosen: Any) -> "Rows":
        modes = None if self.modes is None else self.modes[chosen]
        return Rows(self.times[chosen], self.counts[chosen], self.entries[chosen], modes)

    def at(self, times: Doubles) -> "Rows":
        return replace(self, times=times)

    def without_modes(self) -> "Rows":
        return Rows(self.times, self.counts, self.entries)

    def joined(self, other: "Rows") -> "Rows":
        named = self.modes is not None or other.modes is not None
        return Rows(
            np.concatenate([self.times, other.times]),
            np.concatenate([self.counts, other.counts]),
            np.concatenate([self.entries, other.entries]),
            np.concatenate([self.names, other.names]) if named else None,
        )


_NO_TIMES = Rows(np.empty(0), np.empty(0), np.empty(0))
_NO_PAIRS = _NO_TIMES.at(np.empty((0, 2)))


def require(name: str, values: Doubles, valid: Any, requirement: str) -> None:
    if not valid.all():
        row = int(np.argmin(valid))
        raise InputError(f"{name}[{row}] (row {row + 1}) is {values[row].tolist()}: {requirement}")


def _doubles(name: str, values: Any) -> Doubles:
    if type(values) is not np.ndarray and np.ma.is_masked(values):
        raise InputError(f"{name} has masked entries; leave them out")
    try:
        array = np.atleast_1d(values)
        kind = array.dtype.kind
        if not (
            kind in "mM" or (kind == "O" and any(isinstance(x, _CALENDAR) for x in array.flat))
        ):
            if kind not in "iufO" or values is None:
                raise TypeError
            return array.astype(np.float64)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} must be a list of numbers; got {repr(values)[:60]}") from None
    raise InputError(
        f"{name} holds dates or time differences, but must be numbers in a unit of your choice; "
        "for hours, divide the differences by numpy.timedelta64(1, 'h')"
    )


def _one_each(name: str, values: Any, what: str, rows: int) -> Any:
    if values.shape != (rows,):
        raise InputError(f"{name} must hold one {what} for each of {rows} rows; got {values.size}")
    return values


def _times(name: str, given: Any) -> Doubles:
    times, pairs = _doubles(name, given), name == "intervals"
    if pairs and times.shape in ((0,), (2,)):
        times = times.reshape(-1, 2)
    if times.shape[1:] != ((2,) if pairs else ()):
        form = "pairs (last seen working, found failed)" if pairs else "times"
        hint = "; pairs of bounds go under intervals=" * (times.shape[1:] == (2,))
        raise InputError(f"{name} must be a list of {form}; got the shape {times.shape}{hint}")
    valid = (times >= 0) & (times < np.inf)
    if pairs:
        # One end of a pair may be open.
        valid = (valid | (times == [-np.inf, np.inf])).all(axis=1) & valid.any(axis=1)
    require(name, times, valid, "a time must be a finite number and not negative")
    if pairs:
        require(name, times, times[:, 0] <= times[:, 1], "it must not end before it starts")
    return times


def _counts(name: str, given: Any, rows: int) -> Doubles:
    counts = _one_each(name, _doubles(name, given), "count", rows)
    valid = (counts >= 0) & (counts <= MAX_UNITS)
    require(name, counts, valid, f"a count must be a number from 0 to {MAX_UNITS:.0e}")
    return counts


def _entries(name: str, given: Any, times: Doubles, failed: bool) -> Doubles:
    entries = _one_each(name, _doubles(name, given), "age", len(times))
    require(name, entries, entries >= 0, "an age at entry must be a number and not negative")
    if times.ndim > 1:
        starts, ends = times.T
        in_order = (entries <= starts) | (starts == -np.inf)
        require(name, entries, in_order, "a unit must enter by the time it is last seen working")
        times = ends
    if failed:
        # A failure at time 0 has its own message.
        require(
            name, entries, (entries < times) | (times == 0), "a unit must enter before it fails"
        )
    else:
        require(name, entries, entries <= times, "a unit must enter by the time it is suspended")
    return entries


def _mode(value: Any) -> str:
    if isinstance(value, str):
        return value.strip()
    # A column of numbers with gaps comes as floats, and pandas has its own word for a gap.
    if isinstance(value, float | np.floating):
        return "" if np.isnan(value) else f"{value:.15g}"
    return "" if value is None or type(value).__name__ == "NAType" else str(value)


def _modes(name: str, given: Any, rows: int) -> NDArray[np.object_]:
    listed = _one_each(name, np.atleast_1d(np.asarray(given, object)), "mode", rows)
    return np.array([_mode(each) for each in listed.tolist()], object)


def checked_rows(kind: str, times: Any, counts: Any, entries: Any, modes: Any = None) -> Rows:
    """Rows from the arguments of `LifeData` for one kind, which the errors name."""
    if type(times) is tuple and not times and counts is entries is modes is None:
        return _NO_PAIRS if kind == "intervals" else _NO_TIMES
    one, times = kind.removesuffix("s"), _times(kind, times)
    size, failed = len(times), kind != "censored"
    return Rows(
        times,
        np.ones(size) if counts is None else _counts(f"{one}_counts", counts, size),
        np.zeros(size) if entries is None else _entries(f"{one}_entries", entries, times, failed),
        None if modes is None else _modes(f"{one}_modes", modes, size),
    )
