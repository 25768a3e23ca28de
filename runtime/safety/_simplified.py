"""The simplified formulas of a group, which need the mean ages of its hidden failures."""

import math
from typing import Any

import numpy as np

from relsym.generated.safety import simplified as kernels
from relsym.models.errors import InputError
from relsym.models.safety import Group
from relsym.safety._quadrature import MOST_TESTS

_ENTRIES_AT_ONCE = 2**20


def _times(group: Group, intervals: float) -> tuple[Any, Any, Any]:
    """Times as whole slots and parts of one, with weights that average products of ages exactly."""
    end = group.slots * (1 if intervals == math.inf else intervals)
    if end > MOST_TESTS:
        raise InputError(f"the average spans more than {MOST_TESTS:,} tests, which is the limit")
    nodes, weights = np.polynomial.legendre.leggauss(group.fatal // 2 + 1)
    starts = np.arange(math.ceil(end))[:, None]
    widths = np.minimum(end - starts, 1)
    parts, shares = widths * (nodes + 1) / 2, widths / end * weights / 2
    return starts.repeat(len(nodes)), parts.ravel(), shares.ravel()


def _mean_ages(group: Group, intervals: float, numbers: Any) -> list[Any]:
    """The age of a common failure, then the sums of products of 0, 1, 2, … units' ages."""
    interval, partial, coverage, repair = numbers[..., None]
    t, parts, weights = _times(group, intervals)
    since = t - np.array(group.offsets)[:, None]
    by_test = np.array([since % group.partial_slots, since % group.slots, 0 * since + t], float)
    if intervals < math.inf:
        by_test = np.minimum(by_test, t)
    by_test += parts
    shares = np.hstack([partial, coverage - partial, 1 - coverage]) * interval / group.slots
    sums = [np.ones((len(shares), len(t)))] + [np.zeros(1)] * group.fatal
    for unit in range(group.units):
        age = shares @ by_test[:, unit] + coverage * repair
        sums[1:] = [held + age * fewer for held, fewer in zip(sums[1:], sums, strict=False)]
    common = shares @ np.sort(by_test, axis=1)[:, -group.fatal] + coverage * repair
    return [each @ weights for each in (common, *sums)]


def _ages(group: Group, mission_time: Any) -> Any:
    keys = ("test_interval", "partial_coverage", "test_coverage", "test_repair_time")
    spread = np.array(np.broadcast_arrays(mission_time, *(group[key] for key in keys)))
    flat = spread.reshape(len(spread), -1)
    ages, lengths = np.empty((group.fatal + 2, flat.shape[1])), flat[0] / flat[1]
    for intervals in np.unique(lengths):
        alike = np.flatnonzero(lengths == intervals)
        parts = 1 + len(alike) * len(_times(group, intervals)[0]) // _ENTRIES_AT_ONCE
        for chosen in np.array_split(alike, parts):
            ages[:, chosen] = _mean_ages(group, intervals, flat[1:, chosen])
    return ages.reshape(len(ages), *spread.shape[1:])


def simplified_figures(group: Group, mission_time: Any) -> list[Any]:
    """The average PFD, the PFH and the spurious-trip rate."""
    group.require_horizon(mission_time)
    if np.any(group["miss_probability"] > 0):
        raise InputError("there is no simplified formula for tests with a miss_probability")
    common_age, *ages = _ages(group, mission_time)

    def overlap(count: int, hidden: int, kind: str = "detected") -> Any:
        return kernels.overlap(
            *(group.units, count, hidden, ages[hidden], group["undetected_rate"], group["beta"]),
            *(group[f"{kind}_rate"], group[f"{kind}_beta"], group["repair_time"]),
        )

    def with_hidden(count: int) -> Any:
        return sum(overlap(count, hidden) for hidden in range(1, count + 1))

    keys = ("undetected_rate", "beta", "detected_rate", "detected_beta", "safe_rate", "safe_beta")
    given = [group.needed, group.fatal, group.shutdown, *(group[key] for key in keys)]
    for count in (group.fatal, group.fatal - 1):
        given += [with_hidden(count), overlap(count, 0)]
    restoration = sum(group["repair_time"] / left for left in range(group.fatal, group.units + 1))
    given += [overlap(group.needed - 1, 0, "safe"), common_age, restoration]
    found = kernels.figures(*given)
    shape = np.broadcast_shapes(np.shape(mission_time), *map(np.shape, group.numbers.values()))
    return [np.broadcast_to(each, shape).copy() for each in found]
