"""What the model commands say about each kind of model.

A model whose `Model.kind` is ``"markov"`` is served by ``KIND`` in the module ``markov`` here.
"""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import TYPE_CHECKING, Any, Generic, TypeVar

if TYPE_CHECKING:
    from relsym.cli.report.sections import Section
    from relsym.derivations import Derivation
    from relsym.loading import LoadedModel
    from relsym.models.model import Model

Loaded = TypeVar("Loaded", bound="LoadedModel")
Rows = tuple[Sequence[str], list[Sequence[object]]]
"""The header and the rows of a table."""


@dataclass(frozen=True)
class Cuts:
    """Which minimal cut sets to list."""

    most: int
    cutoff: float = 0.0
    shortest: bool = False


@dataclass(frozen=True)
class Asked:
    """What ``relsym eval`` was asked for beyond its usual numbers."""

    mttf: bool = False
    importance: bool = False
    cuts: Cuts | None = None
    table: bool = False
    """Whether the first of `Kind.tables` is to be written to a file."""
    average: bool = False


class Kind(ABC, Generic[Loaded]):
    name: str
    """As in "the file is a Markov model"."""
    options: Collection[str] = ()
    """Those of "mttf", "importance", "cuts" and "average" that `numbers` answers."""
    method: Sequence[str] = ()
    """The paragraphs of a report's section on the method."""
    labels: Mapping[str, str] = {}
    """The words for those keys of `numbers` that do not read well."""
    has_formulas = True

    @abstractmethod
    def numbers(self, model: Loaded, time: float | None, asked: Asked) -> dict[str, Any]:
        """What ``eval --json`` prints."""

    def summary(self, found: Mapping[str, Any]) -> dict[str, Any]:
        """The single numbers among them, which are printed first."""
        return {key: x for key, x in found.items() if not isinstance(x, Mapping | list | None)}

    def tables(self, found: Mapping[str, Any]) -> list[Rows]:
        """The tables that are printed below the summary."""
        if "importance" not in found:
            return []
        return [by_name("component", ranked(found["importance"]), found["importance"])]

    @abstractmethod
    def derivation(self, description: "Model") -> "Derivation":
        """The formulas for ``derive``, ``build`` and ``report``."""

    @abstractmethod
    def sections(self, model: Loaded, time: float | None) -> "Iterator[Section]":
        """The report, up to its formulas."""


def kind_of(description: "Model") -> Kind[Any]:
    kind: Kind[Any] = import_module(f"{__name__}.{description.kind}").KIND
    return kind


def by_name(first: str, names: Sequence[Any], columns: Mapping[str, Mapping[Any, Any]]) -> Rows:
    return [first, *columns], [[name, *(each[name] for each in columns.values())] for name in names]


def ranked(measures: Mapping[str, Mapping[str, Any]]) -> list[str]:
    """The components, the most important first."""
    birnbaum = measures["birnbaum"]
    return sorted(birnbaum, key=lambda name: -abs(birnbaum[name]))
