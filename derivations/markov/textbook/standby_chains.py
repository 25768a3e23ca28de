"""Standby systems two ways: from the recurrence that adds a spare, and from their chains."""

from collections.abc import Callable

import sympy
from sympy import Expr

from relsym.derivations import (
    TEXTBOOK,
    Check,
    Page,
    derivation,
    markov,
    passage,
    proved_up_to,
    standby,
)
from relsym.derivations.markov.checks import identical
from relsym.derivations.markov.textbook.notation import chain_call, rate
from relsym.derivations.markov.textbook.state_graphs import loaded_standby
from relsym.models.markov import MarkovChain

waiting, switch = sympy.symbols("lambda_s lambda_k", positive=True)


def _compare(
    page: Page,
    name: str,
    rates: tuple[str, str, str],
    recurrence: Callable[[int], Expr],
    equation: str,
) -> None:
    def survival(spares: int) -> Expr:
        return markov.reliability(loaded_standby(spares, *rates))

    def case(spares: int) -> Check:
        return identical("", survival(spares), recurrence(spares).subs(standby.t, markov.t))

    page.result(
        name,
        survival(2),
        "The survival with two spares, when the main unit fails at {}, a waiting spare at {} and a "
        "working one at {}.".format(*rates),
        checks=[proved_up_to("the chain and the recurrence agree", 3, case)],
        equation=equation,
        runtime=chain_call("reliability", loaded_standby(2, *rates), timed=True),
    )


@derivation("Standby recurrences against their chains", TEXTBOOK)
def standby_chains(page: Page) -> None:
    """The chain's state says whether the main unit works, and how many spares are left."""
    _compare(page, "hot", ("lambda",) * 3, lambda m: standby.hot(rate, m), "(8.38)")
    _compare(page, "cold", ("lambda", "0", "lambda"), lambda m: standby.cold(rate, m), "(6.18)")
    _compare(
        page,
        "warm",
        ("lambda", "lambda_s", "lambda"),
        lambda m: standby.warm(rate, waiting, m),
        "(5.19)",
    )
    _compare(
        page,
        "switched",
        ("lambda + lambda_k", "lambda_k", "lambda + lambda_k"),
        lambda m: standby.switched(rate, switch, m),
        "(6.31)",
    )
    _compare(
        page,
        "switched_spares_only",
        ("lambda", "lambda_k", "lambda + lambda_k"),
        lambda m: standby.switched(rate, switch, m, main_switched=False),
        "(6.31)",
    )

    def line(levels: int) -> MarkovChain:
        return MarkovChain([(k, k + 1, f"lambda_{k}") for k in range(levels)], failed=[levels])

    def passes(levels: int) -> Check:
        chain = line(levels)
        rates = list(markov.symbols(chain).values())
        found = [markov.reliability(chain), markov.mttf(chain), markov.variance(chain)]
        stated = [passage.survival(rates, markov.t), passage.mean(rates), passage.variance(rates)]
        return identical("", found, stated)

    page.result(
        "sequence",
        markov.reliability(line(3)),
        "The survival of three unlike units in cold standby.",
        checks=[
            proved_up_to("the chain agrees with the passage time of a death process", 4, passes)
        ],
        runtime=chain_call("reliability", line(3), timed=True),
    )
