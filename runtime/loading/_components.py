"""The probabilities of components, from the behaviour that a file gives each."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from relsym.models.errors import InputError
from relsym.models.laws import Law
from relsym.models.model import Behaviour, Fixed, Model
from relsym.models.terms import Term

if TYPE_CHECKING:
    from relsym.lifetimes import Lifetime


class Components:
    def __init__(self, model: Model, names: Sequence[str], given: Mapping[str, Behaviour]) -> None:
        self._model, self._names, self._given = model, names, given

    @cached_property
    def behaviours(self) -> dict[str, Behaviour]:
        for name in (each for each in self._names if each not in self._given):
            raise self._model.error(f"no probability or law is given for {name!r}", name)
        return {name: self._given[name] for name in self._names}

    @cached_property
    def lifetimes(self) -> dict[Law, "Lifetime"]:
        laws = {each for each in self.behaviours.values() if isinstance(each, Law)}
        if not laws:
            return {}
        from relsym.loading._laws import from_law

        return {law: from_law(law) for law in laws}

    @cached_property
    def first_timed(self) -> str | None:
        for name, each in self._given.items():
            if isinstance(each, Law) or (isinstance(each, Term) and each.timed):
                return name
        return None

    def sides(self, time: Any) -> dict[str, tuple[Any, Any]]:
        """Each component's reliability and unreliability, neither computed from the other."""
        found: dict[str, tuple[Any, Any]] = {}
        evaluation = None
        for name, behaviour in self.behaviours.items():
            if isinstance(behaviour, Fixed):
                found[name] = behaviour.reliability, behaviour.unreliability
            elif isinstance(behaviour, Law):
                found[name] = (
                    self.lifetimes[behaviour].sf(time),
                    self.lifetimes[behaviour].cdf(time),
                )
            else:
                from relsym.loading._terms import Evaluation

                evaluation = evaluation or Evaluation(time)
                try:
                    found[name] = evaluation.probabilities(behaviour)
                except InputError as error:
                    raise self._model.error(f"event {name!r}: {error.reason}", name) from None
        return found

    def rows(self) -> list[Sequence[object]]:
        return [(name, _described(self._given.get(name))) for name in self._names]


def _described(behaviour: Behaviour | None) -> str:
    if behaviour is None:
        return "not given"
    if not isinstance(behaviour, Fixed):
        return str(behaviour)
    if behaviour.reliability < behaviour.unreliability:
        return f"probability 1 − {behaviour.reliability!r}"
    return f"probability {behaviour.unreliability!r}"
