"""What a system earns against what it costs."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real
from relsym.design._inputs import one
from relsym.design._search import least, times_of
from relsym.generated.design.formulas import checked
from relsym.lifetimes._combined import rate_or_lifetime, single
from relsym.lifetimes._from_hazard import rate_at
from relsym.lifetimes._quadrature import accumulated

Flow: TypeAlias = ArrayLike | Callable[[Any], ArrayLike]


def _total(name: str, flow: Flow, t: Real) -> Any:
    if callable(flow):
        return accumulated(lambda x: rate_at(name, flow, x), t)
    return _arguments.non_negative(name, flow) * t


def efficiency(
    life: Any, t: ArrayLike, price: ArrayLike, income: Flow, rent: Flow = 0.0, upkeep: Flow = 0.0
) -> Real:
    """Expected income over expected cost up to time `t`. Above 1 the system pays.

    Parameters
    ----------
    life
        The lifetime of the system, or its constant failure rate.
    price
        The cost of building it.
    income, rent, upkeep
        Money per unit of time: a number, or a function of an array of times. The income counts if
        the system lasts until `t`, the rent always, and the upkeep if it does not last.

    Examples
    --------
    >>> round(efficiency(0.05, 12, price=150, income=40, rent=3, upkeep=lambda t: 1 + t / 2), 4)
    1.2686
    """
    life, t = rate_or_lifetime("life", life), _arguments.non_negative("t", t)
    flows = {"income": income, "rent": rent, "upkeep": upkeep}
    totals = [_total(name, flow, t) for name, flow in flows.items()]
    return checked.efficiency(life.sf(t), life.cdf(t), _arguments.positive("price", price), *totals)


def profitable_life(
    life: Any, price: float, income: Flow, rent: Flow = 0.0, upkeep: Flow = 0.0
) -> list[tuple[float, float]]:
    """The spans of time in which `efficiency`, given the same arguments, is above 1.

    There is usually one span, and none if the system never pays. The last may end at infinity.

    Examples
    --------
    >>> [(start, end)] = profitable_life(0.05, 150, income=40, rent=3, upkeep=lambda t: 1 + t / 2)
    >>> round(start, 3), round(end, 3)
    (5.646, 20.67)
    """
    from scipy.optimize import brentq

    life = single("life", rate_or_lifetime("life", life))
    for name, value in {"price": price, "income": income, "rent": rent, "upkeep": upkeep}.items():
        if not callable(value):
            one(name, _arguments.real(name, value))

    def deficit(t: Any) -> Any:
        return 1 - efficiency(life, t, price, income, rent, upkeep)

    times = times_of(life)
    with np.errstate(all="ignore"):
        # Far out, both the income and the cost may overflow.
        times = times[~np.isnan(deficit(times))]
        # A span too short for the grid can only lie around the peak.
        times = np.unique(np.append(times, least(deficit, times)))
        pays = deficit(times) < 0
        ends = [
            brentq(deficit, times[place], times[place + 1], xtol=1e-300, rtol=1e-15, maxiter=2000)
            for place in np.flatnonzero(np.diff(pays))
        ]
    ends += [math.inf] if pays[-1] else []
    return list(pairwise(ends))[::2]
