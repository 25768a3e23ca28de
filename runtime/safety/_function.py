"""Voted groups, and the safety functions that they make."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.markov._schedule import Schedule
from relsym.models.errors import InputError
from relsym.models.markov_phases import PhasedChain
from relsym.models.safety import Group
from relsym.models.safety_chain import GroupChain, system_of
from relsym.models.structure import Structure
from relsym.safety._bands import require_demand, sil_band
from relsym.safety._combination import DOWN, FAILING, UP, Combination
from relsym.safety._simplified import simplified_figures


class Figures(NamedTuple):
    """The three figures of a safety function."""

    pfd_average: Real
    pfh: Real
    spurious_trip_rate: Real


class Comparison(NamedTuple):
    """The exact figures, the simplified ones, and the second less the first."""

    exact: Figures
    simplified: Figures
    difference: Figures


class SafetyFunction:
    """What `function` returns, and the methods of what `voted` returns.

    Every unit is new at time 0. An average runs from then to `mission_time`, or by default over
    the long run, which takes in the repairs that follow each test.
    """

    def __init__(self, members: "list[VotedGroup]", works: int) -> None:
        self._members, self._works = members, works
        self._shape = _arguments.common_shape(
            {
                f"{key} of group {place}" if members[1:] else key: np.shape(value)
                for place, each in enumerate(members, 1)
                for key, value in each.description.numbers.items()
            }
        )

    @cached_property
    def _combination(self) -> Combination:
        groups = [each.description for each in self._members]
        return Combination(groups, [each._schedule for each in self._members], self._works)

    def __getstate__(self) -> dict[str, Any]:
        compiled = ("_combination", "_schedule")
        return {name: value for name, value in vars(self).items() if name not in compiled}

    def _fitting(self, name: str, time: Any) -> Any:
        _arguments.common_shape({"the groups' numbers": self._shape, name: np.shape(time)})
        return time

    def _mission(self, mission_time: ArrayLike | None) -> Any:
        time = math.inf if mission_time is None else mission_time
        time = _arguments.within("mission_time", time, math.ulp(0.0), math.inf, "positive")
        return self._fitting("mission_time", time)

    def _at(self, t: ArrayLike, row: int) -> Real:
        t = self._fitting("t", _arguments.non_negative("t", t))
        return scalar_or_array(self._combination.at(t)[row])

    def pfd(self, t: ArrayLike) -> Real:
        """The probability of failing on a demand at time `t`. At a test, that just before it."""
        return self._at(t, DOWN)

    def availability(self, t: ArrayLike) -> Real:
        """One minus `pfd`, computed directly."""
        return self._at(t, UP)

    def pfd_average(self, mission_time: ArrayLike | None = None) -> Real:
        """The mean of `pfd` over time."""
        return scalar_or_array(self._combination.mean(self._mission(mission_time))[DOWN])

    def pfh(self, mission_time: ArrayLike | None = None) -> Real:
        """The mean number of dangerous failures of the function in a unit of time."""
        return scalar_or_array(self._combination.mean(self._mission(mission_time))[FAILING])

    def spurious_trip_rate(self, mission_time: ArrayLike | None = None) -> Real:
        """The mean number of trips without a demand in a unit of time, by all groups together."""
        return scalar_or_array(self._combination.trip_rate(self._mission(mission_time)))

    def sil_band(self, mission_time: ArrayLike | None = None, demand: str = "low") -> Any:
        """The band of `pfd_average`, or for a "high" demand of `pfh`. It is not a certification.

        The bands of the PFH suppose that the unit of time is the hour.
        """
        require_demand(demand)
        return sil_band((self.pfd_average if demand == "low" else self.pfh)(mission_time), demand)

    def figures(self, mission_time: ArrayLike | None = None) -> Figures:
        """The three exact figures."""
        means = self._combination.mean(self._mission(mission_time))
        pfd, pfh = scalar_or_array(means[DOWN]), scalar_or_array(means[FAILING])
        return Figures(pfd, pfh, self.spurious_trip_rate(mission_time))

    def simplified(self, mission_time: ArrayLike | None = None) -> Figures:
        """The leading terms of the figures for small rates. Groups must be in series."""
        if self._works != 1 << (2 ** len(self._members) - 1):
            raise InputError("there is no simplified formula for groups that are not in series")
        time = self._mission(mission_time)
        parts = [simplified_figures(each.description, time) for each in self._members]
        return Figures(*(scalar_or_array(sum(each)) for each in zip(*parts, strict=True)))

    def comparison(self, mission_time: ArrayLike | None = None) -> Comparison:
        """The exact figures beside the simplified ones."""
        simplified, exact = self.simplified(mission_time), self.figures(mission_time)
        excess = (ours - truth for ours, truth in zip(simplified, exact, strict=True))
        return Comparison(exact, simplified, Figures(*excess))

    def __repr__(self) -> str:
        return f"<SafetyFunction of {', '.join(str(x.description) for x in self._members)}>"


class VotedGroup(SafetyFunction):
    """What `voted` returns. `chain` and `parameters` fit the functions of `relsym.markov`."""

    def __init__(self, description: Group) -> None:
        self.description = description
        self._states = GroupChain(description)
        super().__init__([self], 0b10)

    @cached_property
    def _schedule(self) -> Schedule:
        return Schedule(self._states.table())

    @cached_property
    def chain(self) -> PhasedChain:
        return self._states.phased()

    @property
    def parameters(self) -> dict[str, Real]:
        return dict(self.description.numbers)

    def __repr__(self) -> str:
        return f"<VotedGroup {self.description}>"


def voted(
    needed: int,
    units: int,
    undetected_rate: ArrayLike,
    test_interval: ArrayLike,
    *,
    beta: ArrayLike = 0.0,
    detected_rate: ArrayLike = 0.0,
    detected_beta: ArrayLike | None = None,
    safe_rate: ArrayLike = 0.0,
    safe_beta: ArrayLike | None = None,
    repair_time: ArrayLike = 0.0,
    test_repair_time: ArrayLike | None = None,
    test_coverage: ArrayLike = 1.0,
    miss_probability: ArrayLike = 0.0,
    partial_tests: int = 0,
    partial_coverage: ArrayLike | None = None,
    staggered: bool = False,
    shutdown: bool = False,
) -> VotedGroup:
    """Like units of which `needed` must act on a demand. Numbers broadcast, so a sweep is one call.

    Parameters
    ----------
    needed, units
        M and N of M-out-of-N.
    undetected_rate
        Each unit's rate of dangerous failures that stay hidden until a test.
    test_interval
        The time between a unit's proof tests.
    beta, detected_beta, safe_beta
        The share of each rate that strikes all sound units at once. The last two follow `beta`
        unless they are given.
    detected_rate
        The rate of dangerous failures whose repair starts at once.
    safe_rate
        The rate of failures that make a unit vote for a trip until it is repaired.
    repair_time, test_repair_time
        The mean time to repair a detected or safe failure, and one that a test has found. The
        second follows the first unless it is given.
    test_coverage
        The share of undetected failures that a proof test can find. The rest stay for good.
    miss_probability
        The chance that a test overlooks a failure that it can find, anew for each unit and test.
    partial_tests, partial_coverage
        The number of evenly spaced partial tests between two proof tests, and the share of
        undetected failures that they can find.
    staggered
        Whether the units are tested in turn, evenly spread over the interval.
    shutdown
        Whether the process is tripped while detected failures alone defeat the group.

    Examples
    --------
    >>> sensors = voted(2, 3, 2.5e-5, [8760, 87600], beta=0.02)
    >>> sensors.pfd_average().round(4), sensors.simplified().pfd_average.round(4)
    (array([0.0376, 0.6253]), array([0.0483, 4.6281]))
    """
    given = {
        "undetected_rate": undetected_rate,
        "test_interval": test_interval,
        "beta": beta,
        "detected_rate": detected_rate,
        "safe_rate": safe_rate,
        "repair_time": repair_time,
        "test_coverage": test_coverage,
        "miss_probability": miss_probability,
    }
    optional = {
        "detected_beta": detected_beta,
        "safe_beta": safe_beta,
        "test_repair_time": test_repair_time,
        "partial_coverage": partial_coverage,
    }
    given |= {key: value for key, value in optional.items() if value is not None}
    # Copies, since the figures are only computed when they are asked for.
    numbers = {key: _arguments.real(key, value) + 0.0 for key, value in given.items()}
    _arguments.require_broadcast(**numbers)
    return VotedGroup(Group(needed, units, numbers, partial_tests, staggered, shutdown))


def function(
    groups: Mapping[str, VotedGroup], structure: Structure | str | None = None
) -> SafetyFunction:
    """A whole safety function, of groups that fail and are tested independently.

    Parameters
    ----------
    groups
        What `voted` gives, by name.
    structure
        When the function works, such as ``"sensors & (valve | pump)"``. By default all must.

    Examples
    --------
    >>> trip = function({"sensors": voted(2, 3, 1e-6, 8760), "valve": voted(1, 1, 5e-7, 4380)})
    >>> f"{trip.pfd_average():.4e}", trip.sil_band()
    ('1.1700e-03', 2)
    """
    if not isinstance(groups, Mapping):
        raise InputError(f"groups must be a mapping from names to groups; got {repr(groups)[:60]}")
    for name, each in groups.items():
        if not isinstance(each, VotedGroup):
            raise InputError(f"group {name!r} must come from safety.voted; got {repr(each)[:60]}")
    system = system_of({name: each.description for name, each in groups.items()}, structure)
    return SafetyFunction(list(groups.values()), system.works)
