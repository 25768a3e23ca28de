"""The bounds on which the global search rests, and the formulas that it evaluates."""

from typing import Any

import mpmath
import sympy
from sympy import Expr, Piecewise, Rational, Sum, Symbol, exp, log, symbols
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen import Domain
from relsym.codegen.domain import COUNT, NON_NEGATIVE, PROBABILITY, TIME
from relsym.codegen.special import betainc, betaincc
from relsym.derivations.confidence.guarantees import buehler
from relsym.derivations.confidence.pass_fail import D, binomial_tail, d, mass, n, p, q, tail
from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_sign, proved_up_to

HALF = Rational(1, 2)
successes = Symbol("successes", integer=True, positive=True)


@derivation("Bounds for a global search over a confidence set")
def bounds(page: Page) -> None:
    """Over a box, a polynomial lies below its greatest Bernstein coefficient.

    The system's unreliability is such a polynomial. The probability of the outcomes that rank well
    rises with every binomial tail, so lines above the tails give a polynomial above it too.
    """
    low, high, share = symbols("q_low q_high s", positive=True)

    def is_bernstein(positions: int) -> tuple[Expr, Expr]:
        z = Symbol("z")

        def law(fails: Expr) -> Expr:
            return 1 - fails + fails * z

        corners = (
            mass(positions, j, 1 - share) * law(low) ** (positions - j) * law(high) ** j
            for j in range(positions + 1)
        )
        return sum(corners), law(low + share * (high - low)) ** positions

    r, j = symbols("r j", integer=True, nonnegative=True)
    page.result(
        "corners",
        Sum(mass(r, j, 1 - share) * sympy.Function("Q")(j), (j, 0, r)),
        "The unreliability a share s of the way along a side, for a type in r positions. Q(j) has "
        "j of them at the high end and the rest at the low end.",
        runtime="confidence.system_bound",
        checks=[proved_up_to("the number of failed positions has that mixed law", 4, is_bernstein)],
    )

    def rises_with_tails(top: int) -> Any:
        tails, drops = symbols(f"F:{top + 1}"), symbols(f"w:{top + 1}", nonnegative=True)
        masses = [now - before for before, now in zip((0, *tails), tails, strict=False)]
        total = sympy.Add(*(each * sum(drops[k:]) for k, each in enumerate(masses)))
        return proved_sign("", [total.diff(each) for each in tails])

    slope = binomial_tail["slope"]
    (turn,) = sympy.solve(sympy.expand_log(log(slope.subs(p, 1 - q)), force=True).diff(q), q)

    def bends_there(trials: int) -> tuple[list[Expr], int]:
        bends = (
            tail(trials, k, 1 - q).diff(q, 2).subs(q, turn.subs({n: trials, D: k}))
            for k in range(1, trials - 1)
        )
        return list(bends), 0

    page.result(
        "inflection",
        turn,
        "The tail is concave in q up to here, and convex beyond; a tangent or a chord bounds it.",
        checks=[
            proved_up_to("the second derivative vanishes there", 7, bends_there, start=3),
            proved_up_to(
                "a set closed under fewer failures gains from every tail", 4, rises_with_tails
            ),
        ],
    )
    y, odds = Symbol("y", real=True), Symbol("v", positive=True)
    other = log(1 - exp(y))
    page.result(
        "other_scale",
        other,
        "The logarithm of unreliability from that of reliability, and back. It is concave, so a "
        "line on one scale gives a line on the other.",
        checks=[
            proved_sign(
                "it is concave",
                sympy.factor(other.diff(y, 2).subs(exp(y), 1 / (1 + odds))),
                "negative",
            ),
            proved("it is its own inverse", other.subs(y, other), y),
        ],
    )
    _tail_kernels(page, turn)
    _scale_kernels(page, y, other)
    for template in ("evidence", "ranking", "outcomes", "boxes", "sums", "adaptive"):
        page.algorithm(f"confidence/{template}")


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
    )
    odds, last = symbols("odds mass", positive=True)
    ratio = sympy.gammasimp(sympy.powsimp(mass(n, D + 1) / mass(n, D)).rewrite(sympy.gamma))
    kernel(
        "term_ratio",
        {**counts, odds: Domain(0, 1e6, NON_NEGATIVE)},
        sympy.factor(ratio.subs(in_successes).subs(p, 1 / (1 + odds))),
        "The probability of one more failure over that of D failures. The odds are q / p.",
    )
    fall = binomial_tail["slope"] / binomial_tail["mass"].subs(d, D) * last
    kernel(
        "tail_fall",
        {successes: counts[successes], p: Domain(1e-200, 1, PROBABILITY), last: chance},
        fall.subs(in_successes),
        "Minus the derivative of the tail by q, from the probability of exactly D failures.",
    )
    kernel(
        "tail_inflection",
        {**counts, D: Domain(1, 200, COUNT)},
        turn.subs(in_successes),
        "The q at which the tail turns from concave to convex.",
    )
    estimate = buehler["estimate"].subs(in_successes)
    kernel(
        "rank_estimate",
        counts,
        {"p": sympy.factor(1 - estimate), "q": estimate},
        "The reliability and unreliability with which a unit enters the rank of an outcome.",
    )


def _scale_kernels(page: Page, y: Symbol, other: Expr) -> None:
    x = Symbol("x", nonnegative=True)
    page.kernel(
        "unit_chances",
        {x: Domain(0, 600, TIME)},
        {"p": exp(-x), "q": 1 - exp(-x)},
        "The reliability and unreliability at a cumulative hazard.",
        tuned=False,
    )
    page.kernel(
        "unit_hazard",
        {p: Domain(1e-280, 1, PROBABILITY), q: Domain(0, 1, PROBABILITY)},
        Piecewise((-log(1 - q), q < HALF), (-log(p), True)),
        "The cumulative hazard, from the smaller of p and q.",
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
        reference=mpmath.workdps(340)(sympy.lambdify(y, other, "mpmath")),
    )
    page.kernel(
        "log_complement_fall",
        logarithm,
        -other.diff(y),
        "Minus the derivative of `log_complement`.",
        tuned=False,
    )
