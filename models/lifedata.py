"""Life data: failures, and rows that only say on which side of a time the failure lies."""

import copy
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym.models.display import html_table
from relsym.models.errors import InputError, suggestion
from relsym.models.lifedata_rows import MAX_UNITS, Doubles, Rows, checked_rows, require
from relsym.models.plotting_positions import adjusted_ranks, self_consistent

__all__ = ["MAX_UNITS", "LifeData", "Rows"]

KINDS = ("failures", "censored", "left_censored", "intervals")

FAILURE_AT_ZERO = (
    "a failure at time 0 has no density; enter it as left-censored at the time of the first check"
)


class LifeData:
    """A sample of lifetimes, any of which may be censored.

    Parameters
    ----------
    failures
        Times at which units failed, or a whole ``scipy.stats.CensoredData``.
    censored
        Times at which units were still working: failure-free periods, or suspensions.
    left_censored
        Times at which units were found failed at their first check.
    intervals
        Pairs of times: when a unit was last seen working, and when it was found failed. So
        (t, t) is a failure, (t, inf) a suspension and (-inf, t) left-censored, and each of these
        joins the rows of its kind.
    failure_counts, censored_counts, left_censored_counts, interval_counts
        The number of units in each row, if that is not one. It need not be whole: a row of
        weight 2.5 counts as two and a half units.
    failure_entries, censored_entries, left_censored_entries, interval_entries
        The age at which each row came under observation, if that is not 0. Had it failed before
        that age, it would not be in the sample.
    failure_modes, left_censored_modes, interval_modes
        What each row failed of: a name or a number. None or an empty name is unknown.

    Examples
    --------
    >>> LifeData([2, 8], [20], intervals=[(3, 5)], censored_counts=[75])
    LifeData(2 failures, 75 censored, 1 in intervals)
    >>> LifeData(intervals=[(2, 2), (4, np.inf)], interval_entries=[0, 1])
    LifeData(1 failure, 1 censored; 1 entered late)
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
        failure_entries: ArrayLike | None = None,
        censored_entries: ArrayLike | None = None,
        left_censored_entries: ArrayLike | None = None,
        interval_entries: ArrayLike | None = None,
        failure_modes: Sequence[Any] | None = None,
        left_censored_modes: Sequence[Any] | None = None,
        interval_modes: Sequence[Any] | None = None,
    ) -> None:
        if from_scipy := type(failures).__name__ == "CensoredData":
            if any(map(np.size, (censored, left_censored, intervals))):
                raise InputError("give either a CensoredData or rows of times, not both")
            # SciPy offers no public way to read one.
            failures, censored, left_censored, intervals = (
                getattr(failures, name) for name in ("_uncensored", "_right", "_left", "_interval")
            )
        self.failures = checked_rows(
            "failures", failures, failure_counts, failure_entries, failure_modes
        )
        self.censored = checked_rows("censored", censored, censored_counts, censored_entries)
        self.left_censored = checked_rows(
            "left_censored",
            left_censored,
            left_censored_counts,
            left_censored_entries,
            left_censored_modes,
        )
        self.intervals = checked_rows(
            "intervals", intervals, interval_counts, interval_entries, interval_modes
        )
        if censored_counts is None and not from_scipy:
            _refuse_flags(self.failures.times, self.censored.times)
        for name in ("failures", "left_censored"):
            if len(times := getattr(self, name).times):
                require(name, times, times > 0, FAILURE_AT_ZERO)
        if len(self.intervals):
            self._sort_pairs()
        if not 0 < (units := sum(self.units.values())) <= MAX_UNITS:
            raise InputError(
                f"life data must hold from 1 to {MAX_UNITS:.0e} units, failed or censored; "
                f"got {units}"
            )

    def _sort_pairs(self) -> None:
        """Move each pair that is no interval to the rows of its kind."""
        pairs = self.intervals
        starts, ends = pairs.times.T
        require("intervals", pairs.times, ends > 0, FAILURE_AT_ZERO)
        exact, working, left = starts == ends, ends == np.inf, starts == -np.inf
        if (exact | working | left).any():
            self.failures = self.failures.joined(pairs.at(ends).only(exact))
            self.censored = self.censored.joined(pairs.at(starts).only(working).without_modes())
            self.left_censored = self.left_censored.joined(pairs.at(ends).only(left))
            self.intervals = pairs.only(~(exact | working | left))

    @property
    def rows(self) -> tuple[Rows, Rows, Rows, Rows]:
        """The failures, the censored rows, the left-censored ones and the intervals."""
        return self.failures, self.censored, self.left_censored, self.intervals

    def with_rows(self, rows: Sequence[Rows]) -> "LifeData":
        """A sample of other `rows`, made from these."""
        other = copy.copy(self)
        other.failures, other.censored, other.left_censored, other.intervals = rows
        return other

    @property
    def units(self) -> dict[str, float]:
        """The number of units of each kind."""
        return {kind: each.units for kind, each in zip(KINDS, self.rows, strict=True)}

    @property
    def entered_late(self) -> float:
        """The number of units that came under observation at an age above 0."""
        return sum(each.only(each.entries > 0).units for each in self.rows)

    @property
    def first_entry(self) -> float:
        """The least age at which any unit was observed. The data say nothing of younger ones."""
        return float(min(each.entries[each.counts > 0].min(initial=np.inf) for each in self.rows))

    @property
    def modes(self) -> tuple[str, ...]:
        """The names of the failure modes, in alphabetical order."""
        named = (each.modes[each.counts > 0] for each in self.rows if each.modes is not None)
        return tuple(sorted({name for each in named for name in each.tolist()} - {""}))

    def pooled(self) -> "LifeData":
        """The same rows without their modes: a failure is a failure."""
        return self.with_rows([each.without_modes() for each in self.rows])

    def of_mode(self, mode: str) -> "LifeData":
        """The sample of one mode, in which a failure of any other is a suspension.

        Examples
        --------
        >>> LifeData([1, 2, 3], [4], failure_modes=["seal", "shaft", "seal"]).of_mode("seal")
        LifeData(2 failures, 2 censored)
        """
        modes, mode, failures = self.modes, str(mode), self.failures
        if mode not in modes:
            raise InputError(f"the data have no failure mode {mode!r}{suggestion(mode, modes)}")
        failed = (failures, self.left_censored, self.intervals)
        if unknown := sum(each.only(each.names == "").units for each in failed):
            raise InputError(
                f"{unknown:g} of the failures have no mode; name one for each, such as 'other', "
                "or pool the modes"
            )
        if len(modes) > 1 and (self.left_censored.units or self.intervals.units):
            raise InputError(
                "modes can be told apart only from exact times of failure: after a failure "
                "between two checks, it is not known how long the other modes were outlasted; "
                "pool the modes"
            )
        own = failures.names == mode
        suspended = self.censored.joined(failures.only(~own))
        return self.with_rows([failures.only(own), suspended, *self.rows[2:]]).pooled()

    def plotting_positions(self) -> tuple[Doubles, Doubles]:
        """The times of the failures and the fraction failed at each, without any family.

        These are median ranks, adjusted for suspensions and late entry, with one point for each
        tied group. With left-censored rows or intervals they come from Turnbull's estimate. The
        fractions are of the units that reach the age `first_entry`.

        Examples
        --------
        >>> LifeData([1, 3], [2]).plotting_positions()[1].round(3)
        array([0.206, 0.647])
        """
        failures, censored, left, intervals = self.rows
        counts = np.concatenate([each.counts for each in self.rows])
        entries = np.concatenate([each.entries for each in self.rows])
        # Ranks count units, so weights that are mere shares are raised to one for each row.
        counts *= max(1, np.count_nonzero(counts) / counts.sum())
        if not (left.units or intervals.units):
            times = np.append(failures.times, censored.times)
            failed = np.arange(len(times)) < len(failures)
            return adjusted_ranks(times, failed, counts[: len(times)], entries[: len(times)])
        starts, ends = intervals.times.T
        return self_consistent(
            np.concatenate([np.nextafter(failures.times, 0), censored.times, left.entries, starts]),
            np.concatenate([failures.times, censored.times + np.inf, left.times, ends]),
            counts,
            entries,
        )

    def __str__(self) -> str:
        failures, censored, left, intervals = self.units.values()
        parts = [f"{failures:.13g} failure{'s' * (failures != 1)}", f"{censored:.13g} censored"]
        parts += [f"{left:.13g} left-censored"] * bool(left)
        parts += [f"{intervals:.13g} in intervals"] * bool(intervals)
        late, modes = self.entered_late, len(self.modes)
        remarks = [f"{late:.13g} entered late"] * bool(late) + [f"{modes} modes"] * (modes > 1)
        return "; ".join([", ".join(parts), *remarks])

    def __repr__(self) -> str:
        return f"LifeData({self})"

    def _repr_html_(self) -> str:
        return html_table(self.units.items(), ("kind", "units"), "Life data")


def _refuse_flags(failures: Doubles, censored: Doubles) -> None:
    """Other programs take one list of times and one of codes, 0 and 1 or 1 and 2."""
    if len(failures) != len(censored) or len(censored) < 2 or censored.max() > 2:
        return
    # No one records a suspension at age 0, but a test may well end at time 1 or 2.
    outlived = len(censored) > 2 and np.median(failures) > censored.max()
    if (censored % 1 == 0).all() and (censored.min() == 0 or outlived):
        raise InputError(
            "censored holds the times at which units were still working, but these look like "
            "flags, one for each time. Split the times: failures=times[failed], "
            "censored=times[~failed]. If they are times, say so by giving censored_counts too"
        )
