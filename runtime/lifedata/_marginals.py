"""The law of one scalar under the posterior, and the simpler laws that stand in for it."""

import math
from dataclasses import replace
from functools import cached_property
from statistics import NormalDist
from typing import Any, Protocol

import numpy as np

from relsym.lifedata._integration import Integrand
from relsym.lifedata._links import FAILING, INVERSE, LINEAR, LOG, SURVIVING, Link
from relsym.lifedata._mixture import Mixture
from relsym.lifedata._panels import nodes
from relsym.lifedata._quantities import Quantity
from relsym.lifedata._roots import solve_increasing

# Below this squared coefficient of variation, the second moment less the squared mean cancels.
_CONCENTRATED = 1e-4
# A smaller mean probability comes from the posterior's fringe, which needs panels of its own.
_RARE = 1e-3
# With less spread in its logarithm, a value's square has its mass where the posterior has.
_NARROW = 0.2


class Marginal(Protocol):
    """A law on the real line of positions, which `link` turns into values. Arrays are flat."""

    @property
    def link(self) -> Link: ...

    @property
    def moments(self) -> tuple[float, float, float]:
        """The mean, 1 less the mean, and the standard deviation."""

    def tail(self, v: Any, upper: bool) -> Any: ...

    def density(self, v: Any) -> Any: ...

    def position(self, share: Any, upper: Any) -> Any:
        """Where the upper or the lower tail holds `share`."""


class PosteriorMarginal:
    def __init__(self, mixture: Mixture, quantity: Quantity) -> None:
        self._mixture, self._quantity, self.link = mixture, quantity, quantity.link

    def tail(self, v: Any, upper: bool) -> Any:
        found, inner = ((v < 0) == upper).astype(float), np.isfinite(v)
        found[inner] = self._mixture.tail(self._quantity, v[inner], np.full(inner.sum(), upper))[0]
        return found

    def density(self, v: Any) -> Any:
        found, inner = np.zeros(len(v)), np.isfinite(v)
        sides = np.zeros(inner.sum(), bool)
        found[inner] = self._mixture.tail(self._quantity, v[inner], sides, 1e-7 / self._spread)[1]
        return found

    @cached_property
    def _sketch(self) -> tuple[Any, Any]:
        return self._mixture.sketch(self._quantity)

    @cached_property
    def _spread(self) -> float:
        low, high = np.interp([0.16, 0.84], *self._sketch[::-1])
        return float(high - low) / 2 or 1.0

    def position(self, share: Any, upper: Any) -> Any:
        # Each is solved in its own smaller tail.
        upper, share = upper ^ (share > 0.5), np.minimum(share, 1 - share)
        found, inner = np.where(upper, np.inf, -np.inf), share > 0
        sides, targets = upper[inner], _normal_scores(share[inner])

        def miss(items: Any, v: Any) -> tuple[Any, Any]:
            probability, density = self._mixture.tail(self._quantity, v, sides[items])
            score = _normal_scores(probability)
            slope = density * math.sqrt(2 * math.pi) * np.exp(score**2 / 2)
            return np.where(sides[items], -1, 1) * (score - targets[items]), slope

        start = np.interp(np.where(upper, 1 - share, share)[inner], *self._sketch[::-1])
        if inner.any():
            # A heavy tail may make the spread far wider than the peak, so the residual decides.
            steps = (2 * self._spread, 1e-10 * self._spread)
            found[inner] = solve_increasing(miss, start, *steps, self.link.limits, 3e-5)
        if not inner.all():
            found[~inner] = np.where(upper, *self._support[::-1])[~inner]
        return found

    @property
    def _support(self) -> tuple[float, float]:
        """The least and the greatest position in the box."""
        shapes, scales = self._mixture.integrand.ranges
        if self._quantity.threshold is None:
            return shapes[0] + self._quantity.origin, shapes[1] + self._quantity.origin
        a = np.linspace(max(shapes[0], -45), min(shapes[1], 15), 513)
        low, high = (
            self._quantity.position(a, np.full_like(a, each)) if math.isfinite(each) else [each]
            for each in scales
        )
        return np.nanmin(low), np.nanmax(high)

    @cached_property
    def moments(self) -> tuple[float, float, float]:
        if self.link.limits == LINEAR.limits:
            return self._signed_moments()
        if self.link not in (SURVIVING, FAILING):
            found = self._shape_moments() or self._narrow_moments()
            mean, deviation = found or self._weighted_moments(self.link)
            return mean, 1 - mean, deviation
        small = SURVIVING if np.interp(0.5, *self._sketch[::-1]) < 0.37 else FAILING
        mean, deviation, error = self._node_moments(small)
        if mean < _RARE or error > 1e-7 * mean:
            mean, deviation = self._weighted_moments(small)
        return (mean, 1 - mean, deviation) if small is self.link else (1 - mean, mean, deviation)

    def _shape_moments(self) -> tuple[float, float] | None:
        """Those of the shape from its own panels, if these reach far enough for its square."""
        table = self._mixture.marginal
        if self._quantity.threshold:
            return None
        values = self.link.value(nodes(table.low, table.high) + self._quantity.origin)
        mean = (table.masses * values).sum()
        rim = (values**2 * table.values)[[0, -1], [0, -1]]
        if self.link in (LOG, INVERSE) and not rim.max() < 1e-13 * mean**2:
            return None
        return float(mean), float(np.sqrt((table.masses * (values - mean) ** 2).sum()))

    def _narrow_moments(self) -> tuple[float, float] | None:
        """From the posterior's own nodes, if the value varies too little to move its mass."""
        integrand = self._mixture.integrand
        boxed = integrand.ranges != integrand.likelihood.ranges
        if boxed or not self._spread < _NARROW or self._weighted(self.link, 2).diverges:
            return None
        origin, position = float(np.interp(0.5, *self._sketch[::-1])), self._quantity.position
        mean, deviation, error = self._node_moments(self.link, origin)
        rim = self._mixture.in_the_fringe(
            lambda a, b: self.link.value(position(a, b) - origin) ** 2
        )
        if not (error < 1e-9 and rim < 1e-9 * deviation**2):
            return None
        unit = float(self.link.value(origin))
        return unit * mean, unit * deviation

    def _node_moments(self, link: Link, origin: float = 0.0) -> tuple[float, float, float]:
        position = self._quantity.position
        return self._mixture.moments(lambda a, b: link.value(position(a, b) - origin))

    def _signed_moments(self) -> tuple[float, float, float]:
        def diverges(order: int) -> bool:
            return replace(
                self._mixture.integrand, log_weight=lambda a, b: order * np.log(np.hypot(1, b))
            ).diverges

        mean, deviation, _ = self._node_moments(self.link)
        mean = (math.nan if self.link is LINEAR else math.inf) if diverges(1) else mean
        return mean, 1 - mean, math.inf if diverges(2) else deviation

    def _weighted(self, link: Link, order: int) -> Integrand:
        """The posterior times a power of the value, but for the quantity's origin."""
        integrand, position = self._mixture.integrand, self._quantity.position
        power = order if link.rising else -order

        def log_weight(a: Any, b: Any) -> Any:
            v = position(a, b)
            if link is SURVIVING:
                return -order * np.exp(-v)
            return (
                order * np.where(v > 40, -v, np.log(link.value(v)))
                if link is FAILING
                else power * v
            )

        if self._quantity.threshold is None:
            return replace(integrand, tilts=(integrand.tilts[0] + power, integrand.tilts[1]))
        return replace(integrand, log_weight=log_weight)

    def _log_moment(self, link: Link, order: int) -> float:
        """From a quadrature of its own, which finds where value × posterior has its mass."""
        origin = (order if link.rising else -order) * self._quantity.origin
        return self._weighted(link, order).log_total - self._mixture.integrand.log_total + origin

    def _weighted_moments(self, link: Link) -> tuple[float, float]:
        first = self._log_moment(link, 1)
        if first == math.inf:
            return math.inf, math.inf
        mean = float(np.exp(first))
        excess = self._log_moment(link, 2) - 2 * first
        if excess > _CONCENTRATED:
            return mean, float(np.exp(first + excess / 2) * np.sqrt(-np.expm1(-excess)))
        if link in (SURVIVING, FAILING):
            return mean, self._node_moments(link)[1]
        relative = self._node_moments(link, first if link is LOG else -first)
        return mean * relative[0], mean * relative[1]


_inverse_normal = np.frompyfunc(NormalDist().inv_cdf, 1, 1)


def _normal_scores(probability: Any) -> Any:
    """A scale on which a tail is nearly straight, so that Newton's method needs few steps."""
    return _inverse_normal(np.clip(probability, 1e-300, 1 - 1e-16)).astype(float)


class Certain:
    """A value that the data cannot change, such as the reliability at time 0."""

    link = LINEAR

    def __init__(self, value: float) -> None:
        self._value = value
        self.moments = (value, 1 - value, 0.0)

    def tail(self, v: Any, upper: bool) -> Any:
        return ((v <= self._value) == upper).astype(float)

    def density(self, v: Any) -> Any:
        return np.where(v == self._value, np.inf, 0.0)

    def position(self, share: Any, upper: Any) -> Any:
        return np.full(len(share), self._value)


class Approximation:
    """A frozen SciPy law with the same two moments."""

    link = LINEAR

    def __init__(self, law: Any, moments: tuple[float, float, float]) -> None:
        self._law, self.moments = law, moments

    def tail(self, v: Any, upper: bool) -> Any:
        return self._law.sf(v) if upper else self._law.cdf(v)

    def density(self, v: Any) -> Any:
        return self._law.pdf(v)

    def position(self, share: Any, upper: Any) -> Any:
        return np.where(upper, self._law.isf(share), self._law.ppf(share))
