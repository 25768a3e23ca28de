"""The plotting positions of failures among suspensions."""

from typing import Any

import mpmath
from sympy import Rational, symbols

from relsym.derivations import Page, derivation, numeric, proved, proved_up_to
from relsym.models.plotting_positions import median_rank, share_of_ranks


@derivation("Life data: plotting positions")
def plotting_positions(page: Page) -> None:
    """A failure is plotted at the median of F for its mean rank among all the lifetimes."""
    i, n, d, r = symbols("i n d r", integer=True, positive=True)

    def miss(rank: Any, units: Any) -> Any:
        """How far the share of the rank's beta law that lies below the position is from a half."""
        position = median_rank(rank, units)
        return abs(mpmath.betainc(rank, units + 1 - rank, 0, position, regularized=True) - 0.5)

    page.result(
        "median_rank",
        median_rank(i, n),
        "Benard's approximation to the median of F at the i-th of n lifetimes.",
        checks=[
            proved("It is symmetric", median_rank(i, n) + median_rank(n + 1 - i, n), 1),
            numeric(
                "It halves the beta law of that rank, to within 0.01",
                miss,
                0.01,
                [{i: rank, n: units} for units in (2, 10, 200) for rank in (1, 2, units // 2)],
                relation="<=",
            ),
        ],
        runtime="lifedata.LifeData.plotting_positions",
    )

    def over_all_orders(units: int) -> tuple[Any, Any]:
        # Unit 0 is suspended first, so it may end anywhere; the rest fail in order, d at a time.
        tied = [*range(1, units)]
        orders = [[*tied[:place], 0, *tied[place:]] for place in range(units)]
        means = [Rational(sum(each.index(last) + 1 for each in orders), units) for last in tied]
        return means, [(units + 1) * share_of_ranks(Rational(last), units - 1) for last in tied]

    page.result(
        "share_of_ranks",
        share_of_ranks(d, r),
        "Johnson's rule: d tied failures among r units at risk raise the rank by this share of "
        "what it lacks of n + 1.",
        checks=[
            proved_up_to(
                "It gives the mean rank over every place of a suspended unit",
                5,
                over_all_orders,
                start=2,
            )
        ],
        runtime="lifedata.LifeData.plotting_positions",
    )
