"""Warm standby for any number of spares (chapter 5 of the textbook)."""

from collections.abc import Callable
from operator import itemgetter

from sympy import (
    Add,
    Expr,
    Function,
    Integral,
    Mul,
    Sum,
    Symbol,
    binomial,
    exp,
    factorial,
    gammasimp,
    powsimp,
    rf,
)

from relsym.derivations import (
    TEXTBOOK,
    UNDECIDABLE,
    Page,
    derivation,
    numeric,
    proved,
    proved_up_to,
)
from relsym.derivations.lifetimes.relations import law_call
from relsym.derivations.standby.recurrence import (
    SAMPLE_TIMES,
    P_m,
    i,
    iterated,
    laplace,
    m,
    rate,
    standby_rate,
    t,
    tau,
    written_out,
)

FIRST_CASES = 3
lost = 1 - exp(-standby_rate * t)
_GROUP = {rate: 0.8, standby_rate: 0.3, m: 11}


def coefficient(n: Expr | int) -> Expr:
    """The textbook's aₙ, a rising factorial of the ratio of the rates."""
    return rf(rate / standby_rate, n)


def term(n: Expr | int) -> Expr:
    """What the n-th spare adds to the survival."""
    return coefficient(n) / factorial(n) * lost**n * exp(-rate * t)


def stage_rate(n: Expr | int) -> Expr:
    """The rate at which the group loses a unit while one works and n wait."""
    return rate + n * standby_rate


def term_ratio(n: Symbol) -> Expr:
    return powsimp(gammasimp(coefficient(n + 1) / coefficient(n))) * lost / (n + 1)


@derivation("Warm standby", TEXTBOOK)
def warm_standby(page: Page) -> None:
    """Spares fail at one rate while they wait and at another once they work.

    The first cases come from integrating the recurrence. They suggest a sum; induction proves it.
    """
    waits = page.premise(
        "waits", exp(-standby_rate * t), "A waiting spare fails at a constant rate."
    )
    works = page.premise("works", exp(-rate * t), "So does the working unit.")
    recurrence = page.premise(
        "recurrence",
        P_m(t)
        + Integral(waits.subs(t, tau) * works.subs(t, t - tau) * -P_m(tau).diff(tau), (tau, 0, t)),
        "One more spare helps if it is usable when the others are spent, and then lasts.",
        equation="(5.19), (5.20)",
    )

    def integrated(spares: int) -> Expr:
        return iterated(recurrence, works, spares)

    ratio = rate / standby_rate
    page.result(
        "first_cases",
        [integrated(1), integrated(2)],
        "Survival with one spare and with two.",
        checks=[
            proved(
                "They are the printed forms",
                [integrated(1), integrated(2)],
                [
                    works * (1 + ratio * lost),
                    works * (1 + ratio * lost + ratio * (1 + ratio) * lost**2 / 2),
                ],
            )
        ],
        equation="(5.21), (5.22)",
        runtime=[
            law_call("standby.warm", SAMPLE_TIMES | _GROUP | {m: n}, "sf", expect=itemgetter(n - 1))
            for n in (1, 2)
        ],
    )

    # All of the step is divided by term m, whose logarithmic slope is free of powers of m.
    slope = _log_slope(m)
    following = term_ratio(m)
    following_slope = following.diff(t) + following * slope
    page.step(
        term(i),
        "Each spare has added one term. The two cases suggest that spare i adds this.",
        shown="u_i",
    )
    page.step(
        following,
        "For the induction, take the ratio of one term to the one before.",
        shown="u_{m+1}/u_m",
    )
    survival = page.result(
        "survival",
        Sum(term(i), (i, 0, m)),
        "Survival with m spares. The terms from m + 1 on sum to the probability of failure.",
        checks=lambda survival: [
            proved_up_to(
                "It is what the recurrence gives",
                FIRST_CASES,
                lambda n: (written_out(survival, m, n), integrated(n)),
                start=0,
            ),
            proved(
                "Induction: if the density is (λ + mν) times term m, term m + 1 starts at 0 and "
                "solves the differential equation of the recurrence's integral",
                [following_slope - works.diff(t) / works * following, following.subs(t, 0)],
                [waits * stage_rate(m), 0],
            ),
        ],
        equation="(5.23)–(5.26)",
        runtime=[
            law_call("standby.warm", SAMPLE_TIMES | _GROUP, "sf"),
            law_call("standby.warm", SAMPLE_TIMES | _GROUP, "cdf", expect=lambda sf: 1 - sf),
        ],
    )
    page.step(
        slope,
        "The derivative of a term is the term times this, which is free of powers of m.",
        shown="u′_m/u_m",
    )
    density = page.result(
        "density",
        stage_rate(m) * term(m),
        "The density is a single term: the printed difference of sums telescopes.",
        checks=lambda density: [
            proved("It holds without spares", density.subs(m, 0), -works.diff(t)),
            proved(
                "Induction: the next term leaves a density of the same form",
                stage_rate(m) - following_slope,
                stage_rate(m + 1) * following,
            ),
            proved_up_to(
                "It is the printed form",
                FIRST_CASES,
                lambda n: (density.subs(m, n), rate * works * (_sum(n) - _falling(n))),
            ),
        ],
        equation="(5.29)",
        runtime=law_call("standby.warm", SAMPLE_TIMES | _GROUP, "pdf"),
    )
    hazard = page.result(
        "hazard",
        density / survival,
        "The hazard, from which exp(−λt) cancels.",
        checks=lambda hazard: [
            proved_up_to(
                "It is the density over the survival of the recurrence",
                2,
                lambda n: (
                    written_out(hazard, m, n),
                    -integrated(n).diff(t) / integrated(n),
                ),
            )
        ],
        equation="(5.30)",
        runtime=law_call("standby.warm", SAMPLE_TIMES | _GROUP, "hazard"),
    )
    a = Function("a")(i)
    page.erratum(
        "(5.30)",
        "In our copy (i − 1)! is (1 − i)!, and the leading 1 stands in the numerator. (5.29) and "
        "(6.36) have the right layout, so the extraction may be at fault. One spare is checked.",
        printed=rate
        * (1 - waits / ratio * Sum(a / factorial(1 - i) * lost ** (i - 1), (i, 1, m)))
        / (1 + Sum(a / factorial(i) * lost**i, (i, 1, m))),
        derived=hazard,
        check=numeric(
            "The printed hazard",
            rate * (1 - _falling(1)) / _sum(1),
            hazard.subs(m, 1).doit(),
            [{rate: 1, standby_rate: 0.5, t: 1}],
        ),
        kind=UNDECIDABLE,
    )
    _state_moments(page, integrated)


def _log_slope(n: Symbol) -> Expr:
    """The derivative of term n over the term, factor by factor."""
    return Add(*(powsimp(each.diff(t) / each) for each in Mul.make_args(term(n))))


def _sum(spares: int) -> Expr:
    return Add(*(term(n) for n in range(spares + 1))) * exp(rate * t)


def _falling(spares: int) -> Expr:
    """The sum that (5.29) subtracts."""
    parts = (coefficient(n) / factorial(n - 1) * lost ** (n - 1) for n in range(1, spares + 1))
    return standby_rate / rate * exp(-standby_rate * t) * Add(*parts)


def printed_mean(spares: int, a: Callable[[int], Expr], stage: Callable[[int], Expr]) -> Expr:
    """The alternating double sum of (5.28) and (6.35)."""
    return 1 / stage(0) + Add(
        *(
            a(n) / factorial(n) * (-1) ** j * binomial(n, j) / stage(j)
            for n in range(1, spares + 1)
            for j in range(n + 1)
        )
    )


def _state_moments(page: Page, integrated: Callable[[int], Expr]) -> None:
    s = Symbol("s", positive=True)

    def transform(stage: Expr, n: int) -> Expr:
        return Mul(*((stage / (stage + s)).subs(i, j) for j in range(n + 1)))

    page.step(
        transform(stage_rate(i), 2),
        "With two spares, the Laplace transform of the density has a factor for each stage.",
        shown="f*(s)",
    )
    page.result(
        "stages",
        stage_rate(i),
        "The life is a sum of independent exponential stages with these rates, for i from 0 to m.",
        checks=lambda stage: [
            proved_up_to(
                "The Laplace transform of the density is the product of the stages'",
                FIRST_CASES,
                lambda n: (1 - s * laplace(integrated(n), s), transform(stage, n)),
            )
        ],
    )
    mean = Sum(1 / stage_rate(i), (i, 0, m))
    page.result(
        "mean",
        mean,
        "The mean time to failure, in positive terms.",
        checks=[
            proved(
                "Term m is the density over λ + mν, so its area is the next term of the mean",
                term(m) / page.results["density"].formula,
                mean.function.subs(i, m),
            ),
            lambda mean: proved_up_to(
                "It is the area under the survival, and the printed alternating sum",
                FIRST_CASES,
                lambda n: (
                    [laplace(integrated(n)), printed_mean(n, coefficient, stage_rate)],
                    mean.subs(m, n).doit(),
                ),
            ),
        ],
        equation="(5.27), (5.28)",
        runtime=law_call("standby.warm", _GROUP, "mean"),
    )
    variance = Sum(1 / stage_rate(i) ** 2, (i, 0, m))
    page.result(
        "variance",
        variance,
        "The variance of the time to failure.",
        checks=lambda variance: [
            proved_up_to(
                "It is the second moment less the squared mean",
                2,
                lambda n: (
                    2 * laplace(t * integrated(n)) - laplace(integrated(n)) ** 2,
                    variance.subs(m, n).doit(),
                ),
            )
        ],
        runtime=law_call("standby.warm", _GROUP, "var"),
    )
