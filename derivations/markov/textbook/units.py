"""Repairable units without redundancy: §8.2, §8.3, §8.4.1 and Appendix 1."""

from functools import partial
from typing import Any

import sympy
from sympy import Expr, Symbol, binomial, exp

from relsym.derivations import (
    MISPRINT,
    TEXTBOOK,
    Page,
    calls,
    derivation,
    markov,
    matches_print,
    numeric,
    proved,
    proved_up_to,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.markov.checks import identical, solves
from relsym.derivations.markov.kolmogorov import t
from relsym.derivations.markov.reference import Reference
from relsym.derivations.markov.textbook.notation import (
    chain_call,
    last_digit,
    rate,
    repair,
    rho,
    with_numbers,
)
from relsym.models.markov import MarkovChain

m = Symbol("m", integer=True, positive=True)

TABLE_8_3 = {
    "lambda": (0.01, 0.03, 0.04, 0.01, 0.02, 0.03, 0.07, 0.07),
    "mu": (0.7, 0.9, 0.2, 0.2, 0.7, 0.7, 0.9, 0.3),
}
# By year. The entry for year 6 is misrounded.
TABLE_8_4 = {1: "0.798", 2: "0.697", 3: "0.646", 4: "0.621", 5: "0.608", 7: "0.598"}


def unit_availability(failing: Expr, repairing: Expr) -> Expr:
    availability = markov.availability(MarkovChain.repairable(units=1), t)
    return availability.xreplace({rate: failing, repair: repairing})


@derivation("One repairable unit", TEXTBOOK)
def one_unit(page: Page) -> None:
    """A unit fails at the rate lambda, and its repair ends at the rate mu."""
    chain = MarkovChain.repairable(units=1)
    solution, total = markov.probabilities(chain), rate + repair
    printed = [
        repair / total + rate / total * exp(-total * t),
        rate / total * (1 - exp(-total * t)),
    ]
    page.step(
        markov.equations(chain), "The equations of the two states. The unit starts in state 0."
    )
    page.result(
        "probabilities",
        solution,
        "The probabilities that the unit works (0) and that it is under repair (1).",
        checks=[*solves(chain, solution), identical("are as printed", solution, printed)],
        equation="(8.7), (8.8), (П1.35)–(П1.51)",
        runtime=chain_call("probabilities", chain, timed=True),
    )
    limit = markov.availability(chain)
    page.result(
        "availability",
        limit,
        "The long-run probability that it works.",
        checks=[
            proved("is the limit in time", limit, lambda: sympy.limit(solution[0], t, sympy.oo))
        ],
        equation="(8.10), (8.20), (8.35)",
        runtime=chain_call("availability", chain),
    )
    reliability = markov.reliability(chain)
    page.result(
        "reliability",
        reliability,
        "The probability of no failure up to time t.",
        checks=[
            proved("is the availability without repair", reliability, solution[0].subs(repair, 0))
        ],
        equation="(8.11)–(8.13)",
        runtime=chain_call("reliability", chain, timed=True),
    )
    up_time = sympy.integrate(solution[0], (t, 0, t))
    page.result(
        "expected_up_time",
        up_time,
        "The expected time for which it works between 0 and t.",
        checks=lambda up_time: [
            identical("grows at the availability", up_time.diff(t), solution[0]),
            identical("starts at 0", up_time.subs(t, 0)),
        ],
        runtime=chain_call("expected_up_time", chain, timed=True),
    )

    constant = Symbol("C_2")
    decaying = constant * exp(-total * t)
    working = 1 - constant + decaying
    repairing = sympy.expand((working.diff(t) + rate * working) / repair)
    printed_repairing = -total / repair * decaying + rho - rho * decaying
    page.erratum(
        "(П1.48)",
        "A term is lost and a sign is wrong. The next line, and the result, are right.",
        printed=printed_repairing,
        derived=repairing,
        check=proved("follows from (П1.38) and (П1.46)", printed_repairing, repairing),
        kind=MISPRINT,
    )

    def stopping(group: dict[str, Expr], spares: int) -> tuple[Any, Any]:
        units = MarkovChain.repairable(spares + 1, spares + 1, fails_while_down=False)
        found = [
            markov.availability(units, t),
            markov.availability(units),
            markov.reliability(units),
        ]
        return found, [each.subs(m, spares) for each in group.values()]

    group = {
        name: each.xreplace({rate: (m + 1) * rate})
        for name, each in (("at_t", solution[0]), ("limit", limit), ("reliability", reliability))
    }
    page.result(
        "like_units_in_series",
        group,
        "The availability and reliability of m + 1 like units that all stop during any repair.",
        checks=lambda group: proved_up_to("solves their chain", 3, partial(stopping, group)),
        equation="(8.14)–(8.16)",
        runtime=chain_call(
            "availability",
            MarkovChain.repairable(5, 5, fails_while_down=False),
            timed=True,
            expect=lambda group: group["at_t"].subs(m, 4),
        ),
    )


@derivation("Independent repairable units", TEXTBOOK)
def independent_units(page: Page) -> None:
    """Each of m units has its own crew, so the number under repair is binomial at every time."""
    k = Symbol("k", integer=True, positive=True)
    works, waits = sympy.symbols("a q", positive=True)

    def count(failed: Any) -> Expr:
        return binomial(m, failed) * waits**failed * works ** (m - failed)

    def from_chain(distribution: Expr, units: int) -> Any:
        chain = MarkovChain.repairable(units, crews=units)
        stated = [distribution.subs({m: units, k: each}) for each in chain.states]
        return proved("", markov.probabilities(chain), stated, using=sympy.expand)

    inflow = (
        -((m - k) * rate + k * repair) * count(k)
        + (m - k + 1) * rate * count(k - 1)
        + (k + 1) * repair * count(k + 1)
    )
    slope = (count(k).diff(works) - count(k).diff(waits)) * (repair * waits - rate * works)
    unit = markov.probabilities(MarkovChain.repairable(units=1))
    six = MarkovChain.repairable(6, crews=6)
    page.step(
        list(unit.values()),
        "Each unit works, or is under repair, with these probabilities.",
        shown=["a(t)", "q(t)"],
    )
    page.result(
        "distribution",
        count(k).subs({works: unit[0], waits: unit[1]}),
        "The probability that k of the m units are under repair at time t.",
        checks=[
            proved(
                "meets (8.17) for every m and k, as one unit's availability meets its own equation",
                slope,
                inflow,
                using=lambda residual: sympy.combsimp(sympy.expand(residual / count(k))),
            ),
            lambda stated: proved_up_to("solves the chain", 3, partial(from_chain, stated)),
        ],
        equation="(8.17), (8.18)",
        runtime=chain_call(
            "probabilities",
            six,
            timed=True,
            expect=lambda stated: [stated.subs({m: 6, k: each}) for each in six.states],
        ),
    )

    def limit(units: int) -> dict[Any, Expr]:
        return markov.steady_state(MarkovChain.repairable(units, crews=units))

    steady = markov.availability(MarkovChain.repairable(units=1))
    all_work = count(0).subs(works, steady)
    page.result(
        "all_work",
        all_work,
        "The long-run probability that every unit works.",
        checks=[
            proved("is as printed", all_work, (1 + rho) ** -m, using=sympy.factor),
            proved_up_to("is the chain's", 5, lambda n: (limit(n)[0], all_work.subs(m, n))),
        ],
        equation="(8.19)",
        runtime=chain_call("steady_state", six, expect=lambda stated: {0: stated.subs(m, 6)}),
    )
    page.result(
        "mean_working",
        m * steady,
        "The long-run mean number of working units.",
        checks=lambda stated: [
            proved_up_to(
                "is the mean over the chain's states",
                5,
                lambda n: (sum((n - down) * p for down, p in limit(n).items()), stated.subs(m, n)),
            )
        ],
        equation="(8.21)",
        runtime=chain_call(
            "availability", MarkovChain.repairable(units=1), expect=lambda stated: stated.subs(m, 1)
        ),
    )


def series_chain(size: int, repairs: str = "mu_{}") -> MarkovChain:
    """State 0 is up; in state i unit i is under repair, and the others rest."""
    failures = [(0, i, f"lambda_{i}") for i in range(1, size + 1)]
    ends = [(i, 0, repairs.format(i)) for i in range(1, size + 1)]
    return MarkovChain(failures + ends, 0, range(1, size + 1))


@derivation("A repairable series system", TEXTBOOK)
def series(page: Page) -> None:
    """Unlike units in series. The system stops while one of them is repaired."""
    n, i = sympy.symbols("n i", integer=True, positive=True)
    rates, repairs = sympy.IndexedBase("lambda"), sympy.IndexedBase("mu")

    def over_units(term: Expr) -> Expr:
        return sympy.Sum(term, (i, 1, n))

    def of_size(formula: Expr, size: int) -> Expr:
        formula = formula.subs(n, size).doit()
        units = formula.atoms(sympy.Indexed)
        return formula.xreplace(
            {each: Symbol(f"{each.base}_{each.indices[0]}", positive=True) for each in units}
        )

    def holds(find: Any, formula: Expr) -> Any:
        return proved_up_to(
            "is the chain's",
            3,
            lambda size: identical("", find(series_chain(size)), of_size(formula, size)),
        )

    numbers = {f"{name}_{k}": x for name, row in TABLE_8_3.items() for k, x in enumerate(row, 1)}

    def in_example(formula: Expr, time: int = 0) -> Expr:
        return with_numbers(of_size(formula, 8), numbers | {"t": time})

    def call(method: str, *times: float) -> Call:
        def in_runtime(relsym: Any, *time: Any) -> Any:
            return getattr(relsym.markov.series(*TABLE_8_3.values()), method)(*time)

        def expect(stated: Expr) -> Expr:
            return with_numbers(of_size(stated, 8), numbers)

        return calls("markov.series", in_runtime, {t: list(times)} if times else {}, expect=expect)

    s = Symbol("s", positive=True)
    transform = 1 / (s * (1 + over_units(rates[i] / (s + repairs[i]))))

    def resolvent(chain: MarkovChain) -> Expr:
        shifted = s * sympy.eye(len(chain.states)) - markov.generator(chain)
        return shifted[1:, 1:].det() / shifted.det(method="berkowitz")

    page.step(
        markov.equations(series_chain(2)),
        "The equations for two units. In state i unit i is under repair.",
    )
    page.result(
        "transform",
        transform,
        "The Laplace transform of the exact availability. It has a pole for each distinct repair "
        "rate, so three or more of those leave no closed form.",
        checks=partial(holds, resolvent),
    )
    solution = markov.probabilities(series_chain(2))
    page.result(
        "exact_for_two",
        solution[0],
        "The exact availability of two units at time t.",
        checks=lambda stated: solves(series_chain(2), solution | {0: stated}),
        runtime=chain_call("availability", series_chain(2), timed=True),
    )
    availability = (s * transform).subs(s, 0)
    page.result(
        "availability",
        availability,
        "The long-run availability.",
        checks=[
            partial(holds, markov.availability),
            matches_print("for Table 8.3", in_example(availability), "0.5952"),
        ],
        equation="(8.23)",
        runtime=call("availability"),
    )
    failing = over_units(rates[i])
    page.result(
        "mean_up_time",
        1 / failing,
        "The mean time to failure, both from new and after a repair.",
        checks=[
            partial(holds, markov.mean_up_time),
            partial(holds, markov.mttf),
            matches_print("for Table 8.3", in_example(1 / failing), "3.571"),
        ],
        equation="(8.24)",
        runtime=call("mean_up_time"),
    )
    repairing = failing / (1 / availability - 1)
    page.result(
        "repair_rate",
        repairing,
        "The system's repair rate: the reciprocal of its mean down time.",
        checks=lambda stated: holds(markov.mean_down_time, 1 / stated),
        equation="(8.25)",
        runtime=call("repair_rate"),
    )
    approximate = unit_availability(failing, repairing)
    page.result(
        "approximate",
        approximate,
        "The availability at time t of one unit with the system's failure and repair rates.",
        checks=[
            lambda stated: proved_up_to(
                "is exact when the repair rates are equal",
                3,
                lambda size: identical(
                    "",
                    markov.availability(series_chain(size, "mu"), t),
                    of_size(stated, size)
                    .subs({Symbol(f"mu_{k + 1}", positive=True): repair for k in range(size)})
                    .replace(exp, lambda power: exp(sympy.cancel(power))),
                ),
            ),
            matches_print(
                "gives Table 8.4",
                [in_example(approximate, x) for x in TABLE_8_4],
                list(TABLE_8_4.values()),
            ),
            numeric(
                "has the limit of the exact chain for Table 8.3",
                in_example(availability),
                lambda: Reference(series_chain(8), numbers).long_run()["availability"],
            ),
        ],
        equation="(8.22), Table 8.4",
        runtime=call("approximate_availability", 1, 7),
    )
    last_digit(page, "Table 8.4, year 6", [in_example(approximate, 6)], ["0.601"])
