"""Pass/fail tests: the binomial tail, and the least reliability over the paper's set."""

import math
from typing import Any

import sympy
from sympy import Eq, Expr, Function, Ge, Rational, Sum, Symbol, binomial, log, symbols

from relsym.codegen.special import betainc
from relsym.derivations import (
    PASS_FAIL_TESTS,
    Page,
    calls,
    derivation,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
)
from relsym.derivations.confidence.references import pass_fail_bound, root_of

p, q, gamma, mu = symbols("p q gamma mu", positive=True)
birnbaum = Symbol("B", nonnegative=True)
n = Symbol("n", integer=True, positive=True)
D, d = symbols("D d", integer=True, nonnegative=True)


def mass(trials: Any, failures: Any, works: Any = p) -> Expr:
    """The probability of exactly so many failures."""
    return binomial(trials, failures) * works ** (trials - failures) * (1 - works) ** failures


def tail(trials: int, failures: int, works: Any = p) -> Expr:
    """The probability of at most so many failures."""
    return sympy.Add(*(mass(trials, k, works) for k in range(failures + 1)))


def _by_powers(residual: Expr) -> Expr:
    return sympy.simplify(sympy.gammasimp(residual.rewrite(sympy.gamma)))


@derivation("The binomial tail", PASS_FAIL_TESTS)
def binomial_tail(page: Page) -> None:
    """The derivative of the tail telescopes to one term, so the tail is an incomplete beta."""
    term = page.premise("mass", mass(n, d), "The probability of d failures in n trials.")
    # What the derivative of a term holds besides a part that cancels with the term before.
    slope = term * (n - d) / p
    page.result(
        "slope",
        slope.subs(d, D),
        "The derivative by p of the probability of at most D failures.",
        equation="(10)",
        checks=lambda f: [
            proved("it holds without failures", term.subs(d, 0).diff(p), f.subs(D, 0)),
            proved(
                "one more failure keeps it",
                sympy.expand(
                    sympy.powsimp(
                        (term.subs(d, d + 1).diff(p) + f.subs(D, d) - f.subs(D, d + 1)) / term
                    )
                ),
                using=_by_powers,
            ),
        ],
    )

    def at(side: Expr, trials: Any, failures: Any, works: Any = p) -> Expr:
        return side.subs({n: int(trials), D: int(failures)}).doit().subs(p, works)

    chance = page.result(
        "tail",
        Eq(Sum(term, (d, 0, D)), betainc(n - D, D + 1, p)),
        "The probability of at most D failures. For one unit, setting it to 1 − γ gives the "
        "Clopper-Pearson bound.",
        checks=lambda f: [
            numeric(
                "the sum is the incomplete beta function",
                lambda *point: at(f.lhs, *point),
                f.rhs,
                [{n: 10, D: 0, p: "0.8"}, {n: 20, D: 6, p: "0.5"}, {n: 300, D: 11, p: "0.97"}],
            )
        ],
        runtime=calls(
            "confidence.system_bound",
            lambda relsym: pass_fail_bound(relsym, "a", 20, 3, 0.95).reliability,
            expect=lambda f: root_of(f.rhs.subs({n: 20, D: 3}) - Rational(1, 20), p, 0.6, 0.7),
        ),
    )
    odds = Symbol("v", positive=True)

    def is_convex(cost: Expr, trials: int) -> Any:
        costs = (cost.replace(betainc, lambda *_, k=k: tail(trials, k)) for k in range(trials))
        # Raising the hazard lowers p; the odds of failure stand for any p between 0 and 1.
        bends = [
            sympy.factor(sympy.cancel(p * (p * each.diff(p)).diff(p)).subs(p, 1 / (1 + odds)))
            for each in costs
        ]
        return proved_sign("", bends)

    page.result(
        "cost",
        -log(chance.rhs),
        "A unit's cost. It is convex in the hazard −ln p, and so in p, which makes the paper's "
        "confidence set convex.",
        checks=lambda f: [
            numeric(
                "costs add where tails multiply",
                sympy.exp(-f),
                lambda *point: at(chance.lhs, *point),
                [{n: 12, D: 2, p: "0.7"}],
            ),
            proved_up_to("it is convex in the hazard", 4, lambda trials: is_convex(f, trials)),
        ],
    )


@derivation("The least reliability over the product set", PASS_FAIL_TESTS)
def lagrange(page: Page) -> None:
    """Minimise any reliability R subject to the product of the tails being 1 − γ.

    At a minimum every unit that is not perfect buys unreliability at one price. A unit may also
    sit at p = 1, where that price is too high for it; our copy of the paper does not treat that.
    """
    F, R, others = Function("F"), Function("R"), Symbol("G", positive=True)
    constraint = page.premise(
        "constraint",
        Eq(F(p) * others, 1 - gamma),
        "The tails of the tested types multiply to 1 − γ. One unit's is F, and G is the rest.",
        equation="(7), (8)",
    )
    lagrangian = page.step(
        R(p) - mu * (constraint.lhs - constraint.rhs),
        "The Lagrangian, as a function of one unit's p.",
        shown="L",
    )
    (rest,) = sympy.solve(constraint, others)
    stationary = lagrangian.diff(p).subs(others, rest)
    page.result(
        "stationary",
        Eq(stationary, 0),
        "The condition for each unit with 0 < p < 1.",
        equation="(9)",
        checks=lambda f: [
            proved(
                "it is the printed one",
                f.lhs - f.rhs,
                R(p).diff(p) - mu * (1 - gamma) * F(p).diff(p) / F(p),
            )
        ],
    )
    (multiplier,) = sympy.solve(stationary, mu)
    scaled = mu * constraint.rhs
    price = scaled.subs(mu, multiplier).cancel().subs(F(p).diff(p), binomial_tail["slope"])

    def spotless(stated: Expr) -> Expr:
        return sympy.powsimp(stated.subs(D, 0).subs(F(p), p**n))

    def parallel_pair(stated: Expr) -> list[Expr]:
        """Units with 10 and 30 trials and no failures: the second's p follows from the first's."""
        other = (Rational(1, 10) / p**10) ** Rational(1, 30)
        alike = spotless(stated).subs(R(p).diff(p), birnbaum)
        first = alike.subs({n: 10, birnbaum: 1 - other})
        second = alike.subs({n: 30, p: other, birnbaum: 1 - p}, simultaneous=True)
        worst = root_of(first - second, p, 0.85, 0.95)
        return [each.subs(p, worst) for each in ((1 - p) * (1 - other), first)]

    def by_runtime(relsym: Any) -> list[float]:
        """The price is also how fast the bound grows with −ln(1 − γ)."""
        less, bound, more = (
            pass_fail_bound(relsym, "a | b", (10, 30), 0, level, "product", tolerance=1e-11)
            for level in (1 - math.exp(step) / 10 for step in (1e-3, 0, -1e-3))
        )
        return [bound.unreliability, (more.unreliability - less.unreliability) / 2e-3]

    page.result(
        "price",
        price,
        "This is the same for all units with 0 < p < 1. With the constraint, that is the system of "
        "equations to solve.",
        equation="(11)",
        checks=lambda f: [
            proved("without failures it is p R′/n", spotless(f), p * R(p).diff(p) / n),
            proved_up_to(
                "it is R′ over the derivative of ln F",
                5,
                lambda trials: (
                    [f.subs({n: trials, D: k}).subs(F(p), tail(trials, k)) for k in range(trials)],
                    [R(p).diff(p) / log(tail(trials, k)).diff(p) for k in range(trials)],
                ),
            ),
        ],
        runtime=calls(
            "confidence.system_bound",
            by_runtime,
            expect=parallel_pair,
            tolerance=1e-6,
        ),
    )

    def at_the_edge(trials: int) -> Expr:
        """The Lagrangian's slope at p = 1, which may not be positive at a minimum."""
        slope = stationary.subs(R(p).diff(p), birnbaum).subs(F(p), tail(trials, 0))
        return slope.doit().subs(p, 1)

    page.result(
        "boundary",
        Ge(scaled, spotless(price).subs(R(p).diff(p), birnbaum).subs(p, 1)),
        "The condition for a unit without failures to sit at p = 1, where B is its R′. A unit with "
        "failures sits there only if B = 0, as its tail is flat at p = 1.",
        checks=lambda f: [
            proved_up_to(
                "it holds just when the Lagrangian does not rise at p = 1",
                4,
                lambda trials: (trials * (f.gts - f.lts).subs(n, trials), -at_the_edge(trials)),
            ),
            proved_up_to(
                "with any failures the tail's slope at p = 1 is 0",
                7,
                lambda trials: ([tail(trials, k).diff(p).subs(p, 1) for k in range(1, trials)], 0),
                start=2,
            ),
        ],
    )
