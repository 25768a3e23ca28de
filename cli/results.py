"""The numbers and the formulas of a model, for the commands that print or report them."""

from collections.abc import Mapping
from itertools import islice
from math import prod
from typing import TYPE_CHECKING, Any

import relsym

if TYPE_CHECKING:
    from relsym.derivations import Derivation
    from relsym.loading import MarkovModel, StructureModel
    from relsym.models.model import Model

_NAMES = {
    "mttf": "mean time to failure",
    "steady_availability": "long-run availability",
    "steady_unavailability": "long-run unavailability",
    "failure_frequency": "long-run failure frequency",
}


def spelt_out(key: str) -> str:
    return _NAMES.get(key, key.replace("_", " "))


def derivation_of(model: "Model") -> "Derivation":
    if isinstance(model.system, relsym.MarkovChain):
        from relsym.derivations.markov import for_model
    else:
        from relsym.derivations.structure import for_model
    return for_model(model)


def structure_results(model: "StructureModel", time: Any) -> dict[str, Any]:
    return {"reliability": model.reliability(time), "unreliability": model.unreliability(time)}


def markov_results(model: "MarkovModel", time: Any) -> dict[str, Any]:
    """Without a time there is no reliability, and availability is that of the long run."""
    given = (model.system, model.parameters)
    at = float("inf") if time is None else time
    return {
        "reliability": None if time is None else model.reliability(time),
        "unreliability": None if time is None else model.unreliability(time),
        "availability": model.availability(at),
        "unavailability": model.unavailability(at),
        "steady_availability": model.availability(),
        "steady_unavailability": model.unavailability(),
        "mttf": relsym.markov.mttf(*given),
        "mean_up_time": relsym.markov.mean_up_time(*given),
        "mean_down_time": relsym.markov.mean_down_time(*given),
        "failure_frequency": relsym.markov.failure_frequency(*given),
    }


def ranked(measures: Mapping[str, Mapping[str, Any]]) -> list[str]:
    """The components, the most important first."""
    birnbaum = measures["birnbaum"]
    return sorted(birnbaum, key=lambda name: -abs(birnbaum[name]))


def cut_sets(model: "StructureModel", time: Any, most: int) -> dict[str, Any]:
    """How many minimal cuts there are, and the `most` shortest with their probabilities."""
    order = {name: place for place, name in enumerate(model.system.components)}
    q = model.unreliabilities(time)
    cuts = relsym.structure.minimal_cuts(model.system)
    listed = [sorted(cut, key=order.__getitem__) for cut in islice(cuts, most)]
    return {
        "count": cuts.count(),
        "listed": [
            {"components": cut, "probability": prod(map(q.__getitem__, cut), start=1.0)}
            for cut in listed
        ],
    }
