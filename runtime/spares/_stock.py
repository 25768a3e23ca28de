"""From a system and its stock of spares to death rates and availability."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from relsym import _arguments
from relsym.generated.spares import decisions as kernels
from relsym.models.errors import InputError
from relsym.models.parts import Part, units, waiting_rate
from relsym.passage import MAX_LEVELS, Passage
from relsym.spares._cycles import Emergency, Planned

_STOCKS_AT_ONCE = 12
# A table this long is worth the cost of asking whether the largest stock will do.
_LONG_TABLE = 200
_DEAREST = 1e290
_UNNAMED = " "


def most_spares(needed: Any, installed: Any) -> int:
    if installed - needed >= MAX_LEVELS:
        raise InputError(f"installed may exceed needed by up to {MAX_LEVELS - 1} units")
    return MAX_LEVELS - 1 - (installed - needed)


def require_in_range(part: Part) -> None:
    """The largest stock must have a death rate, and a cost that can be added up."""
    most = most_spares(part.needed, part.installed)
    waiting = waiting_rate(part.rate, part.standby, part.standby_rate)
    if (most + (part.installed or 1)) * max(part.rate, waiting) == math.inf:
        raise InputError("the rate is too large for this unit of time")
    if part.cost > _DEAREST:
        raise InputError(f"cost must be at most {_DEAREST:g}; got {part.cost:g}")


def death_rates(
    rate: ArrayLike,
    needed: int | None = None,
    installed: int | None = None,
    spares: int = 0,
    standby: str | None = None,
    standby_rate: ArrayLike | None = None,
) -> NDArray[np.float64]:
    """The death rates of a system from full stock to failure, with the levels on the first axis.

    Parameters
    ----------
    rate
        The failure rate of one installed unit.
    needed, installed
        The system is down with fewer than `needed` good units. Each defaults to the other, and
        both to 1.
    spares
        Units in stock. Each takes a failed unit's place at once.
    standby, standby_rate
        Spares are "cold" (the default), "hot", or "warm" and failing at `standby_rate`.

    Examples
    --------
    >>> death_rates(1.0, needed=2, installed=3, spares=2, standby_rate=0.25).tolist()
    [3.5, 3.25, 3.0, 2.0]
    """
    rate = _arguments.positive("rate", rate)
    waiting = _arguments.non_negative("standby_rate", waiting_rate(rate, standby, standby_rate))
    needed, installed = units(needed, installed)
    if np.ndim(spares):
        raise InputError("spares must be one number, since it sets the number of levels")
    spares = int(_arguments.count("spares", spares, 0, most_spares(needed, installed)))
    shape = _arguments.common_shape({"rate": np.shape(rate), "standby_rate": np.shape(waiting)})
    good = np.arange(installed + spares, needed - 1, -1).reshape(-1, *(1,) * len(shape))
    return np.asarray(kernels.death_rate(good, installed, rate, waiting))


def _losses(fields: Any, stocks: Any) -> Any:
    """−log availability for a row of stocks of each part. A part's stocks share their rates."""
    rate, waiting, needed, installed, period, lead_time, order_after = fields.T
    counts = (installed - needed + 1).astype(np.int64)[:, None] + stocks
    longest = counts[:, -1]
    ends = np.cumsum(longest)
    good = np.repeat(ends + needed - 1, longest) - np.arange(ends[-1])
    stored = kernels.death_rate(good, *(np.repeat(x, longest) for x in (installed, rate, waiting)))
    losses = np.empty(stocks.shape)
    for rows, urgent in ((np.isnan(period), False), (~np.isnan(period), True)):
        passage = Passage(stored, (ends[:, None] - counts)[rows], counts[rows])
        lead = lead_time[rows, None]
        # A stock too small to reach the reorder level orders when the system fails.
        cycle = (
            Emergency(passage, period[rows, None], lead)
            if urgent
            else Planned(passage, np.minimum(order_after[rows, None], counts[rows]), lead)
        ).exact()
        losses[rows] = kernels.loss(cycle.unavailability, np.maximum(cycle.availability, 1e-300))
    return losses


def _fields(part: Part) -> list[Any]:
    waiting = waiting_rate(part.rate, part.standby, part.standby_rate)
    policy = [part.period, part.lead_time, part.order_after]
    if part.lead_time is None:
        policy = [None, part.period, 0]
    return [part.rate, waiting, part.needed, part.installed, *policy]


def _require_reachable(parts: Sequence[Part], fields: Any, most: Any, needed: Any) -> None:
    losses = _losses(fields, most[:, None])[:, 0]
    for part, stock, loss, allowed in zip(parts, most, losses, needed, strict=True):
        # Under a reorder level one more spare may do harm, as it brings the order forward.
        if loss > allowed and not part.order_after:
            raise _unreachable(part, stock, loss)


def _unreachable(part: Part, most: int, least_loss: float) -> InputError:
    named = "" if part.name == _UNNAMED else f" of part {part.name!r}"
    return InputError(
        f"no stock of up to {most} spares{named} reaches the target; the least unavailability is "
        f"{kernels.from_loss(least_loss)[0]:.6g}"
    )


def loss_tables(
    parts: Sequence[Part],
    enough: Any,
    affordable: Any = MAX_LEVELS,
    progress: Callable[[str], None] | None = None,
    needed: Any = None,
) -> list[NDArray[np.float64]]:
    """For each part, −log availability with 0, 1, … spares, until it is `enough` or less.

    A part that plainly cannot come down to the loss that is `needed` is refused early.
    """
    fields = np.array([_fields(part) for part in parts], dtype=np.float64)
    most = [most_spares(int(needed), int(installed)) for needed, installed in fields[:, 2:4]]
    most_each = np.minimum(most, affordable).astype(np.int64)
    enough_each = np.broadcast_to(enough, len(parts))
    pieces: list[list[Any]] = [[] for _ in parts]
    unfinished, first = np.arange(len(parts)), 0
    while len(unfinished):
        if progress:
            progress(f"{len(unfinished):,} part types with {first:,} spares or more")
        if needed is not None and first > _LONG_TABLE:
            allowed, needed = np.broadcast_to(needed, len(parts))[unfinished], None
            rest = [parts[index] for index in unfinished.tolist()]
            _require_reachable(rest, fields[unfinished], most_each[unfinished], allowed)
        limits = most_each[unfinished, None]
        stocks = np.arange(first, first + _STOCKS_AT_ONCE + first // 8)
        losses = _losses(fields[unfinished], np.minimum(stocks, limits))
        last = (losses <= enough_each[unfinished, None]) | (stocks >= limits)
        finished = last.any(axis=1)
        lengths = np.where(finished, last.argmax(axis=1) + 1, len(stocks))
        for index, row, length in zip(unfinished.tolist(), losses, lengths.tolist(), strict=True):
            pieces[index].append(row[:length])
        unfinished, first = unfinished[~finished], first + len(stocks)
    return [np.concatenate(each) for each in pieces]


def target_loss(availability: Any, unavailability: Any) -> Any:
    """−log of a target that is given in either way."""
    if (availability is None) == (unavailability is None):
        raise InputError("give the target as availability or as unavailability, and not both")
    if availability is None:
        down = _arguments.open_probability("unavailability", unavailability)
        return kernels.loss(down, 1 - down)
    up = _arguments.open_probability("availability", availability)
    return kernels.loss(1 - up, up)


def each_case(**arguments: Any) -> tuple[tuple[int, ...], Iterator[dict[str, Any]]]:
    """The shape to which the arguments broadcast, and their values at each place in it."""
    for name, value in arguments.items():
        if value is not None:
            _arguments.real(name, value)
    given = {name: np.asarray(value) for name, value in arguments.items()}
    shape = _arguments.common_shape({name: value.shape for name, value in given.items()})
    columns = [np.broadcast_to(value, shape).ravel().tolist() for value in given.values()]
    return shape, (dict(zip(given, row, strict=True)) for row in zip(*columns, strict=True))


def smallest_stock(
    rate: ArrayLike,
    availability: ArrayLike | None = None,
    *,
    unavailability: ArrayLike | None = None,
    needed: ArrayLike | None = None,
    installed: ArrayLike | None = None,
    standby: str | None = None,
    standby_rate: ArrayLike | None = None,
    period: ArrayLike | None = None,
    lead_time: ArrayLike | None = None,
    order_after: ArrayLike | None = None,
) -> Any:
    """The fewest spares with which one type of part reaches a target.

    Parameters
    ----------
    availability, unavailability
        The target, in either form.
    rate, needed, installed, standby, standby_rate, period, lead_time, order_after
        The system and its policy, as in `Part`.

    Examples
    --------
    >>> smallest_stock(1e-3, 0.9999, installed=4, period=720)
    9
    """
    shape, cases = each_case(
        target=target_loss(availability, unavailability),
        rate=rate,
        needed=needed,
        installed=installed,
        standby_rate=standby_rate,
        period=period,
        lead_time=lead_time,
        order_after=order_after,
    )
    targets, parts = [], []
    for case in cases:
        targets.append(case.pop("target"))
        parts.append(Part(_UNNAMED, cost=0, standby=standby, **case).restocked())
        require_in_range(parts[-1])
    tables = loss_tables(parts, targets, needed=targets) if parts else []
    for part, table, target in zip(parts, tables, targets, strict=True):
        if table[-1] > target:
            raise _unreachable(part, len(table) - 1, table.min())
    stocks = np.array([len(table) - 1 for table in tables], dtype=np.int64).reshape(shape)
    return stocks if shape else int(stocks)
