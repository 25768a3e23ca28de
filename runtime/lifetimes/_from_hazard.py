"""A lifetime from a failure rate that changes with time."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.lifetimes._base import Lifetime
from relsym.lifetimes._combined import ByHazard
from relsym.lifetimes._quadrature import accumulated
from relsym.models.errors import InputError

# Beyond this cumulative hazard the survival is 0, and beyond this time NaN means ∞ − ∞.
_CERTAIN, _REMOTE = 750, 1e30


def rate_at(name: str, function: Callable[[Any], Any], t: Any) -> Any:
    """The values of a user's function of time, which must be non-negative."""
    times = np.asarray(t)
    try:
        with np.errstate(all="ignore"):
            found = function(times)
    except InputError:
        raise
    except (TypeError, ValueError) as error:
        raise InputError(f"{name} must take an array of times, but it raised: {error}") from error
    values = _arguments.real(name, found)
    if np.shape(values) not in ((), times.shape):
        raise InputError(f"{name} must give one value for each time; got shape {np.shape(values)}")
    values = np.where(np.isnan(values) & np.greater(t, _REMOTE), np.inf, values)
    return _arguments.within(name, values, 0.0, np.inf, "non-negative")


class _FromHazard(ByHazard):
    def __init__(
        self, hazard: Callable[[Any], Any], cumulative: Callable[[Any], Any] | None
    ) -> None:
        self._hazard, self._cumulative = hazard, cumulative

    def __repr__(self) -> str:
        return f"from_hazard({getattr(self._hazard, '__name__', self._hazard)})"

    def hazard(self, t: ArrayLike) -> Real:
        t = np.minimum(_arguments.time("t", t), np.finfo(float).max)
        return rate_at("the hazard", self._hazard, t)

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        t = _arguments.time("t", t)
        if self._cumulative is not None:
            return rate_at("the cumulative hazard", self._cumulative, t)
        return scalar_or_array(accumulated(self.hazard, t, _CERTAIN))


def from_hazard(
    hazard: Callable[[Any], ArrayLike], cumulative: Callable[[Any], ArrayLike] | None = None
) -> Lifetime:
    """The lifetime with this failure rate.

    Parameters
    ----------
    hazard
        Takes an array of times and returns the non-negative rate at each.
    cumulative
        The integral of `hazard` from 0, if it is known. That saves a quadrature for each time.

    Examples
    --------
    >>> ageing = from_hazard(lambda t: 1e-3 + 2e-6 * t)
    >>> round(ageing.cumulative_hazard(1000), 12)
    2.0
    """
    for name, function in (("hazard", hazard), ("cumulative", cumulative or hazard)):
        if not callable(function):
            raise InputError(f"{name} must be a function of time; got {repr(function)[:60]}")
    return _FromHazard(hazard, cumulative)
