"""Sharing a budget among parts in series and in parallel, by dynamic programming.

The budget is cut into equal cells. Over each cell that is still in play, a part holds a line above
the worst it can be made with that much. Lines add: as hazards in series, and as logarithms of
unreliability in parallel. Each round drops the cells that cannot beat the worst point found, and
divides the rest. Halving them shrinks the gap about fourfold, while the cells stay few.
"""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from relsym.confidence._bound import Bracket, Chances, Effort
from relsym.confidence._boxes import budget_search, fits
from relsym.confidence._shape import Shape
from relsym.confidence._units import CERTAIN, Units
from relsym.generated.confidence.search import (
    Pairing,
    log_complement,
    log_complement_fall,
    unit_hazard,
)

FIRST_CELLS = 16
MOST_CELLS = 2**44
# While no part has more cells in play than this, a round quarters them.
FEW_CELLS = 12
MOST_NESTING = 400
WORK_PER_PART = 1e5
WORK_PER_CELL = 2e3
WORK_PER_PAIR = 20


class _Part:
    """`ends[0]` and `ends[1]` are the line's ends over each of `cells`, as hazards if `series`."""

    series = True
    children: tuple["_Part", ...] = ()
    cells: Any = np.arange(FIRST_CELLS, dtype=np.int64)
    ends: Any
    error: Any
    """The most by which the line is above the part's true worst, over each cell."""
    slack: Any
    """How far below its line the part may be, over each cell, and the system still be worst."""

    def draw(self, step: float) -> float:
        """Set `ends` for cells of this width, once the children have. Returns the work done."""
        raise NotImplementedError

    def pass_slack(self) -> None:
        """Set the children's `slack` from this part's."""

    def trace(self, slot: int, end: int) -> Iterator[tuple["_Part", int, int]]:
        """The children's cells and ends that give this part's line at one end of a cell."""
        return iter(())

    def worst(self, budget: float) -> dict[int, float]:
        """For a part without children: the hazards of the worst point that the budget buys."""
        raise NotImplementedError


class _Unit(_Part):
    def __init__(self, kind: int, units: Units) -> None:
        self.kind, self.units = kind, units

    def draw(self, step: float) -> float:
        self.ends, self.error = self.units.lines(self.kind, self.cells, step)
        return WORK_PER_PART + WORK_PER_CELL * len(self.cells)

    def worst(self, budget: float) -> dict[int, float]:
        return {self.kind: self.units.hazard_bought(self.kind, budget)}


class _Block(_Part):
    """A part that is neither a series nor a parallel, and is searched by boxes."""

    tolerance = 0.1
    spread = 0.15
    """The share by which the budget may grow along one line."""
    allowance = 0.0
    """The work that one search may take."""

    def __init__(self, shape: Shape, units: Units, searches: dict[Any, Any]) -> None:
        self.kinds, self.period = list(shape.positions), units.period
        key = repr(units.of(shape)), shape.signature[0].tobytes()
        if key not in searches:
            searches[key] = budget_search(shape, units), {}
        # Blocks that are alike, and tested alike, share one search and the lines it has drawn.
        self.search, self.drawn = searches[key]

    def draw(self, step: float) -> float:
        before, lines, last = self.search.work, [], -1
        cells = self.cells.tolist()
        for cell in cells:
            if cell > last:
                # One line serves the cells over which it is likely to stay within the tolerance.
                bend = (cell * step // self.period + 1) * self.period / step
                end = max(min(cell * (1 + self.spread), bend - 1), cell)
                last = cells[bisect_right(cells, end) - 1]
                middle = (cell + last + 1) / 2
                key = middle * step, (middle - cell) * step, self.tolerance
                if key not in self.drawn:
                    self.search.spend(key[0])
                    self.drawn[key] = self.search.line(key[1], self.tolerance, self.allowance)
            lines.append((*self.drawn[key], cell - middle))
        works, fails, slope, start = np.array(lines).T
        rise = np.array([start, start + 1]) * step * slope
        # The hazard is convex in the unreliability, so its chord is above it.
        self.ends = unit_hazard(np.maximum(works - rise, 1e-300), np.maximum(fails + rise, 0.0))
        self.ends[:, works - rise[1] <= 1e-300] = CERTAIN
        self.error = np.full(len(self.cells), np.inf)
        return WORK_PER_PART + WORK_PER_CELL * len(cells) + self.search.work - before

    def tighten(self, share: float) -> None:
        """Aim the next round's error at this share of the slack, which mirrors the gap."""
        live = self.slack >= 0
        if live.any():
            size = min(max(self.ends[1, live].max(), 1e-300), 1.0)
            wanted = min(max(share * self.slack.max() / size, 1e-12), 0.25)
            self.tolerance = 2.0 ** math.floor(math.log2(wanted))
            self.spread = min(math.sqrt(self.tolerance) / 2, self.spread / 1.2)

    def worst(self, budget: float) -> dict[int, float]:
        self.search.spend(budget)
        hazards = self.search.bracket(self.tolerance, self.allowance)[2] if budget else []
        return dict(zip(self.kinds, hazards, strict=False))


class _Rescaled(_Part):
    """A part on the other scale. The hazard is convex in the logarithm of unreliability."""

    def __init__(self, child: _Part) -> None:
        self.children, self.series = (child,), not child.series

    def draw(self, step: float) -> float:
        (child,) = self.children
        self.cells, centre = child.cells, (child.ends[0] + child.ends[1]) / 2
        if self.series:
            self.saturated = child.ends.max(axis=0) > -1e-300
            self.ends = -log_complement(np.minimum(child.ends, -1e-300))
            self.ends[:, self.saturated] = CERTAIN
            middle = np.minimum(centre - child.error, -1e-300)
            lift = log_complement_fall(middle) * (child.ends - centre)
            below = np.where(self.saturated, 0.0, lift - log_complement(middle))
        else:
            middle = np.maximum(centre, 1e-300)
            self.slope = np.maximum(log_complement_fall(-middle), 1e-300)
            self.ends = log_complement(-middle) + self.slope * (child.ends - middle)
            below = log_complement(np.minimum(child.error - child.ends, -0.0))
        self.error = (self.ends - below + 1e-14 * abs(self.ends)).max(axis=0)
        return WORK_PER_PART

    def pass_slack(self) -> None:
        (child,) = self.children
        if not self.series:
            child.slack = self.slack / self.slope
            return
        needed = self.ends - np.maximum(self.slack, 0.0)
        room = (child.ends - log_complement(-np.maximum(needed, 1e-300))).max(axis=0)
        unknown = self.saturated | (needed.min(axis=0) <= 1e-300)
        child.slack = np.where(self.slack < 0, -1.0, np.where(unknown, np.inf, np.maximum(room, 0)))

    def trace(self, slot: int, end: int) -> Iterator[tuple[_Part, int, int]]:
        yield self.children[0], slot, end


class _Sum(_Part):
    """Two parts on one scale."""

    def __init__(self, left: _Part, right: _Part) -> None:
        self.children, self.series = (left, right), left.series

    def draw(self, step: float) -> float:
        left, right = self.children
        self.pairing = Pairing(left, right, self.cells)
        self.cells, self.ends, self.error = (
            self.pairing.cells,
            self.pairing.ends,
            self.pairing.error,
        )
        return WORK_PER_PART + self.pairing_work()

    def pairing_work(self) -> float:
        return WORK_PER_PAIR * len(self.cells) * sum(len(each.cells) for each in self.children)

    def pass_slack(self) -> None:
        left, right = self.children
        left.slack, right.slack = self.pairing.slacks(self.slack)

    def trace(self, slot: int, end: int) -> Iterator[tuple[_Part, int, int]]:
        for child, source in zip(
            self.children, self.pairing.source(self.cells[slot], end), strict=True
        ):
            yield child, *source


def _tree(shape: Shape, units: Units, searches: dict[Any, Any], nesting: int = 0) -> _Part | None:
    if len(shape.nodes) == 1:
        return _Unit(shape.level_types[0], units)
    series, shapes = shape.parts
    if len(shapes) == 1 or nesting == MOST_NESTING:
        return _Block(shape, units, searches) if fits(shape) else None
    parts = []
    for each in shapes:
        if (part := _tree(each, units, searches, nesting + 1)) is None:
            return None
        parts.append(part if part.series == series else _Rescaled(part))
    while len(parts) > 1:
        parts = [*map(_Sum, parts[::2], parts[1::2]), *parts[len(parts) // 2 * 2 :]]
    return parts[0]


def _spendings(root: _Part, cells: float, across: float) -> Iterator[dict[_Part, float]]:
    """Shares of the budget at the top of the lines; and again with a little for those left out.

    The budget is so many `cells`, and ends that far `across` the last.
    """
    shares: dict[_Part, float] = defaultdict(float)
    for side, weight in enumerate((1 - across, across)):
        open_parts = [(root, 0, side)] if weight else []
        for part, slot, end in open_parts:
            open_parts.extend(part.trace(slot, end))
            if not part.children:
                shares[part] += weight * float(part.cells[slot] + end)
    yield {part: share / cells for part, share in shares.items()}
    if starved := [part for part, share in shares.items() if share == 0 < part.ends[0, 0]]:
        shares.update(dict.fromkeys(starved, 0.125))
        yield {part: share / (cells + len(starved) / 8) for part, share in shares.items()}


def _on_scale(chances: Chances, series: bool) -> float:
    works, fails = chances.swapped(not series)
    hazard = float(unit_hazard(works, fails)) if works > 0 else math.inf
    return hazard if series else -hazard


def _off_scale(value: float, series: bool) -> Chances:
    return Chances.of(max(value, 0.0)) if series else Chances.of(max(-value, 0.0)).swapped()


def composed(shape: Shape, units: Units, effort: Effort, work: float) -> Bracket | None:
    """Bracket the least reliability, unless the shape has no parts or one is too large."""
    root = _tree(shape, units, {}) if len(shape.parts[1]) > 1 else None
    if root is None:
        return None
    parts = [root]
    for part in parts:
        parts.extend(part.children)
    blocks = [part for part in parts if isinstance(part, _Block)]
    # With few parts and no blocks, a few more digits are nearly free.
    aim = effort.tolerance / (1 if blocks or len(parts) > 50 else 16)
    bracket = Bracket(Chances(0.0, 1.0), Chances(1.0, 0.0), {})
    step = units.period * 2.0 ** math.ceil(math.log2(units.budget / units.period / FIRST_CELLS))
    with np.errstate(all="ignore"):
        while True:
            cells = units.budget / step
            root.cells = np.array([math.ceil(cells) - 1])
            across = float(cells - root.cells[0])
            for block in blocks:
                block.allowance = work / (2 * sum(len(each.cells) for each in blocks))
            work -= sum(part.draw(step) for part in reversed(parts))
            low, high = root.ends[:, 0].tolist()
            top = high if across == 1 else (1 - across) * low + across * high
            for shares in _spendings(root, cells, across):
                hazards: dict[int, float] = {}
                for part, share in shares.items():
                    hazards |= part.worst(share * units.budget)
                found = Bracket(_off_scale(top, root.series), shape.chances(hazards), hazards)
                bracket = bracket.narrowed(found)
            if bracket.gap <= aim or work <= 0 or cells >= MOST_CELLS:
                return bracket
            effort.report(bracket.gap)
            root.slack = np.array([top - _on_scale(bracket.found, root.series) + 1e-13 * abs(top)])
            for part in parts:
                part.pass_slack()
                if isinstance(part, _Block):
                    part.tighten(1 / (2 * len(blocks)))
            live = [part.cells[part.slack >= 0] for part in parts]
            pieces = np.arange(4 if max(map(len, live)) <= FEW_CELLS else 2)
            for part, kept in zip(parts, live, strict=True):
                part.cells = (len(pieces) * kept[:, None] + pieces).ravel()
            step, root.cells = step / len(pieces), root.cells[-1:]
            if not all(len(part.cells) for part in parts):
                return bracket
            if sum(part.pairing_work() for part in parts if isinstance(part, _Sum)) > work:
                return bracket
