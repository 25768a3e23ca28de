"""Exact results for a `Structure` of independent components, from its decision diagram.

Probabilities, rates and lifetimes come as mappings from the components' names. A single number
stands for every component, and names that the structure does not have are ignored. Values
broadcast as in NumPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from relsym.diagrams import TooLargeError, building, is_monotone

if TYPE_CHECKING:
    from relsym.structure._importance import (
        birnbaum,
        cut_set_importance,
        importance,
        structural_importance,
    )
    from relsym.structure._lifetime import lifetime
    from relsym.structure._minimal import (
        MinimalSets,
        count_minimal_cuts,
        count_minimal_paths,
        minimal_cuts,
        minimal_paths,
    )
    from relsym.structure._probability import reliability, unreliability
    from relsym.structure._repairable import (
        availability,
        failure_frequency,
        mean_down_time,
        mean_up_time,
        unavailability,
    )
    from relsym.structure._uncertainty import Uncertainty, uncertainty

__all__ = [
    "MinimalSets",
    "TooLargeError",
    "Uncertainty",
    "availability",
    "birnbaum",
    "building",
    "count_minimal_cuts",
    "count_minimal_paths",
    "cut_set_importance",
    "failure_frequency",
    "importance",
    "is_monotone",
    "lifetime",
    "mean_down_time",
    "mean_up_time",
    "minimal_cuts",
    "minimal_paths",
    "reliability",
    "structural_importance",
    "unavailability",
    "uncertainty",
    "unreliability",
]

# Each part loads on first use, since one probability of a fault tree needs none of them.
_HOMES = {
    "_importance": ("birnbaum", "cut_set_importance", "importance", "structural_importance"),
    "_minimal": (
        "MinimalSets",
        "count_minimal_cuts",
        "count_minimal_paths",
        "minimal_cuts",
        "minimal_paths",
    ),
    "_probability": ("reliability", "unreliability"),
    "_repairable": (
        "availability",
        "failure_frequency",
        "mean_down_time",
        "mean_up_time",
        "unavailability",
    ),
    "_uncertainty": ("Uncertainty", "uncertainty"),
    "_lifetime": ("lifetime",),
}


def __getattr__(name: str) -> Any:
    for home, names in _HOMES.items():
        if name in names:
            globals()[name] = getattr(import_module(f"{__name__}.{home}"), name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
