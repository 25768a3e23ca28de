"""Timed tests of units whose failure rates never fall."""

from itertools import product
from typing import Any

import mpmath
import sympy
from sympy import Eq, Expr, Function, IndexedBase, Le, Product, Sum, Symbol, exp, symbols

from relsym.codegen import Domain
from relsym.codegen.domain import COUNT, NON_NEGATIVE
from relsym.derivations import (
    TIMED_TESTS,
    Page,
    calls,
    derivation,
    numeric,
    proved,
    proved_sign,
    proved_up_to,
)
from relsym.derivations.confidence.notation import (
    D,
    Delta,
    T,
    beta,
    for_units,
    gamma,
    over_units,
    poisson_cdf,
    t,
)
from relsym.derivations.confidence.references import root_of
from relsym.derivations.confidence.timed import parallel, poisson_limit

m = Symbol("m", integer=True, nonnegative=True)
shape = Symbol("a", positive=True)
H = Function("H")
_LIMIT = poisson_limit["limit"].rhs.subs({D: 2, gamma: sympy.Rational(9, 10)})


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


def _gamma_lives(order: Any, count: Any, span: Any) -> Any:
    return _gamma_tail(order * (count + 1), span) if count >= 0 else 0


def _gamma_hazard(order: Any, x: Any) -> Any:
    return -mpmath.log(_gamma_tail(order, x))


def _state_renewals(page: Page) -> Expr:
    """Theorem 2, for any m and any convex H. Returns the mean of the Poisson count."""
    j = Symbol("j", integer=True, nonnegative=True)
    lives, bulges = IndexedBase("x"), IndexedBase("b")
    slope, excess, bulge = symbols("r e b", nonnegative=True)
    middle = T / (m + 1)
    # A convex H is its tangent at any point, and a bulge that is not negative.
    hazards = Sum(H(middle) + slope * (lives[j] - middle) + bulges[j], (j, 0, m))
    totals = {Sum(lives[j], (j, 0, m)): T + excess, Sum(bulges[j], (j, 0, m)): bulge}
    total = sympy.factor_terms(hazards.expand()).doit().subs(totals)
    height, near, gap, z = symbols("h c g z", positive=True)

    def growth(least: Expr) -> Expr:
        """From the point c to one further out, with a tangent at c that passes below H(0) = 0."""
        further = height + (height + excess) / near * gap + bulge
        at = [least.subs(m, T / x - 1) for x in (near, near + gap)]
        return sympy.factor(at[1].subs(H(near + gap), further) - at[0].subs(H(near), height))

    least = page.result(
        "least_hazard",
        (m + 1) * H(middle),
        "The least sum of the hazards of m + 1 lives that together outlast T. It falls as m grows.",
        equation="(17)",
        checks=lambda f: [
            proved_sign("any such lives have no less", sympy.simplify(total - f)),
            proved("equal lives have just that", total.subs({excess: 0, bulge: 0}), f),
            proved_sign("fewer, longer lives have no less", growth(f)),
        ],
    )

    def telescopes(stated: Expr) -> list[Expr]:
        """The density of j + 1 hazards is that of j, convolved with one more."""
        term = stated.subs(least, z).replace(Sum, lambda each, _: each)
        (index,) = term.free_symbols - {z}
        this, following = term.subs(index, j), term.subs(index, j + 1)
        convolved = sympy.integrate(sympy.powsimp(this.subs(z, near) * exp(near - z)), (near, 0, z))
        falls = sympy.simplify((following.diff(z) + following) / this)
        return [term.subs(index, 0), *map(sympy.gammasimp, (convolved / following, falls))]

    def with_hazard(stated: Expr, hazard: Any) -> Any:
        return lambda order, count, span: (
            stated.subs(m, int(count))
            .subs(H(T / (int(count) + 1)), hazard(order, span / (count + 1)))
            .doit()
        )

    def cases(*spans: str) -> list[dict[Symbol, Any]]:
        grid = product(("1.5", "3"), (0, 1, 3), spans)
        return [dict(zip((shape, m, T), each, strict=True)) for each in grid]

    page.result(
        "renewals",
        Le(
            Function("P")(Le(Symbol("d"), m, evaluate=False)), poisson_cdf(m, least), evaluate=False
        ),
        "The number d of renewals in a time T is at least Poisson, with this mean. For d ≤ m, the "
        "hazards of m + 1 lives must add up to that much, and each is an exponential variable.",
        equation="Theorem 2, (15), (16)",
        checks=lambda f: [
            proved(
                "for every m, its last term is the density of that sum, and it is the tail",
                lambda: telescopes(f.rhs),
                [exp(-z), 1, 1],
            ),
            numeric(
                "it holds for gamma lives",
                _gamma_lives,
                with_hazard(f.rhs, _gamma_hazard),
                cases("0.5", "4", "20"),
                relation="<=",
            ),
            numeric(
                "it holds for Weibull lives",
                _weibull_renewals,
                with_hazard(f.rhs, lambda order, x: x**order),
                cases("2"),
                relation="<=",
            ),
            numeric(
                "it is an equality for exponential lives",
                _weibull_renewals,
                with_hazard(f.rhs, lambda _, x: x),
                [{shape: 1, m: 2, T: 2}],
            ),
        ],
    )
    return least


def _state_set(page: Page, mean: Expr) -> None:
    other = Symbol("S", positive=True)

    def total_of_two(order: Any, count: Any, first: Any, second: Any) -> Any:
        return sum(
            (_gamma_lives(order, k, first) - _gamma_lives(order, k - 1, first))
            * _gamma_lives(order, count - k, second)
            for k in range(int(count) + 1)
        )

    def gains_from_tails(top: int) -> Any:
        """P(total ≤ D) in the tails of one unit, with the others' tails rising by these steps."""
        tails, steps = symbols(f"F:{top + 1}"), symbols(f"w:{top + 1}", nonnegative=True)
        masses = [now - before for before, now in zip((0, *tails), tails, strict=False)]
        chance = sympy.Add(*(each * sum(steps[: top - k + 1]) for k, each in enumerate(masses)))
        return proved_sign("", [chance.diff(each) for each in tails])

    def poisson_total(stated: Any, order: Any, count: Any, *spans: Any) -> Any:
        """The Poisson tail at the mean which the set holds below Δ."""
        spent = for_units(stated.lts - stated.gts + Delta, spans).subs(D, int(count))
        spent = spent.replace(own, lambda x: sympy.Float(_gamma_hazard(order, mpmath.mpf(x)), 65))
        return poisson_cdf(int(count), spent).doit()

    def cases(*shapes: str) -> list[dict[Symbol, Any]]:
        return [{shape: a, D: count, T: 3, other: 8} for a in shapes for count in (1, 4)]

    own = Function("H_i")
    page.result(
        "confidence_set",
        Le(over_units(Sum, mean.replace(H, own)), Delta),
        "The total of failures is at least Poisson too, so this set holds the true hazards with "
        "probability at least γ.",
        equation="(13), (14), (18) to (22)",
        checks=lambda f: [
            proved_up_to("the total's tail rises with every tail of a unit", 4, gains_from_tails),
            numeric(
                "the total for two gamma units is at least Poisson",
                total_of_two,
                lambda *point: poisson_total(f, *point),
                cases("1.5", "4"),
                relation="<=",
            ),
            proved(
                "for exponential units it is the set of the Poisson limit",
                for_units(f.lts - f.gts, [T, other]).replace(own, lambda x: x),
                T + other - Delta,
            ),
        ],
    )


@derivation("The bound for ageing units", TIMED_TESTS)
def ageing(page: Page) -> None:
    """A unit ages if its cumulative hazard H is convex. Two uses of convexity give the bound.

    A convex H lies above its tangents, which bounds the count of renewals by a Poisson one. It lies
    below its chords, so up to T/(D + 1) the exponential unit is the worst. Beyond that time the
    test says nothing, and the unit is taken to have failed.
    """
    mean = _state_renewals(page).subs(m, D)
    _state_set(page, mean)
    alpha, gap, steep = symbols("alpha g k", positive=True)
    reach = page.result(
        "reach",
        mean.atoms(H).pop().args[0],
        "The only time at which the set holds a unit's hazard down.",
        checks=lambda f: [proved("a hazard of 0 there costs nothing", mean.subs(H(f), 0))],
    )
    (at_reach,) = sympy.solve(mean - alpha * T, H(reach))
    height, excess, bulge = symbols("h e b", nonnegative=True)

    def room(stated: Expr) -> Expr:
        """For H(t) = h, a tangent there that passes below H(0) = 0, and the reach at t + g."""
        rate = (height + (height + excess) / t * gap + bulge) / (t + gap)
        return sympy.factor(
            stated.subs(T, (t + gap) * (D + 1)).simplify().subs(alpha, rate) - height
        )

    def kinked(x: Expr) -> Expr:
        return alpha * x + steep * sympy.Max(x - reach, 0)

    worst = page.result(
        "worst_hazard",
        sympy.Piecewise((sympy.cancel(at_reach / reach) * t, t <= reach), (sympy.oo, True)),
        "The greatest cumulative hazard at t of a unit whose term in the set is αT.",
        equation="(23) to (25)",
        checks=lambda f: [
            proved_sign("within the reach no convex hazard is greater", room(f)),
            proved(
                "there a unit that is exponential up to the reach attains it",
                *(each.subs(T, (t + gap) * (D + 1)).simplify() for each in (kinked(t), f)),
            ),
            proved(
                "that unit's term is αT, however steep it is later",
                mean.replace(H, kinked),
                alpha * T,
            ),
            proved(
                "so beyond the reach there is no limit",
                *(
                    1 / each.subs(t, reach + gap).simplify().subs(steep, sympy.oo)
                    for each in (kinked(t), f)
                ),
            ),
        ],
        runtime=calls(
            "confidence.timed_bound",
            lambda relsym, at: (
                relsym.confidence.timed_bound(
                    relsym.Structure.parse("a"), at, 30, 2, assume="ageing"
                ).reliability
            ),
            {t: [0.5, 10, 10.5]},
            expect=lambda f: exp(-f.subs({alpha: _LIMIT / 30, T: 30, D: 2})),
        ),
    )
    within = worst.args[0].cond

    def kept(term: Any, neutral: int) -> Any:
        return sympy.Piecewise((term, within), (neutral, True))

    def weibull_pair(order: Any, at: Any) -> Any:
        """Two Weibull units with T = 6 and 30 and D = 2, which share Δ = 5 evenly."""
        hazards = (5 / mpmath.mpf(6) * (3 * at / span) ** order for span in (6, 30))
        return mpmath.fprod(-mpmath.expm1(-each) for each in hazards)

    def solved(stated: Any, at: Any, budget: Any = 5) -> Expr:
        case = {D: 2, t: sympy.Rational(str(at)), Delta: budget}
        bound, excess = (
            for_units(each, (6, 30)).subs(case)
            for each in (stated[0], stated[1].lhs - stated[1].rhs)
        )
        return bound.subs(beta, root_of(excess, beta, 1, 30, 60)) if excess.has(beta) else bound

    page.result(
        "bound",
        [
            over_units(Product, kept(parallel["unit"], 1)),
            Eq(over_units(Sum, kept(parallel["spending"], 0)), Delta),
        ],
        "The bound and the equation for its β: those of the exponential units that are within "
        "reach. It is 1 when none is.",
        equation="(26) to (29)",
        checks=lambda f: [
            numeric(
                "with one unit in reach it is that unit's own bound",
                lambda: solved(f, 9),
                1 - exp(-sympy.Rational(9 * 5, 30)),
            ),
            numeric(
                "no Weibull pair in the set is worse",
                weibull_pair,
                lambda _, at: solved(f, at),
                [{shape: a, t: at} for a in (1, 3) for at in ("0.5", "2", "9", "11")],
                relation="<=",
            ),
        ],
        runtime=calls(
            "confidence.parallel_bound",
            lambda relsym: relsym.confidence.parallel_bound(
                [1, 3, 11], [6, 30], 1, assume="ageing"
            ),
            expect=lambda f: [solved(f, at, _LIMIT.evalf(65)) for at in (1, 3, 11)],
        ),
    )
    page.kernel(
        "ageing_reach",
        {T: Domain(0, 1e9, NON_NEGATIVE), D: Domain(0, 1e6, COUNT)},
        reach,
        "The latest time at which a test of length T tells of an ageing unit; D failed in all.",
        tuned=False,
    )
