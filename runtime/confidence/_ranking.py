"""The ranking of a plan's outcomes, and listings of the best of them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, permutations
from typing import Any, NamedTuple

import numpy as np

from relsym.confidence._shape import Shape
from relsym.generated.confidence import search
from relsym.generated.confidence.search import rank_estimate

# Ranks this close count as tied, so that rounding never leaves a tied outcome out.
TIE = 1e-12
MOST_PATHS = 50_000
Layers = list[dict[tuple[float, ...], int]]


class Segment(NamedTuple):
    """The outcomes up to a rank in which no type has more than `most` failures."""

    rank: float
    most: float = math.inf


@dataclass(frozen=True)
class Listing:
    """Some outcomes as a diagram, and the system, over the types that a search must vary."""

    kinds: list[int]
    trials: list[float]
    positions: list[int]
    labels: list[int]
    layers: Layers
    signature: tuple[Any, Any]

    def confidence_set(self, risk: float) -> search.Outcomes:
        return search.Outcomes(self.trials, self.positions, self.labels, self.layers, risk)


class Ranking:
    """An outcome's rank is the odds that the system fails, when each unit is at its estimate.

    Outcomes are rows of failures, with a column for each of `kinds`.
    """

    def __init__(self, shape: Shape, trials: Sequence[float]) -> None:
        self.shape = shape
        given = self.kinds = list(shape.positions)
        self.trials = np.array([trials[kind] for kind in given])
        # Listings are smallest with the weightiest type first. This order owes nothing to names.
        probes = [
            self.ranks(np.minimum(count * np.eye(len(given)), self.trials)) for count in (1, 1e15)
        ]
        order = sorted(
            range(len(given)),
            key=lambda i: (
                *(-float(f"{each[i]:.11e}") for each in probes),
                trials[given[i]],
                shape.positions[given[i]],
            ),
        )
        sizes = [count + 1 for count in shape.positions.values()]
        self.kinds, self.trials = [given[i] for i in order], self.trials[order]
        self.signature = [each.reshape(sizes).transpose(order) for each in shape.signature]

    def ranks(self, outcomes: Any) -> Any:
        p, q = rank_estimate(self.trials - outcomes, outcomes)
        units = {kind: (p[..., i], q[..., i]) for i, kind in enumerate(self.kinds)}
        works, fails = self.shape.chances_of(units)
        with np.errstate(divide="ignore", over="ignore"):
            return fails / works

    def holds(self, segment: Segment, outcomes: Any) -> Any:
        within = self.ranks(outcomes) <= segment.rank * (1 + TIE / 2)
        return within & (outcomes.max(axis=-1) <= segment.most)

    def extent(self, rank: float) -> float:
        """The most failures of one type in any outcome up to this rank."""
        return max(self._lister(rank, range(len(self.kinds)))[0].extents())

    def listing(self, segment: Segment, steps: float, grain: float = 0.0) -> Listing:
        """Raises `TooManyOutcomes` if it takes more than so many steps."""
        return self._listing(segment, range(len(self.kinds)), steps, grain)

    def reduced(self, segment: Segment, listing: Listing) -> Listing:
        """An exact listing without the types that may as well be perfect at the worst point.

        Of two types in series, the less tested can take all the hazard if it can take all the
        failures of any listed outcome. Otherwise a search would crawl along a flat ridge.
        """
        pairs = [
            (self.kinds.index(one), self.kinds.index(other))
            for group in self.shape.series_groups
            for one, other in permutations(group, 2)
            if group[one]
            == group[other]
            == self.shape.positions[one]
            == self.shape.positions[other]
        ]
        pairs = [(i, j) for i, j in pairs if self.trials[i] <= self.trials[j]]
        corners = _corners(listing.layers) if pairs else None
        if corners is None:
            return listing
        wider = segment._replace(rank=segment.rank * (1 + TIE))
        kept = list(range(len(self.kinds)))
        for taker, giver in sorted(pairs, key=lambda pair: (-pair[1], pair[0])):
            if taker in kept and giver in kept:
                moved = corners.copy()
                moved[:, taker] = np.minimum(moved[:, taker] + moved[:, giver], self.trials[taker])
                moved[:, giver] = 0
                if self.holds(wider, moved).all():
                    kept.remove(giver)
                    corners[:, giver] = 0
        if len(kept) == len(self.kinds):
            return listing
        return self._listing(wider, kept, math.inf, 0.0)

    def _lister(self, rank: float, kept: Sequence[int]) -> tuple[search.Ranking, Any]:
        """For the kept types, when the others have no failures; and the table of its ranks."""
        limit = rank * (1 + TIE)
        if limit <= 1:
            table, limit = self.signature[0], limit / (1 + limit)
        else:
            table, limit = -self.signature[1], -1 / (1 + limit)
        for axis in sorted(set(range(len(self.kinds))) - set(kept), reverse=True):
            p, q = rank_estimate(self.trials[axis], 0)
            table = np.moveaxis(table, axis, 0)
            while len(table) > 1:
                table = p * table[:-1] + q * table[1:]
            table = table[0]
        positions = [size - 1 for size in table.shape]
        lister = search.Ranking(self.trials[list(kept)].tolist(), positions, table.flatten(), limit)
        return lister, table

    def _listing(
        self, segment: Segment, kept: Sequence[int], steps: float, grain: float
    ) -> Listing:
        lister, table = self._lister(segment.rank, kept)
        trials = self.trials[list(kept)].tolist()
        labels = list(range(len(kept)))
        for i, j in combinations(range(len(kept)), 2):
            alike = trials[i] == trials[j] and table.shape[i] == table.shape[j]
            if alike and np.allclose(table, table.swapaxes(i, j), rtol=TIE / 100, atol=0):
                labels[j] = labels[i]
        perfect = tuple(slice(None) if i in kept else 0 for i in range(len(self.kinds)))
        fails, works = (each[perfect].flatten() for each in self.signature)
        return Listing(
            [self.kinds[i] for i in kept],
            trials,
            [size - 1 for size in table.shape],
            labels,
            lister.listed(segment.most, steps, grain),
            (fails, works),
        )


def _corners(layers: Layers) -> Any:
    """Listed outcomes such that every other has no more failures than one of them, if few do."""
    tails = [np.empty((1, 0))]
    for layer in reversed(layers):
        if sum(len(tails[int(child)]) for runs in layer for child in runs[1::2]) > MOST_PATHS:
            return None
        heads = []
        for runs in layer:
            below = [tails[int(child)] for child in runs[1::2]]
            counts = np.repeat(runs[::2], [len(each) for each in below])
            heads.append(np.column_stack([counts, np.concatenate(below)]))
        tails = heads
    return tails[0]
