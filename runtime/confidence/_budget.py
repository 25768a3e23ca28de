"""The least reliability when the units' costs may add up to a budget.

A unit's cost is minus the logarithm of the binomial tail of its test. Without failures that is its
hazard times the number of trials, which is also the cost of a timed test.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from relsym.confidence._bound import Bracket, Effort
from relsym.confidence._boxes import budget_search, fits, searched
from relsym.confidence._composition import composed
from relsym.confidence._relaxation import relaxed
from relsym.confidence._shape import Shape
from relsym.confidence._units import Units

WORK = 4e9
# Up to this many corners, searching the whole structure is quicker than composing its parts.
FEW_CORNERS = 64


def least_reliability(shape: Shape, units: Units, effort: Effort) -> Bracket:
    """Bracket the minimum. A type whose trials all failed costs nothing, so it is taken to fail."""
    failed = [kind for kind, n in enumerate(units.trials) if units.failures[kind] == n]
    shape = shape.given(failed)
    shape = shape.given(perfect=_outdone(shape, units))
    if units.affords_all(len(shape.positions)):
        worst = {kind: units.hazard_bought(kind, units.budget) for kind in shape.positions}
        bracket = Bracket.exactly(shape.chances, worst)
    elif shape.nodes:
        attempts = _attempts(shape, units, effort)
        bracket = next(attempts)
        while bracket.gap > effort.tolerance and (another := next(attempts, None)):
            bracket = bracket.narrowed(another)
    else:
        bracket = Bracket.exactly(shape.chances, {})
    return replace(bracket, hazards={**bracket.hazards, **dict.fromkeys(failed, math.inf)})


def _outdone(shape: Shape, units: Units) -> Iterator[int]:
    """Types without failures that are in series with one whose hazard comes cheaper."""
    for group in shape.series_groups:
        linear = [kind for kind in group if units.is_linear(kind)]
        linear.sort(key=lambda kind: units.trials[kind] / group[kind])
        yield from (kind for kind in linear[1:] if group[kind] == shape.positions[kind])


def _attempts(shape: Shape, units: Units, effort: Effort) -> Iterator[Bracket]:
    work = WORK * effort.multiple
    if shape.corners <= FEW_CORNERS and len(shape.parts[1]) > 1:
        yield searched(shape.positions, budget_search(shape, units), effort, work / 30)
    if bracket := composed(shape, units, effort, work):
        yield bracket
    if fits(shape):
        yield searched(shape.positions, budget_search(shape, units), effort, work)
    yield relaxed(shape, units, effort, work)
