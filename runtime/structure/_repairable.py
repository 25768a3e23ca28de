"""The steady state of a structure whose components fail and are repaired independently."""

import sys
from typing import Any

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.diagrams.circuit import Quantity
from relsym.generated.structure import measures
from relsym.models.structure import Structure
from relsym.structure._components import Numbers, numbers, require_broadcast
from relsym.structure._logarithms import proportions
from relsym.structure._walk import decisive, evaluate, weighted_sum


def _units(s: Structure, failure_rates: Numbers, repair_rates: Numbers) -> list[list[Any]]:
    """The components' availabilities, unavailabilities and failure frequencies."""
    failing = numbers(s, "failure_rates", failure_rates, _arguments.non_negative)
    mending = numbers(s, "repair_rates", repair_rates, _arguments.positive)
    require_broadcast("failure_rates and repair_rates", failing + mending)
    units = list(map(measures.repairable_unit, failing, mending))
    return [[unit[column] for unit in units] for column in range(3)]


def _mean_spell(s: Structure, state: Quantity, *rates: Numbers) -> Real:
    up, down, frequencies = _units(s, *rates)
    wanted = [state, decisive(s)]
    rows = proportions(s, wanted, up, down, evaluate(s, wanted, up, down))
    # A unit that never fails adds nothing, even if its weight has overflowed.
    frequency = weighted_sum(rows[1:].clip(max=sys.float_info.max), frequencies)
    return scalar_or_array(measures.mean_spell(rows[0], frequency))


def availability(s: Structure, failure_rates: Numbers, repair_rates: Numbers) -> Real:
    """The share of time for which the system works, in the long run.

    Parameters
    ----------
    s
        When the system works.
    failure_rates, repair_rates
        One over each component's mean up time and mean down time; the laws do not matter. Each
        component has its own repair crew, and keeps running while the system is down.

    Examples
    --------
    >>> availability(Structure.parse("a | b"), 1, 3)
    0.9375
    """
    up, down, _ = _units(s, failure_rates, repair_rates)
    return scalar_or_array(evaluate(s, ["reliability"], up, down)[0])


def unavailability(s: Structure, failure_rates: Numbers, repair_rates: Numbers) -> Real:
    """One minus the `availability`, accurate however small it is.

    Examples
    --------
    >>> unavailability(Structure.parse("a | b"), 1, 3)
    0.0625
    """
    up, down, _ = _units(s, failure_rates, repair_rates)
    return scalar_or_array(evaluate(s, ["unreliability"], up, down)[0])


def failure_frequency(s: Structure, failure_rates: Numbers, repair_rates: Numbers) -> Real:
    """System failures per unit of time, in the long run. The arguments are as in `availability`.

    Examples
    --------
    >>> failure_frequency(Structure.parse("a | b"), 1, 3)
    0.375
    """
    up, down, frequencies = _units(s, failure_rates, repair_rates)
    rows = evaluate(s, ["reliability", decisive(s)], up, down)
    return scalar_or_array(weighted_sum(rows[1:], frequencies))


def mean_up_time(s: Structure, failure_rates: Numbers, repair_rates: Numbers) -> Real:
    """The mean time from a restoration of the system to its next failure, in the long run.

    Examples
    --------
    >>> mean_up_time(Structure.parse("a | b"), 1, 3)
    2.5
    """
    return _mean_spell(s, "reliability", failure_rates, repair_rates)


def mean_down_time(s: Structure, failure_rates: Numbers, repair_rates: Numbers) -> Real:
    """The mean time from a failure of the system to its restoration, in the long run.

    Examples
    --------
    >>> mean_down_time(Structure.parse("a | b"), 1, 1)
    0.5
    """
    return _mean_spell(s, "unreliability", failure_rates, repair_rates)
