"""Calling the compiled search over boxes."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from relsym.confidence._bound import Bracket, Chances, Effort
from relsym.confidence._shape import Shape
from relsym.generated.confidence.search import Budget, Search, hazards_bought

MOST_CORNERS = 4096
MOST_POSITIONS = 100
# Work spent on more digits once the tolerance is met. It gives a small system nearly all of them.
POLISH = 1e5


class Units(NamedTuple):
    """The tests of each type, and what the costs may add up to."""

    trials: Sequence[float]
    failures: Sequence[float]
    budget: float

    def hazard_bought(self, kind: int, spent: float) -> float:
        """The greatest hazard of one type that costs no more than `spent`."""
        hazards, _ = hazards_bought(self.trials[kind], self.failures[kind], np.array([spent]))
        return float(hazards[0])

    def of(self, shape: Shape) -> tuple[list[float], list[float], list[int]]:
        """The trials, failures and positions of a shape's types, in the order of its signature."""
        return (
            [self.trials[kind] for kind in shape.positions],
            [self.failures[kind] for kind in shape.positions],
            list(shape.positions.values()),
        )


def fits(shape: Shape) -> bool:
    return shape.corners <= MOST_CORNERS and max(shape.positions.values()) <= MOST_POSITIONS


def budget_search(shape: Shape, units: Units) -> Search:
    return Search(Budget(*units.of(shape), units.budget), *shape.signature)


def searched(kinds: Iterable[int], search: Search, effort: Effort, work: float) -> Bracket:
    safe, found, hazards = search.bracket(
        effort.tolerance, work, POLISH, effort.report, effort.goal
    )
    return Bracket(Chances(*safe), Chances(*found), dict(zip(kinds, hazards, strict=True)))
