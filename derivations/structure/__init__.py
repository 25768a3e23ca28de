"""Structure functions: exact formulas from a decision diagram, and the logic behind them."""

from relsym.derivations.structure.formulas import (
    birnbaum,
    named_steps,
    reliability,
    structural_importance,
    unreliability,
)
from relsym.derivations.structure.model import for_model

__all__ = [
    "birnbaum",
    "for_model",
    "named_steps",
    "reliability",
    "structural_importance",
    "unreliability",
]
