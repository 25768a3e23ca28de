"""What every loaded model offers."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real
from relsym.formats.text import FilePath
from relsym.models.display import html_table
from relsym.models.model import Model

if TYPE_CHECKING:
    from relsym.lifetimes import Lifetime


class LoadedModel(ABC):
    """A system with its file's numbers. A time `t` may be an array, and is the file's
    ``mission_time`` by default.

    Attributes
    ----------
    system
        The `Structure`, `MarkovChain` or other description.
    description
        The plain `relsym.models.model.Model` that was read.
    """

    system: Any

    def __init__(self, description: Model) -> None:
        self.description = description
        self.system = description.system

    @property
    def title(self) -> str:
        return self.description.title

    @abstractmethod
    def reliability(self, t: ArrayLike | None = None) -> Real:
        """The probability that the system works."""

    @abstractmethod
    def unreliability(self, t: ArrayLike | None = None) -> Real:
        """The probability that it does not, computed directly."""

    @abstractmethod
    def lifetime(self) -> "Lifetime":
        """The law of the time to the system's first failure."""

    @abstractmethod
    def inputs(self) -> tuple[Sequence[str], list[Sequence[object]]]:
        """The header and the rows of a table of the file's numbers."""

    def write_open_psa(self, path: FilePath, t: float | None = None) -> None:
        """Write the model as a fault tree, if it is a structure."""
        raise self.description.error("is no structure, and Open-PSA cannot hold anything else")

    def _time(self, t: ArrayLike | None, reason: str, component: str | None = None) -> Any:
        t = self.description.mission_time if t is None else t
        if t is None:
            message = f"{reason}, so a time is needed: give t, or --time to a command"
            raise self.description.error(message, component)
        return _arguments.time("t", t)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.title!r}: {self.system!r}>"

    def _repr_html_(self) -> str:
        header, rows = self.inputs()
        return html_table(rows, header, f"{self.title}: {self.system}"[:300])
