"""The plotting positions of failures among suspensions."""

from typing import Any

import mpmath
from sympy import Rational, lambdify, symbols

from relsym.derivations import Page, calls, derivation, numeric, proved, proved_up_to
from relsym.models.plotting_positions import median_rank, share_of_ranks


def _positions(relsym: Any, failures: Any, censored: Any) -> Any:
    return relsym.lifedata.LifeData(list(failures), censored).plotting_positions()[1]


@derivation("Life data: plotting positions")
def plotting_positions(page: Page) -> None:
    """A failure is plotted at the median of F for its mean rank among all the lifetimes."""
    i, n, d, r = symbols("i n d r", integer=True, positive=True)

    def miss(stated: Any, rank: Any, units: Any) -> Any:
        """How far the share of the rank's beta law that lies below the position is from a half."""
        position = lambdify((i, n), stated, "mpmath")(rank, units)
        return abs(mpmath.betainc(rank, units + 1 - rank, 0, position, regularized=True) - 0.5)

    page.result(
        "median_rank",
        median_rank(i, n),
        "Benard's approximation to the median of F at the i-th of n lifetimes.",
        checks=lambda stated: [
            proved("It is symmetric", stated + stated.subs(i, n + 1 - i), 1),
            numeric(
                "It halves the beta law of that rank, to within 0.01",
                lambda *point: miss(stated, *point),
                0.01,
                [{i: rank, n: units} for units in (2, 10, 200) for rank in (1, 2, units // 2)],
                relation="<=",
            ),
        ],
        runtime=calls(
            "lifedata.LifeData.plotting_positions",
            lambda relsym, rank, units: _positions(relsym, range(1, units + 1), [])[rank - 1],
            {i: 2, n: 7},
        ),
    )

    def over_all_orders(stated: Any, units: int) -> tuple[Any, Any]:
        # Unit 0 is suspended first, so it may end anywhere; the rest fail in order, d at a time.
        tied = [*range(1, units)]
        orders = [[*tied[:place], 0, *tied[place:]] for place in range(units)]
        means = [Rational(sum(each.index(last) + 1 for each in orders), units) for last in tied]
        return means, [(units + 1) * stated.subs({d: last, r: units - 1}) for last in tied]

    page.result(
        "share_of_ranks",
        share_of_ranks(d, r),
        "Johnson's rule: d tied failures among r units at risk raise the rank by this share of "
        "what it lacks of n + 1.",
        checks=lambda stated: [
            proved_up_to(
                "It gives the mean rank over every place of a suspended unit",
                5,
                lambda units: over_all_orders(stated, units),
                start=2,
            )
        ],
        runtime=calls(
            "lifedata.LifeData.plotting_positions",
            lambda relsym, tied, at_risk: _positions(
                relsym, [4] * tied, [3] + [5] * (at_risk - tied)
            ),
            {d: 2, r: 6},
            expect=lambda share: median_rank((r + 2) * share, r + 1),
        ),
    )
