"""What a search finds, and the bound that is reported from it."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from relsym.generated.confidence.search import checked
from relsym.models.display import html_table

NEGLIGIBLE = 1e-280
# The safe end of a bracket moves out by this share, to cover rounding in the search.
ROUNDING = 1e-13


class Chances(NamedTuple):
    """A reliability and its complement, each with its own digits."""

    works: float
    fails: float

    @property
    def badness(self) -> tuple[bool, float]:
        """Sorts from the most reliable to the least, by whichever side is smaller."""
        return (True, -self.works) if self.fails > 0.5 else (False, self.fails)

    def swapped(self, swap: bool = True) -> "Chances":
        return Chances(self.fails, self.works) if swap else self

    @classmethod
    def of(cls, hazard: float) -> "Chances":
        return cls(*checked.unit_chances(hazard))


@dataclass(frozen=True)
class Bracket:
    """The least reliability over a confidence set lies between `safe` and `found`.

    `found` is attained where each type has these `hazards`; those left out never fail.
    """

    safe: Chances
    found: Chances
    hazards: Mapping[int, float]

    @classmethod
    def exactly(
        cls, chances_at: Callable[[Mapping[int, float]], Chances], hazards: Mapping[int, float]
    ) -> "Bracket":
        """Where the worst point is known without a search."""
        chances = chances_at(hazards)
        return cls(chances, chances, hazards)

    @property
    def gap(self) -> float:
        """The width, as a share of the smaller of the reliability and the unreliability."""
        if self.found.fails > 0.5:
            width = self.found.works - self.safe.works
        else:
            width = self.safe.fails - self.found.fails
        return max(width, 0.0) / max(min(self.found), NEGLIGIBLE)

    def narrowed(self, other: "Bracket") -> "Bracket":
        worst = max(self, other, key=lambda each: each.found.badness)
        safe = min(self.safe, other.safe, key=lambda each: each.badness)
        return Bracket(safe, worst.found, worst.hazards)

    def straddles(self, chances: Chances) -> bool:
        return self.found.badness <= chances.badness < self.safe.badness

    def worse(self, other: "Bracket") -> "Bracket":
        """The bracket of the lesser of two least reliabilities."""
        return self._chosen(other, max)

    def better(self, other: "Bracket") -> "Bracket":
        return self._chosen(other, min)

    def _chosen(self, other: "Bracket", choose: Callable[..., Any]) -> "Bracket":
        point = choose(self, other, key=lambda each: each.found.badness)
        safe = choose(self.safe, other.safe, key=lambda each: each.badness)
        return Bracket(safe, point.found, point.hazards)

    def padded(self) -> Chances:
        works, fails = self.safe
        margin = ROUNDING * min(works, fails)
        if 0 < fails < works:
            # The margin may be lost in rounding a number near 1, which must not become 1.
            works = min(works - margin, math.nextafter(works, 0.0))
        else:
            works -= margin
        return Chances(max(works, 0.0), min(fails + margin, 1.0))


@dataclass(frozen=True)
class Effort:
    """When a search stops. Work counts operations, not time, so results can be repeated."""

    tolerance: float
    multiple: float
    progress: Callable[[str], None] | None
    goal: Chances | None = None
    """A search over boxes also stops once it knows on which side of this the answer lies."""

    def report(self, gap: float) -> None:
        if self.progress is not None:
            self.progress(f"searching: the gap is {gap:.1e}, and {self.tolerance:g} will do")


@dataclass(frozen=True)
class Bound:
    """A confidence bound on a system's reliability, and how it was obtained.

    Attributes
    ----------
    reliability, unreliability
        The bound and its complement, each accurate when small. They are always the safe end of
        what the search has proved, whether or not it finished.
    point, point_unreliability
        Each component's reliability, and its complement, at the least favourable point found.
    method
        "buehler", "fisher" or "product" for pass/fail tests, and "poisson" for timed ones.
    guaranteed
        Whether the bound holds with at least the stated confidence, whatever the true values.
    certified
        Whether `gap` is within `tolerance`, so that the method can give nothing tighter.
    confidence, side
        As asked for. `side` is "lower" or "upper", and refers to the reliability.
    gap, tolerance
        The distance from the bound to the reliability at `point`, and the most that counts as
        certified. Both are shares of the smaller of the reliability and the unreliability.
    basis
        The confidence set, in one sentence.

    For an array of times, the numbers and `certified` are arrays of its shape.
    """

    reliability: Any
    unreliability: Any
    point: dict[str, Any]
    method: str
    guaranteed: bool
    certified: Any
    confidence: float
    side: str
    gap: Any
    tolerance: float
    basis: str
    point_unreliability: dict[str, Any]

    def _repr_html_(self) -> str:
        names = "reliability unreliability method guaranteed certified gap basis".split()  # noqa: SIM905
        caption = f"{self.side.capitalize()} bound on reliability at confidence {self.confidence}"
        summary = html_table([(name, getattr(self, name)) for name in names], caption=caption)
        point = [(name, p, self.point_unreliability[name]) for name, p in self.point.items()]
        header = ("component", "reliability", "unreliability")
        return summary + html_table(point, header, "The least favourable point")
