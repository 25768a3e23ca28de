"""The supply of generating sets that are down independently, against a demand."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.design._inputs import as_typed, columns
from relsym.models.display import html_table
from relsym.models.errors import InputError

_MOST_SETS = 10_000
_MOST_LEVELS = 1_000_000


@dataclass(frozen=True, eq=False)
class Shortfall:
    """How supply falls short of the demand."""

    expected: Real
    """The mean unmet demand. Times a period, it is the energy not supplied."""
    probability: Real
    """The chance that some demand is unmet: the loss-of-load probability."""

    def _repr_html_(self) -> str:
        return html_table(vars(self).items(), caption="Capacity shortfall")


def _supply(sizes: list[int], downs: list[float], enough: int) -> tuple[Any, Any]:
    """The levels of supply below `enough`, in rising order, and their probabilities."""
    # Python's own integers take over where the decimals are too many for 64 bits.
    levels = np.zeros(1, dtype=np.int64 if enough + max(sizes) < 2**62 else object)
    chances = np.ones(1)
    for size, down in sorted(zip(sizes, downs, strict=True)):
        short = levels + size < enough
        reached = np.concatenate([levels, levels[short] + size])
        order = np.argsort(reached, kind="stable")
        reached, weights = (
            reached[order],
            np.concatenate([chances * down, chances[short] * (1 - down)])[order],
        )
        firsts = np.flatnonzero(np.append(True, reached[1:] != reached[:-1]))
        levels, chances = reached[firsts], np.add.reduceat(weights, firsts)
        # With thousands of sets, the chances of most levels underflow.
        if len(possible := np.flatnonzero(chances)):
            levels, chances = levels[possible], chances[possible]
        if len(levels) > _MOST_LEVELS:
            raise InputError(
                f"capacities add up to more than {_MOST_LEVELS} different levels; "
                "round them to a coarser unit"
            )
    return levels, chances


def capacity_shortfall(
    capacities: ArrayLike, unavailabilities: ArrayLike, demand: ArrayLike, *, counts: ArrayLike = 1
) -> Shortfall:
    """The expected unmet demand and the chance of any, exactly.

    Parameters
    ----------
    capacities, unavailabilities
        What each type of set supplies, and the probability that one such set is down.
    demand
        The supply that is needed; an array gives a result for each.
    counts
        The number of sets of each type.

    Examples
    --------
    >>> short = capacity_shortfall([100, 200], [0.04, 0.05], demand=1000, counts=[4, 3])
    >>> round(short.expected, 9), round(short.probability, 6)
    (46.0, 0.271791)
    """
    capacities, downs, counts = columns(
        capacities=_arguments.non_negative("capacities", capacities),
        unavailabilities=_arguments.probability("unavailabilities", unavailabilities),
        counts=_arguments.count("counts", counts),
    )
    if not 1 <= counts.sum() <= _MOST_SETS:
        raise InputError(f"counts must sum to 1 to {_MOST_SETS} sets; got {counts.sum():.0f}")
    demand = _arguments.non_negative("demand", demand)

    # In whole steps, so that three sets of 0.1 meet a demand of 0.3.
    exact = [as_typed(each) for each in capacities]
    steps = math.lcm(*(each.denominator for each in exact))
    needs = [as_typed(each) * steps for each in np.ravel(demand)]
    sets = np.repeat(np.arange(len(exact)), counts.astype(int))
    sizes = [int(exact[each] * steps) for each in sets]
    levels, chances = _supply(sizes, downs[sets].tolist(), math.ceil(max(needs, default=0)))

    # The shortfall is the area under the distribution function of the supply.
    at_most = np.minimum(np.cumsum(chances), 1.0)
    areas = np.append(0.0, np.cumsum(at_most[:-1] * (np.diff(levels) / steps).astype(float)))
    expected, probability = np.zeros((2, len(needs)))
    for place, need in enumerate(needs):
        if (last := int(np.searchsorted(levels, math.ceil(need))) - 1) >= 0:
            probability[place] = at_most[last]
            expected[place] = areas[last] + at_most[last] * float(
                (need - int(levels[last])) / steps
            )
    return Shortfall(
        *(scalar_or_array(x.reshape(np.shape(demand))) for x in (expected, probability))
    )
