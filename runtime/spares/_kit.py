"""The best kit of spares over many part types."""

import math
import warnings
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from relsym import _arguments
from relsym.generated.spares import decisions as kernels
from relsym.models.display import html_table, shown
from relsym.models.errors import InputError
from relsym.models.parts import Part
from relsym.passage import MAX_LEVELS
from relsym.spares._knapsack import Steps, allocate, marginal_steps
from relsym.spares._stock import loss_tables, most_spares, require_in_range, target_loss

# A part whose loss is this share of the kit's gains nothing from more spares.
_NEGLIGIBLE = 1e-17
_CURVE_REACH = 2


@dataclass(frozen=True, eq=False)
class Curve:
    """Kits from the empty one up to twice the chosen cost, each the best for its own cost.

    Point 0 has no spares that cost anything. Point i + 1 raises the stock of ``part[i]`` to
    ``spares[i]``. Between two points a better kit than the first may exist; `kit` finds it.
    """

    cost: NDArray[np.float64]
    availability: NDArray[np.float64]
    unavailability: NDArray[np.float64]
    part: tuple[str, ...]
    spares: tuple[int, ...]

    def _repr_html_(self) -> str:
        columns = (self.cost, self.unavailability, ("", *self.part), ("", *self.spares))
        return html_table(zip(*columns, strict=True), ("cost", "unavailability", "part", "spares"))


@dataclass(frozen=True, eq=False)
class Kit:
    """A stock for each part type, with the cost and the availability of the whole."""

    spares: dict[str, int]
    cost: float
    availability: float
    unavailability: float
    part_unavailability: dict[str, float] = field(repr=False)
    curve: Curve = field(repr=False)

    def _repr_html_(self) -> str:
        rows = ((name, n, self.part_unavailability[name]) for name, n in self.spares.items())
        caption = f"Cost {shown(self.cost)}, unavailability {shown(self.unavailability)}"
        return html_table(rows, ("part", "spares", "unavailability"), caption)


def _with_policies(parts: Iterable[Part], *policy: Any) -> list[Part]:
    if isinstance(parts, str) or not isinstance(parts, Iterable):
        raise InputError(f"parts must be a list of Part, as from read_parts; got {parts!r}")
    whole = []
    for part in parts:
        if not isinstance(part, Part):
            raise InputError(f"parts must be a list of Part; got the item {part!r}")
        try:
            require_in_range(part)
            whole.append(part.restocked(*policy))
        except InputError as error:
            raise InputError(f"part {part.name!r}: {error}") from None
    if not whole:
        raise InputError("parts must hold at least one part")
    name, times = Counter(part.name for part in whole).most_common(1)[0]
    if times > 1:
        raise InputError(f"part {name!r} is listed {times} times")
    return whole


def _one_number(name: str, value: Any) -> float:
    if np.ndim(value):
        raise InputError(f"{name} must be one number; a kit's curve covers the others")
    return float(value)


def _costs(parts: Sequence[Part], tables: Sequence[Any]) -> list[Any]:
    return [part.cost * np.arange(len(table)) for part, table in zip(parts, tables, strict=True)]


def _chosen(tables: Sequence[Any], stocks: Iterable[int]) -> list[float]:
    return [table[stock] for table, stock in zip(tables, stocks, strict=True)]


def _curve(parts: Sequence[Part], tables: Sequence[Any], steps: Steps, reach: float) -> Curve:
    cost = np.cumsum(np.append(0.0, steps.weights))
    count = int(np.searchsorted(cost, reach, side="right")) - 1
    # Summed from the far end, where the loss is least, so that nothing is subtracted.
    least = math.fsum(_chosen(tables, steps.after(count)))
    down, up = kernels.from_loss(np.cumsum(np.append(least, steps.gains[:count][::-1]))[::-1])
    names = tuple(parts[group].name for group in steps.groups[:count].tolist())
    return Curve(cost[: count + 1], up, down, names, tuple(steps.options[:count].tolist()))


def _within_budget(
    parts: Sequence[Part], budget: float, progress: Any
) -> tuple[list[Any], Steps, list[int]]:
    prices = np.array([part.cost for part in parts])
    with np.errstate(all="ignore"):
        affordable = np.fmin(_CURVE_REACH * budget / prices + 1, MAX_LEVELS)
    # The kit's loss is not known yet, and few kits are so good as to need the longer tables.
    for enough in (1e-30, 1e-300):
        tables = loss_tables(parts, enough, affordable, progress)
        costs = _costs(parts, tables)
        steps = marginal_steps(costs, tables)
        stocks = allocate(costs, tables, budget, steps)
        if math.fsum(_chosen(tables, stocks)) * _NEGLIGIBLE >= enough:
            break
    return tables, steps, stocks


def _reaching(
    parts: Sequence[Part], target: float, progress: Any
) -> tuple[list[Any], Steps, list[int]]:
    tables = loss_tables(parts, target * _NEGLIGIBLE, progress=progress, needed=target)
    least = [table.min() for table in tables]
    if math.fsum(least) > target:
        raise InputError(
            f"no kit reaches the target: the least unavailability within {MAX_LEVELS} levels is "
            f"{kernels.from_loss(math.fsum(least))[0]:.6g}, with the largest share from part "
            f"{parts[least.index(max(least))].name!r}"
        )
    costs = _costs(parts, tables)
    return tables, marginal_steps(costs, tables), allocate(tables, costs, target)


def kit(
    parts: Iterable[Part],
    budget: float | None = None,
    *,
    availability: float | None = None,
    unavailability: float | None = None,
    period: float | None = None,
    lead_time: float | None = None,
    order_after: int | None = None,
    progress: Callable[[str], None] | None = None,
) -> Kit:
    """The kit of highest availability within a budget, or the cheapest that reaches a target.

    The system needs every part type. Its availability is the product of theirs, which is exact
    for types restocked independently and a lower bound for types that share a periodic delivery.
    The optimum is exact, unless a warning says how far from it the kit may be.

    Parameters
    ----------
    budget, availability, unavailability
        Give one of the three.
    period, lead_time, order_after
        The policy, as in `Part`, of the parts that do not state their own.
    progress
        Is called with a line of text now and then.

    Examples
    --------
    >>> parts = [Part("fan", 2e-4, cost=40, installed=4), Part("board", 5e-5, cost=900)]
    >>> kit(parts, budget=2100, period=2000).spares
    {'fan': 7, 'board': 2}
    """
    if sum(each is not None for each in (budget, availability, unavailability)) != 1:
        raise InputError("give one of budget, availability and unavailability")
    parts = _with_policies(parts, period, lead_time, order_after)
    if budget is None:
        target = _one_number("the target", target_loss(availability, unavailability))
        tables, steps, stocks = _reaching(parts, target, progress)
    else:
        budget = _one_number("budget", _arguments.non_negative("budget", budget))
        tables, steps, stocks = _within_budget(parts, budget, progress)
    for part, stock in zip(parts, stocks, strict=True):
        if stock == most_spares(part.needed, part.installed):
            message = f"part {part.name!r} is at the limit of {stock} spares; more might be better"
            warnings.warn(message, stacklevel=2)
    names, losses = [part.name for part in parts], _chosen(tables, stocks)
    cost = math.fsum(part.cost * stock for part, stock in zip(parts, stocks, strict=True))
    down, up = kernels.from_loss(math.fsum(losses))
    return Kit(
        dict(zip(names, stocks, strict=True)),
        cost,
        float(up),
        float(down),
        dict(zip(names, kernels.from_loss(losses)[0].tolist(), strict=True)),
        _curve(parts, tables, steps, _CURVE_REACH * (cost if budget is None else budget)),
    )
