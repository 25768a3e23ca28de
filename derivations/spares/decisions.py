"""From a system to its death rates, and from availability to the cost of a policy or a kit."""

from functools import cache, partial
from typing import Any

import mpmath
import sympy
from sympy import Add, Expr, Function, Max, Min, Mul, Symbol, exp

from relsym.codegen import COUNT, Domain
from relsym.derivations import (
    SPARE_PARTS,
    Page,
    calls,
    derivation,
    numeric,
    of,
    proved,
    proved_up_to,
)
from relsym.derivations.passage.solution import distribution, down_time, t
from relsym.derivations.spares.cycles import T1, G, Q, T, cycle


@derivation("Death rates of a system with spares", SPARE_PARTS)
def system_rates(page: Page) -> None:
    """Installed units work. A spare waits, and takes a failed unit's place at once."""
    good, installed = sympy.symbols("good installed", positive=True, integer=True)
    rate, standby_rate = sympy.symbols("rate standby_rate", positive=True)
    total = Min(good, installed) * rate + Max(good - installed, 0) * standby_rate

    def at(total: Expr, units: int, places: int) -> Expr:
        return total.subs({good: units, installed: places})

    def from_survival(total: Expr, units: int) -> tuple[list[Expr], list[Expr]]:
        places = range(1, 6)
        none_fails = [
            Mul(*(exp(-(rate if unit < each else standby_rate) * t) for unit in range(units)))
            for each in places
        ]
        return [at(total, units, each) for each in places], [
            -each.diff(t) / each for each in none_fails
        ]

    def hot(total: Expr, units: int) -> tuple[Expr, Expr]:
        rates = [at(total, left, 1).subs(standby_rate, rate) for left in range(units, 0, -1)]
        return distribution(rates, t), (1 - exp(-rate * t)) ** units

    page.result(
        "death_rate",
        total,
        "The rate at which the number of good units falls.",
        runtime=calls(
            "spares.death_rates",
            lambda relsym, rate, standby_rate: relsym.spares.death_rates(
                rate, 2, 3, 2, standby_rate=standby_rate
            ),
            {rate: [1, 3e-4], standby_rate: [0.25, 1e-4]},
            expect=lambda total: [at(total, units, 3) for units in (5, 4, 3, 2)],
        ),
        checks=lambda total: [
            proved_up_to(
                "it is the hazard of the first failure among them", 5, partial(from_survival, total)
            ),
            proved_up_to(
                "with hot spares the process is a parallel system", 4, partial(hot, total)
            ),
        ],
    )
    units = Domain(1, 1e6, COUNT)
    page.kernel(
        "death_rate",
        {good: units, installed: units, rate: Domain(1e-12, 1e3), standby_rate: Domain(0, 1e3)},
        total,
        "The death rate with so many good units, of which some are installed.",
        tuned=False,
    )


@derivation("The cost of restocking")
def costs(page: Page) -> None:
    """A cycle pays for one restocking, for an emergency if there is one, and for its down time."""
    restock, urgent, hourly = sympy.symbols(
        "restock_cost emergency_cost downtime_cost", positive=True
    )
    chance, lost, length = sympy.symbols("emergency_chance down_time length", positive=True)
    spent = page.premise(
        "cycle_cost", restock + urgent * chance + hourly * lost, "The mean cost of one cycle."
    )
    mean_cycle = cycle("emergency")
    in_cycle = {chance: Q(T - T1), lost: mean_cycle.down_time, length: mean_cycle.length}

    def slope(expression: Expr) -> Expr:
        integrals = expression.subs(in_cycle).replace(G, lambda x: sympy.Integral(Q(t), (t, 0, x)))
        return integrals.diff(T).doit()

    density, between, alive = sympy.symbols("density between alive", positive=True)
    meaning = {density: Q(T - T1).diff(T), between: Q(T) - Q(T - T1), alive: 1 - Q(T - T1)}
    named = {meaning[density]: density, Q(T): between + 1 - alive, Q(T - T1): 1 - alive}
    marginal = sympy.factor(
        (slope(spent) / slope(length)).subs(meaning[density], density).subs(named)
    )
    rate = spent / length

    def of_law(stated: Expr) -> Expr:
        """For a system that passes levels of the rates 2 and 1."""
        stated = stated.subs(meaning).subs(in_cycle).replace(G, lambda x: down_time([2, 1], x))
        return stated.replace(Q, lambda x: distribution([2, 1], x)).doit()

    prices = {T1: 0.125, restock: 1, urgent: 7, hourly: 20}

    def best_in_runtime(
        relsym: Any, lead_time: float, restock: float, urgent: float, hourly: float
    ) -> Any:
        best = relsym.spares.best_period([2, 1], restock, hourly, lead_time, urgent)
        return best.period, best.cost_rate

    def best(stated: dict[str, Expr]) -> list[Expr]:
        mean, last = (of_law(each).subs(prices) for each in stated.values())
        period = sympy.nsolve(mean - last, T, (0.2, 0.6), solver="anderson", prec=20)
        return [period, mean.subs(T, period)]

    @cache
    def by_differences(*point: Any) -> Any:
        law = {Q: lambda x: distribution([2, 1], x), G: lambda x: down_time([2, 1], x)}
        both = [each.subs(in_cycle) for each in (spent, length)]
        for function, value in law.items():
            both = [each.replace(function, value) for each in both]
        top, bottom = (sympy.lambdify([T, T1, restock, urgent, hourly], x, "mpmath") for x in both)
        orders = (1, 0, 0, 0, 0)
        return mpmath.diff(top, point, orders) / mpmath.diff(bottom, point, orders)

    page.result(
        "best_period",
        {"cost_rate": rate, "marginal_cost": marginal},
        "The cost per unit of time is least where the marginal cost of a longer cycle rises "
        "through it. Density and alive are those of the time to failure at T − T₁, and between is "
        "the chance of a failure from then to T. The periodic policy is the case T₁ = T.",
        runtime=calls("spares.best_period", best_in_runtime, prices, expect=best, tolerance=1e-9),
        checks=lambda stated: [
            proved(
                "for any law, the cost rate's slope is a positive multiple of their difference",
                slope(stated["cost_rate"]).xreplace(
                    {sympy.Integral(Q(t), (t, 0, x)): G(x) for x in (T, T - T1)}
                ),
                (alive / length * (stated["marginal_cost"] - stated["cost_rate"]))
                .subs(meaning)
                .subs(in_cycle),
            ),
            numeric(
                "the marginal cost agrees with numerical differentiation",
                of_law(stated["marginal_cost"]),
                by_differences,
                [{T: 1.5, T1: 0.4, restock: 3, urgent: 7, hourly: 20}],
            ),
        ],
    )
    money, share, time = Domain(0, 1e9), Domain(0, 1), Domain(1e-9, 1e9)
    page.kernel(
        "cost_rate",
        {restock: money, urgent: money, hourly: money, chance: share, lost: time, length: time},
        rate,
        "The long-run cost per unit of time.",
        tuned=False,
    )
    page.kernel(
        "marginal_cost",
        {urgent: money, hourly: money, density: time, between: share, alive: Domain(1e-200, 1)},
        marginal,
        "What a longer period adds to the cost of a cycle, per unit that it adds to its length.",
        tuned=False,
    )


@derivation("A kit over many part types")
def kits(page: Page) -> None:
    """The system needs every part type, and types fail independently."""
    first, second = Function("R_1"), Function("R_2")
    shares = sympy.symbols("A_1:4", positive=True)

    def covariance(size: int) -> tuple[Expr, Expr]:
        times = sympy.symbols(f"t_1:{size + 1}", positive=True)

        def average(values: Any) -> Expr:
            return Add(*values) / size

        both = average(first(x) * second(x) for x in times)
        apart = average(map(first, times)) * average(map(second, times))
        pairs = ((first(x) - first(y)) * (second(x) - second(y)) for x in times for y in times)
        return both - apart, Add(*pairs) / (2 * size**2)

    def up_share(rates: list[int]) -> Expr:
        return 1 - down_time(rates, T) / T

    def of_types(stated: Expr, *types: list[int]) -> Expr:
        return stated.subs(dict(zip(shares, [*map(up_share, types), 1], strict=False)))

    def kit_in_runtime(relsym: Any, period: float) -> Any:
        parts = [relsym.spares.Part(f"type {rate}", rate, cost=1) for rate in (1, 2, 3)]
        return relsym.spares.kit(parts, budget=0, period=period).availability

    @cache
    def together(period: Any) -> Any:
        both = (1 - distribution([2, 1], t)) * (1 - distribution([3, 3], t))
        return mpmath.quad(sympy.lambdify(t, both, "mpmath"), [0, period]) / period

    page.result(
        "kit_availability",
        Mul(*shares),
        "Types that are restocked independently are up independently. Types that are restocked "
        "together on one period do at least as well, since their survival functions all fall.",
        runtime=calls(
            "spares.kit",
            kit_in_runtime,
            {T: 0.3},
            expect=lambda stated: of_types(stated, [1], [2], [3]),
        ),
        checks=[
            lambda stated: proved(
                "a kit of one type is as available as that type, and each type scales the rest",
                [
                    stated.subs(dict.fromkeys(shares[1:], 1)),
                    *(each * stated.diff(each) for each in shares),
                ],
                [shares[0], *[stated] * len(shares)],
            ),
            proved_up_to(
                "over any instants, the excess is a sum of products of like-signed differences",
                5,
                covariance,
                start=2,
            ),
            lambda stated: numeric(
                "two types on one period are up at least that often",
                together,
                of_types(stated, [2, 1], [3, 3]),
                [{T: 0.1}, {T: 2}],
                relation=">=",
            ),
        ],
    )
    down, up = sympy.symbols("unavailability availability", positive=True)
    loss = Symbol("loss", positive=True)
    of_share = -sympy.log(up)
    back = sympy.solve(of_share - loss, up)[0]
    page.result(
        "loss",
        of_share,
        "The loss of a type. A kit's is the sum, so the best kit is a knapsack problem.",
        checks=lambda of_share: [
            proved(
                "the sum of the losses gives back the product",
                exp(-loss).subs(loss, Add(*(of_share.subs(up, each) for each in shares))),
                Mul(*shares),
            )
        ],
    )
    page.result(
        "from_loss",
        {"unavailability": 1 - back, "availability": back},
        "The way back from a loss.",
        checks=lambda both: proved(
            "either gives the loss again",
            [
                of_share.subs(up, each)
                for each in (1 - both["unavailability"], both["availability"])
            ],
            loss,
        ),
    )
    page.kernel(
        "loss",
        {down: Domain(0, 1), up: Domain(1e-280, 1)},
        sympy.Piecewise((of_share.subs(up, 1 - down), down < up), (of_share, True)),
        "Minus the logarithm of an availability, which adds up over the types of a kit.",
        computes=of("loss", given={down: 1 - up}),
        tuned=False,
    )
    page.kernel(
        "from_loss",
        {loss: Domain(0, 600)},
        {"unavailability": 1 - back, "availability": back},
        "The inverse of `loss`.",
        tuned=False,
    )
