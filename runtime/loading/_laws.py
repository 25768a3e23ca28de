"""The lifetime that a model file names."""

from relsym import lifetimes
from relsym.models.laws import Law


def from_law(law: Law) -> lifetimes.Lifetime:
    build = getattr(lifetimes, law.name.capitalize(), None)
    if build is None:
        from relsym import standby

        build = getattr(standby, law.name)
    return build(**law.parameters)
