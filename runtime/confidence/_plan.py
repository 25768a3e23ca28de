"""A plan of pass/fail tests, and the confidence set that it gives to each outcome."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from relsym.confidence import _inputs
from relsym.confidence._bound import Bracket, Effort
from relsym.confidence._boxes import MOST_CORNERS, MOST_POSITIONS, fits
from relsym.confidence._budget import least_reliability
from relsym.confidence._buehler import buehler
from relsym.confidence._capping import Cap
from relsym.confidence._leaders import Leaders, has_leaders, leaders_of
from relsym.confidence._ranking import Ranking, Segment
from relsym.confidence._units import Units
from relsym.generated.confidence import timed
from relsym.generated.confidence.search import TooManyOutcomes
from relsym.models.errors import InputError

METHODS = ("auto", "buehler", "fisher", "product")
SIDES = ("lower", "upper")
# Tails below exp(-650) come too near to underflow.
MOST_BUDGET = 650.0
# The least effort with which `auto` tries to show that it is no weaker than Fisher's bound.
PERSISTENCE = 4.0
ADVICE = "use method 'auto', which is guaranteed for any plan"


class Plan:
    """All that is known before the tests, which alone decides the method for each outcome.

    An upper bound is found as the lower bound of the dual system, whose failures are successes.
    """

    def __init__(
        self, system: _inputs.System, trials: Any, confidence: Any, method: Any, side: Any
    ) -> None:
        self.system = system
        self.trials = system.by_type("trials", trials, _inputs.whole)
        self.confidence = _inputs.level(confidence)
        self.upper = _inputs.choice("side", side, SIDES) == "upper"
        self.untested = [kind for kind, n in enumerate(self.trials) if n == 0]
        self.shape = (system.shape.dual if self.upper else system.shape).given(self.untested)
        self.method = _inputs.choice("method", method, METHODS)
        ranked = method == "auto" and has_leaders(self.shape)
        self.leaders = leaders_of(self.shape, tuple(self.trials)) if ranked else None

    @cached_property
    def ranking(self) -> Ranking | None:
        """The ranking of outcomes, if any but the best one gets its bound from it."""
        if self.leaders is not None:
            return self.leaders.ranking
        if self.method != "buehler" or len(self.shape.positions) < 2:
            return None
        if not fits(self.shape):
            raise InputError(
                f"Buehler's method takes at most {MOST_CORNERS.bit_length() - 1} tested types, "
                f"fewer if they are shared, and {MOST_POSITIONS} positions of one; {ADVICE}"
            )
        return Ranking(self.shape, self.trials)

    def budget(self, withheld: float = 0.0) -> float:
        """What minus the logarithms of the tails may add up to, with some of the risk withheld."""
        types = 1 if self.method == "product" else max(len(self.shape.positions), 1)
        level = math.nextafter(self.confidence + withheld, 1.0) if withheld else self.confidence
        budget = float(timed.checked.poisson_limit(types - 1, level))
        if budget > MOST_BUDGET:
            raise InputError(f"{types} tested types are too many for Fisher's combination")
        return budget

    def bracket(self, failures: Sequence[float], effort: Effort) -> tuple[str, Bracket]:
        """The method and the bound; of the dual system and its failures, for an upper bound."""
        used, bracket = self._bracket(failures, effort)
        hazards = {**bracket.hazards, **dict.fromkeys(self.untested, math.inf)}
        return used, replace(bracket, hazards=hazards)

    def _bracket(self, failures: Sequence[float], effort: Effort) -> tuple[str, Bracket]:
        def within(budget: float, effort: Effort = effort) -> Bracket:
            return least_reliability(self.shape, Units(self.trials, failures, budget), effort)

        kinds = self.shape.positions
        if self.method in ("fisher", "product"):
            return self.method, within(self.budget())
        if len(kinds) < 2 or not any(failures[kind] for kind in kinds):
            # The outcomes as good as this one have the product of the tails as their probability.
            return "buehler", within(float(timed.checked.poisson_limit(0, self.confidence)))
        if self.method == "auto" and self.leaders is None:
            return "fisher", within(self.budget())
        lost = [kind for kind in kinds if failures[kind] == self.trials[kind]]
        if not self.shape.given(lost).nodes:
            # The types that always failed are enough to fail the system, whatever the budget.
            return "buehler", within(1.0)
        assert self.ranking is not None
        outcome = np.array([failures[kind] for kind in self.ranking.kinds])
        if self.leaders is not None:
            return self._by_leaders(self.leaders, outcome, within, effort)
        try:
            segment = Segment(float(self.ranking.ranks(outcome)))
            return "buehler", buehler(self.ranking, segment, 1 - self.confidence, effort)
        except TooManyOutcomes:
            raise InputError(
                f"too many outcomes rank as well as this one for Buehler's method; {ADVICE}"
            ) from None

    def _by_leaders(
        self, leaders: Leaders, outcome: Any, within: Callable[..., Bracket], effort: Effort
    ) -> tuple[str, Bracket]:
        """`within` gives the outcome's bound for a budget."""
        if (leading := leaders.up_to(outcome)) is None:
            return "fisher", self._cap.applied(lambda held: within(self.budget(held)), effort)
        bracket = leaders.bracket(leading, 1 - self.confidence, effort)
        if bracket.gap > effort.tolerance:
            effort = replace(effort, multiple=max(effort.multiple, PERSISTENCE))
            if bracket.straddles(goal := within(self.budget(), effort).safe):
                deciding = replace(effort, goal=goal)
                bracket = bracket.narrowed(leaders.bracket(leading, 1 - self.confidence, deciding))
        return "buehler", bracket

    @cached_property
    def _cap(self) -> Cap:
        assert self.leaders is not None
        return Cap(self.leaders, 1 - self.confidence, math.exp(-self.budget()))
