"""The best-ranked outcomes of a plan, to which `auto` gives Buehler's bound.

They are the last of a ladder of growing segments that is cheap enough to search. The ladder knows
nothing of the failures, and is climbed only as far as a question needs.
"""

import math
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import combinations_with_replacement
from typing import Any

import numpy as np

from relsym.confidence._bound import Bracket, Chances, Effort
from relsym.confidence._boxes import fits
from relsym.confidence._buehler import buehler
from relsym.confidence._ranking import TIE, Ranking, Segment
from relsym.confidence._shape import Shape
from relsym.generated.confidence.search import TooManyOutcomes

# Every outcome with up to this many failures in all is a leader.
FEW_FAILURES = 3
# By the number of types: the work for one box at which a search still gets within a few per cent.
MOST_WORK_PER_BOX = {2: 3e6, 3: 1e6, 4: 1.5e5, 5: 5e4, 6: 1.5e4}
MOST_WORK_PER_INTERVAL = 1e6
LISTING_STEPS = 5e5
# Rounding counts by this share is harmless while the rank is that of few failures.
GRAIN = 2**-6
GROWTH = 2 ** (1 / 3)


def has_leaders(shape: Shape) -> bool:
    return len(shape.positions) in MOST_WORK_PER_BOX and fits(shape)


class Leaders:
    def __init__(self, shape: Shape, trials: tuple[float, ...]) -> None:
        self.ranking = Ranking(shape, trials)
        units = np.eye(len(shape.positions))
        self._few = np.sum(list(combinations_with_replacement(units, FEW_FAILURES)), axis=1)
        # An outcome that fails the system needs no search, so it need not be a leader.
        fewer = np.sum(list(combinations_with_replacement([0 * units[0], *units], FEW_FAILURES)), 1)
        ranks = self.ranking.ranks(np.minimum(fewer, self.ranking.trials))
        self._few_rank = float(ranks[np.isfinite(ranks)].max(initial=0.0))

    def up_to(self, outcome: Any) -> Segment | None:
        """The leaders that rank as well as an outcome, if it is one of them."""
        rank = float(self.ranking.ranks(outcome))
        extent = self.ranking.extent(rank)
        for segment in self._climb():
            if rank <= segment.rank and extent <= segment.most:
                break
        if not self.ranking.holds(segment, outcome):
            return None
        return Segment(rank, segment.most)

    def bracket(self, segment: Segment, risk: float, effort: Effort) -> Bracket:
        """Buehler's bound for some leaders, with counts rounded if they are too many to search."""
        exact = (
            segment.rank > self._few_rank * (1 + TIE)
            or min(segment.most, self.ranking.extent(segment.rank)) < 2 / GRAIN
            or _affordable(self.ranking, segment, 0.0)
        )
        try:
            return buehler(self.ranking, segment, risk, effort, 0.0 if exact else GRAIN)
        except TooManyOutcomes:
            # All the leaders together were listed, and their bound is on the safe side.
            safe = buehler(self.ranking, self.all, risk, effort, GRAIN).safe
            return Bracket(safe, Chances(1.0, 0.0), {})

    @property
    def all(self) -> Segment:
        *_, last = self._climb()
        return last

    def _climb(self) -> Iterator[Segment]:
        for number, (segment, grain) in enumerate(self._ladder):
            hardest = (segment, *self._cuts(segment)) if number else ()
            if not all(_affordable(self.ranking, each, grain) for each in hardest):
                return
            yield segment

    def _cuts(self, segment: Segment) -> list[Segment]:
        """Lower ranks, which can be harder to list: they cut through what `most` alone limits."""
        if segment.most == math.inf:
            return []
        # The types from each one on, which weigh ever less, have half of the failures allowed.
        halves = np.triu(np.ones((len(self.ranking.kinds),) * 2)) * (segment.most // 2)
        ranks = np.unique(self.ranking.ranks(np.minimum(halves, self.ranking.trials)))
        return [Segment(each, segment.most) for each in ranks[ranks < segment.rank].tolist()]

    @cached_property
    def _ladder(self) -> list[tuple[Segment, float]]:
        """First the failures allowed on one type grow, and then the rank. Each has its grain."""
        rank = self._few_rank
        narrow = [Segment(rank, most) for most in _growing(self.ranking.extent(rank)).tolist()]
        shares = np.vstack([self._few, self._few.mean(axis=0)]) / FEW_FAILURES
        totals = _growing(2 * len(self.ranking.kinds) * self.ranking.trials.max())
        ranks = np.unique(self._worst_rank(np.floor(np.multiply.outer(totals, shares))))
        wide = [(Segment(each), 0.0) for each in ranks[ranks > rank].tolist()]
        return [(each, GRAIN) for each in (*narrow, Segment(rank))] + wide

    def _worst_rank(self, outcomes: Any) -> Any:
        return self.ranking.ranks(np.minimum(outcomes, self.ranking.trials)).max(axis=-1)


def _growing(end: float) -> Any:
    """Whole numbers from `FEW_FAILURES`, below `end`, in geometric steps."""
    steps = math.log(max(end - 0.5, 1) / FEW_FAILURES, GROWTH)
    return np.round(FEW_FAILURES * GROWTH ** np.arange(steps))


@lru_cache(maxsize=4096)
def _affordable(ranking: Ranking, segment: Segment, grain: float) -> bool:
    try:
        outcomes = ranking.listing(segment, LISTING_STEPS, grain).confidence_set(0.5)
    except TooManyOutcomes:
        return False
    return (
        outcomes.work_per_box <= MOST_WORK_PER_BOX[len(ranking.kinds)]
        and outcomes.work_per_interval <= MOST_WORK_PER_INTERVAL
    )


leaders_of = lru_cache(maxsize=16)(Leaders)
