"""Cold standby whose switches fail at a constant rate (§6.2 of the textbook)."""

from typing import Any

from sympy import (
    Add,
    Expr,
    Function,
    Mul,
    Product,
    Rational,
    Sum,
    Symbol,
    binomial,
    exp,
    factorial,
    hyper,
    limit,
    oo,
    solve,
    symbols,
)

from relsym.derivations import (
    CHANGES_A_RESULT,
    TEXTBOOK,
    UNDECIDABLE,
    Page,
    calls,
    derivation,
    numeric,
    proved,
    proved_up_to,
)
from relsym.derivations.lifetimes.relations import law_call
from relsym.derivations.standby import warm_spares
from relsym.derivations.standby.recurrence import (
    SAMPLE_TIMES,
    cold,
    i,
    laplace,
    m,
    rate,
    standby_rate,
    switch_rate,
    switched,
    t,
    with_spares,
    written_out,
)
from relsym.derivations.standby.warm_spares import FIRST_CASES, printed_mean

j = Symbol("j", integer=True, positive=True)
kept, overlap = symbols("kept overlap", positive=True)
CASE = {rate: 1, switch_rate: Rational(1, 2), t: 1}
GROUP = {rate: 0.8, switch_rate: 0.3, m: 3}


def as_warm(own: Expr, switch: Expr) -> tuple[Expr, Expr]:
    """The rates of a working branch and of a waiting one."""
    return own + switch, switch


def head_term(n: Expr | int) -> Expr:
    """Term n of warm standby with a unit and its switch at work, and switches alone waiting."""
    working, waiting = as_warm(rate, switch_rate)
    return warm_spares.term(n).xreplace({rate: working, standby_rate: waiting})


def stage_rate(switches: Expr | int) -> Expr:
    return warm_spares.stage_rate(switches).subs(standby_rate, switch_rate)


def switch_first(switches: Expr | int) -> Expr:
    """The chance that one of so many switches fails before the main unit."""
    return switches * switch_rate / stage_rate(switches)


def bare_main(spares: int) -> Expr:
    return switched(rate, switch_rate, spares, main_switched=False)


def bare_group(relsym: Any, spares: int) -> Any:
    return relsym.standby.switched(GROUP[rate], GROUP[switch_rate], spares, main_switched=False)


def _perfect_switch(survival: Expr, spares: int) -> tuple[Expr, Expr]:
    s = Symbol("s", positive=True)
    return laplace(survival, s).factor().subs(switch_rate, 0), laplace(cold(rate, spares), s)


@derivation("A switch on every unit", TEXTBOOK)
def switch_on_every_unit(page: Page) -> None:
    """The layout of Fig. 6.3. A waiting branch is lost with its switch, so this is warm standby."""
    branch = page.premise(
        "branch",
        exp(-(rate + switch_rate) * t),
        "A working branch needs its unit and its switch; a waiting one only its switch.",
        equation="(6.28)–(6.32)",
    )

    def integrated(spares: int) -> Expr:
        return with_spares(branch, exp(-switch_rate * t), branch, spares)

    page.step(
        integrated(1),
        "The recurrence gives this for one spare, which waits on its switch alone.",
        shown="P₁(t)",
    )
    survival = page.result(
        "survival",
        Sum(head_term(i), (i, 0, m)),
        "Warm standby with the rates λ₀ + λₖ and λₖ, whose density and hazard carry over.",
        checks=lambda survival: [
            proved_up_to(
                "It is what the recurrence gives",
                FIRST_CASES,
                lambda n: (written_out(survival, m, n), integrated(n)),
            ),
            proved_up_to(
                "A perfect switch becomes none",
                FIRST_CASES,
                lambda n: _perfect_switch(integrated(n), n),
            ),
        ],
        equation="(6.34), (6.36), (6.37)",
        runtime=law_call("standby.switched", SAMPLE_TIMES | GROUP, "sf"),
    )
    mean = Sum(1 / stage_rate(i + 1), (i, 0, m))
    page.result(
        "mean",
        mean,
        "The mean time to failure.",
        checks=lambda mean: [
            proved_up_to(
                "It is the area under the survival",
                FIRST_CASES,
                lambda n: (mean.subs(m, n).doit(), laplace(integrated(n))),
            )
        ],
        equation="(6.35)",
        runtime=law_call("standby.switched", GROUP, "mean"),
    )

    def a(n: Expr | int) -> Expr:
        return Product(j + 1 + switch_rate / rate, (j, 0, n))

    def printed(a: Any) -> Expr:
        return branch * (1 + Sum(a(i) / factorial(i) * (1 - branch) ** i, (i, 1, m)))

    wrong_mean = printed_mean(1, lambda n: a(n).doit(), lambda n: stage_rate(n + 1))
    page.erratum(
        "(6.34), (6.37)",
        "The bracket must hold λₖ alone, and aᵢ is the product of j + 1 + λ₀/λₖ for j below i. As "
        "printed, two spares with λ₀ = 1 and λₖ = 0.5 have a reliability of 1.757 at t = 1. (6.35) "
        "and (6.36) have the right form, but take the same aᵢ.",
        kind=CHANGES_A_RESULT,
        printed={"(6.34)": printed(Function("a")), "(6.37)": a(i)},
        derived=survival,
        check=[
            numeric(
                "With two spares", lambda *_: printed(a).subs(m, 2).doit(), integrated(2), [CASE]
            ),
            proved("The mean with one", wrong_mean, laplace(integrated(1))),
        ],
    )


def printed_survival(spares: int) -> Expr:
    """(6.38), (6.39) and the form after it."""
    k, x = exp(-switch_rate * t), rate * t
    brackets = {
        1: 1 + k * x,
        2: 1 + k * (2 - k) * x + k * x**2 / 2,
        3: 1 + k * (3 - 3 * k + k**2) * x + k**2 * (3 - 2 * k) * x**2 / 2 + k**3 * x**3 / 6,
    }
    return exp(-x) * brackets[spares]


def printed_bare_mean(spares: int) -> Expr:
    """(6.41) to (6.43)."""
    one, two, three = (1 / (1 + n * switch_rate / rate) for n in (1, 2, 3))
    brackets = {
        1: 1 + one**2,
        2: 1 + 2 * one**2 - two**2 + two**3,
        3: 1 + 3 * one**2 - 3 * two**2 + three**2 + 3 * two**3 - 2 * three**3 + three**4,
    }
    return brackets[spares] / rate


def mixed(values: list[Expr]) -> Expr:
    """The mean of `values[j]`, where j switches out of `len(values) − 1` outlive the main unit."""
    total = values[0]
    for switches, value in enumerate(values[1:], 1):
        total = switch_first(switches) * total + (1 - switch_first(switches)) * value
    return total


@derivation("A main unit without a switch", TEXTBOOK)
def bare_main_unit(page: Page) -> None:
    """The layout of Fig. 6.4.

    While j switches are whole, the next loss comes at the rate λ₀ + jλₖ whichever unit works. The
    group passes each j from m to 1 once, and passes twice the j at which the main unit fails.
    """
    main = page.premise("main", exp(-rate * t), "The main unit needs no switch.", equation="(6.33)")
    branch = exp(-(rate + switch_rate) * t)
    cases = [with_spares(main, exp(-switch_rate * t), branch, n) for n in (1, 2, 3)]
    page.result(
        "first_cases",
        cases,
        "Survival with one, two and three spares, by integrating (6.31).",
        checks=lambda cases: [
            proved("One spare gives the printed form", cases[0], printed_survival(1)),
            proved_up_to(
                "A perfect switch becomes none",
                FIRST_CASES,
                lambda n: _perfect_switch(cases[n - 1], n),
            ),
            proved(
                "Useless switches leave one unit",
                lambda: limit(cases[1], switch_rate, oo),
                exp(-rate * t),
            ),
        ],
        equation="(6.38)–(6.40)",
        runtime=calls(
            "standby.switched",
            lambda relsym, t, *_: [bare_group(relsym, n).sf(t) for n in (1, 2, 3)],
            SAMPLE_TIMES | GROUP,
        ),
    )

    s = Symbol("s", positive=True)

    chance = (1 - switch_first(j)) * Product(switch_first(i), (i, j + 1, m))
    stage = stage_rate(j) / (stage_rate(j) + s)

    def transform(chance: Expr) -> Expr:
        return Product(stage, (j, 1, m)) * Sum(chance * stage, (j, 0, m))

    page.step(
        switch_first(j),
        "The chance that one of j whole switches fails before the main unit.",
        shown="w_j",
    )
    page.result(
        "repeated_stage",
        chance,
        "The chance that stage j, from 0 to m, is the extra one.",
        checks=lambda chance: [
            proved_up_to(
                "The stages have the Laplace transform of the recurrence",
                FIRST_CASES,
                lambda n: (written_out(transform(chance), m, n), 1 - s * laplace(cases[n - 1], s)),
            ),
            proved_up_to(
                "Mixing in one stage at a time, as the kernels do, gives the same chances",
                FIRST_CASES,
                lambda n: (
                    mixed([s**each for each in range(n + 1)]),
                    written_out(Sum(chance * s**j, (j, 0, m)), m, n),
                ),
            ),
        ],
    )

    general_mean = Sum(1 / stage_rate(j), (j, 1, m)) + Sum(chance / stage_rate(j), (j, 0, m))

    page.result(
        "mean",
        general_mean,
        "The mean time to failure.",
        checks=lambda mean: [
            proved_up_to(
                "It is the area under the survival",
                FIRST_CASES,
                lambda n: (written_out(mean, m, n), laplace(cases[n - 1])),
            ),
            proved(
                "One spare gives the printed form", written_out(mean, m, 1), printed_bare_mean(1)
            ),
            proved(
                "Two and three spares",
                [written_out(mean, m, n).subs(CASE) for n in (2, 3)],
                [Rational(65, 36), Rational(211, 100)],
            ),
        ],
        equation="(6.41)–(6.43)",
        runtime=calls("standby.switched", lambda relsym, *_: bare_group(relsym, 3).mean(), GROUP),
    )
    _state_overlaps(page)

    _state_whole_mission(page)


def whole_mission(spares: Expr | int) -> Expr:
    """The survival if the i-th failure needs i switches that last until t, not until their use."""
    whole = exp(-switch_rate * t)
    enough = Sum(binomial(spares, j) * whole**j * (1 - whole) ** (spares - j), (j, i, spares))
    return exp(-rate * t) * Sum((rate * t) ** i / factorial(i) * enough, (i, 0, spares))


def _state_whole_mission(page: Page) -> None:
    page.result(
        "whole_mission",
        whole_mission(m),
        "Another model, in which a switch counts only if it lasts the whole mission. The printed "
        "forms for two and three spares are exact for this one.",
        checks=lambda survival: [
            proved(
                "It gives the printed survivals with one spare and with three",
                [written_out(survival, m, n) for n in (1, 3)],
                [printed_survival(n) for n in (1, 3)],
            ),
            proved_up_to(
                "Its areas are the printed means",
                FIRST_CASES,
                lambda n: (laplace(written_out(survival, m, n)), printed_bare_mean(n)),
            ),
        ],
        equation="(6.38)–(6.43)",
    )
    two = written_out(whole_mission(m), m, 2)
    page.erratum(
        "(6.39)",
        "In our copy the last term lacks the square of Pₖ that its own integral (6.42) needs. A "
        "superscript may have been lost in the extraction.",
        kind=UNDECIDABLE,
        printed=printed_survival(2),
        derived=two,
        check=proved("Its area is (6.42)", laplace(printed_survival(2)), printed_bare_mean(2)),
    )


def first_overlap(spares: Expr | int, exposure: Expr, logarithm: Expr, power: Expr) -> Expr:
    """The overlap of stage 1, given the series of −log(1 − x) below xᵐ, and xᵐ itself."""
    return spares * (exposure - logarithm) / power


def next_overlap() -> Expr:
    following = Symbol("following")
    return solve((m - j) * kept * overlap + j * following - m, following)[0]


def overlap_ratio(n: Expr, lost: Expr) -> Expr:
    """Term n of an overlap's series over term n − 1, with n counted from m."""
    return lost * (n - j) / n


def _state_overlaps(page: Page) -> None:
    left = exp(-switch_rate * t)

    def closed_forms(spares: int) -> list[Expr]:
        logarithm = Add(*((1 - left) ** k / k for k in range(1, spares)))
        found = [first_overlap(spares, switch_rate * t, logarithm, (1 - left) ** spares)]
        for n in range(1, spares):
            found.append(next_overlap().subs({m: spares, j: n, kept: left, overlap: found[-1]}))
        return found

    def balance(spares: int) -> tuple[list[Expr], int]:
        inflow = stage_rate(spares) * head_term(spares - 1)
        running = [head_term(spares) * each for each in closed_forms(spares)]
        flows = [g.diff(t) + stage_rate(n) * g - inflow for n, g in enumerate(running, 1)]
        return flows, 0

    series = hyper([1, m + 1 - j], [m + 1], 1 - left)
    n = Symbol("n", positive=True)
    k = n - m - 1
    page.result(
        "overlap",
        series,
        "The chance that the m other stages are over and stage j is running, divided by term m of "
        "the warm series. It is summed early on, and follows from a recurrence in j later.",
        checks=[
            proved_up_to("The recurrence solves that stage's forward equation", 2, balance),
            lambda series: numeric(
                "The series agrees with the recurrence",
                [series.subs({m: 4, j: each}) for each in range(1, 5)],
                closed_forms(4),
                [CASE],
            ),
            proved(
                "Its terms have the ratio that is summed",
                Mul(*(each + k for each in series.ap)) / (series.bq[0] + k) / (k + 1) * kept,
                overlap_ratio(n, kept),
            ),
        ],
    )
