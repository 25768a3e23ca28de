"""Which confidence sets for pass/fail tests keep their promise."""

from typing import Any

import numpy as np
import sympy
from sympy import Eq, Expr, Function, Ge, Le, Rational, Sum, Symbol, exp, log, symbols

from relsym.codegen.special import gammaincinv
from relsym.derivations import (
    CHANGES_A_RESULT,
    PASS_FAIL_TESTS,
    Page,
    calls,
    derivation,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
)
from relsym.derivations.confidence import two_units
from relsym.derivations.confidence.notation import poisson_cdf
from relsym.derivations.confidence.pass_fail import D, gamma, mass, n, p, tail
from relsym.derivations.confidence.references import pass_fail_bound, root_of
from relsym.derivations.confidence.two_units import budget_bounds, worst_coverage

s = Symbol("s", integer=True, positive=True)
LEVEL = Rational(9, 10)
BAD_CASES = (("a & b", two_units.series, 0.43, 0.51), ("a | b", two_units.parallel, 0.49, 0.55))


def _product_coverage() -> list[float]:
    return [
        two_units.coverage(system, budget_bounds(system, 20, np.log(10)), *point)
        for _, system, *point in BAD_CASES
    ]


def _runtime_coverage(relsym: Any) -> list[float]:
    return [
        relsym.confidence.coverage(
            relsym.Structure.parse(text), 20, {"a": a, "b": b}, 0.9, "product"
        )
        for text, _, a, b in BAD_CASES
    ]


@derivation("Calibrating the product of tails", PASS_FAIL_TESTS)
def fisher(page: Page) -> None:
    """Each tail, at the true p, is no smaller than a uniform variable. Their product is.

    Minus the logarithm of a uniform variable is exponential, so the sum of s costs is at most a
    gamma variable of order s. Its γ-quantile is the budget that keeps the promise.
    """
    j = Symbol("j", integer=True, positive=True)
    budget, x = symbols("B x", positive=True)

    def is_convolution(risk: Expr, count: int) -> tuple[Expr, Expr]:
        fewer = risk.subs({s: count - 1, budget: budget - x}).doit() if count > 1 else 0
        exceeds = exp(-budget) + sympy.integrate(sympy.expand(exp(-x) * fewer), (x, 0, budget))
        return exceeds, risk.subs(s, count).doit()

    risk = page.result(
        "risk",
        poisson_cdf(s - 1, budget),
        "The most probability with which s costs add up to more than B.",
        checks=lambda f: [
            proved_up_to(
                "it is the tail of a sum of exponentials", 5, lambda k: is_convolution(f, k)
            )
        ],
    )

    def risk_at(limit: Expr, types: Any, level: Any) -> Expr:
        spent = limit.subs({s: int(types), gamma: level}).evalf(65)
        return risk.subs({s: int(types), budget: spent}).doit()

    page.result(
        "budget",
        Le(Sum(-log(Function("F")(j)), (j, 1, s)), gammaincinv(s, gamma), evaluate=False),
        "The confidence set of Fisher's combination: the budget is half a χ² quantile with 2s "
        "degrees of freedom.",
        checks=lambda f: [
            numeric(
                "it leaves the risk 1 − γ",
                lambda types, level: risk_at(f.rhs, types, level),
                1 - gamma,
                [{s: 1, gamma: "0.9"}, {s: 2, gamma: "0.5"}, {s: 9, gamma: "0.999"}],
            ),
            numeric(
                "two units with 20 trials are covered at γ = 0.9, in series and in parallel",
                lambda: worst_coverage(
                    lambda system: budget_bounds(
                        system, 20, float(f.rhs.subs({s: 2, gamma: LEVEL}))
                    )
                ),
                LEVEL,
                relation=">=",
            ),
        ],
        runtime=calls(
            "confidence.system_bound",
            lambda relsym, level: (
                pass_fail_bound(relsym, "a & b & c", 30, 0, level, "fisher").reliability
            ),
            {gamma: [0.6, 0.99]},
            expect=lambda f: exp(-f.rhs.subs(s, 3) / 30),
            arrays=False,
        ),
    )
    page.result(
        "product_confidence",
        1 - risk.subs(budget, -log(1 - gamma)),
        "All that the paper's set can promise for s tested types. For two, γ = 0.9 becomes 0.67.",
        equation="Theorem 1, (8)",
        checks=lambda f: [
            proved("for one type it is γ", f.subs(s, 1).doit(), gamma),
            proved(
                "for two it is the chance that a product of uniform variables exceeds 1 − γ",
                f.subs(s, 2).doit().subs(gamma, 1 - exp(-budget)),
                sympy.integrate(1 - exp(-budget) / x, (x, exp(-budget), 1)),
            ),
            numeric(
                "the coverage in two bad cases is above it",
                _product_coverage,
                f.subs({s: 2, gamma: LEVEL}).doit(),
                relation=">=",
            ),
        ],
    )
    found = _product_coverage()
    page.result(
        "product_coverage",
        [sympy.Float(each, 4) for each in found],
        "The true confidence of the paper's bound for two units with 20 trials at γ = 0.9: in "
        "series at p = (0.43, 0.51), and in parallel at (0.49, 0.55).",
        checks=[numeric("both are below γ", found, LEVEL, relation="<=")],
        runtime=calls("confidence.coverage", _runtime_coverage),
    )
    page.erratum(
        "(8)",
        "The bound does not have confidence γ. Theorem 1 needs one ordering of all outcomes, and "
        "the sets of outcomes with no more failures of any unit are not nested. Shown for two "
        "units with 20 trials, γ = 0.9: in series at p = (0.43, 0.51), and in parallel at "
        "(0.49, 0.55).",
        printed=Ge(Symbol("coverage"), gamma),
        derived=[sympy.Float(each, 3) for each in found],
        check=numeric("the coverage is at least γ", found, LEVEL, relation=">="),
        kind=CHANGES_A_RESULT,
    )


@derivation("Buehler's bound", PASS_FAIL_TESTS)
def buehler(page: Page) -> None:
    """Rank all outcomes before the tests, and apply the paper's Theorem 1 to that one ordering.

    The bound is the least reliability at which an outcome that ranks as well as the observed one
    has probability above 1 − γ. It is wrong only for the best outcomes whose probabilities add up
    to at most 1 − γ. No bound that respects the ranking can be higher.
    """
    estimate = page.premise(
        "estimate",
        (D + 2) / (n + 2),
        "Outcomes rank by the system's unreliability when each unit's is this. The 2 keeps a unit "
        "without failures from hiding those in parallel with it.",
    )

    def covered(risk: Expr) -> list[float]:
        return worst_coverage(
            lambda system: two_units.ranked_bounds(
                system, two_units.ranks(system, 10, estimate), float(risk.subs(gamma, LEVEL))
            )
        )

    def like_pair(risk: Expr) -> Expr:
        """Two in series with a failure each in 10 trials are at their worst when they are alike."""
        ranks = two_units.ranks(two_units.series, 10, estimate)
        as_good = np.argwhere(ranks >= ranks[1, 1]).tolist()
        chance = sum(mass(10, one) * mass(10, other) for one, other in as_good)
        return root_of(chance - risk.subs(gamma, LEVEL), p, 0.7, 0.9) ** 2

    rank = Le(Symbol("S"), Symbol("S_observed"), evaluate=False)
    page.result(
        "confidence_set",
        Ge(Function("P")(rank), 1 - gamma, evaluate=False),
        "The set over which the reliability is minimised, with S the rank. The upper bound is the "
        "lower one of the dual system.",
        equation="(1) to (6)",
        checks=lambda f: [
            proved_sign(
                "another failure never improves the rank",
                sympy.factor(estimate.subs(D, D + 1) - estimate),
                "positive",
            ),
            proved("a unit that always failed is taken to fail", estimate.subs(D, n), 1),
            numeric(
                "two units with 10 trials are covered at γ = 0.9, in series and in parallel",
                lambda: covered(f.rhs),
                LEVEL,
                relation=">=",
            ),
            numeric(
                "at their worst points less than 0.005 is to spare",
                lambda: min(covered(f.rhs)),
                LEVEL + Rational(1, 200),
                relation="<=",
            ),
        ],
        runtime=calls(
            "confidence.system_bound",
            lambda relsym: pass_fail_bound(relsym, "a & b", 10, 1, 0.9, "buehler").reliability,
            expect=lambda f: like_pair(f.rhs),
            tolerance=1e-6,
        ),
    )
    hazard = Symbol("x", positive=True)
    rest, more = symbols("y m", nonnegative=True)
    spent = sympy.expand_log(
        -log(tail(n, 0, exp(-hazard)) * tail(n + more, 0, exp(-rest))), force=True
    )
    (alone,) = sympy.solve(spent.subs(rest, 0) + log(1 - gamma), hazard)
    page.result(
        "spotless_series",
        Eq(Symbol("R"), sympy.simplify(exp(-alone))),
        "The bound for a series system without failures, with n the fewest trials of any unit.",
        checks=lambda f: [
            proved_sign(
                "hazard costs no less on a unit with more trials",
                sympy.expand(spent - n * (hazard + rest)),
            ),
            proved(
                "with the least tested unit at that value, no failure has probability 1 − γ",
                tail(n, 0, f.rhs).subs(gamma, 1 - exp(-hazard)),
                exp(-hazard),
            ),
        ],
        runtime=calls(
            "confidence.system_bound",
            lambda relsym, k, level: (
                pass_fail_bound(relsym, "a & b", (90, k), 0, level).reliability
            ),
            {n: [3, 59], gamma: [0.5, 0.95]},
            arrays=False,
        ),
    )
