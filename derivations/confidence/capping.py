"""Buehler's bound for the best-ranked outcomes of a plan, and Fisher's under a cap for the rest."""

from itertools import product
from typing import Any

import numpy as np
import sympy
from sympy import Expr, Rational, Symbol, exp, log, symbols

from relsym.derivations import Page, calls, derivation, numeric, proved, proved_sign, proved_up_to
from relsym.derivations.confidence import two_units
from relsym.derivations.confidence.guarantees import buehler, fisher, s
from relsym.derivations.confidence.pass_fail import D, gamma, mass, n, p, tail
from relsym.derivations.confidence.references import pass_fail_bound, root_of

budget, reserve = symbols("B epsilon", positive=True)
LEVEL = Rational(9, 10)


def _budget_at(level: Any, types: int = 2) -> Expr:
    return fisher["budget"].rhs.subs({s: types, gamma: level})


def _capped_bounds(system: two_units.Pair, free: Expr, left: Expr) -> Any:
    """Each outcome's bound for two units with 10 trials, when the best 12 ranks are the leaders."""
    ranks = two_units.ranks(system, 10, buehler["estimate"])
    leaders = ranks >= np.unique(ranks)[-12]

    def fishers(risk: Any) -> Any:
        return two_units.budget_bounds(system, 10, float(_budget_at(1 - risk)))

    choices = [(float(free.subs(budget, _budget_at(LEVEL))), 1 - LEVEL)]
    choices += [(each, left.subs({gamma: LEVEL, reserve: each})) for each in (0.025, 0.05)]
    capped = [
        np.minimum(fishers(risk), two_units.least_while_likely(system, leaders, kept))
        for kept, risk in choices
    ]
    return np.where(leaders, two_units.ranked_bounds(system, ranks), np.max(capped, axis=0))


def _tails_at_a_far_outcome(relsym: Any) -> float:
    from scipy.special import bdtr

    bound = pass_fail_bound(relsym, "a | b | c | d | e", 400, 60, tolerance=1e-8)
    return float(np.prod(bdtr(60, 400, list(bound.point_unreliability.values()))))


@derivation("Capping the outcomes that are not ranked")
def capping(page: Page) -> None:
    """Before the tests, choose the leaders: outcomes that stay leaders with fewer failures.

    They get Buehler's bound among themselves. The cap for ε is the least reliability at which they
    have probability ε. Any other outcome gets the weaker of a cap and Fisher's bound, for the best
    of several ε. Let the leaders have probability a at the true point. There are three cases.

    If a > 1 − γ, every cap holds, so only leaders can be wrong, and Buehler's guarantee applies.
    If a is below the free ε, Fisher's set excludes the true point for every leader and for every
    other outcome that is wrong, and Fisher's guarantee applies. In between, every leader may be
    wrong; another outcome is wrong only for some ε > a, and so with probability below 1 − γ − a.
    """

    def least_chance(free: Expr, trials: int) -> tuple[Expr, Expr]:
        works, observed = symbols("p_1 p_2", positive=True), (trials - 1, trials // 2)
        no_worse = product(*(range(each + 1) for each in observed))
        chance = sum(sympy.prod(map(mass, [trials] * 2, each, works)) for each in no_worse)
        spent = sum(-log(each) for each in map(tail, [trials] * 2, observed, works))
        return free.subs(budget, spent), chance

    free = page.result(
        "free",
        exp(-budget),
        "The ε that costs Fisher's bound nothing. If a leader's costs add up to at most B, the "
        "leaders have at least this probability.",
        checks=lambda f: [
            proved_up_to(
                "it is the chance of no more failures of any unit than an outcome that costs B",
                3,
                lambda trials: least_chance(f, trials),
            )
        ],
        runtime=calls(
            "confidence.system_bound",
            _tails_at_a_far_outcome,
            expect=lambda f: f.subs(budget, _budget_at(LEVEL, 5)),
            tolerance=1e-6,
        ),
    )
    chance, gap = symbols("a g", positive=True)
    page.result(
        "risk_left",
        1 - gamma - reserve,
        "The risk of Fisher's bound beside the cap for any greater ε.",
        checks=lambda left: [
            proved_sign(
                "in between, the leaders and the rest are wrong with probability below 1 − γ",
                1 - gamma - (chance + left.subs(reserve, chance + gap)),
                "positive",
            ),
            proved("no more can be left", chance + left.subs(reserve, chance), 1 - gamma),
            numeric(
                "two units with 10 trials are covered at γ = 0.9, in series and in parallel",
                lambda: two_units.worst_coverage(lambda each: _capped_bounds(each, free, left)),
                LEVEL,
                relation=">=",
            ),
        ],
    )


@derivation("Pooling two types in series")
def pooling(page: Page) -> None:
    """Pair off the trials of two units, and let a pair fail if either trial does.

    There are no more failed pairs than failures. So if a set of outcomes lets the less tested unit
    take over the other's failures, it is likeliest when that unit has all the hazard.
    """
    other = Symbol("p_2", positive=True)
    odds = symbols("v w", positive=True)
    k = Symbol("k", integer=True, nonnegative=True)

    def is_above(pooled: Expr, trials: int) -> Any:
        def excess(count: int, extra: int) -> Expr:
            apart = sum(
                mass(trials, j, p) * tail(trials + extra, count - j, other)
                for j in range(count + 1)
            )
            difference = pooled.subs({n: trials, D: count}).doit() - apart
            return sympy.factor(difference.subs({p: 1 / (1 + odds[0]), other: 1 / (1 + odds[1])}))

        return proved_sign(
            "", [excess(count, extra) for count in range(trials) for extra in (0, 1)]
        )

    page.result(
        "pooled_tail",
        sympy.Sum(mass(n, k, p * other), (k, 0, D)),
        "At least the probability of at most D failures in all, in n trials of one unit and n or "
        "more of the other.",
        checks=lambda f: [
            proved_up_to("it is no less than that probability", 3, lambda size: is_above(f, size)),
            proved_up_to(
                "it is that probability when the other unit is perfect",
                3,
                lambda size: (f.subs({n: 4, D: size, other: 1}).doit(), tail(4, size)),
            ),
        ],
        runtime=calls(
            "confidence.system_bound",
            lambda relsym: pass_fail_bound(relsym, "a & b & c & d", 40, (0, 2, 0, 0)).reliability,
            expect=lambda f: root_of(f.subs({n: 40, D: 2, other: 1}) - 1 + LEVEL, p, 0.8, 0.9),
            tolerance=1e-9,
        ),
    )
