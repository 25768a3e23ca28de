"""A safety function with its file's numbers."""

from collections.abc import Sequence
from functools import cached_property
from typing import NoReturn

from numpy.typing import ArrayLike

from relsym._arguments import Real
from relsym.loading._base import LoadedModel
from relsym.models.safety import SafetySystem
from relsym.safety import Figures, SafetyFunction, VotedGroup


class SafetyModel(LoadedModel):
    """What `load` gives for a ``[safety]`` file. Averages run to the file's ``mission_time``, or
    without one over the long run. `function` and `groups` have all that `relsym.safety` offers.

    Examples
    --------
    >>> from relsym import load
    >>> trip = load("examples/overpressure_trip.toml")
    >>> f"{trip.pfd_average():.3e}", list(trip.groups)
    ('9.504e-04', ['transmitters', 'logic', 'valves'])
    """

    system: SafetySystem

    @cached_property
    def groups(self) -> dict[str, VotedGroup]:
        return {name: VotedGroup(each) for name, each in self.system.groups.items()}

    @cached_property
    def function(self) -> SafetyFunction:
        return SafetyFunction(list(self.groups.values()), self.system.works)

    def pfd(self, t: ArrayLike | None = None) -> Real:
        """The probability of failing on a demand at time `t`. At a test, that just before it."""
        return self.function.pfd(self._time(t, "the PFD changes with time"))

    def pfd_average(self, mission_time: ArrayLike | None = None) -> Real:
        """The mean of `pfd` over time."""
        return self.function.pfd_average(self._mission(mission_time))

    def pfh(self, mission_time: ArrayLike | None = None) -> Real:
        """The mean number of dangerous failures of the function in a unit of time."""
        return self.function.pfh(self._mission(mission_time))

    def spurious_trip_rate(self, mission_time: ArrayLike | None = None) -> Real:
        """The mean number of trips without a demand in a unit of time."""
        return self.function.spurious_trip_rate(self._mission(mission_time))

    def figures(self, mission_time: ArrayLike | None = None) -> Figures:
        """The three averages."""
        return self.function.figures(self._mission(mission_time))

    def reliability(self, t: ArrayLike | None = None) -> Real:
        """The probability of working on a demand at time `t`, with tests and repairs."""
        return self.function.availability(self._time(t, "the PFD changes with time"))

    def unreliability(self, t: ArrayLike | None = None) -> Real:
        """The same as `pfd`."""
        return self.pfd(t)

    def lifetime(self) -> NoReturn:
        raise self.description.error("is a tested safety function, which has no law of a lifetime")

    def inputs(self) -> tuple[Sequence[str], list[Sequence[object]]]:
        rows: list[Sequence[object]] = []
        for name, group in self.system.groups.items():
            layout = {key: x for key, x in vars(group).items() if x and key != "numbers"}
            rows += [(name, key, value) for key, value in {**layout, **group.numbers}.items()]
        return ("group", "key", "value"), rows

    def _mission(self, mission_time: ArrayLike | None) -> ArrayLike | None:
        return self.description.mission_time if mission_time is None else mission_time
