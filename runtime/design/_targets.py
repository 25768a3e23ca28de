"""The fewest spares that meet a target."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments, standby
from relsym.design._inputs import as_typed
from relsym.generated.design.formulas import parallel_spares
from relsym.generated.lifetimes.elementary import level_of
from relsym.lifetimes._combined import STANDARD
from relsym.lifetimes._compiled import kept
from relsym.models.errors import InputError
from relsym.models.laws import MOST_SPARES

# A target that is met to within the accuracy of the kernels is met.
_TIE = 1e-13
_NEVER_CERTAIN = "the target is unreachable: no number of spares makes failure impossible"
_complement = np.vectorize(lambda *chances: float(1 - math.prod(map(as_typed, chances))), "d")


def _target(target: ArrayLike | None, unreliability: ArrayLike | None) -> tuple[Any, Any]:
    """The least reliability and the greatest unreliability, of which the smaller is accurate."""
    if unreliability is not None and target is None:
        failure = _arguments.probability("unreliability", unreliability)
        return _complement(failure), failure
    if target is not None and unreliability is None:
        survival = _arguments.probability("target", target)
        return survival, _complement(survival)
    raise InputError("give either target, the least reliability, or the most unreliability")


def allowed_loss(target: ArrayLike | None, unreliability: ArrayLike | None) -> Any:
    """Minus the logarithm of the least reliability, from whichever form of it was given."""
    loss = level_of(*_target(target, unreliability))
    return _arguments.scalar_or_array(loss + _TIE * np.minimum(loss, 1.0))


def _loss(rate: Any, t: Any, spares: Any, standby_rate: Any, lost: Any) -> Any:
    group = standby.warm(rate, standby_rate, spares, switch_failure=lost)
    return np.asarray(group.cumulative_hazard(t))


def spares_for(rate: Any, t: Any, allowed: Any, standby_rate: Any = 0.0, lost: Any = 0.0) -> Any:
    """The fewest spares that bring the loss down to what is `allowed`, or else the most."""

    def short(spares: Any) -> Any:
        return (_loss(rate, t, spares, standby_rate, lost) > allowed) & (spares < MOST_SPARES)

    enough = np.zeros(np.broadcast(rate, t, allowed, standby_rate, lost).shape, dtype=int)
    too_few = enough - 1
    while (more := short(enough)).any():
        too_few = np.where(more, enough, too_few)
        enough = np.where(more, np.minimum(2 * enough + 1, MOST_SPARES), enough)
    while (enough - too_few > 1).any():
        middle = (too_few + enough + 1) // 2
        more = short(middle)
        too_few, enough = np.where(more, middle, too_few), np.where(more, enough, middle)
    return enough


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
    rate, t, allowed, standby_rate, lost = kept(
        rate=_arguments.non_negative("rate", rate),
        t=_arguments.time("t", t),
        target=allowed_loss(target, unreliability),
        standby_rate=_arguments.non_negative("standby_rate", standby_rate),
        switch_failure=_arguments.probability("switch_failure", switch_failure),
    )
    if np.any((allowed == 0) & (rate > 0) & (t > 0)):
        raise InputError(_NEVER_CERTAIN)
    spares = spares_for(rate, t, allowed, standby_rate, lost)
    reached = _loss(rate, t, spares, standby_rate, lost)
    if (hopeless := reached > allowed).any():
        least = reached[hopeless][0]
        raise InputError(
            f"the target is unreachable: even {MOST_SPARES} spares leave a reliability of "
            f"{STANDARD.sf(least):.6g} and a probability of failure of {STANDARD.cdf(least):.6g}"
        )
    return _whole(spares)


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
    unit = _arguments.probability("reliability", reliability)
    switch = _arguments.probability("switch_reliability", switch_reliability)
    least, allowed = _target(target, unreliability)
    _arguments.require_broadcast(reliability=unit, switch_reliability=switch, target=least)
    # Minus the logarithm of each probability of failure, which keeps its digits at both ends.
    main, goal = level_of(_complement(unit), unit), level_of(allowed, least)
    spare = level_of(_complement(unit, switch), unit * switch)
    goal = goal - _TIE * np.minimum(goal, 1.0)
    short = main < goal
    if np.any(short & (allowed == 0)):
        raise InputError(_NEVER_CERTAIN)
    if np.any(short & (spare == 0)):
        raise InputError("the target is unreachable: the spares, or their switches, never work")
    spares = np.where(short, np.maximum(np.ceil(parallel_spares(main, spare, goal)), 1), 0)
    if np.any(spares > 2**53):
        raise InputError(f"the target is unreachable: it takes {spares.max():.3g} spares")
    return _whole(spares)
