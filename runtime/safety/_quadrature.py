"""The mean over time of functions that jump at known times. Built packages carry a copy."""

import math
from collections.abc import Callable, Iterable
from fractions import Fraction
from functools import cache
from typing import Any

import numpy as np

from relsym.models.errors import InputError

MOST_TESTS = 100_000

_ORDER = 32
_TOLERANCE = 2e-13
# What is still accepted of a function whose own rounding is above the tolerance.
_ACCEPTABLE = 1e-9
_MOST_PANELS = 200
# A short repair of one unit, times the rise from 0 of another, leaves no trace at the jump itself.
# What is too short for the nodes of this panel adds less than the tolerance.
_FIRST_PANEL = 2.0**-11
_POINTS_AT_ONCE = 2**13
_HAIR = 16 * np.finfo(float).eps
_FAINT = 1e-300
_MOST_RATIO = 1000


@cache
def _rule() -> tuple[Any, Any, Any]:
    """Clenshaw–Curtis nodes and weights on [0, 1], and the rows of the last Chebyshev terms.

    The nodes include the ends, so a repair just after a test is seen however short it is.
    """
    degree = np.arange(_ORDER + 1)
    angles = np.pi * degree / _ORDER
    halved = np.where(degree % _ORDER == 0, 0.5, 1.0)
    terms = np.cos(np.outer(degree, angles)) * np.outer(halved, halved) * (2 / _ORDER)
    return np.sin(angles / 2) ** 2, (1 / (1 - degree[::2] ** 2.0)) @ terms[::2], terms[-4:].T


def _panels(integrand: Callable[[Any], Any], low: Any, high: Any) -> tuple[Any, Any]:
    """The integral over each panel, and the error beyond what the rounding of times explains."""
    nodes, weights, last_terms = _rule()
    width = high - low
    hair = np.minimum(_HAIR * high, width / 2)
    t = np.clip(
        low[:, None] + np.outer(width, nodes), (low + hair)[:, None], (high - hair)[:, None]
    )
    values = integrand(t.ravel()).reshape(-1, *t.shape)
    error = abs(values @ last_terms).max(axis=-1) * width - hair * np.ptp(values, axis=-1)
    return values @ weights * width, np.maximum(error, 0)


def _integral(integrand: Callable[[Any], Any], edges: Any) -> Any:
    early = edges[:-1] + np.diff(edges) * _FIRST_PANEL
    low, high, total = np.hstack([edges[:-1], early]), np.hstack([early, edges[1:]]), 0.0
    allowed = _MOST_PANELS * (len(edges) + 10)
    while low.size:
        parts, errors = _panels(integrand, low, high)
        estimate = (total + parts.sum(axis=1))[:, None]
        rough = (errors > _TOLERANCE * estimate / (len(edges) - 1) + _FAINT).any(axis=0)
        allowed -= low.size
        if allowed < 0:
            if not (errors.sum(axis=1) <= _ACCEPTABLE * estimate[:, 0]).all():
                raise InputError(f"the average did not settle to a relative error of {_ACCEPTABLE}")
            return estimate[:, 0]
        total = total + parts[:, ~rough].sum(axis=1)
        low, high = low[rough], high[rough]
        # What changes fast does so just after a jump.
        since = low - edges[edges.searchsorted(low, "right") - 1]
        middle = low + (high - low) * np.where(since < (high - low) / 8, 1 / 8, 1 / 2)
        low, high = np.concatenate([low, middle]), np.concatenate([middle, high])
    return total


def piecewise_mean(integrand: Callable[[Any], Any], jumps: Any, start: float, end: float) -> Any:
    """The means from `start` to `end` of non-negative functions, smooth between the `jumps`.

    `integrand` takes a list of times, and returns a row for each function.
    """
    edges = np.unique([start, end, *jumps[(start < jumps) & (jumps < end)]])
    step = _POINTS_AT_ONCE // (_ORDER + 1)
    parts = [edges[low : low + step + 1] for low in range(0, len(edges) - 1, step)]
    return sum(_integral(integrand, each) for each in parts) / (end - start)


def repeated(firsts: Any, period: float, start: float, end: float) -> Any:
    """Times that recur with this period, as far as any of them lie between `start` and `end`."""
    skipped, last = max((start - max(firsts)) // period, 0), (end - min(firsts)) // period
    if not (last - skipped) * len(firsts) <= MOST_TESTS:
        raise InputError(f"the average spans more than {MOST_TESTS:,} tests, which is the limit")
    return np.add.outer(np.arange(skipped, last + 1) * period, firsts).ravel()


def common_period(periods: Iterable[float]) -> float:
    """The time after which tests at these intervals all fall together again."""
    shortest, *others = sorted(periods)
    multiple = 1
    for each in others:
        ratio = Fraction(each / shortest).limit_denominator(_MOST_RATIO)
        if not math.isclose(ratio, each / shortest, rel_tol=1e-14):
            raise InputError(
                f"the test intervals {shortest:.15g} and {each:.15g} have no short common "
                "multiple, so the average needs a mission_time"
            )
        multiple = math.lcm(multiple, ratio.numerator)
    return multiple * shortest
