"""The fewest spares that meet a target."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments, standby
from relsym.design._inputs import as_typed
from relsym.generated.design.formulas import parallel_spares
from relsym.lifetimes._compiled import kept
from relsym.models.errors import InputError
from relsym.models.laws import MOST_SPARES

# A target that is met to within the accuracy of the kernels is met.
_TIE = 1e-13
_complement = np.vectorize(lambda *chances: float(1 - math.prod(map(as_typed, chances))), "d")


def allowed_failure(target: ArrayLike | None, unreliability: ArrayLike | None) -> Any:
    """The probability of failure that is allowed, from whichever form of it was given."""
    if unreliability is not None and target is None:
        allowed = _arguments.probability("unreliability", unreliability)
    elif target is not None and unreliability is None:
        allowed = _arguments.scalar_or_array(_complement(_arguments.probability("target", target)))
    else:
        raise InputError("give either target, the least reliability, or the most unreliability")
    return allowed * (1 + _TIE)


def _whole(counts: Any) -> Any:
    return int(counts) if np.ndim(counts) == 0 else counts.astype(np.int64)


def fewest_spares(
    rate: ArrayLike,
    t: ArrayLike,
    target: ArrayLike | None = None,
    *,
    standby_rate: ArrayLike = 0.0,
    switch_failure: ArrayLike = 0.0,
    unreliability: ArrayLike | None = None,
) -> Any:
    """The fewest spares with which a standby group lasts until `t` with the probability `target`.

    Parameters
    ----------
    rate, standby_rate, switch_failure
        As for `relsym.standby.warm`. The spares are cold by default, and hot at equal rates.
    t
        The length of the mission.
    target, unreliability
        The least reliability, or else the greatest probability of failure.

    Returns
    -------
    int or array of int

    Examples
    --------
    >>> fewest_spares(1e-4, 1000, unreliability=1e-20, standby_rate=[0, 1e-4])
    array([11, 19])
    """
    rate, t, allowed, standby_rate, lost = np.broadcast_arrays(
        *kept(
            rate=_arguments.non_negative("rate", rate),
            t=_arguments.time("t", t),
            target=allowed_failure(target, unreliability),
            standby_rate=_arguments.non_negative("standby_rate", standby_rate),
            switch_failure=_arguments.probability("switch_failure", switch_failure),
        )
    )
    if np.any((allowed == 0) & (rate > 0) & (t > 0)):
        raise InputError("the target is unreachable: no number of spares makes failure impossible")

    def failure(spares: Any) -> Any:
        return np.asarray(standby.warm(rate, standby_rate, spares, switch_failure=lost).cdf(t))

    too_few, enough = np.full(rate.shape, -1), np.zeros(rate.shape, dtype=int)
    while (short := (reached := failure(enough)) > allowed).any():
        if (hopeless := short & (enough == MOST_SPARES)).any():
            raise InputError(
                f"the target is unreachable: even {MOST_SPARES} spares leave a probability of "
                f"failure of {reached[hopeless][0]:.6g}, above {allowed[hopeless][0]:.6g}"
            )
        too_few = np.where(short, enough, too_few)
        enough = np.where(short, np.minimum(2 * enough + 1, MOST_SPARES), enough)
    while (enough - too_few > 1).any():
        middle = (too_few + enough + 1) // 2
        short = failure(middle) > allowed
        too_few, enough = np.where(short, middle, too_few), np.where(short, enough, middle)
    return _whole(enough)


def fewest_parallel_spares(
    reliability: ArrayLike,
    target: ArrayLike | None = None,
    *,
    switch_reliability: ArrayLike = 1.0,
    unreliability: ArrayLike | None = None,
) -> Any:
    """The fewest hot spares that bring a unit of this `reliability` up to `target`.

    Parameters
    ----------
    reliability
        That of each unit over the mission, whatever its law.
    target, unreliability
        The least reliability of the group, or else its greatest probability of failure.
    switch_reliability
        That of the switch that each spare needs.

    Returns
    -------
    int or array of int

    Examples
    --------
    >>> fewest_parallel_spares(0.7, target=0.995)
    4
    """
    unit, switch, allowed = kept(
        reliability=_arguments.probability("reliability", reliability),
        switch_reliability=_arguments.probability("switch_reliability", switch_reliability),
        target=allowed_failure(target, unreliability),
    )
    main, spare = _complement(unit), _complement(unit, switch)
    short = main > allowed
    if np.any(short & (allowed == 0)):
        raise InputError("the target is unreachable: no number of spares makes failure impossible")
    if np.any(short & (spare == 1)):
        raise InputError("the target is unreachable: the spares, or their switches, never work")
    return _whole(np.where(short, np.maximum(np.ceil(parallel_spares(main, spare, allowed)), 1), 0))
