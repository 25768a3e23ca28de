"""The formulas of a model and the words for its numbers, whatever its kind."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from relsym.derivations import Derivation
    from relsym.models.model import Model

_NAMES = {
    "mttf": "mean time to failure",
    "steady_availability": "long-run availability",
    "steady_unavailability": "long-run unavailability",
    "failure_frequency": "long-run failure frequency",
}


def spelt_out(key: str, labels: Mapping[str, str] | None = None) -> str:
    return {**_NAMES, **(labels or {})}.get(key, key.replace("_", " "))


def derivation_of(model: "Model") -> "Derivation":
    from relsym.cli.kinds import kind_of

    return kind_of(model).derivation(model)
