"""The period and the reorder level of least cost per unit of time."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.generated.spares import decisions as kernels
from relsym.models.errors import InputError
from relsym.passage import Passage
from relsym.spares._cycles import RATES_TOO_SMALL, Emergency, Planned
from relsym.spares._policies import Tabulated
from relsym.spares._stock import each_case

# Past this many standard deviations, the system has failed to within the last digit.
_TAIL = 40
_TIE = 1e-13
# Below this share of the mean life, the best period's down time may underflow.
_SHORTEST = 1e-280


@dataclass(frozen=True, eq=False)
class BestPeriod(Tabulated):
    """The period of least cost, which is infinite if planned restocking never pays."""

    period: Real
    cost_rate: Real
    unavailability: Real


@dataclass(frozen=True, eq=False)
class BestReorderLevel(Tabulated):
    """The number of failures after which to order, for the least cost."""

    order_after: Any
    cost_rate: Real
    unavailability: Real


def _searched(search: Any, rates: Any, **arguments: Any) -> list[Any]:
    """The three results of a search at each place to which the arguments broadcast."""
    passage = Passage.of(rates)
    shape, cases = each_case(rates=passage.starts, **arguments)
    found = [
        search(Passage(passage.stored, case.pop("rates"), len(rates)), **case) for case in cases
    ]
    return [scalar_or_array(each.reshape(shape)) for each in np.reshape(found, (-1, 3)).T]


def _best_period(
    passage: Passage,
    restock_cost: float,
    downtime_cost: float,
    lead_time: float,
    emergency_cost: float,
) -> tuple[float, float, float]:
    from scipy.optimize import brentq

    prices = (restock_cost, emergency_cost, downtime_cost)

    def outcome(period: Any) -> tuple[Any, Any]:
        cycle = Emergency(passage, period, lead_time).exact()
        chance = passage.cdf(np.maximum(period - lead_time, 0.0))
        return kernels.cost_rate(
            *prices, chance, cycle.down_time, cycle.length
        ), cycle.unavailability

    def excess(period: Any) -> Any:
        """The marginal cost less the cost rate, which has the sign of the latter's slope."""
        before = np.maximum(period - lead_time, 0.0)
        alive, failed = passage.sf(before), passage.cdf(period)
        between = np.where(failed < 0.5, failed - passage.cdf(before), alive - passage.sf(period))
        density = np.where(period > lead_time, passage.pdf(before), 0.0)
        marginal = kernels.marginal_cost(emergency_cost, downtime_cost, density, between, alive)
        return marginal - outcome(period)[0]

    mean = float(passage.mean())
    if mean == math.inf:
        raise InputError(RATES_TOO_SMALL)
    if lead_time == math.inf:
        never = (math.inf, downtime_cost, 1.0)
    else:
        cycle = Planned(passage, passage.counts, lead_time).exact()
        cost = kernels.cost_rate(*prices, 1.0, cycle.down_time, cycle.length)
        never = (math.inf, cost, cycle.unavailability)
    spread = mean * math.sqrt(Passage.of(passage.rates * mean).var())
    longest = mean + _TAIL * spread
    # A shorter period costs more in restocking alone than never restocking does.
    if restock_cost >= never[1] * (longest + (lead_time if lead_time < math.inf else 0)):
        return never
    shortest = min(restock_cost / float(never[1]), mean) / 2
    if shortest <= _SHORTEST * mean:
        raise InputError("restock_cost is too small beside the other costs to find the best period")
    grid = np.append(np.geomspace(shortest, longest, 200), mean + spread * np.linspace(-8, 8, 65))
    grid = grid[grid >= shortest]
    if lead_time < math.inf:
        grid = np.concatenate([grid, grid + lead_time, [max(lead_time, shortest)]])
    grid = np.unique(grid)
    signs = excess(grid)
    # Far in the tail the cost is that of never restocking, and its slope is only rounding.
    distinct = ~np.isclose(outcome(grid[:-1])[0], never[1], rtol=_TIE, atol=0)
    best = never
    for index in np.flatnonzero((signs[:-1] <= 0) & (signs[1:] > 0) & distinct):
        low, high = grid[index : index + 2]
        period = brentq(excess, low, high, xtol=low * 1e-15, rtol=1e-15)
        cost, unavailability = outcome(period)
        if cost < best[1] * (1 - _TIE):
            best = (period, cost, unavailability)
    return best


def best_period(
    rates: Any,
    restock_cost: ArrayLike,
    downtime_cost: ArrayLike,
    lead_time: ArrayLike = math.inf,
    emergency_cost: ArrayLike = 0.0,
) -> BestPeriod:
    """The restocking period with the least long-run cost per unit of time.

    Parameters
    ----------
    rates
        The death rates, as in `periodic`.
    restock_cost
        The cost of each restocking.
    downtime_cost
        The cost of each unit of time that the system is down.
    lead_time, emergency_cost
        With a lead time the policy is `emergency`, and a restocking that an emergency order brings
        forward costs `emergency_cost` more. Without one it is `periodic`.

    Examples
    --------
    >>> round(best_period([0.004, 0.003, 0.002], restock_cost=500, downtime_cost=2000).period, 2)
    101.5
    """
    return BestPeriod(
        *_searched(
            _best_period,
            rates,
            restock_cost=_arguments.positive("restock_cost", restock_cost),
            downtime_cost=_arguments.non_negative("downtime_cost", downtime_cost),
            lead_time=_arguments.time("lead_time", lead_time),
            emergency_cost=_arguments.non_negative("emergency_cost", emergency_cost),
        )
    )


def _best_level(
    passage: Passage, lead_time: float, restock_cost: float, downtime_cost: float
) -> tuple[float, float, float]:
    levels = np.arange(0 if lead_time else 1, passage.counts + 1)
    cycle = Planned(passage, levels, lead_time).exact()
    costs = kernels.cost_rate(restock_cost, 0.0, downtime_cost, 0.0, cycle.down_time, cycle.length)
    best = np.argmin(costs)
    return levels[best], costs[best], cycle.unavailability[best]


def best_reorder_level(
    rates: Any, lead_time: ArrayLike, restock_cost: ArrayLike, downtime_cost: ArrayLike
) -> BestReorderLevel:
    """The `order_after` of `reorder_level` with the least long-run cost per unit of time.

    Every level from 0 to ``len(rates)`` is tried. The costs are as in `best_period`.

    Examples
    --------
    >>> best = best_reorder_level([0.004, 0.003, 0.002], 20, restock_cost=500, downtime_cost=2e4)
    >>> best.order_after
    1
    """
    level, cost, unavailability = _searched(
        _best_level,
        rates,
        lead_time=_arguments.non_negative("lead_time", lead_time),
        restock_cost=_arguments.non_negative("restock_cost", restock_cost),
        downtime_cost=_arguments.non_negative("downtime_cost", downtime_cost),
    )
    whole = level.astype(np.int64) if np.ndim(level) else int(level)
    return BestReorderLevel(whole, cost, unavailability)
