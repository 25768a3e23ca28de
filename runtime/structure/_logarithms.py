"""The walk on logarithms, for ratios of probabilities that are too small for a double."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from relsym.diagrams.circuit import Quantity
from relsym.models.structure import Structure
from relsym.structure._walk import Side, program

# Stands for the logarithm of 0, and stays finite in a sum.
LEAST_LOGARITHM = -1e280
UNDERFLOWING = 1e-290


def logarithms(s: Structure, wanted: Sequence[Quantity], log_p: Any, log_q: Any) -> Any:
    """The logarithms of quantities that are never negative, or None if they outgrow the budget."""
    compiled = program(s, False, *wanted)
    p, q = ([np.maximum(each, LEAST_LOGARITHM) for each in side] for side in (log_p, log_q))
    return compiled and compiled(p, q, logarithms=True)


def underflows(
    s: Structure, quantity: Quantity, p: Side, q: Sequence[Any], value: Any
) -> tuple[Any, Any, Any] | None:
    """The points, if any, where the `value` is tiny but not 0; and log p and log q there."""
    lost = np.array(value < UNDERFLOWING)
    if not s.components or not lost.any():
        return None

    def there(side: Sequence[Any]) -> Any:
        return np.array([np.broadcast_to(each, lost.shape)[lost] for each in side])

    with np.errstate(divide="ignore"):
        log_p, log_q = np.log1p(-there(q)) if p is None else np.log(there(p)), np.log(there(q))
    possible = logarithms(s, [quantity], log_p, log_q)[0] > LEAST_LOGARITHM
    lost[lost.copy()] = possible
    return (lost, log_p[:, possible], log_q[:, possible]) if possible.any() else None


def proportions(
    s: Structure, wanted: Sequence[Quantity], p: Side, q: Sequence[Any], rows: Any
) -> Any:
    """The evaluated `rows`, divided by the first where that underflows, so their ratios hold."""
    if points := underflows(s, wanted[0], p, q, rows[0]):
        lost, log_p, log_q = points
        if (found := logarithms(s, wanted, log_p, log_q)) is not None:
            rows = rows.copy()
            with np.errstate(over="ignore"):
                rows[:, lost] = np.exp(found - found[0])
    return rows
