"""The fraction failed by each failure time, estimated without a family."""

from typing import Any

import numpy as np

_SWEEPS = 5000
_SETTLED = 1e-9


def median_rank(rank: Any, units: Any) -> Any:
    """Benard's approximation. Models use no kernels, so a derivation checks this itself."""
    return (10 * rank - 3) / (10 * units + 4)


def share_of_ranks(failing: Any, at_risk: Any) -> Any:
    """The share of the ranks still free that a tied group of failures takes, by Johnson's rule."""
    return failing / (at_risk + 1)


def _positions(ranks: Any, units: Any) -> Any:
    """Median ranks. Weights and late entry give ranks below 1 or above n, which are drawn in."""
    first = median_rank(1, units)
    outer = [ranks * first, 1 - (units + 1 - ranks) * first]
    return np.select([ranks < 1, ranks > units], outer, median_rank(ranks, units))


def _still_to_enter(times: Any, entries: Any, counts: Any) -> Any:
    """The units that are not yet under observation at each time. One enters just after its age."""
    late = entries > 0
    entering = np.bincount(
        np.searchsorted(times, entries[late], "right"), counts[late], len(times) + 1
    )
    return _from_the_end(entering)[1:]


def _from_the_end(leaving: Any) -> Any:
    return leaving[::-1].cumsum()[::-1]


def _ranked(times: Any, failing: Any, at_risk: Any, units: float, shown: Any) -> tuple[Any, Any]:
    ranks = (units + 1) * -np.expm1(np.log1p(-share_of_ranks(failing, at_risk)).cumsum())
    return times[shown], _positions(ranks[shown], units)


def adjusted_ranks(ends: Any, failed: Any, counts: Any, entries: Any) -> tuple[Any, Any]:
    """Johnson's ranks, at the last unit of each tied group. A tied suspension comes after it."""
    times, group = np.unique(ends, return_inverse=True)
    failing = np.bincount(group, counts * failed)
    at_risk = _from_the_end(np.bincount(group, counts)) - _still_to_enter(times, entries, counts)
    return _ranked(times, failing, at_risk, counts.sum(), failing > 0)


def self_consistent(starts: Any, ends: Any, counts: Any, entries: Any) -> tuple[Any, Any]:
    """Turnbull's estimate from lifetimes known to lie in (start, end], as median ranks.

    Each sweep shares out every row among its times, and takes the product-limit estimate of that.
    """
    starts, ends, counts, entries = (each[counts > 0] for each in (starts, ends, counts, entries))
    times = np.unique(np.append(ends, entries[entries > 0]))
    # Mass goes only to an end, or an entry, that directly follows a start.
    times = times[np.unique(np.searchsorted(times, starts, "right"))]
    first, last = (np.searchsorted(times, each, "right") for each in (starts, ends))
    units, size, absent = counts.sum(), len(times) + 1, _still_to_enter(times, entries, counts)
    # A little is always left for the units that are still to enter.
    most = np.where(absent > 0, 1 - 1e-6, 1)
    surviving = np.linspace(1, 0, size)
    for _ in range(_SWEEPS):
        share = counts / np.maximum(surviving[first] - surviving[last], 1e-280)
        pull = (np.bincount(first, share, size) - np.bincount(last, share, size)).cumsum()[:-1]
        failing = np.maximum(-np.diff(surviving) * pull, 0)
        at_risk = np.maximum(_from_the_end(failing) - absent, failing + 1e-300)
        previous, surviving = surviving, np.append(1, 1 - most * failing / at_risk).cumprod()
        if (np.abs(surviving - previous) <= _SETTLED * np.append(1, previous[:-1])).all():
            break
    shown = np.isfinite(times) & (failing > 0.01) & (failing.cumsum() > 0.5)
    if absent.any():
        return _ranked(times, failing, at_risk, units, shown)
    return times[shown], median_rank((1 - surviving[1:][shown]) * units, units)
