"""The rules by which a decision diagram is evaluated."""

from collections.abc import Sequence
from itertools import product
from typing import Any

import sympy
from sympy import Abs, Expr, Max, Symbol, exp, log, symbols
from sympy.codegen.cfunctions import log1p

from relsym.codegen import PROBABILITY, Domain
from relsym.derivations import (
    TEXTBOOK,
    Page,
    calls,
    derivation,
    of,
    proved,
    proved_sign,
    proved_up_to,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.structure import truth
from relsym.derivations.structure.formulas import steps_of, symbols_of
from relsym.diagrams.circuit import Quantity
from relsym.models.structure import Structure

p, high, q, low = symbols("p high q low", nonnegative=True)
PIVOT = p * high + q * low
_UNIT = Domain(0, 1, PROBABILITY)


def emit_walk(page: Page) -> None:
    """Put the class ``Program`` in the page's module."""
    arguments = dict.fromkeys([p, high, q, low], _UNIT)
    rule = decomposition, "reliability"
    page.kernel(
        "pivot", arguments, PIVOT, "One step of a diagram walk.", computes=of(rule), tuned=False
    )
    page.algorithm("structure/walk")


def _every_structure(size: int) -> list[Structure]:
    """One structure for each Boolean function of this many components."""
    names = [f"x{index}" for index in range(size)]
    states = [
        Structure.all_of(
            name if up else ~Structure.component(name)
            for name, up in zip(names, state, strict=True)
        )
        for state in product((False, True), repeat=size)
    ]
    return [
        Structure.any_of(
            state for state, works in zip(states, table, strict=True) if works
        ).with_components(names)
        for table in product((False, True), repeat=len(states))
    ]


def _circuits_and_truth(structures: Sequence[Structure]) -> tuple[list[Expr], list[Expr]]:
    wanted: tuple[Quantity, ...] = (
        "reliability",
        "unreliability",
        "birnbaum",
        "if_working",
        "if_failed",
    )
    found, expected = [], []
    for s in structures:
        ring, *units = sympy.ring(symbols_of(s), sympy.ZZ)
        works = ring(truth.by_enumeration(s, units))
        values = steps_of(s, *wanted).evaluate(units, [1 - each for each in units])
        found += [ring(each).as_expr() for each in values]
        given = [1 - works.subs(each, state) for state in (1, 0) for each in units]
        expected += [each.as_expr() for each in (works, 1 - works, *map(works.diff, units), *given)]
    return found, expected


@derivation("Evaluating a decision diagram", TEXTBOOK)
def decomposition(page: Page) -> None:
    """A node tests one unit, and goes on to `high` if that works or to `low` if it has failed.

    Every rule is a sum of products of probabilities, so a result is accurate however small it is.
    """
    node = page.premise("pivot", PIVOT, "Total probability, over the two states of a node's unit")
    at_node = node.subs(q, 1 - p)

    def through(if_high: Expr, if_low: Expr) -> Expr:
        return at_node.subs({high: if_high, low: if_low}, simultaneous=True)

    def call(name: str, expect: Any) -> Call:
        """For a unit that chooses between two others."""

        def in_runtime(relsym: Any, *values: Any) -> Any:
            chances = dict(zip(("a", "b", "c"), values, strict=True))
            found = getattr(relsym.structure, name)(Structure.parse("a & b | ~a & c"), chances)
            return found["b"] if name == "birnbaum" else found

        at = {p: [0.25, 1e-9], high: [0.9, 0.5], low: [0.2, 1e-12]}
        return calls(f"structure.{name}", in_runtime, at, expect=expect)

    page.result(
        "reliability",
        node,
        "The reliability at a node. Its unreliability follows the same rule from its children's",
        equation="§7.2",
        runtime=call("reliability", lambda stated: stated.subs(q, 1 - p)),
        checks=[
            lambda stated: proved(
                "a sure unit takes its branch",
                [stated.subs({p: 1, q: 0}), stated.subs({p: 0, q: 1})],
                [high, low],
            ),
            proved("the complements obey the rule", 1 - at_node, through(1 - high, 1 - low)),
            proved_up_to(
                "the circuits of every Boolean function match its truth table",
                3,
                lambda size: _circuits_and_truth(_every_structure(size)),
            ),
        ],
    )
    other_high, other_low = symbols("other_high other_low", nonnegative=True)
    difference = through(high - other_high, low - other_low)
    page.result(
        "difference",
        difference,
        "So does the difference of two nodes, which is thus expanded and never subtracted",
        equation="(7.12)",
        runtime=call(
            "birnbaum", lambda stated: stated.subs({other_high: high - 1, other_low: low})
        ),
        checks=[
            proved("it is their difference", difference, at_node - through(other_high, other_low)),
            proved("a node's derivative is such a difference", at_node.diff(p), high - low),
        ],
    )
    error, gain = Symbol("epsilon", positive=True), Symbol("gain", nonnegative=True)
    slip = (node.subs(q, q + error) - node).expand()
    page.result(
        "rounded_complement",
        slip,
        "The effect of an error in q. Where high ≥ low it is as small relative to the node's value",
        checks=[
            proved("it is the error times the slope by q", slip, error * node.diff(q)),
            proved_sign(
                "it is at most the error times that value",
                (error * through(low + gain, low) - slip).expand(),
            ),
        ],
    )

    t = Symbol("t", positive=True)
    logs = symbols("log_p log_high log_q log_low", real=True)
    one, other = logs[0] + logs[1], logs[2] + logs[3]
    in_logs = Max(one, other) + log1p(exp(-Abs(one - other)))
    exponentials = dict(zip([p, high, q, low], map(exp, logs), strict=True))

    def hazard(stated: Expr) -> Expr:
        """Of two units in parallel, with the rates 1 and 1.001."""
        at = dict(zip(logs, (-t, sympy.S.Zero, log(1 - exp(-t)), -1001 * t / 1000), strict=True))
        return -sum(stated.diff(x).subs(at) * each.diff(t) for x, each in at.items())

    def hazard_in_runtime(relsym: Any, time: Any) -> Any:
        lives = {"a": relsym.lifetimes.Exponential(1), "b": relsym.lifetimes.Exponential(1.001)}
        return relsym.structure.lifetime(Structure.parse("a | b"), lives).hazard(time)

    page.result(
        "logarithm",
        in_logs,
        "The rule on logarithms, for probabilities too small for a double",
        runtime=calls("structure.lifetime", hazard_in_runtime, {t: [2, 5000]}, expect=hazard),
        checks=lambda in_logs: [
            proved(
                f"it is the rule's logarithm when the {which} product is the larger",
                exp(in_logs.subs(logs[0], other - logs[1] + lead).rewrite(log)),
                node.subs(exponentials).subs(logs[0], other - logs[1] + lead),
            )
            for which, lead in (("first", gain), ("second", -gain))
        ],
    )
    page.kernel(
        "log_pivot",
        dict.fromkeys(logs, Domain(-1e4, -1)),
        in_logs,
        "One step of a diagram walk on logarithms.",
        tuned=False,
    )
    page.algorithm("structure/logarithms")
    emit_walk(page)
