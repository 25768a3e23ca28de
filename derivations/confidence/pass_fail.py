"""Pass/fail tests: the binomial tail, and the least reliability over the paper's set."""

import math
from functools import cache
from itertools import combinations
from typing import Any

import numpy as np
import sympy
from sympy import Eq, Expr, Function, Ge, Rational, Sum, Symbol, binomial, log, symbols

from relsym.codegen.special import betainc
from relsym.derivations import (
    CHANGES_A_RESULT,
    PASS_FAIL_TESTS,
    Page,
    calls,
    derivation,
    matches_print,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
    structure,
)
from relsym.derivations.confidence.references import pass_fail_bound, root_of
from relsym.derivations.structure.bridges import usual_bridge, voted_series
from relsym.models.structure import Structure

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


FAILURES = ((0, 2, 1, 0, 1), (1, 1, 2, 1, 0), (0, 1, 2, 2, 1))
CASES = [
    (trials, row, level) for trials in (10, 15, 20) for row in FAILURES for level in (0.9, 0.95)
]
PRINTED = """0.665 0.607 0.521 0.465 0.458 0.402 0.767 0.723 0.657 0.611 0.606 0.557
0.820 0.785 0.735 0.694 0.692 0.651""".split()  # noqa: SIM905


class _Problem:
    """The least of a polynomial in five reliabilities over the product set, in floats."""

    def __init__(self, system: Structure, idle: list[set[int]]) -> None:
        # Groups of units that can sit at p = 1 together, because none then matters alone.
        self.idle = [set(), *idle]
        self.polynomial = structure.reliability(system)
        self.units = sorted(self.polynomial.free_symbols, key=str)
        self.value = sympy.lambdify([self.units], self.polynomial, "math")
        self.slopes = sympy.lambdify(
            [self.units], [self.polynomial.diff(each) for each in self.units], "math"
        )

    def by_conditions(self, trials: int, failures: tuple[int, ...], level: float) -> float:
        """The least solution of the Lagrange conditions, over the faces that they allow."""
        from scipy.optimize import root

        tails = [_unit_functions(trials, k) for k in failures]
        spotless = [unit for unit, k in enumerate(failures) if k == 0]
        found = []
        faces = [set(each) for size in range(3) for each in combinations(spotless, size)]
        for perfect in {frozenset(face | more) for face in faces for more in self.idle}:
            free = [unit for unit in range(5) if unit not in perfect]

            def point(logs: Any, free: list[int] = free) -> Any:
                works = np.ones(5)
                works[free] = np.exp(-np.exp(np.clip(logs, -25, 2)))
                return works

            def misses(logs: Any, free: list[int] = free, point: Any = point) -> Any:
                works = point(logs)
                slopes = self.slopes(works)
                prices = np.log([max(tails[u][1](works[u], slopes[u]), 1e-300) for u in free])
                spent = sum(np.log(tails[u][0](works[u])) for u in free)
                return [*(prices[1:] - prices[0]), spent - np.log(1 - level)]

            for string, vote in ((2, 0.01), (0.3, 1)):
                # From most of the budget on units 3 and 4, to most on the others.
                start = [
                    (failures[u] + 0.1) / trials * (string if u in (2, 3) else vote) for u in free
                ]
                solution = root(misses, np.log(start))
                if np.abs(solution.fun).max() < 1e-7:
                    found.append(self.value(point(solution.x)))
        return float(min(found))

    def by_descent(self, trials: int, failures: tuple[int, ...], level: float) -> float:
        """The best of SLSQP from a start near each unit's axis, without the conditions."""
        from scipy.optimize import minimize
        from scipy.special import bdtr

        def slack(works: Any) -> float:
            return float(np.log(bdtr(failures, trials, 1 - works)).sum() - np.log(1 - level))

        ends = (
            minimize(
                self.value, 0.98 - start * 3 / trials, jac=self.slopes, method="SLSQP", tol=1e-12,
                bounds=[(0.05, 1)] * 5, constraints={"type": "ineq", "fun": slack},
            )
            for start in np.eye(5)
        )  # fmt: skip
        return float(min(end.fun for end in ends if slack(end.x) > -1e-8))


@cache
def _unit_functions(trials: int, failures: int) -> tuple[Any, Any]:
    slope = Symbol("B")
    price = lagrange["price"].subs({Function("R")(p).diff(p): slope, n: trials, D: failures})
    price = price.subs(Function("F")(p), tail(trials, failures))
    return sympy.lambdify(p, tail(trials, failures), "math"), sympy.lambdify(
        (p, slope), price, "math"
    )


@derivation("The five-unit example", PASS_FAIL_TESTS)
def example(page: Page) -> None:
    """Units 3 and 4 in series with two out of units 1, 2 and 5, which the paper calls a bridge."""
    system = page.premise(
        "system", voted_series["system"], "The system whose polynomial is printed."
    )
    problem = _Problem(system, [{0, 1, 4}])
    minima = [problem.by_conditions(*case) for case in CASES]
    figures = [sympy.Float(each, 4) for each in minima]
    page.result(
        "minima",
        sympy.Matrix(9, 2, figures),
        "The true minima for the rows of the table, at γ = 0.9 and 0.95.",
        equation="Table 1",
        runtime=calls(
            "confidence.system_bound",
            lambda relsym: [_by_runtime(relsym, system, *case) for case in CASES],
        ),
        checks=[
            numeric(
                "a direct descent agrees to 1e-7",
                lambda: [
                    abs(problem.by_descent(*case) - each)
                    for case, each in zip(CASES, minima, strict=True)
                ],
                1e-7,
                relation="<=",
            ),
            numeric(
                "none is more than 0.005 below its printed figure",
                minima,
                [float(each) - 0.005 for each in PRINTED],
                relation=">=",
            ),
            numeric(
                "none is above its printed figure",
                minima,
                [float(each) for each in PRINTED],
                relation="<=",
            ),
        ],
    )
    page.erratum(
        "Table 1",
        "The figures are up to 0.004 above the minima, so they overstate the reliability. Most "
        "minima have a unit at p = 1.",
        printed=sympy.Matrix(9, 2, [sympy.Float(each, 3) for each in PRINTED]),
        derived=sympy.Matrix(9, 2, figures),
        check=matches_print("the printed table", minima, PRINTED),
        kind=CHANGES_A_RESULT,
    )
    bridge, first = _Problem(usual_bridge(), [{0, 1, 2}, {2, 3, 4}]), CASES[0]
    least, by_conditions = bridge.by_descent(*first), bridge.by_conditions(*first)
    page.result(
        "usual_bridge",
        sympy.Float(least, 4),
        "The first entry of the table for the usual bridge, which is not the paper's system.",
        checks=lambda f: [
            numeric(
                "the Lagrange conditions give the same four digits",
                abs(f - by_conditions),
                5e-5,
                relation="<=",
            )
        ],
        runtime=calls(
            "confidence.system_bound", lambda relsym: _by_runtime(relsym, usual_bridge(), *first)
        ),
    )


def _by_runtime(relsym: Any, system: Structure, trials: int, row: Any, level: float) -> Any:
    failures = dict(zip(sorted(system.components), row, strict=True))
    return relsym.confidence.system_bound(system, trials, failures, level, "product").reliability
