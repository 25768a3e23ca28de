"""Reliability theory with derived, checked and compiled formulas.

Each subject loads on first use, so ``import relsym`` stays cheap. The runtime never imports SymPy,
Jinja2 or Cython; the symbolic side is `relsym.derivations` and `relsym.codegen`.
"""

from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from relsym import (
        confidence,
        design,
        dynamic,
        lifedata,
        lifetimes,
        markov,
        propagation,
        safety,
        spares,
        standby,
        structure,
    )
    from relsym.loading import load
    from relsym.models.errors import InputError
    from relsym.models.markov import MarkovChain
    from relsym.models.structure import Structure
    from relsym.threads import get_threads, set_threads

__version__ = "0.2.0"

__all__ = [
    "InputError",
    "MarkovChain",
    "Structure",
    "confidence",
    "design",
    "dynamic",
    "get_threads",
    "lifedata",
    "lifetimes",
    "load",
    "markov",
    "propagation",
    "safety",
    "set_threads",
    "spares",
    "standby",
    "structure",
]

_HOMES = {
    "InputError": "relsym.models.errors",
    "MarkovChain": "relsym.models.markov",
    "Structure": "relsym.models.structure",
    "get_threads": "relsym.threads",
    "load": "relsym.loading",
    "set_threads": "relsym.threads",
}


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        globals()[name] = getattr(import_module(_HOMES[name]), name)
        return globals()[name]
    if name.isidentifier() and not name.startswith("_") and find_spec(f"relsym.{name}"):
        return import_module(f"relsym.{name}")
    raise AttributeError(f"module 'relsym' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*__all__, "__version__"})
