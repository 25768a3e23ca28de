"""The Weibull family."""

from relsym.derivations import LIFE_DATA, Page, derivation
from relsym.derivations.lifedata.family import derive_family
from relsym.derivations.lifedata.notation import WEIBULL


@derivation("Life data: the Weibull family", LIFE_DATA)
def weibull_family(page: Page) -> None:
    """A failure rate that is a power of age."""
    derive_family(page, "weibull", WEIBULL, ("(1)", "(3)"))
