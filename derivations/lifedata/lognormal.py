"""The lognormal family."""

from relsym.derivations import Page, derivation
from relsym.derivations.lifedata.family import derive_family
from relsym.derivations.lifedata.notation import LOGNORMAL


@derivation("Life data: the lognormal family")
def lognormal_family(page: Page) -> None:
    """The logarithm of the lifetime is normal, with mean mu and deviation sigma."""
    derive_family(page, "lognormal", LOGNORMAL)
