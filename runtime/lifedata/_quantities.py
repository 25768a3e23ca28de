"""What can be estimated: the parameters, the MTTF, a life and a reliability.

Each is a monotone function of a position v on the whole real line, and at a given shape v rises
with the log scale b. So every question about one is a question about b.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from relsym.lifedata._families import Family
from relsym.models.errors import InputError, suggestion
from relsym.models.lifedata_parameters import SHAPE


class Link(NamedTuple):
    """Between positions and values. Beyond `limits` the values are those at the ends."""

    value: Callable[[Any], Any]
    position: Callable[[Any], Any]
    slope: Callable[[Any], Any]
    """The size of the value's derivative by the position."""
    rising: bool
    limits: tuple[float, float]


def _log(x: Any) -> Any:
    return np.log(np.maximum(x, 0))


def _hazard_slope(v: Any) -> Any:
    return np.exp(-v - np.exp(-v))


_RANGE, _HAZARDS = (-746.0, 746.0), (-math.log(746), 746.0)
LINEAR = Link(np.positive, np.positive, np.ones_like, True, (-1e300, 1e300))
LOG = Link(np.exp, _log, np.exp, True, _RANGE)
INVERSE = Link(lambda v: np.exp(-v), lambda x: -_log(x), lambda v: np.exp(-v), False, _RANGE)
SURVIVING = Link(
    lambda v: np.exp(-np.exp(-v)), lambda x: -_log(-_log(x)), _hazard_slope, True, _HAZARDS
)
FAILING = Link(
    lambda v: -np.expm1(-np.exp(-v)),
    lambda x: -_log(-np.log1p(-np.minimum(x, 1))),
    _hazard_slope,
    False,
    _HAZARDS,
)
BY_POWER = {1: LOG, -1: INVERSE, 0: LINEAR}


@dataclass(frozen=True)
class Quantity:
    link: Link
    position: Callable[[Any, Any], Any]
    """v at (a, b)."""
    threshold: Callable[[Any, Any], tuple[Any, Any]] | None
    """The b at which (a, v) is reached and its derivative by v; None if v is a itself."""


def _shifted(link: Link, log_unit: float, shift: Callable[[Any], Any]) -> Quantity:
    return Quantity(
        link,
        lambda a, b: b + (log_unit + shift(np.exp(a))),
        lambda a, v: (v - log_unit - shift(np.exp(a)), 1.0),
    )


def parameter(family: Family, log_unit: float, name: str) -> Quantity:
    """A parameter by its name, or "mttf"."""
    if name == "mttf":
        return _shifted(LOG, log_unit, family.log_mean)
    if name not in family.parameters:
        hint = suggestion(name, [*family.parameters, "mttf"])
        raise InputError(f"the {family.name} family has no {name!r}{hint}")
    role = family.roles[name]
    if role.coordinate == SHAPE:
        return Quantity(BY_POWER[role.power], lambda a, b: a + 0 * b, None)
    return _shifted(BY_POWER[role.power], log_unit, np.zeros_like)


def life(family: Family, log_unit: float, fraction: float) -> Quantity:
    """The time by which `fraction` of the units have failed."""
    level = math.log(-math.log1p(-fraction))

    def shift(k: Any) -> Any:
        shapes, place = np.unique(k, return_inverse=True)
        return family.x_at(level, shapes)[0][place].reshape(np.shape(k))

    return _shifted(LOG, log_unit, shift)


def at_time(family: Family, log_unit: float, t: float, link: Link) -> Quantity | float:
    """The reliability or the unreliability; at the ends of time, its one possible value."""
    if not 0 < t < math.inf:
        return float(link.rising == (t == 0))
    log_time = math.log(t) - log_unit

    def threshold(a: Any, v: Any) -> tuple[Any, Any]:
        x, slope = family.x_at(-v, np.exp(a))
        return log_time - x, slope

    return Quantity(link, lambda a, b: -family.log_hazard(log_time - b, np.exp(a))[0], threshold)
