"""What redundancy gains (§6.2 and §6.3 of the textbook)."""

from collections.abc import Callable
from typing import Any

from sympy import Expr, Rational, Sum, exp

from relsym.derivations import (
    CHANGES_A_RESULT,
    MISPRINT,
    TEXTBOOK,
    Page,
    calls,
    derivation,
    numeric,
    proved,
    proved_up_to,
)
from relsym.derivations.standby.cold_spares import poisson
from relsym.derivations.standby.recurrence import (
    SAMPLE_TIMES,
    cold,
    hot,
    i,
    laplace,
    m,
    rate,
    switch_rate,
    t,
    written_out,
)
from relsym.derivations.standby.switches import (
    CASE,
    GROUP,
    bare_group,
    bare_main,
    printed_bare_mean,
    printed_survival,
    whole_mission,
)

_SPARES = (1, 2, 3)
_RATES = {each: GROUP[each] for each in (rate, switch_rate)}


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
        checks=lambda means: [
            proved("One spare gives the printed form", means[0], printed_means[0]),
            proved(
                "Perfect switches gain m + 1", [g.subs(switch_rate, 0) for g in means], [2, 3, 4]
            ),
        ],
        equation="(6.44)–(6.46)",
        runtime=calls(
            "standby.mean_gain",
            lambda relsym, rate, _: [
                relsym.standby.mean_gain(bare_group(relsym, n), relsym.lifetimes.Exponential(rate))
                for n in _SPARES
            ],
            _RATES,
        ),
    )
    page.result(
        "failure_ratio",
        ratios,
        "The ratio of the failure probabilities, which is the inverse of the gain.",
        checks=lambda ratios: [
            proved("One spare gives the printed form", ratios[0], printed_ratios[0]),
            proved(
                "Times the unit's failure, each is the group's",
                [1 - each * (1 - alone) for each in ratios],
                list(map(bare_main, _SPARES)),
            ),
        ],
        equation="(6.47)–(6.49)",
        runtime=calls(
            "standby.failure_gain",
            lambda relsym, t, rate, _: [
                1
                / relsym.standby.failure_gain(
                    bare_group(relsym, n), relsym.lifetimes.Exponential(rate), t
                )
                for n in _SPARES
            ],
            SAMPLE_TIMES | _RATES,
        ),
    )
    page.erratum(
        "After (6.39), (6.42), (6.43), (6.45), (6.46), (6.49)",
        "The forms for two and three spares are said to follow from the recurrence (6.31), and do "
        "not. They are exact for another model, in which a switch must last the whole mission. The "
        "means are shown; with λ₀ = 1 and λₖ = 0.5 they are 1.764 and 2.016, for 1.806 and 2.110.",
        kind=CHANGES_A_RESULT,
        printed={"(6.42)": printed_bare_mean(2), "(6.43)": printed_bare_mean(3)},
        derived={"two spares": means[1] / rate, "three spares": means[2] / rate},
        check=[
            numeric(place, printed, derived, [CASE])
            for place, printed, derived in (
                ("After (6.39)", printed_survival(3), bare_main(3)),
                ("(6.42)", printed_bare_mean(2), means[1] / rate),
                ("(6.43)", printed_bare_mean(3), means[2] / rate),
                ("(6.45)", printed_means[1], means[1]),
                ("(6.46)", printed_means[2], means[2]),
                ("(6.49)", printed_ratios[2], ratios[2]),
            )
        ],
    )
    intended = (1 - written_out(whole_mission(m), m, 2)) / (1 - alone)
    page.erratum(
        "(6.48)",
        "The last term in the bracket has the wrong sign for the model of (6.42) and (6.49).",
        kind=MISPRINT,
        printed=printed_ratios[1],
        derived=intended,
        check=numeric("The ratio in that model", printed_ratios[1], intended, [CASE]),
    )


@derivation("The gain from cold spares", TEXTBOOK)
def cold_gain(page: Page) -> None:
    """Cold standby with a perfect switch against one unit, and against as many hot spares."""
    unit_failure = 1 - exp(-rate * t)
    failure = page.step(
        1 - Sum(poisson(i), (i, 0, m)), "The probability that the cold group fails.", shown="Q_cold"
    )
    slipped = 1 - Sum(poisson(i), (i, 0, m + 1))

    def state(name: str, place: str, baseline: Expr, hot_spares: Callable[[Any], Any]) -> None:
        """The baseline has so many hot spares, for a number of cold ones."""

        def sides(gain: Expr, spares: int) -> tuple[Expr, Expr]:
            rival = hot(rate, hot_spares(spares))
            return written_out(gain, m, spares), (1 - rival) / (1 - cold(rate, spares))

        def call(relsym: Any, t: Any, rate: float, spares: int) -> Any:
            rival = relsym.standby.hot(rate, hot_spares(spares))
            return relsym.standby.failure_gain(relsym.standby.cold(rate, spares), rival, t)

        page.result(
            name,
            baseline / failure,
            "How many times less likely failure is with m cold spares.",
            checks=lambda gain: proved_up_to(
                "It is the ratio that the recurrence gives", 3, lambda n: sides(gain, n)
            ),
            equation=place,
            runtime=calls("standby.failure_gain", call, SAMPLE_TIMES | {rate: 0.8, m: 3}),
        )

    baselines = {"(6.50)": unit_failure, "(6.51)": unit_failure ** (m + 1)}
    state("over_one_unit", "(6.50)", baselines["(6.50)"], lambda _: 0)
    state("over_hot", "(6.51)", baselines["(6.51)"], lambda spares: spares)
    page.erratum(
        "(6.50), (6.51)",
        "The sums must end at m, as in (6.22), not at m + 1.",
        kind=MISPRINT,
        printed={place: each / slipped for place, each in baselines.items()},
        derived={place: each / failure for place, each in baselines.items()},
        check=numeric(
            "With one spare", written_out(slipped, m, 1), 1 - cold(rate, 1), [{rate: 1, t: 1}]
        ),
    )
