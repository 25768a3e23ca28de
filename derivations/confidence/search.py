"""The bounds on which the global search rests, and the formulas that it evaluates."""

from typing import Any

import mpmath
import sympy
from sympy import Expr, Piecewise, Rational, Sum, Symbol, exp, log, symbols
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import Domain
from relsym.codegen.domain import COUNT, NON_NEGATIVE, POSITIVE, PROBABILITY, TIME
from relsym.codegen.special import betainc, betaincc
from relsym.derivations import Page, calls, derivation, of, proved, proved_sign, proved_up_to
from relsym.derivations.confidence.availability import S, T, repaired_unit, rho
from relsym.derivations.confidence.guarantees import buehler
from relsym.derivations.confidence.pass_fail import D, binomial_tail, d, mass, n, p, q, tail
from relsym.derivations.confidence.references import root_of

HALF = Rational(1, 2)
successes = Symbol("successes", integer=True, positive=True)


@derivation("Bounds for a global search over a confidence set")
def bounds(page: Page) -> None:
    """Over a box, a polynomial lies below its greatest Bernstein coefficient.

    The system's unreliability is such a polynomial. The probability of the outcomes that rank well
    rises with every binomial tail, so lines above the tails give a polynomial above it too.
    """
    _state_corners(page)
    turn = _state_inflection(page)
    y, odds = Symbol("y", real=True), Symbol("v", positive=True)
    other = page.result(
        "other_scale",
        log(1 - exp(y)),
        "The logarithm of unreliability from that of reliability, and back. It is concave, so a "
        "line on one scale gives a line on the other.",
        checks=lambda f: [
            proved("the two probabilities add up to 1", exp(f) + exp(y), 1),
            proved_sign(
                "it is concave",
                sympy.factor(f.diff(y, 2).subs(exp(y), 1 / (1 + odds))),
                "negative",
            ),
        ],
    )
    _tail_kernels(page, turn)
    _scale_kernels(page, y, other)
    _state_odds(page)
    for part in ("evidence", "repairs", "ranking", "outcomes", "boxes", "sums", "adaptive"):
        page.algorithm(f"confidence/{part}")


def _state_corners(page: Page) -> None:
    low, high, share, z = symbols("q_low q_high s z", positive=True)
    r, j = symbols("r j", integer=True, nonnegative=True)
    Q = sympy.Function("Q")

    def law(fails: Expr) -> Expr:
        return 1 - fails + fails * z

    def is_bernstein(stated: Expr, positions: int) -> tuple[Expr, Expr]:
        corners = stated.subs(r, positions).doit()
        mixed = corners.replace(Q, lambda k: law(low) ** (positions - k) * law(high) ** k)
        return mixed, law(low + share * (high - low)) ** positions

    def vote_and_unit(stated: Expr) -> Expr:
        """2-out-of-3 of a type with 1 failure in 20, in parallel with a unit with 0 in 9."""
        vote = stated.subs(r, 3).doit().replace(Q, lambda k: sympy.S(1 if k >= 2 else 0))
        fails = vote * (1 - (Rational(1, 10) / tail(20, 1, 1 - share)) ** Rational(1, 9))
        return fails.subs(share, root_of(fails.diff(share), share, 0.1, 0.17))

    page.result(
        "corners",
        Sum(mass(r, j, 1 - share) * Q(j), (j, 0, r)),
        "The unreliability a share s of the way along a side, for a type in r positions. Q(j) has "
        "j of them at the high end and the rest at the low end.",
        checks=lambda f: [
            proved_up_to(
                "the number of failed positions has that mixed law", 4, lambda k: is_bernstein(f, k)
            )
        ],
        runtime=calls(
            "confidence.system_bound",
            lambda relsym: (
                relsym.confidence.system_bound(
                    relsym.Structure.parse("atleast(2, a, b, c) | d"),
                    {"a": 20, "d": 9},
                    {"a": 1, "d": 0},
                    method="product",
                    types=dict.fromkeys("bc", "a"),
                ).unreliability
            ),
            expect=vote_and_unit,
            tolerance=1e-6,
        ),
    )


def _state_inflection(page: Page) -> Expr:
    def rises_with_tails(top: int) -> Any:
        tails, drops = symbols(f"F:{top + 1}"), symbols(f"w:{top + 1}", nonnegative=True)
        masses = [now - before for before, now in zip((0, *tails), tails, strict=False)]
        total = sympy.Add(*(each * sum(drops[k:]) for k, each in enumerate(masses)))
        return proved_sign("", [total.diff(each) for each in tails])

    # The tail falls with q at this positive rate, so it is concave where the rate grows.
    fall = binomial_tail["slope"].subs(p, 1 - q)
    growth = sympy.expand_log(log(fall), force=True).diff(q)
    (turn,) = sympy.solve(growth, q)
    odds, some, others = symbols("v a b", positive=True)

    def growth_at(place: Expr) -> Expr:
        return sympy.factor(growth.subs(q, place).subs(n, D + 1 + others).subs(D, some))

    return page.result(
        "inflection",
        turn,
        "For 0 < D < n − 1 the tail is concave in q up to here, and convex beyond; a tangent or a "
        "chord bounds it.",
        checks=lambda f: [
            proved_sign(
                "below it the tail falls ever faster", growth_at(f / (1 + odds)), "positive"
            ),
            proved_sign(
                "above it the tail falls ever slower",
                growth_at((f + odds) / (1 + odds)),
                "negative",
            ),
            proved_up_to(
                "a set closed under fewer failures gains from every tail", 4, rises_with_tails
            ),
        ],
    )


def _tail_kernels(page: Page, turn: Expr) -> None:
    counts = {successes: Domain(1, 1e6, COUNT), D: Domain(0, 200, COUNT)}
    chance = Domain(0, 1, PROBABILITY)
    in_successes = {n: successes + D}
    beta = binomial_tail["tail"].rhs.subs(in_successes).args[:2]

    def kernel(name: str, arguments: Any, outputs: Any, doc: str, **options: Any) -> None:
        page.kernel(name, arguments, outputs, doc, tuned=False, **options)

    def summed(good: Any, failures: Any, works: Any, fails: Any) -> Any:
        works, fails = (1 - fails, fails) if fails < 0.5 else (works, 1 - works)
        terms = [works ** (good + failures)]
        for k in range(int(failures) if works else 0):
            terms.append(terms[-1] * (good + failures - k) / (k + 1) * fails / works)
        return mpmath.fsum(terms)

    kernel(
        "binomial_tail",
        {**counts, p: chance, q: chance},
        Piecewise((betaincc(*beta[::-1], q), q < HALF), (betainc(*beta, p), True)),
        "P(at most D failures in D + successes trials), from the smaller of p and q.",
        reference=summed,
        computes=of((binomial_tail, "tail"), lambda f: f.rhs.subs(in_successes), given={q: 1 - p}),
    )
    odds, last = symbols("odds mass", positive=True)
    ratio = sympy.gammasimp(sympy.powsimp(mass(n, D + 1) / mass(n, D)).rewrite(sympy.gamma))
    kernel(
        "term_ratio",
        {**counts, odds: Domain(0, 1e6, NON_NEGATIVE)},
        sympy.factor(ratio.subs(in_successes).subs(p, 1 / (1 + odds))),
        "The probability of one more failure over that of D failures. The odds are q / p.",
        computes=of(
            (binomial_tail, "mass"),
            lambda f: (f.subs(d, D + 1) / f.subs(d, D)).subs(in_successes).subs(p, 1 / (1 + odds)),
            where=lambda *point: point[2] > 0,
        ),
    )
    fall = binomial_tail["slope"] / binomial_tail["mass"].subs(d, D) * last
    kernel(
        "tail_fall",
        {successes: counts[successes], p: Domain(1e-200, 1, PROBABILITY), last: chance},
        fall.subs(in_successes),
        "Minus the derivative of the tail by q, from the probability of exactly D failures.",
        computes=of(
            (binomial_tail, "slope"),
            lambda f: (f / mass(n, D) * last).subs(D, 0).subs(n, successes),
        ),
    )
    kernel(
        "tail_inflection",
        {**counts, D: Domain(1, 200, COUNT)},
        turn.subs(in_successes),
        "The q at which the tail turns from concave to convex.",
        computes=lambda inflection: inflection.subs(in_successes),
    )
    estimate = buehler["estimate"].subs(in_successes)
    kernel(
        "rank_estimate",
        counts,
        {"p": sympy.factor(1 - estimate), "q": estimate},
        "The reliability and unreliability with which a unit enters the rank of an outcome.",
        computes=of(
            (buehler, "estimate"), lambda f: [each.subs(in_successes) for each in (1 - f, f)]
        ),
    )


def _scale_kernels(page: Page, y: Symbol, other: Expr) -> None:
    x = Symbol("x", nonnegative=True)
    page.kernel(
        "unit_chances",
        {x: Domain(0, 600, TIME)},
        {"p": exp(-x), "q": 1 - exp(-x)},
        "The reliability and unreliability at a cumulative hazard.",
        computes=lambda other_scale: [
            1 - exp(other_scale.subs(y, -x)),
            exp(other_scale.subs(y, -x)),
        ],
        tuned=False,
    )
    page.kernel(
        "unit_hazard",
        {p: Domain(1e-280, 1, PROBABILITY), q: Domain(0, 1, PROBABILITY)},
        Piecewise((-log(1 - q), q < HALF), (-log(p), True)),
        "The cumulative hazard, from the smaller of p and q.",
        computes=of(
            lambda other_scale: -other_scale.subs(y, log(q)),
            given={p: 1 - q},
            where=lambda q: 0 < q < 1,
        ),
        tuned=False,
    )
    logarithm = {y: Domain(-600, -1e-200)}
    page.kernel(
        "log_complement",
        logarithm,
        Piecewise((log1p(-exp(y)), y < -1), (log(-expm1(y)), True)),
        "The logarithm of a probability's complement, from its own.",
        tuned=False,
        rewrite=False,
        computes="other_scale",
        reference=mpmath.workdps(340)(sympy.lambdify(y, other, "mpmath")),
    )
    page.kernel(
        "log_complement_fall",
        logarithm,
        -other.diff(y),
        "Minus the derivative of `log_complement`.",
        computes=lambda other_scale: -other_scale.diff(y),
        tuned=False,
    )


def _state_odds(page: Page) -> None:
    """What the search needs for repaired units, whose cost is convex in the log of their odds."""
    z, x = Symbol("z", real=True), Symbol("x", positive=True)
    down = repaired_unit["unavailability"]
    hazard = page.result(
        "hazard",
        log(1 + exp(z)),
        "Minus the logarithm of availability, when z is that of the odds of being down. It is "
        "convex, so a chord above a line in z is a line above it.",
        checks=lambda f: [
            proved("it gives the availability", exp(-f), 1 - down.subs(rho, exp(z))),
            proved_sign("it is convex", sympy.factor(f.diff(z, 2)), "positive"),
        ],
    )
    p0, q0 = symbols("p_0 q_0", positive=True)
    true = log(q / q0) - log(p / p0)
    floor = page.result(
        "log_odds_floor",
        log(q / q0) + (p0 - p) / p0,
        "At most the growth of the log odds from (p₀, q₀) to (p, q). It is concave in q, so a "
        "chord between two of its values is below the log odds too.",
        checks=lambda f: [
            proved("it touches the growth at p₀", (true - f).subs(p, p0)),
            proved("so does its slope", (true - f).diff(p).subs(p, p0)),
            proved_sign("their difference is convex", (true - f).diff(p, 2), "positive"),
            proved_sign("it is concave in q", f.subs(p, 1 - q).diff(q, 2), "negative"),
        ],
    )
    chance, scale = Domain(1e-100, 1, PROBABILITY), Symbol("scale", positive=True)
    factor = Domain(1e-50, 1e50, POSITIVE)
    in_logs: dict[str, Any] = {
        "floor": 1,
        "caveat": "A logarithm near 0 is only added to others.",
        "tuned": False,
    }

    scaled = repaired_unit["share"].subs({rho: q / p, T: scale, S: 1})
    page.kernel(
        "odds_scaled",
        {p: chance, q: chance, scale: factor},
        {"p": sympy.factor(1 - scaled), "q": sympy.factor(scaled)},
        "The pair of probabilities whose odds are q / p times `scale`.",
        computes=of(
            (repaired_unit, "share"),
            lambda f: [each.subs({rho: q, T: scale, S: p}) for each in (1 - f, f)],
        ),
        tuned=False,
    )
    page.kernel(
        "log_odds_floor",
        dict.fromkeys((p, q, p0, q0), chance),
        floor,
        "A floor for the growth of the log odds.",
        **in_logs,
    )
    page.kernel(
        "hazard_of_log_odds",
        {z: Domain(-300, 300)},
        {"hazard": log1p(exp(z)), "slope": 1 / (1 + exp(-z))},
        "Minus the logarithm of availability, and its derivative by the log odds.",
        computes=lambda hazard: [hazard, hazard.diff(z)],
        tuned=False,
    )

    def inverse(stated: Expr) -> list[Expr]:
        (log_odds,) = sympy.solve(stated - x, z)
        return [log(scale) + log_odds, log_odds.diff(x)]

    page.kernel(
        "scaled_log_odds",
        {x: Domain(1e-200, 300, POSITIVE), scale: factor},
        dict(zip(("log_odds", "slope"), inverse(hazard), strict=True)),
        "The logarithm of `scale` times the odds at a hazard x, and its derivative by x.",
        computes=lambda hazard: inverse(hazard),
        **in_logs,
    )
