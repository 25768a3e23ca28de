"""Adaptive quadrature of many single-peaked functions at once, given by their logarithms.

A function is ``f(owner, x)``: flat arrays of which integrand, and where. Its peak is found, panels
are laid outwards until it has died, and each panel is halved until a Chebyshev series fits it.
"""

from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev

LogFunction = Callable[[Any, Any], Any]

SIZE = 25
DEPTH = 40.0
"""An integrand has died when its logarithm is this far below the peak."""
TOLERANCE = 1e-10
HALVINGS = 36
_MOST_PANELS = 400
_ROUNDS = 120

_POINTS = chebyshev.chebpts2(SIZE)
NODES = (_POINTS + 1) / 2
TO_SERIES = np.linalg.inv(chebyshev.chebvander(_POINTS, SIZE - 1)).T
_TO_INTEGRAL = chebyshev.chebint(TO_SERIES, lbnd=-1, scl=0.5, axis=1)
WEIGHTS = _TO_INTEGRAL.sum(axis=1)
_STENCIL = np.array([0.0, -1, 1, -2, 2, -3, 3, -4, 4])


def nodes(low: Any, high: Any) -> Any:
    """Each panel's nodes, with its ends exact."""
    return low[:, None] * (1 - NODES) + high[:, None] * NODES


def misfit(values: Any) -> Any:
    """How far each panel's series may be from the function."""
    return np.abs(values @ TO_SERIES[:, -3:]).max(axis=-1)


def _on_rows(function: LogFunction, owner: Any, x: Any) -> Any:
    values = function(np.repeat(owner, x.shape[1]), x.ravel()).reshape(x.shape)
    return np.where(np.isnan(values), -np.inf, values)


def _locate(function: LogFunction, start: Any, step: Any, low: float, high: float) -> list[Any]:
    """Each peak's place and height, and a step over which the function falls by less than 2."""
    centre, step, top = np.clip(start, low, high), step + 0.0, np.zeros(len(start))
    items = np.arange(len(start))
    for _ in range(_ROUNDS):
        x = np.clip(centre[items, None] + step[items, None] * _STENCIL, low, high)
        values = _on_rows(function, items, x)
        best = values.argmax(axis=1)
        centre[items], top[items] = x[np.arange(len(items)), best], values.max(axis=1)
        near = np.abs(x - centre[items, None]) < 1.5 * step[items, None]
        steep = np.where(near, top[items, None] - values, 0).max(axis=1) > 2
        steep &= step[items] > 1e-15 * np.abs(centre[items])
        beyond = (best >= len(_STENCIL) - 2) & (low < centre[items]) & (centre[items] < high)
        beyond |= (top[items] == -np.inf) & ((x[:, -2] > low) | (x[:, -1] < high))
        step[items] *= np.where(beyond, 4, np.where(steep, 0.25, 1))
        items = items[beyond | steep]
        if not items.size:
            break
    return [centre, step, top]


def _lay_out(
    function: LogFunction, centre: Any, step: Any, top: Any, low: float, high: float
) -> tuple[Any, Any, Any]:
    """Panels that double in width away from each peak, as (owner, low, high)."""
    owner = np.tile(np.arange(len(centre)), 2)
    side = np.repeat([-1.0, 1.0], len(centre))
    last, found = centre[owner], []
    ahead = np.array([2.0, 4.0, 8.0])
    reach = side * step[owner]
    for turn in range(2 * _ROUNDS):
        points = np.clip(centre[owner, None] + reach[:, None] * ahead, low, high)
        falls = top[owner, None] - _on_rows(function, owner, points)
        ends = ~(falls < DEPTH) | (points == low) | (points == high) | (turn == 2 * _ROUNDS - 1)
        going = np.ones(len(owner), bool)
        for x, fall, ended in zip(points.T, falls.T, ends.T, strict=True):
            edge = going & (ended | (fall > 1.5)) & (x != last)
            found.append((owner[edge], last[edge], x[edge]))
            last, going = np.where(edge, x, last), going & ~ended
        owner, reach, last = owner[going], reach[going] * ahead[-1], last[going]
        if not owner.size:
            break
    owners, inner, outer = map(np.concatenate, zip(*found, strict=True))
    return owners, np.minimum(inner, outer), np.maximum(inner, outer)


@dataclass(frozen=True)
class Table:
    """Normalised densities, as panels in order of owner and place."""

    owner: Any
    low: Any
    high: Any
    values: Any
    """The density at each panel's nodes."""
    log_mass: Any
    """What each owner's function integrates to."""
    centre: Any
    step: Any

    def joined(self, other: "Table") -> "Table":
        parts = {each.name: getattr(other, each.name) for each in fields(self)}
        parts["owner"] = other.owner + len(self.log_mass)
        return Table(**{key: np.concatenate([getattr(self, key), parts[key]]) for key in parts})

    @cached_property
    def masses(self) -> Any:
        """The probability that each node stands for."""
        return self.values * WEIGHTS * (self.high - self.low)[:, None]

    def points(self) -> tuple[Any, Any, Any]:
        """Each panel's owner, nodes and their probabilities."""
        return self.owner, nodes(self.low, self.high), self.masses

    @cached_property
    def _sides(self) -> tuple[Any, Any, Any]:
        """Each owner's first panel, and the probability before and after each panel."""
        first = np.searchsorted(self.owner, np.arange(len(self.log_mass) + 1))
        rank = np.arange(len(self.owner)) - first[self.owner] + 1
        padded = np.zeros((len(self.log_mass), rank.max() + 2))
        padded[self.owner, rank] = self.values @ WEIGHTS * (self.high - self.low)
        before = padded.cumsum(axis=1)[self.owner, rank - 1]
        return first, before, padded[:, ::-1].cumsum(axis=1)[:, ::-1][self.owner, rank + 1]

    @cached_property
    def _keys(self) -> Any:
        """Complex numbers sort by their real part and then by their imaginary part."""
        return self.owner + 1j * self.low

    def tail(self, owner: Any, x: Any, upper: Any) -> tuple[Any, Any]:
        """The probability above `x` where `upper`, else below it; and the density there."""
        first, before, after = self._sides
        keys = owner + 1j * np.clip(x, -1e300, 1e300)
        panel = np.maximum(np.searchsorted(self._keys, keys) - 1, first[owner])
        low, high = self.low[panel], self.high[panel]
        place = np.clip((2 * (x - low) / (high - low)) - 1, -1, 1)
        # The integral from a panel's upper end is that of its mirror image.
        values = np.where(upper[..., None], self.values[panel, ::-1], self.values[panel])
        basis = chebyshev.chebvander(np.where(upper, -place, place), SIZE)
        part = ((values @ _TO_INTEGRAL) * basis).sum(axis=-1) * (high - low)
        density = ((values @ TO_SERIES) * basis[..., :-1]).sum(axis=-1)
        inside = (low <= x) & (x <= high)
        part = np.where(inside | (upper == (x < low)), part, 0)
        probability = np.clip(np.where(upper, after[panel], before[panel]) + part, 0, 1)
        return probability, np.where(inside, np.maximum(density, 0), 0)


def tabulate(
    function: LogFunction,
    start: Any,
    step: Any,
    limits: tuple[float, float] = (-1e300, 1e300),
    noise: float = 0.0,
    negligible: float = -np.inf,
) -> Table:
    """Integrate each owner's function, whose peak is sought from `start` in steps of `step`.

    `noise` is the rounding error of the logarithms. An integral whose logarithm is below
    `negligible` needs only the absolute accuracy of one of that size.
    """
    centre, step, top = _locate(function, np.array(start, dtype=float), step, *limits)
    owner, low, high = _lay_out(function, centre, step, top, *limits)
    top = np.where(top > -np.inf, top, 0)
    total, panels, done = np.zeros(len(top)), np.zeros(len(top)), []
    for halving in range(HALVINGS + 1):
        logs = _on_rows(function, owner, nodes(low, high)) - top[owner, None]
        values, width = np.exp(np.minimum(logs, 300)), high - low
        mass = values @ WEIGHTS * width
        scale = np.maximum(total + np.bincount(owner, mass, len(top)), np.exp(negligible - top))
        rounding = (noise + 1e-15 * np.abs(top[owner])) * values.max(axis=1)
        split = misfit(values) > TOLERANCE * scale[owner] / width + rounding
        panels += np.bincount(owner, minlength=len(top))
        split &= (panels[owner] < _MOST_PANELS) & (halving < HALVINGS)
        split &= width > 1e-13 * np.abs(low)
        done.append([each[~split] for each in (owner, low, high, values)])
        total += np.bincount(owner[~split], mass[~split], len(top))
        if not split.any():
            break
        owner, low, high = np.tile(owner[split], 2), low[split], high[split]
        middle = (low + high) / 2
        low, high = np.concatenate([low, middle]), np.concatenate([middle, high])
    owner, low, high, values = map(np.concatenate, zip(*done, strict=True))
    order = np.lexsort((low, owner))
    densities = (values / np.where(total > 0, total, 1)[owner, None])[order]
    return Table(
        owner[order], low[order], high[order], densities, top + np.log(total), centre, step
    )
