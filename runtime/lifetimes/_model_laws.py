"""Keeps `lifetimes.from_law` working. Laws include standby groups, so the work is in `loading`."""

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
    from relsym.loading import _laws

    return _laws.from_law(law)
