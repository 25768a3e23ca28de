"""Birth-death chains of any size, and standby with repair crews: §8.4.2."""

from collections.abc import Callable
from functools import cache, partial
from operator import itemgetter
from typing import Any

import sympy
from sympy import Expr, Function, Min, Product, Sum, factorial

from relsym.derivations import (
    CHANGES_A_RESULT,
    TEXTBOOK,
    Check,
    Page,
    derivation,
    markov,
    matches_print,
    proved,
    proved_up_to,
)
from relsym.derivations.framework.ties import Call
from relsym.derivations.framework.values import by_name
from relsym.derivations.markov.checks import identical
from relsym.derivations.markov.textbook.notation import chain_call, rate, repair, rho, with_numbers
from relsym.models.markov import MarkovChain

i, j, k = sympy.symbols("i j k", integer=True, nonnegative=True)
m, crews = sympy.symbols("m r", integer=True, positive=True)
birth, death = Function("b"), Function("d")

# By repair rate and number of crews: K for hot and cold standby, then T for both.
TABLES = {
    "Table 8.5": (
        0.15,
        {1: ("0.393", "0.484", "4.32", "6.25"), 2: ("0.464", "0.692", "5.76", "15")},
    ),
    "Table 8.6": (0.3, {1: ("0.63", "0.80", "5.69", "13.3"), 2: ("0.76", "0.95", "10.55", "63.3")}),
}


def weight(state: Any) -> Expr:
    return Product(birth(i) / death(i + 1), (i, 0, state - 1))


def climb(state: Any) -> Expr:
    return Sum(weight(j), (j, 0, state)) / (birth(state) * weight(state))


def _unrolled(residual: Expr) -> Expr:
    """Take the last terms out of each sum and product that runs to k or further."""

    def peel(whole: Any) -> Expr:
        ((index, low, high),) = whole.limits
        if not (high - k).is_nonnegative or not high.has(k):
            return whole
        rest = peel(whole.func(whole.function, (index, low, high - 1)))
        last = whole.function.subs(index, high)
        return rest + last if isinstance(whole, Sum) else rest * last

    for kind in (Sum, Product):
        residual = residual.xreplace({each: peel(each) for each in residual.atoms(kind)})
    return residual.xreplace({each: sympy.Dummy() for each in residual.atoms(Sum, Product)})


def _written_out(formula: Expr) -> Expr:
    """Sums and products with whole-number limits, term by term from the outside in."""
    if isinstance(formula, Sum | Product):
        ((index, low, high),) = formula.limits
        terms = (_written_out(formula.function.subs(index, x)) for x in range(low, high + 1))
        return (sympy.Add if isinstance(formula, Sum) else sympy.Mul)(*terms)
    return formula.func(*map(_written_out, formula.args)) if formula.has(Sum, Product) else formula


def _line(top: int) -> MarkovChain:
    arrows = [(x, x + 1, f"b{x}") for x in range(top + 1)]
    arrows += [(x + 1, x, f"d{x + 1}") for x in range(top + 1)]
    return MarkovChain(arrows, 0, [top + 1])


def _for_line(top: int, formula: Expr) -> Expr:
    """For the chain whose last working state is `top`. State k is the failed one."""
    names = markov.symbols(_line(top))
    stated = _written_out(formula.subs(k, m + 1).subs(m, top))
    return stated.xreplace({x: names[f"{x.func}{x.args[0]}"] for x in stated.atoms(birth, death)})


def _of_chain(find: Callable[[MarkovChain], Expr], formula: Expr) -> Check:
    return proved_up_to(
        "is the chain's", 3, lambda top: identical("", find(_line(top)), _for_line(top, formula))
    )


@derivation("Birth-death chains")
def birth_death(page: Page) -> None:
    """States 0 to m + 1, the last failed: state k steps up at b(k) and down at d(k)."""
    limit = weight(k) / Sum(weight(j), (j, 0, m + 1))
    page.step(
        weight(k),
        "In the long run the flows between neighbours balance, so each state has this weight.",
        shown="w_k",
    )
    page.result(
        "limit",
        limit,
        "The limiting probability of state k.",
        checks=[
            proved(
                "the flows between any two neighbours cancel, so every state balances",
                birth(k) * weight(k),
                death(k + 1) * weight(k + 1),
                using=_unrolled,
            ),
            partial(_of_chain, markov.unavailability),
        ],
        runtime=chain_call("unavailability", _line(4), expect=partial(_for_line, 4)),
    )
    # From k + 1 the chain waits, and then either has arrived or must climb both steps again.
    leaving = birth(k + 1) + death(k + 1)
    first_step = 1 / leaving + death(k + 1) / leaving * (climb(k) + climb(k + 1))
    page.step(
        climb(k),
        "Leaving k upward takes the weight of the states up to k, over the flow out of them.",
        shown="T_k",
    )
    page.result(
        "mean_up_time",
        climb(m),
        "The mean time to climb from state m to m + 1, which is the mean up time.",
        checks=[
            proved("holds for state 0", _written_out(climb(0)), 1 / birth(0)),
            proved("passes from any state to the next", climb(k + 1), first_step, using=_unrolled),
            partial(_of_chain, markov.mean_up_time),
        ],
        runtime=chain_call("mean_up_time", _line(4), expect=partial(_for_line, 4)),
    )
    mttf = Sum(climb(k), (k, 0, m))
    page.result(
        "mttf",
        mttf,
        "The mean time to the first failure: the sum of the climbs.",
        checks=[partial(_of_chain, markov.mttf)],
        runtime=chain_call("mttf", _line(4), expect=partial(_for_line, 4)),
    )


def _loaded(standby: str, sound: Any) -> Any:
    """How many units can fail while `sound` ones are left."""
    return sound if standby == "hot" else 1


def up_time(standby: str) -> Expr:
    """The climb from state m, with its sum taken from that state down."""
    downward = Min(crews, m - j) * repair / (_loaded(standby, j + 2) * rate)
    return Sum(Product(downward, (j, 0, i - 1)), (i, 0, m)) / rate


@cache
def measures(standby: str, spares: int, crew_count: int) -> tuple[Expr, Expr]:
    chain = MarkovChain.repairable(spares + 1, crews=crew_count, standby=standby)
    return markov.mean_up_time(chain), markov.availability(chain)


def _standby(page: Page, standby: str, term: Expr, equations: tuple[str, str]) -> None:
    """`term` is that of the printed sum for one crew."""
    general = up_time(standby)

    def availability(mean: Expr, crew_count: Any) -> Expr:
        return mean / (mean + 1 / (Min(crew_count, m + 1) * repair))

    def call(crew_count: int, of: Callable[[Any], Expr] = lambda stated: stated) -> Call:
        def expect(stated: Any) -> Expr:
            return _written_out(of(stated).subs({m: 5, crews: crew_count}))

        chain = MarkovChain.repairable(6, crews=crew_count, standby=standby)
        return chain_call("mean_up_time", chain, expect=expect)

    def of_chains(crew_counts: tuple[int, ...], mean: Expr, share: Expr | None = None) -> Check:
        def case(spares: int) -> Check:
            pair = sympy.Tuple(
                mean, by_name(share, T=mean) if share is not None else availability(mean, crews)
            )
            stated = [pair.subs({m: spares, crews: each}) for each in crew_counts]
            found = [measures(standby, spares, each) for each in crew_counts]
            return identical("", found, list(map(_written_out, stated)))

        return proved_up_to("T and K are the chain's", 3, case)

    page.result(
        f"{standby}_any_crews",
        {"T": general, "K": availability(sympy.Symbol("T"), crews)},
        f"The mean up time and the availability of {standby} standby, with m spares and r crews.",
        checks=lambda stated: of_chains((1, 2, 3, 5), stated["T"], stated["K"]),
        runtime=call(3, itemgetter("T")),
    )

    def follows(claim: str, later: Expr, earlier: Expr, busy: int, place: Expr) -> Check:
        ratio = busy * repair / (_loaded(standby, place + 2) * rate)
        return proved(claim, later / earlier, ratio, using=sympy.combsimp)

    one_crew = Sum(term, (i, 0, m)) / rate
    neighbours = "for every m, its terms are in the ratio of the weights of neighbouring states"
    page.result(
        f"{standby}_one_crew",
        one_crew,
        f"The mean up time of {standby} standby with one crew.",
        checks=[follows(neighbours, term.subs(i, i + 1), term, 1, i), partial(of_chains, (1,))],
        equation=equations[0],
        runtime=call(1),
    )
    doubled, last = 2**i * term, 2 ** (m - 1) * term.subs(i, m)
    two_crews = (Sum(doubled, (i, 0, m - 1)) + last) / rate
    page.result(
        f"{standby}_two_crews",
        two_crews,
        f"The mean up time of {standby} standby with two crews.",
        checks=[
            follows(neighbours, doubled.subs(i, i + 1), doubled, 2, i),
            follows("one crew is idle in the last term", last, doubled.subs(i, m - 1), 1, m - 1),
            partial(of_chains, (2,)),
        ],
        equation=equations[1],
        runtime=call(2),
    )


def _table_row(repair_rate: float, crew_count: int) -> list[Expr]:
    hot, cold = (measures(each, 3, crew_count) for each in ("hot", "cold"))
    row = (hot[1], cold[1], hot[0], cold[0])
    return [with_numbers(each, {"lambda": 0.3, "mu": repair_rate}) for each in row]


@derivation("Standby with repair crews", TEXTBOOK)
def crews_of_repair(page: Page) -> None:
    """One unit is needed, m more are spares, and each of r crews repairs one unit at a time."""
    _standby(page, "hot", 1 / (factorial(i + 1) * rho**i), ("(8.26), (8.28)", "(8.29)"))
    _standby(page, "cold", 1 / rho**i, ("(8.27), (8.28)", "(8.30)"))

    for equation, standby, spares, crew_count, ratio, availability in (
        ("(8.31)", "hot", 1, 1, 1 + 1 / (2 * rho), (1 + 2 * rho) / (1 + 2 * rho + 2 * rho**2)),
        ("(8.32)", "hot", 1, 2, 1 + 1 / (2 * rho), (1 + 2 * rho) / (1 + 2 * rho + rho**2)),
        ("(8.33)", "cold", 1, 1, 1 + 1 / rho, (1 + rho) / (1 + rho + rho**2)),
        ("(8.34)", "cold", 1, 2, 1 + 1 / rho, (1 + rho) / (1 + rho + rho**2 / 2)),
        ("(8.35)", "hot", 0, 1, 1, 1 / (1 + rho)),
    ):
        found = measures(standby, spares, crew_count)
        chain = MarkovChain.repairable(spares + 1, crews=crew_count, standby=standby)
        system = f"a {standby} pair with {('one crew', 'two crews')[crew_count - 1]}"
        page.result(
            f"{standby}_pair_{crew_count}" if spares else "single_unit",
            dict(zip("TK", found, strict=True)),
            f"The mean up time and the availability of {system if spares else 'one unit'}.",
            checks=[identical("are as printed", found, [ratio / rate, availability])],
            equation=equation,
            runtime=[
                chain_call(name, chain, expect=itemgetter(key))
                for name, key in (("mean_up_time", "T"), ("availability", "K"))
            ],
        )

    for table, (repair_rate, printed) in TABLES.items():
        row = _table_row(repair_rate, 1)
        page.result(
            table.lower().replace(" ", "_").replace(".", "_"),
            [each.evalf(6) for each in row],
            "With one crew: K for hot and cold standby, then T for both.",
            checks=[matches_print("round to the printed figures", row, printed[1])],
            equation=table,
            runtime=chain_call(
                "availability",
                MarkovChain.repairable(4),
                {"lambda": 0.3, "mu": repair_rate},
                expect=itemgetter(0),
            ),
        )

    rows = {table: _table_row(repair_rate, 2) for table, (repair_rate, _) in TABLES.items()}
    page.erratum(
        "Tables 8.5 and 8.6, two crews",
        "K for hot and cold standby, then T for both, do not follow from (8.29) and (8.30). The "
        "printed figures come out if the last term of T is added three times, and K takes a down "
        "time of 1/μ for 1/(2μ).",
        kind=CHANGES_A_RESULT,
        printed={table: ", ".join(printed[2]) for table, (_, printed) in TABLES.items()},
        derived={table: ", ".join(str(x.evalf(5)) for x in row) for table, row in rows.items()},
        check=[matches_print(table, row, TABLES[table][1][2]) for table, row in rows.items()],
    )
