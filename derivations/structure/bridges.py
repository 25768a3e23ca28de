"""Two systems of five units that both go by the name of bridge."""

from collections.abc import Sequence
from functools import partial
from itertools import combinations
from typing import Any

import mpmath
import sympy
from sympy import Expr, Rational, Symbol, exp, prod, symbols

from relsym.codegen import NON_NEGATIVE, PROBABILITY, TIME, Domain
from relsym.derivations import (
    CHANGES_A_RESULT,
    PASS_FAIL_TESTS,
    TEXTBOOK,
    UNDECIDABLE,
    Page,
    calls,
    derivation,
    matches_print,
    numeric,
    proved,
    proved_sign,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.structure import formulas, truth
from relsym.derivations.structure.kernels import diagram_kernel
from relsym.models.structure import Structure

UNITS = ("p1", "p2", "p3", "p4", "p5")
p1, p2, p3, p4, p5 = P = symbols(UNITS)
LINKS = dict(zip(UNITS, ["AB", "AD", "BD", "BC", "DC"], strict=True))
EXAMPLE = dict(zip(P, map(Rational, ["0.8", "0.85", "0.9", "0.75", "0.7"]), strict=True))
HALVES = dict.fromkeys(P, Rational(1, 2))
CHANCE = Domain(0, 1, PROBABILITY, smallest=1e-50)


def usual_bridge() -> Structure:
    return Structure.from_network({name: tuple(ends) for name, ends in LINKS.items()}, "A", "C")


def _call(name: str, s: Structure) -> Call:
    """A function of `relsym.structure`, at the textbook's example and at other probabilities."""
    units = formulas.symbols_of(s)
    at = {x: [float(EXAMPLE.get(x, 0.5)), 1e-5 * k, 1 - 1e-3 * k] for k, x in enumerate(units, 1)}

    def call(relsym: Any, *values: Any) -> Any:
        return getattr(relsym.structure, name)(s, dict(zip(s.components, values, strict=True)))

    return calls(f"structure.{name}", call, at)


def state_formulas(page: Page, s: Structure, name: str, equations: Sequence[str]) -> Expr:
    """State and emit a structure's reliability, unreliability and gradient."""
    works, fails, gradient = (
        formulas.reliability(s),
        formulas.unreliability(s),
        formulas.birnbaum(s),
    )
    page.result(
        "reliability",
        works,
        "The probability that the system works",
        equation=equations[0],
        runtime=_call("reliability", s),
        checks=partial(truth.reliability_checks, s),
    )
    page.result(
        "unreliability",
        fails,
        "The probability that it fails, each symbol now being a unit's probability of failure",
        runtime=_call("unreliability", s),
        checks=partial(truth.unreliability_checks, s),
    )
    page.result(
        "birnbaum",
        gradient,
        "Birnbaum's importance of each unit: the derivative of the reliability",
        equation=equations[1],
        runtime=_call("birnbaum", s),
        checks=partial(truth.birnbaum_checks, s),
    )
    units = dict.fromkeys(formulas.symbols_of(s), CHANCE)
    doc = "The reliability and each unit's Birnbaum importance, from the units' reliabilities."
    diagram_kernel(page, name, s, ("reliability", "birnbaum"), units, {}, doc)
    doc = "The unreliability, from the units' probabilities of failure."
    failures = {Symbol(f"q{each.name[1:]}"): CHANCE for each in units}
    diagram_kernel(page, f"{name}_unreliability", s, ("unreliability",), failures, {}, doc)
    return works


def minimal_paths(s: Structure) -> list[tuple[str, ...]]:
    subsets = (each for size in range(6) for each in combinations(s.components, size))
    paths = [each for each in subsets if s.works(each)]
    return [each for each in paths if not any(set(other) < set(each) for other in paths)]


@derivation("The bridge", TEXTBOOK)
def bridge(page: Page) -> None:
    """Two lines of two units each, joined in the middle by a fifth that works either way."""
    s = page.premise("system", usual_bridge(), "A pipeline from A to C", equation="Figure 7.1")
    works = state_formulas(page, s, "bridge", ["Example 7.1", "(7.12)"])
    paths = minimal_paths(s)
    page.result(
        "minimal_paths",
        [prod(map(Symbol, path)) for path in paths],
        "The sets of units that keep the system working, and from which none can be dropped",
        equation="(7.15), (7.16)",
        runtime=calls(
            "structure.minimal_paths",
            lambda relsym: sum(
                prod(float(EXAMPLE[Symbol(x)]) for x in path)
                for path in relsym.structure.minimal_paths(s)
            ),
            expect=lambda stated: sympy.Add(*stated).subs(EXAMPLE),
        ),
        checks=lambda stated: [
            proved("the system works just if one of them does", lambda: _any_of(stated), works)
        ],
    )
    structural = formulas.structural_importance(s)
    page.result(
        "structural_importance",
        structural,
        "Birnbaum's importance when every unit works with probability one half",
        equation="(7.13), (7.14)",
        runtime=calls(
            "structure.structural_importance",
            lambda relsym: relsym.structure.structural_importance(s),
        ),
        checks=[
            proved(
                "it is the share of the other units' states in which the unit decides",
                structural,
                lambda: {name: _decisive_share(s, name) for name in s.components},
            )
        ],
    )
    _exponential_units(page, s, works)
    if s == usual_bridge():
        _example(page, s, works)


def _any_of(paths: Sequence[Expr]) -> Expr:
    """The probability that some path works. A unit that two paths share counts once."""
    union = sympy.Poly(1 - prod(1 - each for each in paths))
    return sum(
        factor * prod(unit for unit, power in zip(union.gens, powers, strict=True) if power)
        for powers, factor in union.terms()
    )


def _decisive_share(s: Structure, unit: str) -> Rational:
    others = [each for each in s.components if each != unit]
    states = [each for size in range(len(others) + 1) for each in combinations(others, size)]
    return Rational(sum(s.works([*each, unit]) - s.works(each) for each in states), len(states))


def _exponential_units(page: Page, s: Structure, works: Expr) -> None:
    t, units = Symbol("t", nonnegative=True), formulas.symbols_of(s)
    rates = symbols(f"lambda_1:{len(units) + 1}", positive=True)
    survivals = [exp(-rate * t) for rate in rates]
    # Each monomial is one exponential, whose integral is one over the sum of its rates.
    monomials = sympy.Poly(works, *units).terms()
    mean = sum(factor / sympy.Matrix(powers).dot(rates) for powers, factor in monomials)

    def mean_in_runtime(relsym: Any, *values: float) -> Any:
        lives = map(relsym.lifetimes.Exponential, values)
        return relsym.structure.lifetime(s, dict(zip(s.components, lives, strict=True))).mean()

    page.result(
        "mean_life",
        mean,
        "The mean time to failure when the units have constant failure rates",
        runtime=calls(
            "structure.lifetime",
            mean_in_runtime,
            {rate: index + 0.5 for index, rate in enumerate(rates)},
        ),
        checks=[
            numeric(
                "it is the integral of the reliability",
                mean,
                lambda *values: mpmath.quad(
                    # With x = exp(−t) and whole rates, the integrand is a polynomial.
                    lambda x: truth.by_enumeration(s, [x**each for each in values]) / x,
                    [0, 1],
                    method="gauss-legendre",
                ),
                [{rate: index + 1 for index, rate in enumerate(rates)}],
            )
        ],
    )
    arguments = {t: Domain(0, 1e5, TIME)} | dict.fromkeys(rates, Domain(0, 1e-3, NON_NEGATIVE))
    laws = {name: (each, 1 - each) for name, each in zip(s.components, survivals, strict=True)}
    doc = "The reliability at time t of a bridge of units with constant failure rates."
    diagram_kernel(page, "bridge_of_exponentials", s, ("reliability",), arguments, laws, doc)
    name, doc = "bridge_of_exponentials_unreliability", doc.replace("reliab", "unreliab")
    diagram_kernel(page, name, s, ("unreliability",), arguments, laws, doc)


def _example(page: Page, s: Structure, works: Expr) -> None:
    value = works.subs(EXAMPLE)
    page.result(
        "example",
        value,
        "The reliability with units of 0.8, 0.85, 0.9, 0.75 and 0.7",
        equation="Example 7.1",
        runtime=calls(
            "structure.reliability",
            lambda relsym: relsym.structure.reliability(
                s, {x.name: float(each) for x, each in EXAMPLE.items()}
            ),
        ),
        checks=[
            proved("the 32 states sum to it", value, truth.by_enumeration(s, [*EXAMPLE.values()]))
        ],
    )
    two_lines = sympy.factor(works.subs(p3, 0))
    page.result(
        "without_the_crossing",
        two_lines,
        "Without unit 3, two independent lines are left",
        equation="(7.18)",
        runtime=_call("reliability", Structure.parse("p1 & p4 | p2 & p5")),
        checks=[
            proved("it is the printed formula", two_lines, 1 - (1 - p1 * p4) * (1 - p2 * p5)),
            matches_print("it gives the printed figure", two_lines.subs(EXAMPLE), "0.838"),
        ],
    )
    bound = 1 - prod(1 - prod(map(Symbol, path)) for path in minimal_paths(s))
    page.result(
        "path_bound",
        bound,
        "Treating the minimal paths as independent gives an upper bound on the reliability",
        equation="(7.17)",
        checks=lambda bound: [
            proved_sign(
                "in the units' odds, its excess has only positive coefficients",
                lambda: _coefficients_in_odds(bound - works),
                "positive",
            ),
            matches_print("it gives the printed figure", bound.subs(EXAMPLE), "0.96575"),
        ],
    )
    _errata(page, works, bound)


def _coefficients_in_odds(polynomial: Expr) -> list[Expr]:
    """With p = x/(1 + x) for each unit, those of the numerator over the product of (1 + x)²."""
    ring, *odds = sympy.ring("x1:6", sympy.QQ)
    numerator = sum(
        ring(factor) * prod(x**k * (1 + x) ** (2 - k) for x, k in zip(odds, powers, strict=True))
        for powers, factor in sympy.Poly(polynomial, *P).terms()
    )
    return [sympy.QQ.to_sympy(each) for each in ring(numerator).coeffs()]


def _errata(page: Page, works: Expr, printed: Expr) -> None:
    def importances(point: dict[Symbol, Expr]) -> list[Expr]:
        return [works.diff(unit).subs(point) for unit in P]

    birnbaum = ["0.1077", "0.1134", "0.0899", "0.1300", "0.1216"]
    structural = ["0.4102", "0.4102", "0.2461", "0.4102", "0.4102"]
    page.erratum(
        "(7.17), (7.19), (7.20), Example 7.1",
        "The four paths share units, yet are treated as independent. That is only an upper bound: "
        "0.96575 where the reliability is 0.891325, so the risk is understated threefold. (7.19), "
        "(7.20) and both lists of importances are right derivatives of that wrong formula.",
        kind=CHANGES_A_RESULT,
        printed={
            "(7.17)": printed,
            "Birnbaum": ", ".join(birnbaum),
            "structural": ", ".join(structural),
        },
        derived={
            "reliability": sympy.expand(works),
            "Birnbaum": ", ".join(str(float(each)) for each in importances(EXAMPLE)),
            "structural": ", ".join(str(float(each)) for each in importances(HALVES)),
        },
        check=[
            matches_print("The reliability", works.subs(EXAMPLE), "0.96575"),
            matches_print("Birnbaum's importances", importances(EXAMPLE), birnbaum),
            matches_print("The structural importances", importances(HALVES), structural),
        ],
    )


@derivation("Two units in series with a vote of three", PASS_FAIL_TESTS)
def voted_series(page: Page) -> None:
    """The system of the paper's example, which it calls a bridge."""
    stated = Structure.parse("p3 & p4 & atleast(2, p1, p2, p5)").with_components(UNITS)
    s = page.premise("system", stated, "Units 3 and 4 in series with two out of units 1, 2 and 5")
    works = state_formulas(page, s, "voted_series", ["Example", "(13)–(17)"])
    if s != stated:
        return
    printed = p3 * p4 * (p1 * p2 + (1 - p1) * p2 * p5 + p1 * (1 - p2) * p5)
    page.result(
        "printed_form",
        printed,
        "The paper's polynomial is the reliability of this system",
        equation="Example",
        runtime=_call("reliability", s),
        checks=[
            proved("it equals the diagram's formula", printed, works),
            proved(
                "the printed derivative (17) follows",
                p3 * p4 * ((1 - p1) * p2 + p1 * (1 - p2)),
                works.diff(p5),
            ),
        ],
    )
    usual = formulas.reliability(usual_bridge())
    page.erratum(
        "Example",
        "The system is called a bridge, but its polynomial is not the bridge's under any numbering "
        "of the units. Our copy lacks the figure, and the polynomial is restored from scrambled "
        "text; Table 1 supports this reading of it.",
        printed=printed,
        derived=sympy.expand(usual),
        check=proved("it is the bridge's polynomial", printed.subs(HALVES), usual.subs(HALVES)),
        kind=UNDECIDABLE,
    )
