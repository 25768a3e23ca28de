"""The log-likelihood of single rows, from a family's kernels.

Terms are the value, the gradient and the Hessian's upper triangle, along the first axis.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from relsym.generated.lifedata import inference

BLOCK = 1 << 16
# In a narrower interval, in units of its tail, the density at the middle is the more accurate.
_NARROW = 2e-5
_LOG_HALF = math.log(0.5)


def row_values(kernels: Any, kind: str, x: Any, b: Any, k: Any) -> Any:
    """The ends of intervals lie along the last axis of x. Otherwise all broadcast."""
    if kind != "interval":
        return getattr(kernels, f"log_{kind}")(x - b, k)
    start, end = x[..., 0] - b, x[..., 1] - b
    wide, narrow = kernels.log_survival(start, k), kernels.log_survival(end, k)
    # A log survival holds its digits near zero, so it serves all but the extreme intervals.
    plain = (wide - narrow > 2 * _NARROW * np.minimum(-narrow, 1)) & (narrow < -1e-100)
    if plain.all():
        return inference.log_between(wide, narrow)
    rows, extreme = np.empty(plain.shape), ~plain
    rows[plain] = inference.log_between(wide[plain], narrow[plain])
    given = (start, end, x[..., 1] - x[..., 0], k, wide, narrow)
    rows[extreme] = _extreme_intervals(
        kernels, *(np.broadcast_to(each, plain.shape)[extreme] for each in given)
    )
    return rows


def _extreme_intervals(
    kernels: Any, start: Any, end: Any, width: Any, k: Any, at_start: Any, at_end: Any
) -> Any:
    """From whichever tail is the smaller, or from the density if an interval is narrow."""
    failed = kernels.log_failure(end, k)
    early = failed < _LOG_HALF
    wide = np.where(early, failed, at_start)
    narrow = np.where(early, kernels.log_failure(start, k), at_end)
    rows = kernels.log_density((start + end) / 2, k) + np.log(width)
    broad = ~(wide - narrow < _NARROW)
    rows[broad] = inference.log_between(wide[broad], narrow[broad])
    return rows


def point_terms(kernels: Any, kind: str, x: Any, k: Any) -> Any:
    rows = np.array(getattr(kernels, f"{kind}_terms")(x, k))
    if kind != "density":
        # The derivatives of a certainty may come as 0 × ∞.
        rows[1:, rows[0] > -1e-100] = 0
    return rows


def interval_terms(at: Callable[[str, Any], Any], pairs: Any, between: Callable[..., Any]) -> Any:
    """From ``at(kind, places)``, the terms of points, and the chain rule for that many terms."""
    start, end = pairs.T
    failed = at("failure", end)
    early = failed[0] < _LOG_HALF
    wide = np.where(early, failed, at("survival", start))
    narrow = np.where(early, at("failure", start), at("survival", end))
    narrow[1:, narrow[0] < wide[0] - 700] = 0
    thin = wide[0] - narrow[0] < _NARROW
    if not thin.any():
        return np.array(between(*wide, *narrow))
    rows = at("density", (start + end) / 2)
    rows[0] += np.log(end - start)
    rows[:, ~thin] = between(*wide[:, ~thin], *narrow[:, ~thin])
    return rows


def row_terms(kernels: Any, kind: str, x: Any, b: Any, k: Any) -> Any:
    """In a = log k and b. The rows run along the last axis."""
    if kind != "interval":
        return point_terms(kernels, kind, x - b, k)
    return interval_terms(
        lambda tail, at: point_terms(kernels, tail, at - b, k), x, inference.between_terms
    )
