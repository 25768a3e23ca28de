"""What a model file describes: a system, and the numbers that go with it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from relsym.models.behaviour import Behaviour, Fixed
from relsym.models.errors import InputError
from relsym.models.structure import Structure
from relsym.models.terms import Term

if TYPE_CHECKING:
    from relsym.models.event_trees import EventTree

__all__ = ["Behaviour", "Fixed", "Model", "Phase"]


class Phase(NamedTuple):
    """A share of the mission time, and the model with the house events that are set for it."""

    time_fraction: float
    model: "Model"


@dataclass(frozen=True, eq=False)
class Model:
    """A system with the behaviour of its components, or with its parameters."""

    system: Any
    """A `Structure`, a `MarkovChain`, or the description that goes with its `kind`."""
    components: Mapping[str, Behaviour] = field(default_factory=dict)
    """A component is absent if its file gives no number for it."""
    parameters: Mapping[str, float] = field(default_factory=dict)
    title: str = "model"
    mission_time: float | None = None
    files: tuple[str, ...] = ()
    contents: Mapping[str, bytes] = field(default_factory=dict, repr=False)
    """Each file as it was read."""
    places: Mapping[str, tuple[str, int]] = field(default_factory=dict)
    """The file and line of each component whose faults show only when it is evaluated."""
    kind: str = ""
    """Names the modules that serve it, in ``loading`` and ``cli.kinds``. A structure or a chain
    need not say."""
    event_trees: Mapping[str, "EventTree"] = field(default_factory=dict)
    """By initiating event."""
    alignments: Mapping[str, Mapping[str, Phase]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        usual = "structure" if isinstance(self.system, Structure) else "markov"
        object.__setattr__(self, "kind", self.kind or usual)

    @property
    def digests(self) -> dict[str, str]:
        """The SHA-256 of each file, as it was read."""
        from hashlib import sha256

        return {file: sha256(data).hexdigest() for file, data in self.contents.items()}

    def numbers(
        self, side: Literal["reliability", "unreliability"] = "reliability"
    ) -> dict[str, float]:
        """The file's own numbers, by the names that they have as arguments of generated code.

        A component with a fixed probability gives its name to its `side`. The parameters of a law
        are named like ``pump_rate``, and the mission time is ``t``.
        """
        numbers = {} if self.mission_time is None else {"t": self.mission_time}
        numbers |= self.parameters
        for name, behaviour in self.components.items():
            if isinstance(behaviour, Fixed):
                numbers[name] = getattr(behaviour, side)
                continue
            own = behaviour.numbers if isinstance(behaviour, Term) else behaviour.parameters
            for key, value in own.items():
                if isinstance(value, tuple):
                    numbers |= {f"{name}_{key}_{k}": each for k, each in enumerate(value, 1)}
                elif isinstance(value, float):
                    numbers[f"{name}_{key}"] = value
        return numbers

    def error(self, message: str, component: str | None = None) -> InputError:
        """An error in this model's file, at the line of a component if that is known."""
        if component and component in self.places:
            return InputError(message, *self.places[component])
        return InputError(message, ", ".join(self.files) or None)
