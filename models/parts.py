"""A type of part in a system: how many there are, how they fail, and how they are restocked."""

import math
from dataclasses import dataclass, replace
from numbers import Real
from typing import Any

from relsym.models.errors import InputError, suggestion

STANDBY = ("cold", "warm", "hot")
EMPTY_CYCLE = "lead_time must be positive if order_after is 0: the cycle is empty"


def _float(value: Any) -> float:
    """NaN for what no double holds, and for NumPy's time difference, which passes as an integer."""
    is_number = isinstance(value, Real) and type(value).__name__ != "timedelta64"
    try:
        return float(value) if is_number else math.nan
    except OverflowError:
        return math.nan


def _number(name: str, value: Any, *, may_be_zero: bool = False) -> float:
    number = _float(value)
    if 0 < number < math.inf or (may_be_zero and number == 0):
        return number
    sign = "non-negative" if may_be_zero else "positive"
    raise InputError(f"{name} must be {sign} and finite; got {repr(value)[:60]}")


def _count(name: str, value: Any, least: int) -> int:
    number = _float(value)
    if least <= number <= 2**53 and number.is_integer():
        return int(number)
    raise InputError(f"{name} must be a whole number of at least {least}; got {repr(value)[:60]}")


def units(needed: Any, installed: Any) -> tuple[int, int]:
    """The units needed and installed. Each defaults to the other, and both to 1."""
    needed = None if needed is None else _count("needed", needed, 1)
    installed = (needed or 1) if installed is None else _count("installed", installed, 1)
    if needed is not None and needed > installed:
        raise InputError(f"needed must not exceed installed; got {needed} and {installed}")
    return needed or installed, installed


def waiting_rate(rate: Any, standby: str | None, standby_rate: Any) -> Any:
    """The failure rate of a spare. Spares are cold unless a kind or a rate is given."""
    if standby is not None and standby not in STANDBY:
        raise InputError(f"unknown standby {standby!r}{suggestion(standby, STANDBY)}")
    if standby_rate is None:
        if standby == "warm":
            raise InputError("warm spares need a standby_rate")
        return rate if standby == "hot" else 0.0
    if standby in ("cold", "hot"):
        raise InputError(f"standby_rate is for warm spares; these are {standby}")
    return standby_rate


@dataclass(frozen=True)
class Part:
    """One type of part. All times and rates are in one unit of time.

    Parameters
    ----------
    rate
        The failure rate of one installed unit.
    cost
        The cost of one spare: money, weight or volume.
    needed, installed
        The system is down with fewer than `needed` good units. Each defaults to the other, and
        both to 1.
    standby, standby_rate
        Spares are "cold" (the default), "hot", or "warm" and failing at `standby_rate`.
    period, lead_time, order_after
        The policy. A `period` alone is periodic restocking; with a `lead_time` it adds emergency
        orders; `order_after` with a `lead_time` is a reorder level.

    Examples
    --------
    >>> Part("fan", rate=2e-5, cost=40, installed=4).needed
    4
    """

    name: str
    rate: float
    cost: float
    needed: int | None = None
    installed: int | None = None
    standby: str | None = None
    standby_rate: float | None = None
    period: float | None = None
    lead_time: float | None = None
    order_after: int | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not self.name:
            raise InputError(f"a part's name must be text that is not empty; got {self.name!r}")
        checked: dict[str, Any] = {"rate": _number("rate", self.rate)}
        checked["cost"] = _number("cost", self.cost, may_be_zero=True)
        checked["needed"], checked["installed"] = units(self.needed, self.installed)
        for name in ("standby_rate", "period", "lead_time"):
            if getattr(self, name) is not None:
                checked[name] = _number(name, getattr(self, name), may_be_zero=name != "period")
        waiting_rate(self.rate, self.standby, self.standby_rate)
        if self.order_after is not None:
            checked["order_after"] = _count("order_after", self.order_after, 0)
            if self.period is not None:
                raise InputError("give a period or order_after, not both: they are two policies")
        for name, value in checked.items():
            object.__setattr__(self, name, value)

    def restocked(
        self,
        period: float | None = None,
        lead_time: float | None = None,
        order_after: int | None = None,
    ) -> "Part":
        """The part with a whole policy: what it leaves open is taken from the arguments."""
        if self.period is not None or self.order_after is not None:
            period, order_after = self.period, self.order_after
        lead_time = lead_time if self.lead_time is None else self.lead_time
        if period is None and order_after is None:
            raise InputError("no restocking policy: give a period, or order_after and a lead_time")
        if period is None and lead_time is None:
            raise InputError("order_after needs a lead_time")
        if order_after == 0 and lead_time == 0:
            raise InputError(EMPTY_CYCLE)
        return replace(self, period=period, lead_time=lead_time, order_after=order_after)
