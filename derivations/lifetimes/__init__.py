"""Laws of the time to failure, each derived from its cumulative hazard, and series systems."""

from importlib import import_module
from typing import Any

from relsym.derivations.lifetimes.relations import Functions, from_cumulative_hazard, t

__all__ = ["Functions", "SymbolicLaw", "from_cumulative_hazard", "symbolic", "t"]


def __getattr__(name: str) -> Any:
    # A forward that keeps two public paths. Their home builds on the standby derivations.
    if name in ("SymbolicLaw", "symbolic"):
        return getattr(import_module("relsym.derivations.basic_events.model_laws"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
