"""The lifetimes that the parts of a tree need, besides those of chains and plain events."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments, standby
from relsym._arguments import Real, scalar_or_array
from relsym.lifetimes import Lifetime
from relsym.lifetimes._combined import ByHazard, single
from relsym.models.errors import InputError
from relsym.standby._pair import Pair
from relsym.standby._table import Table
from relsym.structure._lifetime import OnDemand

FAILED_AT_ONCE, ENDLESS = OnDemand(0.0, 1.0), OnDemand(1.0, 0.0)


class Weighted(Lifetime):
    """One of several lives, with probabilities that may be arrays."""

    def __init__(self, parts: Sequence[tuple[Any, Lifetime]]) -> None:
        self.parts = parts

    def _mixed(self, method: str, *arguments: Any) -> Any:
        with np.errstate(invalid="ignore"):
            terms = (
                np.where(w > 0, w * getattr(x, method)(*arguments), 0.0) for w, x in self.parts
            )
            return sum(terms)

    def sf(self, t: ArrayLike) -> Real:
        return scalar_or_array(np.minimum(self._mixed("sf", _arguments.time("t", t)), 1.0))

    def cdf(self, t: ArrayLike) -> Real:
        return scalar_or_array(np.minimum(self._mixed("cdf", _arguments.time("t", t)), 1.0))

    def pdf(self, t: ArrayLike) -> Real:
        return scalar_or_array(self._mixed("pdf", _arguments.time("t", t)))

    def mean(self) -> Real:
        return scalar_or_array(self._mixed("mean"))


class _Ageing(ByHazard):
    """What is left of a life at an age, on a clock that runs at a pace."""

    def __init__(self, life: Lifetime, pace: float, age: Any = None) -> None:
        self.life, self.pace, self.age = life, pace, age

    def _clock(self, t: ArrayLike) -> Any:
        t = _arguments.time("t", t)
        with np.errstate(over="ignore"):
            return self.pace * t + (0.0 if self.age is None else self.age)

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        level = self.life.cumulative_hazard(self._clock(t))
        if self.age is None:
            return level
        with np.errstate(invalid="ignore"):
            since = np.maximum(level - self.life.cumulative_hazard(self.age), 0.0)
        return scalar_or_array(np.where(np.isinf(level), np.inf, since))

    def hazard(self, t: ArrayLike) -> Real:
        return self.pace * self.life.hazard(self._clock(t))


def _after_waiting(life: Lifetime, dormancy: float, waited: Any) -> Lifetime:
    with np.errstate(over="ignore"):
        return _Ageing(life, 1.0, dormancy * waited)


def spared(lives: Sequence[Lifetime], dormancies: Sequence[Any]) -> Lifetime:
    """Units of any law that take over in turn. One that waits ages at the pace of its dormancy."""
    units = [
        (single("a spare gate with laws", life), _arguments.real("dormancy", pace))
        for life, pace in zip(lives, dormancies, strict=True)
        if life.cdf(0.0) != 1 or life.sf(0.0) > 0
    ]
    if any(np.ndim(pace) for _, pace in units):
        raise InputError("a spare gate with laws must have single numbers as dormancies")
    if not units or any(life.cdf(np.inf) == 0 for life, _ in units):
        return ENDLESS if units else FAILED_AT_ONCE
    (group, _), *spares = units
    if not any(pace for _, pace in spares):
        return standby.sequence([life for life, _ in units])
    for life, pace in spares:
        main = Table(group) if isinstance(group, Pair) else group
        if pace:
            group = standby.pair(main, partial(_after_waiting, life, pace), _Ageing(life, pace))
        else:
            group = standby.pair(main, life)
    return group
