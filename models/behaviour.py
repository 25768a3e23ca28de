"""How one component fails."""

from dataclasses import dataclass
from decimal import Decimal
from typing import TypeAlias

from relsym.models.laws import Law
from relsym.models.terms import EXACT, Term


@dataclass(frozen=True)
class Fixed:
    """A probability that does not change with time. Each side is rounded once, from decimals."""

    reliability: float
    unreliability: float

    @staticmethod
    def failing(probability: Decimal) -> "Fixed":
        return Fixed(float(EXACT.subtract(1, probability)), abs(float(probability)))

    @staticmethod
    def working(probability: Decimal) -> "Fixed":
        return Fixed(abs(float(probability)), float(EXACT.subtract(1, probability)))


Behaviour: TypeAlias = Fixed | Law | Term
"""How a component fails. A `Term` is its probability of being failed."""
