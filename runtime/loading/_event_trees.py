"""Event trees, in a model that has no single top event."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NoReturn

from numpy.typing import ArrayLike

from relsym.formats.text import FilePath
from relsym.loading._sequences import ModelWithSequences
from relsym.models.errors import InputError

if TYPE_CHECKING:
    from relsym.models.event_trees import EventTree
    from relsym.models.model import Model


def no_top_event(model: "Model") -> InputError:
    start, tree = next(iter(model.event_trees.items()))
    return model.error(
        "has event trees and no single top event; choose a gate, or a sequence such as "
        f"'{start}.{list(tree.sequences)[-1]}', with --top or top="
    )


class EventTreeModel(ModelWithSequences):
    """What `load` gives for event trees, unless it is told a top event or there is just one.

    Its `system` maps each initiating event to its `relsym.models.event_trees.EventTree`.
    """

    system: Mapping[str, "EventTree"]

    @property
    def is_timed(self) -> bool:
        """Whether its sequences change with time."""
        return self._why_sequences_are_timed is not None

    def reliability(self, t: ArrayLike | None = None) -> NoReturn:
        raise no_top_event(self.description)

    def unreliability(self, t: ArrayLike | None = None) -> NoReturn:
        raise no_top_event(self.description)

    def lifetime(self) -> NoReturn:
        raise no_top_event(self.description)

    def write_open_psa(self, path: FilePath, t: float | None = None) -> NoReturn:
        raise no_top_event(self.description)

    def inputs(self) -> tuple[Sequence[str], list[Sequence[object]]]:
        return ("basic event", "occurs by"), self._events.rows()
