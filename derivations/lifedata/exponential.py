"""The exponential family."""

from relsym.derivations import Page, derivation
from relsym.derivations.lifedata.family import derive_family
from relsym.derivations.lifedata.notation import EXPONENTIAL


@derivation("Life data: the exponential family")
def exponential_family(page: Page) -> None:
    """A constant failure rate."""
    derive_family(page, "exponential", EXPONENTIAL)
