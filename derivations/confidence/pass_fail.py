"""Pass/fail tests: the binomial tail, and the least reliability over the paper's set."""

from functools import cache
from itertools import combinations
from typing import Any

import numpy as np
import sympy
from sympy import Eq, Expr, Function, Ge, IndexedBase, Product, Sum, Symbol, binomial, log, symbols

from relsym.codegen.special import betainc
from relsym.derivations import structure
from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.numeric import matches_print, numeric
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_sign, proved_up_to
from relsym.derivations.framework.sources import PASS_FAIL_TESTS
from relsym.derivations.structure.bridges import usual_bridge, voted_series
from relsym.models.structure import Structure

p, q, gamma, mu = symbols("p q gamma mu", positive=True)
n = Symbol("n", integer=True, positive=True)
D, d = symbols("D d", integer=True, nonnegative=True)

FAILURES = ((0, 2, 1, 0, 1), (1, 1, 2, 1, 0), (0, 1, 2, 2, 1))
CASES = [
    (trials, row, level) for trials in (10, 15, 20) for row in FAILURES for level in (0.9, 0.95)
]
PRINTED = """0.665 0.607 0.521 0.465 0.458 0.402 0.767 0.723 0.657 0.611 0.606 0.557
0.820 0.785 0.735 0.694 0.692 0.651""".split()  # noqa: SIM905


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
        checks=[
            proved("it holds without failures", term.subs(d, 0).diff(p), slope.subs(d, 0)),
            proved(
                "one more failure keeps it",
                sympy.expand(
                    sympy.powsimp(
                        (term.subs(d, d + 1).diff(p) + slope - slope.subs(d, d + 1)) / term
                    )
                ),
                using=_by_powers,
            ),
        ],
    )
    page.result(
        "tail",
        Eq(Sum(term, (d, 0, D)), betainc(n - D, D + 1, p)),
        "The probability of at most D failures. For one unit, setting it to 1 − γ gives the "
        "Clopper-Pearson bound.",
        runtime="confidence.system_bound",
        checks=[
            numeric(
                "the sum is the incomplete beta function",
                lambda trials, failures, works: tail(int(trials), int(failures), p).subs(p, works),
                betainc(n - D, D + 1, p),
                [{n: 10, D: 0, p: "0.8"}, {n: 20, D: 6, p: "0.5"}, {n: 300, D: 11, p: "0.97"}],
            )
        ],
    )
    odds = Symbol("v", positive=True)

    def is_convex(trials: int) -> Any:
        hazard_slopes = (-p * log(tail(trials, k)).diff(p) for k in range(trials))
        # Raising the hazard lowers p; the odds of failure stand for any p between 0 and 1.
        bends = [
            sympy.factor(sympy.cancel(p * each.diff(p)).subs(p, 1 / (1 + odds)))
            for each in hazard_slopes
        ]
        return proved_sign("", bends)

    page.result(
        "cost",
        -log(betainc(n - D, D + 1, p)),
        "A unit's cost. It is convex in the hazard −ln p, and so in p, which makes the paper's "
        "confidence set convex.",
        checks=[proved_up_to("it is convex in the hazard", 4, is_convex)],
    )


@derivation("The least reliability over the product set", PASS_FAIL_TESTS)
def lagrange(page: Page) -> None:
    """Minimise any reliability R subject to the product of the tails being 1 − γ.

    At a minimum every unit that is not perfect buys unreliability at one price. A unit may also
    sit at p = 1, where that price is too high for it; the paper leaves this case out.
    """
    j, s = symbols("j s", integer=True, positive=True)
    F, R, others = Function("F"), Function("R"), Symbol("G", positive=True)
    page.premise(
        "constraint",
        Eq(Product(Function("F_j")(IndexedBase("p")[j]), (j, 1, s)), 1 - gamma),
        "The tails Fⱼ of the s tested types multiply to 1 − γ.",
        equation="(7), (8)",
    )
    # As a function of one unit's p, with G for the product of the other tails.
    lagrangian = R(p) - mu * (F(p) * others - (1 - gamma))
    stationary = lagrangian.diff(p).subs(others, (1 - gamma) / F(p))
    page.result(
        "stationary",
        Eq(stationary, 0),
        "The condition for each unit with 0 < p < 1.",
        equation="(9)",
        checks=[
            proved(
                "it is the printed one",
                stationary,
                R(p).diff(p) - mu * (1 - gamma) * F(p).diff(p) / F(p),
            )
        ],
    )
    (multiplier,) = sympy.solve(stationary, mu)
    price = (multiplier * (1 - gamma)).cancel().subs(F(p).diff(p), binomial_tail["slope"])
    spotless = sympy.powsimp(price.subs(D, 0).subs(F(p), p**n))
    page.result(
        "price",
        price,
        "This is the same for all units with 0 < p < 1. With the constraint, that is the system of "
        "equations to solve.",
        equation="(11)",
        runtime="confidence.system_bound",
        checks=[
            proved("without failures it is p R′/n", spotless, p * R(p).diff(p) / n),
            proved_up_to(
                "it is R′ over the derivative of ln F",
                5,
                lambda trials: (
                    [
                        price.subs({n: trials, D: k}).subs(F(p), tail(trials, k))
                        for k in range(trials)
                    ],
                    [R(p).diff(p) / log(tail(trials, k)).diff(p) for k in range(trials)],
                ),
            ),
        ],
    )
    birnbaum = Symbol("B", nonnegative=True)
    page.result(
        "boundary",
        Ge(mu * (1 - gamma), spotless.subs(R(p).diff(p), birnbaum).subs(p, 1)),
        "The condition for a unit without failures to sit at p = 1, where B is its R′. A unit with "
        "failures sits there only if B = 0, as its tail is flat at p = 1.",
        runtime="confidence.system_bound",
        checks=[
            proved_up_to(
                "the tail's slope at p = 1 is n without failures, and 0 with any",
                7,
                lambda trials: (
                    [tail(trials, k).diff(p).subs(p, 1) for k in range(trials)],
                    [trials] + [0] * (trials - 1),
                ),
            )
        ],
    )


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
        runtime="confidence.system_bound",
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
        "minima have a unit at p = 1, where equations (11) do not hold.",
        printed=sympy.Matrix(9, 2, [sympy.Float(each, 3) for each in PRINTED]),
        derived=sympy.Matrix(9, 2, figures),
        check=matches_print("the printed table", minima, PRINTED),
    )
    bridge, first = _Problem(usual_bridge(), [{0, 1, 2}, {2, 3, 4}]), CASES[0]
    least = bridge.by_descent(*first)
    page.result(
        "usual_bridge",
        sympy.Float(least, 4),
        "The first entry of the table for the usual bridge, which is not the paper's system.",
        runtime="confidence.system_bound",
        checks=[
            numeric(
                "the Lagrange conditions agree to 1e-7",
                lambda: abs(bridge.by_conditions(*first) - least),
                1e-7,
                relation="<=",
            )
        ],
    )
