"""Timed tests of units whose failure rates never fall."""

from typing import Any

import mpmath
import sympy
from sympy import Eq, Function, Le, Product, Sum, Symbol, symbols

from relsym.codegen import Domain
from relsym.codegen.domain import COUNT, NON_NEGATIVE
from relsym.derivations.confidence.timed import (
    D,
    Delta,
    T,
    bound_at,
    i,
    n,
    parallel,
    poisson_cdf,
    t,
    times,
)
from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.numeric import numeric
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_sign
from relsym.derivations.framework.sources import TIMED_TESTS

m = Symbol("m", integer=True, nonnegative=True)
shape = Symbol("a", positive=True)


def _gamma_tail(order: Any, x: Any) -> Any:
    return mpmath.gammainc(order, x, mpmath.inf, regularized=True)


def _weibull_renewals(order: Any, count: Any, span: Any) -> Any:
    """P(at most `count` renewals by `span`), from the power series of the convolution."""
    terms = range(130)
    # The Laplace transform of the density, in powers of s^(−order), less its first power.
    one = [(-1) ** j * mpmath.gamma(order * (j + 1) + 1) / mpmath.factorial(j + 1) for j in terms]
    power = one
    for _ in range(int(count)):
        power = [mpmath.fdot(power[: j + 1], one[j::-1]) for j in terms]
    exponents = [order * (j + count + 1) for j in terms]
    return 1 - mpmath.fdot(power, [span**each * mpmath.rgamma(each + 1) for each in exponents])


@derivation("The bound for ageing units", TIMED_TESTS)
def ageing(page: Page) -> None:
    """A unit ages if its cumulative hazard H is convex. Two uses of convexity give the bound.

    A convex H lies above its tangents, which bounds the count of renewals by a Poisson one. It lies
    below its chords, so up to T/(D + 1) the exponential unit is the worst. Beyond that time the
    test says nothing, and the unit is taken to have failed.
    """
    H = Function("H")
    lives, slope, height = (
        Symbol("x", positive=True),
        Symbol("r", nonnegative=True),
        Symbol("h", positive=True),
    )
    excess, bulge = symbols("e b", nonnegative=True)
    middle = T / (m + 1)
    tangent = height + slope * (lives - middle)
    # The tangent is linear, so its sum over m + 1 lives is m + 1 times its value at their mean.
    least = sympy.expand((m + 1) * tangent.subs(lives, middle))
    renewals = poisson_cdf(m, least.subs(height, H(middle)))

    def poisson_side(hazard: Any) -> Any:
        return lambda order, count, span: (
            renewals.subs(m, int(count))
            .subs(H(T / (int(count) + 1)), hazard(order, span / (count + 1)))
            .doit()
        )

    def cases(*spans: str) -> list[dict[Symbol, Any]]:
        return [
            {shape: a, m: count, T: span}
            for a in ("1.5", "3")
            for count in (0, 1, 3)
            for span in spans
        ]

    page.result(
        "renewals",
        Le(Function("P")(Le(Symbol("d"), m, evaluate=False)), renewals, evaluate=False),
        "The number d of renewals in a time T is at least Poisson, with this mean.",
        equation="Theorem 2, (15) to (17)",
        checks=[
            proved_sign(
                "lives that outlast T have hazards that add up to at least that mean",
                sympy.expand((m + 1) * tangent.subs(lives, (T + excess) / (m + 1)) + bulge - least),
            ),
            numeric(
                "it holds for gamma lives",
                lambda order, count, span: _gamma_tail(order * (count + 1), span),
                poisson_side(lambda order, x: -mpmath.log(_gamma_tail(order, x))),
                cases("0.5", "4", "20"),
                relation="<=",
            ),
            numeric(
                "it holds for Weibull lives",
                _weibull_renewals,
                poisson_side(lambda order, x: x**order),
                cases("2"),
                relation="<=",
            ),
            numeric(
                "it is an equality for exponential lives",
                _weibull_renewals,
                poisson_side(lambda _, x: x),
                [{shape: 1, m: 2, T: 2}],
            ),
        ],
    )

    mean = least.subs({height: H(middle)}).subs(m, D)
    other = Symbol("S", positive=True)

    def total_of_two(order: Any, count: Any, first: Any, second: Any) -> Any:
        def at_most(k: int, span: Any) -> Any:
            return _gamma_tail(order * (k + 1), span) if k >= 0 else 0

        top = int(count)
        return sum(
            (at_most(k, first) - at_most(k - 1, first)) * at_most(top - k, second)
            for k in range(top + 1)
        )

    def poisson_total(order: Any, count: Any, *spans: Any) -> Any:
        hazards = (-mpmath.log(_gamma_tail(order, span / (count + 1))) for span in spans)
        return poisson_cdf(int(count), sympy.Float((count + 1) * sum(hazards), 65)).doit()

    page.result(
        "confidence_set",
        Le(Sum(mean.subs(T, times[i]).replace(H, Function("H_i")), (i, 1, n)), Delta),
        "The total of failures is at least Poisson too, so this set holds the true hazards with "
        "probability at least γ.",
        equation="(13), (14), (18) to (22)",
        runtime="confidence.timed_bound",
        checks=[
            numeric(
                "the total for two gamma units is at least Poisson",
                total_of_two,
                poisson_total,
                [{shape: a, D: count, T: 3, other: 8} for a in ("1.5", "4") for count in (1, 4)],
                relation="<=",
            )
        ],
    )

    alpha = Symbol("alpha", positive=True)
    (reach,) = mean.atoms(H).pop().args
    (at_reach,) = sympy.solve(mean - alpha * T, H(reach))
    chord = sympy.cancel(at_reach / reach) * t
    page.result(
        "worst_hazard",
        sympy.Piecewise((chord, t <= reach), (sympy.oo, True)),
        "The greatest cumulative hazard at t of a unit whose term in the set is αT.",
        equation="(23) to (25)",
        checks=[
            proved("up to the reach it is that of an exponential unit of rate α", chord, alpha * t),
            proved("it meets the constraint", mean.subs(H(reach), chord.subs(t, reach)), alpha * T),
        ],
    )

    def kept(term: Any, neutral: int) -> Any:
        return sympy.Piecewise((term, t <= reach), (neutral, True)).subs(T, times[i])

    def weibull_pair(order: Any, at: Any) -> Any:
        """Two Weibull units with T = 6 and 30 and D = 2, which share Δ = 5 evenly."""
        hazards = (5 / mpmath.mpf(6) * (3 * at / span) ** order for span in (6, 30))
        return mpmath.fprod(-mpmath.expm1(-each) for each in hazards)

    def ageing_bound(_: Any, at: Any) -> Any:
        tested = [span for span in (6, 30) if at <= reach.subs({T: span, D: 2})]
        return bound_at(parallel, at, tested, mpmath.mpf(5)) if tested else 1

    page.result(
        "bound",
        [
            Product(kept(parallel["unit"], 1), (i, 1, n)),
            Eq(Sum(kept(parallel["spending"], 0), (i, 1, n)), Delta),
        ],
        "The bound and the equation for its β: those of the exponential units that are within "
        "reach. It is 1 when none is.",
        equation="(26) to (29)",
        runtime="confidence.parallel_bound",
        checks=[
            numeric(
                "no Weibull pair in the set is worse",
                weibull_pair,
                ageing_bound,
                [{shape: a, t: at} for a in (1, 2, 8) for at in ("0.5", "2", "3", "9", "11")],
                relation="<=",
            )
        ],
    )
    page.kernel(
        "ageing_reach",
        {T: Domain(0, 1e9, NON_NEGATIVE), D: Domain(0, 1e6, COUNT)},
        reach,
        "The latest time at which a test of length T tells of an ageing unit; D failed in all.",
        tuned=False,
    )
