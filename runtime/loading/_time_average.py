"""The time average of a structure's probability, with events that are tested or repaired."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.models.errors import InputError
from relsym.models.terms import Term
from relsym.safety._quadrature import piecewise_mean, repeated

if TYPE_CHECKING:
    from relsym.loading._structure import StructureModel

_COMPARISONS = ("eq", "df", "lt", "gt", "leq", "geq")
# A short window that these open could fall between all the nodes.
_STEPPED = ("mod", "floor", "ceil", "not", "and", "or")
_ENTRIES_AT_ONCE = 2**22


def _parts(term: Term, seen: set[Term]) -> Iterator[Term]:
    """Each part that changes with time, once."""
    if term.timed and term not in seen:
        seen.add(term)
        yield term
        for each in term.operands:
            yield from _parts(each, seen)


def _constant(term: Term) -> float:
    if term.value is None:
        raise InputError("the average needs the times of its jumps, and they are not plain numbers")
    return float(term.value)


def _jumps(term: Term, start: float, end: float) -> Any:
    """The times at which this part itself may jump."""
    if term.operator == "periodic-test":
        given = term.arguments
        if given["time"].operator != "time":
            raise InputError("the average needs a periodic test that runs on the mission time")
        lengths = [0.0, _constant(given["duration"])] if "duration" in given else [0.0]
        firsts = _constant(given["first_test"]) + np.array(lengths)
        return repeated(firsts, _constant(given["interval"]), start, end)
    if term.operator in _COMPARISONS and any(x.operator == "time" for x in term.operands):
        return [_constant(each) for each in term.operands if each.operator != "time"]
    steady = all(_is_truth(each) or not each.timed for each in term.operands)
    if term.operator in (*_COMPARISONS, *_STEPPED) and not steady:
        raise InputError(f"the average cannot find the times at which <{term.operator}> jumps")
    return []


def _is_truth(term: Term) -> bool:
    return term.operator in (*_COMPARISONS, "not", "and", "or")


def _mean(model: "StructureModel", start: float, end: float) -> float:
    if start == end:
        return float(model.unreliability(end))
    jumps, seen = [np.empty(0)], set[Term]()
    for name, behaviour in model.description.components.items():
        try:
            parts = _parts(behaviour, seen) if isinstance(behaviour, Term) else ()
            jumps += [_jumps(each, start, end) for each in parts]
        except InputError as error:
            raise model.description.error(f"event {name!r}: {error.reason}", name) from None

    def integrand(t: Any) -> Any:
        batches = 1 + len(t) * len(model.system.components) // _ENTRIES_AT_ONCE
        return np.hstack([model.unreliability(each) for each in np.array_split(t, batches)])

    return min(piecewise_mean(integrand, np.concatenate(jumps), start, end).item(), 1.0)


def mean_unavailability(model: "StructureModel", t: ArrayLike, start: ArrayLike = 0.0) -> Real:
    """The mean from `start` to `t` of the probability that the system is failed."""
    t, start = _arguments.non_negative("t", t), _arguments.non_negative("start", start)
    _arguments.require_broadcast(t=t, start=start)
    if not np.all(start <= t):
        raise InputError("t must be no earlier than start")
    spans = np.broadcast(start, t)
    means = [_mean(model, float(low), float(high)) for low, high in spans]  # type: ignore[arg-type]
    return scalar_or_array(np.reshape(means, spans.shape))
