"""What redundancy gains (§6.2 and §6.3 of the textbook)."""

from collections.abc import Callable

from sympy import Expr, Rational, Sum, exp

from relsym.derivations import (
    TEXTBOOK,
    Page,
    derivation,
    matches_print,
    numeric,
    proved,
    proved_up_to,
)
from relsym.derivations.standby.cold_spares import poisson
from relsym.derivations.standby.recurrence import cold, hot, i, laplace, m, rate, switch_rate, t
from relsym.derivations.standby.switches import CASE, bare_main

_SPARES = (1, 2, 3)


def _printed_mean_gains() -> list[Expr]:
    k = switch_rate / rate
    return [
        1 + 1 / (1 + k) ** 2,
        1 + 2 / (1 + k) ** 2 - 2 * k / (1 + 2 * k) ** 3,
        1 + 3 / (1 + k) ** 2 - 6 * k / (1 + 2 * k) ** 3 + 9 * k**2 / (1 + 3 * k) ** 4,
    ]


def _printed_failure_ratios() -> list[Expr]:
    x, k = rate * t, exp(-switch_rate * t)
    brackets = [
        k,
        2 * k - k**2 - x * k**2 / 2,
        k * (3 - 3 * k + k**2 + Rational(3, 2) * x * k - x * k**2 + x**2 * k**2 / 6),
    ]
    return [1 - x * exp(-x) / (1 - exp(-x)) * each for each in brackets]


@derivation("The gain from switched spares", TEXTBOOK)
def switched_gain(page: Page) -> None:
    """The group of Fig. 6.4 against one unit alone."""
    alone = page.premise("alone", exp(-rate * t), "The survival of the main unit.")
    means = [(laplace(bare_main(n)) / laplace(alone)).factor() for n in _SPARES]
    ratios = [(1 - bare_main(n)) / (1 - alone) for n in _SPARES]
    printed_means, printed_ratios = _printed_mean_gains(), _printed_failure_ratios()
    page.result(
        "mean_gain",
        means,
        "The ratio of the mean lives, for one, two and three spares.",
        checks=[
            proved("One spare gives the printed form", means[0], printed_means[0]),
            proved(
                "Perfect switches gain m + 1", [g.subs(switch_rate, 0) for g in means], [2, 3, 4]
            ),
        ],
        equation="(6.44)–(6.46)",
        runtime="standby.mean_gain",
    )
    page.result(
        "failure_ratio",
        ratios,
        "The ratio of the failure probabilities, which is the inverse of the gain.",
        checks=[proved("One spare gives the printed form", ratios[0], printed_ratios[0])],
        equation="(6.47)–(6.49)",
        runtime="standby.failure_gain",
    )
    for place, printed, derived in (
        ("(6.45)", printed_means[1], means[1]),
        ("(6.46)", printed_means[2], means[2]),
        ("(6.48)", printed_ratios[1], ratios[1]),
        ("(6.49)", printed_ratios[2], ratios[2]),
    ):
        page.erratum(
            place,
            "It rests on a survival that does not follow from the recurrence (6.31).",
            printed=printed,
            derived=derived,
            check=numeric("The printed ratio", printed, derived, [CASE]),
        )
    gain = 1 / ratios[2].subs({**CASE, switch_rate: Rational(1, 10)})
    page.erratum(
        "End of §6.2",
        "Three spares with λₖ = 0.1λ₀ make failure by λ₀t = 1 18 times less likely, not nearly 15.",
        printed="15",
        derived=gain.evalf(4),
        check=matches_print("The printed gain", gain, "15"),
    )


@derivation("The gain from cold spares", TEXTBOOK)
def cold_gain(page: Page) -> None:
    """Cold standby with a perfect switch against one unit, and against as many hot spares."""
    unit_failure = 1 - exp(-rate * t)
    failure = 1 - Sum(poisson(i), (i, 0, m))
    slipped = 1 - Sum(poisson(i), (i, 0, m + 1))

    def state(name: str, place: str, baseline: Expr, rival: Callable[[int], Expr]) -> None:
        def sides(spares: int, own: Expr = failure) -> tuple[Expr, Expr]:
            stated = (baseline / own).subs(m, spares).doit()
            return stated, (1 - rival(spares)) / (1 - cold(rate, spares))

        page.result(
            name,
            baseline / failure,
            "How many times less likely failure is with m cold spares.",
            checks=[proved_up_to("It is the ratio that the recurrence gives", 3, sides)],
            equation=place,
            runtime="standby.failure_gain",
        )
        page.erratum(
            place,
            "The sum must end at m, not m + 1.",
            printed=baseline / slipped,
            derived=baseline / failure,
            check=numeric("With one spare", *sides(1, slipped), [{rate: 1, t: 1}]),
        )

    state("over_one_unit", "(6.50)", unit_failure, lambda _: exp(-rate * t))
    state("over_hot", "(6.51)", unit_failure ** (m + 1), lambda spares: hot(rate, spares))
