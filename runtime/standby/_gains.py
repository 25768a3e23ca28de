"""What one design gains over another."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym._arguments import Real, scalar_or_array
from relsym.lifetimes._combined import rate_or_lifetime
from relsym.models.errors import InputError


def _ratio(above: Real, below: Real, undefined: str) -> Real:
    with np.errstate(all="ignore"):
        ratio = np.divide(above, below)
    if np.isnan(ratio).any():
        raise InputError(f"the gain is undefined: {undefined}")
    return scalar_or_array(ratio)


def mean_gain(system: Any, baseline: Any) -> Real:
    """How many times as long `system` lasts as `baseline`, on average.

    Each is a lifetime, or the rate of an exponential unit.

    Examples
    --------
    >>> from relsym import standby
    >>> mean_gain(standby.hot(0.5, spares=1), 0.5)
    1.5
    """
    system, baseline = rate_or_lifetime("system", system), rate_or_lifetime("baseline", baseline)
    return _ratio(system.mean(), baseline.mean(), "both means are infinite, or both are 0")


def failure_gain(system: Any, baseline: Any, t: ArrayLike) -> Real:
    """How many times less likely `system` is to have failed by time `t` than `baseline`.

    Examples
    --------
    >>> from relsym import standby
    >>> round(failure_gain(standby.cold(1e-9, spares=2), standby.hot(1e-9, spares=2), t=1), 6)
    6.0
    """
    system, baseline = rate_or_lifetime("system", system), rate_or_lifetime("baseline", baseline)
    return _ratio(baseline.cdf(t), system.cdf(t), "at some t both probabilities of failure are 0")
