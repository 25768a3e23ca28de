"""What a system earns, when to replace it, and how much supply it fails to give."""

from itertools import product
from typing import Any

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

from relsym.derivations import (
    CHANGES_A_RESULT,
    TEXTBOOK,
    Check,
    Page,
    calls,
    derivation,
    matches_print,
    numeric,
    proved,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.lifetimes.relations import t, tau

sf, cdf, price, income, rent, upkeep = symbols("sf cdf price income rent upkeep", positive=True)
replacement_cost, failure_cost, cycle = symbols(
    "replacement_cost failure_cost cycle", positive=True
)
_MOMENT = Rational(1, 10**6)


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
    example = page.step(
        coefficient.subs({**totals, price: 150, sf: exp(-t / 20), cdf: 1 - exp(-t / 20)}),
        "Put in the example's flows, summed up to t, and a mean life of 20 years. Solve K = 1.",
        shown="K(t)",
    )
    ends = [
        nsolve(example - 1, t, span, solver="anderson", prec=60) for span in ((1, 12), (12, 30))
    ]

    def crosses_one(year: Expr) -> Check:
        before, after = (example.subs(t, Rational(year) + each) for each in (-_MOMENT, _MOMENT))
        return numeric(
            "The coefficient crosses 1 within 1e-6 of it",
            (before - 1) * (after - 1),
            0,
            relation="<=",
        )

    def in_runtime(relsym: Any) -> Any:
        return relsym.design.profitable_life(0.05, 150, 40, 3, lambda year: 1 + year / 2)

    page.result(
        "profitable_life",
        [each.evalf(8) for each in ends],
        "The years between which the example pays. The textbook reads 6 and 20 off its plot.",
        checks=[
            lambda years: list(map(crosses_one, years)),
            proved(
                "The whole years that pay are 6 to 20",
                [year for year in range(31) if example.subs(t, year) > 1],
                list(range(6, 21)),
            ),
        ],
        equation="Example 2.1",
        runtime=calls("design.profitable_life", in_runtime),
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
    belt = page.step(
        cost_rate.subs({replacement_cost: 500, failure_cost: 750, cdf: fitted, cycle: t}),
        "With the example's costs and its fitted cubic for Q, set the derivative of this to 0.",
        shown="C(t)",
    )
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
    )

    survival = Function("P")
    service = Integral(survival(tau), (tau, 0, t))
    by_age = cost_rate.subs({cdf: 1 - survival(t), cycle: service})
    hazard = -survival(t).diff(t) / survival(t)

    def at_the_best(name: str, *more: Any) -> Call:
        """The least cost rate for a Rayleigh life, when a failure costs eight replacements."""

        def least(stated: Expr) -> Expr:
            stated = stated.subs({replacement_cost: 1, failure_cost: 8})
            stated = stated.replace(survival, lambda age: exp(-(age**2))).doit()
            return stated.subs(t, nsolve(stated.diff(t), t, (0.3, 0.7), solver="anderson", prec=20))

        def call(relsym: Any) -> Any:
            return getattr(relsym.design, name)(
                relsym.lifetimes.Weibull(2, 1), 1, 8, *more
            ).cost_rate

        return calls(f"design.{name}", call, expect=least, tolerance=1e-10)

    page.result(
        "by_interval",
        cost_rate.subs({cdf: 1 - survival(t), cycle: t}),
        "If each cycle lasts t, the cost rate falls until the loss times the density meets it.",
        checks=lambda stated: proved(
            "Its slope has the sign of that difference",
            stated.diff(t),
            (failure_cost * hazard * survival(t) - stated) / t,
        ),
        equation="Example 3.2",
        runtime=at_the_best("replacement_interval", (0.1, 0.9)),
    )
    page.result(
        "best_age",
        by_age,
        "If a failure starts the next cycle at once, the cycle lasts ∫P. This cost rate falls for "
        "as long as it exceeds the loss times the hazard.",
        checks=lambda by_age: [
            proved(
                "Its slope has the sign of that difference",
                by_age.diff(t),
                survival(t) / service * (failure_cost * hazard - by_age),
            )
        ],
        runtime=at_the_best("replacement_age"),
    )


@derivation("Capacity shortfall", TEXTBOOK)
def shortfall(page: Page) -> None:
    """Generating sets are down independently. The shortfall is the demand that is left unmet."""
    example = [(S(100), Rational("0.04"))] * 4 + [(S(200), Rational("0.05"))] * 3
    sets = page.premise("sets", example, "The capacity and the unavailability of each set.")
    demand = page.premise("demand", S(1000), "The demand.")

    z = symbols("z")
    supply = page.step(
        Mul(*(down + (1 - down) * z**size for size, down in sets)).expand(),
        "The generating function of the supply: the coefficient of zˣ is the chance of x.",
        shown="g(z)",
    )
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
        runtime=calls(
            "design.capacity_shortfall",
            lambda relsym: (
                relsym.design.capacity_shortfall(
                    *(list(map(float, each)) for each in zip(*sets, strict=True)), float(demand)
                ).expected
            ),
        ),
    )
    if page.is_varied:
        return
    some_down = [1 - Mul(*(1 - down for size, down in sets if size == x)) for x in (100, 200)]
    page.result(
        "some_set_down",
        some_down,
        "The chance that some set of 100 kW is down, and that some set of 200 kW is.",
        checks=[
            matches_print("The printed chances", some_down, ["0.1507", "0.1426"]),
            proved("All the sets just meet the demand", sum(size for size, _ in sets), demand),
        ],
        equation="Example 8.5",
    )
    by_group = [sum(size * down for size, down in sets if size == kind) for kind in (100, 200)]
    page.erratum(
        "Example 8.5",
        "Each group is charged for one set however many of its sets are down, so the shortfalls of "
        "the two groups, in kW, are too low.",
        kind=CHANGES_A_RESULT,
        printed="15.0653, 28.5250",
        derived=by_group,
        check=matches_print("The groups' shortfalls", by_group, ["15.0653", "28.5250"]),
    )
