"""The lifetime that a family has at given parameters."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments, lifetimes
from relsym._arguments import Real, scalar_or_array
from relsym.lifedata._families import Family
from relsym.lifedata._links import BY_POWER
from relsym.lifetimes import Lifetime

SHIPPED: dict[str, Any] = {
    "weibull": lifetimes.Weibull,
    "gamma": lifetimes.Gamma,
    "exponential": lifetimes.Exponential,
    "lognormal": lifetimes.Lognormal,
    "normal": lifetimes.Normal,
}


def _coordinates(family: Family, parameters: Mapping[str, Any]) -> list[Any]:
    """The a and b of these parameters, in their own unit of time."""
    found: list[Any] = [0.0, 0.0]
    for name, role in family.roles.items():
        found[role.coordinate] = BY_POWER[role.power].position(parameters[name])
    return found


class KernelLifetime(Lifetime):
    """A member of a family that `relsym.lifetimes` lacks, evaluated by its likelihood kernels."""

    def __init__(self, family: Family, parameters: Mapping[str, float]) -> None:
        self._law = family
        self._values = dict(parameters)
        vars(self).update(parameters)
        a, self._b = _coordinates(family, parameters)
        self._k = math.exp(a)

    def _logarithm(self, kernel: str, t: Any) -> Any:
        inner = np.clip(t, math.ulp(0.0), np.finfo(float).max)
        return getattr(self._law.kernels, kernel)(np.log(inner) - self._b, self._k)

    @np.errstate(all="ignore")
    def _probability(self, kernel: str, t: ArrayLike, at_zero: float) -> Real:
        times = _arguments.time("t", t)
        inner = np.exp(self._logarithm(kernel, times))
        return scalar_or_array(
            np.select([times == 0, times == np.inf], [at_zero, 1 - at_zero], inner)
        )

    def sf(self, t: ArrayLike) -> Real:
        return self._probability("log_survival", t, 1.0)

    def cdf(self, t: ArrayLike) -> Real:
        return self._probability("log_failure", t, 0.0)

    @np.errstate(all="ignore")
    def pdf(self, t: ArrayLike) -> Real:
        times = np.maximum(_arguments.time("t", t), math.ulp(0.0))
        return scalar_or_array(np.exp(self._logarithm("log_density", times) - np.log(times)))

    @np.errstate(all="ignore")
    def hazard(self, t: ArrayLike) -> Real:
        times = np.clip(_arguments.time("t", t), math.ulp(0.0), np.finfo(float).max)
        ratio = self._logarithm("log_density", times) - self._logarithm("log_survival", times)
        return scalar_or_array(np.exp(ratio - np.log(times)))

    @np.errstate(all="ignore")
    def cumulative_hazard(self, t: ArrayLike) -> Real:
        times = _arguments.time("t", t)
        inner = -self._logarithm("log_survival", times)
        return scalar_or_array(np.where((times == 0) | (times == np.inf), times, inner))

    @np.errstate(all="ignore")
    def _time_at(self, cumulative_hazard: Any) -> Real:
        levels = np.log(cumulative_hazard)
        x = self._law.x_at(np.where(np.isfinite(levels), levels, 0), self._k)[0]
        # One more step of Newton's method gives the last digits.
        reached, slope = self._law.log_hazard(x, self._k)
        x = np.where(np.isfinite(levels), x + np.nan_to_num((levels - reached) / slope), levels)
        return scalar_or_array(np.exp(x + self._b))

    @np.errstate(all="ignore")
    def mean(self) -> Real:
        return float(np.exp(self._b + self._law.log_mean(self._k)))

    def __repr__(self) -> str:
        values = ", ".join(f"{name}={value!r}" for name, value in self._values.items())
        return f"{self._law.name}({values})"


class Alias(Lifetime):
    """Another lifetime under a new class, which begins `delay` later."""

    def __init__(self, law: Lifetime, delay: float = 0.0) -> None:
        self._own, self._delay = law, delay

    def _since(self, t: ArrayLike) -> Any:
        return np.maximum(_arguments.time("t", t) - self._delay, 0)

    def _from_the_start(self, t: ArrayLike, rate: Any) -> Real:
        return scalar_or_array(np.where(_arguments.time("t", t) < self._delay, 0.0, rate))

    def sf(self, t: ArrayLike) -> Real:
        return scalar_or_array(self._own.sf(self._since(t)))

    def cdf(self, t: ArrayLike) -> Real:
        return scalar_or_array(self._own.cdf(self._since(t)))

    def pdf(self, t: ArrayLike) -> Real:
        return self._from_the_start(t, self._own.pdf(self._since(t)))

    def hazard(self, t: ArrayLike) -> Real:
        return self._from_the_start(t, self._own.hazard(self._since(t)))

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        return scalar_or_array(self._own.cumulative_hazard(self._since(t)))

    def mean(self) -> Real:
        return self._delay + self._own.mean()

    def var(self) -> Real:
        return math.inf if self._own.mean() == math.inf else self._own.var()

    def _time_at(self, cumulative_hazard: Any) -> Real:
        return self._delay + self._own._time_at(cumulative_hazard)

    def _without_delay(self) -> tuple[Real, Lifetime]:
        delay, law = self._own._without_delay()
        return self._delay + delay, law

    def __repr__(self) -> str:
        return f"{self._own!r}, from {self._delay!r} on" if self._delay else repr(self._own)


def named_law(family: Family) -> Any:
    """The class of `relsym.lifetimes` for this family, if there is one."""
    return SHIPPED.get(family.name) if family.shipped else None


def member(family: Family, parameters: Mapping[str, float], location: float = 0.0) -> Lifetime:
    named = named_law(family)
    if named is lifetimes.Weibull:
        return named(**parameters, location=location)
    law = named(**parameters) if named else KernelLifetime(family, parameters)
    return Alias(law, location) if location else law
