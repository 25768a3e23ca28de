"""Between a quantity's values and its position on the whole real line."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from relsym.lifedata._families import Family
from relsym.lifedata._sample import Axis
from relsym.models.lifedata_parameters import SCALE


class Link(NamedTuple):
    """Between positions and values. Beyond `limits` the values are those at the ends."""

    value: Callable[[Any], Any]
    position: Callable[[Any], Any]
    slope: Callable[[Any], Any]
    """The size of the value's derivative by the position."""
    rising: bool
    limits: tuple[float, float]


def log_or_least(x: Any) -> Any:
    return np.log(np.maximum(x, 0))


def _hazard_slope(v: Any) -> Any:
    return np.exp(-v - np.exp(-v))


def _share(v: Any) -> Any:
    return 1 / (1 + np.exp(-v))


def _log_odds(x: Any) -> Any:
    return log_or_least(x) - log_or_least(1 - x)


_RANGE, _HAZARDS = (-746.0, 746.0), (-math.log(746), 746.0)
LINEAR = Link(np.positive, np.positive, np.ones_like, True, (-1e300, 1e300))
CLIPPED = LINEAR._replace(
    value=lambda v: np.maximum(v, 0), position=lambda x: np.where(x > 0, x, -np.inf)
)
"""A time that is 0 wherever its position is negative."""
LOG = Link(np.exp, log_or_least, np.exp, True, _RANGE)
INVERSE = Link(
    lambda v: np.exp(-v), lambda x: -log_or_least(x), lambda v: np.exp(-v), False, _RANGE
)
SURVIVING = Link(
    lambda v: np.exp(-np.exp(-v)),
    lambda x: -log_or_least(-log_or_least(x)),
    _hazard_slope,
    True,
    _HAZARDS,
)
FAILING = Link(
    lambda v: -np.expm1(-np.exp(-v)),
    lambda x: -log_or_least(-np.log1p(-np.minimum(x, 1))),
    _hazard_slope,
    False,
    _HAZARDS,
)
SHARE = Link(_share, _log_odds, lambda v: _share(v) * _share(-v), True, _RANGE)
REST = Link(lambda v: _share(-v), lambda x: -_log_odds(x), SHARE.slope, False, _RANGE)
BY_POWER = {1: LOG, -1: INVERSE, 0: LINEAR}


def before(first: float) -> Link:
    """A time from 0 to `first`, by the logarithm of the share of `first` that it falls short."""
    return Link(
        lambda v: first * (0 - np.expm1(v)),
        lambda x: np.log1p(-np.minimum(x / first, 1)),
        lambda v: first * np.exp(v),
        False,
        (-746.0, 1.0),
    )


class Parameter(NamedTuple):
    """A named parameter, whose position is origin + stretch × the coordinate at `place`."""

    place: int
    link: Link
    origin: float = 0.0
    stretch: float = 1.0

    def value(self, coordinate: Any) -> Any:
        return self.link.value(self.origin + self.stretch * coordinate)

    def coordinate(self, value: Any) -> Any:
        return (self.link.position(value) - self.origin) / self.stretch

    def slope(self, coordinate: Any) -> Any:
        size = self.stretch * self.link.slope(self.origin + self.stretch * coordinate)
        return size if self.link.rising else -size


def parameters_of(family: Family, axis: Axis, first: int = 0) -> dict[str, Parameter]:
    """A family's parameters, with a and b at the places `first` and the next."""
    shape, scale = (-math.log(axis.stretch), 1.0), (axis.origin, axis.stretch)
    return {
        name: Parameter(
            first + role.coordinate,
            BY_POWER[role.power],
            *(scale if role.coordinate == SCALE else shape),
        )
        for name, role in family.roles.items()
    }
