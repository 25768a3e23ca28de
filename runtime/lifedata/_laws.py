"""The lifetime that a family has at given parameters."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments, lifetimes
from relsym._arguments import Real, scalar_or_array
from relsym.lifedata._families import Family
from relsym.lifedata._quantities import BY_POWER
from relsym.lifetimes import Lifetime

SHIPPED: dict[str, Any] = {
    "weibull": lifetimes.Weibull,
    "gamma": lifetimes.Gamma,
    "exponential": lifetimes.Exponential,
    "lognormal": lifetimes.Lognormal,
}


def coordinates(family: Family, parameters: Mapping[str, Any]) -> list[Any]:
    """The a and b of these parameters, in their own unit of time."""
    found: list[Any] = [0.0, 0.0]
    for name, role in family.roles.items():
        found[role.coordinate] = BY_POWER[role.power].position(parameters[name])
    return found


class KernelLifetime(Lifetime):
    """A member of a researcher's family, evaluated by its likelihood kernels."""

    def __init__(self, family: Family, parameters: Mapping[str, float]) -> None:
        self._law = family
        self._values = dict(parameters)
        vars(self).update(parameters)
        a, self._b = coordinates(family, parameters)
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
    def mean(self) -> Real:
        return float(np.exp(self._b + self._law.log_mean(self._k)))

    def __repr__(self) -> str:
        values = ", ".join(f"{name}={value!r}" for name, value in self._values.items())
        return f"{self._law.name}({values})"


def member(family: Family, parameters: Mapping[str, float]) -> Lifetime:
    if family.shipped:
        return SHIPPED[family.name](**parameters)
    return KernelLifetime(family, parameters)
