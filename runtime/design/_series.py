"""Quick answers about units in series."""

from collections.abc import Iterable
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments, lifetimes
from relsym._arguments import Real
from relsym.generated.design.formulas import checked
from relsym.lifetimes._combined import listed


def series_bounds(
    rates: Iterable[Any], t: ArrayLike, wear: Iterable[Any] = ()
) -> tuple[Real, Real]:
    """Lower and upper bounds on the reliability of units in series, from the worst of them.

    Parameters
    ----------
    rates
        The rate of sudden failure of each unit.
    t
        The length of the mission.
    wear
        The lifetimes by wear of the units that wear out. If any are given, sudden failures are
        counted exactly and only the wear is bounded.

    Examples
    --------
    >>> [round(bound, 4) for bound in series_bounds([1e-4, 2e-4, 5e-4], t=1000)]
    [0.2231, 0.6065]
    """
    sudden, worn = listed("rates", rates), listed("wear", wear, may_be_empty=True)
    known = lifetimes.series(sudden).cumulative_hazard(t) if worn else 0.0
    bounded = worn or sudden
    worst = reduce(np.maximum, (unit.cumulative_hazard(t) for unit in bounded))
    return checked.series_bounds(worst, len(bounded), known)


def unit_reliability(target: ArrayLike, units: ArrayLike) -> Real:
    """The reliability that each of `units` like units in series needs for the system's `target`.

    Examples
    --------
    >>> round(unit_reliability(0.99, units=3), 5)
    0.99666
    """
    return checked.unit_reliability(target, _arguments.count("units", units, least=1))


def duplication(unreliability: ArrayLike, units: ArrayLike) -> tuple[Real, Real]:
    """The unreliability of `units` like units in series, with each doubled, and with all doubled.

    The first is never the larger: spares do most good at the lowest level.

    Examples
    --------
    >>> [f"{each:.3e}" for each in duplication(1e-9, units=10)]
    ['1.000e-17', '1.000e-16']
    """
    q = _arguments.probability("unreliability", unreliability)
    each_unit, whole = checked.duplication(q, _arguments.count("units", units, least=1))
    # Adding 0 turns a −0 into 0.
    return each_unit + 0.0, whole + 0.0
