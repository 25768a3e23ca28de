"""What the paper on timed tests prints for exponential units: its special cases and examples."""

import mpmath
import sympy
from sympy import Dummy, Eq, Expr, IndexedBase, Product, Rational, Sum, Symbol, exp, log, symbols
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import Domain
from relsym.codegen.domain import COUNT, NON_NEGATIVE, POSITIVE, PROBABILITY, TIME
from relsym.derivations import MISPRINT, Page, calls, matches_print, of, proved
from relsym.derivations.confidence.notation import (
    D,
    Delta,
    T,
    beta,
    for_units,
    gamma,
    i,
    n,
    over_units,
    rate,
    t,
)

target = Symbol("Q", positive=True)
limits = IndexedBase("Delta")
SPANS, FAILURES, TIMES = [15, 40, 300], [1, 0, 2], {t: [1e-6, 2, 50]}


def state(page: Page, limit: Expr) -> None:
    """Go on with the page of the parallel bound. `limit` is Δ, in D and γ."""
    fails = page.premises["unit_failure"].formula
    unit, spending = (page.results[name].formula for name in ("unit", "spending"))

    def after(failures: int) -> Expr:
        return limit.subs({D: failures, gamma: Rational(9, 10)})

    page.result(
        "as_printed",
        [unit, spending],
        "The factors of the bound and the terms of the equation for β are those of the paper.",
        equation="(9), (10)",
        checks=lambda f: [
            proved("they agree", f, [beta * t / (T + beta * t), T / t * log(1 + beta * t / T)])
        ],
    )
    slope = t / (exp(rate * t) - 1)
    page.erratum(
        "Lagrange equations before (9)",
        "With the multiplier written as βTᵢ, the β of (9) and (10) is its reciprocal. Those two "
        "are right.",
        printed=Eq(slope, beta * T),
        derived=Eq(slope, T / beta),
        check=proved("the rate of (10) solves it", slope.subs(rate, spending / T), beta * T),
        kind=MISPRINT,
    )
    (equal_beta,) = sympy.solve(n * spending - Delta, beta)
    equal = page.result(
        "equal_times",
        sympy.expand(unit.subs(beta, equal_beta).simplify()) ** n,
        "The bound when every unit is tested for the time T.",
        equation="(7)",
        checks=lambda f: [
            proved("each unit has the rate Δ/(nT)", f, fails.subs(rate, Delta / (n * T)) ** n)
        ],
        runtime=calls(
            "confidence.parallel_bound",
            lambda relsym, at: relsym.confidence.parallel_bound(at, [15] * 3, FAILURES),
            TIMES,
            expect=lambda f: f.subs({n: 3, T: 15, Delta: after(3)}),
        ),
    )
    (pooled_rate,) = sympy.solve(rate * T - Delta, rate)
    pooled = fails.subs(rate, pooled_rate)
    page.result(
        "identical",
        pooled.subs(T, over_units(Sum, T)) ** n,
        "The bound when the units are known to have one rate. With equal test times that "
        "knowledge gains nothing.",
        equation="(11)",
        checks=lambda f: [
            proved("with equal times it is (7)", for_units(f, [T] * 3), equal.subs(n, 3))
        ],
        runtime=calls(
            "confidence.parallel_bound",
            lambda relsym, at: relsym.confidence.parallel_bound(
                at, SPANS, FAILURES, 0.9, "identical"
            ),
            TIMES,
            expect=lambda f: for_units(f, SPANS).subs(Delta, after(3)),
        ),
    )
    share, odds = Dummy("u", positive=True), Symbol("v", positive=True)
    (hazard,) = sympy.solve(fails.subs(rate, share / t) - target ** (1 / n), share)
    page.result(
        "demonstration_time",
        n**-1 * Delta * t / hazard,
        "The test time of each unit that brings the bound down to Q.",
        checks=lambda f: [
            proved(
                "it gives the target",
                sympy.powdenest(
                    equal.subs(T, f).subs(target, (1 + odds) ** -n), force=True
                ).simplify(),
                (1 + odds) ** -n,
            )
        ],
        runtime=calls(
            "confidence.demonstration_time",
            lambda relsym, units, at, q: relsym.confidence.demonstration_time(units, at, q, 2),
            {n: [1, 4], t: [2, 700], target: [0.3, 1e-9]},
            expect=lambda f: f.subs(Delta, after(2)),
            # The runtime adds a margin of 1e-12, so that rounding never misses the target.
            tolerance=2e-12,
        ),
    )
    own = page.result(
        "substituted",
        over_units(Product, pooled.subs(Delta, limits[i])),
        "For comparison: each unit's own bound, from its own limit Δᵢ, put into the system.",
        equation="Examples 1 and 2",
        checks=lambda f: [
            proved(
                "for one unit it is (7)", for_units(f, [T]).subs(limits[0], Delta), equal.subs(n, 1)
            ),
            matches_print("the printed figure of Example 2", _example(f, after(1)), "0.164"),
        ],
        runtime=calls(
            "confidence.substituted_bound",
            lambda relsym, at: relsym.confidence.substituted_bound(at, SPANS, FAILURES),
            TIMES,
            expect=lambda f: for_units(f, SPANS).subs(
                {limits[k]: after(x) for k, x in enumerate(FAILURES)}
            ),
        ),
    )
    page.result(
        "examples",
        [_example(equal, after(count)).evalf(10) for count in (0, 2)],
        "Two units tested for 15 hours, t = 2 and γ = 0.9: with no failures, and with one each.",
        equation="Examples 1 and 2",
        checks=lambda f: [matches_print("the printed bounds", f, ["0.020", "0.089"])],
        runtime=calls(
            "confidence.parallel_bound",
            lambda relsym: [relsym.confidence.parallel_bound(2, [15, 15], each) for each in (0, 1)],
        ),
    )
    page.erratum(
        "Example 1",
        "The substituted bound is cut off, not rounded.",
        printed=sympy.Float("0.069", 2),
        derived=_example(own, after(0)).evalf(6),
        check=matches_print("the printed figure", _example(own, after(0)), "0.069"),
        kind=MISPRINT,
    )
    _unit_kernels(page, unit, spending)
    _pooled_kernels(page, pooled, pooled_rate)


def _example(formula: Expr, budget: Expr) -> Expr:
    budgets = dict.fromkeys([limits[0], limits[1], Delta], budget.evalf(30))
    return for_units(formula, [T, T]).subs({T: 15, t: 2}).subs(budgets)


def _unit_kernels(page: Page, unit: Expr, spending: Expr) -> None:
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
        computes=lambda spending, unit: [
            each.subs({t: ratio, T: 1}) for each in (spending, unit * T / t)
        ],
        tuned=False,
    )
    page.kernel(
        "unit_unreliability",
        arguments,
        sympy.factor(unit.subs(t, ratio * T)),
        "A unit's factor in the bound. The ratio is t / T.",
        computes=lambda unit: sympy.factor(unit.subs(t, ratio * T)),
        tuned=False,
    )

    step = Dummy("step")
    (newton,) = sympy.solve(spent + slope * step - Delta, step)
    page.kernel(
        "newton_step",
        {beta: arguments[beta], **dict.fromkeys((spent, slope, Delta), Domain(0.1, 30))},
        beta * exp(newton),
        "The next β of Newton's method, from the sum of the terms and its derivative by ln β.",
        computes=lambda multiplier: beta * exp((multiplier.rhs - spent) / slope),
        tuned=False,
        rewrite=False,
    )


def _pooled_kernels(page: Page, pooled: Expr, pooled_rate: Expr) -> None:
    def in_total(identical: Expr) -> Expr:
        return identical.subs(over_units(Sum, T), T)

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
        computes=lambda identical: -log(1 - in_total(identical).subs(n, 1)).expand(force=True),
        tuned=False,
    )
    page.kernel(
        "identical_bound",
        {**test, n: Domain(1, 50, COUNT)},
        pooled**n,
        "The bound for n identical units in parallel, tested for the time T in all.",
        computes=of("identical", in_total),
        tuned=False,
    )
    root = log(target) / n
    accurate = sympy.Piecewise((-log1p(-exp(root)), root < -1), (-log(-expm1(root)), True))
    missions = page.results["demonstration_time"].formula.subs({Delta: 1, t: 1})
    page.kernel(
        "missions_needed",
        {target: Domain(1e-250, 0.999, PROBABILITY), n: Domain(1, 100, COUNT)},
        1 / (n * accurate),
        "The test time of each of n parallel units that shows Q, in mission times and for Δ = 1.",
        computes=lambda demonstration_time: demonstration_time.subs({Delta: 1, t: 1}),
        tuned=False,
        reference=mpmath.workdps(320)(sympy.lambdify((target, n), missions, "mpmath")),
    )
