"""The laws whose kernels need no special functions of SciPy: exponential, Weibull, Rayleigh."""

from functools import partial
from typing import Any

import mpmath
from sympy import (
    Add,
    Expr,
    Float,
    Function,
    Max,
    Min,
    Piecewise,
    Rational,
    S,
    Symbol,
    exp,
    factorial,
    horner,
    integrate,
    loggamma,
    oo,
    pi,
    polygamma,
    powsimp,
    solve,
    sqrt,
    symbols,
)
from sympy.codegen.cfunctions import expm1

from relsym.codegen.domain import NON_NEGATIVE, POSITIVE, PROBABILITY, TIME, Domain
from relsym.derivations import (
    TEXTBOOK,
    UNDECIDABLE,
    Check,
    Page,
    calls,
    derivation,
    numeric,
    of,
    proved,
)
from relsym.derivations.lifetimes.relations import (
    LARGEST,
    LEVELS,
    RATES,
    SCALES,
    SMALLEST,
    TIMES,
    from_cumulative_hazard,
    law_call,
    level,
    rate,
    relations,
    state_functions,
    state_quantile,
    t,
    tau,
    without_loggamma,
)

shape, scale, sigma, age = symbols("shape scale sigma age", positive=True)
location = Symbol("location", nonnegative=True)

# Past this cumulative hazard the survival is 0 in doubles, whatever the hazard.
_UNDERFLOW = 745
# From this shape on, the variance is a small difference of two moments.
_STEEP, _SERIES_TERMS = 8, 28


def moments(time_at: Expr) -> tuple[Expr, Expr]:
    """Mean and variance. The cumulative hazard at the time of failure is a standard exponential."""
    reached = Symbol("h", positive=True)
    first, second = (
        integrate(time_at.subs(level, reached) ** order * exp(-reached), (reached, 0, oo))
        for order in (1, 2)
    )
    return first, second - first**2


def _inverts(exposure: Expr, time_at: Expr) -> Check:
    return proved("It is the inverse", lambda: exposure.subs(t, time_at).simplify(), level)


def _from_location(before: int, formula: Expr) -> Expr:
    return Piecewise((formula.subs(t, t - location), t > location), (before, True))


@derivation("The exponential law", TEXTBOOK)
def exponential(page: Page) -> None:
    """Sudden failures, which come at a constant rate whatever the age."""
    exposure = page.premise("cumulative_hazard", rate * t, "The hazard is constant.")
    law = from_cumulative_hazard(exposure)
    sample = {rate: [3, 0.4, 2]}
    state_functions(page, law, "Exponential", "(2.25), (3.9), (4.8)", sample)

    (time_at,) = solve(exposure - level, t)
    state_quantile(page, "Exponential", time_at, partial(_inverts, exposure), sample)
    mean, variance = moments(time_at)
    page.result(
        "mean",
        mean,
        "The mean time to failure.",
        checks=[
            proved("It is the area under survival", mean, lambda: integrate(law.sf, (t, 0, oo)))
        ],
        equation="(2.23)",
        runtime=law_call("Exponential", sample, "mean"),
    )
    page.result(
        "variance",
        variance,
        "The variance is the square of the mean.",
        checks=[
            proved(
                "It is the mean square deviation under the density",
                variance,
                lambda: integrate(((t - mean) ** 2 * law.pdf).expand(), (t, 0, oo)),
            )
        ],
        equation="(2.26), (2.27)",
        runtime=law_call("Exponential", sample, "var"),
    )

    for name, formula in law._asdict().items():
        page.kernel(
            f"exponential_{name}",
            {t: TIMES, rate: RATES},
            formula.subs(t, age),
            f"The {name} of the exponential law.",
            computes=name,
            steps=[(age, Piecewise((t, rate >= SMALLEST), (0, True)))],
            tuned=name != "cumulative_hazard",
            points=[(500, 1), (1e-18, 1)],
        )
    page.kernel(
        "exponential_time_at",
        {level: LEVELS, rate: RATES},
        Piecewise((time_at, level > 0), (0, True)),
        "The time at which the exponential law reaches a cumulative hazard.",
        computes="time_at",
        tuned=False,
    )
    page.kernel(
        "exponential_moments",
        {rate: RATES},
        {"mean": mean, "variance": variance},
        "The mean and variance of the exponential law.",
        tuned=False,
    )


def mixed_pair(relsym: Any, weight: float, *rates: float) -> Any:
    lives = [relsym.lifetimes.Exponential(each) for each in rates]
    return relsym.lifetimes.mixture(lives, [weight, 1 - weight])


@derivation("Any law through its cumulative hazard", TEXTBOOK)
def any_law(page: Page) -> None:
    """The kernels of what every lifetime shares, and of a law drawn at random from several."""
    hazard, sf, cdf, before = symbols("hazard sf cdf before", positive=True)
    exposure = Function("H")
    law = from_cumulative_hazard(exposure(t))
    named = {exposure(t).diff(t): hazard, exposure(t): level}
    chances = Domain(0, 1, PROBABILITY)

    of_sf = solve(law.sf.subs(named) - sf, level)[0].expand()
    of_cdf = of_sf.subs(sf, 1 - cdf)
    page.result(
        "cumulative_hazard",
        [of_sf, of_cdf],
        "The cumulative hazard from either probability. The smaller one has the digits.",
        checks=lambda both: [
            proved(
                "It gives them back",
                [law.sf.subs(exposure(t), both[0]), law.cdf.subs(exposure(t), both[1])],
                [sf, cdf],
            )
        ],
        equation="(2.19)",
        runtime=calls(
            "lifetimes.Lifetime.cumulative_hazard",
            lambda relsym, t: mixed_pair(relsym, 0.25, 1, 3).cumulative_hazard(t),
            {t: [1e-9, 0.2, 30]},
            expect=lambda both: both[0].subs(sf, (exp(-t) + 3 * exp(-3 * t)) / 4),
        ),
    )
    page.kernel(
        "level_of",
        {sf: Domain(1e-280, 1), cdf: Domain(0, 1)},
        Piecewise((of_cdf, cdf < S.Half), (of_sf, True)),
        "The cumulative hazard, from the smaller of the two probabilities.",
        computes=of("cumulative_hazard", lambda both: both[0], given={cdf: 1 - sf}),
        tuned=False,
    )
    page.result(
        "density",
        law.pdf.subs(named),
        "The density, from the hazard and the cumulative hazard.",
        checks=lambda density: proved(
            "It is the slope of the probability of failure",
            density.subs({hazard: exposure(t).diff(t), level: exposure(t)}),
            law.cdf.diff(t),
        ),
        equation="(2.13)",
    )
    page.kernel(
        "density_of",
        {hazard: Domain(0, 1e3), level: LEVELS},
        Piecewise((law.pdf.subs(named), level < _UNDERFLOW), (0, True)),
        "The density, from the hazard and the cumulative hazard.",
        computes="density",
        tuned=False,
    )
    further = relations["stability"][0].subs({exposure(t + tau): level, exposure(t): before})
    page.kernel(
        "lasts_from",
        {before: Domain(0, 100, TIME), level: Domain(0, 100, TIME)},
        Min(further, 1),
        "The chance of lasting while the cumulative hazard rises from `before`.",
        computes=of(
            (relations, "stability"),
            lambda both: both[0].replace(
                exposure, lambda x: before + (x - t) / tau * (level - before)
            ),
            where=lambda before, level: before <= level,
        ),
        tuned=False,
    )

    weight, mean, variance, centre = symbols("weight mean variance centre", positive=True)
    share = weight * (variance + (mean - centre) ** 2)
    rates, weights = symbols("lambda_1:3", positive=True), (weight, 1 - weight)
    mixed = Add(*(w * exp(-each * t) for w, each in zip(weights, rates, strict=True)))
    first, second = (integrate((n * t ** (n - 1) * mixed).expand(), (t, 0, oo)) for n in (1, 2))

    def added_up(share: Expr) -> Expr:
        return Add(
            *(
                share.xreplace({weight: w, mean: 1 / each, variance: 1 / each**2, centre: first})
                for w, each in zip(weights, rates, strict=True)
            )
        )

    page.result(
        "mixed_variance",
        share,
        "What one law, drawn with this weight, adds to the variance about the common mean.",
        checks=lambda share: proved(
            "Two exponential laws add up", added_up(share), second - first**2
        ),
        runtime=calls(
            "lifetimes.mixture",
            lambda relsym, *values: mixed_pair(relsym, *values).var(),
            {weight: 0.25, rates[0]: 2, rates[1]: 0.1},
            expect=added_up,
        ),
    )
    times = Domain(1e-3, 1e9)
    page.kernel(
        "mixed_variance",
        {weight: chances, mean: times, variance: times, centre: times},
        Piecewise((share, centre < LARGEST), (oo, True)),
        "One law's part of the variance of a mixture.",
        tuned=False,
    )


def _log_moment_ratio(inverse_shape: Symbol) -> tuple[Expr, Expr]:
    """log(E T² / (E T)²) for a Weibull law, and its Taylor polynomial, from which 1/shape drops."""
    exact = loggamma(1 + 2 * inverse_shape) - 2 * loggamma(1 + inverse_shape)
    series = sum(
        Float((polygamma(n - 1, 1) * (2**n - 2) / factorial(n)).evalf(20), 20) * inverse_shape**n
        for n in range(2, _SERIES_TERMS)
    )
    return exact, horner(series)


@derivation("The Weibull law", TEXTBOOK)
def weibull(page: Page) -> None:
    """Running in (shape below 1) or wearing out (above 1). Nothing fails before `location`."""
    exposure = page.premise(
        "cumulative_hazard",
        (t / scale) ** shape,
        "The cumulative hazard is a power of the time t since the location.",
    )
    law = from_cumulative_hazard(exposure)
    sample = {shape: [0.6, 12, 2.5], scale: [3, 1.2, 4]}
    state_functions(page, law, "Weibull", "(П2.56)–(П2.58)", sample)

    time_at = scale * solve(exposure.subs(t, scale * age) - level, age)[0]
    state_quantile(page, "Weibull", time_at, partial(_inverts, exposure), sample)
    mean, variance = moments(time_at)

    def by_quadrature(
        shape: mpmath.mpf, scale: mpmath.mpf, location: mpmath.mpf
    ) -> list[mpmath.mpf]:
        def moment(order: int) -> mpmath.mpf:
            def part(x: mpmath.mpf) -> mpmath.mpf:
                return order * x ** (order - 1) * mpmath.exp(-((x / scale) ** shape))

            return mpmath.quad(part, [0, scale, 8 * scale])

        first = moment(1)
        return [location + first, moment(2) - first**2]

    page.result(
        "moments",
        [location + mean, variance],
        "The mean and the variance.",
        checks=[
            numeric(
                "Quadrature of the survival agrees",
                [location + mean, variance],
                by_quadrature,
                [{shape: 2.5, scale: 3, location: 2}],
            ),
        ],
        runtime=law_call("Weibull", sample | {location: 2}, "mean", "var"),
    )

    shapes = Domain(0.1, 8, POSITIVE)
    parameters = {shape: shapes, scale: SCALES, location: Domain(0, 10, NON_NEGATIVE)}
    aged = {name: powsimp(each.subs(t, scale * age)) for name, each in law._asdict().items()}
    aged["hazard"] = Piecewise((0, t < location), (aged["hazard"], True))
    alive = (t >= location) & (aged["cumulative_hazard"] < _UNDERFLOW)
    aged["pdf"] = Piecewise((aged["pdf"], alive), (0, True))
    for name, formula in aged.items():
        page.kernel(
            f"weibull_{name}",
            {t: TIMES, **parameters},
            formula,
            f"The {name} of the Weibull law.",
            computes=of(name, partial(_from_location, int(name == "sf"))),
            steps=[(age, Max(t - location, 0) / scale)],
            tuned=name != "cumulative_hazard",
            where=lambda t, shape, scale, location: t != location,
            points=[(500 ** (1 / each), each, 1, 0) for each in (0.5, 1, 3.5)],
        )
    page.kernel(
        "weibull_time_at",
        {level: LEVELS, **parameters},
        location + time_at,
        "The time at which the Weibull law reaches a cumulative hazard.",
        computes=lambda time_at: location + time_at,
        tuned=False,
    )

    inverse_shape = Symbol("inverse_shape", positive=True)
    exact, series = _log_moment_ratio(inverse_shape)
    page.result(
        "steep_variance",
        mean**2 * expm1(exact.subs(inverse_shape, 1 / shape)),
        "The variance as a multiple of the squared mean. The exponent is summed as a series.",
        checks=lambda steep: [
            proved(
                "It is the variance",
                steep.replace(expm1, lambda x: exp(x) - 1),
                variance,
                using=without_loggamma,
            )
        ],
        runtime=law_call("Weibull", sample, "var"),
    )

    def true_moments(
        shape: mpmath.mpf, scale: mpmath.mpf, location: mpmath.mpf
    ) -> list[mpmath.mpf]:
        first, second = (scale**n * mpmath.gamma(1 + n / shape) for n in (1, 2))
        return [location + first, second - first**2]

    ratio = Piecewise((series, shape >= _STEEP), (exact, True))
    page.kernel(
        "weibull_moments",
        {**parameters, shape: Domain(0.05, 1e6, POSITIVE)},
        {"mean": location + mean, "variance": mean**2 * expm1(ratio)},
        "The mean and variance of the Weibull law.",
        computes="moments",
        steps=[(inverse_shape, 1 / shape)],
        reference=true_moments,
        points=[(7.99, 1, 0), (8, 1, 0)],
        tuned=False,
    )


@derivation("The Rayleigh and Maxwell laws", TEXTBOOK)
def rayleigh(page: Page) -> None:
    """Rayleigh's hazard grows in proportion to age. Maxwell's density has one more power of t."""
    exposure = page.premise(
        "cumulative_hazard", integrate(t / sigma**2, t), "The hazard is t/σ².", equation="(П2.42)"
    )
    law = from_cumulative_hazard(exposure)
    sample = {sigma: [0.5, 2, 3]}
    state_functions(page, law, "Rayleigh", "(П2.42)", sample)

    time_at = Max(*solve(exposure - level, t))
    as_weibull = time_at.subs(level, 1)
    mean, variance = moments(time_at)
    page.result(
        "scale",
        as_weibull,
        "It is the Weibull law of shape 2 and this scale.",
        checks=lambda stated: proved(
            "The survivals agree", weibull["sf"].subs({shape: 2, scale: stated}), law.sf
        ),
        runtime=calls(
            "lifetimes.Rayleigh",
            lambda relsym, sigma: relsym.lifetimes.Rayleigh(sigma).isf(mpmath.fp.exp(-1)),
            sample,
        ),
    )
    page.result(
        "moments",
        [mean, variance],
        "The mean and the variance.",
        checks=[
            proved("The printed variance", variance, mean**2 * (4 / pi - 1)),
            lambda both: proved("The printed constant", exposure / t**2, pi / (2 * both[0]) ** 2),
        ],
        equation="(П2.43)",
        runtime=law_call("Rayleigh", sample, "mean", "var"),
    )
    page.kernel(
        "rayleigh_scale",
        {sigma: SCALES},
        as_weibull,
        "The Weibull scale of a Rayleigh law.",
        tuned=False,
    )

    # Past this multiple of σ the density is 0, and its factors must not overflow.
    alive = Min(age, sqrt(2 * _UNDERFLOW) * 2)
    aged = {name: each.subs(t, sigma * age) for name, each in law._asdict().items()}
    aged["pdf"] = aged["pdf"].subs(age, alive)
    for name in ("sf", "cdf", "pdf", "hazard"):
        page.kernel(
            f"rayleigh_{name}",
            {t: TIMES, sigma: SCALES},
            aged[name],
            f"The {name} of the Rayleigh law.",
            computes=name,
            steps=[(age, t / sigma)],
            points=[(30, 1), (1e-18, 1)],
        )

    total, first, second = (integrate(t**n * law.sf, (t, 0, oo)) for n in (2, 3, 4))
    mean, variance = first / total, second / total - (first / total) ** 2
    spread = Rational(3, 8) * pi - 1

    def from_scipy(relsym: Any, t: Any, sigma: float) -> list[Any]:
        from scipy.stats import maxwell

        life = relsym.lifetimes.as_lifetime(maxwell(scale=sigma))
        return [life.pdf(t), life.mean(), life.var()]

    page.result(
        "maxwell",
        [t**2 * law.sf / total, mean, variance],
        "The density, mean and variance of Maxwell's law, which is scipy.stats.maxwell.",
        checks=[
            lambda law: proved(
                "The density has the printed constants",
                law[0],
                32 / (pi**2 * law[1] ** 3) * t**2 * exp(-4 * t**2 / (pi * law[1] ** 2)),
            ),
            proved("The variance is (3π/8 − 1) squared means", variance, spread * mean**2),
        ],
        equation="(П2.44)–(П2.46)",
        runtime=calls("lifetimes.as_lifetime", from_scipy, {t: [0.5, 4], sigma: 2}),
    )
    symbol = Symbol("M")
    page.erratum(
        "(П2.45)",
        "The variance of Maxwell's law has the cube of the mean M for its square. A true cube "
        "stands just before it, and our copy cannot show whether the book has this one.",
        kind=UNDECIDABLE,
        printed=spread * symbol**3,
        derived=spread * symbol**2,
        check=proved("The printed variance", spread * mean**3, variance),
    )
