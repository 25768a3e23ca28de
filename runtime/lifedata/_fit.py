"""The most likely law, with its standard errors and likelihood-ratio intervals."""

import math
from collections.abc import Callable
from functools import cached_property, lru_cache
from types import ModuleType
from typing import TYPE_CHECKING, Any, TypedDict, Unpack

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym import _arguments, lifetimes
from relsym._arguments import Real, scalar_or_array
from relsym.lifedata import _quantities
from relsym.lifedata._families import find_family
from relsym.lifedata._laws import KernelLifetime
from relsym.lifedata._likelihood import Likelihood
from relsym.lifedata._maximum import Maximum, condense, maximise
from relsym.lifedata._quantities import Quantity
from relsym.lifedata._ratio_intervals import Region
from relsym.lifetimes import Lifetime
from relsym.models.display import html_table
from relsym.models.errors import InputError
from relsym.models.lifedata import LifeData


class MoreRows(TypedDict, total=False):
    """The keyword arguments of `LifeData`."""

    left_censored: ArrayLike
    intervals: ArrayLike
    failure_counts: ArrayLike
    censored_counts: ArrayLike
    left_censored_counts: ArrayLike
    interval_counts: ArrayLike


def as_data(failures: ArrayLike | LifeData, censored: ArrayLike, rows: MoreRows) -> LifeData:
    if not isinstance(failures, LifeData):
        return LifeData(failures, censored, **rows)
    if rows or np.size(censored):
        raise InputError("give either a LifeData or its rows, not both; name the family as family=")
    return failures


class Fit(Lifetime):
    """A lifetime fitted by `mle`. Its parameters are attributes, as in `relsym.lifetimes`.

    Attributes
    ----------
    family : str
    data : LifeData
    parameters : dict
        By name, with the shape or sigma first.
    log_likelihood : float
        At the maximum, with densities in the unit of the data.
    """

    def __init__(self, likelihood: Likelihood, maximum: Maximum) -> None:
        self._likelihood, self._maximum = likelihood, maximum
        self.family, self.data = likelihood.family.name, likelihood.data
        self.log_likelihood = maximum.value + likelihood.log_jacobian
        self.parameters: dict[str, float] = {}
        for name, role in likelihood.family.roles.items():
            position = (maximum.a, maximum.b + likelihood.log_unit)[role.coordinate]
            if role.power and abs(position) > 708:
                raise InputError(f"the fitted {name}, exp({role.power * position:.6g}), overflows")
            self.parameters[name] = math.exp(role.power * position) if role.power else position
        law: Any = super()
        if likelihood.family.shipped:
            law.__init__(**self.parameters)
        else:
            law.__init__(likelihood.family, self.parameters)

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> Any: ...

    @property
    def aic(self) -> float:
        """Akaike's information criterion. Among families fitted to one sample, lower is better."""
        return 2 * (len(self.parameters) - self.log_likelihood)

    def _spread(self) -> tuple[Any, Any]:
        """Each parameter's slope in its coordinate, and the covariance of those coordinates."""
        roles = self._likelihood.family.roles
        slopes = [role.power * self.parameters[name] or 1.0 for name, role in roles.items()]
        used = [role.coordinate for role in roles.values()]
        return np.array(slopes), self._maximum.covariance[np.ix_(used, used)]

    @property
    @np.errstate(over="ignore")
    def covariance(self) -> NDArray[np.float64]:
        """The inverse of the observed information, in the order of `parameters`."""
        slopes, covariance = self._spread()
        return np.outer(slopes, slopes) * covariance

    @property
    def standard_errors(self) -> dict[str, float]:
        """Of each parameter, from the observed information."""
        slopes, covariance = self._spread()
        errors = np.abs(slopes) * np.sqrt(covariance.diagonal())
        return dict(zip(self.parameters, errors.tolist(), strict=True))

    def interval(self, name: str, confidence: ArrayLike = 0.9) -> tuple[Real, Real]:
        """The two-sided likelihood-ratio interval of a parameter, or of ``"mttf"``.

        Each end alone is a one-sided limit at ``(1 + confidence) / 2``.

        Examples
        --------
        >>> low, high = mle([1, 2, 3, 4, 5], [6] * 100).interval("shape")
        >>> round(low, 3), round(high, 3)
        (0.529, 2.33)
        """
        quantity = _quantities.parameter(self._likelihood.family, self._likelihood.log_unit, name)
        return self._intervals(lambda _: quantity, 0.0, confidence)

    def reliability_interval(self, t: ArrayLike, confidence: ArrayLike = 0.9) -> tuple[Real, Real]:
        """The two-sided likelihood-ratio interval of ``sf(t)``."""
        return self._interval_at(t, confidence, _quantities.SURVIVING)

    def unreliability_interval(
        self, t: ArrayLike, confidence: ArrayLike = 0.9
    ) -> tuple[Real, Real]:
        """The two-sided likelihood-ratio interval of ``cdf(t)``, accurate where that is small."""
        return self._interval_at(t, confidence, _quantities.FAILING)

    def life_interval(self, q: ArrayLike, confidence: ArrayLike = 0.9) -> tuple[Real, Real]:
        """The two-sided likelihood-ratio interval of ``ppf(q)``, such as the B10 life."""
        family, log_unit = self._likelihood.family, self._likelihood.log_unit
        fractions = _arguments.open_probability("q", q)
        return self._intervals(
            lambda q: _quantities.life(family, log_unit, q), fractions, confidence
        )

    def _interval_at(self, t: ArrayLike, confidence: ArrayLike, link: Any) -> tuple[Real, Real]:
        family, log_unit = self._likelihood.family, self._likelihood.log_unit
        times = _arguments.time("t", t)
        return self._intervals(
            lambda t: _quantities.at_time(family, log_unit, t, link), times, confidence
        )

    @cached_property
    def _condensed(self) -> Likelihood:
        return condense(self._likelihood, self._maximum.a)

    @np.errstate(all="ignore")
    def _intervals(
        self, quantity_at: Callable[[float], Quantity | float], at: Any, confidence: ArrayLike
    ) -> tuple[Real, Real]:
        levels = _arguments.open_probability("confidence", confidence)
        _arguments.common_shape({"the argument": np.shape(at), "confidence": np.shape(levels)})
        pairs = np.broadcast(at, levels)
        region = lru_cache(lambda level: Region(self._condensed, self._maximum, level))
        ends = np.empty((pairs.size, 2))
        for row, (argument, level) in zip(ends, pairs, strict=True):
            quantity = quantity_at(float(argument))
            if isinstance(quantity, Quantity):
                row[:] = np.sort(quantity.link.value(np.array(region(level).positions(quantity))))
            else:
                row[:] = quantity
        low, high = (scalar_or_array(each.reshape(pairs.shape)) for each in ends.T)
        return low, high

    @np.errstate(all="ignore")
    def paper(self, q: ArrayLike) -> Real:
        """The ordinate for a fraction failed on which this law is straight against log time."""
        levels = np.log(-np.log1p(-_arguments.open_probability("q", q)))
        family = self._likelihood.family
        k = 1.0 if family.stretches_log_time else math.exp(self._maximum.a)
        return scalar_or_array(family.x_at(levels, k)[0])

    def __repr__(self) -> str:
        errors = self.standard_errors
        values = (
            f"{name} {value:.6g} ± {errors[name]:.3g}" for name, value in self.parameters.items()
        )
        return f"<{self.family} fit to {self.data}: {', '.join(values)}>"

    def _repr_html_(self) -> str:
        errors = self.standard_errors
        rows = [
            (name, *(f"{each:.6g}" for each in (value, errors[name], *self.interval(name))))
            for name, value in self.parameters.items()
        ]
        header = ("", "estimate", "standard error", "90 % interval from", "to")
        return html_table(rows, header, f"Maximum likelihood, {self.family}: {self.data}")


class _WeibullFit(Fit, lifetimes.Weibull):
    pass


class _GammaFit(Fit, lifetimes.Gamma):
    pass


class _ExponentialFit(Fit, lifetimes.Exponential):
    pass


class _LognormalFit(Fit, lifetimes.Lognormal):
    pass


class _KernelFit(Fit, KernelLifetime):
    pass


_SHIPPED: dict[str, Callable[[Likelihood, Maximum], Fit]] = {
    "weibull": _WeibullFit,
    "gamma": _GammaFit,
    "exponential": _ExponentialFit,
    "lognormal": _LognormalFit,
}


def mle(
    failures: ArrayLike | LifeData = (),
    censored: ArrayLike = (),
    family: str | ModuleType = "weibull",
    **rows: Unpack[MoreRows],
) -> Fit:
    """The law of greatest likelihood.

    Parameters
    ----------
    failures
        Times of failure, or a whole `LifeData`.
    censored
        Times at which units were still working.
    family
        "weibull", "gamma", "exponential", "lognormal", or a package built from ``new_family``.
    **rows
        Left-censored rows, intervals and counts, as for `LifeData`.

    Returns
    -------
    Fit
        A lifetime of that family, with standard errors and likelihood-ratio intervals.

    Raises
    ------
    InputError
        If the likelihood has no finite maximum, as without failures or with all times equal.

    Examples
    --------
    >>> fit = mle([1, 2, 3, 4, 5], [6], censored_counts=[100])
    >>> round(fit.shape, 6), round(fit.scale, 4)
    (1.215545, 71.8322)
    """
    law = find_family(family)
    with np.errstate(all="ignore"):
        likelihood = Likelihood(as_data(failures, censored, rows), law)
        maximum = maximise(likelihood)
    return (_SHIPPED[law.name] if law.shipped else _KernelFit)(likelihood, maximum)
