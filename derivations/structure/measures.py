"""What follows from a structure's reliability and its derivatives."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import compress, product
from math import prod
from typing import Any

import sympy
from sympy import Eq, Expr, Function, Piecewise, Symbol, oo, symbols

from relsym.codegen import NON_NEGATIVE, POSITIVE, PROBABILITY, Domain
from relsym.derivations import (
    TEXTBOOK,
    Check,
    Page,
    calls,
    derivation,
    of,
    proved,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.framework.values import by_name
from relsym.derivations.structure import formulas
from relsym.models.structure import Structure

_CHANCE = Domain(0, 1, PROBABILITY, smallest=1e-60)
_SAMPLES = ("a & (b | c)", "atleast(2, a, b, c)", "(a ^ b) | (a & ~c)")


def _ratio(above: Expr, below: Expr, *exceptions: tuple[Any, Any]) -> Expr:
    return Piecewise(*exceptions, (oo, Eq(below, 0)), (above / below, True))


@derivation("Measures of importance", TEXTBOOK)
def importance(page: Page) -> None:
    """How much of the risk is due to a unit, and what would change if it failed or never did."""
    q, risk, if_working, if_failed, slope = symbols("q Q Q_working Q_failed birnbaum", real=True)
    total = page.premise(
        "risk",
        q * if_failed + (1 - q) * if_working,
        "The unreliability Q, from its values given the two states of a unit that fails with q",
    )
    meaning = {risk: total, slope: total.diff(q)}

    def call(name: str) -> Call:
        """For a unit in series with a pair, which fails with 0.06."""

        def in_runtime(relsym: Any, q: Any) -> Any:
            system = Structure.parse("a & (b | c)")
            return relsym.structure.importance(system, {"a": q, "b": 0.2, "c": 0.3})[name]["a"]

        def expect(stated: Expr) -> Expr:
            return by_name(stated.subs(meaning), Q_failed=1, Q_working=0.06)

        return calls("structure.importance", in_runtime, {q: [1e-9, 0.4]}, expect=expect)

    page.step(
        meaning[slope], "Q is linear in q, and Birnbaum's importance is its slope.", shown="I"
    )
    criticality = page.result(
        "criticality",
        slope * q / risk,
        "Criticality, which is also Fussell and Vesely's share of the risk that the unit removes "
        "by never failing",
        equation="§7.3",
        runtime=call("criticality"),
        checks=lambda stated: [
            proved("it is that share", stated.subs(meaning), 1 - if_working / total),
            proved(
                "it is the elasticity of the risk",
                stated.subs(meaning),
                q * sympy.log(total).diff(q),
            ),
        ],
    )

    def agrees(expected: Expr, worth: Expr) -> Check:
        return proved("it agrees with criticality", worth.subs(meaning), expected.subs(meaning))

    achievement = total.subs(q, 1) / risk
    reduction = risk / total.subs(q, 0)
    for name, worth, says, in_criticality in (
        ("raw", achievement, "Risk achievement worth", 1 + criticality * (1 - q) / q),
        ("rrw", reduction, "Risk reduction worth", 1 / (1 - criticality)),
    ):
        checks = partial(agrees, in_criticality)
        page.result(name, worth, says, runtime=call(name), checks=checks)

    def ratio(worth: Expr) -> Expr:
        above, below = sympy.fraction(worth)
        return _ratio(above, below, (1, Eq(slope, 0)), (1, Eq(above, below)))

    odds = Symbol("odds")
    page.kernel(
        "importance",
        {q: _CHANCE, slope: Domain(-1, 1), **dict.fromkeys([risk, if_working, if_failed], _CHANCE)},
        {
            "criticality": criticality.subs(q / risk, odds),
            "raw": ratio(achievement),
            "rrw": ratio(reduction),
        },
        "Criticality and the two risk worths. Where the risk is zero, no unit has a share of it.",
        computes=of(
            lambda criticality, raw, rrw: [x.subs(meaning) for x in (criticality, raw, rrw)],
            given=meaning,
            where=lambda q, *given: min(given) > 0,
        ),
        # Dividing first keeps the product of two tiny numbers from underflowing.
        steps=[(odds, Piecewise((0, Eq(risk, 0)), (q / risk, True)))],
        varying=[q, slope, risk, if_working, if_failed],
    )


def _over_units(formula: Expr, **values: Sequence[Expr]) -> Expr:
    """A sum over n units, with each unit's value of each function that is named."""
    size = len(next(iter(values.values())))
    formula = by_name(formula, n=size).doit()
    for name, each in values.items():
        formula = formula.replace(Function(name), lambda unit, *_, x=each: x[unit - 1])
    return formula


def _flow_into_failure(s: Structure, up: Sequence[Expr], rates: Sequence[Sequence[Expr]]) -> Expr:
    """The rate of leaving the working states, summed over every state and every transition."""
    flow = sympy.S.Zero
    for state in product((False, True), repeat=len(up)):
        chance = prod(p if works else 1 - p for p, works in zip(up, state, strict=True))
        for unit, (failure_rate, repair_rate) in enumerate(rates):
            after = [works != (index == unit) for index, works in enumerate(state)]
            if s.works(compress(s.components, state)) and not s.works(
                compress(s.components, after)
            ):
                flow += chance * (failure_rate if state[unit] else repair_rate)
    return flow


@derivation("A structure of repairable units")
def repairable(page: Page) -> None:
    """Each unit fails and is repaired on its own, and has done so for long."""
    failure_rate, repair_rate, up, down = symbols("failure_rate repair_rate up down", positive=True)
    balance = page.premise(
        "balance",
        Eq(failure_rate * up, repair_rate * down),
        "A unit fails as often as it is repaired",
    )
    steady = sympy.solve([balance, Eq(up + down, 1)], [up, down])
    unit = {"up": steady[up], "down": steady[down], "frequency": balance.lhs.subs(steady)}
    cycle = 1 / failure_rate + 1 / repair_rate
    sample = {failure_rate: [1e-7, 2], repair_rate: [0.5, 3]}

    def of_one_unit(*names: str) -> Callable[..., Any]:
        def call(relsym: Any, failing: Any, repairing: Any) -> list[Any]:
            given = Structure.parse("a"), {"a": failing}, {"a": repairing}
            return [getattr(relsym.structure, each)(*given) for each in names]

        return call

    def spells(stated: Expr) -> list[Expr]:
        sides = (unit[side] for side in ("up", "down"))
        return [stated.subs({share: each, frequency: unit["frequency"]}) for each in sides]

    page.result(
        "unit",
        unit,
        "A unit's availability, unavailability and failure frequency. The first two go into the "
        "structure's reliability and unreliability",
        runtime=calls(
            "structure.availability",
            of_one_unit("availability", "unavailability", "failure_frequency"),
            sample,
        ),
        checks=[
            proved(
                "they are shares of a mean cycle, and cycles per unit of time",
                list(unit.values()),
                [1 / failure_rate / cycle, 1 / repair_rate / cycle, 1 / cycle],
            )
        ],
    )

    def by_units(stated: Expr, s: Structure, rates: Sequence[Sequence[Expr]]) -> tuple[Expr, Expr]:
        """The stated frequency, and the flow into the failed states."""
        at = [dict(zip([failure_rate, repair_rate], each, strict=True)) for each in rates]
        p, q, often = ([unit[name].subs(each) for each in at] for name in unit)
        decisive = formulas.steps_of(s, "decisive").evaluate(p, q)
        found = _over_units(stated, decisive=decisive, frequency=often)
        return found, _flow_into_failure(s, p, rates)

    def both_ways(stated: Expr, text: str) -> Expr:
        s = Structure.parse(text)
        rates = [symbols(f"lambda_{name} mu_{name}", positive=True) for name in s.components]
        found, flow = by_units(stated, s, rates)
        return sympy.cancel(sympy.together(found - flow))

    vote = Structure.parse(_SAMPLES[1])

    i, n = symbols("i n", integer=True, positive=True)
    page.result(
        "failure_frequency",
        sympy.Sum(Function("decisive")(i) * Function("frequency")(i), (i, 1, n)),
        "The system's failure frequency. A unit is decisive when the system changes state with it; "
        "in a monotone structure the probability of that is Birnbaum's importance",
        runtime=calls(
            "structure.failure_frequency",
            lambda relsym: relsym.structure.failure_frequency(
                vote, {"a": 1, "b": 2, "c": 3}, {"a": 70, "b": 50, "c": 9}
            ),
            expect=lambda stated: by_units(stated, vote, [(1, 70), (2, 50), (3, 9)])[0],
        ),
        checks=lambda stated: [
            proved(
                f"it is the flow into the failed states of {text}",
                partial(both_ways, stated, text),
            )
            for text in _SAMPLES
        ],
    )
    share, frequency = symbols("share frequency", nonnegative=True)
    spell = page.result(
        "mean_spell",
        share / frequency,
        "The mean up time or down time: that state's share of the time, over the failure frequency",
        runtime=calls(
            "structure.mean_up_time",
            of_one_unit("mean_up_time", "mean_down_time"),
            sample,
            expect=spells,
        ),
        checks=lambda stated: [
            proved(
                "for one unit it gives the means of its two exponential times",
                spells(stated),
                [1 / failure_rate, 1 / repair_rate],
            )
        ],
    )
    rates = {
        failure_rate: Domain(0, 1e6, NON_NEGATIVE, 1e-60),
        repair_rate: Domain(1e-12, 1e12, POSITIVE),
    }
    page.kernel("repairable_unit", rates, unit, "A unit in its steady state.", tuned=False)
    page.kernel(
        "mean_spell",
        {share: _CHANCE, frequency: Domain(0, 1e6, NON_NEGATIVE)},
        _ratio(*sympy.fraction(spell), (0, Eq(share, 0))),
        "The mean length of a stay in a state.",
        tuned=False,
    )


@derivation("The time to failure of a structure")
def ageing(page: Page) -> None:
    """Units are not repaired, so a monotone system has survived to t just if it works at t."""
    t = Symbol("t", positive=True)
    i, n = symbols("i n", integer=True, positive=True)

    def of_structure(stated: Expr, text: str, lost: Sequence[Expr]) -> tuple[Expr, Expr]:
        """The stated formula and the reliability, for units with these cumulative hazards."""
        s = Structure.parse(text)
        lasts = [sympy.exp(-each) for each in lost]
        units = dict(zip(formulas.symbols_of(s), lasts, strict=True))
        works = formulas.reliability(s).subs(units)
        found = _over_units(
            stated,
            birnbaum=[each.subs(units) for each in formulas.birnbaum(s).values()],
            f=[-each.diff(t) for each in lasts],
            S=lasts,
            h=[each.diff(t) for each in lost],
        )
        return found.subs(Function("R")(t), works), works

    def checks(claim: str, of_reliability: Callable[[Expr], Expr], stated: Expr) -> list[Check]:
        def residual(text: str) -> Expr:
            found, works = of_structure(stated, text, [Function(f"H_{x}")(t) for x in "abc"])
            return found + of_reliability(works).diff(t)

        return [
            proved(f"{claim} for {text}, whatever the laws", partial(residual, text))
            for text in _SAMPLES[:2]
        ]

    def call(method: str) -> Call:
        def in_runtime(relsym: Any, time: Any) -> Any:
            lives = {name: relsym.lifetimes.Weibull(k, 1) for k, name in enumerate("abc", 1)}
            return getattr(relsym.structure.lifetime(Structure.parse(_SAMPLES[0]), lives), method)(
                time
            )

        def expect(stated: Expr) -> Expr:
            return of_structure(stated, _SAMPLES[0], [t, t**2, t**3])[0]

        return calls("structure.lifetime", in_runtime, {t: [1e-3, 0.8, 6]}, expect=expect)

    page.result(
        "density",
        sympy.Sum(Function("birnbaum")(i, t) * Function("f")(i, t), (i, 1, n)),
        "The density of the system's time to failure, from its units' densities",
        runtime=call("pdf"),
        checks=partial(checks, "it is −dR/dt", lambda works: works),
    )

    share = Function("S")(i, t) * Function("birnbaum")(i, t) / Function("R")(t)
    page.result(
        "hazard",
        sympy.Sum(share * Function("h")(i, t), (i, 1, n)),
        "The system's hazard: each unit's, times the probability that the unit works and decides, "
        "given that the system works. Those weights stay finite where R underflows",
        runtime=call("hazard"),
        checks=partial(checks, "it is −d(ln R)/dt", sympy.log),
    )
