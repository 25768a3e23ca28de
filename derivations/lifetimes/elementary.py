"""The laws whose kernels need no special functions of SciPy: exponential, Weibull, Rayleigh."""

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
from relsym.derivations import TEXTBOOK, Page, derivation, numeric, proved
from relsym.derivations.lifetimes.relations import (
    LARGEST,
    LEVELS,
    RATES,
    SCALES,
    SMALLEST,
    TIMES,
    from_cumulative_hazard,
    level,
    rate,
    relations,
    state_functions,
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


@derivation("The exponential law", TEXTBOOK)
def exponential(page: Page) -> None:
    """Sudden failures, which come at a constant rate whatever the age."""
    exposure = page.premise("cumulative_hazard", rate * t, "The hazard is constant.")
    law = from_cumulative_hazard(exposure)
    state_functions(page, law, "lifetimes.Exponential", "(2.25), (3.9), (4.8)", t)

    (time_at,) = solve(exposure - level, t)
    mean, variance = moments(time_at)
    page.result(
        "mean",
        mean,
        "The mean time to failure.",
        checks=[
            proved("It is the area under survival", mean, lambda: integrate(law.sf, (t, 0, oo)))
        ],
        equation="(2.23)",
        runtime="lifetimes.Exponential.mean",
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
        runtime="lifetimes.Exponential.var",
    )

    for name, formula in law._asdict().items():
        page.kernel(
            f"exponential_{name}",
            {t: TIMES, rate: RATES},
            formula.subs(t, age),
            f"The {name} of the exponential law.",
            steps=[(age, Piecewise((t, rate >= SMALLEST), (0, True)))],
            tuned=name in ("sf", "cdf", "pdf"),
            points=[(500, 1), (1e-18, 1)],
        )
    page.kernel(
        "exponential_time_at",
        {level: LEVELS, rate: RATES},
        Piecewise((time_at, level > 0), (0, True)),
        "The time at which the exponential law reaches a cumulative hazard.",
        tuned=False,
    )
    page.kernel(
        "exponential_moments",
        {rate: RATES},
        {"mean": mean, "variance": variance},
        "The mean and variance of the exponential law.",
        tuned=False,
    )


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
        checks=[
            proved(
                "It gives them back",
                [law.sf.subs(exposure(t), of_sf), law.cdf.subs(exposure(t), of_cdf)],
                [sf, cdf],
            )
        ],
        equation="(2.19)",
        runtime="lifetimes.Lifetime.cumulative_hazard",
    )
    page.kernel(
        "level_of",
        {sf: Domain(1e-280, 1), cdf: Domain(0, 1)},
        Piecewise((of_cdf, cdf < S.Half), (of_sf, True)),
        "The cumulative hazard, from the smaller of the two probabilities.",
        tuned=False,
    )
    page.kernel(
        "density_of",
        {hazard: Domain(0, 1e3), level: LEVELS},
        Piecewise((law.pdf.subs(named), level < _UNDERFLOW), (0, True)),
        "The density, from the hazard and the cumulative hazard.",
        tuned=False,
    )
    further = relations["stability"][0].subs({exposure(t + tau): level, exposure(t): before})
    page.kernel(
        "lasts_from",
        {before: Domain(0, 100, TIME), level: Domain(0, 100, TIME)},
        Min(further, 1),
        "The chance of lasting while the cumulative hazard rises from `before`.",
        tuned=False,
    )

    weight, mean, variance, centre = symbols("weight mean variance centre", positive=True)
    share = weight * (variance + (mean - centre) ** 2)
    rates, weights = symbols("lambda_1:3", positive=True), (weight, 1 - weight)
    mixed = Add(*(w * exp(-each * t) for w, each in zip(weights, rates, strict=True)))
    first, second = (integrate((n * t ** (n - 1) * mixed).expand(), (t, 0, oo)) for n in (1, 2))
    parts = (
        share.xreplace({weight: w, mean: 1 / each, variance: 1 / each**2, centre: first})
        for w, each in zip(weights, rates, strict=True)
    )
    page.result(
        "mixed_variance",
        share,
        "What one law, drawn with this weight, adds to the variance about the common mean.",
        checks=[proved("Two exponential laws add up", Add(*parts), second - first**2)],
        runtime="lifetimes.mixture",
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
    state_functions(page, law, "lifetimes.Weibull", "(П2.56)–(П2.58)", t)

    time_at = scale * solve(exposure.subs(t, scale * age) - level, age)[0]
    mean, variance = moments(time_at)

    def by_quadrature(shape: mpmath.mpf, scale: mpmath.mpf) -> list[mpmath.mpf]:
        def moment(order: int) -> mpmath.mpf:
            def part(x: mpmath.mpf) -> mpmath.mpf:
                return order * x ** (order - 1) * mpmath.exp(-((x / scale) ** shape))

            return mpmath.quad(part, [0, scale, 8 * scale])

        first = moment(1)
        return [first, moment(2) - first**2]

    page.result(
        "moments",
        [location + mean, variance],
        "The mean and the variance.",
        checks=[
            proved("The inverse is right", lambda: exposure.subs(t, time_at).simplify(), level),
            numeric(
                "Quadrature of the survival agrees",
                [mean, variance],
                by_quadrature,
                [{shape: 2.5, scale: 3}],
            ),
        ],
        runtime="lifetimes.Weibull.mean",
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
        tuned=False,
    )

    inverse_shape = Symbol("inverse_shape", positive=True)
    exact, series = _log_moment_ratio(inverse_shape)
    page.result(
        "steep_variance",
        mean**2 * expm1(exact.subs(inverse_shape, 1 / shape)),
        "The variance as a multiple of the squared mean. The exponent is summed as a series.",
        checks=[
            proved(
                "It is the variance",
                mean**2 * (exp(exact.subs(inverse_shape, 1 / shape)) - 1),
                variance,
                using=without_loggamma,
            )
        ],
        runtime="lifetimes.Weibull.var",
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
    state_functions(page, law, "lifetimes.Rayleigh", "(П2.42)", t)

    time_at = Max(*solve(exposure - level, t))
    as_weibull = time_at.subs(level, 1)
    mean, variance = moments(time_at)
    page.result(
        "scale",
        as_weibull,
        "It is the Weibull law of shape 2 and this scale.",
        checks=[
            proved("The survivals agree", weibull["sf"].subs({shape: 2, scale: as_weibull}), law.sf)
        ],
        runtime="lifetimes.Rayleigh",
    )
    page.result(
        "moments",
        [mean, variance],
        "The mean and the variance.",
        checks=[
            proved("The printed variance", variance, mean**2 * (4 / pi - 1)),
            proved("The printed constant", exposure / t**2, (sqrt(pi) / (2 * mean)) ** 2),
        ],
        equation="(П2.43)",
        runtime="lifetimes.Rayleigh.mean",
    )
    page.kernel(
        "rayleigh_scale",
        {sigma: SCALES},
        as_weibull,
        "The Weibull scale of a Rayleigh law.",
        tuned=False,
    )

    total, first, second = (integrate(t**n * law.sf, (t, 0, oo)) for n in (2, 3, 4))
    mean, variance = first / total, second / total - (first / total) ** 2
    spread = Rational(3, 8) * pi - 1
    page.result(
        "maxwell",
        [t**2 * law.sf / total, mean, variance],
        "The density, mean and variance of Maxwell's law, which is scipy.stats.maxwell.",
        checks=[
            proved("The printed constant", 1 / total, 32 / (pi**2 * mean**3)),
            proved("The variance is (3π/8 − 1) squared means", variance, spread * mean**2),
        ],
        equation="(П2.44)–(П2.46)",
        runtime="lifetimes.as_lifetime",
    )
    symbol = Symbol("M")
    page.erratum(
        "(П2.45)",
        "The variance of Maxwell's law has the cube of the mean M for its square.",
        printed=spread * symbol**3,
        derived=spread * symbol**2,
        check=proved("The printed variance", spread * mean**3, variance),
    )
