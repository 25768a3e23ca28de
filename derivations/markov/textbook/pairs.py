"""The reliability of pairs with and without repair: §8.4.3, Examples 8.3 and 8.4."""

from functools import partial
from typing import Any, NamedTuple

import sympy
from sympy import Expr, Sum, exp, factorial, sqrt

from relsym.derivations import (
    CHANGES_A_RESULT,
    MISPRINT,
    TEXTBOOK,
    Page,
    calls,
    derivation,
    markov,
    matches_print,
    proved,
    proved_up_to,
)
from relsym.derivations.markov.checks import identical, is_mttf, solves, total
from relsym.derivations.markov.kolmogorov import t, unknowns
from relsym.derivations.markov.textbook.notation import (
    chain_call,
    last_digit,
    rate,
    repair,
    with_numbers,
)
from relsym.models.markov import MarkovChain

EXAMPLE_8_3 = {"lambda": 0.03, "mu": 0.1}
TABLE_8_7 = {
    "hot": ("33.3", "50.0", "61.1", "69.4", "76.1"),
    "cold": ("33.3", "66.7", "100.0", "133.3", "166.7"),
}
# By hour, without the one misrounded entry of each column.
TABLE_8_8 = {
    "hot": {20: "0.8653", 40: "0.7097", 80: "0.4758", 100: "0.3895"},
    "cold": {20: "0.9230", 40: "0.8228", 60: "0.7322", 100: "0.5797"},
}
MISROUNDED = {"hot": (60, "0.5810"), "cold": (80, "0.6516")}


class _Printed(NamedTuple):
    equations: str
    damping: Expr
    discriminant: Expr
    mean_equation: str
    mean: Expr
    example_mean: str
    gain: Expr

    @property
    def reliability(self) -> Expr:
        one, other = ((sign * sqrt(self.discriminant) - self.damping) / 2 for sign in (1, -1))
        terms = [(root + self.damping) * exp(root * t) for root in (one, other)]
        return (terms[0] - terms[1]) / (one - other)


_PRINTED = {
    "hot": _Printed(
        "(8.36), (8.42), (8.43), Table 8.8",
        repair + 3 * rate,
        sympy.expand((repair + 3 * rate) ** 2 - 8 * rate**2),
        "(8.44)",
        (repair + 2 * rate) / (2 * rate**2),
        "88.9",
        (repair + 2 * rate) / (3 * rate),
    ),
    "cold": _Printed(
        "(8.37), (8.45), (8.46), Table 8.8",
        repair + 2 * rate,
        sympy.factor((repair + 2 * rate) ** 2 - 4 * rate**2),
        "(8.47)",
        (repair + rate) / rate**2,
        "144.4",
        (repair + rate) / (2 * rate),
    ),
}


def _repairable_pair(page: Page, standby: str, printed: _Printed) -> None:
    chain = MarkovChain.repairable(2, standby=standby)
    solution, reliability = markov.probabilities(chain.until_failure()), markov.reliability(chain)
    table = [with_numbers(reliability, EXAMPLE_8_3 | {"t": x}) for x in TABLE_8_8[standby]]
    page.step(
        markov.equations(chain.until_failure()),
        "The equations of the pair, whose state counts failed units and stops at 2.",
    )
    page.result(
        f"{standby}_reliability",
        reliability,
        f"The probability that a {standby} pair has not been down by time t.",
        checks=[
            identical("adds up the up states of a solution", reliability, total(chain, solution)),
            *solves(chain.until_failure(), solution),
            identical("is as printed", reliability, printed.reliability),
            matches_print("gives Table 8.8", table, list(TABLE_8_8[standby].values())),
        ],
        equation=printed.equations,
        runtime=chain_call("reliability", chain, timed=True),
    )
    mean, between = markov.mttf(chain), markov.mean_up_time(chain)
    page.result(
        f"{standby}_mttf",
        mean,
        "Its mean time to failure, from new.",
        checks=partial(is_mttf, chain),
        equation=printed.mean_equation,
        runtime=chain_call("mttf", chain),
    )
    page.result(
        f"{standby}_mean_up_time",
        between,
        "Its mean up time between failures, which starts with one unit under repair.",
        checks=[
            identical("is what is printed as the mean time to failure", between, printed.mean),
            matches_print(
                "in Example 8.3", with_numbers(between, EXAMPLE_8_3), printed.example_mean
            ),
        ],
        equation="Example 8.3",
        runtime=chain_call("mean_up_time", chain),
    )
    unrepaired = markov.mttf(MarkovChain.repairable(2, crews=0, standby=standby))
    gain = sympy.cancel(mean / unrepaired)
    page.result(
        f"{standby}_gain",
        gain,
        "How many times repair lengthens the mean time to failure.",
        checks=lambda gain: [proved("is 1 without repair", gain.subs(repair, 0), 1)],
        equation="(8.48)",
        runtime=chain_call("mttf", chain, expect=lambda gain: gain * unrepaired),
    )


@derivation("The repairable pair", TEXTBOOK)
def repairable_pair(page: Page) -> None:
    """One unit works while the other is repaired. The pair fails if both are down at once."""
    for standby, printed in _PRINTED.items():
        _repairable_pair(page, standby, printed)
    stated = {name: each.formula for name, each in page.results.items()}
    values = [
        with_numbers(stated[f"{standby}_reliability"], EXAMPLE_8_3 | {"t": hours})
        for standby, (hours, _) in MISROUNDED.items()
    ]
    figures = [figure for _, figure in MISROUNDED.values()]
    last_digit(page, "Table 8.8, hot at 60 hours and cold at 80", values, figures)
    page.erratum(
        "(8.44), Example 8.3, (8.48)",
        "(8.44) is called the mean time to failure, but is the mean up time between failures, "
        "which starts with a unit under repair. (8.47) is rightly called that. Example 8.3 asks "
        "for the time to failure and answers with both: from new the pairs last 105.6 and 177.8 "
        "hours, not 88.9 and 144.4. (8.48) divides them by means from new, so that slow repair "
        "would shorten the life.",
        kind=CHANGES_A_RESULT,
        printed={"(8.44)": _PRINTED["hot"].mean, "(8.48)": [x.gain for x in _PRINTED.values()]},
        derived={"mean": stated["hot_mttf"], "gain": [stated[f"{x}_gain"] for x in _PRINTED]},
        check=[
            proved("(8.44) is the mean from new", _PRINTED["hot"].mean, stated["hot_mttf"]),
            matches_print("The cold pair", with_numbers(stated["cold_mttf"], EXAMPLE_8_3), "144.4"),
            *(
                proved(f"The {x} gain is 1 without repair", each.gain.subs(repair, 0), 1)
                for x, each in _PRINTED.items()
            ),
        ],
    )


def _without_repair(page: Page, standby: str, law: Expr, mean: Expr, equation: str) -> None:
    chains = [MarkovChain.repairable(units, crews=0, standby=standby) for units in range(1, 6)]

    def case(stated: dict[str, Expr], spares: int) -> tuple[Any, Any]:
        found = [markov.reliability(chains[spares]), markov.mttf(chains[spares])]
        return found, [each.subs("m", spares).doit() for each in stated.values()]

    means = [with_numbers(markov.mttf(each), EXAMPLE_8_3) for each in chains]
    page.result(
        standby,
        {"reliability": law, "mttf": mean},
        f"One unit with m {standby} spares.",
        checks=[
            lambda stated: proved_up_to("are the chain's", 4, partial(case, stated), start=0),
            matches_print("give Table 8.7", means, TABLE_8_7[standby]),
        ],
        equation=f"{equation}, Table 8.7",
        runtime=calls(
            f"standby.{standby}",
            lambda relsym, t, *group: [
                (life := getattr(relsym.standby, standby)(*group)).sf(t),
                life.mean(),
            ],
            {t: [0.6, 45], rate: 0.3, sympy.Symbol("m"): 6},
        ),
    )


@derivation("Standby without repair, as a chain", TEXTBOOK)
def without_repair(page: Page) -> None:
    """The chains of the repairable systems, with no crew."""
    m, k = sympy.symbols("m k")
    hot = 1 - (1 - exp(-rate * t)) ** (m + 1)
    _without_repair(page, "hot", hot, Sum(1 / (k + 1), (k, 0, m)) / rate, "(8.38), (8.39)")
    cold = Sum((rate * t) ** k / factorial(k), (k, 0, m)) * exp(-rate * t)
    _without_repair(page, "cold", cold, (m + 1) / rate, "(8.40), (8.41)")


def _one_repairable(*rates: Any) -> MarkovChain:
    """The rates of the arrows 0 → 1, 1 → 3, 0 → 2, 2 → 3 and 2 → 0."""
    arrows = ((0, 1), (1, 3), (0, 2), (2, 3), (2, 0))
    transitions = [(*arrow, each) for arrow, each in zip(arrows, rates, strict=True)]
    return MarkovChain(transitions, failed=[3], states=range(4))


@derivation("A pair of which one unit is repairable", TEXTBOOK)
def one_repairable(page: Page) -> None:
    """The unit that fails at the rate a is repaired at the rate mu; the one at b never is."""
    chain = _one_repairable("b", "a", "a", "b", "mu")
    a, b = sympy.symbols("a b", positive=True)
    solution = markov.probabilities(chain)
    printed = (
        1
        - a * (a - b + repair) * exp(-b * t) / ((a - b) * (a + repair))
        - b * (a - b - repair) * exp(-a * t) / ((a - b) * (b + repair))
        + a * b * exp(-(a + b + repair) * t) / ((b + repair) * (a + repair))
    )
    worksheet = {"a": 1e-3, "b": 20**-2, "mu": 2e-5, "t": 2700}
    page.step(
        markov.equations(chain),
        "In state 1 unit b is down, in state 2 unit a, and in state 3 both.",
    )
    page.result(
        "unreliability",
        solution[3],
        "The probability that both units have been down at once by time t.",
        checks=[
            *solves(chain, solution),
            identical("is as printed", solution[3], printed),
            matches_print("after 2,700 hours", with_numbers(solution[3], worksheet), "0.9"),
        ],
        equation="Example 8.4",
        runtime=chain_call("unreliability", chain, timed=True),
    )

    general = _one_repairable("lambda_01", "lambda_13", "lambda_02", "lambda_23", "mu")
    p = unknowns(general)
    q = {
        x: sympy.Symbol(f"lambda_{x}", positive=True) for x in ("01", "02", "03", "12", "13", "32")
    }
    sides = [
        -(q["01"] + q["02"]) * p[0] + repair * p[2],
        q["01"] * p[0] - q["13"] * p[1],
        q["12"] * p[1] - q["32"] * p[3],
        -q["32"] * p[3] - repair * p[3] + q["03"] * p[0],
    ]
    sample = {each: state + 1 for state, each in p.items()}
    page.erratum(
        "Example 8.4, the equations",
        "The last two equations belong to no graph: the four do not conserve probability. Those of "
        "the worksheet below them, which give the results, are right.",
        printed=sides[2:],
        derived=[each.rhs for each in markov.equations(general)[2:]],
        check=proved("the right sides add up to 0", sympy.Add(*sides).xreplace(sample)),
        kind=MISPRINT,
    )
    listed = markov.unreliability(_one_repairable(1e-3, 2e-2, 1e-3, 5e-3, 2e-5)).subs(t, 2700)
    page.erratum(
        "Example 8.4, the rates",
        "The four failure rates in the text are not those of the worksheet, which uses only two. "
        "With them the probability of failure by 2,700 hours is far higher.",
        printed=sympy.Float("0.9", 1),
        derived=listed.evalf(4),
        check=matches_print("the probability of failure", listed, "0.9"),
        kind=CHANGES_A_RESULT,
    )
