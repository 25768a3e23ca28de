"""Check to result: a stated result that is spoilt must fail one of its checks."""

import random
from collections.abc import Iterator, Sequence
from typing import Any

import mpmath
import sympy
from sympy import Rational

from relsym.derivations.framework.checks import Check
from relsym.derivations.framework.page import Result, checks_of
from relsym.derivations.framework.time_limit import OutOfTime, time_limit
from relsym.derivations.framework.values import abridge, items, rounding, spoilt

# So many items of a result are spoilt, one at a time; fewer of one that is slow to check.
MOST_ITEMS, MOST_ITEMS_OF_A_LONG_RESULT, LONG = 12, 3, 100
SECONDS_TO_NOTICE = 5
# A factor and a shift each. Either way of a pair may be noticed, since a bound has only one side.
_SPOILS = {
    "scaled": ((Rational(8, 7), 0), (Rational(6, 7), 0)),
    "shifted": ((1, Rational(1, 7)), (1, Rational(-1, 7))),
}


def _is_rounded_from(figure: Any, sides: Sequence[Any]) -> bool:
    if not isinstance(figure, sympy.Float | float):
        return False
    allowed = max(rounding(figure), 1e-15) * abs(float(figure))
    numbers = (
        x for x in sides if isinstance(x, mpmath.mpf | float) or getattr(x, "is_number", False)
    )
    return any(abs(complex(each) - float(figure)) <= allowed for each in numbers)


class _Watch:
    """A result's checks, of which the one that noticed last is asked first."""

    def __init__(self, result: Result) -> None:
        self.result, self.keenest = result, 0

    def notices(self, formula: Any) -> bool:
        try:
            with time_limit(SECONDS_TO_NOTICE):
                checks: list[Check] = [
                    check for each in self.result.checkers for check in checks_of(each, formula)
                ]
        except (Exception, OutOfTime):
            return True
        for place in sorted(range(len(checks)), key=lambda each: each != self.keenest):
            if not checks[place].run().passed:
                self.keenest = place
                return True
        return False


def gaps(result: Result, sides: Sequence[Any]) -> Iterator[str]:
    """Why the result could be false and pass. `sides` are those that its checks compared."""
    compared = {each for each in sides if isinstance(each, sympy.Basic | int)}
    stated = items(result.formula)
    open_places = [
        place
        for place, item in enumerate(stated)
        if item not in compared and not _is_rounded_from(item, sides)
    ]
    if open_places and not result.checkers:
        yield (
            f"no check has {abridge(stated[open_places[0]], 60)} as a side; let the checks take "
            "the formula as their argument: checks=lambda formula: [...]"
        )
        return
    watch = _Watch(result)
    most = MOST_ITEMS if len(stated) < LONG else MOST_ITEMS_OF_A_LONG_RESULT
    for place in random.Random(0).sample(open_places, min(len(open_places), most)):
        for way, pair in _SPOILS.items():
            versions = [spoilt(result.formula, *each, only=place) for each in pair]
            changed = [each for each in versions if items(each)[place] != stated[place]]
            if changed and not any(map(watch.notices, changed)):
                yield f"its checks still hold when {abridge(stated[place], 60)} is {way}"
                return
