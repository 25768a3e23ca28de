"""Bounds from pass/fail tests."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from relsym.confidence import _inputs
from relsym.confidence._bound import Bound, Bracket, Chances, Effort
from relsym.confidence._budget import least_reliability
from relsym.confidence._buehler import buehler
from relsym.generated.confidence import timed
from relsym.models.errors import InputError
from relsym.models.structure import Structure

METHODS = ("auto", "buehler", "fisher", "product")
SIDES = ("lower", "upper")
# "auto" is Buehler's method when, for so many types, none has more trials than this.
BUEHLER_TRIALS = {2: 20_000, 3: 300, 4: 60, 5: 25}
BUEHLER_CORNERS = 64
# Tails below exp(-650) come too near to underflow.
MOST_BUDGET = 650.0
BASES = {
    "buehler": "An outcome that ranks as well as the observed one has probability at least "
    "1 − confidence. Outcomes rank by the system's {side} when each unit's is "
    "({count} + 2) / (trials + 2).",
    "fisher": "Fisher's combination of the units' binomial tails is at least 1 − confidence.",
    "product": "The product of the units' binomial tails is at least 1 − confidence. With more "
    "than one tested type, that holds less often than the confidence says.",
    "spotless": "A test without {count} has probability at least 1 − confidence. Any other outcome "
    "of this plan gets the set of Fisher's combination.",
}


class Plan:
    """All that is known before the tests, which alone decides the method.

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
        if method == "auto":
            self.method = "buehler" if self._is_small() else "fisher"
        self._exact_if_spotless = method in ("auto", "buehler")

    def _is_small(self) -> bool:
        tested = [self.trials[kind] for kind in self.shape.positions]
        if len(tested) < 2:
            return True
        return (
            max(tested) <= BUEHLER_TRIALS.get(len(tested), 0)
            and self.shape.corners <= BUEHLER_CORNERS
        )

    def is_spotless(self, failures: Sequence[float]) -> bool:
        """Whether this is the best outcome, and the plan gives that one Buehler's bound."""
        return self._exact_if_spotless and not any(failures[kind] for kind in self.shape.positions)

    def budget(self, failures: Sequence[float]) -> float | None:
        """What minus the logarithms of the tails may add up to, if the set has that form."""
        types = len(self.shape.positions)
        if self.method == "product" or types < 2 or self.is_spotless(failures):
            types = 1
        elif self.method == "buehler":
            return None
        budget = float(timed.checked.poisson_limit(types - 1, self.confidence))
        if budget > MOST_BUDGET:
            raise InputError(f"{types} tested types are too many for Fisher's combination")
        return budget

    def bracket(self, failures: Sequence[float], effort: Effort) -> Bracket:
        """For the dual system and its failures, if the bound is an upper one."""
        budget = self.budget(failures)
        lost = [kind for kind in self.shape.positions if failures[kind] == self.trials[kind]]
        if budget is None and self.shape.given(lost).nodes:
            bracket = buehler(
                self.shape, self.trials, failures, 1 - self.confidence, effort, self._is_small()
            )
        else:
            # The budget is idle if the types that always failed are enough to fail the system.
            bracket = least_reliability(self.shape, self.trials, failures, budget or 1.0, effort)
        return replace(
            bracket, hazards={**bracket.hazards, **dict.fromkeys(self.untested, math.inf)}
        )


def system_bound(
    s: Structure,
    trials: Mapping[str, int] | int,
    failures: Mapping[str, int] | int,
    confidence: float = 0.9,
    method: str = "auto",
    side: str = "lower",
    *,
    types: Mapping[str, str] | None = None,
    tolerance: float = _inputs.TOLERANCE,
    effort: float = 1.0,
    progress: Callable[[str], None] | None = None,
) -> Bound:
    """A confidence bound on a system's reliability from pass/fail tests of its units.

    Parameters
    ----------
    s
        A monotone structure of independent components.
    trials, failures
        The counts for each component or tested type, or one count for all. An untested one has 0.
    confidence
        The probability with which the bound is to hold.
    method
        "buehler" is the tightest bound for its ranking of outcomes. "fisher" is wider, and takes
        large systems. "auto" chooses between those two from `s` and `trials` alone. "product" is
        the published method, which does not keep its confidence. Choose before seeing `failures`.
    side
        "lower" or "upper", as a bound on the reliability.
    types
        The tested type of each component that shares one. Positions of a type fail independently,
        with one probability.
    tolerance
        The gap, as a share of the smaller of R and 1 − R, within which the bound is certified.
    effort
        Multiplies the work after which the search gives up and reports the safe side.
    progress
        Called with a message now and then during a long search.

    Examples
    --------
    >>> from relsym import Structure, confidence
    >>> s = Structure.parse("pump & (left | right)")
    >>> bound = confidence.system_bound(s, trials=30, failures={"pump": 0, "left": 2, "right": 1})
    >>> round(bound.reliability, 4), bound.method, bound.guaranteed, bound.certified
    (0.9261, 'buehler', True, True)
    """
    system = _inputs.system_of(s, types)
    plan = Plan(system, trials, confidence, method, side)
    counts = system.by_type("failures", failures, _inputs.whole)
    for name, n, count in zip(system.types, plan.trials, counts, strict=True):
        if count > n:
            raise InputError(f"{name!r} has more failures than trials: {count:.0f} in {n:.0f}")
    if plan.upper:
        counts = [n - count for n, count in zip(plan.trials, counts, strict=True)]
    limits = _inputs.effort_of(tolerance, effort, progress)
    bracket = plan.bracket(counts, limits)
    point = {
        name: Chances.of(bracket.hazards.get(kind, 0.0)).swapped(plan.upper)
        for name, kind in system.type_of.items()
    }
    spotless = plan.method == "fisher" and plan.is_spotless(counts)
    words = ("reliability", "successes") if plan.upper else ("unreliability", "failures")
    reliability, unreliability = bracket.padded().swapped(plan.upper)
    return Bound(
        reliability=reliability,
        unreliability=unreliability,
        point={name: each[0] for name, each in point.items()},
        method=plan.method,
        guaranteed=plan.method != "product",
        certified=bracket.gap <= limits.tolerance,
        confidence=plan.confidence,
        side=side,
        gap=bracket.gap,
        tolerance=limits.tolerance,
        basis=BASES["spotless" if spotless else plan.method].format(side=words[0], count=words[1]),
        point_unreliability={name: each[1] for name, each in point.items()},
    )
