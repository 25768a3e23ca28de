"""What can be estimated: the parameters, the MTTF, a life and a reliability.

Each is a monotone function of a position v on the whole real line, and at a given a, v rises with
the log scale b. So every question about one is a question about b.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from relsym.lifedata._families import Family
from relsym.lifedata._links import CLIPPED, FAILING, LOG, REST, SHARE, Link, Parameter, log_or_least
from relsym.lifedata._roots import solve_increasing
from relsym.lifedata._sample import Axis
from relsym.models.lifedata_parameters import SHAPE

OfA = Callable[[Any], Any]


@dataclass(frozen=True)
class Quantity:
    link: Link
    position: Callable[[Any, Any], Any]
    """v at (a, b)."""
    threshold: Callable[[Any, Any], tuple[Any, Any]] | None
    """The b at which (a, v) is reached and its derivative by v; None if v is free of b."""
    origin: float = 0.0
    """Without a threshold, v is a + origin."""


def of_parameter(parameter: Parameter) -> Quantity:
    place, link, origin, stretch = parameter
    if place == SHAPE:
        return Quantity(link, lambda a, b: a + origin + 0 * b, None, origin)
    return _moved(link, origin, stretch, np.zeros_like)


def _moved(link: Link, origin: float, stretch: float, shift: OfA) -> Quantity:
    return Quantity(
        link,
        lambda a, b: origin + stretch * (b + shift(a)),
        lambda a, v: ((v - origin) / stretch - shift(a), 1 / stretch),
    )


@dataclass(frozen=True)
class Quantities:
    """Those of one family on one axis. A float in place of a `Quantity` is certain."""

    family: Family
    axis: Axis
    shape: OfA = np.exp
    location: float | OfA = 0.0
    failing: OfA | None = None
    """The share of the units that can fail, if that is not all."""

    def _location(self, a: Any) -> Any:
        return self.location(a) if callable(self.location) else self.location

    def _time(self, shift: OfA) -> Quantity:
        """The time at which x is `shift`."""
        axis = self.axis
        own = _moved(CLIPPED if axis.spread else LOG, axis.origin, axis.stretch, shift)
        if not self.location:
            return own

        def threshold(a: Any, v: Any) -> tuple[Any, Any]:
            assert own.threshold
            rest = 1 - self._location(a) * np.exp(-v)
            return own.threshold(a, v + log_or_least(rest))[0], 1 / rest

        return Quantity(
            LOG, lambda a, b: np.logaddexp(np.log(self._location(a)), own.position(a, b)), threshold
        )

    def mttf(self) -> Quantity | float:
        if self.failing:
            return math.inf
        if self.axis.spread:
            return self._normal_mean()
        return self._time(lambda a: self.family.log_mean(self.shape(a)))

    def _normal_mean(self) -> Quantity:
        """With the mass below zero as failure at time zero, as in `lifetimes.Normal`."""
        # It loads SciPy, which only some families need.
        from relsym.generated.lifedata.normal import log_clipped_mean

        zero, log_spread = self.axis.x(0.0), math.log(self.axis.stretch)

        def position(a: Any, b: Any) -> Any:
            k = self.family.shape(self.shape(a))
            return log_clipped_mean((b - zero) * k)[0] + log_spread - np.log(k)

        def threshold(a: Any, v: Any) -> tuple[Any, Any]:
            k = self.family.shape(self.shape(a))
            wanted = v - log_spread + np.log(k)
            flat = np.clip(wanted, -1e6, 600).ravel()

            def miss(items: Any, r: Any) -> tuple[Any, Any]:
                value, slope = log_clipped_mean(r)
                return value - flat[items], slope

            start = np.exp(flat) - np.sqrt(np.maximum(-2 * flat, 0))
            r = solve_increasing(miss, start, 1.0, 1e-9 * (1 + np.abs(start))).reshape(wanted.shape)
            return zero + r / k, 1 / (k * log_clipped_mean(r)[1])

        return Quantity(LOG, position, threshold)

    def _x_at(self, v: Any, a: Any) -> tuple[Any, Any]:
        """The x at which the whole population's log cumulative hazard is −v, and its slope."""
        if not self.failing:
            return self.family.x_at(-v, self.shape(a))
        share = FAILING.value(v) / self.failing(a)
        own = FAILING.position(np.where(share < 1, share, 0.5))
        x, slope = self.family.x_at(-own, self.shape(a))
        slope = slope * FAILING.slope(v) / (FAILING.slope(own) * self.failing(a))
        return np.where(share < 1, x, np.inf), slope

    def life(self, fraction: float) -> Quantity:
        """The time by which `fraction` of the units have failed."""
        v = -math.log(-math.log1p(-fraction))

        def shift(a: Any) -> Any:
            distinct, place = np.unique(a, return_inverse=True)
            return self._x_at(v, distinct)[0][place].reshape(np.shape(a))

        return self._time(shift)

    def at_time(self, t: float, link: Link) -> Quantity | float:
        """The reliability or the unreliability; at the ends of time, its one possible value."""
        if t == math.inf and self.failing:
            never = REST if link.rising else SHARE
            if self.failing(0.0) != self.failing(1.0):
                return of_parameter(Parameter(SHAPE, never))
            return float(never.value(SHARE.position(self.failing(0.0))))
        early = not (callable(self.location) or self.axis.spread) and t <= self._location(0)
        if early or t == math.inf or not (t or self.axis.spread):
            return float(link.rising == (t < math.inf))

        def place(a: Any) -> Any:
            return self.axis.x(np.maximum(t - self._location(a), 0))

        def position(a: Any, b: Any) -> Any:
            x = place(a) - b
            v = np.where(x > -np.inf, -self.family.log_hazard(x, self.shape(a))[0], np.inf)
            return FAILING.position(self.failing(a) * FAILING.value(v)) if self.failing else v

        def threshold(a: Any, v: Any) -> tuple[Any, Any]:
            x, slope = self._x_at(v, a)
            return place(a) - x, slope

        return Quantity(link, position, threshold)
