"""Models from files, evaluated with the files' own numbers."""

from collections.abc import Iterable

from relsym.formats.reading import read_model
from relsym.formats.text import FilePath
from relsym.loading._base import LoadedModel
from relsym.loading._markov import MarkovModel
from relsym.loading._structure import StructureModel
from relsym.models.model import Model
from relsym.models.structure import Structure

__all__ = ["LoadedModel", "MarkovModel", "StructureModel", "load"]


def load(
    path: FilePath | Iterable[FilePath],
    *more: FilePath,
    top: str | None = None,
    encoding: str | None = None,
) -> StructureModel | MarkovModel:
    """Read a model from a TOML file, or from the Open-PSA files of a fault tree.

    Parameters
    ----------
    path, *more
        One file, or all the files of an Open-PSA model, one by one or as a list.
    top
        The top event of an Open-PSA model. It may be left out if there is only one.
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
    return loaded(read_model([path, *more] if more else path, top, encoding))  # type: ignore[list-item]


def loaded(description: Model) -> StructureModel | MarkovModel:
    is_structure = isinstance(description.system, Structure)
    return StructureModel(description) if is_structure else MarkovModel(description)
