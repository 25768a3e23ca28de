"""The law of a quantity under the posterior: an average over the shape of its law in each slice."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from relsym.lifedata._integration import Integrand
from relsym.lifedata._panels import SIZE, WEIGHTS, misfit, nodes
from relsym.lifedata._quantities import Quantity

_TOLERANCE = 1e-9
_HALVINGS = 22
_ITEMS_AT_ONCE = 64
_MOST_PANELS = 4000


class _Tree(NamedTuple):
    """Panels in a with their slices. A panel's halves are `child` and the one after it."""

    low: Any
    high: Any
    child: Any
    slices: Any


class Mixture:
    """Slices are kept between questions; which of them an answer uses depends on it alone."""

    def __init__(self, integrand: Integrand) -> None:
        self.integrand, self.marginal = integrand, integrand.marginal
        low, high = self.marginal.low, self.marginal.high
        slices = integrand.slices(nodes(low, high).ravel())
        self._roots = self._tree = _Tree(low, high, np.zeros(len(low), int), slices)

    def _halved(self, tree: _Tree, panels: Any) -> _Tree:
        new = np.unique(panels[tree.child[panels] == 0])
        if not new.size:
            return tree
        middle = (tree.low[new] + tree.high[new]) / 2
        low = np.column_stack([tree.low[new], middle]).ravel()
        high = np.column_stack([middle, tree.high[new]]).ravel()
        child = np.append(tree.child, np.zeros(len(low), int))
        child[new] = len(tree.low) + 2 * np.arange(len(new))
        slices = tree.slices.joined(self.integrand.slices(nodes(low, high).ravel()))
        return _Tree(np.append(tree.low, low), np.append(tree.high, high), child, slices)

    def tail(self, quantity: Quantity, v: Any, upper: Any, fine: float = 0.0) -> tuple[Any, Any]:
        """The probability above each position where `upper`, else below it; and the density.

        The density is rough unless `fine` gives the absolute error allowed in it.
        """
        if quantity.threshold is None:
            return self.marginal.tail(np.zeros(len(v), int), v - quantity.origin, upper)
        blocks = [slice(i, i + _ITEMS_AT_ONCE) for i in range(0, len(v), _ITEMS_AT_ONCE)]
        parts = [self._average(quantity, v[each], upper[each], fine) for each in blocks]
        probability, density = np.concatenate([np.zeros((2, 0)), *parts], axis=1)
        return np.minimum(probability, 1), density

    def _average(self, quantity: Quantity, v: Any, upper: Any, fine: float) -> Any:
        assert quantity.threshold
        tree = self._tree if len(self._tree.low) < _MOST_PANELS else self._roots
        item, panel = np.divmod(np.arange(len(v) * len(self._roots.low)), len(self._roots.low))
        totals = np.zeros((2, len(v)))
        for halving in range(_HALVINGS + 1):
            owner = panel[:, None] * SIZE + np.arange(SIZE)
            low, high = tree.low[panel], tree.high[panel]
            b, slope = quantity.threshold(nodes(low, high), v[item, None])
            side = np.broadcast_to(upper[item, None], owner.shape)
            probability, density = tree.slices.tail(owner, b, side)
            weight = np.exp(tree.slices.log_mass[owner] - self.marginal.log_mass[0])
            values = np.array([probability, density * slope]) * (weight * (high - low)[:, None])
            values[~np.isfinite(values)] = 0
            errors = misfit(values) - self.integrand.noise * values.max(axis=-1)
            split = (errors[0] > _TOLERANCE) | (errors[1] > (fine or np.inf))
            split &= (halving < _HALVINGS) & (
                np.bincount(item)[item] <= 2 * len(self._roots.low) + 16
            )
            for total, sums in zip(totals, values[:, ~split] @ WEIGHTS, strict=True):
                total += np.bincount(item[~split], sums, len(v))
            if not split.any():
                break
            tree = self._halved(tree, panel[split])
            first = tree.child[panel[split]]
            item, panel = np.tile(item[split], 2), np.concatenate([first, first + 1])
        self._tree = tree
        return totals

    def best_fit(self) -> float:
        """About the greatest log-likelihood within the ranges."""
        a = nodes(self.marginal.low, self.marginal.high).ravel()
        return float(self.integrand.likelihood(a, self._roots.slices.centre).max())

    def sketch(self, quantity: Quantity) -> tuple[Any, Any]:
        """Positions in order and, roughly, the probability below each."""
        slices, a = self._roots.slices, nodes(self.marginal.low, self.marginal.high).reshape(-1, 1)
        offsets = np.linspace(-3, 3, 9)
        b = slices.centre[:, None] + slices.step[:, None] * offsets
        positions = quantity.position(a, np.clip(b, *self.integrand.ranges[1])).ravel()
        weights = np.outer(self.marginal.masses, np.exp(-(offsets**2) / 2)).ravel()
        order = np.argsort(positions)
        below = (weights[order].cumsum() - weights[order] / 2) / weights.sum()
        return np.clip(np.nan_to_num(positions[order]), *quantity.link.limits), below

    @cached_property
    def _points(self) -> tuple[Any, Any, Any, Any]:
        """Nodes (a, b), the slice of each, and its probability within that slice."""
        a = nodes(self.marginal.low, self.marginal.high).ravel()
        owner, b, masses = self._roots.slices.points()
        keep = masses * self.marginal.masses.ravel()[owner, None] > 1e-25
        owner = np.broadcast_to(owner[:, None], keep.shape)[keep]
        return a[owner], b[keep], owner, masses[keep]

    def moments(self, function: Callable[[Any, Any], Any]) -> tuple[float, float, float]:
        """A function's mean and deviation over the posterior's own nodes, and a bound on the error.

        The bound shows a function that is too steep in a for these nodes.
        """
        a, b, owner, within = self._points
        values, marginal = function(a, b), self.marginal
        weights = within * marginal.masses.ravel()[owner]
        mean = weights @ values / weights.sum()
        by_shape = np.bincount(owner, within * values, marginal.values.size).reshape(-1, SIZE)
        error = misfit(by_shape * marginal.values) @ (marginal.high - marginal.low)
        return float(mean), float(np.sqrt(weights @ (values - mean) ** 2)), float(error)

    def in_the_fringe(self, function: Callable[[Any, Any], Any]) -> float:
        """The part of a function's mean that comes from the least probable nodes."""
        a, b, owner, within = self._points
        weights = within * self.marginal.masses.ravel()[owner]
        fringe = weights < 1e-17
        return float(weights[fringe] @ function(a[fringe], b[fringe]))
