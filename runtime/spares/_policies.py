"""The three restocking policies, exactly and between polynomial bounds."""

from dataclasses import dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from relsym import _arguments
from relsym._arguments import Real
from relsym.generated.passage import evaluation
from relsym.generated.spares import policies as kernels
from relsym.models.display import html_table
from relsym.models.errors import InputError, suggestion
from relsym.passage import MAX_ORDER, Passage
from relsym.spares._cycles import Emergency, Planned, anywhere

_QUANTITIES = {"pdf": evaluation.PDF, "cdf": evaluation.CDF, "average": evaluation.DOWN_SHARE}


class Tabulated:
    """A dataclass that Jupyter shows as a table of its fields."""

    def _repr_html_(self) -> str:
        names = [each.name for each in fields(self)]  # type: ignore[arg-type]
        return html_table((name.replace("_", " "), getattr(self, name)) for name in names)


@dataclass(frozen=True, eq=False)
class Restocking(Tabulated):
    """What a policy achieves in the long run.

    Attributes
    ----------
    unavailability, availability
        The exact shares of time, each computed directly.
    lower, upper
        Polynomial bounds on the unavailability, rounded outward and clipped to [0, 1].
    gap
        ``1 - lower / upper``.
    too_wide
        True where the bounds are of no use: `upper` is 1, or more than twice `lower`. The exact
        values hold all the same.
    cycle_length, down_time
        The mean time between restockings, and the mean part of it spent down.
    """

    unavailability: Real
    availability: Real
    lower: Real
    upper: Real
    gap: Real
    too_wide: Any
    cycle_length: Real
    down_time: Real
    order: int


@dataclass(frozen=True, eq=False)
class PassageBounds(Tabulated):
    """An exact value of the time to failure's law, with bounds as in `Restocking`."""

    exact: Real
    lower: Real
    upper: Real
    gap: Real
    too_wide: Any
    order: int


def _order(order: Any) -> int:
    if type(order) is int and 1 <= order <= MAX_ORDER:
        return order
    return _arguments.single_count("order", order, 1, MAX_ORDER)


def _require_broadcast(passage: Passage, **arguments: Any) -> None:
    if passage.shape or np.ndarray in map(type, arguments.values()):
        _arguments.require_broadcast(rates=passage.starts, **arguments)


def _plain(value: Any) -> Any:
    """A float in place of NumPy's scalar, which is many times slower to work with."""
    return float(value) if isinstance(value, float) else value


def _clipped(
    lower: Any, upper: Any, ceiling: Any, is_share: bool = True
) -> tuple[Real, Real, Real, Any]:
    """The bounds, their gap, and whether that is too wide."""
    # A polynomial may overflow, even to NaN, and is then clipped like any other.
    if isinstance(upper, float):
        lower, upper = float(min(ceiling, lower)), float(min(ceiling, upper))
    else:
        lower, upper = np.minimum(lower, ceiling), np.fmin(upper, ceiling)
    gap = _plain(kernels.gap(lower, upper))
    too_wide = ((gap > 0.5) & (upper > 2 * evaluation.BOUND_FLOOR)) | ((upper == 1) & is_share)
    return lower, upper, gap, too_wide


def _restocking(policy: Planned | Emergency, order: Any) -> Restocking:
    order = _order(order)
    down, up, length, down_time = map(_plain, policy.exact())
    lower, upper = policy.bounds(order)
    return Restocking(down, up, *_clipped(lower, upper, 1.0), length, down_time, order)


def periodic(rates: Any, period: ArrayLike, order: int = 1) -> Restocking:
    """Restocking every `period`.

    Parameters
    ----------
    rates
        The death rates from full stock to the system's failure, as from `death_rates`: one entry
        for each level. An entry may be an array.
    period
        The time between restockings.
    order
        The lower bound has ``2 * order`` terms and the upper bound one fewer.

    Examples
    --------
    >>> result = periodic([0.004, 0.003, 0.002], 100)
    >>> print(f"{result.lower:.4e} {result.unavailability:.4e} {result.upper:.4e}")
    8.2000e-04 8.3705e-04 1.0000e-03
    """
    passage, period = Passage.of(rates), _arguments.positive("period", period)
    _require_broadcast(passage, period=period)
    return _restocking(Planned(passage, 0, period), order)


def reorder_level(
    rates: Any, order_after: ArrayLike, lead_time: ArrayLike, order: int = 1
) -> Restocking:
    """An order after `order_after` failures, which fills the stock `lead_time` later.

    Parameters
    ----------
    rates, order
        As in `periodic`.
    order_after
        From 0, a new order at each delivery, to ``len(rates)``, an order when the system fails.
    lead_time
        The time from an order to its delivery.

    Examples
    --------
    >>> print(f"{reorder_level([0.004, 0.003, 0.002], 1, 20).unavailability:.6e}")
    2.890002e-05
    """
    passage, lead_time = Passage.of(rates), _arguments.non_negative("lead_time", lead_time)
    order_after, levels = _arguments.count("order_after", order_after), len(rates)
    if anywhere(order_after > levels):
        raise InputError(
            f"order_after must be from 0 to {levels}, the failures that bring the system down, or "
            f"no order is ever placed; got {np.max(order_after):g}"
        )
    _require_broadcast(passage, order_after=order_after, lead_time=lead_time)
    return _restocking(Planned(passage, order_after, lead_time), order)


def emergency(rates: Any, period: ArrayLike, lead_time: ArrayLike, order: int = 1) -> Restocking:
    """Restocking every `period`, or `lead_time` after the system fails if that is sooner.

    Either restocking starts a new period. With a lead time of a period or more, no emergency order
    arrives first, and the result is that of `periodic`. `rates` and `order` are as there.

    Examples
    --------
    >>> print(f"{emergency([0.004, 0.003, 0.002], 100, 20).unavailability:.6e}")
    4.820720e-04
    """
    passage, period = Passage.of(rates), _arguments.positive("period", period)
    lead_time = _arguments.time("lead_time", lead_time)
    _require_broadcast(passage, period=period, lead_time=lead_time)
    return _restocking(Emergency(passage, period, lead_time), order)


def passage_bounds(rates: Any, t: ArrayLike, order: int = 1, of: str = "cdf") -> PassageBounds:
    """Polynomial bounds on the law of the time from full stock to failure, without restocking.

    Parameters
    ----------
    rates, order
        As in `periodic`.
    of
        "pdf", "cdf", or "average" for the average of the distribution function over (0, t). The
        bounds on a density are clipped to the least rate, which it never exceeds.

    Examples
    --------
    >>> round(passage_bounds([0.004, 0.003, 0.002], 100).gap, 12)
    0.225
    """
    if of not in tuple(_QUANTITIES):
        raise InputError(f"of must name a quantity; got {of!r}{suggestion(of, _QUANTITIES)}")
    passage, t, order = Passage.of(rates), _arguments.non_negative("t", t), _order(order)
    ceiling = passage.rates.min(axis=0) if of == "pdf" else 1.0
    exact = _plain(np.minimum(passage.evaluate(_QUANTITIES[of], t), ceiling))
    lower, upper = passage.bounds(_QUANTITIES[of], t, order)
    return PassageBounds(exact, *_clipped(lower, upper, ceiling, of != "pdf"), order)
