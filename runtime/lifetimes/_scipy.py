"""SciPy's continuous distributions as lifetimes. SciPy itself is never imported here."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.lifetimes._base import Lifetime
from relsym.models.errors import InputError


class _Distribution(Lifetime):
    """A SciPy distribution. Its mass below zero, if any, is failure at time zero."""

    def __init__(self, distribution: Any) -> None:
        self.distribution = distribution
        # Frozen distributions and the newer random variables name these differently.
        frozen = hasattr(distribution, "sf")
        self._names = {} if frozen else {"sf": "ccdf", "logsf": "logccdf", "var": "variance"}

    def __repr__(self) -> str:
        family = getattr(self.distribution, "dist", None)
        if family is None:
            return f"as_lifetime({self.distribution})"
        given = [*map(repr, self.distribution.args)]
        given += [f"{name}={value!r}" for name, value in self.distribution.kwds.items()]
        return f"as_lifetime({family.name}({', '.join(given)}))"

    def _call(self, method: str, *arguments: Any) -> Any:
        with np.errstate(all="ignore"):
            found = getattr(self.distribution, self._names.get(method, method))(*arguments)
        return scalar_or_array(found)

    def sf(self, t: ArrayLike) -> Real:
        return self._call("sf", _arguments.time("t", t))

    def cdf(self, t: ArrayLike) -> Real:
        return self._call("cdf", _arguments.time("t", t))

    def pdf(self, t: ArrayLike) -> Real:
        t = _arguments.time("t", t)
        density = self._call("pdf", t)
        # Far out, SciPy multiplies an infinite power by a vanishing exponential.
        return scalar_or_array(np.where(np.isnan(density), 0.0, density))

    def hazard(self, t: ArrayLike) -> Real:
        t = _arguments.time("t", t)
        with np.errstate(all="ignore"):
            hazard = np.exp(self._call("logpdf", t) - self._call("logsf", t))
        end = self.distribution.support()[1]
        return scalar_or_array(np.where((t >= end) & (end < np.inf), np.inf, hazard))

    def _log_pdf(self, t: Any) -> Any:
        return np.fmax(self._call("logpdf", t), -np.inf)

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        level = super().cumulative_hazard(t)
        if np.isinf(level).any():
            return scalar_or_array(np.fmin(level, -self._call("logsf", _arguments.time("t", t))))
        return level

    def _without_delay(self) -> tuple[Real, Lifetime]:
        start, family = self.distribution.support()[0], getattr(self.distribution, "dist", None)
        if family is None or not np.all(start > 0):
            return 0.0, self
        names = [*(family.shapes or "").replace(",", " ").split(), "loc", "scale"]
        given = {**dict(zip(names, self.distribution.args, strict=False)), **self.distribution.kwds}
        return start, _Distribution(family(**{**given, "loc": given.get("loc", 0) - start}))

    def _time_at(self, cumulative_hazard: Any) -> Real:
        end = self.distribution.support()[1]
        return scalar_or_array(np.minimum(super()._time_at(cumulative_hazard), end))

    def _moment(self, name: str) -> Real:
        if np.any(self.distribution.support()[0] < 0):
            return getattr(super(), name)()
        found = self._call(name)
        # SciPy calls some infinite moments undefined.
        return scalar_or_array(np.where(np.isnan(found), np.inf, found))

    def mean(self) -> Real:
        return self._moment("mean")

    def var(self) -> Real:
        return self._moment("var")


def as_lifetime(value: Any, name: str = "lifetime") -> Lifetime:
    """`value` itself if it is a `Lifetime`, or a continuous SciPy distribution as one.

    Parameters
    ----------
    value
        A `Lifetime`, a frozen ``scipy.stats`` distribution, or one of SciPy's random variables.
    name
        What to call it in an error.

    Examples
    --------
    >>> from scipy import stats
    >>> round(as_lifetime(stats.expon(scale=100)).hazard(5.0), 12)
    0.01
    """
    if isinstance(value, Lifetime):
        return value
    wanted = f"{name} must be a Lifetime or a frozen continuous scipy.stats distribution"
    family = getattr(value, "dist", value)
    kinds = {kind.__name__ for kind in type(family).__mro__}
    if isinstance(value, type) or (family is value and bool(getattr(value, "numargs", 0))):
        raise InputError(f"{wanted}; got a family of laws, so call it with its parameters")
    if kinds & {"rv_discrete", "DiscreteDistribution"}:
        raise InputError(f"{wanted}; got a discrete one")
    if not kinds & {"rv_continuous", "ContinuousDistribution", "Mixture"}:
        raise InputError(f"{wanted}; got {repr(value)[:60]}")
    life = _Distribution(value() if family is value and "rv_continuous" in kinds else value)
    with np.errstate(all="ignore"):
        if np.isnan(life.distribution.support()).any():
            raise InputError(f"{name} has parameters that its distribution does not allow")
    return life
