"""What follows from a structure's reliability and its derivatives."""

from collections.abc import Sequence
from itertools import compress, product
from math import prod
from typing import Any

import sympy
from sympy import Eq, Expr, Function, Piecewise, Symbol, oo, symbols

from relsym.codegen import NON_NEGATIVE, POSITIVE, PROBABILITY, Domain
from relsym.derivations import TEXTBOOK, Page, derivation, of, proved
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
    criticality = page.result(
        "criticality",
        slope * q / risk,
        "Criticality, which is also Fussell and Vesely's share of the risk that the unit removes "
        "by never failing",
        equation="§7.3",
        runtime="structure.importance",
        checks=[
            proved("it is that share", (slope * q / risk).subs(meaning), 1 - if_working / total),
            proved(
                "it is the elasticity of the risk",
                (slope * q / risk).subs(meaning),
                q * sympy.log(total).diff(q),
            ),
        ],
    )
    achievement = total.subs(q, 1) / risk
    reduction = risk / total.subs(q, 0)
    for name, worth, says, in_criticality in (
        ("raw", achievement, "Risk achievement worth", 1 + criticality * (1 - q) / q),
        ("rrw", reduction, "Risk reduction worth", 1 / (1 - criticality)),
    ):
        check = proved(
            "it agrees with criticality", worth.subs(meaning), in_criticality.subs(meaning)
        )
        page.result(name, worth, says, runtime="structure.importance", checks=[check])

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
    page.result(
        "unit",
        unit,
        "A unit's availability, unavailability and failure frequency. The first two go into the "
        "structure's reliability and unreliability",
        runtime="structure.availability",
        checks=[
            proved(
                "they are shares of a mean cycle, and cycles per unit of time",
                list(unit.values()),
                [1 / failure_rate / cycle, 1 / repair_rate / cycle, 1 / cycle],
            )
        ],
    )

    def both_ways(text: str) -> Expr:
        s = Structure.parse(text)
        rates = [symbols(f"lambda_{name} mu_{name}", positive=True) for name in s.components]
        at = [dict(zip([failure_rate, repair_rate], each, strict=True)) for each in rates]
        p, q, often = ([unit[name].subs(each) for each in at] for name in unit)
        decisive = formulas.steps_of(s, "decisive").evaluate(p, q)
        by_units = sum(chance * each for chance, each in zip(decisive, often, strict=True))
        return sympy.cancel(sympy.together(by_units - _flow_into_failure(s, p, rates)))

    i, n = symbols("i n", integer=True, positive=True)
    page.result(
        "failure_frequency",
        sympy.Sum(Function("decisive")(i) * Function("frequency")(i), (i, 1, n)),
        "The system's failure frequency. A unit is decisive when the system changes state with it; "
        "in a monotone structure the probability of that is Birnbaum's importance",
        runtime="structure.failure_frequency",
        checks=[
            proved(
                f"it is the flow into the failed states of {text}",
                lambda text=text: both_ways(text),
            )
            for text in _SAMPLES
        ],
    )
    share, frequency = symbols("share frequency", nonnegative=True)
    spell = page.result(
        "mean_spell",
        share / frequency,
        "The mean up time or down time: that state's share of the time, over the failure frequency",
        runtime="structure.mean_up_time",
        checks=[
            proved(
                "for one unit it gives the means of its two exponential times",
                [
                    (share / frequency).subs({share: unit[side], frequency: unit["frequency"]})
                    for side in ("up", "down")
                ],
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

    def residual(text: str) -> Expr:
        s = Structure.parse(text)
        survival = {each: Function(f"S_{each}")(t) for each in formulas.symbols_of(s)}
        slopes = zip(formulas.birnbaum(s).values(), survival.values(), strict=True)
        by_units = sum(slope.subs(survival) * -each.diff(t) for slope, each in slopes)
        return by_units + formulas.reliability(s).subs(survival).diff(t)

    page.result(
        "density",
        sympy.Sum(Function("birnbaum")(i, t) * Function("f")(i, t), (i, 1, n)),
        "The density of the system's time to failure, from its units' densities",
        runtime="structure.lifetime",
        checks=[
            proved(f"it is −dR/dt for {text}, whatever the laws", lambda text=text: residual(text))
            for text in _SAMPLES[:2]
        ],
    )

    def hazard_residual(text: str) -> Expr:
        s = Structure.parse(text)
        lost = {each: Function(f"H_{each}")(t) for each in formulas.symbols_of(s)}
        survival = {each: sympy.exp(-hazard) for each, hazard in lost.items()}
        works = formulas.reliability(s)
        pairs = zip(formulas.birnbaum(s).values(), lost, strict=True)
        by_units = sympy.Add(*(each * slope / works * lost[each].diff(t) for slope, each in pairs))
        return by_units.subs(survival) + sympy.log(works.subs(survival)).diff(t)

    share = Function("S")(i, t) * Function("birnbaum")(i, t) / Function("R")(t)
    page.result(
        "hazard",
        sympy.Sum(share * Function("h")(i, t), (i, 1, n)),
        "The system's hazard: each unit's, times the probability that the unit works and decides, "
        "given that the system works. Those weights stay finite where R underflows",
        runtime="structure.lifetime",
        checks=[
            proved(f"it is −d(ln R)/dt for {text}", lambda text=text: hazard_residual(text))
            for text in _SAMPLES[:2]
        ],
    )
