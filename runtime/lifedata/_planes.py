"""Posteriors whose free parameters are not just a family's shape and scale.

A plane is a model's surface in two of its coordinates, which take the places of a and b. A location
or a fraction that never fails has a flat prior over all that it can be.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from relsym.lifedata._likelihood import OPEN, UNUSED, Ranges
from relsym.lifedata._links import SHARE, Link, Parameter
from relsym.lifedata._model import LOCATION, NEVER, Model
from relsym.lifedata._quantities import Quantities, Quantity
from relsym.lifedata._search import CERTAIN, solve
from relsym.lifedata._surfaces import Mixed, Shifted, Surface
from relsym.models.errors import InputError
from relsym.models.lifedata import LifeData

_AT_ONCE = 1024
_RANGES = {LOCATION: (-300.0, 0.0), NEVER: (-CERTAIN, CERTAIN)}


@dataclass(frozen=True)
class Curve:
    """A quantity that depends on a alone, and need not be monotone in it."""

    link: Link
    position: Callable[[Any], Any]


class Plane:
    """It answers as a `Likelihood` does."""

    closed, summed = False, None

    def __init__(self, model: Model, data: LifeData, surface: Surface) -> None:
        self._model, self.data, self._surface = model, data, surface
        self.family, self.sample, self.failed = (
            surface.parts[0],
            surface.sample,
            surface.sample.failed,
        )
        self.all_late = bool(len(self.sample.entries.x)) and not self.sample.seen_from_new
        self._base, free = np.zeros(surface.size), np.flatnonzero(model.free(surface)).tolist()
        for place, value in model.held(surface).items():
            self._base[place] = value
        self.has_scale = 1 in free
        others = [each for each in free if each != 1]
        if len(free) > 2:
            raise InputError(
                f"a posterior has at most two free parameters, and this has {len(free)}; fix "
                "the others, or use the intervals of mle"
            )
        if model.families[1:] or len(others) > 1:
            raise InputError(
                "a posterior is of one family, and of two parameters only if one is its scale; "
                "use the intervals of mle"
            )
        self._place = others[0] if others else None
        names = [name for name, each in self.parameters.items() if each.place == 0]
        self._name = names[0] if names else ""
        self.has_shape = self._place == 0
        if self._name == LOCATION and not self.failed:
            raise InputError("without a failure, nothing bounds the location")

    @property
    def parameters(self) -> dict[str, Parameter]:
        return {
            name: each._replace(place=int(each.place == 1))
            for name, each in self._model.parameters(self._surface).items()
            if name not in self._model.fixed
        }

    @property
    def ranges(self) -> Ranges:
        own = _RANGES.get(self._name, OPEN if self._name else UNUSED)
        return own, OPEN if self.has_scale else UNUSED

    def _coordinate(self, place: int) -> Callable[[Any], Any]:
        return lambda a: a if place == self._place else self._base[place] + 0 * a

    @property
    def quantities(self) -> Quantities:
        surface, shape, last = (
            self._surface,
            self._coordinate(0),
            self._coordinate(self._surface.size - 1),
        )
        location: Any = self._model.delay
        if isinstance(surface, Shifted):
            location = self._model.parameters(surface)[LOCATION].value
        failing = (lambda a: SHARE.value(last(a))) if isinstance(surface, Mixed) else None
        return Quantities(
            self.family, surface.axes[0], lambda a: np.exp(shape(a)), location, failing
        )

    def along(self, quantity: Quantity) -> Quantity | Curve:
        """With the scale fixed, every quantity is a function of a."""
        if self.has_scale or quantity.threshold is None:
            return quantity
        return Curve(quantity.link, lambda a: quantity.position(a, self._base[1] + 0 * a))

    def width(self, k: Any) -> Any:
        return self.family.width(k if self.has_shape else 1 + 0 * k)

    def _log_prior(self, a: Any) -> Any:
        if self._name == NEVER:
            return np.log(SHARE.slope(a))
        return a if self._name == LOCATION else 0.0

    def __call__(self, a: Any, b: Any) -> Any:
        a, b = np.broadcast_arrays(a, b)
        points = np.tile(self._base, (a.size, 1))
        if self._place is not None:
            points[:, self._place] = a.ravel()
        if self.has_scale:
            points[:, 1] = b.ravel()
        blocks = np.split(points, range(_AT_ONCE, a.size, _AT_ONCE)) if a.size else []
        values = np.concatenate([np.zeros(0), *map(self._surface.values, blocks)])
        return values.reshape(a.shape) + self._log_prior(a)

    def at_shapes(self, k: Any) -> Callable[..., Any]:
        a = np.log(k)
        if not self.has_scale:
            values = self(a, 0.0)
            return lambda index, *_: values[index]
        return lambda index, b, *_: self(a[index], b)

    @cached_property
    def peak(self) -> tuple[float, float, float]:
        """An a and b where the posterior has mass, and the greatest log-likelihood if known."""
        if self._name in _RANGES and self.failed:
            # The prior is bounded, so a posterior exists where a maximum need not.
            a = np.linspace(-8, min(8, self.ranges[0][1]), 33)[:, None]
            b = self._surface.start()[1] + self.width(1.0) * np.sinh(np.linspace(-4, 4, 81))
            row, column = np.unravel_index(self(a, b).argmax(), (len(a), len(b)))
            return float(a[row, 0]), float(b[column]), -math.inf
        found = solve(self._model, self.data)
        first = 0.0 if self._place is None else float(found.point[self._place])
        return first, float(found.point[1]), found.value
