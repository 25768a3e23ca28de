"""Event trees, once their paths have been walked."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from relsym.models.behaviour import Behaviour
from relsym.models.structure import Structure
from relsym.models.terms import Term

__all__ = ["EventTree", "Route", "Share"]


class Route(NamedTuple):
    """One way from the initiating event to a sequence."""

    forks: tuple[tuple[int, str], ...]
    """The place of each functional event in `EventTree.functional_events`, and its state."""
    sequence: str


class Share(NamedTuple):
    """One summand of a sequence: the product of the factors and the system's unreliability."""

    factors: tuple[Term, ...]
    system: Structure


@dataclass(frozen=True, eq=False)
class EventTree:
    """What may follow one initiating event, through all the trees that are linked to its own."""

    name: str
    functional_events: tuple[str, ...]
    routes: tuple[Route, ...]
    sequences: Mapping[str, tuple[Share, ...]]
    events: tuple[str, ...]
    """The basic events that the sequences depend on."""
    components: Mapping[str, Behaviour]
    """How they fail, where the file says."""

    def __repr__(self) -> str:
        return f"<EventTree {self.name!r} of {len(self.sequences)} sequences>"
