"""What a system earns, when to replace it, and how much supply it fails to give."""

from itertools import product

from sympy import (
    Add,
    Expr,
    Function,
    Integral,
    Max,
    Mul,
    Rational,
    S,
    exp,
    integrate,
    nsolve,
    real_roots,
    symbols,
)

from relsym.derivations import TEXTBOOK, Page, derivation, matches_print, numeric, proved
from relsym.derivations.lifetimes.relations import t, tau

sf, cdf, price, income, rent, upkeep = symbols("sf cdf price income rent upkeep", positive=True)
replacement_cost, failure_cost, cycle = symbols(
    "replacement_cost failure_cost cycle", positive=True
)


@derivation("The efficiency of a system", TEXTBOOK)
def efficiency(page: Page) -> None:
    """Expected income over expected cost. The system pays while that is above 1."""
    coefficient = page.premise(
        "coefficient",
        sf * income / (price + rent + cdf * upkeep),
        "The income up to t is earned if the system lasts, and the upkeep is paid if it does not.",
        equation="(2.30), (2.31)",
    )
    flows = {income: S(40), rent: S(3), upkeep: 1 + tau / 2}
    totals = {name: integrate(flow, (tau, 0, t)) for name, flow in flows.items()}
    example = coefficient.subs({**totals, price: 150, sf: exp(-t / 20), cdf: 1 - exp(-t / 20)})
    ends = [
        nsolve(example - 1, t, span, solver="anderson", prec=60) for span in ((1, 12), (12, 30))
    ]
    page.result(
        "profitable_life",
        [each.evalf(8) for each in ends],
        "The years between which the example pays. The textbook reads 6 and 20 off its plot.",
        checks=[
            numeric("The coefficient is 1 there", [example.subs(t, each) for each in ends], 1),
            proved(
                "The whole years that pay are 6 to 20",
                [year for year in range(31) if example.subs(t, year) > 1],
                list(range(6, 21)),
            ),
        ],
        equation="Example 2.1",
        runtime="design.profitable_life",
    )


@derivation("When to replace", TEXTBOOK)
def replacement(page: Page) -> None:
    """Each cycle costs a replacement, and a loss besides if the unit fails in service."""
    cost_rate = page.premise(
        "cost_rate",
        (replacement_cost + failure_cost * cdf) / cycle,
        "The cost of a cycle over its length.",
        equation="Example 3.2",
    )
    fitted = Add(
        *(Rational(c) * t**k for k, c in enumerate(("-0.077", "-0.033", "0.0047", "-0.000066")))
    )
    belt = cost_rate.subs({replacement_cost: 500, failure_cost: 750, cdf: fitted, cycle: t})
    (best,) = (x for x in real_roots(belt.diff(t).together().as_numer_denom()[0]) if 10 < x < 25)
    grid = [Rational(hundredths, 100) for hundredths in range(1000, 2501, 10)]
    page.result(
        "best_interval",
        best.evalf(8),
        "The shifts between changes of the conveyor belt that cost least.",
        checks=[
            matches_print("The printed whole shifts", best, "15"),
            numeric(
                "No interval from 10 to 25 shifts costs less",
                belt.subs(t, best.evalf(60)),
                lambda: min(belt.subs(t, each) for each in grid),
                relation="<=",
            ),
        ],
        equation="Example 3.2",
        runtime="design.replacement_interval",
    )

    survival = Function("P")
    service = Integral(survival(tau), (tau, 0, t))
    by_age = cost_rate.subs({cdf: 1 - survival(t), cycle: service})
    hazard = -survival(t).diff(t) / survival(t)
    page.result(
        "best_age",
        by_age,
        "If a failure starts the next cycle at once, the cycle lasts ∫P. This cost rate falls for "
        "as long as it exceeds the loss times the hazard.",
        checks=[
            proved(
                "Its slope has the sign of that difference",
                by_age.diff(t),
                survival(t) / service * (failure_cost * hazard - by_age),
            )
        ],
        runtime="design.replacement_age",
    )


@derivation("Capacity shortfall", TEXTBOOK)
def shortfall(page: Page) -> None:
    """Generating sets are down independently. The shortfall is the demand that is left unmet."""
    sets = page.premise(
        "sets",
        [(S(100), Rational("0.04"))] * 4 + [(S(200), Rational("0.05"))] * 3,
        "The capacity and the unavailability of each set.",
    )
    demand = page.premise("demand", S(1000), "The demand.")

    z = symbols("z")
    supply = Mul(*(down + (1 - down) * z**size for size, down in sets)).expand()
    levels = [term.as_coeff_exponent(z) for term in supply.args]
    expected = Add(*(chance * Max(demand - level, 0) for chance, level in levels))

    def by_enumeration() -> Expr:
        total = S.Zero
        for state in product((0, 1), repeat=len(sets)):
            chance = Mul(*(1 - d if up else d for up, (_, d) in zip(state, sets, strict=True)))
            given = sum(size for up, (size, _) in zip(state, sets, strict=True) if up)
            total += chance * max(demand - given, 0)
        return total

    page.result(
        "expected",
        expected,
        "The expected shortfall, from the generating function of the supply.",
        checks=[proved("It is the sum over the states of the sets", expected, by_enumeration)],
        equation="Example 8.5, (П2.16)",
        runtime="design.capacity_shortfall",
    )
    page.erratum(
        "Example 8.5",
        "Each group is charged for one set however many are down, which gives 15.07 and 28.53 kW "
        "for 16 and 30. The third figure, 6.45 kW, counts some of the same outages again.",
        printed="15.0653 + 28.5250",
        derived=expected,
        check=matches_print("The sum of the groups' shortfalls", expected, "43.5903"),
    )
