"""The least and the greatest value, where the order of simultaneous failures is left open.

Each choice may depend on all that has happened, and on the time. The equations are those of
`relsym.derivations.dynamic.explorer`.
"""

import math
from typing import Any

import numpy as np

from relsym.dynamic._states import StateSpace
from relsym.generated.dynamic.explorer import Node
from relsym.models.errors import InputError

TOLERANCE = 1e-11
# Limits on the expected number of steps of the fastest state, and on that times the arrows.
MOST_STEPS, MOST_WORK = 5e4, 2e8


class _Layer:
    """Nodes of one kind that need only those of earlier layers."""

    def __init__(self, space: StateSpace, chosen: Any, weights: Any) -> None:
        arrows = np.flatnonzero(chosen[space.sources])
        self.nodes, self.first = np.unique(space.sources[arrows], return_index=True)
        self.kind, self.targets = space.nodes[self.nodes[0]], space.targets[arrows]
        if self.kind != Node.CHOICE:
            self.weights = weights[space.kinds[arrows]]
            self.total = np.add.reduceat(self.weights, self.first)

    def weighted(self, values: Any) -> Any:
        """An arrow of weight 0 adds nothing, even towards an infinite value."""
        ends = np.where(self.weights > 0, values[self.targets], 0.0)
        return np.add.reduceat(self.weights * ends, self.first)

    def resolve(self, values: Any, best: Any) -> None:
        if self.kind == Node.CHOICE:
            values[self.nodes] = best.reduceat(values[self.targets], self.first)
        else:
            values[self.nodes] = self.weighted(values)


def _layers(space: StateSpace, weights: Any, among: Any) -> list[_Layer]:
    depth = np.zeros(len(space.nodes), int)
    for node in np.flatnonzero(among & (np.diff(space.first) > 0)):
        depth[node] = 1 + depth[space.targets[space.first[node] : space.first[node + 1]]].max()
    keys = np.where(depth > 0, 4 * depth + space.nodes, 0)
    return [_Layer(space, keys == key, weights) for key in np.unique(keys[keys > 0])]


def _in_the_end(space: StateSpace, weights: Any, best: Any, timed: bool) -> float:
    """The mean time to failure if `timed`, and else the probability that failure comes."""
    values = np.zeros(len(space.nodes))
    values[:2] = (0.0, math.inf) if timed else (1.0, 0.0)
    for layer in _layers(space, weights, np.ones(len(values), bool)):
        if layer.kind == Node.TIMED:
            with np.errstate(divide="ignore", invalid="ignore"):
                ratio = (timed + layer.weighted(values)) / layer.total
            values[layer.nodes] = np.where(layer.total > 0, ratio, values[1])
        else:
            layer.resolve(values, best)
    return float(values[space.initial])


def mttf(space: StateSpace, weights: Any, best: Any) -> float:
    """`best` is `numpy.minimum` or `numpy.maximum`."""
    return _in_the_end(space, weights, best, timed=True)


def unreliability(space: StateSpace, weights: Any, best: Any, t: float) -> float:
    """By the backward equations in the time that is left, with the best choice at each moment."""
    if t == math.inf:
        return _in_the_end(space, weights, best, timed=False)
    instants = _layers(space, weights, space.nodes > Node.TIMED)
    values = np.zeros(len(space.nodes))
    values[0] = 1

    def resolved() -> Any:
        for layer in instants:
            layer.resolve(values, best)
        return values

    is_timed = (space.nodes == Node.TIMED) & (np.diff(space.first) > 0)
    if t == 0 or not is_timed.any():
        return float(resolved()[space.initial])
    timed = _Layer(space, is_timed, weights)
    steps = timed.total.max() * t
    if steps > MOST_STEPS or steps * len(space.targets) > MOST_WORK:
        raise InputError(
            f"t = {t:g} is out of reach for the bounds of a module of {len(values):,} states, "
            f"whose fastest is left {steps:.3g} times over in that time"
        )

    def slope(_: float, held: Any) -> Any:
        values[timed.nodes] = held
        return t * (timed.weighted(resolved()) - timed.total * held)

    from scipy.integrate import DOP853

    # An error in any state is at most that error in the result, so the result sets the scale.
    scale = 1e-2
    while True:
        start = np.zeros(len(timed.nodes))
        solver = DOP853(slope, 0.0, start, 1.0, rtol=TOLERANCE / 100, atol=TOLERANCE / 100 * scale)
        while solver.status == "running":
            solver.step()
        if solver.status != "finished":
            raise InputError(f"the equations of the bounds could not be solved up to t = {t:g}")
        values[timed.nodes] = solver.y
        found = min(max(float(resolved()[space.initial]), 0.0), 1.0)
        if found >= scale or not solver.y.any() or scale < 1e-280:
            return found
        scale = found / 2 if found else scale * 1e-70
