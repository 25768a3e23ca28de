"""Timed tests of exponential units in parallel."""

from typing import Any

import mpmath
import sympy
from sympy import Dummy, Eq, Expr, IndexedBase, Product, Rational, Sum, Symbol, exp, log, symbols
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import Domain
from relsym.codegen.domain import COUNT, NON_NEGATIVE, POSITIVE, PROBABILITY, TIME
from relsym.codegen.special import gammaincinv
from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.numeric import matches_print, numeric
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_sign, proved_up_to
from relsym.derivations.framework.sources import TIMED_TESTS

t, T, rate, beta, Delta, gamma = symbols("t T lambda beta Delta gamma", positive=True)
D = Symbol("D", integer=True, nonnegative=True)
n, i = symbols("n i", integer=True, positive=True)
times = IndexedBase("T", positive=True)


def poisson_cdf(count: Any, mean: Expr) -> Expr:
    j = Symbol("j", integer=True, nonnegative=True)
    return exp(-mean) * Sum(mean**j / sympy.factorial(j), (j, 0, count))


def over_units(operation: Any, term: Expr) -> Expr:
    """The sum or product of a term in T over the units' test times."""
    return operation(term.subs(T, times[i]), (i, 1, n))


@derivation("The upper limit of a Poisson mean", TIMED_TESTS)
def poisson_limit(page: Page) -> None:
    """With each failed unit replaced at once, the total of failures is Poisson with mean Σ λᵢTᵢ.

    The rates whose mean is at most its upper limit form a confidence set. The greatest failure
    probability over that set is then a confidence bound, for any structure and at all times.
    """
    z = Symbol("z", positive=True)
    means = symbols("a b", positive=True)

    def mass(count: int, mean: Expr) -> Expr:
        return exp(-mean) * mean**count / sympy.factorial(count)

    def total_is_poisson(count: int) -> tuple[Expr, Expr]:
        pairs = (mass(k, means[0]) * mass(count - k, means[1]) for k in range(count + 1))
        return sum(pairs), mass(count, sum(means))

    def is_gamma_tail(count: int) -> tuple[list[Expr], list[Expr]]:
        tail = poisson_cdf(count, z).doit()
        return [tail.diff(z), tail.subs(z, 0)], [-mass(count, z), 1]

    limit = gammaincinv(D + 1, gamma)
    page.result(
        "limit",
        Eq(Delta, limit),
        "The mean at which D failures or fewer have probability 1 − γ. The set is Σ λᵢTᵢ ≤ Δ.",
        equation="(3) to (5)",
        runtime="confidence.timed_bound",
        checks=[
            proved_up_to("a sum of Poisson counts is Poisson", 6, total_is_poisson, start=0),
            proved_up_to("the Poisson sum is a gamma tail in its mean", 6, is_gamma_tail, start=0),
            numeric(
                "the limit solves its equation",
                lambda count, level: poisson_cdf(
                    int(count), gammaincinv.reference(count + 1, level)
                ).doit(),
                1 - gamma,
                [{D: 0, gamma: "0.9"}, {D: 3, gamma: "0.99"}, {D: 25, gamma: "0.5"}],
            ),
        ],
    )
    page.kernel(
        "poisson_limit",
        {D: Domain(0, 1e4, COUNT), gamma: Domain(1e-6, 1 - 1e-12, PROBABILITY)},
        limit,
        "The upper confidence limit of a Poisson mean, after D events.",
        tuned=False,
    )


def bound_at(result: Any, at: Any, tested: list[Any], budget: Any) -> Any:
    """The bound of the derivation `result` in mpmath, with the multiplier from its equation."""
    spends, fails = (
        sympy.lambdify((beta, t, T), result[name], "mpmath") for name in ("spending", "unit")
    )
    power = mpmath.findroot(
        lambda x: sum(spends(mpmath.exp(x), at, each) for each in tested) - budget,
        mpmath.log(budget / len(tested)) + mpmath.mpf("0.1"),
    )
    return mpmath.fprod(fails(mpmath.exp(power), at, each) for each in tested)


def _direct_maximum(at: Any, first: Any, second: Any, budget: Any) -> Any:
    """For two units, by golden section over the share of the budget: no multiplier is used."""

    def fails(share: Any) -> Any:
        hazards = (share * budget * at / first, (1 - share) * budget * at / second)
        return mpmath.fprod(-mpmath.expm1(-each) for each in hazards)

    low, high = mpmath.mpf(0), mpmath.mpf(1)
    for _ in range(135):
        step = (high - low) / mpmath.phi
        low, high = (
            (low, low + step) if fails(high - step) > fails(low + step) else (high - step, high)
        )
    return fails(low)


@derivation("The bound for units in parallel", TIMED_TESTS)
def parallel(page: Page) -> None:
    """Maximise the logarithm of the failure probability, subject to Σ λᵢTᵢ = Δ.

    The Lagrangian is a sum of one concave term for each unit, so its stationary point is the
    global maximum.
    """
    fails = page.premise(
        "unit_failure",
        1 - exp(-rate * t),
        "A unit fails by time t with this probability, and the system when all its units have.",
        equation="(1), (2)",
    )
    term = log(fails) - rate * T / beta
    grown = Dummy("g", positive=True)
    in_growth = {exp(rate * t): 1 + grown}
    page.result(
        "lagrangian",
        Sum(term.subs({rate: IndexedBase("lambda")[i], T: times[i]}), (i, 1, n)) + Delta / beta,
        "The Lagrangian, with multiplier 1/β. Each term is concave in its rate.",
        equation="(6), (8)",
        checks=[
            proved_sign(
                "ln q rises with the rate",
                sympy.factor(log(fails).diff(rate).subs(in_growth)),
                "positive",
            ),
            proved_sign(
                "each term is concave", sympy.factor(term.diff(rate, 2).subs(in_growth)), "negative"
            ),
        ],
    )
    (growth,) = sympy.solve(term.diff(rate).subs(in_growth), grown)
    best_rate = log(1 + growth) / t
    unit = page.result(
        "unit",
        sympy.simplify(fails.subs(rate, best_rate)),
        "A unit's failure probability at the least favourable point.",
        runtime="confidence.parallel_bound",
        checks=[proved("the rate is stationary", term.diff(rate).subs(rate, best_rate))],
    )
    spending = page.result(
        "spending",
        T * best_rate,
        "What a unit adds to Σ λᵢTᵢ. It rises with β and is convex in ln β, so Newton's method "
        "in ln β converges from any start.",
        checks=[
            proved_sign("it rises", sympy.factor((T * best_rate).diff(beta)), "positive"),
            proved_sign(
                "it is convex in ln β",
                sympy.factor((beta * (T * best_rate).diff(beta)).diff(beta)),
                "positive",
            ),
        ],
    )
    page.result(
        "multiplier",
        Eq(over_units(Sum, spending), Delta),
        "The equation for β.",
        equation="(10)",
        runtime="confidence.parallel_bound",
        checks=[proved("each term is the printed one", spending, T / t * log(1 + beta * t / T))],
    )
    other = Symbol("S", positive=True)
    derived = {"spending": spending, "unit": unit}
    page.result(
        "bound",
        over_units(Product, unit),
        "The upper confidence bound on the system's failure probability.",
        equation="(9)",
        runtime="confidence.parallel_bound",
        checks=[
            proved("each factor is the printed one", unit, beta * t / (T + beta * t)),
            numeric(
                "it is the maximum that a direct search finds",
                lambda at, first, second, budget: bound_at(derived, at, [first, second], budget),
                _direct_maximum,
                [{t: 2, T: 15, other: 40, Delta: "2.3"}, {t: 9, T: 3, other: 70, Delta: "6.7"}],
            ),
        ],
    )
    page.erratum(
        "Lagrange equations before (9)",
        "With the multiplier written as βTᵢ, the β of (9) and (10) is its reciprocal.",
        printed=Eq(t / (exp(rate * t) - 1), beta * T),
        derived=Eq(t / (exp(rate * t) - 1), T / beta),
        check=proved(
            "the rate of (10) solves it", (t / (exp(rate * t) - 1)).subs(rate, best_rate), beta * T
        ),
    )

    (equal_beta,) = sympy.solve(n * spending - Delta, beta)
    (pooled_rate,) = sympy.solve(rate * T - Delta, rate)
    pooled = fails.subs(rate, pooled_rate)
    equal = page.result(
        "equal_times",
        sympy.expand(unit.subs(beta, equal_beta).simplify()) ** n,
        "The bound when every unit is tested for the time T.",
        equation="(7)",
        runtime="confidence.parallel_bound",
        checks=[
            proved(
                "each unit has the rate Δ/(nT)",
                unit.subs(beta, equal_beta),
                1 - exp(-Delta * t / (n * T)),
            )
        ],
    )
    page.result(
        "identical",
        pooled.subs(T, over_units(Sum, T)) ** n,
        "The bound when the units are known to have one rate. With equal test times that "
        "knowledge gains nothing.",
        equation="(11)",
        runtime="confidence.parallel_bound",
        checks=[proved("with equal times it is (7)", pooled.subs(T, n * T), equal.base)],
    )
    target = Symbol("Q", positive=True)
    share = Dummy("u", positive=True)
    (hazard,) = sympy.solve(fails.subs(rate, share / t) - target ** (1 / n), share)
    page.result(
        "demonstration_time",
        n**-1 * Delta * t / hazard,
        "The test time of each unit that brings the bound down to Q.",
        runtime="confidence.demonstration_time",
        checks=[
            proved(
                "it gives the target",
                equal.base.subs(T, Delta * t / (n * hazard)),
                target ** (1 / n),
            )
        ],
    )
    _examples(page, equal, pooled)
    _kernels(page, unit, spending, pooled, pooled_rate)
    units = Domain(1, 100, COUNT)
    root = log(target) / n
    accurate = sympy.Piecewise((-log1p(-exp(root)), root < -1), (-log(-expm1(root)), True))
    page.kernel(
        "missions_needed",
        {target: Domain(1e-250, 0.999, PROBABILITY), n: units},
        1 / (n * accurate),
        "The test time of each of n parallel units that shows Q, in mission times and for Δ = 1.",
        tuned=False,
        reference=_lambdified((target, n), 1 / (n * hazard), digits=320),
    )


def _lambdified(arguments: tuple[Symbol, ...], expression: Expr, digits: int) -> Any:
    return mpmath.workdps(digits)(sympy.lambdify(arguments, expression, "mpmath"))


def _examples(page: Page, equal: Expr, pooled: Expr) -> None:
    def at(formula: Expr, failures: int) -> Expr:
        return formula.subs(
            {n: 2, T: 15, t: 2, Delta: gammaincinv(failures + 1, Rational(9, 10)).evalf(30)}
        )

    page.result(
        "examples",
        [at(equal, 0).evalf(10), at(equal, 2).evalf(10)],
        "Two units tested for 15 hours, t = 2 and γ = 0.9: with no failures, and with one each.",
        equation="Examples 1 and 2",
        runtime="confidence.parallel_bound",
        checks=[
            matches_print("the printed bounds", [at(equal, 0), at(equal, 2)], ["0.020", "0.089"])
        ],
    )
    page.result(
        "substituted",
        Product(pooled.subs({T: times[i], Delta: IndexedBase("Delta")[i]}), (i, 1, n)),
        "For comparison: each unit's own bound, from its own limit Δᵢ, put into the system.",
        equation="Examples 1 and 2",
        runtime="confidence.substituted_bound",
        checks=[matches_print("the printed figure of Example 2", at(pooled**n, 1), "0.164")],
    )
    page.erratum(
        "Example 1",
        "The substituted bound is cut off, not rounded.",
        printed=sympy.Float("0.069", 2),
        derived=at(pooled**n, 0).evalf(6),
        check=matches_print("the printed figure", at(pooled**n, 0), "0.069"),
    )


def _kernels(page: Page, unit: Expr, spending: Expr, pooled: Expr, pooled_rate: Expr) -> None:
    ratio, spent, slope = symbols("ratio spent slope", positive=True)
    term = spending.subs(t, ratio * T)
    arguments = {beta: Domain(1e-6, 1e30, POSITIVE), ratio: Domain(1e-300, 1e30, NON_NEGATIVE)}
    page.kernel(
        "unit_spending",
        arguments,
        {
            "spent": sympy.Piecewise(
                (term.limit(ratio, 0), beta * ratio < Rational(1, 10**17)), (term, True)
            ),
            "slope": sympy.factor(beta * term.diff(beta)),
        },
        "A unit's term in the equation for β, and its derivative by ln β. The ratio is t / T.",
        tuned=False,
    )
    page.kernel(
        "unit_unreliability",
        arguments,
        sympy.factor(unit.subs(t, ratio * T)),
        "A unit's factor in the bound. The ratio is t / T.",
        tuned=False,
    )
    step = Dummy("step")
    (newton,) = sympy.solve(spent + slope * step - Delta, step)
    page.kernel(
        "newton_step",
        {
            beta: arguments[beta],
            spent: Domain(0.1, 30),
            slope: Domain(0.1, 30),
            Delta: Domain(0.1, 30),
        },
        beta * exp(newton),
        "The next β, from the sum of the terms and its derivative by ln β.",
        tuned=False,
        rewrite=False,
    )
    test = {
        t: Domain(0, 1e6, TIME),
        Delta: Domain(0.01, 1e4, POSITIVE),
        T: Domain(1e-3, 1e9, POSITIVE),
    }
    page.kernel(
        "pooled_hazard",
        test,
        pooled_rate * t,
        "The greatest cumulative hazard at t of identical units, tested for the time T in all.",
        tuned=False,
    )
    page.kernel(
        "identical_bound",
        {**test, n: Domain(1, 50, COUNT)},
        pooled**n,
        "The bound for n identical units in parallel, tested for the time T in all.",
        tuned=False,
    )
    page.algorithm("confidence/multiplier")
