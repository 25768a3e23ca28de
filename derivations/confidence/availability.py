"""A bound on long-run unavailability: the open problem of the paper on timed tests."""

from functools import cache
from typing import Any

import mpmath
import numpy as np
import sympy
from sympy import Expr, Function, Max, Rational, Sum, Symbol, binomial, exp, log, loggamma, symbols
from sympy.codegen.cfunctions import expm1

from relsym.codegen import Domain
from relsym.codegen.domain import COUNT, POSITIVE, PROBABILITY
from relsym.codegen.special import betainc, betaincinv, gammainc, gammaincc
from relsym.derivations import (
    Page,
    calls,
    derivation,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
    simulated,
)
from relsym.derivations.confidence.guarantees import fisher, s
from relsym.derivations.confidence.notation import poisson_cdf
from relsym.derivations.confidence.pass_fail import D, binomial_tail, gamma, n, p, q, tail
from relsym.derivations.confidence.references import by_name, in_mpmath, root_of

T, S, rho, y, ceiling, budget, birnbaum = symbols("T S rho y c B I", positive=True)
r, k = symbols("r k", integer=True, positive=True)
x = Symbol("x", real=True)
LEVEL = Rational(9, 10)


def _runtime(relsym: Any, text: str, *records: Any, level: float = 0.9) -> Any:
    system = relsym.Structure.parse(text)
    columns = (by_name(system, each) for each in records)
    return relsym.confidence.availability_bound(system, *columns, level, tolerance=1e-11)


def _risk_at_fixed_times(stated: Expr) -> float:
    """The most that P(tail ≤ u) / u reaches, summed exactly over the failures in a fixed time."""
    from scipy import special

    counts = np.arange(260.0)
    means = np.geomspace(0.02, 150, 40)[:, None]
    masses = np.exp(special.xlogy(counts, means) - means - special.gammaln(counts + 1))
    orders = sympy.lambdify((D, r), stated.args[:2])
    worst = 0.0
    for repairs in (0 * counts + 1, 0 * counts + 4, counts, counts - 1, counts + 2, 3 * counts):
        some = np.maximum(repairs, 1)
        for risk in (1e-4, 0.02, 0.1, 0.5, 0.9):
            rest = special.betaincinv(*orders(counts, some), risk)
            short = special.gammainc(some, means * rest / (1 - rest)) * (repairs > 0)
            worst = max(worst, (masses * short).sum(axis=1).max() / risk)
    return worst


@derivation("The F tail of a repaired unit")
def repaired_unit(page: Page) -> None:
    """A unit was up for the time T with D failures, and r repairs took the time S.

    λ times the time to D + 1 failures and μS are gamma variables, so the share y of the first in
    their sum has a beta law. It depends on the rates only through their ratio ρ = λ/μ, which also
    decides the unavailability. A test that stops at failure D has a shorter T, which is safe.
    """
    fails, repairs = symbols("lambda mu", positive=True)
    balance = page.premise(
        "balance",
        fails * (1 - q) - repairs * q,
        "In the long run a unit that is down for the share q fails as often as it is repaired.",
    )
    (down,) = sympy.solve(balance.subs(fails, rho * repairs), q)
    down = page.result(
        "unavailability",
        sympy.factor(down),
        "The unit's unavailability, whose odds are ρ.",
        checks=lambda f: [proved("it balances", balance.subs({q: f, fails: rho * repairs}))],
    )
    share = page.result(
        "share",
        rho * T / (rho * T + S),
        "The pivot y. Its odds are those of the unavailability, times T / S.",
        checks=lambda f: [
            proved(
                "it is λT over λT + μS",
                f.subs(rho, fails / repairs),
                fails * T / (fails * T + repairs * S),
            )
        ],
    )
    g = Symbol("g", positive=True)

    def is_mixture(stated: Expr, size: int) -> tuple[list[Expr], list[Expr]]:
        """Given μS = g, the failures by λT = ρgT/S are Poisson."""
        cases = [(count, size - count) for count in range(size)]
        mixed = [
            sympy.laplace_transform(
                sympy.expand(
                    poisson_cdf(count, rho * g).doit() * exp(rho * g) * g ** (repaired - 1)
                ),
                g,
                1 + rho,
                noconds=True,
            )
            / sympy.factorial(repaired - 1)
            for count, repaired in cases
        ]
        at_odds = stated.subs(y, rho / (1 + rho))
        summed = [
            at_odds.subs({D: count, r: repaired}).replace(
                betainc, lambda a, b, works: tail(a + b - 1, b - 1, works)
            )
            for count, repaired in cases
        ]
        return mixed, summed

    page.result(
        "tail",
        binomial_tail["tail"].rhs.subs({n: D + r, p: 1 - y}),
        "The probability of a greater pivot: that of at most D failures in D + r trials. For a "
        "test that stops at a failure it is no smaller than a uniform variable. For one that stops "
        "at a fixed time, that is not proved but confirmed by summation.",
        checks=lambda f: [
            proved_up_to("it is the Poisson tail, averaged over μS", 4, lambda m: is_mixture(f, m)),
            numeric(
                "at a fixed time it keeps each level, with repairs fixed or growing with failures",
                lambda: _risk_at_fixed_times(f),
                1 + Rational(1, 10**9),
                relation="<=",
            ),
        ],
    )
    density = binomial_tail["slope"].subs({n: D + r, p: 1 - y}) * y * (1 - y)
    bend = (y * (1 - y) * sympy.expand_log(log(density), force=True).diff(y)).cancel().diff(y)
    page.result(
        "curvature",
        sympy.factor(bend * y * (1 - y)),
        "The second derivative of the log density of ln ρ. A log-concave density has a log-concave "
        "tail, so the cost −ln(tail) is convex in ln ρ.",
        checks=lambda f: [
            proved_sign("it is negative", sympy.factor(f.subs(y, rho / (1 + rho))), "negative"),
            proved(
                "it is that of a beta density in the logarithm of its odds",
                f.subs(y, 1 / (1 + exp(-x))),
                ((D + 1) * x - (D + r + 1) * log(1 + exp(x))).diff(x, 2),
            ),
        ],
    )
    (odds,) = sympy.solve(share - y, rho)

    def f_probability(stated: Expr, count: Any, repaired: Any, level: Any) -> Any:
        """The classical form: ρ over (D + 1)/T · S/r has the F law on 2D + 2 and 2r degrees."""
        limit = stated.subs({D: int(count), r: int(repaired), gamma: level, T: 7, S: 2}).evalf(65)
        ratio = mpmath.mpf(limit / (1 - limit)) * 7 * repaired / (2 * (count + 1))

        def f_density(u: Any) -> Any:
            return u**count * (1 + u * (count + 1) / repaired) ** -(count + 1 + repaired)

        below = mpmath.quad(f_density, [0, ratio])
        return below / (below + mpmath.quad(lambda u: f_density(1 / u) / u**2, [0, 1 / ratio]))

    page.result(
        "one_unit",
        sympy.factor(down.subs(rho, odds)).subs(y, betaincinv(D + 1, r, gamma)),
        "The bound for one unit, where the tail is 1 − γ.",
        checks=lambda f: [
            numeric(
                "it is the classical F limit",
                lambda *point: f_probability(f, *point),
                gamma,
                [{D: 0, r: 1, gamma: "0.9"}, {D: 6, r: 5, gamma: "0.95"}],
            )
        ],
        runtime=calls(
            "confidence.availability_bound",
            lambda relsym, *at: _runtime(relsym, "a", *at[:4], level=at[4]).unavailability,
            {T: [9e3, 40], D: [0, 12], S: [3, 55], r: [2, 11], gamma: [0.9, 0.5]},
            arrays=False,
        ),
    )


@derivation("Limits on the costs of repaired units")
def cost_limits(page: Page) -> None:
    """The costs of s units are at most independent exponential variables.

    With few repairs a tail falls only as a power of ρ, so Fisher's whole budget on one unit would
    be ruinous. No cost may therefore pass a ceiling c, and together they may not pass a budget B.
    """
    u = Symbol("u", positive=True)
    held = page.premise(
        "held_by_ceiling",
        sympy.sqrt(gamma),
        "The ceiling alone holds with this probability: it takes about half of the risk.",
    )
    page.result(
        "ceiling",
        -log(1 - held ** (1 / s)),
        "The most that one unit may cost.",
        checks=lambda f: [proved("s costs stay below it so often", (1 - exp(-f)) ** s, held)],
    )
    alone = gammaincc(s, budget)
    term = binomial(s, k) * exp(-k * ceiling) * gammainc(s, Max(budget - k * ceiling, 0))
    risk = alone + Sum((-1) ** (k + 1) * term, (k, 1, s))

    def by_simulation() -> tuple[float, float]:
        costs = np.random.default_rng(0).exponential(size=(40_000, 5))
        outside = (costs.max(axis=1) > 2.5) | (costs.sum(axis=1) > 6)
        return outside.mean(), outside.std() / 200

    def for_two(stated: Expr) -> tuple[Expr, Expr]:
        """With B = c + u and c = u + v, the second cost is free up to u and then shares B."""
        v, first = symbols("v w", positive=True)
        inside = (1 - exp(-u)) * (1 - exp(-u - v)) + sympy.integrate(
            exp(-first) * (1 - exp(first - 2 * u - v)), (first, u, u + v)
        )
        return written_out(stated, 2).subs({ceiling: u + v, budget: 2 * u + v}), 1 - inside

    page.result(
        "risk",
        risk,
        "The probability that the true point is outside the set. B makes it 1 − γ. Term k is for k "
        "costs above the ceiling, beyond which they start afresh.",
        checks=lambda f: [
            proved("for two units it is the double integral", *for_two(f)),
            proved_up_to(
                "with a ceiling above the budget it is Fisher's",
                4,
                lambda count: (
                    written_out(f, count).subs(ceiling, budget + u),
                    fisher["risk"].subs(s, count).doit(),
                ),
            ),
            simulated(
                "five exponential costs pass the limits so often",
                written_out(f, 5).subs({ceiling: Rational(5, 2), budget: 6}),
                by_simulation,
            ),
        ],
    )
    # Evaluated, SymPy would form the factorials, which overflow.
    whole, part, rest = (loggamma(each + 1, evaluate=False) for each in (s, k, s - k))
    ways = exp(whole - part - rest, evaluate=False)
    types = Domain(1, 400, COUNT)
    page.kernel(
        "cost_ceiling",
        {s: types, gamma: Domain(1e-6, 1 - 1e-12, PROBABILITY)},
        -log(-expm1(sympy.expand_log(log(held)) / s)),
        "The most that one of s repaired units may cost.",
        computes=lambda ceiling: ceiling,
        tuned=False,
        rewrite=False,
    )
    page.kernel(
        "budget_risk",
        {s: types, budget: Domain(1e-3, 500, POSITIVE)},
        alone,
        "The probability that s costs add up to more than B.",
        computes=lambda risk: risk.replace(Sum, lambda *_: 0),
        tuned=False,
    )
    page.kernel(
        "ceiling_term",
        {
            k: Domain(1, 8, COUNT),
            s: types,
            ceiling: Domain(1, 30, POSITIVE),
            budget: Domain(1, 700, POSITIVE),
        },
        term.subs(binomial(s, k), ways),
        "Term k of what the ceiling adds to the risk. The terms alternate in sign.",
        computes=lambda risk: (
            (risk - alone).replace(Sum, lambda each, _: each).subs((-1) ** (k + 1), 1)
        ),
        where=lambda k, s, *_: k <= s,
        tuned=False,
    )


def written_out(risk: Expr, count: int) -> Expr:
    """The risk for so many units, in exponentials."""
    terms = risk.subs(s, count).replace(
        Sum, lambda each, _: sum(each.subs(k, j) for j in range(1, count + 1))
    )
    terms = terms.replace(gammainc, lambda order, at: 1 - gammaincc(order, at))
    return terms.replace(gammaincc, lambda order, at: poisson_cdf(order - 1, at).doit())


# Times up, failures, times of repair and repairs of two units.
RECORDS = ((8000, 5000), (9, 3), (70, 12), (9, 4))


@cache
def _limits_for_two(level: Expr = LEVEL) -> tuple[Expr, Expr]:
    most = cost_limits["ceiling"].subs({s: 2, gamma: level}).evalf(25)
    risk = written_out(cost_limits["risk"], 2).subs(ceiling, most)
    return most, root_of(risk - (1 - level), budget, 4, 5)


def _costs() -> list[Expr]:
    """Of each unit of the example, in its ρ."""
    shares = [
        repaired_unit["share"].subs({T: up, S: down})
        for up, _, down, _ in zip(*RECORDS, strict=True)
    ]
    tests = zip(RECORDS[1], RECORDS[3], shares, strict=True)
    return [-log(tail(count + repaired, count, 1 - at)) for count, repaired, at in tests]


def _pair_by_conditions(price: Expr) -> list[Expr]:
    """The bound for the two units in parallel, and the price on which they agree."""
    odds = symbols("rho_1 rho_2", positive=True)
    down = [repaired_unit["unavailability"].subs(rho, each) for each in odds]
    prices = [
        price.subs(Function("C")(rho).diff(rho), cost.diff(rho)).subs({rho: own, birnbaum: other})
        for cost, own, other in zip(_costs(), odds, down[::-1], strict=True)
    ]
    spent = sum(cost.subs(rho, own) for cost, own in zip(_costs(), odds, strict=True))
    misses = in_mpmath(odds, [log(prices[0] / prices[1]), spent - _limits_for_two()[1]])
    with mpmath.workdps(25):
        solved = mpmath.findroot(misses, (0.018, 0.006))
    point = dict(zip(odds, solved, strict=True))
    return [each.subs(point) for each in (down[0] * down[1], prices[0])]


def _pair_by_runtime(relsym: Any) -> list[float]:
    """The bound, and how fast it grows with the budget, which is what a multiplier is."""
    levels = [LEVEL + Rational(step, 20_000) for step in (-1, 0, 1)]
    less, bound, more = (
        _runtime(relsym, "a | b", *RECORDS, level=float(each)).unavailability for each in levels
    )
    spent = _limits_for_two(levels[2])[1] - _limits_for_two(levels[0])[1]
    return [bound, (more - less) / float(spent)]


def _pair_directly() -> float:
    """The same by a search over the share of the budget, within the ceiling."""
    from scipy.optimize import minimize_scalar
    from scipy.special import betaincinv

    most, total = map(float, _limits_for_two())
    up, failures, down, repairs = map(np.array, RECORDS)

    def gain(first: float) -> float:
        rest = betaincinv(repairs, failures + 1, np.exp([-first, first - total]))
        return float(-np.prod(1 / (1 + up / down * rest / (1 - rest))))

    return float(-minimize_scalar(gain, bounds=(total - most, most), options={"xatol": 1e-9}).fun)


@derivation("The bound on long-run unavailability")
def availability(page: Page) -> None:
    """Maximise the unavailability Q of any monotone structure over the set of the units' ρ.

    Q is linear in each unit's unavailability, with its Birnbaum importance I as the slope. The cost
    C is flat or has a finite slope at ρ = 0, where a unit may sit if its price is too low.
    """
    rest, multiplier = symbols("Q_0 nu", positive=True)
    cost = Function("C")(rho)
    lagrangian = page.step(
        rest + birnbaum * repaired_unit["unavailability"] - multiplier * cost,
        "The Lagrangian, as a function of one unit's ρ. Set its derivative to 0.",
        shown="L",
    )
    (price,) = sympy.solve(lagrangian.diff(rho), multiplier)
    page.result(
        "price",
        sympy.factor(price),
        "The multiplier ν. It is the same for all units with ρ > 0 and a cost below the ceiling, "
        "and no less than ν for those at it. With Σ C = B, those are the equations to solve.",
        checks=lambda f: [
            proved("the Lagrangian is stationary", lagrangian.diff(rho).subs(multiplier, f)),
            numeric(
                "for two units in parallel a direct search agrees to 1e-10",
                lambda: abs(_pair_by_conditions(f)[0] / _pair_directly() - 1),
                1e-10,
                relation="<=",
            ),
        ],
        runtime=calls(
            "confidence.availability_bound",
            _pair_by_runtime,
            expect=_pair_by_conditions,
            tolerance=1e-6,
        ),
    )
