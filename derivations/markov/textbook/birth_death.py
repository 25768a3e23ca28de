"""Birth-death chains of any size, and standby with repair crews: §8.4.2."""

from collections.abc import Callable
from functools import cache
from typing import Any

import sympy
from sympy import Expr, Function, Min, Product, Sum, factorial

from relsym.derivations import markov
from relsym.derivations.framework.checks import Check
from relsym.derivations.framework.derivation import derivation
from relsym.derivations.framework.numeric import matches_print
from relsym.derivations.framework.page import Page
from relsym.derivations.framework.proofs import proved, proved_up_to
from relsym.derivations.framework.sources import TEXTBOOK
from relsym.derivations.markov.checks import identical
from relsym.derivations.markov.textbook.notation import rate, repair, rho, with_numbers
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


def _of_chain(formula: Expr, find: Callable[[MarkovChain], Expr]) -> Check:
    def case(top: int) -> Check:
        arrows = [(x, x + 1, f"b{x}") for x in range(top + 1)]
        arrows += [(x + 1, x, f"d{x + 1}") for x in range(top + 1)]
        chain = MarkovChain(arrows, 0, [top + 1])
        names = markov.symbols(chain)
        stated = _written_out(formula.subs(m, top))
        rates = {each: names[f"{each.func}{each.args[0]}"] for each in stated.atoms(birth, death)}
        return identical("", find(chain), stated.xreplace(rates))

    return proved_up_to("is the chain's", 3, case)


@derivation("Birth-death chains")
def birth_death(page: Page) -> None:
    """States 0 to m + 1, the last failed: state k steps up at b(k) and down at d(k)."""
    limit = weight(k) / Sum(weight(j), (j, 0, m + 1))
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
            _of_chain(limit.subs(k, m + 1), markov.unavailability),
        ],
        runtime="markov.steady_state",
    )
    # From k + 1 the chain waits, and then either has arrived or must climb both steps again.
    leaving = birth(k + 1) + death(k + 1)
    first_step = 1 / leaving + death(k + 1) / leaving * (climb(k) + climb(k + 1))
    page.result(
        "mean_up_time",
        climb(m),
        "The mean time to climb from state m to m + 1, which is the mean up time.",
        checks=[
            proved("holds for state 0", _written_out(climb(0)), 1 / birth(0)),
            proved("passes from any state to the next", climb(k + 1), first_step, using=_unrolled),
            _of_chain(climb(m), markov.mean_up_time),
        ],
        runtime="markov.mean_up_time",
    )
    mttf = Sum(climb(k), (k, 0, m))
    page.result(
        "mttf",
        mttf,
        "The mean time to the first failure: the sum of the climbs.",
        checks=[_of_chain(mttf, markov.mttf)],
        runtime="markov.mttf",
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

    def of_chains(mean: Expr, crew_counts: tuple[int, ...]) -> Check:
        def case(spares: int) -> Check:
            pair = sympy.Tuple(mean, availability(mean, crews))
            stated = [pair.subs({m: spares, crews: each}) for each in crew_counts]
            found = [measures(standby, spares, each) for each in crew_counts]
            return identical("", found, list(map(_written_out, stated)))

        return proved_up_to("T and K are the chain's", 3, case)

    page.result(
        f"{standby}_any_crews",
        {"T": general, "K": availability(sympy.Symbol("T"), crews)},
        f"The mean up time and the availability of {standby} standby, with m spares and r crews.",
        checks=[of_chains(general, (1, 2, 3, 5))],
        runtime="markov.mean_up_time",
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
        checks=[follows(neighbours, term.subs(i, i + 1), term, 1, i), of_chains(one_crew, (1,))],
        equation=equations[0],
        runtime="markov.mean_up_time",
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
            of_chains(two_crews, (2,)),
        ],
        equation=equations[1],
        runtime="markov.mean_up_time",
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
        system = f"a {standby} pair with {('one crew', 'two crews')[crew_count - 1]}"
        page.result(
            f"{standby}_pair_{crew_count}" if spares else "single_unit",
            dict(zip("TK", found, strict=True)),
            f"The mean up time and the availability of {system if spares else 'one unit'}.",
            checks=[identical("are as printed", found, [ratio / rate, availability])],
            equation=equation,
            runtime="markov.availability",
        )

    for table, (repair_rate, printed) in TABLES.items():
        row = _table_row(repair_rate, 1)
        page.result(
            table.lower().replace(" ", "_").replace(".", "_"),
            [each.evalf(6) for each in row],
            "With one crew: K for hot and cold standby, then T for both.",
            checks=[matches_print("round to the printed figures", row, printed[1])],
            equation=table,
            runtime="markov.availability",
        )
        row = _table_row(repair_rate, 2)
        page.erratum(
            f"{table}, two crews",
            "K for hot and cold standby, then T for both, do not follow from (8.29) and (8.30).",
            printed=[sympy.Float(each, 4) for each in printed[2]],
            derived=[each.evalf(5) for each in row],
            check=matches_print("the columns for two crews", row, printed[2]),
        )

    gain = measures("hot", 3, 2)[0] / measures("hot", 3, 1)[0]
    gain = with_numbers(gain, {"lambda": 1, "mu": 1000})
    page.erratum(
        "After (8.30)",
        "The number of crews matters however small ρ is. With three hot spares and ρ = 0.001, a "
        "second crew multiplies the mean up time by this factor, and halves each down time.",
        printed="for ρ ≤ 0.001 the number of crews has no real effect",
        derived=gain.evalf(4),
        check=matches_print("the factor is about 1", gain, "1"),
    )
