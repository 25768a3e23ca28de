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


def adjusted_ranks(failures: Any, failed: Any, censored: Any, suspended: Any) -> tuple[Any, Any]:
    """Johnson's ranks, at the last unit of each tied group. A tied suspension comes after it."""
    times, group = np.unique(np.concatenate([failures, censored]), return_inverse=True)
    failing = np.bincount(group[: len(failures)], failed, len(times))
    leaving = np.bincount(group, np.concatenate([failed, suspended]))
    at_risk = leaving[::-1].cumsum()[::-1]
    ranks = (at_risk[0] + 1) * -np.expm1(np.log1p(-share_of_ranks(failing, at_risk)).cumsum())
    return times[failing > 0], median_rank(ranks[failing > 0], at_risk[0])


def self_consistent(starts: Any, ends: Any, counts: Any) -> tuple[Any, Any]:
    """Turnbull's estimate from lifetimes known to lie in (start, end], as median ranks."""
    starts, ends, counts = (each[counts > 0] for each in (starts, ends, counts))
    times = np.unique(ends)
    # Mass goes only to an end that directly follows a start.
    times = times[np.unique(np.searchsorted(times, starts, "right"))]
    first, last = (np.searchsorted(times, each, "right") for each in (starts, ends))
    units, size = counts.sum(), len(times) + 1
    failed = np.linspace(0, 1, size)
    for _ in range(_SWEEPS):
        share = counts / units / (failed[last] - failed[first])
        pull = (np.bincount(first, share, size) - np.bincount(last, share, size)).cumsum()[:-1]
        previous, failed = failed, np.append(0, (np.diff(failed) * pull).cumsum())
        if np.abs(failed - previous).max() < _SETTLED:
            break
    shown = np.isfinite(times) & (np.diff(failed) * units > 0.01) & (failed[1:] * units > 0.5)
    return times[shown], median_rank(failed[1:][shown] * units, units)
