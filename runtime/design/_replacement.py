"""When to replace a unit that wears out."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from relsym import _arguments
from relsym.design._inputs import one
from relsym.design._search import least, times_of
from relsym.generated.design.formulas import cost_rate
from relsym.lifetimes import Lifetime
from relsym.lifetimes._combined import rate_or_lifetime, single
from relsym.lifetimes._quadrature import accumulated, integrate
from relsym.models.display import html_table
from relsym.models.errors import InputError

_GRID = 1001
# A plan must save this share of the cost to be preferred to running until failure.
_WORTHWHILE = 1e-11


@dataclass(frozen=True)
class Replacement:
    """The best `time` to replace, and the cost per unit of time that results."""

    time: float
    cost_rate: float

    def _repr_html_(self) -> str:
        return html_table(vars(self).items(), caption="Best replacement")


def _costs(replacement_cost: float, failure_cost: float) -> tuple[float, float]:
    return (
        one("replacement_cost", _arguments.positive("replacement_cost", replacement_cost)),
        one("failure_cost", _arguments.non_negative("failure_cost", failure_cost)),
    )


def replacement_interval(
    life: Any, replacement_cost: float, failure_cost: float, within: tuple[float, float]
) -> Replacement:
    """The fixed interval between replacements that costs least per unit of time.

    Each interval is charged one replacement and at most one failure. That is fair only while
    failures are rare, which is why the search is confined. See also `replacement_age`.

    Parameters
    ----------
    life
        A lifetime, or a function from an array of times to the probability of failure by then.
    replacement_cost
        The cost of any replacement.
    failure_cost
        What a failure in service costs on top of that.
    within
        The shortest and the longest interval to consider.

    Examples
    --------
    >>> def belt(x):
    ...     return -6.6e-5 * x**3 + 0.0047 * x**2 - 0.033 * x - 0.077
    >>> round(replacement_interval(belt, 500, 750, within=(10, 25)).time, 2)
    14.57
    """
    costs, ends = _costs(replacement_cost, failure_cost), _arguments.positive("within", within)
    if np.shape(ends) != (2,) or ends[0] > ends[1]:
        raise InputError(f"within must be the shortest and the longest interval; got {within!r}")
    is_curve = callable(life) and not hasattr(life, "cdf")
    cdf = life if is_curve else single("life", rate_or_lifetime("life", life)).cdf

    def cost(t: Any) -> Any:
        # A fitted curve may stray a little outside [0, 1].
        failure = np.clip(_arguments.finite("the probability of failure", cdf(t)), 0.0, 1.0)
        return cost_rate(failure, *costs, t)

    best = least(cost, np.geomspace(ends[0], ends[1], _GRID))
    return Replacement(best, float(cost(np.array([best]))[0]))


def _service(life: Lifetime, ages: Any) -> Any:
    """The integral of the survival up to each of some rising ages, each from the one before."""
    ends = ages[ages > 0]
    steps = [ages[ages == 0], accumulated(life.sf, ends[:1])]
    if len(ends) > 1:
        at_least = np.maximum.accumulate(ends * life.sf(ends))[1:]
        steps.append(integrate(life.sf, np.stack([ends[:-1], ends[1:]]), floor=at_least))
    return np.cumsum(np.concatenate(steps))


def replacement_age(life: Any, replacement_cost: float, failure_cost: float) -> Replacement:
    """The age at which to replace a unit, if it has not failed sooner, at the least cost rate.

    The `time` is infinite if it is best to wait for failure, as for a unit that does not age.

    Parameters
    ----------
    life
        The lifetime of the unit.
    replacement_cost
        The cost of any replacement.
    failure_cost
        What a failure in service costs on top of that.

    Examples
    --------
    >>> from relsym.lifetimes import Weibull
    >>> round(replacement_age(Weibull(2.5, 1000), 1, failure_cost=4).time)
    493
    """
    life = single("life", rate_or_lifetime("life", life))
    costs = _costs(replacement_cost, failure_cost)

    def cost(t: Any) -> Any:
        return cost_rate(life.cdf(t), *costs, _service(life, t))

    best = least(cost, times_of(life))
    planned = float(cost(np.array([best]))[0])
    unplanned = float(cost_rate(1.0, *costs, life.mean()))
    if planned < unplanned * (1 - _WORTHWHILE):
        return Replacement(best, planned)
    return Replacement(math.inf, unplanned)
