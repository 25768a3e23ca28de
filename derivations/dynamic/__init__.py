"""Dynamic fault trees: why their states may be merged, and the formulas of a given tree."""

from relsym.derivations.dynamic.model import for_model

__all__ = ["for_model"]
