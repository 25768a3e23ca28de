"""The bound for an outcome that is not among the leaders: Fisher's, capped.

The leaders' bounds may all be wrong together, so some of the risk is set aside for them. The cap is
the least reliability at which they have that probability. Any share will do, so the best is taken.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cache

from relsym.confidence._bound import Bracket, Chances, Effort
from relsym.confidence._leaders import Leaders

SHARES = (1 / 64, 1 / 16, 1 / 4, 1 / 2)


class Cap:
    """`free` is the risk that can be set aside at no cost to Fisher's bound."""

    def __init__(self, leaders: Leaders, risk: float, free: float) -> None:
        self.reserves = [free, *(share * risk for share in SHARES if share * risk > 2 * free)]
        self._known: dict[float, Bracket] = {}

        @cache
        def at(reserve: float, effort: Effort) -> Bracket:
            return leaders.bracket(leaders.all, reserve, effort)

        self._at = at

    def applied(self, fisher: Callable[[float], Bracket], effort: Effort) -> Bracket:
        """`fisher` gives Fisher's bound when that much of the risk is withheld from it."""
        # A smaller effort would only make the cap bind where it need not.
        effort = replace(effort, multiple=max(effort.multiple, 1.0))
        before = None
        for reserve in self.reserves:
            bracket = fisher(0.0 if before is None else reserve)
            if self._is_idle(reserve, bracket.safe, effort):
                break
            before = reserve, bracket
        else:
            return bracket.worse(self._at(reserve, effort))
        if before is None or self._known[before[0]].found.badness >= bracket.safe.badness:
            return bracket
        return bracket.better(before[1].worse(self._at(before[0], effort)))

    def _is_idle(self, reserve: float, bound: Chances, effort: Effort) -> bool:
        known = self._known.get(reserve)
        if known is None or known.straddles(bound):
            found = self._at(reserve, replace(effort, goal=bound))
            known = self._known[reserve] = found if known is None else known.narrowed(found)
        return known.safe.badness <= bound.badness
