"""Cold standby with a perfect switch, or one that fails on demand (§6.1 and §8.1)."""

from sympy import (
    Add,
    Expr,
    Function,
    Integral,
    Rational,
    S,
    Sum,
    Symbol,
    exp,
    factorial,
    gammasimp,
    integrate,
    limit,
    oo,
    powsimp,
    sqrt,
)

from relsym.derivations import TEXTBOOK, Page, derivation, matches_print, proved, proved_up_to
from relsym.derivations.standby import warm_spares
from relsym.derivations.standby.recurrence import (
    cold,
    collected,
    i,
    integral_to_t,
    laplace,
    m,
    rate,
    standby_rate,
    t,
    tau,
    warm,
    with_spares,
    written_out,
)
from relsym.derivations.standby.warm_spares import FIRST_CASES


def poisson(n: Expr | int) -> Expr:
    """The chance of just n failures by time t, which is what the n-th cold spare adds."""
    return (rate * t) ** n / factorial(n) * exp(-rate * t)


def enough(spares: int, expected: Expr | float) -> Expr:
    """The chance that `spares` cold spares suffice when so many failures are expected."""
    return Add(*map(poisson, range(spares + 1))).subs({rate: expected, t: 1})


@derivation("Cold standby", TEXTBOOK)
def cold_standby(page: Page) -> None:
    """Spares cannot fail while they wait, and each takes over at once."""
    works = page.premise("works", exp(-rate * t), "The working unit fails at a constant rate.")
    before = Function("P_m")
    page.premise(
        "recurrence",
        before(t) + Integral(works.subs(t, t - tau) * -before(tau).diff(tau), (tau, 0, t)),
        "One more spare helps if it lasts from the failure of the others until t.",
        equation="(6.4)–(6.18)",
    )

    def integrated(spares: int) -> Expr:
        return with_spares(works, S.One, works, spares)

    density = rate * poisson(m)
    step = integrate(powsimp(density.subs(t, tau) * works.subs(t, t - tau)), (tau, 0, t))
    survival = page.result(
        "survival",
        Sum(poisson(i), (i, 0, m)),
        "Survival with m spares: at most m failures of a Poisson stream.",
        checks=[
            proved_up_to(
                "It is what the recurrence gives",
                FIRST_CASES,
                lambda n: (Add(*map(poisson, range(n + 1))), integrated(n)),
                start=0,
            ),
            proved(
                "Induction: if the density is λ times term m, the integral is term m + 1",
                step / poisson(m + 1),
                1,
                using=gammasimp,
            ),
            proved(
                "Warm becomes cold: as the standby rate vanishes, the terms have the same start "
                "and the same ratio",
                [warm_spares.term(0), limit(warm_spares.term_ratio(i), standby_rate, 0)],
                [poisson(0), poisson(i + 1) / poisson(i)],
                using=gammasimp,
            ),
            matches_print(
                "Problem П2.28: three or more faults in a week",
                1 - enough(2, Rational(21, 2)),
                "0.99817",
            ),
        ],
        equation="(6.22), (8.1)–(8.5), (П2.37), (П2.40), Problems П2.28, П2.29",
        runtime="standby.cold",
    )
    page.result(
        "density",
        density,
        "The density is Erlang's.",
        checks=[
            proved("It holds without spares", density.subs(m, 0), -works.diff(t)),
            proved(
                "Induction: the next term leaves a density of the same form",
                (density - poisson(m + 1).diff(t)) / density.subs(m, m + 1),
                1,
                using=lambda residual: gammasimp(residual.expand()),
            ),
        ],
        equation="(6.27)",
        runtime="standby.cold",
    )
    page.result(
        "hazard",
        density / survival,
        "The hazard.",
        checks=[
            proved_up_to(
                "It is that of the recurrence",
                FIRST_CASES,
                lambda n: (
                    (density / survival).subs(m, n).doit(),
                    -integrated(n).diff(t) / integrated(n),
                ),
            )
        ],
        equation="(6.26)",
        runtime="standby.cold",
    )

    first, second = (gammasimp(integrate(t**n * density, (t, 0, oo))) for n in (1, 2))
    variance = (second - first**2).factor()
    page.result(
        "moments",
        [first, variance, sqrt(variance)],
        "The mean, the variance and the standard deviation.",
        checks=[
            proved(
                "They are m + 1 times a unit's",
                [first, variance],
                [(m + 1) / rate, (m + 1) / rate**2],
            ),
            proved_up_to(
                "The mean is the area under the survival",
                FIRST_CASES,
                lambda n: (first.subs(m, n), laplace(integrated(n))),
            ),
        ],
        equation="(6.23)–(6.25)",
        runtime="standby.cold",
    )
    deviation = sqrt(first / rate) / rate
    page.erratum(
        "(6.25)",
        "The standard deviation has a factor 1/λ too many.",
        printed=deviation,
        derived=sqrt(variance),
        check=proved("Its square is the variance", deviation**2, variance),
    )

    unit_density, group_density = Function("a"), Function("a_m")
    swapped = works + Integral(unit_density(t - tau) * before(tau), (tau, 0, t))

    def by_parts(spares: int, density_of: int) -> Expr:
        stated = swapped.replace(unit_density, lambda x: -integrated(density_of).diff(t).subs(t, x))
        stated = stated.replace(before, lambda x: integrated(spares - 1).subs(t, x))
        return collected(stated.replace(Integral, lambda inner, _: integral_to_t(inner)))

    page.result(
        "by_parts",
        swapped,
        "The recurrence with the density a of one unit in place of the group's.",
        checks=[
            proved_up_to(
                "It gives the same survivals",
                FIRST_CASES,
                lambda n: (by_parts(n, 0), integrated(n)),
            )
        ],
        equation="(6.19)–(6.21)",
        runtime="standby.sequence",
    )
    page.erratum(
        "(6.20), (6.21)",
        "The density under the integral is that of one unit, not the group's aₘ of (6.15).",
        printed=swapped.replace(unit_density, group_density),
        derived=swapped,
        check=proved("With two spares", lambda: by_parts(2, 1), integrated(2)),
    )
    _tables(page)


def _tables(page: Page) -> None:
    years = range(1, 6)
    printed = ["0.995", "0.889", "0.606", "0.313", "0.130"]
    five = [enough(5, 2 * year) for year in years]
    page.result(
        "five_spares",
        [each.evalf(4) for each in five],
        "Reliability after one to five years, with five spares and two failures a year.",
        checks=[
            proved(
                "The recurrence agrees",
                five,
                lambda: [cold(rate, 5).subs({rate: 2, t: year}) for year in years],
            ),
            matches_print(
                "The printed table is for six", [enough(6, 2 * y) for y in years], printed
            ),
        ],
        equation="Example 8.1",
        runtime="standby.cold",
    )
    page.erratum(
        "Table 8.1",
        "The figures are for six spares, not the stated five.",
        printed=", ".join(printed),
        derived=[each.evalf(4) for each in five],
        check=matches_print("The printed table", five, printed),
    )
    printed = ["0.6288", "0.7851", "0.8893", "0.9488", "0.9786", "0.9919"]
    by_units = [enough(units - 1, 4) for units in range(4, 10)]
    page.erratum(
        "Table 8.2",
        "The heading counts units, m + 1, but the figures are for that many spares.",
        printed=", ".join(printed),
        derived=[each.evalf(4) for each in by_units],
        check=matches_print("The printed table", by_units, printed),
    )
    slipped = 1 - exp(-rate * t) * (1 - rate * t - (rate * t) ** 2 / 2)
    page.erratum(
        "Problem П2.29",
        "Two signs in the bracket are wrong.",
        printed=slipped,
        derived=1 - cold(rate, 2),
        check=proved("The chance of three or more failures", slipped, 1 - cold(rate, 2)),
    )


def split_rate(own: Expr, lost: Expr) -> tuple[Expr, Expr]:
    """The rates of the failures whose changeover is `lost`, and of those whose changeover works."""
    return lost * own, (1 - lost) * own


def reaches(changeovers: Expr | int, lost: Expr) -> Expr:
    """The chance that so many changeovers all work."""
    return (1 - lost) ** changeovers


@derivation("A switch that fails on demand")
def demand_failures(page: Page) -> None:
    """Each changeover fails with a fixed probability, and that is the end of the group.

    A failure of the working unit is then fatal or not at random, which splits it into two streams.
    """
    q = page.premise("switch_failure", Symbol("q", positive=True), "A changeover fails.")

    fatal, harmless = split_rate(rate, q)
    stated = exp(-fatal * t) * Sum(warm_spares.term(i).subs(rate, harmless), (i, 0, m))

    def split(spares: int) -> Expr:
        return written_out(stated, m, spares)

    def balance(spares: int) -> tuple[list[Expr], list[Expr]]:
        """The backward equation: the first event is a lost spare, a changeover or the end."""
        survival, fewer = split(spares), split(spares - 1)
        goes_on = spares * standby_rate + (1 - q) * rate
        slope = goes_on * fewer - warm_spares.stage_rate(spares) * survival
        return [survival.diff(t), survival.subs(t, 0)], [slope, S.One]

    page.result(
        "survival",
        stated,
        "The group is in series: an exponential unit of rate qλ, and a group of rate (1 − q)λ.",
        checks=[
            proved_up_to("It solves Kolmogorov's backward equation", FIRST_CASES, balance),
            proved(
                "A perfect switch becomes none", split(2).subs(q, 0), warm(rate, standby_rate, 2)
            ),
            proved("A useless switch leaves one unit", split(2).subs(q, 1), exp(-rate * t)),
        ],
        runtime="standby.warm",
    )

    def by_stages(spares: int) -> Expr:
        return Add(*(reaches(n, q) * poisson(n) for n in range(spares + 1)))

    page.result(
        "reached",
        reaches(i, q),
        "The chance that cold unit i, counted from 0, is ever put to work.",
        checks=[
            proved_up_to(
                "Like units then give that survival",
                FIRST_CASES,
                lambda n: (by_stages(n), exp(-fatal * t) * cold(rate, n).subs(rate, harmless)),
            )
        ],
        runtime="standby.sequence",
    )
