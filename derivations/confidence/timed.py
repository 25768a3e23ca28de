"""Timed tests of units in parallel."""

from typing import Any

import mpmath
import sympy
from sympy import Dummy, Eq, Expr, IndexedBase, Product, Rational, Sum, Symbol, exp, log, symbols
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import Domain, Root
from relsym.codegen.domain import COUNT, POSITIVE, PROBABILITY
from relsym.codegen.special import gammaincinv
from relsym.derivations import (
    TIMED_TESTS,
    Page,
    calls,
    derivation,
    lagrange,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
)
from relsym.derivations.confidence import exponential_units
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
    poisson_cdf,
    rate,
    t,
    times,
)
from relsym.derivations.confidence.references import in_mpmath, root_of

EXPONENTIAL = 1 - exp(-rate * t)


@derivation("The upper limit of a Poisson mean", TIMED_TESTS)
def poisson_limit(page: Page) -> None:
    """With each failed unit replaced at once, the total of failures is Poisson with mean Σ λᵢTᵢ.

    The rates whose mean is at most its upper limit form a confidence set. The greatest failure
    probability over that set is then a confidence bound, for any structure and at all times.
    """
    means = symbols("a b", positive=True)

    def mass(count: int, mean: Expr) -> Expr:
        return (poisson_cdf(count, mean) - poisson_cdf(count - 1, mean)).doit()

    def total_is_poisson(count: int) -> tuple[Expr, Expr]:
        pairs = (mass(k, means[0]) * mass(count - k, means[1]) for k in range(count + 1))
        return sum(pairs), mass(count, sum(means))

    def chance_at(limit: Expr, count: Any, level: Any) -> Expr:
        return poisson_cdf(int(count), limit.subs({D: int(count), gamma: level}).evalf(65)).doit()

    limit = page.result(
        "limit",
        Eq(Delta, gammaincinv(D + 1, gamma)),
        "The mean at which D failures or fewer have probability 1 − γ. The set is Σ λᵢTᵢ ≤ Δ.",
        equation="(3) to (5)",
        checks=lambda f: [
            proved_up_to("a sum of Poisson counts is Poisson", 6, total_is_poisson, start=0),
            proved_up_to(
                "the probability of D failures or fewer falls as the mean grows",
                6,
                lambda k: proved_sign(
                    "", poisson_cdf(k, Delta).doit().diff(Delta).expand(), "negative"
                ),
                start=0,
            ),
            numeric(
                "at the limit that probability is 1 − γ",
                lambda count, level: chance_at(f.rhs, count, level),
                1 - gamma,
                [{D: 0, gamma: "0.9"}, {D: 3, gamma: "0.99"}, {D: 25, gamma: "0.5"}],
            ),
        ],
        runtime=calls(
            "confidence.timed_bound",
            lambda relsym, at, count, level: (
                relsym.confidence.timed_bound(
                    relsym.Structure.parse("a & b"),
                    at,
                    {"a": 70, "b": 900},
                    {"a": 0, "b": count},
                    level,
                ).reliability
            ),
            {t: [0.3, 40], D: 4, gamma: 0.95},
            expect=lambda f: exp(-f.rhs * t / 70),
        ),
    )
    page.kernel(
        "poisson_limit",
        {D: Domain(0, 1e4, COUNT), gamma: Domain(1e-6, 1 - 1e-12, PROBABILITY)},
        limit.rhs,
        "The upper confidence limit of a Poisson mean, after D events.",
        tuned=False,
    )


def bound_at(result: Any, at: Any, tested: list[Any], budget: Any) -> Any:
    """The bound of the derivation `result` in mpmath, with the multiplier from its equation."""
    spends, fails = (in_mpmath((beta, t, T), result[name]) for name in ("spending", "unit"))
    power = mpmath.findroot(
        lambda x: sum(spends(mpmath.exp(x), at, each) for each in tested) - budget,
        mpmath.log(budget / len(tested)) + mpmath.mpf("0.1"),
    )
    return mpmath.fprod(fails(mpmath.exp(power), at, each) for each in tested)


def _direct_maximum(fails: Expr, at: Any, spans: Any, budget: Any) -> Any:
    """For two units, by golden section over the share of the budget: no multiplier is used."""
    hazard = in_mpmath(t, -log(1 - fails.subs(rate, 1)).expand(force=True))
    first, second = (budget * hazard(at) / hazard(each) for each in spans)

    def both(share: Any) -> Any:
        return mpmath.expm1(-share * first) * mpmath.expm1((share - 1) * second)

    low, high = mpmath.mpf(0), mpmath.mpf(1)
    for _ in range(135):
        step = (high - low) / mpmath.phi
        low, high = (
            (low, low + step) if both(high - step) > both(low + step) else (high - step, high)
        )
    return both(low)


def _solved(bound: Expr, equation: Eq, at: Any, spans: Any, budget: Any, digits: int) -> Expr:
    """The stated product, at the root of the stated equation."""
    product, excess = (
        for_units(each, spans).subs({t: at, Delta: budget})
        for each in (bound, equation.lhs - equation.rhs)
    )
    power = Dummy("x")
    return product.subs(beta, exp(root_of(excess.subs(beta, exp(power)), power, -3, 9, digits)))


@derivation("The bound for units in parallel", TIMED_TESTS)
def parallel(page: Page) -> None:
    """Maximise the logarithm of the failure probability, subject to Σ λᵢTᵢ = Δ.

    The Lagrangian is a sum of one concave term for each unit, so its stationary point is the
    global maximum. Any law whose cumulative hazard is a known function of time, times an unknown
    factor, can take the place of the exponential one. The failures are then still Poisson if each
    unit is put back on test at the age at which it failed.
    """
    fails = page.premise(
        "unit_failure",
        EXPONENTIAL,
        "A unit fails by time t with this probability, and the system when all its units have.",
        equation="(1), (2)",
    )
    hazard = sympy.expand_power_base(-sympy.expand_log(log(1 - fails), force=True), force=True)
    # What a unit's hazard x at t adds to the expected failures of its test is x times this.
    cost = sympy.powsimp(sympy.cancel(hazard.subs(t, T) / hazard))
    if cost.has(rate):
        raise ValueError(f"{rate} must enter the cumulative hazard {hazard} only as a factor")
    # The checks take any other parameter, such as a shape, to be 3/2.
    known = dict.fromkeys(fails.free_symbols - {rate, t}, Rational(3, 2))
    x, grown = Symbol("x", positive=True), Dummy("g", positive=True)
    hazards = IndexedBase("x", positive=True)
    price = Symbol("mu", positive=True)
    conditions = lagrange(
        over_units(Sum, log(1 - exp(-hazards[i]))),
        Eq(over_units(Sum, cost * hazards[i]), Delta),
        hazards[i],
        price,
    )

    def of_one(lagrangian: Expr) -> Expr:
        return for_units(lagrangian, [T]).subs(hazards[0], x)

    lagrangian = page.result(
        "lagrangian",
        conditions.lagrangian.subs(price, 1 / beta),
        "The Lagrangian in the units' cumulative hazards x at t, with multiplier 1/β.",
        equation="(6), (8)",
        checks=lambda f: [
            proved(
                "it is the logarithm of the probability, and the unspent budget over β",
                of_one(f).subs(x, hazard),
                log(fails) + (Delta - hazard.subs(t, T)) / beta,
            ),
            proved_sign(
                "each term is concave",
                sympy.factor(of_one(f).diff(x, 2).subs(x, log(1 + grown))),
                "negative",
            ),
        ],
    )
    slope = conditions.stationary[hazards[i]].subs({hazards[i]: x, times[i]: T, price: 1 / beta})
    page.step(slope, "Set its slope in one unit's hazard to 0.", shown="L′(x)")
    (growth,) = sympy.solve(slope.subs(x, log(1 + grown)), grown)
    page.step(log(1 + growth), "That gives the unit's least favourable hazard.", shown="x*")
    unit = page.result(
        "unit",
        sympy.factor(1 - 1 / (1 + growth)),
        "A unit's failure probability at the least favourable point.",
        checks=lambda f: [
            proved("it is stationary", of_one(lagrangian).diff(x).subs(x, -log(1 - f)))
        ],
    )
    spending = page.result(
        "spending",
        cost * log(1 + growth),
        "What a unit adds to Σ λᵢTᵢ. It rises with β, so the equation for β has one root.",
        checks=lambda f: [
            proved("it buys that failure probability", 1 - exp(-f / cost), unit),
            proved_sign("it rises", sympy.factor(f.diff(beta)), "positive"),
        ],
    )
    multiplier = page.result(
        "multiplier",
        Eq(over_units(Sum, spending), Delta),
        "The equation for β.",
        equation="(10)",
        checks=lambda f: [
            proved(
                "the Lagrangian is stationary in β too",
                for_units(f.lhs - f.rhs, [T]) / beta**2,
                of_one(lagrangian).diff(beta).subs(x, log(1 + growth)),
            )
        ],
    )
    other, as_printed = Symbol("S", positive=True), fails == EXPONENTIAL
    limit = poisson_limit["limit"].rhs.subs({D: 2, gamma: Rational(9, 10)})
    spans = [3, 70, 400]
    bound = page.result(
        "bound",
        over_units(Product, unit),
        "The upper confidence bound on the system's failure probability.",
        equation="(9)",
        checks=lambda f: [
            numeric(
                "it is the maximum that a direct search finds",
                lambda at, *more: _solved(
                    f.subs(known), multiplier.subs(known), at, more[:2], more[2], 60
                ),
                lambda at, *more: _direct_maximum(fails.subs(known), at, more[:2], more[2]),
                [{t: 2, T: 15, other: 40, Delta: "2.3"}, {t: 9, T: 3, other: 70, Delta: "6.7"}],
            ),
        ],
        runtime=[
            calls(
                "confidence.parallel_bound",
                lambda relsym: relsym.confidence.parallel_bound([1, 90], spans, [0, 2, 0]),
                expect=lambda f: [
                    _solved(f, multiplier, at, spans, limit.evalf(30), 25) for at in (1, 90)
                ],
            )
        ]
        if as_printed
        else [],
    )
    _kernel(page, bound, multiplier, cost, sorted(known, key=str))
    if as_printed:
        exponential_units.state(page, poisson_limit["limit"].rhs)


def _with_log1p(formula: Any) -> Any:
    return formula.replace(log, lambda each: log1p(each - 1))


def _kernel(page: Page, bound: Expr, multiplier: Eq, cost: Expr, shapes: list[Symbol]) -> None:
    def far_from_one(argument: Expr) -> Expr:
        z = argument - 1
        return sympy.Piecewise(
            (log1p(z), z < 10**4), (log(z) + log1p(1 / z), z < 10**17), (log(z), True)
        )

    # By Jensen's inequality β is at least what it is for equal tests. The equation is convex in
    # ln β, so Newton's method converges from there.
    v, found, scaled, least = symbols("v w c b", positive=True)
    total = over_units(Sum, cost)
    equation = multiplier.subs(beta, least * exp(v - 1))
    # Late on, a large argument of log1p would hide that its error is small.
    apart = equation.replace(log, far_from_one)
    (root,), (late_root,) = (Root([each], [v], [1]) for each in (_with_log1p(equation), apart))
    # In this form an error of β counts once, and not at all in a factor near 1.
    factors = bound.func(1 / (1 + sympy.factor(1 / bound.function - 1)), *bound.limits)
    # The least hazard is at most ln n below the units' mean, so past 75 all fail for certain.
    certain = Delta > 75 * scaled
    page.kernel(
        "parallel_bound",
        {
            t: Domain(1e-9, 1e4, POSITIVE),
            times: Domain(1, 1e6, POSITIVE),
            Delta: Domain(0.01, 50, POSITIVE),
            **dict.fromkeys(shapes, Domain(0.5, 4, POSITIVE)),
        },
        sympy.Piecewise((1, certain), (factors, True)),
        "The upper bound on the probability that all units in parallel fail by t. Their test times "
        "lie along the last axis of T.",
        computes=lambda bound, multiplier: _reference(bound, multiplier, shapes),
        steps=[
            (scaled, total),
            (least, scaled / n * expm1(sympy.Min(Delta / scaled, 75))),
            (found, sympy.Piecewise((1, certain), (late_root, Delta > 8 * scaled), (root, True))),
            (beta, least * exp(found - 1)),
        ],
        reference=_reference(bound, multiplier, shapes),
        tolerance=1e-10,
        caveat="Each unit adds the root's proved error again; the true errors stay below 1e-12.",
    )


def _reference(product: Expr, equation: Eq, shapes: list[Symbol]) -> Any:
    """The stated bound by Newton's method, which is quicker than a general root."""
    unit, spending = (each.function.subs(times[i], T) for each in (product, equation.lhs))
    spending, allowed = _with_log1p(spending), in_mpmath(Delta, equation.rhs)
    formulas = spending, sympy.factor(beta * spending.diff(beta)), unit
    spends, rises, fails = (in_mpmath((beta, t, T, *shapes), each) for each in formulas)

    @mpmath.workdps(30)
    def bound(at: Any, tested: Any, budget: Any, *known: Any) -> Any:
        multiplier, step = budget / len(tested), 1
        while abs(step) > 1e-12 * max(1, abs(mpmath.log(multiplier))):
            spent, slope = (
                mpmath.fsum(f(multiplier, at, each, *known) for each in tested)
                for f in (spends, rises)
            )
            step = (allowed(budget) - spent) / slope
            multiplier *= mpmath.exp(step)
        return mpmath.fprod(fails(multiplier, at, each, *known) for each in tested)

    return bound
