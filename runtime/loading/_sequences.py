"""What an Open-PSA model gives beside its top event: sequences, and results by phase."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.loading._base import LoadedModel
from relsym.loading._components import Components
from relsym.models.errors import InputError, suggestion
from relsym.structure._walk import evaluate

if TYPE_CHECKING:
    from relsym.models.event_trees import Share


class ModelWithSequences(LoadedModel):
    def sequences(self, t: ArrayLike | None = None) -> dict[str, dict[str, Real]]:
        """The value of each sequence of the event trees, by initiating event.

        It is the exact probability that the formulas along its paths hold, times the expressions
        that are collected there.

        Examples
        --------
        >>> from relsym import load
        >>> found = load("examples/tank_fire.xml").sequences(1000)
        >>> round(found["leak"]["tank-lost"], 9)
        0.000197444
        """
        from relsym.loading._terms import Evaluation

        if not self.description.event_trees:
            raise self.description.error("has no event tree that an initiating event leads to")
        _ = self._events.behaviours
        reason = self._why_sequences_are_timed
        time = self._time(t, reason) if reason else _arguments.time("t", 0.0 if t is None else t)
        sides, evaluation = self._events.sides(time), Evaluation(time)

        def value(share: "Share") -> Any:
            names = share.system.components
            if names:
                p, q = ([sides[name][side] for name in names] for side in (0, 1))
                result = evaluate(share.system, ["unreliability"], p, q)[0]
            else:
                result = float(not share.system.works([]))
            for factor in share.factors:
                try:
                    result = result * evaluation.factor(factor)
                except InputError as error:
                    raise self.description.error(error.reason) from None
            return result

        def total(shares: Sequence["Share"]) -> Any:
            return scalar_or_array(sum(map(value, shares), np.zeros(np.shape(time))))

        return {
            start: {name: total(shares) for name, shares in tree.sequences.items()}
            for start, tree in self.description.event_trees.items()
        }

    def phases(self, t: ArrayLike | None = None) -> dict[str, dict[str, dict[str, Any]]]:
        """The results of each phase, by alignment, at the phase's fraction of the time.

        A phase has its ``time_fraction``, the top event's ``unreliability`` if there is a top
        event, and ``sequences`` if there are event trees.
        """
        if not self.description.alignments:
            raise self.description.error("has no alignment")
        t = self.description.mission_time if t is None else t
        found: dict[str, dict[str, dict[str, Any]]] = {}
        for alignment, phases in self.description.alignments.items():
            for name, phase in phases.items():
                time = None if t is None else _arguments.time("t", t) * phase.time_fraction
                results = {"time_fraction": phase.time_fraction}
                results |= self.in_phase(alignment, name)._results(time)
                found.setdefault(alignment, {})[name] = results
        return found

    def in_phase(self, alignment: str, phase: str) -> Self:
        """The model with the house events of a phase. Its times are not scaled."""
        phases = self.description.alignments.get(alignment)
        if phases is None:
            hint = suggestion(alignment, self.description.alignments)
            raise self.description.error(f"no alignment is named {alignment!r}{hint}")
        if phase not in phases:
            raise self.description.error(f"no phase is named {phase!r}{suggestion(phase, phases)}")
        return type(self)(phases[phase].model)

    def _results(self, t: ArrayLike | None) -> dict[str, Any]:
        return {"sequences": self.sequences(t)} if self.description.event_trees else {}

    @cached_property
    def _events(self) -> Components:
        trees = self.description.event_trees.values()
        names = list(dict.fromkeys(name for tree in trees for name in tree.events))
        given = {name: each for tree in trees for name, each in tree.components.items()}
        return Components(self.description, names, given)

    @cached_property
    def _why_sequences_are_timed(self) -> str | None:
        if self._events.first_timed is not None:
            return f"the probability of {self._events.first_timed!r} changes with time"
        for tree in self.description.event_trees.values():
            for name, shares in tree.sequences.items():
                if any(factor.timed for share in shares for factor in share.factors):
                    return f"a factor of the sequence {name!r} changes with time"
        return None
