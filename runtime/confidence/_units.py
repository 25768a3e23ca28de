"""The tests of each type, and the hazard that a share of the budget buys for it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from relsym.confidence._shape import Shape
from relsym.generated.confidence import search

# A hazard at which no double is left of the reliability.
CERTAIN = 800.0
_ACROSS = np.array([0, 0.5, 1])


@dataclass(frozen=True)
class Units:
    """Types whose cost is minus the logarithm of a binomial tail, and what those may add up to."""

    trials: Sequence[float]
    failures: Sequence[float]
    budget: float

    def of(self, shape: Shape) -> tuple[list[Any], ...]:
        """The trials, failures and positions of a shape's types, in the order of its signature."""
        return (
            [self.trials[kind] for kind in shape.positions],
            [self.failures[kind] for kind in shape.positions],
            list(shape.positions.values()),
        )

    def confidence_set(self, shape: Shape) -> search.Budget:
        trials, failures, positions = self.of(shape)
        return search.Budget(trials, failures, positions, self.budget)

    @property
    def period(self) -> float:
        """The worst case may bend sharply at multiples of this budget, so cells end there."""
        return self.budget

    def is_linear(self, kind: int) -> bool:
        """Whether the cost is the hazard times the trials."""
        return self.failures[kind] == 0

    def affords_all(self, types: int) -> bool:
        """Whether so many types can each be at its worst at once."""
        return types == 1

    def hazards_bought(self, kind: int, spent: Any) -> tuple[Any, Any]:
        """The greatest hazard that costs no more than each of `spent`, and its derivative."""
        return search.hazards_bought(self.trials[kind], self.failures[kind], spent)

    def hazard_bought(self, kind: int, spent: float) -> float:
        return float(self.hazards_bought(kind, np.array([spent]))[0][0])

    def lines(self, kind: int, cells: Any, step: float) -> tuple[Any, Any]:
        """The ends of a line above the hazard bought over each cell, and its greatest error."""
        hazards, rises = self.hazards_bought(kind, (cells[:, None] + _ACROSS) * step)
        hazards, rises = hazards.T.copy(), rises.T.copy()
        tangent = hazards[1] + rises[1] * [[-step / 2], [step / 2]]
        ends = np.where(np.isfinite(rises[1]), tangent, np.minimum(hazards[2], CERTAIN))
        return ends, (ends - hazards[::2] * (1 - 1e-14)).max(axis=0)


@dataclass(frozen=True)
class RepairedUnits(Units):
    """Types whose odds of being down are `scales` times those of a pass/fail test.

    None may cost more than `ceiling`. The hazard is minus the logarithm of the availability.
    """

    scales: Sequence[float]
    ceiling: float

    def of(self, shape: Shape) -> tuple[list[Any], ...]:
        return *super().of(shape), [self.scales[kind] for kind in shape.positions]

    def confidence_set(self, shape: Shape) -> search.Budget:
        trials, failures, positions, scales = self.of(shape)
        return search.Repairs(trials, failures, positions, scales, self.budget, self.ceiling)

    @property
    def period(self) -> float:
        return self.ceiling

    def is_linear(self, kind: int) -> bool:
        return False

    def affords_all(self, types: int) -> bool:
        return types == 1 or types * self.ceiling <= self.budget

    def _log_odds(self, kind: int, spent: Any) -> tuple[Any, Any]:
        """The logarithm of the odds bought, which is concave in `spent`, and its derivative."""
        hazards, rises = super().hazards_bought(kind, np.minimum(spent, self.ceiling))
        with np.errstate(all="ignore"):
            log_odds, slopes = search.scaled_log_odds(hazards, self.scales[kind])
            return log_odds, np.where(spent < self.ceiling, rises * slopes, 0.0)

    def hazards_bought(self, kind: int, spent: Any) -> tuple[Any, Any]:
        log_odds, rises = self._log_odds(kind, spent)
        with np.errstate(all="ignore"):
            hazards, slopes = search.hazard_of_log_odds(log_odds)
            return hazards, rises * slopes

    def lines(self, kind: int, cells: Any, step: float) -> tuple[Any, Any]:
        # The hazard is convex in the logarithm of the odds: a chord is above it, a tangent below.
        log_odds, rises = self._log_odds(kind, (cells[:, None] + _ACROSS) * step)
        log_odds, rises = log_odds.T.copy(), rises.T.copy()
        ends = search.hazard_of_log_odds(log_odds[1] + rises[1] * [[-step / 2], [step / 2]])[0]
        middle = (log_odds[0] + log_odds[2]) / 2
        hazard, slope = search.hazard_of_log_odds(middle)
        below = np.where(cells > 0, hazard + slope * (log_odds[::2] - middle), 0.0)
        return ends, (ends - below + 1e-14 * ends).max(axis=0)
