"""The least reliability at which an outcome as good as the observed one is still likely."""

import math
from collections.abc import Sequence
from dataclasses import replace

from relsym.confidence._bound import Bracket, Effort
from relsym.confidence._boxes import MOST_CORNERS, MOST_POSITIONS, Units, fits, searched
from relsym.confidence._shape import Shape
from relsym.generated.confidence.search import Outcomes, Search, TooManyOutcomes
from relsym.models.errors import InputError

WORK = 1e10
LISTING_STEPS = 2e6
# Outcomes too many to list are rounded to grids with these relative steps, the finest first.
GRAINS = (0.0, 2**-10, 2**-6, 2**-4, 2**-2)
ADVICE = "use method 'auto', which is guaranteed for any plan"


def buehler(
    shape: Shape,
    trials: Sequence[float],
    failures: Sequence[float],
    risk: float,
    effort: Effort,
    small: bool,
) -> Bracket:
    """Bracket Buehler's bound. The outcomes of a `small` plan are always listed exactly."""
    if not fits(shape):
        raise InputError(
            f"Buehler's method takes at most {MOST_CORNERS.bit_length() - 1} tested types, fewer "
            f"if they are shared, and {MOST_POSITIONS} positions of one; {ADVICE}"
        )
    tests = Units(trials, failures, 0.0).of(shape)

    def bracket(grain: float, steps: float, share: float, tolerance: float) -> Bracket:
        outcomes = Outcomes(*tests, *shape.signature, risk, steps, grain)
        search = Search(outcomes, *shape.signature)
        work = share * WORK * effort.multiple
        return searched(shape, search, replace(effort, tolerance=tolerance), work)

    for grain in GRAINS:
        try:
            if not grain:
                return bracket(0.0, math.inf if small else LISTING_STEPS, 1.0, effort.tolerance)
            # Too many outcomes give the safe end, and too few a point that is really in the set.
            outer = bracket(grain, LISTING_STEPS, 0.8, effort.tolerance / 4)
            inner = bracket(-grain, LISTING_STEPS, 0.2, effort.tolerance / 4)
            return replace(inner, safe=outer.safe)
        except TooManyOutcomes:
            continue
    raise InputError(f"too many outcomes rank as well as this one for Buehler's method; {ADVICE}")
