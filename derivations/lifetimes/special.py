"""The gamma, normal and lognormal laws, whose kernels use special functions."""

from collections.abc import Callable
from typing import Any

import mpmath
from sympy import (
    Expr,
    Float,
    Max,
    Min,
    Piecewise,
    Rational,
    Symbol,
    bernoulli,
    erf,
    erfc,
    exp,
    gamma,
    integrate,
    lambdify,
    log,
    loggamma,
    oo,
    pi,
    simplify,
    sqrt,
    symbols,
    uppergamma,
)
from sympy.codegen.cfunctions import expm1, log1p

from relsym.codegen.domain import FINITE, NON_NEGATIVE, POSITIVE, Domain
from relsym.codegen.special import (
    erfcx,
    gammainc,
    gammaincc,
    gammainccinv,
    gammaincinv,
    log_ndtr,
    ndtr,
    ndtri,
)
from relsym.derivations import TEXTBOOK, Check, Page, derivation, numeric, of, proved
from relsym.derivations.lifetimes.relations import (
    LARGEST,
    LEVELS,
    SMALLEST,
    TIMES,
    Functions,
    from_cumulative_hazard,
    law_call,
    level,
    rate,
    state_functions,
    state_quantile,
    t,
    without_loggamma,
)

shape, sigma, x, means, at_mean = symbols("shape sigma x means at_mean", positive=True)
mu, z = symbols("mu z", real=True)
NORMAL_SCORE, LOGNORMAL_SCORE = (t - mu) / sigma, (log(t) - mu) / sigma

_GAUSSIAN_SAMPLE = {mu: [2, 1, 0.5], sigma: [0.7, 2, 0.4]}

# Where survival is smaller than this, twelve levels of Legendre's fraction are exact in doubles.
_FAR_TAIL, _FRACTION_DEPTH = Float(1e-100), 12
# From this shape on, six terms of Stirling's series are exact in doubles.
_MANY_STAGES, _STIRLING_TERMS = 15, 6


def _emit(page: Page, law: str, functions: Functions, parameters: dict, **options: object) -> None:
    for name, formula in functions._asdict().items():
        doc = f"The {name} of the {law} law."
        arguments = {t: TIMES, **parameters}
        tuned = name != "cumulative_hazard"
        page.kernel(f"{law}_{name}", arguments, formula, doc, computes=name, tuned=tuned, **options)


def _inverse(of_cdf: Callable[[Expr], Expr], of_sf: Callable[[Expr], Expr]) -> Expr:
    """A quantile at a cumulative hazard, from the smaller of the two probabilities."""
    return Piecewise((of_cdf(-expm1(-level)), level < log(2)), (of_sf(exp(-level)), True))


def _inverts(exposure: Expr, parameters: dict[Symbol, Any]) -> Callable[[Expr], Check]:
    def check(time_at: Expr) -> Check:
        time = time_at.subs({level: Rational(3, 2), **parameters})
        reached = exposure.subs(parameters)
        return numeric("It is the inverse", lambda: reached.subs(t, time.evalf(65)), Rational(3, 2))

    return check


def _legendre(shape: Expr, x: Expr, depth: int) -> Expr:
    """The hazard of the gamma law of rate 1, as a continued fraction."""
    rest = 0
    for n in range(depth, 0, -1):
        rest = n * (n - shape) / (x + 2 * n + 1 - shape - rest)
    return 1 + (1 - shape - rest) / x


def _density_at_mean() -> Expr:
    """By Stirling's series, in which the large terms of the logarithm have cancelled."""
    orders = range(2, 2 * _STIRLING_TERMS + 1, 2)
    stirling = sum(bernoulli(k) / (k * (k - 1)) * shape ** (1 - k) for k in orders)
    return exp(-stirling) / sqrt(2 * pi * shape)


@derivation("The gamma law")
def gamma_law(page: Page) -> None:
    """The time to the last of `shape` exponential stages, for any positive `shape`."""
    exposure = page.premise(
        "cumulative_hazard",
        -log(uppergamma(shape, rate * t) / gamma(shape)),
        "Survival is the regularised upper incomplete gamma function.",
    )
    law = from_cumulative_hazard(exposure)
    sample = {shape: [0.6, 12, 2.5], rate: [3, 1.5, 40]}
    state_functions(page, law, "Gamma", "", sample)
    inverts = _inverts(exposure, {shape: Rational(5, 2), rate: 3})
    state_quantile(page, "Gamma", gammainccinv(shape, exp(-level)) / rate, inverts, sample)

    standard = simplify(law.pdf.subs(t, x / rate) / rate)
    first, second = ((integrate(x**n * standard, (x, 0, oo)) / rate**n).gammasimp() for n in (1, 2))
    mean, variance = first, (second - first**2).factor()
    longer = uppergamma(shape + 1, rate * t) / gamma(shape + 1)
    page.result(
        "moments",
        [mean, variance],
        "The mean and the variance.",
        checks=lambda both: [
            proved(
                "Survival has an integral that rises from −mean to 0",
                (t * law.sf - both[0] * longer).diff(t),
                law.sf,
            ),
            proved("Those of the stages add up", both, [shape / rate, shape / rate**2]),
        ],
        runtime=law_call("Gamma", sample, "mean", "var"),
    )

    log_density = (shape - 1) * log(x) - x - loggamma(shape)
    page.result(
        "far_hazard",
        rate * _legendre(shape, rate * t, 2),
        "Where survival underflows, the hazard is Legendre's continued fraction, which starts so.",
        checks=[
            numeric(
                "Sixty levels give density over survival",
                lambda shape, x: _legendre(shape, x, 60),
                law.hazard.subs({rate: 1, t: x}),
                [{shape: 0.3, x: 240}, {shape: 150.3, x: 600}],
            ),
            lambda start: proved(
                "Two levels are exact for three stages",
                start.subs(shape, 3),
                law.hazard.subs(shape, 3),
            ),
            proved("The density's logarithm", exp(log_density), standard, using=without_loggamma),
        ],
        runtime=law_call("Gamma", {t: [1e4, 1e6], shape: 2.5, rate: 3}, "hazard"),
    )

    sf, cdf = gammaincc(shape, x), gammainc(shape, x)
    pdf = Piecewise(
        (x ** (shape - 1), x < SMALLEST),
        (exp(log_density), shape < _MANY_STAGES),
        (at_mean * exp((shape - 1) * log(means) - (x - shape)), True),
    )
    far = _legendre(shape, x, _FRACTION_DEPTH)
    compiled = Functions(
        Piecewise(
            (-log1p(-cdf), x < shape),
            (-log(sf), sf > _FAR_TAIL),
            (oo, x >= LARGEST),
            (log(far) - log_density, True),
        ),
        sf,
        cdf,
        rate * pdf,
        rate * Piecewise((pdf / sf, sf > _FAR_TAIL), (far, True)),
    )
    parameters = {shape: Domain(0.1, 201, POSITIVE), rate: Domain(1e-12, 1e3, POSITIVE)}
    _emit(
        page,
        "gamma",
        compiled,
        parameters,
        steps=[(x, Min(rate * t, LARGEST)), (means, x / shape), (at_mean, _density_at_mean())],
        where=lambda t, shape, rate: t > 0,
        points=[(at, k, 1) for k in (0.5, 15, 30, 201) for at in (1e-18, 20, 190, 260, 500, 900)],
    )
    time_at = _inverse(lambda q: gammaincinv(shape, q), lambda p: gammainccinv(shape, p)) / rate
    doc = "The time at which the gamma law reaches a cumulative hazard."
    page.kernel(
        "gamma_time_at",
        {level: LEVELS, **parameters},
        time_at,
        doc,
        # Nearer to 0, the stated form needs an inverse at a probability that rounds to 1.
        computes=of("time_at", where=lambda level, *_: level > 1e-6),
        tuned=False,
    )
    outputs = {"mean": mean, "variance": variance}
    doc = "The mean and variance of the gamma law."
    page.kernel("gamma_moments", parameters, outputs, doc, tuned=False)


def _above(score: Expr) -> Expr:
    """The chance that a standard normal variable exceeds `score`."""
    return erfc(score / sqrt(2)) / 2


def _gaussian(page: Page, name: str, score: Expr, time_of: Expr, equation: str) -> Functions:
    """State the law under which `score` is standard normal, and return it ready to compile."""
    exposure = page.premise(
        "cumulative_hazard", -log(_above(score)), f"The score {score} is standard normal."
    )
    law = from_cumulative_hazard(exposure)
    state_functions(page, law, name, equation, _GAUSSIAN_SAMPLE)
    time_at = time_of.subs(z, -ndtri(exp(-level)))
    state_quantile(page, name, time_at, _inverts(exposure, {mu: 3, sigma: 2}), _GAUSSIAN_SAMPLE)

    slope = score.diff(t)
    hazard = sqrt(2 / pi) / erfcx(z / sqrt(2)) * slope
    page.result(
        "far_hazard",
        hazard.subs(z, score),
        "The hazard by the scaled complementary error function, which does not underflow.",
        checks=lambda stated: [
            proved(
                "It is density over survival",
                stated.replace(erfcx, lambda u: exp(u**2) * erfc(u)),
                law.hazard,
            )
        ],
        runtime=law_call(name, {t: [2, 1e9], mu: 1, sigma: 0.3}, "hazard"),
    )
    return Functions(-log_ndtr(-z), ndtr(-z), ndtr(z), -_above(z).diff(z) * slope, hazard)


@mpmath.workdps(40)
def _score_at(level: mpmath.mpf) -> mpmath.mpf:
    """The standard normal score at a cumulative hazard, by root finding in the smaller tail."""
    tail, side = min((-mpmath.expm1(-level), -1), (mpmath.exp(-level), 1))
    guess = mpmath.sqrt(-2 * mpmath.log(tail))
    return side * mpmath.findroot(lambda u: mpmath.log(mpmath.ncdf(-u) / tail), guess)


def _by_quadrature(time: Expr, ends: list[int]) -> Callable[[mpmath.mpf, mpmath.mpf], list]:
    """Mean and variance of a `time` that is a function of the standard normal z."""

    def by_quadrature(*parameters: mpmath.mpf) -> list[mpmath.mpf]:
        time_of = lambdify((z, mu, sigma), time, "mpmath")
        first, second = (
            mpmath.quad(lambda u, n=n: time_of(u, *parameters) ** n * mpmath.npdf(u), ends)
            for n in (1, 2)
        )
        return [first, second - first**2]

    return by_quadrature


@derivation("The normal law", TEXTBOOK)
def normal(page: Page) -> None:
    """Wear-out around a typical age. The mass below zero counts as failure at time zero."""
    score, time_of = NORMAL_SCORE, mu + sigma * z
    compiled = _gaussian(page, "Normal", score, time_of, "(П2.49)–(П2.53)")

    # The time to failure is mu + sigma·max(z, −r). Its moments need only those of the clipping.
    r = Symbol("r", real=True)
    density = -compiled.sf.diff(z)
    clipped, square = (
        integrate(((z - r) ** n * density).expand(), (z, r, oo)).subs(
            erf(r / sqrt(2)), 1 - erfc(r / sqrt(2))
        )
        for n in (1, 2)
    )
    clipped, square = clipped.expand(), square.expand()
    mean = mu + sigma * clipped
    variance = sigma**2 * (1 - square - 2 * r * clipped - clipped**2)
    stated = [each.subs(r, mu / sigma) for each in (mean, variance)]
    page.result(
        "moments",
        stated,
        "The mean and the variance, which tend to μ and σ² as μ/σ grows.",
        checks=[
            numeric(
                "Quadrature over the positive times agrees",
                stated,
                _by_quadrature(time_of, [-1, 4, 18]),
                [{mu: 2, sigma: 2}],
            )
        ],
        runtime=law_call("Normal", _GAUSSIAN_SAMPLE, "mean", "var"),
    )

    parameters = {mu: Domain(0, 1e9, NON_NEGATIVE), sigma: Domain(1e-3, 1e9, POSITIVE)}
    points = [(at, 40, 1) for at in (5, 20, 39.9, 41, 60, 75, 1e4)]
    _emit(page, "normal", compiled, parameters, steps=[(z, score)], points=points)
    time_at = Max(time_of.subs(z, _inverse(ndtri, lambda p: -ndtri(p))), 0)
    doc = "The time at which the normal law reaches a cumulative hazard."
    arguments = {level: Domain(1e-200, 640, LEVELS.admits), **parameters}
    page.kernel(
        "normal_time_at",
        arguments,
        time_at,
        doc,
        tuned=False,
        computes=lambda time_at: Max(time_at, 0),
        reference=lambda level, mu, sigma: max(mu + sigma * _score_at(level), 0),
    )
    page.kernel(
        "normal_moments",
        parameters,
        {"mean": mean, "variance": variance},
        "The mean and variance of the normal law, with negative times taken as zero.",
        computes="moments",
        steps=[(r, Min(mu / sigma, 40))],
        tuned=False,
    )


@derivation("The lognormal law")
def lognormal(page: Page) -> None:
    """The logarithm of the time to failure is normal, as in fatigue and crack growth."""
    score, time_of = LOGNORMAL_SCORE, exp(mu + sigma * z)
    compiled = _gaussian(page, "Lognormal", score, time_of, "")

    # Completing the square leaves a shifted normal density, whose integral is 1.
    density = -compiled.sf.diff(z)
    first, second = (
        simplify(time_of**n * density / density.subs(z, z - n * sigma)) for n in (1, 2)
    )
    variance = first**2 * expm1(log(simplify(second / first**2)))
    page.result(
        "moments",
        [first, variance],
        "The mean and the variance.",
        checks=[
            numeric(
                "Quadrature agrees",
                [first, variance],
                _by_quadrature(time_of, [-17, -4, 4, 19]),
                [{mu: 1, sigma: 0.5}],
            )
        ],
        runtime=law_call("Lognormal", _GAUSSIAN_SAMPLE, "mean", "var"),
    )

    inside = (t >= SMALLEST) & (t < LARGEST)
    compiled = compiled._replace(
        pdf=Piecewise((compiled.pdf, inside), (0, True)),
        hazard=Piecewise((compiled.hazard, inside), (0, True)),
    )
    parameters = {mu: Domain(-20, 20, FINITE), sigma: Domain(0.2, 10, POSITIVE)}
    _emit(page, "lognormal", compiled, parameters, steps=[(z, score)], where=lambda t, *_: t > 0)
    time_at = time_of.subs(z, _inverse(ndtri, lambda p: -ndtri(p)))
    doc = "The time at which the lognormal law reaches a cumulative hazard."
    arguments = {level: Domain(1e-200, 640, LEVELS.admits), **parameters}
    page.kernel(
        "lognormal_time_at",
        arguments,
        time_at,
        doc,
        tuned=False,
        computes="time_at",
        reference=lambda level, mu, sigma: mpmath.exp(mu + sigma * _score_at(level)),
    )
    outputs = {"mean": first, "variance": variance}
    doc = "The mean and variance of the lognormal law."
    page.kernel("lognormal_moments", parameters, outputs, doc, tuned=False)
