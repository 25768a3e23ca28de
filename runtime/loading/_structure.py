"""A structure with the behaviour that its file gives each component."""

import warnings
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

import relsym
from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.diagrams.circuit import Quantity
from relsym.formats.text import FilePath
from relsym.loading._components import Components
from relsym.loading._sequences import ModelWithSequences
from relsym.models.errors import InputError
from relsym.models.laws import Law
from relsym.models.model import Fixed
from relsym.models.structure import Structure
from relsym.models.terms import Term
from relsym.structure._walk import evaluate

if TYPE_CHECKING:
    from relsym.lifetimes import Lifetime


class StructureModel(ModelWithSequences):
    """What `load` gives for a ``[structure]`` file or a fault tree.

    Its reliability at a time is the probability that it works at that time. If Open-PSA events are
    repaired or tested, that is an availability.

    Examples
    --------
    >>> from relsym import load
    >>> station = load("examples/pumping_station.toml")
    >>> station.unreliability([100, 2000]).round(6).tolist()
    [0.00103, 0.028072]
    """

    system: Structure

    @property
    def is_timed(self) -> bool:
        """Whether its probabilities change with time."""
        return self._components.first_timed is not None

    def reliability(self, t: ArrayLike | None = None) -> Real:
        return self._probability("reliability", t)

    def unreliability(self, t: ArrayLike | None = None) -> Real:
        return self._probability("unreliability", t)

    def mean_unavailability(self, t: ArrayLike | None = None, start: ArrayLike = 0.0) -> Real:
        """The mean from `start` to `t` of the probability that the system is failed.

        With periodic tests that is the average probability of failure on demand.
        """
        from relsym.loading._time_average import mean_unavailability

        return mean_unavailability(self, self._time(t, "an average runs over time"), start)

    def reliabilities(self, t: ArrayLike | None = None) -> dict[str, Real]:
        """The probability that each component works."""
        return dict(zip(self.system.components, self._sides(t)[0], strict=True))

    def unreliabilities(self, t: ArrayLike | None = None) -> dict[str, Real]:
        """The probability that each component is failed, which `relsym.structure` takes as `q`."""
        return dict(zip(self.system.components, self._sides(t)[1], strict=True))

    def importance(self, t: ArrayLike | None = None) -> Mapping[str, Mapping[str, Real]]:
        """The measures of `relsym.structure.importance`."""
        from relsym.structure._importance import measures

        return measures(self.system, *self._sides(t))

    def lifetime(self) -> "Lifetime":
        """The law of the time to failure. A fixed probability is that of failing at time 0."""
        from relsym.structure._lifetime import OnDemand

        laws: dict[str, Any] = {}
        behaviours = self._components.behaviours
        for name, behaviour in behaviours.items():
            if isinstance(behaviour, Term) and behaviour.timed:
                message = f"{name!r} follows an expression that is no law of a time to failure"
                raise self.description.error(message, name)
        for name, sides in self._components.sides(0.0).items():
            law = behaviours[name]
            laws[name] = (
                self._components.lifetimes[law] if isinstance(law, Law) else OnDemand(*sides)
            )
        return relsym.structure.lifetime(self.system, laws)

    def write_open_psa(self, path: FilePath, t: float | None = None) -> None:
        """Write the model as a fault tree. With `t`, each probability is its value at that time."""
        from relsym.formats.openpsa.writer import write_open_psa

        components, mission = self.description.components, self.description.mission_time
        if t is not None:
            if np.ndim(_arguments.time("t", t)):
                raise InputError("t must be one time")
            fixed = map(Fixed, *self._sides(t))
            components = dict(zip(self.system.components, fixed, strict=True))
        write_open_psa(path, self.system, components, self.title, mission if t is None else None)
        if self.description.event_trees or self.description.alignments:
            message = "only the top event is written, without event trees and alignments"
            warnings.warn(message, stacklevel=2)
        if t is None and mission is not None and self.is_timed:
            warnings.warn(
                f"Open-PSA has no mission time, so it is written as an attribute that only relsym "
                f"reads; give {mission:.15g} to other tools, as in scram --mission-time",
                stacklevel=2,
            )

    def inputs(self) -> tuple[Sequence[str], list[Sequence[object]]]:
        return ("component", "fails by"), self._components.rows()

    @cached_property
    def _components(self) -> Components:
        return Components(self.description, self.system.components, self.description.components)

    def _results(self, t: ArrayLike | None) -> dict[str, Any]:
        return {"unreliability": self.unreliability(t)} | super()._results(t)

    def _probability(self, quantity: Quantity, t: Any) -> Real:
        (value,) = evaluate(self.system, [quantity], *self._sides(t))
        return (
            np.full(np.shape(t), value) if np.ndim(t) > np.ndim(value) else scalar_or_array(value)
        )

    def _sides(self, t: ArrayLike | None) -> tuple[list[Any], list[Any]]:
        """Each component's reliability and unreliability, neither computed from the other."""
        _, timed = self._components.behaviours, self._components.first_timed
        if timed is None:
            time = _arguments.time("t", 0.0 if t is None else t)
        else:
            time = self._time(t, f"the probability of {timed!r} changes with time", timed)
        pairs = self._components.sides(time).values()
        return [each[0] for each in pairs], [each[1] for each in pairs]
