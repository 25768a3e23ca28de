"""The lifetime that a model file names."""

from importlib import import_module

from relsym.lifetimes import _laws
from relsym.lifetimes._base import Lifetime
from relsym.models.laws import Law


def from_law(law: Law) -> Lifetime:
    """The lifetime of a component of a model file, as found in ``model.components``.

    Examples
    --------
    >>> from relsym.models.laws import read_law
    >>> from_law(read_law({"law": "cold", "rate": 0.5, "spares": 2})).mean()
    6.0
    """
    build = getattr(_laws, law.name.capitalize(), None)
    # The standby groups build on this package, so they load on first use.
    return (build or getattr(import_module("relsym.standby"), law.name))(**law.parameters)
