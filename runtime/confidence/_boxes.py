"""Calling the compiled search over boxes."""

from collections.abc import Iterable

from relsym.confidence._bound import Bracket, Chances, Effort
from relsym.confidence._shape import Shape
from relsym.confidence._units import Units
from relsym.generated.confidence.search import Search

MOST_CORNERS = 4096
MOST_POSITIONS = 100
# Work spent on more digits once the tolerance is met. It gives a small system nearly all of them.
POLISH = 1e5


def fits(shape: Shape) -> bool:
    return shape.corners <= MOST_CORNERS and max(shape.positions.values()) <= MOST_POSITIONS


def budget_search(shape: Shape, units: Units) -> Search:
    return Search(units.confidence_set(shape), *shape.signature)


def searched(kinds: Iterable[int], search: Search, effort: Effort, work: float) -> Bracket:
    safe, found, hazards = search.bracket(
        effort.tolerance, work, POLISH, effort.report, effort.goal
    )
    return Bracket(Chances(*safe), Chances(*found), dict(zip(kinds, hazards, strict=True)))
