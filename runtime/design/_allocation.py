"""Spares for several stages in series: the best under a limit, and the cheapest for a target."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments, lifetimes, standby
from relsym.design._inputs import columns, one
from relsym.design._targets import allowed_loss, fewest_spares, spares_for
from relsym.generated.design.formulas import parallel_loss
from relsym.lifetimes._combined import STANDARD
from relsym.models.display import html_table
from relsym.models.errors import InputError
from relsym.models.laws import MOST_SPARES
from relsym.spares._knapsack import allocate

_NEGLIGIBLE = 1e-300


@dataclass(frozen=True)
class Allocation:
    """The spares of each stage, the reliability that they give, and the weight or cost in all."""

    spares: tuple[int, ...]
    reliability: float
    unreliability: float
    total: float

    def _repr_html_(self) -> str:
        return html_table(vars(self).items(), caption="Allocation of spares")


def _allocation(spares: list[int], losses: list[float], totals: list[float]) -> Allocation:
    loss = math.fsum(losses)
    return Allocation(
        tuple(spares), float(STANDARD.sf(loss)), float(STANDARD.cdf(loss)), math.fsum(totals)
    )


def _chosen(options: list[Any], choice: list[int]) -> list[Any]:
    return [each[place].item() for each, place in zip(options, choice, strict=True)]


def allocate_redundancy(unreliabilities: ArrayLike, weights: ArrayLike, limit: float) -> Allocation:
    """The hot spares that make stages in series most reliable within a weight or cost limit.

    The optimum is exact, and weights need not be whole numbers.

    Parameters
    ----------
    unreliabilities
        The probability that one unit of each stage fails during the mission.
    weights
        The weight or cost of one unit of each stage.
    limit
        The most that all units may weigh or cost, the main ones included.

    Examples
    --------
    >>> best = allocate_redundancy([0.03, 0.1, 0.04, 0.02], [2.5, 2, 3.5, 1.5], limit=25)
    >>> best.spares, round(best.reliability, 4), best.total
    ((1, 2, 2, 1), 0.9976, 24.5)
    """
    below_one = math.nextafter(1.0, 0.0)
    failures, weights = columns(
        unreliabilities=_arguments.within(
            "unreliabilities", unreliabilities, 0.0, below_one, "at least 0 and less than 1"
        ),
        weights=_arguments.positive("weights", weights),
    )
    limit, least = one("limit", _arguments.positive("limit", limit)), math.fsum(weights)
    if least > limit * (1 + 1e-14):
        raise InputError(
            f"limit must be at least {least:g}, for one unit in each stage; got {limit:g}"
        )
    with np.errstate(divide="ignore", over="ignore"):
        useful = math.log(_NEGLIGIBLE) / np.log(failures)
        most = np.floor(np.minimum((limit - least) / weights + 1, useful))
    if most.max() > MOST_SPARES:
        raise InputError(f"limit allows more than {MOST_SPARES} spares in stage {most.argmax()}")
    sizes = [np.arange(1.0, each + 2) for each in np.maximum(most, 0)]
    losses = [parallel_loss(q, units) for q, units in zip(failures, sizes, strict=True)]
    totals = [weight * units for weight, units in zip(weights, sizes, strict=True)]
    choice = [int(place) for place in allocate(totals, losses, limit)]
    return _allocation(choice, _chosen(losses, choice), _chosen(totals, choice))


def spare_kit(rates: ArrayLike, spares: ArrayLike) -> lifetimes.Lifetime:
    """The life of a system that runs until some type of unit fails with no cold spare left.

    `rates` holds the failure rate of each type, summed over its installed units, and `spares` the
    number of spares of each type in the kit.

    Examples
    --------
    >>> round(spare_kit([2.0, 0.5], spares=[5, 2]).sf(1.0), 6)
    0.969287
    """
    rates, spares = columns(
        rates=_arguments.non_negative("rates", rates),
        spares=_arguments.count("spares", spares, most=MOST_SPARES),
    )
    return lifetimes.series([standby.cold(*each) for each in zip(rates, spares, strict=True)])


def cheapest_kit(
    rates: ArrayLike,
    t: float,
    target: float | None = None,
    *,
    costs: ArrayLike = 1.0,
    unreliability: float | None = None,
) -> Allocation:
    """The cheapest `spare_kit` that lasts until `t` with the probability `target`, exactly.

    Parameters
    ----------
    rates
        The failure rate of each type, summed over its installed units.
    t
        The length of the mission.
    target, unreliability
        The least reliability, or else the greatest probability of running out.
    costs
        The cost of one spare of each type. By default the kit has the fewest parts.

    Examples
    --------
    >>> kit = cheapest_kit([2.0, 0.5], t=1, target=0.95, costs=[10, 40])
    >>> kit.spares, kit.total
    ((5, 2), 130.0)
    """
    rates, costs = columns(
        rates=_arguments.non_negative("rates", rates), costs=_arguments.positive("costs", costs)
    )
    t = one("t", _arguments.time("t", t))
    allowed = one("target", allowed_loss(target, unreliability))
    # No type can have fewer spares than it needs alone, or gains from more than make it certain.
    fewest = fewest_spares(rates, t, target, unreliability=unreliability)
    most = spares_for(rates, t, allowed * 1e-17)
    sizes = [np.arange(low, high + 1) for low, high in zip(fewest, most, strict=True)]
    losses = [standby.cold(*each).cumulative_hazard(t) for each in zip(rates, sizes, strict=True)]
    totals = [cost * spares for cost, spares in zip(costs, sizes, strict=True)]
    choice = [0] * len(sizes)
    if math.fsum(map(np.min, losses)) > allowed:
        raise InputError(f"the target is unreachable with up to {MOST_SPARES} spares of each type")
    if 0 < allowed < math.inf:
        choice = allocate(losses, totals, allowed)
    return _allocation(*(_chosen(options, choice) for options in (sizes, losses, totals)))
