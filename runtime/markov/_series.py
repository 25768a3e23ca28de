"""A repairable series system whose sound units rest while it is down."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.markov import _availability
from relsym.models.errors import InputError
from relsym.models.markov import MarkovChain

Rates = Sequence[ArrayLike] | Mapping[Any, ArrayLike]

_ONE_UNIT = MarkovChain.repairable(units=1)


class RepairableSeries:
    """What `series` returns. `chain` and `parameters` fit every function of `relsym.markov`."""

    def __init__(self, failing: Mapping[Any, Real], mending: Mapping[Any, Real]) -> None:
        self.parameters: dict[str, Real] = {}
        arrows = []
        for number, unit in enumerate(failing, 1):
            down = ("repair", unit)
            arrows += [("up", down, f"lambda_{number}"), (down, "up", f"mu_{number}")]
            self.parameters |= {f"lambda_{number}": failing[unit], f"mu_{number}": mending[unit]}
        failed = [("repair", unit) for unit in failing]
        # With the hub last, eliminating a state links no others.
        self.chain = MarkovChain(arrows, "up", failed, states=[*failed, "up"])

    def availability(self, t: ArrayLike = math.inf) -> Real:
        """The probability of being up at time `t`; by default in the long run, which is (8.23)."""
        return _availability.availability(self.chain, self.parameters, t)

    def unavailability(self, t: ArrayLike = math.inf) -> Real:
        """The probability of being down, computed directly."""
        return _availability.unavailability(self.chain, self.parameters, t)

    def mean_up_time(self) -> Real:
        """The mean time to failure, from new or after a repair: (8.24)."""
        return _availability.mean_up_time(self.chain, self.parameters)

    def mean_down_time(self) -> Real:
        """The mean time of a repair, or 0 if no unit can fail."""
        return _availability.mean_down_time(self.chain, self.parameters)

    def repair_rate(self) -> Real:
        """One over `mean_down_time`: (8.25)."""
        with np.errstate(divide="ignore"):
            return scalar_or_array(np.divide(1, self.mean_down_time()))

    def approximate_availability(self, t: ArrayLike) -> Real:
        """That of one unit with the system's two rates: (8.22). Exact if all repairs are alike."""
        # Without failures, any repair rate will do.
        mending = np.nan_to_num(self.repair_rate(), posinf=1.0)
        rates = {"lambda": 1 / self.mean_up_time(), "mu": mending}
        return _availability.availability(_ONE_UNIT, rates, t)

    def __repr__(self) -> str:
        return f"<RepairableSeries of {len(self.chain.failed)} units>"


def _by_unit(name: str, rates: Any) -> dict[Any, Any]:
    try:
        return dict(rates.items() if hasattr(rates, "items") else enumerate(rates))
    except TypeError:
        raise InputError(f"{name} must hold a rate for each unit; got {rates!r}") from None


def series(failure_rates: Rates, repair_rates: Rates) -> RepairableSeries:
    """Units in series, of which none can fail while another is being repaired.

    This is (8.22) to (8.25) of Andreev et al. 2018. In `relsym.structure.availability`, sound units
    go on failing while the system is down.

    Parameters
    ----------
    failure_rates, repair_rates
        Two lists, or two mappings by name, with a number or an array for each unit.

    Examples
    --------
    >>> line = series([0.01, 0.03], [0.1, 0.2])
    >>> round(line.availability(), 9), round(line.mean_up_time(), 9), round(line.repair_rate(), 9)
    (0.8, 25.0, 0.16)
    """
    failing = _by_unit("failure_rates", failure_rates)
    mending = _by_unit("repair_rates", repair_rates)
    if not failing or failing.keys() != mending.keys():
        raise InputError("failure_rates and repair_rates must be for the same one or more units")
    return RepairableSeries(
        {k: _arguments.non_negative(f"failure_rates[{k!r}]", x) for k, x in failing.items()},
        {k: _arguments.positive(f"repair_rates[{k!r}]", x) for k, x in mending.items()},
    )
