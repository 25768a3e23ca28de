"""Which confidence sets for pass/fail tests keep their promise."""

from collections.abc import Callable
from typing import Any

import numpy as np
import sympy
from sympy import Eq, Expr, Function, Ge, Le, Rational, Sum, Symbol, exp, log, symbols

from relsym.codegen.special import gammaincinv
from relsym.derivations.confidence.pass_fail import D, gamma, n, p, tail
from relsym.derivations.confidence.timed import poisson_cdf
from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.numeric import matches_print, numeric
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_sign, proved_up_to
from relsym.derivations.framework.sources import PASS_FAIL_TESTS

GRID = np.linspace(0, 1, 401)
Pair = Callable[[Any, Any], Any]


def _series(one: Any, other: Any) -> Any:
    return one * other


def _parallel(one: Any, other: Any) -> Any:
    return one + other - one * other


def _masses(trials: int, works: Any) -> Any:
    from scipy.stats import binom

    return binom.pmf(np.arange(trials + 1)[:, None], trials, 1 - np.atleast_1d(works))


def _budget_bounds(system: Pair, trials: int, budget: float) -> Any:
    """The bound of each outcome of two units, over a grid of the ways to share the budget."""
    from scipy.special import betaincinv

    failures = np.arange(trials)[:, None]
    least = betaincinv(trials - failures, failures + 1, np.exp(-budget * GRID))
    least = np.vstack([least, 0 * GRID])
    return system(least[:, None, :], least[None, :, ::-1]).min(axis=-1)


def _ranked_bounds(system: Pair, trials: int, estimate: Expr) -> Any:
    """Buehler's bound at γ = 0.9 of each outcome of two units, over a grid of reliabilities."""
    works = np.array([1 - float(estimate.subs({n: trials, D: k})) for k in range(trials + 1)])
    ranks, masses = system(works[:, None], works).round(12), _masses(trials, GRID[::4])
    reliability = system(GRID[::4, None], GRID[::4])
    least = {
        rank: reliability[masses.T @ (ranks >= rank) @ masses > 0.1].min()
        for rank in set(ranks.flat)
    }
    return np.vectorize(least.get)(ranks)


def _coverage(system: Pair, bounds: Any, one: Any, other: Any) -> float:
    trials = len(bounds) - 1
    weights = _masses(trials, one) @ _masses(trials, other).T
    return float(weights[bounds <= system(one, other) + 1e-12].sum())


def _worst_coverage(bounds_of: Callable[[Pair], Any]) -> list[float]:
    points = GRID[20::40]
    tables = {system: bounds_of(system) for system in (_series, _parallel)}
    return [
        min(_coverage(system, bounds, one, other) for one in points for other in points)
        for system, bounds in tables.items()
    ]


@derivation("Calibrating the product of tails", PASS_FAIL_TESTS)
def fisher(page: Page) -> None:
    """Each tail, at the true p, is no smaller than a uniform variable. Their product is.

    Minus the logarithm of a uniform variable is exponential, so the sum of s costs is at most a
    gamma variable of order s. Its γ-quantile is the budget that keeps the promise.
    """
    s, j = symbols("s j", integer=True, positive=True)
    budget, x = symbols("B x", positive=True)

    def is_convolution(count: int) -> tuple[Expr, Expr]:
        fewer = poisson_cdf(count - 2, budget - x).doit()
        exceeds = exp(-budget) + sympy.integrate(sympy.expand(exp(-x) * fewer), (x, 0, budget))
        return exceeds, poisson_cdf(count - 1, budget).doit()

    page.result(
        "risk",
        poisson_cdf(s - 1, budget),
        "The most probability with which s costs add up to more than B.",
        checks=[
            proved_up_to("it is the tail of a sum of exponentials", 5, is_convolution, start=2)
        ],
    )
    limit = gammaincinv(s, gamma)
    page.result(
        "budget",
        Le(Sum(-log(Function("F")(j)), (j, 1, s)), limit, evaluate=False),
        "The confidence set of Fisher's combination: the budget is half a χ² quantile with 2s "
        "degrees of freedom.",
        runtime="confidence.system_bound",
        checks=[
            numeric(
                "for one unit it is the paper's",
                limit.subs(s, 1),
                -log(1 - gamma),
                [{gamma: "0.9"}],
            ),
            numeric(
                "two units with 20 trials are covered at γ = 0.9, in series and in parallel",
                lambda: _worst_coverage(
                    lambda system: _budget_bounds(
                        system, 20, float(limit.subs({s: 2, gamma: Rational(9, 10)}))
                    )
                ),
                Rational(9, 10),
                relation=">=",
            ),
        ],
    )

    def product_coverage() -> list[float]:
        cases = ((_series, 0.43, 0.51), (_parallel, 0.49, 0.55))
        return [
            _coverage(each, _budget_bounds(each, 20, np.log(10)), *point) for each, *point in cases
        ]

    page.result(
        "product_confidence",
        1 - poisson_cdf(s - 1, -log(1 - gamma)),
        "All that the paper's set can promise for s tested types. For two, γ = 0.9 becomes 0.67.",
        equation="Theorem 1, (8)",
        runtime="confidence.coverage",
        checks=[
            numeric(
                "the coverage in two bad cases is above it",
                product_coverage,
                1 - poisson_cdf(1, log(10)).doit(),
                relation=">=",
            ),
            matches_print("its value for two types", 1 - poisson_cdf(1, log(10)).doit(), "0.67"),
        ],
    )
    page.erratum(
        "(8)",
        "The bound does not have confidence γ. Theorem 1 needs one ordering of all outcomes, and "
        "the sets of outcomes with no more failures of any unit are not nested. Two units with 20 "
        "trials, γ = 0.9: in series at p = (0.43, 0.51), and in parallel at (0.49, 0.55).",
        printed=[sympy.Float(0.9, 1)] * 2,
        derived=[sympy.Float(each, 3) for each in product_coverage()],
        check=numeric(
            "the coverage is at least γ", product_coverage, Rational(9, 10), relation=">="
        ),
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
    page.result(
        "confidence_set",
        Ge(
            Function("P")(Le(Symbol("S"), Symbol("S_observed"), evaluate=False)),
            1 - gamma,
            evaluate=False,
        ),
        "The set over which the reliability is minimised, with S the rank. The upper bound is the "
        "lower one of the dual system.",
        equation="(1) to (6)",
        runtime="confidence.system_bound",
        checks=[
            proved_sign(
                "another failure never improves the rank",
                sympy.factor(estimate.subs(D, D + 1) - estimate),
                "positive",
            ),
            numeric(
                "two units with 10 trials are covered at γ = 0.9, in series and in parallel",
                lambda: _worst_coverage(lambda system: _ranked_bounds(system, 10, estimate)),
                Rational(9, 10),
                relation=">=",
            ),
        ],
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
        runtime="confidence.system_bound",
        checks=[
            proved_sign(
                "hazard costs no less on a unit with more trials",
                sympy.expand(spent - n * (hazard + rest)),
            ),
            proved(
                "the least tested unit alone attains it",
                tail(n, 0, p).subs(p, exp(-alone)),
                1 - gamma,
                using=lambda each: sympy.powdenest(each, force=True),
            ),
        ],
    )
