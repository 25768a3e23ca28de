"""Laws of the time to failure, each derived from its cumulative hazard, and series systems."""

from relsym.derivations.lifetimes.model_laws import SymbolicLaw, symbolic
from relsym.derivations.lifetimes.relations import Functions, from_cumulative_hazard, t

__all__ = ["Functions", "SymbolicLaw", "from_cumulative_hazard", "symbolic", "t"]
