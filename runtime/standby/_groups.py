"""Groups of like units."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real, non_negative
from relsym.generated.standby.closed_forms import checked as closed
from relsym.generated.standby.groups import checked
from relsym.lifetimes import Exponential, Lifetime, series
from relsym.lifetimes._combined import rate_or_lifetime
from relsym.lifetimes._compiled import Compiled, kept, parameter
from relsym.models.errors import InputError
from relsym.models.laws import MOST_IN_SEQUENCE, MOST_SPARES
from relsym.standby._sequence import sequence

_MODULE = "standby.groups"
# The kernels whose names start with few_ are unrolled this far.
_FEW_SPARES = 8
_MOST_IN_CHAIN = 200
_LARGEST_RATE = 1e300


def _require_finite_stages(rate: Real, standby_rate: Real) -> None:
    """The kernels add up the rates of many units, which must not overflow."""
    largest = (x if isinstance(x, float) else x.max(initial=0) for x in (rate, standby_rate))
    if max(largest) > _LARGEST_RATE:
        raise InputError(f"rates must be at most {_LARGEST_RATE:g}; take a shorter unit of time")


class _Warm(Compiled):
    rate = parameter(0, "The failure rate of the working unit.")
    standby_rate = parameter(1, "The failure rate of a waiting spare.")
    spares = parameter(2, "The number of spares.")

    def __init__(self, rate: Real, standby_rate: Real, spares: Real) -> None:
        _require_finite_stages(rate, standby_rate)
        super().__init__(_MODULE, "group", rate=rate, standby_rate=standby_rate, spares=spares)
        self._few = (spares if isinstance(spares, float) else spares.max(initial=0)) <= _FEW_SPARES
        self._cold = isinstance(standby_rate, float) and standby_rate == 0
        self._hot = (
            rate == standby_rate
            if isinstance(rate, float) and isinstance(standby_rate, float)
            else np.array_equal(rate, standby_rate)
        )

    def __repr__(self) -> str:
        return "warm" + super().__repr__().removeprefix(type(self).__name__)

    def sf(self, t: ArrayLike) -> Real:
        rate, standby_rate, spares = self._parameters
        if self._hot:
            return (closed.few_hot_sf if self._few else closed.hot_sf)(t, rate, spares)
        if not self._few:
            return checked.group_sf(t, rate, standby_rate, spares)
        if self._cold:
            return checked.few_cold_sf(t, rate, spares)
        return checked.few_warm_sf(t, rate, standby_rate, spares)

    def cdf(self, t: ArrayLike) -> Real:
        rate, standby_rate, spares = self._parameters
        if self._hot:
            return (closed.few_hot_cdf if self._few else closed.hot_cdf)(t, rate, spares)
        return checked.group_cdf(t, rate, standby_rate, spares)

    def pdf(self, t: ArrayLike) -> Real:
        rate, standby_rate, spares = self._parameters
        if self._few and self._cold:
            return closed.few_cold_pdf(t, rate, spares)
        if self._hot and not self._few:
            return closed.hot_pdf(t, rate, spares)
        kernel = closed.few_warm_pdf if self._few else checked.group_pdf
        return kernel(t, rate, standby_rate, spares)

    def hazard(self, t: ArrayLike) -> Real:
        rate, standby_rate, spares = self._parameters
        if self._few and self._cold:
            return closed.few_cold_hazard(t, rate, spares)
        if self._hot and not self._few:
            return closed.hot_hazard(t, rate, spares)
        kernel = closed.few_warm_hazard if self._few else checked.group_hazard
        return kernel(t, rate, standby_rate, spares)


class _BareMain(Compiled):
    rate = parameter(0, "The failure rate of the working unit.")
    switch_rate = parameter(1, "The failure rate of a switch.")
    spares = parameter(2, "The number of spares.")

    def __init__(self, rate: Real, switch_rate: Real, spares: Real) -> None:
        _require_finite_stages(rate, switch_rate)
        super().__init__(_MODULE, "switched", rate=rate, switch_rate=switch_rate, spares=spares)

    def __repr__(self) -> str:
        given = super().__repr__().removeprefix(type(self).__name__)
        return f"switched{given[:-1]}, main_switched=False)"


class _OneSwitchedSpare(_BareMain):
    def sf(self, t: ArrayLike) -> Real:
        return closed.one_switched_sf(t, *self._parameters[:2])

    def cdf(self, t: ArrayLike) -> Real:
        return closed.one_switched_cdf(t, *self._parameters[:2])

    def pdf(self, t: ArrayLike) -> Real:
        return closed.one_switched_pdf(t, *self._parameters[:2])

    def hazard(self, t: ArrayLike) -> Real:
        return closed.one_switched_hazard(t, *self._parameters[:2])


def _spares(spares: ArrayLike, most: int = MOST_SPARES) -> Any:
    return _arguments.count("spares", spares, most=most)


def _one_count(name: str, value: ArrayLike, most: int = MOST_IN_SEQUENCE) -> int:
    """A count for units that are not exponential, of which each is a part of the model."""
    counted = _arguments.count(name, value, most=most)
    if not isinstance(counted, float):
        raise InputError(f"{name} must be one number unless the units are exponential")
    return int(counted)


def _units_with(spares: ArrayLike) -> int:
    return _one_count("spares", spares, MOST_IN_SEQUENCE - 1) + 1


def _unlike_main(main: Any, rate: Any, standby_rate: Any, spares: Any, lost: Any) -> Lifetime:
    """The chain whose states say which kind of unit works and how many spares wait."""
    from relsym import markov
    from relsym.models.markov import MarkovChain

    if not all(isinstance(each, float) for each in (main, rate, standby_rate, spares, lost)):
        raise InputError("with a main_rate, all arguments must be single numbers")
    moves = []
    for unit, own, most in (("main", main, int(spares)), ("spare", rate, int(spares) - 1)):
        fatal, harmless = checked.split_rate(own, lost)
        for waiting in range(most, -1, -1):
            state = f"{unit} and {waiting}"
            moves.append((state, "failed", fatal if waiting else own))
            if waiting:
                moves.append((state, f"spare and {waiting - 1}", harmless))
                moves.append((state, f"{unit} and {waiting - 1}", waiting * standby_rate))
    return markov.lifetime(MarkovChain(moves, initial=moves[0][0], failed=["failed"]), {})


def warm(
    rate: ArrayLike,
    standby_rate: ArrayLike,
    spares: ArrayLike,
    *,
    switch_failure: ArrayLike = 0.0,
    main_rate: float | None = None,
) -> Lifetime:
    """A working unit and spares that can also fail while they wait.

    Parameters
    ----------
    rate
        The failure rate of the working unit. If k units must work at once, give k times that.
    standby_rate
        The failure rate of each waiting spare.
    spares
        Their number, besides the working unit.
    switch_failure
        The probability that a changeover fails, which is the end of the group.
    main_rate
        The failure rate of the first unit, if it is unlike the spares. The group is then solved as
        a Markov chain, for single numbers and up to 200 spares.

    Examples
    --------
    >>> f"{warm(1e-6, 1e-7, spares=3).cdf(1.0):.6e}"
    '7.149993e-26'
    """
    rate, standby_rate, spares, lost = kept(
        rate=non_negative("rate", rate),
        standby_rate=non_negative("standby_rate", standby_rate),
        spares=_spares(spares),
        switch_failure=_arguments.probability("switch_failure", switch_failure),
    )
    if main_rate is not None:
        main = non_negative("main_rate", main_rate)
        return _unlike_main(main, rate, standby_rate, _spares(spares, _MOST_IN_CHAIN), lost)
    if isinstance(lost, float) and lost == 0:
        return _Warm(rate, standby_rate, spares)
    fatal, harmless = checked.split_rate(rate, lost)
    return series([Exponential(fatal), _Warm(harmless, standby_rate, spares)])


def cold(rate: Any, spares: ArrayLike, *, switch_failure: ArrayLike = 0.0) -> Lifetime:
    """A working unit and spares that cannot fail while they wait.

    Parameters
    ----------
    rate
        The failure rate of the working unit, or its lifetime.
    spares
        The number of spares, besides the working unit.
    switch_failure
        The probability that a changeover fails, which is the end of the group.

    Examples
    --------
    >>> round(cold(2.0, spares=5).sf(1.0), 4)
    0.9834
    """
    unit = rate_or_lifetime("rate", rate)
    if isinstance(unit, Exponential):
        return warm(unit.rate, 0.0, spares, switch_failure=switch_failure)
    return sequence([unit] * _units_with(spares), switch_failure=switch_failure)


def hot(rate: Any, spares: ArrayLike) -> Lifetime:
    """Units that all work from the start, of which one is enough.

    Parameters
    ----------
    rate
        The failure rate of each unit, or its lifetime.
    spares
        The number of units, less one.

    Examples
    --------
    >>> f"{hot(1e-17, spares=2).cdf(1.0):.10e}"
    '1.0000000000e-51'
    """
    unit = rate_or_lifetime("rate", rate)
    if isinstance(unit, Exponential):
        return warm(unit.rate, unit.rate, spares)
    return k_out_of_n(unit, 1, _units_with(spares))


def k_out_of_n(rate: Any, needed: ArrayLike, units: ArrayLike) -> Lifetime:
    """`units` like units that all work from the start, of which `needed` must last.

    `rate` is the failure rate of each unit, or its lifetime.

    Examples
    --------
    >>> round(k_out_of_n(1.0, needed=2, units=3).mean(), 6)
    0.833333
    """
    unit = rate_or_lifetime("rate", rate)
    least, total = kept(
        needed=_arguments.count("needed", needed, 1, MOST_SPARES),
        units=_arguments.count("units", units, 1, MOST_SPARES),
    )
    if np.any(least > total):
        raise InputError(f"needed must be at most units; got {needed!r} of {units!r}")
    if isinstance(unit, Exponential):
        return warm(*checked.k_out_of_n_as_warm(unit.rate, least, total))

    # Loaded only here, as decision diagrams cost more to import than all the rest.
    from relsym import structure
    from relsym.models.structure import Structure

    names = [f"unit{number}" for number in range(1, _one_count("units", total) + 1)]
    system = Structure.parse(f"atleast({_one_count('needed', least)}, {', '.join(names)})")
    return structure.lifetime(system, dict.fromkeys(names, unit))


def switched(
    rate: ArrayLike, switch_rate: ArrayLike, spares: ArrayLike, main_switched: bool = True
) -> Lifetime:
    """Cold standby in which each spare has a switch of its own, which can fail at any time.

    Parameters
    ----------
    rate
        The failure rate of the working unit.
    switch_rate
        The failure rate of each switch, whether its unit waits or works.
    spares
        The number of spares, besides the main unit.
    main_switched
        Whether the main unit has a switch too.

    Examples
    --------
    >>> round(switched(1.0, 0.5, spares=2).sf(1.0), 10)
    0.6937823447
    >>> round(switched(1.0, 0.5, spares=2, main_switched=False).sf(1.0), 10)
    0.7593134194
    """
    if not isinstance(main_switched, bool | np.bool_):
        raise InputError(f"main_switched must be True or False; got {repr(main_switched)[:60]}")
    rate, switch_rate, spares = kept(
        rate=non_negative("rate", rate),
        switch_rate=non_negative("switch_rate", switch_rate),
        spares=_spares(spares, MOST_SPARES if main_switched else MOST_IN_SEQUENCE),
    )
    if main_switched:
        working, waiting = checked.switched_as_warm(rate, switch_rate)
        return _Warm(working, waiting, spares)
    kind = _OneSwitchedSpare if isinstance(spares, float) and spares == 1 else _BareMain
    return kind(rate, switch_rate, spares)
