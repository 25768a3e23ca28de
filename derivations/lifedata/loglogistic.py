"""The log-logistic family."""

from relsym.derivations import Page, derivation
from relsym.derivations.lifedata.family import derive_family
from relsym.derivations.lifedata.notation import LOGLOGISTIC


@derivation("Life data: the log-logistic family")
def loglogistic_family(page: Page) -> None:
    """The odds of having failed are a power of age, so the failure rate falls in the end."""
    derive_family(page, "loglogistic", LOGLOGISTIC)
