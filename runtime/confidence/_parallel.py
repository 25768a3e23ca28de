"""Bounds from timed tests for units in parallel, in closed form."""

import sys
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real
from relsym.confidence import _inputs
from relsym.generated.confidence import timed
from relsym.generated.confidence.ageing import ageing_reach
from relsym.models.errors import InputError

ASSUMPTIONS = ("exponential", "identical", "ageing")


def require_tested(names: Any, test_times: Any, failures: Any) -> None:
    for name, test_time, count in zip(names, test_times, failures, strict=True):
        if count and not test_time:
            raise InputError(f"unit {name!r} has failures, but a test time of 0")


def _tests(test_times: ArrayLike, failures: ArrayLike) -> tuple[Any, Any]:
    times = _arguments.non_negative("test_times", test_times)
    counts = _arguments.count("failures", failures)
    try:
        if np.ndim(times) and np.ndim(counts) and np.shape(times) != np.shape(counts):
            raise ValueError
        times, counts = np.broadcast_arrays(times, counts)
        if times.ndim != 1 or not times.size:
            raise ValueError
    except ValueError:
        raise InputError("test_times and failures must list the same one or more units") from None
    require_tested(range(len(times)), times, counts)
    return times, counts


def _missions(t: ArrayLike, confidence: ArrayLike) -> tuple[Any, Any]:
    at, level = _arguments.time("t", t), _arguments.open_probability("confidence", confidence)
    _arguments.require_broadcast(t=at, confidence=level)
    return at, level


def parallel_bound(
    t: ArrayLike,
    test_times: ArrayLike,
    failures: ArrayLike,
    confidence: ArrayLike = 0.9,
    assume: str = "exponential",
) -> Real:
    """The upper confidence bound on the probability that all units in parallel fail by `t`.

    Parameters
    ----------
    t
        The mission time. It broadcasts with `confidence`.
    test_times, failures
        For each unit, how long it was tested, with each failed unit replaced at once, and how many
        failed. Only the total of the failures matters.
    confidence
        The bound holds with at least this probability, at all times together.
    assume
        "exponential": each unit has its own constant failure rate. "identical": all have the same
        one. "ageing": each has a failure rate that never falls; a unit whose test time is less than
        `t` times one more than the total of failures is then taken to have failed, and a test
        time must be that of one position on test, not a sum over several.

    Examples
    --------
    >>> from relsym import confidence
    >>> round(confidence.parallel_bound(2, test_times=[15, 15], failures=[1, 1]), 6)
    0.089222
    """
    assume = _inputs.choice("assume", assume, ASSUMPTIONS)
    times, counts = _tests(test_times, failures)
    total = float(counts.sum())
    at, level = _missions(t, confidence)
    at, budget = np.broadcast_arrays(at, timed.poisson_limit(total, level))
    # A test that is as nothing beside the longest counts as none, which is the safe side.
    tested = np.sort(times[times > 1e-200 * times.max()])
    if assume == "identical" and tested.size:
        pooled = min(sum(tested.tolist()), sys.float_info.max)
        return _arguments.scalar_or_array(timed.identical_bound(at, budget, pooled, len(times)))
    left_out = np.searchsorted(ageing_reach(tested, total), at) if assume == "ageing" else 0
    # Nothing fails by time 0; and the bound is 1 for ever, or when no test tells.
    started = at > 0
    bounds, searched = np.array(started, float), started & (at < np.inf)
    most = int(np.max(left_out, initial=0)) if assume == "ageing" else 0
    for first in range(min(most + 1, len(tested))):
        rows = searched & (left_out == first)
        bounds[rows] = timed.checked.parallel_bound(at[rows], tested[first:], budget[rows])
    return _arguments.scalar_or_array(bounds)


def substituted_bound(
    t: ArrayLike, test_times: ArrayLike, failures: ArrayLike, confidence: ArrayLike = 0.9
) -> Real:
    """The product of the exponential units' own bounds, to compare with `parallel_bound`.

    Each unit's bound is taken at the full `confidence`. That is common practice and is usually
    far too cautious, but it is not derived from a confidence set of the system.

    Examples
    --------
    >>> from relsym import confidence
    >>> round(confidence.substituted_bound(2, test_times=[15, 15], failures=[1, 1]), 6)
    0.163753
    """
    times, counts = _tests(test_times, failures)
    at, level = _missions(t, confidence)
    bound = np.where(at > 0, np.ones_like(level), 0.0)
    for test_time, count in zip(times[times > 0], counts[times > 0], strict=True):
        bound = bound * timed.identical_bound(at, timed.poisson_limit(count, level), test_time, 1)
    return _arguments.scalar_or_array(bound)
