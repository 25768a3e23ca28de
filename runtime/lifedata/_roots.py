"""Roots of increasing functions: of one, or of many at once."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

_STEPS = 200


def solve_one(
    function: Callable[[float], tuple[float, float]],
    x: float,
    stride: float,
    tolerance: float,
    limits: tuple[float, float] = (-1e300, 1e300),
) -> float:
    """`solve_increasing` for one function, where NumPy would cost more than the function does."""
    low, high, last = -math.inf, math.inf, math.inf
    for _ in range(_STEPS):
        value, slope = function(x)
        if value == 0:
            break
        below = value < 0
        if x >= limits[1] if below else x <= limits[0]:
            return math.inf if below else -math.inf
        low, high = (x, high) if below else (low, x)
        step = -value / slope if 0 < slope < math.inf else math.inf
        if high - low < math.inf:
            step = step if abs(step) <= min(high - low, 0.6 * last) else (low + high) / 2 - x
        elif not abs(step) <= min(stride, 0.6 * last):
            step, stride = stride if below else -stride, 2 * stride
        x, last = min(max(x + step, limits[0]), limits[1]), abs(step)
        if last <= tolerance + 4e-16 * abs(x):
            break
    return x


def solve_increasing(
    function: Callable[[Any, Any], tuple[Any, Any]],
    start: Any,
    stride: Any,
    tolerance: Any,
    limits: tuple[float, float] = (-1e300, 1e300),
    residual: float = 0.0,
) -> Any:
    """Newton's method, kept inside a bracket that it finds by doubling `stride`.

    ``function(items, x)`` gives the values and slopes of the items not yet solved. A search ends
    with a step below `tolerance`, or, if `residual` is given, with a bisection below it or a step
    of Newton's from a value within `residual`. A root beyond `limits` is returned as infinite.
    """
    x = np.array(start, dtype=float, ndmin=1)
    roots, items = x.copy(), np.arange(x.size)
    stride, tolerance = stride + 0 * x, tolerance + 0 * x
    low, high, last = np.full_like(x, -np.inf), np.full_like(x, np.inf), np.full_like(x, np.inf)
    for _ in range(_STEPS):
        value, slope = function(items, x)
        below = value < 0
        low, high = np.where(below, x, low), np.where(below, high, x)
        step = np.where(value == 0, 0.0, -value / slope)
        size, bracketed = np.abs(step), high - low < np.inf
        trusted = (value == 0) | (slope > 0) & (slope < np.inf) & (
            size <= np.where(bracketed, np.minimum(high - low, 0.6 * last), stride)
        )
        # Steps that stop shrinking are creeping down an exponential.
        trusted &= bracketed | (size <= 0.6 * last) | (last == np.inf)
        if not trusted.all():
            outward = np.where(below, stride, -stride)
            step = np.where(trusted, step, np.where(bracketed, (low + high) / 2 - x, outward))
            stride = np.where(trusted, stride, 2 * stride)
        last = np.abs(step)
        escaped = np.where(below, x >= limits[1], (x <= limits[0]) & (value != 0))
        x = np.minimum(np.maximum(x + step, limits[0]), limits[1])
        roots[items] = np.where(escaped, np.where(below, np.inf, -np.inf), x)
        unsettled = last > tolerance + 4e-16 * np.abs(x)
        if residual:
            unsettled = np.where(trusted, np.abs(value) > residual, unsettled)
        going = ~escaped & unsettled
        if not going.any():
            break
        if not going.all():
            items, x, low, high, last, stride, tolerance = (
                each[going] for each in (items, x, low, high, last, stride, tolerance)
            )
    return roots
