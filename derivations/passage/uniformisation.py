"""The passage time as a Poisson mean of weights, and each arithmetic step of that series."""

from functools import partial
from typing import Any

import sympy
from sympy import Expr, IndexedBase, Sum, Symbol, exp, factorial

from relsym.codegen import NON_NEGATIVE, POSITIVE, Domain, Recurrence
from relsym.derivations import Check, Page, proved, proved_up_to
from relsym.derivations.passage.exponentials import numerators
from relsym.derivations.passage.solution import (
    density,
    kolmogorov,
    occupancy,
    rate_symbols,
    survival,
    t,
)

MOST_TICKS = 128
MOST_TERMS = 384

fastest, rate, ticks, inverse = sympy.symbols("q rate ticks inverse", positive=True)
failing, lasting = sympy.symbols("failing lasting", positive=True)
n = Symbol("n", nonnegative=True, integer=True)
SHARE, SPAN = Domain(0, 1, NON_NEGATIVE), Domain(1e-100, 1e100, POSITIVE)
INVERSE = Domain(1 / MOST_TERMS, 1, POSITIVE)


def _chance(count: Any, mean: Expr = ticks) -> Expr:
    return mean**count * exp(-mean) / factorial(count)


def _tick(page: Page) -> None:
    here, above, stay, arrive = sympy.symbols("p p_above stay arrive", positive=True)
    moved = here + kolmogorov([rate, rate], [above, here])[1] / fastest
    shares = {"stay": sympy.together(moved.diff(here)), "arrive": moved.diff(above)}
    tick = stay * here + arrive * above

    def advances(tick: Expr, shares: dict[str, Expr], size: int) -> Check:
        rates = rate_symbols(size)
        levels = occupancy(rates, t)
        stepped = [
            tick.xreplace(
                {
                    here: levels[k],
                    above: levels[k - 1] if k else 0,
                    stay: shares["stay"].subs(rate, rates[k]),
                    arrive: shares["arrive"].subs(rate, rates[k - 1]),
                }
            )
            for k in range(size)
        ]
        return proved("", [p + p.diff(t) / fastest for p in levels], stepped, using=numerators)

    claim = "a tick is the derivative of exp(q·t)·p by q·t"
    page.result(
        "tick_shares",
        shares,
        "Let a Poisson clock tick at the fastest rate q. At each tick a level keeps the first "
        "share of its probability, and the second arrives at the level below.",
        checks=lambda shares: proved_up_to(claim, 2, partial(advances, tick, shares)),
    )
    page.kernel(
        "tick_shares",
        {rate: SPAN, fastest: SPAN},
        shares,
        "What a level keeps at a tick, and what it passes on.",
        tuned=False,
        rewrite=False,
    )
    page.result(
        "tick",
        tick,
        "A level's probability one tick later. The law at time t is the mean over the number of "
        "ticks: a series of positive terms.",
        checks=lambda tick: proved_up_to(claim, 3, partial(advances, tick, shares)),
    )
    domains = dict.fromkeys((here, above, stay, arrive), Domain(0, 1))
    page.kernel("tick", domains, tick, "A level's probability one tick later.", tuned=False)


def _poisson_mean(page: Page) -> None:
    chance, total, weight = sympy.symbols("chance total weight", positive=True)
    weights = IndexedBase("w")
    ratio = sympy.combsimp(_chance(n + 1) / _chance(n)).subs(n, 1 / inverse - 1)
    step = {"chance": chance * ratio, "total": total + chance * weight}

    def sums(step: dict[str, Expr], first: Expr, count: int) -> tuple[Expr, Expr]:
        moves = [each.subs({inverse: 1 / (n + 1), weight: weights[n]}) for each in step.values()]
        stepped = Recurrence(moves, [chance, total], n, [first, 0], count)[1]
        return stepped.doit(), Sum(_chance(n) * weights[n], (n, 0, count - 1)).doit()

    claim = "from the chance of no tick, the steps sum the weights times Poisson's chances"
    page.result(
        "no_tick",
        _chance(0),
        "The chance that the clock has not ticked, where the mean number of ticks is q·t.",
        checks=lambda first: proved_up_to(claim, 2, partial(sums, step, first)),
    )
    many = Domain(0, MOST_TICKS, NON_NEGATIVE)
    page.kernel("no_tick", {ticks: many}, _chance(0), "The chance of no tick.", tuned=False)
    page.result(
        "poisson_step",
        step,
        "The chance of n + 1 ticks from that of n, and the sum with the term for n ticks added.",
        checks=lambda step: proved_up_to(claim, 5, partial(sums, step, _chance(0))),
    )
    growth = Symbol("growth", positive=True)
    page.kernel(
        "poisson_step",
        {chance: SHARE, total: SHARE, weight: SHARE, ticks: many, inverse: INVERSE},
        {name: each.subs(ratio, growth) for name, each in step.items()},
        "One term of a Poisson mean.",
        # Each chance then waits for one multiplication only.
        steps=[(growth, ratio)],
        tuned=False,
        computes="poisson_step",
    )

    def averages(stated: dict[str, Expr], count: int) -> tuple[Expr, Expr]:
        """exp(x)·d/dx of x times the new mean, and exp(x) times the old one, to that power of x."""
        running, integral = sympy.S.Zero, sympy.S.Zero
        for k in range(count):
            given = {total: running, weight: weights[k], inverse: sympy.Rational(1, k + 1)}
            running, averaged = (each.subs(given) for each in stated.values())
            integral += ticks * _chance(k) * averaged
        slope = sympy.expand(integral.diff(ticks) * exp(ticks))
        return slope.coeff(ticks, count - 1), weights[count - 1] / factorial(count - 1)

    running = {"total": total + weight, "average": (total + weight) * inverse}
    now, following = (_chance(count, fastest * t) for count in (n, n + 1))
    page.result(
        "averaged_weight",
        running,
        "An average over (0, t) is a Poisson mean too. Its weight for n ticks is the average of "
        "the weights for 0 to n.",
        checks=lambda stated: [
            proved(
                "the chance of n ticks, integrated over time, is that of more than n over q",
                [following.diff(t), following / (fastest * t)],
                [fastest * (now - following), now / (n + 1)],
                using=sympy.simplify,
            ),
            proved_up_to(
                "t times the new mean has the old one as its slope", 4, partial(averages, stated)
            ),
        ],
    )
    page.kernel(
        "averaged_weight",
        {total: Domain(0, MOST_TERMS, NON_NEGATIVE), weight: SHARE, inverse: INVERSE},
        running,
        "The sum of the weights so far, and their average.",
        tuned=False,
    )


def _hazards(page: Page) -> None:
    rates = rate_symbols(2)
    alive, last = survival(rates, t), occupancy(rates, t)[-1]
    here = Symbol("p", positive=True)
    hazard = -kolmogorov([rate], [here])[0] / lasting
    page.result(
        "outflow",
        hazard,
        "The flow out of the last level, as a share of what has not passed: the hazard.",
        checks=lambda hazard: proved(
            "times the survival function, it is the density",
            hazard.subs({rate: rates[-1], here: last, lasting: alive}) * alive,
            density(rates, t),
            using=numerators,
        ),
    )
    share, small = Symbol("share", positive=True), Domain(1e-100, 1, POSITIVE)
    page.kernel(
        "outflow",
        {rate: SPAN, here: SHARE, lasting: small},
        hazard.subs(here / lasting, share),
        "The hazard, or with `lasting` 1 the density.",
        # The product of the rate and the probability could underflow.
        steps=[(share, here / lasting)],
        tuned=False,
        computes="outflow",
    )
    cumulative = sympy.log(1 + failing / lasting)
    page.result(
        "accumulated_hazard",
        cumulative,
        "The cumulative hazard from both tails, so that it keeps its digits at either end.",
        checks=lambda stated: proved(
            "its exponential is the reciprocal of the survival function",
            exp(stated.subs(failing, 1 - lasting)),
            1 / lasting,
        ),
    )
    page.kernel(
        "accumulated_hazard",
        {failing: SHARE, lasting: small},
        cumulative,
        "The cumulative hazard, from the distribution and survival functions.",
        tuned=False,
    )


def uniformise(page: Page) -> None:
    _tick(page)
    _poisson_mean(page)
    _hazards(page)
