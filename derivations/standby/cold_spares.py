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

from relsym.derivations import (
    CHANGES_A_RESULT,
    MISPRINT,
    TEXTBOOK,
    Page,
    calls,
    derivation,
    matches_print,
    proved,
    proved_up_to,
)
from relsym.derivations.lifetimes.relations import law_call
from relsym.derivations.standby import warm_spares
from relsym.derivations.standby.recurrence import (
    SAMPLE_TIMES,
    P_m,
    cold,
    i,
    iterated,
    laplace,
    m,
    rate,
    standby_rate,
    t,
    tau,
    warm,
    written_out,
)
from relsym.derivations.standby.warm_spares import FIRST_CASES

_GROUP = {rate: 0.8, m: 11}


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
    recurrence = page.premise(
        "recurrence",
        P_m(t) + Integral(works.subs(t, t - tau) * -P_m(tau).diff(tau), (tau, 0, t)),
        "One more spare helps if it lasts from the failure of the others until t.",
        equation="(6.4)–(6.18)",
    )

    def integrated(spares: int) -> Expr:
        return iterated(recurrence, works, spares)

    density = rate * poisson(m)
    step = integrate(powsimp(density.subs(t, tau) * works.subs(t, t - tau)), (tau, 0, t))
    page.step(
        [integrated(1), integrated(2)],
        "Integrate the recurrence once, and again.",
        shown=["P₁(t)", "P₂(t)"],
    )
    page.step(
        step,
        "If the density with m spares is λ times the last term, the next integral is this.",
        shown="P_{m+1}(t) − P_m(t)",
    )
    survival = page.result(
        "survival",
        Sum(poisson(i), (i, 0, m)),
        "Survival with m spares: at most m failures of a Poisson stream.",
        checks=lambda survival: [
            proved_up_to(
                "It is what the recurrence gives",
                FIRST_CASES,
                lambda n: (written_out(survival, m, n), integrated(n)),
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
        runtime=[law_call("standby.cold", SAMPLE_TIMES | _GROUP | {m: n}, "sf") for n in (3, 11)],
    )
    page.result(
        "density",
        density,
        "The density is Erlang's.",
        checks=lambda density: [
            proved("It holds without spares", density.subs(m, 0), -works.diff(t)),
            proved(
                "Induction: the next term leaves a density of the same form",
                (density - poisson(m + 1).diff(t)) / density.subs(m, m + 1),
                1,
                using=lambda residual: gammasimp(residual.expand()),
            ),
        ],
        equation="(6.27)",
        runtime=law_call("standby.cold", SAMPLE_TIMES | _GROUP, "pdf"),
    )
    page.result(
        "hazard",
        density / survival,
        "The hazard.",
        checks=lambda hazard: [
            proved_up_to(
                "It is that of the recurrence",
                FIRST_CASES,
                lambda n: (
                    written_out(hazard, m, n),
                    -integrated(n).diff(t) / integrated(n),
                ),
            )
        ],
        equation="(6.26)",
        runtime=law_call("standby.cold", SAMPLE_TIMES | _GROUP, "hazard"),
    )

    first, second = (gammasimp(integrate(t**n * density, (t, 0, oo))) for n in (1, 2))
    variance = (second - first**2).factor()
    page.step([first, second], "Integrate t and t² against the density.", shown=["M₁", "M₂"])
    page.result(
        "moments",
        [first, variance, sqrt(variance)],
        "The mean, the variance and the standard deviation.",
        checks=[
            proved(
                "They are m + 1 times a unit's",
                [first, variance, sqrt(variance)],
                [(m + 1) / rate, (m + 1) / rate**2, sqrt(m + 1) / rate],
            ),
            proved_up_to(
                "The mean is the area under the survival",
                FIRST_CASES,
                lambda n: (first.subs(m, n), laplace(integrated(n))),
            ),
        ],
        equation="(6.23)–(6.25)",
        runtime=law_call("standby.cold", _GROUP, "mean", "var", "std"),
    )
    deviation = sqrt(first / rate) / rate
    page.erratum(
        "(6.25)",
        "The standard deviation has a factor 1/λ₀ too many. The variance (6.24) is right.",
        printed=sqrt(Symbol("T_C") * Symbol("T_0")) / Symbol("lambda_0"),
        derived=sqrt(Symbol("T_C") * Symbol("T_0")),
        check=proved("Its square is the variance", deviation**2, variance),
        kind=MISPRINT,
    )

    unit_density = Function("a")
    swapped = works + Integral(unit_density(t - tau) * P_m(tau), (tau, 0, t))

    def by_parts(stated: Expr, spares: int) -> Expr:
        stated = stated.replace(unit_density, lambda x: -works.diff(t).subs(t, x))
        return iterated(stated, works, spares)

    page.result(
        "by_parts",
        swapped,
        "The recurrence with the density a of one unit in place of the group's.",
        checks=lambda stated: [
            proved_up_to(
                "It gives the same survivals",
                FIRST_CASES,
                lambda n: (by_parts(stated, n), integrated(n)),
            )
        ],
        equation="(6.19)–(6.21)",
        runtime=calls(
            "standby.sequence",
            lambda relsym, t, rate: relsym.standby.sequence([rate] * 3).sf(t),
            SAMPLE_TIMES | {rate: 0.8},
            expect=lambda stated: by_parts(stated, 2),
        ),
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
        runtime=calls("standby.cold", lambda relsym: relsym.standby.cold(2, 5).sf(years)),
    )
    page.erratum(
        "Table 8.1",
        "The figures are for six spares, not the stated five.",
        printed=", ".join(printed),
        derived=[each.evalf(4) for each in five],
        check=matches_print("The printed table", five, printed),
        kind=CHANGES_A_RESULT,
    )
    slipped = 1 - exp(-rate * t) * (1 - rate * t - (rate * t) ** 2 / 2)
    page.erratum(
        "Problem П2.29",
        "Two signs in the bracket are wrong. The left side of the same line is right.",
        printed=slipped,
        derived=1 - cold(rate, 2),
        check=proved("The chance of three or more failures", slipped, 1 - cold(rate, 2)),
        kind=MISPRINT,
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

    def balance(stated: Expr, spares: int) -> tuple[list[Expr], list[Expr]]:
        """The backward equation: the first event is a lost spare, a changeover or the end."""
        survival, fewer = written_out(stated, m, spares), written_out(stated, m, spares - 1)
        goes_on = spares * standby_rate + (1 - q) * rate
        slope = goes_on * fewer - warm_spares.stage_rate(spares) * survival
        return [survival.diff(t), survival.subs(t, 0)], [slope, S.One]

    page.step(
        [fatal, harmless],
        "Split the failures by whether their changeover fails.",
        shown=["λ_lost", "λ_kept"],
    )
    page.result(
        "survival",
        stated,
        "The group is in series: an exponential unit of rate qλ, and a group of rate (1 − q)λ.",
        checks=lambda stated: [
            proved_up_to(
                "It solves Kolmogorov's backward equation",
                FIRST_CASES,
                lambda n: balance(stated, n),
            ),
            proved(
                "A perfect switch becomes none",
                written_out(stated, m, 2).subs(q, 0),
                warm(rate, standby_rate, 2),
            ),
            proved(
                "A useless switch leaves one unit",
                written_out(stated, m, 2).subs(q, 1),
                exp(-rate * t),
            ),
        ],
        runtime=calls(
            "standby.warm",
            lambda relsym, t, q, *group: relsym.standby.warm(*group, switch_failure=q).sf(t),
            SAMPLE_TIMES | {q: 0.1, rate: 0.8, standby_rate: 0.3, m: 4},
        ),
    )

    def by_stages(reached: Expr, spares: int) -> Expr:
        return Add(*((reached * poisson(i)).subs(i, n) for n in range(spares + 1)))

    page.result(
        "reached",
        reaches(i, q),
        "The chance that cold unit i, counted from 0, is ever put to work.",
        checks=lambda reached: [
            proved_up_to(
                "Like units then give that survival",
                FIRST_CASES,
                lambda n: (
                    by_stages(reached, n),
                    exp(-fatal * t) * cold(rate, n).subs(rate, harmless),
                ),
            )
        ],
        runtime=calls(
            "standby.sequence",
            lambda relsym, t, q, rate: relsym.standby.sequence([rate] * 4, switch_failure=q).sf(t),
            SAMPLE_TIMES | {q: 0.1, rate: 0.8},
            expect=lambda reached: by_stages(reached, 3),
        ),
    )
