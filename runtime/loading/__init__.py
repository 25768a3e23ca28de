"""Models from files, evaluated with the files' own numbers."""

from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING, Any

from relsym.formats.reading import read_model
from relsym.formats.text import FilePath
from relsym.models.garbage import collection_paused
from relsym.models.model import Model

if TYPE_CHECKING:
    from relsym.loading._base import LoadedModel
    from relsym.loading._dynamic import DynamicModel
    from relsym.loading._event_trees import EventTreeModel
    from relsym.loading._markov import MarkovModel
    from relsym.loading._safety import SafetyModel
    from relsym.loading._structure import StructureModel

__all__ = [
    "DynamicModel",
    "EventTreeModel",
    "LoadedModel",
    "MarkovModel",
    "SafetyModel",
    "StructureModel",
    "load",
]

# The class for each `Model.kind` is in the module of that name, which loads on first use.
_CLASSES = {
    "structure": "StructureModel",
    "event_trees": "EventTreeModel",
    "markov": "MarkovModel",
    "dynamic": "DynamicModel",
    "safety": "SafetyModel",
}


def load(
    path: FilePath | Iterable[FilePath],
    *more: FilePath,
    top: str | None = None,
    encoding: str | None = None,
) -> Any:
    """Read a TOML, Open-PSA or Galileo model, as the `LoadedModel` of its kind.

    Parameters
    ----------
    path, *more
        One file, or all the files of an Open-PSA model, one by one or as a list.
    top
        The top event of an Open-PSA model: a gate, or ``"initiating-event.sequence"``. It may be
        left out if there is only one, or if the model has event trees.
    encoding
        The text encoding, such as ``"cp1251"``. By default it is found from each file.

    Examples
    --------
    >>> model = load("examples/bridge.toml")
    >>> model.system.components
    ('x1', 'x2', 'x3', 'x4', 'x5')
    >>> round(model.reliability(), 12)
    0.891325
    """
    # The first call also imports NumPy, which the collector slows by a tenth.
    with collection_paused():
        return loaded(read_model([path, *more] if more else path, top, encoding))  # type: ignore[list-item]


def loaded(description: Model) -> Any:
    return __getattr__(_CLASSES[description.kind])(description)


def __getattr__(name: str) -> Any:
    for kind, each in (*_CLASSES.items(), ("base", "LoadedModel")):
        if each == name:
            return getattr(import_module(f"{__name__}._{kind}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
