"""Hot standby and k-out-of-n groups (chapter 4 and Appendix 2 of the textbook)."""

from itertools import product
from typing import Any

from sympy import (
    Add,
    Expr,
    Mul,
    Rational,
    S,
    Sum,
    Symbol,
    binomial,
    exp,
    expand_func,
    harmonic,
    integrate,
    limit,
    log,
    powsimp,
    symbols,
)

from relsym.derivations import (
    CHANGES_A_RESULT,
    TEXTBOOK,
    Page,
    calls,
    derivation,
    matches_print,
    proved,
    proved_sign,
    proved_up_to,
)
from relsym.derivations.lifetimes.relations import law_call
from relsym.derivations.standby.recurrence import (
    SAMPLE_TIMES,
    hot,
    i,
    laplace,
    m,
    rate,
    standby_rate,
    t,
    written_out,
)
from relsym.derivations.standby.warm_spares import FIRST_CASES, term

p = Symbol("p", positive=True)
_GROUP = {rate: 0.8, m: 5}


@derivation("Hot standby", TEXTBOOK)
def hot_standby(page: Page) -> None:
    """All m + 1 units work from the start, and the group fails with the last of them."""
    unit = page.premise(
        "unit", exp(-rate * t), "Each unit fails at a constant rate.", equation="(4.8)"
    )
    failure = page.step(
        (1 - unit) ** (m + 1), "The units are independent, and all must fail.", shown="Q(t)"
    )
    survival = 1 - failure

    gained = (survival - survival.subs(m, m - 1)) / (1 - unit) ** m
    page.result(
        "survival",
        survival,
        "Survival with m spares.",
        checks=lambda survival: [
            proved_up_to(
                "It is what the recurrence gives",
                FIRST_CASES,
                lambda n: (survival.subs(m, n), hot(rate, n)),
            ),
            proved(
                "Warm becomes hot: at equal rates, spare m adds the same to both",
                powsimp(gained.expand(power_exp=False, multinomial=False)),
                term(m).subs(standby_rate, rate) / (1 - exp(-rate * t)) ** m,
            ),
            matches_print("Problem П2.8", survival.subs({m: 3, rate: 1e-3, t: 150}), "0.9996"),
        ],
        equation="(4.2)–(4.5), (4.11), (4.12), Problem П2.8",
        runtime=law_call("standby.hot", SAMPLE_TIMES | _GROUP, "sf"),
    )

    density = powsimp(failure.diff(t))
    rise = Add(*(powsimp(each.diff(t) / each) for each in Mul.make_args(density)))
    page.result(
        "density",
        density,
        "The density, which peaks at λt = log(m + 1).",
        checks=[
            proved("It is the printed form", density, rate * (m + 1) * unit * (1 - unit) ** m),
            proved("It is level at the peak", rise.subs(t, log(m + 1) / rate)),
            proved_sign(
                "Its logarithm is concave, so that is its one peak",
                lambda: rise.diff(t).subs(t, log(1 + p) / rate),
                "negative",
            ),
        ],
        equation="(4.22)",
        runtime=law_call("standby.hot", SAMPLE_TIMES | _GROUP, "pdf"),
    )
    hazard = density / survival
    page.result(
        "hazard",
        hazard,
        "The hazard, which goes from 0 to that of one unit.",
        checks=lambda hazard: [
            proved("It starts at 0", hazard.subs(t, 0)),
            proved_up_to(
                "It tends to the unit's",
                FIRST_CASES,
                lambda n: (limit(hazard.subs(m, n).subs(unit, p), p, 0), rate),
            ),
        ],
        equation="(4.23)",
        runtime=law_call("standby.hot", SAMPLE_TIMES | _GROUP, "hazard"),
    )

    # With z = 1 − unit as the variable, spare i adds the area of zⁱ/λ.
    z = Symbol("z", positive=True)
    mean = Sum(integrate(z**i, (z, 0, 1)) / rate, (i, 0, m))
    page.result(
        "mean",
        mean,
        "The mean time to failure is a harmonic number of unit lives.",
        checks=[
            proved(
                "Spare i adds the next term of the harmonic series",
                mean.function,
                (harmonic(i + 1) - harmonic(i)) / rate,
                using=expand_func,
            ),
            lambda mean: proved_up_to(
                "It is the area under the survival",
                FIRST_CASES,
                lambda n: (mean.subs(m, n).doit(), laplace(survival.subs(m, n))),
            ),
        ],
        equation="(4.17)–(4.20)",
        runtime=law_call("standby.hot", _GROUP, "mean"),
    )
    page.erratum(
        "Example 4.2",
        "The program leaves out the term k = 0 of (4.20) and never clears its running sum, so the "
        "mean that it plots for two spares is (1/2 + 1/2 + 1/3)/λ.",
        printed="for k=1:m",
        derived=mean.subs(m, 2).doit(),
        check=proved(
            "The program's mean",
            sum(Rational(1, 1 + k) for spares in (1, 2) for k in range(1, spares + 1)) / rate,
            laplace(survival.subs(m, 2)),
        ),
        kind=CHANGES_A_RESULT,
    )


def at_least(needed: int, units: list[Expr]) -> Expr:
    """The chance that at least `needed` of these units work, by enumeration."""
    states = (each for each in product((0, 1), repeat=len(units)) if sum(each) >= needed)
    return Add(
        *(
            Mul(*(u if up else 1 - u for u, up in zip(units, state, strict=True)))
            for state in states
        )
    )


def as_warm(own: Expr, needed: Expr | int, units: Expr | int) -> tuple[Expr, Expr, Expr | int]:
    """The rate, standby rate and spares of the warm group that is `needed` out of `units`."""
    return needed * own, own, units - needed


@derivation("k out of n", TEXTBOOK)
def k_out_of_n(page: Page) -> None:
    """At least k of n like units must work. That is warm standby of a unit of k times the rate."""
    k, n = symbols("k n", integer=True, positive=True)
    chance = Sum(binomial(n, i) * p**i * (1 - p) ** (n - i), (i, k, n))

    def all_needs(chance: Expr, units: int) -> list[Expr]:
        return [chance.subs({k: needed, n: units}).doit() for needed in range(1, units + 1)]

    page.step(chance.function, "The chance that exactly i of the units work.", shown="P_i")
    page.result(
        "reliability",
        chance,
        "The reliability, if each unit has reliability p.",
        checks=lambda chance: [
            proved_up_to(
                "It is the sum over the working states",
                4,
                lambda size: (
                    all_needs(chance, size),
                    [at_least(j + 1, [p] * size) for j in range(size)],
                ),
            ),
            proved(
                "Problem П2.23", chance.subs({k: 2, n: 10}).doit(), 1 - (1 - p) ** 9 * (1 + 9 * p)
            ),
        ],
        equation="(П2.14)–(П2.19), Problem П2.23",
        runtime=law_call(
            "standby.k_out_of_n",
            SAMPLE_TIMES | {rate: 0.8, k: 3, n: 7},
            "sf",
            expect=lambda chance: chance.subs(p, exp(-rate * t)),
        ),
    )
    working, waiting, spares = as_warm(rate, k, n)
    group = Sum(term(i).xreplace({rate: working, standby_rate: waiting}), (i, 0, spares))
    page.result(
        "as_warm_standby",
        group,
        "For exponential units it is warm standby with rates kλ and λ, and n − k spares.",
        checks=lambda group: [
            proved_up_to(
                "It is the binomial sum",
                4,
                lambda size: (
                    [each.subs(p, exp(-rate * t)) for each in all_needs(chance, size)],
                    [written_out(group.subs(k, j), n, size) for j in range(1, size + 1)],
                ),
            )
        ],
        runtime=law_call("standby.k_out_of_n", SAMPLE_TIMES | {rate: 0.8, k: 3, n: 7}, "sf"),
    )

    first, second, third = (exp(-Rational(1000, life)) for life in (7000, 10000, 8000))
    nodes = [1 - chance.subs({k: 3, n: 4}).doit().subs(p, first), 1 - second**2, 1 - third]
    failure = 1 - (1 - nodes[0]) * (1 - nodes[1] * nodes[2])
    works = at_least(3, [first] * 4) * at_least(1, [second**2, third])

    def three_nodes(relsym: Any) -> Any:
        system = relsym.Structure.parse("vote & (pair | one)")
        vote = relsym.standby.k_out_of_n(1 / 7000, 3, 4)
        pair, one = map(relsym.lifetimes.Exponential, (2 / 10000, 1 / 8000))
        return relsym.structure.lifetime(system, {"vote": vote, "pair": pair, "one": one}).cdf(1000)

    page.step(nodes, "The failure probabilities of the three nodes.", shown=["Q₁", "Q₂", "Q₃"])
    page.result(
        "three_nodes",
        failure,
        "The failure probability of a 3-out-of-4 node in series with a pair.",
        checks=[
            matches_print("The three nodes", nodes, ["0.0884", "0.1813", "0.1175"]),
            proved("It is the sum over the failed states", failure, 1 - works),
        ],
        equation="Problem П2.30",
        runtime=calls("standby.k_out_of_n", three_nodes),
    )
    page.erratum(
        "Problem П2.30",
        "The program has Q₁ for 1 − Q₁ in the formula that the text states rightly.",
        printed="0.0903",
        derived=failure.evalf(6),
        check=matches_print("The printed probability", failure, "0.0903"),
        kind=CHANGES_A_RESULT,
    )


@derivation("Arrangements of parallel units", TEXTBOOK)
def arrangements(page: Page) -> None:
    """The reliability problems of Appendix 2 that only put units in series and in parallel."""
    p1, p2, p3, p4, p5, switch = symbols("p_1:6 p_k", positive=True)

    def parallel(*units: Expr) -> Expr:
        return at_least(1, list(units))

    behind_switch = 1 - (1 - p) * (1 - switch * p) ** m
    page.result(
        "behind_switches",
        behind_switch,
        "Hot spares that each work only if their own switch does.",
        checks=lambda behind_switch: [
            proved_up_to(
                "It is the sum over the working states",
                FIRST_CASES,
                lambda n: (behind_switch.subs(m, n), parallel(p, *[switch * p] * n)),
            ),
            matches_print("Problem П2.9", parallel(S(85) / 100, S(70 * 55) / 100**2), "0.908"),
        ],
        equation="Problems П2.9, П2.11",
        runtime=calls(
            "design.fewest_parallel_spares",
            lambda relsym, p, switch: relsym.design.fewest_parallel_spares(
                p, 0.999, switch_reliability=switch
            ),
            {p: 0.8, switch: 0.7},
            expect=lambda stated: next(
                n for n in range(99) if stated.subs({p: 0.8, switch: 0.7, m: n}) >= 0.999
            ),
        ),
    )
    n1, n2, n3 = symbols("n_1:4", positive=True, integer=True)
    blocks = [
        parallel(p1, p1) * parallel(p2, p2, p2) * p3 * p4 * parallel(p5, p5),
        p**n1 * parallel(p**n2, p**n3),
    ]
    printed = [
        (1 - (1 - p1) ** 2) * (1 - (1 - p2) ** 3) * p3 * p4 * (1 - (1 - p5) ** 2),
        p**n1 * (1 - (1 - p**n2) * (1 - p**n3)),
    ]

    def of_blocks(relsym: Any, *units: Any) -> Any:
        system = relsym.Structure.parse("(a | A) & (b | B | C) & c & d & (e | E)")
        kinds = dict(zip("aAbBCcdeE", (0, 0, 1, 1, 1, 2, 3, 4, 4), strict=True))
        return relsym.structure.reliability(system, {x: units[kind] for x, kind in kinds.items()})

    page.result(
        "blocks",
        blocks,
        "Two series of duplicated blocks.",
        checks=[proved("Enumeration gives the printed forms", blocks, printed)],
        equation="Problems П2.13, П2.14",
        runtime=calls(
            "structure.reliability",
            of_blocks,
            {p1: [0.9, 0.2], p2: 0.5, p3: 0.7, p4: 0.8, p5: 0.6},
            expect=lambda both: both[0],
        ),
    )
    share = Symbol("W", positive=True)
    mixed = share * parallel(p1, p1) + (1 - share) * parallel(p2, p2)
    page.result(
        "mixed_conditions",
        mixed,
        "A duplicated pair that serves in one of two conditions, the first with probability W.",
        checks=[
            proved(
                "It is the printed form",
                mixed,
                share * (1 - (1 - p1) ** 2) + (1 - share) * (1 - (1 - p2) ** 2),
            )
        ],
        equation="Problems П2.15, П2.16, П2.18, П2.20",
        runtime=calls(
            "lifetimes.mixture",
            lambda relsym, t, share: relsym.lifetimes.mixture(
                [relsym.standby.hot(each, 1) for each in (1, 3)], [share, 1 - share]
            ).sf(t),
            SAMPLE_TIMES | {share: 0.25},
            expect=lambda stated: stated.subs({p1: exp(-t), p2: exp(-3 * t)}),
        ),
    )
