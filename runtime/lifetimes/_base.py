"""The interface of whatever has a time to failure."""

from abc import ABC, abstractmethod
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.generated.lifetimes import elementary as kernels
from relsym.lifetimes import _moments, _quantiles
from relsym.models.display import html_table
from relsym.models.errors import InputError


class Lifetime(ABC):
    """The law of a time to failure.

    A subclass gives `sf`, `cdf` and `pdf` for times from 0 to infinity, both included, and each
    accurate where it is small. The rest follows numerically, in any unit of time. A lifetime may be
    over at the start (``cdf(0) > 0``) or never end (``sf(inf) > 0``).

    Examples
    --------
    >>> import numpy as np
    >>> class LogLogistic(Lifetime):
    ...     def sf(self, t):
    ...         return 1 / (1 + np.power(t, 4.0))
    ...     def cdf(self, t):
    ...         return 1 / (1 + np.power(t, -4.0))
    ...     def pdf(self, t):
    ...         return 4 * np.power(t, 3.0) * self.sf(t) ** 2
    >>> round(LogLogistic().mean(), 12)
    1.11072073454
    """

    @abstractmethod
    def sf(self, t: ArrayLike) -> Real:
        """Reliability: the probability of no failure up to time `t`."""

    @abstractmethod
    def cdf(self, t: ArrayLike) -> Real:
        """Unreliability: the probability of failure by time `t`, computed directly."""

    @abstractmethod
    def pdf(self, t: ArrayLike) -> Real:
        """The density of the time to failure."""

    def hazard(self, t: ArrayLike) -> Real:
        """The failure rate at time `t` of what has survived until then."""
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            return scalar_or_array(np.divide(self.pdf(t), self.sf(t)))

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        """The integral of the hazard up to time `t`, which is ``-log(sf(t))``."""
        return scalar_or_array(kernels.level_of(self.sf(t), self.cdf(t)))

    def conditional_sf(self, t: ArrayLike, age: ArrayLike) -> Real:
        """The probability that a unit which has reached `age` lasts a further time `t`."""
        t, age = _arguments.time("t", t), _arguments.non_negative("age", age)
        reached = self.cumulative_hazard(age)
        if np.isinf(reached).any():
            raise InputError("age must be one that the unit can reach; its reliability there is 0")
        return scalar_or_array(kernels.lasts_from(reached, self.cumulative_hazard(age + t)))

    def ppf(self, q: ArrayLike) -> Real:
        """The time by which a fraction `q` has failed; ``ppf(0.1)`` is the B10 life."""
        q = _arguments.probability("q", q)
        return self._time_at(kernels.checked.level_of(1 - q, q))

    def isf(self, p: ArrayLike) -> Real:
        """The time at which the reliability has fallen to `p`."""
        p = _arguments.probability("p", p)
        return self._time_at(kernels.checked.level_of(p, 1 - p))

    def mean(self) -> Real:
        """The mean time to failure; infinite if failure may never come."""
        return scalar_or_array(_moments.mean(self))

    def var(self) -> Real:
        """The variance of the time to failure."""
        return scalar_or_array(_moments.variance(self, self.mean()))

    def std(self) -> Real:
        """The standard deviation of the time to failure."""
        return scalar_or_array(np.sqrt(self.var()))

    def rvs(self, size: int | tuple[int, ...] | None = None, random_state: Any = None) -> Real:
        """Random times to failure. `random_state` is a seed or a NumPy generator."""
        own = self._shape
        shape = own if size is None else tuple(map(int, np.ravel(_arguments.count("size", size))))
        # One draw must not serve several sets of parameters.
        ends = zip(own[::-1], shape[::-1], strict=False)
        if len(shape) < len(own) or any(sets not in (1, draws) for sets, draws in ends):
            raise InputError(f"size must end in the shape of the parameters, {own}; got {size!r}")
        return self._time_at(np.random.default_rng(random_state).standard_exponential(shape))

    def _repr_html_(self) -> str:
        rows = [("mean", self.mean()), ("median", self.ppf(0.5)), ("B10 life", self.ppf(0.1))]
        return html_table(rows, caption=repr(self))

    def _log_pdf(self, t: Any) -> Any:
        """The logarithm of the density, also where the survival underflows."""
        level = self.cumulative_hazard(t)
        with np.errstate(all="ignore"):
            return np.where(np.isinf(level), -np.inf, np.log(self.hazard(t)) - level)

    def _without_delay(self) -> "tuple[Real, Lifetime]":
        """The time before which nothing fails, if it is known, and the life from then on."""
        return 0.0, self

    @property
    def _shape(self) -> tuple[int, ...]:
        """The shape to which the parameters broadcast."""
        with np.errstate(all="ignore"):
            return np.shape(self.sf(0.0))

    def _time_at(self, cumulative_hazard: Any) -> Real:
        """The first time at which the cumulative hazard reaches this value."""
        return scalar_or_array(_quantiles.time_at(self, cumulative_hazard))
