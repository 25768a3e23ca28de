"""Cold standby of unlike units, whose lives add."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, scalar_or_array
from relsym.generated.standby.groups import checked
from relsym.lifetimes import Exponential, Lifetime
from relsym.lifetimes._combined import Mixture, listed, single
from relsym.models.errors import InputError
from relsym.models.laws import MOST_IN_SEQUENCE
from relsym.passage import Passage
from relsym.standby._pair import Pair
from relsym.standby._table import Table


class _Stages(Lifetime):
    """Exponential units: the passage time of a death process."""

    def __init__(self, rates: list[Any]) -> None:
        self._passage = Passage.of(rates)

    def __repr__(self) -> str:
        return f"sequence({self._passage.rates.tolist()})"

    def sf(self, t: ArrayLike) -> Real:
        return self._passage.sf(t)

    def cdf(self, t: ArrayLike) -> Real:
        return self._passage.cdf(t)

    def pdf(self, t: ArrayLike) -> Real:
        return self._passage.pdf(t)

    def hazard(self, t: ArrayLike) -> Real:
        return self._passage.hazard(t)

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        return self._passage.cumulative_hazard(t)

    def mean(self) -> Real:
        return self._passage.mean()

    def var(self) -> Real:
        return self._passage.var()


class _Sum(Lifetime):
    """Any units: a convolution of their lives, which starts after the sum of their delays."""

    def __init__(self, units: list[Lifetime], known: dict[tuple[int, ...], Lifetime]) -> None:
        self.units = tuple(units)
        parts = {id(unit): unit._without_delay() for unit in units}
        self._delay = sum(parts[id(unit)][0] for unit in units)
        for key, (_, life) in parts.items():
            known.setdefault((key,), life)
        self._life = _convolved(tuple(map(id, units)), known)

    def __repr__(self) -> str:
        return f"sequence({list(self.units)})"

    def _after_delay(self, function: Any, t: ArrayLike, before: float = 0.0) -> Real:
        t = _arguments.time("t", t)
        values = function(np.maximum(t - self._delay, 0.0))
        return scalar_or_array(np.where(t < self._delay, before, values))

    def sf(self, t: ArrayLike) -> Real:
        return self._after_delay(self._life.sf, t, before=1.0)

    def cdf(self, t: ArrayLike) -> Real:
        return self._after_delay(self._life.cdf, t)

    def pdf(self, t: ArrayLike) -> Real:
        return self._after_delay(self._life.pdf, t)

    def hazard(self, t: ArrayLike) -> Real:
        return self._after_delay(self._life.hazard, t)

    def cumulative_hazard(self, t: ArrayLike) -> Real:
        return self._after_delay(self._life.cumulative_hazard, t)

    def mean(self) -> Real:
        return sum(unit.mean() for unit in self.units)

    def var(self) -> Real:
        return sum(unit.var() for unit in self.units)

    def _without_delay(self) -> tuple[Real, Lifetime]:
        return self._delay, Table(self._life)


def _convolved(keys: tuple[int, ...], known: dict[tuple[int, ...], Lifetime]) -> Pair:
    """The sum of two halves, each tabulated once, so that n like units need about log n tables."""
    halves = keys[: len(keys) // 2], keys[len(keys) // 2 :]
    for half in halves:
        if half not in known:
            known[half] = Table(_convolved(half, known))
    return Pair(known[halves[0]], known[halves[1]])


def _added(units: list[Lifetime], known: dict[tuple[int, ...], Lifetime]) -> Lifetime:
    if len(units) == 1:
        return units[0]
    rates = [unit.rate for unit in units if isinstance(unit, Exponential)]
    if len(rates) == len(units):
        return _Stages(rates)
    return _Sum([single("each lifetime in a sequence", unit) for unit in units], known)


def sequence(rates: Iterable[Any], *, switch_failure: ArrayLike = 0.0) -> Lifetime:
    """Cold standby of unlike units: each starts when the one before it fails.

    Parameters
    ----------
    rates
        The failure rate of each unit, in order of use. They may be equal or nearly so. Any of
        them may be a lifetime instead; the result is then a numerical convolution.
    switch_failure
        The probability that a changeover fails, which is the end of the group.

    Examples
    --------
    >>> units = sequence([1e-9, 2e-9])
    >>> round(units.sf(1e9), 6), round(units.mean())
    (0.600424, 1500000000)
    >>> from relsym.lifetimes import Weibull
    >>> round(sequence([Weibull(2, 100), 0.01]).sf(200), 6)
    0.364277
    """
    units = listed("rates", rates)
    if len(units) > MOST_IN_SEQUENCE:
        raise InputError(f"rates may list at most {MOST_IN_SEQUENCE} units; got {len(units)}")
    for place, unit in enumerate(units):
        if isinstance(unit, Exponential):
            _arguments.positive(f"rates[{place}]", unit.rate)
    lost = _arguments.probability("switch_failure", switch_failure)
    if not isinstance(lost, float):
        raise InputError("switch_failure must be one number unless the units are alike")
    known: dict[tuple[int, ...], Lifetime] = {}
    if lost == 0:
        return _added(units, known)
    # The group ends with the unit whose changeover fails, or with the last.
    reached, ends = checked.reached(np.arange(len(units)), lost)
    weights = np.append(ends[:-1], reached[-1]).tolist()
    return Mixture([_added(units[: k + 1], known) for k in range(len(units))], weights)
