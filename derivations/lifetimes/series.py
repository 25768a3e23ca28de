"""Series systems, with sudden and wear-out failures (chapter 3 of the textbook)."""

from collections.abc import Callable
from typing import Any

from sympy import Add, Expr, Function, Integral, Mul, Symbol, exp, integrate, log, oo, symbols

from relsym.derivations import (
    CHANGES_A_RESULT,
    MISPRINT,
    TEXTBOOK,
    Check,
    Page,
    calls,
    derivation,
    matches_print,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
)
from relsym.derivations.lifetimes.relations import from_cumulative_hazard, t, tau

_LARGEST_SYSTEM = 5


def _units(n: int) -> list[Expr]:
    return [Function(f"p_{i}")(t) for i in range(1, n + 1)]


def _hazard(survival: Expr) -> Expr:
    return -survival.diff(t) / survival


@derivation("Series systems", TEXTBOOK)
def series(page: Page) -> None:
    """The system fails with the first of its independent units, so their hazards add."""
    survival = page.premise(
        "survival", Mul(*_units(3)), "All units must last.", equation="(3.1), (3.6), (4.1)"
    )

    def ageing_units(relsym: Any) -> list[Any]:
        """With the cumulative hazards t, t² and t³."""
        return [relsym.lifetimes.Weibull(power, 1) for power in (1, 2, 3)]

    def added(n: int) -> Expr:
        return Add(*map(_hazard, _units(n)))

    page.result(
        "hazard",
        _hazard(survival).expand(),
        "The hazards add, and the density is their sum times the survival.",
        checks=[
            proved_up_to(
                "It is the hazard of the product",
                _LARGEST_SYSTEM,
                lambda n: (added(n), _hazard(Mul(*_units(n)))),
            )
        ],
        equation="(3.2)–(3.5), (3.8)",
        runtime=calls(
            "lifetimes.series",
            lambda relsym, t: relsym.lifetimes.series(ageing_units(relsym)).hazard(t),
            {t: [0.1, 2]},
            expect=lambda stated: stated.subs(
                {x: exp(-(t**n)) for n, x in enumerate(_units(3), 1)}
            ),
        ),
    )

    def of_rates(relsym: Any, t: Any, *rates: float) -> list[Any]:
        life = relsym.lifetimes.series([relsym.lifetimes.Exponential(each) for each in rates])
        return [life.sf(t), life.pdf(t), life.mean()]

    def with_wear(relsym: Any, t: Any, *rates: float) -> list[Any]:
        life = relsym.lifetimes.series(
            [*map(relsym.lifetimes.Exponential, rates), *ageing_units(relsym)]
        )
        return [life.sf(t), life.hazard(t)]

    rates = symbols("lambda_1:4", positive=True)
    sample = {t: [0.1, 2], **dict(zip(rates, (0.5, 2, 0.01), strict=True))}
    sudden = from_cumulative_hazard(Add(*rates) * t)
    mean = integrate(exp(-tau * t), (t, 0, oo)).subs(tau, sudden.hazard)
    product = Mul(*(exp(-each * t) for each in rates))
    page.result(
        "sudden",
        [sudden.sf, sudden.pdf, mean],
        "With sudden failures only, the system is exponential: its survival, density and mean.",
        checks=[
            proved("Survival is the product", sudden.sf, product),
            proved("The density is its fall", sudden.pdf, -product.diff(t)),
            proved("The mean is the inverse of the summed rates", mean, 1 / Add(*rates)),
            matches_print(
                "Problem П2.7", sudden.sf.subs({t: 110, **dict.fromkeys(rates, 0.01)}), "0.037"
            ),
        ],
        equation="(3.10)–(3.13), (4.9), (4.10), Problem П2.7",
        runtime=calls("lifetimes.series", of_rates, sample),
    )

    wear = [Function(f"w_{i}") for i in (1, 2, 3)]
    each_unit = [
        exp(-rate * t) * exp(-Integral(ageing(tau), (tau, 0, t)))
        for rate, ageing in zip(rates, wear, strict=True)
    ]

    def worn(stated: Expr) -> Expr:
        for power, ageing in enumerate(wear, 1):
            stated = stated.replace(ageing, lambda age, n=power: n * age ** (n - 1))
        return stated

    hazard = sudden.hazard + Add(*(ageing(t) for ageing in wear))
    page.step(
        each_unit[0], "A unit must outlast both its sudden failures and its wear.", shown="p₁(t)"
    )
    page.result(
        "with_wear",
        [Mul(*each_unit).powsimp(), hazard],
        "Survival and hazard when each unit also wears out, with the hazard w.",
        checks=lambda both: [
            proved("The survival has that hazard", _hazard(both[0]), both[1]),
            proved("It starts at 1", both[0].subs(t, 0).doit(), 1),
        ],
        equation="(3.17)–(3.24)",
        runtime=calls(
            "lifetimes.series", with_wear, sample, expect=lambda both: list(map(worn, both))
        ),
    )


def _between(n: int, stated: Callable[[int], list[Expr]]) -> Check:
    """The worst unit's cumulative hazard is at most the sum, and n times it at least the sum."""
    signs = []
    for worst in range(n):
        # Any n numbers of which the largest is known are that one times shares in (0, 1].
        gaps = symbols(f"g0:{n}", nonnegative=True)
        exposures = [t if i == worst else t / (1 + gap) for i, gap in enumerate(gaps)]
        lower, upper = stated(n)
        truth = Mul(*(exp(-each) for each in exposures)).powsimp()
        for difference in (log(upper) - log(truth), log(truth) - log(lower)):
            signs.append(difference.expand(log=True).factor())
    return proved_sign("The logarithms are in order", signs)


def bounds(worst: Expr, units: Expr | int, known: Expr | int = 0) -> tuple[Expr, Expr]:
    """Reliability if every unit were as bad as the worst, and if the others never failed.

    `worst` is the largest cumulative hazard, and `known` that of causes which are not bounded.
    """
    return exp(-known - units * worst), exp(-known - worst)


@derivation("Bounds on a series system", TEXTBOOK)
def series_bounds(page: Page) -> None:
    """What the worst unit alone says about the system."""
    n = Symbol("n", positive=True, integer=True)
    worst, total, wear = symbols("lambda_max lambda_C W_max", positive=True)

    def in_order(both: list[Expr], meaning: dict[Symbol, Any]) -> Check:
        def stated(size: int) -> list[Expr]:
            return [each.subs(meaning).subs(n, size) for each in both]

        return proved_up_to("The truth lies between them", 4, lambda size: _between(size, stated))

    sudden = page.result(
        "sudden",
        list(bounds(worst * t, n)),
        "The lower and upper bounds from the largest of n failure rates.",
        checks=lambda both: in_order(both, {worst: 1}),
        equation="(3.14)–(3.16), Example 3.1",
        runtime=calls(
            "design.series_bounds",
            lambda relsym, t: relsym.design.series_bounds([0.1, 0.3, 0.2], t),
            {t: [0.1, 2]},
            expect=lambda both: [each.subs({n: 3, worst: 0.3}) for each in both],
        ),
    )
    worn = page.result(
        "with_wear",
        list(bounds(wear, n, total * t)),
        "The bounds from the summed sudden rates and the largest cumulative hazard of wear.",
        checks=[
            proved(
                "They are the sudden survival times the bounds for wear alone",
                list(bounds(wear, n, total * t)),
                [exp(-total * t) * each for each in bounds(wear, n)],
            ),
            lambda both: in_order(both, {total: 0, wear: t}),
        ],
        equation="(3.25)–(3.27)",
        runtime=calls(
            "design.series_bounds",
            lambda relsym, t: relsym.design.series_bounds(
                [1, 2], t, [relsym.lifetimes.Weibull(2, x) for x in (1, 4)]
            ),
            {t: [0.1, 2]},
            expect=lambda both: [each.subs({n: 2, total: 3, wear: t**2}) for each in both],
        ),
    )

    # Two like units with a rate of 1, of which one wears out.
    case = {n: 2, worst: 1, total: 2, wear: 1, t: 1}
    truth = exp(-total * t - wear)
    page.erratum(
        "(3.28)",
        "To leave wear alone, P(t) must be divided by the sudden survival, not multiplied by it. "
        "(3.25) to (3.27) are right.",
        kind=MISPRINT,
        printed=Function("P")(t) * exp(-total * t),
        derived=Function("P")(t) * exp(total * t),
        check=numeric(
            "It is at least the lower bound",
            truth * exp(-total * t),
            bounds(wear, n)[0],
            [case],
            relation=">=",
        ),
    )
    page.erratum(
        "(3.29)",
        "The product of the bounds (3.16) and (3.27) counts sudden failures twice, so the upper "
        "bound can fall below the truth.",
        kind=CHANGES_A_RESULT,
        printed="P(t) ≤ P̄(t)·P̄⁽¹⁾(t)",
        derived=worn[1],
        check=numeric("It is an upper bound", sudden[1] * worn[1], truth, [case], relation=">="),
    )
