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
from relsym.loading._base import LoadedModel
from relsym.loading._terms import Evaluation
from relsym.models.errors import InputError
from relsym.models.laws import Law
from relsym.models.model import Behaviour, Fixed
from relsym.models.structure import Structure
from relsym.models.terms import Term
from relsym.structure._importance import measures
from relsym.structure._walk import evaluate

if TYPE_CHECKING:
    from relsym.lifetimes import Lifetime


class StructureModel(LoadedModel):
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
        return self._first_timed is not None

    def reliability(self, t: ArrayLike | None = None) -> Real:
        return self._probability("reliability", t)

    def unreliability(self, t: ArrayLike | None = None) -> Real:
        return self._probability("unreliability", t)

    def reliabilities(self, t: ArrayLike | None = None) -> dict[str, Real]:
        """The probability that each component works."""
        return dict(zip(self.system.components, self._sides(t)[0], strict=True))

    def unreliabilities(self, t: ArrayLike | None = None) -> dict[str, Real]:
        """The probability that each component is failed, which `relsym.structure` takes as `q`."""
        return dict(zip(self.system.components, self._sides(t)[1], strict=True))

    def importance(self, t: ArrayLike | None = None) -> Mapping[str, Mapping[str, Real]]:
        """The measures of `relsym.structure.importance`."""
        return measures(self.system, *self._sides(t))

    def lifetime(self) -> "Lifetime":
        """The law of the time to failure. A fixed probability is that of failing at time 0."""
        from relsym.structure._lifetime import OnDemand

        laws: dict[str, Any] = {}
        for name, behaviour in self._behaviours.items():
            if isinstance(behaviour, Term) and behaviour.timed:
                message = f"{name!r} follows an expression that is no law of a time to failure"
                raise self.description.error(message, name)
            if isinstance(behaviour, Law):
                laws[name] = self._lifetimes[behaviour]
            else:
                laws[name] = OnDemand(*self._side_by_side(name, Evaluation(0.0), 0.0))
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
        if t is None and mission is not None and self.is_timed:
            warnings.warn(
                f"Open-PSA has no mission time, so it is written as an attribute that only relsym "
                f"reads; give {mission:.15g} to other tools, as in scram --mission-time",
                stacklevel=2,
            )

    def inputs(self) -> tuple[Sequence[str], list[Sequence[object]]]:
        given = self.description.components
        return ("component", "fails by"), [
            (name, _described(given.get(name))) for name in self.system.components
        ]

    @cached_property
    def _behaviours(self) -> dict[str, Behaviour]:
        given = self.description.components
        for name in (each for each in self.system.components if each not in given):
            raise self.description.error(f"no probability or law is given for {name!r}", name)
        return {name: given[name] for name in self.system.components}

    @cached_property
    def _lifetimes(self) -> dict[Law, "Lifetime"]:
        laws = {each for each in self._behaviours.values() if isinstance(each, Law)}
        from relsym.loading._laws import from_law

        return {law: from_law(law) for law in laws}

    @cached_property
    def _first_timed(self) -> str | None:
        for name, each in self.description.components.items():
            if isinstance(each, Law) or (isinstance(each, Term) and each.timed):
                return name
        return None

    def _probability(self, quantity: Quantity, t: Any) -> Real:
        (value,) = evaluate(self.system, [quantity], *self._sides(t))
        return (
            np.full(np.shape(t), value) if np.ndim(t) > np.ndim(value) else scalar_or_array(value)
        )

    def _sides(self, t: ArrayLike | None) -> tuple[list[Any], list[Any]]:
        """Each component's reliability and unreliability, neither computed from the other."""
        names, timed = self._behaviours, self._first_timed
        if timed is None:
            time = _arguments.time("t", 0.0 if t is None else t)
        else:
            time = self._time(t, f"the probability of {timed!r} changes with time", timed)
        evaluation = Evaluation(time)
        pairs = [self._side_by_side(name, evaluation, time) for name in names]
        return [each[0] for each in pairs], [each[1] for each in pairs]

    def _side_by_side(self, name: str, evaluation: Evaluation, time: Any) -> tuple[Any, Any]:
        behaviour = self._behaviours[name]
        if isinstance(behaviour, Fixed):
            return behaviour.reliability, behaviour.unreliability
        if isinstance(behaviour, Law):
            return self._lifetimes[behaviour].sf(time), self._lifetimes[behaviour].cdf(time)
        try:
            return evaluation.probabilities(behaviour)
        except InputError as error:
            raise self.description.error(f"event {name!r}: {error.reason}", name) from None


def _described(behaviour: Behaviour | None) -> str:
    if behaviour is None:
        return "not given"
    if not isinstance(behaviour, Fixed):
        return str(behaviour)
    if behaviour.reliability < behaviour.unreliability:
        return f"probability 1 − {behaviour.reliability!r}"
    return f"probability {behaviour.unreliability!r}"
