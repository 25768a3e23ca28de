"""Rates from grouped counts, and the kernels of the design tools."""

from typing import Any

from sympy import Expr, Function, Rational, exp, integrate, log, solve, symbols
from sympy.codegen.cfunctions import log1p

from relsym.codegen.domain import COUNT, POSITIVE, PROBABILITY, TIME, Domain
from relsym.derivations import (
    TEXTBOOK,
    Page,
    calls,
    derivation,
    matches_print,
    of,
    proved,
)
from relsym.derivations.design import economics, redundancy
from relsym.derivations.design.redundancy import allowed, q, spare_q, units
from relsym.derivations.framework.values import by_name
from relsym.derivations.lifetimes.relations import t
from relsym.derivations.lifetimes.series import bounds, series_bounds

_CHANCES = Domain(0, 1, PROBABILITY)
_UNITS = Domain(1, 1000, COUNT)


@derivation("Rates from grouped counts", TEXTBOOK)
def empirical_rates(page: Page) -> None:
    """Of `units` on test, `running` start an interval of this `width` and `failed` fail in it."""
    running, failed, width = symbols("running failed width", positive=True)
    left = page.premise(
        "reliability",
        (running - failed) / units,
        "The share that outlives the interval.",
        equation="(2.5)",
    )
    before = left.subs(failed, 0)
    estimates = {
        "reliability": (running - failed) / units,
        "unreliability": (units - running + failed) / units,
        "density": failed / (units * width),
        "hazard": failed / (running * width),
        "midpoint_hazard": failed / ((running - failed / 2) * width),
    }
    fall = (before - left) / width

    def second_interval(relsym: Any, running: int, failed: int, units: int, width: float) -> Any:
        found = relsym.design.empirical_rates([0, 1, 1 + width], [units - running, failed], units)
        return {name: getattr(found, name)[1] for name in estimates}

    page.result(
        "estimates",
        estimates,
        "Shares of the counts.",
        checks=[
            proved(
                "They are that share, the rest, and its fall over 1, its start and its middle",
                estimates,
                [left, 1 - left, fall, fall / before, fall / ((before + left) / 2)],
            )
        ],
        equation="(2.5)–(2.7), (2.14), (2.17)",
        runtime=calls(
            "design.empirical_rates",
            second_interval,
            {running: 70, failed: 9, units: 90, width: 2.5},
        ),
    )

    survival = Function("P")
    expected = {running: units * survival(t), failed: units * (survival(t) - survival(t + width))}

    def narrow(name: str) -> Expr:
        """The estimate from the expected counts, as the interval shrinks."""
        above, below = estimates[name].subs(expected).cancel().as_numer_denom()
        return (above.diff(width) / below.diff(width)).subs(width, 0).doit()

    density = -survival(t).diff(t)
    page.step(
        list(expected.values()),
        "Put the expected counts into the estimates, and let the interval shrink.",
        shown=["N", "d"],
    )
    page.result(
        "limits",
        [density, density / survival(t)],
        "For many units and short intervals, the estimates tend to the density and the hazard.",
        checks=[
            proved(
                "By l'Hôpital's rule",
                [narrow(name) for name in ("density", "hazard", "midpoint_hazard")],
                [density, density / survival(t), density / survival(t)],
            ),
            proved(
                "The hazard is the density over the share still running",
                estimates["hazard"],
                estimates["density"] / estimates["reliability"].subs(failed, 0),
            ),
        ],
        equation="(2.8)–(2.12), (2.15), (2.16), (2.21)",
    )
    start = symbols("start", nonnegative=True)
    part = failed / units * (start + width / 2)
    page.result(
        "mean",
        part,
        "What an interval adds to the mean life, if its failures count as at its middle.",
        checks=[
            proved(
                "It is the first moment of the estimated density",
                part,
                lambda: integrate(t * estimates["density"], (t, start, start + width)),
            )
        ],
        runtime=calls(
            "design.EmpiricalRates.mean",
            lambda relsym: relsym.design.empirical_rates([0, 2, 5], [3, 4], 7).mean(),
            expect=lambda part: sum(
                part.subs({failed: n, units: 7, start: a, width: b})
                for n, a, b in ((3, 0, 2), (4, 2, 3))
            ),
        ),
    )
    per_time = symbols("density", positive=True)
    page.kernel(
        "grouped_mean",
        {per_time: Domain(0, 1e3), start: Domain(0, 1e6), width: Domain(1e-3, 1e6)},
        part.subs(failed, solve(estimates["density"] - per_time, failed)[0]),
        "An interval's part of the mean life.",
        tuned=False,
        computes=lambda mean: mean.subs(failed, per_time * units * width),
    )
    page.kernel(
        "grouped_rates",
        {
            failed: Domain(0, 100, COUNT),
            running: Domain(100, 1000, COUNT),
            units: Domain(1000, 1e6, COUNT),
            width: Domain(1e-3, 1e6, POSITIVE),
        },
        estimates,
        "Reliability at the end of an interval, and the rates within it.",
        tuned=False,
    )


@derivation("Design formulas", TEXTBOOK)
def design_formulas(page: Page) -> None:
    """The share of a target that falls to each unit in series, and the other tools' kernels."""
    target, log_share = symbols("target", positive=True), symbols("log_share", real=True)
    share = exp(solve(units * log_share - log(target), log_share)[0])
    page.result(
        "unit_reliability",
        share,
        "The reliability that each of so many like units in series must have.",
        checks=lambda share: [
            proved("Together they meet the target", lambda: (share**units).simplify(), target),
            matches_print(
                "Problem П2.7", share.subs({target: Rational(99, 100), units: 3}), "0.997"
            ),
        ],
        equation="Problem П2.7",
        runtime=calls("design.unit_reliability", at={target: [0.99, 0.3], units: [3, 40]}),
    )

    def emit(name: str, arguments: dict, outputs: object, doc: str, computes: Any) -> None:
        page.kernel(name, arguments, outputs, doc, computes=computes, tuned=False)

    emit(
        "unit_reliability",
        {target: Domain(1e-9, 1, PROBABILITY), units: _UNITS},
        share,
        "The reliability of each of so many units in series that meets a target.",
        "unit_reliability",
    )
    inside = Domain(1e-12, 0.99, PROBABILITY)
    main, spare, goal = symbols("main spare goal", positive=True)
    depths = {q: exp(-main), spare_q: exp(-spare), allowed: exp(-goal)}
    emit(
        "parallel_spares",
        {main: Domain(0, 10), spare: Domain(1e-30, 600), goal: Domain(15, 600)},
        redundancy.fewest_spares["hot"].subs(depths).factor(),
        "The hot spares, not rounded, from minus the logarithm of each probability of failure.",
        of(
            (redundancy.fewest_spares, "hot"),
            lambda hot: hot.subs({q: exp(-main), spare_q: exp(-spare), allowed: exp(-goal)}),
        ),
    )
    emit(
        "parallel_loss",
        {q: inside, units: _UNITS},
        -log1p(
            -redundancy.fewest_spares["failure"]
            .subs({spare_q: q, redundancy.m: units - 1})
            .powsimp()
        ),
        "Minus the logarithm of the reliability of so many units in parallel.",
        of(
            (redundancy.fewest_spares, "failure"),
            lambda failure: -log(1 - failure.subs(spare_q, q).subs(redundancy.m, units - 1)),
        ),
    )
    each_unit, whole = redundancy.duplication["reliabilities"]
    emit(
        "duplication",
        {q: _CHANCES, units: _UNITS},
        {"each_unit": 1 - each_unit, "whole_system": 1 - whole},
        "The unreliability with each unit duplicated, and with the whole system duplicated.",
        of((redundancy.duplication, "reliabilities"), lambda both: [1 - each for each in both]),
    )
    worst, known = symbols("worst known", positive=True)
    levels = Domain(0, 0.3, TIME)
    emit(
        "series_bounds",
        {worst: levels, units: _UNITS, known: levels},
        dict(zip(("lower", "upper"), bounds(worst, units, known), strict=True)),
        "Bounds on the reliability of a series system, from cumulative hazards.",
        of(
            (series_bounds, "with_wear"),
            lambda both: [
                by_name(each, W_max=worst, n=units, lambda_C=known, t=1) for each in both
            ],
        ),
    )
    money = Domain(1e-3, 1e9, TIME)
    emit(
        "efficiency",
        {economics.sf: _CHANCES, economics.cdf: _CHANCES}
        | dict.fromkeys(
            (economics.price, economics.income, economics.rent, economics.upkeep), money
        ),
        economics.efficiency["coefficient"],
        "Expected income over expected cost, from the totals up to some time.",
        of((economics.efficiency, "coefficient")),
    )
    emit(
        "cost_rate",
        {economics.cdf: Domain(0, 1)}
        | dict.fromkeys(
            (economics.replacement_cost, economics.failure_cost, economics.cycle), money
        ),
        economics.replacement["cost_rate"],
        "The cost of replacements and failures per unit of time.",
        of((economics.replacement, "cost_rate")),
    )
