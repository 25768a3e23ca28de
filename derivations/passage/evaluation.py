"""The identities by which the passage time is computed, and the code that computes it."""

from functools import partial
from itertools import combinations_with_replacement
from typing import Any

import mpmath
import sympy
from sympy import Add, Expr, Rational, Symbol, exp, factorial, integrate

from relsym.codegen import Domain
from relsym.derivations import (
    SPARE_PARTS,
    Page,
    derivation,
    numeric,
    of,
    proved,
    proved_up_to,
)
from relsym.derivations.passage.exponentials import numerators
from relsym.derivations.passage.polynomials import MAX_ORDER, symmetric_step
from relsym.derivations.passage.solution import (
    by_matrix_exponential,
    density,
    down_time,
    mean,
    occupancy,
    passage_time,
    rate_symbols,
    s,
    sequence_call,
    survival,
    t,
    transform,
    variance,
)

MAX_LEVELS = 5000
QUANTITIES = ("pdf", "cdf", "sf", "down_share", "up_share", "hazard", "cumulative_hazard")

# Found by a search over one pole, thousands of poles, and poles on both sides of the saddle: the
# trapezoid rule on this hyperbola is then within 1e-17, and the integrand dies within the nodes.
SIZE, TILT, STEP, NODES = Rational(5, 2), Rational(2, 5), Rational(1, 16), 112


def hyperbola() -> list[tuple[str, ...]]:
    """Each node of the upper half and its weight, as real and imaginary parts."""
    u = Symbol("u", real=True)
    path = SIZE * (sympy.sin(TILT) - sympy.sin(TILT - sympy.I * u))
    at = sympy.lambdify(u, [path, path.diff(u) * STEP / sympy.pi], "mpmath")
    with mpmath.workdps(40):
        pairs = [at(mpmath.mpf(2 * n + 1) * STEP.p / (2 * STEP.q)) for n in range(NODES)]
        return [tuple(repr(float(x)) for z in pair for x in (z.real, z.imag)) for pair in pairs]


def _split(constant: Expr) -> dict[str, str]:
    """A high part of which small multiples are exact, and the rest."""
    high = sympy.floor(constant * 2**29) / 2**29
    return {"high": repr(float(high)), "low": repr(float((constant - high).evalf(30)))}


def _rotation() -> list[tuple[str, ...]]:
    """The series of cos x and of sin x / x in x², to 1e-19 where |x| ≤ π/2."""
    pairs = ([(-1) ** n / factorial(2 * n + odd) for odd in (0, 1)] for n in range(12))
    return [tuple(repr(float(each)) for each in pair) for pair in pairs]


def _uniformisation(page: Page) -> None:
    here, above, stay, arrive, fastest = sympy.symbols("p p_above stay arrive q", positive=True)
    tick = stay * here + arrive * above

    def step(tick: Expr, rates: list[Symbol], levels: list[Expr]) -> list[Expr]:
        return [
            tick.xreplace(
                {
                    here: levels[k],
                    above: levels[k - 1] if k else 0,
                    stay: 1 - rates[k] / fastest,
                    arrive: rates[k - 1] / fastest,
                }
            )
            for k in range(len(rates))
        ]

    def advances(tick: Expr, size: int) -> Any:
        rates = rate_symbols(size)
        levels = occupancy(rates, t)
        slopes = [p + p.diff(t) / fastest for p in levels]
        return proved("", slopes, step(tick, rates, levels), using=numerators)

    n = Symbol("n", nonnegative=True, integer=True)
    chance = (fastest * t) ** n * exp(-fastest * t) / factorial(n)
    following = chance.subs(n, n + 1)
    page.result(
        "tick",
        tick,
        "Let a Poisson clock tick at the fastest rate q. At each tick a level keeps the share "
        "stay = 1 − Λ/q of its probability and gains the share arrive = Λ/q of the level above. "
        "The law at time t is the mean over the number of ticks: a series of positive terms.",
        checks=lambda tick: [
            proved_up_to(
                "a tick is the derivative of exp(q·t)·p by q·t", 3, partial(advances, tick)
            ),
            proved(
                "the chance of n ticks, integrated over time, is that of more than n over q",
                [following.diff(t), following / (fastest * t)],
                [fastest * (chance - following), chance / (n + 1)],
                using=sympy.simplify,
            ),
        ],
    )
    shares = dict.fromkeys((here, above, stay, arrive), Domain(0, 1))
    page.kernel("tick", shares, tick, "A level's probability one tick later.", tuned=False)


def _inversion(page: Page) -> None:
    rates = rate_symbols(3)
    integrand = transform(rates) * exp(s * t)

    def residues(size: int, times: int) -> Expr:
        each = rate_symbols(size)
        function = transform(each) * exp(s * t) / (-s) ** times
        return Add(*(((s + rate) * function).subs(s, -rate) for rate in each))

    def tails(size: int) -> Any:
        each = rate_symbols(size)
        stated = [density(each, t), survival(each, t), down_time(each, t) - t + mean(each)]
        return proved("", [residues(size, times) for times in range(3)], stated, using=numerators)

    def at_poles(stated: Expr) -> Expr:
        return Add(
            *(
                sympy.cancel((s + rate) * stated / exp(s * t)).subs(s, -rate) * exp(-rate * t)
                for rate in rates
            )
        )

    def on_hyperbola(*point: Any) -> list[Any]:
        at = sympy.lambdify([s, *rates, t], integrand, "mpmath")
        step, sums = mpmath.mpf(1) / 60, mpmath.zeros(3, 1)
        for n in range(240):
            angle = 0.75 - 1j * (n + 0.5) * step
            z = 6 * (1 - mpmath.sin(angle))
            weighted = at(z, *point) * 6j * mpmath.cos(angle) * step / mpmath.pi
            sums += mpmath.matrix([(weighted / z**times).imag for times in range(3)])
        return list(sums)

    page.result(
        "inverse_transform",
        integrand,
        "Integrated around all its poles and divided by 2πi, this is the density; with 1/s it is "
        "Q, and with 1/s² the integral of Q. Leaving the pole at 0 outside gives the integrals "
        "from t on instead.",
        runtime=sequence_call("pdf", [0.3, 400], expect=at_poles),
        checks=[
            proved_up_to("the residues at the rates are the density and its tails", 3, tails),
            lambda stated: proved("so are those of this one", at_poles(stated), density(rates, t)),
            lambda stated: proved("at s = 0 it is the total probability", stated.subs(s, 0), 1),
            numeric(
                "the integrals on a hyperbola agree with the matrix exponential",
                on_hyperbola,
                lambda *point: by_matrix_exponential(point[:-1], point[-1]),
                [dict(zip([*rates, t], (4, 4, 0.2, 1.5), strict=True))],
            ),
        ],
    )

    average, beyond = sympy.symbols("mean beyond", positive=True)
    up_share = average / t - beyond
    page.result(
        "late_up_share",
        up_share,
        "The share of (0, t) before the passage, where t·beyond is the integral of the survival "
        "function from t on.",
        checks=lambda up_share: [
            proved(
                "it is the complement of the average of Q",
                lambda: up_share.subs({average: mean(rates), beyond: residues(3, 2) / t}),
                1 - down_time(rates, t) / t,
                using=numerators,
            )
        ],
    )
    page.kernel(
        "late_up_share",
        {t: Domain(1, 1e9), average: Domain(1e-9, 1), beyond: Domain(0, 0.5)},
        up_share,
        "The average of the survival function, from its integral beyond t.",
        where=lambda time, first, rest: rest < first / time / 2,
        tuned=False,
    )


def _last_part(page: Page) -> None:
    fraction, degree = sympy.symbols("fraction degree", positive=True)
    part = 1 - (1 - fraction) ** degree
    page.result(
        "last_part",
        part,
        "The share of a term t^degree of an integral that comes from the last fraction of (0, t).",
        checks=lambda part: [
            proved_up_to(
                "it is the ratio of the integrals",
                5,
                lambda n: (
                    part.subs(degree, n),
                    integrate(s ** (n - 1), (s, t - fraction * t, t))
                    / integrate(s ** (n - 1), (s, 0, t)),
                ),
            )
        ],
    )
    domains = {fraction: Domain(0, 1), degree: Domain(1, 2 * MAX_LEVELS)}
    page.kernel("last_part", domains, part, "What a window keeps of one term.", tuned=False)


@derivation("Computing the passage time", SPARE_PARTS)
def computation(page: Page) -> None:
    """The solved sums of exponentials cancel where rates are close. These forms do not."""
    _uniformisation(page)
    _inversion(page)
    _last_part(page)
    rate, fewer, lower = sympy.symbols("rate fewer lower", positive=True)
    span = Domain(1e-100, 1e100)

    def of_one_level(name: str) -> Any:
        """The other levels are passed at once."""
        alone = dict(zip(rate_symbols(3), (rate, sympy.oo, sympy.oo), strict=True))
        return of((passage_time, "moments"), lambda moments: moments[name].subs(alone))

    def monomials(levels: int, degree: int) -> Expr:
        choices = combinations_with_replacement(rate_symbols(levels), degree)
        return Add(*(sympy.Mul(*each) for each in choices))

    page.kernel(
        "mean_stay",
        {rate: span},
        mean([rate]),
        "A level's part of the mean.",
        tuned=False,
        computes=of_one_level("mean"),
    )
    page.kernel(
        "stay_variance",
        {rate: span},
        variance([rate]),
        "Its part of the variance.",
        tuned=False,
        computes=of_one_level("variance"),
    )
    page.result(
        "symmetric_step",
        symmetric_step(fewer, lower, rate),
        "hₖ with one more rate, from hₖ without it and from hₖ₋₁ with it.",
        checks=lambda step: proved_up_to(
            "it gives the sum of all monomials of that degree in three rates",
            4,
            lambda k: (
                step.subs(
                    {fewer: monomials(2, k), lower: monomials(3, k - 1), rate: rate_symbols(3)[2]}
                ),
                monomials(3, k),
            ),
        ),
    )
    page.kernel(
        "symmetric_step",
        {fewer: span, lower: span, rate: span},
        symmetric_step(fewer, lower, rate),
        "A complete symmetric polynomial with one more rate.",
        tuned=False,
    )
    page.algorithm(
        "passage/law",
        quantities=QUANTITIES,
        max_levels=MAX_LEVELS,
        max_order=MAX_ORDER,
        floor="1e-300",
        nodes=hyperbola(),
        rotation=_rotation(),
        ln2=_split(sympy.log(2)),
        pi=_split(sympy.pi),
    )
