"""A confidence bound for a 2-out-of-3 system, from its Lagrange conditions.

Two units are of one type, which was tested `ratio` times as long as the third unit. With x and y
for their cumulative hazards over the mission, the tests rule out ratio·x + y above a `budget`: the
Poisson limit of the failures, times the mission time over the third unit's test time::

    relsym build examples/lagrange_bound.py -o voted_bound

The bound is the greatest probability of failure that is left. For a ratio of 1 or less it has
y = 0, where the conditions do not hold, so the kernel admits only greater ones.
"""

from sympy import Eq, Rational, exp, symbols

from relsym.codegen import Domain, Limits
from relsym.derivations import Page, derivation, lagrange, numeric

budget, ratio, x, y = symbols("budget ratio x y", positive=True)


@derivation("The bound for two out of three")
def voted_bound(page: Page) -> None:
    """At the worst point, a share of the budget does the same harm on either type."""
    like, third = 1 - exp(-x), 1 - exp(-y)
    fails = page.premise(
        "fails", like**2 + 2 * like * (1 - like) * third, "The system fails when two units have."
    )
    conditions = lagrange(fails, Eq(ratio * x + y, budget), [x, y])
    worst = conditions.from_start({x: budget / (2 * ratio), y: budget / 2})

    shares = [Rational(step, 20) for step in range(21)]
    tried = [fails.subs({x: share * budget / ratio, y: (1 - share) * budget}) for share in shares]
    point = {budget: Rational(1, 5), ratio: 3}
    greatest = max(each.subs(point).evalf(60) for each in tried)
    bound = page.result(
        "bound",
        worst(fails),
        "The upper confidence bound on the probability that the system fails.",
        checks=lambda f: [
            numeric(
                "None of 21 ways to share the budget is worse", f, greatest, [point], relation=">="
            ),
            numeric(
                "The worst is within 1 %", f * Rational(99, 100), greatest, [point], relation="<="
            ),
        ],
    )
    arguments = {
        budget: Domain(1e-4, 1, Limits(1e-100, 1, "a budget from 1e-100 to 1")),
        ratio: Domain(1.5, 20, Limits(1.5, 1e6, "a ratio from 1.5 to 1e6")),
    }
    page.kernel("bound", arguments, bound, "The bound on the probability of failure.", tuned=False)
