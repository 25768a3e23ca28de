"""The exact choice of one option from each group under a limit: a multiple-choice knapsack.

Marginal analysis gives a choice that is nearly the best. Dynamic programming then reopens the
groups, those nearest the margin first, and drops every partial choice that cannot win (Pisinger's
expanding core).
"""

import math
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym.models.errors import InputError

MAX_CANDIDATES = 20_000_000
"""After weighing this many partial choices, the search keeps only the most hopeful."""

_MOST_HOPEFUL = 1000
_BATCH = 2_000_000
# Three items at 0.1 fit a limit of 0.3.
_ROUNDING = 1e-14
# A choice must win by this share of the loss to count as better.
_TIE = 1e-13


@dataclass(frozen=True)
class Steps:
    """The steps of marginal analysis from the lightest options on, the most rewarding first."""

    lightest: NDArray[np.intp]
    """Each group's option before any step."""
    groups: NDArray[np.intp]
    options: NDArray[np.intp]
    """Where each step takes its group."""
    weights: NDArray[np.float64]
    gains: NDArray[np.float64]
    """The weight that each step adds, and the loss that it removes."""

    def after(self, count: int) -> NDArray[np.intp]:
        """Each group's option after so many steps."""
        choice = self.lightest.copy()
        groups, latest = np.unique(self.groups[:count][::-1], return_index=True)
        choice[groups] = self.options[:count][::-1][latest]
        return choice


def _undominated(weights: Any, losses: Any) -> Any:
    """By rising weight, the options with less loss than every lighter one."""
    order = np.lexsort((losses, weights))
    least = np.minimum.accumulate(losses[order])
    return order[np.concatenate([[True], least[1:] < least[:-1]])[: len(order)]]


def _hull(weights: Any, losses: Any) -> list[tuple[int, float]]:
    """The options on the lower convex hull, each with the gain per weight of the step to it."""
    first, *others = _undominated(weights, losses).tolist()
    weights, losses = weights.tolist(), losses.tolist()
    hull = [(first, math.inf)]
    for option in others:
        while True:
            last, reward = hull[-1]
            slope = (losses[last] - losses[option]) / (weights[option] - weights[last])
            if slope <= reward:
                break
            hull.pop()
        hull.append((option, slope))
    return hull


def _arrays(groups: Sequence[ArrayLike]) -> list[Any]:
    return [np.asarray(each, dtype=np.float64) for each in groups]


def marginal_steps(weights: Sequence[ArrayLike], losses: Sequence[ArrayLike]) -> Steps:
    """After any number of these steps, no choice of that weight or less has less loss."""
    lightest, columns = [], []
    for group, (weight, loss) in enumerate(zip(_arrays(weights), _arrays(losses), strict=True)):
        options, slopes = map(np.array, zip(*_hull(weight, loss), strict=True))
        lightest.append(options[0])
        changes = (np.diff(weight[options]), -np.diff(loss[options]))
        columns.append((slopes[1:], np.full(len(options) - 1, group), options[1:], *changes))
    slopes, *rest = map(np.concatenate, zip(*columns, strict=True))
    order = np.argsort(-slopes, kind="stable")
    return Steps(np.array(lightest), *(column[order] for column in rest))


def _total(groups: list[Any], choice: Any) -> float:
    return math.fsum(group[option] for group, option in zip(groups, choice, strict=True))


def _after_each(values: Any, combine: np.ufunc, empty: float) -> Any:
    """For each position, the values after it combined."""
    return combine.accumulate(np.append(values[1:], empty)[::-1])[::-1]


def _search(
    weights: list[Any], losses: list[Any], limit: float, start: Any, gains: Any, prices: Any
) -> Any:
    """The best choice, from a `start` that is the best for its own weight.

    Per unit of weight, a group gains at most `gains` by rising and loses at least `prices` by
    falling. A state is a choice for the groups reopened so far, with the others as in `start`.
    """
    margin = gains.max()
    with np.errstate(divide="ignore"):
        order = np.argsort(np.minimum(margin / gains, prices / margin), kind="stable")
    own_weights, own_losses = (
        np.array([each[group][start[group]] for group in order]) for each in (weights, losses)
    )
    later = zip(
        _after_each(own_weights, np.add, 0.0),
        _after_each(own_losses, np.add, 0.0),
        _after_each(gains[order], np.maximum, 0.0),
        _after_each(prices[order], np.minimum, math.inf),
        strict=True,
    )
    best, found = _total(losses, start), None
    floor = best - margin * (limit - _total(weights, start))
    weight, loss = np.zeros(1), np.zeros(1)
    trail: list[tuple[int, Any, Any]] = []
    weighed, forgone = 0, math.inf
    for group, (weight_left, loss_left, gain, price) in zip(order, later, strict=True):
        own = start[group]
        regret = (
            losses[group] - losses[group][own] + margin * (weights[group] - weights[group][own])
        )
        options = np.flatnonzero(regret <= (best - floor) * (1 + 1e-9))
        if len(options) == 1:
            weight, loss = weight + weights[group][own], loss + losses[group][own]
            continue
        kept = []
        size = 1 + _BATCH // len(weight)
        for batch in (options[first : first + size] for first in range(0, len(options), size)):
            new_weight = np.add.outer(weights[group][batch], weight).ravel()
            new_loss = np.add.outer(losses[group][batch], loss).ravel()
            room, total = limit - (new_weight + weight_left), new_loss + loss_left
            fitting = np.where(room >= 0, total, math.inf)
            if fitting.min(initial=math.inf) < best:
                option, parent = divmod(int(fitting.argmin()), len(weight))
                best, found = fitting.min(), (len(trail), group, parent, batch[option])
            hope = total - room * np.where(room >= 0, gain, price)
            alive = np.flatnonzero(np.maximum(hope, new_loss) < best * (1 - _TIE))
            parents, chosen = alive % len(weight), batch[alive // len(weight)]
            kept.append((new_weight[alive], new_loss[alive], hope[alive], parents, chosen))
        weighed += len(weight) * len(options)
        weight, loss, hope, parents, chosen = map(np.concatenate, zip(*kept, strict=True))
        front = _undominated(weight, loss)
        if weighed > MAX_CANDIDATES and len(front) > _MOST_HOPEFUL:
            ranked = front[np.argpartition(hope[front], _MOST_HOPEFUL)]
            front, forgone = ranked[:_MOST_HOPEFUL], min(forgone, hope[ranked[_MOST_HOPEFUL]])
        weight, loss = weight[front], loss[front]
        trail.append((group, parents[front].astype(np.int32), chosen[front].astype(np.int32)))
        if not len(front):
            break
    if forgone < best * (1 - _TIE):
        warnings.warn(
            f"the search was narrowed after {MAX_CANDIDATES:,} candidates, so the choice is only "
            f"proved to be within a relative {1 - forgone / best:.2g} of the best",
            stacklevel=3,
        )
    choice = start.copy()
    if found:
        depth, group, parent, option = found
        choice[group] = option
        for group, parents, chosen in reversed(trail[:depth]):
            parent, choice[group] = parents[parent], chosen[parent]
    return choice


def allocate(
    weights: Sequence[ArrayLike],
    losses: Sequence[ArrayLike],
    limit: float,
    steps: Steps | None = None,
) -> list[int]:
    """The option of each group that gives the least total loss with a total weight within `limit`.

    Weights and losses are finite and not negative. `steps` are the groups' `marginal_steps`, if
    they are at hand. The problem is hard in general: if the search has to be narrowed, a warning
    says how far from the best the choice may be.

    Examples
    --------
    >>> allocate([[0, 2, 4], [0, 3]], [[9, 5, 4], [8, 3]], limit=4)
    [0, 1]
    """
    group_weights, group_losses = _arrays(weights), _arrays(losses)
    steps = steps or marginal_steps(group_weights, group_losses)
    lightest, allowed = _total(group_weights, steps.lightest), limit * (1 + _ROUNDING)
    if lightest > allowed:
        raise InputError(f"no choice is within the limit of {limit:g}: the least is {lightest:g}")
    taken = int(np.searchsorted(lightest + np.cumsum(steps.weights), allowed, side="right"))
    start = steps.after(taken)
    with np.errstate(over="ignore", invalid="ignore"):
        slopes = np.minimum(steps.gains / steps.weights, np.finfo(np.float64).max)
        gains, prices = np.zeros(len(start)), np.full(len(start), math.inf)
        np.maximum.at(gains, steps.groups[taken:], slopes[taken:])
        np.minimum.at(prices, steps.groups[:taken], slopes[:taken])
        if gains.any():
            start = _search(group_weights, group_losses, allowed, start, gains, prices)
    return [int(option) for option in start]
