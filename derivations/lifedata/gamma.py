"""The gamma family."""

from relsym.derivations import LIFE_DATA, Page, derivation
from relsym.derivations.lifedata.family import derive_family
from relsym.derivations.lifedata.notation import GAMMA


@derivation("Life data: the gamma family", LIFE_DATA)
def gamma_family(page: Page) -> None:
    """With a whole shape, the life of that many exponential units used one after another."""
    derive_family(page, "gamma", GAMMA, ("(2)", "(4)"))
